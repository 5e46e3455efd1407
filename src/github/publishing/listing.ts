import { createHash } from 'node:crypto';
import { groupBy } from '../../base/collections.js';

/**
 * A hidden record in the comment, for `approval: per-push`. It maps each finding's key to a stamp, which names the last
 * time that the label was added before the finding was first listed. If the label has a newer stamp by now, whoever
 * added it could see the finding.
 */
export type Listing = ReadonlyMap<string, string>;

/** More keys would crowd the findings out of the comment. */
const MAX_KEYS = 500;
/** Only the line after the marker counts, since the rest of the comment quotes the pull request. */
const LINE = /^[^\n]*\n<!-- listed ([\w.:, ]*) -->/;

/** A key is listed as itself. If there are too many, one hash stands for all, so any change needs a new approval. */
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
