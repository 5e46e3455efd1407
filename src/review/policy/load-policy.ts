import { quote } from '../../base/phrase.js';
import { Policy } from '../../config/policy.js';
import { BUILT_IN_RULES } from '../../config/schema.js';
import { type Given, SETTINGS_FILES, type Settings, loadSettings, settingsFrom } from '../../config/settings.js';
import type { Packages } from '../../ruleset/scripts/packages.js';
import type { Files } from '../../source/files.js';
import type { Base } from '../revisions/base.js';
import { typedPath } from '../revisions/revisions.js';
import { orNote } from './or-note.js';

/** `files` holds the ruleset. `code` is the revision that its scripts come from, if they may run. */
export async function readPolicy(
  settings: Settings,
  files: Files,
  code: Files | undefined,
  packages?: Packages,
): Promise<Policy> {
  if (settings.ruleset === undefined) return new Policy(settings);
  // Loaded on demand, so that a run without a ruleset does not pay for it.
  const { loadTeamRules } = await import('../../ruleset/team-rules.js');
  const path = typedPath(files.tree.directory, settings.ruleset);
  return new Policy(settings, loadTeamRules(path, { files, code, ...packages }));
}

/** As `readPolicy`, and ready to run. */
export async function loadPolicy(
  settings: Settings,
  files: Files,
  code: Files | undefined,
  packages?: Packages,
): Promise<Policy> {
  const policy = await readPolicy(settings, files, code, packages);
  policy.team?.prepare((rule) => policy.isOn(rule));
  return policy;
}

const isMissing = (files: Files, path: string | undefined): boolean =>
  path !== undefined && files.open(typedPath(files.tree.directory, path)) === 'missing';

/**
 * The policy of a change's base. The change may add its files or repair them, so what is missing or faulty there gives
 * way to the defaults.
 */
export async function loadBasePolicy(
  files: Files,
  given: Given,
  codeFor: (settings: Settings) => Files | undefined,
  notes: string[],
  packages?: Packages,
): Promise<Policy> {
  const read = (): Settings => (isMissing(files, given.config) ? settingsFrom(given) : loadSettings(files, given));
  const settings =
    (await orNote(read, notes, "The defaults stand in for the base's settings, which cannot be used")) ??
    settingsFrom(given);
  const words =
    settings.ruleset === undefined
      ? "The base's settings hold only in part"
      : `The base's ruleset ${quote(settings.ruleset)} was not applied`;
  const policy = isMissing(files, settings.ruleset)
    ? undefined
    : await orNote(() => loadPolicy(settings, files, codeFor(settings), packages), notes, words);
  const rules = settings.rules.filter(({ id }) => BUILT_IN_RULES.some((rule) => rule.id === id));
  return policy ?? new Policy({ ...settings, rules });
}

/** Whether the change edits, adds or deletes a file that the policy comes from, or would come from. */
export function editsPolicy({ settings, team }: Policy, base: Base): boolean {
  const isSettingsFile = (path: string): boolean => SETTINGS_FILES.includes(path.replace(/^(\.\.\/)+/, ''));
  const used = [settings.file ?? [], team?.files ?? []].flat();
  return used.some(base.edits) || [...base.paths].some(isSettingsFile) || SETTINGS_FILES.some(base.edits);
}
