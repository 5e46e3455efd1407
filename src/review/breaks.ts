import { lazy } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import type { Policy } from '../config/policy.js';
import { type SpecComparison, compareSpecs, removedContract } from '../diff/compare.js';
import type { ApiVersion } from '../finding.js';
import type { Files } from '../source/files.js';
import { asHarmless, compareOnce, sinceBase } from './baseline/since.js';
import { type Comparison, standInFor } from './comparison.js';
import type { Compared, Reported } from './conclude.js';
import { ContractReview } from './contract.js';
import { Collector, type Root, specOf } from './lint.js';
import type { RawFinding } from './raw-finding.js';
import { type Acceptance, Acceptances } from './release/acceptances.js';
import { type SpecChange, accepts, asOneStep, idleNotes, judgeRelease, withPasses } from './release/release.js';
import { versionOf } from './release/version.js';
import { unreadParts } from './revisions/unread.js';

/** What a change does to the contracts that clients hold, by one policy. Those are the baselines' or else the base's. */
export class Breaks {
  readonly contract = new ContractReview();
  readonly acceptances: Acceptances;
  /** How many breaks of the baselines the base had already. */
  oldBreaks = 0;
  readonly addedAcceptances = lazy(() => this.acceptances.unusedBy(this.comparison.base.files));
  private readonly notes: string[] = [];
  /** The comparisons with the base, of the specs that have no baseline. */
  private readonly compared: Compared[] = [];

  constructor(
    private readonly comparison: Comparison,
    private readonly policy: Policy,
  ) {
    this.acceptances = new Acceptances(comparison.head, policy.settings, comparison.base.renames);
  }

  /** Compares the root of a collector. `errors` are those that other rules report for it. */
  of(breaks: Collector, errors: readonly RawFinding[]): { findings: RawFinding[]; apiVersion: ApiVersion | undefined } {
    const { head, base, pairing, today } = this.comparison;
    const { root } = breaks;
    const formers = pairing.formers.get(root) ?? [];
    const standIn = standInFor(root, this.comparison);
    this.contract.addUnread(unreadParts(root, formers, head, base), breaks);
    const [apiVersion] = (standIn ? [standIn] : formers)
      .flatMap((was) => this.changeOf(was, root) ?? [])
      .map((change) => judgeRelease(change, this.contract, breaks, { today, errors }));
    return { findings: withPasses(breaks, apiVersion, () => this.acceptedFor(root)), apiVersion };
  }

  ofDeleted(root: Root): Reported {
    const { head, base, baselines, today } = this.comparison;
    const result = new Collector(root, this.policy);
    const baseline = baselines.byRoot.get(root);
    const { spec } = specOf(root);
    const removal = spec && removedContract(spec, today);
    if (!removal) this.contract.addUnread(unreadParts(root, [], head, base), result);
    const told =
      removal &&
      (!baseline || baseline.root
        ? this.kept(root, removal)
        : { ...removal, changes: removal.changes.map(asHarmless) });
    const apiVersion = spec && told && { from: versionOf(spec), to: null, impact: this.contract.add(told, result) };
    const findings = withPasses(result, undefined, () => this.acceptedFor(root));
    return { result, findings, isDeleted: true, baseline: baseline?.name, apiVersion };
  }

  /** Each spec as it differs from what its clients hold, be that this change's doing or not. */
  sinceRelease(): Compared[] {
    const { pairing, baselines, today } = this.comparison;
    const ofBaselines = pairing.roots.flatMap((root) => {
      const [before, after] = [baselines.byRoot.get(root)?.root, root].map((one) => one && specOf(one).spec);
      const accepted = (): Acceptance[] => this.acceptedFor(root);
      return before && after ? [{ root, comparison: compareOnce(before, after, today), accepted }] : [];
    });
    return [...ofBaselines, ...this.compared];
  }

  notesOn(reported: readonly Reported[]): string[] {
    const isUsed = (acceptance: Acceptance): boolean =>
      reported.some(({ result, findings, silenced = [] }) =>
        [...findings, ...silenced].some((finding) => accepts(acceptance, finding, result.root)),
      );
    return [...this.notes, ...this.contract.notes, ...idleNotes(this.addedAcceptances().filter((one) => !isUsed(one)))];
  }

  private acceptedFor(root: Root): Acceptance[] {
    return this.acceptances.unusedBy(this.holderFor(root));
  }

  /** The revision that uses an acceptance up. What is published holds none, and a generated spec has no other past. */
  private holderFor(root: Root): Files | undefined {
    const { base, baselines } = this.comparison;
    const baseline = baselines.byRoot.get(root);
    if (baseline?.kind === 'revision' && baseline.root) return baseline.root.files;
    return baseline?.kind === 'published' && standInFor(root, this.comparison) ? undefined : base.files;
  }

  private changeOf(was: Root, root: Root): SpecChange | undefined {
    const { baselines, today } = this.comparison;
    const baseline = baselines.byRoot.get(root);
    const [released, before, after] = [baseline?.root, was, root].map((one) => one && specOf(one).spec);
    if (released && after && (was === baseline?.root || !before)) {
      const change = asOneStep(compareOnce(released, after, today));
      return baseline?.kind === 'folder' ? change : { ...change, step: undefined };
    }
    if (!before || !after) {
      this.notes.push(
        `Breaking changes in ${quote(root.file.path)} are unknown: it could not be read in the ${after ? 'base, so every finding in it is new' : 'head'}.`,
      );
      return undefined;
    }
    if (!baseline) return asOneStep(this.kept(root, compareSpecs(before, after, today)));
    if (!released)
      this.notes.push(
        `The baseline ${quote(baseline.name)} lacks ${quote(root.file.path)}, so that spec is new, and no edit of it is a break.`,
      );
    const change = sinceBase(released, before, after, today);
    this.oldBreaks += change.oldBreaks;
    return change;
  }

  /** Keeps a comparison for the release notes, if those are not made from the report alone. */
  private kept(root: Root, comparison: SpecComparison): SpecComparison {
    if (this.comparison.baselines.byRoot.size > 0)
      this.compared.push({ root, comparison, accepted: () => this.acceptedFor(root) });
    return comparison;
  }
}
