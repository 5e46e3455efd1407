const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_patch = require("./diff+report-patch.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_overlay = require("./transform-overlay.cjs");
const require_command = require("./cli-command.cjs");
const require_rewrite = require("./cli-rewrite.cjs");
// build/cli/commands/overlay.js
const FLAGS = {
	"dry-run": { help: "Print a unified diff, and write nothing" },
	...require_rewrite.REWRITE_FLAGS
};
const USAGE = "'overlay' is used as 'oas-guard overlay apply SPEC OVERLAY...' or as 'oas-guard overlay validate OVERLAY'";
function requireSameFormat({ inputs, options: { as } }, spec) {
	if (as === void 0 || require_revisions.isJson(inputs.file(spec, "spec").file) === (as === "json")) return;
	throw new require_url.GuardError(`--dry-run prints a diff of ${require_url.quote(spec)}, which is not ${as.toUpperCase()}. Leave out --as and --output, or --dry-run`);
}
function apply([spec, ...overlays], flags, terminal) {
	if (spec === void 0 || overlays.length === 0) throw new require_url.GuardError(USAGE);
	const rewrite = new require_rewrite.Rewrite(flags, terminal, [spec, ...overlays]);
	const printPatch = (file, { before }) => {
		const old = before();
		if (old.text === file.text) return "Nothing would change";
		terminal.out(require_patch.printablePatch(require_patch.unifiedDiff(old, file.text)));
		return "Nothing was written";
	};
	return rewrite.run(() => {
		if (flags["dry-run"]) requireSameFormat(rewrite, spec);
		return require_overlay.overlaySpec(rewrite.inputs, spec, overlays, rewrite.options);
	}, flags["dry-run"] ? printPatch : void 0);
}
function validate([overlay, ...rest], flags, terminal) {
	if (overlay === void 0 || rest.length > 0) throw new require_url.GuardError(USAGE);
	const unused = [
		"output",
		"as",
		"dry-run"
	].find((flag) => flags[flag] !== void 0);
	if (unused) throw new require_url.GuardError(`'overlay validate' writes no document, so it has no flag '--${unused}'`);
	const rewrite = new require_rewrite.Rewrite(flags, terminal, [overlay], `${require_url.quote(overlay)} is not valid`);
	return rewrite.run(() => require_overlay.validateOverlayFile(rewrite.inputs, overlay, rewrite.options), () => `${require_url.quote(overlay)} is valid`);
}
const command = require_command.defineCommand({
	usage: ["apply SPEC OVERLAY...", "validate OVERLAY"],
	flags: FLAGS,
	example: "apply openapi.yaml public.overlay.yaml --output public.yaml",
	doc: "rewriting",
	async run([action, ...operands], flags, terminal) {
		if (action === "apply") return apply(operands, flags, terminal);
		if (action === "validate") return validate(operands, flags, terminal);
		throw new require_url.GuardError(USAGE);
	}
});
exports.command = command;
