const require_near_miss = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
// build/report/summary.js
function tallyWords({ report: { counts }, onlyNew }) {
	const kind = onlyNew ? "new " : "";
	const parts = require_revisions.SEVERITIES.filter((severity) => counts[severity] > 0).map((severity) => require_near_miss.count(counts[severity], kind + (severity === "info" ? "info note" : severity)));
	return require_near_miss.series(parts, "and") || `no ${kind}findings`;
}
function headline(review) {
	const { verdict, specs } = review.report;
	if (specs.length === 0) return "Passed: the change touches no OpenAPI description";
	return `${verdict === "pass" ? "Passed" : "Failed"}: ${tallyWords(review)} in ${require_near_miss.count(specs.length, "spec")}${review.reason && ` (${review.reason})`}`;
}
function countWords({ report: { counts } }) {
	return [
		counts.breaking > 0 && require_near_miss.count(counts.breaking, "breaking change"),
		counts.fixed > 0 && `${counts.fixed} fixed`,
		counts.existing > 0 && `${counts.existing} existing before this change`,
		counts.silenced > 0 && `${counts.silenced} silenced`,
		counts.fixable > 0 && `${counts.fixable} fixable with 'oas-guard fix'`
	].filter((words) => words !== false);
}
function withHint({ message, hint }, separator) {
	return hint === void 0 ? message : message + separator + hint;
}
function changeWithReach({ message, operations = [] }) {
	const [first = ""] = operations;
	return operations.length === 0 || message.includes(first) ? message : `${message} (${require_near_miss.series(operations, "and", 3)})`;
}
function hintsOnce() {
	const firsts = new Map();
	return (finding) => {
		const { file, hint, rule } = finding;
		const first = require_near_miss.getOrInsert(firsts, `${file}\0${hint}`, () => finding);
		const pointer = `the same cause as on line ${first.line}`;
		return hint !== void 0 && first.rule !== rule && hint.length > pointer.length && /\bline \d/.test(hint) ? pointer : hint;
	};
}
function breaksUnderOldSilences({ silenced, silences }) {
	const placeOf = ({ file, line, message }) => `${file}:${line} ${message}`;
	const listed = new Set(silences.flatMap(({ hides = [] }) => hides.map(placeOf)));
	return silenced.filter((finding) => !listed.has(placeOf(finding)));
}
exports.breaksUnderOldSilences = breaksUnderOldSilences;
exports.changeWithReach = changeWithReach;
exports.countWords = countWords;
exports.headline = headline;
exports.hintsOnce = hintsOnce;
exports.tallyWords = tallyWords;
exports.withHint = withHint;
