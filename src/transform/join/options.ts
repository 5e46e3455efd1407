import { posix } from 'node:path';
import { suggest } from '../../base/near-miss.js';
import { oneOf, quote, show } from '../../base/phrase.js';
import { legalName } from '../../bundle/components.js';
import { GuardError } from '../../errors.js';
import { isObject } from '../../source/value.js';
import type { OutputOptions } from '../outcome.js';
import type { Work } from '../work.js';

const PATH_STRATEGIES = ['fail', 'accept-left', 'accept-right'] as const;
const SCHEMA_STRATEGIES = [...PATH_STRATEGIES, 'rename-left', 'rename-right'] as const;

export interface JoinOptions extends OutputOptions {
  readonly pathStrategy?: unknown;
  readonly schemaStrategy?: unknown;
  readonly renameTemplate?: string | undefined;
  /** By the path or the name of a spec. */
  readonly prefixes?: Readonly<Record<string, string>> | undefined;
  readonly alwaysPrefix?: boolean | undefined;
  readonly semanticDedup?: boolean | undefined;
}

/** One of the specs that are joined. */
export interface Source {
  readonly work: Work;
  readonly index: number;
  readonly prefix: string | undefined;
}

/** How collisions are settled. */
export interface Strategies {
  readonly paths: (typeof PATH_STRATEGIES)[number];
  readonly schemas: (typeof SCHEMA_STRATEGIES)[number];
  /** The name for something of a source that has to give its own up. */
  readonly rename: (name: string, source: Source) => string;
}

const wordsOf = (text: string): string[] =>
  text.match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z]+\d*|\d+/g)?.map((word) => word.toLowerCase()) ?? [];
const pascalCase = (text: string): string =>
  wordsOf(text)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');

const FUNCTIONS = new Map<string, (text: string) => string>([
  ['pascalCase', pascalCase],
  ['camelCase', (text) => pascalCase(text).replace(/^./, (first) => first.toLowerCase())],
  ['snakeCase', (text) => wordsOf(text).join('_')],
  ['kebabCase', (text) => wordsOf(text).join('-')],
]);

const FIELDS = new Map<string, Strategies['rename']>([
  ['.Name', (name) => name],
  ['.Source', (_, { work }) => posix.parse(work.root.file.path).name.replace(/\W+/g, '_')],
  ['.Index', (_, { index }) => String(index)],
]);

function lookUp<T>(table: ReadonlyMap<string, T>, name: string): T {
  const found = table.get(name);
  if (found) return found;
  throw new GuardError(
    `the rename template cannot use ${quote(name)}; ${suggest(name, table.keys(), `use ${oneOf([...table.keys()])}`)}`,
  );
}

/** What stands between `{{` and `}}`: a field, with functions after it, each behind a `|`, or with one before it. */
function compileAction(action: string): Strategies['rename'] {
  const [head = '', ...piped] = action.split('|').map((part) => part.trim());
  const [field = '', ...applied] = head.split(/\s+/).reverse();
  const [read, functions] = [lookUp(FIELDS, field), [...applied, ...piped].map((name) => lookUp(FUNCTIONS, name))];
  return (name, source) => functions.reduce((text, apply) => apply(text), read(name, source));
}

function compileTemplate(template: string): Strategies['rename'] {
  const parts = template.split(/\{\{(.*?)\}\}/).map((part, index) => (index % 2 === 1 ? compileAction(part) : part));
  if (parts.some((part) => typeof part === 'string' && /[^\w.-]/.test(part)) || !template.includes('.Name'))
    throw new GuardError(
      `the rename template ${quote(template)} must use {{.Name}}, and outside its braces only letters, digits, '.', '-' and '_'`,
    );
  return (name, source) => parts.map((part) => (typeof part === 'string' ? part : part(name, source))).join('');
}

function requireStrategy<T extends string>(value: unknown, allowed: readonly T[], what: string): T {
  const strategy = allowed.find((one) => one === (value ?? 'fail'));
  if (strategy) return strategy;
  throw new GuardError(`the ${what} strategy must be ${oneOf(allowed)}; found ${show(value)}`);
}

/** A caller of the library may pass anything. */
function requireTexts({ renameTemplate = '', prefixes = {} }: JoinOptions): void {
  if (typeof renameTemplate !== 'string')
    throw new GuardError(`the rename template must be a string; found ${show(renameTemplate)}`);
  if (!isObject(prefixes) || Object.values(prefixes).some((prefix) => typeof prefix !== 'string'))
    throw new GuardError(`the prefixes must be an object with a name for each spec; found ${show(prefixes)}`);
}

export function strategiesOf(options: JoinOptions): Strategies {
  requireTexts(options);
  const byTemplate = compileTemplate(options.renameTemplate ?? '{{.Name}}_{{.Source}}');
  return {
    paths: requireStrategy(options.pathStrategy, PATH_STRATEGIES, 'path'),
    schemas: requireStrategy(options.schemaStrategy, SCHEMA_STRATEGIES, 'schema'),
    rename: (name, source) => (source.prefix === undefined ? byTemplate(name, source) : `${source.prefix}_${name}`),
  };
}

/** The spec that a prefix is for, which is given by its path or by the name of its file. */
function specNamed(file: string, paths: readonly string[], pathOf: (typed: string) => string): string {
  if (paths.includes(file)) return file;
  if (paths.includes(pathOf(file))) return pathOf(file);
  const named = [...new Set(paths)].filter((path) => posix.basename(path) === file);
  if (named.length === 1) return named[0] as string;
  const why =
    named.length > 1
      ? `is the name of several specs; name ${oneOf(named)}`
      : `is none of the specs; ${suggest(file, paths, `name ${oneOf(paths)}`)}`;
  throw new GuardError(`a prefix is given for ${quote(file)}, which ${why}`);
}

/** `pathOf` spells a path as the specs' own are. */
export function sourcesOf(
  works: readonly Work[],
  { prefixes = {}, alwaysPrefix }: JoinOptions,
  pathOf: (typed: string) => string,
): Source[] {
  const paths = works.map(({ root }) => root.file.path);
  const byPath = new Map<string, string>();
  for (const [file, prefix] of Object.entries(prefixes)) {
    const path = specNamed(file, paths, pathOf);
    if (legalName(prefix) !== prefix)
      throw new GuardError(`the prefix ${quote(prefix)} must have only letters, digits, '.', '-' and '_'`);
    byPath.set(path, prefix);
  }
  if (alwaysPrefix && byPath.size === 0)
    throw new GuardError('there is no prefix to apply always. Give one with --prefix FILE=NAME');
  return works.map((work, index) => ({ work, index, prefix: byPath.get(work.root.file.path) }));
}
