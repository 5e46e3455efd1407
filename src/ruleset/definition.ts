import { isRegExp } from 'node:util/types';
import { addIfNew, getOrInsert } from '../base/collections.js';
import { suggest } from '../base/near-miss.js';
import { quote, show } from '../base/phrase.js';
import type { RuleInfo } from '../checks/rule.js';
import { messageOf } from '../errors.js';
import { VERSIONS, type Version } from '../openapi/version.js';
import { unresolvedRefsIn } from '../schema/validation/plain.js';
import { type Node, child, children } from '../source/node.js';
import type { Path } from '../source/parse/parsed.js';
import { type Fields, asText, canonical, isContainer, isObject, own, strings } from '../source/value.js';
import { type Formats, formatsIn } from './document-formats.js';
import type { JsFunction } from './functions/context.js';
import { CORE_FUNCTIONS, type Core, type CoreFunction } from './functions/core-functions.js';
import { type Query, compileQuery } from './jsonpath/json-path.js';
import { coreFunctionOf } from './scripts/supplied-packages.js';
import {
  RULE_SCHEMA,
  THEN_SCHEMA,
  isCode,
  levelIn,
  oneOrMany,
  placeInRuleset,
  requireValid,
  rulesetError,
  typoNotes,
} from './validation.js';

/** What a rule calls: a core function, a script by its path without the ending, or a function that a script gave. */
export type Callee =
  | { readonly kind: 'core'; readonly apply: CoreFunction }
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'given'; readonly apply: JsFunction };

export interface Then {
  readonly node: Node;
  /** A path of keys, a query below the match, or each key of the match. */
  readonly field: Path | Query | '@key' | undefined;
  readonly options: unknown;
  readonly callee: Callee;
}

export interface TeamRule {
  readonly info: RuleInfo;
  /** The rule as its ruleset has it, over what it inherits from an earlier one of its name. */
  readonly written: Fields;
  readonly formats: Formats | undefined;
  readonly message: string | undefined;
  readonly description: string | undefined;
  readonly resolved: boolean;
  /**
   * The queries for each OpenAPI version, since an alias may differ between them. A version that the rule skips has
   * none.
   */
  readonly given: ReadonlyMap<Version, readonly Query[]>;
  readonly then: readonly Then[];
  /** Two rules have the same value here if they select the same nodes and test them in the same way. */
  readonly definition: string;
}

/** What a rule takes from the ruleset around it. */
export interface RuleContext {
  readonly ruleset: Node;
  readonly aliases: ReadonlyMap<string, Node>;
  readonly formats: Formats | undefined;
  /** The path of each JavaScript function by its name. */
  readonly functions: ReadonlyMap<string, string>;
  /** The rule of the same name that this one takes the place of. */
  readonly earlier: TeamRule | undefined;
  readonly notes: string[];
  /** Rules with the same path share one query. */
  readonly queries: Map<string, Query>;
}

function queryAt(node: Node, path: string, { queries }: RuleContext, role: 'given' | 'field' = 'given'): Query {
  try {
    return getOrInsert(queries, role + path, () => compileQuery(path, role));
  } catch (error) {
    throw rulesetError(node, `${quote(path)} is not a valid JSONPath: ${messageOf(error)}`);
  }
}

function expandAlias(given: Node, version: Version, context: RuleContext, trail: readonly string[] = []): string[] {
  const path = asText(given.value);
  const [, name, suffix = ''] = /^#([\w-]+)([^]*)$/.exec(path) ?? [];
  if (name === undefined) return [path];
  const alias = context.aliases.get(name);
  if (!alias)
    throw rulesetError(
      given,
      `there is no alias ${quote(name)}; ${suggest(name, context.aliases.keys(), "define it under 'aliases'")}`,
    );
  if (trail.includes(name)) throw rulesetError(given, `the alias ${quote(name)} refers to itself`);
  const target = children(child(alias, 'targets')).findLast(
    (one) => formatsIn(child(one, 'formats'))?.versions.includes(version) ?? true,
  );
  const pathsForVersion = target ? oneOrMany(child(target, 'given')) : [];
  const paths = isObject(alias.value) ? pathsForVersion : oneOrMany(alias);
  return paths
    .flatMap((inner) => expandAlias(inner, version, context, [...trail, name]))
    .map((expanded) => expanded + suffix);
}

function coreCallee(core: Core, options: Node): Callee {
  if (core.options) requireValid(options, core.options, options.value ?? {});
  try {
    return { kind: 'core', apply: core.create((options.value ?? {}) as Fields) };
  } catch (error) {
    throw rulesetError(options, messageOf(error));
  }
}

function calleeOf(then: Node, { functions }: RuleContext): Callee {
  const { value } = child(then, 'function');
  const path = typeof value === 'string' ? functions.get(value) : undefined;
  if (path !== undefined) return { kind: 'file', path };
  const core = typeof value === 'function' ? coreFunctionOf(value) : CORE_FUNCTIONS.get(asText(value));
  if (core) return coreCallee(core, child(then, 'functionOptions'));
  if (typeof value === 'function') return { kind: 'given', apply: value as JsFunction };
  const remedy = suggest(
    asText(value),
    [...CORE_FUNCTIONS.keys(), ...functions.keys()],
    "list your own under 'functions'",
  );
  throw rulesetError(child(then, 'function'), `there is no function ${show(value)}; ${remedy}`);
}

function fieldOf(node: Node, context: RuleContext): Then['field'] {
  const field = node.value;
  if (typeof field !== 'string') return undefined;
  if (field === '@key') return field;
  if (field === '') return [field];
  if (/^\$($|[.[])/.test(field)) return queryAt(node, field, context, 'field');
  return [...field.matchAll(/\[(?:'([^']*)'|"([^"]*)"|([^\]]*))\]|([^.[]+)/g)].map(
    (match) => match[1] ?? match[2] ?? match[3] ?? match[4] ?? '',
  );
}

/** Spectral passes over a schema with a ref that leads nowhere, and so its rule never reports. */
function brokenRefNotes(schema: Node): string[] {
  const refs = isObject(schema.value) && !isCode(schema.file.path) ? unresolvedRefsIn(schema.value) : [];
  return refs.map(
    (ref) =>
      `${placeInRuleset(schema)}: the ref ${quote(ref)} is not followed, so that part of the schema checks nothing. Write it out in the ruleset.`,
  );
}

function thenOf(node: Node, context: RuleContext): Then {
  requireValid(node, THEN_SCHEMA);
  context.notes.push(...typoNotes(node, THEN_SCHEMA));
  context.notes.push(...brokenRefNotes(child(child(node, 'functionOptions'), 'schema')));
  const options = own(node.value, 'functionOptions');
  return { node, field: fieldOf(child(node, 'field'), context), options, callee: calleeOf(node, context) };
}

/** What a `then` does, as data. A function or a regular expression that a script gave counts by its source. */
function describeThen({ node, callee }: Then): unknown {
  const seen = new Set<unknown>();
  const asData = (_: string, value: unknown): unknown => {
    if (typeof value === 'function') return `${value.name} ${String(value)}`;
    if (typeof value === 'bigint' || isRegExp(value)) return String(value);
    if (!isContainer(value) || !isCode(node.file.path)) return value;
    return addIfNew(seen, value) ? value : 'as above';
  };
  const parts = ['field', 'function', 'functionOptions'].map((key) => own(node.value, key));
  return [JSON.parse(JSON.stringify(parts, asData)), callee.kind === 'file' ? callee.path : ''];
}

/** What a rule keeps of an earlier one with its name, unless it says otherwise. */
const INHERITED = ['message', 'description', 'documentationUrl', 'resolved'];

function infoOf(node: Node, written: Fields, { ruleset, earlier }: RuleContext): RuleInfo {
  const id = String(node.key);
  const [message, description, link] = ['message', 'description', 'documentationUrl'].map(
    (key) => strings(written[key])[0],
  );
  const [page] = strings(own(ruleset.value, 'documentationUrl'));
  const level = written.severity === undefined ? earlier?.info.severity : levelIn(child(node, 'severity'));
  return {
    id,
    custom: true,
    severity: level === undefined || level === 'on' || level === 'off' ? 'warning' : level,
    summary: (description ?? (message?.includes('{{') ? undefined : message) ?? id).trim().replace(/\s+/g, ' '),
    link: link ?? (page && `${page}#${id}`),
  };
}

/** Undefined for a rule that is only for other formats, such as AsyncAPI. */
export function ruleAt(node: Node, context: RuleContext): TeamRule | undefined {
  requireValid(node, RULE_SCHEMA);
  const { earlier } = context;
  const formats = formatsIn(child(node, 'formats')) ?? earlier?.formats ?? context.formats;
  const versions = formats?.versions ?? VERSIONS;
  if (versions.length === 0) return undefined;
  const inherited = INHERITED.map((key) => [key, own(node.value, key) ?? earlier?.written[key]] as const);
  const written: Fields = { ...(node.value as Fields), ...Object.fromEntries(inherited) };
  const resolved = written.resolved !== false;
  const then = oneOrMany(child(node, 'then')).map((one) => thenOf(one, context));
  const pathsFor = (version: Version): { given: Node; path: string }[] =>
    oneOrMany(child(node, 'given')).flatMap((given) =>
      expandAlias(given, version, context).map((path) => ({ given, path })),
    );
  const paths = versions.map((version) => [version, pathsFor(version)] as const);
  return {
    info: { ...infoOf(node, written, context), versions: formats?.versions },
    written,
    formats,
    message: strings(written.message)[0],
    description: strings(written.description)[0],
    resolved,
    given: new Map(
      paths.map(([version, list]) => [version, list.map(({ given, path }) => queryAt(given, path, context))]),
    ),
    then,
    definition: canonical([
      paths.map(([version, list]) => [version, list.map(({ path }) => path)]),
      then.map(describeThen),
      resolved,
    ]),
  };
}
