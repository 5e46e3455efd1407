import { type MergedSchema, branchOf } from '../schema/merged.js';
import { type Node, child } from '../source/node.js';
import { anchorFor, flatteningAround, memberEdit, partAround, samePlaceIn, successorOf } from './anchors.js';
import type { Difference } from './difference.js';
import type { JudgedEdit, SchemaPair, Step } from './schema-pair.js';
import { schemaName } from './wording.js';
import { isRef } from '../source/value.js';

type Marks = Pick<SchemaPair, 'anchor' | 'place'>;

/** A node that has no text, and only serves to name a part of the value at `place`. */
function placeAfter(place: Node, step: Step): Node {
  if (step.to === 'property') return child(child(place, 'properties'), step.name);
  if (step.to === 'other') return child(place, 'additionalProperties');
  return step.to === 'item' ? child(place, 'items') : place;
}

/** The ref that stands where a schema was written out, if it leads to a new component. */
function refToExtracted(was: MergedSchema, is: MergedSchema): Node | undefined {
  const [old, ref] = [branchOf(was), branchOf(is)];
  const target = ref && is.spec.target(ref);
  return old && !isRef(old.value) && target && !samePlaceIn(was.spec, is.spec, target) ? ref : undefined;
}

/** Where the differences of a new pair are marked, and what they are said to be about. */
export function marksFor(was: MergedSchema, is: MergedSchema, from?: { outer: SchemaPair; step: Step }): Marks {
  const inherited = from && (from.outer.anchor ?? memberEdit(from.outer, was.roots, is.roots));
  const anchor = anchorFor(was, is, inherited);
  if (!anchor) return { anchor, place: refToExtracted(was, is) };
  if (!from || anchor !== inherited) return { anchor, place: anchor };
  return { anchor, place: placeAfter(from.outer.anchor ? (from.outer.place ?? anchor) : anchor, from.step) };
}

/** The marks of a payload's own pair. `namedAs` is what messages call it, unless a ref was edited. */
export function marksAtTop(was: MergedSchema, is: MergedSchema, namedAs: Node | undefined): Marks {
  const { anchor, place } = marksFor(was, is);
  return { anchor, place: place ?? namedAs };
}

function ruleFor({ flow }: SchemaPair, { isGrowth }: JudgedEdit): string {
  if (flow === 'sends') return 'breaking-request-schema';
  return isGrowth ? 'breaking-response-growth' : 'breaking-response-schema';
}

/** An edit with its line and its message. They are the same whichever schema reaches the edit, so it is reported once. */
export function locate(pair: SchemaPair, edit: JudgedEdit): Difference {
  const { level, words, old, needsWitness } = edit;
  const flattening = pair.anchor || level === 'compatible' ? undefined : flatteningAround(pair, old);
  const anchor = pair.anchor ?? flattening?.holder ?? memberEdit(pair, old ? [old] : [], edit.node ? [edit.node] : []);
  const node = anchor ?? edit.node ?? successorOf(pair, old);
  const owner = pair.place ?? anchor ?? edit.owner ?? partAround(pair.is, node) ?? pair.is.at;
  const cause =
    flattening && `${schemaName(flattening.holder)} is one object in place of a '${flattening.list.key}', so `;
  const what = (cause ?? '') + words(schemaName(owner));
  const isUndecided = edit.isUndecided === true && level === 'warning';
  const isConsequence = anchor !== undefined || edit.isConsequence === true;
  return {
    rule: ruleFor(pair, edit),
    level,
    what,
    node,
    key: isConsequence ? what : words(''),
    isConsequence,
    needsWitness,
    isUndecided,
  };
}
