import { posix } from 'node:path';
import { didYouMean, nearMiss, suggest } from '../base/near-miss.js';
import { oneOf, quote, show } from '../base/phrase.js';
import type { Preset } from '../checks/rule.js';
import { GuardError } from '../errors.js';
import type { Severity } from '../finding.js';
import { plainValidator } from '../schema/validation/plain.js';
import type { SourceFile } from '../source/file.js';
import type { Files } from '../source/files.js';
import { normalise, toPosix } from '../source/fs/tree.js';
import { repositoryOf } from '../source/fs/work-tree.js';
import { type Fields, dig, strings } from '../source/value.js';
import { type BaselineEntry, baselineEntries } from './baseline.js';
import {
  OVERRIDE_KEYS,
  type RuleLevel,
  SETTINGS_SCHEMA,
  SETTING_KEYS,
  type SettingKey,
  UNSTABLE_KEYS,
} from './schema.js';
import { type Unstable, unstableFrom } from './unstable.js';

export interface RuleSetting {
  readonly id: string;
  readonly level: RuleLevel;
  /** Globs of the files that it is limited to. */
  readonly files?: readonly string[];
  /** Where it was written, for the message if no such rule exists. */
  readonly origin: () => string;
}

export interface Settings {
  /** The settings file, if there is one. */
  readonly file: string | undefined;
  readonly files: readonly string[];
  readonly scope: 'new' | 'changed' | 'all';
  readonly failOn: Severity | 'never';
  readonly maxWarnings: number | undefined;
  readonly annotateOn: Severity | 'never';
  readonly presets: readonly Preset[];
  /** A later one wins. */
  readonly rules: readonly RuleSetting[];
  /** By the path of a spec, those of its overlays. */
  readonly overlays: ReadonlyMap<string, readonly string[]>;
  readonly ruleset: string | undefined;
  readonly allowFunctions: boolean;
  readonly breaking: RuleLevel;
  readonly baseline: readonly BaselineEntry[];
  readonly unstable: Unstable;
  readonly versioning: 'off' | 'semver';
  readonly deprecationDays: number;
  readonly approvalLabel: string;
  readonly approval: 'sticky' | 'per-push';
  readonly newSilences: 'allow' | 'label';
  readonly comment: 'auto' | 'always' | 'never';
  readonly suggest: boolean;
  readonly sarifFile: string | undefined;
  readonly htmlFile: string | undefined;
  readonly checkName: string;
}

/** Settings from inputs, flags or a program, not yet validated. */
export interface Given {
  readonly values: Readonly<Partial<Record<SettingKey, unknown>>>;
  /** What the user calls a key there, such as "the input 'fail-on'". */
  readonly nameOf: (key: string) => string;
  readonly config?: string | undefined;
}

export const SETTINGS_FILES = ['.oas-guard.yaml', '.oas-guard.yml'];

function validate(values: unknown, where: (path: readonly string[]) => string): void {
  const [error] = plainValidator(SETTINGS_SCHEMA)(values);
  if (!error) return;
  const { path, keyword, predicate, wanted = [] } = error;
  const found = dig(values, ...path);
  if (keyword === 'false' && path.join() === 'base') {
    throw new GuardError(
      `${where(path)} cannot be set here, since a change could then choose what it is compared with. Use the input 'base', or --base`,
    );
  }
  if (keyword === 'false') {
    const innerKeys = path[0] === 'unstable' ? UNSTABLE_KEYS : OVERRIDE_KEYS;
    const keys = Object.keys(path.length > 1 ? innerKeys : SETTING_KEYS);
    const listed = keys.filter((key) => key !== '$schema' && key !== 'version').join(', ');
    throw new GuardError(
      `${where(path)} is not a setting; ${suggest(path.at(-1) ?? '', keys, `the keys are ${listed}`)}`,
    );
  }
  if (keyword !== 'enum') throw new GuardError(`${where(path)} ${predicate}`);
  const meant =
    found === 'warn' && wanted.includes('warning')
      ? "did you mean 'warning'?"
      : didYouMean(nearMiss(strings([found]).join(), strings(wanted)));
  throw new GuardError(`${where(path)} must be ${oneOf(wanted)}; found ${show(found)}${meant ? `; ${meant}` : ''}`);
}

/** Throws if a file that steers the check is malformed. */
export function requireWellFormed(file: SourceFile): void {
  const [fault] = file.errors;
  if (fault) throw new GuardError(`${file.path}:${file.lineOf(fault.start)}: ${fault.message}; ${fault.hint}`);
}

/** The named file, or else the nearest default one, from the working directory up to the top of the repository. */
function findFile(files: Files, named: string | undefined): { file?: SourceFile; folder: string } {
  if (named !== undefined)
    return { file: files.require(normalise(files.tree.directory, toPosix(named)), 'settings file'), folder: '' };
  const levels = repositoryOf(files.tree.directory) === undefined ? 1 : 64;
  for (let level = 0; level < levels; level++) {
    const folder = '../'.repeat(level);
    for (const name of SETTINGS_FILES) {
      const found = files.open(folder + name);
      if (found === 'outside' && level > 0) return { folder: '' };
      if (found !== 'missing') return { file: files.require(folder + name, 'settings file'), folder };
    }
  }
  return { folder: '' };
}

export function loadSettings(files: Files, given: Given): Settings {
  const { file, folder } = findFile(files, given.config);
  return settingsFrom(given, file, { folder, directory: files.tree.directory });
}

function ruleSettings(levels: unknown, origin: (id: string) => string, files?: string[]): RuleSetting[] {
  const entries = Object.entries((levels ?? {}) as Record<string, RuleLevel>);
  return entries.map(([id, level]) => ({ id, level, files, origin: () => origin(id) }));
}

/** The paths in the file start at `folder`, which is the way there from the working `directory`. */
export function settingsFrom(
  given: Given,
  file?: SourceFile,
  { folder, directory } = { folder: '', directory: '' },
): Settings {
  const relocate = (path: string): string => (folder ? normalise(directory, folder + path) : path);
  const values = Object.fromEntries(Object.entries(given.values).filter(([, value]) => value !== undefined));
  const inGiven = ([key = '', inner]: readonly string[]): string =>
    key === 'rules' && inner ? `${quote(inner)} in ${given.nameOf(key)}` : given.nameOf(key);
  validate(values, inGiven);

  if (file) requireWellFormed(file);
  const stored = (file?.value ?? {}) as Fields;
  const inFile = (path: readonly string[]): string => {
    const name = path.findLast((key) => !/^\d+$/.test(key));
    return `${file?.path}:${file?.lineOf(file.rangeOf(path, 'key').start)}: ${name === undefined ? 'the file' : quote(name)}`;
  };
  validate(stored, inFile);

  const fromFolder = (glob: string): string => (glob.startsWith('!') ? `!${relocate(glob.slice(1))}` : relocate(glob));
  const paths = (key: SettingKey): string[] =>
    values[key] === undefined ? strings(stored[key]).map(fromFolder) : strings(values[key]);
  const plain = (path: string): string => relocate(posix.normalize(toPosix(path)));
  const get = <T>(key: SettingKey): T => (values[key] ?? stored[key] ?? SETTING_KEYS[key].default) as T;
  const overrides = (get<Fields[] | undefined>('overrides') ?? []).flatMap(({ rules, files }, index) =>
    ruleSettings(rules, (id) => inFile(['overrides', String(index), 'rules', id]), strings(files).map(fromFolder)),
  );
  const storedBaseline = baselineEntries(stored.baseline, {
    name: () => inFile(['baseline']),
    settingsFolder: folder,
    relocate: plain,
  });
  const givenBaseline = baselineEntries(values.baseline, {
    name: () => inGiven(['baseline']),
    settingsFolder: undefined,
    relocate: toPosix,
  });

  return {
    file: file?.path,
    files: paths('files'),
    scope: get('scope'),
    failOn: get('fail-on'),
    maxWarnings: get('max-warnings'),
    annotateOn: get('annotate-on'),
    presets: strings(get('preset')) as Preset[],
    rules: [
      ...ruleSettings(stored.rules, (id) => inFile(['rules', id])),
      ...overrides,
      ...ruleSettings(values.rules, (id) => inGiven(['rules', id])),
    ],
    overlays: new Map(
      Object.entries((stored.overlays ?? {}) as Fields).map(([spec, list]) => [plain(spec), strings(list).map(plain)]),
    ),
    ruleset: paths('ruleset')[0],
    allowFunctions: get('allow-functions'),
    breaking: get('breaking'),
    baseline: values.baseline === undefined ? storedBaseline : givenBaseline,
    unstable: unstableFrom(get('unstable')),
    versioning: get('versioning'),
    deprecationDays: get('deprecation-days'),
    approvalLabel: get('approval-label'),
    approval: get('approval'),
    newSilences: get('new-silences'),
    comment: get('comment'),
    suggest: get('suggest'),
    sarifFile: get('sarif-file'),
    htmlFile: get('html-file'),
    checkName: get('check-name'),
  };
}

/** Parses the text of an input or a flag. Text of the wrong form is returned as it is, for validation to refuse. */
export function fromText(key: SettingKey, text: string | undefined): unknown {
  if (text === undefined) return undefined;
  const { type } = SETTING_KEYS[key];
  if (type === 'integer' && /^-?\d+$/.test(text)) return Number(text);
  if (type === 'boolean' && /^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  if (key === 'preset') return text.split(/[\s,]+/).filter(Boolean);
  if (key !== 'files' && key !== 'baseline') return text;
  return text.split(/\s*\n\s*/).filter((line) => line !== '' && !line.startsWith('#'));
}
