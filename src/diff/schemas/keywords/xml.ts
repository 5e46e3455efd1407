import { type XmlNode, xmlField, xmlNodeOf } from '../../../model/bodies/xml.js';
import { keyword } from '../../../schema/merged.js';
import type { Edit } from '../../edits/kinds.js';
import type { MarkedEdit } from '../marked-edit.js';
import type { SchemaPair } from '../schema-pair.js';

/** The fields of the XML Object that say each thing. */
const FIELDS: Readonly<Record<keyof XmlNode, readonly string[]>> = {
  nodeType: ['nodeType', 'attribute', 'wrapped'],
  name: ['name'],
  namespace: ['namespace'],
  prefix: ['prefix'],
};

/** What differs on the wire, the gravest first. */
function firstDifference(old: XmlNode, now: XmlNode, hasOwnName: boolean): keyof XmlNode | undefined {
  if (old.nodeType !== now.nodeType) return 'nodeType';
  if (now.nodeType !== 'element' && now.nodeType !== 'attribute') return undefined;
  if (hasOwnName && old.name !== undefined && now.name !== undefined && old.name !== now.name) return 'name';
  if (old.namespace !== now.namespace) return 'namespace';
  // A prefix only abbreviates a namespace, where there is one.
  return now.namespace === undefined && old.prefix !== now.prefix ? 'prefix' : undefined;
}

/** The edit to the XML Object of a value that goes as XML. Clients find a node by its kind, its name and its namespace. */
export function compareXml({ was, is, writing: { xml } }: SchemaPair): MarkedEdit[] {
  if (!xml || keyword(was, 'xml').length + keyword(is, 'xml').length === 0) return [];
  const [old, now] = [xmlNodeOf(was, xml.defaultName), xmlNodeOf(is, xml.defaultName)];
  const field = firstDifference(old, now, (xmlField(was, 'name') ?? xmlField(is, 'name')) !== undefined);
  if (!field) return [];
  const [oldNode, node] = [was, is].map((schema) => FIELDS[field].map((name) => xmlField(schema, name)).find(Boolean));
  const edit: Edit = {
    kind: 'xml',
    keyword: field,
    before: old[field],
    after: now[field],
    effect: 'swaps',
    sure: true,
  };
  return [{ edit, node, old: oldNode }];
}
