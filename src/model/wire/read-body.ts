import type { Shape } from '../../schema/portable/shape.js';
import { essenceOf } from './media.js';
import type { ContentPlan, ValuePlan } from './plan.js';
import { Malformed, bestReading, claims, formDecoded, jsonIn, readPairs, splitPairs, typed } from './read-styles.js';
import type { Escape, Pair } from './write-styles.js';

type Field = readonly [name: string, value: string | Blob];

const isForBytes = ({ parts }: Shape): boolean => parts.some(({ format }) => format === 'binary');

/** Undoes `plainParts`. */
function readPlainField(
  plan: ValuePlan | undefined,
  values: readonly (string | Blob)[],
  shape: Shape,
  useBigInt: boolean,
): unknown {
  const read = (value: string | Blob, own: Shape): unknown => {
    if (value instanceof Blob) return value;
    if (isForBytes(own) && own.parts.every(({ type, format }) => type === undefined || format === 'binary'))
      return new Blob([value]);
    return plan?.content?.kind === 'json' ? jsonIn(value, useBigInt) : typed(value, own, useBigInt);
  };
  const list = (): unknown[] => values.map((value, index) => read(value, shape.item(index)));
  const [first] = values;
  if (first === undefined || values.length > 1) return list();
  if (!shape.types.has('array')) return read(first, shape);
  return bestReading(shape.types.size > 1 ? [read(first, shape), list()] : [list(), read(first, shape)], shape);
}

function readFields(
  content: ContentPlan,
  fields: readonly Field[],
  decode: Escape,
  shape: Shape,
  useBigInt: boolean,
): unknown {
  const styled = (content.fields ?? []).filter(({ style }) => style !== undefined);
  const pairs = fields.filter((field): field is Pair => typeof field[1] === 'string');
  const isTaken = (key: string): boolean => shape.property(key).parts.length > 0;
  const entries = styled.map((plan) => [
    plan.name,
    readPairs(plan, shape.property(plan.name), { pairs, decode, isTaken }, useBigInt),
  ]);
  const plain = new Map<string, (string | Blob)[]>();
  for (const [name, value] of fields) {
    if (typeof value === 'string' && styled.some((plan) => claims(plan, shape.property(plan.name), name))) continue;
    const values = plain.get(name) ?? [];
    values.push(typeof value === 'string' ? decode(value) : value);
    plain.set(name, values);
  }
  for (const [name, values] of plain) {
    const plan = content.fields?.find((field) => field.name === name);
    entries.push([name, readPlainField(plan, values, shape.property(name), useBigInt)]);
  }
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Reads a value that is written as text in a media type. */
export function readText(content: ContentPlan, text: string, shape: Shape, useBigInt: boolean): unknown {
  if (content.kind === 'json') return jsonIn(text, useBigInt);
  if (content.kind !== 'form') return typed(text, shape, useBigInt);
  return readFields(content, splitPairs(text, '&', formDecoded), formDecoded, shape, useBigInt);
}

async function partsOf(bytes: Blob, mediaType: string, shape: Shape): Promise<Field[]> {
  const headers = { 'Content-Type': mediaType.replace(/^[^;]*/, 'multipart/form-data') };
  const form = await new Response(bytes, { headers }).formData().catch(() => {
    throw new Malformed('is not valid multipart data');
  });
  const fields: Field[] = [];
  form.forEach((value, name) => fields.push([name, value]));
  // `FormData` can send a part in JSON only as a file.
  const isData = ([name, value]: Field): boolean => {
    const whole = shape.property(name);
    const own = whole.types.has('array') ? whole.item(0) : whole;
    return value instanceof Blob && own.types.size > 0 && !isForBytes(own) && !isForBytes(whole);
  };
  return Promise.all(
    fields.map(async (field) => (isData(field) ? [field[0], await textIn(new Blob([field[1]]), '')] : field)),
  );
}

async function textIn(bytes: Blob, mediaType: string): Promise<string> {
  const charset = /;\s*charset="?([\w-]+)/i.exec(mediaType)?.[1] ?? 'utf-8';
  const buffer = await bytes.arrayBuffer();
  try {
    return new TextDecoder(charset, { fatal: true }).decode(buffer);
  } catch {
    throw new Malformed(`is not text in ${charset}`);
  }
}

/** Undoes `writeBody`. */
export async function readBody(
  content: ContentPlan,
  bytes: Blob,
  mediaType: string,
  shape: Shape,
  useBigInt: boolean,
): Promise<unknown> {
  if (content.kind === 'binary') return new Blob([bytes], { type: essenceOf(mediaType) });
  if (content.kind === 'multipart')
    return readFields(content, await partsOf(bytes, mediaType, shape), String, shape, useBigInt);
  return readText(content, await textIn(bytes, mediaType), shape, useBigInt);
}
