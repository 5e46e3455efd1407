import { An as holdsString, At as unresolved, Bn as canonical, C as isBetweenSlashes, Cn as children, Cr as lazy, Ct as pathsOf, D as remedyInAnyDialect, Dn as fromPointer, Dt as webhooksOf, E as regexOf, En as exactValue, Fn as rootOf, Ft as Resolver, G as mergeSchemas, Gn as jsonType, Hn as isList, Ht as nameOf$2, In as showByValue, It as percentDecode, J as declaredTypes, Jn as strings, Jt as plainValue, Kn as own, Lt as splitRef, Mn as numberText, N as alternativesButNull, Nn as pathOf, Nt as IGNORE_KEY, O as compilePattern, On as holdsNumber, Ot as Spec, Pn as placeOf, Pt as wrongKind, Q as isNullable, Rn as toPointer, Rt as OAS3, Sn as child, Sr as groupBy, St as operationsOf, T as matchesPattern, Tn as describeValue, Tr as repeats, Un as isObject, Ut as versionKey, Vn as dig, Vt as isModern, W as meantTypes, Wn as isRef, Wt as versionOf, X as typesOf, Y as hasType, Z as isComposed, _ as tagOf, _n as MEDIA_TYPE, _r as normalise, a as selectionsOf, an as didYouMean, at as conjunction, br as compareText, bt as operationIds, c as defaultMappingOf, cn as suggest, cr as oneOf, ct as propertiesOf, d as braceError, dn as grammarOf, dr as show, dt as followDynamicRef, f as parameterNamesFor, fn as typeIn, fr as withArticle, ft as idOf, gn as FULL_VERSION, gr as leadsOut, h as templateNames, hn as COMPONENT_NAME, hr as isInstalled, ht as inOlderDialect, i as ownSelection, in as messageOf, it as BRANCHES, jt as EMPTY_TREE, k as matches, kn as holdsObject, kt as refNode, l as mappingOf, lr as quote, lt as dynamicAnchorAround, m as templateError, mn as optionFor, mr as isDataFile, mt as draftOf, nn as codeOf, nt as omitsNullFromEnum, on as nearMiss, or as count, ot as definitionOf, p as pathPattern, pn as JSON_TYPES, pr as folderOf, pt as countsRefSiblings, q as commonTypes, qt as SourceFile, rt as overridesWithNull, s as subtypesOf, sn as speller, sr as describe, st as hasFlag, t as OVERLAY_RULES, tn as GuardError, tt as nullableKeyword, u as tagsOf, un as describeShape, ur as series, vn as PATH, vr as toPosix, w as lacksLowerBound, wn as descend, wr as memoize, wt as routesIn, x as propertiesIn, xn as canonicalOf, xr as getOrInsert, xt as operationsIn, yn as URL_REFERENCE, yr as append, zn as asText, zt as VERSIONS } from "./shared2.js";
import { dirname, join, posix, relative, resolve, sep } from "node:path";
import { closeSync, constants, existsSync, fstatSync, mkdirSync, mkdtempSync, openSync, readSync, readdirSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { spawnSync } from "node:child_process";
import { homedir, tmpdir } from "node:os";
import { createRequire as __createRequire } from "node:module";
function __require() {
	const require = __createRequire(import.meta.url);
	__require = () => require;
	return require;
}
// build/checks/ignore.js
const NEW_SILENCE = {
	id: "new-silence",
	severity: "error",
	summary: "With `new-silences: label`, a pull request that adds an `x-oas-guard-ignore` has the approval label."
};
const reasonIn = (value) => typeof value === "string" && value.trim() !== "" ? value : void 0;
function ignoresIn(node) {
	const { value } = node;
	if (typeof value === "string") return [{
		rule: value,
		reason: void 0,
		node
	}];
	if (isList(value)) return children(node).flatMap(ignoresIn);
	if (!isObject(value)) return [];
	const listed = child(node, value.rules === void 0 ? "rule" : "rules");
	if (listed.value === void 0 && value.reason === void 0) return children(node).map((entry) => ({
		rule: String(entry.key),
		reason: reasonIn(entry.value),
		node: entry
	}));
	return (isList(listed.value) ? children(listed) : [listed]).filter(holdsString).map((name) => ({
		rule: name.value,
		reason: reasonIn(value.reason),
		node: name
	}));
}
function ignoresFor({ id, partOf }, node) {
	const found = [];
	for (let at = node; at; at = at.parent) {
		if (!isObject(at.value) || at.value["x-oas-guard-ignore"] === void 0) continue;
		found.push(...ignoresIn(child(at, IGNORE_KEY)).filter(({ rule, reason }) => (rule === id || rule === partOf) && reason));
	}
	return found;
}
// build/source/edit/edit.js
function written(node) {
	const path = pathOf(node);
	const trail = node.file.trail(path);
	const entry = trail[path.length];
	const above = trail[path.length - 1];
	const parent = above?.target ?? above;
	if (!entry || entry.target || parent && (entry.first < parent.start || entry.end > parent.end)) return void 0;
	return {
		file: node.file,
		entry,
		parent
	};
}
function applyEdits(text, edits) {
	let result = "";
	let at = 0;
	for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
		result += text.slice(at, edit.start) + edit.text;
		at = edit.end;
	}
	return result + text.slice(at);
}
function columnOf(file, offset) {
	return offset - file.lineStart(file.lineOf(offset));
}
function isJson(file) {
	return /\.json$/i.test(file.path) || /^\s*\{\s*"/.test(file.text);
}
function singleQuoted(text) {
	return `'${text.replaceAll("'", "''")}'`;
}
function quoteMarkAt(text, offset) {
	const mark = text[offset];
	return mark === "\"" || mark === "'" ? mark : void 0;
}
function defaultMark(file) {
	return isJson(file) ? "\"" : "";
}
function renderString(text, mark) {
	if (mark === "\"" || /[^ -~\u00a0-\uffff]/.test(text)) return JSON.stringify(text);
	return mark === "" && /^[\w$./][\w$./#%~-]*$/.test(text) && plainValue(text) === text ? text : singleQuoted(text);
}
function inline(value, file) {
	if (isList(value)) return `[${value.map((item) => inline(item, file)).join(", ")}]`;
	if (!isObject(value)) return typeof value === "string" ? renderString(value, defaultMark(file)) : asText(value);
	const pairs = Object.entries(value).map(([key, item]) => `${inline(key, file)}: ${inline(item, file)}`);
	return pairs.length === 0 ? "{}" : `{ ${pairs.join(", ")} }`;
}
function block(value, file, step) {
	if (isList(value)) return value.flatMap((item) => block(item, file, step).map((line, at) => (at ? "  " : "- ") + line));
	if (!isObject(value) || Object.keys(value).length === 0) return [inline(value, file)];
	return Object.entries(value).flatMap(([key, item]) => {
		if (!(typeof item === "object" && item !== null && Object.keys(item).length > 0)) return [`${inline(key, file)}: ${inline(item, file)}`];
		return [`${inline(key, file)}:`, ...block(item, file, step).map((line) => step + line)];
	});
}
function restyle(file, start, end, text) {
	const mark = file.text.charAt(start);
	if (mark === "|" || mark === ">" || start === end) return void 0;
	return [{
		file,
		start,
		end,
		text: renderString(text, quoteMarkAt(file.text, start) ?? defaultMark(file))
	}];
}
function setString(node, text) {
	const entry = written(node)?.entry;
	return entry?.kind === "scalar" ? restyle(node.file, entry.start, entry.end, text) : void 0;
}
function commentsBetween({ text }, start, end) {
	return text.slice(start, end).match(/(?<=\s)#.*/g) ?? [];
}
function commentsInside(file, entry) {
	return [...entry.keyStart < 0 ? [] : commentsBetween(file, entry.keyEnd, entry.start), ...commentsInValue(file, entry)];
}
function commentsInValue(file, entry) {
	if (entry.kind === "scalar") return [];
	const { entries } = entry;
	return [...entries.flatMap((inner, index) => [...commentsBetween(file, entries[index - 1]?.end ?? entry.start, inner.first), ...commentsInside(file, inner)]), ...commentsBetween(file, entries.at(-1)?.end ?? entry.start, entry.end)];
}
function setValue(node, value) {
	const entry = written(node)?.entry;
	if (!entry || commentsInValue(node.file, entry).length > 0) return void 0;
	const text = (entry.start === entry.end ? " " : "") + inline(value, node.file);
	return [{
		file: node.file,
		start: entry.start,
		end: entry.end,
		text
	}];
}
function setKey(node, key) {
	const entry = written(node)?.entry;
	return entry && entry.keyStart >= 0 ? restyle(node.file, entry.keyStart, entry.keyEnd, key) : void 0;
}
function sourceOf(node) {
	const entry = written(node)?.entry;
	return entry && node.file.text.slice(entry.start, entry.end);
}
function insertInFlow(file, last, text) {
	const before = file.text.slice(file.lineStart(file.lineOf(last.first)), last.first);
	return {
		file,
		start: last.end,
		end: last.end,
		text: `,${/\S/.test(before) ? " " : file.newline + before}${text}`
	};
}
function add(node, addition, first = false) {
	const entry = written(node)?.entry;
	if (!entry || entry.kind !== (Array.isArray(addition) ? "list" : "map")) return void 0;
	const { file } = node;
	const last = entry.entries.at(-1);
	if (entry.flow) {
		const text = inline(addition, file);
		if (last) return [insertInFlow(file, last, text.slice(1, -1).trim())];
		return [{
			file,
			start: entry.start + 1,
			end: entry.start + 1,
			text: text.slice(1, -1)
		}];
	}
	const indent = file.newline + " ".repeat(columnOf(file, entry.start));
	const lines = block(addition, file, /^( +)[^\s#-]/m.exec(file.text)?.[1] ?? "  ").join(indent);
	if (first) return [{
		file,
		start: entry.start,
		end: entry.start,
		text: lines + indent
	}];
	const end = file.lineEnd(file.lineOf(entry.end));
	return [{
		file,
		start: end,
		end,
		text: indent + lines
	}];
}
function removeFromFlow(file, parent, entry) {
	const at = parent.entries.indexOf(entry);
	const [previous, next] = [parent.entries[at - 1], parent.entries[at + 1]];
	const [start, end] = previous ? [previous.end, entry.end] : [entry.first, next?.first ?? entry.end];
	return (previous ? file.text.slice(start, entry.first) : file.text.slice(entry.end, end)).includes("#") ? void 0 : {
		file,
		start,
		end,
		text: ""
	};
}
function removeOnlyEntry(file, parent) {
	if (commentsInValue(file, parent).length > 0) return void 0;
	const colon = parent.flow ? -1 : file.text.indexOf(":", parent.keyEnd) + 1;
	const text = parent.kind === "map" ? "{}" : "[]";
	if (colon > 0 && parent.keyStart >= 0 && !/\S/.test(file.text.slice(colon, parent.start))) return {
		file,
		start: colon,
		end: parent.end,
		text: ` ${text}`
	};
	return {
		file,
		start: parent.start,
		end: parent.end,
		text
	};
}
function removeAfterDash(file, parent, entry) {
	const next = parent.entries[parent.entries.indexOf(entry) + 1];
	if (parent.kind === "list" || !next || file.text.slice(entry.end, next.first).includes("#")) return void 0;
	return {
		file,
		start: entry.first,
		end: next.first,
		text: ""
	};
}
function removeLines(file, entry) {
	const [firstLine, lastLine] = [file.lineOf(entry.first), file.lineOf(entry.end)];
	const comments = [...commentsInside(file, entry), ...commentsBetween(file, entry.end, file.lineEnd(lastLine))];
	if (comments.length > 0) {
		const indent = /^\s*/.exec(file.lineText(firstLine))?.[0] ?? "";
		const text = comments.map((comment) => indent + comment).join(file.newline);
		return {
			file,
			start: file.lineStart(firstLine),
			end: file.lineEnd(lastLine),
			text
		};
	}
	const end = file.lineStart(lastLine + 1);
	return {
		file,
		start: end === file.lineEnd(lastLine) ? file.lineEnd(firstLine - 1) : file.lineStart(firstLine),
		end,
		text: ""
	};
}
function removeEntry(file, parent, entry) {
	if (parent.entries.length === 1) return removeOnlyEntry(file, parent);
	const lead = file.text.slice(file.lineStart(file.lineOf(entry.first)), entry.first).trim();
	if (!parent.flow && lead === (parent.kind === "list" ? "-" : "")) return removeLines(file, entry);
	if (commentsInside(file, entry).length > 0) return void 0;
	return parent.flow ? removeFromFlow(file, parent, entry) : removeAfterDash(file, parent, entry);
}
function remove(node) {
	const found = written(node);
	const edit = found?.parent && removeEntry(found.file, found.parent, found.entry);
	return edit && [edit];
}
function shiftLines(file, first, last, columns) {
	const edits = [];
	for (let line = first; line <= last; line++) {
		const text = file.lineText(line);
		const start = file.lineStart(line);
		if (text === "") continue;
		if (columns > 0) edits.push({
			file,
			start,
			end: start,
			text: " ".repeat(columns)
		});
		else if (text.startsWith(" ".repeat(-columns))) edits.push({
			file,
			start,
			end: start - columns,
			text: ""
		});
	}
	return edits;
}
// build/checks/rule.js
const PRESETS = [
	"recommended",
	"strict",
	"agents"
];
const oas = (anchor, version = "3.1.1") => `https://spec.openapis.org/oas/v${version}.html#${anchor}`;
function fixOf(title, kind, edits, uncovers = false) {
	return edits && edits.length > 0 ? {
		title,
		safe: kind === "safe",
		edits,
		uncovers
	} : void 0;
}
const ofKind = (kind, fix) => fix && {
	...fix,
	kind
};
function dropRepeat(item) {
	const fix = fixOf(`drop the repeated ${showByValue(item)}`, "safe", remove(item));
	return fix && {
		...fix,
		evident: item.file.errors.length === 0
	};
}
function together(parts) {
	return parts.every((part) => part !== void 0) ? parts.flat() : void 0;
}
function onValueKeywords(visitor) {
	const simple = (node, report, spec) => {
		if (spec.version === "2.0" && node.value.in !== "body") visitor(node, report, spec);
	};
	return {
		Schema: visitor,
		Parameter: simple,
		Header: simple,
		Items: simple
	};
}
function because(find, details) {
	const cause = lazy(find);
	return [() => cause().hint, {
		...details,
		fix: () => cause().fix
	}];
}
// build/model/bodies/media-types.js
function normaliseMediaType(mediaType) {
	const [type = "", ...parameters] = mediaType.toLowerCase().replace(/[\s"]/g, "").split(";");
	return [type, ...parameters.filter((parameter) => !/^(charset=utf-?8)?$/.test(parameter)).sort()].join(";");
}
function charsetOf(mediaType) {
	return /;\s*charset\s*=\s*"?([^\s";]+)/.exec(mediaType.toLowerCase())?.[1]?.replace(/^utf(?=\d)/, "utf-");
}
const withoutCharset = (mediaType) => mediaType.replace(/;charset=[^;]*/, "");
function isWithinRange(mediaType, range) {
	return range === "*/*" || range === mediaType.split(";")[0] || range.endsWith("/*") && mediaType.startsWith(range.slice(0, -1));
}
function isJsonMediaType(mediaType) {
	return /[/+]json\s*(;|$)/i.test(mediaType);
}
function isMediaType(name) {
	return /^[^/:;]+\/[^/;]+/.test(name);
}
function isXmlMediaType(mediaType) {
	return /[/+]xml\s*(;|$)/i.test(mediaType);
}
// build/model/parameters/lists.js
function parameterKey({ value }) {
	return `${asText(value.in)} ${value.in === "header" ? asText(value.name).toLowerCase() : asText(value.name)}`;
}
function parametersIn(spec, written) {
	const list = [];
	if (written?.value === void 0) return {
		list,
		unknown: []
	};
	const items = spec.resolve(written);
	if (!items || !Array.isArray(items.value)) return {
		list,
		unknown: [written]
	};
	const unknown = [];
	for (let index = 0; index < items.value.length; index++) {
		const at = child(items, index);
		const node = spec.resolve(at);
		if (holdsObject(node) && typeof node.value.name === "string" && typeof node.value.in === "string") list.push({
			at,
			node
		});
		else unknown.push(at);
	}
	return {
		list,
		unknown
	};
}
function parametersOf(spec, { route, node }) {
	const own = parametersIn(spec, node && child(node, "parameters"));
	const shared = parametersIn(spec, route.fields.get("parameters"));
	const overridden = new Set(shared.list.length > 0 ? own.list.map((parameter) => parameterKey(parameter.node)) : []);
	return {
		list: [...shared.list.filter((parameter) => !overridden.has(parameterKey(parameter.node))), ...own.list],
		unknown: [
			...own.unknown,
			...shared.unknown,
			...route.known ? [] : [route.at]
		]
	};
}
// build/model/parameters/serialisation.js
const COLLECTION_STYLES = new Map([
	["ssv", "spaceDelimited"],
	["pipes", "pipeDelimited"],
	["tsv", "tabDelimited"]
]);
function defaultStyle(location) {
	return location === "query" || location === "cookie" || location === "formData" ? "form" : "simple";
}
function styleOf(spec, fields, location) {
	if (spec.version === "2.0") return {
		style: COLLECTION_STYLES.get(asText(fields.collectionFormat)) ?? defaultStyle(location),
		explode: fields.collectionFormat === "multi"
	};
	const style = asText(fields.style ?? defaultStyle(location));
	return {
		style,
		explode: (fields.explode ?? (style === "form" || style === "cookie")) === true
	};
}
function wireTypes(schema) {
	return [...new Set(alternativesButNull(schema).flatMap(({ types }) => types))];
}
function isComposite(schema) {
	return wireTypes(schema).some((type) => type === "array" || type === "object");
}
function visibleStyle({ style, explode, mediaType, location, schema }, composite) {
	if (mediaType !== void 0) return {
		style: mediaType,
		explode: false
	};
	if (!composite) return {
		style: style === "matrix" || style === "label" ? style : defaultStyle(location),
		explode: false
	};
	const hasObjects = wireTypes(schema).includes("object");
	if (explode && style.endsWith("Delimited")) return {
		style: "form",
		explode
	};
	return {
		style,
		explode: explode && style !== "deepObject" && (style !== "simple" || hasObjects)
	};
}
// build/model/parameters/parameters.js
function schemaNodeOf(spec, parameter) {
	if (spec.version === "2.0") return parameter;
	const content = child(parameter, "content");
	const [media] = spec.members(content).values();
	const [hidden] = unresolved(spec, content, media);
	return hidden ?? child((media && spec.resolve(media)) ?? parameter, "schema");
}
function readParameter(spec, node, at, name, location) {
	const { required, deprecated, allowEmptyValue, allowReserved, content } = node.value;
	const [mediaType] = Object.keys(isObject(content) ? content : {}).map(normaliseMediaType);
	return {
		node,
		at,
		name,
		location,
		required: required === true || location === "path",
		deprecated: deprecated === true,
		allowEmptyValue: allowEmptyValue === true,
		allowReserved: allowReserved === true,
		schema: mergeSchemas(spec, [schemaNodeOf(spec, node)], node),
		mediaType,
		...styleOf(spec, node.value, location)
	};
}
function membersOf$1(parameter) {
	const { name, style, explode, mediaType, required } = parameter;
	const [schema, other] = (style === "deepObject" || explode && (style === "form" || style === "cookie")) && mediaType === void 0 ? alternativesButNull(parameter.schema) : [];
	if (!schema || other || schema.unknown.length > 0 || meantTypes(schema).join() !== "object") return void 0;
	const members = [...propertiesIn(schema)].map(([key, property]) => {
		const [written] = property.schemas;
		return {
			...parameter,
			name: style === "deepObject" ? `${name}[${key}]` : key,
			node: holdsObject(written) ? written : parameter.node,
			required: required && property.required !== void 0,
			isNeededWithOthers: property.required !== void 0 && propertiesIn(schema).size > 1,
			schema: mergeSchemas(schema.spec, property.schemas, schema.at),
			style: "form",
			explode: true,
			memberOf: parameter
		};
	});
	return members.length > 0 ? members : void 0;
}
function isReservedHeader({ location, name }) {
	return location === "header" && /^(accept|content-type|authorization)$/i.test(name);
}
function isPlainForm(spec, { location, mediaType, node }) {
	if (location !== "querystring" || mediaType !== "application/x-www-form-urlencoded") return false;
	return [...spec.members(child(node, "content")).values()].every((media) => !spec.get(media, "encoding"));
}
function requestParameters(spec, { route }, { list }) {
	const templates = templateNames(route.name);
	const parameters = new Map();
	for (const { node, at } of list) {
		const [name, location] = [asText(node.value.name), asText(node.value.in)];
		const place = templates.findIndex((template) => parameterNamesFor(spec, template).includes(name));
		if (location === "body" || location === "formData" || location === "path" && place < 0) continue;
		const key = location === "path" ? `path ${templates.length - place}` : parameterKey(node);
		const parameter = readParameter(spec, node, at, name, location);
		if (isPlainForm(spec, parameter)) parameters.set(`query ${name}`, {
			...parameter,
			location: "query",
			mediaType: void 0,
			style: "form",
			explode: true
		});
		else parameters.set(key, parameter);
	}
	return parameters;
}
// build/model/responses.js
function responsesOf(spec, operation) {
	return [...spec.members(child(operation, "responses"))].filter(([status]) => !status.startsWith("x-"));
}
const statusRange = (status) => `${status.charAt(0)}XX`;
const isSuccess = (status) => /^[23]/.test(status);
function headersOf(spec, response) {
	return new Map([...spec.members(child(response, "headers"))].map(([name, at]) => {
		const node = spec.resolve(at);
		return [name.toLowerCase(), {
			at,
			header: holdsObject(node) ? readParameter(spec, node, at, name, "header") : void 0
		}];
	}));
}
// build/checks/shared/presence.js
function isBlank(value) {
	return value === void 0 || typeof value === "string" && value.trim() === "" || isList(value) && value.length === 0;
}
function needs(subject, field, hint) {
	return (node, report) => {
		if (isBlank(node.value[field])) report.atKey(node, `${typeof subject === "string" ? subject : subject(node)} has no '${field}'`, hint);
	};
}
function operationNeeds(field, hint) {
	return (spec, report) => {
		for (const { node, at, label } of operationsOf(spec)) if (node && isBlank(node.value[field])) report.atKey(at, `${label} has no '${field}'`, hint);
	};
}
function callable(spec) {
	return operationsOf(spec).flatMap(({ node, ...operation }) => node && operation.route.kind === "path" ? [{
		...operation,
		node
	}] : []);
}
function needsStatus(status, kind, hint) {
	return (spec, report) => {
		for (const { node, at, label } of callable(spec)) {
			const responses = child(node, "responses");
			if (!spec.resolve(responses) || responsesOf(spec, node).some(([code]) => status.test(code))) continue;
			report.atKey(responses.value === void 0 ? at : responses, `${label} has no ${kind} response`, hint);
		}
	};
}
// build/checks/api-servers.js
const apiServers = {
	id: "api-servers",
	severity: "warning",
	presets: ["strict"],
	summary: "The document says where the API is: `servers`, or in 2.0 `host` and `schemes`.",
	link: oas("server-object"),
	bad: `
servers: []`,
	good: `
servers: [{ url: 'https://pets.test' }]`,
	check(spec, report) {
		for (const field of spec.version === "2.0" ? ["host", "schemes"] : ["servers"]) needs("the document", field, "say where clients reach the API")(spec.root, report, spec);
	}
};
// build/schema/same-value.js
const MAX_DEPTH$1 = 50;
const DEPENDENT = ["dependentSchemas", "dependencies"];
const TESTING = ["not", "if"];
const COMBINING = {
	lists: [
		"allOf",
		"oneOf",
		"anyOf",
		...DEPENDENT
	],
	singles: [
		...TESTING,
		"then",
		"else"
	]
};
const DESCENDING = {
	lists: [
		"properties",
		"patternProperties",
		"prefixItems",
		"items"
	],
	singles: [
		"items",
		"additionalItems",
		"contains",
		"unevaluatedItems",
		"additionalProperties",
		"unevaluatedProperties"
	]
};
function positionOf(spec, node, { lists, singles }) {
	const { parent } = node;
	if (singles.includes(String(node.key)) && spec.is(parent, "Schema")) return {
		outer: parent,
		keyword: String(node.key)
	};
	const outer = parent?.parent;
	return parent && lists.includes(String(parent.key)) && spec.is(outer, "Schema") ? {
		outer,
		keyword: String(parent.key),
		key: node.key
	} : void 0;
}
function isDefinition(spec, node) {
	const { parent } = node;
	if (!parent || [
		"schemas",
		"definitions",
		"$defs"
	].includes(String(parent.key))) return true;
	return isObject(parent.value) && !spec.walked.types.has(parent.value);
}
function forSameProperty(spec, schema, { keyword, key }) {
	const patterned = [...spec.members(child(schema, "patternProperties"))];
	const others = [child(schema, "additionalProperties"), child(schema, "unevaluatedProperties")];
	if (keyword !== "properties") return [...patterned.map(([, node]) => node), ...others];
	const name = String(key);
	const named = [definitionOf(spec, schema, name) ?? [], patterned.filter(([pattern]) => matchesPattern(pattern, name) ?? true).map(([, node]) => node)].flat();
	return named.length > 0 ? named : others;
}
function forSameItem(spec, schema, { key }) {
	const tuple = [...spec.items(schema, "prefixItems"), ...spec.items(schema, "items")];
	const others = DESCENDING.singles.filter((keyword) => !keyword.endsWith("Properties")).map((keyword) => child(schema, keyword));
	return [...tuple.filter((item) => key === void 0 || item.key === key), ...others];
}
function branchesBeside(spec, schema, via) {
	return (via === "then" || via === "else" ? [
		"oneOf",
		"anyOf",
		"if"
	] : BRANCHES.filter((keyword) => keyword !== via)).flatMap((keyword) => keyword.endsWith("Of") ? spec.items(schema, keyword) : [child(schema, keyword)]);
}
function dependentsOf(spec, schema) {
	return DEPENDENT.flatMap((keyword) => schema.value[keyword] === void 0 ? [] : [...spec.members(child(schema, keyword)).values()]);
}
function withBranches(spec, schemas, keywords) {
	const starts = new Map(schemas.map((node) => [node.value, node]));
	for (;;) {
		const found = conjunction(spec, [...starts.values()], keywords);
		const added = found.parts.flatMap((part) => dependentsOf(spec, part)).filter(({ value }) => !starts.has(value));
		if (added.length === 0) return found;
		for (const node of added) starts.set(node.value, node);
	}
}
const referrersIn = memoize((spec) => {
	const referrers = new Map();
	for (const site of spec.walked.refs) {
		const target = site.kind === "ref" && typeIn(site.expected) === "Schema" ? spec.target(site.holder) : void 0;
		if (target) append(referrers, target.value, site.holder);
	}
	return referrers;
});
var SameValue = class {
	constructor(spec, inAnyUse) {
		this.spec = spec;
		this.inAnyUse = inAnyUse;
		this.found = new Map();
		this.depth = 0;
		this.branches = inAnyUse ? [...BRANCHES, ...TESTING] : BRANCHES;
	}
	describersOf(schema) {
		const known = this.found.get(schema.value);
		if (known) return known;
		const own = withBranches(this.spec, [schema], this.branches);
		if (this.depth >= MAX_DEPTH$1) return own;
		this.found.set(schema.value, own);
		this.depth++;
		const describers = this.collect(schema);
		this.depth--;
		this.found.set(schema.value, describers);
		return describers;
	}
	collect(schema) {
		const { spec } = this;
		const holders = new Map([[schema.value, { node: schema }]]);
		const refined = [];
		for (const { node } of holders.values()) for (const use of this.usesOf(node)) {
			const combined = use !== node && spec.is(use, "Schema") ? {
				outer: use,
				keyword: "$ref"
			} : positionOf(spec, use, COMBINING);
			if (!combined) refined.push(this.refinedBy(use));
			else if (!holders.has(combined.outer.value)) holders.set(combined.outer.value, {
				node: combined.outer,
				via: combined.keyword
			});
		}
		const around = conjunction(spec, [...holders.values()].map(({ node }) => node));
		const all = [
			around,
			withBranches(spec, around.parts.flatMap((part) => this.inAnyUse ? [part] : [...branchesBeside(spec, part, holders.get(part.value)?.via), ...dependentsOf(spec, part)]), this.branches),
			...refined
		];
		return {
			parts: [...new Map(all.flatMap((one) => one.parts).map((part) => [part.value, part])).values()],
			unknown: all.flatMap((one) => one.unknown)
		};
	}
	usesOf(schema) {
		const { spec } = this;
		if (!isDefinition(spec, schema)) return [schema];
		const uses = [];
		const aliases = new Set([schema.value]);
		for (const alias of aliases) for (const holder of referrersIn(spec).get(alias) ?? []) {
			const isCombined = spec.is(holder, "Schema") || positionOf(spec, holder, COMBINING) !== void 0;
			if (!isCombined && isDefinition(spec, holder)) aliases.add(holder.value);
			else if (isCombined || this.refinesAnother(holder)) uses.push(holder);
			else if (!this.inAnyUse) return [];
		}
		return uses;
	}
	refinesAnother(node) {
		const { parts, unknown } = this.refinedBy(node);
		return parts.length + unknown.length > 0;
	}
	refinedBy(node) {
		const { spec } = this;
		const position = positionOf(spec, node, DESCENDING);
		if (!position) return {
			parts: [],
			unknown: []
		};
		const outer = this.describersOf(position.outer);
		const step = /properties$/i.test(position.keyword) ? forSameProperty : forSameItem;
		const { parts, unknown } = withBranches(spec, outer.parts.flatMap((part) => step(spec, part, position)).filter(({ value }) => value !== node.value), this.branches);
		return {
			parts,
			unknown: [...outer.unknown.slice(0, 1), ...unknown]
		};
	}
};
const sameValueIn = memoize((spec) => new SameValue(spec, false));
const possiblySameValueIn = memoize((spec) => new SameValue(spec, true));
function describersOf(spec, schema) {
	return sameValueIn(spec).describersOf(schema);
}
function possibleDescribersOf(spec, schema) {
	return possiblySameValueIn(spec).describersOf(schema);
}
const hasTests = memoize((spec) => spec.schemasWith(...TESTING).length > 0);
function rolesOf(spec, schema) {
	const roles = new Set();
	const reached = new Map(hasTests(spec) ? [[schema.value, schema]] : []);
	for (const node of reached.values()) {
		const position = positionOf(spec, node, COMBINING) ?? positionOf(spec, node, DESCENDING);
		const referrers = referrersIn(spec).get(node.value) ?? [];
		const test = TESTING.find((keyword) => keyword === position?.keyword);
		if (test) roles.add(test);
		else if (position) reached.set(position.outer.value, position.outer);
		else if (referrers.length === 0 || !isDefinition(spec, node)) roles.add("asserted");
		for (const holder of referrers) reached.set(holder.value, holder);
	}
	return roles.size > 0 ? roles : roles.add("asserted");
}
// build/checks/array-items.js
const arrayItems = {
	id: "array-items",
	severity: "error",
	versions: ["2.0", "3.0"],
	summary: "A schema of `type: array` has `items`. For a Schema Object of 2.0 this is a warning.",
	link: oas("schema-object", "3.0.4"),
	bad: `
components:
  schemas:
    Names: { type: array }`,
	good: `
components:
  schemas:
    Names: { type: array, items: { type: string } }`,
	visit: onValueKeywords((node, report, spec) => {
		if (node.value.type !== "array" || node.value.items !== void 0) return;
		if (nearMiss("items", Object.keys(node.value))) return;
		const { parts, unknown } = describersOf(spec, node);
		if (unknown.length > 0 || parts.some((part) => part.value.items !== void 0)) return;
		report.atKey(node, `'type: array' needs 'items' in ${nameOf$2(spec.version)}`, "add 'items'; 'items: {}' allows any item", { severity: spec.version === "2.0" && spec.is(node, "Schema") ? "warning" : void 0 });
	})
};
// build/checks/body-example.js
const showsValue = ({ value }) => (value.example ?? value.examples ?? value.const ?? value.enum) !== void 0 || value.format === "binary";
function hasExample(spec, schema, depth = 0) {
	const { parts, unknown } = conjunction(spec, [schema], BRANCHES);
	if (unknown.length > 0 || parts.some(showsValue)) return true;
	const inner = [...propertiesOf(spec, parts).values(), ...parts.filter(({ value }) => value.items).map((part) => child(part, "items"))];
	return depth < 3 && inner.length > 0 && inner.every((part) => hasExample(spec, part, depth + 1));
}
const visitor$3 = (node, report, spec) => {
	if (node.value.schema === void 0 || showsValue(node) || hasExample(spec, child(node, "schema"))) return;
	report.atKey(node, "the body has no example", "add one with realistic values, here or in the schema");
};
const inSwagger = (node, report, spec) => {
	if (spec.version === "2.0") visitor$3(node, report, spec);
};
const bodyExample = {
	id: "body-example",
	severity: "warning",
	presets: ["agents"],
	summary: "Each request and response body has an example, of its own or in its schema.",
	link: oas("working-with-examples"),
	bad: `
components:
  responses:
    Name:
      description: A name
      content:
        application/json: { schema: { type: string } }`,
	good: `
components:
  responses:
    Name:
      description: A name
      content:
        application/json: { schema: { type: string }, example: Rex }`,
	visit: {
		MediaType: visitor$3,
		Response: inSwagger,
		Parameter: inSwagger
	}
};
// build/checks/shared/bodies.js
function isTyped(spec, schema) {
	const { parts, unknown } = conjunction(spec, [schema], BRANCHES);
	return unknown.length > 0 || parts.some(({ value }) => (value.type ?? value.enum ?? value.const ?? value.properties) !== void 0);
}
const bodyProperties = memoize((spec) => {
	const queue = [...spec.all("RequestBody").flatMap((body) => [...spec.members(child(body, "content")).values()]), ...spec.version === "2.0" ? spec.all("Parameter") : []].flatMap((body) => spec.get(body, "schema") ?? []);
	const seen = new Set();
	const properties = [];
	for (const schema of queue) for (const part of conjunction(spec, [schema], [...BRANCHES, "items"]).parts) {
		if (seen.has(part.value)) continue;
		seen.add(part.value);
		for (const property of propertiesOf(spec, [part]).values()) {
			if (hasFlag(spec, property, "readOnly")) continue;
			properties.push(property);
			queue.push(property);
		}
	}
	return properties;
});
// build/checks/body-property-description.js
const bodyPropertyDescription = {
	id: "body-property-description",
	severity: "warning",
	presets: ["agents"],
	summary: "Each property of a request body has a description.",
	link: oas("schema-object"),
	bad: `
components:
  requestBodies:
    Pet:
      content:
        application/json:
          schema: { properties: { name: { type: string } } }`,
	good: `
components:
  requestBodies:
    Pet:
      content:
        application/json:
          schema: { properties: { name: { type: string, description: What the pet answers to } } }`,
	check(spec, report) {
		for (const property of bodyProperties(spec)) {
			const { parts, unknown } = conjunction(spec, [property], BRANCHES);
			if (unknown.length > 0 || own(property.value, "description") || parts.some(({ value }) => value.description)) continue;
			report.atKey(property, `the body property ${quote(property.key)} has no 'description'`, "say what it means, and what values are usual");
		}
	}
};
// build/checks/body-property-type.js
const bodyPropertyType = {
	id: "body-property-type",
	severity: "warning",
	presets: ["agents"],
	summary: "Each property of a request body has a type.",
	link: oas("schema-object"),
	bad: `
components:
  requestBodies:
    Pet:
      content:
        application/json:
          schema: { properties: { name: {} } }`,
	good: `
components:
  requestBodies:
    Pet:
      content:
        application/json:
          schema: { properties: { name: { type: string } } }`,
	check(spec, report) {
		for (const property of bodyProperties(spec)) if (!isTyped(spec, property)) report.atKey(property, `the body property ${quote(property.key)} has no type`, "add a 'type'");
	}
};
// build/checks/body-schema.js
const NO_BODY = /^(1|20[1245]|3)/;
const bodySchema = {
	id: "body-schema",
	severity: "warning",
	presets: ["agents"],
	summary: "Each request body and each response that has a body has a schema, errors included.",
	link: oas("media-type-object"),
	bad: `
paths:
  /pets:
    get:
      operationId: listPets
      responses:
        '200': { description: The pets }`,
	good: `
paths:
  /pets:
    get:
      operationId: listPets
      responses:
        '200': { description: The pets, content: { application/json: { schema: { type: object } } } }`,
	visit: { MediaType(node, report) {
		const { schema, itemSchema } = node.value;
		if (schema === void 0 && itemSchema === void 0) report.atKey(node, `the ${quote(node.key)} body has no 'schema'`, "add a 'schema' that describes it");
	} },
	check(spec, report) {
		const field = spec.version === "2.0" ? "schema" : "content";
		for (const { node, method } of callable(spec)) for (const [status, at] of method === "HEAD" ? [] : responsesOf(spec, node)) {
			const response = spec.resolve(at);
			if (NO_BODY.test(status) || !holdsObject(response) || response.value[field] !== void 0) continue;
			report.atKey(response, "the response describes no body", `add ${field === "schema" ? "a 'schema'" : "'content' with a schema"}; a success without a body is '204'`);
		}
	}
};
// build/checks/causes/suggest-ref.js
const encodeRef = (text) => text.replace(/[ %{}#]/g, encodeURIComponent);
const toFragment = (path) => `#${encodeRef(toPointer(path))}`;
const hasPath = (from, path) => descend(from, path).found === path.length;
function suggestRef(site, ref, reason, kind) {
	const text = site.kind === "mapping" && site.holder.value !== site.ref ? ref.slice(ref.lastIndexOf("/") + 1) : ref;
	return {
		hint: `did you mean ${quote(text)}?${reason && ` ${reason}`}`,
		fix: fixOf(`change the ref to ${quote(text)}`, kind, setString(refNode(site), text), true)
	};
}
// build/checks/causes/missing-file.js
const stem = (path) => posix.basename(path).toLowerCase().replace(/\.(ya?ml|json)$/, "");
const listingOf = memoize((tree) => ({
	byStem: groupBy(tree.list(), stem),
	byFolder: groupBy(tree.list(), posix.dirname)
}));
const folderSpeller = memoize((paths) => speller(paths.map((path) => posix.basename(path))));
function outsideHint({ hasRoot }) {
	return hasRoot ? "only files below 'root' are read: copy the file there, or widen 'root'" : "only files of the repository are read: copy the file into it, and refer to it by a relative path";
}
function missingFile(spec, site, { path, absence }) {
	const [address, fragment] = splitRef(site.ref);
	const way = spec.resolver.wayToBase(site.holder);
	const from = posix.join(posix.dirname(site.holder.file.path), way);
	const to = (target, reason, kind) => {
		const relative = encodeRef(posix.relative(from, target));
		return suggestRef(site, (address.startsWith("./") && !relative.startsWith(".") ? "./" : "") + relative + (fragment && `#${fragment}`), reason, kind);
	};
	const asPointer = fromPointer(`/${percentDecode(address).replace(/^\//, "")}`);
	if (fragment === "" && hasPath(rootOf(site.holder.file), asPointer)) return suggestRef(site, toFragment(asPointer), "Without '#', a ref names a file", "safe");
	if (spec.files.tree === EMPTY_TREE) return { hint: "put the target into the spec itself, or save the files and pass the path of the root spec" };
	if (address.includes("\\")) return suggestRef(site, site.ref.replaceAll("\\", "/"), "A ref is a URI, which uses '/'", "unsafe");
	if (absence === "outside") return { hint: outsideHint(spec.files.tree) };
	if (absence === "directory") return { hint: `${quote(path)} is a directory: name a file in it` };
	const { byStem, byFolder } = listingOf(spec.files.tree);
	const sameName = byStem.get(stem(path)) ?? [];
	const [cased, alsoCased] = sameName.filter((other) => other !== path && other.toLowerCase() === path.toLowerCase());
	if (cased && !alsoCased) return to(cased, "Letter case matters", "safe");
	const fromRoot = spec.files.resolve(spec.root.file, percentDecode(address));
	const folderReason = `A ref is resolved from ${way === "" ? "the folder of the file that holds it" : "the '$id' or '$self' above it"}`;
	if (typeof spec.files.open(fromRoot) !== "string") return to(fromRoot, folderReason, "unsafe");
	const beside = sameName.find((other) => other !== path && posix.dirname(other) === posix.dirname(path));
	if (beside) return to(beside, "", "unsafe");
	const miss = folderSpeller(byFolder.get(posix.dirname(path)) ?? [])(posix.basename(path));
	const tail = `/${address.replace(/^(\.\.?\/)+/, "")}`;
	const elsewhere = sameName.find((other) => other !== path && other.endsWith(tail)) ?? sameName.find((other) => other !== path);
	if (elsewhere && !miss) return to(elsewhere, folderReason, "unsafe");
	if (miss) return to(posix.join(posix.dirname(path), miss.name), "", "unsafe");
	return { hint: `there is no file ${quote(path)}: add it, or correct the ref` };
}
// build/checks/causes/missing-target.js
const SECTIONS = [
	["definitions", "schemas"],
	["parameters", "parameters"],
	["responses", "responses"],
	["securityDefinitions", "securitySchemes"]
];
const spellerFor$1 = memoize((map) => speller(Object.keys(map)));
const nestedIn = memoize((map) => groupBy(Object.entries(map).flatMap(([key, value]) => isObject(value) ? Object.keys(value).map((name) => ({
	key,
	name
})) : []), ({ name }) => name));
function nearestKey(node, token) {
	if (child(node, token).value !== void 0) return {
		name: token,
		caseOnly: true,
		unique: true
	};
	return isObject(node.value) ? spellerFor$1(node.value)(token) : void 0;
}
function respell(from, tokens) {
	const result = {
		path: [],
		caseOnly: true,
		unique: true
	};
	let node = from;
	for (const token of tokens) {
		const miss = nearestKey(node, token);
		if (!miss) return void 0;
		result.path.push(miss.name);
		result.caseOnly &&= miss.caseOnly;
		result.unique &&= miss.unique;
		node = child(node, miss.name);
	}
	return result;
}
function inOtherVersion([first, second, ...rest]) {
	const pair = SECTIONS.find(([swagger, openapi]) => first === "components" ? openapi === second : swagger === first);
	if (!pair || second === void 0) return void 0;
	return first === "components" ? [pair[0], ...rest] : [
		"components",
		pair[1],
		second,
		...rest
	];
}
function pointTo({ site, address }, path, reason, kind) {
	return suggestRef(site, address + toFragment(path), reason, kind);
}
function wrongPrefix(pointer) {
	const converted = inOtherVersion(pointer.tokens);
	if (!converted || !hasPath(pointer.resource, converted)) return void 0;
	return pointTo(pointer, converted, `The prefix is that of ${pointer.tokens[0] === "components" ? "OpenAPI 3" : "Swagger 2.0"}`, "safe");
}
function trailingSlash(pointer) {
	if (pointer.missing !== "" || pointer.after.length > 0) return void 0;
	return pointTo(pointer, pointer.before, "The slash at the end asks for a key without a name", "unsafe");
}
function wrongCase(pointer) {
	const respelt = respell(pointer.resource, pointer.tokens);
	return respelt?.caseOnly ? pointTo(pointer, respelt.path, "Letter case matters", "safe") : void 0;
}
function missingSlash(pointer) {
	const { resource, before, missing, after } = pointer;
	const [split, another] = Array.from(missing.slice(1, 100), (_, at) => [
		...before,
		missing.slice(0, at + 1),
		missing.slice(at + 1),
		...after
	]).filter((path) => hasPath(resource, path));
	return split && !another ? pointTo(pointer, split, "A slash is missing", "safe") : void 0;
}
function wrongSection(pointer) {
	const { resource, tokens } = pointer;
	if (tokens.length > 3 || resource.parent) return void 0;
	const name = tokens.at(-1) ?? "";
	const section = (tokens[0] === "components" ? children(child(resource, "components")) : SECTIONS.map(([key]) => child(resource, key))).find((one) => child(one, name).value !== void 0);
	return section && pointTo(pointer, [...pathOf(section), name], `${quote(name)} is under ${quote(section.key)}`, "unsafe");
}
function misspelling(pointer) {
	const respelt = respell(pointer.resource, pointer.tokens);
	if (!respelt) return void 0;
	const cause = pointTo(pointer, respelt.path, "", "unsafe");
	return respelt.unique ? cause : { hint: cause.hint };
}
function wrongBase({ site, address, resource, tokens }, spec) {
	if (address !== "") return void 0;
	if (resource.parent && hasPath(rootOf(resource.file), tokens)) return { hint: `the '$id' of the schema on ${placeOf(resource, site.holder)} makes '#' mean that schema: remove the '$id', or refer to the target by its own '$id'` };
	if (site.holder.file === spec.root.file || !hasPath(spec.root, tokens)) return void 0;
	const root = posix.relative(posix.dirname(site.holder.file.path), spec.root.file.path);
	return suggestRef(site, encodeRef(root) + toFragment(tokens), "'#' means the file that holds the ref", "unsafe");
}
function wrongIndex({ reached }) {
	if (!isList(reached.value)) return void 0;
	return { hint: `the list there has ${reached.value.length} items, which count from 0 without leading zeros` };
}
function targetTooDeep({ site, reached, missing }) {
	const nested = isObject(reached.value) ? nestedIn(reached.value).get(missing)?.[0] : void 0;
	if (!nested) return void 0;
	const target = child(child(reached, nested.key), missing);
	if (!isObject(target.value)) return void 0;
	return { hint: `${quote(missing)} is on ${placeOf(target, site.holder)}, under ${quote(nested.key)}: it is indented one level too deep` };
}
function targetTooShallow({ site, reached, missing }) {
	const target = reached.parent && child(reached.parent, missing);
	if (!target || !isObject(target.value)) return void 0;
	return { hint: `${quote(missing)} is on ${placeOf(target, site.holder)}: it is indented one level too shallow` };
}
function sectionOfOtherVersion({ resource, tokens }) {
	const version = versionOf(resource.value);
	const converted = inOtherVersion(tokens);
	if (!version || !converted || tokens[0] === "components" !== (version === "2.0")) return void 0;
	return { hint: `${nameOf$2(version)} has no top-level ${quote(tokens[0] ?? "")}: define the target at ${quote(toFragment(converted))}, and refer to that` };
}
function notDefined({ site, tokens, reached, before, missing, after }) {
	const isSchemaName = typeIn(site.expected) === "Schema" && /^(components\/schemas|definitions)\/[\w.-]+$/.test(tokens.join("/"));
	const stub = [missing, ...after].reduceRight((inner, key) => ({ [key]: inner }), {});
	return {
		hint: `${quote(before.length > 0 ? toFragment(before) : reached.file.path)} has no ${quote(missing)}: define it, or correct the ref`,
		fix: isSchemaName ? ofKind("stub", fixOf(`add an empty schema ${quote(tokens.at(-1) ?? "")}`, "unsafe", add(reached, stub), true)) : void 0
	};
}
const CAUSES = [
	wrongPrefix,
	trailingSlash,
	wrongCase,
	missingSlash,
	wrongSection,
	misspelling,
	wrongBase,
	wrongIndex,
	targetTooDeep,
	targetTooShallow,
	sectionOfOtherVersion
];
function missingTarget(spec, site, { resource, node, rest }) {
	const [address, fragment] = splitRef(site.ref);
	const tokens = fromPointer(percentDecode(fragment));
	const [missing = "", ...after] = rest;
	const pointer = {
		site,
		address,
		resource,
		tokens,
		reached: node,
		before: tokens.slice(0, tokens.length - rest.length),
		missing,
		after
	};
	for (const find of CAUSES) {
		const cause = find(pointer, spec);
		if (cause) return cause;
	}
	return notDefined(pointer);
}
function missingAnchor(site, { resource, name, known }) {
	const tokens = fromPointer(`/${name}`);
	if (hasPath(resource, tokens)) return suggestRef(site, splitRef(site.ref)[0] + toFragment(tokens), "A slash is missing", "safe");
	return { hint: didYouMean(nearMiss(name, known)) ?? "a pointer starts with '#/'; a bare name needs an '$anchor' of that name, from OpenAPI 3.1 on" };
}
// build/checks/causes/broken-ref.js
function isBroken({ resolution }) {
	return resolution.kind === "no-file" || resolution.kind === "no-target" || resolution.kind === "no-anchor";
}
function whyBroken(spec, site) {
	const { resolution } = site;
	if (resolution.kind === "no-target") return missingTarget(spec, site, resolution);
	if (resolution.kind === "no-anchor") return missingAnchor(site, resolution);
	return resolution.kind === "no-file" ? missingFile(spec, site, resolution) : { hint: void 0 };
}
function hasOwnRule({ kind }) {
	return kind === "operation" || kind === "security";
}
// build/checks/broken-external-refs.js
function reasonFor(resolution, tree) {
	if (resolution.kind !== "no-file") return "the file has no such target";
	if (tree === EMPTY_TREE) return "a spec in memory reaches no file";
	if (resolution.absence !== "outside") return "there is no such file";
	return tree.hasRoot ? "it leaves the folder that the option 'root' names" : "it leaves the repository";
}
const brokenExternalRefs = {
	id: "broken-external-refs",
	severity: "error",
	summary: "A ref to another file leads to a file of the repository, and to something that exists in it.",
	link: oas("relative-references-in-api-description-uris"),
	fixes: "safe and unsafe",
	bad: `
components:
  schemas:
    Pet: { type: object }
    Cat: { $ref: 'components/schemas/Pet' }`,
	good: `
components:
  schemas:
    Pet: { type: object }
    Cat: { $ref: 'openapi.yaml#/components/schemas/Pet' }`,
	check(spec, report) {
		for (const site of spec.walked.refs) {
			if (!isBroken(site) || hasOwnRule(site) || site.ref.startsWith("#")) continue;
			const message = `external references should exist; broken reference ${quote(site.ref)}: ${reasonFor(site.resolution, spec.files.tree)}`;
			report.atValue(refNode(site), message, ...because(() => whyBroken(spec, site)));
		}
	}
};
// build/checks/broken-internal-refs.js
const brokenInternalRefs = {
	id: "broken-internal-refs",
	severity: "error",
	summary: "A ref into its own file, and a discriminator mapping, lead to something that exists.",
	link: oas("reference-object"),
	fixes: "safe and unsafe",
	bad: `
components:
  schemas:
    Pet: { type: object }
    Cat: { $ref: '#/components/schemas/pet' }`,
	good: `
components:
  schemas:
    Pet: { type: object }
    Cat: { $ref: '#/components/schemas/Pet' }`,
	check(spec, report) {
		for (const site of spec.walked.refs) {
			if (!isBroken(site) || hasOwnRule(site) || !site.ref.startsWith("#")) continue;
			const node = refNode(site);
			const message = `internal references should exist; broken reference ${quote(asText(node.value))}`;
			report.atValue(node, message, ...because(() => whyBroken(spec, site)));
		}
	}
};
// build/checks/shared/circles.js
function circlesFrom(starts, next) {
	const circles = [];
	const seen = new Set();
	for (const start of starts) {
		const chain = [];
		let item = start;
		for (; item !== void 0 && !seen.has(item); item = next(item)) {
			seen.add(item);
			chain.push(item);
		}
		if (item !== void 0 && chain.includes(item)) circles.push(chain.slice(chain.indexOf(item)));
	}
	return circles;
}
function circlesIn(graph) {
	const predecessors = new Map();
	const openWays = new Map();
	for (const [item, successors] of graph) {
		openWays.set(item, successors.length);
		for (const successor of successors) append(predecessors, successor, item);
	}
	const deadEnds = new Set([...graph.keys()].filter((item) => openWays.get(item) === 0));
	for (const deadEnd of deadEnds) for (const item of predecessors.get(deadEnd) ?? []) {
		openWays.set(item, (openWays.get(item) ?? 0) - 1);
		if (openWays.get(item) === 0) deadEnds.add(item);
	}
	const isLeft = (item) => !deadEnds.has(item);
	return circlesFrom([...graph.keys()].filter(isLeft), (item) => graph.get(item)?.find(isLeft));
}
// build/checks/circular-refs.js
const inOrder = (circle) => circle.toSorted((a, b) => compareText(a.ref, b.ref));
function listOf(circle) {
	const refs = circle.map(({ ref }) => quote(ref));
	return series(refs, "and", 4);
}
function checkChains(spec, report) {
	const { refByHolder } = spec.walked;
	const next = (site) => refByHolder.get(spec.target(site.holder)?.value);
	const chained = new Set();
	for (const site of refByHolder.values()) if (next(site)) chained.add(site);
	for (const circle of circlesFrom(chained, next).map(inOrder)) {
		if (!circle[0]) continue;
		const message = `references must lead to a definition; ${listOf(circle)} only ${circle.length === 1 ? "leads to itself" : "lead to each other"}`;
		report.atValue(refNode(circle[0]), message, "replace a ref in the circle with the definition itself");
	}
}
function parentsOf(spec, schema) {
	if (!holdsObject(schema)) return [];
	if (schema.value.$ref === void 0) return spec.items(schema, "allOf");
	const target = spec.resolve(schema) && spec.target(schema);
	const hasMembers = schema.value.allOf !== void 0 && countsRefSiblings(spec, schema);
	return [...target ? [target] : [], ...hasMembers ? spec.items(schema, "allOf") : []];
}
const mayInherit = (node) => holdsObject(node) && (node.value.$ref ?? node.value.allOf) !== void 0;
function inheritanceOf(spec) {
	const graph = new Map();
	const queue = spec.schemasWith("allOf");
	for (const schema of queue) {
		if (graph.has(schema.value)) continue;
		const parents = parentsOf(spec, schema).filter(mayInherit);
		graph.set(schema.value, parents.map(({ value }) => value));
		for (const parent of parents) queue.push(parent);
	}
	return graph;
}
function checkInheritance(spec, report) {
	for (const schemas of circlesIn(inheritanceOf(spec))) {
		const circle = inOrder(schemas.flatMap((schema) => spec.walked.refByHolder.get(schema) ?? []));
		if (!circle[0]) continue;
		report.atValue(refNode(circle[0]), `a schema inherits from itself through 'allOf', by way of ${listOf(circle)}`, "no validator can finish it: remove this ref, or move what the schemas share into a schema of its own", { severity: spec.version === "2.0" ? "warning" : void 0 });
	}
}
const circularRefs = {
	id: "circular-refs",
	severity: "error",
	summary: "Refs do not lead only to each other, and no schema inherits from itself through `allOf`. Recursive schemas are fine.",
	link: oas("reference-object"),
	bad: `
components:
  schemas:
    Pet: { $ref: '#/components/schemas/Animal' }
    Animal: { $ref: '#/components/schemas/Pet' }`,
	good: `
components:
  schemas:
    Pet:
      properties:
        mother: { $ref: '#/components/schemas/Pet' }`,
	check(spec, report) {
		checkChains(spec, report);
		checkInheritance(spec, report);
	}
};
// build/checks/contact-properties.js
const contactProperties = {
	id: "contact-properties",
	severity: "warning",
	presets: ["strict"],
	summary: "A contact has a name, a URL and an e-mail address.",
	link: oas("contact-object"),
	bad: `
info: { title: Pets, version: '1', contact: { name: Pet team } }`,
	good: `
info: { title: Pets, version: '1', contact: { name: Pet team, url: 'https://pets.test', email: team@pets.test } }`,
	visit: { Contact(node, report, spec) {
		for (const field of [
			"name",
			"url",
			"email"
		]) needs("the contact", field, `add '${field}'`)(node, report, spec);
	} }
};
// build/checks/shared/contents.js
const HOLDERS$1 = [
	"RequestBody",
	"Response",
	"Parameter",
	"Header"
];
function essenceOf(mediaType) {
	return mediaType.replace(/;.*/s, "").trim().toLowerCase();
}
function entriesIn(spec, holder, holderType) {
	if (holder.value.content === void 0) return [];
	return [...spec.members(child(holder, "content"))].flatMap(([key, at]) => {
		const media = spec.resolve(at);
		return key.includes("/") && spec.is(media, "MediaType") ? [{
			mediaType: essenceOf(key),
			at,
			media,
			holder,
			holderType
		}] : [];
	});
}
const contentEntriesOf = memoize((spec) => HOLDERS$1.flatMap((type) => spec.all(type).flatMap((holder) => entriesIn(spec, holder, type))));
// build/checks/content-media-type.js
function agree(a, b) {
	return [a, b].includes("application/octet-stream") || isWithinRange(a, b) || isWithinRange(b, a);
}
function checkSchema(spec, schema, mediaTypes, report) {
	const { parts } = conjunction(spec, [schema]);
	if (mediaTypes.some(isJsonMediaType) || parts.some(({ value }) => value.contentEncoding !== void 0)) return;
	for (const declared of parts.map((part) => child(part, "contentMediaType")).filter(holdsString)) {
		if (mediaTypes.some((mediaType) => agree(mediaType, essenceOf(declared.value)))) continue;
		const message = `the 'contentMediaType' ${quote(declared.value)} is ignored for content of ${quote(mediaTypes.join(", "))}`;
		report.atValue(declared, message, "make the two agree, or remove it");
	}
}
function checkParts(spec, { media }, report) {
	const properties = propertiesOf(spec, conjunction(spec, [child(media, "schema")]).parts);
	for (const [name, encoding] of spec.members(child(media, "encoding"))) {
		const property = properties.get(name);
		const contentType = spec.get(encoding, "contentType");
		if (property && holdsString(contentType)) checkSchema(spec, property, contentType.value.split(",").map(essenceOf), report);
	}
}
const contentMediaType = {
	id: "content-media-type",
	severity: "warning",
	versions: ["3.1", "3.2"],
	summary: "A schema's `contentMediaType` does not contradict the media type of its content or of its part.",
	link: oas("working-with-binary-data"),
	bad: `
components:
  requestBodies:
    Photo:
      content:
        image/png:
          schema: { contentMediaType: image/jpeg }`,
	good: `
components:
  requestBodies:
    Photo:
      content:
        image/png:
          schema: { contentMediaType: image/png }`,
	check(spec, report) {
		if (spec.schemasWith("contentMediaType").length === 0) return;
		for (const entry of contentEntriesOf(spec)) {
			checkSchema(spec, child(entry.media, "schema"), [entry.mediaType], report);
			if (entry.media.value.encoding !== void 0) checkParts(spec, entry, report);
		}
	}
};
// build/checks/discriminator-mapping.js
const UNIONS = ["oneOf", "anyOf"];
function branchesIn(spec, schema) {
	const found = new Set();
	const queue = UNIONS.flatMap((keyword) => spec.items(schema, keyword));
	for (const written of queue) {
		const branch = spec.resolve(written);
		if (!branch || branch.value === schema.value || found.has(branch.value)) continue;
		found.add(branch.value);
		const keywords = branch === written ? [...UNIONS, "allOf"] : UNIONS;
		for (const keyword of keywords) for (const inner of spec.items(branch, keyword)) queue.push(inner);
	}
	return found;
}
function isCovered(spec, target, holder, branches) {
	if (spec.resolve(target)?.value === holder.value) return true;
	const inherited = conjunction(spec, [target]);
	const { parts, unknown } = inherited.parts.some(({ value }) => value === holder.value) ? inherited : conjunction(spec, [target], UNIONS);
	return unknown.length > 0 || parts.some(({ value }) => branches.has(value));
}
function mappedBy(spec, schema) {
	const discriminator = spec.resolve(child(schema, "discriminator"));
	const mapping = spec.get(discriminator, "mapping");
	const fallback = defaultMappingOf(spec, schema);
	const mapped = [...mappingOf(spec, schema)].flatMap(([tag, target]) => mapping ? [{
		what: quote(String(tag)),
		at: child(mapping, String(tag)),
		target
	}] : []);
	if (discriminator && fallback) mapped.push({
		what: "other values",
		at: child(discriminator, "defaultMapping"),
		target: fallback
	});
	return mapped;
}
const discriminatorMapping = {
	id: "discriminator-mapping",
	severity: "warning",
	versions: OAS3,
	summary: "Beside `oneOf` or `anyOf`, each schema in a discriminator's mapping is one of the branches.",
	link: oas("discriminator-object"),
	bad: `
components:
  schemas:
    Pet:
      oneOf: [{ $ref: '#/components/schemas/Cat' }]
      discriminator: { propertyName: kind, mapping: { cat: Cat, dog: Dog } }
    Cat: { properties: { kind: { enum: [cat] } } }
    Dog: { properties: { kind: { enum: [dog] } } }`,
	good: `
components:
  schemas:
    Pet:
      oneOf: [{ $ref: '#/components/schemas/Cat' }, { $ref: '#/components/schemas/Dog' }]
      discriminator: { propertyName: kind, mapping: { cat: Cat, dog: Dog } }
    Cat: { properties: { kind: { enum: [cat] } } }
    Dog: { properties: { kind: { enum: [dog] } } }`,
	keywords: ["discriminator"],
	visit: { Schema(node, report, spec) {
		const union = UNIONS.find((keyword) => spec.items(node, keyword).length > 0);
		const mapped = mappedBy(spec, node);
		if (union === void 0 || mapped.length === 0 || conjunction(spec, [node], UNIONS).unknown.length > 0) return;
		const branches = branchesIn(spec, node);
		for (const { what, at, target } of mapped) {
			if (branches.has(target.value) || isCovered(spec, target, node, branches)) continue;
			report.atKey(at, `the discriminator maps ${what} to a schema that ${quote(union)} does not list`, `add a ref to that schema to ${quote(union)}, or remove the entry`);
		}
	} }
};
// build/schema/object-scope.js
function patternsOf(spec, parts) {
	return parts.flatMap((part) => [...spec.members(child(part, "patternProperties")).keys()]);
}
function mayMatch(patterns, name) {
	return patterns.some((pattern) => matchesPattern(pattern, name) ?? true);
}
function objectScope(spec, schema) {
	const isObjectType = conjunction(spec, [schema]).parts.every((part) => typesOf(spec, part.value)?.includes("object") ?? true);
	const { parts, unknown } = describersOf(spec, schema);
	const maps = parts.filter((part) => part.value.properties !== void 0).map((part) => spec.resolve(child(part, "properties")));
	const properties = propertiesOf(spec, parts);
	const patterns = patternsOf(spec, parts);
	return {
		properties,
		closed: isObjectType && unknown.length === 0 && maps.length > 0 && maps.every(holdsObject),
		defines: (name) => properties.has(name) || mayMatch(patterns, name),
		requires: (name) => parts.some((part) => strings(part.value.required).includes(name))
	};
}
function allowsFor({ value }, name) {
	const examples = [
		value.example,
		value.default,
		...isList(value.examples) ? value.examples : []
	];
	return isObject(value.additionalProperties) || isObject(value.unevaluatedProperties) || examples.some((example) => own(example, name) !== void 0);
}
function mayBeProperty(spec, schema, name) {
	const { parts, unknown } = possibleDescribersOf(spec, schema);
	return unknown.length > 0 || propertiesOf(spec, parts).has(name) || mayMatch(patternsOf(spec, parts), name) || parts.some((part) => allowsFor(part, name));
}
// build/checks/discriminator-property.js
const definesItself = (spec, schema, name) => !!spec.get(schema, "properties", name);
function reportWrongType$1(schema, report) {
	report.atKey(child(schema, "discriminator"), `a discriminator has no effect on a schema of type ${show(schema.value.type)}`, "move it to the schema of the objects, such as 'items', or remove it", { severity: "warning" });
}
function definesNothing(spec, { schema, branches }) {
	const { parts, unknown } = conjunction(spec, [schema], BRANCHES);
	return branches.length === 0 && unknown.length === 0 && parts.every((part) => part.value.properties === void 0) && mappingOf(spec, schema).size === 0;
}
function isLeftToSubtypes(spec, { schema, property }) {
	const subtypes = [...subtypesOf(spec, schema), ...mappingOf(spec, schema).values()].map((subtype) => conjunction(spec, [subtype], BRANCHES));
	return subtypes.length > 0 && subtypes.every(({ parts, unknown }) => unknown.length > 0 || propertiesOf(spec, parts).has(property.value));
}
function checkBranches(spec, { schema, property, branches }, report) {
	const name = property.value;
	if (definesItself(spec, schema, name) || propertiesOf(spec, conjunction(spec, [schema]).parts).has(name)) return;
	for (const branch of branches) {
		if (definesItself(spec, branch, name)) continue;
		const { parts, unknown } = conjunction(spec, [branch], BRANCHES);
		const defined = propertiesOf(spec, parts);
		if (unknown.length > 0 || defined.has(name) || defined.size === 0) continue;
		report.atKey(branch, `a branch does not define the discriminator's property ${quote(name)}`, "define it there, so that a value can say which branch it is", { severity: "warning" });
	}
}
function isRequired(spec, { schema, property, branches }) {
	const requires = (part) => strings(part.value.required).includes(property.value);
	if (conjunction(spec, [schema]).parts.some(requires)) return true;
	return (branches.length > 0 ? branches : [schema]).every((branch) => {
		const { parts, unknown } = conjunction(spec, [branch], BRANCHES);
		return unknown.length > 0 || parts.some(requires);
	});
}
function checkProperty(spec, discriminated, report) {
	const { schema, property, branches } = discriminated;
	const name = property.value;
	const mayBeOptional = spec.version === "3.0" || spec.version === "3.1";
	const defines = (one) => definesItself(spec, one, name);
	if (mayBeOptional && (defines(schema) || branches.length > 0 && branches.every(defines))) return;
	const scope = objectScope(spec, schema);
	if (!scope.defines(name)) {
		if (!scope.closed && !definesNothing(spec, discriminated)) return;
		if (spec.version !== "2.0" && isLeftToSubtypes(spec, discriminated)) return;
		const hint = () => suggest(name, scope.properties.keys(), "define it under 'properties'");
		return report.atValue(property, `the discriminator's property ${quote(name)} is not defined`, hint);
	}
	checkBranches(spec, discriminated, report);
	const hasDefault = own(property.parent?.value, "defaultMapping") !== void 0;
	if (mayBeOptional || hasDefault || isRequired(spec, discriminated)) return;
	const hint = `list it in 'required'${spec.version === "3.2" ? ", or add a 'defaultMapping'" : ""}`;
	report.atValue(property, `the discriminator's property ${quote(name)} is not required`, hint);
}
const discriminatorProperty = {
	id: "discriminator-property",
	severity: "error",
	summary: "A discriminator's property is defined by its schema or its branches. In 2.0 it is also required; in 3.2 an optional one has a `defaultMapping`.",
	link: oas("discriminator-object"),
	bad: `
components:
  schemas:
    Pet:
      discriminator: { propertyName: type }
      required: [kind]
      properties:
        kind: { type: string }`,
	good: `
components:
  schemas:
    Pet:
      discriminator: { propertyName: kind }
      required: [kind]
      properties:
        kind: { type: string }`,
	keywords: ["discriminator"],
	visit: { Schema(node, report, spec) {
		const at = spec.version === "2.0" ? child(node, "discriminator") : spec.get(child(node, "discriminator"), "propertyName");
		if (!holdsString(at)) return;
		if (typesOf(spec, node.value)?.includes("object") === false) return reportWrongType$1(node, report);
		checkProperty(spec, {
			schema: node,
			property: at,
			branches: [...spec.items(node, "oneOf"), ...spec.items(node, "anyOf")]
		}, report);
	} }
};
// build/checks/causes/parallel-lists.js
const HOLDERS = [
	"Schema",
	"Parameter",
	"Header",
	"Items",
	"ServerVariable"
];
const namesEnum = (node) => /enum/i.test(String(node?.key));
function extensionLists(holder) {
	const extensions = children(holder).filter(({ key }) => /^x-|^enum./i.test(String(key)));
	return [...extensions, ...extensions.flatMap(children)].filter(({ value }) => isList(value));
}
function enumsBelow(spec, holder) {
	const enums = new Set();
	const reached = new Map([[holder.value, holder]]);
	for (const node of reached.values()) {
		const values = own(node.value, "enum");
		const members = [
			"allOf",
			"oneOf",
			"anyOf"
		].flatMap((keyword) => spec.items(node, keyword));
		const inner = [
			spec.target(node),
			child(node, "items"),
			child(node, "schema"),
			...members
		].filter(holdsObject);
		if (isList(values)) enums.add(values);
		else for (const next of inner) reached.set(next.value, next);
	}
	return enums;
}
function enumsOf(spec, holder) {
	const below = enumsBelow(spec, holder);
	if (below.size > 0 || !spec.is(holder, "Schema")) return below;
	const { parts } = describersOf(spec, holder);
	return new Set(parts.map(({ value }) => value.enum).filter(isList));
}
function runsBeside(list, values) {
	return namesEnum(list) || children(list).length === values.length;
}
const pairsIn = memoize((spec) => {
	const [byEnum, byList] = [new Map(), new Map()];
	for (const holder of [...HOLDERS.flatMap((type) => spec.all(type)), ...spec.walked.refs.map((site) => site.holder)]) {
		const lists = extensionLists(holder);
		for (const values of lists.length > 0 ? enumsOf(spec, holder) : []) for (const list of lists) {
			if (!runsBeside(list, values) || byList.get(list.value)?.includes(values)) continue;
			append(byEnum, values, list);
			append(byList, list.value, values);
		}
	}
	return {
		byEnum,
		byList
	};
});
function parallelLists(spec, values) {
	const { byEnum, byList } = pairsIn(spec);
	return (byEnum.get(values.value) ?? []).map((node) => ({
		node,
		isNamed: namesEnum(node) || namesEnum(node.parent) && /^x-/i.test(String(node.parent?.key)),
		isShared: (byList.get(node.value) ?? []).length > 1
	}));
}
// build/checks/duplicated-entry-in-enum.js
function dropWithNames(beside, again, first) {
	const lists = beside.filter(({ node }) => child(node, again.key).value !== void 0);
	if (lists.length === 0) return {
		hint: "remove the repeat",
		fix: dropRepeat(again)
	};
	const named = lists.filter(({ isNamed }) => isNamed).map(({ node }) => node);
	const keys = [...new Set(named.map(({ key }) => quote(key)))];
	const andEntries = named.length > 0 ? `, and its entry in ${series(keys, "and")}` : "";
	const hint = `remove the repeat${andEntries}`;
	if (lists.some(({ isNamed, isShared }) => isNamed && isShared)) return { hint };
	const isCertain = named.length === lists.length && named.every((list) => canonicalOf(child(list, again.key)) === canonicalOf(child(list, first.key)));
	const edits = together([again, ...named.map((list) => child(list, again.key))].map(remove));
	return {
		hint,
		fix: fixOf(`drop the repeated ${showByValue(again)}${andEntries}`, isCertain ? "safe" : "unsafe", edits)
	};
}
const visitor$2 = (node, report, spec) => {
	const values = node.value.enum;
	if (!isList(values) || new Set(values).size === values.length && values.every((value) => typeof value !== "object")) return;
	const list = child(node, "enum");
	for (const [again, first] of repeats(children(list), canonicalOf)) {
		const message = `'enum' must not repeat a value; ${showByValue(again)} appears twice`;
		report.atValue(again, message, ...because(() => dropWithNames(parallelLists(spec, list), again, first)));
	}
};
const duplicatedEntryInEnum = {
	id: "duplicated-entry-in-enum",
	severity: "warning",
	summary: "No value appears twice in an `enum`.",
	link: oas("schema-object"),
	fixes: "safe and unsafe",
	bad: `
components:
  schemas:
    Kind: { type: string, enum: [cat, dog, cat] }`,
	good: `
components:
  schemas:
    Kind: { type: string, enum: [cat, dog] }`,
	keywords: ["enum"],
	visit: {
		...onValueKeywords(visitor$2),
		ServerVariable: visitor$2
	}
};
// build/checks/encoding-property.js
const encodingProperty = {
	id: "encoding-property",
	severity: "warning",
	versions: OAS3,
	summary: "Each key of `encoding` is a property of the body's schema.",
	link: oas("media-type-object"),
	bad: `
components:
  requestBodies:
    Upload:
      content:
        multipart/form-data:
          schema: { properties: { photo: { type: string } } }
          encoding: { foto: { contentType: image/png } }`,
	good: `
components:
  requestBodies:
    Upload:
      content:
        multipart/form-data:
          schema: { properties: { photo: { type: string } } }
          encoding: { photo: { contentType: image/png } }`,
	visit: { MediaType(node, report, spec) {
		if (node.value.encoding === void 0) return;
		const { parts, unknown } = conjunction(spec, [child(node, "schema")], BRANCHES);
		const properties = propertiesOf(spec, parts);
		if (unknown.length > 0 || properties.size === 0 || parts.some(({ value }) => value.patternProperties ?? value.additionalProperties)) return;
		for (const [name, at] of spec.members(child(node, "encoding"))) if (!properties.has(name)) report.atKey(at, `the encoding ${quote(name)} names no property of the schema`, suggest(name, properties.keys(), "define the property, or remove the encoding"));
	} }
};
// build/checks/example-produces.js
function responseExamplesOf(spec, operation) {
	return [...spec.members(child(operation, "responses")).values()].map((response) => spec.resolve(response)).flatMap((response) => spec.is(response, "Response") ? [...spec.members(child(response, "examples"))] : []);
}
const exampleProduces = {
	id: "example-produces",
	severity: "warning",
	versions: ["2.0"],
	summary: "Each key of a response's `examples` is a media type that the operation `produces`.",
	link: oas("example-object", "2.0"),
	bad: `
paths:
  /pets:
    get:
      operationId: listPets
      produces: [application/json]
      responses:
        '200': { description: The pets, examples: { text/csv: Tom } }`,
	good: `
paths:
  /pets:
    get:
      operationId: listPets
      produces: [application/json, text/csv]
      responses:
        '200': { description: The pets, examples: { text/csv: Tom } }`,
	check(spec, report) {
		for (const { node, label } of operationsOf(spec)) {
			const produces = strings(node?.value.produces ?? spec.root.value.produces).map(essenceOf);
			if (!node || produces.length === 0) continue;
			for (const [key, at] of responseExamplesOf(spec, node)) {
				if (!key.includes("/") || produces.some((range) => isWithinRange(essenceOf(key), range))) continue;
				const hint = `add it to the 'produces' of ${label}, or correct the key`;
				report.atKey(at, `the example is for ${quote(key)}, which the operation does not produce`, hint);
			}
		}
	}
};
// build/checks/external-value-exists.js
const NOT_RELATIVE = /^([a-z][a-z\d+.-]*:|\/)/i;
const externalValueExists = {
	id: "external-value-exists",
	severity: "warning",
	versions: OAS3,
	summary: "An example's relative `externalValue` leads to a file.",
	link: oas("example-object"),
	bad: `
components:
  examples:
    Cat: { externalValue: samples/no-such-cat.json }`,
	good: `
components:
  examples:
    Cat: { externalValue: 'https://pets.test/samples/cat.json' }`,
	visit: { Example(node, report, { files }) {
		const at = child(node, "externalValue");
		if (!holdsString(at) || NOT_RELATIVE.test(at.value) || !URL_REFERENCE.test(at.value)) return;
		if (files.tree === EMPTY_TREE || own(node.file.value, "$self") !== void 0) return;
		const address = percentDecode(at.value.replace(/[?#].*/s, ""));
		if (address === "") return;
		const path = files.resolve(node.file, address);
		const content = files.tree.read(path);
		if (content !== "missing" && content !== "directory") return;
		report.atValue(at, `the example's 'externalValue' ${quote(at.value)} leads to no file`, `it is resolved from the folder of the file that holds it: add ${quote(path)}, or correct the value`);
	} }
};
// build/checks/form-data-consumes.js
const formDataConsumes = {
	id: "form-data-consumes",
	severity: "error",
	versions: ["2.0"],
	summary: "An operation with form parameters consumes a form. This is an error only for a file, where another media type is declared.",
	link: oas("parameter-object", "2.0"),
	bad: `
paths:
  /pets:
    post:
      operationId: addPet
      consumes: [application/json]
      parameters: [{ name: name, in: formData, type: string }]
      responses: { '201': { description: Added } }`,
	good: `
paths:
  /pets:
    post:
      operationId: addPet
      consumes: [application/x-www-form-urlencoded]
      parameters: [{ name: name, in: formData, type: string }]
      responses: { '201': { description: Added } }`,
	check(spec, report) {
		for (const operation of operationsOf(spec)) {
			const { node, label, at } = operation;
			const fields = parametersOf(spec, operation).list.map((parameter) => parameter.node.value).filter((value) => value.in === "formData");
			if (!node || fields.length === 0) continue;
			const consumes = node.value.consumes ?? spec.root.value.consumes;
			if (isObject(consumes) || strings(consumes).some((type) => /^(multipart\/form-data|application\/x-www-form-urlencoded)/i.test(type))) continue;
			const hint = "list 'application/x-www-form-urlencoded' or 'multipart/form-data' in 'consumes'";
			const mark = node.value.consumes === void 0 ? at : child(node, "consumes");
			report.atKey(mark, `${label} has form parameters but consumes no form`, hint, { severity: consumes !== void 0 && fields.some(({ type }) => type === "file") ? void 0 : "warning" });
		}
	}
};
// build/checks/format-type.js
const NUMBERS = ["number", "integer"];
const STRING_FORMATS = `
  binary byte password date date-time time duration email idn-email hostname idn-hostname ipv4 ipv6
  uri uri-reference uri-template iri iri-reference uuid json-pointer relative-json-pointer regex`;
const TYPES_BY_FORMAT = new Map([
	["int32", NUMBERS],
	["int64", [...NUMBERS, "string"]],
	["float", NUMBERS],
	["double", NUMBERS],
	...STRING_FORMATS.trim().split(/\s+/).map((format) => [format, ["string"]])
]);
const formatType = {
	id: "format-type",
	severity: "warning",
	summary: "A `format` of OpenAPI or of JSON Schema stands on a type that it applies to.",
	link: oas("data-types"),
	bad: `
components:
  schemas:
    Born: { type: integer, format: date-time }`,
	good: `
components:
  schemas:
    Born: { type: string, format: date-time }`,
	keywords: ["format"],
	visit: onValueKeywords((node, report, spec) => {
		const { format, type } = node.value;
		const suited = TYPES_BY_FORMAT.get(format);
		if (!suited || suited.includes(type)) return;
		const types = typesOf(spec, node.value);
		if (!types || types.some((one) => suited.includes(one))) return;
		const hint = types.includes("array") ? "move it under 'items'" : `it applies to ${quote(suited[0] ?? "")}: correct the type, or remove the format`;
		report.atValue(child(node, "format"), `the format ${show(format)} has no effect on the type ${show(type)}`, hint);
	})
};
// build/checks/info-contact.js
const infoContact = {
	id: "info-contact",
	severity: "warning",
	presets: ["strict"],
	summary: "The API has a contact.",
	link: oas("info-object"),
	bad: `
info: { title: Pets, version: '1' }`,
	good: `
info: { title: Pets, version: '1', contact: { name: Pet team, url: 'https://pets.test', email: team@pets.test } }`,
	visit: { Info: needs("the info object", "contact", "add a 'contact', so that users know whom to ask") }
};
// build/checks/info-description.js
const infoDescription = {
	id: "info-description",
	severity: "warning",
	presets: ["strict"],
	summary: "The API has a description.",
	link: oas("info-object"),
	bad: `
info: { title: Pets, version: '1' }`,
	good: `
info: { title: Pets, version: '1', description: Adopt a pet }`,
	visit: { Info: needs("the info object", "description", "say what the API is for") }
};
// build/checks/info-license.js
const infoLicense = {
	id: "info-license",
	severity: "warning",
	presets: ["strict"],
	summary: "The API has a licence.",
	link: oas("info-object"),
	bad: `
info: { title: Pets, version: '1' }`,
	good: `
info: { title: Pets, version: '1', license: { name: MIT } }`,
	visit: { Info: needs("the info object", "license", "add a 'license' with its name and URL") }
};
// build/checks/license-url.js
const licenseUrl = {
	id: "license-url",
	severity: "warning",
	presets: ["strict"],
	summary: "A licence has a URL or an SPDX identifier.",
	link: oas("license-object"),
	bad: `
info: { title: Pets, version: '1', license: { name: MIT } }`,
	good: `
info: { title: Pets, version: '1', license: { name: MIT, url: 'https://opensource.org/license/mit' } }`,
	visit: { License(node, report, spec) {
		if (node.value.identifier === void 0) needs("the licence", "url", "add the address of the licence's text")(node, report, spec);
	} }
};
// build/checks/shared/all-operations.js
const callbackRoutesOf = (spec) => spec.all("Callback").flatMap((callback) => routesIn(spec, callback, "callback"));
const allOperationsOf = memoize((spec) => [...operationsOf(spec), ...callbackRoutesOf(spec).flatMap((route) => operationsIn(spec, route))]);
// build/checks/no-ignored-headers.js
const IGNORED_PARAMETERS = new Map([
	["accept", "list the media types under each response's 'content'"],
	["content-type", "list the media types under the request body's 'content'"],
	["authorization", "declare a security scheme and name it in 'security'"]
]);
function checkHeaders(spec, holder, remedy, report) {
	for (const [name, at] of spec.members(child(holder, "headers"))) if (name.toLowerCase() === "content-type") report.atKey(at, `a header named ${quote(name)} is ignored`, `remove it, and ${remedy}`);
}
const noIgnoredHeaders = {
	id: "no-ignored-headers",
	severity: "warning",
	versions: OAS3,
	summary: "No header parameter is named `Accept`, `Content-Type` or `Authorization`, and no header of a response or a part `Content-Type`. Tools ignore those.",
	link: oas("parameter-object"),
	linksToObject: true,
	bad: `
components:
  parameters:
    Token: { name: Authorization, in: header, schema: { type: string } }`,
	good: `
components:
  securitySchemes:
    token: { type: http, scheme: bearer }`,
	visit: {
		Parameter(node, report) {
			const name = child(node, "name");
			if (node.value.in !== "header" || !holdsString(name)) return;
			const remedy = IGNORED_PARAMETERS.get(name.value.toLowerCase());
			if (remedy) report.atValue(name, `a header parameter named ${quote(name.value)} is ignored`, `remove it, and ${remedy}`);
		},
		Response: (node, report, spec) => checkHeaders(spec, node, "list the media types under 'content'", report),
		Encoding: (node, report, spec) => checkHeaders(spec, node, "give the media type in 'contentType'", report)
	}
};
// build/checks/shared/request-parameters.js
function declaredParameters(spec, operation) {
	const { list, unknown } = parametersOf(spec, operation);
	if (!operation.node || unknown.length > 0) return void 0;
	return list.map(({ node: { value } }) => ({
		location: asText(value.in),
		name: asText(value.name)
	}));
}
function impliedParameters(spec) {
	return [...spec.all("SecurityScheme").filter(({ value }) => value.type === "apiKey").map(({ value }) => ({
		location: asText(value.in),
		name: asText(value.name)
	})), ...[...IGNORED_PARAMETERS.keys()].map((name) => ({
		location: "header",
		name
	}))];
}
function isNamed({ location, name }, text) {
	return location === "header" ? name.toLowerCase() === text.toLowerCase() : name === text;
}
// build/checks/link-operation.js
function checkOperationRef(spec, site, report) {
	const { resolution, holder } = site;
	const message = `the link's 'operationRef' ${quote(site.ref)} leads to no operation`;
	if (isBroken(site)) report.atValue(holder, message, () => whyBroken(spec, site).hint);
	else if (resolution.kind === "found" && wrongKind(spec.grammar, resolution.node, {
		kind: "object",
		type: "Operation"
	})) report.atValue(holder, message, "end it with a method, as in '#/paths/~1pets/get'");
}
function hasUnknownOperations(spec) {
	return !spec.resolve(child(spec.root, "paths")) || pathsOf(spec).some(({ known }) => !known) || operationsOf(spec).some(({ node }) => !node);
}
function otherDocuments(spec) {
	return [...spec.resolver.parsed].flatMap((file) => file === spec.root.file ? [] : Spec.load(spec.files, file) ?? []);
}
function checkOperationIds(spec, report) {
	const named = spec.all("Link").map((link) => child(link, "operationId")).filter(holdsString);
	const ownIds = named.length > 0 ? operationIds(spec) : new Set();
	const missing = named.filter(({ value }) => !ownIds.has(value));
	if (missing.length === 0) return;
	const documents = [spec, ...otherDocuments(spec)];
	if (documents.some(hasUnknownOperations)) return;
	if (operationsOf(spec).length === 0) return;
	const ids = new Set(documents.flatMap((document) => [...operationIds(document)]));
	const spell = lazy(() => speller(ids));
	const severity = spec.walked.refs.some(({ resolution }) => resolution.kind === "remote") ? "warning" : void 0;
	for (const id of missing.filter(({ value }) => !ids.has(value))) {
		const hint = () => didYouMean(spell()(id.value)) ?? "use the id of an operation in this description";
		report.atValue(id, `the link's 'operationId' ${quote(id.value)} names no operation`, hint, { severity });
	}
}
function isKeyOf(parameter, key) {
	const prefix = `${parameter.location}.`;
	return isNamed(parameter, key) || key.startsWith(prefix) && isNamed(parameter, key.slice(prefix.length));
}
function checkKeys$1(spec, link, target, report) {
	const declared = declaredParameters(spec, target);
	if (!declared) return;
	const known = [...declared, ...impliedParameters(spec)];
	const spellings = declared.flatMap(({ location, name }) => [name, `${location}.${name}`]);
	for (const [key, at] of spec.members(child(link, "parameters"))) {
		if (known.some((parameter) => isKeyOf(parameter, key))) continue;
		const hint = () => suggest(key, spellings, `declare it in ${target.label}, or remove it here`);
		report.atKey(at, `the linked operation has no parameter ${quote(key)}`, hint, { severity: "warning" });
	}
}
function checkParameters(spec, report) {
	const links = spec.all("Link").filter(({ value }) => value.parameters !== void 0);
	if (links.length === 0) return;
	const byId = groupBy(allOperationsOf(spec), ({ node }) => node?.value.operationId);
	const byValue = groupBy(allOperationsOf(spec), ({ node }) => node?.value);
	const refs = new Map(spec.walked.refs.filter(({ kind }) => kind === "operation").map((site) => [site.holder.parent?.value, site]));
	for (const link of links) {
		const { operationId } = link.value;
		const resolution = refs.get(link.value)?.resolution;
		const referred = resolution?.kind === "found" ? byValue.get(spec.resolve(resolution.node)?.value) : void 0;
		const [target, another] = (typeof operationId === "string" ? byId.get(operationId) : referred) ?? [];
		if (target && !another) checkKeys$1(spec, link, target, report);
	}
}
const linkOperation = {
	id: "link-operation",
	severity: "error",
	versions: OAS3,
	summary: "A link leads to an operation that exists, in this document or in one that it refers to. A parameter that the operation lacks is a warning.",
	link: oas("link-object"),
	bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }
components:
  links:
    All: { operationId: listPet }`,
	good: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }
components:
  links:
    All: { operationId: listPets }`,
	check(spec, report) {
		for (const site of spec.walked.refs) if (site.kind === "operation") checkOperationRef(spec, site, report);
		checkOperationIds(spec, report);
		checkParameters(spec, report);
	}
};
// build/checks/list-paging.js
const PAGING = /page|limit|offset|cursor|after|before|skip|top$|size|count|start|since|token|marker|max|range|first/i;
const ENVELOPES = /^(data|items|results|records|entries|values?|elements|content)$/;
function isUnboundedList(spec, schema, collection) {
	const isOpen = (node) => conjunction(spec, [node]).parts.some(({ value }) => strings(value.type).includes("array") && value.maxItems === void 0);
	const properties = [...propertiesOf(spec, conjunction(spec, [schema]).parts)];
	return isOpen(schema) || properties.some(([name, property]) => (ENVELOPES.test(name) || name === collection) && isOpen(property));
}
const listPaging = {
	id: "list-paging",
	severity: "warning",
	presets: ["agents"],
	summary: "An operation that returns a list has paging parameters, or says that the list is whole.",
	link: oas("parameter-object"),
	bad: `
paths:
  /pets:
    get:
      operationId: listPets
      responses:
        '200':
          description: The pets
          content:
            application/json: { schema: { type: array, items: { type: string } } }`,
	good: `
paths:
  /pets:
    get:
      operationId: listPets
      parameters: [{ name: cursor, in: query, schema: { type: string } }]
      responses:
        '200':
          description: The pets
          content:
            application/json: { schema: { type: array, items: { type: string } } }`,
	check(spec, report) {
		for (const operation of callable(spec)) {
			const { node, method, route, at, label } = operation;
			const response = method === "GET" ? spec.get(node, "responses", "200") : void 0;
			if (!response) continue;
			if (![response, ...spec.members(child(response, "content")).values()].some((body) => isUnboundedList(spec, child(body, "schema"), route.name.split("/").at(-1) ?? ""))) continue;
			const { list, unknown } = parametersOf(spec, operation);
			const paged = list.some(({ node: { value } }) => value.in !== "path" && PAGING.test(asText(value.name)));
			if (unknown.length > 0 || paged || /pagina|paging|paged/i.test(strings([node.value.description, response && own(response.value, "description")]).join())) continue;
			report.atKey(at, `${label} returns a list but does not document its paging`, "add parameters such as 'limit' and 'cursor', bound the list with 'maxItems', or say in the description that it is not paginated");
		}
	}
};
// build/checks/multipart-schema.js
function checkPositional(spec, { media }, report) {
	const field = ["prefixEncoding", "itemEncoding"].find((name) => media.value[name] !== void 0);
	if (field === void 0 || media.value.itemSchema !== void 0 || media.value.encoding !== void 0) return;
	const types = declaredTypes(spec, conjunction(spec, [child(media, "schema")]).parts);
	if (media.value.schema !== void 0 && (types?.includes("array") ?? true)) return;
	report.atKey(child(media, field), `${quote(field)} needs an 'itemSchema', or a 'schema' of type 'array'`, "describe the parts as a list, or use 'encoding' for parts that have names");
}
function checkHasSchema({ at, media, mediaType, holderType }, report) {
	if (holderType !== "RequestBody" || media.value.schema !== void 0) return;
	if (nearMiss("schema", Object.keys(media.value))) return;
	report.atKey(at, `a request body of ${quote(mediaType)} needs a 'schema'`, "add one with a property for each part");
}
const multipartSchema = {
	id: "multipart-schema",
	severity: "warning",
	versions: OAS3,
	summary: "Before 3.2, a multipart request body has a schema. In 3.2, parts that are encoded by position are described as a list.",
	link: oas("media-type-object"),
	bad: `
components:
  requestBodies:
    Upload:
      content:
        multipart/form-data: {}`,
	good: `
components:
  requestBodies:
    Upload:
      content:
        multipart/form-data:
          schema: { properties: { photo: { type: string } } }`,
	check(spec, report) {
		if (spec.version !== "3.2" && spec.all("MediaType").every(({ value }) => value.schema !== void 0)) return;
		for (const entry of contentEntriesOf(spec)) {
			if (!entry.mediaType.startsWith("multipart/")) continue;
			if (spec.version === "3.2") checkPositional(spec, entry, report);
			else checkHasSchema(entry, report);
		}
	}
};
// build/checks/causes/move-entry.js
function reindent(file, entry, last, column) {
	const from = columnOf(file, entry.keyStart);
	const commentColumn = (line) => /^( *)#/.exec(file.lineText(line))?.[1]?.length ?? -1;
	let [top, bottom] = [file.lineOf(entry.keyStart), file.lineOf(last.end)];
	while (top > 1 && commentColumn(top - 1) === from) top--;
	while (commentColumn(bottom + 1) > Math.max(from, column)) bottom++;
	return shiftLines(file, top, bottom, column - from);
}
function moveInFlow(file, holder, entry, after) {
	const removal = removeFromFlow(file, holder, entry);
	const shift = columnOf(file, after.first) - columnOf(file, entry.first);
	const text = file.text.slice(entry.first, entry.end).replace(/\n([ \t]*)/g, (_, indent) => `\n${shift < 0 ? indent.slice(-shift) : indent.charAt(0).repeat(shift) + indent}`);
	return removal && [removal, insertInFlow(file, after, text)];
}
// build/checks/causes/property-outline.js
const keywordShape = (key) => grammarOf("3.1").get("Schema")?.fields.get(key) ?? grammarOf("3.0").get("Schema")?.fields.get(key);
const isKeyword = (key) => key === "$ref" || key === "<<" || key.startsWith("x-") || !!keywordShape(key);
const takesLiteral = (key) => keywordShape(key)?.kind === "any";
const isMap = (entry) => (entry.target ?? entry).kind === "map";
function scalarText(file, entry) {
	return entry?.kind === "scalar" ? file.text.slice(entry.start, entry.end).replace(/^["']|["']$/g, "") : void 0;
}
function looksLikeProperty(entry) {
	if (!isMap(entry)) return false;
	const { entries } = entry.target ?? entry;
	const [first] = entries;
	if (first && !isKeyword(first.key) && !entries.some((inner) => !isMap(inner) && isKeyword(inner.key))) return false;
	if (entry.key === "properties") return entries.some((inner) => !isMap(inner));
	const shape = keywordShape(entry.key);
	return shape ? !optionFor(shape, {}) : !isKeyword(entry.key);
}
function isForeign(file, entry, earlier) {
	if (looksLikeProperty(entry) || earlier.has(entry.key)) return true;
	const type = scalarText(file, earlier.get("type"));
	if (type === void 0) return false;
	if (entry.key === "items") return type !== "array";
	return takesLiteral(entry.key) && isMap(entry) && type !== "object";
}
function isAmbiguous(file, entry, entries) {
	if (entry.key === "items") return entry !== entries[0] && !entries.some(({ key }) => key === "type");
	if (!takesLiteral(entry.key) && !entry.key.startsWith("x-")) return false;
	return JSON_TYPES.includes(scalarText(file, entry.get("type")) ?? "") || !!entry.get("$ref");
}
function ownKeyCount(file, { entries }) {
	const earlier = new Map();
	let ambiguous = false;
	for (const [index, entry] of entries.entries()) {
		if (isForeign(file, entry, earlier)) return index > 0 && !ambiguous && entries.slice(index).every(isMap) ? index : void 0;
		if (!isMap(entry)) ambiguous = false;
		else ambiguous ||= isAmbiguous(file, entry, entries);
		earlier.set(entry.key, entry);
	}
	return ambiguous ? void 0 : entries.length;
}
// build/checks/causes/misplaced-property.js
function candidateIn(spec, holder, name) {
	const holderEntry = written(holder)?.entry;
	const entry = holderEntry?.entries.findLast((other) => other.key === name && looksLikeProperty(other));
	if (!holderEntry || !entry) return void 0;
	const { entries } = holderEntry;
	const index = entries.indexOf(entry);
	const keywordBefore = entries.slice(0, index).findLast((other) => !looksLikeProperty(other));
	const properties = entries.find((other) => other.key === "properties" && other !== entry);
	const { parent } = holder;
	return {
		holder,
		holderEntry,
		entry,
		properties,
		outer: parent?.key === "properties" && spec.is(parent.parent, "Schema") ? parent.parent : void 0,
		followsKeywords: !!keywordBefore && entries.slice(index).every(looksLikeProperty),
		followsProperties: !!properties && keywordBefore === properties,
		ownKeys: ownKeyCount(holder.file, entry)
	};
}
function mentions(schema, name) {
	for (let at = schema; at && isObject(at.value); at = at.parent?.key === "allOf" ? at.parent.parent : void 0) if (strings(at.value.required).includes(name) || own(at.value.example, name) !== void 0) return true;
	return false;
}
function hasForeignKeys({ entry, ownKeys }) {
	return ownKeys !== void 0 && ownKeys < entry.entries.length;
}
function locationOf({ holder, entry }) {
	return `${quote(entry.key)} is on line ${holder.file.lineOf(entry.keyStart)}`;
}
function likelierMove(candidate, properties) {
	const { holder, outer, entry, followsKeywords, followsProperties } = candidate;
	if (followsKeywords !== followsProperties) return followsProperties ? "in" : "out";
	if (properties.start === properties.end) return "in";
	const namedByHolder = mentions(holder, entry.key);
	if (namedByHolder === mentions(outer, entry.key)) return void 0;
	return namedByHolder ? "in" : "out";
}
function editsToMoveIn(candidate, properties) {
	const { holder, holderEntry, entry, ownKeys } = candidate;
	const { file } = holder;
	if (holderEntry.flow) {
		const lastProperty = properties.entries.at(-1);
		return lastProperty && moveInFlow(file, holderEntry, entry, lastProperty);
	}
	if (properties.flow || ownKeys === void 0) return void 0;
	const last = hasForeignKeys(candidate) ? entry.entries[ownKeys - 1] : entry;
	const alignWith = properties.entries[0] ?? (entry.flow ? void 0 : entry.entries[0]);
	const column = alignWith ? columnOf(file, alignWith.keyStart) : 2 * columnOf(file, entry.keyStart) - columnOf(file, holderEntry.first);
	return last && reindent(file, entry, last, column);
}
function editsToMoveOut({ holder, holderEntry, entry }) {
	const { file } = holder;
	if (!holderEntry.flow) return reindent(file, entry, entry, columnOf(file, holderEntry.keyStart));
	return written(holder)?.parent?.flow ? moveInFlow(file, holderEntry, entry, holderEntry) : void 0;
}
function tooShallow(candidate, properties) {
	const edits = candidate.followsProperties ? editsToMoveIn(candidate, properties) : void 0;
	return {
		hint: `${locationOf(candidate)}, beside 'properties': it is indented one level too shallow`,
		fix: fixOf(`indent ${quote(candidate.entry.key)} one level more`, "safe", edits, true)
	};
}
function tooDeep(candidate) {
	const { holder, holderEntry, entry, properties, outer } = candidate;
	const certain = !(!properties && scalarText(holder.file, holderEntry.get("type")) === "object" && !holderEntry.get("additionalProperties")) || mentions(outer, entry.key);
	const edits = candidate.followsKeywords ? editsToMoveOut(candidate) : void 0;
	return {
		hint: `${locationOf(candidate)}, under ${quote(holder.key)}: it is indented one level too deep${certain ? "" : ", or lacks a 'properties' above it"}`,
		fix: fixOf(`indent ${quote(entry.key)} one level less`, certain ? "safe" : "unsafe", edits, true)
	};
}
function misplacedProperty(spec, holder, name) {
	const candidate = candidateIn(spec, holder, name);
	if (!candidate) return void 0;
	const { properties, outer } = candidate;
	const canMoveOut = !!outer && own(holder.parent?.value, name) === void 0 && !hasForeignKeys(candidate);
	if (!properties) {
		const onlyHolderNamesIt = mentions(holder, name) && !mentions(outer, name);
		if (canMoveOut && !onlyHolderNamesIt) return tooDeep(candidate);
		return { hint: `${locationOf(candidate)} and looks like a property: put it under 'properties'` };
	}
	if (!!properties.get(name)) return canMoveOut ? tooDeep(candidate) : void 0;
	const move = canMoveOut ? likelierMove(candidate, properties) : "in";
	if (move === "in") return tooShallow(candidate, properties);
	if (move === "out") return tooDeep(candidate);
	return { hint: `${locationOf(candidate)} and looks like a property at the wrong depth: move it in under 'properties', or out beside ${quote(holder.key)}` };
}
function findMisplacedProperty(spec, schema, name) {
	for (const part of [schema, ...spec.items(schema, "allOf")]) for (const holder of [part, ...spec.members(child(part, "properties")).values()]) {
		const cause = own(holder.value, name) === void 0 ? void 0 : misplacedProperty(spec, holder, name);
		if (cause) return cause;
	}
}
// build/checks/no-$ref-siblings.js
function wrapInAllOf(holder) {
	const { file, entry, parent } = written(child(holder, "$ref")) ?? {};
	if (!file || !entry || !parent || own(holder.value, "allOf") !== void 0) return void 0;
	const ref = file.text.slice(entry.keyStart, entry.end);
	const indent = " ".repeat(columnOf(file, entry.keyStart) + 2);
	const text = parent.flow ? `${inline("allOf", file)}: [{ ${ref} }]` : `allOf:${file.newline}${indent}- ${ref}`;
	return [{
		file,
		start: entry.keyStart,
		end: entry.end,
		text
	}];
}
function inSchema(spec, holder, key) {
	return misplacedProperty(spec, holder, key) ?? {
		hint: "to make it count, put the ref in an 'allOf' beside it",
		fix: fixOf("wrap the ref in 'allOf'", "unsafe", wrapInAllOf(holder), true)
	};
}
const noRefSiblings = {
	id: "no-$ref-siblings",
	severity: "warning",
	versions: ["2.0", "3.0"],
	summary: "No key stands beside a `$ref`, where tools ignore it. A path item may have such keys.",
	link: oas("reference-object", "3.0.4"),
	fixes: "safe and unsafe",
	bad: `
components:
  schemas:
    Id: { type: string }
    PetId:
      $ref: '#/components/schemas/Id'
      maxLength: 8`,
	good: `
components:
  schemas:
    Id: { type: string }
    PetId:
      allOf:
        - $ref: '#/components/schemas/Id'
      maxLength: 8`,
	check(spec, report) {
		for (const { node, shape } of spec.walked.siblings) {
			const holder = typeIn(shape) === "Schema" ? node.parent : void 0;
			const cause = () => holder ? inSchema(spec, holder, String(node.key)) : { hint: "move it into the ref's target, or remove it" };
			report.atKey(node, `${quote(node.key)} is beside a '$ref', where ${nameOf$2(spec.version)} ignores it`, ...because(cause));
		}
	}
};
// build/checks/no-ambiguous-paths.js
function rivalOf(branch, segments, wider, narrower) {
	const [segment, ...rest] = segments;
	if (!branch || segment === void 0) return wider && narrower ? branch?.route : void 0;
	for (const key of segment === "{}" ? branch.next.keys() : [segment, "{}"]) {
		const rival = rivalOf(branch.next.get(key), rest, wider || segment === "{}" && key !== "{}", narrower || segment !== "{}" && key === "{}");
		if (rival) return rival;
	}
}
const noAmbiguousPaths = {
	id: "no-ambiguous-paths",
	severity: "warning",
	presets: ["strict"],
	summary: "No URL fits two paths of which neither is the more concrete.",
	link: oas("path-templating-matching"),
	bad: `
paths:
  /{kind}/me: {}
  /pets/{id}: {}`,
	good: `
paths:
  /{kind}/me: {}
  /pets/{id}/card: {}`,
	check(spec, report) {
		const root = { next: new Map() };
		for (const route of pathsOf(spec)) {
			const segments = pathPattern(route.name).split("/").slice(0, 50);
			const rival = rivalOf(root, segments, false, false);
			if (rival) {
				const pair = series([rival.name, route.name].sort().map(quote), "and");
				report.atKey(route.at, `some URLs fit both ${pair}`, "add a fixed segment that tells them apart", { subject: pair });
			}
			segments.reduce((branch, segment) => getOrInsert(branch.next, segment, () => ({ next: new Map() })), root).route ??= route;
		}
	}
};
// build/checks/no-deprecated-xml.js
const noDeprecatedXml = {
	id: "no-deprecated-xml",
	severity: "warning",
	presets: ["strict"],
	versions: ["3.2"],
	summary: "XML objects use `nodeType`, not the deprecated `attribute` and `wrapped`.",
	link: oas("xml-object", "3.2.0"),
	bad: `
components:
  schemas:
    Id: { type: string, xml: { attribute: true } }`,
	good: `
components:
  schemas:
    Id: { type: string, xml: { nodeType: attribute } }`,
	visit: { Xml(node, report) {
		for (const [key, nodeType] of [["attribute", "attribute"], ["wrapped", "element"]]) if (node.value[key] !== void 0 && node.value.nodeType === void 0) report.atKey(child(node, key), `'${key}' is deprecated`, `write 'nodeType: ${nodeType}'`);
	} }
};
// build/checks/no-empty-paths.js
function hasOperationInExtension({ fields }) {
	const isOperation = (value) => [
		"responses",
		"operationId",
		"$ref"
	].some((key) => own(value, key) !== void 0);
	return [...fields].some(([key, { value }]) => key.startsWith("x-") && (key.endsWith("-any-method") || isOperation(value)));
}
const noEmptyPaths = {
	id: "no-empty-paths",
	severity: "warning",
	presets: ["strict"],
	summary: "Each path has an operation.",
	link: oas("path-item-object"),
	fixes: "unsafe",
	bad: `
paths:
  /pets: {}`,
	good: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
	check(spec, report) {
		for (const route of pathsOf(spec)) {
			if (!route.known || !holdsObject(route.at) || operationsIn(spec, route).length > 0) continue;
			if (hasOperationInExtension(route)) continue;
			report.atKey(route.at, `the path ${quote(route.name)} has no operation`, "add one, or remove the path", { fix: () => fixOf(`remove ${quote(route.name)}`, "unsafe", remove(route.at)) });
		}
	}
};
// build/checks/no-identical-paths.js
const noIdenticalPaths = {
	id: "no-identical-paths",
	severity: "error",
	summary: "No two paths differ only in the names of their parameters. In 2.0 this is a warning.",
	link: oas("paths-object"),
	bad: `
paths:
  /pets/{id}: {}
  /pets/{name}: {}`,
	good: `
paths:
  /pets/{id}: {}
  /pets/named/{name}: {}`,
	check(spec, report) {
		for (const [again, first] of repeats(pathsOf(spec), ({ name }) => pathPattern(name))) {
			const pattern = pathPattern(again.name);
			const hint = () => `${quote(first.name)} is on ${placeOf(first.at, again.at)}: merge the two under one name`;
			report.atKey(again.at, `two paths differ only in a parameter's name; both are ${quote(pattern)}`, hint, {
				subject: pattern,
				severity: spec.version === "2.0" ? "warning" : void 0
			});
		}
	}
};
// build/checks/no-ignored-encoding.js
const URL_ENCODED = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/*";
const STYLE_FIELDS = [
	"style",
	"explode",
	"allowReserved"
];
function checkApplies(node, field, mediaType, ranges, report) {
	if (node.value[field] === void 0) return false;
	if (ranges.some((range) => isWithinRange(mediaType, range) || isWithinRange(range, mediaType))) return true;
	const hint = `it applies only to ${series(ranges.map(quote), "and")}: remove it, or correct the media type`;
	report.atKey(child(node, field), `${quote(field)} is ignored for ${quote(mediaType)}`, hint);
	return false;
}
function checkEncoding(spec, encoding, mediaType, report) {
	checkApplies(encoding, "headers", mediaType, [MULTIPART], report);
	const forms = isModern(spec.version) ? [URL_ENCODED, "multipart/form-data"] : [URL_ENCODED];
	const [styleField] = STYLE_FIELDS.filter((field) => checkApplies(encoding, field, mediaType, forms, report));
	if (styleField === void 0 || !isModern(spec.version) || encoding.value.contentType === void 0) return;
	report.atKey(child(encoding, "contentType"), "'contentType' is ignored beside 'style', 'explode' or 'allowReserved'", `remove 'contentType' or ${quote(styleField)}`);
}
function checkEntry(spec, { media, mediaType, holderType }, report) {
	if (spec.version !== "3.2" && holderType !== "RequestBody" && media.value.encoding !== void 0) return report.atKey(child(media, "encoding"), "'encoding' is ignored outside a request body", "remove it, or move to OpenAPI 3.2, where it applies to any content");
	const applies = (field, ...ranges) => !!spec.grammar.get("MediaType")?.fields.has(field) && checkApplies(media, field, mediaType, ranges, report);
	const entries = [
		...applies("encoding", MULTIPART, URL_ENCODED) ? spec.members(child(media, "encoding")).values() : [],
		...applies("prefixEncoding", MULTIPART) ? spec.items(media, "prefixEncoding") : [],
		...applies("itemEncoding", MULTIPART) ? [child(media, "itemEncoding")] : []
	];
	for (const encoding of entries.map((entry) => spec.resolve(entry))) if (spec.is(encoding, "Encoding")) checkEncoding(spec, encoding, mediaType, report);
}
const hasEncoding = ({ value }) => (value.encoding ?? value.prefixEncoding ?? value.itemEncoding) !== void 0;
const noIgnoredEncoding = {
	id: "no-ignored-encoding",
	severity: "warning",
	versions: OAS3,
	summary: "An encoding, and each of its fields, stands under a media type that it applies to.",
	link: oas("encoding-object"),
	linksToObject: true,
	bad: `
components:
  requestBodies:
    Upload:
      content:
        application/json:
          schema: { properties: { photo: { type: string } } }
          encoding: { photo: { contentType: image/png } }`,
	good: `
components:
  requestBodies:
    Upload:
      content:
        multipart/form-data:
          schema: { properties: { photo: { type: string } } }
          encoding: { photo: { contentType: image/png } }`,
	check(spec, report) {
		if (!spec.all("MediaType").some(hasEncoding)) return;
		for (const entry of contentEntriesOf(spec)) if (hasEncoding(entry.media)) checkEntry(spec, entry, report);
	}
};
// build/checks/no-ignored-parameter-fields.js
function checkQueryFields(node, report) {
	for (const field of ["allowEmptyValue", "allowReserved"]) {
		if (node.value[field] !== true || field === "allowReserved" && node.value.content !== void 0) continue;
		report.atKey(child(node, field), `${quote(field)} applies only to a query parameter`, "remove it");
	}
}
const noIgnoredParameterFields = {
	id: "no-ignored-parameter-fields",
	severity: "warning",
	versions: ["3.0"],
	summary: "In 3.0, only a query parameter sets `allowEmptyValue` or `allowReserved`. In other versions `structure` reports this.",
	link: oas("parameter-object", "3.0.4"),
	linksToObject: true,
	bad: `
components:
  parameters:
    File: { name: file, in: path, required: true, allowReserved: true, schema: { type: string } }`,
	good: `
components:
  parameters:
    File: { name: file, in: query, allowReserved: true, schema: { type: string } }`,
	visit: {
		Parameter(node, report) {
			if (strings(node.value.in).some((place) => /^(path|header|cookie)$/.test(place))) checkQueryFields(node, report);
		},
		Header: checkQueryFields
	}
};
// build/checks/no-ignored-request-body.js
const METHODS_WITHOUT_BODY = [
	"get",
	"head",
	"delete",
	"trace"
];
const noIgnoredRequestBody = {
	id: "no-ignored-request-body",
	severity: "warning",
	versions: ["3.0"],
	summary: "In 3.0, a GET, HEAD, DELETE or TRACE operation has no request body, which consumers are told to ignore.",
	link: oas("operation-object", "3.0.4"),
	bad: `
paths:
  /searches:
    get:
      operationId: search
      requestBody: { content: { application/json: {} } }
      responses: { '200': { description: The pets } }`,
	good: `
paths:
  /searches:
    post:
      operationId: search
      requestBody: { content: { application/json: {} } }
      responses: { '200': { description: The pets } }`,
	visit: { PathItem(node, report, spec) {
		for (const method of METHODS_WITHOUT_BODY) {
			const operation = spec.resolve(child(node, method));
			if (!spec.is(operation, "Operation") || operation.value.requestBody === void 0) continue;
			report.atKey(child(operation, "requestBody"), `OpenAPI 3.0 ignores the request body of a ${method.toUpperCase()} operation`, "use parameters or POST, or move to OpenAPI 3.1, which permits the body");
		}
	} }
};
// build/checks/no-illogical-composition.js
function checkAllOf(node, report, spec) {
	const typesIn = (schema) => declaredTypes(spec, conjunction(spec, [schema]).parts);
	const members = [typesOf(spec, node.value), ...spec.items(node, "allOf").map(typesIn)].filter((types) => types !== void 0);
	if (members.length < 2 || members.some((types) => types.length === 0) || members.reduce(commonTypes).length > 0) return;
	const types = series([...new Set(members.flat())].sort().map(quote), "and");
	report.atKey(child(node, "allOf"), `no value fits this 'allOf': its schemas have the types ${types}`, "give them one type, or use 'oneOf' for a choice");
}
const noIllogicalComposition = {
	id: "no-illogical-composition",
	severity: "warning",
	summary: "The members of an `allOf` have a type in common, and no two branches of a `oneOf` are the same.",
	link: oas("schema-object"),
	isConvention: true,
	bad: `
components:
  schemas:
    Id:
      allOf: [{ type: string }, { type: integer }]`,
	good: `
components:
  schemas:
    Id:
      oneOf: [{ type: string }, { type: integer }]`,
	keywords: ["allOf", "oneOf"],
	visit: { Schema(node, report, spec) {
		if (node.value.allOf !== void 0) checkAllOf(node, report, spec);
		if (node.value.oneOf === void 0) return;
		const outline = ({ value }) => isObject(value) ? `${asText(value.$ref)} ${asText(value.title)} ${show(value.type)} ${Object.keys(value.properties ?? {}).sort().join()}` : "";
		for (const alike of groupBy(spec.items(node, "oneOf"), outline).values()) for (const [again, first] of alike.length > 1 ? repeats(alike, ({ value }) => canonical(value)) : []) {
			const hint = () => `remove it: the other is on ${placeOf(first, again)}`;
			report.atKey(again, "'oneOf' lists the same schema twice, so no value can match exactly one of the two", hint);
		}
	} }
};
// build/schema/keywords/bounds.js
const SIDES = ["minimum", "maximum"];
const EXCLUSIVE = {
	minimum: "exclusiveMinimum",
	maximum: "exclusiveMaximum"
};
function boundsOf(schema, side) {
	if (schema.value[side] === void 0 && schema.value[EXCLUSIVE[side]] === void 0) return [];
	const [plain, exclusive] = [child(schema, side), child(schema, EXCLUSIVE[side])];
	return [plain, exclusive].filter(holdsNumber).map((node) => ({
		value: exactValue(node),
		exclusive: node === exclusive || exclusive.value === true,
		node
	}));
}
function isExclusive(side, { key, parent }) {
	return key === EXCLUSIVE[side] || parent !== void 0 && child(parent, EXCLUSIVE[side]).value === true;
}
function isAtLeastAsTight(side, limit, other) {
	const [low, high] = side === "minimum" ? [other.value, limit.value] : [limit.value, other.value];
	return low < high || !(low > high) && (limit.exclusive || !other.exclusive);
}
function keepsTo(side, value, limit) {
	return isAtLeastAsTight(side, {
		value,
		exclusive: false
	}, limit);
}
function excludeAll(lower, upper) {
	return !keepsTo("maximum", lower.value, {
		...upper,
		exclusive: lower.exclusive || upper.exclusive
	});
}
function forIntegers(side, { value, exclusive }) {
	const step = side === "minimum" ? 1 : -1;
	if (typeof value === "bigint") return {
		value: exclusive ? value + BigInt(step) : value,
		exclusive: false
	};
	return {
		value: step * (exclusive ? Math.floor(step * value) + 1 : Math.ceil(step * value)),
		exclusive: false
	};
}
function isMultiple(value, of) {
	const isWhole = (number) => typeof number === "bigint" || Number.isInteger(number);
	if (isWhole(value) && isWhole(of) && Number(of) !== 0) return BigInt(value) % BigInt(of) === 0n;
	const quotient = Number(value) / Number(of);
	return Math.abs(quotient - Math.round(quotient)) < 1e-9;
}
// build/checks/no-mixed-bounds.js
const noMixedBounds = {
	id: "no-mixed-bounds",
	severity: "warning",
	presets: ["strict"],
	versions: ["3.1", "3.2"],
	summary: "A schema has an inclusive or an exclusive bound on each side, not both.",
	link: oas("schema-object"),
	bad: `
components:
  schemas:
    Price: { type: number, minimum: 0, exclusiveMinimum: 0 }`,
	good: `
components:
  schemas:
    Price: { type: number, exclusiveMinimum: 0 }`,
	keywords: ["exclusiveMinimum", "exclusiveMaximum"],
	visit: { Schema(node, report) {
		for (const side of SIDES) {
			const [, second] = boundsOf(node, side);
			if (second) report.atKey(second.node, `'${side}' and '${EXCLUSIVE[side]}' bound the same side`, "keep the tighter one");
		}
	} }
};
// build/checks/no-nested-callbacks.js
const noNestedCallbacks = {
	id: "no-nested-callbacks",
	severity: "warning",
	presets: ["strict"],
	versions: OAS3,
	summary: "A callback or a webhook has no callbacks of its own, and a webhook no servers.",
	link: oas("callback-object"),
	bad: `
components:
  callbacks:
    Done:
      '{$request.query.url}':
        post:
          responses: { '200': { description: Noted } }
          callbacks: { again: { '{$request.body#/url}': {} } }`,
	good: `
components:
  callbacks:
    Done:
      '{$request.query.url}':
        post:
          responses: { '200': { description: Noted } }`,
	check(spec, report) {
		for (const route of [...webhooksOf(spec), ...callbackRoutesOf(spec)]) {
			const operations = operationsIn(spec, route).flatMap(({ node }) => node ?? []);
			const servers = route.kind === "webhook" ? [route.fields.get("servers"), ...operations.map((node) => child(node, "servers"))] : [];
			for (const node of [...operations.map((operation) => child(operation, "callbacks")), ...servers]) if (node?.value !== void 0) report.atKey(node, `a ${route.kind} has ${quote(node.key)}, which few tools can read there`, "remove it");
		}
	}
};
// build/checks/no-schema-type-mismatch.js
const noSchemaTypeMismatch = {
	id: "no-schema-type-mismatch",
	severity: "warning",
	summary: "A schema has no `items` unless it can be an array, and no `properties` unless it can be an object. An array has no `required`.",
	link: oas("schema-object"),
	bad: `
components:
  schemas:
    Names: { type: object, items: { type: string } }`,
	good: `
components:
  schemas:
    Names: { type: array, items: { type: string } }`,
	keywords: [
		"items",
		"properties",
		"required"
	],
	visit: { Schema(node, report, spec) {
		const { items, properties, required, type } = node.value;
		const check = (keyword, needed) => {
			if (typesOf(spec, node.value)?.includes(needed) ?? true) return;
			const hint = type === "array" ? "move it under 'items'" : `write 'type: ${needed}', or remove it`;
			report.atKey(child(node, keyword), `'${keyword}' has no effect on a schema of type ${show(type)}`, hint);
		};
		if (items !== void 0 && type !== "array") check("items", "array");
		if (properties !== void 0 && type !== "object") check("properties", "object");
		if (isList(required) && type === "array" && properties === void 0) check("required", "object");
	} }
};
// build/checks/no-scopes-without-oauth.js
const noScopesWithoutOauth = {
	id: "no-scopes-without-oauth",
	severity: "warning",
	versions: ["2.0", "3.0"],
	summary: "Before 3.1, only OAuth 2 and OpenID Connect requirements list scopes.",
	link: oas("security-requirement-object", "3.0.4"),
	bad: `
security:
  - token: [admin]
components:
  securitySchemes:
    token: { type: http, scheme: bearer }`,
	good: `
security:
  - token: []
components:
  securitySchemes:
    token: { type: http, scheme: bearer }`,
	check(spec, report) {
		const uses = spec.all("SecurityRequirement").flatMap((requirement) => children(requirement).filter(({ value }) => isList(value) && value.length > 0));
		for (const [name, [first, ...others]] of groupBy(uses, ({ key }) => String(key))) {
			const type = spec.get(spec.section("securitySchemes"), name, "type")?.value;
			if (!first || type !== "apiKey" && type !== "http" && type !== "basic") continue;
			const hint = `empty the list${others.length > 0 ? ` here and in ${count(others.length, "other place")}` : ""}, or move to OpenAPI 3.1, where it names roles`;
			report.atKey(first, `${quote(name)} is of type ${quote(type)}, which has no scopes`, hint, { subject: name });
		}
	}
};
// build/checks/no-unsafe-markdown.js
const noUnsafeMarkdown = {
	id: "no-unsafe-markdown",
	severity: "warning",
	presets: ["strict"],
	summary: "No title or description holds a `<script>` tag or `eval(`, which a documentation page might run.",
	link: oas("rich-text-formatting"),
	bad: `
info: { title: Pets, version: '1', description: '<script>alert(1)<\/script>' }`,
	good: `
info: { title: Pets, version: '1', description: Adopt a pet }`,
	check(spec, report) {
		for (const node of [...spec.walked.objects.values()].flat()) for (const field of ["title", "description"]) {
			const text = node.value[field];
			const found = typeof text === "string" ? /<script|\beval\(/i.exec(text)?.[0] : void 0;
			if (found) report.atValue(child(node, field), `the ${field} holds ${quote(found)}`, "remove it");
		}
	}
};
// build/openapi/extension-refs.js
function refIn({ key, value, parent }) {
	if (key === "$ref" || /^\S*#\/(components|definitions|parameters|responses|paths)\//.test(value)) return value;
	if (parent?.key !== "mapping" || parent.parent?.key !== "discriminator") return void 0;
	return /[#/]/.test(value) ? value : `#/components/schemas/${value}`;
}
function isSchemeEntry({ parent }) {
	return typeof parent?.key === "number" && parent.parent?.key === "security";
}
var ExtensionScan = class {
	constructor(spec) {
		this.spec = spec;
		this.found = {
			refs: [],
			schemes: []
		};
		this.searched = new Set();
		this.scanned = new Set();
		this.resolver = new Resolver(spec.files, spec.version);
		for (const file of spec.resolver.parsed) this.resolver.enter(file);
	}
	run() {
		for (const file of this.spec.resolver.parsed) this.findExtensions(rootOf(file));
		for (const { resolution } of this.found.refs) if (resolution.kind === "found" && !holdsString(resolution.node)) this.scan(resolution.node);
		return this.found;
	}
	findExtensions(node) {
		if (typeof node.value !== "object" || this.searched.has(node.value)) return;
		this.searched.add(node.value);
		for (const inner of children(node)) if (!(String(inner.key).startsWith("x-") && !this.isWalked(inner))) this.findExtensions(inner);
		else if (inner.key !== "x-oas-guard-ignore") this.scan(inner);
	}
	isWalked({ value }) {
		return this.spec.walked.types.has(value) || this.spec.walked.refByHolder.has(value);
	}
	scan(node) {
		if (holdsString(node)) return this.follow(node);
		if (this.isWalked(node) || this.scanned.has(node.value)) return;
		this.scanned.add(node.value);
		for (const inner of children(node)) {
			if (isSchemeEntry(inner)) this.found.schemes.push(inner);
			this.scan(inner);
		}
	}
	follow(node) {
		const ref = refIn(node);
		if (ref === void 0) return;
		this.found.refs.push({
			node,
			ref,
			resolution: this.resolve(node, ref)
		});
	}
	resolve(node, ref) {
		try {
			return this.resolver.resolve(ref === node.value ? node : this.spec.root, ref);
		} catch (error) {
			if (error instanceof GuardError) return { kind: "unparsed" };
			throw error;
		}
	}
};
const extensionUsesOf = memoize((spec) => new ExtensionScan(spec).run());
// build/checks/no-unused-components.js
function usedValues(spec) {
	const used = new Set();
	const inExtensions = extensionUsesOf(spec).refs.map(({ node, resolution }) => ({
		holder: node,
		resolution
	}));
	for (const { resolution, holder } of [...spec.walked.refs, ...inExtensions]) {
		if (resolution.kind !== "found") continue;
		const around = new Set();
		for (let at = holder; at; at = at.parent) around.add(at.value);
		for (const target of [resolution.node, ...resolution.through ?? []]) for (let at = target; at && !around.has(at.value); at = at.parent) used.add(at.value);
	}
	return used;
}
function isExtensionTarget(spec, { value }) {
	return extensionUsesOf(spec).refs.some(({ resolution }) => resolution.kind === "found" && resolution.node.value === value);
}
const noUnusedComponents = {
	id: "no-unused-components",
	severity: "warning",
	presets: ["strict"],
	summary: "Each component is referred to from outside itself. A ref in an extension counts.",
	link: oas("components-object"),
	fixes: "unsafe",
	bad: `
components:
  schemas:
    Pet: { type: object }`,
	good: `
components:
  schemas: {}`,
	check(spec, report) {
		if (spec.walked.refs.some((site) => isBroken(site) && site.kind !== "security" || site.resolution.kind === "unparsed")) return;
		const used = usedValues(spec);
		const referrers = lazy(() => groupBy(spec.walked.refs, ({ holder }) => spec.target(holder)?.value));
		const schemes = new Set([...spec.all("SecurityRequirement").flatMap(({ value }) => Object.keys(value)), ...extensionUsesOf(spec).schemes.map(({ key }) => key)]);
		const sections = spec.version === "2.0" ? [
			"schemas",
			"parameters",
			"responses",
			"securitySchemes"
		] : [...spec.grammar.get("Components")?.fields.keys() ?? []];
		const isSubtype = (node) => conjunction(spec, [node]).parts.some(({ value }) => value !== node.value && value.discriminator !== void 0);
		for (const section of sections) for (const [name, node] of spec.members(spec.section(section))) {
			const target = spec.target(node);
			const isUsed = used.has(node.value) || section === "securitySchemes" && schemes.has(name) || section === "schemas" && isSubtype(node);
			const isListing = target && target.file !== node.file && ((referrers().get(target.value)?.length ?? 0) > 1 || isExtensionTarget(spec, target));
			if (isUsed || isListing || !isObject(node.value)) continue;
			report.atKey(node, `the component ${quote(name)} is never used`, "refer to it, or remove it", { fix: () => fixOf(`remove ${quote(name)}`, "unsafe", remove(node)) });
		}
	}
};
// build/checks/nullable-enum.js
const nullableEnum = {
	id: "nullable-enum",
	severity: "warning",
	presets: ["strict"],
	versions: ["3.0"],
	summary: "The `enum` of a nullable schema lists `null`; otherwise validators refuse null.",
	link: oas("schema-object", "3.0.4"),
	bad: `
components:
  schemas:
    Kind: { type: string, nullable: true, enum: [cat, dog] }`,
	good: `
components:
  schemas:
    Kind: { type: string, nullable: true, enum: [cat, dog, null] }`,
	keywords: ["enum"],
	visit: { Schema(node, report, spec) {
		if (!omitsNullFromEnum(spec, node.value)) return;
		report.atKey(child(node, "enum"), "the schema is nullable, but its 'enum' does not list null", "add null to 'enum'");
	} }
};
// build/checks/nullable-type-sibling.js
const nullableTypeSibling = {
	id: "nullable-type-sibling",
	severity: "warning",
	versions: ["3.0"],
	summary: "`nullable: true` stands beside a `type`, without which it has no effect.",
	link: oas("schema-object", "3.0.4"),
	bad: `
components:
  schemas:
    Name:
      nullable: true
      allOf: [{ type: string }]`,
	good: `
components:
  schemas:
    Name:
      nullable: true
      type: string`,
	keywords: [
		"allOf",
		"anyOf",
		"oneOf"
	],
	visit: { Schema(node, report, spec) {
		if (!isNullable(spec, node.value) || node.value.type !== void 0 || !isComposed(node.value)) return;
		report.atKey(child(node, "nullable"), "'nullable' has no effect without a 'type' beside it", "add the 'type', or make one of the schemas below it nullable");
	} }
};
// build/checks/openapi-tags-alphabetical.js
const openapiTagsAlphabetical = {
	id: "openapi-tags-alphabetical",
	severity: "info",
	presets: ["strict"],
	summary: "Tags are declared in alphabetical order.",
	link: oas("tag-object"),
	bad: `
tags: [{ name: shops }, { name: pets }]`,
	good: `
tags: [{ name: pets }, { name: shops }]`,
	check(spec, report) {
		const names = spec.items(spec.root, "tags").map((tag) => spec.get(tag, "name")).filter(holdsString);
		const early = names.find((name, index) => index > 0 && name.value.localeCompare(names[index - 1]?.value ?? "", "en") < 0);
		if (early) report.atValue(early, "the tags are not in alphabetical order", `move ${quote(early.value)} up`, { subject: "tags" });
	}
};
// build/checks/openapi-tags-uniqueness.js
const openapiTagsUniqueness = {
	id: "openapi-tags-uniqueness",
	severity: "error",
	summary: "No tag is declared twice.",
	link: oas("tag-object"),
	bad: `
tags:
  - name: pets
  - name: pets`,
	good: `
tags:
  - name: pets
  - name: shops`,
	check(spec, report) {
		const names = spec.items(spec.root, "tags").map((tag) => spec.get(tag, "name")).filter(holdsString);
		for (const [again, first] of repeats(names, ({ value }) => value)) report.atValue(again, `tags must be unique; ${quote(again.value)} is declared twice`, () => `merge it with the one on ${placeOf(first, again)}`);
	}
};
// build/checks/openapi-tags.js
const openapiTags = {
	id: "openapi-tags",
	severity: "warning",
	presets: ["strict"],
	summary: "The document declares its tags.",
	link: oas("tag-object"),
	bad: `
tags: []`,
	good: `
tags: [{ name: pets }]`,
	visit: { Root: needs("the document", "tags", "declare the tags that group the operations") }
};
// build/checks/operation-description.js
const operationDescription = {
	id: "operation-description",
	severity: "warning",
	presets: ["strict"],
	summary: "Each operation has a description.",
	link: oas("operation-object"),
	bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
	good: `
paths:
  /pets:
    get: { operationId: listPets, description: Lists the pets by name, responses: { '200': { description: The pets } } }`,
	check: operationNeeds("description", "say what it does, and when to use it")
};
// build/checks/operation-error-response.js
const operationErrorResponse = {
	id: "operation-error-response",
	severity: "warning",
	presets: ["agents"],
	summary: "Each operation describes how it fails: a 4xx or a default response.",
	link: oas("responses-object"),
	bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
	good: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets }, '400': { description: A bad filter } } }`,
	check: needsStatus(/^(4|default)/, "error", "add a '4XX' or 'default' response with a schema, so that a caller can correct itself")
};
// build/checks/operation-id-tool-name.js
const operationIdToolName = {
	id: "operation-id-tool-name",
	severity: "warning",
	presets: ["agents"],
	summary: "An `operationId` is valid as a tool name: up to 64 letters, digits, `_` and `-`.",
	link: oas("operation-object"),
	bad: `
paths:
  /pets:
    get: { operationId: pets/list, responses: { '200': { description: The pets } } }`,
	good: `
paths:
  /pets:
    get: { operationId: pets_list, responses: { '200': { description: The pets } } }`,
	check(spec, report) {
		for (const { node } of callable(spec)) {
			const id = child(node, "operationId");
			if (!holdsString(id) || /^[\w-]{0,64}$/.test(id.value)) continue;
			report.atValue(id, `the operation id ${quote(id.value)} is not valid as a tool name`, `write it as ${quote(id.value.replace(/[^\w-]+/g, "_").slice(0, 64))}`);
		}
	}
};
// build/checks/shared/operation-ids.js
function idMaker(spec) {
	const taken = lazy(() => operationIds(spec));
	const lastNumber = new Map();
	return (wanted) => {
		let id = wanted;
		while (taken().has(id)) {
			const number = (lastNumber.get(wanted) ?? 1) + 1;
			lastNumber.set(wanted, number);
			id = `${wanted}${number}`;
		}
		taken().add(id);
		return id;
	};
}
// build/checks/operation-operationId-unique.js
const operationOperationIdUnique = {
	id: "operation-operationId-unique",
	severity: "error",
	summary: "No two operations have the same `operationId`.",
	link: oas("operation-object"),
	fixes: "unsafe",
	bad: `
paths:
  /pets:
    get: { operationId: pets, responses: { '200': { description: The pets } } }
    post: { operationId: pets, responses: { '201': { description: Added } } }`,
	good: `
paths:
  /pets:
    get: { operationId: pets, responses: { '200': { description: The pets } } }
    post: { operationId: addPet, responses: { '201': { description: Added } } }`,
	check(spec, report) {
		const idFor = idMaker(spec);
		const all = allOperationsOf(spec);
		for (const [again, first] of repeats(callable(spec), ({ node }) => node.value)) {
			const id = again.node.value.operationId;
			if (typeof id !== "string") continue;
			const hint = `it is the same operation as ${first.label}: write it out for each path, with an id of its own`;
			report.atKey(again.route.at, `the operation id ${quote(id)} stands for more than one path or method`, hint, {
				subject: id,
				severity: "warning"
			});
		}
		const written = [...new Map(all.toReversed().map((operation) => [operation.node?.value, operation])).values()];
		const kept = new Set(written);
		for (const [again, first] of repeats(all.filter((operation) => kept.has(operation)), ({ node }) => node?.value.operationId || void 0)) {
			const node = again.node && child(again.node, "operationId");
			if (!holdsString(node)) continue;
			const id = idFor(node.value);
			const hint = () => `${first.label} has it too, on ${placeOf(first.at, node)}: rename one of them`;
			report.atValue(node, `operation ids must be unique; ${quote(node.value)} is used again`, hint, {
				subject: node.value,
				fix: () => fixOf(`rename the id to ${quote(id)}`, "unsafe", setString(node, id))
			});
		}
	}
};
// build/checks/operation-operationId-valid-in-url.js
const operationOperationIdValidInUrl = {
	id: "operation-operationId-valid-in-url",
	severity: "warning",
	presets: ["strict"],
	summary: "An `operationId` has only characters that a URL allows.",
	link: oas("operation-object"),
	bad: `
paths:
  /pets:
    get: { operationId: list pets, responses: { '200': { description: The pets } } }`,
	good: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
	visit: { Operation(node, report) {
		const id = child(node, "operationId");
		if (holdsString(id) && /[^\w.~:/?#[\]@!$&'()*+,;=-]/.test(id.value)) report.atValue(id, `the operation id ${quote(id.value)} is not valid in a URL`, "use letters, digits, '-' and '_'");
	} }
};
// build/checks/operation-operationId.js
const operationOperationId = {
	id: "operation-operationId",
	severity: "warning",
	summary: "Each operation has an `operationId`, from which generators name their methods.",
	link: oas("operation-object"),
	isConvention: true,
	fixes: "unsafe",
	bad: `
paths:
  /pets:
    get:
      responses: { '200': { description: The pets } }`,
	good: `
paths:
  /pets:
    get:
      operationId: listPets
      responses: { '200': { description: The pets } }`,
	check(spec, report) {
		const idFor = idMaker(spec);
		for (const { node, at, label, method, route } of operationsOf(spec)) {
			if (!node || node.value.operationId !== void 0 && node.value.operationId !== "") continue;
			if (nearMiss("operationId", Object.keys(node.value))) continue;
			const id = idFor(`${method.toLowerCase()} ${route.name.replaceAll("{", " by ")}`.split(/[^A-Za-z\d]+/).map((word, index) => index ? word.charAt(0).toUpperCase() + word.slice(1) : word).join(""));
			const edits = () => node.value.operationId === "" ? setString(child(node, "operationId"), id) : add(node, { operationId: id }, true);
			report.atKey(at, `${label} has no 'operationId'`, `add one, such as ${quote(id)}`, { fix: () => fixOf(`add the id ${quote(id)}`, "unsafe", edits()) });
		}
	}
};
// build/checks/operation-parameters.js
const WHOLES = [["body", "formData"], ["querystring", "query"]];
function checkExclusive$1({ list }, report) {
	for (const [whole, part] of WHOLES) {
		const [first, ...others] = list.filter(({ node }) => node.value.in === whole);
		if (!first) continue;
		for (const { at, node } of others) if (node.value.name !== first.node.value.name) report.atKey(at, `only one parameter may have 'in: ${whole}'`, "merge them into one", { anchor: at.parent });
		if (list.some(({ node }) => node.value.in === part)) report.atKey(first.at, `'in: ${whole}' and 'in: ${part}' exclude each other in one operation`, "use one of the two ways");
	}
}
function checkList(parameters, report) {
	for (const [again, first] of repeats(parameters.list, ({ node }) => parameterKey(node))) {
		const [place, ...name] = parameterKey(again.node).split(" ");
		const hint = () => `it is on ${placeOf(first.at, again.at)} too: remove one`;
		report.atKey(again.at, `parameters must be unique; the ${place} parameter ${quote(name.join(" "))} is listed twice`, hint, { anchor: again.at.parent });
	}
	checkExclusive$1(parameters, report);
}
const visitor$1 = (node, report, spec) => checkList(parametersIn(spec, child(node, "parameters")), report);
const operationParameters = {
	id: "operation-parameters",
	severity: "error",
	summary: "No parameter is listed twice, and none is combined with one that excludes it: two bodies, a body and a form, a query string and a query.",
	link: oas("operation-object"),
	bad: `
paths:
  /pets:
    parameters:
      - { name: limit, in: query, schema: { type: integer } }
      - { name: limit, in: query, schema: { type: integer } }`,
	good: `
paths:
  /pets:
    parameters:
      - { name: limit, in: query, schema: { type: integer } }
      - { name: page, in: query, schema: { type: integer } }`,
	visit: {
		Operation: visitor$1,
		PathItem: visitor$1
	},
	check(spec, report) {
		for (const operation of operationsOf(spec)) if (operation.route.fields.has("parameters")) checkExclusive$1(parametersOf(spec, operation), report);
	}
};
// build/checks/operation-singular-tag.js
const operationSingularTag = {
	id: "operation-singular-tag",
	severity: "info",
	presets: ["strict"],
	summary: "No operation has more than one tag, since generators repeat it for each.",
	link: oas("operation-object"),
	bad: `
paths:
  /pets:
    get: { operationId: listPets, tags: [pets, shops], responses: { '200': { description: The pets } } }`,
	good: `
paths:
  /pets:
    get: { operationId: listPets, tags: [pets], responses: { '200': { description: The pets } } }`,
	check(spec, report) {
		for (const { node, label } of operationsOf(spec)) if (node && spec.items(node, "tags").length > 1) report.atKey(child(node, "tags"), `${label} has more than one tag`, "keep the one that fits best");
	}
};
// build/checks/operation-success-response.js
const operationSuccessResponse = {
	id: "operation-success-response",
	severity: "warning",
	presets: ["strict", "agents"],
	summary: "Each operation has a 2xx or 3xx response.",
	link: oas("responses-object"),
	bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '404': { description: No pets } } }`,
	good: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
	check: needsStatus(/^([23]|101)/, "success", "add the response of a call that works, such as '200'")
};
// build/checks/operation-summary.js
const operationSummary = {
	id: "operation-summary",
	severity: "warning",
	presets: ["agents"],
	summary: "Each operation has a summary, by which a model chooses it.",
	link: oas("operation-object"),
	bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
	good: `
paths:
  /pets:
    get: { operationId: listPets, summary: List pets, responses: { '200': { description: The pets } } }`,
	check: operationNeeds("summary", "add one line that says what it does")
};
// build/checks/operation-tag-defined.js
const operationTagDefined = {
	id: "operation-tag-defined",
	severity: "warning",
	presets: ["strict"],
	summary: "Each tag of an operation is declared at the top level.",
	link: oas("operation-object"),
	bad: `
tags: [{ name: pets }]
paths:
  /pets:
    get: { operationId: listPets, tags: [pet], responses: { '200': { description: The pets } } }`,
	good: `
tags: [{ name: pets }]
paths:
  /pets:
    get: { operationId: listPets, tags: [pets], responses: { '200': { description: The pets } } }`,
	check(spec, report) {
		const tags = spec.items(spec.root, "tags");
		if (!spec.resolve(child(spec.root, "tags")) || !tags.every((tag) => spec.resolve(tag))) return;
		const declared = new Set(strings(tags.map((tag) => spec.get(tag, "name")?.value)));
		for (const tag of spec.all("Operation").flatMap((operation) => spec.items(operation, "tags")).filter(holdsString)) if (!declared.has(tag.value)) report.atValue(tag, `the tag ${quote(tag.value)} is not declared`, () => suggest(tag.value, declared, "declare it under the top-level 'tags'"));
	}
};
// build/checks/operation-tags.js
const operationTags = {
	id: "operation-tags",
	severity: "warning",
	presets: ["strict"],
	summary: "Each operation has a tag.",
	link: oas("operation-object"),
	bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
	good: `
paths:
  /pets:
    get: { operationId: listPets, tags: [pets], responses: { '200': { description: The pets } } }`,
	check: operationNeeds("tags", "add the tag of its group")
};
// build/checks/parameter-description.js
const parameterDescription = {
	id: "parameter-description",
	severity: "warning",
	presets: ["strict", "agents"],
	summary: "Each parameter has a description.",
	link: oas("parameter-object"),
	bad: `
components:
  parameters:
    Limit: { name: limit, in: query, schema: { type: integer } }`,
	good: `
components:
  parameters:
    Limit: { name: limit, in: query, description: Pets on a page, schema: { type: integer } }`,
	visit: { Parameter: needs(({ value }) => `the parameter ${show(value.name)}`, "description", "say what it means, and where a caller gets its value") }
};
// build/checks/parameter-style.js
const COLLECTIONS = ["array", "object"];
function typesFor(spec, style) {
	if (style === "spaceDelimited" || style === "pipeDelimited") return COLLECTIONS;
	if (style !== "deepObject") return void 0;
	return spec.version === "3.2" ? ["object"] : COLLECTIONS;
}
const parameterStyle = {
	id: "parameter-style",
	severity: "warning",
	versions: OAS3,
	summary: "A parameter's `style` can write its type. In 3.2, a cookie that is a list or an object is exploded.",
	link: oas("style-values"),
	bad: `
components:
  parameters:
    Kinds: { name: kinds, in: query, style: pipeDelimited, schema: { type: string } }`,
	good: `
components:
  parameters:
    Kinds: { name: kinds, in: query, style: pipeDelimited, schema: { type: array, items: { type: string } } }`,
	visit: { Parameter(node, report, spec) {
		const { style, explode, in: location } = node.value;
		const suited = location === "query" ? typesFor(spec, style) : void 0;
		const isJoinedCookie = spec.version === "3.2" && location === "cookie" && explode === false;
		if (!suited && !isJoinedCookie) return;
		const types = (declaredTypes(spec, conjunction(spec, [child(node, "schema")]).parts) ?? []).filter((type) => type !== "null");
		if (types.length === 0) return;
		if (suited && !types.some((type) => suited.includes(type))) {
			const message = `the style ${quote(String(style))} is not defined for the type ${oneOf(types)}`;
			report.atValue(child(node, "style"), message, "remove 'style', or correct the schema");
		} else if (isJoinedCookie && types.every((type) => COLLECTIONS.includes(type))) report.atValue(child(node, "explode"), "'explode: false' puts commas between the values, which a cookie cannot hold", "remove 'explode', or describe the value with 'content'");
	} }
};
// build/checks/parameter-type.js
const parameterType = {
	id: "parameter-type",
	severity: "warning",
	presets: ["agents"],
	versions: OAS3,
	summary: "Each parameter has a type.",
	link: oas("parameter-object"),
	bad: `
components:
  parameters:
    Limit: { name: limit, in: query, schema: {} }`,
	good: `
components:
  parameters:
    Limit: { name: limit, in: query, schema: { type: integer } }`,
	visit: { Parameter(node, report, spec) {
		const [media] = spec.members(child(node, "content")).values();
		if (!isTyped(spec, child(media ?? node, "schema"))) report.atKey(node, `the parameter ${show(node.value.name)} has no type`, "add a 'type' to its schema");
	} }
};
// build/checks/path-declarations-must-exist.js
const pathDeclarationsMustExist = {
	id: "path-declarations-must-exist",
	severity: "error",
	summary: "Each template in a path has a name, a closing brace, and appears once. Before 3.2, a repeat is a warning.",
	link: oas("path-templating"),
	bad: `
paths:
  /pets/{}: {}`,
	good: `
paths:
  /pets/{petId}: {}`,
	check(spec, report) {
		for (const { name, at } of pathsOf(spec)) {
			const fault = templateError(name);
			const severity = !braceError(name) && spec.version !== "3.2" ? "warning" : void 0;
			if (fault) report.atKey(at, `the path ${quote(name)} ${fault}`, "give each parameter a name of its own in braces, as in '/pets/{petId}'", { severity });
		}
	}
};
// build/checks/path-keys-no-trailing-slash.js
const pathKeysNoTrailingSlash = {
	id: "path-keys-no-trailing-slash",
	severity: "warning",
	summary: "A path does not end in a slash, which servers and clients treat differently.",
	link: oas("paths-object"),
	isConvention: true,
	bad: `
paths:
  /pets/: {}`,
	good: `
paths:
  /pets: {}`,
	check(spec, report) {
		for (const { name, at } of pathsOf(spec)) if (name.length > 1 && name.endsWith("/")) report.atKey(at, `the path ${quote(name)} ends in a slash`, "remove the slash");
	}
};
// build/checks/path-not-include-query.js
const pathNotIncludeQuery = {
	id: "path-not-include-query",
	severity: "error",
	summary: "A path holds no query string. A fragment, which clients never send, is a warning.",
	link: oas("paths-object"),
	bad: `
paths:
  /pets?kind=cat: {}`,
	good: `
paths:
  /pets: {}`,
	check(spec, report) {
		for (const { name, at } of pathsOf(spec)) if (name.includes("?")) report.atKey(at, `the path ${quote(name)} holds a query string`, "declare parameters with 'in: query' instead");
		else if (name.includes("#")) report.atKey(at, `the path ${quote(name)} holds a fragment, which clients do not send`, "remove it, and describe the variants in one operation", { severity: "warning" });
	}
};
// build/checks/causes/missing-path-parameter.js
const VALUE_FIELDS = [
	"schema",
	"content",
	"style",
	"explode",
	"type",
	"format",
	"items",
	"enum",
	"pattern"
];
function placeInPath({ name: path }, name) {
	return `${pathPattern(path.split(`{${name}`)[0] ?? "")} ${name}`;
}
const declarationsByPlace = memoize((spec) => {
	const byPlace = new Map();
	for (const operation of operationsOf(spec)) {
		const { route } = operation;
		for (const { at, node } of parametersOf(spec, operation).list) if (node.value.in === "path") append(byPlace, placeInPath(route, asText(node.value.name)), {
			route,
			at,
			node
		});
	}
	return byPlace;
});
const pathParametersByName = memoize((spec) => groupBy(spec.all("Parameter").filter(({ value }) => value.in === "path"), ({ value }) => value.name));
function neighboursOf(spec, route, name) {
	const all = declarationsByPlace(spec).get(placeInPath(route, name)) ?? [];
	const ofRoute = all.filter((declaration) => declaration.route === route);
	return ofRoute.length > 0 ? ofRoute : all;
}
function canBeCopied({ at }, operation) {
	const json = JSON.stringify(at.value);
	const keepsRefs = at.file === operation.file || !json.includes("\"$ref\"");
	const keepsDigits = canonical(JSON.parse(json)) === canonicalOf(at);
	return keepsRefs && keepsDigits && !/"\$(id|anchor|dynamicAnchor)"/.test(json);
}
function parameterFor(spec, route, operation, name) {
	const neighbours = neighboursOf(spec, route, name);
	if (neighbours.length === 0) return {
		name,
		in: "path",
		required: true,
		...spec.version === "2.0" ? { type: "string" } : { schema: { type: "string" } }
	};
	const forms = neighbours.map(({ node }) => VALUE_FIELDS.map((field) => canonicalOf(child(node, field))).join());
	if (new Set(forms).size > 1) return void 0;
	const copyable = neighbours.filter((neighbour) => canBeCopied(neighbour, operation));
	return (copyable.find(({ at }) => isRef(at.value)) ?? copyable[0])?.at.value;
}
function isGuess(spec, route, name) {
	if (neighboursOf(spec, route, name).length > 0) return false;
	const typeOf = (node) => node.value.type ?? spec.get(node, "schema", "type")?.value;
	return (pathParametersByName(spec).get(name) ?? []).some((namesake) => typeOf(namesake) !== "string");
}
function declareParameters(spec, { route, node }, names) {
	if (!node) return void 0;
	const parameters = names.map((name) => parameterFor(spec, route, node, name));
	if (parameters.includes(void 0)) return void 0;
	const list = child(node, "parameters");
	const edits = list.value === void 0 ? add(node, { parameters }, true) : add(list, parameters);
	const kind = names.some((name) => isGuess(spec, route, name)) ? "unsafe" : "safe";
	return fixOf(`declare the path parameter ${series(names.map(quote), "and")}`, kind, edits);
}
// build/checks/path-params.js
const inPath = ({ list }) => list.filter(({ node }) => node.value.in === "path");
function checkRoute(spec, route, report) {
	const templates = [...new Set(templateNames(route.name.split("?")[0] ?? ""))].map((name) => parameterNamesFor(spec, name));
	const usable = templateNames(route.name).flatMap((name) => parameterNamesFor(spec, name));
	const operations = operationsIn(spec, route).map((operation) => ({
		operation,
		parameters: parametersOf(spec, operation)
	}));
	const lacking = (parameters) => templates.filter((names) => !parameters.list.some(({ node }) => names.includes(asText(node.value.name)) && !isElsewhere(node))).map(([name = ""]) => name);
	const isElsewhere = (node) => [
		"query",
		"header",
		"cookie",
		"querystring"
	].includes(asText(node.value.in)) || spec.version === "2.0" && ["body", "formData"].includes(asText(node.value.in));
	const reportUnused = (parameters) => {
		const unused = inPath(parameters).filter(({ node }) => !usable.includes(asText(node.value.name)));
		const missing = lacking(parameters);
		for (const { at, node } of unused) {
			const name = asText(node.value.name);
			const meant = nearMiss(name, missing)?.name ?? missing[0];
			const hint = meant === void 0 ? `add '{${name}}' to the path, or remove the parameter` : `the path has '{${meant}}': use one name for both`;
			const mark = at === node ? child(node, "name") : child(at, "$ref");
			report.atValue(mark, `the path parameter ${quote(name)} is not in the path ${quote(route.name)}`, hint);
		}
		return unused.length >= missing.length;
	};
	if (operations.length === 0) reportUnused(parametersIn(spec, route.fields.get("parameters")));
	for (const { operation, parameters } of operations) {
		const { node } = operation;
		if (reportUnused(parameters) || parameters.unknown.length > 0 || !node) continue;
		const missing = lacking(parameters);
		const namesake = parameters.list.find((parameter) => missing.includes(asText(parameter.node.value.name)));
		for (const name of missing) {
			const hint = namesake?.node.value.name === name ? `the parameter of that name has 'in: ${asText(namesake.node.value.in)}'; it needs 'in: path'` : `add a parameter with 'name: ${name}' and 'in: path'`;
			report.atKey(operation.at, `${operation.label} does not declare the path parameter ${quote(name)}`, hint, { fix: () => namesake || inPath(parameters).length + missing.length > templates.length ? void 0 : declareParameters(spec, operation, missing) });
		}
	}
}
function checkWithoutPath(spec, route, report) {
	const lists = [parametersIn(spec, route.fields.get("parameters")), ...operationsIn(spec, route).map(({ node }) => parametersIn(spec, node && child(node, "parameters")))];
	for (const { at, node } of lists.flatMap(inPath)) {
		const name = asText(node.value.name);
		if (route.name.includes(`{${name}}`)) continue;
		report.atValue(at === node ? child(node, "name") : child(at, "$ref"), `the path parameter ${quote(name)} is in a ${route.kind}, which has no path to hold it`, "send the value in a header, the query or the body, or remove the parameter", { severity: "warning" });
	}
}
const pathParams = {
	id: "path-params",
	severity: "error",
	summary: "Each `{name}` in a path has a path parameter, and each path parameter has its `{name}`. One in a webhook or a callback is a warning.",
	link: oas("path-templating"),
	fixes: "safe and unsafe",
	bad: `
paths:
  /pets/{petId}:
    get:
      operationId: getPet
      responses: { '200': { description: A pet } }`,
	good: `
paths:
  /pets/{petId}:
    get:
      operationId: getPet
      parameters:
        - { name: petId, in: path, required: true, schema: { type: string } }
      responses: { '200': { description: A pet } }`,
	check(spec, report) {
		for (const route of pathsOf(spec)) if (!templateError(route.name)) checkRoute(spec, route, report);
		for (const route of [...webhooksOf(spec), ...callbackRoutesOf(spec)]) checkWithoutPath(spec, route, report);
	}
};
// build/checks/read-or-write-only.js
const FLAGS$1 = ["readOnly", "writeOnly"];
const MESSAGE = "a value that is both 'readOnly' and 'writeOnly' fits neither a request nor a response";
const MERGED_HINT = "a schema cannot undo a flag of one that it takes in: remove one of the two flags";
function membersOf(spec, schema) {
	const target = spec.target(schema);
	return [...spec.items(schema, "allOf"), ...target ? [target] : []];
}
const hasBoth = (spec, schemas) => FLAGS$1.every((flag) => schemas.some((schema) => hasFlag(spec, schema, flag)));
function clashingProperties(spec, schema) {
	const definitions = conjunction(spec, [schema]).parts.flatMap((part) => [...propertiesOf(spec, [part]).values()]);
	return [...groupBy(definitions, ({ key }) => String(key))].filter(([, nodes]) => nodes.length > 1 && hasBoth(spec, nodes) && !nodes.some((one) => hasBoth(spec, [one]))).map(([name]) => name);
}
function checkMerged(spec, schema, report) {
	const members = membersOf(spec, schema);
	const at = child(schema, schema.value.allOf === void 0 ? "$ref" : "allOf");
	if (hasBoth(spec, [schema]) && !members.some((member) => hasBoth(spec, [member]))) {
		const ownFlag = FLAGS$1.find((flag) => schema.value[flag] === true);
		report.atKey(ownFlag ? child(schema, ownFlag) : at, MESSAGE, MERGED_HINT, { severity: "warning" });
	}
	if (members.length === 1 && schema.value.properties === void 0) return;
	for (const name of clashingProperties(spec, schema)) {
		if (members.some((member) => clashingProperties(spec, member).includes(name))) continue;
		const message = `the property ${quote(name)} is 'readOnly' in one part of the schema and 'writeOnly' in another`;
		report.atKey(at, message, MERGED_HINT, { severity: "warning" });
	}
}
const setsBoth = ({ value }) => value.readOnly === true && value.writeOnly === true;
const readOrWriteOnly = {
	id: "read-or-write-only",
	severity: "error",
	versions: OAS3,
	summary: "No property is both `readOnly` and `writeOnly`. From 3.1 on, and where the two meet through `allOf`, this is a warning.",
	link: oas("schema-object", "3.0.4"),
	bad: `
components:
  schemas:
    Secret: { type: string, readOnly: true, writeOnly: true }`,
	good: `
components:
  schemas:
    Secret: { type: string, writeOnly: true }`,
	check(spec, report) {
		const severity = isModern(spec.version) ? "warning" : void 0;
		for (const schema of spec.schemasWith("writeOnly").filter(setsBoth)) report.atKey(child(schema, "writeOnly"), MESSAGE, "keep one of the two", { severity });
		if (!FLAGS$1.every((flag) => spec.schemasWith(flag).some(({ value }) => value[flag] === true))) return;
		for (const schema of spec.schemasWith("allOf", "$ref")) if (!setsBoth(schema)) checkMerged(spec, schema, report);
	}
};
// build/checks/ref-placement.js
const refPlacement = {
	id: "ref-placement",
	severity: "warning",
	presets: ["strict"],
	summary: "A `$ref` stands only where the specification allows one, and no pointer passes through one. Otherwise, only tools that bundle first can read it.",
	link: oas("reference-object"),
	bad: `
paths:
  /pets:
    get: { $ref: '#/x-operations/list' }
x-operations:
  list: { operationId: listPets, responses: { '200': { description: The pets } } }`,
	good: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
	check(spec, report) {
		for (const site of spec.walked.refs) {
			if (site.resolution.kind === "found" && site.resolution.through) report.atValue(refNode(site), "the pointer passes through another '$ref', which not every tool follows", "point at the target in the file that holds it");
			const type = typeIn(site.expected);
			if (site.kind !== "ref" || !site.expected || type && spec.grammar.get(type)?.ref) continue;
			const message = `${nameOf$2(spec.version)} has no '$ref' in place of ${describeShape(spec.grammar, site.expected)}`;
			report.atKey(refNode(site), message, "write the value here, or publish a bundled copy");
		}
	}
};
// build/checks/ref-target-kind.js
const refTargetKind = {
	id: "ref-target-kind",
	severity: "error",
	summary: "A ref leads to the kind of object that its place calls for.",
	link: oas("reference-object"),
	bad: `
components:
  schemas:
    Pet: { type: object }
  responses:
    Found: { $ref: '#/components/schemas/Pet' }`,
	good: `
components:
  schemas:
    Pet: { type: object }
  responses:
    Found:
      description: A pet
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Pet' }`,
	check(spec, report) {
		for (const site of spec.walked.refs) {
			if (site.wrongKind === void 0 || !site.expected) continue;
			const wanted = describeShape(spec.grammar, site.expected.options?.[0] ?? site.expected);
			const hint = /response|request body/.test(wanted) && site.wrongKind.includes("schema") ? `write ${wanted} here, and refer to the schema from inside it` : `refer to ${wanted}`;
			report.atValue(refNode(site), `${quote(site.ref)} must lead to ${wanted}; it leads to ${site.wrongKind}`, hint);
		}
	}
};
// build/checks/reference-fields.js
const referenceFields = {
	id: "reference-fields",
	severity: "warning",
	versions: ["3.1", "3.2"],
	summary: "Outside schemas and path items, only `summary` and `description` count beside a `$ref`.",
	link: oas("reference-object"),
	bad: `
components:
  headers:
    Trace: { schema: { type: string } }
    Span: { $ref: '#/components/headers/Trace', required: true }`,
	good: `
components:
  headers:
    Trace: { schema: { type: string } }
    Span: { $ref: '#/components/headers/Trace', description: The span }`,
	check(spec, report) {
		for (const { node } of spec.walked.siblings) {
			if (/^(summary$|description$|x-)/.test(String(node.key))) continue;
			const message = `${quote(node.key)} is beside a '$ref', where only 'summary' and 'description' count`;
			report.atKey(node, message, "move it into the ref's target, or remove it");
		}
	}
};
// build/checks/remote-refs.js
const remoteRefs = {
	id: "remote-refs",
	severity: "info",
	summary: "A ref to a URL is never fetched, so what it leads to is not checked.",
	link: oas("reference-object"),
	isConvention: true,
	bad: `
components:
  schemas:
    Pet: { $ref: 'https://schemas.example.com/pet.json' }`,
	good: `
components:
  schemas:
    Pet: { type: object }`,
	check(spec, report) {
		for (const site of spec.walked.refs) {
			if (site.resolution.kind !== "remote") continue;
			report.atValue(refNode(site), `the remote reference ${quote(site.ref)} was not checked`, "to have it checked, keep a copy in the repository and refer to that");
		}
	}
};
// build/checks/runtime-expression.js
const ROOTS = [
	"$url",
	"$method",
	"$statusCode",
	"$request",
	"$response"
];
const SOURCES = [
	"header",
	"query",
	"path",
	"body"
];
const WITHOUT_DOLLAR = /^(request|response)\.(body(#|$)|(header|query|path)\.\S+$)/;
const HEADER_TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
function sourceError(root, text) {
	const [, source = "", rest = ""] = /^([a-z]*)(.*)$/is.exec(text) ?? [];
	if (!SOURCES.includes(source)) return suggest(source, SOURCES, `write ${oneOf(SOURCES)} after '${root}.'`);
	if (source === "body") {
		const pointer = rest.replace(/^[#./]+/, "").replaceAll(".", "/");
		if (!/^(#(\/.*)?)?$/s.test(rest)) return `a JSON Pointer follows '#', as in ${quote(`${root}.body#/${pointer}`)}`;
		return /~(?![01])/.test(rest) ? "write '~0' for '~' in a JSON Pointer" : void 0;
	}
	if (!/^\../s.test(rest)) return `a dot and a name follow, as in '${root}.${source}.name'`;
	return source === "header" && !HEADER_TOKEN.test(rest.slice(1)) ? "a header's name has no spaces, slashes or brackets" : void 0;
}
function expressionError(expression) {
	if (expression !== expression.trim()) return "remove the spaces around it";
	if (WITHOUT_DOLLAR.test(expression)) return `it starts with '$', as in ${quote(`{$${expression}}`)}`;
	if (expression.startsWith("${")) return `the '$' belongs inside the braces, as in ${quote(`{$${expression.slice(2)}`)}`;
	if (expression.endsWith("}") && !expression.includes("{")) return "open it with '{', or remove the '}'";
	const [, root = "", rest = ""] = /^(\$?[a-z]*)(.*)$/is.exec(expression) ?? [];
	if (!ROOTS.includes(root)) return suggest(root, ROOTS, `start it with ${oneOf(ROOTS)}`);
	if (root !== "$request" && root !== "$response") return rest === "" ? void 0 : `nothing may follow ${quote(root)}`;
	return rest.startsWith(".") ? sourceError(root, rest.slice(1)) : `a dot follows, as in '${root}.body#/id'`;
}
function looksLikeExpression(text) {
	const [word] = /^\$[a-z]+/i.exec(text) ?? [];
	return word !== void 0 && (ROOTS.includes(word) || nearMiss(word, ROOTS) !== void 0);
}
function expressionsIn(text, isMeant) {
	const isExpression = (part) => part.startsWith("$") ? isMeant(part) : WITHOUT_DOLLAR.test(part);
	if (isExpression(text) && !text.startsWith("${")) return [text];
	return [...text.matchAll(/(\$?)\{([^{}]*)\}/g)].flatMap(([whole, dollar, inner = ""]) => {
		if (dollar && !inner.includes("$")) return WITHOUT_DOLLAR.test(inner.trim()) || text.startsWith(whole) && isMeant(whole) ? [whole] : [];
		return isExpression(inner.trim()) ? [inner] : [];
	});
}
function checkText(text, node, mark, isMeant) {
	const [, unclosed] = /\{(\$[^{}]*)(?=\{|$)/.exec(text) ?? [];
	if (unclosed !== void 0 && isMeant(unclosed)) mark(node, `the runtime expression ${quote(unclosed)} is malformed`, "close it with '}'");
	for (const expression of expressionsIn(text, isMeant)) {
		const remedy = expressionError(expression);
		if (remedy) mark(node, `the runtime expression ${quote(expression)} is malformed`, remedy);
	}
}
function textsIn(node) {
	return holdsString(node) ? [node] : children(node).flatMap(textsIn);
}
const linkTexts = (link) => ["parameters", "requestBody"].flatMap((field) => textsIn(child(link, field)));
function textsOf(spec, operation) {
	const entriesOf = (holder, field) => [...spec.members(holder && child(holder, field)).values()].flatMap((entry) => spec.resolve(entry) ?? []);
	const routes = entriesOf(operation, "callbacks").flatMap((callback) => routesIn(spec, callback, "callback"));
	const links = entriesOf(operation, "responses").flatMap((response) => entriesOf(response, "links"));
	return [...routes.map(({ name, at }) => ({
		text: name,
		at,
		part: "atKey"
	})), ...links.flatMap(linkTexts).map((at) => ({
		text: at.value,
		at,
		part: "atValue"
	}))];
}
function checkDeclared(spec, operation, { text, at, part }, report) {
	for (const expression of expressionsIn(text, looksLikeExpression)) {
		const [, location, name] = /^\$request\.(header|query|path)\.(.+)$/s.exec(expression) ?? [];
		if (name === void 0 || expressionError(expression)) continue;
		const declared = declaredParameters(spec, operation);
		if (!declared || location === "query" && declared.some((one) => one.location === "querystring")) continue;
		const known = [...declared, ...impliedParameters(spec)].filter((one) => one.location === location);
		if (known.some((one) => isNamed(one, name))) continue;
		const names = known.map((one) => one.name);
		const hint = () => suggest(name, names, `declare it in ${operation.label}, or correct the expression`);
		report[part](at, `the runtime expression ${quote(expression)} reads a parameter that is not declared`, hint);
	}
}
const runtimeExpression = {
	id: "runtime-expression",
	severity: "warning",
	versions: OAS3,
	summary: "Each runtime expression in a callback's key, and each value of a link that starts like one, keeps to the grammar and reads only request parameters that are declared.",
	link: oas("runtime-expressions"),
	bad: `
components:
  callbacks:
    Done:
      '{$request.body/callbackUrl}': {}`,
	good: `
components:
  callbacks:
    Done:
      '{$request.body#/callbackUrl}': {}`,
	visit: {
		Link(node, report) {
			for (const text of linkTexts(node)) checkText(text.value, text, report.atValue, looksLikeExpression);
		},
		Callback(node, report, spec) {
			for (const { name, at } of routesIn(spec, node, "callback")) checkText(name, at, report.atKey, () => true);
		}
	},
	check(spec, report) {
		if (spec.all("Link").length === 0 && spec.all("Callback").length === 0) return;
		for (const operation of allOperationsOf(spec)) {
			const texts = operation.node ? textsOf(spec, operation.node) : [];
			for (const written of texts) checkDeclared(spec, operation, written, report);
		}
	}
};
// build/checks/schema-bounds.js
const SIZES = [
	["minLength", "maxLength"],
	["minItems", "maxItems"],
	["minProperties", "maxProperties"],
	["minContains", "maxContains"]
];
function checkFlag(node, side, report) {
	const flag = EXCLUSIVE[side];
	if (node.value[flag] !== true || node.value[side] !== void 0) return;
	const others = Object.keys(node.value).filter((key) => !SIDES.includes(key));
	if (nearMiss(side, others)) return;
	report.atKey(child(node, flag), `'${flag}' has no effect without '${side}'`, `add '${side}'`, { severity: "warning" });
}
function reportEmptyRange(lower, upper, report) {
	const words = (node) => `'${node.key}: ${canonicalOf(node)}'`;
	report.atValue(lower, `no value fits between ${words(lower)} and ${words(upper)}`, "swap the bounds, or correct one");
}
const schemaBounds = {
	id: "schema-bounds",
	severity: "error",
	summary: "No lower bound is above its upper bound. An exclusive flag without its bound is a warning.",
	link: oas("schema-object"),
	isConvention: true,
	bad: `
components:
  schemas:
    Age: { type: integer, minimum: 30, maximum: 0 }`,
	good: `
components:
  schemas:
    Age: { type: integer, minimum: 0, maximum: 30 }`,
	keywords: [
		"maximum",
		...Object.values(EXCLUSIVE),
		...SIZES.map(([, upper]) => upper)
	],
	visit: onValueKeywords((node, report, spec) => {
		if (!isModern(spec.version)) for (const side of SIDES) checkFlag(node, side, report);
		for (const upper of boundsOf(node, "maximum")) for (const lower of boundsOf(node, "minimum")) if (excludeAll(lower, upper)) reportEmptyRange(lower.node, upper.node, report);
		for (const [lower, upper] of SIZES) {
			const [least, most] = [node.value[lower], node.value[upper]];
			if (typeof least === "number" && typeof most === "number" && most >= 0 && least > most) reportEmptyRange(child(node, lower), child(node, upper), report);
		}
	})
};
// build/checks/schema-identifiers-unique.js
function identifiedTargets(spec) {
	return new Set(spec.walked.refs.flatMap(({ ref, resolution }) => resolution.kind === "found" && !splitRef(ref)[1].startsWith("/") ? [resolution.node.value] : []));
}
function declarationOf(schema, anchor) {
	return (anchor === void 0 ? [] : [child(schema, "$anchor"), child(schema, "$dynamicAnchor")]).find(({ value }) => value === anchor) ?? child(schema, "$id");
}
function checkIdentifiers(spec, report) {
	const shared = spec.resolver.sharedIdentifiers();
	const targets = shared.length > 0 ? identifiedTargets(spec) : new Set();
	for (const { anchor, nodes } of shared) {
		const [first, ...others] = nodes.filter((node) => spec.is(node, "Schema"));
		if (!first) continue;
		const severity = nodes.some(({ value }) => targets.has(value)) ? void 0 : "warning";
		const content = canonicalOf(first);
		for (const schema of others.filter((other) => canonicalOf(other) !== content)) {
			const at = declarationOf(schema, anchor);
			if (typeof at.value !== "string") continue;
			const message = `two different schemas have the ${anchor === void 0 ? "'$id'" : "anchor"} ${quote(at.value)}`;
			const hint = () => `the other is on ${placeOf(first, at)}, and a ref could mean either: rename one of them`;
			report.atValue(at, message, hint, {
				severity,
				subject: at.value
			});
		}
	}
}
const schemaIdentifiersUnique = {
	id: "schema-identifiers-unique",
	severity: "error",
	versions: ["3.1", "3.2"],
	summary: "Different schemas do not share an `$id`, or an anchor within one resource. It is a warning while no ref uses the name.",
	link: oas("schema-object"),
	bad: `
components:
  schemas:
    Cat: { $id: 'urn:pets:cat', type: object }
    Cats: { $id: 'urn:pets:cat', type: array }`,
	good: `
components:
  schemas:
    Cat: { $id: 'urn:pets:cat', type: object }
    Cats: { $id: 'urn:pets:cats', type: array }`,
	check: checkIdentifiers
};
// build/checks/security-declared.js
const securityDeclared = {
	id: "security-declared",
	severity: "warning",
	presets: ["agents"],
	summary: "Each operation says what credentials it needs, or that it needs none.",
	link: oas("security-requirement-object"),
	bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
	good: `
paths:
  /pets:
    get: { operationId: listPets, security: [], responses: { '200': { description: The pets } } }`,
	check(spec, report) {
		for (const { node, at, label } of spec.root.value.security === void 0 ? callable(spec) : []) if (node.value.security === void 0) report.atKey(at, `${label} does not declare its security`, "add 'security' here or at the top level; 'security: []' says that it is public");
	}
};
// build/model/security.js
const SWAGGER_FLOWS = new Map([["application", "clientCredentials"], ["accessCode", "authorizationCode"]]);
const schemeEntries = memoize((spec) => {
	const entries = spec.members(spec.section("securitySchemes"));
	for (const { kind, ref, resolution, wrongKind } of spec.walked.refs) if (kind === "security" && resolution.kind === "found" && wrongKind === void 0) entries.set(ref, resolution.node);
	return entries;
});
function schemeEntry(spec, name) {
	const entry = schemeEntries(spec).get(name);
	if (entry || spec.version === "2.0") return entry ?? child(spec.root, "securityDefinitions");
	const components = child(spec.root, "components");
	const holder = spec.resolve(components);
	return holder ? child(holder, "securitySchemes") : components;
}
function flowsOf(spec, scheme) {
	const { flow } = scheme.value;
	if (typeof flow === "string") return new Map([[SWAGGER_FLOWS.get(flow) ?? flow, scheme]]);
	return new Map([...spec.members(child(scheme, "flows"))].filter(([name]) => !name.startsWith("x-")));
}
function securitySchemeOf(spec, name) {
	const node = spec.get(schemeEntries(spec).get(name));
	if (!holdsObject(node)) return void 0;
	const [type, location, keyName] = [
		asText(node.value.type),
		asText(node.value.in),
		asText(node.value.name)
	];
	switch (type) {
		case "apiKey": return {
			node,
			type,
			apiKey: {
				name: location === "header" ? keyName.toLowerCase() : keyName,
				location
			}
		};
		case "basic": return {
			node,
			type: "http",
			httpScheme: "basic"
		};
		case "http": return {
			node,
			type,
			httpScheme: asText(node.value.scheme).toLowerCase()
		};
		case "oauth2": return {
			node,
			type,
			flows: flowsOf(spec, node)
		};
		default: return {
			node,
			type
		};
	}
}
function securityListOf(spec, { node }, inherits) {
	return child(node.value.security === void 0 && inherits ? spec.root : node, "security");
}
function requirementsIn(spec, list) {
	const requirements = children(spec.resolve(list)).map((requirement) => new Map([...spec.members(requirement)].map(([name, { value }]) => [name, strings(value)])));
	return requirements.length > 0 ? requirements : [new Map()];
}
function meets(held, asked) {
	return [...asked].every(([name, scopes]) => held.has(name) && scopes.every((scope) => held.get(name)?.includes(scope)));
}
// build/checks/security-defined.js
function scopesOf(spec, scheme) {
	const maps = (spec.version === "2.0" && scheme?.flows ? [scheme.node] : [...scheme?.flows?.values() ?? []]).map((flow) => spec.get(flow, "scopes"));
	return maps.length > 0 && maps.every(holdsObject) ? new Set(maps.flatMap((map) => [...spec.members(map).keys()])) : void 0;
}
function reportUndeclared(spec, entry, report) {
	const name = String(entry.key);
	const site = spec.walked.refs.find(({ kind, ref }) => kind === "security" && ref === name);
	if (site && isBroken(site)) report.atKey(entry, `the security scheme ${quote(name)} does not exist`, () => whyBroken(spec, site).hint);
	if (site || dig(entry.file.value, "components", "securitySchemes", name) !== void 0) return;
	const section = spec.version === "2.0" ? "'securityDefinitions'" : "'components/securitySchemes'";
	report.atKey(entry, `the security scheme ${quote(name)} is not declared`, () => suggest(name, schemeEntries(spec).keys(), `declare it under ${section}`));
}
const securityDefined = {
	id: "security-defined",
	severity: "error",
	summary: "A security requirement names a declared scheme, and only scopes that the scheme has.",
	link: oas("security-requirement-object"),
	bad: `
security:
  - apikey: []
components:
  securitySchemes:
    apiKey: { type: apiKey, in: header, name: X-Key }`,
	good: `
security:
  - apiKey: []
components:
  securitySchemes:
    apiKey: { type: apiKey, in: header, name: X-Key }`,
	check(spec, report) {
		if (!spec.section("securitySchemes")) return;
		const scopes = new Map();
		for (const [name, entry] of spec.all("SecurityRequirement").flatMap((requirement) => [...spec.members(requirement)])) {
			if (!schemeEntries(spec).has(name)) reportUndeclared(spec, entry, report);
			const known = getOrInsert(scopes, name, () => scopesOf(spec, securitySchemeOf(spec, name)));
			if (!known) continue;
			for (const scope of children(entry).filter(holdsString)) {
				if (known.has(scope.value)) continue;
				const hint = () => suggest(scope.value, known, "add it to the scheme's 'scopes'");
				report.atValue(scope, `the security scheme ${quote(name)} has no scope ${quote(scope.value)}`, hint);
			}
		}
	}
};
// build/checks/server-name-unique.js
const visitor = (node, report, spec) => {
	const names = spec.items(node, "servers").map((server) => spec.get(server, "name"));
	for (const [again, first] of repeats(names.filter(holdsString), ({ value }) => value)) {
		const hint = () => `it is on ${placeOf(first, again)} too: rename one of them`;
		report.atValue(again, `two servers of one list have the name ${quote(again.value)}`, hint, { subject: again.value });
	}
};
const serverNameUnique = {
	id: "server-name-unique",
	severity: "warning",
	versions: ["3.2"],
	summary: "No two servers of one list have the same `name`.",
	link: oas("server-object", "3.2.0"),
	bad: `
servers:
  - { name: live, url: 'https://pets.test' }
  - { name: live, url: 'https://staging.pets.test' }`,
	good: `
servers:
  - { name: live, url: 'https://pets.test' }
  - { name: staging, url: 'https://staging.pets.test' }`,
	visit: {
		Root: visitor,
		PathItem: visitor,
		Operation: visitor
	}
};
// build/model/servers.js
const MAX_URLS = 200;
const templateOf = (spec, server) => asText(spec.get(server, "url")?.value ?? "");
function urlsOf(spec, server) {
	const template = templateOf(spec, server);
	return templateNames(template).reduce((urls, name) => {
		const variable = spec.get(server, "variables", name)?.value;
		const values = strings(own(variable, "enum") ?? own(variable, "default"));
		return urls.flatMap((url) => values.map((value) => url.replaceAll(`{${name}}`, () => value))).slice(0, MAX_URLS);
	}, [template]);
}
function normaliseUrls(urls) {
	return [...new Set(urls.map((url) => url.replace(/\/$/, "").replace(/^[^/]*\/\/[^/]*/, (origin) => origin.toLowerCase())))];
}
function swaggerServers({ root }, operation) {
	const { host, basePath = "", schemes } = root.value;
	const prefixes = strings(operation.value.schemes ?? schemes).map((scheme) => `${scheme}:`);
	const withHost = (prefixes.length > 0 ? prefixes : [""]).map((prefix) => `${prefix}//${asText(host)}`);
	const urls = normaliseUrls((host === void 0 ? [""] : withHost).map((origin) => origin + asText(basePath)));
	return {
		urls,
		templates: urls,
		at: child(root, host === void 0 ? "basePath" : "host"),
		unknown: []
	};
}
function serversIn(spec, list) {
	if (list?.value === void 0) return void 0;
	const servers = children(spec.resolve(list));
	const unknown = unresolved(spec, list, ...servers);
	if (servers.length + unknown.length === 0) return void 0;
	return {
		urls: normaliseUrls(servers.flatMap((server) => urlsOf(spec, server))),
		templates: normaliseUrls(servers.map((server) => templateOf(spec, server))),
		at: list,
		unknown
	};
}
const documentServers = memoize((spec) => serversIn(spec, child(spec.root, "servers")) ?? {
	urls: [""],
	templates: [""],
	at: spec.root,
	unknown: []
});
function serversOf(spec, { node, route }) {
	if (spec.version === "2.0") return swaggerServers(spec, node);
	return serversIn(spec, child(node, "servers")) ?? serversIn(spec, route.fields.get("servers")) ?? documentServers(spec);
}
function wirePath({ name }) {
	return pathPattern(name.replace(/\?.*/, "")).replace(/^\/$/, "");
}
const pathOfUrl = (url) => url.replace(/^([^/]*\/\/)?[^/]*/, "");
const basePathsOf = memoize(({ urls, templates }) => [...new Set([...urls, ...templates].map((url) => pathPattern(pathOfUrl(url))))]);
function fullPathsOf(spec, operation) {
	const path = wirePath(operation.route);
	return basePathsOf(serversOf(spec, operation)).map((base) => base + path);
}
function serverUrls(spec) {
	return (spec.version === "2.0" ? [child(spec.root, "host")] : spec.all("Server").map((server) => child(server, "url"))).filter(holdsString);
}
// build/checks/server-not-example.js
const serverNotExample = {
	id: "server-not-example",
	severity: "warning",
	presets: ["strict"],
	summary: "No server is the placeholder `example.com`.",
	link: oas("server-object"),
	bad: `
servers: [{ url: 'https://example.com' }]`,
	good: `
servers: [{ url: 'https://pets.test' }]`,
	check(spec, report) {
		for (const url of serverUrls(spec)) if (/(^|[/.])example\.(com|org|net)([:/]|$)/i.test(url.value)) report.atValue(url, `the server ${quote(url.value)} is a placeholder`, "write the API's real address");
	}
};
// build/checks/server-trailing-slash.js
const serverTrailingSlash = {
	id: "server-trailing-slash",
	severity: "warning",
	presets: ["strict"],
	summary: "A server's URL does not end in a slash, which the paths would double.",
	link: oas("server-object"),
	bad: `
servers: [{ url: 'https://pets.test/' }]`,
	good: `
servers: [{ url: 'https://pets.test' }]`,
	check(spec, report) {
		for (const url of serverUrls(spec)) if (url.value.length > 1 && url.value.endsWith("/")) report.atValue(url, `the server ${quote(url.value)} ends in a slash`, "remove the slash");
	}
};
// build/checks/server-variables.js
function reportRepeats(url, report) {
	for (const [name] of repeats(templateNames(url.value), (one) => one)) {
		const message = `the server's URL has the variable ${quote(name)} more than once`;
		report.atValue(url, message, "declare a second variable for the other place");
	}
}
const serverVariables = {
	id: "server-variables",
	severity: "error",
	versions: OAS3,
	summary: "Each variable in a server's URL is declared, with a default that its `enum` allows. An unused one is a warning, and in 3.0 so is a default outside the `enum`. In 3.2 the URL has each variable once.",
	link: oas("server-variable-object"),
	bad: `
servers:
  - url: https://{region}.pets.test`,
	good: `
servers:
  - url: https://{region}.pets.test
    variables:
      region: { default: eu, enum: [eu, us] }`,
	visit: {
		Server(node, report, spec) {
			const url = child(node, "url");
			const written = child(node, "variables");
			if (!holdsString(url) || written.value !== void 0 && !holdsObject(spec.resolve(written))) return;
			const fault = braceError(url.value);
			if (fault) return report.atValue(url, `the server's URL ${fault}`, "write each variable as '{name}'");
			if (spec.version === "3.2") reportRepeats(url, report);
			const variables = spec.members(written);
			const used = new Set(templateNames(url.value));
			const unused = new Set([...variables.keys()].filter((name) => !used.has(name)));
			for (const name of used) {
				if (variables.has(name)) continue;
				const miss = nearMiss(name, unused);
				if (miss) unused.delete(miss.name);
				report.atValue(url, `the server variable ${quote(name)} is not declared`, didYouMean(miss) ?? "declare it under 'variables', with a 'default'");
			}
			for (const name of unused) report.atKey(child(written, name), `the server variable ${quote(name)} is not used`, `put '{${name}}' in the URL, or remove it`, { severity: "warning" });
		},
		ServerVariable(node, report, spec) {
			const { default: value, enum: values } = node.value;
			const severity = spec.version === "3.0" ? "warning" : void 0;
			if (value === void 0) {
				if (!nearMiss("default", Object.keys(node.value))) report.atKey(node, `the server variable ${quote(node.key)} has no 'default'`, "add a 'default'");
			} else if (isList(values) && values.length === 0) {
				if (spec.version === "3.0") report.atValue(child(node, "enum"), "a server variable's 'enum' must not be empty", "list the values, or remove it", { severity });
			} else if (typeof value === "string" && isList(values) && !values.map(asText).includes(value)) report.atValue(child(node, "default"), `the default ${quote(value)} is not in the variable's 'enum'`, suggest(value, values.map(asText), `use ${oneOf(values)}`), { severity });
		}
	}
};
// build/checks/causes/unknown-key.js
const spellerFor = memoize((type) => speller([...type.fields.keys(), ...type.ref ? ["$ref"] : []]));
function intendedField(node, type) {
	const name = spellerFor(type)(String(node.key))?.name;
	return name !== void 0 && own(node.parent?.value, name) === void 0 ? name : void 0;
}
function typoOf(node, type) {
	const name = intendedField(node, type);
	if (name === void 0) return void 0;
	return {
		hint: didYouMean(spellerFor(type)(String(node.key))),
		fix: fixOf(`rename ${quote(node.key)} to ${quote(name)}`, "unsafe", setKey(node, name), true)
	};
}
function typeOf(spec, node) {
	const name = spec.walked.types.get(node?.value);
	return typeof name === "string" ? spec.grammar.get(name) : void 0;
}
function lacksField(spec, node, key) {
	const type = typeOf(spec, node);
	return !!(type?.fields.has(key) || type?.patterned?.key?.test(key)) && own(node.value, key) === void 0;
}
function innerOwner(spec, unknownKey) {
	return children(unknownKey.parent).findLast((other) => lacksField(spec, other, String(unknownKey.key)));
}
function outerOwner(spec, unknownKey) {
	const holder = unknownKey.parent;
	const outer = [holder?.parent, holder?.parent?.parent].find((node) => typeOf(spec, node));
	return outer && lacksField(spec, outer, String(unknownKey.key)) ? outer : void 0;
}
// build/checks/causes/wrong-value.js
const REPLACEMENTS = new Map([
	["in body", "describe the body in 'requestBody'"],
	["in formData", "describe the form in 'requestBody'"],
	["type file", "write 'type: string' with 'format: binary'"],
	["type null", "write 'nullable: true' beside another type"],
	["type basic", "write 'type: http' with 'scheme: basic'"],
	["type int", "write 'integer'"],
	["type bool", "write 'boolean'"],
	["type float", "write 'number'"],
	["type double", "write 'number'"]
]);
function tagCause(node) {
	const tag = tagOf(node);
	if (tag === void 0) return void 0;
	const remedy = /include|import|file/i.test(tag) ? "refer to the file with '$ref'" : "write the value itself, or check the file that your tool makes from this one";
	return { hint: `the YAML tag ${quote(tag)} means nothing in OpenAPI: ${remedy}` };
}
function wrongChoice(node, values) {
	const tagged = tagCause(node);
	if (tagged) return tagged;
	const text = asText(node.value);
	const miss = nearMiss(text, values.map(asText));
	const replacement = REPLACEMENTS.get(`${node.key} ${text}`);
	if (replacement || !miss) return { hint: replacement ?? "use one of those values" };
	return {
		hint: didYouMean(miss),
		fix: fixOf(`write ${quote(miss.name)}`, "unsafe", setString(node, miss.name), true)
	};
}
function indentationCause(spec, { key, value, parent }) {
	if (!spec.is(parent, "Schema")) return void 0;
	if (isObject(value)) return misplacedProperty(spec, parent, String(key));
	if (key !== "properties" || value !== null) return void 0;
	return children(parent).map((sibling) => misplacedProperty(spec, parent, String(sibling.key))).find((cause) => cause !== void 0);
}
function quotingCause(node, shape) {
	const { key, value } = node;
	if (key === "$ref") return { hint: value === null ? "put quotes around the ref: without them, '#' starts a comment" : "write the ref as a string" };
	const takesString = optionFor(shape, "") !== void 0;
	const isUnquoted = typeof value === "number" || typeof value === "boolean" || value === null && sourceOf(node) === "null";
	if (!takesString || !isUnquoted) return void 0;
	const text = sourceOf(node) ?? String(value);
	return {
		hint: `put quotes around it: ${quote(text)}`,
		fix: fixOf(`put quotes around ${text}`, key === "version" ? "safe" : "unsafe", setString(node, text))
	};
}
function keywordAmongPropertiesHint(spec, { key, parent }) {
	if (parent?.key !== "properties" || !spec.grammar.get("Schema")?.fields.has(String(key))) return void 0;
	return `${quote(key)} is a schema keyword: it is indented one level too deep, and belongs beside 'properties'`;
}
function otherDialectHint(spec, { key, value, parent }) {
	if (!spec.is(parent, "Schema")) return void 0;
	const version = nameOf$2(spec.version);
	const modern = isModern(spec.version);
	if (key === "required" && typeof value === "boolean") return "list the property's name in 'required' of the object that has it";
	if (key === "type" && isList(value)) return `${version} allows one type: use 'nullable: true' for null, and 'oneOf' for others`;
	if (key === "items" && isList(value)) return modern ? "a list of schemas is 'prefixItems'" : "write one schema, with 'oneOf' if the items differ";
	if (!String(key).startsWith("exclusiveM")) return void 0;
	const bound = quote(String(key).replace("exclusiveM", "m"));
	return modern ? `in ${version} it holds the bound itself, in place of ${bound}` : `in ${version} the bound is in ${bound}, and this is 'true'`;
}
function generalHint(spec, value, shape) {
	if (value === null) return "give it a value, or remove it. If the value is below it, indent that further";
	if (shape.kind === "list") return "start each item with '- ', or put the items in brackets";
	if (typeof value === "string") {
		if (/^#\/|\.(ya?ml|json)(#|$)/.test(value)) return "a reference is written as '$ref: …'";
		if (shape.kind === "boolean") return "write true or false, without quotes";
		if (shape.kind === "number") return "write the number without quotes";
	}
	return `write ${describeShape(spec.grammar, shape)} here`;
}
function wrongType(spec, node, shape) {
	const cause = tagCause(node) ?? indentationCause(spec, node) ?? quotingCause(node, shape);
	if (cause) return cause;
	return { hint: keywordAmongPropertiesHint(spec, node) ?? otherDialectHint(spec, node) ?? generalHint(spec, node.value, shape) };
}
// build/checks/structure/fields.js
function explainedFields(spec) {
	const explained = new Map();
	const note = (object, field) => getOrInsert(explained, object, () => new Set()).add(String(field));
	for (const { node } of spec.walked.invalidValues) note(node.parent?.value, node.key);
	for (const { node } of spec.walked.badKeys) note(outerOwner(spec, node)?.value, node.key);
	for (const { node, type } of spec.walked.unknownKeys) {
		if (type.name === "Schema") continue;
		note(node.parent?.value, intendedField(node, type) ?? "");
		note(outerOwner(spec, node)?.value, node.key);
		note(innerOwner(spec, node)?.value, node.key);
		if (node.key === "type") note(node.parent?.value, "schema");
	}
	return explained;
}
function applies({ when }, value) {
	for (const key in when) {
		const wanted = when[key];
		if (wanted === "present" ? value[key] === void 0 : !wanted?.includes(value[key])) return false;
	}
	return true;
}
function pathSeverity(spec, node) {
	return isModern(spec.version) && node.value.content !== void 0 ? "warning" : void 0;
}
const MARK_REQUIRED = "mark the path parameter as required";
function lacks({ node, isExplained }, field) {
	return node.value[field] === void 0 && !isExplained(field);
}
function describeCase({ node, type }, { when }) {
	const [key = ""] = Object.keys(when);
	return `${withArticle(type.label)} with '${key}: ${asText(node.value[key])}'`;
}
function checkRequired(checked, report) {
	const { node, type } = checked;
	for (const field of type.required ?? []) if (lacks(checked, field)) report.atKey(node, `the ${type.label} needs ${quote(field)}`, `add ${quote(field)}`);
	if (type.someOf?.every((field) => lacks(checked, field))) report.atKey(node, `the ${type.label} needs ${series(type.someOf.map(quote), "or")}`, "add one of them");
}
function isOnlyUnused({ value }, [first]) {
	return first === "content" && value.in !== "querystring";
}
function unusedFieldHint(field) {
	return field.startsWith("example") ? `move ${quote(field)} into the media type under 'content'` : `remove ${quote(field)}: the media type under 'content' says how the value is written`;
}
function checkExclusive({ node, type }, report) {
	for (const pair of type.exclusive ?? []) {
		if (node.value[pair[0]] === void 0 || node.value[pair[1]] === void 0) continue;
		const later = Object.keys(node.value).findLast((key) => pair.includes(key)) ?? pair[1];
		const message = `${quote(pair[0])} and ${quote(pair[1])} exclude each other`;
		const at = child(node, later);
		if (isOnlyUnused(node, pair)) report.atKey(at, message, unusedFieldHint(pair[1]), {
			anchor: node,
			severity: "warning"
		});
		else report.atKey(at, message, "keep one of the two", { anchor: node });
	}
}
function checkCasePresence(spec, checked, rule, report) {
	const { node, isExplained } = checked;
	for (const field of rule.required ?? []) {
		if (!lacks(checked, field)) continue;
		const subject = describeCase(checked, rule);
		if (field === "required") report.atKey(node, `${subject} needs 'required: true'`, "add 'required: true'", {
			fix: () => fixOf(MARK_REQUIRED, "safe", add(node, { required: true })),
			severity: pathSeverity(spec, node)
		});
		else report.atKey(node, `${subject} needs ${quote(field)}`, `add ${quote(field)}`);
	}
	for (const field of rule.forbidden ?? []) {
		if (node.value[field] === void 0 || isExplained(field)) continue;
		report.atKey(child(node, field), `${quote(field)} is not allowed in ${describeCase(checked, rule)}`, "remove it");
	}
}
function checkCaseValues(checked, rule, report) {
	const { node, isExplained } = checked;
	for (const field in rule.values) {
		const allowed = rule.values[field] ?? [];
		const value = node.value[field];
		if (value === void 0 || allowed.includes(value) || isExplained(field)) continue;
		const at = child(node, field);
		const cause = () => field === "required" ? {
			hint: "a path cannot lack a part",
			fix: fixOf(MARK_REQUIRED, "safe", setValue(at, true))
		} : wrongChoice(at, allowed);
		const message = `${quote(field)} must be ${oneOf(allowed)} in ${describeCase(checked, rule)}; found ${show(value)}`;
		report.atValue(at, message, ...because(cause));
	}
	for (const field in rule.formats) {
		const format = rule.formats[field];
		const value = node.value[field];
		if (typeof value !== "string" || !format || format.test(value)) continue;
		const message = `${quote(field)} must be ${format.expected}; found ${show(value)}`;
		report.atValue(child(node, field), message, "correct the value");
	}
}
function checkObject(spec, checked, report) {
	const { node, type, isExplained } = checked;
	if (type.name === "Parameter" && node.value.in !== void 0 && isExplained("in")) return;
	checkRequired(checked, report);
	checkExclusive(checked, report);
	for (const rule of type.cases ?? []) {
		if (!applies(rule, node.value)) continue;
		checkCasePresence(spec, checked, rule, report);
		checkCaseValues(checked, rule, report);
	}
}
function checkEmptyResponses(spec, report) {
	for (const node of spec.all("Responses")) if (Object.keys(node.value).every((key) => key.startsWith("x-"))) report.atKey(node, "'responses' needs at least one response", "add one, such as '200'");
}
function checkFileSchemas(spec, report) {
	for (const node of spec.all("Schema")) {
		if (node.value.type !== "file") continue;
		const holder = spec.walked.types.get(node.parent?.value);
		if (holder !== "Schema" && holder !== "Parameter" && node.parent?.key !== "properties") continue;
		report.atValue(child(node, "type"), "'type: file' is only for a whole response or a form parameter", "write 'type: string' with 'format: binary'");
	}
}
function checkFields(spec, report) {
	const explained = explainedFields(spec);
	for (const type of spec.grammar.values()) {
		if (!type.required && !type.someOf && !type.exclusive && !type.cases) continue;
		for (const node of spec.all(type.name)) {
			const isExplained = (field) => explained.get(node.value)?.has(field) ?? false;
			checkObject(spec, {
				node,
				type,
				isExplained
			}, report);
		}
	}
	checkEmptyResponses(spec, report);
	if (spec.version === "2.0") checkFileSchemas(spec, report);
}
// build/checks/causes/other-version.js
const EQUIVALENTS = {
	"Schema.nullable": {
		swagger: "write 'x-nullable: true'",
		modern: "add 'null' to 'type', as in type: [string, 'null']"
	},
	"Schema.const": {
		swagger: "write an 'enum' with one value",
		openapi30: "write an 'enum' with one value"
	},
	"Schema.examples": {
		swagger: "write one 'example'",
		openapi30: "write one 'example'"
	},
	"Schema.prefixItems": {
		swagger: "give 'items' a list",
		openapi30: "describe the items with 'items' and 'oneOf'"
	},
	"Schema.additionalItems": {
		swagger: "bound the list with 'maxItems'",
		openapi30: "bound the list with 'maxItems'",
		modern: "write 'prefixItems' and 'items'"
	},
	"Schema.$defs": {
		swagger: "move the schemas to the top-level 'definitions'",
		openapi30: "move the schemas to 'components/schemas'"
	},
	"Schema.definitions": {
		swagger: "move the schemas to the top-level 'definitions'",
		openapi30: "move the schemas to 'components/schemas'"
	},
	"Schema.patternProperties": {
		swagger: "use 'additionalProperties'",
		openapi30: "use 'additionalProperties'"
	},
	"Schema.unevaluatedProperties": {
		swagger: "use 'additionalProperties'",
		openapi30: "use 'additionalProperties'"
	},
	"Schema.contentEncoding": {
		swagger: "write 'format: byte'",
		openapi30: "write 'format: byte'"
	},
	"Schema.contentMediaType": {
		swagger: "write 'format: binary'",
		openapi30: "write 'format: binary'"
	},
	"Schema.$comment": {
		swagger: "use 'description'",
		openapi30: "use 'description'"
	},
	"Schema.if": { openapi30: "write the cases as a 'oneOf'" },
	"Schema.oneOf": { swagger: "use a 'discriminator' with 'allOf'" },
	"Schema.anyOf": { swagger: "use a 'discriminator' with 'allOf'" },
	"Schema.$recursiveRef": { modern: "write '$dynamicRef'" },
	"Schema.$recursiveAnchor": { modern: "write '$dynamicAnchor'" },
	"Root.definitions": { openapi30: "move its entries to 'components/schemas'" },
	"Root.parameters": { openapi30: "move it under 'components'" },
	"Root.responses": { openapi30: "move it under 'components'" },
	"Root.securityDefinitions": { openapi30: "move its entries to 'components/securitySchemes'" },
	"Root.host": { openapi30: "write a URL in 'servers'" },
	"Root.basePath": { openapi30: "write a URL in 'servers'" },
	"Root.schemes": { openapi30: "write a URL in 'servers'" },
	"Root.servers": { swagger: "write 'host', 'basePath' and 'schemes'" },
	"Root.components": { swagger: "use 'definitions', 'parameters', 'responses' and 'securityDefinitions'" },
	"Operation.consumes": { openapi30: "name the media types under 'requestBody/content'" },
	"Operation.produces": { openapi30: "name the media types under each response's 'content'" },
	"Operation.requestBody": { swagger: "write a parameter with 'in: body'" },
	"Response.schema": { openapi30: "move it under 'content' and a media type" },
	"Response.examples": { openapi30: "move it under 'content' and a media type" },
	"Response.content": { swagger: "write 'schema' here, and the media types in 'produces'" },
	"Parameter.collectionFormat": { openapi30: "use 'style' and 'explode'" }
};
const hasField = (version, type, key) => !!grammarOf(version).get(type)?.fields.has(key);
function equivalentOf(type, key, version) {
	const { swagger, openapi30, modern } = EQUIVALENTS[`${type}.${key}`] ?? {};
	if (version === "2.0") return swagger;
	if (type === "Schema" && isModern(version)) return modern;
	if ((type === "Parameter" || type === "Header") && hasField(version, "Schema", key)) return "move it under 'schema'";
	return openapi30;
}
function otherVersionHint(type, key, version) {
	const origin = VERSIONS.find((other) => hasField(other, type, key));
	const equivalent = equivalentOf(type, key, version);
	if (!origin && !equivalent) return void 0;
	const remedy = equivalent ?? `keep it as ${quote(`x-${key.replace("$", "")}`)}, or remove it`;
	return `${quote(key)} belongs to ${origin ? nameOf$2(origin) : "an older JSON Schema draft"}; in ${nameOf$2(version)}, ${remedy}`;
}
// build/checks/causes/rename-component.js
const sentNames = memoize((spec) => {
	const selections = spec.schemasWith("discriminator").flatMap((holder) => [...selectionsOf(spec, holder).values(), ownSelection(spec, holder)]);
	return new Set(selections.flatMap((selection) => selection?.by === "name" ? [selection.tag] : []));
});
function redirect({ node, ref, resolution }, component, name) {
	if (resolution.kind !== "found" || resolution.node.file !== component.file) return [];
	const prefix = pathOf(component);
	const path = pathOf(resolution.node);
	if (!prefix.every((key, depth) => path[depth] === key)) return [];
	if (node.value !== ref) return setString(node, name);
	const [address, fragment] = splitRef(ref);
	return fragment.startsWith("/") ? setString(node, address + toFragment(path.with(prefix.length - 1, name))) : [];
}
function renameWithUses(spec, component, name) {
	if (own(component.parent?.value, name) !== void 0) return void 0;
	const inExtensions = extensionUsesOf(spec);
	const refs = [...spec.walked.refs.map((site) => ({
		...site,
		node: refNode(site)
	})), ...inExtensions.refs];
	const schemes = component.parent?.key === "securitySchemes" ? [...spec.all("SecurityRequirement").flatMap(children), ...inExtensions.schemes] : [];
	const edits = together([
		setKey(component, name),
		...refs.map((ref) => redirect(ref, component, name)),
		...schemes.filter(({ key }) => key === component.key).map((use) => setKey(use, name))
	]);
	return fixOf(`rename ${quote(component.key)} to ${quote(name)}, with its refs`, "unsafe", edits, true);
}
function renameComponent(spec, component) {
	const key = String(component.key);
	const name = key.replace(/[^\w.-]+/g, "_").replace(/^_|_$/g, "") || "Component";
	const hint = `rename it, for example to ${quote(name)}`;
	if (spec.is(spec.resolve(component), "Schema") && sentNames(spec).has(key)) return { hint: `${hint}. A discriminator sends this name, so keep ${quote(key)} as a key of its 'mapping'` };
	return {
		hint,
		fix: ofKind("rename-component", renameWithUses(spec, component, name))
	};
}
// build/checks/structure/keys.js
function whyBadKey(spec, node, format) {
	const key = String(node.key);
	if (format === COMPONENT_NAME) return renameComponent(spec, node);
	if (spec.grammar.get("PathItem")?.fields.has(key) && format === PATH) return { hint: "it is indented one level too shallow" };
	if (format === MEDIA_TYPE && spec.grammar.get("MediaType")?.fields.has(key)) return { hint: `put ${quote(key)} under a media type` };
	if (outerOwner(spec, node)) return { hint: "it is indented one level too deep" };
	const inner = format === PATH ? void 0 : innerOwner(spec, node);
	if (inner) return { hint: `it belongs under ${quote(inner.key)}: it is indented too shallow` };
	const mediaType = /^(json|xml|yaml|pdf|zip)$/i.test(key) ? `application/${key.toLowerCase()}` : key;
	const meant = [
		`/${key}`,
		key.toUpperCase(),
		mediaType
	].find((other) => format.test(other));
	return { hint: meant ? `did you mean ${quote(meant)}?` : "rename it" };
}
function whyUnknownKey(spec, node, type) {
	const otherVersion = otherVersionHint(type.name, String(node.key), spec.version);
	if (otherVersion) return { hint: otherVersion };
	const typo = typoOf(node, type);
	if (typo) return typo;
	const outer = outerOwner(spec, node);
	if (outer) return { hint: `it belongs ${outer.parent ? `to ${quote(outer.key)}` : "at the top level"}: it is indented too deep` };
	const inner = innerOwner(spec, node);
	if (inner) return { hint: `it belongs under ${quote(inner.key)}: it is indented too shallow` };
	return { hint: `the fields are ${series([...type.fields.keys()].map(quote), "and", 20)}; an extension starts with 'x-'` };
}
function checkKeys(spec, report) {
	for (const { node, type } of spec.walked.unknownKeys) {
		if (type.name === "Schema") continue;
		report.atKey(node, `${quote(node.key)} is not a field of ${withArticle(type.label)}`, ...because(() => whyUnknownKey(spec, node, type)));
	}
	for (const { node, format } of spec.walked.badKeys) {
		const severity = format.lenient ? "warning" : void 0;
		report.atKey(node, `the key ${quote(node.key)} must be ${format.expected}`, ...because(() => whyBadKey(spec, node, format), { severity }));
	}
}
// build/checks/structure/values.js
function nameFor(node) {
	if (!node.parent) return "the file";
	return typeof node.key === "number" ? `an item of ${nameFor(node.parent)}` : quote(node.key);
}
function reportInvalidValue(spec, node, shape, report) {
	const { value } = node;
	const name = nameFor(node);
	if (shape.size === "some" && isList(value)) {
		const severity = node.key === "enum" && spec.version === "3.0" ? "warning" : void 0;
		report.atValue(node, `${name} must not be empty`, "add an item, or remove it", { severity });
	} else if (shape.size === "one" && isObject(value)) report.atKey(node, `${name} must have exactly one entry; found ${Object.keys(value).length}`, "keep one media type");
	else if (typeof value === "string" && shape.values) {
		const { values } = shape;
		report.atValue(node, `${name} must be ${oneOf(values)}; found ${show(value)}`, ...because(() => wrongChoice(node, values)));
	} else if (typeof value === "string" && shape.format) {
		const { expected, remedy } = shape.format.breachIn?.(value) ?? {
			...shape.format,
			remedy: "correct the value"
		};
		report.atValue(node, `${name} must be ${expected}; found ${show(value)}`, remedy, { severity: shape.format.lenient ? "warning" : void 0 });
	} else {
		const expected = `${name} must be ${describeShape(spec.grammar, shape)}`;
		const identity = `${expected}; found ${describe(value)}`;
		(isObject(value) && shape.kind !== "list" ? report.atKey : report.atValue)(node, `${expected}; found ${describeValue(node)}`, ...because(() => wrongType(spec, node, shape), { identity }));
	}
}
function checkValues(spec, report) {
	for (const { node, shape } of spec.walked.invalidValues) if (!(/^(items|exclusiveM..imum|\$id)$/.test(String(node.key)) && inOlderDialect(spec, node))) reportInvalidValue(spec, node, shape, report);
	for (const list of spec.walked.sets) {
		if (new Set(list.value).size === list.value.length) continue;
		for (const [item] of repeats(children(list), ({ value }) => value)) report.atValue(item, `${nameFor(list)} must not repeat a value; ${show(item.value)} appears twice`, "remove the repeat", { fix: () => dropRepeat(item) });
	}
}
// build/checks/structure/version.js
const writtenVersion = (node) => numberText(node) ?? node.value;
function reportUnknownVersion(file, report) {
	const root = rootOf(file);
	const key = versionKey(root.value);
	if (key) {
		const found = writtenVersion(child(root, key));
		const message = `unknown OpenAPI version ${show(found)} under ${quote(key)}, so the document was not checked`;
		return report.atValue(child(root, key), message, `write swagger: '2.0', or openapi: 3.0.x, 3.1.x or 3.2.x`, { blocking: true });
	}
	const keys = isObject(root.value) ? Object.keys(root.value) : [];
	const miss = nearMiss("openapi", keys) ?? nearMiss("swagger", keys);
	const fault = root.value === null ? "the file is empty" : "the document has no top-level 'openapi' or 'swagger' key";
	const hint = miss ? `is ${quote(miss.name)} meant to be that key?` : "add one, such as 'openapi: 3.1.0'. If this is no root spec, leave it out of the files to check";
	report.atKey(miss ? child(root, miss.name) : root, `${fault}, so it was not checked`, hint, { blocking: true });
}
function checkVersionText(spec, report) {
	const swagger = spec.version === "2.0";
	const node = child(spec.root, swagger ? "swagger" : "openapi");
	if (swagger ? node.value === "2.0" || node.value === 2 : FULL_VERSION.test(asText(node.value))) return;
	const right = swagger ? "2.0" : `${spec.version}.0`;
	const message = `${quote(node.key)} must be ${swagger ? "'2.0'" : FULL_VERSION.expected}; found ${show(writtenVersion(node))}`;
	const kind = typeof node.value === "number" && spec.version.startsWith(numberText(node) ?? "") ? "safe" : "unsafe";
	report.atValue(node, message, `write ${quote(right)}`, { fix: () => fixOf(`write the version as ${quote(right)}`, kind, setString(node, right)) });
}
// build/checks/structure.js
const structure = {
	id: "structure",
	severity: "error",
	summary: "The document keeps to its version's grammar: fields, types, allowed values, key patterns and formats.",
	link: oas("openapi-object"),
	linksToObject: true,
	fixes: "safe and unsafe",
	bad: `
components:
  parameters:
    PetId: { name: petId, in: path, schema: { type: text } }`,
	good: `
components:
  parameters:
    PetId: { name: petId, in: path, required: true, schema: { type: string } }`,
	check(spec, report) {
		checkVersionText(spec, report);
		checkValues(spec, report);
		checkKeys(spec, report);
		checkFields(spec, report);
	}
};
// build/checks/syntax.js
function reportParseErrors(file, report, spec) {
	for (const { message, hint, start, end, path = [], isDuplicateKey } of file.errors) {
		const { node } = descend(rootOf(file), path);
		const holder = node.parent;
		const inSchema = isDuplicateKey && spec && holder && (spec.is(holder, "Schema") || holder.parent?.key === "properties");
		const cause = () => (inSchema ? misplacedProperty(spec, holder, String(node.key)) : void 0) ?? { hint };
		report.atKey(node, message, ...because(cause, {
			range: {
				start,
				end
			},
			blocking: file.value === void 0
		}));
	}
}
const syntax = {
	id: "syntax",
	severity: "error",
	summary: "Each file is well-formed YAML or JSON, without conflict markers or duplicate keys.",
	link: oas("format"),
	bad: `
tags:
  - name: pets
    name: shops`,
	good: `
tags:
  - name: pets
  - name: shops`,
	check(spec, report) {
		for (const file of spec.resolver.parsed) reportParseErrors(file, report, spec);
	}
};
// build/checks/tag-description.js
const tagDescription = {
	id: "tag-description",
	severity: "warning",
	presets: ["strict"],
	summary: "Each tag has a description.",
	link: oas("tag-object"),
	bad: `
tags: [{ name: pets }]`,
	good: `
tags: [{ name: pets, description: Animals to adopt }]`,
	visit: { Tag: needs(({ value }) => `the tag ${show(value.name)}`, "description", "say what its operations have in common") }
};
// build/checks/tag-parents.js
const tagParents = {
	id: "tag-parents",
	severity: "error",
	versions: ["3.2"],
	summary: "A tag's `parent` is a declared tag, and no tag is its own ancestor.",
	link: oas("tag-object", "3.2.0"),
	bad: `
tags:
  - { name: pets }
  - { name: cats, parent: pet }`,
	good: `
tags:
  - { name: pets }
  - { name: cats, parent: pets }`,
	check(spec, report) {
		const tags = new Map(spec.all("Tag").map((tag) => [tag.value.name, child(tag, "parent")]));
		const complete = spec.items(spec.root, "tags").every((tag) => spec.resolve(tag));
		const seen = new Set();
		for (const [name, parent] of tags) {
			if (holdsString(parent) && !tags.has(parent.value) && complete) report.atValue(parent, `the parent ${quote(parent.value)} is not a declared tag`, () => suggest(parent.value, strings([...tags.keys()]), "declare it under 'tags'"));
			const chain = [];
			let at = name;
			for (; tags.has(at) && !seen.has(at); at = tags.get(at)?.value) {
				seen.add(at);
				chain.push(at);
			}
			const [first] = chain.includes(at) ? strings(chain.slice(chain.indexOf(at))).sort() : [];
			const node = first === void 0 ? void 0 : tags.get(first);
			if (node) report.atValue(node, `the tag ${show(first)} is its own ancestor`, "remove one 'parent' of the circle");
		}
	}
};
// build/checks/shared/value-type.js
function remedyFor(spec, value, types) {
	const flag = nullableKeyword(spec.version);
	if (value === null) return `${flag ? `add '${flag}: true'` : "add 'null' to 'type'"}, or remove the value`;
	if (types.includes("string") && typeof value !== "object") return "put quotes around it";
	return types.includes("array") ? "put it in a list" : "correct the value or 'type'";
}
function reportWrongType(spec, node, schema, subject, report, mild = false) {
	const { value } = node;
	const types = typesOf(spec, schema.value);
	if (!types || hasType(types, value)) return false;
	if (value === null && schema.value.nullable === true) return true;
	const expected = `${subject} must be of type ${oneOf(types)}`;
	report.atValue(node, `${expected}; found ${describeValue(node)}`, remedyFor(spec, value, types), {
		severity: mild || value === null ? "warning" : void 0,
		identity: `${expected}; found ${describe(value)}`
	});
	return true;
}
// build/checks/typed-enum.js
const typedEnum = {
	id: "typed-enum",
	severity: "error",
	summary: "Each `enum` or `const` value has the schema's type; otherwise it can never be used.",
	link: oas("schema-object"),
	bad: `
components:
  schemas:
    Size: { type: string, enum: [small, 2] }`,
	good: `
components:
  schemas:
    Size: { type: string, enum: [small, '2'] }`,
	keywords: ["enum", "const"],
	visit: onValueKeywords((node, report, spec) => {
		const { enum: values, const: constant } = node.value;
		const types = values === void 0 && constant === void 0 ? void 0 : typesOf(spec, node.value);
		if (!types) return;
		const list = child(node, "enum");
		const wrong = isList(values) && !values.every((value) => hasType(types, value)) ? children(list) : [];
		for (const item of constant !== void 0 && isModern(spec.version) ? [...wrong, child(node, "const")] : wrong) reportWrongType(spec, item, node, `the ${item.parent === list ? "enum" : "const"} value`, report);
	})
};
// build/checks/undefined-required-properties.js
const spellerOf = memoize((scope) => speller(scope.properties.keys()));
function nestedOrAbsent(item, properties, fix) {
	const name = asText(item.value);
	for (const [owner, property] of properties) {
		const nested = child(child(property, "properties"), name);
		if (nested.value !== void 0) return {
			hint: `${quote(name)} is on ${placeOf(nested, item)}, as a property of ${quote(owner)}: move it out, or require it there`,
			fix
		};
	}
	return {
		hint: `define it under 'properties', or remove it from 'required'`,
		fix
	};
}
function nearMissOf({ schema, item, scope }) {
	const miss = spellerOf(scope)(item.value);
	return miss && !strings(schema.value.required).includes(miss.name) ? miss : void 0;
}
function misspelt({ spec, schema, item }, miss) {
	const isCertain = miss.caseOnly && !mayBeProperty(spec, schema, item.value);
	const edits = miss.unique ? setString(item, miss.name) : void 0;
	return {
		hint: didYouMean(miss),
		fix: fixOf(`require ${quote(miss.name)}`, isCertain ? "safe" : "unsafe", edits)
	};
}
function causeOf(name) {
	const { spec, schema, item, scope } = name;
	const misplaced = findMisplacedProperty(spec, schema, item.value);
	if (misplaced) return misplaced;
	const miss = nearMissOf(name);
	if (miss) return misspelt(name, miss);
	const list = child(schema, "required");
	const edits = remove(children(list).length === 1 ? list : item);
	return nestedOrAbsent(item, scope.properties, fixOf(`drop ${quote(item.value)} from 'required'`, "unsafe", edits));
}
function asGuess({ hint, fix }) {
	return {
		hint,
		fix: fix && {
			...fix,
			safe: false
		}
	};
}
function reportName(name, report) {
	const { item, scope, roles } = name;
	const message = `required properties must be defined; ${quote(item.value)} is not defined`;
	if (roles.has("asserted") || roles.has("if")) {
		const isTested = roles.has("not") || roles.has("if");
		return report.atValue(item, message, ...because(() => isTested ? asGuess(causeOf(name)) : causeOf(name)));
	}
	const miss = nearMissOf(name);
	if (miss && !scope.requires(miss.name)) report.atValue(item, message, ...because(() => asGuess(misspelt(name, miss)), { severity: "warning" }));
}
const undefinedRequiredProperties = {
	id: "undefined-required-properties",
	severity: "error",
	summary: "Each required name is a property of the schema, or of another schema that describes the same object. Under `not`, only a near miss is reported, as a warning.",
	link: oas("schema-object"),
	isConvention: true,
	fixes: "safe and unsafe",
	bad: `
components:
  schemas:
    Pet:
      required: [petid]
      properties:
        petId: { type: string }`,
	good: `
components:
  schemas:
    Pet:
      required: [petId]
      properties:
        petId: { type: string }`,
	keywords: ["required"],
	visit: { Schema(node, report, spec) {
		const { required, properties } = node.value;
		if (!isList(required) || required.every((name) => typeof name !== "string" || own(properties, name) !== void 0)) return;
		const scope = objectScope(spec, node);
		if (!scope.closed) return;
		const items = children(child(node, "required")).filter(holdsString).filter((item) => !scope.defines(item.value));
		if (items.length === 0) return;
		const roles = rolesOf(spec, node);
		for (const item of items) reportName({
			spec,
			schema: node,
			item,
			scope,
			roles
		}, report);
	} }
};
// build/checks/unknown-keyword.js
const OLDER_KEYWORDS = [
	"additionalItems",
	"id",
	"$recursiveRef",
	"$recursiveAnchor"
];
function nullableAsType(nullable, schema) {
	const type = child(schema, "type");
	const types = strings(type.value);
	if (nullable.value === false || types.includes("null")) return remove(nullable);
	if (nullable.value !== true || types.length === 0) return void 0;
	return together([isList(type.value) ? add(type, ["null"]) : setValue(type, [...types, "null"]), remove(nullable)]);
}
function whyUnknown(spec, node, schema, type) {
	const key = String(node.key);
	const otherVersion = otherVersionHint("Schema", key, spec.version);
	const misplaced = intendedField(node, type) === "items" && own(schema.value, "type") === "array" ? void 0 : misplacedProperty(spec, schema, key);
	if (misplaced) return misplaced;
	if (!otherVersion) return typoOf(node, type) ?? { hint: `remove it, or keep it as the extension ${quote(`x-${key}`)}` };
	return {
		hint: otherVersion,
		fix: fixOf("say 'nullable' with the type", "unsafe", key === "nullable" && isModern(spec.version) ? nullableAsType(node, schema) : void 0, true)
	};
}
const unknownKeyword = {
	id: "unknown-keyword",
	severity: "error",
	summary: "Each key of a schema is a keyword of the document's version, or an `x-` extension. From 3.1 on this is a warning.",
	link: oas("schema-object"),
	fixes: "safe and unsafe",
	bad: `
components:
  schemas:
    Pet:
      properties:
        name:
          type: string
          age:
            type: integer`,
	good: `
components:
  schemas:
    Pet:
      properties:
        name:
          type: string
        age:
          type: integer`,
	check(spec, report) {
		const severity = isModern(spec.version) ? "warning" : void 0;
		for (const { node, type } of spec.walked.unknownKeys) {
			const schema = node.parent;
			if (type.name !== "Schema" || !schema || OLDER_KEYWORDS.includes(String(node.key)) && inOlderDialect(spec, schema)) continue;
			const message = `${quote(node.key)} is not a schema keyword in ${nameOf$2(spec.version)}`;
			report.atKey(node, message, ...because(() => whyUnknown(spec, node, schema, type), { severity }));
		}
	}
};
// build/model/parameters/wire-readings.js
const DELIMITERS = [
	",",
	"&",
	";",
	"|",
	" ",
	"	"
];
const JSON_SCALAR = /^(true|false|-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?)$/i;
function bareTexts(text, name) {
	const prefix = [
		`${name}=`,
		`?${name}=`,
		`;${name}=`,
		"."
	].find((one) => text.startsWith(one));
	const texts = prefix === void 0 ? [text] : [text, text.slice(prefix.length)];
	return [...new Set(texts.flatMap((one) => [one, percentDecode(one)]))];
}
function parsed(json) {
	const root = rootOf(SourceFile.fromText("value.json", json));
	return root.value === void 0 ? [] : [root];
}
function wireReadings(node, text, { name, form }) {
	const texts = bareTexts(text, name);
	if (form === "json") return texts.flatMap(parsed);
	return texts.flatMap((one) => {
		const scalars = JSON_SCALAR.test(one) ? parsed(`[${one}]`).flatMap(children) : [];
		return [{
			...node,
			value: one
		}, ...scalars];
	});
}
function bareItem(text, name) {
	return (text.startsWith(`${name}[`) ? text.replace(/^[^=]*=/, "") : text).trim().replace(/^(["'])(.*)\1$/s, "$2");
}
function wireItems(text, { name }) {
	const delimiters = text.startsWith(".") ? [...DELIMITERS, "."] : DELIMITERS;
	return [...bareTexts(text, name).flatMap((one) => [one, one.replace(/^\[(.*)\]$/s, "$1")]).flatMap((list) => delimiters.map((delimiter) => list.split(delimiter))).flatMap((cut) => [cut.map((item) => bareItem(item, name)), cut]), [text]].map((items) => items.filter((item) => item !== "")).sort((a, b) => b.length - a.length);
}
// build/schema/validation/soundness.js
const unsoundSchemas = memoize((spec) => {
	const { refs, invalidValues } = spec.walked;
	const unknown = refs.filter((site) => site.resolution.kind !== "found" || site.kind === "ref" && !spec.resolve(site.holder));
	const invalid = invalidValues.map(({ node }) => node).filter(({ key, parent }) => key !== "$id" || !spec.is(parent, "Schema"));
	const queue = [...unknown.map((site) => site.holder), ...invalid];
	const unsound = new Set();
	if (queue.length === 0) return unsound;
	const referrers = new Map();
	for (const { resolution, holder } of refs) if (resolution.kind === "found") append(referrers, resolution.node.value, holder);
	for (const start of queue) for (let at = start; at && !unsound.has(at.value); at = at.parent) {
		if (typeof at.value !== "object" || at.value === null) continue;
		unsound.add(at.value);
		for (const holder of referrers.get(at.value) ?? []) queue.push(holder);
	}
	return unsound;
});
// build/schema/one-way.js
function flaggedNames(spec, parts, flag) {
	return parts.flatMap((part) => part.value.properties ? [...spec.members(child(part, "properties"))] : []).filter(([, schema]) => hasFlag(spec, schema, flag)).map(([name]) => name);
}
// build/schema/validation/frame.js
function fail({ errors, node }, keyword, predicate) {
	errors.push({
		node,
		keyword,
		predicate
	});
}
function applyToChild(frame, schema, key) {
	frame.evaluated?.add(key);
	frame.run.apply(schema, child(frame.node, key), frame, {
		errors: frame.errors,
		evaluated: void 0
	});
}
function tryApplying(frame, schema, node = frame.node) {
	const results = {
		errors: [],
		evaluated: frame.evaluated && node === frame.node ? new Set() : void 0
	};
	frame.run.apply(schema, node, frame, results);
	return results;
}
function adoptEvaluated({ evaluated }, from) {
	for (const key of from.evaluated ?? []) evaluated?.add(key);
}
function isActive(schema, node, innermost) {
	for (let frame = innermost; frame?.node === node; frame = frame.outer) if (frame.schema.value === schema) return true;
	return false;
}
// build/schema/validation/choices.js
const WRONG_TYPE = 1e6;
const WRONG_TAG = 1e3;
function distance({ errors }, value) {
	const weight = ({ keyword, node }) => {
		if (keyword === "type" && node === value) return WRONG_TYPE;
		return (keyword === "enum" || keyword === "const") && node.parent === value ? WRONG_TAG : 1;
	};
	return errors.reduce((sum, error) => sum + weight(error), 0);
}
function failChoice(frame, keyword, trials) {
	const [best, second] = trials.map((trial) => ({
		trial,
		distance: distance(trial, frame.node)
	})).sort((a, b) => a.distance - b.distance);
	if (best && (!second || best.distance < WRONG_TYPE && best.distance < second.distance)) for (const error of best.trial.errors) frame.errors.push(error);
	else fail(frame, keyword, () => `matches none of the schemas under ${quote(keyword)}`);
	for (const trial of trials) adoptEvaluated(frame, trial);
}
function choose(frame, keyword, branches) {
	const trials = [];
	for (const branch of branches) {
		const trial = tryApplying(frame, branch);
		if (keyword === "anyOf" && trial.errors.length === 0 && !frame.evaluated) return;
		trials.push(trial);
	}
	const fitting = trials.filter(({ errors }) => errors.length === 0);
	if (fitting.length === 0) return failChoice(frame, keyword, trials);
	if (keyword === "oneOf" && fitting.length > 1) fail(frame, "ambiguous", () => "matches more than one schema under 'oneOf'");
	for (const trial of fitting) adoptEvaluated(frame, trial);
}
function chooseByTag(frame, tags, branches) {
	const node = child(frame.node, tags.property);
	const selected = tags.branches.get(node.value);
	if (selected || !tags.complete || node.value === void 0) return choose(frame, "anyOf", selected ?? branches);
	const allowed = [...tags.branches.keys()].map((value) => ({
		...node,
		parent: void 0,
		value
	}));
	frame.errors.push({
		node,
		keyword: "enum",
		allowed,
		predicate: () => `must be one of the values in 'enum'; found ${showByValue(node)}`
	});
	for (const { key } of children(frame.node)) frame.evaluated?.add(key);
}
const choice$1 = ({ key }, schema, spec) => {
	const keyword = String(key);
	const branches = spec.items(schema, keyword);
	if (branches.length === 0) return void 0;
	const tags = schema.value.discriminator !== void 0 && (keyword === "oneOf" || schema.value.oneOf === void 0) ? tagsOf(spec, schema, keyword) : void 0;
	const targets = branches.map((branch) => spec.resolve(branch)?.value);
	return (frame) => {
		if (targets.some((target) => isActive(target, frame.node, frame))) return;
		if (tags && frame.run.followsDiscriminator()) chooseByTag(frame, tags, branches);
		else choose(frame, keyword, branches);
	};
};
// build/schema/validation/applicators.js
const applyInPlace = (frame, schema) => frame.run.apply(schema, frame.node, frame, frame);
function dynamicScope(innermost) {
	const schemas = [];
	for (let frame = innermost; frame; frame = frame.outer) schemas.push(frame.schema);
	return schemas.reverse();
}
const ref = (_, schema, spec) => {
	const target = spec.resolve(schema) && spec.target(schema);
	return target && ((frame) => applyInPlace(frame, target));
};
const dynamicRef = (keyword, _, spec) => (frame) => {
	const outermostAnchor = (name) => dynamicScope(frame).map((schema) => dynamicAnchorAround(spec, schema, name)).find(Boolean);
	const target = followDynamicRef(spec, keyword, outermostAnchor);
	if (target) applyInPlace(frame, target);
};
const recursiveRef = (keyword, schema, spec) => {
	const resolution = draftOf(spec, schema) === "2019-09" ? spec.resolver.resolve(keyword, "#") : void 0;
	if (resolution?.kind !== "found") return void 0;
	const isAnchor = ({ value }) => own(value, "$recursiveAnchor") === true;
	return (frame) => applyInPlace(frame, isAnchor(resolution.node) && dynamicScope(frame).find(isAnchor) || resolution.node);
};
const not = (keyword) => (frame) => {
	if (tryApplying(frame, keyword).errors.length === 0) fail(frame, "not", () => "must not match the schema under 'not'");
};
const allOf = (_, schema, spec) => {
	const members = spec.items(schema, "allOf");
	return (frame) => members.forEach((member) => applyInPlace(frame, member));
};
const condition = (keyword, schema) => (frame) => {
	const trial = tryApplying(frame, keyword);
	if (trial.errors.length === 0) adoptEvaluated(frame, trial);
	applyInPlace(frame, child(schema, trial.errors.length === 0 ? "then" : "else"));
};
const REF_KEYWORDS = {
	$ref: ref,
	$dynamicRef: dynamicRef,
	$recursiveRef: recursiveRef
};
const COMPOSITION_KEYWORDS = {
	not,
	anyOf: choice$1,
	allOf,
	oneOf: choice$1,
	if: condition
};
// node_modules/@cfworker/json-schema/dist/esm/format.js
//! From node_modules/@cfworker/json-schema/dist/esm/format.js
const DATE = /^(\d\d\d\d)-(\d\d)-(\d\d)$/;
const DAYS = [
	0,
	31,
	28,
	31,
	30,
	31,
	30,
	31,
	31,
	30,
	31,
	30,
	31
];
const TIME = /^(\d\d):(\d\d):(\d\d)(\.\d+)?(z|([+-])(\d\d):(\d\d))?$/i;
const HOSTNAME = /^(?=.{1,253}$)[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?(?:\.[a-z0-9](?:[-0-9a-z]{0,61}[0-9a-z])?)*$/i;
const URIREF = /^(?:[a-z][a-z0-9+\-.]*:)?(?:\/\/(?:(?:[a-z0-9\-._~!$&'()*+,;=:]|%[0-9a-f]{2})*@)?(?:\[(?:(?:(?:(?:[0-9a-f]{1,4}:){6}|::(?:[0-9a-f]{1,4}:){5}|(?:[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){4}|(?:(?:[0-9a-f]{1,4}:){0,1}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){3}|(?:(?:[0-9a-f]{1,4}:){0,2}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){2}|(?:(?:[0-9a-f]{1,4}:){0,3}[0-9a-f]{1,4})?::[0-9a-f]{1,4}:|(?:(?:[0-9a-f]{1,4}:){0,4}[0-9a-f]{1,4})?::)(?:[0-9a-f]{1,4}:[0-9a-f]{1,4}|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?))|(?:(?:[0-9a-f]{1,4}:){0,5}[0-9a-f]{1,4})?::[0-9a-f]{1,4}|(?:(?:[0-9a-f]{1,4}:){0,6}[0-9a-f]{1,4})?::)|[Vv][0-9a-f]+\.[a-z0-9\-._~!$&'()*+,;=:]+)\]|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?)|(?:[a-z0-9\-._~!$&'"()*+,;=]|%[0-9a-f]{2})*)(?::\d*)?(?:\/(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})*)*|\/(?:(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})*)*)?|(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})*)*)?(?:\?(?:[a-z0-9\-._~!$&'"()*+,;=:@/?]|%[0-9a-f]{2})*)?(?:#(?:[a-z0-9\-._~!$&'"()*+,;=:@/?]|%[0-9a-f]{2})*)?$/i;
const URITEMPLATE = /^(?:(?:[^\x00-\x20\x7f"<>%\\^`{|}]|%[0-9a-f]{2})|\{[+#./;?&=,!@|]?(?:[a-z0-9_]|%[0-9a-f]{2})+(?:\.(?:[a-z0-9_]|%[0-9a-f]{2})+)*(?::[1-9][0-9]{0,3}|\*)?(?:,(?:[a-z0-9_]|%[0-9a-f]{2})+(?:\.(?:[a-z0-9_]|%[0-9a-f]{2})+)*(?::[1-9][0-9]{0,3}|\*)?)*\})*$/i;
const URL_ = /^(?:(?:https?|ftp):\/\/)(?:\S+(?::\S*)?@)?(?:(?!10(?:\.\d{1,3}){3})(?!127(?:\.\d{1,3}){3})(?!169\.254(?:\.\d{1,3}){2})(?!192\.168(?:\.\d{1,3}){2})(?!172\.(?:1[6-9]|2\d|3[0-1])(?:\.\d{1,3}){2})(?:[1-9]\d?|1\d\d|2[01]\d|22[0-3])(?:\.(?:1?\d{1,2}|2[0-4]\d|25[0-5])){2}(?:\.(?:[1-9]\d?|1\d\d|2[0-4]\d|25[0-4]))|(?:(?:[a-z\u{00a1}-\u{ffff}0-9]+-?)*[a-z\u{00a1}-\u{ffff}0-9]+)(?:\.(?:[a-z\u{00a1}-\u{ffff}0-9]+-?)*[a-z\u{00a1}-\u{ffff}0-9]+)*(?:\.(?:[a-z\u{00a1}-\u{ffff}]{2,})))(?::\d{2,5})?(?:\/[^\s]*)?$/iu;
const UUID = /^[0-9a-f]{8}-(?:[0-9a-f]{4}-){3}[0-9a-f]{12}$/i;
const JSON_POINTER = /^(?:\/(?:[^~/]|~0|~1)*)*$/;
const JSON_POINTER_URI_FRAGMENT = /^#(?:\/(?:[a-z0-9_\-.!$&'()*+,;:=@]|%[0-9a-f]{2}|~0|~1)*)*$/i;
const RELATIVE_JSON_POINTER = /^(?:0|[1-9][0-9]*)(?:#|(?:\/(?:[^~/]|~0|~1)*)*)$/;
const EMAIL_ADDRESS = /^("(?:[\x20-\x21\x23-\x5b\x5d-\x7e]|\\[\x20-\x7e])*"|[a-z0-9.!#$%&'*+/=?^_`{|}~-]+)@(.+)$/i;
const EMAIL = (input) => {
	const matches = input.match(EMAIL_ADDRESS);
	if (!matches) return false;
	const name = matches[1];
	const host = matches[2];
	if (!name || !host || name.length > 64 || host.length > 253) return false;
	if (name[0] !== "\"" && (name[0] === "." || name.endsWith(".") || name.includes(".."))) return false;
	if (host.startsWith("[") && host.endsWith("]")) {
		const address = host.slice(1, -1);
		if (/^ipv6:/i.test(address)) return IPV6.test(address.slice(5));
		return IPV4.test(address);
	}
	return HOSTNAME.test(host);
};
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?)$/;
const IPV6 = /^((([0-9a-f]{1,4}:){7}([0-9a-f]{1,4}|:))|(([0-9a-f]{1,4}:){6}(:[0-9a-f]{1,4}|((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3})|:))|(([0-9a-f]{1,4}:){5}(((:[0-9a-f]{1,4}){1,2})|:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3})|:))|(([0-9a-f]{1,4}:){4}(((:[0-9a-f]{1,4}){1,3})|((:[0-9a-f]{1,4})?:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(([0-9a-f]{1,4}:){3}(((:[0-9a-f]{1,4}){1,4})|((:[0-9a-f]{1,4}){0,2}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(([0-9a-f]{1,4}:){2}(((:[0-9a-f]{1,4}){1,5})|((:[0-9a-f]{1,4}){0,3}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(([0-9a-f]{1,4}:){1}(((:[0-9a-f]{1,4}){1,6})|((:[0-9a-f]{1,4}){0,4}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(:(((:[0-9a-f]{1,4}){1,7})|((:[0-9a-f]{1,4}){0,5}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:)))$/i;
const DURATION = (input) => /^P(?:\d+W|(?:(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?|T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S)))$/.test(input);
function bind(r) {
	return r.test.bind(r);
}
const format$1 = {
	date,
	time: time.bind(void 0, true),
	"date-time": date_time,
	duration: DURATION,
	uri,
	"uri-reference": bind(URIREF),
	"uri-template": bind(URITEMPLATE),
	url: bind(URL_),
	email: EMAIL,
	hostname: bind(HOSTNAME),
	ipv4: bind(IPV4),
	ipv6: bind(IPV6),
	regex,
	uuid: bind(UUID),
	"json-pointer": bind(JSON_POINTER),
	"json-pointer-uri-fragment": bind(JSON_POINTER_URI_FRAGMENT),
	"relative-json-pointer": bind(RELATIVE_JSON_POINTER)
};
function isLeapYear(year) {
	return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}
function date(str) {
	const matches = str.match(DATE);
	if (!matches) return false;
	const yearPart = matches[1];
	const monthPart = matches[2];
	const dayPart = matches[3];
	if (!yearPart || !monthPart || !dayPart) return false;
	const year = +yearPart;
	const month = +monthPart;
	const day = +dayPart;
	const maxDay = month == 2 && isLeapYear(year) ? 29 : DAYS[month];
	return month >= 1 && month <= 12 && day >= 1 && maxDay !== void 0 && day <= maxDay;
}
function time(full, str) {
	const matches = str.match(TIME);
	if (!matches) return false;
	const hourPart = matches[1];
	const minutePart = matches[2];
	const secondPart = matches[3];
	if (!hourPart || !minutePart || !secondPart) return false;
	const hour = +hourPart;
	const minute = +minutePart;
	const second = +secondPart;
	const timeZone = matches[5];
	const offsetSign = matches[6];
	const offsetHour = +(matches[7] ?? 0);
	const offsetMinute = +(matches[8] ?? 0);
	if (hour > 23 || minute > 59 || second > 60 || offsetHour > 23 || offsetMinute > 59 || full && timeZone === void 0) return false;
	if (second < 60) return true;
	const offsetDirection = offsetSign === "+" ? 1 : offsetSign === "-" ? -1 : 0;
	return (hour * 60 + minute - offsetDirection * (offsetHour * 60 + offsetMinute) + 1440) % 1440 === 1439;
}
const DATE_TIME_SEPARATOR = /t|\s/i;
function date_time(str) {
	const [datePart, timePart, extra] = str.split(DATE_TIME_SEPARATOR);
	return datePart !== void 0 && timePart !== void 0 && extra === void 0 && date(datePart) && time(true, timePart);
}
const NOT_URI_FRAGMENT = /\/|:/;
const URI_PATTERN = /^(?:[a-z][a-z0-9+\-.]*:)(?:\/\/(?:(?:[a-z0-9\-._~!$&'()*+,;=:]|%[0-9a-f]{2})*@)?(?:\[(?:(?:(?:(?:[0-9a-f]{1,4}:){6}|::(?:[0-9a-f]{1,4}:){5}|(?:[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){4}|(?:(?:[0-9a-f]{1,4}:){0,1}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){3}|(?:(?:[0-9a-f]{1,4}:){0,2}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){2}|(?:(?:[0-9a-f]{1,4}:){0,3}[0-9a-f]{1,4})?::[0-9a-f]{1,4}:|(?:(?:[0-9a-f]{1,4}:){0,4}[0-9a-f]{1,4})?::)(?:[0-9a-f]{1,4}:[0-9a-f]{1,4}|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?))|(?:(?:[0-9a-f]{1,4}:){0,5}[0-9a-f]{1,4})?::[0-9a-f]{1,4}|(?:(?:[0-9a-f]{1,4}:){0,6}[0-9a-f]{1,4})?::)|[Vv][0-9a-f]+\.[a-z0-9\-._~!$&'()*+,;=:]+)\]|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?)|(?:[a-z0-9\-._~!$&'()*+,;=]|%[0-9a-f]{2})*)(?::\d*)?(?:\/(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})*)*|\/(?:(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})*)*)?|(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})*)*)(?:\?(?:[a-z0-9\-._~!$&'()*+,;=:@/?]|%[0-9a-f]{2})*)?(?:#(?:[a-z0-9\-._~!$&'()*+,;=:@/?]|%[0-9a-f]{2})*)?$/i;
function uri(str) {
	return NOT_URI_FRAGMENT.test(str) && URI_PATTERN.test(str);
}
const Z_ANCHOR = /[^\\]\\Z/;
function regex(str) {
	if (Z_ANCHOR.test(str)) return false;
	try {
		new RegExp(str, "u");
		return true;
	} catch (e) {
		return false;
	}
}
// build/schema/validation/value-keywords.js
const INTEGER_RANGES = new Map([["int32", {
	minimum: -(2 ** 31),
	maximum: 2 ** 31 - 1
}], ["int64", {
	minimum: -(2n ** 63n),
	maximum: 2n ** 63n - 1n
}]]);
const BASE64 = /^[\w+/\s-]*(={1,2}\s*)?$/;
const BOUND_WORDS = {
	minimum: ["at least", "above"],
	maximum: ["at most", "below"]
};
function failWith(frame, keyword, expected) {
	fail(frame, keyword, () => `must ${expected()}; found ${showByValue(frame.node)}`);
}
const type = (_, schema, spec) => {
	const types = typesOf(spec, schema.value);
	if (!types) return void 0;
	const words = () => series(types.map((name) => name === "null" ? name : withArticle(name)), "or");
	return (frame) => {
		const { node } = frame;
		if (hasType(types, node.value)) return;
		fail(frame, "type", () => `must be ${words()}; found ${holdsNumber(node) ? `the number ${showByValue(node)}` : describe(node.value)}`);
	};
};
const constant = (keyword) => (frame) => {
	if (canonicalOf(frame.node) !== canonicalOf(keyword)) failWith(frame, "const", () => `be ${showByValue(keyword)}`);
};
const enumeration = (keyword, schema, spec) => {
	const list = spec.resolve(keyword);
	if (!list || !isList(list.value)) return void 0;
	const values = list.value;
	const admitsNull = spec.versionOf(schema.value) === "2.0" && isNullable(spec, schema.value);
	const canonicals = lazy(() => new Set(children(list).map(canonicalOf)));
	return ({ node, errors }) => {
		if ((typeof node.value === "string" ? values.includes(node.value) : canonicals().has(canonicalOf(node))) || admitsNull && node.value === null) return;
		errors.push({
			node,
			keyword: "enum",
			allowed: children(list),
			predicate: () => `must be one of the values in 'enum'; found ${showByValue(node)}`
		});
	};
};
function checkLimit(frame, side, limit) {
	if (holdsNumber(frame.node) && !keepsTo(side, exactValue(frame.node), limit)) failWith(frame, side, () => `be ${BOUND_WORDS[side][limit.exclusive ? 1 : 0]} ${limit.value}`);
}
const bound = (side) => (keyword, schema) => {
	const limit = boundsOf(schema, side).find(({ node }) => node.key === keyword.key);
	return limit && ((frame) => checkLimit(frame, side, limit));
};
const multipleOf = (keyword) => {
	if (!holdsNumber(keyword) || keyword.value <= 0) return void 0;
	return (frame) => {
		if (holdsNumber(frame.node) && !isMultiple(exactValue(frame.node), exactValue(keyword))) failWith(frame, "multipleOf", () => `be a multiple of ${showByValue(keyword)}`);
	};
};
function sizeKeyword(sizeOf, unit, units) {
	return ({ key, value: limit }) => {
		if (typeof limit !== "number") return void 0;
		const isLower = String(key).startsWith("min");
		return (frame) => {
			const size = sizeOf(frame.node.value);
			if (size !== void 0 && (isLower ? size < limit : size > limit)) fail(frame, String(key), () => `must have at ${isLower ? "least" : "most"} ${count(limit, unit, units)}; found ${size}`);
		};
	};
}
const length = sizeKeyword((value) => typeof value === "string" ? [...value].length : void 0, "character");
const pattern = (keyword) => {
	if (!holdsString(keyword)) return void 0;
	return (frame) => {
		if (holdsString(frame.node) && frame.run.matches(keyword.value, keyword, frame.node.value) === false) failWith(frame, "pattern", () => `match the pattern ${show(keyword.value)}`);
	};
};
const isBase64 = (text) => BASE64.test(text);
function formatTestOf({ format: name, pattern }) {
	if (name === "byte" && pattern === void 0) return isBase64;
	return typeof name === "string" && name !== "url" && Object.hasOwn(format$1, name) ? format$1[name] : void 0;
}
const format = ({ value: name }, schema) => {
	if (typeof name !== "string") return void 0;
	const range = INTEGER_RANGES.get(name);
	if (range) {
		const open = SIDES.filter((side) => boundsOf(schema, side).length === 0);
		return (frame) => open.forEach((side) => checkLimit(frame, side, {
			value: range[side],
			exclusive: false
		}));
	}
	const test = formatTestOf(schema.value);
	if (!test) return void 0;
	return (frame) => {
		if (holdsString(frame.node) && !test(frame.node.value)) failWith(frame, "format", () => test === isBase64 ? "be base64" : `have the format ${show(name)}`);
	};
};
const GENERAL_KEYWORDS = {
	type,
	const: constant,
	enum: enumeration
};
const SCALAR_KEYWORDS = {
	minimum: bound("minimum"),
	maximum: bound("maximum"),
	exclusiveMinimum: bound("minimum"),
	exclusiveMaximum: bound("maximum"),
	multipleOf,
	minLength: length,
	maxLength: length,
	pattern,
	format
};
// build/schema/validation/array-keywords.js
const lengthOf = ({ node }) => isList(node.value) ? node.value.length : 0;
function applyFrom(frame, schema, first) {
	for (let index = first; index < lengthOf(frame); index++) applyToChild(frame, schema, index);
}
const size$1 = sizeKeyword((value) => isList(value) ? value.length : void 0, "item");
const prefixItems = (keyword, schema, spec) => {
	const schemas = spec.items(schema, String(keyword.key));
	return (frame) => schemas.slice(0, lengthOf(frame)).forEach((item, index) => applyToChild(frame, item, index));
};
const items = (keyword, schema, spec) => {
	if (isList(keyword.value)) return prefixItems(keyword, schema, spec);
	const first = isModern(spec.versionOf(schema.value)) ? spec.items(schema, "prefixItems").length : 0;
	return (frame) => applyFrom(frame, keyword, first);
};
const additionalItems = (keyword, { value: { items: tuple } }) => isList(tuple) ? (frame) => applyFrom(frame, keyword, tuple.length) : void 0;
const contains = (keyword, { value: { minContains, maxContains } }) => {
	const [least, most] = [typeof minContains === "number" ? minContains : 1, typeof maxContains === "number" ? maxContains : 1e400];
	return (frame) => {
		if (!isList(frame.node.value)) return;
		const fitting = children(frame.node).filter((item) => tryApplying(frame, keyword, item).errors.length === 0);
		for (const { key } of fitting) frame.evaluated?.add(key);
		if (fitting.length >= least && fitting.length <= most) return;
		const limit = fitting.length < least ? `at least ${count(least, "item")}` : `at most ${count(most, "item")}`;
		fail(frame, "contains", () => `must have ${limit} fitting the schema under 'contains'; found ${fitting.length}`);
	};
};
const unevaluatedItems = (keyword) => (frame) => {
	for (let index = 0; index < lengthOf(frame); index++) if (!frame.evaluated?.has(index)) applyToChild(frame, keyword, index);
};
const uniqueItems = (keyword) => (frame) => {
	if (keyword.value === true && lengthOf(frame) > 1 && repeats(children(frame.node), canonicalOf).length > 0) fail(frame, "uniqueItems", () => "must not repeat an item");
};
const ARRAY_KEYWORDS = {
	maxItems: size$1,
	minItems: size$1,
	prefixItems,
	items,
	additionalItems,
	contains,
	unevaluatedItems,
	uniqueItems
};
// build/schema/validation/object-keywords.js
const HIDING_FLAGS = {
	request: ["readOnly"],
	response: ["writeOnly"],
	either: ["readOnly", "writeOnly"]
};
const keysIn = ({ node }) => holdsObject(node) ? Object.keys(node.value) : [];
const has = ({ node }, name) => holdsObject(node) && Object.hasOwn(node.value, name);
function schemasOfValue(innermost) {
	const { run, node } = innermost;
	const applied = [];
	let frame = innermost;
	for (; frame?.node === node; frame = frame.outer) applied.push(frame.schema);
	const inherited = (frame ? schemasOfValue(frame) : []).flatMap((part) => typeof node.key === "number" ? child(part, "items") : definitionOf(run.spec, part, node.key) ?? []);
	return conjunction(run.spec, [...applied, ...inherited]).parts;
}
function isHidden(frame, parts, name) {
	const { spec, direction } = frame.run;
	return parts.flatMap((part) => definitionOf(spec, part, name) ?? []).some((schema) => HIDING_FLAGS[direction].some((flag) => hasFlag(spec, schema, flag)));
}
function requireNames(frame, names, reason = "") {
	const { node, errors } = frame;
	const missing = holdsObject(node) ? names.filter((name) => !has(frame, name)) : [];
	const parts = missing.some((name) => frame.run.mayBeHidden(name)) ? schemasOfValue(frame) : [];
	for (const name of missing) if (!isHidden(frame, parts, name)) errors.push({
		node,
		keyword: "required",
		name,
		predicate: () => `lacks the required property ${quote(name)}${reason}`
	});
}
const required = (keyword, _, spec) => {
	const list = spec.resolve(keyword)?.value;
	const names = isList(list) ? strings(list) : [];
	return (frame) => requireNames(frame, names);
};
const size = sizeKeyword((value) => isObject(value) ? Object.keys(value).length : void 0, "property", "properties");
const propertyNames = (keyword) => (frame) => {
	for (const key of keysIn(frame)) {
		const node = child(frame.node, key);
		const [error] = tryApplying(frame, keyword, {
			...node,
			value: key
		}).errors;
		if (error) frame.errors.push({
			node,
			keyword: "propertyNames",
			predicate: () => `has a name that ${error.predicate()}`
		});
	}
};
const dependencies = (keyword, _, spec) => (frame) => {
	for (const [name, dependency] of spec.members(keyword)) {
		if (!has(frame, name)) continue;
		if (isList(dependency.value)) requireNames(frame, strings(dependency.value), `, which ${quote(name)} needs`);
		else frame.run.apply(dependency, frame.node, frame, frame);
	}
};
const properties = (keyword, _, spec) => {
	const schemas = spec.members(keyword);
	return (frame) => {
		const { direction } = frame.run;
		const [flag] = direction === "either" ? [] : HIDING_FLAGS[direction];
		for (const key of keysIn(frame)) {
			const schema = schemas.get(key);
			if (!schema) continue;
			if (flag && hasFlag(spec, schema, flag)) {
				frame.evaluated?.add(key);
				frame.errors.push({
					node: child(frame.node, key),
					keyword: flag,
					predicate: () => `is ${flag}, so it does not belong in a ${direction}`
				});
			} else applyToChild(frame, schema, key);
		}
	};
};
const patternProperties = (keyword, _, spec) => (frame) => {
	for (const [pattern, schema] of spec.members(keyword)) for (const key of keysIn(frame)) {
		const verdict = frame.run.matches(pattern, schema, key);
		if (verdict) applyToChild(frame, schema, key);
		else if (verdict === void 0) frame.evaluated?.add(key);
	}
};
const additionalProperties = (keyword, schema, spec) => {
	const named = spec.members(child(schema, "properties"));
	const patterns = [...spec.members(child(schema, "patternProperties"))];
	return (frame) => {
		for (const key of keysIn(frame)) if (!named.has(key) && patterns.every(([pattern, at]) => frame.run.matches(pattern, at, key) === false)) applyToChild(frame, keyword, key);
	};
};
const unevaluatedProperties = (keyword) => (frame) => {
	for (const key of keysIn(frame)) if (!frame.evaluated?.has(key)) applyToChild(frame, keyword, key);
};
const OBJECT_KEYWORDS = {
	required,
	minProperties: size,
	maxProperties: size,
	propertyNames,
	dependentRequired: dependencies,
	dependentSchemas: dependencies,
	dependencies,
	properties,
	patternProperties,
	additionalProperties,
	unevaluatedProperties
};
// build/schema/validation/shortcut.js
const MAX_DEPTH = 64;
const MAX_STEPS$1 = 2e5;
const FLAGS = {
	request: "readOnly",
	response: "writeOnly",
	either: void 0
};
const namesOf = memoize((keywords) => new Set(Object.keys(keywords)));
var Shortcut = class {
	constructor(spec, direction, keywords) {
		this.spec = spec;
		this.steps = 0;
		this.keywords = namesOf(keywords);
		this.flag = FLAGS[direction];
	}
	surelyFits(schema, value, depth = 0) {
		if (!isObject(schema) || depth > MAX_DEPTH || ++this.steps > MAX_STEPS$1) return schema === true;
		for (const keyword in schema) {
			if (keyword === this.flag && schema[keyword] === true) return false;
			if (this.keywords.has(keyword) && !this.keepsTo(schema, keyword, value, depth + 1)) return false;
		}
		return true;
	}
	keepsTo(schema, keyword, value, depth) {
		const given = schema[keyword];
		switch (keyword) {
			case "type": return this.hasType(schema, value);
			case "format": return typeof value === "string" ? formatTestOf(schema)?.(value) ?? true : isInRange(given, value);
			case "enum": return typeof value === "string" && isList(given) && given.includes(value);
			case "required": return !isObject(value) || isList(given) && given.every((name) => Object.hasOwn(value, name));
			case "properties": return !isObject(value) || isObject(given) && given.$ref === void 0 && this.propertiesFit(given, value, depth);
			case "additionalProperties": return !isObject(value) || Object.keys(value).every((key) => own(schema.properties, key) !== void 0 || this.surelyFits(given, value[key], depth));
			case "items": return !isList(value) || value.every((item) => this.surelyFits(given, item, depth));
			case "allOf": return isList(given) && given.every((member) => this.surelyFits(member, value, depth));
			case "anyOf": return schema.discriminator === void 0 && isList(given) && given.some((member) => this.surelyFits(member, value, depth));
			case "$ref": return this.surelyFits(this.targetOf(schema), value, depth);
			default: return typeof given === "number" && keepsToLimit(schema, keyword, given, value);
		}
	}
	hasType(schema, value) {
		const { type } = schema;
		const found = jsonType(value);
		if (type === found || type === "number" && found === "integer") return true;
		return isList(type) && type.includes(found) || value === null && isNullable(this.spec, schema);
	}
	propertiesFit(properties, value, depth) {
		for (const key in value) if (Object.hasOwn(properties, key) && !this.surelyFits(properties[key], value[key], depth)) return false;
		return true;
	}
	targetOf(schema) {
		const site = this.spec.walked.refByHolder.get(schema);
		return site?.resolution.kind === "found" ? site.resolution.node.value : void 0;
	}
};
function isInRange(format, value) {
	return typeof value !== "number" || Math.abs(value) < (format === "int32" ? 2 ** 31 : Number.MAX_SAFE_INTEGER);
}
function keepsToLimit(schema, keyword, limit, value) {
	const isAt = (flag) => value === limit && Number.isSafeInteger(limit) && flag === void 0;
	switch (keyword) {
		case "minimum": return typeof value === "number" && (value > limit || isAt(schema.exclusiveMinimum));
		case "maximum": return typeof value === "number" && (value < limit || isAt(schema.exclusiveMaximum));
		case "minLength": return typeof value === "string" && Math.ceil(value.length / 2) >= limit;
		case "maxLength": return typeof value === "string" && value.length <= limit;
		case "minItems": return isList(value) && value.length >= limit;
		case "maxItems": return isList(value) && value.length <= limit;
		default: return false;
	}
}
// build/schema/validation/validator.js
const MAX_STEPS = 2e6;
const MANY_MISSING_NAMES = 5e3;
const KEYWORDS = {
	...REF_KEYWORDS,
	...GENERAL_KEYWORDS,
	...COMPOSITION_KEYWORDS,
	...OBJECT_KEYWORDS,
	...ARRAY_KEYWORDS,
	...SCALAR_KEYWORDS
};
const DEFAULT_OPTIONS = { keywords: KEYWORDS };
const ranked = memoize(({ keywords }) => new Map(Object.entries(keywords).map(([name, read], rank) => [name, {
	read,
	rank
}])));
function prepare(spec, schema, options) {
	const { value } = schema;
	const keywords = ranked(options);
	const version = spec.versionOf(value);
	const fields = isModern(version) ? void 0 : grammarOf(version).get("Schema")?.fields;
	const counts = (name) => keywords.has(name) && (!fields || fields.has(name) || name === "$ref");
	const hasSiblings = () => Object.keys(value).length > 1 && (options.countsRefSiblings ?? countsRefSiblings(spec, schema));
	const isOnlyRef = value.$ref !== void 0 && !hasSiblings();
	const names = isOnlyRef ? ["$ref"] : Object.keys(value).filter(counts);
	const rankOf = (name) => keywords.get(name)?.rank ?? 0;
	return {
		checks: names.sort((a, b) => rankOf(a) - rankOf(b)).map((name) => keywords.get(name)?.read(child(schema, name), schema, spec)).filter((check) => check !== void 0),
		admitsNull: !isOnlyRef && overridesWithNull(spec, value),
		tracksEvaluated: names.some((name) => name.startsWith("unevaluated")),
		isPartlyUnknown: spec.resolve(schema) === void 0
	};
}
var TooManySteps = class extends Error {};
const cachesOf = memoize(() => ({
	prepared: new Map(),
	regexes: new Map(),
	missingNames: 0
}));
const oneWayNames = memoize((spec) => {
	const schemas = spec.schemasWith("properties");
	return new Set([...flaggedNames(spec, schemas, "readOnly"), ...flaggedNames(spec, schemas, "writeOnly")]);
});
var Validation = class {
	constructor(spec, direction, discriminators = "followed", options = DEFAULT_OPTIONS, shortcut) {
		this.spec = spec;
		this.direction = direction;
		this.discriminators = discriminators;
		this.options = options;
		this.shortcut = shortcut;
		this.undecidedPatterns = [];
		this.skippedPattern = false;
		this.metUnknownPart = false;
		this.metDiscriminator = false;
		this.steps = 0;
		this.caches = cachesOf(spec);
	}
	errorsOf(schemas, value) {
		const errors = [];
		try {
			for (const schema of schemas) this.apply(schema, value, void 0, {
				errors,
				evaluated: void 0
			});
		} catch (error) {
			if (error instanceof TooManySteps || error instanceof RangeError) return void 0;
			throw error;
		}
		return errors;
	}
	followsDiscriminator() {
		this.metDiscriminator = true;
		return this.discriminators === "followed";
	}
	mayBeHidden(name) {
		const { spec, caches } = this;
		return !spec.isPlainSchema && (++caches.missingNames < MANY_MISSING_NAMES || oneWayNames(spec).has(name));
	}
	apply(schema, node, outer, results) {
		const { stopsAtFirst } = this.options;
		if (stopsAtFirst && results.errors.length > 0) return;
		if (schema.value === false) results.errors.push({
			node,
			keyword: "false",
			predicate: () => "is not allowed"
		});
		if (!holdsObject(schema) || isActive(schema.value, node, outer)) return;
		if (++this.steps > MAX_STEPS) throw new TooManySteps();
		if (!results.evaluated && this.shortcut?.surelyFits(schema.value, node.value)) return;
		let prepared = this.caches.prepared.get(schema.value);
		if (!prepared) this.caches.prepared.set(schema.value, prepared = prepare(this.spec, schema, this.options));
		this.metUnknownPart ||= prepared.isPartlyUnknown;
		if (node.value === null && prepared.admitsNull) return;
		const evaluated = prepared.tracksEvaluated ? new Set() : results.evaluated;
		const frame = {
			run: this,
			schema,
			node,
			outer,
			errors: results.errors,
			evaluated
		};
		for (const check of prepared.checks) {
			check(frame);
			if (stopsAtFirst && frame.errors.length > 0) break;
		}
		if (prepared.tracksEvaluated) adoptEvaluated(results, frame);
	}
	matches(pattern, at, text) {
		const regex = getOrInsert(this.caches.regexes, pattern, () => regexOf(pattern) ?? null);
		const verdict = regex ? matches(regex, text) : void 0;
		if (regex && verdict === void 0) this.undecidedPatterns.push(at);
		this.skippedPattern ||= verdict === void 0;
		return verdict;
	}
};
function firstForEachPart(errors) {
	return [...groupBy(errors, ({ node, name }) => `${toPointer(pathOf(node))}\0${name ?? ""}`).values()].flatMap((group) => group.slice(0, 1));
}
function validate$1(spec, schema, value, direction, options) {
	const validation = new Validation(spec, direction, "followed", options, options ? void 0 : new Shortcut(spec, direction, KEYWORDS));
	const { undecidedPatterns } = validation;
	const errors = validation.errorsOf([schema], value);
	if (!errors) return {
		errors: [],
		undecidedPatterns,
		isComplete: false
	};
	const isCertain = ({ keyword }) => !validation.skippedPattern || keyword !== "not" && keyword !== "ambiguous";
	return {
		errors: errors.length > 0 ? firstForEachPart(errors.filter(isCertain)) : errors,
		undecidedPatterns,
		isComplete: true
	};
}
function validateForCertain(spec, schemas, value, direction) {
	const [first, second] = [new Validation(spec, direction), new Validation(spec, direction, "ignored")];
	const errors = first.errorsOf(schemas, value);
	const plain = first.metDiscriminator ? second.errorsOf(schemas, value) : errors;
	const isBlind = [first, second].some(({ skippedPattern, metUnknownPart }) => skippedPattern || metUnknownPart);
	return {
		errors: errors && plain && errors.length === 0 === (plain.length === 0) && !isBlind ? errors : void 0,
		steps: first.steps + second.steps
	};
}
// build/checks/shared/aliases.js
const mayHaveAnchors = memoize((file) => !/\.json$/i.test(file.path) && /[\s[,]&\S/.test(file.text));
function anchorRangeOf(node) {
	return mayHaveAnchors(node.file) ? node.file.anchorRangeOf(pathOf(node)) : void 0;
}
// build/checks/shared/fit.js
const MARKED_AT_KEY = new Set([
	"required",
	"not",
	"false",
	"readOnly",
	"writeOnly",
	"propertyNames"
]);
const ABOUT_THE_KEY = new Set([
	"false",
	"readOnly",
	"writeOnly",
	"propertyNames",
	"additionalProperties"
]);
const FITS = {
	errors: [],
	undecidedPatterns: [],
	isComplete: true
};
const fits = ({ errors }) => errors.length === 0;
function subjectOf(node, example) {
	if (node === example || !node.parent) return "it";
	if (typeof node.key !== "number") return quote(node.key);
	return node.parent === example ? "an item" : `an item of ${subjectOf(node.parent, example)}`;
}
function fitOfText(spec, { value, schema, direction }, text, wire) {
	const results = wireReadings(value, text, wire).map((reading) => {
		const verdict = validate$1(spec, schema, reading, direction);
		const subject = ({ node }) => wire.form === "list" ? "an item" : subjectOf(node, reading);
		return {
			...verdict,
			errors: verdict.errors.map((error) => ({
				...error,
				node: value,
				subject: subject(error)
			}))
		};
	});
	const hasRightType = ({ errors }) => errors.every(({ keyword }) => keyword !== "type");
	return results.find(fits) ?? results.find(hasRightType) ?? results[0];
}
function fitOfList(spec, example, text, wire) {
	const known = new Map();
	const fitOfItem = (item) => getOrInsert(known, item, () => fitOfText(spec, example, item, wire)) ?? FITS;
	const failures = wireItems(text, wire).map((items) => items.find((item) => !fits(fitOfItem(item))));
	const [failure] = failures;
	return failure === void 0 || failures.includes(void 0) ? FITS : fitOfItem(failure);
}
function fitOf(spec, example) {
	const { value, schema, direction, wire } = example;
	if (!wire || !holdsString(value)) return validate$1(spec, schema, value, direction);
	if (wire.form === "list") return fitOfList(spec, example, value.value, wire);
	const literal = validate$1(spec, schema, value, direction);
	return fits(literal) ? literal : fitOfText(spec, example, value.value, wire) ?? literal;
}
function reportSchemaError({ value, schema }, error, noun, report) {
	const { node, keyword, allowed } = error;
	const hint = () => {
		const remedy = `correct the ${noun}, or the schema on ${placeOf(schema, node)}`;
		const values = allowed?.map(exactValue);
		return values ? suggest(strings([node.value]).join(), strings(values), `the values are ${oneOf(values, 8)}; ${remedy}`) : remedy;
	};
	const isCollection = typeof node.value === "object" && node.value !== null;
	const mark = MARKED_AT_KEY.has(keyword) || isCollection && keyword !== "type" ? report.atKey : report.atValue;
	const range = isCollection && !ABOUT_THE_KEY.has(keyword) ? anchorRangeOf(node) : void 0;
	mark(node, `the ${noun} does not fit its schema: ${error.subject ?? subjectOf(node, value)} ${error.predicate()}`, hint, {
		severity: "warning",
		...range && { range }
	});
}
function literalRefAt({ node }, value) {
	const holder = node.key === "$ref" && node !== value ? node.parent : node;
	const ref = holdsObject(holder) && Object.keys(holder.value).length === 1 ? child(holder, "$ref") : void 0;
	return holdsString(ref) ? ref : void 0;
}
function reportLiteralRef(ref, noun, report) {
	const message = `the ${noun} does not fit its schema: it is literal data, so its '$ref' to ${quote(ref.value)} is not followed`;
	const remedy = noun === "example" ? ", or refer to an Example Object from the 'examples' of a media type or a parameter" : "";
	report.atKey(ref, message, `write the value here${remedy}`, { severity: "warning" });
}
function reportUndecided(pattern, noun, report) {
	const message = `the pattern was not applied to every ${noun}, because it could backtrack without end`;
	report.atKey(pattern, message, "rewrite it without backreferences, or without nested repetition such as (a+)+", { severity: "warning" });
}
function checkFit(spec, examples, noun, report) {
	if (examples.length === 0) return;
	const unsound = unsoundSchemas(spec);
	for (const example of examples) {
		if (unsound.has(example.schema.value)) continue;
		const { errors, undecidedPatterns, isComplete } = fitOf(spec, example);
		for (const pattern of undecidedPatterns) reportUndecided(pattern, noun, report);
		for (const error of errors) {
			const ref = literalRefAt(error, example.value);
			if (ref) reportLiteralRef(ref, noun, report);
			else reportSchemaError(example, error, noun, report);
		}
		if (!isComplete) report.atKey(example.value, `the ${noun} was not checked, because the choices in its schema multiply`, "nest fewer 'oneOf' and 'anyOf', or give them a 'discriminator'", { severity: "warning" });
	}
}
// build/checks/valid-default.js
const validDefault = {
	id: "valid-default",
	severity: "error",
	summary: "A `default` fits its schema. Only the wrong type, before 3.1, is an error.",
	link: oas("schema-object"),
	bad: `
components:
  schemas:
    Limit: { type: integer, default: '20' }`,
	good: `
components:
  schemas:
    Limit: { type: integer, default: 20 }`,
	check(spec, report) {
		const simple = spec.version === "2.0" ? [
			...spec.all("Parameter"),
			...spec.all("Header"),
			...spec.all("Items")
		] : [];
		checkFit(spec, [...spec.schemasWith("default"), ...simple].filter(({ value }) => value.default !== void 0 && value.in !== "body").map((schema) => ({
			schema,
			value: child(schema, "default"),
			direction: "either"
		})).filter(({ schema, value }) => !reportWrongType(spec, value, schema, "the default", report, isModern(spec.version))).filter(({ value }) => value.value !== null), "default", report);
	}
};
// build/model/examples.js
function typesIn(spec, schema) {
	const { parts } = conjunction(spec, [schema], ["oneOf", "anyOf"]);
	return parts.flatMap((part) => part.value.properties ? ["object"] : strings(part.value.type));
}
const isCollectionType = (type) => type === "object" || type === "array";
function isSerialised(spec, value, schema, scalarsToo) {
	if (typeof value.value !== "string") return false;
	const types = typesIn(spec, schema);
	return !types.includes("string") && (scalarsToo || types.some(isCollectionType));
}
function directionOf(spec, node) {
	let direction = "either";
	for (let at = node; at; at = at.parent) {
		const type = spec.walked.types.get(at.value);
		if (type === "Callback" || at.key === "webhooks" && !at.parent?.parent) return "either";
		if (type === "Parameter" || type === "RequestBody") direction = "request";
		else if (type === "Response") direction = "response";
	}
	return direction;
}
function schemaExamples(spec, schema) {
	const { example, examples } = schema.value;
	if (example === void 0 && examples === void 0) return [];
	const single = child(schema, "example");
	const isXml = holdsString(single) && /^\s*</.test(single.value) && isSerialised(spec, single, schema, false);
	const listed = isList(examples) && isModern(spec.versionOf(schema.value)) ? children(child(schema, "examples")) : [];
	return [...example === void 0 || isXml ? [] : [single], ...listed].map((value) => ({
		value,
		schema,
		direction: "either"
	}));
}
function swaggerResponseExamples(spec, response) {
	const schema = child(response, "schema");
	return [...spec.members(child(response, "examples"))].filter(([type, value]) => schema.value !== void 0 && (isJsonMediaType(type) || !isSerialised(spec, value, schema, true))).map(([, value]) => ({
		value,
		schema,
		direction: "response"
	}));
}
function exampleValuesIn(spec, holder) {
	if (holder.value.example === void 0 && holder.value.examples === void 0) return [];
	const named = [...spec.members(child(holder, "examples")).values()].flatMap((entry) => spec.resolve(entry) ?? []);
	return [child(holder, "example"), ...named.flatMap((example) => [child(example, "value"), child(example, "dataValue")])].filter(({ value }) => value !== void 0);
}
const isData = ({ key }) => key === "dataValue";
const nameOf$1 = (parameter) => asText(parameter.value.name ?? parameter.key);
function jsonWireOf(spec, holder) {
	if (!spec.is(holder, "Parameter") && !spec.is(holder, "Header")) return void 0;
	const [mediaType = ""] = spec.members(child(holder, "content")).keys();
	return isJsonMediaType(mediaType) ? {
		name: nameOf$1(holder),
		form: "json"
	} : void 0;
}
function singleItemsOf(spec, schema) {
	const { parts } = conjunction(spec, [schema], ["oneOf", "anyOf"]);
	const isPlainList = parts.every(({ value }) => value.prefixItems === void 0 && strings(value.type).every((type) => /^(array|null)$/.test(type)));
	const list = conjunction(spec, [schema]).parts.find(({ value }) => isObject(value.items));
	const items = list && child(list, "items");
	return isPlainList && items && !typesIn(spec, items).some(isCollectionType) ? items : void 0;
}
function mediaTypeExamples(spec, media) {
	const values = exampleValuesIn(spec, media);
	if (values.length === 0) return [];
	const direction = directionOf(spec, media);
	const [schema, itemSchema] = [child(media, "schema"), child(media, "itemSchema")];
	const isJson = isJsonMediaType(String(media.key));
	const wire = jsonWireOf(spec, media.parent?.parent);
	const whole = values.filter((value) => isJson || isData(value) || !isSerialised(spec, value, schema, true));
	const items = spec.versionOf(media.value) === "3.2" ? values.filter(({ value }) => isList(value)).flatMap(children) : [];
	return [...whole.map((value) => ({
		value,
		schema,
		direction,
		wire: isData(value) ? void 0 : wire
	})), ...items.map((value) => ({
		value,
		schema: itemSchema,
		direction
	}))];
}
function parameterExamples(spec, parameter) {
	const values = exampleValuesIn(spec, parameter);
	if (values.length === 0) return [];
	const schema = schemaNodeOf(spec, parameter);
	const direction = directionOf(spec, parameter);
	const name = nameOf$1(parameter);
	const json = jsonWireOf(spec, parameter);
	return values.flatMap((value) => {
		if (isData(value)) return [{
			value,
			schema,
			direction
		}];
		if (json || !isSerialised(spec, value, schema, false)) return [{
			value,
			schema,
			direction,
			wire: json ?? {
				name,
				form: "single"
			}
		}];
		const items = parameter.value.content === void 0 ? singleItemsOf(spec, schema) : void 0;
		return items ? [{
			value,
			schema: items,
			direction,
			wire: {
				name,
				form: "list"
			}
		}] : [];
	});
}
function withoutRepeats(spec, examples) {
	const again = repeats(examples, ({ value, schema, direction, wire }) => {
		const target = isRef(schema.value) && Object.keys(schema.value).length === 1 ? spec.target(schema) : void 0;
		return target && value.key === "value" ? `${idOf(value)} ${idOf(target)} ${direction} ${wire?.form} ${wire?.name}` : void 0;
	});
	const dropped = new Set(again.map(([example]) => example));
	return examples.filter((example) => !dropped.has(example));
}
function examplesOf(spec) {
	const inSchemas = spec.schemasWith("example", "examples").flatMap((schema) => schemaExamples(spec, schema));
	if (spec.version === "2.0") return [...inSchemas, ...spec.all("Response").flatMap((response) => swaggerResponseExamples(spec, response))];
	const besideSchemas = [...spec.all("MediaType").flatMap((media) => mediaTypeExamples(spec, media)), ...[...spec.all("Parameter"), ...spec.all("Header")].flatMap((parameter) => parameterExamples(spec, parameter))];
	return [...inSchemas, ...withoutRepeats(spec, besideSchemas.filter(({ schema }) => schema.value !== void 0))];
}
// build/checks/shared/serialized-examples.js
function serializedValuesIn(spec, holder) {
	return [...spec.members(child(holder, "examples")).values()].map((example) => spec.get(example, "serializedValue")).filter(holdsString);
}
const nameOf = (parameter) => asText(parameter.value.name ?? parameter.key);
function jsonExamples(spec, { media, mediaType, holder }) {
	if (!isJsonMediaType(mediaType) || media.value.schema === void 0) return [];
	const schema = child(media, "schema");
	const wire = {
		name: nameOf(holder),
		form: "json"
	};
	return [media, holder].flatMap((one) => serializedValuesIn(spec, one)).map((value) => ({
		value,
		schema,
		direction: "either",
		wire
	}));
}
function isScalar(spec, schema) {
	return declaredTypes(spec, conjunction(spec, [schema]).parts)?.every((type) => type !== "object" && type !== "array") ?? false;
}
function styledExamples(spec, parameter) {
	const values = serializedValuesIn(spec, parameter).filter(({ value }) => !value.includes("+"));
	if (values.length === 0) return [];
	const whole = child(parameter, "schema");
	const isList = spec.get(whole, "type")?.value === "array" && !spec.get(whole, "prefixItems");
	const schema = isList ? spec.get(whole, "items") : whole;
	if (!schema || !isScalar(spec, schema)) return [];
	const wire = {
		name: nameOf(parameter),
		form: isList ? "list" : "single"
	};
	return values.map((value) => ({
		value,
		schema,
		direction: "either",
		wire
	}));
}
function serializedExamplesOf(spec) {
	if (spec.version !== "3.2") return [];
	return [...contentEntriesOf(spec).flatMap((entry) => jsonExamples(spec, entry)), ...[...spec.all("Parameter"), ...spec.all("Header")].flatMap((parameter) => styledExamples(spec, parameter))];
}
// build/checks/valid-example.js
const validExample = {
	id: "valid-example",
	severity: "warning",
	summary: "Each example of a schema, media type, parameter or header fits its schema.",
	link: oas("working-with-examples"),
	bad: `
components:
  schemas:
    Age: { type: integer, minimum: 0, example: -1 }`,
	good: `
components:
  schemas:
    Age: { type: integer, minimum: 0, example: 3 }`,
	check: (spec, report) => checkFit(spec, [...examplesOf(spec), ...serializedExamplesOf(spec)], "example", report)
};
// build/checks/valid-ignore.js
const validIgnore = {
	id: "valid-ignore",
	severity: "error",
	summary: "An `x-oas-guard-ignore` names rules that exist, and gives a reason.",
	link: oas("specification-extensions"),
	isConvention: true,
	bad: `
x-oas-guard-ignore:
  rules: [valid-example]`,
	good: `
x-oas-guard-ignore:
  rules: [valid-example]
  reason: The examples are generated, and are being redone`,
	check(spec, report, ruleIds) {
		for (const node of spec.walked.ignores) {
			const ignores = ignoresIn(node);
			const form = "write 'rules: [rule-id]' and 'reason: …' under it";
			if (ignores.length === 0) report.atKey(node, `${quote(IGNORE_KEY)} names no rule`, form);
			else if (ignores.some(({ reason }) => !reason)) report.atKey(node, `${quote(IGNORE_KEY)} gives no reason, so it silences nothing`, form);
			for (const { rule, node: name } of ignores) {
				if (ruleIds.has(rule)) continue;
				report.atKey(name, `${quote(IGNORE_KEY)} names the unknown rule ${quote(rule)}`, suggest(rule, ruleIds, "'oas-guard rules' lists the ids"), { severity: "warning" });
			}
		}
	}
};
// build/checks/valid-lifecycle.js
const STABILITY_LEVELS = [
	"draft",
	"alpha",
	"beta",
	"stable"
];
function isDate(value) {
	if (typeof value !== "string" || !/^\d{4}-\d\d-\d\d/.test(value) || Number.isNaN(Date.parse(value))) return false;
	const day = value.slice(0, 10);
	return new Date(day).getUTCDate() === Number(day.slice(8));
}
function checkLifecycle(node, report) {
	const { "x-sunset": sunset, "x-stability-level": level } = node.value;
	if (sunset !== void 0 && !isDate(sunset)) {
		const at = child(node, "x-sunset");
		report.atValue(at, `'x-sunset' must be a date; found ${showByValue(at)}`, "write the day as YYYY-MM-DD, such as '2030-01-31'");
	}
	if (level !== void 0 && !STABILITY_LEVELS.includes(level)) {
		const at = child(node, "x-stability-level");
		const message = `the 'x-stability-level' ${showByValue(at)} is unknown, so it counts as stable`;
		report.atValue(at, message, suggest(asText(level), STABILITY_LEVELS, `use ${oneOf(STABILITY_LEVELS)}`));
	}
}
const validLifecycle = {
	id: "valid-lifecycle",
	severity: "warning",
	summary: "An `x-sunset` is a date, and an `x-stability-level` is `draft`, `alpha`, `beta` or `stable`.",
	link: oas("specification-extensions"),
	isConvention: true,
	bad: `
components:
  schemas:
    Tag: { type: string, deprecated: true, x-sunset: next spring }`,
	good: `
components:
  schemas:
    Tag: { type: string, deprecated: true, x-sunset: '2030-03-21' }`,
	keywords: ["x-sunset", "x-stability-level"],
	visit: {
		PathItem: checkLifecycle,
		Operation: checkLifecycle,
		Parameter: checkLifecycle,
		RequestBody: checkLifecycle,
		Response: checkLifecycle,
		Header: checkLifecycle,
		Schema: checkLifecycle
	}
};
// build/checks/valid-path.js
function faultIn(path) {
	const literal = pathPattern(path).replace(/[?#].*/s, "");
	if (/\s/.test(literal)) return {
		cause: "holds a blank",
		remedy: "remove it, or write a space as '%20'"
	};
	if (literal.includes("//")) return {
		cause: "has an empty segment",
		remedy: "remove one of the two slashes"
	};
	if (/%(?![\da-f]{2})/i.test(literal)) return {
		cause: "holds a '%' that starts no escape",
		remedy: "write it as '%25'"
	};
	const [character] = /[\p{Cc}"<>[\\\]^`|]/u.exec(literal) ?? [];
	if (character === void 0) return void 0;
	return {
		cause: `holds ${quote(character)}, which the path of a URL cannot`,
		remedy: `remove it, or write it as ${quote(encodeURIComponent(character))}. A parameter is written as '{name}'`
	};
}
const validPath = {
	id: "valid-path",
	severity: "error",
	summary: "A path has no empty segment, and no blank or other character that a URL must percent-encode. Before 3.2 this is a warning.",
	link: oas("path-templating", "3.2.0"),
	bad: `
paths:
  /pets//toys: {}`,
	good: `
paths:
  /pets/toys: {}`,
	check(spec, report) {
		const severity = spec.version === "3.2" ? void 0 : "warning";
		for (const { name, at } of pathsOf(spec)) {
			const fault = braceError(name) ? void 0 : faultIn(name);
			if (fault) report.atKey(at, `the path ${quote(name)} ${fault.cause}`, fault.remedy, { severity });
		}
	}
};
// build/checks/valid-pattern.js
function reportRefused(pattern, node, mark) {
	const message = `the pattern ${show(pattern)} does not compile`;
	const remedy = remedyInAnyDialect(pattern);
	if (remedy !== void 0) return mark(node, message, remedy);
	mark(node, message, "it is in another language's syntax, such as inline flags, possessive repeats or atomic groups, which tools written in JavaScript refuse: rewrite it in ECMA-262", { severity: "warning" });
}
function checkPattern(pattern, node, mark) {
	const subject = `the pattern ${show(pattern)}`;
	if (isBetweenSlashes(pattern)) return mark(node, `${subject} is wrapped in slashes, which are matched as text`, "remove the slashes around it, and any flags: a pattern has no delimiters", { severity: "warning" });
	if (!compilePattern(pattern) || /(?<!\\)\(\?[a-z-]+:/.test(pattern)) return reportRefused(pattern, node, mark);
	if (!lacksLowerBound(pattern)) return;
	mark(node, `${subject} has a repeat without a lower bound, which ECMA-262 matches as text`, "write '{0,' for '{,'", { severity: "warning" });
}
const validPattern = {
	id: "valid-pattern",
	severity: "error",
	summary: "Each `pattern`, and each key of `patternProperties`, compiles as an ECMA-262 regular expression. One that is sound in Java, .NET or Python is a warning, and so is one between slashes.",
	link: oas("schema-object"),
	bad: `
components:
  schemas:
    Code: { type: string, pattern: '^[A-Z+$' }`,
	good: `
components:
  schemas:
    Code: { type: string, pattern: '^[A-Z]+$' }`,
	keywords: ["pattern", "patternProperties"],
	visit: onValueKeywords((node, report, spec) => {
		const { pattern, patternProperties } = node.value;
		if (typeof pattern === "string") checkPattern(pattern, child(node, "pattern"), report.atValue);
		if (patternProperties === void 0) return;
		for (const [key, at] of spec.members(child(node, "patternProperties"))) checkPattern(key, at, report.atKey);
	})
};
// build/checks/valid-xml.js
const NAMELESS_NODES = [
	"text",
	"cdata",
	"none"
];
function checkNamespace(xml, report) {
	const namespace = child(xml, "namespace");
	if (!holdsString(namespace) || !URL_REFERENCE.test(namespace.value)) return;
	if (/^[a-z][a-z\d+.-]*:/i.test(namespace.value)) return;
	const message = `the XML namespace ${quote(namespace.value)} must be an absolute URI`;
	report.atValue(namespace, message, "start it with a scheme, such as 'https:' or 'urn:'");
}
function checkWrapped(spec, schema, report) {
	const wrapped = spec.get(child(schema, "xml"), "wrapped");
	if (wrapped?.value !== true || (typesOf(spec, schema.value)?.includes("array") ?? true)) return;
	const message = `'wrapped' has no effect on a schema of type ${show(schema.value.type)}`;
	report.atKey(wrapped, message, "move it to the schema of the array, or remove it");
}
function checkRootName(spec, { media, mediaType }, report) {
	const schema = child(media, "schema");
	if (!/[/+]xml$/.test(mediaType) || !holdsObject(schema) || spec.get(child(schema, "xml"), "name")) return;
	const nodeType = spec.get(child(schema, "xml"), "nodeType")?.value;
	const isPlainObject = schema.value.type === "object" && schema.value.$ref === void 0;
	if (nodeType === void 0 ? isPlainObject : nodeType === "element") report.atKey(schema, "the XML element of an inline schema has no name", "add 'xml' with a 'name'");
}
// build/checks/index.js
const CHECKS = [
	syntax,
	brokenInternalRefs,
	brokenExternalRefs,
	circularRefs,
	remoteRefs,
	undefinedRequiredProperties,
	noRefSiblings,
	unknownKeyword,
	structure,
	validExample,
	arrayItems,
	contentMediaType,
	discriminatorMapping,
	discriminatorProperty,
	duplicatedEntryInEnum,
	encodingProperty,
	exampleProduces,
	externalValueExists,
	formatType,
	formDataConsumes,
	linkOperation,
	multipartSchema,
	noIdenticalPaths,
	noIgnoredEncoding,
	noIgnoredHeaders,
	noIgnoredParameterFields,
	noIgnoredRequestBody,
	noIllogicalComposition,
	noSchemaTypeMismatch,
	noScopesWithoutOauth,
	nullableTypeSibling,
	openapiTagsUniqueness,
	operationOperationId,
	operationOperationIdUnique,
	operationParameters,
	parameterStyle,
	pathDeclarationsMustExist,
	pathKeysNoTrailingSlash,
	pathNotIncludeQuery,
	pathParams,
	readOrWriteOnly,
	referenceFields,
	refTargetKind,
	runtimeExpression,
	schemaBounds,
	schemaIdentifiersUnique,
	securityDefined,
	serverNameUnique,
	serverVariables,
	tagParents,
	typedEnum,
	validDefault,
	validIgnore,
	validLifecycle,
	validPath,
	validPattern,
	{
		id: "valid-xml",
		severity: "warning",
		summary: "Only an array is `wrapped`. From 3.0 on an XML namespace is an absolute URI, and in 3.2 each element has a name, and no text node has one.",
		link: oas("xml-object"),
		bad: `
components:
  schemas:
    Name: { type: string, xml: { wrapped: true } }`,
		good: `
components:
  schemas:
    Names: { type: array, items: { type: string }, xml: { wrapped: true } }`,
		keywords: ["xml"],
		visit: {
			Schema: (node, report, spec) => checkWrapped(spec, node, report),
			Xml(node, report, spec) {
				if (spec.version !== "2.0") checkNamespace(node, report);
				const { name, nodeType } = node.value;
				if (spec.version === "3.2" && name !== void 0 && NAMELESS_NODES.includes(nodeType)) report.atKey(child(node, "name"), `'name' is ignored for the 'nodeType' ${show(nodeType)}`, "remove it");
			}
		},
		check(spec, report) {
			if (spec.version === "3.2") for (const entry of contentEntriesOf(spec)) checkRootName(spec, entry, report);
		}
	},
	apiServers,
	contactProperties,
	infoContact,
	infoDescription,
	infoLicense,
	licenseUrl,
	noAmbiguousPaths,
	noDeprecatedXml,
	noEmptyPaths,
	noMixedBounds,
	noNestedCallbacks,
	noUnsafeMarkdown,
	noUnusedComponents,
	nullableEnum,
	openapiTags,
	openapiTagsAlphabetical,
	operationDescription,
	operationOperationIdValidInUrl,
	operationSingularTag,
	operationSuccessResponse,
	operationTagDefined,
	operationTags,
	parameterDescription,
	refPlacement,
	serverNotExample,
	serverTrailingSlash,
	tagDescription,
	bodyExample,
	bodyPropertyDescription,
	bodyPropertyType,
	bodySchema,
	listPaging,
	operationErrorResponse,
	operationIdToolName,
	operationSummary,
	parameterType,
	securityDeclared
];
// build/diff/rules.js
const rule = (id, summary, severity = "error") => ({
	id,
	severity,
	summary
});
const BREAKING_UNKNOWN = rule("breaking-unknown", "The change touches a part that cannot be compared: it is behind a remote or broken ref, in Git LFS or in a submodule.");
const NOW_PUBLIC = rule("operation-now-public", "An operation that needed credentials can now be called without any.", "warning");
const BREAKING_RULES = [
	rule("breaking-spec-removed", "A whole spec was deleted."),
	rule("breaking-operation-removed", "A path, an operation, a webhook or a callback is gone, and no sunset date has passed."),
	rule("breaking-operation-id", "An operation id changed, and with it the method in generated clients.", "warning"),
	rule("breaking-parameter", "A parameter is new and required, is gone, has moved, or is serialised in another way."),
	rule("breaking-request-body", "A request body is newly required, or is gone."),
	rule("breaking-response", "A success status or a response header is gone, or a success status is new."),
	rule("breaking-media-type", "A request or a response lost a media type."),
	rule("breaking-request-schema", "A schema of what clients send allows fewer values."),
	rule("breaking-response-schema", "A schema of what clients receive allows another type or form of value, or lost a property."),
	{
		...rule("breaking-response-growth", "An enum, a union or a closed object in what clients receive has grown, or a bound or a length there was loosened. Unless it is set itself, a setting or a silence of `breaking-response-schema` holds for it too.", "warning"),
		partOf: "breaking-response-schema"
	},
	rule("breaking-security", "Credentials that were enough no longer are, or a security scheme changed."),
	rule("breaking-server", "A server URL is gone."),
	rule("breaking-lifecycle", "An operation's stability level was lowered, or its sunset date was brought forward or set in the past."),
	BREAKING_UNKNOWN,
	NOW_PUBLIC
];
// build/finding.js
const SEVERITIES = [
	"error",
	"warning",
	"info"
];
function atLeast(severity, threshold) {
	return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(threshold);
}
function isBreaking(finding) {
	return finding.rule.startsWith("breaking-");
}
function errorsFirst(findings) {
	return findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}
// build/config/schema.js
const LEVELS = [...SEVERITIES, "off"];
const BUILT_IN_RULES = [
	...CHECKS,
	NEW_SILENCE,
	...Object.values(OVERLAY_RULES),
	...BREAKING_RULES
];
const text = (description, fallback) => ({
	description,
	type: "string",
	minLength: 1,
	default: fallback
});
const choice = (description, values, fallback) => ({
	description,
	enum: [...values],
	default: fallback
});
const flag = (description, fallback) => ({
	description,
	type: "boolean",
	default: fallback
});
const oneOrMore = (description, item) => ({
	description,
	if: { type: "array" },
	then: {
		items: item,
		minItems: 1
	},
	else: item
});
const globs = (description) => oneOrMore(`${description} '!' excludes.`, {
	type: "string",
	minLength: 1
});
const rules = {
	description: "A severity, or 'off', by rule id.",
	type: "object",
	properties: Object.fromEntries(BUILT_IN_RULES.map(({ id, summary }) => [id, choice(summary, LEVELS)])),
	additionalProperties: { enum: [...LEVELS] }
};
const OVERRIDE_KEYS = {
	files: globs("The files whose findings this applies to."),
	rules
};
const SETTING_KEYS = {
	$schema: text("The schema of this file, for editors."),
	version: {
		description: "The version of this format.",
		enum: [1]
	},
	files: globs("Globs for root specs."),
	scope: choice("Which findings count.", [
		"new",
		"changed",
		"all"
	], "new"),
	"fail-on": choice("The lowest severity that fails.", [...SEVERITIES, "never"], "error"),
	"max-warnings": {
		description: "Fail above this many warnings.",
		type: "integer",
		minimum: 0
	},
	"annotate-on": choice("The lowest severity that is annotated.", [...SEVERITIES, "never"], "warning"),
	preset: {
		...oneOrMore("Sets of rules. Each includes 'recommended'.", { enum: [...PRESETS] }),
		default: "recommended"
	},
	rules,
	overrides: {
		description: "Severities for some files. A later entry wins.",
		type: "array",
		items: {
			type: "object",
			required: ["files", "rules"],
			properties: OVERRIDE_KEYS,
			additionalProperties: false
		}
	},
	overlays: {
		description: "By the path of a spec, the overlays that are applied to it, in their order.",
		type: "object",
		additionalProperties: oneOrMore("The path of an overlay.", {
			type: "string",
			minLength: 1
		})
	},
	ruleset: text("A Spectral-format file of the team's own rules."),
	"allow-functions": flag("In the action, run the ruleset's JavaScript as the base revision has it.", false),
	breaking: choice("The highest severity of a breaking change.", LEVELS, "error"),
	"approval-label": text("The label that lets breaking changes pass, and what only the change's own settings would pass.", "breaking-change-approved"),
	approval: choice("Whether the label also covers later pushes ('sticky'), or only what was listed when it was given.", ["sticky", "per-push"], "sticky"),
	"new-silences": choice("In the action, whether a new 'x-oas-guard-ignore' needs the approval label.", ["allow", "label"], "allow"),
	comment: choice("When to write the summary comment.", [
		"auto",
		"always",
		"never"
	], "auto"),
	suggest: flag("Post fixes as suggested changes.", true),
	"sarif-file": text("In the action, where to write a SARIF report."),
	"check-name": text("The name of the check run, which also keys the comment.", "OpenAPI findings")
};
const SETTINGS_SCHEMA = {
	$schema: "http://json-schema.org/draft-07/schema#",
	title: "oas-guard settings",
	type: "object",
	properties: SETTING_KEYS,
	additionalProperties: false
};
// \0lazy:fast-glob
let loaded$1;
const load$1 = () => loaded$1 ??= __require()("./../engine/fast-glob.cjs");
const glob = function(...args) {
	return new.target ? new (load$1()).glob(...args) : load$1().glob(...args);
};
const globSync = function(...args) {
	return new.target ? new (load$1()).globSync(...args) : load$1().globSync(...args);
};
const globStream = function(...args) {
	return new.target ? new (load$1()).globStream(...args) : load$1().globStream(...args);
};
const async = function(...args) {
	return new.target ? new (load$1()).async(...args) : load$1().async(...args);
};
const sync = function(...args) {
	return new.target ? new (load$1()).sync(...args) : load$1().sync(...args);
};
const stream = function(...args) {
	return new.target ? new (load$1()).stream(...args) : load$1().stream(...args);
};
const generateTasks = function(...args) {
	return new.target ? new (load$1()).generateTasks(...args) : load$1().generateTasks(...args);
};
const isDynamicPattern = function(...args) {
	return new.target ? new (load$1()).isDynamicPattern(...args) : load$1().isDynamicPattern(...args);
};
const escapePath = function(...args) {
	return new.target ? new (load$1()).escapePath(...args) : load$1().escapePath(...args);
};
const convertPathToPattern = function(...args) {
	return new.target ? new (load$1()).convertPathToPattern(...args) : load$1().convertPathToPattern(...args);
};
var _lazy_fast_glob_default = Object.assign(function(...args) {
	return new.target ? new (load$1())(...args) : load$1()(...args);
}, {
	glob,
	globSync,
	globStream,
	async,
	sync,
	stream,
	generateTasks,
	isDynamicPattern,
	escapePath,
	convertPathToPattern
});
// build/source/fs/work-tree.js
function repositoryOf(directory) {
	for (let at = directory;; at = dirname(at)) {
		if (existsSync(join(at, ".git"))) return at;
		if (dirname(at) === at) return void 0;
	}
}
function realDirectory(directory) {
	try {
		return realpathSync.native(directory);
	} catch {
		throw new GuardError(`the directory '${directory}' does not exist. Give the path of an existing one`);
	}
}
function isInside(boundary, absolute) {
	const top = boundary.endsWith(sep) ? boundary : boundary + sep;
	return (absolute + sep).startsWith(top) && !/(^|[\\/])\.git([\\/]|$)/i.test(absolute.slice(top.length));
}
function readBytes(absolute, flags = 0) {
	const descriptor = openSync(absolute, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0) | flags);
	try {
		const stats = fstatSync(descriptor);
		if (!stats.isFile()) return stats.isDirectory() ? "directory" : "unreadable";
		if (stats.size > 0xc800000) return "too-large";
		const bytes = Buffer.allocUnsafe(stats.size);
		for (let filled = 0; filled < bytes.length;) {
			const read = readSync(descriptor, bytes, filled, bytes.length - filled, filled);
			if (read === 0) return bytes.subarray(0, filled);
			filled += read;
		}
		return bytes;
	} finally {
		closeSync(descriptor);
	}
}
function listDataFiles(directory) {
	const files = [];
	const folders = [""];
	for (const folder of folders) try {
		for (const entry of readdirSync(join(directory, folder), { withFileTypes: true })) if (!entry.isDirectory()) {
			if (isDataFile(entry.name)) files.push(folder + entry.name);
		} else if (entry.name !== "node_modules" && entry.name !== ".git") folders.push(`${folder}${entry.name}/`);
	} catch (error) {
		if (folder === "" || codeOf(error) !== "EACCES") throw new GuardError(`cannot list '${folder || "."}' (${codeOf(error)}). Name the specs to check`);
	}
	return files.sort();
}
function workTree(directory, boundary) {
	const plainFolders = new Map();
	const plainFolder = (folder) => {
		const absolute = resolve(directory, folder);
		return (boundary === void 0 || isInside(boundary, absolute)) && realpathSync.native(absolute) === absolute ? absolute + sep : null;
	};
	const readPlain = (path) => {
		if (process.platform !== "linux" || !isDataFile(path)) return void 0;
		const folder = folderOf(path);
		const absolute = getOrInsert(plainFolders, folder, () => plainFolder(folder));
		try {
			return absolute === null ? void 0 : readBytes(absolute + path.slice(folder.length), constants.O_NOFOLLOW);
		} catch (error) {
			if (codeOf(error) === "ELOOP") return void 0;
			throw error;
		}
	};
	const read = (path) => {
		try {
			const plain = readPlain(path);
			if (plain) return typeof plain === "string" ? plain : {
				bytes: plain,
				realPath: path
			};
			const absolute = resolve(directory, path);
			if (boundary !== void 0 && !isInside(boundary, absolute)) return "outside";
			const real = realpathSync.native(absolute);
			if (boundary !== void 0 && !isInside(boundary, real)) return "outside";
			if (real !== absolute && real.toLowerCase() === absolute.toLowerCase() && process.platform !== "linux") return "missing";
			const bytes = readBytes(real);
			if (typeof bytes === "string") return bytes;
			return {
				bytes,
				realPath: real === absolute ? path : toPosix(relative(directory, real))
			};
		} catch (error) {
			const code = codeOf(error) ?? "";
			if (code === "EISDIR") return "directory";
			return /^(ENOENT|ENOTDIR|ELOOP|ENAMETOOLONG|EINVAL|ERR_INVALID_ARG_VALUE)$/.test(code) ? "missing" : "unreadable";
		}
	};
	const glob = (pattern) => _lazy_fast_glob_default.sync(pattern, {
		cwd: directory,
		dot: true,
		onlyFiles: false,
		followSymbolicLinks: false,
		suppressErrors: true,
		ignore: pattern.includes("node_modules") ? [] : ["**/node_modules/**", "**/.git/**"]
	}).filter((path) => !statSync(resolve(directory, path), { throwIfNoEntry: false })?.isDirectory()).map((path) => normalise(directory, path));
	return {
		directory,
		read,
		glob,
		list: lazy(() => listDataFiles(directory))
	};
}
const SUBMODULE_MODE = "160000";
function* changedFiles(records) {
	for (let at = 0; at < records.length;) {
		const [oldMode = "", newMode = "", oldBlob = "", , status = ""] = (records[at++] ?? "").slice(1).split(" ");
		const oldPath = records[at++] ?? "";
		yield {
			oldMode,
			newMode,
			oldBlob,
			status,
			oldPath,
			newPath: /^[RC]/.test(status) ? records[at++] ?? "" : oldPath
		};
	}
}
function parseDifference(records) {
	const files = [...changedFiles(records)];
	const isMoved = ({ oldPath, newPath }) => oldPath !== newPath;
	const oldPathsOf = (test) => new Set(files.filter(test).map(({ oldPath }) => oldPath));
	const isLink = (mode) => mode === "120000" || mode === "160000";
	return {
		paths: new Set(files.flatMap(({ oldPath, newPath }) => [oldPath, newPath])),
		oneSided: oldPathsOf(({ status }) => status === "A" || status === "D"),
		renames: new Map(files.filter(isMoved).map(({ oldPath, newPath }) => [newPath, oldPath])),
		blobs: new Map(files.filter(({ oldMode }) => oldMode.startsWith("100")).map(({ oldPath, oldBlob }) => [oldPath, oldBlob])),
		submodules: oldPathsOf((file) => file.oldMode === "160000" && file.newMode === "160000" && !isMoved(file)),
		mayRedirect: files.some((file) => isMoved(file) || file.status === "D" || isLink(file.oldMode) || isLink(file.newMode))
	};
}
// build/source/git/filters.js
function switchedOff(names) {
	return [...names].flatMap((name) => [
		[`filter.${name}.clean`, ""],
		[`filter.${name}.smudge`, ""],
		[`filter.${name}.process`, ""],
		[`filter.${name}.required`, "false"]
	]);
}
function filterNames(git, paths, flags = []) {
	const records = git.records([
		"check-attr",
		...flags,
		"-z",
		"--stdin",
		"filter"
	], paths.join("\0"));
	const names = new Map();
	for (let at = 0; at < records.length; at += 3) names.set(records[at] ?? "", records[at + 2] ?? "");
	return names;
}
var Filters = class {
	constructor(git) {
		this.git = git;
		this.distrusted = new Set();
		this.commands = lazy(() => {
			const listing = this.git.attempt([
				"config",
				"-z",
				"--get-regexp",
				String.raw`^filter\..*\.(clean|smudge|process)$`
			]);
			const commands = new Map();
			for (const record of listing?.split("\0") ?? []) {
				const [, name, kind = "", command = ""] = /^filter\.(.*)\.(\w+)\n([^]+)$/.exec(record) ?? [];
				if (name !== void 0 && name !== "lfs") append(commands, name, {
					kind,
					command
				});
			}
			return commands;
		});
	}
	settings() {
		return switchedOff(this.distrusted);
	}
	distrustEditsSince(commit) {
		if (this.commands().size === 0) return;
		const args = [
			"diff",
			"--name-only",
			"-z",
			"--no-renames",
			"--no-relative",
			"--ignore-submodules=dirty",
			commit,
			"--"
		];
		const edited = this.git.records(args, void 0, switchedOff(this.commands().keys()));
		const names = new Set(edited.map((path) => posix.basename(path)));
		const namesEdit = ({ command }) => command.split(/[\s'"`=;|&()<>/\\]+/).some((word) => names.has(word));
		for (const [name, commands] of this.commands()) if (commands.some(namesEdit)) this.distrusted.add(name);
	}
	storedIn(commit, listPaths) {
		const smudges = (name) => !!this.commands().get(name)?.some(({ kind }) => kind !== "clean");
		if (![...this.commands().keys()].some(smudges)) return new Map();
		const stored = [...this.namesIn(commit, listPaths())].filter(([, name]) => smudges(name));
		const current = filterNames(this.git, stored.map(([path]) => path));
		return new Map(stored.map(([path, name]) => [path, {
			name,
			isCurrent: current.get(path) === name
		}]));
	}
	smudge(path, blob, { name, isCurrent }) {
		if (!isCurrent || this.distrusted.has(name)) return void 0;
		return this.git.attemptBytes([
			"cat-file",
			"--filters",
			`--path=${path}`,
			blob
		], [[`filter.${name}.required`, "true"]]);
	}
	namesIn(commit, paths) {
		const folder = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), "oas-guard-index-"));
		try {
			const git = this.git.withIndex(join(folder, "index"));
			git.text(["read-tree", commit]);
			return filterNames(git, paths, ["--cached"]);
		} finally {
			rmSync(folder, {
				recursive: true,
				force: true
			});
		}
	}
};
// build/source/git/trust.js
function isOwnershipRefusal(stderr) {
	return /dubious ownership|unsafe repository/.test(stderr);
}
const configValue = (path) => JSON.stringify(toPosix(path));
function withTrustingConfig(directory, env, work) {
	const folder = mkdtempSync(join(env.RUNNER_TEMP || tmpdir(), "oas-guard-git-"));
	const file = join(folder, "git", "config");
	const replaced = env.GIT_CONFIG_GLOBAL ?? join(env.XDG_CONFIG_HOME || join(homedir(), ".config"), "git", "config");
	try {
		mkdirSync(join(folder, "git"));
		writeFileSync(file, `[include]\npath = ${configValue(replaced)}\n[safe]\ndirectory = ${configValue(directory)}\n`);
		return work({
			...env,
			XDG_CONFIG_HOME: folder,
			...env.GIT_CONFIG_GLOBAL ? { GIT_CONFIG_GLOBAL: file } : {}
		});
	} finally {
		rmSync(folder, {
			recursive: true,
			force: true
		});
	}
}
// build/source/git/git.js
var GitError = class extends GuardError {};
const FETCH_ATTEMPTS = 3;
const PASSING_FAILURE = /error: 5\d\d|timed out|reset|early EOF|hung up|Empty reply/i;
const INHERITED = /^GIT_(DIR|COMMON_DIR|WORK_TREE|IMPLICIT_WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|PREFIX|GRAFT_FILE|SHALLOW_FILE|CONFIG|(GLOB|NOGLOB|ICASE)_PATHSPECS)$/;
const fields = (output) => output.split("\0").slice(0, -1);
function unlessRefused(work) {
	try {
		return work();
	} catch (error) {
		if (error instanceof GitError) return void 0;
		throw error;
	}
}
function environmentWith(settings, indexFile) {
	const env = {
		...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
		...indexFile === void 0 ? {} : { GIT_INDEX_FILE: indexFile },
		GIT_TERMINAL_PROMPT: "0",
		GIT_LITERAL_PATHSPECS: "1",
		GIT_LFS_SKIP_SMUDGE: "0",
		LC_ALL: "C"
	};
	let index = Number(env.GIT_CONFIG_COUNT ?? 0);
	for (const [key, value] of settings) {
		env[`GIT_CONFIG_KEY_${index}`] = key;
		env[`GIT_CONFIG_VALUE_${index}`] = value;
		env.GIT_CONFIG_COUNT = String(++index);
	}
	return env;
}
var Git = class Git {
	constructor(top, options = {}) {
		this.top = top;
		this.options = options;
		this.isShallow = lazy(() => this.attempt(["rev-parse", "--is-shallow-repository"]) === "true");
		this.filters = new Filters(this);
		this.needsConfigFile = false;
		this.credentials = lazy(() => {
			const { credentials } = this.options;
			const isSet = (key) => [["--local", "--includes"], []].some((scope) => this.spawn([
				"config",
				...scope,
				"--get",
				key
			], []).status === 0);
			return credentials && !isSet(credentials[0]) ? [credentials] : [];
		});
	}
	submodule(path) {
		const top = join(this.top, path);
		return existsSync(join(top, ".git")) && realpathSync.native(top) === top ? new Git(top, this.options) : void 0;
	}
	withIndex(index) {
		return new Git(this.top, {
			...this.options,
			index
		});
	}
	bytes(args, input, settings = []) {
		const run = this.spawn(args, [
			...this.credentials(),
			...this.filters.settings(),
			...settings
		], input);
		if (run.status === 0) return run.stdout;
		const reason = /^(?:fatal|error): (.*)/m.exec(String(run.stderr))?.[1] ?? run.error?.message ?? `exit status ${run.status}`;
		throw new GitError(`git ${args[0]} failed: ${reason}`);
	}
	spawn(args, settings, input) {
		const { top } = this;
		const { trusted } = this.options;
		const runIn = (env) => spawnSync("git", args, {
			cwd: top,
			env,
			input,
			maxBuffer: 2 ** 31 - 1,
			timeout: 6e5
		});
		const isRefused = ({ status, stderr }) => status !== 0 && isOwnershipRefusal(String(stderr));
		const env = environmentWith(trusted ? [...settings, ["safe.directory", toPosix(top)]] : settings, this.options.index);
		let run = this.needsConfigFile ? withTrustingConfig(top, env, runIn) : runIn(env);
		if (codeOf(run.error) === "ENOENT") throw new GuardError("git was not found. Install it, or put it on the PATH");
		if (isRefused(run) && trusted && !this.needsConfigFile) {
			this.needsConfigFile = true;
			run = withTrustingConfig(top, env, runIn);
		}
		if (!isRefused(run)) return run;
		throw new GuardError(`git refuses the repository in '${top}', which another user owns. If you trust it, add it to git's 'safe.directory'`);
	}
	text(args, input) {
		return this.bytes(args, input).toString("utf8");
	}
	attemptBytes(args, settings) {
		return unlessRefused(() => this.bytes(args, void 0, settings));
	}
	attempt(args) {
		return unlessRefused(() => this.text(args).trim());
	}
	records(args, input, settings) {
		return fields(this.bytes(args, input, settings).toString("utf8"));
	}
	commit(revision) {
		if (revision.startsWith("-") || /[\0\n]/.test(revision)) throw new GuardError(`'${revision}' is not a revision. Give a branch, a tag or a commit`);
		return this.attempt([
			"rev-parse",
			"--verify",
			"--quiet",
			`${revision}^{commit}`
		]);
	}
	parents(commit) {
		const [header = ""] = this.text([
			"cat-file",
			"-p",
			commit
		]).split("\n\n");
		return header.split("\n").flatMap((line) => line.startsWith("parent ") ? [line.slice(7)] : []);
	}
	fetch(revision) {
		if (!/^\w[^\s:]*$/.test(revision)) throw new GitError("that is not a branch, a tag or a commit");
		const depth = this.isShallow() ? ["--depth=1"] : [];
		for (let attempt = 1;; attempt++) try {
			this.text([
				"fetch",
				"--quiet",
				"--no-tags",
				"--recurse-submodules=no",
				...depth,
				"origin",
				revision
			]);
			return this.text([
				"rev-parse",
				"--verify",
				"FETCH_HEAD^{commit}"
			]).trim();
		} catch (error) {
			if (attempt === FETCH_ATTEMPTS || !PASSING_FAILURE.test(messageOf(error))) throw error;
		}
	}
	find(revision) {
		return unlessRefused(() => this.commit(revision) ?? this.fetch(revision));
	}
	mergeBase(a, b) {
		return this.attempt([
			"merge-base",
			a,
			b
		]);
	}
	difference(from, to) {
		if (to === void 0) this.filters.distrustEditsSince(from);
		return parseDifference(this.records([
			...[
				"diff",
				"--raw",
				"--no-abbrev",
				"-z",
				"-M",
				"--no-ext-diff",
				"--no-relative",
				"--ignore-submodules=dirty"
			],
			from,
			...to === void 0 ? [] : [to],
			"--"
		]));
	}
	tracked() {
		return new Set(this.records(["ls-files", "-z"]));
	}
};
// \0lazy:picomatch
let loaded;
const load = () => loaded ??= __require()("./../engine/picomatch.cjs");
const test = function(...args) {
	return new.target ? new (load()).test(...args) : load().test(...args);
};
const matchBase = function(...args) {
	return new.target ? new (load()).matchBase(...args) : load().matchBase(...args);
};
const isMatch = function(...args) {
	return new.target ? new (load()).isMatch(...args) : load().isMatch(...args);
};
const parse = function(...args) {
	return new.target ? new (load()).parse(...args) : load().parse(...args);
};
const scan = function(...args) {
	return new.target ? new (load()).scan(...args) : load().scan(...args);
};
const compileRe = function(...args) {
	return new.target ? new (load()).compileRe(...args) : load().compileRe(...args);
};
const makeRe = function(...args) {
	return new.target ? new (load()).makeRe(...args) : load().makeRe(...args);
};
const toRegex = function(...args) {
	return new.target ? new (load()).toRegex(...args) : load().toRegex(...args);
};
var _lazy_picomatch_default = Object.assign(function(...args) {
	return new.target ? new (load())(...args) : load()(...args);
}, {
	test,
	matchBase,
	isMatch,
	parse,
	scan,
	compileRe,
	makeRe,
	toRegex
});
// build/source/git/tree.js
const MAX_LINKS = 40;
const BATCH_BYTES = 268435456;
var GitTree = class GitTree {
	constructor(git, commit, directory, known = new Map()) {
		this.git = git;
		this.commit = commit;
		this.directory = directory;
		this.known = known;
		this.blobs = new Map();
		this.submodules = new Map();
		this.smudged = new Map();
		this.entries = lazy(() => {
			const entries = new Map();
			for (const record of this.git.records([
				"ls-tree",
				"-r",
				"-z",
				"--full-tree",
				this.commit
			])) {
				const tab = record.indexOf("	");
				entries.set(record.slice(tab + 1), {
					mode: record.slice(0, 6),
					id: record.slice(record.lastIndexOf(" ", tab) + 1, tab)
				});
			}
			return entries;
		});
		this.paths = lazy(() => [...this.entries().keys()].map((path) => this.fromTop(path)));
		this.filters = lazy(() => this.git.filters.storedIn(this.commit, () => [...this.entries().keys()]));
		this.folders = lazy(() => {
			const folders = new Set(["."]);
			for (const path of this.entries().keys()) for (let at = posix.dirname(path); !folders.has(at); at = posix.dirname(at)) folders.add(at);
			return folders;
		});
		this.absent = lazy(() => {
			if (this.git.attempt([
				"config",
				"--get",
				"remote.origin.promisor"
			]) !== "true") return new Set();
			const listing = this.git.text([
				"rev-list",
				"--objects",
				"--missing=print",
				`${this.commit}^{tree}`
			]);
			return new Set(listing.split("\n").flatMap((line) => line.startsWith("?") ? [line.slice(1)] : []));
		});
		this.prefix = toPosix(relative(git.top, directory));
	}
	expect(paths) {
		this.expected = paths;
		return this;
	}
	fromTop(path) {
		return this.prefix === "" ? path : posix.relative(`/${this.prefix}`, `/${path}`);
	}
	toTop(path) {
		return leadsOut(path) && !path.startsWith("..") ? ".." : posix.join(this.prefix, path);
	}
	has(path) {
		return this.entries().has(this.toTop(path));
	}
	inSubmodule(path) {
		const parts = this.toTop(path).split("/");
		return parts.some((_, depth) => this.entries().get(parts.slice(0, depth).join("/"))?.mode === SUBMODULE_MODE);
	}
	read(path) {
		const real = this.resolve(this.toTop(path));
		if (typeof real === "string") return real;
		if (real.submodule !== void 0) return this.readInSubmodule(real.submodule, real.path);
		const stored = this.blob(real.id);
		if (typeof stored === "string") return stored;
		const bytes = this.throughFilter(real) ?? stored;
		return bytes.length > 0xc800000 ? "too-large" : {
			bytes,
			realPath: this.fromTop(real.path)
		};
	}
	unappliedFilter(path) {
		if (this.filters().size === 0) return void 0;
		const real = this.resolve(this.toTop(path));
		return typeof real === "string" || this.throughFilter(real) ? void 0 : this.filters().get(real.path)?.name;
	}
	realPath(path) {
		const real = this.resolve(this.toTop(path));
		return typeof real === "string" ? void 0 : this.fromTop(real.path);
	}
	unreadSubmodule(path) {
		const real = this.resolve(this.toTop(path));
		if (typeof real === "string" || real.submodule === void 0) return void 0;
		const { submodule } = real;
		const tree = this.submoduleAt(submodule);
		const unread = tree ? tree.unreadSubmodule(posix.relative(submodule, real.path)) : ".";
		return unread && this.fromTop(posix.join(submodule, unread));
	}
	changesInSubmodule(submodule, other) {
		const [before, after] = [this.submoduleAt(submodule), other?.submoduleAt(submodule)];
		if (!before || other && !after) return [];
		const { paths } = before.git.difference(before.commit, after?.commit);
		return [...paths].map((path) => this.fromTop(posix.join(submodule, path)));
	}
	list() {
		return this.paths().filter((path) => isDataFile(path) && !isInstalled(path) && !leadsOut(path));
	}
	glob(pattern) {
		const matches = _lazy_picomatch_default(normalise(this.directory, pattern), { dot: true });
		return this.paths().filter((path) => matches(path) && (pattern.includes("node_modules") || !isInstalled(path)));
	}
	throughFilter({ path, id }) {
		const filter = this.filters().get(path);
		if (!filter) return void 0;
		return getOrInsert(this.smudged, path, () => this.git.filters.smudge(path, id, filter) ?? null) ?? void 0;
	}
	submoduleAt(path) {
		const open = () => {
			const [git, id] = [this.git.submodule(path), this.entries().get(path)?.id];
			const commit = id && git?.find(id);
			return git && commit ? new GitTree(git, commit, git.top) : null;
		};
		return getOrInsert(this.submodules, path, open) ?? void 0;
	}
	readInSubmodule(submodule, path) {
		const content = this.submoduleAt(submodule)?.read(posix.relative(submodule, path) || ".") ?? "missing";
		if (typeof content === "string") return content;
		return {
			bytes: content.bytes,
			realPath: this.fromTop(posix.join(submodule, content.realPath))
		};
	}
	resolve(start) {
		let path = start;
		for (let links = 0; links < MAX_LINKS; links++) {
			if (/^\.\.(\/|$)|(^|\/)\.git(\/|$)/i.test(path)) return "outside";
			const id = this.known.get(path);
			if (id) return {
				path,
				id
			};
			let head = path;
			while (head !== "." && !this.entries().has(head)) head = posix.dirname(head);
			const entry = this.entries().get(head);
			if (!entry) return this.folders().has(path.replace(/\/$/, "")) ? "directory" : "missing";
			if (entry.mode === "160000") return {
				path,
				id: entry.id,
				submodule: head
			};
			if (entry.mode !== "120000") return head === path ? {
				path,
				id: entry.id
			} : "missing";
			const target = String(this.blob(entry.id));
			if (target.startsWith("/")) return "outside";
			path = posix.join(posix.dirname(head), target, path.slice(head.length));
		}
		return "missing";
	}
	blobId(path) {
		if (this.known.has(path)) return this.known.get(path);
		const entry = this.entries().get(path);
		return entry?.mode === "160000" ? void 0 : entry?.id;
	}
	blob(id) {
		if (!this.blobs.has(id)) {
			const expected = [...this.expected?.() ?? []].flatMap((path) => this.blobId(this.toTop(path)) ?? []);
			this.expected = void 0;
			this.load([...new Set([id, ...expected])]);
		}
		const blob = this.blobs.get(id);
		if (!blob) throw new GitError(`the commit ${this.commit} is incomplete in this clone. Fetch it again`);
		return blob;
	}
	load(ids) {
		const absent = ids.filter((id) => this.absent().has(id));
		if (absent.length > 0) this.git.text([
			"-c",
			"fetch.negotiationAlgorithm=noop",
			"fetch",
			...[
				"--quiet",
				"--no-tags",
				"--no-write-fetch-head",
				"--recurse-submodules=no",
				"--filter=blob:none",
				"--stdin"
			],
			"origin"
		], `${absent.join("\n")}\n`);
		const wanted = [];
		let total = 0;
		for (const line of this.git.text(["cat-file", "--batch-check"], `${ids.join("\n")}\n`).split("\n")) {
			const [id = "", type, size] = line.split(" ");
			if (type !== "blob") continue;
			if (Number(size) > 0xc800000) this.blobs.set(id, "too-large");
			else if ((total += Number(size)) <= BATCH_BYTES) wanted.push(id);
		}
		if (wanted.length === 0) return;
		const output = this.git.bytes(["cat-file", "--batch"], `${wanted.join("\n")}\n`);
		let at = 0;
		for (const id of wanted) {
			const start = output.indexOf(10, at) + 1;
			const size = Number(output.toString("latin1", at, start).split(" ")[2]);
			this.blobs.set(id, output.subarray(start, start + size));
			at = start + size + 1;
		}
	}
};
function withSparseFiles(disk, git) {
	if (git.attempt([
		"config",
		"--bool",
		"--get",
		"core.sparseCheckout"
	]) !== "true") return disk;
	const commit = new GitTree(git, "HEAD", disk.directory);
	const records = git.records([
		"ls-files",
		"-t",
		"-z"
	]);
	const skipped = new Set(records.flatMap((record) => record.startsWith("S") ? [commit.fromTop(record.slice(2))] : []));
	const only = (paths) => paths.filter((path) => skipped.has(path));
	const union = (a, b) => [...new Set([...a, ...only(b)])].sort();
	commit.expect(() => only(commit.list()));
	return {
		directory: disk.directory,
		list: () => union(disk.list(), commit.list()),
		glob: (pattern) => union(disk.glob(pattern), commit.glob(pattern)),
		read(path) {
			const content = disk.read(path);
			if (content !== "missing") return content;
			const stored = commit.read(path);
			return typeof stored === "string" || skipped.has(stored.realPath) || skipped.has(path) ? stored : content;
		}
	};
}
// build/schema/validation/plain.js
const DEFAULT_DIALECT = "http://json-schema.org/draft-07/schema#";
function requireSoundPatterns(spec) {
	for (const pattern of strings(spec.all("Schema").map(({ value }) => value.pattern))) if (!compilePattern(pattern)) throw new GuardError(`the pattern ${quote(pattern)} does not compile`);
}
function readPlainSchema(schema, options) {
	const spec = Spec.ofSchema({
		...schema,
		$schema: own(schema, "$schema") ?? DEFAULT_DIALECT
	});
	requireSoundPatterns(spec);
	return (value) => {
		const { errors, isComplete, undecidedPatterns } = validate$1(spec, spec.root, {
			...spec.root,
			value
		}, "either", options);
		if (!isComplete || undecidedPatterns.length > 0) throw new GuardError("the schema cannot be applied: its choices multiply, or a pattern could backtrack without end");
		return errors.map(({ node, keyword, predicate, allowed }) => ({
			path: pathOf(node).map(String),
			keyword,
			predicate: predicate(),
			wanted: allowed?.map((item) => item.value)
		}));
	};
}
const plainValidator = memoize((schema) => readPlainSchema(schema));
function unresolvedRefsIn(schema) {
	const { refs } = Spec.ofSchema({
		$schema: DEFAULT_DIALECT,
		...schema
	}).walked;
	return refs.filter(({ resolution }) => resolution.kind !== "found").map(({ ref }) => ref);
}
// build/config/settings.js
const SETTINGS_FILES = [".oas-guard.yaml", ".oas-guard.yml"];
function holdsOnlyFiles(values) {
	const isNames = (list) => isList(list) && list.length > 0 && list.every((name) => typeof name === "string" && name !== "");
	return isObject(values) && Object.entries(values).every(([key, value]) => key === "files" && isNames(value));
}
function validate(values, where) {
	if (holdsOnlyFiles(values)) return;
	const [error] = plainValidator(SETTINGS_SCHEMA)(values);
	if (!error) return;
	const { path, keyword, predicate, wanted = [] } = error;
	const found = dig(values, ...path);
	if (keyword === "false" && path.join() === "base") throw new GuardError(`${where(path)} cannot be set here, since a change could then choose what it is compared with. Use the input 'base', or --base`);
	if (keyword === "false") {
		const keys = Object.keys(path.length > 1 ? OVERRIDE_KEYS : SETTING_KEYS);
		throw new GuardError(`${where(path)} is not a setting; ${suggest(path.at(-1) ?? "", keys, `the keys are ${keys.slice(path.length > 1 ? 0 : 2).join(", ")}`)}`);
	}
	if (keyword !== "enum") throw new GuardError(`${where(path)} ${predicate}`);
	const meant = found === "warn" && wanted.includes("warning") ? "did you mean 'warning'?" : didYouMean(nearMiss(strings([found]).join(), strings(wanted)));
	throw new GuardError(`${where(path)} must be ${oneOf(wanted)}; found ${show(found)}${meant ? `; ${meant}` : ""}`);
}
function requireWellFormed(file) {
	const [fault] = file.errors;
	if (fault) throw new GuardError(`${file.path}:${file.lineOf(fault.start)}: ${fault.message}; ${fault.hint}`);
}
function findFile(files, named) {
	if (named !== void 0) return {
		file: files.require(normalise(files.tree.directory, toPosix(named)), "settings file"),
		folder: ""
	};
	const levels = repositoryOf(files.tree.directory) === void 0 ? 1 : 64;
	for (let level = 0; level < levels; level++) {
		const folder = "../".repeat(level);
		for (const name of SETTINGS_FILES) {
			const found = files.open(folder + name);
			if (found === "outside" && level > 0) return { folder: "" };
			if (found !== "missing") return {
				file: files.require(folder + name, "settings file"),
				folder
			};
		}
	}
	return { folder: "" };
}
function loadSettings(files, given) {
	const { file, folder } = findFile(files, given.config);
	return settingsFrom(given, file, (path) => folder ? normalise(files.tree.directory, folder + path) : path);
}
function settingsFrom(given, file, relocate = (path) => path) {
	const values = Object.fromEntries(Object.entries(given.values).filter(([, value]) => value !== void 0));
	const inGiven = ([key = "", inner]) => key === "rules" && inner ? `${quote(inner)} in ${given.nameOf(key)}` : given.nameOf(key);
	validate(values, inGiven);
	if (file) requireWellFormed(file);
	const stored = file?.value ?? {};
	const inFile = (path) => {
		const name = path.findLast((key) => !/^\d+$/.test(key));
		return `${file?.path}:${file?.lineOf(file.rangeOf(path, "key").start)}: ${name === void 0 ? "the file" : quote(name)}`;
	};
	validate(stored, inFile);
	const fromFolder = (glob) => glob.startsWith("!") ? `!${relocate(glob.slice(1))}` : relocate(glob);
	const paths = (key) => values[key] === void 0 ? strings(stored[key]).map(fromFolder) : strings(values[key]);
	const plain = (path) => relocate(posix.normalize(toPosix(path)));
	const get = (key) => values[key] ?? stored[key] ?? SETTING_KEYS[key].default;
	const levels = (map, origin, globs) => Object.entries(map ?? {}).map(([id, level]) => ({
		id,
		level,
		files: globs,
		origin: () => origin(id)
	}));
	return {
		file: file?.path,
		files: paths("files"),
		scope: get("scope"),
		failOn: get("fail-on"),
		maxWarnings: get("max-warnings"),
		annotateOn: get("annotate-on"),
		presets: strings(get("preset")),
		rules: [
			...levels(stored.rules, (id) => inFile(["rules", id])),
			...(get("overrides") ?? []).flatMap((override, index) => levels(override.rules, (id) => inFile([
				"overrides",
				String(index),
				"rules",
				id
			]), strings(override.files).map(fromFolder))),
			...levels(values.rules, (id) => inGiven(["rules", id]))
		],
		overlays: new Map(Object.entries(stored.overlays ?? {}).map(([spec, list]) => [plain(spec), strings(list).map(plain)])),
		ruleset: paths("ruleset")[0],
		allowFunctions: get("allow-functions"),
		breaking: get("breaking"),
		approvalLabel: get("approval-label"),
		approval: get("approval"),
		newSilences: get("new-silences"),
		comment: get("comment"),
		suggest: get("suggest"),
		sarifFile: get("sarif-file"),
		checkName: get("check-name")
	};
}
function fromText(key, text) {
	if (text === void 0) return void 0;
	const { type } = SETTING_KEYS[key];
	if (type === "integer" && /^-?\d+$/.test(text)) return Number(text);
	if (type === "boolean" && /^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
	if (key === "preset") return text.split(/[\s,]+/).filter(Boolean);
	return key === "files" ? text.split(/\s*\n\s*/).filter((line) => line !== "" && !line.startsWith("#")) : text;
}
// build/source/fs/globs.js
function globMatcher(globs) {
	const tests = (negated) => globs.filter((glob) => glob.startsWith("!") === negated).map((glob) => glob.replace(/^!?(\.\/)?/, "").replace(/\/$/, "")).filter((glob) => glob !== "").map((glob) => _lazy_picomatch_default([glob, `${glob}/**`], { dot: true }));
	const [wanted, unwanted] = [tests(false), tests(true)];
	return (path) => (wanted.length === 0 || wanted.some((test) => test(path))) && !unwanted.some((test) => test(path));
}
// build/config/policy.js
function limitNames(globs) {
	const excluded = globs.filter((glob) => glob.startsWith("!")).map((glob) => quote(glob.slice(1)));
	const included = globs.filter((glob) => !glob.startsWith("!"));
	const exception = excluded.length > 0 ? ` but not ${series(excluded, "or", 1e400)}` : "";
	return (included.length > 0 ? included : ["**"]).map((glob) => `in ${quote(glob)}${exception}`);
}
var Policy = class Policy {
	constructor(settings, team, formerPaths = new Map()) {
		this.settings = settings;
		this.team = team;
		this.formerPaths = formerPaths;
		this.rules = new Map([...BUILT_IN_RULES, ...team?.rules ?? []].map((rule) => [rule.id, rule]));
		this.ids = new Set(this.rules.keys());
		const own = settings.rules.map(({ id, level, files, origin }) => {
			if (!this.ids.has(id)) throw new GuardError(`${origin()} is not a rule; ${suggest(id, this.ids, "'oas-guard rules' lists the ids")}`);
			if (!files) return {
				id,
				level,
				setting: "rules"
			};
			const matches = globMatcher(files);
			return {
				id,
				level,
				setting: "overrides",
				limit: {
					applies: ({ path }) => matches(path),
					names: limitNames(files)
				}
			};
		});
		const all = [...team?.adjustments ?? [], ...own];
		const inherited = [...this.rules.values()].flatMap(({ id, partOf }) => partOf === void 0 ? [] : all.filter((adjustment) => adjustment.id === partOf).map((one) => ({
			...one,
			id
		})));
		this.adjustments = groupBy([...inherited, ...all], ({ id }) => id);
	}
	static only(id, team) {
		const others = [...BUILT_IN_RULES, ...team.rules].filter((rule) => rule.id !== id).map((rule) => ({
			id: rule.id,
			level: "off"
		}));
		const own = team.adjustments.filter((adjustment) => adjustment.id === id && (adjustment.level !== "off" || adjustment.limit));
		return new Policy(settingsFrom({
			values: {},
			nameOf: String
		}), {
			...team,
			adjustments: [
				...others,
				{
					id,
					level: "on"
				},
				...own
			]
		});
	}
	levelOf(rule) {
		return this.capped(rule, this.resolve(rule, rule.severity, ({ limit }) => !limit));
	}
	isOn(rule) {
		return this.levelOf(rule) !== "off" || !!this.adjustments.get(rule.id)?.some(({ level, limit }) => limit && level !== "off");
	}
	levelAt(rule, own, node, root) {
		return this.capped(rule, this.uncappedLevelAt(rule, own, node, root));
	}
	uncappedLevelAt(rule, own, node, root) {
		const pathOf = ({ path }) => this.formerPaths.get(path) ?? path;
		const place = {
			node,
			path: pathOf(node.file),
			root,
			rootPath: pathOf(root)
		};
		return this.resolve(rule, own, ({ limit }) => limit?.applies(place) ?? true);
	}
	adjustmentsOf(id) {
		return this.adjustments.get(id) ?? [];
	}
	isInPreset(rule) {
		return !rule.custom && (rule.presets?.some((preset) => this.settings.presets.includes(preset)) ?? true);
	}
	get dependsOnPaths() {
		return [...this.adjustments.values()].flat().some(({ limit }) => limit);
	}
	ignoringMoves(formerPaths) {
		return formerPaths.size > 0 && this.dependsOnPaths ? new Policy(this.settings, this.team, new Map([...formerPaths, ...this.formerPaths])) : this;
	}
	resolve(rule, own, holds) {
		const set = this.adjustments.get(rule.id)?.findLast(holds)?.level ?? (this.isInPreset(rule) ? "on" : "off");
		return set === "on" ? own : set;
	}
	capped(rule, level) {
		const cap = this.settings.breaking;
		if (rule.custom || !isBreaking({ rule: rule.id }) || level === "off") return level;
		return cap === "off" || atLeast(level, cap) ? cap : level;
	}
};
export { securitySchemeOf as $, CHECKS as A, isXmlMediaType as At, reportParseErrors as B, SEVERITIES as C, wireTypes as Ct, BREAKING_RULES as D, isJsonMediaType as Dt, isBreaking as E, charsetOf as Et, validateForCertain as F, written as Ft, pathOfUrl as G, structure as H, adoptEvaluated as I, NEW_SILENCE as It, meets as J, serversOf as K, applyToChild as L, ignoresFor as Lt, anchorRangeOf as M, withoutCharset as Mt, mayHaveAnchors as N, oas as Nt, BREAKING_UNKNOWN as O, isMediaType as Ot, KEYWORDS as P, applyEdits as Pt, securityListOf as Q, fail as R, ignoresIn as Rt, SETTING_KEYS as S, visibleStyle as St, errorsFirst as T, parametersOf as Tt, reportUnknownVersion as U, syntax as V, fullPathsOf as W, schemeEntries as X, requirementsIn as Y, schemeEntry as Z, isInside as _, isReservedHeader as _t, fromText as a, excludeAll as at, workTree as b, isComposite as bt, settingsFrom as c, isExclusive as ct, unresolvedRefsIn as d, objectScope as dt, noUnusedComponents as et, GitTree as f, circularRefs as ft, unlessRefused as g, statusRange as gt, GitError as h, responsesOf as ht, SETTINGS_FILES as i, boundsOf as it, exampleValuesIn as j, normaliseMediaType as jt, NOW_PUBLIC as k, isWithinRange as kt, plainValidator as l, isMultiple as lt, Git as m, isSuccess as mt, limitNames as n, EXCLUSIVE as nt, loadSettings as o, forIntegers as ot, withSparseFiles as p, headersOf as pt, wirePath as q, globMatcher as r, SIDES as rt, requireWellFormed as s, isAtLeastAsTight as st, Policy as t, extensionUsesOf as tt, readPlainSchema as u, keepsTo as ut, realDirectory as v, membersOf$1 as vt, atLeast as w, parameterKey as wt, BUILT_IN_RULES as x, styleOf as xt, repositoryOf as y, requestParameters as yt, tryApplying as z };
