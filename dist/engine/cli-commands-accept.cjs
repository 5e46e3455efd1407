const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_escape = require("./report-escape.cjs");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_write = require("./source-fs-write.cjs");
const require_local = require("./review+semver.cjs");
const require_local_policy = require("./review-policy-local-policy.cjs");
const require_conclude = require("./review-conclude+model-usage.cjs");
const require_command = require("./cli-command.cjs");
const require_request = require("./cli-request.cjs");
// build/review/release/accept.js
const USUAL_BASES = [
	"origin/HEAD",
	"origin/main",
	"origin/master",
	"main",
	"master"
];
function usualBase({ cwd }) {
	const top = require_revisions.repositoryOf(require_revisions.realDirectory(cwd));
	const git = top === void 0 ? void 0 : new require_revisions.Git(top);
	return git && USUAL_BASES.find((name) => git.commit(name) !== void 0);
}
function entriesFor(ids, all, against) {
	const known = all.map(({ id }) => id);
	const unknown = ids.find((id) => !known.includes(id));
	if (unknown !== void 0) {
		const others = known.length > 0 ? `the ids are ${require_url.series([...new Set(known)].map(require_url.quote), "and", 10)}` : "name the branch that it goes to with '--base'";
		throw new require_url.GuardError(`no break that fails against ${against} has the id ${require_url.quote(unknown)}; ${require_url.didYouMean(require_url.nearMiss(unknown, known)) ?? others}`);
	}
	const edits = new Set(all.filter(({ id }) => ids.includes(id)).map(({ edit }) => edit));
	return all.filter(({ edit }) => edits.has(edit));
}
function freePath(start, { tree }, base) {
	for (let number = 1;; number++) {
		const path = `${start}${number === 1 ? "" : `-${number}`}.yaml`;
		if (!(0, node_fs.existsSync)((0, node_path.resolve)(tree.directory, path)) && (base?.open(path) ?? "missing") === "missing") return path;
	}
}
async function accept(request, { ids, reason, base }) {
	const review = await require_local.checkLocal(request, { base });
	const passed = review.report.findings.find(({ change, passedBy }) => passedBy && ids?.includes(change?.id ?? ""));
	if (passed) throw new require_url.GuardError(`the break ${require_url.quote(passed.change?.id ?? "")} passes already, by ${require_url.quote(passed.passedBy ?? "")}. Leave it out`);
	const all = review.acceptable();
	const against = base === void 0 ? "the baseline" : require_url.quote(base);
	const entries = ids ? entriesFor(ids, all, against) : all;
	if (entries.length === 0) throw new require_url.GuardError(`no break fails against ${against}, so there is nothing to accept. Check '--base' and '--baseline'`);
	const { head, base: before } = require_revisions.localRevisions(request, base);
	const { home } = new require_local.Acceptances(head, require_local_policy.localSettings(request, () => head));
	const path = freePath(`${home}${require_local.ACCEPTED_FOLDER}/${require_conclude.acceptanceName(entries)}`, head, before?.files);
	require_write.writeAtomically(new Map([[(0, node_path.resolve)(head.tree.directory, path), require_conclude.acceptanceText(entries, reason)]]));
	return {
		path,
		entries
	};
}
async function prune(request, base) {
	if (base === void 0) throw new require_url.GuardError("no main branch was found, so it is not known what has been merged. Name that branch with '--base'");
	const { head, base: before } = require_revisions.localRevisions(request, base);
	const settings = require_local_policy.localSettings(request, () => head);
	const { history } = require_local.localSources(request);
	const releases = [];
	for (const { kind, value } of settings.baseline) {
		if (!history || kind !== "tag" && kind !== "rev") continue;
		const { commit } = kind === "tag" ? await history.latestRelease(value) : history.revision(value);
		releases.push(history.filesAt(commit));
	}
	const acceptances = new require_local.Acceptances(head, settings, before?.renames);
	const unused = [before?.files, ...releases].flatMap((holder) => acceptances.unusedBy(holder));
	const inUse = new Set(unused.map(({ node }) => node.file.path));
	const found = settings.baseline.some(({ kind }) => kind === "path" || kind === "url") ? (await require_local.checkLocal(request, { base: void 0 })).report.findings : [];
	const isFound = (text) => found.some(({ change }) => change && text.includes(change.id));
	const used = acceptances.stored.filter(({ path, text }) => !inUse.has(path) && !isFound(text)).map(({ path }) => path);
	for (const path of used) (0, node_fs.rmSync)((0, node_path.resolve)(head.tree.directory, path));
	return used;
}
// build/cli/commands/accept.js
const isId = (operand) => /^[0-9a-f]{6,16}$/.test(operand);
const lines = (texts) => texts.map((text) => `${require_escape.printable(text)}\n`).join("");
const command = require_command.defineCommand({
	usage: [
		"ID... --reason TEXT [FILE or GLOB]...",
		"--all --reason TEXT",
		"--prune"
	],
	details: "It writes one file into .oas-guard/accepted, to commit with the change.",
	flags: {
		reason: {
			value: "TEXT",
			help: "Why the break is meant, for the comment and the changelog"
		},
		all: { help: "Accept every break that fails" },
		prune: { help: "Delete the acceptances that are used up" },
		base: {
			value: "REV",
			help: "Where the change goes (default: the main branch)"
		},
		...require_request.BASELINE_FLAGS,
		...require_request.VERDICT_FLAGS,
		...require_request.RULE_FLAGS
	},
	example: "--prune",
	doc: "releasing",
	async run(operands, flags, terminal) {
		const ids = operands.filter(isId);
		const request = require_request.requestFrom(operands.filter((operand) => !isId(operand)), flags, terminal);
		if ([
			ids.length > 0,
			flags.all,
			flags.prune
		].filter(Boolean).length !== 1) throw new require_url.GuardError("'accept' takes either the ids of breaks, which 'check' prints, or --all, or --prune");
		const base = flags.base ?? usualBase(request);
		if (flags.prune) {
			const deleted = await prune(request, base);
			terminal.out(lines([`Deleted ${require_url.count(deleted.length, "acceptance that was", "acceptances that were")} used up.`, ...deleted.map((path) => `  ${path}`)]));
			return 0;
		}
		const reason = flags.reason?.trim() ?? "";
		if (reason === "" || reason === "TEXT") throw new require_url.GuardError("'accept' needs --reason, with a text that tells reviewers and clients why the break is meant");
		const { path, entries } = await accept(request, {
			ids: flags.all ? void 0 : ids,
			reason,
			base
		});
		terminal.out(lines([`Wrote ${require_url.quote(path)}. Commit it with the change. It accepts:`, ...entries.map(({ id, what }) => `  ${id}  ${what}`)]));
		return 0;
	}
});
exports.command = command;
