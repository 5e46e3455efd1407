import { format as FORMATS } from '@cfworker/json-schema';
import { lazy } from '../../base/collections.js';
import { count, describe, series, show, withArticle } from '../../base/phrase.js';
import { canonicalOf, children, exactValue, holdsNumber, holdsString, showByValue } from '../../source/node.js';
import { type Fields, isList } from '../../source/value.js';
import { type NumberLimit, SIDES, type Side, boundsOf, isMultiple, keepsTo } from '../keywords/bounds.js';
import { isNullable } from '../keywords/null.js';
import { hasType, typesOf } from '../keywords/types.js';
import { type Frame, type Keyword, fail } from './frame.js';

const INTEGER_RANGES = new Map([
  ['int32', { minimum: -(2 ** 31), maximum: 2 ** 31 - 1 }],
  ['int64', { minimum: -(2n ** 63n), maximum: 2n ** 63n - 1n }],
]);
const BASE64 = /^[\w+/\s-]*(={1,2}\s*)?$/;
const BOUND_WORDS = { minimum: ['at least', 'above'], maximum: ['at most', 'below'] } as const;

/** A number is shown by its value, so that its spelling does not make an old finding new. */

function failWith(frame: Frame, keyword: string, expected: () => string): void {
  fail(frame, keyword, () => `must ${expected()}; found ${showByValue(frame.node)}`);
}

const type: Keyword = (_, schema, spec) => {
  const types = typesOf(spec, schema.value);
  if (!types) return undefined;
  const words = (): string =>
    series(
      types.map((name) => (name === 'null' ? name : withArticle(name))),
      'or',
    );
  return (frame) => {
    const { node } = frame;
    if (hasType(types, node.value)) return;
    fail(
      frame,
      'type',
      () => `must be ${words()}; found ${holdsNumber(node) ? `the number ${showByValue(node)}` : describe(node.value)}`,
    );
  };
};

const constant: Keyword = (keyword) => (frame) => {
  if (canonicalOf(frame.node) !== canonicalOf(keyword)) failWith(frame, 'const', () => `be ${showByValue(keyword)}`);
};

const enumeration: Keyword = (keyword, schema, spec) => {
  const list = spec.resolve(keyword);
  if (!list || !isList(list.value)) return undefined;
  const values = list.value;
  // Only OpenAPI 3.0 says that the enum of a nullable schema must list null itself.
  const admitsNull = spec.versionOf(schema.value) === '2.0' && isNullable(spec, schema.value);
  const canonicals = lazy(() => new Set(children(list).map(canonicalOf)));
  return ({ node, errors }) => {
    const isListed = typeof node.value === 'string' ? values.includes(node.value) : canonicals().has(canonicalOf(node));
    if (isListed || (admitsNull && node.value === null)) return;
    errors.push({
      node,
      keyword: 'enum',
      allowed: children(list),
      predicate: () => `must be one of the values in 'enum'; found ${showByValue(node)}`,
    });
  };
};

function checkLimit(frame: Frame, side: Side, limit: NumberLimit): void {
  if (holdsNumber(frame.node) && !keepsTo(side, exactValue(frame.node), limit))
    failWith(frame, side, () => `be ${BOUND_WORDS[side][limit.exclusive ? 1 : 0]} ${limit.value}`);
}

const bound =
  (side: Side): Keyword =>
  (keyword, schema) => {
    const limit = boundsOf(schema, side).find(({ node }) => node.key === keyword.key);
    return limit && ((frame) => checkLimit(frame, side, limit));
  };

const multipleOf: Keyword = (keyword) => {
  if (!holdsNumber(keyword) || keyword.value <= 0) return undefined;
  return (frame) => {
    if (holdsNumber(frame.node) && !isMultiple(exactValue(frame.node), exactValue(keyword)))
      failWith(frame, 'multipleOf', () => `be a multiple of ${showByValue(keyword)}`);
  };
};

/** A keyword such as `minLength`. `sizeOf` gives undefined for a value that it does not bear on. */
export function sizeKeyword(sizeOf: (value: unknown) => number | undefined, unit: string, units?: string): Keyword {
  return ({ key, value: limit }) => {
    if (typeof limit !== 'number') return undefined;
    const isLower = String(key).startsWith('min');
    return (frame) => {
      const size = sizeOf(frame.node.value);
      if (size !== undefined && (isLower ? size < limit : size > limit))
        fail(
          frame,
          String(key),
          () => `must have at ${isLower ? 'least' : 'most'} ${count(limit, unit, units)}; found ${size}`,
        );
    };
  };
}

const length = sizeKeyword((value) => (typeof value === 'string' ? [...value].length : undefined), 'character');

const pattern: Keyword = (keyword) => {
  if (!holdsString(keyword)) return undefined;
  return (frame) => {
    if (holdsString(frame.node) && frame.run.matches(keyword.value, keyword, frame.node.value) === false)
      failWith(frame, 'pattern', () => `match the pattern ${show(keyword.value)}`);
  };
};

const isBase64 = (text: string): boolean => BASE64.test(text);

/** What a schema's `format` asks of a string. Undefined if nothing. */
function formatTestOf({ format: name, pattern }: Fields): ((text: string) => boolean) | undefined {
  if (name === 'byte' && pattern === undefined) return isBase64;
  // `url` is no JSON Schema format, and the library's reading of it refuses hosts such as localhost.
  return typeof name === 'string' && name !== 'url' && Object.hasOwn(FORMATS, name) ? FORMATS[name] : undefined;
}

const format: Keyword = ({ value: name }, schema) => {
  if (typeof name !== 'string') return undefined;
  const range = INTEGER_RANGES.get(name);
  if (range) {
    const open = SIDES.filter((side) => boundsOf(schema, side).length === 0);
    return (frame) => open.forEach((side) => checkLimit(frame, side, { value: range[side], exclusive: false }));
  }
  const test = formatTestOf(schema.value);
  if (!test) return undefined;
  return (frame) => {
    if (holdsString(frame.node) && !test(frame.node.value))
      failWith(frame, 'format', () => (test === isBase64 ? 'be base64' : `have the format ${show(name)}`));
  };
};

/** The keywords for a value of any type. */
export const GENERAL_KEYWORDS = { type, const: constant, enum: enumeration };

/** The keywords for numbers and strings. */
export const SCALAR_KEYWORDS = {
  minimum: bound('minimum'),
  maximum: bound('maximum'),
  exclusiveMinimum: bound('minimum'),
  exclusiveMaximum: bound('maximum'),
  multipleOf,
  minLength: length,
  maxLength: length,
  pattern,
  format,
};
