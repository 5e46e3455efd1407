import { compareContracts } from '../../src/diff/compare.js';
import { isHarm } from '../../src/diff/difference.js';
import { isSameContract } from '../../src/diff/same-contract.js';
import { Sameness } from '../../src/diff/sameness.js';
import { Spec } from '../../src/openapi/spec.js';
import { TODAY, doc, filesOf } from '../support/memory.js';

const OPERATION =
  "{ security: [{ key: [] }], requestBody: { content: { application/json: { schema: { $ref: 'openapi.yaml#/components/schemas/Pet' } } } } }";

const BEFORE = doc(`
servers: [{ url: 'https://example.com' }]
paths:
  /pets:
    post: { $ref: post.yaml }
components:
  securitySchemes:
    key: { type: apiKey, in: header, name: Key }
  schemas:
    Pet:
      oneOf: [{ $ref: '#/components/schemas/Cat' }, { $ref: '#/components/schemas/Dog' }]
      discriminator: { propertyName: kind, mapping: { cat: Cat, dog: Dog } }
    Cat: { properties: { lives: { type: integer, maximum: 9007199254740993 } } }
    Dog: { properties: { barks: { type: boolean } } }`);

const WRITTEN_OUT = BEFORE.replace('{ $ref: post.yaml }', OPERATION).replace(
  'cat: Cat',
  "cat: '#/components/schemas/Cat'",
);

function specOf(text) {
  const files = filesOf({ 'openapi.yaml': text, 'post.yaml': OPERATION });
  return Spec.load(files, files.open('openapi.yaml'));
}

test('a ref that is written out and a mapping that is spelt otherwise leave the same contract', () => {
  const [before, after] = [BEFORE, WRITTEN_OUT.replace('title: Pets', 'title: Other')].map(specOf);
  expect([isSameContract(before, after), compareContracts(before, after, TODAY)]).toEqual([true, []]);
});

test.each([
  ['a server', 'example.com', 'example.org'],
  ['a security scheme', 'name: Key', 'name: Token'],
  ['the operation that was written out', 'requestBody: {', 'requestBody: { required: true,'],
  ["a mapping's target", 'dog: Dog', 'dog: Cat'],
  ["a mapping's value", 'dog: Dog', 'hound: Dog'],
  ["the discriminator's property", 'propertyName: kind', 'propertyName: type'],
  ['a last digit', '9007199254740993', '9007199254740992'],
])('an edit of %s is found', (_, old, now) => {
  const [before, after] = [BEFORE, WRITTEN_OUT.replace(old, now)].map(specOf);
  expect(isSameContract(before, after)).toBe(false);
  expect(compareContracts(before, after, TODAY).filter(isHarm)).not.toEqual([]);
});

test('a ref that leads in a circle is like nothing else', () => {
  const circular = BEFORE.replace('post.yaml', "'#/paths/~1pets/post'");
  expect(isSameContract(specOf(circular), specOf(WRITTEN_OUT))).toBe(false);
});

const answering = (schema, version) =>
  specOf(
    doc(
      `paths: { /a: { get: { responses: { '200': { description: A, content: { application/json: { schema: ${schema} } } } } } } }
components: { schemas: { Text: { type: string } } }`,
      version,
    ),
  );

test.each([
  ['{ properties: { a: { type: string, nullable: true } } }', '3.1', '3.0'],
  ['{ type: array, items: [{ type: string, nullable: true }] }', '3.1', '3.0'],
  ["{ properties: { a: { $ref: '#/components/schemas/Text', maxLength: 3 } } }", '3.1', '3.0'],
])('the same text is another schema in another version: %s', (schema, from, to) => {
  expect(compareContracts(answering(schema, from), answering(schema, to), TODAY).filter(isHarm)).toHaveLength(1);
});

test('a schema that every version reads in the same way is alike in two', () => {
  const specs = ['3.0', '3.1'].map((version) => answering("{ items: { $ref: '#/components/schemas/Text' } }", version));
  expect(new Sameness(...specs).same(...specs.map((spec) => spec.all('Schema')[0]))).toBe(true);
});
