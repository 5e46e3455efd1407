import { memoize, take } from '../../base/collections.js';
import { child, holdsObject } from '../../source/node.js';
import { type Fields, isObject, own, strings } from '../../source/value.js';
import { branchTaken } from '../alternatives.js';
import { hasFlag, propertiesOf } from '../conjunction.js';
import { discriminatorProperty, ownSelection, selectionsOf, subtypeSelections } from '../discriminators/selections.js';
import { propertiesIn } from '../keywords/properties.js';
import { type MergedSchema, keyword } from '../merged.js';
import { type Landmark, landmarksOf, landmarksUnder, numbersAt, sizesNear } from './landmarks.js';
import { stringsFor } from './pattern-strings.js';
import { type SampleSource, isSmall } from './source.js';

const MAX_PROPERTIES = 1000;
/** How many values are tried for each property. */
const MAX_VARIANTS = 24;

/** Stands for a property that an object must not have. */
export const ABSENT = Symbol('absent');

type Entries = Map<string, unknown>;

/** The value that each discriminator's property must have, for this schema to be the one that it selects. */
const tagsFor = memoize((schema: MergedSchema): ReadonlyMap<string, unknown> => {
  const { spec, chosen, parts } = schema;
  const inherited = parts.flatMap(({ value }) => subtypeSelections(spec).get(value) ?? []).slice(0, 1);
  const named = inherited.length > 0 ? inherited : parts.flatMap((part) => ownSelection(spec, part) ?? []);
  const tags: Entries = new Map(named.map(({ property, tag }) => [String(property), tag]));
  for (const union of chosen) {
    const holder = union.list.parent;
    if (!holdsObject(holder) || holder.value.discriminator === undefined) continue;
    const taken = spec.get(branchTaken(schema, union))?.value;
    const selections = [...selectionsOf(spec, holder).values()].filter((one) => one.schema.value === taken);
    const selection = selections.find(({ by }) => by !== 'alias');
    if (selection) tags.set(String(discriminatorProperty(spec, holder)), selection.tag);
  }
  return tags;
});

/** Makes objects for one schema that holds no choice. They are likely to fit, and the caller checks that. */
export class ObjectMaker {
  private readonly example: Fields | undefined;
  private readonly tags: ReadonlyMap<string, unknown>;

  constructor(
    private readonly source: SampleSource,
    private readonly schema: MergedSchema,
    example: unknown,
  ) {
    this.example = source.examplesFor(schema, example).find(isObject);
    this.tags = tagsFor(schema);
  }

  /** Objects that differ in their optional properties, and that all have `fixed`. */
  *around(fixed: ReadonlyMap<string, unknown> = new Map()): Generator<Fields> {
    const optional = this.names().filter((name) => !fixed.has(name));
    if (isSmall(this.example)) yield* this.make(fixed, Object.keys(this.example ?? {}));
    yield* this.make(fixed, []);
    for (const name of optional) yield* this.make(fixed, [name]);
    if (optional.length > 1) yield* this.make(fixed, optional);
  }

  /** Objects of each size that matters, and with each property at each of several values. */
  *varied(landmarks: readonly Landmark[]): Generator<Fields> {
    // Where a required property has no value, as in a schema that requires itself, no variant has one either.
    if (this.make(new Map(), []).length === 0) return;
    yield* this.around();
    for (const size of sizesNear(landmarks, 'minProperties', 'maxProperties', MAX_PROPERTIES))
      yield* this.make(new Map(), [], size);
    for (const name of this.names()) {
      const inner = landmarksUnder(landmarks, name);
      const values = this.source.samplesOf(this.source.schemaUnder(this.schema, name), this.exampleOf(name), inner);
      for (const value of take(values, MAX_VARIANTS)) yield* take(this.around(new Map([[name, value]])), 4);
    }
  }

  /** Names that the schema does not define, for `additionalProperties` or for one of the `patternProperties`. */
  *otherNames(pattern?: string): Generator<string> {
    const isFree = (name: string): boolean => !propertiesIn(this.schema).has(name);
    const limits = keyword(this.schema, 'propertyNames').map((node) => child(node, 'pattern').value);
    for (const one of strings([pattern, ...limits])) yield* [...take(stringsFor(one, []), 4)].filter(isFree);
    if (pattern !== undefined) return;
    yield* Object.keys(this.example ?? {})
      .filter(isFree)
      .slice(0, 1);
    for (let index = 1; index <= MAX_PROPERTIES; index++) {
      const name = index === 1 ? 'other' : `other${index}`;
      if (isFree(name)) yield name;
    }
  }

  /** The names that the schema speaks of, if only in a condition. A client that keeps to it sends no others. */
  private names(): string[] {
    const { spec } = this.schema;
    const conditional = keyword(this.schema, 'if').length + keyword(this.schema, 'dependentSchemas').length > 0;
    const inConditions = conditional
      ? propertiesOf(
          spec,
          landmarksOf(this.schema).map(({ part }) => part),
        ).keys()
      : [];
    const triggers = ['dependentRequired', 'dependentSchemas']
      .flatMap((name) => keyword(this.schema, name))
      .flatMap((map) => [...spec.members(map).keys()]);
    const names = new Set([...propertiesIn(this.schema).keys(), ...inConditions, ...triggers]);
    return [...names].filter((name) => !this.isHidden(name));
  }

  private isHidden(name: string): boolean {
    const flag = this.source.direction === 'request' ? 'readOnly' : 'writeOnly';
    const schemas = propertiesIn(this.schema).get(name)?.schemas ?? [];
    return schemas.some((node) => hasFlag(this.schema.spec, node, flag));
  }

  private exampleOf(name: string): unknown {
    return this.tags.get(name) ?? own(this.example, name);
  }

  /** Adds a property, and those that it needs beside it. Says whether a value was found for it. */
  private add(entries: Entries, name: string): boolean {
    if (entries.has(name) || this.isHidden(name)) return true;
    const value = this.source.sampleOf(this.source.schemaUnder(this.schema, name), this.exampleOf(name));
    if (value === undefined) return false;
    entries.set(name, value);
    this.addDependants(entries, name);
    return true;
  }

  private addDependants(entries: Entries, name: string): void {
    const lists = keyword(this.schema, 'dependentRequired').map(({ value }) => own(value, name));
    for (const other of lists.flatMap(strings)) this.add(entries, other);
  }

  /** One object with what is required and the `wanted` properties, or none if a required one has no value. */
  private make(fixed: ReadonlyMap<string, unknown>, wanted: readonly string[], size = 0): Fields[] {
    const entries = new Map(fixed);
    for (const [name, value] of fixed) if (value !== ABSENT) this.addDependants(entries, name);
    for (const [name, { required }] of propertiesIn(this.schema)) if (required && !this.add(entries, name)) return [];
    for (const name of [...this.tags.keys(), ...wanted]) this.add(entries, name);
    this.fill(entries, size);
    const order = new Set([...Object.keys(this.example ?? {}), ...propertiesIn(this.schema).keys(), ...entries.keys()]);
    const present = [...order].filter((name) => entries.has(name) && entries.get(name) !== ABSENT);
    return [Object.fromEntries(present.map((name) => [name, entries.get(name)]))];
  }

  /** Adds properties until the object has `size` of them, and as many as its schema asks for. */
  private fill(entries: Entries, size: number): void {
    const { spec, parts } = this.schema;
    const least = Math.max(
      size,
      ...numbersAt(
        parts.map((part) => ({ spec, part })),
        'minProperties',
      ),
    );
    if (least === 0) return;
    const absent = [...entries.values()].filter((value) => value === ABSENT).length;
    for (const name of [...this.names(), ...take(this.otherNames(), least + 4)])
      if (entries.size - absent < least) this.add(entries, name);
  }
}
