import { objectOf } from '../print/printable.js';
import { isList } from '../value.js';

/** What a value of a file is to become. Only the collections on the way to a change have their children listed. */
export interface Draft {
  /** The key in a map. It means nothing in a list. */
  readonly key: string;
  /** The key or index that it has in the file. Undefined if it is new. */
  readonly origin: string | undefined;
  /** The new value if it is `replaced`, and otherwise the one in the file. */
  readonly value: unknown;
  readonly replaced: boolean;
  readonly children?: readonly Draft[];
}

export function isChanged(draft: Draft): boolean {
  return draft.replaced || draft.children !== undefined;
}

/** The value with all changes made. */
export function resultOf({ value, children }: Draft): unknown {
  if (!children) return value;
  return isList(value) ? children.map(resultOf) : objectOf(children.map((item) => [item.key, resultOf(item)]));
}
