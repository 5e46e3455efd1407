import { nearMiss, suggest } from '../base/near-miss.js';
import { oneOf, quote } from '../base/phrase.js';
import { routesIn } from '../model/operations.js';
import { OAS3 } from '../openapi/version.js';
import { type Node, child, children, holdsString } from '../source/node.js';
import { type Reporter, type Rule, oas } from './rule.js';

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

function checkLinkValue(node: Node, report: Reporter): void {
  if (holdsString(node)) checkText(node.value, node, report.atValue, looksLikeExpression);
  for (const inner of children(node)) checkLinkValue(inner, report);
}

export const runtimeExpression: Rule = {
  id: 'runtime-expression',
  severity: 'warning',
  versions: OAS3,
  summary:
    "Each runtime expression in a callback's key, and each value of a link that starts like one, keeps to the grammar.",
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
      for (const field of ['parameters', 'requestBody']) checkLinkValue(child(node, field), report);
    },
    Callback(node, report, spec) {
      for (const { name, at } of routesIn(spec, node, 'callback')) checkText(name, at, report.atKey, () => true);
    },
  },
};
