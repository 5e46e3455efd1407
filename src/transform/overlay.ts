import { GuardError } from '../errors.js';
import type { SpecInput } from '../input.js';
import { applyActions } from '../overlay/apply.js';
import { type Overlay, isValid, readOverlay } from '../overlay/read.js';
import { editableCopy } from '../source/edit/editable.js';
import type { SourceFile } from '../source/file.js';
import { rootOf } from '../source/node.js';
import { compose } from '../source/print/compose.js';
import { isJson } from '../source/print/style.js';
import { type Inputs, parseErrorsOf, requireParsed } from './inputs.js';
import { type RewriteResult, type OutputOptions, finish, reviewOf, withoutDocument } from './outcome.js';
import { Work } from './work.js';

export function openOverlays(inputs: Inputs, overlays: readonly SpecInput[]): Overlay[] {
  return overlays.map((overlay) => {
    const { file } = inputs.file(overlay, 'overlay');
    requireParsed(file);
    return readOverlay(file);
  });
}

/** Applies overlays in their order. False if one is invalid or does not fit, which the work's notes then say. */
export function applyAll(work: Work, overlays: readonly Overlay[]): boolean {
  work.notes.push(...overlays.flatMap(({ notes }) => notes));
  if (!overlays.every(isValid)) return false;
  const applied = overlays.map((overlay) => applyActions(work.document, overlay));
  work.notes.push(...applied.flatMap(({ notes }) => notes));
  return applied.every(isValid);
}

export interface OverlayOutcome extends RewriteResult {
  /** The text that the overlays were applied to, which for a spec in many files is its bundle. */
  readonly before: () => SourceFile;
}

export async function overlaySpec(
  inputs: Inputs,
  spec: SpecInput,
  overlays: readonly SpecInput[],
  options: OutputOptions,
): Promise<OverlayOutcome> {
  if (overlays.length === 0) throw new GuardError('there is nothing to apply. Give one overlay or more');
  const work = await Work.open(inputs, spec);
  const { file } = work.root;
  const bundled = work.isBundled ? work.snapshot() : undefined;
  const format = options.as ?? (isJson(file) ? 'json' : 'yaml');
  const before = (): SourceFile =>
    compose(file, bundled?.root.value ?? (editableCopy(rootOf(file)).value as object), format);
  if (!applyAll(work, openOverlays(inputs, overlays))) return { ...withoutDocument([work.root], work.notes), before };
  const stages = [
    ...(bundled ? [{ before: work.source, after: bundled }] : []),
    { before: bundled ?? work.source, isOverlay: true },
  ];
  return { ...(await finish([work], stages, options)), before };
}

/** An overlay that does not parse is invalid like any other. */
export function validateOverlayFile(inputs: Inputs, overlay: SpecInput, { strict }: OutputOptions): RewriteResult {
  const root = inputs.file(overlay, 'overlay');
  if (root.file.value === undefined)
    return { file: undefined, review: reviewOf([root], parseErrorsOf(root.file), false) };
  const { notes } = readOverlay(root.file);
  const passes = notes.every(({ severity }) => severity === 'info' || (severity === 'warning' && !strict));
  return { ...withoutDocument([root], notes, passes), file: passes ? root.file : undefined };
}
