import { quote } from '../base/phrase.js';
import { OVERLAY_RULES } from '../checks/overlays.js';
import type { Spec } from '../openapi/spec.js';
import { assemble } from '../query/assembly/assemble.js';
import { applyActions } from '../query/overlay/apply.js';
import { type Action, type Overlay, isValid, readOverlay } from '../query/overlay/read.js';
import type { Files } from '../source/files.js';
import { type Node, rootOf } from '../source/node.js';
import type { Note } from '../source/note.js';

/** What comes of applying a spec's overlays to it. */
export interface Trial {
  readonly overlays: readonly Overlay[];
  readonly notes: readonly Note[];
  /** The targets that were tried, and whether each selected anything. */
  readonly matched: ReadonlyMap<Node, boolean>;
}

/** An overlay that cannot be read has no actions, and a note that says why. */
function open(files: Files, path: string, spec: Spec): Pick<Overlay, 'notes'> & Partial<Overlay> {
  const file = files.open(path);
  const fault = { rule: OVERLAY_RULES.valid.id, severity: 'error' } as const;
  if (typeof file === 'string') {
    const message = `the overlay ${quote(path)} ${file === 'missing' ? 'does not exist' : 'cannot be read'}`;
    return {
      notes: [{ ...fault, node: spec.root, message, hint: "restore it, or correct 'overlays' in the settings" }],
    };
  }
  if (file.value !== undefined) return readOverlay(file);
  return {
    notes: file.errors.map(({ message, hint, ...range }) => ({ ...fault, node: rootOf(file), range, message, hint })),
  };
}

/** Applies overlays of the revision `files` to a copy of a spec, as `overlay apply` would. */
export function tryOverlays(spec: Spec, files: Files, paths: readonly string[]): Trial {
  const opened = paths.map((path) => open(files, path, spec));
  const overlays = opened.filter((one): one is Overlay => one.actions !== undefined);
  const notes = opened.flatMap((one) => one.notes);
  const matched = new Map<Node, boolean>();
  // What a faulty overlay would have made of the spec is unknown, so those after it are not tried.
  const invalid = opened.findIndex((one) => !isValid(one));
  const { document } = assemble(spec);
  for (const overlay of overlays.slice(0, invalid < 0 ? undefined : invalid)) {
    const applied = applyActions(document, overlay);
    notes.push(...applied.notes);
    for (const { target, copy } of overlay.actions)
      for (const { node } of copy ? [target, copy] : [target]) matched.set(node, !applied.unmatched.includes(node));
  }
  return { overlays, notes, matched };
}

/** The action of another revision that stands for this one: it has the same target or, if none was added or removed, place. */
function twinOf(index: number, { actions }: Overlay, other: Overlay | undefined): Action | undefined {
  const text = actions[index]?.target.node.value;
  const same = other?.actions.filter(({ target }) => target.node.value === text) ?? [];
  const earlier = actions.slice(0, index).filter(({ target }) => target.node.value === text).length;
  return same[earlier] ?? (other?.actions.length === actions.length ? other.actions[index] : undefined);
}

/** The targets that match nothing in the trial `now`, and whose twins matched in one of the earlier trials. */
export function lostTargets(now: Trial, earlier: readonly Trial[]): Set<Node> {
  const lost = new Set<Node>();
  for (const [position, overlay] of now.overlays.entries()) {
    for (const [index, action] of overlay.actions.entries()) {
      for (const key of ['target', 'copy'] as const) {
        const node = action[key]?.node;
        const hadMatch = (trial: Trial): boolean => {
          const other = trial.overlays.find(({ file }) => file.path === overlay.file.path) ?? trial.overlays[position];
          const twin = twinOf(index, overlay, other)?.[key]?.node;
          return !!twin && trial.matched.get(twin) === true;
        };
        if (node && now.matched.get(node) === false && earlier.some(hadMatch)) lost.add(node);
      }
    }
  }
  return lost;
}
