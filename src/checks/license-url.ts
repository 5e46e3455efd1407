import { type Rule, oas } from './rule.js';
import { needs } from './shared/presence.js';

export const licenseUrl: Rule = {
  id: 'license-url',
  severity: 'warning',
  presets: ['strict'],
  summary: 'A licence has a URL or an SPDX identifier.',
  link: oas('license-object'),
  bad: `
info: { title: Pets, version: '1', license: { name: MIT } }`,
  good: `
info: { title: Pets, version: '1', license: { name: MIT, url: 'https://opensource.org/license/mit' } }`,
  visit: {
    License(node, report, spec) {
      if (node.value.identifier === undefined)
        needs('the licence', 'url', "add the address of the licence's text")(node, report, spec);
    },
  },
};
