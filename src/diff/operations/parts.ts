import type { Media } from '../../model/bodies/bodies.js';
import { isWithinRange } from '../../model/bodies/media-types.js';
import { type Part, partsOf } from '../../model/bodies/parts.js';
import { type Difference, type Revised, differenceAt } from '../difference.js';

/** The media types of a part that none of the other's covers. */
function typesMissingFrom(other: Part, { contentTypes }: Part): string[] {
  return contentTypes.filter(
    (type) => !other.contentTypes.some((range) => type === range || isWithinRange(type, range)),
  );
}

function comparePart(name: string, { was, is, flow }: Revised<Part>): Difference[] {
  const [lost, gained] = [typesMissingFrom(is, was), typesMissingFrom(was, is)];
  if ((!was.isDeclared && !is.isDeclared) || lost.length + gained.length === 0) return [];
  const [before, after, isDeclared] = [was.contentTypes, is.contentTypes, was.isDeclared && is.isDeclared];
  return [
    differenceAt(is.at, { type: 'part', name }, { kind: 'part-types', before, after, lost, gained, isDeclared }, flow),
  ];
}

/** Compares the media types of the parts that a multipart body has in both revisions. */
export function compareParts({ was, is, flow }: Revised<Media>): Difference[] {
  const news = partsOf(is);
  return [...partsOf(was)].flatMap(([name, old]) => {
    const now = news.get(name);
    return now ? comparePart(name, { was: old, is: now, flow }) : [];
  });
}
