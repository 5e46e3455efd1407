const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_bundler = require("./bundle-bundler.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_apply = require("./json-p3+overlay-apply.cjs");
const require_value = require("./source-exact.cjs");
// build/review/overlays/leaks.js
const entriesOf = (value) => require_value.isObject(value) ? Object.entries(value) : [];
function chainOf(document, item) {
	const chain = new Set([item]);
	for (const link of chain) {
		const ref = require_value.own(link, "$ref");
		if (typeof ref === "string" && ref.startsWith("#/")) chain.add(require_value.dig(document, ...require_revisions.fromPointer(require_revisions.percentDecode(ref.slice(1)))));
	}
	return [...chain];
}
function operationsAt(path, item, around) {
	const additional = require_value.own(item, "additionalOperations");
	return [...entriesOf(item).filter(([method]) => require_revisions.METHODS.includes(method)), ...entriesOf(additional)].map(([method, operation]) => ({
		label: `${method.toUpperCase()} ${path}`,
		address: `${method.toUpperCase()} ${require_revisions.pathPattern(path)}`,
		id: require_value.own(operation, "operationId"),
		content: require_value.canonical([method, entriesOf(operation).filter(([key]) => key !== "operationId")]),
		holders: [
			...around,
			item,
			...require_revisions.METHODS.includes(method) ? [] : [additional],
			operation
		]
	}));
}
function listOperations(document) {
	return require_bundler.ROUTE_SECTIONS.flatMap((section) => entriesOf(document[section]).flatMap(([path, item]) => chainOf(document, item).flatMap((link) => operationsAt(path, link, [document[section], item]))));
}
function exposureOf(operations, removals) {
	const removed = new Map();
	for (const operation of operations) {
		const action = operation.holders.map((holder) => removals.get(holder)).find(Boolean);
		if (action) removed.set(operation, action);
	}
	return {
		kept: operations.filter((operation) => !removed.has(operation)),
		removed
	};
}
const nameOf = ({ address, id }) => require_value.canonical([address, id]);
const isNamedAlike = (a, b) => nameOf(a) === nameOf(b);
function successorOf(was, candidates) {
	return candidates.find((one) => isNamedAlike(one, was)) ?? candidates.find(({ id }) => id !== void 0 && id === was.id) ?? candidates.find(({ address }) => address === was.address) ?? candidates.find(({ content }) => content === was.content);
}
function leaksBetween(base, head) {
	const published = new Set(base.kept.map(nameOf));
	const publishedIds = new Set(base.kept.map(({ id }) => id).filter((id) => id !== void 0));
	const exposed = head.kept.filter((one) => !published.has(nameOf(one)) && !publishedIds.has(one.id));
	const candidates = [...head.removed.keys(), ...exposed];
	return [...exposed.length > 0 ? base.removed : []].flatMap(([was, action]) => {
		const now = successorOf(was, candidates);
		return now && !head.removed.has(now) ? [{
			action,
			was,
			now
		}] : [];
	});
}
// build/review/overlays/check.js
const readOnce = require_url.memoize(require_apply.readOverlay);
function open(files, path, spec) {
	const file = files.open(path);
	const fault = {
		rule: require_revisions.OVERLAY_RULES.valid.id,
		severity: "error"
	};
	if (typeof file === "string") {
		const message = `the overlay ${require_url.quote(path)} ${file === "missing" ? "does not exist" : "cannot be read"}`;
		return { notes: [{
			...fault,
			node: spec.root,
			message,
			hint: "restore it, or correct 'overlays' in the settings"
		}] };
	}
	if (file.value !== void 0) return readOnce(file);
	return { notes: file.errors.map(({ message, hint, ...range }) => ({
		...fault,
		node: require_revisions.rootOf(file),
		range,
		message,
		hint
	})) };
}
function tryOverlays(spec, files, paths) {
	const opened = paths.map((path) => open(files, path, spec));
	const overlays = opened.filter((one) => one.actions !== void 0);
	const notes = opened.flatMap((one) => one.notes);
	const matched = new Map();
	const invalid = opened.findIndex((one) => !require_apply.isValid(one));
	const { document } = require_bundler.bundleDocument(spec);
	const operations = invalid < 0 && overlays.some(({ actions }) => actions.some(({ remove }) => remove)) ? listOperations(document) : void 0;
	const removals = new Map();
	for (const overlay of overlays.slice(0, invalid < 0 ? void 0 : invalid)) {
		const applied = require_apply.applyActions(document, overlay);
		notes.push(...applied.notes);
		for (const [value, action] of applied.removals) removals.set(value, action);
		for (const { target, copy } of overlay.actions) for (const { node } of copy ? [target, copy] : [target]) matched.set(node, !applied.unmatched.includes(node));
	}
	return {
		overlays,
		notes,
		matched,
		exposure: operations && exposureOf(operations, removals)
	};
}
function twinOf(index, { actions }, other) {
	const text = actions[index]?.target.node.value;
	return (other?.actions.filter(({ target }) => target.node.value === text) ?? [])[actions.slice(0, index).filter(({ target }) => target.node.value === text).length] ?? (other?.actions.length === actions.length ? other.actions[index] : void 0);
}
function lostTargets(now, earlier) {
	const lost = new Set();
	for (const overlay of now.overlays) for (const [index, action] of overlay.actions.entries()) for (const key of ["target", "copy"]) {
		const node = action[key]?.node;
		const hadMatch = (trial) => {
			const other = trial.overlays.find(({ file }) => file.path === overlay.file.path);
			const twin = twinOf(index, overlay, other)?.[key]?.node;
			return !!twin && trial.matched.get(twin) === true;
		};
		if (node && now.matched.get(node) === false && earlier.some(hadMatch)) lost.add(node);
	}
	return lost;
}
function leakNote({ action, was, now }) {
	const renamed = now.label === was.label ? "" : ` as ${now.label}`;
	return {
		rule: require_revisions.OVERLAY_RULES.lost.id,
		severity: isNamedAlike(was, now) ? "warning" : "error",
		node: action.target.node,
		message: `this action removed ${was.label} in the base, and now leaves it in${renamed}`,
		hint: `have the target select it again or, if it is to be published, silence this rule on the action`
	};
}
function notesOfChange(now, before, crossed) {
	if (!now.exposure && ![...now.matched.values()].includes(false)) return [...now.notes];
	const earlier = crossed();
	const lost = lostTargets(now, [before, earlier]);
	const leaks = earlier.exposure && now.exposure ? leaksBetween(earlier.exposure, now.exposure) : [];
	const asLost = (note) => ({
		...note,
		rule: require_revisions.OVERLAY_RULES.lost.id,
		severity: "error",
		message: `"${String(note.node.value)}" matched in the base, and now matches nothing`
	});
	return [...now.notes.map((note) => note.rule === require_revisions.OVERLAY_RULES.target.id && lost.has(note.node) ? asLost(note) : note), ...leaks.filter(({ action }) => !lost.has(action.target.node)).map(leakNote)];
}
exports.notesOfChange = notesOfChange;
exports.tryOverlays = tryOverlays;
