import { quote } from '../base/phrase.js';
import { typeIn } from '../openapi/grammar/index.js';
import type { Spec } from '../openapi/spec.js';
import { isModern, nameOf } from '../openapi/version.js';
import { nullableKeyword } from '../schema/keywords/null.js';
import { type Node, child, children } from '../source/node.js';
import type { Note } from '../source/note.js';

// A ref may lead into a document of another version, whose parts a bundle takes as they are. What the root's version
// forbids is a new error, which the proof finds. These are the keywords that it allows, and reads otherwise.

const NULL_FLAGS = ['nullable', 'x-nullable'];
const ANNOTATION = /^(\$ref|\$comment|title|summary|description|examples?|externalDocs|x-.*)$/;

function noteOn(spec: Spec, node: Node, subject: string, counted: boolean): Note {
  const [own, root] = [nameOf(spec.versionOf(node.file)), nameOf(spec.version)];
  return {
    rule: 'bundle',
    severity: 'warning',
    node,
    message: `${subject} ${counted ? 'stops' : 'starts'} counting, since this part of ${own} is now read as ${root}`,
    hint: `convert ${quote(node.file.path)} to ${spec.version} first`,
  };
}

function nullNotes(spec: Spec, schema: Node): Note[] {
  const [was, is] = [nullableKeyword(spec.versionOf(schema.file)), nullableKeyword(spec.version)];
  return NULL_FLAGS.filter((flag) => (flag === was) !== (flag === is) && child(schema, flag).value === true).map(
    (flag) => noteOn(spec, child(schema, flag), quote(flag), flag === was),
  );
}

function siblingNotes(spec: Spec, holder: Node): Note[] {
  const counted = isModern(spec.versionOf(holder.file));
  return (counted === isModern(spec.version) ? [] : children(holder))
    .filter(({ key }) => !ANNOTATION.test(String(key)))
    .map((node) => noteOn(spec, node, `${quote(node.key)} beside a '$ref'`, counted));
}

/** A warning for each keyword that gains or loses its meaning by coming from a document of another version. */
export function otherVersionNotes(spec: Spec): Note[] {
  if (spec.walked.otherVersions.size === 0) return [];
  const schemaRefs = spec.walked.refs.filter(({ kind, expected }) => kind === 'ref' && typeIn(expected) === 'Schema');
  return [
    ...spec.all('Schema').flatMap((schema) => nullNotes(spec, schema)),
    ...schemaRefs.flatMap(({ holder }) => siblingNotes(spec, holder)),
  ];
}
