import { readFileSync } from 'node:fs';

// The build replaces this module by one that holds the two texts, so that the package needs no sources.

const IMPORT = /^import [^;]*? from '([^']+)\.js';\n/gm;

/** The source of a module, after those of the modules that it imports. Only the outermost keeps its exported types. */
function textsOf(url: URL, seen: Set<string>): string[] {
  if (seen.has(url.href)) return [];
  const isOutermost = seen.size === 0;
  seen.add(url.href);
  const source = readFileSync(url, 'utf8').replaceAll('\r\n', '\n');
  const imported = [...source.matchAll(IMPORT)].flatMap(([, path]) => textsOf(new URL(`${path}.ts`, url), seen));
  return [
    ...imported,
    source
      .replace(IMPORT, '')
      .replace(isOutermost ? /^export (?=function)/gm : /^export /gm, '')
      .trim(),
  ];
}

/** The code that a generated client or server runs on, as the body of one module. */
export function runtimeText(name: 'client' | 'server'): string {
  return textsOf(new URL(`../../src/generate/runtime/${name}.ts`, import.meta.url), new Set()).join('\n\n');
}
