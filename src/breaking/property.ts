import { perObject } from '../base/collections.js';
import { nearMiss } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import { conjunction, hasFlag } from '../schema/conjunction.js';
import { type MergedSchema } from '../schema/merged.js';
import { objectScope } from '../schema/object-scope.js';
import { type Property, fallbackFor, isClosed, patternsFor, propertiesIn } from '../schema/properties.js';
import { type Node, child, holdsObject } from '../source/node.js';
import { isObject } from '../source/value.js';
import { successorOf } from './anchors.js';
import { type Level, type Presence, presenceChange, presenceOf } from './difference.js';
import type { WitnessGoal } from './effect.js';
import { removal } from './lifecycle.js';
import { type Comparer, type InnerPair, type SchemaPair, include, record } from './schema-pair.js';

/** What one revision's object says about one property name. */
interface PropertySide {
  readonly object: MergedSchema;
  /** Undefined if the object neither defines nor requires the name. */
  readonly property: Property | undefined;
  /** Its entry under `properties`. */
  readonly definition: Node | undefined;
  /** The schemas that a value under the name must fit, be it defined or not. */
  readonly schemas: readonly Node[];
}

/** One property name in both revisions of an object. */
interface PropertyPair {
  readonly comparer: Comparer;
  readonly pair: SchemaPair;
  readonly name: string;
  readonly was: PropertySide;
  readonly is: PropertySide;
}

type PresenceChange = NonNullable<ReturnType<typeof presenceChange>>;

/**
 * The names that are required and never defined. No client can be sure to have kept to such a contract, so repairing
 * the fault is at most a warning.
 */
const undefinedNames = perObject((schema: MergedSchema): ReadonlySet<string> => {
  const names = new Set<string>();
  for (const [name, { schemas, required }] of propertiesIn(schema)) {
    const owner = required?.parent?.parent;
    if (schemas.length > 0 || !holdsObject(owner)) continue;
    const scope = objectScope(schema.spec, owner);
    if (scope.closed && !scope.defines(name)) names.add(name);
  }
  return names;
});

function sideOf(object: MergedSchema, name: string): PropertySide {
  const property = propertiesIn(object).get(name);
  const definition = property?.schemas[0];
  const schemas =
    property && definition ? [...property.schemas, ...patternsFor(object, name)] : fallbackFor(object, name);
  return { object, property, definition, schemas };
}

/** A property that is `readOnly` is absent from what a client sends, and one that is `writeOnly` from what it receives. */
function presenceOnWire({ object, property }: PropertySide, { hides }: SchemaPair): Presence {
  return property?.schemas.some((schema) => hasFlag(object.spec, schema, hides)) ? 'absent' : presenceOf(property);
}

function innerPair({ comparer, pair, name, was, is }: PropertyPair): InnerPair | undefined {
  return comparer.pairOfNodes(pair, { to: 'property', name }, was.schemas, is.schemas);
}

/** The new `required` or `properties` that the name has left, or the schema that has dropped the whole keyword. */
function listThatLostIt({ pair, was }: PropertyPair, key: 'required' | 'properties'): Node {
  const holder = successorOf(pair, key === 'required' ? was.property?.required : was.definition);
  const list = child(holder, key);
  return list.value === undefined ? holder : list;
}

/** A client still sends a property that is gone, and no longer receives it. */
function goalFor({ pair, name }: PropertyPair): WitnessGoal {
  return pair.flow === 'sends' ? { has: name } : { lacks: name };
}

function note(
  { pair, name, was, is }: PropertyPair,
  level: Level,
  words: string,
  node: Node | undefined,
  goal?: WitnessGoal,
  isGrowth = false,
): void {
  record(pair, level, {
    words: (subject) => `the property ${quote(name)} of ${subject} ${words}`,
    node,
    old: is.definition ? was.property?.required : was.definition,
    goal,
    isGrowth,
  });
}

/** The name was required without a definition, and is now defined or no longer required. */
function compareRepaired(property: PropertyPair, inner: InnerPair | undefined): void {
  const { comparer, pair, is } = property;
  const presence = presenceOnWire(is, pair);
  const mayBreak =
    pair.flow === 'sends'
      ? presence !== 'absent' && comparer.harms(inner)
      : presence !== 'required' || comparer.harms(inner);
  const definedAs = is.property?.required ? 'is now defined' : 'is now defined as optional';
  const words = `was required without a definition, and ${is.property ? definedAs : 'is no longer required'}`;
  note(property, mayBreak ? 'warning' : 'compatible', words, is.definition ?? listThatLostIt(property, 'required'));
}

/** Whether a required name has a definition now, where the old object had a part that could not be read. */
function cameToLight({ was, is }: PropertyPair): boolean {
  const isNewlyDefined = was.property !== undefined && !was.definition && is.definition !== undefined;
  return isNewlyDefined && was.object.unknown.length > is.object.unknown.length;
}

/** Whether the name is what an undefined name that is now gone was meant to be. */
function correctsMisspelling({ name, was, is }: PropertyPair): boolean {
  return [...undefinedNames(was.object)].some(
    (wrong) => !propertiesIn(is.object).has(wrong) && nearMiss(wrong, [name]),
  );
}

/** The property is on the wire in both revisions. */
function compareKept(property: PropertyPair, inner: InnerPair | undefined, change: PresenceChange | undefined): void {
  const { pair, was, is } = property;
  if (was.definition && !is.definition && is.schemas.length === 0)
    note(property, 'warning', 'is no longer defined', listThatLostIt(property, 'properties'));
  else include(pair, inner);
  if (!change) return;
  const isCorrection = change.level === 'error' && is.property?.required !== undefined && correctsMisspelling(property);
  const node = is.property?.required ?? listThatLostIt(property, 'required') ?? is.definition;
  note(property, isCorrection ? 'warning' : change.level, change.words, node, { lacks: property.name });
}

/** The property was removed, or has become `readOnly` or `writeOnly`. */
function compareGone(property: PropertyPair, change: PresenceChange): void {
  const { comparer, pair, name, was, is } = property;
  if (!is.property && !was.definition)
    return note(
      property,
      pair.flow === 'sends' ? 'compatible' : 'error',
      'is no longer required',
      listThatLostIt(property, 'required'),
      { lacks: name },
    );
  const isRefused = pair.flow === 'sends' && !is.property && isClosed(is.schemas);
  const { parts } = conjunction(was.object.spec, was.property?.schemas ?? []);
  const { level, words } = removal(parts, comparer.today, isRefused ? 'error' : change.level);
  const flag = is.property?.schemas.map((schema) => child(schema, pair.hides)).find(({ value }) => value === true);
  const node = flag ?? is.definition ?? listThatLostIt(property, 'properties');
  note(property, level, `${is.property ? `became ${pair.hides}` : change.words}${words}`, node, goalFor(property));
}

/** The property is new. Clients did not use its name before, unless the old `additionalProperties` described it. */
function compareAdded(property: PropertyPair, change: PresenceChange): void {
  const { pair, was, is } = property;
  const wasClosed = isClosed(was.schemas);
  const wasDescribed = was.schemas.some(({ value }) => isObject(value) && Object.keys(value).length > 0);
  if (wasDescribed && !wasClosed) include(pair, innerPair(property));
  const node = is.definition ?? is.property?.required;
  if (wasClosed && pair.flow === 'receives')
    note(property, 'warning', `${change.words}, although the object was closed`, node, { has: property.name }, true);
  else note(property, change.level, change.words, node, { lacks: property.name });
}

/** The property was `readOnly` or `writeOnly`, and is now on the wire. */
function compareRevealed(property: PropertyPair, change: PresenceChange): void {
  const { pair, is } = property;
  const words = `is no longer ${pair.hides}${is.property?.required ? ', and is required' : ''}`;
  note(property, change.level, words, is.definition ?? is.property?.required, { lacks: property.name });
}

export function compareProperty(comparer: Comparer, pair: SchemaPair, name: string): void {
  const [was, is] = [sideOf(pair.was, name), sideOf(pair.is, name)];
  const isInBoth = was.property !== undefined && is.property !== undefined;
  const property = { comparer, pair, name, was, is };
  const inner = isInBoth ? innerPair(property) : undefined;
  if (isInBoth && !inner && presenceOf(was.property) === presenceOf(is.property)) return;

  const isRepaired = undefinedNames(pair.was).has(name) && (!is.property || is.definition);
  if (isRepaired || cameToLight(property)) return compareRepaired(property, inner);
  const [oldPresence, newPresence] = [presenceOnWire(was, pair), presenceOnWire(is, pair)];
  const change = presenceChange(oldPresence, newPresence, pair.flow);
  if (oldPresence !== 'absent' && newPresence !== 'absent') return compareKept(property, inner, change);
  if (!change) return;
  if (newPresence === 'absent') compareGone(property, change);
  else if (was.property) compareRevealed(property, change);
  else compareAdded(property, change);
}
