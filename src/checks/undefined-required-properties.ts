import { lazy } from '../base/collections.js';
import { didYouMean, speller } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import { objectScope } from '../schema/object-scope.js';
import { remove, setString } from '../source/edit.js';
import { type Node, child, placeOf } from '../source/node.js';
import { asText, isList, own } from '../source/value.js';
import { slipFrom } from './causes/slip.js';
import { type Cause, type Rule, because, fixOf, oas } from './rule.js';

function nestedOrAbsent(item: Node, properties: ReadonlyMap<string, Node>, fix: Cause['fix']): Cause {
  const name = asText(item.value);
  for (const [owner, property] of properties) {
    const nested = child(child(property, 'properties'), name);
    if (nested.value !== undefined) {
      return {
        hint: `${quote(name)} is on ${placeOf(nested, item)}, as a property of ${quote(owner)}: move it out, or require it there`,
        fix,
      };
    }
  }
  return { hint: `define it under 'properties', or remove it from 'required'`, fix };
}

export const undefinedRequiredProperties: Rule = {
  id: 'undefined-required-properties',
  severity: 'error',
  summary: 'Each required name is a property of the schema, or of another schema that describes the same object.',
  link: oas('schema-object'),
  fixes: 'safe and unsafe',
  bad: `
components:
  schemas:
    Pet:
      required: [petid]
      properties:
        petId: { type: string }`,
  good: `
components:
  schemas:
    Pet:
      required: [petId]
      properties:
        petId: { type: string }`,
  visit: {
    Schema(node, report, spec) {
      const { required, properties } = node.value;
      if (
        !isList(required) ||
        required.every((name) => typeof name !== 'string' || own(properties, name) !== undefined)
      )
        return;
      const scope = objectScope(spec, node);
      if (!scope.closed) return;
      const list = child(node, 'required');
      const spell = lazy(() => speller(scope.properties.keys()));
      required.forEach((name, index) => {
        if (typeof name !== 'string' || scope.defines(name)) return;
        const item = child(list, index);
        const cause = (): Cause => {
          const slip = slipFrom(spec, node, name);
          if (slip) return slip;
          const miss = spell()(name);
          if (miss && !required.includes(miss.name)) {
            const edits = miss.unique ? setString(item, miss.name) : undefined;
            return {
              hint: didYouMean(miss),
              fix: fixOf(`require ${quote(miss.name)}`, miss.caseOnly ? 'safe' : 'unsafe', edits),
            };
          }
          const drop = fixOf(
            `drop ${quote(name)} from 'required'`,
            'unsafe',
            remove(required.length === 1 ? list : item),
          );
          return nestedOrAbsent(item, scope.properties, drop);
        };
        report.atValue(item, `required properties must be defined; ${quote(name)} is not defined`, ...because(cause));
      });
    },
  },
};
