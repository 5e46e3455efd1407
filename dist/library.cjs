Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
let node_path = require("node:path");
const require_patch = require("./engine/patch.cjs");
const require_local = require("./engine/local.cjs");
const require_near_miss = require("./engine/near-miss.cjs");
// build/index.js
function requestFor(options) {
	const { config, failOn, maxWarnings, preset, rules, ruleset, allowFunctions, today } = options;
	const root = options.root === void 0 ? void 0 : (0, node_path.resolve)(options.cwd ?? ".", options.root);
	const inputs = [options.files ?? []].flat();
	const paths = inputs.filter((input) => typeof input === "string");
	const values = {
		files: paths.length === 0 ? void 0 : paths,
		"fail-on": failOn,
		"max-warnings": maxWarnings,
		preset,
		rules,
		ruleset
	};
	const nameOf = (key) => `the option '${key.replace(/-(\w)/, (_, letter) => letter.toUpperCase())}'`;
	const inline = inputs.filter((input) => typeof input !== "string");
	return {
		cwd: options.cwd ?? root ?? ".",
		root,
		inline,
		given: {
			values,
			config,
			nameOf
		},
		allowFunctions,
		today
	};
}
async function check(options = {}) {
	return (await require_local.checkLocal(requestFor(options), { base: options.base })).report;
}
async function diff(oldSpec, newSpec, options = {}) {
	return (await require_local.diffLocal(requestFor(options), oldSpec, newSpec)).report;
}
async function fix(options = {}) {
	const { applied, files, review } = await require_local.fixLocal(requestFor(options), options);
	return {
		fixes: applied,
		patch: files.map(({ before, after }) => require_patch.unifiedDiff(before, after.text)).join(""),
		files: files.map(({ after }) => ({
			file: after.path,
			content: after.text
		})),
		report: review.report
	};
}
exports.GuardError = require_near_miss.GuardError;
exports.check = check;
exports.diff = diff;
exports.fix = fix;
