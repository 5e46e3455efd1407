import { quote } from '../base/phrase.js';
import type { Resolution } from '../openapi/resolver.js';
import { refNode } from '../openapi/spec.js';
import { EMPTY_TREE } from '../source/fs/memory-tree.js';
import type { Tree } from '../source/fs/tree.js';
import { hasOwnRule, isBroken, whyBroken } from './causes/broken-ref.js';
import { type Rule, because, oas } from './rule.js';

function reasonFor(resolution: Resolution, tree: Tree): string {
  if (resolution.kind !== 'no-file') return 'the file has no such target';
  if (tree === EMPTY_TREE) return 'a spec in memory reaches no file';
  if (resolution.absence !== 'outside') return 'there is no such file';
  return tree.hasRoot ? "it leaves the folder that the option 'root' names" : 'it leaves the repository';
}

export const brokenExternalRefs: Rule = {
  id: 'broken-external-refs',
  severity: 'error',
  summary: 'A ref to another file leads to a file of the repository, and to something that exists in it.',
  link: oas('relative-references-in-api-description-uris'),
  fixes: 'safe and unsafe',
  bad: `
components:
  schemas:
    Pet: { type: object }
    Cat: { $ref: 'components/schemas/Pet' }`,
  good: `
components:
  schemas:
    Pet: { type: object }
    Cat: { $ref: 'openapi.yaml#/components/schemas/Pet' }`,
  check(spec, report) {
    for (const site of spec.walked.refs) {
      if (!isBroken(site) || hasOwnRule(site) || site.ref.startsWith('#')) continue;
      const message = `external references should exist; broken reference ${quote(site.ref)}: ${reasonFor(site.resolution, spec.files.tree)}`;
      report.atValue(refNode(site), message, ...because(() => whyBroken(spec, site)));
    }
  },
};
