import { quote } from '../../base/phrase.js';
import type { TypeName } from '../../openapi/grammar/shape.js';
import { URL_FIELDS, rebased } from '../../query/assembly/urls.js';
import { renameMember } from '../../source/editable.js';
import { EMPTY_TREE } from '../../source/memory-tree.js';
import type { Work } from '../work.js';

/** The types with a URL that a join takes from every spec. */
const JOINED_TYPES: readonly TypeName[] = ['Example', 'ExternalDocs'];

/** Keeps the relative URLs of a spec leading to the same places from the folder of the first. */
export function rebaseUrls(work: Work, first: Work): void {
  const isInMemory = [work, first].some(({ root }) => root.files.tree === EMPTY_TREE);
  if (isInMemory || work.root.file.folder === first.root.file.folder) return;
  const spec = work.spec();
  for (const type of JOINED_TYPES) {
    const key = URL_FIELDS[type] ?? '';
    for (const { value: holder } of spec.all(type)) {
      const url = holder[key];
      if (typeof url !== 'string') continue;
      const moved = rebased(url, work.root.file, first.source);
      if (moved === url) continue;
      const message = `${quote(url)} is now ${quote(moved)}, which leads to the same place from the first spec`;
      work.notes.push({ rule: 'join', severity: 'info', node: work.originAt(holder, key), message });
      renameMember(holder, key, key, moved);
    }
  }
}
