import { quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { printablePatch, unifiedDiff } from '../../report/patch.js';
import type { SourceFile } from '../../source/file.js';
import { isJson } from '../../source/print/style.js';
import { type OverlayOutcome, overlaySpec, validateOverlayFile } from '../../transform/overlay.js';
import { type FlagTable, type FlagValues, type Terminal, defineCommand } from '../command.js';
import { REWRITE_FLAGS, Rewrite } from '../rewrite.js';

const FLAGS = {
  'dry-run': { help: 'Print a unified diff, and write nothing' },
  ...REWRITE_FLAGS,
} as const satisfies FlagTable;

type Flags = FlagValues<typeof FLAGS>;

const USAGE =
  "'overlay' is used as 'oas-guard overlay apply SPEC OVERLAY...' or as 'oas-guard overlay validate OVERLAY'";

/** A patch is of the spec's own text, so it cannot change the format. */
function requireSameFormat({ inputs, options: { as } }: Rewrite, spec: string): void {
  if (as === undefined || isJson(inputs.file(spec, 'spec').file) === (as === 'json')) return;
  throw new GuardError(
    `--dry-run prints a diff of ${quote(spec)}, which is not ${as.toUpperCase()}. Leave out --as and --output, or --dry-run`,
  );
}

function apply([spec, ...overlays]: readonly string[], flags: Flags, terminal: Terminal): Promise<number> {
  if (spec === undefined || overlays.length === 0) throw new GuardError(USAGE);
  const rewrite = new Rewrite(flags, terminal, [spec, ...overlays]);
  const printPatch = (file: SourceFile, { before }: OverlayOutcome): string => {
    const old = before();
    if (old.text === file.text) return 'Nothing would change';
    terminal.out(printablePatch(unifiedDiff(old, file.text)));
    return 'Nothing was written';
  };
  return rewrite.run(
    () => {
      if (flags['dry-run']) requireSameFormat(rewrite, spec);
      return overlaySpec(rewrite.inputs, spec, overlays, rewrite.options);
    },
    flags['dry-run'] ? printPatch : undefined,
  );
}

function validate([overlay, ...rest]: readonly string[], flags: Flags, terminal: Terminal): Promise<number> {
  if (overlay === undefined || rest.length > 0) throw new GuardError(USAGE);
  const unused = (['output', 'as', 'dry-run'] as const).find((flag) => flags[flag] !== undefined);
  if (unused) throw new GuardError(`'overlay validate' writes no document, so it has no flag '--${unused}'`);
  const rewrite = new Rewrite(flags, terminal, [overlay], `${quote(overlay)} is not valid`);
  return rewrite.run(
    () => validateOverlayFile(rewrite.inputs, overlay, rewrite.options),
    () => `${quote(overlay)} is valid`,
  );
}

export const command = defineCommand({
  usage: ['apply SPEC OVERLAY...', 'validate OVERLAY'],
  flags: FLAGS,
  example: 'apply openapi.yaml public.overlay.yaml --output public.yaml',
  doc: 'rewriting',
  async run([action, ...operands], flags, terminal) {
    if (action === 'apply') return apply(operands, flags, terminal);
    if (action === 'validate') return validate(operands, flags, terminal);
    throw new GuardError(USAGE);
  },
});
