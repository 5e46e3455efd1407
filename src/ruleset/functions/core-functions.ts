import { isRegExp } from 'node:util/types';
import type { Schema } from '@cfworker/json-schema';
import { memoize } from '../../base/collections.js';
import { requireMatchVerdict } from '../../base/pattern.js';
import { oneOf, quote, series, show } from '../../base/phrase.js';
import { GuardError, messageOf } from '../../errors.js';
import type { Spec } from '../../openapi/spec.js';
import { readPlainSchema } from '../../schema/validation/plain.js';
import { written } from '../../source/edit/edit.js';
import type { Path } from '../../source/parse/parsed.js';
import { type Fields, asText, isContainer, isList, isObject, own, strings } from '../../source/value.js';
import type { Cursor } from '../jsonpath/view.js';
import { likeAjv } from './like-ajv.js';

/** What a function is called on. */
export interface Target {
  /** The value as it is written, with any refs inside it left in place. Undefined if the field is missing. */
  readonly value: unknown;
  /** The whole value, with refs replaced if the rule asks for that. */
  plain(): unknown;
  /** Where the value is, or for a missing field the nearest thing that is there. A script's own value has none. */
  readonly cursor: Cursor | undefined;
  /** What messages call it. */
  readonly name: string;
}

export interface FunctionResult {
  readonly message: string;
  /** Where the error is, relative to the target. */
  readonly path?: Path;
}

export type CoreFunction = (target: Target) => FunctionResult[];

export interface Core {
  /** A JSON Schema for `functionOptions`. */
  readonly options?: Schema;
  /** May throw a GuardError about the options. */
  create(options: Fields): CoreFunction;
}

const object = (properties: Record<string, Schema>, required: string[] = [], minProperties = 0): Schema => ({
  type: 'object',
  properties,
  required,
  minProperties,
  additionalProperties: false,
});

const resultIf = (broken: boolean, message: string): FunctionResult[] => (broken ? [{ message }] : []);
const simple = (holds: (value: unknown) => boolean, must: string): Core => ({
  create:
    () =>
    ({ value, name }) =>
      holds(value) ? [] : [{ message: `${name} must ${must}` }],
});

/** Spectral also takes a pattern as `/source/flags` and, from JavaScript, as a regular expression. */
function toRegex(given: unknown): RegExp | undefined {
  if (given === undefined) return undefined;
  if (typeof given !== 'string' && !isRegExp(given)) throw new GuardError('a pattern must be a string');
  const pattern = String(given);
  const [, source = pattern, flags = ''] = /^\/(.+)\/([a-z]*)$/.exec(pattern) ?? [];
  try {
    return new RegExp(source, flags.replace(/[gy]/g, ''));
  } catch (error) {
    throw new GuardError(`the pattern ${quote(pattern)} does not compile: ${messageOf(error)}`);
  }
}

export const CASING_TYPES = ['flat', 'camel', 'pascal', 'kebab', 'cobol', 'snake', 'macro'];

function casingPattern({ type, disallowDigits, separator }: Fields): RegExp {
  const digits = disallowDigits === true ? '' : '0-9';
  const [lower, upper] = [`[a-z${digits}]`, `[A-Z${digits}]`];
  // A capital starts a word, so another may not follow it.
  const humps = `(?:${lower}|[A-Z](?=${lower}|$))*`;
  const words: Fields = {
    flat: `[a-z]${lower}*`,
    camel: `[a-z]${humps}`,
    pascal: `[A-Z]${humps}`,
    kebab: `[a-z]${lower}*(?:-${lower}+)*`,
    cobol: `[A-Z]${upper}*(?:-${upper}+)*`,
    snake: `[a-z]${lower}*(?:_${lower}+)*`,
    macro: `[A-Z]${upper}*(?:_${upper}+)*`,
  };
  const word = asText(words[asText(type)]);
  if (!isObject(separator) || separator.char === '') return new RegExp(`^${word}$`);
  const mark = asText(separator.char).replace(/[^\w]/g, '\\$&');
  return new RegExp(
    separator.allowLeading === true
      ? `^(?:${mark}|${mark}?${word}(?:${mark}${word})*)$`
      : `^${word}(?:${mark}${word})*$`,
  );
}

function isOutOfOrder(a: unknown, b: unknown): boolean {
  const numeric = [a, b].every((item) => item !== '' && !Number.isNaN(Number(item)));
  return numeric ? Number(a) > Number(b) : asText(a).localeCompare(asText(b), 'en') > 0;
}

/** JavaScript puts keys such as status codes in order by itself, so the order of a map comes from the text. */
function keysAsWritten(value: object, cursor: Cursor | undefined): (string | number)[] {
  if (isList(value)) return [...value.keys()];
  const entry = cursor && written(cursor.node)?.entry;
  return entry ? entry.entries.map(({ key }) => key) : Object.keys(value);
}

/** A member is sorted by its field `keyedBy`. Without that, a list is sorted by its items and a map by its keys. */
function sortKeyOf({ value, cursor }: Target, key: string | number, keyedBy: unknown): unknown {
  if (typeof keyedBy !== 'string') return isList(value) ? value[Number(key)] : key;
  return own(cursor ? cursor.view.step(cursor, key).node.value : own(value, key), keyedBy);
}

function alphabetical({ keyedBy }: Fields): CoreFunction {
  return (target) => {
    const { value, cursor, name } = target;
    if (!isContainer(value)) return [];
    const keys = keysAsWritten(value, cursor);
    const items = keys.map((key) => sortKeyOf(target, key, keyedBy));
    if (items.length < 2) return [];
    if (!items.every((item) => typeof item === 'string' || typeof item === 'number'))
      return [{ message: `${name} must hold strings or numbers to be put in order` }];
    const at = items.findIndex((item, index) => index + 1 < items.length && isOutOfOrder(item, items[index + 1]));
    if (at < 0) return [];
    const message = `${show(items[at])} must be placed after ${show(items[at + 1])}`;
    return [{ message, path: keyedBy === undefined ? keys.slice(at, at + 1) : [] }];
  };
}

const choice = (exclusive: boolean): Core => ({
  options: object({ properties: { type: 'array', items: { type: 'string' }, minItems: 2 } }, ['properties']),
  create:
    ({ properties }) =>
    ({ value }) => {
      if (!isObject(value)) return [];
      const present = strings(properties).filter((key) => own(value, key) !== undefined);
      if (present.length === 0) return [{ message: `one of ${oneOf(strings(properties))} must be defined` }];
      return resultIf(
        exclusive && present.length > 1,
        `only one of ${series(present.map(quote), 'and')} may be defined`,
      );
    },
});

/** The `$schema` of each dialect that the function `schema` knows. */
const DIALECTS = new Map([
  ['draft4', 'http://json-schema.org/draft-04/schema#'],
  ['draft6', 'http://json-schema.org/draft-06/schema#'],
  ['draft7', 'http://json-schema.org/draft-07/schema#'],
  ['draft2019-09', 'https://json-schema.org/draft/2019-09/schema'],
  ['draft2020-12', 'https://json-schema.org/draft/2020-12/schema'],
]);

function schemaFunction({ schema, dialect, allErrors }: Fields): CoreFunction {
  const $schema = DIALECTS.get(asText(dialect)) ?? own(schema, '$schema');
  const ajvOptions = likeAjv(/2019-09|2020-12/.test(asText($schema)), allErrors === true);
  const validate = readPlainSchema({ ...(schema as Fields), $schema }, ajvOptions);
  return (target) => {
    if (target.value === undefined) return [{ message: `${target.name} must exist` }];
    const errors = validate(target.plain());
    // The first error of a choice is in several places, but of the names that an object lacks only the first counts.
    return errors
      .filter(({ path }, index) => allErrors === true || errors[index - 1]?.path.join('/') !== path.join('/'))
      .map(({ path, predicate }) => ({
        path,
        message: `${path.length > 0 ? quote(path.at(-1) ?? '') : target.name} ${predicate}`,
      }));
  };
}

const referredTo = memoize(
  (spec: Spec) =>
    new Set(spec.walked.refs.flatMap(({ resolution }) => (resolution.kind === 'found' ? [resolution.node.value] : []))),
);

/** What the function `length` compares with its limits. */
function sizeOf(value: NonNullable<unknown>): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' ? value.length : Object.keys(value).length;
}

const limit: Schema = { type: 'number' };

/** Spectral's core functions. As there, each accepts any value of a type that it does not apply to. */
export const CORE_FUNCTIONS: ReadonlyMap<string, Core> = new Map<string, Core>([
  ['truthy', simple(Boolean, 'be truthy')],
  ['falsy', simple((value) => !value, 'be falsy')],
  ['defined', simple((value) => value !== undefined, 'be defined')],
  ['undefined', simple((value) => value === undefined, 'be undefined')],
  [
    'pattern',
    {
      options: object({ match: {}, notMatch: {} }, [], 1),
      create(options) {
        const [match, notMatch] = [toRegex(options.match), toRegex(options.notMatch)];
        return ({ value }) =>
          typeof value !== 'string'
            ? []
            : [
                ...(match && !requireMatchVerdict(match, value)
                  ? [{ message: `${show(value)} must match the pattern ${show(String(options.match))}` }]
                  : []),
                ...(notMatch && requireMatchVerdict(notMatch, value)
                  ? [{ message: `${show(value)} must not match the pattern ${show(String(options.notMatch))}` }]
                  : []),
              ];
      },
    },
  ],
  [
    'casing',
    {
      options: object(
        {
          type: { enum: CASING_TYPES },
          disallowDigits: { type: 'boolean' },
          separator: object({ char: { type: 'string', maxLength: 1 }, allowLeading: { type: 'boolean' } }, ['char']),
        },
        ['type'],
      ),
      create(options) {
        const pattern = casingPattern(options);
        return ({ value }) =>
          resultIf(
            typeof value === 'string' && value !== '' && !pattern.test(value),
            `${show(value)} must be ${asText(options.type)} case`,
          );
      },
    },
  ],
  [
    'length',
    {
      options: object({ min: limit, max: limit }, [], 1),
      create:
        ({ min = -Infinity, max = Infinity }) =>
        ({ value, name }) => {
          if (value === undefined || value === null || typeof value === 'boolean') return [];
          const size = sizeOf(value);
          return [
            ...resultIf(size < Number(min), `${name} must not be shorter than ${show(min)}`),
            ...resultIf(size > Number(max), `${name} must not be longer than ${show(max)}`),
          ];
        },
    },
  ],
  [
    'enumeration',
    {
      options: object({ values: { type: 'array', items: { type: ['string', 'number', 'boolean', 'null'] } } }, [
        'values',
      ]),
      create:
        ({ values }) =>
        ({ value }) =>
          isList(values) && value !== undefined && !isContainer(value) && !values.includes(value)
            ? [{ message: `${show(value)} must be one of ${oneOf(values)}` }]
            : [],
    },
  ],
  ['alphabetical', { options: object({ keyedBy: { type: 'string' } }), create: alphabetical }],
  ['xor', choice(true)],
  ['or', choice(false)],
  [
    'schema',
    {
      options: object(
        {
          schema: { type: 'object' },
          dialect: { enum: ['auto', ...DIALECTS.keys()] },
          allErrors: { type: 'boolean' },
          prepareResults: {},
        },
        ['schema'],
      ),
      create: schemaFunction,
    },
  ],
  [
    'unreferencedReusableObject',
    {
      options: object({ reusableObjectsLocation: { type: 'string', pattern: '^#' } }, ['reusableObjectsLocation']),
      create:
        () =>
        ({ value, cursor }) =>
          Object.entries(isObject(value) ? value : {})
            .filter(([key]) => cursor && !referredTo(cursor.view.spec).has(cursor.view.step(cursor, key).written.value))
            .map(([key]) => ({ message: `nothing refers to ${quote(key)}`, path: [key] })),
    },
  ],
]);
