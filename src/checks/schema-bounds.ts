import { nearMiss } from '../base/near-miss.js';
import { isModern } from '../openapi/version.js';
import { EXCLUSIVE, SIDES, type Side, boundsOf, excludeAll } from '../schema/keywords/bounds.js';
import { type Node, type ObjectNode, canonicalOf, child } from '../source/node.js';
import { type Reporter, type Rule, oas, onValueKeywords } from './rule.js';

const SIZES = [
  ['minLength', 'maxLength'],
  ['minItems', 'maxItems'],
  ['minProperties', 'maxProperties'],
  ['minContains', 'maxContains'],
] as const;

/** Before 3.1, an exclusive bound is a flag on the plain one. */
function checkFlag(node: ObjectNode, side: Side, report: Reporter): void {
  const flag = EXCLUSIVE[side];
  if (node.value[flag] !== true || node.value[side] !== undefined) return;
  // A misspelt bound is reported as an unknown keyword.
  const others = Object.keys(node.value).filter((key) => !SIDES.includes(key as Side));
  if (nearMiss(side, others)) return;
  report.atKey(child(node, flag), `'${flag}' has no effect without '${side}'`, `add '${side}'`, {
    severity: 'warning',
  });
}

function reportEmptyRange(lower: Node, upper: Node, report: Reporter): void {
  const words = (node: Node): string => `'${node.key}: ${canonicalOf(node)}'`;
  report.atValue(lower, `no value fits between ${words(lower)} and ${words(upper)}`, 'swap the bounds, or correct one');
}

export const schemaBounds: Rule = {
  id: 'schema-bounds',
  severity: 'error',
  summary: 'No lower bound is above its upper bound. An exclusive flag without its bound is a warning.',
  link: oas('schema-object'),
  isConvention: true,
  bad: `
components:
  schemas:
    Age: { type: integer, minimum: 30, maximum: 0 }`,
  good: `
components:
  schemas:
    Age: { type: integer, minimum: 0, maximum: 30 }`,
  keywords: ['maximum', ...Object.values(EXCLUSIVE), ...SIZES.map(([, upper]) => upper)],
  visit: onValueKeywords((node, report, spec) => {
    if (!isModern(spec.version)) for (const side of SIDES) checkFlag(node, side, report);
    for (const upper of boundsOf(node, 'maximum'))
      for (const lower of boundsOf(node, 'minimum'))
        if (excludeAll(lower, upper)) reportEmptyRange(lower.node, upper.node, report);
    for (const [lower, upper] of SIZES) {
      const [least, most] = [node.value[lower], node.value[upper]];
      // A negative size is reported as a wrong value.
      if (typeof least === 'number' && typeof most === 'number' && most >= 0 && least > most)
        reportEmptyRange(child(node, lower), child(node, upper), report);
    }
  }),
};
