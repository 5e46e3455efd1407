Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_url = require("./engine/base-near-miss+fastest-levenshtein.cjs");
const require_location = require("./engine/review-revisions-location.cjs");
const require_revisions = require("./engine/checks+source+js-yaml.cjs");
const require_value = require("./engine/source-exact.cjs");
const require_bundle = require("./engine/transform-bundle.cjs");
const require_convert = require("./engine/transform-convert-3.1-to-3.0-schemas.cjs");
const require_inputs = require("./engine/transform-inputs.cjs");
const require_join = require("./engine/transform-join-options.cjs");
const require_overlay = require("./engine/transform-overlay.cjs");
// build/library/transform.js
const SHARED_OPTIONS = [
	"cwd",
	"root",
	"as",
	"strict"
];
const CONVERT_OPTIONS = [
	"to",
	"before",
	"after"
];
const JOIN_OPTIONS = [
	"pathStrategy",
	"schemaStrategy",
	"renameTemplate",
	"prefixes",
	"alwaysPrefix",
	"semanticDedup"
];
function requireKnown(options, known) {
	const [name] = Object.entries(options).find(([key, value]) => value !== void 0 && !known.includes(key)) ?? [];
	if (name === void 0) return;
	const remedy = /^(output|report)$/.test(name) ? "nothing is written to the disk, so write the result's 'text' or 'report' yourself" : require_url.suggest(name, known, `use ${require_url.oneOf(known)}`);
	throw new require_url.GuardError(`there is no option ${require_url.quote(name)}; ${remedy}`);
}
function inputsFor(options, ownOptions = []) {
	if (!require_value.isObject(options)) throw new require_url.GuardError(`expected an object of options; found ${require_url.describe(options)}`);
	requireKnown(options, [...SHARED_OPTIONS, ...ownOptions]);
	const formats = ["yaml", "json"];
	if (options.as !== void 0 && !formats.includes(options.as)) throw new require_url.GuardError(`the option 'as' must be ${require_url.oneOf(formats)}; found ${require_url.show(options.as)}`);
	return new require_inputs.Inputs(require_location.locationOf(options));
}
function resultOf({ file, review }) {
	const document = file?.value;
	return {
		text: file && require_revisions.withBom(file.text, file.encoding),
		document,
		report: review.report
	};
}
const listOf = (inputs) => [inputs ?? []].flat();
async function bundle(spec, options = {}) {
	return resultOf(await require_bundle.bundleSpec(inputsFor(options), spec, options));
}
async function convert(spec, options) {
	if (options === void 0) throw new require_url.GuardError("the option 'to' is missing. Give a version, as in { to: '3.1' }");
	const inputs = inputsFor(options, CONVERT_OPTIONS);
	return resultOf(await require_convert.convertSpec(inputs, spec, {
		...options,
		before: listOf(options.before),
		after: listOf(options.after)
	}));
}
async function applyOverlay(spec, overlays, options = {}) {
	return resultOf(await require_overlay.overlaySpec(inputsFor(options), spec, listOf(overlays), options));
}
async function validateOverlay(overlay, options = {}) {
	return resultOf(require_overlay.validateOverlayFile(inputsFor(options), overlay, options));
}
async function join(specs, options = {}) {
	return resultOf(await require_join.joinSpecs(inputsFor(options, JOIN_OPTIONS), specs, options));
}
exports.GuardError = require_url.GuardError;
exports.applyOverlay = applyOverlay;
exports.bundle = bundle;
exports.convert = convert;
exports.join = join;
exports.validateOverlay = validateOverlay;
