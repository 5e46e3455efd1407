let node_path = require("node:path");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_escape = require("./report-escape.cjs");
const require_gateway = require("./minisearch+serve.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_value = require("./source-exact.cjs");
const require_listening = require("./serve-listening.cjs");
const require_stdio = require("./modelcontextprotocol-server+serve-protocol-stdio.cjs");
const require_write = require("./source-fs-write.cjs");
const require_arguments = require("./cli-arguments.cjs");
const require_command = require("./cli-command.cjs");
const require_overwriting = require("./cli-overwriting.cjs");
// build/serve/gateway/documentation.js
const listIn = (value) => require_value.isList(value) ? value : [];
const words = (...values) => require_value.strings(values).filter(Boolean);
function typeWords(schema) {
	const branches = listIn(require_value.own(schema, "oneOf") ?? require_value.own(schema, "anyOf") ?? require_value.own(schema, "allOf"));
	const [values, types] = [listIn(require_value.own(schema, "enum")), require_value.strings(require_value.own(schema, "type"))];
	if (values.length > 0 && values.length <= 12) return values.map((value) => JSON.stringify(value)).join(", ");
	if (types.includes("array")) return `list of ${typeWords(require_value.own(schema, "items"))}`;
	const named = words(require_value.own(schema, "$ref")).map((ref) => ref.replace(/.*\//, ""));
	return [...new Set([
		...types,
		...named,
		...branches.map(typeWords)
	])].join(" or ") || (require_value.own(schema, "properties") ? "object" : "anything");
}
function argumentRows(schema, prefix = "") {
	const properties = require_value.own(schema, "properties");
	return [...Object.entries(require_value.isObject(properties) ? properties : {}).flatMap(([name, one]) => [[
		prefix + name,
		typeWords(one),
		require_value.strings(require_value.own(schema, "required")).includes(name) ? "yes" : "",
		words(require_value.own(one, "description")).join()
	], ...prefix === "" ? argumentRows(one, `${name}.`) : []]), ...listIn(require_value.own(schema, "allOf")).flatMap((part) => argumentRows(part, prefix))];
}
function sectionOf(tool) {
	const responses = listIn(tool.responses).map((one) => [...["status", "description"].map((key) => words(require_value.own(one, key)).join()), ...["mediaTypes", "fields"].map((key) => require_value.strings(require_value.own(one, key)).join(", "))]);
	const tables = [{
		title: "Arguments",
		rows: [[
			"Name",
			"Type",
			"Required",
			"Description"
		], ...argumentRows(tool.inputSchema)]
	}, {
		title: "Responses",
		rows: [[
			"Status",
			"Description",
			"Media types",
			"Fields"
		], ...responses]
	}];
	const confirmation = tool.needsConfirmation === true && "A call needs confirmation.";
	return {
		name: require_value.asText(tool.name),
		request: words(tool.method, tool.path).join(" "),
		paragraphs: [...new Set(words(tool.summary, tool.description, tool.hint, confirmation))],
		tables: tables.filter(({ rows }) => rows.length > 1),
		example: tool.example === void 0 ? void 0 : JSON.stringify({
			name: tool.name,
			arguments: tool.example
		}, void 0, 2),
		authentication: require_value.strings(tool.authentication).join(", or ") || "None"
	};
}
const escaped = (text) => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
const asProse = (text) => text.replaceAll("<", "&lt;").replace(/^(\s*)(#|```|~~~)/gm, "$1\\$2");
function markdownSection({ name, request, paragraphs, tables, example, authentication }) {
	const row = (cells) => `| ${cells.map((cell) => asProse(cell.replace(/\s+/g, " ")).replaceAll("|", "\\|")).join(" | ")} |`;
	const table = ([head = [], ...rows]) => [
		head,
		head.map(() => "---"),
		...rows
	].map(row).join("\n");
	return [
		`## ${asProse(name)}`,
		require_escape.fenced("http", request),
		...paragraphs.map(asProse),
		...tables.flatMap(({ title, rows }) => [`### ${title}`, table(rows)]),
		...example === void 0 ? [] : ["### Example", require_escape.fenced("json", example)],
		"### Authentication",
		asProse(authentication)
	];
}
function htmlSection({ name, request, paragraphs, tables, example, authentication }) {
	const element = (tag, text) => `<${tag}>${escaped(text)}</${tag}>`;
	const row = (cells, index) => `<tr>${cells.map((cell) => element(index === 0 ? "th" : "td", cell)).join("")}</tr>`;
	return [
		`<section id="${escaped(name)}">${element("h2", name)}${element("pre", request)}`,
		...paragraphs.map((text) => element("p", text)),
		...tables.map(({ title, rows }) => `${element("h3", title)}<table>${rows.map(row).join("\n")}</table>`),
		...example === void 0 ? [] : [element("h3", "Example") + element("pre", example)],
		`${element("h3", "Authentication")}${element("p", authentication)}</section>`
	].join("\n");
}
const STYLE = `:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
body { display: grid; grid-template-columns: 18rem minmax(0, 62rem); gap: 2rem; margin: 0 1rem }
nav { position: sticky; top: 0; box-sizing: border-box; height: 100vh; padding: 1rem 0; overflow: auto }
nav a { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; text-decoration: none }
section { border-top: 1px solid #8886; margin-top: 2rem }
h2, p { white-space: pre-line; overflow-wrap: anywhere }
pre { padding: .6rem; overflow: auto; background: #8882; border-radius: 4px }
table { display: block; overflow: auto; border-collapse: collapse }
th, td { padding: .3rem .6rem; border-bottom: 1px solid #8884; text-align: left; vertical-align: top }
td:first-child { font-family: ui-monospace, monospace }
@media (max-width: 50rem) { body { display: block } nav { position: static; height: auto; max-height: 40vh } }`;
function htmlPage(title, sections) {
	return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<style>
${STYLE}
</style>
<nav aria-label="Tools">
${sections.map(({ name }) => `<a href="#${escaped(name)}">${escaped(name)}</a>`).join("\n")}
</nav>
<main>
<h1>${escaped(title)}</h1>
${sections.map(htmlSection).join("\n")}
</main>
</html>
`;
}
function filteredBy(command, tools, cwd) {
	const { status, stdout } = require_revisions.spawnSync(command, {
		shell: true,
		cwd,
		input: JSON.stringify({ tools }),
		encoding: "utf8",
		maxBuffer: 2 ** 30,
		stdio: [
			"pipe",
			"pipe",
			"inherit"
		]
	});
	const refusal = (cause) => new require_url.GuardError(`the command ${require_url.quote(command)} ${cause}, so nothing was written. It must print the JSON that it reads, changed as you like`);
	if (status !== 0) throw refusal(`ended with status ${status}`);
	try {
		const printed = JSON.parse(stdout);
		const list = require_value.dig(printed, "tools") ?? printed;
		if (require_value.isList(list) && list.every(require_value.isObject)) return list;
	} catch {
		throw refusal("printed no JSON");
	}
	throw refusal("printed no list of tools");
}
function documentation(api, tools, format) {
	const [title, sections] = [`The tools of ${api}`, tools.map(sectionOf)];
	return format === "html" ? htmlPage(title, sections) : `${[`# ${asProse(title)}`, ...sections.flatMap(markdownSection)].join("\n\n")}\n`;
}
// build/cli/commands/gateway.js
const FLAGS = {
	"base-url": {
		value: "URL",
		help: "In place of the spec's servers"
	},
	"api-key": {
		value: "K",
		help: "The key for an apiKey scheme"
	},
	"bearer-token": {
		value: "T",
		help: "The token for a bearer scheme"
	},
	"basic-auth": {
		value: "USER:PASSWORD",
		help: "The login for a basic scheme"
	},
	tag: {
		value: "TAG",
		repeats: true,
		help: "Only the operations with this tag"
	},
	"include-desc-regex": {
		value: "R",
		help: "Only those whose summary or description matches"
	},
	"exclude-desc-regex": {
		value: "R",
		help: "All but those"
	},
	compact: {
		help: "Three tools: search, describe and call",
		more: "Use it above some dozens of operations."
	},
	"no-confirm-dangerous": {
		help: "Do not ask before a method that is not safe",
		more: "See [Confirmation](gateway.md#confirmation)."
	},
	timeout: {
		value: "SECONDS",
		help: "For one call (default: 30)"
	},
	extended: { help: "Add a text for people to each result" },
	http: {
		value: "[HOST]:PORT",
		help: "Serve over HTTP, not on stdio"
	},
	"http-transport": {
		value: "sse",
		help: "With the older transport"
	},
	"allowed-host": {
		value: "NAME",
		repeats: true,
		help: "Also answer under this name"
	},
	"share-credentials": { help: "Off loopback, let every caller use the credentials" },
	"dry-run": {
		help: "Print the tools, and exit",
		more: "They are printed as JSON, as are the counts and the operations."
	},
	summary: { help: "Print their counts, and exit" },
	list: { help: "Print the operations, and exit" },
	doc: {
		value: "FILE",
		help: "Write the tools' documentation, and exit"
	},
	"doc-format": {
		value: "F",
		help: "markdown or html (default: by FILE's ending)"
	},
	"post-hook-cmd": {
		value: "COMMAND",
		help: "Pass the tools through a shell command first",
		more: "Before `--doc` writes, the command reads `{ \"tools\": [...] }` and prints it changed."
	}
};
const MODES = [
	"dry-run",
	"summary",
	"list",
	"doc"
];
const DEPENDENT_FLAGS = [
	{
		flag: "doc-format",
		needs: "doc"
	},
	{
		flag: "post-hook-cmd",
		needs: "doc"
	},
	{
		flag: "http-transport",
		needs: "http"
	},
	{
		flag: "allowed-host",
		needs: "http"
	}
];
function requireCompatibleFlags(flags) {
	const [first, second] = MODES.filter((mode) => flags[mode] !== void 0);
	if (second) throw new require_url.GuardError(`--${first} and --${second} do not go together. Give one of them`);
	for (const { flag, needs } of DEPENDENT_FLAGS) if (flags[flag] !== void 0 && flags[needs] === void 0) throw new require_url.GuardError(`--${flag} needs --${needs}`);
}
function optionsFrom(flags, { cwd, err }) {
	const variable = (name) => process.env[name] || void 0;
	return {
		cwd,
		baseUrl: flags["base-url"] ?? variable("OPENAPI_BASE_URL"),
		apiKey: flags["api-key"] ?? variable("API_KEY"),
		bearerToken: flags["bearer-token"] ?? variable("BEARER_TOKEN"),
		basicAuth: flags["basic-auth"] ?? variable("BASIC_AUTH"),
		oauthClientId: variable("OAUTH_CLIENT_ID"),
		oauthClientSecret: variable("OAUTH_CLIENT_SECRET"),
		tags: flags.tag ?? variable("OPENAPI_TAG")?.split(/\s*,\s*/),
		includeDescRegex: flags["include-desc-regex"] ?? variable("INCLUDE_DESC_REGEX"),
		excludeDescRegex: flags["exclude-desc-regex"] ?? variable("EXCLUDE_DESC_REGEX"),
		confirmDangerous: !flags["no-confirm-dangerous"],
		compact: flags.compact,
		extended: flags.extended,
		timeout: require_arguments.countIn(flags, "timeout", 1),
		log: (line) => err(`oas-guard: ${line}\n`)
	};
}
function summaryOf({ operations, dropped }) {
	const tally = (keys) => Object.fromEntries([...require_url.groupBy(keys, (key) => key)].map(([key, { length }]) => [key, length]));
	const methods = operations.map(({ method }) => method);
	const tags = operations.flatMap((operation) => operation.tags);
	return {
		total: operations.length,
		left_out: dropped,
		methods: tally(methods),
		tags: tally(tags)
	};
}
function writeDocumentation({ catalogue, definitions }, path, flags, { cwd, err }) {
	const byEnding = /\.html?$/i.test(path) ? "html" : "markdown";
	const format = require_arguments.choiceIn("--doc-format", flags["doc-format"] ?? byEnding, ["markdown", "html"]);
	if (require_revisions.isDataFile(path)) throw new require_url.GuardError(`--doc takes the file to write, and ${require_url.quote(path)} may be a spec. Give it the ending .md or .html`);
	const taken = require_overwriting.sameFileAmong(cwd, catalogue.spec.resolver.reached, path);
	if (taken !== void 0) throw new require_url.GuardError(`--doc would overwrite ${require_url.quote(taken)}, which the spec is read from. Name another file`);
	const entries = catalogue.operations.map((operation) => require_gateway.manualEntry(definitions, operation));
	const tools = flags["post-hook-cmd"] === void 0 ? entries : filteredBy(flags["post-hook-cmd"], entries, cwd);
	require_write.writeAtomically(new Map([[(0, node_path.resolve)(cwd, path), documentation(catalogue.title, tools, format)]]));
	err(`Wrote ${require_url.count(tools.length, "tool")} to ${require_url.quote(path)}.\n`);
}
async function serveOverHttp(gateway, text, flags, options, { err }) {
	const { httpServerFor, isLoopback } = await Promise.resolve().then(() => require("./serve-protocol-http.cjs"));
	const address = require_listening.addressIn(text);
	const transport = require_arguments.choiceIn("--http-transport", flags["http-transport"] ?? "streamable", ["streamable", "sse"]);
	if (!isLoopback(address.host) && require_gateway.hasCredentials(options) && !flags["share-credentials"]) throw new require_url.GuardError(`whoever reaches ${require_url.quote(text)} would act with the credentials that are set, since the gateway authenticates nobody. Let each caller send its own, listen on loopback, or give --share-credentials`);
	const { server, close } = httpServerFor(gateway.factory(), {
		address,
		transport,
		allowedHosts: flags["allowed-host"] ?? []
	});
	await require_listening.listen(server, address, err, close);
}
const command = require_command.defineCommand({
	usage: ["SPEC"],
	details: "Credentials are safer in API_KEY, BEARER_TOKEN or BASIC_AUTH than in a flag.",
	flags: FLAGS,
	example: "openapi.yaml --base-url http://127.0.0.1:4010 --summary",
	doc: "gateway",
	keepsRunning: true,
	async run([spec, ...rest], flags, terminal) {
		if (spec === void 0 || rest.length > 0) throw new require_url.GuardError("'gateway' takes one spec: oas-guard gateway SPEC --base-url URL");
		requireCompatibleFlags(flags);
		const options = optionsFrom(flags, terminal);
		const gateway = await require_gateway.gatewayOf(spec, options, terminal.fetched);
		if (flags["dry-run"]) terminal.out(require_escape.toJson({ tools: gateway.tools.map((tool) => tool.definition()) }));
		else if (flags.summary) terminal.out(require_escape.toJson(summaryOf(gateway.catalogue)));
		else if (flags.list) terminal.out(require_escape.toJson(gateway.catalogue.operations.map(require_gateway.listed)));
		else if (flags.doc !== void 0) writeDocumentation(gateway, flags.doc, flags, terminal);
		else if (flags.http !== void 0) await serveOverHttp(gateway, flags.http, flags, options, terminal);
		else require_stdio.serveOnStdio(gateway.factory(), terminal.err);
		return 0;
	}
});
exports.command = command;
