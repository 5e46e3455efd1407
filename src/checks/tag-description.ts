import { show } from '../base/phrase.js';
import { type Rule, oas } from './rule.js';
import { needs } from './shared/presence.js';

export const tagDescription: Rule = {
  id: 'tag-description',
  severity: 'warning',
  presets: ['strict'],
  summary: 'Each tag has a description.',
  link: oas('tag-object'),
  bad: `
tags: [{ name: pets }]`,
  good: `
tags: [{ name: pets, description: Animals to adopt }]`,
  visit: {
    Tag: needs(({ value }) => `the tag ${show(value.name)}`, 'description', 'say what its operations have in common'),
  },
};
