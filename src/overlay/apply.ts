import { groupBy } from '../base/collections.js';
import { count, describe, quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import {
  type Editable,
  type Member,
  cloneMember,
  editableCopy,
  isEditable,
  keepItems,
  keysIn,
  memberAt,
  membersOf,
  removeMember,
  setMember,
} from '../source/edit/editable.js';
import { type Node, toPointer } from '../source/node.js';
import type { Note } from '../source/note.js';
import type { Path } from '../source/parse/parsed.js';
import { isContainer, isList, own } from '../source/value.js';
import { nearestPath } from './nearest.js';
import { type Action, type Overlay, VALID_OVERLAY, type WrittenPath } from './read.js';
import { select } from './targets.js';

const OVERLAY_TARGET = 'overlay-target';

export interface Applied {
  readonly notes: readonly Note[];
  /** The paths that selected nothing. */
  readonly unmatched: readonly Node<string>[];
  /** The action that removed each object or list. */
  readonly removals: ReadonlyMap<unknown, Action>;
}

/** A selected place. The root has no holder. */
interface Slot {
  readonly holder: object | undefined;
  readonly key: string | number;
  readonly value: unknown;
  readonly path: Path;
}

const kindOf = (value: unknown): string => (isContainer(value) ? describe(value) : 'a primitive');
const placeWords = (path: Path): string => (path.length === 0 ? 'the root' : quote(toPointer(path)));

class Application implements Applied {
  readonly notes: Note[] = [];
  readonly unmatched: Node<string>[] = [];
  readonly removals = new Map<unknown, Action>();

  constructor(
    private readonly document: Editable,
    private readonly version: Overlay['version'],
  ) {}

  apply(action: Action): void {
    const slots = this.slotsOf(action.target);
    if (slots.length === 0) return;
    if (action.remove) return this.remove(slots, action);
    const source = this.sourceOf(action);
    const kinds = new Set(slots.map(({ value }) => kindOf(value)));
    if (!source) return;
    if (kinds.size > 1 && this.version === '1.1')
      return this.fail(
        action.target.node,
        `the target selects ${[...kinds].join(' and ')}, and must select one kind`,
        'narrow it with a filter',
      );
    for (const slot of slots) this.update(slot, source, action);
  }

  private fail(node: Node, message: string, hint: string): void {
    this.notes.push({ rule: VALID_OVERLAY, severity: 'error', node, message, hint });
  }

  private slotsOf({ node, target }: WrittenPath): Slot[] {
    let paths: Path[];
    try {
      paths = select(target, this.document);
    } catch (error) {
      if (!(error instanceof GuardError)) throw error;
      this.fail(node, `${quote(node.value)} cannot be applied`, error.message);
      return [];
    }
    if (paths.length === 0) this.noteUnmatched({ node, target });
    return paths.map((path) => {
      const holder = path.length === 0 ? undefined : (path.slice(0, -1).reduce<unknown>(own, this.document) as object);
      const key = path.at(-1) ?? '';
      return { holder, key, path, value: holder ? own(holder, key) : this.document };
    });
  }

  private noteUnmatched({ node, target }: WrittenPath): void {
    const { path, isCorrected } = nearestPath(target, this.document);
    const hint = isCorrected
      ? `did you mean ${path}?`
      : `the nearest path that exists is ${path}. Correct the rest, or remove the action`;
    this.unmatched.push(node);
    this.notes.push({
      rule: OVERLAY_TARGET,
      severity: 'warning',
      node,
      message: `"${node.value}" matches nothing`,
      hint,
    });
  }

  /** The items of one list go at once, so that no removal shifts the next. */
  private remove(slots: readonly Slot[], action: Action): void {
    for (const { value } of slots) if (isContainer(value)) this.removals.set(value, action);
    for (const [holder, group] of groupBy(slots, (slot) => slot.holder)) {
      const keys = new Set(group.map(({ key }) => key));
      if (Array.isArray(holder)) keepItems(holder, (_, index) => !keys.has(index));
      else if (isEditable(holder)) for (const key of keys) removeMember(holder, String(key));
      else this.fail(action.target.node, 'the whole document cannot be removed', 'select a part of it');
    }
  }

  /** What an action merges in. A copy is taken first, since a target may lie inside its source. */
  private sourceOf({ update, copy }: Action): Member | undefined {
    if (!copy) return update && editableCopy(update);
    const [slot, ...others] = update ? [] : this.slotsOf(copy);
    if (others.length > 0)
      this.fail(copy.node, `'copy' selects ${count(others.length + 1, 'node')}, and must select one`, 'narrow it');
    if (!slot || others.length > 0) return undefined;
    return cloneMember(slot.holder ? memberAt(slot.holder, slot.key) : { value: slot.value, origin: undefined });
  }

  private update(slot: Slot, source: Member, action: Action): void {
    const { value } = slot;
    // The specification's own example has `components:` with nothing after it.
    if (source.value === null && isEditable(value)) return;
    if (Array.isArray(value) && !isList(source.value)) setMember(value, value.length, cloneMember(source));
    else if (isEditable(value) && !isEditable(source.value)) this.refuseKind(slot, source, action);
    else this.merge(slot, source, action);
  }

  private merge({ holder, key, value, path }: Slot, source: Member, action: Action): void {
    if (Array.isArray(value) && isList(source.value)) {
      for (const item of membersOf(source.value)) setMember(value, value.length, cloneMember(item));
    } else if (isEditable(value) && isEditable(source.value)) {
      for (const name of keysIn(source.value)) {
        const inner = { holder: value, key: name, value: own(value, name), path: [...path, name] };
        this.merge(inner, memberAt(source.value, name), action);
      }
    } else if (holder && this.replaces(value, source.value)) setMember(holder, key, cloneMember(source));
    else if (source.value !== null) this.refuseKind({ holder, key, value, path }, source, action);
  }

  private refuseKind({ value, path }: Slot, source: Member, action: Action): void {
    this.fail(
      (source.origin?.file === action.node.file && source.origin) || action.node,
      `${kindOf(source.value)} cannot be merged into ${placeWords(path)}, which is ${kindOf(value)}`,
      'give it a value of the same kind, or remove that part in an earlier action',
    );
  }

  /** Overlay 1.1 lets only a primitive replace a primitive. 1.0 does not say, and its tools replace any property. */
  private replaces(value: unknown, source: unknown): boolean {
    if (value === undefined || (!isContainer(value) && !isContainer(source))) return true;
    return this.version === '1.0' && source !== null;
  }
}

/** Applies the actions of a valid overlay in their order. With an error among the notes, the document is of no use. */
export function applyActions(document: Editable, { actions, version }: Overlay): Applied {
  const application = new Application(document, version);
  for (const action of actions) application.apply(action);
  return application;
}
