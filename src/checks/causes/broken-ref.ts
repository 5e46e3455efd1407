import { posix } from 'node:path';
import { groupBy, perObject } from '../../base/collections.js';
import { didYouMean, nearMiss, speller } from '../../base/near-miss.js';
import { quote } from '../../base/phrase.js';
import { typeIn } from '../../openapi/grammar/index.js';
import { type Resolution, percentDecode, splitRef } from '../../openapi/resolver.js';
import { type Spec, refNode } from '../../openapi/spec.js';
import type { RefSite } from '../../openapi/walk.js';
import { add, setString } from '../../source/edit.js';
import {
  type Node,
  child,
  children,
  descend,
  fromPointer,
  pathOf,
  placeOf,
  rootOf,
  toPointer,
} from '../../source/node.js';
import type { Path } from '../../source/parsed.js';
import type { Tree } from '../../source/tree.js';
import { isList, isObject } from '../../source/value.js';
import { type Cause, fixOf } from '../rule.js';

type Failure<K extends Resolution['kind']> = Extract<Resolution, { kind: K }>;

const SECTIONS: readonly (readonly [swagger: string, openapi: string])[] = [
  ['definitions', 'schemas'],
  ['parameters', 'parameters'],
  ['responses', 'responses'],
  ['securityDefinitions', 'securitySchemes'],
];

const encode = (text: string): string => text.replace(/[ %{}#]/g, encodeURIComponent);
export const toFragment = (path: Path): string => `#${encode(toPointer(path))}`;

const spellerFor = perObject((map: object) => speller(Object.keys(map)));
const exists = (from: Node, path: Path): boolean => descend(from, path).found === path.length;

/** Each key that holds a map, with its parents: where a component may have slipped or been filed. */
const nestedIn = perObject((map: object) =>
  groupBy(
    Object.entries(map).flatMap(([key, value]) =>
      isObject(value) ? Object.keys(value).map((name) => ({ key, name })) : [],
    ),
    ({ name }) => name,
  ),
);

function rewrite(site: RefSite, ref: string, reason: string, kind: 'safe' | 'unsafe'): Cause {
  const byName = site.kind === 'mapping' && site.holder.value !== site.ref;
  const text = byName ? ref.slice(ref.lastIndexOf('/') + 1) : ref;
  return {
    hint: `did you mean ${quote(text)}?${reason && ` ${reason}`}`,
    fix: fixOf(`change the ref to ${quote(text)}`, kind, setString(refNode(site), text), true),
  };
}

/** The pointer with each missing token replaced by its near miss. */
function respell(
  from: Node,
  tokens: readonly string[],
): { path: string[]; caseOnly: boolean; unique: boolean } | undefined {
  const result = { path: [] as string[], caseOnly: true, unique: true };
  let node = from;
  for (const token of tokens) {
    const found = child(node, token).value !== undefined;
    const miss = found
      ? { name: token, caseOnly: true, unique: true }
      : isObject(node.value)
        ? spellerFor(node.value)(token)
        : undefined;
    if (!miss) return undefined;
    result.path.push(miss.name);
    result.caseOnly &&= miss.caseOnly;
    result.unique &&= miss.unique;
    node = child(node, miss.name);
  }
  return result;
}

function otherVersion([first, second, ...rest]: readonly string[]): string[] | undefined {
  const pair = SECTIONS.find(([swagger, openapi]) => (first === 'components' ? openapi === second : swagger === first));
  if (!pair || second === undefined) return undefined;
  return first === 'components' ? [pair[0], ...rest] : ['components', pair[1], second, ...rest];
}

function missingTarget(spec: Spec, site: RefSite, { resource, node, rest }: Failure<'no-target'>): Cause {
  const [address, fragment] = splitRef(site.ref);
  const tokens = fromPointer(percentDecode(fragment));
  const [missing = '', ...after] = rest;
  const done = tokens.slice(0, tokens.length - rest.length);
  const to = (path: Path, reason: string, kind: 'safe' | 'unsafe'): Cause =>
    rewrite(site, address + toFragment(path), reason, kind);

  const converted = otherVersion(tokens);
  if (converted && exists(resource, converted)) {
    return to(converted, `The prefix is that of ${tokens[0] === 'components' ? 'OpenAPI 3' : 'Swagger 2.0'}`, 'safe');
  }
  if (missing === '' && after.length === 0)
    return to(done, 'The slash at the end asks for a key without a name', 'unsafe');
  const spelt = respell(resource, tokens);
  if (spelt?.caseOnly) return to(spelt.path, 'Letter case matters', 'safe');
  const splits = Array.from(missing.slice(1, 100), (_, at) => [
    ...done,
    missing.slice(0, at + 1),
    missing.slice(at + 1),
    ...after,
  ]);
  const [split, rival] = splits.filter((path) => exists(resource, path));
  if (split && !rival) return to(split, 'A slash is missing', 'safe');

  const name = tokens.at(-1) ?? '';
  const sections =
    tokens[0] === 'components'
      ? children(child(resource, 'components'))
      : SECTIONS.map(([key]) => child(resource, key));
  const filed = tokens.length <= 3 ? sections.find((section) => child(section, name).value !== undefined) : undefined;
  if (filed && !resource.parent)
    return to([...pathOf(filed), name], `${quote(name)} is under ${quote(filed.key)}`, 'unsafe');
  if (spelt) return spelt.unique ? to(spelt.path, '', 'unsafe') : { hint: to(spelt.path, '', 'unsafe').hint };

  if (address === '' && resource.parent && exists(rootOf(resource.file), tokens)) {
    return {
      hint: `the '$id' of the schema on ${placeOf(resource, site.holder)} makes '#' mean that schema: remove the '$id', or refer to the target by its own '$id'`,
    };
  }
  if (address === '' && site.holder.file !== spec.root.file && exists(spec.root, tokens)) {
    const root = posix.relative(posix.dirname(site.holder.file.path), spec.root.file.path);
    return rewrite(site, encode(root) + toFragment(tokens), "'#' means the file that holds the ref", 'unsafe');
  }
  if (isList(node.value))
    return { hint: `the list there has ${node.value.length} items, which count from 0 without leading zeros` };
  const [nested] = (isObject(node.value) && nestedIn(node.value).get(missing)) || [];
  if (nested && isObject(child(child(node, nested.key), missing).value)) {
    const place = placeOf(child(child(node, nested.key), missing), site.holder);
    return { hint: `${quote(missing)} is on ${place}, under ${quote(nested.key)}: it is indented one level too deep` };
  }
  if (node.parent && isObject(child(node.parent, missing).value)) {
    return {
      hint: `${quote(missing)} is on ${placeOf(child(node.parent, missing), site.holder)}: it is indented one level too shallow`,
    };
  }
  const isSchemaName =
    typeIn(site.expected) === 'Schema' && /^(components\/schemas|definitions)\/[\w.-]+$/.test(tokens.join('/'));
  const stub = rest.reduceRight<object>((inner, key) => ({ [key]: inner }), {});
  return {
    hint: `${done.length > 0 ? quote(toFragment(done)) : quote(node.file.path)} has no ${quote(missing)}: define it, or correct the ref`,
    fix: isSchemaName ? fixOf(`add an empty schema ${quote(name)}`, 'unsafe', add(node, stub), true) : undefined,
  };
}

function missingAnchor(site: RefSite, { resource, name, known }: Failure<'no-anchor'>): Cause {
  const tokens = fromPointer(`/${name}`);
  if (exists(resource, tokens))
    return rewrite(site, splitRef(site.ref)[0] + toFragment(tokens), 'A slash is missing', 'safe');
  return {
    hint:
      didYouMean(nearMiss(name, known)) ??
      "a pointer starts with '#/'; a bare name needs an '$anchor' of that name, from OpenAPI 3.1 on",
  };
}

const stem = (path: string): string =>
  posix
    .basename(path)
    .toLowerCase()
    .replace(/\.(ya?ml|json)$/, '');
const listingOf = perObject((tree: Tree) => ({
  byStem: groupBy(tree.list(), stem),
  byFolder: groupBy(tree.list(), posix.dirname),
}));
const folderSpeller = perObject((paths: string[]) => speller(paths.map((path) => posix.basename(path))));

function missingFile(spec: Spec, site: RefSite, { path, absence }: Failure<'no-file'>): Cause {
  const [address, fragment] = splitRef(site.ref);
  const from = site.holder.file.path;
  const to = (target: string, reason: string, kind: 'safe' | 'unsafe'): Cause => {
    const relative = encode(posix.relative(posix.dirname(from), target));
    const dot = address.startsWith('./') && !relative.startsWith('.') ? './' : '';
    return rewrite(site, dot + relative + (fragment && `#${fragment}`), reason, kind);
  };
  const asPointer = fromPointer(`/${percentDecode(address).replace(/^\//, '')}`);
  if (fragment === '' && exists(rootOf(site.holder.file), asPointer)) {
    return rewrite(site, toFragment(asPointer), "Without '#', a ref names a file", 'safe');
  }
  if (address.includes('\\'))
    return rewrite(site, site.ref.replaceAll('\\', '/'), "A ref is a URI, which uses '/'", 'unsafe');
  if (absence === 'outside')
    return { hint: 'only files of the repository are read: copy the file into it, and refer to it by a relative path' };
  if (absence === 'directory') return { hint: `${quote(path)} is a directory: name a file in it` };

  const { byStem, byFolder } = listingOf(spec.files.tree);
  const namesakes = byStem.get(stem(path)) ?? [];
  const [cased, rival] = namesakes.filter((other) => other !== path && other.toLowerCase() === path.toLowerCase());
  if (cased && !rival) return to(cased, 'Letter case matters', 'safe');
  const fromRoot = spec.files.resolve(spec.root.file, percentDecode(address));
  const folderReason = 'A ref is resolved from the folder of the file that holds it';
  if (typeof spec.files.open(fromRoot) !== 'string') return to(fromRoot, folderReason, 'unsafe');
  const beside = namesakes.find((other) => other !== path && posix.dirname(other) === posix.dirname(path));
  if (beside) return to(beside, '', 'unsafe');
  const miss = folderSpeller(byFolder.get(posix.dirname(path)) ?? [])(posix.basename(path));
  const tail = `/${address.replace(/^(\.\.?\/)+/, '')}`;
  const elsewhere =
    namesakes.find((other) => other !== path && other.endsWith(tail)) ?? namesakes.find((other) => other !== path);
  if (elsewhere && !miss) return to(elsewhere, folderReason, 'unsafe');
  if (miss) return to(posix.join(posix.dirname(path), miss.name), '', 'unsafe');
  return { hint: `there is no file ${quote(path)}: add it, or correct the ref` };
}

export function isBroken({ resolution }: RefSite): boolean {
  return resolution.kind === 'no-file' || resolution.kind === 'no-target' || resolution.kind === 'no-anchor';
}

export function whyBroken(spec: Spec, site: RefSite): Cause {
  const { resolution } = site;
  if (resolution.kind === 'no-target') return missingTarget(spec, site, resolution);
  if (resolution.kind === 'no-anchor') return missingAnchor(site, resolution);
  return resolution.kind === 'no-file' ? missingFile(spec, site, resolution) : { hint: undefined };
}
