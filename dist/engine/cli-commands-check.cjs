const require_output = require("./report-comment-comment+cli-output.cjs");
const require_local = require("./review+semver.cjs");
const require_command = require("./cli-command.cjs");
const require_request = require("./cli-request.cjs");
// build/cli/commands/check.js
const command = require_command.defineCommand({
	usage: ["[FILE or GLOB]..."],
	details: "Without files, it checks every spec below this folder.",
	flags: {
		base: {
			value: "REV",
			help: "Only what is new since REV, with breaking changes"
		},
		...require_request.BASELINE_FLAGS,
		...require_output.REPORT_FLAGS,
		...require_request.VERDICT_FLAGS,
		...require_request.RELEASE_FLAGS,
		...require_request.RULE_FLAGS
	},
	example: "'api/*.yaml' --base origin/main",
	doc: "command-line",
	async run(files, flags, terminal) {
		const acceptFlags = [...flags.base === void 0 ? [] : ["--base", flags.base], ...(flags.baseline ?? []).filter((entry) => !entry.includes("://")).flatMap((entry) => ["--baseline", entry])];
		const print = require_output.printer(flags, terminal, { markdown: (review) => require_output.toMarkdown(review, { acceptFlags }) });
		const listsOld = flags.format === "sarif";
		return print(await require_local.checkLocal(require_request.requestFrom(files, flags, terminal), {
			base: flags.base,
			listsOld
		}));
	}
});
exports.command = command;
