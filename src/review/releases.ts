import { count, quote } from '../base/phrase.js';
import type { Policy } from '../config/policy.js';
import { GuardError } from '../errors.js';
import type { SpecInput } from '../input.js';
import { servedOperationsOf } from '../model/usage.js';
import { repositoryOf } from '../source/fs/work-tree.js';
import { Git } from '../source/git/git.js';
import { type Tag, localTags, tagsMatching } from '../source/git/tags.js';
import type { Review } from './conclude.js';
import { typedSpec } from './discovery/typed-spec.js';
import { type Root, contractOf } from './lint.js';
import { contractPolicy, diffLocal, todayInUtc } from './local.js';
import { type LocalRequest, localSettings } from './policy/local-policy.js';
import { unlessFaulty } from './policy/or-note.js';
import { reviewContracts } from './review.js';
import { type FilesRead, filesRead } from './revisions/files-read.js';
import { localRevisions } from './revisions/revisions.js';

/** One section of a changelog. */
export interface ReviewedRelease {
  readonly name: string;
  readonly date: string | null;
  /** Undefined where there is nothing to compare it with. */
  readonly review: Review | undefined;
  /** What a reader of the changelog must know besides. */
  readonly notes: readonly string[];
}

export interface Releases {
  /** The newest first. */
  readonly releases: readonly ReviewedRelease[];
  readonly filesRead: () => FilesRead;
}

const UNRELEASED = 'Unreleased';
const NO_SPEC = 'This release has no description of the API that could be read.';

/** The one release from one revision to another. It goes by the new `info.version`, if that is new. */
export async function releaseBetween(request: LocalRequest, old: SpecInput, now: SpecInput): Promise<Releases> {
  const review = await diffLocal(request, old, now);
  const { from, to } = review.report.specs[0]?.apiVersion ?? {};
  const name = !to || to === from ? UNRELEASED : to;
  return { releases: [{ name, date: null, review, notes: [] }], filesRead: review.filesRead };
}

function requireTags(directory: string, glob: string): Tag[] {
  const top = repositoryOf(directory);
  if (top === undefined)
    throw new GuardError(
      `${quote(directory)} is not in a git repository, so it has no tags. Run inside one, or name two specs`,
    );
  const git = new Git(top);
  const [tags, commits] = [tagsMatching(git, glob), localTags(git)];
  // A tag such as `v1` moves along with the latest `v1.x.y`, and is no release of its own.
  const isAlias = ({ name }: Tag): boolean =>
    tags.some((other) => other.name.startsWith(`${name}.`) && commits.get(other.name) === commits.get(name));
  if (tags.length > 0) return tags.filter((tag) => !isAlias(tag));
  throw new GuardError(
    `this clone has no tag that matches ${quote(glob)}. Run 'git fetch --tags', or correct the pattern`,
  );
}

function firstRelease({ name, date }: Tag, root: Root): ReviewedRelease {
  const operations = servedOperationsOf(contractOf(root).withExtensionRoutes());
  return {
    name,
    date,
    review: undefined,
    notes: [`The first release, with ${count(operations.length, 'operation')}.`],
  };
}

/** A sunset is held against the day of the release. */
function laterRelease({ name, date }: Tag, was: Root, is: Root, policy: Policy): ReviewedRelease {
  return { name, date, review: reviewContracts(was, is, policy, date), notes: [] };
}

/** Throws if the root is no spec that can be read. */
function readable(root: Root): Root {
  contractOf(root);
  return root;
}

function hasChanges({ report: { findings, silenced, changes, documentation } }: Review): boolean {
  return findings.length + silenced.length + changes.length + documentation.length > 0;
}

/** A release for each tag that matches, and one for what the work tree has changed since the last. */
export async function releasesByTag(request: LocalRequest, path: string, glob: string): Promise<Releases> {
  const revisions = localRevisions(request);
  const policy = contractPolicy(localSettings(request, () => revisions.head));
  const current = readable(typedSpec(revisions, path, request, []));
  const specAt = ({ name }: Tag): Root =>
    readable(typedSpec(revisions, `refs/tags/${name}:./${current.file.path}`, request, []));
  const releases: ReviewedRelease[] = [];
  let previous: Root | undefined;
  for (const tag of requireTags(revisions.head.tree.directory, glob)) {
    const root = await unlessFaulty(() => specAt(tag));
    if (root) releases.push(previous ? laterRelease(tag, previous, root, policy) : firstRelease(tag, root));
    else
      releases.push({
        ...tag,
        review: undefined,
        notes: [previous ? `${NO_SPEC} Its changes are listed with the next that has one.` : NO_SPEC],
      });
    previous = root ?? previous;
  }
  if (!previous)
    throw new GuardError(
      `no tag that matches ${quote(glob)} has a spec that can be read at ${quote(path)}. Correct the pattern, or name two specs`,
    );
  const review = reviewContracts(previous, current, policy, request.today ?? todayInUtc());
  if (hasChanges(review)) releases.push({ name: UNRELEASED, date: null, review, notes: [] });
  return { releases: releases.reverse(), filesRead: () => filesRead([current], policy) };
}
