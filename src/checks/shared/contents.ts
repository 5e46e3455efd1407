import { memoize } from '../../base/collections.js';
import { essenceOf } from '../../model/wire/media.js';
import type { TypeName } from '../../openapi/grammar/shape.js';
import type { Spec } from '../../openapi/spec.js';
import { type Node, type ObjectNode, child } from '../../source/node.js';

/** One entry of a `content` map. */
export interface ContentEntry {
  /** The key in lower case and without its parameters, such as `multipart/form-data`. */
  readonly mediaType: string;
  /** The entry as it is written, which may be a ref. */
  readonly at: Node;
  readonly media: ObjectNode;
  readonly holder: ObjectNode;
  readonly holderType: TypeName;
}

const HOLDERS: readonly TypeName[] = ['RequestBody', 'Response', 'Parameter', 'Header'];

function entriesIn(spec: Spec, holder: ObjectNode, holderType: TypeName): ContentEntry[] {
  if (holder.value.content === undefined) return [];
  return [...spec.members(child(holder, 'content'))].flatMap(([key, at]) => {
    const media = spec.resolve(at);
    const isKnown = key.includes('/') && spec.is(media, 'MediaType');
    return isKnown ? [{ mediaType: essenceOf(key), at, media, holder, holderType }] : [];
  });
}

/** Each use of a Media Type Object. One that several refs share is listed once for each, with that key. */
export const contentEntriesOf = memoize((spec: Spec): readonly ContentEntry[] =>
  HOLDERS.flatMap((type) => spec.all(type).flatMap((holder) => entriesIn(spec, holder, type))),
);
