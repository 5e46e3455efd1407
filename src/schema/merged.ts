import { perObject, remember } from '../base/collections.js';
import { matchesInTime } from '../base/deadline.js';
import { quote } from '../base/phrase.js';
import { type Spec, unresolved } from '../openapi/spec.js';
import { type Node, type ObjectNode, child, children, holdsObject } from '../source/node.js';
import { asText, canonical, jsonType, own } from '../source/value.js';
import { conjunction } from './conjunction.js';
import { commonTypes, hasType, isNullable, typesOf } from './types.js';

export const ALL_TYPES: readonly string[] = ['string', 'number', 'boolean', 'array', 'object', 'null'];

export interface Union {
  /** The `oneOf` or `anyOf` list. */
  readonly list: Node;
  readonly branches: readonly Node[];
}

/** A schema with its refs and `allOf` members merged, so that how it is laid out no longer shows. */
export interface MergedSchema {
  readonly id: string;
  readonly spec: Spec;
  /** Where a change is marked that has no line of its own. */
  readonly at: Node;
  readonly roots: readonly Node[];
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
}

const ids = new WeakMap<object, number>();
let lastId = 0;

export function idOf(node: Node | undefined): string {
  if (!node) return '';
  const { value } = node;
  return typeof value === 'object' && value !== null
    ? String(remember(ids, value, () => ++lastId))
    : `${idOf(node.parent)}/${node.key}`;
}

/** A keyword's node in each part that has it. */
export function keyword(flat: MergedSchema, name: string): Node[] {
  const found: Node[] = [];
  for (const part of flat.parts) if (part.value[name] !== undefined) found.push(child(part, name));
  return found;
}

function valuesOf(spec: Spec, parts: readonly ObjectNode[]): Map<string, Node> | undefined {
  let values: Map<string, Node> | undefined;
  for (const part of parts) {
    if (part.value.enum === undefined && part.value.const === undefined) continue;
    const lists = [
      part.value.enum === undefined || !spec.resolve(child(part, 'enum')) ? [] : [spec.items(part, 'enum')],
      part.value.const === undefined ? [] : [[child(part, 'const')]],
    ];
    for (const list of lists.flat()) {
      const earlier = values;
      values = new Map(
        list.map((item) => [canonical(item.value), item] as const).filter(([key]) => earlier?.has(key) ?? true),
      );
    }
  }
  return values;
}

function typesIn(
  spec: Spec,
  parts: readonly ObjectNode[],
  values: MergedSchema['values'],
): { types: readonly string[]; typed: boolean } {
  const declared = parts.flatMap(({ value }) => {
    const types = value.type === 'file' ? ['string'] : typesOf(spec, value);
    return types ? [types] : [];
  });
  let types = declared.length > 0 ? declared.reduce(commonTypes) : [...ALL_TYPES];
  // Tools read `nullable` on the outermost schema as "or null", whatever it pulls in.
  const outer = parts[0]?.value;
  if (outer && isNullable(spec, outer) && outer.type === undefined && !types.includes('null'))
    types = [...types, 'null'];
  if (values) {
    const used = [...values.values()].map(({ value }) => jsonType(value));
    // A nullable enum is meant to allow null, even if it forgets to list it.
    types = commonTypes(types, declared.length > 0 && commonTypes(types, used).length > 0 ? [...used, 'null'] : used);
  }
  return {
    types: [...new Set(types)].filter((type) => type !== 'integer' || !types.includes('number')),
    typed: declared.length > 0 || !!values,
  };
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
  const listed = valuesOf(spec, parts);
  const { types, typed } = never ? { types: [], typed: true } : typesIn(spec, parts, listed);
  const unions = parts
    .flatMap((part) =>
      ['oneOf', 'anyOf'].flatMap((name) =>
        part.value[name] === undefined ? [] : [{ list: child(part, name), branches: spec.items(part, name) }],
      ),
    )
    .filter(({ list }) => !chosen.some((made) => made.list.value === list.value));
  const last = branchOf({ roots, chosen });
  const at = never ?? (last && (chosen.length > 0 || !parts[0] ? (spec.resolve(last) ?? last) : parts[0])) ?? parent;
  return {
    id: `${(parts.length > 0 && !never && unknown.length === 0 ? parts : [at, ...roots]).map(idOf).join()}|${chosen.map(({ list }) => idOf(list)).join()}|${roots.length > 0}`,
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
    values: listed && new Map([...listed].filter(([, { value }]) => hasType(types, value))),
    unions: unions.filter(({ branches }) => branches.length > 0),
    chosen,
  };
}

export function formOf(spec: Spec, fields: readonly ObjectNode[], at: Node): MergedSchema {
  return {
    ...mergeSchemas(spec, [], at),
    id: `form ${fields.map(idOf).join()}`,
    types: ['object'],
    typed: true,
    form: fields,
  };
}

const MAX_ALTERNATIVES = 1024;

/** The schema as a choice between schemas that hold no choice and have one type. Undefined if there are too many. */
export function alternativesOf(flat: MergedSchema): MergedSchema[] | undefined {
  const found: MergedSchema[] = [];
  const open = [flat];
  for (let next = open.pop(), steps = 0; next; next = open.pop()) {
    const one = next;
    const [union] = one.unions;
    if (union) {
      if ((steps += union.branches.length) > MAX_ALTERNATIVES || one.chosen.length > 32) return undefined;
      for (const branch of union.branches.toReversed())
        open.push(mergeSchemas(one.spec, [...one.roots, branch], one.at, [...one.chosen, union]));
    } else if (!one.typed) found.push(one);
    else {
      for (const type of one.types) {
        const values = one.values && new Map([...one.values].filter(([, { value }]) => hasType([type], value)));
        found.push(one.types.length === 1 ? one : { ...one, id: `${one.id}:${type}`, types: [type], values });
      }
    }
  }
  return found;
}

export interface Property {
  readonly schemas: Node[];
  /** The name in a `required` list, or a form field's `required`. */
  required: Node | undefined;
}

/** The properties that are defined or required. */
export const propertiesIn = perObject((flat: MergedSchema): ReadonlyMap<string, Property> => {
  const properties = new Map<string, Property>();
  const entry = (name: unknown): Property =>
    remember(properties, asText(name), () => ({ schemas: [], required: undefined }));
  for (const field of flat.form ?? []) {
    Object.assign(entry(field.value.name), {
      schemas: [field],
      required: field.value.required === true ? child(field, 'required') : undefined,
    });
  }
  for (const part of flat.parts) {
    for (const [name, schema] of flat.spec.members(child(part, 'properties'))) entry(name).schemas.push(schema);
    for (const name of flat.spec.items(part, 'required')) entry(name.value).required ??= name;
  }
  return properties;
});

/** What messages call a schema: `Pet.name`, `limit`, or the status of its response. */
export function schemaName({ at }: Pick<MergedSchema, 'at'>): string {
  let name = '';
  for (let node: Node | undefined = at; node; node = node.parent) {
    const outer = node.parent?.key;
    const parameter = own(node.value, 'in') !== undefined ? own(node.value, 'name') : undefined;
    if (outer === 'properties') name = `.${node.key}${name}`;
    else if (node.key === 'additionalProperties' || outer === 'patternProperties') name = `.*${name}`;
    else if (node.key === 'items') name = `[]${name}`;
    else if (typeof parameter === 'string') return quote(parameter + name);
    else if (outer === 'schemas' || outer === 'definitions' || outer === '$defs' || outer === 'headers')
      return quote(node.key + name);
    else if (node.key === 'requestBody' || outer === 'responses' || outer === 'requestBodies') {
      const whole = outer === 'responses' ? `the ${quote(node.key)} response` : 'the request body';
      return name === '' ? whole : `${quote(name.replace(/^\./, ''))} in ${whole}`;
    }
  }
  if (name !== '') return quote(name.replace(/^\./, ''));
  return at.parent ? 'the schema' : quote(at.file.path.slice(at.file.folder.length));
}

/** The schemas that a property must fit if `properties` does not define it. */
export function fallbackFor(flat: MergedSchema, name: string | undefined): Node[] {
  const patterned = name === undefined ? [] : patternsFor(flat, name);
  return patterned.length > 0
    ? patterned
    : [...keyword(flat, 'additionalProperties'), ...keyword(flat, 'unevaluatedProperties')];
}

export function patternsFor(flat: MergedSchema, name: string): Node[] {
  return keyword(flat, 'patternProperties')
    .flatMap(children)
    .filter(({ key }) => matchesInTime(String(key), name));
}

export const isClosed = (schemas: readonly Node[]): boolean => schemas.some(({ value }) => value === false);
