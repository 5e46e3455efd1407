import { suggest } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import { OAS3 } from '../openapi/version.js';
import { BRANCHES, conjunction, propertiesOf } from '../schema/conjunction.js';
import { child } from '../source/node.js';
import { type Rule, oas } from './rule.js';

export const encodingProperty: Rule = {
  id: 'encoding-property',
  severity: 'warning',
  versions: OAS3,
  summary: "Each key of `encoding` is a property of the body's schema.",
  link: oas('media-type-object'),
  bad: `
components:
  requestBodies:
    Upload:
      content:
        multipart/form-data:
          schema: { properties: { photo: { type: string } } }
          encoding: { foto: { contentType: image/png } }`,
  good: `
components:
  requestBodies:
    Upload:
      content:
        multipart/form-data:
          schema: { properties: { photo: { type: string } } }
          encoding: { photo: { contentType: image/png } }`,
  visit: {
    MediaType(node, report, spec) {
      if (node.value.encoding === undefined) return;
      const { parts, unknown } = conjunction(spec, [child(node, 'schema')], BRANCHES);
      const properties = propertiesOf(spec, parts);
      if (
        unknown.length > 0 ||
        properties.size === 0 ||
        parts.some(({ value }) => value.patternProperties ?? value.additionalProperties)
      )
        return;
      for (const [name, at] of spec.members(child(node, 'encoding'))) {
        if (!properties.has(name))
          report.atKey(
            at,
            `the encoding ${quote(name)} names no property of the schema`,
            suggest(name, properties.keys(), 'define the property, or remove the encoding'),
          );
      }
    },
  },
};
