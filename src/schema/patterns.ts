import { compileInUnicodeMode, matches, tryRegExp } from '../base/pattern.js';

/** Escapes and classes of other languages, which JavaScript outside Unicode mode would take for plain letters. */
const MISREAD = /\\[AZzhHRXGQEaepP]|\\[xu]\{/;

/** How to write each construct of Java, .NET or Python so that ECMA-262 compiles what is around it. */
const FOREIGN_SYNTAX: readonly (readonly [RegExp, string])[] = [
  [/\(\?#[^)]*\)|\(\?[a-zA-Z]*-?[a-zA-Z]+\)/g, ''],
  [/\(\?P=\w+\)|\\k(<\w+>|'\w+')/g, 'x'],
  [/\(\?(P?<[\w-]+>|'[\w-]+'|>|\([\w-]+\)|[a-zA-Z]*-?[a-zA-Z]+:)/g, '(?:'],
  [/([*+?}])(\+|\{\d+,?\d*\})/g, '$1'],
  [/(^|[^[])([$^])([*+?]|\{\d+,?\d*\})/g, '$1$2'],
];

/** The pattern without its escaped backslashes, which would hide whether the next character is escaped. */
const withoutBackslashes = (pattern: string): string => pattern.replaceAll('\\\\', '_');

/** Whether an anchored pattern stands between the slashes of a JavaScript literal, so that it asks for a slash before the start or after the end. */
export function isBetweenSlashes(pattern: string): boolean {
  const body = /^\/(.+)\/[a-z]*$/s.exec(withoutBackslashes(pattern))?.[1];
  return body !== undefined && (body.startsWith('^') || /[^\\]\$$/.test(body));
}

/** Whether a pattern that ECMA-262 refuses is sound in Java, .NET or Python. */
export function isSoundElsewhere(pattern: string): boolean {
  const quoted = withoutBackslashes(pattern).replace(/\\Q[^]*?(\\E|$)/g, 'x');
  // Each class and escape becomes a letter, so that what it holds is not taken for an operator.
  const classes: string[] = [];
  const outline = quoted.replace(/\\[pPxuN]\{[^}]*\}|\\[^k]|\[\^?\]?(?:\\[^]|\[:\^?[a-z]+:\]|[^\]\\])*\]/g, (part) => {
    if (part.startsWith('[')) classes.push(part);
    return 'x';
  });
  const isSoundClass = (text: string): boolean =>
    tryRegExp(
      text.replace(/\\[pPxuN]\{[^}]*\}|\\[aehHv]|\\0[0-7]{1,3}|\[:\^?[a-z]+:\]|(?<=^\[\^?)\]|-\[/g, '\\w'),
      '',
    ) !== undefined;
  const translated = FOREIGN_SYNTAX.reduce(
    (text, [construct, replacement]) => text.replace(construct, replacement),
    outline,
  );
  return classes.every(isSoundClass) && tryRegExp(translated, '') !== undefined;
}

/** A schema's pattern as a regular expression. Undefined if it is faulty, or its author meant what JavaScript would not read. */
export function regexOf(pattern: string): RegExp | undefined {
  if (isBetweenSlashes(pattern)) return undefined;
  const plain = withoutBackslashes(pattern);
  if (/\[:\^?[a-z]+:\]|\[[^\]]*&&\[/.test(plain)) return undefined;
  return compileInUnicodeMode(pattern) ?? (MISREAD.test(plain) ? undefined : tryRegExp(pattern, ''));
}

/** Undefined if the pattern cannot be applied to the text. */
export function matchesPattern(pattern: string, text: string): boolean | undefined {
  const regex = regexOf(pattern);
  return regex && matches(regex, text);
}
