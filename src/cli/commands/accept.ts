import { count, quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { printable } from '../../report/escape.js';
import { accept, prune, usualBase } from '../../review/release/accept.js';
import { defineCommand } from '../command.js';
import { BASELINE_FLAGS, RULE_FLAGS, VERDICT_FLAGS, requestFrom } from '../request.js';

const isId = (operand: string): boolean => /^[0-9a-f]{6,16}$/.test(operand);
const lines = (texts: readonly string[]): string => texts.map((text) => `${printable(text)}\n`).join('');

export const command = defineCommand({
  usage: ['ID... --reason TEXT [FILE or GLOB]...', '--all --reason TEXT', '--prune'],
  details: 'It writes one file into .oas-guard/accepted, to commit with the change.',
  flags: {
    reason: { value: 'TEXT', help: 'Why the break is meant, for the comment and the changelog' },
    all: { help: 'Accept every break that fails' },
    prune: { help: 'Delete the acceptances that are used up' },
    base: { value: 'REV', help: 'Where the change goes (default: the main branch)' },
    ...BASELINE_FLAGS,
    ...VERDICT_FLAGS,
    ...RULE_FLAGS,
  },
  example: '--prune',
  doc: 'releasing',
  async run(operands, flags, terminal) {
    const ids = operands.filter(isId);
    const request = requestFrom(
      operands.filter((operand) => !isId(operand)),
      flags,
      terminal,
    );
    if ([ids.length > 0, flags.all, flags.prune].filter(Boolean).length !== 1)
      throw new GuardError("'accept' takes either the ids of breaks, which 'check' prints, or --all, or --prune");
    const base = flags.base ?? usualBase(request);
    if (flags.prune) {
      const deleted = await prune(request, base);
      terminal.out(
        lines([
          `Deleted ${count(deleted.length, 'acceptance that was', 'acceptances that were')} used up.`,
          ...deleted.map((path) => `  ${path}`),
        ]),
      );
      return 0;
    }
    const reason = flags.reason?.trim() ?? '';
    if (reason === '' || reason === 'TEXT')
      throw new GuardError(
        "'accept' needs --reason, with a text that tells reviewers and clients why the break is meant",
      );
    const { path, entries } = await accept(request, { ids: flags.all ? undefined : ids, reason, base });
    terminal.out(
      lines([
        `Wrote ${quote(path)}. Commit it with the change. It accepts:`,
        ...entries.map(({ id, what }) => `  ${id}  ${what}`),
      ]),
    );
    return 0;
  },
});
