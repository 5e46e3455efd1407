import { didYouMean, nearMiss } from '../../base/near-miss.js';
import { quote } from '../../base/phrase.js';
import { OVERLAY_RULES } from '../../checks/overlays.js';
import type { Policy } from '../../config/policy.js';
import type { Settings } from '../../config/settings.js';
import { GuardError } from '../../errors.js';
import type { Files } from '../../source/files.js';
import type { Note } from '../../source/note.js';
import { looksLikeRoot } from '../discovery/root-file.js';
import { Collector, type Root, specOf } from '../lint.js';
import type { Base } from '../revisions/base.js';

/** The overlays of a spec, under its path or under the one that it had. */
export function overlaysOf({ overlays }: Settings, ...roots: readonly (Root | undefined)[]): readonly string[] {
  const paths = roots.flatMap((root) => (root ? [root.file.path, root.file.realPath] : []));
  return paths.map((path) => overlays.get(path)).find(Boolean) ?? [];
}

/** A key that is misspelt, or that names a part of a spec, would leave the overlays unchecked without a word. */
export function requireOverlaidSpecs({ overlays, file }: Settings, head: Files): void {
  for (const path of overlays.keys()) {
    const spec = head.open(path);
    const refuse = (why: string): GuardError =>
      new GuardError(`${file}: 'overlays' names ${quote(path)}, which ${why}`);
    if (spec === 'missing')
      throw refuse(`does not exist; ${didYouMean(nearMiss(path, head.tree.list())) ?? 'correct or remove that entry'}`);
    if (typeof spec !== 'string' && spec.value !== undefined && !looksLikeRoot(spec))
      throw refuse('is no root spec; give the path of a spec as the key, and its overlays as the value');
  }
}

function collect(root: Root, policy: Policy, notes: readonly Note[]): Collector {
  const collector = new Collector(root, policy);
  for (const { rule, severity, node, range, message, hint } of notes) {
    const info = Object.values(OVERLAY_RULES).find(({ id }) => id === rule) ?? OVERLAY_RULES.valid;
    collector.add(info, { node, range, part: 'value', message, hint, severity });
  }
  return collector;
}

/** The findings of a spec's overlays, without a base. */
export async function checkOverlays(root: Root, policy: Policy): Promise<Collector | undefined> {
  const [paths, { spec }] = [overlaysOf(policy.settings, root), specOf(root)];
  if (paths.length === 0 || !spec) return undefined;
  // Loaded on demand, so that a run without overlays does not pay for it.
  const { tryOverlays } = await import('./check.js');
  return collect(root, policy, tryOverlays(spec, root.files, paths).notes);
}

/** The paths of a spec's overlays in the two revisions of a change. */
export interface OverlayPaths {
  readonly now: readonly string[];
  readonly before: readonly string[];
}

/** The settings on the two sides of a change. */
export type SettingsPair = Readonly<Record<'base' | 'proposed', Settings>>;

const everyOverlay = ({ overlays }: Settings): string[] => [...overlays.values()].flat();

/**
 * An overlay is followed to where it has moved, if the proposed settings name it there. One that the base's settings
 * did not name has no past, so its faults are new.
 */
export function overlayPaths(named: readonly string[], { renames }: Base, settings: SettingsPair): OverlayPaths {
  const [had, has] = [everyOverlay(settings.base), everyOverlay(settings.proposed)];
  const now = named.map((path) => has.find((one) => renames.get(one) === path) ?? path);
  return { now, before: now.map((path) => renames.get(path) ?? path).filter((path) => had.includes(path)) };
}

/** The findings of a spec's overlays in both revisions. `was` is the spec in the base. */
export async function compareOverlays(
  root: Root,
  was: Root | undefined,
  policy: Policy,
  { now: paths, before: oldPaths }: OverlayPaths,
): Promise<{ now: Collector; before: Collector } | undefined> {
  const { spec } = specOf(root);
  if (paths.length === 0 || !spec) return undefined;
  const { notesOfChange, tryOverlays } = await import('./check.js');
  const now = tryOverlays(spec, root.files, paths);
  const oldSpec = was && specOf(was).spec;
  if (!oldSpec) return { now: collect(root, policy, now.notes), before: collect(root, policy, []) };
  const before = tryOverlays(oldSpec, was.files, oldPaths);
  const notes = notesOfChange(now, before, () => tryOverlays(oldSpec, root.files, paths));
  return { now: collect(root, policy, notes), before: collect(was, policy, before.notes) };
}
