import { getOrInsert } from '../../base/collections.js';
import { didYouMean, nearMiss } from '../../base/near-miss.js';
import { compilePattern, matches } from '../../base/pattern.js';
import { oneOf, quote } from '../../base/phrase.js';
import type { Schema } from '../../schema/portable/schema.js';
import { type Shape, propertyNamesOf, shapeOf } from '../../schema/portable/shape.js';
import { type Definitions, type SchemaContext, fieldName, mismatchesOf } from '../../schema/portable/validate.js';
import type { Mismatch } from '../../schema/portable/value-limits.js';
import { dig, isObject, strings } from '../../source/value.js';

export interface ArgumentError {
  readonly field: string;
  /** The rest of a sentence about the field. */
  readonly reason: string;
  readonly suggestion: string;
}

/** Patterns are matched in bounded time, so that no argument can stall the server. One that cannot be decided passes. */
export function contextWith(definitions: Definitions): SchemaContext {
  const compiled = new Map<string, RegExp | null>();
  const test = (pattern: string, text: string): boolean => {
    const regex = getOrInsert(compiled, pattern, () => compilePattern(pattern) ?? null);
    return !regex || matches(regex, text) !== false;
  };
  return { definitions, matches: test };
}

const shapeAt = (shape: Shape, path: Mismatch['path']): Shape =>
  path.reduce((at, key) => (typeof key === 'number' ? at.item(key) : at.property(key)), shape);

function suggestionFor({ path, keyword, allowed = [] }: Mismatch, args: unknown, shape: Shape): string {
  const [name, holder] = [String(path.at(-1)), dig(args, ...path.slice(0, -1).map(String))];
  const known = propertyNamesOf(shapeAt(shape, path.slice(0, -1)));
  const types = [...shapeAt(shape, path).types].join(' or ');
  if (keyword === 'false')
    return (
      didYouMean(nearMiss(name, known)) ?? `leave it out${known.length > 0 ? `, and use ${oneOf(known, 20)}` : ''}`
    );
  if (keyword === 'required') {
    const typed = nearMiss(
      name,
      Object.keys(isObject(holder) ? holder : {}).filter((key) => !known.includes(key)),
    );
    return typed ? `rename ${quote(typed.name)} to ${quote(name)}` : `add it${types ? `, of type ${types}` : ''}`;
  }
  const found = dig(holder, name);
  if (keyword === 'enum') return didYouMean(nearMiss(String(found), strings(allowed))) ?? 'choose one of those';
  if (keyword === 'precision') return 'give its digits as a string';
  if (keyword !== 'type') return 'change it to fit';
  if (typeof found === 'string' && /^([-\d[{]|true$|false$)/.test(found))
    return 'give the value itself, not a string that holds it';
  const names = propertyNamesOf(shapeAt(shape, path));
  return `give a value of type ${types}${names.length > 0 ? `, with ${oneOf(names, 6)}` : ''}`;
}

/** What is wrong with a call's arguments, each fault once. */
export function argumentErrors(schema: Schema, args: unknown, context: SchemaContext): ArgumentError[] {
  const errors = mismatchesOf(schema, args, context).map((mismatch) => ({
    field: fieldName(mismatch.path),
    reason: mismatch.reason,
    suggestion: suggestionFor(mismatch, args, shapeOf([schema], context)),
  }));
  return [...new Map(errors.map((error) => [`${error.field} ${error.reason}`, error])).values()];
}

export const sentenceFor = ({ field, reason, suggestion }: ArgumentError): string =>
  `${field === '' ? 'the arguments' : quote(field)} ${reason}; ${suggestion}`;
