const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
// build/report/release-words.js
function passWords({ passedBy, reason }) {
	if (passedBy === "label") return "The approval label lets it pass";
	if (passedBy === "acceptance") return `It is accepted: ${reason}`;
	if (passedBy === "version") return "The new version lets it pass";
	if (passedBy === "unstable") return "It passes, since this part was unstable";
	return reason === void 0 ? void 0 : `It is silenced: ${reason}`;
}
function versionWords({ specs }) {
	return specs.flatMap(({ file, apiVersion }) => {
		if (!apiVersion || apiVersion.impact === "none") return [];
		const { from, impact, next } = apiVersion;
		return `A ${impact} change${specs.length > 1 ? ` of ${require_url.quote(file)}` : ""}${next === void 0 ? "" : `: after ${require_url.quote(from ?? "")}, the next version is ${require_url.quote(next)}`}.`;
	});
}
exports.passWords = passWords;
exports.versionWords = versionWords;
