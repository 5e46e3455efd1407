import { quote } from '../base/phrase.js';
import type { WirePlace } from '../finding.js';
import { exampleValuesIn } from '../model/examples.js';
import type { Parameter } from '../model/parameters.js';
import { isComposite, wireTypes } from '../model/serialisation.js';
import { alternativesButNull } from '../schema/alternatives.js';
import { CONSTRAINTS, admits } from '../schema/constraints.js';
import { itemsOf } from '../schema/items.js';
import { type MergedSchema, keyword, mergeSchemas } from '../schema/merged.js';
import { type Node, canonicalOf, children } from '../source/node.js';
import { isList } from '../source/value.js';
import { type Difference, type Flow, atMostWarning, isHarm, presenceChange, presenceOf } from './difference.js';
import { removal } from './lifecycle.js';
import { sourceAndTarget } from './schema-pair.js';
import type { SchemaComparer } from './schemas.js';
import { compareStyles, markAt } from './serialisation.js';

/** A parameter or a response header in both revisions, of which at least one has it. */
export interface ParameterPair {
  readonly rule: 'breaking-parameter' | 'breaking-response';
  /** What messages call it. */
  readonly subject: string;
  readonly flow: Flow;
  readonly was: Parameter | undefined;
  readonly is: Parameter | undefined;
  /** Where its removal is marked. */
  readonly parent: Node;
  readonly place: Pick<WirePlace, 'operation' | 'status'>;
}

type KeptParameter = ParameterPair & { readonly was: Parameter; readonly is: Parameter };

const LOCATIONS = ['path', 'query', 'header', 'cookie'] as const;

function comparePresence({ rule, subject, flow, was, is, parent }: ParameterPair, today: string): Difference[] {
  const change = presenceChange(presenceOf(was), presenceOf(is), flow);
  if (!change) return [];
  if (is)
    return [
      { rule, level: change.level, what: `${subject} ${change.words}`, node: was ? markAt(is, 'required') : is.at },
    ];
  const { level, words } = removal(was ? [was.node] : [], today, change.level);
  return [{ rule, level, what: `${subject} ${change.words}${words}`, node: parent }];
}

/** A required property of an optional object must be there whenever one of the others is. */
function compareTogetherness(parameter: ParameterPair): Difference[] {
  const { rule, subject, is, parent } = parameter;
  const [source, target] = sourceAndTarget(parameter);
  if (!target?.isNeededWithOthers || target.required || source?.required || source?.isNeededWithOthers) return [];
  const need = target === is ? 'is now' : 'is no longer';
  const what = `${subject} ${need} required whenever another property of ${quote(target.memberOf?.name ?? '')} is sent`;
  return [{ rule, level: 'error', what, node: is?.node ?? parent }];
}

function compareFlags({ rule, subject, flow, was, is }: KeptParameter): Difference[] {
  const level = flow === 'sends' ? 'warning' : 'compatible';
  const differences: Difference[] = (['allowEmptyValue', 'allowReserved'] as const)
    .filter((flag) => was[flag] && !is[flag])
    .map((flag) => ({ rule, level, what: `${subject} no longer has '${flag}'`, node: markAt(is, flag) }));
  if (is.deprecated && !was.deprecated)
    differences.push({ rule, level: 'compatible', what: `${subject} was deprecated`, node: markAt(is, 'deprecated') });
  return differences;
}

/** A list of one item is written as that item alone. This is the item's schema, if the target takes such a list. */
function soleItemOf(source: Parameter, target: Parameter): MergedSchema | undefined {
  const isStyled = (source.mediaType ?? target.mediaType) === undefined && target.style !== 'deepObject';
  const [list, other] = isStyled && !isComposite(source.schema) ? alternativesButNull(target.schema) : [];
  if (list?.types.join() !== 'array' || other || list.values) return undefined;
  const takesOne = CONSTRAINTS.filter(({ type }) => type === 'array').every((constraint) =>
    constraint.read(list).every(({ limit }) => constraint.admits(limit, [''])),
  );
  return takesOne ? mergeSchemas(list.spec, itemsOf(list).schemasAt(0), list.at) : undefined;
}

/** Whether the defaults differ only in that one is a list of the other. */
function hasSameDefault({ was, is }: KeptParameter): boolean {
  const [old, now] = [was, is].map(({ schema }) =>
    keyword(schema, 'default')
      .flatMap((node) => (isList(node.value) ? children(node) : node))
      .map(canonicalOf)
      .join(),
  );
  return old === now;
}

/** Whether the source lists its values, and the target takes each as text: `'1'` for `1`, or `true` for `'true'`. */
function takesSameTexts(source: MergedSchema, target: MergedSchema): boolean {
  const texts = (schema: MergedSchema): string[] =>
    [...(schema.values?.values() ?? [])].map(({ value }) => String(value));
  const isPlain = (schema: MergedSchema): boolean => schema.unions.length === 0 && !isComposite(schema);
  const takes = (text: string): boolean =>
    texts(target).includes(text) || admits(target, { ...target.at, value: text });
  const isRetyped = wireTypes(source).join() !== wireTypes(target).join();
  return isRetyped && source.values !== undefined && isPlain(source) && isPlain(target) && texts(source).every(takes);
}

function compareSchemas(parameter: KeptParameter, schemas: SchemaComparer): Difference[] {
  const { flow, is, place, rule, subject } = parameter;
  const [source, target] = sourceAndTarget(parameter);
  const item = soleItemOf(source, target);
  const taken = item ?? target.schema;
  const isText = (source.mediaType ?? target.mediaType) === undefined;
  const location = LOCATIONS.find((one) => one === source.location);
  const differences = schemas.differences(...sourceAndTarget({ was: source.schema, is: taken, flow }), {
    flow,
    isText,
    place: location && { ...place, in: location, name: source.name },
    example: () => exampleValuesIn(source.schema.spec, source.node)[0]?.value,
  });
  // A number is text too, so a parameter that now takes any text still takes it.
  const isStillText = wireTypes(taken).includes('string') && !taken.values && !isComposite(source.schema);
  const isAlikeAsText = isText && takesSameTexts(source.schema, taken);
  const onWire = differences.flatMap((difference): Difference[] => {
    if (difference.keyword === 'default') return item && hasSameDefault(parameter) ? [] : [difference];
    if (isAlikeAsText && isHarm(difference) && !difference.unknown) return [{ ...difference, level: 'compatible' }];
    return [isStillText && difference.keyword === 'type' ? atMostWarning(difference) : difference];
  });
  const what = `${subject} is ${flow === 'sends' ? 'now' : 'no longer'} a list`;
  return item ? [{ rule, level: 'compatible', what, node: is.node }, ...onWire] : onWire;
}

export function compareParameter(parameter: ParameterPair, schemas: SchemaComparer): Difference[] {
  const { rule, subject, was, is } = parameter;
  const presence = [...comparePresence(parameter, schemas.today), ...compareTogetherness(parameter)];
  if (!was || !is || (!was.memberOf && !is.memberOf && schemas.same(was.node, is.node))) return presence;
  const kept = { ...parameter, was, is };
  return [
    ...presence,
    ...compareStyles(rule, subject, was, is),
    ...compareFlags(kept),
    ...compareSchemas(kept, schemas),
  ];
}
