import { getOrInsert } from '../base/collections.js';
import { quote, series } from '../base/phrase.js';
import { type Route, pathsOf } from '../model/operations.js';
import { pathPattern } from '../model/templates.js';
import { type Rule, oas } from './rule.js';

interface Branch {
  readonly next: Map<string, Branch>;
  route?: Route;
}

/**
 * Finds an earlier path that can match the same URL, where each of the two has a literal in place of the other's
 * variable.
 */
function rivalOf(
  branch: Branch | undefined,
  segments: readonly string[],
  wider: boolean,
  narrower: boolean,
): Route | undefined {
  const [segment, ...rest] = segments;
  if (!branch || segment === undefined) return wider && narrower ? branch?.route : undefined;
  for (const key of segment === '{}' ? branch.next.keys() : [segment, '{}']) {
    const rival = rivalOf(
      branch.next.get(key),
      rest,
      wider || (segment === '{}' && key !== '{}'),
      narrower || (segment !== '{}' && key === '{}'),
    );
    if (rival) return rival;
  }
  return undefined;
}

export const noAmbiguousPaths: Rule = {
  id: 'no-ambiguous-paths',
  severity: 'warning',
  presets: ['strict'],
  summary: 'No URL fits two paths of which neither is the more concrete.',
  link: oas('path-templating-matching'),
  bad: `
paths:
  /{kind}/me: {}
  /pets/{id}: {}`,
  good: `
paths:
  /{kind}/me: {}
  /pets/{id}/card: {}`,
  check(spec, report) {
    const root: Branch = { next: new Map() };
    for (const route of pathsOf(spec)) {
      const segments = pathPattern(route.name).split('/').slice(0, 50);
      const rival = rivalOf(root, segments, false, false);
      if (rival) {
        const pair = series([rival.name, route.name].sort().map(quote), 'and');
        report.atKey(route.at, `some URLs fit both ${pair}`, 'add a fixed segment that tells them apart', {
          subject: pair,
        });
      }
      segments.reduce<Branch>(
        (branch, segment) => getOrInsert(branch.next, segment, () => ({ next: new Map() })),
        root,
      ).route ??= route;
    }
  },
};
