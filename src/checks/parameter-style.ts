import { oneOf, quote } from '../base/phrase.js';
import type { Spec } from '../openapi/spec.js';
import { OAS3 } from '../openapi/version.js';
import { conjunction } from '../schema/conjunction.js';
import { declaredTypes } from '../schema/keywords/types.js';
import { child } from '../source/node.js';
import { type Rule, oas } from './rule.js';

const COLLECTIONS = ['array', 'object'];

/** The types that a style can write. Undefined for a style that can write any. */
function typesFor(spec: Spec, style: unknown): readonly string[] | undefined {
  if (style === 'spaceDelimited' || style === 'pipeDelimited') return COLLECTIONS;
  if (style !== 'deepObject') return undefined;
  // Many APIs use `deepObject` for lists, as in `ids[0]=1`, which only 3.2 forbids.
  return spec.version === '3.2' ? ['object'] : COLLECTIONS;
}

export const parameterStyle: Rule = {
  id: 'parameter-style',
  severity: 'warning',
  versions: OAS3,
  summary: "A parameter's `style` can write its type. In 3.2, a cookie that is a list or an object is exploded.",
  link: oas('style-values'),
  bad: `
components:
  parameters:
    Kinds: { name: kinds, in: query, style: pipeDelimited, schema: { type: string } }`,
  good: `
components:
  parameters:
    Kinds: { name: kinds, in: query, style: pipeDelimited, schema: { type: array, items: { type: string } } }`,
  visit: {
    Parameter(node, report, spec) {
      const { style, explode, in: location } = node.value;
      const suited = location === 'query' ? typesFor(spec, style) : undefined;
      const isJoinedCookie = spec.version === '3.2' && location === 'cookie' && explode === false;
      if (!suited && !isJoinedCookie) return;
      const declared = declaredTypes(spec, conjunction(spec, [child(node, 'schema')]).parts) ?? [];
      const types = declared.filter((type) => type !== 'null');
      if (types.length === 0) return;
      if (suited && !types.some((type) => suited.includes(type))) {
        const message = `the style ${quote(String(style))} is not defined for the type ${oneOf(types)}`;
        report.atValue(child(node, 'style'), message, "remove 'style', or correct the schema");
      } else if (isJoinedCookie && types.every((type) => COLLECTIONS.includes(type))) {
        const message = "'explode: false' puts commas between the values, which a cookie cannot hold";
        report.atValue(child(node, 'explode'), message, "remove 'explode', or describe the value with 'content'");
      }
    },
  },
};
