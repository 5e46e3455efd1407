const require_rolldown_runtime = require("./rolldown-runtime.cjs");
const require_failure = require("./workerpool+serve-service-failure.cjs");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_policy = require("./config-policy+source-fs-globs.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_conclude = require("./review-conclude+model-usage.cjs");
const require_bodies = require("./model-bodies-bodies+review-discovery-inline-spec.cjs");
const require_lint = require("./review-lint+checks-sections.cjs");
const require_local = require("./review+semver.cjs");
const require_value = require("./source-exact.cjs");
function policyWith(preset) {
	return new require_policy.Policy(require_revisions.settingsFrom({
		values: {
			preset,
			rules: { "operation-operationId": "error" }
		},
		nameOf: String
	}));
}
function operationAt(pointer, document) {
	const keys = require_revisions.fromPointer(pointer);
	const [section, path = "", field = "", other] = keys;
	const isOther = field === "additionalOperations" && other !== void 0;
	if (section !== "paths" && section !== "webhooks" || !isOther && !require_revisions.METHODS.includes(field)) return void 0;
	const method = isOther ? other : field.toUpperCase();
	const [id = `${method} ${path}`] = require_value.strings([require_value.dig(document, ...keys.slice(0, isOther ? 4 : 3), "operationId")]);
	return {
		operation: id,
		path,
		method
	};
}
function issueOf({ severity, message, hint, rule, line, pointer }, document) {
	return {
		type: severity,
		message,
		suggestion: hint ?? `'oas-guard rules ${rule}' shows a bad and a good example`,
		rule,
		line,
		...operationAt(pointer, document)
	};
}
function textIn(request, key) {
	const text = require_value.own(request, key);
	if (typeof text === "string" && text.trim() !== "") return text;
	const found = text === void 0 ? "it is missing" : `found ${require_url.describe(text)}`;
	throw new require_url.GuardError(`'${key}' must be a string with the text of a spec, in YAML or JSON; ${found}`);
}
async function checked(request, policy) {
	const root = require_bodies.inlineRoot({ content: textIn(request, "openapi_spec") });
	require_lint.requireWithinLimits(root);
	const result = await require_lint.lint(root, policy);
	const { counts, findings } = require_conclude.conclude({
		policy,
		reported: [{
			result,
			findings: result.findings
		}],
		notes: []
	}).report;
	return {
		success: counts.error === 0,
		error_count: counts.error,
		warning_count: counts.warning,
		summary: `${counts.error === 0 ? "Passed" : "Failed"}: ${require_url.count(counts.error, "error")} and ${require_url.count(counts.warning, "warning")}`,
		issues: require_revisions.errorsFirst(findings).map((finding) => issueOf(finding, root.file.value))
	};
}
function compared(request) {
	const rootOf = (key) => require_bodies.inlineRoot({
		content: textIn(request, key),
		name: `${key}.yaml`
	});
	const policy = require_local.contractPolicy(require_revisions.settingsFrom({
		values: {},
		nameOf: String
	}));
	return require_local.reviewContracts(rootOf("base"), rootOf("revision"), policy, require_local.todayInUtc()).report;
}
function requestIn(bytes) {
	let request;
	try {
		request = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
	} catch (error) {
		throw new require_url.GuardError(`the body is not JSON (${require_url.messageOf(error)}). Send an object, in which each spec is a string`);
	}
	if (require_value.isObject(request)) return request;
	throw new require_url.GuardError(`the body must be an object, in which each spec is a string; found ${require_url.describe(request)}`);
}
async function answer(route, bytes) {
	try {
		const request = requestIn(bytes);
		return {
			status: 200,
			body: JSON.stringify(route === "/diff" ? compared(request) : await checked(request, policyWith(route === "/lint" ? [
				"recommended",
				"strict",
				"agents"
			] : ["recommended"])))
		};
	} catch (error) {
		return require_failure.failure(error instanceof require_url.GuardError ? 400 : 500, require_url.explain(error));
	}
}
// build/serve/service/worker.js
require_rolldown_runtime.__toESM(require_failure.require_src(), 1).worker({ answer });
