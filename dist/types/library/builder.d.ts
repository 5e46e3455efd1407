import type { BuildOptions, OperationOptions, SchemaInput, SchemaRef, SecurityRequirement, SpecOptions } from '../builder/types.js';
export type * from '../builder/types.js';
export { GuardError } from '../errors.js';
/** Makes an OpenAPI document from code. Each method but `schema` and `build` returns the builder. */
export declare class SpecBuilder {
    private readonly openapi;
    private readonly info;
    private readonly servers;
    private readonly tags;
    private readonly requirements;
    private readonly securitySchemes;
    private readonly schemas;
    private readonly entries;
    /** All options but `openapi` are the document's `info`. */
    constructor(options: SpecOptions);
    server(url: string, fields?: Readonly<Record<string, unknown>>): this;
    tag(name: string, fields?: Readonly<Record<string, unknown>>): this;
    securityScheme(name: string, scheme: {
        readonly type: string;
        readonly [field: string]: unknown;
    }): this;
    /** Adds ways to be let in, for each operation that has no `security` of its own. */
    security(...requirements: readonly SecurityRequirement[]): this;
    /** Makes a schema a component, and gives the ref to it. The schema itself may be used in place of the ref. */
    schema(name: string, schema: SchemaInput): SchemaRef;
    operation(method: string, path: string, options: OperationOptions): this;
    /** A request that the API sends. */
    webhook(method: string, name: string, options: OperationOptions): this;
    /** Resolves to the document. Rejects with a `GuardError` that lists the errors which the guard finds in it. */
    build({ onLoss }?: BuildOptions): Promise<Record<string, unknown>>;
    private add;
    private written;
    private routes;
    private document;
}
