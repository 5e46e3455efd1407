import { clip, count, quote } from '../base/phrase.js';
import type { Finding } from '../finding.js';
import type { Review } from '../review/conclude.js';
import type { Path } from '../source/parse/parsed.js';
import { isList, isObject, own } from '../source/value.js';

/** How much of a witness is shown. The JSON report has all of it. */
const MAX_TEXT = 300;
/** The way to the edited part comes on top of that. Whatever is still longer is cut off. */
const MAX_TEXT_WITH_WAY = 400;
const MAX_STRING = 60;
const MAX_ITEMS = 4;

/** A value as JSON on one line. Of a long string or list only the start is shown, with its length. */
function abridged(value: unknown): string {
  if (typeof value === 'string' && value.length > MAX_STRING)
    return `${JSON.stringify(clip(value, 20))} (${count([...value].length, 'character')})`;
  if (isList(value)) {
    const items = value.slice(0, value.length > MAX_ITEMS ? 2 : undefined).map(abridged);
    return `[${items.join(', ')}${items.length < value.length ? `, … (${count(value.length, 'item')})` : ''}]`;
  }
  if (!isObject(value)) return JSON.stringify(value);
  return `{${Object.entries(value)
    .map(([key, item]) => `${JSON.stringify(key)}: ${abridged(item)}`)
    .join(', ')}}`;
}

/** The value with only the way to one part of it. `…` stands for the rest of each object or list. */
function focused(value: unknown, path: Path): string {
  const whole = abridged(value);
  const [key, ...rest] = path;
  if (whole.length <= MAX_TEXT || key === undefined || typeof value !== 'object' || value === null) return whole;
  if (own(value, key) === undefined) return '{…}';
  const inner = focused(own(value, key), rest);
  const others = Object.keys(value).length > 1 ? ', …' : '';
  return isList(value) ? `[${inner}${others}]` : `{${JSON.stringify(key)}: ${inner}${others}}`;
}

/** A value that is cut cannot show that a property is missing, so this says it. Empty for any other value. */
function absenceWords(value: unknown, focus: Path): string {
  const isAbsent = focus.reduce<unknown>((part, key) => own(part, key), value) === undefined;
  if (!isAbsent || abridged(value).length <= MAX_TEXT) return '';
  const steps = focus.map((key, index) => (typeof key === 'number' ? `[${key}]` : index > 0 ? `.${key}` : key));
  return `, which lacks ${quote(steps.join(''))}`;
}

/** What a witness shows, as the start of a sentence and as the value that completes it. */
export function witnessWords(
  { witness, fingerprint }: Finding,
  { origins }: Review,
): { lead: string; value: string } | undefined {
  if (!witness) return undefined;
  const { operation, direction, status, name, value } = witness;
  const part =
    name === undefined ? 'body' : `${witness.in === 'header' ? 'header' : `${witness.in} parameter`} ${quote(name)}`;
  const where = status === undefined ? operation : `the ${quote(status)} response of ${operation}`;
  const lead =
    direction === 'request' ? `${where} no longer accepts this ${part}` : `${where} may now have this ${part}`;
  const focus = origins.get(fingerprint)?.focus ?? [];
  return { lead: lead + absenceWords(value, focus), value: clip(focused(value, focus), MAX_TEXT_WITH_WAY) };
}

export function witnessLine(finding: Finding, review: Review): string | undefined {
  const words = witnessWords(finding, review);
  return words && `${words.lead}: ${words.value}`;
}
