import { count } from '../../base/phrase.js';
import type { Review } from '../../review/conclude.js';
import { acceptanceName, acceptanceText } from '../../review/release/acceptable.js';
import { ACCEPTED_FOLDER } from '../../review/release/acceptances.js';
import { codeSpan, fenced, printable } from '../escape.js';
import type { Section } from './room.js';

const REASON = 'Say why this is safe';
/** With more breaks than this, the command takes them all, and the file's text is left to it. */
const MOST_LISTED = 50;

const forShell = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** How to accept the breaks that block the merge: by a command, or by a file to paste. */
export function acceptanceSection(review: Review, flags: readonly string[] = []): Section {
  const entries = review.acceptable();
  const ids = [...new Set(entries.map(({ id }) => id))];
  const isListed = entries.length <= MOST_LISTED;
  const words = ['oas-guard', 'accept', ...(isListed ? ids : ['--all']), ...flags, '--reason', REASON];
  const command = `Run this, and commit the file that it writes:\n\n${fenced('sh', printable(words.map(forShell).join(' ')))}`;
  const path = `${ACCEPTED_FOLDER}/${acceptanceName(entries)}.yaml`;
  const file = `Or commit this as a new file, such as ${codeSpan(path)}:\n\n${fenced('yaml', acceptanceText(entries, REASON))}`;
  const breaks = count(new Set(entries.map(({ edit }) => edit)).size, 'break');
  return {
    blocks: entries.length === 0 ? [] : [command, ...(isListed ? [file] : [])].map((text) => ({ text, amount: 1 })),
    noun: 'way',
    weight: 6,
    separator: '\n\n',
    wrap: (list) => `<details>\n<summary>If it is meant: accept ${breaks}</summary>\n\n${list}\n\n</details>`,
  };
}
