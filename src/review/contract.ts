import { compareText, groupBy } from '../base/collections.js';
import { count, series } from '../base/phrase.js';
import type { ContractChange } from '../breaking/compare.js';
import { Policy } from '../config/policy.js';
import type { Change } from '../finding.js';
import { lineOf, pathOf, toPointer } from '../source/node.js';
import { Findings } from './lint.js';

const REMEDIES: Readonly<Record<string, string>> = {
  'breaking-operation-removed': "Keep it, or deprecate it with an 'x-sunset' date and remove it after that day",
  'breaking-spec-removed': "Keep it, or deprecate its operations with an 'x-sunset' date and delete it after that day",
  'breaking-request-schema': 'Keep accepting what was accepted, or offer the change in a new operation or version',
  'breaking-response-schema': 'Keep to what was promised, or offer the change in a new property, operation or version',
  'breaking-unknown': 'Repair the ref, or keep a copy of its target in the repository',
};
const CONSEQUENCES: Readonly<Record<string, string>> = {
  'breaking-request-schema': 'what clients send',
  'breaking-response-schema': 'what clients receive',
};

function reachWords(operations: readonly string[]): string {
  return operations.length === 0 ? '' : `it reaches ${series(operations, 'and', 5)}. `;
}

/** Sorts the changes of a contract into findings, compatible changes, and parts that could not be compared. */
export class ContractReview {
  readonly compatible: ContractChange[] = [];
  readonly unknown: ContractChange[] = [];

  constructor(private readonly policy: Policy) {}

  /** `unknownIsFinding`: no other rule runs that would report the broken ref. */
  add(changes: readonly ContractChange[], findings: Findings, unknownIsFinding = false): void {
    for (const change of changes) {
      const { level, node, what, operations } = change;
      const rule = this.policy.rules.get(change.rule);
      if (level === 'unknown') this.unknown.push(change);
      if (level === 'compatible') this.compatible.push(change);
      else if (rule && (level !== 'unknown' || unknownIsFinding)) {
        const subject = CONSEQUENCES[rule.id];
        const consequence = level === 'error' ? 'breaks' : 'may break';
        const message =
          level === 'unknown'
            ? `this part is unknown and was not compared: ${what}`
            : `${what}, which ${consequence} ${subject ?? 'clients'}`;
        const remedy = REMEDIES[rule.id] ?? 'Keep the old way working beside the new one';
        const hint = reachWords(operations) + remedy;
        const severity = level === 'unknown' ? (change.oldSide ? 'warning' : 'error') : level;
        findings.add(rule, { node, part: 'key', message, hint, severity, operations });
      }
    }
  }

  get notes(): string[] {
    const causes = [...new Set(this.unknown.map(({ what }) => what))];
    if (causes.length === 0) return [];
    return [
      `Breaking changes are unknown for ${count(this.unknown.length, 'part')} that could not be compared: ${series(causes, 'and', 3)}.`,
    ];
  }

  get changes(): Change[] {
    const changes = this.compatible.map(({ what, node, operations }) => ({
      message: what,
      file: node.file.path,
      line: lineOf(node),
      pointer: toPointer(pathOf(node)),
      operations,
    }));
    const alike = groupBy(changes, ({ file, pointer, message }) => `${file}\0${pointer}\0${message}`);
    return [...alike.values()]
      .flatMap(([first, ...rest]) =>
        first ? [{ ...first, operations: [...new Set([first, ...rest].flatMap(({ operations }) => operations))] }] : [],
      )
      .sort((a, b) => compareText(a.file, b.file) || a.line - b.line || compareText(a.message, b.message));
  }
}
