const require_revisions = require("./checks+source+js-yaml.cjs");
const require_value = require("./source-exact.cjs");
// build/review/discovery/root-file.js
const KEEP_BELOW = 16384;
const SPEC_NAME = /openapi|swagger/i;
const VERSION_KEY = /(openapi|swagger)["'\u2019\u201d\u200b-\u200d\u2060\s]*[:\uff1a]/;
const YAML_KEY = String.raw`["']?(openapi|swagger)["']?[ \t]*:[ \t]*`;
const TOP_LEVEL_YAML_KEY = new RegExp(String.raw`^${YAML_KEY}\S`, "m");
const FIRST_KEY = /^([ \t]*)["']?[\w$-]+["']?[ \t]*:/m;
const OPENING_BRACE = /^\s*(\/[/*][^]*?)?\{|(```|~~~)\w*\s*\{|[\r\n]\{\s*["']/;
const JSON_VERSION = /["'](openapi|swagger)["']\s*:\s*["']?\d/;
function mayBeSpecByName(path) {
	return /api|swagger|spec|\.ya?ml$/i.test(path);
}
function readsLikeRoot(saved) {
	const text = require_revisions.withPlainCharacters(saved);
	if (TOP_LEVEL_YAML_KEY.test(text)) return true;
	const indentation = FIRST_KEY.exec(text)?.[1] ?? "";
	if (!/^\s*[[{]/.test(text) && new RegExp(String.raw`^${indentation}${YAML_KEY}["']?\d`, "m").test(text) && /^\s*["']?(info|paths)["']?\s*:/m.test(text)) return true;
	return OPENING_BRACE.test(text) && JSON_VERSION.test(text) && /["'](info|paths)["']/.test(text);
}
function looksLikeRoot(file) {
	if (require_revisions.isLfsPointer(file.text)) return SPEC_NAME.test(file.path);
	if (!VERSION_KEY.test(file.text)) return false;
	const { value, text } = file;
	if (value === void 0 || typeof value === "string") return readsLikeRoot(text);
	if (!require_value.isObject(value) || !require_revisions.versionKey(value)) return false;
	return /^[\s"']*v?\d/.test(require_revisions.withPlainCharacters(require_revisions.declaredVersion(value) ?? "")) || value.info !== void 0 && (value.paths ?? value.components ?? value.webhooks) !== void 0;
}
function requireSearchable(files, path, absence) {
	if (absence === "unreadable") throw require_revisions.cannotRead(path, "file", absence);
	if ((absence === "too-large" || absence === "outside") && SPEC_NAME.test(path)) throw require_revisions.cannotRead(path, "spec", absence, files.tree);
}
function candidateAt(files, path) {
	const known = files.peek(path);
	if (known) return require_revisions.isLfsPointer(known.text) || VERSION_KEY.test(known.text) ? known : void 0;
	const content = files.tree.read(path);
	if (typeof content === "string") {
		requireSearchable(files, path, content);
		return content === "too-large" ? content : void 0;
	}
	const { bytes } = content;
	const isPointer = require_revisions.isLfsPointer(bytes);
	if (isPointer && !mayBeSpecByName(path)) return void 0;
	const isCandidate = bytes.subarray(0, 8).includes(0) || isPointer || bytes.includes("openapi") || bytes.includes("swagger");
	if (!isCandidate && bytes.length > KEEP_BELOW) return void 0;
	const file = files.open(path, content);
	return isCandidate && typeof file !== "string" ? file : void 0;
}
exports.candidateAt = candidateAt;
exports.looksLikeRoot = looksLikeRoot;
exports.mayBeSpecByName = mayBeSpecByName;
exports.requireSearchable = requireSearchable;
