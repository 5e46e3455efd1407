import { exactAt } from './exact.js';

export type Fields = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function isRef(value: unknown): value is { readonly $ref: unknown } {
  return isObject(value) && value.$ref !== undefined;
}

/** Reads a key that a user chose, so that `constructor` and `length` find nothing inherited. */
export function own(value: unknown, key: string | number): unknown {
  if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
  return key === 'length' && Array.isArray(value) ? undefined : (value as Fields)[key];
}

/** The value down a path, in data whose shape nothing guarantees. */
export function dig(value: unknown, ...path: readonly string[]): unknown {
  return path.reduce<unknown>(own, value);
}

/** Writes a key that a user chose, so that `__proto__` is a name like any other. */
export function put(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** The strings of a list, or a lone string as a list. */
export function strings(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return isList(value) ? value.filter((item) => typeof item === 'string') : [];
}

/** Equal for values that JSON Schema calls equal: key order and the spelling of a number do not count. */
export function canonical(value: unknown): string {
  if (!isContainer(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  const inner = (key: string | number): string => canonical(exactAt(value, key, (value as Fields)[key]));
  if (isList(value)) return `[${value.map((_, index) => inner(index)).join(',')}]`;
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${inner(key)}`).join(',')}}`;
}

export function jsonType(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return Number.isInteger(value) ? 'integer' : typeof value;
}

/** `String(value)`, which would throw on an object with a key named `toString`. */
export function asText(value: unknown): string {
  return isContainer(value) ? JSON.stringify(value) : String(value);
}
