const require_near_miss = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
// build/review/raw-finding.js
const rangeOf = require_near_miss.memoize(({ range, node, part }) => range ?? node.file.rangeOf(require_revisions.pathOf(node), part));
function distinct(findings) {
	return [...require_near_miss.groupBy(findings, ({ rule, node, message }) => `${rule}\0${node.file.realPath}\0${message}`).values()].flatMap((group) => {
		if (group.length === 1) return group;
		const shared = group.some(({ node, range }) => range ?? hasAliases(node.file));
		return [...require_near_miss.groupBy(group, (finding) => shared ? rangeOf(finding).start : require_revisions.toPointer(require_revisions.pathOf(finding.node))).values()].flatMap((same) => {
			const [first] = require_revisions.errorsFirst(same);
			return first?.operations && same.length > 1 ? [{
				...first,
				operations: [...new Set(same.flatMap(({ operations }) => operations ?? []))]
			}] : first ?? [];
		});
	});
}
const hasAliases = require_near_miss.memoize((file) => !/\.json$/i.test(file.path) && /[\s[,]&\S/.test(file.text));
const hintText = ({ hint }) => typeof hint === "function" ? hint() : hint;
// build/checks/sections.js
const EDITIONS = {
	"2.0": "2.0",
	"3.0": "3.0.4",
	"3.1": "3.1.1",
	"3.2": "3.2.0"
};
const IRREGULAR_SECTIONS = {
	Root: "openapi-object",
	ExternalDocs: "external-documentation-object",
	OAuthFlows: "oauth-flows-object",
	ImplicitFlow: "oauth-flow-object",
	TokenFlow: "oauth-flow-object",
	CodeFlow: "oauth-flow-object",
	DeviceFlow: "oauth-flow-object"
};
const SWAGGER_SECTIONS = {
	"openapi-object": "swagger-object",
	"discriminator-object": "schema-object",
	"relative-references-in-api-description-uris": "reference-object",
	"working-with-examples": "example-object"
};
function sectionOfType(type) {
	return IRREGULAR_SECTIONS[type] ?? `${type.replace(/\B[A-Z]/g, "-$&").toLowerCase()}-object`;
}
function sectionAround(spec, node) {
	for (let at = node; at; at = at.parent) {
		const type = spec.walked.types.get(at.value);
		if (typeof type === "string") return sectionOfType(type);
	}
}
function sectionLink(rule, spec, node) {
	if (rule.presets || rule.isConvention) return void 0;
	const section = rule.linksToObject && sectionAround(spec, node) || rule.link.replace(/.*#/, "");
	const renamed = spec.version === "2.0" ? SWAGGER_SECTIONS[section] : void 0;
	return require_revisions.oas(renamed ?? section, EDITIONS[spec.version]);
}
// build/checks/reporter.js
const visitedNodes = require_near_miss.memoize((spec) => new Set([...spec.walked.objects.values()].flat()));
function reporterOf(rule, spec, report) {
	return {
		atKey(node, message, hint, details) {
			const isObject = () => spec.walked.types.has(node.value) && visitedNodes(spec).has(node);
			const range = require_revisions.mayHaveAnchors(node.file) && isObject() ? require_revisions.anchorRangeOf(node) : void 0;
			const link = () => sectionLink(rule, spec, rule.linksToObject && !isObject() ? node.parent ?? node : node);
			report.atKey(node, message, hint, {
				link,
				...range && { range },
				...details
			});
		},
		atValue(node, message, hint, details) {
			report.atValue(node, message, hint, {
				link: () => sectionLink(rule, spec, node),
				...details
			});
		}
	};
}
// build/review/lint.js
const rootsIn = require_near_miss.memoize(() => new Map());
function rootFor(files, file) {
	return require_near_miss.getOrInsert(rootsIn(files), file, () => ({
		files,
		file
	}));
}
const specOf = require_near_miss.memoize(({ files, file }) => ({ spec: require_revisions.Spec.load(files, file) }));
function reachOf(root) {
	return specOf(root).spec?.resolver.reached ?? new Set([root.file.path, root.file.realPath]);
}
function wholeReachOf(root, { team }) {
	const { spec } = specOf(root);
	const further = spec ? [...spec.withExtensionRoutes().resolver.reached, ...team?.reach(spec) ?? []] : [];
	return [...reachOf(root), ...further];
}
var Collector = class {
	constructor(root, policy) {
		this.root = root;
		this.policy = policy;
		this.findings = [];
		this.silenced = [];
	}
	add(rule, finding) {
		const { node, blocking } = finding;
		const severity = blocking ? "error" : this.policy.levelAt(rule, finding.severity ?? rule.severity, node, this.root.file);
		if (severity === "off") return;
		(!blocking && require_revisions.ignoresFor(rule, node).length > 0 ? this.silenced : this.findings).push({
			...finding,
			rule: rule.id,
			...rule.partOf === void 0 ? {} : { partOf: rule.partOf },
			severity
		});
	}
	severityAt(rule, own, node) {
		const level = this.policy.levelAt(rule, own, node, this.root.file);
		return level === "off" || require_revisions.ignoresFor(rule, node).length > 0 ? void 0 : level;
	}
	impactAt(rule, own, node) {
		return this.policy.uncappedLevelAt(rule, own, node, this.root.file) === "error" && require_revisions.isBreaking({ rule: rule.id }) ? "major" : "minor";
	}
	reporterFor(rule, isJudged) {
		const at = (part) => (node, message, hint, details) => {
			if (isJudged?.(node) ?? true) this.add(rule, {
				...details,
				node,
				part,
				message,
				hint
			});
		};
		return {
			atKey: at("key"),
			atValue: at("value")
		};
	}
};
function requireWithinLimits(root) {
	for (const file of specOf(root).spec?.resolver.parsed ?? [root.file]) {
		const error = file.errors.find(({ limit }) => limit);
		if (error) throw new require_near_miss.GuardError(`${file.path}:${file.lineOf(error.start)}: ${error.message}. ${error.hint}`);
	}
}
const resultsOf = require_near_miss.memoize(() => new WeakMap());
function lint(root, policy) {
	return require_near_miss.getOrInsert(resultsOf(root), policy, () => runRules(root, policy));
}
function runChecks(spec, collector) {
	const { policy } = collector;
	const isJudged = (node) => spec.versionOf(node.file) === spec.version && !require_revisions.isFilledInAtDeployment(spec, node);
	for (const rule of require_revisions.CHECKS) {
		if (!(policy.rules.get(rule.id) === rule && policy.isOn(rule)) && rule !== require_revisions.syntax || rule.versions && !rule.versions.includes(spec.version)) continue;
		const report = reporterOf(rule, spec, collector.reporterFor(rule, rule === require_revisions.syntax ? void 0 : isJudged));
		for (const [type, visit] of Object.entries(rule.visit ?? {})) (type === "Schema" && rule.keywords ? spec.schemasWith(...rule.keywords) : spec.all(type)).forEach((node) => visit(node, report, spec));
		rule.check?.(spec, report, policy.ids);
	}
}
async function runRules(root, policy) {
	const collector = new Collector(root, policy);
	const { spec } = specOf(root);
	require_near_miss.announce(`Checking ${root.file.path}`);
	if (!spec) {
		if (root.file.value === void 0) require_revisions.reportParseErrors(root.file, collector.reporterFor(require_revisions.syntax));
		else require_revisions.reportUnknownVersion(root.file, collector.reporterFor(require_revisions.structure));
		return collector;
	}
	for (const view of spec.asEachVersion()) runChecks(view, collector);
	await policy.team?.run(spec, (rule) => policy.isOn(rule), (rule) => collector.reporterFor(rule));
	return collector;
}
exports.Collector = Collector;
exports.distinct = distinct;
exports.hintText = hintText;
exports.lint = lint;
exports.rangeOf = rangeOf;
exports.reachOf = reachOf;
exports.requireWithinLimits = requireWithinLimits;
exports.rootFor = rootFor;
exports.specOf = specOf;
exports.wholeReachOf = wholeReachOf;
