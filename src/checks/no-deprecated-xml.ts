import { child } from '../source/node.js';
import { type Rule, oas } from './rule.js';

export const noDeprecatedXml: Rule = {
  id: 'no-deprecated-xml',
  severity: 'warning',
  presets: ['strict'],
  versions: ['3.2'],
  summary: 'XML objects use `nodeType`, not the deprecated `attribute` and `wrapped`.',
  link: oas('xml-object', '3.2.0'),
  bad: `
components:
  schemas:
    Id: { type: string, xml: { attribute: true } }`,
  good: `
components:
  schemas:
    Id: { type: string, xml: { nodeType: attribute } }`,
  visit: {
    Xml(node, report) {
      for (const [key, nodeType] of [
        ['attribute', 'attribute'],
        ['wrapped', 'element'],
      ] as const) {
        if (node.value[key] !== undefined && node.value.nodeType === undefined)
          report.atKey(child(node, key), `'${key}' is deprecated`, `write 'nodeType: ${nodeType}'`);
      }
    },
  },
};
