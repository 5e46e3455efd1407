let node_util = require("node:util");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
// build/cli/arguments.js
function unknownFlag(command, table, typed) {
	const known = [...Object.keys(table), "help"].map((name) => `--${name}`);
	const advice = require_url.suggest(typed, known, `'oas-guard ${command} --help' lists the flags`);
	return new require_url.GuardError(`'${command}' has no flag ${require_url.quote(typed)}; ${advice}`);
}
function parseArguments(command, table, args) {
	const options = Object.fromEntries(Object.entries(table).map(([name, { value, repeats = false }]) => [name, {
		type: value === void 0 ? "boolean" : "string",
		multiple: repeats
	}]));
	const { tokens, values, positionals } = (0, node_util.parseArgs)({
		args,
		options,
		strict: false,
		tokens: true
	});
	for (const token of tokens) {
		if (token.kind !== "option") continue;
		if (!Object.hasOwn(table, token.name)) throw unknownFlag(command, table, token.rawName);
		const takesValue = table[token.name]?.value !== void 0;
		const hasValue = token.value !== void 0 && (token.inlineValue || !token.value.startsWith("-"));
		if (hasValue && !takesValue) throw new require_url.GuardError(`--${token.name} takes no value`);
		if (takesValue && !hasValue) throw new require_url.GuardError(`--${token.name} needs a value, which must not start with '-'`);
	}
	return {
		operands: positionals,
		flags: values
	};
}
function choiceIn(name, text, choices) {
	const choice = choices.find((one) => one === text);
	if (choice) return choice;
	throw new require_url.GuardError(`${name} must be ${require_url.oneOf(choices)}; found ${require_url.quote(text)}`);
}
function countIn(flags, name, least) {
	if (flags[name] === void 0) return void 0;
	const text = String(flags[name]);
	if (/^\d{1,6}$/.test(text) && Number(text) >= least) return Number(text);
	throw new require_url.GuardError(`--${name} must be a whole number from ${least} to 999999; found ${require_url.quote(text)}`);
}
exports.choiceIn = choiceIn;
exports.countIn = countIn;
exports.parseArguments = parseArguments;
