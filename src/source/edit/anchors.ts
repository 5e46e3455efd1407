import { lazy, getOrInsert } from '../../base/collections.js';
import type { Entry } from '../parse/outline.js';
import { readWithAuthority } from '../parse/yaml-authority.js';
import { readFast } from '../parse/yaml-fast.js';
import { type Feed, ValueSink } from '../parse/yaml-sinks.js';
import { printableAt } from '../print/printable.js';

/** The value that each alias of a YAML text stands for, by the alias's offset. */
function readAliases(feed: Feed): Map<number, unknown> {
  const values = new ValueSink();
  // A name may be given again, so each anchor gets one of its own.
  const names = new Map<string, string>();
  const aliases = new Map<number, string>();
  let anchors = 0;
  const unique = (name: string | undefined): string | undefined =>
    name === undefined ? undefined : names.set(name, String(anchors++)).get(name);
  feed({
    wantsText: true,
    open: (kind, start, flow, anchor) => values.open(kind, start, flow, unique(anchor)),
    close: () => values.close(),
    scalar: (text, plain, start, end, anchor) => values.scalar(text, plain, start, end, unique(anchor)),
    alias: (name, start, end) => {
      aliases.set(start, names.get(name) ?? name);
      values.alias(names.get(name) ?? name, start, end);
    },
  });
  const valueNamed = (name: string): unknown => {
    values.open('list', 0, true, undefined);
    values.alias(name, 0, 0);
    values.close();
    return printableAt(values.value, 0);
  };
  const byName = new Map<string, unknown>();
  return new Map([...aliases].map(([start, name]) => [start, getOrInsert(byName, name, () => valueNamed(name))]));
}

/** Tracks, in the order of the text, the anchors whose values a rewrite has changed or removed. */
export class Anchors {
  private readonly lost = new Set<Entry>();
  private readonly values: () => Map<number, unknown>;

  constructor(text: string) {
    this.values = lazy(() => {
      const body = text.replace(/\r(?!\n)/g, '\n');
      return readAliases(readFast(body) ?? readWithAuthority(body));
    });
  }

  /** Notes that aliases can no longer refer to `entry`. */
  lose(entry: Entry | undefined): void {
    if (entry?.anchor) this.lost.add(entry);
  }

  /** Notes the same of `entry` and of all that is written inside it. */
  loseAll(entry: Entry): void {
    this.lose(entry);
    for (const inner of entry.entries) {
      this.lose(inner.anchoredKey);
      this.loseAll(inner);
    }
  }

  isLost(target: Entry | undefined): boolean {
    return target !== undefined && this.lost.has(target);
  }

  /** Whether `entry` is or holds an alias of a lost anchor. */
  affect(entry: Entry): boolean {
    if (this.lost.size === 0) return false;
    return (
      this.isLost(entry.target) || entry.entries.some((inner) => this.isLost(inner.keyTarget) || this.affect(inner))
    );
  }

  /** The value to write in place of an alias. It takes over the anchor if later aliases need that. */
  expand({ start, target }: Entry): { value: unknown; anchor: string | undefined } {
    const anchor = target?.anchor;
    if (target) this.lost.delete(target);
    return { value: this.values().get(start), anchor: anchor && anchor.lastAlias > start ? anchor.name : undefined };
  }
}
