import { groupBy, lazy } from '../base/collections.js';
import { didYouMean, speller, suggest } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import { type Operation, operationIds, operationsOf, pathsOf } from '../model/operations.js';
import { Spec } from '../openapi/spec.js';
import { wrongKind } from '../openapi/target-kind.js';
import { OAS3 } from '../openapi/version.js';
import type { RefSite } from '../openapi/walk.js';
import { type ObjectNode, child, holdsString } from '../source/node.js';
import { isBroken, whyBroken } from './causes/broken-ref.js';
import { type Reporter, type Rule, oas } from './rule.js';
import { allOperationsOf } from './shared/all-operations.js';
import { type ParameterName, declaredParameters, impliedParameters, isNamed } from './shared/request-parameters.js';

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

/** A link's key is the name of a parameter, with or without its location in front, as in `path.id`. */
function isKeyOf(parameter: ParameterName, key: string): boolean {
  const prefix = `${parameter.location}.`;
  return isNamed(parameter, key) || (key.startsWith(prefix) && isNamed(parameter, key.slice(prefix.length)));
}

function checkKeys(spec: Spec, link: ObjectNode, target: Operation, report: Reporter): void {
  const declared = declaredParameters(spec, target);
  if (!declared) return;
  const known = [...declared, ...impliedParameters(spec)];
  const spellings = declared.flatMap(({ location, name }) => [name, `${location}.${name}`]);
  for (const [key, at] of spec.members(child(link, 'parameters'))) {
    if (known.some((parameter) => isKeyOf(parameter, key))) continue;
    const hint = () => suggest(key, spellings, `declare it in ${target.label}, or remove it here`);
    report.atKey(at, `the linked operation has no parameter ${quote(key)}`, hint, { severity: 'warning' });
  }
}

function checkParameters(spec: Spec, report: Reporter): void {
  const links = spec.all('Link').filter(({ value }) => value.parameters !== undefined);
  if (links.length === 0) return;
  const byId = groupBy(allOperationsOf(spec), ({ node }) => node?.value.operationId);
  const byValue = groupBy<unknown, Operation>(allOperationsOf(spec), ({ node }) => node?.value);
  const refs = new Map(
    spec.walked.refs.filter(({ kind }) => kind === 'operation').map((site) => [site.holder.parent?.value, site]),
  );
  for (const link of links) {
    const { operationId } = link.value;
    const resolution = refs.get(link.value)?.resolution;
    const referred = resolution?.kind === 'found' ? byValue.get(spec.resolve(resolution.node)?.value) : undefined;
    const [target, another] = (typeof operationId === 'string' ? byId.get(operationId) : referred) ?? [];
    if (target && !another) checkKeys(spec, link, target, report);
  }
}

export const linkOperation: Rule = {
  id: 'link-operation',
  severity: 'error',
  versions: OAS3,
  summary:
    'A link leads to an operation that exists, in this document or in one that it refers to. A parameter that the operation lacks is a warning.',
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
    checkParameters(spec, report);
  },
};
