import { groupBy, repeats } from '../base/collections.js';
import { quote, series, show } from '../base/phrase.js';
import type { Spec } from '../openapi/spec.js';
import { conjunction } from '../schema/conjunction.js';
import { commonTypes, declaredTypes, typesOf } from '../schema/keywords/types.js';
import { type Node, type ObjectNode, child, placeOf } from '../source/node.js';
import { asText, canonical, isObject } from '../source/value.js';
import { type Reporter, type Rule, oas } from './rule.js';

function checkAllOf(node: ObjectNode, report: Reporter, spec: Spec): void {
  const typesIn = (schema: Node): string[] | undefined => declaredTypes(spec, conjunction(spec, [schema]).parts);
  // Only where the clash arises, not in each schema that pulls it in.
  const members = [typesOf(spec, node.value), ...spec.items(node, 'allOf').map(typesIn)].filter(
    (types) => types !== undefined,
  );
  if (members.length < 2 || members.some((types) => types.length === 0) || members.reduce(commonTypes).length > 0)
    return;
  const types = series([...new Set(members.flat())].sort().map(quote), 'and');
  report.atKey(
    child(node, 'allOf'),
    `no value fits this 'allOf': its schemas have the types ${types}`,
    "give them one type, or use 'oneOf' for a choice",
  );
}

/** Equal for schemas that may be equal. It is cheap, and spares comparing most branches in full. */
function summaryOf({ value }: Node): string {
  if (!isObject(value)) return '';
  const names = Object.keys(value.properties ?? {}).sort();
  return `${asText(value.$ref)} ${asText(value.title)} ${show(value.type)} ${names.join()}`;
}

function checkOneOf(node: ObjectNode, report: Reporter, spec: Spec): void {
  const message = "'oneOf' lists the same schema twice, so no value can match exactly one of the two";
  for (const alike of groupBy(spec.items(node, 'oneOf'), summaryOf).values()) {
    if (alike.length < 2) continue;
    for (const [again, first] of repeats(alike, ({ value }) => canonical(value)))
      report.atKey(again, message, () => `remove it: the other is on ${placeOf(first, again)}`);
  }
}

export const noIllogicalComposition: Rule = {
  id: 'no-illogical-composition',
  severity: 'warning',
  summary: 'The members of an `allOf` have a type in common, and no two branches of a `oneOf` are the same.',
  link: oas('schema-object'),
  isConvention: true,
  bad: `
components:
  schemas:
    Id:
      allOf: [{ type: string }, { type: integer }]`,
  good: `
components:
  schemas:
    Id:
      oneOf: [{ type: string }, { type: integer }]`,
  keywords: ['allOf', 'oneOf'],
  visit: {
    Schema(node, report, spec) {
      if (node.value.allOf !== undefined) checkAllOf(node, report, spec);
      checkOneOf(node, report, spec);
    },
  },
};
