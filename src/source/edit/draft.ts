import { GuardError } from '../../errors.js';
import { keyRank } from '../exact.js';
import { toPointer } from '../node.js';
import type { Path } from '../parse/parsed.js';
import { isCollection, objectOf, pairsOf } from '../print/printable.js';
import { isList } from '../value.js';

/** One change to a document. Its path refers to the document as the changes before it left it. */
export type Change =
  /** Replaces a value. A key that its map lacks, or the index just past a list, is added at the end. */
  | { readonly op: 'set'; readonly path: Path; readonly value: unknown }
  /** Adds an item before the index that ends the path, or a new key at position `at`, by default the last. */
  | { readonly op: 'insert'; readonly path: Path; readonly value: unknown; readonly at?: number }
  | { readonly op: 'remove'; readonly path: Path }
  | { readonly op: 'rename'; readonly path: Path; readonly key: string };

/** A value under change. Only the collections on the way to a change have their children listed. */
export interface Draft {
  /** The key in a map. It means nothing in a list. */
  key: string;
  /** The key or index that it has in the file. Undefined if it was inserted. */
  readonly origin: string | undefined;
  value: unknown;
  replaced: boolean;
  children?: Draft[];
  byKey?: Map<string, Draft>;
}

/** Makes the error for a change that cannot be made. */
type Refuse = (cause: string, remedy: string) => GuardError;

export function draftOf(key: string, value: unknown): Draft {
  return { key, origin: key, value, replaced: false };
}

export function isChanged(draft: Draft): boolean {
  return draft.replaced || draft.children !== undefined;
}

/** The value with all changes made. */
export function resultOf({ value, children }: Draft): unknown {
  if (!children) return value;
  return isList(value) ? children.map(resultOf) : objectOf(children.map((item) => [item.key, resultOf(item)]));
}

function childrenOf(draft: Draft): Draft[] {
  if (draft.children) return draft.children;
  draft.children = pairsOf(draft.value).map(([key, value]) => draftOf(key, value));
  if (!isList(draft.value)) draft.byKey = new Map(draft.children.map((item) => [item.key, item]));
  return draft.children;
}

function lookUp(parent: Draft, key: string): Draft | undefined {
  const items = childrenOf(parent);
  return parent.byKey ? parent.byKey.get(key) : items[keyRank(key)];
}

function nameOf(path: Path): string {
  return path.length === 0 ? 'the root' : `'${toPointer(path)}'`;
}

function find(root: Draft, path: Path, refuse: Refuse): Draft {
  return path.reduce<Draft>((parent, key, depth) => {
    const found = isCollection(parent.value) && lookUp(parent, String(key));
    if (found) return found;
    throw refuse(`${nameOf(path.slice(0, depth))} has no '${key}'`, 'Correct the path, or add the missing part first');
  }, root);
}

function insertChild(parent: Draft, key: string, value: unknown, at: number | undefined, refuse: Refuse): void {
  const items = childrenOf(parent);
  if (parent.byKey?.has(key)) throw refuse('the key exists', 'Set its value, or remove it first');
  const position = parent.byKey ? (at ?? items.length) : keyRank(key);
  if (!Number.isInteger(position) || position < 0 || position > items.length)
    throw refuse('there is no such position', `Give one from 0 to ${items.length}`);
  const added = { key, origin: undefined, value, replaced: true };
  items.splice(position, 0, added);
  parent.byKey?.set(key, added);
}

function removeChild(parent: Draft, target: Draft): void {
  const items = childrenOf(parent);
  items.splice(items.indexOf(target), 1);
  parent.byKey?.delete(target.key);
}

function renameChild({ byKey }: Draft, target: Draft, key: string, refuse: Refuse): void {
  if (!byKey) throw refuse('a list item has no key', 'Remove it and insert it at its new index');
  if (key !== target.key && byKey.has(key))
    throw refuse(`the key '${key}' exists`, 'Choose another name, or remove that key first');
  byKey.delete(target.key);
  byKey.set(key, target);
  target.key = key;
}

function replaceDraft(target: Draft, value: unknown): void {
  Object.assign(target, { value, replaced: true, children: undefined, byKey: undefined });
}

/** Makes a change in the draft of the file `name`. The values that it was made from stay as they are. */
export function applyChange(root: Draft, change: Change, name: string): void {
  const { op, path } = change;
  const refuse: Refuse = (cause, remedy) =>
    new GuardError(`cannot ${op} ${nameOf(path)} in '${name}': ${cause}. ${remedy}`);
  if (path.length === 0) {
    if (op === 'set') return replaceDraft(root, change.value);
    throw refuse('it is the whole document', 'Give the path of a key or an item');
  }
  const [above, key] = [path.slice(0, -1), String(path.at(-1))];
  const parent = find(root, above, refuse);
  if (op === 'remove') return removeChild(parent, find(root, path, refuse));
  if (op === 'rename') return renameChild(parent, find(root, path, refuse), change.key, refuse);
  if (!isCollection(parent.value)) throw refuse(`${nameOf(above)} is not a map or a list`, 'Set it to one first');
  if (change.value === undefined) throw refuse('the value is undefined', 'Give a JSON value, such as null');
  const existing = op === 'set' && lookUp(parent, key);
  if (existing) replaceDraft(existing, change.value);
  else insertChild(parent, key, change.value, op === 'insert' ? change.at : undefined, refuse);
}
