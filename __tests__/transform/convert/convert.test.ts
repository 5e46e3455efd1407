import { check } from '../../../src/library/index.js';
import { convert } from '../../../src/library/transform.js';
import { doc, flow, lineWith, schemas } from '../../support/memory.js';

/** Converts, and holds that the proof had nothing to add and that the result has no error. */
async function converted(content, to) {
  const { text, document, report } = await convert({ content, name: 'api.yaml' }, { to });
  expect(report.findings.filter(({ rule }) => rule !== 'convert')).toEqual([]);
  const { findings } = await check({ files: [{ content: text }] });
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  return { text, document, notes: report.findings.map(({ severity, line }) => `${severity}:${line}`) };
}

const OK = "responses: { '200': { description: Fine } }";

describe('from 2.0', () => {
  test('two paths that differ only in the names of their parameters become one', async () => {
    const parameter = (name) => `parameters: [{ name: ${name}, in: path, required: true, type: string }]`;
    const content = doc(
      `paths:
  /trees/{id}:
    ${parameter('id')}
    get: { ${OK} }
  /trees/{name}:
    put: { ${parameter('name')}, ${OK} }`,
      '2.0',
    );
    const { document, notes } = await converted(content, '3.0');
    expect(Object.keys(document.paths)).toEqual(['/trees/{id}']);
    expect(document.paths['/trees/{id}'].put.parameters).toMatchObject([{ name: 'id' }]);
    expect(notes).toEqual(['info:5']);
  });

  test('a text that is no media type is left out with a warning', async () => {
    const content = doc(
      `produces:
  - application/json
  - Set-Cookie
paths:
  /a: { get: { responses: { '200': { description: '', schema: { type: string }, examples: { plain: a } } } } }`,
      '2.0',
    );
    const { document, notes } = await converted(content, '3.0');
    expect(document.paths['/a'].get.responses[200]).toEqual({
      description: '',
      content: { 'application/json': { schema: { type: 'string' } } },
      'x-examples': { plain: 'a' },
    });
    expect(notes).toEqual(['warning:3']);
  });

  test('schemes without a host get one note', async () => {
    const operation = `{ schemes: [https], ${OK} }`;
    const { notes } = await converted(doc(`paths:\n  /a: { get: ${operation}, put: ${operation} }`, '2.0'), '3.0');
    expect(notes).toEqual(['info:2']);
  });

  test('comments, quotes and numbers move with their parts', async () => {
    const content = doc(
      `definitions:
  # The only one.
  Tree:
    type: "object" # Quoted.
    properties:
      height: { type: number, maximum: 1.10 }
      id:
        type: integer
        maximum: 9223372036854775807`,
      '2.0',
    );
    expect((await converted(content, '3.2')).text).toContain(`components:
  schemas:
    # The only one.
    Tree:
      type: "object" # Quoted.
      properties:
        height: { type: number, maximum: 1.10 }
        id:
          type: integer
          maximum: 9223372036854775807
`);
  });
});

test.each(
  [
    [
      '3.0',
      '3.1',
      '{ type: string, nullable: true, enum: [a] }',
      "{ type: [string, 'null'], enum: [a, null] }",
      'info',
    ],
    [
      '3.0',
      '3.1',
      '{ nullable: true, oneOf: [{ type: string }, { type: integer }] }',
      "{ oneOf: [{ type: string }, { type: integer }, { type: 'null' }] }",
      'info',
    ],
    [
      '3.0',
      '3.1',
      '{ nullable: true, oneOf: [{ type: string, nullable: true }] }',
      "{ anyOf: [{ oneOf: [{ type: [string, 'null'] }] }, { type: 'null' }] }",
      'info',
    ],
    ['3.1', '3.0', '{ type: string, flavour: sweet }', '{ type: string, x-flavour: sweet }', 'info'],
    ['3.1', '3.0', "{ $recursiveRef: '#' }", "{ x-recursiveRef: '#' }", 'error'],
    ['3.1', '3.0', '{ type: number, exclusiveMinimum: 1 }', '{ type: number, minimum: 1, exclusiveMinimum: true }'],
    [
      '3.0',
      '2.0',
      '{ oneOf: [{ type: string }, { type: integer }] }',
      '{ x-oneOf: [{ type: string }, { type: integer }] }',
      'error',
    ],
  ].map((row) => [...row, undefined].slice(0, 5)),
)('from %s to %s, %s becomes %s', async (from, to, given, wanted, severity) => {
  const { document, notes } = await converted(schemas({ Tree: flow(given) }, from), to);
  expect((document.definitions ?? document.components.schemas).Tree).toEqual(flow(wanted));
  expect(notes.map((note) => note.split(':')[0])).toEqual(severity ? [severity] : []);
});

describe('from 3.2', () => {
  const content = doc(
    `tags:
  - { name: fruit, summary: Fruit, kind: nav }
paths:
  /trees:
    query: { ${OK} }
    get:
      parameters:
        - name: filter
          in: querystring
          content:
            application/x-www-form-urlencoded:
              schema: { type: object, properties: { kind: { type: string } } }
      responses:
        '200':
          summary: Trees
          content:
            application/jsonl: { $ref: '#/components/mediaTypes/Trees' }
components:
  mediaTypes:
    Trees:
      itemSchema: { type: string }`,
    '3.2',
  );

  test.each(['3.1', '3.0', '2.0'])('what %s cannot say is an error at its line', async (to) => {
    const { document, notes } = await converted(content, to);
    expect(notes.filter((note) => note.startsWith('error'))).toEqual(
      ['query:', 'itemSchema'].map((piece) => `error:${lineWith(content, piece)}`),
    );
    expect(Object.keys(document.paths['/trees'])).toEqual(['x-query', 'get']);
  });
});

test('a spec that already has the version keeps every byte', async () => {
  const content = doc('# A comment.\npaths:   {}');
  expect((await converted(content, '3.0')).text).toBe(content);
});

test('a broken ref stops the run only where it would have to be followed', async () => {
  const withParameter = (parameter) => doc(`paths:\n  /a: { get: { parameters: [${parameter}], ${OK} } }`, '2.0');
  await expect(convert({ content: withParameter("{ $ref: '#/parameters/Gone' }") }, { to: '3.0' })).rejects.toThrow(
    /:2: .*Gone/,
  );
  const content = withParameter("{ name: b, in: body, schema: { $ref: '#/definitions/Gone' } }");
  const { text, report } = await convert({ content }, { to: '3.0' });
  expect([text.includes('Gone'), report.findings]).toEqual([true, []]);
});

describe('what a version cannot say gets a note', () => {
  const object = (fields = '', property = '') =>
    `{ type: object, properties: { a: { type: string, ${property} } }, ${fields} }`;
  const query = (fields, schema = object()) =>
    `parameters: [{ name: f, in: query, schema: ${schema}, ${fields} }], ${OK}`;
  const body = (type, media, fields = '') => `requestBody: { content: { ${type}: { ${media} } }, ${fields} }, ${OK}`;
  const form = (media, fields?) => body('multipart/form-data', `schema: ${object()}, ${media}`, fields);
  const notesOf = async (content, to) =>
    (await convert({ content }, { to })).report.findings.map(({ severity, message }) => `${severity} ${message}`);
  const posting = (operation, version?) => doc(`paths: { /a: { post: { ${operation} } } }`, version);
  const field = 'parameters: [{ name: a, in: formData, type: string }]';

  test.each([
    [/^error .*further keys/, query('', object('additionalProperties: true'))],
    [/^error .*further keys/, query('style: deepObject', object('additionalProperties: {}'))],
    [/^warning .*none of them is required/, query('required: true')],
    [/^warning .*object is optional/, query('', object('required: [a]'))],
    [/^info .*'description' of the object/, query('description: Filter')],
    [/^info .*'description' of a form/, form('', 'description: Upload')],
    [/^warning .*now optional/, form('', 'required: true')],
    [/^warning .*'image\/png'/, form('encoding: { a: { contentType: image/png } }')],
    [
      /^error .*no headers for the field/,
      form('encoding: { a: { headers: { X-A: { required: true, schema: {} } } } }'),
    ],
    [/^info .*one example of a request/, body('application/json', 'examples: { a: { value: 1 }, b: { value: 2 } }')],
    [
      /^info .*by its URL/,
      "responses: { '200': { description: A, content: { application/json: { schema: {}, examples: { a: { externalValue: a.json } } } } } }",
    ],
    [/^info .*of a server/, `servers: [{ url: /, description: Here }], ${OK}`],
  ])('to 2.0: %s', async (note, operation) => {
    expect(await notesOf(posting(operation), '2.0')).toEqual([expect.stringMatching(note)]);
  });

  test('a property that is only read is no field of a form', async () => {
    const schema =
      '{ type: object, required: [a], properties: { a: { type: string, readOnly: true }, b: { type: string } } }';
    const content = posting(body('multipart/form-data', `schema: ${schema}`));
    const { document, notes } = await converted(content, '2.0');
    expect([document.paths['/a'].post.parameters, notes]).toEqual([
      [{ name: 'b', in: 'formData', type: 'string' }],
      ['info:1'],
    ]);
  });

  test.each([
    ['{ not: { contains: {} } }', 'refuses more'],
    ['{ not: { not: { contains: {} } } }', 'accepts more'],
    ['{ properties: { not: { contains: {} } } }', 'accepts more'],
  ])('without its lost keyword, %s %s', async (schema, effect) => {
    expect(await notesOf(schemas({ A: flow(schema) }, '3.1'), '3.0')).toEqual([expect.stringContaining(effect)]);
  });

  test.each([
    [
      /^warning 'x-nullable' beside/,
      doc("definitions: { A: { $ref: '#/definitions/B', x-nullable: true }, B: { type: object } }", '2.0'),
    ],
    [/^warning .*sent as 'application\/json'/, posting(`consumes: [application/json], ${field}, ${OK}`, '2.0')],
  ])('from 2.0: %s', async (note, content) => {
    expect(await notesOf(content, '3.0')).toEqual([expect.stringMatching(note)]);
  });
});
