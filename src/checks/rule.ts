import { lazy } from '../base/collections.js';
import type { Severity } from '../finding.js';
import type { NodeOf } from '../openapi/grammar/fields.js';
import type { TypeName } from '../openapi/grammar/shape.js';
import type { Spec } from '../openapi/spec.js';
import type { Version } from '../openapi/version.js';
import { type Edit, remove } from '../source/edit/edit.js';
import type { Range } from '../source/file.js';
import { type Node, showByValue } from '../source/node.js';

export const PRESETS = ['recommended', 'strict', 'agents', 'sdk'] as const;
export type Preset = (typeof PRESETS)[number];

export interface Fix {
  /** What it does, as an order: "indent 'zones' one level less". */
  readonly title: string;
  /** There is no doubt about what the author meant, so it is applied without `--unsafe`. */
  readonly safe: boolean;
  readonly edits: readonly Edit[];
  /**
   * It makes the rules see text that they ignored or could not reach, so old faults there may be reported afterwards.
   */
  readonly uncovers?: boolean;
  /**
   * It only drops a repeat, so it counts as fixable without a proof. It is still proved before it is offered or
   * applied.
   */
  readonly evident?: boolean;
  /** Set where a rule has several unsafe fixes, and a caller may ask for this one alone. */
  readonly kind?: 'stub' | 'rename-component';
}

/** A costly hint is given as a function, like a fix: most findings of a pull request are old, and are never shown. */
export type Hint = string | undefined | (() => string | undefined);

export interface Details {
  readonly fix?: () => Fix | undefined;
  /** For a finding that is milder than its rule. A severity that the user gives the rule wins. */
  readonly severity?: Severity;
  /** Identifies the finding in place of its path, where reordering would move it to another node. */
  readonly subject?: string;
  /** Identifies the finding in place of its message. */
  readonly identity?: string;
  /** The finding is identified by this node's path, where reordering would move it between the node's children. */
  readonly anchor?: Node;
  /** For a fault in the text, which has no node, or one that is marked away from its node. */
  readonly range?: Range;
  /** The section of the specification that the finding rests on. */
  readonly link?: () => string | undefined;
  /** The file could not be checked, so no setting hides the finding. */
  readonly blocking?: boolean;
}

/** A message holds no line number and no list index, since it is part of the finding's identity. */
export interface Reporter {
  atKey(node: Node, message: string, hint: Hint, details?: Details): void;
  atValue(node: Node, message: string, hint: Hint, details?: Details): void;
}

/** Is called for each object of type `T`. Reading a field that no version gives that type is a compile error. */
export type Visitor<T extends TypeName = TypeName> = (node: NodeOf<T>, report: Reporter, spec: Spec) => void;

/** What `oas-guard rules` and the reports know of any rule, ours or a team's. */
export interface RuleInfo {
  readonly id: string;
  readonly severity: Severity;
  readonly summary: string;
  /** The presets that switch it on. Without any, it is in `recommended`, which every preset includes. */
  readonly presets?: readonly Preset[];
  readonly versions?: readonly Version[];
  /** A link to the section of the specification, or for a team's rule to its documentation. */
  readonly link?: string;
  /** A team's own rule, which only its ruleset or the settings switch on. */
  readonly custom?: boolean;
  /** The rule that reported these findings in an earlier release. What a team says of that rule holds for this one too. */
  readonly partOf?: string;
  readonly fixes?: 'safe' | 'unsafe' | 'safe and unsafe';
  /** YAML that breaks the rule and YAML that keeps it. `openapi`, `info` and `paths` may be left out. */
  readonly bad?: string;
  readonly good?: string;
}

export interface Rule extends RuleInfo {
  readonly link: string;
  readonly bad: string;
  readonly good: string;
  /** The specification does not ask for it, so its findings link to no section. That holds for each preset's rules too. */
  readonly isConvention?: boolean;
  /** A finding links to the section of the object that it is in, and not to the rule's own. */
  readonly linksToObject?: boolean;
  /** If these are given, a schema that has none of them is not visited. */
  readonly keywords?: readonly string[];
  readonly visit?: { readonly [T in TypeName]?: Visitor<T> };
  /** For what no single object shows. */
  readonly check?: (spec: Spec, report: Reporter, ruleIds: ReadonlySet<string>) => void;
}

export const oas = (anchor: string, version = '3.1.1'): string =>
  `https://spec.openapis.org/oas/v${version}.html#${anchor}`;

export function fixOf(
  title: string,
  kind: 'safe' | 'unsafe',
  edits: readonly Edit[] | undefined,
  uncovers = false,
): Fix | undefined {
  return edits && edits.length > 0 ? { title, safe: kind === 'safe', edits, uncovers } : undefined;
}

export const ofKind = (kind: NonNullable<Fix['kind']>, fix: Fix | undefined): Fix | undefined =>
  fix && { ...fix, kind };

export function dropRepeat(item: Node): Fix | undefined {
  const fix = fixOf(`drop the repeated ${showByValue(item)}`, 'safe', remove(item));
  return fix && { ...fix, evident: item.file.errors.length === 0 };
}

/** Several edits as one, if each of them can be made. */
export function together(parts: readonly (readonly Edit[] | undefined)[]): Edit[] | undefined {
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

type WithValueKeywords = 'Schema' | 'Parameter' | 'Header' | 'Items';

/** The same visitor for a schema and for the Swagger 2.0 objects that carry schema keywords themselves. */
export function onValueKeywords(visitor: Visitor<WithValueKeywords>): Rule['visit'] {
  const simple: Visitor<WithValueKeywords> = (node, report, spec) => {
    if (spec.version === '2.0' && node.value.in !== 'body') visitor(node, report, spec);
  };
  return { Schema: visitor, Parameter: simple, Header: simple, Items: simple };
}

/** The likely reason for a finding, with the fix if one is known. */
export interface Cause {
  readonly hint: string | undefined;
  readonly fix?: Fix;
}

/** Makes a finding's hint and details from its cause, which is worked out once, when either is first asked for. */
export function because(find: () => Cause, details?: Details): [hint: Hint, details: Details] {
  const cause = lazy(find);
  return [() => cause().hint, { ...details, fix: () => cause().fix }];
}
