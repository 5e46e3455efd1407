import {
  copyKeyOrder,
  copySpelling,
  expectIndexKeys,
  keyRank,
  keysOf,
  setKeyOrder,
  setSpelling,
  spellingAt,
} from '../exact.js';
import { type Node, child } from '../node.js';
import type { Path } from '../parse/parsed.js';
import { isContainer, isList, isObject, own, put } from '../value.js';

// A rewrite works on a copy of a document, made of plain objects and lists that it changes in place. Each of those
// remembers where it was written, wherever it is moved. That gives a note its source line, and lets `compose` keep the
// text of what has not changed. A bundle leaves the parts that it does not change uncopied; `makeEditable` copies one.

export type Editable = Record<string, unknown>;

/** A value, and the place in a source file that it stands for. */
export interface Member {
  readonly value: unknown;
  readonly origin: Node | undefined;
}

const ORIGIN = Symbol('origin');
/** The origins of those members that have come from elsewhere, by key. */
const MOVED = Symbol('moved');

interface Traced {
  [ORIGIN]?: Node | undefined;
  [MOVED]?: Map<string, Node | undefined> | undefined;
}

export const isEditable = (value: unknown): value is Editable => isObject(value);

/** The keys of an object in their order, or the indexes of a list. */
export function keysIn(value: unknown): readonly (string | number)[] {
  if (isList(value)) return value.map((_, index) => index);
  return isObject(value) ? keysOf(value) : [];
}

/** Makes the copy of the object or list that stands under `key`. */
type CopyInner<T> = (inner: object, key: string | number, context: T) => unknown;

function copyOfList<T>(list: readonly unknown[], copyInner: CopyInner<T>, context: T): object {
  const copy = list.slice();
  for (let index = 0; index < list.length; index++) {
    const inner = list[index];
    if (isContainer(inner)) copy[index] = copyInner(inner, index, context);
    else if (typeof inner === 'number') copySpelling(list, copy, index);
  }
  return copy;
}

function copyOfObject<T>(object: Editable, copyInner: CopyInner<T>, context: T): object {
  const copy: Editable = {};
  const keys = Object.keys(object);
  if (keyRank(keys[0] ?? '') < Infinity) {
    expectIndexKeys(copy);
    copyKeyOrder(object, copy);
  }
  for (const key of keys) {
    const inner = object[key];
    put(copy, key, isContainer(inner) ? copyInner(inner, key, context) : inner);
    if (typeof inner === 'number') copySpelling(object, copy, key);
  }
  return copy;
}

function copyOf<T>(value: object, copyInner: CopyInner<T>, context: T): Traced {
  return isList(value) ? copyOfList(value, copyInner, context) : copyOfObject(value as Editable, copyInner, context);
}

function tracedCopy(node: Node): object {
  const copy = copyOf(node.value as object, tracedChild, node);
  copy[ORIGIN] = node;
  return copy;
}

const tracedChild: CopyInner<Node> = (value, key, parent) => tracedCopy({ value, file: parent.file, parent, key });

/** A copy of a source file's value. What YAML aliases share is copied for each, so that an edit reaches one alone. */
export function editableCopy(node: Node): Member {
  return { value: isContainer(node.value) ? tracedCopy(node) : node.value, origin: node };
}

const asItIs: CopyInner<undefined> = (inner) => inner;

/** A copy of an object or a list of a source file, whose members are still the source's own. */
export function shallowCopy(node: Node): object {
  const copy = copyOf(node.value as object, asItIs, undefined);
  copy[ORIGIN] = node;
  return copy;
}

/** A further copy, with the same origins. */
export function clone<T>(value: T): T {
  if (!isContainer(value)) return value;
  const copy = copyOf(value, clone, undefined);
  const { [ORIGIN]: origin, [MOVED]: moved } = value as Traced;
  copy[ORIGIN] = origin;
  if (moved) copy[MOVED] = new Map(moved);
  return copy as T;
}

export const cloneMember = ({ value, origin }: Member): Member => ({ value: clone(value), origin });

/** Whether a copy is still just as `editableCopy` made it of `source`. */
export function isUntouched(copy: unknown, source: unknown): boolean {
  if (!isContainer(copy) || copy === source) return Object.is(copy, source);
  const { [ORIGIN]: origin, [MOVED]: moved } = copy as Traced;
  if (moved || !origin || origin.value !== source) return false;
  const [keys, sourceKeys] = [Object.keys(copy), Object.keys(source as object)];
  return (
    keys.length === sourceKeys.length &&
    keys.every((key, at) => key === sourceKeys[at] && isUntouched((copy as Editable)[key], (source as Editable)[key]))
  );
}

/** The node that an object or a list was copied from. */
export function originOf(value: unknown): Node | undefined {
  return isContainer(value) ? (value as Traced)[ORIGIN] : undefined;
}

export function memberAt(holder: object, key: string | number): Member {
  const value = own(holder, key);
  const { [ORIGIN]: origin, [MOVED]: moved } = holder as Traced;
  if (moved?.has(String(key))) return { value, origin: moved.get(String(key)) };
  const written = origin && child(origin, key);
  return { value, origin: originOf(value) ?? (written?.value === undefined ? undefined : written) };
}

/** As `memberAt`, but a value that is still the source's own is given as a copy. */
export function editableAt(holder: object, key: string | number): Member {
  const member = memberAt(holder, key);
  return member.origin && member.origin.value === member.value ? editableCopy(member.origin) : member;
}

/** Puts a copy in the place of a part that was left uncopied, and gives the value under the key. */
export function makeEditable(holder: unknown, key: string | number): unknown {
  const value = isContainer(holder) ? editableAt(holder, key).value : undefined;
  if (isContainer(value)) put(holder as Editable, String(key), value);
  return value;
}

/** Whether a member of a copy was set since, if only to the same value. */
export function wasSet(holder: object, key: string | number): boolean {
  return (holder as Traced)[MOVED]?.has(String(key)) ?? false;
}

export const membersOf = (holder: unknown): Member[] => keysIn(holder).map((key) => memberAt(holder as object, key));

/** A new value that stands for a member, such as the 3.1 form of a 3.0 keyword. */
export const standingFor = ({ origin }: Member, value: unknown): Member => ({ value, origin });

/** A value that has no source of its own. */
export const fresh = (value: unknown): Member => ({ value, origin: originOf(value) });

/** Sets a member. A new key comes last. */
export function setMember(holder: object, key: string | number, { value, origin }: Member): void {
  const keys = !isList(holder) && keyRank(String(key)) < Infinity ? keysOf(holder) : undefined;
  put(holder as Editable, key as string, value);
  if (keys) setKeyOrder(holder, [...new Set([...keys, String(key)])]);
  const traced: Traced = holder;
  traced[MOVED] ??= new Map();
  traced[MOVED].set(String(key), origin);
  if (typeof value !== 'number') return;
  const spelling = origin?.value === value ? spellingAt(origin.parent?.value, origin.key) : undefined;
  setSpelling(holder, key, value, spelling ?? String(value));
}

export function removeMember(holder: Editable, key: string): Member {
  const member = memberAt(holder, key);
  Reflect.deleteProperty(holder, key);
  (holder as Traced)[MOVED]?.delete(key);
  return member;
}

/** Moves a member to another object, if it is there. */
export function moveMember(from: Editable, key: string, to: Editable, newKey = key): void {
  if (own(from, key) !== undefined) setMember(to, newKey, removeMember(from, key));
}

function putInOrder(holder: Editable, keys: readonly string[]): void {
  for (const key of keys) {
    const value = holder[key];
    Reflect.deleteProperty(holder, key);
    put(holder, key, value);
  }
  if (keys.some((key) => keyRank(key) < Infinity)) setKeyOrder(holder, keys);
}

/** Sets a member just before the key `next`, or last if that is absent. */
export function setBefore(holder: Editable, next: string | undefined, key: string, member: Member): void {
  if (Object.hasOwn(holder, key)) return setMember(holder, key, member);
  const keys = keysOf(holder);
  setMember(holder, key, member);
  if (next !== undefined && keys.includes(next)) putInOrder(holder, keys.toSpliced(keys.indexOf(next), 0, key));
}

/** Gives a member another key in the same position and, with `value`, another value. */
export function renameMember(holder: Editable, key: string, newKey: string, value = own(holder, key)): void {
  if (own(holder, key) === undefined) return;
  setBefore(holder, key, newKey, standingFor(memberAt(holder, key), value));
  if (newKey !== key) removeMember(holder, key);
}

/** A key that no document has, which holds a member's position while its real key is still taken. */
export const placeholderFor = (key: string): string => `\0${key}`;

/** Renames several keys at once, so that one may take the name that another gives up. */
export function renameMembers(holder: Editable, renames: Iterable<readonly [key: string, newKey: string]>): void {
  const present = [...renames].filter(([key]) => Object.hasOwn(holder, key));
  for (const [key] of present) renameMember(holder, key, placeholderFor(key));
  for (const [key, newKey] of present) renameMember(holder, placeholderFor(key), newKey);
}

export function setItems(list: unknown[], members: readonly Member[]): unknown[] {
  list.length = 0;
  members.forEach((member, index) => setMember(list, index, member));
  return list;
}

export const listOf = (members: readonly Member[]): unknown[] => setItems([], members);

export function keepItems(list: unknown[], keeps: (item: unknown, index: number) => boolean): void {
  setItems(
    list,
    membersOf(list).filter(({ value }, index) => keeps(value, index)),
  );
}

/** The object under a key, which is added if it is absent. */
export function objectAt(holder: Editable, key: string): Editable {
  if (!isEditable(own(holder, key))) setMember(holder, key, fresh({}));
  return makeEditable(holder, key) as Editable;
}

/** The place in a source file of what stands at a path, or of the nearest thing around it that has one. */
export function originAlong(root: object, path: Path): Node | undefined {
  let at: unknown = root;
  let origin = originOf(root);
  for (const key of path) {
    if (!isContainer(at) || own(at, key) === undefined) break;
    const member = memberAt(at, key);
    // A part that was left uncopied remembers nothing, but stands where it stood.
    const uncopied: Node | undefined = origin?.value === at ? child(origin, key) : undefined;
    at = member.value;
    origin = uncopied ?? member.origin ?? origin;
  }
  return origin;
}
