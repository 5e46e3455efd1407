import { type MergedSchema, branchOf, keyword } from '../../schema/merged.js';
import { type Node, child } from '../../source/node.js';
import { isRef } from '../../source/value.js';
import { type Difference, differenceAt } from '../difference.js';
import { schemaSubject } from '../edits/subject.js';
import { describeAbout } from '../edits/wording.js';
import { anchorFor, flatteningAround, memberEdit, partAround, samePlaceIn, successorOf } from './anchors.js';
import type { JudgedEdit, SchemaPair, SchemaStep } from './schema-pair.js';

type Marks = Pick<SchemaPair, 'anchor' | 'place'>;

/** A node that has no text, and only serves to name a part of the value at `place`. */
function placeAfter(place: Node, step: SchemaStep): Node {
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
export function marksFor(was: MergedSchema, is: MergedSchema, from?: { outer: SchemaPair; step: SchemaStep }): Marks {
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

/** What the old schema has under the keyword that a node of the new one stands in, or else the old schema itself. */
function oldKeywordOf({ was }: SchemaPair, node: Node): Node {
  const name = String(typeof node.key === 'number' ? node.parent?.key : node.key);
  return keyword(was, name)[0] ?? was.at;
}

/** An edit with its line and its subject. They are the same whichever schema reaches the edit, so it is reported once. */
export function locate(pair: SchemaPair, judged: JudgedEdit): Difference {
  const { edit, level, old, needsWitness } = judged;
  const flattening = pair.anchor || level === 'compatible' ? undefined : flatteningAround(pair, old);
  const anchor =
    pair.anchor ?? flattening?.holder ?? memberEdit(pair, old ? [old] : [], judged.node ? [judged.node] : []);
  const node = anchor ?? judged.node ?? successorOf(pair, old);
  const scope = pair.place ?? anchor ?? judged.owner ?? partAround(pair.is, node) ?? pair.is.at;
  const isConsequence = anchor !== undefined || judged.isConsequence === true;
  return {
    ...differenceAt(node, schemaSubject(scope), edit, pair.flow),
    flattened: flattening && { subject: schemaSubject(flattening.holder), keyword: String(flattening.list.key) },
    old: old ?? oldKeywordOf(pair, node),
    scope,
    level,
    key: isConsequence ? undefined : describeAbout(edit, ''),
    isConsequence,
    needsWitness,
    isUndecided: judged.isUndecided === true && level === 'warning',
  };
}
