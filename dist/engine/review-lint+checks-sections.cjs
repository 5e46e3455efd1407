const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_value = require("./source-exact.cjs");
// build/review/identity.js
function labelOf(item) {
	if (!require_value.isObject(item)) return require_value.isList(item) ? "" : require_value.asText(item);
	if (typeof item.name === "string") return `${item.name} ${require_value.strings(item.in).join()}`;
	return require_value.strings(item.url ?? item.title ?? item.$ref).join();
}
function stablePath(node) {
	let path = "";
	for (let at = node; at.parent; at = at.parent) path = `/${typeof at.key === "number" ? `[${labelOf(at.value)}]` : at.key}${path}`;
	return path;
}
const localIdentity = require_url.memoize(({ rule, node, anchor, subject, identity, message }) => `${rule}\0${subject ?? stablePath(anchor ?? node)}\0${identity ?? message}`);
function identityOf(finding, path = finding.node.file.path) {
	return `${finding.subject === void 0 ? path : ""}\0${localIdentity(finding)}`;
}
const contentOf = require_url.memoize((item) => require_value.canonical(item));
function surroundings({ node, subject }) {
	if (subject !== void 0) return `${node.file.path}${stablePath(node)}`;
	for (let at = node; at; at = at.parent) if (typeof at.key === "number" && require_value.isObject(at.value)) return contentOf(at.value);
	return "";
}
function matchFindings(base, head, renames) {
	const paired = new Set();
	const open = new Set(head);
	const kept = [];
	const pass = (olds, news, keyOf) => {
		const waiting = require_url.groupBy(olds.toReversed(), (finding) => keyOf(finding, renames.now(finding.node.file.path)));
		waiting.delete(void 0);
		for (const finding of news) {
			const partner = waiting.get(keyOf(finding, finding.node.file.path))?.pop();
			if (!partner) continue;
			paired.add(partner);
			open.delete(finding);
			kept.push(finding);
		}
	};
	const unpaired = () => base.filter((finding) => !paired.has(finding));
	const twins = require_url.groupBy(head, (finding) => identityOf(finding));
	const hasTwin = (finding, path) => (twins.get(identityOf(finding, path))?.length ?? 0) > 1;
	pass(base, head, (finding, path) => hasTwin(finding, path) ? identityOf(finding, path) + surroundings(finding) : void 0);
	pass(unpaired(), [...open], identityOf);
	pass(unpaired(), [...open], (finding, path) => renames.isLoose(path) ? localIdentity(finding) : void 0);
	return {
		added: [...open],
		kept,
		fixed: unpaired()
	};
}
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
const visitedNodes = require_url.memoize((spec) => new Set([...spec.walked.objects.values()].flat()));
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
// build/review/raw-finding.js
function passedBy(finding, by, reason) {
	return {
		...finding,
		severity: "info",
		waivable: false,
		passed: {
			by,
			reason
		}
	};
}
const rangeOf = require_url.memoize(({ range, node, part }) => range ?? node.file.rangeOf(require_revisions.pathOf(node), part));
function distinct(findings) {
	return [...require_url.groupBy(findings, ({ rule, node, message }) => `${rule}\0${node.file.realPath}\0${message}`).values()].flatMap((group) => {
		if (group.length === 1) return group;
		const shared = group.some(({ node, range }) => range ?? hasAliases(node.file));
		return [...require_url.groupBy(group, (finding) => shared ? rangeOf(finding).start : require_revisions.toPointer(require_revisions.pathOf(finding.node))).values()].flatMap((same) => {
			const first = require_revisions.errorsFirst(same.filter(({ passed }) => !passed))[0] ?? same[0];
			return first?.operations && same.length > 1 ? [{
				...first,
				operations: [...new Set(same.flatMap(({ operations }) => operations ?? []))]
			}] : first ?? [];
		});
	});
}
const hasAliases = require_url.memoize((file) => !/\.json$/i.test(file.path) && /[\s[,]&\S/.test(file.text));
const hintText = ({ hint }) => typeof hint === "function" ? hint() : hint;
// build/review/vendor/refs-into-copies.js
const placeOf = (node) => `${node.file.path}#${require_revisions.toPointer(require_revisions.pathOf(node))}`;
const indexOf = require_url.memoize((spec) => {
	const entries = spec.withExtensionRoutes().walked.refs.flatMap((site) => site.resolution.kind === "found" && require_revisions.isCopy(site.resolution.node.file.path) ? [{
		site,
		target: site.resolution.node
	}] : []);
	return {
		byPlace: require_url.groupBy(entries, ({ target }) => placeOf(target)),
		byFile: require_url.groupBy(entries, ({ target }) => target.file.path),
		answers: new Map()
	};
});
function sitesReaching(spec, node) {
	const { byPlace, byFile } = indexOf(spec);
	const around = [];
	for (let at = node; at; at = at.parent) around.push(at);
	const near = around.flatMap((at) => byPlace.get(placeOf(at)) ?? []);
	return (near.length > 0 ? near : byFile.get(node.file.path) ?? []).map(({ site }) => site);
}
function searchOwnRefs(spec, node) {
	const sites = new Set(sitesReaching(spec, node));
	for (const { holder } of sites) if (require_revisions.isCopy(holder.file.path)) for (const site of sitesReaching(spec, holder)) sites.add(site);
	const own = [...sites].filter(({ holder }) => !require_revisions.isCopy(holder.file.path));
	const found = own.length > 0 ? own : spec.walked.refs.filter((site) => leadsToUnparsed(site));
	return found.length > 0 ? found.map(require_revisions.refNode) : [spec.root];
}
const leadsToUnparsed = ({ resolution, holder }) => resolution.kind === "unparsed" && !require_revisions.isCopy(holder.file.path);
function ownRefsTo(spec, node) {
	return require_url.getOrInsert(indexOf(spec).answers, placeOf(node), () => searchOwnRefs(spec, node));
}
function hintInCopy(finding) {
	const hint = hintText(finding);
	return hint?.includes("'oas-guard vendor'") ? hint : "this is in a vendored copy: tell its owner, refer to another version, or silence the rule at this ref";
}
function movedToRef(finding, ref, spec) {
	const { node, anchor, subject, identity, message, waivable } = finding;
	const url = spec.files.remotes.baseOf(node.file);
	const pointer = require_revisions.toPointer(require_revisions.pathOf(node));
	const place = (url === void 0 ? node.file.path : require_url.withoutSecrets(url)) + (pointer && `#${pointer}`);
	return {
		...finding,
		node: ref,
		part: "value",
		range: void 0,
		anchor: void 0,
		fix: void 0,
		inCopy: finding,
		message: `${message} (in ${place})`,
		subject: `copy ${subject ?? stablePath(anchor ?? node)}`,
		identity: identity ?? message,
		hint: waivable ? finding.hint : () => hintInCopy(finding)
	};
}
const EDITS_TARGET = /: define (it|the target)\b|: it is indented one level/;
const brokenIntoCopies = require_url.memoize((spec) => {
	const sites = spec.walked.refs.filter(({ resolution }) => resolution.kind === "no-target" && require_revisions.isCopy(resolution.node.file.path));
	return new Set(sites.map((site) => placeOf(require_revisions.refNode(site))));
});
function sparingCopies(finding, specOf) {
	if (finding.rule !== "broken-external-refs") return finding;
	const spec = specOf();
	const places = spec && brokenIntoCopies(spec);
	if (!places?.size || !places.has(placeOf(finding.node))) return finding;
	const editsCopy = () => EDITS_TARGET.test(hintText(finding) ?? "");
	const remedy = "the vendored copy has no such target: correct the ref or, if its source has it now, run 'oas-guard vendor --update'";
	return {
		...finding,
		hint: () => editsCopy() ? remedy : hintText(finding),
		fix: () => editsCopy() ? void 0 : finding.fix?.()
	};
}
// build/review/lint.js
const rootsIn = require_url.memoize(() => new Map());
function rootFor(files, file) {
	return require_url.getOrInsert(rootsIn(files), file, () => ({
		files,
		file
	}));
}
const specOf = require_url.memoize(({ files, file }) => ({ spec: require_revisions.Spec.load(files, file) }));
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
		const { blocking } = finding;
		const node = this.placeFor(rule, finding.severity ?? rule.severity, finding.node);
		const severity = blocking ? "error" : this.policy.levelAt(rule, finding.severity ?? rule.severity, node, this.root.file);
		if (severity === "off") return;
		const found = {
			...finding,
			...this.isFetched(node.file) ? { fix: void 0 } : {},
			rule: rule.id,
			...rule.partOf === void 0 ? {} : { partOf: rule.partOf },
			severity
		};
		const spec = node === finding.node ? void 0 : specOf(this.root).spec;
		(!blocking && require_revisions.ignoresFor(rule, node).length > 0 ? this.silenced : this.findings).push(spec ? movedToRef(found, node, spec) : sparingCopies(found, () => specOf(this.root).spec));
	}
	isFetched(file) {
		return this.root.files.remotes.baseOf(file) !== void 0;
	}
	placeFor(rule, own, node) {
		const spec = require_revisions.isCopy(node.file.path) && !require_revisions.isCopy(this.root.file.path) ? specOf(this.root).spec : void 0;
		if (!spec) return node;
		const refs = ownRefsTo(spec, node);
		const shown = refs.flatMap((ref) => {
			const severity = this.severityAt(rule, own, ref);
			return severity ? [{
				ref,
				severity
			}] : [];
		});
		return require_revisions.errorsFirst(shown)[0]?.ref ?? refs[0] ?? node;
	}
	severityAt(rule, own, found) {
		const node = this.placeFor(rule, own, found);
		const level = this.policy.levelAt(rule, own, node, this.root.file);
		return level === "off" || require_revisions.ignoresFor(rule, node).length > 0 ? void 0 : level;
	}
	isOnAt(rule, node) {
		return this.policy.levelAt(rule, rule.severity, this.placeFor(rule, rule.severity, node), this.root.file) !== "off";
	}
	impactAt(rule, own, node) {
		return this.policy.uncappedLevelAt(rule, own, this.placeFor(rule, own, node), this.root.file) === "error" && require_revisions.isBreaking({ rule: rule.id }) ? "major" : "minor";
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
		if (error) throw new require_url.GuardError(`${file.path}:${file.lineOf(error.start)}: ${error.message}. ${error.hint}`);
	}
}
function contractOf(root) {
	requireWithinLimits(root);
	const { spec } = specOf(root);
	if (root.file.value === void 0) require_revisions.requireWellFormed(root.file);
	if (spec) return spec;
	throw new require_url.GuardError(`${require_url.quote(root.file.path)} has no 'openapi' or 'swagger' version that is known, so its contract is unknown. Give the root file of a description`);
}
const resultsOf = require_url.memoize(() => new WeakMap());
function lint(root, policy) {
	return require_url.getOrInsert(resultsOf(root), policy, () => runRules(root, policy));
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
	require_url.announce(`Checking ${root.file.path}`);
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
exports.contractOf = contractOf;
exports.distinct = distinct;
exports.hintText = hintText;
exports.identityOf = identityOf;
exports.lint = lint;
exports.localIdentity = localIdentity;
exports.matchFindings = matchFindings;
exports.passedBy = passedBy;
exports.rangeOf = rangeOf;
exports.reachOf = reachOf;
exports.requireWithinLimits = requireWithinLimits;
exports.rootFor = rootFor;
exports.specOf = specOf;
exports.stablePath = stablePath;
exports.wholeReachOf = wholeReachOf;
