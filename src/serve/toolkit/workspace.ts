import { lstatSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { quote } from '../../base/phrase.js';
import { GuardError, codeOf } from '../../errors.js';
import type { SpecInput } from '../../input.js';
import { inlineRoot } from '../../review/discovery/inline-spec.js';
import { type Root, rootFor } from '../../review/lint.js';
import { typedPath } from '../../review/revisions/revisions.js';
import { Files, cannotRead } from '../../source/files.js';
import { confine } from '../../source/fs/confined-tree.js';
import type { Tree } from '../../source/fs/tree.js';
import { watched } from '../../source/fs/watched-tree.js';
import { isInside, realDirectory, workTree } from '../../source/fs/work-tree.js';
import { Inputs } from '../../transform/inputs.js';
import { download } from './download.js';

const MAX_CACHED = 10;

/** A tool's argument for a spec or an overlay. */
export interface SpecArgument {
  readonly file?: string;
  readonly content?: string;
  readonly url?: string;
  readonly name?: string;
}

interface Cached {
  readonly root: Root;
  isUnchanged(): boolean;
}

/** Opens its specs in a given way. */
export class GivenInputs extends Inputs {
  constructor(
    directory: string,
    private readonly open: (input: SpecInput) => Root,
  ) {
    super({ cwd: directory, root: directory });
  }

  override file(input: SpecInput): Root {
    return this.open(input);
  }
}

/** The folder that the tools work in, with the specs that were used last. */
export class Workspace {
  readonly directory: string;
  /** The one that was used longest ago comes first. */
  private readonly cache = new Map<string, Cached>();

  constructor(
    root: string,
    private readonly allowsUrls: boolean,
  ) {
    this.directory = realDirectory(root);
    if (!lstatSync(this.directory).isDirectory())
      throw new GuardError(`--root must be a folder, and ${quote(root)} is a file`);
  }

  /** `stem` is what findings call a text that has no name. */
  async inputOf({ file, content, url, name }: SpecArgument, stem = 'openapi'): Promise<SpecInput> {
    if ([file, content, url].filter((one) => one !== undefined).length !== 1)
      throw new GuardError("a spec or an overlay must have exactly one of 'file', 'content' and 'url'");
    if (file !== undefined) return file;
    if (url !== undefined && !this.allowsUrls)
      throw new GuardError(
        "no URL is fetched, since the server was started without --allow-urls. Give a 'file' or the 'content'",
      );
    return { content: content ?? (await download(url ?? '')), name: name ?? `${stem}.yaml` };
  }

  rootOf(input: SpecInput): Root {
    const key = typeof input === 'string' ? typedPath(this.directory, input) : `\0${input.name}\0${input.content}`;
    const open = (): Cached =>
      typeof input === 'string' ? this.opened(key) : { root: inlineRoot(input), isUnchanged: () => true };
    const known = this.cache.get(key);
    this.cache.delete(key);
    const entry = known?.isUnchanged() ? known : open();
    this.cache.set(key, entry);
    for (const oldest of [...this.cache.keys()].slice(0, -MAX_CACHED)) this.cache.delete(oldest);
    return entry.root;
  }

  inputs(): Inputs {
    return new GivenInputs(this.directory, (input) => this.rootOf(input));
  }

  /** The files as they are now. */
  files(): Files {
    return new Files(this.tree());
  }

  /** The absolute path of a file that may be written. */
  writable(typed: string): string {
    const absolute = resolve(this.directory, typedPath(this.directory, typed));
    if (isInside(this.directory, absolute) && isInside(this.directory, nearestRealPath(absolute))) return absolute;
    throw new GuardError(`cannot write ${quote(typed)}: ${this.outsideWords()}`);
  }

  private tree(): Tree {
    return confine(workTree(this.directory, this.directory), this.directory);
  }

  private opened(path: string): Cached {
    const tree = watched(this.tree());
    const files = new Files(tree);
    const file = files.open(path);
    if (file === 'outside') throw new GuardError(`cannot read ${quote(path)}: ${this.outsideWords()}`);
    if (typeof file === 'string') throw cannotRead(path, 'file', file);
    return { root: rootFor(files, file), isUnchanged: tree.isUnchanged };
  }

  private outsideWords(): string {
    return `it is outside the root ${quote(this.directory)}, is in '.git', or a symlink leads out of it. Use a path within it, or start the server with another --root`;
  }
}

/** Where the existing part of a path really is. Empty if that is unknown, as behind a symlink to nothing. */
function nearestRealPath(absolute: string): string {
  try {
    return lstatSync(absolute, { throwIfNoEntry: false })
      ? realpathSync.native(absolute)
      : nearestRealPath(dirname(absolute));
  } catch (error) {
    return codeOf(error) === 'ENOTDIR' ? nearestRealPath(dirname(absolute)) : '';
  }
}
