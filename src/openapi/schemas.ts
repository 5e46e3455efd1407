import { child, holdsObject, type Node, type ObjectNode } from '../source/node.js';
import { asText, type Fields, isList, isObject, jsonType, strings } from '../source/value.js';
import { JSON_TYPES } from './grammar/schema.js';
import type { Spec } from './spec.js';
import { isModern } from './version.js';

/** Schemas that all describe one value. */
export interface Conjunction {
  readonly parts: readonly ObjectNode[];
  /** The refs whose targets are unknown, and the lists of schemas that are no lists. */
  readonly unknown: readonly Node[];
  /** A `false` among them, which admits nothing. */
  readonly never: Node | undefined;
}

/** The given schemas with all that they pull in by `$ref` and `allOf`, and by the keywords in `also`. */
export function conjunction(spec: Spec, schemas: readonly Node[], also: readonly string[] = []): Conjunction {
  const parts: ObjectNode[] = [];
  const unknown: Node[] = [];
  let never: Node | undefined;
  const seen = new Set<unknown>();
  const queue = [...schemas];
  const keywords = ['allOf', ...also];
  for (const node of queue) {
    if (node.value === false) never ??= node;
    if (!holdsObject(node) || seen.has(node.value)) continue;
    seen.add(node.value);
    if (node.value.$ref !== undefined) {
      const target = spec.resolve(node) && spec.target(node);
      if (target) queue.push(target);
      else unknown.push(node);
      if (!isModern(spec.version) || Object.keys(node.value).length === 1) continue;
    }
    if (node.value.$dynamicRef !== undefined) unknown.push(node);
    parts.push(node);
    for (const keyword of keywords) {
      if (node.value[keyword] === undefined) continue;
      const written = child(node, keyword);
      if (!keyword.endsWith('Of')) queue.push(written);
      else if (isList(spec.resolve(written)?.value)) for (const item of spec.items(node, keyword)) queue.push(item);
      else unknown.push(written);
    }
  }
  return { parts, unknown, never };
}

export const BRANCHES = ['oneOf', 'anyOf', 'then', 'else'];

/** The properties that any of the parts defines. */
export function propertiesOf(spec: Spec, parts: readonly ObjectNode[]): Map<string, Node> {
  return new Map(parts.flatMap((part) => (part.value.properties ? [...spec.members(child(part, 'properties'))] : [])));
}

/** Whether a schema has its version's flag for "or null". From 3.1 on there is none. */
export function isNullable(spec: Spec, schema: Fields): boolean {
  return (spec.version === '2.0' ? schema['x-nullable'] : spec.version === '3.0' && schema.nullable) === true;
}

/** The types that a schema's own `type` admits, with `null` if it is nullable. Undefined if it has no sound one. */
export function typesOf(spec: Spec, schema: Fields): string[] | undefined {
  const types = strings(schema.type);
  if (types.length === 0 || !types.every((type) => type === 'null' || JSON_TYPES.includes(type))) return undefined;
  return isNullable(spec, schema) ? [...types, 'null'] : types;
}

export function hasType(types: readonly string[], value: unknown): boolean {
  const type = jsonType(value);
  return types.includes(type) || (type === 'integer' && types.includes('number'));
}

/** The types in both lists. An integer is a number. */
export function commonTypes(a: readonly string[], b: readonly string[]): string[] {
  const common = a.filter((type) => b.includes(type) || (type === 'integer' && b.includes('number')));
  if (a.includes('number') && b.includes('integer') && !common.includes('integer')) common.push('integer');
  return common;
}

/** Whether a flag such as `readOnly` is set on a schema or on anything that it pulls in. */
export function hasFlag(spec: Spec, schema: Node, flag: string): boolean {
  const { value } = schema;
  if (!isObject(value)) return false;
  if (value.$ref === undefined && value.allOf === undefined) return value[flag] === true;
  return conjunction(spec, [schema]).parts.some((part) => part.value[flag] === true);
}

/** Whether `$schema` or `jsonSchemaDialect` puts a node under a JSON Schema draft before 2020-12. */
export function inOlderDialect(spec: Spec, node: Node): boolean {
  if (!isModern(spec.version)) return false;
  let dialect: unknown;
  for (let at: Node | undefined = node; at && dialect === undefined; at = at.parent) {
    if (holdsObject(at)) dialect = at.value.$schema;
  }
  return /draft-0|2019-09/.test(asText(dialect ?? spec.root.value.jsonSchemaDialect));
}
