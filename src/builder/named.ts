import { append } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import { type Fields, canonical, isObject, own } from '../source/value.js';
import {
  ORIGIN,
  type Conversion,
  type Side,
  fingerprintOf,
  isStandard,
  isZod,
  toJsonSchema,
  unwrapped,
} from './conversion.js';
import type { SchemaRef } from './types.js';

export const refTo = (name: string): SchemaRef => ({ $ref: `#/components/schemas/${name}` });

const isAnnotation = (keyword: string): boolean =>
  /^(title|description|default|examples|deprecated|readOnly|writeOnly)$/.test(keyword);

/** An output side has its defaults filled in and its unknown keys stripped, and still fits the input side. */
const isNarrowing = (keyword: string, value: unknown): boolean =>
  isAnnotation(keyword) || keyword === 'required' || (keyword === 'additionalProperties' && value === false);

/** A string that is named `Email` is no reason to take every other string for one. */
const isDistinctive = (schema: Fields): boolean =>
  (schema.properties ?? schema.enum ?? schema.oneOf ?? schema.anyOf ?? schema.allOf) !== undefined;

/** The schemas that have been given names. A library writes one out again wherever it is used, so it has to be recognised. */
export class NamedSchemas {
  /** The input side of each. */
  readonly conversions = new Map<string, Conversion>();
  private readonly bySource = new Map<unknown, string>();
  private readonly byKey = new Map<string, string[]>();

  constructor(sources: ReadonlyMap<string, unknown>) {
    for (const [name, source] of [...sources].toReversed())
      if (typeof source !== 'boolean') this.bySource.set(source, name);
    for (const [name, source] of sources) {
      try {
        this.conversions.set(name, this.convert(source, 'input'));
      } catch (error) {
        throw error instanceof GuardError ? new GuardError(`the schema ${quote(name)}: ${error.message}`) : error;
      }
    }
    for (const [name, input] of this.conversions) {
      if (!isStandard(input.source)) continue;
      for (const conversion of [input, ...this.fittingOutput(input)])
        append(this.byKey, this.keyOf(conversion.root, conversion, name), name);
    }
  }

  convert(source: unknown, side: Side): Conversion {
    return toJsonSchema(source, side, this.bySource);
  }

  nameOf(source: unknown): string | undefined {
    return this.bySource.get(source);
  }

  /** The ref for a part of a conversion that is a named schema, with the annotations that it has gained. */
  refFor(part: unknown, conversion: Conversion): Fields | undefined {
    if (!isObject(part) || !isStandard(conversion.source)) return undefined;
    const origin = own(part, ORIGIN);
    if (isZod(conversion.source) ? origin === undefined : !isDistinctive(part)) return undefined;
    const [name, ...others] = this.byKey.get(this.keyOf(part, conversion, origin)) ?? [];
    const named = name === undefined ? undefined : this.conversions.get(name);
    if (name === undefined || !named || others.length > 0) return undefined;
    const { schema } = unwrapped(named.root, named);
    const gained = Object.entries(part).filter(
      ([key, value]) => isAnnotation(key) && canonical(value) !== canonical(own(schema, key)),
    );
    return { ...refTo(name), ...Object.fromEntries(gained) };
  }

  /** Zod says what a part was made from, which may have been refined since. With other libraries there is only its shape. */
  private keyOf(part: unknown, conversion: Conversion, origin: unknown): string {
    const shape = isZod(conversion.source)
      ? `${origin} ${fingerprintOf(part, conversion, isAnnotation)}`
      : fingerprintOf(part, conversion);
    return `${conversion.side} ${shape}`;
  }

  /** The output side, if the component can stand for it. */
  private fittingOutput(input: Conversion): Conversion[] {
    try {
      const output = this.convert(input.source, 'output');
      return fingerprintOf(output.root, output, isNarrowing) === fingerprintOf(input.root, input, isNarrowing)
        ? [output]
        : [];
    } catch {
      // A schema whose output cannot be converted, such as a transform, occurs in no other schema's output either.
      return [];
    }
  }
}
