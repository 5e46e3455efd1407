const require_rolldown_runtime = require("./rolldown-runtime.cjs");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_value = require("./source-exact.cjs");
let node_module = require("node:module");
let node_path = require("node:path");
let node_url = require("node:url");
let node_vm = require("node:vm");
let node_console = require("node:console");
let node_stream = require("node:stream");
let node_util_types = require("node:util/types");
node_module = require_rolldown_runtime.__toESM(node_module, 1);
// build/ruleset/validation.js
function isCode(path) {
	return /\.[cm]?[jt]s$/.test(path);
}
function placeInRuleset(node) {
	if (!isCode(node.file.path)) return `${node.file.path}:${require_revisions.lineOf(node)}`;
	return node.parent ? `${node.file.path}, at ${require_revisions.pathOf(node).join(".")}` : node.file.path;
}
function rulesetError(node, cause) {
	return new require_url.GuardError(`${placeInRuleset(node)}: ${cause}`);
}
function requireValid(node, schema, value = node.value) {
	const defined = require_value.isObject(value) && Object.fromEntries(Object.entries(value).filter(([, item]) => item !== void 0));
	const [error] = require_revisions.plainValidator(schema)(defined || value);
	if (!error) return;
	const { path, keyword, predicate, wanted = [] } = error;
	const at = require_revisions.descend(node, path).node;
	const name = at.parent ? require_url.quote(at.key) : "the ruleset";
	if (keyword === "enum") throw rulesetError(at, `${name} must be ${require_url.oneOf(wanted)}; found ${require_url.show(at.value)}`);
	const keys = Object.keys(schema.properties ?? {});
	throw rulesetError(at, `${name} ${predicate}${keyword === "false" && path.length === 1 ? `; ${require_url.suggest(String(at.key), keys, `the keys are ${keys.join(", ")}`)}` : ""}`);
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
const text = { type: "string" };
const texts = {
	type: "array",
	items: text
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
	functionsDir: text,
	description: text,
	documentationUrl: text,
	$schema: text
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
		items: text,
		minItems: 1
	},
	then: {
		type: ["object", "array"],
		minItems: 1
	},
	message: text,
	description: text,
	severity: {},
	recommended: { type: "boolean" },
	resolved: { type: "boolean" },
	formats: list,
	documentationUrl: text,
	tags: texts,
	type: text,
	extensions: map
}, ["given", "then"]);
const THEN_SCHEMA = openFields({
	field: text,
	function: {},
	functionOptions: {}
}, ["function"]);
function typoNotes(node, schema) {
	const keys = Object.keys(schema.properties ?? {});
	return require_revisions.children(node).flatMap((entry) => {
		const meant = keys.includes(String(entry.key)) ? void 0 : require_url.didYouMean(require_url.nearMiss(String(entry.key), keys));
		return meant ? [`${placeInRuleset(entry)}: ${require_url.quote(entry.key)} is ignored, as it is in Spectral; ${meant}`] : [];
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
	if (!level) throw rulesetError(node, `the severity must be 'error', 'warn', 'info', 'hint' or 'off'; found ${require_url.show(node.value)}`);
	return level;
}
function oneOrMany(node) {
	if (node.value === void 0) return [];
	return require_value.isList(node.value) ? require_revisions.children(node) : [node];
}
// build/ruleset/document-formats.js
const OTHER_FORMATS = `aas2 aas2_0 aas2_1 aas2_2 aas2_3 aas2_4 aas2_5 aas2_6 aas3 aas3_0 aas3_1 asyncApi2 asyncapi2 arazzo1_0
  jsonSchema jsonSchemaLoose jsonSchemaDraft4 jsonSchemaDraft6 jsonSchemaDraft7 jsonSchemaDraft2019_09
  jsonSchemaDraft2020_12`.split(/\s+/);
const versionsOfFormat = new Map();
function formatFor(prefix) {
	const versions = require_revisions.VERSIONS.filter((version) => prefix !== void 0 && version.startsWith(prefix));
	const format = (document) => versions.some((version) => version === require_revisions.versionOf(document));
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
	const name = require_value.asText(node.value);
	const format = FORMATS.get(name.replace(/(?<=\d)[.-]/, "_").replace("oas2_0", "oas2"));
	if (format || /^(aas|asyncapi|arazzo|json-?schema)/i.test(name)) return format;
	throw rulesetError(node, `${require_url.show(name)} is not a format; use 'oas2', 'oas3', 'oas3_0', 'oas3_1' or 'oas3_2'`);
}
function formatsIn(list) {
	if (list.value === void 0) return void 0;
	const tests = require_revisions.children(list).flatMap((node) => formatAt(node) ?? []);
	return {
		versions: [...new Set(tests.flatMap((test) => versionsOfFormat.get(test) ?? require_revisions.VERSIONS))],
		tests
	};
}
// build/ruleset/functions/like-ajv.js
const type = (keyword, schema, spec) => {
	const check = require_revisions.KEYWORDS.type(keyword, schema, spec);
	return (frame) => {
		if (frame.node.value !== null || schema.value.nullable !== true) check?.(frame);
	};
};
const properties = (keyword, _, spec) => {
	const schemas = spec.members(keyword);
	return (frame) => {
		for (const [name, schema] of schemas) if (require_value.isObject(frame.node.value) && require_value.own(frame.node.value, name) !== void 0) require_revisions.applyToChild(frame, schema, name);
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
			const predicate = () => `has ${require_url.quote(name)}, which ${error.predicate()}`;
			frame.errors.push({
				...error,
				node: frame.node,
				name,
				predicate
			});
		}
	};
};
const pointerOf = ({ node }) => require_revisions.toPointer(require_revisions.pathOf(node));
const parentPointerOf = (error) => pointerOf(error).replace(/\/[^/]*$/, "");
function errorsInParts(errors, isRoot) {
	const parts = [...require_url.groupBy(errors, pointerOf).values()];
	const firsts = parts.flatMap((part) => part.slice(0, 1));
	const hasNeighbour = (error) => isRoot && parentPointerOf(error) === "" || firsts.some((other) => other !== error && parentPointerOf(other) === parentPointerOf(error));
	const isTag = (part) => part.every(({ keyword }) => keyword === "enum");
	return firsts.filter((first, index) => !isTag(parts[index] ?? []) || !hasNeighbour(first));
}
function failChoice(frame, keyword, errors) {
	const { node } = frame;
	const inParts = errorsInParts(errors.filter((error) => error.node !== node), !node.parent);
	const reasons = () => errors.filter((error) => error.node === node).map(({ predicate }) => predicate());
	const words = () => [`matches none of the schemas under ${require_url.quote(keyword)}`, require_url.series([...new Set(reasons())], "or")].filter(Boolean).join(": it ");
	if (keyword === "oneOf" || !node.parent || inParts.length === 0) require_revisions.fail(frame, keyword, words);
	frame.errors.push(...inParts);
}
const choice$1 = ({ key }, schema, spec) => {
	const keyword = String(key);
	const branches = spec.items(schema, keyword);
	return (frame) => {
		const trials = branches.map((branch) => require_revisions.tryApplying(frame, branch));
		const fitting = trials.filter(({ errors }) => errors.length === 0);
		const errors = trials.flatMap((trial) => trial.errors);
		for (const trial of fitting) require_revisions.adoptEvaluated(frame, trial);
		if (fitting.length === 0) failChoice(frame, keyword, errors);
		else if (keyword === "oneOf" && fitting.length > 1) require_revisions.fail(frame, "ambiguous", () => "matches more than one schema under 'oneOf'");
	};
};
const conditionWithOwnError = (keyword, schema, spec) => {
	const check = require_revisions.KEYWORDS.if(keyword, schema, spec);
	return (frame) => {
		const before = frame.errors.length;
		check?.(frame);
		if (frame.errors.length > before) require_revisions.fail(frame, "if", () => "must match the schema that its 'if' selects");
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
		...require_revisions.KEYWORDS,
		type,
		properties,
		anyOf: choice$1,
		oneOf: choice$1,
		if: allErrors ? conditionWithOwnError : require_revisions.KEYWORDS.if,
		propertyNames: atHolder(require_revisions.KEYWORDS.propertyNames),
		additionalProperties: atHolder(require_revisions.KEYWORDS.additionalProperties),
		unevaluatedProperties: atHolder(require_revisions.KEYWORDS.unevaluatedProperties),
		additionalItems: atHolder(require_revisions.KEYWORDS.additionalItems),
		unevaluatedItems: atHolder(require_revisions.KEYWORDS.unevaluatedItems)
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
	if (typeof given !== "string" && !(0, node_util_types.isRegExp)(given)) throw new require_url.GuardError("a pattern must be a string");
	const pattern = String(given);
	const [, source = pattern, flags = ""] = /^\/(.+)\/([a-z]*)$/.exec(pattern) ?? [];
	try {
		return new RegExp(source, flags.replace(/[gy]/g, ""));
	} catch (error) {
		throw new require_url.GuardError(`the pattern ${require_url.quote(pattern)} does not compile: ${require_url.messageOf(error)}`);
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
	const word = require_value.asText(words[require_value.asText(type)]);
	if (!require_value.isObject(separator) || separator.char === "") return new RegExp(`^${word}$`);
	const mark = require_value.asText(separator.char).replace(/[^\w]/g, "\\$&");
	return new RegExp(separator.allowLeading === true ? `^(?:${mark}|${mark}?${word}(?:${mark}${word})*)$` : `^${word}(?:${mark}${word})*$`);
}
function isOutOfOrder(a, b) {
	return [a, b].every((item) => item !== "" && !Number.isNaN(Number(item))) ? Number(a) > Number(b) : require_value.asText(a).localeCompare(require_value.asText(b), "en") > 0;
}
function keysAsWritten(value, cursor) {
	if (require_value.isList(value)) return [...value.keys()];
	const entry = cursor && require_revisions.written(cursor.node)?.entry;
	return entry ? entry.entries.map(({ key }) => key) : Object.keys(value);
}
function sortKeyOf({ value, cursor }, key, keyedBy) {
	if (typeof keyedBy !== "string") return require_value.isList(value) ? value[Number(key)] : key;
	return require_value.own(cursor ? cursor.view.step(cursor, key).node.value : require_value.own(value, key), keyedBy);
}
function alphabetical({ keyedBy }) {
	return (target) => {
		const { value, cursor, name } = target;
		if (!require_value.isContainer(value)) return [];
		const keys = keysAsWritten(value, cursor);
		const items = keys.map((key) => sortKeyOf(target, key, keyedBy));
		if (items.length < 2) return [];
		if (!items.every((item) => typeof item === "string" || typeof item === "number")) return [{ message: `${name} must hold strings or numbers to be put in order` }];
		const at = items.findIndex((item, index) => index + 1 < items.length && isOutOfOrder(item, items[index + 1]));
		if (at < 0) return [];
		return [{
			message: `${require_url.show(items[at])} must be placed after ${require_url.show(items[at + 1])}`,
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
		if (!require_value.isObject(value)) return [];
		const present = require_value.strings(properties).filter((key) => require_value.own(value, key) !== void 0);
		if (present.length === 0) return [{ message: `one of ${require_url.oneOf(require_value.strings(properties))} must be defined` }];
		return resultIf(exclusive && present.length > 1, `only one of ${require_url.series(present.map(require_url.quote), "and")} may be defined`);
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
	const $schema = DIALECTS.get(require_value.asText(dialect)) ?? require_value.own(schema, "$schema");
	const ajvOptions = likeAjv(/2019-09|2020-12/.test(require_value.asText($schema)), allErrors === true);
	const validate = require_revisions.readPlainSchema({
		...schema,
		$schema
	}, ajvOptions);
	return (target) => {
		if (target.value === void 0) return [{ message: `${target.name} must exist` }];
		const errors = validate(target.plain());
		return errors.filter(({ path }, index) => allErrors === true || errors[index - 1]?.path.join("/") !== path.join("/")).map(({ path, predicate }) => ({
			path,
			message: `${path.length > 0 ? require_url.quote(path.at(-1) ?? "") : target.name} ${predicate}`
		}));
	};
}
const referredTo = require_url.memoize((spec) => new Set(spec.walked.refs.flatMap(({ resolution }) => resolution.kind === "found" ? [resolution.node.value] : [])));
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
			return ({ value }) => typeof value !== "string" ? [] : [...match && !require_revisions.requireMatchVerdict(match, value) ? [{ message: `${require_url.show(value)} must match the pattern ${require_url.show(String(options.match))}` }] : [], ...notMatch && require_revisions.requireMatchVerdict(notMatch, value) ? [{ message: `${require_url.show(value)} must not match the pattern ${require_url.show(String(options.notMatch))}` }] : []];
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
			return ({ value }) => resultIf(typeof value === "string" && value !== "" && !pattern.test(value), `${require_url.show(value)} must be ${require_value.asText(options.type)} case`);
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
			return [...resultIf(size < Number(min), `${name} must not be shorter than ${require_url.show(min)}`), ...resultIf(size > Number(max), `${name} must not be longer than ${require_url.show(max)}`)];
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
		create: ({ values }) => ({ value }) => require_value.isList(values) && value !== void 0 && !require_value.isContainer(value) && !values.includes(value) ? [{ message: `${require_url.show(value)} must be one of ${require_url.oneOf(values)}` }] : []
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
		create: () => ({ value, cursor }) => Object.entries(require_value.isObject(value) ? value : {}).filter(([key]) => cursor && !referredTo(cursor.view.spec).has(cursor.view.step(cursor, key).written.value)).map(([key]) => ({
			message: `nothing refers to ${require_url.quote(key)}`,
			path: [key]
		}))
	}]
]);
// build/ruleset/jsonpath/view.js
function lengthAt(value, key) {
	return key === "length" && (require_value.isList(value) || typeof value === "string") ? value.length : void 0;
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
				...require_revisions.child(parent.node, key),
				value: length
			};
			return {
				node,
				written: node,
				parent,
				view: this
			};
		}
		const written = require_revisions.child(parent.node, require_value.isList(parent.node.value) && /^\d+$/.test(String(key)) ? Number(key) : key);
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
			if (require_value.own(cursor.node.value, key) === void 0 && lengthAt(cursor.node.value, key) === void 0) break;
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
		if (!this.resolver || !require_value.isRef(node.value) || typeof node.value.$ref !== "string") return void 0;
		const resolution = this.spec.walked.refByHolder.get(node.value)?.resolution ?? this.resolver.resolve(node, node.value.$ref, true);
		return resolution.kind === "found" ? resolution.node : void 0;
	}
	plain(node, open = new Set()) {
		const target = this.follow(node);
		const { value } = target;
		if (!this.resolver || !require_value.isContainer(value)) return value;
		if (open.has(value) || open.size > 500) return node.value;
		return require_url.getOrInsert(this.plains, value, () => {
			open.add(value);
			const entries = require_revisions.children(target).map((inner) => [inner.key, this.plain(inner, open)]);
			open.delete(value);
			return require_value.isList(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
		});
	}
	follow(start) {
		if (!this.resolver || !require_value.isRef(start.value)) return start;
		const chain = new Set();
		let node = start;
		while (require_value.isRef(node.value) && !chain.has(node.value) && !this.kept.has(node.value)) {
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
// build/ruleset/jsonpath/ref-survey.js
function surveyRefs(view) {
	const refs = [];
	const visits = new Map();
	const open = [];
	const trail = [];
	const enter = (node) => {
		const target = view.targetOf(node);
		if (target) refs.push({
			holder: node,
			target
		});
		const pending = (target ? [target] : require_revisions.children(node)).filter(({ value }) => require_value.isContainer(value));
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
const writtenView = require_url.memoize((spec) => new View(spec, void 0));
const resolvedView = require_url.memoize((spec) => new View(spec, new require_revisions.Resolver(spec.files, spec.version)));
const refsOf = require_url.memoize((spec) => surveyRefs(resolvedView(spec)));
const scriptView = require_url.memoize((spec) => new View(spec, resolvedView(spec).resolver, refsOf(spec).circular));
// build/ruleset/functions/context.js
const sourceOf = (spec, file) => require_revisions.toPosix((0, node_path.resolve)(spec.files.tree.directory, file.path));
const fragmentOf = (node) => `#${encodeURI(require_revisions.toPointer(require_revisions.pathOf(node)).replace(/\p{Surrogate}/gu, "�"))}`;
function graphOf(spec) {
	const nodes = new Map();
	const nodeFor = (id, data) => require_url.getOrInsert(nodes, id, () => ({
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
const inventoryOf = require_url.memoize((spec) => {
	const documentFor = require_url.memoize((file) => documentOf(spec, file));
	const document = documentFor(spec.root.file);
	const graph = require_url.lazy(() => graphOf(spec));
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
			const found = require_revisions.pathOf(cursor.node);
			return {
				document: documentFor(cursor.node.file),
				path: found,
				missingPropertyPath: [...found, ...rest]
			};
		}
	};
});
const ruleAsSpectralHasIt = require_url.memoize(({ info, written, formats, resolved }) => ({
	...written,
	name: info.id,
	definition: written,
	given: [written.given].flat(),
	then: [written.then].flat(),
	recommended: written.recommended !== false,
	severity: written.severity === "hint" || written.severity === 3 ? 3 : require_revisions.SEVERITIES.indexOf(info.severity),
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
	return !!holder && holder.key !== "components" && require_value.own(holder.value, "schema") === void 0 && require_value.own(holder.value, "content") === void 0;
}
const keyIs = (...keys) => (node) => keys.includes(String(node.key));
const holds = (pattern) => (node) => pattern.test(require_value.asText(node.value));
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
		where: (node) => node.key === "callbacks" && require_revisions.pathOf(node)[0] !== "webhooks"
	}],
	"oas3_1-callbacks-in-webhook": [{
		id: "no-nested-callbacks",
		where: (node) => node.key === "callbacks" && require_revisions.pathOf(node)[0] === "webhooks"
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
		const applies = ({ node, root }) => (!major || !!require_revisions.versionOf(root.value)?.startsWith(major)) && (where?.(node) ?? true);
		return {
			id,
			level,
			limit: {
				applies,
				names: [`as ${require_url.quote(name)}`]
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
	const create = require_url.memoize((options) => core.create(options));
	const apply = (value, options, context) => {
		const target = {
			value,
			plain: () => value,
			cursor: cursorOf(value, context),
			name: "the value"
		};
		const results = create(require_value.isObject(options) ? options : NO_OPTIONS)(target).map(({ message, path }) => path && context?.path ? {
			message,
			path: [...context.path, ...path]
		} : { message });
		return results.length > 0 || GIVES_LIST.includes(name) ? results : void 0;
	};
	coreByExport.set(apply, core);
	return Object.defineProperty(apply, "name", { value: name });
}
const functions = require_url.lazy(() => new Map([...CORE_FUNCTIONS].map(([name, core]) => [name, exported(name, core)])));
function createRulesetFunction({ input, options, errorOnInvalidInput }, run) {
	const validator = require_url.lazy(() => require_value.isObject(input) ? require_revisions.readPlainSchema(input, likeAjv(false, false)) : void 0);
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
	printValue: require_url.show,
	printPath: (path, style) => style === "dot" ? path.join(".") : `#${require_revisions.toPointer(path)}`
}]]);
const standInFor = (specifier) => STAND_INS.get(specifier);
function suppliedPackages() {
	const make = require_url.memoize((maker) => maker());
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
const load = () => loaded ??= require("./sucrase.cjs");
const transform = function(...args) {
	return new.target ? new (load()).transform(...args) : load().transform(...args);
};
// build/ruleset/scripts/script-globals.js
function scriptOutput() {
	return new node_stream.Writable({ write(chunk, _, done) {
		process.stderr.write(String(chunk).replace(/^(\s*):(?=:)|#(?=#\[)/gm, "$& "));
		done();
	} });
}
function refuseExit() {
	throw new require_url.GuardError("it calls 'process.exit', which would end the check without a verdict");
}
const scriptGlobals = require_url.lazy(() => {
	const output = scriptOutput();
	const replaced = new Map([
		["stdout", output],
		["stderr", output],
		["exit", refuseExit]
	]);
	return {
		console: Object.assign(new node_console.Console(output), { Console: node_console.Console }),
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
		return (0, node_vm.compileFunction)(inner, ["console", "process"], { filename })(console, process);
	};
	const importsLater = !require_revisions.isInstalled(file.path) && /\bimport\s*\(/.test(file.text);
	try {
		if (!importsLater) return compile(file.text);
	} catch {}
	try {
		return compile(asCommonJs(file));
	} catch (error) {
		const remedy = /await/.test(require_url.messageOf(error)) ? "'await' works only inside a function here" : "Correct it";
		throw new require_url.GuardError(`${file.path} does not parse: ${require_url.messageOf(error)}. ${remedy}`);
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
		for (const path of paths.map((one) => require_revisions.normalise(this.files.tree.directory, one))) {
			this.tried?.add(path);
			const file = this.files.open(path);
			if (typeof file !== "string") return file;
		}
	}
	module(stem) {
		const mains = () => require_value.strings(require_value.own(this.first([`${stem}/package.json`])?.value, "main"));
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
		return this.first(targetsIn(manifest, subpath).map((target) => `${folder}/${target}`)) ?? this.module(node_path.posix.join(folder, subpath));
	}
	imported(from, specifier) {
		if (/^[./]/.test(specifier)) return this.module(specifier.startsWith("/") ? specifier : node_path.posix.join(node_path.posix.dirname(from.realPath), specifier));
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
	return Array.from({ length: MAX_LEVELS }, (_, level) => node_path.posix.join(node_path.posix.dirname(realPath), "../".repeat(level), "."));
}
function targetsIn(manifest, subpath) {
	return [true, false].flatMap((require$2) => {
		try {
			return require_value.isObject(manifest) && s(manifest, subpath, { require: require$2 }) || [];
		} catch {
			return [];
		}
	});
}
// build/ruleset/scripts/modules.js
const compiled = new WeakMap();
const notFound = (message) => Object.assign(new require_url.GuardError(message), { code: "MODULE_NOT_FOUND" });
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
		return typeof exported === "function" ? exported : require_value.own(exported, "default") ?? exported;
	}
	missingFile(path) {
		const remedy = this.code.tree instanceof require_revisions.GitTree ? "Code is loaded from the base revision: merge the file before it is used" : "Correct the name, or for a function set 'functionsDir'";
		return notFound(`there is no file ${require_url.quote(path)}. ${remedy}`);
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
		else if (file.path.endsWith(".node") && !(this.code.tree instanceof require_revisions.GitTree)) module.exports = node_module.default.createRequire(filename)(filename);
		else this.run(file, module);
		return module.exports;
	}
	run(file, module) {
		const { filename, exports } = module;
		const require$1 = Object.assign((specifier) => this.import(file, specifier), {
			resolve: (specifier) => this.absolute(this.find(file, specifier)),
			cache: {}
		});
		const meta = {
			url: (0, node_url.pathToFileURL)(filename).href,
			filename,
			dirname: (0, node_path.dirname)(filename)
		};
		require_url.getOrInsert(compiled, file, () => compileScript(file, filename)).call(exports, exports, require$1, Object.assign(module, { require: require$1 }), filename, meta.dirname, meta);
	}
	import(from, specifier) {
		if (node_module.default.isBuiltin(specifier)) return require_value.own(scriptGlobals(), specifier.replace("node:", "")) ?? node_module.default.createRequire(this.absolute(from))(specifier);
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
		const what = name === specifier ? "the package" : `${require_url.quote(specifier)} from the package`;
		const cause = this.finder.installed(from, specifier) ? "which has no such file" : "which is not installed";
		throw notFound(`${from.path} imports ${what} ${require_url.quote(name)}, ${cause}. ${remedy}`);
	}
	absolute({ realPath }) {
		return (0, node_path.resolve)(this.code.tree.directory, realPath);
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
var UnvendoredRuleset = class extends require_url.GuardError {
	constructor(entry, url) {
		const words = `the URL ${require_url.quote(require_url.withoutSecrets(url))} is not fetched. Keep a copy of it with 'oas-guard vendor', and commit that`;
		super(rulesetError(entry, words).message);
		this.url = url;
	}
};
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
		const base = this.sources.files.remotes.baseOf(entry.file);
		if (base !== void 0 || /^[a-z][a-z\d+.-]*:\/\//i.test(source)) return this.locateCopy(entry, source, base);
		const file = this.finder.first([this.sources.files.resolve(entry.file, source)]) ?? (/^[./]/.test(source) ? void 0 : this.locatePackage(entry.file, source));
		if (file) return file;
		const remedy = this.sources.howToInstall ?? "Correct the name, or install the package first";
		throw rulesetError(entry, `cannot extend ${require_url.quote(source)}: it is no file in the repository, and no installed package that holds a ruleset. ${remedy}`);
	}
	requireRunnable(file) {
		if (!require_revisions.isInstalled(file.path) || this.modules?.finder.first([file.path])) return;
		throw new require_url.GuardError(`${require_url.quote(file.path)} is or needs code, and the checkout's 'node_modules' is never run. ${this.sources.howToInstall ?? "Install it"}`);
	}
	requireOwnFunction(ruleset, path) {
		if (require_revisions.isCopy(ruleset.path)) throw new require_url.GuardError("its ruleset comes from a URL, and code is never fetched. Switch the rule off");
		const { packagesFrom, files } = this.sources;
		const isPackaged = (one) => require_revisions.normalise(files.tree.directory, one).startsWith(`${packagesFrom}/`);
		if (packagesFrom !== void 0 && isPackaged(path) && !isPackaged(ruleset.path)) throw new require_url.GuardError("it is a file of 'packages-from'. Import it from a function of the repository");
	}
	locateCopy(entry, source, base) {
		const url = require_url.urlFrom(source, base);
		const shown = require_url.quote(require_url.withoutSecrets(url ?? source));
		if (url === void 0) throw rulesetError(entry, `cannot extend ${shown}: it is no http or https URL. Correct it`);
		const file = isCode(new URL(url).pathname) ? "code" : this.sources.files.remotes.open(url, entry.file, this.paths);
		if (!file) throw new UnvendoredRuleset(entry, url);
		if (file !== "code" && !isCode(file.path)) return file;
		throw rulesetError(entry, `cannot extend ${shown}: code is never taken from a URL. Install it as a package`);
	}
	locatePackage(from, source) {
		const installed = this.finder.installed(from, source);
		if (!installed) return this.modules?.finder.imported(from, source);
		const { folder, manifest, subpath } = installed;
		const entry = this.finder.entry(installed);
		if (subpath !== "." || entry && require_revisions.isDataFile(entry.path)) return entry;
		const names = [...require_value.strings(require_value.own(manifest, "main")).filter(require_revisions.isDataFile), ...USUAL_NAMES];
		return this.finder.first(names.map((name) => `${folder}/${name}`)) ?? entry;
	}
	parse(written) {
		const file = written.value === void 0 && written.path.endsWith(".json") ? written.withText(asStrictJson(written.text)) : written;
		if (file.value === void 0) require_revisions.requireWellFormed(file);
		for (const { start, message, hint } of file.errors) this.notes.push(`${file.path}:${file.lineOf(start)}: ${message}; ${hint}.`);
		return require_revisions.rootOf(file);
	}
	run(file) {
		if (!this.modules) throw new require_url.GuardError(`the ruleset ${require_url.quote(file.path)} is code, which runs only with ${HOW_TO_ALLOW}`);
		this.requireRunnable(file);
		let value;
		try {
			value = this.modules.defaultExport(file.path);
		} catch (error) {
			throw new require_url.GuardError(`cannot load the ruleset ${require_url.quote(file.path)}: ${require_url.messageOf(error)}`);
		}
		if (!require_value.isObject(value)) throw new require_url.GuardError(`${file.path}: its default export must be a ruleset, which is an object`);
		return {
			value,
			file,
			parent: void 0,
			key: ""
		};
	}
};
exports.CORE_FUNCTIONS = CORE_FUNCTIONS;
exports.HOW_TO_ALLOW = HOW_TO_ALLOW;
exports.OVERRIDE_SCHEMA = OVERRIDE_SCHEMA;
exports.RULESET_SCHEMA = RULESET_SCHEMA;
exports.RULE_SCHEMA = RULE_SCHEMA;
exports.Reader = Reader;
exports.SPECTRAL_OAS = SPECTRAL_OAS;
exports.THEN_SCHEMA = THEN_SCHEMA;
exports.UnvendoredRuleset = UnvendoredRuleset;
exports.adjustmentsFor = adjustmentsFor;
exports.contextFor = contextFor;
exports.coreFunctionOf = coreFunctionOf;
exports.currentName = currentName;
exports.cursorPath = cursorPath;
exports.formatsIn = formatsIn;
exports.isCode = isCode;
exports.isRecommended = isRecommended;
exports.levelIn = levelIn;
exports.oasRuleOf = oasRuleOf;
exports.oneOrMany = oneOrMany;
exports.placeInRuleset = placeInRuleset;
exports.refsOf = refsOf;
exports.requireValid = requireValid;
exports.resolvedView = resolvedView;
exports.rulesetError = rulesetError;
exports.scriptView = scriptView;
exports.typoNotes = typoNotes;
exports.writtenView = writtenView;
