import { nearMiss } from '../base/near-miss.js';
import { isModern } from '../openapi/version.js';
import { type ObjectNode, child } from '../source/node.js';
import { type Reporter, type Rule, oas, onValueKeywords } from './rule.js';

const PAIRS = [
  ['minimum', 'maximum'],
  ['exclusiveMinimum', 'maximum'],
  ['minimum', 'exclusiveMaximum'],
  ['exclusiveMinimum', 'exclusiveMaximum'],
  ['minLength', 'maxLength'],
  ['minItems', 'maxItems'],
  ['minProperties', 'maxProperties'],
  ['minContains', 'maxContains'],
] as const;

/** Before 3.1, an exclusive bound is a flag on the plain one. */
function checkFlags(node: ObjectNode, report: Reporter): void {
  for (const [flag, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (
      node.value[flag] !== true ||
      node.value[bound] !== undefined ||
      nearMiss(
        bound,
        Object.keys(node.value).filter((key) => !/^m..imum$/.test(key)),
      )
    )
      continue;
    report.atKey(child(node, flag), `'${flag}' has no effect without '${bound}'`, `add '${bound}'`, {
      severity: 'warning',
    });
  }
}

export const schemaBounds: Rule = {
  id: 'schema-bounds',
  severity: 'error',
  summary: 'No lower bound is above its upper bound. An exclusive flag without its bound is a warning.',
  link: oas('schema-object'),
  bad: `
components:
  schemas:
    Age: { type: integer, minimum: 30, maximum: 0 }`,
  good: `
components:
  schemas:
    Age: { type: integer, minimum: 0, maximum: 30 }`,
  visit: onValueKeywords((node, report, spec) => {
    const { value } = node;
    const hasFlag = value.exclusiveMinimum === true || value.exclusiveMaximum === true;
    if (hasFlag && !isModern(spec.version)) checkFlags(node, report);
    if (
      (value.maximum ??
        value.exclusiveMaximum ??
        value.maxLength ??
        value.maxItems ??
        value.maxProperties ??
        value.maxContains) === undefined
    )
      return;
    for (const [lower, upper] of PAIRS) {
      const [low, high] = [value[lower], value[upper]];
      if (typeof low !== 'number' || typeof high !== 'number' || (high < 0 && !/imum$/.test(upper))) continue;
      const flagged = lower === 'minimum' && hasFlag;
      const exclusive = flagged || lower.startsWith('exclusive') || upper.startsWith('exclusive');
      if (low < high || (low === high && !exclusive)) continue;
      report.atValue(
        child(node, lower),
        `no value fits between '${lower}: ${low}' and '${upper}: ${high}'`,
        'swap the bounds, or correct one',
      );
    }
  }),
};
