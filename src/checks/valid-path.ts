import { quote } from '../base/phrase.js';
import { pathsOf } from '../model/operations.js';
import { braceError, pathPattern } from '../model/templates.js';
import { type Rule, oas } from './rule.js';

interface PathFault {
  readonly cause: string;
  readonly remedy: string;
}

/** The first fault outside a path's templates. A query or a fragment is left to `path-not-include-query`. */
function faultIn(path: string): PathFault | undefined {
  const literal = pathPattern(path).replace(/[?#].*/s, '');
  if (/\s/.test(literal)) return { cause: 'holds a blank', remedy: "remove it, or write a space as '%20'" };
  if (literal.includes('//')) return { cause: 'has an empty segment', remedy: 'remove one of the two slashes' };
  if (/%(?![\da-f]{2})/i.test(literal))
    return { cause: "holds a '%' that starts no escape", remedy: "write it as '%25'" };
  const [character] = /[\p{Cc}"<>[\\\]^`|]/u.exec(literal) ?? [];
  if (character === undefined) return undefined;
  return {
    cause: `holds ${quote(character)}, which the path of a URL cannot`,
    remedy: `remove it, or write it as ${quote(encodeURIComponent(character))}. A parameter is written as '{name}'`,
  };
}

export const validPath: Rule = {
  id: 'valid-path',
  severity: 'error',
  summary:
    'A path has no empty segment, and no blank or other character that a URL must percent-encode. Before 3.2 this is a warning.',
  link: oas('path-templating', '3.2.0'),
  bad: `
paths:
  /pets//toys: {}`,
  good: `
paths:
  /pets/toys: {}`,
  check(spec, report) {
    // Only 3.2 gives paths a grammar.
    const severity = spec.version === '3.2' ? undefined : 'warning';
    for (const { name, at } of pathsOf(spec)) {
      const fault = braceError(name) ? undefined : faultIn(name);
      if (fault) report.atKey(at, `the path ${quote(name)} ${fault.cause}`, fault.remedy, { severity });
    }
  },
};
