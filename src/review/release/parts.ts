import { groupBy, memoize } from '../../base/collections.js';
import type { SpecComparison } from '../../diff/compare.js';
import type { EditedPart } from '../../diff/documentation/texts.js';
import { type Subject, schemaSubject } from '../../diff/edits/subject.js';
import { operationsUsing } from '../../model/usage.js';
import type { Spec } from '../../openapi/spec.js';
import { type Node, child, children } from '../../source/node.js';
import { asText, own } from '../../source/value.js';

// The parts of an operation that can be marked or deprecated on their own are its parameters and its properties.

export function isPart(spec: Spec, node: Node): boolean {
  const isProperty = node.parent?.key === 'properties' && spec.is(node.parent.parent, 'Schema');
  return isProperty || spec.is(node, 'Parameter');
}

function subjectOf(spec: Spec, part: Node): Subject {
  if (!spec.is(part, 'Parameter')) return schemaSubject(part);
  return { type: 'parameter', name: asText(own(part.value, 'name')), location: asText(own(part.value, 'in')) };
}

function nameOf(spec: Spec, part: Node): string {
  return spec.is(part, 'Parameter')
    ? `${asText(own(part.value, 'in'))} ${asText(own(part.value, 'name'))}`
    : `.${part.key}`;
}

const partsByName = memoize((spec: Spec) => {
  const properties = spec.schemasWith('properties').flatMap((schema) => children(child(schema, 'properties')));
  return groupBy([...spec.all('Parameter'), ...properties], (part) => nameOf(spec, part));
});

/** The parts of `other` that have the name of a part of `spec`, and an operation in common with it. */
export function namesakesIn(other: Spec, spec: Spec, part: Node): Node[] {
  const users = new Set(operationsUsing(spec, part));
  const candidates = partsByName(other).get(nameOf(spec, part)) ?? [];
  return candidates.filter((one) => operationsUsing(other, one).some((label) => users.has(label)));
}

/**
 * The objects that have some trait now, each with what it was. A part that has gained the trait and has moved as well,
 * such as into an `allOf`, is known by its name.
 */
export function partsWith(hasTrait: (node: Node) => boolean, { before, after, edited }: SpecComparison): EditedPart[] {
  const unpaired = [...partsByName(after).values()].flat().filter((is) => hasTrait(is) && !edited.has(is.value));
  const moved = unpaired.flatMap((is) => {
    const olds = namesakesIn(before, after, is);
    const [was] = olds;
    if (!was || olds.some(hasTrait)) return [];
    // An operation has one parameter of a name, but it may have many properties of one.
    const isMoved =
      after.is(is, 'Parameter') || namesakesIn(after, after, is).filter((one) => !hasTrait(one)).length < olds.length;
    return isMoved ? [{ was, is, subject: subjectOf(after, is) }] : [];
  });
  return [...[...edited.values()].filter(({ is }) => hasTrait(is)), ...moved];
}
