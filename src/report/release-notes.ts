import type { Finding } from '../finding.js';
import type { Review } from '../review/conclude.js';
import { markdownText } from './escape.js';
import { changeWithReach } from './summary.js';

/** The changes between two contracts as Markdown, for readers who have neither file. */
export function toReleaseNotes({ report: { findings, silenced, changes, notes } }: Review): string {
  const section = (title: string, items: readonly Pick<Finding, 'message' | 'operations'>[]): string[] =>
    items.length === 0
      ? []
      : [`### ${title}`, items.map((item) => `- ${markdownText(changeWithReach(item))}`).join('\n')];
  // A silence passes a break, but clients meet it all the same.
  const known = [...findings, ...silenced].filter(({ rule }) => rule !== 'breaking-unknown');
  const parts = [
    ...notes.map((note) => `> ${markdownText(note)}`),
    ...section(
      'Breaking changes',
      known.filter(({ severity }) => severity === 'error'),
    ),
    ...section(
      'Changes that may break clients',
      known.filter(({ severity }) => severity !== 'error'),
    ),
    ...section('Compatible changes', changes),
  ];
  return `${['## API changes', ...(parts.length > 0 ? parts : ['The contract is unchanged.'])].join('\n\n')}\n`;
}
