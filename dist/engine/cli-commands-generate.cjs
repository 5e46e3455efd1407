let node_path = require("node:path");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_folder = require("./generate-folder.cjs");
const require_generate = require("./generate-schema-types.cjs");
const require_escape = require("./report-escape.cjs");
const require_text = require("./report-text.cjs");
const require_inputs = require("./transform-inputs.cjs");
const require_command = require("./cli-command.cjs");
// build/cli/commands/generate.js
const MAX_SHOWN = 30;
const command = require_command.defineCommand({
	usage: ["SPEC --output DIR"],
	flags: {
		output: {
			value: "DIR",
			help: "The folder for the files",
			more: "It always gets `types.ts`. A file there that oas-guard did not generate is never overwritten."
		},
		client: {
			help: "Also write a client on fetch",
			more: "`client.ts` imports only `types.ts`, and needs no package."
		},
		server: {
			help: "Also write a server with typed handlers",
			more: "`server.ts` imports only `types.ts`, and needs no package."
		},
		bigint: {
			help: "Read an integer above 2^53 as a bigint",
			more: "An integer that is not `int32` has the type `number|bigint`."
		},
		check: { help: "Write nothing, and fail if a file is missing or stale" },
		strict: {
			help: "Write nothing if a ref leads nowhere",
			more: "The exit status is then 1. Without this flag such a ref is a note, and its type is `unknown`."
		}
	},
	example: "openapi.yaml --output src/api --client",
	doc: "generating",
	async run([spec, ...rest], flags, { cwd, fetched, err }) {
		const { output } = flags;
		if (spec === void 0 || rest.length > 0 || !output) throw new require_url.GuardError("'generate' takes one spec and a folder: oas-guard generate SPEC --output DIR");
		const { files, review } = await require_generate.generateCode(new require_inputs.Inputs({
			cwd,
			fetched
		}), spec, flags);
		const { findings } = review.report;
		const finish = (status, result) => {
			const more = findings.length > MAX_SHOWN ? ` 'oas-guard check' lists all ${findings.length} faulty refs.` : "";
			err(`${[...require_text.findingLines(review, require_revisions.errorsFirst(findings).slice(0, MAX_SHOWN), false), require_escape.printable(`${result}.${more}`)].join("\n")}\n`);
			return status;
		};
		if (files.size === 0) return finish(1, "Nothing was written, because of --strict");
		const listed = (paths) => require_url.series(paths.map(require_url.quote), "and");
		const all = listed([...files.keys()].map((name) => (0, node_path.join)(output, name)));
		if (!flags.check) {
			require_folder.writeFiles(cwd, output, files);
			return finish(0, `Wrote ${all}`);
		}
		const stale = require_folder.staleFiles(cwd, output, files);
		return stale.length === 0 ? finish(0, `Up to date: ${all}`) : finish(1, `Stale: ${listed(stale)}. Run the same command without --check`);
	}
});
exports.command = command;
