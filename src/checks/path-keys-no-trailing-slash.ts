import { quote } from '../base/phrase.js';
import { pathsOf } from '../model/operations.js';
import { type Rule, oas } from './rule.js';

export const pathKeysNoTrailingSlash: Rule = {
  id: 'path-keys-no-trailing-slash',
  severity: 'warning',
  summary: 'A path does not end in a slash, which servers and clients treat differently.',
  link: oas('paths-object'),
  isConvention: true,
  bad: `
paths:
  /pets/: {}`,
  good: `
paths:
  /pets: {}`,
  check(spec, report) {
    for (const { name, at } of pathsOf(spec)) {
      if (name.length > 1 && name.endsWith('/'))
        report.atKey(at, `the path ${quote(name)} ends in a slash`, 'remove the slash');
    }
  },
};
