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

function partOf(schema: MergedSchema, encoding: Node | undefined, media: Node): Part {
  const declared = schema.spec.get(encoding, 'contentType');
  if (holdsString(declared)) return { contentTypes: typesIn(declared.value), isDeclared: true, at: declared };
  return { contentTypes: [defaultTypeOf(schema)], isDeclared: false, at: encoding ?? media };
}

/** From 3.2 on, a body may be a list of parts. The first ones go by their place, such as `[0]`, and the rest by `[]`. */
function listedPartsOf({ at, schema: body, itemSchema }: Media): [string, Part][] {
  const { spec } = body;
  if (spec.version !== '3.2') return [];
  const itemAt = (index: number): MergedSchema =>
    itemSchema?.roots[0] ? itemSchema : mergeSchemas(spec, itemsOf(body).schemasAt(index), body.at);
  const prefix = spec.items(spec.resolve(at), 'prefixEncoding');
  const first = prefix.map((encoding, index): [string, Part] => [`[${index}]`, partOf(itemAt(index), encoding, at)]);
  return [...first, ['[]', partOf(itemAt(prefix.length), spec.get(at, 'itemEncoding'), at)]];
}

/** The parts of a multipart body, by name. */
export function partsOf(media: Media): Map<string, Part> {
  const { at, schema: body } = media;
  const encodings = encodingsOf(body.spec, at);
  const named = [...propertiesIn(body)].map(([name, { schemas }]): [string, Part] => [
    name,
    partOf(mergeSchemas(body.spec, schemas, body.at), encodings.get(name), at),
  ]);
  return new Map([...named, ...listedPartsOf(media)]);
}
