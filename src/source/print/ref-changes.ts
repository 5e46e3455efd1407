import { keysIn, originOf, wasSet } from '../edit/editable.js';
import { keysOf } from '../exact.js';
import { type Fields, isContainer, isList, own } from '../value.js';

/** A ref of a source file, and what has become of it in a copy. */
export interface RefChange {
  readonly ref: string;
  /** Its new text, which may be the old one, or the target that stands in the place of the object that held it. */
  readonly now: string | object;
}

/** A ref that has no keys beside it can give way to a collection with members. */
function collectTarget(source: object, copy: unknown, found: RefChange[]): boolean {
  const ref = own(source, '$ref');
  if (typeof ref !== 'string' || keysIn(source).length > 1 || keysIn(copy).length === 0) return false;
  found.push({ ref, now: copy as object });
  return true;
}

function collectMember(source: object, copy: object, key: string | number, found: RefChange[]): boolean {
  const was = (source as Fields)[key];
  const now = (copy as Fields)[key];
  if (isContainer(was)) return collect(was, now, found);
  if (key !== '$ref' || typeof was !== 'string' || typeof now !== 'string')
    return Object.is(was, now) && (typeof was !== 'number' || !wasSet(copy, key));
  found.push({ ref: was, now });
  return true;
}

function collectItems(source: readonly unknown[], copy: readonly unknown[], found: RefChange[]): boolean {
  for (let at = 0; at < source.length; at++) if (!collectMember(source, copy, at, found)) return false;
  return source.length === copy.length;
}

function collectFields(source: object, copy: object, found: RefChange[]): boolean {
  const keys = keysOf(source);
  const copied = keysOf(copy);
  for (let at = 0; at < keys.length; at++)
    if (keys[at] !== copied[at] || !collectMember(source, copy, keys[at] as string, found)) return false;
  return keys.length === copied.length;
}

function collect(source: object, copy: unknown, found: RefChange[]): boolean {
  // A part is left uncopied only if it holds no ref.
  if (copy === source) return true;
  if (originOf(copy)?.value !== source) return collectTarget(source, copy, found);
  return isList(source) ? collectItems(source, copy as unknown[], found) : collectFields(source, copy as object, found);
}

/** The refs in a source file's value, in their written order. Undefined if its copy differs in anything else. */
export function refChanges(source: unknown, copy: unknown): RefChange[] | undefined {
  const found: RefChange[] = [];
  return (isContainer(source) ? collect(source, copy, found) : Object.is(source, copy)) ? found : undefined;
}
