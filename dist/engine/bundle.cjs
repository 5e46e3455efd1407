const require_outcome = require("./outcome.cjs");
const require_work = require("./work.cjs");
// build/transform/bundle.js
async function bundleSpec(inputs, spec, options) {
	const work = await require_work.Work.open(inputs, spec, { isFinal: true });
	return require_outcome.finish([work], [{
		before: work.source,
		sharesParts: true
	}], options);
}
exports.bundleSpec = bundleSpec;
