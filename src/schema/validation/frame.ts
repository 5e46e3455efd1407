import type { Spec } from '../../openapi/spec.js';
import { type Node, type ObjectNode, child } from '../../source/node.js';

/** Who writes the value. `readOnly` properties are not for requests, nor `writeOnly` ones for responses. */
export type Direction = 'request' | 'response' | 'either';

/** One way in which a part of a value does not fit. */
export interface SchemaError {
  /** The part of the value. */
  readonly node: Node;
  /** The keyword that it breaks. `false` is the schema that admits nothing, and `ambiguous` a `oneOf` that fits twice. */
  readonly keyword: string;
  /** For `required`, the name that is missing. */
  readonly name?: string;
  /** For `enum`, the values that are allowed. */
  readonly allowed?: readonly Node[];
  /** The rest of a sentence about the part, such as "must be a string; found the number 3". Most are never needed. */
  readonly predicate: () => string;
}

/** Where an application of a schema leaves its results. */
export interface Results {
  readonly errors: SchemaError[];
  /** The keys of the value that have met a schema. Undefined unless an `unevaluated` keyword will ask. */
  readonly evaluated: Set<string | number> | undefined;
}

/** What the keywords need of the validation of one whole value. */
export interface Run {
  readonly spec: Spec;
  readonly direction: Direction;
  /** Whether a discriminator picks the branch. If not, it is the mere hint that JSON Schema takes it for. */
  followsDiscriminator(): boolean;
  /** False if no property of this name is `readOnly` or `writeOnly`, which spares looking for one. */
  mayBeHidden(name: string): boolean;
  apply(schema: Node, node: Node, outer: Frame | undefined, results: Results): void;
  /** Undefined if the pattern, which is written at `at`, cannot be applied to the text. */
  matches(pattern: string, at: Node, text: string): boolean | undefined;
}

/** One schema as it is applied to one part of the value. */
export interface Frame extends Results {
  readonly run: Run;
  readonly schema: ObjectNode;
  readonly node: Node;
  /** The application that led to this one. */
  readonly outer: Frame | undefined;
}

/** What one keyword of one schema does with a value. */
export type Check = (frame: Frame) => void;

/** Reads one keyword of a schema. Gives undefined if it is malformed, which is another rule's finding. */
export type Keyword = (keyword: Node, schema: ObjectNode, spec: Spec) => Check | undefined;

export function fail({ errors, node }: Frame, keyword: string, predicate: () => string): void {
  errors.push({ node, keyword, predicate });
}

/** Applies a schema to a property or an item, which counts as evaluated then. */
export function applyToChild(frame: Frame, schema: Node, key: string | number): void {
  frame.evaluated?.add(key);
  frame.run.apply(schema, child(frame.node, key), frame, { errors: frame.errors, evaluated: undefined });
}

/** Applies a schema on trial: its results are given back, and do not count yet. */
export function tryApplying(frame: Frame, schema: Node, node = frame.node): Results {
  const results: Results = { errors: [], evaluated: frame.evaluated && node === frame.node ? new Set() : undefined };
  frame.run.apply(schema, node, frame, results);
  return results;
}

export function adoptEvaluated({ evaluated }: Results, from: Results): void {
  for (const key of from.evaluated ?? []) evaluated?.add(key);
}

/** Whether a schema is being applied to this part of the value already. */
export function isActive(schema: unknown, node: Node, innermost: Frame | undefined): boolean {
  for (let frame = innermost; frame?.node === node; frame = frame.outer) if (frame.schema.value === schema) return true;
  return false;
}
