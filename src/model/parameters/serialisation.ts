import type { Spec } from '../../openapi/spec.js';
import { alternativesButNull } from '../../schema/alternatives.js';
import type { MergedSchema } from '../../schema/merged.js';
import { type Fields, asText } from '../../source/value.js';

/** How a value is written into a path, a query, a header, a cookie or a form. */
export interface Serialisation {
  /** The style as OpenAPI 3 names it. Swagger 2.0's `tsv`, for which it has no name, is `tabDelimited`. */
  readonly style: string;
  readonly explode: boolean;
  /** Given if the value is written as this media type, in place of a style. */
  readonly mediaType: string | undefined;
}

/** A value that goes on the wire as text: a parameter, a header or a field of a form. */
export interface Serialised extends Serialisation {
  readonly location: string;
  readonly schema: MergedSchema;
}

const COLLECTION_STYLES = new Map([
  ['ssv', 'spaceDelimited'],
  ['pipes', 'pipeDelimited'],
  ['tsv', 'tabDelimited'],
]);

export function defaultStyle(location: string): string {
  return location === 'query' || location === 'cookie' || location === 'formData' ? 'form' : 'simple';
}

/** Reads the style of a parameter, a header or an Encoding Object. */
export function styleOf(spec: Spec, fields: Fields, location: string): Omit<Serialisation, 'mediaType'> {
  if (spec.version === '2.0') {
    const style = COLLECTION_STYLES.get(asText(fields.collectionFormat)) ?? defaultStyle(location);
    return { style, explode: fields.collectionFormat === 'multi' };
  }
  const style = asText(fields.style ?? defaultStyle(location));
  return { style, explode: (fields.explode ?? (style === 'form' || style === 'cookie')) === true };
}

/** The types that a value on the wire may have, whichever branch it takes. */
export function wireTypes(schema: MergedSchema): string[] {
  return [...new Set(alternativesButNull(schema).flatMap(({ types }) => types))];
}

/** Whether the value may be a list or an object, for which alone most styles differ. */
export function isComposite(schema: MergedSchema): boolean {
  return wireTypes(schema).some((type) => type === 'array' || type === 'object');
}

/** What shows of a style on the wire. For a single value most styles come to the same, and so does `explode` for some. */
export function visibleStyle(
  { style, explode, mediaType, location, schema }: Serialised,
  composite: boolean,
): { style: string; explode: boolean } {
  if (mediaType !== undefined) return { style: mediaType, explode: false };
  if (!composite)
    return { style: style === 'matrix' || style === 'label' ? style : defaultStyle(location), explode: false };
  const hasObjects = wireTypes(schema).includes('object');
  // An exploded list repeats its name, so its delimiter is never written.
  if (explode && style.endsWith('Delimited')) return { style: 'form', explode };
  return { style, explode: explode && style !== 'deepObject' && (style !== 'simple' || hasObjects) };
}
