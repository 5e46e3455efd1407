const require_near_miss = require("./near-miss.cjs");
const require_bundle = require("./bundle.cjs");
const require_rewrite = require("./rewrite.cjs");
// build/cli/commands/bundle.js
const bundleCommand = {
	flags: require_rewrite.REWRITE_FLAGS,
	async run([spec, ...rest], flags, terminal) {
		if (spec === void 0 || rest.length > 0) throw new require_near_miss.GuardError("'bundle' takes one spec: oas-guard bundle SPEC");
		const rewrite = new require_rewrite.Rewrite(flags, terminal, [spec]);
		return rewrite.run(() => require_bundle.bundleSpec(rewrite.inputs, spec, rewrite.options));
	}
};
exports.bundleCommand = bundleCommand;
