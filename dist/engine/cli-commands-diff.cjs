const require_near_miss = require("./base-near-miss+fastest-levenshtein.cjs");
const require_escape = require("./report-escape.cjs");
const require_summary = require("./report-summary.cjs");
const require_local = require("./review+config-loosening.cjs");
const require_command = require("./cli-command.cjs");
const require_output = require("./report-markdown+cli-output.cjs");
const require_request = require("./cli-request.cjs");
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
const command = require_command.defineCommand({
	usage: ["OLD NEW"],
	details: "Each is a file, or REVISION:file.",
	flags: {
		...require_output.REPORT_FLAGS,
		...require_request.VERDICT_FLAGS,
		...require_request.SEVERITY_FLAGS
	},
	example: "HEAD:openapi.yaml openapi.yaml --format markdown",
	doc: "breaking-changes",
	async run([old, now, ...rest], flags, terminal) {
		if (old === void 0 || now === void 0 || rest.length > 0) throw new require_near_miss.GuardError("'diff' takes two specs: oas-guard diff OLD NEW");
		return require_output.printer(flags, terminal, { markdown: (review) => toReleaseNotes(review) })(await require_local.diffLocal(require_request.requestFrom([], flags, terminal), old, now));
	}
});
exports.command = command;
