const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_policy = require("./config-policy+source-fs-globs.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
// build/review/policy/or-note.js
async function unlessFaulty(work, onError) {
	try {
		return await work();
	} catch (error) {
		if (!(error instanceof require_url.GuardError) || error instanceof require_revisions.GitError) throw error;
		onError?.(error);
		return;
	}
}
function orNote(work, notes, words) {
	return unlessFaulty(work, ({ message }) => notes.push(`${words}: ${message}.`));
}
// build/review/policy/load-policy.js
async function readPolicy(settings, files, code, packages) {
	if (settings.ruleset === void 0) return new require_policy.Policy(settings);
	const { loadTeamRules } = await Promise.resolve().then(() => require("./ruleset+jsep.cjs")).then((n) => n.team_rules_exports);
	const path = require_revisions.typedPath(files.tree.directory, settings.ruleset);
	return new require_policy.Policy(settings, loadTeamRules(path, {
		files,
		code,
		...packages
	}));
}
async function loadPolicy(settings, files, code, packages) {
	const policy = await readPolicy(settings, files, code, packages);
	policy.team?.prepare((rule) => policy.isOn(rule));
	return policy;
}
const isMissing = (files, path) => path !== void 0 && files.open(require_revisions.typedPath(files.tree.directory, path)) === "missing";
async function loadBasePolicy(files, given, codeFor, notes, packages) {
	const read = () => isMissing(files, given.config) ? require_revisions.settingsFrom(given) : require_revisions.loadSettings(files, given);
	const settings = await orNote(read, notes, "The defaults stand in for the base's settings, which cannot be used") ?? require_revisions.settingsFrom(given);
	const words = settings.ruleset === void 0 ? "The base's settings hold only in part" : `The base's ruleset ${require_url.quote(settings.ruleset)} was not applied`;
	const policy = isMissing(files, settings.ruleset) ? void 0 : await orNote(() => loadPolicy(settings, files, codeFor(settings), packages), notes, words);
	const rules = settings.rules.filter(({ id }) => require_revisions.BUILT_IN_RULES.some((rule) => rule.id === id));
	return policy ?? new require_policy.Policy({
		...settings,
		rules
	});
}
function editsPolicy({ settings, team }, base) {
	const isSettingsFile = (path) => require_revisions.SETTINGS_FILES.includes(path.replace(/^(\.\.\/)+/, ""));
	return [settings.file ?? [], team?.files ?? []].flat().some(base.edits) || [...base.paths].some(isSettingsFile) || require_revisions.SETTINGS_FILES.some(base.edits);
}
// build/review/policy/local-policy.js
function isInMemory({ inline = [], given }) {
	return inline.length > 0 && given.values.files === void 0;
}
function filesAround(typed, request, head) {
	const path = typed === void 0 ? "" : require_revisions.typedPath(head.tree.directory, typed);
	return require_revisions.leadsOut(path) ? require_revisions.localRevisions(request).filesFor(path) : head;
}
function withTypedConfig(given, { tree }) {
	return {
		...given,
		config: given.config === void 0 ? void 0 : require_revisions.typedPath(tree.directory, given.config)
	};
}
function localSettings(request, disk) {
	const { given, cwd, root } = request;
	const isOutsideRoot = () => root !== void 0 && !require_revisions.isInside(require_revisions.realDirectory(root), require_revisions.realDirectory(cwd));
	if (given.config === void 0 && (isInMemory(request) || isOutsideRoot())) return require_revisions.settingsFrom(given);
	return require_revisions.loadSettings(filesAround(given.config, request, disk()), withTypedConfig(given, disk()));
}
async function localPolicy(request, disk = require_url.lazy(() => require_revisions.localRevisions(request).head)) {
	const settings = localSettings(request, disk);
	if (settings.ruleset === void 0) return new require_policy.Policy(settings);
	const files = filesAround(settings.ruleset, request, disk());
	return loadPolicy(settings, files, request.allowFunctions ? require_revisions.codeIn(files) : void 0);
}
async function localBasePolicy({ head, base }, policy, request, notes) {
	if (!base || !editsPolicy(policy, base)) return void 0;
	const inUse = [policy.settings.file, ...policy.team?.files ?? []];
	const files = new require_revisions.Files(base.files.tree, (path) => {
		const found = base.withUntracked.open(path);
		return found === "outside" && inUse.includes(path) ? filesAround(path, request, head).open(path) : found;
	});
	return loadBasePolicy(files, withTypedConfig(request.given, head), () => request.allowFunctions ? require_revisions.codeIn(files) : void 0, notes);
}
exports.isInMemory = isInMemory;
exports.localBasePolicy = localBasePolicy;
exports.localPolicy = localPolicy;
exports.localSettings = localSettings;
exports.orNote = orNote;
exports.readPolicy = readPolicy;
exports.unlessFaulty = unlessFaulty;
