import { groupBy, memoize, getOrInsert } from '../../base/collections.js';
import { matches } from '../../base/pattern.js';
import { grammarOf } from '../../openapi/grammar/index.js';
import type { Spec } from '../../openapi/spec.js';
import { isModern } from '../../openapi/version.js';
import { type Node, type ObjectNode, child, holdsObject, pathOf, toPointer } from '../../source/node.js';
import { countsRefSiblings } from '../draft.js';
import { overridesWithNull } from '../keywords/null.js';
import { regexOf } from '../keywords/patterns.js';
import { flaggedNames } from '../one-way.js';
import { COMPOSITION_KEYWORDS, REF_KEYWORDS } from './applicators.js';
import { ARRAY_KEYWORDS } from './array-keywords.js';
import {
  type Check,
  type Direction,
  type Frame,
  type Keyword,
  type Results,
  type Run,
  type SchemaError,
  adoptEvaluated,
  isActive,
} from './frame.js';
import { OBJECT_KEYWORDS } from './object-keywords.js';
import { GENERAL_KEYWORDS, SCALAR_KEYWORDS } from './value-keywords.js';

// The validator interprets a schema where it is written. A spec has thousands of schemas with one example each, so
// compiling them would cost more than it saves.

/** Applications of schemas to one value. Choices that multiply can go past any bound, and real values stay far below. */
const MAX_STEPS = 2_000_000;

/** From so many missing required names on, it pays to go through all of a spec's properties once. */
const MANY_MISSING_NAMES = 5000;

/** In the order in which they are applied, which decides the error that is reported for a part with several. */
export const KEYWORDS = {
  ...REF_KEYWORDS,
  ...GENERAL_KEYWORDS,
  ...COMPOSITION_KEYWORDS,
  ...OBJECT_KEYWORDS,
  ...ARRAY_KEYWORDS,
  ...SCALAR_KEYWORDS,
};

/** How the schemas of a spec are applied. A spec keeps the options with which it was first validated against. */
export interface ValidationOptions {
  /** In the order in which they are applied. */
  readonly keywords: Readonly<Record<string, Keyword>>;
  /** The keywords beside a `$ref` count in every draft. */
  readonly countsRefSiblings?: boolean;
  /** A schema is left at its first error. */
  readonly stopsAtFirst?: boolean;
}

const DEFAULT_OPTIONS: ValidationOptions = { keywords: KEYWORDS };

const ranked = memoize(
  ({ keywords }: ValidationOptions) =>
    new Map(Object.entries(keywords).map(([name, read], rank) => [name, { read, rank }])),
);

interface Prepared {
  readonly checks: readonly Check[];
  readonly admitsNull: boolean;
  /** It has `unevaluatedProperties` or `unevaluatedItems`. */
  readonly tracksEvaluated: boolean;
  /** It has a ref that cannot be followed. */
  readonly isPartlyUnknown: boolean;
}

function prepare(spec: Spec, schema: ObjectNode, options: ValidationOptions): Prepared {
  const { value } = schema;
  const keywords = ranked(options);
  const version = spec.versionOf(value);
  const fields = isModern(version) ? undefined : grammarOf(version).get('Schema')?.fields;
  const counts = (name: string): boolean => keywords.has(name) && (!fields || fields.has(name) || name === '$ref');
  const hasSiblings = (): boolean =>
    Object.keys(value).length > 1 && (options.countsRefSiblings ?? countsRefSiblings(spec, schema));
  const isOnlyRef = value.$ref !== undefined && !hasSiblings();
  const names = isOnlyRef ? ['$ref'] : Object.keys(value).filter(counts);
  const rankOf = (name: string): number => keywords.get(name)?.rank ?? 0;
  const checks = names
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map((name) => keywords.get(name)?.read(child(schema, name), schema, spec));
  return {
    checks: checks.filter((check) => check !== undefined),
    admitsNull: !isOnlyRef && overridesWithNull(spec, value),
    tracksEvaluated: names.some((name) => name.startsWith('unevaluated')),
    isPartlyUnknown: spec.resolve(schema) === undefined,
  };
}

class TooManySteps extends Error {}

export interface Verdict {
  /** One for each part of the value that does not fit, and for each name that an object lacks. */
  readonly errors: readonly SchemaError[];
  /** The patterns that could backtrack without end on the value, and so were not applied. */
  readonly undecidedPatterns: readonly Node[];
  /** False if the validation was given up, in which case there are no errors. */
  readonly isComplete: boolean;
}

/** What is kept for all values of a spec. */
interface Caches {
  readonly prepared: Map<object, Prepared>;
  readonly regexes: Map<string, RegExp | null>;
  missingNames: number;
}

const cachesOf = memoize<Spec, Caches>(() => ({ prepared: new Map(), regexes: new Map(), missingNames: 0 }));

/** The names of all properties that are `readOnly` or `writeOnly` somewhere in a spec. */
const oneWayNames = memoize((spec: Spec): ReadonlySet<string> => {
  const schemas = spec.schemasWith('properties');
  return new Set([...flaggedNames(spec, schemas, 'readOnly'), ...flaggedNames(spec, schemas, 'writeOnly')]);
});

class Validation implements Run {
  readonly undecidedPatterns: Node[] = [];
  /** A pattern was not applied, so a schema may seem to fit that does not. */
  skippedPattern = false;
  metUnknownPart = false;
  metDiscriminator = false;
  steps = 0;
  private readonly caches: Caches;

  constructor(
    readonly spec: Spec,
    readonly direction: Direction,
    private readonly discriminators: 'followed' | 'ignored' = 'followed',
    private readonly options = DEFAULT_OPTIONS,
  ) {
    this.caches = cachesOf(spec);
  }

  /** Every way in which the value does not fit. Undefined if the validation was given up. */
  errorsOf(schemas: readonly Node[], value: Node): SchemaError[] | undefined {
    const errors: SchemaError[] = [];
    try {
      for (const schema of schemas) this.apply(schema, value, undefined, { errors, evaluated: undefined });
    } catch (error) {
      // A chain of thousands of schemas that each extend the next overflows the stack.
      if (error instanceof TooManySteps || error instanceof RangeError) return undefined;
      throw error;
    }
    return errors;
  }

  followsDiscriminator(): boolean {
    this.metDiscriminator = true;
    return this.discriminators === 'followed';
  }

  mayBeHidden(name: string): boolean {
    const { spec, caches } = this;
    return !spec.isPlainSchema && (++caches.missingNames < MANY_MISSING_NAMES || oneWayNames(spec).has(name));
  }

  apply(schema: Node, node: Node, outer: Frame | undefined, results: Results): void {
    const { stopsAtFirst } = this.options;
    if (stopsAtFirst && results.errors.length > 0) return;
    if (schema.value === false) results.errors.push({ node, keyword: 'false', predicate: () => 'is not allowed' });
    // A schema that includes itself says nothing new the second time.
    if (!holdsObject(schema) || isActive(schema.value, node, outer)) return;
    if (++this.steps > MAX_STEPS) throw new TooManySteps();
    const prepared = getOrInsert(this.caches.prepared, schema.value, () => prepare(this.spec, schema, this.options));
    this.metUnknownPart ||= prepared.isPartlyUnknown;
    if (node.value === null && prepared.admitsNull) return;
    const evaluated = prepared.tracksEvaluated ? new Set<string | number>() : results.evaluated;
    const frame: Frame = { run: this, schema, node, outer, errors: results.errors, evaluated };
    for (const check of prepared.checks) {
      check(frame);
      if (stopsAtFirst && frame.errors.length > 0) break;
    }
    if (prepared.tracksEvaluated) adoptEvaluated(results, frame);
  }

  matches(pattern: string, at: Node, text: string): boolean | undefined {
    const regex = getOrInsert(this.caches.regexes, pattern, () => regexOf(pattern) ?? null);
    const verdict = regex ? matches(regex, text) : undefined;
    if (regex && verdict === undefined) this.undecidedPatterns.push(at);
    this.skippedPattern ||= verdict === undefined;
    return verdict;
  }
}

function firstForEachPart(errors: readonly SchemaError[]): SchemaError[] {
  const byPart = groupBy(errors, ({ node, name }) => `${toPointer(pathOf(node))}\0${name ?? ''}`);
  return [...byPart.values()].flatMap((group) => group.slice(0, 1));
}

/** Validates a value against a schema of the spec, in that schema's own dialect. */
export function validate(
  spec: Spec,
  schema: Node,
  value: Node,
  direction: Direction,
  options?: ValidationOptions,
): Verdict {
  const validation = new Validation(spec, direction, 'followed', options);
  const { undecidedPatterns } = validation;
  const errors = validation.errorsOf([schema], value);
  if (!errors) return { errors: [], undecidedPatterns, isComplete: false };
  const isCertain = ({ keyword }: SchemaError): boolean =>
    !validation.skippedPattern || (keyword !== 'not' && keyword !== 'ambiguous');
  return {
    errors: errors.length > 0 ? firstForEachPart(errors.filter(isCertain)) : errors,
    undecidedPatterns,
    isComplete: true,
  };
}

export interface CertainVerdict {
  /** Every error. Undefined if it is not certain whether the value fits. */
  readonly errors: readonly SchemaError[] | undefined;
  /** How much work it was. */
  readonly steps: number;
}

/**
 * A verdict that holds for any validator. There is none if a part of the schemas could not be applied, or if it depends
 * on whether a discriminator picks the branch, on which tools disagree.
 */
export function validateForCertain(
  spec: Spec,
  schemas: readonly Node[],
  value: Node,
  direction: Direction,
): CertainVerdict {
  const [first, second] = [new Validation(spec, direction), new Validation(spec, direction, 'ignored')];
  const errors = first.errorsOf(schemas, value);
  const plain = first.metDiscriminator ? second.errorsOf(schemas, value) : errors;
  const missedSomething = [first, second].some(
    ({ skippedPattern, metUnknownPart }) => skippedPattern || metUnknownPart,
  );
  const agree = errors && plain && (errors.length === 0) === (plain.length === 0);
  return { errors: agree && !missedSomething ? errors : undefined, steps: first.steps + second.steps };
}
