import { quote, series } from '../base/phrase.js';
import { Policy } from '../config/policy.js';
import { type Given, type Settings, loadSettings } from '../config/settings.js';
import type { Policies } from '../review/change.js';
import { editsPolicy, loadBasePolicy, loadPolicy, readPolicy } from '../review/policy/load-policy.js';
import { orNote, unlessFaulty } from '../review/policy/or-note.js';
import type { Base } from '../review/revisions/base.js';
import type { Files } from '../source/files.js';
import type { Checkout } from './checkout.js';
import { type Context, digText } from './context.js';
import type { TrustedPackages } from './packages.js';

/** What the policies of a run are loaded from. */
export interface PolicySources {
  readonly checkout: Checkout;
  readonly given: Given;
  /** The settings that steer the run, and the files that they were read from. */
  readonly settings: Settings;
  readonly settingsFiles: Files;
  readonly head: Files;
  readonly packages: TrustedPackages;
  readonly notes: string[];
}

function editedScriptNotes({ team }: Policy, { edits }: Base): string[] {
  const edited = [...new Set(team?.scripts)].filter(edits);
  if (edited.length === 0) return [];
  return [
    `Code is not taken from a change, so its edits to ${series(edited.map(quote), 'and')} count once it is merged.`,
  ];
}

/**
 * The change's own settings steer the run, and those of `target` hold too. Code is never taken from the change: it
 * comes from `codeCommit`.
 */
export async function policiesOfChange(
  sources: PolicySources,
  target: Base | undefined,
  codeCommit: string,
): Promise<Policies> {
  const { checkout, given, settings, settingsFiles, packages, notes } = sources;
  const codeAt = (commit: string, { allowFunctions }: Settings): Files | undefined =>
    allowFunctions && checkout.remote ? packages.addTo(checkout.committed(commit)) : undefined;
  const own = await loadPolicy(settings, packages.addTo(settingsFiles), codeAt(codeCommit, settings), packages);
  if (!target || !editsPolicy(own, target)) return { own, base: own, proposed: own };
  notes.push(...editedScriptNotes(own, target));
  const baseFiles = packages.addTo(target.withUntracked);
  const base = await loadBasePolicy(baseFiles, given, (its) => codeAt(target.commit, its), notes, packages);
  return { own, base, proposed: own };
}

/** The default branch's files, if the input or that branch's own settings allow its code to run. */
async function defaultBranchCode(
  { checkout, given, settings, packages }: PolicySources,
  { payload, sha }: Context,
): Promise<Files | undefined> {
  const consent = given.values['allow-functions'];
  if (settings.ruleset === undefined || consent === false) return undefined;
  const remote = checkout.requireRemote();
  const branch = digText(payload, 'repository', 'default_branch');
  const commit =
    branch === undefined ? remote.require(sha, 'default branch') : remote.requireBranchTip(branch, 'default branch');
  const isAllowed = consent ?? (await unlessFaulty(() => loadSettings(checkout.stored(commit), given).allowFunctions));
  return isAllowed ? packages.addTo(checkout.committed(commit)) : undefined;
}

/**
 * On `pull_request_target` the job has the repository's secrets. The base's settings alone steer the run, and anyone who
 * can push a branch can write those, so code comes from the default branch.
 */
export async function policiesOfTarget(
  sources: PolicySources,
  context: Context,
  base: Base | undefined,
): Promise<Policies> {
  const { given, settings, settingsFiles, head, packages, notes } = sources;
  const own = await loadPolicy(
    settings,
    packages.addTo(settingsFiles),
    await defaultBranchCode(sources, context),
    packages,
  );
  const read = async (): Promise<Policy> => {
    const proposed = loadSettings(head, given);
    // The change must not choose which scripts run, so a ruleset with scripts can only be used as it is loaded already.
    const keepsRuleset = proposed.ruleset === settings.ruleset && !own.team?.files.some((path) => base?.edits(path));
    return keepsRuleset
      ? new Policy(proposed, own.team)
      : readPolicy(proposed, packages.addTo(head), undefined, packages);
  };
  const words = "The change's own settings, which count once it is merged, cannot be used";
  const proposed = base && editsPolicy(own, base) ? await orNote(read, notes, words) : undefined;
  return { own, base: own, proposed: proposed ?? own };
}
