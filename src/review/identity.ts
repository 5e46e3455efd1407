import { groupBy, perObject } from '../base/collections.js';
import type { Node } from '../source/node.js';
import { asText, canonical, isList, isObject, strings } from '../source/value.js';
import type { Problem } from './problem.js';

/** What tells a list item from its neighbours wherever it stands in the list. */
function labelOf(item: unknown): string {
  if (!isObject(item)) return isList(item) ? '' : asText(item);
  if (typeof item.name === 'string') return `${item.name} ${strings(item.in).join()}`;
  return strings(item.url ?? item.title ?? item.$ref).join();
}

/** A node's path with labels in place of list indexes. */
export function stablePath(node: Node): string {
  let path = '';
  for (let at = node; at.parent; at = at.parent)
    path = `/${typeof at.key === 'number' ? `[${labelOf(at.value)}]` : at.key}${path}`;
  return path;
}

/** A problem's identity within its file. Nothing in it changes when lines move. */
export const localIdentity = perObject(
  ({ rule, node, anchor, subject, gist, message }: Problem): string =>
    `${rule}\0${subject ?? stablePath(anchor ?? node)}\0${gist ?? message}`,
);

export function identityOf(problem: Problem, path = problem.node.file.path): string {
  return `${problem.subject === undefined ? path : ''}\0${localIdentity(problem)}`;
}

const contentOf = perObject((item: object) => canonical(item));

/** The content of the list item around a problem, which tells twins apart while it stays unchanged. */
function surroundings({ node, subject }: Problem): string {
  if (subject !== undefined) return `${node.file.path}${stablePath(node)}`;
  for (let at: Node | undefined = node; at; at = at.parent)
    if (typeof at.key === 'number' && isObject(at.value)) return contentOf(at.value);
  return '';
}

export interface Renames {
  /** The path that a file of the base has now. */
  now(path: string): string;
  /** Whether a path is in only one of the two revisions, and so may be half of a rename that git did not see. */
  isLoose(path: string): boolean;
}

export interface Matched {
  readonly added: Problem[];
  readonly kept: Problem[];
  readonly fixed: Problem[];
}

/** Pairs each problem of the head with at most one of the base, so that a second fault of the same kind is new. */
export function matchProblems(base: readonly Problem[], head: readonly Problem[], renames: Renames): Matched {
  const paired = new Set<Problem>();
  const open = new Set(head);
  const kept: Problem[] = [];
  type Key = (problem: Problem, path: string) => string | undefined;
  const pass = (olds: readonly Problem[], news: readonly Problem[], keyOf: Key): void => {
    const waiting = groupBy(olds.toReversed(), (problem) => keyOf(problem, renames.now(problem.node.file.path)));
    waiting.delete(undefined);
    for (const problem of news) {
      const partner = waiting.get(keyOf(problem, problem.node.file.path))?.pop();
      if (!partner) continue;
      paired.add(partner);
      open.delete(problem);
      kept.push(problem);
    }
  };
  const unpaired = (): Problem[] => base.filter((problem) => !paired.has(problem));

  const twins = groupBy(head, (problem) => identityOf(problem));
  const hasTwin = (problem: Problem, path: string): boolean => (twins.get(identityOf(problem, path))?.length ?? 0) > 1;
  pass(base, head, (problem, path) =>
    hasTwin(problem, path) ? identityOf(problem, path) + surroundings(problem) : undefined,
  );
  pass(unpaired(), [...open], identityOf);
  pass(unpaired(), [...open], (problem, path) => (renames.isLoose(path) ? localIdentity(problem) : undefined));
  return { added: [...open], kept, fixed: unpaired() };
}
