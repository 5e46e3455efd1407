const require_near_miss = require("./near-miss.cjs");
// build/source/exact.js
const spellings = new WeakMap();
const keyOrders = new WeakMap();
const MAX_INDEX = 2 ** 32 - 2;
const MAX_EXPONENT = 400;
function keyRank(key) {
	const first = key.charCodeAt(0);
	return first >= 48 && first <= 57 && /^(0|[1-9]\d*)$/.test(key) && Number(key) <= MAX_INDEX ? Number(key) : 1e400;
}
function setKeyOrder(object, keys) {
	keyOrders.set(object, keys);
}
function keysOf(object) {
	const keys = Object.keys(object);
	const written = keys.length > 1 && keyRank(keys[0] ?? "") < 1e400 ? keyOrders.get(object) : void 0;
	return written ? [...new Set([...written.filter((key) => Object.hasOwn(object, key)), ...keys])] : keys;
}
function setSpelling(holder, key, value, text) {
	require_near_miss.remember(spellings, holder, () => new Map()).set(String(key), {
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
	if (typeof value !== "object" || value === null) return typeof value === "string" ? JSON.stringify(value) : String(value);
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
	return typeof value === "object" && value !== null ? JSON.stringify(value) : String(value);
}
Object.defineProperty(exports, "asText", {
	enumerable: true,
	get: function() {
		return asText;
	}
});
Object.defineProperty(exports, "canonical", {
	enumerable: true,
	get: function() {
		return canonical;
	}
});
Object.defineProperty(exports, "copySpelling", {
	enumerable: true,
	get: function() {
		return copySpelling;
	}
});
Object.defineProperty(exports, "dig", {
	enumerable: true,
	get: function() {
		return dig;
	}
});
Object.defineProperty(exports, "exactAt", {
	enumerable: true,
	get: function() {
		return exactAt;
	}
});
Object.defineProperty(exports, "isBeyondDouble", {
	enumerable: true,
	get: function() {
		return isBeyondDouble;
	}
});
Object.defineProperty(exports, "isList", {
	enumerable: true,
	get: function() {
		return isList;
	}
});
Object.defineProperty(exports, "isObject", {
	enumerable: true,
	get: function() {
		return isObject;
	}
});
Object.defineProperty(exports, "isRef", {
	enumerable: true,
	get: function() {
		return isRef;
	}
});
Object.defineProperty(exports, "jsonNumber", {
	enumerable: true,
	get: function() {
		return jsonNumber;
	}
});
Object.defineProperty(exports, "jsonType", {
	enumerable: true,
	get: function() {
		return jsonType;
	}
});
Object.defineProperty(exports, "keyRank", {
	enumerable: true,
	get: function() {
		return keyRank;
	}
});
Object.defineProperty(exports, "keysOf", {
	enumerable: true,
	get: function() {
		return keysOf;
	}
});
Object.defineProperty(exports, "own", {
	enumerable: true,
	get: function() {
		return own;
	}
});
Object.defineProperty(exports, "put", {
	enumerable: true,
	get: function() {
		return put;
	}
});
Object.defineProperty(exports, "setKeyOrder", {
	enumerable: true,
	get: function() {
		return setKeyOrder;
	}
});
Object.defineProperty(exports, "setSpelling", {
	enumerable: true,
	get: function() {
		return setSpelling;
	}
});
Object.defineProperty(exports, "spellingAt", {
	enumerable: true,
	get: function() {
		return spellingAt;
	}
});
Object.defineProperty(exports, "strings", {
	enumerable: true,
	get: function() {
		return strings;
	}
});
