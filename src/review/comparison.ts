import type { Files } from '../source/files.js';
import type { Baselines } from './baseline/baseline.js';
import type { Pairing } from './discovery/pairing.js';
import type { Root } from './lint.js';
import type { SettingsPair } from './overlays/overlays.js';
import type { Base } from './revisions/base.js';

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

/** The baseline of a spec that git has no base for. */
export function standInFor(root: Root, { pairing, baselines }: Comparison): Root | undefined {
  return pairing.formers.get(root)?.length ? undefined : baselines.byRoot.get(root)?.root;
}
