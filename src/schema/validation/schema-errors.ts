import { type OutputUnit, type Schema, type SchemaDraft, validate } from '@cfworker/json-schema';
import { groupBy } from '../../base/collections.js';
import { count, describe, oneOf, quote, series, show, withArticle } from '../../base/phrase.js';
import { fromPointer } from '../../source/node.js';
import { dig, isList, isObject, own, strings } from '../../source/value.js';

/** One reason why a value does not fit. */
export interface SchemaError {
  /** From the value's root to the offending part. */
  readonly path: readonly string[];
  readonly keyword: string;
  /** Completes a sentence whose subject is that part: "must be a string; found the number 3". */
  readonly predicate: string;
  /** For `enum`, the values that are allowed. */
  readonly wanted?: readonly unknown[];
}

export type Lookup = Record<string, Schema | boolean>;

/** Keywords whose failure only says that something inside failed. */
const WRAPPERS = new Set(
  '$ref $recursiveRef allOf if properties patternProperties additionalProperties unevaluatedProperties items prefixItems additionalItems unevaluatedItems dependentSchemas'.split(
    ' ',
  ),
);
const LIMITS = new Map([
  ['minimum', 'at least'],
  ['maximum', 'at most'],
  ['exclusiveMinimum', 'above'],
  ['exclusiveMaximum', 'below'],
  ['multipleOf', 'a multiple of'],
]);
const UNITS: Readonly<Record<string, [string, string]>> = {
  Length: ['character', 'characters'],
  Items: ['item', 'items'],
  Properties: ['property', 'properties'],
};

const tokensOf = (location: string): string[] => fromPointer(decodeURIComponent(location.slice(1)));
const within = (inner: string, outer: string): boolean => inner === outer || inner.startsWith(`${outer}/`);

const matchesSeveral = ({ error }: OutputUnit): boolean => /\(([2-9]|\d\d+) matches/.test(error);

/** How far a failed branch is from the value. A wrong type or a wrong tag means that it was not the one meant. */
function distance(errors: readonly OutputUnit[], at: string): number {
  return errors.reduce((sum, { keyword, instanceLocation }) => {
    const depth = instanceLocation.slice(at.length).split('/').length - 1;
    const tag = keyword === 'enum' || keyword === 'const';
    return sum + (keyword === 'type' && depth === 0 ? 1e6 : tag && depth === 1 ? 1e3 : 1);
  }, 0);
}

/** Drops the wrappers, and keeps of each failed choice only the branch that was plainly meant. */
function causes(errors: readonly OutputUnit[]): OutputUnit[] {
  const found: OutputUnit[] = [];
  for (let at = 0, error = errors[0]; error; error = errors[at]) {
    const { keyword, keywordLocation, instanceLocation } = error;
    const start = ++at;
    if (WRAPPERS.has(keyword)) continue;
    const isInner = (next: OutputUnit | undefined): boolean =>
      !!next &&
      within(next.instanceLocation, instanceLocation) &&
      (next.keyword === 'false' || next.keywordLocation.startsWith(`${keywordLocation}/`));
    if (/^(oneOf|anyOf|propertyNames|contains)$/.test(keyword)) while (isInner(errors[at])) at++;
    const isChoice = keyword.endsWith('Of') && at > start && !matchesSeveral(error);
    const branches = isChoice
      ? groupBy(errors.slice(start, at), (inner) => parseInt(inner.keywordLocation.slice(keywordLocation.length + 1)))
      : [];
    const [best, second] = [...branches.values()]
      .map(causes)
      .map((list) => ({ list, distance: distance(list, instanceLocation) }))
      .sort((a, b) => a.distance - b.distance);
    found.push(
      ...(best && (!second || (best.distance < 1e6 && best.distance < second.distance)) ? best.list : [error]),
    );
  }
  return found;
}

function schemaAt(root: Schema, location: string, lookup: Lookup): unknown {
  let schema: unknown = root;
  for (const token of tokensOf(location).slice(0, -1)) {
    const ref = token === '$ref' ? (own(schema, '__absolute_ref__') ?? own(schema, token)) : undefined;
    schema = typeof ref === 'string' ? lookup[ref] : own(schema, token);
  }
  return schema;
}

function phrase(error: OutputUnit, schema: unknown, value: unknown): Pick<SchemaError, 'predicate' | 'wanted'> {
  const { keyword } = error;
  const limit = own(schema, keyword);
  const must = (what: string, found = show(value)) => ({ predicate: `must ${what}; found ${found}` });
  const [, bound, unit = ''] = /^(min|max)(Length|Items|Properties)$/.exec(keyword) ?? [];
  if (bound) {
    const size =
      typeof value === 'string' ? [...value].length : isList(value) || isObject(value) ? Object.keys(value).length : 0;
    return must(
      `have at ${bound === 'min' ? 'least' : 'most'} ${count(Number(limit), ...(UNITS[unit] ?? ([unit, unit] as [string, string])))}`,
      String(size),
    );
  }
  if (LIMITS.has(keyword)) return must(`be ${LIMITS.get(keyword)} ${show(limit)}`);
  switch (keyword) {
    case 'type':
      return must(
        `be ${series(
          strings(limit).map((type) => (type === 'null' ? type : withArticle(type))),
          'or',
        )}`,
        describe(value),
      );
    case 'enum':
      return {
        predicate: `must be one of the values in 'enum'; found ${show(value)}`,
        wanted: isList(limit) ? limit : [],
      };
    case 'const':
      return must(`be ${oneOf([limit])}`);
    case 'pattern':
      return must(own(schema, 'title') === 'byte' ? 'be base64' : `match the pattern ${show(limit)}`);
    case 'format':
      return must(`have the format ${show(limit)}`);
    case 'required': {
      const name = /"([^]*)"/.exec(error.error)?.[1] ?? '';
      return { predicate: `lacks the required property ${quote(name)}` };
    }
    case 'uniqueItems':
      return { predicate: 'must not repeat an item' };
    case 'false':
      return { predicate: 'is not allowed' };
    case 'not':
      return { predicate: strings(own(schema, 'title'))[0] ?? "must not match the schema under 'not'" };
    case 'oneOf':
    case 'anyOf':
      return {
        predicate: matchesSeveral(error)
          ? "matches more than one schema under 'oneOf'"
          : `matches none of the schemas under ${quote(keyword)}`,
      };
    default:
      return { predicate: `breaks ${quote(keyword)}: ${error.error.replace(/^Instance/, 'it').replace(/\.$/, '')}` };
  }
}

/** Why `schema` rejects `value`: one error for each offending part, with no cascade. Empty if it fits. */
export function schemaErrors(
  value: unknown,
  schema: Schema,
  lookup: Lookup,
  draft: SchemaDraft = '2020-12',
): SchemaError[] {
  const { errors } = validate(value, schema, draft, lookup, false);
  if (errors.length === 0) return [];
  const byPart = groupBy(
    causes(errors),
    (error) => error.instanceLocation + (error.keyword === 'required' ? error.error : ''),
  );
  return [...byPart.values()].flatMap(([error]) => {
    if (!error) return [];
    const path = tokensOf(error.instanceLocation);
    const part = dig(value, ...path);
    return [{ path, keyword: error.keyword, ...phrase(error, schemaAt(schema, error.keywordLocation, lookup), part) }];
  });
}
