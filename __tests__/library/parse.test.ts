import { GuardError, parse } from '../../src/library/index.js';
import { scratch } from '../support/disk.js';

const SPEC = `openapi: 3.1.0
info: { title: Pets, version: '1' }
paths: { /pets: { $ref: pets.yaml } }
webhooks: { born: { post: {} } }
components: { schemas: { Pet: { type: object } } }
`;

test('parse gives the document as it is written, and counts what its refs lead to', async () => {
  const cwd = scratch({ 'openapi.yaml': SPEC, 'pets.yaml': 'get: {}\npost: {}\n' });
  expect(await parse('openapi.yaml', { cwd })).toMatchObject({
    version: '3.1.0',
    title: 'Pets',
    counts: { paths: 1, operations: 3, schemas: 1 },
    document: { paths: { '/pets': { $ref: 'pets.yaml' } } },
  });
});

test('parse takes a spec in memory', async () => {
  expect(await parse({ content: '{"swagger":"2.0"}' })).toMatchObject({ version: '2.0', counts: { paths: 0 } });
});

test.each([[{ content: 'a: [' }], [{ content: 'a: 1' }], ['missing.yaml'], [7]])('parse refuses %j', async (input) => {
  await expect(parse(input)).rejects.toThrow(GuardError);
});
