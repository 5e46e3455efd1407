import { posix } from 'node:path';
import { type Package, resolve as resolveExports } from 'resolve.exports';
import type { SourceFile } from '../../source/file.js';
import type { Files } from '../../source/files.js';
import { normalise } from '../../source/fs/tree.js';
import { isObject, own, strings } from '../../source/value.js';

/** Where a ruleset is read from. */
export interface Sources extends Packages {
  /** The revision that has the YAML and JSON files. */
  readonly files: Files;
  /** The revision that has the scripts, if they may run. */
  readonly code: Files | undefined;
}

/** What the action says about packages. Elsewhere they are found as Node finds them. */
export interface Packages {
  /** The one folder whose `node_modules` the repository's own files use, in place of those around them. */
  readonly packagesFrom?: string | undefined;
  /** How to make a package available, as the last sentence of an error message. */
  readonly howToInstall?: string;
}

const ENDINGS = ['', '.js', '.mjs', '.cjs', '.json', '.ts'];
const MAX_LEVELS = 32;

const asFile = (stem: string): string[] => ENDINGS.map((ending) => stem.replace(/\/$/, '') + ending);
const asFileOrIndex = (stem: string): string[] => [...asFile(stem), ...asFile(`${stem}/index`)];

export const packageNameOf = (specifier: string): string => /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';

interface Installed {
  readonly folder: string;
  readonly manifest: unknown;
  /** What the specifier has after the package's name, such as `./dist/rules.js`, or else `.`. */
  readonly subpath: string;
}

/** Finds files as Node finds modules, but in a revision. */
export class Finder {
  constructor(
    readonly files: Files,
    private readonly packagesFrom: string | undefined,
    /** Gains every path that is tried, since adding or deleting a file there changes what is found. */
    private readonly tried?: Set<string>,
  ) {}

  /** The first of these paths that is a file. */
  first(paths: readonly string[]): SourceFile | undefined {
    for (const path of paths.map((one) => normalise(this.files.tree.directory, one))) {
      this.tried?.add(path);
      const file = this.files.open(path);
      if (typeof file !== 'string') return file;
    }
    return undefined;
  }

  /** A file whose ending may be left out, or a folder. */
  module(stem: string): SourceFile | undefined {
    const mains = (): string[] => strings(own(this.first([`${stem}/package.json`])?.value, 'main'));
    const inFolder = (): string[] => [...mains().map((main) => `${stem}/${main}`), stem].flatMap(asFileOrIndex);
    return this.first(asFile(stem)) ?? this.first(inFolder());
  }

  /** The package that a specifier means in a file. */
  installed(from: SourceFile, specifier: string): Installed | undefined {
    const name = packageNameOf(specifier);
    const rest = specifier.slice(name.length);
    for (const outer of this.foldersAround(from)) {
      const folder = `${outer}/node_modules/${name}`;
      const manifest = this.first([`${folder}/package.json`]);
      if (manifest ?? this.module(folder + rest)) return { folder, manifest: manifest?.value, subpath: `.${rest}` };
    }
    return undefined;
  }

  /** The file that a package gives for its subpath, by `exports` or else by its files. */
  entry({ folder, manifest, subpath }: Installed): SourceFile | undefined {
    const exported = this.first(targetsIn(manifest, subpath).map((target) => `${folder}/${target}`));
    return exported ?? this.module(posix.join(folder, subpath));
  }

  /** The file that a script imports. */
  imported(from: SourceFile, specifier: string): SourceFile | undefined {
    if (/^[./]/.test(specifier))
      return this.module(specifier.startsWith('/') ? specifier : posix.join(posix.dirname(from.realPath), specifier));
    if (specifier.startsWith('#')) {
      const manifest = this.first(foldersAbove(from).map((folder) => `${folder}/package.json`));
      const [target] = targetsIn(manifest?.value, specifier);
      return manifest && target && !target.startsWith('#') ? this.imported(manifest, target) : undefined;
    }
    const installed = this.installed(from, specifier);
    return installed && this.entry(installed);
  }

  private foldersAround(from: SourceFile): string[] {
    const { packagesFrom } = this;
    return packagesFrom === undefined || from.realPath.startsWith(`${packagesFrom}/`)
      ? foldersAbove(from)
      : [packagesFrom];
  }
}

/** The folder of a file and those that hold it. A linked package finds its own packages from where it really is. */
function foldersAbove({ realPath }: SourceFile): string[] {
  return Array.from({ length: MAX_LEVELS }, (_, level) =>
    posix.join(posix.dirname(realPath), '../'.repeat(level), '.'),
  );
}

/** What `exports` or `imports` give for `require`, and then for `import`. */
function targetsIn(manifest: unknown, subpath: string): string[] {
  return [true, false].flatMap((require) => {
    try {
      return (isObject(manifest) && resolveExports(manifest as Package, subpath, { require })) || [];
    } catch {
      // The library throws where the package has no such entry.
      return [];
    }
  });
}
