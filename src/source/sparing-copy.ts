import { type Editable, type Member, isContainer, shallowCopy } from './editable.js';
import type { Node } from './node.js';
import { isList, put } from './value.js';

// A bundle changes little but refs, and half of a spec holds none. That half stays the source's own in a sparing copy,
// so that later steps can tell at a glance that it is unchanged. `ownedAt` copies such a part before it is changed.

type Test = (value: object) => boolean;

function copyWhereNeeded(node: Node<object>, mayChange: Test, isNeeded: boolean): object {
  const { value, file } = node;
  const keys = isList(value) ? undefined : Object.keys(value);
  const size = (keys ?? (value as unknown[])).length;
  let copy = isNeeded ? shallowCopy(node) : undefined;
  for (let at = 0; at < size; at++) {
    const key = keys ? (keys[at] as string) : at;
    const inner = (value as Editable)[key];
    if (!isContainer(inner)) continue;
    const made = copyWhereNeeded({ value: inner, file, parent: node, key }, mayChange, mayChange(inner));
    if (made !== inner) put((copy ??= shallowCopy(node)) as Editable, key as string, made);
  }
  return copy ?? value;
}

/** As `editableCopy`, but of the parts below the node it copies only those that may change, and what holds them. */
export function sparingCopy(node: Node, mayChange: Test): Member {
  const { value } = node;
  return { value: isContainer(value) ? copyWhereNeeded(node as Node<object>, mayChange, true) : value, origin: node };
}
