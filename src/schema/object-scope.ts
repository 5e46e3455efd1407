import { append, perObject } from '../base/collections.js';
import { matchesInTime } from '../base/deadline.js';
import { typeIn } from '../openapi/grammar/index.js';
import type { Spec } from '../openapi/spec.js';
import { type Node, type ObjectNode, child, holdsObject } from '../source/node.js';
import { BRANCHES, conjunction, propertiesOf } from './conjunction.js';
import { typesOf } from './types.js';

/** What all the schemas that describe one object say about its property names. */
export interface ObjectScope {
  readonly properties: ReadonlyMap<string, Node>;
  /** False when nothing can be said: no part has `properties`, a part is unknown, or the value is no object. */
  readonly closed: boolean;
  defines(name: string): boolean;
}

const LISTS = ['allOf', 'oneOf', 'anyOf', 'dependentSchemas'];
const SINGLES = ['not', 'if', 'then', 'else'];

/** The schema that `node` is written in as a member or a branch, and under which keyword. */
function enclosing(spec: Spec, node: Node): { schema: ObjectNode; keyword: string } | undefined {
  const { parent } = node;
  if (SINGLES.includes(String(node.key)) && spec.is(parent, 'Schema'))
    return { schema: parent, keyword: String(node.key) };
  const schema = parent?.parent;
  return parent && LISTS.includes(String(parent.key)) && spec.is(schema, 'Schema')
    ? { schema, keyword: String(parent.key) }
    : undefined;
}

/** A definition only names a schema. Any other place that is no member applies it to a value. */
function isDefinition(spec: Spec, node: Node): boolean {
  const { parent } = node;
  if (!parent || ['schemas', 'definitions', '$defs'].includes(String(parent.key))) return true;
  return typeof parent.value === 'object' && parent.value !== null && !spec.walked.types.has(parent.value);
}

const referrersOf = perObject((spec: Spec) => {
  const referrers = new Map<unknown, Node[]>();
  for (const site of spec.walked.refs) {
    const target = site.kind === 'ref' && typeIn(site.expected) === 'Schema' ? spec.target(site.holder) : undefined;
    if (target) append(referrers, target.value, site.holder);
  }
  return referrers;
});

/** The schemas that use `schema` as a member. None, if anything uses it as the whole description of a value. */
function usersOf(spec: Spec, schema: Node): { schema: Node; keyword: string }[] {
  const users: { schema: Node; keyword: string }[] = [];
  const aliases = new Set([schema.value]);
  for (const alias of aliases) {
    for (const holder of referrersOf(spec).get(alias) ?? []) {
      const outer = spec.is(holder, 'Schema') ? { schema: holder, keyword: '$ref' } : enclosing(spec, holder);
      if (outer) users.push(outer);
      else if (isDefinition(spec, holder)) aliases.add(holder.value);
      else return [];
    }
  }
  return users;
}

export function objectScope(spec: Spec, schema: ObjectNode): ObjectScope {
  const own = conjunction(spec, [schema]);
  const isObjectType = own.parts.every((part) => typesOf(spec, part.value)?.includes('object') ?? true);

  // The other branches of a `oneOf` that the schema is in describe other objects, so they stay out.
  const alternatives = new Map<unknown, string>();
  const holders = new Map<unknown, Node>([[schema.value, schema]]);
  for (const node of holders.values()) {
    const outer = enclosing(spec, node);
    for (const user of outer ? [outer] : isDefinition(spec, node) ? usersOf(spec, node) : []) {
      if (!holders.has(user.schema.value)) alternatives.set(user.schema.value, user.keyword);
      holders.set(user.schema.value, user.schema);
    }
  }
  const around = conjunction(spec, [...holders.values()]);
  const branches = around.parts.flatMap((part) => {
    const via = alternatives.get(part.value);
    const conditional = via === 'then' || via === 'else';
    const keywords = conditional ? ['oneOf', 'anyOf', 'if'] : BRANCHES.filter((keyword) => keyword !== via);
    return keywords.flatMap((keyword) => (keyword.endsWith('Of') ? spec.items(part, keyword) : [child(part, keyword)]));
  });
  const below = conjunction(spec, branches, BRANCHES);
  const parts = [...around.parts, ...below.parts];

  const maps = parts
    .filter((part) => part.value.properties !== undefined)
    .map((part) => spec.resolve(child(part, 'properties')));
  const properties = propertiesOf(spec, parts);
  const patterns = parts.flatMap((part) => [...spec.members(child(part, 'patternProperties')).keys()]);
  return {
    properties,
    closed:
      isObjectType && around.unknown.length + below.unknown.length === 0 && maps.length > 0 && maps.every(holdsObject),
    defines: (name) => properties.has(name) || patterns.some((pattern) => matchesInTime(pattern, name) ?? true),
  };
}
