import { ruleUrl } from '../../about.js';
import { clip, series } from '../../base/phrase.js';
import type { Finding, Severity } from '../../finding.js';
import type { Review } from '../../review/conclude.js';
import { reachWords } from '../../review/contract.js';
import { type Block, type MostNamed, reachOf, sentence, wordsOf } from '../changes/outline-markdown.js';
import type { Line } from '../changes/outline.js';
import { codeSpan } from '../escape.js';
import { hintsOnce } from '../summary.js';
import { witnessWords } from '../witness.js';

export const ICONS: Readonly<Record<Severity, string>> = { error: '❌', warning: '⚠️', info: 'ℹ️' };
export const MOST_NAMED: MostNamed = { places: 5, reached: 3 };

export type LinkTo = (file: string, line: number) => string | undefined;

/** Writes the findings of one comment. A remedy that many findings share is said once. */
export class FindingWriter {
  private readonly hintOf = hintsOnce();
  private readonly remedies = new Set<string>();

  constructor(
    private readonly review: Review,
    private readonly linkTo: LinkTo | undefined,
  ) {}

  place({ file, line }: { readonly file: string; readonly line: number }): string {
    if (this.review.isGenerated(file)) return codeSpan(clip(file, 300));
    const [text, url] = [codeSpan(`${clip(file, 300)}:${line}`), this.linkTo?.(file, line)];
    return url ? `[${text}](${url})` : text;
  }

  /** A finding that is no change of the contract, with its cause. */
  fault(finding: Finding): Block {
    const { severity, message, approved, link } = finding;
    const section = link === undefined ? '' : ` · [specification](${link})`;
    const head = `${ICONS[severity]} ${this.place(finding)}${this.whereInGenerated(finding)} ${approved ? '(approved) ' : ''}${sentence(message)}`;
    return { text: `- ${head} · ${this.rule(finding)}${section}${below(this.hintOf(finding))}`, amount: 1 };
  }

  /** A change that blocks the merge, with its witness and the way through. */
  blocker(line: Line): Block {
    const { finding } = line.first;
    const words = wordsOf(line, MOST_NAMED) + reachOf(line, MOST_NAMED);
    const head = `${ICONS[finding?.severity ?? 'error']} ${this.place(line.first)} ${words}`;
    const details = finding ? ` · ${this.rule(finding)}${this.witness(finding)}${below(this.newRemedy(finding))}` : '';
    return { text: `- ${head}${details}`, amount: line.entries.length };
  }

  /** A change that does not block, with why that is so if it is a break. */
  change(line: Line, words: string): string {
    const { finding, level } = line.first;
    const rest = ` · ${this.place(line.first)}`;
    if (!finding) return words + rest;
    const icon = level === 'breaking' ? '💥 ' : '';
    return `${icon}${finding.approved ? '(approved) ' : ''}${words}${rest}${whyItPasses(finding)} · ${this.rule(finding)}${this.witness(finding)}`;
  }

  /** Nobody can look up a line of a generated file, so its operations say where a fault is, or else its pointer. */
  whereInGenerated({ file, pointer, fingerprint }: Finding): string {
    if (!this.review.isGenerated(file) || pointer === '') return '';
    const users = this.review.origins.get(fingerprint)?.users?.() ?? [];
    const names = users.length > 0 ? users : [pointer];
    return ` in ${series(
      names.map((name) => codeSpan(clip(name, 200))),
      'and',
      MOST_NAMED.reached,
    )}:`;
  }

  private rule({ rule: id }: Finding): string {
    const rule = this.review.rules.get(id);
    const [text, url] = [codeSpan(clip(id, 200)), rule && ruleUrl(rule)];
    return url ? `[${text}](${url})` : text;
  }

  private witness(finding: Finding): string {
    const words = witnessWords(finding, this.review);
    return words ? `<br>\n  ↳ Witness: ${sentence(words.lead)}: ${codeSpan(words.value)}` : '';
  }

  /** The hint of a break without what its line says already. Undefined if an earlier line had the same. */
  private newRemedy({ hint = '', operations = [], change }: Finding): string | undefined {
    const further = change && this.review.details.get(change)?.further;
    const remedy = hint.slice(reachWords(operations, further).length);
    // The command to accept it differs only in its id, and the comment has one for all breaks.
    const alike = change ? remedy.replace(change.id, '') : remedy;
    if (this.remedies.has(alike)) return undefined;
    this.remedies.add(alike);
    return remedy;
  }
}

function whyItPasses({ passedBy, reason }: Finding): string {
  if (passedBy === 'version') return ' · passes with the new version';
  if (passedBy === 'unstable') return ' · passes as unstable';
  return reason === undefined ? '' : ` · ${passedBy ? 'accepted' : 'silenced'} for ${codeSpan(clip(reason, 300))}`;
}

const below = (text: string | undefined): string => (text ? `<br>\n  ↳ ${sentence(text)}` : '');
