import type { Spec } from '../openapi/spec.js';
import type { OneWayFlag } from '../schema/one-way.js';
import type { Node, ObjectNode } from '../source/node.js';
import type { Type } from './type.js';

/** What is known while the type of a schema is written. */
export interface Context {
  readonly spec: Spec;
  /** Properties with this flag, `readOnly` or `writeOnly`, are left out. */
  readonly omits: OneWayFlag | undefined;
  /** Whether an integer may be a bigint. */
  readonly bigint: boolean;
  /** The schemas of bytes that are sent as a file. In JSON, bytes are a string. */
  readonly uploads: ReadonlySet<unknown>;
  /** The schemas that are being inlined, so that a recursive one is not inlined within itself. */
  readonly inlining: Set<unknown>;
  /** The type of a schema that describes a value of its own, such as a property. */
  typeOf(schema: Node | undefined): Type;
  /** The alias of a ref's target. */
  aliasOf(target: ObjectNode): Type;
  /** Records that the type has a `readOnly` or a `writeOnly` property. */
  recordFlag(flag: OneWayFlag): void;
}

/** All that is said about one value, of which a schema may be one part. */
export interface Scope {
  readonly parts: readonly ObjectNode[];
  /** The properties to leave out. */
  readonly omitted: readonly string[];
  /** The aliases that are being defined as this value. The compiler refuses an alias that is a part of itself. */
  readonly defining: readonly unknown[];
  /** The schema is written out in place of its alias. */
  readonly isInlined: boolean;
}

/** Inlines a schema in place of its alias. Undefined if it is being inlined already. */
export function inlined(context: Context, schema: Node, write: () => Type): Type | undefined {
  if (context.inlining.has(schema.value)) return undefined;
  context.inlining.add(schema.value);
  const type = write();
  context.inlining.delete(schema.value);
  return type;
}
