import { groupBy } from '../base/collections.js';
import { suggest } from '../base/near-miss.js';
import { quote, series } from '../base/phrase.js';
import type { Reporter, RuleInfo } from '../checks/rule.js';
import { GuardError } from '../errors.js';
import { type Severity, atLeast, isBreaking } from '../finding.js';
import type { Spec } from '../openapi/spec.js';
import type { SourceFile } from '../source/file.js';
import { globMatcher } from '../source/fs/globs.js';
import type { Node } from '../source/node.js';
import { BUILT_IN_RULES, type RuleLevel } from './schema.js';
import { type Settings, settingsFrom } from './settings.js';

/** Where a finding stands. Overrides are matched against the two paths. */
export interface Place {
  readonly node: Node;
  readonly path: string;
  readonly root: SourceFile;
  readonly rootPath: string;
}

/** The findings that an adjustment is limited to. */
export interface Limit {
  readonly applies: (place: Place) => boolean;
  /** The same in words, such as "in 'legacy/**'", one for each part of it. */
  readonly names: readonly string[];
}

/** A severity for a rule, everywhere or within a limit. `on` keeps the rule's own. */
export interface Adjustment {
  readonly id: string;
  readonly level: RuleLevel | 'on';
  readonly limit?: Limit;
  /** The setting that it comes from. Without one, that is `ruleset`. */
  readonly setting?: 'preset' | 'rules' | 'overrides';
}

const SDK_ADJUSTMENTS: readonly Adjustment[] = [{ id: 'breaking-operation-id', level: 'error', setting: 'preset' }];

/** Describes each including glob, as in "in 'api/**' but not 'api/old/**'". */
export function limitNames(globs: readonly string[]): string[] {
  const excluded = globs.filter((glob) => glob.startsWith('!')).map((glob) => quote(glob.slice(1)));
  const included = globs.filter((glob) => !glob.startsWith('!'));
  const exception = excluded.length > 0 ? ` but not ${series(excluded, 'or', Infinity)}` : '';
  return (included.length > 0 ? included : ['**']).map((glob) => `in ${quote(glob)}${exception}`);
}

/** A team's own rules, and what their ruleset says about ours. */
export interface TeamRules {
  readonly rules: readonly RuleInfo[];
  readonly adjustments: readonly Adjustment[];
  /** The files that make up the ruleset. */
  readonly files: readonly string[];
  /** Those of them that are code. */
  readonly scripts: readonly string[];
  /** What is odd in the ruleset, but does not keep it from running. */
  readonly notes: readonly string[];
  /** By rule id, a text that is equal as long as the rule selects and tests the same. */
  readonly definitions: ReadonlyMap<string, string>;
  /** Loads the JavaScript functions of the rules that are on. Throws if they may not run. */
  prepare(isOn: (rule: RuleInfo) => boolean): void;
  /** The files that the rules read beyond those of the spec itself, through refs in extensions and examples. */
  reach(spec: Spec): Iterable<string>;
  run(spec: Spec, isOn: (rule: RuleInfo) => boolean, reporterFor: (rule: RuleInfo) => Reporter): Promise<void>;
}

/** Which rules run, and the severity of each finding. Both revisions are judged by the same one. */
export class Policy {
  /** A team's rule takes the place of ours with the same id. */
  readonly rules: ReadonlyMap<string, RuleInfo>;
  readonly ids: ReadonlySet<string>;
  private readonly adjustments: ReadonlyMap<string, Adjustment[]>;

  constructor(
    readonly settings: Settings,
    readonly team?: TeamRules,
    /** Overrides treat each of these files as if it still had its former path. */
    private readonly formerPaths: ReadonlyMap<string, string> = new Map(),
  ) {
    this.rules = new Map([...BUILT_IN_RULES, ...(team?.rules ?? [])].map((rule) => [rule.id, rule]));
    this.ids = new Set(this.rules.keys());
    const own = settings.rules.map(({ id, level, files, origin }): Adjustment => {
      if (!this.ids.has(id))
        throw new GuardError(`${origin()} is not a rule; ${suggest(id, this.ids, "'oas-guard rules' lists the ids")}`);
      if (!files) return { id, level, setting: 'rules' };
      const matches = globMatcher(files);
      return {
        id,
        level,
        setting: 'overrides',
        limit: { applies: ({ path }) => matches(path), names: limitNames(files) },
      };
    });
    const ofPresets = settings.presets.includes('sdk') ? SDK_ADJUSTMENTS : [];
    const all = [...ofPresets, ...(team?.adjustments ?? []), ...own];
    // These come first, so that whatever is said of the rule itself wins.
    const inherited = [...this.rules.values()].flatMap(({ id, partOf }) =>
      partOf === undefined ? [] : all.filter((adjustment) => adjustment.id === partOf).map((one) => ({ ...one, id })),
    );
    this.adjustments = groupBy([...inherited, ...all], ({ id }) => id);
  }

  /** One of a team's rules alone, at the severity that its ruleset gives it. */
  static only(id: string, team: TeamRules): Policy {
    const others = [...BUILT_IN_RULES, ...team.rules]
      .filter((rule) => rule.id !== id)
      .map((rule): Adjustment => ({ id: rule.id, level: 'off' }));
    const own = team.adjustments.filter(
      (adjustment) => adjustment.id === id && (adjustment.level !== 'off' || adjustment.limit),
    );
    return new Policy(settingsFrom({ values: {}, nameOf: String }), {
      ...team,
      adjustments: [...others, { id, level: 'on' }, ...own],
    });
  }

  /** The rule's level outside any override. */
  levelOf(rule: RuleInfo): RuleLevel {
    return this.capped(
      rule,
      this.resolve(rule, rule.severity, ({ limit }) => !limit),
    );
  }

  /** Whether the rule is on for any file. */
  isOn(rule: RuleInfo): boolean {
    return (
      this.levelOf(rule) !== 'off' ||
      !!this.adjustments.get(rule.id)?.some(({ level, limit }) => limit && level !== 'off')
    );
  }

  /** `own` is the severity that the rule gave this finding. */
  levelAt(rule: RuleInfo, own: Severity, node: Node, root: SourceFile): RuleLevel {
    return this.capped(rule, this.uncappedLevelAt(rule, own, node, root));
  }

  /** As `levelAt`, whatever the setting `breaking` says. */
  uncappedLevelAt(rule: RuleInfo, own: Severity, node: Node, root: SourceFile): RuleLevel {
    const pathOf = ({ path }: SourceFile): string => this.formerPaths.get(path) ?? path;
    const place = { node, path: pathOf(node.file), root, rootPath: pathOf(root) };
    return this.resolve(rule, own, ({ limit }) => limit?.applies(place) ?? true);
  }

  /** What the settings and the ruleset say about a rule. A later adjustment wins. */
  adjustmentsOf(id: string): readonly Adjustment[] {
    return this.adjustments.get(id) ?? [];
  }

  isInPreset(rule: RuleInfo): boolean {
    return !rule.custom && (rule.presets?.some((preset) => this.settings.presets.includes(preset)) ?? true);
  }

  /** Whether moving a file can change the severity of its findings. */
  get dependsOnPaths(): boolean {
    return [...this.adjustments.values()].flat().some(({ limit }) => limit);
  }

  /**
   * The same policy, under which a move changes no severity. `formerPaths` gives each old path by its new one.
   * Where that makes no difference, it is this very policy.
   */
  ignoringMoves(formerPaths: ReadonlyMap<string, string>): Policy {
    return formerPaths.size > 0 && this.dependsOnPaths
      ? new Policy(this.settings, this.team, new Map([...formerPaths, ...this.formerPaths]))
      : this;
  }

  private resolve(rule: RuleInfo, own: Severity, holds: (adjustment: Adjustment) => boolean): RuleLevel {
    const set = this.adjustments.get(rule.id)?.findLast(holds)?.level ?? (this.isInPreset(rule) ? 'on' : 'off');
    return set === 'on' ? own : set;
  }

  private capped(rule: RuleInfo, level: RuleLevel): RuleLevel {
    const cap = this.settings.breaking;
    if (rule.custom || !isBreaking({ rule: rule.id }) || level === 'off') return level;
    return cap === 'off' || atLeast(level, cap) ? cap : level;
  }
}
