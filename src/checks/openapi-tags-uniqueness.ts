import { repeats } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import { holdsString, placeOf } from '../source/node.js';
import { type Rule, oas } from './rule.js';

export const openapiTagsUniqueness: Rule = {
  id: 'openapi-tags-uniqueness',
  severity: 'error',
  summary: 'No tag is declared twice.',
  link: oas('tag-object'),
  bad: `
tags:
  - name: pets
  - name: pets`,
  good: `
tags:
  - name: pets
  - name: shops`,
  check(spec, report) {
    const names = spec
      .items(spec.root, 'tags')
      .map((tag) => spec.get(tag, 'name'))
      .filter(holdsString);
    for (const [again, first] of repeats(names, ({ value }) => value)) {
      report.atValue(
        again,
        `tags must be unique; ${quote(again.value)} is declared twice`,
        () => `merge it with the one on ${placeOf(first, again)}`,
      );
    }
  },
};
