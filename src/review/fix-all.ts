import { compareText, groupBy } from '../base/collections.js';
import type { Policy } from '../config/policy.js';
import type { SourceFile } from '../source/file.js';
import { isInstalled } from '../source/tree.js';
import { type Review, conclude } from './conclude.js';
import { discover, requireRoots } from './discover.js';
import { type Collector, lint, requireWithinLimits } from './lint.js';
import { attempt, compatible, prove, repairsFor } from './prove.js';
import { distinct } from './raw-finding.js';
import type { Revisions } from './revisions.js';

/** Each round removes a finding, so this only stops two fixes that undo each other. */
const MAX_ROUNDS = 200;

export interface Fixed {
  /** Each changed file, before and after. */
  readonly files: readonly { readonly before: SourceFile; readonly after: SourceFile }[];
  readonly applied: readonly {
    readonly file: string;
    readonly line: number;
    readonly title: string;
    readonly rule: string;
  }[];
  /** What is left. */
  readonly review: Review;
}

/** Applies proved fixes in memory until no more apply. Nothing is written. */
export async function fixAll(revisions: Revisions, policy: Policy, unsafe: boolean): Promise<Fixed> {
  const { roots, notes } = requireRoots(discover(revisions, policy.settings.files));
  roots.forEach(requireWithinLimits);
  let results: Collector[] = [];
  for (const root of roots) results.push(await lint(root, policy));
  const originals = new Map<string, SourceFile>();
  const edited = new Map<string, SourceFile>();
  const applied: Fixed['applied'][number][] = [];

  for (let round = 0; round < MAX_ROUNDS; round++) {
    const offered = repairsFor(distinct(results.flatMap(({ findings }) => findings)), unsafe).filter(({ fix }) =>
      fix.edits.every(({ file }) => !isInstalled(file.path)),
    );
    // A safe fix may remove the reason for a guess, and a fix that uncovers text may remove the reason for another.
    const stages = groupBy(offered, ({ fix }) => (fix.safe ? 0 : 2) + (fix.uncovers ? 0 : 1));
    let groups: Awaited<ReturnType<typeof prove>> = [];
    for (let stage = 0; stage < 4 && groups.length === 0; stage++)
      groups = await prove(results, stages.get(stage) ?? [], policy);
    let [best] = groups;
    if (!best) break;
    if (groups.length > 1) {
      const repairs = compatible(groups.flatMap((group) => group.repairs));
      const trial = await attempt(results, repairs, policy);
      if (trial.sound) best = { repairs, trial };
    }
    for (const {
      fix,
      findings: [finding],
    } of best.repairs) {
      const [first] = fix.edits;
      if (first && finding)
        applied.push({
          file: first.file.path,
          line: first.file.lineOf(first.start),
          title: fix.title,
          rule: finding.rule,
        });
      for (const { file } of fix.edits) if (!originals.has(file.path)) originals.set(file.path, file);
    }
    for (const file of best.trial.files) edited.set(file.path, file);
    results = best.trial.results;
  }
  const files = [...originals].flatMap(([path, before]) => {
    const after = edited.get(path);
    return after && after.text !== before.text ? [{ before, after }] : [];
  });
  const shown = results.map((result) => ({ result, findings: result.findings }));
  return {
    files,
    applied: applied.sort((a, b) => compareText(a.file, b.file) || a.line - b.line),
    review: conclude({ policy, shown, notes }),
  };
}
