import { type Rule, oas } from './rule.js';
import { needs } from './shared/presence.js';

export const contactProperties: Rule = {
  id: 'contact-properties',
  severity: 'warning',
  presets: ['strict'],
  summary: 'A contact has a name, a URL and an e-mail address.',
  link: oas('contact-object'),
  bad: `
info: { title: Pets, version: '1', contact: { name: Pet team } }`,
  good: `
info: { title: Pets, version: '1', contact: { name: Pet team, url: 'https://pets.test', email: team@pets.test } }`,
  visit: {
    Contact(node, report, spec) {
      for (const field of ['name', 'url', 'email']) needs('the contact', field, `add '${field}'`)(node, report, spec);
    },
  },
};
