import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import type { Packages } from '../ruleset/scripts/packages.js';
import { Files } from '../source/files.js';
import { normalise, toPosix } from '../source/fs/tree.js';
import { isInside, realDirectory, repositoryOf, workTree } from '../source/fs/work-tree.js';

/** The packages that a ruleset may use in the action. A pull request decides what is in the checkout's `node_modules`. */
export interface TrustedPackages extends Packages {
  /** The same files, and those of the packages. */
  readonly addTo: (files: Files) => Files;
}

const NONE: TrustedPackages = {
  howToInstall:
    "Install the package outside the checkout, from the base's lockfile, and name that folder in the input 'packages-from'",
  addTo: (files) => files,
};

function requireTrustedFolder(named: string, workspace: string, directory: string): string {
  const absolute = resolve(workspace, named);
  if (!existsSync(join(absolute, 'node_modules')))
    throw new GuardError(
      `the input 'packages-from' names ${quote(named)}, which holds no 'node_modules'. Install the packages there before this step`,
    );
  const [folder, checkout] = [realDirectory(absolute), repositoryOf(directory) ?? directory];
  // Unlike `isInside`, this also counts git's own folder as part of the checkout.
  const isInCheckout = `${toPosix(folder)}/`.startsWith(`${toPosix(checkout)}/`);
  if (isInCheckout || isInside(folder, checkout))
    throw new GuardError(
      `the input 'packages-from' names ${quote(named)}, which ${isInCheckout ? 'is in' : 'holds'} the checkout, so a pull request could change its code. Name a folder outside it, such as one under RUNNER_TEMP`,
    );
  return folder;
}

/** `named` is the input `packages-from`, and `directory` the folder that the action works in. */
export function trustedPackages(named: string | undefined, workspace: string, directory: string): TrustedPackages {
  if (named === undefined) return NONE;
  const folder = requireTrustedFolder(named, workspace, directory);
  const packagesFrom = normalise(directory, toPosix(folder));
  // The boundary also stops a symlink that leads from there back into the checkout.
  const packages = new Files(workTree(directory, folder));
  return {
    packagesFrom,
    howToInstall: `Correct the name, or install the package in ${quote(named)}, which 'packages-from' names`,
    addTo: (files) =>
      new Files(files.tree, (path) => (path.startsWith(`${packagesFrom}/`) ? packages : files).open(path)),
  };
}
