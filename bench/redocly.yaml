# The rules that do the work of our recommended preset.
rules:
  struct: error
  no-unresolved-refs: error
  no-required-schema-properties-undefined: error
  no-invalid-media-type-examples: warn
  no-invalid-schema-examples: warn
  no-invalid-parameter-examples: warn
  path-parameters-defined: error
  operation-operationId-unique: error
