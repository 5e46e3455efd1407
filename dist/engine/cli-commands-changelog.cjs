const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_changelog = require("./report-changes-outline.cjs");
const require_escape = require("./report-escape.cjs");
const require_page = require("./report-html-page+-oxc-project-runtime-0-163-0-helpers-esm-taggedTemplateLiteral.cjs");
const require_releases = require("./review-releases.cjs");
const require_arguments = require("./cli-arguments.cjs");
const require_command = require("./cli-command.cjs");
const require_output = require("./report-comment-comment+cli-output.cjs");
const require_request = require("./cli-request.cjs");
// build/cli/commands/changelog.js
const FORMATS = {
	markdown: require_changelog.toChangelog,
	html: require_page.toChangelogHtml,
	json: (releases) => require_escape.toJson(require_changelog.changelogOf(releases))
};
const FORMAT_NAMES = Object.keys(FORMATS);
function releasesOf(specs, tags, request) {
	const [first, second, ...rest] = specs;
	if (first !== void 0 && second === void 0 && tags !== void 0) return require_releases.releasesByTag(request, first, tags);
	if (first !== void 0 && second !== void 0 && rest.length === 0 && tags === void 0) return require_releases.releaseBetween(request, first, second);
	throw new require_url.GuardError("'changelog' takes two specs, or one and its tags: oas-guard changelog OLD NEW, or oas-guard changelog SPEC --tags 'v*'");
}
const command = require_command.defineCommand({
	usage: ["OLD NEW", "SPEC --tags GLOB"],
	details: "OLD and NEW are each a file, REVISION:file or a URL.",
	flags: {
		tags: {
			value: "GLOB",
			help: "A section for each git tag that matches, such as v*"
		},
		format: {
			value: "F",
			help: require_url.series(["markdown (default)", ...FORMAT_NAMES.slice(1)], "or")
		},
		output: {
			value: "FILE",
			help: "Write the changelog to FILE"
		},
		...require_request.CONTRACT_FLAGS
	},
	example: "HEAD:openapi.yaml openapi.yaml --output CHANGES.md",
	doc: "changelog",
	async run(specs, flags, terminal) {
		const render = FORMATS[require_arguments.choiceIn("--format", flags.format ?? "markdown", FORMAT_NAMES)];
		const { releases, filesRead } = await releasesOf(specs, flags.tags, require_request.requestFrom([], flags, terminal));
		const notes = new Set(releases.flatMap(({ review }) => review?.report.notes ?? []));
		for (const note of notes) terminal.err(`${require_escape.printable(note)}\n`);
		if (flags.output === void 0) terminal.out(render(releases));
		else require_output.writeReport(terminal, flags.output, render(releases), filesRead(), `Listed ${require_url.count(releases.length, "release")}`);
		return 0;
	}
});
exports.command = command;
