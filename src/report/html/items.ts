import { getOrInsert } from '../../base/collections.js';
import { series } from '../../base/phrase.js';
import type { Finding, Severity } from '../../finding.js';
import type { Review } from '../../review/conclude.js';
import { reachWords } from '../../review/contract.js';
import type { Entry, EntryLevel } from '../changes/entries.js';
import type { Line } from '../changes/outline.js';
import { withQuotedOperations } from '../changes/outline-markdown.js';
import { passWords } from '../release-words.js';
import { witnessWords } from '../witness.js';
import { type Excerpt, excerptAt, excerptOf } from './excerpt.js';
import { type Markup, markup, prose } from './markup.js';

export type ItemLevel = EntryLevel | Severity;

export const LEVEL_NAMES: Readonly<Record<ItemLevel, string>> = {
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

function figure(side: 'old' | 'new' | 'fault', title: string, { lines }: Excerpt): Markup {
  const rows = lines.map(({ number, text, isMarked }) =>
    isMarked ? markup`<mark><i>${number}</i>${text}</mark>` : markup`<span><i>${number}</i>${text}</span>`,
  );
  return markup`<figure class="${side}"><figcaption>${title}</figcaption><pre>${rows}</pre></figure>`;
}

const absent = (title: string, words: string): Markup =>
  markup`<figure><figcaption>${title}</figcaption><p class="dim">&nbsp;${words}</p></figure>`;

function sidesOf({ change: { action }, old, node }: Entry, namesFiles: boolean): Markup {
  const side = (name: 'old' | 'new', title: string, excerpt: Excerpt): Markup =>
    figure(name, namesFiles ? `${title}: ${excerpt.file}` : title, excerpt);
  const was = action === 'added' ? undefined : old();
  const before = was ? side('old', 'Before', excerptOf(was)) : absent('Before', 'Not there');
  const after = action === 'removed' ? absent('After', 'Removed') : side('new', 'After', excerptOf(node));
  return markup`<div class="sides">${before}${after}</div>`;
}

/** Writes the findings and the changes of one page, and keeps what its filter must offer. */
export class ItemWriter {
  readonly levels = new Map<ItemLevel, number>();
  /** Each tag with the number by which items name it. */
  readonly tags = new Map<string, number>();
  private readonly sources = new Map<Entry, Markup>();

  /** `forClients` leaves out rules, hints and places, as a changelog does. */
  constructor(private readonly forClients: boolean) {}

  /** Prints the source of as many entries as fit in `room` bytes, in their order. */
  addSources(lines: readonly Line[], room: number): void {
    let used = 0;
    for (let place = 0; place < MOST_SOURCES; place++) {
      for (const entry of lines.flatMap(({ entries }) => entries[place] ?? [])) {
        if (used > room) return;
        const sides = sidesOf(entry, !this.forClients);
        used += Buffer.byteLength(sides.text);
        this.sources.set(entry, sides);
      }
    }
  }

  fault(finding: Finding, review: Review, showsSource: boolean): Markup {
    const { severity, message, hint, file, line, rule, link, fingerprint } = finding;
    const source = showsSource ? review.origins.get(fingerprint)?.source : undefined;
    const body = markup`${hint !== undefined && markup`<p>${prose(hint)}</p>`}<p class="dim">${file}:${line} · ${rule}${link !== undefined && markup` · <a href="${link}" rel="noreferrer">specification</a>`}</p>${source && figure('fault', file, excerptAt(source, line))}`;
    return this.item(severity, [], prose(message), body);
  }

  change(line: Line, review: Review): Markup {
    const { first, entries, subjects, operations } = line;
    const what = withQuotedOperations(line);
    const paragraphs = [
      subjects.length > MOST_IN_SUMMARY && markup`<p>${prose(`They are ${series(subjects, 'and', Infinity)}.`)}</p>`,
      first.further.length > 0 && markup`<p>${prose(`Also, ${series(first.further, 'and', 50)}.`)}</p>`,
      operations.length > 1 &&
        markup`<p>It reaches ${series(
          operations.map(({ label }) => label),
          'and',
          MOST_OPERATIONS,
        )}.</p>`,
      first.finding && this.breakDetails(first, first.finding, review),
      !this.forClients && markup`<p class="dim">${placesOf(entries)}${first.finding && ` · ${first.finding.rule}`}</p>`,
    ].filter((paragraph) => paragraph !== false && paragraph !== undefined);
    const sources = entries.flatMap((entry) => this.sources.get(entry) ?? []);
    const leftOut = sources.length === 0 && markup`<p class="dim">The source is left out, to keep this file small.</p>`;
    const tags = operations.flatMap(({ tag }) => tag ?? []);
    return this.item(
      first.level,
      tags,
      prose(subjects.length > 0 ? `${what}: ${series(subjects, 'and', MOST_IN_SUMMARY)}` : what),
      markup`${paragraphs}${sources}${leftOut}`,
    );
  }

  private breakDetails({ further }: Entry, finding: Finding, review: Review): Markup {
    const { hint = '', operations = [] } = finding;
    const words = witnessWords(finding, review);
    const witness = words && markup`<p>Witness: ${prose(words.lead)}: <code>${words.value}</code></p>`;
    if (this.forClients)
      return markup`${witness}${finding.passedBy === 'acceptance' && markup`<p>Reason: ${finding.reason}</p>`}`;
    return markup`${witness}<p>${prose(passWords(finding) ?? hint.slice(reachWords(operations, further).length))}</p>`;
  }

  private item(level: ItemLevel, tags: readonly string[], summary: readonly Markup[], body: Markup): Markup {
    this.levels.set(level, (this.levels.get(level) ?? 0) + 1);
    const numbers = [...new Set(tags)].map((tag) => getOrInsert(this.tags, tag, () => this.tags.size + 1));
    return markup`<details data-level="${level}" data-tags="${numbers.join(' ')}"><summary><span class="level">${LEVEL_NAMES[level]}</span> ${summary}</summary><div>${body}</div></details>\n`;
  }
}

function placesOf(entries: readonly Entry[]): string {
  return series([...new Set(entries.map(({ file, line }) => `${file}:${line}`))], 'and', 20);
}
