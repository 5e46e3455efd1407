import { repeats } from '../base/collections.js';
import { show } from '../base/phrase.js';
import { canonicalOf, child, children, exactValue } from '../source/node.js';
import { isList } from '../source/value.js';
import { type Rule, type Visitor, dropRepeat, oas, onValueKeywords } from './rule.js';

const visitor: Visitor<'Schema' | 'Parameter' | 'Header' | 'Items' | 'ServerVariable'> = (node, report) => {
  const values = node.value.enum;
  if (!isList(values) || (new Set(values).size === values.length && values.every((value) => typeof value !== 'object')))
    return;
  for (const [again] of repeats(children(child(node, 'enum')), canonicalOf)) {
    report.atValue(
      again,
      `'enum' must not repeat a value; ${show(exactValue(again))} appears twice`,
      'remove the repeat',
      {
        fix: () => dropRepeat(again),
      },
    );
  }
};

export const duplicatedEntryInEnum: Rule = {
  id: 'duplicated-entry-in-enum',
  severity: 'warning',
  summary: 'No value appears twice in an `enum`.',
  link: oas('schema-object'),
  fixes: 'safe',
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
