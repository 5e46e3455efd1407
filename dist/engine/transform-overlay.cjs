const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_apply = require("./json-p3+overlay-apply.cjs");
const require_editable = require("./source-edit-editable.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_outcome = require("./source+transform-proof.cjs");
const require_inputs = require("./transform-inputs.cjs");
const require_work = require("./transform-work.cjs");
// build/transform/overlay.js
function openOverlays(inputs, overlays) {
	return overlays.map((overlay) => {
		const { file } = inputs.file(overlay, "overlay");
		require_inputs.requireParsed(file);
		return require_apply.readOverlay(file);
	});
}
function applyAll(work, overlays) {
	work.notes.push(...overlays.flatMap(({ notes }) => notes));
	if (!overlays.every(require_apply.isValid)) return false;
	const applied = overlays.map((overlay) => require_apply.applyActions(work.document, overlay));
	work.notes.push(...applied.flatMap(({ notes }) => notes));
	return applied.every(require_apply.isValid);
}
async function overlaySpec(inputs, spec, overlays, options) {
	if (overlays.length === 0) throw new require_url.GuardError("there is nothing to apply. Give one overlay or more");
	const work = await require_work.Work.open(inputs, spec);
	const { file } = work.root;
	const bundled = work.isBundled ? work.snapshot() : void 0;
	const format = options.as ?? (require_revisions.isJson(file) ? "json" : "yaml");
	const before = () => require_outcome.compose(file, bundled?.root.value ?? require_editable.editableCopy(require_revisions.rootOf(file)).value, format);
	if (!applyAll(work, openOverlays(inputs, overlays))) return {
		...require_outcome.withoutDocument([work.root], work.notes),
		before
	};
	const stages = [...bundled ? [{
		before: work.source,
		after: bundled
	}] : [], {
		before: bundled ?? work.source,
		isOverlay: true
	}];
	return {
		...await require_outcome.finish([work], stages, options),
		before
	};
}
function validateOverlayFile(inputs, overlay, { strict }) {
	const root = inputs.file(overlay, "overlay");
	if (root.file.value === void 0) return {
		file: void 0,
		review: require_outcome.reviewOf([root], require_inputs.parseErrorsOf(root.file), false)
	};
	const { notes } = require_apply.readOverlay(root.file);
	const passes = notes.every(({ severity }) => severity === "info" || severity === "warning" && !strict);
	return {
		...require_outcome.withoutDocument([root], notes, passes),
		file: passes ? root.file : void 0
	};
}
exports.applyAll = applyAll;
exports.openOverlays = openOverlays;
exports.overlaySpec = overlaySpec;
exports.validateOverlayFile = validateOverlayFile;
