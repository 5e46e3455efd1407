const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_convert = require("./transform-convert-3.1-to-3.0-schemas.cjs");
const require_command = require("./cli-command.cjs");
const require_rewrite = require("./cli-rewrite.cjs");
// build/cli/commands/convert.js
const command = require_command.defineCommand({
	usage: ["SPEC --to VERSION"],
	flags: {
		to: {
			value: "VERSION",
			help: "2.0, 3.0, 3.1 or 3.2"
		},
		before: {
			value: "OVERLAY",
			repeats: true,
			help: "Apply an overlay to the input"
		},
		after: {
			value: "OVERLAY",
			repeats: true,
			help: "Apply an overlay to the result"
		},
		...require_rewrite.REWRITE_FLAGS
	},
	example: "openapi.yaml --to 3.2 --output converted.yaml",
	doc: "rewriting",
	async run([spec, ...rest], flags, terminal) {
		const { to, before = [], after = [] } = flags;
		if (spec === void 0 || rest.length > 0 || to === void 0) throw new require_url.GuardError("'convert' takes one spec and a version: oas-guard convert SPEC --to 3.1");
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
});
exports.command = command;
