import { memoize } from '../base/collections.js';
import { suggest } from '../base/near-miss.js';
import { count, oneOf, quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import type { Spec } from '../openapi/spec.js';
import { type Fields, own } from '../source/value.js';
import { type PageRequest, pageOf, pageWords } from './paging.js';
import { MAX_DESCRIPTION, type Showing, groupsOf, itemOf, select } from './select.js';
import type { Walk } from './walk.js';

export interface WalkRequest extends Showing, PageRequest {
  /** The value of each filter, and of `extension`. */
  readonly filters: Fields;
  readonly groupBy: string | undefined;
  /** What stands before the name of an option in a note: `--` at the terminal. */
  readonly dashes: string;
}

export type WalkResult = {
  /** The parts that pass the filters, on all pages. */
  readonly total: number;
  readonly items?: Fields[];
  readonly groups?: { key: string; count: number }[];
  readonly next_offset?: number | undefined;
  readonly notes: string[];
};

export const defaultLimit = (detail: boolean): number => (detail ? 25 : 100);

function fieldToGroupBy({ groups }: Walk, name: string): string {
  const field = own(groups, name);
  if (typeof field === 'string') return field;
  const names = Object.keys(groups);
  throw new GuardError(
    `these cannot be grouped by ${quote(name)}; ${suggest(name, names, names.length > 0 ? `use ${oneOf(names)}` : 'list them instead')}`,
  );
}

/** What a broken or remote ref hides cannot be listed. */
const notesOnRefs = memoize((spec: Spec): string[] => {
  const lost = spec.walked.refs.filter(
    ({ kind, expected, resolution }) => kind === 'ref' && expected && resolution.kind !== 'found',
  );
  const [first] = lost;
  return first
    ? [
        `What lies behind ${count(lost.length, 'broken or remote ref')}, such as ${quote(first.ref)}, is unknown and is not listed.`,
      ]
    : [];
});

/** Lists or groups the parts of one kind. */
export function runWalk(spec: Spec, walk: Walk, request: WalkRequest): WalkResult {
  const entries = select(spec, walk, request.filters);
  const { dashes, detail, maxLength } = request;
  if (request.groupBy !== undefined) {
    const groups = groupsOf(entries, fieldToGroupBy(walk, request.groupBy));
    const page = pageOf(groups, request, (group) => group);
    return {
      total: entries.length,
      groups: page.items,
      next_offset: page.nextOffset,
      notes: [...pageWords(page, groups.length, `${dashes}offset`), ...notesOnRefs(spec)],
    };
  }
  const page = pageOf(entries, request, (entry) => {
    const item = itemOf(spec, entry, request);
    const { length } = JSON.stringify(item);
    return length <= maxLength || !detail
      ? item
      : {
          ...item,
          detail: undefined,
          note: `Its detail is left out, since it has ${length} characters. A limit of 1 lets up to 2 million through.`,
        };
  });
  const isCut =
    !detail &&
    page.items.some(({ description, summary }) => [description, summary].some((text) => String(text).endsWith('…')));
  const cut = isCut
    ? [`A text that ends in … is cut at ${MAX_DESCRIPTION} characters. For all of it, give ${dashes}detail.`]
    : [];
  return {
    total: entries.length,
    items: page.items,
    next_offset: page.nextOffset,
    notes: [...pageWords(page, entries.length, `${dashes}offset`), ...notesOnRefs(spec), ...cut],
  };
}
