// The orchard's API, in memory and on loopback: node api.mjs [PORT]
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

const trees = new Map([[1, { id: 1, kind: 'plum', height: 4 }]]);
let lastId = 1;

async function answer(request) {
  if (request.method === 'POST' && request.url === '/trees') {
    const tree = { ...(await json(request)), id: ++lastId };
    trees.set(tree.id, tree);
    return [201, tree];
  }
  const tree = trees.get(Number(request.url.replace('/trees/', '')));
  if (!tree) return [404, { detail: 'There is no such tree.' }];
  if (request.method !== 'DELETE') return [200, tree];
  trees.delete(tree.id);
  return [204];
}

const server = createServer(async (request, response) => {
  const [status, body] = await answer(request).catch(() => [400, { detail: 'The body is not JSON.' }]);
  const type = status < 400 ? 'application/json' : 'application/problem+json';
  response.writeHead(status, { 'Content-Type': type }).end(JSON.stringify(body));
});
server.listen(Number(process.argv[2] ?? 4010), '127.0.0.1', () =>
  console.error(`listening on http://127.0.0.1:${server.address().port}`),
);
