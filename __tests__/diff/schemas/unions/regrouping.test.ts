import { gravest, schema, specOf } from '../../../support/contracts.js';
import { diffOf, flow } from '../../../support/memory.js';

const errorsOf = (old, now) => diffOf(old, now).findings.filter(({ severity }) => severity === 'error');

describe('a union whose branches divide the values of a property', () => {
  const item = (status) =>
    schema(`oneOf: [
      { type: object, required: [kind], properties: { kind: { enum: [a] }, status: ${status} } },
      { type: object, required: [kind], properties: { kind: { enum: [b] }, status: { enum: [open, shut] } } },
      { type: object, required: [kind], properties: { kind: { enum: [c] }, status: { enum: [open, late] } } },
      { type: object, required: [kind], properties: { kind: { enum: [d] }, status: { enum: [open, shut, late, lost] } } } ]`);
  const asUnion = (values) => item(`{ anyOf: [{ type: string, enum: [${values}] }, { type: 'null' }] }`);
  const asList = (values) => item(`{ type: [string, 'null'], enum: [${values}, null] }`);

  test.each(['request', 'response'])('may respell a nullable one in a %s', (side) => {
    const [union, list] = [asUnion('open, shut'), asList('open, shut')].map((one) => specOf(side, one));
    expect([gravest(diffOf(union, list)), gravest(diffOf(list, union))]).toEqual(['none', 'none']);
  });

  test('still breaks a request when a value goes', () => {
    expect(gravest(diffOf(specOf('request', asUnion('open, shut')), specOf('request', asList('open'))))).toBe('error');
  });
});

test('a nullable enum beside a choice of required names moves to 3.1', () => {
  const body = (reason) =>
    schema(`type: object, properties: { reason: ${reason} }, anyOf: [{ required: [a] }, { required: [b] }]`);
  const old = specOf('request', body('{ type: string, nullable: true, enum: [x, y] }'), {}, '3.0.3');
  expect(errorsOf(old, specOf('request', body("{ type: [string, 'null'], enum: [x, y] }")))).toEqual([]);
});

describe('a request that drops its choice between objects', () => {
  const branch = (name) =>
    `{ required: [${name}], additionalProperties: false, properties: { ${name}: { type: string } } }`;
  const old = specOf('request', schema(`type: object, oneOf: [${branch('a')}, ${branch('b')}]`));

  test('loses no alternative', () => {
    expect(errorsOf(old, specOf('request', schema('type: object')))).toEqual([]);
  });

  test('breaks if it is closed', () => {
    expect(errorsOf(old, specOf('request', schema('type: object, additionalProperties: false')))).not.toEqual([]);
  });
});

test('two paths of 2.0 that differ only in the names of their parameters may become one', () => {
  const operation = (name) =>
    `{ parameters: [{ name: ${name}, in: path, required: true, type: string }], responses: {} }`;
  const spec = (paths) => flow(`{ swagger: '2.0', paths: { ${paths} } }`);
  const old = spec(`'/a/{id}': { get: ${operation('id')} }, '/a/{name}': { put: ${operation('name')} }`);
  expect(errorsOf(old, spec(`'/a/{id}': { get: ${operation('id')}, put: ${operation('id')} }`))).toEqual([]);
  expect(errorsOf(old, spec(`'/a/{id}': { get: ${operation('id')} }`))).toMatchObject([
    { rule: 'breaking-operation-removed' },
  ]);
});

test.each(['request', 'response'])('a mapping may spell out the name of the parent itself in a %s', (side) => {
  const pets = (mapping) =>
    specOf(side, schema("$ref: '#/components/schemas/Pet'"), {
      Pet: flow(`{ type: object, required: [kind], properties: { kind: { type: string } },
        discriminator: { propertyName: kind, mapping: { ${mapping} } } }`),
      Dog: flow("{ allOf: [{ $ref: '#/components/schemas/Pet' }] }"),
    });
  const [implicit, explicit] = [pets('dog: Dog'), pets('dog: Dog, Pet: Pet')];
  expect([gravest(diffOf(implicit, explicit)), gravest(diffOf(explicit, implicit))]).toEqual(['none', 'none']);
});
