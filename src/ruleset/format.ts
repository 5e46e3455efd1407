import type { Schema } from '@cfworker/json-schema';
import { suggest } from '../base/near-miss.js';
import { oneOf, quote, show } from '../base/phrase.js';
import type { Adjustment } from '../config/policy.js';
import { GuardError } from '../errors.js';
import { VERSIONS, type Version } from '../openapi/version.js';
import { plainValidator } from '../schema/validation/plain.js';
import { type Node, children, descend, lineOf } from '../source/node.js';
import { asText, isList } from '../source/value.js';

/** The error for a fault in a ruleset, with its file and line. */
export function rulesetError(node: Node, cause: string): GuardError {
  return new GuardError(`${node.file.path}:${lineOf(node)}: ${cause}`);
}

/** Throws unless a part of a ruleset fits `schema`. */
export function requireValid(node: Node, schema: Schema, value = node.value): void {
  const [error] = plainValidator(schema)(value);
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
const text: Schema = { type: 'string' };
const texts: Schema = { type: 'array', items: text };
const map: Schema = { type: 'object' };
const shared = {
  extends: { type: ['string', 'array'] } as Schema,
  rules: map,
  aliases: map,
  formats: texts,
  parserOptions: map,
};

export const RULESET_SCHEMA = fields({
  ...shared,
  overrides: { type: 'array' },
  functions: texts,
  functionsDir: text,
  description: text,
  documentationUrl: text,
  $schema: text,
});
export const OVERRIDE_SCHEMA = fields({ ...shared, files: { ...texts, minItems: 1 } }, ['files']);
export const RULE_SCHEMA = fields(
  {
    given: { type: ['string', 'array'], items: text, minItems: 1 },
    then: { type: ['object', 'array'], minItems: 1 },
    message: text,
    description: text,
    severity: {},
    recommended: { type: 'boolean' },
    resolved: { type: 'boolean' },
    formats: texts,
    documentationUrl: text,
    tags: texts,
    type: text,
    extensions: map,
  },
  ['given', 'then'],
);
export const THEN_SCHEMA = fields({ field: text, function: text, functionOptions: {} }, ['function']);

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

/** The OpenAPI versions among a list of formats. Undefined if there is no list, which means all. */
export function versionsIn(formats: Node): Version[] | undefined {
  if (formats.value === undefined) return undefined;
  return children(formats).flatMap((format) => {
    const [, major, minor] = /^oas([23])(?:[._](\d))?$/.exec(asText(format.value)) ?? [];
    if (major) return VERSIONS.filter((version) => version.startsWith(`${major}.${minor ?? ''}`));
    if (/^(aas|asyncapi|arazzo|json-?schema)/i.test(asText(format.value))) return [];
    throw rulesetError(
      format,
      `${show(format.value)} is not a format; use 'oas2', 'oas3', 'oas3_0', 'oas3_1' or 'oas3_2'`,
    );
  });
}

/** A node that may hold one item or a list of them. */
export function oneOrMany(node: Node): Node[] {
  if (node.value === undefined) return [];
  return isList(node.value) ? children(node) : [node];
}
