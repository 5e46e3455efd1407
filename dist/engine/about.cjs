// build/about.js
const VERSION = "1.1.0";
const HOME = "https://github.com/org/oas-guard";
function ruleUrl(rule) {
	if (rule.custom) return /^https?:\/\/[^\s<>()"]+$/.test(rule.link ?? "") ? rule.link : void 0;
	return `${HOME}/blob/v1/docs/rules.md#${rule.id.toLowerCase().replace("$", "")}`;
}
Object.defineProperty(exports, "HOME", {
	enumerable: true,
	get: function() {
		return HOME;
	}
});
Object.defineProperty(exports, "VERSION", {
	enumerable: true,
	get: function() {
		return VERSION;
	}
});
Object.defineProperty(exports, "ruleUrl", {
	enumerable: true,
	get: function() {
		return ruleUrl;
	}
});
