const require_near_miss = require("./near-miss.cjs");
const require_join = require("./join.cjs");
const require_rewrite = require("./rewrite.cjs");
// build/cli/commands/join.js
function prefixEntry(setting) {
	const [, file, prefix] = /^(.+)=([^=]+)$/.exec(setting) ?? [];
	if (file !== void 0 && prefix !== void 0) return [file, prefix];
	throw new require_near_miss.GuardError(`--prefix takes a spec and a name, as in --prefix crm.yaml=CRM; found ${require_near_miss.quote(setting)}`);
}
const joinCommand = {
	flags: [
		"path-strategy",
		"schema-strategy",
		"rename-template",
		"prefix",
		"always-prefix",
		"semantic-dedup",
		...require_rewrite.REWRITE_FLAGS
	],
	async run(specs, flags, terminal) {
		if (specs.length < 2) throw new require_near_miss.GuardError("'join' takes two specs or more: oas-guard join SPEC SPEC...");
		const rewrite = new require_rewrite.Rewrite(flags, terminal, specs);
		return rewrite.run(() => require_join.joinSpecs(rewrite.inputs, specs, {
			...rewrite.options,
			pathStrategy: flags["path-strategy"],
			schemaStrategy: flags["schema-strategy"],
			renameTemplate: flags["rename-template"],
			prefixes: Object.fromEntries(flags.prefix?.map(prefixEntry) ?? []),
			alwaysPrefix: flags["always-prefix"],
			semanticDedup: flags["semantic-dedup"]
		}));
	}
};
exports.joinCommand = joinCommand;
