import { memoize } from '../base/collections.js';
import { type NearMiss, didYouMean, speller } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import type { Spec } from '../openapi/spec.js';
import { type ObjectScope, mayBeProperty, objectScope } from '../schema/object-scope.js';
import { type Role, rolesOf } from '../schema/same-value.js';
import { remove, setString } from '../source/edit/edit.js';
import { type Node, type ObjectNode, child, children, holdsString, placeOf } from '../source/node.js';
import { asText, isList, own, strings } from '../source/value.js';
import { findMisplacedProperty } from './causes/misplaced-property.js';
import { type Cause, type Reporter, type Rule, because, fixOf, oas } from './rule.js';

const spellerOf = memoize((scope: ObjectScope) => speller(scope.properties.keys()));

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

/** A required name that is not defined. */
interface Undefined {
  readonly spec: Spec;
  readonly schema: ObjectNode;
  readonly item: Node<string>;
  readonly scope: ObjectScope;
  readonly roles: ReadonlySet<Role>;
}

function nearMissOf({ schema, item, scope }: Undefined): NearMiss | undefined {
  const miss = spellerOf(scope)(item.value);
  return miss && !strings(schema.value.required).includes(miss.name) ? miss : undefined;
}

function misspelt({ spec, schema, item }: Undefined, miss: NearMiss): Cause {
  const isCertain = miss.caseOnly && !mayBeProperty(spec, schema, item.value);
  const edits = miss.unique ? setString(item, miss.name) : undefined;
  return { hint: didYouMean(miss), fix: fixOf(`require ${quote(miss.name)}`, isCertain ? 'safe' : 'unsafe', edits) };
}

/** Why a required name is not defined: its property is misplaced, the name is misspelt, or the property is missing. */
function causeOf(name: Undefined): Cause {
  const { spec, schema, item, scope } = name;
  const misplaced = findMisplacedProperty(spec, schema, item.value);
  if (misplaced) return misplaced;
  const miss = nearMissOf(name);
  if (miss) return misspelt(name, miss);
  const list = child(schema, 'required');
  const edits = remove(children(list).length === 1 ? list : item);
  return nestedOrAbsent(item, scope.properties, fixOf(`drop ${quote(item.value)} from 'required'`, 'unsafe', edits));
}

/** A `not` or an `if` may well test for a name that no schema defines, so any fix there is a guess. */
function asGuess({ hint, fix }: Cause): Cause {
  return { hint, fix: fix && { ...fix, safe: false } };
}

function reportName(name: Undefined, report: Reporter): void {
  const { item, scope, roles } = name;
  const message = `required properties must be defined; ${quote(item.value)} is not defined`;
  if (roles.has('asserted') || roles.has('if')) {
    const isTested = roles.has('not') || roles.has('if');
    return report.atValue(item, message, ...because(() => (isTested ? asGuess(causeOf(name)) : causeOf(name))));
  }
  // This is how a property is forbidden. Nobody means to forbid one that the object requires.
  const miss = nearMissOf(name);
  if (miss && !scope.requires(miss.name))
    report.atValue(item, message, ...because(() => asGuess(misspelt(name, miss)), { severity: 'warning' }));
}

export const undefinedRequiredProperties: Rule = {
  id: 'undefined-required-properties',
  severity: 'error',
  summary:
    'Each required name is a property of the schema, or of another schema that describes the same object. Under `not`, only a near miss is reported, as a warning.',
  link: oas('schema-object'),
  isConvention: true,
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
  keywords: ['required'],
  visit: {
    Schema(node, report, spec) {
      const { required, properties } = node.value;
      if (!isList(required) || strings(required).every((name) => own(properties, name) !== undefined)) return;
      const scope = objectScope(spec, node);
      if (!scope.closed) return;
      const items = children(child(node, 'required'))
        .filter(holdsString)
        .filter((item) => !scope.defines(item.value));
      if (items.length === 0) return;
      const roles = rolesOf(spec, node);
      for (const item of items) reportName({ spec, schema: node, item, scope, roles }, report);
    },
  },
};
