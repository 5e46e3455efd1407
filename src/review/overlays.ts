import { didYouMean, nearMiss } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import { OVERLAY_RULES } from '../checks/overlays.js';
import type { Policy } from '../config/policy.js';
import type { Settings } from '../config/settings.js';
import { GuardError } from '../errors.js';
import type { Files } from '../source/files.js';
import type { Node } from '../source/node.js';
import type { Note } from '../source/note.js';
import { Collector, type Root, specOf } from './lint.js';

/** The overlays of a spec, under its path or under the one that it had. */
export function overlaysOf({ overlays }: Settings, ...roots: readonly (Root | undefined)[]): readonly string[] {
  const paths = roots.flatMap((root) => (root ? [root.file.path, root.file.realPath] : []));
  return paths.map((path) => overlays.get(path)).find(Boolean) ?? [];
}

/** A misspelt key would leave the overlays unchecked without a word. */
export function requireOverlaidSpecs({ overlays, file }: Settings, head: Files): void {
  const missing = [...overlays.keys()].find((path) => head.open(path) === 'missing');
  if (missing === undefined) return;
  const remedy = didYouMean(nearMiss(missing, head.tree.list())) ?? 'give the path of a root spec';
  throw new GuardError(`${file}: 'overlays' names ${quote(missing)}, which does not exist; ${remedy}`);
}

function collect(root: Root, policy: Policy, notes: readonly Note[], lost: ReadonlySet<Node> = new Set()): Collector {
  const collector = new Collector(root, policy);
  for (const { rule, severity, node, range, message, hint } of notes) {
    const finding = { node, range, part: 'value', message, hint, subject: `${node.file.path} ${message}` } as const;
    if (lost.has(node))
      collector.add(OVERLAY_RULES.lost, {
        ...finding,
        message: `"${String(node.value)}" matched in the base, and now matches nothing`,
      });
    else
      collector.add(rule === OVERLAY_RULES.target.id ? OVERLAY_RULES.target : OVERLAY_RULES.valid, {
        ...finding,
        severity,
      });
  }
  return collector;
}

/**
 * The findings of a spec's overlays. `was` is the spec in the base, which gives its own findings, and tells which
 * targets the change has made miss.
 */
export async function checkOverlays(
  root: Root,
  policy: Policy,
  was?: Root,
): Promise<{ now: Collector; before: Collector } | undefined> {
  const [paths, { spec }] = [overlaysOf(policy.settings, root, was), specOf(root)];
  if (paths.length === 0 || !spec) return undefined;
  // Loaded on demand, so that a run without overlays does not pay for it.
  const { lostTargets, tryOverlays } = await import('./overlay-check.js');
  const now = tryOverlays(spec, root.files, paths);
  const oldSpec = was && specOf(was).spec;
  const before = oldSpec && tryOverlays(oldSpec, was.files, paths);
  const needsMore = oldSpec && [...now.matched.values()].includes(false);
  // The change's own overlays are tried on the old spec too, since they may be new or edited.
  const earlier = needsMore ? [...(before ? [before] : []), tryOverlays(oldSpec, root.files, paths)] : [];
  return {
    now: collect(root, policy, now.notes, lostTargets(now, earlier)),
    before: collect(was ?? root, policy, before?.notes ?? []),
  };
}
