import { stringify } from 'yaml';
import { CLI, cost, measure, row, scratch, table, times } from './measure.js';

const many = (amount, make) => Object.fromEntries(Array.from({ length: amount }, (_, index) => make(index)));
const spec = (paths, schemas) => ({
  'openapi.yaml': stringify({ openapi: '3.0.3', info: { title: 'a', version: '1' }, paths, components: { schemas } }),
});
const to = (name) => ({ $ref: `#/components/schemas/${name}` });
const operation = (index) => ({
  operationId: `get${index}`,
  parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'string' } }],
  responses: { 200: { description: 'a' } },
});
const object = (next) => ({
  type: 'object',
  required: ['id'],
  properties: { id: { type: 'integer', example: 1 }, next },
});

const KINDS = {
  paths: (amount) =>
    spec(
      many(amount, (index) => [`/a${index}/{id}`, { get: operation(index) }]),
      {},
    ),
  schemas: (amount) =>
    spec(
      {},
      many(amount, (index) => [`S${index}`, object(to(`S${(index + 1) % amount}`))]),
    ),
  files: (amount) => ({
    ...spec(
      {},
      many(amount, (index) => [`S${index}`, { $ref: `${index % 100}/${index}.yaml` }]),
    ),
    ...many(amount, (index) => [`${index % 100}/${index}.yaml`, stringify(object({}))]),
  }),
  findings: (amount) =>
    spec(
      {},
      many(amount, (index) => [`Schema${index}`, object(to(`Shema${index}`))]),
    ),
};

export async function scaling() {
  table('Grown', '3,000', '30,000', 'Time', 'Memory');
  for (const [name, make] of Object.entries(KINDS)) {
    const [small, large] = await measure(
      [3000, 30_000].map((amount) => ({ args: [CLI, 'check', 'openapi.yaml'], cwd: scratch(make(amount)) })),
    );
    row(name, cost(small), cost(large), times(large, small), times(large, small, 'mib'));
  }
}
