import { quote } from '../base/phrase.js';
import { requireWellFormed } from '../config/settings.js';
import { GuardError, messageOf } from '../errors.js';
import type { SourceFile } from '../source/file.js';
import { isDataFile, isInstalled, normalise } from '../source/fs/tree.js';
import { urlFrom, withoutSecrets } from '../source/net/url.js';
import { type Node, rootOf } from '../source/node.js';
import { asStrictJson } from '../source/parse/loose-json.js';
import { isObject, own, strings } from '../source/value.js';
import { isCopy } from '../source/vendor/folder.js';
import { Modules } from './scripts/modules.js';
import { Finder, type Sources } from './scripts/packages.js';
import { isCode, rulesetError } from './validation.js';

export const HOW_TO_ALLOW = "'allow-functions' (on the command line, --allow-functions)";

/** Where a package without a YAML or JSON entry point may keep its ruleset. */
const USUAL_NAMES = [
  '.spectral.yaml',
  '.spectral.yml',
  '.spectral.json',
  'spectral.yaml',
  'spectral.yml',
  'ruleset.yaml',
  'ruleset.yml',
  'ruleset.json',
  'index.json',
];

/** A ruleset extends a URL that has no copy. */
export class UnvendoredRuleset extends GuardError {
  constructor(
    entry: Node,
    readonly url: string,
  ) {
    const words = `the URL ${quote(withoutSecrets(url))} is not fetched. Keep a copy of it with 'oas-guard vendor', and commit that`;
    super(rulesetError(entry, words).message);
  }
}

/** Finds and opens the files of a ruleset: YAML and JSON as data, and scripts by running them. */
export class Reader {
  /** Every path that the ruleset depends on, but for those that its scripts import. */
  readonly paths = new Set<string>();
  readonly notes: string[] = [];
  readonly modules: Modules | undefined;
  private readonly finder: Finder;

  constructor(readonly sources: Sources) {
    this.finder = new Finder(sources.files, sources.packagesFrom, this.paths);
    this.modules = sources.code && new Modules(sources.code, sources);
  }

  open(file: SourceFile): Node {
    this.paths.add(file.path);
    return isCode(file.path) ? this.run(file) : this.parse(file);
  }

  /** The file that an entry of `extends` names. */
  locate(entry: Node, source: string): SourceFile {
    const base = this.sources.files.remotes.baseOf(entry.file);
    if (base !== undefined || /^[a-z][a-z\d+.-]*:\/\//i.test(source)) return this.locateCopy(entry, source, base);
    const beside = this.finder.first([this.sources.files.resolve(entry.file, source)]);
    const file = beside ?? (/^[./]/.test(source) ? undefined : this.locatePackage(entry.file, source));
    if (file) return file;
    const remedy = this.sources.howToInstall ?? 'Correct the name, or install the package first';
    throw rulesetError(
      entry,
      `cannot extend ${quote(source)}: it is no file in the repository, and no installed package that holds a ruleset. ${remedy}`,
    );
  }

  /** Throws unless a package's code is among that which may run. The action reads data from places where code is not. */
  requireRunnable(file: SourceFile): void {
    if (!isInstalled(file.path) || this.modules?.finder.first([file.path])) return;
    throw new GuardError(
      `${quote(file.path)} is or needs code, and the checkout's 'node_modules' is never run. ${this.sources.howToInstall ?? 'Install it'}`,
    );
  }

  /** A pull request writes the repository's ruleset, and must not have any installed module called with its own text. */
  requireOwnFunction(ruleset: SourceFile, path: string): void {
    if (isCopy(ruleset.path))
      throw new GuardError('its ruleset comes from a URL, and code is never fetched. Switch the rule off');
    const { packagesFrom, files } = this.sources;
    const isPackaged = (one: string): boolean => normalise(files.tree.directory, one).startsWith(`${packagesFrom}/`);
    if (packagesFrom !== undefined && isPackaged(path) && !isPackaged(ruleset.path))
      throw new GuardError("it is a file of 'packages-from'. Import it from a function of the repository");
  }

  /** In a copy, each entry is a URL, and none names a local file or a package. */
  private locateCopy(entry: Node, source: string, base: string | undefined): SourceFile {
    const url = urlFrom(source, base);
    const shown = quote(withoutSecrets(url ?? source));
    if (url === undefined) throw rulesetError(entry, `cannot extend ${shown}: it is no http or https URL. Correct it`);
    const file = isCode(new URL(url).pathname) ? 'code' : this.sources.files.remotes.open(url, entry.file, this.paths);
    if (!file) throw new UnvendoredRuleset(entry, url);
    if (file !== 'code' && !isCode(file.path)) return file;
    throw rulesetError(entry, `cannot extend ${shown}: code is never taken from a URL. Install it as a package`);
  }

  private locatePackage(from: SourceFile, source: string): SourceFile | undefined {
    const installed = this.finder.installed(from, source);
    if (!installed) return this.modules?.finder.imported(from, source);
    const { folder, manifest, subpath } = installed;
    const entry = this.finder.entry(installed);
    if (subpath !== '.' || (entry && isDataFile(entry.path))) return entry;
    const names = [...strings(own(manifest, 'main')).filter(isDataFile), ...USUAL_NAMES];
    return this.finder.first(names.map((name) => `${folder}/${name}`)) ?? entry;
  }

  /** Spectral reads on past a trailing comma, a comment in JSON and a repeated key. */
  private parse(written: SourceFile): Node {
    const isLooseJson = written.value === undefined && written.path.endsWith('.json');
    const file = isLooseJson ? written.withText(asStrictJson(written.text)) : written;
    if (file.value === undefined) requireWellFormed(file);
    for (const { start, message, hint } of file.errors)
      this.notes.push(`${file.path}:${file.lineOf(start)}: ${message}; ${hint}.`);
    return rootOf(file);
  }

  private run(file: SourceFile): Node {
    if (!this.modules)
      throw new GuardError(`the ruleset ${quote(file.path)} is code, which runs only with ${HOW_TO_ALLOW}`);
    this.requireRunnable(file);
    let value: unknown;
    try {
      value = this.modules.defaultExport(file.path);
    } catch (error) {
      throw new GuardError(`cannot load the ruleset ${quote(file.path)}: ${messageOf(error)}`);
    }
    if (!isObject(value))
      throw new GuardError(`${file.path}: its default export must be a ruleset, which is an object`);
    return { value, file, parent: undefined, key: '' };
  }
}
