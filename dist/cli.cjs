#!/usr/bin/env node
const require_rolldown_runtime = require("./engine/rolldown-runtime.cjs");
let node_module = require("node:module");
const require_near_miss = require("./engine/near-miss.cjs");
const require_escape = require("./engine/escape.cjs");
const require_about = require("./engine/about.cjs");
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
	["query", async () => (await Promise.resolve().then(() => require("./engine/query.cjs"))).queryCommand],
	["mcp", async () => (await Promise.resolve().then(() => require("./engine/mcp.cjs"))).mcpCommand],
	["serve", async () => (await Promise.resolve().then(() => require("./engine/serve.cjs"))).serveCommand],
	["gateway", async () => (await Promise.resolve().then(() => require("./engine/gateway2.cjs"))).gatewayCommand],
	["client", async () => (await Promise.resolve().then(() => require("./engine/client.cjs"))).clientCommand]
]);
const HELP = `oas-guard: does this change make the OpenAPI description worse?

Usage:
  oas-guard check [files or globs]   Report faults. Without files, in every spec below this folder
  oas-guard diff OLD NEW             Report breaking changes. Each is a file, or REVISION:file
  oas-guard fix [files or globs]     Fix the faults whose cause is known
  oas-guard rules [ID]               List the rules, or explain one

Flags:
  --base REV          check: report only what is new since the merge base with REV, breaking changes included
  --format F          check, diff: text, json, sarif, junit or markdown
  --output FILE       check, diff: write the report to FILE
  --fail-on S         The lowest severity that fails: error (default), warning, info or never
  --max-warnings N    Fail above N warnings
  --preset P          recommended (default), strict or agents. May be repeated
  --rule ID=S         Set a rule to error, warning, info or off. May be repeated
  --config FILE       The settings file (default: the nearest .oas-guard.yaml)
  --ruleset FILE      A Spectral-format file of your own rules
  --allow-functions   Run that ruleset's JavaScript
  --dry-run           fix: print a unified diff and write nothing
  --unsafe            fix: also apply the fixes that guess or change meaning
  --help, --version

Rewriting:
  oas-guard bundle SPEC                    Make one file of many
  oas-guard convert SPEC --to VERSION      Between 2.0, 3.0, 3.1 and 3.2 [--before OVERLAY] [--after OVERLAY]
  oas-guard overlay apply SPEC OVERLAY...  Apply overlays. With --dry-run, print a unified diff
  oas-guard overlay validate OVERLAY       Check an overlay
  oas-guard join SPEC SPEC...              Make one API of several [--path-strategy S] [--schema-strategy S]
      [--rename-template T] [--prefix FILE=NAME] [--always-prefix] [--semantic-dedup]

  --output FILE       Write the document to FILE, not to standard output
  --as F              yaml or json (default: by the output's ending, or as the input)
  --report FILE       Write the notes as a JSON report
  --strict            Write nothing if there is a warning or an error

Generating:
  oas-guard generate SPEC --output DIR     TypeScript types [--client] [--server] [--bigint] [--check] [--strict]

Serving:
  oas-guard query SPEC KIND                List a spec's parts [--where FIELD=VALUE] [--group-by FIELD] [--detail]
  oas-guard mcp                            The toolkit as MCP tools, on stdio [--root DIR] [--allow-urls]
  oas-guard serve                          Checks over HTTP [--http [HOST]:PORT]

Exit status: 0 pass or written, 1 findings over the threshold or nothing written, 2 could not run.
`;
async function run(args, terminal) {
	const [name, ...rest] = args;
	const has = (...flags) => args.slice(0, args.includes("--") ? args.indexOf("--") : void 0).some((arg) => flags.includes(arg));
	if (name === void 0) return terminal.err(HELP), 2;
	if (name === "help" || has("--help", "-h")) return terminal.out(HELP), 0;
	if (has("--version", "-v")) return terminal.out(`${require_about.VERSION}\n`), 0;
	try {
		const load = COMMANDS.get(name);
		if (!load) throw new require_near_miss.GuardError(`${require_near_miss.quote(name)} is not a command; ${require_near_miss.suggest(name, COMMANDS.keys(), `use ${require_near_miss.oneOf([...COMMANDS.keys()])}`)}`);
		const command = await load();
		const { operands, flags } = require_arguments.parseArguments(name, command, rest);
		return await command.run(operands, flags, terminal);
	} catch (error) {
		terminal.err(`oas-guard: ${require_escape.printable(require_near_miss.explain(error))}\n`);
		return 2;
	}
}
// build/cli/bin.js
node_module.default.enableCompileCache?.();
process.stdout.on("error", (error) => {
	if (require_near_miss.codeOf(error) !== "EPIPE") process.exitCode = 2;
});
const out = process.stdout.write.bind(process.stdout);
let hasVerdict = false;
function stop(cause) {
	process.stderr.write(`oas-guard: ${require_escape.printable(cause)}\n`);
	process.exit(2);
}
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
	err: (text) => process.stderr.write(text)
}).then((status) => {
	hasVerdict = true;
	process.exitCode = status;
});
