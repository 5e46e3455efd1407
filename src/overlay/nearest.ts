import { jsonpath } from 'json-p3';
import { nearMiss } from '../base/near-miss.js';
import { isObject } from '../source/value.js';
import { type Target, valuesAt } from './targets.js';

type Segment = Target['segments'][number];

const STRING = /'([^'\\]*)'/g;

const literal = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
const textOf = (segment: Segment): string => segment.toString({ form: 'pretty' }).replace(/"([^"'\\]*)"/g, "'$1'");
const keysAmong = (values: readonly unknown[]): string[] =>
  values.filter(isObject).flatMap((value) => Object.keys(value));

/** A segment with its name corrected to a key that exists after the path `head`. */
function withNearName(head: string, segment: Segment, name: string, document: unknown): string[] {
  const isDeep = textOf(segment).startsWith('..');
  const holders = [...valuesAt(head, document), ...(isDeep ? valuesAt(`${head}..*`, document) : [])];
  const meant = nearMiss(name, keysAmong(holders))?.name;
  if (meant === undefined) return [];
  return [/^[A-Za-z_]\w*$/.test(meant) ? `${isDeep ? '..' : '.'}${meant}` : `${isDeep ? '..' : ''}[${literal(meant)}]`];
}

/** A filter, once for each of its strings that is close to a key or a string below the path `head`. */
function withNearString(head: string, segment: Segment, document: unknown): string[] {
  const text = textOf(segment);
  const values = valuesAt(`${head}..*`, document);
  const known = new Set([...keysAmong(values), ...values.filter((value) => typeof value === 'string')]);
  return [...text.matchAll(STRING)].flatMap(([whole, typed = '']) => {
    const meant = nearMiss(typed, known)?.name;
    return meant === undefined ? [] : [text.replace(whole, () => literal(meant))];
  });
}

function correctionsOf(head: string, segment: Segment | undefined, document: unknown): string[] {
  const [selector] = segment?.selectors ?? [];
  if (!segment) return [];
  if (selector instanceof jsonpath.selectors.NameSelector) return withNearName(head, segment, selector.name, document);
  return selector instanceof jsonpath.selectors.FilterSelector ? withNearString(head, segment, document) : [];
}

/** Whether a path selects anything. One that was put together here may be no valid path. */
function selects(path: string, document: unknown): boolean {
  try {
    return valuesAt(path, document).length > 0;
  } catch {
    return false;
  }
}

/** For a path that selects nothing, the nearest one that selects something: with a name corrected, or else cut short. */
export function nearestPath({ segments }: Target, document: unknown): { path: string; isCorrected: boolean } {
  const texts = segments.map(textOf);
  const upTo = (length: number): string => `$${texts.slice(0, length).join('')}`;
  let found = texts.length - 1;
  while (found > 0 && !selects(upTo(found), document)) found--;
  const [head, rest] = [upTo(found), texts.slice(found + 1).join('')];
  const corrected = correctionsOf(head, segments[found], document)
    .flatMap((segment) => [head + segment + rest, head + segment])
    .find((path) => selects(path, document));
  return { path: corrected ?? head, isCorrected: corrected !== undefined };
}
