import { type Rule, oas } from './rule.js';
import { needs } from './shared/presence.js';

export const openapiTags: Rule = {
  id: 'openapi-tags',
  severity: 'warning',
  presets: ['strict'],
  summary: 'The document declares its tags.',
  link: oas('tag-object'),
  bad: `
tags: []`,
  good: `
tags: [{ name: pets }]`,
  visit: { Root: needs('the document', 'tags', 'declare the tags that group the operations') },
};
