import { nearMiss } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import { type Operation, type Route, operationsIn, pathsOf, webhooksOf } from '../model/operations.js';
import { type ParameterList, parametersIn, parametersOf } from '../model/parameters/lists.js';
import { parameterNamesFor, templateError, templateNames } from '../model/templates.js';
import type { Spec } from '../openapi/spec.js';
import { type ObjectNode, child } from '../source/node.js';
import { asText } from '../source/value.js';
import { declareParameters } from './causes/missing-path-parameter.js';
import { type Reporter, type Rule, oas } from './rule.js';
import { callbackRoutesOf } from './shared/all-operations.js';

const inPath = ({ list }: ParameterList): ParameterList['list'] => list.filter(({ node }) => node.value.in === 'path');

/** A parameter with a misspelt location is a fault of its own, and may well be the path parameter that is meant. */
function mayBeInPath(spec: Spec, parameter: ObjectNode): boolean {
  const location = asText(parameter.value.in);
  if (spec.version === '2.0' && ['body', 'formData'].includes(location)) return false;
  return !['query', 'header', 'cookie', 'querystring'].includes(location);
}

/** The template expressions of a path, without those in a query string. */
const expressionsOf = (route: Route): string[] => [...new Set(templateNames(route.name.split('?')[0] ?? ''))];

/** The names of the path parameters that the path needs and the list lacks. */
function missingNames(spec: Spec, route: Route, { list }: ParameterList): string[] {
  const declared = list.filter(({ node }) => mayBeInPath(spec, node)).map(({ node }) => asText(node.value.name));
  return expressionsOf(route)
    .map((expression) => parameterNamesFor(spec, expression))
    .filter((names) => !names.some((name) => declared.includes(name)))
    .map(([name = '']) => name);
}

/** Reports the path parameters that the path does not use, and gives their number. */
function reportUnused(spec: Spec, route: Route, parameters: ParameterList, report: Reporter): number {
  const usable = templateNames(route.name).flatMap((name) => parameterNamesFor(spec, name));
  const unused = inPath(parameters).filter(({ node }) => !usable.includes(asText(node.value.name)));
  for (const { at, node } of unused) {
    const name = asText(node.value.name);
    const missing = missingNames(spec, route, parameters);
    const meant = nearMiss(name, missing)?.name ?? missing[0];
    const hint =
      meant === undefined
        ? `add '{${name}}' to the path, or remove the parameter`
        : `the path has '{${meant}}': use one name for both`;
    const mark = at === node ? child(node, 'name') : child(at, '$ref');
    report.atValue(mark, `the path parameter ${quote(name)} is not in the path ${quote(route.name)}`, hint);
  }
  return unused.length;
}

function checkOperation(spec: Spec, operation: Operation, report: Reporter): void {
  const { route } = operation;
  const parameters = parametersOf(spec, operation);
  const unused = reportUnused(spec, route, parameters, report);
  const missing = missingNames(spec, route, parameters);
  // An unused parameter is likely the missing one under a wrong name, and that has just been reported.
  if (unused >= missing.length || parameters.unknown.length > 0 || !operation.node) return;
  const namesake = parameters.list.find(({ node }) => missing.includes(asText(node.value.name)));
  const canDeclare = !namesake && inPath(parameters).length + missing.length <= expressionsOf(route).length;
  for (const name of missing) {
    const hint =
      namesake?.node.value.name === name
        ? `the parameter of that name has 'in: ${asText(namesake.node.value.in)}'; it needs 'in: path'`
        : `add a parameter with 'name: ${name}' and 'in: path'`;
    report.atKey(operation.at, `${operation.label} does not declare the path parameter ${quote(name)}`, hint, {
      fix: () => (canDeclare ? declareParameters(spec, operation, missing) : undefined),
    });
  }
}

function checkRoute(spec: Spec, route: Route, report: Reporter): void {
  const operations = operationsIn(spec, route);
  if (operations.length === 0) reportUnused(spec, route, parametersIn(spec, route.fields.get('parameters')), report);
  for (const operation of operations) checkOperation(spec, operation, report);
}

/** The URL of a webhook or a callback is the receiver's, so it has no template unless the key itself holds one. */
function checkWithoutPath(spec: Spec, route: Route, report: Reporter): void {
  const lists = [
    parametersIn(spec, route.fields.get('parameters')),
    ...operationsIn(spec, route).map(({ node }) => parametersIn(spec, node && child(node, 'parameters'))),
  ];
  for (const { at, node } of lists.flatMap(inPath)) {
    const name = asText(node.value.name);
    if (route.name.includes(`{${name}}`)) continue;
    report.atValue(
      at === node ? child(node, 'name') : child(at, '$ref'),
      `the path parameter ${quote(name)} is in a ${route.kind}, which has no path to hold it`,
      'send the value in a header, the query or the body, or remove the parameter',
      { severity: 'warning' },
    );
  }
}

export const pathParams: Rule = {
  id: 'path-params',
  severity: 'error',
  summary:
    'Each `{name}` in a path has a path parameter, and each path parameter has its `{name}`. One in a webhook or a callback is a warning.',
  link: oas('path-templating'),
  fixes: 'safe and unsafe',
  bad: `
paths:
  /pets/{petId}:
    get:
      operationId: getPet
      responses: { '200': { description: A pet } }`,
  good: `
paths:
  /pets/{petId}:
    get:
      operationId: getPet
      parameters:
        - { name: petId, in: path, required: true, schema: { type: string } }
      responses: { '200': { description: A pet } }`,
  check(spec, report) {
    for (const route of pathsOf(spec)) if (!templateError(route.name)) checkRoute(spec, route, report);
    for (const route of [...webhooksOf(spec), ...callbackRoutesOf(spec)]) checkWithoutPath(spec, route, report);
  },
};
