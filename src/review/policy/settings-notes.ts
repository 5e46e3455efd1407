import { posix } from 'node:path';
import { quote } from '../../base/phrase.js';
import { SETTINGS_FILES, type Settings } from '../../config/settings.js';
import type { Files } from '../../source/files.js';

/** The folders that hold a spec, as far up as they do not also hold the working directory. */
function foldersAbove(spec: string): string[] {
  const folders: string[] = [];
  for (let at = posix.dirname(spec); !/^[./]*$/.test(at); at = posix.dirname(at)) folders.push(at);
  return folders;
}

/** Settings are looked for from the working directory upwards, so a file further down, beside a spec, has no effect. */
export function unusedSettingsNotes(specs: readonly string[], settings: Settings, files: Files): string[] {
  const inUse = settings.file === undefined ? undefined : files.peek(settings.file)?.realPath;
  const isUnused = (path: string): boolean => {
    const file = files.open(path);
    return typeof file !== 'string' && path !== settings.file && file.realPath !== inUse;
  };
  return [...new Set(specs.flatMap(foldersAbove))]
    .flatMap((folder) => SETTINGS_FILES.map((name) => `${folder}/${name}`))
    .filter(isUnused)
    .map(
      (path) =>
        `${quote(path)} is not in use, since settings are looked for from the working directory upwards. To apply it, run in ${quote(posix.dirname(path))}, or set that folder as the input 'working-directory'.`,
    );
}
