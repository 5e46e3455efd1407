import { lazy, memoize } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import type { Policy } from '../config/policy.js';
import type { Settings } from '../config/settings.js';
import { type SpecComparison, compareSpecs, removedContract } from '../diff/compare.js';
import type { Files } from '../source/files.js';
import { isLfsPointer } from '../source/git/lfs-pointer.js';
import type { Baselines } from './baseline/baseline.js';
import { asHarmless, compareOnce, sinceBase } from './baseline/since.js';
import { reportNotCompared, withStandIns } from './baseline/stand-in.js';
import type { Compared, Judgement, Reported } from './conclude.js';
import { ContractReview } from './contract.js';
import type { Pairing } from './discovery/pairing.js';
import { type Matched, localIdentity, matchFindings } from './identity.js';
import { Collector, type Root, lint, reachOf, requireWithinLimits, specOf, wholeReachOf } from './lint.js';
import {
  type OverlayPaths,
  type SettingsPair,
  compareOverlays,
  overlayPaths,
  overlaysOf,
} from './overlays/overlays.js';
import { orNote } from './policy/or-note.js';
import { type AddedSilence, type SilencedRoot, addedSilences, silenceFindings } from './policy/silences.js';
import { type RawFinding, distinct } from './raw-finding.js';
import type { Base } from './revisions/base.js';
import { unreadParts } from './revisions/unread.js';

/** The two revisions of a change, and which of their specs belong together. */
export interface Comparison {
  readonly head: Files;
  readonly base: Base;
  readonly pairing: Pairing;
  /** The roots that are to be checked even if the change does not touch them. */
  readonly named: ReadonlySet<Root>;
  /** The date that sunsets are held against, as `YYYY-MM-DD`. */
  readonly today: string;
  /** There is a label to give, so `new-silences` can ask for it. */
  readonly hasLabels: boolean;
  readonly settings: SettingsPair;
  readonly baselines: Baselines;
}

/** What one policy finds in a change, before any approval. */
export interface Assessment extends Pick<Judgement, 'reported' | 'notes' | 'old' | 'listed' | 'sinceRelease'> {
  readonly silences: readonly AddedSilence[];
}

/** A change that removes what stopped the check, such as a pattern that never ends, must be able to pass. */
async function lintBase(root: Root, policy: Policy, notes: string[]): Promise<Collector> {
  const words = `Every finding in ${quote(root.file.path)} is new, because its base could not be checked`;
  return (await orNote(() => lint(root, policy), notes, words)) ?? new Collector(root, policy);
}

/** Content that Git LFS does not hand over is no fault of the author, so the label can pass it. */
function waivableIfUnfetched(finding: RawFinding): RawFinding {
  const { text } = finding.node.file;
  return finding.blocking && isLfsPointer(text) ? { ...finding, identity: text, waivable: true } : finding;
}

class Assessor {
  private readonly notes: string[] = [];
  private readonly matches: Matched[] = [];
  private readonly silenced: SilencedRoot[] = [];
  private readonly contract = new ContractReview();
  /** The comparisons with the base, of the specs that have no baseline. */
  private readonly compared: Compared[] = [];
  private oldBreaks = 0;

  private readonly renames = lazy(() => {
    const { roots, renames } = this.comparison.pairing;
    const standIns = roots.flatMap((root) => {
      const standIn = this.standInFor(root);
      return standIn ? [[root, standIn] as const] : [];
    });
    return withStandIns(renames, new Map(standIns));
  });

  private readonly isTouched = memoize((root: Root): boolean => {
    const { base } = this.comparison;
    if (this.formersOf(root).some(({ file }) => file.realPath !== root.file.realPath)) return true;
    if (overlaysOf(this.policy.settings, root).some(base.differs)) return true;
    return [...reachOf(root)].some(base.differs) || wholeReachOf(root, this.policy).some(base.differs);
  });

  constructor(
    private readonly comparison: Comparison,
    private readonly policy: Policy,
    private readonly scope: Settings['scope'],
  ) {}

  async run(checksAll: boolean): Promise<Assessment> {
    const { pairing, named, hasLabels, baselines } = this.comparison;
    const selected = pairing.roots.filter((root) => checksAll || named.has(root) || this.isTouched(root));
    selected.forEach(requireWithinLimits);
    const assessed: Reported[] = [];
    for (const root of selected) assessed.push(await this.assessRoot(root));
    const silences = addedSilences(this.silenced, this.renames());
    const unapproved = hasLabels && this.policy.settings.newSilences === 'label' ? silences : [];
    const reported: Reported[] = assessed.map((one) => ({
      ...one,
      findings: [...one.findings, ...silenceFindings(unapproved, one.result.root, this.policy)],
    }));
    if (this.policy.settings.breaking !== 'off')
      reported.push(...[...pairing.deleted, ...baselines.vanished].map((root) => this.assessDeleted(root)));
    const total = (list: 'kept' | 'fixed'): number => distinct(this.matches.flatMap((matched) => matched[list])).length;
    return {
      reported,
      notes: [...this.notes, ...this.contract.notes],
      sinceRelease: baselines.byRoot.size > 0 ? () => this.sinceRelease() : undefined,
      old: this.scope === 'new' ? { existing: total('kept') + this.oldBreaks, fixed: total('fixed') } : undefined,
      listed: this.contract.listed,
      silences,
    };
  }

  private formersOf(root: Root): readonly Root[] {
    return this.comparison.pairing.formers.get(root) ?? [];
  }

  /** The baseline of a spec that git has no base for. */
  private standInFor(root: Root): Root | undefined {
    return this.formersOf(root).length === 0 ? this.comparison.baselines.byRoot.get(root)?.root : undefined;
  }

  private sinceRelease(): Compared[] {
    const { pairing, baselines, today } = this.comparison;
    const ofBaselines = pairing.roots.flatMap((root) => {
      const [before, after] = [baselines.byRoot.get(root)?.root, root].map((one) => one && specOf(one).spec);
      return before && after ? [{ root, comparison: compareOnce(before, after, today) }] : [];
    });
    return [...ofBaselines, ...this.compared];
  }

  private async assessRoot(root: Root): Promise<Reported> {
    const result = await lint(root, this.policy);
    const was = this.formersOf(root)[0] ?? this.standInFor(root);
    const baseline = this.comparison.baselines.byRoot.get(root);
    const isTouched = this.isTouched(root);
    // A folder that lacks a generated spec shows that it is new. A revision lacks every generated spec.
    const isUncompared =
      !was && !this.comparison.base.edits(root.file.path) && (!baseline || baseline.isInGit === true);
    if (isUncompared)
      this.notes.push(
        `${quote(root.file.path)} is not tracked by git, so there was nothing to compare it with and every finding in it is new.`,
      );
    // An edit of the settings has every spec checked, but it touches none.
    const onlyNew =
      this.scope === 'new' || (this.scope === 'changed' && !isTouched && !this.comparison.named.has(root));
    const findings = was && onlyNew ? await this.introduced(result, was) : result.findings;
    const breaks = new Collector(root, isTouched ? this.policyForBreaks(root) : this.policy);
    if (isTouched && this.policy.settings.breaking !== 'off') {
      if (isUncompared) reportNotCompared(breaks, baseline);
      // What a new silence hides is listed with it, so it counts as reported.
      const silences = addedSilences([{ root, was, silenced: result.silenced }], this.renames());
      const errorsReported = [...findings, ...silences.flatMap(({ hides }) => hides)];
      this.compareContracts(
        root,
        breaks,
        errorsReported.filter(({ severity }) => severity === 'error'),
      );
    }
    const { base, settings } = this.comparison;
    const overlays = overlayPaths(overlaysOf(this.policy.settings, root, was), base, settings);
    const overlaid = await this.overlayFindings(root, was, overlays, onlyNew);
    const silenced = [...result.silenced, ...breaks.silenced, ...overlaid.silenced];
    if (isTouched) this.silenced.push({ root, was, silenced, overlays });
    return {
      result,
      findings: [...findings.map(waivableIfUnfetched), ...breaks.findings, ...overlaid.findings],
      silenced,
      baseline: isUncompared ? undefined : baseline?.name,
    };
  }

  private async overlayFindings(
    root: Root,
    was: Root | undefined,
    paths: OverlayPaths,
    onlyNew: boolean,
  ): Promise<Pick<Collector, 'findings' | 'silenced'>> {
    const { now, before } = (await compareOverlays(root, was, this.policy, paths)) ?? {};
    if (!now || !before || !onlyNew) return now ?? { findings: [], silenced: [] };
    const matched = matchFindings(distinct(before.findings), distinct(now.findings), this.renames());
    this.matches.push(matched);
    return { findings: matched.added, silenced: now.silenced };
  }

  /** What the change moves into a file that the spec did not use before is held to the overrides of the spec's root. */
  private policyForBreaks(root: Root): Policy {
    if (!this.policy.dependsOnPaths) return this.policy;
    const { formerPaths } = this.comparison.pairing;
    const used = new Set(this.formersOf(root).flatMap((was) => [...reachOf(was)]));
    const added = [...reachOf(root)].filter((path) => !used.has(path) && !formerPaths.has(path));
    return this.policy.ignoringMoves(new Map(added.map((path) => [path, root.file.path])));
  }

  /** The findings of the head that the base does not have. */
  private async introduced(result: Collector, was: Root): Promise<RawFinding[]> {
    const { base } = this.comparison;
    const before = this.isTouched(result.root) ? await lintBase(was, this.policy, this.notes) : result;
    // A file that this change edits must be readable, whatever state it was in before.
    const blocksEdit = ({ blocking, node }: RawFinding): boolean => blocking === true && base.differs(node.file.path);
    const old = distinct(before.findings).filter((finding) => !blocksEdit(finding));
    const matched = matchFindings(old, distinct(result.findings), this.renames());
    // What can no longer be seen, or was only silenced, is not fixed.
    const isBlocked = !specOf(result.root).spec || result.findings.some(blocksEdit);
    const silenced = new Set(result.silenced.map((finding) => localIdentity(finding)));
    const fixed = isBlocked ? [] : matched.fixed.filter((finding) => !silenced.has(localIdentity(finding)));
    this.matches.push({ ...matched, fixed });
    return matched.added;
  }

  private compareContracts(root: Root, breaks: Collector, errors: readonly RawFinding[]): void {
    const { head, base } = this.comparison;
    const formers = this.formersOf(root);
    const standIn = this.standInFor(root);
    this.contract.addUnread(unreadParts(root, formers, head, base), breaks);
    for (const was of standIn ? [standIn] : formers)
      for (const comparison of this.comparisonsOf(was, root)) this.contract.add(comparison, breaks, errors);
  }

  /** What the change does to the contract that clients hold. That is the baseline's or, without one, the base's. */
  private comparisonsOf(was: Root, root: Root): readonly SpecComparison[] {
    const { baselines, today } = this.comparison;
    const baseline = baselines.byRoot.get(root);
    const [released, before, after] = [baseline?.root, was, root].map((one) => one && specOf(one).spec);
    if (released && after && (was === baseline?.root || !before)) return [compareOnce(released, after, today)];
    if (!before || !after) {
      this.notes.push(
        `Breaking changes in ${quote(root.file.path)} are unknown: it could not be read in the ${after ? 'base, so every finding in it is new' : 'head'}.`,
      );
      return [];
    }
    if (!baseline) return [this.kept(root, compareSpecs(before, after, today))];
    if (!released)
      this.notes.push(
        `The baseline ${quote(baseline.name)} lacks ${quote(root.file.path)}, so that spec is new, and no edit of it is a break.`,
      );
    const { comparisons, oldBreaks } = sinceBase(released, before, after, today);
    this.oldBreaks += oldBreaks;
    return comparisons;
  }

  /** Keeps a comparison for the release notes, if those are not made from the report alone. */
  private kept(root: Root, comparison: SpecComparison): SpecComparison {
    if (this.comparison.baselines.byRoot.size > 0) this.compared.push({ root, comparison });
    return comparison;
  }

  private assessDeleted(root: Root): Reported {
    const { head, base, baselines, today } = this.comparison;
    const result = new Collector(root, this.policy);
    const baseline = baselines.byRoot.get(root);
    const { spec } = specOf(root);
    const removal = spec && removedContract(spec, today);
    if (!removal) this.contract.addUnread(unreadParts(root, [], head, base), result);
    else if (!baseline || baseline.root) this.contract.add(this.kept(root, removal), result);
    else this.contract.add({ ...removal, changes: removal.changes.map(asHarmless) }, result);
    return { result, findings: result.findings, isDeleted: true, baseline: baseline?.name };
  }
}

/** Judges a change by one policy. `checksAll` selects every spec, whatever the scope. */
export function assess(
  comparison: Comparison,
  policy: Policy,
  scope: Settings['scope'],
  checksAll = false,
): Promise<Assessment> {
  return new Assessor(comparison, policy, scope).run(checksAll || scope === 'all');
}
