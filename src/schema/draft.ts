import type { Spec } from '../openapi/spec.js';
import { isModern } from '../openapi/version.js';
import { type Node, type ObjectNode, holdsObject } from '../source/node.js';
import { own } from '../source/value.js';

/** The JSON Schema draft before 2020-12 that `$schema` or `jsonSchemaDialect` puts a node under, such as `07`. */
export function draftOf(spec: Spec, node: Node): string | undefined {
  let dialect: unknown;
  for (let at: Node | undefined = node; at && dialect === undefined; at = at.parent) {
    if (holdsObject(at)) dialect = at.value.$schema;
  }
  dialect ??= own(node.file.value, 'jsonSchemaDialect') ?? spec.root.value.jsonSchemaDialect;
  return typeof dialect === 'string' ? /(?<=draft-)0\d|2019-09/.exec(dialect)?.[0] : undefined;
}

export function inOlderDialect(spec: Spec, node: Node): boolean {
  return isModern(spec.version) && draftOf(spec, node) !== undefined;
}

/** Whether the keywords beside a schema's `$ref` count, as they do from draft 2019-09 and OpenAPI 3.1 on. */
export function countsRefSiblings(spec: Spec, schema: ObjectNode): boolean {
  return isModern(spec.versionOf(schema.value)) && !draftOf(spec, schema)?.startsWith('0');
}
