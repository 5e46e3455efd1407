import { doc, findingsOf } from '../support/memory.js';

const check = (fields, version) =>
  findingsOf(doc(`components: { parameters: { A: { name: ids, ${fields} } } }`, version));
const messages = (findings) => findings.map(({ message }) => message);
const containing = (parts) => parts.map((part) => expect.stringContaining(part));
const OBJECT = 'schema: { type: object, properties: { a: { type: integer } } }';
const CONTENT = `content: { application/json: { ${OBJECT} } }`;

test.each([
  ['3.0', 'in: query, example: { a: 1 }', ['warning']],
  ['3.1', 'in: query, examples: { a: { value: { a: 1 } } }', ['warning']],
  ['3.1', 'in: query, explode: true', ['warning']],
  ['3.1', 'in: query, schema: {}', ['error']],
  ['3.2', 'in: query, example: { a: 1 }', []],
  ['3.2', 'in: querystring, explode: true', ['error']],
])("in %s, '%s' beside 'content' gives %j", async (version, fields, expected) => {
  expect((await check(`${fields}, ${CONTENT}`, version)).map(({ severity }) => severity)).toEqual(expected);
});

test.each([
  ['{"a":1}', []],
  ['ids=%7B%22a%22%3A1%7D', []],
  ['{"a":"b"}', ["'a' must be an integer"]],
  ['nonsense', ['it must be an object']],
])('the example %s of a JSON parameter gives %j', async (text, expected) => {
  const inMediaType = `in: query, content: { application/json: { ${OBJECT}, example: '${text}' } }`;
  expect(messages(await check(inMediaType))).toEqual(containing(expected));
  expect(messages(await check(`in: query, ${CONTENT}, example: '${text}'`, '3.2'))).toEqual(containing(expected));
});

test.each([
  ...['1', '', '1,2', '1, 2', '1|2', '1%202', '1%2C2', '[1, 2]', '[]', '.1.2', ';ids=1;ids=2'].map((text) => [
    'items: { type: integer }',
    text,
    [],
  ]),
  ['items: { type: integer }, minItems: 3', '?ids=1&ids=2', []],
  ['items: { type: integer }', 'ids[]=1&ids[]=2', []],
  ['items: { enum: [a, b] }', '["a","b"]', []],
  ["items: { enum: ['a, b'] }", 'a, b', []],
  ['items: { type: object }', 'a,1', []],
  ['prefixItems: [{ type: string }], items: { type: integer }', 'a,1', []],
  ['items: { type: integer }', 'a,b', ["an item must be an integer; found the string 'a'"]],
  ['items: { type: integer }', '1.5', ['an item must be an integer']],
  ['items: { type: integer, maximum: 5 }', '1,7', ['an item must be at most 5']],
  ['items: { enum: [a, b] }', 'a|c', ["found 'c'"]],
])("for a list with '%s', the example '%s' gives %j", async (keywords, text, expected) => {
  const findings = await check(`in: query, schema: { type: array, ${keywords} }, example: '${text}'`, '3.1');
  expect(messages(findings)).toEqual(containing(expected));
});
