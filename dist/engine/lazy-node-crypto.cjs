// \0lazy:node:crypto
var _lazy_node_crypto_exports = require("./rolldown-runtime.cjs").__exportAll({});
let loaded;
const load = () => loaded ??= require("node:crypto");
const createHash = function(...args) {
	return new.target ? new (load()).createHash(...args) : load().createHash(...args);
};
const randomUUID = function(...args) {
	return new.target ? new (load()).randomUUID(...args) : load().randomUUID(...args);
};
Object.defineProperty(exports, "_lazy_node_crypto_exports", {
	enumerable: true,
	get: function() {
		return _lazy_node_crypto_exports;
	}
});
exports.createHash = createHash;
exports.randomUUID = randomUUID;
