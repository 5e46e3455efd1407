import { take } from '../base/collections.js';
import type { WirePlace } from '../finding.js';
import { type Landmark, landmarksOf } from '../schema/samples/landmarks.js';
import { ListMaker } from '../schema/samples/lists.js';
import { ABSENT, ObjectMaker } from '../schema/samples/objects.js';
import { Sampler } from '../schema/samples/sampler.js';
import { examplesFor } from '../schema/samples/source.js';
import type { SchemaError } from '../schema/validation/frame.js';
import { isList, isObject, own } from '../source/value.js';
import type { Flow, Proof } from './difference.js';
import type { Aim } from './effect.js';
import { type InnerPair, type SchemaPair, type Step, sourceAndTarget } from './schema-pair.js';

// A witness is built from the inside out. First a value is found that shows the edit in the schema where it was made.
// Then that is put into an object or a list for each schema around it. At every level the validator confirms that one
// revision accepts the value and the other rejects it.

/** The body, parameter or header whose schemas are compared. */
export interface Carrier {
  readonly flow: Flow;
  readonly isText: boolean;
  /** Undefined where no whole value can be shown, as for one item of a stream. */
  readonly place: Omit<WirePlace, 'direction'> | undefined;
  /** An example from the revision that the value comes from. */
  readonly example: () => unknown;
}

/** An edit in `pair`, which is reached from the carrier's own pair `top`. */
export interface Sighting {
  readonly top: SchemaPair;
  readonly pair: SchemaPair;
  readonly aim: Aim;
  readonly carrier: Carrier;
}

const MAX_ROUTE = 32;
/** How many ways are tried to put one value into the object or the list around it. */
const MAX_WRAPPINGS = 12;

/** The steps from one pair down to another, on the shortest way. */
function routeBetween(top: SchemaPair, goal: SchemaPair): InnerPair[] | undefined {
  const routes = new Map<SchemaPair, InnerPair[]>([[top, []]]);
  for (const [pair, route] of routes) {
    if (pair === goal) return route;
    if (route.length >= MAX_ROUTE) break;
    for (const inner of pair.inner) if (!routes.has(inner.pair)) routes.set(inner.pair, [...route, inner]);
  }
  return undefined;
}

/** The keys on the way to the edit, as far as they are known beforehand. */
function focusOf(route: readonly InnerPair[], { has }: Aim): (string | number)[] {
  const keys: (string | number)[] = [];
  for (const { step } of route) {
    if (step.to === 'property') keys.push(step.name);
    else if (step.to === 'item') keys.push(step.index);
    else if (step.to !== 'branch') return keys;
  }
  return has === undefined ? keys : [...keys, has];
}

/** The part of an example that a step leads to. */
function exampleAfter(example: unknown, step: Step): unknown {
  if (step.to === 'property') return own(example, step.name);
  if (step.to === 'item') return isList(example) ? example[step.index] : undefined;
  return step.to === 'branch' ? example : undefined;
}

/** Whether an error is the one that a witness is meant to show. */
function meets({ keywords, lacks, has, hasOther }: Aim, { keyword, name, node }: SchemaError): boolean {
  if (lacks !== undefined) return keyword === 'required' && name === lacks && !node.parent;
  if (has !== undefined) return keyword === 'false' && node.key === has;
  return hasOther ? keyword === 'false' : (keywords?.includes(keyword) ?? true);
}

/** The specification only advises against sending what is `readOnly`, so that proves nothing. */
const isAdvice = ({ keyword }: SchemaError): boolean => keyword === 'readOnly' || keyword === 'writeOnly';

/** As text, `1` and `"1"` are the same, and there is no null. Undefined if the value cannot be written as text. */
function readingsAsText(value: unknown): unknown[] | undefined {
  if (value === null || (typeof value === 'object' && Object.values(value).includes(null))) return undefined;
  if (typeof value === 'object') return [value];
  if (typeof value !== 'string') return [value, String(value)];
  return /^(true|false|-?(0|[1-9]\d{0,14})(\.\d+)?)$/.test(value) ? [value, JSON.parse(value)] : [value];
}

class Search {
  constructor(
    private readonly sampler: Sampler,
    private readonly aim: Aim,
  ) {}

  /** The values for `pair` that show the edit at the end of the route. */
  *valuesAlong(pair: SchemaPair, route: readonly InnerPair[], given: unknown): Generator<unknown> {
    const [next, ...rest] = route;
    const [source] = sourceAndTarget(pair);
    const [example] = examplesFor(source, given);
    // A condition holds only for some values, so the search starts again at the schema that has it.
    if (!next || next.step.to === 'condition') {
      const aim = next ? { keywords: this.aim.keywords } : this.aim;
      for (const value of this.guesses(pair, aim, example)) if (this.shows(pair, value, aim, !next)) yield value;
      return;
    }
    for (const inner of this.valuesAlong(next.pair, rest, exampleAfter(example, next.step))) {
      const wrapped = take(this.wrappings(pair, next.step, inner, example), MAX_WRAPPINGS);
      yield* take(this.showing(pair, wrapped), 3);
    }
  }

  private *showing(pair: SchemaPair, values: Iterable<unknown>): Generator<unknown> {
    for (const value of values) if (this.shows(pair, value, {}, false)) yield value;
  }

  /** Whether the value fits the source, and the target refuses it as the aim says. */
  private shows(pair: SchemaPair, value: unknown, aim: Aim, isAtEdit: boolean): boolean {
    const [source, target] = sourceAndTarget(pair);
    const isShown = (error: SchemaError): boolean =>
      !isAdvice(error) && meets(aim, error) && !(isAtEdit && aim.keywords && isInPart(error));
    const [reading, ...others] = pair.isText ? (readingsAsText(value) ?? []) : [value];
    if (reading === undefined || !this.sampler.errorsOf(target, reading)?.some(isShown)) return false;
    return others.every((other) => this.sampler.errorsOf(target, other)?.length) && this.sampler.accepts(source, value);
  }

  private *guesses(pair: SchemaPair, { lacks, has, hasOther, from }: Aim, example: unknown): Generator<unknown> {
    const [source, target] = sourceAndTarget(pair);
    const landmarks: Landmark[] = landmarksOf(target);
    if (lacks !== undefined)
      return yield* take(
        new ObjectMaker(this.sampler, source, example).around(new Map([[lacks, ABSENT]])),
        MAX_WRAPPINGS,
      );
    if (has === undefined && !hasOther) {
      for (const alternative of from ?? [source]) yield* this.sampler.samplesOf(alternative, example, landmarks);
      return;
    }
    const maker = new ObjectMaker(this.sampler, source, example);
    for (const name of has === undefined ? take(maker.otherNames(), 3) : [has]) {
      const value = this.sampler.sampleOf(this.sampler.schemaUnder(source, name), own(example, name));
      if (value !== undefined) yield* take(maker.around(new Map([[name, value]])), MAX_WRAPPINGS);
    }
  }

  /** Values for the source of `pair` that have `inner` where the step leads. */
  private *wrappings(pair: SchemaPair, step: Step, inner: unknown, example: unknown): Generator<unknown> {
    const [source] = sourceAndTarget(pair);
    if (step.to === 'branch' || step.to === 'condition') return yield inner;
    if (step.to === 'item') return yield* new ListMaker(this.sampler, source, example).around(step.index, inner);
    const maker = new ObjectMaker(this.sampler, source, isObject(example) ? example : undefined);
    if (step.to === 'property') return yield* maker.around(new Map([[step.name, inner]]));
    if (step.to === 'other') {
      for (const name of take(maker.otherNames(step.pattern), 3))
        yield* take(maker.around(new Map([[name, inner]])), 4);
    } else if (typeof inner === 'string') {
      const value = this.sampler.sampleOf(this.sampler.schemaUnder(source, inner), undefined);
      if (value !== undefined) yield* maker.around(new Map([[inner, value]]));
    }
  }
}

/** An error in a property or an item is due to another schema than the one whose keyword was edited. */
function isInPart({ node }: SchemaError): boolean {
  return node.parent !== undefined;
}

/** Finds the witnesses of one comparison. The samples that it makes for one are kept for the others. */
export class WitnessSearch {
  private readonly samplers = { readOnly: new Sampler('request'), writeOnly: new Sampler('response') };

  find({ top, pair, aim, carrier }: Sighting, steps: number): { found: Proof | undefined; steps: number } {
    const { place, flow } = carrier;
    const route = routeBetween(top, pair);
    if (!place || !route) return { found: undefined, steps: 0 };
    const sampler = this.samplers[top.hides];
    return sampler.within(steps, () => {
      const [value] = new Search(sampler, aim).valuesAlong(top, route, carrier.example());
      const { operation, ...where } = place;
      const direction = flow === 'sends' ? 'request' : 'response';
      return value === undefined
        ? undefined
        : { witness: { operation, direction, ...where, value }, focus: focusOf(route, aim) };
    });
  }
}
