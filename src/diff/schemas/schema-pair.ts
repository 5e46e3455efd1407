import type { Writing } from '../../model/parameters/writing.js';
import type { MergedSchema } from '../../schema/merged.js';
import type { Node } from '../../source/node.js';
import type { Difference } from '../difference.js';
import type { Flow } from '../edits/kinds.js';
import { type Level, levelOf } from '../edits/levels.js';
import type { Subject } from '../edits/subject.js';
import type { Specs } from '../unknown.js';
import type { MarkedEdit } from './marked-edit.js';

/** How the schemas of a pair are used. */
export interface Use {
  readonly flow: Flow;
  /** Which of `readOnly` and `writeOnly` takes a property out. Under `not` the flow is reversed, and this is not. */
  readonly hides: 'readOnly' | 'writeOnly';
  readonly writing: Writing;
}

/** Which part of a value an inner pair describes. */
export type SchemaStep =
  /** `branch` is the value itself, and `condition` the value itself in some cases. `name` is each property's name. */
  | { readonly to: 'branch' | 'condition' | 'name' }
  | { readonly to: 'property'; readonly name: string }
  /** A property that is not defined, or with `pattern`, one of the `patternProperties`. */
  | { readonly to: 'other'; readonly pattern?: string }
  | { readonly to: 'item'; readonly index: number };

/** The level of a schema's edit does not depend on which schema it is about. */
const ANY_SCHEMA: Subject = { type: 'schema', holder: 'schema', name: '', steps: '' };

export const BRANCH: SchemaStep = { to: 'branch' };
export const CONDITION: SchemaStep = { to: 'condition' };

export interface InnerPair {
  readonly step: SchemaStep;
  readonly pair: SchemaPair;
}

export interface JudgedEdit extends MarkedEdit {
  readonly level: Level;
}

/** An old and a new schema, as one side of the wire sees them. */
export interface SchemaPair extends Use {
  readonly was: MergedSchema;
  readonly is: MergedSchema;
  /** Given if the target is the item of this list, because the source's single value is written like a list of one. */
  readonly list: MergedSchema | undefined;
  /** A `$ref` that was pointed at another schema. That is the edit, so the differences below it are marked there. */
  readonly anchor: Node | undefined;
  /** Where the schema is used, if messages should call it by that place and not by its own name. */
  readonly place: Node | undefined;
  readonly edits: JudgedEdit[];
  /** The parts that could not be compared. */
  readonly unknowns: Difference[];
  /** The pairs of the subschemas, whose differences are this pair's too. */
  readonly inner: InnerPair[];
  state: 'new' | 'open' | 'done';
}

/** What the comparison of one pair needs from the whole. */
export interface Comparer extends Specs {
  readonly today: string;
  same(was: Node | undefined, is: Node | undefined): boolean;
  /** The pair for two schemas inside `outer`, or undefined if they are written alike. */
  pairOfNodes(
    outer: SchemaPair,
    step: SchemaStep,
    was: readonly Node[],
    is: readonly Node[],
    flow?: Flow,
  ): InnerPair | undefined;
  pairOfSchemas(outer: SchemaPair, step: SchemaStep, was: MergedSchema, is: MergedSchema, flow?: Flow): InnerPair;
  /** Whether anything in or below the pair may break a client. */
  harms(inner: InnerPair | undefined): boolean;
  /** Whether anything in or below the pair certainly does. */
  breaks(inner: InnerPair | undefined): boolean;
}

export function record(pair: SchemaPair, marked: MarkedEdit): void {
  pair.edits.push({ ...marked, level: levelOf(marked.edit, ANY_SCHEMA, pair.flow) });
}

export function include(pair: SchemaPair, inner: InnerPair | undefined): void {
  if (inner) pair.inner.push(inner);
}
