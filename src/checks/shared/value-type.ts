import { describe, oneOf } from '../../base/phrase.js';
import type { Spec } from '../../openapi/spec.js';
import { isModern } from '../../openapi/version.js';
import { hasType, typesOf } from '../../schema/types.js';
import type { Node, ObjectNode } from '../../source/node.js';
import type { Reporter } from '../rule.js';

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
  const allowNull = isModern(spec.version)
    ? "add 'null' to 'type'"
    : `add '${spec.version === '2.0' ? 'x-' : ''}nullable: true'`;
  const hint =
    value === null
      ? `${allowNull}, or remove the value`
      : types.includes('string') && typeof value !== 'object'
        ? 'put quotes around it'
        : types.includes('array')
          ? 'put it in a list'
          : "correct the value or 'type'";
  const message = `${subject} must be of type ${oneOf(types)}; found ${describe(value)}`;
  report.atValue(node, message, hint, { severity: mild || value === null ? 'warning' : undefined });
  return true;
}
