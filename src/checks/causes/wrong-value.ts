import { didYouMean, nearMiss } from '../../base/near-miss.js';
import { quote } from '../../base/phrase.js';
import { describeShape } from '../../openapi/grammar/index.js';
import { type Shape, optionFor } from '../../openapi/grammar/shape.js';
import type { Spec } from '../../openapi/spec.js';
import { isModern, nameOf } from '../../openapi/version.js';
import { setString, sourceOf } from '../../source/edit/edit.js';
import { type Node, children } from '../../source/node.js';
import { asText, isList, isObject } from '../../source/value.js';
import { tagOf } from '../../source/yaml-tag.js';
import { type Cause, fixOf } from '../rule.js';
import { misplacedProperty } from './misplaced-property.js';

/** By key and value, what to write for a value that comes from another version or from a programming language. */
const REPLACEMENTS = new Map([
  ['in body', "describe the body in 'requestBody'"],
  ['in formData', "describe the form in 'requestBody'"],
  ['type file', "write 'type: string' with 'format: binary'"],
  ['type null', "write 'nullable: true' beside another type"],
  ['type basic', "write 'type: http' with 'scheme: basic'"],
  ['type int', "write 'integer'"],
  ['type bool', "write 'boolean'"],
  ['type float', "write 'number'"],
  ['type double', "write 'number'"],
]);

/** A tag such as `!include` asks one tool for another value, and all others read the text behind it. */
function tagCause(node: Node): Cause | undefined {
  const tag = tagOf(node);
  if (tag === undefined) return undefined;
  const remedy = /include|import|file/i.test(tag)
    ? "refer to the file with '$ref'"
    : 'write the value itself, or check the file that your tool makes from this one';
  return { hint: `the YAML tag ${quote(tag)} means nothing in OpenAPI: ${remedy}` };
}

/** Explains a value that is not one of the allowed `values`. */
export function wrongChoice(node: Node, values: readonly unknown[]): Cause {
  const tagged = tagCause(node);
  if (tagged) return tagged;
  const text = asText(node.value);
  const miss = nearMiss(text, values.map(asText));
  const replacement = REPLACEMENTS.get(`${node.key} ${text}`);
  if (replacement || !miss) return { hint: replacement ?? 'use one of those values' };
  return {
    hint: didYouMean(miss),
    fix: fixOf(`write ${quote(miss.name)}`, 'unsafe', setString(node, miss.name), true),
  };
}

/** A property that is indented wrongly and named like a keyword, or that has left `properties` empty. */
function indentationCause(spec: Spec, { key, value, parent }: Node): Cause | undefined {
  if (!spec.is(parent, 'Schema')) return undefined;
  if (isObject(value)) return misplacedProperty(spec, parent, String(key));
  if (key !== 'properties' || value !== null) return undefined;
  return children(parent)
    .map((sibling) => misplacedProperty(spec, parent, String(sibling.key)))
    .find((cause) => cause !== undefined);
}

/** A string that YAML has read as something else, because it has no quotes. */
function quotingCause(node: Node, shape: Shape): Cause | undefined {
  const { key, value } = node;
  if (key === '$ref') {
    return {
      hint:
        value === null ? "put quotes around the ref: without them, '#' starts a comment" : 'write the ref as a string',
    };
  }
  const takesString = optionFor(shape, '') !== undefined;
  const isUnquoted =
    typeof value === 'number' || typeof value === 'boolean' || (value === null && sourceOf(node) === 'null');
  if (!takesString || !isUnquoted) return undefined;
  const text = sourceOf(node) ?? String(value);
  return {
    hint: `put quotes around it: ${quote(text)}`,
    fix: fixOf(`put quotes around ${text}`, key === 'version' ? 'safe' : 'unsafe', setString(node, text)),
  };
}

function keywordAmongPropertiesHint(spec: Spec, { key, parent }: Node): string | undefined {
  if (parent?.key !== 'properties' || !spec.grammar.get('Schema')?.fields.has(String(key))) return undefined;
  return `${quote(key)} is a schema keyword: it is indented one level too deep, and belongs beside 'properties'`;
}

/** For a schema keyword in the form that another version of JSON Schema gives it. */
function otherDialectHint(spec: Spec, { key, value, parent }: Node): string | undefined {
  if (!spec.is(parent, 'Schema')) return undefined;
  const version = nameOf(spec.version);
  const modern = isModern(spec.version);
  if (key === 'required' && typeof value === 'boolean')
    return "list the property's name in 'required' of the object that has it";
  if (key === 'type' && isList(value))
    return `${version} allows one type: use 'nullable: true' for null, and 'oneOf' for others`;
  if (key === 'items' && isList(value))
    return modern ? "a list of schemas is 'prefixItems'" : "write one schema, with 'oneOf' if the items differ";
  if (!String(key).startsWith('exclusiveM')) return undefined;
  const bound = quote(String(key).replace('exclusiveM', 'm'));
  return modern
    ? `in ${version} it holds the bound itself, in place of ${bound}`
    : `in ${version} the bound is in ${bound}, and this is 'true'`;
}

function generalHint(spec: Spec, value: unknown, shape: Shape): string {
  if (value === null) return 'give it a value, or remove it. If the value is below it, indent that further';
  if (shape.kind === 'list') return "start each item with '- ', or put the items in brackets";
  if (typeof value === 'string') {
    if (/^#\/|\.(ya?ml|json)(#|$)/.test(value)) return "a reference is written as '$ref: …'";
    if (shape.kind === 'boolean') return 'write true or false, without quotes';
    if (shape.kind === 'number') return 'write the number without quotes';
  }
  return `write ${describeShape(spec.grammar, shape)} here`;
}

/** Explains a value that does not have the type of `shape`. The more specific causes come first. */
export function wrongType(spec: Spec, node: Node, shape: Shape): Cause {
  const cause = tagCause(node) ?? indentationCause(spec, node) ?? quotingCause(node, shape);
  if (cause) return cause;
  return {
    hint:
      keywordAmongPropertiesHint(spec, node) ?? otherDialectHint(spec, node) ?? generalHint(spec, node.value, shape),
  };
}
