import { describe, oneOf, quote, show } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import type { SpecInput } from '../../input.js';
import { VERSIONS, type Version } from '../../openapi/version.js';
import { renameMember } from '../../source/edit/editable.js';
import type { Inputs } from '../inputs.js';
import { type RewriteResult, type OutputOptions, finish, withoutDocument } from '../outcome.js';
import { applyAll, openOverlays } from '../overlay.js';
import type { Stage } from '../proof.js';
import { Work } from '../work.js';
import { from20to30 } from './2.0-to-3.0/index.js';
import { from30to20 } from './3.0-to-2.0/index.js';
import { from30to31 } from './3.0-to-3.1.js';
import { from31to30, simplifyRefs } from './3.1-to-3.0/index.js';
import { from31to32 } from './3.1-to-3.2.js';
import { from32to31 } from './3.2-to-3.1.js';
import { ConversionStep } from './step.js';

export interface ConvertOptions extends OutputOptions {
  readonly to: unknown;
  readonly before?: readonly SpecInput[] | undefined;
  readonly after?: readonly SpecInput[] | undefined;
}

/** The passes from one version to its neighbour. Each starts from a fresh walk of the document. */
const PASSES: Readonly<Record<string, readonly ((step: ConversionStep) => void)[]>> = {
  '2.0 3.0': [from20to30],
  '3.0 3.1': [from30to31],
  '3.1 3.2': [from31to32],
  '3.2 3.1': [from32to31],
  '3.1 3.0': [simplifyRefs, from31to30],
  '3.0 2.0': [from30to20],
};

function requireVersion(to: unknown): Version {
  if (typeof to !== 'string')
    throw new GuardError(`the option 'to' must be a string, as in { to: '3.1' }; found ${describe(to)}`);
  const version = VERSIONS.find(
    (one) => to === one || (one !== '2.0' && new RegExp(`^${one.replace('.', '\\.')}\\.\\d+$`).test(to)),
  );
  if (version) return version;
  throw new GuardError(
    `the version to convert to must be ${oneOf(VERSIONS)}, or a full one such as '3.0.3'; found ${show(to)}`,
  );
}

function noteRemoteRefs(work: Work): void {
  for (const { holder, ref, resolution } of work.source.walked.refs) {
    if (resolution.kind === 'remote')
      work.notes.push({
        rule: 'convert',
        severity: 'warning',
        node: holder,
        message: `${quote(ref)} is not fetched, so what it leads to is not converted`,
        hint: "keep a copy of it in the repository with 'oas-guard vendor'",
      });
  }
}

/** Converts the work's document, one version at a time. */
export async function convertTo(work: Work, to: Version): Promise<void> {
  const versions = { from: work.version, to };
  if (versions.from !== to) noteRemoteRefs(work);
  for (let from = versions.from; from !== to; from = work.version) {
    const next = VERSIONS[VERSIONS.indexOf(from) + (from < to ? 1 : -1)] ?? to;
    for (const pass of PASSES[`${from} ${next}`] ?? []) {
      const step = new ConversionStep(work, next, versions);
      pass(step);
      if (step.unfollowed.length > 0) await work.refuseRefs(step.unfollowed);
    }
  }
}

export async function convertSpec(inputs: Inputs, spec: SpecInput, options: ConvertOptions): Promise<RewriteResult> {
  const version = requireVersion(options.to);
  const work = await Work.open(inputs, spec);
  const [before, after] = [openOverlays(inputs, options.before ?? []), openOverlays(inputs, options.after ?? [])];
  if (!applyAll(work, before)) return withoutDocument([work.root], work.notes);
  const start = before.length > 0 ? work.snapshot() : work.source;
  await convertTo(work, version);
  if (options.to !== version) renameMember(work.document, 'openapi', 'openapi', options.to);
  const end = after.length > 0 ? work.snapshot() : undefined;
  if (!applyAll(work, after)) return withoutDocument([work.root], work.notes);
  const stages: Stage[] = [
    ...(before.length > 0 ? [{ before: work.source, after: start, isOverlay: true }] : []),
    { before: start, after: end },
    ...(end ? [{ before: end, isOverlay: true }] : []),
  ];
  return finish([work], stages, options);
}
