import { take } from '../../base/collections.js';
import type { WirePlace } from '../../finding.js';
import type { Writing } from '../../model/parameters/writing.js';
import { hasType } from '../../schema/keywords/types.js';
import type { MergedSchema } from '../../schema/merged.js';
import { landmarksOf } from '../../schema/samples/landmarks.js';
import { ListMaker } from '../../schema/samples/lists.js';
import { ABSENT, ObjectMaker } from '../../schema/samples/objects.js';
import { Sampler } from '../../schema/samples/sampler.js';
import { sizeOf, withoutRefs } from '../../schema/samples/source.js';
import type { Direction, SchemaError } from '../../schema/validation/frame.js';
import { type Node, pathOf } from '../../source/node.js';
import type { Path } from '../../source/parse/parsed.js';
import { isList, isObject, own } from '../../source/value.js';
import { type FoundWitness, sourceAndTarget } from '../difference.js';
import type { Flow } from '../edits/kinds.js';
import { KIND_KEYWORDS, type WitnessGoal } from '../schemas/marked-edit.js';
import type { InnerPair, SchemaPair, SchemaStep } from '../schemas/schema-pair.js';
import { readingsOf } from './readings.js';

// A witness is built from the inside out. First a value is found that shows the edit in the schema where it was made.
// Then that is put into an object or a list for each schema around it. At every level the validator confirms that one
// revision accepts the value and the other rejects it.

/** The body, parameter or header whose schemas are compared. */
export interface Payload {
  readonly flow: Flow;
  readonly writing: Writing;
  /** Undefined where no whole value can be shown, as for one item of a stream. */
  readonly place: Omit<WirePlace, 'direction'> | undefined;
  /** What messages call the schema, if not by its own place. */
  readonly namedAs?: Node | undefined;
  /** An example from the revision that the value comes from. */
  readonly example: () => unknown;
}

/** An edit in `pair`, which is reached from the payload's own pair `top`. */
export interface EditInPayload {
  readonly top: SchemaPair;
  readonly pair: SchemaPair;
  readonly goal: WitnessGoal;
  readonly payload: Payload;
}

const MAX_ROUTE = 32;
/** How many ways are tried to put one value into the object or the list around it. */
const MAX_WRAPPINGS = 12;
/** How many of the ways that work are handed on to the schema further out. */
const MAX_HANDED_ON = 3;
/** How many names are tried for a property that the schema does not define, and how many objects for each name. */
const MAX_OTHER_NAMES = 3;
const MAX_OBJECTS_FOR_NAME = 4;
/** For a witness of more characters than this, a shorter one is sought without the examples. */
const LARGE_WITNESS = 2000;

/** A value, and the part of it that shows the edit. */
interface Candidate {
  readonly value: unknown;
  readonly focus: Path;
}

/** The steps from one pair down to another, on the shortest way. */
function routeBetween(top: SchemaPair, end: SchemaPair): InnerPair[] | undefined {
  const routes = new Map<SchemaPair, InnerPair[]>([[top, []]]);
  for (const [pair, route] of routes) {
    if (pair === end) return route;
    if (route.length >= MAX_ROUTE) break;
    for (const inner of pair.inner) if (!routes.has(inner.pair)) routes.set(inner.pair, [...route, inner]);
  }
  return undefined;
}

/** The part of an example that a step leads to. */
function exampleAfter(example: unknown, step: SchemaStep): unknown {
  if (step.to === 'property') return own(example, step.name);
  if (step.to === 'item') return isList(example) ? example[step.index] : undefined;
  return step.to === 'branch' ? example : undefined;
}

/** Whether an error is the one that a witness is meant to show. */
function meets({ keywords, lacks, has, hasOther }: WitnessGoal, { keyword, name, node }: SchemaError): boolean {
  if (lacks !== undefined) return keyword === 'required' && name === lacks && !node.parent;
  if (has !== undefined) return keyword === 'false' && node.key === has;
  if (hasOther) return keyword === 'false';
  // An error in a property or an item is due to another schema than the one whose keyword was edited.
  return !keywords || (keywords.includes(keyword) && !node.parent);
}

/** The specification only advises against sending what is `readOnly`, so that proves nothing. */
const isAdvice = ({ keyword }: SchemaError): boolean => keyword === 'readOnly' || keyword === 'writeOnly';

/** The part of a value that an error is about. For a missing property, that is where it would be. */
const focusOf = ({ node, name }: SchemaError): Path => [...pathOf(node), ...(name === undefined ? [] : [name])];

class Search {
  constructor(
    private readonly sampler: Sampler,
    private readonly goal: WitnessGoal,
  ) {}

  /** The values for `pair` that show the edit at the end of the route. */
  *along(pair: SchemaPair, route: readonly InnerPair[], given: unknown): Generator<Candidate> {
    const [next, ...rest] = route;
    const [example] = this.sampler.examplesFor(sourceAndTarget(pair)[0], given);
    if (!next) return yield* this.atEdit(pair, example);
    if (next.step.to === 'condition') return yield* this.atCondition(pair, example);
    for (const inner of this.along(next.pair, rest, exampleAfter(example, next.step))) {
      const wrapped = take(this.wrappings(pair, next.step, inner, example), MAX_WRAPPINGS);
      yield* take(this.stillRefused(pair, wrapped), MAX_HANDED_ON);
    }
  }

  private atEdit(pair: SchemaPair, example: unknown): Generator<Candidate> {
    return this.refusedFor(pair, this.guesses(pair, this.goal, example), (error) => meets(this.goal, error));
  }

  /** A condition holds only for some values, so the search starts again at the schema that has it. */
  private atCondition(pair: SchemaPair, example: unknown): Generator<Candidate> {
    const { keywords, values } = this.goal;
    const wanted = keywords ?? (values && KIND_KEYWORDS);
    return this.refusedFor(pair, this.guesses(pair, {}, example), ({ keyword }) => wanted?.includes(keyword) ?? true);
  }

  private *refusedFor(
    pair: SchemaPair,
    values: Iterable<unknown>,
    isWanted: (error: SchemaError) => boolean,
  ): Generator<Candidate> {
    for (const value of values) {
      const error = this.refusal(pair, value, isWanted);
      if (error) yield { value, focus: focusOf(error) };
    }
  }

  private *stillRefused(pair: SchemaPair, candidates: Iterable<Candidate>): Generator<Candidate> {
    for (const candidate of candidates) if (this.refusal(pair, candidate.value, () => true)) yield candidate;
  }

  /** The wanted error of the target, if the source accepts the value and the target refuses every reading of it. */
  private refusal(
    pair: SchemaPair,
    value: unknown,
    isWanted: (error: SchemaError) => boolean,
  ): SchemaError | undefined {
    const [source, target] = sourceAndTarget(pair);
    const [reading, ...others] = readingsOf(value, pair.writing);
    if (reading === undefined) return undefined;
    const error = this.sampler.errorsOf(target, reading)?.find((one) => !isAdvice(one) && isWanted(one));
    const isRefused = (other: unknown): boolean => !!this.sampler.errorsOf(target, other)?.length;
    return error && others.every(isRefused) && this.sampler.accepts(source, value) ? error : undefined;
  }

  private *guesses(pair: SchemaPair, goal: WitnessGoal, example: unknown): Generator<unknown> {
    const [source, target] = sourceAndTarget(pair);
    const { values, lacks, has, hasOther, hasOtherType, from } = goal;
    if (values) return yield* values.map(({ value }) => value);
    if (lacks !== undefined || has !== undefined || hasOther) return yield* this.objects(source, goal, example);
    for (const alternative of from ?? [source])
      for (const value of this.sampler.samplesOf(alternative, example, landmarksOf(target)))
        if (!hasOtherType || !hasType(target.types, value)) yield value;
  }

  /** Objects that lack the property which the goal names, or that have it, or that have one which is not defined. */
  private *objects(source: MergedSchema, { lacks, has }: WitnessGoal, example: unknown): Generator<unknown> {
    const maker = new ObjectMaker(this.sampler, source, example);
    if (lacks !== undefined) return yield* take(maker.around(new Map([[lacks, ABSENT]])), MAX_WRAPPINGS);
    for (const name of has === undefined ? take(maker.otherNames(), MAX_OTHER_NAMES) : [has]) {
      const value = this.sampler.sampleOf(this.sampler.schemaUnder(source, name), own(example, name));
      if (value !== undefined) yield* take(maker.around(new Map([[name, value]])), MAX_WRAPPINGS);
    }
  }

  /** Values for the source of `pair` that have `inner` where the step leads. */
  private *wrappings(pair: SchemaPair, step: SchemaStep, inner: Candidate, example: unknown): Generator<Candidate> {
    const [source] = sourceAndTarget(pair);
    if (step.to === 'branch' || step.to === 'condition') return yield inner;
    if (step.to === 'item')
      return yield* under(
        step.index,
        inner,
        new ListMaker(this.sampler, source, example).around(step.index, inner.value),
      );
    const maker = new ObjectMaker(this.sampler, source, isObject(example) ? example : undefined);
    const having = (name: string, value: unknown): Generator<Candidate> =>
      under(name, inner, maker.around(new Map([[name, value]])));
    if (step.to === 'property') return yield* having(step.name, inner.value);
    if (step.to === 'other') {
      for (const name of take(maker.otherNames(step.pattern), MAX_OTHER_NAMES))
        yield* take(having(name, inner.value), MAX_OBJECTS_FOR_NAME);
    } else if (typeof inner.value === 'string') {
      const value = this.sampler.sampleOf(this.sampler.schemaUnder(source, inner.value), undefined);
      if (value !== undefined) yield* having(inner.value, value);
    }
  }
}

/** The candidates for objects or lists that have `inner` under the key. */
function* under(key: string | number, inner: Candidate, values: Iterable<unknown>): Generator<Candidate> {
  for (const value of values) yield { value, focus: [key, ...inner.focus] };
}

const samplersFor = (direction: Direction) => ({
  realistic: new Sampler(direction),
  plain: new Sampler(direction, 'ignored'),
});

/** Finds the witnesses of one comparison. The samples that it makes for one are kept for the others. */
export class WitnessSearch {
  private readonly samplers = { readOnly: samplersFor('request'), writeOnly: samplersFor('response') };

  find(edit: EditInPayload, steps: number): { found: FoundWitness | undefined; steps: number } {
    const { place, flow } = edit.payload;
    const route = routeBetween(edit.top, edit.pair);
    if (!place || !route) return { found: undefined, steps: 0 };
    const { found, steps: taken } = this.search(edit, route, steps);
    const { operation, ...where } = place;
    const direction = flow === 'sends' ? 'request' : 'response';
    return {
      found: found && { witness: { operation, direction, ...where, value: found.value }, focus: found.focus },
      steps: taken,
    };
  }

  /** Starts from the examples, and does without them if they make the value large. */
  private search(
    { top, goal, payload }: EditInPayload,
    route: readonly InnerPair[],
    steps: number,
  ): { found: Candidate | undefined; steps: number } {
    const { realistic, plain } = this.samplers[top.hides];
    const firstOf = (sampler: Sampler, example: unknown): Candidate | undefined => {
      const [candidate] = new Search(sampler, goal).along(top, route, example);
      return candidate;
    };
    const first = realistic.within(steps, () => firstOf(realistic, withoutRefs(payload.example())));
    const size = sizeOf(first.found?.value);
    if (size <= LARGE_WITNESS) return first;
    const second = plain.within(steps - first.steps, () => firstOf(plain, undefined));
    const isShorter = second.found && sizeOf(second.found.value) < size;
    return { found: isShorter ? second.found : first.found, steps: first.steps + second.steps };
  }
}
