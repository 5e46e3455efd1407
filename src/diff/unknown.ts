import { type Spec, unresolved } from '../openapi/spec.js';
import { type Node, child } from '../source/node.js';
import { canonical, isRef, own } from '../source/value.js';
import { type Difference, type Unknown, differenceAt } from './difference.js';
import type { Edit } from './edits/kinds.js';
import { schemaSubject } from './edits/subject.js';

/** The old and the new revision of a spec. */
export interface Specs {
  readonly before: Spec;
  readonly after: Spec;
}

/** Why one part of one revision cannot be read. */
interface Obstacle {
  readonly node: Node;
  /** The part, and each ref on the way from it to where the way ends. */
  readonly chain: readonly Node[];
  /** Equal for two parts that stand for the same content, whatever that is. */
  readonly identity: string;
  /** The ref that cannot be followed. Without one, the part is malformed. */
  readonly ref?: string;
  readonly remote: boolean;
}

function obstacleAt(spec: Spec, node: Node): Obstacle {
  const chain = [node];
  let last = node;
  for (let next = spec.target(last); next; next = spec.target(last)) {
    const { value } = next;
    if (chain.some((earlier) => earlier.value === value)) break;
    chain.push(next);
    last = next;
  }
  const ref = own(last.value, '$ref') ?? own(last.value, '$dynamicRef');
  if (typeof ref !== 'string') return { node, chain, identity: canonical(last.value), remote: false };
  const resolution = spec.walked.refByHolder.get(last.value)?.resolution;
  const remote = resolution?.kind === 'remote';
  return { node, chain, identity: `ref ${ref}`, ref, remote };
}

export function leadsToUrl(spec: Spec, node: Node): boolean {
  return unresolved(spec, node).length > 0 && obstacleAt(spec, node).remote;
}

/** The first of `these` that none of `those` stands for. */
function onlyIn(these: readonly Obstacle[], those: readonly Obstacle[]): Obstacle | undefined {
  return these.find(({ identity }) => !those.some((other) => other.identity === identity));
}

function differenceFor({ node: part, chain, ref, remote }: Obstacle, side: Unknown['side'], node: Node): Difference {
  const edit: Edit = { kind: 'unreadable', side, key: part.key, ref, isRemote: remote };
  return { ...differenceAt(node, schemaSubject(node), edit), unknown: { side, remote, chain } };
}

/**
 * Compares the parts that cannot be read in the old revision with those in the new. Undefined if there are none.
 * `at` is the place in the new revision to mark if only the old one has such a part.
 */
export function unknownDifference(
  { before, after }: Specs,
  oldParts: readonly Node[],
  newParts: readonly Node[],
  at: Node,
): Difference | undefined {
  if (oldParts.length + newParts.length === 0) return undefined;
  const olds = oldParts.map((node) => obstacleAt(before, node));
  const news = newParts.map((node) => obstacleAt(after, node));
  const added = onlyIn(news, olds);
  if (added) return differenceFor(added, 'new', isRef(added.node.value) ? child(added.node, '$ref') : added.node);
  const removed = onlyIn(olds, news);
  if (removed) return differenceFor(removed, 'old', at);
  return news[0] && differenceFor(news[0], 'both', news[0].node);
}

/** For each revision, whether it has a part that cannot be read and that the other lacks. */
export function unsharedUnknowns(
  { before, after }: Specs,
  oldParts: readonly Node[],
  newParts: readonly Node[],
): { old: boolean; new: boolean } {
  const olds = oldParts.map((node) => obstacleAt(before, node));
  const news = newParts.map((node) => obstacleAt(after, node));
  return { old: !!onlyIn(olds, news), new: !!onlyIn(news, olds) };
}

/** A part that is the same on both sides has not changed, so what stands beside it can still be compared. */
export function blocksComparison(difference: Difference | undefined): boolean {
  return difference !== undefined && difference.unknown?.side !== 'both';
}
