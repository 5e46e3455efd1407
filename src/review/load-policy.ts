import { Policy } from '../config/policy.js';
import type { Settings } from '../config/settings.js';
import { Files } from '../source/files.js';
import { typedPath } from './revisions.js';

/** `files` holds the ruleset. `code` is the revision that its JavaScript functions come from, if they may run. */
export async function loadPolicy(settings: Settings, files: Files, code: Files | undefined): Promise<Policy> {
  if (settings.ruleset === undefined) return new Policy(settings);
  // Loaded on demand, so that a run without a ruleset does not pay for it.
  const { loadTeamRules } = await import('../ruleset/team-rules.js');
  const policy = new Policy(settings, loadTeamRules(files, typedPath(files.tree.directory, settings.ruleset), code));
  await policy.team?.prepare((rule) => policy.isOn(rule));
  return policy;
}
