const require_near_miss = require("./base-near-miss+fastest-levenshtein.cjs");
const require_policy = require("./config-settings+diff-rules.cjs");
// build/cli/request.js
const VERDICT_FLAGS = {
	"fail-on": {
		value: "S",
		help: "Fail from error (default), warning or info, or never"
	},
	"max-warnings": {
		value: "N",
		help: "Fail above N warnings"
	}
};
const SEVERITY_FLAGS = {
	rule: {
		value: "ID=S",
		repeats: true,
		help: "Set a rule to error, warning, info or off"
	},
	config: {
		value: "FILE",
		help: "The settings (default: the nearest .oas-guard.yaml)"
	}
};
const RULE_FLAGS = {
	preset: {
		value: "P",
		repeats: true,
		help: "recommended (default), strict or agents"
	},
	...SEVERITY_FLAGS,
	ruleset: {
		value: "FILE",
		help: "Your own rules, in Spectral's format"
	},
	"allow-functions": { help: "Run that ruleset's JavaScript" }
};
function nameOf(key) {
	if (key === "files") return "a file name";
	return key === "rules" ? "--rule" : `--${key}`;
}
function ruleEntry(setting) {
	const [, id, level = ""] = /^(.+)=(.*)$/.exec(setting) ?? [];
	if (id !== void 0) return [id, level];
	throw new require_near_miss.GuardError(`--rule takes an id and a severity, as in --rule valid-example=off; found ${require_near_miss.quote(setting)}`);
}
function requestFrom(files, flags, { cwd }) {
	return {
		cwd,
		given: {
			values: {
				files: files.length > 0 ? files : void 0,
				"fail-on": flags["fail-on"],
				"max-warnings": require_policy.fromText("max-warnings", flags["max-warnings"]),
				preset: require_policy.fromText("preset", flags.preset?.join()),
				rules: flags.rule && Object.fromEntries(flags.rule.map(ruleEntry)),
				ruleset: flags.ruleset
			},
			config: flags.config,
			nameOf
		},
		allowFunctions: flags["allow-functions"]
	};
}
exports.RULE_FLAGS = RULE_FLAGS;
exports.SEVERITY_FLAGS = SEVERITY_FLAGS;
exports.VERDICT_FLAGS = VERDICT_FLAGS;
exports.requestFrom = requestFrom;
