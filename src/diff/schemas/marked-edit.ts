import type { MergedSchema } from '../../schema/merged.js';
import type { Node } from '../../source/node.js';
import type { Effect, SchemaEdit } from '../edits/kinds.js';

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

/** An edit of a schema, and where it is. */
export interface MarkedEdit {
  readonly edit: SchemaEdit;
  /** The edit in the new revision. Undefined for a removal. */
  readonly node: Node | undefined;
  /** What stood in the old revision. A removal is marked where that was. */
  readonly old?: Node | undefined;
  /** The schema that the edit is about, if that is not the one around the node. */
  readonly owner?: Node | undefined;
  /** Undefined where no value can show the edit. */
  readonly goal?: WitnessGoal | undefined;
  readonly isUndecided?: boolean;
  readonly needsWitness?: boolean;
  /** Other schemas may note other effects of the same edit at this node. They make one finding. */
  readonly isConsequence?: boolean;
}

export function effectOf(narrows: boolean, widens: boolean): Effect {
  if (narrows) return widens ? 'swaps' : 'narrows';
  return widens ? 'widens' : 'none';
}

/** The keywords by which a value of the wrong type, or one that is not listed, is refused. */
export const KIND_KEYWORDS = ['type', 'enum', 'const', 'false'];
