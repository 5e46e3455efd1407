import { repeats } from '../../base/collections.js';
import { didYouMean, nearMiss } from '../../base/near-miss.js';
import { describe, oneOf, quote, show } from '../../base/phrase.js';
import { describeShape } from '../../openapi/grammar/index.js';
import { type Shape, optionFor } from '../../openapi/grammar/shape.js';
import type { Spec } from '../../openapi/spec.js';
import { isModern, nameOf } from '../../openapi/version.js';
import { inOlderDialect } from '../../schema/draft.js';
import { setString, sourceOf } from '../../source/edit.js';
import { type Node, children } from '../../source/node.js';
import { asText, isList, isObject } from '../../source/value.js';
import { slipOf } from '../causes/slip.js';
import { type Cause, type Reporter, because, dropRepeat, fixOf } from '../rule.js';

const SAID_OTHERWISE = new Map([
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

/** What a message calls a node. An index would change the finding when the list is reordered. */
function nameFor(node: Node): string {
  if (!node.parent) return 'the file';
  return typeof node.key === 'number' ? `an item of ${nameFor(node.parent)}` : quote(node.key);
}

export function wrongChoice(node: Node, values: readonly unknown[]): Cause {
  const text = asText(node.value);
  const miss = nearMiss(text, values.map(asText));
  const otherwise = SAID_OTHERWISE.get(`${node.key} ${text}`);
  if (otherwise || !miss) return { hint: otherwise ?? 'use one of those values' };
  return {
    hint: didYouMean(miss),
    fix: fixOf(`write ${quote(miss.name)}`, 'unsafe', setString(node, miss.name), true),
  };
}

function wrongType(spec: Spec, node: Node, shape: Shape): Cause {
  const { key, value, parent } = node;
  const inSchema = spec.is(parent, 'Schema');
  const slip = inSchema && isObject(value) ? slipOf(spec, parent, String(key)) : undefined;
  if (slip) return slip;
  const [slipped] =
    inSchema && key === 'properties' && value === null
      ? children(parent).filter((other) => slipOf(spec, parent, String(other.key)))
      : [];
  if (slipped && parent) return slipOf(spec, parent, String(slipped.key)) ?? { hint: undefined };

  if (key === '$ref')
    return {
      hint:
        value === null ? "put quotes around the ref: without them, '#' starts a comment" : 'write the ref as a string',
    };
  if (
    optionFor(shape, '') &&
    (typeof value === 'number' || typeof value === 'boolean' || (value === null && sourceOf(node) === 'null'))
  ) {
    const text = sourceOf(node) ?? String(value);
    const kind = key === 'version' ? 'safe' : 'unsafe';
    return {
      hint: `put quotes around it: ${quote(text)}`,
      fix: fixOf(`put quotes around ${text}`, kind, setString(node, text)),
    };
  }
  if (parent?.key === 'properties' && spec.grammar.get('Schema')?.fields.has(String(key))) {
    return {
      hint: `${quote(key)} is a schema keyword: it is indented one level too deep, and belongs beside 'properties'`,
    };
  }
  if (inSchema) {
    const version = nameOf(spec.version);
    if (key === 'required' && typeof value === 'boolean')
      return { hint: "list the property's name in 'required' of the object that has it" };
    if (key === 'type' && isList(value))
      return { hint: `${version} allows one type: use 'nullable: true' for null, and 'oneOf' for others` };
    if (key === 'items' && isList(value))
      return {
        hint: isModern(spec.version)
          ? "a list of schemas is 'prefixItems'"
          : "write one schema, with 'oneOf' if the items differ",
      };
    if (/^exclusiveM/.test(String(key))) {
      const bound = quote(String(key).replace('exclusiveM', 'm'));
      return {
        hint: isModern(spec.version)
          ? `in ${version} it holds the bound itself, in place of ${bound}`
          : `in ${version} the bound is in ${bound}, and this is 'true'`,
      };
    }
  }
  if (value === null) return { hint: 'give it a value, or remove it. If the value is below it, indent that further' };
  if (shape.kind === 'list') return { hint: "start each item with '- ', or put the items in brackets" };
  if (typeof value === 'string' && /^#\/|\.(ya?ml|json)(#|$)/.test(value))
    return { hint: "a reference is written as '$ref: …'" };
  if (typeof value === 'string' && (shape.kind === 'boolean' || shape.kind === 'number')) {
    return {
      hint: shape.kind === 'boolean' ? 'write true or false, without quotes' : 'write the number without quotes',
    };
  }
  return { hint: `write ${describeShape(spec.grammar, shape)} here` };
}

function reportInvalidValue(spec: Spec, node: Node, shape: Shape, report: Reporter): void {
  const { value } = node;
  const name = nameFor(node);
  if (shape.size === 'some' && isList(value)) {
    report.atValue(node, `${name} must not be empty`, 'add an item, or remove it');
  } else if (shape.size === 'one' && isObject(value)) {
    report.atKey(
      node,
      `${name} must have exactly one entry; found ${Object.keys(value).length}`,
      'keep one media type',
    );
  } else if (typeof value === 'string' && shape.values) {
    const { values } = shape;
    report.atValue(
      node,
      `${name} must be ${oneOf(values)}; found ${show(value)}`,
      ...because(() => wrongChoice(node, values)),
    );
  } else if (typeof value === 'string' && shape.format) {
    report.atValue(node, `${name} must be ${shape.format.expected}; found ${show(value)}`, 'correct the value');
  } else {
    const message = `${name} must be ${describeShape(spec.grammar, shape)}; found ${describe(value)}`;
    // A block's first line is that of its first entry, which would point at the wrong thing.
    const mark = isObject(value) && shape.kind !== 'list' ? report.atKey : report.atValue;
    mark(node, message, ...because(() => wrongType(spec, node, shape)));
  }
}

/** Values of the wrong type, size or form. */
export function checkValues(spec: Spec, report: Reporter): void {
  for (const { node, shape } of spec.walked.invalidValues) {
    const olderForm = /^(items|exclusiveM..imum|\$id)$/.test(String(node.key)) && inOlderDialect(spec, node);
    if (!olderForm) reportInvalidValue(spec, node, shape, report);
  }
  for (const list of spec.walked.sets) {
    if (new Set(list.value).size === list.value.length) continue;
    for (const [item] of repeats(children(list), ({ value }) => value)) {
      report.atValue(
        item,
        `${nameFor(list)} must not repeat a value; ${show(item.value)} appears twice`,
        'remove the repeat',
        {
          fix: () => dropRepeat(item),
        },
      );
    }
  }
}
