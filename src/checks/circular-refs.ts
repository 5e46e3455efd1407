import { compareText } from '../base/collections.js';
import { quote, series } from '../base/phrase.js';
import { refNode } from '../openapi/spec.js';
import type { RefSite } from '../openapi/walk.js';
import { type Rule, oas } from './rule.js';

export const circularRefs: Rule = {
  id: 'circular-refs',
  severity: 'error',
  summary: 'Refs do not lead only to each other. Recursive schemas are fine.',
  link: oas('reference-object'),
  bad: `
components:
  schemas:
    Pet: { $ref: '#/components/schemas/Animal' }
    Animal: { $ref: '#/components/schemas/Pet' }`,
  good: `
components:
  schemas:
    Pet:
      properties:
        mother: { $ref: '#/components/schemas/Pet' }`,
  check(spec, report) {
    const { refByHolder } = spec.walked;
    const next = (site: RefSite): RefSite | undefined => refByHolder.get(spec.target(site.holder)?.value);
    const seen = new Set<RefSite>();
    for (const start of refByHolder.values()) {
      if (!next(start)) continue;
      const chain: RefSite[] = [];
      let site: RefSite | undefined = start;
      for (; site && !seen.has(site); site = next(site)) {
        seen.add(site);
        chain.push(site);
      }
      const entry = site ? chain.indexOf(site) : -1;
      // The same ref of a cycle is reported, wherever the walk entered the cycle.
      const circle = entry < 0 ? [] : chain.slice(entry).sort((a, b) => compareText(a.ref, b.ref));
      if (!circle[0]) continue;
      const refs = series(
        circle.map(({ ref }) => quote(ref)),
        'and',
        4,
      );
      const message = `references must lead to a definition; ${refs} only ${circle.length === 1 ? 'leads to itself' : 'lead to each other'}`;
      report.atValue(refNode(circle[0]), message, 'replace a ref in the circle with the definition itself');
    }
  },
};
