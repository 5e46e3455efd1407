const require_near_miss = require("./near-miss.cjs");
const require_policy = require("./policy.cjs");
// build/cli/request.js
function nameOf(key) {
	if (key === "files") return "a file name";
	return key === "rules" ? "--rule" : `--${key}`;
}
function requestFrom(files, flags, { cwd }) {
	const rules = flags.rule?.map((setting) => {
		const [, id, level] = /^(.+)=(.*)$/.exec(setting) ?? [];
		if (id === void 0) throw new require_near_miss.GuardError(`--rule takes an id and a severity, as in --rule valid-example=off; found ${require_near_miss.quote(setting)}`);
		return [id, level];
	});
	return {
		cwd,
		given: {
			values: {
				files: files.length > 0 ? files : void 0,
				"fail-on": flags["fail-on"],
				"max-warnings": require_policy.fromText("max-warnings", flags["max-warnings"]),
				preset: require_policy.fromText("preset", flags.preset?.join()),
				rules: rules && Object.fromEntries(rules),
				ruleset: flags.ruleset
			},
			config: flags.config,
			nameOf
		},
		allowFunctions: flags["allow-functions"]
	};
}
exports.requestFrom = requestFrom;
