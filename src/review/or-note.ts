import { GuardError } from '../errors.js';
import { GitError } from '../source/git.js';

/** The result of `work`, or else a note on why there is none. A failure of git still stops the run. */
export async function orNote<T>(work: () => T | Promise<T>, notes: string[], words: string): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof GuardError) || error instanceof GitError) throw error;
    notes.push(`${words}: ${error.message}.`);
    return undefined;
  }
}
