import type { Adjustment } from '../config/policy.js';
import { BUILT_IN_RULES } from '../config/schema.js';
import { type Scope, bothLimits } from './overrides.js';
import { SPECTRAL_OAS, adjustmentsFor } from './spectral-oas.js';

type Level = Adjustment['level'];

/** Whose a rule is: the team's, one for another format such as AsyncAPI, or one of `spectral:oas`. */
export type Owner = 'team' | 'foreign' | 'spectral';

/** Which rules a ruleset switches on, and how grave it makes them. A later adjustment wins. */
export class Levels {
  readonly adjustments: Adjustment[] = [];
  readonly owners = new Map<string, Owner>();
  /** Spectral keeps a rule's severity apart from its switch, so the one outlasts a change of the other. */
  private readonly severities = new Map<string, Level>();

  setSeverity(name: string, level: Level, scope: Scope | undefined): void {
    if (!scope) this.severities.set(name, level);
    this.adjust(name, level, scope);
  }

  /** A rule is defined, or defined anew. Without a severity of its own, it keeps the one that it had. */
  define(name: string, severity: Level | undefined, isOn: boolean, scope: Scope | undefined): void {
    if (!scope && severity) this.severities.set(name, severity);
    const kept = severity ? undefined : this.severityOf(name);
    this.adjust(name, isOn && severity !== 'off' ? (kept ?? 'on') : 'off', scope);
  }

  switch(name: string, isOn: boolean, scope: Scope | undefined): void {
    this.adjust(name, isOn ? (this.severityOf(name) ?? 'on') : 'off', scope);
  }

  /** What `[ruleset, all]` does to a rule. One with the severity `off` stays silent. */
  switchOnWithSet(name: string, scope: Scope | undefined): void {
    if (this.severities.get(name) !== 'off') this.switch(name, true, scope);
  }

  /** Switching a whole set off is a choice of style. A fault stays an error until it is switched off by name. */
  switchOffWithSet(name: string, scope: Scope | undefined): void {
    const isStyle = (id: string): boolean =>
      this.owners.get(name) === 'team' || BUILT_IN_RULES.find((rule) => rule.id === id)?.severity !== 'error';
    this.adjust(name, 'off', scope, isStyle);
  }

  private severityOf(name: string): Level | undefined {
    const level = this.severities.get(name);
    return level === 'off' ? undefined : level;
  }

  private adjust(name: string, level: Level, scope: Scope | undefined, only?: (id: string) => boolean): void {
    const owner = this.owners.get(name);
    if (owner === 'foreign') return;
    const adjustments: Adjustment[] =
      owner !== 'team' && SPECTRAL_OAS.has(name) ? adjustmentsFor(name, level) : [{ id: name, level }];
    for (const { id, limit } of adjustments)
      if (only?.(id) ?? true) this.adjustments.push({ id, level, limit: bothLimits(scope, limit) });
  }
}
