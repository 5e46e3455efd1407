const require_near_miss = require("./near-miss.cjs");
const require_escape = require("./escape.cjs");
const require_patch = require("./patch.cjs");
const require_summary = require("./summary.cjs");
const require_text = require("./text.cjs");
const require_local = require("./local.cjs");
const require_arguments = require("./arguments.cjs");
const require_output = require("./output.cjs");
const require_request = require("./request.cjs");
// build/cli/commands/fix.js
const fixCommand = {
	flags: [
		"dry-run",
		"unsafe",
		...require_arguments.VERDICT_FLAGS,
		...require_arguments.RULE_FLAGS
	],
	async run(specs, flags, terminal) {
		const dryRun = flags["dry-run"] === true;
		const { files, applied, review } = await require_local.fixLocal(require_request.requestFrom(specs, flags, terminal), {
			unsafe: flags.unsafe,
			dryRun
		});
		const list = applied.map(({ file, line, title, rule }) => `${require_escape.printable(`  ${file}:${line}  ${title}  ${rule}`)}\n`).join("");
		const done = applied.length === 0 ? "Nothing to fix." : `${dryRun ? "Would apply" : "Applied"} ${require_near_miss.count(applied.length, "fix", "fixes")} in ${require_near_miss.count(files.length, "file")}:`;
		if (dryRun) {
			terminal.out(require_patch.printablePatch(files.map(({ before, after }) => require_patch.unifiedDiff(before, after.text)).join("")));
			terminal.err(`${done}\n${list}\nThat would leave ${require_summary.tallyWords(review)}.\n`);
		} else terminal.out(`${done}\n${list}\n${review.report.findings.length > 0 ? "Left to do by hand:\n\n" : ""}${require_text.toText(review, terminal.colour)}`);
		return require_output.exitStatus(review);
	}
};
exports.fixCommand = fixCommand;
