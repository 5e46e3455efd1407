import { applyOverlay, bundle, convert } from '../../src/library/transform.js';
import { scratch } from '../support/disk.js';
import { doc } from '../support/memory.js';

const remove = (path) => ({ target: `$['x-a']${path}`, remove: true });
const add = (update) => ({ target: "$['x-a']", update });

test.each([
  ['a first key', '  # a\n  a: 1\n  # b\n  b: 2', [remove('.a')], '\n  # b\n  b: 2'],
  ['a last key', '  # a\n  a: 1\n  # b\n# b\n  b: 2', [remove('.b')], '\n  # a\n  a: 1'],
  ['two keys', '  # a\n  a: 1\n  # b\n  b: 2\n  c: 3', [remove('.a'), remove('.b')], '\n  c: 3'],
  ['the only key', '  # a\n  a: 1\n    # a', [remove('.a')], ' {}'],
  ['an item', '  # a\n  - a\n  # b\n  - b', [remove('[0]')], '\n  # b\n  - b'],
  ['an item in brackets', '  [\n  # a\n  a,\n  # b\n  b\n  ]', [remove('[0]')], '\n  [\n  # b\n  b\n  ]'],
  ['a key after a dash', '  - a: 1\n    # b\n    b: 2\n    c: 3', [remove('[0].a'), remove('[0].b')], '\n  - c: 3'],
  ['a key with comments inside', '  a:\n    k: 1\n    # a\n  b: 2', [remove('.a')], '\n  b: 2'],
  ['a key below those of another', '  a:\n    k: 1\n    # a\n  b: 2', [remove('.b')], '\n  a:\n    k: 1\n    # a'],
  ['a key below a heading', '  # all\n\n  # a\n  a: 1\n  b: 2', [remove('.a')], '\n  # all\n\n  b: 2'],
  ['a key below a block scalar', '  a: |\n    # text\n  # b\n  b: 2', [remove('.b')], '\n  a: |\n    # text'],
  ['a key while another is added', '  # a\n  a: 1', [remove('.a'), add({ b: 2 })], '\n  b: 2'],
  ['an item while another is added', '  - a\n  # b\n  - b: 1', [remove('[1]'), add({ c: 2 })], '\n  - a\n  - c: 2'],
])('removing %s takes its own comments and no others', async (_, before, actions, after) => {
  const overlay = JSON.stringify({ overlay: '1.1.0', info: { title: 'Edit', version: '1' }, actions });
  const { text } = await applyOverlay({ content: doc(`x-a:\n${before}`) }, { content: overlay });
  expect(text).toBe(doc(`x-a:${after}`));
});

test('a conversion writes each comment once, with its part', async () => {
  const content = doc(
    `swagger: '2.0'
# Gone.
produces: [application/json]
paths:
  /a:
    post:
      parameters:
        # The file.
        - name: f # Its name.
          in: formData
          type: file # Bytes.
        - name: q
          in: query
          type: number # Any.
      responses:
        '200':
          description: Fine
          schema: # The body.
            $ref: '#/definitions/A' # Shared.
# The models.
definitions:
  A: { type: string }`,
    '2.0',
  );
  const { text } = await convert({ content }, { to: '3.1' });
  expect(text.match(/# .*/g)).toEqual([
    '# Any.',
    '# The file.',
    '# Its name.',
    '# Bytes.',
    '# The body.',
    '# Shared.',
    '# The models.',
  ]);
  expect(text).toMatch(/# Its name\.\n +f:\n +type: string # Bytes\./);
});

test('the comments of a ref outlast it in a bundle', async () => {
  const cwd = scratch({
    'api.yaml': doc('paths:\n  /a:\n    # Above.\n    $ref: a.yaml # Behind.'),
    'a.yaml': 'summary: A\n',
  });
  expect((await bundle('api.yaml', { cwd })).text).toContain('  /a:\n    # Above.\n    # Behind.\n    summary: A\n');
});

test("the comments at a target's key stand at the top of its content in a bundle", async () => {
  const cwd = scratch({
    'api.yaml': doc("components:\n  schemas:\n    # The ref.\n    Dog:\n      $ref: 'models.yaml#/Dog'"),
    'models.yaml': 'Cat: {}\n# Above.\nDog: # Behind.\n  type: object\n',
  });
  const { text } = await bundle('api.yaml', { cwd });
  expect(text).toContain('    # The ref.\n    Dog:\n      # Above.\n      # Behind.\n      type: object\n');
});
