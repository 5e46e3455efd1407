import { perObject, remember } from '../base/collections.js';
import { type Node, child, children } from '../source/node.js';
import { asText } from '../source/value.js';
import { type MergedSchema, keyword } from './merged.js';
import { matchesPattern } from './patterns.js';

export interface Property {
  readonly schemas: Node[];
  /** The name in a `required` list, or a form field's `required`. */
  required: Node | undefined;
}

/** The properties that are defined or required. */
export const propertiesIn = perObject((schema: MergedSchema): ReadonlyMap<string, Property> => {
  const properties = new Map<string, Property>();
  const entry = (name: unknown): Property =>
    remember(properties, asText(name), () => ({ schemas: [], required: undefined }));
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
