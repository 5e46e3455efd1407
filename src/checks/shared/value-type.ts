import { describe, oneOf } from '../../base/phrase.js';
import type { Spec } from '../../openapi/spec.js';
import { nullableKeyword } from '../../schema/keywords/null.js';
import { hasType, typesOf } from '../../schema/keywords/types.js';
import { type Node, type ObjectNode, describeValue } from '../../source/node.js';
import type { Reporter } from '../rule.js';

function remedyFor(spec: Spec, value: unknown, types: readonly string[]): string {
  const flag = nullableKeyword(spec.version);
  if (value === null) return `${flag ? `add '${flag}: true'` : "add 'null' to 'type'"}, or remove the value`;
  if (types.includes('string') && typeof value !== 'object') return 'put quotes around it';
  return types.includes('array') ? 'put it in a list' : "correct the value or 'type'";
}

/** Reports a value that lacks its schema's type, and says whether it did. */
export function reportWrongType(
  spec: Spec,
  node: Node,
  schema: ObjectNode,
  subject: string,
  report: Reporter,
  mild = false,
): boolean {
  const { value } = node;
  const types = typesOf(spec, schema.value);
  if (!types || hasType(types, value)) return false;
  // From 3.1 on `nullable` is an unknown keyword, which is the one fault here.
  if (value === null && schema.value.nullable === true) return true;
  const expected = `${subject} must be of type ${oneOf(types)}`;
  report.atValue(node, `${expected}; found ${describeValue(node)}`, remedyFor(spec, value, types), {
    severity: mild || value === null ? 'warning' : undefined,
    identity: `${expected}; found ${describe(value)}`,
  });
  return true;
}
