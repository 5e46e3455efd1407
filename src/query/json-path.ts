import parsePath, { type Segment } from 'nimma/parser';
import { quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import { hasType } from '../schema/types.js';
import { isList } from '../source/value.js';
import { compileFilter } from './filter.js';
import type { Cursor } from './view.js';

/** One segment of a query. While queries run, a step also stands for a query that has matched up to it. */
export interface Step {
  readonly query: Query;
  /** It follows `..`, and so applies at any depth. */
  readonly deep: boolean;
  /** The keys that match. If undefined, every key does that passes `test`. */
  readonly keys: ReadonlySet<string> | undefined;
  readonly test: ((item: Cursor) => unknown) | undefined;
  next: Step | undefined;
}

export interface Query {
  first: Step | undefined;
  /** `^` for each level to go up from a match. */
  parents: number;
  /** `~`: the match is the key. */
  key: boolean;
  /**
   * What the result depends on: the value alone, also the ref that led to it, or the whole path from the root.
   * A value that several refs share is searched once, once for each ref, or once for each path.
   */
  needs: 'value' | 'ref' | 'path';
}

const TYPE_TESTS = new Map<string, (value: unknown) => boolean>([
  ['scalar', (value) => typeof value !== 'object' || value === null],
  ...['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'].map(
    (type) => [type, (value: unknown) => hasType([type], value)] as const,
  ),
]);

function testOf(segment: Segment, used: Set<string>): Step['test'] {
  if (segment.type === 'ScriptFilterExpression') return compileFilter(segment.value, used);
  if (segment.type === 'AllParentExpression')
    return ({ node }) => typeof node.value === 'object' && node.value !== null;
  if (segment.type === 'CustomShorthandExpression') {
    const test = TYPE_TESTS.get(segment.value);
    if (!test) throw new GuardError(`${quote(`@${segment.value}()`)} is not a type`);
    return ({ node }) => test(node.value);
  }
  if (segment.type !== 'SliceExpression') return undefined;
  const [start, end, stride] = segment.value;
  return ({ written: { key }, parent }) => {
    const length = isList(parent?.node.value) ? parent.node.value.length : 0;
    const [from, to] = [start, end].map((at) => (at < 0 ? Math.max(0, length + at) : at)) as [number, number];
    return typeof key === 'number' && key >= from && key < to && (key - from) % stride === 0;
  };
}

/** Outside filters, Spectral allows blanks after the commas of a list, and takes `.[a]` as `[a]`. */
function toStandardSyntax(path: string): string {
  return path
    .trim()
    .replace(
      /\[\?\(.*?\)\](?=$|[.[~^])|'[^']*'|"[^"]*"|(,\s+)|((?<!\.)\.(?=\[))/g,
      (part, comma?: string, dot?: string) => {
        if (comma) return ',';
        return dot ? '' : part;
      },
    );
}

export function compileQuery(path: string): Query {
  const query: Query = { first: undefined, parents: 0, key: false, needs: 'value' };
  const used = new Set<string>();
  let last: Step | undefined;
  for (const segment of parsePath(toStandardSyntax(path))) {
    if (segment.type === 'ParentExpression') query.parents++;
    else if (segment.type === 'KeyExpression') query.key = true;
    else {
      const keys =
        segment.type === 'MemberExpression' || segment.type === 'MultipleMemberExpression'
          ? new Set([segment.value].flat().map(String))
          : undefined;
      const step: Step = {
        query,
        deep: segment.deep ?? segment.type === 'AllParentExpression',
        keys,
        test: testOf(segment, used),
        next: undefined,
      };
      if (last) last.next = step;
      else query.first = step;
      last = step;
    }
  }
  if (used.has('@path') || query.parents > 2) query.needs = 'path';
  else if (used.has('@parent') || used.has('@parentProperty') || query.parents > 0) query.needs = 'ref';
  return query;
}
