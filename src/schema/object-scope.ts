import type { Spec } from '../openapi/spec.js';
import { type Node, type ObjectNode, child, holdsObject } from '../source/node.js';
import { conjunction, propertiesOf } from './conjunction.js';
import { matchesPattern } from './patterns.js';
import { describersOf } from './same-value.js';
import { typesOf } from './types.js';

/** What all the schemas that describe one object say about its property names. */
export interface ObjectScope {
  readonly properties: ReadonlyMap<string, Node>;
  /** False when nothing can be said: no part has `properties`, a part is unknown, or the value is no object. */
  readonly closed: boolean;
  defines(name: string): boolean;
}

export function objectScope(spec: Spec, schema: ObjectNode): ObjectScope {
  const own = conjunction(spec, [schema]);
  const isObjectType = own.parts.every((part) => typesOf(spec, part.value)?.includes('object') ?? true);
  const { parts, unknown } = describersOf(spec, schema);
  const maps = parts
    .filter((part) => part.value.properties !== undefined)
    .map((part) => spec.resolve(child(part, 'properties')));
  const properties = propertiesOf(spec, parts);
  const patterns = parts.flatMap((part) => [...spec.members(child(part, 'patternProperties')).keys()]);
  return {
    properties,
    closed: isObjectType && unknown.length === 0 && maps.length > 0 && maps.every(holdsObject),
    defines: (name) => properties.has(name) || patterns.some((pattern) => matchesPattern(pattern, name) ?? true),
  };
}
