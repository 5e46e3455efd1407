import type { OperationPlan } from './plan.js';

export interface Route {
  readonly name: string;
  readonly plan: OperationPlan;
  /** Each segment, cut at its templates: fixed texts and the names of parameters take turns. */
  readonly segments: readonly (readonly string[])[];
  /** Some specs tell operations apart by a query in their path. */
  readonly query: readonly string[];
}

export interface Match {
  readonly route: Route;
  /** The text of each path parameter, not decoded yet. */
  readonly values: ReadonlyMap<string, string>;
}

/** One spelling for a path, whichever letters its sender has escaped needlessly. Another character may be a delimiter. */
function normalisePath(path: string): string {
  return path.replace(/%[\da-f]{2}/gi, (found) => {
    const char = String.fromCharCode(parseInt(found.slice(1), 16));
    return /[a-z\d]/i.test(char) ? char : found.toUpperCase();
  });
}

function routeOf([name, plan]: [string, OperationPlan]): Route {
  const [path = '', query = ''] = plan.path.split('?');
  const spelled = (text: string): string => normalisePath(text.replace(/[^!-~]+|["<>`{}]/g, encodeURIComponent));
  const cut = (segment: string): string[] =>
    segment.split(/\{([^{}]+)\}/).map((part, index) => (index % 2 === 0 ? spelled(part) : part));
  return {
    name,
    plan,
    segments: path.split('/').map(cut),
    query: query.split('&').filter((pair) => /^[^{]+$/.test(pair)),
  };
}

/** A fixed segment comes before one with a template, and of those the one with more fixed text comes first. */
function rankOf({ segments, query }: Route): string {
  const fixedLength = (parts: readonly string[]): number => parts.filter((_, index) => index % 2 === 0).join('').length;
  const ranks = [...segments.map((parts) => (parts.length === 1 ? 999 : fixedLength(parts))), query.length];
  return ranks.map((rank) => String(2000 - Math.min(rank, 999))).join();
}

export function routesOf(operations: Readonly<Record<string, OperationPlan>>): Route[] {
  const ranked = Object.entries(operations)
    .map(routeOf)
    .map((route) => ({ route, rank: rankOf(route) }));
  return ranked.sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank)).map(({ route }) => route);
}

/** Takes the values from the right, so that `{name}.{ending}` gives `a.b` and `json` for `a.b.json`. */
function matchSegment(parts: readonly string[], text: string, values: Map<string, string>): boolean {
  const [first = '', last = ''] = [parts[0], parts.at(-1)];
  if (parts.length === 1) return text === first;
  if (!text.startsWith(first) || !text.endsWith(last)) return false;
  let rest = text.slice(first.length, text.length - last.length);
  for (let index = parts.length - 2; index > 1; index -= 2) {
    const before = parts[index - 1] ?? '';
    const at = rest.lastIndexOf(before, rest.length - before.length - 1);
    if (at < 1) return false;
    values.set(parts[index] ?? '', rest.slice(at + before.length));
    rest = rest.slice(0, at);
  }
  values.set(parts[1] ?? '', rest);
  return rest !== '';
}

function matchesOf(routes: readonly Route[], path: string, query: string): Match[] {
  const [texts, pairs] = [path.split('/'), query.split('&')];
  return routes.flatMap((route) => {
    if (route.segments.length !== texts.length || !route.query.every((pair) => pairs.includes(pair))) return [];
    const values = new Map<string, string>();
    return route.segments.every((parts, index) => matchSegment(parts, texts[index] ?? '', values))
      ? [{ route, values }]
      : [];
  });
}

/** The routes that a URL fits under one of the base paths, whatever their method, the most exact first. */
export function findRoutes(routes: readonly Route[], { pathname, search }: URL, basePaths: readonly string[]): Match[] {
  const path = normalisePath(pathname);
  return basePaths
    .map((base) => `/${base}`.replace(/^\/+/, '/').replace(/\/$/, ''))
    .filter((base) => path === base || path.startsWith(`${base}/`))
    .flatMap((base) => matchesOf(routes, path.slice(base.length) || '/', search.slice(1)));
}
