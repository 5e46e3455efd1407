const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
// build/source/exact.js
const spellings = new WeakMap();
const keyOrders = new WeakMap();
const MAX_INDEX = 2 ** 32 - 2;
const MAX_EXPONENT = 400;
function keyRank(key) {
	const first = key.length > 0 ? key.charCodeAt(0) : 0;
	return first >= 48 && first <= 57 && /^(0|[1-9]\d*)$/.test(key) && Number(key) <= MAX_INDEX ? Number(key) : 1e400;
}
function expectIndexKeys(object) {
	object[MAX_INDEX] = void 0;
	Reflect.deleteProperty(object, MAX_INDEX);
}
function setKeyOrder(object, keys) {
	if (keys.every((key, at) => at === 0 || keyRank(keys[at - 1]) <= keyRank(key))) keyOrders.delete(object);
	else keyOrders.set(object, keys);
}
function copyKeyOrder(original, copy) {
	if (keyOrders.has(original)) keyOrders.set(copy, keysOf(original));
}
function keysOf(object) {
	const keys = Object.keys(object);
	const written = keys.length > 1 && keyRank(keys[0] ?? "") < 1e400 ? keyOrders.get(object) : void 0;
	return written ? [...new Set([...written.filter((key) => Object.hasOwn(object, key)), ...keys])] : keys;
}
function setSpelling(holder, key, value, text) {
	require_url.getOrInsert(spellings, holder, () => new Map()).set(String(key), {
		value,
		text
	});
}
function spellingAt(holder, key) {
	if (typeof holder !== "object" || holder === null) return void 0;
	const spelling = spellings.get(holder)?.get(String(key));
	return spelling && Object.is(spelling.value, Reflect.get(holder, key)) ? spelling.text : void 0;
}
function copySpelling(original, copy, key) {
	const text = spellingAt(original, key);
	if (text !== void 0) setSpelling(copy, key, Reflect.get(original, key), text);
}
function integerOf(text) {
	if (/^0[xob]/i.test(text)) return BigInt(text);
	const [, sign = "", whole, fraction = "", exponent = "0"] = /^([-+]?)(\d*)\.?(\d*)(?:e([-+]?\d+))?$/i.exec(text) ?? [];
	const shift = Number(exponent) - fraction.length;
	if (whole === void 0 || Math.abs(shift) > MAX_EXPONENT) return void 0;
	const digits = BigInt(`${sign}0${whole}${fraction}`);
	const scale = 10n ** BigInt(Math.abs(shift));
	if (shift >= 0) return digits * scale;
	return digits % scale === 0n ? digits / scale : void 0;
}
function isBeyondDouble(value) {
	return typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER && Number.isFinite(value);
}
function exactAt(holder, key, value) {
	return isBeyondDouble(value) ? integerOf(spellingAt(holder, key) ?? String(value)) ?? value : value;
}
function jsonNumber(text) {
	if (/^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(text)) return text;
	return String(integerOf(text) ?? Number(text));
}
// build/source/value.js
function isObject(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
function isContainer(value) {
	return typeof value === "object" && value !== null;
}
function isList(value) {
	return Array.isArray(value);
}
function isRef(value) {
	return isObject(value) && value.$ref !== void 0;
}
function own(value, key) {
	if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return void 0;
	return key === "length" && Array.isArray(value) ? void 0 : value[key];
}
function dig(value, ...path) {
	return path.reduce(own, value);
}
function put(target, key, value) {
	if (key !== "__proto__") target[key] = value;
	else Object.defineProperty(target, key, {
		value,
		enumerable: true,
		writable: true,
		configurable: true
	});
}
function strings(value) {
	if (typeof value === "string") return [value];
	return isList(value) ? value.filter((item) => typeof item === "string") : [];
}
function canonical(value) {
	if (!isContainer(value)) return typeof value === "string" ? JSON.stringify(value) : String(value);
	const inner = (key) => canonical(exactAt(value, key, value[key]));
	if (isList(value)) return `[${value.map((_, index) => inner(index)).join(",")}]`;
	return `{${Object.keys(value).sort().map((key) => `${JSON.stringify(key)}:${inner(key)}`).join(",")}}`;
}
function jsonType(value) {
	if (value === null) return "null";
	if (Array.isArray(value)) return "array";
	return Number.isInteger(value) ? "integer" : typeof value;
}
function asText(value) {
	return isContainer(value) ? JSON.stringify(value) : String(value);
}
exports.asText = asText;
exports.canonical = canonical;
exports.copyKeyOrder = copyKeyOrder;
exports.copySpelling = copySpelling;
exports.dig = dig;
exports.exactAt = exactAt;
exports.expectIndexKeys = expectIndexKeys;
exports.integerOf = integerOf;
exports.isBeyondDouble = isBeyondDouble;
exports.isContainer = isContainer;
exports.isList = isList;
exports.isObject = isObject;
exports.isRef = isRef;
exports.jsonNumber = jsonNumber;
exports.jsonType = jsonType;
exports.keyRank = keyRank;
exports.keysOf = keysOf;
exports.own = own;
exports.put = put;
exports.setKeyOrder = setKeyOrder;
exports.setSpelling = setSpelling;
exports.spellingAt = spellingAt;
exports.strings = strings;
