import { repeats } from '../base/collections.js';
import { quote, series, show } from '../base/phrase.js';
import { remove } from '../source/edit.js';
import { type Node, canonicalOf, child, children, exactValue } from '../source/node.js';
import { isList } from '../source/value.js';
import { type Fix, type Rule, type Visitor, dropRepeat, fixOf, oas, onValueKeywords, together } from './rule.js';

/** The lists whose items go with those of the enum by position, such as `x-enum-varnames` and `x-enum-descriptions`. */
function parallelLists(schema: Node): Node[] {
  const { length } = children(child(schema, 'enum'));
  const extensions = children(schema).filter(({ key }) => /^x-|^enum./i.test(String(key)));
  const isParallel = (list: Node): boolean =>
    isList(list.value) && (list.value.length === length || /enum/i.test(String(list.key)));
  return [...extensions, ...extensions.flatMap(children)].filter(isParallel);
}

/** Drops the repeat together with its entry in each parallel list. If that entry is a name of its own, this is a guess. */
function dropWithNames(schema: Node, again: Node, first: Node): Fix | undefined {
  const lists = parallelLists(schema).filter((list) => child(list, again.key).value !== undefined);
  if (lists.length === 0) return dropRepeat(again);
  const losesNothing = lists.every(
    (list) => canonicalOf(child(list, again.key)) === canonicalOf(child(list, first.key)),
  );
  const title = `drop the repeated ${show(exactValue(again))}, and its entry in ${series(
    lists.map(({ key }) => quote(key)),
    'and',
  )}`;
  return fixOf(
    title,
    losesNothing ? 'safe' : 'unsafe',
    together([again, ...lists.map((list) => child(list, again.key))].map(remove)),
  );
}

const visitor: Visitor<'Schema' | 'Parameter' | 'Header' | 'Items' | 'ServerVariable'> = (node, report) => {
  const values = node.value.enum;
  if (!isList(values) || (new Set(values).size === values.length && values.every((value) => typeof value !== 'object')))
    return;
  for (const [again, first] of repeats(children(child(node, 'enum')), canonicalOf)) {
    report.atValue(
      again,
      `'enum' must not repeat a value; ${show(exactValue(again))} appears twice`,
      'remove the repeat',
      {
        fix: () => dropWithNames(node, again, first),
      },
    );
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
  visit: { ...onValueKeywords(visitor), ServerVariable: visitor },
};
