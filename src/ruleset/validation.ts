import type { Schema } from '@cfworker/json-schema';
import { didYouMean, nearMiss, suggest } from '../base/near-miss.js';
import { oneOf, quote, show } from '../base/phrase.js';
import type { Adjustment } from '../config/policy.js';
import { GuardError } from '../errors.js';
import { plainValidator } from '../schema/validation/plain.js';
import { type Node, children, descend, lineOf, pathOf } from '../source/node.js';
import { isList, isObject } from '../source/value.js';

export function isCode(path: string): boolean {
  return /\.[cm]?[jt]s$/.test(path);
}

/** Where a part of a ruleset is. What a script exports has no lines, so there it is the way to the part. */
export function placeInRuleset(node: Node): string {
  if (!isCode(node.file.path)) return `${node.file.path}:${lineOf(node)}`;
  return node.parent ? `${node.file.path}, at ${pathOf(node).join('.')}` : node.file.path;
}

export function rulesetError(node: Node, cause: string): GuardError {
  return new GuardError(`${placeInRuleset(node)}: ${cause}`);
}

/** Throws unless a part of a ruleset fits `schema`. */
export function requireValid(node: Node, schema: Schema, value = node.value): void {
  // In a script, a key whose value is undefined is as good as absent.
  const defined = isObject(value) && Object.fromEntries(Object.entries(value).filter(([, item]) => item !== undefined));
  const [error] = plainValidator(schema)(defined || value);
  if (!error) return;
  const { path, keyword, predicate, wanted = [] } = error;
  const at = descend(node, path).node;
  const name = at.parent ? quote(at.key) : 'the ruleset';
  if (keyword === 'enum') throw rulesetError(at, `${name} must be ${oneOf(wanted)}; found ${show(at.value)}`);
  const keys = Object.keys(schema.properties ?? {});
  const hint =
    keyword === 'false' && path.length === 1
      ? `; ${suggest(String(at.key), keys, `the keys are ${keys.join(', ')}`)}`
      : '';
  throw rulesetError(at, `${name} ${predicate}${hint}`);
}

const fields = (properties: Record<string, Schema>, required: string[] = []): Schema => ({
  type: 'object',
  properties,
  required,
  patternProperties: { '^x-': {} },
  additionalProperties: false,
});
/** Spectral ignores any other key in these parts. */
const openFields = (properties: Record<string, Schema>, required: string[]): Schema => ({
  type: 'object',
  properties,
  required,
});
const text: Schema = { type: 'string' };
const texts: Schema = { type: 'array', items: text };
const list: Schema = { type: 'array' };
const map: Schema = { type: 'object' };
const shared = {
  extends: { type: ['string', 'array', 'object'] } as Schema,
  rules: map,
  aliases: map,
  formats: list,
  parserOptions: map,
};

export const RULESET_SCHEMA = fields({
  ...shared,
  overrides: list,
  except: { type: 'object', additionalProperties: texts },
  functions: texts,
  functionsDir: text,
  description: text,
  documentationUrl: text,
  $schema: text,
});
export const OVERRIDE_SCHEMA = openFields({ ...shared, files: { ...texts, minItems: 1 } }, ['files']);
export const RULE_SCHEMA = fields(
  {
    given: { type: ['string', 'array'], items: text, minItems: 1 },
    then: { type: ['object', 'array'], minItems: 1 },
    message: text,
    description: text,
    severity: {},
    recommended: { type: 'boolean' },
    resolved: { type: 'boolean' },
    formats: list,
    documentationUrl: text,
    tags: texts,
    type: text,
    extensions: map,
  },
  ['given', 'then'],
);
export const THEN_SCHEMA = openFields({ field: text, function: {}, functionOptions: {} }, ['function']);

/** A note for each key that is ignored, but looks like a typo for one that `schema` has. */
export function typoNotes(node: Node, schema: Schema): string[] {
  const keys = Object.keys(schema.properties ?? {});
  return children(node).flatMap((entry) => {
    const meant = keys.includes(String(entry.key)) ? undefined : didYouMean(nearMiss(String(entry.key), keys));
    return meant ? [`${placeInRuleset(entry)}: ${quote(entry.key)} is ignored, as it is in Spectral; ${meant}`] : [];
  });
}

const SPECTRAL_LEVELS = new Map<unknown, Adjustment['level']>([
  ['error', 'error'],
  ['warn', 'warning'],
  ['info', 'info'],
  ['hint', 'info'],
  ['off', 'off'],
  [0, 'error'],
  [1, 'warning'],
  [2, 'info'],
  [3, 'info'],
  [-1, 'off'],
  [true, 'on'],
  [false, 'off'],
]);

export function levelIn(node: Node): Adjustment['level'] {
  const level = SPECTRAL_LEVELS.get(node.value);
  if (!level)
    throw rulesetError(
      node,
      `the severity must be 'error', 'warn', 'info', 'hint' or 'off'; found ${show(node.value)}`,
    );
  return level;
}

/** A node that may hold one item or a list of them. */
export function oneOrMany(node: Node): Node[] {
  if (node.value === undefined) return [];
  return isList(node.value) ? children(node) : [node];
}
