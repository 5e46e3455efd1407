import type { Spec } from '../openapi/spec.js';
import { type Node, children, exactValue } from '../source/node.js';
import { isList, isObject, isRef } from '../source/value.js';

/** Refs multiply: with all of them followed, a schema of a large API has millions of values. */
const MAX_RESOLVED_VALUES = 3000;

/**
 * A node's value for a reader of JSON, with an integer above 2^53 as its digits. With `spec`, each ref is replaced by its
 * target, unless it is broken or circular or `most` values have been written.
 */
export function plainValue(
  start: Node,
  spec?: Spec,
  most = MAX_RESOLVED_VALUES,
): { value: unknown; keepsRefs: boolean } {
  const open = new Set<unknown>();
  let [written, keepsRefs] = [0, false];
  const fieldsOf = (node: Node): [string | number, unknown][] =>
    children(node).map((inner) => [inner.key, copy(inner)]);
  const resolved = (node: Node): unknown => {
    const target = spec?.target(node);
    if (!target || open.has(target.value) || written > most) return void (keepsRefs ||= target !== undefined);
    const value = copy(target);
    return isObject(value)
      ? { ...value, ...Object.fromEntries(fieldsOf(node).filter(([key]) => key !== '$ref')) }
      : value;
  };
  const copy = (node: Node): unknown => {
    written++;
    if (!isObject(node.value) && !isList(node.value))
      return typeof exactValue(node) === 'bigint' ? String(exactValue(node)) : node.value;
    open.add(node.value);
    const value = isList(node.value)
      ? children(node).map(copy)
      : ((isRef(node.value) ? resolved(node) : undefined) ?? Object.fromEntries(fieldsOf(node)));
    open.delete(node.value);
    return value;
  };
  return { value: copy(start), keepsRefs };
}
