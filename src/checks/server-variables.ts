import { repeats } from '../base/collections.js';
import { didYouMean, nearMiss, suggest } from '../base/near-miss.js';
import { oneOf, quote } from '../base/phrase.js';
import { braceError, templateNames } from '../model/templates.js';
import { OAS3 } from '../openapi/version.js';
import { type Node, child, holdsObject, holdsString } from '../source/node.js';
import { asText, isList } from '../source/value.js';
import { type Reporter, type Rule, oas } from './rule.js';

function reportRepeats(url: Node<string>, report: Reporter): void {
  for (const [name] of repeats(templateNames(url.value), (one) => one)) {
    const message = `the server's URL has the variable ${quote(name)} more than once`;
    report.atValue(url, message, 'declare a second variable for the other place');
  }
}

export const serverVariables: Rule = {
  id: 'server-variables',
  severity: 'error',
  versions: OAS3,
  summary:
    "Each variable in a server's URL is declared, with a default that its `enum` allows. An unused one is a warning, and in 3.0 so is a default outside the `enum`. In 3.2 the URL has each variable once.",
  link: oas('server-variable-object'),
  bad: `
servers:
  - url: https://{region}.pets.test`,
  good: `
servers:
  - url: https://{region}.pets.test
    variables:
      region: { default: eu, enum: [eu, us] }`,
  visit: {
    Server(node, report, spec) {
      const url = child(node, 'url');
      const written = child(node, 'variables');
      if (!holdsString(url) || (written.value !== undefined && !holdsObject(spec.resolve(written)))) return;
      const fault = braceError(url.value);
      if (fault) return report.atValue(url, `the server's URL ${fault}`, "write each variable as '{name}'");
      if (spec.version === '3.2') reportRepeats(url, report);
      const variables = spec.members(written);
      const used = new Set(templateNames(url.value));
      const unused = new Set([...variables.keys()].filter((name) => !used.has(name)));
      for (const name of used) {
        if (variables.has(name)) continue;
        const miss = nearMiss(name, unused);
        if (miss) unused.delete(miss.name);
        report.atValue(
          url,
          `the server variable ${quote(name)} is not declared`,
          didYouMean(miss) ?? "declare it under 'variables', with a 'default'",
        );
      }
      for (const name of unused) {
        report.atKey(
          child(written, name),
          `the server variable ${quote(name)} is not used`,
          `put '{${name}}' in the URL, or remove it`,
          { severity: 'warning' },
        );
      }
    },
    ServerVariable(node, report, spec) {
      const { default: value, enum: values } = node.value;
      // What 3.1 demands of the enum, 3.0 only recommends.
      const severity = spec.version === '3.0' ? 'warning' : undefined;
      if (value === undefined) {
        if (!nearMiss('default', Object.keys(node.value)))
          report.atKey(node, `the server variable ${quote(node.key)} has no 'default'`, "add a 'default'");
      } else if (isList(values) && values.length === 0) {
        if (spec.version === '3.0')
          report.atValue(
            child(node, 'enum'),
            "a server variable's 'enum' must not be empty",
            'list the values, or remove it',
            { severity },
          );
      } else if (typeof value === 'string' && isList(values) && !values.map(asText).includes(value)) {
        report.atValue(
          child(node, 'default'),
          `the default ${quote(value)} is not in the variable's 'enum'`,
          suggest(value, values.map(asText), `use ${oneOf(values)}`),
          { severity },
        );
      }
    },
  },
};
