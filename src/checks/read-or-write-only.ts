import { groupBy } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import type { Spec } from '../openapi/spec.js';
import { OAS3, isModern } from '../openapi/version.js';
import { conjunction, hasFlag, propertiesOf } from '../schema/conjunction.js';
import { type Node, type ObjectNode, child } from '../source/node.js';
import { type Reporter, type Rule, oas } from './rule.js';

const FLAGS = ['readOnly', 'writeOnly'];
const MESSAGE = "a value that is both 'readOnly' and 'writeOnly' fits neither a request nor a response";
const MERGED_HINT = 'a schema cannot undo a flag of one that it takes in: remove one of the two flags';

/** The schemas that a schema takes in directly. */
function membersOf(spec: Spec, schema: ObjectNode): Node[] {
  const target = spec.target(schema);
  return [...spec.items(schema, 'allOf'), ...(target ? [target] : [])];
}

const hasBoth = (spec: Spec, schemas: readonly Node[]): boolean =>
  FLAGS.every((flag) => schemas.some((schema) => hasFlag(spec, schema, flag)));

/** The names of the properties whose definitions, in all that a schema takes in, have both flags between them. */
function clashingProperties(spec: Spec, schema: Node): string[] {
  const definitions = conjunction(spec, [schema]).parts.flatMap((part) => [...propertiesOf(spec, [part]).values()]);
  return [...groupBy(definitions, ({ key }) => String(key))]
    .filter(([, nodes]) => nodes.length > 1 && hasBoth(spec, nodes) && !nodes.some((one) => hasBoth(spec, [one])))
    .map(([name]) => name);
}

/** Reports the flags where they first meet, and not in each schema that takes that one in. */
function checkMerged(spec: Spec, schema: ObjectNode, report: Reporter): void {
  const members = membersOf(spec, schema);
  const at = child(schema, schema.value.allOf === undefined ? '$ref' : 'allOf');
  if (hasBoth(spec, [schema]) && !members.some((member) => hasBoth(spec, [member]))) {
    const ownFlag = FLAGS.find((flag) => schema.value[flag] === true);
    report.atKey(ownFlag ? child(schema, ownFlag) : at, MESSAGE, MERGED_HINT, { severity: 'warning' });
  }
  if (members.length === 1 && schema.value.properties === undefined) return;
  for (const name of clashingProperties(spec, schema)) {
    if (members.some((member) => clashingProperties(spec, member).includes(name))) continue;
    const message = `the property ${quote(name)} is 'readOnly' in one part of the schema and 'writeOnly' in another`;
    report.atKey(at, message, MERGED_HINT, { severity: 'warning' });
  }
}

const setsBoth = ({ value }: ObjectNode): boolean => value.readOnly === true && value.writeOnly === true;

export const readOrWriteOnly: Rule = {
  id: 'read-or-write-only',
  severity: 'error',
  versions: OAS3,
  summary:
    'No property is both `readOnly` and `writeOnly`. From 3.1 on, and where the two meet through `allOf`, this is a warning.',
  link: oas('schema-object', '3.0.4'),
  bad: `
components:
  schemas:
    Secret: { type: string, readOnly: true, writeOnly: true }`,
  good: `
components:
  schemas:
    Secret: { type: string, writeOnly: true }`,
  check(spec, report) {
    const severity = isModern(spec.version) ? 'warning' : undefined;
    for (const schema of spec.schemasWith('writeOnly').filter(setsBoth))
      report.atKey(child(schema, 'writeOnly'), MESSAGE, 'keep one of the two', { severity });
    if (!FLAGS.every((flag) => spec.schemasWith(flag).some(({ value }) => value[flag] === true))) return;
    for (const schema of spec.schemasWith('allOf', '$ref')) if (!setsBoth(schema)) checkMerged(spec, schema, report);
  },
};
