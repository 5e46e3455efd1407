// The entry of the bundle that the command line, the library and the test kit share. Each loads only its own part.
exports.cli = () => require('../build/cli/bin.js');
exports.library = () => require('../build/index.js');
exports.testing = () => require('../build/testing.js');
