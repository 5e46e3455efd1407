const require_outcome = require("./outcome.cjs");
const require_work = require("./work.cjs");
// build/transform/bundle.js
async function bundleSpec(inputs, spec, options) {
	const sharing = { sharesParts: true };
	const work = await require_work.Work.open(inputs, spec, sharing);
	return require_outcome.finish([work], [{
		before: work.source,
		...sharing
	}], options);
}
exports.bundleSpec = bundleSpec;
