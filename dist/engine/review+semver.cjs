const require_rolldown_runtime = require("./rolldown-runtime.cjs");
let node_path = require("node:path");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_policy = require("./config-policy+source-fs-globs.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_write = require("./source-fs-write.cjs");
const require_discover = require("./review-discovery-discover.cjs");
const require_bodies = require("./model-bodies-bodies+review-discovery-inline-spec.cjs");
let node_fs = require("node:fs");
const require_lint = require("./review-lint+checks-sections.cjs");
const require_conclude = require("./review-conclude+model-usage.cjs");
const require_value = require("./source-exact.cjs");
const require_root_file = require("./review-discovery-root-file.cjs");
const require_local_policy = require("./review-policy-local-policy.cjs");
const require_compare = require("./diff+schema-keywords-range.cjs");
const require__lazy_node_crypto = require("./lazy-node-crypto.cjs");
// build/review/baseline/discovery.js
const typedIn = ({ head }, path) => require_revisions.typedPath(head.tree.directory, path).replace(/\/$/, "");
function isBaseline({ file: { path } }, revisions, { baseline }) {
	return baseline.filter(({ kind }) => kind === "path").map(({ value }) => typedIn(revisions, value)).some((place) => path === place || path.startsWith(`${place}/`));
}
function withoutReplacedBaselines(found, revisions, before, after) {
	const { base } = revisions;
	const isAdded = ({ file }) => base?.edits(file.path) === true && base.files.open(file.path) === "missing";
	return {
		...found,
		roots: found.roots.filter((root) => found.named.has(root) || !(isBaseline(root, revisions, after) && isAdded(root))),
		gone: found.gone.filter((root) => !isBaseline(root, revisions, before))
	};
}
function discoverSpecs(revisions, settings, options = {}) {
	const found = require_discover.discover(revisions, settings.files, options);
	if (settings.baseline.length === 0) return found;
	const withOwn = settings.baseline.flatMap(({ spec }) => spec === void 0 ? [] : [typedIn(revisions, spec)]);
	const isSpec = (root) => !isBaseline(root, revisions, settings) || found.named.has(root) || withOwn.includes(root.file.path);
	const [roots, gone] = [found.roots.filter(isSpec), found.gone.filter(isSpec)];
	const [first] = found.roots;
	if (first && roots.length + gone.length === 0 && !options.lenient) throw new require_url.GuardError(`no spec was found but the baseline itself, ${require_url.quote(first.file.path)}. Generate the spec before this runs, or name another baseline`);
	return {
		...found,
		roots,
		gone
	};
}
// build/source/git/tags.js
function tagsMatching(git, glob) {
	return [...git.bytes([
		"tag",
		"--list",
		"--no-column",
		"--sort=v:refname",
		"--format=%(refname:strip=2) %(creatordate:short)",
		"--",
		glob
	], void 0, [["versionsort.suffix", "-"]]).toString().matchAll(/^(\S+) (\d{4}-\d\d-\d\d)$/gm)].map(([, name = "", date = ""]) => ({
		name,
		date
	}));
}
function commitsByTag(listing) {
	const lines = listing.matchAll(/^([0-9a-f]+)\s+refs\/tags\/(\S+?)(?:\^\{\})?$/gm);
	return new Map([...lines].map(([, commit = "", name = ""]) => [name, commit]));
}
function localTags(git) {
	return commitsByTag(git.attempt([
		"show-ref",
		"--tags",
		"--dereference"
	]) ?? "");
}
function originTags(git) {
	return commitsByTag(git.text([
		"ls-remote",
		"--tags",
		"origin"
	]));
}
// build/review/baseline/release-tag.js
function releaseOf(name, glob) {
	const start = glob.replace(/[*?[].*/, "").replace(/[\d.]*$/, "").length;
	const end = /[*?\]]([^*?\]\d]*)$/.exec(glob)?.[1]?.length ?? 0;
	const text = name.slice(start, name.length - end).replace(/\+.*|\.(final|release|ga)$/i, "");
	const [, lead = "", version] = /^(\D*)(\d+(?:[._-]\d+)*)$/.exec(text) ?? [];
	if (version === void 0 || /\.\d+-/.test(version)) return [];
	return [{
		name,
		numbers: version.split(/[._-]/).map(Number),
		isPlain: /^\W*v?$/i.test(lead)
	}];
}
function compareNumbers(a, b) {
	return Array.from({ length: Math.max(a.length, b.length) }, (_, at) => (a[at] ?? 0) - (b[at] ?? 0)).find((difference) => difference !== 0) ?? a.length - b.length;
}
function releasesAmong(names, glob) {
	const matches = require_revisions._lazy_picomatch_default(glob, {
		bash: true,
		dot: true
	});
	const all = [...names].filter((name) => matches(name)).flatMap((name) => releaseOf(name, glob));
	return (all.some(({ isPlain }) => isPlain) ? all.filter(({ isPlain }) => isPlain) : all).sort((a, b) => compareNumbers(b.numbers, a.numbers)).map(({ name }) => name);
}
// build/review/baseline/history.js
var History = class {
	constructor(git, disk, options) {
		this.git = git;
		this.disk = disk;
		this.options = options;
		this.stored = new Map();
		this.tracked = require_url.lazy(() => this.git.tracked());
		this.heads = require_url.lazy(() => this.options.heads());
		this.hasOrigin = require_url.lazy(() => this.git.attempt([
			"remote",
			"get-url",
			"origin"
		]) !== void 0);
		this.localTags = require_url.lazy(() => localTags(this.git));
		this.originTags = require_url.lazy(() => originTags(this.git));
	}
	isTracked(path) {
		return this.tracked().has(this.fromTop(path));
	}
	isHead(commit) {
		return this.heads().includes(commit);
	}
	isIgnored(path) {
		return this.git.ignores(this.fromTop(path));
	}
	async latestRelease(glob, base) {
		const tags = this.tagsFor(glob);
		const releases = releasesAmong(tags.keys(), glob);
		for (const name of releases.filter((one) => !this.isHead(tags.get(one) ?? ""))) {
			const commit = this.git.commit(tags.get(name) ?? "") ?? this.fetch(`refs/tags/${name}`, name);
			if (base === void 0 || !await this.isPartOfChange(commit, base)) return {
				name,
				commit
			};
		}
		throw noRelease(glob, releases[0]);
	}
	async isPartOfChange(commit, base) {
		const { mergeBase = (a, b) => this.git.mergeBase(a, b) } = this.options;
		const head = this.heads().findLast(Boolean) ?? this.git.commit("HEAD") ?? base;
		return await mergeBase(commit, base) !== commit && await mergeBase(commit, head) === commit;
	}
	fromTop(path) {
		return node_path.posix.join(require_revisions.toPosix((0, node_path.relative)(this.git.top, this.disk.tree.directory)), path);
	}
	get wayUp() {
		return require_revisions.toPosix((0, node_path.relative)(this.disk.tree.directory, this.git.top)).replace(/.$/, "$&/");
	}
	revision(name) {
		const branch = name.replace(/^origin\//, "");
		return {
			name,
			commit: this.git.commit(name) ?? this.git.commit(`refs/remotes/origin/${branch}`) ?? this.fetch(branch, name)
		};
	}
	filesAt(commit) {
		return require_url.getOrInsert(this.stored, commit, () => {
			this.git.filters.distrustEditsSince(commit);
			const tree = new require_revisions.GitTree(this.git, commit, this.disk.tree.directory);
			tree.expect(() => tree.list());
			return new require_revisions.Files(require_revisions.confine(tree, this.options.root), void 0, this.disk.lfs);
		});
	}
	tagsFor(glob) {
		if (!this.hasOrigin()) return this.localTags();
		if (releasesAmong(this.localTags().keys(), glob).length > 0 && !this.git.isShallow()) return (this.options.isFresh ? require_revisions.unlessRefused(this.originTags) : void 0) ?? this.localTags();
		try {
			return new Map([...this.localTags(), ...this.originTags()]);
		} catch (error) {
			throw unreadable(`tag:${glob}`, error);
		}
	}
	fetch(revision, name) {
		if (!this.hasOrigin()) throw new require_url.GuardError(`cannot read the baseline ${require_url.quote(name)}: this clone has no such revision. Correct the name`);
		try {
			return this.git.fetch(revision);
		} catch (error) {
			throw unreadable(name, error);
		}
	}
};
function unreadable(name, error) {
	if (!(error instanceof require_revisions.GitError)) return error;
	return new require_url.GuardError(`cannot read the baseline ${require_url.quote(name)}: ${error.message}. Check that it exists and that the origin may be read, or fetch it in an earlier step`);
}
function noRelease(glob, onHead) {
	const cause = onHead === void 0 ? "no tag with a version matches it, and a pre-release does not count" : `its only release, ${require_url.quote(onHead)}, is on the change itself`;
	return new require_url.GuardError(`the baseline ${require_url.quote(`tag:${glob}`)} is missing: ${cause}. Correct the pattern, or set 'baseline' once there is an earlier release`);
}
// build/review/baseline/sources.js
function localSources(location) {
	const { head, filesFor } = require_revisions.localRevisions(location);
	const top = require_revisions.repositoryOf(head.tree.directory);
	if (top === void 0) return {
		history: void 0,
		diskAround: filesFor
	};
	const git = new require_revisions.Git(top);
	const heads = () => {
		const commit = git.commit("HEAD");
		return commit !== void 0 && git.difference(commit).paths.size === 0 ? [commit] : [];
	};
	const root = location.root === void 0 ? void 0 : require_revisions.realDirectory(location.root);
	return {
		history: new History(git, new require_revisions.Files(head.tree, void 0, require_revisions.lfsReader(git, head.tree)), {
			heads,
			isFresh: false,
			root
		}),
		diskAround: filesFor
	};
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
	notes.push(`${require_url.quote(stored)} was taken from the working directory. For the file of that name at the top of the repository, write ${require_url.quote(far)}.`);
	return near;
}
function requireUnfiltered(root, tree, revision) {
	for (const path of require_lint.reachOf(root)) {
		const filter = tree.unappliedFilter(path);
		if (filter === void 0) continue;
		throw new require_url.GuardError(`${require_url.quote(path)} in ${require_url.quote(revision)} is stored through the git filter ${require_url.quote(filter)}, which fails or has been edited since. Check that revision out into a folder, and name the file there`);
	}
}
function typedSpec({ head, filesFor }, typed, { root, fetched }, notes) {
	const atUrl = fetched?.get(typed);
	if (atUrl) return atUrl;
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
	if (!commit) throw new require_url.GuardError(`this clone has no revision ${require_url.quote(revision)}. Fetch it first, or correct the name`);
	git.filters.distrustEditsSince(commit);
	const tree = new require_revisions.GitTree(git, commit, directory);
	tree.expect(() => tree.list());
	const files = new require_revisions.Files(require_revisions.confine(tree, root && require_revisions.realDirectory(root)), void 0, require_revisions.lfsReader(git, head.tree));
	const spec = {
		files,
		file: files.require(pathIn(tree, stored, notes), `spec in ${require_url.quote(revision)} at`)
	};
	requireUnfiltered(spec, tree, revision);
	return spec;
}
// build/review/fixes/verify.js
function repairsFor(findings, unsafe) {
	const offers = findings.flatMap((finding) => {
		const fix = finding.fix?.();
		if (fix?.edits.some(({ file }) => require_revisions.isCopy(file.path))) return [];
		return fix && (fix.safe || unsafe) ? [{
			finding,
			fix
		}] : [];
	});
	return [...require_url.groupBy(offers, ({ fix }) => fix.edits.map(({ file, start, end, text }) => `${file.path} ${start} ${end} ${text}`).join("\0")).values()].flatMap((group) => group[0] ? [{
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
		const claims = [...require_url.groupBy(repair.fix.edits, ({ file }) => file)].map(([file, edits]) => ({
			taken: require_url.getOrInsert(takenByPath, file.path, () => new Set()),
			offsets: rangesOf(file, edits).flatMap(offsetsIn)
		}));
		if (claims.some(({ taken, offsets }) => offsets.some((offset) => taken.has(offset)))) continue;
		for (const { taken, offsets } of claims) for (const offset of offsets) taken.add(offset);
		chosen.push(repair);
	}
	return chosen;
}
function editedFiles(repairs) {
	return [...require_url.groupBy(repairs.flatMap(({ fix }) => fix.edits), ({ file }) => file.path).values()].flatMap((edits) => edits[0] ? [edits[0].file.withText(require_revisions.applyEdits(edits[0].file.text, edits))] : []);
}
function tally(findings, keyOf) {
	const groups = require_url.groupBy(findings, keyOf);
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
	const countByIdentity = (findings) => tally(findings, (finding) => require_lint.identityOf(finding));
	const had = countByIdentity(require_lint.distinct(before.flatMap(({ findings }) => findings)));
	const has = countByIdentity(after);
	const toRemove = countByIdentity(repairs.flatMap(({ findings }) => findings));
	const isLeft = (identity) => has(identity) > had(identity) - toRemove(identity);
	const withDuplicateKey = new Set(files.filter(({ errors }) => errors.some(({ isDuplicateKey }) => isDuplicateKey)).map(({ path }) => path));
	const hasFailed = ({ fix, findings }) => findings.some((finding) => isLeft(require_lint.identityOf(finding))) || fix.edits.some(({ file }) => withDuplicateKey.has(file.path));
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
	const groups = [...require_url.groupBy(repairs, ({ fix }) => !!fix.uncovers).values()];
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
	for (const [, stage] of [...require_url.groupBy(offered, stageOf)].sort(([a], [b]) => a - b)) {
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
			for (const { file } of repair.fix.edits) require_url.getOrInsert(originals, file.path, () => file);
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
		applied: applied.sort((a, b) => require_url.compareText(a.file, b.file) || a.line - b.line),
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
		const refuse = (why) => new require_url.GuardError(`${file}: 'overlays' names ${require_url.quote(path)}, which ${why}`);
		if (spec === "missing") throw refuse(`does not exist; ${require_url.didYouMean(require_url.nearMiss(path, head.tree.list())) ?? "correct or remove that entry"}`);
		if (typeof spec !== "string" && spec.value !== void 0 && !require_root_file.looksLikeRoot(spec)) throw refuse("is no root spec; give the path of a spec as the key, and its overlays as the value");
	}
}
function collect(root, policy, notes) {
	const collector = new require_lint.Collector(root, policy);
	for (const { rule, severity, node, range, message, hint } of notes) {
		const info = Object.values(require_revisions.OVERLAY_RULES).find(({ id }) => id === rule) ?? require_revisions.OVERLAY_RULES.valid;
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
	return [...new Set(specs.flatMap(foldersAbove))].flatMap((folder) => require_revisions.SETTINGS_FILES.map((name) => `${folder}/${name}`)).filter(isUnused).map((path) => `${require_url.quote(path)} is not in use, since settings are looked for from the working directory upwards. To apply it, run in ${require_url.quote(node_path.posix.dirname(path))}, or set that folder as the input 'working-directory'.`);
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
	const remedy = team ? "add it to 'extends' in the ruleset that is" : `set ${require_url.quote(`ruleset: ${path}`)} as an input or in '.oas-guard.yaml', or pass --ruleset`;
	const consent = path.endsWith("js") ? " It is code, so it also needs 'allow-functions'." : "";
	return [`${require_url.quote(path)} is not in use. To run its rules, ${remedy}.${consent}`];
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
// build/review/baseline/baseline.js
const NO_BASELINES = {
	byRoot: new Map(),
	vanished: [],
	edits: [],
	notes: []
};
// build/review/baseline/load.js
async function baselinesFor(revisions, settings, candidates, { baselineSources, lenient = false }) {
	if (settings.baseline.length === 0) return NO_BASELINES;
	const { resolveBaselines } = await Promise.resolve().then(() => require("./review-baseline-resolve.cjs"));
	return resolveBaselines(revisions, settings, baselineSources(), candidates, lenient);
}
// build/review/change-details.js
function infoOf({ label, node }) {
	return {
		label,
		tag: require_value.strings(node?.value.tags)[0],
		summary: require_value.strings(node?.value.summary)[0]
	};
}
const operationsByLabel = require_url.memoize(({ before, after, kept }) => {
	const infos = new Map([...require_conclude.servedOperationsOf(before), ...require_conclude.servedOperationsOf(after)].map((one) => [one.label, infoOf(one)]));
	const current = new Set(require_conclude.servedOperationsOf(after).map(({ label }) => label));
	for (const { was, is } of kept) if (!current.has(was.label)) infos.set(was.label, infos.get(is.label) ?? infoOf(is));
	return infos;
});
function detailsOf(change, comparison) {
	const { what, further = [], node, old } = change;
	const { before, after } = comparison;
	const infoFor = (label) => operationsByLabel(comparison).get(label) ?? {
		label,
		tag: void 0,
		summary: void 0
	};
	return {
		spec: after.root.file.path,
		what,
		further,
		statement: change,
		operations: change.operations.map(infoFor),
		old: () => old ?? require_compare.samePlaceIn(before, after, node),
		node
	};
}
// build/review/release/parts.js
function isPart(spec, node) {
	return node.parent?.key === "properties" && spec.is(node.parent.parent, "Schema") || spec.is(node, "Parameter");
}
function subjectOf(spec, part) {
	if (!spec.is(part, "Parameter")) return require_compare.schemaSubject(part);
	return {
		type: "parameter",
		name: require_value.asText(require_value.own(part.value, "name")),
		location: require_value.asText(require_value.own(part.value, "in"))
	};
}
function nameOf(spec, part) {
	return spec.is(part, "Parameter") ? `${require_value.asText(require_value.own(part.value, "in"))} ${require_value.asText(require_value.own(part.value, "name"))}` : `.${part.key}`;
}
const partsByName = require_url.memoize((spec) => {
	const properties = spec.schemasWith("properties").flatMap((schema) => require_revisions.children(require_revisions.child(schema, "properties")));
	return require_url.groupBy([...spec.all("Parameter"), ...properties], (part) => nameOf(spec, part));
});
function namesakesIn(other, spec, part) {
	const users = new Set(require_conclude.operationsUsing(spec, part));
	return (partsByName(other).get(nameOf(spec, part)) ?? []).filter((one) => require_conclude.operationsUsing(other, one).some((label) => users.has(label)));
}
function partsWith(hasTrait, { before, after, edited }) {
	const moved = [...partsByName(after).values()].flat().filter((is) => hasTrait(is) && !edited.has(is.value)).flatMap((is) => {
		const olds = namesakesIn(before, after, is);
		const [was] = olds;
		if (!was || olds.some(hasTrait)) return [];
		return after.is(is, "Parameter") || namesakesIn(after, after, is).filter((one) => !hasTrait(one)).length < olds.length ? [{
			was,
			is,
			subject: subjectOf(after, is)
		}] : [];
	});
	return [...[...edited.values()].filter(({ is }) => hasTrait(is)), ...moved];
}
// build/review/release/unstable.js
const pathMatchers = require_url.memoize(({ paths }) => paths.map((glob) => require_revisions._lazy_picomatch_default(glob, {
	dot: true,
	nobrace: true
})));
function markOn(node, { extensions }) {
	const has = ([name, value]) => {
		const found = require_value.own(node?.value, name);
		return found !== void 0 && require_value.asText(found) === value;
	};
	const [name] = extensions.find(has) ?? [];
	return node && name !== void 0 ? {
		key: "extensions",
		node: require_revisions.child(node, name)
	} : void 0;
}
function markOfOperation(spec, { node, route }, unstable) {
	const tag = node && require_revisions.children(require_revisions.child(node, "tags")).find(({ value }) => unstable.tags.includes(require_value.asText(value)));
	if (tag) return {
		key: "tags",
		node: tag
	};
	if (route.kind === "path" && pathMatchers(unstable).some((matches) => matches(route.name))) return {
		key: "paths",
		node: route.at
	};
	return markOn(node, unstable) ?? markOn(spec.resolve(route.at), unstable);
}
const formerOperations = require_url.memoize(({ before, kept }) => {
	const byOldLabel = require_conclude.servedOperationsOf(before).map((one) => [one.label, one]);
	return new Map([...kept.map(({ was, is }) => [is.label, was]), ...byOldLabel]);
});
function wasStable(label, comparison, unstable) {
	const was = formerOperations(comparison).get(label);
	return was !== void 0 && !require_compare.isUnstable(was.node) && !markOfOperation(comparison.before, was, unstable);
}
function ancestry(node) {
	return node ? [node, ...ancestry(node.parent)] : [];
}
const referredTo = require_url.memoize(({ walked }) => new Set(walked.refs.flatMap(({ resolution }) => resolution.kind === "found" ? ancestry(resolution.node) : []).map(({ value }) => value)));
function markAmong(spec, nodes, unstable) {
	const isOwnPart = (node) => isPart(spec, node) && (spec.is(node, "Parameter") || !referredTo(spec).has(node.value));
	return markOn(nodes.find((node) => markOn(node, unstable) && isOwnPart(node)), unstable);
}
function markOfPart({ edit, node, old }, comparison, unstable) {
	if ("after" in edit && edit.after === "required") return void 0;
	const olds = old ? ancestry(old) : ancestry(node).flatMap(({ value }) => comparison.edited.get(value)?.was ?? []);
	return markAmong(comparison.before, olds, unstable);
}
function marksBehind(change, comparison, unstable) {
	if (require_revisions.marksOf(unstable).length === 0) return [];
	const ofPart = markOfPart(change, comparison, unstable);
	if (ofPart) return [ofPart];
	const marks = change.operations.map((label) => {
		const was = formerOperations(comparison).get(label);
		return was && markOfOperation(comparison.before, was, unstable);
	});
	return marks.every((mark) => mark !== void 0) ? marks : [];
}
const UNSTABLE_WORDS = [
	"unstable",
	"experimental",
	"internal",
	"preview",
	"alpha",
	"beta"
];
const LOOKS_UNSTABLE = {
	paths: UNSTABLE_WORDS.map((word) => `/**/${word}/**`),
	tags: UNSTABLE_WORDS.flatMap((word) => [word, word.charAt(0).toUpperCase() + word.slice(1)]),
	extensions: UNSTABLE_WORDS.flatMap((word) => [[`x-${word}`, "true"], ...[
		"x-stability-level",
		"x-stability",
		"x-status"
	].map((name) => [name, word])])
};
function settingFor({ key, node }) {
	if (key === "tags") return `tags: [${require_value.asText(node.value)}]`;
	if (key === "extensions") return `extensions: { ${node.key}: ${require_value.asText(node.value)} }`;
	const steps = require_value.strings(node.key).join().split("/");
	return `paths: ["${steps.slice(0, steps.findIndex((step) => UNSTABLE_WORDS.includes(step)) + 1).join("/")}/**"]`;
}
function unstableAdvice(change, comparison) {
	const [mark] = marksBehind(change, comparison, LOOKS_UNSTABLE);
	return mark && `It looks unstable: if it promises nothing, merge ${require_url.quote(`unstable: { ${settingFor(mark)} }`)} into the settings first`;
}
// build/review/contract.js
const REMEDIES = {
	[require_revisions.NOW_PUBLIC.id]: "Restore its 'security' or, if anyone is meant to call it, silence this rule there",
	"breaking-operation-removed": "Keep it, or deprecate it with an 'x-sunset' date and remove it after that day",
	"breaking-spec-removed": "Keep it, or deprecate its operations with an 'x-sunset' date and delete it after that day",
	"breaking-request-schema": "Keep accepting what was accepted, or offer the change in a new operation or version",
	"breaking-response-schema": "Keep to what was promised, or offer the change in a new property, operation or version",
	"breaking-lifecycle": "Keep the promise, since the next change could otherwise break this part unseen",
	"breaking-first-tag": "Keep the old tag first, and add the new one after it",
	"breaking-schema-name": "Keep the old name, as generated clients have a type of that name",
	"breaking-response-growth": "Make sure that clients cope with values and properties that they do not know. If they are told to, say so: with 'x-extensible-enum' for an enum, and by leaving an object open"
};
const KEEP_BOTH = "Keep the old way working beside the new one";
const NOT_COMPARED = "this part is unknown and was not compared: ";
const CONSEQUENCES = {
	"breaking-request-schema": "what clients send",
	"breaking-response-schema": "what clients receive",
	"breaking-response-growth": "what clients receive",
	"breaking-first-tag": "generated clients",
	"breaking-schema-name": "generated clients"
};
function reachWords(operations, further = []) {
	const reach = operations.length === 0 ? "" : `it reaches ${require_url.series(operations, "and", 5)}. `;
	return further.length === 0 ? reach : `${reach}Also, ${require_url.series(further, "and", 5)}. `;
}
function remedyForUnknown({ side, remote, chain }) {
	if (side === "old") return "Compare it by hand with what clients relied on";
	if (remote) return "Keep a copy of its target in the repository with 'oas-guard vendor'";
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
const ruleOf = (change) => require_revisions.BREAKING_RULES.find(({ id }) => id === change.rule);
const severityOf = ({ level }) => level === "warning" ? "warning" : "error";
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
function listed$1(change, comparison) {
	const { what, node, operations, level } = change;
	const place = {
		file: node.file.path,
		line: require_revisions.lineOf(node),
		pointer: require_revisions.toPointer(require_revisions.pathOf(node))
	};
	const record = recordOf(change, level === "documentation" ? "patch" : "minor");
	return {
		change: {
			message: what,
			...place,
			operations,
			change: record
		},
		details: detailsOf(change, comparison)
	};
}
function mergeAlike([first, ...rest]) {
	if (!first || rest.length === 0) return first ? [first] : [];
	const infos = new Map([first, ...rest].flatMap(({ details }) => details.operations).map((one) => [one.label, one]));
	const operations = [...new Set([first, ...rest].flatMap(({ change }) => change.operations))];
	return [{
		change: {
			...first.change,
			operations
		},
		details: {
			...first.details,
			operations: [...infos.values()]
		}
	}];
}
function isFinding(change, collector) {
	if (change.level !== "documentation") return change.level !== "compatible";
	const rule = ruleOf(change);
	return rule !== void 0 && collector.isOnAt(rule, change.node);
}
var ContractReview = class {
	constructor() {
		this.harmless = [];
		this.unknown = [];
	}
	add(comparison, collector, reported) {
		const impacts = comparison.changes.map((change) => {
			if (change.unknown) return this.addUnknown(change, change.unknown, collector, reported);
			if (isFinding(change, collector)) return this.reportBreak(collector, gravestUnder(collector, change), comparison);
			const one = listed$1(change, comparison);
			this.harmless.push(one);
			return change.edit.kind === "text" && change.edit.keyword === "version" ? "none" : one.change.change.impact;
		});
		return require_revisions.highestImpact(impacts);
	}
	addUnknown(change, unknown, collector, reported) {
		this.unknown.push(change);
		const severity = severityOfUnknown(unknown, reported === void 0);
		const isReportedAlready = unknown.side === "new" && isExplained(unknown.chain, reported ?? []);
		return severity && !isReportedAlready ? this.report(collector, change, severity, NOT_COMPARED + change.what) : "none";
	}
	addUnread(parts, collector) {
		for (const { node, what, remedy, content } of parts) {
			const identity = `${what} ${require__lazy_node_crypto.createHash("sha256").update(content).digest("hex")}`;
			const facts = {
				action: "changed",
				target: "spec",
				name: collector.root.file.path
			};
			collector.add(require_revisions.BREAKING_UNKNOWN, {
				change: {
					id: require_compare.shortHash([identity]),
					...facts,
					impact: collector.impactAt(require_revisions.BREAKING_UNKNOWN, "error", node)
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
	reportBreak(collector, change, comparison) {
		const { rule = "", what, level, further = [] } = change;
		const harm = `which ${level === "warning" ? "may break" : "breaks"} ${CONSEQUENCES[rule] ?? "clients"}`;
		const effect = rule === require_revisions.NOW_PUBLIC.id ? "so what was protected is now public" : harm;
		const more = further.length > 0 ? `; the same edit makes ${require_url.count(further.length, "more change")}` : "";
		return this.report(collector, change, severityOf(change), `${what}, ${effect}${more}`, comparison);
	}
	report(collector, change, severity, message, comparison) {
		const { node, operations, unknown, witness, further = [] } = change;
		const rule = ruleOf(change);
		if (!rule) return "none";
		const remedy = unknown ? remedyForUnknown(unknown) : REMEDIES[rule.id] ?? KEEP_BOTH;
		const broken = rule === require_revisions.NOW_PUBLIC ? void 0 : comparison;
		const isUnstable = broken !== void 0 && marksBehind(change, broken, collector.policy.settings.unstable).length > 0;
		const impact = isUnstable ? "minor" : collector.impactAt(rule, severity, node);
		collector.add(rule, {
			node,
			part: "key",
			message,
			identity: further.length > 0 ? [message, ...further].join("\0") : void 0,
			hint: reachWords(operations, further) + remedy,
			advice: () => broken && unstableAdvice(change, broken),
			severity,
			operations,
			change: recordOf(change, impact),
			details: comparison && detailsOf(change, comparison),
			witness,
			...isUnstable ? { passed: {
				by: "unstable",
				reason: void 0
			} } : { waivable: true }
		});
		return impact;
	}
	get notes() {
		const causes = [...new Set(this.unknown.map(({ what }) => what))];
		if (causes.length === 0) return [];
		return [`Breaking changes are unknown for ${require_url.count(this.unknown.length, "part")} that could not be compared: ${require_url.series(causes, "and", 3)}.`];
	}
	get listed() {
		return [...require_url.groupBy(this.harmless, ({ change: { file, pointer, message } }) => `${file}\0${pointer}\0${message}`).values()].flatMap(mergeAlike).sort(({ change: a }, { change: b }) => require_url.compareText(a.file, b.file) || a.line - b.line || require_url.compareText(a.message, b.message));
	}
};
// build/review/release/lifecycle.js
const labelsIn = require_url.memoize((spec) => new Set(require_conclude.servedOperationsOf(spec).map(({ label }) => label)));
function isReleased(label, { comparison, released }) {
	return released === comparison.before || labelsIn(released).has(label);
}
function promisedUsers({ was, is }, step) {
	const { comparison, unstable, released } = step;
	const { before, after } = comparison;
	if (released !== before && isPart(before, was) && namesakesIn(released, before, was).length === 0 || markAmong(before, ancestry(was), unstable)) return [];
	return require_conclude.operationsUsing(after, is).filter((label) => isReleased(label, step) && wasStable(label, comparison, unstable));
}
function newMarks(step) {
	const { comparison, unstable } = step;
	const { before, after, kept } = comparison;
	const log = new require_compare.ChangeLog(after.root.file);
	const note = ({ key, node }, subject, labels) => {
		const keyword = key === "extensions" ? String(node.key) : "tag";
		const difference = require_compare.differenceAt(node, subject, {
			kind: "stability-lowered",
			keyword,
			before: void 0,
			after: node
		});
		for (const label of labels) log.add(difference, label);
	};
	for (const { was, is } of unstable.tags.length + unstable.extensions.length > 0 ? kept : []) {
		const mark = require_compare.isUnstable(is.node) ? void 0 : markOfOperation(after, is, unstable);
		const wasPromised = isReleased(was.label, step) && !require_compare.isUnstable(was.node) && !markOfOperation(before, was, unstable);
		if (mark && mark.key !== "paths" && wasPromised) note(mark, require_compare.operationSubject(is), [is.label]);
	}
	for (const part of unstable.extensions.length > 0 ? partsWith((node) => !!markOn(node, unstable), comparison) : []) {
		const mark = isPart(after, part.is) && !markOn(part.was, unstable) ? markOn(part.is, unstable) : void 0;
		if (mark) note(mark, part.subject, promisedUsers(part, step));
	}
	return {
		...comparison,
		changes: log.changes
	};
}
const DAY = 864e5;
const DEPRECATIONS = ["deprecated", "x-deprecated"];
const deprecationOf = (node) => DEPRECATIONS.find((key) => require_value.own(node.value, key) === true);
const sunsetAt = (node) => require_revisions.holdsObject(node) ? require_compare.sunsetOf([node]) : void 0;
function announcesAnew({ was, is }) {
	const [before, after] = [sunsetAt(was), sunsetAt(is)];
	return deprecationOf(was) === void 0 || after !== void 0 && (before === void 0 || after < before);
}
function reportShortNotice(step, days, today, collector) {
	const earliest = new Date(Date.parse(today) + days * DAY).toISOString().slice(0, 10);
	for (const part of partsWith((node) => deprecationOf(node) !== void 0, step.comparison)) {
		const { is, subject } = part;
		const sunset = sunsetAt(is);
		if (!(announcesAnew(part) && (sunset === void 0 || sunset < earliest)) || promisedUsers(part, step).length === 0) continue;
		const fault = sunset === void 0 ? "without a date in 'x-sunset'" : `with its sunset on ${sunset}`;
		collector.add(require_revisions.DEPRECATION_NOTICE, {
			node: require_revisions.child(is, sunset === void 0 ? deprecationOf(is) ?? "" : "x-sunset"),
			part: "key",
			message: `${require_compare.subjectWords(subject)} is deprecated ${fault}, but clients are due ${require_url.count(days, "day")} of notice`,
			hint: `write ${require_url.quote(`x-sunset: ${earliest}`)} beside it, or a later day, since the days count from each run`
		});
	}
}
// node_modules/semver/internal/debug.js
//! From node_modules/semver/internal/debug.js
var require_debug = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	module.exports = typeof process === "object" && process.env && process.env.NODE_DEBUG && /\bsemver\b/i.test(process.env.NODE_DEBUG) ? (...args) => console.error("SEMVER", ...args) : () => {};
}));
// node_modules/semver/internal/constants.js
//! From node_modules/semver/internal/constants.js
var require_constants = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	module.exports = {
		MAX_LENGTH: 256,
		MAX_SAFE_COMPONENT_LENGTH: 16,
		MAX_SAFE_BUILD_LENGTH: 250,
		MAX_SAFE_INTEGER: Number.MAX_SAFE_INTEGER || 0x1fffffffffffff,
		WHITESPACE_CHARACTERS: [
			"	",
			"\n",
			"\v",
			"\f",
			"\r",
			" ",
			"\xA0",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			"\u2028",
			"\u2029",
			" ",
			" ",
			"　",
			"﻿"
		],
		RELEASE_TYPES: [
			"major",
			"premajor",
			"minor",
			"preminor",
			"patch",
			"prepatch",
			"prerelease"
		],
		SEMVER_SPEC_VERSION: "2.0.0",
		FLAG_INCLUDE_PRERELEASE: 1,
		FLAG_LOOSE: 2
	};
}));
// node_modules/semver/internal/re.js
//! From node_modules/semver/internal/re.js
var require_re = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const { MAX_SAFE_COMPONENT_LENGTH, MAX_SAFE_BUILD_LENGTH, MAX_LENGTH } = require_constants();
	const debug = require_debug();
	exports = module.exports = {};
	const re = exports.re = [];
	const safeRe = exports.safeRe = [];
	const src = exports.src = [];
	const safeSrc = exports.safeSrc = [];
	const t = exports.t = {};
	let R = 0;
	const LETTERDASHNUMBER = "[a-zA-Z0-9-]";
	const safeRegexReplacements = [
		["\\s", 1],
		["\\d", MAX_LENGTH],
		[LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH]
	];
	const makeSafeRegex = (value) => {
		for (const [token, max] of safeRegexReplacements) value = value.split(`${token}*`).join(`${token}{0,${max}}`).split(`${token}+`).join(`${token}{1,${max}}`);
		return value;
	};
	const createToken = (name, value, isGlobal) => {
		const safe = makeSafeRegex(value);
		const index = R++;
		debug(name, index, value);
		t[name] = index;
		src[index] = value;
		safeSrc[index] = safe;
		re[index] = new RegExp(value, isGlobal ? "g" : void 0);
		safeRe[index] = new RegExp(safe, isGlobal ? "g" : void 0);
	};
	createToken("NUMERICIDENTIFIER", "0|[1-9]\\d*");
	createToken("NUMERICIDENTIFIERLOOSE", "\\d+");
	createToken("NONNUMERICIDENTIFIER", `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`);
	createToken("MAINVERSION", `(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})`);
	createToken("MAINVERSIONLOOSE", `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})`);
	createToken("PRERELEASEIDENTIFIER", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIER]})`);
	createToken("PRERELEASEIDENTIFIERLOOSE", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIERLOOSE]})`);
	createToken("PRERELEASE", `(?:-(${src[t.PRERELEASEIDENTIFIER]}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`);
	createToken("PRERELEASELOOSE", `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`);
	createToken("BUILDIDENTIFIER", `${LETTERDASHNUMBER}+`);
	createToken("BUILD", `(?:\\+(${src[t.BUILDIDENTIFIER]}(?:\\.${src[t.BUILDIDENTIFIER]})*))`);
	createToken("FULLPLAIN", `v?${src[t.MAINVERSION]}${src[t.PRERELEASE]}?${src[t.BUILD]}?`);
	createToken("FULL", `^${src[t.FULLPLAIN]}$`);
	createToken("LOOSEPLAIN", `[v=\\s]*${src[t.MAINVERSIONLOOSE]}${src[t.PRERELEASELOOSE]}?${src[t.BUILD]}?`);
	createToken("LOOSE", `^${src[t.LOOSEPLAIN]}$`);
	createToken("GTLT", "((?:<|>)?=?)");
	createToken("XRANGEIDENTIFIERLOOSE", `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`);
	createToken("XRANGEIDENTIFIER", `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`);
	createToken("XRANGEPLAIN", `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:${src[t.PRERELEASE]})?${src[t.BUILD]}?)?)?`);
	createToken("XRANGEPLAINLOOSE", `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:${src[t.PRERELEASELOOSE]})?${src[t.BUILD]}?)?)?`);
	createToken("XRANGE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`);
	createToken("XRANGELOOSE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`);
	createToken("COERCEPLAIN", `(^|[^\\d])(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}})(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`);
	createToken("COERCE", `${src[t.COERCEPLAIN]}(?:$|[^\\d])`);
	createToken("COERCEFULL", src[t.COERCEPLAIN] + `(?:${src[t.PRERELEASE]})?(?:${src[t.BUILD]})?(?:$|[^\\d])`);
	createToken("COERCERTL", src[t.COERCE], true);
	createToken("COERCERTLFULL", src[t.COERCEFULL], true);
	createToken("LONETILDE", "(?:~>?)");
	createToken("TILDETRIM", `(\\s*)${src[t.LONETILDE]}\\s+`, true);
	exports.tildeTrimReplace = "$1~";
	createToken("TILDE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`);
	createToken("TILDELOOSE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`);
	createToken("LONECARET", "(?:\\^)");
	createToken("CARETTRIM", `(\\s*)${src[t.LONECARET]}\\s+`, true);
	exports.caretTrimReplace = "$1^";
	createToken("CARET", `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`);
	createToken("CARETLOOSE", `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`);
	createToken("COMPARATORLOOSE", `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`);
	createToken("COMPARATOR", `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`);
	createToken("COMPARATORTRIM", `(\\s*)${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true);
	exports.comparatorTrimReplace = "$1$2$3";
	createToken("HYPHENRANGE", `^\\s*(${src[t.XRANGEPLAIN]})\\s+-\\s+(${src[t.XRANGEPLAIN]})\\s*$`);
	createToken("HYPHENRANGELOOSE", `^\\s*(${src[t.XRANGEPLAINLOOSE]})\\s+-\\s+(${src[t.XRANGEPLAINLOOSE]})\\s*$`);
	createToken("STAR", "(<|>)?=?\\s*\\*");
	createToken("GTE0", "^\\s*>=\\s*0\\.0\\.0\\s*$");
	createToken("GTE0PRE", "^\\s*>=\\s*0\\.0\\.0-0\\s*$");
}));
// node_modules/semver/internal/parse-options.js
//! From node_modules/semver/internal/parse-options.js
var require_parse_options = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const looseOption = Object.freeze({ loose: true });
	const emptyOpts = Object.freeze({});
	const parseOptions = (options) => {
		if (!options) return emptyOpts;
		if (typeof options !== "object") return looseOption;
		return options;
	};
	module.exports = parseOptions;
}));
// node_modules/semver/internal/identifiers.js
//! From node_modules/semver/internal/identifiers.js
var require_identifiers = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const numeric = /^[0-9]+$/;
	const compareIdentifiers = (a, b) => {
		if (typeof a === "number" && typeof b === "number") return a === b ? 0 : a < b ? -1 : 1;
		const anum = numeric.test(a);
		const bnum = numeric.test(b);
		if (anum && bnum) {
			a = +a;
			b = +b;
		}
		return a === b ? 0 : anum && !bnum ? -1 : bnum && !anum ? 1 : a < b ? -1 : 1;
	};
	const rcompareIdentifiers = (a, b) => compareIdentifiers(b, a);
	module.exports = {
		compareIdentifiers,
		rcompareIdentifiers
	};
}));
// node_modules/semver/classes/semver.js
//! From node_modules/semver/classes/semver.js
var require_semver = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const debug = require_debug();
	const { MAX_LENGTH, MAX_SAFE_INTEGER } = require_constants();
	const { safeRe: re, t } = require_re();
	const parseOptions = require_parse_options();
	const { compareIdentifiers } = require_identifiers();
	const isPrereleaseIdentifier = (prerelease, identifier) => {
		const identifiers = identifier.split(".");
		if (identifiers.length > prerelease.length) return false;
		for (let i = 0; i < identifiers.length; i++) if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) return false;
		return true;
	};
	module.exports = class SemVer {
		constructor(version, options) {
			options = parseOptions(options);
			if (version instanceof SemVer) {
				if (version.loose === !!options.loose && version.includePrerelease === !!options.includePrerelease) return version;
				else version = version.version;
			} else if (typeof version !== "string") throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`);
			if (version.length > MAX_LENGTH) throw new TypeError(`version is longer than ${MAX_LENGTH} characters`);
			debug("SemVer", version, options);
			this.options = options;
			this.loose = !!options.loose;
			this.includePrerelease = !!options.includePrerelease;
			const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL]);
			if (!m) throw new TypeError(`Invalid Version: ${version}`);
			this.raw = version;
			this.major = +m[1];
			this.minor = +m[2];
			this.patch = +m[3];
			if (this.major > MAX_SAFE_INTEGER || this.major < 0) throw new TypeError("Invalid major version");
			if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) throw new TypeError("Invalid minor version");
			if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) throw new TypeError("Invalid patch version");
			if (!m[4]) this.prerelease = [];
			else this.prerelease = m[4].split(".").map((id) => {
				if (/^[0-9]+$/.test(id)) {
					const num = +id;
					if (num >= 0 && num < MAX_SAFE_INTEGER) return num;
				}
				return id;
			});
			this.build = m[5] ? m[5].split(".") : [];
			this.format();
		}
		format() {
			this.version = `${this.major}.${this.minor}.${this.patch}`;
			if (this.prerelease.length) this.version += `-${this.prerelease.join(".")}`;
			return this.version;
		}
		toString() {
			return this.version;
		}
		compare(other) {
			debug("SemVer.compare", this.version, this.options, other);
			if (!(other instanceof SemVer)) {
				if (typeof other === "string" && other === this.version) return 0;
				other = new SemVer(other, this.options);
			}
			if (other.version === this.version) return 0;
			return this.compareMain(other) || this.comparePre(other);
		}
		compareMain(other) {
			if (!(other instanceof SemVer)) other = new SemVer(other, this.options);
			if (this.major < other.major) return -1;
			if (this.major > other.major) return 1;
			if (this.minor < other.minor) return -1;
			if (this.minor > other.minor) return 1;
			if (this.patch < other.patch) return -1;
			if (this.patch > other.patch) return 1;
			return 0;
		}
		comparePre(other) {
			if (!(other instanceof SemVer)) other = new SemVer(other, this.options);
			if (this.prerelease.length && !other.prerelease.length) return -1;
			else if (!this.prerelease.length && other.prerelease.length) return 1;
			else if (!this.prerelease.length && !other.prerelease.length) return 0;
			let i = 0;
			do {
				const a = this.prerelease[i];
				const b = other.prerelease[i];
				debug("prerelease compare", i, a, b);
				if (a === void 0 && b === void 0) return 0;
				else if (b === void 0) return 1;
				else if (a === void 0) return -1;
				else if (a === b) continue;
				else return compareIdentifiers(a, b);
			} while (++i);
		}
		compareBuild(other) {
			if (!(other instanceof SemVer)) other = new SemVer(other, this.options);
			let i = 0;
			do {
				const a = this.build[i];
				const b = other.build[i];
				debug("build compare", i, a, b);
				if (a === void 0 && b === void 0) return 0;
				else if (b === void 0) return 1;
				else if (a === void 0) return -1;
				else if (a === b) continue;
				else return compareIdentifiers(a, b);
			} while (++i);
		}
		inc(release, identifier, identifierBase) {
			if (release.startsWith("pre")) {
				if (!identifier && identifierBase === false) throw new Error("invalid increment argument: identifier is empty");
				if (identifier) {
					const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE]);
					if (!match || match[1] !== identifier) throw new Error(`invalid identifier: ${identifier}`);
				}
			}
			switch (release) {
				case "premajor":
					this.prerelease.length = 0;
					this.patch = 0;
					this.minor = 0;
					this.major++;
					this.inc("pre", identifier, identifierBase);
					break;
				case "preminor":
					this.prerelease.length = 0;
					this.patch = 0;
					this.minor++;
					this.inc("pre", identifier, identifierBase);
					break;
				case "prepatch":
					this.prerelease.length = 0;
					this.inc("patch", identifier, identifierBase);
					this.inc("pre", identifier, identifierBase);
					break;
				case "prerelease":
					if (this.prerelease.length === 0) this.inc("patch", identifier, identifierBase);
					this.inc("pre", identifier, identifierBase);
					break;
				case "release":
					if (this.prerelease.length === 0) throw new Error(`version ${this.raw} is not a prerelease`);
					this.prerelease.length = 0;
					break;
				case "major":
					if (this.minor !== 0 || this.patch !== 0 || this.prerelease.length === 0) this.major++;
					this.minor = 0;
					this.patch = 0;
					this.prerelease = [];
					break;
				case "minor":
					if (this.patch !== 0 || this.prerelease.length === 0) this.minor++;
					this.patch = 0;
					this.prerelease = [];
					break;
				case "patch":
					if (this.prerelease.length === 0) this.patch++;
					this.prerelease = [];
					break;
				case "pre": {
					const base = Number(identifierBase) ? 1 : 0;
					if (this.prerelease.length === 0) this.prerelease = [base];
					else {
						let i = this.prerelease.length;
						while (--i >= 0) if (typeof this.prerelease[i] === "number") {
							this.prerelease[i]++;
							i = -2;
						}
						if (i === -1) {
							if (identifier === this.prerelease.join(".") && identifierBase === false) throw new Error("invalid increment argument: identifier already exists");
							this.prerelease.push(base);
						}
					}
					if (identifier) {
						let prerelease = [identifier, base];
						if (identifierBase === false) prerelease = [identifier];
						if (isPrereleaseIdentifier(this.prerelease, identifier)) {
							const prereleaseBase = this.prerelease[identifier.split(".").length];
							if (isNaN(prereleaseBase)) this.prerelease = prerelease;
						} else this.prerelease = prerelease;
					}
					break;
				}
				default: throw new Error(`invalid increment argument: ${release}`);
			}
			this.raw = this.format();
			if (this.build.length) this.raw += `+${this.build.join(".")}`;
			return this;
		}
	};
}));
// node_modules/semver/functions/inc.js
//! From node_modules/semver/functions/inc.js
var require_inc = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const SemVer = require_semver();
	const inc = (version, release, options, identifier, identifierBase) => {
		if (typeof options === "string") {
			identifierBase = identifier;
			identifier = options;
			options = void 0;
		}
		try {
			return new SemVer(version instanceof SemVer ? version.version : version, options).inc(release, identifier, identifierBase).version;
		} catch (er) {
			return null;
		}
	};
	module.exports = inc;
}));
// node_modules/semver/functions/parse.js
//! From node_modules/semver/functions/parse.js
var require_parse = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const SemVer = require_semver();
	const parse = (version, options, throwErrors = false) => {
		if (version instanceof SemVer) return version;
		try {
			return new SemVer(version, options);
		} catch (er) {
			if (!throwErrors) return null;
			throw er;
		}
	};
	module.exports = parse;
}));
// build/review/release/version.js
var import_inc = require_rolldown_runtime.__toESM(require_inc(), 1);
var import_parse = require_rolldown_runtime.__toESM(require_parse(), 1);
const versionNodeOf = (spec) => require_revisions.child(spec.get(spec.root, "info") ?? spec.root, "version");
function versionOf(spec) {
	const node = versionNodeOf(spec);
	return node.value === void 0 || node.value === null ? null : require_revisions.numberText(node) ?? require_value.asText(node.value);
}
function semverOf(text) {
	if (text === null || /^v?(19|20)\d\d\./.test(text)) return null;
	return (0, import_parse.default)(text.replace(/^v?(\d+\.\d+)(?=$|[-+])/, "$1.0"));
}
function nextAfter(from, impact) {
	if (impact === "none") return from;
	const release = from.major > 0 ? impact : impact === "major" ? "minor" : "patch";
	return (0, import_parse.default)((0, import_inc.default)(from.version, release)) ?? from;
}
function apiVersionOf(before, after, impact) {
	const [from, to] = [versionOf(before), versionOf(after)];
	const old = semverOf(from);
	const next = old && (from?.startsWith("v") ? "v" : "") + nextAfter(old, impact).version;
	return {
		from,
		to,
		impact,
		...next ? { next } : {}
	};
}
function isRaisedFor({ from, to }, impact) {
	const [old, now] = [semverOf(from), semverOf(to)];
	return old !== null && now !== null && now.compare(old) > 0 && now.compareMain(nextAfter(old, impact)) >= 0;
}
const asksForBump = (impact) => impact === "minor" || impact === "major";
function faultOf(version) {
	const { from, to, impact } = version;
	const [old, now] = [semverOf(from), semverOf(to)];
	if (!now) return `'versioning' is 'semver', but the version ${require_url.quote(to ?? "")} is no semantic version`;
	if (!old) return void 0;
	if (now.compare(old) < 0) return `the version goes down from ${require_url.quote(from ?? "")} to ${require_url.quote(to ?? "")}`;
	if (!asksForBump(impact) || isRaisedFor(version, impact)) return void 0;
	return `${impact === "major" ? "the contract breaks" : "the contract has changed"}, but the version ${from === to ? `stays ${require_url.quote(to ?? "")}` : `only goes from ${require_url.quote(from ?? "")} to ${require_url.quote(to ?? "")}`}`;
}
function reportVersion(version, after, collector) {
	const message = faultOf(version);
	if (message === void 0) return;
	const { next } = version;
	const written = versionNodeOf(after);
	const node = written.value === void 0 ? written.parent ?? written : written;
	const fix = () => {
		const edits = next === void 0 ? void 0 : require_revisions.setString(written, next);
		return edits && {
			title: `set the version to ${next}`,
			safe: true,
			edits
		};
	};
	const hint = next === void 0 ? "write one such as '1.4.0', or set 'versioning' to 'off'" : `set it to ${require_url.quote(next)}, or higher`;
	collector.add(require_revisions.VERSION_BUMP, {
		node,
		part: node === written ? "value" : "key",
		message,
		hint,
		fix
	});
}
// build/review/release/release.js
const asOneStep = (comparison) => ({
	told: [comparison],
	sinceRelease: comparison,
	step: comparison
});
function stepOf(comparison, { before }, { settings }) {
	return {
		comparison,
		unstable: settings.unstable,
		released: before
	};
}
function impactOf(sinceRelease, { root, policy }, errors) {
	const comparisons = [sinceRelease, newMarks(stepOf(sinceRelease, sinceRelease, policy))];
	return require_revisions.highestImpact(comparisons.map((one) => new ContractReview().add(one, new require_lint.Collector(root, policy), errors)));
}
function judgeRelease(change, contract, breaks, { today, errors }) {
	const { policy } = breaks;
	const { versioning, deprecationDays } = policy.settings;
	const { told, sinceRelease } = change;
	const step = sinceRelease && stepOf(change.step ?? sinceRelease, sinceRelease, policy);
	const comparisons = step ? [...told, newMarks(step)] : told;
	const ownImpact = require_revisions.highestImpact(comparisons.map((comparison) => contract.add(comparison, breaks, errors)));
	if (step && change.step && deprecationDays > 0) reportShortNotice(step, deprecationDays, today, breaks);
	if (!sinceRelease) return void 0;
	const impact = told.includes(sinceRelease) || ownImpact === "major" ? ownImpact : impactOf(sinceRelease, breaks, errors);
	const version = apiVersionOf(sinceRelease.before, sinceRelease.after, impact);
	const editsVersion = versionOf((change.step ?? sinceRelease).before) !== version.to;
	if (versioning === "semver" && (editsVersion || asksForBump(ownImpact))) reportVersion(version, sinceRelease.after, breaks);
	return version;
}
const isAcceptable = ({ change, passed }) => change !== void 0 && passed === void 0;
function accepts({ id, spec }, { change }, { file }) {
	return id === change?.id && (spec === void 0 || spec === file.path || spec === file.realPath);
}
function withPasses(breaks, version, accepted) {
	const { root, policy, findings } = breaks;
	const hasSemver = policy.settings.versioning === "semver" && version?.next !== void 0;
	const isMajor = hasSemver && isRaisedFor(version, "major");
	const acceptances = findings.some(isAcceptable) ? accepted() : [];
	return findings.map((finding) => {
		if (finding.passed) return require_lint.passedBy(finding, finding.passed.by);
		if (!isAcceptable(finding)) return finding;
		const acceptance = acceptances.find((one) => accepts(one, finding, root));
		if (acceptance) return require_lint.passedBy(finding, "acceptance", acceptance.reason);
		if (!require_revisions.isBreaking(finding)) return finding;
		if (isMajor) return require_lint.passedBy(finding, "version");
		const raise = hasSemver && finding.change?.impact === "major" ? `Version ${require_url.quote(version.next)} would let it pass` : void 0;
		return {
			...finding,
			advice: () => finding.advice?.() ?? raise
		};
	});
}
function idleNotes(idle) {
	return idle.map(({ id, node }) => `The acceptance of ${require_url.quote(id)} at ${node.file.path}:${require_revisions.lineOf(node)} matches no break of this change. Remove it, or run 'oas-guard accept' again if the break has changed.`);
}
function acceptanceFindings(added, root, policy) {
	return added.flatMap(({ id, node }) => {
		const severity = policy.levelAt(require_revisions.NEW_SILENCE, require_revisions.NEW_SILENCE.severity, node, root.file);
		const message = `the change accepts the break ${require_url.quote(id)}, which needs an approval because 'new-silences' is 'label'`;
		return severity === "off" ? [] : [{
			rule: require_revisions.NEW_SILENCE.id,
			severity,
			node,
			part: "value",
			message,
			hint: "undo the break, and remove its acceptance",
			waivable: true
		}];
	});
}
// build/review/baseline/since.js
const comparisonsFrom = require_url.memoize(() => new Map());
function compareOnce(before, after, today) {
	return require_url.getOrInsert(comparisonsFrom(before), after, () => require_compare.compareSpecs(before, after, today));
}
const TAKES_OPERATION = [
	"operation-removed",
	"operation-renamed",
	"prefix"
];
const isBreak = ({ level }) => level === "error" || level === "warning";
function placesOf(change) {
	const { target, name, keyword } = require_compare.factsOf(change);
	const about = TAKES_OPERATION.includes(change.edit.kind) ? "" : `${target} ${name} ${keyword}`;
	return (change.operations.length > 0 ? change.operations : [""]).map((operation) => `${operation}\0${about}`);
}
const placesOfBreaks = (changes, level) => new Set(changes.filter((one) => one.level === "error" || one.level === level).flatMap(placesOf));
function oldnessTest(had, step) {
	const byId = new Map(had.map((change) => [change.id, change]));
	const broken = {
		error: placesOfBreaks(had, "error"),
		warning: placesOfBreaks(had, "warning")
	};
	const brokenNow = placesOfBreaks(step, "warning");
	return (change) => {
		const { id, level, operations } = change;
		const twin = byId.get(id);
		if (level !== "error" && level !== "warning") return twin !== void 0;
		return twin?.level === level && new Set([...twin.operations, ...operations]).size === twin.operations.length || placesOf(change).every((place) => broken[level].has(place) && !brokenNow.has(place));
	};
}
function asHarmless(change) {
	return {
		...change,
		rule: void 0,
		underOtherRules: void 0,
		level: isBreak(change) ? "compatible" : change.level
	};
}
function sinceBase(released, base, head, today) {
	const step = compareOnce(base, head, today);
	const known = step.changes.filter(({ unknown }) => !unknown);
	if (!released) return {
		told: [{
			...step,
			changes: known.map(asHarmless)
		}],
		sinceRelease: void 0,
		step,
		oldBreaks: 0
	};
	const whole = compareOnce(released, head, today);
	const isOld = oldnessTest(compareOnce(released, base, today).changes, known);
	const fresh = whole.changes.filter((change) => !isOld(change));
	const told = new Set(fresh.flatMap(placesOf));
	const unread = new Set(whole.changes.flatMap(({ unknown, operations }) => unknown?.side === "old" ? operations : []));
	const rated = (change) => change.operations.some((label) => unread.has(label)) ? change : asHarmless(change);
	const untold = known.filter((change) => !placesOf(change).some((place) => told.has(place)));
	return {
		sinceRelease: whole,
		step,
		told: [{
			...whole,
			changes: fresh
		}, {
			...step,
			changes: untold.map(rated)
		}],
		oldBreaks: whole.changes.filter(isBreak).length - fresh.filter(isBreak).length
	};
}
// build/review/baseline/stand-in.js
function withStandIns(renames, standIns) {
	if (standIns.size === 0) return renames;
	const current = new Map([...standIns].map(([root, was]) => [was.file.path, root.file.path]));
	const loose = new Set([...standIns].flat().flatMap((root) => [...require_lint.reachOf(root)]));
	return {
		now: (path) => current.get(path) ?? renames.now(path),
		isLoose: (path) => loose.has(path) || renames.isLoose(path)
	};
}
function reportNotCompared(collector, baseline) {
	const { file } = collector.root;
	const cause = baseline ? `the baseline ${require_url.quote(baseline.name)} lacks it too` : "it has no baseline";
	collector.add(require_revisions.NOT_COMPARED, {
		node: require_revisions.rootOf(file),
		part: "key",
		message: `${require_url.quote(file.path)} was not compared, so any break in it would pass: git does not track it, and ${cause}`,
		hint: `Set 'baseline' to a folder with the base's build, or to what is published, as in ${require_url.quote(`${file.path}=https://…`)}. Or commit the spec`,
		waivable: true
	});
}
// build/review/baseline/without-base.js
const NO_RENAMES = {
	now: (path) => path,
	isLoose: () => false
};
async function withBaselines(judgement, baselines, acceptances, isGenerated, today) {
	const { policy } = judgement;
	const { scope, breaking } = policy.settings;
	const contract = new ContractReview();
	const matches = [];
	const newFaults = async ({ result: { root }, findings }) => {
		const was = baselines.byRoot.get(root)?.root;
		if (!was || scope !== "new" || !isGenerated(root.file.path)) return findings;
		const renames = withStandIns(NO_RENAMES, new Map([[root, was]]));
		const matched = require_lint.matchFindings(require_lint.distinct((await require_lint.lint(was, policy)).findings), require_lint.distinct(findings), renames);
		matches.push(matched);
		return matched.added;
	};
	const heldToBaseline = async (one) => {
		const { root, silenced } = one.result;
		const baseline = baselines.byRoot.get(root);
		if (!baseline) return one;
		const findings = await newFaults(one);
		const breaks = new require_lint.Collector(root, policy);
		const { spec } = require_lint.specOf(root);
		const isUncompared = !baseline.root && baseline.kind === "revision" && isGenerated(root.file.path);
		const errors = findings.filter(({ severity }) => severity === "error");
		if (breaking !== "off" && isUncompared) reportNotCompared(breaks, baseline);
		const comparison = breaking !== "off" && baseline.root && spec && compareOnce(require_lint.contractOf(baseline.root), spec, today);
		const change = comparison ? {
			...asOneStep(comparison),
			step: void 0
		} : void 0;
		const apiVersion = change && judgeRelease(change, contract, breaks, {
			today,
			errors
		});
		const holder = baseline.kind === "revision" ? baseline.root?.files : void 0;
		return {
			...one,
			findings: [...findings, ...withPasses(breaks, apiVersion, () => acceptances.unusedBy(holder))],
			apiVersion,
			silenced: [...silenced, ...breaks.silenced],
			baseline: isUncompared ? void 0 : baseline.name
		};
	};
	const reported = [];
	for (const one of judgement.reported) reported.push(await heldToBaseline(one));
	for (const root of breaking === "off" ? [] : baselines.vanished) {
		const result = new require_lint.Collector(root, policy);
		contract.add(require_compare.removedContract(require_lint.contractOf(root), today), result);
		reported.push({
			result,
			findings: withPasses(result, void 0, () => acceptances.unusedBy(void 0)),
			isDeleted: true
		});
	}
	const total = (list) => require_lint.distinct(matches.flatMap((matched) => matched[list])).length;
	return {
		...judgement,
		reported,
		notes: [
			...judgement.notes,
			...baselines.notes,
			...contract.notes
		],
		listed: contract.listed,
		old: matches.length > 0 ? {
			existing: total("kept"),
			fixed: total("fixed")
		} : void 0,
		acceptancesHome: acceptances.home,
		isGenerated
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
const goes = (from, to) => `goes from ${require_url.quote(String(from))} to ${require_url.quote(String(to))}`;
const listed = (names) => require_url.series(names.map(require_url.quote), "and", 5);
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
	const [was, is] = [before, after].map(({ baseline }) => require_revisions.baselineWords(baseline) || "the base");
	if (was !== is) found.push({
		setting: "baseline",
		words: goes(was, is)
	});
	return found;
}
function looserRelease(before, after) {
	const marks = require_revisions.addedMarks(before.unstable, after.unstable);
	return [
		marks !== "" && {
			setting: "unstable",
			words: `now has ${marks}`
		},
		before.versioning !== after.versioning && {
			setting: "versioning",
			words: goes(before.versioning, after.versioning),
			rules: after.versioning === "off" ? [require_revisions.VERSION_BUMP.id] : void 0
		},
		after.deprecationDays < before.deprecationDays && {
			setting: "deprecation-days",
			words: `goes from ${before.deprecationDays} to ${after.deprecationDays}`,
			rules: [require_revisions.DEPRECATION_NOTICE.id]
		}
	].filter((one) => one !== false);
}
function fewerFiles(before, after) {
	const isExclusion = (glob) => glob.startsWith("!");
	const had = before.filter((glob) => !isExclusion(glob));
	const has = after.filter((glob) => !isExclusion(glob));
	const covers = require_policy.globMatcher(has);
	const excluded = after.filter((glob) => isExclusion(glob) && !before.includes(glob)).map((glob) => glob.slice(1));
	const dropped = had.filter((glob) => !has.includes(glob) && !covers(glob.replace(/^\.\//, "")));
	const words = [
		had.length === 0 && has.length > 0 && `now covers only ${listed(has)}`,
		dropped.length > 0 && `no longer covers ${listed(dropped)}`,
		excluded.length > 0 && `now leaves out ${listed(excluded)}`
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
	const rules = Object.values(require_revisions.OVERLAY_RULES).map(({ id }) => id);
	return dropped.length > 0 ? [{
		setting: "overlays",
		rules,
		words: `no longer has ${listed(dropped)}`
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
		const levels = is.words === was.words ? `from ${require_url.quote(was.words)} to the default` : `from ${require_url.quote(was.words)} to ${require_url.quote(is.words)}`;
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
	return [...require_url.groupBy(milder, ({ setting, words }) => `${setting} ${words}`).values()].flatMap((group) => {
		const rules = group.map(({ id }) => id);
		return group.slice(0, 1).map(({ setting, words }) => ({
			setting,
			rules,
			words: `lowers ${listed(rules)} ${words}`
		}));
	});
}
function redefinedRules(before, after) {
	const rules = [...before.rules.values()].filter((rule) => before.isOn(rule) && after.rules.has(rule.id)).map(({ id }) => id).filter((id) => before.team?.definitions.get(id) !== after.team?.definitions.get(id));
	return rules.length > 0 ? [{
		setting: "ruleset",
		rules,
		words: `redefines ${listed(rules)}, which may find less now`
	}] : [];
}
function looseningsBetween(before, after) {
	return [
		...looserValues(before.settings, after.settings),
		...looserRelease(before.settings, after.settings),
		...fewerFiles(before.settings.files, after.settings.files),
		...fewerOverlays(before.settings, after.settings),
		...milderRules(before, after),
		...redefinedRules(before, after)
	];
}
function describeLoosening({ setting, words }) {
	return `${require_url.quote(setting)} ${words}`;
}
// build/review/comparison.js
function standInFor(root, { pairing, baselines }) {
	return pairing.formers.get(root)?.length ? void 0 : baselines.byRoot.get(root)?.root;
}
// build/review/release/acceptances.js
const ACCEPTED_FOLDER = ".oas-guard/accepted";
const entries = (properties, required) => ({
	type: "object",
	properties,
	required,
	additionalProperties: false
});
const FILE_SCHEMA = entries({
	version: { enum: [1] },
	reason: { type: "string" },
	changes: {
		type: "array",
		minItems: 1,
		items: entries({
			id: {},
			spec: {
				type: "string",
				minLength: 1
			}
		}, ["id"])
	}
}, [
	"version",
	"reason",
	"changes"
]);
function homeOfAcceptances({ file }, files) {
	if (file !== void 0 && files.open(file) !== "outside") return require_revisions.folderOf(file);
	const { directory } = files.tree;
	const way = require_revisions.toPosix((0, node_path.relative)(directory, require_revisions.repositoryOf(directory) ?? directory));
	return way === "" ? "" : `${way}/`;
}
function malformed(file, path, fault) {
	return new require_url.GuardError(`${file.path}:${file.lineOf(file.rangeOf(path, "key").start)}: ${fault}. Correct it, or delete the file and run 'oas-guard accept' again`);
}
function requireValid(file) {
	require_revisions.requireWellFormed(file);
	const [error] = require_revisions.plainValidator(FILE_SCHEMA)(file.value ?? null);
	const name = error?.path.findLast((key) => !/^\d+$/.test(key));
	const fault = error?.keyword === "false" ? "is no key of an acceptance" : error?.predicate;
	if (error) throw malformed(file, error.path, `${name === void 0 ? "the acceptance" : require_url.quote(name)} ${fault}`);
	if (require_value.asText(require_value.own(file.value, "reason")).trim() === "") throw malformed(file, ["reason"], "'reason' is empty");
}
function acceptancesIn(file, home, directory) {
	requireValid(file);
	const reason = require_value.asText(require_value.own(file.value, "reason")).trim();
	return require_revisions.children(require_revisions.child(require_revisions.rootOf(file), "changes")).map((entry, index) => {
		const node = require_revisions.child(entry, "id");
		const id = require_revisions.numberText(node) ?? require_value.asText(node.value);
		if (!/^[0-9a-f]{12}$/.test(id)) throw malformed(file, [
			"changes",
			index,
			"id"
		], `${require_url.quote(id)} is not an id of 12 hex digits`);
		const spec = require_value.own(entry.value, "spec");
		return {
			id,
			reason,
			node,
			spec: typeof spec === "string" ? require_revisions.normalise(directory, node_path.posix.join(home, require_revisions.toPosix(spec))) : void 0
		};
	});
}
var Acceptances = class {
	constructor(files, settings, formerPaths = new Map()) {
		this.files = files;
		this.formerPaths = formerPaths;
		this.entriesOf = require_url.memoize((file) => acceptancesIn(file, this.home, this.files.tree.directory));
		const isInMemory = files.tree === require_revisions.EMPTY_TREE;
		this.home = isInMemory ? "" : homeOfAcceptances(settings, files);
		const folder = this.home + ACCEPTED_FOLDER;
		const glob = `${require_revisions.globBelow(folder)}/*.{yaml,yml}`;
		const paths = !isInMemory && files.open(folder) === "directory" ? files.tree.glob(glob) : [];
		this.stored = paths.toSorted().map((path) => files.require(path, "acceptance"));
	}
	unusedBy(holder) {
		return this.stored.flatMap((file) => {
			const twin = holder?.open(file.path);
			if (typeof twin === "object" && twin.text === file.text) return [];
			const held = holder && this.heldText(file, holder);
			return this.entriesOf(file).filter(({ id }) => !held?.includes(id));
		});
	}
	heldText(file, holder) {
		const twin = holder.open(file.path);
		if (typeof twin === "object") return twin.text;
		const moved = holder.open(this.formerPaths.get(file.path) ?? file.path);
		return typeof moved === "object" && require_value.own(moved.value, "reason") === require_value.own(file.value, "reason") ? moved.text : void 0;
	}
};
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
		what: `the submodule ${require_url.quote(submodule)} moved, and ${require_url.quote(path)} could not be read in both of its commits`,
		remedy: "Check out with 'submodules: true', and with a token that can read the submodule",
		content: base.submoduleCommit(submodule)
	};
	const filter = base.unappliedFilter(path);
	if (filter !== void 0) return {
		node: placeFor(root, path),
		what: `${require_url.quote(path)} is stored through the git filter ${require_url.quote(filter)}, which could not be applied to the base`,
		remedy: "See that the filter works here, and edit its script or '.gitattributes' in a change of their own",
		content: textAt(head, path)
	};
	if (!require_revisions.isLfsPointer(textAt(base.files, path)) || require_revisions.isLfsPointer(textAt(head, path))) return void 0;
	return {
		node: placeFor(root, path),
		what: `${require_url.quote(path)} is in Git LFS, and its content in the base could not be fetched`,
		remedy: "Install git-lfs on the runner, or fetch the base's content in an earlier step with 'git lfs fetch'",
		content: textAt(head, path)
	};
}
function unreadParts(root, formers, head, base) {
	return [...new Set([root, ...formers].flatMap((one) => [...require_lint.reachOf(one)]))].filter(base.edits).flatMap((path) => unreadPartAt(root, path, head, base) ?? []);
}
// build/review/breaks.js
var Breaks = class {
	constructor(comparison, policy) {
		this.comparison = comparison;
		this.policy = policy;
		this.contract = new ContractReview();
		this.oldBreaks = 0;
		this.addedAcceptances = require_url.lazy(() => this.acceptances.unusedBy(this.comparison.base.files));
		this.notes = [];
		this.compared = [];
		this.acceptances = new Acceptances(comparison.head, policy.settings, comparison.base.renames);
	}
	of(breaks, errors) {
		const { head, base, pairing, today } = this.comparison;
		const { root } = breaks;
		const formers = pairing.formers.get(root) ?? [];
		const standIn = standInFor(root, this.comparison);
		this.contract.addUnread(unreadParts(root, formers, head, base), breaks);
		const [apiVersion] = (standIn ? [standIn] : formers).flatMap((was) => this.changeOf(was, root) ?? []).map((change) => judgeRelease(change, this.contract, breaks, {
			today,
			errors
		}));
		return {
			findings: withPasses(breaks, apiVersion, () => this.acceptedFor(root)),
			apiVersion
		};
	}
	ofDeleted(root) {
		const { head, base, baselines, today } = this.comparison;
		const result = new require_lint.Collector(root, this.policy);
		const baseline = baselines.byRoot.get(root);
		const { spec } = require_lint.specOf(root);
		const removal = spec && require_compare.removedContract(spec, today);
		if (!removal) this.contract.addUnread(unreadParts(root, [], head, base), result);
		const told = removal && (!baseline || baseline.root ? this.kept(root, removal) : {
			...removal,
			changes: removal.changes.map(asHarmless)
		});
		const apiVersion = spec && told && {
			from: versionOf(spec),
			to: null,
			impact: this.contract.add(told, result)
		};
		return {
			result,
			findings: withPasses(result, void 0, () => this.acceptedFor(root)),
			isDeleted: true,
			baseline: baseline?.name,
			apiVersion
		};
	}
	sinceRelease() {
		const { pairing, baselines, today } = this.comparison;
		return [...pairing.roots.flatMap((root) => {
			const [before, after] = [baselines.byRoot.get(root)?.root, root].map((one) => one && require_lint.specOf(one).spec);
			const accepted = () => this.acceptedFor(root);
			return before && after ? [{
				root,
				comparison: compareOnce(before, after, today),
				accepted
			}] : [];
		}), ...this.compared];
	}
	notesOn(reported) {
		const isUsed = (acceptance) => reported.some(({ result, findings, silenced = [] }) => [...findings, ...silenced].some((finding) => accepts(acceptance, finding, result.root)));
		return [
			...this.notes,
			...this.contract.notes,
			...idleNotes(this.addedAcceptances().filter((one) => !isUsed(one)))
		];
	}
	acceptedFor(root) {
		return this.acceptances.unusedBy(this.holderFor(root));
	}
	holderFor(root) {
		const { base, baselines } = this.comparison;
		const baseline = baselines.byRoot.get(root);
		if (baseline?.kind === "revision" && baseline.root) return baseline.root.files;
		return baseline?.kind === "published" && standInFor(root, this.comparison) ? void 0 : base.files;
	}
	changeOf(was, root) {
		const { baselines, today } = this.comparison;
		const baseline = baselines.byRoot.get(root);
		const [released, before, after] = [
			baseline?.root,
			was,
			root
		].map((one) => one && require_lint.specOf(one).spec);
		if (released && after && (was === baseline?.root || !before)) {
			const change = asOneStep(compareOnce(released, after, today));
			return baseline?.kind === "folder" ? change : {
				...change,
				step: void 0
			};
		}
		if (!before || !after) {
			this.notes.push(`Breaking changes in ${require_url.quote(root.file.path)} are unknown: it could not be read in the ${after ? "base, so every finding in it is new" : "head"}.`);
			return;
		}
		if (!baseline) return asOneStep(this.kept(root, require_compare.compareSpecs(before, after, today)));
		if (!released) this.notes.push(`The baseline ${require_url.quote(baseline.name)} lacks ${require_url.quote(root.file.path)}, so that spec is new, and no edit of it is a break.`);
		const change = sinceBase(released, before, after, today);
		this.oldBreaks += change.oldBreaks;
		return change;
	}
	kept(root, comparison) {
		if (this.comparison.baselines.byRoot.size > 0) this.compared.push({
			root,
			comparison,
			accepted: () => this.acceptedFor(root)
		});
		return comparison;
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
	return [...spec.walked.ignores, ...written].flatMap(require_revisions.ignoresIn).filter(({ reason, node }) => reason && !require_revisions.isCopy(node.file.path));
}
function placeOf({ node, rule }) {
	let directive = node;
	while (directive.parent && directive.key !== "x-oas-guard-ignore") directive = directive.parent;
	return `${require_lint.stablePath(directive)}\0${rule}`;
}
function addedSilences(roots, renames) {
	const added = new Map();
	const entryFor = (ignore) => require_url.getOrInsert(added, ignore.node.file.path + placeOf(ignore), () => ({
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
		const message = `the change silences ${require_url.quote(rule)}, which needs an approval because 'new-silences' is 'label'`;
		const identity = [message, ...hides.map((finding) => require_lint.identityOf(finding)).sort()].join("\0");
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
function operationsUnder({ node }, spec) {
	let holder = node;
	while (holder.parent && holder.key !== "x-oas-guard-ignore") holder = holder.parent;
	const { parent = holder } = holder;
	const isAbove = (inner) => inner !== void 0 && (inner.value === parent.value || isAbove(inner.parent));
	const below = require_conclude.servedOperationsOf(spec).filter(({ at }) => isAbove(at)).map(({ label }) => label);
	return new Set([...below, ...require_conclude.operationsUsing(spec, parent)]).size;
}
function broadSilenceNotes(roots, silences) {
	const specs = roots.flatMap(({ root }) => require_lint.specOf(root).spec ?? []);
	return silences.flatMap(({ ignore }) => {
		const { rule, node } = ignore;
		const amount = require_revisions.isBreaking({ rule }) ? Math.max(0, ...specs.map((spec) => operationsUnder(ignore, spec))) : 0;
		if (amount < 2) return [];
		return `The silence of ${require_url.quote(rule)} at ${node.file.path}:${require_revisions.lineOf(node)} covers ${amount} operations, and will hide their later breaks too. To let one break pass, run 'oas-guard accept' instead.`;
	});
}
// build/review/assess.js
async function lintBase(root, policy, notes) {
	const words = `Every finding in ${require_url.quote(root.file.path)} is new, because its base could not be checked`;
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
		this.renames = require_url.lazy(() => {
			const { roots, renames } = this.comparison.pairing;
			const standIns = roots.flatMap((root) => {
				const standIn = standInFor(root, this.comparison);
				return standIn ? [[root, standIn]] : [];
			});
			return withStandIns(renames, new Map(standIns));
		});
		this.isTouched = require_url.memoize((root) => {
			const { base } = this.comparison;
			if (this.formersOf(root).some(({ file }) => file.realPath !== root.file.realPath)) return true;
			if (overlaysOf(this.policy.settings, root).some(base.differs)) return true;
			return [...require_lint.reachOf(root)].some(base.differs) || require_lint.wholeReachOf(root, this.policy).some(base.differs);
		});
		this.breaks = new Breaks(comparison, policy);
	}
	async run(checksAll) {
		const { breaks, policy } = this;
		const { pairing, named, hasLabels, baselines } = this.comparison;
		const needsLabel = hasLabels && policy.settings.newSilences === "label";
		const unapproved = needsLabel ? breaks.addedAcceptances() : [];
		const isSelected = (root) => checksAll || unapproved.length > 0 || named.has(root) || this.isTouched(root);
		const selected = pairing.roots.filter(isSelected);
		selected.forEach(require_lint.requireWithinLimits);
		const assessed = [];
		for (const root of selected) assessed.push(await this.assessRoot(root));
		if (policy.settings.breaking !== "off") assessed.push(...[...pairing.deleted, ...baselines.vanished].map((root) => breaks.ofDeleted(root)));
		const silences = addedSilences(this.silenced, this.renames());
		const reported = assessed.map((one, index) => {
			const { root } = one.result;
			const ofSilences = needsLabel && !one.isDeleted ? silenceFindings(silences, root, policy) : [];
			const ofAcceptances = index === 0 ? acceptanceFindings(unapproved, root, policy) : [];
			return {
				...one,
				findings: [
					...one.findings,
					...ofSilences,
					...ofAcceptances
				]
			};
		});
		const total = (list) => require_lint.distinct(this.matches.flatMap((matched) => matched[list])).length;
		return {
			reported,
			notes: [
				...this.notes,
				...breaks.notesOn(reported),
				...broadSilenceNotes(this.silenced, silences)
			],
			sinceRelease: baselines.byRoot.size > 0 ? () => breaks.sinceRelease() : void 0,
			old: this.scope === "new" ? {
				existing: total("kept") + breaks.oldBreaks,
				fixed: total("fixed")
			} : void 0,
			listed: breaks.contract.listed,
			acceptancesHome: breaks.acceptances.home,
			silences
		};
	}
	formersOf(root) {
		return this.comparison.pairing.formers.get(root) ?? [];
	}
	async assessRoot(root) {
		const result = await require_lint.lint(root, this.policy);
		const was = this.formersOf(root)[0] ?? standInFor(root, this.comparison);
		const baseline = this.comparison.baselines.byRoot.get(root);
		const isTouched = this.isTouched(root);
		const isUncompared = !was && !this.comparison.base.edits(root.file.path) && (!baseline || baseline.kind === "revision");
		if (isUncompared) this.notes.push(`${require_url.quote(root.file.path)} is not tracked by git, so there was nothing to compare it with and every finding in it is new.`);
		const onlyNew = this.scope === "new" || this.scope === "changed" && !isTouched && !this.comparison.named.has(root);
		const findings = was && onlyNew ? await this.introduced(result, was) : result.findings;
		const breaks = new require_lint.Collector(root, isTouched ? this.policyForBreaks(root) : this.policy);
		const isCompared = isTouched && this.policy.settings.breaking !== "off";
		if (isCompared && isUncompared) reportNotCompared(breaks, baseline);
		const compared = isCompared ? this.breaks.of(breaks, this.errorsReported(result, was, findings)) : void 0;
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
				...compared?.findings ?? [],
				...overlaid.findings
			],
			silenced,
			baseline: isUncompared ? void 0 : baseline?.name,
			apiVersion: compared?.apiVersion
		};
	}
	errorsReported({ root, silenced }, was, findings) {
		const hidden = addedSilences([{
			root,
			was,
			silenced
		}], this.renames()).flatMap(({ hides }) => hides);
		return [...findings, ...hidden].filter(({ severity }) => severity === "error");
	}
	async overlayFindings(root, was, paths, onlyNew) {
		const { now, before } = await compareOverlays(root, was, this.policy, paths) ?? {};
		if (!now || !before || !onlyNew) return now ?? {
			findings: [],
			silenced: []
		};
		const matched = require_lint.matchFindings(require_lint.distinct(before.findings), require_lint.distinct(now.findings), this.renames());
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
		const { base } = this.comparison;
		const before = this.isTouched(result.root) ? await lintBase(was, this.policy, this.notes) : result;
		const blocksEdit = ({ blocking, node }) => blocking === true && base.differs(node.file.path);
		const old = require_lint.distinct(before.findings).filter((finding) => !blocksEdit(finding));
		const matched = require_lint.matchFindings(old, require_lint.distinct(result.findings), this.renames());
		const isBlocked = !require_lint.specOf(result.root).spec || result.findings.some(blocksEdit);
		const silenced = new Set(result.silenced.map((finding) => require_lint.localIdentity(finding)));
		const fixed = isBlocked ? [] : matched.fixed.filter((finding) => !silenced.has(require_lint.localIdentity(finding)));
		this.matches.push({
			...matched,
			fixed
		});
		return matched.added;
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
		require_url.append(formers, root, was);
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
	return require__lazy_node_crypto.createHash("sha256").update(require_lint.identityOf(finding) + valuesAt(finding.inCopy ?? finding)).digest("hex").slice(0, 16);
}
function exemptionHint({ excusedBy, change }, terms, labelled) {
	const label = terms && `the label ${require_url.quote(terms.label)}`;
	const giving = labelled && terms?.perPush ? `remove ${label} and add it again` : `add ${label}`;
	const ways = [terms && giving, change && `run ${require_url.quote(`oas-guard accept ${change.id} --reason TEXT`)}`].filter(Boolean);
	if (excusedBy === void 0) return ways.length > 0 ? `To accept it, ${ways.join(", or ")}` : void 0;
	const separately = `merge that in a separate ${terms ? "pull request" : "change"} first`;
	return `This fails by the base's settings, and the change would pass only through ${excusedBy}. To accept it, ${terms ? `${giving}, or ` : ""}${separately}`;
}
function approvalNotes(findings, { approved }, { label, perPush }) {
	const passed = findings.filter((finding) => approved.has(approvalKey(finding)));
	if (passed.length === 0) return [];
	const what = passed.every(({ rule, operations }) => operations && rule !== "breaking-unknown") && passed.length === findings.length ? "the breaking changes" : "the findings marked as approved";
	const reach = perPush ? "It covers only those that were listed when it was given." : "It also covers later pushes; 'approval: per-push' prevents that.";
	return [`The label ${require_url.quote(label)} lets ${what} pass. ${reach}`];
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
	if (isDropped) return setting === "files" || setting === "baseline";
	if (rules) return rules.includes(rule);
	if ([
		"breaking",
		"baseline",
		"unstable",
		"versioning"
	].includes(setting)) return require_revisions.isBreaking({ rule });
	if (setting === "new-silences") return rule === require_revisions.NEW_SILENCE.id;
	return setting === "fail-on" || severity === "warning" && (setting === "max-warnings" || setting === "scope");
}
function excuseFor(finding, root, isDropped, excuses) {
	const causes = excuses.loosenings.filter((loosening) => concerns(loosening, finding, isDropped));
	if (causes.length > 0) return `its own settings: ${require_url.series(causes.map(describeLoosening), "and", 3)}`;
	const moved = [finding.node.file.path, root.file.path].find((path) => excuses.formerPaths.has(path));
	if (moved !== void 0) return `its move of ${require_url.quote(excuses.formerPaths.get(moved) ?? "")} to ${require_url.quote(moved)}, where 'overrides' are milder`;
	if (excuses.editedFiles.length > 0) return `its own edit of ${require_url.series(excuses.editedFiles.map(require_url.quote), "and", 3)}`;
	return "the settings of its branch, which are older than those of the base";
}
function withExcused(own, policy, failures, excuses) {
	const ownFindings = findingsIn(own);
	const failing = new Set(ownFindings.filter(require_conclude.failingUnder(policy.settings, ownFindings)).map((finding) => require_lint.identityOf(finding)));
	const ownByRoot = require_url.groupBy(own, ({ result }) => result.root.file.path);
	const excused = failures.map((one) => {
		const { root } = one.result;
		const findings = one.findings.filter((finding) => !failing.has(require_lint.identityOf(finding))).map((finding) => ({
			...finding,
			waivable: true,
			excusedBy: excuseFor(finding, root, !ownByRoot.has(root.file.path), excuses)
		}));
		return {
			...one,
			findings
		};
	}).filter(({ findings }) => findings.length > 0);
	const replaced = new Set(findingsIn(excused).map((finding) => require_lint.identityOf(finding)));
	const excusedByRoot = new Map(excused.map(({ result, findings }) => [result.root.file.path, findings]));
	return [...own.map((one) => ({
		...one,
		findings: [...one.findings.filter((finding) => !replaced.has(require_lint.identityOf(finding))), ...excusedByRoot.get(one.result.root.file.path) ?? []]
	})), ...excused.filter(({ result }) => !ownByRoot.has(result.root.file.path))];
}
// build/review/vendor/lock-notes.js
const MAX_NAMED = 20;
function isLock(path) {
	const folder = require_revisions.vendorFolderOf(path);
	return folder !== void 0 && path === folder + "lock.json";
}
function entriesIn(files, path) {
	const file = files.open(path);
	const urls = typeof file === "string" ? void 0 : require_value.own(file.value, "urls");
	const textOf = (entry) => JSON.stringify([
		"file",
		"sha256",
		"location"
	].map((key) => require_value.own(entry, key)));
	return new Map(Object.entries(require_value.isObject(urls) ? urls : {}).map(([url, entry]) => [url, textOf(entry)]));
}
function clause(verb, urls) {
	const shown = urls.map((url) => `'${require_url.withoutSecrets(url)}'`);
	return shown.length > 0 ? [`${verb} ${require_url.series(shown, "and", MAX_NAMED)}`] : [];
}
function noteOn(path, was, now) {
	const added = [...now.keys()].filter((url) => !was.has(url));
	const removed = [...was.keys()].filter((url) => !now.has(url));
	const edited = [...now.keys()].filter((url) => was.has(url) && was.get(url) !== now.get(url));
	const clauses = [
		...clause("adds", added),
		...clause("removes", removed),
		...clause("edits", edited)
	];
	if (clauses.length === 0) return [];
	return [`In the lock ${require_url.quote(path)}, the change ${clauses.join("; it ")}. To prove that the copies are what their sources give, run 'oas-guard vendor --check'.`];
}
function lockNotes(head, base) {
	return [...base.paths].filter(isLock).flatMap((path) => noteOn(path, entriesIn(base.files, path), entriesIn(head, path)));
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
	return [...settingsFile ? [`The settings changed (${require_url.quote(settingsFile)}), so every spec was checked.`] : [], ...rulesFile ? [`The rules changed (${require_url.quote(rulesFile)}), so every spec was checked, and both revisions by the same rules.`] : []];
}
function discoverBoth(revisions, { own, base, proposed }, options) {
	const specsBy = (settings, lenient) => withoutReplacedBaselines(discoverSpecs(revisions, settings, { lenient }), revisions, base.settings, proposed.settings);
	const found = specsBy(own.settings, options.lenient);
	if (own.settings.scope === "all" || options.checkNamed) require_discover.requireRoots(found);
	const other = (own === base ? proposed : base).settings;
	const selection = ({ files, baseline }) => [...files, require_revisions.baselineWords(baseline)].join("\n");
	return [found, selection(other) === selection(own.settings) ? found : specsBy(other, true)];
}
function candidatesOf({ roots, formers, deleted }) {
	return [...roots.map((root) => ({
		root,
		former: formers.get(root)?.[0]
	})), ...deleted.map((root) => ({
		root,
		former: root
	}))];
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
	const paired = comparisonOf(found, foundByOther);
	const baselines = await baselinesFor(revisions, own.settings, candidatesOf(paired.pairing), {
		...options,
		lenient: options.lenient === true || own !== policies.proposed
	});
	const comparison = {
		...paired,
		baselines
	};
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
			...lockNotes(head, base),
			...found.notes,
			...baselines.notes,
			...notes
		],
		loosened: [...loosenings.map(describeLoosening), ...baselines.edits],
		isGenerated: (path) => base.differs(path) && !base.edits(path)
	};
	const movesMatter = formerPaths.size > 0 && policies.base.dependsOnPaths;
	if (isBaseAlone || own === policies.base && !movesMatter) return judgement;
	const pairedByBase = comparisonOf(foundByOther, found);
	const resolveForBase = () => baselinesFor(revisions, policies.base.settings, candidatesOf(pairedByBase.pairing), {
		...options,
		lenient: true
	});
	const ofBase = found === foundByOther ? baselines : await require_local_policy.orNote(resolveForBase, judgement.notes, "The base's baseline was not applied");
	const byBase = await failuresByBase({
		...pairedByBase,
		baselines: ofBase ?? NO_BASELINES
	}, policies.base);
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
	const needsVerifying = ({ fix, findings }) => (offersFixes || !fix.evident) && findings[0]?.rule !== require_revisions.VERSION_BUMP.id;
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
	const renamed = terms.label === own.settings.approvalLabel ? [] : [`The change's own 'approval-label' counts once it is merged. Until then, the label is ${require_url.quote(terms.label)}.`];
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
async function judgeAlone(revisions, found, policy, options) {
	if (policy.settings.baseline.length === 0) return judgeAll(found, policy);
	const candidates = found.roots.map((root) => ({
		root,
		former: void 0
	}));
	const baselines = await baselinesFor(revisions, policy.settings, candidates, options);
	const { history } = options.baselineSources();
	const isGenerated = (path) => history?.isTracked(path) !== true;
	return withApproval(await withBaselines(await judgeAll(found, policy), baselines, new Acceptances(revisions.head, policy.settings), isGenerated, options.today), {
		own: policy,
		base: policy,
		proposed: policy
	}, options.approver);
}
async function reviewSince(revisions, found, policy, options) {
	const judgement = await judgeAlone(revisions, found, policy, options);
	return require_conclude.conclude({
		...judgement,
		repairs: await verifiedRepairs(judgement)
	});
}
function reviewCompared(compared, policy, today) {
	const contract = new ContractReview();
	const reported = compared.map(({ root, comparison, accepted }) => {
		const result = new require_lint.Collector(root, policy);
		const apiVersion = judgeRelease(asOneStep(comparison), contract, result, { today });
		return {
			result,
			findings: withPasses(result, apiVersion, accepted),
			apiVersion
		};
	});
	return require_conclude.conclude({
		policy,
		reported,
		notes: contract.notes,
		listed: contract.listed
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
	}), policies, approver) : await judgeAlone(revisions, require_discover.requireRoots(discoverSpecs(revisions, policy.settings)), policy, options);
	const repairs = await verifiedRepairs(judgement, options.offersFixes);
	const concluded = require_conclude.conclude({
		...judgement,
		notes: [...options.notes ?? [], ...judgement.notes],
		repairs
	});
	const rules = new Map([...policies.base.rules, ...policy.rules]);
	const compared = judgement.sinceRelease;
	const sinceRelease = compared && (() => reviewCompared(compared(), policy, options.today));
	return withRulesetNotes({
		...concluded,
		rules,
		sinceRelease
	}, policy, revisions.head);
}
async function withOldFindings(change, revisions, policy) {
	const discovery = discoverSpecs({
		...revisions,
		base: void 0
	}, policy.settings, { lenient: true });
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
function contractOfSide(root, other, side) {
	try {
		return require_lint.contractOf(root);
	} catch (error) {
		throw error instanceof require_url.GuardError && root.file.path === other.file.path ? new require_url.GuardError(`in the ${side} spec, ${error.message}`) : error;
	}
}
function reviewContracts(was, is, policy, today) {
	const comparison = require_compare.compareSpecs(contractOfSide(was, is, "old"), contractOfSide(is, was, "new"), today);
	const accepted = () => was.files.tree.directory === is.files.tree.directory ? new Acceptances(is.files, policy.settings).unusedBy(was.files) : [];
	return reviewCompared([{
		root: is,
		comparison,
		accepted
	}], policy, today);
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
	const revisions = require_url.lazy(() => require_revisions.localRevisions(request));
	const policy = await require_local_policy.localPolicy(request, () => revisions().head);
	const atUrls = [...request.fetched?.values() ?? []];
	const patterns = policy.settings.files.filter((pattern) => !request.fetched?.has(pattern));
	const local = !require_local_policy.isInMemory(request) && (atUrls.length === 0 || patterns.length > 0) ? discoverSpecs(revisions(), {
		...policy.settings,
		files: patterns
	}) : require_discover.discoveryOf([]);
	const onDisk = {
		...local,
		roots: [...local.roots, ...atUrls]
	};
	if (!require_local_policy.isInMemory(request)) requireOverlaidSpecs(policy.settings, revisions().head);
	return {
		found: require_discover.requireRoots(require_bodies.withInlineRoots(onDisk, request.inline ?? [])),
		policy,
		disk: require_local_policy.isInMemory(request) ? void 0 : revisions().head
	};
}
async function checkLocal(request, { base, listsOld }) {
	const options = {
		today: request.today ?? todayInUtc(),
		baselineSources: require_url.lazy(() => localSources(request))
	};
	if (base === void 0) {
		const { found, policy, disk } = await prepare(request);
		return {
			...withRulesetNotes(await (policy.settings.baseline.length > 0 ? reviewSince(require_revisions.localRevisions(request), found, policy, options) : reviewSpecs(found, policy)), policy, disk),
			filesRead: () => filesRead(found.roots, policy)
		};
	}
	if (request.inline?.length) throw new require_url.GuardError("a spec in memory has no history to compare with. Leave out 'base', or pass both revisions to 'diff'");
	const revisions = require_revisions.localRevisions(request, base);
	const policy = await require_local_policy.localPolicy(request, () => revisions.head);
	const notes = [];
	const policies = { base: await require_local_policy.localBasePolicy(revisions, policy, request, notes) };
	const judged = await review(revisions, policy, {
		...options,
		checkNamed: true,
		policies,
		notes
	});
	const listed = listsOld ? await withOldFindings(judged, revisions, policy) : judged;
	const allRoots = () => require_discover.discover(revisions, policy.settings.files).roots;
	return {
		...listed,
		filesRead: () => filesRead(allRoots(), policy)
	};
}
function contractPolicy(settings) {
	const rules = settings.rules.filter(({ id }) => settings.ruleset === void 0 || require_revisions.BREAKING_RULES.some((rule) => rule.id === id));
	return new require_policy.Policy({
		...settings,
		rules,
		breaking: settings.breaking === "off" ? "info" : settings.breaking
	});
}
async function diffLocal(request, old, now) {
	const revisions = require_url.lazy(() => require_revisions.localRevisions(request));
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
exports.ACCEPTED_FOLDER = ACCEPTED_FOLDER;
exports.Acceptances = Acceptances;
exports.checkLocal = checkLocal;
exports.contractPolicy = contractPolicy;
exports.diffLocal = diffLocal;
exports.filesRead = filesRead;
exports.fixAll = fixAll;
exports.fixLocal = fixLocal;
exports.localSources = localSources;
exports.localTags = localTags;
exports.reachWords = reachWords;
exports.reviewContracts = reviewContracts;
exports.reviewSpecs = reviewSpecs;
exports.tagsMatching = tagsMatching;
exports.todayInUtc = todayInUtc;
exports.typedSpec = typedSpec;
