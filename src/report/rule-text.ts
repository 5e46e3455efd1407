import { ruleUrl } from '../about.js';
import type { RuleInfo } from '../checks/rule.js';
import { isBreaking } from '../finding.js';
import { fenced, printable } from './escape.js';

/** The facts about a rule, for the terminal and for the reference alike. */
function facts(rule: RuleInfo): string[] {
  const presets = rule.custom ? "the team's ruleset" : (rule.presets?.join(', ') ?? 'recommended');
  return [
    `Severity: ${rule.severity}`,
    `Preset: ${presets}`,
    `Versions: ${rule.versions?.join(', ') ?? 'all'}`,
    ...(rule.fixes ? [`Fixes: ${rule.fixes}`] : []),
  ];
}

export function ruleAsText(rule: RuleInfo): string {
  const example = (title: string, yaml: string | undefined): string[] =>
    yaml ? [`${title}:${yaml.replaceAll('\n', '\n  ')}`] : [];
  const links = [...new Set([rule.link, ruleUrl(rule)])].flatMap((link) => (link ? [printable(link)] : []));
  return `${[printable(rule.id), printable(rule.summary), facts(rule).join('\n'), ...example('Bad', rule.bad), ...example('Good', rule.good), links.join('\n')].filter(Boolean).join('\n\n')}\n`;
}

export function rulesAsText(rules: readonly RuleInfo[], levelOf: (rule: RuleInfo) => string): string {
  const width = Math.max(...rules.map(({ id }) => id.length));
  return rules
    .map((rule) => `${printable(`${rule.id.padEnd(width)}  ${levelOf(rule).padEnd(7)}  ${rule.summary}`)}\n`)
    .join('');
}

/** The rule reference. */
export function rulesAsMarkdown(rules: readonly RuleInfo[]): string {
  const anchor = (rule: RuleInfo): string => ruleUrl(rule)?.replace(/.*#/, '#') ?? '';
  const rows = rules.map(
    (rule) =>
      `| [\`${rule.id}\`](${anchor(rule)}) | ${rule.severity} | ${rule.presets?.join(', ') ?? 'recommended'} | ${rule.fixes ?? ''} |`,
  );
  const sections = rules.map((rule) => {
    const example = (title: string, yaml: string | undefined): string[] =>
      yaml ? [`${title}:`, fenced('yaml', yaml.trimStart())] : [];
    const page = isBreaking({ rule: rule.id })
      ? '[What breaks, and why](breaking-changes.md)'
      : '[Silencing a finding](settings.md#silencing-a-finding)';
    const more = rule.link ? `[Specification](${rule.link})` : page;
    return [
      `## \`${rule.id}\``,
      rule.summary,
      [...facts(rule), more].join(' · '),
      ...example('Bad', rule.bad),
      ...example('Good', rule.good),
    ].join('\n\n');
  });
  const intro =
    'This page is generated from the rules by `npm run bundle`, and the tests run each example. The examples leave out `openapi`, `info` and `paths` where those play no part. Every preset includes `recommended`. [Settings](settings.md) shows how to change or silence a rule.';
  return `${['# Rules', intro, ['| Rule | Severity | Preset | Fixes |', '|---|---|---|---|', ...rows].join('\n'), ...sections].join('\n\n')}\n`;
}
