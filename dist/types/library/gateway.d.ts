import type { SpecInput } from '../input.js';
import type { GatewayOptions, ListedOperation, Selection } from '../serve/gateway/options.js';
export { GuardError } from '../errors.js';
export type { InlineSpec, SpecInput } from '../input.js';
export type * from '../serve/gateway/options.js';
/** What the SDK's `Server` has, as far as a program needs it that does not have the SDK's types. */
export interface GatewayServer {
    connect(transport: object): Promise<void>;
    close(): Promise<void>;
}
/** The operations that would become tools. Rejects with a `GuardError` if the spec cannot be read. */
export declare function listOperations(spec: SpecInput, options?: Selection): Promise<ListedOperation[]>;
/**
 * Does what `oas-guard gateway` does, but reads no environment variable. Resolves to a factory of the MCP SDK's servers,
 * for its `serveStdio` or `createMcpHandler`. `Server` is the SDK's type of that name.
 */
export declare function createGateway<Server = GatewayServer>(spec: SpecInput, options?: GatewayOptions): Promise<() => Server>;
