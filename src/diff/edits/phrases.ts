import { quote, series } from '../../base/phrase.js';
import { type Node, showValue } from '../../source/node.js';
import type { Edit, Presence, Sunset } from './kinds.js';
import type { NamedSubject, SchemaSubject, Subject } from './subject.js';

// The pieces that the sentences of `wording.ts` and `schema-wording.ts` share.

const NOUNS: Readonly<Partial<Record<NamedSubject['type'], string>>> = {
  header: 'response header',
  'form-field': 'form field',
  'security-scheme': 'security scheme',
};

function namedWords({ type, name, location }: NamedSubject): string {
  if (type === 'operation') return name;
  if (type === 'info') return 'the API';
  if (type === 'component') return `the ${location} ${quote(name)}`;
  if (type === 'request-body') return 'the request body';
  if (type === 'response') return `the ${quote(name)} response`;
  return `the ${location === undefined ? '' : `${location} `}${NOUNS[type] ?? type} ${quote(name)}`;
}

function schemaWords({ holder, name, steps }: SchemaSubject): string {
  if (holder === 'schema' || holder === 'parameter' || holder === 'header') return quote(name + steps);
  const around = holder === 'file' ? quote(name) : namedWords({ type: holder, name });
  return steps === '' ? around : `${quote(steps.replace(/^\./, ''))} in ${around}`;
}

/** What messages call a subject, such as `GET /pets`, `the query parameter 'limit'` or `'Pet.name'`. */
export function subjectWords(subject: Subject): string {
  return subject.type === 'schema' ? schemaWords(subject) : namedWords(subject);
}

/** A subject in a list of several of its type, such as `'/pets'` for "the path '/pets'". */
export function listedWords(subject: Subject): string {
  const isNamed = subject.type !== 'schema' && subject.type !== 'request-body' && subject.type !== 'info';
  return isNamed ? quote(subject.name) : subjectWords(subject);
}

/** What several subjects of a type are called. */
export function pluralWords(subject: Subject): string {
  if (subject.type === 'schema') return 'schemas';
  const noun = subject.type === 'component' ? subject.location : (NOUNS[subject.type] ?? subject.type);
  return `${noun?.replace('-', ' ').replace(/y$/, 'ie')}s`;
}

/** That a keyword was added, removed or changed. An empty text stands for a keyword that is absent. */
export function changeWords(keyword: string, subject: string, was: string, is: string): string {
  if (was === '') return `'${keyword}: ${is.replaceAll("'", '')}' was added to ${subject}`;
  if (is === '') return `'${keyword}: ${was.replaceAll("'", '')}' was removed from ${subject}`;
  return `'${keyword}' of ${subject} changed from ${was} to ${is}`;
}

export function keywordWords(
  { keyword, before, after }: Pick<Edit<'keyword'>, 'keyword' | 'before' | 'after'>,
  subject: string,
): string {
  const shown = (node: Node | undefined): string => (node?.value === undefined ? '' : showValue(node));
  return changeWords(keyword, subject, shown(before), shown(after));
}

export const valueWords = (values: readonly Node[]): string => series(values.map(showValue), 'and', 6);
export const quotedWords = (names: readonly string[], most?: number): string => series(names.map(quote), 'and', most);
export const quoteOrNone = (text: string | undefined): string => (text === undefined ? 'none' : quote(text));

export function sunsetWords(sunset: Sunset | undefined): string {
  if (!sunset) return '';
  return sunset.hasPassed ? ` after its sunset on ${sunset.date}` : ` before its sunset on ${sunset.date} has passed`;
}

export function presenceWords(before: Presence, after: Presence): string {
  if (before === 'absent') return after === 'required' ? 'was added as required' : 'was added';
  if (after === 'absent') return before === 'required' ? 'was required and was removed' : 'was removed';
  return `changed from ${before} to ${after}`;
}
