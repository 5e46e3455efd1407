import { posix } from 'node:path';
import { type Limit, limitNames } from '../config/policy.js';
import { percentDecode, splitRef } from '../openapi/resolver.js';
import { globMatcher } from '../source/fs/globs.js';
import { type Node, child, children, fromPointer, pathOf, toPointer } from '../source/node.js';
import { own, strings } from '../source/value.js';
import { OVERRIDE_SCHEMA, requireValid } from './validation.js';

/** The files, or the part of them, that an override is for. */
export interface Scope extends Limit {
  readonly holdsFor: (root: string) => boolean;
}

export interface Override {
  readonly node: Node;
  readonly scope: Scope;
  /** How many keys its pointer has. It is -1 for whole files. */
  readonly depth: number;
}

const isExclusion = (pattern: string): boolean => pattern.startsWith('!');
const pointerIn = (pattern: string): string[] => fromPointer(percentDecode(splitRef(pattern)[1]));
const depthOf = (pattern: string): number => (pattern.includes('#') ? pointerIn(pattern).length : -1);

function scopeOf(written: readonly string[], folder: string): Scope {
  const globOf = (pattern: string): string =>
    splitRef(pattern)[0].replace(
      /^(!?)(.*)$/,
      (_, not: string, rest: string) => not + posix.join(folder, rest || '**'),
    );
  const excluded = written.filter(isExclusion).map(globOf);
  const tests = written
    .filter((pattern) => !isExclusion(pattern))
    .map((pattern) => ({ matches: globMatcher([globOf(pattern), ...excluded]), prefix: pointerIn(pattern) }));
  const holdsFor = (root: string): boolean => tests.some(({ matches, prefix }) => prefix.length === 0 && matches(root));
  const isBelow = (node: Node, prefix: readonly string[]): boolean =>
    `${toPointer(pathOf(node))}/`.startsWith(`${toPointer(prefix)}/`);
  return {
    holdsFor,
    names: limitNames(written),
    applies: ({ node, path, rootPath }) =>
      holdsFor(rootPath) || tests.some(({ matches, prefix }) => matches(path) && isBelow(node, prefix)),
  };
}

/** An entry of the older `except`, as the override that it stands for. */
function exceptionAsOverride(entry: Node): Node {
  const rules = Object.fromEntries(strings(entry.value).map((name) => [name, 'off']));
  return { ...entry, value: { files: [entry.key], rules } };
}

/** An override once for each depth that its patterns have. */
function splitByDepth(node: Node): Override[] {
  requireValid(node, OVERRIDE_SCHEMA);
  const patterns = strings(own(node.value, 'files'));
  const depths = new Set(patterns.filter((pattern) => !isExclusion(pattern)).map(depthOf));
  return [...(depths.size > 0 ? depths : [-1])].map((depth) => {
    const ofDepth = patterns.filter((pattern) => isExclusion(pattern) || depthOf(pattern) === depth);
    return { node, depth, scope: scopeOf(ofDepth, posix.dirname(node.file.path)) };
  });
}

/** The overrides of a ruleset, of which the last that applies wins: a pointer beats a file, and a longer one a shorter. */
export function overridesOf(ruleset: Node): Override[] {
  return [...children(child(ruleset, 'overrides')), ...children(child(ruleset, 'except')).map(exceptionAsOverride)]
    .flatMap(splitByDepth)
    .sort((a, b) => a.depth - b.depth);
}

export function bothLimits(a: Limit | undefined, b: Limit | undefined): Limit | undefined {
  if (!a || !b) return a ?? b;
  return {
    applies: (place) => a.applies(place) && b.applies(place),
    names: a.names.flatMap((first) => b.names.map((second) => `${first} ${second}`)),
  };
}
