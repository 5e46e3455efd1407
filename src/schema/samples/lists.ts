import { take } from '../../base/collections.js';
import { canonical, isList } from '../../source/value.js';
import { itemsOf } from '../keywords/items.js';
import { type MergedSchema, keyword } from '../merged.js';
import { type Landmark, landmarksOf, landmarksUnder, sizesNear } from './landmarks.js';
import type { SampleSource } from './source.js';

const MAX_ITEMS = 5000;
/** How many values are tried for an item. */
const MAX_VARIANTS = 24;

/** Makes lists for one schema that holds no choice. They are likely to fit, and the caller checks that. */
export class ListMaker {
  private readonly example: readonly unknown[];
  private readonly least: number;

  constructor(
    private readonly source: SampleSource,
    private readonly schema: MergedSchema,
    example: unknown,
  ) {
    this.example = source.examplesFor(schema, example).find(isList) ?? [];
    this.least = Math.max(0, ...keyword(schema, 'minItems').map(({ value }) => Number(value) || 0));
  }

  /** The shortest lists that have `value` at `index`. */
  *around(index: number, value: unknown): Generator<unknown[]> {
    const length = Math.max(this.least, index + 1);
    yield* this.make(length, new Map([[index, value]]));
    for (const other of take(this.itemsAt(length, landmarksOf(this.schema)), MAX_VARIANTS))
      yield* this.make(
        length + 1,
        new Map([
          [index, value],
          [length, other],
        ]),
      );
  }

  /** The shortest list, lists of each length that matters, one with a repeat, and lists with each of several items. */
  *varied(landmarks: readonly Landmark[]): Generator<unknown[]> {
    const lengths = [this.least, 1, ...sizesNear(landmarks, 'minItems', 'maxItems', MAX_ITEMS)];
    for (const length of new Set(lengths)) yield* this.make(length, new Map());
    const first = this.itemAt(0);
    if (first === undefined) return;
    yield* this.make(
      Math.max(this.least, 2),
      new Map([
        [0, first],
        [1, first],
      ]),
    );
    for (let index = 0; index <= itemsOf(this.schema).tupleLength; index++)
      for (const value of take(this.itemsAt(index, landmarks), MAX_VARIANTS)) yield* take(this.around(index, value), 2);
  }

  private itemAt(index: number): unknown {
    return this.source.sampleOf(this.source.schemaUnder(this.schema, index), this.example[index] ?? this.example[0]);
  }

  private itemsAt(index: number, landmarks: readonly Landmark[]): Iterable<unknown> {
    const schema = this.source.schemaUnder(this.schema, index);
    return this.source.samplesOf(schema, this.example[index], landmarksUnder(landmarks, index));
  }

  /** One list, or none if an item has no value. */
  private make(length: number, fixed: ReadonlyMap<number, unknown>): unknown[][] {
    if (length > MAX_ITEMS) return [];
    const isSet = keyword(this.schema, 'uniqueItems').some(({ value }) => value === true);
    const next = isSet ? this.distinctItems([...fixed.values()]) : (index: number) => this.itemAt(index);
    const items = Array.from({ length }, (_, index) => (fixed.has(index) ? fixed.get(index) : next(index)));
    return items.includes(undefined) ? [] : [items];
  }

  /** A function that gives an item that it has not given before. When the samples run out, it counts on. */
  private distinctItems(taken: readonly unknown[]): (index: number) => unknown {
    const used = new Set(taken.map(canonical));
    let isExhausted = false;
    return (index) => {
      const samples = isExhausted ? [] : take(this.itemsAt(index, []), MAX_VARIANTS);
      const unused = [...samples].find((value) => !used.has(canonical(value)));
      isExhausted = unused === undefined;
      const item = isExhausted ? countedOn(this.itemAt(index), index) : unused;
      used.add(canonical(item));
      return item;
    };
  }
}

function countedOn(value: unknown, index: number): unknown {
  if (typeof value === 'number') return value + 100 + index;
  return typeof value === 'string' ? `${value}${index}` : undefined;
}
