import { perObject } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import { compareContracts, removedContract } from '../breaking/compare.js';
import { Policy } from '../config/policy.js';
import { SETTINGS_FILES, type Settings, requireWellFormed } from '../config/settings.js';
import { GuardError } from '../errors.js';
import { Spec } from '../openapi/spec.js';
import { Files } from '../source/files.js';
import { GitError } from '../source/git.js';
import { type Outcome, type Review, conclude } from './conclude.js';
import { ContractReview } from './contract.js';
import { type Discovery, discover, pairRoots } from './discover.js';
import { type Matched, type Renames, localIdentity, matchProblems } from './identity.js';
import { Findings, type Root, lint, reachOf, requireWithinLimits, specOf } from './lint.js';
import { mayReachChange } from './may-reach.js';
import { distinct } from './problem.js';
import { type Repair, prove, repairsFor } from './prove.js';
import type { Base, Revisions } from './revisions.js';
import { addedSilences } from './silences.js';

/** A check spends at most this many further checks on proving fixes. */
const PROOF_BUDGET = 8;

export interface ReviewOptions {
  /** The date that sunsets are held against, as `YYYY-MM-DD`. */
  readonly today: string;
  readonly scope: Settings['scope'];
  /** Check a spec that was named by its path, even if the change does not touch it. */
  readonly checkNamed?: boolean;
  /** The fixes will be offered, not only counted, so each one needs its proof. */
  readonly offersFixes?: boolean;
  /** Asked only if there are breaking changes. */
  readonly isApproved?: () => Promise<boolean>;
  readonly notes?: readonly string[];
}

export function requireRoots(discovery: Discovery): Discovery {
  if (discovery.roots.length + discovery.gone.length > 0) return discovery;
  throw new GuardError(
    "no OpenAPI description was found: no YAML or JSON file here has a top-level 'openapi' or 'swagger' key. Name the files to check",
  );
}

function renamesOf(head: Files, base: Base, former: ReadonlyMap<Root, Root>): Renames {
  const moved = new Map([...base.renames].map(([now, was]) => [was, now]));
  for (const [now, was] of former) moved.set(was.file.path, now.file.path);
  return {
    now: (path) => moved.get(path) ?? path,
    isLoose: (path) => base.differs(path) && (head.open(path) === 'missing' || base.files.open(path) === 'missing'),
  };
}

function steeringNotes({ settings, team }: Policy, base: Base): string[] {
  const changed = (paths: readonly (string | undefined)[]): string | undefined =>
    paths.find((path) => path !== undefined && base.paths.has(path));
  const [settingsFile, rulesFile] = [
    changed([settings.file, ...(settings.file ? [] : SETTINGS_FILES)]),
    changed(team?.files ?? []),
  ];
  return [
    ...(settingsFile ? [`The settings changed (${quote(settingsFile)}), so every spec was checked.`] : []),
    ...(rulesFile
      ? [`The rules changed (${quote(rulesFile)}), so every spec was checked, and both revisions by the same rules.`]
      : []),
  ];
}

async function provedRepairs(
  shown: Outcome['shown'],
  policy: Policy,
  { offersFixes }: ReviewOptions,
): Promise<Repair[]> {
  const offered = repairsFor(distinct(shown.flatMap(({ problems }) => problems)), false);
  const needsProof = ({ fix }: Repair): boolean => offersFixes === true || !fix.evident;
  const groups = await prove(
    shown.map(({ result }) => result),
    offered.filter(needsProof),
    policy,
    PROOF_BUDGET,
  );
  return [...offered.filter((repair) => !needsProof(repair)), ...groups.flatMap(({ repairs }) => repairs)];
}

/** A change that removes what stopped the check, such as a pattern that never ends, must be able to pass. */
async function lintBase(root: Root, policy: Policy, notes: string[]): Promise<Findings> {
  try {
    return await lint(root, policy);
  } catch (error) {
    if (!(error instanceof GuardError) || error instanceof GitError) throw error;
    notes.push(
      `Every finding in ${quote(root.file.path)} is new, because its base could not be checked: ${error.message}.`,
    );
    return new Findings(root, policy);
  }
}

async function reviewAll({ roots, notes }: Discovery, policy: Policy, options: ReviewOptions): Promise<Review> {
  roots.forEach(requireWithinLimits);
  const shown: Outcome['shown'][number][] = [];
  for (const root of roots) {
    const result = await lint(root, policy);
    shown.push({ result, problems: result.problems });
  }
  return conclude({
    policy,
    shown,
    notes: [...(options.notes ?? []), ...notes],
    repairs: await provedRepairs(shown, policy, options),
  });
}

async function reviewChange(
  head: Files,
  base: Base,
  discovery: Discovery,
  policy: Policy,
  options: ReviewOptions,
): Promise<Review> {
  const steering = steeringNotes(policy, base);
  const notes = [...steering, ...discovery.notes];
  const isTouched = perObject((root: Root): boolean => {
    const { spec } = specOf(root);
    return [...reachOf(root)].some(base.differs) || [...((spec && policy.team?.reach(spec)) ?? [])].some(base.differs);
  });
  const selected = discovery.roots.filter(
    (root) =>
      options.scope === 'all' ||
      steering.length > 0 ||
      (options.checkNamed && discovery.named.has(root)) ||
      isTouched(root),
  );
  selected.forEach(requireWithinLimits);
  const { former, deleted } = pairRoots(selected, discovery.gone, base);
  const renames = renamesOf(head, base, former);
  const contract = new ContractReview(policy);
  const comparesContracts = policy.settings.breaking !== 'off';
  const shown: Outcome['shown'][number][] = [];
  const matches: Matched[] = [];

  for (const root of selected) {
    const result = await lint(root, policy);
    const { path } = root.file;
    const was = former.get(root);
    const touched = isTouched(root);
    let problems = [...result.problems];
    if (was && options.scope === 'new') {
      const before = touched ? await lintBase(was, policy, notes) : result;
      // A file that this change edits must be readable, whatever state it was in before.
      const excuses = distinct(before.problems).filter(
        ({ blocking, node }) => !blocking || !base.differs(node.file.path),
      );
      const matched = matchProblems(excuses, distinct(problems), renames);
      const stillBlocked =
        !specOf(root).spec || problems.some(({ blocking, node }) => blocking && base.differs(node.file.path));
      const silenced = new Set(result.silenced.map((problem) => localIdentity(problem)));
      // What can no longer be seen, or was only silenced, is not fixed.
      matches.push({
        ...matched,
        fixed: stillBlocked ? [] : matched.fixed.filter((problem) => !silenced.has(localIdentity(problem))),
      });
      problems = matched.added;
    }
    if (!was && !base.paths.has(path))
      notes.push(
        `${quote(path)} is not tracked by git, so there was nothing to compare it with and every finding in it is new.`,
      );
    if (was && touched && comparesContracts) {
      const [before, after] = [specOf(was).spec, specOf(root).spec];
      const known = result.problems.length;
      if (before && after) contract.add(compareContracts(before, after, options.today), result);
      else
        notes.push(
          `Breaking changes in ${quote(path)} are unknown: it could not be read in the ${after ? 'base, so every finding in it is new' : 'head'}.`,
        );
      // The checks alone are what a fix is later proved against.
      problems = [...problems, ...result.problems.splice(known)];
    }
    shown.push({ result, problems });
  }
  const repairs = await provedRepairs(shown, policy, options);
  for (const root of comparesContracts ? deleted : []) {
    const result = new Findings(root, policy);
    const { spec } = specOf(root);
    if (spec) contract.add([removedContract(spec, options.today)], result);
    shown.push({ result, problems: result.problems });
  }

  const approved =
    shown.some(({ problems }) => problems.some(({ operations }) => operations)) && (await options.isApproved?.());
  if (approved) notes.push(`The label ${quote(policy.settings.approvalLabel)} lets the breaking changes pass.`);
  const total = (list: 'kept' | 'fixed'): number => distinct(matches.flatMap((matched) => matched[list])).length;
  return conclude({
    policy,
    shown,
    notes: [...(options.notes ?? []), ...notes, ...contract.notes],
    baseline: options.scope === 'new' ? { existing: total('kept'), fixed: total('fixed') } : undefined,
    changes: contract.changes,
    silences: addedSilences(selected.filter(isTouched), former, renames),
    repairs,
    approved,
  });
}

/** Judges the head against the base or, without a base, on its own. */
export async function review(revisions: Revisions, policy: Policy, options: ReviewOptions): Promise<Review> {
  const { head, base } = revisions;
  const needsRoots = !base || options.scope === 'all' || options.checkNamed;
  const needsAll = needsRoots || steeringNotes(policy, base).length > 0;
  const discovery = discover(
    revisions,
    policy.settings.files,
    needsAll ? undefined : (file) => mayReachChange(head, file, base),
  );
  if (needsRoots) requireRoots(discovery);
  return base ? reviewChange(head, base, discovery, policy, options) : reviewAll(discovery, policy, options);
}

/** Compares two descriptions for breaking changes alone. */
export function reviewContracts(was: Root, is: Root, policy: Policy, today: string): Review {
  const [before, after] = [was, is].map((root) => {
    requireWithinLimits(root);
    const { spec } = specOf(root);
    if (root.file.value === undefined) requireWellFormed(root.file);
    if (spec) return spec;
    throw new GuardError(
      `${quote(root.file.path)} has no 'openapi' or 'swagger' version that is known, so its contract is unknown. Give the root file of a description`,
    );
  }) as [Spec, Spec];
  const result = new Findings(is, policy);
  const contract = new ContractReview(policy);
  contract.add(compareContracts(before, after, today), result, true);
  return conclude({
    policy,
    shown: [{ result, problems: result.problems }],
    notes: contract.notes,
    changes: contract.changes,
  });
}
