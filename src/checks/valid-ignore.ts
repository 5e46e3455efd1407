import { suggest } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import { IGNORE_KEY } from '../openapi/walk.js';
import { ignoresIn } from './ignore.js';
import { type Rule, oas } from './rule.js';

export const validIgnore: Rule = {
  id: 'valid-ignore',
  severity: 'error',
  summary: 'An `x-oas-guard-ignore` names rules that exist, and gives a reason.',
  link: oas('specification-extensions'),
  isConvention: true,
  bad: `
x-oas-guard-ignore:
  rules: [valid-example]`,
  good: `
x-oas-guard-ignore:
  rules: [valid-example]
  reason: The examples are generated, and are being redone`,
  check(spec, report, ruleIds) {
    for (const node of spec.walked.ignores) {
      const ignores = ignoresIn(node);
      const form = "write 'rules: [rule-id]' and 'reason: …' under it";
      if (ignores.length === 0) report.atKey(node, `${quote(IGNORE_KEY)} names no rule`, form);
      else if (ignores.some(({ reason }) => !reason))
        report.atKey(node, `${quote(IGNORE_KEY)} gives no reason, so it silences nothing`, form);
      for (const { rule, node: name } of ignores) {
        if (ruleIds.has(rule)) continue;
        // The rule may be in a team's ruleset that this run does not load.
        report.atKey(
          name,
          `${quote(IGNORE_KEY)} names the unknown rule ${quote(rule)}`,
          suggest(rule, ruleIds, "'oas-guard rules' lists the ids"),
          { severity: 'warning' },
        );
      }
    }
  },
};
