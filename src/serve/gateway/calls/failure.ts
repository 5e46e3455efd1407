/** A call that has no response to show. */
export class CallFailure extends Error {
  constructor(
    readonly code:
      'invalid_arguments' | 'not_confirmed' | 'authentication_failed' | 'timeout' | 'network_error' | 'tool_failed',
    message: string,
    readonly suggestions: readonly string[],
    readonly details: unknown = {},
  ) {
    super(message);
  }
}
