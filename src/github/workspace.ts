import { resolve } from 'node:path';
import { lazy } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import { type Settings, loadSettings } from '../config/settings.js';
import { GuardError, messageOf } from '../errors.js';
import type { Review } from '../review/conclude.js';
import { loadPolicy } from '../review/load-policy.js';
import { todayInUtc } from '../review/local.js';
import { review } from '../review/review.js';
import { baseAt } from '../review/revisions.js';
import { Files } from '../source/files.js';
import { GitTree, withSparseFiles } from '../source/git-tree.js';
import { isInstalled } from '../source/tree.js';
import { realDirectory, repositoryOf, workTree } from '../source/work-tree.js';
import { Api } from './api.js';
import { isApproved } from './approval.js';
import { type Commits, commitsOf, namedBase } from './commits.js';
import type { Context } from './context.js';
import { type Locate, locator } from './head-lines.js';
import { input, readInputs } from './inputs.js';
import { Remote, authenticatedGit } from './remote.js';

export interface Judgement {
  readonly review: Review;
  /** To the head commit's lines. */
  readonly locate: Locate;
  /** To the repository's paths alone. */
  readonly locateAsChecked: Locate;
}

/** The checkout, the commits that the event names, and the settings that apply to them. */
export class Workspace {
  readonly directory: string;
  readonly settings: Settings;
  private readonly remote: Remote | undefined;
  private readonly commits: Commits;
  private readonly disk: Files;
  private readonly head: Files;
  /** Where the settings and the ruleset are read from. */
  private readonly steering: Files;
  private readonly eventBase = lazy(() => this.commits.base());

  constructor(
    private readonly context: Context,
    private readonly api: Api,
    token: string | undefined,
    workspace: string,
  ) {
    const given = readInputs();
    this.directory = realDirectory(resolve(workspace, input('working-directory') ?? '.'));
    const top = repositoryOf(this.directory);
    const tree = workTree(this.directory, top ?? this.directory);
    this.remote = top === undefined ? undefined : new Remote(authenticatedGit(top, context, token), api);
    this.disk = new Files(this.remote ? withSparseFiles(tree, this.remote.git) : tree);
    this.commits = this.remote
      ? commitsOf(context, this.remote)
      : { head: undefined, base: () => Promise.reject(this.noCheckout()) };
    if (!this.remote && context.event === 'pull_request_target') throw this.noCheckout();
    this.head = this.commits.head === undefined ? this.disk : this.stored(this.commits.head, true);
    this.steering = this.commits.trusted === undefined ? this.head : this.stored(this.commits.trusted, false);
    this.settings = loadSettings(this.steering, given);
  }

  async judge(): Promise<Judgement> {
    const { settings, context, remote, head } = this;
    const { commit, note } = await this.base();
    // Code is never taken from the change under review. Without a base there is no such change.
    const codeCommit = async (): Promise<string> => this.commits.trusted ?? (await this.eventBase()).commit ?? 'HEAD';
    const code =
      settings.allowFunctions && remote
        ? new Files(new GitTree(remote.git, await codeCommit(), this.directory))
        : undefined;
    const policy = await loadPolicy(settings, this.steering, code);
    const base = remote && commit !== undefined ? baseAt(remote.git, commit, head, this.commits.head) : undefined;
    const notes = note === undefined ? [] : [note];
    const approval = async (): Promise<boolean> => {
      try {
        return await isApproved(this.api, context, settings.approvalLabel);
      } catch (error) {
        notes.push(
          `The approval label could not be read (${messageOf(error)}), so it does not count. The token needs 'pull-requests: read'.`,
        );
        return false;
      }
    };
    const result = await review({ head, filesFor: () => head, base }, policy, {
      scope: settings.scope,
      today: todayInUtc(),
      offersFixes: settings.suggest,
      isApproved: approval,
      notes,
    });

    const locateAsChecked = locator(remote, this.directory, undefined);
    return {
      review: result,
      locateAsChecked,
      locate: this.commits.isTestMerge ? locator(remote, this.directory, context.pull?.head) : locateAsChecked,
    };
  }

  private async base(): ReturnType<Commits['base']> {
    const base = input('base');
    if (this.settings.scope === 'all' && this.settings.breaking === 'off') return {};
    return this.remote && base !== undefined
      ? { commit: namedBase(this.remote, base, this.commits.head) }
      : this.eventBase();
  }

  /** A commit's files. Installed packages and submodules are in no commit, so they come from the disk. */
  private stored(commit: string, whole: boolean): Files {
    if (!this.remote) throw this.noCheckout();
    const tree = new GitTree(this.remote.git, commit, this.directory);
    if (whole) tree.expect(() => tree.list());
    return new Files(tree, (path) =>
      !tree.has(path) && (isInstalled(path) || tree.inSubmodule(path)) ? this.disk.open(path) : undefined,
    );
  }

  private noCheckout(): GuardError {
    return new GuardError(
      `${quote(this.directory)} holds no git checkout, so the base cannot be read. Run actions/checkout before this step, or set 'working-directory'`,
    );
  }
}
