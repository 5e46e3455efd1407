import { stringify } from 'yaml';
import { CLI, cost, measure, row, scratch, table, times } from './measure.js';

const many = (amount, make) => Object.fromEntries(Array.from({ length: amount }, (_, index) => make(index)));
const spec = (paths, schemas, openapi = '3.0.3') => ({
  'openapi.yaml': stringify({ openapi, info: { title: 'a', version: '1' }, paths, components: { schemas } }),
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

/** Operations that each answer with a schema of their own. */
function api(amount, name) {
  const responses = (index) => ({
    200: { description: 'a', content: { 'application/json': { schema: to(`${name}${index}`) } } },
  });
  const get = (index) => ({ ...operation(`${name}${index}`), responses: responses(index) });
  return spec(
    many(amount, (index) => [`/${name}${index}/{id}`, { get: get(index) }]),
    many(amount, (index) => [`${name}${index}`, object(to(`${name}${index >> 1}`))]),
  )['openapi.yaml'];
}

const apis = (amount) => ({
  'openapi.yaml': api(amount, 'A'),
  'other.yaml': api(amount, 'B'),
  'overlay.yaml': stringify({
    overlay: '1.0.0',
    info: { title: 'a', version: '1' },
    actions: [{ target: '$.paths.*.get', update: { summary: 'a' } }],
  }),
});

/** Each command of the toolkit, with what grows, its files and its arguments. */
const TOOLKIT = [
  ['files', KINDS.files, 'bundle openapi.yaml'],
  ['operations', apis, 'convert openapi.yaml --to 3.1'],
  ['operations', apis, 'overlay apply openapi.yaml overlay.yaml'],
  ['operations in each of two specs', apis, 'join openapi.yaml other.yaml'],
  ['operations', apis, 'generate openapi.yaml --output api --client --server'],
  ['operations', apis, 'query openapi.yaml schemas'],
  ['operations', apis, 'gateway openapi.yaml --base-url http://127.0.0.1:1 --dry-run'],
];

const answering = (schema) => ({
  responses: { 200: { description: 'a', content: { 'application/json': { schema } } } },
});

/** Two revisions of a spec, of which `make` is told whether it is the new one. */
const revisions = (make) => (amount) => ({ 'old.yaml': make(amount, false)['openapi.yaml'], ...make(amount, true) });

/** Schemas that refer to each other in one circle, each with its own operation. One of them has a limit that changes. */
const circle = revisions((amount, isNew) => {
  const name = (index) => ({ type: 'string', maxLength: isNew && index === 0 ? 9 : 5 });
  const schema = (index) => ({
    type: 'object',
    properties: { name: name(index), next: to(`S${(index + 1) % amount}`) },
  });
  return spec(
    many(amount, (index) => [`/a${index}`, { get: answering(to(`S${index}`)) }]),
    many(amount, (index) => [`S${index}`, schema(index)]),
  );
});

/** A union with a titled branch for each value, which gains one. */
const choices = revisions((amount, isNew) => {
  const oneOf = Array.from({ length: amount + Number(isNew) }, (_, index) => ({
    const: `v${index}`,
    title: `Value ${index}`,
  }));
  return spec({ '/a': { get: answering(to('Choice')) } }, { Choice: { oneOf } }, '3.1.0');
});

const miscasedRefs = (amount) =>
  spec(
    many(amount, (index) => [`/a${index}`, { get: answering(to('tree')) }]),
    { Tree: { type: 'object' } },
  );

/** Shapes in which each part could be weighed against each other. */
const DENSE = [
  [300, 'schemas in one circle', circle, 'diff old.yaml openapi.yaml'],
  [100, 'branches of one union', choices, 'diff old.yaml openapi.yaml'],
  [100, 'branches of one union', choices, 'convert openapi.yaml --to 3.0'],
  [300, 'miscased refs', miscasedRefs, 'fix openapi.yaml --dry-run'],
];

async function grow(amount, name, make, command, statuses) {
  const args = command.split(' ');
  const [small, large] = await measure(
    [amount, amount * 10].map((size) => ({ args: [CLI, ...args], cwd: scratch(make(size)), statuses })),
  );
  const costs = [cost(small), cost(large), times(large, small), times(large, small, 'mib')];
  row(`\`${args[0]}\``, `${amount.toLocaleString('en')} ${name}`, ...costs);
}

export async function scaling() {
  table('Command', 'Size', 'At that size', 'At ten times that', 'Time', 'Memory');
  for (const [name, make] of Object.entries(KINDS)) await grow(3000, name, make, 'check openapi.yaml');
  for (const [amount, name, make, command] of DENSE) await grow(amount, name, make, command);
  for (const [name, make, command] of TOOLKIT) await grow(500, name, make, command, [0]);
}
