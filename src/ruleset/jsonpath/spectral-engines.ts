import type { Segment } from './path-syntax.js';

// Spectral gives a path to nimma if that can compile it, and otherwise to JSONPath Plus. The two read `..*` and a type
// test in different ways, and rulesets are written against whichever runs them.

/** Whether the text of a path keeps to nimma's grammar. */
function isInNimmasGrammar(path: string): boolean {
  const unquoted = path.replace(/'[^']*'|"[^"]*"/g, '0');
  const filters = /\[\?\(.*?\)\](?=$|[.[~^@])/g;
  const hasOddFilter = unquoted.match(filters)?.some((filter) => /[?:\\{}#`\n]/.test(filter.slice(2)));
  const outline = unquoted.replace(filters, '[0]').replace(/@[a-z]+\(\)/g, '[0]');
  return !hasOddFilter && /^\$(?:\.{1,2}(?:[\w$-]+|\*)|\.{0,2}\[(?:[\w$,:-]+|\*)\])*[~^]*$/.test(outline);
}

/** Whether nimma takes a path. It hands on most of those that descend twice. */
export function runsOnNimma(path: string, segments: readonly Segment[]): boolean {
  return isInNimmasGrammar(path) && segments.filter(({ deep }) => deep).length < 2;
}

/** nimma reads `..*.a` as `..a`, which also finds an `a` at the very top. */
export function withoutDeepWildcard(segments: readonly Segment[]): Segment[] {
  const at = segments.findIndex(({ kind, deep }) => kind === 'all' && deep);
  const next = at < 0 ? undefined : segments[at + 1];
  return next?.deep === undefined ? [...segments] : segments.toSpliced(at, 2, { ...next, deep: true });
}
