import { describe } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import type { Changelog, Report, Severity } from '../finding.js';
import type { SpecInput } from '../input.js';
import { changelogOf, toChangelog } from '../report/changelog.js';
import { toChangelogHtml } from '../report/html/page.js';
import { type Releases, releaseBetween, releasesByTag } from '../review/releases.js';
import { unifiedDiff } from '../report/patch.js';
import { checkLocal, diffLocal, fixLocal } from '../review/local.js';
import type { LocalRequest } from '../review/policy/local-policy.js';
import { locationOf } from '../review/revisions/location.js';
import { withBom } from '../source/fs/decode.js';
import { isObject } from '../source/value.js';

export { GuardError } from '../errors.js';
export type {
  ApiVersion,
  Change,
  ChangeAction,
  ChangeRecord,
  ChangeTarget,
  Changelog,
  Counts,
  Finding,
  HiddenFinding,
  Impact,
  PassedBy,
  Position,
  Release,
  Report,
  Severity,
  Silence,
  SpecEntry,
  WirePlace,
  Witness,
} from '../finding.js';

export type { InlineSpec, SpecInput } from '../input.js';
export { type ParseOptions, type ParseResult, parse } from './parse.js';

export type Level = Severity | 'off';

export interface Options {
  /** What paths are relative to. The default is `root`, or else the process's working directory. */
  readonly cwd?: string;
  /** The folder that no ref, symlink or path may leave. The default is the repository that holds a spec. */
  readonly root?: string;
  /** A settings file. The default is the nearest `.oas-guard.yaml`, or none if all specs are in memory. The other options win over it. */
  readonly config?: string;
  readonly failOn?: Severity | 'never';
  readonly maxWarnings?: number;
  readonly preset?: readonly ('recommended' | 'strict' | 'agents' | 'sdk')[];
  readonly rules?: Readonly<Record<string, Level>>;
}

export interface DiffOptions extends Options {
  /** The date that sunsets are held against, as `YYYY-MM-DD`. The default is today in UTC. */
  readonly today?: string;
  /** With `semver`, `info.version` must go up as the changes ask, and a major version lets the breaks pass. */
  readonly versioning?: 'semver' | 'off';
  /** The days of notice that what becomes deprecated must have. */
  readonly deprecationDays?: number;
}

export interface SpecOptions extends Options {
  /** Paths of root specs, globs, or specs in memory. The default is every spec below `cwd`. */
  readonly files?: readonly SpecInput[];
  /** A Spectral-format ruleset. */
  readonly ruleset?: string;
  /** Run the ruleset's JavaScript: its functions, or the ruleset itself. */
  readonly allowFunctions?: boolean;
}

export interface CheckOptions extends SpecOptions, DiffOptions {
  /** Report only what is new since the merge base with this git revision, breaking changes included. */
  readonly base?: string;
  /** The contract that clients hold: `tag:GLOB`, `rev:REVISION`, a folder, a file or a URL. A map has one for each spec. */
  readonly baseline?: string | readonly string[] | Readonly<Record<string, string>>;
}

export interface ChangelogOptions extends DiffOptions {
  /** A glob of git tags, such as `v*`. */
  readonly tags: string;
}

export interface ChangelogResult extends Changelog {
  /** The same releases as notes for the API's clients. */
  toMarkdown(): string;
  /** The same releases as a page that needs no other file. */
  toHtml(): string;
}

export interface FixOptions extends SpecOptions {
  /** Also apply the fixes that guess or change meaning. */
  readonly unsafe?: boolean;
  /** Write nothing. */
  readonly dryRun?: boolean;
}

export interface FixResult {
  readonly fixes: readonly {
    readonly file: string;
    readonly line: number;
    readonly rule: string;
    readonly title: string;
  }[];
  /** The changes as a unified diff. */
  readonly patch: string;
  /** The new text of each file that changed. A spec in memory is never written, so this is where its fixes are. */
  readonly files: readonly { readonly file: string; readonly content: string }[];
  /** What is left. */
  readonly report: Report;
}

/** A spec in place of the options would otherwise be ignored, and every spec on disk checked or fixed instead. */
function requireOptions(options: unknown): void {
  if (isObject(options) && options.content === undefined) return;
  const found = isObject(options) ? "a spec, with 'content'" : describe(options);
  throw new GuardError(
    `expected an object of options; found ${found}. Name the specs to check or fix as { files: [...] }, each a path or { content, name }`,
  );
}

function requestFor(options: CheckOptions): LocalRequest {
  requireOptions(options);
  const { config, failOn, maxWarnings, preset, rules, ruleset, allowFunctions, today, baseline } = options;
  const files: SpecOptions['files'] | string = options.files ?? '';
  const inputs = files === '' ? [] : [files].flat();
  const paths = inputs.filter((input) => typeof input === 'string');
  const values = {
    files: paths.length === 0 ? undefined : paths,
    'fail-on': failOn,
    'max-warnings': maxWarnings,
    preset,
    rules,
    ruleset,
    baseline,
    versioning: options.versioning,
    'deprecation-days': options.deprecationDays,
  };
  const nameOf = (key: string): string =>
    `the option '${key.replace(/-(\w)/, (_, letter: string) => letter.toUpperCase())}'`;
  const inline = inputs.filter((input) => typeof input !== 'string');
  return { ...locationOf(options), inline, given: { values, config, nameOf }, allowFunctions, today };
}

/** Does what `oas-guard check` does. Rejects with a `GuardError` if the check cannot be done. */
export async function check(options: CheckOptions = {}): Promise<Report> {
  return (await checkLocal(requestFor(options), { base: options.base })).report;
}

/** Does what `oas-guard diff` does. */
export async function diff(oldSpec: SpecInput, newSpec: SpecInput, options: DiffOptions = {}): Promise<Report> {
  return (await diffLocal(requestFor(options), oldSpec, newSpec)).report;
}

function isSpecInput(value: unknown): value is SpecInput {
  return typeof value === 'string' || (isObject(value) && value.content !== undefined);
}

function releasesOf(spec: SpecInput, second: SpecInput | ChangelogOptions, options: DiffOptions): Promise<Releases> {
  if (isSpecInput(second) && !('tags' in options)) return releaseBetween(requestFor(options), spec, second);
  if (typeof spec === 'string' && !isSpecInput(second) && isObject(second) && typeof second.tags === 'string')
    return releasesByTag(requestFor(second), spec, second.tags);
  throw new GuardError(
    "expected two specs, or the path of one and its tags, as in changelog('openapi.yaml', { tags: 'v*' })",
  );
}

/** Does what `oas-guard changelog OLD NEW` does. */
export function changelog(oldSpec: SpecInput, newSpec: SpecInput, options?: DiffOptions): Promise<ChangelogResult>;
/** Does what `oas-guard changelog SPEC --tags GLOB` does. */
export function changelog(path: string, options: ChangelogOptions): Promise<ChangelogResult>;
export async function changelog(
  spec: SpecInput,
  second: SpecInput | ChangelogOptions,
  options: DiffOptions = {},
): Promise<ChangelogResult> {
  const { releases } = await releasesOf(spec, second, options);
  // The methods are not enumerable, so the result compares and clones as the plain JSON does.
  return Object.defineProperties(changelogOf(releases), {
    toMarkdown: { value: () => toChangelog(releases) },
    toHtml: { value: () => toChangelogHtml(releases) },
  }) as ChangelogResult;
}

/** Does what `oas-guard fix` does. */
export async function fix(options: FixOptions = {}): Promise<FixResult> {
  const { applied, files, review } = await fixLocal(requestFor(options), options);
  return {
    fixes: applied,
    patch: files.map(({ before, after }) => unifiedDiff(before, after.text)).join(''),
    files: files.map(({ after }) => ({ file: after.path, content: withBom(after.text, after.encoding) })),
    report: review.report,
  };
}
