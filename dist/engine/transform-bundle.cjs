const require_outcome = require("./source+transform-proof.cjs");
const require_work = require("./transform-work.cjs");
// build/transform/bundle.js
async function bundleSpec(inputs, spec, options) {
	const work = await require_work.Work.open(inputs, spec, { sharesParts: true });
	return require_outcome.finish([work], [{ before: work.source }], options);
}
exports.bundleSpec = bundleSpec;
