import { CORE_SCHEMA } from 'js-yaml';
import { Entry } from './outline.js';
import { MAX_ALIASED_VALUES, MAX_DEPTH, type ParseError, duplicateKey, parseErrorAt, tooDeep } from './parsed.js';
import { isList, isObject, put } from './value.js';

/** Receives a YAML document piece by piece. Both parsers feed the same sinks, so they cannot differ on meaning. */
export interface Sink {
  /** False if the text of the next scalar does not matter, unless it has an anchor or is empty. */
  readonly wantsText: boolean;
  open(kind: 'map' | 'list', start: number, flow: boolean, anchor: string | undefined): void;
  close(): void;
  /** `plain` text may stand for a number, a boolean or null. */
  scalar(text: string, plain: boolean, start: number, end: number, anchor: string | undefined): void;
  alias(name: string, start: number, end: number): void;
}

/** Thrown when well-formed YAML has no JSON value. */
export class Refusal extends Error {
  constructor(readonly parseError: ParseError) {
    super(parseError.message);
  }
}

const MAYBE_NOT_TEXT = /^(?:[-+.\d~]|(?:true|false|null)$|$)/i;

export function plainValue(text: string): unknown {
  return MAYBE_NOT_TEXT.test(text) ? CORE_SCHEMA.resolveImplicitScalarTag(text).value : text;
}

interface Anchored {
  readonly value: unknown;
  /** How many values it holds with its aliases expanded; 0 while it is still open. */
  size: number;
  height: number;
}

interface Frame {
  readonly map: Record<string, unknown> | undefined;
  readonly list: unknown[] | undefined;
  readonly anchored: Anchored | undefined;
  readonly sizeBefore: number;
  key: string | undefined;
  /** Where the pending key stands, if it is a merge key. */
  mergeAt: number;
  merged: unknown[] | undefined;
  height: number;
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
  private anchors: Map<string, Anchored> | undefined;
  private size = 0;
  private aliased = 0;

  open(kind: 'map' | 'list', start: number, _flow: boolean, anchor: string | undefined): void {
    if (this.expectsKey()) {
      const hint = 'put quotes around text that starts with a bracket';
      throw new Refusal(parseErrorAt(start, 'a key must be text, not a list or a map', hint));
    }
    const map = kind === 'map' ? {} : undefined;
    const list = map ? undefined : [];
    const anchored = anchor === undefined ? undefined : this.anchor(anchor, map ?? list, 0);
    this.top = {
      map,
      list,
      anchored,
      sizeBefore: this.size,
      key: undefined,
      mergeAt: -1,
      merged: undefined,
      height: 1,
    };
    if (this.frames.push(this.top) > MAX_DEPTH) throw new Refusal(tooDeep(start));
  }

  close(): void {
    const frame = this.frames.pop();
    if (!frame) return;
    const { map, merged, anchored, height } = frame;
    if (map && merged) {
      for (const source of merged.filter(isObject)) {
        for (const key of Object.keys(source)) if (!Object.hasOwn(map, key)) put(map, key, source[key]);
      }
    }
    if (anchored) Object.assign(anchored, { size: this.size - frame.sizeBefore + 1, height });
    this.top = this.frames[this.frames.length - 1];
    this.add(map ?? frame.list, height);
  }

  scalar(text: string, plain: boolean, start: number, end: number, anchor: string | undefined): void {
    const top = this.top;
    if (anchor !== undefined) this.anchor(anchor, plain ? plainValue(text) : text, 1);
    if (top?.map === undefined || top.key !== undefined) return this.add(plain ? plainValue(text) : text, 0);
    if (Object.hasOwn(top.map, text)) {
      const path = this.frames.slice(0, -1).map((frame) => frame.list?.length ?? frame.key ?? '');
      this.errors.push(duplicateKey(text, start, end, path));
    }
    if (anchor !== undefined || (plain && text === '')) this.hasOddKey = true;
    top.key = text;
    top.mergeAt = plain && text === '<<' ? start : -1;
  }

  alias(name: string, start: number, end: number): void {
    const anchored = this.anchors?.get(name);
    if (!anchored) {
      const hint = `write '&${name}' above its first use, or put quotes around text that starts with '*'`;
      throw new Refusal(parseErrorAt(start, `the alias '*${name}' has no anchor`, hint));
    }
    if (anchored.size === 0) {
      throw new Refusal(
        parseErrorAt(start, `the alias '*${name}' is inside its own anchor`, "use '$ref' for recursion"),
      );
    }
    if (this.expectsKey()) {
      if (anchored.height > 0) return this.open('map', start, false, undefined);
      return this.scalar(String(anchored.value), false, start, end, undefined);
    }
    this.size += anchored.size;
    this.aliased += anchored.size;
    if (this.aliased > MAX_ALIASED_VALUES) {
      const message = `YAML aliases expand to more than the limit of ${MAX_ALIASED_VALUES} values`;
      throw new Refusal({ ...parseErrorAt(start, message, "Use '$ref' for the shared parts"), limit: true });
    }
    if (this.frames.length + anchored.height > MAX_DEPTH) throw new Refusal(tooDeep(start));
    this.add(anchored.value, anchored.height);
  }

  private expectsKey(): boolean {
    return this.top?.map !== undefined && this.top.key === undefined;
  }

  private anchor(name: string, value: unknown, size: number): Anchored {
    const anchored = { value, size, height: 0 };
    (this.anchors ??= new Map()).set(name, anchored);
    return anchored;
  }

  private add(value: unknown, height: number): void {
    this.size++;
    const top = this.top;
    if (!top) {
      this.value = value;
      return;
    }
    if (height >= top.height) top.height = height + 1;
    if (!top.map) top.list?.push(value);
    else if (top.mergeAt < 0) put(top.map, top.key ?? '', value);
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

const NO_ENTRIES: Entry[] = [];

/** Builds the outline of a document that a `ValueSink` has accepted. */
export class OutlineSink implements Sink {
  root: Entry | undefined;
  private readonly parents: Entry[] = [];
  private readonly anchors = new Map<string, { entry: Entry; text: string }>();
  private key: { text: string; start: number; end: number } | undefined;

  constructor(private readonly text: string) {}

  get wantsText(): boolean {
    return !this.key;
  }

  open(kind: 'map' | 'list', start: number, flow: boolean, anchor: string | undefined): void {
    const entry = new Entry(kind, start, start + 1, flow, []);
    if (anchor !== undefined) this.anchors.set(anchor, { entry, text: '' });
    this.add(entry);
    this.parents.push(entry);
  }

  close(): void {
    const entry = this.parents.pop();
    if (!entry) return;
    entry.end = entry.entries.at(-1)?.end ?? entry.end;
    if (!entry.flow || !'[{'.includes(this.text.charAt(entry.start))) return;
    const closer = /#.*|[\]}]/g;
    closer.lastIndex = entry.end;
    while (closer.exec(this.text)?.[0].startsWith('#'));
    entry.end = closer.lastIndex || entry.end;
  }

  scalar(text: string, plain: boolean, start: number, end: number, anchor: string | undefined): void {
    const parent = this.parents.at(-1);
    const isKey = parent?.kind === 'map' && !this.key;
    if (plain && text === '') start = end = this.emptyAt(parent);
    else if (!plain) while (end > start && this.text.charCodeAt(end - 1) <= 32) end--;
    if (isKey) this.key = { text, start, end };
    if (isKey && anchor === undefined) return;
    const entry = new Entry('scalar', start, end, false, NO_ENTRIES);
    if (anchor !== undefined) this.anchors.set(anchor, { entry, text });
    if (!isKey) this.add(entry);
  }

  alias(name: string, start: number, end: number): void {
    const anchored = this.anchors.get(name);
    if (this.parents.at(-1)?.kind === 'map' && !this.key) this.key = { text: anchored?.text ?? '', start, end };
    else this.add(Object.assign(new Entry('scalar', start, end, false, NO_ENTRIES), { target: anchored?.entry }));
  }

  /** An empty value stands just past its colon or its dash. */
  private emptyAt(parent: Entry | undefined): number {
    if (this.key) return this.key.end + (this.text[this.key.end] === ':' ? 1 : 0);
    if (!parent) return 0;
    const from = parent.entries.at(-1)?.end ?? parent.start;
    return (parent.kind === 'list' && this.text.indexOf('-', from) + 1) || from;
  }

  private add(entry: Entry): void {
    if (this.key) {
      entry.key = this.key.text;
      entry.keyStart = this.key.start;
      entry.keyEnd = this.key.end;
      this.key = undefined;
    }
    const parent = this.parents.at(-1);
    if (parent) parent.entries.push(entry);
    else this.root = entry;
  }
}
