import { lazy } from '../base/collections.js';
import { type Given, type Settings, loadSettings } from '../config/settings.js';
import type { BaselineSources } from '../review/baseline/baseline.js';
import { History } from '../review/baseline/history.js';
import { localRevisions } from '../review/revisions/revisions.js';
import { type Policies, judgeChange, requestsIn } from '../review/change.js';
import type { Review } from '../review/conclude.js';
import { todayInUtc } from '../review/local.js';
import { orNote, unlessFaulty } from '../review/policy/or-note.js';
import { review, withOldFindings } from '../review/review.js';
import { type Base, baseAt } from '../review/revisions/base.js';
import type { Files } from '../source/files.js';
import { type Queue, approverFor } from './approval/approver.js';
import type { Labels } from './approval/labels.js';
import { queueEntries } from './approval/merge-queue.js';
import type { Checkout } from './checkout.js';
import { type BaseCommits, type Commits, branchName, commitsOf, namedBase } from './commits.js';
import { type Context, digText } from './context.js';
import { input, readInputs } from './inputs.js';
import { trustedPackages } from './packages.js';
import { policiesOfChange, policiesOfTarget } from './policies.js';
import { type Locate, locator } from './publishing/head-lines.js';

export interface Judgement {
  readonly review: Review;
  /** The same review with the old findings of every spec. */
  readonly withOld: () => Promise<Review>;
  /** When to write the comment. A change cannot switch off the comment that tells of it. */
  readonly comment: Settings['comment'];
  /** Maps a place to the repository's path and the head commit's line. */
  readonly locate: Locate;
  /** Maps a place to the repository's path, and keeps its line. */
  readonly locateAsChecked: Locate;
}

/** The commits that the event names in a checkout, and the settings that apply to them. */
export class Workspace {
  readonly settings: Settings;
  private readonly given: Given = readInputs();
  private readonly commits: Commits;
  private readonly head: Files;
  /** Where the settings and the ruleset are read from. */
  private readonly settingsFiles: Files;
  private readonly notes: string[] = [];
  private readonly eventBase = lazy(() => this.commits.base());

  private readonly baselineSources = lazy((): BaselineSources => {
    const { remote, disk, directory } = this.checkout;
    // On pull_request_target, what is checked out is the base.
    const heads = (): (string | undefined)[] => [
      this.commits.head ?? remote?.git.commit('HEAD'),
      this.context.pull?.head,
    ];
    const history =
      remote && new History(remote.git, disk, { heads, isFresh: true, mergeBase: (a, b) => remote.mergeBase(a, b) });
    return { history, diskAround: localRevisions({ cwd: directory }).filesFor };
  });

  constructor(
    private readonly context: Context,
    private readonly checkout: Checkout,
  ) {
    const remote = context.event === 'pull_request_target' ? checkout.requireRemote() : checkout.remote;
    this.commits = remote
      ? commitsOf(context, remote)
      : { head: undefined, base: async () => commitsOf(context, checkout.requireRemote()).base() };
    const { head, trusted } = this.commits;
    this.head = head === undefined ? checkout.disk : checkout.stored(head, true);
    this.settingsFiles = trusted === undefined ? this.head : checkout.stored(trusted);
    this.settings = loadSettings(this.settingsFiles, this.given);
  }

  async judge(labels: Labels): Promise<Judgement> {
    const { context, head, notes } = this;
    const { remote, directory } = this.checkout;
    const commits = await this.baseCommits();
    if (commits.note !== undefined) notes.push(commits.note);
    const base = this.baseAt(commits.commit);
    const policies = await this.policies(base, commits);
    const { own } = policies;
    const revisions = { head, filesFor: () => head, base };
    const judged = await review(revisions, own, {
      today: todayInUtc(),
      baselineSources: this.baselineSources,
      policies,
      // The base branch may have gained a spec, and named it in its settings, since the head left it.
      lenient: this.settingsFiles !== head && commits.target !== commits.commit && input('files') === undefined,
      offersFixes: this.settings.suggest,
      approver: approverFor(context, labels, this.queue(policies)),
      notes,
    });

    const locateAsChecked = locator(remote, directory, undefined);
    return {
      review: judged,
      withOld: async () => (base ? withOldFindings(judged, revisions, own) : judged),
      comment: own.settings.comment === 'never' ? policies.base.settings.comment : own.settings.comment,
      locateAsChecked,
      locate: this.commits.isTestMerge ? locator(remote, directory, context.pull?.head) : locateAsChecked,
    };
  }

  private async baseCommits(): Promise<BaseCommits> {
    const { remote } = this.checkout;
    // With 'scope: all' and 'breaking: off' nothing is compared, so a missing base is only a note. In a repository they
    // must be inputs, since a change could put them into the settings file itself.
    const { scope, breaking } = remote ? this.given.values : this.settings;
    if (scope !== 'all' || breaking !== 'off') return this.requiredBaseCommits();
    if (!remote) return {};
    return (await orNote(() => this.requiredBaseCommits(), this.notes, "The base's settings were not applied")) ?? {};
  }

  private async requiredBaseCommits(): Promise<BaseCommits> {
    const { remote } = this.checkout;
    const { event, payload } = this.context;
    const revision = input('base');
    // The branch that was pushed to holds the head already, so a comparison with it would pass anything.
    const isPushed = event === 'push' && digText(payload, 'ref') === `refs/heads/${branchName(revision ?? '')}`;
    if (!remote || revision === undefined || isPushed) return this.eventBase();
    const named = await namedBase(remote, revision, this.commits.head);
    // The input may name an old release, whose settings the change has no part in.
    const own = await unlessFaulty(this.eventBase);
    return { ...named, target: own?.target ?? own?.commit };
  }

  private baseAt(commit: string | undefined): Base | undefined {
    return commit === undefined ? undefined : baseAt(this.checkout.requireRemote().git, commit, this.head);
  }

  private async policies(base: Base | undefined, { commit, target = commit }: BaseCommits): Promise<Policies> {
    const { checkout, given, settings, settingsFiles, head, notes } = this;
    const packages = trustedPackages(input('packages-from'), checkout.workspace, checkout.directory);
    const sources = { checkout, given, settings, settingsFiles, head, packages, notes };
    if (settingsFiles !== head) return policiesOfTarget(sources, this.context, base);
    // Without a base there is no change under review, and the checkout's own code may run.
    const needsCode = settings.allowFunctions && checkout.remote !== undefined;
    const codeCommit = (needsCode ? (await this.eventBase()).commit : undefined) ?? 'HEAD';
    return policiesOfChange(sources, target === commit ? base : this.baseAt(target), codeCommit);
  }

  private queue(policies: Policies): Queue {
    const { checkout, context } = this;
    return {
      entries: async () => queueEntries(checkout.requireRemote(), context, (await this.eventBase()).commit ?? ''),
      requestsOf: async (entry) => {
        const remote = checkout.requireRemote();
        const head = checkout.stored(remote.require(entry.head, 'entry of the merge queue'), true);
        const revisions = { head, filesFor: () => head, base: baseAt(remote.git, entry.base, head) };
        const options = { today: todayInUtc(), hasLabels: true, lenient: true, baselineSources: this.baselineSources };
        return requestsIn(await judgeChange(revisions, policies, options));
      },
    };
  }
}
