import { nearMiss } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import type { Spec } from '../openapi/spec.js';
import { OAS3 } from '../openapi/version.js';
import { conjunction } from '../schema/conjunction.js';
import { declaredTypes } from '../schema/keywords/types.js';
import { child } from '../source/node.js';
import { type Reporter, type Rule, oas } from './rule.js';
import { type ContentEntry, contentEntriesOf } from './shared/contents.js';

function checkPositional(spec: Spec, { media }: ContentEntry, report: Reporter): void {
  const field = ['prefixEncoding', 'itemEncoding'].find((name) => media.value[name] !== undefined);
  // Beside `encoding`, the field has its finding from the rule `structure`.
  if (field === undefined || media.value.itemSchema !== undefined || media.value.encoding !== undefined) return;
  const types = declaredTypes(spec, conjunction(spec, [child(media, 'schema')]).parts);
  if (media.value.schema !== undefined && (types?.includes('array') ?? true)) return;
  report.atKey(
    child(media, field),
    `${quote(field)} needs an 'itemSchema', or a 'schema' of type 'array'`,
    "describe the parts as a list, or use 'encoding' for parts that have names",
  );
}

function checkHasSchema({ at, media, mediaType, holderType }: ContentEntry, report: Reporter): void {
  if (holderType !== 'RequestBody' || media.value.schema !== undefined) return;
  // A misspelt key is reported as an unknown field.
  if (nearMiss('schema', Object.keys(media.value))) return;
  report.atKey(at, `a request body of ${quote(mediaType)} needs a 'schema'`, 'add one with a property for each part');
}

export const multipartSchema: Rule = {
  id: 'multipart-schema',
  severity: 'warning',
  versions: OAS3,
  summary:
    'Before 3.2, a multipart request body has a schema. In 3.2, parts that are encoded by position are described as a list.',
  link: oas('media-type-object'),
  bad: `
components:
  requestBodies:
    Upload:
      content:
        multipart/form-data: {}`,
  good: `
components:
  requestBodies:
    Upload:
      content:
        multipart/form-data:
          schema: { properties: { photo: { type: string } } }`,
  check(spec, report) {
    if (spec.version !== '3.2' && spec.all('MediaType').every(({ value }) => value.schema !== undefined)) return;
    for (const entry of contentEntriesOf(spec)) {
      if (!entry.mediaType.startsWith('multipart/')) continue;
      if (spec.version === '3.2') checkPositional(spec, entry, report);
      else checkHasSchema(entry, report);
    }
  },
};
