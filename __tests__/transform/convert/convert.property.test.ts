import fc from 'fast-check';
import { convert } from '../../../src/library/transform.js';
import { validatorFor } from '../../support/documents.js';
import { SCALARS } from '../../support/schema-arbitraries.js';

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const small = fc.integer({ min: 0, max: 3 });
const values = fc.subarray(SCALARS, { minLength: 1, maxLength: 3 });
const merged = (...parts) => fc.tuple(...parts).map((list) => Object.assign({}, ...list));
const sometimes = (part) => fc.oneof({ weight: 3, arbitrary: fc.constant({}) }, { weight: 1, arbitrary: part });
const bound = (key, flag) =>
  fc.oneof(fc.constant({}), fc.record({ [key]: small, [flag]: fc.boolean() }, { requiredKeys: [key] }));

/** What the versions say in different ways. */
const DIALECTS = {
  '2.0': {
    type: (type) => merged(fc.constant({ type }), some({ 'x-nullable': fc.boolean() })),
    bounds: merged(bound('minimum', 'exclusiveMinimum'), bound('maximum', 'exclusiveMaximum')),
    lists: ['allOf'],
    extra: () => fc.constant({}),
    ref: '#/definitions/Shared',
  },
  '3.0': {
    type: (type) => merged(fc.constant({ type }), some({ nullable: fc.boolean() })),
    bounds: merged(bound('minimum', 'exclusiveMinimum'), bound('maximum', 'exclusiveMaximum')),
    lists: ['allOf', 'anyOf', 'oneOf'],
    extra: (inner) => fc.oneof(fc.record({ not: inner }), fc.constant({ nullable: true })),
    ref: '#/components/schemas/Shared',
  },
  3.1: {
    type: (type) =>
      fc.constantFrom(type, [type], [type, 'null'], ['null', 'boolean', type]).map((one) => ({ type: one })),
    bounds: some({ minimum: small, exclusiveMinimum: small, maximum: small, exclusiveMaximum: small }),
    lists: ['allOf', 'anyOf', 'oneOf'],
    extra: (inner) =>
      fc.oneof(
        fc.record({ not: fc.oneof(inner, fc.boolean()) }),
        fc.record({ const: fc.constantFrom(...SCALARS) }),
        fc.record({ unevaluatedProperties: fc.boolean() }),
        fc.record({ prefixItems: fc.tuple(inner) }),
        fc.record({ anyOf: fc.tuple(inner, fc.constant({ type: 'null' })) }),
        fc.constant({ type: 'null' }),
      ),
    ref: '#/components/schemas/Shared',
  },
};

function schemasOf({ type, bounds, lists, extra, ref }, withRefs) {
  const { any } = fc.letrec((tie) => {
    const inner = tie('any');
    const typed = (name, rest) => merged(type(name), rest, sometimes(fc.record({ enum: values })));
    const object = merged(
      fc.record({ properties: fc.record({ a: inner, nullable: inner }) }),
      some({ required: fc.constant(['a']), additionalProperties: fc.oneof(fc.boolean(), inner) }),
    );
    const composed = fc
      .tuple(fc.constantFrom(...lists), fc.array(inner, { minLength: 1, maxLength: 3 }))
      .map(([key, list]) => ({ [key]: list }));
    return {
      any: fc.oneof(
        { maxDepth: 2 },
        fc.oneof(
          typed('string', some({ maxLength: small })),
          typed('integer', bounds),
          typed('number', bounds),
          fc.record({ enum: values }),
          withRefs ? merged(fc.constant({ $ref: ref }), some({ maxLength: small })) : fc.constant({}),
        ),
        merged(typed('string', fc.constant({})), extra(inner)),
        merged(type('array'), fc.record({ items: inner }), sometimes(extra(inner))),
        merged(type('object'), object, sometimes(extra(inner))),
        merged(composed, sometimes(type('string')), sometimes(extra(inner))),
      ),
    };
  });
  return any;
}

const PROBES = [
  ...SCALARS,
  [],
  {},
  ...SCALARS.flatMap((value) => [[value], [value, 1], { a: value }, { nullable: value }, { a: 'a', other: value }]),
];

const schemasIn = (document) => document.definitions ?? document.components.schemas;

function documentOf(version, schemas) {
  const head = { info: { title: 'Orchard', version: '1' }, paths: {} };
  return version === '2.0'
    ? { swagger: version, ...head, definitions: schemas }
    : { openapi: `${version}.0`, ...head, components: { schemas } };
}

test.each([
  ['2.0', '3.0'],
  ['2.0', '3.2'],
  ['3.0', '3.1'],
  ['3.0', '2.0'],
  ['3.1', '3.0'],
  ['3.1', '2.0'],
])('a schema accepts the same values from %s to %s, unless a note says otherwise', async (from, to) => {
  const numRuns = 120;
  const schemas = fc.record({ Tried: schemasOf(DIALECTS[from], true), Shared: schemasOf(DIALECTS[from], false) });
  let compared = 0;
  const property = fc.asyncProperty(schemas, async (given) => {
    const content = JSON.stringify(documentOf(from, given));
    const { document, report } = await convert({ content }, { to });
    expect(report.findings.filter(({ rule }) => rule !== 'convert')).toEqual([]);
    if (report.findings.some(({ severity }) => severity !== 'info')) return;
    // An info may say that null is taken to be meant. It excuses no other value.
    const isAboutNull = report.findings.some(({ message }) => message.includes('null'));
    const probes = PROBES.filter((probe) => !isAboutNull || !JSON.stringify(probe).includes('null'));
    const accepted = (one) => {
      const accepts = validatorFor(one, schemasIn(one).Tried);
      return probes.filter((probe) => accepts(probe));
    };
    expect(accepted(document)).toEqual(accepted(JSON.parse(content)));
    compared++;
  });
  await fc.assert(property, { seed: 17, numRuns });
  expect(compared).toBeGreaterThan(numRuns / 8);
});
