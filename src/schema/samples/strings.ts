import { strings } from '../../source/value.js';
import { type MergedSchema, keyword } from '../merged.js';
import { type Landmark, sizesNear } from './landmarks.js';
import { stringsFor } from './pattern-strings.js';

const MAX_LENGTH = 70_000;

const FORMAT_SAMPLES: Readonly<Record<string, string>> = {
  date: '2030-01-31',
  'date-time': '2030-01-31T12:00:00Z',
  time: '12:00:00Z',
  duration: 'P1D',
  email: 'a@example.com',
  'idn-email': 'a@example.com',
  hostname: 'example.com',
  ipv4: '192.0.2.1',
  ipv6: '2001:db8::1',
  uri: 'https://example.com/a',
  iri: 'https://example.com/a',
  url: 'https://example.com/a',
  'uri-reference': '/a',
  uuid: '123e4567-e89b-42d3-a456-426614174000',
  'json-pointer': '/a',
  'relative-json-pointer': '0/a',
  byte: 'YQ==',
  base64: 'YQ==',
};

/** One of each kind of character that patterns tell apart. */
const ASSORTED = ['b', 'A', '1', 'ab', 'a b', '-', '_', '.', '!', 'é', ''];

const textsAt = (landmarks: readonly Landmark[], name: string): string[] => [
  ...new Set(landmarks.flatMap(({ part }) => strings(part.value[name]))),
];

/** The text at another length. It is padded at either end, since a format or a pattern may fix the other one. */
function resized(text: string, length: number): string[] {
  const characters = [...text];
  const missing = length - characters.length;
  if (missing <= 0) return [characters.slice(0, length).join(''), characters.slice(-missing).join('')];
  const [first = 'a', last = 'a'] = [characters[0], characters.at(-1)];
  return [
    text + last.repeat(missing),
    first.repeat(missing) + text,
    `${first}${'a'.repeat(missing)}${text.slice(first.length)}`,
  ];
}

function formatSamples(formats: readonly string[]): string[] {
  return formats.flatMap((format) => (Object.hasOwn(FORMAT_SAMPLES, format) ? (FORMAT_SAMPLES[format] ?? []) : []));
}

/** Strings to try for a schema: plain ones at each length that matters, then those of each pattern and format. */
export function* stringsNear(
  schema: MergedSchema,
  landmarks: readonly Landmark[],
  example: unknown,
): Generator<string> {
  const ownTexts = (name: string): string[] => keyword(schema, name).flatMap(({ value }) => strings(value));
  const patterns = textsAt(landmarks, 'pattern');
  const counts = patterns.flatMap((pattern) =>
    [...pattern.matchAll(/(\d{1,4})\}/g)].map(([, most]) => Number(most) + 1),
  );
  const lengths = [...new Set([...sizesNear(landmarks, 'minLength', 'maxLength', MAX_LENGTH), ...counts])];
  const atEachLength = (text: string): string[] => [text, ...lengths.flatMap((length) => resized(text, length))];

  const formatted = formatSamples([...ownTexts('format'), ...ownTexts('contentEncoding')]);
  for (const text of [...strings(example).slice(0, 1), ...formatted, 'a']) yield* atEachLength(text);
  for (const pattern of new Set([...ownTexts('pattern'), ...patterns])) {
    let count = 0;
    for (const text of stringsFor(pattern, lengths)) {
      if (count++ >= 2) yield text;
      // A pattern that is not anchored leaves room on either side.
      else yield* [text, `${text}x`, `x${text}`, `${text}!`, `!${text}`].flatMap(atEachLength);
    }
  }
  for (const text of [...ASSORTED, ...formatSamples(textsAt(landmarks, 'format'))]) yield* atEachLength(text);
}
