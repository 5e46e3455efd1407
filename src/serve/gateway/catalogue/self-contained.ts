import { getOrInsert } from '../../../base/collections.js';
import { clip } from '../../../base/phrase.js';
import type { Schema, SchemaObject } from '../../../schema/portable/schema.js';
import { type Fields, isList } from '../../../source/value.js';
import { type Annotated, asObject } from './argument-schemas.js';

/** How much of a schema is shown. */
interface Extent {
  /** The levels of properties and items. Below them, only the type is said. */
  readonly depth: number;
  /** The levels that have descriptions, and how long one may be. */
  readonly proseDepth: number;
  readonly proseLength: number;
}

/** Each is tried in turn, until the schema is short enough. */
const EXTENTS: readonly Extent[] = [
  { depth: 32, proseDepth: 32, proseLength: 200 },
  { depth: 32, proseDepth: 2, proseLength: 200 },
  ...[6, 4, 3, 2].map((depth) => ({ depth, proseDepth: 2, proseLength: 100 })),
  ...[2, 1].map((depth) => ({ depth, proseDepth: 0, proseLength: 0 })),
];
const WHOLE: Extent = { depth: 32, proseDepth: 32, proseLength: 2000 };

/** A definition that is longer than this, with all that it refers to, is not written out where it is used. */
const MAX_INLINED = 3000;
const MAX_ENUM = 300;

const OF_THE_VALUE = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'dependentSchemas'];
const OF_A_PART = [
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

/** One attempt at a schema, to one extent. */
class Writing {
  /** Something was left out, beside descriptions. */
  isShortened = false;
  private readonly referred = new Map<string, number>();

  constructor(
    private readonly schemas: SelfContained,
    private readonly extent: Extent,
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

  private written(schema: Schema, depth: number, open: readonly string[] = []): Annotated {
    const { $ref, description, ...keywords } = asObject(schema);
    const name = $ref === undefined ? undefined : nameIn($ref);
    const { proseDepth, proseLength } = this.extent;
    const prose = description !== undefined && depth <= proseDepth && { description: clip(description, proseLength) };
    const own = withoutFormat({ ...this.keywordsOf(keywords, depth, open), ...prose }, this.holdsFiles);
    if (name === undefined) return own;
    // An argument itself is always written out, for the clients that do not follow refs.
    const isInlined = depth >= this.extent.depth || (depth <= 1 && open.length === 0) || this.schemas.isSmall(name);
    if (open.includes(name)) return own;
    if (!isInlined && !this.referred.has(name)) this.referred.set(name, depth);
    const target = isInlined ? this.written(this.schemas.definition(name), depth, [...open, name]) : { $ref };
    const isMergeable = Object.keys(own).every((key) => /^(description|default|deprecated)$/.test(key));
    return isMergeable ? { ...target, ...own } : { ...own, allOf: [target, ...(own.allOf ?? [])] };
  }

  private keywordsOf(keywords: Fields, depth: number, open: readonly string[]): Annotated {
    const isLast = depth >= this.extent.depth;
    const entries = Object.entries(keywords).flatMap(([key, value]): [string, unknown][] => {
      const isPart = OF_A_PART.includes(key);
      if (
        (isLast && (isPart || /^(required|not|if|then|else)$/.test(key))) ||
        (key === 'enum' && isList(value) && value.length > MAX_ENUM)
      )
        return ((this.isShortened = true), []);
      if (!isPart && !OF_THE_VALUE.includes(key)) return [[key, value]];
      const inner = (one: unknown): Schema =>
        one === false && !MAPS.includes(key)
          ? one
          : this.written(one as Schema, isPart ? depth + 1 : depth, isPart ? [] : open);
      if (MAPS.includes(key))
        return [[key, Object.fromEntries(Object.entries(value as Fields).map(([name, one]) => [name, inner(one)]))]];
      // Branches that are shortened may overlap.
      const keyword = key === 'oneOf' && this.extent.depth < WHOLE.depth && !keywords.anyOf ? 'anyOf' : key;
      return [[keyword, isList(value) ? value.map(inner) : inner(value)]];
    });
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

  /** With `isInFull`, descriptions are not cut if there is room for them. */
  of(
    root: SchemaObject,
    { maxLength, holdsFiles, isInFull }: { maxLength: number; holdsFiles: boolean; isInFull: boolean },
  ): { schema: SchemaObject; isShortened: boolean } {
    let result = { schema: root, isShortened: false };
    for (const extent of isInFull ? [WHOLE, ...EXTENTS] : EXTENTS) {
      const writing = new Writing(this, extent, holdsFiles);
      result = { schema: writing.whole(root), isShortened: writing.isShortened };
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
