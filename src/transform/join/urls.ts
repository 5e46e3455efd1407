import { quote } from '../../base/phrase.js';
import { URL_FIELDS, rebased } from '../../bundle/urls.js';
import type { TypeName } from '../../openapi/grammar/shape.js';
import type { Spec } from '../../openapi/spec.js';
import { type Editable, renameMember } from '../../source/edit/editable.js';
import { EMPTY_TREE } from '../../source/fs/memory-tree.js';
import type { Note } from '../../source/note.js';
import type { Work } from '../work.js';

/** The types with a URL that a join takes from every spec. */
const JOINED_TYPES: readonly TypeName[] = ['Example', 'ExternalDocs'];

const holdersIn = (spec: Spec): [holder: Editable, key: string][] =>
  JOINED_TYPES.flatMap((type) =>
    spec.all(type).map(({ value }): [Editable, string] => [value, URL_FIELDS[type] ?? '']),
  );

/** Keeps the relative URLs of a spec leading to the same places from the folder of the first. Gives a note for each. */
export function rebaseUrls(work: Work, first: Work): [holder: Editable, note: Note][] {
  const isInMemory = [work, first].some(({ root }) => root.files.tree === EMPTY_TREE);
  if (isInMemory || work.root.file.folder === first.root.file.folder) return [];
  return holdersIn(work.spec()).flatMap(([holder, key]): [Editable, Note][] => {
    const url = holder[key];
    if (typeof url !== 'string') return [];
    const moved = rebased(url, work.root.file, first.source);
    if (moved === url) return [];
    renameMember(holder, key, key, moved);
    const message = `${quote(url)} is now ${quote(moved)}, which leads to the same place from the first spec`;
    return [[holder, { rule: 'join', severity: 'info', node: work.originAt(holder, key), message }]];
  });
}

/** The notes of those URLs that have not given way to another spec's. */
export function notesOfKept(rebasedUrls: readonly [Editable, Note][], joined: Work): Note[] {
  const kept = new Set(rebasedUrls.length > 0 ? holdersIn(joined.spec()).map(([holder]) => holder) : []);
  return rebasedUrls.filter(([holder]) => kept.has(holder)).map(([, note]) => note);
}
