import type { Entry } from './outline.js';

export const MAX_FILE_BYTES = 200 * 1024 * 1024;
export const MAX_DEPTH = 500;
export const MAX_ALIASED_VALUES = 2_000_000;
/** Counted with the indentation that they get when they are written out. */
export const MAX_ALIASED_CHARACTERS = 100_000_000;

export type Path = readonly (string | number)[];

/** Something wrong with the text itself. */
export interface ParseError {
  readonly message: string;
  readonly hint: string;
  readonly start: number;
  readonly end: number;
  readonly path?: Path;
  readonly isDuplicateKey?: true;
  /** The text is not wrong, but past one of our limits. */
  readonly limit?: true;
}

export interface Parsed {
  /** Undefined when the text cannot be read. A duplicate key leaves it readable: the last one wins. */
  readonly value: unknown;
  readonly errors: readonly ParseError[];
  /** Where each value stands. Built on demand, since most files have no finding. */
  readonly outline: () => Entry | undefined;
  readonly isCommonYaml?: boolean;
}

export function unreadable(error: ParseError): Parsed {
  return { value: undefined, errors: [error], outline: () => undefined };
}

export function parseErrorAt(start: number, message: string, hint: string): ParseError {
  return { message, hint, start, end: start + 1 };
}

export function tooDeep(start: number): ParseError {
  const hint = 'Move the inner part to a component and refer to it';
  return {
    ...parseErrorAt(start, `values are nested deeper than the limit of ${MAX_DEPTH} levels`, hint),
    limit: true,
  };
}

export function duplicateKey(key: string, start: number, end: number, parent: Path): ParseError {
  const hint = 'parsers keep only one of the two: remove or rename one';
  return {
    message: `keys must be unique; '${key}' appears twice`,
    hint,
    start,
    end,
    path: [...parent, key],
    isDuplicateKey: true,
  };
}
