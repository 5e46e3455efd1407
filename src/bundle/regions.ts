import { LITERAL_KEYS } from '../openapi/grammar/literal-keys.js';
import type { Spec } from '../openapi/spec.js';

/** Where a part of a document stands. `extension` is below an `x-` key, and `literal` in an example or another value. */
export type Region = 'grammar' | 'extension' | 'literal';

/** The region of a spec's value, which stands under `key` in the region `outer`. */
export function regionOf({ walked }: Spec, value: unknown, key: string, outer: Region): Region {
  if (outer !== 'grammar') return /^(x-)?examples?$/.test(key) ? 'literal' : outer;
  const isExtension = key.startsWith('x-');
  if (!isExtension && !LITERAL_KEYS.has(key) && key !== 'requestBody') return outer;
  // Such a key may also be a name, such as that of a property.
  if (walked.types.has(value as object) || walked.refByHolder.has(value)) return outer;
  return isExtension && !/^x-examples?$/.test(key) ? 'extension' : 'literal';
}
