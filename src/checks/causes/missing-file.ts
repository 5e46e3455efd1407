import { posix } from 'node:path';
import { groupBy, memoize } from '../../base/collections.js';
import { speller } from '../../base/near-miss.js';
import { quote } from '../../base/phrase.js';
import { percentDecode, splitRef } from '../../openapi/resolver.js';
import type { Spec } from '../../openapi/spec.js';
import type { RefSite } from '../../openapi/walk.js';
import { EMPTY_TREE } from '../../source/fs/memory-tree.js';
import type { Tree } from '../../source/fs/tree.js';
import { fromPointer, rootOf } from '../../source/node.js';
import type { Cause } from '../rule.js';
import { type Unresolved, encodeRef, hasPath, suggestRef, toFragment } from './suggest-ref.js';

const stem = (path: string): string =>
  posix
    .basename(path)
    .toLowerCase()
    .replace(/\.(ya?ml|json)$/, '');
const listingOf = memoize((tree: Tree) => ({
  byStem: groupBy(tree.list(), stem),
  byFolder: groupBy(tree.list(), posix.dirname),
}));
const folderSpeller = memoize((paths: string[]) => speller(paths.map((path) => posix.basename(path))));

function outsideHint({ hasRoot }: Tree): string {
  return hasRoot
    ? "only files below 'root' are read: copy the file there, or widen 'root'"
    : 'only files of the repository are read: copy the file into it, and refer to it by a relative path';
}

/** Explains a ref to a file that does not exist, and looks for the file that was meant. */
export function missingFile(spec: Spec, site: RefSite, { path, absence }: Unresolved<'no-file'>): Cause {
  const [address, fragment] = splitRef(site.ref);
  const way = spec.resolver.wayToBase(site.holder);
  const from = posix.join(posix.dirname(site.holder.file.path), way);
  const to = (target: string, reason: string, kind: 'safe' | 'unsafe'): Cause => {
    const relative = encodeRef(posix.relative(from, target));
    const dot = address.startsWith('./') && !relative.startsWith('.') ? './' : '';
    return suggestRef(site, dot + relative + (fragment && `#${fragment}`), reason, kind);
  };
  const asPointer = fromPointer(`/${percentDecode(address).replace(/^\//, '')}`);
  if (fragment === '' && hasPath(rootOf(site.holder.file), asPointer)) {
    return suggestRef(site, toFragment(asPointer), "Without '#', a ref names a file", 'safe');
  }
  if (spec.files.tree === EMPTY_TREE)
    return { hint: 'put the target into the spec itself, or save the files and pass the path of the root spec' };
  if (address.includes('\\'))
    return suggestRef(site, site.ref.replaceAll('\\', '/'), "A ref is a URI, which uses '/'", 'unsafe');
  if (absence === 'outside') return { hint: outsideHint(spec.files.tree) };
  if (absence === 'directory') return { hint: `${quote(path)} is a directory: name a file in it` };

  const { byStem, byFolder } = listingOf(spec.files.tree);
  const sameName = byStem.get(stem(path)) ?? [];
  const [cased, alsoCased] = sameName.filter((other) => other !== path && other.toLowerCase() === path.toLowerCase());
  if (cased && !alsoCased) return to(cased, 'Letter case matters', 'safe');
  const fromRoot = spec.files.resolve(spec.root.file, percentDecode(address));
  const base = way === '' ? 'the folder of the file that holds it' : "the '$id' or '$self' above it";
  const folderReason = `A ref is resolved from ${base}`;
  if (typeof spec.files.open(fromRoot) !== 'string') return to(fromRoot, folderReason, 'unsafe');
  const beside = sameName.find((other) => other !== path && posix.dirname(other) === posix.dirname(path));
  if (beside) return to(beside, '', 'unsafe');
  const miss = folderSpeller(byFolder.get(posix.dirname(path)) ?? [])(posix.basename(path));
  const tail = `/${address.replace(/^(\.\.?\/)+/, '')}`;
  const elsewhere =
    sameName.find((other) => other !== path && other.endsWith(tail)) ?? sameName.find((other) => other !== path);
  if (elsewhere && !miss) return to(elsewhere, folderReason, 'unsafe');
  if (miss) return to(posix.join(posix.dirname(path), miss.name), '', 'unsafe');
  return { hint: `there is no file ${quote(path)}: add it, or correct the ref` };
}
