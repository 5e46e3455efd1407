import { posix } from 'node:path';
import { suggest } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import { BUILT_IN_RULES } from '../config/schema.js';
import { type Node, child, children } from '../source/node.js';
import { asText, dig, isList, isObject, own, strings } from '../source/value.js';
import { type TeamRule, ruleAt } from './definition.js';
import { formatsIn } from './document-formats.js';
import type { Query } from './jsonpath/json-path.js';
import { Levels } from './levels.js';
import { type Scope, overridesOf } from './overrides.js';
import type { Reader } from './reader.js';
import { oasRuleOf } from './scripts/supplied-packages.js';
import { SPECTRAL_OAS, currentName, isRecommended } from './spectral-oas.js';
import {
  OVERRIDE_SCHEMA,
  RULESET_SCHEMA,
  levelIn,
  oneOrMany,
  requireValid,
  rulesetError,
  typoNotes,
} from './validation.js';

/** What a part of a ruleset takes from the override or the rulesets that lead to it. */
interface Inherited {
  readonly scope: Scope | undefined;
  /** It is in an override by pointer, where Spectral passes over the name of a rule that does not exist. */
  readonly byPointer?: boolean;
  /** The rulesets that lead here through `extends`, each as its path or as the object that a script gave. */
  readonly trail: readonly unknown[];
  /** The path of each JavaScript function that those declare, without its ending. */
  readonly functions: ReadonlyMap<string, string>;
}

function declaredFunctions({ value, file }: Node): [name: string, path: string][] {
  const folder = posix.join(posix.dirname(file.path), strings(own(value, 'functionsDir'))[0] ?? 'functions');
  return strings(own(value, 'functions')).flatMap((name): [string, string][] => [
    [name, posix.join(folder, name)],
    [posix.basename(name), posix.join(folder, name)],
  ]);
}

/** A ruleset with all that it extends. A later definition wins. */
export class Ruleset {
  readonly rules: { readonly rule: TeamRule; readonly scope: Scope | undefined }[] = [];
  readonly levels = new Levels();
  private readonly queries = new Map<string, Query>();
  private readonly aliases = new Map<string, Node>();

  constructor(
    readonly reader: Reader,
    path: string,
  ) {
    const root = reader.open(reader.sources.files.require(path, 'ruleset'));
    const functions = new Map(declaredFunctions(root));
    this.read(root, { scope: undefined, trail: [root.file.path], functions });
    // As in Spectral, overrides are not inherited.
    for (const { node, scope, depth } of overridesOf(root)) {
      reader.notes.push(...typoNotes(node, OVERRIDE_SCHEMA));
      this.section(node, root, { scope, byPointer: depth >= 0, trail: [root.file.path], functions });
    }
  }

  /** Reads a ruleset, and returns the names of the rules that it defines or inherits. */
  private read(root: Node, outer: Inherited): string[] {
    requireValid(root, RULESET_SCHEMA);
    if (['extends', 'rules', 'overrides', 'except'].every((key) => own(root.value, key) === undefined))
      throw rulesetError(root, "a ruleset needs 'extends', 'rules' or 'overrides'");
    const functions = new Map([...outer.functions, ...declaredFunctions(root)]);
    return this.section(root, root, { ...outer, functions });
  }

  /** Reads a ruleset's own part, or one of its overrides. */
  private section(holder: Node, ruleset: Node, outer: Inherited): string[] {
    const inherited = oneOrMany(child(holder, 'extends')).flatMap((entry) => this.extend(entry, outer));
    for (const alias of children(child(holder, 'aliases'))) this.aliases.set(String(alias.key), alias);
    const names = children(child(holder, 'rules')).map((node) => {
      if (!isObject(node.value)) return this.adjustByName(node, outer);
      const run = dig(node.value, 'then', 'function');
      const oasRule = typeof run === 'function' ? oasRuleOf(run) : undefined;
      return oasRule === undefined ? this.define(node, holder, ruleset, outer) : this.adopt(oasRule, node, outer);
    });
    return [...inherited, ...names];
  }

  private define(node: Node, holder: Node, ruleset: Node, { scope, functions }: Inherited): string {
    const name = String(node.key);
    const { levels, aliases, queries } = this;
    const formats = formatsIn(child(holder, 'formats')) ?? formatsIn(child(ruleset, 'formats'));
    const earlier = this.rules.findLast((one) => one.rule.info.id === name && !one.scope)?.rule;
    const rule = ruleAt(node, { ruleset, aliases, formats, queries, functions, earlier, notes: this.reader.notes });
    if (rule && levels.owners.get(name) === 'spectral') levels.switch(name, false, scope);
    levels.owners.set(name, rule ? 'team' : 'foreign');
    if (!rule) return name;
    this.rules.push({ rule, scope });
    const severity = child(node, 'severity');
    const isOn = own(node.value, 'recommended') !== false;
    levels.define(name, severity.value === undefined ? undefined : levelIn(severity), isOn, scope);
    return name;
  }

  /** A script has taken a rule from `oas`, and may have changed it. Its severity and its switch count. */
  private adopt(name: string, node: Node, { scope }: Inherited): string {
    const severity = child(node, 'severity');
    const isOn = own(node.value, 'recommended') !== false;
    if (!this.levels.owners.has(name)) this.levels.owners.set(name, 'spectral');
    if (isOn && severity.value !== undefined) this.levels.setSeverity(name, levelIn(severity), scope);
    else if (isOn || isRecommended(name)) this.levels.switch(name, isOn, scope);
    return name;
  }

  private adjustByName(node: Node, { scope, byPointer }: Inherited): string {
    const known = [...this.levels.owners.keys(), ...SPECTRAL_OAS.keys(), ...BUILT_IN_RULES.map(({ id }) => id)];
    const name = known.includes(String(node.key)) ? String(node.key) : currentName(String(node.key));
    if (known.includes(name)) {
      if (typeof node.value === 'boolean') this.levels.switch(name, node.value, scope);
      else this.levels.setSeverity(name, levelIn(node), scope);
    } else if (!/^(asyncapi|arazzo)/.test(name) && !(byPointer && levelIn(node) === 'off')) {
      const remedy = "define it with 'given' and 'then', or extend the ruleset that has it";
      throw rulesetError(node, `there is no rule ${quote(name)} to adjust; ${suggest(name, known, remedy)}`);
    }
    return name;
  }

  private extend(entry: Node, outer: Inherited): string[] {
    const [source, mode] = isList(entry.value)
      ? [child(entry, 0), entry.value[1] ?? 'recommended']
      : [entry, 'recommended'];
    const isRuleset = typeof source.value === 'string' || isObject(source.value);
    if (!isRuleset || !['recommended', 'all', 'off'].includes(asText(mode)))
      throw rulesetError(
        entry,
        "each entry of 'extends' is a ruleset, or a pair of one and 'recommended', 'all' or 'off'",
      );
    const names = this.readExtended(source, outer);
    for (const name of names) {
      if (mode === 'off') this.levels.switchOffWithSet(name, outer.scope);
      else if (mode === 'all') this.levels.switchOnWithSet(name, outer.scope);
    }
    return names;
  }

  private readExtended(source: Node, outer: Inherited): string[] {
    const { value } = source;
    if (value === 'spectral:asyncapi' || value === 'spectral:arazzo') return [];
    if (value === 'spectral:oas') return [...SPECTRAL_OAS.keys()].map((name) => this.inheritFromOas(name, outer));
    const file = typeof value === 'string' ? this.reader.locate(source, value) : undefined;
    if (outer.trail.includes(file?.path ?? value))
      throw rulesetError(source, `${quote((file ?? source.file).path)} extends itself. Remove this entry`);
    return this.read(file ? this.reader.open(file) : source, {
      ...outer,
      trail: [...outer.trail, file?.path ?? value],
    });
  }

  private inheritFromOas(name: string, { scope }: Inherited): string {
    if (!this.levels.owners.has(name)) this.levels.owners.set(name, 'spectral');
    if (isRecommended(name)) this.levels.switch(name, true, scope);
    return name;
  }
}
