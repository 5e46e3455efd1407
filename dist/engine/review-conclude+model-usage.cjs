const require__lazy_node_crypto = require("./lazy-node-crypto.cjs");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_lint = require("./review-lint+checks-sections.cjs");
let node_path = require("node:path");
// build/review/discovery/fixtures.js
const FIXTURE_FOLDER = /(?:^|\/)(testdata|test[-_]data|__tests__|__fixtures__|__mocks__|(?:test[-_]?)?fixtures|tests?)\//i;
function fixtureAdvice(spec, { files }) {
	const folder = FIXTURE_FOLDER.exec(spec)?.[1];
	if (folder === void 0 || files.some((pattern) => !pattern.startsWith("!") && FIXTURE_FOLDER.test(pattern))) return void 0;
	return `If ${require_url.quote(spec)} is a test fixture, leave it out: add ${require_url.quote(`!**/${folder}/**`)} to 'files', as an input or in '.oas-guard.yaml'. That file's edit must merge first, in a change of its own`;
}
// build/model/usage.js
const servedOperationsOf = require_url.memoize((spec) => [...require_revisions.allPathsOf(spec), ...require_revisions.servedWebhooksOf(spec)].flatMap((route) => require_revisions.servedOperationsIn(spec, route)));
const labelsByValue = require_url.memoize((spec) => {
	const labels = new Map();
	for (const { node, route, label } of servedOperationsOf(spec)) for (const holder of [node, spec.resolve(route.at)]) if (holder) require_url.append(labels, holder.value, label);
	return labels;
});
const referrersByValue = require_url.memoize((spec) => {
	const referrers = new Map();
	for (const { kind, holder, resolution } of spec.walked.refs) if (kind !== "operation" && resolution.kind === "found") require_url.append(referrers, resolution.node.value, holder);
	return referrers;
});
const usersByValue = require_url.memoize(() => new Map());
function searchUsers(spec, start) {
	const [labels, referrers] = [labelsByValue(spec), referrersByValue(spec)];
	const found = new Set();
	const seen = new Set();
	const pending = [start];
	for (const node of pending) {
		if (typeof node.value === "object" && seen.has(node.value)) continue;
		seen.add(node.value);
		const own = labels.get(node.value);
		if (own) for (const label of own) found.add(label);
		else pending.push(...referrers.get(node.value) ?? [], ...node.parent ? [node.parent] : []);
	}
	return [...found];
}
function operationsUsing(spec, node) {
	let unit = node;
	const isUnit = ({ value }) => labelsByValue(spec).has(value) || referrersByValue(spec).has(value);
	while (unit.parent && (typeof unit.value !== "object" || !isUnit(unit))) unit = unit.parent;
	return require_url.getOrInsert(usersByValue(spec), unit.value, () => searchUsers(spec, unit));
}
// build/review/release/acceptable.js
const editOf = ({ rule, node, message }) => `${rule}\0${node.file.realPath}\0${require_lint.stablePath(node)}\0${message}`;
function acceptableIn({ reported, acceptancesHome: home }, wanted) {
	if (home === void 0) return [];
	const edits = new Set(wanted.map(editOf));
	return reported.flatMap(({ result: { root }, findings }) => {
		const directory = node_path.posix.join("/", require_revisions.toPosix(root.files.tree.directory));
		const spec = node_path.posix.relative(node_path.posix.join(directory, home), node_path.posix.join(directory, root.file.path));
		return findings.flatMap((finding) => {
			const { change, passed, details, message } = finding;
			const edit = editOf(finding);
			return change && !passed && edits.has(edit) ? [{
				id: change.id,
				spec,
				what: details?.what ?? message,
				edit
			}] : [];
		});
	});
}
const PLAIN_TEXT = /^[a-z]+[ ./][\w ./,-]*[\w.]$/i;
function acceptanceText(entries, reason) {
	const text = (value) => PLAIN_TEXT.test(value) ? value : JSON.stringify(value);
	const lines = entries.flatMap(({ id, spec, what }) => [`  - id: '${id}' # ${require_url.clip(what.replace(/[\p{C}\s]+/gu, " "), 200)}`, `    spec: ${text(spec)}`]);
	return `${[
		"version: 1",
		`reason: ${text(reason)}`,
		"changes:",
		...lines
	].join("\n")}\n`;
}
function acceptanceName([first]) {
	return [...(first?.what.toLowerCase().match(/[a-z\d]+/g) ?? []).slice(0, 8).map((word) => word.slice(0, 20)), first?.id].join("-");
}
// build/review/verdict.js
function failingUnder({ failOn, maxWarnings = 1e400 }, items) {
	const tooMany = items.filter(({ severity }) => severity === "warning").length > maxWarnings;
	return ({ severity, passed }) => !passed && (failOn !== "never" && require_revisions.atLeast(severity, failOn) || tooMany && severity === "warning");
}
// build/review/conclude.js
function inReadingOrder(findings) {
	return require_lint.distinct(findings).sort((a, b) => require_url.compareText(a.node.file.path, b.node.file.path) || require_lint.rangeOf(a).start - require_lint.rangeOf(b).start || require_url.compareText(a.rule, b.rule) || require_url.compareText(a.message, b.message));
}
function fingerprinter() {
	const occurrences = new Map();
	return (raw) => {
		const identity = require_lint.identityOf(raw);
		const occurrence = occurrences.get(identity) ?? 0;
		occurrences.set(identity, occurrence + 1);
		return require__lazy_node_crypto.createHash("sha256").update(`${identity}\0${occurrence}`).digest("hex").slice(0, 32);
	};
}
function hintOf(finding, further) {
	const sentences = [require_lint.hintText(finding), ...further].filter((text) => text !== void 0);
	return sentences.length > 0 ? sentences.reduce((text, next) => `${text}${/[.?]$/.test(text) ? "" : "."} ${next}`) : void 0;
}
function silenceOf({ ignore: { rule, reason = "", node }, hides }) {
	const hidden = inReadingOrder(hides).map((raw) => {
		const { file } = raw.node;
		return {
			severity: raw.severity,
			message: raw.message,
			file: file.path,
			line: file.lineOf(require_lint.rangeOf(raw).start)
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
function findingOf(raw, fingerprint, hint) {
	const { rule, severity, message, node } = raw;
	const link = raw.link?.();
	return {
		rule,
		severity,
		message,
		...hint === void 0 ? {} : { hint },
		...link === void 0 ? {} : { link },
		file: node.file.path,
		...node.file.positionOf(require_lint.rangeOf(raw)),
		pointer: require_revisions.toPointer(require_revisions.pathOf(node)),
		fingerprint
	};
}
function breakDetailsOf(raw) {
	const { operations, change } = raw;
	const witness = raw.witness?.()?.witness;
	return {
		...operations && { operations },
		...change && { change },
		...witness && { witness }
	};
}
function silencedBreaks(reported, origins) {
	const fingerprintOf = fingerprinter();
	const specs = new Map(reported.flatMap(({ result, silenced = result.silenced }) => silenced.filter(({ operations }) => operations).map((raw) => [raw, result.root.file.path])));
	return inReadingOrder([...specs.keys()]).map((raw) => {
		const fingerprint = fingerprintOf(raw);
		const [ignore] = require_revisions.ignoresFor({
			id: raw.rule,
			partOf: raw.partOf
		}, raw.node);
		const spec = specs.get(raw) ?? raw.node.file.path;
		origins.set(fingerprint, {
			source: raw.node.file,
			spec,
			focus: raw.witness?.()?.focus
		});
		return {
			...findingOf(raw, fingerprint, void 0),
			...breakDetailsOf(raw),
			reason: ignore?.reason ?? ""
		};
	});
}
function detailsByRecord({ reported, listed = [] }) {
	const findings = reported.flatMap(({ result, findings, silenced = result.silenced }) => [...findings, ...silenced]);
	return new Map([...findings.flatMap(({ change, details }) => change && details ? [[change, details]] : []), ...listed.map(({ change, details }) => [change.change, details])]);
}
function usersOf(root, { node }) {
	const spec = root && require_lint.specOf(root).spec;
	return spec && node.parent ? operationsUsing(spec, node) : [];
}
function countsOf(findings, { reported, old }) {
	const amount = (test) => findings.filter(test).length;
	return {
		error: amount(({ severity }) => severity === "error"),
		warning: amount(({ severity }) => severity === "warning"),
		info: amount(({ severity }) => severity === "info"),
		existing: old?.existing ?? 0,
		fixed: old?.fixed ?? 0,
		breaking: amount(({ operations, rule }) => operations !== void 0 && require_revisions.isBreaking({ rule }) && rule !== "breaking-unknown"),
		silenced: require_lint.distinct(reported.flatMap(({ result, silenced = result.silenced }) => silenced)).length,
		fixable: amount((finding) => finding.fixable === true)
	};
}
function reasonFor(failing, counts, { failOn, maxWarnings }) {
	if (failing.length === 0) return counts.error > 0 ? "'fail-on' is 'never'" : "";
	if (failing.every(({ excusedBy }) => excusedBy !== void 0)) return "by the base's settings";
	if (failOn !== "never" && counts.error > 0) return "";
	return failOn === "warning" || failOn === "info" ? `'fail-on' is '${failOn}'` : `'max-warnings' is ${maxWarnings}`;
}
function conclude(judgement) {
	const { policy, reported, notes, old, listed = [], silences = [], loosened = [], repairs = [] } = judgement;
	const roots = new Map(reported.toReversed().flatMap(({ result, findings }) => findings.map(({ node }) => [node, result.root])));
	const weighed = inReadingOrder(reported.flatMap((one) => one.findings)).map((raw) => {
		const approved = raw.waivable === true && judgement.isApproved?.(raw) === true;
		const passed = approved ? {
			by: "label",
			reason: void 0
		} : raw.passed;
		return {
			raw,
			approved,
			passed,
			severity: passed ? "info" : raw.severity
		};
	});
	const isOverThreshold = failingUnder(policy.settings, weighed);
	const fixable = new Set(repairs.flatMap((repair) => repair.findings).filter(({ rule }) => rule !== require_revisions.VERSION_BUMP.id));
	const fingerprintOf = fingerprinter();
	const origins = new Map();
	const failing = new Map();
	const advisedSpecs = new Set();
	const findings = weighed.map(({ raw, approved, passed, severity }) => {
		const { node } = raw;
		const fingerprint = fingerprintOf(raw);
		const root = roots.get(node);
		const spec = (root ?? node).file.path;
		origins.set(fingerprint, {
			source: node.file,
			spec,
			focus: raw.witness?.()?.focus,
			users: () => usersOf(root, raw)
		});
		const advice = [];
		if (isOverThreshold({
			severity,
			passed
		}) || raw.excusedBy !== void 0 && !approved) {
			failing.set(fingerprint, raw);
			if (!advisedSpecs.has(spec) && raw.excusedBy === void 0) advice.push(fixtureAdvice(spec, policy.settings));
			if (raw.excusedBy === void 0) advice.push(raw.advice?.());
			if (raw.waivable) advice.push(judgement.exemptionHint?.(raw));
			advisedSpecs.add(spec);
		}
		return {
			...findingOf(raw, fingerprint, hintOf(raw, advice)),
			severity,
			...fixable.has(raw) ? { fixable: true } : {},
			...breakDetailsOf(raw),
			...approved ? { approved: true } : {},
			...passed && { passedBy: passed.by },
			...passed?.reason === void 0 ? {} : { reason: passed.reason }
		};
	});
	const counts = countsOf(findings, judgement);
	const changes = listed.map(({ change }) => change);
	const isDocumentation = ({ change }) => change.impact === "patch";
	return {
		report: {
			version: 1,
			verdict: failing.size > 0 ? "fail" : "pass",
			specs: reported.map(({ result: { root }, baseline, apiVersion }) => ({
				file: root.file.path,
				openapi: require_revisions.declaredVersion(root.file.value) ?? null,
				...baseline === void 0 ? {} : { baseline },
				...apiVersion && { apiVersion }
			})),
			counts,
			findings,
			changes: changes.filter((one) => !isDocumentation(one)),
			documentation: changes.filter(isDocumentation),
			silenced: silencedBreaks(reported, origins),
			silences: silences.map(silenceOf),
			notes,
			...loosened.length > 0 ? { loosened } : {}
		},
		reason: reasonFor([...failing.values()], counts, policy.settings),
		failing: ({ fingerprint }) => failing.has(fingerprint),
		onlyNew: old !== void 0,
		rules: policy.rules,
		origins,
		details: detailsByRecord(judgement),
		isGenerated: judgement.isGenerated ?? (() => false),
		acceptable: () => acceptableIn(judgement, [...failing.values()]),
		repairs,
		guessable: () => weighed.filter(({ raw }) => !fixable.has(raw) && raw.fix?.()?.safe === false).length
	};
}
function realPathOf({ file, fingerprint }, { origins }) {
	const source = origins.get(fingerprint)?.source;
	return source?.path === file ? source.realPath : file;
}
exports.acceptanceName = acceptanceName;
exports.acceptanceText = acceptanceText;
exports.conclude = conclude;
exports.failingUnder = failingUnder;
exports.operationsUsing = operationsUsing;
exports.realPathOf = realPathOf;
exports.servedOperationsOf = servedOperationsOf;
