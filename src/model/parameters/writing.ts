import { alternativesButNull } from '../../schema/alternatives.js';
import { itemsOf } from '../../schema/keywords/items.js';
import { type MergedSchema, meantTypes, mergeSchemas } from '../../schema/merged.js';
import type { Serialised } from './serialisation.js';

/** What the way in which a value is written does to the values that can be told apart. */
export interface Writing {
  /** The value is text, which has no null, and in which `1` and `"1"` are the same. */
  readonly isText: boolean;
  /** A list of one item is written as that item alone. */
  readonly joinsLists?: boolean;
  /** The value is a segment of a path, which cannot be empty. */
  readonly isNeverEmpty?: boolean;
  /** Given if the value is a form, whose fields are written each in its own way. */
  readonly form?: FormWriting;
  /** Given if the value is XML. */
  readonly xml?: XmlWriting;
}

export interface XmlWriting {
  /** The name of the element or the attribute, unless its XML Object gives another. At the top there is none. */
  readonly defaultName?: string | undefined;
}

export interface FormWriting {
  readonly isMultipart: boolean;
  /** The fields that are encoded as JSON or XML. */
  readonly structured: readonly string[];
  /** The fields in the style `deepObject`. */
  readonly deep: readonly string[];
}

/** JSON, or any other format that keeps the types of its values. */
export const STRUCTURED: Writing = { isText: false };
export const XML_DOCUMENT: Writing = { isText: false, xml: {} };
/** An item or a property of a value that is text. */
export const TEXT_PART: Writing = { isText: true };
const TEXT: Writing = { isText: true, joinsLists: true };

/** How a parameter or a header is written, as far as that holds for all of its revisions. */
export function parameterWriting(revisions: readonly Serialised[]): Writing {
  if (revisions.some(({ mediaType = 'text/plain' }) => mediaType !== 'text/plain')) return STRUCTURED;
  return {
    isText: true,
    joinsLists: revisions.every(({ mediaType, style }) => mediaType === undefined && style !== 'deepObject'),
    isNeverEmpty: revisions.every(({ location, style }) => location === 'path' && style === 'simple'),
  };
}

/** Whether a schema is meant for objects, or for lists of them. */
function holdsObjects(schema: MergedSchema): boolean {
  const isForObjects = (one: MergedSchema): boolean => meantTypes(one).join() === 'object';
  const items = (list: MergedSchema): MergedSchema[] =>
    alternativesButNull(mergeSchemas(list.spec, itemsOf(list).schemasAt(0), list.at));
  return alternativesButNull(schema).some((one) => isForObjects(one) || items(one).some(isForObjects));
}

/** How a field of a form is written. In a multipart body, an object is a part in JSON. */
export function fieldWriting(form: FormWriting, name: string | undefined, schema: MergedSchema): Writing {
  const isAmong = (names: readonly string[]): boolean => name !== undefined && names.includes(name);
  if (isAmong(form.structured) || (form.isMultipart && holdsObjects(schema))) return STRUCTURED;
  return isAmong(form.deep) ? TEXT_PART : TEXT;
}

/** The values that are written as the same text as a string, a number or a boolean, the value itself first. */
export function scalarReadings(value: unknown): unknown[] {
  if (typeof value !== 'string') return [value, String(value)];
  return /^(true|false|-?(0|[1-9]\d{0,14})(\.\d+)?)$/.test(value) ? [value, JSON.parse(value)] : [value];
}
