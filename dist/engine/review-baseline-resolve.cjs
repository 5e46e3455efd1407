let node_path = require("node:path");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_policy = require("./config-policy+source-fs-globs.cjs");
const require_value = require("./source-exact.cjs");
const require_root_file = require("./review-discovery-root-file.cjs");
const require_lint = require("./review-lint+checks-sections.cjs");
// build/review/baseline/resolve.js
const pathsOf = ({ root, former }) => [...new Set([
	root.file.path,
	root.file.realPath,
	former?.file.path ?? []
].flat())];
const titleOf = ({ file }) => require_value.dig(file.value, "info", "title");
function rootAt(files, path) {
	const file = require_root_file.candidateAt(files, path);
	return typeof file === "object" && require_root_file.looksLikeRoot(file) ? require_lint.rootFor(files, file) : void 0;
}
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
		const file = this.yardstick(entry).open(this.typed(entry.value));
		if (typeof file !== "string" && require_root_file.looksLikeRoot(file)) this.vanished.push(require_lint.rootFor(this.yardstick(entry), file));
	}
	async resolve(entry, served) {
		if (entry.kind === "tag" || entry.kind === "rev") return this.inHistory(entry, served);
		if (entry.kind === "path" && this.isFolder(entry)) return this.inFolder(entry, served);
		if (entry.kind === "path") this.requireFile(entry);
		const [only, second] = served;
		if (!only || second) throw new require_url.GuardError(`the baseline ${require_url.quote(require_revisions.sourceWords(entry))} is one spec, but ${require_url.count(served.length, "spec")} would be compared with it. Say which it is for, as in ${require_url.quote(`${only?.root.file.path}=${require_revisions.sourceWords(entry)}`)}`);
		if (entry.kind === "path") return this.inFile(entry, only, this.typed(entry.value));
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
	diskFor({ value, settingsFolder }) {
		const { head } = this.revisions;
		const path = this.typed(value);
		if (settingsFolder !== void 0 && require_revisions.leadsOut(path) && head.open(path) === "outside") throw require_revisions.cannotRead(value, "baseline", "outside", head.tree);
		return this.sources.diskAround(`${path}/file`);
	}
	yardstick(entry) {
		const { head, base } = this.revisions;
		const disk = this.diskFor(entry);
		const open = (path) => {
			const file = (base?.edits(path) ? base.files : head).open(path);
			return typeof file === "string" && !base?.edits(path) ? disk.open(path) : file;
		};
		return new require_revisions.Files(disk.tree, open);
	}
	isFolder(entry) {
		const path = this.typed(entry.value).replace(/\/$/, "") || ".";
		return [
			this.diskFor(entry),
			this.revisions.head,
			this.revisions.base?.files
		].some((files) => files?.open(path) === "directory");
	}
	requireFile(entry) {
		const path = this.typed(entry.value);
		const file = this.yardstick(entry).open(path);
		if (typeof file !== "string" || this.isAdded(path)) return;
		if (file !== "missing") throw require_revisions.cannotRead(entry.value, "baseline", file, this.revisions.head.tree);
		throw new require_url.GuardError(`the baseline ${require_url.quote(entry.value)} is missing. Correct the path, or build or download it before this runs. For git, write 'tag:' or 'rev:' before the name`);
	}
	isAdded(path) {
		const { head, base } = this.revisions;
		return base?.edits(path) === true && base.files.open(path) === "missing" && typeof head.open(path) !== "string";
	}
	inFile(entry, { root, former }, path) {
		const isAdded = this.isAdded(path);
		const found = this.required(isAdded ? this.revisions.head : this.yardstick(entry), path, entry.value);
		if ([found.file.path, found.file.realPath].includes(root.file.realPath)) throw itself(entry);
		const [shared, own] = [true, false].map((isShared) => [...require_lint.reachOf(found)].filter((one) => require_lint.reachOf(root).has(one) === isShared));
		const edited = (own ?? []).filter((one) => this.revisions.base?.edits(one));
		for (const one of edited) this.editedFiles.add(one);
		const isDeletedWithSpec = root === former && this.revisions.head.open(path) === "missing";
		if (edited.length > 0 && !isDeletedWithSpec) this.proposed.push({
			name: entry.value,
			root: () => this.required(this.revisions.head, path, entry.value)
		});
		if (shared?.[0] !== void 0 && !former) this.notes.add(`The baseline ${require_url.quote(entry.value)} shares ${require_url.quote(shared[0])} with its spec, so a break there cannot be seen.`);
		if (!isAdded || !former) this.byRoot.set(root, {
			name: entry.value,
			root: found,
			kind: this.isFolder(entry) ? "folder" : "published"
		});
	}
	inFolder(entry, served) {
		const { directory } = this.revisions.head.tree;
		const folder = this.typed(entry.value);
		const from = node_path.posix.join(require_revisions.toPosix(directory), entry.settingsFolder ?? "");
		const pathIn = (spec) => require_revisions.normalise(directory, node_path.posix.join(folder, node_path.posix.relative(from, node_path.posix.join(require_revisions.toPosix(directory), spec))));
		const files = this.yardstick(entry);
		const isHeld = (path) => files.open(path) !== "missing" || this.isAdded(path);
		const paths = served.map((candidate) => pathsOf(candidate).map(pathIn).find(isHeld));
		if (paths.every((path) => path === void 0)) throw new require_url.GuardError(`the baseline ${require_url.quote(entry.value)} is missing: that folder holds none of the specs. Each must stand at its own path, as in ${require_url.quote(pathIn(served[0]?.root.file.path ?? ""))}`);
		const orphans = entry.spec === void 0 ? this.orphansIn(entry, files, folder) : new Map();
		for (const [index, candidate] of served.entries()) {
			const path = paths[index];
			if (path !== void 0) this.inFile(entry, candidate, path);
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
	orphansIn({ settingsFolder = "" }, files, folder) {
		const { head, base } = this.revisions;
		const isSelected = require_policy.globMatcher(this.settings.files);
		const inFolder = files.tree.glob(`${folder.replace(/\/$/, "").replace(/[()[\]{}*?!]/g, "\\$&")}/**`);
		return new Map(inFolder.filter(require_revisions.isDataFile).flatMap((path) => {
			const own = require_revisions.normalise(head.tree.directory, settingsFolder + node_path.posix.relative(folder, path));
			const root = isSelected(own) && head.open(own) === "missing" && !base?.edits(own) ? rootAt(files, path) : void 0;
			return root ? [[root, own]] : [];
		}));
	}
};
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
function resolveBaselines(revisions, settings, sources, candidates, isLenient) {
	return new Resolution(revisions, settings, sources).run(candidates, isLenient);
}
exports.resolveBaselines = resolveBaselines;
