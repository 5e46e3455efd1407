import { type MergedSchema, keyword, mergeSchemas } from '../../schema/merged.js';
import { areDisjoint } from '../../schema/overlap.js';
import { canonicalOf } from '../../source/node.js';
import { own } from '../../source/value.js';
import { reverse } from '../difference.js';
import type { Edit, Effect, Flow } from '../edits/kinds.js';
import type { WitnessGoal } from './marked-edit.js';
import { CONDITION, type Comparer, type SchemaPair, include, record } from './schema-pair.js';

/** Whether the schemas under one keyword differ in a way that matters to a client with that flow. */
function mayBreak(comparer: Comparer, pair: SchemaPair, name: string, flow: Flow): boolean {
  const [olds, news] = [keyword(pair.was, name), keyword(pair.is, name)];
  if (olds.length !== news.length) return true;
  return olds.some((node, index) =>
    comparer.harms(comparer.pairOfNodes(pair, CONDITION, [node], news.slice(index, index + 1), flow)),
  );
}

function differs(comparer: Comparer, pair: SchemaPair, name: string): boolean {
  return mayBreak(comparer, pair, name, 'sends') || mayBreak(comparer, pair, name, 'receives');
}

/** What `then` and `else` refuse, they refuse by their own keywords. */
const goalFor = (name: string): WitnessGoal => (name === 'if' ? {} : { keywords: [name] });

/** Records a keyword that only one revision has. Whether it refuses any value is for a witness to show. */
function recordOneSided(pair: SchemaPair, name: string): void {
  const [[old], [node]] = [keyword(pair.was, name), keyword(pair.is, name)];
  const effect = node ? 'narrows' : 'widens';
  const edit: Edit = { kind: 'condition', keyword: name, before: old, after: node, effect, sure: false };
  record(pair, { edit, node, old, goal: goalFor(name), isUndecided: true });
}

function recordChanged(pair: SchemaPair, name: string, effect: Effect = 'swaps'): void {
  const [[before], [after]] = [keyword(pair.was, name), keyword(pair.is, name)];
  const edit: Edit = { kind: 'condition', keyword: name, before, after, effect, sure: false };
  record(pair, { edit, node: after, goal: goalFor(name), isUndecided: true });
}

/** `holder` has a `not`, and `other` has none. */
function compareLoneNot(pair: SchemaPair, holder: MergedSchema, other: MergedSchema): void {
  const excluded = keyword(holder, 'not').map((node) => mergeSchemas(holder.spec, [node], node));
  if (excluded.every((schema) => schema.unknown.length === 0 && areDisjoint(schema, other))) return;
  recordOneSided(pair, 'not');
}

/** Under `not` the flow is reversed: to exclude more is to allow less. */
function compareNot(comparer: Comparer, pair: SchemaPair): void {
  const [olds, news] = [keyword(pair.was, 'not'), keyword(pair.is, 'not')];
  if (!olds[0]) return compareLoneNot(pair, pair.is, pair.was);
  if (!news[0]) return compareLoneNot(pair, pair.was, pair.is);
  if (!differs(comparer, pair, 'not')) return;
  // A new optional property counts as compatible, and that does not hold once it is negated.
  const describesObject = [...olds, ...news].some(({ value }) => own(value, 'properties') !== undefined);
  const isHarmless =
    !describesObject && olds.length === news.length && !mayBreak(comparer, pair, 'not', reverse(pair.flow));
  recordChanged(pair, 'not', isHarmless ? 'none' : 'swaps');
}

function compareIf(comparer: Comparer, pair: SchemaPair): void {
  const [olds, news] = [keyword(pair.was, 'if'), keyword(pair.is, 'if')];
  if (olds.length === 0 || news.length === 0) return recordOneSided(pair, 'if');
  if (olds.length === 1 && !differs(comparer, pair, 'if')) {
    for (const name of ['then', 'else'])
      include(pair, comparer.pairOfNodes(pair, CONDITION, keyword(pair.was, name), keyword(pair.is, name)));
  } else if (['if', 'then', 'else'].some((name) => differs(comparer, pair, name))) recordChanged(pair, 'if');
}

function compareContains(comparer: Comparer, pair: SchemaPair): void {
  const without = [pair.was, pair.is].find((schema) => keyword(schema, 'contains').length === 0);
  if (without) return without.types.includes('array') ? recordOneSided(pair, 'contains') : undefined;
  const counts = (schema: MergedSchema): string =>
    ['minContains', 'maxContains'].map((name) => keyword(schema, name).map(canonicalOf).join()).join(' ');
  if (differs(comparer, pair, 'contains') || counts(pair.was) !== counts(pair.is)) recordChanged(pair, 'contains');
}

const CONDITIONS = { not: compareNot, if: compareIf, contains: compareContains };

/** The keywords that test the value as a whole against another schema. */
export function compareConditions(comparer: Comparer, pair: SchemaPair): void {
  for (const [name, compare] of Object.entries(CONDITIONS))
    if (keyword(pair.was, name).length + keyword(pair.is, name).length > 0) compare(comparer, pair);
}
