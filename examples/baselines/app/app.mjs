import swagger from '@fastify/swagger';
import fastify from 'fastify';

const seed = {
  type: 'object',
  required: ['name'],
  properties: { name: { type: 'string' }, grams: { type: 'integer', maximum: 500 } },
};
const seeds = [];

export const app = fastify();
await app.register(swagger, { openapi: { info: { title: 'Seed bank', version: '1.0.0' } } });

app.get(
  '/seeds',
  { schema: { operationId: 'listSeeds', response: { 200: { type: 'array', items: seed } } } },
  () => seeds,
);

app.post('/seeds', { schema: { operationId: 'addSeed', body: seed, response: { 200: seed } } }, ({ body }) => {
  seeds.push(body);
  return body;
});
