import type { SpecInput } from '../input.cjs';
export interface ParseOptions {
    /** What a path is relative to. The default is `root`, or else the process's working directory. */
    readonly cwd?: string;
    /** The folder that no ref, symlink or path may leave. The default is the repository that holds the spec. */
    readonly root?: string;
}
export interface ParseResult {
    /** The root file as plain values, with its refs as they are written. */
    readonly document: Record<string, unknown>;
    /** The value of `openapi` or `swagger`, such as `3.1.0`. */
    readonly version: string;
    readonly title: string | undefined;
    /** They include what refs lead to. The operations are those of paths and webhooks, and the schemas the named ones. */
    readonly counts: {
        readonly paths: number;
        readonly operations: number;
        readonly schemas: number;
    };
}
/** Reads a spec without judging it. Rejects with a `GuardError` if it does not parse, or has no known version. */
export declare function parse(input: SpecInput, options?: ParseOptions): Promise<ParseResult>;
