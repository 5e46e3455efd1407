import { quote, series } from '../base/phrase.js';
import type { Media } from '../model/bodies.js';
import { isWithinRange } from '../model/media-types.js';
import { type Part, partsOf } from '../model/parts.js';
import type { Difference, Level, Revised } from './difference.js';
import { sourceAndTarget } from './schema-pair.js';

const RULE = 'breaking-media-type';

/** The media types of a part that none of the other's covers. */
function typesMissingFrom(other: Part, { contentTypes }: Part): string[] {
  return contentTypes.filter(
    (type) => !other.contentTypes.some((range) => type === range || isWithinRange(type, range)),
  );
}

function levelOf(part: Revised<Part>): Level {
  const [source, target] = sourceAndTarget(part);
  const refused = typesMissingFrom(target, source);
  if (refused.length === 0) return 'compatible';
  // A default says little about what really goes on the wire, and clients are expected to bear a further type.
  const hasOnlyGrown = part.flow === 'receives' && refused.length < source.contentTypes.length;
  return source.isDeclared && target.isDeclared && !hasOnlyGrown ? 'error' : 'warning';
}

function comparePart(name: string, part: Revised<Part>): Difference[] {
  const { was, is } = part;
  if (!was.isDeclared && !is.isDeclared) return [];
  const [lost, gained] = [typesMissingFrom(is, was), typesMissingFrom(was, is)];
  if (lost.length + gained.length === 0) return [];
  const listed = (types: readonly string[]): string => series(types.map(quote), 'and');
  const isReplaced = (lost.length > 0 && gained.length > 0) || !was.isDeclared || !is.isDeclared;
  const what = isReplaced
    ? `the media type of the part ${quote(name)} changed from ${listed(was.contentTypes)} to ${listed(is.contentTypes)}`
    : `the part ${quote(name)} ${lost.length > 0 ? 'lost' : 'gained'} the media type ${listed([...lost, ...gained])}`;
  return [{ rule: RULE, level: levelOf(part), what, node: is.at }];
}

/** Compares the media types of the parts that a multipart body has in both revisions. */
export function compareParts({ was, is, flow }: Revised<Media>): Difference[] {
  const news = partsOf(is);
  return [...partsOf(was)].flatMap(([name, old]) => {
    const now = news.get(name);
    return now ? comparePart(name, { was: old, is: now, flow }) : [];
  });
}
