export const VERSION = '1.2.0';
export const HOME = 'https://github.com/org/oas-guard';

/** Where a rule is explained: a team's rule at its own page, ours in the reference. */
export function ruleUrl(rule: {
  readonly id: string;
  readonly link?: string;
  readonly custom?: boolean;
}): string | undefined {
  if (rule.custom) return /^https?:\/\/[^\s<>()"]+$/.test(rule.link ?? '') ? rule.link : undefined;
  return `${HOME}/blob/v1/docs/rules.md#${rule.id.toLowerCase().replace('$', '')}`;
}
