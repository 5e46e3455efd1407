import { lazy } from '../../base/collections.js';
import { didYouMean, nearMiss } from '../../base/near-miss.js';
import { count, quote, series } from '../../base/phrase.js';
import { type BaselineEntry, sourceWords } from '../../config/baseline.js';
import type { Settings } from '../../config/settings.js';
import { GuardError } from '../../errors.js';
import { Files } from '../../source/files.js';
import { isDataFile } from '../../source/fs/tree.js';
import { dig } from '../../source/value.js';
import { looksLikeRoot } from '../discovery/root-file.js';
import { type Root, reachOf, rootFor } from '../lint.js';
import { type Revisions, typedPath } from '../revisions/revisions.js';
import type { Baseline, BaselineSources, Baselines, Candidate } from './baseline.js';
import type { History } from './history.js';
import { BaselineOnDisk, rootAt } from './on-disk.js';
import { requireReadable, requireUsable } from './usable.js';

const pathsOf = ({ root, former }: Candidate): string[] => [
  ...new Set([root.file.path, root.file.realPath, former?.file.path ?? []].flat()),
];
const titleOf = ({ file }: Root): unknown => dig(file.value, 'info', 'title');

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
    const { files, path } = new BaselineOnDisk(entry, this.revisions, this.sources);
    const file = files.open(path);
    if (typeof file !== 'string' && looksLikeRoot(file)) this.vanished.push(rootFor(files, file));
  }

  private async resolve(entry: BaselineEntry, served: readonly Candidate[]): Promise<void> {
    if (entry.kind === 'tag' || entry.kind === 'rev') return this.inHistory(entry, served);
    const onDisk = entry.kind === 'path' ? new BaselineOnDisk(entry, this.revisions, this.sources) : undefined;
    if (onDisk?.isFolder) return this.inFolder(onDisk, served);
    onDisk?.requireFile();
    const [only, second] = served;
    if (!only || second)
      throw new GuardError(
        `the baseline ${quote(sourceWords(entry))} is one spec, but ${count(served.length, 'spec')} would be compared with it. Say which it is for, as in ${quote(`${only?.root.file.path}=${sourceWords(entry)}`)}`,
      );
    if (onDisk) return this.inFile(onDisk, only, onDisk.path);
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

  private inFile(onDisk: BaselineOnDisk, { root, former }: Candidate, path: string): void {
    const { head, base } = this.revisions;
    const name = onDisk.entry.value;
    const isAdded = onDisk.isAdded(path);
    const found = this.required(isAdded ? head : onDisk.files, path, name);
    if ([found.file.path, found.file.realPath].includes(root.file.realPath)) throw itself(onDisk.entry);
    const isShared = (one: string): boolean => reachOf(root).has(one);
    const edited = [...reachOf(found)].filter((one) => !isShared(one) && base?.edits(one));
    for (const one of edited) this.editedFiles.add(one);
    const isDeletedWithSpec = root === former && head.open(path) === 'missing';
    if (edited.length > 0 && !isDeletedWithSpec)
      this.proposed.push({ name, root: () => this.required(head, path, name) });
    const shared = former ? undefined : [...reachOf(found)].find(isShared);
    if (shared !== undefined)
      this.notes.add(
        `The baseline ${quote(name)} shares ${quote(shared)} with its spec, so a break there cannot be seen.`,
      );
    // A baseline that the change itself brings says nothing of what clients hold, so it counts only for want of a base.
    if (!isAdded || !former)
      this.byRoot.set(root, { name, root: found, kind: onDisk.isFolder ? 'folder' : 'published' });
  }

  private inFolder(folder: BaselineOnDisk, served: readonly Candidate[]): void {
    const { entry } = folder;
    const pathIn = (spec: string): string => folder.pathFor(spec);
    const paths = served.map((candidate) =>
      pathsOf(candidate)
        .map(pathIn)
        .find((path) => folder.holds(path)),
    );
    if (paths.every((path) => path === undefined))
      throw new GuardError(
        `the baseline ${quote(entry.value)} is missing: that folder holds none of the specs. Each must stand at its own path, as in ${quote(pathIn(served[0]?.root.file.path ?? ''))}`,
      );
    const orphans = entry.spec === undefined ? folder.orphans(this.settings.files) : new Map<Root, string>();
    for (const [index, candidate] of served.entries()) {
      const path = paths[index];
      if (path !== undefined) this.inFile(folder, candidate, path);
      else this.settleLacking(candidate, { name: entry.value, kind: 'folder' }, [...orphans.keys()]);
    }
    // Git cannot tell that a generated spec is gone, but the folder still has it.
    const { history } = this.sources;
    const hasGenerated = served.some(({ root }) => !history?.isTracked(root.file.realPath));
    const taken = new Set([...this.byRoot.values()].map(({ root }) => root));
    for (const [root, path] of orphans)
      if (!taken.has(root) && (hasGenerated || history?.isIgnored(path))) this.vanished.push(root);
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
