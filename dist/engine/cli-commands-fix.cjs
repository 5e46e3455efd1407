const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_escape = require("./report-escape.cjs");
const require_patch = require("./diff+report-patch.cjs");
const require_summary = require("./report-summary.cjs");
const require_text = require("./report-text.cjs");
const require_local = require("./review+semver.cjs");
const require_command = require("./cli-command.cjs");
const require_output = require("./report-comment-comment+cli-output.cjs");
const require_request = require("./cli-request.cjs");
// build/cli/commands/fix.js
const command = require_command.defineCommand({
	usage: ["[FILE or GLOB]..."],
	flags: {
		"dry-run": { help: "Print a unified diff, and write nothing" },
		unsafe: { help: "Also apply the fixes that guess or change meaning" },
		...require_request.VERDICT_FLAGS,
		...require_request.RULE_FLAGS
	},
	example: "openapi.yaml --dry-run",
	doc: "fixes",
	async run(specs, flags, terminal) {
		const dryRun = flags["dry-run"] === true;
		const { files, applied, review } = await require_local.fixLocal(require_request.requestFrom(specs, flags, terminal), {
			unsafe: flags.unsafe,
			dryRun
		});
		const list = applied.map(({ file, line, title, rule }) => `${require_escape.printable(`  ${file}:${line}  ${title}  ${rule}`)}\n`).join("");
		const done = applied.length === 0 ? "Nothing to fix." : `${dryRun ? "Would apply" : "Applied"} ${require_url.count(applied.length, "fix", "fixes")} in ${require_url.count(files.length, "file")}:`;
		if (dryRun) {
			terminal.out(require_patch.printablePatch(files.map(({ before, after }) => require_patch.unifiedDiff(before, after.text)).join("")));
			terminal.err(`${done}\n${list}\nThat would leave ${require_summary.severityWords(review)}.\n`);
		} else {
			const heading = review.report.findings.length > 0 ? "Left to do by hand:\n\n" : "";
			terminal.out(`${done}\n${list}\n${heading}${require_text.toText(review, terminal.colour)}`);
		}
		return require_output.exitStatus(review);
	}
});
exports.command = command;
