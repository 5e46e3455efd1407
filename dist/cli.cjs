#!/usr/bin/env node
const require_rolldown_runtime = require("./engine/rolldown-runtime.cjs");
let node_module = require("node:module");
const require_near_miss = require("./engine/near-miss.cjs");
const require_escape = require("./engine/escape.cjs");
const require_descriptors = require("./engine/descriptors.cjs");
const require_about = require("./engine/about.cjs");
const require_node_version = require("./engine/node-version.cjs");
const require_arguments = require("./engine/arguments.cjs");
node_module = require_rolldown_runtime.__toESM(node_module, 1);
// build/cli/run.js
const COMMANDS = new Map([
	["check", async () => (await Promise.resolve().then(() => require("./engine/check.cjs"))).checkCommand],
	["diff", async () => (await Promise.resolve().then(() => require("./engine/diff.cjs"))).diffCommand],
	["fix", async () => (await Promise.resolve().then(() => require("./engine/fix.cjs"))).fixCommand],
	["rules", async () => (await Promise.resolve().then(() => require("./engine/rules.cjs"))).rulesCommand],
	["bundle", async () => (await Promise.resolve().then(() => require("./engine/bundle2.cjs"))).bundleCommand],
	["convert", async () => (await Promise.resolve().then(() => require("./engine/convert2.cjs"))).convertCommand],
	["overlay", async () => (await Promise.resolve().then(() => require("./engine/overlay2.cjs"))).overlayCommand],
	["join", async () => (await Promise.resolve().then(() => require("./engine/join2.cjs"))).joinCommand],
	["generate", async () => (await Promise.resolve().then(() => require("./engine/generate2.cjs"))).generateCommand],
	["query", async () => (await Promise.resolve().then(() => require("./engine/query2.cjs"))).queryCommand],
	["mcp", async () => (await Promise.resolve().then(() => require("./engine/mcp.cjs"))).mcpCommand],
	["serve", async () => (await Promise.resolve().then(() => require("./engine/serve.cjs"))).serveCommand],
	["gateway", async () => (await Promise.resolve().then(() => require("./engine/gateway2.cjs"))).gatewayCommand],
	["client", async () => (await Promise.resolve().then(() => require("./engine/client.cjs"))).clientCommand]
]);
const HELP_FLAGS = ["--help", "-h"];
const VERSION_FLAGS = ["--version", "-v"];
function unknownCommand(name) {
	const names = [...COMMANDS.keys()];
	const meant = name.startsWith("-") ? require_near_miss.suggest(name, ["--help", "--version"], "write the command first, and its flags after it") : require_near_miss.suggest(name, names, `use ${require_near_miss.oneOf(names, names.length)}`);
	return new require_near_miss.GuardError(`${require_near_miss.quote(name)} is not a command; ${meant}`);
}
async function helpText(name) {
	const { OVERVIEW, helpFor } = await Promise.resolve().then(() => require("./engine/help.cjs"));
	if (name === void 0 || name.startsWith("-")) return OVERVIEW;
	if (!COMMANDS.has(name)) throw unknownCommand(name);
	return helpFor(name);
}
async function run(args, terminal) {
	const [name, ...rest] = args;
	const has = (flags) => args.slice(0, args.includes("--") ? args.indexOf("--") : void 0).some((arg) => flags.includes(arg));
	try {
		if (name === void 0) {
			terminal.err(await helpText(name));
			return 2;
		}
		if (name === "help" || has(HELP_FLAGS)) {
			terminal.out(await helpText(name === "help" ? rest[0] : name));
			return 0;
		}
		if (has(VERSION_FLAGS)) {
			terminal.out(`${require_about.VERSION}\n`);
			return 0;
		}
		require_node_version.requireSupportedNode();
		const command = await COMMANDS.get(name)?.();
		if (!command) throw unknownCommand(name);
		if (!command.keepsRunning) terminal.showProgress?.();
		const { operands, flags } = require_arguments.parseArguments(name, command, rest);
		return await command.run(operands, flags, terminal);
	} catch (error) {
		terminal.err(`oas-guard: ${require_escape.printable(require_near_miss.explain(error))}\n`);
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
	const cause = require_near_miss.codeOf(error) ?? require_near_miss.messageOf(error);
	return new require_near_miss.GuardError(`cannot write to standard output (${cause}), so what it holds is incomplete. Check the free space, and where it is redirected to`);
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
	process.on("uncaughtException", (error) => stop(`a script of the ruleset threw '${require_near_miss.messageOf(error)}' in work that it did not wait for. Have its function await that work`));
	process.on("beforeExit", () => {
		if (!hasVerdict) stop("a function of the ruleset gave a promise that never settles. Have it resolve in every case");
	});
}
run(process.argv.slice(2), {
	cwd: process.cwd(),
	colour: process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb",
	out,
	err,
	showProgress: statusLine && (() => require_near_miss.onStep((step) => statusLine.show(step)))
}).then((status) => {
	statusLine?.clear();
	hasVerdict = true;
	process.exitCode = status;
});
