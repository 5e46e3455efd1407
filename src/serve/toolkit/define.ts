import { GuardError, explain } from '../../errors.js';
import type { Fields } from '../../source/value.js';
import { argumentErrors, contextWith, sentenceFor } from '../protocol/argument-errors.js';
import { type Tool, type ToolDefinition, resultOf } from '../protocol/tools.js';
import { type Properties, list, text, whole } from './arguments.js';

export interface Declaration<Args> {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly input: Properties;
  readonly required: readonly string[];
  readonly output: Properties;
  /** It may replace a file that it is told to write. */
  readonly writes?: boolean;
  /** A result with `error` is a failure. */
  run(args: Args): Promise<Fields>;
}

/** Some clients validate a failure against the output schema too, so that schema has no required field. */
const IN_EVERY_RESULT: Properties = {
  notes: list('What was cut or left out, and how to get it', { type: 'string' }),
  next_offset: whole('Given if a list goes on'),
  error: text('On failure, the cause and the remedy'),
};

export function defineTool<Args>(declaration: Declaration<Args>, allowsUrls: boolean): Tool {
  const { name, title, description, input, required, output, writes = false } = declaration;
  const inputSchema = { type: 'object', properties: input, required: [...required], additionalProperties: false };
  const annotations = {
    readOnlyHint: !writes,
    destructiveHint: writes,
    idempotentHint: !writes,
    openWorldHint: allowsUrls,
  };
  const outputSchema = { type: 'object', properties: { ...output, ...IN_EVERY_RESULT } };
  const run = async (args: Fields): Promise<Fields> => {
    const errors = argumentErrors(inputSchema, args, contextWith({}));
    if (errors.length > 0) throw new GuardError(errors.map(sentenceFor).join('\n'));
    return declaration.run(args as Args);
  };
  return {
    name,
    definition: () =>
      ({ name, title, description, inputSchema, outputSchema, annotations }) as object as ToolDefinition,
    async call(args) {
      const result = await run(args).catch((error: unknown) => ({ error: explain(error) }));
      return resultOf(result, result.error !== undefined);
    },
  };
}
