import { suggest } from '../base/near-miss.js';
import { quote, show } from '../base/phrase.js';
import { child, holdsString } from '../source/node.js';
import { strings } from '../source/value.js';
import { type Rule, oas } from './rule.js';

export const tagParents: Rule = {
  id: 'tag-parents',
  severity: 'error',
  versions: ['3.2'],
  summary: "A tag's `parent` is a declared tag, and no tag is its own ancestor.",
  link: oas('tag-object', '3.2.0'),
  bad: `
tags:
  - { name: pets }
  - { name: cats, parent: pet }`,
  good: `
tags:
  - { name: pets }
  - { name: cats, parent: pets }`,
  check(spec, report) {
    const tags = new Map(spec.all('Tag').map((tag) => [tag.value.name, child(tag, 'parent')]));
    const complete = spec.items(spec.root, 'tags').every((tag) => spec.resolve(tag));
    const seen = new Set<unknown>();
    for (const [name, parent] of tags) {
      if (holdsString(parent) && !tags.has(parent.value) && complete) {
        report.atValue(parent, `the parent ${quote(parent.value)} is not a declared tag`, () =>
          suggest(parent.value, strings([...tags.keys()]), "declare it under 'tags'"),
        );
      }
      const chain: unknown[] = [];
      let at = name;
      for (; tags.has(at) && !seen.has(at); at = tags.get(at)?.value) {
        seen.add(at);
        chain.push(at);
      }
      const [first] = chain.includes(at) ? strings(chain.slice(chain.indexOf(at))).sort() : [];
      const node = first === undefined ? undefined : tags.get(first);
      if (node) report.atValue(node, `the tag ${show(first)} is its own ancestor`, "remove one 'parent' of the circle");
    }
  },
};
