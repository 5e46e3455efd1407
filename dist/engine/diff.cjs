const require_near_miss = require("./near-miss.cjs");
const require_escape = require("./escape.cjs");
const require_summary = require("./summary.cjs");
const require_local = require("./local.cjs");
const require_arguments = require("./arguments.cjs");
const require_output = require("./output.cjs");
const require_request = require("./request.cjs");
// build/report/release-notes.js
function toReleaseNotes({ report: { findings, silenced, changes, notes } }) {
	const section = (title, items) => items.length === 0 ? [] : [`### ${title}`, items.map((item) => `- ${require_escape.markdownText(require_summary.changeWithReach(item))}`).join("\n")];
	const known = [...findings, ...silenced].filter(({ rule }) => rule !== "breaking-unknown");
	const parts = [
		...notes.map((note) => `> ${require_escape.markdownText(note)}`),
		...section("Breaking changes", known.filter(({ severity }) => severity === "error")),
		...section("Changes that may break clients", known.filter(({ severity }) => severity !== "error")),
		...section("Compatible changes", changes)
	];
	return `${["## API changes", ...parts.length > 0 ? parts : ["The contract is unchanged."]].join("\n\n")}\n`;
}
// build/cli/commands/diff.js
const diffCommand = {
	flags: [
		"format",
		"output",
		...require_arguments.VERDICT_FLAGS,
		"rule",
		"config"
	],
	async run([old, now, ...rest], flags, terminal) {
		if (old === void 0 || now === void 0 || rest.length > 0) throw new require_near_miss.GuardError("'diff' takes two specs: oas-guard diff OLD NEW");
		return require_output.printer(flags, terminal, toReleaseNotes)(await require_local.diffLocal(require_request.requestFrom([], flags, terminal), old, now));
	}
};
exports.diffCommand = diffCommand;
