import { quote } from '../base/phrase.js';
import type { Spec } from '../openapi/spec.js';
import { OAS3 } from '../openapi/version.js';
import { conjunction } from '../schema/conjunction.js';
import { defaultMappingOf, mappingOf } from '../schema/discriminators/discriminator.js';
import { type Node, type ObjectNode, child } from '../source/node.js';
import { type Rule, oas } from './rule.js';

const UNIONS = ['oneOf', 'anyOf'];

/** The branches of a schema's unions and of the unions in those, with their refs followed. */
function branchesIn(spec: Spec, schema: ObjectNode): Set<unknown> {
  const found = new Set<unknown>();
  const queue = UNIONS.flatMap((keyword) => spec.items(schema, keyword));
  for (const written of queue) {
    const branch = spec.resolve(written);
    if (!branch || branch.value === schema.value || found.has(branch.value)) continue;
    found.add(branch.value);
    // A branch that is written in place may wrap its schema in `allOf`, to add the discriminator's value to it.
    const keywords = branch === written ? [...UNIONS, 'allOf'] : UNIONS;
    for (const keyword of keywords) for (const inner of spec.items(branch, keyword)) queue.push(inner);
  }
  return found;
}

/** Whether a schema is a branch or extends one, or is a union of such schemas. What is unknown may be. */
function isCovered(spec: Spec, target: Node, holder: ObjectNode, branches: ReadonlySet<unknown>): boolean {
  if (spec.resolve(target)?.value === holder.value) return true;
  const inherited = conjunction(spec, [target]);
  const extendsHolder = inherited.parts.some(({ value }) => value === holder.value);
  // A subtype would reach every branch through the union of its parent.
  const { parts, unknown } = extendsHolder ? inherited : conjunction(spec, [target], UNIONS);
  return unknown.length > 0 || parts.some(({ value }) => branches.has(value));
}

/** A schema that a discriminator selects, with the entry that says so and that entry's key in words. */
interface Mapped {
  readonly what: string;
  readonly at: Node;
  readonly target: Node;
}

function mappedBy(spec: Spec, schema: ObjectNode): Mapped[] {
  const discriminator = spec.resolve(child(schema, 'discriminator'));
  const mapping = spec.get(discriminator, 'mapping');
  const fallback = defaultMappingOf(spec, schema);
  const mapped = [...mappingOf(spec, schema)].flatMap(([tag, target]) =>
    mapping ? [{ what: quote(String(tag)), at: child(mapping, String(tag)), target }] : [],
  );
  if (discriminator && fallback)
    mapped.push({ what: 'other values', at: child(discriminator, 'defaultMapping'), target: fallback });
  return mapped;
}

export const discriminatorMapping: Rule = {
  id: 'discriminator-mapping',
  severity: 'warning',
  versions: OAS3,
  summary: "Beside `oneOf` or `anyOf`, each schema in a discriminator's mapping is one of the branches.",
  link: oas('discriminator-object'),
  bad: `
components:
  schemas:
    Pet:
      oneOf: [{ $ref: '#/components/schemas/Cat' }]
      discriminator: { propertyName: kind, mapping: { cat: Cat, dog: Dog } }
    Cat: { properties: { kind: { enum: [cat] } } }
    Dog: { properties: { kind: { enum: [dog] } } }`,
  good: `
components:
  schemas:
    Pet:
      oneOf: [{ $ref: '#/components/schemas/Cat' }, { $ref: '#/components/schemas/Dog' }]
      discriminator: { propertyName: kind, mapping: { cat: Cat, dog: Dog } }
    Cat: { properties: { kind: { enum: [cat] } } }
    Dog: { properties: { kind: { enum: [dog] } } }`,
  keywords: ['discriminator'],
  visit: {
    Schema(node, report, spec) {
      const union = UNIONS.find((keyword) => spec.items(node, keyword).length > 0);
      const mapped = mappedBy(spec, node);
      if (union === undefined || mapped.length === 0 || conjunction(spec, [node], UNIONS).unknown.length > 0) return;
      const branches = branchesIn(spec, node);
      for (const { what, at, target } of mapped) {
        if (branches.has(target.value) || isCovered(spec, target, node, branches)) continue;
        report.atKey(
          at,
          `the discriminator maps ${what} to a schema that ${quote(union)} does not list`,
          `add a ref to that schema to ${quote(union)}, or remove the entry`,
        );
      }
    },
  },
};
