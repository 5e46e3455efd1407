const require_near_miss = require("./near-miss.cjs");
const require_convert = require("./convert.cjs");
const require_rewrite = require("./rewrite.cjs");
// build/cli/commands/convert.js
const convertCommand = {
	flags: [
		"to",
		"before",
		"after",
		...require_rewrite.REWRITE_FLAGS
	],
	async run([spec, ...rest], flags, terminal) {
		const { to, before = [], after = [] } = flags;
		if (spec === void 0 || rest.length > 0 || to === void 0) throw new require_near_miss.GuardError("'convert' takes one spec and a version: oas-guard convert SPEC --to 3.1");
		const rewrite = new require_rewrite.Rewrite(flags, terminal, [
			spec,
			...before,
			...after
		]);
		return rewrite.run(() => require_convert.convertSpec(rewrite.inputs, spec, {
			...rewrite.options,
			to,
			before,
			after
		}));
	}
};
exports.convertCommand = convertCommand;
