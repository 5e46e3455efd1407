import { memoize, getOrInsert } from '../../base/collections.js';
import type { Spec } from '../../openapi/spec.js';
import { type Node, child, holdsObject } from '../../source/node.js';
import { canonical } from '../../source/value.js';
import { alternativesOf } from '../alternatives.js';
import { idOf } from '../identity.js';
import { itemsOf } from '../keywords/items.js';
import { fallbackFor, patternsFor, propertiesIn } from '../keywords/properties.js';
import { hasType } from '../keywords/types.js';
import { type MergedSchema, isNullOnly, meantTypes, mergeSchemas } from '../merged.js';
import type { Direction, SchemaError } from '../validation/frame.js';
import { validateForCertain } from '../validation/validator.js';
import { type Landmark, landmarksOf, listedValues } from './landmarks.js';
import { ListMaker } from './lists.js';
import { numbersNear } from './numbers.js';
import { ObjectMaker } from './objects.js';
import { type SampleSource, examplesFor, isSmall, sizeOf } from './source.js';
import { stringsNear } from './strings.js';

/** How deep a sample may nest, and about how many characters it may have. */
const MAX_DEPTH = 32;
const MAX_SIZE = 100_000;

class OutOfSteps extends Error {}

const choicesIn = memoize((schema: MergedSchema): readonly MergedSchema[] =>
  (alternativesOf(schema) ?? []).toSorted((a, b) => Number(isNullOnly(a)) - Number(isNullOnly(b))),
);

/** The first value of each series, then the second of each, and so on. */
function* inTurns<T>(series: Iterable<T>[]): Generator<T> {
  const open = new Set(series.map((values) => values[Symbol.iterator]()));
  while (open.size > 0) {
    for (const values of open) {
      const next = values.next();
      if (next.done) open.delete(values);
      else yield next.value;
    }
  }
}

/** The errors of a Swagger 2.0 form that its fields' own schemas do not show. */
function missingFields({ form = [] }: MergedSchema, node: Node): SchemaError[] {
  if (!holdsObject(node)) return [{ node, keyword: 'type', predicate: () => 'must be a form' }];
  return form
    .filter(({ value }) => value.required === true && !Object.hasOwn(node.value, String(value.name)))
    .map(({ value }) => ({ node, keyword: 'required', name: String(value.name), predicate: () => 'lacks a field' }));
}

/**
 * Finds values that a schema accepts. It guesses values that are likely to fit, and keeps those that the validator
 * confirms. The work is counted in steps, so what it finds does not depend on the clock.
 */
export class Sampler implements SampleSource {
  private readonly merged = new Map<Spec, Map<string, MergedSchema>>();
  private readonly plainest = new Map<MergedSchema, Map<unknown, unknown>>();
  /** The schemas whose sample is being made. One that requires itself has none. */
  private readonly open = new Set<MergedSchema>();
  private stepsLeft = 0;

  /** Without the schemas' examples, samples look less real and are shorter. */
  constructor(
    readonly direction: Direction,
    private readonly examples: 'used' | 'ignored' = 'used',
  ) {}

  examplesFor(schema: MergedSchema, given: unknown): unknown[] {
    if (this.examples === 'used') return examplesFor(schema, given);
    return given === undefined ? [] : [given];
  }

  /** Runs a search that uses this sampler, and gives it up after so many steps. */
  within<T>(steps: number, search: () => T): { found: T | undefined; steps: number } {
    this.stepsLeft = steps;
    this.open.clear();
    try {
      const found = search();
      return { found, steps: steps - this.stepsLeft };
    } catch (error) {
      if (error instanceof OutOfSteps || error instanceof RangeError) return { found: undefined, steps };
      throw error;
    }
  }

  /** Every way in which a value does not fit. Undefined if it is not certain whether it does. */
  errorsOf(schema: MergedSchema, value: unknown): readonly SchemaError[] | undefined {
    const node: Node = { value, file: schema.at.file, parent: undefined, key: '' };
    if (!schema.form) return this.validate(schema, schema.roots, node);
    const fields = schema.form.map((field) => {
      const part = child(node, String(field.value.name));
      return part.value === undefined ? [] : this.validate(schema, [field], part);
    });
    return fields.includes(undefined)
      ? undefined
      : [...missingFields(schema, node), ...fields.flatMap((errors) => errors ?? [])];
  }

  accepts(schema: MergedSchema, value: unknown): boolean {
    this.spend(1);
    return hasType(schema.types, value) && sizeOf(value) <= MAX_SIZE && this.errorsOf(schema, value)?.length === 0;
  }

  schemaUnder(schema: MergedSchema, key: string | number): MergedSchema {
    const defined = typeof key === 'string' ? (propertiesIn(schema).get(key)?.schemas ?? []) : [];
    const inObject = (name: string): Node[] =>
      defined.length > 0 ? [...defined, ...patternsFor(schema, name)] : fallbackFor(schema, name);
    const nodes = typeof key === 'string' ? inObject(key) : itemsOf(schema).schemasAt(key);
    this.spend(1);
    // Two revisions share the files that did not change, but a ref in them may lead elsewhere in each.
    const merged = getOrInsert(this.merged, schema.spec, () => new Map<string, MergedSchema>());
    return getOrInsert(merged, nodes.map(idOf).join(), () => mergeSchemas(schema.spec, nodes, schema.at));
  }

  sampleOf(schema: MergedSchema, example: unknown): unknown {
    const known = getOrInsert(this.plainest, schema, () => new Map<unknown, unknown>());
    if (known.has(example) || this.open.has(schema) || this.open.size >= MAX_DEPTH) return known.get(example);
    this.open.add(schema);
    const [sample] = this.samplesOf(schema, example, []);
    this.open.delete(schema);
    // A failure may be due to the schemas that are open, so it is not kept.
    if (sample !== undefined) known.set(example, sample);
    return sample;
  }

  *samplesOf(schema: MergedSchema, example: unknown, landmarks: readonly Landmark[]): Generator<unknown> {
    const seen = new Set<string>();
    for (const value of this.guesses(schema, example, landmarks)) {
      if (!this.accepts(schema, value)) continue;
      const key = canonical(value);
      this.spend(key.length >> 6);
      if (!seen.has(key)) yield value;
      seen.add(key);
    }
  }

  private *guesses(schema: MergedSchema, given: unknown, others: readonly Landmark[]): Generator<unknown> {
    const examples = this.examplesFor(schema, given);
    yield* examples.filter(isSmall);
    const landmarks = [...landmarksOf(schema), ...others];
    this.spend(landmarks.length);
    const [example] = examples;
    yield* inTurns(choicesIn(schema).flatMap((choice) => this.guessesByType(choice, example, landmarks)));
    yield* listedValues(landmarks);
  }

  private guessesByType(schema: MergedSchema, example: unknown, landmarks: readonly Landmark[]): Iterable<unknown>[] {
    if (schema.values) return [[...schema.values.values()].map(({ value }) => value)];
    return meantTypes(schema).map((type) => this.guessesOfType(type, schema, example, landmarks));
  }

  private *guessesOfType(
    type: string,
    schema: MergedSchema,
    example: unknown,
    landmarks: readonly Landmark[],
  ): Generator<unknown> {
    if (type === 'string') yield* stringsNear(schema, landmarks, this.examplesFor(schema, example).find(isSmall));
    else if (type === 'number' || type === 'integer') yield* numbersNear(landmarks);
    else if (type === 'object') yield* new ObjectMaker(this, schema, example).varied(landmarks);
    else if (type === 'array') yield* new ListMaker(this, schema, example).varied(landmarks);
    else yield* type === 'boolean' ? [true, false] : [null];
  }

  private validate({ spec }: MergedSchema, schemas: readonly Node[], node: Node): readonly SchemaError[] | undefined {
    const { errors, steps } = validateForCertain(spec, schemas, node, this.direction);
    this.spend(steps);
    return errors;
  }

  private spend(steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) throw new OutOfSteps();
  }
}
