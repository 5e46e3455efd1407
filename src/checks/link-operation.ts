import { lazy } from '../base/collections.js';
import { didYouMean, speller } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import { operationIds, operationsOf, pathsOf } from '../model/operations.js';
import { Spec } from '../openapi/spec.js';
import { wrongKind } from '../openapi/target-kind.js';
import { OAS3 } from '../openapi/version.js';
import type { RefSite } from '../openapi/walk.js';
import { child, holdsString } from '../source/node.js';
import { isBroken, whyBroken } from './causes/broken-ref.js';
import { type Reporter, type Rule, oas } from './rule.js';

function checkOperationRef(spec: Spec, site: RefSite, report: Reporter): void {
  const { resolution, holder } = site;
  const message = `the link's 'operationRef' ${quote(site.ref)} leads to no operation`;
  if (isBroken(site)) report.atValue(holder, message, () => whyBroken(spec, site).hint);
  else if (
    resolution.kind === 'found' &&
    wrongKind(spec.grammar, resolution.node, { kind: 'object', type: 'Operation' })
  )
    report.atValue(holder, message, "end it with a method, as in '#/paths/~1pets/get'");
}

/** Whether a broken or remote ref may hide an operation. */
function hasUnknownOperations(spec: Spec): boolean {
  return (
    !spec.resolve(child(spec.root, 'paths')) ||
    pathsOf(spec).some(({ known }) => !known) ||
    operationsOf(spec).some(({ node }) => !node)
  );
}

/** The other whole documents that the description refers into. A link may name any operation of theirs. */
function otherDocuments(spec: Spec): Spec[] {
  return [...spec.resolver.parsed].flatMap((file) =>
    file === spec.root.file ? [] : (Spec.load(spec.files, file) ?? []),
  );
}

function checkOperationIds(spec: Spec, report: Reporter): void {
  const named = spec
    .all('Link')
    .map((link) => child(link, 'operationId'))
    .filter(holdsString);
  const ownIds = named.length > 0 ? operationIds(spec) : new Set<string>();
  const missing = named.filter(({ value }) => !ownIds.has(value));
  if (missing.length === 0) return;
  const documents = [spec, ...otherDocuments(spec)];
  if (documents.some(hasUnknownOperations)) return;
  // A document without operations is a library, whose links name the operations of its users.
  if (operationsOf(spec).length === 0) return;
  const ids = new Set(documents.flatMap((document) => [...operationIds(document)]));
  const spell = lazy(() => speller(ids));
  // The operation may be in a document behind a URL.
  const severity = spec.walked.refs.some(({ resolution }) => resolution.kind === 'remote') ? 'warning' : undefined;
  for (const id of missing.filter(({ value }) => !ids.has(value))) {
    const hint = () => didYouMean(spell()(id.value)) ?? 'use the id of an operation in this description';
    report.atValue(id, `the link's 'operationId' ${quote(id.value)} names no operation`, hint, { severity });
  }
}

export const linkOperation: Rule = {
  id: 'link-operation',
  severity: 'error',
  versions: OAS3,
  summary: 'A link leads to an operation that exists, in this document or in one that it refers to.',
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
    for (const site of spec.walked.refs) if (site.kind === 'operation') checkOperationRef(spec, site, report);
    checkOperationIds(spec, report);
  },
};
