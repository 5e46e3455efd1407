import { quote, series } from '../base/phrase.js';
import { type Fields, asText, isObject, own, strings } from '../source/value.js';

/** The setting `unstable`: what marks a part of an API as one that promises nothing. */
export interface Unstable {
  /** Globs of paths. */
  readonly paths: readonly string[];
  readonly tags: readonly string[];
  /** Each extension with one value that counts, as text. */
  readonly extensions: readonly (readonly [name: string, value: string])[];
}

export function unstableFrom(setting: unknown): Unstable {
  const extensions = own(setting, 'extensions');
  return {
    paths: strings(own(setting, 'paths')),
    tags: strings(own(setting, 'tags')),
    extensions: Object.entries(isObject(extensions) ? extensions : ({} as Fields)).flatMap(([name, values]) =>
      [values].flat().map((value) => [name, asText(value)] as const),
    ),
  };
}

/** Each mark of the setting in words, such as "the tag 'beta'". */
export function marksOf({ paths, tags, extensions }: Unstable): string[] {
  return [
    ...paths.map((glob) => `the paths ${quote(glob)}`),
    ...tags.map((tag) => `the tag ${quote(tag)}`),
    ...extensions.map(([name, value]) => quote(`${name}: ${value}`)),
  ];
}

/** The marks that only `after` has, in words. Empty if there are none. */
export function addedMarks(before: Unstable, after: Unstable): string {
  return series(
    marksOf(after).filter((mark) => !marksOf(before).includes(mark)),
    'and',
    5,
  );
}
