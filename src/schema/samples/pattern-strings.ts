import RandExp from 'randexp';

/** How many parts of a pattern may be written out for one string, since counted repeats multiply. */
const MAX_TOKENS = 5000;

/** How far each string goes beyond the least number of repeats. Short strings come first. */
const EXTRA_REPEATS = [1, 1, 2, 2, 3, 3, 3, 5, 5, 5, 8, 8, 8, 12, 12, 20, 20, 40, 70, 130, 300];

type Choose = (least: number, most: number) => number;

/** A small generator with a fixed seed, so that each run gives the same strings. */
function seededChoices(): Choose {
  let state = 1;
  return (least, most) => {
    state = (state * 48271) % 0x7fffffff;
    return least + (state % (most - least + 1));
  };
}

/** A function that writes one string for the pattern. Undefined if the library cannot read the pattern. */
function writerFor(pattern: string): ((extraRepeats: number, choose: Choose) => string | undefined) | undefined {
  const generator = attempt(() => new RandExp(pattern));
  if (!generator) return undefined;
  let tokens = 0;
  const generate = generator._gen.bind(generator);
  generator._gen = (token, groups) => {
    if (++tokens > MAX_TOKENS) throw new RangeError('The string is too long.');
    return generate(token, groups);
  };
  return (extraRepeats, choose) => {
    tokens = 0;
    generator.max = extraRepeats;
    generator.randInt = choose;
    return attempt(() => generator.gen());
  };
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Strings that are likely to match a pattern, some of them about as long as `lengths`. Lookarounds are not heeded. */
export function* stringsFor(pattern: string, lengths: readonly number[]): Generator<string> {
  const write = writerFor(pattern);
  if (!write) return;
  const random = seededChoices();
  const least: Choose = (low) => low;
  const most: Choose = (_, high) => high;
  const recipes: (readonly [extraRepeats: number, choose: Choose])[] = [
    [0, most],
    [0, least],
    ...EXTRA_REPEATS.slice(0, 6).map((extra) => [extra, random] as const),
    ...lengths.flatMap((length) =>
      [length - 1, length, length >> 1].map((extra) => [Math.max(0, extra), most] as const),
    ),
    ...EXTRA_REPEATS.map((extra) => [extra, random] as const),
    ...EXTRA_REPEATS.map((extra) => [extra, random] as const),
  ];
  for (const [extraRepeats, choose] of recipes) {
    const text = write(extraRepeats, choose);
    if (text !== undefined) yield text;
  }
}
