import type { Git } from './git.js';

export interface Tag {
  readonly name: string;
  /** The day on which it was made, or else that of its commit, as `YYYY-MM-DD`. */
  readonly date: string;
}

/** The clone's tags that match a glob, from the lowest version to the highest. A pre-release comes before its release. */
export function tagsMatching(git: Git, glob: string): Tag[] {
  const format = '--format=%(refname:strip=2) %(creatordate:short)';
  const text = git.bytes(['tag', '--list', '--no-column', '--sort=v:refname', format, '--', glob], undefined, [
    ['versionsort.suffix', '-'],
  ]);
  return [...text.toString().matchAll(/^(\S+) (\d{4}-\d\d-\d\d)$/gm)].map(([, name = '', date = '']) => ({
    name,
    date,
  }));
}

/** Reads lines of an object and a ref. A later line, which ends in `^{}`, has the commit of an annotated tag. */
function commitsByTag(listing: string): Map<string, string> {
  const lines = listing.matchAll(/^([0-9a-f]+)\s+refs\/tags\/(\S+?)(?:\^\{\})?$/gm);
  return new Map([...lines].map(([, commit = '', name = '']) => [name, commit]));
}

/** The commit of each of the clone's tags, by its name. */
export function localTags(git: Git): Map<string, string> {
  return commitsByTag(git.attempt(['show-ref', '--tags', '--dereference']) ?? '');
}

/** The same of the origin. Throws if that cannot be asked. */
export function originTags(git: Git): Map<string, string> {
  return commitsByTag(git.text(['ls-remote', '--tags', 'origin']));
}
