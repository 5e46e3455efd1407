import { toJunit } from '../../../src/report/junit.js';
import { toMarkdown } from '../../../src/report/comment/comment.js';
import { toReleaseNotes } from '../../../src/report/changelog.js';
import { toSarif } from '../../../src/report/sarif.js';
import { toText } from '../../../src/report/text.js';
import { revisions } from '../../support/contracts.js';
import { contractReviewOf, doc } from '../../support/memory.js';
import { pullRequest } from '../../support/workflow.js';

const OK = "{ operationId: list, responses: { '204': { description: a } } }";
const [OLD, NEW] = revisions(
  doc(`
paths:
  x-oas-guard-ignore: { breaking-operation-removed: Nobody calls it }
  /trees: { get: ${OK} }
  </pests: { get: ${OK.replace('list', 'pests')} }|>`),
);

test('a break under an old silence passes, and the JSON report has it with its reason', () => {
  expect(contractReviewOf(OLD, NEW).report).toMatchObject({
    verdict: 'pass',
    findings: [],
    counts: { silenced: 1 },
    silenced: [
      { rule: 'breaking-operation-removed', severity: 'error', operations: ['GET /pests'], reason: 'Nobody calls it' },
    ],
  });
});

test.each([
  ['text', toText],
  ['Markdown', toMarkdown],
  ['release notes', toReleaseNotes],
  ['SARIF', toSarif],
  ['JUnit', toJunit],
])('%s lists a silenced break', (_, print) => {
  expect(print(contractReviewOf(OLD, NEW))).toMatch(/\/pests.* was removed/);
});

test('a silenced break makes the comment appear', async () => {
  const { status, comment } = await (await pullRequest({ 'openapi.yaml': OLD }, { 'openapi.yaml': NEW })).run();
  expect([status, comment]).toEqual([0, expect.stringMatching(/\/pests.* was removed.*Nobody calls it/)]);
});

test('a file that only x-webhooks leads to is part of the spec', async () => {
  const spec = doc(
    'x-webhooks: { felled: { post: { requestBody: { content: { application/json: { schema: { $ref: tree.yaml } } } } } } }',
  );
  const pr = await pullRequest({ 'openapi.yaml': spec, 'tree.yaml': 'type: integer' }, { 'tree.yaml': 'type: string' });
  expect(await pr.run()).toMatchObject({ status: 1, marks: ['breaking-response-schema tree.yaml:1'] });
});
