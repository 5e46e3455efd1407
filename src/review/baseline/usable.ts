import { quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { type Root, contractOf, specOf } from '../lint.js';
import type { Baseline } from './baseline.js';

/** The first ref of a spec that leads to a file which is missing. */
function lostRefOf(root: Root): string | undefined {
  return specOf(root).spec?.walked.refs.find(({ resolution }) => resolution.kind === 'no-file')?.ref;
}

/** A copy of a spec in several files that has only its root would let any break in the others pass. */
export function requireUsable({ name, kind, root }: Baseline, current: Root): void {
  if (!root) return;
  requireReadable(root, name);
  const lost = kind === 'revision' ? undefined : lostRefOf(root);
  if (lost !== undefined && lostRefOf(current) === undefined)
    throw new GuardError(
      `the baseline ${quote(name)} lacks the file of its ref ${quote(lost)}. Copy all of the spec's files, or make one of them with 'oas-guard bundle'`,
    );
}

export function requireReadable(root: Root, name: string): void {
  try {
    contractOf(root);
  } catch (error) {
    throw error instanceof GuardError
      ? new GuardError(`the baseline ${quote(name)} cannot be used: ${error.message}`)
      : error;
  }
}
