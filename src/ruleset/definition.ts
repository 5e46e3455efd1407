import { posix } from 'node:path';
import { remember } from '../base/collections.js';
import { suggest } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import type { RuleInfo } from '../checks/rule.js';
import { messageOf } from '../errors.js';
import { VERSIONS, type Version } from '../openapi/version.js';
import { type Query, compileQuery } from '../query/json-path.js';
import { type Node, child, children } from '../source/node.js';
import type { Path } from '../source/parsed.js';
import { type Fields, asText, canonical, isObject, own, strings } from '../source/value.js';
import { CORE_FUNCTIONS, type CoreFunction } from './core-functions.js';
import { RULE_SCHEMA, THEN_SCHEMA, levelIn, oneOrMany, requireValid, rulesetError, versionsIn } from './format.js';

export interface Then {
  readonly node: Node;
  /** A path of keys, a query below the match, or each key of the match. */
  readonly field: Path | Query | '@key' | undefined;
  readonly options: unknown;
  /** A core function, or the path of a JavaScript one without its ending. */
  readonly run: CoreFunction | string;
}

export interface TeamRule {
  readonly info: RuleInfo;
  readonly enabled: boolean;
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
export interface RulesetScope {
  readonly ruleset: Node;
  readonly aliases: ReadonlyMap<string, Node>;
  readonly versions: readonly Version[] | undefined;
  /** Rules with the same path share one query. */
  readonly queries: Map<string, Query>;
}

function queryAt(node: Node, path: string, { queries }: RulesetScope): Query {
  try {
    return remember(queries, path, () => compileQuery(path));
  } catch (error) {
    throw rulesetError(node, `${quote(path)} is not a valid JSONPath: ${messageOf(error)}`);
  }
}

function expandAlias(given: Node, version: Version, scope: RulesetScope, trail: readonly string[] = []): string[] {
  const path = asText(given.value);
  const [, name, suffix = ''] = /^#([\w-]+)([^]*)$/.exec(path) ?? [];
  if (name === undefined) return [path];
  const alias = scope.aliases.get(name);
  if (!alias)
    throw rulesetError(
      given,
      `there is no alias ${quote(name)}; ${suggest(name, scope.aliases.keys(), "define it under 'aliases'")}`,
    );
  if (trail.includes(name)) throw rulesetError(given, `the alias ${quote(name)} refers to itself`);
  const target = children(child(alias, 'targets')).findLast(
    (one) => versionsIn(child(one, 'formats'))?.includes(version) ?? true,
  );
  const pathsForVersion = target ? oneOrMany(child(target, 'given')) : [];
  const paths = isObject(alias.value) ? pathsForVersion : oneOrMany(alias);
  return paths
    .flatMap((inner) => expandAlias(inner, version, scope, [...trail, name]))
    .map((expanded) => expanded + suffix);
}

function thenOf(node: Node, scope: RulesetScope): Then {
  requireValid(node, THEN_SCHEMA);
  const [name, field, options] = [
    asText(own(node.value, 'function')),
    own(node.value, 'field'),
    child(node, 'functionOptions'),
  ];
  const declared = strings(own(scope.ruleset.value, 'functions'));
  const core = declared.includes(name) ? undefined : CORE_FUNCTIONS.get(name);
  if (!core && !declared.includes(name)) {
    throw rulesetError(
      child(node, 'function'),
      `there is no function ${quote(name)}; ${suggest(name, [...CORE_FUNCTIONS.keys(), ...declared], "list your own under 'functions'")}`,
    );
  }
  if (core?.options) requireValid(options, core.options, options.value ?? {});
  let run: Then['run'];
  try {
    const folder = strings(own(scope.ruleset.value, 'functionsDir'))[0] ?? 'functions';
    run = core?.create((options.value ?? {}) as Fields) ?? posix.join(posix.dirname(node.file.path), folder, name);
  } catch (error) {
    throw rulesetError(options, messageOf(error));
  }
  if (typeof field !== 'string' || field === '@key')
    return { node, field: field as '@key' | undefined, options: options.value, run };
  const keys = [...field.matchAll(/\[(?:'([^']*)'|"([^"]*)"|([^\]]*))\]|([^.[]+)/g)].map(
    (match) => match[1] ?? match[2] ?? match[3] ?? match[4] ?? '',
  );
  return {
    node,
    field: /^\$($|[.[])/.test(field) ? queryAt(child(node, 'field'), field, scope) : keys,
    options: options.value,
    run,
  };
}

/** Undefined for a rule that is only for other formats, such as AsyncAPI. */
export function ruleAt(node: Node, scope: RulesetScope): TeamRule | undefined {
  requireValid(node, RULE_SCHEMA);
  const id = String(node.key);
  const versions = versionsIn(child(node, 'formats')) ?? scope.versions;
  if (versions?.length === 0) return undefined;
  const textAt = (holder: Node, key: string): string | undefined => strings(own(holder.value, key))[0];
  const severity = child(node, 'severity');
  const level = severity.value === undefined ? 'warning' : levelIn(severity);
  const [message, description, page] = [
    textAt(node, 'message'),
    textAt(node, 'description'),
    textAt(scope.ruleset, 'documentationUrl'),
  ];
  const givens = oneOrMany(child(node, 'given'));
  const then = oneOrMany(child(node, 'then')).map((one) => thenOf(one, scope));
  const queriesFor = (version: Version): Query[] =>
    givens.flatMap((given) => expandAlias(given, version, scope).map((path) => queryAt(given, path, scope)));
  return {
    info: {
      id,
      custom: true,
      severity: level === 'on' || level === 'off' ? 'warning' : level,
      summary: (description ?? (message?.includes('{{') ? undefined : message) ?? id).trim().replace(/\s+/g, ' '),
      link: textAt(node, 'documentationUrl') ?? (page && `${page}#${id}`),
      versions,
    },
    enabled: level !== 'off' && own(node.value, 'recommended') !== false,
    message,
    description,
    resolved: own(node.value, 'resolved') !== false,
    given: new Map((versions ?? VERSIONS).map((version) => [version, queriesFor(version)])),
    then,
    definition: canonical([
      (versions ?? VERSIONS).map((version) => [version, givens.map((given) => expandAlias(given, version, scope))]),
      own(node.value, 'then'),
      own(node.value, 'resolved') !== false,
      then.map(({ run }) => (typeof run === 'string' ? run : '')),
    ]),
  };
}
