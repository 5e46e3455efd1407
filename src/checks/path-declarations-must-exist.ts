import { quote } from '../base/phrase.js';
import { pathsOf } from '../model/operations.js';
import { braceError, templateError } from '../model/templates.js';
import { type Rule, oas } from './rule.js';

export const pathDeclarationsMustExist: Rule = {
  id: 'path-declarations-must-exist',
  severity: 'error',
  summary: 'Each template in a path has a name, a closing brace, and appears once. Before 3.2, a repeat is a warning.',
  link: oas('path-templating'),
  bad: `
paths:
  /pets/{}: {}`,
  good: `
paths:
  /pets/{petId}: {}`,
  check(spec, report) {
    for (const { name, at } of pathsOf(spec)) {
      const fault = templateError(name);
      // Only 3.2 forbids a repeat.
      const severity = !braceError(name) && spec.version !== '3.2' ? 'warning' : undefined;
      if (fault)
        report.atKey(
          at,
          `the path ${quote(name)} ${fault}`,
          "give each parameter a name of its own in braces, as in '/pets/{petId}'",
          { severity },
        );
    }
  },
};
