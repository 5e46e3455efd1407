import { quote } from '../base/phrase.js';
import type { Bundled } from '../bundle/bundler.js';
import { isXmlMediaType } from '../model/bodies/media-types.js';
import type { Spec } from '../openapi/spec.js';
import { type Node, child } from '../source/node.js';
import type { Note } from '../source/note.js';
import { strings } from '../source/value.js';

/** What holds the schema of an XML body in Swagger 2.0: a response, or a body parameter. */
function swaggerBodies(spec: Spec, operation: Node): Node[] {
  const hasXml = (key: string): boolean =>
    strings((spec.get(operation, key) ?? spec.get(spec.root, key))?.value).some(isXmlMediaType);
  const parameters = [operation.parent, operation].flatMap((holder) => spec.items(holder, 'parameters'));
  return [
    ...(hasXml('produces') ? spec.members(child(operation, 'responses')).values() : []),
    ...(hasXml('consumes') ? parameters : []),
  ];
}

function xmlBodies(spec: Spec): Node[] {
  if (spec.version === '2.0') return spec.all('Operation').flatMap((operation) => swaggerBodies(spec, operation));
  return [...spec.all('RequestBody'), ...spec.all('Response')]
    .flatMap((holder) => [...spec.members(child(holder, 'content'))])
    .flatMap(([mediaType, media]) => (isXmlMediaType(mediaType) ? [media] : []));
}

/** The schemas whose own name is that of an XML element: a body, or the items of one, without an `xml.name`. */
export function namedInXml(spec: Spec): Node[] {
  const under = (holder: Node, key: string): Node => child(spec.resolve(holder) ?? holder, key);
  const schemas = xmlBodies(spec).map((body) => under(body, 'schema'));
  const targets = [...schemas, ...schemas.map((schema) => under(schema, 'items'))].flatMap(
    (at) => spec.target(at) ?? [],
  );
  const unnamed = targets.filter((target) => spec.get(target, 'xml', 'name')?.value === undefined);
  return [...new Map(unnamed.map((target) => [target.value, target])).values()];
}

/** An `xml.name` would keep the element's name, but would also rename each property that refers to the schema. */
export function renamedElementNote(rule: string, node: Node, name: string, newName: string): Note {
  return {
    rule,
    severity: 'warning',
    node,
    message: `the schema ${quote(name)} is sent as XML and has no 'xml.name', so its element is now ${quote(newName)}`,
    hint: "give it an 'xml.name' in the input",
  };
}

/** Whether a schema's key is its name. That of a whole file, of a branch or of a body's schema is none. */
function isNamed({ walked }: Spec, { parent, key }: Node): boolean {
  if (!parent || typeof key !== 'string') return false;
  return /^(schemas|definitions|\$defs)$/.test(String(parent.key)) || !walked.types.has(parent.value as object);
}

/** A warning for each XML element that a bundle renames. */
export function bundledElementNotes(spec: Spec, placeOf: Bundled['placeOf']): Note[] {
  return (spec.resolver.parsed.size > 1 ? namedInXml(spec) : []).flatMap((schema) => {
    const [name, newName] = [String(schema.key), String(placeOf(schema)?.at(-1) ?? schema.key)];
    return isNamed(spec, schema) && name !== newName ? [renamedElementNote('bundle', schema, name, newName)] : [];
  });
}
