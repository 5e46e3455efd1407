import { quote, series } from '../base/phrase.js';
import { type Node, rootOf, showValue } from '../source/node.js';
import { own } from '../source/value.js';

/** Whether a node is the keyword `properties`, and not a property of that name. */
function isPropertyMap(node: Node | undefined): boolean {
  return node?.key === 'properties' && !isPropertyMap(node.parent);
}

/** What a step into a schema adds to its name. Undefined for any other step. */
function stepName({ key, parent }: Node): string | undefined {
  if (isPropertyMap(parent)) return `.${key}`;
  if (key === 'additionalProperties' || parent?.key === 'patternProperties') return '.*';
  return key === 'items' ? '[]' : undefined;
}

/** The name of a parameter, a component or a header. Undefined for any other node. */
function ownName({ key, parent, value }: Node): string | undefined {
  const parameterName = own(value, 'in') === undefined ? undefined : own(value, 'name');
  if (typeof parameterName === 'string') return parameterName;
  return ['schemas', 'definitions', '$defs', 'headers'].includes(String(parent?.key)) ? String(key) : undefined;
}

/** What a message calls a request body or a response. Undefined for any other node. */
function bodyName({ key, parent }: Node): string | undefined {
  if (parent?.key === 'responses') return `the ${quote(key)} response`;
  return key === 'requestBody' || parent?.key === 'requestBodies' ? 'the request body' : undefined;
}

/** The keys that lead from a named thing to its schema, or from a schema to a part of the same value. */
const UNNAMED_KEY =
  /^(\$ref|schema|itemSchema|content|properties|patternProperties|prefixItems|(all|any|one)Of|not|if|then|else|contains|propertyNames|dependentSchemas|.*\/.*)$/;

const fileName = ({ file }: Node): string => file.path.slice(file.folder.length);

/** What messages call a schema: `Pet.name`, `limit`, the status of its response, or else its key or its file. */
export function schemaName(at: Node): string {
  let steps = '';
  let byKey: string | undefined;
  for (let node = at; node.parent; node = node.parent) {
    const step = stepName(node);
    if (step !== undefined) {
      steps = step + steps;
      continue;
    }
    const [name, body] = [ownName(node), bodyName(node)];
    if (name !== undefined) return quote(name + steps);
    if (body !== undefined) return steps === '' ? body : `${quote(steps.replace(/^\./, ''))} in ${body}`;
    if (typeof node.key === 'string' && !UNNAMED_KEY.test(node.key)) byKey ??= node.key + steps;
  }
  if (byKey !== undefined) return quote(byKey);
  const name = ownName(rootOf(at.file));
  if (name !== undefined) return quote(name + steps);
  return steps === '' ? quote(fileName(at)) : `${quote(steps.replace(/^\./, ''))} in ${quote(fileName(at))}`;
}

/** That a keyword was added, removed or changed. An empty text stands for a keyword that is absent. */
export function changeWords(name: string, subject: string, was: string, is: string): string {
  if (was === '') return `'${name}: ${is.replaceAll("'", '')}' was added to ${subject}`;
  if (is === '') return `'${name}: ${was.replaceAll("'", '')}' was removed from ${subject}`;
  return `'${name}' of ${subject} changed from ${was} to ${is}`;
}

/** A value for `changeWords`. */
export function valueOrNothing(node: Node | undefined): string {
  return node?.value === undefined ? '' : showValue(node);
}

export function valueWords(values: Iterable<Node>): string {
  return series([...values].map(showValue), 'and', 6);
}
