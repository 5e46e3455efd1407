import type { Changelog, Report, Severity } from '../finding.cjs';
import type { SpecInput } from '../input.cjs';
export { GuardError } from '../errors.cjs';
export type { ApiVersion, Change, ChangeAction, ChangeRecord, ChangeTarget, Changelog, Counts, Finding, HiddenFinding, Impact, PassedBy, Position, Release, Report, Severity, Silence, SpecEntry, WirePlace, Witness, } from '../finding.cjs';
export type { InlineSpec, SpecInput } from '../input.cjs';
export { type ParseOptions, type ParseResult, parse } from './parse.cjs';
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
    readonly preset?: readonly ('recommended' | 'strict' | 'agents' | 'sdk')[];
    readonly rules?: Readonly<Record<string, Level>>;
}
export interface DiffOptions extends Options {
    /** The date that sunsets are held against, as `YYYY-MM-DD`. The default is today in UTC. */
    readonly today?: string;
    /** With `semver`, `info.version` must go up as the changes ask, and a major version lets the breaks pass. */
    readonly versioning?: 'semver' | 'off';
    /** The days of notice that what becomes deprecated must have. */
    readonly deprecationDays?: number;
}
export interface SpecOptions extends Options {
    /** Paths of root specs, globs, or specs in memory. The default is every spec below `cwd`. */
    readonly files?: readonly SpecInput[];
    /** A Spectral-format ruleset. */
    readonly ruleset?: string;
    /** Run the ruleset's JavaScript: its functions, or the ruleset itself. */
    readonly allowFunctions?: boolean;
}
export interface CheckOptions extends SpecOptions, DiffOptions {
    /** Report only what is new since the merge base with this git revision, breaking changes included. */
    readonly base?: string;
    /** The contract that clients hold: `tag:GLOB`, `rev:REVISION`, a folder, a file or a URL. A map has one for each spec. */
    readonly baseline?: string | readonly string[] | Readonly<Record<string, string>>;
}
export interface ChangelogOptions extends DiffOptions {
    /** A glob of git tags, such as `v*`. */
    readonly tags: string;
}
export interface ChangelogResult extends Changelog {
    /** The same releases as notes for the API's clients. */
    toMarkdown(): string;
    /** The same releases as a page that needs no other file. */
    toHtml(): string;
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
/** Does what `oas-guard changelog OLD NEW` does. */
export declare function changelog(oldSpec: SpecInput, newSpec: SpecInput, options?: DiffOptions): Promise<ChangelogResult>;
/** Does what `oas-guard changelog SPEC --tags GLOB` does. */
export declare function changelog(path: string, options: ChangelogOptions): Promise<ChangelogResult>;
/** Does what `oas-guard fix` does. */
export declare function fix(options?: FixOptions): Promise<FixResult>;
