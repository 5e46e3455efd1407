import { type Rule, oas } from './rule.js';
import { needs } from './shared/presence.js';

export const apiServers: Rule = {
  id: 'api-servers',
  severity: 'warning',
  presets: ['strict'],
  summary: 'The document says where the API is: `servers`, or in 2.0 `host` and `schemes`.',
  link: oas('server-object'),
  bad: `
servers: []`,
  good: `
servers: [{ url: 'https://pets.test' }]`,
  check(spec, report) {
    for (const field of spec.version === '2.0' ? ['host', 'schemes'] : ['servers'])
      needs('the document', field, 'say where clients reach the API')(spec.root, report, spec);
  },
};
