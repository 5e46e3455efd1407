module.exports = { ...require('./engine/index.cjs').testing() };
