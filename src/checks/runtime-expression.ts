import { nearMiss, suggest } from '../base/near-miss.js';
import { oneOf, quote } from '../base/phrase.js';
import { type Operation, routesIn } from '../model/operations.js';
import type { Spec } from '../openapi/spec.js';
import { OAS3 } from '../openapi/version.js';
import { type Node, type ObjectNode, child, children, holdsString } from '../source/node.js';
import { type Reporter, type Rule, oas } from './rule.js';
import { allOperationsOf } from './shared/all-operations.js';
import { declaredParameters, impliedParameters, isNamed } from './shared/request-parameters.js';

const ROOTS = ['$url', '$method', '$statusCode', '$request', '$response'];
const SOURCES = ['header', 'query', 'path', 'body'];
const WITHOUT_DOLLAR = /^(request|response)\.(body(#|$)|(header|query|path)\.\S+$)/;
const HEADER_TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** What is wrong with the part behind `$request.` or `$response.`, as a remedy. Undefined if it is sound. */
function sourceError(root: string, text: string): string | undefined {
  const [, source = '', rest = ''] = /^([a-z]*)(.*)$/is.exec(text) ?? [];
  if (!SOURCES.includes(source)) return suggest(source, SOURCES, `write ${oneOf(SOURCES)} after '${root}.'`);
  if (source === 'body') {
    const pointer = rest.replace(/^[#./]+/, '').replaceAll('.', '/');
    if (!/^(#(\/.*)?)?$/s.test(rest)) return `a JSON Pointer follows '#', as in ${quote(`${root}.body#/${pointer}`)}`;
    return /~(?![01])/.test(rest) ? "write '~0' for '~' in a JSON Pointer" : undefined;
  }
  if (!/^\../s.test(rest)) return `a dot and a name follow, as in '${root}.${source}.name'`;
  return source === 'header' && !HEADER_TOKEN.test(rest.slice(1))
    ? "a header's name has no spaces, slashes or brackets"
    : undefined;
}

/** What is wrong with an expression, as a remedy. Undefined if it is sound. */
function expressionError(expression: string): string | undefined {
  if (expression !== expression.trim()) return 'remove the spaces around it';
  if (WITHOUT_DOLLAR.test(expression)) return `it starts with '$', as in ${quote(`{$${expression}}`)}`;
  if (expression.startsWith('${'))
    return `the '$' belongs inside the braces, as in ${quote(`{$${expression.slice(2)}`)}`;
  if (expression.endsWith('}') && !expression.includes('{')) return "open it with '{', or remove the '}'";
  const [, root = '', rest = ''] = /^(\$?[a-z]*)(.*)$/is.exec(expression) ?? [];
  if (!ROOTS.includes(root)) return suggest(root, ROOTS, `start it with ${oneOf(ROOTS)}`);
  if (root !== '$request' && root !== '$response') return rest === '' ? undefined : `nothing may follow ${quote(root)}`;
  return rest.startsWith('.') ? sourceError(root, rest.slice(1)) : `a dot follows, as in '${root}.body#/id'`;
}

/** A link's value may be a constant such as `$5`, so only one that starts with a known word, or nearly so, is meant as an expression. */
function looksLikeExpression(text: string): boolean {
  const [word] = /^\$[a-z]+/i.exec(text) ?? [];
  return word !== undefined && (ROOTS.includes(word) || nearMiss(word, ROOTS) !== undefined);
}

/** What is meant as an expression in a text: the whole of it, or each part in braces. */
function expressionsIn(text: string, isMeant: (part: string) => boolean): string[] {
  const isExpression = (part: string): boolean => (part.startsWith('$') ? isMeant(part) : WITHOUT_DOLLAR.test(part));
  if (isExpression(text) && !text.startsWith('${')) return [text];
  return [...text.matchAll(/(\$?)\{([^{}]*)\}/g)].flatMap(([whole, dollar, inner = '']) => {
    if (dollar && !inner.includes('$'))
      return WITHOUT_DOLLAR.test(inner.trim()) || (text.startsWith(whole) && isMeant(whole)) ? [whole] : [];
    return isExpression(inner.trim()) ? [inner] : [];
  });
}

function checkText(text: string, node: Node, mark: Reporter['atKey'], isMeant: (part: string) => boolean): void {
  const [, unclosed] = /\{(\$[^{}]*)(?=\{|$)/.exec(text) ?? [];
  if (unclosed !== undefined && isMeant(unclosed))
    mark(node, `the runtime expression ${quote(unclosed)} is malformed`, "close it with '}'");
  for (const expression of expressionsIn(text, isMeant)) {
    const remedy = expressionError(expression);
    if (remedy) mark(node, `the runtime expression ${quote(expression)} is malformed`, remedy);
  }
}

function textsIn(node: Node): Node<string>[] {
  return holdsString(node) ? [node] : children(node).flatMap(textsIn);
}

const linkTexts = (link: Node): Node<string>[] =>
  ['parameters', 'requestBody'].flatMap((field) => textsIn(child(link, field)));

/** A text that may hold expressions. It is the key of a callback, or a value of a link. */
interface Written {
  readonly text: string;
  readonly at: Node;
  readonly part: keyof Reporter;
}

/** The texts in which `$request` means the request of this operation. */
function textsOf(spec: Spec, operation: ObjectNode): Written[] {
  const entriesOf = (holder: Node | undefined, field: string): Node[] =>
    [...spec.members(holder && child(holder, field)).values()].flatMap((entry) => spec.resolve(entry) ?? []);
  const routes = entriesOf(operation, 'callbacks').flatMap((callback) => routesIn(spec, callback, 'callback'));
  const links = entriesOf(operation, 'responses').flatMap((response) => entriesOf(response, 'links'));
  return [
    ...routes.map(({ name, at }): Written => ({ text: name, at, part: 'atKey' })),
    ...links.flatMap(linkTexts).map((at): Written => ({ text: at.value, at, part: 'atValue' })),
  ];
}

function checkDeclared(spec: Spec, operation: Operation, { text, at, part }: Written, report: Reporter): void {
  for (const expression of expressionsIn(text, looksLikeExpression)) {
    const [, location, name] = /^\$request\.(header|query|path)\.(.+)$/s.exec(expression) ?? [];
    if (name === undefined || expressionError(expression)) continue;
    const declared = declaredParameters(spec, operation);
    // A parameter that is the whole query string may have any field.
    if (!declared || (location === 'query' && declared.some((one) => one.location === 'querystring'))) continue;
    const known = [...declared, ...impliedParameters(spec)].filter((one) => one.location === location);
    if (known.some((one) => isNamed(one, name))) continue;
    const names = known.map((one) => one.name);
    const hint = () => suggest(name, names, `declare it in ${operation.label}, or correct the expression`);
    report[part](at, `the runtime expression ${quote(expression)} reads a parameter that is not declared`, hint);
  }
}

export const runtimeExpression: Rule = {
  id: 'runtime-expression',
  severity: 'warning',
  versions: OAS3,
  summary:
    "Each runtime expression in a callback's key, and each value of a link that starts like one, keeps to the grammar and reads only request parameters that are declared.",
  link: oas('runtime-expressions'),
  bad: `
components:
  callbacks:
    Done:
      '{$request.body/callbackUrl}': {}`,
  good: `
components:
  callbacks:
    Done:
      '{$request.body#/callbackUrl}': {}`,
  visit: {
    Link(node, report) {
      for (const text of linkTexts(node)) checkText(text.value, text, report.atValue, looksLikeExpression);
    },
    Callback(node, report, spec) {
      for (const { name, at } of routesIn(spec, node, 'callback')) checkText(name, at, report.atKey, () => true);
    },
  },
  check(spec, report) {
    if (spec.all('Link').length === 0 && spec.all('Callback').length === 0) return;
    for (const operation of allOperationsOf(spec)) {
      const texts = operation.node ? textsOf(spec, operation.node) : [];
      for (const written of texts) checkDeclared(spec, operation, written, report);
    }
  },
};
