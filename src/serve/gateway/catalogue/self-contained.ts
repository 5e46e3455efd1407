import { getOrInsert } from '../../../base/collections.js';
import { clip } from '../../../base/phrase.js';
import type { Schema, SchemaObject } from '../../../schema/portable/schema.js';
import { type Fields, isList } from '../../../source/value.js';
import { type Annotated, asObject } from './argument-schemas.js';

/** How much of a schema is shown. */
interface DetailLevel {
  /** The levels of properties and items. Below them, only the type is said. */
  readonly depth: number;
  /** The levels that have descriptions, and how long one may be. */
  readonly descriptionDepth: number;
  readonly descriptionLength: number;
}

/** Each is tried in turn, until the schema is short enough. */
const DETAIL_LEVELS: readonly DetailLevel[] = [
  { depth: 32, descriptionDepth: 32, descriptionLength: 200 },
  { depth: 32, descriptionDepth: 2, descriptionLength: 200 },
  ...[6, 4, 3, 2].map((depth) => ({ depth, descriptionDepth: 2, descriptionLength: 100 })),
  ...[2, 1].map((depth) => ({ depth, descriptionDepth: 0, descriptionLength: 0 })),
];
const FULL_DETAIL: DetailLevel = { depth: 32, descriptionDepth: 32, descriptionLength: 2000 };

/** A definition that is longer than this, with all that it refers to, is not written out where it is used. */
const MAX_INLINED = 3000;
const MAX_ENUM = 300;

const IN_PLACE_APPLICATORS = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'dependentSchemas'];
const CHILD_APPLICATORS = [
  'properties',
  'patternProperties',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
  'prefixItems',
  'items',
  'unevaluatedItems',
  'contains',
];
const MAPS = ['properties', 'patternProperties', 'dependentSchemas'];
/** Some clients refuse a format that JSON Schema does not name. */
const KNOWN_FORMAT = /^(date|date-time|time|duration|email|hostname|ipv4|ipv6|uri|uri-reference|uuid)$/;

const nameIn = ($ref: string): string => $ref.slice('#/$defs/'.length);

/** What a model has to know of bytes and of long integers, in place of their formats. */
function withoutFormat({ format, ...rest }: Annotated, holdsFiles: boolean): Annotated {
  if (format === 'binary' && holdsFiles) {
    const description = `${rest.description ?? ''} Bytes in base64, or as data:TYPE;name=FILE;base64,BYTES`.trim();
    return { type: 'string', contentEncoding: 'base64', description } as Annotated;
  }
  const types = [rest.type ?? []].flat();
  if (format === 'int64' && types.includes('integer') && !types.includes('string') && !rest.enum)
    return { ...rest, type: [...types, 'string'], pattern: String.raw`^-?\d+$` };
  return format !== undefined && KNOWN_FORMAT.test(format) ? { ...rest, format } : rest;
}

/** Writes a schema at one level of detail. */
class SchemaWriter {
  /** Whether anything other than a description was left out. */
  isShortened = false;
  private readonly referred = new Map<string, number>();

  constructor(
    private readonly schemas: SelfContained,
    private readonly level: DetailLevel,
    private readonly holdsFiles: boolean,
  ) {}

  whole(root: SchemaObject): SchemaObject {
    const written = this.written(root, 0);
    // Iterating over a map also visits what is added meanwhile.
    const $defs = Array.from(this.referred, ([name, depth]) => [
      name,
      this.written(this.schemas.definition(name), depth),
    ]);
    return { ...written, ...($defs.length > 0 && { $defs: Object.fromEntries($defs) }) };
  }

  private written(schema: Schema, depth: number, inlining: readonly string[] = []): Annotated {
    const { $ref, description, ...keywords } = asObject(schema);
    const name = $ref === undefined ? undefined : nameIn($ref);
    const { descriptionDepth, descriptionLength } = this.level;
    const prose = description !== undefined &&
      depth <= descriptionDepth && { description: clip(description, descriptionLength) };
    const own = withoutFormat({ ...this.keywordsOf(keywords, depth, inlining), ...prose }, this.holdsFiles);
    if (name === undefined) return own;
    // An argument itself is always written out, for the clients that do not follow refs.
    const isInlined = depth >= this.level.depth || (depth <= 1 && inlining.length === 0) || this.schemas.isSmall(name);
    if (inlining.includes(name)) return own;
    if (!isInlined && !this.referred.has(name)) this.referred.set(name, depth);
    const target = isInlined ? this.written(this.schemas.definition(name), depth, [...inlining, name]) : { $ref };
    const isMergeable = Object.keys(own).every((key) => /^(description|default|deprecated)$/.test(key));
    return isMergeable ? { ...target, ...own } : { ...own, allOf: [target, ...(own.allOf ?? [])] };
  }

  private isLeftOut(keyword: string, value: unknown, depth: number): boolean {
    if (keyword === 'enum') return isList(value) && value.length > MAX_ENUM;
    return (
      depth >= this.level.depth &&
      (CHILD_APPLICATORS.includes(keyword) || /^(required|not|if|then|else)$/.test(keyword))
    );
  }

  /** A keyword's value, with each schema in it written in turn. */
  private valueOf(keyword: string, value: unknown, depth: number, inlining: readonly string[]): unknown {
    const isChild = CHILD_APPLICATORS.includes(keyword);
    if (!isChild && !IN_PLACE_APPLICATORS.includes(keyword)) return value;
    const write = (one: unknown): Schema =>
      isChild ? this.written(one as Schema, depth + 1) : this.written(one as Schema, depth, inlining);
    if (MAPS.includes(keyword))
      return Object.fromEntries(Object.entries(value as Fields).map(([name, one]) => [name, write(one)]));
    const writeUnlessFalse = (one: unknown): Schema => (one === false ? one : write(one));
    return isList(value) ? value.map(writeUnlessFalse) : writeUnlessFalse(value);
  }

  private keywordsOf(keywords: Fields, depth: number, inlining: readonly string[]): Annotated {
    const kept = Object.entries(keywords).filter(([keyword, value]) => !this.isLeftOut(keyword, value, depth));
    if (kept.length < Object.keys(keywords).length) this.isShortened = true;
    // Shortened branches may overlap, so that a value would match more than one.
    const loosensOneOf = this.level.depth < FULL_DETAIL.depth && !keywords.anyOf;
    const entries = kept.map(([keyword, value]) => [
      keyword === 'oneOf' && loosensOneOf ? 'anyOf' : keyword,
      this.valueOf(keyword, value, depth, inlining),
    ]);
    const schema: Annotated = Object.fromEntries(entries);
    // Some model APIs refuse a list whose items are not described.
    return [schema.type].flat().includes('array') && schema.items === undefined && schema.unevaluatedItems === undefined
      ? { ...schema, items: {} }
      : schema;
  }
}

/** Writes schemas that need nothing outside themselves, and that are short enough for a model. */
export class SelfContained {
  private readonly lengths = new Map<string, number>();

  constructor(readonly definition: (name: string) => Schema) {}

  /** The schema with as much detail as fits `maxLength`. With `isInFull`, descriptions are whole if there is room. */
  of(
    root: SchemaObject,
    { maxLength, holdsFiles, isInFull }: { maxLength: number; holdsFiles: boolean; isInFull: boolean },
  ): { schema: SchemaObject; isShortened: boolean } {
    let result = { schema: root, isShortened: false };
    for (const level of isInFull ? [FULL_DETAIL, ...DETAIL_LEVELS] : DETAIL_LEVELS) {
      const writer = new SchemaWriter(this, level, holdsFiles);
      result = { schema: writer.whole(root), isShortened: writer.isShortened };
      if (JSON.stringify(result.schema).length <= maxLength) break;
    }
    return result;
  }

  isSmall(name: string): boolean {
    return this.lengthOf(name) <= MAX_INLINED;
  }

  /** How long a definition is with every ref written out. For a recursive one that is Infinity. */
  private lengthOf(name: string): number {
    return getOrInsert(this.lengths, name, () => {
      this.lengths.set(name, Infinity);
      const text = JSON.stringify(this.definition(name));
      const refs = text.length > MAX_INLINED ? [] : [...text.matchAll(/"\$ref":"#\/\$defs\/([\w.-]+)"/g)];
      return refs.reduce((sum, [, other = '']) => sum + this.lengthOf(other), text.length);
    });
  }
}
