import { quote, series, withArticle } from '../../base/phrase.js';
import { COMPONENT_NAME, MEDIA_TYPE, PATH } from '../../openapi/grammar/formats.js';
import type { ObjectType } from '../../openapi/grammar/index.js';
import type { Format } from '../../openapi/grammar/shape.js';
import type { Spec } from '../../openapi/spec.js';
import type { Node } from '../../source/node.js';
import { otherVersionHint } from '../causes/other-version.js';
import { renameComponent } from '../causes/rename-component.js';
import { innerOwner, outerOwner, typoOf } from '../causes/unknown-key.js';
import { type Cause, type Reporter, because } from '../rule.js';

function whyBadKey(spec: Spec, node: Node, format: Format): Cause {
  const key = String(node.key);
  if (format === COMPONENT_NAME) return renameComponent(spec, node);
  if (spec.grammar.get('PathItem')?.fields.has(key) && format === PATH)
    return { hint: 'it is indented one level too shallow' };
  if (format === MEDIA_TYPE && spec.grammar.get('MediaType')?.fields.has(key))
    return { hint: `put ${quote(key)} under a media type` };
  if (outerOwner(spec, node)) return { hint: 'it is indented one level too deep' };
  const inner = format === PATH ? undefined : innerOwner(spec, node);
  if (inner) return { hint: `it belongs under ${quote(inner.key)}: it is indented too shallow` };
  const mediaType = /^(json|xml|yaml|pdf|zip)$/i.test(key) ? `application/${key.toLowerCase()}` : key;
  const meant = [`/${key}`, key.toUpperCase(), mediaType].find((other) => format.test(other));
  return { hint: meant ? `did you mean ${quote(meant)}?` : 'rename it' };
}

function whyUnknownKey(spec: Spec, node: Node, type: ObjectType): Cause {
  const otherVersion = otherVersionHint(type.name, String(node.key), spec.version);
  if (otherVersion) return { hint: otherVersion };
  const typo = typoOf(node, type);
  if (typo) return typo;
  const outer = outerOwner(spec, node);
  if (outer)
    return {
      hint: `it belongs ${outer.parent ? `to ${quote(outer.key)}` : 'at the top level'}: it is indented too deep`,
    };
  const inner = innerOwner(spec, node);
  if (inner) return { hint: `it belongs under ${quote(inner.key)}: it is indented too shallow` };
  return {
    hint: `the fields are ${series([...type.fields.keys()].map(quote), 'and', 20)}; an extension starts with 'x-'`,
  };
}

/** Unknown fields, and keys that lack their form. */
export function checkKeys(spec: Spec, report: Reporter): void {
  for (const { node, type } of spec.walked.unknownKeys) {
    if (type.name === 'Schema') continue;
    report.atKey(
      node,
      `${quote(node.key)} is not a field of ${withArticle(type.label)}`,
      ...because(() => whyUnknownKey(spec, node, type)),
    );
  }
  for (const { node, format } of spec.walked.badKeys) {
    const severity = format.lenient ? 'warning' : undefined;
    report.atKey(
      node,
      `the key ${quote(node.key)} must be ${format.expected}`,
      ...because(() => whyBadKey(spec, node, format), { severity }),
    );
  }
}
