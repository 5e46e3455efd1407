/** The check could not be done. The message names the cause and the remedy, and is all that a user sees. */
export declare class GuardError extends Error {
    readonly name = "GuardError";
}
export declare function messageOf(error: unknown): string;
/** The `code` of a system error, such as `ENOENT`. */
export declare function codeOf(error: unknown): string | undefined;
/** One line for any failure, without a stack trace. */
export declare function explain(error: unknown): string;
