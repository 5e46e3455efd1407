import Module from 'node:module';
import { posix, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import type { Cursor } from '../query/view.js';
import { plainValidator } from '../schema/validation/plain.js';
import type { Files } from '../source/files.js';
import { GitTree } from '../source/git-tree.js';
import type { Path } from '../source/parsed.js';
import { type Fields, isObject } from '../source/value.js';
import { CORE_FUNCTIONS, type CoreFunction } from './core-functions.js';

/**
 * A function as Spectral calls it. It gives nothing, or a list of messages with absolute paths, or a promise of that.
 */
export type JsFunction = (value: unknown, options: unknown, context: { readonly path: Path } & Fields) => unknown;

function createRulesetFunction({ input, errorOnInvalidInput }: Fields, run: JsFunction): JsFunction {
  if (!isObject(input)) return (value, options, context) => run(value, options, context);
  return (value, options, context) => {
    const [error] = value === undefined ? [{ predicate: 'must exist' }] : plainValidator(input)(value);
    if (!error) return run(value, options, context);
    return errorOnInvalidInput === true ? [{ message: `the value ${error.predicate}` }] : undefined;
  };
}

/** The parts of Spectral's packages that functions import, so that those need not be installed. */
function builtIn(name: string): unknown {
  if (name === '@stoplight/spectral-core') return { createRulesetFunction };
  if (name !== '@stoplight/spectral-functions') return undefined;
  const wrap =
    (core: { create(options: Fields): CoreFunction }): JsFunction =>
    (value, options, context) => {
      const target = { value, plain: () => value, cursor: cursors.get(context) as Cursor, name: 'the value' };
      return core
        .create(isObject(options) ? options : {})(target)
        .map(({ message, path = [] }) => ({ message, path: [...context.path, ...path] }));
    };
  return Object.fromEntries([...CORE_FUNCTIONS].map(([key, core]) => [key, wrap(core)]));
}

const cursors = new WeakMap<object, Cursor>();

export function contextFor(cursor: Cursor, path: Path, rule: Fields): Parameters<JsFunction>[2] {
  const { view } = cursor;
  const { root } = view.spec;
  const document = { source: root.file.path, data: root.value };
  const documentInventory = {
    document,
    unresolved: root.value,
    get resolved(): unknown {
      return view.plain(root);
    },
  };
  const context = { path, rule, document, documentInventory };
  cursors.set(context, cursor);
  return context;
}

/** Loads functions from one revision. Every file that they import by a relative path comes from that revision too. */
export async function functionLoader(code: Files): Promise<(path: string) => JsFunction> {
  const { transform } = await import('sucrase');
  const fromCommit = code.tree instanceof GitTree;
  const modules = new Map<string, { exports: unknown }>();

  const load = (stem: string): unknown => {
    const file = ['', '.js', '.mjs', '.cjs', '.json', '/index.js']
      .map((ending) => code.open(stem + ending))
      .find((found) => typeof found !== 'string');
    if (!file) {
      const remedy = fromCommit
        ? 'Functions are loaded from the base revision: merge the file before a rule uses it'
        : "Correct the name, or set 'functionsDir'";
      throw new GuardError(`there is no file ${quote(posix.extname(stem) ? stem : `${stem}.js`)}. ${remedy}`);
    }
    if (file.path.endsWith('.json')) return file.value;
    let module = modules.get(file.path);
    if (module) return module.exports;
    modules.set(file.path, (module = { exports: {} }));
    const absolute = resolve(code.tree.directory, file.path);
    const require = (name: string): unknown => {
      if (name.startsWith('.')) return load(code.resolve(file, name));
      // A pull request decides what is in node_modules.
      if (fromCommit && !builtIn(name) && !Module.isBuiltin(name))
        throw new GuardError(
          `it imports the package ${quote(name)}, which is not part of the base revision. Bundle it into the function's file`,
        );
      return builtIn(name) ?? Module.createRequire(absolute)(name);
    };
    const source = transform(file.text, { transforms: ['imports'], filePath: file.path }).code;
    compileFunction(source, ['module', 'exports', 'require'], { filename: absolute })(module, module.exports, require);
    return module.exports;
  };

  return (path) => {
    const exported = load(path);
    const run = typeof exported === 'function' ? exported : (exported as Fields | undefined)?.default;
    if (typeof run !== 'function') throw new GuardError('its file has no function as its default export');
    return run as JsFunction;
  };
}
