import { lazy } from '../../base/collections.js';
import { Policy } from '../../config/policy.js';
import { type Given, type Settings, loadSettings, settingsFrom } from '../../config/settings.js';
import type { InlineSpec } from '../../input.js';
import { Files } from '../../source/files.js';
import { leadsOut } from '../../source/fs/tree.js';
import { isInside, realDirectory } from '../../source/fs/work-tree.js';
import { type Location, type Revisions, codeIn, localRevisions, typedPath } from '../revisions/revisions.js';
import { editsPolicy, loadBasePolicy, loadPolicy } from './load-policy.js';

/** What the command line and the library both ask for. */
export interface LocalRequest extends Location {
  readonly given: Given;
  /** Specs in memory. They are checked after those that `given` names, and no others are looked for. */
  readonly inline?: readonly InlineSpec[];
  /** Only the caller can allow code to run. A settings file in the checkout cannot. */
  readonly allowFunctions?: boolean | undefined;
  readonly today?: string | undefined;
}

/** Whether all of the request's specs are in memory. No settings file is looked for then. */
export function isInMemory({ inline = [], given }: LocalRequest): boolean {
  return inline.length > 0 && given.values.files === undefined;
}

/** The files that hold one which the user names. It may lie in any repository, or in none. */
function filesAround(typed: string | undefined, request: LocalRequest, head: Files): Files {
  const path = typed === undefined ? '' : typedPath(head.tree.directory, typed);
  return leadsOut(path) ? localRevisions(request).filesFor(path) : head;
}

function withTypedConfig(given: Given, { tree }: Files): Given {
  return { ...given, config: given.config === undefined ? undefined : typedPath(tree.directory, given.config) };
}

/** `disk` gives the files around the working directory, and is called only if one of them is needed. */
export function localSettings(request: LocalRequest, disk: () => Files): Settings {
  const { given, cwd, root } = request;
  const isOutsideRoot = (): boolean => root !== undefined && !isInside(realDirectory(root), realDirectory(cwd));
  if (given.config === undefined && (isInMemory(request) || isOutsideRoot())) return settingsFrom(given);
  return loadSettings(filesAround(given.config, request, disk()), withTypedConfig(given, disk()));
}

export async function localPolicy(
  request: LocalRequest,
  disk = lazy(() => localRevisions(request).head),
): Promise<Policy> {
  const settings = localSettings(request, disk);
  if (settings.ruleset === undefined) return new Policy(settings);
  const files = filesAround(settings.ruleset, request, disk());
  return loadPolicy(settings, files, request.allowFunctions ? codeIn(files) : undefined);
}

/** The base's policy, if the change edits the settings or the ruleset. */
export async function localBasePolicy(
  { head, base }: Revisions,
  policy: Policy,
  request: LocalRequest,
  notes: string[],
): Promise<Policy | undefined> {
  if (!base || !editsPolicy(policy, base)) return undefined;
  // The user may name files outside the repository, which are no part of the change.
  const inUse = [policy.settings.file, ...(policy.team?.files ?? [])];
  const files = new Files(base.files.tree, (path) => {
    const found = base.withUntracked.open(path);
    return found === 'outside' && inUse.includes(path) ? filesAround(path, request, head).open(path) : found;
  });
  return loadBasePolicy(
    files,
    withTypedConfig(request.given, head),
    () => (request.allowFunctions ? codeIn(files) : undefined),
    notes,
  );
}
