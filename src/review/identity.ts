import { groupBy, memoize } from '../base/collections.js';
import type { Node } from '../source/node.js';
import { asText, canonical, isList, isObject, strings } from '../source/value.js';
import type { RawFinding } from './raw-finding.js';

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

/** A finding's identity within its file. Nothing in it changes when lines move. */
export const localIdentity = memoize(
  ({ rule, node, anchor, subject, identity, message }: RawFinding): string =>
    `${rule}\0${subject ?? stablePath(anchor ?? node)}\0${identity ?? message}`,
);

export function identityOf(finding: RawFinding, path = finding.node.file.path): string {
  return `${finding.subject === undefined ? path : ''}\0${localIdentity(finding)}`;
}

const contentOf = memoize((item: object) => canonical(item));

/** The content of the list item around a finding, which tells twins apart while it stays unchanged. */
function surroundings({ node, subject }: RawFinding): string {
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
  readonly added: RawFinding[];
  readonly kept: RawFinding[];
  readonly fixed: RawFinding[];
}

/** Pairs each finding of the head with at most one of the base, so that a second fault of the same kind is new. */
export function matchFindings(base: readonly RawFinding[], head: readonly RawFinding[], renames: Renames): Matched {
  const paired = new Set<RawFinding>();
  const open = new Set(head);
  const kept: RawFinding[] = [];
  type Key = (finding: RawFinding, path: string) => string | undefined;
  const pass = (olds: readonly RawFinding[], news: readonly RawFinding[], keyOf: Key): void => {
    const waiting = groupBy(olds.toReversed(), (finding) => keyOf(finding, renames.now(finding.node.file.path)));
    waiting.delete(undefined);
    for (const finding of news) {
      const partner = waiting.get(keyOf(finding, finding.node.file.path))?.pop();
      if (!partner) continue;
      paired.add(partner);
      open.delete(finding);
      kept.push(finding);
    }
  };
  const unpaired = (): RawFinding[] => base.filter((finding) => !paired.has(finding));

  const twins = groupBy(head, (finding) => identityOf(finding));
  const hasTwin = (finding: RawFinding, path: string): boolean =>
    (twins.get(identityOf(finding, path))?.length ?? 0) > 1;
  // Findings that are alike are first told apart by what stands around them.
  pass(base, head, (finding, path) =>
    hasTwin(finding, path) ? identityOf(finding, path) + surroundings(finding) : undefined,
  );
  pass(unpaired(), [...open], identityOf);
  // What is left may be in a file that was renamed without git seeing it, so the path is left out.
  pass(unpaired(), [...open], (finding, path) => (renames.isLoose(path) ? localIdentity(finding) : undefined));
  return { added: [...open], kept, fixed: unpaired() };
}
