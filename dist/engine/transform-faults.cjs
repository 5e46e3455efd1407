const require_revisions = require("./checks+source+js-yaml.cjs");
const require_policy = require("./config-policy+source-fs-globs.cjs");
const require_lint = require("./review-lint+checks-sections.cjs");
// build/transform/faults.js
const ERROR_RULES = require_revisions.CHECKS.filter(({ severity, presets }) => severity === "error" && !presets).map(({ id }) => id);
function policyWith(ids) {
	const rules = require_revisions.CHECKS.filter(({ id }) => !ids.includes(id)).map(({ id }) => ({
		id,
		level: "off",
		origin: () => id
	}));
	return new require_policy.Policy({
		...require_revisions.settingsFrom({
			values: {},
			nameOf: String
		}),
		rules,
		failOn: "never"
	});
}
async function findingsIn(root, ids) {
	return (await require_lint.lint(root, policyWith(ids))).findings.map((finding) => finding.inCopy ?? finding);
}
exports.ERROR_RULES = ERROR_RULES;
exports.findingsIn = findingsIn;
exports.policyWith = policyWith;
