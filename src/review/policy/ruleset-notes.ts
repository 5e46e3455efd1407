import { quote } from '../../base/phrase.js';
import type { Policy } from '../../config/policy.js';
import type { Files } from '../../source/files.js';
import { normalise, toPosix } from '../../source/fs/tree.js';
import { repositoryOf } from '../../source/fs/work-tree.js';
import type { Review } from '../conclude.js';
import { unusedSettingsNotes } from './settings-notes.js';

/** The names under which Spectral picks a ruleset up by itself. */
const SPECTRAL_FILES = ['yaml', 'yml', 'json', 'js', 'mjs'].map((ending) => `.spectral.${ending}`);

function unusedRulesetNotes({ team }: Policy, files: Files): string[] {
  const { directory } = files.tree;
  const top = toPosix(repositoryOf(directory) ?? directory);
  const found = [...SPECTRAL_FILES, ...SPECTRAL_FILES.map((name) => normalise(directory, `${top}/${name}`))].filter(
    (path) => typeof files.open(path) !== 'string',
  );
  const [path] = found;
  if (path === undefined || found.some((one) => team?.files.includes(one))) return [];
  const remedy = team
    ? "add it to 'extends' in the ruleset that is"
    : `set ${quote(`ruleset: ${path}`)} as an input or in '.oas-guard.yaml', or pass --ruleset`;
  const consent = path.endsWith('js') ? " It is code, so it also needs 'allow-functions'." : '';
  return [`${quote(path)} is not in use. To run its rules, ${remedy}.${consent}`];
}

/** Adds what there is to say about the team's ruleset, and about a ruleset or settings that are not in use, if any spec was checked. */
export function withRulesetNotes(review: Review, policy: Policy, files: Files | undefined): Review {
  const { report } = review;
  if (report.specs.length === 0) return review;
  const specs = report.specs.map(({ file }) => file);
  const unused = files
    ? [...unusedRulesetNotes(policy, files), ...unusedSettingsNotes(specs, policy.settings, files)]
    : [];
  const standingNotes = [...(policy.team?.notes ?? []), ...unused];
  return { ...review, standingNotes, report: { ...report, notes: [...report.notes, ...standingNotes] } };
}
