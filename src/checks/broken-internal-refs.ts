import { quote } from '../base/phrase.js';
import { refNode } from '../openapi/spec.js';
import { asText } from '../source/value.js';
import { hasOwnRule, isBroken, whyBroken } from './causes/broken-ref.js';
import { type Rule, because, oas } from './rule.js';

export const brokenInternalRefs: Rule = {
  id: 'broken-internal-refs',
  severity: 'error',
  summary: 'A ref into its own file, and a discriminator mapping, lead to something that exists.',
  link: oas('reference-object'),
  fixes: 'safe and unsafe',
  bad: `
components:
  schemas:
    Pet: { type: object }
    Cat: { $ref: '#/components/schemas/pet' }`,
  good: `
components:
  schemas:
    Pet: { type: object }
    Cat: { $ref: '#/components/schemas/Pet' }`,
  check(spec, report) {
    for (const site of spec.walked.refs) {
      if (!isBroken(site) || hasOwnRule(site) || !site.ref.startsWith('#')) continue;
      const node = refNode(site);
      const message = `internal references should exist; broken reference ${quote(asText(node.value))}`;
      report.atValue(node, message, ...because(() => whyBroken(spec, site)));
    }
  },
};
