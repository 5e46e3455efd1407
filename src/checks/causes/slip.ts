import { quote } from '../../base/phrase.js';
import { grammarOf } from '../../openapi/grammar/index.js';
import { JSON_TYPES } from '../../openapi/grammar/schema.js';
import { optionFor } from '../../openapi/grammar/shape.js';
import type { Spec } from '../../openapi/spec.js';
import { type Edit, columnOf, insertInFlow, removeFromFlow, shiftLines, written } from '../../source/edit.js';
import type { SourceFile } from '../../source/file.js';
import { type Node, child } from '../../source/node.js';
import type { Entry } from '../../source/outline.js';
import { isObject, own, strings } from '../../source/value.js';
import { type Cause, fixOf } from '../rule.js';

// A slip is judged on the outline, not on the value: a slipped `type` or `description` repeats a key, and the
// value keeps only one of the two.

const keywordShape = (key: string) =>
  grammarOf('3.1').get('Schema')?.fields.get(key) ?? grammarOf('3.0').get('Schema')?.fields.get(key);
const isKeyword = (key: string): boolean =>
  key === '$ref' || key === '<<' || key.startsWith('x-') || !!keywordShape(key);
const isMap = (entry: Entry): boolean => (entry.target ?? entry).kind === 'map';

function textOf(file: SourceFile, entry: Entry | undefined): string | undefined {
  return entry?.kind === 'scalar' ? file.text.slice(entry.start, entry.end).replace(/^["']|["']$/g, '') : undefined;
}

/** A map that cannot be the value of the keyword that it is named after, or is named after none. */
function isProperty(entry: Entry): boolean {
  if (!isMap(entry)) return false;
  const { entries } = entry.target ?? entry;
  const [first] = entries;
  if (first && !isKeyword(first.key) && !entries.some((inner) => !isMap(inner) && isKeyword(inner.key))) return false;
  if (entry.key === 'properties') return entries.some((inner) => !isMap(inner));
  const shape = keywordShape(entry.key);
  return shape ? !optionFor(shape, {}) : !isKeyword(entry.key);
}

/**
 * A property that slips outwards swallows the properties after it. This counts the keys that are its own,
 * or gives undefined where a key such as `default` could be either.
 */
function ownKeyCount(file: SourceFile, { entries }: Entry): number | undefined {
  const seen = new Map<string, Entry>();
  let doubtful = false;
  for (const [index, entry] of entries.entries()) {
    const type = textOf(file, seen.get('type'));
    const schemaLike =
      isMap(entry) && (JSON_TYPES.includes(textOf(file, entry.get('type')) ?? '') || !!entry.get('$ref'));
    const literal = keywordShape(entry.key)?.kind === 'any';
    const swallowed =
      isProperty(entry) ||
      seen.has(entry.key) ||
      (entry.key === 'items' && type !== undefined && type !== 'array') ||
      (literal && isMap(entry) && type !== undefined && type !== 'object');
    if (swallowed) return index > 0 && !doubtful && entries.slice(index).every(isMap) ? index : undefined;
    if (!isMap(entry)) doubtful = false;
    else if (entry.key === 'items') doubtful ||= index > 0 && !entries.some(({ key }) => key === 'type');
    else if (literal || entry.key.startsWith('x-')) doubtful ||= schemaLike;
    seen.set(entry.key, entry);
  }
  return doubtful ? undefined : entries.length;
}

/** Moves a block entry up to `last` to another column, with the comments that were moved with it. */
function reindent(file: SourceFile, entry: Entry, last: Entry, column: number): Edit[] {
  const from = columnOf(file, entry.keyStart);
  const commentColumn = (line: number): number => /^( *)#/.exec(file.lineText(line))?.[1]?.length ?? -1;
  let [top, bottom] = [file.lineOf(entry.keyStart), file.lineOf(last.end)];
  while (top > 1 && commentColumn(top - 1) === from) top--;
  while (commentColumn(bottom + 1) > Math.max(from, column)) bottom++;
  return shiftLines(file, top, bottom, column - from);
}

/** In brackets, the slip is a misplaced brace: the entry is taken out and put in after `after`. */
function relocate(file: SourceFile, holder: Entry, entry: Entry, after: Entry): Edit[] | undefined {
  const removal = removeFromFlow(file, holder, entry);
  const shift = columnOf(file, after.first) - columnOf(file, entry.first);
  const text = file.text
    .slice(entry.first, entry.end)
    .replace(
      /\n([ \t]*)/g,
      (_, indent: string) => `\n${shift < 0 ? indent.slice(-shift) : indent.charAt(0).repeat(shift) + indent}`,
    );
  return removal && [removal, insertInFlow(file, after, text)];
}

function mentions(schema: Node | undefined, name: string): boolean {
  for (let at = schema; at && isObject(at.value); at = at.parent?.key === 'allOf' ? at.parent.parent : undefined) {
    if (strings(at.value.required).includes(name) || own(at.value.example, name) !== undefined) return true;
  }
  return false;
}

/** Whether `name`, a key of the schema `holder`, is a property at the wrong depth. */
export function slipOf(spec: Spec, holder: Node, name: string): Cause | undefined {
  const { file } = holder;
  const outline = written(holder)?.entry;
  const entry = outline?.entries.findLast((candidate) => candidate.key === name && isProperty(candidate));
  if (!outline || !entry) return undefined;
  const index = outline.entries.indexOf(entry);
  const before = outline.entries.slice(0, index).findLast((other) => !isProperty(other));
  const ownKeys = ownKeyCount(file, entry);
  const swallows = ownKeys !== undefined && ownKeys < entry.entries.length;

  const outer =
    holder.parent?.key === 'properties' && spec.is(holder.parent.parent, 'Schema') ? holder.parent.parent : undefined;
  const inner = outline.entries.find((other) => other.key === 'properties' && other !== entry);
  let deep = !!outer && own(holder.parent?.value, name) === undefined && !swallows;
  let shallow = !!inner && !inner.get(name);
  const fitsDeep = !!before && outline.entries.slice(index).every(isProperty);
  const fitsShallow = !!inner && before === inner;
  const [wantedOutside, wantedInside] = [mentions(outer, name), mentions(holder, name)];
  if (deep && shallow) {
    if (fitsDeep !== fitsShallow) [deep, shallow] = [fitsDeep, fitsShallow];
    else if (inner?.start === inner?.end) deep = false;
    else if (wantedOutside !== wantedInside) [deep, shallow] = [wantedOutside, wantedInside];
  }

  const where = `${quote(name)} is on line ${file.lineOf(entry.keyStart)}`;
  if (deep && shallow) {
    return {
      hint: `${where} and looks like a property at the wrong depth: move it in under 'properties', or out beside ${quote(holder.key)}`,
    };
  }
  if (shallow && inner) {
    const last = ownKeys === undefined ? undefined : swallows ? entry.entries[ownKeys - 1] : entry;
    const model = inner.entries[0] ?? (entry.flow ? undefined : entry.entries[0]);
    const column = model
      ? columnOf(file, model.keyStart)
      : 2 * columnOf(file, entry.keyStart) - columnOf(file, outline.first);
    const neighbour = inner.entries.at(-1);
    const inBlock = !inner.flow && last ? reindent(file, entry, last, column) : undefined;
    const edits = outline.flow ? neighbour && relocate(file, outline, entry, neighbour) : inBlock;
    return {
      hint: `${where}, beside 'properties': it is indented one level too shallow`,
      fix: fixOf(`indent ${quote(name)} one level more`, 'safe', fitsShallow ? edits : undefined, true),
    };
  }
  // An object without `properties` may just as well have lost that line.
  const bareObject = !inner && textOf(file, outline.get('type')) === 'object' && !outline.get('additionalProperties');
  if (!deep || (wantedInside && !wantedOutside && !inner)) {
    return inner ? undefined : { hint: `${where} and looks like a property: put it under 'properties'` };
  }
  const bracketed = written(holder)?.parent?.flow ? relocate(file, outline, entry, outline) : undefined;
  const edits = outline.flow ? bracketed : reindent(file, entry, entry, columnOf(file, outline.keyStart));
  const certain = !bareObject || wantedOutside;
  return {
    hint: `${where}, under ${quote(holder.key)}: it is indented one level too deep${certain ? '' : ", or lacks a 'properties' above it"}`,
    fix: fixOf(`indent ${quote(name)} one level less`, certain ? 'safe' : 'unsafe', fitsDeep ? edits : undefined, true),
  };
}

/** Where a property that `schema` should have has slipped to. */
export function slipFrom(spec: Spec, schema: Node, name: string): Cause | undefined {
  for (const part of [schema, ...spec.items(schema, 'allOf')]) {
    for (const holder of [part, ...spec.members(child(part, 'properties')).values()]) {
      const slip = own(holder.value, name) === undefined ? undefined : slipOf(spec, holder, name);
      if (slip) return slip;
    }
  }
  return undefined;
}
