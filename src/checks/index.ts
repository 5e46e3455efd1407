import { apiServers } from './api-servers.js';
import { arrayItems } from './array-items.js';
import { bodyExample } from './body-example.js';
import { bodyPropertyDescription } from './body-property-description.js';
import { bodyPropertyType } from './body-property-type.js';
import { bodySchema } from './body-schema.js';
import { brokenExternalRefs } from './broken-external-refs.js';
import { brokenInternalRefs } from './broken-internal-refs.js';
import { circularRefs } from './circular-refs.js';
import { contactProperties } from './contact-properties.js';
import { contentMediaType } from './content-media-type.js';
import { discriminatorMapping } from './discriminator-mapping.js';
import { discriminatorProperty } from './discriminator-property.js';
import { duplicatedEntryInEnum } from './duplicated-entry-in-enum.js';
import { encodingProperty } from './encoding-property.js';
import { exampleProduces } from './example-produces.js';
import { externalValueExists } from './external-value-exists.js';
import { formDataConsumes } from './form-data-consumes.js';
import { formatType } from './format-type.js';
import { infoContact } from './info-contact.js';
import { infoDescription } from './info-description.js';
import { infoLicense } from './info-license.js';
import { licenseUrl } from './license-url.js';
import { linkOperation } from './link-operation.js';
import { listPaging } from './list-paging.js';
import { multipartSchema } from './multipart-schema.js';
import { noRefSiblings } from './no-$ref-siblings.js';
import { noAmbiguousPaths } from './no-ambiguous-paths.js';
import { noDeprecatedXml } from './no-deprecated-xml.js';
import { noEmptyPaths } from './no-empty-paths.js';
import { noIdenticalPaths } from './no-identical-paths.js';
import { noIgnoredEncoding } from './no-ignored-encoding.js';
import { noIgnoredHeaders } from './no-ignored-headers.js';
import { noIgnoredParameterFields } from './no-ignored-parameter-fields.js';
import { noIgnoredRequestBody } from './no-ignored-request-body.js';
import { noIllogicalComposition } from './no-illogical-composition.js';
import { noMixedBounds } from './no-mixed-bounds.js';
import { noNestedCallbacks } from './no-nested-callbacks.js';
import { noSchemaTypeMismatch } from './no-schema-type-mismatch.js';
import { noScopesWithoutOauth } from './no-scopes-without-oauth.js';
import { noUnsafeMarkdown } from './no-unsafe-markdown.js';
import { noUnusedComponents } from './no-unused-components.js';
import { nullableEnum } from './nullable-enum.js';
import { nullableTypeSibling } from './nullable-type-sibling.js';
import { openapiTagsAlphabetical } from './openapi-tags-alphabetical.js';
import { openapiTagsUniqueness } from './openapi-tags-uniqueness.js';
import { openapiTags } from './openapi-tags.js';
import { operationDescription } from './operation-description.js';
import { operationErrorResponse } from './operation-error-response.js';
import { operationIdToolName } from './operation-id-tool-name.js';
import { operationOperationIdUnique } from './operation-operationId-unique.js';
import { operationOperationIdValidInUrl } from './operation-operationId-valid-in-url.js';
import { operationOperationId } from './operation-operationId.js';
import { operationParameters } from './operation-parameters.js';
import { operationSingularTag } from './operation-singular-tag.js';
import { operationSuccessResponse } from './operation-success-response.js';
import { operationSummary } from './operation-summary.js';
import { operationTagDefined } from './operation-tag-defined.js';
import { operationTags } from './operation-tags.js';
import { parameterDescription } from './parameter-description.js';
import { parameterStyle } from './parameter-style.js';
import { parameterType } from './parameter-type.js';
import { pathDeclarationsMustExist } from './path-declarations-must-exist.js';
import { pathKeysNoTrailingSlash } from './path-keys-no-trailing-slash.js';
import { pathNotIncludeQuery } from './path-not-include-query.js';
import { pathParams } from './path-params.js';
import { readOrWriteOnly } from './read-or-write-only.js';
import { refPlacement } from './ref-placement.js';
import { refTargetKind } from './ref-target-kind.js';
import { referenceFields } from './reference-fields.js';
import { remoteRefs } from './remote-refs.js';
import type { Rule } from './rule.js';
import { runtimeExpression } from './runtime-expression.js';
import { schemaBounds } from './schema-bounds.js';
import { schemaIdentifiersUnique } from './schema-identifiers-unique.js';
import { securityDeclared } from './security-declared.js';
import { securityDefined } from './security-defined.js';
import { serverNameUnique } from './server-name-unique.js';
import { serverNotExample } from './server-not-example.js';
import { serverTrailingSlash } from './server-trailing-slash.js';
import { serverVariables } from './server-variables.js';
import { structure } from './structure.js';
import { syntax } from './syntax.js';
import { tagDescription } from './tag-description.js';
import { tagParents } from './tag-parents.js';
import { typedEnum } from './typed-enum.js';
import { undefinedRequiredProperties } from './undefined-required-properties.js';
import { unknownKeyword } from './unknown-keyword.js';
import { validDefault } from './valid-default.js';
import { validExample } from './valid-example.js';
import { validIgnore } from './valid-ignore.js';
import { validLifecycle } from './valid-lifecycle.js';
import { validPath } from './valid-path.js';
import { validPattern } from './valid-pattern.js';
import { validXml } from './valid-xml.js';

/** Every rule that judges one revision, in the order of the reference. */
export const CHECKS: readonly Rule[] = [
  syntax,
  brokenInternalRefs,
  brokenExternalRefs,
  circularRefs,
  remoteRefs,
  undefinedRequiredProperties,
  noRefSiblings,
  unknownKeyword,
  structure,
  validExample,
  arrayItems,
  contentMediaType,
  discriminatorMapping,
  discriminatorProperty,
  duplicatedEntryInEnum,
  encodingProperty,
  exampleProduces,
  externalValueExists,
  formatType,
  formDataConsumes,
  linkOperation,
  multipartSchema,
  noIdenticalPaths,
  noIgnoredEncoding,
  noIgnoredHeaders,
  noIgnoredParameterFields,
  noIgnoredRequestBody,
  noIllogicalComposition,
  noSchemaTypeMismatch,
  noScopesWithoutOauth,
  nullableTypeSibling,
  openapiTagsUniqueness,
  operationOperationId,
  operationOperationIdUnique,
  operationParameters,
  parameterStyle,
  pathDeclarationsMustExist,
  pathKeysNoTrailingSlash,
  pathNotIncludeQuery,
  pathParams,
  readOrWriteOnly,
  referenceFields,
  refTargetKind,
  runtimeExpression,
  schemaBounds,
  schemaIdentifiersUnique,
  securityDefined,
  serverNameUnique,
  serverVariables,
  tagParents,
  typedEnum,
  validDefault,
  validIgnore,
  validLifecycle,
  validPath,
  validPattern,
  validXml,
  apiServers,
  contactProperties,
  infoContact,
  infoDescription,
  infoLicense,
  licenseUrl,
  noAmbiguousPaths,
  noDeprecatedXml,
  noEmptyPaths,
  noMixedBounds,
  noNestedCallbacks,
  noUnsafeMarkdown,
  noUnusedComponents,
  nullableEnum,
  openapiTags,
  openapiTagsAlphabetical,
  operationDescription,
  operationOperationIdValidInUrl,
  operationSingularTag,
  operationSuccessResponse,
  operationTagDefined,
  operationTags,
  parameterDescription,
  refPlacement,
  serverNotExample,
  serverTrailingSlash,
  tagDescription,
  bodyExample,
  bodyPropertyDescription,
  bodyPropertyType,
  bodySchema,
  listPaging,
  operationErrorResponse,
  operationIdToolName,
  operationSummary,
  parameterType,
  securityDeclared,
];
