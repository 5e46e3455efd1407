import { createHash } from 'node:crypto';
import { quote } from '../../base/phrase.js';
import type { Settings } from '../../config/settings.js';
import { canonicalOf, children } from '../../source/node.js';
import { identityOf } from '../identity.js';
import type { RawFinding } from '../raw-finding.js';

/** What an approval must look like. These come from the base, so that a change cannot choose them. */
export interface Terms {
  readonly label: string;
  /** The label covers only what was listed when it was given. */
  readonly perPush: boolean;
}

/** A finding that the approval label can let pass. */
export interface ApprovalRequest {
  /** Stays the same from push to push, as long as the finding does. */
  readonly key: string;
  /** Without an approval it makes the run fail. */
  readonly failing: boolean;
  /** One key of the file and the operation for each operation that it reaches. Without any, one of the file and the rule. */
  readonly subjects: readonly string[];
}

export interface Grant {
  /** The keys of the requests that are approved. */
  readonly approved: ReadonlySet<string>;
  /** The change has the label, whatever that covers. */
  readonly labelled: boolean;
  readonly notes: readonly string[];
}

/** Asks the host of the change, and only if there is something to approve. */
export type Approver = (requests: readonly ApprovalRequest[], terms: Terms) => Promise<Grant>;

export function termsOf(base: Settings, own: Settings): Terms {
  return { label: base.approvalLabel, perPush: base.approval === 'per-push' || own.approval === 'per-push' };
}

/** A message shortens a long value or list of values, so an approval must not rest on the message alone. */
function valuesAt({ node, operations }: RawFinding): string {
  if (!operations) return '';
  const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;
  const holder = typeof node.key === 'number' && isScalar(node.value) ? (node.parent ?? node) : node;
  return [holder.value].flat().every(isScalar)
    ? children(holder).map(canonicalOf).sort().join() || canonicalOf(holder)
    : '';
}

export function approvalKey(finding: RawFinding): string {
  return createHash('sha256')
    .update(identityOf(finding) + valuesAt(finding.inCopy ?? finding))
    .digest('hex')
    .slice(0, 16);
}

/** How a failing finding can pass without being mended. `terms` are undefined where there are no labels, as in a terminal. */
export function exemptionHint(
  { excusedBy, change }: RawFinding,
  terms: Terms | undefined,
  labelled: boolean,
): string | undefined {
  const label = terms && `the label ${quote(terms.label)}`;
  const giving = labelled && terms?.perPush ? `remove ${label} and add it again` : `add ${label}`;
  const ways = [terms && giving, change && `run ${quote(`oas-guard accept ${change.id} --reason TEXT`)}`].filter(
    Boolean,
  );
  if (excusedBy === undefined) return ways.length > 0 ? `To accept it, ${ways.join(', or ')}` : undefined;
  const separately = `merge that in a separate ${terms ? 'pull request' : 'change'} first`;
  return `This fails by the base's settings, and the change would pass only through ${excusedBy}. To accept it, ${terms ? `${giving}, or ` : ''}${separately}`;
}

/** Says what the label has let pass, and how far it reaches. */
export function approvalNotes(
  findings: readonly RawFinding[],
  { approved }: Grant,
  { label, perPush }: Terms,
): string[] {
  const passed = findings.filter((finding) => approved.has(approvalKey(finding)));
  if (passed.length === 0) return [];
  const onlyBreaks = passed.every(({ rule, operations }) => operations && rule !== 'breaking-unknown');
  const what =
    onlyBreaks && passed.length === findings.length ? 'the breaking changes' : 'the findings marked as approved';
  const reach = perPush
    ? 'It covers only those that were listed when it was given.'
    : "It also covers later pushes; 'approval: per-push' prevents that.";
  return [`The label ${quote(label)} lets ${what} pass. ${reach}`];
}
