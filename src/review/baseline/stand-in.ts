import { quote } from '../../base/phrase.js';
import { NOT_COMPARED } from '../../diff/rules.js';
import { rootOf } from '../../source/node.js';
import type { Renames } from '../identity.js';
import { type Collector, type Root, reachOf } from '../lint.js';
import type { Baseline } from './baseline.js';

/** `standIns` has the baseline of each spec that git has no base for. Their files go by other paths. */
export function withStandIns(renames: Renames, standIns: ReadonlyMap<Root, Root>): Renames {
  if (standIns.size === 0) return renames;
  const current = new Map([...standIns].map(([root, was]) => [was.file.path, root.file.path]));
  const loose = new Set([...standIns].flat().flatMap((root) => [...reachOf(root)]));
  return {
    now: (path) => current.get(path) ?? renames.now(path),
    isLoose: (path) => loose.has(path) || renames.isLoose(path),
  };
}

/** Warns of a generated spec that has nothing to be compared with. `baseline` is a revision that lacks it. */
export function reportNotCompared(collector: Collector, baseline: Baseline | undefined): void {
  const { file } = collector.root;
  const cause = baseline ? `the baseline ${quote(baseline.name)} lacks it too` : 'it has no baseline';
  collector.add(NOT_COMPARED, {
    node: rootOf(file),
    part: 'key',
    message: `${quote(file.path)} was not compared, so any break in it would pass: git does not track it, and ${cause}`,
    hint: `Set 'baseline' to a folder with the base's build, or to what is published, as in ${quote(`${file.path}=https://…`)}. Or commit the spec`,
    waivable: true,
  });
}
