import type { MergedSchema } from '../schema/merged.js';
import type { Node } from '../source/node.js';
import type { Flow, Level } from './difference.js';

/** What an edit does to the set of values that a schema allows. `swaps` takes some away and adds others. */
export type Effect = 'narrows' | 'widens' | 'swaps' | 'none';

/** What a witness of an edit must show. With nothing set, it is any value that only one revision accepts. */
export interface WitnessGoal {
  /** The value breaks one of these keywords. */
  readonly keywords?: readonly string[];
  /** The value is one of these. */
  readonly values?: readonly Node[];
  /** The value has a type that only one revision allows. */
  readonly hasOtherType?: boolean;
  /** The value is an object that lacks this property. */
  readonly lacks?: string;
  /** The value is an object that has this property. */
  readonly has?: string;
  /** The value is an object with a property that its schema does not define. */
  readonly hasOther?: boolean;
  /** The value belongs to one of these alternatives. */
  readonly from?: readonly MergedSchema[];
}

/** What was edited in a schema, and where. */
export interface EditNote {
  /** Says what changed, given what the schema is called. */
  readonly words: (subject: string) => string;
  /** The edit in the new revision. Undefined for a removal. */
  readonly node: Node | undefined;
  /** What stood in the old revision. A removal is marked where that was. */
  readonly old?: Node | undefined;
  /** The schema that the message is about, if that is not the one around the node. */
  readonly owner?: Node | undefined;
  /** The keyword that was edited, where that matters for a text. `type` is for more than whether null is allowed. */
  readonly keyword?: string | undefined;
  /** Undefined where no value can show the edit. */
  readonly goal?: WitnessGoal | undefined;
  readonly isUndecided?: boolean;
  readonly needsWitness?: boolean;
  /** Other schemas may note other effects of the same edit at this node. They make one finding. */
  readonly isConsequence?: boolean;
  /** It adds values of a kind that there was before: to an enum, a union or a closed object, or beyond a bound or a length. */
  readonly isGrowth?: boolean;
}

export interface SchemaEdit extends EditNote {
  readonly effect: Effect;
  /** False where the effect is possible, but cannot be decided or depends on the tool. */
  readonly sure: boolean;
}

/** Narrowing breaks what a client sends, and widening what it receives. Clients are expected to bear growth. */
export function levelOf({ effect, sure, isGrowth }: SchemaEdit, flow: Flow): Level {
  if (effect !== 'swaps' && effect !== (flow === 'sends' ? 'narrows' : 'widens')) return 'compatible';
  return sure && !(isGrowth && flow === 'receives') ? 'error' : 'warning';
}

export function effectOf(narrows: boolean, widens: boolean): Effect {
  if (narrows) return widens ? 'swaps' : 'narrows';
  return widens ? 'widens' : 'none';
}

/** The keywords by which a value of the wrong type, or one that is not listed, is refused. */
export const KIND_KEYWORDS = ['type', 'enum', 'const', 'false'];
