import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { quote } from '../base/phrase.js';
import { Policy } from '../config/policy.js';
import { type Given, loadSettings } from '../config/settings.js';
import { GuardError } from '../errors.js';
import { isBreaking } from '../finding.js';
import { encode } from '../source/decode.js';
import { Files } from '../source/files.js';
import { GitTree } from '../source/git-tree.js';
import { Git } from '../source/git.js';
import { repositoryOf } from '../source/work-tree.js';
import { writeAtomically } from '../source/write.js';
import type { Review } from './conclude.js';
import { type Fixed, fixAll } from './fix-all.js';
import type { Root } from './lint.js';
import { editsPolicy, loadBasePolicy, loadPolicy } from './load-policy.js';
import { review, reviewContracts, withOldFindings } from './review.js';
import { type Revisions, localRevisions, typedPath } from './revisions.js';

/** What the command line and the library both ask for. */
export interface LocalRequest {
  readonly cwd: string;
  readonly given: Given;
  /** Only the caller can allow code to run. A settings file in the checkout cannot. */
  readonly allowFunctions?: boolean | undefined;
  readonly today?: string | undefined;
}

export const todayInUtc = (): string => new Date().toISOString().slice(0, 10);

/** Files that the user names may lie in any repository, or in none. */
export async function localPolicy({ head }: Revisions, { given, allowFunctions }: LocalRequest): Promise<Policy> {
  const config = given.config === undefined ? undefined : typedPath(head.tree.directory, given.config);
  const around = (path: string | undefined): Files =>
    path?.startsWith('../') ? localRevisions(head.tree.directory).filesFor(path) : head;
  const settings = loadSettings(around(config), { ...given, config });
  const rules = around(settings.ruleset && typedPath(head.tree.directory, settings.ruleset));
  return loadPolicy(settings, rules, allowFunctions ? rules : undefined);
}

/** The base's policy, if the change edits the settings or the ruleset. */
async function localBasePolicy(
  { head, base }: Revisions,
  policy: Policy,
  request: LocalRequest,
  notes: string[],
): Promise<Policy | undefined> {
  if (!base || !editsPolicy(policy, base)) return undefined;
  const { given, allowFunctions } = request;
  const config = given.config === undefined ? undefined : typedPath(head.tree.directory, given.config);
  // The user may name files outside the repository, which are no part of the change.
  const inUse = [policy.settings.file, ...(policy.team?.files ?? [])];
  const files = new Files(base.files.tree, (path) => {
    const found = base.withUntracked.open(path);
    return found === 'outside' && inUse.includes(path)
      ? localRevisions(head.tree.directory).filesFor(path).open(path)
      : found;
  });
  return loadBasePolicy(files, { ...given, config }, () => (allowFunctions ? files : undefined), notes);
}

export interface CheckRequest {
  /** The revision whose merge base the work tree is judged against. */
  readonly base?: string | undefined;
  /** List the old findings too. The verdict still goes by the new ones. */
  readonly listsOld?: boolean;
}

export async function checkLocal(request: LocalRequest, { base, listsOld }: CheckRequest): Promise<Review> {
  const revisions = localRevisions(request.cwd, base);
  const policy = await localPolicy(revisions, request);
  const notes: string[] = [];
  const policies = { base: await localBasePolicy(revisions, policy, request, notes) };
  const judged = await review(revisions, policy, {
    today: request.today ?? todayInUtc(),
    checkNamed: true,
    policies,
    notes,
  });
  return listsOld && revisions.base ? withOldFindings(judged, revisions, policy) : judged;
}

/** A path on disk, or `REVISION:path`. */
function rootAt({ head, filesFor }: Revisions, typed: string): Root {
  const { directory } = head.tree;
  const [, revision, stored] = existsSync(resolve(directory, typed)) ? [] : (/^([^:]{2,}):(.+)$/.exec(typed) ?? []);
  const top = repositoryOf(directory);
  const path = typedPath(directory, stored ?? typed);
  if (revision === undefined || top === undefined)
    return { files: filesFor(path), file: filesFor(path).require(revision === undefined ? path : typed, 'spec') };
  const git = new Git(top);
  const commit = git.commit(revision);
  if (!commit)
    throw new GuardError(`this clone has no revision ${quote(revision)}. Fetch it first, or correct the name`);
  const tree = new GitTree(git, commit, directory);
  const files = new Files(tree.expect(() => tree.list()));
  return { files, file: files.require(path, `spec in ${quote(revision)} at`) };
}

export async function diffLocal(request: LocalRequest, old: string, now: string): Promise<Review> {
  const revisions = localRevisions(request.cwd);
  // A team's rules play no part here, but the settings may name them.
  const settings = loadSettings(revisions.head, request.given);
  const rules = settings.rules.filter(({ id }) => settings.ruleset === undefined || isBreaking({ rule: id }));
  const policy = new Policy({ ...settings, rules, breaking: settings.breaking === 'off' ? 'info' : settings.breaking });
  return reviewContracts(rootAt(revisions, old), rootAt(revisions, now), policy, request.today ?? todayInUtc());
}

export async function fixLocal(
  request: LocalRequest,
  { unsafe = false, dryRun = false }: { readonly unsafe?: boolean; readonly dryRun?: boolean },
): Promise<Fixed> {
  const revisions = localRevisions(request.cwd);
  const fixed = await fixAll(revisions, await localPolicy(revisions, request), unsafe);
  const contents = fixed.files.map(
    ({ after }) => [resolve(revisions.head.tree.directory, after.path), encode(after.text, after.encoding)] as const,
  );
  if (!dryRun) writeAtomically(new Map(contents));
  return fixed;
}
