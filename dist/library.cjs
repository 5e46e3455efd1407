module.exports = { ...require('./engine/index.cjs').library() };
