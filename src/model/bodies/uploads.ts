import type { Spec } from '../../openapi/spec.js';
import { conjunction } from '../../schema/conjunction.js';
import { isBinary } from '../../schema/keywords/binary.js';
import { child } from '../../source/node.js';
import type { Call } from '../calls.js';
import { type Content, isForBytes } from './contents.js';

const CHOICES = ['oneOf', 'anyOf'];

function uploadsOf(spec: Spec, { plan, schema }: Content): unknown[] {
  if (plan.kind !== 'multipart' || !schema) return [];
  const { parts } = conjunction(spec, [schema], CHOICES);
  const fields = parts.flatMap((part) => [
    ...spec.members(child(part, 'properties')).values(),
    child(part, 'additionalProperties'),
  ]);
  return fields.flatMap((field) => {
    const mediaType = plan.fields?.find(({ name }) => name === field.key)?.content?.type;
    const isEncodedAsBytes = mediaType !== undefined && isForBytes(mediaType);
    return conjunction(spec, [field], [...CHOICES, 'items'])
      .parts.map(({ value }) => value)
      .filter(
        (value) =>
          isBinary(value) ||
          (isEncodedAsBytes && value.type === 'string' && (value.format ?? value.contentEncoding) === undefined),
      );
  });
}

/** The schemas of the files among the fields of multipart bodies. A field may be marked as a file by its `encoding` alone. */
export function uploadsIn(spec: Spec, calls: readonly Call[]): Set<unknown> {
  return new Set(calls.flatMap(({ bodies }) => bodies.flatMap((body) => uploadsOf(spec, body))));
}
