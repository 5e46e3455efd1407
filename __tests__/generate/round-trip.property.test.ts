import fc from 'fast-check';
import { BASE_URL, codeFor, specWith } from '../support/generated.js';

const [STRING, INTEGER] = [{ type: 'string' }, { type: 'integer' }];
const listOf = (items) => ({ type: 'array', items });
const objectOf = (properties) => ({ type: 'object', properties });

const MARKS = [...',;=&.|[]%+/?#\\"\'{}', '%2C', '%25', '%7C', '%20', 'a', '1', 'é', 'true'];
const textFrom = (units) => fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 5 });
/** A header holds Latin-1 without outer spaces. A path value is never only dots. */
const TEXTS = {
  wide: textFrom([...MARKS, ' ', '\n', '\t', '名', '🌳']).filter((text) => !/^\.{1,2}$/.test(text)),
  narrow: textFrom([...MARKS, 'a b']),
};

const kinds = (text) => ({
  string: [STRING, text],
  number: [{ type: 'number' }, fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0)],
  boolean: [{ type: 'boolean' }, fc.boolean()],
  strings: [listOf(STRING), fc.array(text, { minLength: 1, maxLength: 3 })],
  numbers: [
    listOf({ type: 'number' }),
    fc.array(
      fc.integer().map((number) => number / 4),
      { minLength: 1, maxLength: 3 },
    ),
  ],
  object: [
    objectOf({ name: STRING, row: INTEGER }),
    fc.record({ name: text, row: fc.integer() }, { requiredKeys: ['name'] }),
  ],
  map: [{ type: 'object', additionalProperties: STRING }, fc.dictionary(text, text, { minKeys: 1, maxKeys: 3 })],
});
const NESTED = [
  objectOf({ tags: listOf(STRING), rows: listOf(objectOf({ at: INTEGER })) }),
  fc.record({
    tags: kinds(TEXTS.wide).strings[1],
    rows: fc.array(fc.record({ at: fc.integer() }), { minLength: 1, maxLength: 3 }),
  }),
];

const STYLES = {
  path: 'simple label matrix',
  query: 'form spaceDelimited pipeDelimited deepObject',
  header: 'simple',
  cookie: 'form cookie',
};
const GROUPS = { path: 'path', query: 'query', header: 'headers', cookie: 'cookies' };
const JSON_CONTENT = (schema) => ({ content: { 'application/json': { schema } } });

/** Each trip has its operation, the values to send, and where one stands in a call. */
const trips = [];
const addParameter = (title, place, parameter, values, list = trips) =>
  list.push({
    title,
    values,
    group: GROUPS[place] ?? 'query',
    operation: { parameters: [{ name: 'v', in: place, required: true, ...parameter }] },
  });
const addField = (title, type, schema, encoding, values) =>
  trips.push({
    title,
    values,
    group: 'body',
    operation: { requestBody: { content: { [type]: { schema: objectOf({ v: schema }), encoding: { v: encoding } } } } },
  });

for (const [place, styles] of Object.entries(STYLES))
  for (const style of styles.split(' '))
    for (const explode of [false, true]) {
      const text = place === 'header' || style === 'cookie' ? TEXTS.narrow : TEXTS.wide;
      // The style `cookie` leaves names unescaped, so that none can hold an equals sign.
      for (const [kind, [schema, values]] of Object.entries(kinds(text)).filter(
        ([name]) => style !== 'cookie' || name !== 'map',
      )) {
        addParameter(`${place} ${style} ${explode} ${kind}`, place, { style, explode, schema }, values);
        if (place === 'query' && kind !== 'map')
          for (const type of ['application/x-www-form-urlencoded', 'multipart/form-data'])
            addField(`${type} ${style} ${explode} ${kind}`, type, schema, { style, explode }, values);
      }
    }
for (const [kind, [schema, values]] of Object.entries({ ...kinds(TEXTS.wide), nested: NESTED })) {
  for (const place of ['path', 'query', 'querystring', 'cookie'])
    addParameter(`${place} JSON ${kind}`, place, JSON_CONTENT(schema), values);
  for (const type of ['application/x-www-form-urlencoded', 'multipart/form-data', 'application/json'])
    for (const contentType of [undefined, 'application/json'])
      addField(`${type} ${contentType} ${kind}`, type, schema, { contentType }, values);
}
addParameter('query deepObject nested', 'query', { style: 'deepObject', schema: NESTED[0] }, NESTED[1]);

const swaggerTrips = [];
for (const collectionFormat of ['csv', 'ssv', 'tsv', 'pipes', 'multi'])
  for (const place of collectionFormat === 'multi' ? ['query', 'formData'] : ['path', 'query', 'header', 'formData']) {
    const values = kinds(place === 'header' ? TEXTS.narrow : TEXTS.wide).strings[1];
    addParameter(`${place} ${collectionFormat}`, place, { ...listOf(STRING), collectionFormat }, values, swaggerTrips);
    if (place === 'formData') swaggerTrips.at(-1).group = 'body';
  }

describe.each([
  ['3.2.0', trips],
  ['2.0', swaggerTrips],
])('in %s, the server gets what the client was given', (version, list) => {
  let client, received;
  beforeAll(async () => {
    const paths = list.map(({ group, operation }, index) => [
      `/t${index}${group === 'path' ? '/{v}/end' : ''}`,
      { post: { operationId: `t${index}`, responses: { 204: { description: 'Done' } }, ...operation } },
    ]);
    const { createClient, createHandler } = await codeFor(specWith(version, { paths: Object.fromEntries(paths) }));
    const receive = (input) => {
      received = input;
      return { status: 204 };
    };
    const handlers = list.map((_, index) => [`t${index}`, receive]);
    client = createClient({ baseUrl: BASE_URL, fetch: createHandler(Object.fromEntries(handlers)) });
  });

  test.each(list.map((trip, index) => ({ ...trip, index })))('$title', async ({ values, group, index }) => {
    const holds = fc.asyncProperty(values, async (v) => {
      const { status, data } = await client[`t${index}`]({ [group]: { v } });
      expect({ status, data }).toEqual({ status: 204 });
      expect(received[group]).toEqual({ v });
    });
    await fc.assert(holds, { seed: 17, numRuns: 25 });
  });
});
