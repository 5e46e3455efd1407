import { quote } from '../../base/phrase.js';
import type { Settings } from '../../config/settings.js';

const FIXTURE_FOLDER =
  /(?:^|\/)(testdata|test[-_]data|__tests__|__fixtures__|__mocks__|(?:test[-_]?)?fixtures|tests?)\//i;

/** For a spec that lies among tests, where a fault may be meant: how to leave it out. */
export function fixtureAdvice(spec: string, { files }: Settings): string | undefined {
  const folder = FIXTURE_FOLDER.exec(spec)?.[1];
  if (folder === undefined || files.some((pattern) => !pattern.startsWith('!') && FIXTURE_FOLDER.test(pattern)))
    return undefined;
  return `If ${quote(spec)} is a test fixture, leave it out: add ${quote(`!**/${folder}/**`)} to 'files', as an input or in '.oas-guard.yaml'. That file's edit must merge first, in a change of its own`;
}
