import { quote } from '../base/phrase.js';
import { serverUrls } from '../model/servers.js';
import { type Rule, oas } from './rule.js';

export const serverNotExample: Rule = {
  id: 'server-not-example',
  severity: 'warning',
  presets: ['strict'],
  summary: 'No server is the placeholder `example.com`.',
  link: oas('server-object'),
  bad: `
servers: [{ url: 'https://example.com' }]`,
  good: `
servers: [{ url: 'https://pets.test' }]`,
  check(spec, report) {
    for (const url of serverUrls(spec)) {
      if (/(^|[/.])example\.(com|org|net)([:/]|$)/i.test(url.value))
        report.atValue(url, `the server ${quote(url.value)} is a placeholder`, "write the API's real address");
    }
  },
};
