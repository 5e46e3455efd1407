import { type ParseError, parseErrorAt } from './parsed.js';

// Text that was copied from a web page, a chat or a word processor holds characters that only look like syntax.

const SPACES = String.raw`\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000`;
const INVISIBLES = String.raw`\u200b\u200c\u200e\u200f\u2060\ufeff`;

const LOOK_ALIKES = [
  {
    characters: SPACES,
    plain: ' ',
    message: 'a no-break or wide space stands where a plain one must',
    hint: 'type the space again',
  },
  {
    characters: INVISIBLES,
    plain: '',
    message: 'an invisible character stands beside a key',
    hint: 'type the line again',
  },
  {
    characters: '\uff1a',
    plain: ':',
    message: 'a wide colon stands where a plain one must',
    hint: 'type the colon again',
  },
  {
    characters: '\u201c\u201d',
    plain: '"',
    message: 'a curly quote stands where a straight one must',
    hint: 'type the quotes again',
  },
  {
    characters: '\u2018\u2019',
    plain: "'",
    message: 'a curly quote stands where a straight one must',
    hint: 'type the quotes again',
  },
].map(({ characters, ...rest }) => ({ pattern: new RegExp(`[${characters}]`, 'g'), ...rest }));

/** A line up to a look-alike in its indentation, around its key or right behind its colon or its dash. */
const IN_SYNTAX = new RegExp(
  String.raw`^ *(?:[^\n:]*:|-)?[${SPACES}]|^[ {]*["']?[\w$-]*["']?:?[${SPACES}${INVISIBLES}\uff1a]|^[ {]*[\u2018\u201c]`,
);

/** The text as it looks. */
export function withPlainCharacters(text: string): string {
  return LOOK_ALIKES.reduce((result, { pattern, plain }) => result.replace(pattern, plain), text);
}

/** The look-alike that keeps the line at `lineStart` from being read, if there is one. */
export function lookAlikeOnLine(text: string, lineStart: number): ParseError | undefined {
  const [lead] = IN_SYNTAX.exec(text.slice(lineStart, lineStart + 400)) ?? [];
  if (lead === undefined) return undefined;
  const kind = LOOK_ALIKES.find(({ pattern }) => lead.slice(-1).search(pattern) === 0);
  return kind && parseErrorAt(lineStart + lead.length - 1, kind.message, kind.hint);
}

/** The look-alike on the line that declares a description's version. YAML may take it for part of a key or a text. */
export function lookAlikeAtVersion(text: string): ParseError | undefined {
  const line = new RegExp(
    String.raw`^["'${SPACES}${INVISIBLES}\u2018\u201c]*(openapi|swagger)[^\w\n]{1,8}v?\d`,
    'm',
  ).exec(text);
  return line ? lookAlikeOnLine(text, line.index) : undefined;
}
