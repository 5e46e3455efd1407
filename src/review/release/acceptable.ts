import { posix } from 'node:path';
import { clip } from '../../base/phrase.js';
import { toPosix } from '../../source/fs/tree.js';
import { stablePath } from '../identity.js';
import type { Root } from '../lint.js';
import type { RawFinding } from '../raw-finding.js';

/** An entry for a new acceptance. */
export interface Acceptable {
  readonly id: string;
  /** The path of its root spec, from the folder that holds `.oas-guard`. */
  readonly spec: string;
  /** The change in words. */
  readonly what: string;
  /** Equal for the entries of one edit in a file that several specs share. */
  readonly edit: string;
}

interface Judged {
  readonly reported: readonly { readonly result: { readonly root: Root }; readonly findings: readonly RawFinding[] }[];
  readonly acceptancesHome?: string;
}

const editOf = ({ rule, node, message }: RawFinding): string =>
  `${rule}\0${node.file.realPath}\0${stablePath(node)}\0${message}`;

/** The entries that would let these findings pass. A finding in a shared file needs one for each spec. */
export function acceptableIn({ reported, acceptancesHome: home }: Judged, wanted: readonly RawFinding[]): Acceptable[] {
  if (home === undefined) return [];
  const edits = new Set(wanted.map(editOf));
  return reported.flatMap(({ result: { root }, findings }) => {
    const directory = posix.join('/', toPosix(root.files.tree.directory));
    const spec = posix.relative(posix.join(directory, home), posix.join(directory, root.file.path));
    return findings.flatMap((finding) => {
      const { change, passed, details, message } = finding;
      const edit = editOf(finding);
      return change && !passed && edits.has(edit)
        ? [{ id: change.id, spec, what: details?.what ?? message, edit }]
        : [];
    });
  });
}

/** Words or a path, which YAML reads as text without quotes. */
const PLAIN_TEXT = /^[a-z]+[ ./][\w ./,-]*[\w.]$/i;

/** The text of an acceptance. */
export function acceptanceText(entries: readonly Acceptable[], reason: string): string {
  // A text in JSON's quotes is one in YAML too.
  const text = (value: string): string => (PLAIN_TEXT.test(value) ? value : JSON.stringify(value));
  const lines = entries.flatMap(({ id, spec, what }) => [
    `  - id: '${id}' # ${clip(what.replace(/[\p{C}\s]+/gu, ' '), 200)}`,
    `    spec: ${text(spec)}`,
  ]);
  return `${['version: 1', `reason: ${text(reason)}`, 'changes:', ...lines].join('\n')}\n`;
}

/** A name that says what an acceptance is for, without its ending. The id keeps the files of two branches apart. */
export function acceptanceName([first]: readonly Acceptable[]): string {
  const words = first?.what.toLowerCase().match(/[a-z\d]+/g) ?? [];
  return [...words.slice(0, 8).map((word) => word.slice(0, 20)), first?.id].join('-');
}
