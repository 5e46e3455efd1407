import { repeats } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import { operationsOf } from '../model/operations.js';
import { type ParameterList, parameterKey, parametersIn, parametersOf } from '../model/parameters/lists.js';
import { child, placeOf } from '../source/node.js';
import { type Reporter, type Rule, type Visitor, oas } from './rule.js';

/** Each location that describes a whole body or query string, with the location that describes one field of it. */
const WHOLES = [
  ['body', 'formData'],
  ['querystring', 'query'],
] as const;

function checkExclusive({ list }: ParameterList, report: Reporter): void {
  for (const [whole, part] of WHOLES) {
    const [first, ...others] = list.filter(({ node }) => node.value.in === whole);
    if (!first) continue;
    for (const { at, node } of others) {
      if (node.value.name !== first.node.value.name)
        report.atKey(at, `only one parameter may have 'in: ${whole}'`, 'merge them into one', { anchor: at.parent });
    }
    if (list.some(({ node }) => node.value.in === part)) {
      report.atKey(
        first.at,
        `'in: ${whole}' and 'in: ${part}' exclude each other in one operation`,
        'use one of the two ways',
      );
    }
  }
}

function checkList(parameters: ParameterList, report: Reporter): void {
  for (const [again, first] of repeats(parameters.list, ({ node }) => parameterKey(node))) {
    const [place, ...name] = parameterKey(again.node).split(' ');
    const hint = () => `it is on ${placeOf(first.at, again.at)} too: remove one`;
    report.atKey(
      again.at,
      `parameters must be unique; the ${place} parameter ${quote(name.join(' '))} is listed twice`,
      hint,
      { anchor: again.at.parent },
    );
  }
  checkExclusive(parameters, report);
}

const visitor: Visitor<'PathItem' | 'Operation'> = (node, report, spec) =>
  checkList(parametersIn(spec, child(node, 'parameters')), report);

export const operationParameters: Rule = {
  id: 'operation-parameters',
  severity: 'error',
  summary:
    'No parameter is listed twice, and none is combined with one that excludes it: two bodies, a body and a form, a query string and a query.',
  link: oas('operation-object'),
  bad: `
paths:
  /pets:
    parameters:
      - { name: limit, in: query, schema: { type: integer } }
      - { name: limit, in: query, schema: { type: integer } }`,
  good: `
paths:
  /pets:
    parameters:
      - { name: limit, in: query, schema: { type: integer } }
      - { name: page, in: query, schema: { type: integer } }`,
  visit: { Operation: visitor, PathItem: visitor },
  check(spec, report) {
    for (const operation of operationsOf(spec)) {
      if (operation.route.fields.has('parameters')) checkExclusive(parametersOf(spec, operation), report);
    }
  },
};
