let node_fs = require("node:fs");
let node_path = require("node:path");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_root_file = require("./review-discovery-root-file.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
// build/cli/overwriting.js
function regularFileAt(path) {
	try {
		const stats = (0, node_fs.statSync)(path, { bigint: true });
		return stats.isFile() ? stats : void 0;
	} catch {
		return;
	}
}
function sameFileAmong(cwd, paths, target) {
	const wanted = regularFileAt((0, node_path.resolve)(cwd, target));
	if (!wanted) return void 0;
	return [...paths].find((path) => {
		const stats = regularFileAt((0, node_path.resolve)(cwd, path));
		return stats?.ino === wanted.ino && stats.dev === wanted.dev;
	});
}
function holdsSpec(path) {
	try {
		const file = new require_revisions.SourceFile(path, require_revisions.decode((0, node_fs.readFileSync)(path)));
		return file.value !== void 0 && require_root_file.looksLikeRoot(file);
	} catch {
		return false;
	}
}
function mayBeInput(cwd, output, { unparsed }) {
	const path = (0, node_path.resolve)(cwd, output);
	if (!regularFileAt(path)) return false;
	return unparsed.some(({ text }) => text.includes((0, node_path.basename)(path))) || require_revisions.isDataFile(path) && holdsSpec(path);
}
function requireFreeForReport(cwd, output, read) {
	const taken = sameFileAmong(cwd, read.paths, output) ?? (mayBeInput(cwd, output, read) ? output : void 0);
	if (taken !== void 0) throw new require_url.GuardError(`--output would overwrite ${require_url.quote(taken)}. Give the report a file of its own`);
}
exports.requireFreeForReport = requireFreeForReport;
exports.sameFileAmong = sameFileAmong;
