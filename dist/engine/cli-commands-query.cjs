const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_query = require("./query.cjs");
const require_select = require("./query-entries.cjs");
const require_escape = require("./report-escape.cjs");
const require_inputs = require("./transform-inputs.cjs");
const require_arguments = require("./cli-arguments.cjs");
const require_command = require("./cli-command.cjs");
// build/cli/table.js
const MAX_CELL = 70;
function table(rows) {
	const cells = rows.map((row) => row.map((value, index) => require_url.clip(require_escape.printable([value ?? ""].flat().join(", ")), index === row.length - 1 ? 1e400 : MAX_CELL)));
	const widths = (cells[0] ?? []).map((_, index) => cells.reduce((most, row) => Math.max(most, row[index]?.length ?? 0), 0));
	return cells.map((row) => row.map((cell, index) => cell.padEnd(widths[index] ?? 0)).join("  ")).map((line) => `${line.trimEnd()}\n`).join("");
}
// build/cli/commands/query.js
function requireAmong(name, names, what) {
	if (names.includes(name)) return name;
	throw new require_url.GuardError(`${require_url.quote(name)} is not ${what}; ${require_url.suggest(name, names, `use ${require_url.oneOf(names)}`)}`);
}
function filtersFrom(conditions, { filters }) {
	const entries = conditions.map((condition) => {
		const [, typed, value = ""] = /^([^=]+)=(.*)$/s.exec(condition) ?? [];
		if (typed === void 0) throw new require_url.GuardError(`--where takes a field and a value, as in --where method=get; found ${require_url.quote(condition)}`);
		const name = requireAmong(typed, [...Object.keys(filters), "extension"], "a field to filter these by");
		return [name, filters[name]?.kind === "flag" ? require_arguments.choiceIn(`--where ${name}`, value, ["true", "false"]) === "true" : value];
	});
	if (new Set(entries.map(([name]) => name)).size < entries.length) throw new require_url.GuardError("--where names a field twice. Give each field one value, in which '*' may stand for any text");
	return Object.fromEntries(entries);
}
function asTable({ items = [], groups }, { columns }) {
	if (groups) return table([["key", "count"], ...groups.map((group) => [group.key, group.count])]);
	const rowOf = (item) => [...columns.map((column) => item[column]), `${item.file}:${item.line}`];
	if (items.some(({ detail }) => detail !== void 0)) return items.map((item) => table([rowOf(item)]) + require_escape.toJson(item.detail)).join("\n");
	return items.length > 0 ? table([[...columns, "place"], ...items.map(rowOf)]) : "";
}
const command = require_command.defineCommand({
	usage: ["SPEC KIND"],
	details: "KIND: operations, schemas, parameters, responses, headers, security, paths, refs",
	flags: {
		where: {
			value: "FIELD=VALUE",
			repeats: true,
			help: "Only the parts that match. '*' stands for any text"
		},
		"group-by": {
			value: "FIELD",
			help: "Count the parts for each value"
		},
		detail: { help: "Show each part in full" },
		"resolve-refs": { help: "In full, with refs replaced by their targets" },
		limit: {
			value: "N",
			help: "List at most N parts"
		},
		offset: {
			value: "N",
			help: "Skip the first N parts"
		},
		format: {
			value: "json",
			help: "JSON in place of a table"
		}
	},
	example: "openapi.yaml operations --where method=get",
	doc: "serving",
	async run([path, kind, ...rest], flags, { cwd, fetched, out, err }) {
		if (path === void 0 || kind === void 0 || rest.length > 0) throw new require_url.GuardError(`'query' takes a spec and a kind, which is ${require_url.oneOf(Object.keys(require_select.PART_KINDS))}: oas-guard query SPEC operations`);
		const partKind = require_select.PART_KINDS[requireAmong(kind.replace(/^walk_/, ""), Object.keys(require_select.PART_KINDS), "a kind of part")];
		const format = require_arguments.choiceIn("--format", flags.format ?? "text", ["text", "json"]);
		const detail = flags.detail === true || flags["resolve-refs"] === true;
		const request = {
			filters: filtersFrom(flags.where ?? [], partKind),
			groupBy: flags["group-by"],
			detail,
			resolvesRefs: flags["resolve-refs"] === true,
			limit: require_arguments.countIn(flags, "limit", 1) ?? require_query.defaultLimit(detail),
			offset: require_arguments.countIn(flags, "offset", 0) ?? 0,
			maxLength: 1e400,
			dashes: "--"
		};
		const result = require_query.runQuery(new require_inputs.Inputs({
			cwd,
			fetched
		}).spec(path).spec, partKind, request);
		out(format === "json" ? require_escape.toJson(result) : asTable(result, partKind));
		const notes = result.notes.filter((note) => !note.includes("--detail"));
		if (format === "text") err(`${require_escape.printable([`${require_url.count(result.total, "match", "matches")}.`, ...notes].join(" "))}\n`);
		return 0;
	}
});
exports.command = command;
