import { isWithinRange, normaliseMediaType } from '../../../model/bodies/media-types.js';
import { type MergedSchema, keyword } from '../../../schema/merged.js';
import { type Node, holdsString } from '../../../source/node.js';
import { type MarkedEdit, effectOf } from '../marked-edit.js';

// What a string holds: how its bytes are encoded, and their media type. That a string starts or stops holding bytes at
// all is compared as its `format`.

const ENCODING_FORMATS = new Map([
  ['byte', 'base64'],
  ['base64', 'base64'],
  ['base64url', 'base64url'],
]);

/** A schema's `contentEncoding`, or the `format` that says the same before OpenAPI 3.1. */
function encodingOf(schema: MergedSchema): Node<string> | undefined {
  const written = keyword(schema, 'contentEncoding').find(holdsString);
  if (written) return { ...written, value: written.value.toLowerCase() };
  const format = keyword(schema, 'format').find(holdsString);
  const encoding = format && ENCODING_FORMATS.get(format.value);
  return format && encoding !== undefined ? { ...format, value: encoding } : undefined;
}

const mediaTypeOf = (schema: MergedSchema): Node<string> | undefined =>
  keyword(schema, 'contentMediaType').find(holdsString);

function rangeOf(mediaType: Node<string> | undefined): string {
  const type = normaliseMediaType(mediaType?.value ?? '*/*');
  return type === 'application/octet-stream' ? '*/*' : type;
}

function compareEncodings(was: MergedSchema, is: MergedSchema): MarkedEdit[] {
  const [old, node] = [encodingOf(was), encodingOf(is)];
  if (!old || !node || old.value === node.value || (old.key === 'format' && node.key === 'format')) return [];
  return [
    {
      edit: { kind: 'keyword', keyword: 'contentEncoding', before: old, after: node, effect: 'swaps', sure: true },
      node,
      old,
    },
  ];
}

const holdsBytes = (schema: MergedSchema): boolean =>
  (encodingOf(schema) ?? mediaTypeOf(schema)) !== undefined ||
  keyword(schema, 'format').some(({ value }) => value === 'binary');

function compareMediaTypes(was: MergedSchema, is: MergedSchema): MarkedEdit[] {
  const [old, node] = [mediaTypeOf(was), mediaTypeOf(is)];
  const [oldRange, newRange] = [rangeOf(old), rangeOf(node)];
  if (oldRange === newRange || !holdsBytes(was) || !holdsBytes(is)) return [];
  const effect = effectOf(!isWithinRange(oldRange, newRange), !isWithinRange(newRange, oldRange));
  // A media type that only one revision names may have held all along.
  const sure = old !== undefined && node !== undefined;
  return [
    { edit: { kind: 'keyword', keyword: 'contentMediaType', before: old, after: node, effect, sure }, node, old },
  ];
}

/** The edits to `contentEncoding` and `contentMediaType`. */
export function compareContents(was: MergedSchema, is: MergedSchema): MarkedEdit[] {
  return [...compareEncodings(was, is), ...compareMediaTypes(was, is)];
}

/** Whether two bodies of raw bytes are encoded in different ways, or both name their media type and differ in it. */
export function differInContent(was: MergedSchema, is: MergedSchema): boolean {
  return (
    encodingOf(was)?.value !== encodingOf(is)?.value || compareMediaTypes(was, is).some(({ node, old }) => node && old)
  );
}
