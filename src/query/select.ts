import { compareText, groupBy } from '../base/collections.js';
import { clip, quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import type { Spec } from '../openapi/spec.js';
import { lineOf, pathOf, toPointer } from '../source/node.js';
import { type Fields, asText, own, strings } from '../source/value.js';
import type { Entry, Filter, PartKind } from './part-kind.js';
import { plainValue } from './plain-value.js';

export const MAX_DESCRIPTION = 200;
const MAX_NAME = 1000;

/** Whether a text has these pieces in their order, the first at its start and the last at its end. */
function fitsPattern([first = '', ...rest]: readonly string[], text: string): boolean {
  const last = rest.at(-1);
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let at = first.length;
  for (const piece of rest.slice(0, -1)) {
    at = text.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return text.length - last.length >= at && text.endsWith(last);
}

function matcherFor({ kind }: Filter, wanted: string): (text: string) => boolean {
  if (kind === 'name' && !wanted.includes('*')) return (text) => text === wanted;
  const pieces = (kind === 'status' ? wanted.replace(/^(\d)xx$/i, '$1*') : wanted).toLowerCase().split('*');
  return (text) => fitsPattern(pieces, text.toLowerCase());
}

function testFor(name: string, filter: Filter, wanted: unknown): (entry: Entry) => boolean {
  const { field = name, also = field, kind, on = true } = filter;
  if (kind === 'flag') return ({ fields }) => (fields[field] === on) === wanted;
  const fits = matcherFor(filter, asText(wanted));
  return ({ fields }) => strings(fields[field]).some(fits) || (also !== field && strings(fields[also]).some(fits));
}

/** `x-internal` asks for the extension, and `x-internal=true` for that value or a list with it. */
function extensionTest(text: string): (entry: Entry) => boolean {
  const [, name, wanted] = /^(x-[^=]+)(?:=(.*))?$/s.exec(text) ?? [];
  if (name === undefined)
    throw new GuardError(`the extension ${quote(text)} must start with 'x-', as in 'x-internal' or 'x-internal=true'`);
  if (wanted === undefined) return ({ node }) => own(node.value, name) !== undefined;
  return ({ node }) => [own(node.value, name) ?? []].flat().some((value) => asText(value) === wanted);
}

/** The entries that pass all filters which `given` has a value for. */
export function select(spec: Spec, partKind: PartKind, given: Fields): readonly Entry[] {
  const tests = Object.entries(partKind.filters).flatMap(([name, filter]) =>
    given[name] === undefined ? [] : [testFor(name, filter, given[name])],
  );
  if (given.extension !== undefined) tests.push(extensionTest(asText(given.extension)));
  return tests.reduce((entries, test) => entries.filter(test), partKind.entries(spec));
}

/** The largest group first. An entry counts for each of its values, or else for `(none)`. */
export function groupsOf(entries: readonly Entry[], field: string): { key: string; count: number }[] {
  const keys = entries.flatMap(({ fields }) =>
    strings(fields[field]).length > 0 ? strings(fields[field]) : ['(none)'],
  );
  return [...groupBy(keys, (key) => key)]
    .map(([key, { length }]) => ({ key, count: length }))
    .sort((a, b) => b.count - a.count || compareText(a.key, b.key));
}

export interface DetailOptions {
  readonly detail: boolean;
  readonly resolvesRefs: boolean;
}

/** An entry as a reader gets it. */
export function itemOf(spec: Spec, { node, fields }: Entry, { detail, resolvesRefs }: DetailOptions): Fields {
  const shown = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [
      key,
      typeof value === 'string'
        ? clip(value, key === 'description' || key === 'summary' ? MAX_DESCRIPTION : MAX_NAME)
        : value,
    ]);
  const item = {
    ...Object.fromEntries(shown),
    file: node.file.path,
    line: lineOf(node),
    pointer: clip(toPointer(pathOf(node)), MAX_NAME),
  } as Fields;
  if (!detail) return item;
  const { value, keepsRefs } = plainValue(node, resolvesRefs ? spec : undefined);
  return {
    ...item,
    detail: value,
    ...(keepsRefs && { note: 'A $ref that is left is circular, or would make this too long. Ask for its target.' }),
  };
}
