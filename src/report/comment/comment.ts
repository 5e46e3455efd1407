import { groupBy } from '../../base/collections.js';
import { clip, count, series } from '../../base/phrase.js';
import { type Finding, errorsFirst, isSilenced } from '../../finding.js';
import type { Review } from '../../review/conclude.js';
import { type Entry, entriesOf, isAboutWholeOperations } from '../changes/entries.js';
import { type Block, type OutlineStyle, outlineBlocks, sentence } from '../changes/outline-markdown.js';
import { linesOf, outlineOf } from '../changes/outline.js';
import { kindsOf, tallyOf, tallyWords } from '../changes/tally.js';
import { codeSpan, fenced, markdownText } from '../escape.js';
import { breaksUnderOldSilences, countWords, headline } from '../summary.js';
import { versionWords } from '../release-words.js';
import { acceptanceSection } from './acceptance.js';
import { FindingWriter, ICONS, type LinkTo, MOST_NAMED } from './findings.js';
import { type Section, fitted } from './room.js';

export interface CommentOptions {
  /** The size limit, in bytes, of the comment or summary that the text is for. */
  readonly limit?: number;
  /** Where what does not fit can be read. */
  readonly fullList?: string;
  readonly linkTo?: LinkTo;
  /** The flags with which `oas-guard accept` compares as this run did. */
  readonly acceptFlags?: readonly string[];
  /** Fixes that could not be offered as suggestions. */
  readonly patches?: readonly { readonly title: string; readonly patch: string }[];
}

/** A list that is longer than this is folded from here on, so that the comment stays a few screens long. */
const MOST_OPEN = 15;
/** Of the open lines, faults take at most this many where there are breaks to show too. */
const MOST_OPEN_FAULTS = 5;

/** The report has the versions of all specs. */
const MOST_VERSIONS = 5;

/** The weight of a section that gets only the room which the others do not need. */
const WHAT_IS_LEFT = 0.001;

const titled =
  (title: string) =>
  (list: string): string =>
    `#### ${title}\n\n${list}`;
const folded =
  (title: string) =>
  (list: string): string =>
    `<details>\n<summary>${title}</summary>\n\n${list}\n\n</details>`;
const single = (text: string): Block => ({ text, amount: 1 });
const amountIn = (blocks: readonly Block[]): number => blocks.reduce((sum, { amount }) => sum + amount, 0);

/** A list whose start is open, and whose rest is folded. */
function openSections(title: string, blocks: readonly Block[], noun: string, weight: number): Section[] {
  const open = blocks.length > MOST_OPEN + 5 ? MOST_OPEN : blocks.length;
  const rest = blocks.slice(open);
  return [
    { blocks: blocks.slice(0, open), noun, weight: 2 * weight, wrap: titled(title) },
    { blocks: rest, noun, weight, wrap: folded(count(amountIn(rest), `more ${noun}`)) },
  ];
}

/** One comment. Each finding and each change stands in one of its sections. */
class Comment {
  private readonly writer: FindingWriter;
  /** The changes that are shown as such. A change under a silence that is new stands under that silence. */
  private readonly entries: readonly Entry[];
  /** The findings that are no break of the contract. */
  private readonly faults: readonly Finding[];

  constructor(
    private readonly review: Review,
    private readonly options: CommentOptions,
  ) {
    this.writer = new FindingWriter(review, options.linkTo);
    const underOldSilences = new Set(breaksUnderOldSilences(review.report));
    const isShownAsChange = ({ finding, level }: Entry): boolean =>
      !finding ||
      (isSilenced(finding)
        ? underOldSilences.has(finding)
        : level !== 'compatible' || finding.passedBy === 'acceptance');
    this.entries = entriesOf(review).filter(isShownAsChange);
    const changes = new Set(this.entries.map(({ finding }) => finding));
    const faults = review.report.findings.filter((finding) => !changes.has(finding));
    this.faults = errorsFirst([...groupBy(faults, (finding) => this.writer.whereInGenerated(finding)).values()].flat());
  }

  get text(): string {
    const { limit = Infinity, fullList = 'the JSON report' } = this.options;
    const head = this.head();
    const sections = [
      this.notes(),
      ...this.blockers(),
      acceptanceSection(this.review, this.options.acceptFlags),
      ...this.loosenings(),
      ...this.changes(),
      this.fixes(),
      ...this.foldedSections(),
    ];
    return `${[head, ...fitted(sections, limit - Buffer.byteLength(head), fullList)].join('\n\n')}\n`;
  }

  private isBlocking(entry: Entry): boolean {
    return entry.finding !== undefined && !isSilenced(entry.finding) && this.review.failing(entry.finding);
  }

  /** The verdict, the tally by operation and the counts. Where much breaks, the kinds of break follow. */
  private head(): string {
    const { review } = this;
    const tally = tallyWords(tallyOf(entriesOf(review)));
    const counts = [...(tally === '' ? [] : [`**${tally}**`]), ...countWords(review).map(markdownText)];
    const blocking = this.entries.filter((entry) => this.isBlocking(entry));
    const kinds =
      blocking.length > MOST_OPEN
        ? sentence(`What breaks: ${series(kindsOf(blocking), 'and', 6).replace(/\d+ more$/, 'other kinds')}.`)
        : '';
    const versions = versionWords(review.report).slice(0, MOST_VERSIONS).map(sentence).join(' ');
    const verdict = `### ${review.report.verdict === 'pass' ? '✅' : '❌'} ${markdownText(headline(review))}`;
    return [verdict, counts.join(' · '), kinds, versions].filter(Boolean).join('\n\n');
  }

  private notes(): Section {
    const blocks = this.review.report.notes.map((note) => single(`> ${sentence(note)}`));
    return { blocks, noun: 'note', weight: 2, separator: '\n>\n', wrap: String };
  }

  /** Faults come first, since a break may only follow from one. Of the breaks, those in the most places lead. */
  private blockers(): Section[] {
    const { review, writer } = this;
    const faults = this.faults.filter(review.failing).map((finding) => writer.fault(finding));
    const breaks = linesOf(
      this.entries.filter((entry) => this.isBlocking(entry)),
      true,
    )
      .sort((a, b) => b.entries.length - a.entries.length)
      .map((line) => writer.blocker(line));
    const first = breaks.length > 0 ? MOST_OPEN_FAULTS : faults.length;
    const blocks = [
      ...faults.slice(0, first),
      ...breaks.slice(0, MOST_OPEN),
      ...faults.slice(first),
      ...breaks.slice(MOST_OPEN),
    ];
    const errors = this.faults.filter((finding) => finding.severity === 'error' && !review.failing(finding));
    return [
      ...openSections('What blocks the merge', blocks, 'finding', 6),
      ...openSections(
        'Errors that do not block it',
        errors.map((finding) => writer.fault(finding)),
        'finding',
        2,
      ),
    ];
  }

  private loosenings(): Section[] {
    const { loosened = [], silences } = this.review.report;
    const { writer } = this;
    const silenceLines = silences.flatMap((silence) => [
      `- ${writer.place(silence)} ${codeSpan(clip(silence.rule, 200))}: ${codeSpan(clip(silence.reason, 300))}`,
      ...(silence.hides ?? []).map(
        (hidden) => `  - hides ${ICONS[hidden.severity]} ${writer.place(hidden)} ${sentence(hidden.message)}`,
      ),
    ]);
    return [
      {
        blocks: loosened.map((words) => single(`- ${sentence(words)}`)),
        noun: 'setting',
        weight: 3,
        wrap: titled('What this change loosens'),
      },
      { blocks: silenceLines.map(single), noun: 'line', weight: 4, wrap: titled('Silences that this change adds') },
    ];
  }

  /** Entries by their tags and operations, and by their specs if there are several. */
  private outline(entries: readonly Entry[]): Block[] {
    const style: OutlineStyle = {
      most: MOST_NAMED,
      heading: (title) => `**${title}**`,
      decorate: (line, words) => this.writer.change(line, words),
    };
    return [...groupBy(entries, ({ spec }) => spec)].flatMap(([spec, group]) => {
      const blocks = outlineBlocks(outlineOf(group), style);
      const heading = `\n##### ${codeSpan(clip(spec, 300))}\n`;
      return this.review.report.specs.length > 1 ? [{ text: heading, amount: 0 }, ...blocks] : blocks;
    });
  }

  /** What a reviewer must see of the rest: the breaks that pass, and the operations that come, go or are deprecated. */
  private isProminent(entry: Entry): boolean {
    return entry.level === 'breaking' || isAboutWholeOperations(entry) || entry.finding?.reason !== undefined;
  }

  private changes(): Section[] {
    const prominent = this.entries.filter((entry) => !this.isBlocking(entry) && this.isProminent(entry));
    const breaks = prominent.filter(({ finding }) => finding !== undefined);
    const operations = prominent.filter(({ finding }) => finding === undefined);
    return [
      ...openSections('Breaking changes that pass', this.outline(breaks), 'change', 4),
      ...openSections('Operations that come or go', this.outline(operations), 'change', 2),
    ];
  }

  private fixes(): Section {
    const { patches = [] } = this.options;
    const blocks = patches.map(({ title, patch }) =>
      single(`${sentence(`Fix: ${title}`)}\n\n${fenced('diff', patch)}`),
    );
    const fold = folded(`${count(patches.length, 'fix', 'fixes')} that could not be suggested in the diff`);
    return {
      blocks,
      noun: 'suggestion',
      weight: 2,
      separator: '\n\n',
      wrap: (list) =>
        fold(this.review.report.counts.fixable > 0 ? `${list}\n\nRun \`oas-guard fix\` to apply them.` : list),
    };
  }

  private foldedSections(): Section[] {
    const rest = groupBy(
      this.entries.filter((entry) => !this.isBlocking(entry) && !this.isProminent(entry)),
      ({ level }) => level,
    );
    const ofLevel = (level: Entry['level'], title: (amount: number) => string, weight: number): Section => {
      const entries = rest.get(level) ?? [];
      return { blocks: this.outline(entries), noun: 'change', weight, wrap: folded(title(entries.length)) };
    };
    const mild = this.faults.filter((finding) => finding.severity !== 'error' && !this.review.failing(finding));
    const mildNoun = mild.every(({ severity }) => severity === 'warning') ? 'warning' : 'other finding';
    return [
      ofLevel('may-break', (amount) => `${ICONS.warning} ${count(amount, 'change')} that may break clients`, 3),
      {
        blocks: mild.map((finding) => this.writer.fault(finding)),
        noun: 'finding',
        weight: WHAT_IS_LEFT,
        wrap: folded(`${ICONS.warning} ${count(mild.length, mildNoun)}`),
      },
      ofLevel('compatible', (amount) => count(amount, 'compatible change'), 2),
      ofLevel('documentation', (amount) => count(amount, 'edit') + ' of the documentation', 1),
    ];
  }
}

/** A review as Markdown for a pull request: the verdict, what blocks the merge, and then the changes by operation. */
export function toMarkdown(review: Review, options: CommentOptions = {}): string {
  return new Comment(review, options).text;
}
