/** The keys whose values are data, in which nothing is a ref or an identifier. */
export const LITERAL_KEYS: ReadonlySet<string> = new Set([
  'example',
  'examples',
  'default',
  'enum',
  'const',
  'value',
  'dataValue',
]);

/** The keys whose own keys are names, so that `default` or `enum` just below them is no keyword. */
export const NAME_MAPS: ReadonlySet<string> = new Set(
  'properties patternProperties dependentSchemas $defs definitions schemas responses parameters headers requestBodies'.split(
    ' ',
  ),
);
