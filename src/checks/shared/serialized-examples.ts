import { isJsonMediaType } from '../../model/bodies/media-types.js';
import type { Example } from '../../model/examples.js';
import type { Spec } from '../../openapi/spec.js';
import { conjunction } from '../../schema/conjunction.js';
import { declaredTypes } from '../../schema/keywords/types.js';
import { type Node, type ObjectNode, child, holdsString } from '../../source/node.js';
import { asText } from '../../source/value.js';
import { type ContentEntry, contentEntriesOf } from './contents.js';

function serializedValuesIn(spec: Spec, holder: ObjectNode): Node<string>[] {
  const examples = [...spec.members(child(holder, 'examples')).values()];
  return examples.map((example) => spec.get(example, 'serializedValue')).filter(holdsString);
}

const nameOf = (parameter: ObjectNode): string => asText(parameter.value.name ?? parameter.key);

/** The JSON texts of a media type, and those of the parameter or the header that it describes. */
function jsonExamples(spec: Spec, { media, mediaType, holder }: ContentEntry): Example[] {
  if (!isJsonMediaType(mediaType) || media.value.schema === undefined) return [];
  const schema = child(media, 'schema');
  const wire = { name: nameOf(holder), form: 'json' } as const;
  return [media, holder]
    .flatMap((one) => serializedValuesIn(spec, one))
    .map((value) => ({ value, schema, direction: 'either', wire }));
}

function isScalar(spec: Spec, schema: Node): boolean {
  const types = declaredTypes(spec, conjunction(spec, [schema]).parts);
  return types?.every((type) => type !== 'object' && type !== 'array') ?? false;
}

/** The texts of a parameter or a header whose schema is a single value, or a list of single values. */
function styledExamples(spec: Spec, parameter: ObjectNode): Example[] {
  // In a query, a plus sign may or may not stand for a space.
  const values = serializedValuesIn(spec, parameter).filter(({ value }) => !value.includes('+'));
  if (values.length === 0) return [];
  const whole = child(parameter, 'schema');
  const isList = spec.get(whole, 'type')?.value === 'array' && !spec.get(whole, 'prefixItems');
  const schema = isList ? spec.get(whole, 'items') : whole;
  if (!schema || !isScalar(spec, schema)) return [];
  const wire = { name: nameOf(parameter), form: isList ? 'list' : 'single' } as const;
  return values.map((value) => ({ value, schema, direction: 'either', wire }));
}

/** Each `serializedValue` of 3.2 that can be read back into data, with the schema that the data should fit. */
export function serializedExamplesOf(spec: Spec): Example[] {
  if (spec.version !== '3.2') return [];
  return [
    ...contentEntriesOf(spec).flatMap((entry) => jsonExamples(spec, entry)),
    ...[...spec.all('Parameter'), ...spec.all('Header')].flatMap((parameter) => styledExamples(spec, parameter)),
  ];
}
