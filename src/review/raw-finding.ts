import { groupBy, memoize } from '../base/collections.js';
import type { Details, Hint } from '../checks/rule.js';
import type { FoundWitness } from '../diff/difference.js';
import { type ChangeRecord, type PassedBy, type Severity, errorsFirst } from '../finding.js';
import type { Range, SourceFile } from '../source/file.js';
import { type Node, pathOf, toPointer } from '../source/node.js';
import type { ChangeDetails } from './change-details.js';

/** A finding before it has a position, a hint or a fingerprint. Those cost, and old findings never need them. */
export interface RawFinding extends Details {
  readonly rule: string;
  readonly severity: Severity;
  readonly node: Node;
  readonly part: 'key' | 'value';
  readonly message: string;
  readonly hint: Hint;
  readonly operations?: readonly string[];
  readonly change?: ChangeRecord;
  readonly details?: ChangeDetails | undefined;
  readonly witness?: (() => FoundWitness | undefined) | undefined;
  /** The rule whose settings and silences hold for this one too. */
  readonly partOf?: string;
  /** The finding as it was made in a vendored copy, if this one stands for it at the team's ref. */
  readonly inCopy?: RawFinding;
  /** The approval label lets it pass. */
  readonly waivable?: boolean;
  /** It is a break that fails nobody. */
  readonly passed?: { readonly by: PassedBy; readonly reason: string | undefined };
  /** The way through that fits it best, if it comes to fail. */
  readonly advice?: () => string | undefined;
  /** It fails by the base's settings, and would pass by the change's own, for this reason. */
  readonly excusedBy?: string;
}

export function passedBy(finding: RawFinding, by: PassedBy, reason?: string): RawFinding {
  return { ...finding, severity: 'info', waivable: false, passed: { by, reason } };
}

export const rangeOf = memoize(
  ({ range, node, part }: RawFinding): Range => range ?? node.file.rangeOf(pathOf(node), part),
);

/** Drops what is reported twice in one place: by several specs, through several refs, or through YAML aliases. */
export function distinct(findings: readonly RawFinding[]): RawFinding[] {
  const alike = groupBy(findings, ({ rule, node, message }) => `${rule}\0${node.file.realPath}\0${message}`);
  return [...alike.values()].flatMap((group) => {
    if (group.length === 1) return group;
    // Without an alias, a place in the text has one path, and no position need be worked out.
    const shared = group.some(({ node, range }) => range ?? hasAliases(node.file));
    const places = groupBy(group, (finding) => (shared ? rangeOf(finding).start : toPointer(pathOf(finding.node))));
    return [...places.values()].flatMap((same) => {
      // What passes in one spec may still fail in another.
      const first = errorsFirst(same.filter(({ passed }) => !passed))[0] ?? same[0];
      return first?.operations && same.length > 1
        ? [{ ...first, operations: [...new Set(same.flatMap(({ operations }) => operations ?? []))] }]
        : (first ?? []);
    });
  });
}

const hasAliases = memoize((file: SourceFile) => !/\.json$/i.test(file.path) && /[\s[,]&\S/.test(file.text));

/** A hint may be worked out only when it is shown. */
export const hintText = ({ hint }: RawFinding): string | undefined => (typeof hint === 'function' ? hint() : hint);
