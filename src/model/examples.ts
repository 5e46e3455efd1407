import { remember } from '../base/collections.js';
import type { Spec } from '../openapi/spec.js';
import { conjunction } from '../schema/conjunction.js';
import type { Direction } from '../schema/validation/dialect.js';
import { type Node, type ObjectNode, child, children } from '../source/node.js';
import { isList, strings } from '../source/value.js';
import { isJsonMediaType } from './media-types.js';

export interface Example {
  readonly value: Node;
  readonly schema: Node;
  readonly direction: Direction;
}

/** A string may be the serialised form of a value that is no string, such as XML or `1,2,3`. */
function isSerialised(spec: Spec, value: Node, schema: Node, scalarsToo: boolean): boolean {
  if (typeof value.value !== 'string') return false;
  const { parts } = conjunction(spec, [schema], ['oneOf', 'anyOf']);
  const types = parts.flatMap((part) => (part.value.properties ? ['object'] : strings(part.value.type)));
  return !types.includes('string') && (scalarsToo || types.includes('object') || types.includes('array'));
}

/** In callbacks and webhooks the server writes the request, so `readOnly` has no clear side there. */
function directionOf(spec: Spec, node: Node): Direction {
  let direction: Direction = 'either';
  for (let at: Node | undefined = node; at; at = at.parent) {
    const type = spec.walked.types.get(at.value as object);
    if (type === 'Callback' || (at.key === 'webhooks' && !at.parent?.parent)) return 'either';
    if (type === 'Parameter' || type === 'RequestBody') direction = 'request';
    else if (type === 'Response') direction = 'response';
  }
  return direction;
}

/** Every example of a spec, with the schema that it should fit. */
export function examplesOf(spec: Spec): Example[] {
  const found: Example[] = [];
  for (const schema of spec.all('Schema')) {
    const { example, examples } = schema.value;
    if (
      example !== undefined &&
      !(
        /^\s*</.test(typeof example === 'string' ? example : '') &&
        isSerialised(spec, child(schema, 'example'), schema, false)
      )
    ) {
      found.push({ value: child(schema, 'example'), schema, direction: 'either' });
    }
    if (isList(examples) && spec.grammar.get('Schema')?.fields.has('examples')) {
      for (const value of children(child(schema, 'examples'))) found.push({ value, schema, direction: 'either' });
    }
  }
  const pairs = {
    request: new Map<unknown, Set<unknown>>(),
    response: new Map<unknown, Set<unknown>>(),
    either: new Map<unknown, Set<unknown>>(),
  };
  const collect = (holder: ObjectNode, schema: Node | undefined, form: 'json' | 'other' | 'style'): void => {
    if (schema?.value === undefined || (holder.value.example === undefined && holder.value.examples === undefined))
      return;
    const direction = directionOf(spec, holder);
    const named = [...spec.members(child(holder, 'examples')).values()].flatMap((entry) => {
      const example = spec.resolve(entry);
      return example ? [child(example, 'value'), child(example, 'dataValue')] : [];
    });
    for (const value of [child(holder, 'example'), ...named]) {
      if (value.value === undefined) continue;
      // Many operations pair one shared example with one shared schema.
      const checked = remember(pairs[direction], value.parent?.value, () => new Set());
      const key =
        Object.keys(schema.value ?? {}).length === 1 && value.key === 'value'
          ? (spec.target(schema) ?? schema).value
          : value;
      if (
        checked.has(key) ||
        (form !== 'json' && value.key !== 'dataValue' && isSerialised(spec, value, schema, form === 'other'))
      )
        continue;
      checked.add(key);
      found.push({ value, schema, direction });
    }
  };
  if (spec.version === '2.0') {
    for (const response of spec.all('Response')) {
      const schema = child(response, 'schema');
      for (const [type, value] of schema.value === undefined ? [] : spec.members(child(response, 'examples'))) {
        if (isJsonMediaType(type) || !isSerialised(spec, value, schema, true))
          found.push({ value, schema, direction: 'response' });
      }
    }
    return found;
  }
  for (const media of spec.all('MediaType'))
    collect(media, child(media, 'schema'), isJsonMediaType(String(media.key)) ? 'json' : 'other');
  for (const holder of [...spec.all('Parameter'), ...spec.all('Header')]) {
    const [media] = holder.value.content ? spec.members(child(holder, 'content')).values() : [];
    collect(holder, media ? spec.get(media, 'schema') : child(holder, 'schema'), 'style');
  }
  return found;
}
