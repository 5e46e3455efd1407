import { type Rule, oas } from './rule.js';
import { needs } from './shared/presence.js';

export const infoLicense: Rule = {
  id: 'info-license',
  severity: 'warning',
  presets: ['strict'],
  summary: 'The API has a licence.',
  link: oas('info-object'),
  bad: `
info: { title: Pets, version: '1' }`,
  good: `
info: { title: Pets, version: '1', license: { name: MIT } }`,
  visit: { Info: needs('the info object', 'license', "add a 'license' with its name and URL") },
};
