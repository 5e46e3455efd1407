import { repeats } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import { pathsOf } from '../model/operations.js';
import { pathPattern } from '../model/templates.js';
import { placeOf } from '../source/node.js';
import { type Rule, oas } from './rule.js';

export const noIdenticalPaths: Rule = {
  id: 'no-identical-paths',
  severity: 'error',
  summary: 'No two paths differ only in the names of their parameters. In 2.0 this is a warning.',
  link: oas('paths-object'),
  bad: `
paths:
  /pets/{id}: {}
  /pets/{name}: {}`,
  good: `
paths:
  /pets/{id}: {}
  /pets/named/{name}: {}`,
  check(spec, report) {
    for (const [again, first] of repeats(pathsOf(spec), ({ name }) => pathPattern(name))) {
      const pattern = pathPattern(again.name);
      const hint = () => `${quote(first.name)} is on ${placeOf(first.at, again.at)}: merge the two under one name`;
      report.atKey(again.at, `two paths differ only in a parameter's name; both are ${quote(pattern)}`, hint, {
        subject: pattern,
        // Swagger 2.0 does not forbid it.
        severity: spec.version === '2.0' ? 'warning' : undefined,
      });
    }
  },
};
