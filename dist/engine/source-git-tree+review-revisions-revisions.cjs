let node_fs = require("node:fs");
let node_path = require("node:path");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_settings = require("./checks+js-yaml+source.cjs");
const require__lazy_node_os = require("./lazy-node-os.cjs");
const require__lazy_node_crypto = require("./lazy-node-crypto.cjs");
// \0lazy:picomatch
let loaded$1;
const load$1 = () => loaded$1 ??= require("./picomatch.cjs");
const test = function(...args) {
	return new.target ? new (load$1()).test(...args) : load$1().test(...args);
};
const matchBase = function(...args) {
	return new.target ? new (load$1()).matchBase(...args) : load$1().matchBase(...args);
};
const isMatch = function(...args) {
	return new.target ? new (load$1()).isMatch(...args) : load$1().isMatch(...args);
};
const parse = function(...args) {
	return new.target ? new (load$1()).parse(...args) : load$1().parse(...args);
};
const scan = function(...args) {
	return new.target ? new (load$1()).scan(...args) : load$1().scan(...args);
};
const compileRe = function(...args) {
	return new.target ? new (load$1()).compileRe(...args) : load$1().compileRe(...args);
};
const makeRe = function(...args) {
	return new.target ? new (load$1()).makeRe(...args) : load$1().makeRe(...args);
};
const toRegex = function(...args) {
	return new.target ? new (load$1()).toRegex(...args) : load$1().toRegex(...args);
};
var _lazy_picomatch_default = Object.assign(function(...args) {
	return new.target ? new (load$1())(...args) : load$1()(...args);
}, {
	test,
	matchBase,
	isMatch,
	parse,
	scan,
	compileRe,
	makeRe,
	toRegex
});
// build/source/fs/confined-tree.js
function confine(tree, boundary) {
	if (boundary === void 0) return tree;
	const isWithin = (path) => require_settings.isInside(boundary, (0, node_path.resolve)(tree.directory, path));
	return {
		directory: tree.directory,
		hasRoot: true,
		list: () => tree.list().filter(isWithin),
		glob: (pattern) => tree.glob(pattern).filter(isWithin),
		read(path) {
			const content = isWithin(path) ? tree.read(path) : "outside";
			return typeof content === "string" || isWithin(content.realPath) ? content : "outside";
		}
	};
}
// \0lazy:node:child_process
let loaded;
const load = () => loaded ??= require("node:child_process");
const spawnSync = function(...args) {
	return new.target ? new (load()).spawnSync(...args) : load().spawnSync(...args);
};
const SUBMODULE_MODE = "160000";
function* changedFiles(records) {
	for (let at = 0; at < records.length;) {
		const [oldMode = "", newMode = "", oldBlob = "", , status = ""] = (records[at++] ?? "").slice(1).split(" ");
		const oldPath = records[at++] ?? "";
		yield {
			oldMode,
			newMode,
			oldBlob,
			status,
			oldPath,
			newPath: /^[RC]/.test(status) ? records[at++] ?? "" : oldPath
		};
	}
}
function parseDifference(records) {
	const files = [...changedFiles(records)];
	const isMoved = ({ oldPath, newPath }) => oldPath !== newPath;
	const oldPathsOf = (test) => new Set(files.filter(test).map(({ oldPath }) => oldPath));
	const isLink = (mode) => mode === "120000" || mode === "160000";
	return {
		paths: new Set(files.flatMap(({ oldPath, newPath }) => [oldPath, newPath])),
		oneSided: oldPathsOf(({ status }) => status === "A" || status === "D"),
		renames: new Map(files.filter(isMoved).map(({ oldPath, newPath }) => [newPath, oldPath])),
		blobs: new Map(files.filter(({ oldMode }) => oldMode.startsWith("100")).map(({ oldPath, oldBlob }) => [oldPath, oldBlob])),
		submodules: oldPathsOf((file) => file.oldMode === "160000" && file.newMode === "160000" && !isMoved(file)),
		mayRedirect: files.some((file) => isMoved(file) || file.status === "D" || isLink(file.oldMode) || isLink(file.newMode))
	};
}
// build/source/git/filters.js
function switchedOff(names) {
	return [...names].flatMap((name) => [
		[`filter.${name}.clean`, ""],
		[`filter.${name}.smudge`, ""],
		[`filter.${name}.process`, ""],
		[`filter.${name}.required`, "false"]
	]);
}
function filterNames(git, paths, flags = []) {
	const records = git.records([
		"check-attr",
		...flags,
		"-z",
		"--stdin",
		"filter"
	], paths.join("\0"));
	const names = new Map();
	for (let at = 0; at < records.length; at += 3) names.set(records[at] ?? "", records[at + 2] ?? "");
	return names;
}
var Filters = class {
	constructor(git) {
		this.git = git;
		this.distrusted = new Set();
		this.commands = require_url.lazy(() => {
			const listing = this.git.attempt([
				"config",
				"-z",
				"--get-regexp",
				String.raw`^filter\..*\.(clean|smudge|process)$`
			]);
			const commands = new Map();
			for (const record of listing?.split("\0") ?? []) {
				const [, name, kind = "", command = ""] = /^filter\.(.*)\.(\w+)\n([^]+)$/.exec(record) ?? [];
				if (name !== void 0 && name !== "lfs") require_url.append(commands, name, {
					kind,
					command
				});
			}
			return commands;
		});
	}
	settings() {
		return switchedOff(this.distrusted);
	}
	distrustEditsSince(commit) {
		if (this.commands().size === 0) return;
		const args = [
			"diff",
			"--name-only",
			"-z",
			"--no-renames",
			"--no-relative",
			"--ignore-submodules=dirty",
			commit,
			"--"
		];
		const edited = this.git.records(args, void 0, switchedOff(this.commands().keys()));
		const names = new Set(edited.map((path) => node_path.posix.basename(path)));
		const namesEdit = ({ command }) => command.split(/[\s'"`=;|&()<>/\\]+/).some((word) => names.has(word));
		for (const [name, commands] of this.commands()) if (commands.some(namesEdit)) this.distrusted.add(name);
	}
	storedIn(commit, listPaths) {
		const smudges = (name) => !!this.commands().get(name)?.some(({ kind }) => kind !== "clean");
		if (![...this.commands().keys()].some(smudges)) return new Map();
		const stored = [...this.namesIn(commit, listPaths())].filter(([, name]) => smudges(name));
		const current = filterNames(this.git, stored.map(([path]) => path));
		return new Map(stored.map(([path, name]) => [path, {
			name,
			isCurrent: current.get(path) === name
		}]));
	}
	smudge(path, blob, { name, isCurrent }) {
		if (!isCurrent || this.distrusted.has(name)) return void 0;
		return this.git.attemptBytes([
			"cat-file",
			"--filters",
			`--path=${path}`,
			blob
		], [[`filter.${name}.required`, "true"]]);
	}
	namesIn(commit, paths) {
		const folder = (0, node_fs.mkdtempSync)((0, node_path.join)(process.env.RUNNER_TEMP || require__lazy_node_os.tmpdir(), "oas-guard-index-"));
		try {
			const git = this.git.withIndex((0, node_path.join)(folder, "index"));
			git.text(["read-tree", commit]);
			return filterNames(git, paths, ["--cached"]);
		} finally {
			(0, node_fs.rmSync)(folder, {
				recursive: true,
				force: true
			});
		}
	}
};
// build/source/git/trust.js
function isOwnershipRefusal(stderr) {
	return /dubious ownership|unsafe repository/.test(stderr);
}
const configValue = (path) => JSON.stringify(require_settings.toPosix(path));
function withTrustingConfig(directory, env, work) {
	const folder = (0, node_fs.mkdtempSync)((0, node_path.join)(env.RUNNER_TEMP || require__lazy_node_os.tmpdir(), "oas-guard-git-"));
	const file = (0, node_path.join)(folder, "git", "config");
	const replaced = env.GIT_CONFIG_GLOBAL ?? (0, node_path.join)(env.XDG_CONFIG_HOME || (0, node_path.join)(require__lazy_node_os.homedir(), ".config"), "git", "config");
	try {
		(0, node_fs.mkdirSync)((0, node_path.join)(folder, "git"));
		(0, node_fs.writeFileSync)(file, `[include]\npath = ${configValue(replaced)}\n[safe]\ndirectory = ${configValue(directory)}\n`);
		return work({
			...env,
			XDG_CONFIG_HOME: folder,
			...env.GIT_CONFIG_GLOBAL ? { GIT_CONFIG_GLOBAL: file } : {}
		});
	} finally {
		(0, node_fs.rmSync)(folder, {
			recursive: true,
			force: true
		});
	}
}
// build/source/git/git.js
var GitError = class extends require_url.GuardError {};
const FETCH_ATTEMPTS = 3;
const PASSING_FAILURE = /error: 5\d\d|timed out|reset|early EOF|hung up|Empty reply/i;
const INHERITED = /^GIT_(DIR|COMMON_DIR|WORK_TREE|IMPLICIT_WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|PREFIX|GRAFT_FILE|SHALLOW_FILE|CONFIG|(GLOB|NOGLOB|ICASE)_PATHSPECS)$/;
const fields = (output) => output.split("\0").slice(0, -1);
function unlessRefused(work) {
	try {
		return work();
	} catch (error) {
		if (error instanceof GitError) return void 0;
		throw error;
	}
}
function environmentWith(settings, indexFile) {
	const env = {
		...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
		...indexFile === void 0 ? {} : { GIT_INDEX_FILE: indexFile },
		GIT_TERMINAL_PROMPT: "0",
		GIT_LITERAL_PATHSPECS: "1",
		GIT_LFS_SKIP_SMUDGE: "0",
		LC_ALL: "C"
	};
	let index = Number(env.GIT_CONFIG_COUNT ?? 0);
	for (const [key, value] of settings) {
		env[`GIT_CONFIG_KEY_${index}`] = key;
		env[`GIT_CONFIG_VALUE_${index}`] = value;
		env.GIT_CONFIG_COUNT = String(++index);
	}
	return env;
}
var Git = class Git {
	constructor(top, options = {}) {
		this.top = top;
		this.options = options;
		this.isShallow = require_url.lazy(() => this.attempt(["rev-parse", "--is-shallow-repository"]) === "true");
		this.filters = new Filters(this);
		this.needsConfigFile = false;
		this.credentials = require_url.lazy(() => {
			const { credentials } = this.options;
			const isSet = (key) => [["--local", "--includes"], []].some((scope) => this.spawn([
				"config",
				...scope,
				"--get",
				key
			], []).status === 0);
			return credentials && !isSet(credentials[0]) ? [credentials] : [];
		});
	}
	submodule(path) {
		const top = (0, node_path.join)(this.top, path);
		return (0, node_fs.existsSync)((0, node_path.join)(top, ".git")) && node_fs.realpathSync.native(top) === top ? new Git(top, this.options) : void 0;
	}
	withIndex(index) {
		return new Git(this.top, {
			...this.options,
			index
		});
	}
	bytes(args, input, settings = []) {
		const run = this.spawn(args, [
			...this.credentials(),
			...this.filters.settings(),
			...settings
		], input);
		if (run.status === 0) return run.stdout;
		const reason = /^(?:fatal|error): (.*)/m.exec(String(run.stderr))?.[1] ?? run.error?.message ?? `exit status ${run.status}`;
		throw new GitError(`git ${args[0]} failed: ${reason}`);
	}
	spawn(args, settings, input) {
		const { top } = this;
		const { trusted } = this.options;
		const runIn = (env) => spawnSync("git", args, {
			cwd: top,
			env,
			input,
			maxBuffer: 2 ** 31 - 1,
			timeout: 6e5
		});
		const isRefused = ({ status, stderr }) => status !== 0 && isOwnershipRefusal(String(stderr));
		const env = environmentWith(trusted ? [...settings, ["safe.directory", require_settings.toPosix(top)]] : settings, this.options.index);
		let run = this.needsConfigFile ? withTrustingConfig(top, env, runIn) : runIn(env);
		if (require_url.codeOf(run.error) === "ENOENT") throw new require_url.GuardError("git was not found. Install it, or put it on the PATH");
		if (isRefused(run) && trusted && !this.needsConfigFile) {
			this.needsConfigFile = true;
			run = withTrustingConfig(top, env, runIn);
		}
		if (!isRefused(run)) return run;
		throw new require_url.GuardError(`git refuses the repository in '${top}', which another user owns. If you trust it, add it to git's 'safe.directory'`);
	}
	text(args, input) {
		return this.bytes(args, input).toString("utf8");
	}
	attemptBytes(args, settings) {
		return unlessRefused(() => this.bytes(args, void 0, settings));
	}
	attempt(args) {
		return unlessRefused(() => this.text(args).trim());
	}
	records(args, input, settings) {
		return fields(this.bytes(args, input, settings).toString("utf8"));
	}
	commit(revision) {
		if (revision.startsWith("-") || /[\0\n]/.test(revision)) throw new require_url.GuardError(`'${revision}' is not a revision. Give a branch, a tag or a commit`);
		return this.attempt([
			"rev-parse",
			"--verify",
			"--quiet",
			`${revision}^{commit}`
		]);
	}
	parents(commit) {
		const [header = ""] = this.text([
			"cat-file",
			"-p",
			commit
		]).split("\n\n");
		return header.split("\n").flatMap((line) => line.startsWith("parent ") ? [line.slice(7)] : []);
	}
	fetch(revision) {
		if (!/^\w[^\s:]*$/.test(revision)) throw new GitError("that is not a branch, a tag or a commit");
		const depth = this.isShallow() ? ["--depth=1"] : [];
		for (let attempt = 1;; attempt++) try {
			this.text([
				"fetch",
				"--quiet",
				"--no-tags",
				"--recurse-submodules=no",
				...depth,
				"origin",
				revision
			]);
			return this.text([
				"rev-parse",
				"--verify",
				"FETCH_HEAD^{commit}"
			]).trim();
		} catch (error) {
			if (attempt === FETCH_ATTEMPTS || !PASSING_FAILURE.test(require_url.messageOf(error))) throw error;
		}
	}
	find(revision) {
		return unlessRefused(() => this.commit(revision) ?? this.fetch(revision));
	}
	mergeBase(a, b) {
		return this.attempt([
			"merge-base",
			a,
			b
		]);
	}
	difference(from, to) {
		if (to === void 0) this.filters.distrustEditsSince(from);
		return parseDifference(this.records([
			...[
				"diff",
				"--raw",
				"--no-abbrev",
				"-z",
				"-M",
				"--no-ext-diff",
				"--no-relative",
				"--ignore-submodules=dirty"
			],
			from,
			...to === void 0 ? [] : [to],
			"--"
		]));
	}
	ignores(path) {
		return this.attempt([
			"--no-literal-pathspecs",
			"check-ignore",
			"--quiet",
			"--",
			`./${path}`
		]) !== void 0;
	}
	tracked() {
		return new Set(this.records(["ls-files", "-z"]));
	}
};
// build/source/git/lfs.js
function endpointOf(origin) {
	return /^https?:/i.test(origin) ? `${origin.replace(/(\.git)?\/?$/, "")}.git/info/lfs` : origin;
}
function lfsReader(git, disk) {
	const store = require_url.lazy(() => (0, node_path.resolve)(git.top, git.attempt(["rev-parse", "--git-common-dir"]) ?? ".git", "lfs/objects"));
	const origin = require_url.lazy(() => git.attempt([
		"config",
		"--get",
		"remote.origin.url"
	]));
	const fromDisk = (path) => {
		const content = disk.read(path);
		return typeof content === "string" ? void 0 : content.bytes;
	};
	const fromStore = (oid) => {
		const path = (0, node_path.resolve)(store(), oid.slice(0, 2), oid.slice(2, 4), oid);
		return (0, node_fs.statSync)(path, { throwIfNoEntry: false })?.isFile() ? (0, node_fs.readFileSync)(path) : void 0;
	};
	const download = (pointer) => {
		const url = origin();
		if (url === void 0) return void 0;
		return unlessRefused(() => git.bytes(["lfs", "smudge"], pointer, [["lfs.url", endpointOf(url)]]));
	};
	return (path, bytes) => {
		const pointer = require_settings.lfsPointerIn(bytes);
		if (!pointer || pointer.size > 0xc800000) return void 0;
		const verified = (content) => content && require__lazy_node_crypto.createHash("sha256").update(content).digest("hex") === pointer.oid ? content : void 0;
		return verified(fromDisk(path)) ?? verified(fromStore(pointer.oid)) ?? verified(download(bytes));
	};
}
// build/source/git/tree.js
const MAX_LINKS = 40;
const BATCH_BYTES = 268435456;
var GitTree = class GitTree {
	constructor(git, commit, directory, known = new Map()) {
		this.git = git;
		this.commit = commit;
		this.directory = directory;
		this.known = known;
		this.blobs = new Map();
		this.submodules = new Map();
		this.smudged = new Map();
		this.entries = require_url.lazy(() => {
			const entries = new Map();
			for (const record of this.git.records([
				"ls-tree",
				"-r",
				"-z",
				"--full-tree",
				this.commit
			])) {
				const tab = record.indexOf("	");
				entries.set(record.slice(tab + 1), {
					mode: record.slice(0, 6),
					id: record.slice(record.lastIndexOf(" ", tab) + 1, tab)
				});
			}
			return entries;
		});
		this.paths = require_url.lazy(() => [...this.entries().keys()].map((path) => this.fromTop(path)));
		this.filters = require_url.lazy(() => this.git.filters.storedIn(this.commit, () => [...this.entries().keys()]));
		this.folders = require_url.lazy(() => {
			const folders = new Set(["."]);
			for (const path of this.entries().keys()) for (let at = node_path.posix.dirname(path); !folders.has(at); at = node_path.posix.dirname(at)) folders.add(at);
			return folders;
		});
		this.absent = require_url.lazy(() => {
			if (this.git.attempt([
				"config",
				"--get",
				"remote.origin.promisor"
			]) !== "true") return new Set();
			const listing = this.git.text([
				"rev-list",
				"--objects",
				"--missing=print",
				`${this.commit}^{tree}`
			]);
			return new Set(listing.split("\n").flatMap((line) => line.startsWith("?") ? [line.slice(1)] : []));
		});
		this.prefix = require_settings.toPosix((0, node_path.relative)(git.top, directory));
	}
	expect(paths) {
		this.expected = paths;
		return this;
	}
	fromTop(path) {
		return this.prefix === "" ? path : node_path.posix.relative(`/${this.prefix}`, `/${path}`);
	}
	toTop(path) {
		return require_settings.leadsOut(path) && !path.startsWith("..") ? ".." : node_path.posix.join(this.prefix, path);
	}
	has(path) {
		return this.entries().has(this.toTop(path));
	}
	inSubmodule(path) {
		const parts = this.toTop(path).split("/");
		return parts.some((_, depth) => this.entries().get(parts.slice(0, depth).join("/"))?.mode === SUBMODULE_MODE);
	}
	read(path) {
		const real = this.resolve(this.toTop(path));
		if (typeof real === "string") return real;
		if (real.submodule !== void 0) return this.readInSubmodule(real.submodule, real.path);
		const stored = this.blob(real.id);
		if (typeof stored === "string") return stored;
		const bytes = this.throughFilter(real) ?? stored;
		return bytes.length > 0xc800000 ? "too-large" : {
			bytes,
			realPath: this.fromTop(real.path)
		};
	}
	unappliedFilter(path) {
		if (this.filters().size === 0) return void 0;
		const real = this.resolve(this.toTop(path));
		return typeof real === "string" || this.throughFilter(real) ? void 0 : this.filters().get(real.path)?.name;
	}
	realPath(path) {
		const real = this.resolve(this.toTop(path));
		return typeof real === "string" ? void 0 : this.fromTop(real.path);
	}
	unreadSubmodule(path) {
		const real = this.resolve(this.toTop(path));
		if (typeof real === "string" || real.submodule === void 0) return void 0;
		const { submodule } = real;
		const tree = this.submoduleAt(submodule);
		const unread = tree ? tree.unreadSubmodule(node_path.posix.relative(submodule, real.path)) : ".";
		return unread && this.fromTop(node_path.posix.join(submodule, unread));
	}
	changesInSubmodule(submodule, other) {
		const [before, after] = [this.submoduleAt(submodule), other?.submoduleAt(submodule)];
		if (!before || other && !after) return [];
		const { paths } = before.git.difference(before.commit, after?.commit);
		return [...paths].map((path) => this.fromTop(node_path.posix.join(submodule, path)));
	}
	list() {
		return this.paths().filter((path) => require_settings.isDataFile(path) && !require_settings.isInstalled(path) && !require_settings.leadsOut(path));
	}
	glob(pattern) {
		const matches = _lazy_picomatch_default(require_settings.normalise(this.directory, pattern), { dot: true });
		return this.paths().filter((path) => matches(path) && (pattern.includes("node_modules") || !require_settings.isInstalled(path)));
	}
	throughFilter({ path, id }) {
		const filter = this.filters().get(path);
		if (!filter) return void 0;
		return require_url.getOrInsert(this.smudged, path, () => this.git.filters.smudge(path, id, filter) ?? null) ?? void 0;
	}
	submoduleAt(path) {
		const open = () => {
			const [git, id] = [this.git.submodule(path), this.entries().get(path)?.id];
			const commit = id && git?.find(id);
			return git && commit ? new GitTree(git, commit, git.top) : null;
		};
		return require_url.getOrInsert(this.submodules, path, open) ?? void 0;
	}
	readInSubmodule(submodule, path) {
		const content = this.submoduleAt(submodule)?.read(node_path.posix.relative(submodule, path) || ".") ?? "missing";
		if (typeof content === "string") return content;
		return {
			bytes: content.bytes,
			realPath: this.fromTop(node_path.posix.join(submodule, content.realPath))
		};
	}
	resolve(start) {
		let path = start;
		for (let links = 0; links < MAX_LINKS; links++) {
			if (/^\.\.(\/|$)|(^|\/)\.git(\/|$)/i.test(path)) return "outside";
			const id = this.known.get(path);
			if (id) return {
				path,
				id
			};
			let head = path;
			while (head !== "." && !this.entries().has(head)) head = node_path.posix.dirname(head);
			const entry = this.entries().get(head);
			if (!entry) return this.folders().has(path.replace(/\/$/, "")) ? "directory" : "missing";
			if (entry.mode === "160000") return {
				path,
				id: entry.id,
				submodule: head
			};
			if (entry.mode !== "120000") return head === path ? {
				path,
				id: entry.id
			} : "missing";
			const target = String(this.blob(entry.id));
			if (target.startsWith("/")) return "outside";
			path = node_path.posix.join(node_path.posix.dirname(head), target, path.slice(head.length));
		}
		return "missing";
	}
	blobId(path) {
		if (this.known.has(path)) return this.known.get(path);
		const entry = this.entries().get(path);
		return entry?.mode === "160000" ? void 0 : entry?.id;
	}
	blob(id) {
		if (!this.blobs.has(id)) {
			const expected = [...this.expected?.() ?? []].flatMap((path) => this.blobId(this.toTop(path)) ?? []);
			this.expected = void 0;
			this.load([...new Set([id, ...expected])]);
		}
		const blob = this.blobs.get(id);
		if (!blob) throw new GitError(`the commit ${this.commit} is incomplete in this clone. Fetch it again`);
		return blob;
	}
	load(ids) {
		const absent = ids.filter((id) => this.absent().has(id));
		if (absent.length > 0) this.git.text([
			"-c",
			"fetch.negotiationAlgorithm=noop",
			"fetch",
			...[
				"--quiet",
				"--no-tags",
				"--no-write-fetch-head",
				"--recurse-submodules=no",
				"--filter=blob:none",
				"--stdin"
			],
			"origin"
		], `${absent.join("\n")}\n`);
		const wanted = [];
		let total = 0;
		for (const line of this.git.text(["cat-file", "--batch-check"], `${ids.join("\n")}\n`).split("\n")) {
			const [id = "", type, size] = line.split(" ");
			if (type !== "blob") continue;
			if (Number(size) > 0xc800000) this.blobs.set(id, "too-large");
			else {
				total += Number(size);
				if (total <= BATCH_BYTES) wanted.push(id);
			}
		}
		if (wanted.length === 0) return;
		const output = this.git.bytes(["cat-file", "--batch"], `${wanted.join("\n")}\n`);
		let at = 0;
		for (const id of wanted) {
			const start = output.indexOf(10, at) + 1;
			const size = Number(output.toString("latin1", at, start).split(" ")[2]);
			this.blobs.set(id, output.subarray(start, start + size));
			at = start + size + 1;
		}
	}
};
function withSparseFiles(disk, git) {
	if (git.attempt([
		"config",
		"--bool",
		"--get",
		"core.sparseCheckout"
	]) !== "true") return disk;
	const commit = new GitTree(git, "HEAD", disk.directory);
	const records = git.records([
		"ls-files",
		"-t",
		"-z"
	]);
	const skipped = new Set(records.flatMap((record) => record.startsWith("S") ? [commit.fromTop(record.slice(2))] : []));
	const only = (paths) => paths.filter((path) => skipped.has(path));
	const union = (a, b) => [...new Set([...a, ...only(b)])].sort();
	commit.expect(() => only(commit.list()));
	return {
		directory: disk.directory,
		list: () => union(disk.list(), commit.list()),
		glob: (pattern) => union(disk.glob(pattern), commit.glob(pattern)),
		read(path) {
			const content = disk.read(path);
			if (content !== "missing") return content;
			const stored = commit.read(path);
			return typeof stored === "string" || skipped.has(stored.realPath) || skipped.has(path) ? stored : content;
		}
	};
}
// build/review/revisions/base.js
function baseAt(git, commit, head, root) {
	const headTree = head.tree instanceof GitTree ? head.tree : void 0;
	if (headTree) git.filters.distrustEditsSince(commit);
	const difference = git.difference(commit, headTree?.commit);
	const tree = new GitTree(git, commit, head.tree.directory, difference.blobs);
	tree.expect(() => [...difference.blobs.keys()].filter(require_settings.isDataFile).map((path) => tree.fromTop(path)));
	const paths = new Set([...[...difference.paths].map((path) => tree.fromTop(path)), ...[...difference.submodules].flatMap((path) => tree.changesInSubmodule(path, headTree))]);
	const isListed = (path) => {
		for (let end = path.length; end > 0; end = path.lastIndexOf("/", end - 1)) if (paths.has(path.slice(0, end))) return true;
		return false;
	};
	const leadsToEdit = (path) => {
		const file = head.open(path);
		const now = typeof file === "string" ? void 0 : file.realPath;
		if (now === path) return false;
		if (now !== void 0 && isListed(now)) return true;
		const before = difference.mayRedirect ? tree.realPath(path) : void 0;
		return before !== void 0 && before !== path && (isListed(before) || now !== void 0 && now !== before);
	};
	const edited = new Map();
	const edits = (path) => require_url.getOrInsert(edited, path, () => isListed(path) || leadsToEdit(path));
	const tracked = require_url.lazy(() => git.tracked());
	const isUntracked = (path) => {
		const file = headTree ? "missing" : head.open(path);
		if (typeof file === "string") return false;
		const { realPath } = file;
		return !(tracked().has(tree.toTop(realPath)) || require_settings.isInstalled(realPath) || tree.inSubmodule(realPath));
	};
	const differs = (path) => edits(path) || isUntracked(path);
	const files = new require_settings.Files(confine(tree, root), (path) => differs(path) ? void 0 : head.open(path), head.lfs, (own) => new require_settings.Copies(own, true));
	return {
		commit,
		files,
		withUntracked: new require_settings.Files(files.tree, (path) => (edits(path) ? files : head).open(path)),
		paths,
		renames: new Map([...difference.renames].map(([now, was]) => [tree.fromTop(now), tree.fromTop(was)])),
		edits,
		differs,
		unappliedFilter: (path) => tree.unappliedFilter(path),
		submoduleCommit: (path) => git.attempt([
			"rev-parse",
			"--verify",
			"--quiet",
			`${headTree?.commit ?? ""}:${tree.toTop(path)}`
		]) ?? "",
		unreadSubmodule: (path) => edits(path) ? headTree?.unreadSubmodule(path) ?? tree.unreadSubmodule(path) : void 0
	};
}
// build/review/revisions/revisions.js
function checkoutFiles(git, directory, root) {
	const disk = require_settings.workTree(directory, git.top);
	return new require_settings.Files(confine(withSparseFiles(disk, git), root), void 0, lfsReader(git, disk));
}
function localRevisions(location, revision) {
	const directory = require_settings.realDirectory(location.cwd);
	const root = location.root === void 0 ? void 0 : require_settings.realDirectory(location.root);
	const top = require_settings.repositoryOf(directory);
	const byBoundary = new Map();
	const within = (boundary) => require_url.getOrInsert(byBoundary, boundary, () => new require_settings.Files(confine(require_settings.workTree(directory, boundary), root)));
	const filesFor = (path) => within(root ?? require_settings.repositoryOf((0, node_path.dirname)((0, node_path.resolve)(directory, path))));
	if (revision === void 0) return {
		head: within(root ?? top),
		filesFor
	};
	if (top === void 0) throw new require_url.GuardError(`'${directory}' is not in a git repository, so there is no base to compare with. Run inside one, or use 'oas-guard diff'`);
	const git = new Git(top);
	const commit = git.commit(revision);
	if (!commit) throw new require_url.GuardError(`cannot read the base ${require_url.quote(revision)}: this clone has no such revision. Fetch it first, or correct the name`);
	const mergeBase = git.mergeBase(commit, "HEAD") ?? (git.parents("HEAD").includes(commit) ? commit : void 0);
	if (!mergeBase) throw new require_url.GuardError(`cannot read the base ${require_url.quote(revision)}: this clone shows no history that it shares with HEAD. Run 'git fetch --unshallow'`);
	const head = checkoutFiles(git, directory, root);
	return {
		head,
		filesFor: () => head,
		base: baseAt(git, mergeBase, head, root)
	};
}
function codeIn(files) {
	if (files.tree.hasRoot) return files;
	const anywhere = new require_settings.Files(require_settings.workTree(files.tree.directory, void 0));
	return new require_settings.Files(files.tree, (path) => (files.open(path) === "outside" ? anywhere : files).open(path));
}
function typedPath(directory, typed) {
	const path = require_settings.normalise(directory, require_settings.toPosix(typed));
	if (!require_settings.leadsOut(path)) return path;
	try {
		const absolute = (0, node_path.resolve)(directory, typed);
		return require_settings.normalise(directory, `${require_settings.toPosix(node_fs.realpathSync.native((0, node_path.dirname)(absolute)))}/${node_path.posix.basename(path)}`);
	} catch {
		return path;
	}
}
exports.Git = Git;
exports.GitError = GitError;
exports.GitTree = GitTree;
Object.defineProperty(exports, "_lazy_picomatch_default", {
	enumerable: true,
	get: function() {
		return _lazy_picomatch_default;
	}
});
exports.codeIn = codeIn;
exports.confine = confine;
exports.lfsReader = lfsReader;
exports.localRevisions = localRevisions;
exports.spawnSync = spawnSync;
exports.typedPath = typedPath;
exports.unlessRefused = unlessRefused;
