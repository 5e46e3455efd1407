let node_path = require("node:path");
const require_near_miss = require("./near-miss.cjs");
const require_revisions = require("./revisions.cjs");
const require_folder = require("./folder.cjs");
const require_generate = require("./generate.cjs");
const require_escape = require("./escape.cjs");
const require_text = require("./text.cjs");
const require_inputs = require("./inputs.cjs");
// build/cli/commands/generate.js
const MAX_SHOWN = 30;
const generateCommand = {
	flags: [
		"output",
		"client",
		"server",
		"bigint",
		"check",
		"strict"
	],
	async run([spec, ...rest], flags, { cwd, err }) {
		const { output } = flags;
		if (spec === void 0 || rest.length > 0 || !output) throw new require_near_miss.GuardError("'generate' takes one spec and a folder: oas-guard generate SPEC --output DIR");
		const { files, review } = await require_generate.generateCode(new require_inputs.Inputs({ cwd }), spec, flags);
		const { findings } = review.report;
		const finish = (status, result) => {
			const more = findings.length > MAX_SHOWN ? ` 'oas-guard check' lists all ${findings.length} faulty refs.` : "";
			err(`${[...require_text.findingLines(review, require_revisions.errorsFirst(findings).slice(0, MAX_SHOWN), false), require_escape.printable(`${result}.${more}`)].join("\n")}\n`);
			return status;
		};
		if (files.size === 0) return finish(1, "Nothing was written, because of --strict");
		const listed = (paths) => require_near_miss.series(paths.map(require_near_miss.quote), "and");
		const all = listed([...files.keys()].map((name) => (0, node_path.join)(output, name)));
		if (!flags.check) {
			require_folder.writeFiles(cwd, output, files);
			return finish(0, `Wrote ${all}`);
		}
		const stale = require_folder.staleFiles(cwd, output, files);
		return stale.length === 0 ? finish(0, `Up to date: ${all}`) : finish(1, `Stale: ${listed(stale)}. Run the same command without --check`);
	}
};
exports.generateCommand = generateCommand;
