import { isBinary } from '../../schema/keywords/binary.js';
import { itemsOf } from '../../schema/keywords/items.js';
import { propertiesIn } from '../../schema/keywords/properties.js';
import { type MergedSchema, isBlank, meantTypes, mergeSchemas } from '../../schema/merged.js';
import { type Node, holdsString } from '../../source/node.js';
import { wireTypes } from '../parameters/serialisation.js';
import type { Media } from './bodies.js';
import { encodingsOf } from './forms.js';
import { normaliseMediaType } from './media-types.js';

/** One part of a multipart body. */
export interface Part {
  /** The media types and ranges that it may have. */
  readonly contentTypes: readonly string[];
  /** Its Encoding Object has a `contentType`. Otherwise its schema gives it a default. */
  readonly isDeclared: boolean;
  /** Where its `contentType` is written, or could be. */
  readonly at: Node;
}

const ANY = '*/*';

function defaultTypeOf(schema: MergedSchema): string {
  const isList =
    meantTypes(schema)
      .filter((type) => type !== 'null')
      .join() === 'array';
  const value = isList ? mergeSchemas(schema.spec, itemsOf(schema).schemasAt(0), schema.at) : schema;
  const holdsBytes = value.parts.some((part) => isBinary(part.value) || part.value.contentEncoding !== undefined);
  if (holdsBytes || isBlank(value)) return ANY;
  return wireTypes(value).includes('object') ? 'application/json' : 'text/plain';
}

/** Authors write `application/octet-stream` for a file of any kind. */
function typesIn(list: string): string[] {
  return list
    .split(',')
    .map(normaliseMediaType)
    .map((type) => (type === 'application/octet-stream' ? ANY : type));
}

/** The parts of a multipart body, by name. */
export function partsOf({ at, schema: body }: Media): Map<string, Part> {
  const { spec } = body;
  const encodings = encodingsOf(spec, at);
  const parts = new Map<string, Part>();
  for (const [name, { schemas }] of propertiesIn(body)) {
    const encoding = encodings.get(name);
    const declared = spec.get(encoding, 'contentType');
    if (holdsString(declared))
      parts.set(name, { contentTypes: typesIn(declared.value), isDeclared: true, at: declared });
    else {
      const contentTypes = [defaultTypeOf(mergeSchemas(spec, schemas, body.at))];
      parts.set(name, { contentTypes, isDeclared: false, at: encoding ?? at });
    }
  }
  return parts;
}
