import { repeats } from '../base/collections.js';
import { quote, series } from '../base/phrase.js';
import { remove } from '../source/edit/edit.js';
import { type Node, canonicalOf, child, children, showByValue } from '../source/node.js';
import { isList } from '../source/value.js';
import { type ParallelList, parallelLists } from './causes/parallel-lists.js';
import {
  type Cause,
  type Rule,
  type Visitor,
  because,
  dropRepeat,
  fixOf,
  oas,
  onValueKeywords,
  together,
} from './rule.js';

/**
 * Drops the repeat together with its entry in each list of names. That is a guess if the entry is a name of its own,
 * or if another list may run beside the enum too.
 */
function dropWithNames(beside: readonly ParallelList[], again: Node, first: Node): Cause {
  const lists = beside.filter(({ node }) => child(node, again.key).value !== undefined);
  if (lists.length === 0) return { hint: 'remove the repeat', fix: dropRepeat(again) };
  const named = lists.filter(({ isNamed }) => isNamed).map(({ node }) => node);
  const keys = [...new Set(named.map(({ key }) => quote(key)))];
  const andEntries = named.length > 0 ? `, and its entry in ${series(keys, 'and')}` : '';
  const hint = `remove the repeat${andEntries}`;
  if (lists.some(({ isNamed, isShared }) => isNamed && isShared)) return { hint };
  const isCertain =
    named.length === lists.length &&
    named.every((list) => canonicalOf(child(list, again.key)) === canonicalOf(child(list, first.key)));
  const edits = together([again, ...named.map((list) => child(list, again.key))].map(remove));
  return {
    hint,
    fix: fixOf(`drop the repeated ${showByValue(again)}${andEntries}`, isCertain ? 'safe' : 'unsafe', edits),
  };
}

const visitor: Visitor<'Schema' | 'Parameter' | 'Header' | 'Items' | 'ServerVariable'> = (node, report, spec) => {
  if (!isList(node.value.enum)) return;
  const list = child(node, 'enum');
  for (const [again, first] of repeats(children(list), canonicalOf)) {
    const message = `'enum' must not repeat a value; ${showByValue(again)} appears twice`;
    report.atValue(again, message, ...because(() => dropWithNames(parallelLists(spec, list), again, first)));
  }
};

export const duplicatedEntryInEnum: Rule = {
  id: 'duplicated-entry-in-enum',
  severity: 'warning',
  summary: 'No value appears twice in an `enum`.',
  link: oas('schema-object'),
  fixes: 'safe and unsafe',
  bad: `
components:
  schemas:
    Kind: { type: string, enum: [cat, dog, cat] }`,
  good: `
components:
  schemas:
    Kind: { type: string, enum: [cat, dog] }`,
  keywords: ['enum'],
  visit: { ...onValueKeywords(visitor), ServerVariable: visitor },
};
