import type { Report } from '../finding.js';
import type { SpecInput } from '../input.js';
export { GuardError } from '../errors.js';
export type { Finding, Report } from '../finding.js';
export type { InlineSpec, SpecInput } from '../input.js';
export interface GenerateOptions {
    /** What paths are relative to. The default is `root`, or else the process's working directory. */
    readonly cwd?: string;
    /** The folder that no ref, symlink or path may leave. The default is the repository that holds the spec. */
    readonly root?: string;
    readonly client?: boolean;
    readonly server?: boolean;
    /** Hold an integer above 2^53 as a bigint. */
    readonly bigint?: boolean;
    /** Give no files if a ref leads nowhere. */
    readonly strict?: boolean;
}
export interface GenerateResult {
    /** The text of each file by its name, such as `types.ts`. Nothing is written to the disk. */
    readonly files: Readonly<Record<string, string>>;
    /** A finding for each ref that leads nowhere. */
    readonly report: Report;
}
/** Does what `oas-guard generate` does. Rejects with a `GuardError` if the spec cannot be read. */
export declare function generate(spec: SpecInput, options?: GenerateOptions): Promise<GenerateResult>;
