import { posix, relative } from 'node:path';
import type { Schema } from '@cfworker/json-schema';
import { memoize } from '../../base/collections.js';
import { quote } from '../../base/phrase.js';
import { type Settings, requireWellFormed } from '../../config/settings.js';
import { GuardError } from '../../errors.js';
import { plainValidator } from '../../schema/validation/plain.js';
import type { SourceFile } from '../../source/file.js';
import type { Files } from '../../source/files.js';
import { EMPTY_TREE } from '../../source/fs/memory-tree.js';
import { folderOf, globBelow, normalise, toPosix } from '../../source/fs/tree.js';
import { repositoryOf } from '../../source/fs/work-tree.js';
import { type Node, child, children, numberText, rootOf } from '../../source/node.js';
import { asText, own } from '../../source/value.js';

export const ACCEPTED_FOLDER = '.oas-guard/accepted';

/** One entry of a file in that folder. */
export interface Acceptance {
  readonly id: string;
  /** The path of the root spec that it is limited to. */
  readonly spec: string | undefined;
  readonly reason: string;
  readonly node: Node;
}

const entries = (properties: Record<string, Schema>, required: string[]): Schema => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});

const FILE_SCHEMA = entries(
  {
    version: { enum: [1] },
    reason: { type: 'string' },
    changes: { type: 'array', minItems: 1, items: entries({ id: {}, spec: { type: 'string', minLength: 1 } }, ['id']) },
  },
  ['version', 'reason', 'changes'],
);

/** The folder that the acceptances' folder is in, and that their paths start from. It is empty or ends in a slash. */
export function homeOfAcceptances({ file }: Settings, files: Files): string {
  if (file !== undefined && files.open(file) !== 'outside') return folderOf(file);
  const { directory } = files.tree;
  const way = toPosix(relative(directory, repositoryOf(directory) ?? directory));
  return way === '' ? '' : `${way}/`;
}

function malformed(file: SourceFile, path: readonly (string | number)[], fault: string): GuardError {
  return new GuardError(
    `${file.path}:${file.lineOf(file.rangeOf(path, 'key').start)}: ${fault}. Correct it, or delete the file and run 'oas-guard accept' again`,
  );
}

function requireValid(file: SourceFile): void {
  requireWellFormed(file);
  const [error] = plainValidator(FILE_SCHEMA)(file.value ?? null);
  const name = error?.path.findLast((key) => !/^\d+$/.test(key));
  const fault = error?.keyword === 'false' ? 'is no key of an acceptance' : error?.predicate;
  if (error) throw malformed(file, error.path, `${name === undefined ? 'the acceptance' : quote(name)} ${fault}`);
  if (asText(own(file.value, 'reason')).trim() === '') throw malformed(file, ['reason'], "'reason' is empty");
}

function acceptancesIn(file: SourceFile, home: string, directory: string): Acceptance[] {
  requireValid(file);
  const reason = asText(own(file.value, 'reason')).trim();
  return children(child(rootOf(file), 'changes')).map((entry, index) => {
    const node = child(entry, 'id');
    // Without quotes, an id of digits alone is a number.
    const id = numberText(node) ?? asText(node.value);
    if (!/^[0-9a-f]{12}$/.test(id))
      throw malformed(file, ['changes', index, 'id'], `${quote(id)} is not an id of 12 hex digits`);
    const spec = own(entry.value, 'spec');
    return {
      id,
      reason,
      node,
      spec: typeof spec === 'string' ? normalise(directory, posix.join(home, toPosix(spec))) : undefined,
    };
  });
}

/** The acceptances of one revision. */
export class Acceptances {
  readonly home: string;
  /** Its files in the folder. */
  readonly stored: readonly SourceFile[];
  private readonly entriesOf = memoize((file: SourceFile) => acceptancesIn(file, this.home, this.files.tree.directory));

  /** `formerPaths` has the old path of each file that the change has moved. */
  constructor(
    private readonly files: Files,
    settings: Settings,
    private readonly formerPaths: ReadonlyMap<string, string> = new Map(),
  ) {
    const isInMemory = files.tree === EMPTY_TREE;
    this.home = isInMemory ? '' : homeOfAcceptances(settings, files);
    const folder = this.home + ACCEPTED_FOLDER;
    const glob = `${globBelow(folder)}/*.{yaml,yml}`;
    const paths = !isInMemory && files.open(folder) === 'directory' ? files.tree.glob(glob) : [];
    this.stored = paths.toSorted().map((path) => files.require(path, 'acceptance'));
  }

  /** The entries that another revision does not hold yet. Those that it holds are used up. */
  unusedBy(holder: Files | undefined): Acceptance[] {
    return this.stored.flatMap((file) => {
      const twin = holder?.open(file.path);
      if (typeof twin === 'object' && twin.text === file.text) return [];
      const held = holder && this.heldText(file, holder);
      return this.entriesOf(file).filter(({ id }) => !held?.includes(id));
    });
  }

  /** Git takes two acceptances that are much alike for one that has moved, so a moved one must have kept its reason. */
  private heldText(file: SourceFile, holder: Files): string | undefined {
    const twin = holder.open(file.path);
    if (typeof twin === 'object') return twin.text;
    const moved = holder.open(this.formerPaths.get(file.path) ?? file.path);
    return typeof moved === 'object' && own(moved.value, 'reason') === own(file.value, 'reason')
      ? moved.text
      : undefined;
  }
}
