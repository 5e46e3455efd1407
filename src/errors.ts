/** The check could not be done. The message names the cause and the remedy, and is all that a user sees. */
export class GuardError extends Error {
  override readonly name = 'GuardError';
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}

/** The `code` of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}

/** One line for any failure, without a stack trace. */
export function explain(error: unknown): string {
  if (error instanceof GuardError) return error.message;
  return `the check stopped on an internal error: ${messageOf(error)}. Please report it, with the file that causes it`;
}
