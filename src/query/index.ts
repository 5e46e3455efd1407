import { memoize } from '../base/collections.js';
import { suggest } from '../base/near-miss.js';
import { count, oneOf, quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import type { Spec } from '../openapi/spec.js';
import { type Fields, own } from '../source/value.js';
import { type PageRequest, pageOf, pageWords } from './paging.js';
import type { Entry, PartKind } from './part-kind.js';
import { MAX_DESCRIPTION, type DetailOptions, groupsOf, itemOf, select } from './select.js';

export interface QueryRequest extends DetailOptions, PageRequest {
  /** The value of each filter, and of `extension`. */
  readonly filters: Fields;
  readonly groupBy: string | undefined;
  /** What stands before the name of an option in a note: `--` at the terminal. */
  readonly dashes: string;
}

export type QueryResult = {
  /** The parts that pass the filters, on all pages. */
  readonly total: number;
  readonly items?: Fields[];
  readonly groups?: { key: string; count: number }[];
  readonly next_offset?: number | undefined;
  readonly notes: string[];
};

export const defaultLimit = (detail: boolean): number => (detail ? 25 : 100);

function fieldToGroupBy({ groups }: PartKind, name: string): string {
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

function groupedResult(entries: readonly Entry[], field: string, request: QueryRequest): QueryResult {
  const groups = groupsOf(entries, field);
  const page = pageOf(groups, request, (group) => group);
  const notes = pageWords(page, groups.length, `${request.dashes}offset`);
  return { total: entries.length, groups: page.items, next_offset: page.nextOffset, notes };
}

function withinLength(item: Fields, { detail, maxLength }: QueryRequest): Fields {
  const { length } = JSON.stringify(item);
  if (!detail || length <= maxLength) return item;
  const note = `Its detail is left out, since it has ${length} characters. A limit of 1 lets up to 2 million through.`;
  return { ...item, detail: undefined, note };
}

function notesOnCutTexts(items: readonly Fields[], { detail, dashes }: QueryRequest): string[] {
  const isCut = ({ description, summary }: Fields): boolean =>
    [description, summary].some((text) => String(text).endsWith('…'));
  if (detail || !items.some(isCut)) return [];
  return [`A text that ends in … is cut at ${MAX_DESCRIPTION} characters. For all of it, give ${dashes}detail.`];
}

/** Lists or groups the parts of one kind. */
export function runQuery(spec: Spec, partKind: PartKind, request: QueryRequest): QueryResult {
  const entries = select(spec, partKind, request.filters);
  if (request.groupBy !== undefined) {
    const result = groupedResult(entries, fieldToGroupBy(partKind, request.groupBy), request);
    return { ...result, notes: [...result.notes, ...notesOnRefs(spec)] };
  }
  const page = pageOf(entries, request, (entry) => withinLength(itemOf(spec, entry, request), request));
  const paging = pageWords(page, entries.length, `${request.dashes}offset`);
  const notes = [...paging, ...notesOnRefs(spec), ...notesOnCutTexts(page.items, request)];
  return { total: entries.length, items: page.items, next_offset: page.nextOffset, notes };
}
