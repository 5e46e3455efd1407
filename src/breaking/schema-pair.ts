import type { MergedSchema } from '../schema/merged.js';
import type { Node } from '../source/node.js';
import type { Difference, Flow, Level } from './difference.js';
import { type SchemaEdit, levelOf } from './effect.js';
import type { Specs } from './unknown.js';

/** An old and a new schema, as one side of the wire sees them. */
export interface SchemaPair {
  readonly was: MergedSchema;
  readonly is: MergedSchema;
  readonly flow: Flow;
  /** Which of `readOnly` and `writeOnly` takes a property out. It stays as it is under `not`, where the flow turns. */
  readonly hides: 'readOnly' | 'writeOnly';
  /** A `$ref` that was pointed at another schema. That is the edit, so the differences below it are marked there. */
  readonly anchor: Node | undefined;
  readonly differences: Difference[];
  /** The pairs of the subschemas, whose differences are this pair's too. */
  readonly inner: SchemaPair[];
  state: 'new' | 'open' | 'done';
}

/** What the comparison of one pair needs from the whole. */
export interface Comparer extends Specs {
  readonly today: string;
  same(was: Node | undefined, is: Node | undefined): boolean;
  /** The pair for two schemas inside `outer`, or undefined if they are written alike. */
  pairOfNodes(outer: SchemaPair, was: readonly Node[], is: readonly Node[], flow?: Flow): SchemaPair | undefined;
  pairOfSchemas(outer: SchemaPair, was: MergedSchema, is: MergedSchema, flow?: Flow): SchemaPair;
  /** Whether anything in or below the pair may break a client. */
  harms(pair: SchemaPair | undefined): boolean;
}

export function record(pair: SchemaPair, level: Level, what: string, node: Node, retyped?: boolean): void {
  const rule = pair.flow === 'sends' ? 'breaking-request-schema' : 'breaking-response-schema';
  pair.differences.push({ rule, level, what, node: pair.anchor ?? node, retyped });
}

export function recordEdit(pair: SchemaPair, edit: SchemaEdit): void {
  record(pair, levelOf(edit, pair.flow), edit.what, edit.node, edit.retyped);
}

export function include(pair: SchemaPair, inner: SchemaPair | undefined): void {
  if (inner) pair.inner.push(inner);
}
