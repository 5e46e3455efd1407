import { memoize } from '../../base/collections.js';
import { nearMiss } from '../../base/near-miss.js';
import { conjunction, hasFlag } from '../../schema/conjunction.js';
import { type Property, fallbackFor, isClosed, patternsFor, propertiesIn } from '../../schema/keywords/properties.js';
import { type MergedSchema, mergeSchemas } from '../../schema/merged.js';
import { objectScope } from '../../schema/object-scope.js';
import { type Node, child, holdsObject } from '../../source/node.js';
import { isObject } from '../../source/value.js';
import { announcedSunset, presenceOf } from '../difference.js';
import type { Presence, SchemaEdit } from '../edits/kinds.js';
import { type Traits, evidentRenames, propertyTraits } from '../renames.js';
import { successorOf } from './anchors.js';
import type { WitnessGoal } from './marked-edit.js';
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

/** Whether the property is on the wire in each revision, and is required. */
type Presences = Readonly<Record<'before' | 'after', Presence>>;

/**
 * The names that are required and never defined. No client can be sure to have kept to such a contract, so repairing
 * the fault is at most a warning.
 */
const undefinedNames = memoize((schema: MergedSchema): ReadonlySet<string> => {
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

function note({ pair, was, is }: PropertyPair, edit: SchemaEdit, node: Node | undefined, goal?: WitnessGoal): void {
  record(pair, { edit, node, old: is.definition ? was.property?.required : was.definition, goal });
}

/** The name was required without a definition, and is now defined or no longer required. */
function compareRepaired(property: PropertyPair, inner: InnerPair | undefined): void {
  const { comparer, pair, name, is } = property;
  const presence = presenceOnWire(is, pair);
  const mayBreak =
    pair.flow === 'sends'
      ? presence !== 'absent' && comparer.harms(inner)
      : presence !== 'required' || comparer.harms(inner);
  const edit: SchemaEdit = { kind: 'property-repaired', name, after: presenceOf(is.property), mayBreak };
  note(property, edit, is.definition ?? listThatLostIt(property, 'required'));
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
function compareKept(property: PropertyPair, inner: InnerPair | undefined, presences: Presences): void {
  const { pair, name, was, is } = property;
  if (was.definition && !is.definition && is.schemas.length === 0)
    note(property, { kind: 'property-undefined', name }, listThatLostIt(property, 'properties'));
  else include(pair, inner);
  if (presences.before === presences.after) return;
  const isCorrection = is.property?.required !== undefined && correctsMisspelling(property);
  const node = is.property?.required ?? listThatLostIt(property, 'required');
  note(property, { kind: 'property', name, ...presences, isCorrection }, node, { lacks: name });
}

/** The property was removed, or has become `readOnly` or `writeOnly`. */
function compareGone(property: PropertyPair, presences: Presences): void {
  const { comparer, pair, name, was, is } = property;
  if (!is.property && !was.definition)
    return note(property, { kind: 'property-unrequired', name }, listThatLostIt(property, 'required'), { lacks: name });
  const sunset = announcedSunset(conjunction(was.object.spec, was.property?.schemas ?? []).parts, comparer.today);
  const edit: SchemaEdit = is.property
    ? { kind: 'property-hidden', name, ...presences, sunset, keyword: pair.hides }
    : { kind: 'property', name, ...presences, sunset, isClosed: isClosed(is.schemas) };
  const flag = is.property?.schemas.map((schema) => child(schema, pair.hides)).find(({ value }) => value === true);
  note(property, edit, flag ?? is.definition ?? listThatLostIt(property, 'properties'), goalFor(property));
}

/** The property is new. Clients did not use its name before, unless the old `additionalProperties` described it. */
function compareAdded(property: PropertyPair, presences: Presences): void {
  const { pair, name, was, is } = property;
  const wasClosed = isClosed(was.schemas);
  const wasDescribed = was.schemas.some(({ value }) => isObject(value) && Object.keys(value).length > 0);
  if (wasDescribed && !wasClosed) include(pair, innerPair(property));
  // Only a client that receives the object can have relied on its being closed.
  const isUnexpected = wasClosed && pair.flow === 'receives';
  const edit: SchemaEdit = { kind: 'property', name, ...presences, isClosed: isUnexpected };
  note(property, edit, is.definition ?? is.property?.required, isUnexpected ? { has: name } : { lacks: name });
}

/** The property was `readOnly` or `writeOnly`, and is now on the wire. */
function compareRevealed(property: PropertyPair, presences: Presences): void {
  const { pair, name, is } = property;
  const edit: SchemaEdit = { kind: 'property-revealed', name, ...presences, keyword: pair.hides };
  note(property, edit, is.definition ?? is.property?.required, { lacks: name });
}

export function compareProperty(comparer: Comparer, pair: SchemaPair, name: string): void {
  const [was, is] = [sideOf(pair.was, name), sideOf(pair.is, name)];
  const isInBoth = was.property !== undefined && is.property !== undefined;
  const property = { comparer, pair, name, was, is };
  const inner = isInBoth ? innerPair(property) : undefined;
  if (isInBoth && !inner && presenceOf(was.property) === presenceOf(is.property)) return;

  const isRepaired = undefinedNames(pair.was).has(name) && (!is.property || is.definition);
  if (isRepaired || cameToLight(property)) return compareRepaired(property, inner);
  const presences = { before: presenceOnWire(was, pair), after: presenceOnWire(is, pair) };
  if (presences.before !== 'absent' && presences.after !== 'absent') return compareKept(property, inner, presences);
  if (presences.before === presences.after) return;
  if (presences.after === 'absent') compareGone(property, presences);
  else if (was.property) compareRevealed(property, presences);
  else compareAdded(property, presences);
}

/** A property that only one revision defines. */
interface LoneProperty {
  readonly name: string;
  readonly side: PropertySide;
}

/** The properties of an object that are on the wire, and whose names mean nothing to the other revision's. */
function propertiesOnlyIn(object: MergedSchema, other: MergedSchema, pair: SchemaPair): LoneProperty[] {
  const isDescribedByOther = (name: string): boolean =>
    propertiesIn(other).has(name) ||
    fallbackFor(other, name).some(({ value }) => isObject(value) && Object.keys(value).length > 0);
  return [...propertiesIn(object).keys()]
    .filter((name) => !isDescribedByOther(name))
    .map((name) => ({ name, side: sideOf(object, name) }))
    .filter(({ side }) => side.definition && presenceOnWire(side, pair) !== 'absent');
}

function recordRename(pair: SchemaPair, was: LoneProperty, is: LoneProperty): void {
  const [before, after] = [presenceOf(was.side.property), presenceOf(is.side.property)];
  const isRefused = isClosed(fallbackFor(pair.is, was.name));
  const isParameter = pair.was.form !== undefined;
  const edit: SchemaEdit = {
    kind: 'property-renamed',
    name: was.name,
    newName: is.name,
    before,
    after,
    isClosed: isRefused,
    isParameter,
  };
  const goalOfRequest = after === 'required' ? { lacks: is.name } : { has: was.name };
  const goal = pair.flow === 'sends' ? goalOfRequest : { lacks: was.name };
  record(pair, { edit, node: is.side.definition, old: was.side.definition, goal });
}

/** Records the properties that are evidently renamed, and gives both names of each. One that was deprecated is removed. */
export function compareRenamedProperties(pair: SchemaPair): Set<string> {
  const isDeprecated = ({ side }: LoneProperty): boolean =>
    side.schemas.some((schema) => hasFlag(side.object.spec, schema, 'deprecated'));
  const gone = propertiesOnlyIn(pair.was, pair.is, pair).filter((one) => !isDeprecated(one));
  const come = gone.length > 0 ? propertiesOnlyIn(pair.is, pair.was, pair) : [];
  const traitsOf = ({ name, side: { object, schemas } }: LoneProperty): Traits =>
    propertyTraits(name, mergeSchemas(object.spec, schemas, object.at));
  const renames = evidentRenames(gone, come, traitsOf);
  for (const [was, is] of renames) recordRename(pair, was, is);
  return new Set([...renames].flat().map(({ name }) => name));
}
