export const SYMLINK_MODE = '120000';
export const SUBMODULE_MODE = '160000';

export interface GitDifference {
  /** Added, edited and deleted paths, from the top of the repository. */
  readonly paths: ReadonlySet<string>;
  /** The paths that were added or deleted. */
  readonly oneSided: ReadonlySet<string>;
  /** Old path by new path. */
  readonly renames: ReadonlyMap<string, string>;
  /** The blob of each one that was a regular file before. */
  readonly blobs: ReadonlyMap<string, string>;
  /** The paths that are a submodule on both sides. */
  readonly submodules: ReadonlySet<string>;
  /** Whether a symlink that is not listed may lead elsewhere now, since a file is gone or another link changed. */
  readonly mayRedirect: boolean;
}

interface ChangedFile {
  readonly oldMode: string;
  readonly newMode: string;
  readonly oldBlob: string;
  /** `A` for added, `D` for deleted, and so on. */
  readonly status: string;
  readonly oldPath: string;
  readonly newPath: string;
}

/** Each file has a header and a path, and after a rename or a copy a second path. */
function* changedFiles(records: readonly string[]): Generator<ChangedFile> {
  for (let at = 0; at < records.length;) {
    const [oldMode = '', newMode = '', oldBlob = '', , status = ''] = (records[at++] ?? '').slice(1).split(' ');
    const oldPath = records[at++] ?? '';
    const newPath = /^[RC]/.test(status) ? (records[at++] ?? '') : oldPath;
    yield { oldMode, newMode, oldBlob, status, oldPath, newPath };
  }
}

/** Reads the records of `git diff --raw -z`. */
export function parseDifference(records: readonly string[]): GitDifference {
  const files = [...changedFiles(records)];
  const isMoved = ({ oldPath, newPath }: ChangedFile): boolean => oldPath !== newPath;
  const oldPathsOf = (test: (file: ChangedFile) => boolean): Set<string> =>
    new Set(files.filter(test).map(({ oldPath }) => oldPath));
  const isLink = (mode: string): boolean => mode === SYMLINK_MODE || mode === SUBMODULE_MODE;
  return {
    paths: new Set(files.flatMap(({ oldPath, newPath }) => [oldPath, newPath])),
    oneSided: oldPathsOf(({ status }) => status === 'A' || status === 'D'),
    renames: new Map(files.filter(isMoved).map(({ oldPath, newPath }) => [newPath, oldPath])),
    blobs: new Map(
      files.filter(({ oldMode }) => oldMode.startsWith('100')).map(({ oldPath, oldBlob }) => [oldPath, oldBlob]),
    ),
    submodules: oldPathsOf(
      (file) => file.oldMode === SUBMODULE_MODE && file.newMode === SUBMODULE_MODE && !isMoved(file),
    ),
    mayRedirect: files.some(
      (file) => isMoved(file) || file.status === 'D' || isLink(file.oldMode) || isLink(file.newMode),
    ),
  };
}
