import { posix } from 'node:path';
import { suggest } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import { type Adjustment, type Limit, limitNames } from '../config/policy.js';
import { BUILT_IN_RULES } from '../config/schema.js';
import { requireWellFormed } from '../config/settings.js';
import { GuardError } from '../errors.js';
import { percentDecode, splitRef } from '../openapi/resolver.js';
import type { Query } from '../query/json-path.js';
import type { SourceFile } from '../source/file.js';
import type { Files } from '../source/files.js';
import { globMatcher } from '../source/globs.js';
import { type Node, child, children, fromPointer, pathOf, rootOf, toPointer } from '../source/node.js';
import { isDataFile } from '../source/tree.js';
import { asText, isList, isObject, own, strings } from '../source/value.js';
import { type TeamRule, ruleAt } from './definition.js';
import {
  OVERRIDE_SCHEMA,
  RULESET_SCHEMA,
  levelIn,
  oneOrMany,
  requireValid,
  rulesetError,
  versionsIn,
} from './format.js';
import { SPECTRAL_OAS, adjustmentsFor, isRecommended } from './spectral-oas.js';

/** The files that an override is for. */
interface Scope extends Limit {
  readonly holdsFor: (root: string) => boolean;
}

const USUAL_NAMES = [
  '.spectral.yaml',
  '.spectral.yml',
  '.spectral.json',
  'spectral.yaml',
  'spectral.yml',
  'ruleset.yaml',
  'ruleset.yml',
  'ruleset.json',
  'index.json',
];

function scopeOf(override: Node): Scope {
  const patterns = strings(own(override.value, 'files')).map((pattern) => {
    const [glob, pointer] = splitRef(pattern);
    const [, not = '', rest = ''] = /^(!?)(.*)$/.exec(glob) ?? [];
    return {
      glob: not + posix.join(posix.dirname(override.file.path), rest || '**'),
      prefix: fromPointer(percentDecode(pointer)),
    };
  });
  const excluded = patterns.filter(({ glob }) => glob.startsWith('!')).map(({ glob }) => glob);
  const tests = patterns
    .filter(({ glob }) => !glob.startsWith('!'))
    .map(({ glob, prefix }) => ({ matches: globMatcher([glob, ...excluded]), prefix }));
  const holdsFor = (root: string): boolean => tests.some(({ matches, prefix }) => prefix.length === 0 && matches(root));
  const isBelow = (node: Node, prefix: readonly string[]): boolean =>
    `${toPointer(pathOf(node))}/`.startsWith(`${toPointer(prefix)}/`);
  return {
    holdsFor,
    names: limitNames(strings(own(override.value, 'files'))),
    applies: ({ node, path, rootPath }) =>
      holdsFor(rootPath) || tests.some(({ matches, prefix }) => matches(path) && isBelow(node, prefix)),
  };
}

function bothLimits(a: Limit | undefined, b: Limit | undefined): Limit | undefined {
  if (!a || !b) return a ?? b;
  return {
    applies: (place) => a.applies(place) && b.applies(place),
    names: a.names.flatMap((first) => b.names.map((second) => `${first} ${second}`)),
  };
}

/** A ruleset with all that it extends. A later definition or adjustment wins. */
export class Ruleset {
  readonly rules: { readonly rule: TeamRule; readonly scope: Scope | undefined }[] = [];
  readonly adjustments: Adjustment[] = [];
  readonly paths = new Set<string>();
  private readonly queries = new Map<string, Query>();
  private readonly aliases = new Map<string, Node>();
  /** Every name that can be adjusted: a team's rule, one of another format, or one of `spectral:oas`. */
  private readonly names = new Map<string, 'team' | 'foreign' | 'spectral'>();

  constructor(
    private readonly files: Files,
    path: string,
  ) {
    this.read(files.require(path, 'ruleset'), undefined, []);
  }

  /** Reads a ruleset file, and returns the names of the rules that it defines or inherits. */
  private read(file: SourceFile, scope: Scope | undefined, trail: readonly string[]): string[] {
    if (/\.[cm]?[jt]s$/.test(file.path))
      throw new GuardError(`the ruleset ${quote(file.path)} is code, which is not run. Write it as YAML or JSON`);
    requireWellFormed(file);
    this.paths.add(file.path);
    const root = rootOf(file);
    requireValid(root, RULESET_SCHEMA);
    if (['extends', 'rules', 'overrides'].every((key) => own(root.value, key) === undefined))
      throw rulesetError(root, "a ruleset needs 'extends', 'rules' or 'overrides'");
    const names = this.section(root, root, scope, [...trail, file.path]);
    // As in Spectral, overrides are not inherited.
    for (const override of trail.length === 0 ? children(child(root, 'overrides')) : []) {
      requireValid(override, OVERRIDE_SCHEMA);
      this.section(override, root, scopeOf(override), [file.path]);
    }
    return names;
  }

  private section(holder: Node, ruleset: Node, scope: Scope | undefined, trail: readonly string[]): string[] {
    const names = oneOrMany(child(holder, 'extends')).flatMap((entry) => this.extend(entry, scope, trail));
    for (const alias of children(child(holder, 'aliases'))) this.aliases.set(String(alias.key), alias);
    const versions = versionsIn(child(holder, 'formats')) ?? versionsIn(child(ruleset, 'formats'));
    for (const node of children(child(holder, 'rules'))) {
      const name = String(node.key);
      names.push(name);
      if (!isObject(node.value)) {
        this.adjustByName(node, scope);
        continue;
      }
      const rule = ruleAt(node, { ruleset, aliases: this.aliases, versions, queries: this.queries });
      if (rule && this.names.get(name) === 'spectral') this.adjust(name, 'off', scope);
      this.names.set(name, rule ? 'team' : 'foreign');
      if (!rule) continue;
      this.rules.push({ rule, scope });
      this.adjust(name, rule.enabled ? 'on' : 'off', scope);
    }
    return names;
  }

  private adjustByName(node: Node, scope: Scope | undefined): void {
    const name = String(node.key);
    const known = [...this.names.keys(), ...SPECTRAL_OAS.keys(), ...BUILT_IN_RULES.map(({ id }) => id)];
    if (known.includes(name)) this.adjust(name, levelIn(node), scope);
    else if (!/^(asyncapi|arazzo)/.test(name))
      throw rulesetError(
        node,
        `there is no rule ${quote(name)} to adjust; ${suggest(name, known, "define it with 'given' and 'then', or extend the ruleset that has it")}`,
      );
  }

  private adjust(
    name: string,
    level: Adjustment['level'],
    scope: Scope | undefined,
    only?: (id: string) => boolean,
  ): void {
    const kind = this.names.get(name);
    if (kind === 'foreign') return;
    const adjustments: Adjustment[] =
      kind !== 'team' && SPECTRAL_OAS.has(name) ? adjustmentsFor(name, level) : [{ id: name, level }];
    for (const { id, limit } of adjustments)
      if (only?.(id) ?? true) this.adjustments.push({ id, level, limit: bothLimits(scope, limit) });
  }

  private extend(entry: Node, scope: Scope | undefined, trail: readonly string[]): string[] {
    const [source, mode = 'recommended'] = isList(entry.value) ? entry.value : [entry.value];
    if (typeof source !== 'string' || !['recommended', 'all', 'off'].includes(asText(mode))) {
      throw rulesetError(
        entry,
        "each entry of 'extends' is a name, or a pair of a name and 'recommended', 'all' or 'off'",
      );
    }
    if (/^spectral:(asyncapi|arazzo)$/.test(source)) return [];
    const names =
      source === 'spectral:oas' ? [...SPECTRAL_OAS.keys()] : this.read(this.locate(entry, source, trail), scope, trail);
    for (const name of names) {
      if (source === 'spectral:oas' && !this.names.has(name)) this.names.set(name, 'spectral');
      // Switching a whole set off is a choice of style. A fault stays an error until it is switched off by name.
      const isStyle = (id: string): boolean =>
        this.names.get(name) === 'team' || BUILT_IN_RULES.find((rule) => rule.id === id)?.severity !== 'error';
      if (mode === 'off') this.adjust(name, 'off', scope, isStyle);
      else if (source === 'spectral:oas' ? mode === 'all' || isRecommended(name) : mode === 'all' && this.isOff(name))
        this.adjust(name, 'on', scope);
    }
    return names;
  }

  private isOff(name: string): boolean {
    const id = this.names.get(name) === 'team' ? name : (SPECTRAL_OAS.get(name)?.[0]?.id ?? name);
    return (this.adjustments.findLast((adjustment) => adjustment.id === id)?.level ?? 'off') === 'off';
  }

  private locate(entry: Node, source: string, trail: readonly string[]): SourceFile {
    if (/^[a-z][a-z\d+.-]*:\/\//i.test(source))
      throw rulesetError(
        entry,
        `the URL ${quote(source)} is not fetched. Keep a copy of it in the repository, and extend that`,
      );
    const open = (path: string): SourceFile | undefined => {
      const resolved = this.files.resolve(entry.file, path);
      // Adding or deleting a file at this path changes which ruleset is extended.
      this.paths.add(resolved);
      const file = this.files.open(resolved);
      return typeof file === 'string' ? undefined : file;
    };
    let file = open(source);
    for (let level = 0; !file && !source.startsWith('.') && level < 16; level++) {
      const folder = `${'../'.repeat(level)}node_modules/${source}`;
      const manifest = open(`${folder}/package.json`);
      const main = strings(own(manifest?.value, 'main'));
      const names = [...main.filter(isDataFile), ...USUAL_NAMES, ...main];
      file = open(folder) ?? (manifest && names.map((name) => open(`${folder}/${name}`)).find(Boolean));
    }
    if (!file)
      throw rulesetError(
        entry,
        `cannot extend ${quote(source)}: it is no file in the repository, and no installed package that holds a YAML or JSON ruleset. Correct the name, or install the package first`,
      );
    if (trail.includes(file.path)) throw rulesetError(entry, `${quote(file.path)} extends itself. Remove this entry`);
    return file;
  }
}
