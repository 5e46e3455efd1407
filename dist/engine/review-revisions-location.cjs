let node_path = require("node:path");
let node_url = require("node:url");
const require_node_version = require("./base-node-version.cjs");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
// build/review/revisions/location.js
function requireFolder(value, option) {
	if (value instanceof URL && value.protocol === "file:") return (0, node_url.fileURLToPath)(value);
	if (typeof value === "string" && value !== "") return value;
	throw new require_url.GuardError(`the option '${option}' must be the path of a folder; found ${require_url.describe(value)}. Correct it, or leave it out`);
}
function absolute(from, path) {
	try {
		return (0, node_path.resolve)(from, path);
	} catch {
		return path;
	}
}
function locationOf(options) {
	require_node_version.requireSupportedNode();
	const cwd = options.cwd === void 0 || options.cwd === null ? void 0 : requireFolder(options.cwd, "cwd");
	const root = options.root === void 0 ? void 0 : absolute(cwd ?? ".", requireFolder(options.root, "root"));
	return {
		cwd: absolute(".", cwd ?? root ?? "."),
		root
	};
}
exports.locationOf = locationOf;
