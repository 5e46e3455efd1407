import { suggest } from '../base/near-miss.js';
import { quote, show } from '../base/phrase.js';
import type { Spec } from '../openapi/spec.js';
import { BRANCHES, conjunction, propertiesOf } from '../schema/conjunction.js';
import { mappingOf } from '../schema/discriminators/discriminator.js';
import { subtypesOf } from '../schema/discriminators/selections.js';
import { typesOf } from '../schema/keywords/types.js';
import { objectScope } from '../schema/object-scope.js';
import { type Node, type ObjectNode, child, holdsString } from '../source/node.js';
import { own, strings } from '../source/value.js';
import { type Reporter, type Rule, oas } from './rule.js';

interface Discriminated {
  readonly schema: ObjectNode;
  /** The name of the discriminator's property, where it is written. */
  readonly property: Node<string>;
  /** The schema's `oneOf` and `anyOf` together. */
  readonly branches: readonly Node[];
}

const definesItself = (spec: Spec, schema: Node, name: string): boolean => !!spec.get(schema, 'properties', name);

function reportWrongType(schema: ObjectNode, report: Reporter): void {
  report.atKey(
    child(schema, 'discriminator'),
    `a discriminator has no effect on a schema of type ${show(schema.value.type)}`,
    "move it to the schema of the objects, such as 'items', or remove it",
    { severity: 'warning' },
  );
}

/** Whether a schema has no properties, and no branch, mapping or unknown part that could define one for it. */
function definesNothing(spec: Spec, { schema, branches }: Discriminated): boolean {
  const { parts, unknown } = conjunction(spec, [schema], BRANCHES);
  return (
    branches.length === 0 &&
    unknown.length === 0 &&
    parts.every((part) => part.value.properties === undefined) &&
    mappingOf(spec, schema).size === 0
  );
}

/** Whether there are schemas that the discriminator can select by name, and each defines the property. */
function isLeftToSubtypes(spec: Spec, { schema, property }: Discriminated): boolean {
  const subtypes = [...subtypesOf(spec, schema), ...mappingOf(spec, schema).values()].map((subtype) =>
    conjunction(spec, [subtype], BRANCHES),
  );
  return (
    subtypes.length > 0 &&
    subtypes.every(({ parts, unknown }) => unknown.length > 0 || propertiesOf(spec, parts).has(property.value))
  );
}

/** Unless the schema defines the property for all of its branches, each branch must. */
function checkBranches(spec: Spec, { schema, property, branches }: Discriminated, report: Reporter): void {
  const name = property.value;
  if (definesItself(spec, schema, name) || propertiesOf(spec, conjunction(spec, [schema]).parts).has(name)) return;
  for (const branch of branches) {
    if (definesItself(spec, branch, name)) continue;
    const { parts, unknown } = conjunction(spec, [branch], BRANCHES);
    const defined = propertiesOf(spec, parts);
    if (unknown.length > 0 || defined.has(name) || defined.size === 0) continue;
    report.atKey(
      branch,
      `a branch does not define the discriminator's property ${quote(name)}`,
      'define it there, so that a value can say which branch it is',
      { severity: 'warning' },
    );
  }
}

/** Whether the schema or each of its branches requires the property. An unknown part is taken to require it. */
function isRequired(spec: Spec, { schema, property, branches }: Discriminated): boolean {
  const requires = (part: ObjectNode): boolean => strings(part.value.required).includes(property.value);
  if (conjunction(spec, [schema]).parts.some(requires)) return true;
  return (branches.length > 0 ? branches : [schema]).every((branch) => {
    const { parts, unknown } = conjunction(spec, [branch], BRANCHES);
    return unknown.length > 0 || parts.some(requires);
  });
}

function checkRequired(spec: Spec, discriminated: Discriminated, report: Reporter): void {
  const { property } = discriminated;
  if (own(property.parent?.value, 'defaultMapping') !== undefined || isRequired(spec, discriminated)) return;
  const hint = `list it in 'required'${spec.version === '3.2' ? ", or add a 'defaultMapping'" : ''}`;
  report.atValue(property, `the discriminator's property ${quote(property.value)} is not required`, hint);
}

function checkProperty(spec: Spec, discriminated: Discriminated, report: Reporter): void {
  const { schema, property, branches } = discriminated;
  const name = property.value;
  // These two versions only recommend that the property be required.
  const mayBeOptional = spec.version === '3.0' || spec.version === '3.1';
  const defines = (one: Node): boolean => definesItself(spec, one, name);
  if (mayBeOptional && (defines(schema) || (branches.length > 0 && branches.every(defines)))) return;

  const scope = objectScope(spec, schema);
  if (!scope.defines(name)) {
    if (!scope.closed && !definesNothing(spec, discriminated)) return;
    if (spec.version !== '2.0' && isLeftToSubtypes(spec, discriminated)) return;
    const hint = () => suggest(name, scope.properties.keys(), "define it under 'properties'");
    return report.atValue(property, `the discriminator's property ${quote(name)} is not defined`, hint);
  }
  checkBranches(spec, discriminated, report);
  if (!mayBeOptional) checkRequired(spec, discriminated, report);
}

export const discriminatorProperty: Rule = {
  id: 'discriminator-property',
  severity: 'error',
  summary:
    "A discriminator's property is defined by its schema or its branches. In 2.0 it is also required; in 3.2 an optional one has a `defaultMapping`.",
  link: oas('discriminator-object'),
  bad: `
components:
  schemas:
    Pet:
      discriminator: { propertyName: type }
      required: [kind]
      properties:
        kind: { type: string }`,
  good: `
components:
  schemas:
    Pet:
      discriminator: { propertyName: kind }
      required: [kind]
      properties:
        kind: { type: string }`,
  keywords: ['discriminator'],
  visit: {
    Schema(node, report, spec) {
      const at =
        spec.version === '2.0' ? child(node, 'discriminator') : spec.get(child(node, 'discriminator'), 'propertyName');
      if (!holdsString(at)) return;
      if (typesOf(spec, node.value)?.includes('object') === false) return reportWrongType(node, report);
      const branches = [...spec.items(node, 'oneOf'), ...spec.items(node, 'anyOf')];
      checkProperty(spec, { schema: node, property: at, branches }, report);
    },
  },
};
