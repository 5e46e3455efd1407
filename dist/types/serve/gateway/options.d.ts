/** Which operations become tools. */
export interface Selection {
    /** What paths are relative to, and the folder that no ref may leave. */
    readonly cwd?: string;
    readonly root?: string;
    /** Only operations with one of these tags. */
    readonly tags?: readonly string[];
    /** Each is matched against an operation's summary and its description. */
    readonly includeDescRegex?: string;
    readonly excludeDescRegex?: string;
    /** Is told of each operation that is left out for a fault, and of other things to mend. The default writes to standard error. */
    readonly log?: (line: string) => void;
}
/** A program's own tool, beside those of the API. */
export interface OwnTool {
    readonly name: string;
    readonly description?: string;
    /** JSON Schema of type `object`. The arguments are validated against it first. */
    readonly inputSchema?: Readonly<Record<string, unknown>>;
    readonly annotations?: Readonly<Record<string, unknown>>;
    /** Gives an MCP result with `content`, a text, or any other value, which is sent as JSON. */
    handler(args: Record<string, unknown>, context: {
        readonly signal: AbortSignal;
    }): unknown;
}
export interface GatewayOptions extends Selection {
    /** It replaces every server of the spec. */
    readonly baseUrl?: string;
    readonly apiKey?: string;
    readonly bearerToken?: string;
    /** As `user:password`. */
    readonly basicAuth?: string;
    /** For OAuth's client-credentials flow. */
    readonly oauthClientId?: string;
    readonly oauthClientSecret?: string;
    /** Whether a method that is not safe needs confirmation. The default is true. */
    readonly confirmDangerous?: boolean;
    /** Three tools, `search`, `describe` and `call`, in place of one for each operation. */
    readonly compact?: boolean;
    /** Add a text for people to each result. */
    readonly extended?: boolean;
    /** The seconds that a call may take. The default is 30. */
    readonly timeout?: number;
    readonly tools?: readonly OwnTool[];
}
export interface ListedOperation {
    /** The name of its tool. */
    readonly name: string;
    readonly operationId: string | undefined;
    readonly method: string;
    readonly path: string;
    readonly summary: string | undefined;
    readonly tags: readonly string[];
}
