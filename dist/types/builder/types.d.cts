/** A schema of any library that implements Standard JSON Schema, such as Zod or ArkType. */
export interface StandardSchema {
    readonly '~standard': {
        readonly vendor: string;
        readonly validate?: (value: unknown) => unknown;
        readonly jsonSchema: {
            readonly input: (options: {
                readonly target: 'draft-2020-12';
            }) => object;
            readonly output: (options: {
                readonly target: 'draft-2020-12';
            }) => object;
        };
    };
}
/** Plain JSON Schema 2020-12. Where it has a schema, a library's may stand. */
export type JsonSchema = boolean | {
    readonly [keyword: string]: unknown;
};
export type SchemaInput = StandardSchema | JsonSchema;
/** A type rather than an interface, so that it is a `JsonSchema`. */
export type SchemaRef = {
    readonly $ref: string;
};
/** The fields that OpenAPI has beside those that are named, extensions too, are passed on as they are. */
interface MoreFields {
    readonly [field: string]: unknown;
}
export interface SpecOptions extends MoreFields {
    readonly title: string;
    /** The version of the API. */
    readonly version: string;
    /** `3.0`, `3.1`, `3.2` or a full version. The default is `3.1`. */
    readonly openapi?: string;
    readonly description?: string;
}
export interface ParameterOptions extends MoreFields {
    readonly schema: SchemaInput;
    /** By default a library's schema says whether the value may be missing, and with a plain one it may. */
    readonly required?: boolean;
    readonly description?: string;
    readonly style?: string;
    readonly explode?: boolean;
}
/** Each parameter by its name, or a schema of type `object`, whose properties are the parameters. */
export type Parameters = Readonly<Record<string, SchemaInput | ParameterOptions>> | SchemaInput;
export interface ContentOptions extends MoreFields {
    readonly schema?: SchemaInput;
    /** The default is `application/json`. */
    readonly mediaType?: string;
    /** For several media types, in place of `schema` and `mediaType`. */
    readonly content?: Readonly<Record<string, MoreFields & {
        readonly schema?: SchemaInput;
    }>>;
    readonly description?: string;
}
export interface BodyOptions extends ContentOptions {
    /** The default is true. */
    readonly required?: boolean;
}
export interface ResponseOptions extends ContentOptions {
    readonly headers?: Parameters;
}
/** The scopes that are needed, by the name of each security scheme. */
export type SecurityRequirement = Readonly<Record<string, readonly string[]>>;
export interface OperationOptions extends MoreFields {
    readonly operationId?: string;
    readonly summary?: string;
    readonly description?: string;
    readonly tags?: readonly string[];
    readonly deprecated?: boolean;
    readonly security?: readonly SecurityRequirement[];
    readonly path?: Parameters;
    readonly query?: Parameters;
    readonly headers?: Parameters;
    readonly cookies?: Parameters;
    readonly body?: SchemaInput | BodyOptions;
    /** By status, range or `default`. */
    readonly responses: Readonly<Record<string, ResponseOptions>>;
}
export interface BuildOptions {
    /** Is told of each thing that OpenAPI 3.0 cannot say. The default is a warning of the process. Throw to stop the build. */
    readonly onLoss?: (message: string) => void;
}
export {};
