import { quote } from '../../base/phrase.js';
import { percentDecode, splitRef } from '../../openapi/resolver.js';
import { refNode } from '../../openapi/spec.js';
import type { Files } from '../../source/files.js';
import { isLfsPointer } from '../../source/git/lfs-pointer.js';
import { type Node, rootOf } from '../../source/node.js';
import { type Root, reachOf, specOf } from '../lint.js';
import type { Base } from './base.js';

/** A part of a spec that the change touches, and whose content is not in this repository's commits. */
export interface UnreadPart {
  readonly node: Node;
  readonly what: string;
  readonly remedy: string;
  /** Differs when the content does, so that an approval of one edit does not cover the next. */
  readonly content: string;
}

function textAt(files: Files, path: string): string {
  const file = files.open(path);
  return typeof file === 'string' ? '' : file.text;
}

/** The first ref that names the path or, without one, the top of the root. */
function placeFor(root: Root, path: string): Node {
  const site = specOf(root).spec?.walked.refs.find(({ holder, ref }) => {
    const [address] = splitRef(ref);
    return address !== '' && root.files.resolve(holder.file, percentDecode(address)) === path;
  });
  return site ? refNode(site) : rootOf(root.file);
}

function unreadPartAt(root: Root, path: string, head: Files, base: Base): UnreadPart | undefined {
  const submodule = base.unreadSubmodule(path);
  if (submodule)
    return {
      node: placeFor(root, path),
      what: `the submodule ${quote(submodule)} moved, and ${quote(path)} could not be read in both of its commits`,
      remedy: "Check out with 'submodules: true', and with a token that can read the submodule",
      content: base.submoduleCommit(submodule),
    };
  const filter = base.unappliedFilter(path);
  if (filter !== undefined)
    return {
      node: placeFor(root, path),
      what: `${quote(path)} is stored through the git filter ${quote(filter)}, which could not be applied to the base`,
      remedy: "See that the filter works here, and edit its script or '.gitattributes' in a change of their own",
      content: textAt(head, path),
    };
  // A pointer in the head has its own finding, as a file that cannot be parsed.
  if (!isLfsPointer(textAt(base.files, path)) || isLfsPointer(textAt(head, path))) return undefined;
  return {
    node: placeFor(root, path),
    what: `${quote(path)} is in Git LFS, and its content in the base could not be fetched`,
    remedy: "Install git-lfs on the runner, or fetch the base's content in an earlier step with 'git lfs fetch'",
    content: textAt(head, path),
  };
}

/** The files of a spec that the change edits in Git LFS, in a submodule or behind a filter, and that could not be read. */
export function unreadParts(root: Root, formers: readonly Root[], head: Files, base: Base): UnreadPart[] {
  const paths = new Set([root, ...formers].flatMap((one) => [...reachOf(one)]));
  return [...paths].filter(base.edits).flatMap((path) => unreadPartAt(root, path, head, base) ?? []);
}
