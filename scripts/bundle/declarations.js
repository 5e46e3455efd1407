import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import ts from 'typescript';

/**
 * The declaration files in build/ that the given modules reach, as a map from path to text.
 * Each comes twice: as `.d.ts` for `import`, and as `.d.cts` for `require`.
 */
export function declarations(entryModules) {
  const files = new Map();
  // Iterating over a set also visits what is added meanwhile.
  const modules = new Set(entryModules);
  for (const module of modules) {
    const text = readFileSync(`build/${module}.d.ts`, 'utf8');
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (isBuiltin(fileName)) continue;
      if (!fileName.startsWith('.'))
        throw new Error(`The public types reach '${fileName}' through src/${module}.ts, and users do not install it.`);
      modules.add(posix.join(posix.dirname(module), fileName.replace(/\.js$/, '')));
    }
    files.set(`${module}.d.ts`, text);
    files.set(`${module}.d.cts`, text.replace(/((?:from |import ?\(?)['"]\.[^'"]*)\.js(['"])/g, '$1.cjs$2'));
  }
  return files;
}
