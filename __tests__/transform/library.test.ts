import { readdirSync } from 'node:fs';
import { GuardError, applyOverlay, bundle, convert, join, validateOverlay } from '../../src/library/transform.js';
import { scratch } from '../support/disk.js';
import { doc, schemas } from '../support/memory.js';

const content = schemas({ Id: { type: 'string', nullable: true } });
const SPLIT = doc("components: { schemas: { Id: { $ref: '../id.yaml' } } }");
const retitle = (title) => ({
  content: `overlay: 1.1.0\ninfo: { title: Edit, version: '1' }\nactions: [{ target: $.info.title, update: ${title} }]`,
});

test('each function takes text, and gives text, its value and a report', async () => {
  const results = await Promise.all([
    bundle({ content }, { as: 'json' }),
    convert({ content }, { to: '3.1', as: 'json' }),
    applyOverlay({ content }, retitle('New'), { as: 'json' }),
    join([{ content }, { content }], { as: 'json' }),
  ]);
  for (const { text, document, report } of results) {
    expect(JSON.parse(text)).toEqual(document);
    expect([Object.keys(document.components.schemas), report.verdict]).toEqual([['Id'], 'pass']);
  }
  expect((await validateOverlay(retitle('New'))).document.overlay).toBe('1.1.0');
});

test('convert applies overlays on both sides', async () => {
  const after = { content: retitle('x').content.replace('$.info.title, update: x', '$..type, update: integer') };
  const { document } = await convert({ content }, { to: '3.1.1', before: retitle('New'), after: [after] });
  expect(document).toMatchObject({
    openapi: '3.1.1',
    info: { title: 'New' },
    components: { schemas: { Id: { type: ['string', 'null', 'integer'] } } },
  });
});

test('where the command would exit with 1, there is a report and no text', async () => {
  const missing = { content: retitle('New').content.replace('$.info', '$.nothing') };
  const results = await Promise.all([
    join([{ content }, { content: schemas({ Id: { type: 'integer' } }) }]),
    applyOverlay({ content }, { content: 'overlay: 1.1.0' }),
    applyOverlay({ content }, missing, { strict: true }),
    validateOverlay({ content: 'a: [' }),
  ]);
  for (const result of results)
    expect(result).toEqual({
      text: undefined,
      document: undefined,
      report: expect.objectContaining({ verdict: 'fail' }),
    });
});

test.each([
  ['a spec that does not parse', () => bundle({ content: 'a: [' })],
  ['a document in place of its text', () => bundle({ openapi: '3.1.0' })],
  ['a ref from memory to a file', () => bundle({ content: SPLIT })],
  ['an overlay that does not parse', () => applyOverlay({ content }, { content: 'a: [' })],
  ['no overlay', () => applyOverlay({ content })],
  ['no version', () => convert({ content })],
  ['an unknown format', () => bundle({ content }, { as: 'xml' })],
  ['one spec to join', () => join([{ content }])],
])('%s is a GuardError', (_, call) => expect(call()).rejects.toBeInstanceOf(GuardError));

test('paths start from cwd, no ref leaves root, and nothing is written', async () => {
  const cwd = scratch({ 'api/a.yaml': SPLIT, 'id.yaml': 'type: string' });
  expect((await bundle('api/a.yaml', { cwd })).document.components.schemas).toEqual({ Id: { type: 'string' } });
  await expect(bundle('a.yaml', { root: `${cwd}/api` })).rejects.toBeInstanceOf(GuardError);
  expect(readdirSync(cwd, { recursive: true })).toHaveLength(3);
});

test.each([
  ["the option 'to' is missing", () => convert({ content })],
  ["'to' must be a string", () => convert({ content }, { to: 3.1 })],
  ['Pass text as { content }', () => bundle(content)],
  ["no option 'stict'; did you mean 'strict'?", () => bundle({ content }, { stict: true })],
  ["no option 'output'; nothing is written", () => bundle({ content }, { output: 'a.yaml' })],
  [
    'a.yaml:2: JSON has no number .inf',
    () => bundle({ name: 'a.yaml', content: doc('x-a:\n  - .inf') }, { as: 'json' }),
  ],
])('a call is refused with: %s', (message, call) => expect(call()).rejects.toThrow(message));

test('a number that is too large for a double stays a number', async () => {
  expect((await bundle({ content: doc('x-a: 1e400') }, { as: 'json' })).text).toContain('"x-a": 1e400');
});
