import { grammarOf } from '../../openapi/grammar/index.js';
import { JSON_TYPES } from '../../openapi/grammar/schema.js';
import { optionFor } from '../../openapi/grammar/shape.js';
import type { SourceFile } from '../../source/file.js';
import type { Entry } from '../../source/parse/outline.js';

// Properties are told from keywords in the outline of the text, not in the parsed value: a misplaced `type` or
// `description` repeats a key, and the value keeps only one of the two.

const keywordShape = (key: string) =>
  grammarOf('3.1').get('Schema')?.fields.get(key) ?? grammarOf('3.0').get('Schema')?.fields.get(key);
const isKeyword = (key: string): boolean =>
  key === '$ref' || key === '<<' || key.startsWith('x-') || !!keywordShape(key);
const takesLiteral = (key: string): boolean => keywordShape(key)?.kind === 'any';
const isMap = (entry: Entry): boolean => (entry.target ?? entry).kind === 'map';

export function scalarText(file: SourceFile, entry: Entry | undefined): string | undefined {
  return entry?.kind === 'scalar' ? file.text.slice(entry.start, entry.end).replace(/^["']|["']$/g, '') : undefined;
}

/** Whether an entry holds a schema, under a key that is either no keyword or a keyword that takes no such value. */
export function looksLikeProperty(entry: Entry): boolean {
  if (!isMap(entry)) return false;
  const { entries } = entry.target ?? entry;
  const [first] = entries;
  if (first && !isKeyword(first.key) && !entries.some((inner) => !isMap(inner) && isKeyword(inner.key))) return false;
  if (entry.key === 'properties') return entries.some((inner) => !isMap(inner));
  const shape = keywordShape(entry.key);
  return shape ? !optionFor(shape, {}) : !isKeyword(entry.key);
}

/** Whether an entry cannot be a keyword of the schema whose `earlier` entries are given. */
function isForeign(file: SourceFile, entry: Entry, earlier: ReadonlyMap<string, Entry>): boolean {
  if (looksLikeProperty(entry) || earlier.has(entry.key)) return true;
  const type = scalarText(file, earlier.get('type'));
  if (type === undefined) return false;
  if (entry.key === 'items') return type !== 'array';
  return takesLiteral(entry.key) && isMap(entry) && type !== 'object';
}

/** Whether a map among a schema's `entries` reads both as a keyword's value and as a property of that name. */
function isAmbiguous(file: SourceFile, entry: Entry, entries: readonly Entry[]): boolean {
  if (entry.key === 'items') return entry !== entries[0] && !entries.some(({ key }) => key === 'type');
  if (!takesLiteral(entry.key) && !entry.key.startsWith('x-')) return false;
  return JSON_TYPES.includes(scalarText(file, entry.get('type')) ?? '') || !!entry.get('$ref');
}

/**
 * When a property is indented too little, the properties after it become its children. This counts the leading keys
 * that really are its own. It returns undefined if a key such as `default` could be either.
 */
export function ownKeyCount(file: SourceFile, { entries }: Entry): number | undefined {
  const earlier = new Map<string, Entry>();
  let ambiguous = false;
  for (const [index, entry] of entries.entries()) {
    if (isForeign(file, entry, earlier))
      return index > 0 && !ambiguous && entries.slice(index).every(isMap) ? index : undefined;
    // Only a keyword can hold a scalar or a list, so the keys before such an entry are keywords too.
    if (!isMap(entry)) ambiguous = false;
    else ambiguous ||= isAmbiguous(file, entry, entries);
    earlier.set(entry.key, entry);
  }
  return ambiguous ? undefined : entries.length;
}
