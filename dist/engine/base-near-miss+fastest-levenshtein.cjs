// build/base/progress.js
const steps = (0, require("node:diagnostics_channel").channel)("oas-guard:step");
function announce(step) {
	steps.publish(step);
}
function onStep(listener) {
	steps.subscribe((step) => listener(String(step)));
}
// build/errors.js
var GuardError = class extends Error {
	constructor() {
		super(...arguments);
		this.name = "GuardError";
	}
};
function messageOf(error) {
	return typeof error === "object" && error !== null && "message" in error ? String(error.message) : String(error);
}
function codeOf(error) {
	return typeof error === "object" && error !== null && "code" in error ? String(error.code) : void 0;
}
function explain(error) {
	if (error instanceof GuardError) return error.message;
	return `the check stopped on an internal error: ${messageOf(error)}. Please report it, with the file that causes it`;
}
// node_modules/fastest-levenshtein/esm/mod.js
//! From node_modules/fastest-levenshtein/esm/mod.js
const peq = new Uint32Array(65536);
const myers_32 = (a, b) => {
	const n = a.length;
	const m = b.length;
	const lst = 1 << n - 1;
	let pv = -1;
	let mv = 0;
	let sc = n;
	let i = n;
	while (i--) peq[a.charCodeAt(i)] |= 1 << i;
	for (i = 0; i < m; i++) {
		let eq = peq[b.charCodeAt(i)];
		const xv = eq | mv;
		eq |= (eq & pv) + pv ^ pv;
		mv |= ~(eq | pv);
		pv &= eq;
		if (mv & lst) sc++;
		if (pv & lst) sc--;
		mv = mv << 1 | 1;
		pv = pv << 1 | ~(xv | mv);
		mv &= xv;
	}
	i = n;
	while (i--) peq[a.charCodeAt(i)] = 0;
	return sc;
};
const myers_x = (b, a) => {
	const n = a.length;
	const m = b.length;
	const mhc = [];
	const phc = [];
	const hsize = Math.ceil(n / 32);
	const vsize = Math.ceil(m / 32);
	for (let i = 0; i < hsize; i++) {
		phc[i] = -1;
		mhc[i] = 0;
	}
	let j = 0;
	for (; j < vsize - 1; j++) {
		let mv = 0;
		let pv = -1;
		const start = j * 32;
		const vlen = Math.min(32, m) + start;
		for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
		for (let i = 0; i < n; i++) {
			const eq = peq[a.charCodeAt(i)];
			const pb = phc[i / 32 | 0] >>> i & 1;
			const mb = mhc[i / 32 | 0] >>> i & 1;
			const xv = eq | mv;
			const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
			let ph = mv | ~(xh | pv);
			let mh = pv & xh;
			if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
			if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
			ph = ph << 1 | pb;
			mh = mh << 1 | mb;
			pv = mh | ~(xv | ph);
			mv = ph & xv;
		}
		for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
	}
	let mv = 0;
	let pv = -1;
	const start = j * 32;
	const vlen = Math.min(32, m - start) + start;
	for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
	let score = m;
	for (let i = 0; i < n; i++) {
		const eq = peq[a.charCodeAt(i)];
		const pb = phc[i / 32 | 0] >>> i & 1;
		const mb = mhc[i / 32 | 0] >>> i & 1;
		const xv = eq | mv;
		const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
		let ph = mv | ~(xh | pv);
		let mh = pv & xh;
		score += ph >>> m - 1 & 1;
		score -= mh >>> m - 1 & 1;
		if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
		if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
		ph = ph << 1 | pb;
		mh = mh << 1 | mb;
		pv = mh | ~(xv | ph);
		mv = ph & xv;
	}
	for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
	return score;
};
const distance = (a, b) => {
	if (a.length < b.length) {
		const tmp = b;
		b = a;
		a = tmp;
	}
	if (b.length === 0) return a.length;
	if (a.length <= 32) return myers_32(a, b);
	return myers_x(a, b);
};
// build/base/collections.js
function getOrInsert(store, key, make) {
	const known = store.get(key);
	if (known !== void 0) return known;
	const value = make();
	store.set(key, value);
	return value;
}
function addIfNew(set, item) {
	if (set.has(item)) return false;
	set.add(item);
	return true;
}
function append(store, key, value) {
	const list = store.get(key);
	if (list) list.push(value);
	else store.set(key, [value]);
}
function groupBy(items, keyOf) {
	const groups = new Map();
	for (const item of items) append(groups, keyOf(item), item);
	return groups;
}
function repeats(items, keyOf) {
	const firsts = new Map();
	const found = [];
	for (const item of items) {
		const key = keyOf(item);
		if (key === void 0) continue;
		const first = firsts.get(key);
		if (first === void 0) firsts.set(key, item);
		else found.push([item, first]);
	}
	return found;
}
function memoize(make) {
	const made = new WeakMap();
	return (key) => getOrInsert(made, key, () => make(key));
}
function lazy(make) {
	let box;
	return () => {
		box ??= { value: make() };
		return box.value;
	};
}
function compareText(a, b) {
	if (a < b) return -1;
	return a > b ? 1 : 0;
}
function* take(items, most) {
	let count = 0;
	for (const item of items) {
		yield item;
		if (++count >= most) return;
	}
}
// build/base/phrase.js
function clip(text, most) {
	if (text.length <= most) return text;
	return `${text.slice(0, most - 1).replace(/[\uD800-\uDBFF]$/, "")}…`;
}
function quote(text) {
	return `'${clip(String(text), 200)}'`;
}
function show(value) {
	if (typeof value === "string") return quote(clip(value, 80));
	if (typeof value === "object" && value !== null) return clip(JSON.stringify(value), 80);
	return String(value);
}
function describe(value) {
	if (value === null || value === void 0) return "null";
	if (Array.isArray(value)) return "a list";
	if (typeof value === "object") return "an object";
	return `the ${typeof value} ${show(value)}`;
}
function series(items, word, most = 10) {
	const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
	return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${word} ${shown.at(-1)}`;
}
function oneOf(values, most) {
	return series(values.map(show), "or", most);
}
function count(amount, noun, plural = `${noun}s`) {
	return `${amount} ${amount === 1 ? noun : plural}`;
}
function withArticle(noun) {
	return `${/^([aeio]|xml)/i.test(noun) ? "an" : "a"} ${noun}`;
}
// build/base/near-miss.js
const SCAN_LIMIT = 200;
const SEARCHES_WITHOUT_INDEX = 20;
const fold = (name) => name.toLowerCase().replace(/[-_ ]/g, "");
function deletions(word) {
	return [word, ...Array.from(word.slice(0, 64), (_, at) => word.slice(0, at) + word.slice(at + 1))];
}
function editDistance(a, b) {
	const edits = distance(a, b);
	if (edits !== 2 || a.length !== b.length) return edits;
	let at = 0;
	while (a[at] === b[at]) at++;
	return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2) ? 1 : 2;
}
function allowedEdits(word) {
	if (word.length < 3) return 0;
	return word.length < 7 ? 1 : 2;
}
function neighbourSearch(words) {
	const byDeletion = lazy(() => {
		const index = new Map();
		for (const word of words) for (const shorter of deletions(word)) append(index, shorter, word);
		return index;
	});
	let searches = 0;
	return (word) => {
		const forms = new Set(deletions(word));
		searches++;
		if (searches > SEARCHES_WITHOUT_INDEX) return new Set([...forms].flatMap((form) => byDeletion().get(form) ?? []));
		const isClose = (other) => Math.abs(other.length - word.length) <= 1 && distance(word, other) <= 2;
		return words.filter((other) => isClose(other) && deletions(other).some((form) => forms.has(form)));
	};
}
function closestWords(word, candidates) {
	let fewest = allowedEdits(word);
	let closest = [];
	for (const other of candidates) {
		if (other === word || Math.abs(other.length - word.length) > fewest) continue;
		const edits = editDistance(word, other);
		if (edits > fewest) continue;
		if (edits < fewest) closest = [];
		closest.push(other);
		fewest = edits;
	}
	return closest;
}
function firstOf(names) {
	const [name] = names;
	return name === void 0 ? void 0 : {
		name,
		caseOnly: false,
		unique: names.length === 1
	};
}
function speller(names) {
	const byFolded = groupBy(new Set(names), fold);
	const words = [...byFolded.keys()];
	const neighboursOf = neighbourSearch(words);
	return (typed) => {
		const word = fold(typed);
		const sameLetters = (byFolded.get(word) ?? []).filter((name) => name !== typed);
		const inOtherCase = firstOf(sameLetters.filter((name) => name.toLowerCase() === typed.toLowerCase()));
		if (inOtherCase) return {
			...inOtherCase,
			caseOnly: inOtherCase.unique
		};
		if (sameLetters.length > 0) return firstOf(sameLetters);
		return firstOf(closestWords(word, words.length > SCAN_LIMIT ? neighboursOf(word) : words).flatMap((other) => byFolded.get(other) ?? []).sort());
	};
}
function nearMiss(typed, names) {
	return speller(names)(typed);
}
function didYouMean(miss) {
	return miss && `did you mean ${quote(miss.name)}?${miss.caseOnly ? " Letter case matters" : ""}`;
}
function suggest(typed, names, otherwise) {
	return didYouMean(nearMiss(typed, names)) ?? otherwise;
}
// build/source/net/url.js
function isUrl(text) {
	return /^https?:\/\//i.test(text);
}
function withoutSecrets(url) {
	if (!URL.canParse(url)) return url.replace(/\/\/.*@/s, "//").replace(/[?#].*/s, "");
	const { protocol, host, pathname } = new URL(url);
	return `${protocol}//${host}${pathname}`;
}
function documentUrl(url) {
	return withoutSecrets(url) + new URL(url).search;
}
function urlFrom(reference, base) {
	const url = URL.canParse(reference, base) ? new URL(reference, base).href : "";
	return isUrl(url) ? url.replace(/#.*/s, "") : void 0;
}
exports.GuardError = GuardError;
exports.addIfNew = addIfNew;
exports.announce = announce;
exports.append = append;
exports.clip = clip;
exports.codeOf = codeOf;
exports.compareText = compareText;
exports.count = count;
exports.describe = describe;
exports.didYouMean = didYouMean;
exports.documentUrl = documentUrl;
exports.explain = explain;
exports.getOrInsert = getOrInsert;
exports.groupBy = groupBy;
exports.isUrl = isUrl;
exports.lazy = lazy;
exports.memoize = memoize;
exports.messageOf = messageOf;
exports.nearMiss = nearMiss;
exports.onStep = onStep;
exports.oneOf = oneOf;
exports.quote = quote;
exports.repeats = repeats;
exports.series = series;
exports.show = show;
exports.speller = speller;
exports.suggest = suggest;
exports.take = take;
exports.urlFrom = urlFrom;
exports.withArticle = withArticle;
exports.withoutSecrets = withoutSecrets;
