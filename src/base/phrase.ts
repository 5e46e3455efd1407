export function clip(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, most - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

export function quote(text: string | number): string {
  return `'${clip(String(text), 200)}'`;
}

/** A value as a message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return quote(clip(value, 80));
  if (typeof value === 'object' && value !== null) return clip(JSON.stringify(value), 80);
  return String(value);
}

/** A value with its kind, for messages about the wrong kind. */
export function describe(value: unknown): string {
  if (value === null || value === undefined) return 'null';
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object') return 'an object';
  return `the ${typeof value} ${show(value)}`;
}

/** `a, b or c`, cut after `most` items. */
export function series(items: readonly string[], word: 'and' | 'or', most = 10): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${word} ${shown.at(-1)}`;
}

export function oneOf(values: readonly unknown[], most?: number): string {
  return series(values.map(show), 'or', most);
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

export function withArticle(noun: string): string {
  return `${/^([aeio]|xml)/i.test(noun) ? 'an' : 'a'} ${noun}`;
}
