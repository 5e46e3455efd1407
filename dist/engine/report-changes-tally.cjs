const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
// build/report/changes/entries.js
const ENTRY_LEVELS = [
	"breaking",
	"may-break",
	"compatible",
	"documentation"
];
function levelOf({ impact }, finding) {
	if (impact !== "minor") return impact === "major" ? "breaking" : "documentation";
	return finding?.rule.startsWith("breaking-") ? "may-break" : "compatible";
}
function entriesOf({ report, details }) {
	const entryOf = ({ change, file, line }, finding) => {
		const known = change && details.get(change);
		return change && known ? [{
			...known,
			level: levelOf(change, finding),
			change,
			file,
			line,
			finding
		}] : [];
	};
	return [...[...report.findings, ...report.silenced].flatMap((finding) => entryOf(finding, finding)), ...[...report.changes, ...report.documentation].flatMap((change) => entryOf(change))];
}
const WHOLE_OPERATIONS = [
	"spec",
	"path",
	"webhook",
	"callback",
	"operation"
];
function isAboutWholeOperations({ change: { action, target }, level }) {
	return level !== "documentation" && WHOLE_OPERATIONS.includes(target) && action !== "changed";
}
// build/report/changes/tally.js
const STATES = [
	"changed",
	"deprecated",
	"added",
	"removed"
];
function stateOf(entry) {
	const { action } = entry.change;
	return isAboutWholeOperations(entry) && action !== "renamed" ? action : "changed";
}
function tallyOf(entries) {
	const states = new Map();
	for (const entry of entries.filter(({ level }) => level !== "documentation")) for (const { label } of entry.operations) {
		const key = `${entry.spec}\0${label}`;
		if (STATES.indexOf(stateOf(entry)) >= STATES.indexOf(states.get(key) ?? "changed")) states.set(key, stateOf(entry));
	}
	const amount = (state) => [...states.values()].filter((one) => one === state).length;
	return {
		added: amount("added"),
		changed: amount("changed"),
		deprecated: amount("deprecated"),
		removed: amount("removed")
	};
}
function tallyWords(tally) {
	return Object.entries(tally).filter(([, amount]) => amount > 0).map(([state, amount], index) => `${index === 0 ? require_url.count(amount, "operation") : amount} ${state}`).join(", ");
}
function levelWords(entries) {
	const amount = (level) => entries.filter((entry) => entry.level === level).length;
	const [breaking, mayBreak] = [amount("breaking"), amount("may-break")];
	return [...breaking > 0 ? [require_url.count(breaking, "breaking change")] : [], ...mayBreak > 0 ? [`${require_url.count(mayBreak, "change")} that may break clients`] : []];
}
function pluralOf(target) {
	if (target === "security") return "security requirements";
	return `${target.replace("-", " ").replace(/y$/, "ie")}s`;
}
function kindWords({ action, target, keyword }, amount) {
	if (action === "changed" && keyword !== void 0) return `${require_url.count(amount, "change")} of '${keyword}'`;
	return `${require_url.count(amount, target.replace("-", " "), pluralOf(target))} ${action}`;
}
function kindsOf(entries) {
	const records = entries.flatMap(({ change, operations }) => change.target === "path" && change.keyword === void 0 ? operations.map(() => ({
		...change,
		target: "operation"
	})) : [change]);
	return [...require_url.groupBy(records, (change) => kindWords(change, 2)).values()].sort((a, b) => b.length - a.length).flatMap((group) => group[0] ? [kindWords(group[0], group.length)] : []);
}
exports.ENTRY_LEVELS = ENTRY_LEVELS;
exports.entriesOf = entriesOf;
exports.isAboutWholeOperations = isAboutWholeOperations;
exports.kindsOf = kindsOf;
exports.levelWords = levelWords;
exports.tallyOf = tallyOf;
exports.tallyWords = tallyWords;
