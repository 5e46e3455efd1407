export const id = 395;
export const ids = [395];
export const modules = {

/***/ 72395:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  toHtml: () => (/* binding */ toHtml)
});

// UNUSED EXPORTS: toChangelogHtml

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/about.ts
var about = __webpack_require__(9618);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/phrase.ts
var phrase = __webpack_require__(65652);
// EXTERNAL MODULE: ./src/finding.ts
var finding = __webpack_require__(52018);
// EXTERNAL MODULE: ./src/report/changelog.ts
var changelog = __webpack_require__(77952);
// EXTERNAL MODULE: ./src/report/changes/entries.ts
var changes_entries = __webpack_require__(60108);
// EXTERNAL MODULE: ./src/report/changes/outline.ts
var outline = __webpack_require__(28914);
// EXTERNAL MODULE: ./src/report/changes/tally.ts
var tally = __webpack_require__(40442);
// EXTERNAL MODULE: ./src/report/release-words.ts
var release_words = __webpack_require__(97079);
// EXTERNAL MODULE: ./src/report/summary.ts
var summary = __webpack_require__(57994);
;// CONCATENATED MODULE: ./src/report/html/assets.ts
// The page's only style and script. Its content security policy allows these two by their hashes, and nothing else.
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
/** Filters the entries. Without scripts the form stays hidden, and every entry is there. */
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

// EXTERNAL MODULE: ./src/review/contract.ts + 1 modules
var contract = __webpack_require__(62438);
// EXTERNAL MODULE: ./src/report/changes/outline-markdown.ts
var outline_markdown = __webpack_require__(91086);
// EXTERNAL MODULE: ./src/report/witness.ts
var report_witness = __webpack_require__(12973);
// EXTERNAL MODULE: ./src/source/node.ts
var source_node = __webpack_require__(76685);
;// CONCATENATED MODULE: ./src/report/html/excerpt.ts


const MAX_LINES = 12;
const CONTEXT_LINES = 2;
const MAX_WIDTH = 400;
/** A line that is longer than this is likely a whole file of minified JSON. */
const MINIFIED_WIDTH = 5000;
const indentOf = (line) => line.search(/\S|$/);
/** The last line of the block that starts on a line. A list in YAML may be as deep as its key. */
function lastLineOfBlock(file, first) {
    const depth = indentOf(file.lineText(first));
    const isListItem = (text) => text.startsWith('- ', depth);
    const isInside = (text) => text.trim() === '' || indentOf(text) > depth || (isListItem(text) && !isListItem(file.lineText(first)));
    let last = first;
    while (last < first + MAX_LINES - 1 &&
        file.lineStart(last + 1) < file.text.length &&
        isInside(file.lineText(last + 1)))
        last++;
    while (last > first && file.lineText(last).trim() === '')
        last--;
    return last;
}
/** The block that starts on a line, with a few lines around it and without the indentation that all of them share. */
function excerptAt(file, line) {
    const last = lastLineOfBlock(file, line);
    const [from, to] = [Math.max(1, line - CONTEXT_LINES), last === line ? line + 1 : last];
    const numbers = Array.from({ length: to - from + 1 }, (_, index) => from + index).filter((number) => file.lineStart(number) < file.text.length);
    const shared = Math.min(...numbers
        .map((number) => file.lineText(number))
        .filter((text) => text.trim() !== '')
        .map(indentOf));
    const lines = numbers.map((number) => ({
        number,
        text: (0,phrase/* clip */.$Q)(file.lineText(number).slice(shared), MAX_WIDTH),
        isMarked: number >= line && number <= last,
    }));
    return { file: file.path, lines };
}
/** The text of a node. In a minified file it is printed anew, since its line says nothing. */
function excerptOf(node) {
    const line = (0,source_node/* lineOf */.cA)(node);
    const { file, key, value } = node;
    if (file.lineEnd(line) - file.lineStart(line) < MINIFIED_WIDTH)
        return excerptAt(file, line);
    const printed = `${typeof key === 'number' ? '' : `${JSON.stringify(key)}: `}${JSON.stringify(shallow(value, 3), undefined, 2)}`;
    const lines = printed
        .split('\n', MAX_LINES)
        .map((text) => ({ number: undefined, text: (0,phrase/* clip */.$Q)(text, MAX_WIDTH), isMarked: true }));
    return { file: file.path, lines };
}
/** The first members of a value, down to a depth. */
function shallow(value, depth) {
    if (typeof value !== 'object' || value === null)
        return value;
    if (depth === 0)
        return '…';
    const members = Object.entries(value)
        .slice(0, MAX_LINES)
        .map(([key, inner]) => [key, shallow(inner, depth - 1)]);
    return Array.isArray(value) ? members.map(([, inner]) => inner) : Object.fromEntries(members);
}

// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
;// CONCATENATED MODULE: ./src/report/html/markup.ts

/** Text that is known to be safe as HTML. Anything else that goes into `markup` is escaped. */
class Markup {
    constructor(text) {
        this.text = text;
    }
}
function textOf(part) {
    if (part === undefined || part === false)
        return '';
    if (part instanceof Markup)
        return part.text;
    if (typeof part === 'object')
        return part.map(({ text }) => text).join('');
    return (0,report_escape/* printable */.g$)(String(part)).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}
/** A template whose values stay text, in an element and in a quoted attribute alike. */
function markup_markup(strings, ...parts) {
    return new Markup(strings.map((text, index) => text + textOf(parts[index])).join(''));
}
/** A sentence with its quoted parts as code. */
function prose(sentence) {
    const pieces = sentence.split(/(?<=^|[\s(])'(.*?)'(?=$|[\s.,;:?)])/);
    return pieces.map((piece, index) => (index % 2 === 0 ? markup_markup `${piece}` : markup_markup `<code>${piece}</code>`));
}

;// CONCATENATED MODULE: ./src/report/html/items.ts








const LEVEL_NAMES = {
    error: 'Error',
    breaking: 'Breaking',
    'may-break': 'May break',
    warning: 'Warning',
    info: 'Info',
    compatible: 'Compatible',
    documentation: 'Documentation',
};
/** How many of the operations that a change reaches are named, and for how many of its places the source is shown. */
const MOST_OPERATIONS = 200;
const MOST_SOURCES = 5;
const MOST_IN_SUMMARY = 5;
function figure(side, title, { lines }) {
    const rows = lines.map(({ number, text, isMarked }) => isMarked ? markup_markup `<mark><i>${number}</i>${text}</mark>` : markup_markup `<span><i>${number}</i>${text}</span>`);
    return markup_markup `<figure class="${side}"><figcaption>${title}</figcaption><pre>${rows}</pre></figure>`;
}
const absent = (title, words) => markup_markup `<figure><figcaption>${title}</figcaption><p class="dim">&nbsp;${words}</p></figure>`;
function sidesOf({ change: { action }, old, node }, namesFiles) {
    const side = (name, title, excerpt) => figure(name, namesFiles ? `${title}: ${excerpt.file}` : title, excerpt);
    const was = action === 'added' ? undefined : old();
    const before = was ? side('old', 'Before', excerptOf(was)) : absent('Before', 'Not there');
    const after = action === 'removed' ? absent('After', 'Removed') : side('new', 'After', excerptOf(node));
    return markup_markup `<div class="sides">${before}${after}</div>`;
}
/** Writes the findings and the changes of one page, and keeps what its filter must offer. */
class items_ItemWriter {
    /** `forClients` leaves out rules, hints and places, as a changelog does. */
    constructor(forClients) {
        this.forClients = forClients;
        this.levels = new Map();
        /** Each tag with the number by which items name it. */
        this.tags = new Map();
        this.sources = new Map();
    }
    /** Prints the source of as many entries as fit in `room` bytes, in their order. */
    addSources(lines, room) {
        let used = 0;
        for (let place = 0; place < MOST_SOURCES; place++) {
            for (const entry of lines.flatMap(({ entries }) => entries[place] ?? [])) {
                if (used > room)
                    return;
                const sides = sidesOf(entry, !this.forClients);
                used += Buffer.byteLength(sides.text);
                this.sources.set(entry, sides);
            }
        }
    }
    fault(finding, review, showsSource) {
        const { severity, message, hint, file, line, rule, link, fingerprint } = finding;
        const source = showsSource ? review.origins.get(fingerprint)?.source : undefined;
        const body = markup_markup `${hint !== undefined && markup_markup `<p>${prose(hint)}</p>`}<p class="dim">${file}:${line} · ${rule}${link !== undefined && markup_markup ` · <a href="${link}" rel="noreferrer">specification</a>`}</p>${source && figure('fault', file, excerptAt(source, line))}`;
        return this.item(severity, [], prose(message), body);
    }
    change(line, review) {
        const { first, entries, subjects, operations } = line;
        const what = (0,outline_markdown/* withQuotedOperations */.fK)(line);
        const paragraphs = [
            subjects.length > MOST_IN_SUMMARY && markup_markup `<p>${prose(`They are ${(0,phrase/* series */.Ul)(subjects, 'and', Infinity)}.`)}</p>`,
            first.further.length > 0 && markup_markup `<p>${prose(`Also, ${(0,phrase/* series */.Ul)(first.further, 'and', 50)}.`)}</p>`,
            operations.length > 1 &&
                markup_markup `<p>It reaches ${(0,phrase/* series */.Ul)(operations.map(({ label }) => label), 'and', MOST_OPERATIONS)}.</p>`,
            first.finding && this.breakDetails(first, first.finding, review),
            !this.forClients && markup_markup `<p class="dim">${placesOf(entries)}${first.finding && ` · ${first.finding.rule}`}</p>`,
        ].filter((paragraph) => paragraph !== false && paragraph !== undefined);
        const sources = entries.flatMap((entry) => this.sources.get(entry) ?? []);
        const leftOut = sources.length === 0 && markup_markup `<p class="dim">The source is left out, to keep this file small.</p>`;
        const tags = operations.flatMap(({ tag }) => tag ?? []);
        return this.item(first.level, tags, prose(subjects.length > 0 ? `${what}: ${(0,phrase/* series */.Ul)(subjects, 'and', MOST_IN_SUMMARY)}` : what), markup_markup `${paragraphs}${sources}${leftOut}`);
    }
    breakDetails({ further }, finding, review) {
        const { hint = '', operations = [] } = finding;
        const words = (0,report_witness/* witnessWords */.T)(finding, review);
        const witness = words && markup_markup `<p>Witness: ${prose(words.lead)}: <code>${words.value}</code></p>`;
        if (this.forClients)
            return markup_markup `${witness}${finding.passedBy === 'acceptance' && markup_markup `<p>Reason: ${finding.reason}</p>`}`;
        return markup_markup `${witness}<p>${prose((0,release_words/* passWords */.p)(finding) ?? hint.slice((0,contract/* reachWords */.N)(operations, further).length))}</p>`;
    }
    item(level, tags, summary, body) {
        this.levels.set(level, (this.levels.get(level) ?? 0) + 1);
        const numbers = [...new Set(tags)].map((tag) => (0,collections/* getOrInsert */.Po)(this.tags, tag, () => this.tags.size + 1));
        return markup_markup `<details data-level="${level}" data-tags="${numbers.join(' ')}"><summary><span class="level">${LEVEL_NAMES[level]}</span> ${summary}</summary><div>${body}</div></details>\n`;
    }
}
function placesOf(entries) {
    return (0,phrase/* series */.Ul)([...new Set(entries.map(({ file, line }) => `${file}:${line}`))], 'and', 20);
}

;// CONCATENATED MODULE: ./src/report/html/page.ts














/** The bytes that the source of the changes may take, so that a very large change still opens at once. */
const ROOM_FOR_SOURCES = 2_500_000;
const MOST_FAULTS_WITH_SOURCE = 1000;
const hashOf = (text) => `'sha256-${(0,external_node_crypto_.createHash)('sha256').update(text).digest('base64')}'`;
const gravestFirst = (lines) => lines.toSorted((a, b) => changes_entries/* ENTRY_LEVELS */.lr.indexOf(a.first.level) - changes_entries/* ENTRY_LEVELS */.lr.indexOf(b.first.level));
function linesIn({ general, tags }) {
    return [...general, ...tags.flatMap(({ groups }) => groups)].flatMap(({ lines }) => lines);
}
/** The operations that a group reaches: one with its summary, or several by their number. */
function groupHeading({ operations }) {
    const [first] = operations;
    if (!first)
        return undefined;
    if (operations.length === 1)
        return markup_markup `<h4><code>${first.label}</code> <span class="dim">${first.summary}</span></h4>`;
    return markup_markup `<h4><code>${first.label}</code> <span class="dim">and ${(0,phrase/* count */.U9)(operations.length - 1, 'more operation')}</span></h4>`;
}
function outlineMarkup({ general, tags }, review, writer) {
    const groupMarkup = (group) => markup_markup `<div data-group>${groupHeading(group)}\n${gravestFirst(group.lines).map((line) => writer.change(line, review))}</div>`;
    const section = (title, groups) => markup_markup `<section data-group><h3>${title}</h3>\n${groups.map(groupMarkup)}</section>\n`;
    const untagged = tags.length > 1 ? 'Without a tag' : 'Operations';
    const ofAll = general.length > 0 && section('Across the API', general);
    return markup_markup `${ofAll}${tags.map(({ tag, groups }) => section(tag ?? untagged, groups))}`;
}
function tallyMarkup(entries) {
    const items = Object.entries((0,tally/* tallyOf */.sv)(entries)).map(([state, amount]) => markup_markup `<li><b>${amount}</b> ${state}</li>`);
    return markup_markup `<ul class="tally" aria-label="Operations"><li class="dim">Operations</li>${items}</ul>`;
}
/** The filter is hidden until the script shows it. */
function filterMarkup({ levels, tags }) {
    if (levels.size === 0)
        return undefined;
    const boxes = Object.keys(LEVEL_NAMES)
        .filter((level) => levels.has(level))
        .map((level) => markup_markup `<label><input type="checkbox" name="level" value="${level}" checked> ${LEVEL_NAMES[level]}</label>`);
    const options = [...tags]
        .sort(([a], [b]) => (0,collections/* compareText */.n6)(a.toLowerCase(), b.toLowerCase()))
        .map(([tag, number]) => markup_markup `<option value="${number}">${tag}</option>`);
    const byTag = options.length > 0 &&
        markup_markup `<label>Tag <select name="tag"><option value="">All</option>${options}</select></label>`;
    return markup_markup `<form role="search" hidden><fieldset><legend>Level</legend>${boxes}</fieldset>${byTag}<label>Text <input type="search" name="text"></label><output class="dim" aria-live="polite"></output></form>`;
}
function page(title, header, writer, main) {
    const policy = `default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}; img-src data:; base-uri 'none'; form-action 'none'`;
    return markup_markup `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="generator" content="oas-guard ${about/* VERSION */.xv}">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<header>${header}</header>
${filterMarkup(writer)}
<main>
${main}</main>
<script>${new Markup(SCRIPT)}</script>
</body>
</html>
`.text;
}
const notesMarkup = (notes) => notes.map((note) => markup_markup `<p class="note">${prose(note)}</p>`);
function faultsMarkup(review, writer) {
    const { report, details } = review;
    const faults = (0,finding/* errorsFirst */.wz)(report.findings.filter(({ change }) => !change || !details.has(change)));
    const items = faults.map((finding, index) => writer.fault(finding, review, index < MOST_FAULTS_WITH_SOURCE));
    return items.length === 0 ? undefined : markup_markup `<section data-group><h2>Findings</h2>\n${items}</section>\n`;
}
/** A review as one page that needs no other file and makes no request. */
function toHtml(review) {
    const { verdict, notes, loosened = [], silences, specs } = review.report;
    const writer = new items_ItemWriter(false);
    const entries = (0,changes_entries/* entriesOf */.Mc)(review);
    const outlines = [...(0,collections/* groupBy */.$z)(entries, ({ spec }) => spec)].map(([spec, group]) => ({
        spec,
        outline: (0,outline/* outlineOf */.W)(group),
    }));
    writer.addSources(gravestFirst(outlines.flatMap(({ outline }) => linesIn(outline))), ROOM_FOR_SOURCES);
    const faults = faultsMarkup(review, writer);
    const changes = outlines.map(({ spec, outline }) => markup_markup `<section data-group><h2>Changes${specs.length > 1 && ` in ${spec}`}</h2>\n${outlineMarkup(outline, review, writer)}</section>\n`);
    const remarks = [
        ...(0,release_words/* versionWords */.W)(review.report),
        ...notes,
        ...loosened.map((words) => `This change loosens the settings: ${words}.`),
        ...silences.map(({ rule, file, line, reason }) => `This change silences '${rule}' at ${file}:${line}: ${reason}`),
    ];
    const header = markup_markup `<h1 class="${verdict}">${(0,summary/* headline */.Pl)(review)}</h1><p>${prose((0,summary/* countWords */.rj)(review).join(' · '))}</p>${entries.length > 0 && tallyMarkup(entries)}${notesMarkup(remarks)}`;
    return page((0,summary/* headline */.Pl)(review), header, writer, markup_markup `${faults}${changes}`);
}
/** A changelog as such a page. */
function toChangelogHtml(releases) {
    const writer = new ItemWriter(true);
    const outlined = releases.map((release) => {
        const entries = release.review ? entriesOf(release.review) : [];
        return { release, entries, outline: outlineOf(entries) };
    });
    writer.addSources(gravestFirst(outlined.flatMap(({ outline }) => linesIn(outline))), ROOM_FOR_SOURCES);
    const sections = outlined.map(({ release, entries, outline }) => {
        const changes = release.review && markup `<p>${overviewOf(entries)}</p>${outlineMarkup(outline, release.review, writer)}`;
        return markup `<section data-group><h2>${releaseTitle(release)}</h2>${notesMarkup([...caveatsOf(release), ...(release.review ? versionWords(release.review.report) : [])])}${changes}</section>\n`;
    });
    return page('Changelog', markup `<h1>Changelog</h1>`, writer, markup `${sections}`);
}


/***/ })

};
