import { isList } from '../../source/value.js';
import { typeTest } from './filter-values.js';
import { type Filter, compileFilter } from './filter.js';
import { type Segment, type Selector, parsePath } from './path-syntax.js';
import { runsOnNimma, withoutDeepWildcard } from './spectral-engines.js';
import type { Cursor } from './view.js';

/** One segment of a query. While queries run, a step also stands for a query that has matched up to it. */
export interface QueryStep {
  readonly query: Query;
  /** Where it goes from a value. */
  readonly to: 'child' | 'parent' | 'self';
  /** It applies at any depth below the value. A step to `self` then selects each object and list there too. */
  readonly deep: boolean;
  /** The keys that match. If undefined, every key does that passes `test`. */
  readonly keys?: ReadonlySet<string>;
  readonly test?: Filter;
  next?: QueryStep;
}

export interface Query {
  first: QueryStep | undefined;
  /** `~`: the match is the key. */
  readonly key: boolean;
  /**
   * What the result depends on: the value alone, also the ref that led to it, or the whole path from the root.
   * A value that several refs share is searched once, once for each ref, or once for each path.
   */
  needs: 'value' | 'ref' | 'path';
}

function sliceTest({ start, end, stride }: Extract<Selector, { kind: 'slice' }>): Filter {
  return ({ written: { key }, parent }) => {
    const length = isList(parent?.node.value) ? parent.node.value.length : 0;
    const [from, to] = [start, end].map((at) => (at < 0 ? Math.max(0, length + at) : at)) as [number, number];
    return typeof key === 'number' && key >= from && key < to && (key - from) % stride === 0;
  };
}

/** Adds the names that a filter uses to `used`. */
function stepFor(segment: Segment, isNimma: boolean, used: Set<string>): Omit<QueryStep, 'query'> {
  const { deep = false } = segment;
  switch (segment.kind) {
    case 'parent':
      return { to: 'parent', deep };
    case 'containers':
      return { to: 'self', deep: true };
    case 'keys':
      return { to: 'child', deep, keys: new Set(segment.keys) };
    case 'slice':
      return { to: 'child', deep, test: sliceTest(segment) };
    case 'filter':
      return { to: 'child', deep, test: compileFilter(segment.source, used) };
    case 'type': {
      // nimma tests the children of a value, and JSONPath Plus the value itself.
      const isOfType = typeTest(segment.name);
      return { to: isNimma || deep ? 'child' : 'self', deep, test: ({ node }: Cursor) => isOfType(node.value) };
    }
    default:
      return { to: 'child', deep };
  }
}

function needsOf(used: ReadonlySet<string>, segments: readonly Segment[]): Query['needs'] {
  const parents = segments.filter(({ kind }) => kind === 'parent').length;
  if (used.has('@path') || parents > 2) return 'path';
  return used.has('@parent') || used.has('@parentProperty') || parents > 0 ? 'ref' : 'value';
}

/** Spectral always gives a rule's `field` to JSONPath Plus. */
export function compileQuery(path: string, role: 'given' | 'field' = 'given'): Query {
  const parsed = parsePath(path.trim());
  const isNimma = role === 'given' && runsOnNimma(path.trim(), parsed);
  const segments = (isNimma ? withoutDeepWildcard(parsed) : parsed).filter(({ kind }) => kind !== 'key');
  const query: Query = { first: undefined, key: parsed.at(-1)?.kind === 'key', needs: 'value' };
  const used = new Set<string>();
  for (const segment of segments.toReversed())
    query.first = { query, ...stepFor(segment, isNimma, used), next: query.first };
  query.needs = needsOf(used, segments);
  return query;
}
