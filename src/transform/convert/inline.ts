import { typeIn } from '../../openapi/grammar/index.js';
import type { TypeName } from '../../openapi/grammar/shape.js';
import type { Editable } from '../../source/edit/editable.js';
import type { Node } from '../../source/node.js';
import { writeOut } from '../refs.js';
import type { ConversionStep } from './step.js';

const valuesAround = ({ parent }: Node): unknown[] => (parent ? [parent.value, ...valuesAround(parent)] : []);

/**
 * Writes out each ref to an object of this type, where the version has no such refs or components. It is for the end
 * of a step, since nothing converts the copies. A ref whose target holds it stays.
 */
export function inlineRefs(
  step: ConversionStep,
  type: TypeName,
  isWanted: (target: Node) => boolean = () => true,
): void {
  const { spec } = step;
  const pending = spec.walked.refs.filter(({ kind, expected }) => kind === 'ref' && typeIn(expected) === type);
  let pairs = pending.flatMap(({ holder }) => {
    const target = step.follow(holder);
    return target && isWanted(target) ? [{ holder, target }] : [];
  });
  // A target that holds such a ref itself is copied after that one has been written out.
  for (let before = Infinity; pairs.length > 0 && pairs.length < before;) {
    before = pairs.length;
    const waiting = new Set(pairs.flatMap(({ holder }) => valuesAround(holder)));
    for (const { holder, target } of pairs)
      if (!waiting.has(target.value)) writeOut(holder.value as Editable, target.value);
    pairs = pairs.filter(({ target }) => waiting.has(target.value));
  }
}
