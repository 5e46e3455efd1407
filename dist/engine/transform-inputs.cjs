const require_rolldown_runtime = require("./rolldown-runtime.cjs");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_bodies = require("./model-bodies-bodies+review-discovery-inline-spec.cjs");
const require_lint = require("./review-lint+checks-sections.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_value = require("./source-exact.cjs");
// build/transform/inputs.js
var inputs_exports = require_rolldown_runtime.__exportAll({
	Inputs: () => Inputs,
	UnusableInput: () => UnusableInput,
	parseErrorsOf: () => parseErrorsOf,
	requireParsed: () => requireParsed
});
const LOOKS_LIKE_CONTENT = /\n|^\s*\{.*:.*\}\s*$|^(openapi|swagger|overlay): /;
var UnusableInput = class extends require_url.GuardError {
	constructor(findings) {
		const [first] = findings;
		const { node, range, message } = first;
		const line = range ? node.file.lineOf(range.start) : require_revisions.lineOf(node);
		const remedy = require_lint.hintText(first);
		const more = findings.length > 1 ? ` (and ${findings.length - 1} more)` : "";
		super(`${node.file.path}:${line}: ${message}${remedy === void 0 ? "" : `; ${remedy}`}${more}`);
		this.findings = findings;
	}
};
function parseErrorsOf(file) {
	const node = require_revisions.rootOf(file);
	return file.errors.map(({ message, hint, ...range }) => ({
		rule: "syntax",
		severity: "error",
		node,
		part: "value",
		message,
		hint,
		range
	}));
}
function requireParsed(file) {
	if (file.value === void 0) throw new UnusableInput(parseErrorsOf(file));
}
var Inputs = class {
	constructor(location) {
		this.location = location;
		this.roots = [];
		this.paths = new Set();
		this.revisions = require_url.lazy(() => require_revisions.localRevisions(this.location));
		this.inline = 0;
	}
	pathOf(typed) {
		if (require_url.isUrl(typed) && this.location.fetched) return require_url.withoutSecrets(typed);
		return require_revisions.typedPath(this.revisions().head.tree.directory, typed);
	}
	file(input, role) {
		if (typeof input !== "string") {
			const named = role === "overlay" && require_value.isObject(input) ? {
				name: `overlay-${++this.inline}.yaml`,
				...input
			} : input;
			return require_bodies.inlineRoot(named, this.roots.length);
		}
		const atUrl = this.location.fetched?.get(input);
		if (atUrl) return atUrl;
		if (LOOKS_LIKE_CONTENT.test(input)) throw new require_url.GuardError(`the ${role}'s text was given in place of its path. Pass text as { content }`);
		const { filesFor } = this.revisions();
		const path = this.pathOf(input);
		this.paths.add(path);
		return require_lint.rootFor(filesFor(path), filesFor(path).require(path, role));
	}
	spec(input) {
		const root = this.file(input, "spec");
		this.roots.push(root);
		requireParsed(root.file);
		require_lint.requireWithinLimits(root);
		const { spec } = require_lint.specOf(root);
		if (!spec) throw new require_url.GuardError(`${require_url.quote(root.file.path)} has no 'openapi' or 'swagger' version that is known. Give the root file of a description`);
		for (const path of spec.resolver.reached) this.paths.add(path);
		spec.resolver.parsed.forEach(requireParsed);
		return {
			root,
			spec
		};
	}
};
exports.Inputs = Inputs;
exports.UnusableInput = UnusableInput;
Object.defineProperty(exports, "inputs_exports", {
	enumerable: true,
	get: function() {
		return inputs_exports;
	}
});
exports.parseErrorsOf = parseErrorsOf;
exports.requireParsed = requireParsed;
