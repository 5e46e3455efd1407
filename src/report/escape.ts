// eslint-disable-next-line no-control-regex -- these are the characters to catch
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufffe\uffff]|\p{Surrogate}/gu;

const WHITESPACE = new Map([
  ['\n', '\\n'],
  ['\t', ' '],
]);

const asEscape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Untrusted text as one line that moves no cursor and that no CI runner takes for a command. */
export function printable(text: string): string {
  return text
    .replace(UNPRINTABLE, (char) => WHITESPACE.get(char) ?? asEscape(char))
    .replace(/##(?=(vso)?\[)/g, '# #')
    .replace(/^(\s*):(?=:)/, '$1: ');
}

/** JSON that is as safe to print, and parses to the same value. */
export function toJson(value: unknown): string {
  const json = JSON.stringify(value, undefined, 2);
  return `${json.replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#(vso)?\[)/g, asEscape)}\n`;
}

export function xmlText(text: string): string {
  return printable(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** A code span, inside which GitHub makes no mention, link or HTML. */
export function codeSpan(text: string): string {
  return `\`${printable(text).replaceAll('`', 'ˋ').replaceAll('<!--', '<!- -') || ' '}\``;
}

/** A sentence as Markdown. Quoted parts, and any word that Markdown or GitHub would act on, become code. */
export function markdownText(text: string): string {
  return printable(text)
    .replace(/(?<=^|[\s(])'(.*?)'(?=$|[\s.,;:?)])|\S+/g, (word, quoted: string | undefined, offset: number) => {
      if (quoted !== undefined) return codeSpan(quoted);
      const [, lead = '', inner = '', tail = ''] = /^(\(?)([^]*?)([.,;:?)]*)$/.exec(word) ?? [];
      if (/^'.*'$/.test(inner)) return lead + codeSpan(inner.slice(1, -1)) + tail;
      // A lone dash starts a list only at the start of a line.
      if (word === '-' && offset > 0) return word;
      return /[@#<>&`*_~[\]|\\$]|:\S|^www\.|\bGH-\d|^[-+=]/i.test(inner) ? lead + codeSpan(inner) + tail : word;
    })
    .replaceAll('``', '` `');
}

/** A fenced block that nothing inside it can close. */
export function fenced(language: string, body: string): string {
  const fence = '`'.repeat((body.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), 3));
  return `${fence}${language}\n${body}${body === '' || body.endsWith('\n') ? '' : '\n'}${fence}`;
}

export function encodePath(path: string): string {
  return Buffer.from(path)
    .toString()
    .split('/')
    .map((part) => encodeURIComponent(part).replace(/[()'!*]/g, (char) => `%${char.charCodeAt(0).toString(16)}`))
    .join('/');
}
