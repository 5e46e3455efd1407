Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_near_miss = require("./engine/base-near-miss+fastest-levenshtein.cjs");
const require_patch = require("./engine/diff+report-patch.cjs");
const require_local = require("./engine/review+config-loosening.cjs");
const require_location = require("./engine/review-revisions-location.cjs");
const require_revisions = require("./engine/checks+source+js-yaml.cjs");
const require_value = require("./engine/source-exact.cjs");
// build/library/index.js
function requireOptions(options) {
	if (require_value.isObject(options) && options.content === void 0) return;
	const found = require_value.isObject(options) ? "a spec, with 'content'" : require_near_miss.describe(options);
	throw new require_near_miss.GuardError(`expected an object of options; found ${found}. Name the specs to check or fix as { files: [...] }, each a path or { content, name }`);
}
function requestFor(options) {
	requireOptions(options);
	const { config, failOn, maxWarnings, preset, rules, ruleset, allowFunctions, today } = options;
	const files = options.files ?? "";
	const inputs = files === "" ? [] : [files].flat();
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
		...require_location.locationOf(options),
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
			content: require_revisions.withBom(after.text, after.encoding)
		})),
		report: review.report
	};
}
exports.GuardError = require_near_miss.GuardError;
exports.check = check;
exports.diff = diff;
exports.fix = fix;
