import { compareText } from '../../base/collections.js';
import { count, quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { printable } from '../../report/escape.js';
import { type CopyState, type Vendored, vendor } from '../../review/vendor/vendor.js';
import { hostHeaderFrom } from '../../source/net/credentials.js';
import { withoutSecrets } from '../../source/net/url.js';
import { defineCommand } from '../command.js';
import { RULE_FLAGS, requestFrom } from '../request.js';

/** What --check calls a copy that would be written. */
const FAULTS: Partial<Record<CopyState, string>> = { added: 'missing', updated: 'outdated', restored: 'damaged' };

function summaryOf({ folder, copies }: Vendored, isCheck: boolean): string {
  const changed = copies.filter(({ state }) => state !== 'unchanged').length;
  if (copies.length === 0) return 'Nothing refers to a URL, so there is nothing to copy.';
  if (changed === 0) return `Nothing to change: ${count(copies.length, 'copy', 'copies')} in ${quote(folder)}.`;
  const remedy = copies.some(({ state }) => state === 'updated') ? 'oas-guard vendor --update' : 'oas-guard vendor';
  return isCheck
    ? `${count(changed, 'copy is', 'copies are')} not up to date. Run '${remedy}', and commit the result.`
    : `Changed ${count(changed, 'copy', 'copies')} in ${quote(folder)}. Commit that folder.`;
}

export const command = defineCommand({
  usage: ['[SPEC]...'],
  details: 'Without specs, it takes every spec below this folder.',
  flags: {
    update: { help: 'Also fetch what has a copy already' },
    check: { help: 'Write nothing, and fail if a copy is missing or stale' },
    header: {
      value: 'HOST=H',
      repeats: true,
      help: "Send the header H, as 'Name: value', to HOST",
      more: 'It goes to that host and port alone, also after a redirect, and is never stored.',
    },
    config: RULE_FLAGS.config,
    ruleset: RULE_FLAGS.ruleset,
    'allow-functions': RULE_FLAGS['allow-functions'],
  },
  example: 'openapi.yaml --update',
  doc: 'remote',
  async run(specs, flags, terminal) {
    const { update, check = false } = flags;
    if (update && check) throw new GuardError('--check writes nothing, and --update writes. Give one of them');
    const headers = (flags.header ?? []).map(hostHeaderFrom);
    const result = await vendor(requestFrom(specs, flags, terminal), { update, check, headers });
    const changes = result.copies
      .filter(({ state }) => state !== 'unchanged')
      .sort((a, b) => compareText(a.url, b.url))
      .map(({ url, state }) => `${(check ? (FAULTS[state] ?? state) : state).padEnd(9)} ${withoutSecrets(url)}`);
    terminal.out([...changes, summaryOf(result, check)].map((line) => `${printable(line)}\n`).join(''));
    for (const note of result.notes) terminal.err(`${printable(note)}\n`);
    return check && changes.length > 0 ? 1 : 0;
  },
});
