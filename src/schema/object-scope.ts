import type { Spec } from '../openapi/spec.js';
import { type Node, type ObjectNode, child, holdsObject } from '../source/node.js';
import { isList, isObject, own, strings } from '../source/value.js';
import { conjunction, propertiesOf } from './conjunction.js';
import { matchesPattern } from './keywords/patterns.js';
import { typesOf } from './keywords/types.js';
import { describersOf, possibleDescribersOf } from './same-value.js';

/** What all the schemas that describe one object say about its property names. */
export interface ObjectScope {
  readonly properties: ReadonlyMap<string, Node>;
  /** False when nothing can be said: no part has `properties`, a part is unknown, or the value is no object. */
  readonly closed: boolean;
  defines(name: string): boolean;
  /** Whether any of the schemas lists the name in `required`. */
  requires(name: string): boolean;
}

function patternsOf(spec: Spec, parts: readonly ObjectNode[]): string[] {
  return parts.flatMap((part) => [...spec.members(child(part, 'patternProperties')).keys()]);
}

function mayMatch(patterns: readonly string[], name: string): boolean {
  return patterns.some((pattern) => matchesPattern(pattern, name) ?? true);
}

export function objectScope(spec: Spec, schema: ObjectNode): ObjectScope {
  const isObjectType = conjunction(spec, [schema]).parts.every(
    (part) => typesOf(spec, part.value)?.includes('object') ?? true,
  );
  const { parts, unknown } = describersOf(spec, schema);
  const maps = parts
    .filter((part) => part.value.properties !== undefined)
    .map((part) => spec.resolve(child(part, 'properties')));
  const properties = propertiesOf(spec, parts);
  const patterns = patternsOf(spec, parts);
  return {
    properties,
    closed: isObjectType && unknown.length === 0 && maps.length > 0 && maps.every(holdsObject),
    defines: (name) => properties.has(name) || mayMatch(patterns, name),
    requires: (name) => parts.some((part) => strings(part.value.required).includes(name)),
  };
}

/** Whether a schema describes the properties that it does not name, or has this one in an example. */
function allowsFor({ value }: ObjectNode, name: string): boolean {
  const examples = [value.example, value.default, ...(isList(value.examples) ? value.examples : [])];
  return (
    isObject(value.additionalProperties) ||
    isObject(value.unevaluatedProperties) ||
    examples.some((example) => own(example, name) !== undefined)
  );
}

/** Whether a name that the object's scope does not define may still be meant as it is written. */
export function mayBeProperty(spec: Spec, schema: ObjectNode, name: string): boolean {
  const { parts, unknown } = possibleDescribersOf(spec, schema);
  return (
    unknown.length > 0 ||
    propertiesOf(spec, parts).has(name) ||
    mayMatch(patternsOf(spec, parts), name) ||
    parts.some((part) => allowsFor(part, name))
  );
}
