const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
// build/source/fs/globs.js
function globMatcher(globs) {
	const tests = (negated) => globs.filter((glob) => glob.startsWith("!") === negated).map((glob) => glob.replace(/^!?(\.\/)?/, "").replace(/\/$/, "")).filter((glob) => glob !== "").map((glob) => require_revisions._lazy_picomatch_default([glob, `${glob}/**`], { dot: true }));
	const [wanted, unwanted] = [tests(false), tests(true)];
	return (path) => (wanted.length === 0 || wanted.some((test) => test(path))) && !unwanted.some((test) => test(path));
}
// build/config/policy.js
const SDK_ADJUSTMENTS = [{
	id: "breaking-operation-id",
	level: "error",
	setting: "preset"
}];
function limitNames(globs) {
	const excluded = globs.filter((glob) => glob.startsWith("!")).map((glob) => require_url.quote(glob.slice(1)));
	const included = globs.filter((glob) => !glob.startsWith("!"));
	const exception = excluded.length > 0 ? ` but not ${require_url.series(excluded, "or", 1e400)}` : "";
	return (included.length > 0 ? included : ["**"]).map((glob) => `in ${require_url.quote(glob)}${exception}`);
}
var Policy = class Policy {
	constructor(settings, team, formerPaths = new Map()) {
		this.settings = settings;
		this.team = team;
		this.formerPaths = formerPaths;
		this.rules = new Map([...require_revisions.BUILT_IN_RULES, ...team?.rules ?? []].map((rule) => [rule.id, rule]));
		this.ids = new Set(this.rules.keys());
		const own = settings.rules.map(({ id, level, files, origin }) => {
			if (!this.ids.has(id)) throw new require_url.GuardError(`${origin()} is not a rule; ${require_url.suggest(id, this.ids, "'oas-guard rules' lists the ids")}`);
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
		const all = [
			...settings.presets.includes("sdk") ? SDK_ADJUSTMENTS : [],
			...team?.adjustments ?? [],
			...own
		];
		const inherited = [...this.rules.values()].flatMap(({ id, partOf }) => partOf === void 0 ? [] : all.filter((adjustment) => adjustment.id === partOf).map((one) => ({
			...one,
			id
		})));
		this.adjustments = require_url.groupBy([...inherited, ...all], ({ id }) => id);
	}
	static only(id, team) {
		const others = [...require_revisions.BUILT_IN_RULES, ...team.rules].filter((rule) => rule.id !== id).map((rule) => ({
			id: rule.id,
			level: "off"
		}));
		const own = team.adjustments.filter((adjustment) => adjustment.id === id && (adjustment.level !== "off" || adjustment.limit));
		return new Policy(require_revisions.settingsFrom({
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
exports.Policy = Policy;
exports.globMatcher = globMatcher;
exports.limitNames = limitNames;
