import type { Shape } from '../../schema/portable/shape.js';
import type { ParameterPlan } from './plan.js';
import { readText } from './read-body.js';
import {
  Malformed,
  type PairSource,
  bestReading,
  formDecoded,
  itemsIn,
  pairOf,
  percentDecoded,
  readPairs,
  readingsOf,
  splitPairs,
  typed,
  unshield,
} from './read-styles.js';
import type { Escape } from './write-styles.js';

/** The parts of a request that hold parameters, none of them decoded yet. */
export interface ReceivedTexts {
  readonly path: ReadonlyMap<string, string>;
  readonly query: string;
  readonly headers: Headers;
}

/** What it takes to read one parameter. */
export interface ParameterReading {
  readonly plan: ParameterPlan;
  readonly shape: Shape;
  readonly isTaken: PairSource['isTaken'];
  /** An integer above 2^53 becomes a bigint. */
  readonly useBigInt: boolean;
}

function readNamed(
  { plan, shape, isTaken, useBigInt }: ParameterReading,
  text: string,
  separator: string | RegExp,
  decode: Escape,
): unknown {
  const pairs = splitPairs(text, separator, decode);
  if (!plan.content) return readPairs(plan, shape, { pairs, decode, isTaken }, useBigInt);
  const found = pairs.find(([name]) => name === plan.name);
  return found && readText(plan.content, decode(found[1]), shape, useBigInt);
}

/** Undoes `writeItems`. `items` are not decoded yet. */
function readItems(
  { plan, shape, useBigInt }: ParameterReading,
  whole: string,
  items: readonly string[],
  decode: Escape,
): unknown {
  if (plan.content) return readText(plan.content, whole, shape, useBigInt);
  const objects = plan.explode ? [Object.fromEntries(items.map((item) => pairOf(item).map(decode)))] : undefined;
  const readings = readingsOf(whole, items.map(decode), shape, objects).map((one) => typed(one, shape, useBigInt));
  return bestReading(readings, shape);
}

function readPathValue(reading: ParameterReading, text: string): unknown {
  const { style = '', explode } = reading.plan;
  const mark = style === 'matrix' ? ';' : style === 'label' ? '.' : '';
  if (!text.startsWith(mark)) throw new Malformed(`must start with '${mark}'`);
  if (style === 'matrix') return readNamed(reading, text, ';', percentDecoded);
  const bare = text.slice(mark.length);
  if (style.endsWith('Delimited'))
    return readItems(reading, percentDecoded(bare), itemsIn(bare, style, percentDecoded), String);
  return readItems(reading, percentDecoded(bare), bare.split(mark !== '' && explode ? '.' : ','), percentDecoded);
}

function readHeaderValue(reading: ParameterReading, text: string): unknown {
  const { plan, shape } = reading;
  const { style = '' } = plan;
  if (style.endsWith('Delimited')) return readItems(reading, text, itemsIn(text, style, String), String);
  const items = text === '' ? [] : text.split(',').map((item) => item.trim());
  return readItems(reading, text, items, (item) =>
    unshield(item, plan.explode && shape.types.has('object') ? ',=' : ','),
  );
}

/** Undefined if the parameter was not sent. */
export function readParameter(reading: ParameterReading, { path, query, headers }: ReceivedTexts): unknown {
  const { plan, shape, useBigInt } = reading;
  switch (plan.in) {
    case 'path': {
      const text = path.get(plan.name);
      return text === undefined ? undefined : readPathValue(reading, text);
    }
    case 'header': {
      const text = headers.get(plan.name);
      return text === null ? undefined : readHeaderValue(reading, text);
    }
    case 'cookie': {
      const decode: Escape = plan.style === 'cookie' ? (text) => unshield(text, ';,') : percentDecoded;
      return readNamed(reading, headers.get('Cookie') ?? '', /; */, decode);
    }
    case 'query':
      return readNamed(reading, query, '&', formDecoded);
    case 'querystring':
      if (query === '' || !plan.content) return undefined;
      return readText(plan.content, plan.content.kind === 'form' ? query : percentDecoded(query), shape, useBigInt);
  }
}
