import { groupBy } from '../../base/collections.js';
import { quote, series } from '../../base/phrase.js';
import {
  type Frame,
  type Keyword,
  type SchemaError,
  adoptEvaluated,
  applyToChild,
  fail,
  tryApplying,
} from '../../schema/validation/frame.js';
import { KEYWORDS, type ValidationOptions } from '../../schema/validation/validator.js';
import { pathOf, toPointer } from '../../source/node.js';
import { isObject, own } from '../../source/value.js';

// Spectral's function `schema` marks the places of Ajv's errors, by default of the first alone. Ajv compiles a schema
// to code, and a ruleset is data from a pull request. So our own validator is made to find the same places.

const type: Keyword = (keyword, schema, spec) => {
  const check = KEYWORDS.type(keyword, schema, spec);
  return (frame) => {
    if (frame.node.value !== null || schema.value.nullable !== true) check?.(frame);
  };
};

/** In the order of the schema, not that of the value. */
const properties: Keyword = (keyword, _, spec) => {
  const schemas = spec.members(keyword);
  return (frame) => {
    for (const [name, schema] of schemas)
      if (isObject(frame.node.value) && own(frame.node.value, name) !== undefined) applyToChild(frame, schema, name);
  };
};

/** A key that must not be there is an error of the object or the list that has it. */
const atHolder =
  (read: Keyword): Keyword =>
  (keyword, schema, spec) => {
    const check = read(keyword, schema, spec);
    if (!check || (keyword.value !== false && keyword.key !== 'propertyNames')) return check;
    return (frame) => {
      const errors: SchemaError[] = [];
      check({ ...frame, errors });
      for (const error of errors) {
        const name = String(error.node.key);
        const predicate = (): string => `has ${quote(name)}, which ${error.predicate()}`;
        frame.errors.push({ ...error, node: frame.node, name, predicate });
      }
    };
  };

const pointerOf = ({ node }: SchemaError): string => toPointer(pathOf(node));
const parentPointerOf = (error: SchemaError): string => pointerOf(error).replace(/\/[^/]*$/, '');

/** One error for each part of the value. A part that only misses an enum is left out if another beside it is wrong. */
function errorsInParts(errors: readonly SchemaError[], isRoot: boolean): SchemaError[] {
  const parts = [...groupBy(errors, pointerOf).values()];
  const firsts = parts.flatMap((part) => part.slice(0, 1));
  const hasNeighbour = (error: SchemaError): boolean =>
    (isRoot && parentPointerOf(error) === '') ||
    firsts.some((other) => other !== error && parentPointerOf(other) === parentPointerOf(error));
  const isTag = (part: readonly SchemaError[]): boolean => part.every(({ keyword }) => keyword === 'enum');
  return firsts.filter((first, index) => !isTag(parts[index] ?? []) || !hasNeighbour(first));
}

function failChoice(frame: Frame, keyword: string, errors: readonly SchemaError[]): void {
  const { node } = frame;
  const inParts = errorsInParts(
    errors.filter((error) => error.node !== node),
    !node.parent,
  );
  const reasons = (): string[] => errors.filter((error) => error.node === node).map(({ predicate }) => predicate());
  const words = (): string =>
    [`matches none of the schemas under ${quote(keyword)}`, series([...new Set(reasons())], 'or')]
      .filter(Boolean)
      .join(': it ');
  if (keyword === 'oneOf' || !node.parent || inParts.length === 0) fail(frame, keyword, words);
  frame.errors.push(...inParts);
}

/** The errors of every branch count, and a discriminator does not. */
const choice: Keyword = ({ key }, schema, spec) => {
  const keyword = String(key);
  const branches = spec.items(schema, keyword);
  return (frame) => {
    const trials = branches.map((branch) => tryApplying(frame, branch));
    const fitting = trials.filter(({ errors }) => errors.length === 0);
    const errors = trials.flatMap((trial) => trial.errors);
    for (const trial of fitting) adoptEvaluated(frame, trial);
    if (fitting.length === 0) failChoice(frame, keyword, errors);
    else if (keyword === 'oneOf' && fitting.length > 1)
      fail(frame, 'ambiguous', () => "matches more than one schema under 'oneOf'");
  };
};

/** With all errors, the value is marked as well as its parts. */
const conditionWithOwnError: Keyword = (keyword, schema, spec) => {
  const check = KEYWORDS.if(keyword, schema, spec);
  return (frame) => {
    const before = frame.errors.length;
    check?.(frame);
    if (frame.errors.length > before) fail(frame, 'if', () => "must match the schema that its 'if' selects");
  };
};

const ORDER = `type $dynamicRef $recursiveRef $ref const enum not anyOf oneOf allOf if
  maximum minimum exclusiveMaximum exclusiveMinimum multipleOf maxLength minLength pattern format
  maxItems minItems additionalItems prefixItems items contains uniqueItems unevaluatedItems
  maxProperties minProperties required propertyNames additionalProperties dependencies properties patternProperties
  dependentRequired dependentSchemas unevaluatedProperties`.split(/\s+/);

/** The keywords that came with draft 2019-09 or later. */
const NEWER = /^(\$dynamicRef|\$recursiveRef|prefixItems|dependent\w+|unevaluated\w+)$/;

export function likeAjv(isNewerDraft: boolean, allErrors: boolean): ValidationOptions {
  const keywords: Readonly<Record<string, Keyword>> = {
    ...KEYWORDS,
    type,
    properties,
    anyOf: choice,
    oneOf: choice,
    if: allErrors ? conditionWithOwnError : KEYWORDS.if,
    propertyNames: atHolder(KEYWORDS.propertyNames),
    additionalProperties: atHolder(KEYWORDS.additionalProperties),
    unevaluatedProperties: atHolder(KEYWORDS.unevaluatedProperties),
    additionalItems: atHolder(KEYWORDS.additionalItems),
    unevaluatedItems: atHolder(KEYWORDS.unevaluatedItems),
  };
  const inOrder = Object.entries(keywords)
    .filter(([name]) => isNewerDraft || !NEWER.test(name))
    .sort(([a], [b]) => ORDER.indexOf(a) - ORDER.indexOf(b));
  return { keywords: Object.fromEntries(inOrder), countsRefSiblings: true, stopsAtFirst: !allErrors };
}
