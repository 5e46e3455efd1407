import { isList, isObject } from '../source/value.js';
import { indented, propertyKey, stringLiteral } from './text.js';

/** A TypeScript type as text. A union and an intersection keep their members, so that they can be merged and bracketed. */
export interface Type {
  readonly text: string;
  readonly operator?: '|' | '&';
  readonly members?: readonly Type[];
}

export const named = (text: string): Type => ({ text });

export const UNKNOWN = named('unknown');
export const NEVER = named('never');
export const NULL = named('null');
export const UNDEFINED = named('undefined');
export const STRING = named('string');
/** A schema may be called `Blob` too. */
export const BLOB = named('globalThis.Blob');

/** The type as the operand of `&`, `[]` or `?`. */
export const operand = ({ text, operator }: Type): string => (operator ? `(${text})` : text);

function distinctMembers(types: readonly Type[], operator: Type['operator'], neutral: Type): Type[] {
  const all = types.flatMap((type) => (type.operator === operator ? (type.members ?? []) : [type]));
  return [...new Map(all.map((type) => [type.text, type])).values()].filter((type) => type !== neutral);
}

export function union(types: readonly Type[]): Type {
  if (types.length === 1) return types[0] as Type;
  const members = distinctMembers(types, '|', NEVER);
  if (members.includes(UNKNOWN)) return UNKNOWN;
  if (members.length < 2) return members[0] ?? NEVER;
  const texts = members.map(operand);
  const line = texts.join(' | ');
  const isLong = line.length > 100 && !line.includes('\n');
  return { text: isLong ? `\n${indented(texts.map((text) => `| ${text}`).join('\n'))}` : line, operator: '|', members };
}

export function intersection(types: readonly Type[]): Type {
  const members = distinctMembers(types, '&', UNKNOWN);
  if (members.includes(NEVER)) return NEVER;
  if (members.length < 2) return members[0] ?? UNKNOWN;
  return { text: members.map(operand).join(' & '), operator: '&', members };
}

/** A type after a colon or an equals sign. A long union starts on the next line. */
export const spaced = ({ text }: Type): string => (text.startsWith('\n') ? text : ` ${text}`);

/** Every object has these, so that an optional property of such a name is never absent to the compiler. */
const isInherited = (name: string): boolean => name in Object.prototype && !name.startsWith('__');

export function member(name: string, type: Type, isRequired: boolean, doc = ''): string {
  const widened = !isRequired && isInherited(name) ? union([type, named('globalThis.Function')]) : type;
  return `${doc}${propertyKey(name)}${isRequired ? '' : '?'}:${spaced(widened)};`;
}

/** An object type. One short member stays on its line. */
export function objectType(members: readonly string[]): Type {
  const text = members.join('\n');
  return named(text.length > 60 || text.includes('\n') ? `{\n${indented(text)}\n}` : `{ ${text.replace(/;$/, '')} }`);
}

export const indexSignature = (type: Type, key = 'string'): string => `[key: ${key}]:${spaced(type)};`;

/** The type of exactly one JSON value. */
export function literalType(value: unknown): Type {
  if (typeof value === 'string') return named(stringLiteral(value));
  if (typeof value === 'bigint') return named(`${value}n`);
  if (isList(value)) return named(`[${value.map((item) => literalType(item).text).join(', ')}]`);
  if (!isObject(value)) return named(typeof value === 'number' && !Number.isFinite(value) ? 'number' : String(value));
  const members = Object.entries(value).map(([key, item]) => member(key, literalType(item), true));
  return objectType(members.length > 0 ? members : [indexSignature(NEVER)]);
}
