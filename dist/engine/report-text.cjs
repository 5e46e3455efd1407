const require_near_miss = require("./base-near-miss+fastest-levenshtein.cjs");
const require_escape = require("./report-escape.cjs");
const require_summary = require("./report-summary.cjs");
const require_value = require("./source-exact.cjs");
// build/report/witness.js
const MAX_TEXT = 300;
const MAX_TEXT_WITH_WAY = 400;
const MAX_STRING = 60;
const MAX_ITEMS = 4;
function abridged(value) {
	if (typeof value === "string" && value.length > MAX_STRING) return `${JSON.stringify(require_near_miss.clip(value, 20))} (${require_near_miss.count([...value].length, "character")})`;
	if (require_value.isList(value)) {
		const items = value.slice(0, value.length > MAX_ITEMS ? 2 : void 0).map(abridged);
		return `[${items.join(", ")}${items.length < value.length ? `, … (${require_near_miss.count(value.length, "item")})` : ""}]`;
	}
	if (!require_value.isObject(value)) return JSON.stringify(value);
	return `{${Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${abridged(item)}`).join(", ")}}`;
}
function focused(value, path) {
	const whole = abridged(value);
	const [key, ...rest] = path;
	if (whole.length <= MAX_TEXT || key === void 0 || typeof value !== "object" || value === null) return whole;
	if (require_value.own(value, key) === void 0) return "{…}";
	const inner = focused(require_value.own(value, key), rest);
	const others = Object.keys(value).length > 1 ? ", …" : "";
	return require_value.isList(value) ? `[${inner}${others}]` : `{${JSON.stringify(key)}: ${inner}${others}}`;
}
function absenceWords(value, focus) {
	if (!(focus.reduce((part, key) => require_value.own(part, key), value) === void 0) || abridged(value).length <= MAX_TEXT) return "";
	const steps = focus.map((key, index) => typeof key === "number" ? `[${key}]` : index > 0 ? `.${key}` : key);
	return `, which lacks ${require_near_miss.quote(steps.join(""))}`;
}
function witnessWords({ witness, fingerprint }, { origins }) {
	if (!witness) return void 0;
	const { operation, direction, status, name, value } = witness;
	const part = name === void 0 ? "body" : `${witness.in === "header" ? "header" : `${witness.in} parameter`} ${require_near_miss.quote(name)}`;
	const where = status === void 0 ? operation : `the ${require_near_miss.quote(status)} response of ${operation}`;
	const lead = direction === "request" ? `${where} no longer accepts this ${part}` : `${where} may now have this ${part}`;
	const focus = origins.get(fingerprint)?.focus ?? [];
	return {
		lead: lead + absenceWords(value, focus),
		value: require_near_miss.clip(focused(value, focus), MAX_TEXT_WITH_WAY)
	};
}
function witnessLine(finding, review) {
	const words = witnessWords(finding, review);
	return words && `${words.lead}: ${words.value}`;
}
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
	for (const [file, group] of require_near_miss.groupBy(findings, (finding) => finding.file)) {
		lines.push(paint("bold", require_escape.printable(file)));
		for (const finding of group) {
			const { line, column, severity, message, rule, link, fingerprint } = finding;
			const [hint, witness] = [hintOf(finding), witnessLine(finding, review)];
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
	const { findings, changes, silences, notes, verdict, loosened = [] } = review.report;
	const lines = findingLines(review, findings, colour);
	const section = (title, items) => {
		if (items.length > 0) lines.push(paint("bold", title), items.map((item) => require_escape.printable(`  ${item}`)).join("\n"), "");
	};
	section("Compatible changes", changes.map((change) => `${change.file}:${change.line}  ${require_summary.changeWithReach(change)}`));
	section("Breaking changes that are silenced", require_summary.breaksUnderOldSilences(review.report).map((hidden) => `${hidden.file}:${hidden.line}  ${hidden.severity}  ${require_summary.changeWithReach(hidden)}. Reason: ${hidden.reason}`));
	section("Silences added", silences.flatMap(({ file, line, rule, reason, hides = [] }) => [`${file}:${line}  ${rule}: ${reason}`, ...hides.map((hidden) => `  hides ${hidden.file}:${hidden.line}  ${hidden.severity}  ${hidden.message}`)]));
	section("Loosened", loosened);
	section("Notes", notes);
	const guessable = review.guessable();
	const further = [...require_summary.countWords(review), ...guessable > 0 ? [`${guessable} that 'oas-guard fix --unsafe' may fix`] : []];
	lines.push(paint(verdict === "pass" ? "pass" : "error", require_summary.headline(review)), ...further.length > 0 ? [further.join(", ")] : []);
	return `${lines.join("\n")}\n`;
}
exports.findingLines = findingLines;
exports.toText = toText;
exports.witnessWords = witnessWords;
