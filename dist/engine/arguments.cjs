let node_util = require("node:util");
const require_near_miss = require("./near-miss.cjs");
// build/cli/arguments.js
const FLAGS = {
	base: { type: "string" },
	format: { type: "string" },
	output: { type: "string" },
	"fail-on": { type: "string" },
	"max-warnings": { type: "string" },
	preset: {
		type: "string",
		multiple: true
	},
	rule: {
		type: "string",
		multiple: true
	},
	config: { type: "string" },
	ruleset: { type: "string" },
	"allow-functions": { type: "boolean" },
	"dry-run": { type: "boolean" },
	unsafe: { type: "boolean" },
	as: { type: "string" },
	report: { type: "string" },
	strict: { type: "boolean" },
	to: { type: "string" },
	before: {
		type: "string",
		multiple: true
	},
	after: {
		type: "string",
		multiple: true
	},
	"path-strategy": { type: "string" },
	"schema-strategy": { type: "string" },
	"rename-template": { type: "string" },
	prefix: {
		type: "string",
		multiple: true
	},
	"always-prefix": { type: "boolean" },
	"semantic-dedup": { type: "boolean" },
	client: { type: "boolean" },
	server: { type: "boolean" },
	bigint: { type: "boolean" },
	check: { type: "boolean" },
	where: {
		type: "string",
		multiple: true
	},
	"group-by": { type: "string" },
	detail: { type: "boolean" },
	"resolve-refs": { type: "boolean" },
	limit: { type: "string" },
	offset: { type: "string" },
	root: { type: "string" },
	"allow-urls": { type: "boolean" },
	http: { type: "string" },
	workers: { type: "string" },
	queue: { type: "string" },
	"time-limit": { type: "string" },
	"memory-limit": { type: "string" },
	"base-url": { type: "string" },
	"api-key": { type: "string" },
	"bearer-token": { type: "string" },
	"basic-auth": { type: "string" },
	"include-desc-regex": { type: "string" },
	"exclude-desc-regex": { type: "string" },
	"http-transport": { type: "string" },
	timeout: { type: "string" },
	doc: { type: "string" },
	"doc-format": { type: "string" },
	"post-hook-cmd": { type: "string" },
	tag: {
		type: "string",
		multiple: true
	},
	"allowed-host": {
		type: "string",
		multiple: true
	},
	header: {
		type: "string",
		multiple: true
	},
	"share-credentials": { type: "boolean" },
	"no-confirm-dangerous": { type: "boolean" },
	compact: { type: "boolean" },
	extended: { type: "boolean" },
	summary: { type: "boolean" },
	list: { type: "boolean" }
};
const RULE_FLAGS = [
	"preset",
	"rule",
	"config",
	"ruleset",
	"allow-functions"
];
const VERDICT_FLAGS = ["fail-on", "max-warnings"];
function parseArguments(name, command, args) {
	const { tokens } = (0, node_util.parseArgs)({
		args,
		options: FLAGS,
		strict: false,
		tokens: true
	});
	for (const token of tokens) {
		if (token.kind !== "option") continue;
		const flag = command.flags.find((known) => known === token.name);
		if (!flag) {
			const meant = require_near_miss.suggest(token.rawName, [...command.flags, "help"].map((known) => `--${known}`), `'oas-guard ${name} --help' lists the flags`);
			throw new require_near_miss.GuardError(`'${name}' has no flag ${require_near_miss.quote(token.rawName)}; ${meant}`);
		}
		const hasValue = token.value !== void 0 && (token.inlineValue || !token.value.startsWith("-"));
		if (hasValue !== (FLAGS[flag].type === "string")) throw new require_near_miss.GuardError(`--${flag} ${hasValue ? "takes no value" : "needs a value, which must not start with '-'"}`);
	}
	const { values, positionals } = (0, node_util.parseArgs)({
		args,
		options: FLAGS,
		allowPositionals: true
	});
	return {
		operands: positionals,
		flags: values
	};
}
function choiceIn(name, text, choices) {
	const choice = choices.find((one) => one === text);
	if (choice) return choice;
	throw new require_near_miss.GuardError(`${name} must be ${require_near_miss.oneOf(choices)}; found ${require_near_miss.quote(text)}`);
}
function countIn(flags, flag, least) {
	const text = flags[flag];
	if (text === void 0) return void 0;
	if (/^\d{1,6}$/.test(String(text)) && Number(text) >= least) return Number(text);
	throw new require_near_miss.GuardError(`--${flag} must be a whole number from ${least} to 999999; found ${require_near_miss.quote(String(text))}`);
}
exports.RULE_FLAGS = RULE_FLAGS;
exports.VERDICT_FLAGS = VERDICT_FLAGS;
exports.choiceIn = choiceIn;
exports.countIn = countIn;
exports.parseArguments = parseArguments;
