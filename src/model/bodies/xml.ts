import { type MergedSchema, keyword, meantTypes } from '../../schema/merged.js';
import { type Node, child, holdsString } from '../../source/node.js';

/** How a schema's value is written in XML. */
export interface XmlNode {
  /** As OpenAPI 3.2 says it. A list that is not wrapped is `none`, since only its items are written. */
  readonly nodeType: string;
  /** Undefined where nothing names it. */
  readonly name: string | undefined;
  readonly namespace: string | undefined;
  readonly prefix: string | undefined;
}

/** A field of the XML Object, from the outermost part that has it. */
export function xmlField(schema: MergedSchema, field: string): Node | undefined {
  return keyword(schema, 'xml')
    .map((xml) => child(schema.spec.resolve(xml) ?? xml, field))
    .find(({ value }) => value !== undefined);
}

function textAt(schema: MergedSchema, field: string): string | undefined {
  const node = xmlField(schema, field);
  return holdsString(node) ? node.value : undefined;
}

function nodeTypeOf(schema: MergedSchema): string {
  const isSet = (flag: string): boolean => xmlField(schema, flag)?.value === true;
  const isList =
    meantTypes(schema)
      .filter((type) => type !== 'null')
      .join() === 'array';
  if (isList && !isSet('wrapped')) return 'none';
  return isSet('attribute') ? 'attribute' : 'element';
}

/** The name of the component that a schema is, which is what the root element of a document is called. */
function componentNameOf({ spec, parts }: MergedSchema): string | undefined {
  const components = spec.get(spec.section('schemas'))?.value;
  const component = parts.find(({ parent }) => parent !== undefined && parent.value === components);
  return component && String(component.key);
}

/** `defaultName` is that of the property which holds the value. */
export function xmlNodeOf(schema: MergedSchema, defaultName: string | undefined): XmlNode {
  return {
    nodeType: textAt(schema, 'nodeType') ?? nodeTypeOf(schema),
    name: textAt(schema, 'name') ?? defaultName ?? componentNameOf(schema),
    namespace: textAt(schema, 'namespace'),
    prefix: textAt(schema, 'prefix'),
  };
}
