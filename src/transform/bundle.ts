import type { SpecInput } from '../input.js';
import type { Inputs } from './inputs.js';
import { type RewriteResult, type OutputOptions, finish } from './outcome.js';
import { Work } from './work.js';

export async function bundleSpec(inputs: Inputs, spec: SpecInput, options: OutputOptions): Promise<RewriteResult> {
  const work = await Work.open(inputs, spec, { sharesParts: true });
  return finish([work], [{ before: work.source }], options);
}
