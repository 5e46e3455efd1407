import { append, memoize, repeats } from '../../base/collections.js';
import type { Spec } from '../../openapi/spec.js';
import { type Node, type ObjectNode, child } from '../../source/node.js';
import { own } from '../../source/value.js';
import { alternativesButNull } from '../alternatives.js';
import { propertiesIn } from '../keywords/properties.js';
import { type MergedSchema, keyword, mergeSchemas } from '../merged.js';
import { declaredTags, implicitTag, mappingOf } from './discriminator.js';

/** One value of a discriminator's property, and the schema that it selects. */
export interface Selection {
  readonly tag: unknown;
  readonly schema: Node;
  /**
   * What ties the two. `declared` is the schema's own `enum` or `const`, and `file` the name of its file. An `alias` is
   * the name of a schema that the mapping has another value for.
   */
  readonly by: 'mapping' | 'extension' | 'declared' | 'name' | 'file' | 'alias';
  /** Where the value is written. */
  readonly at: Node;
}

/** Swagger 2.0 has no mapping, so generators take a subtype's value from one of these. */
const TAG_EXTENSIONS = ['x-ms-discriminator-value', 'x-discriminator-value'];

const childrenByParent = memoize((spec: Spec) => {
  const byParent = new Map<unknown, Node[]>();
  for (const named of spec.members(spec.section('schemas')).values()) {
    for (const member of spec.items(spec.resolve(named), 'allOf')) append(byParent, spec.resolve(member)?.value, named);
  }
  return byParent;
});

/** The components that extend a schema through `allOf`, at any depth. */
export function subtypesOf(spec: Spec, schema: Node): Node[] {
  const found = new Set(childrenByParent(spec).get(schema.value));
  for (const subtype of found)
    for (const further of childrenByParent(spec).get(spec.resolve(subtype)?.value) ?? []) found.add(further);
  return [...found];
}

/** The name of the property that a schema's discriminator reads. */
export function discriminatorProperty(spec: Spec, holder: ObjectNode): unknown {
  const discriminator = spec.get(holder, 'discriminator')?.value;
  return own(discriminator, 'propertyName') ?? discriminator;
}

const branchesOf = (spec: Spec, holder: ObjectNode): Node[] =>
  spec.items(holder, holder.value.oneOf ? 'oneOf' : 'anyOf');

/** Whether a union gives the property its values: the schema's own union, or that of the property. */
function isTaggedInBranches(spec: Spec, schema: Node, property: string): boolean {
  const listsValues = (one: MergedSchema): boolean => keyword(one, 'enum').length + keyword(one, 'const').length > 0;
  return alternativesButNull(mergeSchemas(spec, [schema], schema)).every((alternative) => {
    const definitions = propertiesIn(alternative).get(property)?.schemas;
    return definitions && alternativesButNull(mergeSchemas(spec, definitions, schema)).every(listsValues);
  });
}

/** The values that select a schema which no mapping entry names. `named` is the component, if there is one. */
function unmappedSelections(schema: Node, named: Node | undefined, declared: readonly unknown[]): Selection[] {
  const at = TAG_EXTENSIONS.map((key) => child(schema, key)).find(({ value }) => value !== undefined);
  if (at) return [{ tag: at.value, schema, by: 'extension', at }];
  if (declared.length > 0) return declared.map((tag) => ({ tag, schema, by: 'declared', at: schema }));
  return named ? [{ tag: implicitTag(named), schema, by: named.parent ? 'name' : 'file', at: named }] : [];
}

/** What each value of a discriminator selects: one of the branches beside it or, without any, one of the subtypes. */
export function selectionsOf(spec: Spec, holder: ObjectNode): Map<unknown, Selection> {
  const mapping = spec.get(holder, 'discriminator', 'mapping') ?? holder;
  const mapped = [...mappingOf(spec, holder)].map(([tag, target]): Selection => {
    return { tag, schema: spec.resolve(target) ?? target, by: 'mapping', at: child(mapping, String(tag)) };
  });
  const branches = branchesOf(spec, holder);
  const property = String(discriminatorProperty(spec, holder));
  const candidates = (branches.length > 0 ? branches : subtypesOf(spec, holder)).map((written) => ({
    schema: spec.resolve(written) ?? written,
    named: branches.length > 0 ? spec.target(written) : written,
    declared: declaredTags(spec, written, property),
  }));
  // A list that several candidates share is their parent's, and tells none of them apart.
  const inherited = new Set(repeats(candidates, ({ declared }) => declared).map(([{ declared }]) => declared));
  const mappedSchemas = new Set(mapped.map(({ schema }) => schema.value));
  const others = candidates
    .flatMap(({ schema, named, declared }) => {
      const goesByName = declared.length > 0 || !isTaggedInBranches(spec, schema, property);
      return unmappedSelections(schema, goesByName ? named : undefined, inherited.has(declared) ? [] : declared);
    })
    .map((one): Selection => (mappedSchemas.has(one.schema.value) ? { ...one, by: 'alias' } : one));
  return new Map([...others, ...mapped].map((selection) => [selection.tag, selection]));
}

/** The value that stands for a parent itself in its own discriminator, and its property. Undefined for other schemas. */
export function ownSelection(spec: Spec, holder: ObjectNode): (Selection & { readonly property: unknown }) | undefined {
  if (holder.value.discriminator === undefined || branchesOf(spec, holder).length > 0) return undefined;
  const selections = [...selectionsOf(spec, holder).values()];
  const isNamed = !holder.parent || holder.parent.value === spec.section('schemas')?.value;
  const selection =
    selections.find(({ schema }) => schema.value === holder.value) ??
    unmappedSelections(holder, isNamed ? holder : undefined, [])[0];
  return selection && { ...selection, property: discriminatorProperty(spec, holder) };
}

/** Whether clients rely on the value, and nothing but the discriminator says so. */
export function isSetByDiscriminator({ by }: Selection): boolean {
  return by === 'mapping' || by === 'extension' || by === 'name';
}

/** For each schema that extends one with a discriminator, the values that stand for it there, and their property. */
export const subtypeSelections = memoize((spec: Spec) => {
  const bySchema = new Map<unknown, (Selection & { readonly property: unknown })[]>();
  for (const holder of spec.schemasWith('discriminator')) {
    if (branchesOf(spec, holder).length > 0) continue;
    const property = discriminatorProperty(spec, holder);
    for (const selection of selectionsOf(spec, holder).values())
      if (isSetByDiscriminator(selection)) append(bySchema, selection.schema.value, { ...selection, property });
  }
  return bySchema;
});
