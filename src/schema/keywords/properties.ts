import { memoize, getOrInsert } from '../../base/collections.js';
import { type Node, type ObjectNode, child, children } from '../../source/node.js';
import { asText } from '../../source/value.js';
import { BRANCHES, conjunction, definitionOf } from '../conjunction.js';
import { type MergedSchema, keyword } from '../merged.js';
import { matchesPattern } from './patterns.js';

export interface Property {
  readonly schemas: Node[];
  /** The name in a `required` list, or a form field's `required`. */
  required: Node | undefined;
}

/** The properties that are defined or required. */
export const propertiesIn = memoize((schema: MergedSchema): ReadonlyMap<string, Property> => {
  const properties = new Map<string, Property>();
  const entry = (name: unknown): Property =>
    getOrInsert(properties, asText(name), () => ({ schemas: [], required: undefined }));
  for (const field of schema.form ?? []) {
    Object.assign(entry(field.value.name), {
      schemas: [field],
      required: field.value.required === true ? child(field, 'required') : undefined,
    });
  }
  for (const part of schema.parts) {
    for (const [name, node] of schema.spec.members(child(part, 'properties'))) entry(name).schemas.push(node);
    for (const name of schema.spec.items(part, 'required')) entry(name.value).required ??= name;
  }
  if (schema.pinned) entry(schema.pinned.name).schemas.push(schema.pinned.schema);
  return properties;
});

/** The schemas that a property must fit if `properties` does not define it. */
export function fallbackFor(schema: MergedSchema, name: string | undefined): Node[] {
  const patterned = name === undefined ? [] : patternsFor(schema, name);
  return patterned.length > 0
    ? patterned
    : [...keyword(schema, 'additionalProperties'), ...keyword(schema, 'unevaluatedProperties')];
}

/** The schemas under `patternProperties` whose pattern matches the name. */
export function patternsFor(schema: MergedSchema, name: string): Node[] {
  return keyword(schema, 'patternProperties')
    .flatMap(children)
    .filter(({ key }) => matchesPattern(String(key), name));
}

export const isClosed = (schemas: readonly Node[]): boolean => schemas.some(({ value }) => value === false);

/**
 * The keyword by which one part of a schema refuses a property, although another part may define it.
 * `additionalProperties` sees only the names beside it, and `unevaluatedProperties` only those below it.
 */
export function refusalOf({ spec, parts }: MergedSchema, name: string): Node | undefined {
  const knows = (part: ObjectNode): boolean =>
    definitionOf(spec, part, name) !== undefined ||
    children(child(part, 'patternProperties')).some(({ key }) => matchesPattern(String(key), name) !== false);
  const evaluates = (part: ObjectNode): boolean => knows(part) || part.value.additionalProperties !== undefined;
  for (const part of parts) {
    if (part.value.additionalProperties === false && !knows(part)) return child(part, 'additionalProperties');
    if (part.value.unevaluatedProperties !== false) continue;
    const below = conjunction(spec, [part], BRANCHES);
    if (below.unknown.length === 0 && !below.parts.some(evaluates)) return child(part, 'unevaluatedProperties');
  }
  return undefined;
}
