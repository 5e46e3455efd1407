const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_policy = require("./config-policy+source-fs-globs.cjs");
const require_lint = require("./review-lint+checks-sections.cjs");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_root_file = require("./review-discovery-root-file.cjs");
// build/review/discovery/foreign-files.js
const PACKAGE_FOLDER = /(^|\/)((site|dist)-packages|__pypackages__|\.?venv|\.[nt]ox|bower_components|jspm_packages|\.yarn|\.pnpm-store|\.terraform|\.terragrunt-cache|\.m2|\.gradle|\.cargo|\.nuget|\.pub-cache|\.bundle|pkg\/mod|Carthage\/Checkouts|\.build\/checkouts)$/;
const MARKERS = [
	"pyvenv.cfg",
	"conda-meta",
	".cargo-checksum.json",
	"hex_metadata.config",
	"Manifest.lock"
];
const VENDORED = /^(.*\/)?(?:_?vendor|vendored|third_party)\/(?!v\d)([^/]+)$/;
const VENDORING_MANIFESTS = [
	"go.mod",
	"composer.json",
	"Gemfile",
	"Cargo.toml"
];
function holds(files, path) {
	const found = files.open(path);
	return found !== "missing" && found !== "outside";
}
function isVendored(files, folder) {
	const [, parent = "", name] = VENDORED.exec(folder) ?? [];
	if (name === void 0) return false;
	if (parent === "" || /\.[a-z]+$/.test(name)) return true;
	return VENDORING_MANIFESTS.some((manifest) => holds(files, parent + manifest));
}
function isPackage(files, folder) {
	if (PACKAGE_FOLDER.test(folder) || isVendored(files, folder)) return true;
	return MARKERS.some((marker) => holds(files, `${folder}/${marker}`));
}
function isNestedWorkTree(files, folder) {
	const { directory } = files.tree;
	const absolute = (0, node_path.resolve)(directory, folder);
	const outer = (0, node_fs.existsSync)((0, node_path.resolve)(absolute, ".git")) ? require_revisions.repositoryOf((0, node_path.dirname)(absolute)) : void 0;
	if (outer === void 0) return false;
	const list = files.open(require_revisions.normalise(directory, `${require_revisions.toPosix(outer)}/.gitmodules`));
	return !(typeof list === "string" ? [] : [...list.text.matchAll(/^\s*path\s*=\s*"?(.*?)"?\s*$/gm)]).some(([, path]) => path === require_revisions.toPosix((0, node_path.relative)(outer, absolute)));
}
function foldersBetween(path, searched) {
	const folders = [];
	for (let at = node_path.posix.dirname(path); at !== searched && at !== node_path.posix.dirname(at); at = node_path.posix.dirname(at)) folders.push(at);
	return folders.filter((folder) => node_path.posix.dirname(folder) !== searched || searched === "." || !VENDORED.test(folder));
}
function foreignTest({ head, base }) {
	const inHead = new Map();
	const isForeignInHead = (folder) => require_url.getOrInsert(inHead, folder, () => isPackage(head, folder) || isNestedWorkTree(head, folder));
	return (path, searched = ".") => {
		const folders = foldersBetween(path, searched);
		if (holds(head, path) && !folders.some(isForeignInHead)) return false;
		return !base || !holds(base.files, path) || folders.some((folder) => isPackage(base.files, folder));
	};
}
// build/review/discovery/discover.js
function discoveryOf(roots) {
	return {
		roots,
		named: new Set(roots),
		links: new Map(),
		gone: [],
		notes: [],
		isSelected: () => false
	};
}
const isExclusion = (pattern) => pattern.startsWith("!");
const isSearched = (path) => require_revisions.isDataFile(path) && !require_revisions.isInstalled(path) && !require_revisions.leadsOut(path);
function expand(files, pattern) {
	const path = require_revisions.typedPath(files.tree.directory, pattern);
	const found = files.open(path);
	if (found === "directory") {
		const folder = path.replace(/\/$/, "");
		return {
			paths: (folder === "." ? files.tree.list() : files.tree.glob(require_revisions.globBelow(folder))).filter(require_revisions.isDataFile),
			literal: false,
			folder
		};
	}
	if (typeof found !== "string" || !/[*?[{(]/.test(pattern)) return {
		paths: found === "missing" ? [] : [path],
		literal: true
	};
	return {
		paths: files.tree.glob(require_revisions.toPosix(pattern)),
		literal: false
	};
}
function noSpecFor(pattern, { paths, literal }, head) {
	const remedy = "give a path or a glob that leads from the working directory to a root spec";
	if (literal) return new require_url.GuardError(`${require_url.quote(pattern)} does not exist; ${require_url.didYouMean(require_url.nearMiss(pattern, head.tree.list())) ?? remedy}`);
	const kind = paths.length === 0 ? "" : " with a top-level 'openapi' or 'swagger' key";
	return new require_url.GuardError(`${require_url.quote(pattern)} matches no file${kind}; ${remedy}`);
}
var Search = class {
	constructor(revisions, patterns, options) {
		this.revisions = revisions;
		this.patterns = patterns;
		this.options = options;
		this.notes = [];
		this.current = new Set();
		this.former = new Set();
		this.literals = new Set();
		this.matched = new Set();
		this.oversized = new Set();
		this.foreign = new Set();
		const isIncluded = require_policy.globMatcher(patterns.filter(isExclusion));
		this.isAllowed = (path) => !require_revisions.isCopy(path) && isIncluded(path);
		this.isForeign = foreignTest(revisions);
	}
	run() {
		const wanted = this.patterns.filter((pattern) => !isExclusion(pattern));
		if (wanted.length === 0) this.searchEverywhere();
		for (const pattern of wanted) this.search(pattern);
		if (wanted.length > 0 && this.current.size + this.former.size === 0 && !this.options.lenient) throw new require_url.GuardError("the '!' patterns exclude every spec. Remove one of them");
		const gone = this.settleFormerRoots();
		const isSelected = (path) => wanted.length === 0 ? isSearched(path) && this.isAllowed(path) && !this.isForeign(path) : this.matched.has(path);
		return {
			...this.settleRoots(),
			gone,
			notes: [...this.passedOverNotes(), ...this.notes],
			obstacle: this.obstacle(),
			isSelected
		};
	}
	searchEverywhere() {
		const { head, base } = this.revisions;
		for (const path of head.tree.list()) if (this.isAllowed(path) && this.isOwnRoot(head, path, ".")) this.current.add(path);
		for (const path of base?.paths ?? []) {
			if (!isSearched(path) || !this.wasRoot(path)) continue;
			if (this.isForeign(path)) this.foreign.add(path);
			else this.former.add(path);
		}
		for (const [now, was] of base?.renames ?? []) if (this.former.has(was) && require_revisions.isDataFile(now) && this.isAllowed(now) && !require_revisions.isInstalled(now)) this.current.add(now);
	}
	search(pattern) {
		const { head, base, filesFor } = this.revisions;
		const match = expand(filesFor(require_revisions.typedPath(head.tree.directory, pattern)), pattern);
		if (match.literal && match.paths.some(require_revisions.isCopy)) throw new require_url.GuardError(`${require_url.quote(pattern)} is a vendored copy. Name the spec that refers to its URL`);
		const { folder } = match;
		const isWanted = (path) => folder === void 0 || !this.isForeign(path, folder);
		const before = base ? expand(base.files, pattern).paths.filter((path) => this.wasRoot(path) && isWanted(path)) : [];
		const allowed = match.paths.filter(this.isAllowed);
		const roots = allowed.filter((path) => {
			if (folder !== void 0) return this.isOwnRoot(filesFor(path), path, folder);
			return match.literal || this.isRoot(filesFor(path), path);
		});
		const isExcluded = match.paths.length > 0 && allowed.length === 0;
		if (before.length + roots.length === 0 && !isExcluded && !this.options.lenient) throw this.obstacle(allowed) ?? noSpecFor(pattern, match, head);
		for (const path of allowed) this.matched.add(path);
		for (const path of roots) this.current.add(path);
		for (const path of match.literal ? roots : []) this.literals.add(path);
		for (const path of before) this.former.add(path);
	}
	obstacle(among) {
		const isMeant = (path) => among?.includes(path) ?? true;
		const oversized = [...this.oversized].find(isMeant);
		if (oversized !== void 0) return require_revisions.cannotRead(oversized, "file", "too-large");
		const foreign = [...this.foreign].find(isMeant);
		if (foreign === void 0) return void 0;
		return new require_url.GuardError(`no OpenAPI description was found but in other people's files, such as ${require_url.quote(foreign)}. Name the files to check`);
	}
	passedOverNotes() {
		const notes = [...this.oversized].map((path) => `${require_url.quote(path)} is larger than the limit of 200 MB, so it was not searched for a spec.`);
		const edited = [...this.foreign].filter((path) => this.revisions.base?.paths.has(path) && !this.current.has(path));
		if (edited.length === 0) return notes;
		const names = require_url.series(edited.map(require_url.quote), "and", 5);
		return [...notes, `Not checked, as part of a vendored or installed package: ${names}. To check one, name it in 'files'.`];
	}
	isOwnRoot(files, path, searched) {
		try {
			const isRoot = this.isRoot(files, path);
			if (!isRoot && !this.oversized.has(path)) return false;
			if (!this.isForeign(path, searched)) return isRoot;
			if (isRoot) this.foreign.add(path);
		} catch (error) {
			if (!this.isForeign(path, searched)) throw error;
		}
		this.oversized.delete(path);
		return false;
	}
	isRoot(files, path) {
		const isEdited = this.revisions.base?.paths.has(path) === true;
		if (isEdited) files.open(path);
		const file = require_root_file.candidateAt(files, path);
		if (file === "too-large") this.oversized.add(path);
		if (!file || file === "too-large") return false;
		if (!isEdited || !require_revisions.isLfsPointer(file.text)) return require_root_file.looksLikeRoot(file);
		if (!require_root_file.mayBeSpecByName(path)) this.notes.push(`${require_url.quote(path)} is in Git LFS and could not be fetched, so it was not searched for a spec.`);
		return require_root_file.mayBeSpecByName(path);
	}
	wasRoot(path) {
		const { base } = this.revisions;
		if (!base?.edits(path) || !this.isAllowed(path)) return false;
		const file = base.files.open(path);
		if (typeof file === "string") {
			require_root_file.requireSearchable(base.files, path, file);
			return false;
		}
		if (require_root_file.looksLikeRoot(file)) return true;
		return (require_revisions.isLfsPointer(file.text) || base.unappliedFilter(path) !== void 0) && require_root_file.mayBeSpecByName(path) && this.isGone(path);
	}
	isGone(path) {
		const found = this.revisions.head.open(path);
		return found === "missing" || found === "directory";
	}
	settleFormerRoots() {
		const { base } = this.revisions;
		const gone = [];
		for (const path of this.former) if (base && this.isGone(path)) gone.push(require_lint.rootFor(base.files, base.files.require(path, "spec")));
		else this.current.add(path);
		return gone;
	}
	settleRoots() {
		const { base, filesFor } = this.revisions;
		const all = [...this.current].sort().map((path) => require_lint.rootFor(filesFor(path), filesFor(path).require(path, "spec")));
		const isLink = ({ file }) => file.realPath !== file.path && this.current.has(file.realPath);
		const isPart = (path) => all.some((root) => root.file.path !== path && require_lint.reachOf(root).has(path));
		const links = new Map([...require_url.groupBy(all.filter(isLink), ({ file }) => file.realPath)].map(([target, group]) => [target, group.map(({ file }) => file.path)]));
		const roots = all.filter((root) => !isLink(root)).filter(({ file }) => require_root_file.looksLikeRoot(file) || this.former.has(file.path) || links.has(file.path) || !isPart(file.path));
		const isAccountedFor = (path) => [
			this.current,
			this.foreign,
			this.oversized
		].some((paths) => paths.has(path));
		const skipped = [...this.matched].filter((path) => !isAccountedFor(path) && require_revisions.isDataFile(path) && (base?.differs(path) ?? true) && !isPart(path));
		if (skipped.length > 0) this.notes.push(`Not checked, for lack of a top-level 'openapi' or 'swagger' key or a ref from a spec: ${require_url.series(skipped.map(require_url.quote), "and", 5)}.`);
		return {
			roots,
			links,
			named: new Set(roots.filter(({ file }) => this.literals.has(file.path)))
		};
	}
};
function discover(revisions, patterns, options = {}) {
	return new Search(revisions, patterns, options).run();
}
function requireRoots(discovery) {
	if (discovery.roots.length + discovery.gone.length > 0) return discovery;
	if (discovery.obstacle) throw discovery.obstacle;
	throw new require_url.GuardError("no OpenAPI description was found: no YAML or JSON file here has a top-level 'openapi' or 'swagger' key. Name the files to check");
}
exports.discover = discover;
exports.discoveryOf = discoveryOf;
exports.requireRoots = requireRoots;
