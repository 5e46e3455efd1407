import { suggest } from '../base/near-miss.js';
import { quote, show } from '../base/phrase.js';
import { BRANCHES, conjunction, propertiesOf } from '../schema/conjunction.js';
import { mappingOf } from '../schema/discriminator.js';
import { objectScope } from '../schema/object-scope.js';
import { typesOf } from '../schema/types.js';
import { type Node, child, holdsString } from '../source/node.js';
import { own, strings } from '../source/value.js';
import { type Rule, oas } from './rule.js';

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
  visit: {
    Schema(node, report, spec) {
      if (node.value.discriminator === undefined) return;
      const at =
        spec.version === '2.0' ? child(node, 'discriminator') : spec.get(child(node, 'discriminator'), 'propertyName');
      if (!holdsString(at)) return;
      const name = at.value;
      if (typesOf(spec, node.value)?.includes('object') === false) {
        const message = `a discriminator has no effect on a schema of type ${show(node.value.type)}`;
        return report.atKey(
          child(node, 'discriminator'),
          message,
          "move it to the schema of the objects, such as 'items', or remove it",
          { severity: 'warning' },
        );
      }
      const branches = [...spec.items(node, 'oneOf'), ...spec.items(node, 'anyOf')];
      const lists = (schema: Node): boolean => !!spec.get(schema, 'properties', name);
      const mayBeOptional = spec.version === '3.0' || spec.version === '3.1';
      if (mayBeOptional && (lists(node) || (branches.length > 0 && branches.every(lists)))) return;
      const scope = objectScope(spec, node);
      if (!scope.defines(name)) {
        const whole = conjunction(spec, [node], BRANCHES);
        // A parent without properties may leave the definition to the children that its mapping names.
        const bare =
          whole.unknown.length === 0 &&
          whole.parts.every((part) => part.value.properties === undefined) &&
          mappingOf(spec, node).size === 0;
        if (!scope.closed && !(bare && branches.length === 0)) return;
        const hint = () => suggest(name, scope.properties.keys(), "define it under 'properties'");
        return report.atValue(at, `the discriminator's property ${quote(name)} is not defined`, hint);
      }
      const common = conjunction(spec, [node]).parts;
      const isShared = lists(node) || propertiesOf(spec, common).has(name);
      for (const branch of isShared ? [] : branches.filter((one) => !lists(one))) {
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
      const requires = (schema: Node): boolean => {
        const { parts, unknown } = conjunction(spec, [schema], BRANCHES);
        return unknown.length > 0 || parts.some((part) => strings(part.value.required).includes(name));
      };
      const hasDefault = own(at.parent?.value, 'defaultMapping') !== undefined;
      if (mayBeOptional || hasDefault) return;
      const required = common.some((part) => strings(part.value.required).includes(name));
      if (required || (branches.length > 0 ? branches.every(requires) : requires(node))) return;
      const hint = `list it in 'required'${spec.version === '3.2' ? ", or add a 'defaultMapping'" : ''}`;
      report.atValue(at, `the discriminator's property ${quote(name)} is not required`, hint);
    },
  },
};
