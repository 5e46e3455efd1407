import { sunsetOf } from '../model/lifecycle.js';
import type { ObjectNode } from '../source/node.js';
import type { Level } from './difference.js';

/** A removal's level and closing words, given what the old revision announced. */
export function removal(parts: readonly ObjectNode[], today: string, level: Level): { level: Level; words: string } {
  const sunset = sunsetOf(parts);
  if (sunset === undefined) return { level, words: '' };
  return sunset < today
    ? { level: 'compatible', words: ` after its sunset on ${sunset}` }
    : { level, words: ` before its sunset on ${sunset} has passed` };
}
