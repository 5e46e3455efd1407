let node_fs = require("node:fs");
let node_path = require("node:path");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
// build/source/fs/descriptors.js
const MAX_LINKS = 40;
const PAUSE_MS = 2;
function isReaderGone(error) {
	return [
		"EPIPE",
		"EOF",
		"ECONNRESET"
	].includes(require_url.codeOf(error) ?? "");
}
function writeFully(descriptor, content) {
	const bytes = typeof content === "string" ? Buffer.from(content) : content;
	for (let written = 0; written < bytes.length;) try {
		written += (0, node_fs.writeSync)(descriptor, bytes, written);
	} catch (error) {
		if (isReaderGone(error)) return;
		if (require_url.codeOf(error) !== "EAGAIN") throw error;
		Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
	}
}
function descriptorNamedBy(path) {
	const isOurs = new RegExp(String.raw`^(/dev/fd|/proc/${process.pid}(/task/\d+)?/fd)$`);
	let at = path;
	for (let links = 0; links < MAX_LINKS; links++) {
		const [folder, name] = [(0, node_fs.realpathSync)((0, node_path.dirname)(at)), (0, node_path.basename)(at)];
		if (isOurs.test(folder)) return Number(name);
		if (!(0, node_fs.lstatSync)((0, node_path.join)(folder, name), { throwIfNoEntry: false })?.isSymbolicLink()) return void 0;
		at = (0, node_path.resolve)(folder, (0, node_fs.readlinkSync)((0, node_path.join)(folder, name)));
	}
}
exports.descriptorNamedBy = descriptorNamedBy;
exports.isReaderGone = isReaderGone;
exports.writeFully = writeFully;
