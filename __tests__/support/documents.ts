import Ajv2020 from 'ajv/dist/2020.js';
import Ajv04 from 'ajv-draft-04';

const keysOf = (pointer) =>
  pointer
    .split('/')
    .slice(1)
    .map((key) => decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~'));
const INHERITED = ['servers', 'security', 'consumes', 'produces', 'schemes'];

/** Looks pointers up in a document, whatever its layout. The README of the cases of the rewrites has the rules. */
export function lookUp(document, pointer) {
  const target = (ref) => keysOf(ref.slice(1)).reduce((value, key) => value?.[key], document);
  const end = (value) => (typeof value?.$ref === 'string' ? end(target(value.$ref)) : value);
  const members = (value, key) => {
    if (Array.isArray(value) && key.startsWith('name=')) return value.filter((item) => end(item).name === key.slice(5));
    if (typeof value !== 'object' || value === null) return [];
    const others = [...(typeof value.$ref === 'string' ? [target(value.$ref)] : []), ...(value.allOf ?? [])];
    return [...(Object.hasOwn(value, key) ? [value[key]] : []), ...others.flatMap((other) => members(other, key))];
  };
  const keys = keysOf(pointer);
  const item = keys[0] === 'paths' ? document.paths[keys[1]] : undefined;
  let values = [document];
  for (const [depth, key] of keys.entries()) {
    const isInOperation = item && depth === 3 && values.length > 0;
    values = values.flatMap((value) => members(value, key));
    const [found] = values;
    if (isInOperation && key === 'parameters') values = [[...(found ?? []), ...(item.parameters ?? [])]];
    else if (isInOperation && INHERITED.includes(key)) values = [found ?? item[key] ?? document[key] ?? []];
    else if (keys[depth - 1] === 'mapping' && keys[depth - 2] === 'discriminator')
      values = [found?.startsWith('#') ? target(found) : document.components.schemas[found ?? key]];
  }
  return values[0];
}

/** A schema of 2.0 or 3.0 in draft 4, by the letter: nothing counts beside a ref, and `nullable` only widens a `type`. */
function inDraft4(schema, flag) {
  if (typeof schema !== 'object' || schema === null) return schema;
  if (typeof schema.$ref === 'string') return { $ref: schema.$ref };
  const inner = (value) => inDraft4(value, flag);
  const result = { ...schema, nullable: undefined, discriminator: undefined };
  if (schema[flag] === true && schema.type) result.type = [...new Set([schema.type, 'null'].flat())];
  if (flag === 'x-nullable' && schema[flag] === true && schema.enum?.includes(null) === false)
    result.enum = [...schema.enum, null];
  for (const key of ['items', 'not', 'additionalProperties']) result[key] = inner(schema[key]);
  for (const key of ['allOf', 'anyOf', 'oneOf']) result[key] = schema[key]?.map(inner);
  if (schema.properties) result.properties = mapValues(schema.properties, inner);
  return JSON.parse(JSON.stringify(result));
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object ?? {}).map(([key, value]) => [key, change(value)]));

const OPTIONS = { strict: false, validateFormats: false, validateSchema: false, addUsedSchema: false, meta: false };
const [draft4, draft2020] = [new Ajv04(OPTIONS), new Ajv2020(OPTIONS)];

/** Ajv's test for a schema of a document, as that document's version reads it. */
export function validatorFor(document, schema) {
  const { definitions, components, openapi = '2.0' } = document;
  if (openapi >= '3.1') return draft2020.compile({ allOf: [schema], components });
  const plain = (one) => inDraft4(one, openapi === '2.0' ? 'x-nullable' : 'nullable');
  return draft4.compile({
    allOf: [plain(schema)],
    definitions: mapValues(definitions, plain),
    components: { schemas: mapValues(components?.schemas, plain) },
  });
}
