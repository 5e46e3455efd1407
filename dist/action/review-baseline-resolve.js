export const id = 348;
export const ids = [348];
export const modules = {

/***/ 87348:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  resolveBaselines: () => (/* binding */ resolveBaselines)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/near-miss.ts
var near_miss = __webpack_require__(8088);
// EXTERNAL MODULE: ./src/base/phrase.ts
var phrase = __webpack_require__(65652);
// EXTERNAL MODULE: ./src/config/baseline.ts
var baseline = __webpack_require__(22863);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/source/fs/tree.ts
var tree = __webpack_require__(34133);
// EXTERNAL MODULE: ./src/source/value.ts
var value = __webpack_require__(96680);
// EXTERNAL MODULE: ./src/review/discovery/root-file.ts
var root_file = __webpack_require__(15288);
// EXTERNAL MODULE: ./src/review/lint.ts + 3 modules
var lint = __webpack_require__(98781);
// EXTERNAL MODULE: ./src/review/revisions/revisions.ts
var revisions_revisions = __webpack_require__(74371);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/source/files.ts
var files = __webpack_require__(13206);
// EXTERNAL MODULE: ./src/source/fs/globs.ts
var globs = __webpack_require__(77398);
;// CONCATENATED MODULE: ./src/review/baseline/on-disk.ts









/** The root spec at a path, if there is one. */
function rootAt(files, path) {
    const file = (0,root_file/* candidateAt */.TW)(files, path);
    return typeof file === 'object' && (0,root_file/* looksLikeRoot */.Ce)(file) ? (0,lint/* rootFor */.C2)(files, file) : undefined;
}
/** A baseline that is a file or a folder. */
class BaselineOnDisk {
    constructor(entry, revisions, sources) {
        this.entry = entry;
        this.revisions = revisions;
        const { head, base } = revisions;
        this.path = (0,revisions_revisions/* typedPath */.or)(head.tree.directory, entry.value).replace(/\/$/, '') || '.';
        // Only an input or a flag may lead out of the repository.
        if (entry.settingsFolder !== undefined && (0,tree/* leadsOut */.qm)(this.path) && head.open(this.path) === 'outside')
            throw (0,files/* cannotRead */.U)(entry.value, 'baseline', 'outside', head.tree);
        const disk = sources.diskAround(`${this.path}/file`);
        this.files = new files/* Files */.s(disk.tree, (path) => {
            if (base?.edits(path))
                return base.files.open(path);
            const file = head.open(path);
            return typeof file === 'string' ? disk.open(path) : file;
        });
        this.isFolder = [disk, head, base?.files].some((files) => files?.open(this.path) === 'directory');
    }
    /** Whether the change itself brings the file at a path. */
    isAdded(path) {
        const { head, base } = this.revisions;
        return base?.edits(path) === true && base.files.open(path) === 'missing' && typeof head.open(path) !== 'string';
    }
    requireFile() {
        const { value } = this.entry;
        const file = this.files.open(this.path);
        if (typeof file !== 'string' || this.isAdded(this.path))
            return;
        if (file !== 'missing')
            throw (0,files/* cannotRead */.U)(value, 'baseline', file, this.revisions.head.tree);
        throw new errors/* GuardError */.U$(`the baseline ${(0,phrase/* quote */.hD)(value)} is missing. Correct the path, or build or download it before this runs. For git, write 'tag:' or 'rev:' before the name`);
    }
    /** Where the folder would have a spec. */
    pathFor(spec) {
        const { directory } = this.revisions.head.tree;
        const from = external_node_path_.posix.join((0,tree/* toPosix */.d7)(directory), this.entry.settingsFolder ?? '');
        return (0,tree/* normalise */.j7)(directory, external_node_path_.posix.join(this.path, external_node_path_.posix.relative(from, external_node_path_.posix.join((0,tree/* toPosix */.d7)(directory), spec))));
    }
    holds(path) {
        return this.files.open(path) !== 'missing' || this.isAdded(path);
    }
    /** The specs of the folder that neither the head nor the base has, each with the path that it would have there. */
    orphans(patterns) {
        const { head, base } = this.revisions;
        const isSelected = (0,globs/* globMatcher */.f)(patterns);
        const inFolder = this.files.tree.glob((0,tree/* globBelow */.I5)(this.path)).filter(tree/* isDataFile */.vM);
        return new Map(inFolder.flatMap((path) => {
            const own = (0,tree/* normalise */.j7)(head.tree.directory, (this.entry.settingsFolder ?? '') + external_node_path_.posix.relative(this.path, path));
            const isGone = isSelected(own) && head.open(own) === 'missing' && !base?.edits(own);
            const root = isGone ? rootAt(this.files, path) : undefined;
            return root ? [[root, own]] : [];
        }));
    }
}

;// CONCATENATED MODULE: ./src/review/baseline/usable.ts



/** The first ref of a spec that leads to a file which is missing. */
function lostRefOf(root) {
    return (0,lint/* specOf */.rI)(root).spec?.walked.refs.find(({ resolution }) => resolution.kind === 'no-file')?.ref;
}
/** A copy of a spec in several files that has only its root would let any break in the others pass. */
function requireUsable({ name, kind, root }, current) {
    if (!root)
        return;
    requireReadable(root, name);
    const lost = kind === 'revision' ? undefined : lostRefOf(root);
    if (lost !== undefined && lostRefOf(current) === undefined)
        throw new errors/* GuardError */.U$(`the baseline ${(0,phrase/* quote */.hD)(name)} lacks the file of its ref ${(0,phrase/* quote */.hD)(lost)}. Copy all of the spec's files, or make one of them with 'oas-guard bundle'`);
}
function requireReadable(root, name) {
    try {
        (0,lint/* contractOf */.Qu)(root);
    }
    catch (error) {
        throw error instanceof errors/* GuardError */.U$
            ? new errors/* GuardError */.U$(`the baseline ${(0,phrase/* quote */.hD)(name)} cannot be used: ${error.message}`)
            : error;
    }
}

;// CONCATENATED MODULE: ./src/review/baseline/resolve.ts












const pathsOf = ({ root, former }) => [
    ...new Set([root.file.path, root.file.realPath, former?.file.path ?? []].flat()),
];
const titleOf = ({ file }) => (0,value/* dig */.rO)(file.value, 'info', 'title');
function itself(entry) {
    return new errors/* GuardError */.U$(`the baseline ${(0,phrase/* quote */.hD)((0,baseline/* sourceWords */.hI)(entry))} is the spec itself, so nothing would be compared. Name what clients hold, such as the last release`);
}
/** Finds the baseline of each spec. Whatever is missing or cannot be read stops the run. */
class Resolution {
    constructor(revisions, settings, sources) {
        this.revisions = revisions;
        this.settings = settings;
        this.sources = sources;
        this.notes = new Set();
        this.vanished = [];
        this.byRoot = new Map();
        /** What the change makes of the baselines that it edits. */
        this.proposed = [];
        this.editedFiles = new Set();
    }
    async run(candidates, isLenient) {
        const entries = this.settings.baseline;
        const entryFor = (candidate) => pathsOf(candidate)
            .map((path) => entries.find(({ spec }) => spec !== undefined && this.typed(spec) === path))
            .find(Boolean) ?? entries.find(({ spec }) => spec === undefined);
        for (const entry of entries) {
            const served = candidates.filter((candidate) => entryFor(candidate) === entry);
            // The entry of a spec that the change moves or deletes would stop every later run.
            if (entry.spec !== undefined && !isLenient)
                this.requireSpec(entry.spec, candidates);
            if (served.length > 0)
                await this.resolve(entry, served);
            else if (entry.spec !== undefined)
                this.noteVanished(entry, this.typed(entry.spec));
        }
        for (const [root, baseline] of this.byRoot)
            requireUsable(baseline, root);
        if (!isLenient)
            for (const { name, root } of this.proposed)
                requireReadable(root(), name);
        const edited = (0,phrase/* series */.Ul)([...this.editedFiles].map(phrase/* quote */.hD), 'and', 5);
        const edits = edited === '' ? [] : [`'baseline' is edited in ${edited}, which later changes are held to`];
        return { byRoot: this.byRoot, vanished: this.vanished, edits, notes: [...this.notes] };
    }
    typed(path) {
        return (0,revisions_revisions/* typedPath */.or)(this.revisions.head.tree.directory, path);
    }
    /** A run may leave a spec out, but a path that leads to none is a mistake. */
    requireSpec(spec, candidates) {
        const path = this.typed(spec);
        const isCandidate = candidates.some(({ root, former }) => root !== former && root.file.path === path);
        if (isCandidate || rootAt(this.revisions.filesFor(path), path))
            return;
        const meant = (0,near_miss/* didYouMean */.au)((0,near_miss/* nearMiss */.bi)(path, candidates.map(({ root }) => root.file.path).filter((one) => one !== path)));
        throw new errors/* GuardError */.U$(`'baseline' has an entry for ${(0,phrase/* quote */.hD)(spec)}, which is no root spec; ${meant ?? 'correct or remove the entry, or generate the spec before this runs'}`);
    }
    /** A generated spec that has an entry of its own, and is no longer generated, is taken as deleted. */
    noteVanished(entry, spec) {
        if (entry.kind !== 'path' || this.revisions.head.open(spec) !== 'missing')
            return;
        const { files, path } = new BaselineOnDisk(entry, this.revisions, this.sources);
        const file = files.open(path);
        if (typeof file !== 'string' && (0,root_file/* looksLikeRoot */.Ce)(file))
            this.vanished.push((0,lint/* rootFor */.C2)(files, file));
    }
    async resolve(entry, served) {
        if (entry.kind === 'tag' || entry.kind === 'rev')
            return this.inHistory(entry, served);
        const onDisk = entry.kind === 'path' ? new BaselineOnDisk(entry, this.revisions, this.sources) : undefined;
        if (onDisk?.isFolder)
            return this.inFolder(onDisk, served);
        onDisk?.requireFile();
        const [only, second] = served;
        if (!only || second)
            throw new errors/* GuardError */.U$(`the baseline ${(0,phrase/* quote */.hD)((0,baseline/* sourceWords */.hI)(entry))} is one spec, but ${(0,phrase/* count */.U9)(served.length, 'spec')} would be compared with it. Say which it is for, as in ${(0,phrase/* quote */.hD)(`${only?.root.file.path}=${(0,baseline/* sourceWords */.hI)(entry)}`)}`);
        if (onDisk)
            return this.inFile(onDisk, only, onDisk.path);
        const { rootAtUrl } = await __webpack_require__.e(/* import() */ 459).then(__webpack_require__.bind(__webpack_require__, 23459));
        // The change may update the vendored copies, so those of the base stand for the past.
        const root = await rootAtUrl(entry.value, undefined, () => this.revisions.base?.files ?? this.revisions.head);
        this.byRoot.set(only.root, { name: (0,baseline/* sourceWords */.hI)(entry), root, kind: 'published' });
    }
    requireHistory(entry) {
        if (this.sources.history)
            return this.sources.history;
        throw new errors/* GuardError */.U$(`the baseline ${(0,phrase/* quote */.hD)((0,baseline/* sourceWords */.hI)(entry))} needs a git repository. Run inside one, or name a file or a folder`);
    }
    async inHistory(entry, served) {
        const { head, base } = this.revisions;
        const history = this.requireHistory(entry);
        const { name, commit } = entry.kind === 'tag' ? await history.latestRelease(entry.value, base?.commit) : history.revision(entry.value);
        if (history.isHead(commit)) {
            // A push to the branch that is the baseline has its earlier tip as the base, and that is what clients hold.
            if (!base || base.commit === commit)
                throw itself(entry);
            this.notes.add(`The baseline ${(0,phrase/* quote */.hD)(name)} is the head itself, so the base was compared with.`);
            return;
        }
        const files = history.filesAt(commit);
        const orphans = (0,collections/* lazy */.RZ)(() => {
            const paths = files.tree.glob(`${history.wayUp}**`).concat(files.tree.list()).filter(tree/* isDataFile */.vM);
            return [...new Set(paths)]
                .filter((path) => head.open(path) === 'missing')
                .flatMap((path) => rootAt(files, path) ?? []);
        });
        for (const candidate of served) {
            const path = pathsOf(candidate).find((one) => files.open(one) !== 'missing');
            if (path === undefined)
                this.settleLacking(candidate, { name, kind: 'revision' }, orphans());
            else
                this.byRoot.set(candidate.root, { name, kind: 'revision', root: this.required(files, path, name) });
        }
    }
    /**
     * A spec that a baseline lacks is new, unless it is one of the `orphans`, which only the baseline has. A spec that has
     * moved is known by its title. Where that does not tell, it is held to its base, so that no break passes.
     */
    settleLacking({ root, former }, baseline, orphans) {
        const [namesake, another] = orphans.filter((one) => titleOf(one) === titleOf(root));
        if (namesake && !another)
            this.byRoot.set(root, { ...baseline, root: namesake });
        else if (orphans.length === 0 || !former)
            this.byRoot.set(root, { ...baseline, root: undefined });
        else
            this.notes.add(`The baseline ${(0,phrase/* quote */.hD)(baseline.name)} lacks ${(0,phrase/* quote */.hD)(root.file.path)}, which may have moved since, so its base was compared with.`);
    }
    required(files, path, name) {
        return (0,lint/* rootFor */.C2)(files, files.require(path, `spec of the baseline ${(0,phrase/* quote */.hD)(name)} at`));
    }
    inFile(onDisk, { root, former }, path) {
        const { head, base } = this.revisions;
        const name = onDisk.entry.value;
        const isAdded = onDisk.isAdded(path);
        const found = this.required(isAdded ? head : onDisk.files, path, name);
        if ([found.file.path, found.file.realPath].includes(root.file.realPath))
            throw itself(onDisk.entry);
        const isShared = (one) => (0,lint/* reachOf */.xw)(root).has(one);
        const edited = [...(0,lint/* reachOf */.xw)(found)].filter((one) => !isShared(one) && base?.edits(one));
        for (const one of edited)
            this.editedFiles.add(one);
        const isDeletedWithSpec = root === former && head.open(path) === 'missing';
        if (edited.length > 0 && !isDeletedWithSpec)
            this.proposed.push({ name, root: () => this.required(head, path, name) });
        const shared = former ? undefined : [...(0,lint/* reachOf */.xw)(found)].find(isShared);
        if (shared !== undefined)
            this.notes.add(`The baseline ${(0,phrase/* quote */.hD)(name)} shares ${(0,phrase/* quote */.hD)(shared)} with its spec, so a break there cannot be seen.`);
        // A baseline that the change itself brings says nothing of what clients hold, so it counts only for want of a base.
        if (!isAdded || !former)
            this.byRoot.set(root, { name, root: found, kind: onDisk.isFolder ? 'folder' : 'published' });
    }
    inFolder(folder, served) {
        const { entry } = folder;
        const pathIn = (spec) => folder.pathFor(spec);
        const paths = served.map((candidate) => pathsOf(candidate)
            .map(pathIn)
            .find((path) => folder.holds(path)));
        if (paths.every((path) => path === undefined))
            throw new errors/* GuardError */.U$(`the baseline ${(0,phrase/* quote */.hD)(entry.value)} is missing: that folder holds none of the specs. Each must stand at its own path, as in ${(0,phrase/* quote */.hD)(pathIn(served[0]?.root.file.path ?? ''))}`);
        const orphans = entry.spec === undefined ? folder.orphans(this.settings.files) : new Map();
        for (const [index, candidate] of served.entries()) {
            const path = paths[index];
            if (path !== undefined)
                this.inFile(folder, candidate, path);
            else
                this.settleLacking(candidate, { name: entry.value, kind: 'folder' }, [...orphans.keys()]);
        }
        // Git cannot tell that a generated spec is gone, but the folder still has it.
        const { history } = this.sources;
        const hasGenerated = served.some(({ root }) => !history?.isTracked(root.file.realPath));
        const taken = new Set([...this.byRoot.values()].map(({ root }) => root));
        for (const [root, path] of orphans)
            if (!taken.has(root) && (hasGenerated || history?.isIgnored(path)))
                this.vanished.push(root);
    }
}
/** `isLenient` says that the settings were written for another revision, so an entry may name a spec that is missing. */
function resolveBaselines(revisions, settings, sources, candidates, isLenient) {
    return new Resolution(revisions, settings, sources).run(candidates, isLenient);
}


/***/ })

};
