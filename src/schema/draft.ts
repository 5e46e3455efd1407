import type { Spec } from '../openapi/spec.js';
import { isModern } from '../openapi/version.js';
import { type Node, holdsObject } from '../source/node.js';
import { asText } from '../source/value.js';

/** Whether `$schema` or `jsonSchemaDialect` puts a node under a JSON Schema draft before 2020-12. */
export function inOlderDialect(spec: Spec, node: Node): boolean {
  if (!isModern(spec.version)) return false;
  let dialect: unknown;
  for (let at: Node | undefined = node; at && dialect === undefined; at = at.parent) {
    if (holdsObject(at)) dialect = at.value.$schema;
  }
  return /draft-0|2019-09/.test(asText(dialect ?? spec.root.value.jsonSchemaDialect));
}
