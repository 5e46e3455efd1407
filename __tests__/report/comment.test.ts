import { toMarkdown } from '../../src/report/comment/comment.js';
import { revisions } from '../support/contracts.js';
import { contractReviewOf, doc } from '../support/memory.js';
import { HOSTILE, ORCHARD, manyBreaks } from '../support/orchard.js';

const commentOn = (pair, options) => toMarkdown(contractReviewOf(...pair), options);
const times = (text, piece) => text.split(piece).length - 1;
const unfolded = (text) => text.replace(/<details>.*?<\/details>/gs, '');

test('it starts with the verdict and a tally by operation', () => {
  expect(commentOn(ORCHARD).split('\n\n').slice(0, 3)).toEqual([
    '### ❌ Failed: 2 errors and 1 warning in 1 spec',
    '**1 operation added, 1 changed, 1 deprecated, 1 removed** · 2 breaking changes · 1 change that may break clients',
    'A major change: after `1.0.0`, the next version is `2.0.0`.',
  ]);
});

test('what blocks the merge has its line, its witness and the way through', () => {
  expect(commentOn(ORCHARD)).toMatch(
    /`openapi.yaml:9` `maximum` of `limit` changed from 100 to 50 \(`GET \/trees`\).*\n.*Witness: .*`51`.*\n.*Keep accepting/,
  );
});

test('each change stands once, and only what a reviewer must see is open', () => {
  const comment = commentOn(ORCHARD);
  const open = ['`GET /ponds` was removed', 'from 100 to 50', '`GET /bees` was added: List the bees', 'was deprecated'];
  const folded = [
    '`age` of `Tree` was removed (`GET /trees` and `GET /trees/first`)',
    '`kind` was added',
    'the description of',
  ];
  for (const piece of [...open, ...folded]) expect([piece, times(comment, piece)]).toEqual([piece, 1]);
  expect([...open, ...folded].filter((piece) => unfolded(comment).includes(piece))).toEqual(open);
});

test('a warning is not called breaking', () => {
  const schema = '{ properties: { a: {}<, b: {}|> } }';
  const text = doc(
    `paths: { /a: { get: { responses: { '200': { description: a, content: { application/json: { schema: ${schema} } } } } } } }`,
  );
  const comment = commentOn(revisions(text));
  expect(comment).toMatch(/^### ✅ Passed.*\n\n\*\*1 operation changed\*\* · 1 change that may break clients\n/);
  expect(comment).not.toContain('breaking change');
});

describe('700 breaks', () => {
  const review = contractReviewOf(...manyBreaks(350));
  const comment = toMarkdown(review, { limit: 60_000, fullList: 'the job summary' });

  test('the first lines say what happened', () => {
    expect(comment.split('\n\n').slice(1, 3)).toEqual([
      '**350 operations changed** · 700 breaking changes',
      'What breaks: 350 changes of `maximum` and 350 responses removed.',
    ]);
  });

  test('one edit in many places is one line with a count', () => {
    expect(times(comment, '`200` was removed')).toBe(1);
    expect(comment).toContain('`200` was removed (350 operations: ');
  });

  test('what does not fit is counted', () => {
    const [, leftOut] = /(\d+) more findings left out here\.\*\* The full list is in the job summary/.exec(comment);
    expect(Buffer.byteLength(comment)).toBeLessThanOrEqual(60_000);
    expect(times(comment, '`maximum` of `p') + Number(leftOut)).toBe(350);
    expect(times(toMarkdown(review), '`maximum` of `p')).toBe(350);
  });
});

test("a spec's text makes no markup, link or mention", () => {
  const comment = commentOn(HOSTILE);
  expect(comment).toContain('onerror');
  expect(comment.replace(/`[^`\n]*`/g, '')).not.toMatch(/<img|<\/script|@team|127\.0\.0\.1/);
});

test('a schema in a file of its own goes by its name, without the ending', () => {
  const root = doc(
    'paths: { /a: { put: { requestBody: { content: { application/json: { schema: { $ref: tree.yml } } } } } } }',
  );
  const pair = revisions('maximum: <9|5>').map((text) => ({ 'openapi.yaml': root, 'tree.yml': text }));
  expect(commentOn(pair)).toContain('`maximum` of `tree` changed');
});
