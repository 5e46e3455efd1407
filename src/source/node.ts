import { clip, describe, show } from '../base/phrase.js';
import { exactAt, keysOf, spellingAt } from './exact.js';
import type { SourceFile } from './file.js';
import type { Path } from './parse/parsed.js';
import { type Fields, canonical, isList, isObject, own } from './value.js';

/** A value with the place where it is written. */
export interface Node<T = unknown> {
  readonly value: T;
  readonly file: SourceFile;
  readonly parent: Node | undefined;
  readonly key: string | number;
}

export type ObjectNode = Node<Fields>;

export function rootOf(file: SourceFile): Node {
  return { value: file.value, file, parent: undefined, key: '' };
}

/** The child under `key`. Its value is undefined if there is none. */
export function child(parent: Node, key: string | number): Node {
  return { value: own(parent.value, key), file: parent.file, parent, key };
}

export function children(node: Node | undefined): Node[] {
  if (!node) return [];
  if (isList(node.value)) return node.value.map((_, index) => child(node, index));
  return isObject(node.value) ? keysOf(node.value).map((key) => child(node, key)) : [];
}

/** A node's value, with an integer above 2^53 as a bigint. */
export function exactValue<T>({ parent, key, value }: Node<T>): T | bigint {
  return exactAt(parent?.value, key, value);
}

/** Equal for nodes whose values JSON Schema calls equal. */
export function canonicalOf(node: Node): string {
  return canonical(exactValue(node));
}

/** A number as it is written, such as `1.10`. Undefined for any other value. */
export function numberText({ parent, key, value }: Node): string | undefined {
  return typeof value === 'number' ? (spellingAt(parent?.value, key) ?? String(value)) : undefined;
}

/** A value in the form of JSON, with its keys in their written order. */
function jsonText(node: Node, number: (node: Node) => string | undefined): string {
  if (!isList(node.value) && !isObject(node.value)) return number(node) ?? JSON.stringify(node.value);
  const parts = children(node).map(
    (inner) => (isList(node.value) ? '' : `${JSON.stringify(inner.key)}:`) + jsonText(inner, number),
  );
  return isList(node.value) ? `[${parts.join(',')}]` : `{${parts.join(',')}}`;
}

function showWith(node: Node, number: (node: Node) => string | undefined): string {
  return holdsString(node) || node.value === undefined ? show(node.value) : clip(jsonText(node, number), 80);
}

/** A node's value as a message shows it, with each number as it is written. */
export function showValue(node: Node): string {
  return showWith(node, numberText);
}

/** As `showValue`, with every digit of a number but not its spelling, for a message that identifies a finding. */
export function showByValue(node: Node): string {
  return showWith(node, (inner) => (holdsNumber(inner) ? String(exactValue(inner)) : undefined));
}

/** A node's value with its kind, for messages about the wrong kind. */
export function describeValue(node: Node): string {
  return holdsNumber(node) ? `the number ${showValue(node)}` : describe(node.value);
}

export function holdsNumber(node: Node | undefined): node is Node<number> {
  return typeof node?.value === 'number';
}

export function holdsObject(node: Node | undefined): node is ObjectNode {
  return isObject(node?.value);
}

export function holdsString(node: Node | undefined): node is Node<string> {
  return typeof node?.value === 'string';
}

export function pathOf(node: Node): Path {
  const path: (string | number)[] = [];
  for (let at = node; at.parent; at = at.parent) path.push(at.key);
  return path.reverse();
}

const escapeKey = (key: string): string => (/[~/]/.test(key) ? key.replaceAll('~', '~0').replaceAll('/', '~1') : key);

export function toPointer(path: Path): string {
  return path.map((key) => `/${escapeKey(String(key))}`).join('');
}

/** A node's place as a text, with which those of all nodes below it start. */
export function addressOf(node: Node): string {
  return `${node.file.path}#${toPointer(pathOf(node))}/`;
}

export function fromPointer(pointer: string): string[] {
  const tokens = pointer.split('/').slice(1);
  return pointer.includes('~') ? tokens.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~')) : tokens;
}

/** Follows `path` as far as it exists, and says how many of its keys were found. */
export function descend(from: Node, path: Path): { node: Node; found: number } {
  let node = from;
  let found = 0;
  for (const key of path) {
    if (own(node.value, key) === undefined) break;
    node = child(node, isList(node.value) ? Number(key) : key);
    found++;
  }
  return { node, found };
}

export function lineOf(node: Node): number {
  return node.file.lineOf(node.file.rangeOf(pathOf(node), 'key').start);
}

/** `line 12`, with the file if the reader is looking at another. */
export function placeOf(node: Node, seenFrom: Node): string {
  return `line ${lineOf(node)}${node.file.path === seenFrom.file.path ? '' : ` of '${node.file.path}'`}`;
}
