import { quote, series } from '../base/phrase.js';
import { isWithinRange } from '../model/bodies/media-types.js';
import type { Spec } from '../openapi/spec.js';
import { OAS3, isModern } from '../openapi/version.js';
import { type ObjectNode, child } from '../source/node.js';
import { type Reporter, type Rule, oas } from './rule.js';
import { type ContentEntry, contentEntriesOf } from './shared/contents.js';

const URL_ENCODED = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/*';
const STYLE_FIELDS = ['style', 'explode', 'allowReserved'];

/** Reports a field unless the media type may be one of those that it applies to. Returns whether it has an effect. */
function checkApplies(node: ObjectNode, field: string, mediaType: string, ranges: string[], report: Reporter): boolean {
  if (node.value[field] === undefined) return false;
  if (ranges.some((range) => isWithinRange(mediaType, range) || isWithinRange(range, mediaType))) return true;
  const hint = `it applies only to ${series(ranges.map(quote), 'and')}: remove it, or correct the media type`;
  report.atKey(child(node, field), `${quote(field)} is ignored for ${quote(mediaType)}`, hint);
  return false;
}

function checkEncoding(spec: Spec, encoding: ObjectNode, mediaType: string, report: Reporter): void {
  checkApplies(encoding, 'headers', mediaType, [MULTIPART], report);
  const forms = isModern(spec.version) ? [URL_ENCODED, 'multipart/form-data'] : [URL_ENCODED];
  let styleField: string | undefined;
  for (const field of STYLE_FIELDS) {
    const hasEffect = checkApplies(encoding, field, mediaType, forms, report);
    if (hasEffect) styleField ??= field;
  }
  if (styleField === undefined || !isModern(spec.version) || encoding.value.contentType === undefined) return;
  report.atKey(
    child(encoding, 'contentType'),
    "'contentType' is ignored beside 'style', 'explode' or 'allowReserved'",
    `remove 'contentType' or ${quote(styleField)}`,
  );
}

function checkEntry(spec: Spec, { media, mediaType, holderType }: ContentEntry, report: Reporter): void {
  if (spec.version !== '3.2' && holderType !== 'RequestBody' && media.value.encoding !== undefined) {
    const hint = 'remove it, or move to OpenAPI 3.2, where it applies to any content';
    return report.atKey(child(media, 'encoding'), "'encoding' is ignored outside a request body", hint);
  }
  const applies = (field: string, ...ranges: string[]): boolean =>
    !!spec.grammar.get('MediaType')?.fields.has(field) && checkApplies(media, field, mediaType, ranges, report);
  const entries = [
    ...(applies('encoding', MULTIPART, URL_ENCODED) ? spec.members(child(media, 'encoding')).values() : []),
    ...(applies('prefixEncoding', MULTIPART) ? spec.items(media, 'prefixEncoding') : []),
    ...(applies('itemEncoding', MULTIPART) ? [child(media, 'itemEncoding')] : []),
  ];
  for (const encoding of entries.map((entry) => spec.resolve(entry))) {
    if (spec.is(encoding, 'Encoding')) checkEncoding(spec, encoding, mediaType, report);
  }
}

const hasEncoding = ({ value }: ObjectNode): boolean =>
  (value.encoding ?? value.prefixEncoding ?? value.itemEncoding) !== undefined;

export const noIgnoredEncoding: Rule = {
  id: 'no-ignored-encoding',
  severity: 'warning',
  versions: OAS3,
  summary: 'An encoding, and each of its fields, stands under a media type that it applies to.',
  link: oas('encoding-object'),
  linksToObject: true,
  bad: `
components:
  requestBodies:
    Upload:
      content:
        application/json:
          schema: { properties: { photo: { type: string } } }
          encoding: { photo: { contentType: image/png } }`,
  good: `
components:
  requestBodies:
    Upload:
      content:
        multipart/form-data:
          schema: { properties: { photo: { type: string } } }
          encoding: { photo: { contentType: image/png } }`,
  check(spec, report) {
    if (!spec.all('MediaType').some(hasEncoding)) return;
    for (const entry of contentEntriesOf(spec)) if (hasEncoding(entry.media)) checkEntry(spec, entry, report);
  },
};
