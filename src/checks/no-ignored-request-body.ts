import { child } from '../source/node.js';
import { type Rule, oas } from './rule.js';

const METHODS_WITHOUT_BODY = ['get', 'head', 'delete', 'trace'];

export const noIgnoredRequestBody: Rule = {
  id: 'no-ignored-request-body',
  severity: 'warning',
  versions: ['3.0'],
  summary: 'In 3.0, a GET, HEAD, DELETE or TRACE operation has no request body, which consumers are told to ignore.',
  link: oas('operation-object', '3.0.4'),
  bad: `
paths:
  /searches:
    get:
      operationId: search
      requestBody: { content: { application/json: {} } }
      responses: { '200': { description: The pets } }`,
  good: `
paths:
  /searches:
    post:
      operationId: search
      requestBody: { content: { application/json: {} } }
      responses: { '200': { description: The pets } }`,
  visit: {
    PathItem(node, report, spec) {
      for (const method of METHODS_WITHOUT_BODY) {
        const operation = spec.resolve(child(node, method));
        if (!spec.is(operation, 'Operation') || operation.value.requestBody === undefined) continue;
        report.atKey(
          child(operation, 'requestBody'),
          `OpenAPI 3.0 ignores the request body of a ${method.toUpperCase()} operation`,
          'use parameters or POST, or move to OpenAPI 3.1, which permits the body',
        );
      }
    },
  },
};
