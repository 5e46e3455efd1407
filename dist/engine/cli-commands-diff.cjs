const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_changelog = require("./report-changes-outline.cjs");
const require_local = require("./review+semver.cjs");
const require_command = require("./cli-command.cjs");
const require_output = require("./report-comment-comment+cli-output.cjs");
const require_request = require("./cli-request.cjs");
// build/cli/commands/diff.js
const command = require_command.defineCommand({
	usage: ["OLD NEW"],
	details: "Each is a file, REVISION:file or a URL.",
	flags: {
		...require_output.REPORT_FLAGS,
		...require_request.VERDICT_FLAGS,
		...require_request.RELEASE_FLAGS,
		...require_request.CONTRACT_FLAGS
	},
	example: "HEAD:openapi.yaml openapi.yaml --format markdown",
	doc: "breaking-changes",
	async run([old, now, ...rest], flags, terminal) {
		if (old === void 0 || now === void 0 || rest.length > 0) throw new require_url.GuardError("'diff' takes two specs: oas-guard diff OLD NEW");
		return require_output.printer(flags, terminal, { markdown: (review) => require_changelog.toReleaseNotes(review) })(await require_local.diffLocal(require_request.requestFrom([], flags, terminal), old, now));
	}
});
exports.command = command;
