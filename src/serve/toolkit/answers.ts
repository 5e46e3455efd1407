import { clip } from '../../base/phrase.js';
import { type Finding, errorsFirst } from '../../finding.js';
import { type PageRequest, pageOf, pageWords } from '../../query/paging.js';
import type { Fields } from '../../source/value.js';
import type { Paged } from './arguments.js';

/** A result goes out twice, as structured content and as text. Both together stay below 25,000 tokens. */
export const SMALL_LENGTH = 40_000;
/** For a caller that asks for more. */
export const LARGE_LENGTH = 2_000_000;

export const FINDINGS = 'each with rule, severity, message, hint, file and line';

/** A caller that asks for more items than usual, or for just one, gets a long answer if it takes one. */
export function pageRequest({ limit, offset = 0 }: Paged, defaultLimit = 100): PageRequest {
  return {
    offset,
    limit: limit ?? defaultLimit,
    maxLength: limit === 1 || (limit ?? 0) > defaultLimit ? LARGE_LENGTH : SMALL_LENGTH,
  };
}

/** One page of a list, and the fields that say how to go on. */
export function paged<T>(
  all: readonly T[],
  request: PageRequest,
  notes: readonly string[] = [],
): [items: T[], rest: Fields] {
  const page = pageOf(all, request, (item) => item);
  return [page.items, { next_offset: page.nextOffset, notes: [...notes, ...pageWords(page, all.length, 'offset')] }];
}

/** A shared schema may reach hundreds of operations. */
export function operationFields(operations: readonly string[]): Fields {
  return operations.length === 0 ? {} : { operations: operations.slice(0, 10), operation_count: operations.length };
}

/** The most severe findings first, without what only an editor or a pull request needs. */
export function briefly(findings: readonly Finding[]): (Fields & Pick<Finding, 'severity'>)[] {
  return errorsFirst(findings).map(
    ({ rule, severity, message, hint, file, line, pointer, fixable, operations = [], witness }) => {
      return {
        rule,
        severity,
        message,
        hint,
        file,
        line,
        pointer: clip(pointer, 1000),
        fixable,
        ...operationFields(operations),
        witness,
      };
    },
  );
}

/** One page of findings, as `errors` and `warnings`. */
export function errorsAndWarnings(findings: readonly Finding[], args: Paged, notes: readonly string[] = []): Fields {
  const [page, rest] = paged(briefly(findings), pageRequest(args), notes);
  return {
    errors: page.filter(({ severity }) => severity === 'error'),
    warnings: page.filter(({ severity }) => severity !== 'error'),
    ...rest,
  };
}
