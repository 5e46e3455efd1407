import { existsSync } from 'node:fs';
import { posix, relative, resolve, dirname } from 'node:path';
import { getOrInsert } from '../../base/collections.js';
import type { Files } from '../../source/files.js';
import { normalise, toPosix } from '../../source/fs/tree.js';
import { repositoryOf } from '../../source/fs/work-tree.js';
import type { Revisions } from '../revisions/revisions.js';

/** Folders that only a package manager fills. */
const PACKAGE_FOLDER =
  /(^|\/)((site|dist)-packages|__pypackages__|\.?venv|\.[nt]ox|bower_components|jspm_packages|\.yarn|\.pnpm-store|\.terraform|\.terragrunt-cache|\.m2|\.gradle|\.cargo|\.nuget|\.pub-cache|\.bundle|pkg\/mod|Carthage\/Checkouts|\.build\/checkouts)$/;

/** What marks a folder of any name as a Python or conda environment, a vendored crate, a Hex package or CocoaPods' own. */
const MARKERS = ['pyvenv.cfg', 'conda-meta', '.cargo-checksum.json', 'hex_metadata.config', 'Manifest.lock'];

/** A package in a folder for vendored code. `vendor/v1` is no package, but a version of a team's API for vendors. */
const VENDORED = /^(.*\/)?(?:_?vendor|vendored|third_party)\/(?!v\d)([^/]+)$/;
const VENDORING_MANIFESTS = ['go.mod', 'composer.json', 'Gemfile', 'Cargo.toml'];

function holds(files: Files, path: string): boolean {
  const found = files.open(path);
  return found !== 'missing' && found !== 'outside';
}

/** Deeper down, `vendor` may be any team's word. There it needs a manifest beside it, or a host's name in it. */
function isVendored(files: Files, folder: string): boolean {
  const [, parent = '', name] = VENDORED.exec(folder) ?? [];
  if (name === undefined) return false;
  if (parent === '' || /\.[a-z]+$/.test(name)) return true;
  return VENDORING_MANIFESTS.some((manifest) => holds(files, parent + manifest));
}

function isPackage(files: Files, folder: string): boolean {
  if (PACKAGE_FOLDER.test(folder) || isVendored(files, folder)) return true;
  return MARKERS.some((marker) => holds(files, `${folder}/${marker}`));
}

/** Another clone or work tree inside a repository. A submodule is part of the repository that lists it. */
function isNestedWorkTree(files: Files, folder: string): boolean {
  const { directory } = files.tree;
  const absolute = resolve(directory, folder);
  const outer = existsSync(resolve(absolute, '.git')) ? repositoryOf(dirname(absolute)) : undefined;
  if (outer === undefined) return false;
  const list = files.open(normalise(directory, `${toPosix(outer)}/.gitmodules`));
  const entries = typeof list === 'string' ? [] : [...list.text.matchAll(/^\s*path\s*=\s*"?(.*?)"?\s*$/gm)];
  return !entries.some(([, path]) => path === toPosix(relative(outer, absolute)));
}

/** The folders that hold a path, from the nearest up to but without `searched`. */
function foldersBetween(path: string, searched: string): string[] {
  const folders: string[] = [];
  for (let at = posix.dirname(path); at !== searched && at !== posix.dirname(at); at = posix.dirname(at))
    folders.push(at);
  // Whoever names `vendor` itself wants the packages in it.
  return folders.filter((folder) => posix.dirname(folder) !== searched || searched === '.' || !VENDORED.test(folder));
}

/**
 * Tells whether a file below the folder `searched` is other people's. For a file that the base has, the base decides,
 * so that a change cannot hide a spec by adding a marker beside it.
 */
export function foreignTest({ head, base }: Revisions): (path: string, searched?: string) => boolean {
  const inHead = new Map<string, boolean>();
  const isForeignInHead = (folder: string): boolean =>
    getOrInsert(inHead, folder, () => isPackage(head, folder) || isNestedWorkTree(head, folder));
  return (path, searched = '.') => {
    const folders = foldersBetween(path, searched);
    if (holds(head, path) && !folders.some(isForeignInHead)) return false;
    return !base || !holds(base.files, path) || folders.some((folder) => isPackage(base.files, folder));
  };
}
