import type { Spec } from '../../openapi/spec.js';
import { type Node, type ObjectNode, child, children } from '../../source/node.js';
import { BRANCHES, conjunction, definitionOf } from '../conjunction.js';
import type { MergedSchema } from '../merged.js';

/**
 * A schema that has a say about a value, if only in a branch or a condition. Its limits and its lists show where
 * values that fit turn into values that do not, so samples are taken near them.
 */
export interface Landmark {
  readonly spec: Spec;
  readonly part: ObjectNode;
}

const MAX_LANDMARKS = 200;

function landmarksIn(spec: Spec, schemas: readonly Node[]): Landmark[] {
  const { parts } = conjunction(spec, schemas, [...BRANCHES, 'not', 'if']);
  const dependents = parts.flatMap((part) => children(child(part, 'dependentSchemas')));
  return [...parts, ...conjunction(spec, dependents, BRANCHES).parts].map((part) => ({ spec, part }));
}

export function landmarksOf({ spec, roots }: MergedSchema): Landmark[] {
  return landmarksIn(spec, roots).slice(0, MAX_LANDMARKS);
}

function schemasUnder({ spec, part }: Landmark, key: string | number): Node[] {
  if (typeof key === 'string') return [definitionOf(spec, part, key) ?? child(part, 'additionalProperties')];
  return [child(child(part, 'prefixItems'), key), child(part, 'items'), child(part, 'contains')];
}

/** The landmarks for a property or an item of the value. */
export function landmarksUnder(landmarks: readonly Landmark[], key: string | number): Landmark[] {
  return landmarks.flatMap((one) => landmarksIn(one.spec, schemasUnder(one, key))).slice(0, MAX_LANDMARKS);
}

/** The numbers that the landmarks have under any of the keywords. */
export function numbersAt(landmarks: readonly Landmark[], ...keywords: string[]): number[] {
  const values = landmarks.flatMap(({ part }) => keywords.map((name) => part.value[name]));
  return [...new Set(values.filter((value) => typeof value === 'number'))];
}

/** The sizes that are at a limit such as `maxLength`, or just beyond it, from the smallest to at most `most`. */
export function sizesNear(landmarks: readonly Landmark[], lower: string, upper: string, most: number): number[] {
  const sizes = [
    ...numbersAt(landmarks, lower).flatMap((limit) => [limit - 1, limit]),
    ...numbersAt(landmarks, upper).flatMap((limit) => [limit, limit + 1]),
  ];
  return [...new Set(sizes)]
    .filter((size) => Number.isInteger(size) && size >= 0 && size <= most)
    .sort((a, b) => a - b);
}

/** The values that the landmarks list under `enum` or `const`. */
export function listedValues(landmarks: readonly Landmark[]): unknown[] {
  return landmarks
    .flatMap(({ spec, part }) => [...spec.items(part, 'enum'), child(part, 'const')])
    .map(({ value }) => value)
    .filter((value) => value !== undefined);
}
