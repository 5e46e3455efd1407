const require__lazy_node_crypto = require("./_lazy_node_crypto.cjs");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_near_miss = require("./near-miss.cjs");
// build/source/write.js
function writeAtomically(contents) {
	const staged = [];
	let current = "";
	try {
		for (const [path, content] of contents) {
			current = path;
			const existing = (0, node_fs.statSync)(path, { throwIfNoEntry: false });
			if (existing && !existing.isFile()) {
				(0, node_fs.writeFileSync)(path, content);
				continue;
			}
			const target = existing ? (0, node_fs.realpathSync)(path) : path;
			const temporary = (0, node_path.join)((0, node_path.dirname)(target), `.${(0, node_path.basename)(target)}.${require__lazy_node_crypto.randomUUID()}.tmp`);
			(0, node_fs.mkdirSync)((0, node_path.dirname)(target), { recursive: true });
			staged.push([temporary, target]);
			(0, node_fs.writeFileSync)(temporary, content, {
				flag: "wx",
				mode: existing?.mode
			});
			if (existing) (0, node_fs.chmodSync)(temporary, existing.mode);
		}
		for (const [temporary, target] of staged) (0, node_fs.renameSync)(temporary, current = target);
	} catch (error) {
		for (const [temporary] of staged) (0, node_fs.rmSync)(temporary, { force: true });
		throw new require_near_miss.GuardError(`cannot write '${current}' (${require_near_miss.codeOf(error)}). Check the path, its permissions and the free space`);
	}
}
exports.writeAtomically = writeAtomically;
