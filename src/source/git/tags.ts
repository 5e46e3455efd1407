import type { Git } from './git.js';

export interface Tag {
  readonly name: string;
  /** The day on which it was made, or else that of its commit, as `YYYY-MM-DD`. */
  readonly date: string;
}

/** The clone's tags that match a glob, from the lowest version to the highest. A pre-release comes before its release. */
export function tagsMatching(git: Git, glob: string): Tag[] {
  const format = '--format=%(refname:strip=2) %(creatordate:short)';
  const text = git.bytes(['tag', '--list', '--no-column', '--sort=v:refname', format, '--', glob], undefined, [['versionsort.suffix', '-']]);
  return [...text.toString().matchAll(/^(\S+) (\d{4}-\d\d-\d\d)$/gm)].map(([, name = '', date = '']) => ({ name, date }));
}
