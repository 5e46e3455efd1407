import { perObject } from '../base/collections.js';
import { didYouMean, speller } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import type { Spec } from '../openapi/spec.js';
import { type ObjectScope, objectScope } from '../schema/object-scope.js';
import { remove, setString } from '../source/edit.js';
import { type Node, child, children, holdsString, placeOf } from '../source/node.js';
import { asText, isList, own, strings } from '../source/value.js';
import { findMisplacedProperty } from './causes/misplaced-property.js';
import { type Cause, type Rule, because, fixOf, oas } from './rule.js';

const spellerOf = perObject((scope: ObjectScope) => speller(scope.properties.keys()));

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

/** Why a required name is not defined: its property is misplaced, the name is misspelt, or the property is missing. */
function causeOf(spec: Spec, schema: Node, item: Node<string>, scope: ObjectScope): Cause {
  const misplaced = findMisplacedProperty(spec, schema, item.value);
  if (misplaced) return misplaced;
  const list = child(schema, 'required');
  const miss = spellerOf(scope)(item.value);
  if (miss && !strings(list.value).includes(miss.name)) {
    const edits = miss.unique ? setString(item, miss.name) : undefined;
    return {
      hint: didYouMean(miss),
      fix: fixOf(`require ${quote(miss.name)}`, miss.caseOnly ? 'safe' : 'unsafe', edits),
    };
  }
  const edits = remove(children(list).length === 1 ? list : item);
  return nestedOrAbsent(item, scope.properties, fixOf(`drop ${quote(item.value)} from 'required'`, 'unsafe', edits));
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
      for (const item of children(child(node, 'required')).filter(holdsString)) {
        if (scope.defines(item.value)) continue;
        const message = `required properties must be defined; ${quote(item.value)} is not defined`;
        report.atValue(item, message, ...because(() => causeOf(spec, node, item, scope)));
      }
    },
  },
};
