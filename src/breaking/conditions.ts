import { show } from '../base/phrase.js';
import { type MergedSchema, keyword, mergeSchemas } from '../schema/merged.js';
import { areDisjoint } from '../schema/overlap.js';
import { canonicalOf } from '../source/node.js';
import { own } from '../source/value.js';
import { type Flow, reverse } from './difference.js';
import { type Comparer, type SchemaPair, include, record, recordEdit } from './schema-pair.js';
import { schemaName } from './wording.js';

/** Whether the schemas under one keyword differ in a way that matters to a client with that flow. */
function mayBreak(comparer: Comparer, pair: SchemaPair, name: string, flow: Flow): boolean {
  const [olds, news] = [keyword(pair.was, name), keyword(pair.is, name)];
  if (olds.length !== news.length) return true;
  return olds.some((node, index) =>
    comparer.harms(comparer.pairOfNodes(pair, [node], news.slice(index, index + 1), flow)),
  );
}

function differs(comparer: Comparer, pair: SchemaPair, name: string): boolean {
  return mayBreak(comparer, pair, name, 'sends') || mayBreak(comparer, pair, name, 'receives');
}

/** Records a keyword that only one revision has. */
function recordOneSided(pair: SchemaPair, name: string, sure: boolean): void {
  const [added] = keyword(pair.is, name);
  const what = `'${name}' was ${added ? 'added to' : 'removed from'} ${schemaName(pair.is)}`;
  recordEdit(pair, { effect: added ? 'narrows' : 'widens', sure, what, node: added ?? pair.is.at });
}

function recordChanged(pair: SchemaPair, name: string): void {
  record(
    pair,
    'warning',
    `the '${name}' condition of ${schemaName(pair.is)} changed`,
    keyword(pair.is, name)[0] ?? pair.is.at,
  );
}

/** `holder` has a `not`, and `other` has none. */
function compareLoneNot(pair: SchemaPair, holder: MergedSchema, other: MergedSchema): void {
  const excluded = keyword(holder, 'not').map((node) => mergeSchemas(holder.spec, [node], node));
  if (excluded.every((schema) => schema.unknown.length === 0 && areDisjoint(schema, other))) return;
  recordOneSided(
    pair,
    'not',
    excluded.some((schema) => schema.unions.length + keyword(schema, 'not').length === 0),
  );
}

/** Under `not` the flow turns round: to exclude more is to allow less. */
function compareNot(comparer: Comparer, pair: SchemaPair): void {
  const [olds, news] = [keyword(pair.was, 'not'), keyword(pair.is, 'not')];
  if (!olds[0]) return compareLoneNot(pair, pair.is, pair.was);
  if (!news[0]) return compareLoneNot(pair, pair.was, pair.is);
  if (!differs(comparer, pair, 'not')) return;
  // A new optional property counts as compatible, and that does not hold once it is negated.
  const describesObject = [...olds, ...news].some(({ value }) => own(value, 'properties') !== undefined);
  const decided = mayBreak(comparer, pair, 'not', reverse(pair.flow)) ? 'error' : 'compatible';
  const what = `what 'not' excludes from ${schemaName(pair.is)} changed from ${show(olds[0].value)} to ${show(news[0].value)}`;
  record(pair, describesObject || olds.length !== news.length ? 'warning' : decided, what, news[0]);
}

function compareIf(comparer: Comparer, pair: SchemaPair): void {
  const [olds, news] = [keyword(pair.was, 'if'), keyword(pair.is, 'if')];
  if (olds.length === 0 || news.length === 0) return recordOneSided(pair, 'if', false);
  if (olds.length === 1 && !differs(comparer, pair, 'if')) {
    for (const name of ['then', 'else'])
      include(pair, comparer.pairOfNodes(pair, keyword(pair.was, name), keyword(pair.is, name)));
  } else if (['if', 'then', 'else'].some((name) => differs(comparer, pair, name))) recordChanged(pair, 'if');
}

function compareContains(comparer: Comparer, pair: SchemaPair): void {
  const without = [pair.was, pair.is].find((schema) => keyword(schema, 'contains').length === 0);
  if (without) return without.types.includes('array') ? recordOneSided(pair, 'contains', true) : undefined;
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
