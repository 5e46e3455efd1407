// build/about.js
const VERSION = "1.2.0";
const HOME = "https://github.com/org/oas-guard";
function ruleUrl(rule) {
	if (rule.custom) return /^https?:\/\/[^\s<>()"]+$/.test(rule.link ?? "") ? rule.link : void 0;
	return `${HOME}/blob/v1/docs/rules.md#${rule.id.toLowerCase().replace("$", "")}`;
}
exports.HOME = HOME;
exports.VERSION = VERSION;
exports.ruleUrl = ruleUrl;
