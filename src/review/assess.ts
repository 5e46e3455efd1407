import { lazy, memoize } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import type { Policy } from '../config/policy.js';
import type { Settings } from '../config/settings.js';
import { isLfsPointer } from '../source/git/lfs-pointer.js';
import { reportNotCompared, withStandIns } from './baseline/stand-in.js';
import { Breaks } from './breaks.js';
import { type Comparison, standInFor } from './comparison.js';
import type { Judgement, Reported } from './conclude.js';
import { type Matched, localIdentity, matchFindings } from './identity.js';
import { Collector, type Root, lint, reachOf, requireWithinLimits, specOf, wholeReachOf } from './lint.js';
import { type OverlayPaths, compareOverlays, overlayPaths, overlaysOf } from './overlays/overlays.js';
import { orNote } from './policy/or-note.js';
import {
  type AddedSilence,
  type SilencedRoot,
  addedSilences,
  broadSilenceNotes,
  silenceFindings,
} from './policy/silences.js';
import { type RawFinding, distinct } from './raw-finding.js';
import { acceptanceFindings } from './release/release.js';

/** What one policy finds in a change, before any approval. */
export interface Assessment extends Pick<
  Judgement,
  'reported' | 'notes' | 'old' | 'listed' | 'sinceRelease' | 'acceptancesHome'
> {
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
  private readonly breaks: Breaks;

  private readonly renames = lazy(() => {
    const { roots, renames } = this.comparison.pairing;
    const standIns = roots.flatMap((root) => {
      const standIn = standInFor(root, this.comparison);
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
  ) {
    this.breaks = new Breaks(comparison, policy);
  }

  async run(checksAll: boolean): Promise<Assessment> {
    const { breaks, policy } = this;
    const { pairing, named, hasLabels, baselines } = this.comparison;
    const needsLabel = hasLabels && policy.settings.newSilences === 'label';
    // An acceptance that waits for a later break needs its approval too, and is reported with some spec.
    const unapproved = needsLabel ? breaks.addedAcceptances() : [];
    const isSelected = (root: Root): boolean =>
      checksAll || unapproved.length > 0 || named.has(root) || this.isTouched(root);
    const selected = pairing.roots.filter(isSelected);
    selected.forEach(requireWithinLimits);
    const assessed: Reported[] = [];
    for (const root of selected) assessed.push(await this.assessRoot(root));
    if (policy.settings.breaking !== 'off')
      assessed.push(...[...pairing.deleted, ...baselines.vanished].map((root) => breaks.ofDeleted(root)));
    const silences = addedSilences(this.silenced, this.renames());
    const reported = assessed.map((one, index): Reported => {
      const { root } = one.result;
      const ofSilences = needsLabel && !one.isDeleted ? silenceFindings(silences, root, policy) : [];
      const ofAcceptances = index === 0 ? acceptanceFindings(unapproved, root, policy) : [];
      return { ...one, findings: [...one.findings, ...ofSilences, ...ofAcceptances] };
    });
    const total = (list: 'kept' | 'fixed'): number => distinct(this.matches.flatMap((matched) => matched[list])).length;
    return {
      reported,
      notes: [...this.notes, ...breaks.notesOn(reported), ...broadSilenceNotes(this.silenced, silences)],
      sinceRelease: baselines.byRoot.size > 0 ? () => breaks.sinceRelease() : undefined,
      old: this.scope === 'new' ? { existing: total('kept') + breaks.oldBreaks, fixed: total('fixed') } : undefined,
      listed: breaks.contract.listed,
      acceptancesHome: breaks.acceptances.home,
      silences,
    };
  }

  private formersOf(root: Root): readonly Root[] {
    return this.comparison.pairing.formers.get(root) ?? [];
  }

  private async assessRoot(root: Root): Promise<Reported> {
    const result = await lint(root, this.policy);
    const was = this.formersOf(root)[0] ?? standInFor(root, this.comparison);
    const baseline = this.comparison.baselines.byRoot.get(root);
    const isTouched = this.isTouched(root);
    // A folder that lacks a generated spec shows that it is new. A revision lacks every generated spec.
    const isUncompared =
      !was && !this.comparison.base.edits(root.file.path) && (!baseline || baseline.kind === 'revision');
    if (isUncompared)
      this.notes.push(
        `${quote(root.file.path)} is not tracked by git, so there was nothing to compare it with and every finding in it is new.`,
      );
    // An edit of the settings has every spec checked, but it touches none.
    const onlyNew =
      this.scope === 'new' || (this.scope === 'changed' && !isTouched && !this.comparison.named.has(root));
    const findings = was && onlyNew ? await this.introduced(result, was) : result.findings;
    const breaks = new Collector(root, isTouched ? this.policyForBreaks(root) : this.policy);
    const isCompared = isTouched && this.policy.settings.breaking !== 'off';
    if (isCompared && isUncompared) reportNotCompared(breaks, baseline);
    const compared = isCompared ? this.breaks.of(breaks, this.errorsReported(result, was, findings)) : undefined;
    const { base, settings } = this.comparison;
    const overlays = overlayPaths(overlaysOf(this.policy.settings, root, was), base, settings);
    const overlaid = await this.overlayFindings(root, was, overlays, onlyNew);
    const silenced = [...result.silenced, ...breaks.silenced, ...overlaid.silenced];
    if (isTouched) this.silenced.push({ root, was, silenced, overlays });
    return {
      result,
      findings: [...findings.map(waivableIfUnfetched), ...(compared?.findings ?? []), ...overlaid.findings],
      silenced,
      baseline: isUncompared ? undefined : baseline?.name,
      apiVersion: compared?.apiVersion,
    };
  }

  /** What a new silence hides is listed with it, so it counts as reported. */
  private errorsReported(
    { root, silenced }: Collector,
    was: Root | undefined,
    findings: readonly RawFinding[],
  ): RawFinding[] {
    const hidden = addedSilences([{ root, was, silenced }], this.renames()).flatMap(({ hides }) => hides);
    return [...findings, ...hidden].filter(({ severity }) => severity === 'error');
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
