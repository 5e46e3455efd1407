const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_bundle = require("./transform-bundle.cjs");
const require_command = require("./cli-command.cjs");
const require_rewrite = require("./cli-rewrite.cjs");
// build/cli/commands/bundle.js
const command = require_command.defineCommand({
	usage: ["SPEC"],
	flags: require_rewrite.REWRITE_FLAGS,
	example: "openapi.yaml --output bundled.yaml",
	doc: "rewriting",
	async run([spec, ...rest], flags, terminal) {
		if (spec === void 0 || rest.length > 0) throw new require_url.GuardError("'bundle' takes one spec: oas-guard bundle SPEC");
		const rewrite = new require_rewrite.Rewrite(flags, terminal, [spec]);
		return rewrite.run(() => require_bundle.bundleSpec(rewrite.inputs, spec, rewrite.options));
	}
});
exports.command = command;
