import {
  CLIENT_CAPABILITIES_META_KEY,
  type CallToolResult,
  type InputRequiredResult,
  ProtocolError,
  ProtocolErrorCode,
  Server,
  type Tool as ToolDefinition,
} from '@modelcontextprotocol/server';
import { VERSION } from '../../about.js';
import { lazy } from '../../base/collections.js';
import { suggest } from '../../base/near-miss.js';
import { quote } from '../../base/phrase.js';
import { pageOf } from '../../query/paging.js';
import { type Fields, own } from '../../source/value.js';

export type { CallToolResult, InputRequiredResult, ToolDefinition };

/** What a tool knows of the call beside its arguments. */
export interface CallContext {
  readonly signal: AbortSignal;
  /** Over HTTP, those of the request. */
  readonly headers: Headers | undefined;
  /** Whether the client supports elicitation, and so can ask its user. */
  readonly canElicit: boolean;
  /** On a repeated call, the answers to the questions of the first. */
  readonly inputResponses: Fields | undefined;
}

export interface Tool {
  readonly name: string;
  definition(): ToolDefinition;
  call(args: Fields, context: CallContext): Promise<CallToolResult | InputRequiredResult>;
}

/** Over HTTP it is called for each request. */
export type ServerFactory = () => Server;

/** Some clients read only the first page, and the SDK's drops a connection at a message of 10 MiB. */
const MAX_PAGE_LENGTH = 6_000_000;

/** A result as structured content, and as text for the clients that show only that. */
export function resultOf(structuredContent: Fields, isError = false): CallToolResult {
  return {
    content: [{ type: 'text', text: JSON.stringify(structuredContent) }],
    structuredContent,
    ...(isError && { isError }),
  };
}

function listTools(
  definitions: readonly ToolDefinition[],
  cursor = '0',
): { tools: ToolDefinition[]; nextCursor?: string } {
  if (!/^\d+$/.test(cursor))
    throw new ProtocolError(ProtocolErrorCode.InvalidParams, `${quote(cursor)} is no cursor of this server`);
  const { items, nextOffset } = pageOf(
    definitions,
    { offset: Number(cursor), limit: Infinity, maxLength: MAX_PAGE_LENGTH },
    (one) => one,
  );
  return { tools: items, ...(nextOffset !== undefined && { nextCursor: String(nextOffset) }) };
}

/** A client declares what it can with each request, or in the earlier protocol once. An empty `elicitation` means forms. */
function showsForms(server: Server, envelope: unknown): boolean {
  const elicitation = own(own(envelope, CLIENT_CAPABILITIES_META_KEY) ?? server.getClientCapabilities(), 'elicitation');
  return elicitation !== undefined && (own(elicitation, 'form') !== undefined || own(elicitation, 'url') === undefined);
}

export function serverFactory(name: string, instructions: string, tools: readonly Tool[]): ServerFactory {
  const byName = new Map(tools.map((tool) => [tool.name, tool]));
  const definitions = lazy(() => tools.map((tool) => tool.definition()));
  return () => {
    const server = new Server({ name, version: VERSION }, { capabilities: { tools: {} }, instructions });
    server.setRequestHandler('tools/list', ({ params }) => listTools(definitions(), params?.cursor));
    server.setRequestHandler('tools/call', ({ params }, { mcpReq: { signal, inputResponses, envelope }, http }) => {
      const tool = byName.get(params.name);
      if (tool)
        return tool.call(params.arguments ?? {}, {
          signal,
          inputResponses,
          headers: http?.req?.headers,
          canElicit: showsForms(server, envelope),
        });
      const remedy = suggest(params.name, byName.keys(), 'list the tools for their names');
      throw new ProtocolError(ProtocolErrorCode.InvalidParams, `there is no tool ${quote(params.name)}; ${remedy}`);
    });
    return server;
  };
}
