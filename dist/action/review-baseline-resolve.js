export const id = 802;
export const ids = [802];
export const modules = {

/***/ 4802:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   resolveBaselines: () => (/* binding */ resolveBaselines)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(43156);
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8088);
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(65652);
/* harmony import */ var _config_baseline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22863);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _source_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13206);
/* harmony import */ var _source_fs_globs_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(77398);
/* harmony import */ var _source_fs_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34133);
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96680);
/* harmony import */ var _discovery_root_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(15288);
/* harmony import */ var _lint_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(98781);
/* harmony import */ var _revisions_revisions_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(74371);













const pathsOf = ({ root, former }) => [
    ...new Set([root.file.path, root.file.realPath, former?.file.path ?? []].flat()),
];
const titleOf = ({ file }) => (0,_source_value_js__WEBPACK_IMPORTED_MODULE_6__/* .dig */ .rO)(file.value, 'info', 'title');
function rootAt(files, path) {
    const file = (0,_discovery_root_file_js__WEBPACK_IMPORTED_MODULE_7__/* .candidateAt */ .TW)(files, path);
    return typeof file === 'object' && (0,_discovery_root_file_js__WEBPACK_IMPORTED_MODULE_7__/* .looksLikeRoot */ .Ce)(file) ? (0,_lint_js__WEBPACK_IMPORTED_MODULE_8__/* .rootFor */ .C2)(files, file) : undefined;
}
function itself(entry) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GuardError */ .U$(`the baseline ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)((0,_config_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceWords */ .hI)(entry))} is the spec itself, so nothing would be compared. Name what clients hold, such as the last release`);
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
        const edited = (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .series */ .Ul)([...this.editedFiles].map(_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD), 'and', 5);
        const edits = edited === '' ? [] : [`'baseline' is edited in ${edited}, which later changes are held to`];
        return { byRoot: this.byRoot, vanished: this.vanished, edits, notes: [...this.notes] };
    }
    typed(path) {
        return (0,_revisions_revisions_js__WEBPACK_IMPORTED_MODULE_9__/* .typedPath */ .or)(this.revisions.head.tree.directory, path);
    }
    /** A run may leave a spec out, but a path that leads to none is a mistake. */
    requireSpec(spec, candidates) {
        const path = this.typed(spec);
        const isCandidate = candidates.some(({ root, former }) => root !== former && root.file.path === path);
        if (isCandidate || rootAt(this.revisions.filesFor(path), path))
            return;
        const meant = (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)((0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .nearMiss */ .bi)(path, candidates.map(({ root }) => root.file.path).filter((one) => one !== path)));
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GuardError */ .U$(`'baseline' has an entry for ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(spec)}, which is no root spec; ${meant ?? 'correct or remove the entry, or generate the spec before this runs'}`);
    }
    /** A generated spec that has an entry of its own, and is no longer generated, is taken as deleted. */
    noteVanished(entry, spec) {
        if (entry.kind !== 'path' || this.revisions.head.open(spec) !== 'missing')
            return;
        const file = this.yardstick(entry).open(this.typed(entry.value));
        if (typeof file !== 'string' && (0,_discovery_root_file_js__WEBPACK_IMPORTED_MODULE_7__/* .looksLikeRoot */ .Ce)(file))
            this.vanished.push((0,_lint_js__WEBPACK_IMPORTED_MODULE_8__/* .rootFor */ .C2)(this.yardstick(entry), file));
    }
    async resolve(entry, served) {
        if (entry.kind === 'tag' || entry.kind === 'rev')
            return this.inHistory(entry, served);
        if (entry.kind === 'path' && this.isFolder(entry))
            return this.inFolder(entry, served);
        if (entry.kind === 'path')
            this.requireFile(entry);
        const [only, second] = served;
        if (!only || second)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GuardError */ .U$(`the baseline ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)((0,_config_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceWords */ .hI)(entry))} is one spec, but ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .count */ .U9)(served.length, 'spec')} would be compared with it. Say which it is for, as in ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(`${only?.root.file.path}=${(0,_config_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceWords */ .hI)(entry)}`)}`);
        if (entry.kind === 'path')
            return this.inFile(entry, only, this.typed(entry.value));
        const { rootAtUrl } = await __webpack_require__.e(/* import() */ 459).then(__webpack_require__.bind(__webpack_require__, 23459));
        // The change may update the vendored copies, so those of the base stand for the past.
        const root = await rootAtUrl(entry.value, undefined, () => this.revisions.base?.files ?? this.revisions.head);
        this.byRoot.set(only.root, { name: (0,_config_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceWords */ .hI)(entry), root, kind: 'published' });
    }
    requireHistory(entry) {
        if (this.sources.history)
            return this.sources.history;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GuardError */ .U$(`the baseline ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)((0,_config_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceWords */ .hI)(entry))} needs a git repository. Run inside one, or name a file or a folder`);
    }
    async inHistory(entry, served) {
        const { head, base } = this.revisions;
        const history = this.requireHistory(entry);
        const { name, commit } = entry.kind === 'tag' ? await history.latestRelease(entry.value, base?.commit) : history.revision(entry.value);
        if (history.isHead(commit)) {
            // A push to the branch that is the baseline has its earlier tip as the base, and that is what clients hold.
            if (!base || base.commit === commit)
                throw itself(entry);
            this.notes.add(`The baseline ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(name)} is the head itself, so the base was compared with.`);
            return;
        }
        const files = history.filesAt(commit);
        const orphans = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .lazy */ .RZ)(() => {
            const paths = files.tree.glob(`${history.wayUp}**`).concat(files.tree.list()).filter(_source_fs_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .isDataFile */ .vM);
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
            this.notes.add(`The baseline ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(baseline.name)} lacks ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(root.file.path)}, which may have moved since, so its base was compared with.`);
    }
    required(files, path, name) {
        return (0,_lint_js__WEBPACK_IMPORTED_MODULE_8__/* .rootFor */ .C2)(files, files.require(path, `spec of the baseline ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(name)} at`));
    }
    /** Only an input or a flag may lead out of the repository. */
    diskFor({ value, settingsFolder }) {
        const { head } = this.revisions;
        const path = this.typed(value);
        const isRefused = settingsFolder !== undefined && (0,_source_fs_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .leadsOut */ .qm)(path) && head.open(path) === 'outside';
        if (isRefused)
            throw (0,_source_files_js__WEBPACK_IMPORTED_MODULE_4__/* .cannotRead */ .U)(value, 'baseline', 'outside', head.tree);
        return this.sources.diskAround(`${path}/file`);
    }
    /** What git tracks is read as the base has it, so that a change cannot rewrite its own yardstick. */
    yardstick(entry) {
        const { head, base } = this.revisions;
        const disk = this.diskFor(entry);
        const open = (path) => {
            const file = (base?.edits(path) ? base.files : head).open(path);
            return typeof file === 'string' && !base?.edits(path) ? disk.open(path) : file;
        };
        return new _source_files_js__WEBPACK_IMPORTED_MODULE_4__/* .Files */ .s(disk.tree, open);
    }
    isFolder(entry) {
        const path = this.typed(entry.value).replace(/\/$/, '') || '.';
        return [this.diskFor(entry), this.revisions.head, this.revisions.base?.files].some((files) => files?.open(path) === 'directory');
    }
    requireFile(entry) {
        const path = this.typed(entry.value);
        const file = this.yardstick(entry).open(path);
        if (typeof file !== 'string' || this.isAdded(path))
            return;
        if (file !== 'missing')
            throw (0,_source_files_js__WEBPACK_IMPORTED_MODULE_4__/* .cannotRead */ .U)(entry.value, 'baseline', file, this.revisions.head.tree);
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GuardError */ .U$(`the baseline ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(entry.value)} is missing. Correct the path, or build or download it before this runs. For git, write 'tag:' or 'rev:' before the name`);
    }
    isAdded(path) {
        const { head, base } = this.revisions;
        return base?.edits(path) === true && base.files.open(path) === 'missing' && typeof head.open(path) !== 'string';
    }
    inFile(entry, { root, former }, path) {
        const isAdded = this.isAdded(path);
        const found = this.required(isAdded ? this.revisions.head : this.yardstick(entry), path, entry.value);
        if ([found.file.path, found.file.realPath].includes(root.file.realPath))
            throw itself(entry);
        const [shared, own] = [true, false].map((isShared) => [...(0,_lint_js__WEBPACK_IMPORTED_MODULE_8__/* .reachOf */ .xw)(found)].filter((one) => (0,_lint_js__WEBPACK_IMPORTED_MODULE_8__/* .reachOf */ .xw)(root).has(one) === isShared));
        const edited = (own ?? []).filter((one) => this.revisions.base?.edits(one));
        for (const one of edited)
            this.editedFiles.add(one);
        const isDeletedWithSpec = root === former && this.revisions.head.open(path) === 'missing';
        if (edited.length > 0 && !isDeletedWithSpec)
            this.proposed.push({ name: entry.value, root: () => this.required(this.revisions.head, path, entry.value) });
        if (shared?.[0] !== undefined && !former)
            this.notes.add(`The baseline ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(entry.value)} shares ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(shared[0])} with its spec, so a break there cannot be seen.`);
        // A baseline that the change itself brings says nothing of what clients hold, so it counts only for want of a base.
        if (!isAdded || !former)
            this.byRoot.set(root, { name: entry.value, root: found, kind: this.isFolder(entry) ? 'folder' : 'published' });
    }
    inFolder(entry, served) {
        const { directory } = this.revisions.head.tree;
        const folder = this.typed(entry.value);
        const from = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join((0,_source_fs_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .toPosix */ .d7)(directory), entry.settingsFolder ?? '');
        const pathIn = (spec) => (0,_source_fs_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .normalise */ .j7)(directory, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(from, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join((0,_source_fs_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .toPosix */ .d7)(directory), spec))));
        const files = this.yardstick(entry);
        const isHeld = (path) => files.open(path) !== 'missing' || this.isAdded(path);
        const paths = served.map((candidate) => pathsOf(candidate).map(pathIn).find(isHeld));
        if (paths.every((path) => path === undefined))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GuardError */ .U$(`the baseline ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(entry.value)} is missing: that folder holds none of the specs. Each must stand at its own path, as in ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(pathIn(served[0]?.root.file.path ?? ''))}`);
        const orphans = entry.spec === undefined ? this.orphansIn(entry, files, folder) : new Map();
        for (const [index, candidate] of served.entries()) {
            const path = paths[index];
            if (path !== undefined)
                this.inFile(entry, candidate, path);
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
    /** The specs of a folder that neither the head nor the base has, each with the path that it would have there. */
    orphansIn({ settingsFolder = '' }, files, folder) {
        const { head, base } = this.revisions;
        const isSelected = (0,_source_fs_globs_js__WEBPACK_IMPORTED_MODULE_12__/* .globMatcher */ .f)(this.settings.files);
        const inFolder = files.tree.glob(`${folder.replace(/\/$/, '').replace(/[()[\]{}*?!]/g, '\\$&')}/**`);
        return new Map(inFolder.filter(_source_fs_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .isDataFile */ .vM).flatMap((path) => {
            const own = (0,_source_fs_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .normalise */ .j7)(head.tree.directory, settingsFolder + node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(folder, path));
            const isGone = isSelected(own) && head.open(own) === 'missing' && !base?.edits(own);
            const root = isGone ? rootAt(files, path) : undefined;
            return root ? [[root, own]] : [];
        }));
    }
}
/** The first ref of a spec that leads to a file which is missing. */
function lostRefOf(root) {
    return (0,_lint_js__WEBPACK_IMPORTED_MODULE_8__/* .specOf */ .rI)(root).spec?.walked.refs.find(({ resolution }) => resolution.kind === 'no-file')?.ref;
}
/** A copy of a spec in several files that has only its root would let any break in the others pass. */
function requireUsable({ name, kind, root }, current) {
    if (!root)
        return;
    requireReadable(root, name);
    const lost = kind === 'revision' ? undefined : lostRefOf(root);
    if (lost !== undefined && lostRefOf(current) === undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GuardError */ .U$(`the baseline ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(name)} lacks the file of its ref ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(lost)}. Copy all of the spec's files, or make one of them with 'oas-guard bundle'`);
}
function requireReadable(root, name) {
    try {
        (0,_lint_js__WEBPACK_IMPORTED_MODULE_8__/* .contractOf */ .Qu)(root);
    }
    catch (error) {
        throw error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GuardError */ .U$
            ? new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GuardError */ .U$(`the baseline ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(name)} cannot be used: ${error.message}`)
            : error;
    }
}
/** `isLenient` says that the settings were written for another revision, so an entry may name a spec that is missing. */
function resolveBaselines(revisions, settings, sources, candidates, isLenient) {
    return new Resolution(revisions, settings, sources).run(candidates, isLenient);
}


/***/ })

};
