import { repeats } from '../../base/collections.js';
import { describe, quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import type { InlineSpec } from '../../input.js';
import { SourceFile } from '../../source/file.js';
import { Files, cannotRead } from '../../source/files.js';
import { EMPTY_TREE } from '../../source/fs/memory-tree.js';
import { normalise } from '../../source/fs/tree.js';
import { MAX_FILE_BYTES } from '../../source/parse/parsed.js';
import { own } from '../../source/value.js';
import { type Root, reachOf, rootFor } from '../lint.js';
import type { Discovery } from './discover.js';

const DEFAULT_NAME = 'openapi';

function requireInlineSpec(spec: unknown): InlineSpec {
  const [content, name] = [own(spec, 'content'), own(spec, 'name')];
  if (typeof content !== 'string')
    throw new GuardError(
      `a spec must be a path, or an object whose 'content' is its text; found ${describe(content ?? spec)}. Pass YAML or JSON text`,
    );
  if (name !== undefined && (typeof name !== 'string' || name === ''))
    throw new GuardError(
      `the 'name' of a spec must be a file name; found ${describe(name)}. Correct it, or leave it out`,
    );
  return { content, name };
}

/** A spec in memory as a root. It is the only file of its revision, so a ref to any other is broken. */
export function inlineRoot(spec: InlineSpec, index = 0): Root {
  const { content, name = `${DEFAULT_NAME}${index > 0 ? `-${index + 1}` : ''}.yaml` } = requireInlineSpec(spec);
  if (Buffer.byteLength(content) > MAX_FILE_BYTES) throw cannotRead(name, 'spec', 'too-large');
  const file = SourceFile.fromText(name, content);
  const paths = [name, normalise(EMPTY_TREE.directory, name)];
  return rootFor(new Files(EMPTY_TREE, (path) => (paths.includes(path) ? file : undefined)), file);
}

/** Adds specs in memory to those that were found on the disk. Findings name their file, so no two may share a name. */
export function withInlineRoots(found: Discovery, specs: readonly InlineSpec[]): Discovery {
  const inline = specs.map(inlineRoot);
  const onDisk = inline.length > 0 ? new Set(found.roots.flatMap((root) => [...reachOf(root)])) : [];
  const [repeat] = repeats([...onDisk, ...inline.map(({ file }) => file.path)], (path) => path);
  if (repeat)
    throw new GuardError(`two files are named ${quote(repeat[0])}. Give each spec in memory a 'name' of its own`);
  return { ...found, roots: [...found.roots, ...inline] };
}
