const require_inputs = require("./inputs.cjs");
const require_revisions = require("./revisions.cjs");
const require_compare = require("./compare.cjs");
const require_near_miss = require("./near-miss.cjs");
const require_unique_names = require("./unique-names.cjs");
// build/schema/binary.js
function isBinary({ type, format, contentMediaType, contentEncoding }) {
	if (type === "file" || format === "binary") return true;
	return typeof contentMediaType === "string" && contentEncoding === void 0 && format !== "byte" && !/^text\/|[/+](json|xml|yaml|jwt)\b/i.test(contentMediaType);
}
// build/model/wire/media.js
const essenceOf = (mediaType) => mediaType.replace(/;.*/s, "").trim().toLowerCase();
const isJsonType = (mediaType) => /[/+]json$/.test(essenceOf(mediaType));
// build/model/contents.js
const PREFERENCE = [
	"json",
	"form",
	"multipart",
	"text",
	"binary",
	"stream"
];
const STREAMS = /^(text\/event-stream|application\/(x-ndjson|jsonl|jsonlines|json-seq|.*\+json-seq))$/;
const TEXTS = /^text\/|[/+-](xml|yaml|graphql|javascript|jwt|www-form-urlencoded)$/;
const BYTES = /^(image|audio|video|font)\/|^application\/(octet-stream|pdf|zip|gzip|x-tar)$/;
const typesOf = (schema) => require_revisions.alternativesButNull(schema).flatMap(require_revisions.meantTypes);
const hasOnly = (schema, pattern) => typesOf(schema).every((type) => pattern.test(type));
function kindOf({ name, schema }, side) {
	const type = essenceOf(name);
	if (side === "response" && STREAMS.test(type)) return "stream";
	if (schema.parts.some(({ value }) => isBinary(value))) return "binary";
	if (isJsonType(type)) return "json";
	const mayHaveFields = side === "request" && typesOf(schema).includes("object");
	if (mayHaveFields && type === "application/x-www-form-urlencoded") return "form";
	if (mayHaveFields && type.startsWith("multipart/")) return "multipart";
	if (TEXTS.test(type)) return "text";
	if (BYTES.test(type) || require_compare.isRawBytes(schema)) return "binary";
	if (hasOnly(schema, /^string$/)) return "text";
	return type.endsWith("/*") ? "json" : "binary";
}
function fieldPlan(name, { hasOwnStyle, style, explode, encoding }) {
	if (hasOwnStyle) return [{
		name,
		style,
		...explode && { explode },
		...encoding.allowReserved === true && { allowReserved: true }
	}];
	return require_revisions.strings(encoding.contentType).map((type) => ({
		name,
		content: {
			type,
			kind: isJsonType(type) ? "json" : "text"
		}
	}));
}
function schemaNodeOf({ form, roots, at }) {
	if (!form) return roots[0];
	const properties = Object.fromEntries(form.map(({ value }) => [require_revisions.asText(value.name), value]));
	const required = form.filter(({ value }) => value.required === true).map(({ value }) => value.name);
	return {
		...at,
		value: {
			type: "object",
			properties,
			required
		}
	};
}
function contentOf(media, side) {
	const { name: type, schema, at } = media;
	const kind = kindOf(media, side);
	const isForm = kind === "form" || kind === "multipart";
	const fields = [...isForm ? require_compare.formFieldsOf(kind === "form" ? essenceOf(type) : "multipart/form-data", at, schema) : []].flatMap(([name, field]) => fieldPlan(name, field));
	const isDescribed = kind === "json" || isForm || kind === "text" && hasOnly(schema, side === "request" ? /^(string|number|integer|boolean)$/ : /^string$/);
	return {
		plan: {
			type,
			kind,
			...fields.length > 0 && { fields }
		},
		schema: isDescribed ? schemaNodeOf(schema) : void 0
	};
}
function contentsOf(body, side) {
	const all = [...body?.media.values() ?? []].map((media) => ({
		media,
		content: contentOf(media, side)
	}));
	const hasJson = side === "response" && all.some(({ content }) => content.plan.kind === "json");
	const isOtherNotation = ({ media, content: { plan } }) => (plan.kind === "text" || plan.kind === "binary") && hasOnly(media.schema, /^(object|array)$/);
	const rank = ({ plan }) => 2 * PREFERENCE.indexOf(plan.kind) + (essenceOf(plan.type) === "application/json" ? 0 : 1);
	return all.filter((one) => !hasJson || !isOtherNotation(one)).map(({ content }) => content).sort((a, b) => rank(a) - rank(b));
}
// build/model/wire/plan.js
const GROUPS = {
	path: "path",
	query: "query",
	querystring: "query",
	header: "headers",
	cookie: "cookies"
};
// build/model/calls.js
const UNKNOWN_CONTENT = {
	plan: {
		type: "application/json",
		kind: "json"
	},
	schema: void 0
};
const isPlace = (location) => Object.hasOwn(GROUPS, location);
function callParameter(spec, parameter) {
	const { name, location, style, explode, allowReserved, required, mediaType, schema, node } = parameter;
	if (!isPlace(location) || spec.version !== "2.0" && require_revisions.isReservedHeader(parameter)) return [];
	const [at = node] = spec.members(require_revisions.child(node, "content")).values();
	const content = mediaType === void 0 ? void 0 : contentOf({
		name: mediaType,
		schema,
		at
	}, "request");
	return [{
		plan: {
			name,
			in: location,
			...content ? { content: content.plan } : {
				style,
				...explode && { explode },
				...allowReserved && { allowReserved }
			},
			...required && { required }
		},
		node,
		schema: content ? content.schema : schema.roots[0]
	}];
}
function pathAndParameters(spec, operation, list) {
	const declared = [...require_revisions.requestParameters(spec, operation, list).values()].flatMap((one) => callParameter(spec, one));
	const isDeclared = (name) => declared.some(({ plan }) => plan.in === "path" && plan.name === name);
	const { kind, name: written } = operation.route;
	const path = (kind === "path" ? written : "").replace(/#.*/s, "").replace(/\{([^{}]+)\}/g, (_, name) => `{${require_revisions.parameterNamesFor(spec, name).find(isDeclared) ?? name}}`);
	return {
		path,
		parameters: [...[...new Set(require_revisions.templateNames(path))].filter((name) => !isDeclared(name)).map((name) => ({
			plan: {
				name,
				in: "path",
				required: true
			},
			node: void 0,
			schema: void 0
		})), ...declared]
	};
}
function callResponses(spec, operation) {
	return require_revisions.responsesOf(spec, operation).filter(([status]) => /^([1-5](\d\d|XX|xx)|default)$/.test(status)).map(([written, at]) => {
		const [status, node] = [written.replace("xx", "XX"), spec.resolve(at)];
		if (!require_revisions.holdsObject(node)) return {
			status,
			node: void 0,
			contents: [UNKNOWN_CONTENT]
		};
		const body = require_compare.responseBodyOf(spec, operation, node);
		const contents = status === "204" || status === "304" ? [] : contentsOf(body, "response");
		return {
			status,
			node,
			contents: contents.length === 0 && body.unknown.length > 0 ? [UNKNOWN_CONTENT] : contents
		};
	});
}
function callOf(spec, operation) {
	const list = require_revisions.parametersOf(spec, operation);
	const body = require_compare.requestBodyOf(spec, operation.node, list);
	const bodies = body?.media.size === 0 && body.unknown.length > 0 ? [UNKNOWN_CONTENT] : contentsOf(body, "request");
	const responses = callResponses(spec, operation.node);
	return {
		operation,
		...pathAndParameters(spec, operation, list),
		bodies,
		requiresBody: bodies.length > 0 && body?.required === true,
		bodyNode: body?.node,
		responses: operation.method === "HEAD" ? responses.map((one) => ({
			...one,
			contents: []
		})) : responses,
		unknown: [...list.unknown, ...body?.unknown ?? []]
	};
}
function callsOf(spec, routes) {
	return routes.flatMap((route) => require_revisions.operationsIn(spec, route)).filter((operation) => operation.node !== void 0).map((operation) => callOf(spec, operation));
}
function wordsForCall({ operation: { method, route } }) {
	const words = route.name.replace(/\{([^{}]*)\}/g, " by $1 ").split(/[^\p{L}\p{N}]+/u);
	return [method.toLowerCase(), ...words.filter(Boolean)];
}
// build/generate/text.js
const MARKER = "// Generated by oas-guard.";
const HEADER = `${MARKER} Change the spec and generate again, rather than edit this file.\n`;
const WIDTH = 100;
const UNSEEN = /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/g;
const escapeUnseen = (text) => text.replace(UNSEEN, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
const stringLiteral = (text) => escapeUnseen(JSON.stringify(text));
const isPlainName = (name) => /^[A-Za-z_$][\w$]*$/.test(name);
const propertyKey = (name) => isPlainName(name) ? name : stringLiteral(name);
const indented = (text) => `  ${text.replaceAll("\n", "\n  ")}`;
const braced = (members) => members.length === 0 ? "{}" : `{\n${indented(members.join("\n"))}\n}`;
function literal(value) {
	if (typeof value === "string") return stringLiteral(value);
	if (!require_revisions.isList(value) && !require_revisions.isObject(value)) return String(value);
	const keyOf = (key) => key === "__proto__" ? "[\"__proto__\"]" : propertyKey(key);
	const parts = require_revisions.isList(value) ? value.map(literal) : Object.entries(value).map(([key, item]) => `${keyOf(key)}: ${literal(item)}`);
	const [open, close] = require_revisions.isList(value) ? "[]" : "{}";
	const line = parts.join(", ");
	if (line.length > WIDTH || line.includes("\n")) return `${open}\n${indented(`${parts.join(",\n")},`)}\n${close}`;
	return require_revisions.isList(value) || line === "" ? `${open}${line}${close}` : `{ ${line} }`;
}
function commentText(text) {
	return escapeUnseen(text.replace(/\r\n?/g, "\n").replace(/[\0-\x08\x0b-\x1f]/g, " ")).replaceAll("*/", "*\\/").replace(/@(?=ts-|internal)/g, "&#64;").replace(/(?<![^\s{*])@/g, "\\@");
}
function docComment(paragraphs, tags = []) {
	const text = [...[...new Set(paragraphs.map((text) => text.trim()))].filter(Boolean).map(commentText), ...tags.length > 0 ? [tags.join("\n")] : []].join("\n\n");
	if (text === "") return "";
	if (!text.includes("\n")) return `/** ${text} */\n`;
	return `/**\n${text.split("\n").map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}
function docOf(objects, ...more) {
	const field = (name) => objects.find((one) => one?.[name] !== void 0)?.[name];
	const preset = field("default");
	const tags = [...preset === void 0 ? [] : [`@default ${commentText(JSON.stringify(preset))}`], ...field("deprecated") === true || field("x-deprecated") === true ? ["@deprecated"] : []];
	return docComment([...require_revisions.strings([field("summary"), field("description") ?? field("title")]), ...more], tags);
}
// build/generate/names.js
const capitalised = (word) => word.replace(/^./u, (first) => first.toUpperCase());
const wordsIn = (text) => text.split(/[^\p{ID_Continue}]|[_\u200c\u200d]/u).filter(Boolean);
const asIdentifier = (text) => /^\p{ID_Start}/u.test(text) ? text : `_${text}`;
function typeName(words) {
	const text = words.join(" ");
	return /^[A-Z]\w*$/.test(text) ? text : asIdentifier(wordsIn(text).map(capitalised).join("") || "Schema");
}
function methodName(call) {
	const { operationId } = call.operation.node.value;
	const id = typeof operationId === "string" || typeof operationId === "number" ? String(operationId) : "";
	const [first = "", ...rest] = wordsIn(id).length > 0 ? wordsIn(id) : wordsForCall(call).flatMap(wordsIn);
	const start = first === first.toUpperCase() ? first.toLowerCase() : first.replace(/^./u, (char) => char.toLowerCase());
	const name = isPlainName(id) ? id : asIdentifier(start + rest.map(capitalised).join(""));
	return name === "then" || name in Object.prototype ? `${name}Operation` : name;
}
function methodNames(calls) {
	const ownName = ({ operation: { node, label } }) => typeof node.value.operationId === "string" ? node.value.operationId : label;
	const inFixedOrder = calls.toSorted((a, b) => require_near_miss.compareText(a.operation.label, b.operation.label));
	const names = new require_unique_names.UniqueNames().claimAll(inFixedOrder, ownName, methodName);
	return new Map(calls.map((call) => [call, names.get(call) ?? ""]));
}
// build/generate/api.js
function apiOf(spec, bigint) {
	return {
		spec,
		operations: methodNames(callsOf(spec, require_revisions.allPathsOf(spec))),
		webhooks: methodNames(callsOf(spec, require_revisions.webhooksOf(spec))),
		bigint
	};
}
// build/model/call-plans.js
function schemePlanOf(spec, name) {
	const scheme = require_revisions.securitySchemeOf(spec, name);
	if (!scheme || scheme.type === "mutualTLS") return void 0;
	const { apiKey, httpScheme = "bearer", node } = scheme;
	if (!apiKey) return {
		in: "header",
		name: "Authorization",
		prefix: httpScheme.replace(/^./, (first) => first.toUpperCase())
	};
	const { location } = apiKey;
	return {
		in: location === "query" || location === "cookie" ? location : "header",
		name: require_revisions.asText(node.value.name)
	};
}
function schemePlansOf(spec) {
	const plans = [...require_revisions.schemeEntries(spec).keys()].map((name) => [name, schemePlanOf(spec, name)]);
	return Object.fromEntries(plans.filter((entry) => entry[1] !== void 0));
}
function securityPlanOf(spec, { operation }) {
	return require_revisions.requirementsIn(spec, require_revisions.securityListOf(spec, operation, true)).map((requirement) => [...requirement.keys()].filter((name) => schemePlanOf(spec, name))).filter((names) => names.length > 0);
}
function operationPlanOf(call, schemaOf) {
	const withSchema = ({ plan, schema }) => schemaOf && schema ? {
		...plan,
		schema: schemaOf(schema)
	} : plan;
	const { parameters, bodies, requiresBody } = call;
	const responses = call.responses.map(({ status, contents }) => [status, contents.map(({ plan }) => plan)]);
	return {
		method: call.operation.method,
		path: call.path,
		...parameters.length > 0 && { parameters: parameters.map(withSchema) },
		...bodies.length > 0 && { bodies: bodies.map(withSchema) },
		...requiresBody && { requiresBody },
		responses: Object.fromEntries(responses)
	};
}
// build/generate/methods.js
function methodsType({ operations }, typeName, typed) {
	const members = [...operations].map(([{ operation }, name]) => {
		return `${docOf([operation.node.value], `\`${operation.label}\``)}${propertyKey(name)}${typed(`Operations[${stringLiteral(name)}]`)};`;
	});
	return `${members.length > 0 ? "import type { Operations } from './types.js';\n\n" : ""}export type ${typeName} = ${braced(members)};`;
}
// build/generate/runtime-text.js
const LINES = {
	client: [
		"/** An object as JSON has it, which no list and no `Blob` is. */",
		"function isRecord(value: unknown): value is Record<string, unknown> {",
		"  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Blob);",
		"}",
		"",
		"/** Reads a key that a spec or a caller chose, so that `constructor` finds nothing inherited. */",
		"function entryOf<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {",
		"  return record && Object.hasOwn(record, key) ? record[key] : undefined;",
		"}",
		"",
		"/** As `JSON.stringify`, with each digit of a bigint. */",
		"function writeJson(value: unknown): string {",
		"  if (typeof value === 'bigint') return String(value);",
		"  if (value instanceof Blob) throw new TypeError('JSON cannot hold a Blob. Give a string in its place');",
		"  if (Array.isArray(value)) return `[${Array.from(value, writeJson).join()}]`;",
		"  if (!isRecord(value) || typeof value['toJSON'] === 'function') return JSON.stringify(value) ?? 'null';",
		"  const entries = Object.entries(value).filter(([, item]) => item !== undefined);",
		"  return `{${entries.map(([key, item]) => `${JSON.stringify(key)}:${writeJson(item)}`).join()}}`;",
		"}",
		"",
		"/** As `JSON.parse`. With `exact`, an integer above 2^53 is a bigint. */",
		"function readJson(text: string, exact: boolean): unknown {",
		"  const value: unknown = JSON.parse(text);",
		"  if (!exact || !/\\d{16}/.test(text)) return value;",
		"  // A second reading has each long integer in quotes, and so shows the digits of what the first has rounded.",
		"  const quoted = text.replace(/\"[^\"\\\\]*(?:\\\\.[^\"\\\\]*)*\"|-?\\d[\\d.e+-]*/gi, (token) =>",
		"    /^-?\\d{16,}$/.test(token) ? `\"${token}\"` : token,",
		"  );",
		"  return withDigits(value, JSON.parse(quoted));",
		"}",
		"",
		"function withDigits(value: unknown, quoted: unknown): unknown {",
		"  if (typeof value === 'number' && typeof quoted === 'string')",
		"    return Number.isSafeInteger(value) ? value : BigInt(quoted);",
		"  if (Array.isArray(value) && Array.isArray(quoted)) return value.map((item, index) => withDigits(item, quoted[index]));",
		"  if (!isRecord(value) || !isRecord(quoted)) return value;",
		"  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withDigits(item, quoted[key])]));",
		"}",
		"",
		"/** JSON Schema 2020-12 that needs no spec around it. */",
		"type Schema = boolean | SchemaObject;",
		"",
		"interface SchemaObject {",
		"  $ref?: string;",
		"  type?: string | string[];",
		"  enum?: unknown[];",
		"  const?: unknown;",
		"  /** `binary` stands for bytes, which are a `Blob` unless they are part of JSON. */",
		"  format?: string;",
		"  allOf?: Schema[];",
		"  anyOf?: Schema[];",
		"  oneOf?: Schema[];",
		"  not?: Schema;",
		"  if?: Schema;",
		"  then?: Schema;",
		"  else?: Schema;",
		"  minimum?: number;",
		"  maximum?: number;",
		"  exclusiveMinimum?: number;",
		"  exclusiveMaximum?: number;",
		"  multipleOf?: number;",
		"  minLength?: number;",
		"  maxLength?: number;",
		"  pattern?: string;",
		"  prefixItems?: Schema[];",
		"  items?: Schema;",
		"  unevaluatedItems?: Schema;",
		"  contains?: Schema;",
		"  minContains?: number;",
		"  maxContains?: number;",
		"  minItems?: number;",
		"  maxItems?: number;",
		"  uniqueItems?: boolean;",
		"  properties?: Record<string, Schema>;",
		"  patternProperties?: Record<string, Schema>;",
		"  additionalProperties?: Schema;",
		"  unevaluatedProperties?: Schema;",
		"  propertyNames?: Schema;",
		"  required?: string[];",
		"  dependentRequired?: Record<string, string[]>;",
		"  dependentSchemas?: Record<string, Schema>;",
		"  minProperties?: number;",
		"  maxProperties?: number;",
		"}",
		"",
		"/** How a body is held in a program: as a value, the fields of a form, a string, a `Blob` or a stream of bytes. */",
		"type ContentKind = 'json' | 'form' | 'multipart' | 'text' | 'binary' | 'stream';",
		"",
		"/** A body in one media type. */",
		"interface ContentPlan {",
		"  readonly type: string;",
		"  readonly kind: ContentKind;",
		"  /** The fields of a form that have a style or a media type of their own. */",
		"  readonly fields?: readonly ValuePlan[];",
		"  readonly schema?: Schema;",
		"}",
		"",
		"/** How a parameter, or a field of a form, is written. */",
		"interface ValuePlan {",
		"  readonly name: string;",
		"  readonly style?: string;",
		"  readonly explode?: boolean;",
		"  readonly allowReserved?: boolean;",
		"  /** Given in place of a style. */",
		"  readonly content?: ContentPlan;",
		"}",
		"",
		"interface ParameterPlan extends ValuePlan {",
		"  readonly in: 'path' | 'query' | 'querystring' | 'header' | 'cookie';",
		"  readonly required?: boolean;",
		"  readonly schema?: Schema;",
		"}",
		"",
		"/** All that it takes to call an operation, or to answer it. */",
		"interface OperationPlan {",
		"  readonly method: string;",
		"  readonly path: string;",
		"  /** The URL of its server, if that is not the API's. */",
		"  readonly server?: string;",
		"  readonly parameters?: readonly ParameterPlan[];",
		"  /** The media types of the request's body, the preferred one first. */",
		"  readonly bodies?: readonly ContentPlan[];",
		"  readonly requiresBody?: boolean;",
		"  /** By status, range or `default`. */",
		"  readonly responses?: Readonly<Record<string, readonly ContentPlan[]>>;",
		"  /** Each way to be let in, as the names of its security schemes. */",
		"  readonly security?: readonly (readonly string[])[];",
		"}",
		"",
		"/** The key under which a program finds the parameters of each place. */",
		"const GROUPS = {",
		"  path: 'path',",
		"  query: 'query',",
		"  querystring: 'query',",
		"  header: 'headers',",
		"  cookie: 'cookies',",
		"} as const;",
		"",
		"/** A media type without its parameters, in lower case. */",
		"const essenceOf = (mediaType: string): string => mediaType.replace(/;.*/s, '').trim().toLowerCase();",
		"",
		"const isJsonType = (mediaType: string): boolean => /[/+]json$/.test(essenceOf(mediaType));",
		"",
		"/** The content that describes a media type: the very one, else one with other parameters, else a range around it. */",
		"function contentFor(contents: readonly ContentPlan[], mediaType: string): ContentPlan | undefined {",
		"  const essence = essenceOf(mediaType);",
		"  const ranges = [essence, essence.replace(/\\/.*/, '/*'), '*/*'];",
		"  const [nearest] = ranges.flatMap((range) => contents.filter(({ type }) => essenceOf(type) === range));",
		"  return contents.find(({ type }) => type === mediaType) ?? nearest;",
		"}",
		"",
		"/** The contents of the response with a status: by the status itself, else by its range, else by `default`. */",
		"function responseContents({ responses }: OperationPlan, status: number): readonly ContentPlan[] {",
		"  const keys = [String(status), `${Math.floor(status / 100)}XX`, 'default'];",
		"  return keys.map((key) => entryOf(responses, key)).find((contents) => contents !== undefined) ?? [];",
		"}",
		"",
		"/** A name with its value, both as they go on the wire. */",
		"type Pair = readonly [name: string, value: string];",
		"",
		"/** Makes a text safe in its place. It is `String` where texts stand as they are. */",
		"type Escape = (text: string) => string;",
		"",
		"/** What parts the items of a list in each style, where that is no comma. */",
		"const DELIMITERS: Readonly<Record<string, string>> = {",
		"  spaceDelimited: ' ',",
		"  pipeDelimited: '|',",
		"  tabDelimited: '\\t',",
		"};",
		"",
		"const percentOf = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;",
		"",
		"/**",
		" * Escapes the given characters where the wire itself cannot tell them from a delimiter, as with a comma in a header's",
		" * list. A percent sign is escaped only where it could be taken for such an escape.",
		" */",
		"function shield(text: string, chars: string): string {",
		"  const escapes = [...chars, '%'].map(percentOf);",
		"  return text.replace(/%[\\dA-F]{2}|[^]/g, (found) => {",
		"    if (escapes.includes(found)) return `%25${found.slice(1)}`;",
		"    return chars.includes(found) ? percentOf(found) : found;",
		"  });",
		"}",
		"",
		"/** A value as one text. No style says how to nest, so what is nested is JSON. */",
		"function textOf(value: unknown): string {",
		"  if (value instanceof Date) return value.toISOString();",
		"  return typeof value === 'object' ? writeJson(value) : String(value);",
		"}",
		"",
		"/** Text has no null, so null is left out like what is not given. */",
		"const isGiven = (value: unknown): boolean => value !== undefined && value !== null;",
		"",
		"const isMap = (value: unknown): value is Record<string, unknown> => isRecord(value) && !(value instanceof Date);",
		"",
		"const givenEntries = (value: Record<string, unknown>): [string, unknown][] =>",
		"  Object.entries(value).filter(([, item]) => isGiven(item));",
		"",
		"/** The items of a list, the keys and the values of an object in turn, or a single value. */",
		"function textsOf(value: unknown): string[] {",
		"  const items: readonly unknown[] = isMap(value) ? givenEntries(value).flat() : [value].flat();",
		"  return items.filter(isGiven).map(textOf);",
		"}",
		"",
		"function deepPairs(name: string, value: unknown): Pair[] {",
		"  if (isMap(value))",
		"    return givenEntries(value).flatMap(([key, item]) => deepPairs(`${name}[${shield(key, '[]')}]`, item));",
		"  if (!Array.isArray(value)) return [[name, textOf(value)]];",
		"  const isFlat = value.every((item) => !isMap(item) && !Array.isArray(item));",
		"  return value.filter(isGiven).flatMap((item, index) => deepPairs(`${name}[${isFlat ? '' : index}]`, item));",
		"}",
		"",
		"/** A value as one text, with the delimiter of its style between the items. */",
		"function joined(value: unknown, style: string, escape: Escape): string {",
		"  const delimiter = DELIMITERS[style];",
		"  const items = textsOf(value);",
		"  if (!isMap(value) && !Array.isArray(value)) return items.map(escape).join();",
		"  if (delimiter) return escape(items.map((item) => shield(item, delimiter)).join(delimiter));",
		"  return items.map((item) => (escape === String ? shield(item, ',') : escape(item).replaceAll(',', '%2C'))).join();",
		"}",
		"",
		"/** A value in one of the styles that name it: `form`, `matrix`, `cookie`, `deepObject` and the delimited ones. */",
		"function writePairs(plan: ValuePlan, value: unknown, escapeName: Escape, escape = escapeName): Pair[] {",
		"  const { name, style = 'form', explode } = plan;",
		"  if (style === 'deepObject') return deepPairs(name, value).map(([key, text]) => [escapeName(key), escape(text)]);",
		"  if (!explode) return [[escapeName(name), joined(value, style, escape)]];",
		"  if (isMap(value)) return givenEntries(value).map(([key, item]) => [escapeName(key), escape(textOf(item))]);",
		"  return textsOf(value).map((text) => [escapeName(name), escape(text)]);",
		"}",
		"",
		"/** Lets reserved characters and escapes through, but for those that would end the value. */",
		"function escapeUnreserved(text: string): string {",
		"  return encodeURIComponent(text)",
		"    .replace(/%(3A|2F|3F|40|24|2C|3B|3D)/g, decodeURIComponent)",
		"    .replace(/%25(?=[\\da-f]{2})/gi, '%');",
		"}",
		"",
		"/** A value as a query or a form has it. */",
		"function writeQueryPairs(plan: ValuePlan, value: unknown): Pair[] {",
		"  return writePairs(plan, value, encodeURIComponent, plan.allowReserved ? escapeUnreserved : encodeURIComponent);",
		"}",
		"",
		"const joinPairs = (pairs: readonly Pair[], separator: string): string =>",
		"  pairs.map((pair) => pair.join('=')).join(separator);",
		"",
		"/** A body as it is sent. */",
		"interface Payload {",
		"  readonly type: string;",
		"  readonly data: string | Blob | ReadableStream<Uint8Array>;",
		"}",
		"",
		"interface Part {",
		"  readonly name: string;",
		"  readonly type?: string | undefined;",
		"  readonly data: string | Blob;",
		"}",
		"",
		"/** A media type to send, which a range or a list of them is not. */",
		"const concrete = (mediaType: string | undefined): string | undefined =>",
		"  mediaType && !/[*,]/.test(essenceOf(mediaType)) ? mediaType : undefined;",
		"",
		"function fieldsOf(content: ContentPlan, value: unknown): [ValuePlan, unknown][] {",
		"  if (!isMap(value)) throw new TypeError(`A body of type ${content.type} must be an object of fields`);",
		"  return givenEntries(value).map(([name, item]) => [",
		"    content.fields?.find((field) => field.name === name) ?? { name },",
		"    item,",
		"  ]);",
		"}",
		"",
		"/** A field without a style is repeated for each item of a list, and an object in it is JSON. */",
		"function plainParts({ name, content }: ValuePlan, value: unknown): Part[] {",
		"  return [value]",
		"    .flat()",
		"    .filter(isGiven)",
		"    .map((item) => {",
		"      const type = concrete(content?.type);",
		"      if (item instanceof Blob) return { name, type: type ?? (item.type || 'application/octet-stream'), data: item };",
		"      const isJson = content?.kind === 'json' || isMap(item) || Array.isArray(item);",
		"      return isJson",
		"        ? { name, type: type ?? 'application/json', data: writeJson(item) }",
		"        : { name, type, data: textOf(item) };",
		"    });",
		"}",
		"",
		"function writeForm(content: ContentPlan, value: unknown): string {",
		"  const pairs = fieldsOf(content, value).flatMap(([field, item]) => {",
		"    if (field.style) return writeQueryPairs(field, item);",
		"    const texts = plainParts(field, item).map(({ data }) => data);",
		"    return writeQueryPairs({ name: field.name, explode: true }, texts);",
		"  });",
		"  return joinPairs(pairs, '&');",
		"}",
		"",
		"function headOf({ name, type, data }: Part): string {",
		"  const quoted = (text: string): string => `\"${text.replace(/[\"\\r\\n]/g, percentOf)}\"`;",
		"  const file = data instanceof Blob ? `; filename=${quoted(('name' in data && String(data.name)) || name)}` : '';",
		"  const typeLine = type === undefined ? '' : `Content-Type: ${type.replace(/[\\r\\n]/g, '')}\\r\\n`;",
		"  return `Content-Disposition: form-data; name=${quoted(name)}${file}\\r\\n${typeLine}\\r\\n`;",
		"}",
		"",
		"/** `FormData` can give a media type to files alone, and changes the line breaks of a text. */",
		"function writeMultipart(content: ContentPlan, value: unknown): Payload {",
		"  const parts = fieldsOf(content, value).flatMap(([field, item]): Part[] => {",
		"    const isStyled = field.style !== undefined && ![item].flat().some((one) => one instanceof Blob);",
		"    return isStyled ? writePairs(field, item, String).map(([name, data]) => ({ name, data })) : plainParts(field, item);",
		"  });",
		"  const boundary = `part-${crypto.getRandomValues(new Uint32Array(4)).join('-')}`;",
		"  const pieces = parts.flatMap((part) => [`--${boundary}\\r\\n${headOf(part)}`, part.data, '\\r\\n']);",
		"  return {",
		"    type: `${essenceOf(content.type)}; boundary=${boundary}`,",
		"    data: new Blob([...pieces, `--${boundary}--\\r\\n`]),",
		"  };",
		"}",
		"",
		"/** `mediaType` is the caller's choice, which matters where the content stands for a range. */",
		"function writeBody(content: ContentPlan, value: unknown, mediaType?: string): Payload {",
		"  const type = concrete(mediaType) ?? concrete(content.type);",
		"  if (value instanceof Blob) return { type: type ?? (value.type || 'application/octet-stream'), data: value };",
		"  if (value instanceof ReadableStream) return { type: type ?? 'application/octet-stream', data: value };",
		"  if (content.kind === 'multipart') return writeMultipart(content, value);",
		"  if (content.kind === 'form') return { type: content.type, data: writeForm(content, value) };",
		"  if (content.kind === 'json') return { type: type ?? 'application/json', data: writeJson(value) };",
		"  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) throw new TypeError('Give bytes as a Blob');",
		"  return { type: type ?? 'text/plain', data: textOf(value) };",
		"}",
		"",
		"type Values = Readonly<Record<string, unknown>> | undefined;",
		"",
		"/** The values of one call. */",
		"interface CallInput {",
		"  readonly path?: Values;",
		"  readonly query?: Values;",
		"  readonly headers?: Values;",
		"  readonly cookies?: Values;",
		"  readonly body?: unknown;",
		"  readonly contentType?: string | undefined;",
		"}",
		"",
		"/** Where a credential goes. */",
		"interface SchemePlan {",
		"  readonly in: 'query' | 'header' | 'cookie';",
		"  readonly name: string;",
		"  /** For `Authorization`, the word before the credential, such as `Bearer`. */",
		"  readonly prefix?: string;",
		"}",
		"",
		"interface Credential {",
		"  readonly scheme: SchemePlan;",
		"  readonly value: string;",
		"}",
		"",
		"/** A request but for its method and its server. */",
		"interface WrittenRequest {",
		"  /** The path with the query. */",
		"  readonly target: string;",
		"  readonly headers: Headers;",
		"  readonly body: Payload['data'] | undefined;",
		"}",
		"",
		"/** The parameters of one place that have a value. One with a media type has become its text. */",
		"function valuesIn(plan: OperationPlan, input: CallInput, place: ParameterPlan['in']): [ParameterPlan, unknown][] {",
		"  return (plan.parameters ?? [])",
		"    .filter((parameter) => parameter.in === place)",
		"    .flatMap((parameter): [ParameterPlan, unknown][] => {",
		"      const { name, content } = parameter;",
		"      const value = entryOf(input[GROUPS[place]], name);",
		"      if (content?.kind === 'json') return value === undefined ? [] : [[parameter, writeJson(value)]];",
		"      if (!isGiven(value)) return [];",
		"      if (!content) return [[parameter, value]];",
		"      return [[parameter, content.kind === 'form' ? writeForm(content, value) : textOf(value)]];",
		"    });",
		"}",
		"",
		"/** A value in the styles `simple` and `label`, which do not name it. */",
		"function writeItems(value: unknown, explode: boolean | undefined, delimiter: string, escape: Escape): string {",
		"  if (!explode || !isMap(value)) return textsOf(value).map(escape).join(delimiter);",
		"  return joinPairs(",
		"    givenEntries(value).map(([key, item]) => [escape(key), escape(textOf(item))]),",
		"    delimiter,",
		"  );",
		"}",
		"",
		"function writePathValue(parameter: ParameterPlan, value: unknown): string {",
		"  const { style, explode } = parameter;",
		"  if (style === 'matrix') return `;${joinPairs(writePairs(parameter, value, encodeURIComponent), ';')}`;",
		"  if (style?.endsWith('Delimited')) return joined(value, style, encodeURIComponent);",
		"  if (style !== 'label') return writeItems(value, explode, ',', encodeURIComponent);",
		"  if (!explode || typeof value !== 'object') return `.${writeItems(value, false, ',', encodeURIComponent)}`;",
		"  return `.${writeItems(value, true, '.', (text) => encodeURIComponent(text).replaceAll('.', '%2E'))}`;",
		"}",
		"",
		"/** URL parsers resolve `.` and `..` even if they are escaped, so such a value would reach another operation. */",
		"function writePath(plan: OperationPlan, input: CallInput): string {",
		"  const values = valuesIn(plan, input, 'path');",
		"  return plan.path.replace(/\\{([^{}]+)\\}/g, (_, name: string) => {",
		"    const [parameter, value] = values.find(([one]) => one.name === name) ?? [];",
		"    if (!parameter) throw new TypeError(`The path parameter '${name}' is required`);",
		"    if (/^\\.{0,2}$/.test(textsOf(value).join()))",
		"      throw new TypeError(`The path parameter '${name}' must not be empty, '.' or '..'`);",
		"    return writePathValue(parameter, value);",
		"  });",
		"}",
		"",
		"function setHeader(headers: Headers, name: string, value: string): void {",
		"  if (/[^\\t -~\\x80-\\xff]/.test(value))",
		"    throw new TypeError(",
		"      `The header '${name}' cannot hold a line break, or a character outside Latin-1. Encode it first`,",
		"    );",
		"  headers.set(name, value);",
		"}",
		"",
		"function writeHeaderValue({ explode, style = '' }: ParameterPlan, value: unknown): string {",
		"  if (!isMap(value) && !Array.isArray(value)) return textOf(value);",
		"  if (style.endsWith('Delimited')) return joined(value, style, String);",
		"  return writeItems(value, explode, ',', (text) => shield(text, explode && isMap(value) ? ',=' : ','));",
		"}",
		"",
		"function writeCookiePairs(parameter: ParameterPlan, value: unknown): Pair[] {",
		"  if (parameter.style !== 'cookie') return writePairs(parameter, value, encodeURIComponent);",
		"  return writePairs(parameter, value, (text) => shield(text, ';,'));",
		"}",
		"",
		"function credentialText({ scheme: { prefix }, value }: Credential): string {",
		"  if (prefix !== 'Basic') return prefix === undefined ? value : `${prefix} ${value}`;",
		"  return `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(value)))}`;",
		"}",
		"",
		"/** A credential takes the place of a value with its name. */",
		"function withCredentials(pairs: readonly Pair[], credentials: readonly Credential[], place: string): Pair[] {",
		"  const escape: Escape = place === 'query' ? encodeURIComponent : (text) => shield(text, ';');",
		"  const added = credentials",
		"    .filter(({ scheme }) => scheme.in === place)",
		"    .map(({ scheme, value }): Pair => [escape(scheme.name), escape(value)]);",
		"  return [...pairs.filter(([name]) => !added.some(([taken]) => taken === name)), ...added];",
		"}",
		"",
		"function writeTarget(plan: OperationPlan, input: CallInput, credentials: readonly Credential[]): string {",
		"  const pairs = valuesIn(plan, input, 'query').flatMap(([parameter, value]) => writeQueryPairs(parameter, value));",
		"  const whole = valuesIn(plan, input, 'querystring').map(([{ content }, text]) =>",
		"    content?.kind === 'form' ? String(text) : encodeURIComponent(textOf(text)),",
		"  );",
		"  const query = [...whole, joinPairs(withCredentials(pairs, credentials, 'query'), '&')].filter(Boolean).join('&');",
		"  const path = writePath(plan, input);",
		"  return query === '' ? path : `${path}${path.includes('?') ? '&' : '?'}${query}`;",
		"}",
		"",
		"function writePayload(",
		"  { bodies = [], method, path }: OperationPlan,",
		"  { body, contentType }: CallInput,",
		"): Payload | undefined {",
		"  if (body === undefined) return undefined;",
		"  const content = contentType === undefined ? bodies[0] : contentFor(bodies, contentType);",
		"  if (content) return writeBody(content, body, contentType);",
		"  throw new TypeError(`${method} ${path} takes no body${contentType === undefined ? '' : ` of type ${contentType}`}`);",
		"}",
		"",
		"/** The media types of the responses. JSON is preferred, since it is what the types describe. */",
		"function acceptOf({ responses = {} }: OperationPlan): string {",
		"  const contents = Object.values(responses).flat();",
		"  const hasJson = Object.entries(responses).some(",
		"    ([status, list]) => status.startsWith('2') && list[0]?.kind === 'json',",
		"  );",
		"  return [...new Set(contents.map(({ type, kind }) => (hasJson && kind !== 'json' ? `${type};q=0.5` : type)))].join(",
		"    ', ',",
		"  );",
		"}",
		"",
		"/** Throws a `TypeError` for a value that cannot be sent. */",
		"function writeRequest(",
		"  plan: OperationPlan,",
		"  input: CallInput,",
		"  credentials: readonly Credential[],",
		"): WrittenRequest {",
		"  const headers = new Headers();",
		"  const [payload, accept] = [writePayload(plan, input), acceptOf(plan)];",
		"  if (accept !== '') setHeader(headers, 'Accept', accept);",
		"  for (const [parameter, value] of valuesIn(plan, input, 'header'))",
		"    setHeader(headers, parameter.name, writeHeaderValue(parameter, value));",
		"  const pairs = valuesIn(plan, input, 'cookie').flatMap(([parameter, value]) => writeCookiePairs(parameter, value));",
		"  const cookies = joinPairs(withCredentials(pairs, credentials, 'cookie'), '; ');",
		"  if (cookies !== '') setHeader(headers, 'Cookie', cookies);",
		"  for (const credential of credentials)",
		"    if (credential.scheme.in === 'header') setHeader(headers, credential.scheme.name, credentialText(credential));",
		"  if (payload) setHeader(headers, 'Content-Type', payload.type);",
		"  return { target: writeTarget(plan, input, credentials), headers, body: payload?.data };",
		"}",
		"",
		"/** The schemes of the first way to be let in for which there is each credential. Empty if there is none. */",
		"function schemesToUse({ security = [] }: OperationPlan, has: (scheme: string) => boolean): readonly string[] {",
		"  return security.find((names) => names.length > 0 && names.every(has)) ?? [];",
		"}",
		"",
		"type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;",
		"type NumberIn<Text> = Text extends `${infer Value extends number}` ? Value : never;",
		"type StatusRange<Key> = Key extends `${infer First}XX` ? NumberIn<`${First}${Digit}${Digit}`> : never;",
		"",
		"/** The statuses for which none of these responses is described. */",
		"type OtherStatus<Responses> = Exclude<",
		"  StatusRange<'2XX' | '3XX' | '4XX' | '5XX'>,",
		"  keyof Responses | StatusRange<keyof Responses>",
		">;",
		"",
		"/** The statuses that one key of the responses stands for. */",
		"type StatusOf<Responses, Key> = Key extends number",
		"  ? Key",
		"  : Key extends 'default'",
		"    ? OtherStatus<Responses>",
		"    : Exclude<StatusRange<Key>, keyof Responses>;",
		"",
		"/** What a call resolves to, whatever its status. Test `status`, and `data` has the type of that response. */",
		"export type Result<Responses> =",
		"  | {",
		"      [Key in keyof Responses]: { status: StatusOf<Responses, Key>; data: Responses[Key]; headers: Headers };",
		"    }[keyof Responses]",
		"  | ('default' extends keyof Responses ? never : { status: OtherStatus<Responses>; data: unknown; headers: Headers });",
		"",
		"/** The method for one operation. `init` is passed on to `fetch`. */",
		"export type Method<Operation extends { request: object; responses: object }> = (",
		"  ...args: Record<never, never> extends Operation['request']",
		"    ? [input?: Operation['request'] & Abortable, init?: RequestInit]",
		"    : [input: Operation['request'] & Abortable, init?: RequestInit]",
		") => Promise<Result<Operation['responses']>>;",
		"",
		"export interface Abortable {",
		"  readonly signal?: AbortSignal | undefined;",
		"}",
		"",
		"/** A token, a key or `user:password`, or a function that gives one for each call. */",
		"export type Secret = string | (() => string | Promise<string>) | undefined;",
		"",
		"export interface ConnectionOptions {",
		"  /** It replaces every server of the spec. */",
		"  readonly baseUrl?: string | URL | undefined;",
		"  /** The default is the platform's own. */",
		"  readonly fetch?: ((request: Request) => Promise<Response>) | undefined;",
		"  /** Sent with every request, unless the call has a header of that name. */",
		"  readonly headers?: Readonly<Record<string, string>> | undefined;",
		"}",
		"",
		"interface ClientPlan {",
		"  readonly server: string;",
		"  readonly exact: boolean;",
		"  readonly schemes: Readonly<Record<string, SchemePlan>>;",
		"  readonly operations: Readonly<Record<string, OperationPlan>>;",
		"}",
		"",
		"type Connection = ConnectionOptions & { readonly auth?: Readonly<Record<string, Secret>> | undefined };",
		"",
		"async function credentialsFor(api: ClientPlan, plan: OperationPlan, { auth }: Connection): Promise<Credential[]> {",
		"  const credentials: Credential[] = [];",
		"  for (const name of schemesToUse(plan, (one) => entryOf(auth, one) !== undefined)) {",
		"    const [scheme, secret = ''] = [entryOf(api.schemes, name), entryOf(auth, name)];",
		"    if (scheme) credentials.push({ scheme, value: typeof secret === 'string' ? secret : await secret() });",
		"  }",
		"  return credentials;",
		"}",
		"",
		"/** How to read a response: as the spec describes its media type, or else as that type suggests. */",
		"function kindOf(contents: readonly ContentPlan[], mediaType: string): ContentKind {",
		"  const described = contentFor(contents, mediaType)?.kind;",
		"  if (described) return described;",
		"  const isOnlyBytes = contents.length > 0 && contents.every(({ kind }) => kind === 'binary');",
		"  if (isJsonType(mediaType) && !isOnlyBytes) return 'json';",
		"  return contents[0]?.kind ?? (/^(text\\/|$)|[/+]xml$/.test(essenceOf(mediaType)) ? 'text' : 'binary');",
		"}",
		"",
		"async function dataOf(response: Response, plan: OperationPlan, exact: boolean): Promise<unknown> {",
		"  const { status, headers, body } = response;",
		"  const contents = responseContents(plan, status);",
		"  if (plan.method === 'HEAD' || status === 204 || status === 304) return undefined;",
		"  const kind = kindOf(contents, headers.get('Content-Type') ?? '');",
		"  if (kind === 'stream') return body ?? new Blob([]).stream();",
		"  if (kind === 'binary') return response.blob();",
		"  const text = await response.text();",
		"  if (text === '' && (kind === 'json' || contents.length === 0)) return undefined;",
		"  try {",
		"    return kind === 'json' ? readJson(text, exact) : text;",
		"  } catch (cause) {",
		"    // A proxy's error page is no reason to lose the status.",
		"    if (!response.ok) return text;",
		"    throw new TypeError(`${plan.method} ${plan.path} answered ${status} with a body that is not JSON`, { cause });",
		"  }",
		"}",
		"",
		"async function call(",
		"  api: ClientPlan,",
		"  plan: OperationPlan,",
		"  options: Connection,",
		"  input: CallInput & Abortable,",
		"  init: RequestInit,",
		"): Promise<unknown> {",
		"  const written = writeRequest(plan, input, await credentialsFor(api, plan, options));",
		"  const headers = new Headers(options.headers);",
		"  for (const more of [written.headers, new Headers(init.headers)])",
		"    more.forEach((value, name) => headers.set(name, value));",
		"  const url = String(options.baseUrl ?? plan.server ?? api.server).replace(/\\/$/, '') + written.target;",
		"  const signal = input.signal ?? init.signal ?? null;",
		"  signal?.throwIfAborted();",
		"  const request = new Request(url, { ...init, method: plan.method, headers, body: written.body ?? null, signal });",
		"  const response = await (options.fetch ?? fetch)(request);",
		"  return { status: response.status, data: await dataOf(response, plan, api.exact), headers: response.headers };",
		"}",
		"",
		"function connect(api: ClientPlan, options: Connection): unknown {",
		"  const methodFor =",
		"    (plan: OperationPlan) =>",
		"    (input: CallInput = {}, init: RequestInit = {}) =>",
		"      call(api, plan, options, input, init);",
		"  return Object.fromEntries(Object.entries(api.operations).map(([name, plan]) => [name, methodFor(plan)]));",
		"}"
	],
	server: [
		"/** An object as JSON has it, which no list and no `Blob` is. */",
		"function isRecord(value: unknown): value is Record<string, unknown> {",
		"  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Blob);",
		"}",
		"",
		"/** Reads a key that a spec or a caller chose, so that `constructor` finds nothing inherited. */",
		"function entryOf<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {",
		"  return record && Object.hasOwn(record, key) ? record[key] : undefined;",
		"}",
		"",
		"/** JSON Schema 2020-12 that needs no spec around it. */",
		"type Schema = boolean | SchemaObject;",
		"",
		"interface SchemaObject {",
		"  $ref?: string;",
		"  type?: string | string[];",
		"  enum?: unknown[];",
		"  const?: unknown;",
		"  /** `binary` stands for bytes, which are a `Blob` unless they are part of JSON. */",
		"  format?: string;",
		"  allOf?: Schema[];",
		"  anyOf?: Schema[];",
		"  oneOf?: Schema[];",
		"  not?: Schema;",
		"  if?: Schema;",
		"  then?: Schema;",
		"  else?: Schema;",
		"  minimum?: number;",
		"  maximum?: number;",
		"  exclusiveMinimum?: number;",
		"  exclusiveMaximum?: number;",
		"  multipleOf?: number;",
		"  minLength?: number;",
		"  maxLength?: number;",
		"  pattern?: string;",
		"  prefixItems?: Schema[];",
		"  items?: Schema;",
		"  unevaluatedItems?: Schema;",
		"  contains?: Schema;",
		"  minContains?: number;",
		"  maxContains?: number;",
		"  minItems?: number;",
		"  maxItems?: number;",
		"  uniqueItems?: boolean;",
		"  properties?: Record<string, Schema>;",
		"  patternProperties?: Record<string, Schema>;",
		"  additionalProperties?: Schema;",
		"  unevaluatedProperties?: Schema;",
		"  propertyNames?: Schema;",
		"  required?: string[];",
		"  dependentRequired?: Record<string, string[]>;",
		"  dependentSchemas?: Record<string, Schema>;",
		"  minProperties?: number;",
		"  maxProperties?: number;",
		"}",
		"",
		"/** How a body is held in a program: as a value, the fields of a form, a string, a `Blob` or a stream of bytes. */",
		"type ContentKind = 'json' | 'form' | 'multipart' | 'text' | 'binary' | 'stream';",
		"",
		"/** A body in one media type. */",
		"interface ContentPlan {",
		"  readonly type: string;",
		"  readonly kind: ContentKind;",
		"  /** The fields of a form that have a style or a media type of their own. */",
		"  readonly fields?: readonly ValuePlan[];",
		"  readonly schema?: Schema;",
		"}",
		"",
		"/** How a parameter, or a field of a form, is written. */",
		"interface ValuePlan {",
		"  readonly name: string;",
		"  readonly style?: string;",
		"  readonly explode?: boolean;",
		"  readonly allowReserved?: boolean;",
		"  /** Given in place of a style. */",
		"  readonly content?: ContentPlan;",
		"}",
		"",
		"interface ParameterPlan extends ValuePlan {",
		"  readonly in: 'path' | 'query' | 'querystring' | 'header' | 'cookie';",
		"  readonly required?: boolean;",
		"  readonly schema?: Schema;",
		"}",
		"",
		"/** All that it takes to call an operation, or to answer it. */",
		"interface OperationPlan {",
		"  readonly method: string;",
		"  readonly path: string;",
		"  /** The URL of its server, if that is not the API's. */",
		"  readonly server?: string;",
		"  readonly parameters?: readonly ParameterPlan[];",
		"  /** The media types of the request's body, the preferred one first. */",
		"  readonly bodies?: readonly ContentPlan[];",
		"  readonly requiresBody?: boolean;",
		"  /** By status, range or `default`. */",
		"  readonly responses?: Readonly<Record<string, readonly ContentPlan[]>>;",
		"  /** Each way to be let in, as the names of its security schemes. */",
		"  readonly security?: readonly (readonly string[])[];",
		"}",
		"",
		"/** The key under which a program finds the parameters of each place. */",
		"const GROUPS = {",
		"  path: 'path',",
		"  query: 'query',",
		"  querystring: 'query',",
		"  header: 'headers',",
		"  cookie: 'cookies',",
		"} as const;",
		"",
		"/** A media type without its parameters, in lower case. */",
		"const essenceOf = (mediaType: string): string => mediaType.replace(/;.*/s, '').trim().toLowerCase();",
		"",
		"const isJsonType = (mediaType: string): boolean => /[/+]json$/.test(essenceOf(mediaType));",
		"",
		"/** The content that describes a media type: the very one, else one with other parameters, else a range around it. */",
		"function contentFor(contents: readonly ContentPlan[], mediaType: string): ContentPlan | undefined {",
		"  const essence = essenceOf(mediaType);",
		"  const ranges = [essence, essence.replace(/\\/.*/, '/*'), '*/*'];",
		"  const [nearest] = ranges.flatMap((range) => contents.filter(({ type }) => essenceOf(type) === range));",
		"  return contents.find(({ type }) => type === mediaType) ?? nearest;",
		"}",
		"",
		"/** The contents of the response with a status: by the status itself, else by its range, else by `default`. */",
		"function responseContents({ responses }: OperationPlan, status: number): readonly ContentPlan[] {",
		"  const keys = [String(status), `${Math.floor(status / 100)}XX`, 'default'];",
		"  return keys.map((key) => entryOf(responses, key)).find((contents) => contents !== undefined) ?? [];",
		"}",
		"",
		"/** As `JSON.stringify`, with each digit of a bigint. */",
		"function writeJson(value: unknown): string {",
		"  if (typeof value === 'bigint') return String(value);",
		"  if (value instanceof Blob) throw new TypeError('JSON cannot hold a Blob. Give a string in its place');",
		"  if (Array.isArray(value)) return `[${Array.from(value, writeJson).join()}]`;",
		"  if (!isRecord(value) || typeof value['toJSON'] === 'function') return JSON.stringify(value) ?? 'null';",
		"  const entries = Object.entries(value).filter(([, item]) => item !== undefined);",
		"  return `{${entries.map(([key, item]) => `${JSON.stringify(key)}:${writeJson(item)}`).join()}}`;",
		"}",
		"",
		"/** As `JSON.parse`. With `exact`, an integer above 2^53 is a bigint. */",
		"function readJson(text: string, exact: boolean): unknown {",
		"  const value: unknown = JSON.parse(text);",
		"  if (!exact || !/\\d{16}/.test(text)) return value;",
		"  // A second reading has each long integer in quotes, and so shows the digits of what the first has rounded.",
		"  const quoted = text.replace(/\"[^\"\\\\]*(?:\\\\.[^\"\\\\]*)*\"|-?\\d[\\d.e+-]*/gi, (token) =>",
		"    /^-?\\d{16,}$/.test(token) ? `\"${token}\"` : token,",
		"  );",
		"  return withDigits(value, JSON.parse(quoted));",
		"}",
		"",
		"function withDigits(value: unknown, quoted: unknown): unknown {",
		"  if (typeof value === 'number' && typeof quoted === 'string')",
		"    return Number.isSafeInteger(value) ? value : BigInt(quoted);",
		"  if (Array.isArray(value) && Array.isArray(quoted)) return value.map((item, index) => withDigits(item, quoted[index]));",
		"  if (!isRecord(value) || !isRecord(quoted)) return value;",
		"  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withDigits(item, quoted[key])]));",
		"}",
		"",
		"/** A name with its value, both as they go on the wire. */",
		"type Pair = readonly [name: string, value: string];",
		"",
		"/** Makes a text safe in its place. It is `String` where texts stand as they are. */",
		"type Escape = (text: string) => string;",
		"",
		"/** What parts the items of a list in each style, where that is no comma. */",
		"const DELIMITERS: Readonly<Record<string, string>> = {",
		"  spaceDelimited: ' ',",
		"  pipeDelimited: '|',",
		"  tabDelimited: '\\t',",
		"};",
		"",
		"const percentOf = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;",
		"",
		"/**",
		" * Escapes the given characters where the wire itself cannot tell them from a delimiter, as with a comma in a header's",
		" * list. A percent sign is escaped only where it could be taken for such an escape.",
		" */",
		"function shield(text: string, chars: string): string {",
		"  const escapes = [...chars, '%'].map(percentOf);",
		"  return text.replace(/%[\\dA-F]{2}|[^]/g, (found) => {",
		"    if (escapes.includes(found)) return `%25${found.slice(1)}`;",
		"    return chars.includes(found) ? percentOf(found) : found;",
		"  });",
		"}",
		"",
		"/** A value as one text. No style says how to nest, so what is nested is JSON. */",
		"function textOf(value: unknown): string {",
		"  if (value instanceof Date) return value.toISOString();",
		"  return typeof value === 'object' ? writeJson(value) : String(value);",
		"}",
		"",
		"/** Text has no null, so null is left out like what is not given. */",
		"const isGiven = (value: unknown): boolean => value !== undefined && value !== null;",
		"",
		"const isMap = (value: unknown): value is Record<string, unknown> => isRecord(value) && !(value instanceof Date);",
		"",
		"const givenEntries = (value: Record<string, unknown>): [string, unknown][] =>",
		"  Object.entries(value).filter(([, item]) => isGiven(item));",
		"",
		"/** The items of a list, the keys and the values of an object in turn, or a single value. */",
		"function textsOf(value: unknown): string[] {",
		"  const items: readonly unknown[] = isMap(value) ? givenEntries(value).flat() : [value].flat();",
		"  return items.filter(isGiven).map(textOf);",
		"}",
		"",
		"function deepPairs(name: string, value: unknown): Pair[] {",
		"  if (isMap(value))",
		"    return givenEntries(value).flatMap(([key, item]) => deepPairs(`${name}[${shield(key, '[]')}]`, item));",
		"  if (!Array.isArray(value)) return [[name, textOf(value)]];",
		"  const isFlat = value.every((item) => !isMap(item) && !Array.isArray(item));",
		"  return value.filter(isGiven).flatMap((item, index) => deepPairs(`${name}[${isFlat ? '' : index}]`, item));",
		"}",
		"",
		"/** A value as one text, with the delimiter of its style between the items. */",
		"function joined(value: unknown, style: string, escape: Escape): string {",
		"  const delimiter = DELIMITERS[style];",
		"  const items = textsOf(value);",
		"  if (!isMap(value) && !Array.isArray(value)) return items.map(escape).join();",
		"  if (delimiter) return escape(items.map((item) => shield(item, delimiter)).join(delimiter));",
		"  return items.map((item) => (escape === String ? shield(item, ',') : escape(item).replaceAll(',', '%2C'))).join();",
		"}",
		"",
		"/** A value in one of the styles that name it: `form`, `matrix`, `cookie`, `deepObject` and the delimited ones. */",
		"function writePairs(plan: ValuePlan, value: unknown, escapeName: Escape, escape = escapeName): Pair[] {",
		"  const { name, style = 'form', explode } = plan;",
		"  if (style === 'deepObject') return deepPairs(name, value).map(([key, text]) => [escapeName(key), escape(text)]);",
		"  if (!explode) return [[escapeName(name), joined(value, style, escape)]];",
		"  if (isMap(value)) return givenEntries(value).map(([key, item]) => [escapeName(key), escape(textOf(item))]);",
		"  return textsOf(value).map((text) => [escapeName(name), escape(text)]);",
		"}",
		"",
		"/** Lets reserved characters and escapes through, but for those that would end the value. */",
		"function escapeUnreserved(text: string): string {",
		"  return encodeURIComponent(text)",
		"    .replace(/%(3A|2F|3F|40|24|2C|3B|3D)/g, decodeURIComponent)",
		"    .replace(/%25(?=[\\da-f]{2})/gi, '%');",
		"}",
		"",
		"/** A value as a query or a form has it. */",
		"function writeQueryPairs(plan: ValuePlan, value: unknown): Pair[] {",
		"  return writePairs(plan, value, encodeURIComponent, plan.allowReserved ? escapeUnreserved : encodeURIComponent);",
		"}",
		"",
		"const joinPairs = (pairs: readonly Pair[], separator: string): string =>",
		"  pairs.map((pair) => pair.join('=')).join(separator);",
		"",
		"/** A body as it is sent. */",
		"interface Payload {",
		"  readonly type: string;",
		"  readonly data: string | Blob | ReadableStream<Uint8Array>;",
		"}",
		"",
		"interface Part {",
		"  readonly name: string;",
		"  readonly type?: string | undefined;",
		"  readonly data: string | Blob;",
		"}",
		"",
		"/** A media type to send, which a range or a list of them is not. */",
		"const concrete = (mediaType: string | undefined): string | undefined =>",
		"  mediaType && !/[*,]/.test(essenceOf(mediaType)) ? mediaType : undefined;",
		"",
		"function fieldsOf(content: ContentPlan, value: unknown): [ValuePlan, unknown][] {",
		"  if (!isMap(value)) throw new TypeError(`A body of type ${content.type} must be an object of fields`);",
		"  return givenEntries(value).map(([name, item]) => [",
		"    content.fields?.find((field) => field.name === name) ?? { name },",
		"    item,",
		"  ]);",
		"}",
		"",
		"/** A field without a style is repeated for each item of a list, and an object in it is JSON. */",
		"function plainParts({ name, content }: ValuePlan, value: unknown): Part[] {",
		"  return [value]",
		"    .flat()",
		"    .filter(isGiven)",
		"    .map((item) => {",
		"      const type = concrete(content?.type);",
		"      if (item instanceof Blob) return { name, type: type ?? (item.type || 'application/octet-stream'), data: item };",
		"      const isJson = content?.kind === 'json' || isMap(item) || Array.isArray(item);",
		"      return isJson",
		"        ? { name, type: type ?? 'application/json', data: writeJson(item) }",
		"        : { name, type, data: textOf(item) };",
		"    });",
		"}",
		"",
		"function writeForm(content: ContentPlan, value: unknown): string {",
		"  const pairs = fieldsOf(content, value).flatMap(([field, item]) => {",
		"    if (field.style) return writeQueryPairs(field, item);",
		"    const texts = plainParts(field, item).map(({ data }) => data);",
		"    return writeQueryPairs({ name: field.name, explode: true }, texts);",
		"  });",
		"  return joinPairs(pairs, '&');",
		"}",
		"",
		"function headOf({ name, type, data }: Part): string {",
		"  const quoted = (text: string): string => `\"${text.replace(/[\"\\r\\n]/g, percentOf)}\"`;",
		"  const file = data instanceof Blob ? `; filename=${quoted(('name' in data && String(data.name)) || name)}` : '';",
		"  const typeLine = type === undefined ? '' : `Content-Type: ${type.replace(/[\\r\\n]/g, '')}\\r\\n`;",
		"  return `Content-Disposition: form-data; name=${quoted(name)}${file}\\r\\n${typeLine}\\r\\n`;",
		"}",
		"",
		"/** `FormData` can give a media type to files alone, and changes the line breaks of a text. */",
		"function writeMultipart(content: ContentPlan, value: unknown): Payload {",
		"  const parts = fieldsOf(content, value).flatMap(([field, item]): Part[] => {",
		"    const isStyled = field.style !== undefined && ![item].flat().some((one) => one instanceof Blob);",
		"    return isStyled ? writePairs(field, item, String).map(([name, data]) => ({ name, data })) : plainParts(field, item);",
		"  });",
		"  const boundary = `part-${crypto.getRandomValues(new Uint32Array(4)).join('-')}`;",
		"  const pieces = parts.flatMap((part) => [`--${boundary}\\r\\n${headOf(part)}`, part.data, '\\r\\n']);",
		"  return {",
		"    type: `${essenceOf(content.type)}; boundary=${boundary}`,",
		"    data: new Blob([...pieces, `--${boundary}--\\r\\n`]),",
		"  };",
		"}",
		"",
		"/** `mediaType` is the caller's choice, which matters where the content stands for a range. */",
		"function writeBody(content: ContentPlan, value: unknown, mediaType?: string): Payload {",
		"  const type = concrete(mediaType) ?? concrete(content.type);",
		"  if (value instanceof Blob) return { type: type ?? (value.type || 'application/octet-stream'), data: value };",
		"  if (value instanceof ReadableStream) return { type: type ?? 'application/octet-stream', data: value };",
		"  if (content.kind === 'multipart') return writeMultipart(content, value);",
		"  if (content.kind === 'form') return { type: content.type, data: writeForm(content, value) };",
		"  if (content.kind === 'json') return { type: type ?? 'application/json', data: writeJson(value) };",
		"  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) throw new TypeError('Give bytes as a Blob');",
		"  return { type: type ?? 'text/plain', data: textOf(value) };",
		"}",
		"",
		"/** One way in which a value does not fit its schema. */",
		"interface Mismatch {",
		"  /** Where the part is, inside the value. */",
		"  readonly path: readonly (string | number)[];",
		"  readonly keyword: string;",
		"  /** The rest of a sentence about the part, such as \"must be a string\". */",
		"  readonly reason: string;",
		"  /** For `enum` and `const`, the values that are allowed. */",
		"  readonly allowed?: readonly unknown[];",
		"}",
		"",
		"/** Says whether a text matches a schema's `pattern`. */",
		"type Matcher = (pattern: string, text: string) => boolean;",
		"",
		"const DATE = String.raw`\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])`;",
		"const TIME = String.raw`([01]\\d|2[0-3]):[0-5]\\d:([0-5]\\d|60)(\\.\\d+)?(Z|[+-]\\d\\d:\\d\\d)`;",
		"const FORMATS: Readonly<Record<string, RegExp>> = {",
		"  date: new RegExp(`^${DATE}$`),",
		"  'date-time': new RegExp(`^${DATE}[T ]${TIME}$`, 'i'),",
		"  email: /^[^@]+@[^\\s@]+$/,",
		"  uri: /^[a-z][a-z\\d+.-]*:\\S*$/i,",
		"  uuid: /^[\\da-f]{8}(-[\\da-f]{4}){3}-[\\da-f]{12}$/i,",
		"};",
		"",
		"/** The value's type as JSON Schema names it. */",
		"function typeOf(value: unknown): string {",
		"  if (value === null) return 'null';",
		"  if (Array.isArray(value)) return 'array';",
		"  if (value instanceof Blob) return 'file';",
		"  return typeof value === 'bigint' || Number.isInteger(value) ? 'integer' : typeof value;",
		"}",
		"",
		"/** Equal for values that JSON Schema calls equal. */",
		"function identityOf(value: unknown): string {",
		"  if (Array.isArray(value)) return `[${value.map(identityOf).join()}]`;",
		"  if (!isRecord(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value);",
		"  const keys = Object.keys(value).sort();",
		"  return `{${keys.map((key) => `${JSON.stringify(key)}:${identityOf(value[key])}`).join()}}`;",
		"}",
		"",
		"function mismatchUnless(holds: boolean, keyword: string, reason: string): Mismatch[] {",
		"  return holds ? [] : [{ path: [], keyword, reason }];",
		"}",
		"",
		"function typeMismatches({ type, format }: SchemaObject, value: unknown): Mismatch[] {",
		"  const [types, found] = [[type ?? []].flat(), typeOf(value)];",
		"  const fits = (one: string): boolean =>",
		"    one === found || (one === 'number' && found === 'integer') || (format === 'binary' && found === 'file');",
		"  if (types.length === 0 || types.some(fits)) return [];",
		"  return [{ path: [], keyword: 'type', reason: `must be of type ${types.join(' or ')}; found ${found}` }];",
		"}",
		"",
		"/** Says that a value is none of those that are allowed. */",
		"function unlisted(allowed: readonly unknown[]): Mismatch {",
		"  const shown = allowed.slice(0, 20).map(identityOf).join(', ') + (allowed.length > 20 ? ', …' : '');",
		"  return { path: [], keyword: 'enum', reason: `must be ${allowed.length > 1 ? 'one of ' : ''}${shown}`, allowed };",
		"}",
		"",
		"function listMismatches(schema: SchemaObject, value: unknown): Mismatch[] {",
		"  const lists = [...(schema.enum ? [schema.enum] : []), ...(schema.const === undefined ? [] : [[schema.const]])];",
		"  const identity = lists.length > 0 ? identityOf(value) : '';",
		"  return lists.filter((list) => !list.some((item) => identityOf(item) === identity)).map(unlisted);",
		"}",
		"",
		"function isMultipleOf(value: number | bigint, divisor: number): boolean {",
		"  if (typeOf(value) === 'integer' && Number.isInteger(divisor)) return BigInt(value) % BigInt(divisor) === 0n;",
		"  // Decimal fractions are not exact in a double: 0.3 / 0.1 is not quite 3.",
		"  const quotient = Number(value) / divisor;",
		"  return Math.abs(quotient - Math.round(quotient)) <= Math.abs(quotient) * 1e-14;",
		"}",
		"",
		"function numberMismatches(schema: SchemaObject, value: number | bigint): Mismatch[] {",
		"  const { minimum = -Infinity, maximum = Infinity, multipleOf, format } = schema;",
		"  const { exclusiveMinimum: above = -Infinity, exclusiveMaximum: below = Infinity } = schema;",
		"  const bits = format === 'int32' || format === 'int64' ? Number(format.slice(3)) : Infinity;",
		"  const wasRounded = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;",
		"  const isForIntegers = [schema.type].flat().includes('integer');",
		"  return [",
		"    ...mismatchUnless(!(wasRounded && isForIntegers), 'precision', 'is too large to be held exactly'),",
		"    ...mismatchUnless(value >= minimum, 'minimum', `must be at least ${minimum}`),",
		"    ...mismatchUnless(value <= maximum, 'maximum', `must be at most ${maximum}`),",
		"    ...mismatchUnless(value > above, 'exclusiveMinimum', `must be above ${above}`),",
		"    ...mismatchUnless(value < below, 'exclusiveMaximum', `must be below ${below}`),",
		"    ...mismatchUnless(value >= -(2 ** (bits - 1)) && value < 2 ** (bits - 1), 'format', `must fit in ${bits} bits`),",
		"    ...mismatchUnless(",
		"      !multipleOf || isMultipleOf(value, multipleOf),",
		"      'multipleOf',",
		"      `must be a multiple of ${multipleOf}`,",
		"    ),",
		"  ];",
		"}",
		"",
		"function sizeMismatches(size: number, unit: string, least = 0, most = Infinity): Mismatch[] {",
		"  return [",
		"    ...mismatchUnless(size >= least, 'size', `has too few ${unit}: ${size}, and at least ${least} needed`),",
		"    ...mismatchUnless(size <= most, 'size', `has too many ${unit}: ${size}, and at most ${most} allowed`),",
		"  ];",
		"}",
		"",
		"function stringMismatches(schema: SchemaObject, value: string, matches: Matcher): Mismatch[] {",
		"  const { minLength, maxLength, pattern, format = '' } = schema;",
		"  const hasLimit = (minLength ?? maxLength) !== undefined;",
		"  const sizes = hasLimit ? sizeMismatches([...value].length, 'characters', minLength, maxLength) : [];",
		"  // A pattern may be slow on a long text, so it gets none that is refused anyway.",
		"  if (sizes.length > 0) return sizes;",
		"  return [",
		"    ...mismatchUnless(pattern === undefined || matches(pattern, value), 'pattern', `must match the pattern ${pattern}`),",
		"    ...mismatchUnless(entryOf(FORMATS, format)?.test(value) ?? true, 'format', `must have the format ${format}`),",
		"  ];",
		"}",
		"",
		"function arrayMismatches({ minItems, maxItems, uniqueItems }: SchemaObject, value: readonly unknown[]): Mismatch[] {",
		"  const identities = uniqueItems ? value.map((item) => (item instanceof Blob ? item : identityOf(item))) : [];",
		"  return [",
		"    ...sizeMismatches(value.length, 'items', minItems, maxItems),",
		"    ...mismatchUnless(new Set(identities).size === identities.length, 'uniqueItems', 'must not repeat an item'),",
		"  ];",
		"}",
		"",
		"function objectMismatches(schema: SchemaObject, value: Record<string, unknown>): Mismatch[] {",
		"  const names = Object.keys(value);",
		"  const required = [",
		"    ...(schema.required ?? []),",
		"    ...names.flatMap((name) => entryOf(schema.dependentRequired, name) ?? []),",
		"  ];",
		"  return [",
		"    ...required",
		"      .filter((name) => !Object.hasOwn(value, name))",
		"      .map((name) => ({ path: [name], keyword: 'required', reason: 'is required' })),",
		"    ...sizeMismatches(names.length, 'properties', schema.minProperties, schema.maxProperties),",
		"  ];",
		"}",
		"",
		"/** Applies the keywords that hold no further schema. */",
		"function ownMismatches(schema: SchemaObject, value: unknown, matches: Matcher): Mismatch[] {",
		"  const [wrong] = [...typeMismatches(schema, value), ...listMismatches(schema, value)];",
		"  if (wrong) return [wrong];",
		"  if (typeof value === 'number' || typeof value === 'bigint') return numberMismatches(schema, value);",
		"  if (typeof value === 'string') return stringMismatches(schema, value, matches);",
		"  if (Array.isArray(value)) return arrayMismatches(schema, value);",
		"  return isRecord(value) ? objectMismatches(schema, value) : [];",
		"}",
		"",
		"/** The schemas that refs lead to. The ref `#/$defs/Tree` means the entry `Tree`. */",
		"type Definitions = Readonly<Record<string, Schema>>;",
		"",
		"/** What all schemas of an API share. */",
		"interface Dialect {",
		"  readonly definitions: Definitions;",
		"  readonly matches: Matcher;",
		"}",
		"",
		"/** The schemas that are being applied to one value. */",
		"interface Visit extends Dialect {",
		"  readonly value: unknown;",
		"  /** A schema that includes itself says nothing new the second time. */",
		"  readonly active: readonly Schema[];",
		"  /** The properties or the items that some keyword has looked at. */",
		"  readonly evaluated: Set<string | number>;",
		"  /** Without these, the work for a recursive choice would double with each level of the value. */",
		"  readonly verdicts: Map<unknown, Map<Schema, Mismatch[]>>;",
		"}",
		"",
		"function targetOf({ $ref }: SchemaObject, definitions: Definitions): Schema | undefined {",
		"  return $ref === undefined ? undefined : entryOf(definitions, $ref.slice('#/$defs/'.length));",
		"}",
		"",
		"function mismatchesIn(schema: Schema, value: unknown, outer: Visit): Mismatch[] {",
		"  const visit = { ...outer, value, active: [], evaluated: new Set<string | number>() };",
		"  if (typeof value !== 'object') return applySchema(schema, visit);",
		"  const known = outer.verdicts.get(value) ?? new Map<Schema, Mismatch[]>();",
		"  const mismatches = known.get(schema) ?? applySchema(schema, visit);",
		"  outer.verdicts.set(value, known.set(schema, mismatches));",
		"  return mismatches;",
		"}",
		"",
		"function memberMismatches(schema: Schema | undefined, key: string | number, value: unknown, visit: Visit): Mismatch[] {",
		"  if (schema === undefined) return [];",
		"  visit.evaluated.add(key);",
		"  return mismatchesIn(schema, value, visit).map((mismatch) => ({ ...mismatch, path: [key, ...mismatch.path] }));",
		"}",
		"",
		"/** The schemas that a schema itself has for a property. */",
		"function propertySchemas(schema: SchemaObject, name: string, matches: Matcher): Schema[] {",
		"  const patterned = Object.entries(schema.patternProperties ?? {}).filter(([pattern]) => matches(pattern, name));",
		"  const named = [entryOf(schema.properties, name) ?? [], patterned.map(([, one]) => one)].flat();",
		"  return named.length > 0 ? named : [schema.additionalProperties ?? []].flat();",
		"}",
		"",
		"function propertyMismatches(schema: SchemaObject, value: Record<string, unknown>, visit: Visit): Mismatch[] {",
		"  const names = Object.keys(value);",
		"  const dependents = names.flatMap((name) => applySchema(entryOf(schema.dependentSchemas, name) ?? true, visit));",
		"  const members = names.flatMap((name) => {",
		"    if (mismatchesIn(schema.propertyNames ?? true, name, visit).length > 0)",
		"      return [{ path: [name], keyword: 'false', reason: 'is not allowed as a name' }];",
		"    const own = propertySchemas(schema, name, visit.matches);",
		"    const schemas = own.length > 0 || visit.evaluated.has(name) ? own : [schema.unevaluatedProperties];",
		"    return schemas.flatMap((one) => memberMismatches(one, name, value[name], visit));",
		"  });",
		"  return [...dependents, ...members];",
		"}",
		"",
		"function containsMismatches(schema: SchemaObject, value: readonly unknown[], visit: Visit): Mismatch[] {",
		"  const { contains, minContains = 1, maxContains } = schema;",
		"  if (contains === undefined) return [];",
		"  const found = [...value.keys()].filter((index) => mismatchesIn(contains, value[index], visit).length === 0);",
		"  for (const index of found) visit.evaluated.add(index);",
		"  return sizeMismatches(found.length, \"items that fit 'contains'\", minContains, maxContains);",
		"}",
		"",
		"function itemMismatches(schema: SchemaObject, value: readonly unknown[], visit: Visit): Mismatch[] {",
		"  const schemaAt = (index: number): Schema | undefined =>",
		"    schema.prefixItems?.[index] ?? schema.items ?? (visit.evaluated.has(index) ? undefined : schema.unevaluatedItems);",
		"  return [",
		"    ...containsMismatches(schema, value, visit),",
		"    ...value.flatMap((item, index) => memberMismatches(schemaAt(index), index, item, visit)),",
		"  ];",
		"}",
		"",
		"/** Applies a schema that need not fit. What it has looked at counts only if it does. */",
		"function tryBranch(schema: Schema, visit: Visit): Mismatch[] {",
		"  const evaluated = new Set<string | number>();",
		"  const mismatches = applySchema(schema, { ...visit, evaluated });",
		"  if (mismatches.length === 0) for (const key of evaluated) visit.evaluated.add(key);",
		"  return mismatches;",
		"}",
		"",
		"/** The mismatches of the branch that was most likely meant, which is one of the right type and with the right tag. */",
		"function nearestBranch(attempts: readonly Mismatch[][]): Mismatch[] {",
		"  const isTag = ({ keyword, path }: Mismatch): boolean => keyword === 'enum' && path.length <= 1;",
		"  const ofType = attempts.filter((list) => !list.some(({ keyword, path }) => keyword === 'type' && path.length === 0));",
		"  const [nearest] = ofType.filter((list) => !list.some(isTag)).sort((a, b) => a.length - b.length);",
		"  if (nearest) return nearest;",
		"  const tags = ofType.flat().filter(isTag);",
		"  const path = tags[0]?.path;",
		"  if (!path) return attempts[0] ?? [];",
		"  const allowed = tags.filter((tag) => tag.path[0] === path[0]).flatMap((tag) => tag.allowed ?? []);",
		"  return [{ ...unlisted([...new Set(allowed)]), path }];",
		"}",
		"",
		"function choiceMismatches(branches: readonly Schema[] | undefined, most: number, visit: Visit): Mismatch[] {",
		"  if (!branches) return [];",
		"  const attempts = branches.map((branch) => tryBranch(branch, visit));",
		"  const fitting = attempts.filter((list) => list.length === 0).length;",
		"  if (fitting === 0) return nearestBranch(attempts);",
		"  return mismatchUnless(fitting <= most, 'oneOf', `must fit only one of its alternatives; it fits ${fitting}`);",
		"}",
		"",
		"function conditionMismatches(schema: SchemaObject, visit: Visit): Mismatch[] {",
		"  const isExcluded = schema.not !== undefined && tryBranch(schema.not, { ...visit, evaluated: new Set() }).length === 0;",
		"  if (isExcluded) return [{ path: [], keyword: 'not', reason: \"is of a kind that 'not' excludes\" }];",
		"  if (schema.if === undefined) return [];",
		"  return applySchema((tryBranch(schema.if, visit).length === 0 ? schema.then : schema.else) ?? true, visit);",
		"}",
		"",
		"function applySchema(schema: Schema, outer: Visit): Mismatch[] {",
		"  if (typeof schema === 'boolean') return mismatchUnless(schema, 'false', 'is not allowed');",
		"  if (outer.active.includes(schema)) return [];",
		"  const { value, definitions, matches } = outer;",
		"  const isScope = (schema.unevaluatedProperties ?? schema.unevaluatedItems) !== undefined;",
		"  const evaluated = isScope ? new Set<string | number>() : outer.evaluated;",
		"  const visit = { ...outer, active: [...outer.active, schema], evaluated };",
		"  const mismatches = [",
		"    ...ownMismatches(schema, value, matches),",
		"    ...[targetOf(schema, definitions) ?? true, ...(schema.allOf ?? [])].flatMap((part) => applySchema(part, visit)),",
		"    ...choiceMismatches(schema.anyOf, Infinity, visit),",
		"    ...choiceMismatches(schema.oneOf, 1, visit),",
		"    ...conditionMismatches(schema, visit),",
		"    ...(isRecord(value) ? propertyMismatches(schema, value, visit) : []),",
		"    ...(Array.isArray(value) ? itemMismatches(schema, value, visit) : []),",
		"  ];",
		"  if (isScope) for (const key of evaluated) outer.evaluated.add(key);",
		"  // Many schemas may lead to one part, and would each repeat all that is wrong below it.",
		"  return mismatches.slice(0, 50);",
		"}",
		"",
		"/** The ways in which a value does not fit a schema, up to fifty. */",
		"function mismatchesOf(schema: Schema, value: unknown, dialect: Dialect): Mismatch[] {",
		"  try {",
		"    return applySchema(schema, { ...dialect, value, active: [], evaluated: new Set(), verdicts: new Map() });",
		"  } catch (error) {",
		"    if (error instanceof RangeError) return [{ path: [], keyword: 'depth', reason: 'is nested too deeply' }];",
		"    throw error;",
		"  }",
		"}",
		"",
		"/** A path as a caller writes it, such as `rows[2].name`. */",
		"function fieldName(path: Mismatch['path']): string {",
		"  return path.map((key, index) => (typeof key === 'number' ? `[${key}]` : index > 0 ? `.${key}` : key)).join('');",
		"}",
		"",
		"/** What a value may be under one of some schemas, whichever branch it takes. It tells how to read a text. */",
		"interface Shape {",
		"  readonly parts: readonly SchemaObject[];",
		"  /** Empty if the schemas do not say. */",
		"  readonly types: ReadonlySet<string>;",
		"  property(name: string): Shape;",
		"  item(index: number): Shape;",
		"  accepts(value: unknown): boolean;",
		"}",
		"",
		"function typesIn(part: SchemaObject): string[] {",
		"  if (part.type) return [part.type].flat();",
		"  if (part.properties ?? part.additionalProperties) return ['object'];",
		"  if (part.items ?? part.prefixItems) return ['array'];",
		"  return (part.enum ?? (part.const === undefined ? [] : [part.const])).map(typeOf);",
		"}",
		"",
		"function shapeOf(schemas: readonly Schema[], dialect: Dialect): Shape {",
		"  const reached = new Set(schemas);",
		"  for (const one of reached) {",
		"    if (typeof one === 'boolean') continue;",
		"    const inner = [targetOf(one, dialect.definitions), one.allOf, one.anyOf, one.oneOf, one.then, one.else];",
		"    for (const part of inner.flat()) reached.add(part ?? true);",
		"  }",
		"  const parts = [...reached].filter((one): one is SchemaObject => typeof one !== 'boolean');",
		"  const below = (pick: (part: SchemaObject) => Schema | Schema[]): Shape => shapeOf(parts.flatMap(pick), dialect);",
		"  return {",
		"    parts,",
		"    types: new Set(parts.flatMap(typesIn)),",
		"    property: (name) => below((part) => propertySchemas(part, name, dialect.matches)),",
		"    item: (index) => below((part) => part.prefixItems?.[index] ?? part.items ?? []),",
		"    accepts: (value) => schemas.some((schema) => mismatchesOf(schema, value, dialect).length === 0),",
		"  };",
		"}",
		"",
		"const propertyNamesOf = ({ parts }: Shape): string[] =>",
		"  parts.flatMap((part) => Object.keys(part.properties ?? {}));",
		"",
		"/** The pairs of a query, a form or a cookie. The names are decoded, and the values not yet. */",
		"interface PairSource {",
		"  readonly pairs: readonly Pair[];",
		"  readonly decode: Escape;",
		"  /** Whether a name belongs to another value. */",
		"  readonly isTaken: (name: string) => boolean;",
		"}",
		"",
		"/** A text that cannot be read. The message is the rest of a sentence about it. */",
		"class Malformed extends Error {}",
		"",
		"const MAX_NESTING = 32;",
		"",
		"function percentDecoded(text: string): string {",
		"  try {",
		"    return decodeURIComponent(text);",
		"  } catch {",
		"    throw new Malformed('has a percent sign that starts no escape of UTF-8');",
		"  }",
		"}",
		"",
		"const formDecoded: Escape = (text) => percentDecoded(text.replaceAll('+', ' '));",
		"",
		"/** Undoes `shield`. */",
		"function unshield(text: string, chars: string): string {",
		"  const escapes = [...chars, '%'].map(percentOf);",
		"  return text.replace(/%[\\dA-F]{2}/g, (found) => (escapes.includes(found) ? decodeURIComponent(found) : found));",
		"}",
		"",
		"function pairOf(text: string): Pair {",
		"  const at = text.indexOf('=');",
		"  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)];",
		"}",
		"",
		"/** A name that cannot be decoded stays as it is, since it is nobody's. */",
		"function splitPairs(text: string, separator: string | RegExp, decode: Escape): Pair[] {",
		"  const pairs = text.split(separator).filter(Boolean).map(pairOf);",
		"  return pairs.map(([name, value]) => {",
		"    try {",
		"      return [decode(name), value];",
		"    } catch {",
		"      return [name, value];",
		"    }",
		"  });",
		"}",
		"",
		"function jsonIn(text: string, exact: boolean): unknown {",
		"  try {",
		"    return readJson(text, exact);",
		"  } catch {",
		"    throw new Malformed('is not valid JSON');",
		"  }",
		"}",
		"",
		"/** What a text may stand for beside itself, such as the number of `5`. */",
		"function literalsOf(text: string, { types }: Shape, exact: boolean): unknown[] {",
		"  if (types.has('boolean') && /^(true|false)$/.test(text)) return [text === 'true'];",
		"  if ((types.has('number') || types.has('integer')) && /^-?\\d+(\\.\\d+)?(e[-+]?\\d+)?$/i.test(text))",
		"    return [readJson(text.replace(/^(-?)0+(?=\\d)/, '$1'), exact)];",
		"  if (!(types.has('object') && text.startsWith('{')) && !(types.has('array') && text.startsWith('['))) return [];",
		"  try {",
		"    return [readJson(text, exact)];",
		"  } catch {",
		"    return [];",
		"  }",
		"}",
		"",
		"/** The first reading that fits, or else the first, whose mismatches are then reported. */",
		"function bestReading(readings: readonly unknown[], shape: Shape): unknown {",
		"  return (readings.length > 1 ? readings.find(shape.accepts) : undefined) ?? readings[0];",
		"}",
		"",
		"/** Gives the texts within a value the types that their schemas ask for. */",
		"function typed(value: unknown, shape: Shape, exact: boolean): unknown {",
		"  if (typeof value === 'string') return bestReading([...literalsOf(value, shape, exact), value], shape);",
		"  if (Array.isArray(value)) return value.map((item, index) => typed(item, shape.item(index), exact));",
		"  if (!isRecord(value)) return value;",
		"  const isList = shape.types.has('array') && Object.keys(value).every((key) => /^\\d+$/.test(key));",
		"  if (isList) return typed(Object.values(value), shape, exact);",
		"  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, typed(item, shape.property(key), exact)]));",
		"}",
		"",
		"function objectOfItems(items: readonly string[]): unknown[] {",
		"  const keys = items.filter((_, index) => index % 2 === 0);",
		"  return items.length % 2 === 0 ? [Object.fromEntries(keys.map((key, index) => [key, items[2 * index + 1]]))] : [];",
		"}",
		"",
		"/** What a text with delimiters may be under its schema: a single value, a list or an object. */",
		"function readingsOf(",
		"  whole: string,",
		"  items: readonly string[],",
		"  { types }: Shape,",
		"  objects = objectOfItems(items),",
		"): unknown[] {",
		"  const composites = [...(types.has('array') ? [items] : []), ...(types.has('object') ? objects : [])];",
		"  const isSingle = [...types].some((type) => !['array', 'object', 'null'].includes(type));",
		"  if (!isSingle) return composites.length > 0 ? composites : [whole];",
		"  return items.length > 1 ? [...composites, whole] : [whole, ...composites];",
		"}",
		"",
		"/** Cuts a text at the delimiter of its style, and then decodes the items. */",
		"function itemsIn(text: string, style: string, decode: Escape): string[] {",
		"  const delimiter = DELIMITERS[style];",
		"  if (text === '') return [];",
		"  if (!delimiter) return text.split(',').map((item) => (decode === String ? unshield(item, ',') : decode(item)));",
		"  return decode(text)",
		"    .split(delimiter)",
		"    .map((item) => unshield(item, delimiter));",
		"}",
		"",
		"/** A key that repeats, or that is empty as in `a[]`, makes a list. */",
		"function nested(entries: readonly (readonly [keys: readonly string[], text: string])[]): unknown {",
		"  if (entries.every(([keys]) => keys.length === 0 || keys[0] === '')) {",
		"    const texts = entries.map(([, text]) => text);",
		"    return texts.length === 1 && entries[0]?.[0].length === 0 ? texts[0] : texts;",
		"  }",
		"  const groups = new Map<string, [string[], string][]>();",
		"  for (const [[key = '', ...rest], text] of entries) {",
		"    const group = groups.get(key) ?? [];",
		"    group.push([rest, text]);",
		"    groups.set(key, group);",
		"  }",
		"  return Object.fromEntries([...groups].map(([key, group]) => [key, nested(group)]));",
		"}",
		"",
		"function deepReadings(name: string, { pairs, decode }: PairSource): unknown[] {",
		"  const own = pairs.filter(([key]) => key === name || (key.startsWith(`${name}[`) && key.endsWith(']')));",
		"  const keysIn = (key: string): string[] => (key === name ? [] : key.slice(name.length + 1, -1).split(']['));",
		"  const entries = own.map(([key, text]) => [keysIn(key).map((one) => unshield(one, '[]')), decode(text)] as const);",
		"  if (entries.some(([keys]) => keys.length > MAX_NESTING)) throw new Malformed('is nested too deeply');",
		"  return entries.length > 0 ? [nested(entries)] : [];",
		"}",
		"",
		"/** An exploded object has the pairs that its properties name and, if it is a map, all that are nobody else's. */",
		"function explodedObjects(shape: Shape, { pairs, decode, isTaken }: PairSource): unknown[] {",
		"  const names = propertyNamesOf(shape);",
		"  const isOpen = names.length === 0 || shape.parts.some((part) => part.additionalProperties ?? part.patternProperties);",
		"  const own = pairs.filter(([key]) => names.includes(key) || (isOpen && !isTaken(key)));",
		"  return own.length > 0 ? [nested(own.map(([key, text]) => [[key], decode(text)]))] : [];",
		"}",
		"",
		"function pairReadings({ name, style = 'form', explode }: ValuePlan, shape: Shape, source: PairSource): unknown[] {",
		"  if (style === 'deepObject') return deepReadings(name, source);",
		"  const texts = source.pairs.filter(([key]) => key === name).map(([, text]) => text);",
		"  const objects = explode && shape.types.has('object') ? explodedObjects(shape, source) : [];",
		"  if (texts.length === 0) return objects;",
		"  const decoded = texts.map(source.decode);",
		"  const items = explode ? decoded : texts.flatMap((text) => itemsIn(text, style, source.decode));",
		"  if (texts.length > 1) return [...objects, items];",
		"  return readingsOf(decoded.join(), items, shape, explode ? objects : undefined);",
		"}",
		"",
		"/** Undoes `writePairs`. Undefined if the value was not sent. */",
		"function readPairs(plan: ValuePlan, shape: Shape, source: PairSource, exact: boolean): unknown {",
		"  const readings = pairReadings(plan, shape, source).map((reading) => typed(reading, shape, exact));",
		"  return bestReading(readings, shape);",
		"}",
		"",
		"/** Whether a name is one under which a value is sent. */",
		"function claims({ name, style, explode }: ValuePlan, shape: Shape, key: string): boolean {",
		"  if (style === 'deepObject') return key.startsWith(`${name}[`);",
		"  return key === name || (explode === true && propertyNamesOf(shape).includes(key));",
		"}",
		"",
		"type Field = readonly [name: string, value: string | Blob];",
		"",
		"const isForBytes = ({ parts }: Shape): boolean => parts.some(({ format }) => format === 'binary');",
		"",
		"/** Undoes `plainParts`. */",
		"function readPlainField(",
		"  plan: ValuePlan | undefined,",
		"  values: readonly (string | Blob)[],",
		"  shape: Shape,",
		"  exact: boolean,",
		"): unknown {",
		"  const read = (value: string | Blob, own: Shape): unknown => {",
		"    if (value instanceof Blob) return value;",
		"    if (isForBytes(own) && own.types.size === 1) return new Blob([value]);",
		"    return plan?.content?.kind === 'json' ? jsonIn(value, exact) : typed(value, own, exact);",
		"  };",
		"  const list = (): unknown[] => values.map((value, index) => read(value, shape.item(index)));",
		"  const [first] = values;",
		"  if (first === undefined || values.length > 1) return list();",
		"  if (!shape.types.has('array')) return read(first, shape);",
		"  return bestReading(shape.types.size > 1 ? [read(first, shape), list()] : [list(), read(first, shape)], shape);",
		"}",
		"",
		"function readFields(",
		"  content: ContentPlan,",
		"  fields: readonly Field[],",
		"  decode: Escape,",
		"  shape: Shape,",
		"  exact: boolean,",
		"): unknown {",
		"  const styled = (content.fields ?? []).filter(({ style }) => style !== undefined);",
		"  const pairs = fields.filter((field): field is Pair => typeof field[1] === 'string');",
		"  const isTaken = (key: string): boolean => shape.property(key).parts.length > 0;",
		"  const entries = styled.map((plan) => [",
		"    plan.name,",
		"    readPairs(plan, shape.property(plan.name), { pairs, decode, isTaken }, exact),",
		"  ]);",
		"  const plain = new Map<string, (string | Blob)[]>();",
		"  for (const [name, value] of fields) {",
		"    if (typeof value === 'string' && styled.some((plan) => claims(plan, shape.property(plan.name), name))) continue;",
		"    const values = plain.get(name) ?? [];",
		"    values.push(typeof value === 'string' ? decode(value) : value);",
		"    plain.set(name, values);",
		"  }",
		"  for (const [name, values] of plain) {",
		"    const plan = content.fields?.find((field) => field.name === name);",
		"    entries.push([name, readPlainField(plan, values, shape.property(name), exact)]);",
		"  }",
		"  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));",
		"}",
		"",
		"/** Reads a value that is written as text in a media type. */",
		"function readText(content: ContentPlan, text: string, shape: Shape, exact: boolean): unknown {",
		"  if (content.kind === 'json') return jsonIn(text, exact);",
		"  if (content.kind !== 'form') return typed(text, shape, exact);",
		"  return readFields(content, splitPairs(text, '&', formDecoded), formDecoded, shape, exact);",
		"}",
		"",
		"async function partsOf(bytes: Blob, mediaType: string, shape: Shape): Promise<Field[]> {",
		"  const headers = { 'Content-Type': mediaType.replace(/^[^;]*/, 'multipart/form-data') };",
		"  const form = await new Response(bytes, { headers }).formData().catch(() => {",
		"    throw new Malformed('is not valid multipart data');",
		"  });",
		"  const fields: Field[] = [];",
		"  form.forEach((value, name) => fields.push([name, value]));",
		"  // `FormData` can send a part in JSON only as a file.",
		"  const isData = ([name, value]: Field): boolean => {",
		"    const own = shape.property(name);",
		"    return value instanceof Blob && own.types.size > 0 && !isForBytes(own) && !isForBytes(own.item(0));",
		"  };",
		"  return Promise.all(",
		"    fields.map(async (field) => (isData(field) ? [field[0], await new Response(field[1]).text()] : field)),",
		"  );",
		"}",
		"",
		"async function textIn(bytes: Blob, mediaType: string): Promise<string> {",
		"  const charset = /;\\s*charset=\"?([\\w-]+)/i.exec(mediaType)?.[1] ?? 'utf-8';",
		"  const buffer = await bytes.arrayBuffer();",
		"  try {",
		"    return new TextDecoder(charset, { fatal: true }).decode(buffer);",
		"  } catch {",
		"    throw new Malformed(`is not text in ${charset}`);",
		"  }",
		"}",
		"",
		"/** Undoes `writeBody`. */",
		"async function readBody(",
		"  content: ContentPlan,",
		"  bytes: Blob,",
		"  mediaType: string,",
		"  shape: Shape,",
		"  exact: boolean,",
		"): Promise<unknown> {",
		"  if (content.kind === 'binary') return new Blob([bytes], { type: essenceOf(mediaType) });",
		"  if (content.kind === 'multipart')",
		"    return readFields(content, await partsOf(bytes, mediaType, shape), String, shape, exact);",
		"  return readText(content, await textIn(bytes, mediaType), shape, exact);",
		"}",
		"",
		"/** The parts of a request that hold parameters, none of them decoded yet. */",
		"interface ReceivedTexts {",
		"  readonly path: ReadonlyMap<string, string>;",
		"  readonly query: string;",
		"  readonly headers: Headers;",
		"}",
		"",
		"/** What it takes to read one parameter. */",
		"interface ParameterReading {",
		"  readonly plan: ParameterPlan;",
		"  readonly shape: Shape;",
		"  readonly isTaken: PairSource['isTaken'];",
		"  /** An integer above 2^53 becomes a bigint. */",
		"  readonly exact: boolean;",
		"}",
		"",
		"function readNamed(",
		"  { plan, shape, isTaken, exact }: ParameterReading,",
		"  text: string,",
		"  separator: string | RegExp,",
		"  decode: Escape,",
		"): unknown {",
		"  const pairs = splitPairs(text, separator, decode);",
		"  if (!plan.content) return readPairs(plan, shape, { pairs, decode, isTaken }, exact);",
		"  const found = pairs.find(([name]) => name === plan.name);",
		"  return found && readText(plan.content, decode(found[1]), shape, exact);",
		"}",
		"",
		"/** Undoes `writeItems`. `items` are not decoded yet. */",
		"function readItems(",
		"  { plan, shape, exact }: ParameterReading,",
		"  whole: string,",
		"  items: readonly string[],",
		"  decode: Escape,",
		"): unknown {",
		"  if (plan.content) return readText(plan.content, whole, shape, exact);",
		"  const objects = plan.explode ? [Object.fromEntries(items.map((item) => pairOf(item).map(decode)))] : undefined;",
		"  const readings = readingsOf(whole, items.map(decode), shape, objects).map((one) => typed(one, shape, exact));",
		"  return bestReading(readings, shape);",
		"}",
		"",
		"function readPathValue(reading: ParameterReading, text: string): unknown {",
		"  const { style = '', explode } = reading.plan;",
		"  const mark = style === 'matrix' ? ';' : style === 'label' ? '.' : '';",
		"  if (!text.startsWith(mark)) throw new Malformed(`must start with '${mark}'`);",
		"  if (style === 'matrix') return readNamed(reading, text, ';', percentDecoded);",
		"  const bare = text.slice(mark.length);",
		"  if (style.endsWith('Delimited'))",
		"    return readItems(reading, percentDecoded(bare), itemsIn(bare, style, percentDecoded), String);",
		"  return readItems(reading, percentDecoded(bare), bare.split(mark !== '' && explode ? '.' : ','), percentDecoded);",
		"}",
		"",
		"function readHeaderValue(reading: ParameterReading, text: string): unknown {",
		"  const { plan, shape } = reading;",
		"  const { style = '' } = plan;",
		"  if (style.endsWith('Delimited')) return readItems(reading, text, itemsIn(text, style, String), String);",
		"  const items = itemsIn(text, style, (item) => item.trim());",
		"  return readItems(reading, text, items, (item) =>",
		"    unshield(item, plan.explode && shape.types.has('object') ? ',=' : ','),",
		"  );",
		"}",
		"",
		"/** Undefined if the parameter was not sent. */",
		"function readParameter(reading: ParameterReading, { path, query, headers }: ReceivedTexts): unknown {",
		"  const { plan, shape, exact } = reading;",
		"  switch (plan.in) {",
		"    case 'path': {",
		"      const text = path.get(plan.name);",
		"      return text === undefined ? undefined : readPathValue(reading, text);",
		"    }",
		"    case 'header': {",
		"      const text = headers.get(plan.name);",
		"      return text === null ? undefined : readHeaderValue(reading, text);",
		"    }",
		"    case 'cookie': {",
		"      const decode: Escape = plan.style === 'cookie' ? (text) => unshield(text, ';,') : percentDecoded;",
		"      return readNamed(reading, headers.get('Cookie') ?? '', /; */, decode);",
		"    }",
		"    case 'query':",
		"      return readNamed(reading, query, '&', formDecoded);",
		"    case 'querystring':",
		"      if (query === '' || !plan.content) return undefined;",
		"      return readText(plan.content, plan.content.kind === 'form' ? query : percentDecoded(query), shape, exact);",
		"  }",
		"}",
		"",
		"/** One thing that is wrong with a request. */",
		"interface FieldError {",
		"  readonly in: string;",
		"  readonly field: string;",
		"  readonly reason: string;",
		"}",
		"",
		"/** A request that no handler is asked about. */",
		"class Refusal extends Error {",
		"  readonly status: number;",
		"  readonly errors: readonly FieldError[];",
		"",
		"  constructor(status: number, message: string, errors: readonly FieldError[] = []) {",
		"    super(message);",
		"    this.status = status;",
		"    this.errors = errors;",
		"  }",
		"}",
		"",
		"interface Reception extends Dialect {",
		"  readonly exact: boolean;",
		"  /** The names under which API keys travel, which are no part of an exploded object. */",
		"  readonly keyNames: readonly string[];",
		"  readonly maxBodyBytes: number;",
		"}",
		"",
		"/** A parameter or a body, to be read and validated. */",
		"interface Expected {",
		"  readonly in: string;",
		"  readonly path: readonly string[];",
		"  readonly required: boolean | undefined;",
		"  readonly schema: Schema | undefined;",
		"  read(shape: Shape): unknown;",
		"}",
		"",
		"async function readValid(expected: Expected, dialect: Dialect): Promise<{ value?: unknown; errors: FieldError[] }> {",
		"  const { schema = true, required } = expected;",
		"  const error = (reason: string, path: readonly (string | number)[] = []): FieldError => ({",
		"    in: expected.in,",
		"    field: fieldName([...expected.path, ...path]),",
		"    reason,",
		"  });",
		"  try {",
		"    const value = await expected.read(shapeOf([schema], dialect));",
		"    if (value === undefined) return { errors: required ? [error('is required')] : [] };",
		"    return { value, errors: mismatchesOf(schema, value, dialect).map(({ reason, path }) => error(reason, path)) };",
		"  } catch (thrown) {",
		"    if (thrown instanceof Malformed) return { errors: [error(thrown.message)] };",
		"    throw thrown;",
		"  }",
		"}",
		"",
		"/** Stops reading at the limit, whatever length the request claims. */",
		"async function bytesOf({ body, headers }: Request, most: number): Promise<Blob> {",
		"  const tooLarge = (): Refusal => new Refusal(413, `The body must not be larger than ${most} bytes`);",
		"  if (Number(headers.get('Content-Length')) > most) throw tooLarge();",
		"  if (!body) return new Blob([]);",
		"  let size = 0;",
		"  const counter = new TransformStream<Uint8Array, Uint8Array>({",
		"    transform: (chunk, next) => ((size += chunk.length) > most ? next.error(tooLarge()) : next.enqueue(chunk)),",
		"  });",
		"  return new Response(body.pipeThrough(counter)).blob().catch(() => {",
		"    throw size > most ? tooLarge() : new Refusal(400, 'The body broke off');",
		"  });",
		"}",
		"",
		"async function expectedBody(",
		"  plan: OperationPlan,",
		"  request: Request,",
		"  reception: Reception,",
		"): Promise<Expected & { type?: string }> {",
		"  const { bodies = [], requiresBody: required } = plan;",
		"  const absent = { in: 'body', path: [], required, schema: true, read: () => undefined };",
		"  if (bodies.length === 0) return absent;",
		"  const bytes = await bytesOf(request, reception.maxBodyBytes);",
		"  const mediaType = request.headers.get('Content-Type') ?? 'application/octet-stream';",
		"  const content = contentFor(bodies, mediaType);",
		"  const mayBeEmpty = request.headers.has('Content-Type') && content && !['json', 'multipart'].includes(content.kind);",
		"  if (bytes.size === 0 && !mayBeEmpty) return absent;",
		"  if (!content) throw new Refusal(415, `The body must be of type ${bodies.map(({ type }) => type).join(' or ')}`);",
		"  if (!/^(identity)?$/i.test(request.headers.get('Content-Encoding') ?? ''))",
		"    throw new Refusal(415, 'The body must not be compressed');",
		"  const read = (shape: Shape): unknown => readBody(content, bytes, mediaType, shape, reception.exact);",
		"  return { ...absent, schema: content.schema, read, type: content.type.includes('*') ? mediaType : content.type };",
		"}",
		"",
		"function expectedParameters(plans: readonly ParameterPlan[], texts: ReceivedTexts, reception: Reception): Expected[] {",
		"  const { exact, keyNames } = reception;",
		"  return plans.map((plan) => {",
		"    const others = plans.filter((other) => other !== plan && other.in === plan.in);",
		"    const isTaken = (key: string): boolean =>",
		"      keyNames.includes(key) || others.some((other) => claims(other, shapeOf([other.schema ?? true], reception), key));",
		"    const read = (shape: Shape): unknown => readParameter({ plan, shape, isTaken, exact }, texts);",
		"    return { in: plan.in, path: [plan.name], required: plan.required, schema: plan.schema, read };",
		"  });",
		"}",
		"",
		"function refuseErrors(errors: readonly FieldError[]): void {",
		"  const sentences = errors.map(({ in: place, field, reason }) =>",
		"    field === '' ? `The ${place} ${reason}` : `'${field}' in the ${place} ${reason}`,",
		"  );",
		"  if (errors.length > 0) throw new Refusal(400, [...new Set(sentences)].slice(0, 5).join('. '), errors);",
		"}",
		"",
		"/** The argument of a handler. Throws a `Refusal` if the request is not as the spec describes it. */",
		"async function receive(",
		"  plan: OperationPlan,",
		"  request: Request,",
		"  texts: ReceivedTexts,",
		"  reception: Reception,",
		"): Promise<object> {",
		"  const { parameters = [] } = plan;",
		"  const body = await expectedBody(plan, request, reception);",
		"  const expected = [...expectedParameters(parameters, texts, reception), body];",
		"  const results = await Promise.all(expected.map((one) => readValid(one, reception)));",
		"  refuseErrors(results.flatMap(({ errors }) => errors));",
		"  const group = (key: string): object => {",
		"    const entries = parameters.map(({ name, in: place }, index) => [",
		"      name,",
		"      GROUPS[place] === key ? results[index]?.value : undefined,",
		"    ]);",
		"    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));",
		"  };",
		"  const groups = Object.fromEntries(Object.values(GROUPS).map((key) => [key, group(key)]));",
		"  return { ...groups, body: results.at(-1)?.value, contentType: body.type, request };",
		"}",
		"",
		"interface Route {",
		"  readonly name: string;",
		"  readonly plan: OperationPlan;",
		"  /** Each segment, cut at its templates: fixed texts and the names of parameters take turns. */",
		"  readonly segments: readonly (readonly string[])[];",
		"  /** Some specs tell operations apart by a query in their path. */",
		"  readonly query: readonly string[];",
		"}",
		"",
		"interface Match {",
		"  readonly route: Route;",
		"  /** The text of each path parameter, not decoded yet. */",
		"  readonly values: ReadonlyMap<string, string>;",
		"}",
		"",
		"/** One spelling for a path, whichever characters its sender has escaped needlessly. A dot may be a delimiter. */",
		"function normalisePath(path: string): string {",
		"  return path.replace(/%[\\da-f]{2}/gi, (found) => {",
		"    const char = String.fromCharCode(parseInt(found.slice(1), 16));",
		"    return /[\\w~-]/.test(char) ? char : found.toUpperCase();",
		"  });",
		"}",
		"",
		"function routeOf([name, plan]: [string, OperationPlan]): Route {",
		"  const [path = '', query = ''] = plan.path.split('?');",
		"  const spelled = (text: string): string => normalisePath(text.replace(/[^!-~]+|[\"<>`{}]/g, encodeURIComponent));",
		"  const cut = (segment: string): string[] =>",
		"    segment.split(/\\{([^{}]+)\\}/).map((part, index) => (index % 2 === 0 ? spelled(part) : part));",
		"  return {",
		"    name,",
		"    plan,",
		"    segments: path.split('/').map(cut),",
		"    query: query.split('&').filter((pair) => /^[^{]+$/.test(pair)),",
		"  };",
		"}",
		"",
		"/** A fixed segment comes before one with a template in it, and that before one that is only a template. */",
		"function rankOf({ segments, query }: Route): string {",
		"  const ranks = segments.map((parts) =>",
		"    parts.length === 1 ? 0 : parts.length === 3 && !parts[0] && !parts[2] ? 2 : 1,",
		"  );",
		"  return `${ranks.join('')} ${Math.max(0, 9 - query.length)}`;",
		"}",
		"",
		"function routesOf(operations: Readonly<Record<string, OperationPlan>>): Route[] {",
		"  const ranked = Object.entries(operations)",
		"    .map(routeOf)",
		"    .map((route) => ({ route, rank: rankOf(route) }));",
		"  return ranked.sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank)).map(({ route }) => route);",
		"}",
		"",
		"/** Takes the values from the right, so that `{name}.{ending}` gives `a.b` and `json` for `a.b.json`. */",
		"function matchSegment(parts: readonly string[], text: string, values: Map<string, string>): boolean {",
		"  const [first = '', last = ''] = [parts[0], parts.at(-1)];",
		"  if (parts.length === 1) return text === first;",
		"  if (!text.startsWith(first) || !text.endsWith(last)) return false;",
		"  let rest = text.slice(first.length, text.length - last.length);",
		"  for (let index = parts.length - 2; index > 1; index -= 2) {",
		"    const before = parts[index - 1] ?? '';",
		"    const at = rest.lastIndexOf(before, rest.length - before.length - 1);",
		"    if (at < 1) return false;",
		"    values.set(parts[index] ?? '', rest.slice(at + before.length));",
		"    rest = rest.slice(0, at);",
		"  }",
		"  values.set(parts[1] ?? '', rest);",
		"  return rest !== '';",
		"}",
		"",
		"function matchesOf(routes: readonly Route[], path: string, query: string): Match[] {",
		"  const [texts, pairs] = [path.split('/'), query.split('&')];",
		"  return routes.flatMap((route) => {",
		"    if (route.segments.length !== texts.length || !route.query.every((pair) => pairs.includes(pair))) return [];",
		"    const values = new Map<string, string>();",
		"    return route.segments.every((parts, index) => matchSegment(parts, texts[index] ?? '', values))",
		"      ? [{ route, values }]",
		"      : [];",
		"  });",
		"}",
		"",
		"/** The routes that a URL fits under one of the base paths, whatever their method, the most exact first. */",
		"function findRoutes(routes: readonly Route[], { pathname, search }: URL, basePaths: readonly string[]): Match[] {",
		"  const path = normalisePath(pathname);",
		"  return basePaths",
		"    .map((base) => base.replace(/\\/$/, ''))",
		"    .filter((base) => path === base || path.startsWith(`${base}/`))",
		"    .flatMap((base) => matchesOf(routes, path.slice(base.length) || '/', search.slice(1)));",
		"}",
		"",
		"type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;",
		"type NumberIn<Text> = Text extends `${infer Value extends number}` ? Value : never;",
		"type StatusRange<Key> = Key extends `${infer First}XX` ? NumberIn<`${First}${Digit}${Digit}`> : never;",
		"",
		"/** The statuses for which none of these responses is described. */",
		"type OtherStatus<Responses> = Exclude<",
		"  StatusRange<'2XX' | '3XX' | '4XX' | '5XX'>,",
		"  keyof Responses | StatusRange<keyof Responses>",
		">;",
		"",
		"/** The statuses that one key of the responses stands for. */",
		"type StatusOf<Responses, Key> = Key extends number",
		"  ? Key",
		"  : Key extends 'default'",
		"    ? OtherStatus<Responses>",
		"    : Exclude<StatusRange<Key>, keyof Responses>;",
		"",
		"type Group = 'path' | 'query' | 'headers' | 'cookies';",
		"",
		"/** What a handler is given: the values of the request, decoded and valid, and the request itself. Its body has been read. */",
		"export type Received<Input> = Input extends unknown",
		"  ? Omit<Input, Group> & {",
		"      [Key in Group]: Key extends keyof Input ? NonNullable<Input[Key]> : Record<never, never>;",
		"    } & {",
		"      request: Request;",
		"    } & ('body' extends keyof Input ? unknown : { body?: undefined })",
		"  : never;",
		"",
		"export interface ReplyOptions {",
		"  readonly headers?: Headers | Readonly<Record<string, string>> | undefined;",
		"  /** The default is the first of the response's media types that fits the body. */",
		"  readonly contentType?: string | undefined;",
		"}",
		"",
		"/** One of the responses that the spec describes. */",
		"export type Reply<Responses> = {",
		"  [Key in keyof Responses]: ReplyOptions & { status: StatusOf<Responses, Key> } & (undefined extends Responses[Key]",
		"      ? { body?: Responses[Key] }",
		"      : { body: Responses[Key] });",
		"}[keyof Responses];",
		"",
		"/** Answers one operation. A `Response` is sent as it is. */",
		"export type Handler<Operation extends { request: object; responses: object }> = (",
		"  input: Received<Operation['request']>,",
		") => Reply<Operation['responses']> | Response | Promise<Reply<Operation['responses']> | Response>;",
		"",
		"export interface HandlerOptions {",
		"  /** What stands before every path. The default is the path of one of the spec's servers, or nothing. */",
		"  readonly basePath?: string | undefined;",
		"  /** A larger body gets 413. The default is 10 MiB. */",
		"  readonly maxBodyBytes?: number | undefined;",
		"  /** Is told of a handler's exception, of which the caller learns nothing. The default writes to the console. */",
		"  readonly onError?: ((error: unknown, request: Request) => void) | undefined;",
		"}",
		"",
		"interface ServerPlan {",
		"  readonly basePaths: readonly string[];",
		"  readonly exact: boolean;",
		"  readonly keyNames: readonly string[];",
		"  readonly operations: Readonly<Record<string, OperationPlan>>;",
		"  readonly definitions: Definitions;",
		"}",
		"",
		"type PlainReply = ReplyOptions & { readonly status: number; readonly body?: unknown };",
		"",
		"const TITLES: Readonly<Record<number, string>> = {",
		"  400: 'Bad Request',",
		"  404: 'Not Found',",
		"  405: 'Method Not Allowed',",
		"  413: 'Content Too Large',",
		"  415: 'Unsupported Media Type',",
		"  500: 'Internal Server Error',",
		"  501: 'Not Implemented',",
		"};",
		"",
		"/** A refusal in the format of RFC 9457. */",
		"function problem({ status, message, errors }: Refusal, headers: Record<string, string> = {}): Response {",
		"  const body = { title: TITLES[status], status, detail: `${message}.`, errors: errors.length > 0 ? errors : undefined };",
		"  return new Response(JSON.stringify(body), {",
		"    status,",
		"    headers: { ...headers, 'Content-Type': 'application/problem+json' },",
		"  });",
		"}",
		"",
		"function contentOfReply(contents: readonly ContentPlan[], body: unknown, mediaType: string | undefined): ContentPlan {",
		"  const isBytes = body instanceof Blob || body instanceof ReadableStream;",
		"  const kinds = isBytes ? (body instanceof Blob ? ['binary', 'stream'] : ['stream', 'binary']) : ['json', 'text'];",
		"  if (typeof body === 'string') kinds.reverse();",
		"  const fitting = kinds.flatMap((wanted) => contents.filter(({ kind }) => kind === wanted));",
		"  const named = mediaType ?? (body instanceof Blob ? body.type : '');",
		"  const chosen = named === '' ? undefined : contentFor(mediaType === undefined ? fitting : contents, named);",
		"  return (",
		"    chosen ?? fitting[0] ?? { type: '*/*', kind: typeof body === 'string' && !isJsonType(named) ? 'text' : 'json' }",
		"  );",
		"}",
		"",
		"function responseOf(plan: OperationPlan, { status, body, headers: given, contentType }: PlainReply): Response {",
		"  const headers = new Headers(given);",
		"  if (body === undefined || plan.method === 'HEAD' || [204, 205, 304].includes(status))",
		"    return new Response(null, { status, headers });",
		"  const mediaType = contentType ?? headers.get('Content-Type') ?? undefined;",
		"  const { type, data } = writeBody(contentOfReply(responseContents(plan, status), body, mediaType), body, mediaType);",
		"  const lacksCharset = typeof data === 'string' && type.startsWith('text/') && !type.includes('charset');",
		"  headers.set('Content-Type', lacksCharset ? `${type}; charset=utf-8` : type);",
		"  return new Response(data, { status, headers });",
		"}",
		"",
		"function patternMatcher(): Matcher {",
		"  const compiled = new Map<string, RegExp>();",
		"  return (pattern, text) => {",
		"    const regex = compiled.get(pattern) ?? new RegExp(pattern, 'u');",
		"    compiled.set(pattern, regex);",
		"    return regex.test(text);",
		"  };",
		"}",
		"",
		"async function answer(",
		"  { route, values }: Match,",
		"  request: Request,",
		"  handlers: object,",
		"  reception: Reception,",
		"): Promise<Response> {",
		"  const handler: unknown = Reflect.get(handlers, route.name);",
		"  if (typeof handler !== 'function') throw new Refusal(501, `'${route.name}' has no handler yet`);",
		"  const texts = { path: values, query: new URL(request.url).search.slice(1), headers: request.headers };",
		"  const reply = (await handler.call(handlers, await receive(route.plan, request, texts, reception))) as",
		"    PlainReply | Response;",
		"  return reply instanceof Response ? reply : responseOf(route.plan, reply);",
		"}",
		"",
		"function unrouted(matches: readonly Match[], { method }: Request): Response {",
		"  const allowed = [...new Set(matches.map(({ route }) => route.plan.method))].join(', ');",
		"  if (allowed === '') return problem(new Refusal(404, 'No operation has this path'));",
		"  return problem(new Refusal(405, `This path takes ${allowed}, and not ${method}`), { Allow: allowed });",
		"}",
		"",
		"function serve(",
		"  api: ServerPlan,",
		"  handlers: object,",
		"  options: HandlerOptions,",
		"): (request: Request) => Promise<Response> {",
		"  const { basePath, maxBodyBytes = 10 * 2 ** 20, onError = (error) => console.error(error) } = options;",
		"  const reception = { ...api, maxBodyBytes, matches: patternMatcher() };",
		"  const routes = routesOf(api.operations);",
		"  return async (request) => {",
		"    const matches = findRoutes(routes, new URL(request.url), basePath === undefined ? api.basePaths : [basePath]);",
		"    const match = matches.find(({ route }) => route.plan.method === request.method);",
		"    if (!match) return unrouted(matches, request);",
		"    try {",
		"      return await answer(match, request, handlers, reception);",
		"    } catch (error) {",
		"      if (error instanceof Refusal) return problem(error);",
		"      onError(error, request);",
		"      return problem(new Refusal(500, 'The request could not be answered'));",
		"    }",
		"  };",
		"}"
	]
};
const runtimeText = (name) => LINES[name].join("\n");
// build/generate/type.js
const named = (text) => ({ text });
const UNKNOWN = named("unknown");
const NEVER = named("never");
const NULL = named("null");
const UNDEFINED = named("undefined");
const STRING = named("string");
const BLOB = named("globalThis.Blob");
const operand = ({ text, operator }) => operator ? `(${text})` : text;
function distinctMembers(types, operator, neutral) {
	const all = types.flatMap((type) => type.operator === operator ? type.members ?? [] : [type]);
	return [...new Map(all.map((type) => [type.text, type])).values()].filter((type) => type !== neutral);
}
function union(types) {
	if (types.length === 1) return types[0];
	const members = distinctMembers(types, "|", NEVER);
	if (members.includes(UNKNOWN)) return UNKNOWN;
	if (members.length < 2) return members[0] ?? NEVER;
	const texts = members.map(operand);
	const line = texts.join(" | ");
	return {
		text: line.length > 100 && !line.includes("\n") ? `\n${indented(texts.map((text) => `| ${text}`).join("\n"))}` : line,
		operator: "|",
		members
	};
}
function intersection(types) {
	const members = distinctMembers(types, "&", UNKNOWN);
	if (members.includes(NEVER)) return NEVER;
	if (members.length < 2) return members[0] ?? UNKNOWN;
	return {
		text: members.map(operand).join(" & "),
		operator: "&",
		members
	};
}
const spaced = ({ text }) => text.startsWith("\n") ? text : ` ${text}`;
const isInherited = (name) => name in Object.prototype && !name.startsWith("__");
function member(name, type, isRequired, doc = "") {
	const widened = !isRequired && isInherited(name) ? union([type, named("globalThis.Function")]) : type;
	return `${doc}${propertyKey(name)}${isRequired ? "" : "?"}:${spaced(widened)};`;
}
function objectType(members) {
	const text = members.join("\n");
	return named(text.length > 60 || text.includes("\n") ? `{\n${indented(text)}\n}` : `{ ${text.replace(/;$/, "")} }`);
}
const indexSignature = (type, key = "string") => `[key: ${key}]:${spaced(type)};`;
function literalType(value) {
	if (typeof value === "string") return named(stringLiteral(value));
	if (require_revisions.isList(value)) return named(`[${value.map((item) => literalType(item).text).join(", ")}]`);
	if (!require_revisions.isObject(value)) return named(typeof value === "number" && !Number.isFinite(value) ? "number" : String(value));
	const members = Object.entries(value).map(([key, item]) => member(key, literalType(item), true));
	return objectType(members.length > 0 ? members : [indexSignature(NEVER)]);
}
// build/generate/client-file.js
function mostFrequent(texts) {
	return [...require_near_miss.groupBy(texts, (text) => text).values()].sort((a, b) => b.length - a.length)[0]?.[0] ?? "";
}
function optionsType(schemes, needsBaseUrl) {
	const secrets = schemes.map((name) => member(name, named("Secret"), false));
	const members = [...needsBaseUrl ? ["/** The spec names no server with a whole URL. */\nreadonly baseUrl: string | URL;"] : [], ...secrets.length > 0 ? [`/** By security scheme. Each is sent only where an operation asks for it. */\nreadonly auth?: ${objectType(secrets).text};`] : []];
	return `export type ClientOptions = ConnectionOptions${members.length > 0 ? ` & ${braced(members)}` : ""};`;
}
function clientFile(api) {
	const { spec, operations, bigint } = api;
	const urls = [...operations.keys()].map(({ operation }) => require_revisions.defaultUrlOf(spec, operation));
	const [server, schemes] = [mostFrequent(urls), schemePlansOf(spec)];
	const plans = [...operations].map(([call, name], index) => {
		const security = securityPlanOf(spec, call);
		return [name, {
			...operationPlanOf(call),
			...urls[index] !== server && { server: urls[index] },
			...security.length > 0 && { security }
		}];
	});
	const needsBaseUrl = !/^https?:\/\/[^{}]+$/i.test(server);
	return `${HEADER}
${methodsType(api, "Client", (name) => `: Method<${name}>`)}

${optionsType(Object.keys(schemes), needsBaseUrl)}

export function createClient(options: ClientOptions${needsBaseUrl ? "" : " = {}"}): Client {
  return connect(API, options) as Client;
}

const API: ClientPlan = ${literal({
		server,
		exact: bigint,
		schemes,
		operations: Object.fromEntries(plans)
	})};

// What follows is the same for every spec.

${runtimeText("client")}
`;
}
// build/generate/notes.js
const REF_RULES = [
	"broken-internal-refs",
	"broken-external-refs",
	"circular-refs",
	"ref-target-kind"
];
function bearsOnCode({ kind, expected }) {
	if (kind !== "ref" && kind !== "dynamic" || expected === void 0) return false;
	return !/^(Example|Link|Callback|Header|Tag|Info)$/.test(expected.type ?? "");
}
const isLost = (spec, { holder, resolution, kind }) => resolution.kind !== "found" || kind === "ref" && spec.resolve(holder) === void 0;
async function notesOnRefs(root, spec) {
	const lost = spec.walked.refs.filter((site) => isLost(spec, site) && bearsOnCode(site));
	if (lost.length === 0) return [];
	const holders = new Set(lost.map(({ holder }) => holder.value));
	const broken = (await require_inputs.findingsIn(root, REF_RULES)).filter(({ node }) => holders.has(node.parent?.value));
	const remote = lost.filter(({ resolution }) => resolution.kind === "remote").map((site) => ({
		rule: "remote-refs",
		severity: "warning",
		node: require_revisions.refNode(site),
		part: "value",
		message: `${require_near_miss.quote(site.ref)} is not fetched`,
		hint: "keep a copy of it in the repository, and refer to that"
	}));
	return [...broken, ...remote].map((note) => ({
		...note,
		message: `${note.message}, so the code knows nothing of what it leads to`
	}));
}
// build/schema/branch-tags.js
function holdsStrings(spec, schemas, property) {
	const definition = require_revisions.propertiesOf(spec, require_revisions.conjunction(spec, schemas).parts).get(property);
	return (definition && require_revisions.declaredTypes(spec, require_revisions.conjunction(spec, [definition]).parts))?.includes("string") ?? true;
}
function defaultBranchOf(spec, holder) {
	const written = spec.get(holder, "discriminator", "defaultMapping");
	const site = written && spec.walked.refs.find(({ holder: at }) => at.parent?.value === written.parent?.value && at.key === written.key);
	return site?.resolution.kind === "found" ? spec.resolve(site.resolution.node)?.value : void 0;
}
function branchTagsOf(spec, holder, keyword) {
	if (holder.value.discriminator === void 0 || keyword === "anyOf" && holder.value.oneOf) return [];
	const branches = spec.items(holder, keyword);
	const property = require_revisions.asText(require_revisions.discriminatorProperty$1(spec, holder));
	const targets = branches.map((branch) => spec.resolve(branch)?.value);
	const branchOf = (schema) => [schema, ...require_revisions.conjunction(spec, [schema]).parts].find(({ value }) => targets.includes(value))?.value;
	const selections = [...require_revisions.selectionsOf(spec, holder).values()].filter(({ by }) => by !== "alias" && by !== "declared");
	const byBranch = require_near_miss.groupBy(selections, ({ schema }) => branchOf(schema));
	const declared = branches.map((branch) => require_revisions.declaredTags(spec, branch, property));
	const sharers = require_near_miss.groupBy(declared, require_revisions.canonical);
	const fallback = require_revisions.child(require_revisions.child(holder, "discriminator"), "defaultMapping").value && defaultBranchOf(spec, holder);
	return branches.map((branch, index) => {
		const [own = [], target] = [declared[index], targets[index]];
		if (own.length === 1 || own.length > 1 && sharers.get(require_revisions.canonical(own))?.length === 1 || target === void 0 || target === fallback || !holdsStrings(spec, [holder, branch], property)) return void 0;
		const tags = (byBranch.get(target) ?? []).map(({ tag }) => require_revisions.asText(tag)).filter((tag) => own.length === 0 || own.includes(tag));
		return tags.length > 0 ? {
			property,
			tags
		} : void 0;
	});
}
// build/schema/names.js
const STRUCTURE = /^(components|schemas|definitions|\$defs|properties|paths|content|schema|\w+\/.*)$/;
function wordsForSchema(schema, root) {
	const path = require_revisions.pathOf(schema).map(String);
	const keys = path.filter((key, index) => !STRUCTURE.test(key) || index === path.length - 1 && key !== "schema");
	return schema.file === root.file || keys.length === 1 && /^\D/.test(keys.join()) ? keys : [String(require_revisions.implicitTag({
		...schema,
		parent: void 0
	})), ...keys];
}
// build/schema/one-way.js
function flaggedNames(spec, parts, flag) {
	return parts.flatMap((part) => part.value.properties ? [...spec.members(require_revisions.child(part, "properties"))] : []).filter(([, schema]) => require_revisions.hasFlag(spec, schema, flag)).map(([name]) => name);
}
const requires = ({ value }, name) => require_revisions.strings(value.required).includes(name);
function isFlaggedFromOutside(spec, target, names, flag) {
	if (names.length === 0) return false;
	const own = flaggedNames(spec, require_revisions.conjunction(spec, [target]).parts, flag);
	const { parts } = require_revisions.conjunction(spec, [target], ["oneOf", "anyOf"]);
	const isMentioned = (name) => parts.some((part) => requires(part, name) || require_revisions.definitionOf(spec, part, name) !== void 0);
	return names.some((name) => !own.includes(name) && isMentioned(name));
}
// build/schema/targets.js
const dynamicTargets = require_near_miss.perObject((spec) => new Map(spec.walked.refs.flatMap(({ kind, holder, resolution }) => kind === "dynamic" && resolution.kind === "found" ? [[holder.value, resolution.node]] : [])));
function schemaTargetOf(spec, schema) {
	if (schema.value.$ref !== void 0) return spec.resolve(schema) && spec.target(schema);
	return schema.value.$dynamicRef === void 0 ? void 0 : dynamicTargets(spec).get(schema.value);
}
// build/schema/portable/exporter.js
const COUNTS = [
	"Length",
	"Items",
	"Contains",
	"Properties"
].flatMap((what) => [`min${what}`, `max${what}`]);
const OF_A_PART = [
	"additionalProperties",
	"unevaluatedProperties",
	"propertyNames",
	"unevaluatedItems",
	"contains"
];
function portablePattern(pattern) {
	const regex = typeof pattern === "string" ? require_revisions.regexOf(pattern) : void 0;
	return regex?.unicode ? regex.source : void 0;
}
function scalarEntries(spec, schema) {
	const { value } = schema;
	const types = require_revisions.declaredTypes(spec, [schema]);
	const listed = spec.get(schema, "enum")?.value;
	const bounds = require_revisions.SIDES.flatMap((side) => require_revisions.boundsOf(schema, side).map(({ node, exclusive }) => [exclusive ? require_revisions.EXCLUSIVE[side] : side, node.value]));
	return [
		["type", types?.length === 1 ? types[0] : types && [...new Set(types)]],
		["enum", require_revisions.isList(listed) && listed.length > 0 ? [...listed, ...require_revisions.omitsNullFromEnum(spec, value) ? [null] : []] : void 0],
		["const", value.const],
		["format", isBinary(value) ? "binary" : require_revisions.strings(value.format)[0]],
		["pattern", portablePattern(value.pattern)],
		["multipleOf", typeof value.multipleOf === "number" && value.multipleOf > 0 ? value.multipleOf : void 0],
		["uniqueItems", value.uniqueItems === true || void 0],
		...bounds.filter(([, limit]) => Number.isFinite(limit)),
		...COUNTS.map((key) => [key, value[key]]).filter(([, n]) => Number.isInteger(n) && Number(n) >= 0)
	];
}
const unlessEmpty = (list) => list.length > 0 ? list : void 0;
const mapOf = (entries) => entries.length > 0 ? Object.fromEntries(entries) : void 0;
var SchemaExporter = class {
	constructor(spec, options) {
		this.spec = spec;
		this.options = options;
		this.uniqueNames = new require_unique_names.UniqueNames(["__proto__"]);
		this.names = new Map();
		this.targets = new Map();
		this.made = new Map();
		this.inlined = new Set();
	}
	schemaOf(node, readOnly = []) {
		const { spec } = this;
		if (!require_revisions.holdsObject(node)) return node?.value !== false;
		const annotations = this.options.annotate?.(node.value);
		if (node.value.$ref !== void 0 && !require_revisions.countsRefSiblings(spec, node)) return {
			...this.refTo(node, readOnly),
			...annotations
		};
		const flagged = [...readOnly, ...flaggedNames(spec, require_revisions.conjunction(spec, [node]).parts, "readOnly")];
		const { $ref, allOf: inlined = [] } = this.refTo(node, flagged);
		const entries = [
			["$ref", $ref],
			...scalarEntries(spec, node),
			...this.objectEntries(node, flagged),
			...this.arrayEntries(node),
			...this.compositionEntries(node, flagged, inlined)
		];
		const schema = Object.fromEntries(entries.filter(([key, value]) => value !== void 0 && this.counts(node, key)));
		return {
			...require_revisions.overridesWithNull(spec, node.value) && Object.keys(schema).length > 0 ? { anyOf: [schema, { type: "null" }] } : schema,
			...annotations
		};
	}
	definition(name) {
		return require_near_miss.remember(this.made, name, () => this.schemaOf(this.targets.get(name)));
	}
	definitions() {
		return Object.fromEntries(Array.from(this.targets.keys(), (name) => [name, this.definition(name)]));
	}
	counts({ value }, keyword) {
		const version = this.spec.versionOf(value);
		if (require_revisions.isModern(version) || value[keyword] === void 0 || /^(\$ref|const|anyOf|oneOf|patternProperties)$/.test(keyword)) return true;
		return require_revisions.grammarOf(version).get("Schema")?.fields.has(keyword) ?? true;
	}
	refTo(node, readOnly) {
		const target = schemaTargetOf(this.spec, node);
		if (!require_revisions.holdsObject(target)) return target?.value === false ? { allOf: [false] } : {};
		if (!this.inlined.has(target.value) && isFlaggedFromOutside(this.spec, target, readOnly, "readOnly")) {
			this.inlined.add(target.value);
			const schema = this.schemaOf(target, readOnly);
			this.inlined.delete(target.value);
			return { allOf: [schema] };
		}
		const name = require_near_miss.remember(this.names, target.value, () => this.uniqueNames.claim(wordsForSchema(target, this.spec.root).join("_").replace(/[^\w.-]+/g, "_") || "Schema"));
		this.targets.set(name, target);
		return { $ref: `#/$defs/${name}` };
	}
	objectEntries(node, readOnly) {
		const members = (keyword) => [...this.spec.members(require_revisions.child(node, keyword))];
		const exported = (list) => mapOf(list.map(([key, one]) => [key, this.schemaOf(one)]));
		const isSent = (name) => !readOnly.includes(name);
		const patterns = members("patternProperties").map(([key, one]) => portablePattern(key) === void 0 ? ["", {
			...one,
			value: true
		}] : [portablePattern(key) ?? "", one]);
		const dependencies = [
			...members("dependencies"),
			...members("dependentRequired"),
			...members("dependentSchemas")
		];
		return [
			["properties", exported(members("properties").filter(([name]) => !this.options.dropsReadOnly || isSent(name)))],
			["required", unlessEmpty([...new Set(require_revisions.strings(this.spec.items(node, "required").map(({ value }) => value)))].filter(isSent))],
			["patternProperties", exported(patterns)],
			["dependentRequired", mapOf(dependencies.filter(([, one]) => require_revisions.isList(one.value)).map(([key, one]) => [key, require_revisions.strings(one.value)]))],
			["dependentSchemas", exported(dependencies.filter(([, one]) => !require_revisions.isList(one.value)))],
			...this.subschemas(node, OF_A_PART, [])
		];
	}
	arrayEntries(node) {
		const isOldTuple = require_revisions.isList(node.value.items);
		const tuple = this.spec.items(node, isOldTuple ? "items" : "prefixItems");
		const rest = require_revisions.child(node, isOldTuple ? "additionalItems" : "items");
		return [["prefixItems", unlessEmpty(tuple.map((item) => this.schemaOf(item)))], ["items", rest.value === void 0 ? void 0 : this.schemaOf(rest)]];
	}
	compositionEntries(node, readOnly, inlined) {
		const members = [...inlined, ...this.spec.items(node, "allOf").map((member) => this.schemaOf(member, readOnly))];
		const [oneOf, anyOf] = [this.branches(node, "oneOf", readOnly), this.branches(node, "anyOf", readOnly)];
		const isPicked = oneOf && node.value.discriminator !== void 0;
		return [
			["allOf", unlessEmpty(isPicked && anyOf ? [...members, { anyOf }] : members)],
			["anyOf", isPicked ? oneOf : anyOf],
			["oneOf", isPicked ? void 0 : oneOf],
			...this.subschemas(node, ["not", "if"], []),
			...this.subschemas(node, ["then", "else"], readOnly)
		];
	}
	branches(node, keyword, readOnly) {
		const pins = node.value[keyword] === void 0 ? [] : branchTagsOf(this.spec, node, keyword);
		const branches = this.spec.items(node, keyword).map((branch, index) => {
			const [schema, pin] = [require_revisions.isNullBranch(branch) ? { type: "null" } : this.schemaOf(branch, readOnly), pins[index]];
			return pin ? {
				allOf: [schema],
				properties: { [pin.property]: { enum: [...pin.tags] } }
			} : schema;
		});
		return unlessEmpty(branches);
	}
	subschemas(node, keywords, readOnly) {
		return keywords.filter((key) => node.value[key] !== void 0).map((key) => [key, this.schemaOf(require_revisions.child(node, key), readOnly)]);
	}
};
// build/generate/server-file.js
function basePathsOf({ spec, operations }) {
	const paths = [...operations.keys()].flatMap(({ operation }) => require_revisions.serversOf(spec, operation).urls.map(require_revisions.pathOfUrl));
	return [...new Set([...paths, ""])].sort((a, b) => b.length - a.length);
}
function serverFile(api) {
	const { spec, operations, bigint } = api;
	const exporter = new SchemaExporter(spec, { dropsReadOnly: false });
	const plans = [...operations].map(([call, name]) => [name, operationPlanOf(call, (schema) => exporter.schemaOf(schema))]);
	const keys = Object.values(schemePlansOf(spec)).filter((scheme) => scheme.in !== "header");
	const plan = {
		basePaths: basePathsOf(api),
		exact: bigint,
		keyNames: keys.map(({ name }) => name),
		operations: Object.fromEntries(plans),
		definitions: exporter.definitions()
	};
	return `${HEADER}
${methodsType(api, "Handlers", (name) => `?: Handler<${name}>`)}

/** Routes, decodes and validates each request. It checks no credentials: that is for the handlers. */
export function createHandler(handlers: Handlers, options: HandlerOptions = {}): (request: Request) => Promise<Response> {
  return serve(API, handlers, options);
}

const API: ServerPlan = ${literal(plan)};

// What follows is the same for every spec.

${runtimeText("server")}
`;
}
// build/generate/context.js
function copied(context, schema, write) {
	if (context.copying.has(schema.value)) return void 0;
	context.copying.add(schema.value);
	const type = write();
	context.copying.delete(schema.value);
	return type;
}
// build/generate/object-types.js
const PREFIX = /^\^([\w-]+)(?:\.\*\$?)?$/;
const typeOfCopy = (context, schema) => copied(context, schema, () => context.typeOf(schema)) ?? UNKNOWN;
function definedProperties(context, schema, { parts, omitted }) {
	return [...context.spec.members(require_revisions.child(schema, "properties"))].map(([name, node]) => {
		for (const flag of ["readOnly", "writeOnly"]) if (require_revisions.hasFlag(context.spec, node, flag)) context.meetFlag(flag);
		if (omitted.includes(name)) return {
			name,
			type: NEVER,
			isRequired: false
		};
		const isRequired = parts.some((part) => requires(part, name));
		return {
			name,
			type: context.typeOf(node),
			isRequired,
			doc: docOf([require_revisions.holdsObject(node) ? node.value : void 0])
		};
	});
}
function requiredProperties(context, schema, { parts, omitted }) {
	const { spec } = context;
	return [...new Set(require_revisions.strings(spec.items(schema, "required").map(({ value }) => value)))].filter((name) => !omitted.includes(name) && !require_revisions.definitionOf(spec, schema, name)).map((name) => {
		const definition = parts.map((part) => require_revisions.definitionOf(spec, part, name)).find((one) => one !== void 0);
		const isAdditional = require_revisions.isObject(schema.value.additionalProperties) && !schema.value.patternProperties;
		const source = definition ?? (isAdditional ? require_revisions.child(schema, "additionalProperties") : void 0);
		return {
			name,
			type: source ? typeOfCopy(context, source) : UNKNOWN,
			isRequired: true
		};
	});
}
function onlyRequiredName(schema) {
	if (!require_revisions.holdsObject(schema) || !Object.keys(schema.value).every((key) => /^(required|title|description)$/.test(key))) return void 0;
	const names = require_revisions.strings(schema.value.required);
	return names.length === 1 ? names[0] : void 0;
}
function expectsOthers({ spec }, schema, { parts }) {
	const { value } = schema;
	if ((value.then ?? value.else ?? value.dependentSchemas ?? value.dependencies ?? value.patternProperties) !== void 0) return true;
	if (value.discriminator !== void 0 && !(value.oneOf ?? value.anyOf) && require_revisions.subtypesOf(spec, schema).length > 0) return true;
	if (Object.keys(require_revisions.isObject(value.properties) ? value.properties : {}).length > 0) return false;
	return value.required === void 0 && !require_revisions.isComposed(value) || require_revisions.propertiesOf(spec, parts).size === 0;
}
function typeOfOthers(context, schema, scope) {
	const stated = require_revisions.child(schema, schema.value.additionalProperties === void 0 ? "unevaluatedProperties" : "additionalProperties");
	if (stated.value === void 0) return expectsOthers(context, schema, scope) ? UNKNOWN : void 0;
	if (stated.value === false) return schema.value.then ?? schema.value.else ?? schema.value.dependentSchemas ? UNKNOWN : void 0;
	const type = context.typeOf(stated);
	if (type === UNKNOWN || !(require_revisions.isComposed(schema.value) || schema.value.$ref)) return type;
	const definitions = require_revisions.conjunction(context.spec, [schema], require_revisions.BRANCHES).parts.slice(1).flatMap((part) => [...context.spec.members(require_revisions.child(part, "properties")).values()]);
	return union([
		type,
		...definitions.map((one) => typeOfCopy(context, one)),
		...definitions.length > 0 ? [UNDEFINED] : []
	]);
}
function indexSignatures(context, schema, scope, properties) {
	const covering = (types, prefix = "") => {
		const covered = properties.filter(({ name }) => name.startsWith(prefix));
		return union([...types, ...covered.flatMap(({ type, isRequired }) => isRequired ? [type] : [type, UNDEFINED])]);
	};
	const patterns = [...context.spec.members(require_revisions.child(schema, "patternProperties"))].map(([pattern, node]) => ({
		prefix: PREFIX.exec(pattern)?.[1],
		type: context.typeOf(node)
	}));
	const prefixes = patterns.map(({ prefix }) => prefix ?? "");
	const areDistinct = prefixes.every((one, index) => one && !prefixes.some((other, at) => at !== index && other.startsWith(one)));
	const prefixed = (areDistinct ? patterns : []).map(({ prefix, type }) => indexSignature(covering([type], prefix), `\`${prefix}\${string}\``));
	const others = typeOfOthers(context, schema, scope);
	if (!others && areDistinct) return prefixed;
	return [...prefixed, indexSignature(covering([others ?? NEVER, ...patterns.map(({ type }) => type)]))];
}
function typeOfObjects(context, schema, scope) {
	const forbidden = onlyRequiredName(require_revisions.child(schema, "not"));
	const all = [...definedProperties(context, schema, scope), ...requiredProperties(context, schema, scope)].filter(({ name }) => name !== forbidden).concat(forbidden === void 0 ? [] : [{
		name: forbidden,
		type: NEVER,
		isRequired: false
	}]);
	const sent = all.filter(({ name }) => !scope.omitted.includes(name));
	const signatures = indexSignatures(context, schema, scope, all);
	const members = [...(signatures.length > 0 || sent.length === 0 ? all : sent).map(({ name, type, isRequired, doc }) => member(name, type, isRequired, doc)), ...signatures];
	if (members.length > 0) return objectType(members);
	return scope.parts.length > 1 || require_revisions.isComposed(schema.value) ? UNKNOWN : objectType([indexSignature(NEVER)]);
}
// build/generate/own-types.js
const describesObjects = (value) => (value.properties ?? value.additionalProperties ?? value.unevaluatedProperties ?? value.patternProperties) !== void 0 || require_revisions.isList(value.required);
const describesArrays = (value) => (value.items ?? value.prefixItems) !== void 0;
const isBareContainer = (value) => [value.type].flat().some((type) => type === "object" || type === "array") && !describesObjects(value) && !describesArrays(value) && (value.enum ?? value.const ?? value.not ?? value.then ?? value.else) === void 0;
function typeOfArrays(context, schema) {
	const { items, minItems, maxItems } = schema.value;
	const tuple = context.spec.items(schema, require_revisions.isList(items) ? "items" : "prefixItems");
	const restKey = require_revisions.isList(items) ? "additionalItems" : items === void 0 && !schema.value.allOf ? "unevaluatedItems" : "items";
	const isFull = typeof maxItems === "number" && maxItems <= tuple.length;
	const rest = isFull ? NEVER : context.typeOf(require_revisions.child(schema, restKey));
	if (tuple.length === 0) return named(`${operand(rest)}[]`);
	const positions = tuple.slice(0, isFull ? maxItems : void 0).map((item, index) => {
		const type = context.typeOf(item);
		return index < Number(minItems) ? type.text : `${operand(type)}?`;
	});
	return named(`[${[...positions, ...rest === NEVER ? [] : [`...${operand(rest)}[]`]].join(", ")}]`);
}
function typeFor(context, schema, scope, type) {
	if (type === "object") return typeOfObjects(context, schema, scope);
	if (type === "array") return typeOfArrays(context, schema);
	if (type === "string") return context.uploads.has(schema.value) ? BLOB : STRING;
	if (type !== "integer") return named(type);
	return context.bigint && schema.value.format !== "int32" ? union([named("number"), named("bigint")]) : named("number");
}
function typeOfValues({ spec }, schema, types) {
	const { value } = schema;
	if (value.const === void 0 && value.enum === void 0) return void 0;
	const listed = value.const === void 0 ? spec.get(schema, "enum")?.value : [value.const];
	if (!require_revisions.isList(listed)) return void 0;
	const values = listed.filter((item) => !types || require_revisions.hasType(types, item));
	if (values.length === 0 && listed.length > 0) return void 0;
	return union([...values, ...require_revisions.omitsNullFromEnum(spec, value) ? [null] : []].map(literalType));
}
function impliedTypes({ spec }, { value }, { parts }) {
	const meant = [...describesObjects(value) ? ["object"] : [], ...describesArrays(value) ? ["array"] : []];
	return meant.length > 0 ? require_revisions.declaredTypes(spec, parts) ?? meant : void 0;
}
function ownType(context, schema, scope) {
	const declared = require_revisions.declaredTypes(context.spec, [schema]);
	if (!declared && isBinary(schema.value) && context.uploads.has(schema.value)) return BLOB;
	const listed = typeOfValues(context, schema, declared);
	if (listed) return listed;
	const types = declared ?? impliedTypes(context, schema, scope);
	return types ? union(types.map((type) => typeFor(context, schema, scope, type))) : UNKNOWN;
}
// build/generate/schema-types.js
const CHOICES = ["oneOf", "anyOf"];
const hasRef = ({ value }) => (value.$ref ?? value.$dynamicRef) !== void 0;
function leadsTo(spec, schema, aliases, keywords) {
	const seen = new Set();
	const queue = aliases.length > 0 ? [schema] : [];
	for (const node of queue) {
		if (!require_revisions.holdsObject(node) || seen.has(node.value)) continue;
		if (aliases.includes(node.value)) return true;
		seen.add(node.value);
		queue.push(...[schemaTargetOf(spec, node) ?? []].flat(), ...keywords.flatMap((key) => spec.items(node, key)));
	}
	return false;
}
function widened({ spec, omits }, scope, schema) {
	const added = require_revisions.holdsObject(schema) && !hasRef(schema) && schema.value.allOf === void 0 ? [schema] : require_revisions.conjunction(spec, [schema]).parts;
	const omitted = omits ? [...scope.omitted, ...flaggedNames(spec, added, omits)] : scope.omitted;
	return {
		...scope,
		parts: [...added, ...scope.parts],
		omitted
	};
}
function refType(context, schema, scope, isBranch) {
	const { spec, omits } = context;
	const target = schemaTargetOf(spec, schema);
	if (!require_revisions.holdsObject(target)) return target?.value === false ? NEVER : UNKNOWN;
	if (scope.defining.includes(target.value)) return UNKNOWN;
	const copy = () => partType(context, target, {
		...scope,
		defining: [...scope.defining, target.value],
		isCopy: true
	});
	if (!isBranch && leadsTo(spec, target, scope.defining, ["allOf", ...CHOICES])) return copy();
	return omits && isFlaggedFromOutside(spec, target, scope.omitted, omits) && copied(context, target, copy) || context.aliasOf(target);
}
function tagType(pin, { parts, omitted }) {
	if (!pin || omitted.includes(pin.property)) return UNKNOWN;
	const isRequired = parts.some((part) => requires(part, pin.property));
	return objectType([member(pin.property, union(pin.tags.map(literalType)), isRequired)]);
}
function exclusions(branches, index) {
	const names = branches.map(onlyRequiredName);
	if (names.includes(void 0)) return UNKNOWN;
	const others = [...new Set(names)].filter((name) => name !== names[index]);
	return others.length > 0 ? objectType(others.map((name = "") => member(name, NEVER, false))) : UNKNOWN;
}
function choiceType(context, schema, keyword, scope) {
	const { spec } = context;
	const branches = spec.items(schema, keyword);
	if (branches.length === 0) return UNKNOWN;
	const pins = branchTagsOf(spec, schema, keyword);
	const keywords = scope.isCopy ? ["allOf", ...CHOICES] : CHOICES;
	if (branches.some((branch) => leadsTo(spec, branch, scope.defining.filter((one) => !scope.isCopy || one !== schema.value), keywords))) return tagType(pins[branches.findIndex((branch) => spec.resolve(branch)?.value === scope.defining[0])], scope);
	return union(branches.map((branch, index) => {
		if (require_revisions.isNullBranch(branch)) return NULL;
		const inner = widened(context, scope, branch);
		const excluded = keyword === "oneOf" ? exclusions(branches, index) : UNKNOWN;
		return intersection([
			partType(context, branch, inner, true),
			tagType(pins[index], inner),
			excluded
		]);
	}));
}
function listsNull({ spec }, schema) {
	const { parts } = require_revisions.conjunction(spec, [schema]);
	const limits = ({ value }) => (value.enum ?? value.const ?? value.oneOf ?? value.anyOf) !== void 0;
	return [schema.value.type].flat().includes("null") && !parts.some(limits) && !!require_revisions.declaredTypes(spec, parts)?.includes("null");
}
function partType(context, schema, scope, isBranch = false) {
	const { spec } = context;
	if (!require_revisions.holdsObject(schema)) return schema.value === false ? NEVER : UNKNOWN;
	const { value } = schema;
	if (require_revisions.isObject(value.not) && Object.keys(value.not).length === 0) return NEVER;
	const target = hasRef(schema) ? refType(context, schema, scope, isBranch) : UNKNOWN;
	if (value.$ref !== void 0 && !require_revisions.countsRefSiblings(spec, schema)) return target;
	if (!hasRef(schema) && !require_revisions.isComposed(value)) {
		const own = ownType(context, schema, scope);
		return require_revisions.overridesWithNull(spec, value) ? union([own, NULL]) : own;
	}
	const members = [target, ...spec.items(schema, "allOf").map((one) => partType(context, one, scope))];
	const choices = CHOICES.map((keyword) => choiceType(context, schema, keyword, scope));
	const isSaidElsewhere = isBareContainer(value) && [...members, ...choices].some((type) => type !== UNKNOWN);
	const type = intersection([
		...members,
		isSaidElsewhere ? UNKNOWN : ownType(context, schema, scope),
		...choices
	]);
	return require_revisions.overridesWithNull(spec, value) || listsNull(context, schema) ? union([type, NULL]) : type;
}
function schemaType(context, schema, isAlias = false) {
	if (!schema) return UNKNOWN;
	const scope = {
		parts: [],
		omitted: [],
		defining: isAlias ? [schema.value] : [],
		isCopy: false
	};
	return partType(context, schema, require_revisions.holdsObject(schema) && schema.value.$ref !== void 0 && Object.keys(schema.value).length === 1 && !isAlias ? scope : widened(context, scope, schema));
}
// build/generate/aliases.js
const RESERVED = [
	"Schemas",
	"Operations",
	"Webhooks"
];
const SUFFIXES = {
	readOnly: "Request",
	writeOnly: "Response"
};
var Aliases = class {
	constructor(spec, options) {
		this.spec = spec;
		this.options = options;
		this.components = new Map();
		this.names = new require_unique_names.UniqueNames(RESERVED);
		this.all = [];
		this.bySchema = new Map();
		this.unwritten = [];
		const components = [...spec.members(spec.section("schemas"))];
		const isComponent = new Set(components.map(([, { value }]) => value));
		for (const [[name, schema], alias] of this.names.claimAll(components, ([own]) => own, ([own]) => typeName([own]))) {
			const target = require_revisions.holdsObject(schema) && Object.keys(schema.value).length === 1 ? spec.resolve(schema) && spec.target(schema) : void 0;
			const isOwner = require_revisions.holdsObject(target) && !isComponent.has(target.value) && !this.bySchema.has(target.value);
			this.components.set(name, this.add(alias, isOwner ? target : schema).name);
		}
	}
	typeOf(schema, omits) {
		return this.contextFor(omits).typeOf(schema);
	}
	declarations() {
		for (const write of this.unwritten) write();
		return this.all.flatMap((alias) => {
			const doc = docOf([require_revisions.holdsObject(alias.schema) ? alias.schema.value : void 0]);
			const variants = [...alias.variants].filter(([, { name }]) => name !== alias.name);
			const declare = (name, type) => type ? `export type ${name} =${spaced(type)};` : "";
			return [doc + declare(alias.name, alias.type), ...variants.map(([flag, { name, type }]) => `/** {@link ${alias.name}} without what is \`${flag}\`. */\n${declare(name, type)}`)];
		});
	}
	add(name, schema) {
		const alias = {
			name,
			schema,
			uses: new Set(),
			flags: new Set(),
			variants: new Map()
		};
		this.all.push(alias);
		if (!this.bySchema.has(schema.value)) this.bySchema.set(schema.value, alias);
		this.unwritten.push(() => this.write(alias));
		return alias;
	}
	write(alias) {
		alias.type ??= schemaType(this.contextFor(void 0, alias), alias.schema, true);
	}
	aliasFor(target) {
		return this.bySchema.get(target.value) ?? this.add(this.names.claim(typeName(wordsForSchema(target, this.spec.root))), target);
	}
	meets(alias, flag) {
		const reached = new Set([alias]);
		for (const one of reached) {
			const known = one.variants.get(flag);
			if (known?.name === one.name) continue;
			this.write(one);
			if (known || one.flags.has(flag)) return true;
			for (const used of one.uses) reached.add(used);
		}
		for (const one of reached) one.variants.set(flag, { name: one.name });
		return false;
	}
	variantName(alias, flag) {
		return require_near_miss.remember(alias.variants, flag, () => {
			if (!this.meets(alias, flag)) return { name: alias.name };
			const variant = { name: this.names.claim(alias.name + SUFFIXES[flag]) };
			this.unwritten.push(() => variant.type = schemaType(this.contextFor(flag), alias.schema, true));
			return variant;
		}).name;
	}
	contextFor(omits, user) {
		const context = {
			...this.options,
			spec: this.spec,
			omits,
			copying: new Set(),
			typeOf: (schema) => schemaType(context, schema),
			meetFlag: (flag) => user?.flags.add(flag),
			aliasOf: (target) => {
				const alias = this.aliasFor(target);
				user?.uses.add(alias);
				return named(omits ? this.variantName(alias, omits) : alias.name);
			}
		};
		return context;
	}
};
// build/generate/types-file.js
const STREAM = named("globalThis.ReadableStream<globalThis.Uint8Array>");
function uploadsIn(spec, calls) {
	const bodies = calls.flatMap((call) => call.bodies).flatMap(({ plan, schema }) => plan.kind === "multipart" && schema || []);
	const { parts } = require_revisions.conjunction(spec, bodies, ["oneOf", "anyOf"]);
	const fields = parts.flatMap((part) => [...spec.members(require_revisions.child(part, "properties")).values(), require_revisions.child(part, "additionalProperties")]);
	return new Set(require_revisions.conjunction(spec, fields, [
		"oneOf",
		"anyOf",
		"items"
	]).parts.map(({ value }) => value).filter(isBinary));
}
function contentType(aliases, { plan, schema }, omits) {
	if (plan.kind === "binary") return BLOB;
	if (plan.kind === "stream") return STREAM;
	return plan.kind === "text" && !schema ? STRING : aliases.typeOf(schema, omits);
}
function parameterMember(aliases, { plan, node, schema }, omits) {
	const isText = !node || plan.content && plan.content.kind !== "json" && !schema;
	const doc = docOf([node?.value, require_revisions.holdsObject(schema) ? schema.value : void 0]);
	return member(plan.name, isText ? STRING : aliases.typeOf(schema, omits), plan.required === true, doc);
}
function bodyMembers(aliases, call, content, omits) {
	const { type } = content.plan;
	const doc = docOf([require_revisions.holdsObject(call.bodyNode) ? call.bodyNode.value : void 0]);
	const body = member("body", contentType(aliases, content, omits), call.requiresBody, doc);
	if (call.bodies.length === 1 && !type.includes("*")) return [body];
	const range = /^([\w.+-]+)\/\*/.exec(type)?.[1];
	return [member("contentType", range ? named(`\`${range}/\${string}\``) : type.includes("*") ? STRING : literalType(type), content !== call.bodies[0]), body];
}
function requestType(aliases, call, omits) {
	const groups = [...require_near_miss.groupBy(call.parameters, ({ plan }) => GROUPS[plan.in])].map(([group, parameters]) => {
		return member(group, objectType([...new Map(parameters.map((one) => [one.plan.name, one])).values()].map((one) => parameterMember(aliases, one, omits))), parameters.some(({ plan }) => plan.required));
	});
	const bodies = call.bodies.map((content) => bodyMembers(aliases, call, content, omits));
	if (bodies.length > 1) return intersection([...groups.length > 0 ? [objectType(groups)] : [], union(bodies.map(objectType))]);
	const members = [...groups, ...bodies.flat()];
	return members.length > 0 ? objectType(members) : named("object");
}
function responseMember(aliases, { status, node, contents }, omits) {
	const type = contents.length > 0 ? union(contents.map((content) => contentType(aliases, content, omits))) : UNDEFINED;
	return `${docOf([node?.value])}${/^\d+$/.test(status) ? status : propertyKey(status)}:${spaced(type)};`;
}
function operationMember(aliases, call, name) {
	const [sent, answered] = call.operation.route.kind === "webhook" ? ["writeOnly", "readOnly"] : ["readOnly", "writeOnly"];
	const responses = [...new Map(call.responses.map((one) => [one.status, one])).values()].map((response) => responseMember(aliases, response, answered));
	const members = [member("request", requestType(aliases, call, sent), true), `responses: ${braced(responses.length > 0 ? responses : ["default: unknown;"])};`];
	return `${docComment([`\`${call.operation.label}\``])}${propertyKey(name)}: ${braced(members)};`;
}
const declare = (name, doc, members) => `${docComment([doc])}export type ${name} = ${braced(members)};`;
function typesFile({ spec, operations, webhooks, bigint }) {
	const aliases = new Aliases(spec, {
		bigint,
		uploads: uploadsIn(spec, [...operations.keys(), ...webhooks.keys()])
	});
	const schemas = [...aliases.components].map(([name, alias]) => member(name, named(alias), true));
	const membersFor = (calls) => [...calls].map(([call, name]) => operationMember(aliases, call, name));
	const [schemaMap, ...operationMaps] = [
		declare("Schemas", "Each schema by the spec's own name for it.", schemas),
		declare("Operations", "What each operation takes, and what it answers by status.", membersFor(operations)),
		...webhooks.size > 0 ? [declare("Webhooks", "What the API sends to each webhook, and what it expects back.", membersFor(webhooks))] : []
	];
	return `${HEADER}\n${[
		schemaMap,
		...aliases.declarations(),
		...operationMaps
	].join("\n\n")}\n`;
}
// build/generate/index.js
async function generateCode(inputs, input, wanted) {
	const { root, spec } = inputs.spec(input);
	const notes = await notesOnRefs(root, spec);
	if (wanted.strict && notes.length > 0) return {
		files: new Map(),
		review: require_inputs.reviewOf([root], notes, false)
	};
	const api = apiOf(spec, wanted.bigint === true);
	const files = new Map([["types.ts", typesFile(api)]]);
	if (wanted.client) files.set("client.ts", clientFile(api));
	if (wanted.server) files.set("server.ts", serverFile(api));
	return {
		files,
		review: require_inputs.reviewOf([root], notes, true)
	};
}
Object.defineProperty(exports, "MARKER", {
	enumerable: true,
	get: function() {
		return MARKER;
	}
});
Object.defineProperty(exports, "generateCode", {
	enumerable: true,
	get: function() {
		return generateCode;
	}
});
