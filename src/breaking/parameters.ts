import { quote } from '../base/phrase.js';
import type { ParameterList } from '../model/parameter-lists.js';
import { type Parameter, defaultStyle, isComposite, isReservedHeader, requestParameters } from '../model/parameters.js';
import { type Node, child } from '../source/node.js';
import { type Difference, type Flow, atMostWarning, presenceChange, presenceOf } from './difference.js';
import { removal } from './lifecycle.js';
import type { OperationPair } from './operation-pair.js';
import type { SchemaComparer } from './schemas.js';
import { unsharedUnknowns } from './unknown.js';

/** A parameter or a response header in both revisions, of which at least one has it. */
interface ParameterPair {
  readonly rule: 'breaking-parameter' | 'breaking-response';
  /** What messages call it. */
  readonly subject: string;
  readonly flow: Flow;
  readonly was: Parameter | undefined;
  readonly is: Parameter | undefined;
  /** Where its removal is marked. */
  readonly parent: Node;
}

type KeptParameter = ParameterPair & { readonly was: Parameter; readonly is: Parameter };

/** The first of the keys that the parameter has, or else the parameter. */
function markAt({ node }: Parameter, ...keys: string[]): Node {
  return keys.map((key) => child(node, key)).find(({ value }) => value !== undefined) ?? node;
}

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

/** What shows of a style on the wire. For a single value most styles come to the same, and so does `explode` for some. */
function visibleStyle(
  { style, explode, mediaType, location, schema }: Parameter,
  composite: boolean,
): [style: string, exploded: boolean] {
  if (mediaType !== undefined) return [mediaType, false];
  if (!composite) return [style === 'matrix' || style === 'label' ? style : defaultStyle(location), false];
  return [style, explode && style !== 'deepObject' && (style !== 'simple' || schema.types.includes('object'))];
}

function compareStyles({ rule, subject, was, is }: KeptParameter): Difference[] {
  const composite = isComposite(was) && isComposite(is);
  const [old, now] = [visibleStyle(was, composite), visibleStyle(is, composite)];
  const words = ([style, exploded]: typeof old): string => quote(exploded ? `${style}, exploded` : style);
  if (words(old) === words(now)) return [];
  const node =
    old[0] === now[0] ? markAt(is, 'explode', 'collectionFormat') : markAt(is, 'style', 'collectionFormat', 'content');
  return [{ rule, level: 'error', what: `the style of ${subject} changed from ${words(old)} to ${words(now)}`, node }];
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

/** On the wire a number is text too, so a parameter that now takes any text still takes it. */
function compareSchemas({ flow, was, is }: KeptParameter, schemas: SchemaComparer): Difference[] {
  const [source, target] = flow === 'sends' ? [was, is] : [is, was];
  const isStillText = target.schema.types.includes('string') && !target.schema.values && !isComposite(source);
  return schemas
    .differences(was.schema, is.schema, flow)
    .map((difference) => (isStillText && difference.retyped ? atMostWarning(difference) : difference));
}

export function compareParameter(parameter: ParameterPair, schemas: SchemaComparer): Difference[] {
  const { was, is } = parameter;
  const presence = comparePresence(parameter, schemas.today);
  if (!was || !is || schemas.same(was.node, is.node)) return presence;
  const kept = { ...parameter, was, is };
  return [...presence, ...compareStyles(kept), ...compareFlags(kept), ...compareSchemas(kept, schemas)];
}

/** The list in the new revision that a parameter has left: that of the path item, or that of the operation. */
function listThatLost({ was, is }: OperationPair, { at }: Parameter): Node {
  if (at.parent?.value === was.route.fields.get('parameters')?.value)
    return is.route.fields.get('parameters') ?? is.route.at;
  return is.node.value.parameters === undefined ? is.node : child(is.node, 'parameters');
}

/** The parameters that count. If one revision ignores a header, neither is compared on it. */
function comparedParameters(
  { before, after }: OperationPair,
  parameters: Map<string, Parameter>,
): Map<string, Parameter> {
  if (before.version === '2.0' && after.version === '2.0') return parameters;
  return new Map([...parameters].filter(([, parameter]) => !isReservedHeader(parameter)));
}

export function compareParameters(pair: OperationPair, oldList: ParameterList, newList: ParameterList): void {
  const { flow, note, schemas } = pair;
  const olds = comparedParameters(pair, requestParameters(pair.before, pair.was, oldList));
  const news = comparedParameters(pair, requestParameters(pair.after, pair.is, newList));
  const compare = (
    { location, name }: Parameter,
    was: Parameter | undefined,
    is: Parameter | undefined,
    parent: Node,
  ): Difference[] =>
    compareParameter(
      { rule: 'breaking-parameter', subject: `the ${location} parameter ${quote(name)}`, flow, was, is, parent },
      schemas,
    );
  // A parameter that seems to have come or gone may only have moved out of, or into, an entry that cannot be read.
  const unshared = unsharedUnknowns(pair, oldList.unknown, newList.unknown);
  const added = new Set(
    [...news].filter(([key, { location }]) => !olds.has(key) && location !== 'path').map(([, is]) => is),
  );

  for (const [key, was] of olds) {
    const is = news.get(key);
    const moved = is ? undefined : [...added].find(({ name }) => name.toLowerCase() === was.name.toLowerCase());
    if (moved) {
      added.delete(moved);
      const what = `the parameter ${quote(was.name)} moved from '${was.location}' to '${moved.location}'`;
      note({ rule: 'breaking-parameter', level: 'error', what, node: child(moved.node, 'in') });
    } else if (is || (!unshared.new && was.location !== 'path'))
      compare(is ?? was, was, is, listThatLost(pair, was)).forEach(note);
  }
  for (const is of added)
    for (const difference of compare(is, undefined, is, pair.is.node))
      note(unshared.old ? atMostWarning(difference) : difference);
}
