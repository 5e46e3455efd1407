import { type Node, pathOf } from '../../source/node.js';
import { implicitTag } from './discriminator.js';

const STRUCTURE = /^(components|schemas|definitions|\$defs|properties|paths|content|schema|\w+\/.*)$/;

/** The words that name a schema by its place: its file if that is not the root, and the keys that its author chose. */
export function wordsForSchema(schema: Node, root: Node): string[] {
  const path = pathOf(schema).map(String);
  const keys = path.filter((key, index) => !STRUCTURE.test(key) || (index === path.length - 1 && key !== 'schema'));
  const isOwnName = schema.file === root.file || (keys.length === 1 && /^\D/.test(keys.join()));
  return isOwnName ? keys : [String(implicitTag({ ...schema, parent: undefined })), ...keys];
}
