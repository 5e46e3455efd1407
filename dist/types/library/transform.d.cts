import type { Report } from '../finding.cjs';
import type { SpecInput } from '../input.cjs';
export { GuardError } from '../errors.cjs';
export type { Finding, Report } from '../finding.cjs';
export type { InlineSpec, SpecInput } from '../input.cjs';
export interface TransformOptions {
    /** What paths are relative to. The default is `root`, or else the process's working directory. */
    readonly cwd?: string;
    /** The folder that no ref, symlink or path may leave. The default is the repository that holds a spec. */
    readonly root?: string;
    /** The format of the text. The default is that of the first spec. */
    readonly as?: 'yaml' | 'json';
    /** Give no document if there is a warning or an error. */
    readonly strict?: boolean;
}
export interface ConvertOptions extends TransformOptions {
    /** `2.0`, `3.0`, `3.1`, `3.2`, or a full version such as `3.0.3`. */
    readonly to: string;
    /** The overlays for the input, and those for the result. */
    readonly before?: SpecInput | readonly SpecInput[];
    readonly after?: SpecInput | readonly SpecInput[];
}
export interface JoinOptions extends TransformOptions {
    readonly pathStrategy?: 'fail' | 'accept-left' | 'accept-right';
    readonly schemaStrategy?: 'fail' | 'accept-left' | 'accept-right' | 'rename-left' | 'rename-right';
    /** The default is `{{.Name}}_{{.Source}}`. */
    readonly renameTemplate?: string;
    /** By the path or the name of a spec, what stands before its names in place of the template. */
    readonly prefixes?: Readonly<Record<string, string>>;
    /** Give every schema of those specs its prefix, whether it collides or not. */
    readonly alwaysPrefix?: boolean;
    readonly semanticDedup?: boolean;
}
/** Nothing is written to the disk. Where the command would exit with 1, there is no text and no document. */
export interface TransformResult {
    readonly text: string | undefined;
    /** The value of the text. An integer above 2^53 is exact only in the text. */
    readonly document: Record<string, unknown> | undefined;
    /** The notes, as findings at the lines of the inputs. */
    readonly report: Report;
}
/** Does what `oas-guard bundle` does. Rejects with a `GuardError` if an input cannot be used. */
export declare function bundle(spec: SpecInput, options?: TransformOptions): Promise<TransformResult>;
/** Does what `oas-guard convert` does. */
export declare function convert(spec: SpecInput, options: ConvertOptions): Promise<TransformResult>;
/** Does what `oas-guard overlay apply` does. An overlay, like a spec, is a path or `{ content }`. */
export declare function applyOverlay(spec: SpecInput, overlays: SpecInput | readonly SpecInput[], options?: TransformOptions): Promise<TransformResult>;
/** Does what `oas-guard overlay validate` does. The text and the document are the overlay's own, if it is valid. */
export declare function validateOverlay(overlay: SpecInput, options?: TransformOptions): Promise<TransformResult>;
/** Does what `oas-guard join` does. */
export declare function join(specs: readonly SpecInput[], options?: JoinOptions): Promise<TransformResult>;
