import { quote, show } from '../base/phrase.js';
import { URL_REFERENCE } from '../openapi/grammar/formats.js';
import type { Spec } from '../openapi/spec.js';
import { typesOf } from '../schema/types.js';
import { type ObjectNode, child, holdsString } from '../source/node.js';
import { type Reporter, type Rule, oas } from './rule.js';

const NAMELESS_NODES: readonly unknown[] = ['text', 'cdata', 'none'];

function checkNamespace(xml: ObjectNode, report: Reporter): void {
  const namespace = child(xml, 'namespace');
  // A text that is no URI at all has its finding from the rule `structure`.
  if (!holdsString(namespace) || !URL_REFERENCE.test(namespace.value)) return;
  if (/^[a-z][a-z\d+.-]*:/i.test(namespace.value)) return;
  const message = `the XML namespace ${quote(namespace.value)} must be an absolute URI`;
  report.atValue(namespace, message, "start it with a scheme, such as 'https:' or 'urn:'");
}

function checkWrapped(spec: Spec, schema: ObjectNode, report: Reporter): void {
  const wrapped = spec.get(child(schema, 'xml'), 'wrapped');
  if (wrapped?.value !== true || (typesOf(spec, schema.value)?.includes('array') ?? true)) return;
  const message = `'wrapped' has no effect on a schema of type ${show(schema.value.type)}`;
  report.atKey(wrapped, message, 'move it to the schema of the array, or remove it');
}

export const validXml: Rule = {
  id: 'valid-xml',
  severity: 'warning',
  summary:
    'Only an array is `wrapped`. From 3.0 on an XML namespace is an absolute URI, and in 3.2 only an element or an attribute has a `name`.',
  link: oas('xml-object'),
  bad: `
components:
  schemas:
    Name: { type: string, xml: { wrapped: true } }`,
  good: `
components:
  schemas:
    Names: { type: array, items: { type: string }, xml: { wrapped: true } }`,
  keywords: ['xml'],
  visit: {
    Schema: (node, report, spec) => checkWrapped(spec, node, report),
    Xml(node, report, spec) {
      if (spec.version !== '2.0') checkNamespace(node, report);
      const { name, nodeType } = node.value;
      if (spec.version === '3.2' && name !== undefined && NAMELESS_NODES.includes(nodeType))
        report.atKey(child(node, 'name'), `'name' is ignored for the 'nodeType' ${show(nodeType)}`, 'remove it');
    },
  },
};
