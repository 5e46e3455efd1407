import { repeats } from '../base/collections.js';
import type { Spec } from '../openapi/spec.js';
import { isModern } from '../openapi/version.js';
import { conjunction } from '../schema/conjunction.js';
import { idOf } from '../schema/identity.js';
import type { Direction } from '../schema/validation/frame.js';
import { type Node, type ObjectNode, child, children, holdsString } from '../source/node.js';
import { asText, isList, isObject, isRef, strings } from '../source/value.js';
import { isJsonMediaType } from './bodies/media-types.js';
import { schemaNodeOf } from './parameters/parameters.js';
import type { Wire } from './parameters/wire-readings.js';

export interface Example {
  readonly value: Node;
  readonly schema: Node;
  readonly direction: Direction;
  /** For a parameter or a header, whose example may be a string as it goes on the wire. For a `list`, `schema` is that of an item. */
  readonly wire?: Wire | undefined;
}

function typesIn(spec: Spec, schema: Node): string[] {
  const { parts } = conjunction(spec, [schema], ['oneOf', 'anyOf']);
  return parts.flatMap((part) => (part.value.properties ? ['object'] : strings(part.value.type)));
}

const isCollectionType = (type: string): boolean => type === 'object' || type === 'array';

/** Whether a string stands for a value that is no string, as XML or `1,2,3` do. Unless `scalarsToo`, for a list or an object. */
function isSerialised(spec: Spec, value: Node, schema: Node, scalarsToo: boolean): boolean {
  if (typeof value.value !== 'string') return false;
  const types = typesIn(spec, schema);
  return !types.includes('string') && (scalarsToo || types.some(isCollectionType));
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

function schemaExamples(spec: Spec, schema: ObjectNode): Example[] {
  const { example, examples } = schema.value;
  if (example === undefined && examples === undefined) return [];
  const single = child(schema, 'example');
  const isXml = holdsString(single) && /^\s*</.test(single.value) && isSerialised(spec, single, schema, false);
  const listed = isList(examples) && isModern(spec.versionOf(schema.value)) ? children(child(schema, 'examples')) : [];
  return [...(example === undefined || isXml ? [] : [single]), ...listed].map((value) => ({
    value,
    schema,
    direction: 'either',
  }));
}

function swaggerResponseExamples(spec: Spec, response: ObjectNode): Example[] {
  const schema = child(response, 'schema');
  return [...spec.members(child(response, 'examples'))]
    .filter(
      ([type, value]) =>
        schema.value !== undefined && (isJsonMediaType(type) || !isSerialised(spec, value, schema, true)),
    )
    .map(([, value]) => ({ value, schema, direction: 'response' }));
}

/** The values under the `example` and `examples` of a media type, a parameter or a header. */
export function exampleValuesIn(spec: Spec, holder: ObjectNode): Node[] {
  if (holder.value.example === undefined && holder.value.examples === undefined) return [];
  const named = [...spec.members(child(holder, 'examples')).values()].flatMap((entry) => spec.resolve(entry) ?? []);
  const values = [
    child(holder, 'example'),
    ...named.flatMap((example) => [child(example, 'value'), child(example, 'dataValue')]),
  ];
  return values.filter(({ value }) => value !== undefined);
}

/** Unlike `value`, the `dataValue` of 3.2 is never serialised. */
const isData = ({ key }: Node): boolean => key === 'dataValue';

const nameOf = (parameter: ObjectNode): string => asText(parameter.value.name ?? parameter.key);

/** JSON text may stand for the value of a parameter or a header whose `content` is JSON. */
function jsonWireOf(spec: Spec, holder: Node | undefined): Wire | undefined {
  if (!spec.is(holder, 'Parameter') && !spec.is(holder, 'Header')) return undefined;
  const [mediaType = ''] = spec.members(child(holder, 'content')).keys();
  return isJsonMediaType(mediaType) ? { name: nameOf(holder), form: 'json' } : undefined;
}

/** The schema of every item, if the value can only be a list of single values. */
function singleItemsOf(spec: Spec, schema: Node): Node | undefined {
  const { parts } = conjunction(spec, [schema], ['oneOf', 'anyOf']);
  const isPlainList = parts.every(
    ({ value }) => value.prefixItems === undefined && strings(value.type).every((type) => /^(array|null)$/.test(type)),
  );
  const list = conjunction(spec, [schema]).parts.find(({ value }) => isObject(value.items));
  const items = list && child(list, 'items');
  return isPlainList && items && !typesIn(spec, items).some(isCollectionType) ? items : undefined;
}

function mediaTypeExamples(spec: Spec, media: ObjectNode): Example[] {
  const values = exampleValuesIn(spec, media);
  if (values.length === 0) return [];
  const direction = directionOf(spec, media);
  const [schema, itemSchema] = [child(media, 'schema'), child(media, 'itemSchema')];
  const isJson = isJsonMediaType(String(media.key));
  const wire = jsonWireOf(spec, media.parent?.parent);
  const whole = values.filter((value) => isJson || isData(value) || !isSerialised(spec, value, schema, true));
  // The example of a stream is the list of its items.
  const items =
    spec.versionOf(media.value) === '3.2' ? values.filter(({ value }) => isList(value)).flatMap(children) : [];
  return [
    ...whole.map((value) => ({ value, schema, direction, wire: isData(value) ? undefined : wire })),
    ...items.map((value) => ({ value, schema: itemSchema, direction })),
  ];
}

function parameterExamples(spec: Spec, parameter: ObjectNode): Example[] {
  const values = exampleValuesIn(spec, parameter);
  if (values.length === 0) return [];
  const schema = schemaNodeOf(spec, parameter);
  const direction = directionOf(spec, parameter);
  const name = nameOf(parameter);
  const json = jsonWireOf(spec, parameter);
  return values.flatMap((value): Example[] => {
    if (isData(value)) return [{ value, schema, direction }];
    if (json || !isSerialised(spec, value, schema, false))
      return [{ value, schema, direction, wire: json ?? { name, form: 'single' } }];
    const items = parameter.value.content === undefined ? singleItemsOf(spec, schema) : undefined;
    return items ? [{ value, schema: items, direction, wire: { name, form: 'list' } }] : [];
  });
}

/** Many operations pair one shared example with one shared schema, which is then checked once. */
function withoutRepeats(spec: Spec, examples: readonly Example[]): Example[] {
  const again = repeats(examples, ({ value, schema, direction, wire }) => {
    const target = isRef(schema.value) && Object.keys(schema.value).length === 1 ? spec.target(schema) : undefined;
    return target && value.key === 'value'
      ? `${idOf(value)} ${idOf(target)} ${direction} ${wire?.form} ${wire?.name}`
      : undefined;
  });
  const dropped = new Set(again.map(([example]) => example));
  return examples.filter((example) => !dropped.has(example));
}

/** Every example of a spec, with the schema that it should fit. */
export function examplesOf(spec: Spec): Example[] {
  const inSchemas = spec.schemasWith('example', 'examples').flatMap((schema) => schemaExamples(spec, schema));
  if (spec.version === '2.0')
    return [...inSchemas, ...spec.all('Response').flatMap((response) => swaggerResponseExamples(spec, response))];
  const besideSchemas = [
    ...spec.all('MediaType').flatMap((media) => mediaTypeExamples(spec, media)),
    ...[...spec.all('Parameter'), ...spec.all('Header')].flatMap((parameter) => parameterExamples(spec, parameter)),
  ];
  return [
    ...inSchemas,
    ...withoutRepeats(
      spec,
      besideSchemas.filter(({ schema }) => schema.value !== undefined),
    ),
  ];
}
