import { quote } from '../base/phrase.js';
import type { Spec } from '../openapi/spec.js';
import { OAS3 } from '../openapi/version.js';
import { type Node, child, holdsString } from '../source/node.js';
import { type Reporter, type Rule, oas } from './rule.js';

/** The header parameters that the specification ignores, each with the way to describe that header. */
export const IGNORED_PARAMETERS: ReadonlyMap<string, string> = new Map([
  ['accept', "list the media types under each response's 'content'"],
  ['content-type', "list the media types under the request body's 'content'"],
  ['authorization', "declare a security scheme and name it in 'security'"],
]);

function checkHeaders(spec: Spec, holder: Node, remedy: string, report: Reporter): void {
  for (const [name, at] of spec.members(child(holder, 'headers'))) {
    if (name.toLowerCase() === 'content-type')
      report.atKey(at, `a header named ${quote(name)} is ignored`, `remove it, and ${remedy}`);
  }
}

export const noIgnoredHeaders: Rule = {
  id: 'no-ignored-headers',
  severity: 'warning',
  versions: OAS3,
  summary:
    'No header parameter is named `Accept`, `Content-Type` or `Authorization`, and no header of a response or a part `Content-Type`. Tools ignore those.',
  link: oas('parameter-object'),
  linksToObject: true,
  bad: `
components:
  parameters:
    Token: { name: Authorization, in: header, schema: { type: string } }`,
  good: `
components:
  securitySchemes:
    token: { type: http, scheme: bearer }`,
  visit: {
    Parameter(node, report) {
      const name = child(node, 'name');
      if (node.value.in !== 'header' || !holdsString(name)) return;
      const remedy = IGNORED_PARAMETERS.get(name.value.toLowerCase());
      if (remedy)
        report.atValue(name, `a header parameter named ${quote(name.value)} is ignored`, `remove it, and ${remedy}`);
    },
    Response: (node, report, spec) => checkHeaders(spec, node, "list the media types under 'content'", report),
    Encoding: (node, report, spec) => checkHeaders(spec, node, "give the media type in 'contentType'", report),
  },
};
