import { revisions } from './contracts.js';

const tree = "content: { application/json: { schema: { $ref: '#/components/schemas/Tree' } } }";

/** Two revisions with a change of each level. */
export const ORCHARD = revisions(`openapi: 3.1.0
info: { title: Orchard, version: '<1.0.0|2.0.0>' }
paths:
  /trees:
    get:
      tags: [Trees]
      summary: List the trees
      parameters:
        - { name: limit, in: query, schema: { type: integer, maximum: <100|50> } }
        <|- { name: kind, in: query, schema: { type: string } }>
      responses: { '200': { description: <Trees|All trees>, ${tree} } }
  /trees/first:
    get:
      tags: [Trees]
      <|deprecated: true>
      responses: { '200': { description: A tree, ${tree} } }
  <|/bees: { get: { tags: [Bees], summary: List the bees } }>
  </ponds: { get: { tags: [Ponds] } }|>
components:
  schemas:
    Tree:
      type: object
      properties:
        name: { type: string }
        <age: { type: integer }|>
`);

/** Two revisions in which each of `amount` operations loses its response 200 and a parameter's range. */
export function manyBreaks(amount) {
  const operation = (index) => `  /things${index}:
    get:
      tags: [tag${index % 20}]
      parameters: [{ name: p${index}, in: query, schema: { type: integer, maximum: <${index + 9}|${index}> } }]
      responses: { <'200': { description: a }, |>'404': { description: b } }`;
  const operations = Array.from({ length: amount }, (_, index) => operation(index));
  return revisions(`openapi: 3.1.0\ninfo: { title: Things, version: '1' }\npaths:\n${operations.join('\n')}\n`);
}

export const MARKUP = '</pre></script><img src=x onerror="document.title=1"> @team [a](http://127.0.0.1:9/)';

/** Two revisions whose every text is markup. */
export const HOSTILE = [false, true].map((isNew) => ({
  openapi: '3.1.0',
  info: { title: MARKUP, version: isNew ? MARKUP : '1' },
  paths: {
    '/a': {
      get: {
        tags: [MARKUP],
        summary: MARKUP,
        description: isNew ? MARKUP : 'a',
        parameters: [{ name: MARKUP, in: 'query', schema: { enum: isNew ? ['a'] : ['a', MARKUP] } }],
      },
    },
    ...(isNew && { [`/${MARKUP}`]: { get: { summary: `New ${MARKUP}` } } }),
  },
}));
