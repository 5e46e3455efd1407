Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_url = require("./engine/base-near-miss+fastest-levenshtein.cjs");
const require_changelog = require("./engine/report-changes-outline.cjs");
const require_page = require("./engine/report-html-page+-oxc-project-runtime-0-163-0-helpers-esm-taggedTemplateLiteral.cjs");
const require_releases = require("./engine/review-releases.cjs");
const require_patch = require("./engine/diff+report-patch.cjs");
const require_local = require("./engine/review+semver.cjs");
const require_location = require("./engine/review-revisions-location.cjs");
const require_revisions = require("./engine/checks+source+js-yaml.cjs");
const require_value = require("./engine/source-exact.cjs");
// build/library/parse.js
async function parse(input, options = {}) {
	if (!require_value.isObject(options)) throw new require_url.GuardError(`expected an object of options; found ${require_url.describe(options)}`);
	const location = require_location.locationOf(options);
	const [{ Inputs }, { countsOf }] = await Promise.all([Promise.resolve().then(() => require("./engine/transform-inputs.cjs")).then((n) => n.inputs_exports), Promise.resolve().then(() => require("./engine/query-counts.cjs")).then((n) => n.counts_exports)]);
	const { spec } = new Inputs(location).spec(input);
	const title = spec.get(spec.root, "info", "title")?.value;
	return {
		document: spec.root.value,
		version: require_revisions.declaredVersion(spec.root.value) ?? spec.version,
		title: title === void 0 ? void 0 : require_value.asText(title),
		counts: countsOf(spec)
	};
}
// build/library/index.js
function requireOptions(options) {
	if (require_value.isObject(options) && options.content === void 0) return;
	const found = require_value.isObject(options) ? "a spec, with 'content'" : require_url.describe(options);
	throw new require_url.GuardError(`expected an object of options; found ${found}. Name the specs to check or fix as { files: [...] }, each a path or { content, name }`);
}
function requestFor(options) {
	requireOptions(options);
	const { config, failOn, maxWarnings, preset, rules, ruleset, allowFunctions, today, baseline } = options;
	const files = options.files ?? "";
	const inputs = files === "" ? [] : [files].flat();
	const paths = inputs.filter((input) => typeof input === "string");
	const values = {
		files: paths.length === 0 ? void 0 : paths,
		"fail-on": failOn,
		"max-warnings": maxWarnings,
		preset,
		rules,
		ruleset,
		baseline,
		versioning: options.versioning,
		"deprecation-days": options.deprecationDays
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
function isSpecInput(value) {
	return typeof value === "string" || require_value.isObject(value) && value.content !== void 0;
}
function releasesOf(spec, second, options) {
	if (isSpecInput(second) && !("tags" in options)) return require_releases.releaseBetween(requestFor(options), spec, second);
	if (typeof spec === "string" && !isSpecInput(second) && require_value.isObject(second) && typeof second.tags === "string") return require_releases.releasesByTag(requestFor(second), spec, second.tags);
	throw new require_url.GuardError("expected two specs, or the path of one and its tags, as in changelog('openapi.yaml', { tags: 'v*' })");
}
async function changelog(spec, second, options = {}) {
	const { releases } = await releasesOf(spec, second, options);
	return Object.defineProperties(require_changelog.changelogOf(releases), {
		toMarkdown: { value: () => require_changelog.toChangelog(releases) },
		toHtml: { value: () => require_page.toChangelogHtml(releases) }
	});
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
exports.GuardError = require_url.GuardError;
exports.changelog = changelog;
exports.check = check;
exports.diff = diff;
exports.fix = fix;
exports.parse = parse;
