import { memoize } from '../../base/collections.js';
import { quote } from '../../base/phrase.js';
import { bundleDocument } from '../../bundle/bundler.js';
import { OVERLAY_RULES } from '../../checks/overlays.js';
import type { Spec } from '../../openapi/spec.js';
import { applyActions } from '../../overlay/apply.js';
import { type Action, type Overlay, isValid, readOverlay } from '../../overlay/read.js';
import type { Files } from '../../source/files.js';
import { type Node, rootOf } from '../../source/node.js';
import type { Note } from '../../source/note.js';
import { type Exposure, type Leak, exposureOf, isNamedAlike, leaksBetween, listOperations } from './leaks.js';

/** What comes of applying a spec's overlays to it. */
export interface OverlayRun {
  readonly overlays: readonly Overlay[];
  readonly notes: readonly Note[];
  /** The targets that were tried, and whether each selected anything. */
  readonly matched: ReadonlyMap<Node, boolean>;
  /** Undefined if an overlay is invalid, or if none removes anything. */
  readonly exposure: Exposure | undefined;
}

/** Trials of one file share its actions, so that they can be compared. */
const readOnce = memoize(readOverlay);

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
  if (file.value !== undefined) return readOnce(file);
  return {
    notes: file.errors.map(({ message, hint, ...range }) => ({ ...fault, node: rootOf(file), range, message, hint })),
  };
}

/** Applies overlays of the revision `files` to a copy of a spec, as `overlay apply` would. */
export function tryOverlays(spec: Spec, files: Files, paths: readonly string[]): OverlayRun {
  const opened = paths.map((path) => open(files, path, spec));
  const overlays = opened.filter((one): one is Overlay => one.actions !== undefined);
  const notes = opened.flatMap((one) => one.notes);
  const matched = new Map<Node, boolean>();
  // What a faulty overlay would have made of the spec is unknown, so those after it are not tried.
  const invalid = opened.findIndex((one) => !isValid(one));
  const { document } = bundleDocument(spec);
  const removes = invalid < 0 && overlays.some(({ actions }) => actions.some(({ remove }) => remove));
  const operations = removes ? listOperations(document) : undefined;
  const removals = new Map<unknown, Action>();
  for (const overlay of overlays.slice(0, invalid < 0 ? undefined : invalid)) {
    const applied = applyActions(document, overlay);
    notes.push(...applied.notes);
    for (const [value, action] of applied.removals) removals.set(value, action);
    for (const { target, copy } of overlay.actions)
      for (const { node } of copy ? [target, copy] : [target]) matched.set(node, !applied.unmatched.includes(node));
  }
  return { overlays, notes, matched, exposure: operations && exposureOf(operations, removals) };
}

/** The action of another revision that stands for this one: it has the same target or, if none was added or removed, place. */
function twinOf(index: number, { actions }: Overlay, other: Overlay | undefined): Action | undefined {
  const text = actions[index]?.target.node.value;
  const same = other?.actions.filter(({ target }) => target.node.value === text) ?? [];
  const earlier = actions.slice(0, index).filter(({ target }) => target.node.value === text).length;
  return same[earlier] ?? (other?.actions.length === actions.length ? other.actions[index] : undefined);
}

/** The targets that match nothing in the trial `now`, and whose twins matched in one of the earlier trials. */
function lostTargets(now: OverlayRun, earlier: readonly OverlayRun[]): Set<Node> {
  const lost = new Set<Node>();
  for (const overlay of now.overlays) {
    for (const [index, action] of overlay.actions.entries()) {
      for (const key of ['target', 'copy'] as const) {
        const node = action[key]?.node;
        const hadMatch = (trial: OverlayRun): boolean => {
          const other = trial.overlays.find(({ file }) => file.path === overlay.file.path);
          const twin = twinOf(index, overlay, other)?.[key]?.node;
          return !!twin && trial.matched.get(twin) === true;
        };
        if (node && now.matched.get(node) === false && earlier.some(hadMatch)) lost.add(node);
      }
    }
  }
  return lost;
}

/** An operation that keeps its address and its id may have lost a marker on purpose, so that is only a warning. */
function leakNote({ action, was, now }: Leak): Note {
  const renamed = now.label === was.label ? '' : ` as ${now.label}`;
  return {
    rule: OVERLAY_RULES.lost.id,
    severity: isNamedAlike(was, now) ? 'warning' : 'error',
    node: action.target.node,
    message: `this action removed ${was.label} in the base, and now leaves it in${renamed}`,
    hint: `have the target select it again or, if it is to be published, silence this rule on the action`,
  };
}

/**
 * The notes of the trial `now`, with those for what the change has made the overlays miss. `before` is the trial of the
 * base, and `crossed` tries the head's overlays on the base's spec, since they may be new or edited.
 */
export function notesOfChange(now: OverlayRun, before: OverlayRun, crossed: () => OverlayRun): Note[] {
  if (!now.exposure && ![...now.matched.values()].includes(false)) return [...now.notes];
  const earlier = crossed();
  const lost = lostTargets(now, [before, earlier]);
  const leaks = earlier.exposure && now.exposure ? leaksBetween(earlier.exposure, now.exposure) : [];
  const asLost = (note: Note): Note => ({
    ...note,
    rule: OVERLAY_RULES.lost.id,
    severity: 'error',
    message: `"${String(note.node.value)}" matched in the base, and now matches nothing`,
  });
  return [
    ...now.notes.map((note) => (note.rule === OVERLAY_RULES.target.id && lost.has(note.node) ? asLost(note) : note)),
    ...leaks.filter(({ action }) => !lost.has(action.target.node)).map(leakNote),
  ];
}
