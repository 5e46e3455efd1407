import { quote } from '../base/phrase.js';
import { type Operation, type ParameterList, parameterKey, templateNames } from '../model/operations.js';
import type { Spec } from '../openapi/spec.js';
import { type Node, child } from '../source/node.js';
import { asText } from '../source/value.js';
import { type Flow, type Presence, presenceChange } from './difference.js';
import { removal } from './lifecycle.js';
import { type Field, fieldOf, serialisationOf } from './message.js';
import { unknownDifference } from './unknown.js';
import type { Versions } from './versions.js';

/** OpenAPI 3 ignores these as parameters, since other fields describe them. */
const IGNORED_HEADERS = /^header (accept|content-type|authorization)$/;

const presenceOf = (field: Field | undefined): Presence =>
  !field ? 'absent' : field.node.value.required === true || field.location === 'path' ? 'required' : 'optional';

export function compareField(
  versions: Versions,
  rule: string,
  was: Field | undefined,
  is: Field | undefined,
  flow: Flow,
  parent: Node,
): void {
  const { note, schemas } = versions;
  const field = is ?? was;
  if (!field) return;
  const subject =
    rule === 'breaking-parameter'
      ? `the ${field.location} parameter ${quote(field.name)}`
      : `the response header ${quote(field.name)}`;
  const change = presenceChange(presenceOf(was), presenceOf(is), flow);
  if (change && was && !is) {
    const { level, words } = removal([was.node], schemas.today, change.level);
    note({ rule, level, what: `${subject} ${change.words}${words}`, node: parent });
  } else if (change && is) {
    const node = !was ? is.at : is.node.value.required === undefined ? is.node : child(is.node, 'required');
    note({ rule, level: change.level, what: `${subject} ${change.words}`, node });
  }
  if (!was || !is || schemas.same(was.node, is.node)) return;

  const at = (...keys: string[]): Node =>
    keys.map((key) => child(is.node, key)).find(({ value }) => value !== undefined) ?? is.node;
  const isComposite = ({ schema }: Field): boolean => schema.types.includes('array') || schema.types.includes('object');
  const composite = isComposite(was) && isComposite(is);
  const [from, to] = [serialisationOf(was, composite), serialisationOf(is, composite)];
  if (from !== to) {
    const node =
      from.split(',')[0] === to.split(',')[0]
        ? at('explode', 'collectionFormat')
        : at('style', 'collectionFormat', 'content');
    note({ rule, level: 'error', what: `the style of ${subject} changed from ${quote(from)} to ${quote(to)}`, node });
  }
  for (const flag of ['allowEmptyValue', 'allowReserved']) {
    if (was.node.value[flag] !== true || is.node.value[flag] === true) continue;
    note({
      rule,
      level: flow === 'sends' ? 'warning' : 'compatible',
      what: `${subject} no longer has '${flag}'`,
      node: at(flag),
    });
  }
  if (is.node.value.deprecated === true && was.node.value.deprecated !== true)
    note({ rule, level: 'compatible', what: `${subject} was deprecated`, node: at('deprecated') });

  // On the wire a number is text too, so a field that now takes any text still takes it.
  const [source, target] = flow === 'sends' ? [was, is] : [is, was];
  const stillText = target.schema.types.includes('string') && !target.schema.values && !isComposite(source);
  for (const difference of schemas.differences(was.schema, is.schema, flow)) {
    note(
      stillText && difference.level === 'error' && difference.retyped
        ? { ...difference, level: 'warning' }
        : difference,
    );
  }
}

function parameterFields(
  spec: Spec,
  operation: Operation,
  { list }: ParameterList,
  anyOpenApi3: boolean,
): Map<string, Field> {
  const templates = templateNames(operation.route.name);
  const fields = new Map<string, Field>();
  for (const { node, at } of list) {
    const [name, location] = [asText(node.value.name), asText(node.value.in)];
    // A path parameter is known by its place in the path: its name is never sent.
    const key = location === 'path' ? `path ${templates.indexOf(name)}` : parameterKey(node);
    if (
      location === 'body' ||
      location === 'formData' ||
      key === 'path -1' ||
      (anyOpenApi3 && IGNORED_HEADERS.test(key))
    )
      continue;
    fields.set(key, fieldOf(spec, node, at, name, location));
  }
  return fields;
}

export function compareParameters(versions: Versions, old: ParameterList, now: ParameterList): void {
  const { before, after, was, is, flow, note } = versions;
  // A parameter that seems to have come or gone may only have moved out of, or into, an entry that cannot be read.
  const mayHoldOld = unknownDifference(versions, old.unknown, now.unknown, is.node)?.unknown?.side === 'new';
  const mayHaveHeldNew =
    unknownDifference({ before: after, after: before }, now.unknown, old.unknown, is.node)?.unknown?.side === 'new';
  const anyOpenApi3 = before.version !== '2.0' || after.version !== '2.0';
  const [olds, news] = [parameterFields(before, was, old, anyOpenApi3), parameterFields(after, is, now, anyOpenApi3)];
  const added = new Set(
    [...news].flatMap(([key, field]) => (olds.has(key) || field.location === 'path' ? [] : [field])),
  );
  const own = child(is.node, 'parameters');
  for (const [key, field] of olds) {
    const counterpart = news.get(key);
    const moved = counterpart
      ? undefined
      : [...added].find(({ name }) => name.toLowerCase() === field.name.toLowerCase());
    if (moved) {
      added.delete(moved);
      const what = `the parameter ${quote(field.name)} moved from '${field.location}' to '${moved.location}'`;
      note({ rule: 'breaking-parameter', level: 'error', what, node: child(moved.node, 'in') });
    } else if (counterpart || (!mayHoldOld && field.location !== 'path')) {
      const shared = field.at.parent?.value === was.route.fields.get('parameters')?.value;
      const parent = shared
        ? (is.route.fields.get('parameters') ?? is.route.at)
        : own.value === undefined
          ? is.node
          : own;
      compareField(versions, 'breaking-parameter', field, counterpart, flow, parent);
    }
  }
  for (const field of mayHaveHeldNew ? [] : added)
    compareField(versions, 'breaking-parameter', undefined, field, flow, is.node);
}
