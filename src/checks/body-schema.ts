import { quote } from '../base/phrase.js';
import { responsesOf } from '../model/responses.js';
import { holdsObject } from '../source/node.js';
import { type Rule, oas } from './rule.js';
import { callable } from './shared/presence.js';

const NO_BODY = /^(1|20[1245]|3)/;

export const bodySchema: Rule = {
  id: 'body-schema',
  severity: 'warning',
  presets: ['agents'],
  summary: 'Each request body and each response that has a body has a schema, errors included.',
  link: oas('media-type-object'),
  bad: `
paths:
  /pets:
    get:
      operationId: listPets
      responses:
        '200': { description: The pets }`,
  good: `
paths:
  /pets:
    get:
      operationId: listPets
      responses:
        '200': { description: The pets, content: { application/json: { schema: { type: object } } } }`,
  visit: {
    MediaType(node, report) {
      const { schema, itemSchema } = node.value;
      if (schema === undefined && itemSchema === undefined)
        report.atKey(node, `the ${quote(node.key)} body has no 'schema'`, "add a 'schema' that describes it");
    },
  },
  check(spec, report) {
    const field = spec.version === '2.0' ? 'schema' : 'content';
    for (const { node, method } of callable(spec)) {
      for (const [status, at] of method === 'HEAD' ? [] : responsesOf(spec, node)) {
        const response = spec.resolve(at);
        if (NO_BODY.test(status) || !holdsObject(response) || response.value[field] !== undefined) continue;
        report.atKey(
          response,
          'the response describes no body',
          `add ${field === 'schema' ? "a 'schema'" : "'content' with a schema"}; a success without a body is '204'`,
        );
      }
    }
  },
};
