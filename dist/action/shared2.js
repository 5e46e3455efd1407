import { createRequire } from "node:module";
import { posix, sep } from "node:path";
import { isAscii, isUtf8 } from "node:buffer";
import { channel } from "node:diagnostics_channel";
// \0rolldown/runtime.js
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esmMin = (fn, res, err) => () => {
	if (err) throw err[0];
	try {
		return fn && (res = fn(fn = 0)), res;
	} catch (e) {
		throw err = [e], e;
	}
};
var __commonJSMin = (cb, mod) => () => (mod || (cb((mod = { exports: {} }).exports, mod, mod.exports), cb = null), mod.exports);
var __exportAll = (all, flags) => {
	let target = Object.setPrototypeOf({}, null);
	for (var name in all) __defProp(target, name, {
		get: all[name],
		enumerable: true
	});
	if (!(flags & 1)) __defProp(target, Symbol.toStringTag, { value: "Module" });
	return flags & 2 ? target : Object.preventExtensions(target);
};
var __copyProps = (to, from, except, desc) => {
	if (from && typeof from === "object" || typeof from === "function") {
		for (let key of __getOwnPropNames(from)) if (!__hasOwnProp.call(to, key) && key !== except) {
			desc = __getOwnPropDesc(from, key);
			__defProp(to, key, {
				get: desc && desc.get && !desc.configurable ? desc.get : () => from[key],
				enumerable: !desc || desc.enumerable
			});
		}
	}
	return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(isNodeMode || !mod || !mod.__esModule || !__hasOwnProp.call(mod, "default") ? __defProp(target, "default", {
	value: mod,
	enumerable: true
}) : target, mod));
var __toCommonJS = (mod) => __hasOwnProp.call(mod, "module.exports") ? mod["module.exports"] : __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var __requireESM = (() => {
	var cache = new WeakMap();
	return (mod) => {
		var value = cache.get(mod);
		if (value) return value;
		value = __toCommonJS(mod);
		cache.set(mod, value);
		return value;
	};
})();
var __require = (() => createRequire(import.meta.url))();
// build/base/collections.js
function getOrInsert(store, key, make) {
	let value = store.get(key);
	if (value === void 0) store.set(key, value = make());
	return value;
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
	return () => (box ??= { value: make() }).value;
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
// build/source/fs/tree.js
function isDataFile(path) {
	return /\.(ya?ml|json)$/i.test(path);
}
function folderOf(path) {
	return path.slice(0, path.lastIndexOf("/") + 1);
}
function isInstalled(path) {
	return /(^|\/)node_modules\//.test(path);
}
function toPosix(path) {
	return sep === "/" ? path : path.replaceAll(sep, "/");
}
function volumeOf(path) {
	return /^(?:[a-z]:(?=\/)|\/\/[^/]+\/[^/]+)/i.exec(path)?.[0] ?? "";
}
function leadsOut(path) {
	return path === ".." || path.startsWith("../") || volumeOf(path) !== "";
}
function normaliseOnWindows(directory, path) {
	const [own, other] = [volumeOf(directory), volumeOf(path)];
	const base = posix.join("/", directory.slice(own.length));
	const rest = path.slice(other.length);
	if (other !== "" && other.toLowerCase() !== own.toLowerCase()) return other + posix.join("/", rest);
	return posix.relative(base, rest.startsWith("/") ? rest : posix.join(base, rest));
}
function normalise(directory, path) {
	const plain = /(^|\/)\.{0,2}(\/|$)/.test(path) ? posix.normalize(path) : path;
	if (!/^(\.\.|\/|[a-z]:\/)/i.test(plain)) return plain;
	const from = toPosix(directory);
	if (volumeOf(from) !== "") return normaliseOnWindows(from, path);
	const rooted = (absolute) => absolute.startsWith("/") ? absolute : `/${absolute}`;
	const base = rooted(from);
	return posix.relative(base, plain.startsWith("..") ? posix.join(base, plain) : rooted(plain));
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
function count$1(amount, noun, plural = `${noun}s`) {
	return `${amount} ${amount === 1 ? noun : plural}`;
}
function withArticle(noun) {
	return `${/^([aeio]|xml)/i.test(noun) ? "an" : "a"} ${noun}`;
}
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
	getOrInsert(spellings, holder, () => new Map()).set(String(key), {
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
// build/source/node.js
function rootOf(file) {
	return {
		value: file.value,
		file,
		parent: void 0,
		key: ""
	};
}
function child(parent, key) {
	return {
		value: own(parent.value, key),
		file: parent.file,
		parent,
		key
	};
}
function children(node) {
	if (!node) return [];
	if (isList(node.value)) return node.value.map((_, index) => child(node, index));
	return isObject(node.value) ? keysOf(node.value).map((key) => child(node, key)) : [];
}
function exactValue({ parent, key, value }) {
	return exactAt(parent?.value, key, value);
}
function canonicalOf(node) {
	return canonical(exactValue(node));
}
function numberText({ parent, key, value }) {
	return typeof value === "number" ? spellingAt(parent?.value, key) ?? String(value) : void 0;
}
function jsonText(node, number) {
	if (!isList(node.value) && !isObject(node.value)) return number(node) ?? JSON.stringify(node.value);
	const parts = children(node).map((inner) => (isList(node.value) ? "" : `${JSON.stringify(inner.key)}:`) + jsonText(inner, number));
	return isList(node.value) ? `[${parts.join(",")}]` : `{${parts.join(",")}}`;
}
function showWith(node, number) {
	return holdsString(node) || node.value === void 0 ? show(node.value) : clip(jsonText(node, number), 80);
}
function showValue(node) {
	return showWith(node, numberText);
}
function showByValue(node) {
	return showWith(node, (inner) => holdsNumber(inner) ? String(exactValue(inner)) : void 0);
}
function describeValue(node) {
	return holdsNumber(node) ? `the number ${showValue(node)}` : describe(node.value);
}
function holdsNumber(node) {
	return typeof node?.value === "number";
}
function holdsObject(node) {
	return isObject(node?.value);
}
function holdsString(node) {
	return typeof node?.value === "string";
}
function pathOf(node) {
	const path = [];
	for (let at = node; at.parent; at = at.parent) path.push(at.key);
	return path.reverse();
}
const escapeKey = (key) => /[~/]/.test(key) ? key.replaceAll("~", "~0").replaceAll("/", "~1") : key;
function toPointer(path) {
	return path.map((key) => `/${escapeKey(String(key))}`).join("");
}
function addressOf(node) {
	return `${node.file.path}#${toPointer(pathOf(node))}/`;
}
function fromPointer(pointer) {
	const tokens = pointer.split("/").slice(1);
	return pointer.includes("~") ? tokens.map((token) => token.replaceAll("~1", "/").replaceAll("~0", "~")) : tokens;
}
function descend(from, path) {
	let node = from;
	let found = 0;
	for (const key of path) {
		if (own(node.value, key) === void 0) break;
		node = child(node, isList(node.value) ? Number(key) : key);
		found++;
	}
	return {
		node,
		found
	};
}
function lineOf(node) {
	return node.file.lineOf(node.file.rangeOf(pathOf(node), "key").start);
}
function placeOf(node, seenFrom) {
	return `line ${lineOf(node)}${node.file.path === seenFrom.file.path ? "" : ` of '${node.file.path}'`}`;
}
// build/openapi/grammar/formats.js
const matching = (expected, pattern) => ({
	expected,
	test: (text) => pattern.test(text)
});
const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const URL_REFERENCE = {
	expected: "a URL, with spaces and brackets percent-encoded",
	test: (text) => !/[\s<>"\\]/.test(text) && !/^(:|https?:(?!\/\/))/i.test(text)
};
const EMAIL = matching("an e-mail address", /^[^\s@<>:]+@[^\s@<>]+$/);
const HOST = matching("a host with an optional port, without a scheme or a path", /^(\[[\da-f:.]+\]|[^{}/ :\\]+)(:\d+)?$/i);
const QUERY = {
	expected: "a URL without a query",
	remedy: "remove the '?' and what follows it, and describe that as parameters with 'in: query'"
};
const FRAGMENT = {
	expected: "a URL without a fragment",
	remedy: "remove the '#' and what follows it, which is never sent"
};
function queryOrFragmentIn(url) {
	const [mark] = /[?#]/.exec(url.replace(/\{[^{}]*\}/g, "")) ?? [];
	if (mark === void 0) return void 0;
	return mark === "?" ? QUERY : FRAGMENT;
}
const SERVER_URL = {
	expected: URL_REFERENCE.expected,
	test: (text) => URL_REFERENCE.test(text) && queryOrFragmentIn(text) === void 0,
	breachIn: queryOrFragmentIn
};
const PATH = matching("a path that starts with '/'", /^\//);
const STATUS_2 = matching("a status code from 100 to 599, or 'default'", /^[1-5]\d\d$/);
const STATUS_3 = matching("a status code from 100 to 599, a range such as '4XX', or 'default'", /^[1-5](\d\d|XX)$/);
const COMPONENT_NAME = matching("a name of letters, digits, '.', '-' and '_'", /^[\w.-]+$/);
const HEADER_NAME = matching("an HTTP header name", new RegExp(`^${TOKEN}$`));
const PATH_PARAMETER_NAME = matching("a name without braces", /^[^{}]+$/);
const ANCHOR = matching("a name that starts with a letter or '_'", /^[A-Za-z_][\w.-]*$/);
const SCHEMA_ID = matching("a URI without a fragment; use '$anchor' for a name", /^[^#]*#?$/);
const MEDIA_TYPE = matching("a media type such as 'application/json'", new RegExp(`^${TOKEN}/${TOKEN}\\s*(;.*)?$`));
const MEDIA_TYPES = matching("a media type such as 'image/png', or several with commas between them", new RegExp(`^${TOKEN}/${TOKEN}(\\s*,\\s*${TOKEN}/${TOKEN})*\\s*(;.*)?$`));
const OTHER_METHOD = matching("an HTTP method that has no field of its own in the path item", new RegExp(`^(?!(GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE|QUERY)$)${TOKEN}$`));
const FULL_VERSION = matching("a full version such as '3.1.0'", /^\d+\.\d+\.\d+(-.+)?$/);
const lenient = (format) => ({
	...format,
	lenient: true
});
// build/openapi/grammar/shape.js
function shape(kind, more = {}) {
	const { type, of, options, values, format, range, size, unique, refers } = more;
	return {
		kind,
		type,
		of,
		options,
		values,
		format,
		range,
		size,
		unique,
		refers
	};
}
const any = shape("any");
const string = shape("string");
const boolean = shape("boolean");
const number = shape("number");
const count = shape("number", { range: "count" });
const positive = shape("number", { range: "positive" });
const text = (format) => shape("string", { format });
const choice = (...values) => shape("string", { values });
const reference = (refers) => shape("string", { refers });
const object = (type) => shape("object", { type });
const either = (...options) => shape("either", { options });
const list = (of, more) => shape("list", {
	of,
	...more
});
const map = (of, more) => shape("map", {
	of,
	...more
});
function amend(base, changes) {
	const result = { ...base };
	for (const [name, change] of Object.entries(changes)) result[name] = {
		label: name,
		...base[name],
		...change,
		fields: {
			...base[name]?.fields,
			...change.fields
		}
	};
	return result;
}
function kindOf(value) {
	if (Array.isArray(value)) return "list";
	return value === null ? "null" : typeof value;
}
function optionFor(expected, value) {
	const kind = kindOf(value);
	return (expected.options ?? [expected]).find((option) => option.kind === kind || option.kind === "any" || option.kind === "map" && kind === "object");
}
// build/openapi/grammar/schema.js
const JSON_TYPES = [
	"string",
	"number",
	"integer",
	"boolean",
	"array",
	"object"
];
const schema = object("Schema");
const schemas = list(schema, { size: "some" });
const modernSchema = either(schema, boolean);
const modernSchemas = list(modernSchema, { size: "some" });
const VALUE_KEYWORDS = {
	format: string,
	default: any,
	multipleOf: positive,
	maximum: number,
	exclusiveMaximum: boolean,
	minimum: number,
	exclusiveMinimum: boolean,
	maxLength: count,
	minLength: count,
	pattern: string,
	maxItems: count,
	minItems: count,
	uniqueItems: boolean,
	enum: list(any, { size: "some" })
};
const types = (...more) => {
	const type = choice(...JSON_TYPES, ...more);
	return either(type, list(type, {
		size: "some",
		unique: true
	}));
};
const SCHEMA_2_0 = {
	...VALUE_KEYWORDS,
	type: types("null", "file"),
	title: string,
	description: string,
	maxProperties: count,
	minProperties: count,
	required: list(string, {
		size: "some",
		unique: true
	}),
	items: either(schema, schemas),
	allOf: schemas,
	properties: map(schema),
	additionalProperties: either(schema, boolean),
	discriminator: string,
	readOnly: boolean,
	xml: object("Xml"),
	externalDocs: object("ExternalDocs"),
	example: any
};
const SCHEMA_3_0 = {
	...SCHEMA_2_0,
	type: choice(...JSON_TYPES),
	items: schema,
	oneOf: schemas,
	anyOf: schemas,
	not: schema,
	nullable: boolean,
	discriminator: object("Discriminator"),
	writeOnly: boolean,
	deprecated: boolean
};
const SCHEMA_3_1 = {
	...SCHEMA_3_0,
	nullable: void 0,
	type: types("null"),
	const: any,
	enum: list(any),
	examples: list(any),
	exclusiveMaximum: number,
	exclusiveMinimum: number,
	required: list(string, { unique: true }),
	dependentRequired: map(list(string, { unique: true })),
	maxContains: count,
	minContains: count,
	allOf: modernSchemas,
	oneOf: modernSchemas,
	anyOf: modernSchemas,
	prefixItems: modernSchemas,
	not: modernSchema,
	if: modernSchema,
	then: modernSchema,
	else: modernSchema,
	items: modernSchema,
	contains: modernSchema,
	propertyNames: modernSchema,
	unevaluatedItems: modernSchema,
	unevaluatedProperties: modernSchema,
	contentSchema: modernSchema,
	properties: map(modernSchema),
	patternProperties: map(modernSchema),
	dependentSchemas: map(modernSchema),
	contentEncoding: string,
	contentMediaType: string,
	$schema: string,
	$id: text(SCHEMA_ID),
	$anchor: text(ANCHOR),
	$dynamicAnchor: text(ANCHOR),
	$dynamicRef: reference("dynamic"),
	$vocabulary: map(boolean),
	$comment: string,
	$defs: map(modernSchema),
	definitions: map(modernSchema),
	dependencies: map(either(schema, boolean, list(string)))
};
// build/openapi/grammar/swagger.js
const url = text(URL_REFERENCE);
const operation = object("Operation");
const recommendedUrl = text(lenient(URL_REFERENCE));
const mediaTypes = list(text(lenient(MEDIA_TYPE)), { unique: true });
const schemes = list(choice("http", "https", "ws", "wss"), { unique: true });
const parameters = list(object("Parameter"));
const security = list(object("SecurityRequirement"));
const externalDocs = object("ExternalDocs");
const SIMPLE_TYPES = [
	"string",
	"number",
	"integer",
	"boolean",
	"array"
];
const SEPARATORS = [
	"csv",
	"ssv",
	"tsv",
	"pipes"
];
const simpleValue = {
	...VALUE_KEYWORDS,
	type: choice(...SIMPLE_TYPES),
	items: object("Items"),
	collectionFormat: choice(...SEPARATORS)
};
const PATH_IS_REQUIRED = {
	when: { in: ["path"] },
	required: ["required"],
	values: { required: [true] }
};
const OAUTH_FIELDS = [
	"flow",
	"authorizationUrl",
	"tokenUrl",
	"scopes"
];
const SCHEME_CASES = [
	{
		when: { type: ["basic"] },
		forbidden: [
			"name",
			"in",
			...OAUTH_FIELDS
		]
	},
	{
		when: { type: ["apiKey"] },
		required: ["name", "in"],
		forbidden: OAUTH_FIELDS
	},
	{
		when: { type: ["oauth2"] },
		required: ["flow"],
		forbidden: ["name", "in"]
	},
	{
		when: { flow: ["implicit"] },
		required: ["authorizationUrl"],
		forbidden: ["tokenUrl"]
	},
	{
		when: { flow: ["password", "application"] },
		required: ["tokenUrl"],
		forbidden: ["authorizationUrl"]
	},
	{
		when: { flow: ["accessCode"] },
		required: ["authorizationUrl", "tokenUrl"]
	}
];
const SWAGGER = {
	Root: {
		label: "document",
		fields: {
			swagger: any,
			info: object("Info"),
			host: text(HOST),
			basePath: text(PATH),
			"x-ms-paths": map(object("PathItem")),
			schemes,
			consumes: mediaTypes,
			produces: mediaTypes,
			paths: object("Paths"),
			definitions: map(object("Schema")),
			parameters: map(object("Parameter")),
			responses: map(object("Response")),
			securityDefinitions: map(object("SecurityScheme")),
			security,
			tags: list(object("Tag")),
			externalDocs
		},
		required: ["info", "paths"]
	},
	Info: {
		label: "info object",
		fields: {
			title: string,
			description: string,
			termsOfService: string,
			contact: object("Contact"),
			license: object("License"),
			version: string
		},
		required: ["title", "version"]
	},
	Contact: {
		label: "contact",
		fields: {
			name: string,
			url,
			email: text(EMAIL)
		}
	},
	License: {
		label: "licence",
		fields: {
			name: string,
			url
		},
		required: ["name"]
	},
	Paths: {
		label: "paths object",
		fields: {},
		patterned: {
			key: PATH,
			shape: object("PathItem")
		}
	},
	PathItem: {
		label: "path item",
		ref: "field",
		fields: {
			get: operation,
			put: operation,
			post: operation,
			delete: operation,
			options: operation,
			head: operation,
			patch: operation,
			parameters
		}
	},
	Operation: {
		label: "operation",
		fields: {
			tags: list(string),
			summary: string,
			description: string,
			externalDocs,
			operationId: string,
			consumes: mediaTypes,
			produces: mediaTypes,
			parameters,
			responses: object("Responses"),
			schemes,
			deprecated: boolean,
			security
		},
		required: ["responses"]
	},
	ExternalDocs: {
		label: "externalDocs object",
		fields: {
			description: string,
			url
		},
		required: ["url"]
	},
	Parameter: {
		label: "parameter",
		ref: "reference",
		fields: {
			...simpleValue,
			name: string,
			in: choice("query", "header", "path", "formData", "body"),
			description: string,
			required: boolean,
			schema: object("Schema"),
			type: choice(...SIMPLE_TYPES, "file"),
			collectionFormat: choice(...SEPARATORS, "multi"),
			allowEmptyValue: boolean
		},
		required: ["name", "in"],
		cases: [
			PATH_IS_REQUIRED,
			{
				when: { in: ["body"] },
				required: ["schema"],
				forbidden: [...Object.keys(simpleValue), "allowEmptyValue"]
			},
			{
				when: { in: [
					"query",
					"header",
					"path",
					"formData"
				] },
				required: ["type"],
				forbidden: ["schema"]
			},
			{
				when: { in: [
					"query",
					"header",
					"path"
				] },
				values: { type: SIMPLE_TYPES }
			},
			{
				when: { in: ["header", "path"] },
				forbidden: ["allowEmptyValue"],
				values: { collectionFormat: SEPARATORS }
			}
		]
	},
	Items: {
		label: "items object",
		fields: simpleValue,
		required: ["type"]
	},
	Responses: {
		label: "responses object",
		fields: { default: object("Response") },
		patterned: {
			key: STATUS_2,
			shape: object("Response")
		}
	},
	Response: {
		label: "response",
		ref: "reference",
		fields: {
			description: string,
			schema: object("Schema"),
			headers: map(object("Header"), { format: lenient(HEADER_NAME) }),
			examples: map(any, { format: lenient(MEDIA_TYPE) })
		},
		required: ["description"]
	},
	Header: {
		label: "header",
		fields: {
			...simpleValue,
			description: string
		},
		required: ["type"]
	},
	Tag: {
		label: "tag",
		fields: {
			name: string,
			description: string,
			externalDocs
		},
		required: ["name"]
	},
	Schema: {
		label: "schema",
		ref: "reference",
		fields: SCHEMA_2_0
	},
	Xml: {
		label: "XML object",
		fields: {
			name: string,
			namespace: recommendedUrl,
			prefix: string,
			attribute: boolean,
			wrapped: boolean
		}
	},
	SecurityScheme: {
		label: "security scheme",
		fields: {
			type: choice("basic", "apiKey", "oauth2"),
			description: string,
			name: string,
			in: choice("query", "header"),
			flow: choice("implicit", "password", "application", "accessCode"),
			authorizationUrl: recommendedUrl,
			tokenUrl: recommendedUrl,
			scopes: map(any)
		},
		required: ["type"],
		cases: SCHEME_CASES
	},
	SecurityRequirement: {
		label: "security requirement",
		fields: {},
		patterned: { shape: list(string) }
	}
};
// build/openapi/grammar/openapi-3.0.js
const components = (of) => map(of, { format: COMPONENT_NAME });
const servers = list(object("Server"));
const examples = map(object("Example"));
const content = map(object("MediaType"), { format: MEDIA_TYPE });
const headers$1 = map(object("Header"), { format: lenient(HEADER_NAME) });
const QUERY_STYLES = [
	"form",
	"spaceDelimited",
	"pipeDelimited",
	"deepObject"
];
const PATH_STYLES = [
	"matrix",
	"label",
	"simple"
];
const serialised = {
	description: string,
	required: boolean,
	deprecated: boolean,
	allowEmptyValue: boolean,
	explode: boolean,
	allowReserved: boolean,
	schema: object("Schema"),
	example: any,
	examples,
	content: map(object("MediaType"), {
		size: "one",
		format: lenient(MEDIA_TYPE)
	})
};
const schemaOrContent = {
	ref: "reference",
	someOf: ["schema", "content"],
	exclusive: [
		["schema", "content"],
		["example", "examples"],
		["content", "style"],
		["content", "explode"],
		["content", "allowReserved"],
		["content", "example"],
		["content", "examples"]
	]
};
const PARAMETER_CASES = [
	PATH_IS_REQUIRED,
	{
		when: { in: ["path"] },
		values: { style: PATH_STYLES }
	},
	{
		when: { in: ["query"] },
		values: { style: QUERY_STYLES }
	},
	{
		when: { in: ["header"] },
		values: { style: ["simple"] }
	}
];
const COOKIE_IS_FORM = {
	when: { in: ["cookie"] },
	values: { style: ["form"] }
};
function schemeCases(oauthExtras = []) {
	const kinds = {
		apiKey: {
			required: ["name", "in"],
			optional: []
		},
		http: {
			required: ["scheme"],
			optional: ["bearerFormat"]
		},
		oauth2: {
			required: ["flows"],
			optional: oauthExtras
		},
		openIdConnect: {
			required: ["openIdConnectUrl"],
			optional: []
		},
		mutualTLS: {
			required: [],
			optional: []
		}
	};
	const bearer = {
		expected: "'bearer' where there is a 'bearerFormat'",
		test: (scheme) => /^bearer$/i.test(scheme)
	};
	return [...Object.entries(kinds).map(([type, { required }]) => ({
		when: { type: [type] },
		required,
		forbidden: Object.entries(kinds).flatMap(([other, kind]) => other === type ? [] : [...kind.required, ...kind.optional])
	})), {
		when: {
			type: ["http"],
			bearerFormat: "present"
		},
		formats: { scheme: bearer }
	}];
}
function flow(...urls) {
	return {
		label: "OAuth flow",
		fields: {
			...Object.fromEntries(urls.map((name) => [name, url])),
			refreshUrl: url,
			scopes: map(string)
		},
		required: [...urls, "scopes"]
	};
}
const CHANGED_IN_3_0 = {
	Root: { fields: {
		swagger: void 0,
		host: void 0,
		basePath: void 0,
		schemes: void 0,
		consumes: void 0,
		produces: void 0,
		definitions: void 0,
		parameters: void 0,
		responses: void 0,
		securityDefinitions: void 0,
		openapi: any,
		servers,
		components: object("Components")
	} },
	Info: { fields: { termsOfService: url } },
	PathItem: { fields: {
		summary: string,
		description: string,
		trace: operation,
		servers
	} },
	Operation: { fields: {
		consumes: void 0,
		produces: void 0,
		schemes: void 0,
		requestBody: object("RequestBody"),
		callbacks: map(object("Callback")),
		servers
	} },
	Responses: { patterned: {
		key: STATUS_3,
		shape: object("Response")
	} },
	Response: { fields: {
		schema: void 0,
		examples: void 0,
		content,
		links: map(object("Link"), { format: lenient(COMPONENT_NAME) })
	} },
	Schema: { fields: SCHEMA_3_0 },
	Xml: { fields: { namespace: url } }
};
const DEFINED_IN_3_0 = {
	Items: void 0,
	Server: {
		label: "server",
		fields: {
			url,
			description: string,
			variables: map(object("ServerVariable"))
		},
		required: ["url"]
	},
	ServerVariable: {
		label: "server variable",
		fields: {
			enum: list(string),
			default: string,
			description: string
		}
	},
	Components: {
		label: "components object",
		fields: {
			schemas: components(object("Schema")),
			responses: components(object("Response")),
			parameters: components(object("Parameter")),
			examples: components(object("Example")),
			requestBodies: components(object("RequestBody")),
			headers: components(object("Header")),
			securitySchemes: components(object("SecurityScheme")),
			links: components(object("Link")),
			callbacks: components(object("Callback"))
		}
	},
	Parameter: {
		...schemaOrContent,
		label: "parameter",
		fields: {
			...serialised,
			name: string,
			in: choice("query", "header", "path", "cookie"),
			style: choice(...PATH_STYLES, ...QUERY_STYLES)
		},
		required: ["name", "in"],
		cases: [...PARAMETER_CASES, COOKIE_IS_FORM]
	},
	Header: {
		...schemaOrContent,
		label: "header",
		fields: {
			...serialised,
			style: choice("simple")
		}
	},
	RequestBody: {
		label: "request body",
		ref: "reference",
		fields: {
			description: string,
			content,
			required: boolean
		},
		required: ["content"]
	},
	MediaType: {
		label: "media type",
		fields: {
			schema: object("Schema"),
			example: any,
			examples,
			encoding: map(object("Encoding"))
		},
		exclusive: [["example", "examples"]]
	},
	Encoding: {
		label: "encoding",
		fields: {
			contentType: text(lenient(MEDIA_TYPES)),
			headers: headers$1,
			style: choice(...QUERY_STYLES),
			explode: boolean,
			allowReserved: boolean
		}
	},
	Callback: {
		label: "callback",
		ref: "reference",
		fields: {},
		patterned: { shape: object("PathItem") }
	},
	Example: {
		label: "example",
		ref: "reference",
		fields: {
			summary: string,
			description: string,
			value: any,
			externalValue: url
		},
		exclusive: [["value", "externalValue"]]
	},
	Link: {
		label: "link",
		ref: "reference",
		fields: {
			operationRef: reference("operation"),
			operationId: string,
			parameters: map(any),
			requestBody: any,
			description: string,
			server: object("Server")
		},
		someOf: ["operationId", "operationRef"],
		exclusive: [["operationId", "operationRef"]]
	},
	Discriminator: {
		label: "discriminator",
		fields: {
			propertyName: string,
			mapping: map(reference("mapping"))
		},
		required: ["propertyName"]
	},
	SecurityScheme: {
		label: "security scheme",
		ref: "reference",
		fields: {
			type: choice("apiKey", "http", "oauth2", "openIdConnect"),
			description: string,
			name: string,
			in: choice("query", "header", "cookie"),
			scheme: string,
			bearerFormat: string,
			flows: object("OAuthFlows"),
			openIdConnectUrl: url
		},
		required: ["type"],
		cases: schemeCases()
	},
	OAuthFlows: {
		label: "flows object",
		fields: {
			implicit: object("ImplicitFlow"),
			password: object("TokenFlow"),
			clientCredentials: object("TokenFlow"),
			authorizationCode: object("CodeFlow")
		}
	},
	ImplicitFlow: flow("authorizationUrl"),
	TokenFlow: flow("tokenUrl"),
	CodeFlow: flow("authorizationUrl", "tokenUrl")
};
const OPENAPI_3_0 = {
	...amend(SWAGGER, CHANGED_IN_3_0),
	...DEFINED_IN_3_0
};
const OPENAPI_3_1 = amend(OPENAPI_3_0, {
	Root: {
		fields: {
			jsonSchemaDialect: url,
			webhooks: map(object("PathItem"))
		},
		required: ["info"],
		someOf: [
			"paths",
			"components",
			"webhooks"
		]
	},
	Info: { fields: { summary: string } },
	License: {
		fields: { identifier: string },
		exclusive: [["identifier", "url"]]
	},
	ServerVariable: { fields: { enum: list(string, { size: "some" }) } },
	Components: { fields: {
		schemas: components(modernSchema),
		pathItems: components(object("PathItem"))
	} },
	Operation: { required: [] },
	Parameter: {
		fields: { schema: modernSchema },
		cases: [
			...PARAMETER_CASES,
			COOKIE_IS_FORM,
			{
				when: { in: [
					"path",
					"header",
					"cookie"
				] },
				forbidden: ["allowReserved", "allowEmptyValue"]
			}
		]
	},
	Header: { fields: {
		schema: modernSchema,
		allowReserved: void 0,
		allowEmptyValue: void 0
	} },
	MediaType: { fields: { schema: modernSchema } },
	Schema: {
		ref: "field",
		fields: SCHEMA_3_1
	},
	SecurityScheme: { fields: { type: choice("apiKey", "http", "mutualTLS", "oauth2", "openIdConnect") } }
});
// build/openapi/grammar/openapi-3.2.js
const headers = map(object("Header"), { format: HEADER_NAME });
const encodings = {
	encoding: map(object("Encoding")),
	prefixEncoding: list(object("Encoding")),
	itemEncoding: object("Encoding")
};
const byNameOrPosition = [["encoding", "prefixEncoding"], ["encoding", "itemEncoding"]];
const serialisation = OPENAPI_3_1.Parameter?.exclusive?.filter(([a, b]) => a !== "content" || !b.startsWith("example"));
const OPENAPI_3_2 = amend(OPENAPI_3_1, {
	Root: { fields: { $self: text(SCHEMA_ID) } },
	Server: { fields: {
		name: string,
		url: text(SERVER_URL)
	} },
	Components: { fields: { mediaTypes: components(object("MediaType")) } },
	PathItem: { fields: {
		query: operation,
		additionalOperations: map(operation, { format: OTHER_METHOD })
	} },
	Parameter: {
		fields: {
			in: choice("query", "querystring", "header", "path", "cookie"),
			style: choice(...PATH_STYLES, ...QUERY_STYLES, "cookie")
		},
		exclusive: serialisation,
		cases: [
			...PARAMETER_CASES,
			{
				when: { in: ["cookie"] },
				values: { style: ["form", "cookie"] }
			},
			{
				when: { in: ["path"] },
				formats: { name: PATH_PARAMETER_NAME }
			},
			{
				when: { in: ["header"] },
				formats: { name: HEADER_NAME },
				forbidden: ["allowReserved"]
			},
			{
				when: { style: ["cookie"] },
				forbidden: ["allowReserved"]
			},
			{
				when: { in: [
					"path",
					"header",
					"cookie",
					"querystring"
				] },
				forbidden: ["allowEmptyValue"]
			},
			{
				when: { in: ["querystring"] },
				forbidden: ["schema"]
			}
		]
	},
	Header: { exclusive: serialisation },
	MediaType: {
		ref: "reference",
		fields: {
			...encodings,
			description: string,
			itemSchema: modernSchema
		},
		exclusive: [["example", "examples"], ...byNameOrPosition]
	},
	Encoding: {
		fields: {
			...encodings,
			headers
		},
		exclusive: byNameOrPosition
	},
	Response: {
		fields: {
			summary: string,
			headers
		},
		required: []
	},
	Example: {
		fields: {
			dataValue: any,
			serializedValue: string
		},
		exclusive: [
			["value", "externalValue"],
			["value", "dataValue"],
			["value", "serializedValue"],
			["serializedValue", "externalValue"]
		]
	},
	Tag: { fields: {
		summary: string,
		parent: string,
		kind: string
	} },
	Discriminator: { fields: { defaultMapping: reference("mapping") } },
	Xml: {
		fields: { nodeType: choice("element", "attribute", "text", "cdata", "none") },
		exclusive: [["nodeType", "attribute"], ["nodeType", "wrapped"]]
	},
	SecurityScheme: {
		fields: {
			deprecated: boolean,
			oauth2MetadataUrl: url
		},
		cases: schemeCases(["oauth2MetadataUrl"])
	},
	OAuthFlows: { fields: { deviceAuthorization: object("DeviceFlow") } },
	DeviceFlow: flow("deviceAuthorizationUrl", "tokenUrl")
});
// build/openapi/grammar/index.js
const ROOT = object("Root");
const DEFINITIONS = {
	"2.0": SWAGGER,
	"3.0": OPENAPI_3_0,
	"3.1": OPENAPI_3_1,
	"3.2": OPENAPI_3_2
};
const grammars = new Map();
function grammarOf(version) {
	return getOrInsert(grammars, version, () => {
		const grammar = new Map();
		for (const [name, definition] of Object.entries(DEFINITIONS[version])) {
			if (!definition) continue;
			const fields = new Map(Object.entries(definition.fields).filter((field) => !!field[1]));
			const { label, patterned, required, someOf, exclusive, cases, ref } = definition;
			grammar.set(name, {
				name,
				label,
				fields,
				patterned,
				required,
				someOf,
				exclusive,
				cases,
				ref
			});
		}
		return grammar;
	});
}
function typeIn(shape) {
	return shape?.type ?? shape?.options?.find((option) => option.type)?.type;
}
function shapeAt(grammar, path) {
	let shape = ROOT;
	for (const key of path) {
		const holder = (shape.options ?? [shape]).find(({ kind }) => typeof key === "number" ? kind === "list" : kind === "object" || kind === "map");
		const type = holder?.type && grammar.get(holder.type);
		const name = String(key);
		shape = type ? type.fields.get(name) ?? (name.startsWith("x-") ? void 0 : type.patterned?.shape) : holder?.of;
		if (!shape || shape.kind === "any") return void 0;
	}
	return shape;
}
function describeShape(grammar, shape) {
	const label = (name) => name && grammar.get(name)?.label;
	if (shape.options) return series(shape.options.map((option) => describeShape(grammar, option)), "or");
	if (shape.range) return shape.range === "count" ? "a whole number from 0 up" : "a number above 0";
	if (shape.type) return withArticle(`${label(shape.type)?.replace(/ object$/, "")} object`);
	const item = label(typeIn(shape.of)) ?? (shape.of?.kind === "string" ? "string" : void 0);
	return withArticle(item ? `${shape.kind} of ${item.replace(/y$/, "ie")}s` : shape.kind);
}
// build/openapi/grammar/literal-keys.js
const LITERAL_KEYS = new Set([
	"example",
	"examples",
	"default",
	"enum",
	"const",
	"value",
	"dataValue"
]);
const NAME_MAPS = new Set("properties patternProperties dependentSchemas $defs definitions schemas responses parameters headers requestBodies".split(" "));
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
function speller(names) {
	const byFolded = groupBy(new Set(names), fold);
	const byDeletion = lazy(() => {
		const index = new Map();
		for (const word of byFolded.keys()) for (const shorter of deletions(word)) append(index, shorter, word);
		return index;
	});
	let searches = 0;
	const neighboursOf = (word) => {
		const forms = new Set(deletions(word));
		if (++searches > SEARCHES_WITHOUT_INDEX) return new Set([...forms].flatMap((form) => byDeletion().get(form) ?? []));
		return [...byFolded.keys()].filter((other) => Math.abs(other.length - word.length) <= 1 && distance(word, other) <= 2 && deletions(other).some((form) => forms.has(form)));
	};
	return (typed) => {
		const word = fold(typed);
		const alike = (byFolded.get(word) ?? []).filter((name) => name !== typed);
		const cased = alike.filter((name) => name.toLowerCase() === typed.toLowerCase());
		if (cased[0] !== void 0) return {
			name: cased[0],
			caseOnly: cased.length === 1,
			unique: cased.length === 1
		};
		if (alike[0] !== void 0) return {
			name: alike[0],
			caseOnly: false,
			unique: alike.length === 1
		};
		let allowed = allowedEdits(word);
		let best = [];
		for (const other of byFolded.size > SCAN_LIMIT ? neighboursOf(word) : byFolded.keys()) {
			if (other === word || Math.abs(other.length - word.length) > allowed) continue;
			const edits = editDistance(word, other);
			if (edits > allowed) continue;
			best = [...edits < allowed ? [] : best, ...byFolded.get(other) ?? []];
			allowed = edits;
		}
		const [name] = best.sort();
		return name === void 0 ? void 0 : {
			name,
			caseOnly: false,
			unique: best.length === 1
		};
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
// build/source/parse/parsed.js
const MAX_FILE_BYTES = 0xc800000;
const MAX_ALIASED_VALUES = 2e6;
const MAX_ALIASED_CHARACTERS = 1e8;
function unreadable(error) {
	return {
		value: void 0,
		errors: [error],
		outline: () => void 0
	};
}
function parseErrorAt(start, message, hint) {
	return {
		message,
		hint,
		start,
		end: start + 1
	};
}
function tooDeep(start) {
	return {
		...parseErrorAt(start, `values are nested deeper than the limit of 500 levels`, "Move the inner part to a component and refer to it"),
		limit: true
	};
}
function duplicateKey(key, start, end, parent) {
	return {
		message: `keys must be unique; '${key}' appears twice`,
		hint: "parsers keep only one of the two: remove or rename one",
		start,
		end,
		path: [...parent, key],
		isDuplicateKey: true
	};
}
// build/source/fs/decode.js
const UTF8 = {
	name: "utf-8",
	bom: false
};
const RESAVE = "save it as UTF-8";
function detect(bytes) {
	const { 0: a, 1: b, 2: c } = bytes;
	if (a === 239 && b === 187 && c === 191) return {
		name: "utf-8",
		bom: true
	};
	if (a === 255 && b === 254) return {
		name: "utf-16le",
		bom: true
	};
	if (a === 254 && b === 255) return {
		name: "utf-16be",
		bom: true
	};
	if (a === 0 && b !== void 0) return {
		name: "utf-16be",
		bom: false
	};
	return b === 0 ? {
		name: "utf-16le",
		bom: false
	} : UTF8;
}
function decode(bytes) {
	const encoding = detect(bytes);
	if (encoding.name === "utf-8") {
		const body = encoding.bom ? bytes.subarray(3) : bytes;
		if (isAscii(body)) return {
			text: body.toString("latin1"),
			encoding
		};
		const text = body.toString("utf8");
		if (isUtf8(body)) return {
			text,
			encoding
		};
		return {
			text,
			encoding,
			error: parseErrorAt(text.indexOf("�"), "the file is not valid UTF-8; it looks like a legacy code page such as Windows-1252", RESAVE)
		};
	}
	const body = Buffer.from(bytes.subarray(encoding.bom ? 2 : 0, bytes.length - bytes.length % 2));
	const text = (encoding.name === "utf-16be" ? body.swap16() : body).toString("utf16le");
	if (bytes.length % 2 === 0 && !text.includes("\0")) return {
		text,
		encoding
	};
	return {
		text: text.replaceAll("\0", ""),
		encoding,
		error: parseErrorAt(0, "the file is neither UTF-8 nor UTF-16; it looks like UTF-32 or binary data", RESAVE)
	};
}
function withBom(text, { bom }) {
	return bom ? `\uFEFF${text}` : text;
}
function encode(text, encoding) {
	const { name } = encoding;
	const whole = withBom(text, encoding);
	const room = Buffer.allocUnsafe(whole.length * 3);
	const bytes = room.subarray(0, room.write(whole, name === "utf-8" ? "utf8" : "utf16le"));
	return name === "utf-16be" ? bytes.swap16() : bytes;
}
// build/source/parse/outline.js
var Entry = class {
	constructor(kind, start, end, flow, content) {
		this.kind = kind;
		this.start = start;
		this.end = end;
		this.flow = flow;
		this.content = content;
		this.key = "";
		this.keyStart = -1;
		this.keyEnd = -1;
	}
	get entries() {
		if (typeof this.content === "function") this.content = this.content();
		return this.content;
	}
	get first() {
		return this.keyStart < 0 ? this.start : this.keyStart;
	}
	get(key) {
		if (this.target) return this.target.get(key);
		if (this.kind === "list") return this.entries[Number(key)];
		this.index ??= new Map(this.entries.map((entry) => [entry.key, entry]));
		const found = this.index.get(String(key));
		const merge = found ? void 0 : this.index.get("<<");
		if (!merge) return found;
		const merged = merge.target ?? merge;
		for (const source of merged.kind === "list" ? merged.entries : [merged]) {
			const inherited = source.get(key);
			if (inherited) return inherited;
		}
	}
};
// build/source/parse/json.js
const QUOTE$1 = 34;
const COLON$1 = 58;
const MINUS = 45;
const BACKSLASH = 92;
const OPEN_BRACKET = 91;
const CLOSE_BRACKET = 93;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;
function stringEnd(text, start) {
	for (let end = text.indexOf("\"", start + 1);; end = text.indexOf("\"", end + 1)) {
		let slashes = 0;
		while (text.charCodeAt(end - 1 - slashes) === BACKSLASH) slashes++;
		if (slashes % 2 === 0) return end + 1;
	}
}
const isDigit$1 = (code) => code >= 48 && code <= 57;
const NUMBER = /[-+.\deE]+/y;
function surveyNumber(text, start, found) {
	NUMBER.lastIndex = start;
	NUMBER.test(text);
	const written = text.slice(start, NUMBER.lastIndex);
	if (String(Number(written)) !== written) found.inexact.push(start);
	return start + written.length;
}
function rankAt(text, start) {
	const first = text.charCodeAt(start + 1);
	return isDigit$1(first) || first === BACKSLASH ? keyRank(JSON.parse(text.slice(start, stringEnd(text, start)))) : 1e400;
}
function survey(text) {
	const found = {
		starts: [],
		ends: [],
		keys: 0,
		inexact: []
	};
	const open = [];
	const ranks = new Float64Array(502);
	let lastString = 0;
	for (let at = 0; at < text.length; at++) {
		const code = text.charCodeAt(at);
		if (code < QUOTE$1) continue;
		if (code === QUOTE$1) at = stringEnd(text, lastString = at) - 1;
		else if (code === COLON$1) {
			found.keys++;
			const rank = rankAt(text, lastString);
			if (rank < ranks[open.length]) found.inexact.push(found.starts[open.at(-1)]);
			ranks[open.length] = rank;
		} else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
			if (open.push(found.starts.length) > 500) return {
				...found,
				tooDeepAt: at
			};
			ranks[open.length] = 0;
			found.starts.push(at);
			found.ends.push(0);
		} else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) found.ends[open.pop() ?? 0] = at + 1;
		else if (isDigit$1(code) || code === MINUS) at = surveyNumber(text, at, found) - 1;
	}
	return found;
}
function noteExact(text, entry, value, offsets) {
	if (typeof value !== "object" || value === null) return;
	const { entries } = entry;
	if (offsets[0] === entry.start) setKeyOrder(value, [...new Set(entries.map(({ key }) => key))]);
	const starts = entries.map(({ start }) => start);
	for (const [index, inner] of groupBy(offsets.filter((offset) => offset > entry.start), (offset) => lastAtMost(starts, offset))) {
		const item = entries[index];
		const key = entry.kind === "map" ? item.key : index;
		if (entry.get(key) !== item) continue;
		if (item.kind === "scalar") setSpelling(value, key, own(value, key), text.slice(item.start, item.end));
		else noteExact(text, item, own(value, key), inner);
	}
}
function countKeys(value) {
	let keys = 0;
	if (Array.isArray(value)) {
		for (const item of value) if (typeof item === "object" && item !== null) keys += countKeys(item);
		return keys;
	}
	for (const key in value) {
		const item = value[key];
		keys += typeof item === "object" && item !== null ? countKeys(item) + 1 : 1;
	}
	return keys;
}
function lastAtMost(offsets, offset) {
	let low = 0;
	for (let high = offsets.length - 1; low < high;) {
		const middle = low + high + 1 >> 1;
		if ((offsets[middle] ?? 0) <= offset) low = middle;
		else high = middle - 1;
	}
	return low;
}
function outline(text, { starts, ends }) {
	const gap = /[\s,:]*/y;
	const word = /[^\s,\]}]*/y;
	const past = (pattern, from) => {
		pattern.lastIndex = from;
		pattern.test(text);
		return pattern.lastIndex;
	};
	const valueAt = (start) => {
		const first = text[start];
		if (first !== "{" && first !== "[") return new Entry("scalar", start, first === "\"" ? stringEnd(text, start) : past(word, start), true, []);
		const end = ends[lastAtMost(starts, start)] ?? text.length;
		return new Entry(first === "{" ? "map" : "list", start, end, true, () => {
			const entries = [];
			for (let at = past(gap, start + 1); at < end - 1;) {
				const keyEnd = first === "{" ? stringEnd(text, at) : at;
				const entry = valueAt(past(gap, keyEnd));
				if (first === "{") Object.assign(entry, {
					key: JSON.parse(text.slice(at, keyEnd)),
					keyStart: at,
					keyEnd
				});
				entries.push(entry);
				at = past(gap, entry.end);
			}
			return entries;
		});
	};
	return valueAt(past(gap, 0));
}
function findDuplicates(entry, path, errors) {
	if (entry.kind === "map") for (const [again] of repeats(entry.entries, (child) => child.key)) errors.push(duplicateKey(again.key, again.keyStart, again.keyEnd, path));
	entry.entries.forEach((child, index) => {
		if (child.kind !== "scalar") findDuplicates(child, [...path, entry.kind === "map" ? child.key : index], errors);
	});
}
function parseJson(text) {
	let value;
	try {
		value = JSON.parse(text);
	} catch {
		return;
	}
	const found = survey(text);
	if (found.tooDeepAt !== void 0) return unreadable(tooDeep(found.tooDeepAt));
	const root = lazy(() => outline(text, found));
	const errors = [];
	if (typeof value === "object" && value !== null && countKeys(value) < found.keys) findDuplicates(root(), [], errors);
	if (found.inexact.length > 0) noteExact(text, root(), value, found.inexact.sort((a, b) => a - b));
	return {
		value,
		errors,
		outline: root
	};
}
// build/base/progress.js
const steps = channel("oas-guard:step");
function announce(step) {
	steps.publish(step);
}
// build/source/git/lfs-pointer.js
const FIRST_LINE = "version https://git-lfs.github.com/spec/";
const MAX_POINTER_BYTES = 1024;
function isLfsPointer(content) {
	return content.length <= MAX_POINTER_BYTES && String(content).startsWith(FIRST_LINE);
}
function lfsPointerIn(content) {
	if (!isLfsPointer(content)) return void 0;
	const [, oid, size] = /^oid sha256:([\da-f]{64})\r?\nsize (\d+)/m.exec(String(content)) ?? [];
	return oid === void 0 ? void 0 : {
		oid,
		size: Number(size)
	};
}
// node_modules/jsonc-parser/lib/esm/impl/scanner.js
//! From node_modules/jsonc-parser/lib/esm/impl/scanner.js
function createScanner(text, ignoreTrivia = false) {
	const len = text.length;
	let pos = 0, value = "", tokenOffset = 0, token = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
	function scanHexDigits(count, exact) {
		let digits = 0;
		let value = 0;
		while (digits < count || !exact) {
			let ch = text.charCodeAt(pos);
			if (ch >= 48 && ch <= 57) value = value * 16 + ch - 48;
			else if (ch >= 65 && ch <= 70) value = value * 16 + ch - 65 + 10;
			else if (ch >= 97 && ch <= 102) value = value * 16 + ch - 97 + 10;
			else break;
			pos++;
			digits++;
		}
		if (digits < count) value = -1;
		return value;
	}
	function setPosition(newPosition) {
		pos = newPosition;
		value = "";
		tokenOffset = 0;
		token = 16;
		scanError = 0;
	}
	function scanNumber() {
		let start = pos;
		if (text.charCodeAt(pos) === 48) pos++;
		else {
			pos++;
			while (pos < text.length && isDigit(text.charCodeAt(pos))) pos++;
		}
		if (pos < text.length && text.charCodeAt(pos) === 46) {
			pos++;
			if (pos < text.length && isDigit(text.charCodeAt(pos))) {
				pos++;
				while (pos < text.length && isDigit(text.charCodeAt(pos))) pos++;
			} else {
				scanError = 3;
				return text.substring(start, pos);
			}
		}
		let end = pos;
		if (pos < text.length && (text.charCodeAt(pos) === 69 || text.charCodeAt(pos) === 101)) {
			pos++;
			if (pos < text.length && text.charCodeAt(pos) === 43 || text.charCodeAt(pos) === 45) pos++;
			if (pos < text.length && isDigit(text.charCodeAt(pos))) {
				pos++;
				while (pos < text.length && isDigit(text.charCodeAt(pos))) pos++;
				end = pos;
			} else scanError = 3;
		}
		return text.substring(start, end);
	}
	function scanString() {
		let result = "", start = pos;
		while (true) {
			if (pos >= len) {
				result += text.substring(start, pos);
				scanError = 2;
				break;
			}
			const ch = text.charCodeAt(pos);
			if (ch === 34) {
				result += text.substring(start, pos);
				pos++;
				break;
			}
			if (ch === 92) {
				result += text.substring(start, pos);
				pos++;
				if (pos >= len) {
					scanError = 2;
					break;
				}
				switch (text.charCodeAt(pos++)) {
					case 34:
						result += "\"";
						break;
					case 92:
						result += "\\";
						break;
					case 47:
						result += "/";
						break;
					case 98:
						result += "\b";
						break;
					case 102:
						result += "\f";
						break;
					case 110:
						result += "\n";
						break;
					case 114:
						result += "\r";
						break;
					case 116:
						result += "	";
						break;
					case 117:
						const ch3 = scanHexDigits(4, true);
						if (ch3 >= 0) result += String.fromCharCode(ch3);
						else scanError = 4;
						break;
					default: scanError = 5;
				}
				start = pos;
				continue;
			}
			if (ch >= 0 && ch <= 31) {
				if (isLineBreak(ch)) {
					result += text.substring(start, pos);
					scanError = 2;
					break;
				} else scanError = 6;
			}
			pos++;
		}
		return result;
	}
	function scanNext() {
		value = "";
		scanError = 0;
		tokenOffset = pos;
		lineStartOffset = lineNumber;
		prevTokenLineStartOffset = tokenLineStartOffset;
		if (pos >= len) {
			tokenOffset = len;
			return token = 17;
		}
		let code = text.charCodeAt(pos);
		if (isWhiteSpace$1(code)) {
			do {
				pos++;
				value += String.fromCharCode(code);
				code = text.charCodeAt(pos);
			} while (isWhiteSpace$1(code));
			return token = 15;
		}
		if (isLineBreak(code)) {
			pos++;
			value += String.fromCharCode(code);
			if (code === 13 && text.charCodeAt(pos) === 10) {
				pos++;
				value += "\n";
			}
			lineNumber++;
			tokenLineStartOffset = pos;
			return token = 14;
		}
		switch (code) {
			case 123:
				pos++;
				return token = 1;
			case 125:
				pos++;
				return token = 2;
			case 91:
				pos++;
				return token = 3;
			case 93:
				pos++;
				return token = 4;
			case 58:
				pos++;
				return token = 6;
			case 44:
				pos++;
				return token = 5;
			case 34:
				pos++;
				value = scanString();
				return token = 10;
			case 47:
				const start = pos - 1;
				if (text.charCodeAt(pos + 1) === 47) {
					pos += 2;
					while (pos < len) {
						if (isLineBreak(text.charCodeAt(pos))) break;
						pos++;
					}
					value = text.substring(start, pos);
					return token = 12;
				}
				if (text.charCodeAt(pos + 1) === 42) {
					pos += 2;
					const safeLength = len - 1;
					let commentClosed = false;
					while (pos < safeLength) {
						const ch = text.charCodeAt(pos);
						if (ch === 42 && text.charCodeAt(pos + 1) === 47) {
							pos += 2;
							commentClosed = true;
							break;
						}
						pos++;
						if (isLineBreak(ch)) {
							if (ch === 13 && text.charCodeAt(pos) === 10) pos++;
							lineNumber++;
							tokenLineStartOffset = pos;
						}
					}
					if (!commentClosed) {
						pos++;
						scanError = 1;
					}
					value = text.substring(start, pos);
					return token = 13;
				}
				value += String.fromCharCode(code);
				pos++;
				return token = 16;
			case 45:
				value += String.fromCharCode(code);
				pos++;
				if (pos === len || !isDigit(text.charCodeAt(pos))) return token = 16;
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
				value += scanNumber();
				return token = 11;
			default:
				while (pos < len && isUnknownContentCharacter(code)) {
					pos++;
					code = text.charCodeAt(pos);
				}
				if (tokenOffset !== pos) {
					value = text.substring(tokenOffset, pos);
					switch (value) {
						case "true": return token = 8;
						case "false": return token = 9;
						case "null": return token = 7;
					}
					return token = 16;
				}
				value += String.fromCharCode(code);
				pos++;
				return token = 16;
		}
	}
	function isUnknownContentCharacter(code) {
		if (isWhiteSpace$1(code) || isLineBreak(code)) return false;
		switch (code) {
			case 125:
			case 93:
			case 123:
			case 91:
			case 34:
			case 58:
			case 44:
			case 47: return false;
		}
		return true;
	}
	function scanNextNonTrivia() {
		let result;
		do
			result = scanNext();
		while (result >= 12 && result <= 15);
		return result;
	}
	return {
		setPosition,
		getPosition: () => pos,
		scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
		getToken: () => token,
		getTokenValue: () => value,
		getTokenOffset: () => tokenOffset,
		getTokenLength: () => pos - tokenOffset,
		getTokenStartLine: () => lineStartOffset,
		getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
		getTokenError: () => scanError
	};
}
function isWhiteSpace$1(ch) {
	return ch === 32 || ch === 9;
}
function isLineBreak(ch) {
	return ch === 10 || ch === 13;
}
function isDigit(ch) {
	return ch >= 48 && ch <= 57;
}
var CharacterCodes;
(function(CharacterCodes) {
	CharacterCodes[CharacterCodes["lineFeed"] = 10] = "lineFeed";
	CharacterCodes[CharacterCodes["carriageReturn"] = 13] = "carriageReturn";
	CharacterCodes[CharacterCodes["space"] = 32] = "space";
	CharacterCodes[CharacterCodes["_0"] = 48] = "_0";
	CharacterCodes[CharacterCodes["_1"] = 49] = "_1";
	CharacterCodes[CharacterCodes["_2"] = 50] = "_2";
	CharacterCodes[CharacterCodes["_3"] = 51] = "_3";
	CharacterCodes[CharacterCodes["_4"] = 52] = "_4";
	CharacterCodes[CharacterCodes["_5"] = 53] = "_5";
	CharacterCodes[CharacterCodes["_6"] = 54] = "_6";
	CharacterCodes[CharacterCodes["_7"] = 55] = "_7";
	CharacterCodes[CharacterCodes["_8"] = 56] = "_8";
	CharacterCodes[CharacterCodes["_9"] = 57] = "_9";
	CharacterCodes[CharacterCodes["a"] = 97] = "a";
	CharacterCodes[CharacterCodes["b"] = 98] = "b";
	CharacterCodes[CharacterCodes["c"] = 99] = "c";
	CharacterCodes[CharacterCodes["d"] = 100] = "d";
	CharacterCodes[CharacterCodes["e"] = 101] = "e";
	CharacterCodes[CharacterCodes["f"] = 102] = "f";
	CharacterCodes[CharacterCodes["g"] = 103] = "g";
	CharacterCodes[CharacterCodes["h"] = 104] = "h";
	CharacterCodes[CharacterCodes["i"] = 105] = "i";
	CharacterCodes[CharacterCodes["j"] = 106] = "j";
	CharacterCodes[CharacterCodes["k"] = 107] = "k";
	CharacterCodes[CharacterCodes["l"] = 108] = "l";
	CharacterCodes[CharacterCodes["m"] = 109] = "m";
	CharacterCodes[CharacterCodes["n"] = 110] = "n";
	CharacterCodes[CharacterCodes["o"] = 111] = "o";
	CharacterCodes[CharacterCodes["p"] = 112] = "p";
	CharacterCodes[CharacterCodes["q"] = 113] = "q";
	CharacterCodes[CharacterCodes["r"] = 114] = "r";
	CharacterCodes[CharacterCodes["s"] = 115] = "s";
	CharacterCodes[CharacterCodes["t"] = 116] = "t";
	CharacterCodes[CharacterCodes["u"] = 117] = "u";
	CharacterCodes[CharacterCodes["v"] = 118] = "v";
	CharacterCodes[CharacterCodes["w"] = 119] = "w";
	CharacterCodes[CharacterCodes["x"] = 120] = "x";
	CharacterCodes[CharacterCodes["y"] = 121] = "y";
	CharacterCodes[CharacterCodes["z"] = 122] = "z";
	CharacterCodes[CharacterCodes["A"] = 65] = "A";
	CharacterCodes[CharacterCodes["B"] = 66] = "B";
	CharacterCodes[CharacterCodes["C"] = 67] = "C";
	CharacterCodes[CharacterCodes["D"] = 68] = "D";
	CharacterCodes[CharacterCodes["E"] = 69] = "E";
	CharacterCodes[CharacterCodes["F"] = 70] = "F";
	CharacterCodes[CharacterCodes["G"] = 71] = "G";
	CharacterCodes[CharacterCodes["H"] = 72] = "H";
	CharacterCodes[CharacterCodes["I"] = 73] = "I";
	CharacterCodes[CharacterCodes["J"] = 74] = "J";
	CharacterCodes[CharacterCodes["K"] = 75] = "K";
	CharacterCodes[CharacterCodes["L"] = 76] = "L";
	CharacterCodes[CharacterCodes["M"] = 77] = "M";
	CharacterCodes[CharacterCodes["N"] = 78] = "N";
	CharacterCodes[CharacterCodes["O"] = 79] = "O";
	CharacterCodes[CharacterCodes["P"] = 80] = "P";
	CharacterCodes[CharacterCodes["Q"] = 81] = "Q";
	CharacterCodes[CharacterCodes["R"] = 82] = "R";
	CharacterCodes[CharacterCodes["S"] = 83] = "S";
	CharacterCodes[CharacterCodes["T"] = 84] = "T";
	CharacterCodes[CharacterCodes["U"] = 85] = "U";
	CharacterCodes[CharacterCodes["V"] = 86] = "V";
	CharacterCodes[CharacterCodes["W"] = 87] = "W";
	CharacterCodes[CharacterCodes["X"] = 88] = "X";
	CharacterCodes[CharacterCodes["Y"] = 89] = "Y";
	CharacterCodes[CharacterCodes["Z"] = 90] = "Z";
	CharacterCodes[CharacterCodes["asterisk"] = 42] = "asterisk";
	CharacterCodes[CharacterCodes["backslash"] = 92] = "backslash";
	CharacterCodes[CharacterCodes["closeBrace"] = 125] = "closeBrace";
	CharacterCodes[CharacterCodes["closeBracket"] = 93] = "closeBracket";
	CharacterCodes[CharacterCodes["colon"] = 58] = "colon";
	CharacterCodes[CharacterCodes["comma"] = 44] = "comma";
	CharacterCodes[CharacterCodes["dot"] = 46] = "dot";
	CharacterCodes[CharacterCodes["doubleQuote"] = 34] = "doubleQuote";
	CharacterCodes[CharacterCodes["minus"] = 45] = "minus";
	CharacterCodes[CharacterCodes["openBrace"] = 123] = "openBrace";
	CharacterCodes[CharacterCodes["openBracket"] = 91] = "openBracket";
	CharacterCodes[CharacterCodes["plus"] = 43] = "plus";
	CharacterCodes[CharacterCodes["slash"] = 47] = "slash";
	CharacterCodes[CharacterCodes["formFeed"] = 12] = "formFeed";
	CharacterCodes[CharacterCodes["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));
//! From node_modules/jsonc-parser/lib/esm/impl/string-intern.js
new Array(20).fill(0).map((_, index) => {
	return " ".repeat(index);
});
const maxCachedValues = 200;
new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\n" + " ".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r" + " ".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r\n" + " ".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\n" + "	".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r" + "	".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r\n" + "	".repeat(index);
});
// node_modules/jsonc-parser/lib/esm/impl/format.js
//! From node_modules/jsonc-parser/lib/esm/impl/format.js
// node_modules/jsonc-parser/lib/esm/impl/parser.js
//! From node_modules/jsonc-parser/lib/esm/impl/parser.js
var ParseOptions;
(function(ParseOptions) {
	ParseOptions.DEFAULT = { allowTrailingComma: false };
})(ParseOptions || (ParseOptions = {}));
function visit$1(text, visitor, options = ParseOptions.DEFAULT) {
	const _scanner = createScanner(text, false);
	const _jsonPath = [];
	let suppressedCallbacks = 0;
	function toNoArgVisit(visitFunction) {
		return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
	}
	function toOneArgVisit(visitFunction) {
		return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
	}
	function toOneArgVisitWithPath(visitFunction) {
		return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
	}
	function toBeginVisit(visitFunction) {
		return visitFunction ? () => {
			if (suppressedCallbacks > 0) suppressedCallbacks++;
			else if (visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) === false) suppressedCallbacks = 1;
		} : () => true;
	}
	function toEndVisit(visitFunction) {
		return visitFunction ? () => {
			if (suppressedCallbacks > 0) suppressedCallbacks--;
			if (suppressedCallbacks === 0) visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
		} : () => true;
	}
	const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
	const disallowComments = options && options.disallowComments;
	const allowTrailingComma = options && options.allowTrailingComma;
	function scanNext() {
		while (true) {
			const token = _scanner.scan();
			switch (_scanner.getTokenError()) {
				case 4:
					handleError(14);
					break;
				case 5:
					handleError(15);
					break;
				case 3:
					handleError(13);
					break;
				case 1:
					if (!disallowComments) handleError(11);
					break;
				case 2:
					handleError(12);
					break;
				case 6: handleError(16);
			}
			switch (token) {
				case 12:
				case 13:
					if (disallowComments) handleError(10);
					else onComment();
					break;
				case 16:
					handleError(1);
					break;
				case 15:
				case 14: break;
				default: return token;
			}
		}
	}
	function handleError(error, skipUntilAfter = [], skipUntil = []) {
		onError(error);
		if (skipUntilAfter.length + skipUntil.length > 0) {
			let token = _scanner.getToken();
			while (token !== 17) {
				if (skipUntilAfter.indexOf(token) !== -1) {
					scanNext();
					break;
				} else if (skipUntil.indexOf(token) !== -1) break;
				token = scanNext();
			}
		}
	}
	function parseString(isValue) {
		const value = _scanner.getTokenValue();
		if (isValue) onLiteralValue(value);
		else {
			onObjectProperty(value);
			_jsonPath.push(value);
		}
		scanNext();
		return true;
	}
	function parseLiteral() {
		switch (_scanner.getToken()) {
			case 11:
				const tokenValue = _scanner.getTokenValue();
				let value = Number(tokenValue);
				if (isNaN(value)) {
					handleError(2);
					value = 0;
				}
				onLiteralValue(value);
				break;
			case 7:
				onLiteralValue(null);
				break;
			case 8:
				onLiteralValue(true);
				break;
			case 9:
				onLiteralValue(false);
				break;
			default: return false;
		}
		scanNext();
		return true;
	}
	function parseProperty() {
		if (_scanner.getToken() !== 10) {
			handleError(3, [], [2, 5]);
			return false;
		}
		parseString(false);
		if (_scanner.getToken() === 6) {
			onSeparator(":");
			scanNext();
			if (!parseValue()) handleError(4, [], [2, 5]);
		} else handleError(5, [], [2, 5]);
		_jsonPath.pop();
		return true;
	}
	function parseObject() {
		onObjectBegin();
		scanNext();
		let needsComma = false;
		while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
			if (_scanner.getToken() === 5) {
				if (!needsComma) handleError(4, [], []);
				onSeparator(",");
				scanNext();
				if (_scanner.getToken() === 2 && allowTrailingComma) break;
			} else if (needsComma) handleError(6, [], []);
			if (!parseProperty()) handleError(4, [], [2, 5]);
			needsComma = true;
		}
		onObjectEnd();
		if (_scanner.getToken() !== 2) handleError(7, [2], []);
		else scanNext();
		return true;
	}
	function parseArray() {
		onArrayBegin();
		scanNext();
		let isFirstElement = true;
		let needsComma = false;
		while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
			if (_scanner.getToken() === 5) {
				if (!needsComma) handleError(4, [], []);
				onSeparator(",");
				scanNext();
				if (_scanner.getToken() === 4 && allowTrailingComma) break;
			} else if (needsComma) handleError(6, [], []);
			if (isFirstElement) {
				_jsonPath.push(0);
				isFirstElement = false;
			} else _jsonPath[_jsonPath.length - 1]++;
			if (!parseValue()) handleError(4, [], [4, 5]);
			needsComma = true;
		}
		onArrayEnd();
		if (!isFirstElement) _jsonPath.pop();
		if (_scanner.getToken() !== 4) handleError(8, [4], []);
		else scanNext();
		return true;
	}
	function parseValue() {
		switch (_scanner.getToken()) {
			case 3: return parseArray();
			case 1: return parseObject();
			case 10: return parseString(true);
			default: return parseLiteral();
		}
	}
	scanNext();
	if (_scanner.getToken() === 17) {
		if (options.allowEmptyContent) return true;
		handleError(4, [], []);
		return false;
	}
	if (!parseValue()) {
		handleError(4, [], []);
		return false;
	}
	if (_scanner.getToken() !== 17) handleError(9, [], []);
	return true;
}
// node_modules/jsonc-parser/lib/esm/impl/edit.js
//! From node_modules/jsonc-parser/lib/esm/impl/edit.js
// node_modules/jsonc-parser/lib/esm/main.js
//! From node_modules/jsonc-parser/lib/esm/main.js
var ScanError;
(function(ScanError) {
	ScanError[ScanError["None"] = 0] = "None";
	ScanError[ScanError["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
	ScanError[ScanError["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
	ScanError[ScanError["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
	ScanError[ScanError["InvalidUnicode"] = 4] = "InvalidUnicode";
	ScanError[ScanError["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
	ScanError[ScanError["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function(SyntaxKind) {
	SyntaxKind[SyntaxKind["OpenBraceToken"] = 1] = "OpenBraceToken";
	SyntaxKind[SyntaxKind["CloseBraceToken"] = 2] = "CloseBraceToken";
	SyntaxKind[SyntaxKind["OpenBracketToken"] = 3] = "OpenBracketToken";
	SyntaxKind[SyntaxKind["CloseBracketToken"] = 4] = "CloseBracketToken";
	SyntaxKind[SyntaxKind["CommaToken"] = 5] = "CommaToken";
	SyntaxKind[SyntaxKind["ColonToken"] = 6] = "ColonToken";
	SyntaxKind[SyntaxKind["NullKeyword"] = 7] = "NullKeyword";
	SyntaxKind[SyntaxKind["TrueKeyword"] = 8] = "TrueKeyword";
	SyntaxKind[SyntaxKind["FalseKeyword"] = 9] = "FalseKeyword";
	SyntaxKind[SyntaxKind["StringLiteral"] = 10] = "StringLiteral";
	SyntaxKind[SyntaxKind["NumericLiteral"] = 11] = "NumericLiteral";
	SyntaxKind[SyntaxKind["LineCommentTrivia"] = 12] = "LineCommentTrivia";
	SyntaxKind[SyntaxKind["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
	SyntaxKind[SyntaxKind["LineBreakTrivia"] = 14] = "LineBreakTrivia";
	SyntaxKind[SyntaxKind["Trivia"] = 15] = "Trivia";
	SyntaxKind[SyntaxKind["Unknown"] = 16] = "Unknown";
	SyntaxKind[SyntaxKind["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
const visit = visit$1;
var ParseErrorCode;
(function(ParseErrorCode) {
	ParseErrorCode[ParseErrorCode["InvalidSymbol"] = 1] = "InvalidSymbol";
	ParseErrorCode[ParseErrorCode["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
	ParseErrorCode[ParseErrorCode["PropertyNameExpected"] = 3] = "PropertyNameExpected";
	ParseErrorCode[ParseErrorCode["ValueExpected"] = 4] = "ValueExpected";
	ParseErrorCode[ParseErrorCode["ColonExpected"] = 5] = "ColonExpected";
	ParseErrorCode[ParseErrorCode["CommaExpected"] = 6] = "CommaExpected";
	ParseErrorCode[ParseErrorCode["CloseBraceExpected"] = 7] = "CloseBraceExpected";
	ParseErrorCode[ParseErrorCode["CloseBracketExpected"] = 8] = "CloseBracketExpected";
	ParseErrorCode[ParseErrorCode["EndOfFileExpected"] = 9] = "EndOfFileExpected";
	ParseErrorCode[ParseErrorCode["InvalidCommentToken"] = 10] = "InvalidCommentToken";
	ParseErrorCode[ParseErrorCode["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
	ParseErrorCode[ParseErrorCode["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
	ParseErrorCode[ParseErrorCode["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
	ParseErrorCode[ParseErrorCode["InvalidUnicode"] = 14] = "InvalidUnicode";
	ParseErrorCode[ParseErrorCode["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
	ParseErrorCode[ParseErrorCode["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));
function printParseErrorCode(code) {
	switch (code) {
		case 1: return "InvalidSymbol";
		case 2: return "InvalidNumberFormat";
		case 3: return "PropertyNameExpected";
		case 4: return "ValueExpected";
		case 5: return "ColonExpected";
		case 6: return "CommaExpected";
		case 7: return "CloseBraceExpected";
		case 8: return "CloseBracketExpected";
		case 9: return "EndOfFileExpected";
		case 10: return "InvalidCommentToken";
		case 11: return "UnexpectedEndOfComment";
		case 12: return "UnexpectedEndOfString";
		case 13: return "UnexpectedEndOfNumber";
		case 14: return "InvalidUnicode";
		case 15: return "InvalidEscapeCharacter";
		case 16: return "InvalidCharacter";
	}
	return "<unknown ParseErrorCode>";
}
// build/source/parse/json-diagnosis.js
function remedyFor(text, offset) {
	if (/^\s*(#|---|[\w$]+:\s)/.test(text)) return "the content looks like YAML: give the file the ending .yaml";
	if (offset >= text.trimEnd().length) return "the file ends too early: close each open bracket";
	return "correct the text at this place or just before it";
}
function diagnoseJson(text) {
	let first;
	try {
		visit(text, { onError: (code, offset) => first ??= {
			reason: printParseErrorCode(code),
			offset
		} }, { disallowComments: true });
	} catch {
		if (!first) return tooDeep(0);
	}
	const { reason, offset } = first ?? {
		reason: "InvalidCharacter",
		offset: 0
	};
	if (reason === "InvalidCommentToken") return parseErrorAt(offset, "JSON does not allow comments", "remove the comment, or write the file as YAML");
	const before = text.slice(0, offset).trimEnd();
	if (before.endsWith(",") && /[\]}]/.test(text.charAt(offset))) return parseErrorAt(before.length - 1, "JSON does not allow a trailing comma", "remove the comma");
	return parseErrorAt(offset, `invalid JSON: ${reason.replace(/\B[A-Z]/g, " $&").toLowerCase()}`, remedyFor(text, offset));
}
// build/source/parse/look-alikes.js
const SPACES = String.raw`\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000`;
const INVISIBLES = String.raw`\u200b\u200c\u200e\u200f\u2060\ufeff`;
const LOOK_ALIKES = [
	{
		characters: SPACES,
		plain: " ",
		message: "a no-break or wide space stands where a plain one must",
		hint: "type the space again"
	},
	{
		characters: INVISIBLES,
		plain: "",
		message: "an invisible character stands beside a key",
		hint: "type the line again"
	},
	{
		characters: "：",
		plain: ":",
		message: "a wide colon stands where a plain one must",
		hint: "type the colon again"
	},
	{
		characters: "“”",
		plain: "\"",
		message: "a curly quote stands where a straight one must",
		hint: "type the quotes again"
	},
	{
		characters: "‘’",
		plain: "'",
		message: "a curly quote stands where a straight one must",
		hint: "type the quotes again"
	}
].map(({ characters, ...rest }) => ({
	pattern: new RegExp(`[${characters}]`, "g"),
	...rest
}));
const IN_SYNTAX = new RegExp(String.raw`^ *(?:[^\n:]*:|-)?[${SPACES}]|^[ {]*["']?[\w$-]*["']?:?[${SPACES}${INVISIBLES}\uff1a]|^[ {]*[\u2018\u201c]`);
function withPlainCharacters(text) {
	return LOOK_ALIKES.reduce((result, { pattern, plain }) => result.replace(pattern, plain), text);
}
function lookAlikeOnLine(text, lineStart) {
	const [lead] = IN_SYNTAX.exec(text.slice(lineStart, lineStart + 400)) ?? [];
	if (lead === void 0) return void 0;
	const kind = LOOK_ALIKES.find(({ pattern }) => lead.slice(-1).search(pattern) === 0);
	return kind && parseErrorAt(lineStart + lead.length - 1, kind.message, kind.hint);
}
function lookAlikeAtVersion(text) {
	const line = new RegExp(String.raw`^["'${SPACES}${INVISIBLES}\u2018\u201c]*(openapi|swagger)[^\w\n]{1,8}v?\d`, "m").exec(text);
	return line ? lookAlikeOnLine(text, line.index) : void 0;
}
// \0lazy:yaml
let loaded$1;
const load$1 = () => loaded$1 ??= __require("./../engine/yaml.cjs");
const isAlias = function(...args) {
	return new.target ? new (load$1()).isAlias(...args) : load$1().isAlias(...args);
};
const isMap = function(...args) {
	return new.target ? new (load$1()).isMap(...args) : load$1().isMap(...args);
};
const isPair = function(...args) {
	return new.target ? new (load$1()).isPair(...args) : load$1().isPair(...args);
};
const isScalar = function(...args) {
	return new.target ? new (load$1()).isScalar(...args) : load$1().isScalar(...args);
};
const isSeq = function(...args) {
	return new.target ? new (load$1()).isSeq(...args) : load$1().isSeq(...args);
};
const Lexer = function(...args) {
	return new.target ? new (load$1()).Lexer(...args) : load$1().Lexer(...args);
};
const parseDocument = function(...args) {
	return new.target ? new (load$1()).parseDocument(...args) : load$1().parseDocument(...args);
};
// build/source/parse/yaml-errors.js
const INDENT = "line it up with its neighbours";
const REMEDIES$1 = {
	TAB_AS_INDENT: "indent with spaces",
	BAD_INDENT: INDENT,
	BLOCK_AS_IMPLICIT_KEY: "check the next line's indentation, and put quotes around a value that holds ': '",
	MULTILINE_IMPLICIT_KEY: `add the missing ':', or ${INDENT}`,
	BAD_SCALAR_START: "put quotes around the value",
	BAD_DQ_ESCAPE: "double the backslash, or use single quotes"
};
const INDICATORS = {
	"!": "a tag",
	"*": "an alias",
	"&": "an anchor"
};
function textWithIndicator(error, text) {
	const [position] = error.pos;
	const lineStart = text.lastIndexOf("\n", position - 1) + 1;
	const [, before, indicator = ""] = /^(.*?(?:: |- ) *)([!*&])/.exec(text.slice(lineStart, position + 1)) ?? [];
	const isAboutIt = [
		"TAG_RESOLVE_FAILED",
		"MULTIPLE_TAGS",
		"BAD_ALIAS"
	].includes(error.code);
	if (before === void 0 || !(isAboutIt || indicator === "*" && error.code === "UNEXPECTED_TOKEN")) return void 0;
	return parseErrorAt(lineStart + before.length, `invalid YAML: a value that starts with '${indicator}' is read as ${INDICATORS[indicator]}, and this is none`, "put quotes around the value");
}
function toParseError(error, text) {
	const [start] = error.pos;
	if (error.code === "RESOURCE_EXHAUSTION") return tooDeep(start);
	if (error.code === "MULTIPLE_DOCS") return parseErrorAt(start, "the file holds several YAML documents", "keep one document in a file: remove this '---' or split the file");
	const reason = error.message.charAt(0).toLowerCase() + error.message.slice(1);
	const remedy = REMEDIES$1[error.code] ?? "check the indentation, quotes and brackets here and just above";
	return textWithIndicator(error, text) ?? parseErrorAt(start, `invalid YAML: ${reason}`, remedy);
}
// node_modules/js-yaml/dist/js-yaml.mjs
//! From node_modules/js-yaml/dist/js-yaml.mjs
/*! js-yaml 5.6.0 https://github.com/nodeca/js-yaml @license MIT */
var NOT_RESOLVED = Symbol("NOT_RESOLVED");
function defineScalarTag(tagName, options) {
	return {
		tagName,
		nodeKind: "scalar",
		implicit: options.implicit ?? false,
		matchByTagPrefix: options.matchByTagPrefix ?? false,
		implicitFirstChars: options.implicitFirstChars ?? null,
		resolve: options.resolve,
		checkPattern: options.checkPattern ?? ((source) => options.resolve(source, false, tagName) !== NOT_RESOLVED),
		identify: options.identify,
		represent: options.represent ?? ((data) => String(data)),
		representTagName: options.representTagName ?? (() => tagName)
	};
}
function defineSequenceTag(tagName, options) {
	const carrierIsResult = options.finalize === void 0;
	return {
		tagName,
		nodeKind: "sequence",
		implicit: false,
		matchByTagPrefix: options.matchByTagPrefix ?? false,
		create: options.create,
		addItem: options.addItem,
		finalize: options.finalize ?? ((carrier) => carrier),
		carrierIsResult,
		identify: options.identify,
		represent: options.represent ?? ((data) => data),
		representTagName: options.representTagName ?? (() => tagName)
	};
}
function defineMappingTag(tagName, options) {
	const carrierIsResult = options.finalize === void 0;
	return {
		tagName,
		nodeKind: "mapping",
		implicit: false,
		matchByTagPrefix: options.matchByTagPrefix ?? false,
		create: options.create,
		addPair: options.addPair,
		has: options.has,
		keys: options.keys,
		get: options.get,
		finalize: options.finalize ?? ((carrier) => carrier),
		carrierIsResult,
		identify: options.identify,
		represent: options.represent ?? ((data) => data),
		representTagName: options.representTagName ?? (() => tagName)
	};
}
var strTag = defineScalarTag("tag:yaml.org,2002:str", {
	resolve: (source) => source,
	identify: (data) => typeof data === "string"
});
var NULL_VALUES$1 = [
	"",
	"~",
	"null",
	"Null",
	"NULL"
];
var nullCoreTag = defineScalarTag("tag:yaml.org,2002:null", {
	implicit: true,
	implicitFirstChars: [
		"",
		"~",
		"n",
		"N"
	],
	resolve: (source) => {
		if (NULL_VALUES$1.indexOf(source) !== -1) return null;
		return NOT_RESOLVED;
	},
	identify: (object) => object === null,
	represent: () => "null"
});
var nullJsonTag = defineScalarTag("tag:yaml.org,2002:null", {
	implicit: true,
	implicitFirstChars: ["n"],
	resolve: (source, isExplicit) => {
		if (source === "null" || isExplicit && source === "") return null;
		return NOT_RESOLVED;
	},
	identify: (object) => object === null,
	represent: () => "null"
});
var NULL_VALUES = [
	"",
	"~",
	"null",
	"Null",
	"NULL"
];
var nullYaml11Tag = defineScalarTag("tag:yaml.org,2002:null", {
	implicit: true,
	implicitFirstChars: [
		"",
		"~",
		"n",
		"N"
	],
	resolve: (source) => {
		if (NULL_VALUES.indexOf(source) !== -1) return null;
		return NOT_RESOLVED;
	},
	identify: (object) => object === null,
	represent: () => "null"
});
var TRUE_VALUES$2 = [
	"true",
	"True",
	"TRUE"
];
var FALSE_VALUES$2 = [
	"false",
	"False",
	"FALSE"
];
var boolCoreTag = defineScalarTag("tag:yaml.org,2002:bool", {
	implicit: true,
	implicitFirstChars: [
		"t",
		"T",
		"f",
		"F"
	],
	resolve: (source) => {
		if (TRUE_VALUES$2.indexOf(source) !== -1) return true;
		if (FALSE_VALUES$2.indexOf(source) !== -1) return false;
		return NOT_RESOLVED;
	},
	identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
	represent: (object) => object ? "true" : "false"
});
var TRUE_VALUES$1 = ["true"];
var FALSE_VALUES$1 = ["false"];
var boolJsonTag = defineScalarTag("tag:yaml.org,2002:bool", {
	implicit: true,
	implicitFirstChars: ["t", "f"],
	resolve: (source) => {
		if (TRUE_VALUES$1.indexOf(source) !== -1) return true;
		if (FALSE_VALUES$1.indexOf(source) !== -1) return false;
		return NOT_RESOLVED;
	},
	identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
	represent: (object) => object ? "true" : "false"
});
var TRUE_VALUES = [
	"true",
	"True",
	"TRUE",
	"y",
	"Y",
	"yes",
	"Yes",
	"YES",
	"on",
	"On",
	"ON"
];
var FALSE_VALUES = [
	"false",
	"False",
	"FALSE",
	"n",
	"N",
	"no",
	"No",
	"NO",
	"off",
	"Off",
	"OFF"
];
var boolYaml11Tag = defineScalarTag("tag:yaml.org,2002:bool", {
	implicit: true,
	implicitFirstChars: [
		"y",
		"Y",
		"n",
		"N",
		"t",
		"T",
		"f",
		"F",
		"o",
		"O"
	],
	resolve: (source) => {
		if (TRUE_VALUES.indexOf(source) !== -1) return true;
		if (FALSE_VALUES.indexOf(source) !== -1) return false;
		return NOT_RESOLVED;
	},
	identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
	represent: (object) => object ? "true" : "false"
});
var YAML_INTEGER_IMPLICIT_PATTERN$1 = new RegExp("^(?:0o[0-7]+|0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
var YAML_INTEGER_EXPLICIT_PATTERN$1 = new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
function parseYamlInteger$2(source) {
	let value = source;
	let sign = 1;
	if (value[0] === "-" || value[0] === "+") {
		if (value[0] === "-") sign = -1;
		value = value.slice(1);
	}
	if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
	if (value.startsWith("0o")) return sign * parseInt(value.slice(2), 8);
	if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
	return sign * parseInt(value, 10);
}
function checkYamlInteger$2(source) {
	return YAML_INTEGER_IMPLICIT_PATTERN$1.test(source);
}
function resolveYamlInteger$2(source, isExplicit) {
	if (isExplicit) {
		if (!YAML_INTEGER_EXPLICIT_PATTERN$1.test(source)) return NOT_RESOLVED;
	} else if (!checkYamlInteger$2(source)) return NOT_RESOLVED;
	const result = parseYamlInteger$2(source);
	return Number.isFinite(result) ? result : NOT_RESOLVED;
}
var intCoreTag = defineScalarTag("tag:yaml.org,2002:int", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		..."0123456789"
	],
	resolve: resolveYamlInteger$2,
	checkPattern: checkYamlInteger$2,
	identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
	represent: (object) => object.toString(10)
});
var YAML_INTEGER_IMPLICIT_PATTERN = new RegExp("^-?(?:0|[1-9][0-9]*)$");
var YAML_INTEGER_EXPLICIT_PATTERN = new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
function parseYamlInteger$1(source) {
	let value = source;
	let sign = 1;
	if (value[0] === "-" || value[0] === "+") {
		if (value[0] === "-") sign = -1;
		value = value.slice(1);
	}
	if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
	if (value.startsWith("0o")) return sign * parseInt(value.slice(2), 8);
	if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
	return sign * parseInt(value, 10);
}
function checkYamlInteger$1(source) {
	return YAML_INTEGER_IMPLICIT_PATTERN.test(source);
}
function resolveYamlInteger$1(source, isExplicit) {
	if (isExplicit) {
		if (!YAML_INTEGER_EXPLICIT_PATTERN.test(source)) return NOT_RESOLVED;
	} else if (!checkYamlInteger$1(source)) return NOT_RESOLVED;
	const result = parseYamlInteger$1(source);
	return Number.isFinite(result) ? result : NOT_RESOLVED;
}
var intJsonTag = defineScalarTag("tag:yaml.org,2002:int", {
	implicit: true,
	implicitFirstChars: ["-", ..."0123456789"],
	resolve: resolveYamlInteger$1,
	checkPattern: checkYamlInteger$1,
	identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
	represent: (object) => object.toString(10)
});
var YAML_INTEGER_PATTERN = new RegExp("^(?:[-+]?0b[0-1_]+|[-+]?0[0-7_]+|[-+]?0x[0-9a-fA-F_]+|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+|[-+]?(?:0|[1-9][0-9_]*))$");
function parseYamlInteger(source) {
	let value = source.replace(/_/g, "");
	let sign = 1;
	if (value[0] === "-" || value[0] === "+") {
		if (value[0] === "-") sign = -1;
		value = value.slice(1);
	}
	if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
	if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
	if (value.includes(":")) {
		let result = 0;
		for (const part of value.split(":")) result = result * 60 + Number(part);
		return sign * result;
	}
	if (value !== "0" && value[0] === "0") return sign * parseInt(value, 8);
	return sign * parseInt(value, 10);
}
function checkYamlInteger(source) {
	return YAML_INTEGER_PATTERN.test(source);
}
function resolveYamlInteger(source) {
	if (!checkYamlInteger(source)) return NOT_RESOLVED;
	const result = parseYamlInteger(source);
	return Number.isFinite(result) ? result : NOT_RESOLVED;
}
var intYaml11Tag = defineScalarTag("tag:yaml.org,2002:int", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		..."0123456789"
	],
	resolve: resolveYamlInteger,
	checkPattern: checkYamlInteger,
	identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
	represent: (object) => object.toString(10)
});
var YAML_FLOAT_PATTERN$1 = new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
var YAML_FLOAT_SPECIAL_PATTERN$1 = new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat$2(source) {
	return YAML_FLOAT_PATTERN$1.test(source);
}
function resolveYamlFloat$2(source) {
	if (!checkYamlFloat$2(source)) return NOT_RESOLVED;
	let value = source.toLowerCase();
	const sign = value[0] === "-" ? -1 : 1;
	if ("+-".includes(value[0])) value = value.slice(1);
	if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
	if (value === ".nan") return NaN;
	const result = sign * parseFloat(value);
	if (Number.isFinite(result) || YAML_FLOAT_SPECIAL_PATTERN$1.test(source)) return result;
	return NOT_RESOLVED;
}
function representYamlFloat$2(object) {
	if (isNaN(object)) return ".nan";
	if (object === Number.POSITIVE_INFINITY) return ".inf";
	if (object === Number.NEGATIVE_INFINITY) return "-.inf";
	if (Object.is(object, -0)) return "-0.0";
	const result = object.toString(10);
	return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
var floatCoreTag = defineScalarTag("tag:yaml.org,2002:float", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		".",
		..."0123456789"
	],
	resolve: resolveYamlFloat$2,
	checkPattern: checkYamlFloat$2,
	identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
	represent: representYamlFloat$2
});
var YAML_FLOAT_IMPLICIT_PATTERN = new RegExp("^-?(?:0|[1-9][0-9]*)(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$");
var YAML_FLOAT_EXPLICIT_PATTERN = new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat$1(source) {
	return YAML_FLOAT_IMPLICIT_PATTERN.test(source);
}
function resolveYamlFloat$1(source, isExplicit) {
	if (isExplicit) {
		if (!YAML_FLOAT_EXPLICIT_PATTERN.test(source)) return NOT_RESOLVED;
		let value = source.toLowerCase();
		const sign = value[0] === "-" ? -1 : 1;
		if ("+-".includes(value[0])) value = value.slice(1);
		if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
		if (value === ".nan") return NaN;
		const result = sign * parseFloat(value);
		return Number.isFinite(result) ? result : NOT_RESOLVED;
	}
	if (!checkYamlFloat$1(source)) return NOT_RESOLVED;
	const result = Number(source);
	if (Number.isFinite(result)) return result;
	return NOT_RESOLVED;
}
function representYamlFloat$1(object) {
	if (isNaN(object)) return ".nan";
	if (object === Number.POSITIVE_INFINITY) return ".inf";
	if (object === Number.NEGATIVE_INFINITY) return "-.inf";
	if (Object.is(object, -0)) return "-0.0";
	const result = object.toString(10);
	return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
var floatJsonTag = defineScalarTag("tag:yaml.org,2002:float", {
	implicit: true,
	implicitFirstChars: ["-", ..."0123456789"],
	resolve: resolveYamlFloat$1,
	checkPattern: checkYamlFloat$1,
	identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
	represent: representYamlFloat$1
});
var YAML_FLOAT_PATTERN = new RegExp("^(?:[-+]?(?:(?:[0-9][0-9_]*)?\\.[0-9_]*)(?:[eE][-+][0-9]+)?|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\\.[0-9_]*|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
var YAML_FLOAT_SPECIAL_PATTERN = new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat(source) {
	return YAML_FLOAT_PATTERN.test(source);
}
function resolveYamlFloat(source) {
	if (!checkYamlFloat(source)) return NOT_RESOLVED;
	let value = source.toLowerCase().replace(/_/g, "");
	const sign = value[0] === "-" ? -1 : 1;
	if ("+-".includes(value[0])) value = value.slice(1);
	if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
	if (value === ".nan") return NaN;
	let result = 0;
	if (value.includes(":")) {
		for (const part of value.split(":")) result = result * 60 + Number(part);
		result *= sign;
	} else result = sign * parseFloat(value);
	if (Number.isFinite(result) || YAML_FLOAT_SPECIAL_PATTERN.test(source)) return result;
	return NOT_RESOLVED;
}
function representYamlFloat(object) {
	if (isNaN(object)) return ".nan";
	if (object === Number.POSITIVE_INFINITY) return ".inf";
	if (object === Number.NEGATIVE_INFINITY) return "-.inf";
	if (Object.is(object, -0)) return "-0.0";
	const result = object.toString(10);
	return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
var floatYaml11Tag = defineScalarTag("tag:yaml.org,2002:float", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		".",
		..."0123456789"
	],
	resolve: resolveYamlFloat,
	checkPattern: checkYamlFloat,
	identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
	represent: representYamlFloat
});
var mergeTag = defineScalarTag("tag:yaml.org,2002:merge", {
	implicit: true,
	implicitFirstChars: ["<"],
	resolve: (source, isExplicit) => {
		if (source === "<<" || isExplicit && source === "") return "<<";
		return NOT_RESOLVED;
	},
	identify: () => false
});
var BASE64_PATTERN = /^[A-Za-z0-9+/]*={0,2}$/;
function resolveYamlBinary(source) {
	const input = source.replace(/\s/g, "");
	if (input.length % 4 !== 0 || !BASE64_PATTERN.test(input)) return NOT_RESOLVED;
	const binary = atob(input);
	const result = new Uint8Array(binary.length);
	for (let index = 0; index < binary.length; index++) result[index] = binary.charCodeAt(index);
	return result;
}
function representYamlBinary(object) {
	let binary = "";
	for (let index = 0; index < object.length; index++) binary += String.fromCharCode(object[index]);
	return btoa(binary);
}
var binaryTag = defineScalarTag("tag:yaml.org,2002:binary", {
	resolve: resolveYamlBinary,
	identify: (object) => Object.prototype.toString.call(object) === "[object Uint8Array]",
	represent: representYamlBinary
});
var YAML_DATE_REGEXP = new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9])-([0-9][0-9])$");
var YAML_TIMESTAMP_REGEXP = new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9]?)-([0-9][0-9]?)(?:[Tt]|[ \\t]+)([0-9][0-9]?):([0-9][0-9]):([0-9][0-9])(?:\\.([0-9]*))?(?:[ \\t]*(Z|([-+])([0-9][0-9]?)(?::([0-9][0-9]))?))?$");
function makeUtcDate(year, month, day, hour = 0, minute = 0, second = 0, fraction = 0) {
	const date = new Date(Date.UTC(year, month, day, hour, minute, second, fraction));
	date.setUTCFullYear(year, month, day);
	return date;
}
function checkYamlTimestamp(source) {
	return YAML_DATE_REGEXP.test(source) || YAML_TIMESTAMP_REGEXP.test(source);
}
function resolveYamlTimestamp(source) {
	let match = YAML_DATE_REGEXP.exec(source);
	if (match === null) match = YAML_TIMESTAMP_REGEXP.exec(source);
	if (match === null) return NOT_RESOLVED;
	const year = +match[1];
	const month = +match[2] - 1;
	const day = +match[3];
	if (!match[4]) {
		const date = makeUtcDate(year, month, day);
		if (date.getUTCFullYear() !== year || date.getUTCMonth() !== month || date.getUTCDate() !== day) return NOT_RESOLVED;
		return date;
	}
	const hour = +match[4];
	const minute = +match[5];
	const second = +match[6];
	let fraction = 0;
	if (hour > 23 || minute > 59 || second > 59) return NOT_RESOLVED;
	if (match[7]) {
		let value = match[7].slice(0, 3);
		while (value.length < 3) value += "0";
		fraction = +value;
	}
	const date = makeUtcDate(year, month, day, hour, minute, second, fraction);
	if (date.getUTCFullYear() !== year || date.getUTCMonth() !== month || date.getUTCDate() !== day) return NOT_RESOLVED;
	if (match[9]) {
		const offsetHour = +match[10];
		const offsetMinute = +(match[11] || 0);
		if (offsetHour > 23 || offsetMinute > 59) return NOT_RESOLVED;
		const offset = (offsetHour * 60 + offsetMinute) * 6e4;
		date.setTime(date.getTime() - (match[9] === "-" ? -offset : offset));
	}
	return date;
}
var timestampTag = defineScalarTag("tag:yaml.org,2002:timestamp", {
	implicit: true,
	implicitFirstChars: [..."0123456789"],
	resolve: resolveYamlTimestamp,
	checkPattern: checkYamlTimestamp,
	identify: (object) => object instanceof Date,
	represent: (object) => object.toISOString()
});
var seqTag = defineSequenceTag("tag:yaml.org,2002:seq", {
	create: () => [],
	addItem: (container, item) => {
		container.push(item);
	},
	identify: Array.isArray
});
function isPlainObject(data) {
	if (data === null || typeof data !== "object" || Array.isArray(data)) return false;
	const prototype = Object.getPrototypeOf(data);
	return prototype === null || prototype === Object.prototype;
}
var omapTag = defineSequenceTag("tag:yaml.org,2002:omap", {
	create: () => ({
		list: [],
		seen: new Set()
	}),
	addItem: (carrier, item) => {
		let key;
		if (item instanceof Map) {
			if (item.size !== 1) return "cannot resolve an ordered map item";
			key = item.keys().next().value;
		} else if (isPlainObject(item)) {
			const itemKeys = Object.keys(item);
			if (itemKeys.length !== 1) return "cannot resolve an ordered map item";
			key = itemKeys[0];
		} else return "cannot resolve an ordered map item";
		if (carrier.seen.has(key)) return "duplicate key in ordered map";
		carrier.seen.add(key);
		carrier.list.push(item);
		return "";
	},
	finalize: (carrier) => carrier.list,
	identify: () => false
});
var pairsTag = defineSequenceTag("tag:yaml.org,2002:pairs", {
	create: () => [],
	addItem: (container, item) => {
		if (item instanceof Map) {
			if (item.size !== 1) return "cannot resolve a pairs item";
			container.push(item.entries().next().value);
			return "";
		}
		if (Object.prototype.toString.call(item) !== "[object Object]") return "cannot resolve a pairs item";
		const object = item;
		const keys = Object.keys(object);
		if (keys.length !== 1) return "cannot resolve a pairs item";
		container.push([keys[0], object[keys[0]]]);
		return "";
	},
	identify: () => false
});
var mapTag = defineMappingTag("tag:yaml.org,2002:map", {
	create: () => ({}),
	identify: isPlainObject,
	represent: (o) => {
		const map = new Map();
		for (const key of Object.keys(o)) map.set(key, o[key]);
		return map;
	},
	addPair: (container, key, value) => {
		if (key !== null && typeof key === "object") return "object-based map does not support complex keys";
		const normalizedKey = String(key);
		if (normalizedKey === "__proto__") Object.defineProperty(container, normalizedKey, {
			value,
			enumerable: true,
			configurable: true,
			writable: true
		});
		else container[normalizedKey] = value;
		return "";
	},
	has: (container, key) => {
		if (key !== null && typeof key === "object") return false;
		return Object.prototype.hasOwnProperty.call(container, String(key));
	},
	keys: (container) => Object.keys(container),
	get: (container, key) => {
		const normalizedKey = String(key);
		if (!Object.prototype.hasOwnProperty.call(container, normalizedKey)) return null;
		return container[normalizedKey];
	}
});
var setTag = defineMappingTag("tag:yaml.org,2002:set", {
	create: () => new Set(),
	identify: (data) => data instanceof Set,
	represent: (data) => {
		const map = new Map();
		for (const key of data) map.set(key, null);
		return map;
	},
	addPair: (container, key, value) => {
		if (value !== null) return "cannot resolve a set item";
		container.add(key);
		return "";
	},
	has: (container, key) => container.has(key),
	keys: (container) => container.keys(),
	get: () => null
});
function createTagDefinitionMap() {
	return {
		scalar: Object.create(null),
		sequence: Object.create(null),
		mapping: Object.create(null)
	};
}
function createTagDefinitionListMap() {
	return {
		scalar: [],
		sequence: [],
		mapping: []
	};
}
function compileTags(tags) {
	const result = [];
	for (const tag of tags) {
		let index = result.length;
		for (let previousIndex = 0; previousIndex < result.length; previousIndex++) {
			const previous = result[previousIndex];
			if (previous.nodeKind === tag.nodeKind && previous.tagName === tag.tagName && previous.matchByTagPrefix === tag.matchByTagPrefix) {
				index = previousIndex;
				break;
			}
		}
		result[index] = tag;
	}
	return result;
}
var Schema = class Schema {
	tags;
	implicitScalarTags;
	implicitScalarByFirstChar;
	implicitScalarAnyFirstChar;
	defaultScalarTag;
	defaultSequenceTag;
	defaultMappingTag;
	exact;
	prefix;
	constructor(tags) {
		const compiledTags = compileTags(tags);
		const implicitScalarTags = [];
		const exact = createTagDefinitionMap();
		const prefix = createTagDefinitionListMap();
		for (const tag of compiledTags) {
			if (tag.nodeKind === "scalar" && tag.implicit) {
				if (tag.matchByTagPrefix) throw new Error("Implicit scalar tags cannot match by tag prefix");
				implicitScalarTags.push(tag);
			}
			switch (tag.nodeKind) {
				case "scalar":
					if (tag.matchByTagPrefix) prefix.scalar.push(tag);
					else exact.scalar[tag.tagName] = tag;
					break;
				case "sequence":
					if (tag.matchByTagPrefix) prefix.sequence.push(tag);
					else exact.sequence[tag.tagName] = tag;
					break;
				case "mapping": if (tag.matchByTagPrefix) prefix.mapping.push(tag);
				else exact.mapping[tag.tagName] = tag;
			}
		}
		const implicitScalarAnyFirstChar = implicitScalarTags.filter((tag) => tag.implicitFirstChars === null);
		const keys = new Set();
		for (const tag of implicitScalarTags) if (tag.implicitFirstChars !== null) for (const key of tag.implicitFirstChars) keys.add(key);
		const implicitScalarByFirstChar = new Map();
		for (const key of keys) implicitScalarByFirstChar.set(key, implicitScalarTags.filter((tag) => tag.implicitFirstChars === null || tag.implicitFirstChars.indexOf(key) !== -1));
		const defaultScalarTag = exact.scalar["tag:yaml.org,2002:str"];
		if (!defaultScalarTag) throw new Error("schema does not define the default scalar tag (tag:yaml.org,2002:str)");
		this.tags = compiledTags;
		this.implicitScalarTags = implicitScalarTags;
		this.implicitScalarByFirstChar = implicitScalarByFirstChar;
		this.implicitScalarAnyFirstChar = implicitScalarAnyFirstChar;
		this.defaultScalarTag = defaultScalarTag;
		this.defaultSequenceTag = exact.sequence["tag:yaml.org,2002:seq"];
		this.defaultMappingTag = exact.mapping["tag:yaml.org,2002:map"];
		this.exact = exact;
		this.prefix = prefix;
	}
	lookupScalarTag(tagName) {
		const exactTag = this.exact.scalar[tagName];
		if (exactTag) return exactTag;
		for (const tag of this.prefix.scalar) if (tagName.startsWith(tag.tagName)) return tag;
	}
	lookupSequenceTag(tagName) {
		const exactTag = this.exact.sequence[tagName];
		if (exactTag) return exactTag;
		for (const tag of this.prefix.sequence) if (tagName.startsWith(tag.tagName)) return tag;
	}
	lookupMappingTag(tagName) {
		const exactTag = this.exact.mapping[tagName];
		if (exactTag) return exactTag;
		for (const tag of this.prefix.mapping) if (tagName.startsWith(tag.tagName)) return tag;
	}
	resolveImplicitScalarTag(source) {
		const candidates = this.implicitScalarByFirstChar.get(source.charAt(0)) ?? this.implicitScalarAnyFirstChar;
		for (const tag of candidates) {
			const value = tag.resolve(source, false, tag.tagName);
			if (value !== NOT_RESOLVED) return {
				value,
				tag
			};
		}
		const tag = this.defaultScalarTag;
		return {
			value: tag.resolve(source, false, tag.tagName),
			tag
		};
	}
	checkImplicitScalarTag(source) {
		const candidates = this.implicitScalarByFirstChar.get(source.charAt(0)) ?? this.implicitScalarAnyFirstChar;
		for (const tag of candidates) if (tag.checkPattern(source)) return tag;
		return this.defaultScalarTag;
	}
	withTags(...tags) {
		let flatTags = [];
		for (const tag of tags) flatTags = flatTags.concat(tag);
		return new Schema([...this.tags, ...flatTags]);
	}
};
var FAILSAFE_SCHEMA = new Schema([
	strTag,
	seqTag,
	mapTag
]);
new Schema([
	...FAILSAFE_SCHEMA.tags,
	nullJsonTag,
	boolJsonTag,
	intJsonTag,
	floatJsonTag
]);
var CORE_SCHEMA = new Schema([
	...FAILSAFE_SCHEMA.tags,
	nullCoreTag,
	boolCoreTag,
	intCoreTag,
	floatCoreTag
]);
new Schema([
	...FAILSAFE_SCHEMA.tags,
	nullYaml11Tag,
	boolYaml11Tag,
	intYaml11Tag,
	floatYaml11Tag,
	timestampTag,
	mergeTag,
	binaryTag,
	omapTag,
	pairsTag,
	setTag
]).withTags({
	...intYaml11Tag,
	checkPattern: (source) => intYaml11Tag.checkPattern(source) || intCoreTag.checkPattern(source)
}, {
	...floatYaml11Tag,
	checkPattern: (source) => floatYaml11Tag.checkPattern(source) || floatCoreTag.checkPattern(source)
});
defineMappingTag("tag:yaml.org,2002:map", {
	create: () => new Map(),
	addPair: (container, key, value) => {
		container.set(key, value);
		return "";
	},
	has: (container, key) => container.has(key),
	keys: (container) => container.keys(),
	get: (container, key) => container.get(key),
	identify: (data) => data instanceof Map || isPlainObject(data),
	represent: (data) => {
		if (data instanceof Map) return data;
		const map = new Map();
		const obj = data;
		for (const key of Object.keys(obj)) map.set(key, obj[key]);
		return map;
	}
});
var MAX_SEQ_KEY_ITEMS = 20;
var MAX_SEQ_KEY_LENGTH = 256;
function normalizeKey(key) {
	if (Array.isArray(key)) {
		let result = "";
		for (let index = 0; index < key.length; index++) {
			if (index === MAX_SEQ_KEY_ITEMS || result.length === MAX_SEQ_KEY_LENGTH) return result + "...";
			let item = key[index];
			if (Array.isArray(item)) return null;
			if (index > 0) result += ",";
			const remaining = MAX_SEQ_KEY_LENGTH - result.length;
			if (item === null || item === void 0) item = "";
			else if (typeof item === "object") {
				const cls = Object.prototype.toString.call(item);
				if (cls === "[object Object]") item = "[object Object]";
				else if (cls === "[object Uint8Array]") item = "[Binary]";
			}
			const part = String(item);
			if (part.length > remaining) return result + part.slice(0, remaining) + "...";
			result += part;
		}
		return result;
	}
	if (typeof key === "object" && key !== null) {
		const cls = Object.prototype.toString.call(key);
		if (cls === "[object Object]") return "[object Object]";
		if (cls === "[object Uint8Array]") return null;
	}
	return String(key);
}
defineMappingTag("tag:yaml.org,2002:map", {
	create: () => ({}),
	identify: isPlainObject,
	represent: (o) => {
		const map = new Map();
		for (const key of Object.keys(o)) map.set(key, o[key]);
		return map;
	},
	addPair: (container, key, value) => {
		const normalizedKey = normalizeKey(key);
		if (normalizedKey === null) return Array.isArray(key) ? "nested arrays are not supported inside keys" : "binary keys are not supported";
		if (normalizedKey === "__proto__") Object.defineProperty(container, normalizedKey, {
			value,
			enumerable: true,
			configurable: true,
			writable: true
		});
		else container[normalizedKey] = value;
		return "";
	},
	has: (container, key) => {
		const normalizedKey = normalizeKey(key);
		return normalizedKey !== null && Object.prototype.hasOwnProperty.call(container, normalizedKey);
	},
	keys: (container) => Object.keys(container),
	get: (container, key) => {
		const normalizedKey = String(key);
		if (!Object.prototype.hasOwnProperty.call(container, normalizedKey)) return null;
		return container[normalizedKey];
	}
});
var DEFAULT_SNIPPET_OPTIONS = {
	maxLength: 79,
	indent: 1,
	linesBefore: 3,
	linesAfter: 2
};
function getLine(buffer, lineStart, lineEnd, position, maxLineLength) {
	let head = "";
	let tail = "";
	const maxHalfLength = Math.floor(maxLineLength / 2) - 1;
	if (position - lineStart > maxHalfLength) {
		head = " ... ";
		lineStart = position - maxHalfLength + head.length;
	}
	if (lineEnd - position > maxHalfLength) {
		tail = " ...";
		lineEnd = position + maxHalfLength - tail.length;
	}
	return {
		str: head + buffer.slice(lineStart, lineEnd).replace(/\t/g, "→") + tail,
		pos: position - lineStart + head.length
	};
}
function padStart(string, max) {
	return " ".repeat(Math.max(max - string.length, 0)) + string;
}
function makeSnippet(mark, options) {
	if (!mark.buffer) return null;
	const opts = {
		...DEFAULT_SNIPPET_OPTIONS,
		...options
	};
	const re = /\r?\n|\r|\0/g;
	const lineStarts = [0];
	const lineEnds = [];
	let match;
	let foundLineNo = -1;
	while (match = re.exec(mark.buffer)) {
		lineEnds.push(match.index);
		lineStarts.push(match.index + match[0].length);
		if (mark.position <= match.index && foundLineNo < 0) foundLineNo = lineStarts.length - 2;
	}
	if (foundLineNo < 0) foundLineNo = lineStarts.length - 1;
	let result = "";
	const lineNoLength = Math.min(mark.line + opts.linesAfter, lineEnds.length).toString().length;
	const maxLineLength = opts.maxLength - (opts.indent + lineNoLength + 3);
	for (let i = 1; i <= opts.linesBefore; i++) {
		if (foundLineNo - i < 0) break;
		const line = getLine(mark.buffer, lineStarts[foundLineNo - i], lineEnds[foundLineNo - i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo - i]), maxLineLength);
		result = `${" ".repeat(opts.indent)}${padStart((mark.line - i + 1).toString(), lineNoLength)} | ${line.str}\n${result}`;
	}
	const line = getLine(mark.buffer, lineStarts[foundLineNo], lineEnds[foundLineNo], mark.position, maxLineLength);
	result += `${" ".repeat(opts.indent)}${padStart((mark.line + 1).toString(), lineNoLength)} | ${line.str}\n`;
	result += `${"-".repeat(opts.indent + lineNoLength + 3 + line.pos)}^\n`;
	for (let i = 1; i <= opts.linesAfter; i++) {
		if (foundLineNo + i >= lineEnds.length) break;
		const line = getLine(mark.buffer, lineStarts[foundLineNo + i], lineEnds[foundLineNo + i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo + i]), maxLineLength);
		result += `${" ".repeat(opts.indent)}${padStart((mark.line + i + 1).toString(), lineNoLength)} | ${line.str}\n`;
	}
	return result.replace(/\n$/, "");
}
function formatError(exception, compact) {
	let where = "";
	if (!exception.mark) return exception.reason;
	if (exception.mark.name) where += `in "${exception.mark.name}" `;
	where += `(${exception.mark.line + 1}:${exception.mark.column + 1})`;
	if (!compact && exception.mark.snippet) where += `\n\n${exception.mark.snippet}`;
	return `${exception.reason} ${where}`;
}
var YAMLException = class YAMLException extends Error {
	reason;
	mark;
	constructor(reason, mark) {
		super();
		this.name = "YAMLException";
		this.reason = reason;
		this.mark = mark;
		this.message = formatError(this, false);
		if (Error.captureStackTrace) Error.captureStackTrace(this, this.constructor);
	}
	toString(compact) {
		return `${this.name}: ${formatError(this, compact)}`;
	}
	static throwAt(source, position, message, filename = "") {
		let line = 0;
		let lineStart = 0;
		for (let index = 0; index < position; index++) {
			const ch = source.charCodeAt(index);
			if (ch === 10) {
				line++;
				lineStart = index + 1;
			} else if (ch === 13) {
				line++;
				if (source.charCodeAt(index + 1) === 10) index++;
				lineStart = index + 1;
			}
		}
		const mark = {
			name: filename,
			buffer: source,
			position,
			line,
			column: position - lineStart
		};
		mark.snippet = makeSnippet(mark);
		throw new YAMLException(message, mark);
	}
};
var EVENT_ID = {
	DOCUMENT: 1,
	SEQUENCE: 2,
	MAPPING: 3,
	SCALAR: 4,
	ALIAS: 5,
	POP: 6
};
var SCALAR_STYLE = {
	PLAIN: 1,
	SINGLE_QUOTED: 2,
	DOUBLE_QUOTED: 3,
	LITERAL_BLOCK: 4,
	FOLDED_BLOCK: 5
};
var COLLECTION_STYLE = {
	BLOCK: 1,
	FLOW: 2
};
var CHOMPING_MODE = {
	CLIP: 1,
	STRIP: 2,
	KEEP: 3
};
var NO_RANGE$3 = -1;
function simpleEscapeSequence(c) {
	switch (c) {
		case 48: return "\0";
		case 97: return "\x07";
		case 98: return "\b";
		case 116: return "	";
		case 9: return "	";
		case 110: return "\n";
		case 118: return "\v";
		case 102: return "\f";
		case 114: return "\r";
		case 101: return "\x1B";
		case 32: return " ";
		case 34: return "\"";
		case 47: return "/";
		case 92: return "\\";
		case 78: return "";
		case 95: return "\xA0";
		case 76: return "\u2028";
		case 80: return "\u2029";
		default: return "";
	}
}
var simpleEscapeCheck = new Array(256);
var simpleEscapeMap = new Array(256);
for (let i = 0; i < 256; i++) {
	simpleEscapeCheck[i] = simpleEscapeSequence(i) ? 1 : 0;
	simpleEscapeMap[i] = simpleEscapeSequence(i);
}
function charFromCodepoint(c) {
	if (c <= 65535) return String.fromCharCode(c);
	return String.fromCharCode((c - 65536 >> 10) + 55296, (c - 65536 & 1023) + 56320);
}
function fromHexCode$1(c) {
	if (c >= 48 && c <= 57) return c - 48;
	return (c | 32) - 87;
}
function escapedHexLen$1(c) {
	if (c === 120) return 2;
	if (c === 117) return 4;
	return 8;
}
function skipFoldedBreaks(input, position, end) {
	let breaks = 0;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 10) {
			breaks++;
			position++;
		} else if (ch === 13) {
			breaks++;
			position++;
			if (input.charCodeAt(position) === 10) position++;
		} else if (ch === 32 || ch === 9) position++;
		else break;
	}
	return {
		position,
		breaks
	};
}
function foldedBreaks(count) {
	if (count === 1) return " ";
	return "\n".repeat(count - 1);
}
function getPlainValue(input, start, end) {
	let result = "";
	let position = start;
	let captureStart = start;
	let captureEnd = start;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 10 || ch === 13) {
			result += input.slice(captureStart, captureEnd);
			const fold = skipFoldedBreaks(input, position, end);
			result += foldedBreaks(fold.breaks);
			position = captureStart = captureEnd = fold.position;
		} else {
			position++;
			if (ch !== 32 && ch !== 9) captureEnd = position;
		}
	}
	return result + input.slice(captureStart, captureEnd);
}
function getSingleQuotedValue(input, start, end) {
	let result = "";
	let position = start;
	let captureStart = start;
	let captureEnd = start;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 39) {
			result += input.slice(captureStart, position) + "'";
			position += 2;
			captureStart = captureEnd = position;
		} else if (ch === 10 || ch === 13) {
			result += input.slice(captureStart, captureEnd);
			const fold = skipFoldedBreaks(input, position, end);
			result += foldedBreaks(fold.breaks);
			position = captureStart = captureEnd = fold.position;
		} else {
			position++;
			if (ch !== 32 && ch !== 9) captureEnd = position;
		}
	}
	return result + input.slice(captureStart, end);
}
function getDoubleQuotedValue(input, start, end) {
	let result = "";
	let position = start;
	let captureStart = start;
	let captureEnd = start;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 92) {
			result += input.slice(captureStart, position);
			position++;
			const escaped = input.charCodeAt(position);
			if (escaped === 10 || escaped === 13) position = skipFoldedBreaks(input, position, end).position;
			else if (escaped < 256 && simpleEscapeCheck[escaped]) {
				result += simpleEscapeMap[escaped];
				position++;
			} else {
				let hexLength = escapedHexLen$1(escaped);
				let hexResult = 0;
				for (; hexLength > 0; hexLength--) {
					position++;
					const digit = fromHexCode$1(input.charCodeAt(position));
					hexResult = (hexResult << 4) + digit;
				}
				result += charFromCodepoint(hexResult);
				position++;
			}
			captureStart = captureEnd = position;
		} else if (ch === 10 || ch === 13) {
			result += input.slice(captureStart, captureEnd);
			const fold = skipFoldedBreaks(input, position, end);
			result += foldedBreaks(fold.breaks);
			position = captureStart = captureEnd = fold.position;
		} else {
			position++;
			if (ch !== 32 && ch !== 9) captureEnd = position;
		}
	}
	return result + input.slice(captureStart, end);
}
function getBlockValue(input, start, end, indent, chomping, folded) {
	const textIndent = indent < 0 ? 0 : indent;
	const region = input.slice(start, end).replace(/\r\n?/g, "\n");
	const lines = region === "" ? [] : (region.endsWith("\n") ? region.slice(0, -1) : region).split("\n");
	let result = "";
	let didReadContent = false;
	let emptyLines = 0;
	let atMoreIndented = false;
	for (const line of lines) {
		let column = 0;
		while (column < textIndent && line.charCodeAt(column) === 32) column++;
		if (indent < 0 || column >= line.length) {
			emptyLines++;
			continue;
		}
		const content = line.slice(textIndent);
		const first = content.charCodeAt(0);
		if (folded) {
			if (first === 32 || first === 9) {
				atMoreIndented = true;
				result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
			} else if (atMoreIndented) {
				atMoreIndented = false;
				result += "\n".repeat(emptyLines + 1);
			} else if (emptyLines === 0) {
				if (didReadContent) result += " ";
			} else result += "\n".repeat(emptyLines);
		} else result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
		result += content;
		didReadContent = true;
		emptyLines = 0;
	}
	if (chomping === CHOMPING_MODE.KEEP) result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
	else if (chomping !== CHOMPING_MODE.STRIP) {
		if (didReadContent) result += "\n";
	}
	return result;
}
function getScalarValue(input, scalar) {
	if (scalar.valueStart === NO_RANGE$3) return "";
	const { valueStart, valueEnd } = scalar;
	if (scalar.fast) return input.slice(valueStart, valueEnd);
	switch (scalar.style) {
		case SCALAR_STYLE.SINGLE_QUOTED: return getSingleQuotedValue(input, valueStart, valueEnd);
		case SCALAR_STYLE.DOUBLE_QUOTED: return getDoubleQuotedValue(input, valueStart, valueEnd);
		case SCALAR_STYLE.LITERAL_BLOCK: return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, false);
		case SCALAR_STYLE.FOLDED_BLOCK: return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, true);
		default: return getPlainValue(input, valueStart, valueEnd);
	}
}
Object.assign(Object.create(null), {
	"!": "!",
	"!!": "tag:yaml.org,2002:"
});
var DEFAULT_CONSTRUCTOR_OPTIONS = {
	filename: "",
	schema: CORE_SCHEMA,
	json: false,
	maxTotalMergeKeys: 1e4,
	maxAliases: -1
};
var NO_RANGE$1 = -1;
var HAS_OWN = Object.prototype.hasOwnProperty;
var CONTEXT_FLOW_IN = 1;
var CONTEXT_FLOW_OUT = 2;
var CONTEXT_BLOCK_IN = 3;
var CONTEXT_BLOCK_OUT = 4;
var PATTERN_NON_PRINTABLE = /[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x84\x86-\x9F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/;
var PATTERN_FLOW_INDICATORS = /[,\[\]{}]/;
var PATTERN_TAG_HANDLE = /^(?:!|!!|![0-9A-Za-z-]+!)$/;
var NS_URI_CHAR = String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$,_.!~*'()\[\]])`;
var NS_TAG_CHAR = String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$.~*'()_])`;
var PATTERN_TAG_URI = new RegExp(`^(?:${NS_URI_CHAR})*$`);
var PATTERN_TAG_SUFFIX = new RegExp(`^(?:${NS_TAG_CHAR})+$`);
var PATTERN_TAG_PREFIX = new RegExp(`^(?:!(?:${NS_URI_CHAR})*|${NS_TAG_CHAR}(?:${NS_URI_CHAR})*)$`);
var DEFAULT_PARSER_OPTIONS = {
	filename: "",
	maxDepth: 100
};
function addDocumentEvent(state, explicitStart, explicitEnd) {
	state.events.push({
		type: EVENT_ID.DOCUMENT,
		explicitStart,
		explicitEnd,
		directives: state.directives
	});
}
function addSequenceEvent(state, start, anchorStart, anchorEnd, tagStart, tagEnd, style) {
	state.events.push({
		type: EVENT_ID.SEQUENCE,
		start,
		anchorStart,
		anchorEnd,
		tagStart,
		tagEnd,
		style
	});
}
function addMappingEvent(state, start, anchorStart, anchorEnd, tagStart, tagEnd, style) {
	state.events.push({
		type: EVENT_ID.MAPPING,
		start,
		anchorStart,
		anchorEnd,
		tagStart,
		tagEnd,
		style
	});
}
function insertFlowPairMappingEvent(state, snapshot) {
	state.events.splice(snapshot.eventsLength, 0, {
		type: EVENT_ID.MAPPING,
		start: snapshot.position,
		anchorStart: NO_RANGE$1,
		anchorEnd: NO_RANGE$1,
		tagStart: NO_RANGE$1,
		tagEnd: NO_RANGE$1,
		style: COLLECTION_STYLE.FLOW
	});
}
function addScalarEvent(state, valueStart, valueEnd, anchorStart, anchorEnd, tagStart, tagEnd, style, chomping = CHOMPING_MODE.CLIP, indent = -1, fast = false) {
	state.events.push({
		type: EVENT_ID.SCALAR,
		valueStart,
		valueEnd,
		anchorStart,
		anchorEnd,
		tagStart,
		tagEnd,
		style,
		chomping,
		indent,
		fast
	});
}
function addAliasEvent(state, anchorStart, anchorEnd) {
	state.events.push({
		type: EVENT_ID.ALIAS,
		anchorStart,
		anchorEnd
	});
}
function addPopEvent(state) {
	state.events.push({ type: EVENT_ID.POP });
}
function addEmptyScalarEvent(state) {
	addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, SCALAR_STYLE.PLAIN);
}
function emptyProperties() {
	return {
		anchorStart: NO_RANGE$1,
		anchorEnd: NO_RANGE$1,
		tagStart: NO_RANGE$1,
		tagEnd: NO_RANGE$1
	};
}
function snapshotState(state) {
	return {
		position: state.position,
		line: state.line,
		lineStart: state.lineStart,
		lineIndent: state.lineIndent,
		firstTabInLine: state.firstTabInLine,
		eventsLength: state.events.length
	};
}
function restoreState(state, snapshot) {
	state.position = snapshot.position;
	state.line = snapshot.line;
	state.lineStart = snapshot.lineStart;
	state.lineIndent = snapshot.lineIndent;
	state.firstTabInLine = snapshot.firstTabInLine;
	state.events.length = snapshot.eventsLength;
}
function throwError(state, message) {
	YAMLException.throwAt(state.input.slice(0, state.length), state.position, message, state.filename);
}
function isEol(c) {
	return c === 10 || c === 13;
}
function isWhiteSpace(c) {
	return c === 9 || c === 32;
}
function isWsOrEol(c) {
	return isWhiteSpace(c) || isEol(c);
}
function isWsOrEolOrEnd(c) {
	return c === 0 || isWsOrEol(c);
}
function isFlowIndicator(c) {
	return c === 44 || c === 91 || c === 93 || c === 123 || c === 125;
}
function fromDecimalCode(c) {
	return c >= 48 && c <= 57 ? c - 48 : -1;
}
function fromHexCode(c) {
	if (c >= 48 && c <= 57) return c - 48;
	const lc = c | 32;
	if (lc >= 97 && lc <= 102) return lc - 97 + 10;
	return -1;
}
function escapedHexLen(c) {
	if (c === 120) return 2;
	if (c === 117) return 4;
	if (c === 85) return 8;
	return 0;
}
function isSimpleEscape(c) {
	return c === 48 || c === 97 || c === 98 || c === 116 || c === 9 || c === 110 || c === 118 || c === 102 || c === 114 || c === 101 || c === 32 || c === 34 || c === 47 || c === 92 || c === 78 || c === 95 || c === 76 || c === 80;
}
function consumeLineBreak(state) {
	if (state.input.charCodeAt(state.position) === 10) state.position++;
	else {
		state.position++;
		if (state.input.charCodeAt(state.position) === 10) state.position++;
	}
	state.line++;
	state.lineStart = state.position;
	state.lineIndent = 0;
	state.firstTabInLine = -1;
}
function skipSeparationSpace(state, allowComments) {
	let lineBreaks = 0;
	let ch = state.input.charCodeAt(state.position);
	let hasSeparation = state.position === state.lineStart || isWsOrEol(state.input.charCodeAt(state.position - 1));
	while (ch !== 0) {
		while (isWhiteSpace(ch)) {
			hasSeparation = true;
			if (ch === 9 && state.firstTabInLine === -1) state.firstTabInLine = state.position;
			ch = state.input.charCodeAt(++state.position);
		}
		if (allowComments && hasSeparation && ch === 35) do
			ch = state.input.charCodeAt(++state.position);
		while (!isEol(ch) && ch !== 0);
		if (!isEol(ch)) break;
		consumeLineBreak(state);
		lineBreaks++;
		hasSeparation = true;
		ch = state.input.charCodeAt(state.position);
		while (ch === 32) {
			state.lineIndent++;
			ch = state.input.charCodeAt(++state.position);
		}
	}
	return lineBreaks;
}
function testDocumentSeparator(state, position = state.position) {
	const ch = state.input.charCodeAt(position);
	if ((ch === 45 || ch === 46) && ch === state.input.charCodeAt(position + 1) && ch === state.input.charCodeAt(position + 2)) {
		const following = state.input.charCodeAt(position + 3);
		return following === 0 || isWsOrEol(following);
	}
	return false;
}
function skipByteOrderMark(state) {
	if (state.position === state.lineStart && state.input.charCodeAt(state.position) === 65279) {
		state.position++;
		state.lineStart = state.position;
	}
}
function testDocumentBoundary(state) {
	if (state.position !== state.lineStart) return false;
	if (testDocumentSeparator(state)) return true;
	if (state.input.charCodeAt(state.position) !== 65279) return false;
	const snapshot = snapshotState(state);
	skipByteOrderMark(state);
	skipSeparationSpace(state, true);
	const ch = state.input.charCodeAt(state.position);
	const result = state.position === state.lineStart && (ch === 37 || ch === 45 && testDocumentSeparator(state));
	restoreState(state, snapshot);
	return result;
}
function skipUntilLineEnd(state) {
	let ch = state.input.charCodeAt(state.position);
	while (ch !== 0 && !isEol(ch)) ch = state.input.charCodeAt(++state.position);
}
function checkPrintable(state, start, end) {
	const match = PATTERN_NON_PRINTABLE.exec(state.input.slice(start, end));
	if (match !== null) {
		state.position = start + match.index + match[0].length - 1;
		throwError(state, "the stream contains non-printable characters");
	}
}
function readTagProperty(state, props, inFlow) {
	if (state.input.charCodeAt(state.position) !== 33) return false;
	if (props.tagStart !== NO_RANGE$1) throwError(state, "duplication of a tag property");
	const start = state.position;
	let isVerbatim = false;
	let isNamed = false;
	let tagHandle = "!";
	let ch = state.input.charCodeAt(++state.position);
	if (ch === 60) {
		isVerbatim = true;
		ch = state.input.charCodeAt(++state.position);
	} else if (ch === 33) {
		isNamed = true;
		tagHandle = "!!";
		ch = state.input.charCodeAt(++state.position);
	}
	let suffixStart = state.position;
	let tagName;
	if (isVerbatim) {
		while (ch !== 0 && ch !== 62) ch = state.input.charCodeAt(++state.position);
		if (ch !== 62) throwError(state, "unexpected end of the stream within a verbatim tag");
		tagName = state.input.slice(suffixStart, state.position);
		state.position++;
	} else {
		while (ch !== 0 && !isWsOrEol(ch) && !(inFlow && isFlowIndicator(ch))) {
			if (ch === 33) {
				if (!isNamed) {
					tagHandle = state.input.slice(suffixStart - 1, state.position + 1);
					if (!PATTERN_TAG_HANDLE.test(tagHandle)) throwError(state, "named tag handle cannot contain such characters");
					isNamed = true;
					suffixStart = state.position + 1;
				} else throwError(state, "tag suffix cannot contain exclamation marks");
			}
			ch = state.input.charCodeAt(++state.position);
		}
		tagName = state.input.slice(suffixStart, state.position);
		if (PATTERN_FLOW_INDICATORS.test(tagName)) throwError(state, "tag suffix cannot contain flow indicator characters");
	}
	if (tagName && !(isVerbatim ? PATTERN_TAG_URI.test(tagName) : PATTERN_TAG_SUFFIX.test(tagName))) throwError(state, `tag name cannot contain such characters: ${tagName}`);
	if (!isVerbatim && tagHandle !== "!" && tagHandle !== "!!" && !HAS_OWN.call(state.tagHandlers, tagHandle)) throwError(state, `undeclared tag handle "${tagHandle}"`);
	props.tagStart = start;
	props.tagEnd = state.position;
	return true;
}
function readAnchorProperty(state, props) {
	if (state.input.charCodeAt(state.position) !== 38) return false;
	if (props.anchorStart !== NO_RANGE$1) throwError(state, "duplication of an anchor property");
	state.position++;
	const start = state.position;
	while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
	if (state.position === start) throwError(state, "name of an anchor node must contain at least one character");
	props.anchorStart = start;
	props.anchorEnd = state.position;
	return true;
}
function readAlias(state, props) {
	if (state.input.charCodeAt(state.position) !== 42) return false;
	if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) throwError(state, "alias node should not have any properties");
	state.position++;
	const start = state.position;
	while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
	if (state.position === start) throwError(state, "name of an alias node must contain at least one character");
	addAliasEvent(state, start, state.position);
	return true;
}
function readFlowScalarBreak(state, nodeIndent) {
	skipSeparationSpace(state, false);
	if (state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readSingleQuotedScalar(state, nodeIndent, props) {
	if (state.input.charCodeAt(state.position) !== 39) return false;
	state.position++;
	const start = state.position;
	let simple = true;
	while (state.input.charCodeAt(state.position) !== 0) {
		const ch = state.input.charCodeAt(state.position);
		if (ch === 39) {
			if (state.input.charCodeAt(state.position + 1) === 39) {
				simple = false;
				state.position += 2;
				continue;
			}
			const end = state.position;
			state.position++;
			addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.SINGLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
			return true;
		}
		if (isEol(ch)) {
			simple = false;
			readFlowScalarBreak(state, nodeIndent);
		} else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a single quoted scalar");
		else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
		else state.position++;
	}
	throwError(state, "unexpected end of the stream within a single quoted scalar");
}
function readDoubleQuotedScalar(state, nodeIndent, props) {
	if (state.input.charCodeAt(state.position) !== 34) return false;
	state.position++;
	const start = state.position;
	let simple = true;
	while (state.input.charCodeAt(state.position) !== 0) {
		const ch = state.input.charCodeAt(state.position);
		if (ch === 34) {
			const end = state.position;
			state.position++;
			addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.DOUBLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
			return true;
		}
		if (ch === 92) {
			simple = false;
			const escaped = state.input.charCodeAt(++state.position);
			if (isEol(escaped)) readFlowScalarBreak(state, nodeIndent);
			else if (isSimpleEscape(escaped)) state.position++;
			else {
				let hexLength = escapedHexLen(escaped);
				if (hexLength === 0) throwError(state, "unknown escape sequence");
				while (hexLength-- > 0) {
					state.position++;
					if (fromHexCode(state.input.charCodeAt(state.position)) < 0) throwError(state, "expected hexadecimal character");
				}
				state.position++;
			}
		} else if (isEol(ch)) {
			simple = false;
			readFlowScalarBreak(state, nodeIndent);
		} else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a double quoted scalar");
		else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
		else state.position++;
	}
	throwError(state, "unexpected end of the stream within a double quoted scalar");
}
function readBlockScalar(state, parentIndent, props) {
	const ch = state.input.charCodeAt(state.position);
	let chomping = CHOMPING_MODE.CLIP;
	let indent = -1;
	let detectedIndent = false;
	if (ch !== 124 && ch !== 62) return false;
	const style = ch === 124 ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
	state.position++;
	while (state.input.charCodeAt(state.position) !== 0) {
		const current = state.input.charCodeAt(state.position);
		const digit = fromDecimalCode(current);
		if (current === 43 || current === 45) {
			if (chomping !== CHOMPING_MODE.CLIP) throwError(state, "repeat of a chomping mode identifier");
			chomping = current === 43 ? CHOMPING_MODE.KEEP : CHOMPING_MODE.STRIP;
			state.position++;
		} else if (digit >= 0) {
			if (digit === 0) throwError(state, "bad explicit indentation width of a block scalar; it cannot be less than one");
			if (detectedIndent) throwError(state, "repeat of an indentation width identifier");
			indent = parentIndent + digit - 1;
			detectedIndent = true;
			state.position++;
		} else break;
	}
	let hadWhitespace = false;
	while (isWhiteSpace(state.input.charCodeAt(state.position))) {
		hadWhitespace = true;
		state.position++;
	}
	if (hadWhitespace && state.input.charCodeAt(state.position) === 35) skipUntilLineEnd(state);
	if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
	else if (state.input.charCodeAt(state.position) !== 0) throwError(state, "a line break is expected");
	let contentIndent = detectedIndent ? indent : -1;
	let maxLeadingIndent = 0;
	const valueStart = state.position;
	let valueEnd = state.position;
	while (state.input.charCodeAt(state.position) !== 0) {
		const linePosition = state.position;
		let column = 0;
		while (state.input.charCodeAt(linePosition + column) === 32) column++;
		const first = state.input.charCodeAt(linePosition + column);
		if (first === 0) {
			if (contentIndent >= 0) {
				if (column > contentIndent) valueEnd = linePosition + column;
			} else if (column > 0) valueEnd = linePosition + column;
			break;
		}
		if (testDocumentBoundary(state)) break;
		if (!detectedIndent && contentIndent === -1 && isEol(first)) maxLeadingIndent = Math.max(maxLeadingIndent, column);
		if (!detectedIndent && contentIndent === -1 && !isEol(first)) {
			if (first === 9 && column < parentIndent) {
				state.position = linePosition + column;
				throwError(state, "tab characters must not be used in indentation");
			}
			if (column >= parentIndent && column < maxLeadingIndent) {
				state.position = linePosition + column;
				throwError(state, "bad indentation of a mapping entry");
			}
		}
		if (contentIndent === -1 && first !== 0 && !isEol(first) && column < parentIndent) {
			state.lineIndent = column;
			state.position = linePosition + column;
			break;
		}
		if (!detectedIndent && first !== 0 && !isEol(first) && contentIndent === -1) contentIndent = column;
		const requiredIndent = contentIndent === -1 ? parentIndent + 1 : contentIndent;
		if (first !== 0 && !isEol(first) && column < requiredIndent) {
			state.lineIndent = column;
			state.position = linePosition + column;
			break;
		}
		skipUntilLineEnd(state);
		valueEnd = state.position;
		if (isEol(state.input.charCodeAt(state.position))) {
			consumeLineBreak(state);
			valueEnd = state.position;
		}
	}
	checkPrintable(state, valueStart, valueEnd);
	addScalarEvent(state, valueStart, valueEnd, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, style, chomping, contentIndent);
	return true;
}
function canStartPlainScalar(state, nodeContext) {
	const ch = state.input.charCodeAt(state.position);
	const inFlow = nodeContext === CONTEXT_FLOW_IN;
	if (ch === 0 || isWsOrEol(ch) || ch === 35 || ch === 38 || ch === 42 || ch === 33 || ch === 124 || ch === 62 || ch === 39 || ch === 34 || ch === 37 || ch === 64 || ch === 96 || isFlowIndicator(ch)) return false;
	if (ch === 63 || ch === 45) {
		const following = state.input.charCodeAt(state.position + 1);
		if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) return false;
	}
	return true;
}
function readPlainScalar(state, nodeIndent, nodeContext, props) {
	if (!canStartPlainScalar(state, nodeContext)) return false;
	const start = state.position;
	let end = state.position;
	let ch = state.input.charCodeAt(state.position);
	const inFlow = nodeContext === CONTEXT_FLOW_IN;
	let multiline = false;
	while (ch !== 0) {
		if (testDocumentBoundary(state)) break;
		if (ch === 58) {
			const following = state.input.charCodeAt(state.position + 1);
			if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) break;
		} else if (ch === 35) {
			if (isWsOrEol(state.input.charCodeAt(state.position - 1))) break;
		} else if (inFlow && isFlowIndicator(ch)) break;
		else if (isEol(ch)) {
			const savedPosition = state.position;
			const savedLine = state.line;
			const savedLineStart = state.lineStart;
			const savedLineIndent = state.lineIndent;
			skipSeparationSpace(state, false);
			if (state.lineIndent >= nodeIndent) {
				multiline = true;
				ch = state.input.charCodeAt(state.position);
				continue;
			}
			state.position = savedPosition;
			state.line = savedLine;
			state.lineStart = savedLineStart;
			state.lineIndent = savedLineIndent;
			break;
		}
		if (!isWhiteSpace(ch)) end = state.position + 1;
		ch = state.input.charCodeAt(++state.position);
	}
	if (end === start) return false;
	checkPrintable(state, start, end);
	addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN, CHOMPING_MODE.CLIP, -1, !multiline);
	return true;
}
function skipFlowSeparationSpace(state, nodeIndent) {
	const startLine = state.line;
	skipSeparationSpace(state, true);
	if (state.line > startLine && state.lineIndent < nodeIndent || state.firstTabInLine !== -1 && state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readFlowCollection(state, nodeIndent, props) {
	const ch = state.input.charCodeAt(state.position);
	const isMapping = ch === 123;
	const start = state.position;
	let readNext = true;
	if (ch !== 91 && ch !== 123) return false;
	const terminator = isMapping ? 125 : 93;
	if (isMapping) addMappingEvent(state, start, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
	else addSequenceEvent(state, start, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
	state.position++;
	while (state.input.charCodeAt(state.position) !== 0) {
		skipFlowSeparationSpace(state, nodeIndent);
		let ch = state.input.charCodeAt(state.position);
		if (ch === terminator) {
			state.position++;
			addPopEvent(state);
			return true;
		} else if (!readNext) throwError(state, "missed comma between flow collection entries");
		else if (ch === 44) throwError(state, "expected the node content, but found ','");
		let isPair = false;
		let isExplicitPair = false;
		if (ch === 63 && isWsOrEol(state.input.charCodeAt(state.position + 1))) {
			isPair = isExplicitPair = true;
			state.position += 1;
			skipFlowSeparationSpace(state, nodeIndent);
		}
		const entryLine = state.line;
		const entryStart = snapshotState(state);
		const keyWasRead = parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true);
		skipFlowSeparationSpace(state, nodeIndent);
		ch = state.input.charCodeAt(state.position);
		if ((isMapping || isExplicitPair || state.line === entryLine) && ch === 58) {
			isPair = true;
			state.position++;
			skipFlowSeparationSpace(state, nodeIndent);
			if (!isMapping) {
				insertFlowPairMappingEvent(state, entryStart);
				if (!keyWasRead) addEmptyScalarEvent(state);
			} else if (!keyWasRead) addEmptyScalarEvent(state);
			if (!parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true)) addEmptyScalarEvent(state);
			skipFlowSeparationSpace(state, nodeIndent);
			if (!isMapping) addPopEvent(state);
		} else if (isMapping && isPair) {
			if (!keyWasRead) addEmptyScalarEvent(state);
			addEmptyScalarEvent(state);
		} else if (isMapping) addEmptyScalarEvent(state);
		else if (isPair) {
			insertFlowPairMappingEvent(state, entryStart);
			if (!keyWasRead) addEmptyScalarEvent(state);
			addEmptyScalarEvent(state);
			addPopEvent(state);
		}
		ch = state.input.charCodeAt(state.position);
		if (ch === 44) {
			readNext = true;
			state.position++;
		} else readNext = false;
	}
	throwError(state, "unexpected end of the stream within a flow collection");
}
function readBlockSequence(state, nodeIndent, props) {
	if (state.firstTabInLine !== -1 || state.input.charCodeAt(state.position) !== 45 || !isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) return false;
	addSequenceEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
	while (state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) {
		if (state.firstTabInLine !== -1) {
			state.position = state.firstTabInLine;
			throwError(state, "tab characters must not be used in indentation");
		}
		const entryLine = state.line;
		state.position++;
		const hadBreak = skipSeparationSpace(state, true) > 0;
		if (state.firstTabInLine !== -1 && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
		if (hadBreak && state.lineIndent <= nodeIndent) addEmptyScalarEvent(state);
		else parseNode(state, nodeIndent, CONTEXT_BLOCK_IN, false, true);
		skipSeparationSpace(state, true);
		if (state.lineIndent < nodeIndent || state.position >= state.length) break;
		if (state.lineIndent > nodeIndent) throwError(state, "bad indentation of a sequence entry");
		if (state.line === entryLine && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
	}
	addPopEvent(state);
	return true;
}
function readBlockMapping(state, nodeIndent, flowIndent, props) {
	let atExplicitKey = false;
	let detected = false;
	let mappingOpened = false;
	let pendingExplicitKey = false;
	if (state.firstTabInLine !== -1) return false;
	let ch = state.input.charCodeAt(state.position);
	while (ch !== 0) {
		if (!atExplicitKey && state.firstTabInLine !== -1) {
			state.position = state.firstTabInLine;
			throwError(state, "tab characters must not be used in indentation");
		}
		const following = state.input.charCodeAt(state.position + 1);
		const entryLine = state.line;
		if ((ch === 63 || ch === 58) && isWsOrEolOrEnd(following)) {
			if (!mappingOpened) {
				addMappingEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
				mappingOpened = true;
			}
			if (ch === 63) {
				if (atExplicitKey) addEmptyScalarEvent(state);
				detected = true;
				atExplicitKey = true;
			} else if (atExplicitKey) atExplicitKey = false;
			else {
				addEmptyScalarEvent(state);
				detected = true;
				atExplicitKey = false;
			}
			state.position += 1;
			pendingExplicitKey = true;
		} else {
			if (atExplicitKey) {
				addEmptyScalarEvent(state);
				atExplicitKey = false;
			}
			const beforeKey = snapshotState(state);
			if (!parseNode(state, flowIndent, CONTEXT_FLOW_OUT, false, true)) break;
			if (state.line === entryLine) {
				ch = state.input.charCodeAt(state.position);
				while (isWhiteSpace(ch)) ch = state.input.charCodeAt(++state.position);
				if (ch === 58) {
					ch = state.input.charCodeAt(++state.position);
					if (!isWsOrEolOrEnd(ch)) throwError(state, "a whitespace character is expected after the key-value separator within a block mapping");
					if (!mappingOpened) {
						state.events.splice(beforeKey.eventsLength, 0, {
							type: EVENT_ID.MAPPING,
							start: beforeKey.position,
							anchorStart: props.anchorStart,
							anchorEnd: props.anchorEnd,
							tagStart: props.tagStart,
							tagEnd: props.tagEnd,
							style: COLLECTION_STYLE.BLOCK
						});
						mappingOpened = true;
					}
					detected = true;
					atExplicitKey = false;
					pendingExplicitKey = false;
				} else if (detected) throwError(state, "expected ':' after a mapping key");
				else {
					if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
						restoreState(state, beforeKey);
						return false;
					}
					return true;
				}
			} else if (detected) throwError(state, "can not read a block mapping entry; a multiline key may not be an implicit key");
			else {
				if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
					restoreState(state, beforeKey);
					return false;
				}
				return true;
			}
		}
		if (parseNode(state, nodeIndent, CONTEXT_BLOCK_OUT, true, pendingExplicitKey)) pendingExplicitKey = false;
		if (!atExplicitKey) {
			if (pendingExplicitKey) {
				addEmptyScalarEvent(state);
				pendingExplicitKey = false;
			}
		}
		skipSeparationSpace(state, true);
		ch = state.input.charCodeAt(state.position);
		if ((state.line === entryLine || state.lineIndent > nodeIndent) && ch !== 0) throwError(state, "bad indentation of a mapping entry");
		else if (state.lineIndent < nodeIndent) break;
	}
	if (!detected) return false;
	if (atExplicitKey) addEmptyScalarEvent(state);
	if (mappingOpened) addPopEvent(state);
	return true;
}
function parseNode(state, parentIndent, nodeContext, allowToSeek, allowCompact, allowPropertyMapping = true) {
	if (state.depth >= state.maxDepth) throwError(state, `nesting exceeded maxDepth (${state.maxDepth})`);
	state.depth++;
	let indentStatus = 1;
	let atNewLine = false;
	let hasContent = false;
	let propertyStart = null;
	const props = emptyProperties();
	let allowBlockScalars = nodeContext === CONTEXT_BLOCK_OUT || nodeContext === CONTEXT_BLOCK_IN;
	let allowBlockCollections = allowBlockScalars;
	const allowBlockStyles = allowBlockScalars;
	if (allowToSeek && skipSeparationSpace(state, true)) {
		atNewLine = true;
		if (state.lineIndent > parentIndent) indentStatus = 1;
		else if (state.lineIndent === parentIndent) indentStatus = 0;
		else indentStatus = -1;
	}
	if (indentStatus === 1) while (true) {
		const ch = state.input.charCodeAt(state.position);
		if (ch !== 33 && ch !== 38) break;
		if (atNewLine && indentStatus !== 1) break;
		if (atNewLine && allowBlockStyles && (props.tagStart !== NO_RANGE$1 || props.anchorStart !== NO_RANGE$1)) {
			const fallbackState = snapshotState(state);
			const flowIndent = parentIndent + 1;
			if (readBlockMapping(state, state.position - state.lineStart, flowIndent, props) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) {
				state.depth--;
				return true;
			}
			restoreState(state, fallbackState);
		}
		if (atNewLine && (ch === 33 && props.tagStart !== NO_RANGE$1 || ch === 38 && props.anchorStart !== NO_RANGE$1)) break;
		const propertyState = snapshotState(state);
		if (!readTagProperty(state, props, nodeContext === CONTEXT_FLOW_IN) && !readAnchorProperty(state, props)) break;
		if (propertyStart === null) propertyStart = propertyState;
		if (skipSeparationSpace(state, true)) {
			atNewLine = true;
			allowBlockCollections = allowBlockStyles;
			if (state.lineIndent > parentIndent) indentStatus = 1;
			else if (state.lineIndent === parentIndent) indentStatus = 0;
			else indentStatus = -1;
		} else allowBlockCollections = false;
	}
	if (allowBlockCollections) allowBlockCollections = atNewLine || allowCompact;
	if (indentStatus === 1 || nodeContext === CONTEXT_BLOCK_OUT) {
		const flowIndent = nodeContext === CONTEXT_FLOW_IN || nodeContext === CONTEXT_FLOW_OUT ? parentIndent : parentIndent + 1;
		const blockIndent = state.position - state.lineStart;
		if (indentStatus === 1) {
			if (allowBlockCollections && (readBlockSequence(state, blockIndent, props) || readBlockMapping(state, blockIndent, flowIndent, props)) || readFlowCollection(state, flowIndent, props)) hasContent = true;
			else {
				const ch = state.input.charCodeAt(state.position);
				if (propertyStart !== null && allowPropertyMapping && allowBlockStyles && !allowBlockCollections && ch !== 124 && ch !== 62) {
					const fallbackState = snapshotState(state);
					const propertyIndent = propertyStart.position - propertyStart.lineStart;
					restoreState(state, propertyStart);
					if (readBlockMapping(state, propertyIndent, flowIndent, emptyProperties()) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) hasContent = true;
					else restoreState(state, fallbackState);
				}
				if (!hasContent && (allowBlockScalars && readBlockScalar(state, flowIndent, props) || readSingleQuotedScalar(state, flowIndent, props) || readDoubleQuotedScalar(state, flowIndent, props) || readAlias(state, props) || readPlainScalar(state, flowIndent, nodeContext, props))) hasContent = true;
			}
		} else if (indentStatus === 0) hasContent = allowBlockCollections && readBlockSequence(state, blockIndent, props);
	}
	allowBlockScalars = allowBlockScalars && !hasContent;
	if (!hasContent && (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1 || allowBlockScalars)) {
		addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN);
		hasContent = true;
	}
	state.depth--;
	return hasContent || props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1;
}
function readDirective(state) {
	if (state.lineIndent > 0 || state.input.charCodeAt(state.position) !== 37) return false;
	state.position++;
	const nameStart = state.position;
	while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
	const name = state.input.slice(nameStart, state.position);
	const args = [];
	if (name.length === 0) throwError(state, "directive name must not be less than one character in length");
	while (state.input.charCodeAt(state.position) !== 0 && !isEol(state.input.charCodeAt(state.position))) {
		while (isWhiteSpace(state.input.charCodeAt(state.position))) state.position++;
		if (state.input.charCodeAt(state.position) === 35 || isEol(state.input.charCodeAt(state.position)) || state.input.charCodeAt(state.position) === 0) break;
		const start = state.position;
		while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
		args.push(state.input.slice(start, state.position));
	}
	if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
	if (name === "YAML") {
		if (state.directives.some((directive) => directive.kind === "yaml")) throwError(state, "duplication of %YAML directive");
		if (args.length !== 1) throwError(state, "YAML directive accepts exactly one argument");
		const match = /^([0-9]+)\.([0-9]+)$/.exec(args[0]);
		if (match === null) throwError(state, "ill-formed argument of the YAML directive");
		if (parseInt(match[1], 10) !== 1) throwError(state, "unacceptable YAML version of the document");
		state.directives.push({
			kind: "yaml",
			version: args[0]
		});
	} else if (name === "TAG") {
		if (args.length !== 2) throwError(state, "TAG directive accepts exactly two arguments");
		const [handle, prefix] = args;
		if (!PATTERN_TAG_HANDLE.test(handle)) throwError(state, "ill-formed tag handle (first argument) of the TAG directive");
		if (HAS_OWN.call(state.tagHandlers, handle)) throwError(state, `there is a previously declared suffix for "${handle}" tag handle`);
		if (!PATTERN_TAG_PREFIX.test(prefix)) throwError(state, "ill-formed tag prefix (second argument) of the TAG directive");
		state.tagHandlers[handle] = prefix;
		state.directives.push({
			kind: "tag",
			handle,
			prefix
		});
	}
	return true;
}
function readDocument(state) {
	state.directives = [];
	state.tagHandlers = Object.create(null);
	let hasDirectives = false;
	skipSeparationSpace(state, true);
	while (readDirective(state)) {
		hasDirectives = true;
		skipSeparationSpace(state, true);
	}
	let explicitStart = false;
	let explicitEnd = false;
	let allowCompact = true;
	if (state.lineIndent === 0 && state.input.charCodeAt(state.position) === 45 && state.input.charCodeAt(state.position + 1) === 45 && state.input.charCodeAt(state.position + 2) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 3))) {
		explicitStart = true;
		const markerLine = state.line;
		state.position += 3;
		skipSeparationSpace(state, true);
		allowCompact = state.line > markerLine;
	} else if (hasDirectives) throwError(state, "directives end mark is expected");
	const documentEventIndex = state.events.length;
	if (!explicitStart && state.position === state.lineStart && state.input.charCodeAt(state.position) === 46 && testDocumentSeparator(state)) {
		const markerLine = state.line;
		state.position += 3;
		skipSeparationSpace(state, true);
		if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
		return;
	}
	addDocumentEvent(state, explicitStart, false);
	if (!parseNode(state, state.lineIndent - 1, CONTEXT_BLOCK_OUT, false, allowCompact, allowCompact)) addEmptyScalarEvent(state);
	skipSeparationSpace(state, true);
	if (state.position === state.lineStart && testDocumentSeparator(state)) {
		explicitEnd = state.input.charCodeAt(state.position) === 46;
		if (explicitEnd) {
			const markerLine = state.line;
			state.position += 3;
			skipSeparationSpace(state, true);
			if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
		}
	}
	const documentEvent = state.events[documentEventIndex];
	if (documentEvent?.type === EVENT_ID.DOCUMENT) documentEvent.explicitEnd = explicitEnd;
	addPopEvent(state);
	if (!explicitEnd && state.position < state.length && !testDocumentBoundary(state)) throwError(state, "end of the stream or a document separator is expected");
}
function parseEvents(input, options) {
	const length = input.length;
	const state = {
		...DEFAULT_PARSER_OPTIONS,
		...options,
		input: `${input}\0`,
		length,
		position: 0,
		line: 0,
		lineStart: 0,
		lineIndent: 0,
		firstTabInLine: -1,
		depth: 0,
		directives: [],
		tagHandlers: Object.create(null),
		events: []
	};
	const nullpos = input.indexOf("\0");
	if (nullpos !== -1) YAMLException.throwAt(input, nullpos, "null byte is not allowed in input", state.filename);
	while (state.position < state.length) {
		skipByteOrderMark(state);
		skipSeparationSpace(state, true);
		if (state.position >= state.length) break;
		const documentStart = state.position;
		readDocument(state);
		if (state.position === documentStart) throwError(state, "can not read a document");
	}
	return state.events;
}
({
	...DEFAULT_PARSER_OPTIONS,
	...DEFAULT_CONSTRUCTOR_OPTIONS
});
function hasBit(mask, bit) {
	return (mask & 1 << bit) !== 0;
}
var DEFAULT_SCALAR_STYLE_RULES = {
	applyQuoteFlowKeysOption,
	doubleQuoteForInvisibles,
	doubleQuoteWhitespaceOnly,
	applyForceQuotesOption,
	tryLongOrMultilineAsBlock,
	forbidRootBlockScalarWithIndentIndicator,
	quoteInvalidPlain,
	fallbackToDoubleQuoted
};
function _preferredQuotedStyle(layout) {
	if (layout.presenterOptions.quoteStyle === "single" && hasBit(layout.allowedStylesMask, SCALAR_STYLE.SINGLE_QUOTED)) return SCALAR_STYLE.SINGLE_QUOTED;
	return SCALAR_STYLE.DOUBLE_QUOTED;
}
function applyQuoteFlowKeysOption(layout) {
	if (!layout.presenterOptions.quoteFlowKeys) return;
	if (!layout.isKey || !layout.flowOnly || layout.style !== SCALAR_STYLE.PLAIN) return;
	layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function doubleQuoteForInvisibles(layout) {
	if (layout.style === SCALAR_STYLE.PLAIN && /[\t\x7F-\xA0\u2028\u2029\uFEFF\uFFFE\uFFFF]/.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function doubleQuoteWhitespaceOnly(layout) {
	if (layout.style === SCALAR_STYLE.PLAIN && /^\s+$/.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function applyForceQuotesOption(layout) {
	if (!layout.presenterOptions.forceQuotes) return;
	if (layout.isKey || layout.style !== SCALAR_STYLE.PLAIN) return;
	if (layout.node.tag !== layout.presenterOptions.schema.defaultScalarTag.tagName) return;
	layout.style = layout.node.value.includes("\n") ? SCALAR_STYLE.DOUBLE_QUOTED : _preferredQuotedStyle(layout);
}
function tryLongOrMultilineAsBlock(layout) {
	if (layout.style !== SCALAR_STYLE.PLAIN || layout.isKey) return;
	const value = layout.node.value;
	const multiline = value.indexOf("\n") !== -1;
	if (!hasBit(layout.allowedStylesMask, SCALAR_STYLE.LITERAL_BLOCK)) {
		if (multiline) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
		return;
	}
	const w = layout.presenterOptions.lineWidth;
	if (w === -1) {
		if (multiline) layout.style = SCALAR_STYLE.LITERAL_BLOCK;
		return;
	}
	const availableWidth = Math.max(Math.min(w, 40), w - layout.shiftOfContent);
	let position = 0;
	let shouldFold = false;
	while (position <= value.length) {
		let lineEnd = value.length;
		const nextLineBreak = value.indexOf("\n", position);
		if (nextLineBreak !== -1) lineEnd = nextLineBreak;
		const line = value.slice(position, lineEnd);
		if (line.length > availableWidth && line[0] !== " " && / [^ \t]/.test(line)) shouldFold = true;
		if (nextLineBreak === -1) break;
		position = nextLineBreak + 1;
	}
	if (shouldFold) layout.style = SCALAR_STYLE.FOLDED_BLOCK;
	else if (multiline) layout.style = SCALAR_STYLE.LITERAL_BLOCK;
}
function forbidRootBlockScalarWithIndentIndicator(layout) {
	if (layout.parent !== null) return;
	if (layout.style !== SCALAR_STYLE.LITERAL_BLOCK && layout.style !== SCALAR_STYLE.FOLDED_BLOCK) return;
	if (/^\n* /.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function quoteInvalidPlain(layout) {
	if (layout.style === SCALAR_STYLE.PLAIN && !hasBit(layout.allowedStylesMask, SCALAR_STYLE.PLAIN)) layout.style = _preferredQuotedStyle(layout);
}
function fallbackToDoubleQuoted(layout) {
	if (!hasBit(layout.allowedStylesMask, layout.style)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
var SRC_C_PRINTABLE = "[\\x09\\x0A\\x0D\\x20-\\x7E\\x85\\xA0-\\uD7FF\\uE000-\\uFFFD\\u{10000}-\\u{10FFFF}]";
var SRC_B_CHAR = "[\\n\\r]";
var SRC_C_BYTE_ORDER_MARK = "\\uFEFF";
var SRC_S_WHITE = "[ \\t]";
var SRC_NB_CHAR = `(?:(?!(?:${SRC_B_CHAR}|${SRC_C_BYTE_ORDER_MARK}))${SRC_C_PRINTABLE})`;
var SRC_NS_CHAR = `(?:(?!${SRC_S_WHITE})${SRC_NB_CHAR})`;
var SRC_NB_JSON = "[\\x09\\x20-\\uD7FF\\uE000-\\uFFFF\\u{10000}-\\u{10FFFF}]";
var SRC_C_INDICATOR = "[-?:,\\[\\]{}#&*!|>'\"%@`]";
var SRC_C_FLOW_INDICATOR = "[,\\[\\]{}]";
var SRC_NS_PLAIN_SAFE_FLOW_OUT = SRC_NS_CHAR;
var SRC_NS_PLAIN_SAFE_FLOW_IN = `(?:(?!${SRC_C_FLOW_INDICATOR})${SRC_NS_CHAR})`;
var SRC_NS_PLAIN_FIRST_FLOW_OUT = `(?:(?:(?!${SRC_C_INDICATOR})${SRC_NS_CHAR})|[?:-](?=${SRC_NS_PLAIN_SAFE_FLOW_OUT}))`;
var SRC_NS_PLAIN_FIRST_FLOW_IN = `(?:(?:(?!${SRC_C_INDICATOR})${SRC_NS_CHAR})|[?:-](?=${SRC_NS_PLAIN_SAFE_FLOW_IN}))`;
var SRC_NS_PLAIN_CHAR_FLOW_OUT = `(?:(?:(?![:#])${SRC_NS_PLAIN_SAFE_FLOW_OUT})|:(?=${SRC_NS_PLAIN_SAFE_FLOW_OUT}))#*`;
var SRC_NS_PLAIN_CHAR_FLOW_IN = `(?:(?:(?![:#])${SRC_NS_PLAIN_SAFE_FLOW_IN})|:(?=${SRC_NS_PLAIN_SAFE_FLOW_IN}))#*`;
var SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT = `(?:${SRC_S_WHITE}*${SRC_NS_PLAIN_CHAR_FLOW_OUT})*`;
var SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN = `(?:${SRC_S_WHITE}*${SRC_NS_PLAIN_CHAR_FLOW_IN})*`;
var SRC_NS_PLAIN_ONE_LINE_FLOW_OUT = `${SRC_NS_PLAIN_FIRST_FLOW_OUT}#*${SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT}`;
var SRC_NS_PLAIN_ONE_LINE_FLOW_IN = `${SRC_NS_PLAIN_FIRST_FLOW_IN}#*${SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN}`;
var SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY = SRC_NS_PLAIN_ONE_LINE_FLOW_OUT;
var SRC_NS_PLAIN_ONE_LINE_FLOW_KEY = SRC_NS_PLAIN_ONE_LINE_FLOW_IN;
var SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT = `\\n+${SRC_NS_PLAIN_CHAR_FLOW_OUT}${SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT}`;
var SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN = `\\n+${SRC_NS_PLAIN_CHAR_FLOW_IN}${SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN}`;
var SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT = `${SRC_NS_PLAIN_ONE_LINE_FLOW_OUT}(?:${SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT})*`;
var SRC_NS_PLAIN_MULTI_LINE_FLOW_IN = `${SRC_NS_PLAIN_ONE_LINE_FLOW_IN}(?:${SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN})*`;
new RegExp(`^(?:${SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT})$`, "u");
new RegExp(`^(?:${SRC_NS_PLAIN_MULTI_LINE_FLOW_IN})$`, "u");
new RegExp(`^(?:${SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY})$`, "u");
new RegExp(`^(?:${SRC_NS_PLAIN_ONE_LINE_FLOW_KEY})$`, "u");
new RegExp(`^(?:${SRC_NB_JSON})*$`, "u");
new RegExp(`^(?:${SRC_NB_JSON}|\\n)*$`, "u");
new RegExp(`^(?:${SRC_NB_CHAR}|\\n)*$`, "u");
Object.keys(DEFAULT_SCALAR_STYLE_RULES).map((name) => Reflect.get(DEFAULT_SCALAR_STYLE_RULES, name));
EVENT_ID.DOCUMENT;
EVENT_ID.SEQUENCE;
EVENT_ID.MAPPING;
EVENT_ID.SCALAR;
EVENT_ID.ALIAS;
EVENT_ID.POP;
SCALAR_STYLE.PLAIN;
SCALAR_STYLE.SINGLE_QUOTED;
SCALAR_STYLE.DOUBLE_QUOTED;
SCALAR_STYLE.LITERAL_BLOCK;
SCALAR_STYLE.FOLDED_BLOCK;
COLLECTION_STYLE.BLOCK;
COLLECTION_STYLE.FLOW;
CHOMPING_MODE.CLIP;
CHOMPING_MODE.STRIP;
CHOMPING_MODE.KEEP;
// build/source/parse/yaml-sinks.js
var Refusal = class extends Error {
	constructor(parseError) {
		super(parseError.message);
		this.parseError = parseError;
	}
};
function aliasRefusal(start, limit) {
	return new Refusal({
		...parseErrorAt(start, `YAML aliases expand to more than the limit of ${limit}`, "Use '$ref' for the shared parts"),
		limit: true
	});
}
const MAYBE_NOT_TEXT = /^(?:[-+.\d~]|(?:true|false|null)$|$)/i;
const SMALL_INTEGER = /^(?:0|[1-9]\d{0,14})$/;
const FLOAT = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?$/i;
function plainValue(text) {
	if (!MAYBE_NOT_TEXT.test(text)) return text;
	if (text === "true" || text === "false") return text === "true";
	if (SMALL_INTEGER.test(text)) return Number(text);
	const { value } = CORE_SCHEMA.resolveImplicitScalarTag(text);
	return typeof value === "string" && FLOAT.test(text) ? Number(text) : value;
}
function setField(frame, key, value, spelling) {
	const map = frame.map;
	if (frame.order === void 0 && keyRank(key) < 1e400) {
		expectIndexKeys(map);
		frame.order = Object.keys(map);
	}
	if (frame.order !== void 0 && !Object.hasOwn(map, key)) frame.order.push(key);
	if (spelling !== void 0) setSpelling(map, key, value, spelling);
	put(map, key, value);
}
function inherit(frame, source) {
	for (const key of keysOf(source)) if (own(frame.map, key) === void 0) setField(frame, key, source[key], spellingAt(source, key));
}
var ValueSink = class {
	constructor() {
		this.wantsText = true;
		this.value = null;
		this.errors = [];
		this.hasOddKey = false;
		this.frames = [];
		this.size = 0;
		this.aliased = 0;
		this.length = 0;
		this.aliasedLength = 0;
	}
	path() {
		return this.frames.map((frame) => frame.list?.length ?? frame.key ?? "");
	}
	open(kind, start, _flow, anchor) {
		if (this.expectsKey()) throw new Refusal(parseErrorAt(start, "a key must be text, not a list or a map", "put quotes around text that starts with a bracket"));
		const map = kind === "map" ? {} : void 0;
		const list = map ? void 0 : [];
		const anchored = anchor === void 0 ? void 0 : this.anchor(anchor, map ?? list, "", 0);
		this.top = {
			map,
			list,
			anchored,
			sizeBefore: this.size,
			lengthBefore: this.length,
			key: void 0,
			mergeAt: -1,
			merged: void 0,
			order: void 0,
			height: 1
		};
		if (this.frames.push(this.top) > 500) throw new Refusal(tooDeep(start));
	}
	close() {
		const frame = this.frames.pop();
		if (!frame) return;
		const { map, merged, anchored, height } = frame;
		if (merged) for (const source of merged.filter(isObject)) inherit(frame, source);
		if (map && frame.order) setKeyOrder(map, frame.order);
		if (anchored) {
			const inner = this.size - frame.sizeBefore;
			const length = this.length - frame.lengthBefore - inner * this.indentation();
			Object.assign(anchored, {
				size: inner + 1,
				length,
				height
			});
		}
		this.top = this.frames[this.frames.length - 1];
		this.add(map ?? frame.list, height);
	}
	scalar(text, plain, start, end, anchor) {
		const top = this.top;
		this.length += text.length;
		if (anchor !== void 0) this.anchor(anchor, plain ? plainValue(text) : text, text, 1);
		if (top?.map === void 0 || top.key !== void 0) return this.add(plain ? plainValue(text) : text, 0, text);
		if (Object.hasOwn(top.map, text)) this.errors.push(duplicateKey(text, start, end, this.path().slice(0, -1)));
		if (anchor !== void 0 || plain && text === "") this.hasOddKey = true;
		top.key = text;
		top.mergeAt = plain && text === "<<" ? start : -1;
	}
	alias(name, start, end) {
		const anchored = this.anchors?.get(name);
		if (!anchored) {
			const hint = `write '&${name}' above its first use, or put quotes around text that starts with '*'`;
			throw new Refusal(parseErrorAt(start, `the alias '*${name}' has no anchor`, hint));
		}
		if (anchored.size === 0) throw new Refusal(parseErrorAt(start, `the alias '*${name}' is inside its own anchor`, "use '$ref' for recursion"));
		this.countExpansion(anchored, start);
		if (this.expectsKey()) {
			if (anchored.height > 0) return this.open("map", start, false, void 0);
			return this.scalar(anchored.text, false, start, end, void 0);
		}
		this.size += anchored.size;
		this.length += anchored.length + anchored.size * this.indentation();
		if (this.frames.length + anchored.height > 500) throw new Refusal(tooDeep(start));
		this.add(anchored.value, anchored.height, anchored.text);
	}
	indentation() {
		return 2 * this.frames.length;
	}
	countExpansion({ size, length }, start) {
		this.aliased += size;
		this.aliasedLength += length + size * this.indentation();
		if (this.aliased > 2e6) throw aliasRefusal(start, `${MAX_ALIASED_VALUES} values`);
		if (this.aliasedLength > 1e8) throw aliasRefusal(start, `${MAX_ALIASED_CHARACTERS} characters`);
	}
	expectsKey() {
		return this.top?.map !== void 0 && this.top.key === void 0;
	}
	anchor(name, value, text, size) {
		const anchored = {
			value,
			text,
			size,
			length: text.length,
			height: 0
		};
		(this.anchors ??= new Map()).set(name, anchored);
		return anchored;
	}
	add(value, height, text = "") {
		this.size++;
		this.length += this.indentation();
		const top = this.top;
		if (!top) {
			this.value = value;
			return;
		}
		if (height >= top.height) top.height = height + 1;
		const spelling = typeof value === "number" && String(value) !== text ? text : void 0;
		if (top.list) {
			if (spelling !== void 0) setSpelling(top.list, top.list.length, value, spelling);
			top.list.push(value);
		} else if (top.mergeAt < 0) setField(top, top.key ?? "", value, spelling);
		else {
			const sources = isList(value) ? value : [value];
			if (!sources.every(isObject)) throw new Refusal(parseErrorAt(top.mergeAt, "a merge key '<<' needs a map or a list of maps", "give it an alias of a map"));
			top.merged = [...top.merged ?? [], ...sources];
		}
		top.key = void 0;
	}
};
// build/source/parse/yaml-authority.js
const startOf = (node) => node.range?.[0] ?? 0;
const endOf = (node) => node.range?.[1] ?? 0;
function feedScalar$1(node, sink) {
	const plain = node.tag ? /:(int|float|bool|null)$/.test(node.tag) : node.type === "PLAIN";
	sink.scalar(node.source ?? "", plain, startOf(node), endOf(node), node.anchor);
}
function feedCollection(node, sink) {
	const [first] = node.items;
	const located = !node.range && isPair(first) && isScalar(first.key) ? first.key : node;
	sink.open(isMap(node) ? "map" : "list", startOf(located), node.flow === true, node.anchor);
	for (const item of node.items) feed$1(item, sink);
	sink.close();
}
function feed$1(node, sink) {
	if (isPair(node)) {
		feed$1(node.key, sink);
		feed$1(node.value, sink);
	} else if (isAlias(node)) sink.alias(node.source, startOf(node), endOf(node));
	else if (isScalar(node)) feedScalar$1(node, sink);
	else if (isMap(node) || isSeq(node)) feedCollection(node, sink);
	else sink.scalar("", true, 0, 0, void 0);
}
function readWithAuthority(text) {
	const body = text.replace(/\n---\s*$/, "\n");
	const document = parseDocument(body, {
		schema: "failsafe",
		resolveKnownTags: false,
		uniqueKeys: false,
		prettyErrors: false,
		logLevel: "error"
	});
	const [error] = document.errors.toSorted((a, b) => a.pos[0] - b.pos[0]);
	if (error) throw new Refusal(toParseError(error, body));
	return (sink) => feed$1(document.contents, sink);
}
// build/source/parse/yaml-common.js
var Declined = class extends Error {};
const [END, NEWLINE, SPACE, QUOTE, HASH, APOSTROPHE, DASH, COLON] = [
	-1,
	10,
	32,
	34,
	35,
	39,
	45,
	58
];
const [GREATER, BRACKET, BRACE, BAR] = [
	62,
	91,
	123,
	124
];
const UNUSUAL_CHARACTER = /[^\n\t -~\xa0-\u2027\u202a-\ufefe\uff00-\ufffd]/;
const FIRST = String.raw`(?:[^-?:,[\]{}#&*!|>'"%@\x60 \t\n]|-(?=[^-,[\]{} \t\n])|-(?=-+[^- \t\n]))`;
const REST = String.raw`(?:[^: \t\n]+|:(?=[^ \t\n])| +(?=[^#: \t\n]|:[^ \t\n]))*`;
const PLAIN = new RegExp(FIRST + REST, "y");
const PLAIN_CONTINUED = new RegExp(REST, "y");
const PLAIN_IN_FLOW = new RegExp(String.raw`${FIRST}(?:[^:,[\]{} \t\n]+|:(?=[^,[\]{} \t\n])| +(?=[^#:,[\]{} \t\n]))*`, "y");
const SINGLE_QUOTED = /'[^']*(?:''[^']*)*'/y;
const DOUBLE_QUOTED = /"[^"\\]*(?:\\(?:[0abtnvfre "/\\NLP_\n]|x[\da-fA-F]{2}|u[\da-fA-F]{4})[^"\\]*)*"/y;
const BLOCK_HEADER = /[|>][1-9]?[-+]? *\n/y;
const BLANK_LINES = /(?: *\n)*/y;
const MAX_KEY_LENGTH = 1e3;
const LONG_MAP = 400;
const blockBodies = [];
const blockBody = (indent) => blockBodies[indent] ??= new RegExp(`(?: {${indent}}[^\\n]*\\n| *\\n)*(?: {${indent}}[^\\n]+)?`, "y");
const indentations = [];
function literalText(lines, indent) {
	const text = `\n${lines}`.replace(indentations[indent] ??= new RegExp(`\n {1,${indent}}`, "g"), "\n");
	let end = text.length;
	while (end > 1 && text.charCodeAt(end - 1) === NEWLINE) end--;
	return text.slice(1, end);
}
function decline() {
	throw new Declined();
}
var Reader = class Reader {
	constructor(text, sink, spans) {
		this.text = text;
		this.sink = sink;
		this.spans = spans;
		this.at = 0;
		this.indent = 0;
		this.lineStart = 0;
		this.flowDepth = 0;
		this.valueEnd = 0;
		this.metComment = false;
		this.lastStart = -1;
		this.lastEnd = -1;
	}
	read() {
		this.toContent(this.text.startsWith("---\n") ? 4 : 0);
		if (this.indent !== 0 || !(this.isAtDash() || this.isAtKey())) decline();
		this.node(-1);
		if (this.at < this.text.length) decline();
	}
	past(pattern, from) {
		pattern.lastIndex = from;
		return pattern.test(this.text) ? pattern.lastIndex : decline();
	}
	codeAt(at) {
		return at < this.text.length ? this.text.charCodeAt(at) : END;
	}
	pastSpaces(from) {
		const { text } = this;
		let at = from;
		while (at < text.length && text.charCodeAt(at) === SPACE) at++;
		return at;
	}
	toContent(from) {
		const { text } = this;
		for (let start = from;;) {
			const at = this.pastSpaces(start);
			const code = this.codeAt(at);
			if (code === NEWLINE) start = at + 1;
			else if (code === HASH) [start, this.metComment] = [text.indexOf("\n", at) + 1 || text.length, true];
			else {
				if (at === start && text.startsWith("...", at)) decline();
				this.at = at;
				this.lineStart = start;
				this.indent = at < text.length ? at - start : -1;
				return;
			}
		}
	}
	endsLine(from) {
		const at = this.pastSpaces(from);
		const code = this.codeAt(at);
		this.at = at;
		this.valueEnd = from;
		if (code !== NEWLINE && code !== END && (code !== HASH || at === from)) return false;
		this.metComment = false;
		this.toContent(at);
		return true;
	}
	isBlankAt(at) {
		const code = this.codeAt(at);
		return code === SPACE || code === NEWLINE || code === END;
	}
	isAtDash() {
		return this.codeAt(this.at) === DASH && this.isBlankAt(this.at + 1);
	}
	isAtKey() {
		const code = this.codeAt(this.at);
		if (code === BRACKET || code === BRACE || code === BAR || code === GREATER) return false;
		return this.codeAt(this.wordsEnd()) === COLON;
	}
	wordsEnd() {
		if (this.lastStart !== this.at) this.lastEnd = this.scalarEnd(PLAIN);
		this.lastStart = this.at;
		return this.lastEnd;
	}
	scalarEnd(plain) {
		const code = this.codeAt(this.at);
		return this.past(code === QUOTE ? DOUBLE_QUOTED : code === APOSTROPHE ? SINGLE_QUOTED : plain, this.at);
	}
	node(parent) {
		const column = this.at - this.lineStart;
		if (this.isAtDash()) this.list(column);
		else if (this.isAtKey()) this.map(column);
		else this.inlineValue(parent);
	}
	map(column) {
		const start = this.at;
		const span = this.sink.postpone && this.spans.get(start);
		if (!span) return this.fields(column);
		this.sink.postpone?.(start, span.end, (sink) => {
			const reader = new Reader(this.text, sink, this.spans);
			reader.at = start;
			reader.fields(column);
		});
		this.toContent(span.nextLine);
	}
	fields(column) {
		const start = this.at;
		this.sink.open("map", start, false, void 0);
		do {
			const end = this.wordsEnd();
			if (this.codeAt(end) !== COLON || !this.isBlankAt(end + 1) || end - this.at > MAX_KEY_LENGTH) decline();
			this.scalar(end, 1e400);
			if (!this.endsLine(end + 1)) this.inlineValue(column);
			else if (this.indent > column || this.indent === column && this.isAtDash()) this.node(column);
			else this.sink.scalar("", true, -1, -1, void 0);
		} while (this.indent === column);
		if (this.at - start > LONG_MAP && !this.sink.postpone) this.spans.set(start, {
			end: this.valueEnd,
			nextLine: this.lineStart
		});
		this.close(column);
	}
	list(column) {
		this.sink.open("list", this.at, false, void 0);
		do
			if (!this.endsLine(this.at + 1) || this.indent > column) this.node(column);
			else this.sink.scalar("", true, -1, -1, void 0);
		while (this.indent === column && this.isAtDash());
		this.close(column);
	}
	close(column) {
		if (this.indent > column) decline();
		this.sink.close();
	}
	inlineValue(parent) {
		const code = this.codeAt(this.at);
		if (code === BAR || code === GREATER) return this.blockScalar(parent);
		if (code !== BRACKET && code !== BRACE && code !== QUOTE && code !== APOSTROPHE) return this.plainScalar(parent);
		this.flowValue(parent);
		if (!this.endsLine(this.at)) decline();
	}
	plainScalar(parent) {
		const start = this.at;
		const firstEnd = this.wordsEnd();
		let end = firstEnd;
		for (;;) {
			if (!this.endsLine(end)) decline();
			if (this.indent <= parent) break;
			end = this.metComment ? decline() : this.past(PLAIN_CONTINUED, this.at);
		}
		const text = end === firstEnd ? this.text.slice(start, end) : this.decoded(SCALAR_STYLE.PLAIN, start, end);
		this.sink.scalar(text, true, start, end, void 0);
	}
	scalar(end, parent) {
		const start = this.at;
		const code = this.codeAt(start);
		this.at = end;
		if (code !== QUOTE && code !== APOSTROPHE) return this.sink.scalar(this.text.slice(start, end), true, start, end, void 0);
		const inner = this.text.slice(start + 1, end - 1);
		const hasLines = inner.includes("\n");
		if (hasLines) this.requireDeeper(start, end, parent);
		const isAsWritten = !hasLines && !inner.includes(code === QUOTE ? "\\" : "'");
		const style = code === QUOTE ? SCALAR_STYLE.DOUBLE_QUOTED : SCALAR_STYLE.SINGLE_QUOTED;
		this.sink.scalar(isAsWritten ? inner : this.decoded(style, start + 1, end - 1), false, start, end, void 0);
	}
	requireDeeper(start, end, parent) {
		for (let at = this.text.indexOf("\n", start); at >= 0 && at < end; at = this.text.indexOf("\n", at + 1)) {
			const first = this.pastSpaces(at + 1);
			if (parent === 1e400 || first - at - 1 <= parent && this.codeAt(first) !== NEWLINE) decline();
		}
	}
	blockScalar(parent) {
		const { text, at: header } = this;
		const start = this.past(BLOCK_HEADER, header);
		const { indent, end } = this.blockContent(start, parent, Number(text[header + 1]));
		if (this.pastSpaces(end) === text.length && text.endsWith(" ")) decline();
		const value = this.sink.wantsText ? this.blockText(text.slice(header, start), start, end, indent) : "?";
		this.sink.scalar(value, false, header, end, void 0);
		this.valueEnd = end;
		this.toContent(end);
	}
	blockText(header, start, end, indent) {
		const [keeps, strips] = [header.includes("+"), header.includes("-")];
		if (header.startsWith("|") && !keeps && indent > 0) {
			const literal = literalText(this.text.slice(start, end), indent);
			return strips || literal === "" ? literal : `${literal}\n`;
		}
		const style = header.startsWith("|") ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
		const chomping = strips ? CHOMPING_MODE.STRIP : keeps ? CHOMPING_MODE.KEEP : CHOMPING_MODE.CLIP;
		return this.decoded(style, start, end, indent, chomping);
	}
	blockContent(start, parent, width) {
		const firstLine = this.past(BLANK_LINES, start);
		const column = this.pastSpaces(firstLine) - firstLine;
		const indent = width > 0 ? parent + width : column;
		if (this.text[firstLine + column] === "	" || width > 0 && column < indent) decline();
		if (indent <= parent) return {
			indent: -1,
			end: firstLine
		};
		if (this.text.slice(start, firstLine).includes(" ".repeat(indent + 1))) decline();
		return {
			indent,
			end: this.past(blockBody(indent), start)
		};
	}
	decoded(style, valueStart, valueEnd, indent = -1, chomping = CHOMPING_MODE.CLIP) {
		return this.sink.wantsText ? getScalarValue(this.text, {
			style,
			valueStart,
			valueEnd,
			indent,
			chomping
		}) : "?";
	}
	flowValue(parent) {
		const opening = this.codeAt(this.at);
		if (opening !== BRACKET && opening !== BRACE) return this.scalar(this.scalarEnd(PLAIN_IN_FLOW), parent);
		this.flowDepth++;
		const closing = opening === BRACKET ? "]" : "}";
		this.sink.open(opening === BRACKET ? "list" : "map", this.at, true, void 0);
		for (this.toFlowContent(this.at + 1, parent); this.text[this.at] !== closing;) {
			if (opening === BRACE) this.flowKey(parent);
			this.flowValue(parent);
			this.toFlowContent(this.at, parent);
			if (this.text[this.at] === ",") this.toFlowContent(this.at + 1, parent);
			else if (this.text[this.at] !== closing) decline();
		}
		this.at++;
		this.flowDepth--;
		this.sink.close();
	}
	flowKey(parent) {
		const end = this.scalarEnd(PLAIN_IN_FLOW);
		if (!this.text.startsWith(": ", end) || end - this.at > MAX_KEY_LENGTH) decline();
		this.scalar(end, 1e400);
		this.toFlowContent(end + 1, parent);
	}
	toFlowContent(from, parent) {
		if (!this.endsLine(from)) return;
		const isClosedBelowKey = this.indent === parent && this.flowDepth === 1 && "]}".includes(this.text.charAt(this.at));
		if (this.indent <= parent && !isClosedBelowKey || this.metComment) decline();
	}
};
function readCommon(text) {
	const spans = new Map();
	return !UNUSUAL_CHARACTER.test(text) && text.isWellFormed() ? (sink) => new Reader(text, sink, spans).read() : void 0;
}
// build/source/parse/yaml-fast.js
function isOrdinary(text, events) {
	return events.every((event, index) => {
		if (event.type === EVENT_ID.DOCUMENT) return index === 0 && event.directives.length === 0;
		if (event.type === EVENT_ID.SCALAR && event.anchorStart >= 0 && text.slice(event.anchorEnd, Math.max(event.anchorEnd, event.valueStart)).includes("#")) return false;
		return event.type === EVENT_ID.POP || event.type === EVENT_ID.ALIAS || event.tagStart < 0;
	});
}
function blockHeader(text, content, after) {
	const lineStart = Math.max(after, text.lastIndexOf("\n", content - 2) + 1);
	return lineStart + Math.max(0, text.slice(lineStart, content).search(/[|>][-+\d]*(\s+#.*)?\s*$/));
}
function feedScalar(text, event, anchor, sink, before) {
	const { style, valueStart, valueEnd } = event;
	let value = "";
	if (valueStart >= 0) value = sink.wantsText || anchor !== void 0 ? getScalarValue(text, event) : "?";
	if (style === SCALAR_STYLE.PLAIN) sink.scalar(value, true, valueStart, valueEnd, anchor);
	else if (style < SCALAR_STYLE.LITERAL_BLOCK) sink.scalar(value, false, valueStart - 1, valueEnd + 1, anchor);
	else sink.scalar(value, false, blockHeader(text, valueStart, before?.type === EVENT_ID.SCALAR ? before.valueEnd : 0), valueEnd, anchor);
}
function feed(text, events, sink) {
	for (let index = 1; index < events.length - 1; index++) {
		const event = events[index];
		if (event === void 0 || event.type === EVENT_ID.DOCUMENT) continue;
		if (event.type === EVENT_ID.POP) {
			sink.close();
			continue;
		}
		const anchor = event.anchorStart < 0 ? void 0 : text.slice(event.anchorStart, event.anchorEnd);
		if (event.type === EVENT_ID.SCALAR) feedScalar(text, event, anchor, sink, events[index - 1]);
		else if (event.type === EVENT_ID.ALIAS) sink.alias(anchor ?? "", event.anchorStart - 1, event.anchorEnd);
		else {
			const kind = event.type === EVENT_ID.MAPPING ? "map" : "list";
			sink.open(kind, event.start, event.style === COLLECTION_STYLE.FLOW, anchor);
		}
	}
}
const CLOSED_BELOW_KEY = /^( *)[^\s#][^\n#]*: [[{]\n(?:\1 [^\n]*\n)*?\1 [^\n#]*\n(?=\1[\]}])/gm;
function eventsOf(text) {
	const options = { maxDepth: 510 };
	try {
		return parseEvents(text, options);
	} catch (error) {
		if (!messageOf(error).startsWith("deficient indentation")) throw error;
		return parseEvents(text.replace(CLOSED_BELOW_KEY, (value) => `${value.slice(0, -1)} `), options);
	}
}
function readFast(text) {
	try {
		const events = eventsOf(text);
		return isOrdinary(text, events) ? (sink) => feed(text, events, sink) : void 0;
	} catch (error) {
		if (/^nesting exceeded/.test(messageOf(error))) throw new Refusal(tooDeep(error.mark?.position ?? 0));
		return;
	}
}
// build/source/parse/yaml-outline.js
const NO_ENTRIES = [];
var OutlineSink = class OutlineSink {
	constructor(text) {
		this.text = text;
		this.parents = [];
		this.anchors = new Map();
	}
	get wantsText() {
		return !this.key;
	}
	open(kind, start, flow, anchor) {
		const entry = new Entry(kind, start, start + 1, flow, []);
		if (anchor !== void 0) this.anchors.set(anchor, {
			entry,
			text: ""
		});
		this.add(entry);
		this.parents.push(entry);
	}
	close() {
		const entry = this.parents.pop();
		if (!entry) return;
		entry.end = entry.entries.at(-1)?.end ?? entry.end;
		if (!entry.flow || !"[{".includes(this.text.charAt(entry.start))) return;
		const closer = /#.*|[\]}]/g;
		closer.lastIndex = entry.end;
		while (closer.exec(this.text)?.[0].startsWith("#"));
		entry.end = closer.lastIndex || entry.end;
	}
	scalar(text, plain, start, end, anchor) {
		const parent = this.parents.at(-1);
		const isKey = parent?.kind === "map" && !this.key;
		if (plain && text === "") start = end = this.emptyAt(parent);
		else if (!plain) end = this.trimmedEnd(start, end);
		if (isKey) this.key = {
			text,
			start,
			end
		};
		if (isKey && anchor === void 0) return;
		const entry = new Entry("scalar", start, end, false, NO_ENTRIES);
		if (anchor !== void 0) this.anchors.set(anchor, {
			entry,
			text
		});
		if (isKey) this.key = {
			text,
			start,
			end,
			anchored: entry
		};
		else this.add(entry);
	}
	alias(name, start, end) {
		const anchored = this.anchors.get(name);
		if (anchored) anchored.entry.anchor = {
			name,
			lastAlias: start
		};
		if (this.parents.at(-1)?.kind === "map" && !this.key) this.key = {
			text: anchored?.text ?? "",
			start,
			end,
			target: anchored?.entry
		};
		else this.add(Object.assign(new Entry("scalar", start, end, false, NO_ENTRIES), { target: anchored?.entry }));
	}
	postpone(start, end, feed) {
		const entries = () => {
			const sink = new OutlineSink(this.text);
			feed(sink);
			return sink.root.entries;
		};
		this.add(new Entry("map", start, this.trimmedEnd(start, end), false, entries));
	}
	trimmedEnd(start, end) {
		let at = end;
		while (at > start && this.text.charCodeAt(at - 1) <= 32) at--;
		return at;
	}
	emptyAt(parent) {
		if (this.key) return this.key.end + (this.text[this.key.end] === ":" ? 1 : 0);
		if (!parent) return 0;
		const from = parent.entries.at(-1)?.end ?? parent.start;
		return parent.kind === "list" && !parent.flow && this.text.indexOf("-", from) + 1 || from;
	}
	add(entry) {
		if (this.key) {
			entry.key = this.key.text;
			entry.keyStart = this.key.start;
			entry.keyEnd = this.key.end;
			if (this.key.anchored) entry.anchoredKey = this.key.anchored;
			if (this.key.target) entry.keyTarget = this.key.target;
			this.key = void 0;
		}
		const parent = this.parents.at(-1);
		if (parent) parent.entries.push(entry);
		else this.root = entry;
	}
};
// build/source/parse/yaml-quotes.js
const MARKS = [
	"",
	"",
	""
];
const PLAIN_TEXT_FOLLOWS = "";
const AFTER_VALUE = /[ \t]*(?:[,\]}]|$)|[ \t]+#/my;
const MAX_PASSES = 20;
function closingOf(text, start) {
	const next = text[start] === "\"" ? /\\[^]|"/g : /''?/g;
	next.lastIndex = start + 1;
	for (let match = next.exec(text); match; match = next.exec(text)) if (match[0].length === 1) return next.lastIndex;
}
function nextShallowQuote(text, from) {
	let at = from;
	let previous = "";
	for (const token of new Lexer().lex(text.slice(from))) {
		const start = at;
		const isQuoted = previous !== PLAIN_TEXT_FOLLOWS && /^["']/.test(token);
		previous = token;
		if (!MARKS.includes(token)) at += token.length;
		if (!isQuoted) continue;
		const end = closingOf(text, start);
		if (end === void 0) return void 0;
		if (end <= at) continue;
		AFTER_VALUE.lastIndex = end;
		return AFTER_VALUE.test(text) && !/^(---|\.\.\.)\s/m.test(text.slice(start, end)) ? {
			start,
			end,
			fault: at + text.slice(at, end).search(/\S/)
		} : void 0;
	}
}
function shallowQuotesIn(text) {
	const quotes = [];
	for (let quote = nextShallowQuote(text, 0); quote; quote = nextShallowQuote(text, quote.end)) quotes.push(quote);
	return quotes;
}
function onOneLine(text, quotes) {
	let result = "";
	for (const { start, end } of quotes) result += text.slice(result.length, start) + text.slice(start, end).replace(/[\r\n]/g, " ");
	return result + text.slice(result.length);
}
function valueOf(text, { start, end }) {
	return getScalarValue(text, {
		style: text[start] === "\"" ? SCALAR_STYLE.DOUBLE_QUOTED : SCALAR_STYLE.SINGLE_QUOTED,
		valueStart: start + 1,
		valueEnd: end - 1
	});
}
function faultOf({ fault }, path) {
	return {
		...parseErrorAt(fault, "invalid YAML: quoted text goes on in a line that is not indented far enough", "indent each further line of the text deeper than its key"),
		path
	};
}
function restoring(sink, text, quotes) {
	return {
		get wantsText() {
			return sink.wantsText;
		},
		open: sink.open.bind(sink),
		close: sink.close.bind(sink),
		alias: sink.alias.bind(sink),
		scalar(value, plain, start, end, anchor) {
			const quote = quotes.get(start);
			if (quote && sink instanceof ValueSink) sink.errors.push(faultOf(quote, sink.path()));
			sink.scalar(quote ? valueOf(text, quote) : value, plain, start, end, anchor);
		}
	};
}
function toleratingShallowQuotes(text) {
	const quotes = new Map();
	let joined = text;
	for (let pass = 0; pass < MAX_PASSES; pass++) {
		const found = shallowQuotesIn(joined);
		if (found.length === 0) break;
		for (const quote of found) quotes.set(quote.start, quote);
		joined = onOneLine(joined, found);
	}
	if (quotes.size === 0) return void 0;
	return (read) => () => {
		const feed = read(joined);
		return feed && ((sink) => feed(restoring(sink, text, quotes)));
	};
}
// build/source/parse/parse.js
const KEEP_EVENTS_ABOVE = 5e4;
const ANNOUNCE_ABOVE = 2e5;
function parseWith(read, text) {
	const values = new ValueSink();
	let kept;
	try {
		kept = read(text);
		if (!kept) return void 0;
		kept(values);
		if (values.hasOddKey && read === readFast) return void 0;
	} catch (error) {
		if (error instanceof Declined) return void 0;
		if (error instanceof Refusal) return unreadable(error.parseError);
		if (error instanceof RangeError) return unreadable(tooDeep(0));
		throw error;
	}
	if (text.length <= KEEP_EVENTS_ABOVE) kept = void 0;
	const outline = lazy(() => {
		const sink = new OutlineSink(text);
		(kept ?? read(text))?.(sink);
		kept = void 0;
		return sink.root;
	});
	return {
		value: values.value,
		errors: values.errors,
		outline,
		isCommonYaml: read === readCommon
	};
}
function parseYaml(text) {
	const common = parseWith(readCommon, text);
	if (common?.value !== void 0) return common;
	const fast = parseWith(readFast, text);
	if (fast && (fast.value !== void 0 || fast.errors[0]?.limit)) return fast;
	const tolerating = toleratingShallowQuotes(text);
	if (!tolerating) return parseWith(readWithAuthority, text);
	const tolerated = parseWith(tolerating(readCommon), text);
	return tolerated?.value === void 0 ? parseWith(tolerating(readWithAuthority), text) : tolerated;
}
function templateTagNear(text, lineStart, offset) {
	const from = Math.max(lineStart, offset - 200);
	const tag = /\{\{.*?\}\}|\{%.*?%\}|<%.*?%>|\$\{\w.*?\}/.exec(text.slice(from, offset + 200).split("\n")[0] ?? "");
	if (tag) return from + tag.index;
	const blockTag = /^[ \t]*(\{\{.*\}\}|\{%.*%\}|<%.*%>)[ \t]*$/m.exec(text.slice(lineStart, lineStart + 400));
	return blockTag ? lineStart + blockTag.index : void 0;
}
function rootCause(text, error) {
	if (error.limit) return error;
	const conflict = /^(?:<{7}|={7}|>{7})(?: .*)?$/m.exec(text);
	if (conflict) return {
		...parseErrorAt(conflict.index, "the file holds a merge conflict marker", "resolve the conflict and remove its marker lines"),
		end: conflict.index + 7
	};
	if (text.trim() === "") return parseErrorAt(0, "the file is empty", "write its content, or remove it");
	const fence = /^\s*(?=```|~~~)|(?<=\n)(?=```|~~~)/.exec(text);
	if (fence && !/^ +\S/m.test(text.slice(0, fence.index))) {
		const hint = fence.index === 0 ? "remove the first and the last line" : "remove the fence and the text around it";
		return parseErrorAt(fence.index + fence[0].length, "the file is wrapped in a Markdown code fence", hint);
	}
	const lineStart = text.lastIndexOf("\n", error.start - 1) + 1;
	const lookAlike = lookAlikeOnLine(text, lineStart) ?? lookAlikeAtVersion(text);
	if (lookAlike) return lookAlike;
	const start = templateTagNear(text, lineStart, error.start);
	if (start === void 0) return error;
	return parseErrorAt(start, "the file looks like a template that was not rendered", "check the rendered file instead, and exclude this one with '!' in 'files'");
}
function parseByFormat(path, text) {
	if (/\.json$/i.test(path)) return parseJson(text) ?? unreadable(diagnoseJson(text));
	return (/^\s*\{\s*"/.test(text) ? parseJson(text) : void 0) ?? parseYaml(text);
}
function parse(path, saved) {
	if (isLfsPointer(saved)) return unreadable(parseErrorAt(0, "the file is a Git LFS pointer, not the content", "fetch the content first: 'git lfs pull', or 'lfs: true' on the checkout step"));
	if (saved.length > ANNOUNCE_ABOVE) announce(`Reading ${path}`);
	const hasReturns = saved.includes("\r");
	const text = hasReturns ? saved.replace(/\r(?!\n)/g, "\n") : saved;
	const parsed = parseByFormat(path, text);
	const [error] = parsed.errors;
	if (parsed.value === void 0 && error) return unreadable(rootCause(text, error));
	const lookAlike = (own(parsed.value, "openapi") ?? own(parsed.value, "swagger")) !== void 0 ? void 0 : lookAlikeAtVersion(text);
	if (lookAlike) return unreadable(lookAlike);
	return hasReturns ? {
		...parsed,
		isCommonYaml: false
	} : parsed;
}
// build/source/file.js
function aliasedCollection({ target }) {
	return target?.kind === "scalar" ? void 0 : target;
}
function rangeIn(entry, part) {
	const empty = entry.start === entry.end;
	if (entry.keyStart >= 0 && (part === "key" || empty)) return {
		start: entry.keyStart,
		end: entry.keyEnd
	};
	return empty ? {
		start: Math.max(0, entry.start - 1),
		end: entry.end
	} : entry;
}
var SourceFile = class SourceFile {
	constructor(path, { text, encoding, error }, realPath = path) {
		this.path = path;
		this.realPath = realPath;
		this.folder = folderOf(path);
		this.text = text;
		this.encoding = encoding;
		this.parsed = error && unreadable(error);
	}
	static fromText(path, text) {
		const bom = text.startsWith("﻿");
		return new SourceFile(path, {
			text: bom ? text.slice(1) : text,
			encoding: {
				...UTF8,
				bom
			}
		});
	}
	static ofValue(path, value) {
		const file = SourceFile.fromText(path, "");
		file.parsed = {
			value,
			errors: [],
			outline: () => void 0
		};
		return file;
	}
	withText(text) {
		return new SourceFile(this.path, {
			text,
			encoding: this.encoding
		}, this.realPath);
	}
	knownToHold(value) {
		const file = this.withText(this.text);
		file.parsed = {
			value,
			errors: [],
			outline: () => this.read().outline()
		};
		return file;
	}
	get value() {
		return this.read().value;
	}
	get errors() {
		return this.read().errors;
	}
	get isPlainYaml() {
		return this.read().isCommonYaml === true;
	}
	get newline() {
		return /\r\n?|\n/.exec(this.text)?.[0] ?? "\n";
	}
	trail(path) {
		let entry = this.read().outline();
		const entries = [];
		for (let depth = 0; entry; depth++) {
			entries.push(entry);
			const key = path[depth];
			entry = key === void 0 ? void 0 : entry.get(key);
		}
		return entries;
	}
	rangeOf(path, part) {
		const found = this.trail(path).at(-1);
		if (!found) return {
			start: 0,
			end: 0
		};
		return rangeIn(part === "key" && found.keyStart >= 0 ? found : aliasedCollection(found) ?? found, part);
	}
	anchorRangeOf(path) {
		const found = this.trail(path).at(-1);
		const anchored = found && aliasedCollection(found);
		return anchored && rangeIn(anchored, "key");
	}
	lineOf(offset) {
		return lastAtMost(this.starts(), offset) + 1;
	}
	lineStart(line) {
		return this.starts()[line - 1] ?? this.text.length;
	}
	lineEnd(line) {
		let end = this.lineStart(line + 1);
		while (end > this.lineStart(line) && "\r\n".includes(this.text.charAt(end - 1))) end--;
		return end;
	}
	lineText(line) {
		return this.text.slice(this.lineStart(line), this.lineEnd(line));
	}
	positionOf({ start, end }) {
		const line = this.lineOf(start);
		const column = start - this.lineStart(line) + 1;
		return {
			line,
			column,
			endLine: line,
			endColumn: column + Math.max(1, Math.min(end, this.lineEnd(line)) - start)
		};
	}
	read() {
		return this.parsed ??= parse(this.path, this.text);
	}
	starts() {
		if (this.lineStarts) return this.lineStarts;
		const text = this.text.includes("\r") ? this.text.replace(/\r(?!\n)/g, "\n") : this.text;
		const starts = [0];
		for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
		return this.lineStarts = starts;
	}
};
// build/source/files.js
var Files = class Files {
	constructor(tree, known, lfs) {
		this.tree = tree;
		this.known = known;
		this.lfs = lfs;
		this.opened = new Map();
		this.folders = new Map();
	}
	open(path, content) {
		return getOrInsert(this.opened, path, () => this.known?.(path) ?? this.read(path, content));
	}
	peek(path) {
		const file = this.opened.get(path);
		return typeof file === "string" ? void 0 : file;
	}
	require(path, role) {
		const file = this.open(path);
		if (typeof file === "string") throw cannotRead(path, role, file, this.tree);
		return file;
	}
	resolve(from, reference) {
		const path = reference.startsWith("/") ? reference.replace(/^\/+/, "/") : from.folder + reference;
		const way = folderOf(path);
		const name = path.slice(way.length);
		if (!isDataFile(name)) return normalise(this.tree.directory, path);
		return getOrInsert(this.folders, way, () => normalise(this.tree.directory, `${way}*`).slice(0, -1)) + name;
	}
	absoluteFolderOf({ folder }) {
		return posix.join("/", toPosix(this.tree.directory), folder, "/");
	}
	with(replaced) {
		const byPath = new Map([...replaced].map((file) => [file.path, file]));
		return new Files(this.tree, (path) => {
			const file = byPath.get(path) ?? this.open(path);
			return typeof file === "string" ? file : byPath.get(file.path) ?? file;
		});
	}
	read(path, content = this.tree.read(path)) {
		if (typeof content === "string") return content;
		return new SourceFile(path, decode(this.lfs?.(path, content.bytes) ?? content.bytes), content.realPath);
	}
};
const REASONS = {
	missing: "it does not exist. Correct the path",
	directory: "it is a directory. Name a file",
	outside: "it is outside the repository. Keep the file itself in the repository",
	"too-large": `it is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MB. Split it into files joined by '$ref'`,
	unreadable: "it is not a regular file, or permission is denied. Make it readable"
};
const OUTSIDE_ROOT = "it is outside the folder that the option 'root' names. Move it there, or widen 'root'";
function cannotRead(path, role, absence, tree) {
	return new GuardError(`cannot read the ${role} '${path}': ${absence === "outside" && tree?.hasRoot ? OUTSIDE_ROOT : REASONS[absence]}`);
}
// build/openapi/identifiers.js
const LOCAL = "file:///local/a/b/c/d/e/f/";
const ABSOLUTE = /^([a-z][a-z\d+.-]*:|\/)/i;
const MENTIONS_IDENTIFIER = /\$(id|anchor|dynamicAnchor|self)\b|draft-04/;
function absoluteUri(reference, base) {
	return URL.canParse(reference, base) ? new URL(reference, base).href.replace(/#.*/s, "") : void 0;
}
function wayAfter(way, id) {
	const folder = id.replace(/[?#].*/s, "").replace(/[^/]*$/, "");
	return posix.normalize(`./${way}${folder}`).replace(/^\.\//, "");
}
function anchorsOf({ $anchor, $dynamicAnchor, $id, id }) {
	const older = strings([$id, id]).filter((name) => /^#[^/]/.test(name));
	return [...strings([$anchor, $dynamicAnchor]), ...older.map((name) => name.slice(1))];
}
var Identifiers = class {
	constructor() {
		this.byUri = new Map();
		this.claimants = new Map();
		this.files = new Set();
		this.uris = new Map();
		this.ways = new Map();
		this.anchors = new Map();
	}
	add(root) {
		if (!MENTIONS_IDENTIFIER.test(root.file.text)) return;
		this.files.add(root.file);
		this.index(root, root, false);
	}
	resourceOf(node) {
		if (!this.files.has(node.file)) return void 0;
		let at = node;
		while (at.parent && !this.uris.has(at.value)) at = at.parent;
		return at;
	}
	uriOf(resource) {
		return this.uris.get(resource.value) ?? LOCAL + resource.file.path.split("/").map(encodeURIComponent).join("/");
	}
	wayOf(resource) {
		return this.ways.get(resource.value) ?? "";
	}
	anchorsIn(resource) {
		return this.anchors.get(resource?.value) ?? new Map();
	}
	shared() {
		const ids = [...this.claimants.values()].map((nodes) => ({
			anchor: void 0,
			nodes
		}));
		const anchors = [...this.anchors.values()].flatMap((named) => [...named].map(([anchor, nodes]) => ({
			anchor,
			nodes
		})));
		return [...ids, ...anchors].filter(({ nodes }) => nodes.length > 1);
	}
	declare(node, outer) {
		const id = node.value.$id ?? (node.parent ? void 0 : node.value.$self);
		const uri = typeof id === "string" && !id.startsWith("#") ? absoluteUri(id, this.uriOf(outer)) : void 0;
		const resource = uri === void 0 ? outer : node;
		if (uri !== void 0) {
			this.uris.set(node.value, uri);
			this.byUri.set(uri, node);
			append(this.claimants, uri, node);
			const outerWay = outer === node || !this.uris.has(outer.value) ? "" : this.ways.get(outer.value);
			if (outerWay !== void 0 && !ABSOLUTE.test(String(id))) this.ways.set(node.value, wayAfter(outerWay, String(id)));
		}
		for (const name of new Set(anchorsOf(node.value))) append(getOrInsert(this.anchors, resource.value, () => new Map()), name, node);
		return resource;
	}
	index(node, outer, keysAreNames) {
		const resource = holdsObject(node) && !keysAreNames ? this.declare(node, outer) : outer;
		for (const inner of children(node)) {
			if (typeof inner.value !== "object" || inner.value === null) continue;
			const key = String(inner.key);
			if (keysAreNames || !node.parent || !LITERAL_KEYS.has(key)) this.index(inner, resource, !keysAreNames && NAME_MAPS.has(key));
		}
	}
};
// build/openapi/version.js
const VERSIONS = [
	"2.0",
	"3.0",
	"3.1",
	"3.2"
];
const OAS3 = [
	"3.0",
	"3.1",
	"3.2"
];
function isModern(version) {
	return version === "3.1" || version === "3.2";
}
function nameOf(version) {
	return version === "2.0" ? "Swagger 2.0" : `OpenAPI ${version}`;
}
function versionKey(document) {
	if (!isObject(document)) return void 0;
	if (document.openapi !== void 0) return "openapi";
	return document.swagger !== void 0 ? "swagger" : void 0;
}
function declaredVersion(document) {
	const key = versionKey(document);
	const value = key && isObject(document) ? document[key] : void 0;
	if (typeof value === "number") return Number.isInteger(value) ? value.toFixed(1) : String(value);
	return typeof value === "string" ? value : void 0;
}
function versionOf(document) {
	const key = versionKey(document);
	if (key === void 0) return void 0;
	const minor = /^\d+\.\d+(?=$|\.)/.exec(declaredVersion(document) ?? "")?.[0];
	return VERSIONS.find((version) => version === minor && version === "2.0" === (key === "swagger"));
}
// build/openapi/resolver.js
function splitRef(ref) {
	const hash = ref.indexOf("#");
	return hash < 0 ? [ref, ""] : [ref.slice(0, hash), ref.slice(hash + 1)];
}
function percentDecode(text) {
	if (!text.includes("%")) return text;
	return text.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString("utf8"));
}
function cacheScope(file, ref) {
	return ref === "" || ref.startsWith("#") ? file : file.folder;
}
const MAX_HOPS = 40;
var Resolver = class {
	constructor(files, version) {
		this.files = files;
		this.version = version;
		this.reached = new Set();
		this.parsed = new Set();
		this.cache = new Map();
		this.identifiers = new Identifiers();
		this.mirrored = new Set();
		this.identifying = new Set();
		this.entered = new Set();
	}
	get knowledge() {
		return this.identifiers.byUri.size + this.mirrored.size;
	}
	enter(file, from) {
		const root = rootOf(file);
		if (this.parsed.has(file)) return root;
		this.parsed.add(file);
		this.reached.add(file.path).add(file.realPath);
		if (this.hasIdentifiers(file, from)) {
			this.identifying.add(file);
			this.identifiers.add(root);
		}
		return root;
	}
	hasIdentifiers({ value }, from) {
		if (isModern(this.version)) return true;
		const declared = versionOf(value);
		if (declared) return isModern(declared);
		return typeof own(value, "$schema") === "string" || from !== void 0 && this.identifying.has(from);
	}
	resolve(from, ref, asText = false) {
		const resource = this.identifiers.resourceOf(from);
		const scope = resource ? resource.value : cacheScope(from.file, ref);
		const cache = getOrInsert(this.cache, scope, () => new Map());
		let resolution = cache.get(ref);
		if (!resolution) {
			const found = this.lookUp(resource ?? rootOf(from.file), ref, asText);
			resolution = cache.get(ref) ?? found;
			if (!asText && resolution.kind !== "remote" && resolution.kind !== "no-file") cache.set(ref, resolution);
		}
		return resolution;
	}
	dynamicAnchors(node, name) {
		return (this.identifiers.anchorsIn(this.identifiers.resourceOf(node)).get(name) ?? []).filter(({ value }) => own(value, "$dynamicAnchor") === name);
	}
	sharedIdentifiers() {
		return this.identifiers.shared();
	}
	wayToBase(node) {
		const resource = this.identifiers.resourceOf(node);
		const way = resource ? percentDecode(this.identifiers.wayOf(resource)) : "";
		if (way === "") return way;
		return this.files.absoluteFolderOf(node.file).endsWith(`/${way}`) ? "" : way;
	}
	lookUp(resource, ref, asText) {
		const [address, fragment] = splitRef(ref);
		if (address === "") return this.within(resource, fragment);
		const { byUri } = this.identifiers;
		const base = byUri.size > 0 ? this.identifiers.uriOf(resource) : void 0;
		const identified = base === void 0 ? void 0 : byUri.get(absoluteUri(address, base) ?? "");
		if (identified) return this.within(identified, fragment);
		if (/^(file:|[a-z]:[\\/])/i.test(address)) return {
			kind: "no-file",
			path: address,
			absence: "outside"
		};
		if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(address)) return { kind: "remote" };
		const path = this.pathFrom(resource, address);
		const file = this.open(path, address);
		const remoteFolder = base === void 0 || base.startsWith("file:") ? void 0 : folderOf(base);
		if (typeof file === "string") return remoteFolder === void 0 || file !== "outside" && this.isMeantLocally(path, remoteFolder) ? {
			kind: "no-file",
			path,
			absence: file
		} : { kind: "remote" };
		if (remoteFolder !== void 0) this.mirrored.add(remoteFolder);
		return this.inFile(file, resource.file, fragment, asText);
	}
	pathFrom(resource, address) {
		const plain = this.files.resolve(resource.file, percentDecode(address));
		const way = address.startsWith("/") ? "" : this.wayToBase(resource);
		if (way === "") return plain;
		const moved = this.files.resolve(resource.file, way + percentDecode(address));
		return [moved, plain].find((path) => typeof this.open(path, address) !== "string") ?? moved;
	}
	open(path, address) {
		this.reached.add(path);
		const file = address.includes("\\") ? "missing" : this.files.open(path);
		if (file === "too-large" || file === "unreadable") throw cannotRead(path, "referenced file", file);
		return file;
	}
	isMeantLocally(path, remoteFolder) {
		if (this.mirrored.has(remoteFolder)) return true;
		const neighbours = this.files.tree.list().filter((other) => folderOf(other) === folderOf(path));
		const nameOf = (other) => other.slice(folderOf(other).length).replace(/\.(ya?ml|json)$/i, "");
		const names = neighbours.map(nameOf);
		return names.includes(nameOf(path)) || nearMiss(nameOf(path), names) !== void 0;
	}
	inFile(file, from, fragment, asText) {
		if (asText && fragment === "" && !isDataFile(file.path)) {
			this.reached.add(file.realPath);
			return {
				kind: "found",
				node: {
					value: file.text,
					file,
					parent: void 0,
					key: ""
				}
			};
		}
		const root = this.enter(file, from);
		return root.value === void 0 ? { kind: "unparsed" } : this.within(root, fragment);
	}
	within(resource, encoded) {
		if (encoded === "") return {
			kind: "found",
			node: resource
		};
		const fragment = percentDecode(encoded);
		if (fragment.startsWith("/")) return this.alongPointer(resource, fromPointer(fragment));
		const anchors = this.identifiers.anchorsIn(resource);
		const node = anchors.get(fragment)?.at(-1);
		return node ? {
			kind: "found",
			node
		} : {
			kind: "no-anchor",
			resource,
			name: fragment,
			known: [...anchors.keys()]
		};
	}
	alongPointer(resource, tokens) {
		const through = [];
		let node = resource;
		let rest = tokens;
		for (;;) {
			const reached = descend(node, rest);
			node = reached.node;
			rest = rest.slice(reached.found);
			if (rest.length === 0) return through.length > 0 ? {
				kind: "found",
				node,
				through
			} : {
				kind: "found",
				node
			};
			const next = through.length < MAX_HOPS ? this.beyond(node) : void 0;
			if (!next) return {
				kind: "no-target",
				resource,
				node,
				rest
			};
			if (next.kind !== "found") return next.kind === "remote" ? next : {
				kind: "unparsed",
				blockedAt: node
			};
			through.push(node);
			node = next.node;
		}
	}
	beyond(node) {
		const ref = own(node.value, "$ref");
		if (typeof ref !== "string" || this.entered.has(node.value) || this.entered.size >= MAX_HOPS) return void 0;
		this.entered.add(node.value);
		const resolution = this.resolve(node, ref);
		this.entered.delete(node.value);
		return resolution;
	}
};
function schemasOf(root) {
	return isObject(own(root.value, "definitions")) ? child(root, "definitions") : child(child(root, "components"), "schemas");
}
// build/openapi/target-kind.js
const GUESSES = [
	"Schema",
	"Parameter",
	"Response",
	"RequestBody",
	"Operation",
	"PathItem",
	"Example",
	"Root"
];
const lacksRequired = (value, type) => !!type.required?.some((name) => value[name] === void 0);
function guessKind(grammar, value, expected) {
	if (expected.patterned || value.$ref !== void 0) return void 0;
	const keys = Object.keys(value).filter((key) => !key.startsWith("x-"));
	const foreign = keys.filter((key) => !expected.fields.has(key)).length;
	if (foreign === 0 || foreign * 2 < keys.length && !lacksRequired(value, expected)) return void 0;
	const name = GUESSES.find((guess) => {
		const type = grammar.get(guess);
		return type && !lacksRequired(value, type) && keys.every((key) => type.fields.has(key));
	});
	return name && object(name);
}
function wrongKind(grammar, target, expected) {
	const path = pathOf(target);
	const declared = versionKey(target.file.value) !== void 0 || path[0] === "components" && path.length >= 3 ? shapeAt(grammar, path) : void 0;
	if (declared) {
		const key = (shape) => `${shape.kind} ${typeIn(shape) ?? typeIn(shape.of)}`;
		const wanted = (expected.options ?? [expected]).map(key);
		return (declared.options ?? [declared]).some((option) => wanted.includes(key(option))) ? void 0 : describeShape(grammar, declared.options?.[0] ?? declared);
	}
	if (isObject(target.value) && typeof target.value.$ref === "string") return void 0;
	const option = optionFor(expected, target.value);
	if (!option) return target.value === null ? "an empty value" : describe(target.value);
	const type = option.type && grammar.get(option.type);
	const guess = type && isObject(target.value) ? guessKind(grammar, target.value, type) : void 0;
	return guess && describeShape(grammar, guess);
}
// build/openapi/walk.js
const IGNORE_KEY = "x-oas-guard-ignore";
const SCHEMA = object("Schema");
const SECURITY_SCHEME = object("SecurityScheme");
const PENDING = { kind: "remote" };
function fitsScalar(value, shape) {
	if (typeof value !== shape.kind) return false;
	if (typeof value === "string") return (shape.values?.includes(value) ?? true) && (shape.format?.test(value) ?? true);
	if (typeof value !== "number" || !shape.range) return true;
	return shape.range === "count" ? Number.isInteger(value) && value >= 0 : value > 0;
}
var Walk = class {
	constructor(root, rootVersion, resolver, extensions) {
		this.root = root;
		this.rootVersion = rootVersion;
		this.resolver = resolver;
		this.extensions = extensions;
		this.found = {
			objects: new Map(),
			types: new Map(),
			refs: [],
			refByHolder: new Map(),
			invalidValues: [],
			unknownKeys: [],
			badKeys: [],
			sets: [],
			siblings: [],
			ignores: [],
			otherVersions: new Map()
		};
		this.furtherTypes = new Map();
		this.versions = new Map();
		this.scanned = new Set();
		this.followed = new Map();
		this.version = rootVersion;
		this.grammar = grammarOf(rootVersion);
		this.versions.set(root.file, rootVersion);
	}
	run(shape) {
		this.visit(this.root, shape);
		const { refs } = this.found;
		let next = 0;
		for (let known = -1; known !== this.resolver.knowledge;) {
			known = this.resolver.knowledge;
			const failed = refs.slice(0, next).filter(({ resolution }) => resolution.kind === "remote" || resolution.kind === "no-file");
			for (const site of failed) this.follow(site);
			for (let site = refs[next]; site; site = refs[++next]) this.follow(site);
		}
		return this.found;
	}
	follow(site) {
		const { expected } = site;
		const resolution = (site.kind === "mapping" ? this.schemaByName(site) : void 0) ?? this.resolver.resolve(site.holder, site.ref, expected?.kind === "string");
		site.resolution = resolution;
		if (resolution.kind === "unparsed" && resolution.blockedAt) this.scan(resolution.blockedAt, false);
		if (resolution.kind !== "found" || site.kind === "operation") return;
		if (!expected || expected.type === "Items" && resolution.node.parent?.key === "definitions") return this.scan(resolution.node, false);
		const outcomes = getOrInsert(this.followed, expected, () => new Map());
		let outcome = outcomes.get(resolution);
		if (outcome === void 0) {
			this.enterFile(resolution.node.file, site);
			const shape = typeIn(expected) === "Schema" && isModern(this.version) && !expected.options ? modernSchema : expected;
			outcomes.set(resolution, outcome = wrongKind(this.grammar, resolution.node, shape) ?? null);
			if (outcome === null) this.visit(resolution.node, shape);
		}
		site.wrongKind = outcome ?? void 0;
	}
	enterFile(file, { holder, expected }) {
		this.version = getOrInsert(this.versions, file, () => {
			const [inherited, declared] = [this.versions.get(holder.file) ?? this.rootVersion, versionOf(file.value)];
			const isShared = declared === "2.0" === (inherited === "2.0") || typeIn(expected) === "Schema";
			return declared && isShared ? declared : inherited;
		});
		this.grammar = grammarOf(this.version);
		if (this.version !== this.rootVersion) this.found.otherVersions.set(file, this.version);
	}
	referToSchemes(requirement) {
		for (const entry of children(requirement)) {
			const name = String(entry.key);
			if (/[#/:]/.test(name) || isDataFile(name) && this.componentNamed("securitySchemes", name).kind !== "found") this.refer("security", entry, void 0, name, SECURITY_SCHEME);
		}
	}
	schemaByName(site) {
		const name = asText(site.holder.value);
		if (/[#/:]/.test(name)) return void 0;
		const pointer = `#/components/schemas/${name}`;
		const local = child(schemasOf(this.resolver.enter(site.holder.file)), name);
		const named = local.value === void 0 ? this.componentNamed("schemas", name) : {
			kind: "found",
			node: local
		};
		if (named.kind !== "found" && isDataFile(name)) return void 0;
		site.ref = pointer;
		return named;
	}
	componentNamed(section, name) {
		const path = [
			"components",
			section,
			name
		];
		let node = this.root;
		for (const [depth, key] of path.entries()) {
			const ref = isObject(node.value) ? node.value.$ref : void 0;
			if (typeof ref === "string") {
				const target = this.resolver.resolve(node, ref);
				if (target.kind !== "found") return { kind: "unparsed" };
				node = target.node;
			}
			const next = child(node, key);
			if (next.value === void 0) return {
				kind: "no-target",
				resource: this.root,
				node,
				rest: path.slice(depth)
			};
			node = next;
		}
		return {
			kind: "found",
			node
		};
	}
	refer(kind, holder, key, ref, expected) {
		const site = {
			kind,
			holder,
			key,
			ref,
			expected,
			resolution: PENDING,
			wrongKind: void 0
		};
		this.found.refs.push(site);
		if (kind === "ref" && (expected || !this.found.refByHolder.has(holder.value))) this.found.refByHolder.set(holder.value, site);
	}
	isFirstVisit(value, as) {
		const first = this.found.types.get(value);
		if (first === void 0) return !!this.found.types.set(value, as);
		if (first === as) return false;
		const further = getOrInsert(this.furtherTypes, value, () => new Set());
		return !further.has(as) && !!further.add(as);
	}
	field(parent, key, value, shape) {
		if (shape.kind === "any" || typeof value !== "object" && !shape.refers && fitsScalar(value, shape)) return;
		this.visit({
			value,
			file: parent.file,
			parent,
			key
		}, shape);
	}
	visit(node, expected) {
		const { value } = node;
		if (isObject(value) && value.$ref !== void 0 && this.reference(node, expected)) return;
		const shape = expected.options ? optionFor(expected, value) : expected;
		if (!shape) return this.invalidValue(node, expected);
		switch (shape.kind) {
			case "any": return;
			case "object":
			case "map": return isObject(value) ? this.objectOrMap(node, shape) : this.invalidValue(node, expected);
			case "list": return isList(value) ? this.list(node, shape) : this.invalidValue(node, expected);
			default: return this.scalar(node, shape, expected);
		}
	}
	objectOrMap(node, shape) {
		if (!this.isFirstVisit(node.value, shape.type ?? shape)) return;
		const type = shape.type && this.grammar.get(shape.type);
		if (type) this.object(node, type);
		else this.map(node, shape);
	}
	list(node, shape) {
		const { value } = node;
		if (shape.size && value.length === 0) this.invalidValue(node, shape);
		if (shape.unique && value.length > 1) this.found.sets.push(node);
		if (shape.of) for (let index = 0; index < value.length; index++) this.field(node, index, value[index], shape.of);
	}
	scalar(node, shape, expected) {
		const { value } = node;
		if (!fitsScalar(value, shape)) this.invalidValue(node, typeof value === shape.kind ? shape : expected);
		else if (shape.refers && typeof value === "string") this.refer(shape.refers, node, void 0, value, SCHEMA);
	}
	reference(node, expected) {
		const { value } = node;
		const name = typeIn(expected);
		const type = name && this.grammar.get(name);
		const ref = value.$ref;
		if (typeof ref !== "string" && (!type || isObject(ref) && !type.ref)) return false;
		const isField = type?.ref === "field" || expected.kind === "map" || !!type?.patterned && !type.ref;
		if (this.found.refByHolder.get(value)?.expected === expected) return true;
		if (this.version !== this.rootVersion) this.found.otherVersions.set(value, this.version);
		if (typeof ref === "string") this.refer("ref", node, "$ref", ref, expected);
		else this.found.invalidValues.push({
			node: child(node, "$ref"),
			shape: { kind: "string" }
		});
		const keys = Object.keys(value);
		if (keys.length === 1) return true;
		if (isField) return false;
		for (const key of keys) if (key === "x-oas-guard-ignore") this.found.ignores.push(child(node, key));
		else if (key !== "$ref") this.found.siblings.push({
			node: child(node, key),
			shape: expected
		});
		this.scanInside(node, false);
		return true;
	}
	object(node, type) {
		append(this.found.objects, type.name, node);
		const { value } = node;
		if (this.version !== this.rootVersion) this.found.otherVersions.set(value, this.version);
		if (this.version === "3.2" && type.name === "SecurityRequirement") this.referToSchemes(node);
		for (const key in value) {
			const shape = type.fields.get(key) ?? this.extensions?.get(type.name)?.get(key);
			const inner = value[key];
			if (shape) this.field(node, key, inner, shape);
			else if (key === "x-oas-guard-ignore") this.found.ignores.push(child(node, key));
			else if (key === "$ref" || key.startsWith("x-") && type.name !== "SecurityRequirement") continue;
			else if (type.patterned && (type.patterned.key?.test(key) ?? true)) this.field(node, key, inner, type.patterned.shape);
			else {
				const unknownKey = child(node, key);
				if (type.patterned?.key) this.found.badKeys.push({
					node: unknownKey,
					format: type.patterned.key
				});
				else this.found.unknownKeys.push({
					node: unknownKey,
					type
				});
				if (!LITERAL_KEYS.has(key)) this.scan(unknownKey, NAME_MAPS.has(key));
			}
		}
	}
	map(node, shape) {
		const { value } = node;
		let size = 0;
		for (const key in value) if (key === "$ref" && typeof value[key] === "string") size = NaN;
		else if (key === "x-oas-guard-ignore") this.found.ignores.push(child(node, key));
		else {
			size++;
			if (shape.format && !shape.format.test(key)) this.found.badKeys.push({
				node: child(node, key),
				format: shape.format
			});
			if (shape.of) this.field(node, key, value[key], shape.of);
		}
		if (shape.size === "one" && (size === 0 || size > 1)) this.found.invalidValues.push({
			node,
			shape
		});
	}
	invalidValue(node, shape) {
		this.found.invalidValues.push({
			node,
			shape
		});
		if (shape.of?.kind !== "any") this.scan(node, shape.kind === "map");
	}
	scan(node, keysAreNames) {
		const { value } = node;
		if (typeof value !== "object" || value === null || this.found.types.has(value)) return;
		const ref = value.$ref;
		if (typeof ref === "string" && !this.found.refByHolder.has(value)) this.refer("ref", node, "$ref", ref, void 0);
		this.scanInside(node, keysAreNames);
	}
	scanInside(node, keysAreNames) {
		if (this.scanned.has(node.value)) return;
		this.scanned.add(node.value);
		for (const inner of children(node)) {
			const key = String(inner.key);
			if (keysAreNames || !(LITERAL_KEYS.has(key) || key.startsWith("x-"))) this.scan(inner, !keysAreNames && NAME_MAPS.has(key));
		}
	}
};
function walk(root, shape, version, resolver, extensions) {
	return new Walk(root, version, resolver, extensions).run(shape);
}
// build/openapi/extension-routes.js
const WEBHOOKS_EXTENSION = "x-webhooks";
const ANY_METHOD_EXTENSION = "x-amazon-apigateway-any-method";
const EXTENSION_ROUTES = new Map([["Root", new Map([[WEBHOOKS_EXTENSION, map(object("PathItem"))]])], ["PathItem", new Map([[ANY_METHOD_EXTENSION, object("Operation")]])]]);
// build/source/fs/memory-tree.js
const EMPTY_TREE = {
	directory: "/",
	read: () => "missing",
	list: () => [],
	glob: () => []
};
// build/openapi/spec.js
function refNode(site) {
	return site.key === void 0 ? site.holder : child(site.holder, site.key);
}
const placesByKeyword = memoize((schemas) => {
	const places = new Map();
	schemas.forEach(({ value }, place) => {
		for (const keyword in value) append(places, keyword, place);
	});
	return places;
});
var Spec = class Spec {
	constructor(files, file, version, isPlainSchema = false, extensions) {
		this.files = files;
		this.version = version;
		this.isPlainSchema = isPlainSchema;
		this.extensions = extensions;
		this.ends = new Map();
		this.rootVersion = version;
		this.grammar = grammarOf(version);
		this.resolver = new Resolver(files, version);
		this.root = this.resolver.enter(file);
		this.walked = walk(this.root, isPlainSchema ? modernSchema : ROOT, version, this.resolver, extensions);
	}
	static load(files, file) {
		announce(`Following the refs of ${file.path}`);
		const version = versionOf(file.value);
		return version && new Spec(files, file, version);
	}
	static ofSchema(schema) {
		return new Spec(new Files(EMPTY_TREE), SourceFile.fromText("schema.json", JSON.stringify(schema)), "3.1", true);
	}
	withExtensionRoutes() {
		const has = ([type, shapes]) => this.all(type).some(({ value }) => [...shapes.keys()].some((key) => isObject(value[key])));
		this.extended ??= !this.extensions && [...EXTENSION_ROUTES].some(has) ? new Spec(this.files, this.root.file, this.version, false, EXTENSION_ROUTES) : this;
		return this.extended;
	}
	versionOf(part) {
		const { otherVersions } = this.walked;
		return otherVersions.size > 0 && otherVersions.get(part) || this.rootVersion;
	}
	asEachVersion() {
		const others = [...new Set(this.walked.otherVersions.values())];
		return [this, ...others.map((version) => Object.assign(Object.create(this), {
			version,
			grammar: grammarOf(version)
		}))];
	}
	all(type) {
		return this.walked.objects.get(type) ?? [];
	}
	schemasWith(...keywords) {
		const schemas = this.all("Schema");
		const lists = keywords.map((keyword) => placesByKeyword(schemas).get(keyword) ?? []);
		return (lists.length === 1 ? lists[0] ?? [] : [...new Set(lists.flat())].sort((a, b) => a - b)).map((place) => schemas[place]);
	}
	is(node, type) {
		return holdsObject(node) && this.walked.types.get(node.value) === type;
	}
	target(holder) {
		const site = this.walked.refByHolder.get(holder.value);
		return site?.resolution.kind === "found" && site.wrongKind === void 0 ? site.resolution.node : void 0;
	}
	resolve(node) {
		if (!isRef(node.value)) return node;
		const end = this.ends.get(node.value);
		if (end !== void 0) return end ?? void 0;
		const chain = new Set();
		let at = node;
		while (at && isRef(at.value) && !isObject(at.value.$ref)) {
			const known = this.ends.get(at.value);
			if (known !== void 0 || chain.has(at.value)) {
				at = known;
				break;
			}
			chain.add(at.value);
			at = this.target(at);
		}
		for (const holder of chain) this.ends.set(holder, at ?? null);
		return at ?? void 0;
	}
	get(from, ...keys) {
		let node = from && this.resolve(from);
		for (const key of keys) node = node && this.resolve(child(node, key));
		return node?.value === void 0 ? void 0 : node;
	}
	members(node) {
		const members = new Map();
		let seen;
		for (let at = node; holdsObject(at) && !seen?.has(at.value); at = seen && this.target(at)) {
			if (at.value.$ref !== void 0) (seen ??= new Set()).add(at.value);
			for (const key in at.value) if (!(key === "x-oas-guard-ignore" || key === "$ref" && typeof at.value[key] === "string") && !members.has(key)) members.set(key, child(at, key));
		}
		return members;
	}
	items(node, key) {
		const list = node && this.resolve(child(node, key));
		return Array.isArray(list?.value) ? children(list) : [];
	}
	section(name) {
		const holder = this.version === "2.0" ? this.root : this.resolve(child(this.root, "components"));
		const renamed = this.version === "2.0" ? {
			schemas: "definitions",
			securitySchemes: "securityDefinitions"
		}[name] : void 0;
		const section = holder && child(holder, renamed ?? name);
		return section && this.resolve(section) && section;
	}
};
function unresolved(spec, ...nodes) {
	return nodes.filter((node) => isRef(node?.value) && spec.resolve(node) === void 0);
}
// build/model/operations.js
const METHODS = [
	"get",
	"put",
	"post",
	"delete",
	"options",
	"head",
	"patch",
	"trace",
	"query"
];
function routesIn(spec, holder, kind) {
	return [...spec.members(holder)].filter(([name]) => kind === "webhook" || !name.startsWith("x-")).map(([name, at]) => ({
		kind,
		name,
		at,
		fields: spec.members(at),
		known: spec.resolve(at) !== void 0
	}));
}
function operationAt(spec, route, method, at) {
	const node = spec.resolve(at);
	const label = `${method} ${route.name}${route.kind === "path" ? "" : ` (${route.kind})`}`;
	return {
		route,
		method,
		at,
		node: holdsObject(node) ? node : void 0,
		label
	};
}
function operationsIn(spec, route) {
	const fixed = [...route.fields].filter(([key]) => METHODS.includes(key)).map(([key, at]) => [key.toUpperCase(), at]);
	const additional = spec.members(route.fields.get("additionalOperations"));
	return [...fixed, ...additional].map(([method, at]) => operationAt(spec, route, method, at));
}
const pathsOf = memoize((spec) => routesIn(spec, child(spec.root, "paths"), "path").filter(({ name }) => name.startsWith("/")));
function allPathsOf(spec) {
	return [...pathsOf(spec), ...routesIn(spec, child(spec.root, "x-ms-paths"), "path")];
}
const isAzurePath = (pathItem) => pathItem.parent?.key === "x-ms-paths";
const webhooksOf = memoize((spec) => routesIn(spec, child(spec.root, "webhooks"), "webhook"));
const operationsOf = memoize((spec) => [...pathsOf(spec), ...webhooksOf(spec)].flatMap((route) => operationsIn(spec, route)));
function operationIds(spec) {
	return new Set(strings(spec.all("Operation").map(({ value }) => value.operationId)));
}
function callbacksOf(spec, { node }) {
	const written = child(node, "callbacks");
	const callbacks = [...spec.members(written).values()].sort((a, b) => compareText(String(a.key), String(b.key)));
	return {
		routes: callbacks.flatMap((callback) => routesIn(spec, callback, "callback")),
		unknown: unresolved(spec, written, ...callbacks)
	};
}
function servedOperationsIn(spec, route) {
	const any = route.fields.get(ANY_METHOD_EXTENSION);
	const extra = holdsObject(any) ? [operationAt(spec, route, "ANY", any)] : [];
	return [...operationsIn(spec, route), ...extra];
}
function servedWebhooksOf(spec) {
	const names = new Set(webhooksOf(spec).map(({ name }) => name));
	const extra = routesIn(spec, child(spec.root, WEBHOOKS_EXTENSION), "webhook");
	return [...webhooksOf(spec), ...extra.filter(({ name }) => !names.has(name))];
}
// build/schema/draft.js
function draftOf(spec, node) {
	let dialect;
	for (let at = node; at && dialect === void 0; at = at.parent) if (holdsObject(at)) dialect = at.value.$schema;
	dialect ??= own(node.file.value, "jsonSchemaDialect") ?? spec.root.value.jsonSchemaDialect;
	return typeof dialect === "string" ? /(?<=draft-)0\d|2019-09/.exec(dialect)?.[0] : void 0;
}
function inOlderDialect(spec, node) {
	return isModern(spec.version) && draftOf(spec, node) !== void 0;
}
function countsRefSiblings(spec, schema) {
	return isModern(spec.versionOf(schema.value)) && !draftOf(spec, schema)?.startsWith("0");
}
// build/schema/identity.js
const ids = new WeakMap();
let lastId = 0;
function idOf(node) {
	if (!node) return "";
	const { value } = node;
	return typeof value === "object" && value !== null ? String(getOrInsert(ids, value, () => ++lastId)) : `${idOf(node.parent)}/${node.key}`;
}
// build/schema/dynamic-scope.js
const scopes = new WeakMap();
const viewsOf = memoize(() => new Map());
const anchorNameIn = (ref) => percentDecode(splitRef(ref)[1]);
const anchorNamesOf = memoize((spec) => [...new Set(spec.walked.refs.filter(({ kind }) => kind === "dynamic").map(({ ref }) => anchorNameIn(ref)))]);
function dynamicAnchorAround(spec, schema, name) {
	const anchors = spec.resolver.dynamicAnchors(schema, name);
	const isOwn = (anchor) => anchor.value === schema.value || anchor.parent?.parent?.value === schema.value;
	return anchors.length === 1 ? anchors[0] : anchors.find(isOwn);
}
function followDynamicRef(spec, ref, outermostAnchor) {
	if (!holdsString(ref)) return void 0;
	const resolution = spec.resolver.resolve(ref, ref.value);
	if (resolution.kind !== "found") return void 0;
	const name = anchorNameIn(ref.value);
	const outermost = own(resolution.node.value, "$dynamicAnchor") === name ? outermostAnchor(name) : void 0;
	const isUnique = spec.resolver.dynamicAnchors(resolution.node, name).length <= 1;
	return outermost ?? (isUnique ? resolution.node : void 0);
}
function dynamicTargetOf(view, schema) {
	const scope = scopes.get(view);
	return scope && followDynamicRef(scope.spec, child(schema, "$dynamicRef"), (name) => scope.anchors.get(name));
}
function enterScope(view, schemas) {
	const { spec, anchors: outer } = scopes.get(view) ?? {
		spec: view,
		anchors: new Map()
	};
	const names = anchorNamesOf(spec);
	if (names.length === 0) return view;
	const anchors = new Map();
	for (const name of names) {
		const anchor = outer.get(name) ?? schemas.map((schema) => dynamicAnchorAround(spec, schema, name)).find(Boolean);
		if (anchor) anchors.set(name, anchor);
	}
	return getOrInsert(viewsOf(spec), keyOf(anchors), () => {
		const entered = Object.create(spec);
		scopes.set(entered, {
			spec,
			anchors
		});
		return entered;
	});
}
const keyOf = (anchors) => [...anchors.values()].map(idOf).join();
function scopeId(view) {
	const scope = scopes.get(view);
	return scope ? `@${keyOf(scope.anchors)}` : "";
}
// build/schema/conjunction.js
function conjunction(spec, schemas, also = []) {
	const parts = [];
	const unknown = [];
	let never;
	const seen = new Set();
	const queue = [...schemas];
	const keywords = ["allOf", ...also];
	for (const node of queue) {
		if (node.value === false) never ??= node;
		if (!holdsObject(node) || seen.has(node.value)) continue;
		seen.add(node.value);
		if (node.value.$ref !== void 0) {
			const target = spec.resolve(node) && spec.target(node);
			if (target) queue.push(target);
			else unknown.push(node);
			if (Object.keys(node.value).length === 1 || !countsRefSiblings(spec, node)) continue;
		}
		if (node.value.$dynamicRef !== void 0) {
			const target = dynamicTargetOf(spec, node);
			if (target) queue.push(target);
			else unknown.push(node);
			if (target && Object.keys(node.value).length === 1) continue;
		}
		parts.push(node);
		for (const keyword of keywords) {
			if (node.value[keyword] === void 0) continue;
			const written = child(node, keyword);
			if (!keyword.endsWith("Of")) queue.push(written);
			else if (isList(spec.resolve(written)?.value)) for (const item of spec.items(node, keyword)) queue.push(item);
			else unknown.push(written);
		}
	}
	return {
		parts,
		unknown,
		never
	};
}
const BRANCHES = [
	"oneOf",
	"anyOf",
	"then",
	"else"
];
function propertiesOf(spec, parts) {
	return new Map(parts.flatMap((part) => part.value.properties ? [...spec.members(child(part, "properties"))] : []));
}
function hasFlag(spec, schema, flag) {
	const { value } = schema;
	if (!isObject(value)) return false;
	if (value.$ref === void 0 && value.allOf === void 0) return value[flag] === true;
	return conjunction(spec, [schema]).parts.some((part) => part.value[flag] === true);
}
function definitionOf(spec, schema, name) {
	const properties = child(schema, "properties");
	if (isRef(properties.value)) return spec.members(properties).get(name);
	const definition = child(properties, name);
	return definition.value === void 0 ? void 0 : definition;
}
// build/schema/keywords/null.js
function nullableKeyword(version) {
	if (isModern(version)) return void 0;
	return version === "2.0" ? "x-nullable" : "nullable";
}
function isNullable(spec, schema) {
	const flag = nullableKeyword(spec.versionOf(schema));
	return flag !== void 0 && schema[flag] === true;
}
function isComposed(schema) {
	return (schema.allOf ?? schema.oneOf ?? schema.anyOf) !== void 0;
}
function overridesWithNull(spec, schema) {
	return isNullable(spec, schema) && (isComposed(schema) || (schema.type ?? schema.enum) === void 0);
}
function omitsNullFromEnum(spec, schema) {
	return isNullable(spec, schema) && isList(schema.enum) && !schema.enum.includes(null);
}
function nullableFlagOf(spec, schema) {
	const flag = nullableKeyword(spec.versionOf(schema.value));
	return flag === void 0 || schema.value[flag] === void 0 ? void 0 : child(schema, flag);
}
function unlistedNull(spec, schema) {
	const flag = nullableFlagOf(spec, schema);
	return flag?.value === true ? [{
		...flag,
		value: null
	}] : [];
}
function isUnlistedNull({ key, value }) {
	return value === null && (key === "nullable" || key === "x-nullable");
}
function isNullBranch({ value }) {
	if (!isObject(value) || (value.nullable ?? value["x-nullable"]) !== true) return false;
	return Object.keys(value).every((key) => /^(nullable|title|description|default|example|x-.*)$/.test(key));
}
// build/schema/keywords/types.js
function typesOf(spec, schema) {
	const types = strings(schema.type);
	if (types.length === 0 || !types.every((type) => type === "null" || JSON_TYPES.includes(type))) return void 0;
	return isNullable(spec, schema) ? [...types, "null"] : types;
}
function hasType(types, value) {
	const type = jsonType(value);
	return types.includes(type) || type === "integer" && types.includes("number");
}
function commonTypes(a, b) {
	const common = a.filter((type) => b.includes(type) || type === "integer" && b.includes("number"));
	if (a.includes("number") && b.includes("integer") && !common.includes("integer")) common.push("integer");
	return common;
}
function declaredTypes(spec, schemas) {
	const declared = schemas.map(({ value }) => value.type === "file" ? ["string"] : typesOf(spec, value)).filter((types) => types !== void 0);
	return declared.length > 0 ? declared.reduce(commonTypes) : void 0;
}
// build/schema/merged.js
const ALL_TYPES = [
	"string",
	"number",
	"boolean",
	"array",
	"object",
	"null"
];
function keyword(schema, name) {
	const found = [];
	for (const part of schema.parts) if (part.value[name] !== void 0) found.push(child(part, name));
	return found;
}
function valueListsOf(spec, schema) {
	const hasEnum = schema.value.enum !== void 0 && spec.resolve(child(schema, "enum")) !== void 0;
	const forgotten = omitsNullFromEnum(spec, schema.value) ? unlistedNull(spec, schema) : [];
	return [...hasEnum ? [[...spec.items(schema, "enum"), ...forgotten]] : [], ...schema.value.const === void 0 ? [] : [[child(schema, "const")]]];
}
function valuesOf(spec, parts) {
	let values;
	for (const list of parts.flatMap((part) => valueListsOf(spec, part))) {
		const listed = new Map(list.map((item) => [canonicalOf(item), item]));
		values = values ? new Map([...values].filter(([key]) => listed.has(key))) : listed;
	}
	const [outermost] = parts;
	if (values && !values.has("null") && outermost && overridesWithNull(spec, outermost.value)) for (const node of unlistedNull(spec, outermost)) values.set("null", node);
	return values;
}
function valuesOfTypes(values, types) {
	return new Map([...values].filter(([, { value }]) => hasType(types, value)));
}
function typesIn(spec, parts, values) {
	const declared = declaredTypes(spec, parts);
	let types = declared ?? [...ALL_TYPES];
	const [outermost] = parts;
	if (outermost && overridesWithNull(spec, outermost.value) && !types.includes("null")) types = [...types, "null"];
	if (values) {
		const used = [...values.values()].map(({ value }) => jsonType(value));
		types = commonTypes(types, declared && commonTypes(types, used).length > 0 ? [...used, "null"] : used);
	}
	return {
		types: [...new Set(types)].filter((type) => type !== "integer" || !types.includes("number")),
		typed: declared !== void 0 || values !== void 0
	};
}
function unionsIn(spec, schema) {
	return ["oneOf", "anyOf"].filter((name) => schema.value[name] !== void 0).map((name) => ({
		list: child(schema, name),
		branches: spec.items(schema, name)
	}));
}
function unreadableKeywords(spec, parts) {
	return parts.flatMap((part) => {
		const properties = child(part, "properties");
		return [...properties.value === void 0 || holdsObject(spec.resolve(properties)) ? [] : [properties], ...unresolved(spec, child(part, "enum"), child(part, "required"))];
	});
}
function branchOf({ roots, chosen }) {
	return roots.at(chosen.length > 0 ? -1 : 0);
}
function mergeSchemas(spec, written, parent, chosen = []) {
	const roots = written.filter(({ value }) => value !== void 0);
	const { parts, unknown, never } = conjunction(spec, roots);
	const isNull = chosen.length > 0 && roots.slice(-chosen.length).some(isNullBranch);
	const listed = isNull ? void 0 : valuesOf(spec, parts);
	const { types, typed } = never || isNull ? {
		types: never ? [] : ["null"],
		typed: true
	} : typesIn(spec, parts, listed);
	const unions = parts.flatMap((part) => unionsIn(spec, part)).filter(({ list }) => !chosen.some((made) => made.list.value === list.value));
	const branch = branchOf({
		roots,
		chosen
	});
	const first = chosen.length === 0 ? parts[0] : void 0;
	const at = never ?? first ?? (branch && spec.resolve(branch)) ?? branch ?? parent;
	return {
		id: `${(parts.length > 0 && !never && unknown.length === 0 ? parts : [at, ...roots]).map(idOf).join()}|${chosen.map(({ list }) => idOf(list)).join()}|${roots.length > 0}${scopeId(spec)}`,
		spec,
		at,
		roots,
		parts,
		unknown: [
			...unknown,
			...unions.filter(({ branches }) => branches.length === 0).map(({ list }) => list),
			...unreadableKeywords(spec, parts)
		],
		types,
		typed,
		values: listed && valuesOfTypes(listed, types),
		unions: unions.filter(({ branches }) => branches.length > 0),
		chosen
	};
}
function formOf(spec, fields, at) {
	return {
		...mergeSchemas(spec, [], at),
		id: `form ${fields.map(idOf).join()}`,
		types: ["object"],
		typed: true,
		form: fields
	};
}
function limitedTo(schema, types) {
	const values = schema.values && valuesOfTypes(schema.values, types);
	return {
		...schema,
		id: `${schema.id}:${types.join()}`,
		types,
		values,
		whole: schema.whole ?? schema
	};
}
function withoutNull(schema) {
	const types = schema.types.filter((type) => type !== "null");
	return types.length === schema.types.length ? schema : {
		...limitedTo(schema, types),
		whole: schema.whole
	};
}
const isNullOnly = ({ types }) => types.length === 1 && types[0] === "null";
function meantTypes(schema) {
	if (schema.typed) return schema.types;
	const has = (...names) => names.some((name) => keyword(schema, name).length > 0);
	if (has("properties", "required", "additionalProperties")) return ["object"];
	return has("items", "prefixItems") ? ["array"] : schema.types;
}
function isBlank({ form, parts, typed }) {
	const isAnnotation = (key) => /^(title|description|examples?|allOf|\$dynamicAnchor|x-(?!extensible-enum).*)$/.test(key);
	return !form && !typed && parts.every(({ value }) => Object.keys(value).every(isAnnotation));
}
// build/schema/alternatives.js
const MAX_ALTERNATIVES = 1024;
const MAX_NESTED_CHOICES = 32;
function splitByType(schema) {
	if (!schema.typed || schema.types.length === 1) return [schema];
	return schema.types.map((type) => limitedTo(schema, [type]));
}
function alternativesOf(schema) {
	const found = [];
	const pending = [schema];
	let branches = 0;
	for (let next = pending.pop(); next; next = pending.pop()) {
		const [union] = next.unions;
		if (!union) {
			found.push(...splitByType(next));
			continue;
		}
		branches += union.branches.length;
		if (branches > MAX_ALTERNATIVES || next.chosen.length > MAX_NESTED_CHOICES) return void 0;
		for (const branch of union.branches.toReversed()) pending.push(mergeSchemas(next.spec, [...next.roots, branch], next.at, [...next.chosen, union]));
	}
	return found;
}
function alternativesButNull(schema) {
	return alternativesOf(schema)?.filter((alternative) => !isNullOnly(alternative)) ?? [schema];
}
function branchTaken({ roots, chosen }, union) {
	const index = chosen.findIndex(({ list }) => list.value === union.list.value);
	return index < 0 ? void 0 : roots[roots.length - chosen.length + index];
}
function pinnedTo(schema, name, value) {
	const pinned = {
		name,
		schema: {
			...value,
			value: { enum: [value.value] }
		}
	};
	return {
		...schema,
		id: `${schema.id}:${name}=${JSON.stringify(value.value)}`,
		pinned
	};
}
// \0lazy:@eslint-community/regexpp
let loaded;
const load = () => loaded ??= __require("./../engine/regexpp.cjs");
const parseRegExpLiteral = function(...args) {
	return new.target ? new (load()).parseRegExpLiteral(...args) : load().parseRegExpLiteral(...args);
};
const visitRegExpAST = function(...args) {
	return new.target ? new (load()).visitRegExpAST(...args) : load().visitRegExpAST(...args);
};
// build/base/matching/subject.js
const MAX_STEPS = 2e7;
var Undecided = class extends Error {};
const isLineEnd = (char) => char !== void 0 && "\n\r\u2028\u2029".includes(char);
const isWordCharacter = (char) => char !== void 0 && /\w/.test(char);
var Subject = class {
	constructor(regex, testOf, text) {
		this.regex = regex;
		this.testOf = testOf;
		this.steps = 0;
		this.chars = regex.unicode ? [...text] : text.split("");
	}
	get positions() {
		return [...this.chars.keys(), this.chars.length];
	}
	spend(steps) {
		this.steps += steps;
		if (this.steps > MAX_STEPS) throw new Undecided();
	}
	has(element, at) {
		const char = this.chars[at];
		return char !== void 0 && this.testOf(element).test(char);
	}
	isBoundary(assertion, at) {
		const [before, after] = [this.chars[at - 1], this.chars[at]];
		if (assertion.kind === "word") return isWordCharacter(before) !== isWordCharacter(after) !== assertion.negate;
		const outside = assertion.kind === "start" ? before : after;
		return outside === void 0 || this.regex.multiline && isLineEnd(outside);
	}
};
// build/base/matching/backtracking-search.js
const STEP = 50;
const MAX_DEPTH = 1e3;
const accept = (state) => state;
var BacktrackingSearch = class {
	constructor(subject) {
		this.subject = subject;
		this.depth = 0;
	}
	finds(alternatives) {
		return this.subject.positions.some((at) => this.either(alternatives, {
			at,
			direction: 1,
			captures: new Map()
		}, accept));
	}
	either(alternatives, state, rest) {
		for (const { elements } of alternatives) {
			const end = this.sequence(state.direction > 0 ? elements : elements.toReversed(), 0, state, rest);
			if (end) return end;
		}
	}
	sequence(elements, index, state, rest) {
		const element = elements[index];
		return element ? this.step(element, state, (next) => this.sequence(elements, index + 1, next, rest)) : rest(state);
	}
	step(element, state, rest) {
		this.subject.spend(STEP);
		if (++this.depth > MAX_DEPTH) throw new Undecided();
		const end = this.element(element, state, rest);
		this.depth--;
		return end;
	}
	element(element, state, rest) {
		const { at, direction } = state;
		switch (element.type) {
			case "Backreference": return this.backreference(element, state, rest);
			case "Group": return this.either(element.alternatives, state, rest);
			case "CapturingGroup": return this.either(element.alternatives, state, (end) => {
				const captured = this.subject.chars.slice(Math.min(at, end.at), Math.max(at, end.at));
				return rest({
					...end,
					captures: new Map(end.captures).set(element, captured)
				});
			});
			case "Quantifier": return this.repeat(element, 0, state, rest);
			case "Assertion": return this.assertion(element, state, rest);
			default: return this.subject.has(element, Math.min(at, at + direction)) ? rest({
				...state,
				at: at + direction
			}) : void 0;
		}
	}
	backreference({ resolved }, state, rest) {
		const { chars, regex } = this.subject;
		const captured = [resolved].flat().flatMap((group) => state.captures.get(group) ?? []);
		const at = state.at + state.direction * captured.length;
		const fold = (char) => regex.ignoreCase ? char?.toUpperCase() : char;
		return captured.every((char, index) => fold(char) === fold(chars[Math.min(at, state.at) + index])) ? rest({
			...state,
			at
		}) : void 0;
	}
	repeat(quantifier, done, state, rest) {
		const { element, min, max, greedy } = quantifier;
		if (done >= max) return rest(state);
		const outside = [...state.captures].filter(([{ start }]) => start < element.start || start >= element.end);
		const again = () => this.step(element, {
			...state,
			captures: new Map(outside)
		}, (next) => done >= min && next.at === state.at ? void 0 : this.repeat(quantifier, done + 1, next, rest));
		if (done < min) return again();
		return greedy ? again() ?? rest(state) : rest(state) ?? again();
	}
	assertion(assertion, state, rest) {
		if (!("alternatives" in assertion)) return this.subject.isBoundary(assertion, state.at) ? rest(state) : void 0;
		const found = this.either(assertion.alternatives, {
			...state,
			direction: assertion.kind === "lookahead" ? 1 : -1
		}, accept);
		if (assertion.negate) return found ? void 0 : rest(state);
		return found && rest({
			...state,
			captures: found.captures
		});
	}
};
// build/base/matching/position-search.js
var PositionSearch = class {
	constructor(subject) {
		this.subject = subject;
		this.lookbehinds = new Map();
	}
	finds(alternatives) {
		return this.anywhere(alternatives).size > 0;
	}
	anywhere(alternatives) {
		return this.either(alternatives, new Set(this.subject.positions));
	}
	either(alternatives, starts) {
		const ends = alternatives.map(({ elements }) => elements.reduce((from, element) => this.advance(element, from), starts));
		return ends.length === 1 && ends[0] ? ends[0] : new Set(ends.flatMap((positions) => [...positions]));
	}
	advance(element, starts) {
		if (starts.size === 0) return starts;
		this.subject.spend(starts.size);
		switch (element.type) {
			case "Backreference": throw new Undecided();
			case "Group":
			case "CapturingGroup": return this.either(element.alternatives, starts);
			case "Quantifier": return this.repeat(element, starts);
			case "Assertion": return new Set([...starts].filter((at) => this.holds(element, at)));
			default: return this.consume(element, starts);
		}
	}
	consume(element, starts) {
		const ends = new Set();
		for (const at of starts) if (this.subject.has(element, at)) ends.add(at + 1);
		return ends;
	}
	repeat({ element, min, max }, starts) {
		let fresh = starts;
		for (let done = 0; done < Math.min(min, this.subject.chars.length + 1); done++) fresh = this.advance(element, fresh);
		const ends = new Set(fresh);
		for (let done = min; done < max && fresh.size > 0; done++) {
			fresh = new Set([...this.advance(element, fresh)].filter((at) => !ends.has(at)));
			for (const at of fresh) ends.add(at);
		}
		return ends;
	}
	holds(assertion, at) {
		if (!("alternatives" in assertion)) return this.subject.isBoundary(assertion, at);
		const { kind, alternatives, negate } = assertion;
		return (kind === "lookahead" ? this.either(alternatives, new Set([at])).size > 0 : getOrInsert(this.lookbehinds, assertion, () => this.anywhere(alternatives)).has(at)) !== negate;
	}
};
// build/base/matching/bounded-matcher.js
function boundedMatcher(regex) {
	const { pattern } = parseRegExpLiteral(regex);
	const uses = new Set();
	visitRegExpAST(pattern, {
		onBackreferenceEnter: () => uses.add("backreferences"),
		onModifiersEnter: () => uses.add("modifiers")
	});
	if (regex.flags.includes("v") || uses.has("modifiers")) return () => void 0;
	const Search = uses.has("backreferences") ? BacktrackingSearch : PositionSearch;
	const testOf = memoize(({ raw }) => new RegExp(`^(?:${raw === "\\" ? "\\\\" : raw})$`, regex.flags.replace(/[gmy]/g, "")));
	return (text) => {
		try {
			return new Search(new Subject(regex, testOf, text)).finds(pattern.alternatives);
		} catch (error) {
			if (error instanceof Undecided) return void 0;
			throw error;
		}
	};
}
// build/base/pattern.js
const MAX_BACKTRACKING = 1e7;
function tryRegExp(pattern, flags) {
	try {
		return new RegExp(pattern, flags);
	} catch {
		return;
	}
}
function compileInUnicodeMode(pattern) {
	const rewrite = (escape, char) => /[ !"#%&',:;<=>@_`~-]/.test(char) ? `\\x${char.charCodeAt(0).toString(16)}` : escape;
	return tryRegExp(pattern, "u") ?? tryRegExp(pattern.replace(/\\([^])/g, rewrite), "u");
}
function compilePattern(pattern) {
	return compileInUnicodeMode(pattern) ?? tryRegExp(pattern, "");
}
const worstCaseOf = memoize(({ source, multiline }) => {
	const operators = source.replace(/\\[^]|\[(?:\\[^]|[^\]\\])*\]/g, "x").replaceAll("(?", "(");
	if (/\)[*+{]/.test(operators)) return () => 1e400;
	const amount = (pattern) => operators.match(pattern)?.length ?? 0;
	const isAnchored = operators.startsWith("^") && !operators.includes("|") && !multiline;
	const [repeats, choices] = [amount(/[*+]|,\d*\}/g) + (isAnchored ? 0 : 1), amount(/[?|]/g)];
	return (length) => (length + 1) ** repeats * 2 ** choices;
});
const boundedMatcherOf = memoize((regex) => {
	const matcher = boundedMatcher(regex);
	const results = new Map();
	return (text) => getOrInsert(results, text, () => matcher(text) ?? null) ?? void 0;
});
function matches(regex, text) {
	return worstCaseOf(regex)(text.length) <= MAX_BACKTRACKING ? regex.test(text) : boundedMatcherOf(regex)(text);
}
function requireMatchVerdict(regex, text) {
	const verdict = matches(regex, text);
	if (verdict !== void 0) return verdict;
	throw new GuardError(`the pattern ${quote(regex.source)} could backtrack without end on ${show(text)}. Rewrite it without backreferences or nested repetition`);
}
// build/schema/keywords/patterns.js
const MISREAD = /\\[AZzhHRXGQEaepP]|\\[xuN]\{|\\U[\dA-Fa-f]{8}/;
const ATOM = /\\[pPxuN]\{[^}]*\}|\\[^k]|\[\^?\]?(?:\\[^]|\[:\^?[a-z]+:\]|[^\]\\])*\]/g;
const VERBOSE_FLAG = /\(\?[a-zA-Z]*x[a-zA-Z]*(-[a-zA-Z]+)?[):]/;
const ATOM_OR_COMMENT = new RegExp(`(${ATOM.source})|\\(\\?#[^)]*\\)|#.*|\\s`, "g");
const CLASS_MEMBER = /\\x[\da-fA-F]{2}|\\u[\da-fA-F]{4}|\\[^]|[^]/u.source;
const RANGE_OR_MEMBER = new RegExp(`(?:${CLASS_MEMBER})(?:-(?:${CLASS_MEMBER}))?`, "gu");
const LITERAL = /^\/(.+)\/(g?i?m?s?u?|ig|mg|mi)$/s;
const REMEDIES = [
	[/Nothing to repeat$/, "a '*', '+', '?' or '{n}' has nothing to repeat: write '.*' for any text, or put a backslash before one that is meant as text"],
	[/numbers out of order in \{\} quantifier$/, "a repeat's bounds are reversed: write the smaller one first"],
	[/\\ at end of pattern$/, "it ends in a backslash: remove that, or double it"],
	[/Invalid (group|capture group name)$/, "a group starts with '(?' and no known kind: write '(?:', or '\\(' for a bracket that is text"]
];
const CLOSE_BRACKETS = "close each bracket, and put a backslash before one that is meant as text";
const FOREIGN_SYNTAX = [
	[/\(\?#[^)]*\)|\(\?[a-zA-Z]*-?[a-zA-Z]+\)/g, ""],
	[/\(\?P=\w+\)|\\k(<\w+>|'\w+')/g, "x"],
	[/\(\?(P?<[\w-]+>|'[\w-]+'|>|\([\w-]+\)|[a-zA-Z]*-?[a-zA-Z]+:)/g, "(?:"],
	[/([*+?}])(\+|\{\d+,?\d*\})/g, "$1"],
	[/(^|[^[])([$^])([*+?]|\{\d+,?\d*\})/g, "$1$2"]
];
const withoutBackslashes = (pattern) => pattern.replaceAll("\\\\", "_");
const outlineOf = (pattern) => withoutBackslashes(pattern).replace(ATOM, "x");
function hasAnchorInSlashes(pattern) {
	const body = /^\/(.+)\/[a-z]*$/s.exec(outlineOf(pattern))?.[1];
	return body !== void 0 && /^(\((\?:)?)*\^|\$\)*$/.test(body);
}
function isBetweenSlashes(pattern) {
	if (!pattern.startsWith("/")) return false;
	if (hasAnchorInSlashes(pattern)) return true;
	const [, body, flags] = LITERAL.exec(withoutBackslashes(pattern)) ?? [];
	if (body === void 0 || /(?<!\\)\//.test(body)) return false;
	return flags ? /[\\[(*+?{|]/.test(body) : /^(\((\?:)?)*(\[|\\[dDwWsSbp])/.test(body);
}
function lacksLowerBound(pattern) {
	return pattern.includes("{,") && /\{,\d+\}/.test(outlineOf(pattern));
}
function withoutComments(pattern) {
	return VERBOSE_FLAG.test(outlineOf(pattern)) ? pattern.replace(ATOM_OR_COMMENT, "$1") : pattern;
}
function classRemedy(text) {
	const plain = text.replace(/\\[pPxuN]\{[^}]*\}|\\[aehHv]|\\0[0-7]{1,3}|\[:\^?[a-z]+:\]|(?<=^\[\^?)\]|-\[/g, "\\w");
	if (tryRegExp(plain, "")) return void 0;
	const range = (plain.replace(/^\[\^?|\]$/g, "").match(RANGE_OR_MEMBER) ?? []).find((member) => !tryRegExp(`[\\w${member}]`, ""));
	return range === void 0 ? CLOSE_BRACKETS : `the range ${quote(range)} is reversed: swap its ends, or write '\\-' for a hyphen that is text`;
}
function outlineRemedy(outline) {
	try {
		new RegExp(outline);
		return;
	} catch (error) {
		return REMEDIES.find(([words]) => words.test(messageOf(error)))?.[1] ?? CLOSE_BRACKETS;
	}
}
function remedyInAnyDialect(pattern) {
	const plain = withoutComments(withoutBackslashes(pattern).replace(/\\Q[^]*?(\\E|$)/g, "x"));
	const classes = (plain.match(ATOM) ?? []).filter((atom) => atom.startsWith("["));
	const translated = FOREIGN_SYNTAX.reduce((text, [construct, replacement]) => text.replace(construct, replacement), outlineOf(plain));
	return classes.map(classRemedy).find((remedy) => remedy !== void 0) ?? outlineRemedy(translated);
}
function regexOf(pattern) {
	if (isBetweenSlashes(pattern) || lacksLowerBound(pattern)) return void 0;
	const plain = withoutBackslashes(pattern);
	if (/\[:\^?[a-z]+:\]|\[[^\]]*&&\[/.test(plain)) return void 0;
	return compileInUnicodeMode(pattern) ?? (MISREAD.test(plain) ? void 0 : tryRegExp(pattern, ""));
}
function matchesPattern(pattern, text) {
	const regex = regexOf(pattern);
	return regex && matches(regex, text);
}
// build/schema/keywords/properties.js
const propertiesIn = memoize((schema) => {
	const properties = new Map();
	const entry = (name) => getOrInsert(properties, asText(name), () => ({
		schemas: [],
		required: void 0
	}));
	for (const field of schema.form ?? []) Object.assign(entry(field.value.name), {
		schemas: [field],
		required: field.value.required === true ? child(field, "required") : void 0
	});
	for (const part of schema.parts) {
		for (const [name, node] of schema.spec.members(child(part, "properties"))) entry(name).schemas.push(node);
		for (const name of schema.spec.items(part, "required")) entry(name.value).required ??= name;
	}
	if (schema.pinned) entry(schema.pinned.name).schemas.push(schema.pinned.schema);
	return properties;
});
function fallbackFor(schema, name) {
	const patterned = name === void 0 ? [] : patternsFor(schema, name);
	return patterned.length > 0 ? patterned : [...keyword(schema, "additionalProperties"), ...keyword(schema, "unevaluatedProperties")];
}
function patternsFor(schema, name) {
	return keyword(schema, "patternProperties").flatMap(children).filter(({ key }) => matchesPattern(String(key), name));
}
const isClosed = (schemas) => schemas.some(({ value }) => value === false);
function refusalOf({ spec, parts }, name) {
	const knows = (part) => definitionOf(spec, part, name) !== void 0 || children(child(part, "patternProperties")).some(({ key }) => matchesPattern(String(key), name) !== false);
	const evaluates = (part) => knows(part) || part.value.additionalProperties !== void 0;
	for (const part of parts) {
		if (part.value.additionalProperties === false && !knows(part)) return child(part, "additionalProperties");
		if (part.value.unevaluatedProperties !== false) continue;
		const below = conjunction(spec, [part], BRANCHES);
		if (below.unknown.length === 0 && !below.parts.some(evaluates)) return child(part, "unevaluatedProperties");
	}
}
// build/source/yaml-tag.js
const TAG_BEFORE = /(?:^|[\s[{,])(![^\s,[\]{}]*)(?:\s+&\S+)?(?:[ \t]+#.*)?\s+$/;
function tagOf(node) {
	const { file } = node;
	const path = pathOf(node);
	const entry = file.trail(path)[path.length];
	if (!entry) return void 0;
	const { start, keyEnd } = entry.target ?? entry;
	const from = keyEnd >= 0 ? keyEnd : file.lineStart(Math.max(1, file.lineOf(start) - 1));
	const tag = TAG_BEFORE.exec(file.text.slice(Math.max(from, start - 300), start))?.[1];
	return tag?.startsWith("!!") ? void 0 : tag;
}
// build/openapi/api-gateway.js
const FUNCTION_TAG = /^!(Ref|Sub|GetAtt|Join|If|Select|Split|FindInMap|ImportValue|GetAZs|Base64|Cidr|Transform|ToJsonString|Length)$/;
const isForApiGateway = memoize((spec) => [...spec.resolver.parsed].some(({ text }) => text.includes("x-amazon-apigateway-")));
function isCloudFormationFunction(node) {
	if (String(node.key).startsWith("Fn::") || FUNCTION_TAG.test(tagOf(node) ?? "")) return true;
	const [only, second] = holdsObject(node) ? children(node) : [];
	if (!only || second) return false;
	return String(only.key).startsWith("Fn::") || only.key === "Ref" && holdsString(only) && /^[\w:]+$/.test(only.value);
}
function isFilledInAtDeployment(spec, node) {
	if (!isForApiGateway(spec)) return false;
	for (let at = node; at; at = at.parent) if (isCloudFormationFunction(at)) return true;
	return false;
}
// build/model/templates.js
function templateNames(template) {
	return [...template.matchAll(/\{([^{}]+)\}/g)].map((match) => match[1] ?? "");
}
function pathPattern(path) {
	return path.replace(/\{[^{}]*\}/g, "{}");
}
function braceError(text) {
	if (text.includes("{}")) return "has a template without a name";
	return /[{}]/.test(text.replace(/\{[^{}]+\}/g, "")) ? "has a brace without its partner" : void 0;
}
function templateError(path) {
	const [repeat] = repeats(templateNames(path), (name) => name);
	return braceError(path) ?? (repeat && `has '{${repeat[0]}}' twice`);
}
function parameterNamesFor(spec, template) {
	return template.endsWith("+") && isForApiGateway(spec) ? [template.slice(0, -1), template] : [template];
}
// build/schema/discriminators/discriminator.js
const mappingTargets = memoize((spec) => {
	const targets = new Map();
	for (const { kind, holder, resolution } of spec.walked.refs) {
		if (kind !== "mapping" || resolution.kind !== "found") continue;
		getOrInsert(targets, holder.parent?.value, () => new Map()).set(holder.key, resolution.node);
	}
	return targets;
});
function mappingOf(spec, schema) {
	return mappingTargets(spec).get(spec.get(child(schema, "discriminator"), "mapping")?.value) ?? new Map();
}
function defaultMappingOf(spec, schema) {
	return mappingTargets(spec).get(spec.resolve(child(schema, "discriminator"))?.value)?.get("defaultMapping");
}
function declaredTags(spec, branch, property) {
	const { parts } = conjunction(spec, [branch]);
	return parts.flatMap((part) => {
		const schema = propertiesOf(spec, [part]).get(property);
		return (schema ? conjunction(spec, [schema]).parts : []).map(({ value }) => value.const === void 0 ? value.enum : [value.const]);
	}).filter(isList).sort((a, b) => a.length - b.length)[0] ?? [];
}
function implicitTag({ parent, key, file }) {
	return parent ? key : /([^/]+?)(\.\w+)?$/.exec(file.path)?.[1];
}
function tagsOf(spec, schema, keyword) {
	const discriminator = spec.resolve(child(schema, "discriminator"));
	const property = discriminator && child(discriminator, "propertyName").value;
	const listed = spec.items(schema, keyword);
	if (!discriminator || typeof property !== "string" || listed.length === 0) return void 0;
	const mapping = mappingOf(spec, schema);
	const mapped = new Set([...mapping.values()].map((target) => spec.resolve(target)?.value));
	const branches = new Map([...mapping].map(([tag, target]) => [tag, [target]]));
	let complete = child(discriminator, "defaultMapping").value === void 0;
	for (const branch of listed) {
		const declared = declaredTags(spec, branch, property);
		const target = spec.target(branch);
		const isMapped = mapped.has(spec.resolve(branch)?.value);
		const tags = declared.length > 0 || !target ? declared : [implicitTag(target)];
		if (tags.length === 0 && !isMapped) complete = false;
		for (const tag of tags) if (!mapping.has(tag)) append(branches, tag, branch);
	}
	return {
		property,
		branches,
		complete
	};
}
// build/schema/discriminators/selections.js
const TAG_EXTENSIONS = ["x-ms-discriminator-value", "x-discriminator-value"];
const childrenByParent = memoize((spec) => {
	const byParent = new Map();
	for (const named of spec.members(spec.section("schemas")).values()) for (const member of spec.items(spec.resolve(named), "allOf")) append(byParent, spec.resolve(member)?.value, named);
	return byParent;
});
function subtypesOf(spec, schema) {
	const found = new Set(childrenByParent(spec).get(schema.value));
	for (const subtype of found) for (const further of childrenByParent(spec).get(spec.resolve(subtype)?.value) ?? []) found.add(further);
	return [...found];
}
function discriminatorProperty(spec, holder) {
	const discriminator = spec.get(holder, "discriminator")?.value;
	return own(discriminator, "propertyName") ?? discriminator;
}
const branchesOf = (spec, holder) => spec.items(holder, holder.value.oneOf ? "oneOf" : "anyOf");
function isTaggedInBranches(spec, schema, property) {
	const listsValues = (one) => keyword(one, "enum").length + keyword(one, "const").length > 0;
	return alternativesButNull(mergeSchemas(spec, [schema], schema)).every((alternative) => {
		const definitions = propertiesIn(alternative).get(property)?.schemas;
		return definitions && alternativesButNull(mergeSchemas(spec, definitions, schema)).every(listsValues);
	});
}
function unmappedSelections(schema, named, declared) {
	const at = TAG_EXTENSIONS.map((key) => child(schema, key)).find(({ value }) => value !== void 0);
	if (at) return [{
		tag: at.value,
		schema,
		by: "extension",
		at
	}];
	if (declared.length > 0) return declared.map((tag) => ({
		tag,
		schema,
		by: "declared",
		at: schema
	}));
	return named ? [{
		tag: implicitTag(named),
		schema,
		by: named.parent ? "name" : "file",
		at: named
	}] : [];
}
function selectionsOf(spec, holder) {
	const mapping = spec.get(holder, "discriminator", "mapping") ?? holder;
	const mapped = [...mappingOf(spec, holder)].map(([tag, target]) => {
		return {
			tag,
			schema: spec.resolve(target) ?? target,
			by: "mapping",
			at: child(mapping, String(tag))
		};
	});
	const branches = branchesOf(spec, holder);
	const property = String(discriminatorProperty(spec, holder));
	const candidates = (branches.length > 0 ? branches : subtypesOf(spec, holder)).map((written) => ({
		schema: spec.resolve(written) ?? written,
		named: branches.length > 0 ? spec.target(written) : written,
		declared: declaredTags(spec, written, property)
	}));
	const inherited = new Set(repeats(candidates, ({ declared }) => declared).map(([{ declared }]) => declared));
	const mappedSchemas = new Set(mapped.map(({ schema }) => schema.value));
	const others = candidates.flatMap(({ schema, named, declared }) => {
		return unmappedSelections(schema, declared.length > 0 || !isTaggedInBranches(spec, schema, property) ? named : void 0, inherited.has(declared) ? [] : declared);
	}).map((one) => mappedSchemas.has(one.schema.value) ? {
		...one,
		by: "alias"
	} : one);
	return new Map([...others, ...mapped].map((selection) => [selection.tag, selection]));
}
function ownSelection(spec, holder) {
	if (holder.value.discriminator === void 0 || branchesOf(spec, holder).length > 0) return void 0;
	const selections = [...selectionsOf(spec, holder).values()];
	const isNamed = !holder.parent || holder.parent.value === spec.section("schemas")?.value;
	const selection = selections.find(({ schema }) => schema.value === holder.value) ?? unmappedSelections(holder, isNamed ? holder : void 0, [])[0];
	return selection && {
		...selection,
		property: discriminatorProperty(spec, holder)
	};
}
function isSetByDiscriminator({ by }) {
	return by === "mapping" || by === "extension" || by === "name";
}
const subtypeSelections = memoize((spec) => {
	const bySchema = new Map();
	for (const holder of spec.schemasWith("discriminator")) {
		if (branchesOf(spec, holder).length > 0) continue;
		const property = discriminatorProperty(spec, holder);
		for (const selection of selectionsOf(spec, holder).values()) if (isSetByDiscriminator(selection)) append(bySchema, selection.schema.value, {
			...selection,
			property
		});
	}
	return bySchema;
});
// build/checks/overlays.js
const LINK = "https://spec.openapis.org/overlay/v1.1.0.html#action-object";
const OVERLAY_RULES = {
	valid: {
		id: "valid-overlay",
		severity: "error",
		link: LINK,
		summary: "Each overlay in the setting `overlays` is valid, and can be applied to its spec."
	},
	target: {
		id: "overlay-target",
		severity: "warning",
		link: LINK,
		summary: "Each target of such an overlay matches something in its spec."
	},
	lost: {
		id: "overlay-target-lost",
		severity: "error",
		link: LINK,
		summary: "A target that matched in the base still matches, and each operation that it removed there is still removed. Otherwise what the overlay hides may get published."
	}
};
export { isUnlistedNull as $, isBeyondDouble as $n, encode as $t, requireMatchVerdict as A, holdsString as An, __require as Ar, unresolved as At, isBlank as B, canonical as Bn, declaredVersion as Bt, isBetweenSlashes as C, children as Cn, lazy as Cr, pathsOf as Ct, remedyInAnyDialect as D, fromPointer as Dn, __commonJSMin as Dr, webhooksOf as Dt, regexOf as E, exactValue as En, take as Er, servedWebhooksOf as Et, branchTaken as F, rootOf as Fn, Resolver as Ft, mergeSchemas as G, jsonType as Gn, Files as Gt, keyword as H, isList as Hn, nameOf as Ht, pinnedTo as I, showByValue as In, percentDecode as It, declaredTypes as J, strings as Jn, plainValue as Jt, withoutNull as K, own as Kn, cannotRead as Kt, ALL_TYPES as L, showValue as Ln, splitRef as Lt, parseRegExpLiteral as M, numberText as Mn, __toESM as Mr, WEBHOOKS_EXTENSION as Mt, alternativesButNull as N, pathOf as Nn, IGNORE_KEY as Nt, compilePattern as O, holdsNumber as On, __esmMin as Or, Spec as Ot, alternativesOf as P, placeOf as Pn, wrongKind as Pt, isNullable as Q, expectIndexKeys as Qn, announce as Qt, branchOf as R, toPointer as Rn, OAS3 as Rt, refusalOf as S, child as Sn, groupBy as Sr, operationsOf as St, matchesPattern as T, describeValue as Tn, repeats as Tr, servedOperationsIn as Tt, limitedTo as U, isObject as Un, versionKey as Ut, isNullOnly as V, dig as Vn, isModern as Vt, meantTypes as W, isRef as Wn, versionOf as Wt, typesOf as X, copySpelling as Xn, isLfsPointer as Xt, hasType as Y, copyKeyOrder as Yn, withPlainCharacters as Yt, isComposed as Z, exactAt as Zn, lfsPointerIn as Zt, tagOf as _, MEDIA_TYPE as _n, normalise as _r, allPathsOf as _t, selectionsOf as a, didYouMean as an, clip as ar, conjunction as at, patternsFor as b, addressOf as bn, compareText as br, operationIds as bt, defaultMappingOf as c, suggest as cn, oneOf as cr, propertiesOf as ct, braceError as d, grammarOf as dn, show as dr, followDynamicRef as dt, MAX_FILE_BYTES as en, keyRank as er, nullableFlagOf as et, parameterNamesFor as f, typeIn as fn, withArticle as fr, idOf as ft, isFilledInAtDeployment as g, FULL_VERSION as gn, leadsOut as gr, METHODS as gt, templateNames as h, COMPONENT_NAME as hn, isInstalled as hr, inOlderDialect as ht, ownSelection as i, messageOf as in, spellingAt as ir, BRANCHES as it, tryRegExp as j, lineOf as jn, __requireESM as jr, EMPTY_TREE as jt, matches as k, holdsObject as kn, __exportAll as kr, refNode as kt, mappingOf as l, LITERAL_KEYS as ln, quote as lr, dynamicAnchorAround as lt, templateError as m, optionFor as mn, isDataFile as mr, draftOf as mt, discriminatorProperty as n, codeOf as nn, setKeyOrder as nr, omitsNullFromEnum as nt, subtypeSelections as o, nearMiss as on, count$1 as or, definitionOf as ot, pathPattern as p, JSON_TYPES as pn, folderOf as pr, countsRefSiblings as pt, commonTypes as q, put as qn, SourceFile as qt, isSetByDiscriminator as r, explain as rn, setSpelling as rr, overridesWithNull as rt, subtypesOf as s, speller as sn, describe as sr, hasFlag as st, OVERLAY_RULES as t, GuardError as tn, keysOf as tr, nullableKeyword as tt, tagsOf as u, describeShape as un, series as ur, enterScope as ut, fallbackFor as v, PATH as vn, toPosix as vr, callbacksOf as vt, lacksLowerBound as w, descend as wn, memoize as wr, routesIn as wt, propertiesIn as x, canonicalOf as xn, getOrInsert as xr, operationsIn as xt, isClosed as y, URL_REFERENCE as yn, append as yr, isAzurePath as yt, formOf as z, asText as zn, VERSIONS as zt };
