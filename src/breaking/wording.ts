import { quote, series } from '../base/phrase.js';
import type { MergedSchema } from '../schema/merged.js';
import { type Node, showValue } from '../source/node.js';
import { own } from '../source/value.js';

/** What a step into a schema adds to its name. Undefined for any other step. */
function stepName({ key, parent }: Node): string | undefined {
  if (parent?.key === 'properties') return `.${key}`;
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

/** What messages call a schema: `Pet.name`, `limit`, or the status of its response. */
export function schemaName({ at }: Pick<MergedSchema, 'at'>): string {
  let steps = '';
  const quotedSteps = (): string => quote(steps.replace(/^\./, ''));
  for (let node: Node | undefined = at; node; node = node.parent) {
    const step = stepName(node);
    if (step !== undefined) {
      steps = step + steps;
      continue;
    }
    const [name, body] = [ownName(node), bodyName(node)];
    if (name !== undefined) return quote(name + steps);
    if (body !== undefined) return steps === '' ? body : `${quotedSteps()} in ${body}`;
  }
  if (steps !== '') return quotedSteps();
  return at.parent ? 'the schema' : quote(at.file.path.slice(at.file.folder.length));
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
