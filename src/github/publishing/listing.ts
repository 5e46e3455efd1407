import { createHash } from 'node:crypto';
import { groupBy } from '../../base/collections.js';

/**
 * What the comment lists for approval: by the key of each finding, which giving of the label was the latest when it was
 * first listed. If the label has been given again since, the finding was listed then. This needs no clock.
 */
export type Listing = ReadonlyMap<string, string>;

/** More keys would crowd the findings out of the comment. */
const MAX_KEYS = 500;
/** Only the line after the marker counts, since the rest of the comment quotes the pull request. */
const LINE = /^[^\n]*\n<!-- listed ([\w.:, ]*) -->/;

/** The name under which a key is listed. Too many keys share one, which any change among them replaces. */
export function listedName(keys: readonly string[]): (key: string) => string {
  if (keys.length <= MAX_KEYS) return (key) => key;
  const all = createHash('sha256').update(keys.toSorted().join()).digest('hex');
  return () => all;
}

export function listingLine(listing: Listing): string {
  const groups = [...groupBy(listing.keys(), (key) => listing.get(key))].map(
    ([stamp, keys]) => `${stamp}:${keys.join()}`,
  );
  return listing.size === 0 ? '' : `<!-- listed ${groups.join(' ')} -->`;
}

export function listingIn(comment: string): Listing {
  const groups = LINE.exec(comment)?.[1]?.split(' ') ?? [];
  return new Map(
    groups.flatMap((group) => {
      const [stamp = '', keys = ''] = group.split(':');
      return keys.split(',').map((key) => [key, stamp] as const);
    }),
  );
}
