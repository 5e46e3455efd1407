import { quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';

// Spectral's paths are older than RFC 9535. It has two engines, nimma and JSONPath Plus, and a path is valid if either
// takes it. No parser on npm reads all of that without also running the filters as code.

/** Which children of a value a segment selects. */
export type Selector =
  | { readonly kind: 'all' }
  | { readonly kind: 'keys'; readonly keys: readonly string[] }
  | { readonly kind: 'slice'; readonly start: number; readonly end: number; readonly stride: number }
  | { readonly kind: 'filter'; readonly source: string }
  /** `@string()` and its kin. */
  | { readonly kind: 'type'; readonly name: string };

export type Segment =
  /** `deep`: it follows `..`, and so applies at any depth. */
  | (Selector & { readonly deep: boolean })
  /** `^`, `~`, and `..` at the end of a path, which selects a value with all the objects and lists in it. */
  | { readonly kind: 'parent' | 'key' | 'containers'; readonly deep?: undefined };

/** A selector, and the length of its text. */
type Read = readonly [selector: Selector, length: number];

const QUOTED = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/.source;
/** A slash starts a regular expression where an operand is due. */
const REGEX = /(?<=[(,=!&|?:]\s*)\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\//.source;
const BRACKET_OR_LITERAL = new RegExp(`${QUOTED}|${REGEX}|[[\\]]`, 'gs');
const LIST_ITEM = new RegExp(`\\s*(?:${QUOTED})\\s*(?=,|$)|[^,]+`, 'gs');
const DOTTED_NAME = new RegExp(`^(?:${QUOTED}|(?:(?!@[a-zA-Z]+\\(\\))[^.[\\]~^])+)`, 's');

/** Only a quote is escaped. Any other backslash is part of the key. */
function unquote(text: string): string {
  const [, , inner] = /^(['"])(.*)\1$/s.exec(text) ?? [];
  return inner?.replace(/\\(['"])/g, '$1') ?? text.replace(/^`/, '');
}

function listSelector(text: string): Selector {
  const items = (text.match(LIST_ITEM) ?? []).map((item) => item.trim());
  if (items.length === 0) throw new GuardError("'[]' selects nothing. Write a key, '*' or a filter in it");
  return items.includes('*') ? { kind: 'all' } : { kind: 'keys', keys: items.map(unquote) };
}

function bracketSelector(text: string): Selector {
  if (text.startsWith('?')) return { kind: 'filter', source: text.slice(1) };
  const [, fromEnd] = /^\(@\.length\s*-\s*(\d+)\)$/.exec(text) ?? [];
  if (fromEnd) return { kind: 'slice', start: -Number(fromEnd), end: Infinity, stride: 1 };
  if (text.startsWith('(')) throw new GuardError(`${quote(`[${text}]`)} is a script. Did you mean a filter, '[?(…)]'?`);
  const [isSlice, start, end, stride] = /^(-?\d*):(-?\d*)(?::(\d*))?$/.exec(text) ?? [];
  if (!isSlice) return listSelector(text);
  return { kind: 'slice', start: Number(start), end: end ? Number(end) : Infinity, stride: Number(stride) || 1 };
}

/** Reads the brackets that `text` starts with. */
function readBrackets(text: string): Read {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(BRACKET_OR_LITERAL)) {
    if (token === '[') depth++;
    else if (token === ']' && --depth === 0) return [bracketSelector(text.slice(1, index).trim()), index + 1];
  }
  throw new GuardError(`the bracket of ${quote(text)} is not closed`);
}

function readSelector(text: string, followsDot: boolean): Read {
  if (text.startsWith('[')) return readBrackets(text);
  const [test, name] = /^@([a-zA-Z]+)\(\)/.exec(text) ?? [];
  if (test && name) return [{ kind: 'type', name }, test.length];
  const [key] = (followsDot && DOTTED_NAME.exec(text)) || [];
  if (!key) throw new GuardError(`a dot or a bracket must come before ${quote(text)}`);
  return [listSelector(key), key.length];
}

/** The segments of a path in Spectral's dialect. What follows `~` is ignored, as it is there. */
export function parsePath(path: string): Segment[] {
  if (!path.startsWith('$')) throw new GuardError("it must start with '$', or with '#' and an alias");
  const segments: Segment[] = [];
  for (let rest = path.slice(1).trimEnd(); rest !== '';) {
    const dots = /^\.*/.exec(rest)?.[0].length ?? 0;
    rest = rest.slice(dots);
    const endsSelection = /^($|[~^])/.test(rest);
    if (endsSelection && dots > 1) segments.push({ kind: 'containers' });
    if (rest.startsWith('~')) return [...segments, { kind: 'key' }];
    if (rest.startsWith('^')) segments.push({ kind: 'parent' });
    const [selector, length] = endsSelection ? [undefined, 1] : readSelector(rest, dots > 0);
    // One dot before a bracket descends as two do.
    if (selector) segments.push({ ...selector, deep: dots > 1 || (dots === 1 && rest.startsWith('[')) });
    rest = rest.slice(length);
  }
  return segments;
}
