import { isInputRequiredResult } from '@modelcontextprotocol/server';
import { lazy } from '../../base/collections.js';
import { describe, quote } from '../../base/phrase.js';
import { GuardError, messageOf } from '../../errors.js';
import { Spec } from '../../openapi/spec.js';
import { SchemaExporter } from '../../schema/portable/exporter.js';
import { isList, isObject, own } from '../../source/value.js';
import { argumentErrors, contextWith } from '../protocol/argument-errors.js';
import { type CallToolResult, type Tool, type ToolDefinition, resultOf } from '../protocol/tools.js';
import { CallFailure } from './calls/failure.js';
import { failed, invalidArguments, toolResult } from './calls/results.js';
import type { OwnTool } from './options.js';

function resultFor(value: unknown): CallToolResult {
  if (isList(own(value, 'content')) || isInputRequiredResult(value)) return value as CallToolResult;
  if (isObject(value)) return resultOf(value);
  return { content: [{ type: 'text', text: typeof value === 'string' ? value : JSON.stringify(value ?? null) }] };
}

/** A tool that is no operation: one of the gateway's own, or a program's. */
export function toolFrom(tool: OwnTool): Tool {
  const { name, description, inputSchema = { type: 'object' }, annotations } = tool;
  if (typeof name !== 'string' || !/^[\w-]{1,64}$/.test(name))
    throw new GuardError(`a tool's name must be up to 64 letters, digits, '_' and '-'; found ${describe(name)}`);
  if (typeof tool.handler !== 'function' || inputSchema.type !== 'object')
    throw new GuardError(
      `the tool ${quote(name)} must have a function as its 'handler', and an 'inputSchema' of type 'object'`,
    );
  const checked = lazy(() => {
    const spec = Spec.ofSchema(inputSchema);
    const exporter = new SchemaExporter(spec, {});
    return { schema: exporter.schemaOf(spec.root), context: contextWith(exporter.definitions()) };
  });
  return {
    name,
    definition: () => ({ name, description, inputSchema, annotations }) as ToolDefinition,
    async call(args, context) {
      try {
        const errors = argumentErrors(checked().schema, args, checked().context);
        if (errors.length > 0) throw invalidArguments(errors);
        return resultFor(await tool.handler({ ...args }, context));
      } catch (error) {
        return toolResult(
          failed(error instanceof CallFailure ? error : new CallFailure('tool_failed', messageOf(error), [])),
          false,
        );
      }
    },
  };
}
