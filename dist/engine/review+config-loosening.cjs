let node_path = require("node:path");
const require_near_miss = require("./base-near-miss+fastest-levenshtein.cjs");
const require_policy = require("./config-settings+diff-rules.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_write = require("./source-fs-write.cjs");
const require_lint = require("./review-lint+checks-sections.cjs");
let node_fs = require("node:fs");
const require_root_file = require("./review-discovery-root-file.cjs");
const require_bodies = require("./model-bodies-bodies+review-discovery-inline-spec.cjs");
const require_conclude = require("./review-conclude.cjs");
const require_value = require("./source-exact.cjs");
const require_local_policy = require("./review-policy-local-policy.cjs");
const require_compare = require("./diff+schema-keywords-range.cjs");
const require__lazy_node_crypto = require("./lazy-node-crypto.cjs");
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
	const isForeignInHead = (folder) => require_near_miss.getOrInsert(inHead, folder, () => isPackage(head, folder) || isNestedWorkTree(head, folder));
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
		const folder = path.replace(/\/$/, "").replace(/[()[\]{}*?!]/g, "\\$&");
		return {
			paths: (folder === "." ? files.tree.list() : files.tree.glob(`${folder}/**`)).filter(require_revisions.isDataFile),
			literal: false,
			folder: path.replace(/\/$/, "")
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
	if (literal) return new require_near_miss.GuardError(`${require_near_miss.quote(pattern)} does not exist; ${require_near_miss.didYouMean(require_near_miss.nearMiss(pattern, head.tree.list())) ?? remedy}`);
	const kind = paths.length === 0 ? "" : " with a top-level 'openapi' or 'swagger' key";
	return new require_near_miss.GuardError(`${require_near_miss.quote(pattern)} matches no file${kind}; ${remedy}`);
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
		this.isAllowed = require_policy.globMatcher(patterns.filter(isExclusion));
		this.isForeign = foreignTest(revisions);
	}
	run() {
		const wanted = this.patterns.filter((pattern) => !isExclusion(pattern));
		if (wanted.length === 0) this.searchEverywhere();
		for (const pattern of wanted) this.search(pattern);
		if (wanted.length > 0 && this.current.size + this.former.size === 0 && !this.options.lenient) throw new require_near_miss.GuardError("the '!' patterns exclude every spec. Remove one of them");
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
		return new require_near_miss.GuardError(`no OpenAPI description was found but in other people's files, such as ${require_near_miss.quote(foreign)}. Name the files to check`);
	}
	passedOverNotes() {
		const notes = [...this.oversized].map((path) => `${require_near_miss.quote(path)} is larger than the limit of 200 MB, so it was not searched for a spec.`);
		const edited = [...this.foreign].filter((path) => this.revisions.base?.paths.has(path) && !this.current.has(path));
		if (edited.length === 0) return notes;
		const names = require_near_miss.series(edited.map(require_near_miss.quote), "and", 5);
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
		if (!require_root_file.mayBeSpecByName(path)) this.notes.push(`${require_near_miss.quote(path)} is in Git LFS and could not be fetched, so it was not searched for a spec.`);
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
		const links = new Map([...require_near_miss.groupBy(all.filter(isLink), ({ file }) => file.realPath)].map(([target, group]) => [target, group.map(({ file }) => file.path)]));
		const roots = all.filter((root) => !isLink(root)).filter(({ file }) => require_root_file.looksLikeRoot(file) || this.former.has(file.path) || links.has(file.path) || !isPart(file.path));
		const isAccountedFor = (path) => [
			this.current,
			this.foreign,
			this.oversized
		].some((paths) => paths.has(path));
		const skipped = [...this.matched].filter((path) => !isAccountedFor(path) && require_revisions.isDataFile(path) && (base?.differs(path) ?? true) && !isPart(path));
		if (skipped.length > 0) this.notes.push(`Not checked, for lack of a top-level 'openapi' or 'swagger' key or a ref from a spec: ${require_near_miss.series(skipped.map(require_near_miss.quote), "and", 5)}.`);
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
	throw new require_near_miss.GuardError("no OpenAPI description was found: no YAML or JSON file here has a top-level 'openapi' or 'swagger' key. Name the files to check");
}
// build/review/discovery/typed-spec.js
const IN_REVISION = /^((?:[^:{]|\{[^}]*\})+):(.+)$/;
function splitRevision(directory, typed) {
	if (process.platform === "win32" && /^[a-z]:/i.test(typed) || (0, node_fs.existsSync)((0, node_path.resolve)(directory, typed))) return void 0;
	const [, revision, stored] = IN_REVISION.exec(typed) ?? [];
	return revision === void 0 || stored === void 0 ? void 0 : {
		revision,
		stored
	};
}
function pathIn(tree, stored, notes) {
	const near = require_revisions.typedPath(tree.directory, stored);
	if (/^(\.\.?|[a-z]:)?\//i.test(require_revisions.toPosix(stored))) return near;
	const far = tree.fromTop(require_revisions.toPosix(stored));
	if (far === near || tree.realPath(far) === void 0) return near;
	if (tree.realPath(near) === void 0) return far;
	notes.push(`${require_near_miss.quote(stored)} was taken from the working directory. For the file of that name at the top of the repository, write ${require_near_miss.quote(far)}.`);
	return near;
}
function requireUnfiltered(root, tree, revision) {
	for (const path of require_lint.reachOf(root)) {
		const filter = tree.unappliedFilter(path);
		if (filter === void 0) continue;
		throw new require_near_miss.GuardError(`${require_near_miss.quote(path)} in ${require_near_miss.quote(revision)} is stored through the git filter ${require_near_miss.quote(filter)}, which fails or has been edited since. Check that revision out into a folder, and name the file there`);
	}
}
function typedSpec({ head, filesFor }, typed, { root }, notes) {
	const { directory } = head.tree;
	const split = splitRevision(directory, typed);
	const top = require_revisions.repositoryOf(directory);
	if (!split || top === void 0) {
		const path = require_revisions.typedPath(directory, typed);
		return {
			files: filesFor(path),
			file: filesFor(path).require(path, "spec")
		};
	}
	const { revision, stored } = split;
	const git = new require_revisions.Git(top);
	const commit = git.commit(revision);
	if (!commit) throw new require_near_miss.GuardError(`this clone has no revision ${require_near_miss.quote(revision)}. Fetch it first, or correct the name`);
	git.filters.distrustEditsSince(commit);
	const tree = new require_revisions.GitTree(git, commit, directory);
	tree.expect(() => tree.list());
	const files = new require_revisions.Files(require_revisions.confine(tree, root && require_revisions.realDirectory(root)), void 0, require_revisions.lfsReader(git, head.tree));
	const spec = {
		files,
		file: files.require(pathIn(tree, stored, notes), `spec in ${require_near_miss.quote(revision)} at`)
	};
	requireUnfiltered(spec, tree, revision);
	return spec;
}
// build/review/fixes/verify.js
function repairsFor(findings, unsafe) {
	const offers = findings.flatMap((finding) => {
		const fix = finding.fix?.();
		return fix && (fix.safe || unsafe) ? [{
			finding,
			fix
		}] : [];
	});
	return [...require_near_miss.groupBy(offers, ({ fix }) => fix.edits.map(({ file, start, end, text }) => `${file.path} ${start} ${end} ${text}`).join("\0")).values()].flatMap((group) => group[0] ? [{
		fix: group[0].fix,
		findings: group.map(({ finding }) => finding)
	}] : []);
}
function rangesOf(file, edits) {
	const changesOnlySpaces = edits.every(({ start, end, text }) => (text + file.text.slice(start, end)).trim() === "");
	if (edits.length < 2 || !changesOnlySpaces) return edits;
	return [{
		start: edits[0]?.start ?? 0,
		end: file.lineEnd(file.lineOf(edits.at(-1)?.end ?? 0))
	}];
}
function offsetsIn({ start, end }) {
	return Array.from({ length: Math.max(1, end - start) }, (_, index) => start + index);
}
function compatible(repairs) {
	const takenByPath = new Map();
	const chosen = [];
	for (const repair of repairs) {
		const claims = [...require_near_miss.groupBy(repair.fix.edits, ({ file }) => file)].map(([file, edits]) => ({
			taken: require_near_miss.getOrInsert(takenByPath, file.path, () => new Set()),
			offsets: rangesOf(file, edits).flatMap(offsetsIn)
		}));
		if (claims.some(({ taken, offsets }) => offsets.some((offset) => taken.has(offset)))) continue;
		for (const { taken, offsets } of claims) for (const offset of offsets) taken.add(offset);
		chosen.push(repair);
	}
	return chosen;
}
function editedFiles(repairs) {
	return [...require_near_miss.groupBy(repairs.flatMap(({ fix }) => fix.edits), ({ file }) => file.path).values()].flatMap((edits) => edits[0] ? [edits[0].file.withText(require_revisions.applyEdits(edits[0].file.text, edits))] : []);
}
function tally(findings, keyOf) {
	const groups = require_near_miss.groupBy(findings, keyOf);
	return (key) => groups.get(key)?.length ?? 0;
}
const REF_RULES = /^(broken-(in|ex)ternal-refs|circular-refs|ref-target-kind)$/;
function isWorse(before, after, repairs) {
	const kindOf = ({ rule, message }) => `${rule}\0${message}`;
	const [had, has] = [tally(require_lint.distinct(before.flatMap(({ findings }) => findings)), kindOf), tally(after, kindOf)];
	const added = after.filter((finding) => has(kindOf(finding)) > had(kindOf(finding)) && finding.rule !== require_revisions.noUnusedComponents.id);
	if (added.length === 0) return false;
	if (!repairs.every(({ fix }) => fix.uncovers)) return true;
	const sites = before.flatMap(({ root }) => require_lint.specOf(root).spec?.walked.refs ?? []);
	const worked = new Set(sites.filter((site) => site.resolution.kind === "found" && site.expected).map(({ holder, ref }) => `${holder.file.path} ${ref}`));
	const writtenText = repairs.flatMap(({ fix }) => fix.edits.map(({ text }) => text)).join("\n");
	return added.some(({ rule, node }) => REF_RULES.test(rule) && (rule === require_revisions.circularRefs.id || worked.has(`${node.file.path} ${require_value.asText(node.value)}`) || writtenText.includes(require_value.asText(node.value))));
}
function brokenExtensionRefs(results) {
	return [...results].flatMap(({ root }) => require_lint.specOf(root).spec ?? []).flatMap((spec) => require_revisions.extensionUsesOf(spec).refs).filter(({ resolution }) => resolution.kind !== "found").length;
}
function failedRepairs(repairs, before, after, files) {
	const countByIdentity = (findings) => tally(findings, (finding) => require_conclude.identityOf(finding));
	const had = countByIdentity(require_lint.distinct(before.flatMap(({ findings }) => findings)));
	const has = countByIdentity(after);
	const toRemove = countByIdentity(repairs.flatMap(({ findings }) => findings));
	const isLeft = (identity) => has(identity) > had(identity) - toRemove(identity);
	const withDuplicateKey = new Set(files.filter(({ errors }) => errors.some(({ isDuplicateKey }) => isDuplicateKey)).map(({ path }) => path));
	const hasFailed = ({ fix, findings }) => findings.some((finding) => isLeft(require_conclude.identityOf(finding))) || fix.edits.some(({ file }) => withDuplicateKey.has(file.path));
	return new Set(repairs.filter(hasFailed));
}
async function attempt(results, repairs, policy) {
	const files = editedFiles(repairs);
	if (files.some((file) => file.value === void 0)) return {
		results: [],
		files,
		sound: false,
		failed: new Set()
	};
	const touched = results.filter(({ root }) => files.some(({ path }) => require_lint.reachOf(root).has(path)));
	const again = new Map();
	for (const result of touched) {
		const edited = result.root.files.with(files.filter(({ path }) => typeof result.root.files.open(path) !== "string"));
		again.set(result, await require_lint.lint({
			files: edited,
			file: edited.require(result.root.file.path, "spec")
		}, policy));
	}
	const after = require_lint.distinct([...again.values()].flatMap(({ findings }) => findings));
	const failed = failedRepairs(repairs, touched, after, files);
	const breaksExtension = () => repairs.some(({ fix }) => !fix.safe) && brokenExtensionRefs(again.values()) > brokenExtensionRefs(touched);
	return {
		results: results.map((result) => again.get(result) ?? result),
		files,
		failed,
		sound: failed.size === 0 && !isWorse(touched, after, repairs) && !breaksExtension()
	};
}
function groupsToRetry(batch, { failed }) {
	const passing = batch.filter((repair) => !failed.has(repair));
	if (passing.length < batch.length) return passing.length > 0 ? [passing] : [];
	const half = batch.length >> 1;
	return half > 0 ? [batch.slice(0, half), batch.slice(half)] : [];
}
async function verify(results, repairs, policy, budget = 1e400) {
	const verified = [];
	const groups = [...require_near_miss.groupBy(repairs, ({ fix }) => !!fix.uncovers).values()];
	for (let checks = 0; checks < budget; checks++) {
		const group = groups.shift();
		if (!group) break;
		const batch = compatible(group);
		const trial = await attempt(results, batch, policy);
		if (trial.sound) verified.push({
			repairs: batch,
			trial
		});
		else groups.unshift(...groupsToRetry(batch, trial));
		const chosen = new Set(batch);
		if (batch.length < group.length) groups.push(group.filter((repair) => !chosen.has(repair)));
	}
	return verified;
}
// build/review/fixes/fix-all.js
const MAX_ROUNDS = 200;
const stageOf = ({ fix }) => (fix.safe ? 0 : 2) + (fix.uncovers ? 0 : 1);
async function nextRepairs(results, policy, unsafe) {
	const offered = repairsFor(require_lint.distinct(results.flatMap(({ findings }) => findings)), unsafe !== false).filter((repair) => repair.fix.safe || typeof unsafe === "boolean" || unsafe(repair)).filter(({ fix }) => fix.edits.every(({ file }) => !require_revisions.isInstalled(file.path)));
	for (const [, stage] of [...require_near_miss.groupBy(offered, stageOf)].sort(([a], [b]) => a - b)) {
		const groups = await verify(results, stage, policy);
		if (groups.length === 0) continue;
		if (groups.length === 1) return groups[0];
		const repairs = compatible(groups.flatMap((group) => group.repairs));
		const trial = await attempt(results, repairs, policy);
		return trial.sound ? {
			repairs,
			trial
		} : groups[0];
	}
}
function appliedFix({ fix: { title, edits }, findings }) {
	const [[edit], [finding]] = [edits, findings];
	return edit && finding ? [{
		file: edit.file.path,
		line: edit.file.lineOf(edit.start),
		title,
		rule: finding.rule
	}] : [];
}
async function fixAll({ roots, notes }, policy, unsafe) {
	roots.forEach(require_lint.requireWithinLimits);
	let results = [];
	for (const root of roots) results.push(await require_lint.lint(root, policy));
	const originals = new Map();
	const edited = new Map();
	const applied = [];
	for (let round = 0; round < MAX_ROUNDS; round++) {
		const next = await nextRepairs(results, policy, unsafe);
		if (!next) break;
		for (const repair of next.repairs) {
			applied.push(...appliedFix(repair));
			for (const { file } of repair.fix.edits) require_near_miss.getOrInsert(originals, file.path, () => file);
		}
		for (const file of next.trial.files) edited.set(file.path, file);
		results = next.trial.results;
	}
	const files = [...originals].flatMap(([path, before]) => {
		const after = edited.get(path);
		return after && after.text !== before.text ? [{
			before,
			after
		}] : [];
	});
	const reported = results.map((result) => ({
		result,
		findings: result.findings
	}));
	return {
		files,
		applied: applied.sort((a, b) => require_near_miss.compareText(a.file, b.file) || a.line - b.line),
		review: require_conclude.conclude({
			policy,
			reported,
			notes
		})
	};
}
// build/review/overlays/overlays.js
function overlaysOf({ overlays }, ...roots) {
	return roots.flatMap((root) => root ? [root.file.path, root.file.realPath] : []).map((path) => overlays.get(path)).find(Boolean) ?? [];
}
function requireOverlaidSpecs({ overlays, file }, head) {
	for (const path of overlays.keys()) {
		const spec = head.open(path);
		const refuse = (why) => new require_near_miss.GuardError(`${file}: 'overlays' names ${require_near_miss.quote(path)}, which ${why}`);
		if (spec === "missing") throw refuse(`does not exist; ${require_near_miss.didYouMean(require_near_miss.nearMiss(path, head.tree.list())) ?? "correct or remove that entry"}`);
		if (typeof spec !== "string" && spec.value !== void 0 && !require_root_file.looksLikeRoot(spec)) throw refuse("is no root spec; give the path of a spec as the key, and its overlays as the value");
	}
}
function collect(root, policy, notes) {
	const collector = new require_lint.Collector(root, policy);
	for (const { rule, severity, node, range, message, hint } of notes) {
		const info = Object.values(require_policy.OVERLAY_RULES).find(({ id }) => id === rule) ?? require_policy.OVERLAY_RULES.valid;
		collector.add(info, {
			node,
			range,
			part: "value",
			message,
			hint,
			severity
		});
	}
	return collector;
}
async function checkOverlays(root, policy) {
	const [paths, { spec }] = [overlaysOf(policy.settings, root), require_lint.specOf(root)];
	if (paths.length === 0 || !spec) return void 0;
	const { tryOverlays } = await Promise.resolve().then(() => require("./review-overlays-check.cjs"));
	return collect(root, policy, tryOverlays(spec, root.files, paths).notes);
}
const everyOverlay = ({ overlays }) => [...overlays.values()].flat();
function overlayPaths(named, { renames }, settings) {
	const [had, has] = [everyOverlay(settings.base), everyOverlay(settings.proposed)];
	const now = named.map((path) => has.find((one) => renames.get(one) === path) ?? path);
	return {
		now,
		before: now.map((path) => renames.get(path) ?? path).filter((path) => had.includes(path))
	};
}
async function compareOverlays(root, was, policy, { now: paths, before: oldPaths }) {
	const { spec } = require_lint.specOf(root);
	if (paths.length === 0 || !spec) return void 0;
	const { notesOfChange, tryOverlays } = await Promise.resolve().then(() => require("./review-overlays-check.cjs"));
	const now = tryOverlays(spec, root.files, paths);
	const oldSpec = was && require_lint.specOf(was).spec;
	if (!oldSpec) return {
		now: collect(root, policy, now.notes),
		before: collect(root, policy, [])
	};
	const before = tryOverlays(oldSpec, was.files, oldPaths);
	return {
		now: collect(root, policy, notesOfChange(now, before, () => tryOverlays(oldSpec, root.files, paths))),
		before: collect(was, policy, before.notes)
	};
}
// build/review/policy/settings-notes.js
function foldersAbove(spec) {
	const folders = [];
	for (let at = node_path.posix.dirname(spec); !/^[./]*$/.test(at); at = node_path.posix.dirname(at)) folders.push(at);
	return folders;
}
function unusedSettingsNotes(specs, settings, files) {
	const inUse = settings.file === void 0 ? void 0 : files.peek(settings.file)?.realPath;
	const isUnused = (path) => {
		const file = files.open(path);
		return typeof file !== "string" && path !== settings.file && file.realPath !== inUse;
	};
	return [...new Set(specs.flatMap(foldersAbove))].flatMap((folder) => require_policy.SETTINGS_FILES.map((name) => `${folder}/${name}`)).filter(isUnused).map((path) => `${require_near_miss.quote(path)} is not in use, since settings are looked for from the working directory upwards. To apply it, run in ${require_near_miss.quote(node_path.posix.dirname(path))}, or set that folder as the input 'working-directory'.`);
}
// build/review/policy/ruleset-notes.js
const SPECTRAL_FILES = [
	"yaml",
	"yml",
	"json",
	"js",
	"mjs"
].map((ending) => `.spectral.${ending}`);
function unusedRulesetNotes({ team }, files) {
	const { directory } = files.tree;
	const top = require_revisions.toPosix(require_revisions.repositoryOf(directory) ?? directory);
	const found = [...SPECTRAL_FILES, ...SPECTRAL_FILES.map((name) => require_revisions.normalise(directory, `${top}/${name}`))].filter((path) => typeof files.open(path) !== "string");
	const [path] = found;
	if (path === void 0 || found.some((one) => team?.files.includes(one))) return [];
	const remedy = team ? "add it to 'extends' in the ruleset that is" : `set ${require_near_miss.quote(`ruleset: ${path}`)} as an input or in '.oas-guard.yaml', or pass --ruleset`;
	const consent = path.endsWith("js") ? " It is code, so it also needs 'allow-functions'." : "";
	return [`${require_near_miss.quote(path)} is not in use. To run its rules, ${remedy}.${consent}`];
}
function withRulesetNotes(review, policy, files) {
	const { report } = review;
	if (report.specs.length === 0) return review;
	const specs = report.specs.map(({ file }) => file);
	const unused = files ? [...unusedRulesetNotes(policy, files), ...unusedSettingsNotes(specs, policy.settings, files)] : [];
	const standingNotes = [...policy.team?.notes ?? [], ...unused];
	return {
		...review,
		standingNotes,
		report: {
			...report,
			notes: [...report.notes, ...standingNotes]
		}
	};
}
// build/config/loosening.js
const SCALES = [
	{
		setting: "fail-on",
		field: "failOn",
		scale: [
			"info",
			"warning",
			"error",
			"never"
		]
	},
	{
		setting: "breaking",
		field: "breaking",
		scale: [
			"error",
			"warning",
			"info",
			"off"
		]
	},
	{
		setting: "scope",
		field: "scope",
		scale: [
			"all",
			"changed",
			"new"
		]
	},
	{
		setting: "approval",
		field: "approval",
		scale: ["per-push", "sticky"]
	},
	{
		setting: "new-silences",
		field: "newSilences",
		scale: ["label", "allow"]
	},
	{
		setting: "allow-functions",
		field: "allowFunctions",
		scale: [false, true]
	}
];
const STRICTNESS = {
	off: 0,
	info: 1,
	warning: 2,
	error: 3
};
const goes = (from, to) => `goes from ${require_near_miss.quote(String(from))} to ${require_near_miss.quote(String(to))}`;
const listed$1 = (names) => require_near_miss.series(names.map(require_near_miss.quote), "and", 5);
function looserValues(before, after) {
	const found = SCALES.filter(({ field, scale }) => scale.indexOf(after[field]) > scale.indexOf(before[field])).map(({ setting, field }) => ({
		setting,
		words: goes(before[field], after[field])
	}));
	if ((after.maxWarnings ?? 1e400) > (before.maxWarnings ?? 1e400)) found.push({
		setting: "max-warnings",
		words: `goes from ${before.maxWarnings} to ${after.maxWarnings ?? "no limit"}`
	});
	if (after.approvalLabel.toLowerCase() !== before.approvalLabel.toLowerCase()) found.push({
		setting: "approval-label",
		words: goes(before.approvalLabel, after.approvalLabel)
	});
	if (after.comment === "never" && before.comment !== "never") found.push({
		setting: "comment",
		words: goes(before.comment, after.comment)
	});
	return found;
}
function fewerFiles(before, after) {
	const isExclusion = (glob) => glob.startsWith("!");
	const had = before.filter((glob) => !isExclusion(glob));
	const has = after.filter((glob) => !isExclusion(glob));
	const covers = require_policy.globMatcher(has);
	const excluded = after.filter((glob) => isExclusion(glob) && !before.includes(glob)).map((glob) => glob.slice(1));
	const dropped = had.filter((glob) => !has.includes(glob) && !covers(glob.replace(/^\.\//, "")));
	const words = [
		had.length === 0 && has.length > 0 && `now covers only ${listed$1(has)}`,
		dropped.length > 0 && `no longer covers ${listed$1(dropped)}`,
		excluded.length > 0 && `now leaves out ${listed$1(excluded)}`
	].filter((part) => part !== false);
	return words.length > 0 ? [{
		setting: "files",
		words: words.join(", and ")
	}] : [];
}
function fewerOverlays({ overlays: before }, { overlays: after }) {
	const ofNewSpecs = [...after].flatMap(([spec, paths]) => before.has(spec) ? [] : paths);
	const droppedFrom = ([spec, paths]) => paths.filter((path) => !(after.get(spec) ?? ofNewSpecs).includes(path));
	const dropped = [...new Set([...before].flatMap(droppedFrom))];
	const rules = Object.values(require_policy.OVERLAY_RULES).map(({ id }) => id);
	return dropped.length > 0 ? [{
		setting: "overlays",
		rules,
		words: `no longer has ${listed$1(dropped)}`
	}] : [];
}
function levelOf(policy, id, limitName) {
	const rule = policy.rules.get(id);
	const adjustment = policy.adjustmentsOf(id).findLast(({ limit }) => limit?.names.includes(limitName) ?? true);
	const setting = adjustment && (adjustment.setting ?? "ruleset");
	const level = adjustment?.level ?? (rule && policy.isInPreset(rule) ? "on" : "off");
	if (!rule) return {
		strictness: 0,
		words: "off",
		setting: "ruleset"
	};
	if (level !== "on") return {
		strictness: STRICTNESS[level],
		words: level,
		setting
	};
	return {
		strictness: STRICTNESS[rule.severity] - (rule.custom ? 0 : .5),
		words: rule.severity,
		setting
	};
}
function milderLevels(before, after, { id }) {
	const within = (limitName) => {
		const [was, is] = [levelOf(before, id, limitName), levelOf(after, id, limitName)];
		if (is.strictness >= was.strictness) return [];
		const levels = is.words === was.words ? `from ${require_near_miss.quote(was.words)} to the default` : `from ${require_near_miss.quote(was.words)} to ${require_near_miss.quote(is.words)}`;
		return [{
			id,
			setting: (limitName !== "" && is.setting !== "overrides" ? was.setting : void 0) ?? is.setting ?? was.setting ?? "preset",
			words: `${levels} ${limitName}`.trimEnd()
		}];
	};
	const everywhere = within("");
	if (everywhere.length > 0) return everywhere;
	const limitNames = [before, after].flatMap((policy) => policy.adjustmentsOf(id).flatMap(({ limit }) => limit?.names ?? []));
	return [...new Set(limitNames)].flatMap(within);
}
function milderRules(before, after) {
	const milder = [...before.rules.values()].flatMap((rule) => milderLevels(before, after, rule));
	return [...require_near_miss.groupBy(milder, ({ setting, words }) => `${setting} ${words}`).values()].flatMap((group) => {
		const rules = group.map(({ id }) => id);
		return group.slice(0, 1).map(({ setting, words }) => ({
			setting,
			rules,
			words: `lowers ${listed$1(rules)} ${words}`
		}));
	});
}
function redefinedRules(before, after) {
	const rules = [...before.rules.values()].filter((rule) => before.isOn(rule) && after.rules.has(rule.id)).map(({ id }) => id).filter((id) => before.team?.definitions.get(id) !== after.team?.definitions.get(id));
	return rules.length > 0 ? [{
		setting: "ruleset",
		rules,
		words: `redefines ${listed$1(rules)}, which may find less now`
	}] : [];
}
function looseningsBetween(before, after) {
	return [
		...looserValues(before.settings, after.settings),
		...fewerFiles(before.settings.files, after.settings.files),
		...fewerOverlays(before.settings, after.settings),
		...milderRules(before, after),
		...redefinedRules(before, after)
	];
}
function describeLoosening({ setting, words }) {
	return `${require_near_miss.quote(setting)} ${words}`;
}
// build/review/contract.js
const REMEDIES = {
	[require_policy.NOW_PUBLIC.id]: "Restore its 'security' or, if anyone is meant to call it, silence this rule there",
	"breaking-operation-removed": "Keep it, or deprecate it with an 'x-sunset' date and remove it after that day",
	"breaking-spec-removed": "Keep it, or deprecate its operations with an 'x-sunset' date and delete it after that day",
	"breaking-request-schema": "Keep accepting what was accepted, or offer the change in a new operation or version",
	"breaking-response-schema": "Keep to what was promised, or offer the change in a new property, operation or version",
	"breaking-response-growth": "Make sure that clients cope with values and properties that they do not know. If they are told to, say so: with 'x-extensible-enum' for an enum, and by leaving an object open"
};
const KEEP_BOTH = "Keep the old way working beside the new one";
const NOT_COMPARED = "this part is unknown and was not compared: ";
const CONSEQUENCES = {
	"breaking-request-schema": "what clients send",
	"breaking-response-schema": "what clients receive",
	"breaking-response-growth": "what clients receive"
};
function reachWords(operations) {
	return operations.length === 0 ? "" : `it reaches ${require_near_miss.series(operations, "and", 5)}. `;
}
function remedyForUnknown({ side, remote, chain }) {
	if (side === "old") return "Compare it by hand with what clients relied on";
	if (remote) return "Keep a copy of its target in the repository, and refer to that";
	return chain.length > 0 ? "Repair it, or keep a copy of its target in the repository" : "Nest fewer unions in it";
}
function isExplained(chain, findings) {
	const places = chain.map(require_revisions.addressOf);
	return findings.some(({ node, blocking }) => blocking || places.some((place) => require_revisions.addressOf(node).startsWith(place)));
}
function severityOfUnknown({ side, remote }, reportsAll) {
	if (side === "new") return "error";
	return side === "old" && (remote || reportsAll) ? "warning" : void 0;
}
const ruleOf = (change) => require_policy.BREAKING_RULES.find(({ id }) => id === change.rule);
const severityOf = ({ level }) => level === "error" ? "error" : "warning";
function gravestUnder(collector, change) {
	const reported = [change, ...change.underOtherRules ?? []].flatMap((one) => {
		const rule = ruleOf(one);
		const severity = rule && collector.severityAt(rule, severityOf(one), one.node);
		return severity ? [{
			one,
			severity
		}] : [];
	});
	return require_revisions.errorsFirst(reported)[0]?.one ?? change;
}
function recordOf(change, impact) {
	return {
		id: change.id,
		...require_compare.factsOf(change),
		impact
	};
}
function listed(change) {
	const { what, node, operations } = change;
	return {
		message: what,
		file: node.file.path,
		line: require_revisions.lineOf(node),
		pointer: require_revisions.toPointer(require_revisions.pathOf(node)),
		operations,
		change: recordOf(change, "minor")
	};
}
var ContractReview = class {
	constructor() {
		this.compatible = [];
		this.unknown = [];
	}
	add(changes, collector, reported) {
		for (const change of changes) {
			const { level, what, unknown } = change;
			if (level === "compatible") this.compatible.push(change);
			else if (level !== "unknown") this.reportBreak(collector, gravestUnder(collector, change));
			else if (unknown) {
				this.unknown.push(change);
				const severity = severityOfUnknown(unknown, reported === void 0);
				if (severity && !(unknown.side === "new" && isExplained(unknown.chain, reported ?? []))) this.report(collector, change, severity, NOT_COMPARED + what);
			}
		}
	}
	addUnread(parts, collector) {
		for (const { node, what, remedy, content } of parts) {
			const identity = `${what} ${require__lazy_node_crypto.createHash("sha256").update(content).digest("hex")}`;
			const facts = {
				action: "changed",
				target: "spec",
				name: collector.root.file.path
			};
			collector.add(require_policy.BREAKING_UNKNOWN, {
				change: {
					id: require_compare.shortHash([identity]),
					...facts,
					impact: collector.impactAt(require_policy.BREAKING_UNKNOWN, "error", node)
				},
				node,
				part: "key",
				message: NOT_COMPARED + what,
				identity,
				hint: remedy,
				operations: [],
				waivable: true
			});
		}
	}
	reportBreak(collector, change) {
		const { rule, what, level, further = [] } = change;
		const harm = `which ${level === "error" ? "breaks" : "may break"} ${CONSEQUENCES[rule] ?? "clients"}`;
		const effect = rule === require_policy.NOW_PUBLIC.id ? "so what was protected is now public" : harm;
		const more = further.length > 0 ? `; the same edit makes ${require_near_miss.count(further.length, "more change")}` : "";
		this.report(collector, change, severityOf(change), `${what}, ${effect}${more}`);
	}
	report(collector, change, severity, message) {
		const { node, operations, unknown, witness, further = [] } = change;
		const rule = ruleOf(change);
		const remedy = unknown ? remedyForUnknown(unknown) : REMEDIES[change.rule] ?? KEEP_BOTH;
		const hint = reachWords(operations) + (further.length > 0 ? `Also, ${require_near_miss.series(further, "and", 5)}. ` : "") + remedy;
		const identity = further.length > 0 ? [message, ...further].join("\0") : void 0;
		if (!rule) return;
		const record = recordOf(change, collector.impactAt(rule, severity, node));
		collector.add(rule, {
			node,
			part: "key",
			message,
			identity,
			hint,
			severity,
			operations,
			change: record,
			witness,
			waivable: true
		});
	}
	get notes() {
		const causes = [...new Set(this.unknown.map(({ what }) => what))];
		if (causes.length === 0) return [];
		return [`Breaking changes are unknown for ${require_near_miss.count(this.unknown.length, "part")} that could not be compared: ${require_near_miss.series(causes, "and", 3)}.`];
	}
	get changes() {
		const changes = this.compatible.map(listed);
		return [...require_near_miss.groupBy(changes, ({ file, pointer, message }) => `${file}\0${pointer}\0${message}`).values()].flatMap(([first, ...rest]) => first ? [{
			...first,
			operations: [...new Set([first, ...rest].flatMap(({ operations }) => operations))]
		}] : []).sort((a, b) => require_near_miss.compareText(a.file, b.file) || a.line - b.line || require_near_miss.compareText(a.message, b.message));
	}
};
// build/review/policy/silences.js
function directivesBelow(node, seen) {
	if (typeof node.value !== "object" || seen.has(node.value)) return [];
	seen.add(node.value);
	return require_revisions.children(node).flatMap((inner) => inner.key === "x-oas-guard-ignore" ? [inner] : directivesBelow(inner, seen));
}
function ignoresOf(root, overlays = []) {
	const spec = root && require_lint.specOf(root).spec;
	if (!spec) return [];
	const written = [...spec.resolver.parsed, ...overlays.map((path) => root.files.open(path))].filter((file) => typeof file !== "string").filter(({ text }) => text.includes(require_revisions.IGNORE_KEY)).flatMap((file) => directivesBelow(require_revisions.rootOf(file), new Set()));
	return [...spec.walked.ignores, ...written].flatMap(require_revisions.ignoresIn).filter(({ reason }) => reason);
}
function placeOf({ node, rule }) {
	let directive = node;
	while (directive.parent && directive.key !== "x-oas-guard-ignore") directive = directive.parent;
	return `${require_conclude.stablePath(directive)}\0${rule}`;
}
function addedSilences(roots, renames) {
	const added = new Map();
	const entryFor = (ignore) => require_near_miss.getOrInsert(added, ignore.node.file.path + placeOf(ignore), () => ({
		ignore,
		hides: []
	}));
	const keyOf = (ignore, path) => (renames.isLoose(path) ? "" : path) + placeOf(ignore);
	for (const { root, was, silenced, overlays } of roots) {
		const old = new Set(ignoresOf(was, overlays?.before).map((ignore) => keyOf(ignore, renames.now(ignore.node.file.path))));
		const isNew = (ignore) => !old.has(keyOf(ignore, ignore.node.file.path));
		ignoresOf(root, overlays?.now).filter(isNew).forEach(entryFor);
		for (const finding of silenced) {
			const ignores = require_revisions.ignoresFor({
				id: finding.rule,
				partOf: finding.partOf
			}, finding.node);
			if (ignores[0] && ignores.every(isNew)) entryFor(ignores[0]).hides.push(finding);
		}
	}
	return [...added.values()];
}
function silenceFindings(silences, root, policy) {
	return silences.flatMap(({ ignore: { node, rule }, hides }) => {
		const severity = policy.levelAt(require_revisions.NEW_SILENCE, require_revisions.NEW_SILENCE.severity, node, root.file);
		const isOwn = require_lint.reachOf(root).has(node.file.path) || overlaysOf(policy.settings, root).includes(node.file.path);
		if (severity === "off" || !isOwn) return [];
		const message = `the change silences ${require_near_miss.quote(rule)}, which needs an approval because 'new-silences' is 'label'`;
		const identity = [message, ...hides.map((finding) => require_conclude.identityOf(finding)).sort()].join("\0");
		const hint = hides.length > 0 ? "fix what it hides, and remove it" : "it hides nothing yet, so remove it";
		return [{
			rule: require_revisions.NEW_SILENCE.id,
			severity,
			node,
			part: "key",
			message,
			identity,
			hint,
			waivable: true
		}];
	});
}
// build/review/revisions/unread.js
function textAt(files, path) {
	const file = files.open(path);
	return typeof file === "string" ? "" : file.text;
}
function placeFor(root, path) {
	const site = require_lint.specOf(root).spec?.walked.refs.find(({ holder, ref }) => {
		const [address] = require_revisions.splitRef(ref);
		return address !== "" && root.files.resolve(holder.file, require_revisions.percentDecode(address)) === path;
	});
	return site ? require_revisions.refNode(site) : require_revisions.rootOf(root.file);
}
function unreadPartAt(root, path, head, base) {
	const submodule = base.unreadSubmodule(path);
	if (submodule) return {
		node: placeFor(root, path),
		what: `the submodule ${require_near_miss.quote(submodule)} moved, and ${require_near_miss.quote(path)} could not be read in both of its commits`,
		remedy: "Check out with 'submodules: true', and with a token that can read the submodule",
		content: base.submoduleCommit(submodule)
	};
	const filter = base.unappliedFilter(path);
	if (filter !== void 0) return {
		node: placeFor(root, path),
		what: `${require_near_miss.quote(path)} is stored through the git filter ${require_near_miss.quote(filter)}, which could not be applied to the base`,
		remedy: "See that the filter works here, and edit its script or '.gitattributes' in a change of their own",
		content: textAt(head, path)
	};
	if (!require_revisions.isLfsPointer(textAt(base.files, path)) || require_revisions.isLfsPointer(textAt(head, path))) return void 0;
	return {
		node: placeFor(root, path),
		what: `${require_near_miss.quote(path)} is in Git LFS, and its content in the base could not be fetched`,
		remedy: "Install git-lfs on the runner, or fetch the base's content in an earlier step with 'git lfs fetch'",
		content: textAt(head, path)
	};
}
function unreadParts(root, formers, head, base) {
	return [...new Set([root, ...formers].flatMap((one) => [...require_lint.reachOf(one)]))].filter(base.edits).flatMap((path) => unreadPartAt(root, path, head, base) ?? []);
}
// build/review/assess.js
async function lintBase(root, policy, notes) {
	const words = `Every finding in ${require_near_miss.quote(root.file.path)} is new, because its base could not be checked`;
	return await require_local_policy.orNote(() => require_lint.lint(root, policy), notes, words) ?? new require_lint.Collector(root, policy);
}
function waivableIfUnfetched(finding) {
	const { text } = finding.node.file;
	return finding.blocking && require_revisions.isLfsPointer(text) ? {
		...finding,
		identity: text,
		waivable: true
	} : finding;
}
var Assessor = class {
	constructor(comparison, policy, scope) {
		this.comparison = comparison;
		this.policy = policy;
		this.scope = scope;
		this.notes = [];
		this.matches = [];
		this.silenced = [];
		this.contract = new ContractReview();
		this.isTouched = require_near_miss.memoize((root) => {
			const { base } = this.comparison;
			if (this.formersOf(root).some(({ file }) => file.realPath !== root.file.realPath)) return true;
			if (overlaysOf(this.policy.settings, root).some(base.differs)) return true;
			return [...require_lint.reachOf(root)].some(base.differs) || require_lint.wholeReachOf(root, this.policy).some(base.differs);
		});
	}
	async run(checksAll) {
		const { pairing, named, hasLabels } = this.comparison;
		const selected = pairing.roots.filter((root) => checksAll || named.has(root) || this.isTouched(root));
		selected.forEach(require_lint.requireWithinLimits);
		const assessed = [];
		for (const root of selected) assessed.push(await this.assessRoot(root));
		const silences = addedSilences(this.silenced, pairing.renames);
		const unapproved = hasLabels && this.policy.settings.newSilences === "label" ? silences : [];
		const reported = assessed.map((one) => ({
			...one,
			findings: [...one.findings, ...silenceFindings(unapproved, one.result.root, this.policy)]
		}));
		if (this.policy.settings.breaking !== "off") reported.push(...pairing.deleted.map((root) => this.assessDeleted(root)));
		const total = (list) => require_lint.distinct(this.matches.flatMap((matched) => matched[list])).length;
		return {
			reported,
			notes: [...this.notes, ...this.contract.notes],
			baseline: this.scope === "new" ? {
				existing: total("kept"),
				fixed: total("fixed")
			} : void 0,
			changes: this.contract.changes,
			silences
		};
	}
	formersOf(root) {
		return this.comparison.pairing.formers.get(root) ?? [];
	}
	async assessRoot(root) {
		const result = await require_lint.lint(root, this.policy);
		const [was] = this.formersOf(root);
		const isTouched = this.isTouched(root);
		if (!was && !this.comparison.base.edits(root.file.path)) this.notes.push(`${require_near_miss.quote(root.file.path)} is not tracked by git, so there was nothing to compare it with and every finding in it is new.`);
		const onlyNew = this.scope === "new" || this.scope === "changed" && !isTouched && !this.comparison.named.has(root);
		const findings = was && onlyNew ? await this.introduced(result, was) : result.findings;
		const breaks = new require_lint.Collector(root, isTouched ? this.policyForBreaks(root) : this.policy);
		if (isTouched && this.policy.settings.breaking !== "off") {
			const silences = addedSilences([{
				root,
				was,
				silenced: result.silenced
			}], this.comparison.pairing.renames);
			const errorsReported = [...findings, ...silences.flatMap(({ hides }) => hides)];
			this.compareContracts(root, breaks, errorsReported.filter(({ severity }) => severity === "error"));
		}
		const { base, settings } = this.comparison;
		const overlays = overlayPaths(overlaysOf(this.policy.settings, root, was), base, settings);
		const overlaid = await this.overlayFindings(root, was, overlays, onlyNew);
		const silenced = [
			...result.silenced,
			...breaks.silenced,
			...overlaid.silenced
		];
		if (isTouched) this.silenced.push({
			root,
			was,
			silenced,
			overlays
		});
		return {
			result,
			findings: [
				...findings.map(waivableIfUnfetched),
				...breaks.findings,
				...overlaid.findings
			],
			silenced
		};
	}
	async overlayFindings(root, was, paths, onlyNew) {
		const { now, before } = await compareOverlays(root, was, this.policy, paths) ?? {};
		if (!now || !before || !onlyNew) return now ?? {
			findings: [],
			silenced: []
		};
		const matched = require_conclude.matchFindings(require_lint.distinct(before.findings), require_lint.distinct(now.findings), this.comparison.pairing.renames);
		this.matches.push(matched);
		return {
			findings: matched.added,
			silenced: now.silenced
		};
	}
	policyForBreaks(root) {
		if (!this.policy.dependsOnPaths) return this.policy;
		const { formerPaths } = this.comparison.pairing;
		const used = new Set(this.formersOf(root).flatMap((was) => [...require_lint.reachOf(was)]));
		const added = [...require_lint.reachOf(root)].filter((path) => !used.has(path) && !formerPaths.has(path));
		return this.policy.ignoringMoves(new Map(added.map((path) => [path, root.file.path])));
	}
	async introduced(result, was) {
		const { base, pairing } = this.comparison;
		const before = this.isTouched(result.root) ? await lintBase(was, this.policy, this.notes) : result;
		const blocksEdit = ({ blocking, node }) => blocking === true && base.differs(node.file.path);
		const old = require_lint.distinct(before.findings).filter((finding) => !blocksEdit(finding));
		const matched = require_conclude.matchFindings(old, require_lint.distinct(result.findings), pairing.renames);
		const isBlocked = !require_lint.specOf(result.root).spec || result.findings.some(blocksEdit);
		const silenced = new Set(result.silenced.map((finding) => require_conclude.localIdentity(finding)));
		const fixed = isBlocked ? [] : matched.fixed.filter((finding) => !silenced.has(require_conclude.localIdentity(finding)));
		this.matches.push({
			...matched,
			fixed
		});
		return matched.added;
	}
	compareContracts(root, breaks, errors) {
		const { head, base, today } = this.comparison;
		const formers = this.formersOf(root);
		const unread = unreadParts(root, formers, head, base);
		this.contract.addUnread(unread, breaks);
		for (const was of formers) {
			const [before, after] = [require_lint.specOf(was).spec, require_lint.specOf(root).spec];
			if (before && after) this.contract.add(require_compare.compareContracts(before, after, today), breaks, errors);
			else this.notes.push(`Breaking changes in ${require_near_miss.quote(root.file.path)} are unknown: it could not be read in the ${after ? "base, so every finding in it is new" : "head"}.`);
		}
	}
	assessDeleted(root) {
		const { head, base, today } = this.comparison;
		const result = new require_lint.Collector(root, this.policy);
		const { spec } = require_lint.specOf(root);
		if (spec) this.contract.add(require_compare.removedContract(spec, today), result);
		else this.contract.addUnread(unreadParts(root, [], head, base), result);
		return {
			result,
			findings: result.findings,
			isDeleted: true
		};
	}
};
function assess(comparison, policy, scope, checksAll = false) {
	return new Assessor(comparison, policy, scope).run(checksAll || scope === "all");
}
// build/review/discovery/pairing.js
const titleOf = ({ file }) => require_value.dig(file.value, "info", "title");
const pathsIn = ({ file }) => Object.keys(require_value.own(file.value, "paths") ?? {});
function formersByPath(root, links, base) {
	const byRealPath = new Map();
	for (const path of [root.file.path, ...links.filter(base.edits)]) {
		const file = base.files.open(path);
		if (typeof file === "string" || byRealPath.has(file.realPath)) continue;
		const real = path === root.file.path && root.file.realPath !== path ? file : base.files.require(file.realPath, "spec");
		if (path === root.file.path || require_root_file.looksLikeRoot(real)) byRealPath.set(file.realPath, require_lint.rootFor(base.files, real));
	}
	return [...byRealPath.values()];
}
function likeness(now, was, base) {
	const oldPaths = pathsIn(was);
	const kept = oldPaths.filter((path) => require_value.dig(now.file.value, "paths", path) !== void 0).length / Math.max(1, oldPaths.length);
	const isRenamed = base.renames.get(now.file.path) === was.file.path;
	return 4 * Number(isRenamed) + 2 * Number(titleOf(now) === titleOf(was)) + kept;
}
function pairMoves(fresh, gone, base) {
	const scored = fresh.flatMap((now) => gone.map((was) => ({
		now,
		was,
		score: likeness(now, was, base)
	})));
	const moves = new Map();
	const taken = new Set();
	for (const { now, was, score } of scored.sort((a, b) => b.score - a.score)) {
		if (score === 0 || moves.has(now) || taken.has(was)) continue;
		moves.set(now, was);
		taken.add(was);
	}
	return moves;
}
function withoutLinks(roots) {
	const linksFirst = roots.toSorted((a, b) => Number(a.file.path === a.file.realPath) - Number(b.file.path === b.file.realPath));
	return [...new Map(linksFirst.map((root) => [root.file.realPath, root])).values()];
}
function pairRoots(head, base, found, other = found) {
	const candidates = [...new Set([...found.roots, ...other.roots])];
	const formers = new Map(candidates.map((root) => [root, formersByPath(root, found.links.get(root.file.path) ?? [], base)]));
	const survivors = new Set([...formers.values()].flat().map(({ file }) => file.realPath));
	const isKept = ({ file }) => survivors.has(file.realPath) || file.realPath !== file.path && !base.edits(file.realPath) && require_root_file.looksLikeRoot(file) && found.isSelected(file.realPath);
	const gone = new Set(withoutLinks([...found.gone, ...other.gone]).filter((root) => !isKept(root)));
	const fresh = candidates.filter((root) => formers.get(root)?.length === 0);
	for (const [root, was] of pairMoves(fresh, [...gone], base)) {
		require_near_miss.append(formers, root, was);
		gone.delete(was);
	}
	const lost = new Set(found.gone.map(({ file }) => file.realPath));
	const wasFound = ({ file }) => lost.has(file.realPath);
	const formerPaths = new Map(base.renames);
	for (const [root, [was]] of formers) if (was && was.file.path !== root.file.path) formerPaths.set(root.file.path, was.file.path);
	const currentPaths = new Map([...formerPaths].map(([now, was]) => [was, now]));
	const isOneSided = (path) => [head, base.files].some((files) => !isFileAt(files, path));
	return {
		roots: candidates.filter((root) => found.roots.includes(root) || formers.get(root)?.some(wasFound)),
		formers,
		deleted: [...gone].filter(wasFound),
		formerPaths,
		renames: {
			now: (path) => currentPaths.get(path) ?? path,
			isLoose: (path) => base.differs(path) && isOneSided(path)
		}
	};
}
function isFileAt(files, path) {
	const file = files.open(path);
	return typeof file !== "string" && file.realPath === path;
}
// build/review/policy/approval.js
function termsOf(base, own) {
	return {
		label: base.approvalLabel,
		perPush: base.approval === "per-push" || own.approval === "per-push"
	};
}
function valuesAt({ node, operations }) {
	if (!operations) return "";
	const isScalar = (value) => typeof value !== "object" || value === null;
	const holder = typeof node.key === "number" && isScalar(node.value) ? node.parent ?? node : node;
	return [holder.value].flat().every(isScalar) ? require_revisions.children(holder).map(require_revisions.canonicalOf).sort().join() || require_revisions.canonicalOf(holder) : "";
}
function approvalKey(finding) {
	return require__lazy_node_crypto.createHash("sha256").update(require_conclude.identityOf(finding) + valuesAt(finding)).digest("hex").slice(0, 16);
}
function exemptionHint({ excusedBy }, terms, labelled) {
	const label = terms && `the label ${require_near_miss.quote(terms.label)}`;
	const giving = labelled && terms?.perPush ? `remove ${label} and add it again` : `add ${label}`;
	if (excusedBy === void 0) return terms && `To accept it, ${giving}`;
	const separately = `merge that in a separate ${terms ? "pull request" : "change"} first`;
	return `This fails by the base's settings, and the change would pass only through ${excusedBy}. To accept it, ${terms ? `${giving}, or ` : ""}${separately}`;
}
function approvalNotes(findings, { approved }, { label, perPush }) {
	const passed = findings.filter((finding) => approved.has(approvalKey(finding)));
	if (passed.length === 0) return [];
	const what = passed.every(({ rule, operations }) => operations && rule !== "breaking-unknown") && passed.length === findings.length ? "the breaking changes" : "the findings marked as approved";
	const reach = perPush ? "It covers only those that were listed when it was given." : "It also covers later pushes; 'approval: per-push' prevents that.";
	return [`The label ${require_near_miss.quote(label)} lets ${what} pass. ${reach}`];
}
// build/review/policy/excuses.js
const findingsIn = (reported) => require_lint.distinct(reported.flatMap(({ findings }) => findings));
async function failuresByBase(comparison, basePolicy) {
	const policy = basePolicy.ignoringMoves(comparison.pairing.formerPaths);
	const { scope, maxWarnings } = policy.settings;
	const introduced = await assess(comparison, policy, "new");
	const counted = scope !== "new" && maxWarnings !== void 0 ? await assess(comparison, policy, scope) : introduced;
	const fails = require_conclude.failingUnder(policy.settings, findingsIn(counted.reported));
	return introduced.reported.map((one) => ({
		...one,
		findings: one.findings.filter(fails)
	}));
}
function concerns({ setting, rules }, { rule, severity }, isDropped) {
	if (isDropped) return setting === "files";
	if (rules) return rules.includes(rule);
	if (setting === "breaking") return require_revisions.isBreaking({ rule });
	if (setting === "new-silences") return rule === require_revisions.NEW_SILENCE.id;
	return setting === "fail-on" || severity === "warning" && (setting === "max-warnings" || setting === "scope");
}
function excuseFor(finding, root, isDropped, excuses) {
	const causes = excuses.loosenings.filter((loosening) => concerns(loosening, finding, isDropped));
	if (causes.length > 0) return `its own settings: ${require_near_miss.series(causes.map(describeLoosening), "and", 3)}`;
	const moved = [finding.node.file.path, root.file.path].find((path) => excuses.formerPaths.has(path));
	if (moved !== void 0) return `its move of ${require_near_miss.quote(excuses.formerPaths.get(moved) ?? "")} to ${require_near_miss.quote(moved)}, where 'overrides' are milder`;
	if (excuses.editedFiles.length > 0) return `its own edit of ${require_near_miss.series(excuses.editedFiles.map(require_near_miss.quote), "and", 3)}`;
	return "the settings of its branch, which are older than those of the base";
}
function withExcused(own, policy, failures, excuses) {
	const ownFindings = findingsIn(own);
	const failing = new Set(ownFindings.filter(require_conclude.failingUnder(policy.settings, ownFindings)).map((finding) => require_conclude.identityOf(finding)));
	const ownByRoot = require_near_miss.groupBy(own, ({ result }) => result.root.file.path);
	const excused = failures.map((one) => {
		const { root } = one.result;
		const findings = one.findings.filter((finding) => !failing.has(require_conclude.identityOf(finding))).map((finding) => ({
			...finding,
			waivable: true,
			excusedBy: excuseFor(finding, root, !ownByRoot.has(root.file.path), excuses)
		}));
		return {
			...one,
			findings
		};
	}).filter(({ findings }) => findings.length > 0);
	const replaced = new Set(findingsIn(excused).map((finding) => require_conclude.identityOf(finding)));
	const excusedByRoot = new Map(excused.map(({ result, findings }) => [result.root.file.path, findings]));
	return [...own.map((one) => ({
		...one,
		findings: [...one.findings.filter((finding) => !replaced.has(require_conclude.identityOf(finding))), ...excusedByRoot.get(one.result.root.file.path) ?? []]
	})), ...excused.filter(({ result }) => !ownByRoot.has(result.root.file.path))];
}
// build/review/change.js
function editedPolicyFiles({ base, proposed }, { edits }) {
	const edited = (paths) => [...new Set(paths.filter((path) => path !== void 0 && edits(path)))];
	return {
		settings: edited([proposed.settings.file, base.settings.file]),
		rules: edited([proposed, base].flatMap(({ team }) => team?.files ?? []))
	};
}
function policyNotes({ settings: [settingsFile], rules: [rulesFile] }) {
	return [...settingsFile ? [`The settings changed (${require_near_miss.quote(settingsFile)}), so every spec was checked.`] : [], ...rulesFile ? [`The rules changed (${require_near_miss.quote(rulesFile)}), so every spec was checked, and both revisions by the same rules.`] : []];
}
function discoverBoth(revisions, { own, base, proposed }, options) {
	const { scope, files } = own.settings;
	const found = discover(revisions, files, { lenient: options.lenient });
	if (scope === "all" || options.checkNamed) requireRoots(found);
	const otherFiles = (own === base ? proposed : base).settings.files;
	return [found, otherFiles.join("\n") === files.join("\n") ? found : discover(revisions, otherFiles, { lenient: true })];
}
async function judgeChange(revisions, policies, options) {
	const { head, base } = revisions;
	const { own } = policies;
	const edited = editedPolicyFiles(policies, base);
	const editedFiles = [...edited.settings, ...edited.rules];
	const editsPolicy = editedFiles.length > 0;
	const [found, foundByOther] = discoverBoth(revisions, policies, options);
	const comparisonOf = (first, second) => ({
		head,
		base,
		today: options.today,
		hasLabels: options.hasLabels === true,
		settings: {
			base: policies.base.settings,
			proposed: policies.proposed.settings
		},
		pairing: pairRoots(head, base, first, second),
		named: options.checkNamed ? first.named : new Set()
	});
	const comparison = comparisonOf(found, foundByOther);
	const { formerPaths } = comparison.pairing;
	const isBaseAlone = own !== policies.proposed;
	const policy = isBaseAlone ? own.ignoringMoves(formerPaths) : own;
	const { reported, notes, ...rest } = await assess(comparison, policy, own.settings.scope, editsPolicy);
	const loosenings = editsPolicy ? looseningsBetween(policies.base, policies.proposed) : [];
	const judgement = {
		...rest,
		policy,
		reported,
		notes: [
			...policyNotes(edited),
			...found.notes,
			...notes
		],
		loosened: loosenings.map(describeLoosening)
	};
	const movesMatter = formerPaths.size > 0 && policies.base.dependsOnPaths;
	if (isBaseAlone || own === policies.base && !movesMatter) return judgement;
	const byBase = await failuresByBase(comparisonOf(foundByOther, found), policies.base);
	return {
		...judgement,
		reported: withExcused(reported, own, byBase, {
			loosenings,
			formerPaths,
			editedFiles
		})
	};
}
function subjectsOf({ rule, node, operations = [] }) {
	return (operations.length > 0 ? operations : [rule]).map((subject) => `${node.file.path} ${subject}`);
}
function requestsIn({ policy, reported }) {
	const findings = findingsIn(reported);
	const fails = require_conclude.failingUnder(policy.settings, findings);
	return findings.filter(({ waivable }) => waivable).map((finding) => ({
		key: approvalKey(finding),
		failing: finding.excusedBy !== void 0 || fails(finding),
		subjects: subjectsOf(finding)
	}));
}
// build/review/review.js
const VERIFICATION_BUDGET = 8;
async function verifiedRepairs({ reported, policy }, offersFixes = false) {
	const offered = repairsFor(findingsIn(reported).filter(({ excusedBy }) => excusedBy === void 0), false);
	const needsVerifying = ({ fix }) => offersFixes || !fix.evident;
	const groups = await verify(reported.filter(({ result, isDeleted }) => result.policy === policy && !isDeleted).map(({ result }) => result), offered.filter(needsVerifying), policy, VERIFICATION_BUDGET);
	return [...offered.filter((repair) => !needsVerifying(repair)), ...groups.flatMap(({ repairs }) => repairs)];
}
async function judgeAll({ roots, notes }, policy) {
	roots.forEach(require_lint.requireWithinLimits);
	const reported = [];
	for (const root of roots) {
		const result = await require_lint.lint(root, policy);
		const overlaid = await checkOverlays(root, policy);
		reported.push({
			result,
			findings: [...result.findings, ...overlaid?.findings ?? []]
		});
	}
	return {
		policy,
		reported,
		notes
	};
}
async function withApproval(judgement, { own, base }, approver) {
	const requests = requestsIn(judgement);
	if (!approver || requests.length === 0) return {
		...judgement,
		exemptionHint: (finding) => exemptionHint(finding, void 0, false)
	};
	const terms = termsOf(base.settings, own.settings);
	const grant = await approver(requests, terms);
	const waivable = findingsIn(judgement.reported).filter((finding) => finding.waivable);
	const renamed = terms.label === own.settings.approvalLabel ? [] : [`The change's own 'approval-label' counts once it is merged. Until then, the label is ${require_near_miss.quote(terms.label)}.`];
	return {
		...judgement,
		notes: [
			...judgement.notes,
			...grant.notes,
			...renamed,
			...approvalNotes(waivable, grant, terms)
		],
		isApproved: (finding) => grant.approved.has(approvalKey(finding)),
		exemptionHint: (finding) => exemptionHint(finding, terms, grant.labelled)
	};
}
async function reviewSpecs(found, policy) {
	const judgement = await judgeAll(found, policy);
	return require_conclude.conclude({
		...judgement,
		repairs: await verifiedRepairs(judgement)
	});
}
async function review(revisions, policy, options) {
	const { base } = revisions;
	const policies = {
		own: policy,
		base: options.policies?.base ?? policy,
		proposed: options.policies?.proposed ?? policy
	};
	const { approver } = options;
	if (!options.lenient) requireOverlaidSpecs(policies.proposed.settings, revisions.head);
	const judgement = base ? await withApproval(await judgeChange({
		...revisions,
		base
	}, policies, {
		...options,
		hasLabels: !!approver
	}), policies, approver) : await judgeAll(requireRoots(discover(revisions, policy.settings.files)), policy);
	const repairs = await verifiedRepairs(judgement, options.offersFixes);
	const concluded = require_conclude.conclude({
		...judgement,
		notes: [...options.notes ?? [], ...judgement.notes],
		repairs
	});
	const rules = new Map([...policies.base.rules, ...policy.rules]);
	return withRulesetNotes({
		...concluded,
		rules
	}, policy, revisions.head);
}
async function withOldFindings(change, revisions, policy) {
	const discovery = discover({
		...revisions,
		base: void 0
	}, policy.settings.files, { lenient: true });
	const whole = require_conclude.conclude(await judgeAll(discovery, policy));
	const placeOf = ({ rule, file, line, column, message }) => [
		rule,
		file,
		line,
		column,
		message
	].join("\0");
	const known = new Set(whole.report.findings.map(placeOf));
	const findings = [...whole.report.findings, ...change.report.findings.filter((finding) => !known.has(placeOf(finding)))];
	return {
		...change,
		report: {
			...change.report,
			findings
		},
		origins: new Map([...change.origins, ...whole.origins])
	};
}
function contractOf(root) {
	require_lint.requireWithinLimits(root);
	const { spec } = require_lint.specOf(root);
	if (root.file.value === void 0) require_policy.requireWellFormed(root.file);
	if (spec) return spec;
	throw new require_near_miss.GuardError(`${require_near_miss.quote(root.file.path)} has no 'openapi' or 'swagger' version that is known, so its contract is unknown. Give the root file of a description`);
}
function contractOfSide(root, other, side) {
	try {
		return contractOf(root);
	} catch (error) {
		throw error instanceof require_near_miss.GuardError && root.file.path === other.file.path ? new require_near_miss.GuardError(`in the ${side} spec, ${error.message}`) : error;
	}
}
function reviewContracts(was, is, policy, today) {
	const result = new require_lint.Collector(is, policy);
	const contract = new ContractReview();
	contract.add(require_compare.compareContracts(contractOfSide(was, is, "old"), contractOfSide(is, was, "new"), today), result);
	return require_conclude.conclude({
		policy,
		reported: [{
			result,
			findings: result.findings
		}],
		notes: contract.notes,
		changes: contract.changes
	});
}
// build/review/revisions/files-read.js
function filesRead(roots, policy) {
	const { file, ruleset, overlays } = policy.settings;
	const steering = [
		file,
		ruleset,
		...policy.team?.files ?? [],
		...policy.team?.scripts ?? []
	];
	const parsed = roots.flatMap((root) => [...require_lint.specOf(root).spec?.resolver.parsed ?? [root.file]]);
	return {
		paths: [
			...roots.flatMap((root) => require_lint.wholeReachOf(root, policy)),
			...[...overlays.values()].flat(),
			...steering.filter((path) => path !== void 0)
		],
		unparsed: parsed.filter(({ value }) => value === void 0)
	};
}
// build/review/local.js
const todayInUtc = () => new Date().toISOString().slice(0, 10);
async function prepare(request) {
	const revisions = require_near_miss.lazy(() => require_revisions.localRevisions(request));
	const policy = await require_local_policy.localPolicy(request, () => revisions().head);
	const onDisk = require_local_policy.isInMemory(request) ? discoveryOf([]) : discover(revisions(), policy.settings.files);
	if (!require_local_policy.isInMemory(request)) requireOverlaidSpecs(policy.settings, revisions().head);
	return {
		found: requireRoots(require_bodies.withInlineRoots(onDisk, request.inline ?? [])),
		policy,
		disk: require_local_policy.isInMemory(request) ? void 0 : revisions().head
	};
}
async function checkLocal(request, { base, listsOld }) {
	if (base === void 0) {
		const { found, policy, disk } = await prepare(request);
		return {
			...withRulesetNotes(await reviewSpecs(found, policy), policy, disk),
			filesRead: () => filesRead(found.roots, policy)
		};
	}
	if (request.inline?.length) throw new require_near_miss.GuardError("a spec in memory has no history to compare with. Leave out 'base', or pass both revisions to 'diff'");
	const revisions = require_revisions.localRevisions(request, base);
	const policy = await require_local_policy.localPolicy(request, () => revisions.head);
	const notes = [];
	const policies = { base: await require_local_policy.localBasePolicy(revisions, policy, request, notes) };
	const judged = await review(revisions, policy, {
		today: request.today ?? todayInUtc(),
		checkNamed: true,
		policies,
		notes
	});
	const listed = listsOld ? await withOldFindings(judged, revisions, policy) : judged;
	const allRoots = () => discover(revisions, policy.settings.files).roots;
	return {
		...listed,
		filesRead: () => filesRead(allRoots(), policy)
	};
}
function contractPolicy(settings) {
	const rules = settings.rules.filter(({ id }) => settings.ruleset === void 0 || require_revisions.isBreaking({ rule: id }));
	return new require_policy.Policy({
		...settings,
		rules,
		breaking: settings.breaking === "off" ? "info" : settings.breaking
	});
}
async function diffLocal(request, old, now) {
	const revisions = require_near_miss.lazy(() => require_revisions.localRevisions(request));
	const inline = typeof old === "string" || typeof now === "string" ? [] : [old, now];
	const policy = contractPolicy(require_local_policy.localSettings({
		...request,
		inline
	}, () => revisions().head));
	const notes = [];
	const rootOfInput = (spec) => typeof spec === "string" ? typedSpec(revisions(), spec, request, notes) : require_bodies.inlineRoot(spec);
	const [was, is] = [rootOfInput(old), rootOfInput(now)];
	const { report, ...judged } = reviewContracts(was, is, policy, request.today ?? todayInUtc());
	if (typeof now === "string") notes.push(...unusedSettingsNotes([is.file.path], policy.settings, revisions().head));
	return {
		...judged,
		report: {
			...report,
			notes: [...report.notes, ...notes]
		},
		filesRead: () => filesRead([was, is], policy)
	};
}
async function fixLocal(request, { unsafe = false, dryRun = false }) {
	const { found, policy } = await prepare(request);
	const fixed = await fixAll(found, policy, unsafe);
	const inMemory = new Set(found.roots.filter(({ files }) => files.tree === require_revisions.EMPTY_TREE).map(({ file }) => file.path));
	const toWrite = dryRun ? [] : fixed.files.map(({ after }) => after).filter(({ path }) => !inMemory.has(path));
	require_write.writeAtomically(new Map(toWrite.map((file) => [(0, node_path.resolve)(require_revisions.realDirectory(request.cwd), file.path), require_revisions.encode(file.text, file.encoding)])));
	return fixed;
}
exports.checkLocal = checkLocal;
exports.contractPolicy = contractPolicy;
exports.diffLocal = diffLocal;
exports.discoveryOf = discoveryOf;
exports.fixAll = fixAll;
exports.fixLocal = fixLocal;
exports.reviewContracts = reviewContracts;
exports.reviewSpecs = reviewSpecs;
exports.todayInUtc = todayInUtc;
