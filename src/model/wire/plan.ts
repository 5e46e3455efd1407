import type { Schema } from '../../schema/portable/schema.js';

/** How a body is held in a program: as a value, the fields of a form, a string, a `Blob` or a stream of bytes. */
export type ContentKind = 'json' | 'form' | 'multipart' | 'text' | 'binary' | 'stream';

/** A body in one media type. */
export interface ContentPlan {
  readonly type: string;
  readonly kind: ContentKind;
  /** The fields of a form that have a style or a media type of their own. */
  readonly fields?: readonly ValuePlan[];
  readonly schema?: Schema;
}

/** How a parameter, or a field of a form, is written. */
export interface ValuePlan {
  readonly name: string;
  readonly style?: string;
  readonly explode?: boolean;
  readonly allowReserved?: boolean;
  /** Given in place of a style. */
  readonly content?: ContentPlan;
}

export interface ParameterPlan extends ValuePlan {
  readonly in: 'path' | 'query' | 'querystring' | 'header' | 'cookie';
  readonly required?: boolean;
  readonly schema?: Schema;
}

/** All that it takes to call an operation, or to answer it. */
export interface OperationPlan {
  readonly method: string;
  readonly path: string;
  /** The URL of its server, if that is not the API's. */
  readonly server?: string;
  readonly parameters?: readonly ParameterPlan[];
  /** The media types of the request's body, the preferred one first. */
  readonly bodies?: readonly ContentPlan[];
  readonly requiresBody?: boolean;
  /** By status, range or `default`. */
  readonly responses?: Readonly<Record<string, readonly ContentPlan[]>>;
  /** Each way to be let in, as the names of its security schemes. */
  readonly security?: readonly (readonly string[])[];
}

/** The key under which a program finds the parameters of each place. */
export const GROUPS = {
  path: 'path',
  query: 'query',
  querystring: 'query',
  header: 'headers',
  cookie: 'cookies',
} as const;
