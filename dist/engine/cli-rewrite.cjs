let node_fs = require("node:fs");
let node_path = require("node:path");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_escape = require("./report-escape.cjs");
const require_summary = require("./report-summary.cjs");
const require_text = require("./report-text.cjs");
const require_write = require("./source-fs-write.cjs");
const require_value = require("./source-exact.cjs");
const require_inputs = require("./transform-inputs.cjs");
const require_outcome = require("./source+transform-proof.cjs");
const require_arguments = require("./cli-arguments.cjs");
const require_overwriting = require("./cli-overwriting.cjs");
// build/cli/rewrite.js
const REWRITE_FLAGS = {
	output: {
		value: "FILE",
		help: "Write to FILE, not to standard output",
		more: "It is written whole or not at all. It may be the spec itself, but no other input."
	},
	as: {
		value: "F",
		help: "yaml or json (default: by FILE's ending, or as input)",
		more: "Of several inputs, the first counts."
	},
	report: {
		value: "FILE",
		help: "Write the notes as a JSON report",
		more: "The [report](command-line.md#the-json-report) has all notes, and is also written on failure. Standard error shows 30."
	},
	strict: { help: "Write nothing if there is a warning or an error" }
};
const MAX_SHOWN = 30;
function formatOf({ as, output }) {
	if (as !== void 0) return require_arguments.choiceIn("--as", as, ["yaml", "json"]);
	if (/\.json$/i.test(output ?? "")) return "json";
	return /\.ya?ml$/i.test(output ?? "") ? "yaml" : void 0;
}
function holdsOtherContent(path) {
	try {
		const stats = (0, node_fs.statSync)(path, { throwIfNoEntry: false });
		if (!stats?.isFile() || stats.size === 0) return false;
		const content = JSON.parse((0, node_fs.readFileSync)(path, "utf8"));
		return ![
			"version",
			"verdict",
			"specs",
			"counts",
			"findings"
		].every((key) => require_value.own(content, key) !== void 0);
	} catch {
		return true;
	}
}
const failed = ({ report, ...rest }, notes) => ({
	...rest,
	report: {
		...report,
		verdict: "fail",
		notes
	}
});
var Rewrite = class {
	constructor(flags, terminal, named, failure = "Nothing was written") {
		this.flags = flags;
		this.terminal = terminal;
		this.named = named;
		this.failure = failure;
		this.inputs = new require_inputs.Inputs({
			cwd: terminal.cwd,
			fetched: terminal.fetched
		});
		this.options = {
			as: formatOf(flags),
			strict: flags.strict
		};
	}
	async run(work, deliver) {
		const outcome = await this.reportingFailure(work);
		if (!outcome) return 2;
		const { file, review } = outcome;
		const { output } = this.flags;
		this.write(review, deliver ? void 0 : file);
		if (!file) this.printNotes(review, this.failureWords(review));
		else if (deliver) this.printNotes(review, deliver(file, outcome));
		else this.printNotes(review, output === void 0 ? void 0 : `Wrote ${require_url.quote(output)}`);
		return file ? 0 : 1;
	}
	write(review, file) {
		const files = this.reportFile(review);
		const { output } = this.flags;
		if (!file) return require_write.writeAtomically(files);
		try {
			if (output === void 0) {
				require_write.writeAtomically(files);
				return this.terminal.out(require_revisions.withBom(file.text, file.encoding));
			}
			this.requireFreeForDocument(output);
			require_write.writeAtomically(files.set((0, node_path.resolve)(this.terminal.cwd, output), require_revisions.encode(file.text, file.encoding)));
		} catch (error) {
			if (error instanceof require_url.GuardError) require_write.writeAtomically(this.reportFile(failed(review, [error.message])));
			throw error;
		}
	}
	requireFreeForDocument(output) {
		const { cwd } = this.terminal;
		const specs = this.inputs.roots.map(({ file }) => file.path);
		if (require_overwriting.sameFileAmong(cwd, specs, output) !== void 0) return;
		const taken = require_overwriting.sameFileAmong(cwd, this.inputs.paths, output);
		if (taken !== void 0) throw new require_url.GuardError(`--output would overwrite ${require_url.quote(taken)}, which the result is made from. Name another file, or the spec itself`);
	}
	writeEarlyReport(review) {
		const files = this.reportFile(review);
		if (![...files.keys()].some(holdsOtherContent)) return require_write.writeAtomically(files);
		const path = require_url.quote(this.flags.report ?? "");
		this.terminal.err(`${require_escape.printable(`No report was written, since ${path} is no earlier report and may be an input.`)}\n`);
	}
	failureWords({ report }) {
		return report.findings.some(({ rule, severity }) => severity === "error" && (rule === "join" || rule === "valid-overlay" || rule === "syntax")) ? this.failure : `${this.failure}, because of --strict`;
	}
	async reportingFailure(work) {
		try {
			return await work();
		} catch (error) {
			if (!(error instanceof require_url.GuardError)) throw error;
			const findings = error instanceof require_inputs.UnusableInput ? error.findings : [];
			const review = require_outcome.reviewOf(this.inputs.roots, findings, false);
			this.writeEarlyReport(failed(review, findings.length > 0 ? [] : [error.message]));
			if (findings.length === 0) throw error;
			this.printNotes(review, "Nothing was written, since the input cannot be read in full");
			return;
		}
	}
	reportFile({ report }) {
		const { report: path, output } = this.flags;
		if (path === void 0) return new Map();
		const absolute = (one) => (0, node_path.resolve)(this.terminal.cwd, one);
		const used = [
			...this.named,
			...this.inputs.paths,
			...output === void 0 ? [] : [output]
		];
		const taken = used.find((one) => absolute(one) === absolute(path)) ?? require_overwriting.sameFileAmong(this.terminal.cwd, used, path);
		if (taken !== void 0) throw new require_url.GuardError(`--report would overwrite ${require_url.quote(taken)}. Give the report a file of its own`);
		return new Map([[absolute(path), require_escape.toJson(report)]]);
	}
	printNotes(review, result) {
		const { findings } = review.report;
		const shown = new Set(require_revisions.errorsFirst(findings).slice(0, MAX_SHOWN));
		const lines = require_text.findingLines(review, findings.filter((finding) => shown.has(finding)), false);
		const rest = findings.length - shown.size;
		const where = this.flags.report === void 0 ? "would be in a --report" : "are in the report";
		const more = rest === 0 ? "" : ` ${require_url.count(rest, "more note")} ${where}.`;
		if (findings.length > 0) lines.push(require_escape.printable(`${result ?? "Done"}: ${require_summary.severityWords(review)}.${more}`));
		else if (result !== void 0) lines.push(require_escape.printable(`${result}.`));
		if (lines.length > 0) this.terminal.err(`${lines.join("\n")}\n`);
	}
};
exports.REWRITE_FLAGS = REWRITE_FLAGS;
exports.Rewrite = Rewrite;
