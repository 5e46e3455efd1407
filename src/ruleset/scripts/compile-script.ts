import { compileFunction } from 'node:vm';
import { transform } from 'sucrase';
import { GuardError, messageOf } from '../../errors.js';
import type { SourceFile } from '../../source/file.js';
import { isInstalled } from '../../source/fs/tree.js';
import { scriptGlobals } from './script-globals.js';

/** What a script is given, in this order. The last stands for `import.meta`. */
const PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname', '__importMeta'];

export type Script = (...parameters: unknown[]) => void;

/** Matches strings and comments too, so that nothing in them is taken for syntax. */
const MODULE_SYNTAX =
  /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`[^`$\n]*`|(?<=^|\s)\/\/.*|\b(import\.meta)\b|\b(const|let|var)\s+(?:require|__dirname|__filename)(?=\s*=)/gm;

/** An ES module may make its own `require`. That one is put aside, so that every import goes the same way. */
function asCommonJs({ text, path }: SourceFile): string {
  const adapted = text.replace(MODULE_SYNTAX, (whole, meta?: string, declaration?: string) => {
    if (meta) return '__importMeta';
    return declaration ? whole.replace(/\s+/, ' _own') : whole;
  });
  const transforms = path.endsWith('ts') ? (['typescript', 'imports'] as const) : (['imports'] as const);
  return transform(adapted, { transforms: [...transforms], disableESTransforms: true }).code;
}

/** CommonJS is tried first, since converting a large package takes long. */
export function compileScript(file: SourceFile, filename: string): Script {
  const { console, process } = scriptGlobals();
  // A script may declare a `console` or a `process` of its own, so those are parameters of an outer function.
  const compile = (source: string): Script => {
    const inner = `return function (${PARAMETERS.join()}) {${source.replace(/^#!/, '//')}\n};`;
    return compileFunction(inner, ['console', 'process'], { filename })(console, process) as Script;
  };
  const importsLater = !isInstalled(file.path) && /\bimport\s*\(/.test(file.text);
  try {
    if (!importsLater) return compile(file.text);
  } catch {
    // It is an ES module, or has a syntax error that the next step names.
  }
  try {
    return compile(asCommonJs(file));
  } catch (error) {
    const remedy = /await/.test(messageOf(error)) ? "'await' works only inside a function here" : 'Correct it';
    throw new GuardError(`${file.path} does not parse: ${messageOf(error)}. ${remedy}`);
  }
}
