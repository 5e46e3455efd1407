import { inputRequired } from '@modelcontextprotocol/server';
import { dig } from '../../source/value.js';
import type { CallContext, InputRequiredResult } from './tools.js';

const KEY = 'confirm';

/** Has the client ask its user (MCP's elicitation), and then repeat the call. */
export function askPerson(message: string): InputRequiredResult {
  const requestedSchema = {
    type: 'object' as const,
    properties: { [KEY]: { type: 'boolean' as const, title: 'Send this request' } },
  };
  return inputRequired({ inputRequests: { [KEY]: inputRequired.elicit({ message, requestedSchema }) } });
}

/** Undefined if the person has not been asked yet. */
export function personsAnswer({ inputResponses }: CallContext): boolean | undefined {
  const action = dig(inputResponses, KEY, 'action');
  return action === undefined ? undefined : action === 'accept' && dig(inputResponses, KEY, 'content', KEY) !== false;
}
