import type { Settings } from '../../config/settings.js';
import type { Revisions } from '../revisions/revisions.js';
import { type BaselineSources, type Baselines, type Candidate, NO_BASELINES } from './baseline.js';

export interface BaselineOptions {
  /** The settings were written for another revision, so it is no mistake if they name a spec that is missing. */
  readonly lenient?: boolean;
  /** Called only if the settings have a baseline. */
  readonly baselineSources: () => BaselineSources;
}

/** The baselines that the settings name. A run without any does not load the code that finds them. */
export async function baselinesFor(
  revisions: Revisions,
  settings: Settings,
  candidates: readonly Candidate[],
  { baselineSources, lenient = false }: BaselineOptions,
): Promise<Baselines> {
  if (settings.baseline.length === 0) return NO_BASELINES;
  const { resolveBaselines } = await import('./resolve.js');
  return resolveBaselines(revisions, settings, baselineSources(), candidates, lenient);
}
