import { quote } from '../../base/phrase.js';
import {
  type Editable,
  type Member,
  cloneMember,
  fresh,
  listOf,
  membersOf,
  moveMember,
  objectAt,
  removeMember,
  setItems,
  setMember,
} from '../../source/edit/editable.js';
import { child, children } from '../../source/node.js';
import type { ConversionStep } from './step.js';

/** Replaces the entries of each `parameters` list that come to one of the parameters in `replacements`. */
export function replaceParameters(
  step: ConversionStep,
  replacements: ReadonlyMap<unknown, readonly Member[]>,
  onReplaced?: (holder: Editable, entry: Member) => void,
): void {
  if (replacements.size === 0) return;
  const { spec } = step;
  for (const node of [...spec.all('PathItem'), ...spec.all('Operation')]) {
    const [holder, list] = [node.value as Editable, node.value.parameters];
    if (!Array.isArray(list)) continue;
    const targets = children(child(node, 'parameters')).map((at) => replacements.get(spec.resolve(at)?.value));
    if (targets.every((target) => !target)) continue;
    const entries = membersOf(list);
    entries.forEach((entry, index) => targets[index] && onReplaced?.(holder, entry));
    setItems(
      list,
      entries.flatMap((entry, index) => targets[index]?.map(cloneMember) ?? entry),
    );
    if (list.length === 0) removeMember(holder, 'parameters');
  }
  const section = spec.section('parameters');
  for (const [name, at] of spec.members(section)) {
    if (replacements.has(spec.resolve(at)?.value))
      moveMember(section?.value as Editable, name, objectAt(step.document, 'x-parameters'));
  }
}

/** Takes out the parameters that the version has no place for, and keeps them in `x-parameters` beside their lists. */
export function dropParameters(step: ConversionStep, lost: ReadonlySet<unknown>, kind: string): void {
  for (const parameter of lost as ReadonlySet<Editable>) {
    step.note(parameter, undefined, {
      severity: 'error',
      message: `${step.target} has no ${kind}, so ${quote(String(parameter.name))} is no longer described`,
      hint: "it is kept under 'x-parameters'",
    });
    step.discard(parameter);
  }
  replaceParameters(step, new Map([...lost].map((parameter) => [parameter, []])), (holder, entry) => {
    const kept = Array.isArray(holder['x-parameters']) ? membersOf(holder['x-parameters']) : [];
    setMember(holder, 'x-parameters', fresh(listOf([...kept, entry])));
  });
}
