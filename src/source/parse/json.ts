import { groupBy, lazy, repeats } from '../../base/collections.js';
import { keyRank, setKeyOrder, setSpelling } from '../exact.js';
import { own } from '../value.js';
import { Entry } from './outline.js';
import { MAX_DEPTH, type ParseError, type Parsed, type Path, duplicateKey, tooDeep, unreadable } from './parsed.js';

const QUOTE = 34;
const COLON = 58;
const MINUS = 45;
const BACKSLASH = 92;
const OPEN_BRACKET = 91;
const CLOSE_BRACKET = 93;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;

/** The offset past the string that opens at `start`. */
function stringEnd(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); ; end = text.indexOf('"', end + 1)) {
    let slashes = 0;
    while (text.charCodeAt(end - 1 - slashes) === BACKSLASH) slashes++;
    if (slashes % 2 === 0) return end + 1;
  }
}

interface Survey {
  /** Where each object and list starts, in order, and where it ends. */
  readonly starts: number[];
  readonly ends: number[];
  keys: number;
  /** Where each number starts that JavaScript writes otherwise, and each object whose keys it reorders. */
  readonly inexact: number[];
  tooDeepAt?: number;
}

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const NUMBER = /[-+.\deE]+/y;

/** Notes the number at `start` if JavaScript writes it otherwise, and gives the offset past it. */
function surveyNumber(text: string, start: number, found: Survey): number {
  NUMBER.lastIndex = start;
  NUMBER.test(text);
  const written = text.slice(start, NUMBER.lastIndex);
  if (String(Number(written)) !== written) found.inexact.push(start);
  return start + written.length;
}

/** The rank of the key whose opening quote is at `start`. Only a digit or an escape can start a number. */
function rankAt(text: string, start: number): number {
  const first = text.charCodeAt(start + 1);
  return isDigit(first) || first === BACKSLASH
    ? keyRank(JSON.parse(text.slice(start, stringEnd(text, start))) as string)
    : Infinity;
}

/** One pass over text that `JSON.parse` has accepted. */
function survey(text: string): Survey {
  const found: Survey = { starts: [], ends: [], keys: 0, inexact: [] };
  const open: number[] = [];
  // By depth, the rank of the last key in each open object.
  const ranks = new Float64Array(MAX_DEPTH + 2);
  let lastString = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < QUOTE) continue;
    if (code === QUOTE) {
      lastString = at;
      at = stringEnd(text, at) - 1;
    } else if (code === COLON) {
      found.keys++;
      const rank = rankAt(text, lastString);
      if (rank < (ranks[open.length] as number)) found.inexact.push(found.starts[open.at(-1) as number] as number);
      ranks[open.length] = rank;
    } else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
      if (open.push(found.starts.length) > MAX_DEPTH) return { ...found, tooDeepAt: at };
      ranks[open.length] = 0;
      found.starts.push(at);
      found.ends.push(0);
    } else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) found.ends[open.pop() ?? 0] = at + 1;
    else if (isDigit(code) || code === MINUS) at = surveyNumber(text, at, found) - 1;
  }
  return found;
}

/** Notes the spellings and key orders at the ascending `offsets`, all of which lie within `entry`. */
function noteExact(text: string, entry: Entry, value: unknown, offsets: readonly number[]): void {
  if (typeof value !== 'object' || value === null) return;
  const { entries } = entry;
  if (offsets[0] === entry.start) setKeyOrder(value, [...new Set(entries.map(({ key }) => key))]);
  const starts = entries.map(({ start }) => start);
  for (const [index, inner] of groupBy(
    offsets.filter((offset) => offset > entry.start),
    (offset) => lastAtMost(starts, offset),
  )) {
    const item = entries[index] as Entry;
    const key = entry.kind === 'map' ? item.key : index;
    // Of a repeated key, only the last one counts.
    if (entry.get(key) !== item) continue;
    if (item.kind === 'scalar') setSpelling(value, key, own(value, key) as number, text.slice(item.start, item.end));
    else noteExact(text, item, own(value, key), inner);
  }
}

function countKeys(value: object): number {
  let keys = 0;
  if (Array.isArray(value)) {
    for (const item of value as unknown[]) if (typeof item === 'object' && item !== null) keys += countKeys(item);
    return keys;
  }
  for (const key in value) {
    const item = (value as Record<string, unknown>)[key];
    keys += typeof item === 'object' && item !== null ? countKeys(item) + 1 : 1;
  }
  return keys;
}

/** The index of the last of the ascending `offsets` that is at most `offset`. */
export function lastAtMost(offsets: readonly number[], offset: number): number {
  let low = 0;
  for (let high = offsets.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if ((offsets[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

function outline(text: string, { starts, ends }: Survey): Entry {
  const gap = /[\s,:]*/y;
  const word = /[^\s,\]}]*/y;
  const past = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from;
    pattern.test(text);
    return pattern.lastIndex;
  };
  const valueAt = (start: number): Entry => {
    const first = text[start];
    if (first !== '{' && first !== '[') {
      return new Entry('scalar', start, first === '"' ? stringEnd(text, start) : past(word, start), true, []);
    }
    const end = ends[lastAtMost(starts, start)] ?? text.length;
    return new Entry(first === '{' ? 'map' : 'list', start, end, true, () => {
      const entries: Entry[] = [];
      for (let at = past(gap, start + 1); at < end - 1;) {
        const keyEnd = first === '{' ? stringEnd(text, at) : at;
        const entry = valueAt(past(gap, keyEnd));
        if (first === '{') Object.assign(entry, { key: JSON.parse(text.slice(at, keyEnd)), keyStart: at, keyEnd });
        entries.push(entry);
        at = past(gap, entry.end);
      }
      return entries;
    });
  };
  return valueAt(past(gap, 0));
}

function findDuplicates(entry: Entry, path: Path, errors: ParseError[]): void {
  if (entry.kind === 'map') {
    for (const [again] of repeats(entry.entries, (child) => child.key)) {
      errors.push(duplicateKey(again.key, again.keyStart, again.keyEnd, path));
    }
  }
  entry.entries.forEach((child, index) => {
    if (child.kind !== 'scalar') findDuplicates(child, [...path, entry.kind === 'map' ? child.key : index], errors);
  });
}

/** Undefined when the text is not JSON. */
export function parseJson(text: string): Parsed | undefined {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  const found = survey(text);
  if (found.tooDeepAt !== undefined) return unreadable(tooDeep(found.tooDeepAt));
  const root = lazy(() => outline(text, found));
  const errors: ParseError[] = [];
  // JSON.parse drops a repeated key in silence, which leaves fewer keys in the value than in the text.
  if (typeof value === 'object' && value !== null && countKeys(value) < found.keys) findDuplicates(root(), [], errors);
  if (found.inexact.length > 0)
    noteExact(
      text,
      root(),
      value,
      found.inexact.sort((a, b) => a - b),
    );
  return { value, errors, outline: root };
}
