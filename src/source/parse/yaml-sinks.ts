import { CORE_SCHEMA } from 'js-yaml';
import { expectIndexKeys, keyRank, keysOf, setKeyOrder, setSpelling, spellingAt } from '../exact.js';
import { type Fields, isList, isObject, own, put } from '../value.js';
import {
  MAX_ALIASED_CHARACTERS,
  MAX_ALIASED_VALUES,
  MAX_DEPTH,
  type ParseError,
  type Path,
  duplicateKey,
  parseErrorAt,
  tooDeep,
} from './parsed.js';

/** Receives a YAML document piece by piece. Both parsers feed the same sinks, so they cannot differ on meaning. */
export interface Sink {
  /** False if the text of the next scalar does not matter, unless it has an anchor or is empty. */
  readonly wantsText: boolean;
  open(kind: 'map' | 'list', start: number, flow: boolean, anchor: string | undefined): void;
  close(): void;
  /** `plain` text may stand for a number, a boolean or null. */
  scalar(text: string, plain: boolean, start: number, end: number, anchor: string | undefined): void;
  alias(name: string, start: number, end: number): void;
  /** Takes a map in block style without reading it. `feed` gives it at a later time. */
  postpone?(start: number, end: number, feed: Feed): void;
}

export type Feed = (sink: Sink) => void;

/** Thrown when well-formed YAML has no JSON value. */
export class Refusal extends Error {
  constructor(readonly parseError: ParseError) {
    super(parseError.message);
  }
}

function aliasRefusal(start: number, limit: string): Refusal {
  const message = `YAML aliases expand to more than the limit of ${limit}`;
  return new Refusal({ ...parseErrorAt(start, message, "Use '$ref' for the shared parts"), limit: true });
}

const MAYBE_NOT_TEXT = /^(?:[-+.\d~]|(?:true|false|null)$|$)/i;

const SMALL_INTEGER = /^(?:0|[1-9]\d{0,14})$/;

/** A float of YAML's core schema. js-yaml takes one that is too large for a double, such as `1e400`, for a string. */
const FLOAT = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?$/i;

export function plainValue(text: string): unknown {
  if (!MAYBE_NOT_TEXT.test(text)) return text;
  if (text === 'true' || text === 'false') return text === 'true';
  if (SMALL_INTEGER.test(text)) return Number(text);
  const { value } = CORE_SCHEMA.resolveImplicitScalarTag(text);
  return typeof value === 'string' && FLOAT.test(text) ? Number(text) : value;
}

interface Anchored {
  readonly value: unknown;
  /** The text of a scalar. */
  readonly text: string;
  /** How many values it holds with its aliases expanded; 0 while it is still open. */
  size: number;
  /** How many characters those take when they are written out at the left margin. */
  length: number;
  height: number;
}

interface Frame {
  readonly map: Record<string, unknown> | undefined;
  readonly list: unknown[] | undefined;
  readonly anchored: Anchored | undefined;
  readonly sizeBefore: number;
  readonly lengthBefore: number;
  key: string | undefined;
  /** Where the pending key stands, if it is a merge key. */
  mergeAt: number;
  merged: unknown[] | undefined;
  /** The keys as they are written. They are kept from the first one on that JavaScript may move. */
  order: string[] | undefined;
  height: number;
}

function setField(frame: Frame, key: string, value: unknown, spelling: string | undefined): void {
  const map = frame.map as Record<string, unknown>;
  if (frame.order === undefined && keyRank(key) < Infinity) {
    expectIndexKeys(map);
    frame.order = Object.keys(map);
  }
  if (frame.order !== undefined && !Object.hasOwn(map, key)) frame.order.push(key);
  if (spelling !== undefined) setSpelling(map, key, value as number, spelling);
  put(map, key, value);
}

/** Gives a map the fields that it lacks of one that its merge key names. */
function inherit(frame: Frame, source: Fields): void {
  for (const key of keysOf(source))
    if (own(frame.map, key) === undefined) setField(frame, key, source[key], spellingAt(source, key));
}

/** Builds the JSON value. Keys stay text, as OpenAPI demands: `1.0:` is not `1`. */
export class ValueSink implements Sink {
  readonly wantsText = true;
  value: unknown = null;
  readonly errors: ParseError[] = [];
  /** A key is empty or has an anchor. The two parsers read some of those differently. */
  hasOddKey = false;
  private readonly frames: Frame[] = [];
  private top: Frame | undefined;
  private readonly anchors = new Map<string, Anchored>();
  private size = 0;
  private aliased = 0;
  private length = 0;
  private aliasedLength = 0;

  /** The path of the value that comes next. */
  path(): Path {
    return this.frames.map((frame) => frame.list?.length ?? frame.key ?? '');
  }

  open(kind: 'map' | 'list', start: number, _flow: boolean, anchor: string | undefined): void {
    if (this.expectsKey()) {
      const hint = 'put quotes around text that starts with a bracket';
      throw new Refusal(parseErrorAt(start, 'a key must be text, not a list or a map', hint));
    }
    const map = kind === 'map' ? {} : undefined;
    const list = map ? undefined : [];
    const anchored = anchor === undefined ? undefined : this.anchor(anchor, map ?? list, '', 0);
    this.top = {
      map,
      list,
      anchored,
      sizeBefore: this.size,
      lengthBefore: this.length,
      key: undefined,
      mergeAt: -1,
      merged: undefined,
      order: undefined,
      height: 1,
    };
    if (this.frames.push(this.top) > MAX_DEPTH) throw new Refusal(tooDeep(start));
  }

  close(): void {
    const frame = this.frames.pop();
    if (!frame) return;
    const { map, merged, anchored, height } = frame;
    if (merged) for (const source of merged.filter(isObject)) inherit(frame, source);
    if (map && frame.order) setKeyOrder(map, frame.order);
    if (anchored) {
      const inner = this.size - frame.sizeBefore;
      const length = this.length - frame.lengthBefore - inner * this.indentation();
      Object.assign(anchored, { size: inner + 1, length, height });
    }
    this.top = this.frames[this.frames.length - 1];
    this.add(map ?? frame.list, height);
  }

  scalar(text: string, plain: boolean, start: number, end: number, anchor: string | undefined): void {
    const top = this.top;
    this.length += text.length;
    if (anchor !== undefined) this.anchor(anchor, plain ? plainValue(text) : text, text, 1);
    if (top?.map === undefined || top.key !== undefined) return this.add(plain ? plainValue(text) : text, 0, text);
    if (Object.hasOwn(top.map, text)) this.errors.push(duplicateKey(text, start, end, this.path().slice(0, -1)));
    if (anchor !== undefined || (plain && text === '')) this.hasOddKey = true;
    top.key = text;
    top.mergeAt = plain && text === '<<' ? start : -1;
  }

  alias(name: string, start: number, end: number): void {
    const anchored = this.anchors.get(name);
    if (!anchored) {
      const hint = `write '&${name}' above its first use, or put quotes around text that starts with '*'`;
      throw new Refusal(parseErrorAt(start, `the alias '*${name}' has no anchor`, hint));
    }
    if (anchored.size === 0) {
      throw new Refusal(
        parseErrorAt(start, `the alias '*${name}' is inside its own anchor`, "use '$ref' for recursion"),
      );
    }
    this.countExpansion(anchored, start);
    if (this.expectsKey()) {
      if (anchored.height > 0) return this.open('map', start, false, undefined);
      return this.scalar(anchored.text, false, start, end, undefined);
    }
    this.size += anchored.size;
    this.length += anchored.length + anchored.size * this.indentation();
    if (this.frames.length + anchored.height > MAX_DEPTH) throw new Refusal(tooDeep(start));
    this.add(anchored.value, anchored.height, anchored.text);
  }

  private indentation(): number {
    return 2 * this.frames.length;
  }

  /** A few lines of aliases can stand for more than fits in memory. */
  private countExpansion({ size, length }: Anchored, start: number): void {
    this.aliased += size;
    this.aliasedLength += length + size * this.indentation();
    if (this.aliased > MAX_ALIASED_VALUES) throw aliasRefusal(start, `${MAX_ALIASED_VALUES} values`);
    if (this.aliasedLength > MAX_ALIASED_CHARACTERS) throw aliasRefusal(start, `${MAX_ALIASED_CHARACTERS} characters`);
  }

  private expectsKey(): boolean {
    return this.top?.map !== undefined && this.top.key === undefined;
  }

  private anchor(name: string, value: unknown, text: string, size: number): Anchored {
    const anchored = { value, text, size, length: text.length, height: 0 };
    this.anchors.set(name, anchored);
    return anchored;
  }

  private add(value: unknown, height: number, text = ''): void {
    this.size++;
    this.length += this.indentation();
    const top = this.top;
    if (!top) {
      this.value = value;
      return;
    }
    if (height >= top.height) top.height = height + 1;
    const spelling = typeof value === 'number' && String(value) !== text ? text : undefined;
    if (top.list) {
      if (spelling !== undefined) setSpelling(top.list, top.list.length, value as number, spelling);
      top.list.push(value);
    } else if (top.mergeAt < 0) setField(top, top.key ?? '', value, spelling);
    else {
      const sources = isList(value) ? value : [value];
      if (!sources.every(isObject)) {
        throw new Refusal(
          parseErrorAt(top.mergeAt, "a merge key '<<' needs a map or a list of maps", 'give it an alias of a map'),
        );
      }
      top.merged = [...(top.merged ?? []), ...sources];
    }
    top.key = undefined;
  }
}
