import { type Spec, unresolved } from '../openapi/spec.js';
import { type Node, type ObjectNode, canonicalOf, child, holdsObject } from '../source/node.js';
import { jsonType } from '../source/value.js';
import { conjunction } from './conjunction.js';
import { scopeId } from './dynamic-scope.js';
import { idOf } from './identity.js';
import { isNullBranch, omitsNullFromEnum, overridesWithNull, unlistedNull } from './keywords/null.js';
import { commonTypes, declaredTypes, hasType } from './keywords/types.js';

export const ALL_TYPES: readonly string[] = ['string', 'number', 'boolean', 'array', 'object', 'null'];

export interface Union {
  /** The `oneOf` or `anyOf` list. */
  readonly list: Node;
  readonly branches: readonly Node[];
}

/** A schema with its refs and `allOf` members merged, so that how it is laid out no longer shows. */
export interface MergedSchema {
  /** Equal for two merges of the same parts. */
  readonly id: string;
  readonly spec: Spec;
  /** Where a change is marked that has no line of its own. */
  readonly at: Node;
  /** The schemas that were merged, as they are written, followed by each branch that was chosen. */
  readonly roots: readonly Node[];
  /** The roots with all that they pull in. */
  readonly parts: readonly ObjectNode[];
  /** The parts that cannot be read. */
  readonly unknown: readonly Node[];
  readonly types: readonly string[];
  /** Whether `type`, `enum` or `const` gave the types. */
  readonly typed: boolean;
  /** The only values allowed, by their canonical text. */
  readonly values: ReadonlyMap<string, Node> | undefined;
  /** The choices that are still open, and those that were made to get here. */
  readonly unions: readonly Union[];
  readonly chosen: readonly Union[];
  /** The fields of a Swagger 2.0 form, which stand for the properties of an object. */
  readonly form?: readonly ObjectNode[];
  /** A further schema for one property, which limits it to one of its values. */
  readonly pinned?: { readonly name: string; readonly schema: Node };
  /** The schema with all of its types, if this one has only one of them. */
  readonly whole?: MergedSchema;
}

/** A keyword's node in each part that has it. */
export function keyword(schema: MergedSchema, name: string): Node[] {
  const found: Node[] = [];
  for (const part of schema.parts) if (part.value[name] !== undefined) found.push(child(part, name));
  return found;
}

/** The lists that a schema limits a value to: its `enum`, and its `const` as a list of one. */
function valueListsOf(spec: Spec, schema: ObjectNode): Node[][] {
  const hasEnum = schema.value.enum !== undefined && spec.resolve(child(schema, 'enum')) !== undefined;
  // A nullable enum is meant to allow null, even if it forgets to list it.
  const forgotten = omitsNullFromEnum(spec, schema.value) ? unlistedNull(spec, schema) : [];
  return [
    ...(hasEnum ? [[...spec.items(schema, 'enum'), ...forgotten]] : []),
    ...(schema.value.const === undefined ? [] : [[child(schema, 'const')]]),
  ];
}

/** The values that every one of the parts' lists has. Undefined if no part has a list. */
function valuesOf(spec: Spec, parts: readonly ObjectNode[]): Map<string, Node> | undefined {
  let values: Map<string, Node> | undefined;
  for (const list of parts.flatMap((part) => valueListsOf(spec, part))) {
    const listed = new Map(list.map((item) => [canonicalOf(item), item]));
    values = values ? new Map([...values].filter(([key]) => listed.has(key))) : listed;
  }
  const [outermost] = parts;
  if (values && !values.has('null') && outermost && overridesWithNull(spec, outermost.value))
    for (const node of unlistedNull(spec, outermost)) values.set('null', node);
  return values;
}

function valuesOfTypes(values: ReadonlyMap<string, Node>, types: readonly string[]): Map<string, Node> {
  return new Map([...values].filter(([, { value }]) => hasType(types, value)));
}

function typesIn(
  spec: Spec,
  parts: readonly ObjectNode[],
  values: MergedSchema['values'],
): Pick<MergedSchema, 'types' | 'typed'> {
  const declared = declaredTypes(spec, parts);
  let types = declared ?? [...ALL_TYPES];
  const [outermost] = parts;
  if (outermost && overridesWithNull(spec, outermost.value) && !types.includes('null')) types = [...types, 'null'];
  if (values) {
    const used = [...values.values()].map(({ value }) => jsonType(value));
    // A type that lists null is meant to allow it, even if the enum forgets to.
    types = commonTypes(types, declared && commonTypes(types, used).length > 0 ? [...used, 'null'] : used);
  }
  return {
    types: [...new Set(types)].filter((type) => type !== 'integer' || !types.includes('number')),
    typed: declared !== undefined || values !== undefined,
  };
}

/** The unions of a schema from which no branch has been chosen yet. */
function openUnionsIn(spec: Spec, schema: ObjectNode, chosen: readonly Union[]): Union[] {
  const isOpen = (list: unknown): boolean => list !== undefined && !chosen.some((made) => made.list.value === list);
  return ['oneOf', 'anyOf']
    .filter((name) => isOpen(schema.value[name]))
    .map((name) => ({ list: child(schema, name), branches: spec.items(schema, name) }));
}

/** A map of properties that is no map, and a list of values or names behind a ref that cannot be followed. */
function unreadableKeywords(spec: Spec, parts: readonly ObjectNode[]): Node[] {
  return parts.flatMap((part) => {
    const properties = child(part, 'properties');
    const isMap = properties.value === undefined || holdsObject(spec.resolve(properties));
    return [...(isMap ? [] : [properties]), ...unresolved(spec, child(part, 'enum'), child(part, 'required'))];
  });
}

/** The branch that was chosen last or, before any choice, the schema as it is written. */
export function branchOf({ roots, chosen }: Pick<MergedSchema, 'roots' | 'chosen'>): Node | undefined {
  return roots.at(chosen.length > 0 ? -1 : 0);
}

/** `parent` is where to mark changes if there is no schema at all, which allows anything. */
export function mergeSchemas(
  spec: Spec,
  written: readonly Node[],
  parent: Node,
  chosen: readonly Union[] = [],
): MergedSchema {
  const roots = written.filter(({ value }) => value !== undefined);
  const { parts, unknown, never } = conjunction(spec, roots);
  const isNull = chosen.length > 0 && roots.slice(-chosen.length).some(isNullBranch);
  const listed = isNull ? undefined : valuesOf(spec, parts);
  const fixedTypes = never ? [] : ['null'];
  const { types, typed } = never || isNull ? { types: fixedTypes, typed: true } : typesIn(spec, parts, listed);
  const unions = parts.flatMap((part) => openUnionsIn(spec, part, chosen));
  const branch = branchOf({ roots, chosen });
  const first = chosen.length === 0 ? parts[0] : undefined;
  const at = never ?? first ?? (branch && spec.resolve(branch)) ?? branch ?? parent;
  // Two refs to one schema give the same parts, and so the same id.
  const sources = parts.length > 0 && !never && unknown.length === 0 ? parts : [at, ...roots];
  return {
    id: `${sources.map(idOf).join()}|${chosen.map(({ list }) => idOf(list)).join()}|${roots.length > 0}${scopeId(spec)}`,
    spec,
    at,
    roots,
    parts,
    unknown: [
      ...unknown,
      ...unions.filter(({ branches }) => branches.length === 0).map(({ list }) => list),
      ...unreadableKeywords(spec, parts),
    ],
    types,
    typed,
    values: listed && valuesOfTypes(listed, types),
    unions: unions.filter(({ branches }) => branches.length > 0),
    chosen,
  };
}

/** The form parameters of a Swagger 2.0 operation, as the object that they make up. */
export function formOf(spec: Spec, fields: readonly ObjectNode[], at: Node): MergedSchema {
  return {
    ...mergeSchemas(spec, [], at),
    id: `form ${fields.map(idOf).join()}`,
    types: ['object'],
    typed: true,
    form: fields,
  };
}

/** The schema with only some of its types. */
export function limitedTo(schema: MergedSchema, types: readonly string[]): MergedSchema {
  const values = schema.values && valuesOfTypes(schema.values, types);
  return { ...schema, id: `${schema.id}:${types.join()}`, types, values, whole: schema.whole ?? schema };
}

export function withoutNull(schema: MergedSchema): MergedSchema {
  const types = schema.types.filter((type) => type !== 'null');
  return types.length === schema.types.length ? schema : { ...limitedTo(schema, types), whole: schema.whole };
}

export const isNullOnly = ({ types }: MergedSchema): boolean => types.length === 1 && types[0] === 'null';

/** The types that the author had in mind. A schema with `properties` and no `type` is meant for objects. */
export function meantTypes(schema: MergedSchema): readonly string[] {
  if (schema.typed) return schema.types;
  const has = (...names: string[]): boolean => names.some((name) => keyword(schema, name).length > 0);
  if (has('properties', 'required', 'additionalProperties')) return ['object'];
  return has('items', 'prefixItems') ? ['array'] : schema.types;
}

/** Whether a schema says nothing about its values. */
export function isBlank({ form, parts, typed }: MergedSchema): boolean {
  const isAnnotation = (key: string): boolean =>
    /^(title|description|examples?|allOf|\$dynamicAnchor|x-(?!extensible-enum).*)$/.test(key);
  return !form && !typed && parts.every(({ value }) => Object.keys(value).every(isAnnotation));
}
