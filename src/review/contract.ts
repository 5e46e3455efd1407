import { createHash } from 'node:crypto';
import { compareText, groupBy } from '../base/collections.js';
import { count, series } from '../base/phrase.js';
import type { RuleInfo } from '../checks/rule.js';
import type { ContractChange } from '../diff/change-log.js';
import type { SpecComparison } from '../diff/compare.js';
import type { Unknown } from '../diff/difference.js';
import { shortHash } from '../diff/edits/id.js';
import { factsOf } from '../diff/edits/record.js';
import { BREAKING_RULES, BREAKING_UNKNOWN, NOW_PUBLIC } from '../diff/rules.js';
import { type Change, type ChangeRecord, type Impact, type Severity, errorsFirst, highestImpact } from '../finding.js';
import { type Node, addressOf, lineOf, pathOf, toPointer } from '../source/node.js';
import { type ChangeDetails, detailsOf } from './change-details.js';
import type { Collector } from './lint.js';
import type { RawFinding } from './raw-finding.js';
import { marksBehind, unstableAdvice } from './release/unstable.js';
import type { UnreadPart } from './revisions/unread.js';

const REMEDIES: Readonly<Record<string, string>> = {
  [NOW_PUBLIC.id]: "Restore its 'security' or, if anyone is meant to call it, silence this rule there",
  'breaking-operation-removed': "Keep it, or deprecate it with an 'x-sunset' date and remove it after that day",
  'breaking-spec-removed': "Keep it, or deprecate its operations with an 'x-sunset' date and delete it after that day",
  'breaking-request-schema': 'Keep accepting what was accepted, or offer the change in a new operation or version',
  'breaking-response-schema': 'Keep to what was promised, or offer the change in a new property, operation or version',
  'breaking-lifecycle': 'Keep the promise, since the next change could otherwise break this part unseen',
  'breaking-first-tag': 'Keep the old tag first, and add the new one after it',
  'breaking-schema-name': 'Keep the old name, as generated clients have a type of that name',
  'breaking-response-growth':
    "Make sure that clients cope with values and properties that they do not know. If they are told to, say so: with 'x-extensible-enum' for an enum, and by leaving an object open",
};
const KEEP_BOTH = 'Keep the old way working beside the new one';
const NOT_COMPARED = 'this part is unknown and was not compared: ';
const CONSEQUENCES: Readonly<Record<string, string>> = {
  'breaking-request-schema': 'what clients send',
  'breaking-response-schema': 'what clients receive',
  'breaking-response-growth': 'what clients receive',
  'breaking-first-tag': 'generated clients',
  'breaking-schema-name': 'generated clients',
};

/** How the hint of a breaking change starts: with the operations that it reaches, and with what else follows from it. */
export function reachWords(operations: readonly string[], further: readonly string[] = []): string {
  const reach = operations.length === 0 ? '' : `it reaches ${series(operations, 'and', 5)}. `;
  return further.length === 0 ? reach : `${reach}Also, ${series(further, 'and', 5)}. `;
}

function remedyForUnknown({ side, remote, chain }: Unknown): string {
  if (side === 'old') return 'Compare it by hand with what clients relied on';
  if (remote) return "Keep a copy of its target in the repository with 'oas-guard vendor'";
  return chain.length > 0 ? 'Repair it, or keep a copy of its target in the repository' : 'Nest fewer unions in it';
}

/** Whether one of the findings stands at or below one of the nodes, or says that a file on the way does not parse. */
function isExplained(chain: readonly Node[], findings: readonly RawFinding[]): boolean {
  const places = chain.map(addressOf);
  return findings.some(({ node, blocking }) => blocking || places.some((place) => addressOf(node).startsWith(place)));
}

/**
 * A part that the change makes unreadable may hide any break. One that was unreadable before held no promise that is
 * known, though behind a URL it may have held one.
 */
function severityOfUnknown({ side, remote }: Unknown, reportsAll: boolean): Severity | undefined {
  if (side === 'new') return 'error';
  return side === 'old' && (remote || reportsAll) ? 'warning' : undefined;
}

const ruleOf = (change: ContractChange): RuleInfo | undefined => BREAKING_RULES.find(({ id }) => id === change.rule);
const severityOf = ({ level }: ContractChange): Severity => (level === 'warning' ? 'warning' : 'error');

/** An edit may fall under several rules. It is reported once, under the one that the settings make gravest. */
function gravestUnder(collector: Collector, change: ContractChange): ContractChange {
  const reported = [change, ...(change.underOtherRules ?? [])].flatMap((one) => {
    const rule = ruleOf(one);
    const severity = rule && collector.severityAt(rule, severityOf(one), one.node);
    return severity ? [{ one, severity }] : [];
  });
  return errorsFirst(reported)[0]?.one ?? change;
}

function recordOf(change: ContractChange, impact: ChangeRecord['impact']): ChangeRecord {
  return { id: change.id, ...factsOf(change), impact };
}

/** A change that is no finding. */
export interface ListedChange {
  readonly change: Change;
  readonly details: ChangeDetails;
}

function listed(change: ContractChange, comparison: SpecComparison): ListedChange {
  const { what, node, operations, level } = change;
  const place = { file: node.file.path, line: lineOf(node), pointer: toPointer(pathOf(node)) };
  const record = recordOf(change, level === 'documentation' ? 'patch' : 'minor');
  return { change: { message: what, ...place, operations, change: record }, details: detailsOf(change, comparison) };
}

/** Several specs may share a file, and an edit there is one change that reaches the operations of all. */
function mergeAlike([first, ...rest]: readonly ListedChange[]): ListedChange[] {
  if (!first || rest.length === 0) return first ? [first] : [];
  const infos = new Map([first, ...rest].flatMap(({ details }) => details.operations).map((one) => [one.label, one]));
  const operations = [...new Set([first, ...rest].flatMap(({ change }) => change.operations))];
  return [{ change: { ...first.change, operations }, details: { ...first.details, operations: [...infos.values()] } }];
}

/** Whether a change is a finding. An edit of the documentation is one only under a rule that the settings switch on. */
function isFinding(change: ContractChange, collector: Collector): boolean {
  if (change.level !== 'documentation') return change.level !== 'compatible';
  const rule = ruleOf(change);
  return rule !== undefined && collector.isOnAt(rule, change.node);
}

/** Sorts the changes of a spec into findings, changes that are only listed, and parts that could not be compared. */
export class ContractReview {
  private readonly harmless: ListedChange[] = [];
  private readonly unknown: ContractChange[] = [];

  /**
   * Gives the highest impact among the changes. `reported` are the errors that other rules give for the same spec. It is
   * undefined where no other rule runs.
   */
  add(comparison: SpecComparison, collector: Collector, reported?: readonly RawFinding[]): Impact {
    const impacts = comparison.changes.map((change): Impact => {
      if (change.unknown) return this.addUnknown(change, change.unknown, collector, reported);
      if (isFinding(change, collector)) return this.reportBreak(collector, gravestUnder(collector, change), comparison);
      const one = listed(change, comparison);
      this.harmless.push(one);
      // A new version asks for no further one.
      return change.edit.kind === 'text' && change.edit.keyword === 'version' ? 'none' : one.change.change.impact;
    });
    return highestImpact(impacts);
  }

  private addUnknown(
    change: ContractChange,
    unknown: Unknown,
    collector: Collector,
    reported: readonly RawFinding[] | undefined,
  ): Impact {
    this.unknown.push(change);
    const severity = severityOfUnknown(unknown, reported === undefined);
    const isReportedAlready = unknown.side === 'new' && isExplained(unknown.chain, reported ?? []);
    return severity && !isReportedAlready
      ? this.report(collector, change, severity, NOT_COMPARED + change.what)
      : 'none';
  }

  addUnread(parts: readonly UnreadPart[], collector: Collector): void {
    for (const { node, what, remedy, content } of parts) {
      const identity = `${what} ${createHash('sha256').update(content).digest('hex')}`;
      const facts = { action: 'changed', target: 'spec', name: collector.root.file.path } as const;
      collector.add(BREAKING_UNKNOWN, {
        change: { id: shortHash([identity]), ...facts, impact: collector.impactAt(BREAKING_UNKNOWN, 'error', node) },
        node,
        part: 'key',
        message: NOT_COMPARED + what,
        identity,
        hint: remedy,
        operations: [],
        waivable: true,
      });
    }
  }

  private reportBreak(collector: Collector, change: ContractChange, comparison: SpecComparison): Impact {
    const { rule = '', what, level, further = [] } = change;
    const harm = `which ${level === 'warning' ? 'may break' : 'breaks'} ${CONSEQUENCES[rule] ?? 'clients'}`;
    const effect = rule === NOW_PUBLIC.id ? 'so what was protected is now public' : harm;
    const more = further.length > 0 ? `; the same edit makes ${count(further.length, 'more change')}` : '';
    return this.report(collector, change, severityOf(change), `${what}, ${effect}${more}`, comparison);
  }

  /** `comparison` is absent for a part that could not be compared. */
  private report(
    collector: Collector,
    change: ContractChange,
    severity: Severity,
    message: string,
    comparison?: SpecComparison,
  ): Impact {
    const { node, operations, unknown, witness, further = [] } = change;
    const rule = ruleOf(change);
    if (!rule) return 'none';
    const remedy = unknown ? remedyForUnknown(unknown) : (REMEDIES[rule.id] ?? KEEP_BOTH);
    // A part that promises nothing may still have been meant to be protected.
    const broken = rule === NOW_PUBLIC ? undefined : comparison;
    const isUnstable =
      broken !== undefined && marksBehind(change, broken, collector.policy.settings.unstable).length > 0;
    const impact = isUnstable ? 'minor' : collector.impactAt(rule, severity, node);
    collector.add(rule, {
      node,
      part: 'key',
      message,
      // An approval of the edit is one of all that follows from it.
      identity: further.length > 0 ? [message, ...further].join('\0') : undefined,
      hint: reachWords(operations, further) + remedy,
      advice: () => broken && unstableAdvice(change, broken),
      severity,
      operations,
      change: recordOf(change, impact),
      details: comparison && detailsOf(change, comparison),
      witness,
      ...(isUnstable ? { passed: { by: 'unstable', reason: undefined } } : { waivable: true }),
    });
    return impact;
  }

  get notes(): string[] {
    const causes = [...new Set(this.unknown.map(({ what }) => what))];
    if (causes.length === 0) return [];
    return [
      `Breaking changes are unknown for ${count(this.unknown.length, 'part')} that could not be compared: ${series(causes, 'and', 3)}.`,
    ];
  }

  /** The compatible changes and the edits of the documentation, in reading order. */
  get listed(): ListedChange[] {
    const alike = groupBy(this.harmless, ({ change: { file, pointer, message } }) => `${file}\0${pointer}\0${message}`);
    return [...alike.values()]
      .flatMap(mergeAlike)
      .sort(
        ({ change: a }, { change: b }) =>
          compareText(a.file, b.file) || a.line - b.line || compareText(a.message, b.message),
      );
  }
}
