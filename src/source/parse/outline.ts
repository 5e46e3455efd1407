export type Kind = 'map' | 'list' | 'scalar';

/** Where a value and its key stand in the text, as offsets. */
export class Entry {
  key = '';
  /** -1 for a list item and for the root. */
  keyStart = -1;
  keyEnd = -1;
  /** For a YAML alias, the value that it repeats. */
  target: Entry | undefined;
  /** The YAML anchor of this value, if an alias uses it, with the offset of the last one that does. */
  anchor: { readonly name: string; readonly lastAlias: number } | undefined;
  /** For a key that has an anchor, the scalar to which its aliases refer. */
  anchoredKey: Entry | undefined;
  /** For a key that is an alias, the scalar that it repeats. */
  keyTarget: Entry | undefined;
  private index: Map<string, Entry> | undefined;

  constructor(
    readonly kind: Kind,
    readonly start: number,
    public end: number,
    /** Written in brackets, as all of JSON is. */
    readonly flow: boolean,
    private content: Entry[] | (() => Entry[]),
  ) {}

  /** The children in the order of the text, duplicates included. */
  get entries(): Entry[] {
    if (typeof this.content === 'function') this.content = this.content();
    return this.content;
  }

  /** Where the key starts or, without one, the value. */
  get first(): number {
    return this.keyStart < 0 ? this.start : this.keyStart;
  }

  /** The child that gives `key` its value, through aliases and merge keys. */
  get(key: string | number): Entry | undefined {
    if (this.target) return this.target.get(key);
    if (this.kind === 'list') return this.entries[Number(key)];
    this.index ??= new Map(this.entries.map((entry) => [entry.key, entry]));
    const found = this.index.get(String(key));
    const merge = found ? undefined : this.index.get('<<');
    if (!merge) return found;
    const merged = merge.target ?? merge;
    for (const source of merged.kind === 'list' ? merged.entries : [merged]) {
      const inherited = source.get(key);
      if (inherited) return inherited;
    }
    return undefined;
  }
}
