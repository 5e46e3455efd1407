import type { TypeName } from '../openapi/grammar/shape.js';
import type { Version } from '../openapi/version.js';
import { type Editable, objectAt } from '../source/edit/editable.js';
import { toPointer } from '../source/node.js';
import type { Path } from '../source/parse/parsed.js';

/** The section that holds each kind of component, by its 3.x name, and the first version that has it. */
const SECTIONS: readonly (readonly [type: TypeName, section: string, since: Version])[] = [
  ['Schema', 'schemas', '2.0'],
  ['Parameter', 'parameters', '2.0'],
  ['Response', 'responses', '2.0'],
  ['SecurityScheme', 'securitySchemes', '2.0'],
  ['RequestBody', 'requestBodies', '3.0'],
  ['Header', 'headers', '3.0'],
  ['Example', 'examples', '3.0'],
  ['Link', 'links', '3.0'],
  ['Callback', 'callbacks', '3.0'],
  ['PathItem', 'pathItems', '3.1'],
  ['MediaType', 'mediaTypes', '3.2'],
];

const SWAGGER_NAMES = new Map([
  ['schemas', 'definitions'],
  ['securitySchemes', 'securityDefinitions'],
]);

/** The keys of a document that hold path items. */
export const ROUTE_SECTIONS: readonly string[] = ['paths', 'x-ms-paths', 'webhooks'];

export function sectionsOf(version: Version): string[] {
  return SECTIONS.filter(([, , since]) => since <= version).map(([, section]) => section);
}

export function sectionFor(type: TypeName | undefined, version: Version): string | undefined {
  return SECTIONS.find(([held, , since]) => held === type && since <= version)?.[1];
}

/** The key that Swagger 2.0 has for a section. */
export const swaggerKeyOf = (section: string): string => SWAGGER_NAMES.get(section) ?? section;

export function sectionPath(section: string, version: Version): string[] {
  return version === '2.0' ? [swaggerKeyOf(section)] : ['components', section];
}

/** A section of a document, which is added if it is absent. */
export function sectionIn(document: Editable, section: string, version: Version): Editable {
  return sectionPath(section, version).reduce(objectAt, document);
}

/** A name in the characters that OpenAPI 3 allows for a component. */
export function legalName(name: string): string {
  if (/^[\w.-]+$/.test(name)) return name;
  const unaccented = name.normalize('NFKD').replace(/\p{M}/gu, '');
  return unaccented.replace(/^[^\w.-]+|[^\w.-]+$/g, '').replace(/[^\w.-]+/g, '_') || 'Unnamed';
}

/** The first of the names that is free, or else the last with a number. */
export function freeName(names: readonly string[], isTaken: (name: string) => boolean): string {
  const free = names.find((name) => !isTaken(name));
  let number = 2;
  while (free === undefined && isTaken(`${names.at(-1)}_${number}`)) number++;
  return free ?? `${names.at(-1)}_${number}`;
}

/** A ref to a place in the same document. What a URI's fragment cannot hold is percent-encoded. */
export function localRef(path: Path): string {
  return `#${toPointer(path).replace(/[\s%#"<>[\]\\^`{|}]/g, encodeURIComponent)}`;
}
