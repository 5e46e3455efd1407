import { groupBy } from '../base/collections.js';
import { suggest } from '../base/near-miss.js';
import type { Reporter, RuleInfo } from '../checks/rule.js';
import { GuardError } from '../errors.js';
import { type Severity, atLeast, isBreaking } from '../finding.js';
import { Spec } from '../openapi/spec.js';
import { SourceFile } from '../source/file.js';
import { globMatcher } from '../source/globs.js';
import type { Node } from '../source/node.js';
import { BUILT_IN_RULES, type RuleLevel } from './schema.js';
import { type Settings, settingsFrom } from './settings.js';

/** A severity for a rule, everywhere or where `applies` says. `on` keeps the rule's own. */
export interface Adjustment {
  readonly id: string;
  readonly level: RuleLevel | 'on';
  readonly applies?: (node: Node, root: SourceFile) => boolean;
}

/** A team's own rules, and what their ruleset says about ours. */
export interface TeamRules {
  readonly rules: readonly RuleInfo[];
  readonly adjustments: readonly Adjustment[];
  /** The files that make up the ruleset. */
  readonly files: readonly string[];
  /** Loads the JavaScript functions of the rules that are on. Throws if they may not run. */
  prepare(isOn: (rule: RuleInfo) => boolean): Promise<void>;
  /** The files that the rules read beyond those of the spec itself, through refs in extensions and examples. */
  reach(spec: Spec): Iterable<string>;
  run(spec: Spec, isOn: (rule: RuleInfo) => boolean, reporterFor: (rule: RuleInfo) => Reporter): Promise<void>;
}

/** Which rules run, and how grave each finding is. Both revisions are judged by the same one. */
export class Policy {
  /** A team's rule takes the place of ours with the same id. */
  readonly rules: ReadonlyMap<string, RuleInfo>;
  readonly ids: ReadonlySet<string>;
  private readonly adjustments: ReadonlyMap<string, Adjustment[]>;

  constructor(
    readonly settings: Settings,
    readonly team?: TeamRules,
  ) {
    this.rules = new Map([...BUILT_IN_RULES, ...(team?.rules ?? [])].map((rule) => [rule.id, rule]));
    this.ids = new Set(this.rules.keys());
    const own = settings.rules.map(({ id, level, files, origin }): Adjustment => {
      if (!this.ids.has(id))
        throw new GuardError(`${origin()} is not a rule; ${suggest(id, this.ids, "'oas-guard rules' lists the ids")}`);
      const matches = files && globMatcher(files);
      return { id, level, applies: matches && ((node) => matches(node.file.path)) };
    });
    this.adjustments = groupBy([...(team?.adjustments ?? []), ...own], ({ id }) => id);
  }

  /** One of a team's rules alone, at the severity that its ruleset gives it. */
  static only(id: string, team: TeamRules): Policy {
    const others = [...BUILT_IN_RULES, ...team.rules]
      .filter((rule) => rule.id !== id)
      .map((rule): Adjustment => ({ id: rule.id, level: 'off' }));
    const own = team.adjustments.filter(
      (adjustment) => adjustment.id === id && (adjustment.level !== 'off' || adjustment.applies),
    );
    return new Policy(settingsFrom({ values: {}, nameOf: String }), {
      ...team,
      adjustments: [...others, { id, level: 'on' }, ...own],
    });
  }

  /** The rule's level outside any override. */
  levelOf(rule: RuleInfo): RuleLevel {
    return this.resolve(rule, rule.severity, ({ applies }) => !applies);
  }

  /** Whether the rule is on for any file. */
  isOn(rule: RuleInfo): boolean {
    return (
      this.levelOf(rule) !== 'off' ||
      !!this.adjustments.get(rule.id)?.some(({ level, applies }) => applies && level !== 'off')
    );
  }

  /** `own` is the severity that the rule gave this finding. */
  levelAt(rule: RuleInfo, own: Severity, node: Node, root: SourceFile): RuleLevel {
    return this.resolve(rule, own, ({ applies }) => applies?.(node, root) ?? true);
  }

  private resolve(rule: RuleInfo, own: Severity, holds: (adjustment: Adjustment) => boolean): RuleLevel {
    const inPreset = !rule.custom && (rule.presets?.some((preset) => this.settings.presets.includes(preset)) ?? true);
    const set = this.adjustments.get(rule.id)?.findLast(holds)?.level ?? (inPreset ? 'on' : 'off');
    const level = set === 'on' ? own : set;
    const cap = this.settings.breaking;
    if (rule.custom || !isBreaking({ rule: rule.id }) || level === 'off') return level;
    return cap === 'off' || atLeast(level, cap) ? cap : level;
  }
}
