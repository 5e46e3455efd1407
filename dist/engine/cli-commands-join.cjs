const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_join = require("./transform-join-options.cjs");
const require_command = require("./cli-command.cjs");
const require_rewrite = require("./cli-rewrite.cjs");
// build/cli/commands/join.js
function prefixEntry(setting) {
	const [, file, prefix] = /^(.+)=([^=]+)$/.exec(setting) ?? [];
	if (file !== void 0 && prefix !== void 0) return [file, prefix];
	throw new require_url.GuardError(`--prefix takes a spec and a name, as in --prefix crm.yaml=CRM; found ${require_url.quote(setting)}`);
}
const command = require_command.defineCommand({
	usage: ["SPEC SPEC..."],
	flags: {
		"path-strategy": {
			value: "S",
			help: "fail (default), accept-left or accept-right",
			more: "It decides between two operations with one method and path, whatever their servers."
		},
		"schema-strategy": {
			value: "S",
			help: "Those three, rename-left or rename-right",
			more: "It decides between two components of one name, of any kind. Left is the earlier spec."
		},
		"rename-template": {
			value: "T",
			help: "The new name (default: {{.Name}}_{{.Source}})"
		},
		prefix: {
			value: "FILE=NAME",
			repeats: true,
			help: "Rename that spec's components to NAME_...",
			more: "`Account` becomes `NAME_Account`, in place of the template's name."
		},
		"always-prefix": {
			help: "Also those that do not collide",
			more: "Every schema of a spec with a `--prefix` gets it."
		},
		"semantic-dedup": {
			help: "Make one of the schemas that mean the same",
			more: "They may differ in their names, their prose and examples, and the order of `required`, `enum` and `type`. Those of a discriminator, and those that name an XML element, stay apart."
		},
		...require_rewrite.REWRITE_FLAGS
	},
	example: "openapi.yaml shop.yaml --schema-strategy rename-right",
	doc: "rewriting",
	async run(specs, flags, terminal) {
		if (specs.length < 2) throw new require_url.GuardError("'join' takes two specs or more: oas-guard join SPEC SPEC...");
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
});
exports.command = command;
