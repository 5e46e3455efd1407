import { parse, stringify } from 'yaml';
import { revisions } from '../../support/contracts.js';
import { diffOf, doc } from '../../support/memory.js';

const json = (schema) => `content: { application/json: { schema: { ${schema} } } }`;
const api = ({ tool = '', operation = '', paths = '' }) =>
  doc(
    `paths:
  /tools:
    post:
      requestBody: { ${json("$ref: '#/components/schemas/Tool'")} }
      ${operation}
  ${paths}
components:
  schemas:
    Tool: { ${tool} }`,
    '3.1',
  );
const loan = (fields) => api({ tool: `properties: { loanDays: { ${fields} } }` });
const query = (fields) => api({ operation: `parameters: [{ in: query, ${fields} }]` });

function changesOf(old, now, values) {
  const { findings, changes } = diffOf(old, now, values);
  return [...findings, ...changes].map(({ change }) => change);
}
const idsOf = (old, now) =>
  changesOf(old, now)
    .map(({ id }) => id)
    .sort();

const LOAN = { action: 'changed', target: 'property', name: 'Tool.loanDays' };
const LIMIT = { target: 'parameter', name: 'limit' };

test.each([
  [loan('maximum: <30|7>'), { ...LOAN, keyword: 'maximum', before: 30, after: 7, impact: 'major' }],
  [loan('maximum: <7|30>'), { ...LOAN, keyword: 'maximum', before: 7, after: 30, impact: 'minor' }],
  [loan('type: number<|, exclusiveMaximum: 7>'), { ...LOAN, keyword: 'exclusiveMaximum', after: 7, impact: 'major' }],
  [
    loan('maximum: <9007199254740995|9007199254740993>'),
    { ...LOAN, keyword: 'maximum', before: '9007199254740995', after: '9007199254740993', impact: 'major' },
  ],
  [loan('type: <integer|string>'), { ...LOAN, keyword: 'type', before: 'integer', after: 'string', impact: 'major' }],
  [loan('enum: [1, 2<, 3, 4|>]'), { ...LOAN, keyword: 'enum', before: [3, 4], impact: 'major' }],
  [loan('enum: [1, 2<|, 3>]'), { ...LOAN, keyword: 'enum', after: [3], impact: 'minor' }],
  [loan('type: integer<|, enum: [1]>'), { ...LOAN, keyword: 'enum', before: null, after: [1], impact: 'major' }],
  [
    loan('type: number, <maximum|exclusiveMaximum>: 5'),
    { ...LOAN, keyword: 'maximum', before: 5, after: { exclusiveMaximum: 5 }, impact: 'major' },
  ],
  [
    loan('default: { n: <1|9007199254740993> }'),
    { ...LOAN, keyword: 'default', before: { n: 1 }, after: { n: '9007199254740993' }, impact: 'minor' },
  ],
  [
    loan('anyOf: [{ type: string }, { required: [a], type: object }<, { required: [b], type: object }|>]'),
    { ...LOAN, keyword: 'anyOf', before: [{ required: ['b'] }], impact: 'major' },
  ],
  [
    loan('type: object<|, unevaluatedProperties: false>'),
    { ...LOAN, keyword: 'unevaluatedProperties', before: true, after: false, impact: 'major' },
  ],
  [loan('type: integer<|, deprecated: true>'), { ...LOAN, action: 'deprecated', impact: 'minor' }],
  [api({ tool: 'properties: { a: {}<, loanDays: {}|> }' }), { ...LOAN, action: 'removed', impact: 'minor' }],
  [
    api({ tool: 'properties: { loanDays: {} }<|, required: [loanDays]>' }),
    { ...LOAN, keyword: 'required', before: false, after: true, impact: 'major' },
  ],
  [
    query('name: limit, schema: { maximum: <9|5> }'),
    { ...LIMIT, action: 'changed', keyword: 'maximum', before: 9, after: 5, impact: 'major' },
  ],
  [
    query('name: <max|limit>, description: At most'),
    { ...LIMIT, action: 'renamed', before: 'max', after: 'limit', impact: 'major' },
  ],
  [
    api({ paths: '</trees: { get: {} }|>' }),
    { action: 'removed', target: 'operation', name: 'GET /trees', impact: 'major' },
  ],
  [
    api({ paths: '<|/trees: { get: {} }>' }),
    { action: 'added', target: 'operation', name: 'GET /trees', impact: 'minor' },
  ],
  [
    api({ operation: "responses: { '200': { description: a }<|, '404': { description: a }> }" }),
    { action: 'added', target: 'response', name: '404', impact: 'minor' },
  ],
])('a change is data: %#', (text, record) => {
  expect(changesOf(...revisions(text))).toEqual([{ id: expect.stringMatching(/^[0-9a-f]{12}$/), ...record }]);
});

test('the impact goes by the rule, whatever caps it', () => {
  const impactOf = (values) => changesOf(...revisions(loan('maximum: <30|7>')), values)[0].impact;
  expect(impactOf({ breaking: 'info' })).toBe('major');
  expect(impactOf({ rules: { 'breaking-request-schema': 'warning' } })).toBe('minor');
});

const branch = (tag, most) =>
  `{ required: [kind], properties: { kind: { const: ${tag} }, note: { maxLength: ${most} } } }`;
const MANY = revisions(
  api({
    tool: `required: [a<|, b, c>], properties: { a: { enum: [x, y<, v, w|>] }, b: { enum: [x<|, y, z>] }, c: { oneOf: [${branch('p', '<9|5>')}, ${branch('q', '<9|5>')}<, ${branch('r', 1)}, ${branch('s', 1)}|>] } }`,
    operation:
      'parameters: [{ in: query, name: a, required: <false|true> }, { in: header, name: a, required: <false|true> }]',
    paths:
      "</trees: { get: {} }|/bees: { get: {} }>\n  /a: { get: { responses: { '404': {}<, '200': {}|> } }, put: { responses: { '404': {}<, '200': {}|> } } }",
  }),
);

function reversed(value) {
  if (Array.isArray(value)) return value.map(reversed).reverse();
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value)
      .map(([key, inner]) => [key, reversed(inner)])
      .reverse(),
  );
}

test('each change of a comparison has an id of its own', () => {
  expect(new Set(idsOf(...MANY)).size).toBe(13);
});

test.each([
  ['shifted lines', (text) => `# A comment\n\n${text}`],
  ['reformatting', (text) => stringify(parse(text), { indent: 4, defaultStringType: 'QUOTE_DOUBLE' })],
  ['reordering', (text) => stringify(reversed(parse(text)))],
  ['YAML to JSON', (text) => ({ 'openapi.json': JSON.stringify(parse(text)) })],
  ['a moved file', (text) => ({ 'api/v1/orchard.yaml': text })],
])('an id survives %s, of one revision or of both', (_, rewrite) => {
  const [old, now] = MANY;
  expect(idsOf(old, rewrite(now))).toEqual(idsOf(old, now));
  expect(idsOf(rewrite(old), rewrite(now))).toEqual(idsOf(old, now));
});

test('an id survives the move of a part, and tells two parts of one name apart', () => {
  const split = (folder, ending, most) => ({
    'openapi.yaml': doc(
      `paths:\n${['a', 'b'].map((name) => `  /${name}: { post: { requestBody: { ${json(`$ref: ${folder}${name}/tool.${ending}`)} } } }`).join('\n')}`,
    ),
    ...Object.fromEntries(['a', 'b'].map((name) => [`${folder}${name}/tool.${ending}`, `{ "maximum": ${most} }`])),
  });
  const ids = idsOf(split('', 'yaml', 9), split('', 'yaml', 5));
  expect(new Set(ids).size).toBe(2);
  expect(idsOf(split('', 'yaml', 9), split('parts/', 'json', 5))).toEqual(ids);
});

test('another edit of the same place has another id', () => {
  const edits = [
    'maximum: <30|7>',
    'maximum: <30|8>',
    'maximum: <31|7>',
    'minimum: <30|7>',
    'enum: [1, 2<, 3|>]',
    'enum: [1, 2<, 4|>]',
    'enum: [1, 2<|, 3>]',
    'default: <[1]|[1, 2]>',
    'default: <[1]|[2, 1]>',
    'const: <[3]|[1, 2]>',
    'const: <[3]|[2, 1]>',
    'enum: [[0], [5]<, [1, 2]|>]',
    'enum: [[0], [5]<, [2, 1]|>]',
    'anyOf: [{ type: string, pattern: ^a, maxLength: <9|5> }, { type: string, pattern: ^b, maxLength: 9 }]',
    'anyOf: [{ type: string, pattern: ^a, maxLength: 9 }, { type: string, pattern: ^b, maxLength: <9|5> }]',
  ];
  expect(new Set(edits.flatMap((edit) => idsOf(...revisions(loan(edit))))).size).toBe(edits.length);
});

test('two files of one name that one operation reaches have an id each', () => {
  const files = (most) => ({
    'openapi.yaml': api({ tool: 'properties: { a: { $ref: a/T.json }, b: { $ref: b/T.json } }' }),
    'a/T.json': `{ "maxLength": ${most} }`,
    'b/T.json': `{ "maxLength": ${most} }`,
  });
  expect(new Set(idsOf(files(9), files(5))).size).toBe(2);
});

test("an id survives an edit of its branch's title", () => {
  const titled = (title) =>
    revisions(loan(`oneOf: [{ title: ${title}, type: string, maxLength: <9|5> }, { type: integer }]`));
  expect(idsOf(...titled('A'))).toEqual(idsOf(...titled('B')));
});
