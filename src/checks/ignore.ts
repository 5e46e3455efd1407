import { IGNORE_KEY } from '../openapi/walk.js';
import { type Node, child, children, holdsString } from '../source/node.js';
import { isList, isObject } from '../source/value.js';
import type { RuleInfo } from './rule.js';

export const NEW_SILENCE: RuleInfo = {
  id: 'new-silence',
  severity: 'error',
  summary: 'With `new-silences: label`, a pull request that adds an `x-oas-guard-ignore` has the approval label.',
};

/** One rule that an `x-oas-guard-ignore` names. */
export interface Ignore {
  readonly rule: string;
  /** Without a reason, nothing is silenced. */
  readonly reason: string | undefined;
  readonly node: Node;
}

const reasonIn = (value: unknown): string | undefined =>
  typeof value === 'string' && value.trim() !== '' ? value : undefined;

/** Reads `{ rules: [ids], reason }`, `{ id: reason }`, or a list of either. */
export function ignoresIn(node: Node): Ignore[] {
  const { value } = node;
  if (typeof value === 'string') return [{ rule: value, reason: undefined, node }];
  if (isList(value)) return children(node).flatMap(ignoresIn);
  if (!isObject(value)) return [];
  const listed = child(node, value.rules === undefined ? 'rule' : 'rules');
  if (listed.value === undefined && value.reason === undefined) {
    return children(node).map((entry) => ({ rule: String(entry.key), reason: reasonIn(entry.value), node: entry }));
  }
  const names = (isList(listed.value) ? children(listed) : [listed]).filter(holdsString);
  return names.map((name) => ({ rule: name.value, reason: reasonIn(value.reason), node: name }));
}

/** The ignores on a node and above it that switch a rule off there, the nearest first. */
export function ignoresFor({ id, partOf }: Pick<RuleInfo, 'id' | 'partOf'>, node: Node): Ignore[] {
  const found: Ignore[] = [];
  for (let at: Node | undefined = node; at; at = at.parent) {
    if (!isObject(at.value) || at.value[IGNORE_KEY] === undefined) continue;
    found.push(
      ...ignoresIn(child(at, IGNORE_KEY)).filter(({ rule, reason }) => (rule === id || rule === partOf) && reason),
    );
  }
  return found;
}
