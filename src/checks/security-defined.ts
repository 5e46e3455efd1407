import { getOrInsert } from '../base/collections.js';
import { suggest } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import { type SecurityScheme, schemeEntries, securitySchemeOf } from '../model/security.js';
import type { Spec } from '../openapi/spec.js';
import { type Node, children, holdsObject, holdsString } from '../source/node.js';
import { dig } from '../source/value.js';
import { isBroken, whyBroken } from './causes/broken-ref.js';
import { type Reporter, type Rule, oas } from './rule.js';

/** Undefined where the document cannot tell, as for OpenID Connect. */
function scopesOf(spec: Spec, scheme: SecurityScheme | undefined): Set<string> | undefined {
  const flows = spec.version === '2.0' && scheme?.flows ? [scheme.node] : [...(scheme?.flows?.values() ?? [])];
  const maps = flows.map((flow) => spec.get(flow, 'scopes'));
  return maps.length > 0 && maps.every(holdsObject)
    ? new Set(maps.flatMap((map) => [...spec.members(map).keys()]))
    : undefined;
}

function reportUndeclared(spec: Spec, entry: Node, report: Reporter): void {
  const name = String(entry.key);
  const site = spec.walked.refs.find(({ kind, ref }) => kind === 'security' && ref === name);
  if (site && isBroken(site))
    report.atKey(entry, `the security scheme ${quote(name)} does not exist`, () => whyBroken(spec, site).hint);
  // A requirement in another document may name a scheme of that document.
  if (site || dig(entry.file.value, 'components', 'securitySchemes', name) !== undefined) return;
  const section = spec.version === '2.0' ? "'securityDefinitions'" : "'components/securitySchemes'";
  report.atKey(entry, `the security scheme ${quote(name)} is not declared`, () =>
    suggest(name, schemeEntries(spec).keys(), `declare it under ${section}`),
  );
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
    if (!spec.section('securitySchemes')) return;
    const scopes = new Map<string, Set<string> | undefined>();
    for (const [name, entry] of spec
      .all('SecurityRequirement')
      .flatMap((requirement) => [...spec.members(requirement)])) {
      if (!schemeEntries(spec).has(name)) reportUndeclared(spec, entry, report);
      const known = getOrInsert(scopes, name, () => scopesOf(spec, securitySchemeOf(spec, name)));
      if (!known) continue;
      for (const scope of children(entry).filter(holdsString)) {
        if (known.has(scope.value)) continue;
        const hint = () => suggest(scope.value, known, "add it to the scheme's 'scopes'");
        report.atValue(scope, `the security scheme ${quote(name)} has no scope ${quote(scope.value)}`, hint);
      }
    }
  },
};
