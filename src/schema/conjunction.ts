import { addIfNew } from '../base/collections.js';
import type { Spec } from '../openapi/spec.js';
import { type Node, type ObjectNode, child, holdsObject } from '../source/node.js';
import { isList, isObject, isRef } from '../source/value.js';
import { countsRefSiblings } from './draft.js';
import { dynamicTargetOf } from './dynamic-scope.js';

/** Schemas that all describe one value. */
export interface Conjunction {
  readonly parts: readonly ObjectNode[];
  /** The refs whose targets are unknown, and the lists of schemas that are no lists. */
  readonly unknown: readonly Node[];
  /** A `false` among them, which admits nothing. */
  readonly never: Node | undefined;
}

/** Whether a schema says anything beside its `$ref`. Older drafts ignore the keywords there. */
const hasRefSiblings = (spec: Spec, schema: ObjectNode): boolean =>
  Object.keys(schema.value).length > 1 && countsRefSiblings(spec, schema);

/** The schemas under a keyword such as `allOf` or `then`. Undefined if it should hold a list, and does not. */
function subschemasUnder(spec: Spec, schema: ObjectNode, keyword: string): Node[] | undefined {
  const written = child(schema, keyword);
  if (!keyword.endsWith('Of')) return [written];
  return isList(spec.resolve(written)?.value) ? spec.items(schema, keyword) : undefined;
}

/** The given schemas with all that they pull in by `$ref` and `allOf`, and by the keywords in `also`. */
export function conjunction(spec: Spec, schemas: readonly Node[], also: readonly string[] = []): Conjunction {
  const parts: ObjectNode[] = [];
  const unknown: Node[] = [];
  const seen = new Set<unknown>();
  const queue = [...schemas];
  const keywords = ['allOf', ...also];
  const pullIn = (from: Node, found: readonly Node[] | undefined): void => {
    if (found) for (const schema of found) queue.push(schema);
    else unknown.push(from);
  };
  for (const node of queue) {
    if (!holdsObject(node) || !addIfNew(seen, node.value)) continue;
    if (node.value.$ref !== undefined) {
      const target = spec.resolve(node) && spec.target(node);
      pullIn(node, target && [target]);
      if (!hasRefSiblings(spec, node)) continue;
    }
    if (node.value.$dynamicRef !== undefined) {
      const target = dynamicTargetOf(spec, node);
      pullIn(node, target && [target]);
      if (target && Object.keys(node.value).length === 1) continue;
    }
    parts.push(node);
    for (const keyword of keywords)
      if (node.value[keyword] !== undefined) pullIn(child(node, keyword), subschemasUnder(spec, node, keyword));
  }
  return { parts, unknown, never: queue.find(({ value }) => value === false) };
}

export const BRANCHES = ['oneOf', 'anyOf', 'then', 'else'];

/** The properties that any of the parts defines. */
export function propertiesOf(spec: Spec, parts: readonly ObjectNode[]): Map<string, Node> {
  return new Map(parts.flatMap((part) => (part.value.properties ? [...spec.members(child(part, 'properties'))] : [])));
}

/** Whether a flag such as `readOnly` is set on a schema or on anything that it pulls in. */
export function hasFlag(spec: Spec, schema: Node, flag: string): boolean {
  const { value } = schema;
  if (!isObject(value)) return false;
  if (value.$ref === undefined && value.allOf === undefined) return value[flag] === true;
  return conjunction(spec, [schema]).parts.some((part) => part.value[flag] === true);
}

/** The entry that a schema's own `properties` has for a name. */
export function definitionOf(spec: Spec, schema: Node, name: string): Node | undefined {
  const properties = child(schema, 'properties');
  if (isRef(properties.value)) return spec.members(properties).get(name);
  const definition = child(properties, name);
  return definition.value === undefined ? undefined : definition;
}
