import { revisions } from '../support/contracts.js';
import { diffOf, doc } from '../support/memory.js';

const json = (schema) => `content: { application/json: { schema: { ${schema} } } }`;
const sent = (schema) => doc(`paths: { /a: { post: { requestBody: { ${json(schema)} } } } }`);
const received = (schema) =>
  doc(`paths: { /a: { get: { responses: { '200': { description: a, ${json(schema)} } } } } }`);
const paths = (text) => doc(`paths: { ${text} }`);

/** Each change as its level and its action, with both names if it is a rename. */
function toldOf(text) {
  const { findings, changes } = diffOf(...revisions(text));
  return [...findings, ...changes].map(({ severity = 'compatible', change: { action, name, before, after } }) =>
    action === 'renamed' ? `${severity} ${before} → ${after}` : `${severity} ${action} ${name}`,
  );
}

describe('what is evidently renamed is one change, at the level of the removal', () => {
  test.each([
    [
      'an operation that keeps its id',
      paths('</trees|/plants>: { get: { operationId: list } }'),
      'error GET /trees → GET /plants',
    ],
    [
      'one that keeps its summary',
      paths('</trees|/plants>: { get: { summary: List them } }'),
      'error GET /trees → GET /plants',
    ],
    [
      'a path that is spelt anew',
      paths('</fruit_tree|/fruit-trees>: { get: {} }'),
      'error GET /fruit_tree → GET /fruit-trees',
    ],
    [
      'a path with all of its operations',
      paths('</trees|/plants>: { get: { operationId: list }, post: { operationId: add } }, /b: { get: {} }'),
      'error /trees → /plants',
    ],
    [
      'a required property that keeps its description',
      received('required: [<age|years>], properties: { <age|years>: { type: integer, description: Since planting } }'),
      'error age → years',
    ],
    [
      'a property in another letter case',
      sent('required: [<tree_id|treeId>], properties: { <tree_id|treeId>: { type: string } }'),
      'error tree_id → treeId',
    ],
    [
      'an enum value in another letter case',
      sent('enum: [oak, <silver_birch|SILVER-BIRCH>]'),
      'error silver_birch → SILVER-BIRCH',
    ],
  ])('%s', (_, text, told) => expect(toldOf(text)).toEqual([told]));

  test('what else has changed in a renamed operation is told too', () => {
    const text = paths('</trees|/plants>: { get: { operationId: list, parameters: [<|{ name: q, in: query }>] } }');
    expect(toldOf(text)).toEqual(['error GET /trees → GET /plants', 'compatible added q']);
  });
});

describe('a rename is not guessed', () => {
  test.each([
    ['from one path that goes and one that comes', paths('</trees|/bees>: { get: {} }')],
    [
      'from a summary that another operation has too',
      paths('</trees|/bees>: { get: { summary: List all } }, /ponds: { get: { summary: List all } }'),
    ],
    ['from a type alone', received('required: [<age|height>], properties: { <age|height>: { type: integer } }')],
    [
      'between two candidates',
      received('properties: { <age: { description: Years }|a: { description: Years }, b: { description: Years }> }'),
    ],
    ['from a summary of one word', paths('</trees|/bees>: { get: { summary: List } }')],
    [
      'from a description that would fit anything',
      received('properties: { <fax|website>: { description: Optional. } }'),
    ],
    ['across formats', received('properties: { <createdBy|created>: { type: string<|, format: date-time> } }')],
    ...['<blocked|locked>', '<insert|invert>', '<unlocked|unblocked>', '<http|https>'].map((values) => [
      `from ${values}`,
      sent(`enum: [oak, ${values}]`),
    ]),
    ['from one enum value that goes and one that comes', sent('enum: [oak, <ash|elm>]')],
  ])('%s', (_, text) => {
    const told = toldOf(text);
    expect(told.length).toBeGreaterThan(1);
    expect(told.join()).not.toContain('→');
  });
});
