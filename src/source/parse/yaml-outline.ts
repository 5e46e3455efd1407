import { Entry } from './outline.js';
import type { Feed, Sink } from './yaml-sinks.js';

const NO_ENTRIES: Entry[] = [];

/** Builds the outline of a document that a `ValueSink` has accepted. */
export class OutlineSink implements Sink {
  root: Entry | undefined;
  private readonly parents: Entry[] = [];
  private readonly anchors = new Map<string, { entry: Entry; text: string }>();
  private key: { text: string; start: number; end: number; anchored?: Entry; target?: Entry } | undefined;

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
    else if (!plain) end = this.trimmedEnd(start, end);
    if (isKey) this.key = { text, start, end };
    if (isKey && anchor === undefined) return;
    const entry = new Entry('scalar', start, end, false, NO_ENTRIES);
    if (anchor !== undefined) this.anchors.set(anchor, { entry, text });
    if (isKey) this.key = { text, start, end, anchored: entry };
    else this.add(entry);
  }

  alias(name: string, start: number, end: number): void {
    const anchored = this.anchors.get(name);
    if (anchored) anchored.entry.anchor = { name, lastAlias: start };
    if (this.parents.at(-1)?.kind === 'map' && !this.key)
      this.key = { text: anchored?.text ?? '', start, end, target: anchored?.entry };
    else this.add(Object.assign(new Entry('scalar', start, end, false, NO_ENTRIES), { target: anchored?.entry }));
  }

  /** A finding needs only the entries on the way to it, so those of a long map are read when they are asked for. */
  postpone(start: number, end: number, feed: Feed): void {
    const entries = (): Entry[] => {
      const sink = new OutlineSink(this.text);
      feed(sink);
      return (sink.root as Entry).entries;
    };
    this.add(new Entry('map', start, this.trimmedEnd(start, end), false, entries));
  }

  private trimmedEnd(start: number, end: number): number {
    let at = end;
    while (at > start && this.text.charCodeAt(at - 1) <= 32) at--;
    return at;
  }

  /** An empty value stands just past its colon or its dash. */
  private emptyAt(parent: Entry | undefined): number {
    if (this.key) return this.key.end + (this.text[this.key.end] === ':' ? 1 : 0);
    if (!parent) return 0;
    const from = parent.entries.at(-1)?.end ?? parent.start;
    return (parent.kind === 'list' && !parent.flow && this.text.indexOf('-', from) + 1) || from;
  }

  private add(entry: Entry): void {
    if (this.key) {
      entry.key = this.key.text;
      entry.keyStart = this.key.start;
      entry.keyEnd = this.key.end;
      if (this.key.anchored) entry.anchoredKey = this.key.anchored;
      if (this.key.target) entry.keyTarget = this.key.target;
      this.key = undefined;
    }
    const parent = this.parents.at(-1);
    if (parent) parent.entries.push(entry);
    else this.root = entry;
  }
}
