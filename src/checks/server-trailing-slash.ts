import { quote } from '../base/phrase.js';
import { serverUrls } from '../model/servers.js';
import { type Rule, oas } from './rule.js';

export const serverTrailingSlash: Rule = {
  id: 'server-trailing-slash',
  severity: 'warning',
  presets: ['strict'],
  summary: "A server's URL does not end in a slash, which the paths would double.",
  link: oas('server-object'),
  bad: `
servers: [{ url: 'https://pets.test/' }]`,
  good: `
servers: [{ url: 'https://pets.test' }]`,
  check(spec, report) {
    for (const url of serverUrls(spec)) {
      if (url.value.length > 1 && url.value.endsWith('/'))
        report.atValue(url, `the server ${quote(url.value)} ends in a slash`, 'remove the slash');
    }
  },
};
