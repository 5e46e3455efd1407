import { dirname, posix, resolve } from "node:path";
import { A as requireMatchVerdict, Bn as canonical, Cn as children, Cr as lazy, Dn as fromPointer, Fn as rootOf, Ft as Resolver, Hn as isList, It as percentDecode, Jn as strings, Kn as own, Lt as splitRef, Nn as pathOf, O as compilePattern, Rn as toPointer, Sn as child, Sr as groupBy, Un as isObject, Vn as dig, Wn as isRef, Wt as versionOf, _r as normalise, an as didYouMean, ar as clip, cn as suggest, cr as oneOf, dr as show, hr as isInstalled, in as messageOf, jn as lineOf, lr as quote, mr as isDataFile, on as nearMiss, tn as GuardError, ur as series, vr as toPosix, wn as descend, wr as memoize, xr as getOrInsert, yr as append, zn as asText, zt as VERSIONS } from "./shared2.js";
import { C as SEVERITIES$1, Ft as written, I as adoptEvaluated, L as applyToChild, P as KEYWORDS, R as fail, d as unresolvedRefsIn, f as GitTree, l as plainValidator, n as limitNames, r as globMatcher, s as requireWellFormed, u as readPlainSchema, x as BUILT_IN_RULES, z as tryApplying } from "./shared3.js";
import { isRegExp } from "node:util/types";
import Module, { createRequire as __createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { Console } from "node:console";
import { Writable } from "node:stream";
function __require() {
	const require = __createRequire(import.meta.url);
	__require = () => require;
	return require;
}
// build/ruleset/validation.js
function isCode(path) {
	return /\.[cm]?[jt]s$/.test(path);
}
function placeInRuleset(node) {
	if (!isCode(node.file.path)) return `${node.file.path}:${lineOf(node)}`;
	return node.parent ? `${node.file.path}, at ${pathOf(node).join(".")}` : node.file.path;
}
function rulesetError(node, cause) {
	return new GuardError(`${placeInRuleset(node)}: ${cause}`);
}
function requireValid(node, schema, value = node.value) {
	const defined = isObject(value) && Object.fromEntries(Object.entries(value).filter(([, item]) => item !== void 0));
	const [error] = plainValidator(schema)(defined || value);
	if (!error) return;
	const { path, keyword, predicate, wanted = [] } = error;
	const at = descend(node, path).node;
	const name = at.parent ? quote(at.key) : "the ruleset";
	if (keyword === "enum") throw rulesetError(at, `${name} must be ${oneOf(wanted)}; found ${show(at.value)}`);
	const keys = Object.keys(schema.properties ?? {});
	throw rulesetError(at, `${name} ${predicate}${keyword === "false" && path.length === 1 ? `; ${suggest(String(at.key), keys, `the keys are ${keys.join(", ")}`)}` : ""}`);
}
const fields = (properties, required = []) => ({
	type: "object",
	properties,
	required,
	patternProperties: { "^x-": {} },
	additionalProperties: false
});
const openFields = (properties, required) => ({
	type: "object",
	properties,
	required
});
const text$1 = { type: "string" };
const texts = {
	type: "array",
	items: text$1
};
const list = { type: "array" };
const map = { type: "object" };
const shared = {
	extends: { type: [
		"string",
		"array",
		"object"
	] },
	rules: map,
	aliases: map,
	formats: list,
	parserOptions: map
};
const RULESET_SCHEMA = fields({
	...shared,
	overrides: list,
	except: {
		type: "object",
		additionalProperties: texts
	},
	functions: texts,
	functionsDir: text$1,
	description: text$1,
	documentationUrl: text$1,
	$schema: text$1
});
const OVERRIDE_SCHEMA = openFields({
	...shared,
	files: {
		...texts,
		minItems: 1
	}
}, ["files"]);
const RULE_SCHEMA = fields({
	given: {
		type: ["string", "array"],
		items: text$1,
		minItems: 1
	},
	then: {
		type: ["object", "array"],
		minItems: 1
	},
	message: text$1,
	description: text$1,
	severity: {},
	recommended: { type: "boolean" },
	resolved: { type: "boolean" },
	formats: list,
	documentationUrl: text$1,
	tags: texts,
	type: text$1,
	extensions: map
}, ["given", "then"]);
const THEN_SCHEMA = openFields({
	field: text$1,
	function: {},
	functionOptions: {}
}, ["function"]);
function typoNotes(node, schema) {
	const keys = Object.keys(schema.properties ?? {});
	return children(node).flatMap((entry) => {
		const meant = keys.includes(String(entry.key)) ? void 0 : didYouMean(nearMiss(String(entry.key), keys));
		return meant ? [`${placeInRuleset(entry)}: ${quote(entry.key)} is ignored, as it is in Spectral; ${meant}`] : [];
	});
}
const SPECTRAL_LEVELS = new Map([
	["error", "error"],
	["warn", "warning"],
	["info", "info"],
	["hint", "info"],
	["off", "off"],
	[0, "error"],
	[1, "warning"],
	[2, "info"],
	[3, "info"],
	[-1, "off"],
	[true, "on"],
	[false, "off"]
]);
function levelIn(node) {
	const level = SPECTRAL_LEVELS.get(node.value);
	if (!level) throw rulesetError(node, `the severity must be 'error', 'warn', 'info', 'hint' or 'off'; found ${show(node.value)}`);
	return level;
}
function oneOrMany(node) {
	if (node.value === void 0) return [];
	return isList(node.value) ? children(node) : [node];
}
// build/ruleset/document-formats.js
const OTHER_FORMATS = `aas2 aas2_0 aas2_1 aas2_2 aas2_3 aas2_4 aas2_5 aas2_6 aas3 aas3_0 aas3_1 asyncApi2 asyncapi2 arazzo1_0
  jsonSchema jsonSchemaLoose jsonSchemaDraft4 jsonSchemaDraft6 jsonSchemaDraft7 jsonSchemaDraft2019_09
  jsonSchemaDraft2020_12`.split(/\s+/);
const versionsOfFormat = new Map();
function formatFor(prefix) {
	const versions = VERSIONS.filter((version) => prefix !== void 0 && version.startsWith(prefix));
	const format = (document) => versions.some((version) => version === versionOf(document));
	versionsOfFormat.set(format, versions);
	const displayName = prefix === "2" ? "OpenAPI 2.0 (Swagger)" : `OpenAPI ${prefix}.x`;
	return prefix === void 0 ? format : Object.assign(format, { displayName });
}
const FORMATS = new Map([...[
	"2",
	"3",
	"3.0",
	"3.1",
	"3.2"
].map((prefix) => [`oas${prefix.replace(".", "_")}`, formatFor(prefix)]), ...OTHER_FORMATS.map((name) => [name, formatFor(void 0)])]);
function formatAt(node) {
	if (typeof node.value === "function") return node.value;
	const name = asText(node.value);
	const format = FORMATS.get(name.replace(/(?<=\d)[.-]/, "_").replace("oas2_0", "oas2"));
	if (format || /^(aas|asyncapi|arazzo|json-?schema)/i.test(name)) return format;
	throw rulesetError(node, `${show(name)} is not a format; use 'oas2', 'oas3', 'oas3_0', 'oas3_1' or 'oas3_2'`);
}
function formatsIn(list) {
	if (list.value === void 0) return void 0;
	const tests = children(list).flatMap((node) => formatAt(node) ?? []);
	return {
		versions: [...new Set(tests.flatMap((test) => versionsOfFormat.get(test) ?? VERSIONS))],
		tests
	};
}
// build/ruleset/functions/like-ajv.js
const type = (keyword, schema, spec) => {
	const check = KEYWORDS.type(keyword, schema, spec);
	return (frame) => {
		if (frame.node.value !== null || schema.value.nullable !== true) check?.(frame);
	};
};
const properties = (keyword, _, spec) => {
	const schemas = spec.members(keyword);
	return (frame) => {
		for (const [name, schema] of schemas) if (isObject(frame.node.value) && own(frame.node.value, name) !== void 0) applyToChild(frame, schema, name);
	};
};
const atHolder = (read) => (keyword, schema, spec) => {
	const check = read(keyword, schema, spec);
	if (!check || keyword.value !== false && keyword.key !== "propertyNames") return check;
	return (frame) => {
		const errors = [];
		check({
			...frame,
			errors
		});
		for (const error of errors) {
			const name = String(error.node.key);
			const predicate = () => `has ${quote(name)}, which ${error.predicate()}`;
			frame.errors.push({
				...error,
				node: frame.node,
				name,
				predicate
			});
		}
	};
};
const pointerOf = ({ node }) => toPointer(pathOf(node));
const parentPointerOf = (error) => pointerOf(error).replace(/\/[^/]*$/, "");
function errorsInParts(errors, isRoot) {
	const parts = [...groupBy(errors, pointerOf).values()];
	const firsts = parts.flatMap((part) => part.slice(0, 1));
	const hasNeighbour = (error) => isRoot && parentPointerOf(error) === "" || firsts.some((other) => other !== error && parentPointerOf(other) === parentPointerOf(error));
	const isTag = (part) => part.every(({ keyword }) => keyword === "enum");
	return firsts.filter((first, index) => !isTag(parts[index] ?? []) || !hasNeighbour(first));
}
function failChoice(frame, keyword, errors) {
	const { node } = frame;
	const inParts = errorsInParts(errors.filter((error) => error.node !== node), !node.parent);
	const reasons = () => errors.filter((error) => error.node === node).map(({ predicate }) => predicate());
	const words = () => [`matches none of the schemas under ${quote(keyword)}`, series([...new Set(reasons())], "or")].filter(Boolean).join(": it ");
	if (keyword === "oneOf" || !node.parent || inParts.length === 0) fail(frame, keyword, words);
	frame.errors.push(...inParts);
}
const choice$1 = ({ key }, schema, spec) => {
	const keyword = String(key);
	const branches = spec.items(schema, keyword);
	return (frame) => {
		const trials = branches.map((branch) => tryApplying(frame, branch));
		const fitting = trials.filter(({ errors }) => errors.length === 0);
		const errors = trials.flatMap((trial) => trial.errors);
		for (const trial of fitting) adoptEvaluated(frame, trial);
		if (fitting.length === 0) failChoice(frame, keyword, errors);
		else if (keyword === "oneOf" && fitting.length > 1) fail(frame, "ambiguous", () => "matches more than one schema under 'oneOf'");
	};
};
const conditionWithOwnError = (keyword, schema, spec) => {
	const check = KEYWORDS.if(keyword, schema, spec);
	return (frame) => {
		const before = frame.errors.length;
		check?.(frame);
		if (frame.errors.length > before) fail(frame, "if", () => "must match the schema that its 'if' selects");
	};
};
const ORDER = `type $dynamicRef $recursiveRef $ref const enum not anyOf oneOf allOf if
  maximum minimum exclusiveMaximum exclusiveMinimum multipleOf maxLength minLength pattern format
  maxItems minItems additionalItems prefixItems items contains uniqueItems unevaluatedItems
  maxProperties minProperties required propertyNames additionalProperties dependencies properties patternProperties
  dependentRequired dependentSchemas unevaluatedProperties`.split(/\s+/);
const NEWER = /^(\$dynamicRef|\$recursiveRef|prefixItems|dependent\w+|unevaluated\w+)$/;
function likeAjv(isNewerDraft, allErrors) {
	const keywords = {
		...KEYWORDS,
		type,
		properties,
		anyOf: choice$1,
		oneOf: choice$1,
		if: allErrors ? conditionWithOwnError : KEYWORDS.if,
		propertyNames: atHolder(KEYWORDS.propertyNames),
		additionalProperties: atHolder(KEYWORDS.additionalProperties),
		unevaluatedProperties: atHolder(KEYWORDS.unevaluatedProperties),
		additionalItems: atHolder(KEYWORDS.additionalItems),
		unevaluatedItems: atHolder(KEYWORDS.unevaluatedItems)
	};
	const inOrder = Object.entries(keywords).filter(([name]) => isNewerDraft || !NEWER.test(name)).sort(([a], [b]) => ORDER.indexOf(a) - ORDER.indexOf(b));
	return {
		keywords: Object.fromEntries(inOrder),
		countsRefSiblings: true,
		stopsAtFirst: !allErrors
	};
}
// build/ruleset/functions/core-functions.js
const object = (properties, required = [], minProperties = 0) => ({
	type: "object",
	properties,
	required,
	minProperties,
	additionalProperties: false
});
const resultIf = (broken, message) => broken ? [{ message }] : [];
const simple = (holds, must) => ({ create: () => ({ value, name }) => holds(value) ? [] : [{ message: `${name} must ${must}` }] });
function toRegex(given) {
	if (given === void 0) return void 0;
	if (typeof given !== "string" && !isRegExp(given)) throw new GuardError("a pattern must be a string");
	const pattern = String(given);
	const [, source = pattern, flags = ""] = /^\/(.+)\/([a-z]*)$/.exec(pattern) ?? [];
	try {
		return new RegExp(source, flags.replace(/[gy]/g, ""));
	} catch (error) {
		throw new GuardError(`the pattern ${quote(pattern)} does not compile: ${messageOf(error)}`);
	}
}
const CASING_TYPES = [
	"flat",
	"camel",
	"pascal",
	"kebab",
	"cobol",
	"snake",
	"macro"
];
function casingPattern({ type, disallowDigits, separator }) {
	const digits = disallowDigits === true ? "" : "0-9";
	const [lower, upper] = [`[a-z${digits}]`, `[A-Z${digits}]`];
	const humps = `(?:${lower}|[A-Z](?=${lower}|$))*`;
	const words = {
		flat: `[a-z]${lower}*`,
		camel: `[a-z]${humps}`,
		pascal: `[A-Z]${humps}`,
		kebab: `[a-z]${lower}*(?:-${lower}+)*`,
		cobol: `[A-Z]${upper}*(?:-${upper}+)*`,
		snake: `[a-z]${lower}*(?:_${lower}+)*`,
		macro: `[A-Z]${upper}*(?:_${upper}+)*`
	};
	const word = asText(words[asText(type)]);
	if (!isObject(separator) || separator.char === "") return new RegExp(`^${word}$`);
	const mark = asText(separator.char).replace(/[^\w]/g, "\\$&");
	return new RegExp(separator.allowLeading === true ? `^(?:${mark}|${mark}?${word}(?:${mark}${word})*)$` : `^${word}(?:${mark}${word})*$`);
}
function isOutOfOrder(a, b) {
	return [a, b].every((item) => item !== "" && !Number.isNaN(Number(item))) ? Number(a) > Number(b) : asText(a).localeCompare(asText(b), "en") > 0;
}
function alphabetical({ keyedBy }) {
	return ({ value, cursor, name }) => {
		if (typeof value !== "object" || value === null) return [];
		const keys = isList(value) ? [...value.keys()] : (cursor && written(cursor.node))?.entry.entries.map(({ key }) => key) ?? Object.keys(value);
		const sortKey = (key) => {
			if (typeof keyedBy === "string") return own(cursor ? cursor.view.step(cursor, key).node.value : own(value, key), keyedBy);
			return isList(value) ? value[Number(key)] : key;
		};
		const items = keys.map(sortKey);
		if (items.length < 2) return [];
		if (!items.every((item) => typeof item === "string" || typeof item === "number")) return [{ message: `${name} must hold strings or numbers to be put in order` }];
		const at = items.findIndex((item, index) => index + 1 < items.length && isOutOfOrder(item, items[index + 1]));
		return at < 0 ? [] : [{
			message: `${show(items[at])} must be placed after ${show(items[at + 1])}`,
			path: keyedBy === void 0 ? keys.slice(at, at + 1) : []
		}];
	};
}
const choice = (exclusive) => ({
	options: object({ properties: {
		type: "array",
		items: { type: "string" },
		minItems: 2
	} }, ["properties"]),
	create: ({ properties }) => ({ value }) => {
		if (!isObject(value)) return [];
		const present = strings(properties).filter((key) => own(value, key) !== void 0);
		if (present.length === 0) return [{ message: `one of ${oneOf(strings(properties))} must be defined` }];
		return resultIf(exclusive && present.length > 1, `only one of ${series(present.map(quote), "and")} may be defined`);
	}
});
const DIALECTS = new Map([
	["draft4", "http://json-schema.org/draft-04/schema#"],
	["draft6", "http://json-schema.org/draft-06/schema#"],
	["draft7", "http://json-schema.org/draft-07/schema#"],
	["draft2019-09", "https://json-schema.org/draft/2019-09/schema"],
	["draft2020-12", "https://json-schema.org/draft/2020-12/schema"]
]);
function schemaFunction({ schema, dialect, allErrors }) {
	const $schema = DIALECTS.get(asText(dialect)) ?? own(schema, "$schema");
	const ajvOptions = likeAjv(/2019-09|2020-12/.test(asText($schema)), allErrors === true);
	const validate = readPlainSchema({
		...schema,
		$schema
	}, ajvOptions);
	return (target) => {
		if (target.value === void 0) return [{ message: `${target.name} must exist` }];
		const errors = validate(target.plain());
		return errors.filter(({ path }, index) => allErrors === true || errors[index - 1]?.path.join("/") !== path.join("/")).map(({ path, predicate }) => ({
			path,
			message: `${path.length > 0 ? quote(path.at(-1) ?? "") : target.name} ${predicate}`
		}));
	};
}
const referredTo = memoize((spec) => new Set(spec.walked.refs.flatMap(({ resolution }) => resolution.kind === "found" ? [resolution.node.value] : [])));
function sizeOf(value) {
	if (typeof value === "number") return value;
	return typeof value === "string" ? value.length : Object.keys(value).length;
}
const limit = { type: "number" };
const CORE_FUNCTIONS = new Map([
	["truthy", simple(Boolean, "be truthy")],
	["falsy", simple((value) => !value, "be falsy")],
	["defined", simple((value) => value !== void 0, "be defined")],
	["undefined", simple((value) => value === void 0, "be undefined")],
	["pattern", {
		options: object({
			match: {},
			notMatch: {}
		}, [], 1),
		create(options) {
			const [match, notMatch] = [toRegex(options.match), toRegex(options.notMatch)];
			return ({ value }) => typeof value !== "string" ? [] : [...match && !requireMatchVerdict(match, value) ? [{ message: `${show(value)} must match the pattern ${show(String(options.match))}` }] : [], ...notMatch && requireMatchVerdict(notMatch, value) ? [{ message: `${show(value)} must not match the pattern ${show(String(options.notMatch))}` }] : []];
		}
	}],
	["casing", {
		options: object({
			type: { enum: CASING_TYPES },
			disallowDigits: { type: "boolean" },
			separator: object({
				char: {
					type: "string",
					maxLength: 1
				},
				allowLeading: { type: "boolean" }
			}, ["char"])
		}, ["type"]),
		create(options) {
			const pattern = casingPattern(options);
			return ({ value }) => resultIf(typeof value === "string" && value !== "" && !pattern.test(value), `${show(value)} must be ${asText(options.type)} case`);
		}
	}],
	["length", {
		options: object({
			min: limit,
			max: limit
		}, [], 1),
		create: ({ min = -1e400, max = 1e400 }) => ({ value, name }) => {
			if (value === void 0 || value === null || typeof value === "boolean") return [];
			const size = sizeOf(value);
			return [...resultIf(size < Number(min), `${name} must not be shorter than ${show(min)}`), ...resultIf(size > Number(max), `${name} must not be longer than ${show(max)}`)];
		}
	}],
	["enumeration", {
		options: object({ values: {
			type: "array",
			items: { type: [
				"string",
				"number",
				"boolean",
				"null"
			] }
		} }, ["values"]),
		create: ({ values }) => ({ value }) => isList(values) && value !== void 0 && (typeof value !== "object" || value === null) && !values.includes(value) ? [{ message: `${show(value)} must be one of ${oneOf(values)}` }] : []
	}],
	["alphabetical", {
		options: object({ keyedBy: { type: "string" } }),
		create: alphabetical
	}],
	["xor", choice(true)],
	["or", choice(false)],
	["schema", {
		options: object({
			schema: { type: "object" },
			dialect: { enum: ["auto", ...DIALECTS.keys()] },
			allErrors: { type: "boolean" },
			prepareResults: {}
		}, ["schema"]),
		create: schemaFunction
	}],
	["unreferencedReusableObject", {
		options: object({ reusableObjectsLocation: {
			type: "string",
			pattern: "^#"
		} }, ["reusableObjectsLocation"]),
		create: () => ({ value, cursor }) => Object.entries(isObject(value) ? value : {}).filter(([key]) => cursor && !referredTo(cursor.view.spec).has(cursor.view.step(cursor, key).written.value)).map(([key]) => ({
			message: `nothing refers to ${quote(key)}`,
			path: [key]
		}))
	}]
]);
// build/ruleset/jsonpath/filter-values.js
var Place = class {
	constructor(cursor) {
		this.cursor = cursor;
	}
};
function valueAt(cursor) {
	const value = cursor?.node.value;
	return cursor && typeof value === "object" && value !== null ? new Place(cursor) : value;
}
const raw = (value) => value instanceof Place ? value.cursor.node.value : value;
const primitive = (value) => {
	const inner = raw(value);
	if (isList(inner)) return inner.map(primitive).join();
	return isObject(inner) ? "[object Object]" : inner;
};
const text = (value) => asText(primitive(value));
const SOME_METHOD = () => void 0;
var TypeName = class {
	constructor(name) {
		this.name = name;
	}
};
function inherited(value, key) {
	if (value === void 0 || value === null || value === SOME_METHOD || value instanceof TypeName) return void 0;
	const prototype = isObject(value) ? Object.prototype : Object.getPrototypeOf(value);
	if (key === "constructor") return new TypeName(isList(value) ? "Array" : prototype.constructor.name);
	return key in prototype && key !== "__proto__" ? SOME_METHOD : void 0;
}
function member(object, key) {
	const [value, name] = [raw(object), text(key)];
	if (name === "length" && (typeof value === "string" || isList(value))) return value.length;
	if (typeof value === "string" && /^\d+$/.test(name)) return value[Number(name)];
	if (own(value, name) === void 0) return inherited(value, name);
	return object instanceof Place ? valueAt(object.cursor.view.step(object.cursor, name)) : own(value, name);
}
function itemsOf(object) {
	if (!(object instanceof Place)) return [];
	return children(object.cursor.node).map(({ key }) => object.cursor.view.step(object.cursor, key));
}
const isContainer$2 = (value) => typeof value === "object" && value !== null;
const TYPE_TESTS = new Map([
	["scalar", (value) => !isContainer$2(value)],
	["object", isContainer$2],
	["array", isList],
	["null", (value) => value === null],
	["integer", Number.isInteger],
	["nonFinite", (value) => typeof value === "number" && !Number.isFinite(value)],
	...[
		"string",
		"number",
		"boolean",
		"undefined"
	].map((type) => [type, (value) => typeof value === type])
]);
function typeTest(name) {
	const test = TYPE_TESTS.get(name);
	if (test) return test;
	throw new GuardError(`${quote(`@${name}()`)} is not a type; use ${oneOf([...TYPE_TESTS.keys()])}`);
}
function toRegExp(pattern) {
	return pattern instanceof RegExp ? pattern : compilePattern(text(pattern));
}
function search(subject, pattern) {
	const regex = toRegExp(pattern);
	if (!regex || typeof subject !== "string" && typeof subject !== "number") return null;
	regex.lastIndex = 0;
	if (!requireMatchVerdict(regex, String(subject))) return null;
	const groups = lazy(() => String(subject).match(regex) ?? []);
	return new Proxy([], {
		get: (_, key) => Reflect.get(groups(), key),
		has: (_, key) => key in groups(),
		getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(groups(), key)
	});
}
const onText = (method) => (subject, args) => typeof subject === "string" || typeof subject === "number" ? method(String(subject), args) : void 0;
const onSequence = (method) => (subject, args) => {
	const value = raw(subject);
	if (isList(value)) return method(value, args);
	return typeof value === "string" || typeof value === "number" ? method(String(value), args) : void 0;
};
const position = (at) => at === void 0 ? [] : [Number(at)];
const finding = (method) => onSequence((subject, [wanted, from]) => isList(subject) ? subject[method](raw(wanted), ...position(from)) : subject[method](text(wanted), ...position(from)));
const indexOf = finding("indexOf");
const range = (args) => [Number(args[0] ?? 0), args[1] === void 0 ? void 0 : Number(args[1])];
const itemsIn = (list) => {
	const value = raw(list);
	return isList(value) ? value : void 0;
};
const itemAt = (subject, [index]) => member(subject, Number(index) + (Number(index) < 0 ? Number(member(subject, "length")) : 0));
const split = (subject, separator) => {
	if (!(separator instanceof RegExp)) return subject.split(text(separator));
	return search(subject, separator) ? subject.split(separator) : [subject];
};
const replacing = (method) => onText((subject, [pattern, replacement]) => {
	if (!(pattern instanceof RegExp)) return subject[method](text(pattern), text(replacement));
	return search(subject, pattern) ? subject.replace(pattern, text(replacement)) : subject;
});
const METHODS = new Map([
	["match", (subject, [pattern]) => search(subject, pattern)],
	["test", (pattern, [subject]) => !!search(text(subject), pattern)],
	["indexOf", indexOf],
	["includes", (subject, args) => Number(indexOf(subject, args)) >= 0],
	["hasOwnProperty", (subject, [key]) => own(raw(subject), text(key)) !== void 0],
	["toString", text],
	["startsWith", onText((subject, [start, at]) => subject.startsWith(text(start), ...position(at)))],
	["endsWith", onText((subject, [end, at]) => subject.endsWith(text(end), ...position(at)))],
	["toLowerCase", onText((subject) => subject.toLowerCase())],
	["toUpperCase", onText((subject) => subject.toUpperCase())],
	["trim", onText((subject) => subject.trim())],
	["split", onText((subject, [separator, most]) => split(subject, separator).slice(0, ...position(most)))],
	["charAt", onText((subject, [at]) => subject.charAt(Number(at)))],
	["slice", onSequence((subject, args) => subject.slice(...range(args)))],
	["substring", onText((subject, args) => subject.substring(...range(args)))],
	["substr", onText((subject, [start, length = 1e400]) => subject.slice(Number(start)).slice(0, Number(length)))],
	["lastIndexOf", finding("lastIndexOf")],
	["search", (subject, [pattern]) => own(search(subject, pattern), "index") ?? -1],
	["replace", replacing("replace")],
	["replaceAll", replacing("replaceAll")],
	["join", (subject, [separator = ","]) => itemsIn(subject)?.map(text).join(text(separator))],
	["at", itemAt],
	["pop", (subject) => itemAt(subject, [-1])],
	["shift", (subject) => itemAt(subject, [0])]
]);
const FUNCTIONS = new Map([
	["match", ([subject, pattern]) => !!search(subject, `^(?:${text(pattern)})$`)],
	["search", ([subject, pattern]) => !!search(subject, pattern)],
	["length", ([subject]) => isObject(raw(subject)) ? Object.keys(raw(subject)).length : member(subject, "length")]
]);
const looselyEqual = (a, b) => a instanceof Place && b instanceof Place ? raw(a) === raw(b) : primitive(a) == primitive(b);
const numeric = (operate) => (a, b) => operate(primitive(a), primitive(b));
const OPERATORS = new Map([
	["===", (a, b) => raw(a) === raw(b)],
	["!==", (a, b) => raw(a) !== raw(b)],
	["==", looselyEqual],
	["!=", (a, b) => !looselyEqual(a, b)],
	["<", numeric((a, b) => a < b)],
	["<=", numeric((a, b) => a <= b)],
	[">", numeric((a, b) => a > b)],
	[">=", numeric((a, b) => a >= b)],
	["+", numeric((a, b) => a + b)],
	["-", numeric((a, b) => a - b)],
	["*", numeric((a, b) => a * b)],
	["/", numeric((a, b) => a / b)],
	["%", numeric((a, b) => a % b)],
	["~=", (a, b) => !!search(a, b)],
	["in", (a, b) => isList(raw(b)) ? Number(indexOf(b, [a])) >= 0 : own(raw(b), text(a)) !== void 0]
]);
const UNARY = new Map([
	["!", (value) => !value],
	["-", (value) => -Number(primitive(value))],
	["+", (value) => Number(primitive(value))],
	["void", () => void 0],
	["typeof", (value) => typeof value]
]);
// node_modules/@jsep-plugin/regex/dist/index.js
//! From node_modules/@jsep-plugin/regex/dist/index.js
const FSLASH_CODE = 47;
const BSLASH_CODE = 92;
var index = {
	name: "regex",
	init(jsep) {
		jsep.hooks.add("gobble-token", function gobbleRegexLiteral(env) {
			if (this.code === FSLASH_CODE) {
				const patternIndex = ++this.index;
				let inCharSet = false;
				while (this.index < this.expr.length) {
					if (this.code === FSLASH_CODE && !inCharSet) {
						const pattern = this.expr.slice(patternIndex, this.index);
						let flags = "";
						while (++this.index < this.expr.length) {
							const code = this.code;
							if (code >= 97 && code <= 122 || code >= 65 && code <= 90 || code >= 48 && code <= 57) flags += this.char;
							else break;
						}
						let value;
						try {
							value = new RegExp(pattern, flags);
						} catch (e) {
							this.throwError(e.message);
						}
						env.node = {
							type: jsep.LITERAL,
							value,
							raw: this.expr.slice(patternIndex - 1, this.index)
						};
						env.node = this.gobbleTokenProperty(env.node);
						return env.node;
					}
					if (this.code === jsep.OBRACK_CODE) inCharSet = true;
					else if (inCharSet && this.code === jsep.CBRACK_CODE) inCharSet = false;
					this.index += this.code === BSLASH_CODE ? 2 : 1;
				}
				this.throwError("Unclosed Regex");
			}
		});
	}
};
// node_modules/jsep/dist/jsep.js
//! From node_modules/jsep/dist/jsep.js
var Hooks = class {
	add(name, callback, first) {
		if (typeof arguments[0] != "string") for (let name in arguments[0]) this.add(name, arguments[0][name], arguments[1]);
		else (Array.isArray(name) ? name : [name]).forEach(function(name) {
			this[name] = this[name] || [];
			if (callback) this[name][first ? "unshift" : "push"](callback);
		}, this);
	}
	run(name, env) {
		this[name] = this[name] || [];
		this[name].forEach(function(callback) {
			callback.call(env && env.context ? env.context : env, env);
		});
	}
};
var Plugins = class {
	constructor(jsep) {
		this.jsep = jsep;
		this.registered = {};
	}
	register(...plugins) {
		plugins.forEach((plugin) => {
			if (typeof plugin !== "object" || !plugin.name || !plugin.init) throw new Error("Invalid JSEP plugin format");
			if (this.registered[plugin.name]) return;
			plugin.init(this.jsep);
			this.registered[plugin.name] = plugin;
		});
	}
};
var Jsep = class Jsep {
	static get version() {
		return "1.6.0";
	}
	static toString() {
		return "JavaScript Expression Parser (JSEP) v" + Jsep.version;
	}
	static addUnaryOp(op_name) {
		Jsep.max_unop_len = Math.max(op_name.length, Jsep.max_unop_len);
		Jsep.unary_ops[op_name] = 1;
		return Jsep;
	}
	static addBinaryOp(op_name, precedence, isRightAssociative) {
		Jsep.max_binop_len = Math.max(op_name.length, Jsep.max_binop_len);
		Jsep.binary_ops[op_name] = precedence;
		if (isRightAssociative) Jsep.right_associative.add(op_name);
		else Jsep.right_associative.delete(op_name);
		return Jsep;
	}
	static addIdentifierChar(char) {
		Jsep.additional_identifier_chars.add(char);
		return Jsep;
	}
	static addLiteral(literal_name, literal_value) {
		Jsep.literals[literal_name] = literal_value;
		return Jsep;
	}
	static removeUnaryOp(op_name) {
		delete Jsep.unary_ops[op_name];
		if (op_name.length === Jsep.max_unop_len) Jsep.max_unop_len = Jsep.getMaxKeyLen(Jsep.unary_ops);
		return Jsep;
	}
	static removeAllUnaryOps() {
		Jsep.unary_ops = {};
		Jsep.max_unop_len = 0;
		return Jsep;
	}
	static removeIdentifierChar(char) {
		Jsep.additional_identifier_chars.delete(char);
		return Jsep;
	}
	static removeBinaryOp(op_name) {
		delete Jsep.binary_ops[op_name];
		if (op_name.length === Jsep.max_binop_len) Jsep.max_binop_len = Jsep.getMaxKeyLen(Jsep.binary_ops);
		Jsep.right_associative.delete(op_name);
		return Jsep;
	}
	static removeAllBinaryOps() {
		Jsep.binary_ops = {};
		Jsep.max_binop_len = 0;
		return Jsep;
	}
	static removeLiteral(literal_name) {
		delete Jsep.literals[literal_name];
		return Jsep;
	}
	static removeAllLiterals() {
		Jsep.literals = {};
		return Jsep;
	}
	get char() {
		return this.expr.charAt(this.index);
	}
	get code() {
		return this.expr.charCodeAt(this.index);
	}
	constructor(expr) {
		this.expr = expr;
		this.index = 0;
	}
	static parse(expr) {
		return new Jsep(expr).parse();
	}
	static getMaxKeyLen(obj) {
		return Math.max(0, ...Object.keys(obj).map((k) => k.length));
	}
	static isDecimalDigit(ch) {
		return ch >= 48 && ch <= 57;
	}
	static binaryPrecedence(op_val) {
		return Jsep.binary_ops[op_val] || 0;
	}
	static isIdentifierStart(ch) {
		return ch >= 65 && ch <= 90 || ch >= 97 && ch <= 122 || ch >= 128 && !Jsep.binary_ops[String.fromCharCode(ch)] || Jsep.additional_identifier_chars.has(String.fromCharCode(ch));
	}
	static isIdentifierPart(ch) {
		return Jsep.isIdentifierStart(ch) || Jsep.isDecimalDigit(ch);
	}
	throwError(message) {
		const error = new Error(message + " at character " + this.index);
		error.index = this.index;
		error.description = message;
		throw error;
	}
	runHook(name, node) {
		if (Jsep.hooks[name]) {
			const env = {
				context: this,
				node
			};
			Jsep.hooks.run(name, env);
			return env.node;
		}
		return node;
	}
	searchHook(name) {
		if (Jsep.hooks[name]) {
			const env = { context: this };
			Jsep.hooks[name].find(function(callback) {
				callback.call(env.context, env);
				return env.node;
			});
			return env.node;
		}
	}
	gobbleSpaces() {
		let ch = this.code;
		while (ch === Jsep.SPACE_CODE || ch === Jsep.TAB_CODE || ch === Jsep.LF_CODE || ch === Jsep.CR_CODE) ch = this.expr.charCodeAt(++this.index);
		this.runHook("gobble-spaces");
	}
	parse() {
		this.runHook("before-all");
		const nodes = this.gobbleExpressions();
		const node = nodes.length === 1 ? nodes[0] : {
			type: Jsep.COMPOUND,
			body: nodes
		};
		return this.runHook("after-all", node);
	}
	gobbleExpressions(untilICode) {
		let nodes = [], ch_i, node;
		while (this.index < this.expr.length) {
			ch_i = this.code;
			if (ch_i === Jsep.SEMCOL_CODE || ch_i === Jsep.COMMA_CODE) this.index++;
			else if (node = this.gobbleExpression()) nodes.push(node);
			else if (this.index < this.expr.length) {
				if (ch_i === untilICode) break;
				this.throwError("Unexpected \"" + this.char + "\"");
			}
		}
		return nodes;
	}
	gobbleExpression() {
		const node = this.searchHook("gobble-expression") || this.gobbleBinaryExpression();
		this.gobbleSpaces();
		return this.runHook("after-expression", node);
	}
	gobbleBinaryOp() {
		this.gobbleSpaces();
		let to_check = this.expr.substr(this.index, Jsep.max_binop_len);
		let tc_len = to_check.length;
		while (tc_len > 0) {
			if (Jsep.binary_ops.hasOwnProperty(to_check) && (!Jsep.isIdentifierStart(this.code) || this.index + to_check.length < this.expr.length && !Jsep.isIdentifierPart(this.expr.charCodeAt(this.index + to_check.length)))) {
				this.index += tc_len;
				return to_check;
			}
			to_check = to_check.substr(0, --tc_len);
		}
		return false;
	}
	gobbleBinaryExpression() {
		let node, biop, prec, stack, biop_info, left, right, i, cur_biop;
		left = this.gobbleToken();
		if (!left) return left;
		biop = this.gobbleBinaryOp();
		if (!biop) return left;
		biop_info = {
			value: biop,
			prec: Jsep.binaryPrecedence(biop),
			right_a: Jsep.right_associative.has(biop)
		};
		right = this.gobbleToken();
		if (!right) this.throwError("Expected expression after " + biop);
		stack = [
			left,
			biop_info,
			right
		];
		while (biop = this.gobbleBinaryOp()) {
			prec = Jsep.binaryPrecedence(biop);
			if (prec === 0) {
				this.index -= biop.length;
				break;
			}
			biop_info = {
				value: biop,
				prec,
				right_a: Jsep.right_associative.has(biop)
			};
			cur_biop = biop;
			const comparePrev = (prev) => biop_info.right_a && prev.right_a ? prec > prev.prec : prec <= prev.prec;
			while (stack.length > 2 && comparePrev(stack[stack.length - 2])) {
				right = stack.pop();
				biop = stack.pop().value;
				left = stack.pop();
				node = {
					type: Jsep.BINARY_EXP,
					operator: biop,
					left,
					right
				};
				stack.push(node);
			}
			node = this.gobbleToken();
			if (!node) this.throwError("Expected expression after " + cur_biop);
			stack.push(biop_info, node);
		}
		i = stack.length - 1;
		node = stack[i];
		while (i > 1) {
			node = {
				type: Jsep.BINARY_EXP,
				operator: stack[i - 1].value,
				left: stack[i - 2],
				right: node
			};
			i -= 2;
		}
		return node;
	}
	gobbleToken() {
		let ch, to_check, tc_len, node;
		this.gobbleSpaces();
		node = this.searchHook("gobble-token");
		if (node) return this.runHook("after-token", node);
		ch = this.code;
		if (Jsep.isDecimalDigit(ch) || ch === Jsep.PERIOD_CODE) return this.gobbleNumericLiteral();
		if (ch === Jsep.SQUOTE_CODE || ch === Jsep.DQUOTE_CODE) node = this.gobbleStringLiteral();
		else if (ch === Jsep.OBRACK_CODE) node = this.gobbleArray();
		else {
			to_check = this.expr.substr(this.index, Jsep.max_unop_len);
			tc_len = to_check.length;
			while (tc_len > 0) {
				if (Jsep.unary_ops.hasOwnProperty(to_check) && (!Jsep.isIdentifierStart(this.code) || this.index + to_check.length < this.expr.length && !Jsep.isIdentifierPart(this.expr.charCodeAt(this.index + to_check.length)))) {
					this.index += tc_len;
					const argument = this.gobbleToken();
					if (!argument) this.throwError("missing unaryOp argument");
					return this.runHook("after-token", {
						type: Jsep.UNARY_EXP,
						operator: to_check,
						argument,
						prefix: true
					});
				}
				to_check = to_check.substr(0, --tc_len);
			}
			if (Jsep.isIdentifierStart(ch)) {
				node = this.gobbleIdentifier();
				if (Jsep.literals.hasOwnProperty(node.name)) node = {
					type: Jsep.LITERAL,
					value: Jsep.literals[node.name],
					raw: node.name
				};
				else if (node.name === Jsep.this_str) node = { type: Jsep.THIS_EXP };
			} else if (ch === Jsep.OPAREN_CODE) node = this.gobbleGroup();
		}
		if (!node) return this.runHook("after-token", false);
		node = this.gobbleTokenProperty(node);
		return this.runHook("after-token", node);
	}
	gobbleTokenProperty(node) {
		this.gobbleSpaces();
		let ch = this.code;
		while (ch === Jsep.PERIOD_CODE || ch === Jsep.OBRACK_CODE || ch === Jsep.OPAREN_CODE || ch === Jsep.QUMARK_CODE) {
			let optional;
			if (ch === Jsep.QUMARK_CODE) {
				if (this.expr.charCodeAt(this.index + 1) !== Jsep.PERIOD_CODE) break;
				optional = true;
				this.index += 2;
				this.gobbleSpaces();
				ch = this.code;
			}
			this.index++;
			if (ch === Jsep.OBRACK_CODE) {
				node = {
					type: Jsep.MEMBER_EXP,
					computed: true,
					object: node,
					property: this.gobbleExpression()
				};
				if (!node.property) this.throwError("Unexpected \"" + this.char + "\"");
				this.gobbleSpaces();
				ch = this.code;
				if (ch !== Jsep.CBRACK_CODE) this.throwError("Unclosed [");
				this.index++;
			} else if (ch === Jsep.OPAREN_CODE) node = {
				type: Jsep.CALL_EXP,
				"arguments": this.gobbleArguments(Jsep.CPAREN_CODE),
				callee: node
			};
			else if (ch === Jsep.PERIOD_CODE || optional) {
				if (optional) this.index--;
				this.gobbleSpaces();
				node = {
					type: Jsep.MEMBER_EXP,
					computed: false,
					object: node,
					property: this.gobbleIdentifier()
				};
			}
			if (optional) node.optional = true;
			this.gobbleSpaces();
			ch = this.code;
		}
		return node;
	}
	gobbleNumericLiteral() {
		let number = "", ch, chCode;
		while (Jsep.isDecimalDigit(this.code)) number += this.expr.charAt(this.index++);
		if (this.code === Jsep.PERIOD_CODE) {
			number += this.expr.charAt(this.index++);
			while (Jsep.isDecimalDigit(this.code)) number += this.expr.charAt(this.index++);
		}
		ch = this.char;
		if (ch === "e" || ch === "E") {
			number += this.expr.charAt(this.index++);
			ch = this.char;
			if (ch === "+" || ch === "-") number += this.expr.charAt(this.index++);
			while (Jsep.isDecimalDigit(this.code)) number += this.expr.charAt(this.index++);
			if (!Jsep.isDecimalDigit(this.expr.charCodeAt(this.index - 1))) this.throwError("Expected exponent (" + number + this.char + ")");
		}
		chCode = this.code;
		if (Jsep.isIdentifierStart(chCode)) this.throwError("Variable names cannot start with a number (" + number + this.char + ")");
		else if (chCode === Jsep.PERIOD_CODE || number.length === 1 && number.charCodeAt(0) === Jsep.PERIOD_CODE) this.throwError("Unexpected period");
		return {
			type: Jsep.LITERAL,
			value: parseFloat(number),
			raw: number
		};
	}
	gobbleStringLiteral() {
		let str = "";
		const startIndex = this.index;
		const quote = this.expr.charAt(this.index++);
		let closed = false;
		while (this.index < this.expr.length) {
			let ch = this.expr.charAt(this.index++);
			if (ch === quote) {
				closed = true;
				break;
			} else if (ch === "\\") {
				ch = this.expr.charAt(this.index++);
				switch (ch) {
					case "n":
						str += "\n";
						break;
					case "r":
						str += "\r";
						break;
					case "t":
						str += "	";
						break;
					case "b":
						str += "\b";
						break;
					case "f":
						str += "\f";
						break;
					case "v":
						str += "\v";
						break;
					default: str += ch;
				}
			} else str += ch;
		}
		if (!closed) this.throwError("Unclosed quote after \"" + str + "\"");
		return {
			type: Jsep.LITERAL,
			value: str,
			raw: this.expr.substring(startIndex, this.index)
		};
	}
	gobbleIdentifier() {
		let ch = this.code, start = this.index;
		if (Jsep.isIdentifierStart(ch)) this.index++;
		else this.throwError("Unexpected " + this.char);
		while (this.index < this.expr.length) {
			ch = this.code;
			if (Jsep.isIdentifierPart(ch)) this.index++;
			else break;
		}
		return {
			type: Jsep.IDENTIFIER,
			name: this.expr.slice(start, this.index)
		};
	}
	gobbleArguments(termination) {
		const args = [];
		let closed = false;
		let separator_count = 0;
		while (this.index < this.expr.length) {
			this.gobbleSpaces();
			let ch_i = this.code;
			if (ch_i === termination) {
				closed = true;
				this.index++;
				if (termination === Jsep.CPAREN_CODE && separator_count && separator_count >= args.length) this.throwError("Unexpected token " + String.fromCharCode(termination));
				break;
			} else if (ch_i === Jsep.COMMA_CODE) {
				this.index++;
				separator_count++;
				if (separator_count !== args.length) {
					if (termination === Jsep.CPAREN_CODE) this.throwError("Unexpected token ,");
					else if (termination === Jsep.CBRACK_CODE) for (let arg = args.length; arg < separator_count; arg++) args.push(null);
				}
			} else if (args.length !== separator_count && separator_count !== 0) this.throwError("Expected comma");
			else {
				const node = this.gobbleExpression();
				if (!node || node.type === Jsep.COMPOUND) this.throwError("Expected comma");
				args.push(node);
			}
		}
		if (!closed) this.throwError("Expected " + String.fromCharCode(termination));
		return args;
	}
	gobbleGroup() {
		this.index++;
		let nodes = this.gobbleExpressions(Jsep.CPAREN_CODE);
		if (this.code === Jsep.CPAREN_CODE) {
			this.index++;
			if (nodes.length === 1) return nodes[0];
			else if (!nodes.length) return false;
			else return {
				type: Jsep.SEQUENCE_EXP,
				expressions: nodes
			};
		} else this.throwError("Unclosed (");
	}
	gobbleArray() {
		this.index++;
		return {
			type: Jsep.ARRAY_EXP,
			elements: this.gobbleArguments(Jsep.CBRACK_CODE)
		};
	}
};
const hooks = new Hooks();
Object.assign(Jsep, {
	hooks,
	plugins: new Plugins(Jsep),
	COMPOUND: "Compound",
	SEQUENCE_EXP: "SequenceExpression",
	IDENTIFIER: "Identifier",
	MEMBER_EXP: "MemberExpression",
	LITERAL: "Literal",
	THIS_EXP: "ThisExpression",
	CALL_EXP: "CallExpression",
	UNARY_EXP: "UnaryExpression",
	BINARY_EXP: "BinaryExpression",
	ARRAY_EXP: "ArrayExpression",
	TAB_CODE: 9,
	LF_CODE: 10,
	CR_CODE: 13,
	SPACE_CODE: 32,
	PERIOD_CODE: 46,
	COMMA_CODE: 44,
	SQUOTE_CODE: 39,
	DQUOTE_CODE: 34,
	OPAREN_CODE: 40,
	CPAREN_CODE: 41,
	OBRACK_CODE: 91,
	CBRACK_CODE: 93,
	QUMARK_CODE: 63,
	SEMCOL_CODE: 59,
	COLON_CODE: 58,
	unary_ops: {
		"-": 1,
		"!": 1,
		"~": 1,
		"+": 1
	},
	binary_ops: {
		"||": 1,
		"??": 1,
		"&&": 2,
		"|": 3,
		"^": 4,
		"&": 5,
		"==": 6,
		"!=": 6,
		"===": 6,
		"!==": 6,
		"<": 7,
		">": 7,
		"<=": 7,
		">=": 7,
		"<<": 8,
		">>": 8,
		">>>": 8,
		"+": 9,
		"-": 9,
		"*": 10,
		"/": 10,
		"%": 10,
		"**": 11
	},
	right_associative: new Set(["**"]),
	additional_identifier_chars: new Set(["$", "_"]),
	literals: {
		"true": true,
		"false": false,
		"null": null
	},
	this_str: "this"
});
Jsep.max_unop_len = Jsep.getMaxKeyLen(Jsep.unary_ops);
Jsep.max_binop_len = Jsep.getMaxKeyLen(Jsep.binary_ops);
const jsep = (expr) => new Jsep(expr).parse();
const stdClassProps = Object.getOwnPropertyNames(class Test {});
Object.getOwnPropertyNames(Jsep).filter((prop) => !stdClassProps.includes(prop) && jsep[prop] === void 0).forEach((m) => {
	jsep[m] = Jsep[m];
});
jsep.Jsep = Jsep;
const CONDITIONAL_EXP = "ConditionalExpression";
jsep.plugins.register({
	name: "ternary",
	init(jsep) {
		jsep.hooks.add("after-expression", function gobbleTernary(env) {
			if (env.node && this.code === jsep.QUMARK_CODE) {
				this.index++;
				const test = env.node;
				const consequent = this.gobbleExpression();
				if (!consequent) this.throwError("Expected expression");
				this.gobbleSpaces();
				if (this.code === jsep.COLON_CODE) {
					this.index++;
					const alternate = this.gobbleExpression();
					if (!alternate) this.throwError("Expected expression");
					env.node = {
						type: CONDITIONAL_EXP,
						test,
						consequent,
						alternate
					};
					if (test.operator && jsep.binary_ops[test.operator] <= .9) {
						let newTest = test;
						while (newTest.right.operator && jsep.binary_ops[newTest.right.operator] <= .9) newTest = newTest.right;
						env.node.test = newTest.right;
						newTest.right = env.node;
						env.node = test;
					}
				} else this.throwError("Expected :");
			}
		});
	}
});
// build/ruleset/jsonpath/filter-syntax.js
const parser = lazy(() => {
	jsep.addIdentifierChar("@");
	jsep.addUnaryOp("void");
	jsep.addUnaryOp("typeof");
	jsep.addBinaryOp("in", 12);
	jsep.addBinaryOp("~=", 20);
	jsep.plugins.register(index);
	return jsep;
});
function parseFilter(source) {
	try {
		return parser()(source);
	} catch (error) {
		throw new GuardError(`its filter does not parse: ${messageOf(error)}`);
	}
}
// build/ruleset/jsonpath/view.js
function lengthAt(value, key) {
	return key === "length" && (isList(value) || typeof value === "string") ? value.length : void 0;
}
var View = class {
	constructor(spec, resolver, kept = new Set()) {
		this.spec = spec;
		this.resolver = resolver;
		this.kept = kept;
		this.ends = new Map();
		this.plains = new Map();
		this.root = {
			node: spec.root,
			written: spec.root,
			parent: void 0,
			view: this
		};
	}
	step(parent, key) {
		const length = lengthAt(parent.node.value, key);
		if (length !== void 0) {
			const node = {
				...child(parent.node, key),
				value: length
			};
			return {
				node,
				written: node,
				parent,
				view: this
			};
		}
		const written = child(parent.node, isList(parent.node.value) && /^\d+$/.test(String(key)) ? Number(key) : key);
		return {
			node: this.follow(written),
			written,
			parent,
			view: this
		};
	}
	descend(from, path) {
		let cursor = from;
		let found = 0;
		for (const key of path) {
			if (own(cursor.node.value, key) === void 0 && lengthAt(cursor.node.value, key) === void 0) break;
			cursor = this.step(cursor, key);
			found++;
		}
		return {
			cursor,
			rest: path.slice(found)
		};
	}
	isUnknown({ node }) {
		return !!this.resolver && this.spec.walked.refByHolder.has(node.value) && !this.kept.has(node.value);
	}
	targetOf(node) {
		if (!this.resolver || !isRef(node.value) || typeof node.value.$ref !== "string") return void 0;
		const resolution = this.spec.walked.refByHolder.get(node.value)?.resolution ?? this.resolver.resolve(node, node.value.$ref, true);
		return resolution.kind === "found" ? resolution.node : void 0;
	}
	plain(node, open = new Set()) {
		const target = this.follow(node);
		const { value } = target;
		if (!this.resolver || typeof value !== "object" || value === null) return value;
		if (open.has(value) || open.size > 500) return node.value;
		return getOrInsert(this.plains, value, () => {
			open.add(value);
			const entries = children(target).map((inner) => [inner.key, this.plain(inner, open)]);
			open.delete(value);
			return isList(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
		});
	}
	follow(start) {
		if (!this.resolver || !isRef(start.value)) return start;
		const chain = new Set();
		let node = start;
		while (isRef(node.value) && !chain.has(node.value) && !this.kept.has(node.value)) {
			const known = this.ends.get(node.value);
			chain.add(node.value);
			const target = known ?? this.targetOf(node);
			node = target ?? node;
			if (known || !target) break;
		}
		for (const holder of chain) this.ends.set(holder, node);
		return node;
	}
};
function cursorPath(cursor) {
	const path = [];
	for (let at = cursor; at.parent; at = at.parent) path.push(at.written.key);
	return path.reverse();
}
// build/ruleset/jsonpath/filter.js
const bracketPath = (item) => `$${cursorPath(item).map((key) => typeof key === "number" ? `[${key}]` : `['${key}']`).join("")}`;
const NAMES = new Map([
	["@", valueAt],
	["@property", (item) => item.written.key],
	["@parent", (item) => valueAt(item.parent?.parent)],
	["@parentProperty", (item) => item.parent?.written.key],
	["@path", bracketPath],
	["@root", (item) => valueAt(item.view.root)],
	["$", (item) => valueAt(item.view.root)],
	["undefined", () => void 0]
]);
function lookUp(table, name, kind) {
	const found = table.get(name);
	if (found === void 0) throw new GuardError(`a filter cannot use the ${kind} ${quote(name)}; it may use ${series([...table.keys()], "and", 1e400)}`);
	return found;
}
const keyOf$1 = ({ computed, property }) => !computed && property.type === "Identifier" ? {
	type: "Literal",
	value: property.name
} : property;
function compileCall(callee, args, used) {
	if (callee.type === "Identifier" && callee.name.startsWith("@")) {
		const isOfType = typeTest(callee.name.slice(1));
		return ({ node }) => isOfType(node.value);
	}
	if (callee.type === "Identifier") {
		const call = lookUp(FUNCTIONS, callee.name, "function");
		return (item) => call(args(item));
	}
	const key = callee.type === "MemberExpression" ? keyOf$1(callee) : void 0;
	if (callee.type !== "MemberExpression" || key?.type !== "Literal") throw new GuardError("a filter can only call a method by its name");
	const [method, subject] = [lookUp(METHODS, asText(key.value), "method"), compileExpression(callee.object, used)];
	return (item) => method(subject(item), args(item));
}
function compileExpression(expression, used) {
	const compile = (inner) => compileExpression(inner, used);
	switch (expression.type) {
		case "Literal": return () => expression.value;
		case "Identifier":
			used.add(expression.name);
			return lookUp(NAMES, expression.name, "name");
		case "ArrayExpression": {
			const items = expression.elements.map(compile);
			return (item) => items.map((evaluate) => evaluate(item));
		}
		case "MemberExpression": {
			const [object, key] = [compile(expression.object), compile(keyOf$1(expression))];
			return (item) => member(object(item), key(item));
		}
		case "CallExpression": return compileCall(expression.callee, compile({
			type: "ArrayExpression",
			elements: expression.arguments
		}), used);
		case "UnaryExpression": {
			const [operate, argument] = [lookUp(UNARY, expression.operator, "operator"), compile(expression.argument)];
			return (item) => operate(argument(item));
		}
		case "BinaryExpression": {
			const [left, right] = [compile(expression.left), compile(expression.right)];
			if (expression.operator === "&&") return (item) => left(item) && right(item);
			if (expression.operator === "||") return (item) => left(item) || right(item);
			if (expression.operator === "??") return (item) => left(item) ?? right(item);
			const operate = lookUp(OPERATORS, expression.operator, "operator");
			return (item) => operate(left(item), right(item));
		}
		case "ConditionalExpression": {
			const [test, yes, no] = [
				compile(expression.test),
				compile(expression.consequent),
				compile(expression.alternate)
			];
			return (item) => test(item) ? yes(item) : no(item);
		}
		default: throw new GuardError("a filter must be one expression");
	}
}
const asTest = (filter) => (item) => {
	const result = filter(item);
	return !(result instanceof TypeName) && result;
};
function compileFilter(source, used) {
	const [, path, inner] = /^\(\s*(@[^?\s]*)\[\?(\(.*\))\]\s*\)$/s.exec(source) ?? [];
	if (path === void 0 || inner === void 0) return asTest(compileExpression(parseFilter(source), used));
	const [holder, test] = [compileFilter(path, used), compileFilter(inner, used)];
	return (item) => itemsOf(holder(item)).some(test);
}
// build/ruleset/jsonpath/path-syntax.js
const QUOTED = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/.source;
const REGEX = /(?<=[(,=!&|?:]\s*)\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\//.source;
const BRACKET_OR_LITERAL = new RegExp(`${QUOTED}|${REGEX}|[[\\]]`, "gs");
const LIST_ITEM = new RegExp(`\\s*(?:${QUOTED})\\s*(?=,|$)|[^,]+`, "gs");
const DOTTED_NAME = new RegExp(`^(?:${QUOTED}|(?:(?!@[a-zA-Z]+\\(\\))[^.[\\]~^])+)`, "s");
function unquote(text) {
	const [, , inner] = /^(['"])(.*)\1$/s.exec(text) ?? [];
	return inner?.replace(/\\(['"])/g, "$1") ?? text.replace(/^`/, "");
}
function listSelector(text) {
	const items = (text.match(LIST_ITEM) ?? []).map((item) => item.trim());
	if (items.length === 0) throw new GuardError("'[]' selects nothing. Write a key, '*' or a filter in it");
	return items.includes("*") ? { kind: "all" } : {
		kind: "keys",
		keys: items.map(unquote)
	};
}
function bracketSelector(text) {
	if (text.startsWith("?")) return {
		kind: "filter",
		source: text.slice(1)
	};
	const [, fromEnd] = /^\(@\.length\s*-\s*(\d+)\)$/.exec(text) ?? [];
	if (fromEnd) return {
		kind: "slice",
		start: -Number(fromEnd),
		end: 1e400,
		stride: 1
	};
	if (text.startsWith("(")) throw new GuardError(`${quote(`[${text}]`)} is a script. Did you mean a filter, '[?(…)]'?`);
	const [isSlice, start, end, stride] = /^(-?\d*):(-?\d*)(?::(\d*))?$/.exec(text) ?? [];
	if (!isSlice) return listSelector(text);
	return {
		kind: "slice",
		start: Number(start),
		end: end ? Number(end) : 1e400,
		stride: Number(stride) || 1
	};
}
function readBrackets(text) {
	let depth = 0;
	for (const { 0: token, index } of text.matchAll(BRACKET_OR_LITERAL)) if (token === "[") depth++;
	else if (token === "]" && --depth === 0) return [bracketSelector(text.slice(1, index).trim()), index + 1];
	throw new GuardError(`the bracket of ${quote(text)} is not closed`);
}
function readSelector(text, followsDot) {
	if (text.startsWith("[")) return readBrackets(text);
	const [test, name] = /^@([a-zA-Z]+)\(\)/.exec(text) ?? [];
	if (test && name) return [{
		kind: "type",
		name
	}, test.length];
	const [key] = followsDot && DOTTED_NAME.exec(text) || [];
	if (!key) throw new GuardError(`a dot or a bracket must come before ${quote(text)}`);
	return [listSelector(key), key.length];
}
function parsePath(path) {
	if (!path.startsWith("$")) throw new GuardError("it must start with '$', or with '#' and an alias");
	const segments = [];
	for (let rest = path.slice(1).trimEnd(); rest !== "";) {
		const dots = /^\.*/.exec(rest)?.[0].length ?? 0;
		rest = rest.slice(dots);
		const endsSelection = /^($|[~^])/.test(rest);
		if (endsSelection && dots > 1) segments.push({ kind: "containers" });
		if (rest.startsWith("~")) return [...segments, { kind: "key" }];
		if (rest.startsWith("^")) segments.push({ kind: "parent" });
		const [selector, length] = endsSelection ? [void 0, 1] : readSelector(rest, dots > 0);
		if (selector) segments.push({
			...selector,
			deep: dots > 1 || dots === 1 && rest.startsWith("[")
		});
		rest = rest.slice(length);
	}
	return segments;
}
// build/ruleset/jsonpath/spectral-engines.js
function isInNimmasGrammar(path) {
	const unquoted = path.replace(/'[^']*'|"[^"]*"/g, "0");
	const filters = /\[\?\(.*?\)\](?=$|[.[~^@])/g;
	const hasOddFilter = unquoted.match(filters)?.some((filter) => /[?:\\{}#`\n]/.test(filter.slice(2)));
	const outline = unquoted.replace(filters, "[0]").replace(/@[a-z]+\(\)/g, "[0]");
	return !hasOddFilter && /^\$(?:\.{1,2}(?:[\w$-]+|\*)|\.{0,2}\[(?:[\w$,:-]+|\*)\])*[~^]*$/.test(outline);
}
function runsOnNimma(path, segments) {
	return isInNimmasGrammar(path) && segments.filter(({ deep }) => deep).length < 2;
}
function withoutDeepWildcard(segments) {
	const at = segments.findIndex(({ kind, deep }) => kind === "all" && deep);
	const next = at < 0 ? void 0 : segments[at + 1];
	return next?.deep === void 0 ? [...segments] : segments.toSpliced(at, 2, {
		...next,
		deep: true
	});
}
// build/ruleset/jsonpath/json-path.js
function sliceTest({ start, end, stride }) {
	return ({ written: { key }, parent }) => {
		const length = isList(parent?.node.value) ? parent.node.value.length : 0;
		const [from, to] = [start, end].map((at) => at < 0 ? Math.max(0, length + at) : at);
		return typeof key === "number" && key >= from && key < to && (key - from) % stride === 0;
	};
}
function stepFor(segment, isNimma, used) {
	const { deep = false } = segment;
	switch (segment.kind) {
		case "parent": return {
			to: "parent",
			deep
		};
		case "containers": return {
			to: "self",
			deep: true
		};
		case "keys": return {
			to: "child",
			deep,
			keys: new Set(segment.keys)
		};
		case "slice": return {
			to: "child",
			deep,
			test: sliceTest(segment)
		};
		case "filter": return {
			to: "child",
			deep,
			test: compileFilter(segment.source, used)
		};
		case "type": {
			const isOfType = typeTest(segment.name);
			return {
				to: isNimma || deep ? "child" : "self",
				deep,
				test: ({ node }) => isOfType(node.value)
			};
		}
		default: return {
			to: "child",
			deep
		};
	}
}
function needsOf(used, segments) {
	const parents = segments.filter(({ kind }) => kind === "parent").length;
	if (used.has("@path") || parents > 2) return "path";
	return used.has("@parent") || used.has("@parentProperty") || parents > 0 ? "ref" : "value";
}
function compileQuery(path, role = "given") {
	const parsed = parsePath(path.trim());
	const isNimma = role === "given" && runsOnNimma(path.trim(), parsed);
	const segments = (isNimma ? withoutDeepWildcard(parsed) : parsed).filter(({ kind }) => kind !== "key");
	const query = {
		first: void 0,
		key: parsed.at(-1)?.kind === "key",
		needs: "value"
	};
	const used = new Set();
	for (const segment of segments.toReversed()) query.first = {
		query,
		...stepFor(segment, isNimma, used),
		next: query.first
	};
	query.needs = needsOf(used, segments);
	return query;
}
// build/ruleset/jsonpath/ref-survey.js
const isContainer$1 = ({ value }) => typeof value === "object" && value !== null;
function surveyRefs(view) {
	const refs = [];
	const visits = new Map();
	const [open, trail] = [[], []];
	const enter = (node) => {
		const target = view.targetOf(node);
		if (target) refs.push({
			holder: node,
			target
		});
		const pending = (target ? [target] : children(node)).filter(isContainer$1);
		const visit = {
			order: visits.size,
			earliest: visits.size,
			component: void 0,
			pending
		};
		visits.set(node.value, visit);
		open.push(visit);
		trail.push(visit);
	};
	const leave = (visit) => {
		trail.pop();
		const outer = trail.at(-1);
		if (outer) outer.earliest = Math.min(outer.earliest, visit.earliest);
		if (visit.earliest < visit.order) return;
		for (const member of open.splice(open.lastIndexOf(visit))) member.component = visit.order;
	};
	enter(view.root.node);
	for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
		const next = visit.pending.pop();
		const earlier = visits.get(next?.value);
		if (!next) leave(visit);
		else if (!earlier) enter(next);
		else if (earlier.component === void 0) visit.earliest = Math.min(visit.earliest, earlier.order);
	}
	const componentOf = ({ value }) => visits.get(value)?.component;
	const circular = refs.filter(({ holder, target }) => componentOf(holder) === componentOf(target));
	return {
		refs,
		circular: new Set(circular.map(({ holder }) => holder.value))
	};
}
// build/ruleset/views.js
const writtenView = memoize((spec) => new View(spec, void 0));
const resolvedView = memoize((spec) => new View(spec, new Resolver(spec.files, spec.version)));
const refsOf = memoize((spec) => surveyRefs(resolvedView(spec)));
const scriptView = memoize((spec) => new View(spec, resolvedView(spec).resolver, refsOf(spec).circular));
// build/ruleset/functions/context.js
const sourceOf = (spec, file) => toPosix(resolve(spec.files.tree.directory, file.path));
const fragmentOf = (node) => `#${encodeURI(toPointer(pathOf(node)).replace(/\p{Surrogate}/gu, "�"))}`;
function graphOf(spec) {
	const nodes = new Map();
	const nodeFor = (id, data) => getOrInsert(nodes, id, () => ({
		refMap: {},
		data
	}));
	nodeFor(sourceOf(spec, spec.root.file), spec.root.value);
	const { refs, circular } = refsOf(spec);
	for (const { holder, target } of refs.toReversed()) {
		const address = sourceOf(spec, target.file) + (target.parent ? fragmentOf(target) : "");
		nodeFor(address, target.value);
		if (circular.has(holder.value)) continue;
		const { refMap } = nodeFor(sourceOf(spec, holder.file), holder.file.value);
		refMap[fragmentOf(holder)] = holder.file === target.file ? fragmentOf(target) : address;
	}
	return {
		nodes: Object.fromEntries(nodes),
		hasNode: (id) => nodes.has(id),
		getNodeData: (id) => nodes.get(id),
		overallOrder: () => [...nodes.keys()].reverse(),
		size: () => nodes.size
	};
}
function documentOf(spec, file) {
	const getRangeForJsonPath = (path) => {
		const { line, column, endLine, endColumn } = file.positionOf(file.rangeOf(path, "key"));
		return {
			start: {
				line: line - 1,
				character: column - 1
			},
			end: {
				line: endLine - 1,
				character: endColumn - 1
			}
		};
	};
	return {
		source: sourceOf(spec, file),
		data: file.value,
		formats: new Set([...FORMATS.values()].filter((format) => format(file.value))),
		diagnostics: [],
		parserResult: {
			data: file.value,
			diagnostics: []
		},
		getRangeForJsonPath,
		trapAccess: (value) => value
	};
}
const inventoryOf = memoize((spec) => {
	const documentFor = memoize((file) => documentOf(spec, file));
	const document = documentFor(spec.root.file);
	const graph = lazy(() => graphOf(spec));
	return {
		document,
		source: document.source,
		formats: document.formats,
		unresolved: spec.root.value,
		errors: [],
		get resolved() {
			return scriptView(spec).plain(spec.root);
		},
		get graph() {
			return graph();
		},
		get referencedDocuments() {
			const files = new Set(refsOf(spec).refs.map(({ target }) => target.file));
			files.delete(spec.root.file);
			return Object.fromEntries([...files].map((file) => [sourceOf(spec, file), documentFor(file)]));
		},
		findAssociatedItemForPath(path) {
			const view = scriptView(spec);
			const { cursor, rest } = view.descend(view.root, path);
			const found = pathOf(cursor.node);
			return {
				document: documentFor(cursor.node.file),
				path: found,
				missingPropertyPath: [...found, ...rest]
			};
		}
	};
});
const ruleAsSpectralHasIt = memoize(({ info, written, formats, resolved }) => ({
	...written,
	name: info.id,
	definition: written,
	given: [written.given].flat(),
	then: [written.then].flat(),
	recommended: written.recommended !== false,
	severity: written.severity === "hint" || written.severity === 3 ? 3 : SEVERITIES$1.indexOf(info.severity),
	formats: formats ? new Set(formats.tests) : null,
	message: written.message ?? null,
	description: written.description ?? null,
	resolved,
	enabled: true
}));
const cursors = new WeakMap();
function contextFor(rule, cursor, missing) {
	const documentInventory = inventoryOf(cursor.view.spec);
	const context = {
		path: [...cursorPath(cursor), ...missing.filter((key) => key !== "")],
		rule: ruleAsSpectralHasIt(rule),
		document: documentInventory.document,
		documentInventory
	};
	cursors.set(context, cursor);
	return context;
}
function cursorOf(value, context) {
	const cursor = context && cursors.get(context);
	return cursor && cursor.view.plain(cursor.node) === value ? cursor : void 0;
}
// build/ruleset/spectral-oas.js
function inSchemaExample(node) {
	let outermost;
	for (let at = node; at; at = at.parent) if (/^examples?$/.test(String(at.key)) && at.parent?.key !== "properties") outermost = at;
	const holder = outermost?.parent;
	return !!holder && holder.key !== "components" && own(holder.value, "schema") === void 0 && own(holder.value, "content") === void 0;
}
const keyIs = (...keys) => (node) => keys.includes(String(node.key));
const holds = (pattern) => (node) => pattern.test(asText(node.value));
const inMediaExample = (node) => !inSchemaExample(node);
const grammar = [{ id: "structure" }, { id: "unknown-keyword" }];
const RENAMED = {
	"path-params": [{ id: "path-params" }, { id: "no-identical-paths" }],
	"no-eval-in-markdown": [{
		id: "no-unsafe-markdown",
		where: holds(/eval\(/)
	}],
	"no-script-tags-in-markdown": [{
		id: "no-unsafe-markdown",
		where: holds(/<script/i)
	}],
	"oas2-schema": grammar,
	"oas3-schema": grammar,
	"oas2-anyOf": [{
		id: "unknown-keyword",
		where: keyIs("anyOf")
	}],
	"oas2-oneOf": [{
		id: "unknown-keyword",
		where: keyIs("oneOf")
	}],
	"oas3-examples-value-or-externalValue": [{
		id: "structure",
		where: keyIs("value", "externalValue")
	}],
	"oas2-valid-schema-example": [{
		id: "valid-example",
		where: inSchemaExample
	}],
	"oas3-valid-schema-example": [{
		id: "valid-example",
		where: inSchemaExample
	}],
	"oas2-valid-media-example": [{
		id: "valid-example",
		where: inMediaExample
	}],
	"oas3-valid-media-example": [{
		id: "valid-example",
		where: inMediaExample
	}],
	"oas2-api-host": "api-servers",
	"oas2-api-schemes": "api-servers",
	"oas3-api-servers": "api-servers",
	"oas2-discriminator": "discriminator-property",
	"oas2-host-not-example": "server-not-example",
	"oas3-server-not-example.com": "server-not-example",
	"oas2-host-trailing-slash": "server-trailing-slash",
	"oas3-server-trailing-slash": "server-trailing-slash",
	"oas2-parameter-description": "parameter-description",
	"oas3-parameter-description": "parameter-description",
	"oas2-operation-security-defined": "security-defined",
	"oas3-operation-security-defined": "security-defined",
	"oas2-operation-formData-consume-check": "form-data-consumes",
	"oas2-unused-definition": "no-unused-components",
	"oas3-unused-component": "no-unused-components",
	"oas3-server-variables": "server-variables",
	"oas3-callbacks-in-callbacks": [{
		id: "no-nested-callbacks",
		where: (node) => node.key === "callbacks" && pathOf(node)[0] !== "webhooks"
	}],
	"oas3_1-callbacks-in-webhook": [{
		id: "no-nested-callbacks",
		where: (node) => node.key === "callbacks" && pathOf(node)[0] === "webhooks"
	}],
	"oas3_1-servers-in-webhook": [{
		id: "no-nested-callbacks",
		where: keyIs("servers")
	}],
	"oas3_2-no-deprecated-xml-attribute": "no-deprecated-xml"
};
const SAME_NAME = `array-items contact-properties duplicated-entry-in-enum info-contact info-description info-license license-url
  no-$ref-siblings openapi-tags openapi-tags-alphabetical openapi-tags-uniqueness operation-description operation-operationId
  operation-operationId-unique operation-operationId-valid-in-url operation-parameters operation-singular-tag
  operation-success-response operation-tag-defined operation-tags path-declarations-must-exist path-keys-no-trailing-slash
  path-not-include-query tag-description typed-enum`.split(/\s+/);
const NOT_RECOMMENDED = /^(contact-properties|info-license|license-url|openapi-tags(-alphabetical)?|operation-singular-tag|tag-description|.*-not-example.*|.*-parameter-description)$/;
const SPECTRAL_OAS = new Map([...SAME_NAME.map((id) => [id, [{ id }]]), ...Object.entries(RENAMED).map(([name, ours]) => [name, typeof ours === "string" ? [{ id: ours }] : ours])]);
const isRecommended = (name) => !NOT_RECOMMENDED.test(name);
function currentName(name) {
	const [, major, what = ""] = /^oas([23])-valid-([a-z-]+)-example$/.exec(name) ?? [];
	const isMedia = what === "response" || what.startsWith("oas-");
	return isMedia || /^(parameter|definition|(response|header|parameter)-schema)$/.test(what) ? `oas${major}-valid-${isMedia ? "media" : "schema"}-example` : name;
}
function adjustmentsFor(name, level) {
	const major = /^oas([23])/.exec(name)?.[1];
	return (SPECTRAL_OAS.get(name) ?? []).map(({ id, where }) => {
		if (!major && !where) return {
			id,
			level
		};
		const applies = ({ node, root }) => (!major || !!versionOf(root.value)?.startsWith(major)) && (where?.(node) ?? true);
		return {
			id,
			level,
			limit: {
				applies,
				names: [`as ${quote(name)}`]
			}
		};
	});
}
// build/ruleset/scripts/supplied-packages.js
const coreByExport = new WeakMap();
const oasRuleByFunction = new WeakMap();
const coreFunctionOf = (value) => coreByExport.get(value);
const oasRuleOf = (value) => oasRuleByFunction.get(value);
const GIVES_LIST = [
	"schema",
	"xor",
	"or"
];
const NO_OPTIONS = {};
function exported(name, core) {
	const create = memoize((options) => core.create(options));
	const apply = (value, options, context) => {
		const target = {
			value,
			plain: () => value,
			cursor: cursorOf(value, context),
			name: "the value"
		};
		const results = create(isObject(options) ? options : NO_OPTIONS)(target).map(({ message, path }) => path && context?.path ? {
			message,
			path: [...context.path, ...path]
		} : { message });
		return results.length > 0 || GIVES_LIST.includes(name) ? results : void 0;
	};
	coreByExport.set(apply, core);
	return Object.defineProperty(apply, "name", { value: name });
}
const functions = lazy(() => new Map([...CORE_FUNCTIONS].map(([name, core]) => [name, exported(name, core)])));
function createRulesetFunction({ input, options, errorOnInvalidInput }, run) {
	const validator = lazy(() => isObject(input) ? readPlainSchema(input, likeAjv(false, false)) : void 0);
	const checked = (value, ...rest) => {
		const [error] = validator()?.(value) ?? [];
		if (!error) return run(value, ...rest);
		return errorOnInvalidInput === true ? [{ message: `the value ${error.predicate}` }] : void 0;
	};
	Object.defineProperty(checked, "name", { value: run.name });
	return Object.assign(checked, {
		schemas: {
			input,
			options
		},
		validator: () => void 0
	});
}
function oasRule(name) {
	const mark = () => void 0;
	oasRuleByFunction.set(mark, name);
	return {
		recommended: isRecommended(name),
		given: "$",
		then: { function: mark }
	};
}
function oasRuleset() {
	const formats = (...names) => names.map((name) => FORMATS.get(name));
	return {
		formats: formats("oas2", "oas3"),
		aliases: {
			PathItem: ["$.paths[*]"],
			OperationObject: ["#PathItem[get,put,post,delete,options,head,patch,trace]"],
			SecurityRequirementObject: ["$.security[*]", "#OperationObject.security[*]"],
			ResponseObject: [
				"#OperationObject.responses[*]",
				"$.responses[*]",
				"$.components.responses[*]"
			],
			LinkObject: ["$.components.links[*]", "#ResponseObject.links[*]"]
		},
		rules: Object.fromEntries([...SPECTRAL_OAS.keys()].map((name) => [name, oasRule(name)]))
	};
}
const SEVERITIES = {
	Error: 0,
	Warning: 1,
	Information: 2,
	Hint: 3
};
const PACKAGES = new Map([
	["spectral-core", () => ({ createRulesetFunction })],
	["spectral-functions", () => Object.fromEntries(functions())],
	["spectral-formats", () => Object.fromEntries(FORMATS)],
	["spectral-rulesets", () => ({
		oas: oasRuleset(),
		asyncapi: { rules: {} },
		arazzo: { rules: {} }
	})]
]);
const STAND_INS = new Map([["@stoplight/types", { DiagnosticSeverity: SEVERITIES }], ["@stoplight/spectral-runtime", {
	PrintStyle: {
		Dot: "dot",
		Pointer: "pointer",
		EscapedPointer: "escapedPointer"
	},
	printValue: show,
	printPath: (path, style) => style === "dot" ? path.join(".") : `#${toPointer(path)}`
}]]);
const standInFor = (specifier) => STAND_INS.get(specifier);
function suppliedPackages() {
	const make = memoize((maker) => maker());
	return (specifier) => {
		const [, name = "", inner = "index"] = /^@stoplight\/([\w-]+)(?:\/dist(?:\/(\w+))?)?(?:\/index)?(?:\.js)?$/.exec(specifier) ?? [];
		const maker = PACKAGES.get(name);
		if (!maker || inner === "index") return maker && make(maker);
		const CasingType = Object.fromEntries(CASING_TYPES.map((type) => [type, type]));
		return inner in make(maker) ? {
			__esModule: true,
			default: make(maker)[inner],
			CasingType
		} : void 0;
	};
}
// build/ruleset/definition.js
function queryAt(node, path, { queries }, role = "given") {
	try {
		return getOrInsert(queries, role + path, () => compileQuery(path, role));
	} catch (error) {
		throw rulesetError(node, `${quote(path)} is not a valid JSONPath: ${messageOf(error)}`);
	}
}
function expandAlias(given, version, around, trail = []) {
	const path = asText(given.value);
	const [, name, suffix = ""] = /^#([\w-]+)([^]*)$/.exec(path) ?? [];
	if (name === void 0) return [path];
	const alias = around.aliases.get(name);
	if (!alias) throw rulesetError(given, `there is no alias ${quote(name)}; ${suggest(name, around.aliases.keys(), "define it under 'aliases'")}`);
	if (trail.includes(name)) throw rulesetError(given, `the alias ${quote(name)} refers to itself`);
	const target = children(child(alias, "targets")).findLast((one) => formatsIn(child(one, "formats"))?.versions.includes(version) ?? true);
	const pathsForVersion = target ? oneOrMany(child(target, "given")) : [];
	return (isObject(alias.value) ? pathsForVersion : oneOrMany(alias)).flatMap((inner) => expandAlias(inner, version, around, [...trail, name])).map((expanded) => expanded + suffix);
}
function coreCallee(core, options) {
	if (core.options) requireValid(options, core.options, options.value ?? {});
	try {
		return {
			kind: "core",
			apply: core.create(options.value ?? {})
		};
	} catch (error) {
		throw rulesetError(options, messageOf(error));
	}
}
function calleeOf(then, { functions }) {
	const { value } = child(then, "function");
	const path = typeof value === "string" ? functions.get(value) : void 0;
	if (path !== void 0) return {
		kind: "file",
		path
	};
	const core = typeof value === "function" ? coreFunctionOf(value) : CORE_FUNCTIONS.get(asText(value));
	if (core) return coreCallee(core, child(then, "functionOptions"));
	if (typeof value === "function") return {
		kind: "given",
		apply: value
	};
	const remedy = suggest(asText(value), [...CORE_FUNCTIONS.keys(), ...functions.keys()], "list your own under 'functions'");
	throw rulesetError(child(then, "function"), `there is no function ${show(value)}; ${remedy}`);
}
function fieldOf(node, around) {
	const field = node.value;
	if (typeof field !== "string") return void 0;
	if (field === "@key") return field;
	if (field === "") return [field];
	if (/^\$($|[.[])/.test(field)) return queryAt(node, field, around, "field");
	return [...field.matchAll(/\[(?:'([^']*)'|"([^"]*)"|([^\]]*))\]|([^.[]+)/g)].map((match) => match[1] ?? match[2] ?? match[3] ?? match[4] ?? "");
}
function brokenRefNotes(schema) {
	return (isObject(schema.value) && !isCode(schema.file.path) ? unresolvedRefsIn(schema.value) : []).map((ref) => `${placeInRuleset(schema)}: the ref ${quote(ref)} is not followed, so that part of the schema checks nothing. Write it out in the ruleset.`);
}
function thenOf(node, around) {
	requireValid(node, THEN_SCHEMA);
	around.notes.push(...typoNotes(node, THEN_SCHEMA));
	around.notes.push(...brokenRefNotes(child(child(node, "functionOptions"), "schema")));
	const options = own(node.value, "functionOptions");
	return {
		node,
		field: fieldOf(child(node, "field"), around),
		options,
		callee: calleeOf(node, around)
	};
}
function describeThen({ node, callee }) {
	const seen = new Set();
	const asData = (_, value) => {
		if (typeof value === "function") return `${value.name} ${String(value)}`;
		if (typeof value === "bigint" || isRegExp(value)) return String(value);
		if (typeof value !== "object" || value === null || !isCode(node.file.path)) return value;
		return seen.has(value) ? "as above" : seen.add(value) && value;
	};
	const parts = [
		"field",
		"function",
		"functionOptions"
	].map((key) => own(node.value, key));
	return [JSON.parse(JSON.stringify(parts, asData)), callee.kind === "file" ? callee.path : ""];
}
const INHERITED = [
	"message",
	"description",
	"documentationUrl",
	"resolved"
];
function infoOf(node, written, { ruleset, earlier }) {
	const id = String(node.key);
	const [message, description, link] = [
		"message",
		"description",
		"documentationUrl"
	].map((key) => strings(written[key])[0]);
	const [page] = strings(own(ruleset.value, "documentationUrl"));
	const level = written.severity === void 0 ? earlier?.info.severity : levelIn(child(node, "severity"));
	return {
		id,
		custom: true,
		severity: level === void 0 || level === "on" || level === "off" ? "warning" : level,
		summary: (description ?? (message?.includes("{{") ? void 0 : message) ?? id).trim().replace(/\s+/g, " "),
		link: link ?? (page && `${page}#${id}`)
	};
}
function ruleAt(node, around) {
	requireValid(node, RULE_SCHEMA);
	const { earlier } = around;
	const formats = formatsIn(child(node, "formats")) ?? earlier?.formats ?? around.formats;
	const versions = formats?.versions ?? VERSIONS;
	if (versions.length === 0) return void 0;
	const inherited = INHERITED.map((key) => [key, own(node.value, key) ?? earlier?.written[key]]);
	const written = {
		...node.value,
		...Object.fromEntries(inherited)
	};
	const resolved = written.resolved !== false;
	const then = oneOrMany(child(node, "then")).map((one) => thenOf(one, around));
	const pathsFor = (version) => oneOrMany(child(node, "given")).flatMap((given) => expandAlias(given, version, around).map((path) => [given, path]));
	const paths = versions.map((version) => [version, pathsFor(version)]);
	return {
		info: {
			...infoOf(node, written, around),
			versions: formats?.versions
		},
		written,
		formats,
		message: strings(written.message)[0],
		description: strings(written.description)[0],
		resolved,
		given: new Map(paths.map(([version, list]) => [version, list.map(([given, path]) => queryAt(given, path, around))])),
		then,
		definition: canonical([
			paths.map(([version, list]) => [version, list.map(([, path]) => path)]),
			then.map(describeThen),
			resolved
		])
	};
}
// build/ruleset/overrides.js
const isExclusion = (pattern) => pattern.startsWith("!");
const pointerIn = (pattern) => fromPointer(percentDecode(splitRef(pattern)[1]));
const depthOf = (pattern) => pattern.includes("#") ? pointerIn(pattern).length : -1;
function scopeOf(written, folder) {
	const globOf = (pattern) => splitRef(pattern)[0].replace(/^(!?)(.*)$/, (_, not, rest) => not + posix.join(folder, rest || "**"));
	const excluded = written.filter(isExclusion).map(globOf);
	const tests = written.filter((pattern) => !isExclusion(pattern)).map((pattern) => ({
		matches: globMatcher([globOf(pattern), ...excluded]),
		prefix: pointerIn(pattern)
	}));
	const holdsFor = (root) => tests.some(({ matches, prefix }) => prefix.length === 0 && matches(root));
	const isBelow = (node, prefix) => `${toPointer(pathOf(node))}/`.startsWith(`${toPointer(prefix)}/`);
	return {
		holdsFor,
		names: limitNames(written),
		applies: ({ node, path, rootPath }) => holdsFor(rootPath) || tests.some(({ matches, prefix }) => matches(path) && isBelow(node, prefix))
	};
}
function exceptionAsOverride(entry) {
	const rules = Object.fromEntries(strings(entry.value).map((name) => [name, "off"]));
	return {
		...entry,
		value: {
			files: [entry.key],
			rules
		}
	};
}
function splitByDepth(node) {
	requireValid(node, OVERRIDE_SCHEMA);
	const patterns = strings(own(node.value, "files"));
	const depths = new Set(patterns.filter((pattern) => !isExclusion(pattern)).map(depthOf));
	return [...depths.size > 0 ? depths : [-1]].map((depth) => {
		return {
			node,
			depth,
			scope: scopeOf(patterns.filter((pattern) => isExclusion(pattern) || depthOf(pattern) === depth), posix.dirname(node.file.path))
		};
	});
}
function overridesOf(ruleset) {
	return [...children(child(ruleset, "overrides")), ...children(child(ruleset, "except")).map(exceptionAsOverride)].flatMap(splitByDepth).sort((a, b) => a.depth - b.depth);
}
function bothLimits(a, b) {
	if (!a || !b) return a ?? b;
	return {
		applies: (place) => a.applies(place) && b.applies(place),
		names: a.names.flatMap((first) => b.names.map((second) => `${first} ${second}`))
	};
}
// build/ruleset/levels.js
var Levels = class {
	constructor() {
		this.adjustments = [];
		this.owners = new Map();
		this.severities = new Map();
	}
	setSeverity(name, level, scope) {
		if (!scope) this.severities.set(name, level);
		this.adjust(name, level, scope);
	}
	define(name, severity, isOn, scope) {
		if (!scope && severity) this.severities.set(name, severity);
		const kept = severity ? void 0 : this.severityOf(name);
		this.adjust(name, isOn && severity !== "off" ? kept ?? "on" : "off", scope);
	}
	switch(name, isOn, scope) {
		this.adjust(name, isOn ? this.severityOf(name) ?? "on" : "off", scope);
	}
	switchOnWithSet(name, scope) {
		if (this.severities.get(name) !== "off") this.switch(name, true, scope);
	}
	switchOffWithSet(name, scope) {
		const isStyle = (id) => this.owners.get(name) === "team" || BUILT_IN_RULES.find((rule) => rule.id === id)?.severity !== "error";
		this.adjust(name, "off", scope, isStyle);
	}
	severityOf(name) {
		const level = this.severities.get(name);
		return level === "off" ? void 0 : level;
	}
	adjust(name, level, scope, only) {
		const owner = this.owners.get(name);
		if (owner === "foreign") return;
		const adjustments = owner !== "team" && SPECTRAL_OAS.has(name) ? adjustmentsFor(name, level) : [{
			id: name,
			level
		}];
		for (const { id, limit } of adjustments) if (only?.(id) ?? true) this.adjustments.push({
			id,
			level,
			limit: bothLimits(scope, limit)
		});
	}
};
// build/ruleset/load.js
function declaredFunctions({ value, file }) {
	const folder = posix.join(posix.dirname(file.path), strings(own(value, "functionsDir"))[0] ?? "functions");
	return strings(own(value, "functions")).flatMap((name) => [[name, posix.join(folder, name)], [posix.basename(name), posix.join(folder, name)]]);
}
var Ruleset = class {
	constructor(reader, path) {
		this.reader = reader;
		this.rules = [];
		this.levels = new Levels();
		this.queries = new Map();
		this.aliases = new Map();
		const root = reader.open(reader.sources.files.require(path, "ruleset"));
		const functions = new Map(declaredFunctions(root));
		this.read(root, {
			scope: void 0,
			trail: [root.file.path],
			functions
		});
		for (const { node, scope, depth } of overridesOf(root)) {
			reader.notes.push(...typoNotes(node, OVERRIDE_SCHEMA));
			this.section(node, root, {
				scope,
				byPointer: depth >= 0,
				trail: [root.file.path],
				functions
			});
		}
	}
	read(root, outer) {
		requireValid(root, RULESET_SCHEMA);
		if ([
			"extends",
			"rules",
			"overrides",
			"except"
		].every((key) => own(root.value, key) === void 0)) throw rulesetError(root, "a ruleset needs 'extends', 'rules' or 'overrides'");
		const functions = new Map([...outer.functions, ...declaredFunctions(root)]);
		return this.section(root, root, {
			...outer,
			functions
		});
	}
	section(holder, ruleset, outer) {
		const inherited = oneOrMany(child(holder, "extends")).flatMap((entry) => this.extend(entry, outer));
		for (const alias of children(child(holder, "aliases"))) this.aliases.set(String(alias.key), alias);
		const names = children(child(holder, "rules")).map((node) => {
			if (!isObject(node.value)) return this.adjustByName(node, outer);
			const run = dig(node.value, "then", "function");
			const oasRule = typeof run === "function" ? oasRuleOf(run) : void 0;
			return oasRule === void 0 ? this.define(node, holder, ruleset, outer) : this.adopt(oasRule, node, outer);
		});
		return [...inherited, ...names];
	}
	define(node, holder, ruleset, { scope, functions }) {
		const name = String(node.key);
		const { levels, aliases, queries } = this;
		const rule = ruleAt(node, {
			ruleset,
			aliases,
			formats: formatsIn(child(holder, "formats")) ?? formatsIn(child(ruleset, "formats")),
			queries,
			functions,
			earlier: this.rules.findLast((one) => one.rule.info.id === name && !one.scope)?.rule,
			notes: this.reader.notes
		});
		if (rule && levels.owners.get(name) === "spectral") levels.switch(name, false, scope);
		levels.owners.set(name, rule ? "team" : "foreign");
		if (!rule) return name;
		this.rules.push({
			rule,
			scope
		});
		const severity = child(node, "severity");
		const isOn = own(node.value, "recommended") !== false;
		levels.define(name, severity.value === void 0 ? void 0 : levelIn(severity), isOn, scope);
		return name;
	}
	adopt(name, node, { scope }) {
		const severity = child(node, "severity");
		const isOn = own(node.value, "recommended") !== false;
		if (!this.levels.owners.has(name)) this.levels.owners.set(name, "spectral");
		if (isOn && severity.value !== void 0) this.levels.setSeverity(name, levelIn(severity), scope);
		else if (isOn || isRecommended(name)) this.levels.switch(name, isOn, scope);
		return name;
	}
	adjustByName(node, { scope, byPointer }) {
		const known = [
			...this.levels.owners.keys(),
			...SPECTRAL_OAS.keys(),
			...BUILT_IN_RULES.map(({ id }) => id)
		];
		const name = known.includes(String(node.key)) ? String(node.key) : currentName(String(node.key));
		if (known.includes(name)) {
			if (typeof node.value === "boolean") this.levels.switch(name, node.value, scope);
			else this.levels.setSeverity(name, levelIn(node), scope);
		} else if (!/^(asyncapi|arazzo)/.test(name) && !(byPointer && levelIn(node) === "off")) throw rulesetError(node, `there is no rule ${quote(name)} to adjust; ${suggest(name, known, "define it with 'given' and 'then', or extend the ruleset that has it")}`);
		return name;
	}
	extend(entry, outer) {
		const [source, mode] = isList(entry.value) ? [child(entry, 0), entry.value[1] ?? "recommended"] : [entry, "recommended"];
		if (!(typeof source.value === "string" || isObject(source.value)) || ![
			"recommended",
			"all",
			"off"
		].includes(asText(mode))) throw rulesetError(entry, "each entry of 'extends' is a ruleset, or a pair of one and 'recommended', 'all' or 'off'");
		const names = this.readExtended(source, outer);
		for (const name of names) if (mode === "off") this.levels.switchOffWithSet(name, outer.scope);
		else if (mode === "all") this.levels.switchOnWithSet(name, outer.scope);
		return names;
	}
	readExtended(source, outer) {
		const { value } = source;
		if (value === "spectral:asyncapi" || value === "spectral:arazzo") return [];
		if (value === "spectral:oas") return [...SPECTRAL_OAS.keys()].map((name) => this.inheritFromOas(name, outer));
		const file = typeof value === "string" ? this.reader.locate(source, value) : void 0;
		if (outer.trail.includes(file?.path ?? value)) throw rulesetError(source, `${quote((file ?? source.file).path)} extends itself. Remove this entry`);
		return this.read(file ? this.reader.open(file) : source, {
			...outer,
			trail: [...outer.trail, file?.path ?? value]
		});
	}
	inheritFromOas(name, { scope }) {
		if (!this.levels.owners.has(name)) this.levels.owners.set(name, "spectral");
		if (isRecommended(name)) this.levels.switch(name, true, scope);
		return name;
	}
};
// build/source/parse/loose-json.js
const STRING = /"(?:\\.|[^"\\])*"/.source;
const COMMENT = new RegExp(`${STRING}|(//[^\\n]*|/\\*[^]*?\\*/)`, "g");
const TRAILING_COMMA = new RegExp(`${STRING}|(,)(?=\\s*[\\]}])`, "g");
function asStrictJson(text) {
	const blank = (match, loose) => loose?.replace(/[^\r\n]/g, " ") ?? match;
	return text.replace(COMMENT, blank).replace(TRAILING_COMMA, blank);
}
// \0lazy:sucrase
let loaded;
const load = () => loaded ??= __require()("./../engine/sucrase.cjs");
const transform = function(...args) {
	return new.target ? new (load()).transform(...args) : load().transform(...args);
};
// build/ruleset/scripts/script-globals.js
function scriptOutput() {
	return new Writable({ write(chunk, _, done) {
		process.stderr.write(String(chunk).replace(/^(\s*):(?=:)|#(?=#\[)/gm, "$& "));
		done();
	} });
}
function refuseExit() {
	throw new GuardError("it calls 'process.exit', which would end the check without a verdict");
}
const scriptGlobals = lazy(() => {
	const output = scriptOutput();
	const replaced = new Map([
		["stdout", output],
		["stderr", output],
		["exit", refuseExit]
	]);
	return {
		console: Object.assign(new Console(output), { Console }),
		process: new Proxy(process, { get: (real, key) => replaced.get(key) ?? Reflect.get(real, key) })
	};
});
// build/ruleset/scripts/compile-script.js
const PARAMETERS = [
	"exports",
	"require",
	"module",
	"__filename",
	"__dirname",
	"__importMeta"
];
const MODULE_SYNTAX = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`[^`$\n]*`|(?<=^|\s)\/\/.*|\b(import\.meta)\b|\b(const|let|var)\s+(?:require|__dirname|__filename)(?=\s*=)/gm;
function asCommonJs({ text, path }) {
	const adapted = text.replace(MODULE_SYNTAX, (whole, meta, declaration) => {
		if (meta) return "__importMeta";
		return declaration ? whole.replace(/\s+/, " _own") : whole;
	});
	const transforms = path.endsWith("ts") ? ["typescript", "imports"] : ["imports"];
	return transform(adapted, {
		transforms: [...transforms],
		disableESTransforms: true
	}).code;
}
function compileScript(file, filename) {
	const { console, process } = scriptGlobals();
	const compile = (source) => {
		const inner = `return function (${PARAMETERS.join()}) {${source.replace(/^#!/, "//")}\n};`;
		return compileFunction(inner, ["console", "process"], { filename })(console, process);
	};
	const importsLater = !isInstalled(file.path) && /\bimport\s*\(/.test(file.text);
	try {
		if (!importsLater) return compile(file.text);
	} catch {}
	try {
		return compile(asCommonJs(file));
	} catch (error) {
		const remedy = /await/.test(messageOf(error)) ? "'await' works only inside a function here" : "Correct it";
		throw new GuardError(`${file.path} does not parse: ${messageOf(error)}. ${remedy}`);
	}
}
// node_modules/resolve.exports/dist/index.mjs
//! From node_modules/resolve.exports/dist/index.mjs
function e(e, n, r) {
	throw new Error(r ? `No known conditions for "${n}" specifier in "${e}" package` : `Missing "${n}" specifier in "${e}" package`);
}
function n(n, i, o, f) {
	let s, u, l = r(n, o), c = function(e) {
		let n = new Set(["default", ...e.conditions || []]);
		return e.unsafe || n.add(e.require ? "require" : "import"), e.unsafe || n.add(e.browser ? "browser" : "node"), n;
	}(f || {}), a = i[l];
	if (void 0 === a) {
		let e, n, r, t;
		for (t in i) n && t.length < n.length || ("/" === t[t.length - 1] && l.startsWith(t) ? (u = l.substring(t.length), n = t) : t.length > 1 && (r = t.indexOf("*", 1), ~r && (e = RegExp("^" + t.substring(0, r) + "(.*)" + t.substring(1 + r) + "$").exec(l), e && e[1] && (u = e[1], n = t))));
		a = i[n];
	}
	return a || e(n, l), s = t(a, c), s || e(n, l, 1), u && function(e, n) {
		let r, t = 0, i = e.length, o = /[*]/g, f = /[/]$/;
		for (; t < i; t++) e[t] = o.test(r = e[t]) ? r.replace(o, (() => n)) : f.test(r) ? r + n : r;
	}(s, u), s;
}
function r(e, n, r) {
	if (e === n || "." === n) return ".";
	let t = e + "/", i = t.length, o = n.slice(0, i) === t, f = o ? n.slice(i) : n;
	return "#" === f[0] ? f : o || !r ? "./" === f.slice(0, 2) ? f : "./" + f : f;
}
function t(e, n, r) {
	if (e) {
		if ("string" == typeof e) return r && r.add(e), [e];
		let i, o;
		if (Array.isArray(e)) {
			for (o = r || new Set(), i = 0; i < e.length; i++) t(e[i], n, o);
			if (!r && o.size) return [...o];
		} else for (i in e) if (n.has(i)) return t(e[i], n, r);
	}
}
function o(e, r, t) {
	let i, o = e.exports;
	if (o) {
		if ("string" == typeof o) o = { ".": o };
		else for (i in o) {
			"." !== i[0] && (o = { ".": o });
			break;
		}
		return n(e.name, o, r || ".", t);
	}
}
function f(e, r, t) {
	if (e.imports) return n(e.name, e.imports, r, t);
}
function s(e, n, t) {
	return "#" === (n = r(e.name, n || "."))[0] ? f(e, n, t) : o(e, n, t);
}
// build/ruleset/scripts/packages.js
const ENDINGS = [
	"",
	".js",
	".mjs",
	".cjs",
	".json",
	".ts"
];
const MAX_LEVELS = 32;
const asFile = (stem) => ENDINGS.map((ending) => stem.replace(/\/$/, "") + ending);
const asFileOrIndex = (stem) => [...asFile(stem), ...asFile(`${stem}/index`)];
const packageNameOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? "";
var Finder = class {
	constructor(files, packagesFrom, tried) {
		this.files = files;
		this.packagesFrom = packagesFrom;
		this.tried = tried;
	}
	first(paths) {
		for (const path of paths.map((one) => normalise(this.files.tree.directory, one))) {
			this.tried?.add(path);
			const file = this.files.open(path);
			if (typeof file !== "string") return file;
		}
	}
	module(stem) {
		const mains = () => strings(own(this.first([`${stem}/package.json`])?.value, "main"));
		const inFolder = () => [...mains().map((main) => `${stem}/${main}`), stem].flatMap(asFileOrIndex);
		return this.first(asFile(stem)) ?? this.first(inFolder());
	}
	installed(from, specifier) {
		const name = packageNameOf(specifier);
		const rest = specifier.slice(name.length);
		for (const outer of this.foldersAround(from)) {
			const folder = `${outer}/node_modules/${name}`;
			const manifest = this.first([`${folder}/package.json`]);
			if (manifest ?? this.module(folder + rest)) return {
				folder,
				manifest: manifest?.value,
				subpath: `.${rest}`
			};
		}
	}
	entry({ folder, manifest, subpath }) {
		return this.first(targetsIn(manifest, subpath).map((target) => `${folder}/${target}`)) ?? this.module(posix.join(folder, subpath));
	}
	imported(from, specifier) {
		if (/^[./]/.test(specifier)) return this.module(specifier.startsWith("/") ? specifier : posix.join(posix.dirname(from.realPath), specifier));
		if (specifier.startsWith("#")) {
			const manifest = this.first(foldersAbove(from).map((folder) => `${folder}/package.json`));
			const [target] = targetsIn(manifest?.value, specifier);
			return manifest && target && !target.startsWith("#") ? this.imported(manifest, target) : void 0;
		}
		const installed = this.installed(from, specifier);
		return installed && this.entry(installed);
	}
	foldersAround(from) {
		const { packagesFrom } = this;
		return packagesFrom === void 0 || from.realPath.startsWith(`${packagesFrom}/`) ? foldersAbove(from) : [packagesFrom];
	}
};
function foldersAbove({ realPath }) {
	return Array.from({ length: MAX_LEVELS }, (_, level) => posix.join(posix.dirname(realPath), "../".repeat(level), "."));
}
function targetsIn(manifest, subpath) {
	return [true, false].flatMap((require) => {
		try {
			return isObject(manifest) && s(manifest, subpath, { require }) || [];
		} catch {
			return [];
		}
	});
}
// build/ruleset/scripts/modules.js
const compiled = new WeakMap();
const notFound = (message) => Object.assign(new GuardError(message), { code: "MODULE_NOT_FOUND" });
var Modules = class {
	constructor(code, sources) {
		this.code = code;
		this.sources = sources;
		this.paths = new Set();
		this.modules = new Map();
		this.supplied = suppliedPackages();
		this.finder = new Finder(code, sources.packagesFrom);
	}
	defaultExport(stem) {
		const file = this.finder.module(stem);
		if (!file) throw this.missingFile(/\.\w+$/.test(stem) ? stem : `${stem}.js`);
		const exported = this.load(file);
		return typeof exported === "function" ? exported : own(exported, "default") ?? exported;
	}
	missingFile(path) {
		const remedy = this.code.tree instanceof GitTree ? "Code is loaded from the base revision: merge the file before it is used" : "Correct the name, or for a function set 'functionsDir'";
		return notFound(`there is no file ${quote(path)}. ${remedy}`);
	}
	load(file) {
		const known = this.modules.get(file.realPath);
		if (known) return known.exports;
		this.paths.add(file.path);
		const filename = this.absolute(file);
		const module = {
			exports: {},
			filename,
			id: filename
		};
		this.modules.set(file.realPath, module);
		if (file.path.endsWith(".json")) module.exports = JSON.parse(file.text);
		else if (file.path.endsWith(".node") && !(this.code.tree instanceof GitTree)) module.exports = Module.createRequire(filename)(filename);
		else this.run(file, module);
		return module.exports;
	}
	run(file, module) {
		const { filename, exports } = module;
		const require = Object.assign((specifier) => this.import(file, specifier), {
			resolve: (specifier) => this.absolute(this.find(file, specifier)),
			cache: {}
		});
		const meta = {
			url: pathToFileURL(filename).href,
			filename,
			dirname: dirname(filename)
		};
		getOrInsert(compiled, file, () => compileScript(file, filename)).call(exports, exports, require, Object.assign(module, { require }), filename, meta.dirname, meta);
	}
	import(from, specifier) {
		if (Module.isBuiltin(specifier)) return own(scriptGlobals(), specifier.replace("node:", "")) ?? Module.createRequire(this.absolute(from))(specifier);
		const standIn = standInFor(specifier);
		if (standIn && !this.finder.imported(from, specifier)) return standIn;
		return this.supplied(specifier) ?? this.load(this.find(from, specifier));
	}
	find(from, specifier) {
		const file = this.finder.imported(from, specifier);
		if (file) return file;
		if (/^[./]/.test(specifier)) throw this.missingFile(this.code.resolve(from, specifier));
		const remedy = this.sources.howToInstall ?? "Install it";
		const name = packageNameOf(specifier);
		const what = name === specifier ? "the package" : `${quote(specifier)} from the package`;
		const cause = this.finder.installed(from, specifier) ? "which has no such file" : "which is not installed";
		throw notFound(`${from.path} imports ${what} ${quote(name)}, ${cause}. ${remedy}`);
	}
	absolute({ realPath }) {
		return resolve(this.code.tree.directory, realPath);
	}
};
// build/ruleset/reader.js
const HOW_TO_ALLOW = "'allow-functions' (on the command line, --allow-functions)";
const USUAL_NAMES = [
	".spectral.yaml",
	".spectral.yml",
	".spectral.json",
	"spectral.yaml",
	"spectral.yml",
	"ruleset.yaml",
	"ruleset.yml",
	"ruleset.json",
	"index.json"
];
var Reader = class {
	constructor(sources) {
		this.sources = sources;
		this.paths = new Set();
		this.notes = [];
		this.finder = new Finder(sources.files, sources.packagesFrom, this.paths);
		this.modules = sources.code && new Modules(sources.code, sources);
	}
	open(file) {
		this.paths.add(file.path);
		return isCode(file.path) ? this.run(file) : this.parse(file);
	}
	locate(entry, source) {
		if (/^[a-z][a-z\d+.-]*:\/\//i.test(source)) throw rulesetError(entry, `the URL ${quote(source)} is not fetched. Keep a copy of it in the repository, and extend that`);
		const file = this.finder.first([this.sources.files.resolve(entry.file, source)]) ?? (/^[./]/.test(source) ? void 0 : this.locatePackage(entry.file, source));
		if (file) return file;
		const remedy = this.sources.howToInstall ?? "Correct the name, or install the package first";
		throw rulesetError(entry, `cannot extend ${quote(source)}: it is no file in the repository, and no installed package that holds a ruleset. ${remedy}`);
	}
	requireRunnable(file) {
		if (!isInstalled(file.path) || this.modules?.finder.first([file.path])) return;
		throw new GuardError(`${quote(file.path)} is or needs code, and the checkout's 'node_modules' is never run. ${this.sources.howToInstall ?? "Install it"}`);
	}
	requireOwnFunction(ruleset, path) {
		const { packagesFrom, files } = this.sources;
		const isPackaged = (one) => normalise(files.tree.directory, one).startsWith(`${packagesFrom}/`);
		if (packagesFrom !== void 0 && isPackaged(path) && !isPackaged(ruleset.path)) throw new GuardError("it is a file of 'packages-from'. Import it from a function of the repository");
	}
	locatePackage(from, source) {
		const installed = this.finder.installed(from, source);
		if (!installed) return this.modules?.finder.imported(from, source);
		const { folder, manifest, subpath } = installed;
		const entry = this.finder.entry(installed);
		if (subpath !== "." || entry && isDataFile(entry.path)) return entry;
		const names = [...strings(own(manifest, "main")).filter(isDataFile), ...USUAL_NAMES];
		return this.finder.first(names.map((name) => `${folder}/${name}`)) ?? entry;
	}
	parse(written) {
		const file = written.value === void 0 && written.path.endsWith(".json") ? written.withText(asStrictJson(written.text)) : written;
		if (file.value === void 0) requireWellFormed(file);
		for (const { start, message, hint } of file.errors) this.notes.push(`${file.path}:${file.lineOf(start)}: ${message}; ${hint}.`);
		return rootOf(file);
	}
	run(file) {
		if (!this.modules) throw new GuardError(`the ruleset ${quote(file.path)} is code, which runs only with ${HOW_TO_ALLOW}`);
		this.requireRunnable(file);
		let value;
		try {
			value = this.modules.defaultExport(file.path);
		} catch (error) {
			throw new GuardError(`cannot load the ruleset ${quote(file.path)}: ${messageOf(error)}`);
		}
		if (!isObject(value)) throw new GuardError(`${file.path}: its default export must be a ruleset, which is an object`);
		return {
			value,
			file,
			parent: void 0,
			key: ""
		};
	}
};
// build/ruleset/jsonpath/run-queries.js
const MAX_PATH_VISITS = 2e6;
var TooManyPaths = class extends GuardError {};
const isContainer = (value) => typeof value === "object" && value !== null;
function isInCycle(cursor) {
	for (let at = cursor.parent; at; at = at.parent) if (at.node.value === cursor.node.value) return true;
	return false;
}
var QueryWalk = class {
	constructor(onMatch, eachPath) {
		this.onMatch = onMatch;
		this.eachPath = eachPath;
		this.pending = [];
		this.entered = new Map();
		this.ascents = new WeakMap();
		this.pathVisits = 0;
	}
	run(root, queries) {
		const firstSteps = [];
		for (const query of queries) this.advance(query, query.first, root, firstSteps);
		if (isContainer(root.node.value)) this.pending.push([root, firstSteps]);
		for (let entry = this.pending.pop(); entry; entry = this.pending.pop()) {
			const [cursor, steps] = entry;
			const { value } = cursor.node;
			for (const key of isList(value) ? value.keys() : Object.keys(value)) this.tryChild(cursor, key, steps);
			const forLength = isList(value) ? steps.filter(({ keys, deep }) => !deep && keys?.has("length")) : [];
			if (forLength.length > 0) this.tryChild(cursor, "length", forLength);
		}
	}
	tryChild(parent, key, steps) {
		const canEnter = isContainer(own(parent.node.value, key));
		let item;
		const next = [];
		for (const step of steps) {
			if (canEnter && step.deep && !next.includes(step)) next.push(step);
			if (step.keys && !step.keys.has(String(key))) continue;
			item ??= parent.view.step(parent, key);
			if (step.to === "self" ? isContainer(item.node.value) : !step.test || step.test(item)) this.advance(step.query, step.next, item, next);
		}
		if (canEnter && next.length > 0) this.queue(item ?? parent.view.step(parent, key), next);
	}
	advance(query, step, cursor, forChildren) {
		if (!step) return this.onMatch(query, cursor);
		if (step.to === "parent") return this.ascend(step, cursor);
		if ((step.to === "child" || step.deep) && !forChildren.includes(step)) forChildren.push(step);
		if (step.to === "self" && (!step.test || step.test(cursor))) this.advance(query, step.next, cursor, forChildren);
	}
	ascend(step, { parent }) {
		const taken = parent && getOrInsert(this.ascents, parent, () => new Set());
		if (!parent || !taken || taken.has(step)) return;
		taken.add(step);
		const steps = [];
		this.advance(step.query, step.next, parent, steps);
		if (steps.length > 0) this.pending.push([parent, steps]);
	}
	queue(cursor, steps) {
		const untried = cursor.node !== cursor.written ? steps.filter((step) => this.isFirstVisit(cursor, step)) : steps;
		if (untried.length > 0 && isContainer(cursor.node.value)) this.pending.push([cursor, untried]);
	}
	isFirstVisit(cursor, step) {
		const { needs } = step.query;
		if (needs === "path" || this.eachPath) {
			if (++this.pathVisits > MAX_PATH_VISITS) throw new TooManyPaths("a rule that uses '@path' has too many ways through the refs of this spec. Narrow its 'given', or set 'resolved: false'");
			return !isInCycle(cursor);
		}
		const { value } = needs === "ref" ? cursor.written : cursor.node;
		const tried = getOrInsert(this.entered, value, () => new Set());
		if (tried.has(step)) return false;
		tried.add(step);
		return true;
	}
};
function runQueries(root, queries, onMatch, { eachPath = false } = {}) {
	new QueryWalk(onMatch, eachPath).run(root, queries);
}
// build/ruleset/functions/calls.js
function callsFor(rule, then, cursor, isKey) {
	const { field } = then;
	const { view, node } = cursor;
	const call = (at, key = false, missing = []) => ({
		rule,
		then,
		cursor: at,
		missing,
		isKey: key
	});
	if (field === void 0 || isKey || typeof node.value !== "object" || node.value === null) return [call(cursor, isKey)];
	if (field === "@key") return children(node).map(({ key }) => call(view.step(cursor, key), true));
	if ("first" in field) {
		const calls = [];
		runQueries(cursor, [field], (_, match) => calls.push(call(match, field.key)));
		return calls.length > 0 ? calls : [call(cursor, false, [""])];
	}
	const { cursor: at, rest } = view.descend(cursor, own(node.value, field.join(".")) === void 0 ? field : [field.join(".")]);
	return [call(at, false, rest)];
}
const keyOf = ({ field }, { written: { key } }) => field === "@key" ? String(key) : key;
function targetOf({ then, cursor, missing, isKey }) {
	const fieldValue = missing.length > 0 ? void 0 : cursor.node.value;
	const value = isKey ? keyOf(then, cursor) : fieldValue;
	const name = missing.join(".") || String(cursor.node.key);
	return {
		value,
		cursor,
		name: name === "" ? "the document" : quote(name),
		plain: () => typeof value === "object" ? cursor.view.plain(cursor.node) : value
	};
}
const callsScript = ({ then }) => then.some(({ callee }) => callee.kind !== "core");
function collect(view, rules, repetition) {
	const byQuery = new Map();
	for (const rule of rules) for (const query of rule.given.get(view.spec.version) ?? []) append(byQuery, query, rule);
	const seen = new Map();
	const isFirstMatch = (query, match) => {
		const node = query.key || repetition === "each ref" ? match.written : match.node;
		const byHolder = getOrInsert(seen, query, () => new Map());
		const keys = getOrInsert(byHolder, node.parent?.value ?? node.file, () => new Set());
		return !keys.has(node.key) && !!keys.add(node.key);
	};
	const calls = [];
	const eachPath = repetition === "each path";
	const onMatch = (query, match) => {
		if (!eachPath && !isFirstMatch(query, match)) return;
		for (const rule of byQuery.get(query) ?? []) for (const call of rule.then.flatMap((then) => callsFor(rule, then, match, query.key))) if (call.isKey || !view.isUnknown(call.cursor)) calls.push(call);
	};
	runQueries(view.root, byQuery.keys(), onMatch, { eachPath });
	return calls;
}
function collectCalls(view, rules) {
	if (!rules.some(callsScript)) return collect(view, rules, "once");
	try {
		return collect(view, rules, "each path");
	} catch (error) {
		if (error instanceof TooManyPaths) return collect(view, rules, "each ref");
		throw error;
	}
}
// build/ruleset/functions/results.js
function withoutRepeats(reporter) {
	const seen = new Map();
	const once = (mark) => (node, message, hint, details) => {
		const marks = getOrInsert(seen, node.parent?.value ?? node.file, () => new Set());
		const id = [
			node.key,
			message,
			hint
		].join("\0");
		if (!marks.has(id)) mark(node, message, hint, details);
		marks.add(id);
	};
	return {
		atKey: once(reporter.atKey),
		atValue: once(reporter.atValue)
	};
}
const withoutIndexes = (error) => error.replace(/^'\d+'|(?<=[./,[])\d+(?=[./,\])\s'"]|$)/g, "");
function fill(template, values) {
	return template.replace(/#?\{\{\s*(print\(["'])?(\w+)(?:["']\))?\s*\}\}/g, (whole, print, name) => {
		const value = values.get(name)?.() ?? whole;
		if (!print || name !== "property") return value;
		return value === "" ? "the document " : `${quote(value)} `;
	});
}
function report(call, at, missing, given, reporter) {
	const { rule, then, isKey } = call;
	const node = isKey && at === call.cursor ? at.written : at.node;
	const value = isKey ? node.key : node.value;
	const absent = missing.filter((key) => key !== "");
	const values = new Map([
		["description", () => rule.description ?? ""],
		["path", () => `#${toPointer(pathOf(node))}`],
		["property", () => [...node.parent ? [node.key] : [], ...absent].join(".")],
		["value", () => typeof value === "string" ? clip(value, 200) : show(value)]
	]);
	const error = then.callee.kind === "core" ? given : fill(given, values);
	const message = fill(rule.message ?? rule.description ?? "{{error}}", values.set("error", () => error)).trim();
	const hint = message.includes(error.trim()) ? void 0 : error;
	const identity = `${pathOf(then.node).at(-1)} ${absent.join(".")} ${withoutIndexes(error)}`;
	(isKey || absent.length > 0 || typeof node.value === "object" && node.value !== null ? reporter.atKey : reporter.atValue)(node, message, hint, {
		severity: rule.info.severity,
		identity
	});
}
function reportCoreResult(call, { message, path = [] }, reporter) {
	const { cursor, rest } = call.cursor.view.descend(call.cursor, path);
	if (call.isKey || !cursor.view.isUnknown(cursor)) report(call, cursor, [...call.missing, ...rest], message, reporter);
}
const unescaped = (key) => typeof key === "number" ? key : asText(key).replaceAll("~1", "/").replaceAll("~0", "~");
function reportJsResult(call, result, reporter) {
	const message = asText(own(result, "message") ?? "");
	const path = own(result, "path");
	if (!isList(path)) return report(call, call.cursor, call.missing, message, reporter);
	const { view, written } = call.cursor;
	const { cursor, rest } = view.descend(view.root, path.map(unescaped));
	report(call, cursor.written.parent?.value === written.parent?.value && cursor.written.key === written.key ? call.cursor : cursor, rest, message, reporter);
}
// build/ruleset/run.js
function ruleFailed({ rule, then, cursor }, cause) {
	return rulesetError(then.node, `the rule ${quote(rule.info.id)} failed at ${cursor.node.file.path}:${lineOf(cursor.node)}: ${cause}. Correct the rule, or switch it off`);
}
function runCoreFunction(call, run) {
	try {
		return run(targetOf(call));
	} catch (error) {
		throw ruleFailed(call, messageOf(error).split("\n")[0] ?? "");
	}
}
async function runJsFunction(call, run) {
	const { rule, then, cursor, missing } = call;
	let results;
	try {
		results = await run(targetOf(call).plain(), then.options ?? null, contextFor(rule, cursor, missing));
	} catch (error) {
		throw ruleFailed(call, `its function threw ${quote(messageOf(error))}`);
	}
	if (results === void 0 || results === null) return [];
	if (!isList(results)) throw ruleFailed(call, "its function must return a list of messages, or nothing");
	return results;
}
function viewFor(spec, rule) {
	if (!rule.resolved) return writtenView(spec);
	return callsScript(rule) ? scriptView(spec) : resolvedView(spec);
}
function isFor({ root }, { info, formats, then }) {
	try {
		return formats?.tests.some((test) => test(root.value)) ?? true;
	} catch (error) {
		const cause = `a format of the rule ${quote(info.id)} threw ${quote(messageOf(error))}. Correct it`;
		throw rulesetError(then[0]?.node ?? root, cause);
	}
}
async function runRules(spec, rules, scriptOf, reporterFor) {
	const reporterOf = memoize((rule) => withoutRepeats(reporterFor(rule.info)));
	const applying = rules.filter((rule) => isFor(spec, rule));
	for (const [view, group] of groupBy(applying, (rule) => viewFor(spec, rule))) for (const call of collectCalls(view, group)) {
		const { rule, then } = call;
		if (then.callee.kind === "core") for (const result of runCoreFunction(call, then.callee.apply)) reportCoreResult(call, result, reporterOf(rule));
		else for (const result of await runJsFunction(call, scriptOf(rule, then))) reportJsResult(call, result, reporterOf(rule));
	}
}
// build/ruleset/team-rules.js
function scriptsOf({ reader }) {
	const loaded = new Map();
	return ({ info }, { callee, node }) => {
		if (callee.kind !== "file") return callee.apply;
		try {
			const exported = getOrInsert(loaded, callee.path, () => {
				reader.requireRunnable(node.file);
				reader.requireOwnFunction(node.file, callee.path);
				return reader.modules?.defaultExport(callee.path);
			});
			if (typeof exported !== "function") throw new GuardError("its file has no function as its default export");
			return exported;
		} catch (error) {
			throw rulesetError(node, `cannot load the function ${quote(posix.basename(callee.path))} of the rule ${quote(info.id)}: ${messageOf(error)}`);
		}
	};
}
function rulesFor({ rules }, rootPath) {
	const current = new Map();
	for (const { rule, scope } of rules) if (!scope || scope.holdsFor(rootPath) || !current.has(rule.info.id)) current.set(rule.info.id, rule);
	return [...current.values()];
}
function infosOf({ rules }) {
	const generalLast = rules.toSorted((a, b) => Number(!a.scope) - Number(!b.scope));
	return [...new Map(generalLast.map(({ rule }) => [rule.info.id, rule.info])).values()];
}
function definitionsOf({ rules }) {
	return new Map([...groupBy(rules, ({ rule }) => rule.info.id)].map(([id, variants]) => [id, variants.map(({ rule, scope }) => `${scope?.names.join() ?? ""} ${rule.definition}`).join("\n")]));
}
function loadTeamRules(path, sources) {
	const read = () => new Ruleset(new Reader(sources), path);
	const ruleset = read();
	const { reader } = ruleset;
	const inFiles = ruleset.rules.flatMap(({ rule }) => rule.then.flatMap((then) => then.callee.kind === "file" ? [{
		rule,
		then,
		file: `${then.callee.path}.js`
	}] : []));
	const scripts = () => [...inFiles.map(({ file }) => file), ...reader.modules?.paths ?? []];
	let hasRun = false;
	return {
		rules: infosOf(ruleset),
		adjustments: ruleset.levels.adjustments,
		definitions: definitionsOf(ruleset),
		notes: [...new Set(reader.notes)],
		get scripts() {
			return scripts();
		},
		get files() {
			return [...reader.paths, ...scripts()];
		},
		prepare(isOn) {
			const needed = inFiles.filter(({ rule }) => isOn(rule.info));
			if (needed.length > 0 && !sources.code) {
				const ids = series([...new Set(needed.map(({ rule }) => quote(rule.info.id)))], "and", 1e400);
				throw new GuardError(`${path}: JavaScript functions are code, and these rules need them: ${ids}. Allow them with ${HOW_TO_ALLOW}, or switch those rules off`);
			}
			const scriptOf = scriptsOf(ruleset);
			for (const { rule, then } of needed) scriptOf(rule, then);
		},
		reach(spec) {
			refsOf(spec);
			return resolvedView(spec).resolver?.reached ?? [];
		},
		run(spec, isOn, reporterFor) {
			const fresh = hasRun && reader.modules?.paths.size ? read() : ruleset;
			hasRun = true;
			return runRules(spec, rulesFor(fresh, spec.root.file.path).filter(({ info }) => isOn(info)), scriptsOf(fresh), reporterFor);
		}
	};
}
export { loadTeamRules };
