import { memoize } from '../../base/collections.js';
import type { Spec } from '../../openapi/spec.js';
import { type Fields, isList, isObject, jsonType, own } from '../../source/value.js';
import { isNullable } from '../keywords/null.js';
import type { Direction } from './frame.js';
import { formatTestOf } from './value-keywords.js';

/** Deeper than this, a schema may include itself. */
const MAX_DEPTH = 64;
/** For one whole value. Each level of a value may try the levels below it again. */
const MAX_STEPS = 200_000;

const FLAGS = { request: 'readOnly', response: 'writeOnly', either: undefined } as const;

const namesOf = memoize((keywords: object) => new Set(Object.keys(keywords)));

/**
 * Most values fit, under schemas with only the commonest keywords. This confirms those without making a node or a
 * frame. It never says that a value does not fit: that, and any doubt, is left to the validator.
 */
export class Shortcut {
  private steps = 0;
  private readonly keywords: ReadonlySet<string>;
  /** The flag of the properties that do not belong in the value. */
  private readonly flag: string | undefined;

  constructor(
    private readonly spec: Spec,
    direction: Direction,
    keywords: object,
  ) {
    this.keywords = namesOf(keywords);
    this.flag = FLAGS[direction];
  }

  surelyFits(schema: unknown, value: unknown, depth = 0): boolean {
    if (!isObject(schema) || depth > MAX_DEPTH || ++this.steps > MAX_STEPS) return schema === true;
    for (const keyword in schema) {
      if (keyword === this.flag && schema[keyword] === true) return false;
      if (this.keywords.has(keyword) && !this.keepsTo(schema, keyword, value, depth + 1)) return false;
    }
    return true;
  }

  private keepsTo(schema: Fields, keyword: string, value: unknown, depth: number): boolean {
    const given = schema[keyword];
    switch (keyword) {
      case 'type':
        return this.hasType(schema, value);
      case 'format':
        return typeof value === 'string' ? (formatTestOf(schema)?.(value) ?? true) : isInRange(given, value);
      case 'enum':
        return typeof value === 'string' && isList(given) && given.includes(value);
      case 'required':
        return !isObject(value) || (isList(given) && given.every((name) => Object.hasOwn(value, name as string)));
      case 'properties':
        return (
          !isObject(value) || (isObject(given) && given.$ref === undefined && this.propertiesFit(given, value, depth))
        );
      case 'additionalProperties':
        return (
          !isObject(value) ||
          Object.keys(value).every(
            (key) => own(schema.properties, key) !== undefined || this.surelyFits(given, value[key], depth),
          )
        );
      case 'items':
        return !isList(value) || value.every((item) => this.surelyFits(given, item, depth));
      case 'allOf':
        return isList(given) && given.every((member) => this.surelyFits(member, value, depth));
      case 'anyOf':
        return (
          schema.discriminator === undefined &&
          isList(given) &&
          given.some((member) => this.surelyFits(member, value, depth))
        );
      case '$ref':
        return this.surelyFits(this.targetOf(schema), value, depth);
      default:
        return typeof given === 'number' && keepsToLimit(schema, keyword, given, value);
    }
  }

  private hasType(schema: Fields, value: unknown): boolean {
    const { type } = schema;
    const found = jsonType(value);
    if (type === found || (type === 'number' && found === 'integer')) return true;
    return (isList(type) && type.includes(found)) || (value === null && isNullable(this.spec, schema));
  }

  private propertiesFit(properties: Fields, value: Fields, depth: number): boolean {
    for (const key in value)
      if (Object.hasOwn(properties, key) && !this.surelyFits(properties[key], value[key], depth)) return false;
    return true;
  }

  private targetOf(schema: Fields): unknown {
    const site = this.spec.walked.refByHolder.get(schema);
    return site?.resolution.kind === 'found' ? site.resolution.node.value : undefined;
  }
}

function isInRange(format: unknown, value: unknown): boolean {
  return typeof value !== 'number' || Math.abs(value) < (format === 'int32' ? 2 ** 31 : Number.MAX_SAFE_INTEGER);
}

/** A character may take two code units, and a number beyond the safe range may have been rounded. */
function keepsToLimit(schema: Fields, keyword: string, limit: number, value: unknown): boolean {
  const isAt = (flag: unknown): boolean => value === limit && Number.isSafeInteger(limit) && flag === undefined;
  switch (keyword) {
    case 'minimum':
      return typeof value === 'number' && (value > limit || isAt(schema.exclusiveMinimum));
    case 'maximum':
      return typeof value === 'number' && (value < limit || isAt(schema.exclusiveMaximum));
    case 'minLength':
      return typeof value === 'string' && Math.ceil(value.length / 2) >= limit;
    case 'maxLength':
      return typeof value === 'string' && value.length <= limit;
    case 'minItems':
      return isList(value) && value.length >= limit;
    case 'maxItems':
      return isList(value) && value.length <= limit;
    default:
      return false;
  }
}
