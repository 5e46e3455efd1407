const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_about = require("./about.cjs");
const require_escape = require("./report-escape.cjs");
const require_local_policy = require("./review-policy-local-policy.cjs");
const require_command = require("./cli-command.cjs");
const require_request = require("./cli-request.cjs");
// build/report/rule-text.js
function facts(rule) {
	const presets = rule.custom ? "the team's ruleset" : rule.presets?.join(", ") ?? "recommended";
	return [
		`Severity: ${rule.severity}`,
		`Preset: ${presets}`,
		`Versions: ${rule.versions?.join(", ") ?? "all"}`,
		...rule.fixes ? [`Fixes: ${rule.fixes}`] : []
	];
}
function ruleAsText(rule) {
	const example = (title, yaml) => yaml ? [`${title}:${yaml.replaceAll("\n", "\n  ")}`] : [];
	const links = [...new Set([rule.link, require_about.ruleUrl(rule)])].flatMap((link) => link ? [require_escape.printable(link)] : []);
	return `${[
		require_escape.printable(rule.id),
		require_escape.printable(rule.summary),
		facts(rule).join("\n"),
		...example("Bad", rule.bad),
		...example("Good", rule.good),
		links.join("\n")
	].filter(Boolean).join("\n\n")}\n`;
}
function rulesAsText(rules, levelOf) {
	const width = Math.max(...rules.map(({ id }) => id.length));
	return rules.map((rule) => `${require_escape.printable(`${rule.id.padEnd(width)}  ${levelOf(rule).padEnd(7)}  ${rule.summary}`)}\n`).join("");
}
// build/cli/commands/rules.js
const command = require_command.defineCommand({
	usage: ["[ID]"],
	flags: require_request.RULE_FLAGS,
	example: "valid-example",
	doc: "rules",
	async run([id, ...rest], flags, terminal) {
		if (rest.length > 0) throw new require_url.GuardError("'rules' takes at most one rule id");
		const policy = await require_local_policy.localPolicy(require_request.requestFrom([], flags, terminal));
		const rule = id === void 0 ? void 0 : policy.rules.get(id);
		if (id !== void 0 && !rule) throw new require_url.GuardError(`${require_url.quote(id)} is not a rule; ${require_url.suggest(id, policy.ids, "'oas-guard rules' lists the ids")}`);
		terminal.out(rule ? ruleAsText(rule) : rulesAsText([...policy.rules.values()], (one) => policy.levelOf(one)));
		return 0;
	}
});
exports.command = command;
