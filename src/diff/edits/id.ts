import { createHash } from 'node:crypto';
import { groupBy, memoize } from '../../base/collections.js';
import { type Node, children } from '../../source/node.js';
import { canonical, isList, isObject, own, strings } from '../../source/value.js';
import type { Kind, Statement } from './kinds.js';
import { factsOf } from './record.js';

// An id comes from what changed, its values and where in the API it is. No line, list index, file path or message goes
// into it, so it survives whatever leaves the edit the same.

/** An edit, and the node of what it is about. */
export interface PlacedStatement extends Statement {
  readonly scope: Node;
}

/** Equal for two values that differ only in the order of their keys and items. */
function unordered(value: unknown): string {
  if (isList(value)) return `[${value.map(unordered).sort().join()}]`;
  if (!isObject(value)) return canonical(value);
  return `{${Object.keys(value)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${unordered(value[key])}`)
    .join()}}`;
}

/** What an item of a list is known by: its name or its ref's, else its tags, else its type and what it requires. */
function outlineOf(value: unknown): string {
  const refName = strings(own(value, '$ref')).map((ref) => ref.replace(/^.*\/|\.(ya?ml|json)$/g, ''));
  const names = [...refName, ...strings(['name', 'in', 'url', 'title'].map((key) => own(value, key)))];
  if (names.length > 0) return names.join(' ');
  const tags = Object.entries(own(value, 'properties') ?? {}).flatMap(([name, schema]) => {
    const values = [own(schema, 'const') ?? own(schema, 'enum') ?? []].flat();
    return values.length === 1 ? [`${name}=${canonical(values[0])}`] : [];
  });
  return unordered(tags.length > 0 ? tags : [own(value, 'type'), own(value, 'required')]);
}

const itemsByOutline = memoize((list: readonly unknown[]) => groupBy(list, outlineOf));

/** What tells an item from the others wherever it stands. Of items with one outline, that is the names of their properties. */
function labelOf({ value, parent }: Node): string {
  const outline = outlineOf(value);
  const twins = isList(parent?.value) ? (itemsByOutline(parent.value).get(outline) ?? []) : [];
  return twins.length > 1 ? outline + unordered(Object.keys(own(value, 'properties') ?? {})) : outline;
}

function stepTo(node: Node): string[] {
  const { key, parent } = node;
  // The members of `allOf` all describe one value, and a single value in a list is part of the edit's own values.
  if (key === 'allOf' || parent?.key === 'allOf' || (typeof key === 'number' && !isObject(node.value))) return [];
  const isPositional = parent?.key === 'prefixItems' || parent?.key === 'items';
  return [typeof key === 'number' && !isPositional ? labelOf(node) : String(key)];
}

function placeOf(scope: Node): string[] {
  const steps: string[] = [];
  for (let node = scope; node.parent; node = node.parent) steps.push(...stepTo(node));
  return steps;
}

/** The kinds whose facts have no values, so that only the edited text tells one such edit from the next. */
const KNOWN_BY_TEXT: readonly Kind[] = ['overlap', 'too-many-branches', 'now-too-many-branches'];

function keyOf(statement: PlacedStatement, node: Node): string {
  const { edit, subject, scope } = statement;
  const facts = factsOf(statement);
  // In a keyword's own value, such as a default, the order of the items counts.
  const values = edit.kind === 'keyword' || edit.kind === 'operation-tags' ? canonical(facts) : unordered(facts);
  const text = KNOWN_BY_TEXT.includes(edit.kind) ? unordered(children(node).map(({ value }) => value)) : '';
  const about = subject.type === 'schema' ? '' : `${subject.type} ${subject.location ?? ''}`;
  // A renamed property may also have become required.
  const presence = edit.kind === 'property-renamed' ? edit.after : '';
  return canonical([edit.kind, values, about + presence, placeOf(scope), text]);
}

/** The first 12 hex digits of a hash of the parts. */
export function shortHash(parts: readonly string[]): string {
  return createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, 12);
}

/**
 * The id of all that one edit at `node` changes. A place in a file other than the root could be in any such file, so
 * there `firstOperation` says which part of the API it is.
 */
export function changeId(statements: readonly PlacedStatement[], node: Node, firstOperation: string): string {
  const keys = new Set(statements.map((statement) => keyOf(statement, node)));
  return shortHash([...[...keys].sort(), firstOperation]);
}
