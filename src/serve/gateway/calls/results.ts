import { type Fields, asText } from '../../../source/value.js';
import { type ArgumentError, sentenceFor } from '../../protocol/argument-errors.js';
import { type CallToolResult, resultOf } from '../../protocol/tools.js';
import { CONFIRMED } from '../catalogue/names.js';
import { CallFailure } from './failure.js';
import type { ResponseView } from './responses.js';

/** A result before its credentials are masked and it is put into MCP's form. */
export interface CallResult {
  readonly type: 'api_response' | 'error' | 'confirmation_request';
  readonly outputType: ResponseView['type'];
  readonly fields: Fields;
  readonly isError: boolean;
  /** The result as a text for people, which `--extended` adds. */
  readonly prose: () => string;
  readonly image?: ResponseView['image'];
}

export function invalidArguments(errors: readonly ArgumentError[]): CallFailure {
  const message = `Nothing was sent. ${errors.slice(0, 5).map(sentenceFor).join('\n')}`;
  return new CallFailure(
    'invalid_arguments',
    message,
    errors.map(({ field, suggestion }) => `${field}: ${suggestion}`),
    errors,
  );
}

export function failed({ code, message, details, suggestions }: CallFailure): CallResult {
  const prose = (): string => [message, ...suggestions.map((line) => `- ${line}`)].join('\n');
  return {
    type: 'error',
    outputType: 'json',
    fields: { error: { code, message, details, suggestions } },
    isError: true,
    prose,
  };
}

export function confirmationRequest(action: string, question: string): CallResult {
  const message = `${question}\nNothing has been sent. Show this to the user. If they approve, repeat the call with ${CONFIRMED}: true.`;
  return {
    type: 'confirmation_request',
    outputType: 'json',
    fields: { confirmation_required: true, message, action },
    isError: false,
    prose: () => message,
  };
}

export function answered(action: string, { type, data, metadata, notes, image }: ResponseView): CallResult {
  const body = (): string => {
    if (type === 'json') return JSON.stringify(data, undefined, 2);
    return type === 'text' ? asText(data) : `(${type})`;
  };
  return {
    type: 'api_response',
    outputType: type,
    fields: { metadata, ...(notes.length > 0 && { note: notes.join(' ') }), data },
    isError: Number(metadata.status_code) >= 400,
    prose: () => [`${action} answered ${metadata.status_code}.`, ...notes, '', body()].join('\n'),
    image,
  };
}

/** `mask` hides the credentials in a value. */
export function toolResult(
  { type, outputType, fields, isError, prose, image }: CallResult,
  isExtended: boolean,
  mask = <T>(value: T): T => value,
): CallToolResult {
  const result = resultOf({ OutputFormat: 'structured', OutputType: outputType, type, ...mask(fields) }, isError);
  const forPeople = isExtended ? [{ type: 'text' as const, text: mask(prose()) }] : [];
  return {
    ...result,
    content: [...result.content, ...forPeople, ...(image ? [{ type: 'image' as const, ...image }] : [])],
  };
}
