import { perObject } from '../base/collections.js';
import { nearMiss } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import { conjunction, hasFlag } from '../schema/conjunction.js';
import {
  type MergedSchema,
  type Property,
  fallbackFor,
  isClosed,
  keyword,
  patternsFor,
  propertiesIn,
  schemaName,
} from '../schema/merged.js';
import { objectScope } from '../schema/object-scope.js';
import { type Node, child, holdsObject } from '../source/node.js';
import { isObject } from '../source/value.js';
import { type Presence, presenceChange } from './difference.js';
import { removal } from './lifecycle.js';
import { type Comparer, type Pair, include, record } from './pair.js';

/**
 * The names that are required and never defined. No client can be sure to have kept to such a contract, so mending
 * the fault is at most a warning.
 */
const undefinedNames = perObject((flat: MergedSchema): ReadonlySet<string> => {
  const names = new Set<string>();
  for (const [name, { schemas, required }] of propertiesIn(flat)) {
    const owner = required?.parent?.parent;
    if (schemas.length > 0 || !holdsObject(owner)) continue;
    const scope = objectScope(flat.spec, owner);
    if (scope.closed && !scope.defines(name)) names.add(name);
  }
  return names;
});

/** Whether `name` is what an undefined name that is now gone was meant to be. */
function corrects({ a, b }: Pair, name: string): boolean {
  return [...undefinedNames(a)].some((wrong) => !propertiesIn(b).has(wrong) && nearMiss(wrong, [name]));
}

export function compareProperty(comparer: Comparer, pair: Pair, name: string): void {
  const { a, b, flow, hides } = pair;
  const [was, is] = [propertiesIn(a).get(name), propertiesIn(b).get(name)];
  const schemas = (flat: MergedSchema, property: Property | undefined): Node[] =>
    property?.schemas[0] ? [...property.schemas, ...patternsFor(flat, name)] : fallbackFor(flat, name);
  const [before, after] = [schemas(a, was), schemas(b, is)];
  const inner = was && is && comparer.pairOfNodes(pair, before, after);
  if (was && is && !inner && !was.required === !is.required) return;

  const isHidden = (flat: MergedSchema, property: Property | undefined): boolean =>
    !!property?.schemas.some((schema) => hasFlag(flat.spec, schema, hides));
  const presence = (flat: MergedSchema, property: Property | undefined): Presence =>
    !property || isHidden(flat, property) ? 'absent' : property.required ? 'required' : 'optional';
  const [from, to] = [presence(a, was), presence(b, is)];
  const change = presenceChange(from, to, flow);
  const defined = is?.schemas[0] ?? was?.schemas[0];
  const subject = `the property ${quote(name)} of ${schemaName(defined?.parent?.parent && is?.schemas[0] && !b.form ? { at: defined.parent.parent } : b)}`;
  const holder = (name: string): Node | undefined => {
    // Of several `allOf` members, the one in the place of the member that had it.
    const index = a.parts.findIndex((part) => part === (name === 'required' ? was?.required : defined)?.parent?.parent);
    const candidates = keyword(b, name);
    return candidates.find(({ parent }) => parent === b.parts[index]) ?? candidates[0];
  };

  if (undefinedNames(a).has(name) && (!is || is.schemas[0])) {
    const breaks =
      flow === 'sends' ? to !== 'absent' && comparer.harms(inner) : to !== 'required' || comparer.harms(inner);
    const now = !is ? 'is no longer required' : is.required ? 'is now defined' : 'is now defined as optional';
    record(
      pair,
      breaks ? 'warning' : 'compatible',
      `${subject} was required without a definition, and ${now}`,
      is?.schemas[0] ?? holder('required') ?? b.at,
    );
  } else if (from !== 'absent' && to !== 'absent') {
    // A name that is still required, but no longer defined, has lost its schema.
    if (was?.schemas[0] && !is?.schemas[0] && after.length === 0)
      record(pair, 'warning', `${subject} is no longer defined`, holder('properties') ?? b.at);
    else include(pair, inner);
    if (change)
      record(
        pair,
        change.level === 'error' && to === 'required' && corrects(pair, name) ? 'warning' : change.level,
        `${subject} ${change.words}`,
        is?.required ?? holder('required') ?? is?.schemas[0] ?? b.at,
      );
  } else if (change && !is && !defined) {
    const level = flow === 'sends' ? 'compatible' : 'error';
    record(pair, level, `${subject} is no longer required`, holder('required') ?? b.at);
  } else if (change && to === 'absent') {
    const refused = flow === 'sends' && !is && isClosed(after);
    const { level, words } = removal(
      conjunction(a.spec, was?.schemas ?? []).parts,
      comparer.today,
      refused ? 'error' : change.level,
    );
    const flag =
      is?.schemas.map((schema) => child(schema, hides)).find(({ value }) => value === true) ?? is?.schemas[0];
    record(
      pair,
      level,
      `${subject} ${is ? `became ${hides}` : change.words}${words}`,
      flag ?? holder('properties') ?? b.at,
    );
  } else if (change) {
    // A client keeps to the properties that the contract names, unless the contract describes the others too.
    const surprises = flow === 'receives' && !was && isClosed(before);
    if (
      !was &&
      before.length > 0 &&
      !isClosed(before) &&
      before.some(({ value }) => isObject(value) && Object.keys(value).length > 0)
    ) {
      include(pair, comparer.pairOfNodes(pair, before, after));
    }
    const words = was ? `is no longer ${hides}${to === 'required' ? ', and is required' : ''}` : change.words;
    record(
      pair,
      surprises ? 'warning' : change.level,
      `${subject} ${words}${surprises ? ', although the object was closed' : ''}`,
      is?.schemas[0] ?? is?.required ?? b.at,
    );
  }
}
