import type { Schema, SchemaObject } from './schema.js';
import { type SchemaContext, mismatchesOf, propertySchemas, targetOf } from './validate.js';
import { typeOf } from './value-limits.js';

/** What a value may be under one of some schemas, whichever branch it takes. It tells how to read a text. */
export interface Shape {
  readonly parts: readonly SchemaObject[];
  /** Empty if the schemas do not say. */
  readonly types: ReadonlySet<string>;
  property(name: string): Shape;
  item(index: number): Shape;
  accepts(value: unknown): boolean;
}

function typesIn(part: SchemaObject): string[] {
  if (part.type) return [part.type].flat();
  if (part.properties ?? part.additionalProperties) return ['object'];
  if (part.items ?? part.prefixItems) return ['array'];
  return (part.enum ?? (part.const === undefined ? [] : [part.const])).map(typeOf);
}

export function shapeOf(schemas: readonly Schema[], context: SchemaContext): Shape {
  const reached = new Set(schemas);
  for (const one of reached) {
    if (typeof one === 'boolean') continue;
    const inner = [targetOf(one, context.definitions), one.allOf, one.anyOf, one.oneOf, one.then, one.else];
    for (const part of inner.flat()) reached.add(part ?? true);
  }
  const parts = [...reached].filter((one): one is SchemaObject => typeof one !== 'boolean');
  const below = (pick: (part: SchemaObject) => Schema | Schema[]): Shape => shapeOf(parts.flatMap(pick), context);
  return {
    parts,
    types: new Set(parts.flatMap(typesIn)),
    property: (name) => below((part) => propertySchemas(part, name, context.matches)),
    item: (index) => below((part) => part.prefixItems?.[index] ?? part.items ?? []),
    accepts: (value) => schemas.some((schema) => mismatchesOf(schema, value, context).length === 0),
  };
}

export const propertyNamesOf = ({ parts }: Shape): string[] =>
  parts.flatMap((part) => Object.keys(part.properties ?? {}));
