import { suggest } from '../base/near-miss.js';
import { describe, oneOf, quote, show } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import type { Report } from '../finding.js';
import type { SpecInput } from '../input.js';
import { locationOf } from '../review/revisions/location.js';
import { withBom } from '../source/fs/decode.js';
import { isObject } from '../source/value.js';
import { bundleSpec } from '../transform/bundle.js';
import { convertSpec } from '../transform/convert/index.js';
import { Inputs } from '../transform/inputs.js';
import { joinSpecs } from '../transform/join/index.js';
import type { RewriteResult } from '../transform/outcome.js';
import { overlaySpec, validateOverlayFile } from '../transform/overlay.js';

export { GuardError } from '../errors.js';
export type { Finding, Report } from '../finding.js';
export type { InlineSpec, SpecInput } from '../input.js';

export interface TransformOptions {
  /** What paths are relative to. The default is `root`, or else the process's working directory. */
  readonly cwd?: string;
  /** The folder that no ref, symlink or path may leave. The default is the repository that holds a spec. */
  readonly root?: string;
  /** The format of the text. The default is that of the first spec. */
  readonly as?: 'yaml' | 'json';
  /** Give no document if there is a warning or an error. */
  readonly strict?: boolean;
}

export interface ConvertOptions extends TransformOptions {
  /** `2.0`, `3.0`, `3.1`, `3.2`, or a full version such as `3.0.3`. */
  readonly to: string;
  /** The overlays for the input, and those for the result. */
  readonly before?: SpecInput | readonly SpecInput[];
  readonly after?: SpecInput | readonly SpecInput[];
}

export interface JoinOptions extends TransformOptions {
  readonly pathStrategy?: 'fail' | 'accept-left' | 'accept-right';
  readonly schemaStrategy?: 'fail' | 'accept-left' | 'accept-right' | 'rename-left' | 'rename-right';
  /** The default is `{{.Name}}_{{.Source}}`. */
  readonly renameTemplate?: string;
  /** By the path or the name of a spec, what stands before its names in place of the template. */
  readonly prefixes?: Readonly<Record<string, string>>;
  /** Give every schema of those specs its prefix, whether it collides or not. */
  readonly alwaysPrefix?: boolean;
  readonly semanticDedup?: boolean;
}

/** Nothing is written to the disk. Where the command would exit with 1, there is no text and no document. */
export interface TransformResult {
  readonly text: string | undefined;
  /** The value of the text. An integer above 2^53 is exact only in the text. */
  readonly document: Record<string, unknown> | undefined;
  /** The notes, as findings at the lines of the inputs. */
  readonly report: Report;
}

const SHARED_OPTIONS: readonly (keyof TransformOptions)[] = ['cwd', 'root', 'as', 'strict'];
const CONVERT_OPTIONS: readonly (keyof ConvertOptions)[] = ['to', 'before', 'after'];
const JOIN_OPTIONS: readonly (keyof JoinOptions)[] = [
  'pathStrategy',
  'schemaStrategy',
  'renameTemplate',
  'prefixes',
  'alwaysPrefix',
  'semanticDedup',
];

function requireKnown(options: object, known: readonly string[]): void {
  const [name] = Object.entries(options).find(([key, value]) => value !== undefined && !known.includes(key)) ?? [];
  if (name === undefined) return;
  const remedy = /^(output|report)$/.test(name)
    ? "nothing is written to the disk, so write the result's 'text' or 'report' yourself"
    : suggest(name, known, `use ${oneOf(known)}`);
  throw new GuardError(`there is no option ${quote(name)}; ${remedy}`);
}

function inputsFor(options: TransformOptions, ownOptions: readonly string[] = []): Inputs {
  if (!isObject(options as unknown)) throw new GuardError(`expected an object of options; found ${describe(options)}`);
  requireKnown(options, [...SHARED_OPTIONS, ...ownOptions]);
  const formats = ['yaml', 'json'];
  if (options.as !== undefined && !formats.includes(options.as))
    throw new GuardError(`the option 'as' must be ${oneOf(formats)}; found ${show(options.as)}`);
  return new Inputs(locationOf(options));
}

function resultOf({ file, review }: RewriteResult): TransformResult {
  const document = file?.value as TransformResult['document'];
  return { text: file && withBom(file.text, file.encoding), document, report: review.report };
}

const listOf = (inputs: SpecInput | readonly SpecInput[] | undefined): SpecInput[] => [inputs ?? []].flat();

/** Does what `oas-guard bundle` does. Rejects with a `GuardError` if an input cannot be used. */
export async function bundle(spec: SpecInput, options: TransformOptions = {}): Promise<TransformResult> {
  return resultOf(await bundleSpec(inputsFor(options), spec, options));
}

/** Does what `oas-guard convert` does. */
export async function convert(spec: SpecInput, options: ConvertOptions): Promise<TransformResult> {
  if (options === undefined) throw new GuardError("the option 'to' is missing. Give a version, as in { to: '3.1' }");
  const inputs = inputsFor(options, CONVERT_OPTIONS);
  return resultOf(
    await convertSpec(inputs, spec, { ...options, before: listOf(options.before), after: listOf(options.after) }),
  );
}

/** Does what `oas-guard overlay apply` does. An overlay, like a spec, is a path or `{ content }`. */
export async function applyOverlay(
  spec: SpecInput,
  overlays: SpecInput | readonly SpecInput[],
  options: TransformOptions = {},
): Promise<TransformResult> {
  return resultOf(await overlaySpec(inputsFor(options), spec, listOf(overlays), options));
}

/** Does what `oas-guard overlay validate` does. The text and the document are the overlay's own, if it is valid. */
export async function validateOverlay(overlay: SpecInput, options: TransformOptions = {}): Promise<TransformResult> {
  return resultOf(validateOverlayFile(inputsFor(options), overlay, options));
}

/** Does what `oas-guard join` does. */
export async function join(specs: readonly SpecInput[], options: JoinOptions = {}): Promise<TransformResult> {
  return resultOf(await joinSpecs(inputsFor(options, JOIN_OPTIONS), specs, options));
}
