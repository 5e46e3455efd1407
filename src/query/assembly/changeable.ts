import type { TypeName } from '../../openapi/grammar/shape.js';
import type { Spec } from '../../openapi/spec.js';
import type { Fields } from '../../source/value.js';
import { URL_FIELDS } from './urls.js';

/**
 * Tells which objects of a spec the one document needs as copies of its own: those that assembling may change, and
 * operations, since one that is written out twice is two from then on.
 */
export function changeableIn(spec: Spec, refHolders: Iterable<unknown>): (value: object) => boolean {
  const changeable = new Set(refHolders);
  const types = ['Operation', ...Object.keys(URL_FIELDS)] as TypeName[];
  const nodes = [...types.flatMap((type) => spec.all(type)), ...spec.schemasWith('$id', '$anchor', 'discriminator')];
  for (const { value } of nodes) changeable.add(value);
  // The refs in extensions and in literal data are unknown to the spec.
  return (value) => (value as Fields).$ref !== undefined || changeable.has(value);
}
