#!/usr/bin/env node
const require_rolldown_runtime = require("./engine/rolldown-runtime.cjs");
let node_module = require("node:module");
const require_near_miss = require("./engine/near-miss.cjs");
const require_arguments = require("./engine/arguments.cjs");
const require_escape = require("./engine/escape.cjs");
node_module = require_rolldown_runtime.__toESM(node_module, 1);
// build/cli/run.js
const COMMANDS = new Map([
	["check", async () => (await Promise.resolve().then(() => require("./engine/check.cjs"))).checkCommand],
	["diff", async () => (await Promise.resolve().then(() => require("./engine/diff.cjs"))).diffCommand],
	["fix", async () => (await Promise.resolve().then(() => require("./engine/fix.cjs"))).fixCommand],
	["rules", async () => (await Promise.resolve().then(() => require("./engine/rules.cjs"))).rulesCommand]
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

Exit status: 0 pass, 1 findings over the threshold, 2 could not check.
`;
async function run(args, terminal) {
	const [name, ...rest] = args;
	const has = (...flags) => args.slice(0, args.includes("--") ? args.indexOf("--") : void 0).some((arg) => flags.includes(arg));
	if (name === void 0) return terminal.err(HELP), 2;
	if (name === "help" || has("--help", "-h")) return terminal.out(HELP), 0;
	if (has("--version", "-v")) return terminal.out(`${require_arguments.VERSION}\n`), 0;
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
if (process.argv.includes("--allow-functions")) process.stdout.write = process.stderr.write.bind(process.stderr);
process.exitCode = 2;
run(process.argv.slice(2), {
	cwd: process.cwd(),
	colour: process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb",
	out,
	err: (text) => process.stderr.write(text)
}).then((status) => process.exitCode = status);
