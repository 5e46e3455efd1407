import type { Severity } from '../finding.cjs';
/** The parts of a finding that a test of a rule asserts on. */
export interface RuleFinding {
    readonly rule: string;
    readonly severity: Severity;
    readonly message: string;
    readonly pointer: string;
    readonly line: number;
}
export interface RuleTester {
    /** Checks YAML or JSON text, or an object. A document without an `openapi` key is taken as 3.1. */
    check(document: string | object): Promise<RuleFinding[]>;
    /** Checks a root spec on disk, with the files that it refers to. */
    checkFile(path: string): Promise<(RuleFinding & {
        readonly file: string;
    })[]>;
}
export interface RulesetTester {
    /** The ids of the rules that the ruleset defines. */
    readonly ids: readonly string[];
    /** One rule, switched on even if the ruleset leaves it off. */
    rule(id: string): RuleTester;
}
export interface TesterOptions {
    /** What paths are relative to. The default is the process's working directory. */
    readonly cwd?: string;
    /** Run the ruleset's JavaScript: its functions, or the ruleset itself. */
    readonly allowFunctions?: boolean;
}
/** Loads a Spectral-format ruleset for testing. Throws a `GuardError` with the file and line if it is faulty. */
export declare function loadRuleset(path: string, { cwd, allowFunctions }?: TesterOptions): RulesetTester;
