import { posix } from 'node:path';
import { lazy } from '../../base/collections.js';
import { didYouMean, nearMiss } from '../../base/near-miss.js';
import { count, quote, series } from '../../base/phrase.js';
import { type BaselineEntry, sourceWords } from '../../config/baseline.js';
import type { Settings } from '../../config/settings.js';
import { GuardError } from '../../errors.js';
import { Files, type Opened, cannotRead } from '../../source/files.js';
import { globMatcher } from '../../source/fs/globs.js';
import { isDataFile, leadsOut, normalise, toPosix } from '../../source/fs/tree.js';
import { dig } from '../../source/value.js';
import { candidateAt, looksLikeRoot } from '../discovery/root-file.js';
import { type Root, contractOf, reachOf, rootFor, specOf } from '../lint.js';
import { type Revisions, typedPath } from '../revisions/revisions.js';
import type { Baseline, BaselineSources, Baselines, Candidate } from './baseline.js';
import type { History } from './history.js';

const pathsOf = ({ root, former }: Candidate): string[] => [
  ...new Set([root.file.path, root.file.realPath, former?.file.path ?? []].flat()),
];
const titleOf = ({ file }: Root): unknown => dig(file.value, 'info', 'title');

function rootAt(files: Files, path: string): Root | undefined {
  const file = candidateAt(files, path);
  return typeof file === 'object' && looksLikeRoot(file) ? rootFor(files, file) : undefined;
}

function itself(entry: BaselineEntry): GuardError {
  return new GuardError(
    `the baseline ${quote(sourceWords(entry))} is the spec itself, so nothing would be compared. Name what clients hold, such as the last release`,
  );
}

/** Finds the baseline of each spec. Whatever is missing or cannot be read stops the run. */
class Resolution {
  private readonly notes = new Set<string>();
  private readonly vanished: Root[] = [];
  private readonly byRoot = new Map<Root, Baseline>();
  /** What the change makes of the baselines that it edits. */
  private readonly proposed: { readonly name: string; readonly root: () => Root }[] = [];
  private readonly editedFiles = new Set<string>();

  constructor(
    private readonly revisions: Revisions,
    private readonly settings: Settings,
    private readonly sources: BaselineSources,
  ) {}

  async run(candidates: readonly Candidate[], isLenient: boolean): Promise<Baselines> {
    const entries = this.settings.baseline;
    const entryFor = (candidate: Candidate): BaselineEntry | undefined =>
      pathsOf(candidate)
        .map((path) => entries.find(({ spec }) => spec !== undefined && this.typed(spec) === path))
        .find(Boolean) ?? entries.find(({ spec }) => spec === undefined);
    for (const entry of entries) {
      const served = candidates.filter((candidate) => entryFor(candidate) === entry);
      // The entry of a spec that the change moves or deletes would stop every later run.
      if (entry.spec !== undefined && !isLenient) this.requireSpec(entry.spec, candidates);
      if (served.length > 0) await this.resolve(entry, served);
      else if (entry.spec !== undefined) this.noteVanished(entry, this.typed(entry.spec));
    }
    for (const [root, baseline] of this.byRoot) requireUsable(baseline, root);
    if (!isLenient) for (const { name, root } of this.proposed) requireReadable(root(), name);
    const edited = series([...this.editedFiles].map(quote), 'and', 5);
    const edits = edited === '' ? [] : [`'baseline' is edited in ${edited}, which later changes are held to`];
    return { byRoot: this.byRoot, vanished: this.vanished, edits, notes: [...this.notes] };
  }

  private typed(path: string): string {
    return typedPath(this.revisions.head.tree.directory, path);
  }

  /** A run may leave a spec out, but a path that leads to none is a mistake. */
  private requireSpec(spec: string, candidates: readonly Candidate[]): void {
    const path = this.typed(spec);
    const isCandidate = candidates.some(({ root, former }) => root !== former && root.file.path === path);
    if (isCandidate || rootAt(this.revisions.filesFor(path), path)) return;
    const meant = didYouMean(
      nearMiss(
        path,
        candidates.map(({ root }) => root.file.path).filter((one) => one !== path),
      ),
    );
    throw new GuardError(
      `'baseline' has an entry for ${quote(spec)}, which is no root spec; ${meant ?? 'correct or remove the entry, or generate the spec before this runs'}`,
    );
  }

  /** A generated spec that has an entry of its own, and is no longer generated, is taken as deleted. */
  private noteVanished(entry: BaselineEntry, spec: string): void {
    if (entry.kind !== 'path' || this.revisions.head.open(spec) !== 'missing') return;
    const file = this.yardstick(entry).open(this.typed(entry.value));
    if (typeof file !== 'string' && looksLikeRoot(file)) this.vanished.push(rootFor(this.yardstick(entry), file));
  }

  private async resolve(entry: BaselineEntry, served: readonly Candidate[]): Promise<void> {
    if (entry.kind === 'tag' || entry.kind === 'rev') return this.inHistory(entry, served);
    if (entry.kind === 'path' && this.isFolder(entry)) return this.inFolder(entry, served);
    if (entry.kind === 'path') this.requireFile(entry);
    const [only, second] = served;
    if (!only || second)
      throw new GuardError(
        `the baseline ${quote(sourceWords(entry))} is one spec, but ${count(served.length, 'spec')} would be compared with it. Say which it is for, as in ${quote(`${only?.root.file.path}=${sourceWords(entry)}`)}`,
      );
    if (entry.kind === 'path') return this.inFile(entry, only, this.typed(entry.value));
    const { rootAtUrl } = await import('../discovery/url-spec.js');
    // The change may update the vendored copies, so those of the base stand for the past.
    const root = await rootAtUrl(entry.value, undefined, () => this.revisions.base?.files ?? this.revisions.head);
    this.byRoot.set(only.root, { name: sourceWords(entry), root, kind: 'published' });
  }

  private requireHistory(entry: BaselineEntry): History {
    if (this.sources.history) return this.sources.history;
    throw new GuardError(
      `the baseline ${quote(sourceWords(entry))} needs a git repository. Run inside one, or name a file or a folder`,
    );
  }

  private async inHistory(entry: BaselineEntry, served: readonly Candidate[]): Promise<void> {
    const { head, base } = this.revisions;
    const history = this.requireHistory(entry);
    const { name, commit } =
      entry.kind === 'tag' ? await history.latestRelease(entry.value, base?.commit) : history.revision(entry.value);
    if (history.isHead(commit)) {
      // A push to the branch that is the baseline has its earlier tip as the base, and that is what clients hold.
      if (!base || base.commit === commit) throw itself(entry);
      this.notes.add(`The baseline ${quote(name)} is the head itself, so the base was compared with.`);
      return;
    }
    const files = history.filesAt(commit);
    const orphans = lazy(() => {
      const paths = files.tree.glob(`${history.wayUp}**`).concat(files.tree.list()).filter(isDataFile);
      return [...new Set(paths)]
        .filter((path) => head.open(path) === 'missing')
        .flatMap((path) => rootAt(files, path) ?? []);
    });
    for (const candidate of served) {
      const path = pathsOf(candidate).find((one) => files.open(one) !== 'missing');
      if (path === undefined) this.settleLacking(candidate, { name, kind: 'revision' }, orphans());
      else this.byRoot.set(candidate.root, { name, kind: 'revision', root: this.required(files, path, name) });
    }
  }

  /**
   * A spec that a baseline lacks is new, unless it is one of the `orphans`, which only the baseline has. A spec that has
   * moved is known by its title. Where that does not tell, it is held to its base, so that no break passes.
   */
  private settleLacking({ root, former }: Candidate, baseline: Omit<Baseline, 'root'>, orphans: readonly Root[]): void {
    const [namesake, another] = orphans.filter((one) => titleOf(one) === titleOf(root));
    if (namesake && !another) this.byRoot.set(root, { ...baseline, root: namesake });
    else if (orphans.length === 0 || !former) this.byRoot.set(root, { ...baseline, root: undefined });
    else
      this.notes.add(
        `The baseline ${quote(baseline.name)} lacks ${quote(root.file.path)}, which may have moved since, so its base was compared with.`,
      );
  }

  private required(files: Files, path: string, name: string): Root {
    return rootFor(files, files.require(path, `spec of the baseline ${quote(name)} at`));
  }

  /** Only an input or a flag may lead out of the repository. */
  private diskFor({ value, settingsFolder }: BaselineEntry): Files {
    const { head } = this.revisions;
    const path = this.typed(value);
    const isRefused = settingsFolder !== undefined && leadsOut(path) && head.open(path) === 'outside';
    if (isRefused) throw cannotRead(value, 'baseline', 'outside', head.tree);
    return this.sources.diskAround(`${path}/file`);
  }

  /** What git tracks is read as the base has it, so that a change cannot rewrite its own yardstick. */
  private yardstick(entry: BaselineEntry): Files {
    const { head, base } = this.revisions;
    const disk = this.diskFor(entry);
    const open = (path: string): Opened => {
      const file = (base?.edits(path) ? base.files : head).open(path);
      return typeof file === 'string' && !base?.edits(path) ? disk.open(path) : file;
    };
    return new Files(disk.tree, open);
  }

  private isFolder(entry: BaselineEntry): boolean {
    const path = this.typed(entry.value).replace(/\/$/, '') || '.';
    return [this.diskFor(entry), this.revisions.head, this.revisions.base?.files].some(
      (files) => files?.open(path) === 'directory',
    );
  }

  private requireFile(entry: BaselineEntry): void {
    const path = this.typed(entry.value);
    const file = this.yardstick(entry).open(path);
    if (typeof file !== 'string' || this.isAdded(path)) return;
    if (file !== 'missing') throw cannotRead(entry.value, 'baseline', file, this.revisions.head.tree);
    throw new GuardError(
      `the baseline ${quote(entry.value)} is missing. Correct the path, or build or download it before this runs. For git, write 'tag:' or 'rev:' before the name`,
    );
  }

  private isAdded(path: string): boolean {
    const { head, base } = this.revisions;
    return base?.edits(path) === true && base.files.open(path) === 'missing' && typeof head.open(path) !== 'string';
  }

  private inFile(entry: BaselineEntry, { root, former }: Candidate, path: string): void {
    const isAdded = this.isAdded(path);
    const found = this.required(isAdded ? this.revisions.head : this.yardstick(entry), path, entry.value);
    if ([found.file.path, found.file.realPath].includes(root.file.realPath)) throw itself(entry);
    const [shared, own] = [true, false].map((isShared) =>
      [...reachOf(found)].filter((one) => reachOf(root).has(one) === isShared),
    );
    const edited = (own ?? []).filter((one) => this.revisions.base?.edits(one));
    for (const one of edited) this.editedFiles.add(one);
    const isDeletedWithSpec = root === former && this.revisions.head.open(path) === 'missing';
    if (edited.length > 0 && !isDeletedWithSpec)
      this.proposed.push({ name: entry.value, root: () => this.required(this.revisions.head, path, entry.value) });
    if (shared?.[0] !== undefined && !former)
      this.notes.add(
        `The baseline ${quote(entry.value)} shares ${quote(shared[0])} with its spec, so a break there cannot be seen.`,
      );
    // A baseline that the change itself brings says nothing of what clients hold, so it counts only for want of a base.
    if (!isAdded || !former)
      this.byRoot.set(root, { name: entry.value, root: found, kind: this.isFolder(entry) ? 'folder' : 'published' });
  }

  private inFolder(entry: BaselineEntry, served: readonly Candidate[]): void {
    const { directory } = this.revisions.head.tree;
    const folder = this.typed(entry.value);
    const from = posix.join(toPosix(directory), entry.settingsFolder ?? '');
    const pathIn = (spec: string): string =>
      normalise(directory, posix.join(folder, posix.relative(from, posix.join(toPosix(directory), spec))));
    const files = this.yardstick(entry);
    const isHeld = (path: string): boolean => files.open(path) !== 'missing' || this.isAdded(path);
    const paths = served.map((candidate) => pathsOf(candidate).map(pathIn).find(isHeld));
    if (paths.every((path) => path === undefined))
      throw new GuardError(
        `the baseline ${quote(entry.value)} is missing: that folder holds none of the specs. Each must stand at its own path, as in ${quote(pathIn(served[0]?.root.file.path ?? ''))}`,
      );
    const orphans = entry.spec === undefined ? this.orphansIn(entry, files, folder) : new Map<Root, string>();
    for (const [index, candidate] of served.entries()) {
      const path = paths[index];
      if (path !== undefined) this.inFile(entry, candidate, path);
      else this.settleLacking(candidate, { name: entry.value, kind: 'folder' }, [...orphans.keys()]);
    }
    // Git cannot tell that a generated spec is gone, but the folder still has it.
    const { history } = this.sources;
    const hasGenerated = served.some(({ root }) => !history?.isTracked(root.file.realPath));
    const taken = new Set([...this.byRoot.values()].map(({ root }) => root));
    for (const [root, path] of orphans)
      if (!taken.has(root) && (hasGenerated || history?.isIgnored(path))) this.vanished.push(root);
  }

  /** The specs of a folder that neither the head nor the base has, each with the path that it would have there. */
  private orphansIn({ settingsFolder = '' }: BaselineEntry, files: Files, folder: string): Map<Root, string> {
    const { head, base } = this.revisions;
    const isSelected = globMatcher(this.settings.files);
    const inFolder = files.tree.glob(`${folder.replace(/\/$/, '').replace(/[()[\]{}*?!]/g, '\\$&')}/**`);
    return new Map(
      inFolder.filter(isDataFile).flatMap((path) => {
        const own = normalise(head.tree.directory, settingsFolder + posix.relative(folder, path));
        const isGone = isSelected(own) && head.open(own) === 'missing' && !base?.edits(own);
        const root = isGone ? rootAt(files, path) : undefined;
        return root ? [[root, own] as const] : [];
      }),
    );
  }
}

/** The first ref of a spec that leads to a file which is missing. */
function lostRefOf(root: Root): string | undefined {
  return specOf(root).spec?.walked.refs.find(({ resolution }) => resolution.kind === 'no-file')?.ref;
}

/** A copy of a spec in several files that has only its root would let any break in the others pass. */
function requireUsable({ name, kind, root }: Baseline, current: Root): void {
  if (!root) return;
  requireReadable(root, name);
  const lost = kind === 'revision' ? undefined : lostRefOf(root);
  if (lost !== undefined && lostRefOf(current) === undefined)
    throw new GuardError(
      `the baseline ${quote(name)} lacks the file of its ref ${quote(lost)}. Copy all of the spec's files, or make one of them with 'oas-guard bundle'`,
    );
}

function requireReadable(root: Root, name: string): void {
  try {
    contractOf(root);
  } catch (error) {
    throw error instanceof GuardError
      ? new GuardError(`the baseline ${quote(name)} cannot be used: ${error.message}`)
      : error;
  }
}

/** `isLenient` says that the settings were written for another revision, so an entry may name a spec that is missing. */
export function resolveBaselines(
  revisions: Revisions,
  settings: Settings,
  sources: BaselineSources,
  candidates: readonly Candidate[],
  isLenient: boolean,
): Promise<Baselines> {
  return new Resolution(revisions, settings, sources).run(candidates, isLenient);
}
