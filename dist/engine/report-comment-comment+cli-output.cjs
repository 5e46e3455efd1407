let node_path = require("node:path");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_escape = require("./report-escape.cjs");
const require_page = require("./report-html-page+-oxc-project-runtime-0-163-0-helpers-esm-taggedTemplateLiteral.cjs");
const require_summary = require("./report-summary.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_tally = require("./report-changes-tally.cjs");
const require_changelog = require("./report-changes-outline.cjs");
const require_release_words = require("./report-release-words.cjs");
const require_conclude = require("./review-conclude+model-usage.cjs");
const require_local = require("./review+semver.cjs");
const require_about = require("./about.cjs");
const require_witness = require("./report-witness.cjs");
const require_text = require("./report-text.cjs");
const require_write = require("./source-fs-write.cjs");
const require_arguments = require("./cli-arguments.cjs");
const require_overwriting = require("./cli-overwriting.cjs");
// build/report/junit.js
const placeOf = ({ rule, line, column }) => `${rule} at ${line}:${column}`;
function testNames(findings) {
	const names = new Map();
	for (const atPlace of require_url.groupBy(findings, (finding) => `${finding.file}\0${placeOf(finding)}`).values()) for (const alike of require_url.groupBy(atPlace, ({ message }) => message).values()) alike.forEach((finding, index) => {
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
	const bySpec = require_url.groupBy(all, (finding) => origins.get(finding.fingerprint)?.spec);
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
// build/report/comment/acceptance.js
const REASON = "Say why this is safe";
const MOST_LISTED = 50;
const forShell = (word) => /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
function acceptanceSection(review, flags = []) {
	const entries = review.acceptable();
	const ids = [...new Set(entries.map(({ id }) => id))];
	const isListed = entries.length <= MOST_LISTED;
	const words = [
		"oas-guard",
		"accept",
		...isListed ? ids : ["--all"],
		...flags,
		"--reason",
		REASON
	];
	const command = `Run this, and commit the file that it writes:\n\n${require_escape.fenced("sh", require_escape.printable(words.map(forShell).join(" ")))}`;
	const path = `${require_local.ACCEPTED_FOLDER}/${require_conclude.acceptanceName(entries)}.yaml`;
	const file = `Or commit this as a new file, such as ${require_escape.codeSpan(path)}:\n\n${require_escape.fenced("yaml", require_conclude.acceptanceText(entries, REASON))}`;
	const breaks = require_url.count(new Set(entries.map(({ edit }) => edit)).size, "break");
	return {
		blocks: entries.length === 0 ? [] : [command, ...isListed ? [file] : []].map((text) => ({
			text,
			amount: 1
		})),
		noun: "way",
		weight: 6,
		separator: "\n\n",
		wrap: (list) => `<details>\n<summary>If it is meant: accept ${breaks}</summary>\n\n${list}\n\n</details>`
	};
}
// build/report/comment/findings.js
const ICONS = {
	error: "❌",
	warning: "⚠️",
	info: "ℹ️"
};
const MOST_NAMED = {
	places: 5,
	reached: 3
};
var FindingWriter = class {
	constructor(review, linkTo) {
		this.review = review;
		this.linkTo = linkTo;
		this.hintOf = require_summary.hintsOnce();
		this.remedies = new Set();
	}
	place({ file, line }) {
		if (this.review.isGenerated(file)) return require_escape.codeSpan(require_url.clip(file, 300));
		const [text, url] = [require_escape.codeSpan(`${require_url.clip(file, 300)}:${line}`), this.linkTo?.(file, line)];
		return url ? `[${text}](${url})` : text;
	}
	fault(finding) {
		const { severity, message, approved, link } = finding;
		const section = link === void 0 ? "" : ` · [specification](${link})`;
		return {
			text: `- ${`${ICONS[severity]} ${this.place(finding)}${this.whereInGenerated(finding)} ${approved ? "(approved) " : ""}${require_changelog.sentence(message)}`} · ${this.rule(finding)}${section}${below(this.hintOf(finding))}`,
			amount: 1
		};
	}
	blocker(line) {
		const { finding } = line.first;
		const words = require_changelog.wordsOf(line, MOST_NAMED) + require_changelog.reachOf(line, MOST_NAMED);
		return {
			text: `- ${`${ICONS[finding?.severity ?? "error"]} ${this.place(line.first)} ${words}`}${finding ? ` · ${this.rule(finding)}${this.witness(finding)}${below(this.newRemedy(finding))}` : ""}`,
			amount: line.entries.length
		};
	}
	change(line, words) {
		const { finding, level } = line.first;
		const rest = ` · ${this.place(line.first)}`;
		if (!finding) return words + rest;
		return `${level === "breaking" ? "💥 " : ""}${finding.approved ? "(approved) " : ""}${words}${rest}${whyItPasses(finding)} · ${this.rule(finding)}${this.witness(finding)}`;
	}
	whereInGenerated({ file, pointer, fingerprint }) {
		if (!this.review.isGenerated(file) || pointer === "") return "";
		const users = this.review.origins.get(fingerprint)?.users?.() ?? [];
		const names = users.length > 0 ? users : [pointer];
		return ` in ${require_url.series(names.map((name) => require_escape.codeSpan(require_url.clip(name, 200))), "and", MOST_NAMED.reached)}:`;
	}
	rule({ rule: id }) {
		const rule = this.review.rules.get(id);
		const [text, url] = [require_escape.codeSpan(require_url.clip(id, 200)), rule && require_about.ruleUrl(rule)];
		return url ? `[${text}](${url})` : text;
	}
	witness(finding) {
		const words = require_witness.witnessWords(finding, this.review);
		return words ? `<br>\n  ↳ Witness: ${require_changelog.sentence(words.lead)}: ${require_escape.codeSpan(words.value)}` : "";
	}
	newRemedy({ hint = "", operations = [], change }) {
		const further = change && this.review.details.get(change)?.further;
		const remedy = hint.slice(require_local.reachWords(operations, further).length);
		const alike = change ? remedy.replace(change.id, "") : remedy;
		if (this.remedies.has(alike)) return void 0;
		this.remedies.add(alike);
		return remedy;
	}
};
function whyItPasses({ passedBy, reason }) {
	if (passedBy === "version") return " · passes with the new version";
	if (passedBy === "unstable") return " · passes as unstable";
	return reason === void 0 ? "" : ` · ${passedBy ? "accepted" : "silenced"} for ${require_escape.codeSpan(require_url.clip(reason, 300))}`;
}
const below = (text) => text ? `<br>\n  ↳ ${require_changelog.sentence(text)}` : "";
// build/report/comment/room.js
const NOTICE_SIZE = 250;
const sizeOf = (text) => Buffer.byteLength(text) + 2;
const totalOf = (numbers) => numbers.reduce((sum, one) => sum + one, 0);
function shareOut(sections, room) {
	const needs = new Map(sections.map((section) => [section, totalOf(section.blocks.map(({ text }) => sizeOf(text)))]));
	const needPerWeight = (section) => (needs.get(section) ?? 0) / section.weight;
	const shares = new Map();
	let [roomLeft, weightLeft] = [room, totalOf(sections.map(({ weight }) => weight))];
	for (const section of sections.toSorted((a, b) => needPerWeight(a) - needPerWeight(b))) {
		const share = Math.min(needs.get(section) ?? 0, roomLeft * section.weight / weightLeft);
		shares.set(section, share);
		roomLeft -= share;
		weightLeft -= section.weight;
	}
	return shares;
}
function cut({ blocks, noun, separator = "\n" }, share, fullList) {
	let used = 0;
	const firstLeftOut = blocks.findIndex(({ text }) => {
		used += sizeOf(text);
		return used > share;
	});
	const list = (firstLeftOut < 0 ? blocks : blocks.slice(0, firstLeftOut)).map(({ text }) => text).join(separator).trimStart();
	if (firstLeftOut < 0) return list;
	const rest = totalOf(blocks.slice(firstLeftOut).map(({ amount }) => amount));
	return `${list}\n\n**${require_url.count(rest, `more ${noun}`)} left out here.** The full list is in ${fullList}.`.trimStart();
}
function fitted(all, limit, fullList) {
	const sections = all.filter(({ blocks }) => blocks.length > 0);
	const frames = totalOf(sections.map(({ wrap }) => sizeOf(wrap("")) + NOTICE_SIZE + sizeOf(fullList)));
	const shares = shareOut(sections, Math.max(0, limit - frames));
	return sections.map((section) => section.wrap(cut(section, shares.get(section) ?? 0, fullList)));
}
// build/report/comment/comment.js
const MOST_OPEN = 15;
const MOST_OPEN_FAULTS = 5;
const MOST_VERSIONS = 5;
const WHAT_IS_LEFT = .001;
const titled = (title) => (list) => `#### ${title}\n\n${list}`;
const folded = (title) => (list) => `<details>\n<summary>${title}</summary>\n\n${list}\n\n</details>`;
const single = (text) => ({
	text,
	amount: 1
});
const amountIn = (blocks) => blocks.reduce((sum, { amount }) => sum + amount, 0);
function openSections(title, blocks, noun, weight) {
	const open = blocks.length > 20 ? MOST_OPEN : blocks.length;
	const rest = blocks.slice(open);
	return [{
		blocks: blocks.slice(0, open),
		noun,
		weight: 2 * weight,
		wrap: titled(title)
	}, {
		blocks: rest,
		noun,
		weight,
		wrap: folded(require_url.count(amountIn(rest), `more ${noun}`))
	}];
}
var Comment = class {
	constructor(review, options) {
		this.review = review;
		this.options = options;
		this.writer = new FindingWriter(review, options.linkTo);
		const underOldSilences = new Set(require_summary.breaksUnderOldSilences(review.report));
		const isShownAsChange = ({ finding, level }) => !finding || (require_revisions.isSilenced(finding) ? underOldSilences.has(finding) : level !== "compatible" || finding.passedBy === "acceptance");
		this.entries = require_tally.entriesOf(review).filter(isShownAsChange);
		const changes = new Set(this.entries.map(({ finding }) => finding));
		const faults = review.report.findings.filter((finding) => !changes.has(finding));
		this.faults = require_revisions.errorsFirst([...require_url.groupBy(faults, (finding) => this.writer.whereInGenerated(finding)).values()].flat());
	}
	get text() {
		const { limit = 1e400, fullList = "the JSON report" } = this.options;
		const head = this.head();
		return `${[head, ...fitted([
			this.notes(),
			...this.blockers(),
			acceptanceSection(this.review, this.options.acceptFlags),
			...this.loosenings(),
			...this.changes(),
			this.fixes(),
			...this.foldedSections()
		], limit - Buffer.byteLength(head), fullList)].join("\n\n")}\n`;
	}
	isBlocking(entry) {
		return entry.finding !== void 0 && !require_revisions.isSilenced(entry.finding) && this.review.failing(entry.finding);
	}
	head() {
		const { review } = this;
		const tally = require_tally.tallyWords(require_tally.tallyOf(require_tally.entriesOf(review)));
		const counts = [...tally === "" ? [] : [`**${tally}**`], ...require_summary.countWords(review).map(require_escape.markdownText)];
		const blocking = this.entries.filter((entry) => this.isBlocking(entry));
		const kinds = blocking.length > MOST_OPEN ? require_changelog.sentence(`What breaks: ${require_url.series(require_tally.kindsOf(blocking), "and", 6).replace(/\d+ more$/, "other kinds")}.`) : "";
		const versions = require_release_words.versionWords(review.report).slice(0, MOST_VERSIONS).map(require_changelog.sentence).join(" ");
		return [
			`### ${review.report.verdict === "pass" ? "✅" : "❌"} ${require_escape.markdownText(require_summary.headline(review))}`,
			counts.join(" · "),
			kinds,
			versions
		].filter(Boolean).join("\n\n");
	}
	notes() {
		return {
			blocks: this.review.report.notes.map((note) => single(`> ${require_changelog.sentence(note)}`)),
			noun: "note",
			weight: 2,
			separator: "\n>\n",
			wrap: String
		};
	}
	blockers() {
		const { review, writer } = this;
		const faults = this.faults.filter(review.failing).map((finding) => writer.fault(finding));
		const breaks = require_changelog.linesOf(this.entries.filter((entry) => this.isBlocking(entry)), true).sort((a, b) => b.entries.length - a.entries.length).map((line) => writer.blocker(line));
		const first = breaks.length > 0 ? MOST_OPEN_FAULTS : faults.length;
		const blocks = [
			...faults.slice(0, first),
			...breaks.slice(0, MOST_OPEN),
			...faults.slice(first),
			...breaks.slice(MOST_OPEN)
		];
		const errors = this.faults.filter((finding) => finding.severity === "error" && !review.failing(finding));
		return [...openSections("What blocks the merge", blocks, "finding", 6), ...openSections("Errors that do not block it", errors.map((finding) => writer.fault(finding)), "finding", 2)];
	}
	loosenings() {
		const { loosened = [], silences } = this.review.report;
		const { writer } = this;
		const silenceLines = silences.flatMap((silence) => [`- ${writer.place(silence)} ${require_escape.codeSpan(require_url.clip(silence.rule, 200))}: ${require_escape.codeSpan(require_url.clip(silence.reason, 300))}`, ...(silence.hides ?? []).map((hidden) => `  - hides ${ICONS[hidden.severity]} ${writer.place(hidden)} ${require_changelog.sentence(hidden.message)}`)]);
		return [{
			blocks: loosened.map((words) => single(`- ${require_changelog.sentence(words)}`)),
			noun: "setting",
			weight: 3,
			wrap: titled("What this change loosens")
		}, {
			blocks: silenceLines.map(single),
			noun: "line",
			weight: 4,
			wrap: titled("Silences that this change adds")
		}];
	}
	outline(entries) {
		const style = {
			most: MOST_NAMED,
			heading: (title) => `**${title}**`,
			decorate: (line, words) => this.writer.change(line, words)
		};
		return [...require_url.groupBy(entries, ({ spec }) => spec)].flatMap(([spec, group]) => {
			const blocks = require_changelog.outlineBlocks(require_changelog.outlineOf(group), style);
			const heading = `\n##### ${require_escape.codeSpan(require_url.clip(spec, 300))}\n`;
			return this.review.report.specs.length > 1 ? [{
				text: heading,
				amount: 0
			}, ...blocks] : blocks;
		});
	}
	isProminent(entry) {
		return entry.level === "breaking" || require_tally.isAboutWholeOperations(entry) || entry.finding?.reason !== void 0;
	}
	changes() {
		const prominent = this.entries.filter((entry) => !this.isBlocking(entry) && this.isProminent(entry));
		const breaks = prominent.filter(({ finding }) => finding !== void 0);
		const operations = prominent.filter(({ finding }) => finding === void 0);
		return [...openSections("Breaking changes that pass", this.outline(breaks), "change", 4), ...openSections("Operations that come or go", this.outline(operations), "change", 2)];
	}
	fixes() {
		const { patches = [] } = this.options;
		const blocks = patches.map(({ title, patch }) => single(`${require_changelog.sentence(`Fix: ${title}`)}\n\n${require_escape.fenced("diff", patch)}`));
		const fold = folded(`${require_url.count(patches.length, "fix", "fixes")} that could not be suggested in the diff`);
		return {
			blocks,
			noun: "suggestion",
			weight: 2,
			separator: "\n\n",
			wrap: (list) => fold(this.review.report.counts.fixable > 0 ? `${list}\n\nRun \`oas-guard fix\` to apply them.` : list)
		};
	}
	foldedSections() {
		const rest = require_url.groupBy(this.entries.filter((entry) => !this.isBlocking(entry) && !this.isProminent(entry)), ({ level }) => level);
		const ofLevel = (level, title, weight) => {
			const entries = rest.get(level) ?? [];
			return {
				blocks: this.outline(entries),
				noun: "change",
				weight,
				wrap: folded(title(entries.length))
			};
		};
		const mild = this.faults.filter((finding) => finding.severity !== "error" && !this.review.failing(finding));
		const mildNoun = mild.every(({ severity }) => severity === "warning") ? "warning" : "other finding";
		return [
			ofLevel("may-break", (amount) => `${ICONS.warning} ${require_url.count(amount, "change")} that may break clients`, 3),
			{
				blocks: mild.map((finding) => this.writer.fault(finding)),
				noun: "finding",
				weight: WHAT_IS_LEFT,
				wrap: folded(`${ICONS.warning} ${require_url.count(mild.length, mildNoun)}`)
			},
			ofLevel("compatible", (amount) => require_url.count(amount, "compatible change"), 2),
			ofLevel("documentation", (amount) => require_url.count(amount, "edit") + " of the documentation", 1)
		];
	}
};
function toMarkdown(review, options = {}) {
	return new Comment(review, options).text;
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
	const windows = require_url.lazy(() => windowsOf(text));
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
const withLiteralBraces = (text) => text.replace(/[{}]/g, "$&$&");
const messageText = (text) => withLiteralBraces(require_escape.printable(text)).replace(/\]\(/g, "\\](");
const hasherOf = require_url.memoize(({ text, encoding }) => lineHasher(require_revisions.encode(text, encoding).toString("utf8")));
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
	const notes = [...report.notes, ...rest > 0 ? [`${require_url.count(rest, "finding")} left out. The JSON report has them all.`] : []];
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
				shortDescription: { text: require_url.clip(text, 1e3) },
				fullDescription: { text: require_url.clip(text, 1e3) },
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
			artifactLocation: { uri: require_url.isUrl(finding.file) ? finding.file : require_escape.encodePath(fromTop(require_conclude.realPathOf(finding, review))) },
			region: {
				startLine: finding.line,
				startColumn: finding.column,
				endLine: finding.endLine,
				endColumn: finding.endColumn
			}
		} }],
		partialFingerprints: fingerprintsOf(finding, review),
		suppressions: require_revisions.isSilenced(finding) ? [{
			kind: "inSource",
			justification: require_escape.printable(finding.reason ?? "")
		}] : void 0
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
	markdown: (review) => toMarkdown(review),
	html: (review) => require_page.toHtml(review)
};
const FORMAT_NAMES = Object.keys(FORMATS);
const FORMAT_WORDS = FORMAT_NAMES.map((name) => name === "text" ? "text (default)" : name);
const REPORT_FLAGS = {
	format: {
		value: "F",
		help: require_url.series(FORMAT_WORDS, "or")
	},
	output: {
		value: "FILE",
		help: "Write the report to FILE"
	}
};
const exitStatus = ({ report }) => report.verdict === "pass" ? 0 : 1;
function writeReport(terminal, output, text, read, outcome) {
	require_overwriting.requireFreeForReport(terminal.cwd, output, read);
	require_write.writeAtomically(new Map([[(0, node_path.resolve)(terminal.cwd, output), text]]));
	terminal.err(`${require_escape.printable(`${outcome}. The report is in ${require_url.quote(output)}`)}\n`);
}
function printer({ format = "text", output }, terminal, overrides = {}) {
	const name = require_arguments.choiceIn("--format", format, FORMAT_NAMES);
	const render = overrides[name] ?? FORMATS[name];
	const { cwd } = terminal;
	return (review) => {
		if (output === void 0) terminal.out(render(review, terminal));
		else writeReport(terminal, output, render(review, {
			cwd,
			colour: false
		}), review.filesRead(), require_summary.headline(review));
		return exitStatus(review);
	};
}
exports.REPORT_FLAGS = REPORT_FLAGS;
exports.exitStatus = exitStatus;
exports.printer = printer;
exports.toMarkdown = toMarkdown;
exports.writeReport = writeReport;
