import { quote } from '../base/phrase.js';
import { refNode } from '../openapi/spec.js';
import { type Rule, oas } from './rule.js';

export const remoteRefs: Rule = {
  id: 'remote-refs',
  severity: 'info',
  summary: 'A ref to a URL has a copy from `oas-guard vendor`. Without one, what it leads to is not checked.',
  link: oas('reference-object'),
  isConvention: true,
  bad: `
components:
  schemas:
    Pet: { $ref: 'https://schemas.example.com/pet.json' }`,
  good: `
components:
  schemas:
    Pet: { type: object }`,
  check(spec, report) {
    for (const site of spec.walked.refs) {
      if (site.resolution.kind !== 'remote') continue;
      const hint =
        site.resolution.url === undefined || site.kind === 'operation'
          ? 'to have it checked, keep a copy in the repository and refer to that'
          : "to have it checked, run 'oas-guard vendor' and commit the copy";
      report.atValue(refNode(site), `the remote reference ${quote(site.ref)} was not checked`, hint);
    }
  },
};
