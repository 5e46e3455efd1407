import { show } from '../base/phrase.js';
import { VERSIONS, type Version, versionOf } from '../openapi/version.js';
import { type Node, children } from '../source/node.js';
import { asText } from '../source/value.js';
import { rulesetError } from './validation.js';

/** A format as a script has it: a test of a whole document. */
export type Format = (document: unknown) => unknown;

/** The documents that a rule or an alias is for. */
export interface Formats {
  /** The versions that it may be for. */
  readonly versions: readonly Version[];
  readonly tests: readonly Format[];
}

const OTHER_FORMATS =
  `aas2 aas2_0 aas2_1 aas2_2 aas2_3 aas2_4 aas2_5 aas2_6 aas3 aas3_0 aas3_1 asyncApi2 asyncapi2 arazzo1_0
  jsonSchema jsonSchemaLoose jsonSchemaDraft4 jsonSchemaDraft6 jsonSchemaDraft7 jsonSchemaDraft2019_09
  jsonSchemaDraft2020_12`.split(/\s+/);

const versionsOfFormat = new Map<unknown, readonly Version[]>();

function formatFor(prefix: string | undefined): Format {
  const versions = VERSIONS.filter((version) => prefix !== undefined && version.startsWith(prefix));
  const format: Format = (document) => versions.some((version) => version === versionOf(document));
  versionsOfFormat.set(format, versions);
  // Some functions tell the formats apart by these names.
  const displayName = prefix === '2' ? 'OpenAPI 2.0 (Swagger)' : `OpenAPI ${prefix}.x`;
  return prefix === undefined ? format : Object.assign(format, { displayName });
}

/** The exports of `@stoplight/spectral-formats`. No document that we check is of the other formats. */
export const FORMATS: ReadonlyMap<string, Format> = new Map([
  ...['2', '3', '3.0', '3.1', '3.2'].map((prefix) => [`oas${prefix.replace('.', '_')}`, formatFor(prefix)] as const),
  ...OTHER_FORMATS.map((name) => [name, formatFor(undefined)] as const),
]);

function formatAt(node: Node): Format | undefined {
  if (typeof node.value === 'function') return node.value as Format;
  const name = asText(node.value);
  const format = FORMATS.get(name.replace(/(?<=\d)[.-]/, '_').replace('oas2_0', 'oas2'));
  if (format || /^(aas|asyncapi|arazzo|json-?schema)/i.test(name)) return format;
  throw rulesetError(node, `${show(name)} is not a format; use 'oas2', 'oas3', 'oas3_0', 'oas3_1' or 'oas3_2'`);
}

/** Reads a list of formats. Undefined if there is none, which means any document. */
export function formatsIn(list: Node): Formats | undefined {
  if (list.value === undefined) return undefined;
  const tests = children(list).flatMap((node) => formatAt(node) ?? []);
  // A script's own format may hold for a document of any version.
  const versions = new Set(tests.flatMap((test) => versionsOfFormat.get(test) ?? VERSIONS));
  return { versions: [...versions], tests };
}
