import { quote } from '../../base/phrase.js';
import type { Settings } from '../../config/settings.js';
import { GuardError } from '../../errors.js';
import { type Discovery, type DiscoveryOptions, discover } from '../discovery/discover.js';
import type { Root } from '../lint.js';
import { type Revisions, typedPath } from '../revisions/revisions.js';

/** The specs that the settings select. A baseline's file is none, unless `files` names it or it has a baseline itself. */
export function discoverSpecs(revisions: Revisions, settings: Settings, options: DiscoveryOptions = {}): Discovery {
  const found = discover(revisions, settings.files, options);
  const typed = (path: string): string => typedPath(revisions.head.tree.directory, path).replace(/\/$/, '');
  const places = settings.baseline.filter(({ kind }) => kind === 'path').map(({ value }) => typed(value));
  if (places.length === 0) return found;
  const withOwn = settings.baseline.flatMap(({ spec }) => (spec === undefined ? [] : [typed(spec)]));
  const placeOf = ({ file: { path } }: Root): string | undefined =>
    places.find((place) => path === place || path.startsWith(`${place}/`));
  const isSpec = (root: Root): boolean =>
    placeOf(root) === undefined || found.named.has(root) || withOwn.includes(root.file.path);
  const [roots, gone] = [found.roots.filter(isSpec), found.gone.filter(isSpec)];
  const [first] = found.roots;
  if (first && roots.length + gone.length === 0 && !options.lenient)
    throw new GuardError(
      `no spec was found but the baseline itself, ${quote(first.file.path)}. Generate the spec before this runs, or name another baseline`,
    );
  return { ...found, roots, gone };
}
