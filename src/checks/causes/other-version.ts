import { quote } from '../../base/phrase.js';
import { grammarOf } from '../../openapi/grammar/index.js';
import type { TypeName } from '../../openapi/grammar/shape.js';
import { VERSIONS, type Version, isModern, nameOf } from '../../openapi/version.js';

/** What to write in place of a key in the versions that lack it: Swagger 2.0, OpenAPI 3.0, and 3.1 or later. */
const EQUIVALENTS: Readonly<Record<string, { swagger?: string; openapi30?: string; modern?: string }>> = {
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

const hasField = (version: Version, type: TypeName, key: string): boolean =>
  !!grammarOf(version).get(type)?.fields.has(key);

function equivalentOf(type: TypeName, key: string, version: Version): string | undefined {
  const { swagger, openapi30, modern } = EQUIVALENTS[`${type}.${key}`] ?? {};
  if (version === '2.0') return swagger;
  if (type === 'Schema' && isModern(version)) return modern;
  if ((type === 'Parameter' || type === 'Header') && hasField(version, 'Schema', key)) return "move it under 'schema'";
  return openapi30;
}

/** Says which versions have a key that this one lacks, and what to write instead. */
export function otherVersionHint(type: TypeName, key: string, version: Version): string | undefined {
  const origin = VERSIONS.find((other) => hasField(other, type, key));
  const equivalent = equivalentOf(type, key, version);
  if (!origin && !equivalent) return undefined;
  const remedy = equivalent ?? `keep it as ${quote(`x-${key.replace('$', '')}`)}, or remove it`;
  return `${quote(key)} belongs to ${origin ? nameOf(origin) : 'an older JSON Schema draft'}; in ${nameOf(version)}, ${remedy}`;
}
