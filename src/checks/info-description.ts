import { type Rule, oas } from './rule.js';
import { needs } from './shared/presence.js';

export const infoDescription: Rule = {
  id: 'info-description',
  severity: 'warning',
  presets: ['strict'],
  summary: 'The API has a description.',
  link: oas('info-object'),
  bad: `
info: { title: Pets, version: '1' }`,
  good: `
info: { title: Pets, version: '1', description: Adopt a pet }`,
  visit: { Info: needs('the info object', 'description', 'say what the API is for') },
};
