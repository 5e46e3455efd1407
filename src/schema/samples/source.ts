import { memoize } from '../../base/collections.js';
import { type Node, child, children } from '../../source/node.js';
import { isContainer, isList, isObject } from '../../source/value.js';
import type { MergedSchema } from '../merged.js';
import type { Direction } from '../validation/frame.js';
import type { Landmark } from './landmarks.js';

/** What the makers of objects and lists need, to fill them. `example` is a value to start from, or undefined. */
export interface SampleSource {
  readonly direction: Direction;
  /** The given example, followed by those of the schema that may be used. */
  examplesFor(schema: MergedSchema, given: unknown): unknown[];
  /** The schema of a property or an item. */
  schemaUnder(schema: MergedSchema, key: string | number): MergedSchema;
  /** The plainest value that the schema accepts. Undefined if none was found. */
  sampleOf(schema: MergedSchema, example: unknown): unknown;
  /** Different values that the schema accepts, the plainest first. */
  samplesOf(schema: MergedSchema, example: unknown, landmarks: readonly Landmark[]): Iterable<unknown>;
}

/** An example of up to this many characters is used whole. Of a longer one, only what is required is kept. */
const MAX_EXAMPLE = 600;

const collectionSize = memoize((value: object): number =>
  Object.entries(value).reduce((sum, [key, item]) => sum + key.length + sizeOf(item) + 4, 2),
);

/** About how long a value is in JSON. Infinity if it has a number that a JSON reader would not get exactly. */
export function sizeOf(value: unknown): number {
  if (isContainer(value)) return collectionSize(value);
  if (typeof value === 'number' && !(Math.abs(value) <= Number.MAX_SAFE_INTEGER)) return Infinity;
  return String(value).length + 2;
}

export const isSmall = (example: unknown): boolean => example !== undefined && sizeOf(example) <= MAX_EXAMPLE;

const collectionWithoutRefs = memoize((value: object): object => {
  if (isList(value)) return value.map(withoutRefs);
  const entries = Object.entries(value).filter(([key, item]) => key !== '$ref' || typeof item !== 'string');
  return Object.fromEntries(entries.map(([key, item]) => [key, withoutRefs(item)]));
});

/** Authors write `$ref` in an example to point at another one. No payload has that key. */
export function withoutRefs(example: unknown): unknown {
  return isList(example) || isObject(example) ? collectionWithoutRefs(example) : example;
}

/** The given example, followed by the schema's own examples and its default. */
export function examplesFor({ parts }: MergedSchema, given: unknown): unknown[] {
  const written = parts.flatMap((part): Node[] => [
    child(part, 'example'),
    ...(isList(part.value.examples) ? children(child(part, 'examples')) : []),
    child(part, 'x-example'),
    child(part, 'default'),
  ]);
  return [given, ...written.map(({ value }) => withoutRefs(value))].filter((value) => value !== undefined);
}
