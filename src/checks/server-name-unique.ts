import { repeats } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import { holdsString, placeOf } from '../source/node.js';
import { type Rule, type Visitor, oas } from './rule.js';

const visitor: Visitor<'Root' | 'PathItem' | 'Operation'> = (node, report, spec) => {
  const names = spec.items(node, 'servers').map((server) => spec.get(server, 'name'));
  for (const [again, first] of repeats(names.filter(holdsString), ({ value }) => value)) {
    const hint = () => `it is on ${placeOf(first, again)} too: rename one of them`;
    report.atValue(again, `two servers of one list have the name ${quote(again.value)}`, hint, {
      subject: again.value,
    });
  }
};

export const serverNameUnique: Rule = {
  id: 'server-name-unique',
  severity: 'warning',
  versions: ['3.2'],
  summary: 'No two servers of one list have the same `name`.',
  link: oas('server-object', '3.2.0'),
  bad: `
servers:
  - { name: live, url: 'https://pets.test' }
  - { name: live, url: 'https://staging.pets.test' }`,
  good: `
servers:
  - { name: live, url: 'https://pets.test' }
  - { name: staging, url: 'https://staging.pets.test' }`,
  visit: { Root: visitor, PathItem: visitor, Operation: visitor },
};
