const require_near_miss = require("./near-miss.cjs");
let node_util = require("node:util");
// build/about.js
const VERSION = "1.0.0";
const HOME = "https://github.com/org/oas-guard";
function ruleUrl(rule) {
	if (rule.custom) return /^https?:\/\/[^\s<>()"]+$/.test(rule.link ?? "") ? rule.link : void 0;
	return `${HOME}/blob/v1/docs/rules.md#${rule.id.toLowerCase().replace("$", "")}`;
}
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
	check: { type: "boolean" }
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
			const meant = require_near_miss.suggest(token.rawName, command.flags.map((known) => `--${known}`), "'oas-guard --help' lists the flags");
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
Object.defineProperty(exports, "HOME", {
	enumerable: true,
	get: function() {
		return HOME;
	}
});
Object.defineProperty(exports, "RULE_FLAGS", {
	enumerable: true,
	get: function() {
		return RULE_FLAGS;
	}
});
Object.defineProperty(exports, "VERDICT_FLAGS", {
	enumerable: true,
	get: function() {
		return VERDICT_FLAGS;
	}
});
Object.defineProperty(exports, "VERSION", {
	enumerable: true,
	get: function() {
		return VERSION;
	}
});
Object.defineProperty(exports, "parseArguments", {
	enumerable: true,
	get: function() {
		return parseArguments;
	}
});
Object.defineProperty(exports, "ruleUrl", {
	enumerable: true,
	get: function() {
		return ruleUrl;
	}
});
