const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_escape = require("./report-escape.cjs");
const require_release_words = require("./report-release-words.cjs");
const require_summary = require("./report-summary.cjs");
const require_witness = require("./report-witness.cjs");
// build/report/text.js
const COLOURS = {
	error: 31,
	warning: 33,
	info: 36,
	pass: 32,
	dim: 2,
	bold: 1
};
const CONTEXT = 70;
function excerpt({ line, column, endColumn, severity }, source, paint) {
	const [start, end] = [source.lineStart(line), source.lineEnd(line)];
	const mark = Math.min(end, start + column - 1);
	const markEnd = Math.min(end, start + endColumn - 1, mark + CONTEXT);
	const before = require_escape.printable((mark - start > CONTEXT ? "…" : "") + source.text.slice(Math.max(start, mark - CONTEXT), mark));
	const marked = require_escape.printable(source.text.slice(mark, markEnd));
	const after = source.text.slice(markEnd, Math.min(end, markEnd + CONTEXT)) + (end - markEnd > CONTEXT ? "…" : "");
	const gutter = (text) => paint("dim", `${text.padStart(8)} | `);
	return [gutter(String(line)) + require_escape.printable(before + marked + after), gutter("") + " ".repeat(before.length) + paint(severity, "^".repeat(marked.length || 1))];
}
const painter = (colour) => (name, text) => colour ? `\x1b[${COLOURS[name]}m${text}\x1b[0m` : text;
function findingLines(review, findings, colour) {
	const paint = painter(colour);
	const lines = [];
	const hintOf = require_summary.hintsOnce();
	const linked = new Set();
	for (const [file, group] of require_url.groupBy(findings, (finding) => finding.file)) {
		lines.push(paint("bold", require_escape.printable(file)));
		for (const finding of group) {
			const { line, column, severity, message, rule, link, fingerprint } = finding;
			const [hint, witness] = [require_release_words.passWords(finding) ?? hintOf(finding), require_witness.witnessLine(finding, review)];
			lines.push(`  ${line}:${column}  ${paint(severity, severity)}  ${require_escape.printable(message)}  ${paint("dim", require_escape.printable(rule))}`);
			const source = review.origins.get(fingerprint)?.source;
			if (source) lines.push(...excerpt(finding, source, paint));
			if (witness) lines.push(`${paint("dim", " witness:")}  ${require_escape.printable(witness)}`);
			if (hint !== void 0) lines.push(`${paint("dim", "    hint:")}  ${require_escape.printable(hint)}`);
			if (link !== void 0 && !linked.has(link)) lines.push(paint("dim", `    spec:  ${link}`));
			if (link !== void 0) linked.add(link);
			lines.push("");
		}
	}
	return lines;
}
function toText(review, colour = false) {
	const paint = painter(colour);
	const { findings, changes, documentation, silences, notes, verdict, loosened = [] } = review.report;
	const lines = findingLines(review, findings, colour);
	const section = (title, items) => {
		if (items.length > 0) lines.push(paint("bold", title), items.map((item) => require_escape.printable(`  ${item}`)).join("\n"), "");
	};
	const listed = (change) => `${change.file}:${change.line}  ${require_summary.changeWithReach(change)}`;
	section("Compatible changes", changes.map(listed));
	section("Documentation", documentation.map(listed));
	section("Breaking changes that are silenced", require_summary.breaksUnderOldSilences(review.report).map((hidden) => `${hidden.file}:${hidden.line}  ${hidden.severity}  ${require_summary.changeWithReach(hidden)}. Reason: ${hidden.reason}`));
	section("Silences added", silences.flatMap(({ file, line, rule, reason, hides = [] }) => [`${file}:${line}  ${rule}: ${reason}`, ...hides.map((hidden) => `  hides ${hidden.file}:${hidden.line}  ${hidden.severity}  ${hidden.message}`)]));
	section("Loosened", loosened);
	section("Version", require_release_words.versionWords(review.report));
	section("Notes", notes);
	const guessable = review.guessable();
	const further = [...require_summary.countWords(review), ...guessable > 0 ? [`${guessable} that 'oas-guard fix --unsafe' may fix`] : []];
	lines.push(paint(verdict === "pass" ? "pass" : "error", require_summary.headline(review)), ...further.length > 0 ? [further.join(", ")] : []);
	return `${lines.join("\n")}\n`;
}
exports.findingLines = findingLines;
exports.toText = toText;
