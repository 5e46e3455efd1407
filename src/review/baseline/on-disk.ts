import { posix } from 'node:path';
import { quote } from '../../base/phrase.js';
import type { BaselineEntry } from '../../config/baseline.js';
import { GuardError } from '../../errors.js';
import { Files, type Opened, cannotRead } from '../../source/files.js';
import { globMatcher } from '../../source/fs/globs.js';
import { globBelow, isDataFile, leadsOut, normalise, toPosix } from '../../source/fs/tree.js';
import { candidateAt, looksLikeRoot } from '../discovery/root-file.js';
import { type Root, rootFor } from '../lint.js';
import { type Revisions, typedPath } from '../revisions/revisions.js';
import type { BaselineSources } from './baseline.js';

/** The root spec at a path, if there is one. */
export function rootAt(files: Files, path: string): Root | undefined {
  const file = candidateAt(files, path);
  return typeof file === 'object' && looksLikeRoot(file) ? rootFor(files, file) : undefined;
}

/** A baseline that is a file or a folder. */
export class BaselineOnDisk {
  readonly path: string;
  /** What git tracks is read as the base has it, so that a change cannot rewrite its own yardstick. */
  readonly files: Files;
  readonly isFolder: boolean;

  constructor(
    readonly entry: BaselineEntry,
    private readonly revisions: Revisions,
    sources: BaselineSources,
  ) {
    const { head, base } = revisions;
    this.path = typedPath(head.tree.directory, entry.value).replace(/\/$/, '') || '.';
    // Only an input or a flag may lead out of the repository.
    if (entry.settingsFolder !== undefined && leadsOut(this.path) && head.open(this.path) === 'outside')
      throw cannotRead(entry.value, 'baseline', 'outside', head.tree);
    const disk = sources.diskAround(`${this.path}/file`);
    this.files = new Files(disk.tree, (path): Opened => {
      if (base?.edits(path)) return base.files.open(path);
      const file = head.open(path);
      return typeof file === 'string' ? disk.open(path) : file;
    });
    this.isFolder = [disk, head, base?.files].some((files) => files?.open(this.path) === 'directory');
  }

  /** Whether the change itself brings the file at a path. */
  isAdded(path: string): boolean {
    const { head, base } = this.revisions;
    return base?.edits(path) === true && base.files.open(path) === 'missing' && typeof head.open(path) !== 'string';
  }

  requireFile(): void {
    const { value } = this.entry;
    const file = this.files.open(this.path);
    if (typeof file !== 'string' || this.isAdded(this.path)) return;
    if (file !== 'missing') throw cannotRead(value, 'baseline', file, this.revisions.head.tree);
    throw new GuardError(
      `the baseline ${quote(value)} is missing. Correct the path, or build or download it before this runs. For git, write 'tag:' or 'rev:' before the name`,
    );
  }

  /** Where the folder would have a spec. */
  pathFor(spec: string): string {
    const { directory } = this.revisions.head.tree;
    const from = posix.join(toPosix(directory), this.entry.settingsFolder ?? '');
    return normalise(directory, posix.join(this.path, posix.relative(from, posix.join(toPosix(directory), spec))));
  }

  holds(path: string): boolean {
    return this.files.open(path) !== 'missing' || this.isAdded(path);
  }

  /** The specs of the folder that neither the head nor the base has, each with the path that it would have there. */
  orphans(patterns: readonly string[]): Map<Root, string> {
    const { head, base } = this.revisions;
    const isSelected = globMatcher(patterns);
    const inFolder = this.files.tree.glob(globBelow(this.path)).filter(isDataFile);
    return new Map(
      inFolder.flatMap((path) => {
        const own = normalise(head.tree.directory, (this.entry.settingsFolder ?? '') + posix.relative(this.path, path));
        const isGone = isSelected(own) && head.open(own) === 'missing' && !base?.edits(own);
        const root = isGone ? rootAt(this.files, path) : undefined;
        return root ? [[root, own] as const] : [];
      }),
    );
  }
}
