const STRING = /"(?:\\.|[^"\\])*"/.source;
const COMMENT = new RegExp(`${STRING}|(//[^\\n]*|/\\*[^]*?\\*/)`, 'g');
const TRAILING_COMMA = new RegExp(`${STRING}|(,)(?=\\s*[\\]}])`, 'g');

/** JSON with blanks in place of its comments and trailing commas, so that all else keeps its line and its column. */
export function asStrictJson(text: string): string {
  const blank = (match: string, loose: string | undefined): string => loose?.replace(/[^\r\n]/g, ' ') ?? match;
  return text.replace(COMMENT, blank).replace(TRAILING_COMMA, blank);
}
