import { ANCHOR, SCHEMA_ID } from './formats.js';
import {
  any,
  boolean,
  choice,
  count,
  either,
  list,
  map,
  number,
  object,
  positive,
  reference,
  string,
  text,
} from './shape.js';

export const JSON_TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object'];

const schema = object('Schema');
const schemas = list(schema, { size: 'some' });

/** From 3.1 on, `true` and `false` are schemas too. */
export const modernSchema = either(schema, boolean);
const modernSchemas = list(modernSchema, { size: 'some' });

/** The keywords that Swagger 2.0 also allows directly on parameters, headers and their items. */
export const VALUE_KEYWORDS = {
  format: string,
  default: any,
  multipleOf: positive,
  maximum: number,
  exclusiveMaximum: boolean,
  minimum: number,
  exclusiveMinimum: boolean,
  maxLength: count,
  minLength: count,
  pattern: string,
  maxItems: count,
  minItems: count,
  uniqueItems: boolean,
  enum: list(any, { size: 'some' }),
};

const types = (...more: string[]) => {
  const type = choice(...JSON_TYPES, ...more);
  return either(type, list(type, { size: 'some', unique: true }));
};

export const SCHEMA_2_0 = {
  ...VALUE_KEYWORDS,
  type: types('null', 'file'),
  title: string,
  description: string,
  maxProperties: count,
  minProperties: count,
  required: list(string, { size: 'some', unique: true }),
  items: either(schema, schemas),
  allOf: schemas,
  properties: map(schema),
  additionalProperties: either(schema, boolean),
  discriminator: string,
  readOnly: boolean,
  xml: object('Xml'),
  externalDocs: object('ExternalDocs'),
  example: any,
};

export const SCHEMA_3_0 = {
  ...SCHEMA_2_0,
  type: choice(...JSON_TYPES),
  items: schema,
  oneOf: schemas,
  anyOf: schemas,
  not: schema,
  nullable: boolean,
  discriminator: object('Discriminator'),
  writeOnly: boolean,
  deprecated: boolean,
};

export const SCHEMA_3_1 = {
  ...SCHEMA_3_0,
  nullable: undefined,
  type: types('null'),
  const: any,
  enum: list(any),
  examples: list(any),
  exclusiveMaximum: number,
  exclusiveMinimum: number,
  required: list(string, { unique: true }),
  dependentRequired: map(list(string, { unique: true })),
  maxContains: count,
  minContains: count,
  allOf: modernSchemas,
  oneOf: modernSchemas,
  anyOf: modernSchemas,
  prefixItems: modernSchemas,
  not: modernSchema,
  if: modernSchema,
  then: modernSchema,
  else: modernSchema,
  items: modernSchema,
  contains: modernSchema,
  propertyNames: modernSchema,
  unevaluatedItems: modernSchema,
  unevaluatedProperties: modernSchema,
  contentSchema: modernSchema,
  properties: map(modernSchema),
  patternProperties: map(modernSchema),
  dependentSchemas: map(modernSchema),
  contentEncoding: string,
  contentMediaType: string,
  $schema: string,
  $id: text(SCHEMA_ID),
  $anchor: text(ANCHOR),
  $dynamicAnchor: text(ANCHOR),
  $dynamicRef: reference('dynamic'),
  $vocabulary: map(boolean),
  $comment: string,
  $defs: map(modernSchema),
  // The 2020-12 meta-schema still reserves these two.
  definitions: map(modernSchema),
  dependencies: map(either(schema, boolean, list(string))),
};
