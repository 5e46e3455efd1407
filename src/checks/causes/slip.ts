import type { Spec } from '../../openapi/spec.js';
import { type Node, child } from '../../source/node.js';
import { own } from '../../source/value.js';
import type { Cause } from '../rule.js';
import { misplacedProperty } from './misplaced-property.js';

/**
 * Looks for a property that `schema` lacks because it is written at the wrong depth, in the schema or in another
 * property.
 */
export function slipFrom(spec: Spec, schema: Node, name: string): Cause | undefined {
  for (const part of [schema, ...spec.items(schema, 'allOf')]) {
    for (const holder of [part, ...spec.members(child(part, 'properties')).values()]) {
      const cause = own(holder.value, name) === undefined ? undefined : misplacedProperty(spec, holder, name);
      if (cause) return cause;
    }
  }
  return undefined;
}
