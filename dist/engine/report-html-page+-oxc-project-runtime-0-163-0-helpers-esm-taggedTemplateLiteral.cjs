const require__lazy_node_crypto = require("./lazy-node-crypto.cjs");
const require_about = require("./about.cjs");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_changelog = require("./report-changes-outline.cjs");
const require_tally = require("./report-changes-tally.cjs");
const require_release_words = require("./report-release-words.cjs");
const require_summary = require("./report-summary.cjs");
const require_local = require("./review+semver.cjs");
const require_witness = require("./report-witness.cjs");
const require_escape = require("./report-escape.cjs");
// build/report/html/assets.js
const STYLE = `
:root { color-scheme: light dark; --text: #1f2328; --dim: #59636e; --page: #fff; --panel: #f6f8fa; --line: #d1d9e0;
  --breaking: #b3202c; --may-break: #8a5a00; --compatible: #1a7f37; --documentation: #0a5bc4; --old: #ffebe9; --new: #dafbe1; }
@media (prefers-color-scheme: dark) {
  :root { --text: #e6edf3; --dim: #9da7b3; --page: #0d1117; --panel: #161b22; --line: #3d444d;
    --breaking: #ff8a82; --may-break: #e3b341; --compatible: #56d364; --documentation: #79b8ff; --old: #3c1c1f; --new: #14301d; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { max-width: 72rem; margin: 0 auto; padding: 1rem; background: var(--page); color: var(--text); font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 1.6rem; margin: 0.5rem 0; }
h2 { font-size: 1.3rem; margin: 2rem 0 0.5rem; border-bottom: 1px solid var(--line); }
h3 { font-size: 1.1rem; margin: 1.5rem 0 0.25rem; }
h4 { font-size: 1rem; margin: 1rem 0 0.25rem; font-weight: 400; }
h4 code { font-weight: 600; }
code, pre { font: 0.875em/1.5 ui-monospace, Menlo, Consolas, monospace; }
code { padding: 0.1em 0.3em; border-radius: 4px; background: var(--panel); }
a { color: var(--documentation); }
:focus-visible { outline: 2px solid var(--documentation); outline-offset: 2px; }
.dim { color: var(--dim); }
.note { margin: 0.5rem 0; padding-left: 0.75rem; border-left: 3px solid var(--line); color: var(--dim); }
.tally { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.5rem; margin: 0.75rem 0; padding: 0; list-style: none; }
.tally li + li { padding: 0.25rem 0.75rem; border: 1px solid var(--line); border-radius: 6px; }
.tally b { font-size: 1.25rem; }
form { display: flex; flex-wrap: wrap; gap: 0.5rem 1rem; align-items: center; margin: 1rem 0; padding: 0.75rem; border-radius: 6px; background: var(--panel); }
fieldset { display: flex; flex-wrap: wrap; gap: 0.25rem 1rem; margin: 0; padding: 0; border: 0; }
legend { float: left; padding: 0; }
label { max-width: 100%; }
input, select { max-width: 100%; font: inherit; }
details { border-top: 1px solid var(--line); }
h2 + details { border-top: 0; }
summary { padding: 0.35rem 0; cursor: pointer; }
details > div { padding: 0 0 0.75rem 1rem; }
details p { margin: 0.25rem 0; }
section section { content-visibility: auto; contain-intrinsic-size: auto 20rem; padding: 0 4px; }
.level { font-size: 0.8rem; font-weight: 600; white-space: nowrap; }
[data-level='breaking'] .level, [data-level='error'] .level, .fail { color: var(--breaking); }
[data-level='may-break'] .level, [data-level='warning'] .level { color: var(--may-break); }
[data-level='compatible'] .level, .pass { color: var(--compatible); }
[data-level='documentation'] .level, [data-level='info'] .level { color: var(--documentation); }
.sides { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr)); gap: 0.5rem; margin-top: 0.5rem; }
figure { margin: 0; border: 1px solid var(--line); border-radius: 6px; overflow: hidden; }
figcaption { padding: 0.2rem 0.5rem; background: var(--panel); color: var(--dim); font-size: 0.8rem; }
pre { margin: 0; padding: 0.25rem 0; white-space: pre-wrap; }
pre > * { display: block; padding: 0 0.5rem 0 4rem; text-indent: -3.5rem; color: inherit; background: none; }
pre i { display: inline-block; width: 3.5rem; text-indent: 0; color: var(--dim); font-style: normal; user-select: none; }
.old mark { background: var(--old); }
.new mark { background: var(--new); }
.fault mark { background: var(--panel); }
`;
const SCRIPT = `
const form = document.querySelector('form');
const entries = [...document.querySelectorAll('details')];
const groups = [...document.querySelectorAll('[data-group]')];
const texts = new Map();

function textOf(entry) {
  if (!texts.has(entry)) {
    const heading = entry.parentElement.querySelector('h4');
    const parts = [heading, ...entry.querySelectorAll('summary, p')];
    texts.set(entry, parts.map((part) => part?.textContent ?? '').join(' ').toLowerCase());
  }
  return texts.get(entry);
}

function filter() {
  const values = new FormData(form);
  const levels = values.getAll('level');
  const tag = values.get('tag');
  const words = values.get('text').toLowerCase().split(' ').filter(Boolean);
  for (const entry of entries) {
    const hasTag = !tag || entry.dataset.tags.split(' ').includes(tag);
    entry.hidden = !(levels.includes(entry.dataset.level) && hasTag && words.every((word) => textOf(entry).includes(word)));
  }
  const isFiltered = entries.some((entry) => entry.hidden);
  for (const group of groups) group.hidden = isFiltered && !group.querySelector('details:not([hidden])');
  form.querySelector('output').textContent = entries.filter((entry) => !entry.hidden).length + ' of ' + entries.length + ' shown';
}

if (form) {
  form.hidden = false;
  form.addEventListener('input', filter);
  form.addEventListener('submit', (event) => event.preventDefault());
  filter();
}
`;
// build/report/html/excerpt.js
const MAX_LINES = 12;
const CONTEXT_LINES = 2;
const MAX_WIDTH = 400;
const MINIFIED_WIDTH = 5e3;
const indentOf = (line) => line.search(/\S|$/);
function lastLineOfBlock(file, first) {
	const depth = indentOf(file.lineText(first));
	const isListItem = (text) => text.startsWith("- ", depth);
	const isInside = (text) => text.trim() === "" || indentOf(text) > depth || isListItem(text) && !isListItem(file.lineText(first));
	let last = first;
	while (last < first + MAX_LINES - 1 && file.lineStart(last + 1) < file.text.length && isInside(file.lineText(last + 1))) last++;
	while (last > first && file.lineText(last).trim() === "") last--;
	return last;
}
function excerptAt(file, line) {
	const last = lastLineOfBlock(file, line);
	const [from, to] = [Math.max(1, line - CONTEXT_LINES), last === line ? line + 1 : last];
	const numbers = Array.from({ length: to - from + 1 }, (_, index) => from + index).filter((number) => file.lineStart(number) < file.text.length);
	const shared = Math.min(...numbers.map((number) => file.lineText(number)).filter((text) => text.trim() !== "").map(indentOf));
	const lines = numbers.map((number) => ({
		number,
		text: require_url.clip(file.lineText(number).slice(shared), MAX_WIDTH),
		isMarked: number >= line && number <= last
	}));
	return {
		file: file.path,
		lines
	};
}
function excerptOf(node) {
	const line = require_revisions.lineOf(node);
	const { file, key, value } = node;
	if (file.lineEnd(line) - file.lineStart(line) < MINIFIED_WIDTH) return excerptAt(file, line);
	const lines = `${typeof key === "number" ? "" : `${JSON.stringify(key)}: `}${JSON.stringify(shallow(value, 3), void 0, 2)}`.split("\n", MAX_LINES).map((text) => ({
		number: void 0,
		text: require_url.clip(text, MAX_WIDTH),
		isMarked: true
	}));
	return {
		file: file.path,
		lines
	};
}
function shallow(value, depth) {
	if (typeof value !== "object" || value === null) return value;
	if (depth === 0) return "…";
	const members = Object.entries(value).slice(0, MAX_LINES).map(([key, inner]) => [key, shallow(inner, depth - 1)]);
	return Array.isArray(value) ? members.map(([, inner]) => inner) : Object.fromEntries(members);
}
// build/report/html/markup.js
var Markup = class {
	constructor(text) {
		this.text = text;
	}
};
function textOf(part) {
	if (part === void 0 || part === false) return "";
	if (part instanceof Markup) return part.text;
	if (typeof part === "object") return part.map(({ text }) => text).join("");
	return require_escape.printable(String(part)).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}
function markup(strings, ...parts) {
	return new Markup(strings.map((text, index) => text + textOf(parts[index])).join(""));
}
function prose(sentence) {
	return sentence.split(/(?<=^|[\s(])'(.*?)'(?=$|[\s.,;:?)])/).map((piece, index) => index % 2 === 0 ? markup`${piece}` : markup`<code>${piece}</code>`);
}
// build/report/html/items.js
const LEVEL_NAMES = {
	error: "Error",
	breaking: "Breaking",
	"may-break": "May break",
	warning: "Warning",
	info: "Info",
	compatible: "Compatible",
	documentation: "Documentation"
};
const MOST_OPERATIONS = 200;
const MOST_SOURCES = 5;
const MOST_IN_SUMMARY = 5;
function figure(side, title, { lines }) {
	return markup`<figure class="${side}"><figcaption>${title}</figcaption><pre>${lines.map(({ number, text, isMarked }) => isMarked ? markup`<mark><i>${number}</i>${text}</mark>` : markup`<span><i>${number}</i>${text}</span>`)}</pre></figure>`;
}
const absent = (title, words) => markup`<figure><figcaption>${title}</figcaption><p class="dim">&nbsp;${words}</p></figure>`;
function sidesOf({ change: { action }, old, node }, namesFiles) {
	const side = (name, title, excerpt) => figure(name, namesFiles ? `${title}: ${excerpt.file}` : title, excerpt);
	const was = action === "added" ? void 0 : old();
	return markup`<div class="sides">${was ? side("old", "Before", excerptOf(was)) : absent("Before", "Not there")}${action === "removed" ? absent("After", "Removed") : side("new", "After", excerptOf(node))}</div>`;
}
var ItemWriter = class {
	constructor(forClients) {
		this.forClients = forClients;
		this.levels = new Map();
		this.tags = new Map();
		this.sources = new Map();
	}
	addSources(lines, room) {
		let used = 0;
		for (let place = 0; place < MOST_SOURCES; place++) for (const entry of lines.flatMap(({ entries }) => entries[place] ?? [])) {
			if (used > room) return;
			const sides = sidesOf(entry, !this.forClients);
			used += Buffer.byteLength(sides.text);
			this.sources.set(entry, sides);
		}
	}
	fault(finding, review, showsSource) {
		const { severity, message, hint, file, line, rule, link, fingerprint } = finding;
		const source = showsSource ? review.origins.get(fingerprint)?.source : void 0;
		const body = markup`${hint !== void 0 && markup`<p>${prose(hint)}</p>`}<p class="dim">${file}:${line} · ${rule}${link !== void 0 && markup` · <a href="${link}" rel="noreferrer">specification</a>`}</p>${source && figure("fault", file, excerptAt(source, line))}`;
		return this.item(severity, [], prose(message), body);
	}
	change(line, review) {
		const { first, entries, subjects, operations } = line;
		const what = require_changelog.withQuotedOperations(line);
		const paragraphs = [
			subjects.length > MOST_IN_SUMMARY && markup`<p>${prose(`They are ${require_url.series(subjects, "and", 1e400)}.`)}</p>`,
			first.further.length > 0 && markup`<p>${prose(`Also, ${require_url.series(first.further, "and", 50)}.`)}</p>`,
			operations.length > 1 && markup`<p>It reaches ${require_url.series(operations.map(({ label }) => label), "and", MOST_OPERATIONS)}.</p>`,
			first.finding && this.breakDetails(first, first.finding, review),
			!this.forClients && markup`<p class="dim">${placesOf(entries)}${first.finding && ` · ${first.finding.rule}`}</p>`
		].filter((paragraph) => paragraph !== false && paragraph !== void 0);
		const sources = entries.flatMap((entry) => this.sources.get(entry) ?? []);
		const leftOut = sources.length === 0 && markup`<p class="dim">The source is left out, to keep this file small.</p>`;
		const tags = operations.flatMap(({ tag }) => tag ?? []);
		return this.item(first.level, tags, prose(subjects.length > 0 ? `${what}: ${require_url.series(subjects, "and", MOST_IN_SUMMARY)}` : what), markup`${paragraphs}${sources}${leftOut}`);
	}
	breakDetails({ further }, finding, review) {
		const { hint = "", operations = [] } = finding;
		const words = require_witness.witnessWords(finding, review);
		const witness = words && markup`<p>Witness: ${prose(words.lead)}: <code>${words.value}</code></p>`;
		if (this.forClients) return markup`${witness}${finding.passedBy === "acceptance" && markup`<p>Reason: ${finding.reason}</p>`}`;
		return markup`${witness}<p>${prose(require_release_words.passWords(finding) ?? hint.slice(require_local.reachWords(operations, further).length))}</p>`;
	}
	item(level, tags, summary, body) {
		this.levels.set(level, (this.levels.get(level) ?? 0) + 1);
		return markup`<details data-level="${level}" data-tags="${[...new Set(tags)].map((tag) => require_url.getOrInsert(this.tags, tag, () => this.tags.size + 1)).join(" ")}"><summary><span class="level">${LEVEL_NAMES[level]}</span> ${summary}</summary><div>${body}</div></details>\n`;
	}
};
function placesOf(entries) {
	return require_url.series([...new Set(entries.map(({ file, line }) => `${file}:${line}`))], "and", 20);
}
// \0@oxc-project+runtime@0.163.0/helpers/esm/taggedTemplateLiteral.js
function _taggedTemplateLiteral(e, t) {
	return t || (t = e.slice(0)), Object.freeze(Object.defineProperties(e, { raw: { value: Object.freeze(t) } }));
}
// build/report/html/page.js
var _templateObject;
const ROOM_FOR_SOURCES = 25e5;
const MOST_FAULTS_WITH_SOURCE = 1e3;
const hashOf = (text) => `'sha256-${require__lazy_node_crypto.createHash("sha256").update(text).digest("base64")}'`;
const gravestFirst = (lines) => lines.toSorted((a, b) => require_tally.ENTRY_LEVELS.indexOf(a.first.level) - require_tally.ENTRY_LEVELS.indexOf(b.first.level));
function linesIn({ general, tags }) {
	return [...general, ...tags.flatMap(({ groups }) => groups)].flatMap(({ lines }) => lines);
}
function groupHeading({ operations }) {
	const [first] = operations;
	if (!first) return void 0;
	if (operations.length === 1) return markup`<h4><code>${first.label}</code> <span class="dim">${first.summary}</span></h4>`;
	return markup`<h4><code>${first.label}</code> <span class="dim">and ${require_url.count(operations.length - 1, "more operation")}</span></h4>`;
}
function outlineMarkup({ general, tags }, review, writer) {
	const groupMarkup = (group) => markup`<div data-group>${groupHeading(group)}\n${gravestFirst(group.lines).map((line) => writer.change(line, review))}</div>`;
	const section = (title, groups) => markup`<section data-group><h3>${title}</h3>\n${groups.map(groupMarkup)}</section>\n`;
	const untagged = tags.length > 1 ? "Without a tag" : "Operations";
	return markup`${general.length > 0 && section("Across the API", general)}${tags.map(({ tag, groups }) => section(tag ?? untagged, groups))}`;
}
function tallyMarkup(entries) {
	return markup`<ul class="tally" aria-label="Operations"><li class="dim">Operations</li>${Object.entries(require_tally.tallyOf(entries)).map(([state, amount]) => markup`<li><b>${amount}</b> ${state}</li>`)}</ul>`;
}
function filterMarkup({ levels, tags }) {
	if (levels.size === 0) return void 0;
	const boxes = Object.keys(LEVEL_NAMES).filter((level) => levels.has(level)).map((level) => markup`<label><input type="checkbox" name="level" value="${level}" checked> ${LEVEL_NAMES[level]}</label>`);
	const options = [...tags].sort(([a], [b]) => require_url.compareText(a.toLowerCase(), b.toLowerCase())).map(([tag, number]) => markup`<option value="${number}">${tag}</option>`);
	return markup`<form role="search" hidden><fieldset><legend>Level</legend>${boxes}</fieldset>${options.length > 0 && markup`<label>Tag <select name="tag"><option value="">All</option>${options}</select></label>`}<label>Text <input type="search" name="text"></label><output class="dim" aria-live="polite"></output></form>`;
}
function page(title, header, writer, main) {
	const policy = `default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}; img-src data:; base-uri 'none'; form-action 'none'`;
	return markup(_templateObject || (_templateObject = _taggedTemplateLiteral([
		"<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<meta http-equiv=\"Content-Security-Policy\" content=\"",
		"\">\n<meta name=\"generator\" content=\"oas-guard ",
		"\">\n<link rel=\"icon\" href=\"data:,\">\n<title>",
		"</title>\n<style>",
		"</style>\n</head>\n<body>\n<header>",
		"</header>\n",
		"\n<main>\n",
		"</main>\n<script>",
		"<\/script>\n</body>\n</html>\n"
	])), policy, require_about.VERSION, title, new Markup(STYLE), header, filterMarkup(writer), main, new Markup(SCRIPT)).text;
}
const notesMarkup = (notes) => notes.map((note) => markup`<p class="note">${prose(note)}</p>`);
function faultsMarkup(review, writer) {
	const { report, details } = review;
	const items = require_revisions.errorsFirst(report.findings.filter(({ change }) => !change || !details.has(change))).map((finding, index) => writer.fault(finding, review, index < MOST_FAULTS_WITH_SOURCE));
	return items.length === 0 ? void 0 : markup`<section data-group><h2>Findings</h2>\n${items}</section>\n`;
}
function toHtml(review) {
	const { verdict, notes, loosened = [], silences, specs } = review.report;
	const writer = new ItemWriter(false);
	const entries = require_tally.entriesOf(review);
	const outlines = [...require_url.groupBy(entries, ({ spec }) => spec)].map(([spec, group]) => ({
		spec,
		outline: require_changelog.outlineOf(group)
	}));
	writer.addSources(gravestFirst(outlines.flatMap(({ outline }) => linesIn(outline))), ROOM_FOR_SOURCES);
	const faults = faultsMarkup(review, writer);
	const changes = outlines.map(({ spec, outline }) => markup`<section data-group><h2>Changes${specs.length > 1 && ` in ${spec}`}</h2>\n${outlineMarkup(outline, review, writer)}</section>\n`);
	const remarks = [
		...require_release_words.versionWords(review.report),
		...notes,
		...loosened.map((words) => `This change loosens the settings: ${words}.`),
		...silences.map(({ rule, file, line, reason }) => `This change silences '${rule}' at ${file}:${line}: ${reason}`)
	];
	const header = markup`<h1 class="${verdict}">${require_summary.headline(review)}</h1><p>${prose(require_summary.countWords(review).join(" · "))}</p>${entries.length > 0 && tallyMarkup(entries)}${notesMarkup(remarks)}`;
	return page(require_summary.headline(review), header, writer, markup`${faults}${changes}`);
}
function toChangelogHtml(releases) {
	const writer = new ItemWriter(true);
	const outlined = releases.map((release) => {
		const entries = release.review ? require_tally.entriesOf(release.review) : [];
		return {
			release,
			entries,
			outline: require_changelog.outlineOf(entries)
		};
	});
	writer.addSources(gravestFirst(outlined.flatMap(({ outline }) => linesIn(outline))), ROOM_FOR_SOURCES);
	const sections = outlined.map(({ release, entries, outline }) => {
		const changes = release.review && markup`<p>${require_changelog.overviewOf(entries)}</p>${outlineMarkup(outline, release.review, writer)}`;
		return markup`<section data-group><h2>${require_changelog.releaseTitle(release)}</h2>${notesMarkup([...require_changelog.caveatsOf(release), ...release.review ? require_release_words.versionWords(release.review.report) : []])}${changes}</section>\n`;
	});
	return page("Changelog", markup`<h1>Changelog</h1>`, writer, markup`${sections}`);
}
exports.toChangelogHtml = toChangelogHtml;
exports.toHtml = toHtml;
