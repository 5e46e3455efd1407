const require_about = require("./about.cjs");
// build/cli/help.js
const REPORT = [["--format F", "text (default), json, sarif, junit or markdown"], ["--output FILE", "Write the report to FILE"]];
const VERDICT = [["--fail-on S", "Fail from error (default), warning or info, or never"], ["--max-warnings N", "Fail above N warnings"]];
const SEVERITIES = [["--rule ID=S ...", "Set a rule to error, warning, info or off"], ["--config FILE", "The settings (default: the nearest .oas-guard.yaml)"]];
const RULES = [
	["--preset P ...", "recommended (default), strict or agents"],
	...SEVERITIES,
	["--ruleset FILE", "Your own rules, in Spectral's format"],
	["--allow-functions", "Run that ruleset's JavaScript"]
];
const REWRITING = [
	["--output FILE", "Write to FILE, not to standard output"],
	["--as F", "yaml or json (default: by FILE's ending, or as input)"],
	["--report FILE", "Write the notes as a JSON report"],
	["--strict", "Write nothing if there is a warning or an error"]
];
const GUARD = {
	check: {
		summary: "Report the faults of specs, or those that a change adds",
		usage: ["[FILE or GLOB]..."],
		details: "Without files, it checks every spec below this folder.",
		flags: [
			["--base REV", "Only what is new since REV, with breaking changes"],
			...REPORT,
			...VERDICT,
			...RULES
		],
		example: "'api/*.yaml' --base origin/main",
		doc: "command-line"
	},
	diff: {
		summary: "Report the breaking changes between two specs",
		usage: ["OLD NEW"],
		details: "Each is a file, or REVISION:file.",
		flags: [
			...REPORT,
			...VERDICT,
			...SEVERITIES
		],
		example: "HEAD:openapi.yaml openapi.yaml --format markdown",
		doc: "breaking-changes"
	},
	fix: {
		summary: "Fix the faults whose cause is known",
		usage: ["[FILE or GLOB]..."],
		flags: [
			["--dry-run", "Print a unified diff, and write nothing"],
			["--unsafe", "Also apply the fixes that guess or change meaning"],
			...VERDICT,
			...RULES
		],
		example: "openapi.yaml --dry-run",
		doc: "fixes"
	},
	rules: {
		summary: "List the rules, or explain one",
		usage: ["[ID]"],
		flags: RULES,
		example: "valid-example",
		doc: "rules"
	}
};
const TOOLKIT = {
	bundle: {
		summary: "Make one file of a spec in many",
		usage: ["SPEC"],
		flags: REWRITING,
		example: "openapi.yaml --output bundled.yaml",
		doc: "rewriting"
	},
	convert: {
		summary: "Convert between Swagger 2.0 and OpenAPI 3.0, 3.1 and 3.2",
		usage: ["SPEC --to VERSION"],
		flags: [
			["--to VERSION", "2.0, 3.0, 3.1 or 3.2"],
			["--before OVERLAY ...", "Apply an overlay to the input"],
			["--after OVERLAY ...", "Apply an overlay to the result"],
			...REWRITING
		],
		example: "openapi.yaml --to 3.2 --output converted.yaml",
		doc: "rewriting"
	},
	overlay: {
		summary: "Apply overlays to a spec, or check an overlay",
		usage: ["apply SPEC OVERLAY...", "validate OVERLAY"],
		flags: [["--dry-run", "Print a unified diff, and write nothing"], ...REWRITING],
		example: "apply openapi.yaml public.overlay.yaml --output public.yaml",
		doc: "rewriting"
	},
	join: {
		summary: "Make one API of several",
		usage: ["SPEC SPEC..."],
		flags: [
			["--path-strategy S", "fail (default), accept-left or accept-right"],
			["--schema-strategy S", "Those three, rename-left or rename-right"],
			["--rename-template T", "The new name (default: {{.Name}}_{{.Source}})"],
			["--prefix FILE=NAME ...", "Rename that spec's components to NAME_..."],
			["--always-prefix", "Also those that do not collide"],
			["--semantic-dedup", "Make one of the schemas that mean the same"],
			...REWRITING
		],
		example: "openapi.yaml shop.yaml --schema-strategy rename-right",
		doc: "rewriting"
	},
	generate: {
		summary: "Write TypeScript types, a client and a server",
		usage: ["SPEC --output DIR"],
		flags: [
			["--output DIR", "The folder for the files"],
			["--client", "Also write a client on fetch"],
			["--server", "Also write a server with typed handlers"],
			["--bigint", "Read an integer above 2^53 as a bigint"],
			["--check", "Write nothing, and fail if a file is missing or stale"],
			["--strict", "Write nothing if a ref leads nowhere"]
		],
		example: "openapi.yaml --output src/api --client",
		doc: "generating"
	},
	query: {
		summary: "List a spec's operations, schemas and other parts",
		usage: ["SPEC KIND"],
		details: "KIND: operations, schemas, parameters, responses, headers, security, paths, refs",
		flags: [
			["--where FIELD=VALUE ...", "Only the parts that match. '*' stands for any text"],
			["--group-by FIELD", "Count the parts for each value"],
			["--detail", "Show each part in full"],
			["--resolve-refs", "In full, with refs replaced by their targets"],
			["--limit N, --offset N", "One page of the list"],
			["--format json", "JSON in place of a table"]
		],
		example: "openapi.yaml operations --where method=get",
		doc: "serving"
	},
	mcp: {
		summary: "Give an agent all of this as MCP tools, on stdio",
		usage: [""],
		flags: [["--root DIR", "Read and write only in DIR (default: this folder)"], ["--allow-urls", "Fetch a spec whose URL a call names"]],
		example: "--root .",
		doc: "serving"
	},
	serve: {
		summary: "Check specs over HTTP",
		usage: [""],
		flags: [
			["--http [HOST]:PORT", "Where to listen (default: port 8080 of loopback)"],
			["--workers N", "Checks at once (default: the cores, from 2 to 8)"],
			["--queue N", "Checks that may wait (default: 100)"],
			["--time-limit SECONDS", "For one check (default: 30)"],
			["--memory-limit MIB", "For one check (default: 1024)"]
		],
		example: "--http :3000",
		doc: "serving"
	},
	gateway: {
		summary: "Serve an API's operations as MCP tools",
		usage: ["SPEC"],
		details: "Credentials are safer in API_KEY, BEARER_TOKEN or BASIC_AUTH than in a flag.",
		flags: [
			["--base-url URL", "In place of the spec's servers"],
			["--api-key K, --bearer-token T, --basic-auth USER:PASSWORD", ""],
			["--tag TAG ...", "Only the operations with this tag"],
			["--include-desc-regex R", "Only those whose summary or description matches"],
			["--exclude-desc-regex R", "All but those"],
			["--compact", "Three tools: search, describe and call"],
			["--no-confirm-dangerous", "Do not ask before a method that is not safe"],
			["--timeout SECONDS", "For one call (default: 30)"],
			["--extended", "Add a text for people to each result"],
			["--http [HOST]:PORT", "Serve over HTTP, not on stdio"],
			["--http-transport sse", "With the older transport"],
			["--allowed-host NAME ...", "Also answer under this name"],
			["--share-credentials", "Off loopback, let every caller use the credentials"],
			["--dry-run", "Print the tools, and exit"],
			["--summary, --list", "Print their counts, or the operations, and exit"],
			["--doc FILE", "Write the tools' documentation, and exit"],
			["--doc-format F", "markdown or html (default: by FILE's ending)"],
			["--post-hook-cmd COMMAND", "Pass the tools through a shell command first"]
		],
		example: "openapi.yaml --base-url http://127.0.0.1:4010 --summary",
		doc: "gateway"
	},
	client: {
		summary: "Call the tools of any MCP server by hand",
		usage: ["URL", "-- COMMAND..."],
		details: "Then type list, schema NAME, describe [NAME] or call NAME JSON.",
		flags: [["--header 'NAME: VALUE' ...", "Send this header to the URL"]],
		example: "-- oas-guard mcp",
		doc: "gateway"
	}
};
function table(rows) {
	const width = Math.max(...rows.filter(([, meaning]) => meaning !== "").map(([typed]) => typed.length));
	return rows.map(([typed, meaning]) => `  ${typed.padEnd(width)}  ${meaning}`.trimEnd()).join("\n");
}
const listOf = (pages) => table(Object.entries(pages).map(([name, { summary }]) => [name.padEnd(8), summary]));
const OVERVIEW = `oas-guard: does this change make the OpenAPI description worse?

Usage: oas-guard COMMAND ...
${listOf(GUARD)}

The toolkit:
${listOf(TOOLKIT)}

'oas-guard COMMAND --help' has the flags and an example. See also --version.
Exit status: 0 passed or written, 1 failed or not written, 2 could not run.
`;
function helpFor(name) {
	const { summary, usage, details, flags, example, doc } = {
		...GUARD,
		...TOOLKIT
	}[name];
	const forms = usage.map((operands) => `oas-guard ${name} ${operands}`.trimEnd()).join("\n       ");
	const repeats = flags.some(([typed]) => typed.endsWith("...")) ? " ('...' may be repeated)" : "";
	return `${summary}.

Usage: ${forms}${details === void 0 ? "" : `\n${details}`}

Flags${repeats}:
${table(flags)}

Example: oas-guard ${name} ${example}
More: ${require_about.HOME}/blob/v1/docs/${doc}.md
`;
}
exports.OVERVIEW = OVERVIEW;
exports.helpFor = helpFor;
