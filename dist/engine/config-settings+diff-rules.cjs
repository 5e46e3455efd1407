const require_near_miss = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
let node_path = require("node:path");
const require_value = require("./source-exact.cjs");
// build/source/fs/globs.js
function globMatcher(globs) {
	const tests = (negated) => globs.filter((glob) => glob.startsWith("!") === negated).map((glob) => glob.replace(/^!?(\.\/)?/, "").replace(/\/$/, "")).filter((glob) => glob !== "").map((glob) => require_revisions._lazy_picomatch_default([glob, `${glob}/**`], { dot: true }));
	const [wanted, unwanted] = [tests(false), tests(true)];
	return (path) => (wanted.length === 0 || wanted.some((test) => test(path))) && !unwanted.some((test) => test(path));
}
// build/checks/overlays.js
const LINK = "https://spec.openapis.org/overlay/v1.1.0.html#action-object";
const OVERLAY_RULES = {
	valid: {
		id: "valid-overlay",
		severity: "error",
		link: LINK,
		summary: "Each overlay in the setting `overlays` is valid, and can be applied to its spec."
	},
	target: {
		id: "overlay-target",
		severity: "warning",
		link: LINK,
		summary: "Each target of such an overlay matches something in its spec."
	},
	lost: {
		id: "overlay-target-lost",
		severity: "error",
		link: LINK,
		summary: "A target that matched in the base still matches, and each operation that it removed there is still removed. Otherwise what the overlay hides may get published."
	}
};
// build/diff/rules.js
const rule = (id, summary, severity = "error") => ({
	id,
	severity,
	summary
});
const BREAKING_UNKNOWN = rule("breaking-unknown", "The change touches a part that cannot be compared: it is behind a remote or broken ref, in Git LFS or in a submodule.");
const NOW_PUBLIC = rule("operation-now-public", "An operation that needed credentials can now be called without any.", "warning");
const BREAKING_RULES = [
	rule("breaking-spec-removed", "A whole spec was deleted."),
	rule("breaking-operation-removed", "A path, an operation, a webhook or a callback is gone, and no sunset date has passed."),
	rule("breaking-operation-id", "An operation id changed, and with it the method in generated clients.", "warning"),
	rule("breaking-parameter", "A parameter is new and required, is gone, has moved, or is serialised in another way."),
	rule("breaking-request-body", "A request body is newly required, or is gone."),
	rule("breaking-response", "A success status or a response header is gone, or a success status is new."),
	rule("breaking-media-type", "A request or a response lost a media type."),
	rule("breaking-request-schema", "A schema of what clients send allows fewer values."),
	rule("breaking-response-schema", "A schema of what clients receive allows another type or form of value, or lost a property."),
	{
		...rule("breaking-response-growth", "An enum, a union or a closed object in what clients receive has grown, or a bound or a length there was loosened. Unless it is set itself, a setting or a silence of `breaking-response-schema` holds for it too.", "warning"),
		partOf: "breaking-response-schema"
	},
	rule("breaking-security", "Credentials that were enough no longer are, or a security scheme changed."),
	rule("breaking-server", "A server URL is gone."),
	rule("breaking-lifecycle", "An operation's stability level was lowered, or its sunset date was brought forward or set in the past."),
	BREAKING_UNKNOWN,
	NOW_PUBLIC
];
// build/config/schema.js
const LEVELS = [...require_revisions.SEVERITIES, "off"];
const BUILT_IN_RULES = [
	...require_revisions.CHECKS,
	require_revisions.NEW_SILENCE,
	...Object.values(OVERLAY_RULES),
	...BREAKING_RULES
];
const text = (description, fallback) => ({
	description,
	type: "string",
	minLength: 1,
	default: fallback
});
const choice = (description, values, fallback) => ({
	description,
	enum: [...values],
	default: fallback
});
const flag = (description, fallback) => ({
	description,
	type: "boolean",
	default: fallback
});
const oneOrMore = (description, item) => ({
	description,
	if: { type: "array" },
	then: {
		items: item,
		minItems: 1
	},
	else: item
});
const globs = (description) => oneOrMore(`${description} '!' excludes.`, {
	type: "string",
	minLength: 1
});
const rules = {
	description: "A severity, or 'off', by rule id.",
	type: "object",
	properties: Object.fromEntries(BUILT_IN_RULES.map(({ id, summary }) => [id, choice(summary, LEVELS)])),
	additionalProperties: { enum: [...LEVELS] }
};
const OVERRIDE_KEYS = {
	files: globs("The files whose findings this applies to."),
	rules
};
const SETTING_KEYS = {
	$schema: text("The schema of this file, for editors."),
	version: {
		description: "The version of this format.",
		enum: [1]
	},
	files: globs("Globs for root specs."),
	scope: choice("Which findings count.", [
		"new",
		"changed",
		"all"
	], "new"),
	"fail-on": choice("The lowest severity that fails.", [...require_revisions.SEVERITIES, "never"], "error"),
	"max-warnings": {
		description: "Fail above this many warnings.",
		type: "integer",
		minimum: 0
	},
	"annotate-on": choice("The lowest severity that is annotated.", [...require_revisions.SEVERITIES, "never"], "warning"),
	preset: {
		...oneOrMore("Sets of rules. Each includes 'recommended'.", { enum: [...require_revisions.PRESETS] }),
		default: "recommended"
	},
	rules,
	overrides: {
		description: "Severities for some files. A later entry wins.",
		type: "array",
		items: {
			type: "object",
			required: ["files", "rules"],
			properties: OVERRIDE_KEYS,
			additionalProperties: false
		}
	},
	overlays: {
		description: "By the path of a spec, the overlays that are applied to it, in their order.",
		type: "object",
		additionalProperties: oneOrMore("The path of an overlay.", {
			type: "string",
			minLength: 1
		})
	},
	ruleset: text("A Spectral-format file of the team's own rules."),
	"allow-functions": flag("In the action, run the ruleset's JavaScript as the base revision has it.", false),
	breaking: choice("The highest severity of a breaking change.", LEVELS, "error"),
	"approval-label": text("The label that lets breaking changes pass, and what only the change's own settings would pass.", "breaking-change-approved"),
	approval: choice("Whether the label also covers later pushes ('sticky'), or only what was listed when it was given.", ["sticky", "per-push"], "sticky"),
	"new-silences": choice("In the action, whether a new 'x-oas-guard-ignore' needs the approval label.", ["allow", "label"], "allow"),
	comment: choice("When to write the summary comment.", [
		"auto",
		"always",
		"never"
	], "auto"),
	suggest: flag("Post fixes as suggested changes.", true),
	"sarif-file": text("In the action, where to write a SARIF report."),
	"check-name": text("The name of the check run, which also keys the comment.", "OpenAPI findings")
};
const SETTINGS_SCHEMA = {
	$schema: "http://json-schema.org/draft-07/schema#",
	title: "oas-guard settings",
	type: "object",
	properties: SETTING_KEYS,
	additionalProperties: false
};
// build/schema/validation/plain.js
const DEFAULT_DIALECT = "http://json-schema.org/draft-07/schema#";
function requireSoundPatterns(spec) {
	for (const pattern of require_value.strings(spec.all("Schema").map(({ value }) => value.pattern))) if (!require_revisions.compilePattern(pattern)) throw new require_near_miss.GuardError(`the pattern ${require_near_miss.quote(pattern)} does not compile`);
}
function readPlainSchema(schema, options) {
	const spec = require_revisions.Spec.ofSchema({
		...schema,
		$schema: require_value.own(schema, "$schema") ?? DEFAULT_DIALECT
	});
	requireSoundPatterns(spec);
	return (value) => {
		const { errors, isComplete, undecidedPatterns } = require_revisions.validate(spec, spec.root, {
			...spec.root,
			value
		}, "either", options);
		if (!isComplete || undecidedPatterns.length > 0) throw new require_near_miss.GuardError("the schema cannot be applied: its choices multiply, or a pattern could backtrack without end");
		return errors.map(({ node, keyword, predicate, allowed }) => ({
			path: require_revisions.pathOf(node).map(String),
			keyword,
			predicate: predicate(),
			wanted: allowed?.map((item) => item.value)
		}));
	};
}
const plainValidator = require_near_miss.memoize((schema) => readPlainSchema(schema));
function unresolvedRefsIn(schema) {
	const { refs } = require_revisions.Spec.ofSchema({
		$schema: DEFAULT_DIALECT,
		...schema
	}).walked;
	return refs.filter(({ resolution }) => resolution.kind !== "found").map(({ ref }) => ref);
}
// build/config/settings.js
const SETTINGS_FILES = [".oas-guard.yaml", ".oas-guard.yml"];
function validate(values, where) {
	const [error] = plainValidator(SETTINGS_SCHEMA)(values);
	if (!error) return;
	const { path, keyword, predicate, wanted = [] } = error;
	const found = require_value.dig(values, ...path);
	if (keyword === "false" && path.join() === "base") throw new require_near_miss.GuardError(`${where(path)} cannot be set here, since a change could then choose what it is compared with. Use the input 'base', or --base`);
	if (keyword === "false") {
		const isInOverride = path.length > 1;
		const keys = Object.keys(isInOverride ? OVERRIDE_KEYS : SETTING_KEYS);
		const listed = keys.filter((key) => key !== "$schema" && key !== "version").join(", ");
		throw new require_near_miss.GuardError(`${where(path)} is not a setting; ${require_near_miss.suggest(path.at(-1) ?? "", keys, `the keys are ${listed}`)}`);
	}
	if (keyword !== "enum") throw new require_near_miss.GuardError(`${where(path)} ${predicate}`);
	const meant = found === "warn" && wanted.includes("warning") ? "did you mean 'warning'?" : require_near_miss.didYouMean(require_near_miss.nearMiss(require_value.strings([found]).join(), require_value.strings(wanted)));
	throw new require_near_miss.GuardError(`${where(path)} must be ${require_near_miss.oneOf(wanted)}; found ${require_near_miss.show(found)}${meant ? `; ${meant}` : ""}`);
}
function requireWellFormed(file) {
	const [fault] = file.errors;
	if (fault) throw new require_near_miss.GuardError(`${file.path}:${file.lineOf(fault.start)}: ${fault.message}; ${fault.hint}`);
}
function findFile(files, named) {
	if (named !== void 0) return {
		file: files.require(require_revisions.normalise(files.tree.directory, require_revisions.toPosix(named)), "settings file"),
		folder: ""
	};
	const levels = require_revisions.repositoryOf(files.tree.directory) === void 0 ? 1 : 64;
	for (let level = 0; level < levels; level++) {
		const folder = "../".repeat(level);
		for (const name of SETTINGS_FILES) {
			const found = files.open(folder + name);
			if (found === "outside" && level > 0) return { folder: "" };
			if (found !== "missing") return {
				file: files.require(folder + name, "settings file"),
				folder
			};
		}
	}
	return { folder: "" };
}
function loadSettings(files, given) {
	const { file, folder } = findFile(files, given.config);
	return settingsFrom(given, file, (path) => folder ? require_revisions.normalise(files.tree.directory, folder + path) : path);
}
function ruleSettings(levels, origin, files) {
	return Object.entries(levels ?? {}).map(([id, level]) => ({
		id,
		level,
		files,
		origin: () => origin(id)
	}));
}
function settingsFrom(given, file, relocate = (path) => path) {
	const values = Object.fromEntries(Object.entries(given.values).filter(([, value]) => value !== void 0));
	const inGiven = ([key = "", inner]) => key === "rules" && inner ? `${require_near_miss.quote(inner)} in ${given.nameOf(key)}` : given.nameOf(key);
	validate(values, inGiven);
	if (file) requireWellFormed(file);
	const stored = file?.value ?? {};
	const inFile = (path) => {
		const name = path.findLast((key) => !/^\d+$/.test(key));
		return `${file?.path}:${file?.lineOf(file.rangeOf(path, "key").start)}: ${name === void 0 ? "the file" : require_near_miss.quote(name)}`;
	};
	validate(stored, inFile);
	const fromFolder = (glob) => glob.startsWith("!") ? `!${relocate(glob.slice(1))}` : relocate(glob);
	const paths = (key) => values[key] === void 0 ? require_value.strings(stored[key]).map(fromFolder) : require_value.strings(values[key]);
	const plain = (path) => relocate(node_path.posix.normalize(require_revisions.toPosix(path)));
	const get = (key) => values[key] ?? stored[key] ?? SETTING_KEYS[key].default;
	const overrides = (get("overrides") ?? []).flatMap(({ rules, files }, index) => ruleSettings(rules, (id) => inFile([
		"overrides",
		String(index),
		"rules",
		id
	]), require_value.strings(files).map(fromFolder)));
	return {
		file: file?.path,
		files: paths("files"),
		scope: get("scope"),
		failOn: get("fail-on"),
		maxWarnings: get("max-warnings"),
		annotateOn: get("annotate-on"),
		presets: require_value.strings(get("preset")),
		rules: [
			...ruleSettings(stored.rules, (id) => inFile(["rules", id])),
			...overrides,
			...ruleSettings(values.rules, (id) => inGiven(["rules", id]))
		],
		overlays: new Map(Object.entries(stored.overlays ?? {}).map(([spec, list]) => [plain(spec), require_value.strings(list).map(plain)])),
		ruleset: paths("ruleset")[0],
		allowFunctions: get("allow-functions"),
		breaking: get("breaking"),
		approvalLabel: get("approval-label"),
		approval: get("approval"),
		newSilences: get("new-silences"),
		comment: get("comment"),
		suggest: get("suggest"),
		sarifFile: get("sarif-file"),
		checkName: get("check-name")
	};
}
function fromText(key, text) {
	if (text === void 0) return void 0;
	const { type } = SETTING_KEYS[key];
	if (type === "integer" && /^-?\d+$/.test(text)) return Number(text);
	if (type === "boolean" && /^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
	if (key === "preset") return text.split(/[\s,]+/).filter(Boolean);
	return key === "files" ? text.split(/\s*\n\s*/).filter((line) => line !== "" && !line.startsWith("#")) : text;
}
// build/config/policy.js
function limitNames(globs) {
	const excluded = globs.filter((glob) => glob.startsWith("!")).map((glob) => require_near_miss.quote(glob.slice(1)));
	const included = globs.filter((glob) => !glob.startsWith("!"));
	const exception = excluded.length > 0 ? ` but not ${require_near_miss.series(excluded, "or", 1e400)}` : "";
	return (included.length > 0 ? included : ["**"]).map((glob) => `in ${require_near_miss.quote(glob)}${exception}`);
}
var Policy = class Policy {
	constructor(settings, team, formerPaths = new Map()) {
		this.settings = settings;
		this.team = team;
		this.formerPaths = formerPaths;
		this.rules = new Map([...BUILT_IN_RULES, ...team?.rules ?? []].map((rule) => [rule.id, rule]));
		this.ids = new Set(this.rules.keys());
		const own = settings.rules.map(({ id, level, files, origin }) => {
			if (!this.ids.has(id)) throw new require_near_miss.GuardError(`${origin()} is not a rule; ${require_near_miss.suggest(id, this.ids, "'oas-guard rules' lists the ids")}`);
			if (!files) return {
				id,
				level,
				setting: "rules"
			};
			const matches = globMatcher(files);
			return {
				id,
				level,
				setting: "overrides",
				limit: {
					applies: ({ path }) => matches(path),
					names: limitNames(files)
				}
			};
		});
		const all = [...team?.adjustments ?? [], ...own];
		const inherited = [...this.rules.values()].flatMap(({ id, partOf }) => partOf === void 0 ? [] : all.filter((adjustment) => adjustment.id === partOf).map((one) => ({
			...one,
			id
		})));
		this.adjustments = require_near_miss.groupBy([...inherited, ...all], ({ id }) => id);
	}
	static only(id, team) {
		const others = [...BUILT_IN_RULES, ...team.rules].filter((rule) => rule.id !== id).map((rule) => ({
			id: rule.id,
			level: "off"
		}));
		const own = team.adjustments.filter((adjustment) => adjustment.id === id && (adjustment.level !== "off" || adjustment.limit));
		return new Policy(settingsFrom({
			values: {},
			nameOf: String
		}), {
			...team,
			adjustments: [
				...others,
				{
					id,
					level: "on"
				},
				...own
			]
		});
	}
	levelOf(rule) {
		return this.capped(rule, this.resolve(rule, rule.severity, ({ limit }) => !limit));
	}
	isOn(rule) {
		return this.levelOf(rule) !== "off" || !!this.adjustments.get(rule.id)?.some(({ level, limit }) => limit && level !== "off");
	}
	levelAt(rule, own, node, root) {
		return this.capped(rule, this.uncappedLevelAt(rule, own, node, root));
	}
	uncappedLevelAt(rule, own, node, root) {
		const pathOf = ({ path }) => this.formerPaths.get(path) ?? path;
		const place = {
			node,
			path: pathOf(node.file),
			root,
			rootPath: pathOf(root)
		};
		return this.resolve(rule, own, ({ limit }) => limit?.applies(place) ?? true);
	}
	adjustmentsOf(id) {
		return this.adjustments.get(id) ?? [];
	}
	isInPreset(rule) {
		return !rule.custom && (rule.presets?.some((preset) => this.settings.presets.includes(preset)) ?? true);
	}
	get dependsOnPaths() {
		return [...this.adjustments.values()].flat().some(({ limit }) => limit);
	}
	ignoringMoves(formerPaths) {
		return formerPaths.size > 0 && this.dependsOnPaths ? new Policy(this.settings, this.team, new Map([...formerPaths, ...this.formerPaths])) : this;
	}
	resolve(rule, own, holds) {
		const set = this.adjustments.get(rule.id)?.findLast(holds)?.level ?? (this.isInPreset(rule) ? "on" : "off");
		return set === "on" ? own : set;
	}
	capped(rule, level) {
		const cap = this.settings.breaking;
		if (rule.custom || !require_revisions.isBreaking({ rule: rule.id }) || level === "off") return level;
		return cap === "off" || require_revisions.atLeast(level, cap) ? cap : level;
	}
};
exports.BREAKING_RULES = BREAKING_RULES;
exports.BREAKING_UNKNOWN = BREAKING_UNKNOWN;
exports.BUILT_IN_RULES = BUILT_IN_RULES;
exports.NOW_PUBLIC = NOW_PUBLIC;
exports.OVERLAY_RULES = OVERLAY_RULES;
exports.Policy = Policy;
exports.SETTINGS_FILES = SETTINGS_FILES;
exports.fromText = fromText;
exports.globMatcher = globMatcher;
exports.limitNames = limitNames;
exports.loadSettings = loadSettings;
exports.plainValidator = plainValidator;
exports.readPlainSchema = readPlainSchema;
exports.requireWellFormed = requireWellFormed;
exports.settingsFrom = settingsFrom;
exports.unresolvedRefsIn = unresolvedRefsIn;
