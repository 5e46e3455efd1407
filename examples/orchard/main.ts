import { createClient } from './api/client.js';
import { createHandler } from './api/server.js';
import type { Tree } from './api/types.js';

const trees: Tree[] = [];

const handle = createHandler({
  plantTree: ({ body }) => {
    const tree = { ...body, id: trees.length };
    trees.push(tree);
    return { status: 201, body: tree };
  },
  getTree: ({ path }) => {
    const tree = trees[path.id];
    return tree ? { status: 200, body: tree } : { status: 404, body: { detail: 'There is no such tree.' } };
  },
});

// The client is given the server in place of `fetch`, so nothing leaves the process.
const client = createClient({ baseUrl: 'http://127.0.0.1', fetch: handle });

const planted = await client.plantTree({ body: { kind: 'fig' } });
if (planted.status === 201) console.log(planted.status, planted.data.kind, planted.data.id);

const results = [
  await client.plantTree({ body: { kind: 'plum', height: -1 } }),
  await client.getTree({ path: { id: 7 } }),
  await client.fellTree({ path: { id: 0 } }),
];
for (const result of results) console.log(result.status, result.data);
