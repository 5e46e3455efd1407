const require__lazy_node_crypto = require("./lazy-node-crypto.cjs");
const require_near_miss = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_value = require("./source-exact.cjs");
const require_lint = require("./review-lint+checks-sections.cjs");
// build/review/discovery/fixtures.js
const FIXTURE_FOLDER = /(?:^|\/)(testdata|test[-_]data|__tests__|__fixtures__|__mocks__|(?:test[-_]?)?fixtures|tests?)\//i;
function fixtureAdvice(spec, { files }) {
	const folder = FIXTURE_FOLDER.exec(spec)?.[1];
	if (folder === void 0 || files.some((pattern) => !pattern.startsWith("!") && FIXTURE_FOLDER.test(pattern))) return void 0;
	return `If ${require_near_miss.quote(spec)} is a test fixture, leave it out: add ${require_near_miss.quote(`!**/${folder}/**`)} to 'files', as an input or in '.oas-guard.yaml'. That file's edit must merge first, in a change of its own`;
}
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
const localIdentity = require_near_miss.memoize(({ rule, node, anchor, subject, identity, message }) => `${rule}\0${subject ?? stablePath(anchor ?? node)}\0${identity ?? message}`);
function identityOf(finding, path = finding.node.file.path) {
	return `${finding.subject === void 0 ? path : ""}\0${localIdentity(finding)}`;
}
const contentOf = require_near_miss.memoize((item) => require_value.canonical(item));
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
// build/review/verdict.js
function failingUnder({ failOn, maxWarnings = 1e400 }, items) {
	const tooMany = items.filter(({ severity }) => severity === "warning").length > maxWarnings;
	return ({ severity, approved }) => !approved && (failOn !== "never" && require_revisions.atLeast(severity, failOn) || tooMany && severity === "warning");
}
// build/review/conclude.js
function inReadingOrder(findings) {
	return require_lint.distinct(findings).sort((a, b) => require_near_miss.compareText(a.node.file.path, b.node.file.path) || require_lint.rangeOf(a).start - require_lint.rangeOf(b).start || require_near_miss.compareText(a.rule, b.rule) || require_near_miss.compareText(a.message, b.message));
}
function fingerprinter() {
	const occurrences = new Map();
	return (raw) => {
		const identity = identityOf(raw);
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
function countsOf(findings, { reported, baseline }) {
	const amount = (test) => findings.filter(test).length;
	return {
		error: amount(({ severity }) => severity === "error"),
		warning: amount(({ severity }) => severity === "warning"),
		info: amount(({ severity }) => severity === "info"),
		existing: baseline?.existing ?? 0,
		fixed: baseline?.fixed ?? 0,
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
	const { policy, reported, notes, baseline, changes = [], silences = [], loosened = [], repairs = [] } = judgement;
	const specs = new Map(reported.toReversed().flatMap(({ result, findings }) => findings.map(({ node }) => [node, result.root.file.path])));
	const weighed = inReadingOrder(reported.flatMap((one) => one.findings)).map((raw) => {
		const approved = raw.waivable === true && judgement.isApproved?.(raw) === true;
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
		const { node } = raw;
		const fingerprint = fingerprintOf(raw);
		const spec = specs.get(node) ?? node.file.path;
		origins.set(fingerprint, {
			source: node.file,
			spec,
			focus: raw.witness?.()?.focus
		});
		const advice = [];
		if (isOverThreshold({
			severity,
			approved
		}) || raw.excusedBy !== void 0 && !approved) {
			failing.set(fingerprint, raw);
			if (!advisedSpecs.has(spec) && raw.excusedBy === void 0) advice.push(fixtureAdvice(spec, policy.settings));
			if (raw.waivable) advice.push(judgement.exemptionHint?.(raw));
			advisedSpecs.add(spec);
		}
		return {
			...findingOf(raw, fingerprint, hintOf(raw, advice)),
			severity,
			...fixable.has(raw) ? { fixable: true } : {},
			...breakDetailsOf(raw),
			...approved ? { approved: true } : {}
		};
	});
	const counts = countsOf(findings, judgement);
	return {
		report: {
			version: 1,
			verdict: failing.size > 0 ? "fail" : "pass",
			specs: reported.map(({ result: { root } }) => ({
				file: root.file.path,
				openapi: require_revisions.declaredVersion(root.file.value) ?? null
			})),
			counts,
			findings,
			changes,
			silenced: silencedBreaks(reported, origins),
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
exports.conclude = conclude;
exports.failingUnder = failingUnder;
exports.identityOf = identityOf;
exports.localIdentity = localIdentity;
exports.matchFindings = matchFindings;
exports.realPathOf = realPathOf;
exports.stablePath = stablePath;
