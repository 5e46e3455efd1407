import { append, memoize } from '../../base/collections.js';
import type { Spec } from '../../openapi/spec.js';
import { describersOf } from '../../schema/same-value.js';
import { type Node, child, children, holdsObject } from '../../source/node.js';
import { isList, own } from '../../source/value.js';

/** A list whose items may go with those of an enum by position, such as `x-enum-varnames`. */
export interface ParallelList {
  readonly node: Node;
  /** Its name, or that of the extension that holds it, says that it belongs to an enum. */
  readonly isNamed: boolean;
  /** It goes with another enum too. */
  readonly isShared: boolean;
}

const HOLDERS = ['Schema', 'Parameter', 'Header', 'Items', 'ServerVariable'] as const;

const namesEnum = (node: Node | undefined): boolean => /enum/i.test(String(node?.key));

function extensionLists(holder: Node): Node[] {
  const extensions = children(holder).filter(({ key }) => /^x-|^enum./i.test(String(key)));
  return [...extensions, ...extensions.flatMap(children)].filter(({ value }) => isList(value));
}

/** The enums that an object's extensions can be about: its own, or else the nearest ones in what it wraps or refers to. */
function enumsBelow(spec: Spec, holder: Node): Set<readonly unknown[]> {
  const enums = new Set<readonly unknown[]>();
  const reached = new Map([[holder.value, holder]]);
  for (const node of reached.values()) {
    const values = own(node.value, 'enum');
    const members = ['allOf', 'oneOf', 'anyOf'].flatMap((keyword) => spec.items(node, keyword));
    const inner = [spec.target(node), child(node, 'items'), child(node, 'schema'), ...members].filter(holdsObject);
    if (isList(values)) enums.add(values);
    else for (const next of inner) reached.set(next.value, next);
  }
  return enums;
}

/** A member of an `allOf` may hold the names for the enum of another member. */
function enumsOf(spec: Spec, holder: Node): Set<readonly unknown[]> {
  const below = enumsBelow(spec, holder);
  if (below.size > 0 || !spec.is(holder, 'Schema')) return below;
  const { parts } = describersOf(spec, holder);
  return new Set(parts.map(({ value }) => value.enum).filter(isList));
}

function isParallel(list: Node, values: readonly unknown[]): boolean {
  return namesEnum(list) || children(list).length === values.length;
}

/** Aliases make one list or one enum of several, so both are known by their values. */
const pairsIn = memoize((spec: Spec) => {
  const [byEnum, byList] = [new Map<unknown, Node[]>(), new Map<unknown, unknown[]>()];
  for (const holder of [...HOLDERS.flatMap((type) => spec.all(type)), ...spec.walked.refs.map((site) => site.holder)]) {
    const lists = extensionLists(holder);
    for (const values of lists.length > 0 ? enumsOf(spec, holder) : []) {
      for (const list of lists) {
        if (!isParallel(list, values) || byList.get(list.value)?.includes(values)) continue;
        append(byEnum, values, list);
        append(byList, list.value, values);
      }
    }
  }
  return { byEnum, byList };
});

/** The lists anywhere in the spec that may run beside an enum. */
export function parallelLists(spec: Spec, values: Node): ParallelList[] {
  const { byEnum, byList } = pairsIn(spec);
  return (byEnum.get(values.value) ?? []).map((node) => ({
    node,
    isNamed: namesEnum(node) || (namesEnum(node.parent) && /^x-/i.test(String(node.parent?.key))),
    isShared: (byList.get(node.value) ?? []).length > 1,
  }));
}
