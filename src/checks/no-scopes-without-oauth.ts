import { groupBy } from '../base/collections.js';
import { count, quote } from '../base/phrase.js';
import { children } from '../source/node.js';
import { isList } from '../source/value.js';
import { type Rule, oas } from './rule.js';

export const noScopesWithoutOauth: Rule = {
  id: 'no-scopes-without-oauth',
  severity: 'warning',
  versions: ['2.0', '3.0'],
  summary: 'Before 3.1, only OAuth 2 and OpenID Connect requirements list scopes.',
  link: oas('security-requirement-object', '3.0.4'),
  bad: `
security:
  - token: [admin]
components:
  securitySchemes:
    token: { type: http, scheme: bearer }`,
  good: `
security:
  - token: []
components:
  securitySchemes:
    token: { type: http, scheme: bearer }`,
  check(spec, report) {
    const uses = spec
      .all('SecurityRequirement')
      .flatMap((requirement) => children(requirement).filter(({ value }) => isList(value) && value.length > 0));
    // Teams do this throughout or not at all, so it is one finding for each scheme.
    for (const [name, [first, ...others]] of groupBy(uses, ({ key }) => String(key))) {
      const type = spec.get(spec.section('securitySchemes'), name, 'type')?.value;
      if (!first || (type !== 'apiKey' && type !== 'http' && type !== 'basic')) continue;
      const hint = `empty the list${others.length > 0 ? ` here and in ${count(others.length, 'other place')}` : ''}, or move to OpenAPI 3.1, where it names roles`;
      report.atKey(first, `${quote(name)} is of type ${quote(type)}, which has no scopes`, hint, { subject: name });
    }
  },
};
