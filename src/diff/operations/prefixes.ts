import { append, groupBy } from '../../base/collections.js';
import type { KnownOperation } from '../../model/operations.js';
import { pathPattern } from '../../model/templates.js';

/** The start of several paths was dropped, added or replaced. A prefix is empty, or has whole segments. */
export interface PrefixChange {
  readonly before: string;
  readonly after: string;
  /** The new operation that each old one has become. */
  readonly operations: ReadonlyMap<KnownOperation, KnownOperation>;
}

type Prefixes = Pick<PrefixChange, 'before' | 'after'>;

/** An ending that more new operations have than this points to none of them. */
const MAX_CANDIDATES = 8;
const VERSION = /^(\/v\d[^/]*|\/api|\/\d[\d.-]*)*$/i;

const segmentsOf = ({ route }: KnownOperation): string[] => route.name.split(/(?=\/)/);
const addressOf = (method: string, path: string): string => `${method} ${pathPattern(path) || '/'}`;

/** What is left of two paths without the ending that they share. */
function prefixesOf(was: KnownOperation, is: KnownOperation): Prefixes {
  const [olds, news] = [segmentsOf(was), segmentsOf(is)];
  while (olds.length > 0 && pathPattern(olds.at(-1) ?? '') === pathPattern(news.at(-1) ?? '')) {
    olds.pop();
    news.pop();
  }
  return { before: olds.join(''), after: news.join('') };
}

/** What an operation is known by apart from its prefix: its id, its summary, and each ending of its path with a word in it. */
function cluesOf(operation: KnownOperation): { names: string[]; endings: string[] } {
  const { method, node } = operation;
  const segments = segmentsOf(operation).map(pathPattern);
  const names = [node.value.operationId, node.value.summary].filter((name) => typeof name === 'string');
  const endings = segments.map((_, start) => segments.slice(start).join('')).filter((ending) => /\w/.test(ending));
  return { names: names.map((name) => `${method} ${name}`), endings: endings.map((ending) => `${method} ${ending}`) };
}

/** Paths that end alike under two different words may be those of two resources, unless the words are versions. */
const isEvidentFromPaths = ({ before, after }: Prefixes): boolean =>
  before === '' || after === '' || (VERSION.test(before) && VERSION.test(after));

/** The changes of a prefix that would explain an operation that is gone, the one that explains most first. */
function likelyPrefixes(gone: readonly KnownOperation[], come: readonly KnownOperation[]): Prefixes[] {
  const byClue = new Map<string, KnownOperation[]>();
  for (const is of come) for (const clue of Object.values(cluesOf(is)).flat()) append(byClue, clue, is);
  const votes = gone.flatMap((was) => {
    const { names, endings } = cluesOf(was);
    const ledToBy = (clues: readonly string[]): Prefixes[] =>
      clues
        .map((clue) => byClue.get(clue) ?? [])
        .filter((candidates) => candidates.length <= MAX_CANDIDATES)
        .flatMap((candidates) => candidates.map((is) => prefixesOf(was, is)));
    const all = [...ledToBy(names), ...ledToBy(endings).filter(isEvidentFromPaths)];
    return [...new Map(all.map((prefixes) => [keyOf(prefixes), prefixes])).values()];
  });
  return [...groupBy(votes, keyOf).values()].sort((a, b) => b.length - a.length).flatMap(([first]) => first ?? []);
}

const keyOf = ({ before, after }: Prefixes): string => pathPattern(`${before} ${after}`);

/** The path of an operation once its prefix has changed. Undefined if it does not start with the old one. */
function pathAfter({ route }: KnownOperation, { before, after }: Prefixes): string | undefined {
  const [path, prefix] = [pathPattern(route.name), pathPattern(before)];
  return path === prefix || path.startsWith(`${prefix}/`) ? after + path.slice(prefix.length) : undefined;
}

/** The changes of a prefix that have each taken at least two paths from among those that are gone to those that are new. */
export function prefixChanges(gone: readonly KnownOperation[], come: readonly KnownOperation[]): PrefixChange[] {
  const left = new Set(gone);
  const free = new Map(come.map((is) => [addressOf(is.method, is.route.name), is]));
  const changes: PrefixChange[] = [];
  for (const prefixes of likelyPrefixes(gone, come)) {
    const operations = new Map<KnownOperation, KnownOperation>();
    for (const was of left) {
      const path = pathAfter(was, prefixes);
      const is = path === undefined ? undefined : free.get(addressOf(was.method, path));
      if (is) operations.set(was, is);
    }
    if (new Set([...operations.keys()].map(({ route }) => route)).size < 2) continue;
    for (const [was, is] of operations) {
      left.delete(was);
      free.delete(addressOf(is.method, is.route.name));
    }
    changes.push({ ...prefixes, operations });
  }
  return changes;
}
