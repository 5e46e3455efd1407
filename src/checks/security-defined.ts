import { remember } from '../base/collections.js';
import { suggest } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import type { Spec } from '../openapi/spec.js';
import { type ObjectNode, child, children, holdsObject, holdsString } from '../source/node.js';
import { type Rule, oas } from './rule.js';

/** Undefined where the document cannot tell, as for OpenID Connect. */
function scopesOf(spec: Spec, scheme: ObjectNode): Set<string> | undefined {
  if (scheme.value.type !== 'oauth2') return undefined;
  const flows =
    spec.version === '2.0'
      ? [scheme]
      : [...spec.members(child(scheme, 'flows'))].flatMap(([key, flow]) => (key.startsWith('x-') ? [] : [flow]));
  const maps = flows.map((flow) => spec.get(flow, 'scopes'));
  return maps.length > 0 && maps.every(holdsObject)
    ? new Set(maps.flatMap((map) => [...spec.members(map).keys()]))
    : undefined;
}

export const securityDefined: Rule = {
  id: 'security-defined',
  severity: 'error',
  summary: 'A security requirement names a declared scheme, and only scopes that the scheme has.',
  link: oas('security-requirement-object'),
  bad: `
security:
  - apikey: []
components:
  securitySchemes:
    apiKey: { type: apiKey, in: header, name: X-Key }`,
  good: `
security:
  - apiKey: []
components:
  securitySchemes:
    apiKey: { type: apiKey, in: header, name: X-Key }`,
  check(spec, report) {
    const section = spec.section('securitySchemes');
    if (!section) return;
    const schemes = spec.members(section);
    const scopes = new Map<string, Set<string> | undefined>();
    for (const [name, at] of spec.all('SecurityRequirement').flatMap((requirement) => [...spec.members(requirement)])) {
      const declared = schemes.get(name);
      if (!declared) {
        // From 3.2 on, a scheme may be named by URI.
        if (spec.version === '3.2' && /[#/:]/.test(name)) continue;
        const hint = () =>
          suggest(
            name,
            schemes.keys(),
            `declare it under ${spec.version === '2.0' ? "'securityDefinitions'" : "'components/securitySchemes'"}`,
          );
        report.atKey(at, `the security scheme ${quote(name)} is not declared`, hint);
        continue;
      }
      const scheme = spec.resolve(declared);
      if (!holdsObject(scheme)) continue;
      const known = remember(scopes, name, () => scopesOf(spec, scheme));
      for (const scope of known ? children(at).filter(holdsString) : []) {
        if (known?.has(scope.value)) continue;
        const hint = () => suggest(scope.value, known ?? [], "add it to the scheme's 'scopes'");
        report.atValue(scope, `the security scheme ${quote(name)} has no scope ${quote(scope.value)}`, hint);
      }
    }
  },
};
