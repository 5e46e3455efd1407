import type { Node } from '../source/node.js';
import type { Difference, Flow, Level } from './difference.js';

/** What an edit does to the set of values that a schema allows. `swaps` takes some away and adds others. */
export type Effect = 'narrows' | 'widens' | 'swaps' | 'none';

export interface SchemaEdit {
  readonly effect: Effect;
  /** False where the effect is possible, but cannot be decided or depends on the tool. */
  readonly sure: boolean;
  readonly what: string;
  readonly node: Node;
  readonly retyped?: Difference['retyped'];
}

/** Narrowing breaks what a client sends, and widening what it receives. */
export function levelOf({ effect, sure }: Pick<SchemaEdit, 'effect' | 'sure'>, flow: Flow): Level {
  if (effect !== 'swaps' && effect !== (flow === 'sends' ? 'narrows' : 'widens')) return 'compatible';
  return sure ? 'error' : 'warning';
}

export function effectOf(narrows: boolean, widens: boolean): Effect {
  if (narrows) return widens ? 'swaps' : 'narrows';
  return widens ? 'widens' : 'none';
}
