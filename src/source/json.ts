import { printParseErrorCode, visit } from 'jsonc-parser';
import { lazy, repeats } from '../base/collections.js';
import { Entry } from './outline.js';
import {
  MAX_DEPTH,
  type ParseError,
  type Parsed,
  type Path,
  duplicateKey,
  parseErrorAt,
  tooDeep,
  unreadable,
} from './parsed.js';

const QUOTE = 34;
const COLON = 58;
const BACKSLASH = 92;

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
  tooDeepAt?: number;
}

/** One pass over text that `JSON.parse` has accepted. */
function survey(text: string): Survey {
  const found: Survey = { starts: [], ends: [], keys: 0 };
  const open: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < QUOTE) continue;
    if (code === QUOTE) at = stringEnd(text, at) - 1;
    else if (code === COLON) found.keys++;
    else if (code === 123 || code === 91) {
      if (open.push(found.starts.length) > MAX_DEPTH) return { ...found, tooDeepAt: at };
      found.starts.push(at);
      found.ends.push(0);
    } else if (code === 125 || code === 93) found.ends[open.pop() ?? 0] = at + 1;
  }
  return found;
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
  return { value, errors, outline: root };
}

/** Why `JSON.parse` refused the text. Its own message differs between Node versions and may lack the place. */
export function diagnoseJson(text: string): ParseError {
  let first: { reason: string; offset: number } | undefined;
  try {
    visit(
      text,
      { onError: (code, offset) => (first ??= { reason: printParseErrorCode(code), offset }) },
      { disallowComments: true },
    );
  } catch {
    if (!first) return tooDeep(0);
  }
  const { reason, offset } = first ?? { reason: 'InvalidCharacter', offset: 0 };
  if (reason === 'InvalidCommentToken') {
    return parseErrorAt(offset, 'JSON does not allow comments', 'remove the comment, or write the file as YAML');
  }
  const before = text.slice(0, offset).trimEnd();
  if (before.endsWith(',') && /[\]}]/.test(text.charAt(offset))) {
    return parseErrorAt(before.length - 1, 'JSON does not allow a trailing comma', 'remove the comma');
  }
  const hint = /^\s*(#|---|[\w$]+:\s)/.test(text)
    ? 'the content looks like YAML: give the file the ending .yaml'
    : offset >= text.trimEnd().length
      ? 'the file ends too early: close each open bracket'
      : 'correct the text at this place or just before it';
  return parseErrorAt(offset, `invalid JSON: ${reason.replace(/\B[A-Z]/g, ' $&').toLowerCase()}`, hint);
}
