import { compileInUnicodeMode, matches, tryRegExp } from '../../base/pattern.js';
import { quote } from '../../base/phrase.js';
import { messageOf } from '../../errors.js';

/** Escapes and classes of other languages, which JavaScript outside Unicode mode would take for plain letters. */
const MISREAD = /\\[AZzhHRXGQEaepP]|\\[xuN]\{|\\U[\dA-Fa-f]{8}/;

/** An escape or a class. What it holds is no operator. */
const ATOM = /\\[pPxuN]\{[^}]*\}|\\[^k]|\[\^?\]?(?:\\[^]|\[:\^?[a-z]+:\]|[^\]\\])*\]/g;
const VERBOSE_FLAG = /\(\?[a-zA-Z]*x[a-zA-Z]*(-[a-zA-Z]+)?[):]/;
const ATOM_OR_COMMENT = new RegExp(`(${ATOM.source})|\\(\\?#[^)]*\\)|#.*|\\s`, 'g');
const CLASS_MEMBER = /\\x[\da-fA-F]{2}|\\u[\da-fA-F]{4}|\\[^]|[^]/u.source;
const RANGE_OR_MEMBER = new RegExp(`(?:${CLASS_MEMBER})(?:-(?:${CLASS_MEMBER}))?`, 'gu');

/** A JavaScript literal, with its flags in the orders that people write. Other endings are taken for a path's. */
const LITERAL = /^\/(.+)\/(g?i?m?s?u?|ig|mg|mi)$/s;

/** By the words of JavaScript's own error, the remedy for it. */
const REMEDIES: readonly (readonly [syntax: RegExp, remedy: string])[] = [
  [
    /Nothing to repeat$/,
    "a '*', '+', '?' or '{n}' has nothing to repeat: write '.*' for any text, or put a backslash before one that is meant as text",
  ],
  [/numbers out of order in \{\} quantifier$/, "a repeat's bounds are reversed: write the smaller one first"],
  [/\\ at end of pattern$/, 'it ends in a backslash: remove that, or double it'],
  [
    /Invalid (group|capture group name)$/,
    "a group starts with '(?' and no known kind: write '(?:', or '\\(' for a bracket that is text",
  ],
];
const CLOSE_BRACKETS = 'close each bracket, and put a backslash before one that is meant as text';

/** How to write each construct of Java, .NET or Python so that ECMA-262 compiles what is around it. */
const FOREIGN_SYNTAX: readonly (readonly [syntax: RegExp, replacement: string])[] = [
  [/\(\?#[^)]*\)|\(\?[a-zA-Z]*-?[a-zA-Z]+\)/g, ''],
  [/\(\?P=\w+\)|\\k(<\w+>|'\w+')/g, 'x'],
  [/\(\?(P?<[\w-]+>|'[\w-]+'|>|\([\w-]+\)|[a-zA-Z]*-?[a-zA-Z]+:)/g, '(?:'],
  [/([*+?}])(\+|\{\d+,?\d*\})/g, '$1'],
  [/(^|[^[])([$^])([*+?]|\{\d+,?\d*\})/g, '$1$2'],
];

/** The pattern without its escaped backslashes, which would hide whether the next character is escaped. */
const withoutBackslashes = (pattern: string): string => pattern.replaceAll('\\\\', '_');

/** The pattern with a letter for each class and escape. */
const outlineOf = (pattern: string): string => withoutBackslashes(pattern).replace(ATOM, 'x');

/** Whether the text between two slashes is anchored, so that it asks for a slash before the start or after the end. */
function hasAnchorInSlashes(pattern: string): boolean {
  const body = /^\/(.+)\/[a-z]*$/s.exec(outlineOf(pattern))?.[1];
  return body !== undefined && /^(\((\?:)?)*\^|\$\)*$/.test(body);
}

/** Whether a pattern is plainly a JavaScript literal, and no pattern for a path such as `/users/[0-9]+/`. */
export function isBetweenSlashes(pattern: string): boolean {
  if (!pattern.startsWith('/')) return false;
  if (hasAnchorInSlashes(pattern)) return true;
  const [, body, flags] = LITERAL.exec(withoutBackslashes(pattern)) ?? [];
  if (body === undefined || /(?<!\\)\//.test(body)) return false;
  return flags ? /[\\[(*+?{|]/.test(body) : /^(\((\?:)?)*(\[|\\[dDwWsSbp])/.test(body);
}

/** Whether a pattern has Python's repeat `{,3}`, which ECMA-262 reads as text. */
export function lacksLowerBound(pattern: string): boolean {
  return pattern.includes('{,') && /\{,\d+\}/.test(outlineOf(pattern));
}

/** In verbose mode, white space and comments outside a class are no part of the pattern. */
function withoutComments(pattern: string): string {
  return VERBOSE_FLAG.test(outlineOf(pattern)) ? pattern.replace(ATOM_OR_COMMENT, '$1') : pattern;
}

/** The remedy for a class that no dialect compiles. Undefined if it is sound. */
function classRemedy(text: string): string | undefined {
  const plain = text.replace(/\\[pPxuN]\{[^}]*\}|\\[aehHv]|\\0[0-7]{1,3}|\[:\^?[a-z]+:\]|(?<=^\[\^?)\]|-\[/g, '\\w');
  if (tryRegExp(plain, '')) return undefined;
  const members = plain.replace(/^\[\^?|\]$/g, '').match(RANGE_OR_MEMBER) ?? [];
  const range = members.find((member) => !tryRegExp(`[\\w${member}]`, ''));
  return range === undefined
    ? CLOSE_BRACKETS
    : `the range ${quote(range)} is reversed: swap its ends, or write '\\-' for a hyphen that is text`;
}

function outlineRemedy(outline: string): string | undefined {
  try {
    new RegExp(outline);
    return undefined;
  } catch (error) {
    return REMEDIES.find(([words]) => words.test(messageOf(error)))?.[1] ?? CLOSE_BRACKETS;
  }
}

/** The remedy for a pattern that ECMA-262 refuses. Undefined if it is sound in Java, .NET or Python. */
export function remedyInAnyDialect(pattern: string): string | undefined {
  const plain = withoutComments(withoutBackslashes(pattern).replace(/\\Q[^]*?(\\E|$)/g, 'x'));
  const classes = (plain.match(ATOM) ?? []).filter((atom) => atom.startsWith('['));
  const translated = FOREIGN_SYNTAX.reduce(
    (text, [construct, replacement]) => text.replace(construct, replacement),
    outlineOf(plain),
  );
  return classes.map(classRemedy).find((remedy) => remedy !== undefined) ?? outlineRemedy(translated);
}

/** A schema's pattern as a regular expression. Undefined if it is faulty, or its author meant what JavaScript would not read. */
export function regexOf(pattern: string): RegExp | undefined {
  if (isBetweenSlashes(pattern) || lacksLowerBound(pattern)) return undefined;
  const plain = withoutBackslashes(pattern);
  if (/\[:\^?[a-z]+:\]|\[[^\]]*&&\[/.test(plain)) return undefined;
  return compileInUnicodeMode(pattern) ?? (MISREAD.test(plain) ? undefined : tryRegExp(pattern, ''));
}

/** Undefined if the pattern cannot be applied to the text. */
export function matchesPattern(pattern: string, text: string): boolean | undefined {
  const regex = regexOf(pattern);
  return regex && matches(regex, text);
}
