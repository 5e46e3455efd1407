const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_value = require("./source-exact.cjs");
const require_root_file = require("./review-discovery-root-file.cjs");
const require_lint = require("./review-lint+checks-sections.cjs");
let node_path = require("node:path");
const require_policy = require("./config-policy+source-fs-globs.cjs");
// build/review/baseline/on-disk.js
function rootAt(files, path) {
	const file = require_root_file.candidateAt(files, path);
	return typeof file === "object" && require_root_file.looksLikeRoot(file) ? require_lint.rootFor(files, file) : void 0;
}
var BaselineOnDisk = class {
	constructor(entry, revisions, sources) {
		this.entry = entry;
		this.revisions = revisions;
		const { head, base } = revisions;
		this.path = require_revisions.typedPath(head.tree.directory, entry.value).replace(/\/$/, "") || ".";
		if (entry.settingsFolder !== void 0 && require_revisions.leadsOut(this.path) && head.open(this.path) === "outside") throw require_revisions.cannotRead(entry.value, "baseline", "outside", head.tree);
		const disk = sources.diskAround(`${this.path}/file`);
		this.files = new require_revisions.Files(disk.tree, (path) => {
			if (base?.edits(path)) return base.files.open(path);
			const file = head.open(path);
			return typeof file === "string" ? disk.open(path) : file;
		});
		this.isFolder = [
			disk,
			head,
			base?.files
		].some((files) => files?.open(this.path) === "directory");
	}
	isAdded(path) {
		const { head, base } = this.revisions;
		return base?.edits(path) === true && base.files.open(path) === "missing" && typeof head.open(path) !== "string";
	}
	requireFile() {
		const { value } = this.entry;
		const file = this.files.open(this.path);
		if (typeof file !== "string" || this.isAdded(this.path)) return;
		if (file !== "missing") throw require_revisions.cannotRead(value, "baseline", file, this.revisions.head.tree);
		throw new require_url.GuardError(`the baseline ${require_url.quote(value)} is missing. Correct the path, or build or download it before this runs. For git, write 'tag:' or 'rev:' before the name`);
	}
	pathFor(spec) {
		const { directory } = this.revisions.head.tree;
		const from = node_path.posix.join(require_revisions.toPosix(directory), this.entry.settingsFolder ?? "");
		return require_revisions.normalise(directory, node_path.posix.join(this.path, node_path.posix.relative(from, node_path.posix.join(require_revisions.toPosix(directory), spec))));
	}
	holds(path) {
		return this.files.open(path) !== "missing" || this.isAdded(path);
	}
	orphans(patterns) {
		const { head, base } = this.revisions;
		const isSelected = require_policy.globMatcher(patterns);
		const inFolder = this.files.tree.glob(require_revisions.globBelow(this.path)).filter(require_revisions.isDataFile);
		return new Map(inFolder.flatMap((path) => {
			const own = require_revisions.normalise(head.tree.directory, (this.entry.settingsFolder ?? "") + node_path.posix.relative(this.path, path));
			const root = isSelected(own) && head.open(own) === "missing" && !base?.edits(own) ? rootAt(this.files, path) : void 0;
			return root ? [[root, own]] : [];
		}));
	}
};
// build/review/baseline/usable.js
function lostRefOf(root) {
	return require_lint.specOf(root).spec?.walked.refs.find(({ resolution }) => resolution.kind === "no-file")?.ref;
}
function requireUsable({ name, kind, root }, current) {
	if (!root) return;
	requireReadable(root, name);
	const lost = kind === "revision" ? void 0 : lostRefOf(root);
	if (lost !== void 0 && lostRefOf(current) === void 0) throw new require_url.GuardError(`the baseline ${require_url.quote(name)} lacks the file of its ref ${require_url.quote(lost)}. Copy all of the spec's files, or make one of them with 'oas-guard bundle'`);
}
function requireReadable(root, name) {
	try {
		require_lint.contractOf(root);
	} catch (error) {
		throw error instanceof require_url.GuardError ? new require_url.GuardError(`the baseline ${require_url.quote(name)} cannot be used: ${error.message}`) : error;
	}
}
// build/review/baseline/resolve.js
const pathsOf = ({ root, former }) => [...new Set([
	root.file.path,
	root.file.realPath,
	former?.file.path ?? []
].flat())];
const titleOf = ({ file }) => require_value.dig(file.value, "info", "title");
function itself(entry) {
	return new require_url.GuardError(`the baseline ${require_url.quote(require_revisions.sourceWords(entry))} is the spec itself, so nothing would be compared. Name what clients hold, such as the last release`);
}
var Resolution = class {
	constructor(revisions, settings, sources) {
		this.revisions = revisions;
		this.settings = settings;
		this.sources = sources;
		this.notes = new Set();
		this.vanished = [];
		this.byRoot = new Map();
		this.proposed = [];
		this.editedFiles = new Set();
	}
	async run(candidates, isLenient) {
		const entries = this.settings.baseline;
		const entryFor = (candidate) => pathsOf(candidate).map((path) => entries.find(({ spec }) => spec !== void 0 && this.typed(spec) === path)).find(Boolean) ?? entries.find(({ spec }) => spec === void 0);
		for (const entry of entries) {
			const served = candidates.filter((candidate) => entryFor(candidate) === entry);
			if (entry.spec !== void 0 && !isLenient) this.requireSpec(entry.spec, candidates);
			if (served.length > 0) await this.resolve(entry, served);
			else if (entry.spec !== void 0) this.noteVanished(entry, this.typed(entry.spec));
		}
		for (const [root, baseline] of this.byRoot) requireUsable(baseline, root);
		if (!isLenient) for (const { name, root } of this.proposed) requireReadable(root(), name);
		const edited = require_url.series([...this.editedFiles].map(require_url.quote), "and", 5);
		const edits = edited === "" ? [] : [`'baseline' is edited in ${edited}, which later changes are held to`];
		return {
			byRoot: this.byRoot,
			vanished: this.vanished,
			edits,
			notes: [...this.notes]
		};
	}
	typed(path) {
		return require_revisions.typedPath(this.revisions.head.tree.directory, path);
	}
	requireSpec(spec, candidates) {
		const path = this.typed(spec);
		if (candidates.some(({ root, former }) => root !== former && root.file.path === path) || rootAt(this.revisions.filesFor(path), path)) return;
		const meant = require_url.didYouMean(require_url.nearMiss(path, candidates.map(({ root }) => root.file.path).filter((one) => one !== path)));
		throw new require_url.GuardError(`'baseline' has an entry for ${require_url.quote(spec)}, which is no root spec; ${meant ?? "correct or remove the entry, or generate the spec before this runs"}`);
	}
	noteVanished(entry, spec) {
		if (entry.kind !== "path" || this.revisions.head.open(spec) !== "missing") return;
		const { files, path } = new BaselineOnDisk(entry, this.revisions, this.sources);
		const file = files.open(path);
		if (typeof file !== "string" && require_root_file.looksLikeRoot(file)) this.vanished.push(require_lint.rootFor(files, file));
	}
	async resolve(entry, served) {
		if (entry.kind === "tag" || entry.kind === "rev") return this.inHistory(entry, served);
		const onDisk = entry.kind === "path" ? new BaselineOnDisk(entry, this.revisions, this.sources) : void 0;
		if (onDisk?.isFolder) return this.inFolder(onDisk, served);
		onDisk?.requireFile();
		const [only, second] = served;
		if (!only || second) throw new require_url.GuardError(`the baseline ${require_url.quote(require_revisions.sourceWords(entry))} is one spec, but ${require_url.count(served.length, "spec")} would be compared with it. Say which it is for, as in ${require_url.quote(`${only?.root.file.path}=${require_revisions.sourceWords(entry)}`)}`);
		if (onDisk) return this.inFile(onDisk, only, onDisk.path);
		const { rootAtUrl } = await Promise.resolve().then(() => require("./review-discovery-url-spec.cjs"));
		const root = await rootAtUrl(entry.value, void 0, () => this.revisions.base?.files ?? this.revisions.head);
		this.byRoot.set(only.root, {
			name: require_revisions.sourceWords(entry),
			root,
			kind: "published"
		});
	}
	requireHistory(entry) {
		if (this.sources.history) return this.sources.history;
		throw new require_url.GuardError(`the baseline ${require_url.quote(require_revisions.sourceWords(entry))} needs a git repository. Run inside one, or name a file or a folder`);
	}
	async inHistory(entry, served) {
		const { head, base } = this.revisions;
		const history = this.requireHistory(entry);
		const { name, commit } = entry.kind === "tag" ? await history.latestRelease(entry.value, base?.commit) : history.revision(entry.value);
		if (history.isHead(commit)) {
			if (!base || base.commit === commit) throw itself(entry);
			this.notes.add(`The baseline ${require_url.quote(name)} is the head itself, so the base was compared with.`);
			return;
		}
		const files = history.filesAt(commit);
		const orphans = require_url.lazy(() => {
			const paths = files.tree.glob(`${history.wayUp}**`).concat(files.tree.list()).filter(require_revisions.isDataFile);
			return [...new Set(paths)].filter((path) => head.open(path) === "missing").flatMap((path) => rootAt(files, path) ?? []);
		});
		for (const candidate of served) {
			const path = pathsOf(candidate).find((one) => files.open(one) !== "missing");
			if (path === void 0) this.settleLacking(candidate, {
				name,
				kind: "revision"
			}, orphans());
			else this.byRoot.set(candidate.root, {
				name,
				kind: "revision",
				root: this.required(files, path, name)
			});
		}
	}
	settleLacking({ root, former }, baseline, orphans) {
		const [namesake, another] = orphans.filter((one) => titleOf(one) === titleOf(root));
		if (namesake && !another) this.byRoot.set(root, {
			...baseline,
			root: namesake
		});
		else if (orphans.length === 0 || !former) this.byRoot.set(root, {
			...baseline,
			root: void 0
		});
		else this.notes.add(`The baseline ${require_url.quote(baseline.name)} lacks ${require_url.quote(root.file.path)}, which may have moved since, so its base was compared with.`);
	}
	required(files, path, name) {
		return require_lint.rootFor(files, files.require(path, `spec of the baseline ${require_url.quote(name)} at`));
	}
	inFile(onDisk, { root, former }, path) {
		const { head, base } = this.revisions;
		const name = onDisk.entry.value;
		const isAdded = onDisk.isAdded(path);
		const found = this.required(isAdded ? head : onDisk.files, path, name);
		if ([found.file.path, found.file.realPath].includes(root.file.realPath)) throw itself(onDisk.entry);
		const isShared = (one) => require_lint.reachOf(root).has(one);
		const edited = [...require_lint.reachOf(found)].filter((one) => !isShared(one) && base?.edits(one));
		for (const one of edited) this.editedFiles.add(one);
		const isDeletedWithSpec = root === former && head.open(path) === "missing";
		if (edited.length > 0 && !isDeletedWithSpec) this.proposed.push({
			name,
			root: () => this.required(head, path, name)
		});
		const shared = former ? void 0 : [...require_lint.reachOf(found)].find(isShared);
		if (shared !== void 0) this.notes.add(`The baseline ${require_url.quote(name)} shares ${require_url.quote(shared)} with its spec, so a break there cannot be seen.`);
		if (!isAdded || !former) this.byRoot.set(root, {
			name,
			root: found,
			kind: onDisk.isFolder ? "folder" : "published"
		});
	}
	inFolder(folder, served) {
		const { entry } = folder;
		const pathIn = (spec) => folder.pathFor(spec);
		const paths = served.map((candidate) => pathsOf(candidate).map(pathIn).find((path) => folder.holds(path)));
		if (paths.every((path) => path === void 0)) throw new require_url.GuardError(`the baseline ${require_url.quote(entry.value)} is missing: that folder holds none of the specs. Each must stand at its own path, as in ${require_url.quote(pathIn(served[0]?.root.file.path ?? ""))}`);
		const orphans = entry.spec === void 0 ? folder.orphans(this.settings.files) : new Map();
		for (const [index, candidate] of served.entries()) {
			const path = paths[index];
			if (path !== void 0) this.inFile(folder, candidate, path);
			else this.settleLacking(candidate, {
				name: entry.value,
				kind: "folder"
			}, [...orphans.keys()]);
		}
		const { history } = this.sources;
		const hasGenerated = served.some(({ root }) => !history?.isTracked(root.file.realPath));
		const taken = new Set([...this.byRoot.values()].map(({ root }) => root));
		for (const [root, path] of orphans) if (!taken.has(root) && (hasGenerated || history?.isIgnored(path))) this.vanished.push(root);
	}
};
function resolveBaselines(revisions, settings, sources, candidates, isLenient) {
	return new Resolution(revisions, settings, sources).run(candidates, isLenient);
}
exports.resolveBaselines = resolveBaselines;
