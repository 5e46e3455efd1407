import { xmlNodeOf } from '../../model/bodies/xml.js';
import { isComposite, wireTypes } from '../../model/parameters/serialisation.js';
import {
  STRUCTURED,
  TEXT_PART,
  type Writing,
  type XmlWriting,
  fieldWriting,
  scalarReadings,
} from '../../model/parameters/writing.js';
import { alternativesButNull } from '../../schema/alternatives.js';
import { CONSTRAINTS, admits } from '../../schema/keywords/constraints.js';
import { itemsOf } from '../../schema/keywords/items.js';
import { fewValuesOf } from '../../schema/keywords/range.js';
import { type MergedSchema, keyword, mergeSchemas } from '../../schema/merged.js';
import { type Node, canonicalOf, children } from '../../source/node.js';
import { isList } from '../../source/value.js';
import { sourceAndTarget } from '../difference.js';
import type { Edit } from '../edits/kinds.js';
import type { JudgedEdit, SchemaPair, SchemaStep } from './schema-pair.js';

// A parameter, a header and a field of a form go on the wire as text. Values that differ in JSON may be one text.

/** A property's element has the property's name. An item's has the name of its list's wrapper, or else of its list. */
function xmlNameAfter(outer: MergedSchema, { defaultName }: XmlWriting, step: SchemaStep): string | undefined {
  if (step.to !== 'item') return step.to === 'property' ? step.name : undefined;
  const list = xmlNodeOf(outer, defaultName);
  return list.nodeType === 'element' ? list.name : defaultName;
}

/** How the part of a value is written that a step leads to. `source` is the schema that the part comes from. */
export function writingAfter({ writing, was }: SchemaPair, step: SchemaStep, source: MergedSchema): Writing {
  if (step.to === 'branch' || step.to === 'condition') return writing;
  if (writing.xml) return { isText: false, xml: { defaultName: xmlNameAfter(was, writing.xml, step) } };
  if (writing.form && step.to !== 'name')
    return fieldWriting(writing.form, step.to === 'property' ? step.name : undefined, source);
  return writing.isText ? TEXT_PART : STRUCTURED;
}

/** A list of one item is written as that item alone. This is the item's schema, if the target takes such a list. */
export function soleItemOf(source: MergedSchema, target: MergedSchema, writing: Writing): MergedSchema | undefined {
  const [list, other] = writing.joinsLists && !isComposite(source) ? alternativesButNull(target) : [];
  if (list?.types.join() !== 'array' || other || list.values) return undefined;
  const takesOne = CONSTRAINTS.filter(({ type }) => type === 'array').every((constraint) =>
    constraint.read(list).every(({ limit }) => constraint.admits(limit, [''])),
  );
  return takesOne ? mergeSchemas(list.spec, itemsOf(list).schemasAt(0), list.at) : undefined;
}

/** Whether a schema takes the text of a value: `'1'` for `1`, or `true` for `'true'`. */
export function admitsAsText(schema: MergedSchema, node: Node): boolean {
  return admits(schema, node) || scalarReadings(node.value).some((value) => admits(schema, { ...schema.at, value }));
}

/** A number is text too, so a target that takes any string still takes it. */
export function staysText(source: MergedSchema, target: MergedSchema): boolean {
  return wireTypes(target).includes('string') && !target.values && !isComposite(source);
}

/** Whether the source has few values, and the target takes the text of each although its type is another. */
function takesSameTexts(source: MergedSchema, target: MergedSchema): boolean {
  const isPlain = (schema: MergedSchema): boolean => schema.unions.length === 0 && !isComposite(schema);
  if (!isPlain(source) || !isPlain(target) || !(source.values ?? target.values)) return false;
  const isRetyped = wireTypes(source).join() !== wireTypes(target).join();
  return isRetyped && fewValuesOf(source).values?.every((node) => admitsAsText(target, node)) === true;
}

/** Whether the defaults differ only in that one is a list of the other. */
function hasSameDefault(scalar: MergedSchema, list: MergedSchema): boolean {
  const textOf = (schema: MergedSchema): string =>
    keyword(schema, 'default')
      .flatMap((node) => (isList(node.value) ? children(node) : node))
      .map(canonicalOf)
      .join();
  return textOf(scalar) === textOf(list);
}

/** Whether the edit is of a limit that refuses only the empty string or the empty list. */
function refusesOnlyEmpty({ edit }: JudgedEdit, target: MergedSchema): boolean {
  if (edit.kind !== 'limit' || (edit.keyword !== 'minLength' && edit.keyword !== 'minItems')) return false;
  return keyword(target, edit.keyword).every(({ value }) => Number(value) <= 1);
}

const isOfDefault = ({ edit }: JudgedEdit): boolean => edit.kind === 'keyword' && edit.keyword === 'default';

/** Whether the edit is of the type, beyond whether null is allowed. */
const isOfType = ({ edit }: JudgedEdit): boolean =>
  edit.kind === 'type' || edit.kind === 'union-type' || (edit.kind === 'any-value' && !edit.values);

/** The edits of a pair whose target is the item of a list, with the change to that list among them. */
function withListEdit(pair: SchemaPair, list: MergedSchema): JudgedEdit[] {
  const [source] = sourceAndTarget(pair);
  const { at } = pair.flow === 'sends' ? list : source;
  const edit: Edit = { kind: 'list', isNow: pair.flow === 'sends', effect: 'none', sure: true };
  const others = pair.edits.filter((other) => !isOfDefault(other) || !hasSameDefault(source, list));
  return [{ edit, level: 'compatible', node: at, owner: at }, ...others];
}

/** The edits of a pair whose values are text, each at the level that it has on the wire. */
export function editsAsText(pair: SchemaPair): JudgedEdit[] {
  const [source, target] = sourceAndTarget(pair);
  const edits = pair.list ? withListEdit(pair, pair.list) : pair.edits;
  return edits.map((edit): JudgedEdit => {
    if (edit.level === 'compatible' || isOfDefault(edit)) return edit;
    const isUnseen = takesSameTexts(source, target) || (pair.writing.isNeverEmpty && refusesOnlyEmpty(edit, target));
    if (isUnseen) return { ...edit, level: 'compatible' };
    return isOfType(edit) && staysText(source, target) ? { ...edit, level: 'warning', goal: undefined } : edit;
  });
}
