const require_near_miss = require("./near-miss.cjs");
const require_revisions = require("./revisions.cjs");
// build/review/lint.js
const rootsIn = require_near_miss.perObject(() => new Map());
function rootFor(files, file) {
	return require_near_miss.remember(rootsIn(files), file, () => ({
		files,
		file
	}));
}
const specOf = require_near_miss.perObject(({ files, file }) => ({ spec: require_revisions.Spec.load(files, file) }));
function reachOf(root) {
	return specOf(root).spec?.resolver.reached ?? new Set([root.file.path, root.file.realPath]);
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
const resultsOf = require_near_miss.perObject(() => new Map());
function lint(root, policy) {
	return require_near_miss.remember(resultsOf(root), policy, () => runRules(root, policy));
}
function runChecks(spec, collector) {
	const { policy } = collector;
	const isJudged = (node) => spec.versionOf(node.file) === spec.version && !require_revisions.isFilledInAtDeployment(spec, node);
	for (const rule of require_revisions.CHECKS) {
		if (!(policy.rules.get(rule.id) === rule && policy.isOn(rule)) && rule !== require_revisions.syntax || rule.versions && !rule.versions.includes(spec.version)) continue;
		const report = collector.reporterFor(rule, rule === require_revisions.syntax ? void 0 : isJudged);
		for (const [type, visit] of Object.entries(rule.visit ?? {})) for (const node of spec.all(type)) visit(node, report, spec);
		rule.check?.(spec, report, policy.ids);
	}
}
async function runRules(root, policy) {
	const collector = new Collector(root, policy);
	const { spec } = specOf(root);
	if (!spec) {
		if (root.file.value === void 0) require_revisions.reportParseErrors(root.file, collector.reporterFor(require_revisions.syntax));
		else require_revisions.reportUnknownVersion(root.file, collector.reporterFor(require_revisions.structure));
		return collector;
	}
	for (const view of spec.asEachVersion()) runChecks(view, collector);
	await policy.team?.run(spec, (rule) => policy.isOn(rule), (rule) => collector.reporterFor(rule));
	return collector;
}
// build/review/fixtures.js
const FIXTURE_FOLDER = /(?:^|\/)(testdata|test[-_]data|__tests__|__fixtures__|__mocks__|(?:test[-_]?)?fixtures|tests?)\//i;
function fixtureAdvice(spec, { files }) {
	const folder = FIXTURE_FOLDER.exec(spec)?.[1];
	if (folder === void 0 || files.some((pattern) => !pattern.startsWith("!") && FIXTURE_FOLDER.test(pattern))) return void 0;
	return `If ${require_near_miss.quote(spec)} is a test fixture, leave it out: add ${require_near_miss.quote(`!**/${folder}/**`)} to 'files', as an input or in '.oas-guard.yaml'. That file's edit must merge first, in a change of its own`;
}
// build/review/identity.js
function labelOf(item) {
	if (!require_revisions.isObject(item)) return require_revisions.isList(item) ? "" : require_revisions.asText(item);
	if (typeof item.name === "string") return `${item.name} ${require_revisions.strings(item.in).join()}`;
	return require_revisions.strings(item.url ?? item.title ?? item.$ref).join();
}
function stablePath(node) {
	let path = "";
	for (let at = node; at.parent; at = at.parent) path = `/${typeof at.key === "number" ? `[${labelOf(at.value)}]` : at.key}${path}`;
	return path;
}
const localIdentity = require_near_miss.perObject(({ rule, node, anchor, subject, identity, message }) => `${rule}\0${subject ?? stablePath(anchor ?? node)}\0${identity ?? message}`);
function identityOf(finding, path = finding.node.file.path) {
	return `${finding.subject === void 0 ? path : ""}\0${localIdentity(finding)}`;
}
const contentOf = require_near_miss.perObject((item) => require_revisions.canonical(item));
function surroundings({ node, subject }) {
	if (subject !== void 0) return `${node.file.path}${stablePath(node)}`;
	for (let at = node; at; at = at.parent) if (typeof at.key === "number" && require_revisions.isObject(at.value)) return contentOf(at.value);
	return "";
}
function matchFindings(base, head, renames) {
	const paired = new Set();
	const open = new Set(head);
	const kept = [];
	const pass = (olds, news, keyOf) => {
		const waiting = require_near_miss.groupBy(olds.toReversed(), (finding) => keyOf(finding, renames.now(finding.node.file.path)));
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
	const twins = require_near_miss.groupBy(head, (finding) => identityOf(finding));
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
// build/review/raw-finding.js
const rangeOf = require_near_miss.perObject(({ range, node, part }) => range ?? node.file.rangeOf(require_revisions.pathOf(node), part));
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
const hasAliases = require_near_miss.perObject((file) => !/\.json$/i.test(file.path) && /[\s[,]&\S/.test(file.text));
// build/review/verdict.js
function failingUnder({ failOn, maxWarnings = 1e400 }, items) {
	const tooMany = items.filter(({ severity }) => severity === "warning").length > maxWarnings;
	return ({ severity, approved }) => !approved && (failOn !== "never" && require_revisions.atLeast(severity, failOn) || tooMany && severity === "warning");
}
// build/review/conclude.js
function inReadingOrder(findings) {
	return distinct(findings).sort((a, b) => require_near_miss.compareText(a.node.file.path, b.node.file.path) || rangeOf(a).start - rangeOf(b).start || require_near_miss.compareText(a.rule, b.rule) || require_near_miss.compareText(a.message, b.message));
}
function fingerprinter() {
	const occurrences = new Map();
	return (raw) => {
		const identity = identityOf(raw);
		const occurrence = occurrences.get(identity) ?? 0;
		occurrences.set(identity, occurrence + 1);
		return require_revisions.createHash("sha256").update(`${identity}\0${occurrence}`).digest("hex").slice(0, 32);
	};
}
function hintOf({ hint }, further) {
	const sentences = [typeof hint === "function" ? hint() : hint, ...further].filter((text) => text !== void 0);
	return sentences.length > 0 ? sentences.reduce((text, next) => `${text}${/[.?]$/.test(text) ? "" : "."} ${next}`) : void 0;
}
function silenceOf({ ignore: { rule, reason = "", node }, hides }) {
	const hidden = inReadingOrder(hides).map((raw) => {
		const { file } = raw.node;
		return {
			severity: raw.severity,
			message: raw.message,
			file: file.path,
			line: file.lineOf(rangeOf(raw).start)
		};
	});
	return {
		rule,
		reason,
		file: node.file.path,
		line: require_revisions.lineOf(node),
		hides: hidden
	};
}
function countsOf(findings, { shown, baseline }) {
	const amount = (test) => findings.filter(test).length;
	return {
		error: amount(({ severity }) => severity === "error"),
		warning: amount(({ severity }) => severity === "warning"),
		info: amount(({ severity }) => severity === "info"),
		existing: baseline?.existing ?? 0,
		fixed: baseline?.fixed ?? 0,
		breaking: amount(({ operations, rule }) => operations !== void 0 && rule !== "breaking-unknown"),
		silenced: distinct(shown.flatMap(({ result, silenced = result.silenced }) => silenced)).length,
		fixable: amount((finding) => finding.fixable === true)
	};
}
function reasonFor(failing, counts, { failOn, maxWarnings }) {
	if (failing.length === 0) return counts.error > 0 ? "'fail-on' is 'never'" : "";
	if (failing.every(({ excusedBy }) => excusedBy !== void 0)) return "by the base's settings";
	if (failOn !== "never" && counts.error > 0) return "";
	return failOn === "warning" || failOn === "info" ? `'fail-on' is '${failOn}'` : `'max-warnings' is ${maxWarnings}`;
}
function conclude(outcome) {
	const { policy, shown, notes, baseline, changes = [], silences = [], loosened = [], repairs = [] } = outcome;
	const specs = new Map(shown.toReversed().flatMap(({ result, findings }) => findings.map(({ node }) => [node, result.root.file.path])));
	const weighed = inReadingOrder(shown.flatMap((one) => one.findings)).map((raw) => {
		const approved = raw.waivable === true && outcome.isApproved?.(raw) === true;
		return {
			raw,
			approved,
			severity: approved ? "info" : raw.severity
		};
	});
	const isOverThreshold = failingUnder(policy.settings, weighed);
	const fixable = new Set(repairs.flatMap((repair) => repair.findings));
	const fingerprintOf = fingerprinter();
	const origins = new Map();
	const failing = new Map();
	const advisedSpecs = new Set();
	const findings = weighed.map(({ raw, approved, severity }) => {
		const { rule, message, node, operations } = raw;
		const fingerprint = fingerprintOf(raw);
		const spec = specs.get(node) ?? node.file.path;
		const proof = raw.proof?.();
		origins.set(fingerprint, {
			source: node.file,
			spec,
			focus: proof?.focus
		});
		const advice = [];
		if (isOverThreshold({
			severity,
			approved
		}) || raw.excusedBy !== void 0 && !approved) {
			failing.set(fingerprint, raw);
			if (!advisedSpecs.has(spec) && raw.excusedBy === void 0) advice.push(fixtureAdvice(spec, policy.settings));
			if (raw.waivable) advice.push(outcome.wayThrough?.(raw));
			advisedSpecs.add(spec);
		}
		const hint = hintOf(raw, advice);
		return {
			rule,
			severity,
			message,
			...hint === void 0 ? {} : { hint },
			file: node.file.path,
			...node.file.positionOf(rangeOf(raw)),
			pointer: require_revisions.toPointer(require_revisions.pathOf(node)),
			fingerprint,
			...fixable.has(raw) ? { fixable: true } : {},
			...operations ? { operations } : {},
			...proof ? { witness: proof.witness } : {},
			...approved ? { approved: true } : {}
		};
	});
	const counts = countsOf(findings, outcome);
	return {
		report: {
			version: 1,
			verdict: failing.size > 0 ? "fail" : "pass",
			specs: shown.map(({ result: { root } }) => ({
				file: root.file.path,
				openapi: require_revisions.declaredVersion(root.file.value) ?? null
			})),
			counts,
			findings,
			changes,
			silences: silences.map(silenceOf),
			notes,
			...loosened.length > 0 ? { loosened } : {}
		},
		reason: reasonFor([...failing.values()], counts, policy.settings),
		failing: ({ fingerprint }) => failing.has(fingerprint),
		onlyNew: baseline !== void 0,
		rules: policy.rules,
		origins,
		repairs,
		guessable: () => weighed.filter(({ raw }) => !fixable.has(raw) && raw.fix?.()?.safe === false).length
	};
}
function realPathOf({ file, fingerprint }, { origins }) {
	const source = origins.get(fingerprint)?.source;
	return source?.path === file ? source.realPath : file;
}
Object.defineProperty(exports, "Collector", {
	enumerable: true,
	get: function() {
		return Collector;
	}
});
Object.defineProperty(exports, "conclude", {
	enumerable: true,
	get: function() {
		return conclude;
	}
});
Object.defineProperty(exports, "distinct", {
	enumerable: true,
	get: function() {
		return distinct;
	}
});
Object.defineProperty(exports, "failingUnder", {
	enumerable: true,
	get: function() {
		return failingUnder;
	}
});
Object.defineProperty(exports, "identityOf", {
	enumerable: true,
	get: function() {
		return identityOf;
	}
});
Object.defineProperty(exports, "lint", {
	enumerable: true,
	get: function() {
		return lint;
	}
});
Object.defineProperty(exports, "localIdentity", {
	enumerable: true,
	get: function() {
		return localIdentity;
	}
});
Object.defineProperty(exports, "matchFindings", {
	enumerable: true,
	get: function() {
		return matchFindings;
	}
});
Object.defineProperty(exports, "reachOf", {
	enumerable: true,
	get: function() {
		return reachOf;
	}
});
Object.defineProperty(exports, "realPathOf", {
	enumerable: true,
	get: function() {
		return realPathOf;
	}
});
Object.defineProperty(exports, "requireWithinLimits", {
	enumerable: true,
	get: function() {
		return requireWithinLimits;
	}
});
Object.defineProperty(exports, "rootFor", {
	enumerable: true,
	get: function() {
		return rootFor;
	}
});
Object.defineProperty(exports, "specOf", {
	enumerable: true,
	get: function() {
		return specOf;
	}
});
Object.defineProperty(exports, "stablePath", {
	enumerable: true,
	get: function() {
		return stablePath;
	}
});
