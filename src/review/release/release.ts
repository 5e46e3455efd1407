import { quote } from '../../base/phrase.js';
import { NEW_SILENCE } from '../../checks/ignore.js';
import type { Policy } from '../../config/policy.js';
import type { SpecComparison } from '../../diff/compare.js';
import { type ApiVersion, type Impact, highestImpact, isBreaking } from '../../finding.js';
import { lineOf } from '../../source/node.js';
import { ContractReview } from '../contract.js';
import { Collector, type Root } from '../lint.js';
import { type RawFinding, passedBy } from '../raw-finding.js';
import type { Acceptance } from './acceptances.js';
import { type Step, newMarks, reportShortNotice } from './lifecycle.js';
import { apiVersionOf, asksForBump, isRaisedFor, reportVersion, versionOf } from './version.js';

/** How one spec has changed. Without a baseline, all three parts are one comparison. */
export interface SpecChange {
  /** The changes that are to be told. */
  readonly told: readonly SpecComparison[];
  /** From what clients hold, which the version is measured from. Undefined if they hold nothing. */
  readonly sinceRelease: SpecComparison | undefined;
  /** From the revision just before, if that is known. */
  readonly step: SpecComparison | undefined;
}

export const asOneStep = (comparison: SpecComparison): SpecChange => ({
  told: [comparison],
  sinceRelease: comparison,
  step: comparison,
});

function stepOf(comparison: SpecComparison, { before }: SpecComparison, { settings }: Policy): Step {
  return { comparison, unstable: settings.unstable, released: before };
}

/** The impact of all that has changed since the release. */
function impactOf(
  sinceRelease: SpecComparison,
  { root, policy }: Collector,
  errors: readonly RawFinding[] | undefined,
): Impact {
  const comparisons = [sinceRelease, newMarks(stepOf(sinceRelease, sinceRelease, policy))];
  return highestImpact(comparisons.map((one) => new ContractReview().add(one, new Collector(root, policy), errors)));
}

/**
 * Reports a spec's changes to `breaks`, with what the team's release policy asks of them, and gives its version.
 * `errors` are those that other rules report.
 */
export function judgeRelease(
  change: SpecChange,
  contract: ContractReview,
  breaks: Collector,
  { today, errors }: { readonly today: string; readonly errors?: readonly RawFinding[] },
): ApiVersion | undefined {
  const { policy } = breaks;
  const { versioning, deprecationDays } = policy.settings;
  const { told, sinceRelease } = change;
  const step = sinceRelease && stepOf(change.step ?? sinceRelease, sinceRelease, policy);
  const comparisons = step ? [...told, newMarks(step)] : told;
  const ownImpact = highestImpact(comparisons.map((comparison) => contract.add(comparison, breaks, errors)));
  // What was deprecated at some time since the release may have had its notice then.
  if (step && change.step && deprecationDays > 0) reportShortNotice(step, deprecationDays, today, breaks);
  if (!sinceRelease) return undefined;

  // What is told may hold edits of parts that are not released, which are at most minor and count for nothing.
  const impact =
    told.includes(sinceRelease) || ownImpact === 'major' ? ownImpact : impactOf(sinceRelease, breaks, errors);
  const version = apiVersionOf(sinceRelease.before, sinceRelease.after, impact);
  // A version that was wrong before fails only the change that edits it, or the contract.
  const editsVersion = versionOf((change.step ?? sinceRelease).before) !== version.to;
  if (versioning === 'semver' && (editsVersion || asksForBump(ownImpact)))
    reportVersion(version, sinceRelease.after, breaks);
  return version;
}

/** Whether an acceptance can name a finding. */
export const isAcceptable = ({ change, passed }: RawFinding): boolean => change !== undefined && passed === undefined;

export function accepts({ id, spec }: Acceptance, { change }: RawFinding, { file }: Root): boolean {
  return id === change?.id && (spec === undefined || spec === file.path || spec === file.realPath);
}

/** The findings of `breaks`, of which those that an acceptance or a major version lets pass are marked so. */
export function withPasses(
  breaks: Collector,
  version: ApiVersion | undefined,
  accepted: () => readonly Acceptance[],
): RawFinding[] {
  const { root, policy, findings } = breaks;
  const hasSemver = policy.settings.versioning === 'semver' && version?.next !== undefined;
  const isMajor = hasSemver && isRaisedFor(version, 'major');
  const acceptances = findings.some(isAcceptable) ? accepted() : [];
  return findings.map((finding) => {
    if (finding.passed) return passedBy(finding, finding.passed.by);
    if (!isAcceptable(finding)) return finding;
    const acceptance = acceptances.find((one) => accepts(one, finding, root));
    if (acceptance) return passedBy(finding, 'acceptance', acceptance.reason);
    if (!isBreaking(finding)) return finding;
    if (isMajor) return passedBy(finding, 'version');
    const raise =
      hasSemver && finding.change?.impact === 'major' ? `Version ${quote(version.next)} would let it pass` : undefined;
    return { ...finding, advice: () => finding.advice?.() ?? raise };
  });
}

/** A note on each acceptance that a change adds in vain. */
export function idleNotes(idle: readonly Acceptance[]): string[] {
  return idle.map(
    ({ id, node }) =>
      `The acceptance of ${quote(id)} at ${node.file.path}:${lineOf(node)} matches no break of this change. Remove it, or run 'oas-guard accept' again if the break has changed.`,
  );
}

/** A finding for each new acceptance, for settings that ask for their approval. */
export function acceptanceFindings(added: readonly Acceptance[], root: Root, policy: Policy): RawFinding[] {
  return added.flatMap(({ id, node }): RawFinding[] => {
    const severity = policy.levelAt(NEW_SILENCE, NEW_SILENCE.severity, node, root.file);
    const message = `the change accepts the break ${quote(id)}, which needs an approval because 'new-silences' is 'label'`;
    const hint = 'undo the break, and remove its acceptance';
    return severity === 'off'
      ? []
      : [{ rule: NEW_SILENCE.id, severity, node, part: 'value', message, hint, waivable: true }];
  });
}
