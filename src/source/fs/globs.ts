import picomatch from 'picomatch';

/** Whether a path matches one of the globs and none of those that start with `!`. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const tests = (negated: boolean) =>
    globs
      .filter((glob) => glob.startsWith('!') === negated)
      .map((glob) => glob.replace(/^!?(\.\/)?/, '').replace(/\/$/, ''))
      .filter((glob) => glob !== '')
      .map((glob) => picomatch([glob, `${glob}/**`], { dot: true }));
  const [wanted, unwanted] = [tests(false), tests(true)];
  return (path) => (wanted.length === 0 || wanted.some((test) => test(path))) && !unwanted.some((test) => test(path));
}
