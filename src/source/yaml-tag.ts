import { type Node, pathOf } from './node.js';

const TAG_BEFORE = /(?:^|[\s[{,])(![^\s,[\]{}]*)(?:\s+&\S+)?(?:[ \t]+#.*)?\s+$/;

/** The YAML tag that stands before a value, such as `!Sub`. The standard tags, which start with `!!`, do not count. */
export function tagOf(node: Node): string | undefined {
  const { file } = node;
  const path = pathOf(node);
  const entry = file.trail(path)[path.length];
  if (!entry) return undefined;
  const { start, keyEnd } = entry.target ?? entry;
  const from = keyEnd >= 0 ? keyEnd : file.lineStart(Math.max(1, file.lineOf(start) - 1));
  const tag = TAG_BEFORE.exec(file.text.slice(Math.max(from, start - 300), start))?.[1];
  return tag?.startsWith('!!') ? undefined : tag;
}
