import type { YAMLError } from 'yaml';
import { type ParseError, parseErrorAt, tooDeep } from './parsed.js';

const INDENT = 'line it up with its neighbours';
const REMEDIES: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'indent with spaces',
  BAD_INDENT: INDENT,
  BLOCK_AS_IMPLICIT_KEY: "check the next line's indentation, and put quotes around a value that holds ': '",
  MULTILINE_IMPLICIT_KEY: `add the missing ':', or ${INDENT}`,
  BAD_SCALAR_START: 'put quotes around the value',
  BAD_DQ_ESCAPE: 'double the backslash, or use single quotes',
};

/** What YAML takes a value for that starts with one of these. */
const INDICATORS: Readonly<Record<string, string>> = { '!': 'a tag', '*': 'an alias', '&': 'an anchor' };

/** Text such as `*Bold* words` or `!Note! …`, which needs quotes. */
function textWithIndicator(error: YAMLError, text: string): ParseError | undefined {
  const [position] = error.pos;
  const lineStart = text.lastIndexOf('\n', position - 1) + 1;
  const [, before, indicator = ''] = /^(.*?(?:: |- ) *)([!*&])/.exec(text.slice(lineStart, position + 1)) ?? [];
  const isAboutIt = ['TAG_RESOLVE_FAILED', 'MULTIPLE_TAGS', 'BAD_ALIAS'].includes(error.code);
  if (before === undefined || !(isAboutIt || (indicator === '*' && error.code === 'UNEXPECTED_TOKEN')))
    return undefined;
  return parseErrorAt(
    lineStart + before.length,
    `invalid YAML: a value that starts with '${indicator}' is read as ${INDICATORS[indicator]}, and this is none`,
    'put quotes around the value',
  );
}

/** Words an error of the `yaml` package with its cause and its remedy. */
export function toParseError(error: YAMLError, text: string): ParseError {
  const [start] = error.pos;
  if (error.code === 'RESOURCE_EXHAUSTION') return tooDeep(start);
  if (error.code === 'MULTIPLE_DOCS') {
    return parseErrorAt(
      start,
      'the file holds several YAML documents',
      "keep one document in a file: remove this '---' or split the file",
    );
  }
  const reason = error.message.charAt(0).toLowerCase() + error.message.slice(1);
  const remedy = REMEDIES[error.code] ?? 'check the indentation, quotes and brackets here and just above';
  return textWithIndicator(error, text) ?? parseErrorAt(start, `invalid YAML: ${reason}`, remedy);
}
