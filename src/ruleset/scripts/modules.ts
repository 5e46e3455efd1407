import Module from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { getOrInsert } from '../../base/collections.js';
import { quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import type { SourceFile } from '../../source/file.js';
import type { Files } from '../../source/files.js';
import { GitTree } from '../../source/git/tree.js';
import { own } from '../../source/value.js';
import { type Script, compileScript } from './compile-script.js';
import { Finder, type Sources, packageNameOf } from './packages.js';
import { scriptGlobals } from './script-globals.js';
import { standInFor, suppliedPackages } from './supplied-packages.js';

const compiled = new WeakMap<SourceFile, Script>();

/** The error that Node gives too, since a script may catch it to go on without an optional package. */
const notFound = (message: string): Error => Object.assign(new GuardError(message), { code: 'MODULE_NOT_FOUND' });

/** One run of a ruleset's scripts. Every file that they import is read from the same revision, never by Node itself. */
export class Modules {
  readonly finder: Finder;
  /** The paths of the files that have been run or imported. */
  readonly paths = new Set<string>();
  private readonly modules = new Map<string, { exports: unknown }>();
  private readonly supplied = suppliedPackages();

  constructor(
    private readonly code: Files,
    private readonly sources: Sources,
  ) {
    this.finder = new Finder(code, sources.packagesFrom);
  }

  /** The default export of the script at a path, whose ending may be left out. */
  defaultExport(stem: string): unknown {
    const file = this.finder.module(stem);
    if (!file) throw this.missingFile(/\.\w+$/.test(stem) ? stem : `${stem}.js`);
    const exported = this.load(file);
    return typeof exported === 'function' ? exported : (own(exported, 'default') ?? exported);
  }

  private missingFile(path: string): Error {
    const remedy =
      this.code.tree instanceof GitTree
        ? 'Code is loaded from the base revision: merge the file before it is used'
        : "Correct the name, or for a function set 'functionsDir'";
    return notFound(`there is no file ${quote(path)}. ${remedy}`);
  }

  private load(file: SourceFile): unknown {
    const known = this.modules.get(file.realPath);
    if (known) return known.exports;
    this.paths.add(file.path);
    const filename = this.absolute(file);
    const module = { exports: {} as unknown, filename, id: filename };
    this.modules.set(file.realPath, module);
    if (file.path.endsWith('.json')) module.exports = JSON.parse(file.text);
    else if (file.path.endsWith('.node') && !(this.code.tree instanceof GitTree))
      module.exports = Module.createRequire(filename)(filename);
    else this.run(file, module);
    return module.exports;
  }

  private run(file: SourceFile, module: { exports: unknown; filename: string }): void {
    const { filename, exports } = module;
    const require = Object.assign((specifier: string) => this.import(file, specifier), {
      resolve: (specifier: string) => this.absolute(this.find(file, specifier)),
      cache: {},
    });
    const meta = { url: pathToFileURL(filename).href, filename, dirname: dirname(filename) };
    const script = getOrInsert(compiled, file, () => compileScript(file, filename));
    script.call(exports, exports, require, Object.assign(module, { require }), filename, meta.dirname, meta);
  }

  private import(from: SourceFile, specifier: string): unknown {
    if (Module.isBuiltin(specifier))
      return (
        own(scriptGlobals(), specifier.replace('node:', '')) ?? Module.createRequire(this.absolute(from))(specifier)
      );
    const standIn = standInFor(specifier);
    if (standIn && !this.finder.imported(from, specifier)) return standIn;
    return this.supplied(specifier) ?? this.load(this.find(from, specifier));
  }

  private find(from: SourceFile, specifier: string): SourceFile {
    const file = this.finder.imported(from, specifier);
    if (file) return file;
    if (/^[./]/.test(specifier)) throw this.missingFile(this.code.resolve(from, specifier));
    const remedy = this.sources.howToInstall ?? 'Install it';
    const name = packageNameOf(specifier);
    const what = name === specifier ? 'the package' : `${quote(specifier)} from the package`;
    const cause = this.finder.installed(from, specifier) ? 'which has no such file' : 'which is not installed';
    throw notFound(`${from.path} imports ${what} ${quote(name)}, ${cause}. ${remedy}`);
  }

  private absolute({ realPath }: SourceFile): string {
    return resolve(this.code.tree.directory, realPath);
  }
}
