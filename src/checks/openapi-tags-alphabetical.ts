import { quote } from '../base/phrase.js';
import { holdsString } from '../source/node.js';
import { type Rule, oas } from './rule.js';

export const openapiTagsAlphabetical: Rule = {
  id: 'openapi-tags-alphabetical',
  severity: 'info',
  presets: ['strict'],
  summary: 'Tags are declared in alphabetical order.',
  link: oas('tag-object'),
  bad: `
tags: [{ name: shops }, { name: pets }]`,
  good: `
tags: [{ name: pets }, { name: shops }]`,
  check(spec, report) {
    const names = spec
      .items(spec.root, 'tags')
      .map((tag) => spec.get(tag, 'name'))
      .filter(holdsString);
    const early = names.find(
      (name, index) => index > 0 && name.value.localeCompare(names[index - 1]?.value ?? '', 'en') < 0,
    );
    if (early)
      report.atValue(early, 'the tags are not in alphabetical order', `move ${quote(early.value)} up`, {
        subject: 'tags',
      });
  },
};
