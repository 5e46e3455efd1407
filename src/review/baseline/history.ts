import { posix, relative } from 'node:path';
import { getOrInsert, lazy } from '../../base/collections.js';
import { quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { Files } from '../../source/files.js';
import { confine } from '../../source/fs/confined-tree.js';
import { toPosix } from '../../source/fs/tree.js';
import { type Git, GitError, unlessRefused } from '../../source/git/git.js';
import { localTags, originTags } from '../../source/git/tags.js';
import { GitTree } from '../../source/git/tree.js';
import { releasesAmong } from './release-tag.js';

export interface HistoryOptions {
  /** The commits that are the change under review. None of them can be its own baseline. */
  readonly heads: () => readonly (string | undefined)[];
  /** The clone was made for this run, so it may lack tags even if it is not shallow. */
  readonly isFresh: boolean;
  /** For a shallow clone, which cannot tell by itself. */
  readonly mergeBase?: (a: string, b: string) => Promise<string | undefined>;
  /** The folder that nothing outside of is read. */
  readonly root?: string | undefined;
}

/** A commit that a baseline names. */
export interface NamedCommit {
  readonly name: string;
  readonly commit: string;
}

/** The tags and revisions of a repository. What the clone lacks is fetched from its origin. */
export class History {
  private readonly stored = new Map<string, Files>();
  private readonly tracked = lazy(() => this.git.tracked());
  private readonly heads = lazy(() => this.options.heads());
  private readonly hasOrigin = lazy(() => this.git.attempt(['remote', 'get-url', 'origin']) !== undefined);
  private readonly localTags = lazy(() => localTags(this.git));
  private readonly originTags = lazy(() => originTags(this.git));

  constructor(
    private readonly git: Git,
    private readonly disk: Files,
    private readonly options: HistoryOptions,
  ) {}

  isTracked(path: string): boolean {
    return this.tracked().has(this.fromTop(path));
  }

  isHead(commit: string): boolean {
    return this.heads().includes(commit);
  }

  isIgnored(path: string): boolean {
    return this.git.ignores(this.fromTop(path));
  }

  /** The highest release among the tags that match. One on a commit of the change since `base` does not count. */
  async latestRelease(glob: string, base?: string): Promise<NamedCommit> {
    const tags = this.tagsFor(glob);
    const releases = releasesAmong(tags.keys(), glob);
    for (const name of releases.filter((one) => !this.isHead(tags.get(one) ?? ''))) {
      const commit = this.git.commit(tags.get(name) ?? '') ?? this.fetch(`refs/tags/${name}`, name);
      if (base === undefined || !(await this.isPartOfChange(commit, base))) return { name, commit };
    }
    throw noRelease(glob, releases[0]);
  }

  private async isPartOfChange(commit: string, base: string): Promise<boolean> {
    const { mergeBase = (a: string, b: string) => this.git.mergeBase(a, b) } = this.options;
    const head = this.heads().findLast(Boolean) ?? this.git.commit('HEAD') ?? base;
    return (await mergeBase(commit, base)) !== commit && (await mergeBase(commit, head)) === commit;
  }

  private fromTop(path: string): string {
    return posix.join(toPosix(relative(this.git.top, this.disk.tree.directory)), path);
  }

  /** The way from the working directory to the top of the repository, which is empty or ends in a slash. */
  get wayUp(): string {
    return toPosix(relative(this.disk.tree.directory, this.git.top)).replace(/.$/, '$&/');
  }

  revision(name: string): NamedCommit {
    const branch = name.replace(/^origin\//, '');
    const commit =
      this.git.commit(name) ?? this.git.commit(`refs/remotes/origin/${branch}`) ?? this.fetch(branch, name);
    return { name, commit };
  }

  filesAt(commit: string): Files {
    return getOrInsert(this.stored, commit, () => {
      this.git.filters.distrustEditsSince(commit);
      const tree = new GitTree(this.git, commit, this.disk.tree.directory);
      tree.expect(() => tree.list());
      return new Files(confine(tree, this.options.root), undefined, this.disk.lfs);
    });
  }

  /** A clone that may lack tags cannot tell which is the highest, so its origin is asked. */
  private tagsFor(glob: string): ReadonlyMap<string, string> {
    if (!this.hasOrigin()) return this.localTags();
    const hasRelease = releasesAmong(this.localTags().keys(), glob).length > 0;
    if (hasRelease && !this.git.isShallow())
      return (this.options.isFresh ? unlessRefused(this.originTags) : undefined) ?? this.localTags();
    try {
      return new Map([...this.localTags(), ...this.originTags()]);
    } catch (error) {
      throw unreadable(`tag:${glob}`, error);
    }
  }

  private fetch(revision: string, name: string): string {
    if (!this.hasOrigin())
      throw new GuardError(
        `cannot read the baseline ${quote(name)}: this clone has no such revision. Correct the name`,
      );
    try {
      return this.git.fetch(revision);
    } catch (error) {
      throw unreadable(name, error);
    }
  }
}

function unreadable(name: string, error: unknown): unknown {
  if (!(error instanceof GitError)) return error;
  return new GuardError(
    `cannot read the baseline ${quote(name)}: ${error.message}. Check that it exists and that the origin may be read, or fetch it in an earlier step`,
  );
}

function noRelease(glob: string, onHead: string | undefined): GuardError {
  const cause =
    onHead === undefined
      ? 'no tag with a version matches it, and a pre-release does not count'
      : `its only release, ${quote(onHead)}, is on the change itself`;
  return new GuardError(
    `the baseline ${quote(`tag:${glob}`)} is missing: ${cause}. Correct the pattern, or set 'baseline' once there is an earlier release`,
  );
}
