import { clip, count, series } from '../../base/phrase.js';
import type { OperationInfo } from '../../review/change-details.js';
import { valueWords } from '../../diff/edits/phrases.js';
import { showValue } from '../../source/node.js';
import { codeSpan, markdownText } from '../escape.js';
import type { Group, Line, Outline } from './outline.js';

const MAX_SENTENCE = 1000;

export const sentence = (text: string): string => markdownText(clip(text, MAX_SENTENCE));
export const labelText = ({ label }: OperationInfo): string => codeSpan(clip(label, 300));

/** A piece of Markdown that is shown whole or not at all, and how many changes or findings it stands for. */
export interface Block {
  readonly text: string;
  readonly amount: number;
}

/** How many things of each kind a line names. It counts the rest. */
export interface MostNamed {
  /** The things that were edited, or the operations where each has its own edit. */
  readonly places: number;
  /** The operations that a shared part reaches. */
  readonly reached: number;
}

export interface OutlineStyle {
  readonly most: MostNamed;
  readonly heading: (title: string) => string;
  /** What goes before and after the words of a line, such as its icon and its place. */
  readonly decorate: (line: Line, words: string) => string;
}

/** A sentence names an operation without quotes. With them, it becomes code. */
export function withQuotedOperations({ what, first: { statement, change } }: Line): string {
  const { subject } = statement;
  if (subject.type !== 'operation') return what;
  const renamedTo =
    change.action === 'renamed' ? what.replace(` to ${change.name}`, () => ` to '${change.name}'`) : what;
  return renamedTo.replace(subject.name, () => `'${subject.name}'`);
}

/** The sentence of an enum names its first few values. Where there is room, it counts them and then names them all. */
function withAllValues(line: Line, { places }: MostNamed): string {
  const { edit } = line.first.statement;
  const words = withQuotedOperations(line);
  const values = edit.kind === 'enum' && places === Infinity ? edit.values : [];
  const some = valueWords(values);
  if (!some.endsWith(' more') || !words.endsWith(some)) return sentence(words);
  const all = series(
    values.map((value) => sentence(showValue(value))),
    'and',
    Infinity,
  );
  return `${sentence(words.slice(0, -some.length))}${count(values.length, 'value')} (${all})`;
}

/** The sentence of a line, with the things that were edited. */
export function wordsOf(line: Line, most: MostNamed): string {
  const { subjects, first } = line;
  const further = series(first.further.map(sentence), 'and', most.places);
  const things =
    subjects.length > 0
      ? `: ${series(subjects.map(sentence), 'and', subjects.length > most.places + 1 ? most.places : Infinity)}`
      : '';
  return withAllValues(line, most) + (further && `. Also, ${further}`) + things;
}

/** Whether the sentence of a line, or its subjects, say which operations it reaches. */
function namesOperations({ first, what, subjects, operations }: Line): boolean {
  const { type } = first.statement.subject;
  if (type === 'operation' || (type === 'path' && subjects.length > 0)) return true;
  return operations.every(({ label }) => [what, ...subjects].some((words) => words.includes(`'${label}'`)));
}

/** The operations of some lines. Where each has an edit of its own, they are places, and are counted. */
function operationWords(lines: readonly Line[], { places, reached }: MostNamed): string {
  const operations = lines[0]?.operations ?? [];
  const arePlaces = lines.some(
    ({ entries }) => entries.length > 1 && entries.every((entry) => entry.operations.length < operations.length),
  );
  const labels = series(operations.map(labelText), 'and', arePlaces ? places : reached);
  return arePlaces || operations.length > 3 ? `${count(operations.length, 'operation')}: ${labels}` : labels;
}

/** The operations that a line reaches, in brackets. Empty if it has named them. */
export function reachOf(line: Line, most: MostNamed): string {
  return namesOperations(line) ? '' : ` (${operationWords([line], most)})`;
}

/** An operation that is new is one line with its summary. */
function summaryOf({ first: { change }, operations }: Line): string {
  const summary = change.action === 'added' && change.target === 'operation' ? operations[0]?.summary : undefined;
  return summary ? `: ${sentence(clip(summary.trim(), 200))}` : '';
}

/** A line that names its operation, or has it in front, or has its several operations behind it. */
function loneBlock(line: Line, { most, decorate }: OutlineStyle): Block {
  const [only, other] = line.operations;
  const lead = only && !other && !namesOperations(line) ? `${labelText(only)}: ` : '';
  const words = lead + wordsOf(line, most) + summaryOf(line) + (lead ? '' : reachOf(line, most));
  return { text: `- ${decorate(line, words)}`, amount: line.entries.length };
}

/** Several lines stand under the operations that they all reach, so that those are named once. */
function groupBlocks({ operations, lines }: Group, style: OutlineStyle): Block[] {
  if (lines.length === 1 || operations.length === 0) return lines.map((line) => loneBlock(line, style));
  const items = lines.map((line) => `  - ${style.decorate(line, wordsOf(line, style.most) + summaryOf(line))}`);
  const amount = lines.reduce((sum, { entries }) => sum + entries.length, 0);
  return [{ text: [`- ${operationWords(lines, style.most)}`, ...items].join('\n'), amount }];
}

/** The blocks of a list, with its heading as a part of the first. */
function underHeading(heading: string | undefined, [first, ...rest]: readonly Block[]): Block[] {
  if (!first) return [];
  return [heading === undefined ? first : { ...first, text: `\n${heading}\n\n${first.text}` }, ...rest];
}

/** An outline as Markdown, to be joined by line breaks. Where no operation has a tag, there are no headings. */
export function outlineBlocks({ general, tags }: Outline, style: OutlineStyle): Block[] {
  const hasTags = tags.some(({ tag }) => tag !== undefined);
  const blocksOf = (groups: readonly Group[]): Block[] => groups.flatMap((group) => groupBlocks(group, style));
  const sections = tags.flatMap(({ tag, groups }) => {
    const title = tag === undefined ? 'Without a tag' : sentence(clip(tag, 200));
    return underHeading(hasTags ? style.heading(title) : undefined, blocksOf(groups));
  });
  return [...blocksOf(general), ...sections];
}
