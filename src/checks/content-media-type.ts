import { quote } from '../base/phrase.js';
import { isJsonMediaType, isWithinRange } from '../model/bodies/media-types.js';
import { essenceOf } from '../model/wire/media.js';
import type { Spec } from '../openapi/spec.js';
import { conjunction, propertiesOf } from '../schema/conjunction.js';
import { type Node, child, holdsString } from '../source/node.js';
import { type Reporter, type Rule, oas } from './rule.js';
import { type ContentEntry, contentEntriesOf } from './shared/contents.js';

function agree(a: string, b: string): boolean {
  // Any content is a stream of octets.
  return [a, b].includes('application/octet-stream') || isWithinRange(a, b) || isWithinRange(b, a);
}

/** `mediaTypes` are those that the content or the part is sent as. */
function checkSchema(spec: Spec, schema: Node, mediaTypes: readonly string[], report: Reporter): void {
  const { parts } = conjunction(spec, [schema]);
  // In a JSON string and in an encoded text, the keyword describes a document inside the content.
  if (mediaTypes.some(isJsonMediaType) || parts.some(({ value }) => value.contentEncoding !== undefined)) return;
  for (const declared of parts.map((part) => child(part, 'contentMediaType')).filter(holdsString)) {
    if (mediaTypes.some((mediaType) => agree(mediaType, essenceOf(declared.value)))) continue;
    const message = `the 'contentMediaType' ${quote(declared.value)} is ignored for content of ${quote(mediaTypes.join(', '))}`;
    report.atValue(declared, message, 'make the two agree, or remove it');
  }
}

function checkParts(spec: Spec, { media }: ContentEntry, report: Reporter): void {
  const properties = propertiesOf(spec, conjunction(spec, [child(media, 'schema')]).parts);
  for (const [name, encoding] of spec.members(child(media, 'encoding'))) {
    const property = properties.get(name);
    const contentType = spec.get(encoding, 'contentType');
    if (property && holdsString(contentType))
      checkSchema(spec, property, contentType.value.split(',').map(essenceOf), report);
  }
}

export const contentMediaType: Rule = {
  id: 'content-media-type',
  severity: 'warning',
  versions: ['3.1', '3.2'],
  summary: "A schema's `contentMediaType` does not contradict the media type of its content or of its part.",
  link: oas('working-with-binary-data'),
  bad: `
components:
  requestBodies:
    Photo:
      content:
        image/png:
          schema: { contentMediaType: image/jpeg }`,
  good: `
components:
  requestBodies:
    Photo:
      content:
        image/png:
          schema: { contentMediaType: image/png }`,
  check(spec, report) {
    if (spec.schemasWith('contentMediaType').length === 0) return;
    for (const entry of contentEntriesOf(spec)) {
      checkSchema(spec, child(entry.media, 'schema'), [entry.mediaType], report);
      if (entry.media.value.encoding !== undefined) checkParts(spec, entry, report);
    }
  },
};
