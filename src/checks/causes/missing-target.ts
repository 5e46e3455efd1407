import { posix } from 'node:path';
import { groupBy, memoize } from '../../base/collections.js';
import { type NearMiss, didYouMean, nearMiss, speller } from '../../base/near-miss.js';
import { quote } from '../../base/phrase.js';
import { typeIn } from '../../openapi/grammar/index.js';
import { percentDecode, splitRef } from '../../openapi/resolver.js';
import type { Spec } from '../../openapi/spec.js';
import { nameOf, versionOf } from '../../openapi/version.js';
import type { RefSite } from '../../openapi/walk.js';
import { add } from '../../source/edit/edit.js';
import { type Node, child, children, fromPointer, pathOf, placeOf, rootOf } from '../../source/node.js';
import type { Path } from '../../source/parse/parsed.js';
import { isList, isObject } from '../../source/value.js';
import { type Cause, fixOf, ofKind } from '../rule.js';
import { type Unresolved, encodeRef, hasPath, suggestRef, toFragment } from './suggest-ref.js';

/** A ref whose file exists, but whose pointer leads nowhere in it. */
interface BrokenPointer {
  readonly site: RefSite;
  /** The part of the ref before the `#`. */
  readonly address: string;
  /** Where the pointer starts: a whole file, or a schema with an `$id`. */
  readonly resource: Node;
  readonly tokens: readonly string[];
  /** The last node on the way that exists. */
  readonly reached: Node;
  /** The tokens that lead to `reached`, the one that it lacks, and the rest. */
  readonly before: readonly string[];
  readonly missing: string;
  readonly after: readonly string[];
}

const SECTIONS: readonly (readonly [swagger: string, openapi: string])[] = [
  ['definitions', 'schemas'],
  ['parameters', 'parameters'],
  ['responses', 'responses'],
  ['securityDefinitions', 'securitySchemes'],
];

const spellerFor = memoize((map: object) => speller(Object.keys(map)));

/** For each name two levels down in a map, the keys that it is under. */
const nestedIn = memoize((map: object) =>
  groupBy(
    Object.entries(map).flatMap(([key, value]) =>
      isObject(value) ? Object.keys(value).map((name) => ({ key, name })) : [],
    ),
    ({ name }) => name,
  ),
);

function nearestKey(node: Node, token: string): NearMiss | undefined {
  if (child(node, token).value !== undefined) return { name: token, caseOnly: true, unique: true };
  return isObject(node.value) ? spellerFor(node.value)(token) : undefined;
}

/** The pointer with each missing token replaced by its near miss. */
function respell(
  from: Node,
  tokens: readonly string[],
): { path: string[]; caseOnly: boolean; unique: boolean } | undefined {
  const result = { path: [] as string[], caseOnly: true, unique: true };
  let node = from;
  for (const token of tokens) {
    const miss = nearestKey(node, token);
    if (!miss) return undefined;
    result.path.push(miss.name);
    result.caseOnly &&= miss.caseOnly;
    result.unique &&= miss.unique;
    node = child(node, miss.name);
  }
  return result;
}

/** The pointer with Swagger 2.0's prefix in place of OpenAPI 3's, or the other way round. */
function inOtherVersion([first, second, ...rest]: readonly string[]): string[] | undefined {
  const pair = SECTIONS.find(([swagger, openapi]) => (first === 'components' ? openapi === second : swagger === first));
  if (!pair || second === undefined) return undefined;
  return first === 'components' ? [pair[0], ...rest] : ['components', pair[1], second, ...rest];
}

function pointTo({ site, address }: BrokenPointer, path: Path, reason: string, kind: 'safe' | 'unsafe'): Cause {
  return suggestRef(site, address + toFragment(path), reason, kind);
}

function wrongPrefix(pointer: BrokenPointer): Cause | undefined {
  const converted = inOtherVersion(pointer.tokens);
  if (!converted || !hasPath(pointer.resource, converted)) return undefined;
  const version = pointer.tokens[0] === 'components' ? 'OpenAPI 3' : 'Swagger 2.0';
  return pointTo(pointer, converted, `The prefix is that of ${version}`, 'safe');
}

function trailingSlash(pointer: BrokenPointer): Cause | undefined {
  if (pointer.missing !== '' || pointer.after.length > 0) return undefined;
  return pointTo(pointer, pointer.before, 'The slash at the end asks for a key without a name', 'unsafe');
}

function wrongCase(pointer: BrokenPointer): Cause | undefined {
  const respelt = respell(pointer.resource, pointer.tokens);
  return respelt?.caseOnly ? pointTo(pointer, respelt.path, 'Letter case matters', 'safe') : undefined;
}

function missingSlash(pointer: BrokenPointer): Cause | undefined {
  const { resource, before, missing, after } = pointer;
  const splits = Array.from(missing.slice(1, 100), (_, at) => [
    ...before,
    missing.slice(0, at + 1),
    missing.slice(at + 1),
    ...after,
  ]);
  const [split, another] = splits.filter((path) => hasPath(resource, path));
  return split && !another ? pointTo(pointer, split, 'A slash is missing', 'safe') : undefined;
}

/** The component exists, but as another kind: among the responses, say, and not the schemas. */
function wrongSection(pointer: BrokenPointer): Cause | undefined {
  const { resource, tokens } = pointer;
  if (tokens.length > 3 || resource.parent) return undefined;
  const name = tokens.at(-1) ?? '';
  const sections =
    tokens[0] === 'components'
      ? children(child(resource, 'components'))
      : SECTIONS.map(([key]) => child(resource, key));
  const section = sections.find((one) => child(one, name).value !== undefined);
  return (
    section && pointTo(pointer, [...pathOf(section), name], `${quote(name)} is under ${quote(section.key)}`, 'unsafe')
  );
}

function misspelling(pointer: BrokenPointer): Cause | undefined {
  const respelt = respell(pointer.resource, pointer.tokens);
  if (!respelt) return undefined;
  const cause = pointTo(pointer, respelt.path, '', 'unsafe');
  return respelt.unique ? cause : { hint: cause.hint };
}

/** The pointer would be right if `#` meant what its author took it to mean. */
function wrongBase({ site, address, resource, tokens }: BrokenPointer, spec: Spec): Cause | undefined {
  if (address !== '') return undefined;
  if (resource.parent && hasPath(rootOf(resource.file), tokens)) {
    return {
      hint: `the '$id' of the schema on ${placeOf(resource, site.holder)} makes '#' mean that schema: remove the '$id', or refer to the target by its own '$id'`,
    };
  }
  if (site.holder.file === spec.root.file || !hasPath(spec.root, tokens)) return undefined;
  const root = posix.relative(posix.dirname(site.holder.file.path), spec.root.file.path);
  return suggestRef(site, encodeRef(root) + toFragment(tokens), "'#' means the file that holds the ref", 'unsafe');
}

function wrongIndex({ reached }: BrokenPointer): Cause | undefined {
  if (!isList(reached.value)) return undefined;
  return { hint: `the list there has ${reached.value.length} items, which count from 0 without leading zeros` };
}

function targetTooDeep({ site, reached, missing }: BrokenPointer): Cause | undefined {
  const nested = isObject(reached.value) ? nestedIn(reached.value).get(missing)?.[0] : undefined;
  if (!nested) return undefined;
  const target = child(child(reached, nested.key), missing);
  if (!isObject(target.value)) return undefined;
  return {
    hint: `${quote(missing)} is on ${placeOf(target, site.holder)}, under ${quote(nested.key)}: it is indented one level too deep`,
  };
}

function targetTooShallow({ site, reached, missing }: BrokenPointer): Cause | undefined {
  const target = reached.parent && child(reached.parent, missing);
  if (!target || !isObject(target.value)) return undefined;
  return { hint: `${quote(missing)} is on ${placeOf(target, site.holder)}: it is indented one level too shallow` };
}

/** The pointer starts with a section that the version of its document lacks, so nothing can be defined there. */
function sectionOfOtherVersion({ resource, tokens }: BrokenPointer): Cause | undefined {
  const version = versionOf(resource.value);
  const converted = inOtherVersion(tokens);
  if (!version || !converted || (tokens[0] === 'components') !== (version === '2.0')) return undefined;
  return {
    hint: `${nameOf(version)} has no top-level ${quote(tokens[0] ?? '')}: define the target at ${quote(toFragment(converted))}, and refer to that`,
  };
}

function notDefined({ site, tokens, reached, before, missing, after }: BrokenPointer): Cause {
  const isSchemaName =
    typeIn(site.expected) === 'Schema' && /^(components\/schemas|definitions)\/[\w.-]+$/.test(tokens.join('/'));
  const stub = [missing, ...after].reduceRight<object>((inner, key) => ({ [key]: inner }), {});
  return {
    hint: `${quote(before.length > 0 ? toFragment(before) : reached.file.path)} has no ${quote(missing)}: define it, or correct the ref`,
    fix: isSchemaName
      ? ofKind('stub', fixOf(`add an empty schema ${quote(tokens.at(-1) ?? '')}`, 'unsafe', add(reached, stub), true))
      : undefined,
  };
}

/** The possible causes, in the order in which they are tried. */
const CAUSES: readonly ((pointer: BrokenPointer, spec: Spec) => Cause | undefined)[] = [
  wrongPrefix,
  trailingSlash,
  wrongCase,
  missingSlash,
  wrongSection,
  misspelling,
  wrongBase,
  wrongIndex,
  targetTooDeep,
  targetTooShallow,
  sectionOfOtherVersion,
];

/** Explains a ref whose pointer leads nowhere. */
export function missingTarget(spec: Spec, site: RefSite, { resource, node, rest }: Unresolved<'no-target'>): Cause {
  const [address, fragment] = splitRef(site.ref);
  const tokens = fromPointer(percentDecode(fragment));
  const [missing = '', ...after] = rest;
  const before = tokens.slice(0, tokens.length - rest.length);
  const pointer = { site, address, resource, tokens, reached: node, before, missing, after };
  for (const find of CAUSES) {
    const cause = find(pointer, spec);
    if (cause) return cause;
  }
  return notDefined(pointer);
}

export function missingAnchor(site: RefSite, { resource, name, known }: Unresolved<'no-anchor'>): Cause {
  const tokens = fromPointer(`/${name}`);
  if (hasPath(resource, tokens))
    return suggestRef(site, splitRef(site.ref)[0] + toFragment(tokens), 'A slash is missing', 'safe');
  return {
    hint:
      didYouMean(nearMiss(name, known)) ??
      "a pointer starts with '#/'; a bare name needs an '$anchor' of that name, from OpenAPI 3.1 on",
  };
}
