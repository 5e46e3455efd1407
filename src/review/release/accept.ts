import { existsSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { didYouMean, nearMiss } from '../../base/near-miss.js';
import { quote, series } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import type { Files } from '../../source/files.js';
import { realDirectory, repositoryOf } from '../../source/fs/work-tree.js';
import { writeAtomically } from '../../source/fs/write.js';
import { Git } from '../../source/git/git.js';
import { localSources } from '../baseline/sources.js';
import { checkLocal } from '../local.js';
import { type LocalRequest, localSettings } from '../policy/local-policy.js';
import { localRevisions } from '../revisions/revisions.js';
import { type Acceptable, acceptanceName, acceptanceText } from './acceptable.js';
import { ACCEPTED_FOLDER, Acceptances } from './acceptances.js';

/** Where a change most likely goes. */
const USUAL_BASES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];

/** The base for a command that was given none. Undefined if the clone has no main branch. */
export function usualBase({ cwd }: LocalRequest): string | undefined {
  const top = repositoryOf(realDirectory(cwd));
  const git = top === undefined ? undefined : new Git(top);
  return git && USUAL_BASES.find((name) => git.commit(name) !== undefined);
}

/** The entries for these ids, with those of the same edits in other specs. */
function entriesFor(ids: readonly string[], all: readonly Acceptable[], against: string): Acceptable[] {
  const known = all.map(({ id }) => id);
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown !== undefined) {
    const others =
      known.length > 0
        ? `the ids are ${series([...new Set(known)].map(quote), 'and', 10)}`
        : "name the branch that it goes to with '--base'";
    throw new GuardError(
      `no break that fails against ${against} has the id ${quote(unknown)}; ${didYouMean(nearMiss(unknown, known)) ?? others}`,
    );
  }
  const edits = new Set(all.filter(({ id }) => ids.includes(id)).map(({ edit }) => edit));
  return all.filter(({ edit }) => edits.has(edit));
}

/** An earlier acceptance of the same change may be there still. A path that the base has would count as used up. */
function freePath(start: string, { tree }: Files, base: Files | undefined): string {
  for (let number = 1; ; number++) {
    const path = `${start}${number === 1 ? '' : `-${number}`}.yaml`;
    if (!existsSync(resolve(tree.directory, path)) && (base?.open(path) ?? 'missing') === 'missing') return path;
  }
}

export interface AcceptRequest {
  /** Undefined for every break that fails. */
  readonly ids: readonly string[] | undefined;
  readonly reason: string;
  readonly base: string | undefined;
}

/** Writes one new acceptance. */
export async function accept(
  request: LocalRequest,
  { ids, reason, base }: AcceptRequest,
): Promise<{ path: string; entries: readonly Acceptable[] }> {
  const review = await checkLocal(request, { base });
  const passed = review.report.findings.find(({ change, passedBy }) => passedBy && ids?.includes(change?.id ?? ''));
  if (passed)
    throw new GuardError(
      `the break ${quote(passed.change?.id ?? '')} passes already, by ${quote(passed.passedBy ?? '')}. Leave it out`,
    );
  const all = review.acceptable();
  const against = base === undefined ? 'the baseline' : quote(base);
  const entries = ids ? entriesFor(ids, all, against) : all;
  if (entries.length === 0)
    throw new GuardError(
      `no break fails against ${against}, so there is nothing to accept. Check '--base' and '--baseline'`,
    );
  const { head, base: before } = localRevisions(request, base);
  const { home } = new Acceptances(
    head,
    localSettings(request, () => head),
  );
  const path = freePath(`${home}${ACCEPTED_FOLDER}/${acceptanceName(entries)}`, head, before?.files);
  writeAtomically(new Map([[resolve(head.tree.directory, path), acceptanceText(entries, reason)]]));
  return { path, entries };
}

/** Deletes the acceptances that are used up, and gives their paths. */
export async function prune(request: LocalRequest, base: string | undefined): Promise<string[]> {
  if (base === undefined)
    throw new GuardError(
      "no main branch was found, so it is not known what has been merged. Name that branch with '--base'",
    );
  const { head, base: before } = localRevisions(request, base);
  const settings = localSettings(request, () => head);
  const { history } = localSources(request);
  const releases: Files[] = [];
  for (const { kind, value } of settings.baseline) {
    if (!history || (kind !== 'tag' && kind !== 'rev')) continue;
    const { commit } = kind === 'tag' ? await history.latestRelease(value) : history.revision(value);
    releases.push(history.filesAt(commit));
  }
  const acceptances = new Acceptances(head, settings, before?.renames);
  const unused = [before?.files, ...releases].flatMap((holder) => acceptances.unusedBy(holder));
  const inUse = new Set(unused.map(({ node }) => node.file.path));
  // Against a published spec, an acceptance is in use for as long as its break is found.
  const isPublished = settings.baseline.some(({ kind }) => kind === 'path' || kind === 'url');
  const found = isPublished ? (await checkLocal(request, { base: undefined })).report.findings : [];
  const isFound = (text: string): boolean => found.some(({ change }) => change && text.includes(change.id));
  const used = acceptances.stored
    .filter(({ path, text }) => !inUse.has(path) && !isFound(text))
    .map(({ path }) => path);
  for (const path of used) rmSync(resolve(head.tree.directory, path));
  return used;
}
