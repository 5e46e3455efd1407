import { groupBy } from '../../base/collections.js';
import type { KnownOperation } from '../../model/operations.js';
import { pathPattern } from '../../model/templates.js';
import { canonical, strings } from '../../source/value.js';
import { pairedByKey } from '../renames.js';

type Key = (operation: KnownOperation) => string | undefined;

const withMethod = ({ method }: KnownOperation, text: unknown): string | undefined =>
  strings(text).map((one) => `${method} ${one}`)[0];

/** A path without its letter case, its separators and the plurals of its words. */
const spellingOf = (path: string): string =>
  pathPattern(path)
    .toLowerCase()
    .replace(/[-_]|s(?=\/|$)|\/$/g, '');

/** All that an operation says, if that is more than a bare response. */
function contentOf({ method, node: { value } }: KnownOperation): string | undefined {
  const text = canonical(value);
  return /"(\$ref|schema)":/.test(text) ? `${method} ${text}` : undefined;
}

/** What an operation keeps when it is renamed, the surest sign first. */
const KEYS: readonly Key[] = [
  ({ node }) => strings(node.value.operationId)[0],
  (operation) => withMethod(operation, spellingOf(operation.route.name)),
  // A summary of one word, such as "List", would fit many operations.
  (operation) =>
    withMethod(
      operation,
      strings(operation.node.value.summary).filter((text) => /\S\s+\S|[^ -~]/.test(text)),
    ),
  contentOf,
];

/**
 * For each operation that is gone and was evidently renamed, the new one that it has become. `others` are the operations
 * that have stayed: what one of them has too, such as a summary, is no sign.
 */
export function renamedOperations(
  gone: readonly KnownOperation[],
  come: readonly KnownOperation[],
  others: readonly KnownOperation[],
): Map<KnownOperation, KnownOperation> {
  const renames = new Map<KnownOperation, KnownOperation>();
  if (gone.length === 0 || come.length === 0) return renames;
  for (const keyOf of KEYS) {
    const common = groupBy(others, keyOf);
    const taken = new Set(renames.values());
    const [olds, news] = [gone.filter((was) => !renames.has(was)), come.filter((is) => !taken.has(is))];
    for (const [was, is] of pairedByKey(olds, news, keyOf)) if (!common.has(keyOf(was))) renames.set(was, is);
  }
  return renames;
}
