import type { Severity } from '../finding.js';
import type { Range } from './file.js';
import type { Node } from './node.js';

/** What a rewrite says about a place in its input. `info` is a choice made, `warning` a change of meaning, `error` a loss. */
export interface Note {
  readonly rule: string;
  readonly severity: Severity;
  readonly node: Node;
  /** For a fault in the text, which has no node of its own. */
  readonly range?: Range;
  readonly message: string;
  readonly hint?: string | undefined;
  /** Another place that the note accounts for. */
  readonly also?: Node | undefined;
  /** A rule for breaking changes whose findings all follow from this note, wherever they are marked. */
  readonly announces?: string | undefined;
  /** An operation of the note's spec that is not carried over, so that no change to it needs a note of its own. */
  readonly withdraws?: string | undefined;
}
