/** A response, whose body is JSON. */
export interface Answer {
  readonly status: number;
  readonly body: string;
  readonly headers?: Readonly<Record<string, string>>;
}

/** `error` names the cause and the remedy. */
export function failure(status: number, error: string, headers: Answer['headers'] = {}): Answer {
  return { status, body: JSON.stringify({ error }), headers };
}
