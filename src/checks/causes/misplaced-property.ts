import { quote } from '../../base/phrase.js';
import type { Spec } from '../../openapi/spec.js';
import { type Edit, columnOf, written } from '../../source/edit/edit.js';
import { type Node, child } from '../../source/node.js';
import type { Entry } from '../../source/parse/outline.js';
import { isObject, own, strings } from '../../source/value.js';
import { type Cause, fixOf } from '../rule.js';
import { moveInFlow, reindent } from './move-entry.js';
import { looksLikeProperty, ownKeyCount, scalarText } from './property-outline.js';

/** A key of a schema that looks like a property, with what stands around it. */
interface Candidate {
  /** The schema that has the key. */
  readonly holder: Node;
  readonly holderEntry: Entry;
  readonly entry: Entry;
  /** The holder's `properties`, where the key belongs if it is indented too little. */
  readonly properties: Entry | undefined;
  /** The schema that has the holder as a property, where the key belongs if it is indented too much. */
  readonly outer: Node | undefined;
  /** The key comes after all of the holder's keywords, so indenting it less would make it the holder's sibling. */
  readonly followsKeywords: boolean;
  /** The last keyword before the key is `properties`, so indenting it more would put it there. */
  readonly followsProperties: boolean;
  readonly ownKeys: number | undefined;
}

function candidateIn(spec: Spec, holder: Node, name: string): Candidate | undefined {
  const holderEntry = written(holder)?.entry;
  const entry = holderEntry?.entries.findLast((other) => other.key === name && looksLikeProperty(other));
  if (!holderEntry || !entry) return undefined;
  const { entries } = holderEntry;
  const index = entries.indexOf(entry);
  const keywordBefore = entries.slice(0, index).findLast((other) => !looksLikeProperty(other));
  const properties = entries.find((other) => other.key === 'properties' && other !== entry);
  const { parent } = holder;
  return {
    holder,
    holderEntry,
    entry,
    properties,
    outer: parent?.key === 'properties' && spec.is(parent.parent, 'Schema') ? parent.parent : undefined,
    followsKeywords: !!keywordBefore && entries.slice(index).every(looksLikeProperty),
    followsProperties: !!properties && keywordBefore === properties,
    ownKeys: ownKeyCount(holder.file, entry),
  };
}

/** Whether a schema, or one that has it in its `allOf`, names a property in `required` or in its example. */
function mentions(schema: Node | undefined, name: string): boolean {
  for (let at = schema; at && isObject(at.value); at = at.parent?.key === 'allOf' ? at.parent.parent : undefined) {
    if (strings(at.value.required).includes(name) || own(at.value.example, name) !== undefined) return true;
  }
  return false;
}

/** Whether the properties that follow the key have become its children. */
function hasForeignKeys({ entry, ownKeys }: Candidate): boolean {
  return ownKeys !== undefined && ownKeys < entry.entries.length;
}

function locationOf({ holder, entry }: Candidate): string {
  return `${quote(entry.key)} is on line ${holder.file.lineOf(entry.keyStart)}`;
}

/** For a key that could move either way, the way that the text around it suggests. */
function likelierMove(candidate: Candidate, properties: Entry): 'in' | 'out' | undefined {
  const { holder, outer, entry, followsKeywords, followsProperties } = candidate;
  if (followsKeywords !== followsProperties) return followsProperties ? 'in' : 'out';
  const propertiesIsEmpty = properties.start === properties.end;
  if (propertiesIsEmpty) return 'in';
  const namedByHolder = mentions(holder, entry.key);
  if (namedByHolder === mentions(outer, entry.key)) return undefined;
  return namedByHolder ? 'in' : 'out';
}

function editsToMoveIn(candidate: Candidate, properties: Entry): Edit[] | undefined {
  const { holder, holderEntry, entry, ownKeys } = candidate;
  const { file } = holder;
  if (holderEntry.flow) {
    const lastProperty = properties.entries.at(-1);
    return lastProperty && moveInFlow(file, holderEntry, entry, lastProperty);
  }
  if (properties.flow || ownKeys === undefined) return undefined;
  const last = hasForeignKeys(candidate) ? entry.entries[ownKeys - 1] : entry;
  const alignWith = properties.entries[0] ?? (entry.flow ? undefined : entry.entries[0]);
  const column = alignWith
    ? columnOf(file, alignWith.keyStart)
    : 2 * columnOf(file, entry.keyStart) - columnOf(file, holderEntry.first);
  return last && reindent(file, entry, last, column);
}

function editsToMoveOut({ holder, holderEntry, entry }: Candidate): Edit[] | undefined {
  const { file } = holder;
  if (!holderEntry.flow) return reindent(file, entry, entry, columnOf(file, holderEntry.keyStart));
  return written(holder)?.parent?.flow ? moveInFlow(file, holderEntry, entry, holderEntry) : undefined;
}

function tooShallow(candidate: Candidate, properties: Entry): Cause {
  const edits = candidate.followsProperties ? editsToMoveIn(candidate, properties) : undefined;
  return {
    hint: `${locationOf(candidate)}, beside 'properties': it is indented one level too shallow`,
    fix: fixOf(`indent ${quote(candidate.entry.key)} one level more`, 'safe', edits, true),
  };
}

function tooDeep(candidate: Candidate): Cause {
  const { holder, holderEntry, entry, properties, outer } = candidate;
  // An object without `properties` may just as well have lost that line.
  const mayLackProperties =
    !properties &&
    scalarText(holder.file, holderEntry.get('type')) === 'object' &&
    !holderEntry.get('additionalProperties');
  const certain = !mayLackProperties || mentions(outer, entry.key);
  const edits = candidate.followsKeywords ? editsToMoveOut(candidate) : undefined;
  return {
    hint: `${locationOf(candidate)}, under ${quote(holder.key)}: it is indented one level too deep${certain ? '' : ", or lacks a 'properties' above it"}`,
    fix: fixOf(`indent ${quote(entry.key)} one level less`, certain ? 'safe' : 'unsafe', edits, true),
  };
}

/** If `name`, a key of the schema `holder`, is a property at the wrong depth, says where it belongs. */
export function misplacedProperty(spec: Spec, holder: Node, name: string): Cause | undefined {
  const candidate = candidateIn(spec, holder, name);
  if (!candidate) return undefined;
  const { properties, outer } = candidate;
  const canMoveOut = !!outer && own(holder.parent?.value, name) === undefined && !hasForeignKeys(candidate);

  if (!properties) {
    const onlyHolderNamesIt = mentions(holder, name) && !mentions(outer, name);
    if (canMoveOut && !onlyHolderNamesIt) return tooDeep(candidate);
    return { hint: `${locationOf(candidate)} and looks like a property: put it under 'properties'` };
  }
  const canMoveIn = !properties.get(name);
  if (!canMoveIn) return canMoveOut ? tooDeep(candidate) : undefined;

  const move = canMoveOut ? likelierMove(candidate, properties) : 'in';
  if (move === 'in') return tooShallow(candidate, properties);
  if (move === 'out') return tooDeep(candidate);
  return {
    hint: `${locationOf(candidate)} and looks like a property at the wrong depth: move it in under 'properties', or out beside ${quote(holder.key)}`,
  };
}

/**
 * Looks for a property that `schema` lacks because it is written at the wrong depth, in the schema or in another
 * property.
 */
export function findMisplacedProperty(spec: Spec, schema: Node, name: string): Cause | undefined {
  for (const part of [schema, ...spec.items(schema, 'allOf')]) {
    for (const holder of [part, ...spec.members(child(part, 'properties')).values()]) {
      const cause = own(holder.value, name) === undefined ? undefined : misplacedProperty(spec, holder, name);
      if (cause) return cause;
    }
  }
  return undefined;
}
