import type { Witness } from '../finding.js';
import { sunsetOf } from '../model/lifecycle.js';
import type { Node, ObjectNode } from '../source/node.js';
import type { Path } from '../source/parse/parsed.js';
import type { PlacedStatement } from './edits/id.js';
import type { Edit, Flow, Presence, Sunset } from './edits/kinds.js';
import { type Level, levelOf, ruleOf } from './edits/levels.js';
import type { Subject } from './edits/subject.js';

export const reverse = (flow: Flow): Flow => (flow === 'sends' ? 'receives' : 'sends');

/** One part in both revisions, and what the client does with it. */
export interface Revised<T> {
  readonly was: T;
  readonly is: T;
  readonly flow: Flow;
}

/** The revision that values come from, and the one that they must fit. */
export function sourceAndTarget<T>({ was, is, flow }: Revised<T>): [source: T, target: T] {
  return flow === 'sends' ? [was, is] : [is, was];
}

/** Why a part was not compared. */
export interface Unknown {
  /** The revision in which it cannot be read. `both` means that it is written alike in the two. */
  readonly side: 'old' | 'new' | 'both';
  readonly remote: boolean;
  /** The part and the refs that it leads through, where another rule may have reported the fault. */
  readonly chain: readonly Node[];
}

export interface FoundWitness {
  readonly witness: Witness;
  /** The part of the witness that shows the edit. For a property that is missing, it is where that would be. */
  readonly focus: Path;
}

/** An edit as one use of the edited part meets it, with its rule and its level there. */
export interface Difference extends PlacedStatement {
  readonly rule: string | undefined;
  readonly level: Level;
  /** In the new revision: the edit, or for a removal its nearest surviving parent. */
  readonly node: Node;
  /** In the old revision: what was edited or removed, where that is not at the same place as `node`. */
  readonly old?: Node | undefined;
  /** Tells the edit from others at the same node, however the node was reached. Without it, the message does. */
  readonly key?: string | undefined;
  /** It is one of several things that may follow from one edit of the node, such as a ref that leads elsewhere now. */
  readonly isConsequence?: boolean;
  /** Searches for a value that shows the break. Given the steps that it may take, it also says how many it took. */
  readonly searchWitness?: (steps: number) => { found: FoundWitness | undefined; steps: number };
  /** It is a warning only because comparing the schemas cannot decide it, so a witness makes it an error. */
  readonly isUndecided?: boolean;
  /** It is too unlikely to report, unless a witness is found. */
  readonly needsWitness?: boolean | undefined;
  readonly unknown?: Unknown;
}

/** Rates an edit that is marked at `node`. The flow matters only for the kinds whose level depends on it. */
export function differenceAt(node: Node, subject: Subject, edit: Edit, flow: Flow = 'sends'): Difference {
  return { edit, subject, node, scope: node, rule: ruleOf(edit, subject, flow), level: levelOf(edit, subject, flow) };
}

export function isHarm({ level }: Pick<Difference, 'level'>): boolean {
  return level !== 'compatible' && level !== 'documentation';
}

export function presenceOf(thing: { readonly required?: unknown } | undefined): Presence {
  if (!thing) return 'absent';
  return thing.required ? 'required' : 'optional';
}

/** The sunset that the parts of a thing announced in the old revision. `today` is a date as `YYYY-MM-DD`. */
export function announcedSunset(parts: readonly ObjectNode[], today: string): Sunset | undefined {
  const date = sunsetOf(parts);
  return date === undefined ? undefined : { date, hasPassed: date < today };
}

/** For a difference that may be none, such as where the old revision could not be read in full. */
export function atMostWarning(difference: Difference): Difference {
  const level = difference.level === 'error' ? 'warning' : difference.level;
  return { ...difference, level, searchWitness: undefined, isUndecided: false };
}
