import { groupBy } from '../base/collections.js';
import { count } from '../base/phrase.js';
import type { Changelog, Release } from '../finding.js';
import type { Review } from '../review/conclude.js';
import type { ReviewedRelease } from '../review/releases.js';
import { type Entry, entriesOf, isAboutWholeOperations } from './changes/entries.js';
import { type MostNamed, type OutlineStyle, outlineBlocks, sentence } from './changes/outline-markdown.js';
import { outlineOf } from './changes/outline.js';
import { levelWords, tallyOf, tallyWords } from './changes/tally.js';
import { versionWords } from './release-words.js';
import { codeSpan, markdownText } from './escape.js';

// Release notes are for the API's clients, who have neither file. So they name no rule, file, line or pointer.

/** The sections of a release, in their order. An entry stands in the first that takes it. */
const SECTIONS: readonly { readonly title: string; readonly takes: (entry: Entry) => boolean }[] = [
  { title: 'Breaking changes', takes: ({ level }) => level === 'breaking' },
  { title: 'Changes that may break clients', takes: ({ level }) => level === 'may-break' },
  {
    title: 'Removed as announced',
    takes: ({ statement: { edit } }) => 'sunset' in edit && edit.sunset?.hasPassed === true,
  },
  { title: 'New operations', takes: (entry) => isAboutWholeOperations(entry) && entry.change.action === 'added' },
  { title: 'Deprecations', takes: ({ change }) => change.action === 'deprecated' || change.keyword === 'x-sunset' },
  { title: 'Compatible changes', takes: ({ level }) => level === 'compatible' },
  { title: 'Documentation', takes: () => true },
];

/** Every edit is named. A shared schema may reach hundreds of operations, and their number says more than their names. */
const MOST_NAMED: MostNamed = { places: Infinity, reached: 5 };

const capitalised = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);
const withStop = (words: string): string => (/[.?!]$/.test(words) ? words : `${words}.`);

function sectionsOf(entries: readonly Entry[], depth: number): string[] {
  const style: OutlineStyle = {
    most: MOST_NAMED,
    heading: (title) => `${'#'.repeat(depth + 1)} ${title}`,
    decorate: ({ first: { finding } }, words) => {
      const reason = finding?.passedBy === 'acceptance' ? [`Reason: ${sentence(finding.reason ?? '')}`] : [];
      const unstable = finding?.passedBy === 'unstable' ? ['This part is unstable'] : [];
      return [capitalised(words), ...reason, ...unstable].map(withStop).join(' ');
    },
  };
  const bySection = groupBy(entries, (entry) => SECTIONS.find(({ takes }) => takes(entry)));
  return SECTIONS.flatMap((section) => {
    const blocks = outlineBlocks(outlineOf(bySection.get(section) ?? []), style);
    const list = blocks
      .map(({ text }) => text)
      .join('\n')
      .trimStart();
    return blocks.length === 0 ? [] : [`${'#'.repeat(depth)} ${section.title}`, list];
  });
}

/** One sentence on what a release does to the contract. */
export function overviewOf(entries: readonly Entry[]): string {
  const parts = [tallyWords(tallyOf(entries)), levelWords(entries).join(' and ')].filter(Boolean);
  if (parts.length > 0) return `${parts.join(', with ')}.`;
  return entries.every(({ level }) => level === 'documentation')
    ? 'The contract is unchanged.'
    : 'No operation has changed.';
}

/** The paragraphs on the changes of one release, below a heading of the second level. */
export function notesOf(entries: readonly Entry[]): string[] {
  const bySpec = groupBy(entries, ({ spec }) => spec);
  if (bySpec.size <= 1) return [overviewOf(entries), ...sectionsOf(entries, 3)];
  return [
    overviewOf(entries),
    ...[...bySpec].flatMap(([spec, group]) => [`### ${codeSpan(spec)}`, ...sectionsOf(group, 4)]),
  ];
}

function paragraphsOf(review: Review): string[] {
  const [overview = '', ...sections] = notesOf(entriesOf(review));
  return [overview, ...versionWords(review.report).map(markdownText), ...sections];
}

/** The changes of one review, with what could not be compared. */
export function toReleaseNotes(review: Review): string {
  const notes = review.report.notes.map((note) => `> ${markdownText(note)}`);
  return `${['## API changes', ...notes, ...paragraphsOf(review)].join('\n\n')}\n`;
}

/** What a reader must know of a release besides its changes. */
export function caveatsOf({ review, notes }: ReviewedRelease): string[] {
  const unknown = review?.report.findings.filter(({ rule }) => rule === 'breaking-unknown') ?? [];
  return [
    ...notes,
    ...(unknown.length > 0
      ? [`${count(unknown.length, 'part')} of the API could not be compared, so this list may be incomplete.`]
      : []),
  ];
}

export function releaseTitle({ name, date }: ReviewedRelease): string {
  const title = /^\d+$/.test(name) ? `Version ${name}` : name;
  return date === null ? title : `${title} (${date})`;
}

export function toChangelog(releases: readonly ReviewedRelease[]): string {
  const sections = releases.flatMap((release) => [
    `## ${markdownText(releaseTitle(release))}`,
    ...caveatsOf(release).map(markdownText),
    ...(release.review ? paragraphsOf(release.review) : []),
  ]);
  return `${['# Changelog', ...sections].join('\n\n')}\n`;
}

function releaseOf({ name, date, review, notes }: ReviewedRelease): Release {
  const { findings = [], silenced = [], changes = [], documentation = [], notes: ownNotes = [] } = review?.report ?? {};
  const breaks = [...findings, ...silenced].filter(({ change }) => change);
  const apiVersion = review?.report.specs[0]?.apiVersion;
  const version = { impact: apiVersion?.impact ?? 'none', ...(apiVersion && { apiVersion }) };
  return { name, date, ...version, findings: breaks, changes, documentation, notes: [...notes, ...ownNotes] };
}

export function changelogOf(releases: readonly ReviewedRelease[]): Changelog {
  return { version: 1, releases: releases.map(releaseOf) };
}
