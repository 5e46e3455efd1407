import { type JSONVisitor, printParseErrorCode, visit } from 'jsonc-parser';
import { type ParseError, parseErrorAt, tooDeep } from './parsed.js';

function remedyFor(text: string, offset: number): string {
  if (/^\s*(#|---|[\w$]+:\s)/.test(text)) return 'the content looks like YAML: give the file the ending .yaml';
  if (offset >= text.trimEnd().length) return 'the file ends too early: close each open bracket';
  return 'correct the text at this place or just before it';
}

/** Why `JSON.parse` refused the text. Its own message differs between Node versions and may lack the place. */
export function diagnoseJson(text: string): ParseError {
  let first: { reason: string; offset: number } | undefined;
  const onError: JSONVisitor['onError'] = (code, offset) => {
    first ??= { reason: printParseErrorCode(code), offset };
  };
  try {
    visit(text, { onError }, { disallowComments: true });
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
  return parseErrorAt(
    offset,
    `invalid JSON: ${reason.replace(/\B[A-Z]/g, ' $&').toLowerCase()}`,
    remedyFor(text, offset),
  );
}
