import { groupBy } from '../base/collections.js';
import { quote, series } from '../base/phrase.js';
import { OVERLAY_RULES } from '../checks/overlays.js';
import type { RuleInfo } from '../checks/rule.js';
import { globMatcher } from '../source/fs/globs.js';
import { baselineWords } from './baseline.js';
import { DEPRECATION_NOTICE, VERSION_BUMP } from '../diff/rules.js';
import { addedMarks } from './unstable.js';
import type { Policy } from './policy.js';
import type { SettingKey } from './schema.js';
import type { Settings } from './settings.js';

/** One way in which a policy lets more pass than another. */
export interface Loosening {
  readonly setting: SettingKey;
  /** What the setting does now, as the rest of a sentence that starts with its name. */
  readonly words: string;
  /** The rules that it concerns. Without any, it may concern every finding. */
  readonly rules?: readonly string[];
}

/** The settings that take one of a few values, each with its values from the strictest to the loosest. */
const SCALES: readonly { setting: SettingKey; field: keyof Settings; scale: readonly unknown[] }[] = [
  { setting: 'fail-on', field: 'failOn', scale: ['info', 'warning', 'error', 'never'] },
  { setting: 'breaking', field: 'breaking', scale: ['error', 'warning', 'info', 'off'] },
  { setting: 'scope', field: 'scope', scale: ['all', 'changed', 'new'] },
  { setting: 'approval', field: 'approval', scale: ['per-push', 'sticky'] },
  { setting: 'new-silences', field: 'newSilences', scale: ['label', 'allow'] },
  { setting: 'allow-functions', field: 'allowFunctions', scale: [false, true] },
];

const STRICTNESS = { off: 0, info: 1, warning: 2, error: 3 };

const goes = (from: unknown, to: unknown): string => `goes from ${quote(String(from))} to ${quote(String(to))}`;
const listed = (names: readonly string[]): string => series(names.map(quote), 'and', 5);

function looserValues(before: Settings, after: Settings): Loosening[] {
  const found: Loosening[] = SCALES.filter(
    ({ field, scale }) => scale.indexOf(after[field]) > scale.indexOf(before[field]),
  ).map(({ setting, field }) => ({ setting, words: goes(before[field], after[field]) }));
  if ((after.maxWarnings ?? Infinity) > (before.maxWarnings ?? Infinity))
    found.push({
      setting: 'max-warnings',
      words: `goes from ${before.maxWarnings} to ${after.maxWarnings ?? 'no limit'}`,
    });
  if (after.approvalLabel.toLowerCase() !== before.approvalLabel.toLowerCase())
    found.push({ setting: 'approval-label', words: goes(before.approvalLabel, after.approvalLabel) });
  if (after.comment === 'never' && before.comment !== 'never')
    found.push({ setting: 'comment', words: goes(before.comment, after.comment) });
  // Which of two baselines holds more cannot be told from their names, so each other one counts.
  const [was, is] = [before, after].map(({ baseline }) => baselineWords(baseline) || 'the base');
  if (was !== is) found.push({ setting: 'baseline', words: goes(was, is) });
  return found;
}

function looserRelease(before: Settings, after: Settings): Loosening[] {
  const marks = addedMarks(before.unstable, after.unstable);
  const found: (Loosening | false)[] = [
    marks !== '' && { setting: 'unstable', words: `now has ${marks}` },
    // To turn it on lets breaks pass, and to turn it off lets a wrong version pass.
    before.versioning !== after.versioning && {
      setting: 'versioning',
      words: goes(before.versioning, after.versioning),
      rules: after.versioning === 'off' ? [VERSION_BUMP.id] : undefined,
    },
    after.deprecationDays < before.deprecationDays && {
      setting: 'deprecation-days',
      words: `goes from ${before.deprecationDays} to ${after.deprecationDays}`,
      rules: [DEPRECATION_NOTICE.id],
    },
  ];
  return found.filter((one) => one !== false);
}

function fewerFiles(before: readonly string[], after: readonly string[]): Loosening[] {
  const isExclusion = (glob: string): boolean => glob.startsWith('!');
  const had = before.filter((glob) => !isExclusion(glob));
  const has = after.filter((glob) => !isExclusion(glob));
  const covers = globMatcher(has);
  const excluded = after.filter((glob) => isExclusion(glob) && !before.includes(glob)).map((glob) => glob.slice(1));
  const dropped = had.filter((glob) => !has.includes(glob) && !covers(glob.replace(/^\.\//, '')));
  const words = [
    had.length === 0 && has.length > 0 && `now covers only ${listed(has)}`,
    dropped.length > 0 && `no longer covers ${listed(dropped)}`,
    excluded.length > 0 && `now leaves out ${listed(excluded)}`,
  ].filter((part) => part !== false);
  return words.length > 0 ? [{ setting: 'files', words: words.join(', and ') }] : [];
}

/** A spec that is no longer named may have moved, so its overlays count as kept if a newly named spec has them. */
function fewerOverlays({ overlays: before }: Settings, { overlays: after }: Settings): Loosening[] {
  const ofNewSpecs = [...after].flatMap(([spec, paths]) => (before.has(spec) ? [] : paths));
  const droppedFrom = ([spec, paths]: [string, readonly string[]]): string[] =>
    paths.filter((path) => !(after.get(spec) ?? ofNewSpecs).includes(path));
  const dropped = [...new Set([...before].flatMap(droppedFrom))];
  const rules = Object.values(OVERLAY_RULES).map(({ id }) => id);
  return dropped.length > 0 ? [{ setting: 'overlays', rules, words: `no longer has ${listed(dropped)}` }] : [];
}

interface EffectiveLevel {
  readonly strictness: number;
  readonly words: string;
  readonly setting: SettingKey | undefined;
}

/** A rule's level in the files that `limitName` describes, such as "in 'legacy/**'". With '', its level elsewhere. */
function levelOf(policy: Policy, id: string, limitName: string): EffectiveLevel {
  const rule = policy.rules.get(id);
  const adjustment = policy.adjustmentsOf(id).findLast(({ limit }) => limit?.names.includes(limitName) ?? true);
  const setting = adjustment && (adjustment.setting ?? 'ruleset');
  const level = adjustment?.level ?? (rule && policy.isInPreset(rule) ? 'on' : 'off');
  if (!rule) return { strictness: 0, words: 'off', setting: 'ruleset' };
  if (level !== 'on') return { strictness: STRICTNESS[level], words: level, setting };
  // Left at its default, a built-in rule reports some findings at a lower level. So that is less strict than naming the level.
  return { strictness: STRICTNESS[rule.severity] - (rule.custom ? 0 : 0.5), words: rule.severity, setting };
}

/** How one rule is milder than it was: everywhere, or else within the limits that either policy names. */
function milderLevels(before: Policy, after: Policy, { id }: RuleInfo): (Loosening & { id: string })[] {
  const within = (limitName: string): (Loosening & { id: string })[] => {
    const [was, is] = [levelOf(before, id, limitName), levelOf(after, id, limitName)];
    if (is.strictness >= was.strictness) return [];
    const levels =
      is.words === was.words
        ? `from ${quote(was.words)} to the default`
        : `from ${quote(was.words)} to ${quote(is.words)}`;
    const cause = limitName !== '' && is.setting !== 'overrides' ? was.setting : undefined;
    return [{ id, setting: cause ?? is.setting ?? was.setting ?? 'preset', words: `${levels} ${limitName}`.trimEnd() }];
  };
  const everywhere = within('');
  if (everywhere.length > 0) return everywhere;
  const limitNames = [before, after].flatMap((policy) =>
    policy.adjustmentsOf(id).flatMap(({ limit }) => limit?.names ?? []),
  );
  return [...new Set(limitNames)].flatMap(within);
}

function milderRules(before: Policy, after: Policy): Loosening[] {
  const milder = [...before.rules.values()].flatMap((rule) => milderLevels(before, after, rule));
  return [...groupBy(milder, ({ setting, words }) => `${setting} ${words}`).values()].flatMap((group) => {
    const rules = group.map(({ id }) => id);
    return group
      .slice(0, 1)
      .map(({ setting, words }) => ({ setting, rules, words: `lowers ${listed(rules)} ${words}` }));
  });
}

/** Whether a rewritten rule finds less cannot be told from its text, so each one counts. */
function redefinedRules(before: Policy, after: Policy): Loosening[] {
  const rules = [...before.rules.values()]
    .filter((rule) => before.isOn(rule) && after.rules.has(rule.id))
    .map(({ id }) => id)
    .filter((id) => before.team?.definitions.get(id) !== after.team?.definitions.get(id));
  return rules.length > 0
    ? [{ setting: 'ruleset', rules, words: `redefines ${listed(rules)}, which may find less now` }]
    : [];
}

/** Each way in which `after` lets more pass than `before`. */
export function looseningsBetween(before: Policy, after: Policy): Loosening[] {
  return [
    ...looserValues(before.settings, after.settings),
    ...looserRelease(before.settings, after.settings),
    ...fewerFiles(before.settings.files, after.settings.files),
    ...fewerOverlays(before.settings, after.settings),
    ...milderRules(before, after),
    ...redefinedRules(before, after),
  ];
}

export function describeLoosening({ setting, words }: Loosening): string {
  return `${quote(setting)} ${words}`;
}
