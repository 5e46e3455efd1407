const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
// build/base/node-version.js
const [MAJOR, MINOR] = [20, 12];
function requireSupportedNode() {
	const { node } = process.versions;
	const [major = 0, minor = 0] = node.split(".").map(Number);
	if (major > MAJOR || major === MAJOR && minor >= MINOR) return;
	throw new require_url.GuardError(`Node ${MAJOR}.${MINOR} or later is needed, and this is Node ${node}. Install a newer one`);
}
exports.requireSupportedNode = requireSupportedNode;
