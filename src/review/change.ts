import { quote } from '../base/phrase.js';
import { describeLoosening, looseningsBetween } from '../config/loosening.js';
import type { Policy } from '../config/policy.js';
import { assess } from './assess.js';
import type { Comparison } from './comparison.js';
import { baselineWords } from '../config/baseline.js';
import type { Settings } from '../config/settings.js';
import { type Baselines, type Candidate, NO_BASELINES } from './baseline/baseline.js';
import { discoverSpecs, withoutReplacedBaselines } from './baseline/discovery.js';
import { type BaselineOptions, baselinesFor } from './baseline/load.js';
import { orNote } from './policy/or-note.js';
import type { Judgement } from './conclude.js';
import { type Discovery, requireRoots } from './discovery/discover.js';
import { type Pairing, pairRoots } from './discovery/pairing.js';
import { type ApprovalRequest, approvalKey } from './policy/approval.js';
import { failuresByBase, findingsIn, withExcused } from './policy/excuses.js';
import type { RawFinding } from './raw-finding.js';
import type { Base } from './revisions/base.js';
import type { Revisions } from './revisions/revisions.js';
import { lockNotes } from './vendor/lock-notes.js';
import { failingUnder } from './verdict.js';

/** The policies on the two sides of a change. Where the change leaves them alone, all three are one. */
export interface Policies {
  /** The one that the report goes by. */
  readonly own: Policy;
  /** That of the branch that the change aims at. What the change introduces must pass by it too. */
  readonly base: Policy;
  /** The one that the change brings. It differs from `own` where a change may not steer the run at all. */
  readonly proposed: Policy;
}

export interface ChangeOptions extends BaselineOptions {
  /** The date that sunsets are held against, as `YYYY-MM-DD`. */
  readonly today: string;
  /** Check a spec that was named by its path, even if the change does not touch it. */
  readonly checkNamed?: boolean;
  /** There is a label to give, so `new-silences` can ask for it. */
  readonly hasLabels?: boolean;
}

type Changed = Revisions & { readonly base: Base };

/** The files of the settings and of the ruleset that the change edits. */
function editedPolicyFiles({ base, proposed }: Policies, { edits }: Base): { settings: string[]; rules: string[] } {
  const edited = (paths: readonly (string | undefined)[]): string[] => [
    ...new Set(paths.filter((path): path is string => path !== undefined && edits(path))),
  ];
  return {
    settings: edited([proposed.settings.file, base.settings.file]),
    rules: edited([proposed, base].flatMap(({ team }) => team?.files ?? [])),
  };
}

function policyNotes({ settings: [settingsFile], rules: [rulesFile] }: ReturnType<typeof editedPolicyFiles>): string[] {
  return [
    ...(settingsFile ? [`The settings changed (${quote(settingsFile)}), so every spec was checked.`] : []),
    ...(rulesFile
      ? [`The rules changed (${quote(rulesFile)}), so every spec was checked, and both revisions by the same rules.`]
      : []),
  ];
}

/** The specs of a change as the settings that it is reported by select them, and as those on its other side do. */
function discoverBoth(
  revisions: Changed,
  { own, base, proposed }: Policies,
  options: ChangeOptions,
): [Discovery, Discovery] {
  const specsBy = (settings: Settings, lenient: boolean | undefined): Discovery =>
    withoutReplacedBaselines(
      discoverSpecs(revisions, settings, { lenient }),
      revisions,
      base.settings,
      proposed.settings,
    );
  const found = specsBy(own.settings, options.lenient);
  if (own.settings.scope === 'all' || options.checkNamed) requireRoots(found);
  const other = (own === base ? proposed : base).settings;
  const selection = ({ files, baseline }: Settings): string => [...files, baselineWords(baseline)].join('\n');
  const isSame = selection(other) === selection(own.settings);
  return [found, isSame ? found : specsBy(other, true)];
}

function candidatesOf({ roots, formers, deleted }: Pairing): Candidate[] {
  return [
    ...roots.map((root) => ({ root, former: formers.get(root)?.[0] })),
    ...deleted.map((root) => ({ root, former: root })),
  ];
}

/** Judges a change by its own policy and by that of its base, before any approval. */
export async function judgeChange(revisions: Changed, policies: Policies, options: ChangeOptions): Promise<Judgement> {
  const { head, base } = revisions;
  const { own } = policies;
  const edited = editedPolicyFiles(policies, base);
  const editedFiles = [...edited.settings, ...edited.rules];
  const editsPolicy = editedFiles.length > 0;
  const [found, foundByOther] = discoverBoth(revisions, policies, options);
  const comparisonOf = (first: Discovery, second: Discovery): Omit<Comparison, 'baselines'> => ({
    head,
    base,
    today: options.today,
    hasLabels: options.hasLabels === true,
    settings: { base: policies.base.settings, proposed: policies.proposed.settings },
    pairing: pairRoots(head, base, first, second),
    named: options.checkNamed ? first.named : new Set(),
  });

  const paired = comparisonOf(found, foundByOther);
  const baselines = await baselinesFor(revisions, own.settings, candidatesOf(paired.pairing), {
    ...options,
    lenient: options.lenient === true || own !== policies.proposed,
  });
  const comparison = { ...paired, baselines };
  const { formerPaths } = comparison.pairing;
  // Where the base's policy is the only one, its overrides cannot know where the change has moved a file.
  const isBaseAlone = own !== policies.proposed;
  const policy = isBaseAlone ? own.ignoringMoves(formerPaths) : own;
  const { reported, notes, ...rest } = await assess(comparison, policy, own.settings.scope, editsPolicy);
  const loosenings = editsPolicy ? looseningsBetween(policies.base, policies.proposed) : [];
  const judgement = {
    ...rest,
    policy,
    reported,
    notes: [...policyNotes(edited), ...lockNotes(head, base), ...found.notes, ...baselines.notes, ...notes],
    loosened: [...loosenings.map(describeLoosening), ...baselines.edits],
    isGenerated: (path: string) => base.differs(path) && !base.edits(path),
  };

  const movesMatter = formerPaths.size > 0 && policies.base.dependsOnPaths;
  if (isBaseAlone || (own === policies.base && !movesMatter)) return judgement;
  const pairedByBase = comparisonOf(foundByOther, found);
  const resolveForBase = (): Promise<Baselines> =>
    baselinesFor(revisions, policies.base.settings, candidatesOf(pairedByBase.pairing), { ...options, lenient: true });
  // The change may be the one that repairs the setting.
  const ofBase =
    found === foundByOther
      ? baselines
      : await orNote(resolveForBase, judgement.notes, "The base's baseline was not applied");
  const byBase = await failuresByBase({ ...pairedByBase, baselines: ofBase ?? NO_BASELINES }, policies.base);
  return { ...judgement, reported: withExcused(reported, own, byBase, { loosenings, formerPaths, editedFiles }) };
}

function subjectsOf({ rule, node, operations = [] }: RawFinding): string[] {
  return (operations.length > 0 ? operations : [rule]).map((subject) => `${node.file.path} ${subject}`);
}

/** The findings that the approval label can let pass. */
export function requestsIn({ policy, reported }: Judgement): ApprovalRequest[] {
  const findings = findingsIn(reported);
  const fails = failingUnder(policy.settings, findings);
  return findings
    .filter(({ waivable }) => waivable)
    .map((finding) => ({
      key: approvalKey(finding),
      failing: finding.excusedBy !== undefined || fails(finding),
      subjects: subjectsOf(finding),
    }));
}
