import type { Spec } from '../openapi/spec.js';
import type { Node } from '../source/node.js';
import type { Fields } from '../source/value.js';

/** One part of a spec. */
export interface Entry {
  /** Where it is written, at the end of its refs. */
  readonly node: Node;
  /** The values by which this part is filtered, grouped and summarised. */
  readonly fields: Fields;
}

export interface Filter {
  readonly about: string;
  /** The entry's field, if that has another name than the filter. */
  readonly field?: string;
  /** Without a `*`, a name must be exact, and a word may differ in letter case. */
  readonly kind: 'name' | 'word' | 'status' | 'flag';
  /** For a flag, the value of the field that sets it, if that is not `true`. */
  readonly on?: string;
  /** A further field that may match in its place. */
  readonly also?: string;
}

/** One kind of part that can be listed. */
export interface PartKind {
  readonly about: string;
  readonly filters: Readonly<Record<string, Filter>>;
  /** For each way to group, the field to go by. */
  readonly groups: Readonly<Record<string, string>>;
  /** The fields that a table has columns for. */
  readonly columns: readonly string[];
  entries(spec: Spec): readonly Entry[];
}
