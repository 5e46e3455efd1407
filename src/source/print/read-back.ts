import { isBeyondDouble, keysOf, spellingAt } from '../exact.js';
import { MAX_DEPTH } from '../parse/parsed.js';
import { Declined, readCommon } from '../parse/yaml-common.js';
import { type Sink, plainValue } from '../parse/yaml-sinks.js';
import { type Fields, isList, isObject } from '../value.js';

/** A collection that the text is spelling out. */
interface Frame {
  readonly holder: object;
  /** Undefined for a list. */
  readonly keys: readonly string[] | undefined;
  /** How many keys and values have been read. */
  read: number;
}

function expect(holds: boolean): asserts holds {
  if (!holds) throw new Declined();
}

/** Follows a value along the text, and declines at the first difference. */
class MatchingSink implements Sink {
  readonly wantsText = true;
  private readonly outer: Frame[] = [];
  private top: Frame;
  /** That of the value which was taken last. */
  private key: string | number = 0;

  constructor(value: object) {
    this.top = { holder: [value], keys: undefined, read: 0 };
  }

  open(kind: 'map' | 'list'): void {
    const holder = this.nextValue();
    expect((kind === 'map' ? isObject(holder) : isList(holder)) && this.outer.push(this.top) <= MAX_DEPTH);
    this.top = { holder: holder as object, keys: kind === 'map' ? keysOf(holder as object) : undefined, read: 0 };
  }

  close(): void {
    const { holder, keys, read } = this.top;
    expect(read === (keys ? keys.length * 2 : (holder as unknown[]).length));
    this.top = this.outer.pop() as Frame;
  }

  scalar(text: string, plain: boolean): void {
    const { top } = this;
    if (top.keys && top.read % 2 === 0) return expect(text === top.keys[top.read++ / 2] && !(plain && text === '<<'));
    const value = this.nextValue();
    const found = plain ? plainValue(text) : text;
    expect(typeof found === 'number' ? Object.is(found, value) : found === value);
    if (isBeyondDouble(value)) expect(text === (spellingAt(top.holder, this.key) ?? String(value)));
  }

  alias(): void {
    expect(false);
  }

  private nextValue(): unknown {
    const { holder, keys } = this.top;
    const read = this.top.read++;
    this.key = keys ? (keys[(read - 1) / 2] as string) : read;
    return (holder as Fields)[this.key];
  }
}

/**
 * Whether a text is common YAML for exactly this value, with its keys in their order. That spares building the value
 * a second time. Where the answer is no, only a full parse can tell whether the text is wrong.
 */
export function spellsOut(text: string, value: object): boolean {
  try {
    const feed = readCommon(text);
    feed?.(new MatchingSink(value));
    return feed !== undefined;
  } catch (error) {
    if (error instanceof Declined) return false;
    throw error;
  }
}
