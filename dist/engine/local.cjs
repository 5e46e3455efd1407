let node_fs = require("node:fs");
let node_path = require("node:path");
const require_near_miss = require("./near-miss.cjs");
const require_revisions = require("./revisions.cjs");
const require_conclude = require("./conclude.cjs");
const require_local_policy = require("./local-policy.cjs");
// build/source/write.js
function writeAtomically(contents) {
	const staged = [];
	let current = "";
	try {
		for (const [path, content] of contents) {
			current = path;
			const existing = (0, node_fs.statSync)(path, { throwIfNoEntry: false });
			if (existing && !existing.isFile()) {
				(0, node_fs.writeFileSync)(path, content);
				continue;
			}
			const target = existing ? (0, node_fs.realpathSync)(path) : path;
			const temporary = (0, node_path.join)((0, node_path.dirname)(target), `.${(0, node_path.basename)(target)}.${require_revisions.randomUUID()}.tmp`);
			(0, node_fs.mkdirSync)((0, node_path.dirname)(target), { recursive: true });
			staged.push([temporary, target]);
			(0, node_fs.writeFileSync)(temporary, content, {
				flag: "wx",
				mode: existing?.mode
			});
			if (existing) (0, node_fs.chmodSync)(temporary, existing.mode);
		}
		for (const [temporary, target] of staged) (0, node_fs.renameSync)(temporary, current = target);
	} catch (error) {
		for (const [temporary] of staged) (0, node_fs.rmSync)(temporary, { force: true });
		throw new require_near_miss.GuardError(`cannot write '${current}' (${require_near_miss.codeOf(error)}). Check the path, its permissions and the free space`);
	}
}
// build/review/root-file.js
const KEEP_BELOW = 16384;
const SPEC_NAME = /openapi|swagger/i;
const VERSION_KEY = /(openapi|swagger)["']?\s*:/;
const TOP_LEVEL_YAML_KEY = /^["']?(openapi|swagger)["']?[ \t]*:[ \t]*\S/m;
const JSON_KEY = /^\s*(\/[/*][^]*?)?\{[^]*"(openapi|swagger)"\s*:\s*"?\d/;
function mayBeSpecByName(path) {
	return /api|swagger|spec|\.ya?ml$/i.test(path);
}
function looksLikeRoot(file) {
	if (require_revisions.isLfsPointer(file.text)) return SPEC_NAME.test(file.path);
	if (!VERSION_KEY.test(file.text)) return false;
	const { value, text } = file;
	if (value === void 0) return TOP_LEVEL_YAML_KEY.test(text) || JSON_KEY.test(text) && /"(info|paths)"/.test(text);
	if (!require_revisions.isObject(value) || !require_revisions.versionKey(value)) return false;
	return /^v?\d/.test(require_revisions.declaredVersion(value) ?? "") || value.info !== void 0 && (value.paths ?? value.components ?? value.webhooks) !== void 0;
}
function candidateAt(files, path, notes) {
	const known = files.peek(path);
	if (known) return require_revisions.isLfsPointer(known.text) || VERSION_KEY.test(known.text) ? known : void 0;
	const content = files.tree.read(path);
	if (content === "unreadable") throw require_revisions.cannotRead(path, "file", content);
	if (content === "too-large" || content === "outside") {
		if (SPEC_NAME.test(path)) throw require_revisions.cannotRead(path, "spec", content);
		if (content === "too-large") notes?.push(`${require_near_miss.quote(path)} is larger than the limit of 200 MB, so it was not searched for a spec.`);
	}
	if (typeof content === "string") return void 0;
	const { bytes } = content;
	const isPointer = require_revisions.isLfsPointer(bytes);
	if (isPointer && !mayBeSpecByName(path)) return void 0;
	const isCandidate = bytes.subarray(0, 8).includes(0) || isPointer || bytes.includes("openapi") || bytes.includes("swagger");
	if (!isCandidate && bytes.length > KEEP_BELOW) return void 0;
	const file = files.open(path, content);
	return isCandidate && typeof file !== "string" ? file : void 0;
}
// build/review/discover.js
const isExclusion = (pattern) => pattern.startsWith("!");
const isSearched = (path) => require_revisions.isDataFile(path) && !require_revisions.isInstalled(path) && !path.startsWith("../");
function expand(files, pattern) {
	const path = require_revisions.typedPath(files.tree.directory, pattern);
	const found = files.open(path);
	if (found === "directory") {
		const folder = path.replace(/\/$/, "").replace(/[()[\]{}*?!]/g, "\\$&");
		return {
			paths: (folder === "." ? files.tree.list() : files.tree.glob(`${folder}/**`)).filter(require_revisions.isDataFile),
			literal: false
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
		this.isAllowed = require_revisions.globMatcher(patterns.filter(isExclusion));
	}
	run() {
		const wanted = this.patterns.filter((pattern) => !isExclusion(pattern));
		if (wanted.length === 0) this.searchEverywhere();
		for (const pattern of wanted) this.search(pattern);
		if (wanted.length > 0 && this.current.size + this.former.size === 0 && !this.options.lenient) throw new require_near_miss.GuardError("the '!' patterns exclude every spec. Remove one of them");
		const gone = this.settleFormerRoots();
		const isSelected = (path) => wanted.length === 0 ? isSearched(path) && this.isAllowed(path) : this.matched.has(path);
		return {
			...this.settleRoots(),
			gone,
			notes: this.notes,
			isSelected
		};
	}
	searchEverywhere() {
		const { head, base } = this.revisions;
		for (const path of head.tree.list()) if (this.isAllowed(path) && this.isRoot(head, path, this.options.matters)) this.current.add(path);
		for (const path of base?.paths ?? []) if (isSearched(path) && this.wasRoot(path)) this.former.add(path);
		for (const [now, was] of base?.renames ?? []) if (this.former.has(was) && require_revisions.isDataFile(now) && this.isAllowed(now) && !require_revisions.isInstalled(now)) this.current.add(now);
	}
	search(pattern) {
		const { head, base, filesFor } = this.revisions;
		const match = expand(filesFor(require_revisions.typedPath(head.tree.directory, pattern)), pattern);
		const before = base ? expand(base.files, pattern).paths.filter((path) => this.wasRoot(path)) : [];
		const allowed = match.paths.filter(this.isAllowed);
		const roots = allowed.filter((path) => match.literal || this.isRoot(filesFor(path), path));
		const isExcluded = match.paths.length > 0 && allowed.length === 0;
		if (before.length + roots.length === 0 && !isExcluded && !this.options.lenient) throw noSpecFor(pattern, match, head);
		for (const path of allowed) this.matched.add(path);
		for (const path of roots) this.current.add(path);
		for (const path of match.literal ? roots : []) this.literals.add(path);
		for (const path of before) this.former.add(path);
	}
	isRoot(files, path, matters) {
		const isEdited = this.revisions.base?.paths.has(path) === true;
		if (isEdited) files.open(path);
		const file = candidateAt(files, path, this.notes);
		if (!file || matters?.(file) === false) return false;
		if (!isEdited || !require_revisions.isLfsPointer(file.text)) return looksLikeRoot(file);
		if (!mayBeSpecByName(path)) this.notes.push(`${require_near_miss.quote(path)} is in Git LFS and could not be fetched, so it was not searched for a spec.`);
		return mayBeSpecByName(path);
	}
	wasRoot(path) {
		const { base } = this.revisions;
		if (!base?.edits(path) || !this.isAllowed(path)) return false;
		base.files.open(path);
		const file = candidateAt(base.files, path);
		if (!file) return false;
		return looksLikeRoot(file) || require_revisions.isLfsPointer(file.text) && mayBeSpecByName(path) && this.isGone(path);
	}
	isGone(path) {
		const found = this.revisions.head.open(path);
		return found === "missing" || found === "directory";
	}
	settleFormerRoots() {
		const { base } = this.revisions;
		const gone = [];
		for (const path of this.former) if (base && this.isGone(path)) gone.push(require_conclude.rootFor(base.files, base.files.require(path, "spec")));
		else this.current.add(path);
		return gone;
	}
	settleRoots() {
		const { base, filesFor } = this.revisions;
		const all = [...this.current].sort().map((path) => require_conclude.rootFor(filesFor(path), filesFor(path).require(path, "spec")));
		const isLink = ({ file }) => file.realPath !== file.path && this.current.has(file.realPath);
		const isPart = (path) => all.some((root) => root.file.path !== path && require_conclude.reachOf(root).has(path));
		const links = new Map([...require_near_miss.groupBy(all.filter(isLink), ({ file }) => file.realPath)].map(([target, group]) => [target, group.map(({ file }) => file.path)]));
		const roots = all.filter((root) => !isLink(root)).filter(({ file }) => looksLikeRoot(file) || this.former.has(file.path) || links.has(file.path) || !isPart(file.path));
		const skipped = [...this.matched].filter((path) => !this.current.has(path) && require_revisions.isDataFile(path) && (base?.differs(path) ?? true) && !isPart(path));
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
	throw new require_near_miss.GuardError("no OpenAPI description was found: no YAML or JSON file here has a top-level 'openapi' or 'swagger' key. Name the files to check");
}
// build/review/prove.js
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
function compatible(repairs) {
	const taken = new Map();
	return repairs.filter(({ fix }) => {
		const claims = [...require_near_miss.groupBy(fix.edits, ({ file }) => file)].map(([file, edits]) => {
			const offsets = (edits.length > 1 && edits.every(({ start, end, text }) => (text + file.text.slice(start, end)).trim() === "") ? [[edits[0]?.start ?? 0, file.lineEnd(file.lineOf(edits.at(-1)?.end ?? 0))]] : edits.map(({ start, end }) => [start, end])).flatMap(([start = 0, end = 0]) => Array.from({ length: Math.max(1, end - start) }, (_, index) => start + index));
			return {
				claimed: require_near_miss.remember(taken, file.path, () => new Set()),
				offsets
			};
		});
		if (claims.some(({ claimed, offsets }) => offsets.some((offset) => claimed.has(offset)))) return false;
		for (const { claimed, offsets } of claims) for (const offset of offsets) claimed.add(offset);
		return true;
	});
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
	const [had, has] = [tally(require_conclude.distinct(before.flatMap(({ findings }) => findings)), kindOf), tally(after, kindOf)];
	const added = after.filter((finding) => has(kindOf(finding)) > had(kindOf(finding)) && finding.rule !== require_revisions.noUnusedComponents.id);
	if (added.length === 0) return false;
	if (!repairs.every(({ fix }) => fix.uncovers)) return true;
	const sites = before.flatMap(({ root }) => require_conclude.specOf(root).spec?.walked.refs ?? []);
	const worked = new Set(sites.filter((site) => site.resolution.kind === "found" && site.expected).map(({ holder, ref }) => `${holder.file.path} ${ref}`));
	const writtenText = repairs.flatMap(({ fix }) => fix.edits.map(({ text }) => text)).join("\n");
	return added.some(({ rule, node }) => REF_RULES.test(rule) && (rule === require_revisions.circularRefs.id || worked.has(`${node.file.path} ${require_revisions.asText(node.value)}`) || writtenText.includes(require_revisions.asText(node.value))));
}
async function attempt(results, repairs, policy) {
	const files = editedFiles(repairs);
	if (files.some((file) => file.value === void 0)) return {
		results: [],
		files,
		sound: false,
		failed: new Set()
	};
	const touched = results.filter(({ root }) => files.some(({ path }) => require_conclude.reachOf(root).has(path)));
	const again = new Map();
	for (const result of touched) {
		const edited = result.root.files.with(files.filter(({ path }) => typeof result.root.files.open(path) !== "string"));
		again.set(result, await require_conclude.lint({
			files: edited,
			file: edited.require(result.root.file.path, "spec")
		}, policy));
	}
	const after = require_conclude.distinct([...again.values()].flatMap(({ findings }) => findings));
	const [had, has, aimed] = [
		require_conclude.distinct(touched.flatMap(({ findings }) => findings)),
		after,
		repairs.flatMap(({ findings }) => findings)
	].map((findings) => tally(findings, (finding) => require_conclude.identityOf(finding)));
	const isGone = (key) => (has?.(key) ?? 0) <= (had?.(key) ?? 0) - (aimed?.(key) ?? 0);
	const malformed = new Set(files.filter(({ errors }) => errors.length > 0).map(({ path }) => path));
	const failed = new Set(repairs.filter(({ fix, findings }) => !findings.every((finding) => isGone(require_conclude.identityOf(finding))) || fix.edits.some(({ file }) => malformed.has(file.path))));
	return {
		results: results.map((result) => again.get(result) ?? result),
		files,
		failed,
		sound: failed.size === 0 && !isWorse(touched, after, repairs)
	};
}
async function prove(results, repairs, policy, budget = 1e400) {
	const proved = [];
	const groups = [...require_near_miss.groupBy(repairs, ({ fix }) => !!fix.uncovers).values()];
	for (let group = groups.shift(), left = budget; group && left > 0; group = groups.shift(), left--) {
		const batch = compatible(group);
		const trial = await attempt(results, batch, policy);
		const passing = batch.filter((repair) => !trial.failed.has(repair));
		if (trial.sound) proved.push({
			repairs: batch,
			trial
		});
		else if (passing.length < batch.length) groups.unshift(...passing.length > 0 ? [passing] : []);
		else if (batch.length > 1) groups.unshift(batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1));
		const chosen = new Set(batch);
		if (batch.length < group.length) groups.push(group.filter((repair) => !chosen.has(repair)));
	}
	return proved;
}
// build/review/fix-all.js
const MAX_ROUNDS = 200;
const stageOf = ({ fix }) => (fix.safe ? 0 : 2) + (fix.uncovers ? 0 : 1);
async function nextRepairs(results, policy, unsafe) {
	const offered = repairsFor(require_conclude.distinct(results.flatMap(({ findings }) => findings)), unsafe).filter(({ fix }) => fix.edits.every(({ file }) => !require_revisions.isInstalled(file.path)));
	for (const [, stage] of [...require_near_miss.groupBy(offered, stageOf)].sort(([a], [b]) => a - b)) {
		const proofs = await prove(results, stage, policy);
		if (proofs.length === 0) continue;
		if (proofs.length === 1) return proofs[0];
		const repairs = compatible(proofs.flatMap((proof) => proof.repairs));
		const trial = await attempt(results, repairs, policy);
		return trial.sound ? {
			repairs,
			trial
		} : proofs[0];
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
	roots.forEach(require_conclude.requireWithinLimits);
	let results = [];
	for (const root of roots) results.push(await require_conclude.lint(root, policy));
	const originals = new Map();
	const edited = new Map();
	const applied = [];
	for (let round = 0; round < MAX_ROUNDS; round++) {
		const next = await nextRepairs(results, policy, unsafe);
		if (!next) break;
		for (const repair of next.repairs) {
			applied.push(...appliedFix(repair));
			for (const { file } of repair.fix.edits) require_near_miss.remember(originals, file.path, () => file);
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
	const shown = results.map((result) => ({
		result,
		findings: result.findings
	}));
	return {
		files,
		applied: applied.sort((a, b) => require_near_miss.compareText(a.file, b.file) || a.line - b.line),
		review: require_conclude.conclude({
			policy,
			shown,
			notes
		})
	};
}
// build/review/inline-spec.js
const DEFAULT_NAME = "openapi";
function requireInlineSpec(spec) {
	const [content, name] = [require_revisions.own(spec, "content"), require_revisions.own(spec, "name")];
	if (typeof content !== "string") throw new require_near_miss.GuardError(`a spec must be a path, or an object whose 'content' is its text; found ${require_near_miss.describe(content ?? spec)}. Pass YAML or JSON text`);
	if (name !== void 0 && (typeof name !== "string" || name === "")) throw new require_near_miss.GuardError(`the 'name' of a spec must be a file name; found ${require_near_miss.describe(name)}. Correct it, or leave it out`);
	return {
		content,
		name
	};
}
function inlineRoot(spec, index = 0) {
	const { content, name = `${DEFAULT_NAME}${index > 0 ? `-${index + 1}` : ""}.yaml` } = requireInlineSpec(spec);
	if (Buffer.byteLength(content) > 0xc800000) throw require_revisions.cannotRead(name, "spec", "too-large");
	const file = require_revisions.SourceFile.fromText(name, content);
	return require_conclude.rootFor(new require_revisions.Files(require_revisions.EMPTY_TREE, (path) => path === name ? file : void 0), file);
}
function withInlineRoots(found, specs) {
	const inline = specs.map(inlineRoot);
	const onDisk = inline.length > 0 ? new Set(found.roots.flatMap((root) => [...require_conclude.reachOf(root)])) : [];
	const [repeat] = require_near_miss.repeats([...onDisk, ...inline.map(({ file }) => file.path)], (path) => path);
	if (repeat) throw new require_near_miss.GuardError(`two files are named ${require_near_miss.quote(repeat[0])}. Give each spec in memory a 'name' of its own`);
	return {
		...found,
		roots: [...found.roots, ...inline]
	};
}
// build/model/lifecycle.js
function sunsetOf(parts) {
	if (!parts.some(({ value }) => value.deprecated === true || value["x-deprecated"] === true)) return void 0;
	const [date = ""] = parts.flatMap(({ value }) => require_revisions.strings(value["x-sunset"]));
	return /^\d{4}-\d\d-\d\d/.test(date) && !Number.isNaN(Date.parse(date)) ? date.slice(0, 10) : void 0;
}
function isUnstable(operation) {
	const level = operation?.value["x-stability-level"];
	return level === "draft" || level === "alpha";
}
// build/breaking/difference.js
const reverse = (flow) => flow === "sends" ? "receives" : "sends";
function isHarm({ level }) {
	return level !== "compatible";
}
const PRESENCE = {
	"absent optional": [
		"was added",
		"compatible",
		"compatible"
	],
	"absent required": [
		"was added as required",
		"error",
		"compatible"
	],
	"optional required": [
		"changed from optional to required",
		"error",
		"compatible"
	],
	"required optional": [
		"changed from required to optional",
		"compatible",
		"error"
	],
	"optional absent": [
		"was removed",
		"warning",
		"warning"
	],
	"required absent": [
		"was required and was removed",
		"warning",
		"error"
	]
};
function presenceChange(was, is, flow) {
	const [words, sends, receives] = PRESENCE[`${was} ${is}`] ?? [];
	return words && sends && receives ? {
		words,
		level: flow === "sends" ? sends : receives
	} : void 0;
}
function presenceOf(thing) {
	if (!thing) return "absent";
	return thing.required ? "required" : "optional";
}
function atMostWarning(difference) {
	return difference.level === "error" ? {
		...difference,
		level: "warning"
	} : difference;
}
// build/breaking/change-log.js
const GRAVITY = {
	compatible: 0,
	unknown: 1,
	warning: 2,
	error: 3
};
var ChangeLog = class {
	constructor() {
		this.entries = new Map();
	}
	add(difference, operation) {
		const entry = require_near_miss.remember(this.entries, `${require_revisions.idOf(difference.node)} ${difference.what}`, () => ({
			difference,
			operations: new Set()
		}));
		if (isHarm(difference) && !isHarm(entry.difference)) entry.operations.clear();
		if (GRAVITY[difference.level] > GRAVITY[entry.difference.level]) entry.difference = difference;
		if (operation !== void 0 && isHarm(difference) === isHarm(entry.difference)) entry.operations.add(operation);
	}
	get changes() {
		return [...this.entries.values()].map(({ difference, operations }) => ({
			...difference,
			operations: [...operations]
		}));
	}
};
// build/breaking/lifecycle.js
function removal(parts, today, level) {
	const sunset = sunsetOf(parts);
	if (sunset === void 0) return {
		level,
		words: ""
	};
	return sunset < today ? {
		level: "compatible",
		words: ` after its sunset on ${sunset}`
	} : {
		level,
		words: ` before its sunset on ${sunset} has passed`
	};
}
// build/breaking/unknown.js
function obstacleAt(spec, node) {
	const chain = [node];
	let last = node;
	for (let next = spec.target(last); next; next = spec.target(last)) {
		const { value } = next;
		if (chain.some((earlier) => earlier.value === value)) break;
		chain.push(last = next);
	}
	const ref = require_revisions.own(last.value, "$ref") ?? require_revisions.own(last.value, "$dynamicRef");
	if (typeof ref !== "string") return {
		node,
		chain,
		identity: require_revisions.canonical(last.value),
		words: `${require_near_miss.quote(node.key)} is malformed`,
		remote: false
	};
	const remote = (spec.walked.refByHolder.get(last.value)?.resolution)?.kind === "remote";
	const words = `the ${remote ? "remote " : ""}ref ${require_near_miss.quote(ref)} cannot be followed`;
	return {
		node,
		chain,
		identity: `ref ${ref}`,
		words,
		remote
	};
}
function leadsToUrl(spec, node) {
	return require_revisions.unresolved(spec, node).length > 0 && obstacleAt(spec, node).remote;
}
function onlyIn(these, those) {
	return these.find(({ identity }) => !those.some((other) => other.identity === identity));
}
function differenceFor({ chain, words, remote }, side, node) {
	return {
		rule: "breaking-unknown",
		level: "unknown",
		what: `${words} in ${side === "both" ? "either" : `the ${side}`} revision`,
		node,
		unknown: {
			side,
			remote,
			chain
		}
	};
}
function unknownDifference({ before, after }, oldParts, newParts, at) {
	if (oldParts.length + newParts.length === 0) return void 0;
	const olds = oldParts.map((node) => obstacleAt(before, node));
	const news = newParts.map((node) => obstacleAt(after, node));
	const added = onlyIn(news, olds);
	if (added) return differenceFor(added, "new", require_revisions.isRef(added.node.value) ? require_revisions.child(added.node, "$ref") : added.node);
	const removed = onlyIn(olds, news);
	if (removed) return differenceFor(removed, "old", at);
	return news[0] && differenceFor(news[0], "both", news[0].node);
}
function unsharedUnknowns({ before, after }, oldParts, newParts) {
	const olds = oldParts.map((node) => obstacleAt(before, node));
	const news = newParts.map((node) => obstacleAt(after, node));
	return {
		old: !!onlyIn(olds, news),
		new: !!onlyIn(news, olds)
	};
}
function blocksComparison(difference) {
	return difference !== void 0 && difference.unknown?.side !== "both";
}
// build/breaking/operation-pair.js
function noteUnknown(pair, olds, news, at) {
	const difference = unknownDifference(pair, olds, news, at);
	if (difference) pair.note(difference);
	return blocksComparison(difference);
}
function noteUnresolved(pair, old, now, at) {
	return noteUnknown(pair, require_revisions.unresolved(pair.before, old), require_revisions.unresolved(pair.after, now), at);
}
// build/model/bodies.js
function contentOf(spec, holder) {
	const content = require_revisions.child(holder, "content");
	const entries = spec.members(content);
	const media = [...entries].map(([type, at]) => {
		const node = spec.resolve(at);
		const schemaAt = (key) => require_revisions.mergeSchemas(spec, node ? [require_revisions.child(node, key)] : [], at);
		const itemSchema = spec.version === "3.2" ? schemaAt("itemSchema") : void 0;
		return [require_revisions.normaliseMediaType(type), {
			at,
			schema: schemaAt("schema"),
			itemSchema
		}];
	});
	const isReadable = content.value === void 0 || require_revisions.holdsObject(spec.resolve(content));
	return {
		at: content.value === void 0 ? holder : content,
		media: new Map(media),
		unknown: [...isReadable ? [] : [content], ...require_revisions.unresolved(spec, ...entries.values())]
	};
}
function swaggerBody(spec, operation, key, schema, fallback = "application/json") {
	const list = require_revisions.child(operation.value[key] === void 0 ? spec.root : operation, key);
	const media = require_revisions.children(spec.resolve(list)).filter(require_revisions.holdsString).filter(({ value }) => !schema.form || /form/i.test(value)).map((at) => [require_revisions.normaliseMediaType(at.value), {
		at,
		schema
	}]);
	return {
		at: list.value === void 0 ? operation : list,
		media: new Map(media.length > 0 ? media : [[fallback, {
			at: schema.at,
			schema
		}]]),
		unknown: require_revisions.unresolved(spec, list)
	};
}
function swaggerRequestBody(spec, operation, { list }) {
	const fields = list.map(({ node }) => node).filter(({ value }) => value.in === "body" || value.in === "formData");
	const required = fields.some(({ value }) => value.required === true);
	const node = fields.find(({ value }) => value.in === "body");
	if (node) return {
		...swaggerBody(spec, operation, "consumes", require_revisions.mergeSchemas(spec, [require_revisions.child(node, "schema")], node)),
		required,
		node,
		isSwaggerForm: false
	};
	if (!fields[0]) return void 0;
	const fallback = fields.some(({ value }) => value.type === "file") ? "multipart/form-data" : "application/x-www-form-urlencoded";
	return {
		...swaggerBody(spec, operation, "consumes", require_revisions.formOf(spec, fields, fields[0].parent ?? operation), fallback),
		required,
		node,
		isSwaggerForm: true
	};
}
function requestBodyOf(spec, operation, parameters) {
	if (spec.version === "2.0") return swaggerRequestBody(spec, operation, parameters);
	const written = require_revisions.child(operation, "requestBody");
	if (written.value === void 0) return void 0;
	const node = spec.resolve(written);
	if (require_revisions.holdsObject(node)) return {
		...contentOf(spec, node),
		required: node.value.required === true,
		node,
		isSwaggerForm: false
	};
	return {
		at: written,
		media: new Map(),
		unknown: [written],
		required: void 0,
		node: void 0,
		isSwaggerForm: false
	};
}
function responseBodyOf(spec, operation, response) {
	if (spec.version !== "2.0") return contentOf(spec, response);
	if (response.value.schema === void 0) return {
		at: response,
		media: new Map(),
		unknown: []
	};
	return swaggerBody(spec, operation, "produces", require_revisions.mergeSchemas(spec, [require_revisions.child(response, "schema")], response));
}
function isRawBytes({ form, unknown, parts }) {
	const saysBytes = ({ value }) => value.format === "binary" || value.type === "file" || Object.keys(value).every((key) => /^(description|content.*)$/.test(key));
	return !form && unknown.length === 0 && parts.every(saysBytes);
}
// build/breaking/bodies.js
const RULE$3 = "breaking-media-type";
function counterpartOf$1(type, { media }, flow) {
	if (media.has(type)) return type;
	return [...media.keys()].sort((a, b) => b.length - a.length).find((other) => require_revisions.isWithinRange(type, other) || flow === "receives" && require_revisions.isWithinRange(other, type));
}
function compareMedia({ schemas, note }, was, is, flow) {
	if (isRawBytes(was.schema) && isRawBytes(is.schema) && !was.itemSchema?.roots[0]) return;
	schemas.differences(was.schema, is.schema, flow).forEach(note);
	if (was.itemSchema && is.itemSchema) schemas.differences(was.itemSchema, is.itemSchema, flow).forEach(note);
}
function compareBodies(pair, was, is, flow, subject) {
	if (noteUnknown(pair, was.unknown, is.unknown, is.at)) return;
	const added = new Map(is.media);
	for (const [type, old] of was.media) {
		const counterpart = counterpartOf$1(type, is, flow) ?? type;
		const now = is.media.get(counterpart);
		added.delete(counterpart);
		if (now) compareMedia(pair, old, now, flow);
		else pair.note({
			rule: RULE$3,
			level: "error",
			what: `${subject} lost the media type ${require_near_miss.quote(type)}`,
			node: is.at
		});
	}
	for (const [type, { at }] of added) pair.note({
		rule: RULE$3,
		level: "compatible",
		what: `${subject} gained the media type ${require_near_miss.quote(type)}`,
		node: at
	});
}
function compareBodyPresence(pair, was, is) {
	if (is && [was, is].some((body) => body && body.required === void 0)) return;
	if (was && is && (was.isSwaggerForm || is.isSwaggerForm)) return;
	const change = presenceChange(presenceOf(was), presenceOf(is), pair.flow);
	if (!change) return;
	const flag = was && is?.node && require_revisions.child(is.node, "required");
	const node = flag?.value === void 0 ? is?.node ?? pair.is.node : flag;
	pair.note({
		rule: "breaking-request-body",
		level: change.level,
		what: `the request body ${change.words}`,
		node
	});
}
function compareRequestBodies(pair, oldList, newList) {
	const was = requestBodyOf(pair.before, pair.was.node, oldList);
	const is = requestBodyOf(pair.after, pair.is.node, newList);
	if (was && is) compareBodies(pair, was, is, pair.flow, "the request body");
	else if (is) noteUnknown(pair, [], is.unknown, is.at);
	compareBodyPresence(pair, was, is);
}
// build/breaking/parameters.js
function markAt({ node }, ...keys) {
	return keys.map((key) => require_revisions.child(node, key)).find(({ value }) => value !== void 0) ?? node;
}
function comparePresence({ rule, subject, flow, was, is, parent }, today) {
	const change = presenceChange(presenceOf(was), presenceOf(is), flow);
	if (!change) return [];
	if (is) return [{
		rule,
		level: change.level,
		what: `${subject} ${change.words}`,
		node: was ? markAt(is, "required") : is.at
	}];
	const { level, words } = removal(was ? [was.node] : [], today, change.level);
	return [{
		rule,
		level,
		what: `${subject} ${change.words}${words}`,
		node: parent
	}];
}
function visibleStyle({ style, explode, mediaType, location, schema }, composite) {
	if (mediaType !== void 0) return [mediaType, false];
	if (!composite) return [style === "matrix" || style === "label" ? style : require_revisions.defaultStyle(location), false];
	return [style, explode && style !== "deepObject" && (style !== "simple" || schema.types.includes("object"))];
}
function compareStyles({ rule, subject, was, is }) {
	const composite = require_revisions.isComposite(was) && require_revisions.isComposite(is);
	const [old, now] = [visibleStyle(was, composite), visibleStyle(is, composite)];
	const words = ([style, exploded]) => require_near_miss.quote(exploded ? `${style}, exploded` : style);
	if (words(old) === words(now)) return [];
	const node = old[0] === now[0] ? markAt(is, "explode", "collectionFormat") : markAt(is, "style", "collectionFormat", "content");
	return [{
		rule,
		level: "error",
		what: `the style of ${subject} changed from ${words(old)} to ${words(now)}`,
		node
	}];
}
function compareFlags({ rule, subject, flow, was, is }) {
	const level = flow === "sends" ? "warning" : "compatible";
	const differences = ["allowEmptyValue", "allowReserved"].filter((flag) => was[flag] && !is[flag]).map((flag) => ({
		rule,
		level,
		what: `${subject} no longer has '${flag}'`,
		node: markAt(is, flag)
	}));
	if (is.deprecated && !was.deprecated) differences.push({
		rule,
		level: "compatible",
		what: `${subject} was deprecated`,
		node: markAt(is, "deprecated")
	});
	return differences;
}
function compareSchemas({ flow, was, is }, schemas) {
	const [source, target] = flow === "sends" ? [was, is] : [is, was];
	const isStillText = target.schema.types.includes("string") && !target.schema.values && !require_revisions.isComposite(source);
	return schemas.differences(was.schema, is.schema, flow).map((difference) => isStillText && difference.retyped ? atMostWarning(difference) : difference);
}
function compareParameter(parameter, schemas) {
	const { was, is } = parameter;
	const presence = comparePresence(parameter, schemas.today);
	if (!was || !is || schemas.same(was.node, is.node)) return presence;
	const kept = {
		...parameter,
		was,
		is
	};
	return [
		...presence,
		...compareStyles(kept),
		...compareFlags(kept),
		...compareSchemas(kept, schemas)
	];
}
function listThatLost({ was, is }, { at }) {
	if (at.parent?.value === was.route.fields.get("parameters")?.value) return is.route.fields.get("parameters") ?? is.route.at;
	return is.node.value.parameters === void 0 ? is.node : require_revisions.child(is.node, "parameters");
}
function comparedParameters({ before, after }, parameters) {
	if (before.version === "2.0" && after.version === "2.0") return parameters;
	return new Map([...parameters].filter(([, parameter]) => !require_revisions.isReservedHeader(parameter)));
}
function compareParameters(pair, oldList, newList) {
	const { flow, note, schemas } = pair;
	const olds = comparedParameters(pair, require_revisions.requestParameters(pair.before, pair.was, oldList));
	const news = comparedParameters(pair, require_revisions.requestParameters(pair.after, pair.is, newList));
	const compare = ({ location, name }, was, is, parent) => compareParameter({
		rule: "breaking-parameter",
		subject: `the ${location} parameter ${require_near_miss.quote(name)}`,
		flow,
		was,
		is,
		parent
	}, schemas);
	const unshared = unsharedUnknowns(pair, oldList.unknown, newList.unknown);
	const added = new Set([...news].filter(([key, { location }]) => !olds.has(key) && location !== "path").map(([, is]) => is));
	for (const [key, was] of olds) {
		const is = news.get(key);
		const moved = is ? void 0 : [...added].find(({ name }) => name.toLowerCase() === was.name.toLowerCase());
		if (moved) {
			added.delete(moved);
			note({
				rule: "breaking-parameter",
				level: "error",
				what: `the parameter ${require_near_miss.quote(was.name)} moved from '${was.location}' to '${moved.location}'`,
				node: require_revisions.child(moved.node, "in")
			});
		} else if (is || !unshared.new && was.location !== "path") compare(is ?? was, was, is, listThatLost(pair, was)).forEach(note);
	}
	for (const is of added) for (const difference of compare(is, void 0, is, pair.is.node)) note(unshared.old ? atMostWarning(difference) : difference);
}
// build/breaking/responses.js
const RULE$2 = "breaking-response";
const unreadable = (entry) => entry && !entry.header ? [entry.at] : [];
function compareHeaders(pair, oldResponse, newResponse, flow) {
	const list = require_revisions.child(newResponse, "headers");
	if (noteUnresolved(pair, require_revisions.child(oldResponse, "headers"), list, newResponse)) return;
	const [olds, news] = [require_revisions.headersOf(pair.before, oldResponse), require_revisions.headersOf(pair.after, newResponse)];
	const parent = list.value === void 0 ? newResponse : list;
	for (const key of new Set([...olds.keys(), ...news.keys()])) {
		const [old, now] = [olds.get(key), news.get(key)];
		const header = now?.header ?? old?.header;
		if (unreadable(old).length + unreadable(now).length > 0) {
			if (old || flow === "sends") noteUnknown(pair, unreadable(old), unreadable(now), now?.at ?? newResponse);
		} else if (header && key !== "content-type") {
			const subject = `the response header ${require_near_miss.quote(header.name)}`;
			compareParameter({
				rule: RULE$2,
				subject,
				flow,
				was: old?.header,
				is: now?.header,
				parent
			}, pair.schemas).forEach(pair.note);
		}
	}
}
function responseName(status, entry, response) {
	if (response === entry) return status;
	return response.parent ? String(response.key) : response.file.path;
}
function compareResponse(pair, status, oldEntry, newEntry, flow) {
	const { before, after } = pair;
	const [was, is] = [before.resolve(oldEntry), after.resolve(newEntry)];
	if (!require_revisions.holdsObject(was) || !require_revisions.holdsObject(is)) return void noteUnknown(pair, require_revisions.holdsObject(was) ? [] : [oldEntry], require_revisions.holdsObject(is) ? [] : [newEntry], newEntry);
	if (after.version !== "2.0" && pair.schemas.same(was, is)) return;
	const subject = `the ${require_near_miss.quote(responseName(status, newEntry, is))} response`;
	compareBodies(pair, responseBodyOf(before, pair.was.node, was), responseBodyOf(after, pair.is.node, is), flow, subject);
	compareHeaders(pair, was, is, flow);
}
function counterpartOf(status, olds, news) {
	const [, within] = [...news].find(([other]) => require_revisions.statusRange(other) === status && !olds.has(other)) ?? [];
	return news.get(status) ?? news.get(require_revisions.statusRange(status)) ?? within ?? (require_revisions.isSuccess(status) ? void 0 : news.get("default"));
}
function levelOfRemoval(status, flow) {
	if (require_revisions.isSuccess(status)) return "error";
	return flow === "sends" ? "warning" : "compatible";
}
function compareResponses(pair) {
	const { before, after, was, is, note } = pair;
	const flow = reverse(pair.flow);
	const list = require_revisions.child(is.node, "responses");
	if (noteUnresolved(pair, require_revisions.child(was.node, "responses"), list, is.node)) return;
	const [olds, news] = [new Map(require_revisions.responsesOf(before, was.node)), new Map(require_revisions.responsesOf(after, is.node))];
	for (const [status, old] of olds) {
		const now = counterpartOf(status, olds, news);
		const node = list.value === void 0 ? is.node : list;
		if (now) compareResponse(pair, status, old, now, flow);
		else note({
			rule: RULE$2,
			level: levelOfRemoval(status, flow),
			what: `the response ${require_near_miss.quote(status)} was removed`,
			node
		});
	}
	const lostSuccess = [...olds.keys()].some((status) => require_revisions.isSuccess(status) && !news.has(status));
	for (const [status, node] of news) {
		if (olds.has(status)) continue;
		const isUnexpected = flow === "receives" && require_revisions.isSuccess(status) && !olds.has(require_revisions.statusRange(status)) && !lostSuccess;
		note({
			rule: RULE$2,
			level: isUnexpected ? "warning" : "compatible",
			what: `the response ${require_near_miss.quote(status)} was added`,
			node
		});
	}
}
// build/breaking/wording.js
function stepName({ key, parent }) {
	if (parent?.key === "properties") return `.${key}`;
	if (key === "additionalProperties" || parent?.key === "patternProperties") return ".*";
	return key === "items" ? "[]" : void 0;
}
function ownName({ key, parent, value }) {
	const parameterName = require_revisions.own(value, "in") === void 0 ? void 0 : require_revisions.own(value, "name");
	if (typeof parameterName === "string") return parameterName;
	return [
		"schemas",
		"definitions",
		"$defs",
		"headers"
	].includes(String(parent?.key)) ? String(key) : void 0;
}
function bodyName({ key, parent }) {
	if (parent?.key === "responses") return `the ${require_near_miss.quote(key)} response`;
	return key === "requestBody" || parent?.key === "requestBodies" ? "the request body" : void 0;
}
function schemaName({ at }) {
	let steps = "";
	const quotedSteps = () => require_near_miss.quote(steps.replace(/^\./, ""));
	for (let node = at; node; node = node.parent) {
		const step = stepName(node);
		if (step !== void 0) {
			steps = step + steps;
			continue;
		}
		const [name, body] = [ownName(node), bodyName(node)];
		if (name !== void 0) return require_near_miss.quote(name + steps);
		if (body !== void 0) return steps === "" ? body : `${quotedSteps()} in ${body}`;
	}
	if (steps !== "") return quotedSteps();
	return at.parent ? "the schema" : require_near_miss.quote(at.file.path.slice(at.file.folder.length));
}
function changeWords(name, subject, was, is) {
	if (was === "") return `'${name}: ${is.replaceAll("'", "")}' was added to ${subject}`;
	if (is === "") return `'${name}: ${was.replaceAll("'", "")}' was removed from ${subject}`;
	return `'${name}' of ${subject} changed from ${was} to ${is}`;
}
function valueOrNothing(node) {
	return node?.value === void 0 ? "" : require_revisions.showValue(node);
}
function valueWords(values) {
	return require_near_miss.series([...values].map(require_revisions.showValue), "and", 6);
}
// build/breaking/security.js
const RULE$1 = "breaking-security";
const URL_FIELDS = [
	"openIdConnectUrl",
	"authorizationUrl",
	"tokenUrl",
	"refreshUrl",
	"deviceAuthorizationUrl"
];
function credentialWords(scheme) {
	if (scheme?.apiKey) return `API key ${scheme.apiKey.name} in ${scheme.apiKey.location}`;
	return scheme?.httpScheme === void 0 ? scheme?.type ?? "" : `HTTP ${scheme.httpScheme}`;
}
function currentName({ before, after }, name, used) {
	if (require_revisions.schemeEntries(after).has(name)) return name;
	const credential = credentialWords(require_revisions.securitySchemeOf(before, name));
	const alikeOnlyIn = (spec, other) => [...require_revisions.schemeEntries(spec).keys()].filter((key) => !require_revisions.schemeEntries(other).has(key) && credentialWords(require_revisions.securitySchemeOf(spec, key)) === credential);
	const candidates = alikeOnlyIn(after, before);
	const inUse = candidates.filter((key) => used.includes(key));
	return (inUse.length === 1 ? inUse[0] : void 0) ?? candidates[alikeOnlyIn(before, after).indexOf(name)] ?? name;
}
function compareUrls({ note }, subject, was, is) {
	for (const field of URL_FIELDS) {
		const [old, now] = [require_revisions.child(was, field), require_revisions.child(is, field)];
		if (old.value === void 0 || old.value === now.value) continue;
		note({
			rule: RULE$1,
			level: "warning",
			what: changeWords(field, subject, require_revisions.showValue(old), valueOrNothing(now)),
			node: now
		});
	}
}
function compareFlow(pair, subject, was, is) {
	compareUrls(pair, subject, was, is);
	const node = require_revisions.child(is, "scopes");
	const scopes = pair.after.members(node);
	const lost = [...pair.before.members(require_revisions.child(was, "scopes")).keys()].filter((scope) => !scopes.has(scope));
	if (lost.length > 0) pair.note({
		rule: RULE$1,
		level: "warning",
		what: `${subject} lost the scope ${require_near_miss.series(lost.map(require_near_miss.quote), "and")}`,
		node
	});
}
function compareScheme(pair, oldName, newName) {
	const { before, after, note } = pair;
	const entry = require_revisions.schemeEntry(after, newName);
	if (noteUnresolved(pair, require_revisions.schemeEntry(before, oldName), entry, entry)) return;
	const [was, is] = [require_revisions.securitySchemeOf(before, oldName), require_revisions.securitySchemeOf(after, newName)];
	if (!was || !is) return;
	const subject = `the security scheme ${require_near_miss.quote(newName)}`;
	if (credentialWords(was) !== credentialWords(is)) {
		const edited = [
			"type",
			"in",
			"name",
			"scheme"
		].map((field) => require_revisions.child(is.node, field)).find(({ key, value }) => value !== void 0 && value !== was.node.value[key]);
		const what = `${subject} changed from ${require_near_miss.quote(credentialWords(was))} to ${require_near_miss.quote(credentialWords(is))}`;
		return note({
			rule: RULE$1,
			level: "error",
			what,
			node: edited ?? is.node
		});
	}
	if (!was.flows) return compareUrls(pair, subject, was.node, is.node);
	for (const [kind, old] of was.flows) {
		const now = is.flows?.get(kind);
		if (now) compareFlow(pair, subject, old, now);
		else note({
			rule: RULE$1,
			level: "error",
			what: `${subject} lost the flow ${require_near_miss.quote(kind)}`,
			node: require_revisions.child(is.node, "flows")
		});
	}
}
function requirementWords(requirements) {
	const words = (requirement) => [...requirement].map(([name, scopes]) => name + (scopes.length > 0 ? ` (${scopes.join(", ")})` : "")).join(" + ");
	return require_near_miss.series(requirements.map((requirement) => requirement.size === 0 ? "none" : require_near_miss.quote(words(requirement))), "or");
}
function locksOut(held, asked) {
	return held.some((requirement) => !asked.some((other) => require_revisions.meets(requirement, other)));
}
function levelOfChange(olds, news, flow) {
	const [stricter, looser] = [locksOut(olds, news), locksOut(news, olds)];
	if (flow === "sends" && stricter) return "error";
	if (flow === "receives" && looser) return "warning";
	return stricter || looser ? "compatible" : void 0;
}
function compareSecurity(pair) {
	const { before, after, was, is, flow } = pair;
	const [oldList, list] = [require_revisions.securityListOf(before, was, flow === "sends"), require_revisions.securityListOf(after, is, flow === "sends")];
	if (oldList.value === void 0 && list.value === void 0 || noteUnresolved(pair, oldList, list, is.node)) return;
	const news = require_revisions.requirementsIn(after, list);
	const used = news.flatMap((requirement) => [...requirement.keys()]);
	const names = new Map();
	const renamed = (name) => require_near_miss.remember(names, name, () => currentName(pair, name, used));
	const olds = require_revisions.requirementsIn(before, oldList).map((requirement) => new Map([...requirement].map(([name, scopes]) => [renamed(name), scopes])));
	for (const [oldName, newName] of names) if (used.includes(newName)) compareScheme(pair, oldName, newName);
	const level = levelOfChange(olds, news, flow);
	if (!level) return;
	const node = oldList.parent === was.node && list.parent !== is.node ? is.node : list;
	pair.note({
		rule: RULE$1,
		level,
		what: `the credentials needed changed from ${requirementWords(olds)} to ${requirementWords(news)}`,
		node
	});
}
// build/breaking/servers.js
const RULE = "breaking-server";
function mayBeSame(a, b) {
	const [short, long] = a.length <= b.length ? [a, b] : [b, a];
	return short === long || short === long.replace(short.startsWith("//") ? /^\w+:/ : /^(\w+:)?\/\/[^/]*/, "");
}
function urlsMissingFrom(other, { urls }) {
	return urls.filter((url) => !other.urls.some((candidate) => mayBeSame(url, candidate)));
}
const urlWords = (urls) => require_near_miss.series(urls.map((url) => require_near_miss.quote(url || "/")), "and", 4);
function editedSwaggerField({ before, after }) {
	if (after.version !== "2.0" || before.root.value.host !== after.root.value.host) return void 0;
	return ["basePath", "schemes"].map((key) => require_revisions.child(after.root, key)).find((node) => require_revisions.canonicalOf(node) !== require_revisions.canonicalOf(require_revisions.child(before.root, node.key)));
}
function compareServers(pair) {
	const [was, is] = [require_revisions.serversOf(pair.before, pair.was), require_revisions.serversOf(pair.after, pair.is)];
	if (noteUnknown(pair, was.unknown, is.unknown, pair.is.node)) return;
	const [lost, gained] = [urlsMissingFrom(is, was), urlsMissingFrom(was, is)];
	if (lost.length + gained.length === 0) return;
	const node = editedSwaggerField(pair) ?? is.at;
	if (lost.length === 0) return pair.note({
		rule: RULE,
		level: "compatible",
		what: `the server ${urlWords(gained)} was added`,
		node
	});
	const isCertain = lost.length === was.urls.length && lost[0] !== "" && is.at !== pair.after.root;
	const what = gained.length > 0 ? `the server changed from ${urlWords(lost)} to ${urlWords(gained)}` : `the server ${urlWords(lost)} was removed`;
	pair.note({
		rule: RULE,
		level: isCertain ? "error" : "warning",
		what,
		node
	});
}
// build/breaking/operations.js
function compareMetadata({ was, is, note, schemas }) {
	const markAt = (key) => is.node.value[key] === void 0 ? is.node : require_revisions.child(is.node, key);
	const noteEdit = (rule, level, key) => {
		note({
			rule,
			level,
			what: changeWords(key, is.label, valueOrNothing(require_revisions.child(was.node, key)), valueOrNothing(require_revisions.child(is.node, key))),
			node: markAt(key)
		});
	};
	const [old, now] = [was.node.value, is.node.value];
	if (old.operationId !== now.operationId) noteEdit("breaking-operation-id", old.operationId === void 0 ? "compatible" : "warning", "operationId");
	if (now.deprecated === true && old.deprecated !== true) note({
		rule: "breaking-lifecycle",
		level: "compatible",
		what: `${is.label} was deprecated`,
		node: markAt("deprecated")
	});
	if (isUnstable(is.node) && !isUnstable(was.node)) noteEdit("breaking-lifecycle", "error", "x-stability-level");
	const sunset = sunsetOf([is.node]);
	if (sunset !== void 0 && sunset < (sunsetOf([was.node]) ?? schemas.today)) noteEdit("breaking-lifecycle", "warning", "x-sunset");
}
function compareRequests(pair) {
	const { before, after, was, is } = pair;
	const [oldList, newList] = [require_revisions.parametersOf(before, was), require_revisions.parametersOf(after, is)];
	const isUnknown = noteUnknown(pair, oldList.unknown, newList.unknown, is.node);
	compareParameters(pair, oldList, newList);
	if (!isUnknown || before.version !== "2.0" && after.version !== "2.0") compareRequestBodies(pair, oldList, newList);
}
function isWrittenAlike({ was, is, after, schemas }) {
	return after.version !== "2.0" && was.route.name === is.route.name && schemas.same(was.node, is.node) && schemas.same(was.route.fields.get("parameters"), is.route.fields.get("parameters"));
}
function compareOperation(pair) {
	compareSecurity(pair);
	if (pair.flow === "sends") compareServers(pair);
	if (isWrittenAlike(pair)) return;
	compareMetadata(pair);
	compareRequests(pair);
	compareResponses(pair);
}
// build/schema/constraints.js
const asWritten = (schema, name) => require_revisions.keyword(schema, name).map((node) => ({
	limit: node.value,
	node
}));
const numbers = (schema, name) => require_revisions.keyword(schema, name).filter(require_revisions.holdsNumber).map((node) => ({
	limit: require_revisions.exactValue(node),
	node
}));
function size(name, type) {
	const isLower = name.startsWith("min");
	const implies = (a, b) => isLower ? a >= b : a <= b;
	const sizeOf = (value) => (typeof value === "string" ? [...value] : Object.keys(value)).length;
	return {
		name,
		type,
		read: (schema) => numbers(schema, name).filter(({ limit }) => !isLower || limit > 0),
		implies,
		admits: (limit, value) => implies(sizeOf(value), limit)
	};
}
function bound(side) {
	return {
		name: side,
		type: "number",
		read: ({ parts, types }) => parts.flatMap((part) => require_revisions.boundsOf(part, side)).map((written) => ({
			limit: types.includes("number") ? written : require_revisions.forIntegers(side, written),
			node: written.node
		})),
		implies: (a, b) => require_revisions.isAtLeastAsTight(side, a, b),
		admits: (limit, value) => require_revisions.keepsTo(side, value, limit),
		text: ({ limit: { value, exclusive }, node }) => `${value === require_revisions.exactValue(node) ? require_revisions.showValue(node) : value}${exclusive ? " (exclusive)" : ""}`
	};
}
const WIDER_FORMATS = new Map([
	["int32", ["int64"]],
	["float", ["double"]],
	["uri", [
		"uri-reference",
		"iri",
		"iri-reference"
	]],
	["email", ["idn-email"]],
	["hostname", ["idn-hostname"]]
]);
const CHECKED_FORMATS = /^(int32|date|date-time|time|duration|email|hostname|ipv4|ipv6|uri|uuid|byte)$/;
function formatsOf(schema) {
	const as = (limit, nodes) => nodes.map((node) => ({
		limit,
		node
	}));
	const encoded = require_revisions.keyword(schema, "contentEncoding");
	return [
		...require_revisions.keyword(schema, "format").flatMap((node) => node.value === "password" ? [] : as(node.value === "base64" ? "byte" : require_revisions.asText(node.value), [node])),
		...as("byte", encoded),
		...as("binary", encoded.length > 0 ? [] : require_revisions.keyword(schema, "contentMediaType")),
		...as("binary", require_revisions.keyword(schema, "type").filter(({ value }) => value === "file"))
	];
}
const CONSTRAINTS = [
	bound("minimum"),
	bound("maximum"),
	size("minLength", "string"),
	size("maxLength", "string"),
	size("minItems", "array"),
	size("maxItems", "array"),
	size("minProperties", "object"),
	size("maxProperties", "object"),
	{
		name: "multipleOf",
		type: "number",
		read: (schema) => numbers(schema, "multipleOf").filter(({ limit }) => schema.types.includes("number") || !require_revisions.isMultiple(1, limit)),
		implies: require_revisions.isMultiple,
		admits: (limit, value) => require_revisions.isMultiple(value, limit),
		text: ({ node }) => require_revisions.showValue(node)
	},
	{
		name: "pattern",
		type: "string",
		read: (schema) => asWritten(schema, "pattern").filter(({ limit }) => limit !== "" && limit !== ".*"),
		implies: (a, b) => a === b,
		admits: (limit, value) => require_revisions.matchesPattern(require_revisions.asText(limit), require_revisions.asText(value)) ?? true,
		decides: (_, others) => others.length === 0
	},
	{
		name: "format",
		type: "any",
		read: formatsOf,
		implies: (a, b) => a === b || !!WIDER_FORMATS.get(a)?.includes(b),
		admits: () => true,
		decides: (limit, others) => CHECKED_FORMATS.test(limit) || others.some((other) => WIDER_FORMATS.get(limit)?.includes(other))
	},
	{
		name: "uniqueItems",
		type: "array",
		read: (schema) => asWritten(schema, "uniqueItems").filter(({ limit }) => limit === true),
		implies: () => true,
		admits: (_, value) => require_revisions.isList(value) && new Set(value.map(require_revisions.canonical)).size === value.length
	},
	{
		name: "dependentRequired",
		type: "object",
		read: (schema) => require_revisions.keyword(schema, "dependentRequired").flatMap(require_revisions.children).flatMap((list) => require_revisions.children(list).map((node) => ({
			limit: `${list.key} needs ${require_revisions.asText(node.value)}`,
			node
		}))),
		implies: (a, b) => a === b,
		admits: () => true
	}
];
function admits(schema, node) {
	if (!require_revisions.hasType(schema.types, node.value) || schema.values?.has(require_revisions.canonicalOf(node)) === false) return false;
	return CONSTRAINTS.every((constraint) => constraint.read(schema).every(({ limit }) => !shutsOut(constraint, limit, node)));
}
function shutsOut(constraint, limit, node) {
	return require_revisions.hasType([constraint.type], node.value) && !constraint.admits(limit, require_revisions.exactValue(node));
}
// build/schema/properties.js
const propertiesIn = require_near_miss.perObject((schema) => {
	const properties = new Map();
	const entry = (name) => require_near_miss.remember(properties, require_revisions.asText(name), () => ({
		schemas: [],
		required: void 0
	}));
	for (const field of schema.form ?? []) Object.assign(entry(field.value.name), {
		schemas: [field],
		required: field.value.required === true ? require_revisions.child(field, "required") : void 0
	});
	for (const part of schema.parts) {
		for (const [name, node] of schema.spec.members(require_revisions.child(part, "properties"))) entry(name).schemas.push(node);
		for (const name of schema.spec.items(part, "required")) entry(name.value).required ??= name;
	}
	return properties;
});
function fallbackFor(schema, name) {
	const patterned = name === void 0 ? [] : patternsFor(schema, name);
	return patterned.length > 0 ? patterned : [...require_revisions.keyword(schema, "additionalProperties"), ...require_revisions.keyword(schema, "unevaluatedProperties")];
}
function patternsFor(schema, name) {
	return require_revisions.keyword(schema, "patternProperties").flatMap(require_revisions.children).filter(({ key }) => require_revisions.matchesPattern(String(key), name));
}
const isClosed = (schemas) => schemas.some(({ value }) => value === false);
// build/schema/overlap.js
function forbids(schema, name) {
	return !propertiesIn(schema).get(name)?.schemas[0] && isClosed(fallbackFor(schema, name));
}
const tagsIn = require_near_miss.perObject((schema) => {
	const tags = new Map();
	for (const [name, { schemas, required }] of propertiesIn(schema)) {
		const values = schemas.some(({ value }) => require_revisions.isObject(value) && (value.enum ?? value.const ?? value.$ref ?? value.allOf) !== void 0) ? require_revisions.mergeSchemas(schema.spec, schemas, schema.at).values : void 0;
		if (values) tags.set(name, {
			values,
			required: !!required
		});
	}
	return tags;
});
function tagsClash(a, b, requiredOnly) {
	const others = tagsIn(b);
	for (const [name, tag] of tagsIn(a)) {
		const other = others.get(name);
		if (!other || requiredOnly && !tag.required && !other.required) continue;
		if (![...tag.values.keys()].some((value) => other.values.has(value))) return true;
	}
	return false;
}
function areDisjoint(a, b) {
	const common = require_revisions.commonTypes(a.types, b.types);
	const oneWay = (x, y) => !!x.values && ![...x.values.values()].some((node) => admits(y, node)) || common.includes("object") && [...propertiesIn(x)].some(([name, { required }]) => required && forbids(y, name));
	return common.length === 0 || common.includes("object") && tagsClash(a, b, true) || oneWay(a, b) || oneWay(b, a);
}
// build/breaking/effect.js
function levelOf$1({ effect, sure }, flow) {
	if (effect !== "swaps" && effect !== (flow === "sends" ? "narrows" : "widens")) return "compatible";
	return sure ? "error" : "warning";
}
function effectOf(narrows, widens) {
	if (narrows) return widens ? "swaps" : "narrows";
	return widens ? "widens" : "none";
}
// build/breaking/schema-pair.js
function record(pair, level, what, node, retyped) {
	const rule = pair.flow === "sends" ? "breaking-request-schema" : "breaking-response-schema";
	pair.differences.push({
		rule,
		level,
		what,
		node: pair.anchor ?? node,
		retyped
	});
}
function recordEdit(pair, edit) {
	record(pair, levelOf$1(edit, pair.flow), edit.what, edit.node, edit.retyped);
}
function include(pair, inner) {
	if (inner) pair.inner.push(inner);
}
// build/breaking/conditions.js
function mayBreak(comparer, pair, name, flow) {
	const [olds, news] = [require_revisions.keyword(pair.was, name), require_revisions.keyword(pair.is, name)];
	if (olds.length !== news.length) return true;
	return olds.some((node, index) => comparer.harms(comparer.pairOfNodes(pair, [node], news.slice(index, index + 1), flow)));
}
function differs(comparer, pair, name) {
	return mayBreak(comparer, pair, name, "sends") || mayBreak(comparer, pair, name, "receives");
}
function recordOneSided(pair, name, sure) {
	const [added] = require_revisions.keyword(pair.is, name);
	const what = `'${name}' was ${added ? "added to" : "removed from"} ${schemaName(pair.is)}`;
	recordEdit(pair, {
		effect: added ? "narrows" : "widens",
		sure,
		what,
		node: added ?? pair.is.at
	});
}
function recordChanged(pair, name) {
	record(pair, "warning", `the '${name}' condition of ${schemaName(pair.is)} changed`, require_revisions.keyword(pair.is, name)[0] ?? pair.is.at);
}
function compareLoneNot(pair, holder, other) {
	const excluded = require_revisions.keyword(holder, "not").map((node) => require_revisions.mergeSchemas(holder.spec, [node], node));
	if (excluded.every((schema) => schema.unknown.length === 0 && areDisjoint(schema, other))) return;
	recordOneSided(pair, "not", excluded.some((schema) => schema.unions.length + require_revisions.keyword(schema, "not").length === 0));
}
function compareNot(comparer, pair) {
	const [olds, news] = [require_revisions.keyword(pair.was, "not"), require_revisions.keyword(pair.is, "not")];
	if (!olds[0]) return compareLoneNot(pair, pair.is, pair.was);
	if (!news[0]) return compareLoneNot(pair, pair.was, pair.is);
	if (!differs(comparer, pair, "not")) return;
	const describesObject = [...olds, ...news].some(({ value }) => require_revisions.own(value, "properties") !== void 0);
	const decided = mayBreak(comparer, pair, "not", reverse(pair.flow)) ? "error" : "compatible";
	const what = `what 'not' excludes from ${schemaName(pair.is)} changed from ${require_near_miss.show(olds[0].value)} to ${require_near_miss.show(news[0].value)}`;
	record(pair, describesObject || olds.length !== news.length ? "warning" : decided, what, news[0]);
}
function compareIf(comparer, pair) {
	const [olds, news] = [require_revisions.keyword(pair.was, "if"), require_revisions.keyword(pair.is, "if")];
	if (olds.length === 0 || news.length === 0) return recordOneSided(pair, "if", false);
	if (olds.length === 1 && !differs(comparer, pair, "if")) for (const name of ["then", "else"]) include(pair, comparer.pairOfNodes(pair, require_revisions.keyword(pair.was, name), require_revisions.keyword(pair.is, name)));
	else if ([
		"if",
		"then",
		"else"
	].some((name) => differs(comparer, pair, name))) recordChanged(pair, "if");
}
function compareContains(comparer, pair) {
	const without = [pair.was, pair.is].find((schema) => require_revisions.keyword(schema, "contains").length === 0);
	if (without) return without.types.includes("array") ? recordOneSided(pair, "contains", true) : void 0;
	const counts = (schema) => ["minContains", "maxContains"].map((name) => require_revisions.keyword(schema, name).map(require_revisions.canonicalOf).join()).join(" ");
	if (differs(comparer, pair, "contains") || counts(pair.was) !== counts(pair.is)) recordChanged(pair, "contains");
}
const CONDITIONS = {
	not: compareNot,
	if: compareIf,
	contains: compareContains
};
function compareConditions(comparer, pair) {
	for (const [name, compare] of Object.entries(CONDITIONS)) if (require_revisions.keyword(pair.was, name).length + require_revisions.keyword(pair.is, name).length > 0) compare(comparer, pair);
}
// build/breaking/discriminators.js
function selectorOf(schema) {
	const selects = (part, index) => index === 0 || schema.unions.some(({ list }) => list.parent === part);
	const holder = schema.parts.find((part, index) => part.value.discriminator !== void 0 && selects(part, index));
	return holder && schema.chosen.length === 0 ? {
		schema,
		holder
	} : void 0;
}
function propertyNameOf(selector) {
	const discriminator = selector?.holder.value.discriminator;
	return discriminator === void 0 ? "" : require_near_miss.show(require_revisions.own(discriminator, "propertyName") ?? discriminator);
}
function selections({ schema: { spec }, holder }) {
	const listed = require_revisions.tagsOf(spec, holder, holder.value.oneOf ? "oneOf" : "anyOf")?.branches ?? [];
	return new Map([...[...listed].map(([tag, [branch]]) => [tag, branch]), ...require_revisions.subtypesOf(spec, holder)]);
}
const mappedBy = ({ schema, holder }) => require_revisions.mappingOf(schema.spec, holder);
const branchCount = ({ unions }) => unions.reduce((sum, { branches }) => sum + branches.length, 0);
function compareMappings(pair, was, is) {
	if (branchCount(pair.was) !== branchCount(pair.is)) return;
	const recordMissing = (from, other, effect, verb) => {
		const selected = selections(other);
		const tags = [...mappedBy(from).keys()].filter((tag) => !selected.has(tag));
		const what = `the discriminator of ${schemaName(pair.is)} ${verb} ${require_near_miss.series(tags.map(require_near_miss.show), "and")}`;
		if (tags.length > 0) recordEdit(pair, {
			effect,
			sure: true,
			what,
			node: require_revisions.child(is.holder, "discriminator")
		});
	};
	recordMissing(was, is, "narrows", "lost");
	recordMissing(is, was, "widens", "gained");
}
function compareSubtypes(comparer, pair, was, is) {
	const hasBranches = branchCount(pair.was) + branchCount(pair.is) > 0;
	const selected = selections(is);
	for (const [tag, old] of selections(was)) {
		const now = selected.get(tag);
		if (!old || !now) continue;
		const isMapped = mappedBy(was).has(tag) || mappedBy(is).has(tag);
		const selectsAnother = pair.was.spec.resolve(old)?.key !== pair.is.spec.resolve(now)?.key;
		if (!hasBranches || isMapped && selectsAnother) include(pair, comparer.pairOfNodes(pair, [old], [now]));
	}
}
function compareDiscriminators(comparer, pair) {
	const [was, is] = [selectorOf(pair.was), selectorOf(pair.is)];
	if (!was && !is) return;
	if (was && is && propertyNameOf(was) === propertyNameOf(is)) {
		compareMappings(pair, was, is);
		return compareSubtypes(comparer, pair, was, is);
	}
	const isInBoth = was !== void 0 && is !== void 0;
	if (!isInBoth && require_revisions.keyword(was ? pair.is : pair.was, "discriminator").length > 0) return;
	const what = changeWords("discriminator", schemaName(pair.is), propertyNameOf(was), propertyNameOf(is));
	recordEdit(pair, {
		effect: effectOf(!!is, !!was),
		sure: isInBoth,
		what,
		node: is ? require_revisions.child(is.holder, "discriminator") : pair.is.at
	});
}
// build/breaking/enums.js
function compareListing(was, is, values, node) {
	const unlisted = was.values ? is : was;
	const listsAll = (type) => type === "null" ? values.has("null") : type === "boolean" && values.has("true") && values.has("false");
	if (unlisted.types.every(listsAll)) return [];
	const what = `${schemaName(is)} is ${was.values ? "no longer" : "now"} limited to ${valueWords(values.values())}`;
	return [{
		effect: was.values ? "widens" : "narrows",
		sure: true,
		what,
		node
	}];
}
function valuesMissingFrom(other, values) {
	const typeTellsOfNull = other.typed && !other.types.includes("null") && require_revisions.keyword(other, "type").length > 0;
	return [...values].filter(([key, { value }]) => !other.values?.has(key) && !(value === null && typeTellsOfNull)).map(([, node]) => node);
}
function compareValues(was, is) {
	const values = was.values ?? is.values;
	if (!values) return [];
	const [list = is.at] = [...require_revisions.keyword(is, "enum"), ...require_revisions.keyword(is, "const")];
	if (!was.values || !is.values) return compareListing(was, is, values, list);
	const subject = schemaName(is);
	const [lost, gained] = [valuesMissingFrom(is, was.values), valuesMissingFrom(was, is.values)];
	if (was.values.size === 1 && is.values.size === 1 && lost[0] && gained[0]) return [{
		effect: "swaps",
		sure: true,
		what: `the value of ${subject} changed from ${valueWords(lost)} to ${valueWords(gained)}`,
		node: gained[0]
	}];
	const edits = [];
	if (lost[0]) edits.push({
		effect: "narrows",
		sure: true,
		what: `the enum of ${subject} lost ${valueWords(lost)}`,
		node: list
	});
	const effect = require_revisions.keyword(was, "x-extensible-enum").length > 0 ? "none" : "widens";
	if (gained[0]) edits.push({
		effect,
		sure: true,
		what: `the enum of ${subject} gained ${valueWords(gained)}`,
		node: gained[0]
	});
	return edits;
}
function itemsMissingFrom(other, list) {
	const keyOf = (item) => require_revisions.canonicalOf(require_revisions.own(item.value, "value") === void 0 ? item : require_revisions.child(item, "value"));
	const kept = new Set(require_revisions.children(other).map(keyOf));
	return require_revisions.children(list).filter((item) => !kept.has(keyOf(item)));
}
function compareExtensibleEnums(was, is) {
	const [[oldList], [list]] = [require_revisions.keyword(was, "x-extensible-enum"), require_revisions.keyword(is, "x-extensible-enum")];
	if (!oldList || !list) return [];
	const edit = (effect, verb, values) => values.length === 0 ? [] : [{
		effect,
		sure: true,
		what: `the extensible enum of ${schemaName(is)} ${verb} ${valueWords(values)}`,
		node: list
	}];
	return [...edit("narrows", "lost", itemsMissingFrom(list, oldList)), ...edit("none", "gained", itemsMissingFrom(oldList, list))];
}
// build/breaking/keywords.js
function editedNode(constraint, oldLimits, { node }) {
	const side = require_revisions.SIDES.find((one) => one === constraint.name);
	const flag = side && node.parent && require_revisions.child(node.parent, require_revisions.EXCLUSIVE[side]);
	return oldLimits.some((old) => require_revisions.canonicalOf(old.node) === require_revisions.canonicalOf(node)) && flag?.value !== void 0 ? flag : node;
}
function compareConstraint(constraint, was, is) {
	const [oldLimits, newLimits] = [constraint.read(was), constraint.read(is)];
	const notImplied = (limits, by) => limits.filter(({ limit }) => !by.some((other) => constraint.implies(other.limit, limit)));
	const shutValuesOut = (limits, { values }) => limits.some(({ limit }) => !values || [...values.values()].some((node) => shutsOut(constraint, limit, node)));
	const [added, dropped] = [notImplied(newLimits, oldLimits), notImplied(oldLimits, newLimits)];
	const effect = effectOf(shutValuesOut(added, was), shutValuesOut(dropped, is));
	if (effect === "none") return void 0;
	const isDecided = (limits, others) => limits.length === 0 || limits.some(({ limit }) => constraint.decides?.(limit, others.map((other) => other.limit)) ?? true);
	const words = (limits) => require_near_miss.series([...new Set(limits.map((one) => constraint.text?.(one) ?? require_near_miss.show(one.limit)))], "and");
	const edited = added[0] ?? newLimits[0];
	return {
		effect,
		sure: isDecided(added, dropped) && isDecided(dropped, added),
		what: changeWords(constraint.name, schemaName(is), words(oldLimits), words(newLimits)),
		node: edited ? editedNode(constraint, oldLimits, edited) : is.at
	};
}
function typeWords({ typed, types }) {
	if (!typed) return "any";
	return types.length === 0 ? "nothing" : types.join(" or ");
}
function onlyStatesImpliedType(was, is) {
	const [untyped, typed] = was.typed ? [is, was] : [was, is];
	if (untyped.typed) return false;
	if (require_revisions.keyword(untyped, "properties").length > 0) return typed.types.includes("object");
	return require_revisions.keyword(untyped, "items").length > 0 && typed.types.includes("array");
}
function followsFromValues(was, is, onlyNull) {
	if (!was.values && !is.values) return false;
	const [oldTypes, newTypes] = [require_revisions.keyword(was, "type"), require_revisions.keyword(is, "type")];
	const written = (nodes) => nodes.map(require_revisions.canonicalOf).join();
	return oldTypes.length + newTypes.length === 0 || !onlyNull && written(oldTypes) === written(newTypes);
}
function compareTypes(was, is) {
	const missingFrom = (other, { types }) => types.filter((type) => !require_revisions.commonTypes([type], other.types).includes(type));
	const [lost, gained] = [missingFrom(is, was), missingFrom(was, is)];
	const effect = effectOf(lost.length > 0, gained.length > 0);
	const onlyNull = [...lost, ...gained].every((type) => type === "null");
	if (effect === "none" || followsFromValues(was, is, onlyNull)) return void 0;
	const sure = !onlyStatesImpliedType(was, is);
	const [typeNode = is.at] = require_revisions.keyword(is, "type");
	if (!onlyNull) return {
		effect,
		sure,
		what: `the type of ${schemaName(is)} changed from ${typeWords(was)} to ${typeWords(is)}`,
		node: typeNode,
		retyped: true
	};
	const [node = typeNode] = [...require_revisions.keyword(is, "nullable"), ...require_revisions.keyword(is, "x-nullable")];
	return {
		effect,
		sure,
		node,
		what: `${schemaName(is)} ${gained.length > 0 ? "became nullable" : "is no longer nullable"}`
	};
}
function compareDefaults(was, is) {
	const [[old], [now]] = [require_revisions.keyword(was, "default"), require_revisions.keyword(is, "default")];
	if ((old && require_revisions.canonicalOf(old)) === (now && require_revisions.canonicalOf(now))) return [];
	const what = changeWords("default", schemaName(is), valueOrNothing(old), valueOrNothing(now));
	return [{
		effect: old ? "narrows" : "none",
		sure: false,
		what,
		node: now ?? is.at
	}];
}
function compareDeprecation(was, is) {
	const [old, node] = [was, is].map((schema) => require_revisions.keyword(schema, "deprecated").find(({ value }) => value === true));
	return node && !old ? [{
		effect: "none",
		sure: true,
		what: `${schemaName(is)} was deprecated`,
		node
	}] : [];
}
function compareKeywords(was, is) {
	const type = compareTypes(was, is);
	const common = require_revisions.commonTypes(was.types, is.types);
	if (type && common.every((name) => name === "null")) return [type];
	const limits = CONSTRAINTS.filter((constraint) => constraint.type === "any" || require_revisions.commonTypes(common, [constraint.type]).length > 0).flatMap((constraint) => compareConstraint(constraint, was, is) ?? []);
	return [
		...type ? [type] : [],
		...compareValues(was, is),
		...limits,
		...compareExtensibleEnums(was, is),
		...compareDefaults(was, is),
		...compareDeprecation(was, is)
	];
}
// build/breaking/sameness.js
function hasSameDigits(a, b, key) {
	const value = a[key];
	return !require_revisions.isBeyondDouble(value) || require_revisions.exactAt(a, key, value) === require_revisions.exactAt(b, key, value);
}
var Sameness = class {
	constructor(before, after) {
		this.before = before;
		this.after = after;
		this.matches = new Map();
		this.pending = [];
	}
	same(a, b) {
		if (this.before.version !== this.after.version) return false;
		if (typeof a?.value !== "object" || typeof b?.value !== "object") return a?.value === b?.value;
		const match = this.match(a.value, b.value);
		for (let next = this.pending.pop(); next; next = this.pending.pop()) {
			if (this.alike(next.values[0], next.values[1], next)) continue;
			const failed = [next];
			for (const one of failed) {
				if (one.differs) continue;
				one.differs = true;
				for (const dependant of one.dependants) failed.push(dependant);
			}
		}
		return !match.differs;
	}
	match(a, b) {
		return require_near_miss.remember(require_near_miss.remember(this.matches, a, () => new Map()), b, () => {
			const match = {
				values: [a, b],
				differs: false,
				dependants: []
			};
			this.pending.push(match);
			return match;
		});
	}
	depend(owner, a, b) {
		if (!a || !b) return false;
		const match = this.match(a.value, b.value);
		match.dependants.push(owner);
		return !match.differs;
	}
	alike(a, b, owner) {
		if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a === b;
		if (Array.isArray(a) || Array.isArray(b)) return require_revisions.isList(a) && require_revisions.isList(b) && a.length === b.length && a.every((item, index) => this.alike(item, b[index], owner) && hasSameDigits(a, b, index));
		const [left, right] = [a, b];
		let unmatched = Object.keys(right).length;
		for (const key in left) {
			unmatched--;
			if (!(key === "$ref" ? this.refsAlike(left, right, owner) : this.alike(left[key], right[key], owner)) || !hasSameDigits(left, right, key)) return false;
		}
		return unmatched === 0 && (left.discriminator === void 0 || this.subtypesAlike(left, right, owner));
	}
	refsAlike(a, b, owner) {
		const [was, is] = [this.before.walked.refByHolder.get(a), this.after.walked.refByHolder.get(b)];
		if (!was || !is) return was === is && this.alike(a.$ref, b.$ref, owner);
		if (was.resolution.kind === "remote" && is.resolution.kind === "remote") return was.ref === is.ref;
		return this.depend(owner, this.before.target(was.holder), this.after.target(is.holder));
	}
	subtypesAlike(a, b, owner) {
		const subtypes = (spec, value) => require_revisions.subtypesOf(spec, {
			...spec.root,
			value
		});
		const now = subtypes(this.after, b);
		return [...subtypes(this.before, a)].every(([tag, node]) => !now.has(tag) || this.depend(owner, node, now.get(tag)));
	}
};
// build/schema/items.js
function itemsOf(schema) {
	const items = require_revisions.keyword(schema, "items");
	const tuples = [...require_revisions.keyword(schema, "prefixItems"), ...items.filter(({ value }) => require_revisions.isList(value))].map(require_revisions.children);
	const forAll = items.filter(({ value }) => !require_revisions.isList(value));
	const others = forAll.length > 0 ? forAll : require_revisions.keyword(schema, "unevaluatedItems");
	return {
		tupleLength: Math.max(0, ...tuples.map((tuple) => tuple.length)),
		schemasAt: (index) => tuples.some((tuple) => tuple[index]) ? tuples.flatMap((tuple) => tuple[index] ?? []) : others
	};
}
// build/breaking/property.js
const undefinedNames = require_near_miss.perObject((schema) => {
	const names = new Set();
	for (const [name, { schemas, required }] of propertiesIn(schema)) {
		const owner = required?.parent?.parent;
		if (schemas.length > 0 || !require_revisions.holdsObject(owner)) continue;
		const scope = require_revisions.objectScope(schema.spec, owner);
		if (scope.closed && !scope.defines(name)) names.add(name);
	}
	return names;
});
function sideOf(object, name) {
	const property = propertiesIn(object).get(name);
	const definition = property?.schemas[0];
	return {
		object,
		property,
		definition,
		schemas: property && definition ? [...property.schemas, ...patternsFor(object, name)] : fallbackFor(object, name)
	};
}
function presenceOnWire({ object, property }, { hides }) {
	return property?.schemas.some((schema) => require_revisions.hasFlag(object.spec, schema, hides)) ? "absent" : presenceOf(property);
}
function subjectOf({ name, is }) {
	const owner = is.object.form ? void 0 : is.definition?.parent?.parent;
	return `the property ${require_near_miss.quote(name)} of ${schemaName(owner ? { at: owner } : is.object)}`;
}
function listThatLostIt({ was, is }, key) {
	const entry = key === "required" ? was.property?.required : is.definition ?? was.definition;
	const index = was.object.parts.findIndex((part) => part === entry?.parent?.parent);
	const lists = require_revisions.keyword(is.object, key);
	return lists.find(({ parent }) => parent === is.object.parts[index]) ?? lists[0];
}
function note(property, level, words, node) {
	record(property.pair, level, `${subjectOf(property)} ${words}`, node ?? property.is.object.at);
}
function compareRepaired(property, inner) {
	const { comparer, pair, is } = property;
	const presence = presenceOnWire(is, pair);
	const mayBreak = pair.flow === "sends" ? presence !== "absent" && comparer.harms(inner) : presence !== "required" || comparer.harms(inner);
	const definedAs = is.property?.required ? "is now defined" : "is now defined as optional";
	const words = `was required without a definition, and ${is.property ? definedAs : "is no longer required"}`;
	note(property, mayBreak ? "warning" : "compatible", words, is.definition ?? listThatLostIt(property, "required"));
}
function cameToLight({ was, is }) {
	return was.property !== void 0 && !was.definition && is.definition !== void 0 && was.object.unknown.length > is.object.unknown.length;
}
function correctsMisspelling({ name, was, is }) {
	return [...undefinedNames(was.object)].some((wrong) => !propertiesIn(is.object).has(wrong) && require_near_miss.nearMiss(wrong, [name]));
}
function compareKept(property, inner, change) {
	const { pair, was, is } = property;
	if (was.definition && !is.definition && is.schemas.length === 0) note(property, "warning", "is no longer defined", listThatLostIt(property, "properties"));
	else include(pair, inner);
	if (!change) return;
	const isCorrection = change.level === "error" && is.property?.required !== void 0 && correctsMisspelling(property);
	const node = is.property?.required ?? listThatLostIt(property, "required") ?? is.definition;
	note(property, isCorrection ? "warning" : change.level, change.words, node);
}
function compareGone(property, change) {
	const { comparer, pair, was, is } = property;
	if (!is.property && !was.definition) return note(property, pair.flow === "sends" ? "compatible" : "error", "is no longer required", listThatLostIt(property, "required"));
	const isRefused = pair.flow === "sends" && !is.property && isClosed(is.schemas);
	const { parts } = require_revisions.conjunction(was.object.spec, was.property?.schemas ?? []);
	const { level, words } = removal(parts, comparer.today, isRefused ? "error" : change.level);
	const node = is.property?.schemas.map((schema) => require_revisions.child(schema, pair.hides)).find(({ value }) => value === true) ?? is.definition ?? listThatLostIt(property, "properties");
	note(property, level, `${is.property ? `became ${pair.hides}` : change.words}${words}`, node);
}
function compareAdded(property, change) {
	const { comparer, pair, was, is } = property;
	const wasClosed = isClosed(was.schemas);
	if (was.schemas.some(({ value }) => require_revisions.isObject(value) && Object.keys(value).length > 0) && !wasClosed) include(pair, comparer.pairOfNodes(pair, was.schemas, is.schemas));
	const node = is.definition ?? is.property?.required;
	if (wasClosed && pair.flow === "receives") note(property, "warning", `${change.words}, although the object was closed`, node);
	else note(property, change.level, change.words, node);
}
function compareRevealed(property, change) {
	const { pair, is } = property;
	const words = `is no longer ${pair.hides}${is.property?.required ? ", and is required" : ""}`;
	note(property, change.level, words, is.definition ?? is.property?.required);
}
function compareProperty(comparer, pair, name) {
	const [was, is] = [sideOf(pair.was, name), sideOf(pair.is, name)];
	const isInBoth = was.property !== void 0 && is.property !== void 0;
	const inner = isInBoth ? comparer.pairOfNodes(pair, was.schemas, is.schemas) : void 0;
	if (isInBoth && !inner && presenceOf(was.property) === presenceOf(is.property)) return;
	const property = {
		comparer,
		pair,
		name,
		was,
		is
	};
	if (undefinedNames(pair.was).has(name) && (!is.property || is.definition) || cameToLight(property)) return compareRepaired(property, inner);
	const [oldPresence, newPresence] = [presenceOnWire(was, pair), presenceOnWire(is, pair)];
	const change = presenceChange(oldPresence, newPresence, pair.flow);
	if (oldPresence !== "absent" && newPresence !== "absent") return compareKept(property, inner, change);
	if (!change) return;
	if (newPresence === "absent") compareGone(property, change);
	else if (was.property) compareRevealed(property, change);
	else compareAdded(property, change);
}
// build/breaking/subschemas.js
function entriesOf({ was, is }, name) {
	const byKey = (schema) => require_near_miss.groupBy(require_revisions.keyword(schema, name).flatMap(require_revisions.children), ({ key }) => key);
	const [olds, news] = [byKey(was), byKey(is)];
	return [...new Set([...olds.keys(), ...news.keys()])].map((key) => ({
		key,
		olds: olds.get(key),
		news: news.get(key)
	}));
}
function compareAdditionalProperties(comparer, pair) {
	const [oldOthers, newOthers] = [fallbackFor(pair.was, void 0), fallbackFor(pair.is, void 0)];
	const closed = isClosed(newOthers);
	if (isClosed(oldOthers) === closed) include(pair, comparer.pairOfNodes(pair, oldOthers, newOthers));
	else {
		const what = `${schemaName(pair.is)} ${closed ? "no longer allows" : "now allows"} additional properties`;
		recordEdit(pair, {
			effect: closed ? "narrows" : "widens",
			sure: closed,
			what,
			node: newOthers[0] ?? pair.is.at
		});
	}
	for (const { olds = oldOthers, news = newOthers } of entriesOf(pair, "patternProperties")) include(pair, comparer.pairOfNodes(pair, olds, news));
}
function compareDependentSchemas(comparer, pair) {
	for (const { key, olds, news } of entriesOf(pair, "dependentSchemas")) if (olds && news) include(pair, comparer.pairOfNodes(pair, olds, news));
	else {
		const what = `a schema that depends on ${require_near_miss.quote(key)} was ${news ? "added to" : "removed from"} ${schemaName(pair.is)}`;
		recordEdit(pair, {
			effect: news ? "narrows" : "widens",
			sure: false,
			what,
			node: news?.[0] ?? pair.is.at
		});
	}
}
function compareObjects(comparer, pair) {
	const { was, is } = pair;
	for (const name of new Set([...propertiesIn(was).keys(), ...propertiesIn(is).keys()])) compareProperty(comparer, pair, name);
	compareAdditionalProperties(comparer, pair);
	compareDependentSchemas(comparer, pair);
	const names = (schema) => require_revisions.keyword(schema, "propertyNames").filter(({ value }) => require_revisions.canonical(value) !== "{\"type\":\"string\"}");
	include(pair, comparer.pairOfNodes(pair, names(was), names(is)));
}
function compareArrays(comparer, pair) {
	const [was, is] = [itemsOf(pair.was), itemsOf(pair.is)];
	for (let index = 0; index <= Math.max(was.tupleLength, is.tupleLength); index++) include(pair, comparer.pairOfNodes(pair, was.schemasAt(index), is.schemasAt(index)));
}
// build/schema/alternatives.js
const MAX_ALTERNATIVES = 1024;
const MAX_NESTED_CHOICES = 32;
function splitByType(schema) {
	if (!schema.typed || schema.types.length === 1) return [schema];
	return schema.types.map((type) => ({
		...schema,
		id: `${schema.id}:${type}`,
		types: [type],
		values: schema.values && require_revisions.valuesOfTypes(schema.values, [type])
	}));
}
function alternativesOf(schema) {
	const found = [];
	const pending = [schema];
	let branches = 0;
	for (let next = pending.pop(); next; next = pending.pop()) {
		const [union] = next.unions;
		if (!union) {
			found.push(...splitByType(next));
			continue;
		}
		branches += union.branches.length;
		if (branches > MAX_ALTERNATIVES || next.chosen.length > MAX_NESTED_CHOICES) return void 0;
		for (const branch of union.branches.toReversed()) pending.push(require_revisions.mergeSchemas(next.spec, [...next.roots, branch], next.at, [...next.chosen, union]));
	}
	return found;
}
// build/breaking/branch-pairing.js
const WEIGHTS = {
	identical: 1e3,
	sameRef: 500,
	sameTitle: 100,
	sharedProperties: 50,
	bothListValues: 4,
	sameKeywords: 2
};
const refOf = (schema) => require_revisions.strings(require_revisions.own(require_revisions.branchOf(schema)?.value, "$ref")).join();
const titleOf$1 = (schema) => require_revisions.keyword(schema, "title")[0]?.value;
const keywordsOf = ({ at }) => require_revisions.canonical(Object.keys(at.value ?? {}).sort());
function likeness$1(comparer, was, is) {
	if (require_revisions.commonTypes(was.types, is.types).length === 0) return 0;
	const sameRef = refOf(was) !== "" && refOf(was) === refOf(is);
	if (!sameRef && tagsClash(was, is, false)) return 0;
	if (comparer.same(require_revisions.branchOf(was), require_revisions.branchOf(is))) return WEIGHTS.identical;
	const [oldNames, newNames] = [propertiesIn(was), propertiesIn(is)];
	const shared = [...oldNames.keys()].filter((name) => newNames.has(name)).length;
	const sameTitle = titleOf$1(was) !== void 0 && titleOf$1(was) === titleOf$1(is);
	if (oldNames.size > 0 && newNames.size > 0 && shared === 0 && !sameRef && !sameTitle) return 0;
	return 1 + WEIGHTS.sameRef * Number(sameRef) + WEIGHTS.sameTitle * Number(sameTitle) + WEIGHTS.sharedProperties * (shared / Math.max(1, oldNames.size, newNames.size)) + WEIGHTS.bothListValues * Number(!was.values === !is.values) + WEIGHTS.sameKeywords * Number(keywordsOf(was) === keywordsOf(is));
}
function pairAlternatives(comparer, olds, news) {
	const partners = new Map();
	const byRef = (side) => require_near_miss.groupBy(side.filter((schema) => refOf(schema) !== ""), (schema) => `${refOf(schema)} ${schema.types.join()}`);
	const newByRef = byRef(news);
	for (const [ref, [was, secondOld]] of byRef(olds)) {
		const [is, secondNew] = newByRef.get(ref) ?? [];
		if (was && is && !secondOld && !secondNew) partners.set(was, is).set(is, was);
	}
	const isFree = (schema) => !partners.has(schema);
	const freeNews = news.filter(isFree);
	const scored = olds.filter(isFree).flatMap((was) => freeNews.map((is) => ({
		was,
		is,
		score: likeness$1(comparer, was, is)
	})).filter(({ score }) => score > 0));
	for (const { was, is } of scored.sort((a, b) => b.score - a.score)) if (isFree(was) && isFree(is)) partners.set(was, is).set(is, was);
	return partners;
}
// build/breaking/unions.js
const MAX_COVER_TRIES = 16;
const isNullOnly = ({ typed, types }) => typed && types[0] === "null";
function alternativeName(schema) {
	const ref = require_revisions.own(require_revisions.branchOf(schema)?.value, "$ref");
	const name = typeof ref === "string" && schema.chosen.length > 0 && !isNullOnly(schema) ? ref.slice(ref.lastIndexOf("/") + 1) : require_revisions.keyword(schema, "title")[0]?.value;
	if (typeof name === "string") return require_near_miss.quote(name);
	return schema.typed ? `of type ${schema.types.join()}` : "without a type";
}
function uncoveredValues(schema, others) {
	const isNull = isNullOnly(schema);
	if (!isNull && (!schema.values || schema.types.includes("object") || schema.types.includes("array"))) return void 0;
	const allows = (other, node) => (isNull && schema.values?.size === 0 ? other.types.includes("null") : admits(other, node)) && ["not", "if"].every((name) => require_revisions.keyword(other, name).length === 0);
	return (isNull ? [{
		...schema.at,
		value: null
	}] : [...schema.values?.values() ?? []]).filter((node) => !others.some((other) => allows(other, node)));
}
function plainOneOfs({ chosen }) {
	return chosen.filter(({ list }) => list.key === "oneOf" && require_revisions.own(list.parent?.value, "discriminator") === void 0);
}
function branchTaken({ roots, chosen }, union) {
	const index = chosen.findIndex(({ list }) => list.value === union.list.value);
	return index < 0 ? void 0 : roots[roots.length - chosen.length + index];
}
function mayOverlap(schema, other) {
	const isOtherBranch = (union) => {
		const taken = branchTaken(other, union);
		return taken !== void 0 && taken.value !== branchTaken(schema, union)?.value;
	};
	return !areDisjoint(schema, other) && plainOneOfs(schema).some(isOtherBranch);
}
var UnionComparison = class {
	constructor(comparer, pair, olds, news, hasUnknownTarget) {
		this.comparer = comparer;
		this.pair = pair;
		this.news = news;
		this.hasUnknownTarget = hasUnknownTarget;
		this.valuesMoved = false;
		[this.sources, this.targets] = pair.flow === "sends" ? [olds, news] : [news, olds];
		this.partners = pairAlternatives(comparer, olds, news);
	}
	run() {
		for (const source of this.sources) this.compareSource(source);
		for (const target of this.targets) if (!this.partners.has(target) && uncoveredValues(target, this.sources)?.length !== 0) this.recordUnpaired(target, "compatible");
		this.warnOfOverlap();
	}
	pairFor(source, target, flow = this.pair.flow) {
		const [was, is] = this.pair.flow === "sends" ? [source, target] : [target, source];
		return this.comparer.pairOfSchemas(this.pair, was, is, flow);
	}
	compareSource(source) {
		const partner = this.partners.get(source);
		const direct = partner && this.pairFor(source, partner);
		const uncovered = uncoveredValues(source, this.targets);
		if (direct && !this.comparer.harms(direct)) return uncovered && uncoveredValues(partner, this.sources)?.length === 0 && source.values?.size !== partner.values?.size ? void 0 : include(this.pair, direct);
		this.valuesMoved ||= uncovered?.length === 0 || this.targets.some((target) => target !== partner && !areDisjoint(source, target));
		if (uncovered?.length === 0) return;
		if (uncovered && !isNullOnly(source) && !this.hasUnknownTarget) return this.recordValues(uncovered, partner);
		const cover = this.coverFor(source) ?? direct;
		if (cover) include(this.pair, cover);
		else if (!this.hasUnknownTarget) this.recordUnpaired(source, "error");
	}
	coverFor(source) {
		return this.targets.filter((target) => target !== this.partners.get(source)).filter((target) => require_revisions.commonTypes(source.types, target.types).length > 0 && !tagsClash(source, target, false)).slice(0, MAX_COVER_TRIES).map((target) => this.pairFor(source, target)).find((inner) => !this.comparer.harms(inner));
	}
	recordValues(values, partner) {
		const { pair } = this;
		const sends = pair.flow === "sends";
		record(pair, "error", `${schemaName(pair.is)} ${sends ? "lost" : "gained"} the value ${valueWords(values)}`, (sends ? partner?.at : values[0]) ?? listOf(pair.is));
	}
	recordUnpaired(alternative, level) {
		const { pair } = this;
		const isNew = this.news.includes(alternative);
		const nullWords = isNew ? "became nullable" : "is no longer nullable";
		const words = isNullOnly(alternative) ? nullWords : `${isNew ? "gained" : "lost"} the alternative ${alternativeName(alternative)}`;
		const branch = isNew && alternative.chosen.length > 0 ? require_revisions.branchOf(alternative) : void 0;
		record(pair, level, `${schemaName(pair.is)} ${words}`, branch ?? listOf(pair.is));
	}
	hasNotGrown(target) {
		const source = this.partners.get(target);
		const layout = ({ chosen }) => chosen.map(({ list }) => list.key).join();
		if (!source || layout(source) !== layout(target)) return false;
		return !this.comparer.harms(this.pairFor(source, target, reverse(this.pair.flow)));
	}
	warnOfOverlap() {
		const { pair, targets } = this;
		const isNullOfWrapper = (target) => isNullOnly(target) && target.parts[0]?.value.nullable === true;
		const overlaps = targets.filter((target) => plainOneOfs(target).length > 0 && !isNullOfWrapper(target)).some((target) => targets.some((other) => mayOverlap(target, other)) && (this.valuesMoved || !this.hasNotGrown(target)));
		const what = `the 'oneOf' of ${schemaName(pair.is)} changed, and a value may fit more than one of its ${pair.flow === "sends" ? "new" : "old"} branches`;
		if (overlaps) record(pair, "warning", what, pair.is.unions[0]?.list ?? pair.is.at);
	}
};
function listOf(schema) {
	return schema.unions[0]?.list ?? require_revisions.keyword(schema, "type")[0] ?? schema.at;
}
function compareUnions(comparer, pair) {
	const [olds, news] = [alternativesOf(pair.was), alternativesOf(pair.is)];
	const [subject, list] = [schemaName(pair.is), listOf(pair.is)];
	if (!olds) return record(pair, "warning", `${subject} changed, and has too many combinations of branches to compare`, list);
	if (!news) {
		const what = `${subject} now has too many combinations of branches to compare`;
		pair.differences.push({
			rule: "breaking-unknown",
			level: "unknown",
			what,
			node: list,
			unknown: {
				side: "new",
				remote: false,
				chain: []
			}
		});
		return;
	}
	const [oldUnknown, newUnknown] = [olds, news].map((side) => side.flatMap(({ unknown }) => unknown));
	const difference = unknownDifference(comparer, oldUnknown, newUnknown, list);
	if (difference) pair.differences.push(difference);
	const unshared = unsharedUnknowns(comparer, oldUnknown, newUnknown);
	const isReadable = (schema) => schema.unknown.length === 0 || !unshared.old && !unshared.new && schema.spec.resolve(require_revisions.branchOf(schema) ?? schema.at) !== void 0;
	const hasUnknownTarget = pair.flow === "sends" ? unshared.new : unshared.old;
	new UnionComparison(comparer, pair, olds.filter(isReadable), news.filter(isReadable), hasUnknownTarget).run();
}
// build/breaking/schemas.js
const MAX_LOOKAHEAD = 60;
function compareWithBlank(was, is) {
	const [blank, limited] = is.typed ? [was, is] : [is, was];
	if (!require_revisions.isBlank(blank) || !limited.typed || !limited.values && limited.types.length >= require_revisions.ALL_TYPES.length) return void 0;
	const kind = limited.values ? valueWords(limited.values.values()) : require_near_miss.series(limited.types, "or") || "nothing";
	const what = `${schemaName(is)} changed from ${is.typed ? `any value to ${kind}` : `${kind} to any value`}`;
	return {
		effect: is.typed ? "narrows" : "widens",
		sure: true,
		what,
		node: is.at
	};
}
function besideOldUnknown({ was, is, flow, differences }) {
	const keywordIn = ({ parts }, node) => parts.some(({ value }) => value === node?.parent?.value) ? node?.key : void 0;
	const unknownKeywords = was.unknown.flatMap((node) => keywordIn(was, node) ?? []);
	const known = differences.filter(({ node }) => ![node, node.parent].some((one) => unknownKeywords.includes(keywordIn(is, one) ?? "")));
	return flow === "sends" && is.parts.length > was.parts.length ? known.map(atMostWarning) : known;
}
var SchemaComparer = class {
	constructor(before, after, today) {
		this.before = before;
		this.after = after;
		this.today = today;
		this.pairs = new Map();
		this.harmless = new Set();
		this.gathered = require_near_miss.perObject((top) => [...this.below(top)].flatMap(({ differences }) => differences));
		this.lookahead = 0;
		this.sameness = new Sameness(before, after);
	}
	same(was, is) {
		return this.sameness.same(was, is);
	}
	differences(was, is, flow) {
		if (this.areAlike(was.roots, is.roots) && !was.form && !is.form) return [];
		const outer = {
			flow,
			hides: flow === "sends" ? "readOnly" : "writeOnly",
			anchor: void 0
		};
		return this.gathered(this.pairOfSchemas(outer, was, is));
	}
	pairOfNodes(outer, was, is, flow) {
		if (this.areAlike(was, is)) return void 0;
		return this.pairOfSchemas(outer, require_revisions.mergeSchemas(this.before, was, outer.was.at), require_revisions.mergeSchemas(this.after, is, outer.is.at), flow);
	}
	pairOfSchemas(outer, was, is, flow = outer.flow) {
		const anchor = this.anchorFor(was, is, outer.anchor);
		const key = `${was.id} ${is.id} ${flow} ${outer.hides} ${require_revisions.idOf(anchor)}`;
		return require_near_miss.remember(this.pairs, key, () => ({
			was,
			is,
			flow,
			hides: outer.hides,
			anchor,
			differences: [],
			inner: [],
			state: "new"
		}));
	}
	harms(pair) {
		if (!pair || this.harmless.has(pair)) return false;
		if (this.lookahead >= MAX_LOOKAHEAD) return true;
		this.lookahead++;
		const seen = [];
		let harmful = false;
		for (const inner of this.below(pair, this.harmless)) {
			seen.push(inner);
			if (harmful = inner.differences.some(({ level }) => level === "error" || level === "warning")) break;
		}
		this.lookahead--;
		if (!harmful && seen.every(({ state }) => state === "done")) for (const inner of seen) this.harmless.add(inner);
		return harmful;
	}
	areAlike(was, is) {
		return was.length === is.length && was.every((node, index) => this.same(node, is[index]));
	}
	formerAt(node) {
		const { before, after } = this;
		const file = node.file === after.root.file ? before.root.file : before.files.open(node.file.path);
		if (typeof file === "string" || !before.resolver.parsed.has(file)) return void 0;
		const path = require_revisions.pathOf(node);
		const { node: former, found } = require_revisions.descend(require_revisions.rootOf(file), path);
		return found === path.length ? former : void 0;
	}
	anchorFor(was, is, inherited) {
		const [oldRef, newRef] = [require_revisions.branchOf(was), require_revisions.branchOf(is)];
		const target = newRef && this.after.target(newRef);
		const former = target && this.formerAt(target);
		if (!newRef || !former) return inherited;
		const formerValue = this.before.resolve(former)?.value;
		if (oldRef && formerValue === this.before.resolve(oldRef)?.value) return void 0;
		if (was.parts.some(({ value }) => value === formerValue)) return inherited;
		return inherited ?? require_revisions.child(newRef, "$ref");
	}
	*below(start, skip) {
		const reached = new Set([start]);
		for (const pair of reached) {
			if (pair.state === "new") {
				pair.state = "open";
				this.compare(pair);
				pair.state = "done";
			}
			yield pair;
			for (const inner of pair.inner) if (!skip?.has(inner)) reached.add(inner);
		}
	}
	compare(pair) {
		const { was, is } = pair;
		const difference = unknownDifference(this, was.unknown, is.unknown, is.at);
		const side = difference?.unknown?.side;
		if (side !== "new" && !(side === "old" && require_revisions.isBlank(was))) this.compareReadable(pair);
		if (side === "old") pair.differences.splice(0, 1e400, ...besideOldUnknown(pair));
		if (difference) pair.differences.unshift(difference);
	}
	compareReadable(pair) {
		const { was, is } = pair;
		if (require_revisions.isBlank(was) && require_revisions.isBlank(is)) return;
		const edit = compareWithBlank(was, is);
		if (edit) return recordEdit(pair, edit);
		compareDiscriminators(this, pair);
		if (was.unions.length + is.unions.length > 0) return compareUnions(this, pair);
		for (const one of compareKeywords(was, is)) recordEdit(pair, one);
		const common = require_revisions.commonTypes(was.types, is.types);
		if (common.includes("object")) compareObjects(this, pair);
		if (common.includes("array")) compareArrays(this, pair);
		if (common.length > 0) compareConditions(this, pair);
	}
};
// build/breaking/compare.js
const REMOVED = "breaking-operation-removed";
var ContractComparison = class {
	constructor(before, after, today) {
		this.before = before;
		this.after = after;
		this.today = today;
		this.log = new ChangeLog();
		this.entered = new Set();
		this.schemas = new SchemaComparer(before, after, today);
	}
	run() {
		this.compareSection("paths", require_revisions.pathsOf, "sends");
		this.compareSection("webhooks", require_revisions.webhooksOf, "receives");
		return this.log.changes;
	}
	note(difference, operation, exempt = false) {
		this.log.add(exempt && difference.level !== "unknown" ? {
			...difference,
			level: "compatible"
		} : difference, operation);
	}
	noteUnknown(olds, news, at, operation) {
		const { before, after } = this;
		return noteUnknown({
			before,
			after,
			note: (difference) => this.note(difference, operation)
		}, olds, news, at);
	}
	compareSection(key, routesOf, flow) {
		const { before, after } = this;
		const unreadable = (spec) => [require_revisions.child(spec.root, key)].filter((node) => node.value !== void 0 && node.value !== null && !require_revisions.holdsObject(spec.resolve(node)));
		const parent = require_revisions.child(after.root, key);
		if (!this.noteUnknown(unreadable(before), unreadable(after), parent)) this.compareRoutes(routesOf(before), routesOf(after), {
			flow,
			parent,
			exempt: false
		});
	}
	compareRoutes(olds, news, context) {
		const keyOf = ({ kind, name }) => kind === "path" ? require_revisions.pathPattern(name) : name;
		const oldNames = new Set(olds.map(({ name }) => name));
		const byKey = require_near_miss.groupBy(news, keyOf);
		const added = new Set(news);
		for (const was of olds) {
			const candidates = (byKey.get(keyOf(was)) ?? []).filter((route) => added.has(route));
			const is = candidates.find(({ name }) => name === was.name) ?? candidates.find(({ name }) => !oldNames.has(name));
			if (is) {
				added.delete(is);
				this.compareRoute(was, is, context);
			} else this.noteRemovedRoute(was, context);
		}
		for (const route of added) for (const operation of require_revisions.operationsIn(this.after, route)) this.noteAdded(operation);
	}
	noteAdded({ label, at }) {
		this.note({
			rule: REMOVED,
			level: "compatible",
			what: `${label} was added`,
			node: at
		}, label);
	}
	noteRemoved({ node, label }, subject, at, exempt) {
		const { level, words } = removal(node ? [node] : [], this.today, "error");
		this.note({
			rule: REMOVED,
			level,
			what: `${subject} was removed${words}`,
			node: at
		}, label, exempt || isUnstable(node));
	}
	noteRemovedRoute(route, { parent, exempt }) {
		const subject = `the ${route.kind} ${require_near_miss.quote(route.name)}`;
		const unknown = require_revisions.unresolved(this.before, route.at);
		if (unknown.some((node) => leadsToUrl(this.before, node))) this.note({
			rule: REMOVED,
			level: "error",
			what: `${subject} was removed`,
			node: parent
		}, route.name, exempt);
		else this.noteUnknown(unknown, [], parent, route.name);
		const operations = require_revisions.operationsIn(this.before, route);
		for (const operation of operations) this.noteRemoved(operation, operations.length === 1 ? operation.label : subject, parent, exempt);
	}
	compareRoute(oldRoute, newRoute, context) {
		const { before, after } = this;
		const [oldUnknown, newUnknown] = [require_revisions.unresolved(before, oldRoute.at), require_revisions.unresolved(after, newRoute.at)];
		this.noteUnknown(oldUnknown, newUnknown, newRoute.at, newRoute.name);
		if (unsharedUnknowns(this, oldUnknown, newUnknown).new) return;
		const added = new Map(require_revisions.operationsIn(after, newRoute).map((operation) => [operation.method, operation]));
		for (const was of require_revisions.operationsIn(before, oldRoute)) {
			const is = added.get(was.method);
			added.delete(was.method);
			if (is) this.compareOperations(was, is, context);
			else this.noteRemoved(was, was.label, after.resolve(newRoute.at) ?? context.parent, context.exempt);
		}
		if (oldRoute.known || !newRoute.known) for (const operation of added.values()) this.noteAdded(operation);
	}
	compareOperations(was, is, { flow, exempt: inDraft }) {
		if (!was.node || !is.node) return void this.noteUnknown(was.node ? [] : [was.at], is.node ? [] : [is.at], is.at, is.label);
		const { before, after, schemas } = this;
		const exempt = inDraft || isUnstable(was.node);
		const note = (difference) => this.note(difference, is.label, exempt);
		const pair = {
			before,
			after,
			was: {
				...was,
				node: was.node
			},
			is: {
				...is,
				node: is.node
			},
			flow,
			schemas,
			note
		};
		compareOperation(pair);
		if (!isWrittenAlike(pair)) this.compareCallbacks(pair, exempt);
	}
	compareCallbacks(pair, exempt) {
		const { node } = pair.is;
		if (this.entered.has(node.value)) return;
		const [olds, news] = [require_revisions.callbacksOf(this.before, pair.was), require_revisions.callbacksOf(this.after, pair.is)];
		if (noteUnknown(pair, olds.unknown, news.unknown, node)) return;
		const parent = node.value.callbacks === void 0 ? node : require_revisions.child(node, "callbacks");
		this.entered.add(node.value);
		this.compareRoutes(olds.routes, news.routes, {
			flow: reverse(pair.flow),
			parent,
			exempt
		});
		this.entered.delete(node.value);
	}
};
function compareContracts(before, after, today) {
	return new ContractComparison(before, after, today).run();
}
function removedContract(before, today) {
	const all = require_revisions.operationsOf(before);
	const promised = all.filter(({ node }) => !isUnstable(node) && removal(node ? [node] : [], today, "error").level === "error");
	const hasRemotePaths = [require_revisions.child(before.root, "paths"), ...require_revisions.pathsOf(before).map(({ at }) => at)].some((node) => leadsToUrl(before, node));
	return {
		rule: "breaking-spec-removed",
		level: promised.length > 0 || hasRemotePaths ? "error" : "compatible",
		what: `the spec ${require_near_miss.quote(before.root.file.path)} was deleted, with ${require_near_miss.count(all.length, "operation")}`,
		node: before.root,
		operations: promised.map(({ label }) => label)
	};
}
// build/review/approval.js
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
	return require_revisions.createHash("sha256").update(require_conclude.identityOf(finding) + valuesAt(finding)).digest("hex").slice(0, 16);
}
function wayThrough({ excusedBy }, terms, labelled) {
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
// build/config/loosening.js
const SCALES = [
	[
		"fail-on",
		"failOn",
		[
			"info",
			"warning",
			"error",
			"never"
		]
	],
	[
		"breaking",
		"breaking",
		[
			"error",
			"warning",
			"info",
			"off"
		]
	],
	[
		"scope",
		"scope",
		[
			"all",
			"changed",
			"new"
		]
	],
	[
		"approval",
		"approval",
		["per-push", "sticky"]
	],
	[
		"new-silences",
		"newSilences",
		["label", "allow"]
	],
	[
		"allow-functions",
		"allowFunctions",
		[false, true]
	]
];
const STRICTNESS = {
	off: 0,
	info: 1,
	warning: 2,
	error: 3
};
const goes = (from, to) => `goes from ${require_near_miss.quote(String(from))} to ${require_near_miss.quote(String(to))}`;
const listed = (names) => require_near_miss.series(names.map(require_near_miss.quote), "and", 5);
function looserValues(before, after) {
	const found = SCALES.filter(([, key, scale]) => scale.indexOf(after[key]) > scale.indexOf(before[key])).map(([setting, key]) => ({
		setting,
		words: goes(before[key], after[key])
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
	const [had, has] = [before, after].map((globs) => globs.filter((glob) => !isExclusion(glob)));
	const covers = require_revisions.globMatcher(has);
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
		...fewerFiles(before.settings.files, after.settings.files),
		...milderRules(before, after),
		...redefinedRules(before, after)
	];
}
function describeLoosening({ setting, words }) {
	return `${require_near_miss.quote(setting)} ${words}`;
}
// build/review/contract.js
const REMEDIES = {
	"breaking-operation-removed": "Keep it, or deprecate it with an 'x-sunset' date and remove it after that day",
	"breaking-spec-removed": "Keep it, or deprecate its operations with an 'x-sunset' date and delete it after that day",
	"breaking-request-schema": "Keep accepting what was accepted, or offer the change in a new operation or version",
	"breaking-response-schema": "Keep to what was promised, or offer the change in a new property, operation or version"
};
const KEEP_BOTH = "Keep the old way working beside the new one";
const NOT_COMPARED = "this part is unknown and was not compared: ";
const CONSEQUENCES = {
	"breaking-request-schema": "what clients send",
	"breaking-response-schema": "what clients receive"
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
	const placeOf = (node) => `${node.file.path}#${require_revisions.toPointer(require_revisions.pathOf(node))}/`;
	const places = chain.map(placeOf);
	return findings.some(({ node, blocking }) => blocking || places.some((place) => placeOf(node).startsWith(place)));
}
function severityOfUnknown({ side, remote }, reportsAll) {
	if (side === "new") return "error";
	return side === "old" && (remote || reportsAll) ? "warning" : void 0;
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
			else if (level !== "unknown") {
				const subject = CONSEQUENCES[change.rule] ?? "clients";
				this.report(collector, change, level, `${what}, which ${level === "error" ? "breaks" : "may break"} ${subject}`);
			} else if (unknown) {
				this.unknown.push(change);
				const severity = severityOfUnknown(unknown, reported === void 0);
				if (severity && !(unknown.side === "new" && isExplained(unknown.chain, reported ?? []))) this.report(collector, change, severity, NOT_COMPARED + what);
			}
		}
	}
	addUnread(parts, collector) {
		for (const { node, what, remedy, content } of parts) {
			const identity = `${what} ${require_revisions.createHash("sha256").update(content).digest("hex")}`;
			collector.add(require_revisions.BREAKING_UNKNOWN, {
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
	report(collector, change, severity, message) {
		const { node, operations, unknown } = change;
		const rule = require_revisions.BREAKING_RULES.find(({ id }) => id === change.rule);
		const hint = reachWords(operations) + (unknown ? remedyForUnknown(unknown) : REMEDIES[change.rule] ?? KEEP_BOTH);
		if (rule) collector.add(rule, {
			node,
			part: "key",
			message,
			hint,
			severity,
			operations,
			waivable: true
		});
	}
	get notes() {
		const causes = [...new Set(this.unknown.map(({ what }) => what))];
		if (causes.length === 0) return [];
		return [`Breaking changes are unknown for ${require_near_miss.count(this.unknown.length, "part")} that could not be compared: ${require_near_miss.series(causes, "and", 3)}.`];
	}
	get changes() {
		const changes = this.compatible.map(({ what, node, operations }) => ({
			message: what,
			file: node.file.path,
			line: require_revisions.lineOf(node),
			pointer: require_revisions.toPointer(require_revisions.pathOf(node)),
			operations
		}));
		return [...require_near_miss.groupBy(changes, ({ file, pointer, message }) => `${file}\0${pointer}\0${message}`).values()].flatMap(([first, ...rest]) => first ? [{
			...first,
			operations: [...new Set([first, ...rest].flatMap(({ operations }) => operations))]
		}] : []).sort((a, b) => require_near_miss.compareText(a.file, b.file) || a.line - b.line || require_near_miss.compareText(a.message, b.message));
	}
};
// build/review/silences.js
function directivesBelow(node, seen) {
	if (typeof node.value !== "object" || seen.has(node.value)) return [];
	seen.add(node.value);
	return require_revisions.children(node).flatMap((inner) => inner.key === "x-oas-guard-ignore" ? [inner] : directivesBelow(inner, seen));
}
function ignoresOf(root) {
	const spec = root && require_conclude.specOf(root).spec;
	if (!spec) return [];
	const written = [...spec.resolver.parsed].filter(({ text }) => text.includes(require_revisions.IGNORE_KEY)).flatMap((file) => directivesBelow(require_revisions.rootOf(file), new Set()));
	return [...spec.walked.ignores, ...written].flatMap(require_revisions.ignoresIn).filter(({ reason }) => reason);
}
function placeOf({ node, rule }) {
	let directive = node;
	while (directive.parent && directive.key !== "x-oas-guard-ignore") directive = directive.parent;
	return `${require_conclude.stablePath(directive)}\0${rule}`;
}
function addedSilences(roots, renames) {
	const added = new Map();
	const entryFor = (ignore) => require_near_miss.remember(added, ignore.node.file.path + placeOf(ignore), () => ({
		ignore,
		hides: []
	}));
	const keyOf = (ignore, path) => (renames.isLoose(path) ? "" : path) + placeOf(ignore);
	for (const { root, was, silenced } of roots) {
		const old = new Set(ignoresOf(was).map((ignore) => keyOf(ignore, renames.now(ignore.node.file.path))));
		const isNew = (ignore) => !old.has(keyOf(ignore, ignore.node.file.path));
		ignoresOf(root).filter(isNew).forEach(entryFor);
		for (const finding of silenced) {
			const ignores = require_revisions.ignoresFor(finding.rule, finding.node);
			if (ignores[0] && ignores.every(isNew)) entryFor(ignores[0]).hides.push(finding);
		}
	}
	return [...added.values()];
}
function silenceFindings(silences, root, policy) {
	return silences.flatMap(({ ignore: { node, rule }, hides }) => {
		const severity = policy.levelAt(require_revisions.NEW_SILENCE, require_revisions.NEW_SILENCE.severity, node, root.file);
		if (severity === "off" || !require_conclude.reachOf(root).has(node.file.path)) return [];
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
// build/review/unread.js
function textAt(files, path) {
	const file = files.open(path);
	return typeof file === "string" ? "" : file.text;
}
function placeFor(root, path) {
	const site = require_conclude.specOf(root).spec?.walked.refs.find(({ holder, ref }) => {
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
	if (!require_revisions.isLfsPointer(textAt(base.files, path)) || require_revisions.isLfsPointer(textAt(head, path))) return void 0;
	return {
		node: placeFor(root, path),
		what: `${require_near_miss.quote(path)} is in Git LFS, and its content in the base could not be fetched`,
		remedy: "Install git-lfs on the runner, or fetch the base's content in an earlier step with 'git lfs fetch'",
		content: textAt(head, path)
	};
}
function unreadParts(root, formers, head, base) {
	return [...new Set([root, ...formers].flatMap((one) => [...require_conclude.reachOf(one)]))].filter(base.edits).flatMap((path) => unreadPartAt(root, path, head, base) ?? []);
}
// build/review/assess.js
async function lintBase(root, policy, notes) {
	const words = `Every finding in ${require_near_miss.quote(root.file.path)} is new, because its base could not be checked`;
	return await require_local_policy.orNote(() => require_conclude.lint(root, policy), notes, words) ?? new require_conclude.Collector(root, policy);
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
		this.isTouched = require_near_miss.perObject((root) => {
			const { base } = this.comparison;
			const { spec } = require_conclude.specOf(root);
			if (this.formersOf(root).some(({ file }) => file.realPath !== root.file.realPath)) return true;
			return [...require_conclude.reachOf(root)].some(base.differs) || [...(spec && this.policy.team?.reach(spec)) ?? []].some(base.differs);
		});
	}
	async run(checksAll) {
		const { pairing, named, hasLabels } = this.comparison;
		const selected = pairing.roots.filter((root) => checksAll || named.has(root) || this.isTouched(root));
		selected.forEach(require_conclude.requireWithinLimits);
		const assessed = [];
		for (const root of selected) assessed.push(await this.assessRoot(root));
		const silences = addedSilences(this.silenced, pairing.renames);
		const unapproved = hasLabels && this.policy.settings.newSilences === "label" ? silences : [];
		const shown = assessed.map((one) => ({
			...one,
			findings: [...one.findings, ...silenceFindings(unapproved, one.result.root, this.policy)]
		}));
		if (this.policy.settings.breaking !== "off") shown.push(...pairing.deleted.map((root) => this.assessDeleted(root)));
		const total = (list) => require_conclude.distinct(this.matches.flatMap((matched) => matched[list])).length;
		return {
			shown,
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
		const result = await require_conclude.lint(root, this.policy);
		const [was] = this.formersOf(root);
		const isTouched = this.isTouched(root);
		if (!was && !this.comparison.base.edits(root.file.path)) this.notes.push(`${require_near_miss.quote(root.file.path)} is not tracked by git, so there was nothing to compare it with and every finding in it is new.`);
		const onlyNew = this.scope === "new" || this.scope === "changed" && !isTouched && !this.comparison.named.has(root);
		const findings = was && onlyNew ? await this.introduced(result, was) : result.findings;
		const breaks = new require_conclude.Collector(root, isTouched ? this.policyForBreaks(root) : this.policy);
		if (isTouched && this.policy.settings.breaking !== "off") {
			const silences = addedSilences([{
				root,
				was,
				silenced: result.silenced
			}], this.comparison.pairing.renames);
			const reported = [...findings, ...silences.flatMap(({ hides }) => hides)];
			this.compareContracts(root, breaks, reported.filter(({ severity }) => severity === "error"));
		}
		const silenced = [...result.silenced, ...breaks.silenced];
		if (isTouched) this.silenced.push({
			root,
			was,
			silenced
		});
		return {
			result,
			findings: [...findings.map(waivableIfUnfetched), ...breaks.findings],
			silenced
		};
	}
	policyForBreaks(root) {
		if (!this.policy.dependsOnPaths) return this.policy;
		const { formerPaths } = this.comparison.pairing;
		const used = new Set(this.formersOf(root).flatMap((was) => [...require_conclude.reachOf(was)]));
		const added = [...require_conclude.reachOf(root)].filter((path) => !used.has(path) && !formerPaths.has(path));
		return this.policy.ignoringMoves(new Map(added.map((path) => [path, root.file.path])));
	}
	async introduced(result, was) {
		const { base, pairing } = this.comparison;
		const before = this.isTouched(result.root) ? await lintBase(was, this.policy, this.notes) : result;
		const blocksEdit = ({ blocking, node }) => blocking === true && base.differs(node.file.path);
		const old = require_conclude.distinct(before.findings).filter((finding) => !blocksEdit(finding));
		const matched = require_conclude.matchFindings(old, require_conclude.distinct(result.findings), pairing.renames);
		const isBlocked = !require_conclude.specOf(result.root).spec || result.findings.some(blocksEdit);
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
			const [before, after] = [require_conclude.specOf(was).spec, require_conclude.specOf(root).spec];
			if (before && after) this.contract.add(compareContracts(before, after, today), breaks, errors);
			else this.notes.push(`Breaking changes in ${require_near_miss.quote(root.file.path)} are unknown: it could not be read in the ${after ? "base, so every finding in it is new" : "head"}.`);
		}
	}
	assessDeleted(root) {
		const { head, base, today } = this.comparison;
		const result = new require_conclude.Collector(root, this.policy);
		const { spec } = require_conclude.specOf(root);
		if (spec) this.contract.add([removedContract(spec, today)], result);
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
// build/review/excuses.js
const findingsIn = (shown) => require_conclude.distinct(shown.flatMap(({ findings }) => findings));
async function failuresByBase(comparison, basePolicy) {
	const policy = basePolicy.ignoringMoves(comparison.pairing.formerPaths);
	const { scope, maxWarnings } = policy.settings;
	const introduced = await assess(comparison, policy, "new");
	const counted = scope !== "new" && maxWarnings !== void 0 ? await assess(comparison, policy, scope) : introduced;
	const fails = require_conclude.failingUnder(policy.settings, findingsIn(counted.shown));
	return introduced.shown.map((one) => ({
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
// build/review/may-reach.js
const KEY = /(\$ref|\$dynamicRef|operationRef|[mM]apping)["']?[ \t]*:[ \t]*/g;
const SCALAR = /"([^"\\\n]*)"|'([^'\n]*)'|([^\s"'&*!|>{[#][^\s,}\]]*)/y;
function mappingText(text, key, value) {
	if (text[value] === "{") return text.slice(value, text.indexOf("}", value));
	if (!/[\r\n]/.test(text.charAt(value))) return void 0;
	const end = new RegExp(`[\\r\\n] {0,${key - text.lastIndexOf("\n", key) - 1}}[^\\s#]`, "g");
	end.lastIndex = value;
	return text.slice(value, end.exec(text)?.index);
}
function refsIn({ text }) {
	const refs = new Set();
	for (const { 0: whole, 1: key = "", index } of text.matchAll(KEY)) {
		const at = index + whole.length;
		const mapping = key === "mapping" ? mappingText(text, index, at) : void 0;
		if (mapping !== void 0) {
			if (/[*\\|>]/.test(mapping)) return void 0;
			for (const [, value = ""] of mapping.matchAll(/:\s*["']?([^\s"',]*[./][^\s"',]*)/g)) refs.add(value);
			continue;
		}
		SCALAR.lastIndex = at;
		const [, ...forms] = SCALAR.exec(text) ?? [];
		const ref = forms.find((form) => form !== void 0);
		if (ref === void 0) return void 0;
		if (!ref.startsWith("#")) refs.add(ref);
	}
	return refs;
}
function mayReachChange(files, root, base) {
	if (/openapi["']?\s*:\s*["']?3\.2/.test(root.text) && root.text.includes("security")) return true;
	const reached = new Set([root]);
	for (const file of reached) {
		const refs = base.differs(file.path) ? void 0 : refsIn(file);
		if (!refs) return true;
		for (const ref of refs) {
			const [address] = require_revisions.splitRef(ref);
			if (address === "" || /^https?:/i.test(address)) continue;
			const path = files.resolve(file, require_revisions.percentDecode(address));
			const target = files.open(path);
			if (typeof target !== "string") reached.add(target);
			else if (base.differs(path) || !require_revisions.isDataFile(path)) return true;
		}
	}
	return false;
}
// build/review/pairing.js
const titleOf = ({ file }) => require_revisions.dig(file.value, "info", "title");
const pathsIn = ({ file }) => Object.keys(require_revisions.own(file.value, "paths") ?? {});
function formersByPath(root, links, base) {
	const byRealPath = new Map();
	for (const path of [root.file.path, ...links.filter(base.edits)]) {
		const file = base.files.open(path);
		if (typeof file === "string" || byRealPath.has(file.realPath)) continue;
		const real = path === root.file.path && root.file.realPath !== path ? file : base.files.require(file.realPath, "spec");
		if (path === root.file.path || looksLikeRoot(real)) byRealPath.set(file.realPath, require_conclude.rootFor(base.files, real));
	}
	return [...byRealPath.values()];
}
function likeness(now, was, base) {
	const oldPaths = pathsIn(was);
	const kept = oldPaths.filter((path) => require_revisions.dig(now.file.value, "paths", path) !== void 0).length / Math.max(1, oldPaths.length);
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
	const isKept = ({ file }) => survivors.has(file.realPath) || file.realPath !== file.path && !base.edits(file.realPath) && looksLikeRoot(file) && found.isSelected(file.realPath);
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
function discoverBoth(revisions, { own, base, proposed }, options, editsPolicy) {
	const { scope, files } = own.settings;
	const needsRoots = scope === "all" || options.checkNamed === true;
	const mayMatter = (file) => mayReachChange(revisions.head, file, revisions.base);
	const matters = needsRoots || editsPolicy ? void 0 : mayMatter;
	const found = discover(revisions, files, {
		matters,
		lenient: options.lenient
	});
	if (needsRoots) requireRoots(found);
	const otherFiles = (own === base ? proposed : base).settings.files;
	return [found, otherFiles.join("\n") === files.join("\n") ? found : discover(revisions, otherFiles, {
		matters,
		lenient: true
	})];
}
async function judgeChange(revisions, policies, options) {
	const { head, base } = revisions;
	const { own } = policies;
	const edited = editedPolicyFiles(policies, base);
	const editedFiles = [...edited.settings, ...edited.rules];
	const editsPolicy = editedFiles.length > 0;
	const [found, foundByOther] = discoverBoth(revisions, policies, options, editsPolicy);
	const comparisonOf = (first, second) => ({
		head,
		base,
		today: options.today,
		hasLabels: options.hasLabels === true,
		pairing: pairRoots(head, base, first, second),
		named: options.checkNamed ? first.named : new Set()
	});
	const comparison = comparisonOf(found, foundByOther);
	const { formerPaths } = comparison.pairing;
	const isBaseAlone = own !== policies.proposed;
	const policy = isBaseAlone ? own.ignoringMoves(formerPaths) : own;
	const { shown, notes, ...rest } = await assess(comparison, policy, own.settings.scope, editsPolicy);
	const loosenings = editsPolicy ? looseningsBetween(policies.base, policies.proposed) : [];
	const outcome = {
		...rest,
		policy,
		shown,
		notes: [
			...policyNotes(edited),
			...found.notes,
			...notes
		],
		loosened: loosenings.map(describeLoosening)
	};
	const movesMatter = formerPaths.size > 0 && policies.base.dependsOnPaths;
	if (isBaseAlone || own === policies.base && !movesMatter) return outcome;
	const byBase = await failuresByBase(comparisonOf(foundByOther, found), policies.base);
	return {
		...outcome,
		shown: withExcused(shown, own, byBase, {
			loosenings,
			formerPaths,
			editedFiles
		})
	};
}
function subjectsOf({ rule, node, operations = [] }) {
	return (operations.length > 0 ? operations : [rule]).map((subject) => `${node.file.path} ${subject}`);
}
function requestsIn({ policy, shown }) {
	const findings = findingsIn(shown);
	const fails = require_conclude.failingUnder(policy.settings, findings);
	return findings.filter(({ waivable }) => waivable).map((finding) => ({
		key: approvalKey(finding),
		failing: finding.excusedBy !== void 0 || fails(finding),
		subjects: subjectsOf(finding)
	}));
}
// build/review/review.js
const PROOF_BUDGET = 8;
async function provedRepairs({ shown, policy }, offersFixes = false) {
	const offered = repairsFor(findingsIn(shown).filter(({ excusedBy }) => excusedBy === void 0), false);
	const needsProof = ({ fix }) => offersFixes || !fix.evident;
	const groups = await prove(shown.filter(({ result, isDeleted }) => result.policy === policy && !isDeleted).map(({ result }) => result), offered.filter(needsProof), policy, PROOF_BUDGET);
	return [...offered.filter((repair) => !needsProof(repair)), ...groups.flatMap(({ repairs }) => repairs)];
}
async function judgeAll({ roots, notes }, policy) {
	roots.forEach(require_conclude.requireWithinLimits);
	const shown = [];
	for (const root of roots) {
		const result = await require_conclude.lint(root, policy);
		shown.push({
			result,
			findings: result.findings
		});
	}
	return {
		policy,
		shown,
		notes
	};
}
async function withApproval(outcome, { own, base }, approver) {
	const requests = requestsIn(outcome);
	if (!approver || requests.length === 0) return {
		...outcome,
		wayThrough: (finding) => wayThrough(finding, void 0, false)
	};
	const terms = termsOf(base.settings, own.settings);
	const grant = await approver(requests, terms);
	const waivable = findingsIn(outcome.shown).filter((finding) => finding.waivable);
	const renamed = terms.label === own.settings.approvalLabel ? [] : [`The change's own 'approval-label' counts once it is merged. Until then, the label is ${require_near_miss.quote(terms.label)}.`];
	return {
		...outcome,
		notes: [
			...outcome.notes,
			...grant.notes,
			...renamed,
			...approvalNotes(waivable, grant, terms)
		],
		isApproved: (finding) => grant.approved.has(approvalKey(finding)),
		wayThrough: (finding) => wayThrough(finding, terms, grant.labelled)
	};
}
async function reviewSpecs(found, policy) {
	const outcome = await judgeAll(found, policy);
	return require_conclude.conclude({
		...outcome,
		repairs: await provedRepairs(outcome)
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
	const outcome = base ? await withApproval(await judgeChange({
		...revisions,
		base
	}, policies, {
		...options,
		hasLabels: !!approver
	}), policies, approver) : await judgeAll(requireRoots(discover(revisions, policy.settings.files)), policy);
	const repairs = await provedRepairs(outcome, options.offersFixes);
	return {
		...require_conclude.conclude({
			...outcome,
			notes: [...options.notes ?? [], ...outcome.notes],
			repairs
		}),
		rules: new Map([...policies.base.rules, ...policy.rules])
	};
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
	require_conclude.requireWithinLimits(root);
	const { spec } = require_conclude.specOf(root);
	if (root.file.value === void 0) require_revisions.requireWellFormed(root.file);
	if (spec) return spec;
	throw new require_near_miss.GuardError(`${require_near_miss.quote(root.file.path)} has no 'openapi' or 'swagger' version that is known, so its contract is unknown. Give the root file of a description`);
}
function reviewContracts(was, is, policy, today) {
	const result = new require_conclude.Collector(is, policy);
	const contract = new ContractReview();
	contract.add(compareContracts(contractOf(was), contractOf(is), today), result);
	return require_conclude.conclude({
		policy,
		shown: [{
			result,
			findings: result.findings
		}],
		notes: contract.notes,
		changes: contract.changes
	});
}
// build/review/local.js
const todayInUtc = () => new Date().toISOString().slice(0, 10);
const NOTHING_FOUND = {
	roots: [],
	named: new Set(),
	links: new Map(),
	gone: [],
	notes: [],
	isSelected: () => false
};
async function prepare(request) {
	const revisions = require_near_miss.lazy(() => require_revisions.localRevisions(request));
	const policy = await require_local_policy.localPolicy(request, () => revisions().head);
	return {
		found: requireRoots(withInlineRoots(require_local_policy.isInMemory(request) ? NOTHING_FOUND : discover(revisions(), policy.settings.files), request.inline ?? [])),
		policy
	};
}
async function checkLocal(request, { base, listsOld }) {
	if (base === void 0) {
		const { found, policy } = await prepare(request);
		return reviewSpecs(found, policy);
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
	return listsOld ? withOldFindings(judged, revisions, policy) : judged;
}
function rootAt({ head, filesFor }, typed, { root }) {
	const { directory } = head.tree;
	const [, revision, stored] = (0, node_fs.existsSync)((0, node_path.resolve)(directory, typed)) ? [] : /^([^:]{2,}):(.+)$/.exec(typed) ?? [];
	const top = require_revisions.repositoryOf(directory);
	const path = require_revisions.typedPath(directory, stored ?? typed);
	if (revision === void 0 || top === void 0) return {
		files: filesFor(path),
		file: filesFor(path).require(revision === void 0 ? path : typed, "spec")
	};
	const git = new require_revisions.Git(top);
	const commit = git.commit(revision);
	if (!commit) throw new require_near_miss.GuardError(`this clone has no revision ${require_near_miss.quote(revision)}. Fetch it first, or correct the name`);
	const tree = new require_revisions.GitTree(git, commit, directory);
	const files = new require_revisions.Files(require_revisions.confine(tree.expect(() => tree.list()), root && require_revisions.realDirectory(root)));
	return {
		files,
		file: files.require(path, `spec in ${require_near_miss.quote(revision)} at`)
	};
}
async function diffLocal(request, old, now) {
	const revisions = require_near_miss.lazy(() => require_revisions.localRevisions(request));
	const inline = typeof old === "string" || typeof now === "string" ? [] : [old, now];
	const settings = require_local_policy.localSettings({
		...request,
		inline
	}, () => revisions().head);
	const rules = settings.rules.filter(({ id }) => settings.ruleset === void 0 || require_revisions.isBreaking({ rule: id }));
	const policy = new require_revisions.Policy({
		...settings,
		rules,
		breaking: settings.breaking === "off" ? "info" : settings.breaking
	});
	const rootOfInput = (spec) => typeof spec === "string" ? rootAt(revisions(), spec, request) : inlineRoot(spec);
	return reviewContracts(rootOfInput(old), rootOfInput(now), policy, request.today ?? todayInUtc());
}
async function fixLocal(request, { unsafe = false, dryRun = false }) {
	const { found, policy } = await prepare(request);
	const fixed = await fixAll(found, policy, unsafe);
	const inMemory = new Set(found.roots.filter(({ files }) => files.tree === require_revisions.EMPTY_TREE).map(({ file }) => file.path));
	const toWrite = dryRun ? [] : fixed.files.map(({ after }) => after).filter(({ path }) => !inMemory.has(path));
	writeAtomically(new Map(toWrite.map((file) => [(0, node_path.resolve)(require_revisions.realDirectory(request.cwd), file.path), require_revisions.encode(file.text, file.encoding)])));
	return fixed;
}
Object.defineProperty(exports, "checkLocal", {
	enumerable: true,
	get: function() {
		return checkLocal;
	}
});
Object.defineProperty(exports, "diffLocal", {
	enumerable: true,
	get: function() {
		return diffLocal;
	}
});
Object.defineProperty(exports, "fixLocal", {
	enumerable: true,
	get: function() {
		return fixLocal;
	}
});
Object.defineProperty(exports, "writeAtomically", {
	enumerable: true,
	get: function() {
		return writeAtomically;
	}
});
