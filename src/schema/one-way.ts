import type { Spec } from '../openapi/spec.js';
import { type Node, type ObjectNode, child } from '../source/node.js';
import { strings } from '../source/value.js';
import { conjunction, definitionOf, hasFlag } from './conjunction.js';

/** The flag of the properties that a request leaves out, or that of those which a response does. */
export type OneWayFlag = 'readOnly' | 'writeOnly';

/** The properties that one of the parts flags. */
export function flaggedNames(spec: Spec, parts: readonly ObjectNode[], flag: OneWayFlag): string[] {
  return parts
    .flatMap((part) => (part.value.properties ? [...spec.members(child(part, 'properties'))] : []))
    .filter(([, schema]) => hasFlag(spec, schema, flag))
    .map(([name]) => name);
}

export const requires = ({ value }: ObjectNode, name: string): boolean => strings(value.required).includes(name);

/** Whether a ref's target has a property that only the schemas around the ref flag, so that it reads otherwise there. */
export function isFlaggedFromOutside(spec: Spec, target: Node, names: readonly string[], flag: OneWayFlag): boolean {
  if (names.length === 0) return false;
  const own = flaggedNames(spec, conjunction(spec, [target]).parts, flag);
  const { parts } = conjunction(spec, [target], ['oneOf', 'anyOf']);
  const isMentioned = (name: string): boolean =>
    parts.some((part) => requires(part, name) || definitionOf(spec, part, name) !== undefined);
  return names.some((name) => !own.includes(name) && isMentioned(name));
}
