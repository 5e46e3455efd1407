import { quote } from '../base/phrase.js';
import { pathsOf } from '../model/operations.js';
import { type Rule, oas } from './rule.js';

export const pathNotIncludeQuery: Rule = {
  id: 'path-not-include-query',
  severity: 'error',
  summary: 'A path holds no query string. A fragment, which clients never send, is a warning.',
  link: oas('paths-object'),
  bad: `
paths:
  /pets?kind=cat: {}`,
  good: `
paths:
  /pets: {}`,
  check(spec, report) {
    for (const { name, at } of pathsOf(spec)) {
      if (name.includes('?'))
        report.atKey(at, `the path ${quote(name)} holds a query string`, "declare parameters with 'in: query' instead");
      else if (name.includes('#')) {
        report.atKey(
          at,
          `the path ${quote(name)} holds a fragment, which clients do not send`,
          'remove it, and describe the variants in one operation',
          { severity: 'warning' },
        );
      }
    }
  },
};
