import { quote } from '../base/phrase.js';
import type { Policy } from '../config/policy.js';
import { compareSpecs } from '../diff/compare.js';
import { GuardError } from '../errors.js';
import type { Finding } from '../finding.js';
import type { Spec } from '../openapi/spec.js';
import { discoverSpecs } from './baseline/discovery.js';
import { baselinesFor } from './baseline/load.js';
import { withBaselines } from './baseline/without-base.js';
import { type ChangeOptions, type Policies, judgeChange, requestsIn } from './change.js';
import { type Compared, type Judgement, type Reported, type Review, conclude } from './conclude.js';
import { ContractReview } from './contract.js';
import { type Discovery, requireRoots } from './discovery/discover.js';
import { type Repair, repairsFor, verify } from './fixes/verify.js';
import { Collector, type Root, contractOf, lint, requireWithinLimits } from './lint.js';
import { checkOverlays, requireOverlaidSpecs } from './overlays/overlays.js';
import { type Approver, approvalKey, approvalNotes, exemptionHint, termsOf } from './policy/approval.js';
import { findingsIn } from './policy/excuses.js';
import { withRulesetNotes } from './policy/ruleset-notes.js';
import { type Acceptance, Acceptances } from './release/acceptances.js';
import { asOneStep, judgeRelease, withPasses } from './release/release.js';
import { VERSION_BUMP } from '../diff/rules.js';
import type { Revisions } from './revisions/revisions.js';

/** A check spends at most this many further checks on verifying fixes. */
const VERIFICATION_BUDGET = 8;

export interface ReviewOptions extends Omit<ChangeOptions, 'hasLabels'> {
  /** The policies of the base and of the change, where they are not the one that the report goes by. */
  readonly policies?: Partial<Omit<Policies, 'own'>>;
  /** The fixes will be offered, not only counted, so each one must be verified. */
  readonly offersFixes?: boolean;
  readonly approver?: Approver;
  readonly notes?: readonly string[];
}

async function verifiedRepairs({ reported, policy }: Judgement, offersFixes = false): Promise<Repair[]> {
  // A fix is verified by the change's own policy, which does not see what only the base's reports.
  const offered = repairsFor(
    findingsIn(reported).filter(({ excusedBy }) => excusedBy === undefined),
    false,
  );
  // No lint rule could confirm a version.
  const needsVerifying = ({ fix, findings }: Repair): boolean =>
    (offersFixes || !fix.evident) && findings[0]?.rule !== VERSION_BUMP.id;
  const results = reported
    .filter(({ result, isDeleted }) => result.policy === policy && !isDeleted)
    .map(({ result }) => result);
  const groups = await verify(results, offered.filter(needsVerifying), policy, VERIFICATION_BUDGET);
  return [...offered.filter((repair) => !needsVerifying(repair)), ...groups.flatMap(({ repairs }) => repairs)];
}

async function judgeAll({ roots, notes }: Discovery, policy: Policy): Promise<Judgement> {
  roots.forEach(requireWithinLimits);
  const reported: Reported[] = [];
  for (const root of roots) {
    const result = await lint(root, policy);
    const overlaid = await checkOverlays(root, policy);
    reported.push({ result, findings: [...result.findings, ...(overlaid?.findings ?? [])] });
  }
  return { policy, reported, notes };
}

/** Asks whether the label lets the waivable findings pass, and tells of the way through for those that it does not. */
async function withApproval(
  judgement: Judgement,
  { own, base }: Policies,
  approver: Approver | undefined,
): Promise<Judgement> {
  const requests = requestsIn(judgement);
  if (!approver || requests.length === 0)
    return { ...judgement, exemptionHint: (finding) => exemptionHint(finding, undefined, false) };
  const terms = termsOf(base.settings, own.settings);
  const grant = await approver(requests, terms);
  const waivable = findingsIn(judgement.reported).filter((finding) => finding.waivable);
  const renamed =
    terms.label === own.settings.approvalLabel
      ? []
      : [`The change's own 'approval-label' counts once it is merged. Until then, the label is ${quote(terms.label)}.`];
  return {
    ...judgement,
    notes: [...judgement.notes, ...grant.notes, ...renamed, ...approvalNotes(waivable, grant, terms)],
    isApproved: (finding) => grant.approved.has(approvalKey(finding)),
    exemptionHint: (finding) => exemptionHint(finding, terms, grant.labelled),
  };
}

/** Judges specs on their own, with every finding. */
export async function reviewSpecs(found: Discovery, policy: Policy): Promise<Review> {
  const judgement = await judgeAll(found, policy);
  return conclude({ ...judgement, repairs: await verifiedRepairs(judgement) });
}

/** Judges specs that have no base, and holds them to their baselines if they have any. */
async function judgeAlone(
  revisions: Revisions,
  found: Discovery,
  policy: Policy,
  options: ReviewOptions,
): Promise<Judgement> {
  if (policy.settings.baseline.length === 0) return judgeAll(found, policy);
  const candidates = found.roots.map((root) => ({ root, former: undefined }));
  const baselines = await baselinesFor(revisions, policy.settings, candidates, options);
  const { history } = options.baselineSources();
  const isGenerated = (path: string): boolean => history?.isTracked(path) !== true;
  const held = await withBaselines(
    await judgeAll(found, policy),
    baselines,
    new Acceptances(revisions.head, policy.settings),
    isGenerated,
    options.today,
  );
  return withApproval(held, { own: policy, base: policy, proposed: policy }, options.approver);
}

/** As `reviewSpecs`, with the breaking changes since the baselines that the settings name. */
export async function reviewSince(
  revisions: Revisions,
  found: Discovery,
  policy: Policy,
  options: ReviewOptions,
): Promise<Review> {
  const judgement = await judgeAlone(revisions, found, policy, options);
  return conclude({ ...judgement, repairs: await verifiedRepairs(judgement) });
}

/** The changes of several specs, with no other findings. */
function reviewCompared(compared: readonly Compared[], policy: Policy, today: string): Review {
  const contract = new ContractReview();
  const reported = compared.map(({ root, comparison, accepted }) => {
    const result = new Collector(root, policy);
    const apiVersion = judgeRelease(asOneStep(comparison), contract, result, { today });
    return { result, findings: withPasses(result, apiVersion, accepted), apiVersion };
  });
  return conclude({ policy, reported, notes: contract.notes, listed: contract.listed });
}

/** Judges the head against the base or, without a base, on its own. */
export async function review(revisions: Revisions, policy: Policy, options: ReviewOptions): Promise<Review> {
  const { base } = revisions;
  const policies = {
    own: policy,
    base: options.policies?.base ?? policy,
    proposed: options.policies?.proposed ?? policy,
  };
  const { approver } = options;
  if (!options.lenient) requireOverlaidSpecs(policies.proposed.settings, revisions.head);
  const judgement = base
    ? await withApproval(
        await judgeChange({ ...revisions, base }, policies, { ...options, hasLabels: !!approver }),
        policies,
        approver,
      )
    : await judgeAlone(revisions, requireRoots(discoverSpecs(revisions, policy.settings)), policy, options);
  const repairs = await verifiedRepairs(judgement, options.offersFixes);
  const concluded = conclude({ ...judgement, notes: [...(options.notes ?? []), ...judgement.notes], repairs });
  const rules = new Map([...policies.base.rules, ...policy.rules]);
  const compared = judgement.sinceRelease;
  const sinceRelease = compared && (() => reviewCompared(compared(), policy, options.today));
  return withRulesetNotes({ ...concluded, rules, sinceRelease }, policy, revisions.head);
}

/** Adds to a review of a change the findings that it leaves out as old, in every spec. Its verdict stays. */
export async function withOldFindings(change: Review, revisions: Revisions, policy: Policy): Promise<Review> {
  const discovery = discoverSpecs({ ...revisions, base: undefined }, policy.settings, { lenient: true });
  const whole = conclude(await judgeAll(discovery, policy));
  // Of several findings that are alike, each review counts its own, so their fingerprints may differ.
  const placeOf = ({ rule, file, line, column, message }: Finding): string =>
    [rule, file, line, column, message].join('\0');
  const known = new Set(whole.report.findings.map(placeOf));
  const findings = [
    ...whole.report.findings,
    ...change.report.findings.filter((finding) => !known.has(placeOf(finding))),
  ];
  return { ...change, report: { ...change.report, findings }, origins: new Map([...change.origins, ...whole.origins]) };
}

/** Two revisions often share a name, so the name alone would not say which of them cannot be used. */
function contractOfSide(root: Root, other: Root, side: 'old' | 'new'): Spec {
  try {
    return contractOf(root);
  } catch (error) {
    const isAmbiguous = error instanceof GuardError && root.file.path === other.file.path;
    throw isAmbiguous ? new GuardError(`in the ${side} spec, ${error.message}`) : error;
  }
}

/** Compares two descriptions for breaking changes alone. */
export function reviewContracts(was: Root, is: Root, policy: Policy, today: string): Review {
  const comparison = compareSpecs(contractOfSide(was, is, 'old'), contractOfSide(is, was, 'new'), today);
  // A spec in memory or at a URL has no past that could have used an acceptance up.
  const accepted = (): Acceptance[] =>
    was.files.tree.directory === is.files.tree.directory
      ? new Acceptances(is.files, policy.settings).unusedBy(was.files)
      : [];
  return reviewCompared([{ root: is, comparison, accepted }], policy, today);
}
