const require__lazy_node_crypto = require("./lazy-node-crypto.cjs");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_descriptors = require("./source-fs-descriptors.cjs");
// build/source/fs/signals.js
const SIGNALS = [
	"SIGINT",
	"SIGTERM",
	"SIGHUP"
];
let isHolding = false;
function release() {
	isHolding = false;
	for (const signal of SIGNALS) process.off(signal, passOn);
}
function passOn(signal) {
	release();
	if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}
function holdSignals() {
	if (isHolding) return;
	isHolding = true;
	for (const signal of SIGNALS) process.prependListener(signal, passOn);
	setImmediate(() => setImmediate(release));
}
// build/source/fs/write.js
function writing(path, work) {
	try {
		return work();
	} catch (error) {
		throw new require_url.GuardError(`cannot write '${path}' (${require_url.codeOf(error)}). Check the path, its permissions and the free space`);
	}
}
function writeThrough(path, content) {
	const existing = (0, node_fs.statSync)(path, { throwIfNoEntry: false });
	if (!existing) return false;
	const descriptor = require_descriptors.descriptorNamedBy(path);
	if (descriptor !== void 0) require_descriptors.writeFully(descriptor, content);
	else if (existing.isFile()) return false;
	else (0, node_fs.writeFileSync)(path, content);
	return true;
}
function keepOwner(path, { uid, gid }) {
	for (const owner of [uid, -1]) try {
		return (0, node_fs.chownSync)(path, owner, gid);
	} catch (error) {
		if (![
			"EPERM",
			"EACCES",
			"EINVAL",
			"ENOSYS",
			"ENOTSUP"
		].includes(require_url.codeOf(error) ?? "")) throw error;
	}
}
function stage(path, content, staged) {
	const existing = (0, node_fs.statSync)(path, { throwIfNoEntry: false });
	const target = existing ? (0, node_fs.realpathSync)(path) : path;
	const temporary = (0, node_path.join)((0, node_path.dirname)(target), `.${(0, node_path.basename)(target).slice(0, 50)}.${require__lazy_node_crypto.randomUUID()}.tmp`);
	(0, node_fs.mkdirSync)((0, node_path.dirname)(target), { recursive: true });
	staged.set(temporary, target);
	(0, node_fs.writeFileSync)(temporary, content, {
		flag: "wx",
		mode: existing?.mode
	});
	if (!existing) return;
	keepOwner(temporary, existing);
	(0, node_fs.chmodSync)(temporary, existing.mode);
}
function writeAtomically(contents) {
	const files = [];
	for (const [path, content] of contents) if (!writing(path, () => writeThrough(path, content))) files.push([path, content]);
	if (files.length === 0) return;
	holdSignals();
	const staged = new Map();
	try {
		for (const [path, content] of files) writing(path, () => stage(path, content, staged));
		for (const [temporary, target] of staged) writing(target, () => (0, node_fs.renameSync)(temporary, target));
	} catch (error) {
		for (const temporary of staged.keys()) (0, node_fs.rmSync)(temporary, { force: true });
		throw error;
	}
}
exports.writeAtomically = writeAtomically;
