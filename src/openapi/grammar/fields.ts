import type { Node } from '../../source/node.js';
import type { CHANGED_IN_3_0, DEFINED_IN_3_0 } from './openapi-3.0.js';
import type { CHANGED_IN_3_1 } from './openapi-3.1.js';
import type { CHANGED_IN_3_2 } from './openapi-3.2.js';
import type { TypeName } from './shape.js';
import type { SWAGGER } from './swagger.js';

type Tables =
  typeof SWAGGER | typeof CHANGED_IN_3_0 | typeof DEFINED_IN_3_0 | typeof CHANGED_IN_3_1 | typeof CHANGED_IN_3_2;

// Each of these conditional types is applied to every member of a union, and gives the union of the results.
type DefinitionsOf<Table, T> = T extends keyof Table ? Table[T] : never;
type DefinitionsIn<Table, T> = Table extends unknown ? DefinitionsOf<Table, T> : never;
type FixedKeys<D> = D extends { fields: infer F } ? keyof F & string : never;
type PatternedKeys<D> = D extends { patterned: object } ? string : never;

/** The keys that an object of this type has in any version. For an object such as Paths, that is any string. */
export type FieldName<T extends TypeName> =
  FixedKeys<DefinitionsIn<Tables, T>> | PatternedKeys<DefinitionsIn<Tables, T>> | '$ref' | `x-${string}`;

/** An object of this type. The document is untrusted, so each field may be missing or hold anything. */
export type NodeOf<T extends TypeName> = Node<{ readonly [Field in FieldName<T>]?: unknown }>;
