import { suggest } from '../../base/near-miss.js';
import { quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { ruleAsText, rulesAsText } from '../../report/rule-text.js';
import { localPolicy } from '../../review/policy/local-policy.js';
import { defineCommand } from '../command.js';
import { RULE_FLAGS, requestFrom } from '../request.js';

export const command = defineCommand({
  usage: ['[ID]'],
  flags: RULE_FLAGS,
  example: 'valid-example',
  doc: 'rules',
  async run([id, ...rest], flags, terminal) {
    if (rest.length > 0) throw new GuardError("'rules' takes at most one rule id");
    const policy = await localPolicy(requestFrom([], flags, terminal));
    const rule = id === undefined ? undefined : policy.rules.get(id);
    if (id !== undefined && !rule)
      throw new GuardError(`${quote(id)} is not a rule; ${suggest(id, policy.ids, "'oas-guard rules' lists the ids")}`);
    terminal.out(rule ? ruleAsText(rule) : rulesAsText([...policy.rules.values()], (one) => policy.levelOf(one)));
    return 0;
  },
});
