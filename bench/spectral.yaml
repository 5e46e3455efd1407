# The rules that do the work of our recommended preset.
extends: [[spectral:oas, off]]
rules:
  oas2-schema: error
  oas3-schema: error
  no-$ref-siblings: warn
  oas2-valid-schema-example: warn
  oas2-valid-media-example: warn
  oas3-valid-schema-example: warn
  oas3-valid-media-example: warn
  path-params: error
  operation-operationId-unique: error
