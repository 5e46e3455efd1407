let node_path = require("node:path");
const require_near_miss = require("./base-near-miss+fastest-levenshtein.cjs");
const require_escape = require("./report-escape.cjs");
const require_summary = require("./report-summary.cjs");
const require_about = require("./about.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_text = require("./report-text.cjs");
const require_conclude = require("./review-conclude.cjs");
const require_write = require("./source-fs-write.cjs");
const require_arguments = require("./cli-arguments.cjs");
const require_overwriting = require("./cli-overwriting.cjs");
// build/report/junit.js
const placeOf = ({ rule, line, column }) => `${rule} at ${line}:${column}`;
function testNames(findings) {
	const names = new Map();
	for (const atPlace of require_near_miss.groupBy(findings, (finding) => `${finding.file}\0${placeOf(finding)}`).values()) for (const alike of require_near_miss.groupBy(atPlace, ({ message }) => message).values()) alike.forEach((finding, index) => {
		const message = atPlace.length > 1 ? `: ${finding.message}` : "";
		names.set(finding, `${placeOf(finding)}${message}${index > 0 ? ` (${index + 1})` : ""}`);
	});
	return names;
}
function caseBody(finding, { failing }) {
	const { file, line, column, rule, severity, message, reason } = finding;
	const text = require_escape.xmlText(`${file}:${line}:${column} ${severity}: ${require_summary.withHint(finding, ". Hint: ")}`);
	if (reason !== void 0) return `<skipped message="${require_escape.xmlText(`Silenced: ${reason}`)}">${text}</skipped>`;
	if (failing(finding)) return `<failure type="${require_escape.xmlText(rule)}" message="${require_escape.xmlText(message)}">${text}</failure>`;
	return `<system-out>${text}</system-out>`;
}
function testCase(finding, name, review) {
	const file = require_escape.xmlText(finding.file);
	return `    ${`<testcase classname="${file}" name="${require_escape.xmlText(name)}" file="${file}" line="${finding.line}">`}\n      ${caseBody(finding, review)}\n    </testcase>`;
}
function toJunit(review) {
	const { report, origins, failing } = review;
	const all = [...report.findings, ...report.silenced];
	const bySpec = require_near_miss.groupBy(all, (finding) => origins.get(finding.fingerprint)?.spec);
	const names = testNames(all);
	const totals = {
		tests: 0,
		failures: 0
	};
	const suites = report.specs.map(({ file: spec }) => {
		const findings = bySpec.get(spec) ?? [];
		const cases = findings.map((finding) => testCase(finding, names.get(finding) ?? finding.rule, review));
		if (cases.length === 0) cases.push(`    <testcase classname="${require_escape.xmlText(spec)}" name="no findings"/>`);
		const failures = findings.filter(failing).length;
		totals.tests += cases.length;
		totals.failures += failures;
		return `  <testsuite name="${require_escape.xmlText(spec)}" tests="${cases.length}" failures="${failures}" errors="0">\n${cases.join("\n")}\n  </testsuite>\n`;
	});
	return `<?xml version="1.0" encoding="UTF-8"?>\n${report.notes.map((note) => `<!-- ${require_escape.xmlText(note).replace(/-(?=-)/g, "- ")} -->\n`).join("")}<testsuites name="oas-guard" tests="${totals.tests}" failures="${totals.failures}" errors="0">\n${suites.join("")}</testsuites>\n`;
}
// build/report/markdown.js
const ICONS = {
	error: "❌",
	warning: "⚠️",
	info: "ℹ️"
};
const MAX_SENTENCE = 1e3;
const sentence = (text) => require_escape.markdownText(require_near_miss.clip(text, MAX_SENTENCE));
function fitting(items, room, render) {
	const kept = new Map();
	let used = 0;
	for (const item of items) {
		const text = render(item);
		const size = Buffer.byteLength(text) + 2;
		if (used + size > room) break;
		kept.set(item, text);
		used += size;
	}
	return {
		kept,
		used
	};
}
function witnessText(finding, review) {
	const words = require_text.witnessWords(finding, review);
	return words ? `<br>\n  ↳ Witness: ${sentence(words.lead)}: ${require_escape.codeSpan(words.value)}` : "";
}
function folded(title, body) {
	return `<details>\n<summary>${title}</summary>\n\n${body}\n\n</details>`;
}
function toMarkdown(review, { limit = 1e400, fullList = "the JSON report", linkTo, patches = [] } = {}) {
	const { verdict, findings, changes, silences, notes, loosened = [] } = review.report;
	const place = ({ file, line }) => {
		const [text, url] = [require_escape.codeSpan(`${require_near_miss.clip(file, 300)}:${line}`), linkTo?.(file, line)];
		return url ? `[${text}](${url})` : text;
	};
	const list = (items, share, render, separator = "\n") => {
		const { kept } = fitting(items, limit * share, render);
		const rest = items.length - kept.size;
		return [...kept.values(), ...rest > 0 ? [`- ${rest} more are left out here; see ${fullList}.`] : []].join(separator);
	};
	const head = [`### ${verdict === "pass" ? "✅" : "❌"} ${require_escape.markdownText(require_summary.headline(review))}`, require_escape.markdownText(require_summary.countWords(review).join(" · "))];
	if (notes.length > 0) head.push(list(notes, .05, (note) => `> ${sentence(note)}`, "\n>\n"));
	const tail = [];
	if (loosened.length > 0) tail.push(`#### What this change loosens\n\n${list(loosened, .05, (words) => `- ${sentence(words)}`)}`);
	const hiddenBreaks = require_summary.breaksUnderOldSilences(review.report);
	if (hiddenBreaks.length > 0) {
		const line = (hidden) => `- ${ICONS[hidden.severity]} ${place(hidden)} ${sentence(require_summary.changeWithReach(hidden))} · silenced for ${require_escape.codeSpan(require_near_miss.clip(hidden.reason ?? "", 300))}`;
		tail.push(`#### Breaking changes that are silenced\n\n${list(hiddenBreaks, .15, line)}`);
	}
	if (silences.length > 0) {
		const lines = silences.flatMap((silence) => [`- ${place(silence)} ${require_escape.codeSpan(require_near_miss.clip(silence.rule, 200))}: ${require_escape.codeSpan(require_near_miss.clip(silence.reason, 300))}`, ...(silence.hides ?? []).map((hidden) => `  - hides ${ICONS[hidden.severity]} ${place(hidden)} ${sentence(hidden.message)}`)]);
		tail.push(`#### Silences that this change adds\n\n${list(lines, .2, (line) => line)}`);
	}
	if (patches.length > 0) {
		const body = list(patches, .2, ({ title, patch }) => `${sentence(`Fix: ${title}`)}\n\n${require_escape.fenced("diff", patch)}`, "\n\n");
		tail.push(folded(`${require_near_miss.count(patches.length, "fix", "fixes")} that could not be suggested in the diff`, `${body}\n\nRun \`oas-guard fix\` to apply them.`));
	}
	if (changes.length > 0) tail.push(folded(require_near_miss.count(changes.length, "compatible API change"), list(changes, .2, (change) => `- ${sentence(require_summary.changeWithReach(change))} · ${place(change)}`)));
	const specOfFinding = (finding) => review.origins.get(finding.fingerprint)?.spec ?? finding.file;
	const heading = (spec) => `#### ${require_escape.codeSpan(require_near_miss.clip(spec, 300))}`;
	const hintOf = require_summary.hintsOnce();
	const headed = new Set();
	const lines = new Map();
	const room = limit - Buffer.byteLength([...head, ...tail].join("\n\n")) - 1e3;
	const { kept } = fitting(require_revisions.errorsFirst(findings), room, (finding) => {
		const rule = review.rules.get(finding.rule);
		const [id, url] = [require_escape.codeSpan(require_near_miss.clip(finding.rule, 200)), rule && require_about.ruleUrl(rule)];
		const words = hintOf(finding);
		const hint = words === void 0 ? "" : `<br>\n  ↳ ${sentence(words)}`;
		const line = `- ${ICONS[finding.severity]} ${place(finding)} ${finding.approved ? "(approved) " : ""}${sentence(finding.message)} · ${url ? `[${id}](${url})` : id}${finding.link ? ` · [specification](${finding.link})` : ""}${witnessText(finding, review)}${hint}`;
		lines.set(finding, line);
		const spec = specOfFinding(finding);
		if (headed.has(spec)) return line;
		headed.add(spec);
		return `${heading(spec)}\n\n\n${line}`;
	});
	const body = [...require_near_miss.groupBy(kept.keys(), specOfFinding)].map(([spec, group]) => `${heading(spec)}\n\n${group.map((finding) => lines.get(finding)).join("\n")}`);
	const rest = findings.length - kept.size;
	if (rest > 0) body.push(`**${require_near_miss.count(rest, "more finding")} left out here.** The full list is in ${fullList}.`);
	return `${[
		...head,
		...body,
		...tail
	].filter(Boolean).join("\n\n")}\n`;
}
// build/report/line-hash.js
const WINDOW = 100;
const END_OF_FILE = "￿";
function hashOf(window) {
	let hash = 0n;
	for (let at = 0; at < WINDOW; at++) hash = BigInt.asUintN(64, hash * 37n + BigInt(window.charCodeAt(at) || 0));
	return hash.toString(16);
}
function windowsOf(text) {
	const dense = text.replace(/\r\n?/g, "\n").replace(/[ \t]+/g, "") + END_OF_FILE;
	const seen = new Map();
	let start = 0;
	return dense.split("\n").map((line) => {
		const window = dense.slice(start, start + WINDOW);
		const occurrence = (seen.get(window) ?? 0) + 1;
		seen.set(window, occurrence);
		start += line.length + 1;
		return {
			window,
			occurrence
		};
	});
}
function lineHasher(text) {
	const windows = require_near_miss.lazy(() => windowsOf(text));
	return (line) => {
		const found = windows()[line - 1];
		return found && `${hashOf(found.window)}:${found.occurrence}`;
	};
}
// build/report/sarif.js
const MAX_RESULTS = 25e3;
const SARIF_LEVELS = {
	error: "error",
	warning: "warning",
	info: "note"
};
function encodePath(path) {
	return Buffer.from(path).toString().split("/").map((part) => encodeURIComponent(part).replace(/[()'!*]/g, (char) => `%${char.charCodeAt(0).toString(16)}`)).join("/");
}
const withLiteralBraces = (text) => text.replace(/[{}]/g, "$&$&");
const messageText = (text) => withLiteralBraces(require_escape.printable(text)).replace(/\]\(/g, "\\](");
const hasherOf = require_near_miss.memoize(({ text, encoding }) => lineHasher(require_revisions.encode(text, encoding).toString("utf8")));
function fingerprintsOf({ fingerprint, line }, { origins }) {
	const source = origins.get(fingerprint)?.source;
	return {
		primaryLocationLineHash: source && hasherOf(source)(line),
		"oasGuard/v1": fingerprint
	};
}
function toSarif(review, fromTop = (path) => path) {
	const { report, rules } = review;
	const all = [...report.findings, ...report.silenced.map((finding) => ({
		...finding,
		severity: "info"
	}))];
	const findings = all.length > MAX_RESULTS ? require_revisions.errorsFirst(all).slice(0, MAX_RESULTS) : all;
	const used = [...new Set(findings.map(({ rule }) => rule))].flatMap((id) => rules.get(id) ?? []);
	const rest = all.length - findings.length;
	const notes = [...report.notes, ...rest > 0 ? [`${require_near_miss.count(rest, "finding")} left out. The JSON report has them all.`] : []];
	const driver = {
		name: "oas-guard",
		version: require_about.VERSION,
		informationUri: require_about.HOME,
		rules: used.map((rule) => {
			const text = withLiteralBraces(require_escape.printable(rule.summary));
			const helpUri = require_about.ruleUrl(rule);
			const help = { text: helpUri ? `${text} See ${helpUri}` : text };
			return {
				id: rule.id,
				shortDescription: { text: require_near_miss.clip(text, 1e3) },
				fullDescription: { text: require_near_miss.clip(text, 1e3) },
				help,
				helpUri,
				defaultConfiguration: { level: SARIF_LEVELS[rule.severity] }
			};
		})
	};
	const results = findings.map((finding) => ({
		ruleId: finding.rule,
		ruleIndex: used.findIndex(({ id }) => id === finding.rule),
		level: SARIF_LEVELS[finding.severity],
		message: { text: messageText(require_summary.withHint(finding, ". Hint: ")) },
		locations: [{ physicalLocation: {
			artifactLocation: { uri: encodePath(fromTop(require_conclude.realPathOf(finding, review))) },
			region: {
				startLine: finding.line,
				startColumn: finding.column,
				endLine: finding.endLine,
				endColumn: finding.endColumn
			}
		} }],
		partialFingerprints: fingerprintsOf(finding, review),
		suppressions: finding.reason === void 0 ? void 0 : [{
			kind: "inSource",
			justification: require_escape.printable(finding.reason)
		}]
	}));
	const invocations = [{
		executionSuccessful: true,
		toolExecutionNotifications: notes.map((note) => ({
			level: "note",
			message: { text: messageText(note) }
		}))
	}];
	return require_escape.toJson({
		$schema: "https://json.schemastore.org/sarif-2.1.0.json",
		version: "2.1.0",
		runs: [{
			tool: { driver },
			columnKind: "utf16CodeUnits",
			invocations,
			results
		}]
	});
}
// build/cli/output.js
function fromTop(cwd) {
	const directory = require_revisions.realDirectory(cwd);
	const around = require_revisions.repositoryOf(directory);
	return (path) => {
		const absolute = (0, node_path.resolve)(directory, path);
		const top = around ?? require_revisions.repositoryOf((0, node_path.dirname)(absolute));
		return top === void 0 ? path : require_revisions.toPosix((0, node_path.relative)(top, absolute));
	};
}
const FORMATS = {
	text: (review, { colour }) => require_text.toText(review, colour),
	json: ({ report }) => require_escape.toJson(report),
	sarif: (review, { cwd }) => toSarif(review, fromTop(cwd)),
	junit: (review) => toJunit(review),
	markdown: (review) => toMarkdown(review)
};
const FORMAT_NAMES = Object.keys(FORMATS);
const FORMAT_WORDS = FORMAT_NAMES.map((name) => name === "text" ? "text (default)" : name);
const REPORT_FLAGS = {
	format: {
		value: "F",
		help: require_near_miss.series(FORMAT_WORDS, "or")
	},
	output: {
		value: "FILE",
		help: "Write the report to FILE"
	}
};
const exitStatus = ({ report }) => report.verdict === "pass" ? 0 : 1;
function printer({ format = "text", output }, terminal, overrides = {}) {
	const name = require_arguments.choiceIn("--format", format, FORMAT_NAMES);
	const render = overrides[name] ?? FORMATS[name];
	const { cwd } = terminal;
	return (review) => {
		if (output === void 0) terminal.out(render(review, terminal));
		else {
			require_overwriting.requireFreeForReport(cwd, output, review.filesRead());
			require_write.writeAtomically(new Map([[(0, node_path.resolve)(cwd, output), render(review, {
				cwd,
				colour: false
			})]]));
			terminal.err(`${require_escape.printable(`${require_summary.headline(review)}. The report is in ${require_near_miss.quote(output)}`)}\n`);
		}
		return exitStatus(review);
	};
}
exports.REPORT_FLAGS = REPORT_FLAGS;
exports.exitStatus = exitStatus;
exports.printer = printer;
