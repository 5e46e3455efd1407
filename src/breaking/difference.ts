import type { Witness } from '../finding.js';
import type { Node } from '../source/node.js';
import type { Path } from '../source/parsed.js';

/** `error`: breaks a client that kept to the old contract. `warning`: may. `unknown`: was not compared. */
export type Level = 'error' | 'warning' | 'compatible' | 'unknown';

/** What the client does with a value. In callbacks and webhooks it receives the request and sends the response. */
export type Flow = 'sends' | 'receives';

export const reverse = (flow: Flow): Flow => (flow === 'sends' ? 'receives' : 'sends');

/** One part in both revisions, and what the client does with it. */
export interface Revised<T> {
  readonly was: T;
  readonly is: T;
  readonly flow: Flow;
}

/** Why a part was not compared. */
export interface Unknown {
  /** The revision in which it cannot be read. `both` means that it is written alike in the two. */
  readonly side: 'old' | 'new' | 'both';
  readonly remote: boolean;
  /** The part and the refs that it leads through, where another rule may have reported the fault. */
  readonly chain: readonly Node[];
}

export interface Proof {
  readonly witness: Witness;
  /** The part of the witness that shows the edit. For a property that is missing, it is where that would be. */
  readonly focus: Path;
}

export interface Difference {
  readonly rule: string;
  readonly level: Level;
  /** What changed, with the old and the new value. */
  readonly what: string;
  /** In the new revision: the edit, or for a removal its nearest surviving parent. */
  readonly node: Node;
  /** Tells the edit from others at the same node, however the node was reached. Without it, `what` does. */
  readonly key?: string;
  /** It is one of several things that may follow from one edit of the node, such as a ref that leads elsewhere now. */
  readonly isConsequence?: boolean;
  /** Searches for a value that proves the break. Given the steps that it may take, it also says how many it took. */
  readonly prove?: (steps: number) => { found: Proof | undefined; steps: number };
  /** It is a warning only because comparing the schemas cannot decide it, so a witness makes it an error. */
  readonly isUndecided?: boolean;
  /** It is too unlikely to report, unless a witness is found. */
  readonly needsWitness?: boolean | undefined;
  readonly unknown?: Unknown;
}

export function isHarm({ level }: Pick<Difference, 'level'>): boolean {
  return level !== 'compatible';
}

/** Whether a named thing, such as a parameter or a property, is there and is required. */
export type Presence = 'absent' | 'optional' | 'required';

const PRESENCE: Readonly<Record<string, readonly [words: string, sends: Level, receives: Level]>> = {
  'absent optional': ['was added', 'compatible', 'compatible'],
  'absent required': ['was added as required', 'error', 'compatible'],
  'optional required': ['changed from optional to required', 'error', 'compatible'],
  'required optional': ['changed from required to optional', 'compatible', 'error'],
  'optional absent': ['was removed', 'warning', 'warning'],
  'required absent': ['was required and was removed', 'warning', 'error'],
};

export function presenceChange(was: Presence, is: Presence, flow: Flow): { words: string; level: Level } | undefined {
  const [words, sends, receives] = PRESENCE[`${was} ${is}`] ?? [];
  return words && sends && receives ? { words, level: flow === 'sends' ? sends : receives } : undefined;
}

export function presenceOf(thing: { readonly required?: unknown } | undefined): Presence {
  if (!thing) return 'absent';
  return thing.required ? 'required' : 'optional';
}

/** For a difference that may be none, such as where the old revision could not be read in full. */
export function atMostWarning(difference: Difference): Difference {
  const level = difference.level === 'error' ? 'warning' : difference.level;
  return { ...difference, level, prove: undefined, isUndecided: false };
}
