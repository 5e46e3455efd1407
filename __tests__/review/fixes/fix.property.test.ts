import fc from 'fast-check';
import { parse, parseDocument } from 'yaml';
import { read } from '../../support/disk.js';
import { diffOf, doc, findingsOf, fixed } from '../../support/memory.js';

const SOUND = read('__tests__/fixtures/sound.yaml');
const OK = "responses: { '200': { description: a } }";
const schemas = (text) => `components:\n  schemas:\n${text.replace(/^(?=.)/gm, '    ')}`;

test.each(['slip-under-ref-30', 'slip-under-ref-31', 'slip-without-ref-or-required'])(
  '%s is re-indented',
  async (name) => {
    const text = read('__tests__/checks/cases', name, 'openapi.yaml');
    expect(await fixed(text)).toBe(text.replace(/^ +(zones|motor):[^]*/m, (block) => block.replace(/^ {2}/gm, '')));
  },
);

const certainBreaks = (before, after) => diffOf(before, after).findings.filter(({ severity }) => severity === 'error');

// Each row is a document in which «a|b» is a before the fix and b after it.
const split = (text, version) => [1, 2].map((side) => doc(text.replace(/«([^|]*)\|([^»]*)»/g, `$${side}`), version));

test.each([
  [schemas('Pet: {}\nA: { $ref: "#/components/schemas/«pet|Pet»" } # stays')],
  [schemas("Pet: {}\nA: { $ref: '#/«definitions|components/schemas»/Pet' }")],
  [schemas("Pet: {}\nA: { $ref: '#«|/»components/schemas/Pet' }")],
  [schemas('A: { required: [«petid|petId»], properties: { petId: {} } }')],
  [schemas('A: { enum: [a, b«, a, a|»] }')],
  [
    'components:\n  schemas:\n    A:\n      required:\n        - a\n        # stays\n«        - a\n|»      properties: { a: {} }',
  ],
  ["info: { title: a, version: «1.10|'1.10'» }"],
  ['openapi: «3.1|3.1.0»'],
  [
    'components:\n  parameters:\n    A:\n      name: a\n      in: path\n      schema: {} # stays«|\n      required: true»',
  ],
  [
    `paths: { '/{a}': { get: { operationId: a, parameters: [{ name: a, in: path, required: «false|true», schema: {} }], ${OK} } } }`,
  ],
  ['components: { parameters: { A: { name: a, in: path, required: «false|true», schema: {} } } }'],
  [
    `paths:\n  /{a}:\n    get:\n«|      parameters:\n        - name: a\n          in: path\n          required: true\n          schema:\n            type: string\n»      operationId: a\n      ${OK}`,
  ],
])('safe: %s', async (text) => {
  const [before, after] = split(text);
  expect(await fixed(before)).toBe(after);
  expect(await fixed(after, true)).toBe(after);
  expect((await findingsOf(before)).every(({ fixable }) => fixable)).toBe(true);
  expect(certainBreaks(before, after)).toEqual([]);
});

test.each([
  [schemas('A: { required: [«adress|address»], properties: { address: {} } }')],
  [schemas('A: { required: [a«, gone|»], properties: { a: {} } }')],
  [
    "components:\n  schemas:\n    B: {}\n    A:\n      «|allOf:\n        - »$ref: '#/components/schemas/B'\n      title: a",
  ],
  ["components:\n  schemas:\n    A:\n      type: «string\n      nullable: true|[string, 'null']»", '3.1'],
  ["components:\n  schemas:\n    A: { $ref: '#/components/schemas/Shop' }«|\n    Shop: {}»"],
  [schemas("«Pet shop|Pet_shop»: { items: {} }\nA: { $ref: '#/components/schemas/«Pet%20shop|Pet_shop»/items' }")],
  [`paths:\n  /pets:\n    get:\n«|      operationId: getPets\n»      ${OK}`],
  [`paths: { /a: { get: { operationId: a, ${OK} }, put: { operationId: «a|a2», ${OK} } } }`],
])('unsafe: %s', async (text, version = '3.0') => {
  const [before, after] = split(text, version);
  expect([await fixed(before), await fixed(before, true)]).toEqual([before, after]);
});

test('unused components and empty paths go when their rules are on, also those that only they used', async () => {
  const text = doc(`paths:\n  /a: {}\n${schemas("A: { $ref: '#/components/schemas/B' }\nB: {}\nC: {}")}`);
  expect(parse(await fixed(text, true, { preset: 'strict' }))).toMatchObject({
    paths: expect.not.objectContaining({ '/a': {} }),
    components: { schemas: expect.not.objectContaining({ B: {} }) },
  });
});

test.each([
  ['two targets fit', schemas("Pet: {}\nPET: {}\nA: { $ref: '#/components/schemas/pet' }")],
  ['the fix would close a circle', schemas("Pet: { $ref: '#/components/schemas/pet' }")],
  [
    'the target is of the wrong kind',
    "components: { schemas: { Pet: {} }, responses: { A: { $ref: '#/definitions/Pet' } } }",
  ],
  ['the file has a duplicate key', schemas('A: { enum: [a, a] }\nB: {}\nB: {}')],
  [
    'the move would break a ref',
    schemas(
      "A:\n  properties:\n    a:\n      type: string\n      b:\n        type: string\nB: { $ref: '#/components/schemas/A/properties/a/b' }",
    ),
  ],
])('nothing is changed if %s', async (_, text) => expect(await fixed(doc(text))).toBe(doc(text)));

test('JSON stays JSON, in whichever file holds the fault', async () => {
  const json = (value) => JSON.stringify(value, null, '\t').replaceAll('\n', '\r\n');
  const files = {
    'openapi.yaml': doc(schemas('A: { $ref: a.json }')),
    'a.json': json({ required: ['B'], properties: { a: { enum: [1, 1], b: { type: 'string' } } } }),
  };
  expect((await fixed(files))['a.json']).toBe(
    json({ required: ['b'], properties: { a: { enum: [1] }, b: { type: 'string' } } }),
  );
});

test('a slipped property is restored byte for byte, or left alone', async () => {
  const lines = SOUND.split('\n');
  const indent = (line) => line.search(/\S/);
  const blocks = lines.flatMap((line, start) => {
    const parent = lines.slice(0, start).findLast((other) => indent(other) >= 0 && indent(other) < indent(line));
    if (parent?.trim() !== 'properties:' || line.includes('#')) return [];
    return [
      [
        start - Number(lines[start - 1].includes('# Who')),
        lines.findIndex(
          (other, at) => at > start && (other === '' ? at === lines.length - 1 : indent(other) <= indent(line)),
        ),
      ],
    ];
  });
  let restored = 0;
  const property = fc.asyncProperty(
    fc.constantFrom(...blocks),
    fc.boolean(),
    fc.constantFrom('\n', '\r\n'),
    fc.constantFrom('3.0.3', '3.1.0'),
    async ([start, end], deeper, newline, version) => {
      const textOf = (list) => list.join(newline).replace('3.0.3', version);
      const slipped = textOf(
        lines.map((line, at) => (at < start || at >= end || line === '' ? line : deeper ? `  ${line}` : line.slice(2))),
      );
      const result = await fixed(slipped);
      expect([textOf(lines), slipped]).toContain(result);
      if (result === slipped) return;
      restored++;
      // `diff` refuses a file with a repeated key.
      if (parseDocument(slipped).errors.length === 0) expect(certainBreaks(slipped, result)).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 8, numRuns: 200 });
  expect(restored).toBeGreaterThan(100);
});
