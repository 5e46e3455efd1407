import picomatch from 'picomatch';

/** The numbers of the version in a tag's name. Undefined if it has none, or is a pre-release such as `v2.0.0-rc.1`. */
function releaseNumbers(name: string, glob: string): number[] | undefined {
  // What the glob spells out around the version, as in `api2@*` or `*-billing`, is no part of it.
  const start = glob.replace(/[*?[].*/, '').replace(/[\d.]*$/, '').length;
  const end = /[*?\]]([^*?\]\d]*)$/.exec(glob)?.[1]?.length ?? 0;
  const text = name.slice(start, name.length - end).replace(/\+.*/, '');
  const version = /^\D*(\d+(?:[._-]\d+)*)$/.exec(text)?.[1];
  if (version === undefined || /^\d+\.\d+\.\d+-/.test(version)) return undefined;
  return version.split(/[._-]/).map(Number);
}

function compareNumbers(a: readonly number[], b: readonly number[]): number {
  const differences = Array.from({ length: Math.max(a.length, b.length) }, (_, at) => (a[at] ?? 0) - (b[at] ?? 0));
  return differences.find((difference) => difference !== 0) ?? a.length - b.length;
}

/** The names that match a glob and are releases, the highest version first. */
export function releasesAmong(names: Iterable<string>, glob: string): string[] {
  const matches = picomatch(glob, { bash: true, dot: true });
  const releases = [...names].flatMap((name) => {
    const numbers = matches(name) ? releaseNumbers(name, glob) : undefined;
    return numbers ? [{ name, numbers }] : [];
  });
  return releases.sort((a, b) => compareNumbers(b.numbers, a.numbers)).map(({ name }) => name);
}
