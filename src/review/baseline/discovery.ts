import { quote } from '../../base/phrase.js';
import type { Settings } from '../../config/settings.js';
import { GuardError } from '../../errors.js';
import { type Discovery, type DiscoveryOptions, discover } from '../discovery/discover.js';
import type { Root } from '../lint.js';
import { type Revisions, typedPath } from '../revisions/revisions.js';

const typedIn = ({ head }: Revisions, path: string): string => typedPath(head.tree.directory, path).replace(/\/$/, '');

/** Whether a root is the file of a baseline, or lies in the folder of one. */
function isBaseline({ file: { path } }: Root, revisions: Revisions, { baseline }: Settings): boolean {
  const places = baseline.filter(({ kind }) => kind === 'path').map(({ value }) => typedIn(revisions, value));
  return places.some((place) => path === place || path.startsWith(`${place}/`));
}

/** A change may delete the file of the old baseline and add that of a new one. Neither is a spec by the other's settings. */
export function withoutReplacedBaselines(
  found: Discovery,
  revisions: Revisions,
  before: Settings,
  after: Settings,
): Discovery {
  const { base } = revisions;
  const isAdded = ({ file }: Root): boolean =>
    base?.edits(file.path) === true && base.files.open(file.path) === 'missing';
  return {
    ...found,
    roots: found.roots.filter(
      (root) => found.named.has(root) || !(isBaseline(root, revisions, after) && isAdded(root)),
    ),
    gone: found.gone.filter((root) => !isBaseline(root, revisions, before)),
  };
}

/** The specs that the settings select. A baseline's file is none, unless `files` names it or it has a baseline itself. */
export function discoverSpecs(revisions: Revisions, settings: Settings, options: DiscoveryOptions = {}): Discovery {
  const found = discover(revisions, settings.files, options);
  if (settings.baseline.length === 0) return found;
  const withOwn = settings.baseline.flatMap(({ spec }) => (spec === undefined ? [] : [typedIn(revisions, spec)]));
  const isSpec = (root: Root): boolean =>
    !isBaseline(root, revisions, settings) || found.named.has(root) || withOwn.includes(root.file.path);
  const [roots, gone] = [found.roots.filter(isSpec), found.gone.filter(isSpec)];
  const [first] = found.roots;
  if (first && roots.length + gone.length === 0 && !options.lenient)
    throw new GuardError(
      `no spec was found but the baseline itself, ${quote(first.file.path)}. Generate the spec before this runs, or name another baseline`,
    );
  return { ...found, roots, gone };
}
