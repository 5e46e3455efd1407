import { quote } from '../../base/phrase.js';
import { grammarOf } from '../../openapi/grammar/index.js';
import type { TypeName } from '../../openapi/grammar/shape.js';
import { VERSIONS, type Version, isModern, nameOf } from '../../openapi/version.js';

const EXTENSION = (key: string): string => `keep it as ${quote(`x-${key.replace('$', '')}`)}, or remove it`;
const UNDER_SCHEMA = "move it under 'schema'";

/** How Swagger 2.0, OpenAPI 3.0 and the later versions say what a key means, where they lack the key. */
const WAYS: Readonly<Record<string, { swagger?: string; openapi30?: string; modern?: string }>> = {
  'Schema.nullable': {
    swagger: "write 'x-nullable: true'",
    modern: "add 'null' to 'type', as in type: [string, 'null']",
  },
  'Schema.const': { swagger: "write an 'enum' with one value", openapi30: "write an 'enum' with one value" },
  'Schema.examples': { swagger: "write one 'example'", openapi30: "write one 'example'" },
  'Schema.prefixItems': { swagger: "give 'items' a list", openapi30: "describe the items with 'items' and 'oneOf'" },
  'Schema.additionalItems': {
    swagger: "bound the list with 'maxItems'",
    openapi30: "bound the list with 'maxItems'",
    modern: "write 'prefixItems' and 'items'",
  },
  'Schema.$defs': {
    swagger: "move the schemas to the top-level 'definitions'",
    openapi30: "move the schemas to 'components/schemas'",
  },
  'Schema.definitions': {
    swagger: "move the schemas to the top-level 'definitions'",
    openapi30: "move the schemas to 'components/schemas'",
  },
  'Schema.patternProperties': { swagger: "use 'additionalProperties'", openapi30: "use 'additionalProperties'" },
  'Schema.unevaluatedProperties': { swagger: "use 'additionalProperties'", openapi30: "use 'additionalProperties'" },
  'Schema.contentEncoding': { swagger: "write 'format: byte'", openapi30: "write 'format: byte'" },
  'Schema.contentMediaType': { swagger: "write 'format: binary'", openapi30: "write 'format: binary'" },
  'Schema.$comment': { swagger: "use 'description'", openapi30: "use 'description'" },
  'Schema.if': { openapi30: "write the cases as a 'oneOf'" },
  'Schema.oneOf': { swagger: "use a 'discriminator' with 'allOf'" },
  'Schema.anyOf': { swagger: "use a 'discriminator' with 'allOf'" },
  'Schema.$recursiveRef': { modern: "write '$dynamicRef'" },
  'Schema.$recursiveAnchor': { modern: "write '$dynamicAnchor'" },
  'Root.definitions': { openapi30: "move its entries to 'components/schemas'" },
  'Root.parameters': { openapi30: "move it under 'components'" },
  'Root.responses': { openapi30: "move it under 'components'" },
  'Root.securityDefinitions': { openapi30: "move its entries to 'components/securitySchemes'" },
  'Root.host': { openapi30: "write a URL in 'servers'" },
  'Root.basePath': { openapi30: "write a URL in 'servers'" },
  'Root.schemes': { openapi30: "write a URL in 'servers'" },
  'Root.servers': { swagger: "write 'host', 'basePath' and 'schemes'" },
  'Root.components': { swagger: "use 'definitions', 'parameters', 'responses' and 'securityDefinitions'" },
  'Operation.consumes': { openapi30: "name the media types under 'requestBody/content'" },
  'Operation.produces': { openapi30: "name the media types under each response's 'content'" },
  'Operation.requestBody': { swagger: "write a parameter with 'in: body'" },
  'Response.schema': { openapi30: "move it under 'content' and a media type" },
  'Response.examples': { openapi30: "move it under 'content' and a media type" },
  'Response.content': { swagger: "write 'schema' here, and the media types in 'produces'" },
  'Parameter.collectionFormat': { openapi30: "use 'style' and 'explode'" },
};

/** Says which versions have a key that this one lacks, and what to write instead. */
export function otherVersionHint(type: TypeName, key: string, version: Version): string | undefined {
  const has = (other: Version, name: TypeName = type): boolean => !!grammarOf(other).get(name)?.fields.has(key);
  const home = VERSIONS.find((other) => has(other));
  const { swagger, openapi30, modern } = WAYS[`${type}.${key}`] ?? {};
  const inSchema = version !== '2.0' && (type === 'Parameter' || type === 'Header') && has(version, 'Schema');
  const way =
    version === '2.0' ? swagger : isModern(version) && type === 'Schema' ? modern : inSchema ? UNDER_SCHEMA : openapi30;
  if (!home && !way) return undefined;
  return `${quote(key)} belongs to ${home ? nameOf(home) : 'an older JSON Schema draft'}; in ${nameOf(version)}, ${way ?? EXTENSION(key)}`;
}
