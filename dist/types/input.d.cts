/** A spec that is held in memory. It reaches no file, so a ref to one is broken. */
export interface InlineSpec {
    /** YAML or JSON text. */
    readonly content: string;
    /** What findings call its file. The default is `openapi.yaml`. An ending `.json` demands JSON. */
    readonly name?: string | undefined;
}
/** A spec's path, or the spec itself. */
export type SpecInput = string | InlineSpec;
