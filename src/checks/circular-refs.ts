import { compareText } from '../base/collections.js';
import { quote, series } from '../base/phrase.js';
import { type Spec, refNode } from '../openapi/spec.js';
import type { RefSite } from '../openapi/walk.js';
import { countsRefSiblings } from '../schema/draft.js';
import { type Node, holdsObject } from '../source/node.js';
import { type Reporter, type Rule, oas } from './rule.js';
import { circlesFrom, circlesIn } from './shared/circles.js';

/** The same ref of a circle is reported, wherever the walk entered the circle. */
const inOrder = (circle: readonly RefSite[]): RefSite[] => circle.toSorted((a, b) => compareText(a.ref, b.ref));

function listOf(circle: readonly RefSite[]): string {
  const refs = circle.map(({ ref }) => quote(ref));
  return series(refs, 'and', 4);
}

function checkChains(spec: Spec, report: Reporter): void {
  const { refByHolder } = spec.walked;
  const next = (site: RefSite): RefSite | undefined => refByHolder.get(spec.target(site.holder)?.value);
  const chained = new Set<RefSite>();
  for (const site of refByHolder.values()) if (next(site)) chained.add(site);
  for (const circle of circlesFrom(chained, next).map(inOrder)) {
    if (!circle[0]) continue;
    const message = `references must lead to a definition; ${listOf(circle)} only ${circle.length === 1 ? 'leads to itself' : 'lead to each other'}`;
    report.atValue(refNode(circle[0]), message, 'replace a ref in the circle with the definition itself');
  }
}

/** The schemas that a schema takes in directly, by `$ref` and `allOf`. A chain of refs that never ends is left out. */
function parentsOf(spec: Spec, schema: Node): Node[] {
  if (!holdsObject(schema)) return [];
  if (schema.value.$ref === undefined) return spec.items(schema, 'allOf');
  const target = spec.resolve(schema) && spec.target(schema);
  const hasMembers = schema.value.allOf !== undefined && countsRefSiblings(spec, schema);
  return [...(target ? [target] : []), ...(hasMembers ? spec.items(schema, 'allOf') : [])];
}

const mayInherit = (node: Node): boolean => holdsObject(node) && (node.value.$ref ?? node.value.allOf) !== undefined;

function inheritanceOf(spec: Spec): Map<unknown, unknown[]> {
  const graph = new Map<unknown, unknown[]>();
  const queue: Node[] = spec.schemasWith('allOf');
  for (const schema of queue) {
    if (graph.has(schema.value)) continue;
    const parents = parentsOf(spec, schema).filter(mayInherit);
    graph.set(
      schema.value,
      parents.map(({ value }) => value),
    );
    for (const parent of parents) queue.push(parent);
  }
  return graph;
}

function checkInheritance(spec: Spec, report: Reporter): void {
  for (const schemas of circlesIn(inheritanceOf(spec))) {
    const circle = inOrder(schemas.flatMap((schema) => spec.walked.refByHolder.get(schema) ?? []));
    if (!circle[0]) continue;
    report.atValue(
      refNode(circle[0]),
      `a schema inherits from itself through 'allOf', by way of ${listOf(circle)}`,
      'no validator can finish it: remove this ref, or move what the schemas share into a schema of its own',
      // The draft of JSON Schema under Swagger 2.0 does not forbid it.
      { severity: spec.version === '2.0' ? 'warning' : undefined },
    );
  }
}

export const circularRefs: Rule = {
  id: 'circular-refs',
  severity: 'error',
  summary:
    'Refs do not lead only to each other, and no schema inherits from itself through `allOf`. Recursive schemas are fine.',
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
    checkChains(spec, report);
    checkInheritance(spec, report);
  },
};
