import type { Report, Severity } from '../finding.js';
import type { SpecInput } from '../input.js';
export { GuardError } from '../errors.js';
export type { Change, ChangeAction, ChangeRecord, ChangeTarget, Counts, Finding, HiddenFinding, Position, Report, Severity, Silence, WirePlace, Witness, } from '../finding.js';
export type { InlineSpec, SpecInput } from '../input.js';
export type Level = Severity | 'off';
export interface Options {
    /** What paths are relative to. The default is `root`, or else the process's working directory. */
    readonly cwd?: string;
    /** The folder that no ref, symlink or path may leave. The default is the repository that holds a spec. */
    readonly root?: string;
    /** A settings file. The default is the nearest `.oas-guard.yaml`, or none if all specs are in memory. The other options win over it. */
    readonly config?: string;
    readonly failOn?: Severity | 'never';
    readonly maxWarnings?: number;
    readonly rules?: Readonly<Record<string, Level>>;
}
export interface DiffOptions extends Options {
    /** The date that sunsets are held against, as `YYYY-MM-DD`. The default is today in UTC. */
    readonly today?: string;
}
export interface SpecOptions extends Options {
    /** Paths of root specs, globs, or specs in memory. The default is every spec below `cwd`. */
    readonly files?: readonly SpecInput[];
    readonly preset?: readonly ('recommended' | 'strict' | 'agents')[];
    /** A Spectral-format ruleset. */
    readonly ruleset?: string;
    /** Run the ruleset's JavaScript: its functions, or the ruleset itself. */
    readonly allowFunctions?: boolean;
}
export interface CheckOptions extends SpecOptions, DiffOptions {
    /** Report only what is new since the merge base with this git revision, breaking changes included. */
    readonly base?: string;
}
export interface FixOptions extends SpecOptions {
    /** Also apply the fixes that guess or change meaning. */
    readonly unsafe?: boolean;
    /** Write nothing. */
    readonly dryRun?: boolean;
}
export interface FixResult {
    readonly fixes: readonly {
        readonly file: string;
        readonly line: number;
        readonly rule: string;
        readonly title: string;
    }[];
    /** The changes as a unified diff. */
    readonly patch: string;
    /** The new text of each file that changed. A spec in memory is never written, so this is where its fixes are. */
    readonly files: readonly {
        readonly file: string;
        readonly content: string;
    }[];
    /** What is left. */
    readonly report: Report;
}
/** Does what `oas-guard check` does. Rejects with a `GuardError` if the check cannot be done. */
export declare function check(options?: CheckOptions): Promise<Report>;
/** Does what `oas-guard diff` does. */
export declare function diff(oldSpec: SpecInput, newSpec: SpecInput, options?: DiffOptions): Promise<Report>;
/** Does what `oas-guard fix` does. */
export declare function fix(options?: FixOptions): Promise<FixResult>;
