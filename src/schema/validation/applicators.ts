import { type Node, type ObjectNode, child } from '../../source/node.js';
import { own } from '../../source/value.js';
import { draftOf } from '../draft.js';
import { dynamicAnchorAround, followDynamicRef } from '../dynamic-scope.js';
import { choice } from './choices.js';
import { type Frame, type Keyword, adoptEvaluated, fail, tryApplying } from './frame.js';

const applyInPlace = (frame: Frame, schema: Node): void => frame.run.apply(schema, frame.node, frame, frame);

/** The schemas that led to a frame, the outermost first. JSON Schema calls them the dynamic scope. */
function dynamicScope(innermost: Frame): ObjectNode[] {
  const schemas: ObjectNode[] = [];
  for (let frame: Frame | undefined = innermost; frame; frame = frame.outer) schemas.push(frame.schema);
  return schemas.reverse();
}

const ref: Keyword = (_, schema, spec) => {
  const target = spec.resolve(schema) && spec.target(schema);
  return target && ((frame) => applyInPlace(frame, target));
};

const dynamicRef: Keyword = (keyword, _, spec) => (frame) => {
  const outermostAnchor = (name: string): Node | undefined =>
    dynamicScope(frame)
      .map((schema) => dynamicAnchorAround(spec, schema, name))
      .find(Boolean);
  const target = followDynamicRef(spec, keyword, outermostAnchor);
  if (target) applyInPlace(frame, target);
};

/** The forerunner of `$dynamicRef`, in draft 2019-09 alone. */
const recursiveRef: Keyword = (keyword, schema, spec) => {
  const resolution = draftOf(spec, schema) === '2019-09' ? spec.resolver.resolve(keyword, '#') : undefined;
  if (resolution?.kind !== 'found') return undefined;
  const isAnchor = ({ value }: Node): boolean => own(value, '$recursiveAnchor') === true;
  return (frame) =>
    applyInPlace(frame, (isAnchor(resolution.node) && dynamicScope(frame).find(isAnchor)) || resolution.node);
};

const not: Keyword = (keyword) => (frame) => {
  if (tryApplying(frame, keyword).errors.length === 0)
    fail(frame, 'not', () => "must not match the schema under 'not'");
};

const allOf: Keyword = (_, schema, spec) => {
  const members = spec.items(schema, 'allOf');
  return (frame) => members.forEach((member) => applyInPlace(frame, member));
};

const condition: Keyword = (keyword, schema) => (frame) => {
  const trial = tryApplying(frame, keyword);
  if (trial.errors.length === 0) adoptEvaluated(frame, trial);
  applyInPlace(frame, child(schema, trial.errors.length === 0 ? 'then' : 'else'));
};

export const REF_KEYWORDS = { $ref: ref, $dynamicRef: dynamicRef, $recursiveRef: recursiveRef };

/** The keywords that apply other schemas to the same value. */
export const COMPOSITION_KEYWORDS = { not, anyOf: choice, allOf, oneOf: choice, if: condition };
