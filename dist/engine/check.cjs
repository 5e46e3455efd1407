const require_local = require("./local.cjs");
const require_arguments = require("./arguments.cjs");
const require_output = require("./output.cjs");
const require_request = require("./request.cjs");
// build/cli/commands/check.js
const checkCommand = {
	flags: [
		"base",
		"format",
		"output",
		...require_arguments.VERDICT_FLAGS,
		...require_arguments.RULE_FLAGS
	],
	async run(files, flags, terminal) {
		const print = require_output.printer(flags, terminal);
		const listsOld = flags.format === "sarif";
		return print(await require_local.checkLocal(require_request.requestFrom(files, flags, terminal), {
			base: flags.base,
			listsOld
		}));
	}
};
exports.checkCommand = checkCommand;
