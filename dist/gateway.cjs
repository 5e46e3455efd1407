Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_gateway = require("./engine/minisearch+serve.cjs");
const require_url = require("./engine/base-near-miss+fastest-levenshtein.cjs");
// build/library/gateway.js
async function listOperations(spec, options = {}) {
	return (await require_gateway.catalogueOf(spec, options)).operations.map(require_gateway.listed);
}
async function createGateway(spec, options = {}) {
	return (await require_gateway.gatewayOf(spec, options)).factory();
}
exports.GuardError = require_url.GuardError;
exports.createGateway = createGateway;
exports.listOperations = listOperations;
