import type { MergedSchema } from '../schema/merged.js';
import type { Node } from '../source/node.js';
import type { Difference, Flow, Level } from './difference.js';
import { type KeywordEdit, levelOf } from './keywords.js';
import type { Specs } from './unknown.js';

/** An old and a new schema, as one side of the wire sees them. */
export interface Pair {
  readonly a: MergedSchema;
  readonly b: MergedSchema;
  readonly flow: Flow;
  /** Which of `readOnly` and `writeOnly` takes a property out. It stays as it is under `not`, where the flow turns. */
  readonly hides: 'readOnly' | 'writeOnly';
  /** A `$ref` that was pointed at another schema. That is the edit, so the differences below it are marked there. */
  readonly anchor: Node | undefined;
  readonly differences: Difference[];
  readonly inner: Pair[];
  state: 'new' | 'open' | 'done';
}

/** What the comparison of one pair needs from the whole. */
export interface Comparer extends Specs {
  readonly today: string;
  same(a: Node | undefined, b: Node | undefined): boolean;
  /** The pair for two schemas inside `outer`, or undefined if they are written alike. */
  pairOfNodes(outer: Pair, was: readonly Node[], is: readonly Node[], flow?: Flow): Pair | undefined;
  pairOfFlats(outer: Pair, a: MergedSchema, b: MergedSchema, flow?: Flow): Pair;
  /** Whether anything in or below the pair may break a client. */
  harms(pair: Pair | undefined): boolean;
}

export function record(pair: Pair, level: Level, what: string, node: Node, retyped?: boolean): void {
  const rule = pair.flow === 'sends' ? 'breaking-request-schema' : 'breaking-response-schema';
  pair.differences.push({ rule, level, what, node: pair.anchor ?? node, retyped });
}

export function recordEdit(pair: Pair, edit: KeywordEdit): void {
  record(pair, levelOf(edit, pair.flow), edit.what, edit.node, edit.retyped);
}

export function include(pair: Pair, inner: Pair | undefined): void {
  if (inner) pair.inner.push(inner);
}
