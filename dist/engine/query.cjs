const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_value = require("./source-exact.cjs");
const require_paging = require("./query-paging.cjs");
const require_select = require("./query-entries.cjs");
// build/query/index.js
const defaultLimit = (detail) => detail ? 25 : 100;
function fieldToGroupBy({ groups }, name) {
	const field = require_value.own(groups, name);
	if (typeof field === "string") return field;
	const names = Object.keys(groups);
	throw new require_url.GuardError(`these cannot be grouped by ${require_url.quote(name)}; ${require_url.suggest(name, names, names.length > 0 ? `use ${require_url.oneOf(names)}` : "list them instead")}`);
}
const notesOnRefs = require_url.memoize((spec) => {
	const lost = spec.walked.refs.filter(({ kind, expected, resolution }) => kind === "ref" && expected && resolution.kind !== "found");
	const [first] = lost;
	return first ? [`What lies behind ${require_url.count(lost.length, "broken or remote ref")}, such as ${require_url.quote(first.ref)}, is unknown and is not listed.`] : [];
});
function groupedResult(entries, field, request) {
	const groups = require_select.groupsOf(entries, field);
	const page = require_paging.pageOf(groups, request, (group) => group);
	const notes = require_paging.pageWords(page, groups.length, `${request.dashes}offset`);
	return {
		total: entries.length,
		groups: page.items,
		next_offset: page.nextOffset,
		notes
	};
}
function withinLength(item, { detail, maxLength }) {
	const { length } = JSON.stringify(item);
	if (!detail || length <= maxLength) return item;
	const note = `Its detail is left out, since it has ${length} characters. A limit of 1 lets up to 2 million through.`;
	return {
		...item,
		detail: void 0,
		note
	};
}
function notesOnCutTexts(items, { detail, dashes }) {
	const isCut = ({ description, summary }) => [description, summary].some((text) => String(text).endsWith("…"));
	if (detail || !items.some(isCut)) return [];
	return [`A text that ends in … is cut at 200 characters. For all of it, give ${dashes}detail.`];
}
function runQuery(spec, partKind, request) {
	const entries = require_select.select(spec, partKind, request.filters);
	if (request.groupBy !== void 0) {
		const result = groupedResult(entries, fieldToGroupBy(partKind, request.groupBy), request);
		return {
			...result,
			notes: [...result.notes, ...notesOnRefs(spec)]
		};
	}
	const page = require_paging.pageOf(entries, request, (entry) => withinLength(require_select.itemOf(spec, entry, request), request));
	const notes = [
		...require_paging.pageWords(page, entries.length, `${request.dashes}offset`),
		...notesOnRefs(spec),
		...notesOnCutTexts(page.items, request)
	];
	return {
		total: entries.length,
		items: page.items,
		next_offset: page.nextOffset,
		notes
	};
}
exports.defaultLimit = defaultLimit;
exports.runQuery = runQuery;
