import { percentDecode, splitRef } from '../../openapi/resolver.js';
import { type Node, type ObjectNode, child, holdsString } from '../../source/node.js';
import { own } from '../../source/value.js';
import { draftOf } from '../draft.js';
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

/**
 * The schema with this dynamic anchor in the outermost resource that has one. Where schemas without an `$id` share a
 * document, a name may stand in it several times; each is then taken to belong to the schema that defines it.
 */
function outermostAnchor(frame: Frame, name: string): Node | undefined {
  for (const schema of dynamicScope(frame)) {
    const anchors = frame.run.spec.resolver.dynamicAnchors(schema, name);
    const isOwn = (anchor: Node): boolean =>
      anchor.value === schema.value || anchor.parent?.parent?.value === schema.value;
    const anchor = anchors.length === 1 ? anchors[0] : anchors.find(isOwn);
    if (anchor) return anchor;
  }
  return undefined;
}

/** A `$dynamicRef` is a plain ref, unless its target has a dynamic anchor of the name in its fragment. */
const dynamicRef: Keyword = (keyword, _, spec) => {
  const resolution = holdsString(keyword) ? spec.resolver.resolve(keyword, keyword.value) : undefined;
  if (resolution?.kind !== 'found') return undefined;
  const name = percentDecode(splitRef(String(keyword.value))[1]);
  const isDynamic = own(resolution.node.value, '$dynamicAnchor') === name;
  const isUnique = spec.resolver.dynamicAnchors(resolution.node, name).length <= 1;
  return (frame) => {
    const target = (isDynamic ? outermostAnchor(frame, name) : undefined) ?? (isUnique ? resolution.node : undefined);
    if (target) applyInPlace(frame, target);
  };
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
