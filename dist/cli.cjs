#!/usr/bin/env node
const require_rolldown_runtime = require("./engine/rolldown-runtime.cjs");
let node_module = require("node:module");
const require_url = require("./engine/base-near-miss+fastest-levenshtein.cjs");
const require_escape = require("./engine/report-escape.cjs");
const require_descriptors = require("./engine/source-fs-descriptors.cjs");
const require_about = require("./engine/about.cjs");
const require_node_version = require("./engine/base-node-version.cjs");
const require_arguments = require("./engine/cli-arguments.cjs");
node_module = require_rolldown_runtime.__toESM(node_module, 1);
// build/cli/commands/index.js
const ALL = () => true;
const FIRST = (index) => index === 0;
const NO_HISTORY = "that has no history to compare with. Use 'oas-guard diff OLD NEW'";
const GUARD_COMMANDS = [
	{
		name: "check",
		summary: "Report the faults of specs, or those that a change adds",
		load: () => Promise.resolve().then(() => require("./engine/cli-commands-check.cjs")),
		urls: (_, { base, baseline }) => (base ?? baseline) === void 0 || NO_HISTORY
	},
	{
		name: "diff",
		summary: "Report the breaking changes between two specs",
		load: () => Promise.resolve().then(() => require("./engine/cli-commands-diff.cjs")),
		urls: ALL
	},
	{
		name: "changelog",
		summary: "Write release notes, for two specs or for all tags",
		load: () => Promise.resolve().then(() => require("./engine/cli-commands-changelog.cjs")),
		urls: (_, { tags }) => tags === void 0 || NO_HISTORY
	},
	{
		name: "fix",
		summary: "Fix the faults whose cause is known",
		load: () => Promise.resolve().then(() => require("./engine/cli-commands-fix.cjs")),
		urls: () => "'fix' edits files. Download the spec, and fix that"
	},
	{
		name: "vendor",
		summary: "Keep copies of what remote refs and rulesets lead to",
		load: () => Promise.resolve().then(() => require("./engine/cli-commands-vendor.cjs")),
		urls: () => "'vendor' takes the specs that refer to URLs. Name such a spec, or none"
	},
	{
		name: "accept",
		summary: "Let a break that is meant pass, this once",
		load: () => Promise.resolve().then(() => require("./engine/cli-commands-accept.cjs"))
	},
	{
		name: "rules",
		summary: "List the rules, or explain one",
		load: () => Promise.resolve().then(() => require("./engine/cli-commands-rules.cjs"))
	}
];
const TOOLKIT_COMMANDS = [
	{
		name: "bundle",
		summary: "Make one file of a spec in many",
		load: () => Promise.resolve().then(() => require("./engine/cli-commands-bundle.cjs")),
		urls: ALL
	},
	{
		name: "convert",
		summary: "Convert between Swagger 2.0 and OpenAPI 3.0, 3.1 and 3.2",
		load: () => Promise.resolve().then(() => require("./engine/cli-commands-convert.cjs")),
		urls: ALL
	},
	{
		name: "overlay",
		summary: "Apply overlays to a spec, or check an overlay",
		load: () => Promise.resolve().then(() => require("./engine/cli-commands-overlay.cjs")),
		urls: (index) => index === 1
	},
	{
		name: "join",
		summary: "Make one API of several",
		load: () => Promise.resolve().then(() => require("./engine/cli-commands-join.cjs")),
		urls: ALL
	},
	{
		name: "generate",
		summary: "Write TypeScript types, a client and a server",
		load: () => Promise.resolve().then(() => require("./engine/cli-commands-generate.cjs")),
		urls: FIRST
	},
	{
		name: "query",
		summary: "List a spec's operations, schemas and other parts",
		load: () => Promise.resolve().then(() => require("./engine/cli-commands-query.cjs")),
		urls: FIRST
	},
	{
		name: "mcp",
		summary: "Give an agent all of this as MCP tools, on stdio",
		load: () => Promise.resolve().then(() => require("./engine/cli-commands-mcp.cjs"))
	},
	{
		name: "serve",
		summary: "Check specs over HTTP",
		load: () => Promise.resolve().then(() => require("./engine/cli-commands-serve.cjs"))
	},
	{
		name: "gateway",
		summary: "Serve an API's operations as MCP tools",
		load: () => Promise.resolve().then(() => require("./engine/cli-commands-gateway.cjs")),
		urls: FIRST
	},
	{
		name: "client",
		summary: "Call the tools of any MCP server by hand",
		load: () => Promise.resolve().then(() => require("./engine/cli-commands-client.cjs"))
	}
];
const COMMANDS = [...GUARD_COMMANDS, ...TOOLKIT_COMMANDS];
// build/cli/help.js
const EXIT_STATUS = "Exit status: 0 passed or written, 1 failed or not written, 2 could not run.";
const widthOf = (texts) => Math.max(...texts.map(({ length }) => length));
const spelling = (name, { value, repeats }) => [
	`--${name}`,
	value,
	repeats && "..."
].filter(Boolean).join(" ");
const usageLines = (name, { usage }) => usage.map((operands) => `oas-guard ${name} ${operands}`.trimEnd());
function commandList(entries) {
	const width = widthOf(COMMANDS.map(({ name }) => name));
	return entries.map(({ name, summary }) => `  ${name.padEnd(width)}  ${summary}`).join("\n");
}
function overview() {
	return `oas-guard: does this change make the OpenAPI description worse?
Usage: oas-guard COMMAND ...
${commandList(GUARD_COMMANDS)}

The toolkit:
${commandList(TOOLKIT_COMMANDS)}
'oas-guard COMMAND --help' has the flags and an example. See also --version.
${EXIT_STATUS}
`;
}
async function helpFor({ name, summary, load }) {
	const { command } = await load();
	const { details, example, doc } = command;
	const flags = Object.entries(command.flags).map(([key, flag]) => ({
		...flag,
		typed: spelling(key, flag)
	}));
	const width = widthOf(flags.map(({ typed }) => typed));
	return `${summary}.

Usage: ${usageLines(name, command).join("\n       ")}${details === void 0 ? "" : `\n${details}`}

Flags${flags.some(({ repeats }) => repeats) ? " ('...' may be repeated)" : ""}:
${flags.map(({ typed, help }) => `  ${typed.padEnd(width)}  ${help}`).join("\n")}

Example: oas-guard ${name} ${example}
More: ${require_about.HOME}/blob/v1/docs/${doc}.md
`;
}
// build/cli/url-specs.js
function requireAllowed(url, verdict) {
	if (verdict === true) return;
	const reason = verdict || "only a spec is fetched. Download the file, and name that";
	throw new require_url.GuardError(`'${require_url.withoutSecrets(url)}' is a URL, and ${reason}`);
}
async function fetchUrlSpecs(typed, flags, rule) {
	for (const [index, operand] of typed.entries()) if (require_url.isUrl(operand)) requireAllowed(operand, rule(index, flags));
	const { rootAtUrl } = await Promise.resolve().then(() => require("./engine/review-discovery-url-spec.cjs"));
	const fetched = new Map();
	const names = new Map();
	for (const url of new Set(typed.filter(require_url.isUrl))) {
		const shown = require_url.withoutSecrets(url);
		const name = fetched.has(shown) ? `${shown}#${fetched.size + 1}` : shown;
		fetched.set(name, await rootAtUrl(url, name));
		names.set(url, name);
	}
	return {
		operands: typed.map((operand) => names.get(operand) ?? operand),
		fetched
	};
}
// build/cli/run.js
function commandNamed(name) {
	const entry = COMMANDS.find((one) => one.name === name);
	if (entry) return entry;
	const names = COMMANDS.map((one) => one.name);
	const advice = name.startsWith("-") ? require_url.suggest(name, ["--help", "--version"], "write the command first, and its flags after it") : require_url.suggest(name, names, `use ${require_url.oneOf(names, names.length)}`);
	throw new require_url.GuardError(`${require_url.quote(name)} is not a command; ${advice}`);
}
function hasFlag(args, ...spellings) {
	const end = args.includes("--") ? args.indexOf("--") : args.length;
	return args.slice(0, end).some((arg) => spellings.includes(arg));
}
async function dispatch(args, terminal) {
	const [name, ...rest] = args;
	if (name === void 0) {
		terminal.err(overview());
		return 2;
	}
	if (name === "help" || hasFlag(args, "--help", "-h")) {
		const topic = name === "help" ? rest[0] : name;
		terminal.out(topic === void 0 || topic.startsWith("-") ? overview() : await helpFor(commandNamed(topic)));
		return 0;
	}
	if (hasFlag(args, "--version", "-v")) {
		terminal.out(`${require_about.VERSION}\n`);
		return 0;
	}
	require_node_version.requireSupportedNode();
	const { load, urls } = commandNamed(name);
	const { command } = await load();
	if (!command.keepsRunning) terminal.showProgress?.();
	const { operands, flags } = require_arguments.parseArguments(name, command.flags, rest);
	if (!urls || !operands.some(require_url.isUrl)) return command.run(operands, flags, terminal);
	const { operands: named, fetched } = await fetchUrlSpecs(operands, flags, urls);
	return command.run(named, flags, {
		...terminal,
		fetched
	});
}
async function run(args, terminal) {
	try {
		return await dispatch(args, terminal);
	} catch (error) {
		terminal.err(`oas-guard: ${require_escape.printable(require_url.explain(error))}\n`);
		return 2;
	}
}
// build/cli/status-line.js
const ERASE_LINE = "\r\x1B[K";
var StatusLine = class {
	constructor(stream) {
		this.stream = stream;
		this.isShown = false;
	}
	show(step) {
		const room = (this.stream.columns || 80) - 4;
		const text = require_escape.printable(step).replaceAll("\n", " ");
		this.stream.write(`${ERASE_LINE}${text.slice(0, /^[ -~]*$/.test(text) ? room : room / 2)}...`);
		this.isShown = true;
	}
	clear() {
		if (this.isShown) this.stream.write(ERASE_LINE);
		this.isShown = false;
	}
};
// build/cli/bin.js
node_module.default.enableCompileCache?.();
const writeToTerminal = process.stdout.write.bind(process.stdout);
const statusLine = process.stderr.isTTY && process.env.TERM !== "dumb" ? new StatusLine(process.stderr) : void 0;
let hasVerdict = false;
function err(text) {
	statusLine?.clear();
	process.stderr.write(text);
}
function stop(cause) {
	err(`oas-guard: ${require_escape.printable(cause)}\n`);
	process.exit(2);
}
function writeFailure(error) {
	const cause = require_url.codeOf(error) ?? require_url.messageOf(error);
	return new require_url.GuardError(`cannot write to standard output (${cause}), so what it holds is incomplete. Check the free space, and where it is redirected to`);
}
function out(text) {
	statusLine?.clear();
	try {
		if (process.stdout.isTTY) writeToTerminal(text);
		else require_descriptors.writeFully(process.stdout.fd, text);
	} catch (error) {
		throw writeFailure(error);
	}
}
process.stdout.on("error", (error) => {
	if (!require_descriptors.isReaderGone(error)) stop(writeFailure(error).message);
});
process.stderr.on("error", () => void 0);
if (process.argv.includes("--allow-functions")) {
	process.stdout.write = process.stderr.write.bind(process.stderr);
	process.on("uncaughtException", (error) => stop(`a script of the ruleset threw '${require_url.messageOf(error)}' in work that it did not wait for. Have its function await that work`));
	process.on("beforeExit", () => {
		if (!hasVerdict) stop("a function of the ruleset gave a promise that never settles. Have it resolve in every case");
	});
}
run(process.argv.slice(2), {
	cwd: process.cwd(),
	colour: process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb",
	out,
	err,
	showProgress: statusLine && (() => require_url.onStep((step) => statusLine.show(step)))
}).then((status) => {
	statusLine?.clear();
	hasVerdict = true;
	process.exitCode = status;
});
