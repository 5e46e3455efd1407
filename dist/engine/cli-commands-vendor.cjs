const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_escape = require("./report-escape.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_remote_refs = require("./source-net-fetch+review-discovery-remote-refs.cjs");
const require_local_policy = require("./review-policy-local-policy.cjs");
const require_value = require("./source-exact.cjs");
const require_reader = require("./ruleset+resolve.exports.cjs");
const require_team_rules = require("./ruleset+jsep.cjs");
let node_path = require("node:path");
const require_discover = require("./review-discovery-discover.cjs");
let node_fs = require("node:fs");
const require_write = require("./source-fs-write.cjs");
const require_command = require("./cli-command.cjs");
const require_request = require("./cli-request.cjs");
// build/review/vendor/needs.js
const through = (files, remotes) => new require_revisions.Files(files.tree, (path) => files.open(path), void 0, () => remotes);
function specReferrer({ files, file }) {
	return (remotes) => {
		const spec = require_revisions.Spec.load(through(files, remotes), file);
		for (const one of spec?.resolver.parsed ?? [file]) if (one.value === void 0 && remotes.baseOf(one) === void 0) require_revisions.requireWellFormed(one);
		if (spec) return {
			missing: require_remote_refs.missingUrlsOf(spec),
			spec
		};
		throw new require_url.GuardError(`${require_url.quote(file.path)} has no 'openapi' or 'swagger' version that is known, so its refs are unknown. Correct its version`);
	};
}
function rulesetReferrer(disk, path, allowFunctions) {
	return (remotes) => {
		const files = through(disk, remotes);
		try {
			require_team_rules.loadTeamRules(path, {
				files,
				code: allowFunctions ? require_revisions.codeIn(files) : void 0
			});
			return { missing: [] };
		} catch (error) {
			if (error instanceof require_reader.UnvendoredRuleset) return { missing: [error.url] };
			throw error;
		}
	};
}
function needsOf(referrers, copies) {
	const used = new Set();
	const bases = new Map([...copies].map(([url, { file, location }]) => [file, location ?? url]));
	const remotes = {
		baseOf: (file) => bases.get(file),
		open(url) {
			const copy = copies.get(require_url.documentUrl(url));
			if (copy) used.add(require_url.documentUrl(url));
			return copy?.file;
		}
	};
	const read = referrers.map((referrer) => referrer(remotes));
	return {
		used,
		missing: read.flatMap(({ missing }) => missing),
		specs: read.flatMap(({ spec }) => spec ?? [])
	};
}
// build/review/vendor/answers.js
const ASK_OWNER = "Correct the URL, or tell its owner";
const IF_MEANT = "Does it need a login? Then give --header. If the answer is right, delete the copy and run 'oas-guard vendor --update'";
const ERROR_KEY = /^(message|msg|errors?|error_description|detail)$/i;
const STATUS_KEY = /^(status|status_?code|code|ok|success|documentation_url|timestamp|path|request_?id)$/i;
function cannotUse(url, cause, remedy) {
	return new require_url.GuardError(`cannot use '${require_url.withoutSecrets(url)}': ${cause}. ${remedy}`);
}
function requireParsed(url, file) {
	const fault = file.value === void 0 ? file.errors[0] : void 0;
	if (fault) throw cannotUse(url, `line ${file.lineOf(fault.start)}: ${fault.message}`, ASK_OWNER);
}
function requireDocument(url, file, isDecoded) {
	if (!isDecoded || require_revisions.isDataFile(file.path)) requireParsed(url, file);
	if (file.text.trim() === "") throw cannotUse(url, "the answer is empty", ASK_OWNER);
}
function isErrorMessage({ value }) {
	const keys = require_value.isObject(value) ? Object.keys(value) : [];
	return keys.some((key) => ERROR_KEY.test(key)) && keys.every((key) => ERROR_KEY.test(key) || STATUS_KEY.test(key));
}
const isCollection = ({ value }) => typeof value === "object" && value !== null;
function requireSameKind(url, now, was, isData) {
	if (isErrorMessage(now) && !isErrorMessage(was)) throw cannotUse(url, "the answer is an error message in place of the document", IF_MEANT);
	if (isData && isCollection(was) && !isCollection(now)) throw cannotUse(url, "the answer is plain text in place of the document", IF_MEANT);
}
function refsOf(spec) {
	return [...spec.withExtensionRoutes().walked.refs.map((site) => ({
		node: require_revisions.refNode(site),
		resolution: site.resolution
	})), ...require_revisions.extensionUsesOf(spec).refs];
}
const keyOf = ({ node }) => `${node.file.path} ${require_revisions.toPointer(require_revisions.pathOf(node))} ${require_value.asText(node.value)}`;
function lackingFile({ node, resolution }) {
	const file = "resource" in resolution ? resolution.resource.file : void 0;
	return file === node.file ? void 0 : file;
}
function requireTargets(specs, before, urls) {
	const broken = specs.flatMap(refsOf).flatMap((ref) => {
		const file = lackingFile(ref);
		const url = file && urls.get(file);
		return url === void 0 ? [] : [{
			ref,
			url
		}];
	});
	if (broken.length === 0) return;
	const sound = before().flatMap(refsOf).filter(({ resolution }) => resolution.kind === "found");
	const keys = new Set(sound.map(keyOf));
	const lost = broken.find(({ ref }) => keys.has(keyOf(ref)));
	if (!lost) return;
	const { file, value } = lost.ref.node;
	const cause = `the answer has no '#${require_revisions.splitRef(require_value.asText(value))[1]}', which '${file.path}' refers to and the copy has`;
	throw cannotUse(lost.url, cause, IF_MEANT);
}
function requireUsable(referrers, held, intact) {
	const fresh = [...held].filter(([url, { file }]) => file.text !== intact.get(url)?.file.text);
	if (fresh.length === 0) return;
	const { specs } = needsOf(referrers, held);
	for (const [url, { file }] of fresh) {
		const isData = specs.some((spec) => spec.withExtensionRoutes().resolver.parsed.has(file));
		if (isData) requireParsed(url, file);
		const was = intact.get(url);
		if (was) requireSameKind(url, file, was.file, isData);
	}
	requireTargets(specs, () => needsOf(referrers, intact).specs, new Map(fresh.map(([url, { file }]) => [file, url])));
}
// build/review/vendor/referrers.js
function withoutCopies({ head, filesFor }) {
	const bare = (files) => new require_revisions.Files(files.tree, (path) => files.open(path), void 0, () => ({
		baseOf: () => void 0,
		open: () => void 0
	}));
	return {
		head: bare(head),
		filesFor: (path) => bare(filesFor(path))
	};
}
function rulesetOf({ ruleset }, { head, filesFor }, allowFunctions = false) {
	if (ruleset === void 0) return [];
	const path = require_revisions.typedPath(head.tree.directory, ruleset);
	return [rulesetReferrer(filesFor(path), path, allowFunctions)];
}
function askedReferrers(request, disk) {
	const settings = require_local_policy.localSettings(request, () => disk.head);
	const ruleset = rulesetOf(settings, disk, request.allowFunctions);
	const found = require_discover.discover(withoutCopies(disk), settings.files);
	return [...(ruleset.length > 0 ? found : require_discover.requireRoots(found)).roots.map(specReferrer), ...ruleset];
}
function allReferrers({ cwd, given, allowFunctions }, home) {
	const disk = require_revisions.localRevisions({ cwd: (0, node_path.resolve)(cwd, home) });
	const settings = require_revisions.loadSettings(disk.head, {
		values: {},
		nameOf: given.nameOf
	});
	const { roots } = require_discover.discover(withoutCopies(disk), settings.files, { lenient: true });
	return [...roots.map(specReferrer), ...rulesetOf(settings, disk, allowFunctions)];
}
// build/review/vendor/store.js
const ATTRIBUTES_NAME = ".gitattributes";
const ATTRIBUTES = "# The lock has a hash of each copy, so git must not convert their line ends.\n* -text\n";
function homeIn(files) {
	const folders = require_revisions.foldersUpFrom(files.tree.directory, "");
	const isHome = (folder) => [...require_revisions.SETTINGS_FILES, require_revisions.VENDOR_FOLDER + require_revisions.LOCK_NAME].some((name) => files.open(folder + name) !== "missing");
	return folders.find(isHome) ?? folders.at(-1) ?? "";
}
var VendorStore = class {
	constructor(files) {
		this.files = files;
		this.home = homeIn(files);
		this.folder = this.home + require_revisions.VENDOR_FOLDER;
		const path = this.folder + require_revisions.LOCK_NAME;
		this.requireNoLink(path);
		this.lock = files.open(path) === "missing" ? new Map() : require_revisions.readLock(files.require(path, "lock"));
	}
	intactCopies() {
		const copies = new Map();
		for (const [url, { file: name, sha256, location }] of this.lock) {
			const file = this.files.open(this.folder + name);
			if (typeof file !== "string" && require_revisions.digestOf(file) === sha256) copies.set(url, {
				file,
				location
			});
		}
		return copies;
	}
	replace(lock, copies) {
		if (lock.size + this.lock.size === 0) return;
		const contents = new Map(copies.map((file) => [file.path, require_revisions.encode(file.text, file.encoding)]));
		contents.set(this.folder + ATTRIBUTES_NAME, ATTRIBUTES).set(this.folder + require_revisions.LOCK_NAME, require_revisions.printLock(lock));
		const kept = new Set([...lock.values()].map(({ file }) => file));
		const dropped = [...this.lock.values()].filter(({ file }) => !kept.has(file)).map(({ file }) => this.folder + file);
		for (const path of [...contents.keys(), ...dropped]) this.requireNoLink(path);
		require_write.writeAtomically(new Map([...contents].map(([path, content]) => [this.absolute(path), content])));
		for (const path of dropped) this.remove(path);
	}
	isIgnoredByGit() {
		const top = require_revisions.repositoryOf(this.files.tree.directory);
		const ignored = [
			"ls-files",
			"--others",
			"--ignored",
			"--exclude-standard",
			"--",
			this.absolute(this.folder)
		];
		return top !== void 0 && !!new require_revisions.Git(top).attempt(ignored);
	}
	absolute(path) {
		return (0, node_path.resolve)(this.files.tree.directory, path);
	}
	requireNoLink(path) {
		for (let at = path; at.startsWith(`${this.home}.oas-guard`); at = node_path.posix.dirname(at)) if (this.isLink(at)) throw new require_url.GuardError(`${require_url.quote(at)} is a symlink, and no copy is kept behind one. Remove it`);
	}
	isLink(path) {
		try {
			return (0, node_fs.lstatSync)(this.absolute(path)).isSymbolicLink();
		} catch {
			return false;
		}
	}
	remove(path) {
		try {
			(0, node_fs.rmSync)(this.absolute(path), { force: true });
			for (let at = node_path.posix.dirname(path); at.startsWith(this.folder); at = node_path.posix.dirname(at)) if ((0, node_fs.readdirSync)(this.absolute(at)).length === 0) (0, node_fs.rmdirSync)(this.absolute(at));
		} catch (error) {
			if (require_url.codeOf(error) !== "ENOENT") throw new require_url.GuardError(`cannot remove ${require_url.quote(path)} (${require_url.codeOf(error)}). Nothing needs it, so delete it yourself`);
		}
	}
};
// build/review/vendor/vendor.js
const HOW_TO_SIGN_IN = "Give credentials with --header 'HOST=Authorization: Bearer TOKEN'";
async function download(fetcher, url, store) {
	const { bytes, location } = await fetcher.fetch(url);
	const decoded = require_revisions.decode(bytes);
	const file = new require_revisions.SourceFile(store.folder + require_revisions.fileFor(require_url.documentUrl(url)), decoded);
	requireDocument(url, file, decoded.error === void 0);
	return {
		file,
		location: location === require_url.withoutSecrets(url) ? void 0 : location
	};
}
function entryOf({ file, location }, { folder }) {
	return {
		file: file.path.slice(folder.length),
		sha256: require_revisions.digestOf(file),
		location
	};
}
function stateOf(now, was, isIntact) {
	if (!was) return "added";
	if (now.sha256 !== was.sha256 || now.location !== was.location) return "updated";
	return isIntact ? "unchanged" : "restored";
}
async function neededElsewhere(request, store, copies, notes) {
	const needs = await require_local_policy.unlessFaulty(() => needsOf(allReferrers(request, store.home), copies), ({ message }) => notes.push(`No copy was dropped, since it is unknown which are needed: ${message}.`));
	const locked = [...store.lock.keys()];
	if (!needs || needs.missing.some((url) => store.lock.has(require_url.documentUrl(url)))) return locked;
	return locked.filter((url) => needs.used.has(url));
}
async function targetsElsewhere(request, store, fetcher, held, notes) {
	const intact = store.intactCopies();
	const shared = await require_local_policy.unlessFaulty(() => {
		const referrers = allReferrers(request, store.home);
		return {
			referrers,
			lacked: new Set(needsOf(referrers, intact).missing.map(require_url.documentUrl))
		};
	}, ({ message }) => notes.push(`Other specs may need new copies, so run 'oas-guard vendor' once this is mended: ${message}.`));
	if (!shared) return [];
	const all = new Map([...intact, ...held]);
	await require_remote_refs.crawl(() => needsOf(shared.referrers, all).missing.filter((url) => !shared.lacked.has(require_url.documentUrl(url))), async (url) => void all.set(require_url.documentUrl(url), await download(fetcher, url, store)));
	requireUsable(shared.referrers, all, intact);
	return [...all].filter(([url]) => !intact.has(url) && !held.has(url));
}
function queryNotes(urls) {
	const shown = [...urls].filter((url) => url.includes("?")).map((url) => `'${require_url.withoutSecrets(url)}'`);
	if (shown.length === 0) return [];
	return [`The lock holds the query string of ${require_url.series([...new Set(shown)], "and", 5)}. If that is a secret, take it out of the ref and give it with --header.`];
}
function requireAsLocked(copies) {
	const changed = copies.find(({ state }) => state === "updated");
	if (!changed) return;
	throw new require_url.GuardError(`the copy of '${require_url.withoutSecrets(changed.url)}' cannot be restored, since its source, or where that redirects to, differs from the lock. To take the source as it is now, add --update`);
}
async function vendor(request, { update, check, headers }) {
	const disk = require_revisions.localRevisions(request);
	const store = new VendorStore(disk.head);
	const referrers = askedReferrers(request, disk);
	const intact = store.intactCopies();
	const held = new Map(update || check ? [] : intact);
	const fetcher = new require_remote_refs.Fetcher({
		headers,
		howToSignIn: HOW_TO_SIGN_IN
	});
	await require_remote_refs.crawl(() => needsOf(referrers, held).missing, async (url) => void held.set(require_url.documentUrl(url), await download(fetcher, url, store)));
	requireUsable(referrers, held, intact);
	const notes = [];
	const { used } = needsOf(referrers, held);
	const needed = [...held].filter(([url]) => used.has(url));
	const isUpdated = ([url, copy]) => stateOf(entryOf(copy, store), store.lock.get(url), true) === "updated";
	if (update && needed.some(isUpdated)) needed.push(...await targetsElsewhere(request, store, fetcher, new Map(needed), notes));
	const lock = new Map(needed.map(([url, copy]) => [url, entryOf(copy, store)]));
	const copies = [...lock].map(([url, entry]) => ({
		url,
		state: stateOf(entry, store.lock.get(url), intact.has(url))
	}));
	if (check) return {
		folder: store.folder,
		copies,
		notes: []
	};
	if (!update) requireAsLocked(copies);
	const others = [...store.lock].filter(([url]) => !lock.has(url));
	const kept = others.length > 0 ? await neededElsewhere(request, store, new Map([...intact, ...needed]), notes) : [];
	for (const [url, entry] of others) if (kept.includes(url)) lock.set(url, entry);
	else copies.push({
		url,
		state: "dropped"
	});
	const fetched = needed.filter(([url, copy]) => copy !== intact.get(url)).map(([, { file }]) => file);
	store.replace(lock, fetched);
	notes.push(...queryNotes(lock.keys()));
	if (lock.size > 0 && store.isIgnoredByGit()) notes.push("Git ignores the copies, so CI would not have them. Add the line '!.oas-guard/vendor/' to '.gitignore'.");
	return {
		folder: store.folder,
		copies,
		notes
	};
}
// build/cli/commands/vendor.js
const FAULTS = {
	added: "missing",
	updated: "outdated",
	restored: "damaged"
};
function summaryOf({ folder, copies }, isCheck) {
	const changed = copies.filter(({ state }) => state !== "unchanged").length;
	if (copies.length === 0) return "Nothing refers to a URL, so there is nothing to copy.";
	if (changed === 0) return `Nothing to change: ${require_url.count(copies.length, "copy", "copies")} in ${require_url.quote(folder)}.`;
	const remedy = copies.some(({ state }) => state === "updated") ? "oas-guard vendor --update" : "oas-guard vendor";
	return isCheck ? `${require_url.count(changed, "copy is", "copies are")} not up to date. Run '${remedy}', and commit the result.` : `Changed ${require_url.count(changed, "copy", "copies")} in ${require_url.quote(folder)}. Commit that folder.`;
}
const command = require_command.defineCommand({
	usage: ["[SPEC]..."],
	details: "Without specs, it takes every spec below this folder.",
	flags: {
		update: { help: "Also fetch what has a copy already" },
		check: { help: "Write nothing, and fail if a copy is missing or stale" },
		header: {
			value: "HOST=H",
			repeats: true,
			help: "Send the header H, as 'Name: value', to HOST",
			more: "It goes to that host and port alone, also after a redirect, and is never stored."
		},
		config: require_request.RULE_FLAGS.config,
		ruleset: require_request.RULE_FLAGS.ruleset,
		"allow-functions": require_request.RULE_FLAGS["allow-functions"]
	},
	example: "openapi.yaml --update",
	doc: "remote",
	async run(specs, flags, terminal) {
		const { update, check = false } = flags;
		if (update && check) throw new require_url.GuardError("--check writes nothing, and --update writes. Give one of them");
		const headers = (flags.header ?? []).map(require_remote_refs.hostHeaderFrom);
		const result = await vendor(require_request.requestFrom(specs, flags, terminal), {
			update,
			check,
			headers
		});
		const changes = result.copies.filter(({ state }) => state !== "unchanged").sort((a, b) => require_url.compareText(a.url, b.url)).map(({ url, state }) => `${(check ? FAULTS[state] ?? state : state).padEnd(9)} ${require_url.withoutSecrets(url)}`);
		terminal.out([...changes, summaryOf(result, check)].map((line) => `${require_escape.printable(line)}\n`).join(""));
		for (const note of result.notes) terminal.err(`${require_escape.printable(note)}\n`);
		return check && changes.length > 0 ? 1 : 0;
	}
});
exports.command = command;
