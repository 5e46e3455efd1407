import { quote, show } from '../base/phrase.js';
import { URL_REFERENCE } from '../openapi/grammar/formats.js';
import type { Spec } from '../openapi/spec.js';
import { typesOf } from '../schema/keywords/types.js';
import { type ObjectNode, child, holdsObject, holdsString } from '../source/node.js';
import { type Reporter, type Rule, oas } from './rule.js';
import { type ContentEntry, contentEntriesOf } from './shared/contents.js';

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

/** An element is named after its component or its property, and a schema written in a media type has neither. */
function checkRootName(spec: Spec, { media, mediaType }: ContentEntry, report: Reporter): void {
  const schema = child(media, 'schema');
  if (!/[/+]xml$/.test(mediaType) || !holdsObject(schema) || spec.get(child(schema, 'xml'), 'name')) return;
  const nodeType = spec.get(child(schema, 'xml'), 'nodeType')?.value;
  const isPlainObject = schema.value.type === 'object' && schema.value.$ref === undefined;
  if (nodeType === undefined ? isPlainObject : nodeType === 'element')
    report.atKey(schema, 'the XML element of an inline schema has no name', "add 'xml' with a 'name'");
}

export const validXml: Rule = {
  id: 'valid-xml',
  severity: 'warning',
  summary:
    'Only an array is `wrapped`. From 3.0 on an XML namespace is an absolute URI, and in 3.2 each element has a name, and no text node has one.',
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
  check(spec, report) {
    if (spec.version === '3.2') for (const entry of contentEntriesOf(spec)) checkRootName(spec, entry, report);
  },
};
