import { quote } from '../base/phrase.js';
import { operationsIn, webhooksOf } from '../model/operations.js';
import { OAS3 } from '../openapi/version.js';
import { child } from '../source/node.js';
import { type Rule, oas } from './rule.js';
import { callbackRoutesOf } from './shared/all-operations.js';

export const noNestedCallbacks: Rule = {
  id: 'no-nested-callbacks',
  severity: 'warning',
  presets: ['strict'],
  versions: OAS3,
  summary: 'A callback or a webhook has no callbacks of its own, and a webhook no servers.',
  link: oas('callback-object'),
  bad: `
components:
  callbacks:
    Done:
      '{$request.query.url}':
        post:
          responses: { '200': { description: Noted } }
          callbacks: { again: { '{$request.body#/url}': {} } }`,
  good: `
components:
  callbacks:
    Done:
      '{$request.query.url}':
        post:
          responses: { '200': { description: Noted } }`,
  check(spec, report) {
    for (const route of [...webhooksOf(spec), ...callbackRoutesOf(spec)]) {
      const operations = operationsIn(spec, route).flatMap(({ node }) => node ?? []);
      const servers =
        route.kind === 'webhook'
          ? [route.fields.get('servers'), ...operations.map((node) => child(node, 'servers'))]
          : [];
      for (const node of [...operations.map((operation) => child(operation, 'callbacks')), ...servers]) {
        if (node?.value !== undefined)
          report.atKey(node, `a ${route.kind} has ${quote(node.key)}, which few tools can read there`, 'remove it');
      }
    }
  },
};
