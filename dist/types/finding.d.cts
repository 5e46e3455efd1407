export declare const SEVERITIES: readonly ["error", "warning", "info"];
export type Severity = (typeof SEVERITIES)[number];
export declare function atLeast(severity: Severity, threshold: Severity): boolean;
/** Lines and columns count from 1. `endColumn` is the first column past the marked text. */
export interface Position {
    readonly line: number;
    readonly column: number;
    readonly endLine: number;
    readonly endColumn: number;
}
/** Where a value travels. */
export interface WirePlace {
    /** Such as `POST /trees`. */
    readonly operation: string;
    /** `request` is what clients send and `response` what they receive, also in webhooks and callbacks. */
    readonly direction: 'request' | 'response';
    /** Given if the value is part of a Response Object. */
    readonly status?: string;
    readonly in: 'body' | 'path' | 'query' | 'header' | 'cookie';
    /** The name of the parameter or the header. */
    readonly name?: string;
    readonly mediaType?: string;
}
/**
 * A whole body, parameter or header that proves a break. In a request, the old schema accepts it and the new one
 * rejects it. In a response, the new schema allows it and the old one rejects it.
 */
export interface Witness extends WirePlace {
    readonly value: unknown;
}
export type ChangeAction = 'added' | 'removed' | 'renamed' | 'changed' | 'deprecated';
/** Later releases may add further targets. */
export type ChangeTarget = 'spec' | 'path' | 'webhook' | 'callback' | 'operation' | 'parameter' | 'request-body' | 'response' | 'header' | 'media-type' | 'schema' | 'property' | 'security' | 'server' | 'tag' | 'info' | 'component';
/** What changed in a contract, as data. */
export interface ChangeRecord {
    /** 12 hex digits, from what changed and its values. It survives shifted lines, reformatting and a reworded message. */
    readonly id: string;
    readonly action: ChangeAction;
    readonly target: ChangeTarget;
    /** As a reader would say it, such as `GET /trees`, `limit` or `Tool.loanDays`. After a rename, the new name. */
    readonly name: string;
    readonly keyword?: string;
    /** A rename has both names, and an enum the values that went or came. */
    readonly before?: unknown;
    readonly after?: unknown;
    /** `major` for a break that its rule makes an error, also where it is capped, approved or silenced. `patch` for documentation. */
    readonly impact: 'major' | 'minor' | 'patch';
}
/** The impacts of a change, from the lowest to the highest. */
export declare const IMPACTS: readonly ["none", "patch", "minor", "major"];
export type Impact = (typeof IMPACTS)[number];
/** What a change means for `info.version`. */
export interface ApiVersion {
    /** The version that was compared with, and the new one. Each is null if the spec has none. */
    readonly from: string | null;
    readonly to: string | null;
    /** The highest of its changes. */
    readonly impact: Impact;
    /** The version that follows `from` with that impact. It is absent unless `from` is a semantic version. */
    readonly next?: string;
}
export interface SpecEntry {
    readonly file: string;
    /** Null when the file does not say, or cannot be read. */
    readonly openapi: string | null;
    /** The name of the baseline that it was held to. */
    readonly baseline?: string;
    /** Given if it was compared. */
    readonly apiVersion?: ApiVersion;
}
/** What lets a break pass. */
export type PassedBy = 'label' | 'acceptance' | 'version' | 'unstable';
export interface Finding extends Position {
    readonly rule: string;
    readonly severity: Severity;
    readonly message: string;
    /** The likely cause, or the remedy. */
    readonly hint?: string;
    /** The section of the OpenAPI specification that it rests on, in the version of the document. */
    readonly link?: string;
    readonly file: string;
    /** A JSON Pointer into `file`. */
    readonly pointer: string;
    /** Stays the same when lines shift, or when the file is reordered or reformatted. */
    readonly fingerprint: string;
    /** `oas-guard fix` can mend it safely. */
    readonly fixable?: true;
    /** For a breaking change, the operations that it reaches. */
    readonly operations?: readonly string[];
    /** For a breaking change, what changed. */
    readonly change?: ChangeRecord;
    /** For a breaking change of a schema, a value that shows it, if one was found. */
    readonly witness?: Witness;
    /** The approval label lets it pass. */
    readonly approved?: true;
    /** Why a break does not fail the run. Its severity is then `info`. */
    readonly passedBy?: PassedBy;
    /** For a break that is silenced or accepted, the reason that was given. */
    readonly reason?: string;
}
/** A change that breaks no client: a compatible change of the contract, or an edit of the documentation. */
export interface Change {
    readonly message: string;
    readonly file: string;
    readonly line: number;
    readonly pointer: string;
    readonly operations: readonly string[];
    readonly change: ChangeRecord;
}
/** A rule that an `x-oas-guard-ignore` switches off. */
export interface Silence {
    readonly rule: string;
    readonly reason: string;
    readonly file: string;
    readonly line: number;
    /** The findings that would be reported without it. */
    readonly hides?: readonly HiddenFinding[];
}
export type HiddenFinding = Pick<Finding, 'severity' | 'message' | 'file' | 'line'>;
export interface Counts {
    readonly error: number;
    readonly warning: number;
    readonly info: number;
    /** Findings that the base revision has too. */
    readonly existing: number;
    /** Findings of the base revision that are gone. */
    readonly fixed: number;
    readonly breaking: number;
    readonly silenced: number;
    readonly fixable: number;
}
/** The result of a check, as `--format json` prints it. */
export interface Report {
    readonly version: 1;
    readonly verdict: 'pass' | 'fail';
    readonly specs: readonly SpecEntry[];
    readonly counts: Counts;
    readonly findings: readonly Finding[];
    readonly changes: readonly Change[];
    /** The edits that leave the contract alone: descriptions, summaries, examples, tags and the names of components. */
    readonly documentation: readonly Change[];
    /** The breaking changes that an `x-oas-guard-ignore` keeps out of `findings`, be it old or new. */
    readonly silenced: readonly Finding[];
    /** The silences that the change adds. */
    readonly silences: readonly Silence[];
    /** What a reader must know to trust the verdict, such as a part that could not be compared. */
    readonly notes: readonly string[];
    /** Each way in which the change loosens the settings or the ruleset. Absent if there is none. */
    readonly loosened?: readonly string[];
}
/** The changes from one revision of a spec to the next. */
export interface Release {
    /** The tag, the new `info.version`, or `Unreleased`. */
    readonly name: string;
    /** The day of the tag, as `YYYY-MM-DD`. Null where there is no tag. */
    readonly date: string | null;
    /** The highest impact of its changes. */
    readonly impact: Impact;
    /** Absent where there was nothing to compare it with. */
    readonly apiVersion?: ApiVersion;
    /** The changes that break clients or may, be they silenced or not. */
    readonly findings: readonly Finding[];
    readonly changes: readonly Change[];
    readonly documentation: readonly Change[];
    /** What could not be compared. */
    readonly notes: readonly string[];
}
/** What `oas-guard changelog --format json` prints. The newest release comes first. */
export interface Changelog {
    readonly version: 1;
    readonly releases: readonly Release[];
}
export declare function isBreaking(finding: {
    readonly rule: string;
}): boolean;
/** A stable sort that brings the gravest findings to the front, for places where not all fit. */
export declare function errorsFirst<T extends {
    readonly severity: Severity;
}>(findings: readonly T[]): T[];
export declare function highestImpact(impacts: readonly (Impact | undefined)[]): Impact;
/** Whether a break is one that an `x-oas-guard-ignore` hides. */
export declare function isSilenced(finding: Finding | undefined): boolean;
