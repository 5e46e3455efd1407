const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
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
const CONTRACT_FLAGS = {
	preset: {
		value: "P",
		repeats: true,
		help: "sdk: also what breaks generated clients"
	},
	...SEVERITY_FLAGS
};
const RULE_FLAGS = {
	preset: {
		value: "P",
		repeats: true,
		help: "recommended (default), strict, agents or sdk"
	},
	...SEVERITY_FLAGS,
	ruleset: {
		value: "FILE",
		help: "Your own rules, in Spectral's format"
	},
	"allow-functions": { help: "Run that ruleset's JavaScript" }
};
const BASELINE_FLAGS = { baseline: {
	value: "B",
	repeats: true,
	help: "What clients hold: tag:GLOB, rev:REV, a path or a URL",
	more: "With `SPEC=` before it, it is for that spec alone. See [Baselines](baselines.md)."
} };
const RELEASE_FLAGS = {
	versioning: {
		value: "V",
		help: "semver: enforce the version, and let a major one break"
	},
	"deprecation-days": {
		value: "N",
		help: "The notice that a deprecation must give"
	}
};
function nameOf(key) {
	if (key === "files") return "a file name";
	return key === "rules" ? "--rule" : `--${key}`;
}
function ruleEntry(setting) {
	const [, id, level = ""] = /^(.+)=(.*)$/.exec(setting) ?? [];
	if (id !== void 0) return [id, level];
	throw new require_url.GuardError(`--rule takes an id and a severity, as in --rule valid-example=off; found ${require_url.quote(setting)}`);
}
function requestFrom(files, flags, { cwd, fetched }) {
	return {
		cwd,
		fetched,
		given: {
			values: {
				files: files.length > 0 ? files : void 0,
				"fail-on": flags["fail-on"],
				"max-warnings": require_revisions.fromText("max-warnings", flags["max-warnings"]),
				preset: require_revisions.fromText("preset", flags.preset?.join()),
				rules: flags.rule && Object.fromEntries(flags.rule.map(ruleEntry)),
				ruleset: flags.ruleset,
				baseline: flags.baseline,
				versioning: flags.versioning,
				"deprecation-days": require_revisions.fromText("deprecation-days", flags["deprecation-days"])
			},
			config: flags.config,
			nameOf
		},
		allowFunctions: flags["allow-functions"]
	};
}
exports.BASELINE_FLAGS = BASELINE_FLAGS;
exports.CONTRACT_FLAGS = CONTRACT_FLAGS;
exports.RELEASE_FLAGS = RELEASE_FLAGS;
exports.RULE_FLAGS = RULE_FLAGS;
exports.VERDICT_FLAGS = VERDICT_FLAGS;
exports.requestFrom = requestFrom;
