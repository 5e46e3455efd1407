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

/** An object whose URL was changed, with the note that says so. */
interface RebasedUrl {
  readonly holder: Editable;
  readonly note: Note;
}

const urlFieldsIn = (spec: Spec): { holder: Editable; key: string }[] =>
  JOINED_TYPES.flatMap((type) => spec.all(type).map(({ value }) => ({ holder: value, key: URL_FIELDS[type] ?? '' })));

/** Keeps the relative URLs of a spec leading to the same places from the folder of the first. Gives a note for each. */
export function rebaseUrls(work: Work, first: Work): RebasedUrl[] {
  const isInMemory = [work, first].some(({ root }) => root.files.tree === EMPTY_TREE);
  if (isInMemory || work.root.file.folder === first.root.file.folder) return [];
  return urlFieldsIn(work.spec()).flatMap(({ holder, key }): RebasedUrl[] => {
    const url = holder[key];
    if (typeof url !== 'string') return [];
    const moved = rebased(url, work.root.file, first.source);
    if (moved === url) return [];
    renameMember(holder, key, key, moved);
    const message = `${quote(url)} is now ${quote(moved)}, which leads to the same place from the first spec`;
    return [{ holder, note: { rule: 'join', severity: 'info', node: work.originAt(holder, key), message } }];
  });
}

/** The notes of the changed URLs that are in the joined document. */
export function notesOfKept(rebasedUrls: readonly RebasedUrl[], joined: Work): Note[] {
  const kept = new Set(rebasedUrls.length > 0 ? urlFieldsIn(joined.spec()).map(({ holder }) => holder) : []);
  return rebasedUrls.filter(({ holder }) => kept.has(holder)).map(({ note }) => note);
}
