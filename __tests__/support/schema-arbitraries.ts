import fc from 'fast-check';

export const SCALARS = [null, true, false, 0, 1, 2, 2.5, 3, 6, -1, '', 'a', 'b', 'ab', 'abc'];

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const of = (type, fields) => some(fields).map((rest) => ({ type, ...rest }));
const small = fc.integer({ min: 0, max: 3 });
const bounds = { minimum: small, maximum: small, exclusiveMinimum: small, multipleOf: fc.constantFrom(0.5, 2, 3) };

/** Any schema over a few small values. Many of them contradict themselves. */
export const { any: anySchema } = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 2 },
    of('string', { minLength: small, maxLength: small, pattern: fc.constantFrom('^a', 'b$') }),
    fc.constantFrom('integer', 'number', ['number', 'null']).chain((type) => of(type, bounds)),
    fc.constantFrom({}, { type: 'boolean' }, { type: 'null' }, { type: ['string', 'integer'] }),
    fc.subarray(SCALARS, { minLength: 1, maxLength: 3 }).map((values) => ({ enum: values })),
    of('array', { items: tie('any'), minItems: small, maxItems: small, uniqueItems: fc.boolean() }),
    fc
      .tuple(tie('any'), tie('any'), fc.subarray(['a', 'b']))
      .map(([a, b, required]) => ({ type: 'object', properties: { a, b }, required })),
    fc
      .tuple(fc.constantFrom('oneOf', 'anyOf', 'allOf'), fc.array(tie('any'), { minLength: 1, maxLength: 3 }))
      .map(([key, list]) => ({ [key]: list })),
    tie('any').map((not) => ({ not })),
  ),
}));

export const copy = (value) => JSON.parse(JSON.stringify(value));

/** A schema and all of its subschemas. */
export const slots = (value) => [
  value,
  ...[
    value.items,
    value.not,
    value.properties?.a,
    value.properties?.b,
    ...(value.oneOf ?? value.anyOf ?? value.allOf ?? []),
  ]
    .filter(Boolean)
    .flatMap(slots),
];

function replace(slot, part) {
  for (const key of Object.keys(slot)) delete slot[key];
  Object.assign(slot, part);
}

/** Unrelated schemas nearly always differ plainly, so these differ in one part. */
export const editedPairs = fc
  .tuple(anySchema, anySchema, fc.nat(), fc.boolean(), fc.boolean())
  .map(([old, part, at, merge, swap]) => {
    const now = copy(old);
    const slot = slots(now)[at % slots(now).length];
    replace(slot, merge ? { ...slot, ...part } : part);
    return swap ? [now, old] : [old, now];
  });

const without = (schema, key) => Object.fromEntries(Object.entries(schema).filter(([name]) => name !== key));

/** Each gives a schema with the same values, or nothing where it does not apply. */
const REWRITES = [
  (schema) => ({ allOf: [schema], description: 'Wrapped' }),
  (schema) => ({ anyOf: [schema] }),
  (schema) => ({ oneOf: [schema] }),
  (schema) => ({ anyOf: [schema, copy(schema)] }),
  (schema) => ({
    allOf: Object.entries(schema)
      .map(([key, value]) => ({ [key]: value }))
      .concat({}),
  }),
  (schema, defs) => {
    const name = `S${Object.keys(defs).length}`;
    defs[name] = schema;
    return { $ref: `#/components/schemas/${name}` };
  },
  (schema) => schema.enum && { ...schema, enum: schema.enum.toReversed() },
  (schema) => schema.enum && { oneOf: schema.enum.map((value) => ({ const: value })) },
  (schema) => schema.anyOf && { anyOf: schema.anyOf.toReversed() },
  (schema) => schema.oneOf && { oneOf: schema.oneOf.toReversed() },
  (schema) => Array.isArray(schema.type) && { anyOf: schema.type.map((type) => ({ ...schema, type })) },
  (schema) =>
    schema.type === 'integer' &&
    schema.exclusiveMinimum !== undefined && {
      ...without(schema, 'exclusiveMinimum'),
      minimum: Math.max(schema.minimum ?? 0, schema.exclusiveMinimum + 1),
    },
  (schema) => schema.type === 'boolean' && { enum: [true, false] },
  (schema) => schema.type === 'null' && { const: null },
  (schema) => schema.type === 'string' && { minLength: 0, ...schema },
  (schema) =>
    schema.required?.includes('a') &&
    schema.properties.a.enum && {
      oneOf: schema.properties.a.enum.map((tag) => ({
        ...schema,
        properties: { ...schema.properties, a: { const: tag } },
      })),
    },
];

/** A schema, the same with one part written in another way, and the components that the second refers to. */
export const rewrittenPairs = fc.tuple(anySchema, fc.nat(), fc.nat()).map(([old, at, choice]) => {
  const [now, defs] = [copy(old), {}];
  const slot = slots(now)[at % slots(now).length];
  const applicable = REWRITES.filter((rewrite) => rewrite(copy(slot), {}));
  replace(slot, applicable[choice % applicable.length](copy(slot), defs));
  return { old, now, defs };
});
