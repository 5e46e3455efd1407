import { ruleUrl } from '../about.js';
import { groupBy } from '../base/collections.js';
import { clip, count } from '../base/phrase.js';
import { type Finding, type Severity, errorsFirst } from '../finding.js';
import type { Review } from '../review/conclude.js';
import { codeSpan, fenced, markdownText } from './escape.js';
import { breaksUnderOldSilences, changeWithReach, countWords, headline, hintsOnce } from './summary.js';
import { witnessWords } from './witness.js';

export interface MarkdownOptions {
  /** The size limit, in bytes, of the comment or summary that the text is for. */
  readonly limit?: number;
  /** Where the findings that do not fit can be read. */
  readonly fullList?: string;
  readonly linkTo?: (file: string, line: number) => string | undefined;
  /** Fixes that could not be offered as suggestions. */
  readonly patches?: readonly { readonly title: string; readonly patch: string }[];
}

const ICONS: Record<Severity, string> = { error: '❌', warning: '⚠️', info: 'ℹ️' };
const MAX_SENTENCE = 1000;

const sentence = (text: string): string => markdownText(clip(text, MAX_SENTENCE));

/** As many items as fit in `room` bytes, from the front. */
function fitting<T>(
  items: readonly T[],
  room: number,
  render: (item: T) => string,
): { kept: Map<T, string>; used: number } {
  const kept = new Map<T, string>();
  let used = 0;
  for (const item of items) {
    const text = render(item);
    const size = Buffer.byteLength(text) + 2;
    if (used + size > room) break;
    kept.set(item, text);
    used += size;
  }
  return { kept, used };
}

function witnessText(finding: Finding, review: Review): string {
  const words = witnessWords(finding, review);
  return words ? `<br>\n  ↳ Witness: ${sentence(words.lead)}: ${codeSpan(words.value)}` : '';
}

function folded(title: string, body: string): string {
  return `<details>\n<summary>${title}</summary>\n\n${body}\n\n</details>`;
}

export function toMarkdown(
  review: Review,
  { limit = Infinity, fullList = 'the JSON report', linkTo, patches = [] }: MarkdownOptions = {},
): string {
  const { verdict, findings, changes, silences, notes, loosened = [] } = review.report;
  const place = ({ file, line }: { file: string; line: number }): string => {
    const [text, url] = [codeSpan(`${clip(file, 300)}:${line}`), linkTo?.(file, line)];
    return url ? `[${text}](${url})` : text;
  };
  /** A list that takes at most `share` of the limit, and says what it leaves out. */
  const list = <T>(items: readonly T[], share: number, render: (item: T) => string, separator = '\n'): string => {
    const { kept } = fitting(items, limit * share, render);
    const rest = items.length - kept.size;
    return [...kept.values(), ...(rest > 0 ? [`- ${rest} more are left out here; see ${fullList}.`] : [])].join(
      separator,
    );
  };

  const head = [
    `### ${verdict === 'pass' ? '✅' : '❌'} ${markdownText(headline(review))}`,
    markdownText(countWords(review).join(' · ')),
  ];
  if (notes.length > 0) head.push(list(notes, 0.05, (note) => `> ${sentence(note)}`, '\n>\n'));
  const tail: string[] = [];
  if (loosened.length > 0)
    tail.push(`#### What this change loosens\n\n${list(loosened, 0.05, (words) => `- ${sentence(words)}`)}`);
  const hiddenBreaks = breaksUnderOldSilences(review.report);
  if (hiddenBreaks.length > 0) {
    const line = (hidden: Finding): string =>
      `- ${ICONS[hidden.severity]} ${place(hidden)} ${sentence(changeWithReach(hidden))} · silenced for ${codeSpan(clip(hidden.reason ?? '', 300))}`;
    tail.push(`#### Breaking changes that are silenced\n\n${list(hiddenBreaks, 0.15, line)}`);
  }
  if (silences.length > 0) {
    const lines = silences.flatMap((silence) => [
      `- ${place(silence)} ${codeSpan(clip(silence.rule, 200))}: ${codeSpan(clip(silence.reason, 300))}`,
      ...(silence.hides ?? []).map(
        (hidden) => `  - hides ${ICONS[hidden.severity]} ${place(hidden)} ${sentence(hidden.message)}`,
      ),
    ]);
    tail.push(`#### Silences that this change adds\n\n${list(lines, 0.2, (line) => line)}`);
  }
  if (patches.length > 0) {
    const body = list(
      patches,
      0.2,
      ({ title, patch }) => `${sentence(`Fix: ${title}`)}\n\n${fenced('diff', patch)}`,
      '\n\n',
    );
    tail.push(
      folded(
        `${count(patches.length, 'fix', 'fixes')} that could not be suggested in the diff`,
        `${body}\n\nRun \`oas-guard fix\` to apply them.`,
      ),
    );
  }
  if (changes.length > 0) {
    tail.push(
      folded(
        count(changes.length, 'compatible API change'),
        list(changes, 0.2, (change) => `- ${sentence(changeWithReach(change))} · ${place(change)}`),
      ),
    );
  }

  const specOfFinding = (finding: Finding): string => review.origins.get(finding.fingerprint)?.spec ?? finding.file;
  const heading = (spec: string): string => `#### ${codeSpan(clip(spec, 300))}`;
  const hintOf = hintsOnce();
  const headed = new Set<string>();
  const lines = new Map<Finding, string>();
  const room = limit - Buffer.byteLength([...head, ...tail].join('\n\n')) - 1000;
  const { kept } = fitting(errorsFirst(findings), room, (finding) => {
    const rule = review.rules.get(finding.rule);
    const [id, url] = [codeSpan(clip(finding.rule, 200)), rule && ruleUrl(rule)];
    const words = hintOf(finding);
    const hint = words === undefined ? '' : `<br>\n  ↳ ${sentence(words)}`;
    const line = `- ${ICONS[finding.severity]} ${place(finding)} ${finding.approved ? '(approved) ' : ''}${sentence(finding.message)} · ${url ? `[${id}](${url})` : id}${finding.link ? ` · [specification](${finding.link})` : ''}${witnessText(finding, review)}${hint}`;
    lines.set(finding, line);
    const spec = specOfFinding(finding);
    if (headed.has(spec)) return line;
    headed.add(spec);
    return `${heading(spec)}\n\n\n${line}`;
  });
  const body = [...groupBy(kept.keys(), specOfFinding)].map(
    ([spec, group]) => `${heading(spec)}\n\n${group.map((finding) => lines.get(finding)).join('\n')}`,
  );
  const rest = findings.length - kept.size;
  if (rest > 0) body.push(`**${count(rest, 'more finding')} left out here.** The full list is in ${fullList}.`);
  return `${[...head, ...body, ...tail].filter(Boolean).join('\n\n')}\n`;
}
