Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_url = require("./engine/base-near-miss+fastest-levenshtein.cjs");
const require_policy = require("./engine/config-policy+source-fs-globs.cjs");
const require_revisions = require("./engine/checks+source+js-yaml.cjs");
const require_summary = require("./engine/report-summary.cjs");
const require_conclude = require("./engine/review-conclude+model-usage.cjs");
const require_lint = require("./engine/review-lint+checks-sections.cjs");
const require_team_rules = require("./engine/ruleset+jsep.cjs");
const require_value = require("./engine/source-exact.cjs");
// build/library/testing.js
function inlineFile(document) {
	const text = typeof document === "string" ? document : JSON.stringify(document, void 0, 2);
	const file = require_revisions.SourceFile.fromText("document.yaml", text);
	if (!require_value.isObject(file.value) || require_revisions.versionKey(file.value)) return file;
	return file.withText(require_revisions.applyEdits(file.text, require_revisions.add(require_revisions.rootOf(file), { openapi: "3.1.0" }) ?? []));
}
function loadRuleset(path, { cwd = process.cwd(), allowFunctions = false } = {}) {
	const { head, filesFor } = require_revisions.localRevisions({ cwd });
	const rulesetPath = require_revisions.typedPath(head.tree.directory, path);
	const files = filesFor(rulesetPath);
	const team = require_team_rules.loadTeamRules(rulesetPath, {
		files,
		code: allowFunctions ? require_revisions.codeIn(files) : void 0
	});
	const ids = team.rules.map(({ id }) => id);
	const rule = (id) => {
		if (!ids.includes(id)) throw new require_url.GuardError(`${require_url.quote(path)} defines no rule ${require_url.quote(id)}; ${require_url.suggest(id, ids, `it has ${require_url.series(ids.map(require_url.quote), "and")}`)}`);
		const policy = require_policy.Policy.only(id, team);
		const run = async (root) => {
			team.prepare((one) => one.id === id);
			const result = await require_lint.lint(root, policy);
			const { findings } = require_conclude.conclude({
				policy,
				reported: [{
					result,
					findings: result.findings
				}],
				notes: []
			}).report;
			const unread = findings.find((finding) => finding.rule !== id);
			if (unread) throw new require_url.GuardError(`${unread.file}:${unread.line}: ${require_summary.withHint(unread, "; ")}`);
			return findings.map(({ severity, message, pointer, line, file }) => ({
				rule: id,
				severity,
				message,
				pointer,
				line,
				file
			}));
		};
		return {
			async check(document) {
				const file = inlineFile(document);
				return (await run({
					files: head.with([file]),
					file
				})).map(({ severity, message, pointer, line }) => ({
					rule: id,
					severity,
					message,
					pointer,
					line
				}));
			},
			async checkFile(spec) {
				const specPath = require_revisions.typedPath(head.tree.directory, spec);
				return run({
					files: filesFor(specPath),
					file: filesFor(specPath).require(specPath, "spec")
				});
			}
		};
	};
	return {
		ids,
		rule
	};
}
exports.loadRuleset = loadRuleset;
