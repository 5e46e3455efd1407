import { alternativesButNull } from '../../schema/alternatives.js';
import { isBinary } from '../../schema/keywords/binary.js';
import { type MergedSchema, meantTypes } from '../../schema/merged.js';
import type { Node } from '../../source/node.js';
import { asText, strings } from '../../source/value.js';
import { essenceOf, isJsonType } from '../wire/media.js';
import type { ContentKind, ContentPlan, ValuePlan } from '../wire/plan.js';
import { type Body, type Media, isRawBytes } from './bodies.js';
import { type FormField, formFieldsOf } from './forms.js';

/** A body in one media type, as a program holds it. */
export interface Content {
  readonly plan: ContentPlan;
  /** Undefined if the program's value is not one that a schema describes, as with bytes or the text of XML. */
  readonly schema: Node | undefined;
}

export type Side = 'request' | 'response';

const PREFERENCE: readonly ContentKind[] = ['json', 'form', 'multipart', 'text', 'binary', 'stream'];
const STREAMS = /^(text\/event-stream|application\/(x-ndjson|jsonl|jsonlines|json-seq|.*\+json-seq))$/;
const TEXTS = /^text\/|[/+-](xml|yaml|graphql|javascript|jwt|www-form-urlencoded)$/;
const BYTES = /^(image|audio|video|font)\/|^application\/(octet-stream|pdf|zip|gzip|x-tar)$/;

/** Whether a media type, or the first of a list of them, is one that no text has. */
export const isForBytes = (mediaType: string): boolean => BYTES.test(essenceOf(mediaType.replace(/,.*/, '')));

const typesOf = (schema: MergedSchema): string[] => alternativesButNull(schema).flatMap(meantTypes);
const hasOnly = (schema: MergedSchema, pattern: RegExp): boolean => typesOf(schema).every((type) => pattern.test(type));

function kindOf({ name, schema }: Pick<Media, 'name' | 'schema'>, side: Side): ContentKind {
  const type = essenceOf(name);
  if (side === 'response' && STREAMS.test(type)) return 'stream';
  if (schema.parts.some(({ value }) => isBinary(value))) return 'binary';
  if (isJsonType(type)) return 'json';
  const mayHaveFields = side === 'request' && typesOf(schema).includes('object');
  if (mayHaveFields && type === 'application/x-www-form-urlencoded') return 'form';
  if (mayHaveFields && type.startsWith('multipart/')) return 'multipart';
  if (TEXTS.test(type)) return 'text';
  if (isForBytes(type) || isRawBytes(schema)) return 'binary';
  if (hasOnly(schema, /^string$/)) return 'text';
  return type.endsWith('/*') ? 'json' : 'binary';
}

function fieldPlan(name: string, { hasOwnStyle, style, explode, encoding }: FormField): ValuePlan[] {
  if (hasOwnStyle)
    return [
      { name, style, ...(explode && { explode }), ...(encoding.allowReserved === true && { allowReserved: true }) },
    ];
  return strings(encoding.contentType).map((type) => ({
    name,
    content: { type, kind: isJsonType(type) ? 'json' : 'text' },
  }));
}

/** The fields of a Swagger 2.0 form as the schema of an object. */
function schemaNodeOf({ form, roots, at }: MergedSchema): Node | undefined {
  if (!form) return roots[0];
  const properties = Object.fromEntries(form.map(({ value }) => [asText(value.name), value]));
  const required = form.filter(({ value }) => value.required === true).map(({ value }) => value.name);
  return { ...at, value: { type: 'object', properties, required } };
}

export function contentOf(media: Pick<Media, 'name' | 'schema' | 'at'>, side: Side): Content {
  const { name: type, schema, at } = media;
  const kind = kindOf(media, side);
  const isForm = kind === 'form' || kind === 'multipart';
  const formFields = isForm ? formFieldsOf(kind === 'form' ? essenceOf(type) : 'multipart/form-data', at, schema) : [];
  const fields = [...formFields].flatMap(([name, field]) => fieldPlan(name, field));
  // A client does not know a response's schema, so it gives a text as it is.
  const scalars = side === 'request' ? /^(string|number|integer|boolean)$/ : /^string$/;
  const isDescribed = kind === 'json' || isForm || (kind === 'text' && hasOnly(schema, scalars));
  return {
    plan: { type, kind, ...(fields.length > 0 && { fields }) },
    schema: isDescribed ? schemaNodeOf(schema) : undefined,
  };
}

/** The media types of a body, the preferred one first. A response in JSON is not also asked for in another notation, such as XML. */
export function contentsOf(body: Body | undefined, side: Side): Content[] {
  const all = [...(body?.media.values() ?? [])].map((media) => ({ media, content: contentOf(media, side) }));
  const hasJson = side === 'response' && all.some(({ content }) => content.plan.kind === 'json');
  const isOtherNotation = ({ media, content: { plan } }: (typeof all)[number]): boolean =>
    (plan.kind === 'text' || plan.kind === 'binary') && hasOnly(media.schema, /^(object|array)$/);
  const rank = ({ plan }: Content): number =>
    2 * PREFERENCE.indexOf(plan.kind) + (essenceOf(plan.type) === 'application/json' ? 0 : 1);
  return all
    .filter((one) => !hasJson || !isOtherNotation(one))
    .map(({ content }) => content)
    .sort((a, b) => rank(a) - rank(b));
}
