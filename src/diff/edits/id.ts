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
  const names = [...refName, ...strings(['name', 'in', 'url'].map((key) => own(value, key)))];
  if (names.length > 0) return names.join(' ');
  const tags = Object.entries(own(value, 'properties') ?? {}).flatMap(([name, schema]) => {
    const values = [own(schema, 'const') ?? own(schema, 'enum') ?? []].flat();
    return values.length === 1 ? [`${name}=${canonical(values[0])}`] : [];
  });
  return unordered(tags.length > 0 ? tags : [own(value, 'type'), own(value, 'required')]);
}

/** Ways to tell the items of a list apart. Those that an edit of the item is least likely to touch come first. */
const MARKS: readonly ((value: unknown) => string)[] = [
  outlineOf,
  (value) => unordered(Object.keys(own(value, 'properties') ?? {})),
  (value) => unordered([own(value, 'format'), own(value, 'pattern')]) + outlineOf(own(value, 'items')),
  (value) => strings(own(value, 'title')).join(),
  unordered,
];

/** The label of each item has as many marks as tell it from the others. */
function labelsOf(items: readonly unknown[], depth = 0): [item: unknown, label: string][] {
  const mark = MARKS[depth];
  if (!mark) return items.map((item) => [item, '']);
  return [...groupBy(items, mark)].flatMap(([label, twins]): [unknown, string][] =>
    twins.length === 1 ? [[twins[0], label]] : labelsOf(twins, depth + 1).map(([item, rest]) => [item, label + rest]),
  );
}

const labelsIn = memoize((list: readonly unknown[]) => new Map(labelsOf(list)));

/** What tells an item from the others wherever it stands. */
function labelOf({ value, parent }: Node): string {
  return (isList(parent?.value) ? labelsIn(parent.value).get(value) : undefined) ?? outlineOf(value);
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

/** The kinds whose values are a keyword's own, such as a default. The order of the items in those counts. */
const LITERAL: readonly Kind[] = ['keyword', 'only-value', 'operation-tags', 'text'];

function valuesOf(statement: Statement): string {
  const facts = factsOf(statement);
  if (LITERAL.includes(statement.edit.kind)) return canonical(facts);
  if (facts.keyword !== 'enum') return unordered(facts);
  const asSet = (values: unknown): unknown => (isList(values) ? values.map(canonical) : values);
  return unordered({ ...facts, before: asSet(facts.before), after: asSet(facts.after) });
}

function keyOf(statement: PlacedStatement, node: Node): string {
  const { edit, subject, scope } = statement;
  const text = KNOWN_BY_TEXT.includes(edit.kind) ? unordered(children(node).map(({ value }) => value)) : '';
  const about = subject.type === 'schema' ? '' : `${subject.type} ${subject.location ?? ''}`;
  // A renamed property may also have become required.
  const presence = edit.kind === 'property-renamed' ? edit.after : '';
  const side = edit.kind === 'overlap' ? edit.side : '';
  return canonical([edit.kind, valuesOf(statement), about + presence + side, placeOf(scope), text]);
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
