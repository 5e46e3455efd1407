const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
// build/query/paging.js
function pageOf(all, { offset, limit, maxLength }, show) {
	const items = [];
	let length = 0;
	for (const item of all.slice(offset, offset + limit)) {
		const shown = show(item);
		length += JSON.stringify(shown).length;
		if (length > maxLength && items.length > 0) break;
		items.push(shown);
	}
	return {
		items,
		nextOffset: offset + items.length < all.length ? offset + items.length : void 0
	};
}
function pageWords({ items, nextOffset }, total, offsetOption) {
	if (nextOffset === void 0) return [];
	return [`This page has ${items.length} of ${require_url.count(total, "item")}. For the next, give ${offsetOption} ${nextOffset}.`];
}
exports.pageOf = pageOf;
exports.pageWords = pageWords;
