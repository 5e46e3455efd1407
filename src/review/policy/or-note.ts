import { GuardError } from '../../errors.js';
import { GitError } from '../../source/git/git.js';

/** The result of `work`, or else undefined once `onError` has been told why. A failure of git still stops the run. */
export async function unlessFaulty<T>(
  work: () => T | Promise<T>,
  onError?: (error: GuardError) => void,
): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof GuardError) || error instanceof GitError) throw error;
    onError?.(error);
    return undefined;
  }
}

/** The result of `work`, or else a note that starts with `words` and says why there is none. */
export function orNote<T>(work: () => T | Promise<T>, notes: string[], words: string): Promise<T | undefined> {
  return unlessFaulty(work, ({ message }) => notes.push(`${words}: ${message}.`));
}
