import { createHash } from 'node:crypto';
import { VERSION } from '../../about.js';
import { compareText, groupBy } from '../../base/collections.js';
import { count } from '../../base/phrase.js';
import { errorsFirst } from '../../finding.js';
import type { Review } from '../../review/conclude.js';
import type { ReviewedRelease } from '../../review/releases.js';
import { caveatsOf, overviewOf, releaseTitle } from '../changelog.js';
import { ENTRY_LEVELS, type Entry, entriesOf } from '../changes/entries.js';
import { type Group, type Line, type Outline, outlineOf } from '../changes/outline.js';
import { tallyOf } from '../changes/tally.js';
import { versionWords } from '../release-words.js';
import { countWords, headline } from '../summary.js';
import { SCRIPT, STYLE } from './assets.js';
import { type ItemLevel, ItemWriter, LEVEL_NAMES } from './items.js';
import { Markup, markup, prose } from './markup.js';

/** The bytes that the source of the changes may take, so that a very large change still opens at once. */
const ROOM_FOR_SOURCES = 2_500_000;
const MOST_FAULTS_WITH_SOURCE = 1000;

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
const gravestFirst = (lines: readonly Line[]): Line[] =>
  lines.toSorted((a, b) => ENTRY_LEVELS.indexOf(a.first.level) - ENTRY_LEVELS.indexOf(b.first.level));

function linesIn({ general, tags }: Outline): Line[] {
  return [...general, ...tags.flatMap(({ groups }) => groups)].flatMap(({ lines }) => lines);
}

/** The operations that a group reaches: one with its summary, or several by their number. */
function groupHeading({ operations }: Group): Markup | undefined {
  const [first] = operations;
  if (!first) return undefined;
  if (operations.length === 1)
    return markup`<h4><code>${first.label}</code> <span class="dim">${first.summary}</span></h4>`;
  return markup`<h4><code>${first.label}</code> <span class="dim">and ${count(operations.length - 1, 'more operation')}</span></h4>`;
}

function outlineMarkup({ general, tags }: Outline, review: Review, writer: ItemWriter): Markup {
  const groupMarkup = (group: Group): Markup =>
    markup`<div data-group>${groupHeading(group)}\n${gravestFirst(group.lines).map((line) => writer.change(line, review))}</div>`;
  const section = (title: string, groups: readonly Group[]): Markup =>
    markup`<section data-group><h3>${title}</h3>\n${groups.map(groupMarkup)}</section>\n`;
  const untagged = tags.length > 1 ? 'Without a tag' : 'Operations';
  const ofAll = general.length > 0 && section('Across the API', general);
  return markup`${ofAll}${tags.map(({ tag, groups }) => section(tag ?? untagged, groups))}`;
}

function tallyMarkup(entries: readonly Entry[]): Markup {
  const items = Object.entries(tallyOf(entries)).map(([state, amount]) => markup`<li><b>${amount}</b> ${state}</li>`);
  return markup`<ul class="tally" aria-label="Operations"><li class="dim">Operations</li>${items}</ul>`;
}

/** The filter is hidden until the script shows it. */
function filterMarkup({ levels, tags }: ItemWriter): Markup | undefined {
  if (levels.size === 0) return undefined;
  const boxes = (Object.keys(LEVEL_NAMES) as ItemLevel[])
    .filter((level) => levels.has(level))
    .map(
      (level) =>
        markup`<label><input type="checkbox" name="level" value="${level}" checked> ${LEVEL_NAMES[level]}</label>`,
    );
  const options = [...tags]
    .sort(([a], [b]) => compareText(a.toLowerCase(), b.toLowerCase()))
    .map(([tag, number]) => markup`<option value="${number}">${tag}</option>`);
  const byTag =
    options.length > 0 &&
    markup`<label>Tag <select name="tag"><option value="">All</option>${options}</select></label>`;
  return markup`<form role="search" hidden><fieldset><legend>Level</legend>${boxes}</fieldset>${byTag}<label>Text <input type="search" name="text"></label><output class="dim" aria-live="polite"></output></form>`;
}

function page(title: string, header: Markup, writer: ItemWriter, main: Markup): string {
  const policy = `default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}; img-src data:; base-uri 'none'; form-action 'none'`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="generator" content="oas-guard ${VERSION}">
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

const notesMarkup = (notes: readonly string[]): Markup[] =>
  notes.map((note) => markup`<p class="note">${prose(note)}</p>`);

function faultsMarkup(review: Review, writer: ItemWriter): Markup | undefined {
  const { report, details } = review;
  const faults = errorsFirst(report.findings.filter(({ change }) => !change || !details.has(change)));
  const items = faults.map((finding, index) => writer.fault(finding, review, index < MOST_FAULTS_WITH_SOURCE));
  return items.length === 0 ? undefined : markup`<section data-group><h2>Findings</h2>\n${items}</section>\n`;
}

/** A review as one page that needs no other file and makes no request. */
export function toHtml(review: Review): string {
  const { verdict, notes, loosened = [], silences, specs } = review.report;
  const writer = new ItemWriter(false);
  const entries = entriesOf(review);
  const outlines = [...groupBy(entries, ({ spec }) => spec)].map(([spec, group]) => ({
    spec,
    outline: outlineOf(group),
  }));
  writer.addSources(gravestFirst(outlines.flatMap(({ outline }) => linesIn(outline))), ROOM_FOR_SOURCES);
  const faults = faultsMarkup(review, writer);
  const changes = outlines.map(
    ({ spec, outline }) =>
      markup`<section data-group><h2>Changes${specs.length > 1 && ` in ${spec}`}</h2>\n${outlineMarkup(outline, review, writer)}</section>\n`,
  );
  const remarks = [
    ...versionWords(review.report),
    ...notes,
    ...loosened.map((words) => `This change loosens the settings: ${words}.`),
    ...silences.map(({ rule, file, line, reason }) => `This change silences '${rule}' at ${file}:${line}: ${reason}`),
  ];
  const header = markup`<h1 class="${verdict}">${headline(review)}</h1><p>${prose(countWords(review).join(' · '))}</p>${entries.length > 0 && tallyMarkup(entries)}${notesMarkup(remarks)}`;
  return page(headline(review), header, writer, markup`${faults}${changes}`);
}

/** A changelog as such a page. */
export function toChangelogHtml(releases: readonly ReviewedRelease[]): string {
  const writer = new ItemWriter(true);
  const outlined = releases.map((release) => {
    const entries = release.review ? entriesOf(release.review) : [];
    return { release, entries, outline: outlineOf(entries) };
  });
  writer.addSources(gravestFirst(outlined.flatMap(({ outline }) => linesIn(outline))), ROOM_FOR_SOURCES);
  const sections = outlined.map(({ release, entries, outline }) => {
    const changes =
      release.review && markup`<p>${overviewOf(entries)}</p>${outlineMarkup(outline, release.review, writer)}`;
    return markup`<section data-group><h2>${releaseTitle(release)}</h2>${notesMarkup([...caveatsOf(release), ...(release.review ? versionWords(release.review.report) : [])])}${changes}</section>\n`;
  });
  return page('Changelog', markup`<h1>Changelog</h1>`, writer, markup`${sections}`);
}
