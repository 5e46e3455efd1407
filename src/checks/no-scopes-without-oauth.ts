import { quote } from '../base/phrase.js';
import { strings } from '../source/value.js';
import { type Rule, oas } from './rule.js';

export const noScopesWithoutOauth: Rule = {
  id: 'no-scopes-without-oauth',
  severity: 'warning',
  presets: ['strict'],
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
  visit: {
    SecurityRequirement(node, report, spec) {
      for (const [name, at] of spec.members(node)) {
        const type = spec.get(spec.section('securitySchemes'), name, 'type')?.value;
        if (typeof type !== 'string' || type === 'oauth2' || type === 'openIdConnect' || strings(at.value).length === 0)
          continue;
        report.atKey(
          at,
          `${quote(name)} is of type ${quote(type)}, which has no scopes`,
          'empty the list, or move to OpenAPI 3.1, where it names roles',
        );
      }
    },
  },
};
