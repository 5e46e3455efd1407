import { describe } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import type { SpecInput } from '../input.js';
import { declaredVersion } from '../openapi/version.js';
import { locationOf } from '../review/revisions/location.js';
import { asText, isObject } from '../source/value.js';

export interface ParseOptions {
  /** What a path is relative to. The default is `root`, or else the process's working directory. */
  readonly cwd?: string;
  /** The folder that no ref, symlink or path may leave. The default is the repository that holds the spec. */
  readonly root?: string;
}

export interface ParseResult {
  /** The root file as plain values, with its refs as they are written. */
  readonly document: Record<string, unknown>;
  /** The value of `openapi` or `swagger`, such as `3.1.0`. */
  readonly version: string;
  readonly title: string | undefined;
  /** They include what refs lead to. The operations are those of paths and webhooks, and the schemas the named ones. */
  readonly counts: { readonly paths: number; readonly operations: number; readonly schemas: number };
}

/** Reads a spec without judging it. Rejects with a `GuardError` if it does not parse, or has no known version. */
export async function parse(input: SpecInput, options: ParseOptions = {}): Promise<ParseResult> {
  if (!isObject(options as unknown)) throw new GuardError(`expected an object of options; found ${describe(options)}`);
  const location = locationOf(options);
  const [{ Inputs }, { countsOf }] = await Promise.all([
    import('../transform/inputs.js'),
    import('../query/counts.js'),
  ]);
  const { spec } = new Inputs(location).spec(input);
  const title = spec.get(spec.root, 'info', 'title')?.value;
  return {
    document: spec.root.value,
    version: declaredVersion(spec.root.value) ?? spec.version,
    title: title === undefined ? undefined : asText(title),
    counts: countsOf(spec),
  };
}
