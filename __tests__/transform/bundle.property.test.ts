import fc from 'fast-check';
import { parse } from 'yaml';
import { bundleDocument } from '../../src/bundle/bundler.js';
import { Spec } from '../../src/openapi/spec.js';
import { compose } from '../../src/source/print/compose.js';
import { doc, filesOf } from '../support/memory.js';

const PARTS = 4;

/** Members of a schema. `KEY` gets a name, `NOTE` a number, and `NEXT` leads to a later file. */
const MEMBERS = [
  'x-KEY: plain # NOTE',
  'x-KEY: two\n  lines',
  'x-KEY: "quoted\n  $ref: text"',
  'x-KEY: 1.10',
  'x-KEY:',
  'x-KEY: |\n  a\n\n    b\n  # text',
  'x-KEY: |-\n  $ref: text\n     \n',
  'x-KEY: |+\n  kept\n',
  'x-KEY: >\n    folded\n    text\n  # NOTE',
  'x-KEY: |2\n     indented\n  text',
  'x-KEY: [\n  a,\n  b\n]',
  'x-KEY:\n- a\n# NOTE\n- b',
  'x-KEY:\n  404: a\n  200: b\n  # NOTE',
  'x-KEY: &KEY a\nx-KEY-again: *KEY # NOTE',
  '# NOTE\nx-KEY:\n  $ref: NEXT',
  "\n# NOTE\n\nx-KEY:\n    $ref: 'NEXT'\n       \n    # NOTE",
  'x-KEY:\n  $ref: NEXT # NOTE',
  'x-KEY:\n  - $ref: "NEXT"\n  # NOTE\n  - - $ref: NEXT',
  'x-KEY:\n- $ref: list.yaml\n-\n  $ref: text.md',
  'x-KEY:\n  $ref: list.yaml',
  'x-KEY:\n  $ref: empty.yaml',
  'x-KEY: {\n  $ref: list.yaml\n  }',
  'x-KEY: [{ $ref: list.yaml }]',
  'x-KEY:\n  $ref: list.yaml#/0\n  x-beside: 1',
  'x-KEY:\n  a: &KEY\n    b: ["c"] # NOTE\n  d: *KEY',
  'not:\n  $ref: NEXT',
  'items: { $ref: "NEXT" } # NOTE',
  "allOf:\n  - $ref: 'NEXT'\n  # NOTE\n  - $ref: named.yaml#/Named",
  'properties:\n  a:\n    $ref: named.yaml#/Last\n  b:\n    $ref: NEXT\n    description: Beside',
  'example:\n  $ref: data',
  'x-KEY:\n  $ref: KEY.yaml#/Own',
  '# NOTE\nx-KEY:\n  - $ref: KEY.yaml#/Own',
  'x-KEY:\n  $ref: KEY.yaml#/Flow # NOTE',
];

const TARGETS = { Own: 'Own: # NOTE\n  a: |\n    b\n  # NOTE\n', Flow: 'Flow: [a, "b"] # NOTE\n' };

const SHARED = {
  'list.yaml': '- a: 1\n- |\n  last\n',
  'empty.yaml': '{}\n',
  'text.md': 'Some\ntext.\n',
  'named.yaml': 'Named:\n  description: |\n    a\n\nLast:\n  description: >-\n    b\n    # text\n',
  [`${PARTS}.yaml`]: 'description: |\n  The end.',
};

const part = fc.record({
  start: fc.constantFrom('', '---\n', '--- # NOTE\n', '\n# NOTE\n\n'),
  members: fc.shuffledSubarray(MEMBERS, { minLength: 1, maxLength: 3 }),
  last: fc.constantFrom('title: T', 'title: |\n  T', 'title: |', 'x-last:\n  - $ref: list.yaml'),
  end: fc.constantFrom('', '\n', '\n\n', '\n# NOTE\n'),
});

function filesWith(parts, newline) {
  let number = 0;
  const texts = parts.map(({ start, members, last, end }, index) => {
    const body = members.map((member) => member.replaceAll('KEY', `k${number++}`)).join('\n');
    const text = `${start}${body}\nadditionalProperties:\n  $ref: NEXT\n${last}${end}`;
    return [`${index}.yaml`, text.replaceAll('NEXT', `${index + 1}.yaml`).replace(/NOTE/g, () => `note ${number++}.`)];
  });
  const targets = texts
    .flatMap(([, text]) => [...text.matchAll(/(k\d+\.yaml)#\/(\w+)/g)])
    .map(([, path, key]) => [
      path,
      `Other: 1\n# note ${number++}.\n${TARGETS[key].replace(/NOTE/g, () => `note ${number++}.`)}`,
    ]);
  const named = [...texts, ...targets, ...Object.entries(SHARED)].map(([path, text]) => [
    path,
    text.replaceAll('\n', newline),
  ]);
  const root = doc(
    'components:\n  schemas:\n    First:\n      $ref: 0.yaml\n                \n            # The root.',
  );
  return { ...Object.fromEntries(named), 'openapi.yaml': root };
}

// A file with carriage returns is cut by the positions of its values, and any other by its lines.
test.each([
  ['line feeds', '\n'],
  ['carriage returns', '\r\n'],
])('a bundle of files with %s holds their values and all their comments', (_, newline) => {
  const holds = (parts) => {
    const named = filesWith(parts, newline);
    const files = filesOf(named);
    const root = files.open('openapi.yaml');
    const spec = Spec.load(files, root);
    const { document } = bundleDocument(spec);
    const { text } = compose(root, document, 'yaml');
    expect(compose(root, bundleDocument(spec, true).document, 'yaml').text).toBe(text);
    expect(parse(text, { maxAliasCount: -1 })).toEqual(JSON.parse(JSON.stringify(document)));
    const comments = Object.values(named).flatMap((one) => one.match(/# (note \d+|The root)\./g) ?? []);
    expect(comments.filter((comment) => !text.includes(comment))).toEqual([]);
    // The first part is a component, so it is written once.
    for (const comment of named['0.yaml'].match(/# note \d+\./g) ?? []) expect(text.split(comment)).toHaveLength(2);
  };
  fc.assert(fc.property(fc.array(part, { minLength: PARTS, maxLength: PARTS }), holds), {
    seed: 16,
    numRuns: 200,
  });
});
