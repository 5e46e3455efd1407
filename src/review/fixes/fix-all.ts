import { compareText, groupBy, getOrInsert } from '../../base/collections.js';
import type { Policy } from '../../config/policy.js';
import type { SourceFile } from '../../source/file.js';
import { isInstalled } from '../../source/fs/tree.js';
import { type Review, conclude } from '../conclude.js';
import type { Discovery } from '../discovery/discover.js';
import { type Collector, lint, requireWithinLimits } from '../lint.js';
import { distinct } from '../raw-finding.js';
import { type VerifiedRepairs, type Repair, attempt, compatible, verify, repairsFor } from './verify.js';

/** Each round removes a finding, so this only stops two fixes that undo each other. */
const MAX_ROUNDS = 200;

export interface AppliedFix {
  readonly file: string;
  readonly line: number;
  readonly title: string;
  readonly rule: string;
}

export interface Fixed {
  /** Each changed file, before and after. */
  readonly files: readonly { readonly before: SourceFile; readonly after: SourceFile }[];
  readonly applied: readonly AppliedFix[];
  /** What is left. */
  readonly review: Review;
}

/** Whether to apply the unsafe fixes too, or which of them. */
type Unsafe = boolean | ((repair: Repair) => boolean);

/** A safe fix may remove the reason for a guess, and a fix that uncovers text may remove the reason for another. */
const stageOf = ({ fix }: Repair): number => (fix.safe ? 0 : 2) + (fix.uncovers ? 0 : 1);

/** The repairs to make next, with their result: those of the first stage in which any can be verified. */
async function nextRepairs(
  results: readonly Collector[],
  policy: Policy,
  unsafe: Unsafe,
): Promise<VerifiedRepairs | undefined> {
  const offered = repairsFor(distinct(results.flatMap(({ findings }) => findings)), unsafe !== false)
    .filter((repair) => repair.fix.safe || typeof unsafe === 'boolean' || unsafe(repair))
    .filter(({ fix }) => fix.edits.every(({ file }) => !isInstalled(file.path)));
  for (const [, stage] of [...groupBy(offered, stageOf)].sort(([a], [b]) => a - b)) {
    const groups = await verify(results, stage, policy);
    if (groups.length === 0) continue;
    if (groups.length === 1) return groups[0];
    const repairs = compatible(groups.flatMap((group) => group.repairs));
    const trial = await attempt(results, repairs, policy);
    return trial.sound ? { repairs, trial } : groups[0];
  }
  return undefined;
}

function appliedFix({ fix: { title, edits }, findings }: Repair): AppliedFix[] {
  const [[edit], [finding]] = [edits, findings];
  return edit && finding
    ? [{ file: edit.file.path, line: edit.file.lineOf(edit.start), title, rule: finding.rule }]
    : [];
}

/** Applies verified fixes in memory until no more apply. Nothing is written. */
export async function fixAll({ roots, notes }: Discovery, policy: Policy, unsafe: Unsafe): Promise<Fixed> {
  roots.forEach(requireWithinLimits);
  let results: Collector[] = [];
  for (const root of roots) results.push(await lint(root, policy));
  const originals = new Map<string, SourceFile>();
  const edited = new Map<string, SourceFile>();
  const applied: AppliedFix[] = [];

  for (let round = 0; round < MAX_ROUNDS; round++) {
    const next = await nextRepairs(results, policy, unsafe);
    if (!next) break;
    for (const repair of next.repairs) {
      applied.push(...appliedFix(repair));
      for (const { file } of repair.fix.edits) getOrInsert(originals, file.path, () => file);
    }
    for (const file of next.trial.files) edited.set(file.path, file);
    results = next.trial.results;
  }
  const files = [...originals].flatMap(([path, before]) => {
    const after = edited.get(path);
    return after && after.text !== before.text ? [{ before, after }] : [];
  });
  const reported = results.map((result) => ({ result, findings: result.findings }));
  return {
    files,
    applied: applied.sort((a, b) => compareText(a.file, b.file) || a.line - b.line),
    review: conclude({ policy, reported, notes }),
  };
}
