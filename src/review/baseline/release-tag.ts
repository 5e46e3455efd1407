import picomatch from 'picomatch';

interface Release {
  readonly name: string;
  readonly numbers: readonly number[];
  /** No word stands where the glob has its wildcard, as `scode-` does in `vscode-3.0.0` for `v*`. */
  readonly isPlain: boolean;
}

/** Nothing if a tag has no version, or is a pre-release such as `v2.0.0-rc.1`. */
function releaseOf(name: string, glob: string): Release[] {
  // What the glob spells out around the version, as in `api2@*` or `*-billing`, is no part of it.
  const start = glob.replace(/[*?[].*/, '').replace(/[\d.]*$/, '').length;
  const end = /[*?\]]([^*?\]\d]*)$/.exec(glob)?.[1]?.length ?? 0;
  const text = name.slice(start, name.length - end).replace(/\+.*|\.(final|release|ga)$/i, '');
  const [, lead = '', version] = /^(\D*)(\d+(?:[._-]\d+)*)$/.exec(text) ?? [];
  if (version === undefined || /\.\d+-/.test(version)) return [];
  return [{ name, numbers: version.split(/[._-]/).map(Number), isPlain: /^\W*v?$/i.test(lead) }];
}

function compareNumbers(a: readonly number[], b: readonly number[]): number {
  const differences = Array.from({ length: Math.max(a.length, b.length) }, (_, at) => (a[at] ?? 0) - (b[at] ?? 0));
  return differences.find((difference) => difference !== 0) ?? a.length - b.length;
}

/** The names that match a glob and are releases, the highest version first. */
export function releasesAmong(names: Iterable<string>, glob: string): string[] {
  const matches = picomatch(glob, { bash: true, dot: true });
  const all = [...names].filter((name) => matches(name)).flatMap((name) => releaseOf(name, glob));
  const releases = all.some(({ isPlain }) => isPlain) ? all.filter(({ isPlain }) => isPlain) : all;
  return releases.sort((a, b) => compareNumbers(b.numbers, a.numbers)).map(({ name }) => name);
}
