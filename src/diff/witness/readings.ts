import { type FormWriting, type Writing, scalarReadings } from '../../model/parameters/writing.js';
import { isList, isObject } from '../../source/value.js';

/** Text has no way to write null or an empty list. */
function canBeText(value: unknown): boolean {
  if (isList(value)) return value.length > 0 && value.every(canBeText);
  return isObject(value) ? Object.values(value).every(canBeText) : value !== null;
}

function canBeForm(value: unknown, { structured, isMultipart }: FormWriting): boolean {
  const isJsonPart = (field: unknown): boolean => isMultipart && [field].flat().some(isObject);
  const fits = ([name, field]: [string, unknown]): boolean =>
    structured.includes(name) || isJsonPart(field) || canBeText(field);
  return isObject(value) && Object.entries(value).every(fits);
}

/** The value with `read` applied to each string, number and boolean in it. */
function withScalars(value: unknown, read: (scalar: unknown) => unknown): unknown {
  if (isList(value)) return value.map((item) => withScalars(item, read));
  if (!isObject(value)) return read(value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withScalars(item, read)]));
}

/** The values that go on the wire as this one does, itself first. There are none if it cannot be written. */
export function readingsOf(value: unknown, { isText, joinsLists, isNeverEmpty, form }: Writing): unknown[] {
  if (form) return canBeForm(value, form) ? [value] : [];
  if (!isText) return [value];
  if (!canBeText(value) || (isNeverEmpty && [value].flat().every((item) => item === ''))) return [];
  const parsed = (scalar: unknown): unknown => scalarReadings(String(scalar)).at(-1);
  const readings = [...new Set([value, withScalars(value, String), withScalars(value, parsed)])];
  if (!joinsLists || isObject(value)) return readings;
  if (!isList(value)) return [...readings, ...readings.map((item) => [item])];
  return value.length === 1 ? [...readings, ...readings.flat()] : readings;
}
