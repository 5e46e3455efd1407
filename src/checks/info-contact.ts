import { type Rule, oas } from './rule.js';
import { needs } from './shared/presence.js';

export const infoContact: Rule = {
  id: 'info-contact',
  severity: 'warning',
  presets: ['strict'],
  summary: 'The API has a contact.',
  link: oas('info-object'),
  bad: `
info: { title: Pets, version: '1' }`,
  good: `
info: { title: Pets, version: '1', contact: { name: Pet team, url: 'https://pets.test', email: team@pets.test } }`,
  visit: { Info: needs('the info object', 'contact', "add a 'contact', so that users know whom to ask") },
};
