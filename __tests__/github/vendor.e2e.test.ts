import { scratch } from '../support/disk.js';
import {
  LOCK,
  NAMELESS_PET,
  PET,
  PETS,
  REF_LINE,
  cliAsync,
  copyNamed,
  specWith,
  upstream,
  vendored,
} from '../support/upstream.js';
import { pullRequest } from '../support/workflow.js';

const RULES = `rules:
  no-cats:
    severity: error
    given: $.info.title
    then: { function: pattern, functionOptions: { notMatch: Cats } }
`;

/** Runs the action on a pull request that takes `updates` from upstream, and makes the edits that `edit` gives. */
async function runWith(updates, edit = () => ({}), options = {}) {
  const server = await upstream({ ...PETS, '/all.yaml': 'extends: [titles.yaml]\n', '/titles.yaml': RULES });
  const own = {
    'openapi.yaml': specWith(`${server.url}/v1/pet.yaml`),
    '.oas-guard.yaml': 'ruleset: rules.yaml\n',
    'rules.yaml': `extends: ['${server.url}/all.yaml']\n`,
  };
  const folder = scratch(own);
  expect((await cliAsync(folder, 'vendor')).stderr).toBe('');
  const base = { ...own, ...vendored(folder) };
  Object.assign(server.documents, updates);
  await cliAsync(folder, 'vendor', '--update');
  server.requests.length = 0;
  const pr = await pullRequest(base, { ...vendored(folder), ...edit(base, folder) });
  const result = await pr.run(options);
  expect(server.requests).toEqual([]);
  return result;
}

test('an update of a copy alone selects its spec, and fails at the ref if it breaks clients', async () => {
  const { status, marks } = await runWith({ '/v1/pet.yaml': NAMELESS_PET });
  expect(status).toBe(1);
  expect(marks).toEqual([expect.stringMatching(new RegExp(`^breaking-.* openapi.yaml:${REF_LINE}$`))]);
});

test('a compatible update passes', async () => {
  const { status, report } = await runWith({ '/v1/pet.yaml': `${PET}  age: { type: integer }\n` });
  expect([status, report.changes.length]).toEqual([0, 1]);
});

test("a weakened copy of the ruleset does not excuse the change from the base's copy", async () => {
  const { status, report } = await runWith({ '/titles.yaml': 'rules: {}\n' }, (base) => ({
    'openapi.yaml': base['openapi.yaml'].replace('title: Pets', 'title: Cats'),
  }));
  expect([status, report.findings.map(({ rule }) => rule)]).toEqual([1, ['no-cats']]);
  expect(report.loosened.join()).toContain('no-cats');
});

test('a URL that is taken out of the lock cannot be compared, which fails', async () => {
  const { status, marks } = await runWith({}, (base) => {
    const { urls } = JSON.parse(base[LOCK]);
    const rest = Object.entries(urls).filter(([url]) => !url.endsWith('pet.yaml'));
    return { [LOCK]: JSON.stringify({ version: 1, urls: Object.fromEntries(rest) }) };
  });
  expect(status).toBe(1);
  expect(marks).toContain(`breaking-unknown openapi.yaml:${REF_LINE}`);
});

test.each([
  ['an edited copy', (_, folder) => ({ [copyNamed(folder, 'pet.yaml')]: NAMELESS_PET }), 'differs from its SHA-256'],
  ['a deleted lock', () => ({ [LOCK]: null }), 'oas-guard vendor'],
])('%s stops the run', async (_, edit, cause) => {
  const { status, log } = await runWith({}, edit);
  expect(status).not.toBe(0);
  expect(log).toContain(cause);
});
