import type { Policy } from '../../config/policy.js';
import type { SourceFile } from '../../source/file.js';
import { type Root, specOf, wholeReachOf } from '../lint.js';

/** The files that a run rests on, so that its report is not written over one. */
export interface FilesRead {
  readonly paths: readonly string[];
  /** The files that do not parse. What their refs lead to is not among the paths. */
  readonly unparsed: readonly SourceFile[];
}

export function filesRead(roots: readonly Root[], policy: Policy): FilesRead {
  const { file, ruleset, overlays } = policy.settings;
  const steering = [file, ruleset, ...(policy.team?.files ?? []), ...(policy.team?.scripts ?? [])];
  const parsed = roots.flatMap((root) => [...(specOf(root).spec?.resolver.parsed ?? [root.file])]);
  return {
    paths: [
      ...roots.flatMap((root) => wholeReachOf(root, policy)),
      ...[...overlays.values()].flat(),
      ...steering.filter((path) => path !== undefined),
    ],
    unparsed: parsed.filter(({ value }) => value === undefined),
  };
}
