Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_url = require("./engine/base-near-miss+fastest-levenshtein.cjs");
const require_generate = require("./engine/generate-schema-types.cjs");
const require_location = require("./engine/review-revisions-location.cjs");
const require_value = require("./engine/source-exact.cjs");
const require_inputs = require("./engine/transform-inputs.cjs");
// build/library/generate.js
async function generate(spec, options = {}) {
	if (!require_value.isObject(options)) throw new require_url.GuardError(`expected an object of options; found ${require_url.describe(options)}`);
	const { files, review } = await require_generate.generateCode(new require_inputs.Inputs(require_location.locationOf(options)), spec, options);
	return {
		files: Object.fromEntries(files),
		report: review.report
	};
}
exports.GuardError = require_url.GuardError;
exports.generate = generate;
