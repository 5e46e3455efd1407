import { compareText, groupBy } from '../../base/collections.js';
import { quote } from '../../base/phrase.js';
import type { Edit } from '../../diff/edits/kinds.js';
import { listedWords } from '../../diff/edits/phrases.js';
import { describe, describeAbout, describeForMany, describeForProperties } from '../../diff/edits/wording.js';
import type { OperationInfo } from '../../review/change-details.js';
import { type Entry, isAboutWholeOperations } from './entries.js';

/** One edit, or the same edit in several places. */
export interface Line {
  readonly first: Entry;
  readonly entries: readonly Entry[];
  /** The edit in words. For edits of several things it has their number, and `subjects` names them. */
  readonly what: string;
  readonly subjects: readonly string[];
  readonly operations: readonly OperationInfo[];
}

/** The lines that reach the same operations. */
export interface Group {
  readonly operations: readonly OperationInfo[];
  readonly lines: readonly Line[];
}

/** Changes by where a reader looks for them. Each stands once. */
export interface Outline {
  /** What reaches the operations of several tags, or none. */
  readonly general: readonly Group[];
  /** The operations without a tag come last. */
  readonly tags: readonly { readonly tag: string | undefined; readonly groups: readonly Group[] }[];
}

/** An edit of fewer things than this is easier to read in a line for each. */
const MIN_SUBJECTS = 3;

/** A schema that is written out in a body has no name, so it goes by its operation. */
function isInline({ statement: { subject } }: Entry): boolean {
  return subject.type === 'schema' && (subject.holder === 'request-body' || subject.holder === 'response');
}

function operationsOf(entries: readonly Entry[]): OperationInfo[] {
  // The name of a component or of a tag is nothing that its operations show.
  const reaching = entries.filter(
    ({ level, statement }) => level !== 'documentation' || !['component', 'tag'].includes(statement.subject.type),
  );
  return [...new Map(reaching.flatMap(({ operations }) => operations).map((one) => [one.label, one])).values()];
}

/** A schema in a file of its own goes by the file's name, whose ending means nothing to a client. */
function withoutEnding(words: string, { statement: { subject } }: Entry): string {
  if (subject.type !== 'schema' || subject.holder !== 'file') return words;
  return words.replaceAll(quote(subject.name), () => quote(subject.name.replace(/\.(ya?ml|json)$/i, '')));
}

function lineOf(entries: readonly Entry[], joinsSubjects: boolean): Line[] {
  const [first] = entries;
  if (!first) return [];
  const operations = operationsOf(entries);
  if (!joinsSubjects) return [{ first, entries, what: withoutEnding(first.what, first), subjects: [], operations }];
  const nameOf = (entry: Entry): string => {
    const [only, other] = entry.operations;
    const where = isInline(entry) && only && !other && operations.length > 1 ? ` of ${quote(only.label)}` : '';
    return withoutEnding(listedWords(entry.statement.subject), entry) + where;
  };
  const subjects = [...new Set(entries.map(nameOf))];
  return [{ first, entries, what: describeForMany(first.statement, subjects.length), subjects, operations }];
}

/** Equal for two entries whose sentences differ in their subjects alone, and whose values are the same. */
function patternOf({ statement, change }: Entry): string {
  // The sentence of a changed description does not show its text, nor that of a long enum all of its values.
  const values =
    change.impact === 'patch' || change.keyword === 'enum' ? JSON.stringify([change.before, change.after]) : '';
  return describeForMany(statement, 0) + values;
}

/** The sentence of some edits, such as a changed server, is the same whatever they are about. */
const namesItsSubject = (edit: Edit): boolean => describeAbout(edit, 'a') !== describeAbout(edit, 'b');

/** Whether an edit may share a line with the same edit of other things. */
function isJoinable(entry: Entry, joinsOperations: boolean): boolean {
  const { edit, subject, flattened } = entry.statement;
  if (entry.further.length > 0 || flattened || !namesItsSubject(edit)) return false;
  if (isAboutWholeOperations(entry)) return joinsOperations;
  // A parameter or a status is known by its name, so one of another name is another edit.
  if (subject.type === 'schema') return subject.steps !== '' || !['parameter', 'header'].includes(subject.holder);
  return !['parameter', 'header', 'response'].includes(subject.type);
}

function linesByEdit(entries: readonly Entry[], joinsOperations: boolean): Line[] {
  const wordsOf = ({ what, further }: Entry): string => [what, ...further].join('\0');
  const keyOf = (entry: Entry): string => {
    const { level, finding } = entry;
    return [
      level,
      finding?.passedBy,
      finding?.reason,
      isJoinable(entry, joinsOperations) ? patternOf(entry) : wordsOf(entry),
    ].join('\0');
  };
  return [...groupBy(entries, keyOf).values()].flatMap((group) => {
    const bySentence = [...groupBy(group, wordsOf).values()];
    return bySentence.length >= MIN_SUBJECTS ? lineOf(group, true) : bySentence.flatMap((same) => lineOf(same, false));
  });
}

const labelsOf = ({ operations }: Line): string =>
  operations
    .map(({ label }) => label)
    .sort()
    .join('\0');

/** Equal for the lines that say the same of different properties of one object. Undefined for any other line. */
function objectKeyOf(line: Line): string | undefined {
  const { statement, level, finding, further } = line.first;
  if (statement.edit.kind !== 'property' || statement.flattened || line.subjects.length + further.length > 0)
    return undefined;
  const words = describe({ ...statement, edit: { ...statement.edit, name: '' } });
  return [level, finding?.passedBy, finding?.reason, words, labelsOf(line)].join('\0');
}

function joinProperties(lines: readonly Line[]): readonly Line[] {
  const [line] = lines;
  if (!line || lines.length < MIN_SUBJECTS) return lines;
  const names = lines.flatMap(({ first: { statement } }) =>
    statement.edit.kind === 'property' ? [quote(statement.edit.name)] : [],
  );
  const what = withoutEnding(describeForProperties(line.first.statement, names.length), line.first);
  return [{ ...line, entries: lines.flatMap(({ entries }) => entries), what, subjects: names }];
}

/**
 * One line for each edit, however many places have it, and one for the properties that an object gains or loses. With
 * `joinsOperations`, the operations that come or go are one line too.
 */
export function linesOf(entries: readonly Entry[], joinsOperations = false): Line[] {
  const byObject = groupBy(linesByEdit(entries, joinsOperations), (line) => objectKeyOf(line) ?? line);
  return [...byObject.values()].flatMap(joinProperties);
}

const pathOf = ({ operations: [first] }: Group): string => first?.label.slice(first.label.indexOf(' ') + 1) ?? '';

/** What reaches no operation comes first, then what reaches several, and then each operation by its path. */
function groupsOf(lines: readonly Line[]): Group[] {
  const groups = [...groupBy(lines, labelsOf).values()].map((group) => ({
    operations: group[0]?.operations ?? [],
    lines: group,
  }));
  const isSingle = ({ operations }: Group): boolean => operations.length === 1;
  return [
    ...groups.filter(({ operations }) => operations.length === 0),
    ...groups.filter(({ operations }) => operations.length > 1),
    ...groups.filter(isSingle).sort((a, b) => compareText(pathOf(a), pathOf(b))),
  ];
}

export function outlineOf(entries: readonly Entry[]): Outline {
  const lines = linesOf(entries);
  const hasOneTag = ({ operations }: Line): boolean => new Set(operations.map(({ tag }) => tag)).size === 1;
  const orderOf = (tag: string | undefined): string => (tag === undefined ? '1' : `0${tag.toLowerCase()}`);
  const tags = [...groupBy(lines.filter(hasOneTag), ({ operations }) => operations[0]?.tag)]
    .sort(([a], [b]) => compareText(orderOf(a), orderOf(b)))
    .map(([tag, group]) => ({ tag, groups: groupsOf(group) }));
  return { general: groupsOf(lines.filter((line) => !hasOneTag(line))), tags };
}
