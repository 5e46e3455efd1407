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
import { RULE_FORM, THEN_FORM, faulty, levelIn, oneOrMany, requireFit, versionsIn } from './format.js';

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
  /** By version, since an alias may differ between them. A version that the rule is not for has none. */
  readonly given: ReadonlyMap<Version, readonly Query[]>;
  readonly then: readonly Then[];
  /** Equal for two rules that select and test the same. */
  readonly definition: string;
}

/** What a rule takes from the ruleset around it. */
export interface Surroundings {
  readonly ruleset: Node;
  readonly aliases: ReadonlyMap<string, Node>;
  readonly versions: readonly Version[] | undefined;
  /** Rules with the same path share one query. */
  readonly queries: Map<string, Query>;
}

function queryAt(node: Node, path: string, { queries }: Surroundings): Query {
  try {
    return remember(queries, path, () => compileQuery(path));
  } catch (error) {
    throw faulty(node, `${quote(path)} is not a valid JSONPath: ${messageOf(error)}`);
  }
}

function expandAlias(given: Node, version: Version, around: Surroundings, trail: readonly string[] = []): string[] {
  const path = asText(given.value);
  const [, name, suffix = ''] = /^#([\w-]+)([^]*)$/.exec(path) ?? [];
  if (name === undefined) return [path];
  const alias = around.aliases.get(name);
  if (!alias)
    throw faulty(
      given,
      `there is no alias ${quote(name)}; ${suggest(name, around.aliases.keys(), "define it under 'aliases'")}`,
    );
  if (trail.includes(name)) throw faulty(given, `the alias ${quote(name)} refers to itself`);
  const target = children(child(alias, 'targets')).findLast(
    (one) => versionsIn(child(one, 'formats'))?.includes(version) ?? true,
  );
  const paths = isObject(alias.value) ? (target ? oneOrMany(child(target, 'given')) : []) : oneOrMany(alias);
  return paths
    .flatMap((inner) => expandAlias(inner, version, around, [...trail, name]))
    .map((expanded) => expanded + suffix);
}

function thenOf(node: Node, around: Surroundings): Then {
  requireFit(node, THEN_FORM);
  const [name, field, options] = [
    asText(own(node.value, 'function')),
    own(node.value, 'field'),
    child(node, 'functionOptions'),
  ];
  const declared = strings(own(around.ruleset.value, 'functions'));
  const core = declared.includes(name) ? undefined : CORE_FUNCTIONS.get(name);
  if (!core && !declared.includes(name)) {
    throw faulty(
      child(node, 'function'),
      `there is no function ${quote(name)}; ${suggest(name, [...CORE_FUNCTIONS.keys(), ...declared], "list your own under 'functions'")}`,
    );
  }
  if (core?.options) requireFit(options, core.options, options.value ?? {});
  let run: Then['run'];
  try {
    const folder = strings(own(around.ruleset.value, 'functionsDir'))[0] ?? 'functions';
    run = core?.create((options.value ?? {}) as Fields) ?? posix.join(posix.dirname(node.file.path), folder, name);
  } catch (error) {
    throw faulty(options, messageOf(error));
  }
  if (typeof field !== 'string' || field === '@key')
    return { node, field: field as '@key' | undefined, options: options.value, run };
  const keys = [...field.matchAll(/\[(?:'([^']*)'|"([^"]*)"|([^\]]*))\]|([^.[]+)/g)].map(
    (match) => match[1] ?? match[2] ?? match[3] ?? match[4] ?? '',
  );
  return {
    node,
    field: /^\$($|[.[])/.test(field) ? queryAt(child(node, 'field'), field, around) : keys,
    options: options.value,
    run,
  };
}

/** Undefined for a rule that is only for other formats, such as AsyncAPI. */
export function ruleAt(node: Node, around: Surroundings): TeamRule | undefined {
  requireFit(node, RULE_FORM);
  const id = String(node.key);
  const versions = versionsIn(child(node, 'formats')) ?? around.versions;
  if (versions?.length === 0) return undefined;
  const textAt = (holder: Node, key: string): string | undefined => strings(own(holder.value, key))[0];
  const severity = child(node, 'severity');
  const level = severity.value === undefined ? 'warning' : levelIn(severity);
  const [message, description, page] = [
    textAt(node, 'message'),
    textAt(node, 'description'),
    textAt(around.ruleset, 'documentationUrl'),
  ];
  const givens = oneOrMany(child(node, 'given'));
  const then = oneOrMany(child(node, 'then')).map((one) => thenOf(one, around));
  const queriesFor = (version: Version): Query[] =>
    givens.flatMap((given) => expandAlias(given, version, around).map((path) => queryAt(given, path, around)));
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
      (versions ?? VERSIONS).map((version) => [version, givens.map((given) => expandAlias(given, version, around))]),
      own(node.value, 'then'),
      own(node.value, 'resolved') !== false,
      then.map(({ run }) => (typeof run === 'string' ? run : '')),
    ]),
  };
}
