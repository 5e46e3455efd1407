import { isMultiple } from '../keywords/bounds.js';
import { type Landmark, numbersAt } from './landmarks.js';

const PLAIN = [1, 0, 2, 3, -1, 1.5, 0.25, 100];
const INT32 = 2 ** 31;

/** Without the noise that arithmetic on doubles leaves, and without a negative zero. */
const tidy = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(14))) + 0;

function multiplesAround(point: number, step: number): number[] {
  const nearest = Math.floor(point / step);
  return [1, 0, 2, -1, 3].map((offset) => (nearest + offset) * step);
}

/** Numbers to try: plain ones, then those at and around each bound, each multiple and the range of `int32`. */
export function numbersNear(landmarks: readonly Landmark[]): number[] {
  const bounds = numbersAt(landmarks, 'minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum').sort(
    (a, b) => a - b,
  );
  const steps = numbersAt(landmarks, 'multipleOf').filter((step) => step > 0);
  const hasInt32 = landmarks.some(({ part }) => part.value.format === 'int32');
  const points = [...bounds, ...(hasInt32 ? [INT32, -INT32] : [])];
  const commonSteps = steps.flatMap((step) => steps.filter((other) => other > step).map((other) => step * other));
  const numbers = [
    ...points.flatMap((point) => [Math.ceil(point), Math.floor(point) + 1, Math.ceil(point) - 1]),
    ...[0, ...points].flatMap((point) => [...steps, ...commonSteps].flatMap((step) => multiplesAround(point, step))),
    ...PLAIN,
    ...bounds.flatMap((bound, index) => [bound, bound + 0.5, bound - 0.5, (bound + (bounds[index + 1] ?? bound)) / 2]),
    ...steps.map((step) => step / 2),
  ];
  // Validators disagree on whether 0.3 is a multiple of 0.1.
  const isClearCut = (value: number): boolean =>
    steps.every((step) => isMultiple(value, step) === Number.isInteger(value / step));
  return [...new Set([1, ...numbers.map(tidy)])].filter(isClearCut);
}
