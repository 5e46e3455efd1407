import { lazy } from '../base/collections.js';
import { didYouMean, speller } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import { operationIds, operationsOf, pathsOf } from '../model/operations.js';
import { wrongKind } from '../openapi/target-kind.js';
import { OAS3 } from '../openapi/version.js';
import { child, holdsString } from '../source/node.js';
import { isBroken, whyBroken } from './causes/broken-ref.js';
import { type Rule, oas } from './rule.js';

export const linkOperation: Rule = {
  id: 'link-operation',
  severity: 'error',
  versions: OAS3,
  summary: 'A link leads to an operation that exists.',
  link: oas('link-object'),
  bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }
components:
  links:
    All: { operationId: listPet }`,
  good: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }
components:
  links:
    All: { operationId: listPets }`,
  check(spec, report) {
    for (const site of spec.walked.refs) {
      if (site.kind !== 'operation') continue;
      const { resolution, holder } = site;
      const message = `the link's 'operationRef' ${quote(site.ref)} leads to no operation`;
      if (isBroken(site)) report.atValue(holder, message, () => whyBroken(spec, site).hint);
      else if (
        resolution.kind === 'found' &&
        wrongKind(spec.grammar, resolution.node, { kind: 'object', type: 'Operation' })
      ) {
        report.atValue(holder, message, "end it with a method, as in '#/paths/~1pets/get'");
      }
    }
    const links = spec
      .all('Link')
      .map((link) => child(link, 'operationId'))
      .filter(holdsString);
    if (links.length === 0 || !spec.resolve(child(spec.root, 'paths'))) return;
    if (pathsOf(spec).some(({ known }) => !known) || operationsOf(spec).some(({ node }) => !node)) return;
    const ids = operationIds(spec);
    const spell = lazy(() => speller(ids));
    for (const id of links) {
      if (ids.has(id.value)) continue;
      report.atValue(
        id,
        `the link's 'operationId' ${quote(id.value)} names no operation`,
        () => didYouMean(spell()(id.value)) ?? 'use the id of an operation in this description',
      );
    }
  },
};
