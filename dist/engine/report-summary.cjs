const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_tally = require("./report-changes-tally.cjs");
// build/report/summary.js
function severityWords({ report: { counts }, onlyNew }) {
	const kind = onlyNew ? "new " : "";
	const parts = require_revisions.SEVERITIES.filter((severity) => counts[severity] > 0).map((severity) => require_url.count(counts[severity], kind + (severity === "info" ? "info note" : severity)));
	return require_url.series(parts, "and") || `no ${kind}findings`;
}
function comparisonWords({ specs, findings }) {
	const baselines = [...new Set(specs.flatMap(({ baseline }) => baseline ?? []))].map((name) => require_url.quote(require_url.clip(name, 80)));
	const uncompared = findings.filter(({ rule }) => rule === "breaking-not-compared").length;
	const compared = baselines.length > 0 ? `, compared with ${require_url.series(baselines, "and", 2)}` : "";
	return uncompared > 0 ? `${compared}, but ${require_url.count(uncompared, "spec was", "specs were")} not compared` : compared;
}
function headline(review) {
	const { verdict, specs } = review.report;
	if (specs.length === 0) return "Passed: the change touches no OpenAPI description";
	return `${verdict === "pass" ? "Passed" : "Failed"}: ${severityWords(review)} in ${require_url.count(specs.length, "spec")}${comparisonWords(review.report)}${review.reason && ` (${review.reason})`}`;
}
function countWords(review) {
	const { counts } = review.report;
	return [
		...require_tally.levelWords(require_tally.entriesOf(review).filter(({ finding }) => !require_revisions.isSilenced(finding))),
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
	return operations.length === 0 || message.includes(first) ? message : `${message} (${require_url.series(operations, "and", 3)})`;
}
function hintsOnce() {
	const firsts = new Map();
	return (finding) => {
		const { file, hint, rule } = finding;
		const first = require_url.getOrInsert(firsts, `${file}\0${hint}`, () => finding);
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
exports.severityWords = severityWords;
exports.withHint = withHint;
