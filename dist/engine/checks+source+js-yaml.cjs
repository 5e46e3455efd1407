const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_value = require("./source-exact.cjs");
const require__lazy_node_crypto = require("./lazy-node-crypto.cjs");
const require__lazy_node_os = require("./lazy-node-os.cjs");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_buffer = require("node:buffer");
// build/finding.js
const SEVERITIES = [
	"error",
	"warning",
	"info"
];
function atLeast(severity, threshold) {
	return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(threshold);
}
const IMPACTS = [
	"none",
	"patch",
	"minor",
	"major"
];
function isBreaking(finding) {
	return finding.rule.startsWith("breaking-");
}
function errorsFirst(findings) {
	return findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}
function highestImpact(impacts) {
	return IMPACTS.findLast((impact) => impacts.includes(impact)) ?? "none";
}
function isSilenced(finding) {
	return finding?.reason !== void 0 && finding.passedBy === void 0;
}
// \0lazy:picomatch
let loaded$4;
const load$4 = () => loaded$4 ??= require("./picomatch.cjs");
const test = function(...args) {
	return new.target ? new (load$4()).test(...args) : load$4().test(...args);
};
const matchBase = function(...args) {
	return new.target ? new (load$4()).matchBase(...args) : load$4().matchBase(...args);
};
const isMatch = function(...args) {
	return new.target ? new (load$4()).isMatch(...args) : load$4().isMatch(...args);
};
const parse$1 = function(...args) {
	return new.target ? new (load$4()).parse(...args) : load$4().parse(...args);
};
const scan = function(...args) {
	return new.target ? new (load$4()).scan(...args) : load$4().scan(...args);
};
const compileRe = function(...args) {
	return new.target ? new (load$4()).compileRe(...args) : load$4().compileRe(...args);
};
const makeRe = function(...args) {
	return new.target ? new (load$4()).makeRe(...args) : load$4().makeRe(...args);
};
const toRegex = function(...args) {
	return new.target ? new (load$4()).toRegex(...args) : load$4().toRegex(...args);
};
var _lazy_picomatch_default = Object.assign(function(...args) {
	return new.target ? new (load$4())(...args) : load$4()(...args);
}, {
	test,
	matchBase,
	isMatch,
	parse: parse$1,
	scan,
	compileRe,
	makeRe,
	toRegex
});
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
	return node_path.sep === "/" ? path : path.replaceAll(node_path.sep, "/");
}
function volumeOf(path) {
	return /^(?:[a-z]:(?=\/)|\/\/[^/]+\/[^/]+)/i.exec(path)?.[0] ?? "";
}
function leadsOut(path) {
	return path === ".." || path.startsWith("../") || volumeOf(path) !== "";
}
function normaliseOnWindows(directory, path) {
	const [own, other] = [volumeOf(directory), volumeOf(path)];
	const base = node_path.posix.join("/", directory.slice(own.length));
	const rest = path.slice(other.length);
	if (other !== "" && other.toLowerCase() !== own.toLowerCase()) return other + node_path.posix.join("/", rest);
	return node_path.posix.relative(base, rest.startsWith("/") ? rest : node_path.posix.join(base, rest));
}
function normalise(directory, path) {
	const plain = /(^|\/)\.{0,2}(\/|$)/.test(path) ? node_path.posix.normalize(path) : path;
	if (!/^(\.\.|\/|[a-z]:\/)/i.test(plain)) return plain;
	const from = toPosix(directory);
	if (volumeOf(from) !== "") return normaliseOnWindows(from, path);
	const rooted = (absolute) => absolute.startsWith("/") ? absolute : `/${absolute}`;
	const base = rooted(from);
	return node_path.posix.relative(base, plain.startsWith("..") ? node_path.posix.join(base, plain) : rooted(plain));
}
function globBelow(folder) {
	return `${folder.replace(/\/$/, "").replace(/[()[\]{}*?!]/g, "\\$&")}/**`;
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
		value: require_value.own(parent.value, key),
		file: parent.file,
		parent,
		key
	};
}
function children(node) {
	if (!node) return [];
	if (require_value.isList(node.value)) return node.value.map((_, index) => child(node, index));
	return require_value.isObject(node.value) ? require_value.keysOf(node.value).map((key) => child(node, key)) : [];
}
function exactValue({ parent, key, value }) {
	return require_value.exactAt(parent?.value, key, value);
}
function canonicalOf(node) {
	return require_value.canonical(exactValue(node));
}
function numberText({ parent, key, value }) {
	return typeof value === "number" ? require_value.spellingAt(parent?.value, key) ?? String(value) : void 0;
}
function jsonText(node, number) {
	if (!require_value.isList(node.value) && !require_value.isObject(node.value)) return number(node) ?? JSON.stringify(node.value);
	const parts = children(node).map((inner) => (require_value.isList(node.value) ? "" : `${JSON.stringify(inner.key)}:`) + jsonText(inner, number));
	return require_value.isList(node.value) ? `[${parts.join(",")}]` : `{${parts.join(",")}}`;
}
function showWith(node, number) {
	return holdsString(node) || node.value === void 0 ? require_url.show(node.value) : require_url.clip(jsonText(node, number), 80);
}
function showValue(node) {
	return showWith(node, numberText);
}
function showByValue(node) {
	return showWith(node, (inner) => holdsNumber(inner) ? String(exactValue(inner)) : void 0);
}
function describeValue(node) {
	return holdsNumber(node) ? `the number ${showValue(node)}` : require_url.describe(node.value);
}
function holdsNumber(node) {
	return typeof node?.value === "number";
}
function holdsObject(node) {
	return require_value.isObject(node?.value);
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
		if (require_value.own(node.value, key) === void 0) break;
		node = child(node, require_value.isList(node.value) ? Number(key) : key);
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
const EMAIL$1 = matching("an e-mail address", /^[^\s@<>:]+@[^\s@<>]+$/);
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
const text$1 = (format) => shape("string", { format });
const choice$2 = (...values) => shape("string", { values });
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
	const type = choice$2(...JSON_TYPES, ...more);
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
	type: choice$2(...JSON_TYPES),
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
	$id: text$1(SCHEMA_ID),
	$anchor: text$1(ANCHOR),
	$dynamicAnchor: text$1(ANCHOR),
	$dynamicRef: reference("dynamic"),
	$vocabulary: map(boolean),
	$comment: string,
	$defs: map(modernSchema),
	definitions: map(modernSchema),
	dependencies: map(either(schema, boolean, list(string)))
};
// build/openapi/grammar/swagger.js
const url = text$1(URL_REFERENCE);
const operation = object("Operation");
const recommendedUrl = text$1(lenient(URL_REFERENCE));
const mediaTypes = list(text$1(lenient(MEDIA_TYPE)), { unique: true });
const schemes = list(choice$2("http", "https", "ws", "wss"), { unique: true });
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
	type: choice$2(...SIMPLE_TYPES),
	items: object("Items"),
	collectionFormat: choice$2(...SEPARATORS)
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
			host: text$1(HOST),
			basePath: text$1(PATH),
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
			email: text$1(EMAIL$1)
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
			in: choice$2("query", "header", "path", "formData", "body"),
			description: string,
			required: boolean,
			schema: object("Schema"),
			type: choice$2(...SIMPLE_TYPES, "file"),
			collectionFormat: choice$2(...SEPARATORS, "multi"),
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
			type: choice$2("basic", "apiKey", "oauth2"),
			description: string,
			name: string,
			in: choice$2("query", "header"),
			flow: choice$2("implicit", "password", "application", "accessCode"),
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
			in: choice$2("query", "header", "path", "cookie"),
			style: choice$2(...PATH_STYLES, ...QUERY_STYLES)
		},
		required: ["name", "in"],
		cases: [...PARAMETER_CASES, COOKIE_IS_FORM]
	},
	Header: {
		...schemaOrContent,
		label: "header",
		fields: {
			...serialised,
			style: choice$2("simple")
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
			contentType: text$1(lenient(MEDIA_TYPES)),
			headers: headers$1,
			style: choice$2(...QUERY_STYLES),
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
			type: choice$2("apiKey", "http", "oauth2", "openIdConnect"),
			description: string,
			name: string,
			in: choice$2("query", "header", "cookie"),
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
	SecurityScheme: { fields: { type: choice$2("apiKey", "http", "mutualTLS", "oauth2", "openIdConnect") } }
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
	Root: { fields: { $self: text$1(SCHEMA_ID) } },
	Server: { fields: {
		name: string,
		url: text$1(SERVER_URL)
	} },
	Components: { fields: { mediaTypes: components(object("MediaType")) } },
	PathItem: { fields: {
		query: operation,
		additionalOperations: map(operation, { format: OTHER_METHOD })
	} },
	Parameter: {
		fields: {
			in: choice$2("query", "querystring", "header", "path", "cookie"),
			style: choice$2(...PATH_STYLES, ...QUERY_STYLES, "cookie")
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
		fields: { nodeType: choice$2("element", "attribute", "text", "cdata", "none") },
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
	return require_url.getOrInsert(grammars, version, () => {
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
	if (shape.options) return require_url.series(shape.options.map((option) => describeShape(grammar, option)), "or");
	if (shape.range) return shape.range === "count" ? "a whole number from 0 up" : "a number above 0";
	if (shape.type) return require_url.withArticle(`${label(shape.type)?.replace(/ object$/, "")} object`);
	const item = label(typeIn(shape.of)) ?? (shape.of?.kind === "string" ? "string" : void 0);
	return require_url.withArticle(item ? `${shape.kind} of ${item.replace(/y$/, "ie")}s` : shape.kind);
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
function tooDeep$1(start) {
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
		if ((0, node_buffer.isAscii)(body)) return {
			text: body.toString("latin1"),
			encoding
		};
		const text = body.toString("utf8");
		if ((0, node_buffer.isUtf8)(body)) return {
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
	return isDigit$1(first) || first === BACKSLASH ? require_value.keyRank(JSON.parse(text.slice(start, stringEnd(text, start)))) : 1e400;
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
		if (code === QUOTE$1) {
			lastString = at;
			at = stringEnd(text, at) - 1;
		} else if (code === COLON$1) {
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
	if (offsets[0] === entry.start) require_value.setKeyOrder(value, [...new Set(entries.map(({ key }) => key))]);
	const starts = entries.map(({ start }) => start);
	for (const [index, inner] of require_url.groupBy(offsets.filter((offset) => offset > entry.start), (offset) => lastAtMost(starts, offset))) {
		const item = entries[index];
		const key = entry.kind === "map" ? item.key : index;
		if (entry.get(key) !== item) continue;
		if (item.kind === "scalar") require_value.setSpelling(value, key, require_value.own(value, key), text.slice(item.start, item.end));
		else noteExact(text, item, require_value.own(value, key), inner);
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
	if (entry.kind === "map") for (const [again] of require_url.repeats(entry.entries, (child) => child.key)) errors.push(duplicateKey(again.key, again.keyStart, again.keyEnd, path));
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
	if (found.tooDeepAt !== void 0) return unreadable(tooDeep$1(found.tooDeepAt));
	const root = require_url.lazy(() => outline(text, found));
	const errors = [];
	if (typeof value === "object" && value !== null && countKeys(value) < found.keys) findDuplicates(root(), [], errors);
	if (found.inexact.length > 0) noteExact(text, root(), value, found.inexact.sort((a, b) => a - b));
	return {
		value,
		errors,
		outline: root
	};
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
function remedyFor$1(text, offset) {
	if (/^\s*(#|---|[\w$]+:\s)/.test(text)) return "the content looks like YAML: give the file the ending .yaml";
	if (offset >= text.trimEnd().length) return "the file ends too early: close each open bracket";
	return "correct the text at this place or just before it";
}
function diagnoseJson(text) {
	let first;
	const onError = (code, offset) => {
		first ??= {
			reason: printParseErrorCode(code),
			offset
		};
	};
	try {
		visit(text, { onError }, { disallowComments: true });
	} catch {
		if (!first) return tooDeep$1(0);
	}
	const { reason, offset } = first ?? {
		reason: "InvalidCharacter",
		offset: 0
	};
	if (reason === "InvalidCommentToken") return parseErrorAt(offset, "JSON does not allow comments", "remove the comment, or write the file as YAML");
	const before = text.slice(0, offset).trimEnd();
	if (before.endsWith(",") && /[\]}]/.test(text.charAt(offset))) return parseErrorAt(before.length - 1, "JSON does not allow a trailing comma", "remove the comma");
	return parseErrorAt(offset, `invalid JSON: ${reason.replace(/\B[A-Z]/g, " $&").toLowerCase()}`, remedyFor$1(text, offset));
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
let loaded$3;
const load$3 = () => loaded$3 ??= require("./yaml.cjs");
const isAlias = function(...args) {
	return new.target ? new (load$3()).isAlias(...args) : load$3().isAlias(...args);
};
const isMap$1 = function(...args) {
	return new.target ? new (load$3()).isMap(...args) : load$3().isMap(...args);
};
const isPair = function(...args) {
	return new.target ? new (load$3()).isPair(...args) : load$3().isPair(...args);
};
const isScalar$1 = function(...args) {
	return new.target ? new (load$3()).isScalar(...args) : load$3().isScalar(...args);
};
const isSeq = function(...args) {
	return new.target ? new (load$3()).isSeq(...args) : load$3().isSeq(...args);
};
const Lexer = function(...args) {
	return new.target ? new (load$3()).Lexer(...args) : load$3().Lexer(...args);
};
const parseDocument = function(...args) {
	return new.target ? new (load$3()).parseDocument(...args) : load$3().parseDocument(...args);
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
	if (error.code === "RESOURCE_EXHAUSTION") return tooDeep$1(start);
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
	if (frame.order === void 0 && require_value.keyRank(key) < 1e400) {
		require_value.expectIndexKeys(map);
		frame.order = Object.keys(map);
	}
	if (frame.order !== void 0 && !Object.hasOwn(map, key)) frame.order.push(key);
	if (spelling !== void 0) require_value.setSpelling(map, key, value, spelling);
	require_value.put(map, key, value);
}
function inherit(frame, source) {
	for (const key of require_value.keysOf(source)) if (require_value.own(frame.map, key) === void 0) setField(frame, key, source[key], require_value.spellingAt(source, key));
}
var ValueSink = class {
	constructor() {
		this.wantsText = true;
		this.value = null;
		this.errors = [];
		this.hasOddKey = false;
		this.frames = [];
		this.anchors = new Map();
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
		if (this.frames.push(this.top) > 500) throw new Refusal(tooDeep$1(start));
	}
	close() {
		const frame = this.frames.pop();
		if (!frame) return;
		const { map, merged, anchored, height } = frame;
		if (merged) for (const source of merged.filter(require_value.isObject)) inherit(frame, source);
		if (map && frame.order) require_value.setKeyOrder(map, frame.order);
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
		const anchored = this.anchors.get(name);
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
		if (this.frames.length + anchored.height > 500) throw new Refusal(tooDeep$1(start));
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
		this.anchors.set(name, anchored);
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
			if (spelling !== void 0) require_value.setSpelling(top.list, top.list.length, value, spelling);
			top.list.push(value);
		} else if (top.mergeAt < 0) setField(top, top.key ?? "", value, spelling);
		else {
			const sources = require_value.isList(value) ? value : [value];
			if (!sources.every(require_value.isObject)) throw new Refusal(parseErrorAt(top.mergeAt, "a merge key '<<' needs a map or a list of maps", "give it an alias of a map"));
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
	const located = !node.range && isPair(first) && isScalar$1(first.key) ? first.key : node;
	sink.open(isMap$1(node) ? "map" : "list", startOf(located), node.flow === true, node.anchor);
	for (const item of node.items) feed$1(item, sink);
	sink.close();
}
function feed$1(node, sink) {
	if (isPair(node)) {
		feed$1(node.key, sink);
		feed$1(node.value, sink);
	} else if (isAlias(node)) sink.alias(node.source, startOf(node), endOf(node));
	else if (isScalar$1(node)) feedScalar$1(node, sink);
	else if (isMap$1(node) || isSeq(node)) feedCollection(node, sink);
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
function blockBody(indent) {
	blockBodies[indent] ??= new RegExp(`(?: {${indent}}[^\\n]*\\n| *\\n)*(?: {${indent}}[^\\n]+)?`, "y");
	return blockBodies[indent];
}
const indentations = [];
function literalText(lines, indent) {
	indentations[indent] ??= new RegExp(`\n {1,${indent}}`, "g");
	const text = `\n${lines}`.replace(indentations[indent], "\n");
	let end = text.length;
	while (end > 1 && text.charCodeAt(end - 1) === NEWLINE) end--;
	return text.slice(1, end);
}
function decline() {
	throw new Declined();
}
var Reader = class Reader {
	constructor(text, sink, mapEnds) {
		this.text = text;
		this.sink = sink;
		this.mapEnds = mapEnds;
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
			else if (code === HASH) {
				start = text.indexOf("\n", at) + 1 || text.length;
				this.metComment = true;
			} else {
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
		if (code === QUOTE) return this.past(DOUBLE_QUOTED, this.at);
		return this.past(code === APOSTROPHE ? SINGLE_QUOTED : plain, this.at);
	}
	node(parent) {
		const column = this.at - this.lineStart;
		if (this.isAtDash()) this.list(column);
		else if (this.isAtKey()) this.map(column);
		else this.inlineValue(parent);
	}
	map(column) {
		const start = this.at;
		const known = this.sink.postpone && this.mapEnds.get(start);
		if (!known) return this.fields(column);
		this.sink.postpone?.(start, known.end, (sink) => {
			const reader = new Reader(this.text, sink, this.mapEnds);
			reader.at = start;
			reader.fields(column);
		});
		this.toContent(known.nextLine);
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
		if (this.at - start > LONG_MAP && !this.sink.postpone) this.mapEnds.set(start, {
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
		if (strips) return this.decoded(style, start, end, indent, CHOMPING_MODE.STRIP);
		return this.decoded(style, start, end, indent, keeps ? CHOMPING_MODE.KEEP : CHOMPING_MODE.CLIP);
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
	const mapEnds = new Map();
	return !UNUSUAL_CHARACTER.test(text) && text.isWellFormed() ? (sink) => new Reader(text, sink, mapEnds).read() : void 0;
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
		if (!require_url.messageOf(error).startsWith("deficient indentation")) throw error;
		return parseEvents(text.replace(CLOSED_BELOW_KEY, (value) => `${value.slice(0, -1)} `), options);
	}
}
function readFast(text) {
	try {
		const events = eventsOf(text);
		return isOrdinary(text, events) ? (sink) => feed(text, events, sink) : void 0;
	} catch (error) {
		if (/^nesting exceeded/.test(require_url.messageOf(error))) throw new Refusal(tooDeep$1(error.mark?.position ?? 0));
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
		if (error instanceof RangeError) return unreadable(tooDeep$1(0));
		throw error;
	}
	if (text.length <= KEEP_EVENTS_ABOVE) kept = void 0;
	const outline = require_url.lazy(() => {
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
	if (saved.length > ANNOUNCE_ABOVE) require_url.announce(`Reading ${path}`);
	const hasReturns = saved.includes("\r");
	const text = hasReturns ? saved.replace(/\r(?!\n)/g, "\n") : saved;
	const parsed = parseByFormat(path, text);
	const [error] = parsed.errors;
	if (parsed.value === void 0 && error) return unreadable(rootCause(text, error));
	const lookAlike = (require_value.own(parsed.value, "openapi") ?? require_value.own(parsed.value, "swagger")) !== void 0 ? void 0 : lookAlikeAtVersion(text);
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
		const text = /\r/.test(this.text) ? this.text.replace(/\r(?!\n)/g, "\n") : this.text;
		const starts = [0];
		for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
		this.lineStarts = starts;
		return starts;
	}
};
// build/source/fs/memory-tree.js
const EMPTY_TREE = {
	directory: "/",
	read: () => "missing",
	list: () => [],
	glob: () => []
};
// \0lazy:fast-glob
let loaded$2;
const load$2 = () => loaded$2 ??= require("./fast-glob.cjs");
const glob = function(...args) {
	return new.target ? new (load$2()).glob(...args) : load$2().glob(...args);
};
const globSync = function(...args) {
	return new.target ? new (load$2()).globSync(...args) : load$2().globSync(...args);
};
const globStream = function(...args) {
	return new.target ? new (load$2()).globStream(...args) : load$2().globStream(...args);
};
const async = function(...args) {
	return new.target ? new (load$2()).async(...args) : load$2().async(...args);
};
const sync = function(...args) {
	return new.target ? new (load$2()).sync(...args) : load$2().sync(...args);
};
const stream = function(...args) {
	return new.target ? new (load$2()).stream(...args) : load$2().stream(...args);
};
const generateTasks = function(...args) {
	return new.target ? new (load$2()).generateTasks(...args) : load$2().generateTasks(...args);
};
const isDynamicPattern = function(...args) {
	return new.target ? new (load$2()).isDynamicPattern(...args) : load$2().isDynamicPattern(...args);
};
const escapePath = function(...args) {
	return new.target ? new (load$2()).escapePath(...args) : load$2().escapePath(...args);
};
const convertPathToPattern = function(...args) {
	return new.target ? new (load$2()).convertPathToPattern(...args) : load$2().convertPathToPattern(...args);
};
var _lazy_fast_glob_default = Object.assign(function(...args) {
	return new.target ? new (load$2())(...args) : load$2()(...args);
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
	for (let at = directory;; at = (0, node_path.dirname)(at)) {
		if ((0, node_fs.existsSync)((0, node_path.join)(at, ".git"))) return at;
		if ((0, node_path.dirname)(at) === at) return void 0;
	}
}
function realDirectory(directory) {
	try {
		return node_fs.realpathSync.native(directory);
	} catch {
		throw new require_url.GuardError(`the directory '${directory}' does not exist. Give the path of an existing one`);
	}
}
function isInside(boundary, absolute) {
	const top = boundary.endsWith(node_path.sep) ? boundary : boundary + node_path.sep;
	return (absolute + node_path.sep).startsWith(top) && !/(^|[\\/])\.git([\\/]|$)/i.test(absolute.slice(top.length));
}
function readBytes(absolute) {
	const descriptor = (0, node_fs.openSync)(absolute, node_fs.constants.O_RDONLY | (node_fs.constants.O_NONBLOCK ?? 0));
	try {
		const stats = (0, node_fs.fstatSync)(descriptor);
		if (!stats.isFile()) return stats.isDirectory() ? "directory" : "unreadable";
		if (stats.size > 0xc800000) return "too-large";
		const bytes = Buffer.allocUnsafe(stats.size);
		for (let filled = 0; filled < bytes.length;) {
			const read = (0, node_fs.readSync)(descriptor, bytes, filled, bytes.length - filled, filled);
			if (read === 0) return bytes.subarray(0, filled);
			filled += read;
		}
		return bytes;
	} finally {
		(0, node_fs.closeSync)(descriptor);
	}
}
function listDataFiles(directory) {
	const files = [];
	const folders = [""];
	for (const folder of folders) try {
		for (const entry of (0, node_fs.readdirSync)((0, node_path.join)(directory, folder), { withFileTypes: true })) if (!entry.isDirectory()) {
			if (isDataFile(entry.name)) files.push(folder + entry.name);
		} else if (entry.name !== "node_modules" && entry.name !== ".git") folders.push(`${folder}${entry.name}/`);
	} catch (error) {
		if (folder === "" || require_url.codeOf(error) !== "EACCES") throw new require_url.GuardError(`cannot list '${folder || "."}' (${require_url.codeOf(error)}). Name the specs to check`);
	}
	return files.sort();
}
function absenceOf(error) {
	const code = require_url.codeOf(error) ?? "";
	if (code === "EISDIR") return "directory";
	return /^(ENOENT|ENOTDIR|ELOOP|ENAMETOOLONG|EINVAL|ERR_INVALID_ARG_VALUE)$/.test(code) ? "missing" : "unreadable";
}
function readFile(directory, path, boundary) {
	try {
		const absolute = (0, node_path.resolve)(directory, path);
		if (boundary !== void 0 && !isInside(boundary, absolute)) return "outside";
		const real = node_fs.realpathSync.native(absolute);
		if (boundary !== void 0 && !isInside(boundary, real)) return "outside";
		if (real !== absolute && real.toLowerCase() === absolute.toLowerCase() && process.platform !== "linux") return "missing";
		const bytes = readBytes(real);
		if (typeof bytes === "string") return bytes;
		return {
			bytes,
			realPath: real === absolute ? path : toPosix((0, node_path.relative)(directory, real))
		};
	} catch (error) {
		return absenceOf(error);
	}
}
function filesMatching(directory, pattern) {
	return _lazy_fast_glob_default.sync(pattern, {
		cwd: directory,
		dot: true,
		onlyFiles: false,
		followSymbolicLinks: false,
		suppressErrors: true,
		ignore: pattern.includes("node_modules") ? [] : ["**/node_modules/**", "**/.git/**"]
	}).filter((path) => !(0, node_fs.statSync)((0, node_path.resolve)(directory, path), { throwIfNoEntry: false })?.isDirectory()).map((path) => normalise(directory, path));
}
function workTree(directory, boundary) {
	return {
		directory,
		read: (path) => readFile(directory, path, boundary),
		glob: (pattern) => filesMatching(directory, pattern),
		list: require_url.lazy(() => listDataFiles(directory))
	};
}
// build/source/vendor/folder.js
const VENDOR_FOLDER = ".oas-guard/vendor/";
function vendorFolderOf(path) {
	if (!path.includes(".oas-guard/vendor/") || path.includes("://")) return void 0;
	return /^(?:.*\/)?\.oas-guard\/vendor\//s.exec(path)?.[0];
}
const isCopy = (path) => vendorFolderOf(path) !== void 0;
function foldersUpFrom(directory, folder) {
	const start = (0, node_path.resolve)(directory, folder);
	const top = repositoryOf(start) ?? start;
	const folders = [start];
	for (let at = start; at !== top; at = (0, node_path.dirname)(at)) folders.push((0, node_path.dirname)(at));
	return folders.map((one) => one === directory ? "" : `${toPosix((0, node_path.relative)(directory, one))}/`);
}
// build/source/vendor/lock.js
const LOCK_NAME = "lock.json";
const sha256 = (content) => require__lazy_node_crypto.createHash("sha256").update(content).digest("hex");
const digestOf = ({ text, encoding }) => sha256(encode(text, encoding));
const safeName = (name) => name.replace(/[^\w.-]+/g, "_").replace(/^\.+|\.+$/g, "");
function fileFor(url) {
	const { host, pathname } = new URL(url);
	const name = safeName(pathname.slice(pathname.lastIndexOf("/") + 1).slice(-80)) || "index";
	return `${safeName(host) || "host"}/${sha256(url).slice(0, 10)}/${name}`;
}
function malformed({ path }, cause) {
	return new require_url.GuardError(`the lock ${require_url.quote(path)} is malformed: ${cause}. Restore it from git, or delete it and run 'oas-guard vendor'`);
}
function entryAt(lock, url, value) {
	const [file, sha256, location] = [
		"file",
		"sha256",
		"location"
	].map((key) => require_value.own(value, key));
	const shown = `'${require_url.withoutSecrets(url)}'`;
	if (require_url.urlFrom(url) === void 0) throw malformed(lock, `${shown} is no http or https URL`);
	const expected = fileFor(require_url.documentUrl(url));
	if (file !== expected) throw malformed(lock, `the 'file' of ${shown} must be ${require_url.quote(expected)}`);
	if (typeof sha256 !== "string" || !/^[\da-f]{64}$/.test(sha256)) throw malformed(lock, `the 'sha256' of ${shown} must be 64 hexadecimal digits`);
	if (location === void 0) return {
		file: expected,
		sha256
	};
	if (typeof location === "string" && require_url.urlFrom(location) !== void 0) return {
		file: expected,
		sha256,
		location
	};
	throw malformed(lock, `the 'location' of ${shown} must be an http or https URL`);
}
function readLock(file) {
	const [error] = file.errors;
	if (error) throw malformed(file, `line ${file.lineOf(error.start)}: ${error.message}`);
	if (require_value.own(file.value, "version") !== 1) throw malformed(file, "its 'version' must be 1");
	const urls = require_value.own(file.value, "urls");
	if (!require_value.isObject(urls)) throw malformed(file, "its 'urls' must be a map");
	const entries = Object.entries(urls).map(([url, value]) => [url, entryAt(file, url, value)]);
	if (new Set(entries.map(([, entry]) => entry.file)).size < entries.length) throw malformed(file, "two URLs have the same 'file'");
	return new Map(entries.map(([url, entry]) => [require_url.documentUrl(url), entry]));
}
function printLock(lock) {
	const urls = Object.fromEntries([...lock].sort(([a], [b]) => require_url.compareText(a, b)));
	return `${JSON.stringify({
		version: 1,
		urls
	}, void 0, 2)}\n`;
}
// build/source/vendor/copies.js
const NO_LOCK = new Map();
var Copies = class {
	constructor(files, isBase = false) {
		this.files = files;
		this.isBase = isBase;
		this.locks = new Map();
		this.searches = new Map();
		this.verified = new Set();
	}
	baseOf({ path }) {
		const folder = vendorFolderOf(path);
		if (folder === void 0) return void 0;
		for (const [url, { file, location }] of this.lockIn(folder)) if (folder + file === path) return location ?? url;
	}
	open(url, from, reached) {
		if (this.files.tree === EMPTY_TREE) return void 0;
		for (const folder of require_url.getOrInsert(this.searches, from.folder, () => this.foldersFor(from))) {
			reached.add(folder + LOCK_NAME);
			const entry = this.lockIn(folder).get(require_url.documentUrl(url));
			if (!entry) continue;
			reached.add(folder + entry.file);
			return this.copyAt(folder + entry.file, url, entry);
		}
	}
	foldersFor(from) {
		const own = vendorFolderOf(from.path);
		if (own !== void 0) return [own];
		const above = [from.folder, ""].flatMap((folder) => foldersUpFrom(this.files.tree.directory, folder));
		return [...new Set(above)].map((folder) => folder + VENDOR_FOLDER);
	}
	lockIn(folder) {
		return require_url.getOrInsert(this.locks, folder, () => {
			const path = folder + LOCK_NAME;
			const found = this.files.open(path);
			if (found === "missing" || found === "outside") return NO_LOCK;
			try {
				return readLock(this.files.require(path, "lock"));
			} catch (error) {
				if (this.isBase && error instanceof require_url.GuardError) return NO_LOCK;
				throw error;
			}
		});
	}
	copyAt(path, url, { sha256 }) {
		const file = this.files.open(path);
		if (this.isBase) return typeof file === "string" ? void 0 : file;
		const copy = `'${path}', the copy of '${require_url.withoutSecrets(url)}',`;
		if (typeof file === "string") throw new require_url.GuardError(`${copy} is missing or cannot be read. Run 'oas-guard vendor', and commit the result`);
		if (!this.verified.has(file) && digestOf(file) !== sha256) throw new require_url.GuardError(`${copy} differs from its SHA-256 in the lock. A copy is not to be edited: run 'oas-guard vendor' to restore it`);
		this.verified.add(file);
		return file;
	}
};
// build/source/files.js
var Files = class Files {
	constructor(tree, known, lfs, remotesIn = (files) => new Copies(files)) {
		this.tree = tree;
		this.known = known;
		this.lfs = lfs;
		this.remotesIn = remotesIn;
		this.opened = new Map();
		this.folders = new Map();
	}
	get remotes() {
		return this.ownRemotes ??= this.remotesIn(this);
	}
	open(path, content) {
		return require_url.getOrInsert(this.opened, path, () => this.known?.(path) ?? this.read(path, content));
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
		return require_url.getOrInsert(this.folders, way, () => normalise(this.tree.directory, `${way}*`).slice(0, -1)) + name;
	}
	absoluteFolderOf({ folder }) {
		return node_path.posix.join("/", toPosix(this.tree.directory), folder, "/");
	}
	with(replaced) {
		const byPath = new Map([...replaced].map((file) => [file.path, file]));
		const known = (path) => {
			const file = byPath.get(path) ?? this.open(path);
			return typeof file === "string" ? file : byPath.get(file.path) ?? file;
		};
		return new Files(this.tree, known, void 0, this.remotesIn);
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
const URL_AS_PATH = /(?:^|\/)(https?):\/+(.*)/is;
function cannotRead(path, role, absence, tree) {
	const [, scheme, rest] = URL_AS_PATH.exec(path) ?? [];
	if (scheme !== void 0) return new require_url.GuardError(`cannot read the ${role} '${require_url.withoutSecrets(`${scheme}://${rest}`)}': a URL is not taken here. Download the file, and name that`);
	const reason = absence === "outside" && tree?.hasRoot ? OUTSIDE_ROOT : REASONS[absence];
	return new require_url.GuardError(`cannot read the ${role} '${path}': ${reason}`);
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
	return node_path.posix.normalize(`./${way}${folder}`).replace(/^\.\//, "");
}
function anchorsOf({ $anchor, $dynamicAnchor, $id, id }) {
	const older = require_value.strings([$id, id]).filter((name) => /^#[^/]/.test(name));
	return [...require_value.strings([$anchor, $dynamicAnchor]), ...older.map((name) => name.slice(1))];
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
			require_url.append(this.claimants, uri, node);
			const outerWay = outer === node || !this.uris.has(outer.value) ? "" : this.ways.get(outer.value);
			if (outerWay !== void 0 && !ABSOLUTE.test(String(id))) this.ways.set(node.value, wayAfter(outerWay, String(id)));
		}
		for (const name of new Set(anchorsOf(node.value))) require_url.append(require_url.getOrInsert(this.anchors, resource.value, () => new Map()), name, node);
		return resource;
	}
	index(node, outer, keysAreNames) {
		const resource = holdsObject(node) && !keysAreNames ? this.declare(node, outer) : outer;
		for (const inner of children(node)) {
			if (!require_value.isContainer(inner.value)) continue;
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
function nameOf$2(version) {
	return version === "2.0" ? "Swagger 2.0" : `OpenAPI ${version}`;
}
function versionKey(document) {
	if (!require_value.isObject(document)) return void 0;
	if (document.openapi !== void 0) return "openapi";
	return document.swagger !== void 0 ? "swagger" : void 0;
}
function declaredVersion(document) {
	const key = versionKey(document);
	const value = key && require_value.isObject(document) ? document[key] : void 0;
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
		return typeof require_value.own(value, "$schema") === "string" || from !== void 0 && this.identifying.has(from);
	}
	resolve(from, ref, asText = false) {
		const resource = this.identifiers.resourceOf(from);
		const scope = resource ? resource.value : cacheScope(from.file, ref);
		const cache = require_url.getOrInsert(this.cache, scope, () => new Map());
		let resolution = cache.get(ref);
		if (!resolution) {
			const found = this.lookUp(resource ?? rootOf(from.file), ref, asText);
			resolution = cache.get(ref) ?? found;
			if (!asText && resolution.kind !== "remote" && resolution.kind !== "no-file") cache.set(ref, resolution);
		}
		return resolution;
	}
	dynamicAnchors(node, name) {
		return (this.identifiers.anchorsIn(this.identifiers.resourceOf(node)).get(name) ?? []).filter(({ value }) => require_value.own(value, "$dynamicAnchor") === name);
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
		const origin = this.files.remotes.baseOf(resource.file);
		if (origin !== void 0 || /^([a-z][a-z\d+.-]*:|\/\/)/i.test(address)) return this.atUrl(require_url.urlFrom(address, origin), resource.file, fragment, asText);
		const path = this.pathFrom(resource, address);
		const file = this.open(path, address);
		const remoteFolder = base === void 0 || base.startsWith("file:") ? void 0 : folderOf(base);
		if (typeof file === "string") {
			if (remoteFolder === void 0 || file !== "outside" && this.isMeantLocally(path, remoteFolder)) return {
				kind: "no-file",
				path,
				absence: file
			};
			return this.atUrl(require_url.urlFrom(address, base), resource.file, fragment, asText);
		}
		if (remoteFolder !== void 0) this.mirrored.add(remoteFolder);
		return this.inFile(file, resource.file, fragment, asText);
	}
	atUrl(url, from, fragment, asText) {
		if (url === void 0) return { kind: "remote" };
		const file = this.files.remotes.open(url, from, this.reached);
		return file ? this.inFile(file, from, fragment, asText) : {
			kind: "remote",
			url
		};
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
		return names.includes(nameOf(path)) || require_url.nearMiss(nameOf(path), names) !== void 0;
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
		const ref = require_value.own(node.value, "$ref");
		if (typeof ref !== "string" || this.entered.has(node.value) || this.entered.size >= MAX_HOPS) return void 0;
		this.entered.add(node.value);
		const resolution = this.resolve(node, ref);
		this.entered.delete(node.value);
		return resolution;
	}
};
function schemasOf(root) {
	return require_value.isObject(require_value.own(root.value, "definitions")) ? child(root, "definitions") : child(child(root, "components"), "schemas");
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
	if (require_value.isObject(target.value) && typeof target.value.$ref === "string") return void 0;
	const option = optionFor(expected, target.value);
	if (!option) return target.value === null ? "an empty value" : require_url.describe(target.value);
	const type = option.type && grammar.get(option.type);
	const guess = type && require_value.isObject(target.value) ? guessKind(grammar, target.value, type) : void 0;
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
		this.visitedTargets = new Map();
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
		const visited = require_url.getOrInsert(this.visitedTargets, expected, () => new Map());
		if (!visited.has(resolution)) visited.set(resolution, this.visitTarget(site, resolution.node, expected));
		site.wrongKind = visited.get(resolution);
	}
	visitTarget(site, target, expected) {
		this.enterFile(target.file, site);
		const shape = typeIn(expected) === "Schema" && isModern(this.version) && !expected.options ? modernSchema : expected;
		const otherKind = wrongKind(this.grammar, target, shape);
		if (otherKind === void 0) this.visit(target, shape);
		return otherKind;
	}
	enterFile(file, { holder, expected }) {
		this.version = require_url.getOrInsert(this.versions, file, () => {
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
		const name = require_value.asText(site.holder.value);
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
			const ref = require_value.isObject(node.value) ? node.value.$ref : void 0;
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
		if (first === void 0) {
			this.found.types.set(value, as);
			return true;
		}
		if (first === as) return false;
		const further = require_url.getOrInsert(this.furtherTypes, value, () => new Set());
		return require_url.addIfNew(further, as);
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
		if (require_value.isObject(value) && value.$ref !== void 0 && this.reference(node, expected)) return;
		const shape = expected.options ? optionFor(expected, value) : expected;
		if (!shape) return this.invalidValue(node, expected);
		switch (shape.kind) {
			case "any": return;
			case "object":
			case "map": return require_value.isObject(value) ? this.objectOrMap(node, shape) : this.invalidValue(node, expected);
			case "list": return require_value.isList(value) ? this.list(node, shape) : this.invalidValue(node, expected);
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
		if (typeof ref !== "string" && (!type || require_value.isObject(ref) && !type.ref)) return false;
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
		require_url.append(this.found.objects, type.name, node);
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
		for (const key in value) {
			if (key === "$ref" && typeof value[key] === "string") continue;
			if (key === "x-oas-guard-ignore") this.found.ignores.push(child(node, key));
			else {
				size++;
				if (shape.format && !shape.format.test(key)) this.found.badKeys.push({
					node: child(node, key),
					format: shape.format
				});
				if (shape.of) this.field(node, key, value[key], shape.of);
			}
		}
		if (shape.size === "one" && size !== 1 && typeof value.$ref !== "string") this.found.invalidValues.push({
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
		if (!require_value.isContainer(value) || this.found.types.has(value)) return;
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
	if (require_value.isList(value)) return children(node).flatMap(ignoresIn);
	if (!require_value.isObject(value)) return [];
	const listed = child(node, value.rules === void 0 ? "rule" : "rules");
	if (listed.value === void 0 && value.reason === void 0) return children(node).map((entry) => ({
		rule: String(entry.key),
		reason: reasonIn(entry.value),
		node: entry
	}));
	return (require_value.isList(listed.value) ? children(listed) : [listed]).filter(holdsString).map((name) => ({
		rule: name.value,
		reason: reasonIn(value.reason),
		node: name
	}));
}
function ignoresFor({ id, partOf }, node) {
	const found = [];
	for (let at = node; at; at = at.parent) {
		if (!require_value.isObject(at.value) || at.value["x-oas-guard-ignore"] === void 0) continue;
		found.push(...ignoresIn(child(at, IGNORE_KEY)).filter(({ rule, reason }) => (rule === id || rule === partOf) && reason));
	}
	return found;
}
// build/source/print/printable.js
var Numeral = class {
	constructor(text) {
		this.text = text;
	}
};
var Excerpt = class {
	constructor(text, endsInLiteral, value) {
		this.text = text;
		this.endsInLiteral = endsInLiteral;
		this.value = value;
	}
};
var Passage = class {
	constructor(text, endsInLiteral, value) {
		this.text = text;
		this.endsInLiteral = endsInLiteral;
		this.value = value;
	}
};
function classOf(value) {
	return Object.prototype.toString.call(value).slice(8, -1);
}
function isCollection(value) {
	if (typeof value !== "object" || value === null) return false;
	if (require_value.isList(value) || Object.getPrototypeOf(value) === Object.prototype) return true;
	return classOf(value) === "Object" && !(value instanceof Numeral || value instanceof Excerpt || value instanceof Passage);
}
function printableAt(holder, key) {
	const value = require_value.own(holder, key);
	const spelling = typeof value === "number" ? require_value.spellingAt(holder, key) : void 0;
	return spelling === void 0 ? value : new Numeral(spelling);
}
function pairsOf(value) {
	if (require_value.isList(value)) return Array.from(value, (_, index) => [String(index), printableAt(value, index) ?? null]);
	if (!isCollection(value)) return [];
	return require_value.keysOf(value).map((key) => [key, printableAt(value, key)]).filter(([, item]) => item !== void 0);
}
function objectOf(pairs) {
	const object = {};
	for (const [key, value] of pairs) require_value.put(object, key, value);
	require_value.setKeyOrder(object, pairs.map(([key]) => key));
	return object;
}
function numberOf(value) {
	const plain = value instanceof Numeral ? plainValue(value.text) : value;
	if (value instanceof Numeral && typeof plain !== "number") return Number(value.text);
	return typeof plain === "bigint" ? Number(plain) : plain;
}
function memberReadsAs(parsed, printed, key) {
	const value = require_value.own(parsed, key);
	if (!readsAs(value, printed[key] ?? null)) return false;
	if (!require_value.isBeyondDouble(value)) return true;
	const meant = printableAt(printed, key);
	return require_value.exactAt(parsed, key, value) === (require_value.integerOf(meant instanceof Numeral ? meant.text : String(meant)) ?? value);
}
function itemsReadAs(parsed, printed) {
	for (let at = 0; at < printed.length; at++) if (!memberReadsAs(parsed, printed, at)) return false;
	return parsed.length === printed.length;
}
function fieldsReadAs(parsed, printed) {
	let unmatched = Object.keys(parsed).length;
	for (const key of Object.keys(printed)) {
		if (printed[key] === void 0) continue;
		if (!memberReadsAs(parsed, printed, key)) return false;
		unmatched--;
	}
	return unmatched === 0;
}
function readsAs(parsed, printed) {
	if (parsed === printed) return true;
	if (!isCollection(printed)) return parsed === numberOf(printed) || Object.is(parsed, numberOf(printed));
	if (require_value.isList(printed)) return require_value.isList(parsed) && itemsReadAs(parsed, printed);
	return require_value.isObject(parsed) && fieldsReadAs(parsed, printed);
}
// build/source/print/scalar.js
const YAML_ESCAPES = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
const NEEDS_ESCAPE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;
const KEYWORD = /^(?:[yn~=]|yes|no|on|off|true|false|null|<<)$/i;
const NUMBER_LIKE = /^[-+]?(?:0[xob][\da-f_]*|[\d_.:,]*(?:e[-+]?\d+)?|\.inf|\.nan)$/i;
const DATE_LIKE = /^\d{4}-\d\d?-\d\d?(?:$|[t ])/i;
const SYNTAX = /^[-?:,[\]{}#&*!|>'"%@`\s]|^\.\.\.|:\s|\s#|[:\s]$/;
const FLOW_SYNTAX = /[,[\]{}:?]/;
const PORTABLE_NUMBER = /^(?:[-+]?(?:0|[1-9]\d*)|0x[\da-fA-F]+|(?:[-+]?\d+\.\d*|\.\d+)(?:[eE][-+]\d+)?|[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;
function quoteMarkAt(text, offset) {
	const mark = text[offset];
	return mark === "\"" || mark === "'" ? mark : void 0;
}
function isPlainWord(text) {
	return /^[\w$./][\w$./#%~-]*$/.test(text) && plainValue(text) === text;
}
function canBePlain(text, inFlow) {
	if (SYNTAX.test(text) || NEEDS_ESCAPE.test(text) || inFlow && FLOW_SYNTAX.test(text)) return false;
	return !KEYWORD.test(text) && !NUMBER_LIKE.test(text) && !DATE_LIKE.test(text);
}
function canBeLiteral(text) {
	return text.includes("\n") && !/^\n*[ \t]|(?:^|\n)[ \t]*\n$|\n[ \t]+$/.test(text) && !NEEDS_ESCAPE.test(text.replace(/[\n\t]/g, ""));
}
function quotedYaml(text, mark) {
	if (mark === "'" && !NEEDS_ESCAPE.test(text)) return `'${text.replaceAll("'", "''")}'`;
	return JSON.stringify(text).replace(YAML_ESCAPES, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
function spellingOf(value) {
	if (value instanceof Numeral) return value.text;
	return Object.is(value, -0) ? "-0" : String(value);
}
function isNumeric(value) {
	return typeof value === "number" || typeof value === "bigint" || value instanceof Numeral;
}
function keywordOf(value) {
	if (value === null || typeof value === "boolean") return String(value);
	const type = typeof value === "object" ? classOf(value) : typeof value;
	throw new require_url.GuardError(`cannot write a value of type ${type}. Give a JSON value, such as a string or a plain object`);
}
const NOT_FINITE = {
	Infinity: ".inf",
	"-Infinity": "-.inf",
	NaN: ".nan"
};
function yamlLiteral(value) {
	if (!isNumeric(value)) return keywordOf(value);
	const spelling = spellingOf(value);
	if (PORTABLE_NUMBER.test(spelling)) return spelling;
	return NOT_FINITE[spelling] ?? require_value.jsonNumber(spelling).replace(/^(-?\d+)(?=e)/i, "$1.0").replace(/(e)(?=\d)/i, "$1+");
}
function jsonScalar(value) {
	if (typeof value === "string") return JSON.stringify(value);
	if (!isNumeric(value)) return keywordOf(value);
	const text = require_value.jsonNumber(spellingOf(value));
	if (/\d/.test(text)) return text;
	throw new require_url.GuardError(`JSON has no number ${spellingOf(value)}. Write YAML, or use a finite number`);
}
// build/source/print/style.js
function isJson(file) {
	return /\.json$/i.test(file.path) || /^\s*\{\s*"/.test(file.text);
}
function defaultStyle$1(format) {
	return {
		format,
		newline: "\n",
		step: "  ",
		listStep: "  ",
		space: " ",
		quote: "'"
	};
}
function jsonStyle({ text, newline, value }) {
	const style = {
		...defaultStyle$1("json"),
		newline
	};
	if (pairsOf(value).length === 0) return style;
	const step = /[\r\n]([ \t]+)\S/.exec(text.trim())?.[1] ?? "";
	const afterPunctuation = /^(?:"(?:[^"\\]|\\.)*"|[^",:])*[,:](\s?)/.exec(text.slice(0, 2e3))?.[1];
	return {
		...style,
		step,
		space: afterPunctuation === "" ? "" : " "
	};
}
function timesIn(text, part) {
	let times = 0;
	for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) times++;
	return times;
}
const usualQuoteOf = require_url.memoize(({ text }) => {
	const doubles = timesIn(text, ": \"");
	return doubles > 0 && doubles > timesIn(text, ": '") ? "\"" : "'";
});
function yamlStyle(file) {
	const { text, newline } = file;
	const step = /^( *)[^\s#-].*:(?: +[#&].*)?[\r\n]+\1( +)[^\s#-]/m.exec(text)?.[2] ?? "  ";
	return {
		format: "yaml",
		newline,
		step,
		listStep: /^( *)[^\s#-].*:(?: +[#&].*)?[\r\n]+\1( *)-\s/m.exec(text)?.[2] ?? step,
		space: " ",
		quote: usualQuoteOf(file)
	};
}
const styleOf$1 = require_url.memoize((file) => isJson(file) ? jsonStyle(file) : yamlStyle(file));
// build/source/print/print.js
const MAX_IMPLICIT_KEY = 1024;
function printScalar(value, style, inFlow, mark) {
	if (style.format === "json") return jsonScalar(value);
	if (typeof value !== "string") return yamlLiteral(value);
	return (style.quotesProse ? isPlainWord(value) : canBePlain(value, inFlow)) && !mark ? value : quotedYaml(value, mark ?? style.quote);
}
function printFlowKey(key, style) {
	const text = printScalar(key, style, true);
	return `${style.format === "yaml" && text.length >= 1024 ? "? " : ""}${text}:${style.space}`;
}
function printFlow(value, style, indent) {
	if (value instanceof Excerpt) return printFlow(value.value(), style, indent);
	if (value instanceof Passage) return printFlow(value.value, style, indent);
	if (!isCollection(value)) return printScalar(value, style, true);
	const [open, close] = require_value.isList(value) ? "[]" : "{}";
	const spread = indent !== void 0 && style.format === "json" && style.step !== "";
	const inner = spread ? indent + style.step : void 0;
	const parts = pairsOf(value).map(([key, item]) => (require_value.isList(value) ? "" : printFlowKey(key, style)) + printFlow(item, style, inner));
	if (parts.length === 0) return `${open}${close}`;
	const lineBreak = style.newline + inner;
	if (spread) return `${open}${lineBreak}${parts.join(`,${lineBreak}`)}${style.newline}${indent}${close}`;
	const padding = require_value.isList(value) ? "" : style.space;
	return `${open}${padding}${parts.join(`,${style.space}`)}${padding}${close}`;
}
function printLiteral(text, style, indent) {
	const lines = text.replace(/\n$/, "").split("\n");
	return [text.endsWith("\n") ? "|" : "|-", ...lines.map((line) => line && indent + line)].join(style.newline);
}
function indented(text, { newline }, indent) {
	const moved = text.replace(/\n(?=[^\n])/g, `\n${indent}`);
	return newline === "\n" ? moved : moved.replaceAll("\n", newline);
}
function printMember(key, value, style, indent) {
	if (value instanceof Excerpt) return indented(value.text, style, indent);
	if (key === void 0) return `-${printBlock(value, style, {
		after: "-",
		indent
	})}`;
	const text = printScalar(key, style, false);
	return `${text.length < 1024 ? text : `? ${text}${style.newline}${indent}`}:${printBlock(value, style, {
		after: ":",
		indent
	})}`;
}
function printFirstMember(key, value, style, indent) {
	const text = printMember(key, value, style, indent);
	return value instanceof Excerpt ? text.trimStart() : text;
}
function printMembers(value, style, indent) {
	if (value instanceof Passage) return indented(value.text, style, indent);
	let text = "";
	for (const [key, item] of pairsOf(value)) {
		const name = require_value.isList(value) ? void 0 : key;
		const startsBlank = item instanceof Excerpt && /^[\r\n]/.test(item.text);
		if (text === "") text = printFirstMember(name, item, style, indent);
		else text += style.newline + (startsBlank ? "" : indent) + printMember(name, item, style, indent);
	}
	return text;
}
function printBlock(value, style, { after, indent }) {
	const inner = indent + (after === "-" ? "  " : style.step);
	if (typeof value === "string" && !style.quotesProse && canBeLiteral(value)) return ` ${printLiteral(value, style, inner)}`;
	const content = value instanceof Passage ? value.value : value;
	if (!isCollection(content)) return ` ${printScalar(value, style, false)}`;
	const nested = after === ":" && require_value.isList(content) ? indent + style.listStep : inner;
	const members = printMembers(value, style, nested);
	if (members === "") return ` ${printFlow(value, style)}`;
	return (after === "-" ? " " : style.newline + nested) + members;
}
function endsInLiteral(value) {
	if (value instanceof Excerpt || value instanceof Passage) return value.endsInLiteral;
	if (isCollection(value)) return endsInLiteral(pairsOf(value).at(-1)?.[1]);
	return typeof value === "string" && canBeLiteral(value);
}
function printRoot(value, style) {
	return style.format === "yaml" && printMembers(value, style, "") || printFlow(value, style, "");
}
function printDocument(value, format) {
	return `${printRoot(value, defaultStyle$1(format))}\n`;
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
const fixStyleOf = require_url.memoize((file) => {
	const step = /^( +)[^\s#-]/m.exec(file.text)?.[1] ?? "  ";
	return {
		...defaultStyle$1(isJson(file) ? "json" : "yaml"),
		newline: file.newline,
		step,
		listStep: step,
		quotesProse: true
	};
});
function inline(value, file) {
	return printFlow(value, fixStyleOf(file));
}
function replaceScalar(file, start, end, text) {
	const mark = file.text.charAt(start);
	if (mark === "|" || mark === ">" || start === end) return void 0;
	return [{
		file,
		start,
		end,
		text: printScalar(text, fixStyleOf(file), false, quoteMarkAt(file.text, start))
	}];
}
function setString(node, text) {
	const entry = written(node)?.entry;
	return entry?.kind === "scalar" ? replaceScalar(node.file, entry.start, entry.end, text) : void 0;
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
	return entry && entry.keyStart >= 0 ? replaceScalar(node.file, entry.keyStart, entry.keyEnd, key) : void 0;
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
	const indent = " ".repeat(columnOf(file, entry.start));
	const lines = printMembers(addition, fixStyleOf(file), indent);
	if (first) return [{
		file,
		start: entry.start,
		end: entry.start,
		text: lines + file.newline + indent
	}];
	const end = file.lineEnd(file.lineOf(entry.end));
	return [{
		file,
		start: end,
		end,
		text: file.newline + indent + lines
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
	"agents",
	"sdk"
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
	const cause = require_url.lazy(find);
	return [() => cause().hint, {
		...details,
		fix: () => cause().fix
	}];
}
// build/openapi/extension-routes.js
const WEBHOOKS_EXTENSION = "x-webhooks";
const ANY_METHOD_EXTENSION = "x-amazon-apigateway-any-method";
const EXTENSION_ROUTES = new Map([["Root", new Map([[WEBHOOKS_EXTENSION, map(object("PathItem"))]])], ["PathItem", new Map([[ANY_METHOD_EXTENSION, object("Operation")]])]]);
// build/openapi/spec.js
function refNode(site) {
	return site.key === void 0 ? site.holder : child(site.holder, site.key);
}
const indexesByKeyword = require_url.memoize((schemas) => {
	const indexes = new Map();
	schemas.forEach(({ value }, index) => {
		for (const keyword in value) require_url.append(indexes, keyword, index);
	});
	return indexes;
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
		require_url.announce(`Following the refs of ${file.path}`);
		const version = versionOf(file.value);
		return version && new Spec(files, file, version);
	}
	static ofSchema(schema) {
		return new Spec(new Files(EMPTY_TREE), SourceFile.fromText("schema.json", JSON.stringify(schema)), "3.1", true);
	}
	withExtensionRoutes() {
		const has = ([type, shapes]) => this.all(type).some(({ value }) => [...shapes.keys()].some((key) => require_value.isObject(value[key])));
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
		const lists = keywords.map((keyword) => indexesByKeyword(schemas).get(keyword) ?? []);
		return (lists.length === 1 ? lists[0] ?? [] : [...new Set(lists.flat())].sort((a, b) => a - b)).map((index) => schemas[index]);
	}
	is(node, type) {
		return holdsObject(node) && this.walked.types.get(node.value) === type;
	}
	target(holder) {
		const site = this.walked.refByHolder.get(holder.value);
		return site?.resolution.kind === "found" && site.wrongKind === void 0 ? site.resolution.node : void 0;
	}
	resolve(node) {
		if (!require_value.isRef(node.value)) return node;
		const end = this.ends.get(node.value);
		if (end !== void 0) return end ?? void 0;
		const chain = new Set();
		let at = node;
		while (at && require_value.isRef(at.value) && !require_value.isObject(at.value.$ref)) {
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
		const seen = new Set();
		for (let at = node; holdsObject(at) && !seen.has(at.value); at = this.target(at)) {
			seen.add(at.value);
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
	return nodes.filter((node) => require_value.isRef(node?.value) && spec.resolve(node) === void 0);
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
const pathsOf = require_url.memoize((spec) => routesIn(spec, child(spec.root, "paths"), "path").filter(({ name }) => name.startsWith("/")));
function allPathsOf(spec) {
	return [...pathsOf(spec), ...routesIn(spec, child(spec.root, "x-ms-paths"), "path")];
}
const isAzurePath = (pathItem) => pathItem.parent?.key === "x-ms-paths";
const webhooksOf = require_url.memoize((spec) => routesIn(spec, child(spec.root, "webhooks"), "webhook"));
const operationsOf = require_url.memoize((spec) => [...pathsOf(spec), ...webhooksOf(spec)].flatMap((route) => operationsIn(spec, route)));
function operationIds(spec) {
	return new Set(require_value.strings(spec.all("Operation").map(({ value }) => value.operationId)));
}
function callbacksOf(spec, { node }) {
	const written = child(node, "callbacks");
	const callbacks = [...spec.members(written).values()].sort((a, b) => require_url.compareText(String(a.key), String(b.key)));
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
	dialect ??= require_value.own(node.file.value, "jsonSchemaDialect") ?? spec.root.value.jsonSchemaDialect;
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
	return require_value.isContainer(value) ? String(require_url.getOrInsert(ids, value, () => ++lastId)) : `${idOf(node.parent)}/${node.key}`;
}
// build/schema/dynamic-scope.js
const scopes = new WeakMap();
const viewsOf = require_url.memoize(() => new Map());
const anchorNameIn = (ref) => percentDecode(splitRef(ref)[1]);
const anchorNamesOf = require_url.memoize((spec) => [...new Set(spec.walked.refs.filter(({ kind }) => kind === "dynamic").map(({ ref }) => anchorNameIn(ref)))]);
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
	const outermost = require_value.own(resolution.node.value, "$dynamicAnchor") === name ? outermostAnchor(name) : void 0;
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
	return require_url.getOrInsert(viewsOf(spec), keyOf(anchors), () => {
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
const hasRefSiblings = (spec, schema) => Object.keys(schema.value).length > 1 && countsRefSiblings(spec, schema);
function subschemasUnder(spec, schema, keyword) {
	const written = child(schema, keyword);
	if (!keyword.endsWith("Of")) return [written];
	return require_value.isList(spec.resolve(written)?.value) ? spec.items(schema, keyword) : void 0;
}
function conjunction(spec, schemas, also = []) {
	const parts = [];
	const unknown = [];
	const seen = new Set();
	const queue = [...schemas];
	const keywords = ["allOf", ...also];
	const pullIn = (from, found) => {
		if (found) for (const schema of found) queue.push(schema);
		else unknown.push(from);
	};
	for (const node of queue) {
		if (!holdsObject(node) || !require_url.addIfNew(seen, node.value)) continue;
		if (node.value.$ref !== void 0) {
			const target = spec.resolve(node) && spec.target(node);
			pullIn(node, target && [target]);
			if (!hasRefSiblings(spec, node)) continue;
		}
		if (node.value.$dynamicRef !== void 0) {
			const target = dynamicTargetOf(spec, node);
			pullIn(node, target && [target]);
			if (target && Object.keys(node.value).length === 1) continue;
		}
		parts.push(node);
		for (const keyword of keywords) if (node.value[keyword] !== void 0) pullIn(child(node, keyword), subschemasUnder(spec, node, keyword));
	}
	return {
		parts,
		unknown,
		never: queue.find(({ value }) => value === false)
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
	if (!require_value.isObject(value)) return false;
	if (value.$ref === void 0 && value.allOf === void 0) return value[flag] === true;
	return conjunction(spec, [schema]).parts.some((part) => part.value[flag] === true);
}
function definitionOf(spec, schema, name) {
	const properties = child(schema, "properties");
	if (require_value.isRef(properties.value)) return spec.members(properties).get(name);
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
	return isNullable(spec, schema) && require_value.isList(schema.enum) && !schema.enum.includes(null);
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
	if (!require_value.isObject(value) || (value.nullable ?? value["x-nullable"]) !== true) return false;
	return Object.keys(value).every((key) => /^(nullable|title|description|default|example|x-.*)$/.test(key));
}
// build/schema/keywords/types.js
function typesOf(spec, schema) {
	const types = require_value.strings(schema.type);
	if (types.length === 0 || !types.every((type) => type === "null" || JSON_TYPES.includes(type))) return void 0;
	return isNullable(spec, schema) ? [...types, "null"] : types;
}
function hasType(types, value) {
	const type = require_value.jsonType(value);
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
function typesIn$1(spec, parts, values) {
	const declared = declaredTypes(spec, parts);
	let types = declared ?? [...ALL_TYPES];
	const [outermost] = parts;
	if (outermost && overridesWithNull(spec, outermost.value) && !types.includes("null")) types = [...types, "null"];
	if (values) {
		const used = [...values.values()].map(({ value }) => require_value.jsonType(value));
		types = commonTypes(types, declared && commonTypes(types, used).length > 0 ? [...used, "null"] : used);
	}
	return {
		types: [...new Set(types)].filter((type) => type !== "integer" || !types.includes("number")),
		typed: declared !== void 0 || values !== void 0
	};
}
function openUnionsIn(spec, schema, chosen) {
	const isOpen = (list) => list !== void 0 && !chosen.some((made) => made.list.value === list);
	return ["oneOf", "anyOf"].filter((name) => isOpen(schema.value[name])).map((name) => ({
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
	} : typesIn$1(spec, parts, listed);
	const unions = parts.flatMap((part) => openUnionsIn(spec, part, chosen));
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
function isBlank$1({ form, parts, typed }) {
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
let loaded$1;
const load$1 = () => loaded$1 ??= require("./regexpp.cjs");
const parseRegExpLiteral = function(...args) {
	return new.target ? new (load$1()).parseRegExpLiteral(...args) : load$1().parseRegExpLiteral(...args);
};
const visitRegExpAST = function(...args) {
	return new.target ? new (load$1()).visitRegExpAST(...args) : load$1().visitRegExpAST(...args);
};
// build/base/matching/subject.js
const MAX_STEPS$1 = 2e7;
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
		if (this.steps > MAX_STEPS$1) throw new Undecided();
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
const MAX_DEPTH$1 = 1e3;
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
		if (++this.depth > MAX_DEPTH$1) throw new Undecided();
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
		return (kind === "lookahead" ? this.either(alternatives, new Set([at])).size > 0 : require_url.getOrInsert(this.lookbehinds, assertion, () => this.anywhere(alternatives)).has(at)) !== negate;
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
	const testOf = require_url.memoize(({ raw }) => new RegExp(`^(?:${raw === "\\" ? "\\\\" : raw})$`, regex.flags.replace(/[gmy]/g, "")));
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
const worstCaseOf = require_url.memoize(({ source, multiline }) => {
	const operators = source.replace(/\\[^]|\[(?:\\[^]|[^\]\\])*\]/g, "x").replaceAll("(?", "(");
	if (/\)[*+{]/.test(operators)) return () => 1e400;
	const amount = (pattern) => operators.match(pattern)?.length ?? 0;
	const isAnchored = operators.startsWith("^") && !operators.includes("|") && !multiline;
	const [repeats, choices] = [amount(/[*+]|,\d*\}/g) + (isAnchored ? 0 : 1), amount(/[?|]/g)];
	return (length) => (length + 1) ** repeats * 2 ** choices;
});
const boundedMatcherOf = require_url.memoize((regex) => {
	const matcher = boundedMatcher(regex);
	const results = new Map();
	return (text) => require_url.getOrInsert(results, text, () => matcher(text) ?? null) ?? void 0;
});
function matches(regex, text) {
	return worstCaseOf(regex)(text.length) <= MAX_BACKTRACKING ? regex.test(text) : boundedMatcherOf(regex)(text);
}
function requireMatchVerdict(regex, text) {
	const verdict = matches(regex, text);
	if (verdict !== void 0) return verdict;
	throw new require_url.GuardError(`the pattern ${require_url.quote(regex.source)} could backtrack without end on ${require_url.show(text)}. Rewrite it without backreferences or nested repetition`);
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
	return range === void 0 ? CLOSE_BRACKETS : `the range ${require_url.quote(range)} is reversed: swap its ends, or write '\\-' for a hyphen that is text`;
}
function outlineRemedy(outline) {
	try {
		new RegExp(outline);
		return;
	} catch (error) {
		return REMEDIES.find(([words]) => words.test(require_url.messageOf(error)))?.[1] ?? CLOSE_BRACKETS;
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
const propertiesIn = require_url.memoize((schema) => {
	const properties = new Map();
	const entry = (name) => require_url.getOrInsert(properties, require_value.asText(name), () => ({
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
	return name === "*" || /^[^/:;]+\/[^/;]+/.test(name);
}
function isXmlMediaType(mediaType) {
	return /[/+]xml\s*(;|$)/i.test(mediaType);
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
const isForApiGateway = require_url.memoize((spec) => [...spec.resolver.parsed].some(({ text }) => text.includes("x-amazon-apigateway-")));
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
	const [repeat] = require_url.repeats(templateNames(path), (name) => name);
	return braceError(path) ?? (repeat && `has '{${repeat[0]}}' twice`);
}
function parameterNamesFor(spec, template) {
	return template.endsWith("+") && isForApiGateway(spec) ? [template.slice(0, -1), template] : [template];
}
// build/model/parameters/lists.js
function parameterKey({ value }) {
	return `${require_value.asText(value.in)} ${value.in === "header" ? require_value.asText(value.name).toLowerCase() : require_value.asText(value.name)}`;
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
		style: COLLECTION_STYLES.get(require_value.asText(fields.collectionFormat)) ?? defaultStyle(location),
		explode: fields.collectionFormat === "multi"
	};
	const style = require_value.asText(fields.style ?? defaultStyle(location));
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
	const [mediaType] = Object.keys(require_value.isObject(content) ? content : {}).map(normaliseMediaType);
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
		const [name, location] = [require_value.asText(node.value.name), require_value.asText(node.value.in)];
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
	return value === void 0 || typeof value === "string" && value.trim() === "" || require_value.isList(value) && value.length === 0;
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
const MAX_DEPTH = 50;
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
	return require_value.isObject(parent.value) && !spec.walked.types.has(parent.value);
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
const referrersIn = require_url.memoize((spec) => {
	const referrers = new Map();
	for (const site of spec.walked.refs) {
		const target = site.kind === "ref" && typeIn(site.expected) === "Schema" ? spec.target(site.holder) : void 0;
		if (target) require_url.append(referrers, target.value, site.holder);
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
		if (this.depth >= MAX_DEPTH) return own;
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
const sameValueIn = require_url.memoize((spec) => new SameValue(spec, false));
const possiblySameValueIn = require_url.memoize((spec) => new SameValue(spec, true));
function describersOf(spec, schema) {
	return sameValueIn(spec).describersOf(schema);
}
function possibleDescribersOf(spec, schema) {
	return possiblySameValueIn(spec).describersOf(schema);
}
const hasTests = require_url.memoize((spec) => spec.schemasWith(...TESTING).length > 0);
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
		if (require_url.nearMiss("items", Object.keys(node.value))) return;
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
const bodyProperties = require_url.memoize((spec) => {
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
			if (unknown.length > 0 || require_value.own(property.value, "description") || parts.some(({ value }) => value.description)) continue;
			report.atKey(property, `the body property ${require_url.quote(property.key)} has no 'description'`, "say what it means, and what values are usual");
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
		for (const property of bodyProperties(spec)) if (!isTyped(spec, property)) report.atKey(property, `the body property ${require_url.quote(property.key)} has no type`, "add a 'type'");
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
		if (schema === void 0 && itemSchema === void 0) report.atKey(node, `the ${require_url.quote(node.key)} body has no 'schema'`, "add a 'schema' that describes it");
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
		hint: `did you mean ${require_url.quote(text)}?${reason && ` ${reason}`}`,
		fix: fixOf(`change the ref to ${require_url.quote(text)}`, kind, setString(refNode(site), text), true)
	};
}
// build/checks/causes/missing-file.js
const stem = (path) => node_path.posix.basename(path).toLowerCase().replace(/\.(ya?ml|json)$/, "");
const listingOf = require_url.memoize((tree) => ({
	byStem: require_url.groupBy(tree.list(), stem),
	byFolder: require_url.groupBy(tree.list(), node_path.posix.dirname)
}));
const folderSpeller = require_url.memoize((paths) => require_url.speller(paths.map((path) => node_path.posix.basename(path))));
function outsideHint({ hasRoot }) {
	return hasRoot ? "only files below 'root' are read: copy the file there, or widen 'root'" : "only files of the repository are read: copy the file into it, and refer to it by a relative path";
}
function missingFile(spec, site, { path, absence }) {
	const [address, fragment] = splitRef(site.ref);
	const way = spec.resolver.wayToBase(site.holder);
	const from = node_path.posix.join(node_path.posix.dirname(site.holder.file.path), way);
	const to = (target, reason, kind) => {
		const relative = encodeRef(node_path.posix.relative(from, target));
		return suggestRef(site, (address.startsWith("./") && !relative.startsWith(".") ? "./" : "") + relative + (fragment && `#${fragment}`), reason, kind);
	};
	const asPointer = fromPointer(`/${percentDecode(address).replace(/^\//, "")}`);
	if (fragment === "" && hasPath(rootOf(site.holder.file), asPointer)) return suggestRef(site, toFragment(asPointer), "Without '#', a ref names a file", "safe");
	if (spec.files.tree === EMPTY_TREE) return { hint: "put the target into the spec itself, or save the files and pass the path of the root spec" };
	if (address.includes("\\")) return suggestRef(site, site.ref.replaceAll("\\", "/"), "A ref is a URI, which uses '/'", "unsafe");
	if (absence === "outside") return { hint: outsideHint(spec.files.tree) };
	if (absence === "directory") return { hint: `${require_url.quote(path)} is a directory: name a file in it` };
	const { byStem, byFolder } = listingOf(spec.files.tree);
	const sameName = byStem.get(stem(path)) ?? [];
	const [cased, alsoCased] = sameName.filter((other) => other !== path && other.toLowerCase() === path.toLowerCase());
	if (cased && !alsoCased) return to(cased, "Letter case matters", "safe");
	const fromRoot = spec.files.resolve(spec.root.file, percentDecode(address));
	const folderReason = `A ref is resolved from ${way === "" ? "the folder of the file that holds it" : "the '$id' or '$self' above it"}`;
	if (typeof spec.files.open(fromRoot) !== "string") return to(fromRoot, folderReason, "unsafe");
	const beside = sameName.find((other) => other !== path && node_path.posix.dirname(other) === node_path.posix.dirname(path));
	if (beside) return to(beside, "", "unsafe");
	const miss = folderSpeller(byFolder.get(node_path.posix.dirname(path)) ?? [])(node_path.posix.basename(path));
	const tail = `/${address.replace(/^(\.\.?\/)+/, "")}`;
	const elsewhere = sameName.find((other) => other !== path && other.endsWith(tail)) ?? sameName.find((other) => other !== path);
	if (elsewhere && !miss) return to(elsewhere, folderReason, "unsafe");
	if (miss) return to(node_path.posix.join(node_path.posix.dirname(path), miss.name), "", "unsafe");
	return { hint: `there is no file ${require_url.quote(path)}: add it, or correct the ref` };
}
// build/checks/causes/missing-target.js
const SECTIONS = [
	["definitions", "schemas"],
	["parameters", "parameters"],
	["responses", "responses"],
	["securityDefinitions", "securitySchemes"]
];
const spellerFor$1 = require_url.memoize((map) => require_url.speller(Object.keys(map)));
const nestedIn = require_url.memoize((map) => require_url.groupBy(Object.entries(map).flatMap(([key, value]) => require_value.isObject(value) ? Object.keys(value).map((name) => ({
	key,
	name
})) : []), ({ name }) => name));
function nearestKey(node, token) {
	if (child(node, token).value !== void 0) return {
		name: token,
		caseOnly: true,
		unique: true
	};
	return require_value.isObject(node.value) ? spellerFor$1(node.value)(token) : void 0;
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
	return section && pointTo(pointer, [...pathOf(section), name], `${require_url.quote(name)} is under ${require_url.quote(section.key)}`, "unsafe");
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
	const root = node_path.posix.relative(node_path.posix.dirname(site.holder.file.path), spec.root.file.path);
	return suggestRef(site, encodeRef(root) + toFragment(tokens), "'#' means the file that holds the ref", "unsafe");
}
function wrongIndex({ reached }) {
	if (!require_value.isList(reached.value)) return void 0;
	return { hint: `the list there has ${reached.value.length} items, which count from 0 without leading zeros` };
}
function targetTooDeep({ site, reached, missing }) {
	const nested = require_value.isObject(reached.value) ? nestedIn(reached.value).get(missing)?.[0] : void 0;
	if (!nested) return void 0;
	const target = child(child(reached, nested.key), missing);
	if (!require_value.isObject(target.value)) return void 0;
	return { hint: `${require_url.quote(missing)} is on ${placeOf(target, site.holder)}, under ${require_url.quote(nested.key)}: it is indented one level too deep` };
}
function targetTooShallow({ site, reached, missing }) {
	const target = reached.parent && child(reached.parent, missing);
	if (!target || !require_value.isObject(target.value)) return void 0;
	return { hint: `${require_url.quote(missing)} is on ${placeOf(target, site.holder)}: it is indented one level too shallow` };
}
function sectionOfOtherVersion({ resource, tokens }) {
	const version = versionOf(resource.value);
	const converted = inOtherVersion(tokens);
	if (!version || !converted || tokens[0] === "components" !== (version === "2.0")) return void 0;
	return { hint: `${nameOf$2(version)} has no top-level ${require_url.quote(tokens[0] ?? "")}: define the target at ${require_url.quote(toFragment(converted))}, and refer to that` };
}
function notDefined({ site, tokens, reached, before, missing, after }) {
	const isSchemaName = typeIn(site.expected) === "Schema" && /^(components\/schemas|definitions)\/[\w.-]+$/.test(tokens.join("/"));
	const stub = [missing, ...after].reduceRight((inner, key) => ({ [key]: inner }), {});
	return {
		hint: `${require_url.quote(before.length > 0 ? toFragment(before) : reached.file.path)} has no ${require_url.quote(missing)}: define it, or correct the ref`,
		fix: isSchemaName ? ofKind("stub", fixOf(`add an empty schema ${require_url.quote(tokens.at(-1) ?? "")}`, "unsafe", add(reached, stub), true)) : void 0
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
	return { hint: require_url.didYouMean(require_url.nearMiss(name, known)) ?? "a pointer starts with '#/'; a bare name needs an '$anchor' of that name, from OpenAPI 3.1 on" };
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
			const message = `external references should exist; broken reference ${require_url.quote(site.ref)}: ${reasonFor(site.resolution, spec.files.tree)}`;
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
			const message = `internal references should exist; broken reference ${require_url.quote(require_value.asText(node.value))}`;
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
		for (const successor of successors) require_url.append(predecessors, successor, item);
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
const inOrder = (circle) => circle.toSorted((a, b) => require_url.compareText(a.ref, b.ref));
function listOf(circle) {
	const refs = circle.map(({ ref }) => require_url.quote(ref));
	return require_url.series(refs, "and", 4);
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
// build/model/wire/media.js
const essenceOf = (mediaType) => mediaType.replace(/;.*/s, "").trim().toLowerCase();
const isJsonType = (mediaType) => /[/+]json$/.test(essenceOf(mediaType));
function contentFor(contents, mediaType) {
	const essence = essenceOf(mediaType);
	const [nearest] = [
		essence,
		essence.replace(/\/.*/, "/*"),
		"*/*"
	].flatMap((range) => contents.filter(({ type }) => essenceOf(type) === range));
	return contents.find(({ type }) => type === mediaType) ?? nearest;
}
// build/checks/shared/contents.js
const HOLDERS$1 = [
	"RequestBody",
	"Response",
	"Parameter",
	"Header"
];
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
const contentEntriesOf = require_url.memoize((spec) => HOLDERS$1.flatMap((type) => spec.all(type).flatMap((holder) => entriesIn(spec, holder, type))));
// build/checks/content-media-type.js
function agree(a, b) {
	return [a, b].includes("application/octet-stream") || isWithinRange(a, b) || isWithinRange(b, a);
}
function checkSchema(spec, schema, mediaTypes, report) {
	const { parts } = conjunction(spec, [schema]);
	if (mediaTypes.some(isJsonMediaType) || parts.some(({ value }) => value.contentEncoding !== void 0)) return;
	for (const declared of parts.map((part) => child(part, "contentMediaType")).filter(holdsString)) {
		if (mediaTypes.some((mediaType) => agree(mediaType, essenceOf(declared.value)))) continue;
		const message = `the 'contentMediaType' ${require_url.quote(declared.value)} is ignored for content of ${require_url.quote(mediaTypes.join(", "))}`;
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
// build/schema/discriminators/discriminator.js
const mappingTargets = require_url.memoize((spec) => {
	const targets = new Map();
	for (const { kind, holder, resolution } of spec.walked.refs) {
		if (kind !== "mapping" || resolution.kind !== "found") continue;
		require_url.getOrInsert(targets, holder.parent?.value, () => new Map()).set(holder.key, resolution.node);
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
	}).filter(require_value.isList).sort((a, b) => a.length - b.length)[0] ?? [];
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
		for (const tag of tags) if (!mapping.has(tag)) require_url.append(branches, tag, branch);
	}
	return {
		property,
		branches,
		complete
	};
}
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
		what: require_url.quote(String(tag)),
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
			report.atKey(at, `the discriminator maps ${what} to a schema that ${require_url.quote(union)} does not list`, `add a ref to that schema to ${require_url.quote(union)}, or remove the entry`);
		}
	} }
};
// build/schema/discriminators/selections.js
const TAG_EXTENSIONS = ["x-ms-discriminator-value", "x-discriminator-value"];
const childrenByParent = require_url.memoize((spec) => {
	const byParent = new Map();
	for (const named of spec.members(spec.section("schemas")).values()) for (const member of spec.items(spec.resolve(named), "allOf")) require_url.append(byParent, spec.resolve(member)?.value, named);
	return byParent;
});
function subtypesOf(spec, schema) {
	const found = new Set(childrenByParent(spec).get(schema.value));
	for (const subtype of found) for (const further of childrenByParent(spec).get(spec.resolve(subtype)?.value) ?? []) found.add(further);
	return [...found];
}
function discriminatorProperty$1(spec, holder) {
	const discriminator = spec.get(holder, "discriminator")?.value;
	return require_value.own(discriminator, "propertyName") ?? discriminator;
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
	const property = String(discriminatorProperty$1(spec, holder));
	const candidates = (branches.length > 0 ? branches : subtypesOf(spec, holder)).map((written) => ({
		schema: spec.resolve(written) ?? written,
		named: branches.length > 0 ? spec.target(written) : written,
		declared: declaredTags(spec, written, property)
	}));
	const inherited = new Set(require_url.repeats(candidates, ({ declared }) => declared).map(([{ declared }]) => declared));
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
		property: discriminatorProperty$1(spec, holder)
	};
}
function isSetByDiscriminator({ by }) {
	return by === "mapping" || by === "extension" || by === "name";
}
const subtypeSelections = require_url.memoize((spec) => {
	const bySchema = new Map();
	for (const holder of spec.schemasWith("discriminator")) {
		if (branchesOf(spec, holder).length > 0) continue;
		const property = discriminatorProperty$1(spec, holder);
		for (const selection of selectionsOf(spec, holder).values()) if (isSetByDiscriminator(selection)) require_url.append(bySchema, selection.schema.value, {
			...selection,
			property
		});
	}
	return bySchema;
});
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
		requires: (name) => parts.some((part) => require_value.strings(part.value.required).includes(name))
	};
}
function allowsFor({ value }, name) {
	const examples = [
		value.example,
		value.default,
		...require_value.isList(value.examples) ? value.examples : []
	];
	return require_value.isObject(value.additionalProperties) || require_value.isObject(value.unevaluatedProperties) || examples.some((example) => require_value.own(example, name) !== void 0);
}
function mayBeProperty(spec, schema, name) {
	const { parts, unknown } = possibleDescribersOf(spec, schema);
	return unknown.length > 0 || propertiesOf(spec, parts).has(name) || mayMatch(patternsOf(spec, parts), name) || parts.some((part) => allowsFor(part, name));
}
// build/checks/discriminator-property.js
const definesItself = (spec, schema, name) => !!spec.get(schema, "properties", name);
function reportWrongType$1(schema, report) {
	report.atKey(child(schema, "discriminator"), `a discriminator has no effect on a schema of type ${require_url.show(schema.value.type)}`, "move it to the schema of the objects, such as 'items', or remove it", { severity: "warning" });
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
		report.atKey(branch, `a branch does not define the discriminator's property ${require_url.quote(name)}`, "define it there, so that a value can say which branch it is", { severity: "warning" });
	}
}
function isRequired(spec, { schema, property, branches }) {
	const requires = (part) => require_value.strings(part.value.required).includes(property.value);
	if (conjunction(spec, [schema]).parts.some(requires)) return true;
	return (branches.length > 0 ? branches : [schema]).every((branch) => {
		const { parts, unknown } = conjunction(spec, [branch], BRANCHES);
		return unknown.length > 0 || parts.some(requires);
	});
}
function checkRequired$1(spec, discriminated, report) {
	const { property } = discriminated;
	if (require_value.own(property.parent?.value, "defaultMapping") !== void 0 || isRequired(spec, discriminated)) return;
	const hint = `list it in 'required'${spec.version === "3.2" ? ", or add a 'defaultMapping'" : ""}`;
	report.atValue(property, `the discriminator's property ${require_url.quote(property.value)} is not required`, hint);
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
		const hint = () => require_url.suggest(name, scope.properties.keys(), "define it under 'properties'");
		return report.atValue(property, `the discriminator's property ${require_url.quote(name)} is not defined`, hint);
	}
	checkBranches(spec, discriminated, report);
	if (!mayBeOptional) checkRequired$1(spec, discriminated, report);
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
	return [...extensions, ...extensions.flatMap(children)].filter(({ value }) => require_value.isList(value));
}
function enumsBelow(spec, holder) {
	const enums = new Set();
	const reached = new Map([[holder.value, holder]]);
	for (const node of reached.values()) {
		const values = require_value.own(node.value, "enum");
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
		if (require_value.isList(values)) enums.add(values);
		else for (const next of inner) reached.set(next.value, next);
	}
	return enums;
}
function enumsOf(spec, holder) {
	const below = enumsBelow(spec, holder);
	if (below.size > 0 || !spec.is(holder, "Schema")) return below;
	const { parts } = describersOf(spec, holder);
	return new Set(parts.map(({ value }) => value.enum).filter(require_value.isList));
}
function isParallel(list, values) {
	return namesEnum(list) || children(list).length === values.length;
}
const pairsIn = require_url.memoize((spec) => {
	const [byEnum, byList] = [new Map(), new Map()];
	for (const holder of [...HOLDERS.flatMap((type) => spec.all(type)), ...spec.walked.refs.map((site) => site.holder)]) {
		const lists = extensionLists(holder);
		for (const values of lists.length > 0 ? enumsOf(spec, holder) : []) for (const list of lists) {
			if (!isParallel(list, values) || byList.get(list.value)?.includes(values)) continue;
			require_url.append(byEnum, values, list);
			require_url.append(byList, list.value, values);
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
	const keys = [...new Set(named.map(({ key }) => require_url.quote(key)))];
	const andEntries = named.length > 0 ? `, and its entry in ${require_url.series(keys, "and")}` : "";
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
	if (!require_value.isList(node.value.enum)) return;
	const list = child(node, "enum");
	for (const [again, first] of require_url.repeats(children(list), canonicalOf)) {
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
		for (const [name, at] of spec.members(child(node, "encoding"))) if (!properties.has(name)) report.atKey(at, `the encoding ${require_url.quote(name)} names no property of the schema`, require_url.suggest(name, properties.keys(), "define the property, or remove the encoding"));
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
			const produces = require_value.strings(node?.value.produces ?? spec.root.value.produces).map(essenceOf);
			if (!node || produces.length === 0) continue;
			for (const [key, at] of responseExamplesOf(spec, node)) {
				if (!key.includes("/") || produces.some((range) => isWithinRange(essenceOf(key), range))) continue;
				const hint = `add it to the 'produces' of ${label}, or correct the key`;
				report.atKey(at, `the example is for ${require_url.quote(key)}, which the operation does not produce`, hint);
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
		if (files.tree === EMPTY_TREE || require_value.own(node.file.value, "$self") !== void 0) return;
		const address = percentDecode(at.value.replace(/[?#].*/s, ""));
		if (address === "") return;
		const path = files.resolve(node.file, address);
		const content = files.tree.read(path);
		if (content !== "missing" && content !== "directory") return;
		report.atValue(at, `the example's 'externalValue' ${require_url.quote(at.value)} leads to no file`, `it is resolved from the folder of the file that holds it: add ${require_url.quote(path)}, or correct the value`);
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
			if (require_value.isObject(consumes) || require_value.strings(consumes).some((type) => /^(multipart\/form-data|application\/x-www-form-urlencoded)/i.test(type))) continue;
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
		if (!suited) return;
		const types = typesOf(spec, node.value);
		if (!types || types.some((one) => suited.includes(one))) return;
		const hint = types.includes("array") ? "move it under 'items'" : `it applies to ${require_url.quote(suited[0] ?? "")}: correct the type, or remove the format`;
		report.atValue(child(node, "format"), `the format ${require_url.show(format)} has no effect on the type ${require_url.show(type)}`, hint);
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
const allOperationsOf = require_url.memoize((spec) => [...operationsOf(spec), ...callbackRoutesOf(spec).flatMap((route) => operationsIn(spec, route))]);
// build/checks/no-ignored-headers.js
const IGNORED_PARAMETERS = new Map([
	["accept", "list the media types under each response's 'content'"],
	["content-type", "list the media types under the request body's 'content'"],
	["authorization", "declare a security scheme and name it in 'security'"]
]);
function checkHeaders(spec, holder, remedy, report) {
	for (const [name, at] of spec.members(child(holder, "headers"))) if (name.toLowerCase() === "content-type") report.atKey(at, `a header named ${require_url.quote(name)} is ignored`, `remove it, and ${remedy}`);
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
			if (remedy) report.atValue(name, `a header parameter named ${require_url.quote(name.value)} is ignored`, `remove it, and ${remedy}`);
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
		location: require_value.asText(value.in),
		name: require_value.asText(value.name)
	}));
}
function impliedParameters(spec) {
	return [...spec.all("SecurityScheme").filter(({ value }) => value.type === "apiKey").map(({ value }) => ({
		location: require_value.asText(value.in),
		name: require_value.asText(value.name)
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
	const message = `the link's 'operationRef' ${require_url.quote(site.ref)} leads to no operation`;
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
	const spell = require_url.lazy(() => require_url.speller(ids));
	const severity = spec.walked.refs.some(({ resolution }) => resolution.kind === "remote") ? "warning" : void 0;
	for (const id of missing.filter(({ value }) => !ids.has(value))) {
		const hint = () => require_url.didYouMean(spell()(id.value)) ?? "use the id of an operation in this description";
		report.atValue(id, `the link's 'operationId' ${require_url.quote(id.value)} names no operation`, hint, { severity });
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
		const hint = () => require_url.suggest(key, spellings, `declare it in ${target.label}, or remove it here`);
		report.atKey(at, `the linked operation has no parameter ${require_url.quote(key)}`, hint, { severity: "warning" });
	}
}
function checkParameters(spec, report) {
	const links = spec.all("Link").filter(({ value }) => value.parameters !== void 0);
	if (links.length === 0) return;
	const byId = require_url.groupBy(allOperationsOf(spec), ({ node }) => node?.value.operationId);
	const byValue = require_url.groupBy(allOperationsOf(spec), ({ node }) => node?.value);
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
	const isOpen = (node) => conjunction(spec, [node]).parts.some(({ value }) => require_value.strings(value.type).includes("array") && value.maxItems === void 0);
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
			const paged = list.some(({ node: { value } }) => value.in !== "path" && PAGING.test(require_value.asText(value.name)));
			if (unknown.length > 0 || paged || /pagina|paging|paged/i.test(require_value.strings([node.value.description, response && require_value.own(response.value, "description")]).join())) continue;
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
	report.atKey(child(media, field), `${require_url.quote(field)} needs an 'itemSchema', or a 'schema' of type 'array'`, "describe the parts as a list, or use 'encoding' for parts that have names");
}
function checkHasSchema({ at, media, mediaType, holderType }, report) {
	if (holderType !== "RequestBody" || media.value.schema !== void 0) return;
	if (require_url.nearMiss("schema", Object.keys(media.value))) return;
	report.atKey(at, `a request body of ${require_url.quote(mediaType)} needs a 'schema'`, "add one with a property for each part");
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
	for (let at = schema; at && require_value.isObject(at.value); at = at.parent?.key === "allOf" ? at.parent.parent : void 0) if (require_value.strings(at.value.required).includes(name) || require_value.own(at.value.example, name) !== void 0) return true;
	return false;
}
function hasForeignKeys({ entry, ownKeys }) {
	return ownKeys !== void 0 && ownKeys < entry.entries.length;
}
function locationOf({ holder, entry }) {
	return `${require_url.quote(entry.key)} is on line ${holder.file.lineOf(entry.keyStart)}`;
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
		fix: fixOf(`indent ${require_url.quote(candidate.entry.key)} one level more`, "safe", edits, true)
	};
}
function tooDeep(candidate) {
	const { holder, holderEntry, entry, properties, outer } = candidate;
	const certain = !(!properties && scalarText(holder.file, holderEntry.get("type")) === "object" && !holderEntry.get("additionalProperties")) || mentions(outer, entry.key);
	const edits = candidate.followsKeywords ? editsToMoveOut(candidate) : void 0;
	return {
		hint: `${locationOf(candidate)}, under ${require_url.quote(holder.key)}: it is indented one level too deep${certain ? "" : ", or lacks a 'properties' above it"}`,
		fix: fixOf(`indent ${require_url.quote(entry.key)} one level less`, certain ? "safe" : "unsafe", edits, true)
	};
}
function misplacedProperty(spec, holder, name) {
	const candidate = candidateIn(spec, holder, name);
	if (!candidate) return void 0;
	const { properties, outer } = candidate;
	const canMoveOut = !!outer && require_value.own(holder.parent?.value, name) === void 0 && !hasForeignKeys(candidate);
	if (!properties) {
		const onlyHolderNamesIt = mentions(holder, name) && !mentions(outer, name);
		if (canMoveOut && !onlyHolderNamesIt) return tooDeep(candidate);
		return { hint: `${locationOf(candidate)} and looks like a property: put it under 'properties'` };
	}
	if (!!properties.get(name)) return canMoveOut ? tooDeep(candidate) : void 0;
	const move = canMoveOut ? likelierMove(candidate, properties) : "in";
	if (move === "in") return tooShallow(candidate, properties);
	if (move === "out") return tooDeep(candidate);
	return { hint: `${locationOf(candidate)} and looks like a property at the wrong depth: move it in under 'properties', or out beside ${require_url.quote(holder.key)}` };
}
function findMisplacedProperty(spec, schema, name) {
	for (const part of [schema, ...spec.items(schema, "allOf")]) for (const holder of [part, ...spec.members(child(part, "properties")).values()]) {
		const cause = require_value.own(holder.value, name) === void 0 ? void 0 : misplacedProperty(spec, holder, name);
		if (cause) return cause;
	}
}
// build/checks/no-$ref-siblings.js
function wrapInAllOf(holder) {
	const { file, entry, parent } = written(child(holder, "$ref")) ?? {};
	if (!file || !entry || !parent || require_value.own(holder.value, "allOf") !== void 0) return void 0;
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
			report.atKey(node, `${require_url.quote(node.key)} is beside a '$ref', where ${nameOf$2(spec.version)} ignores it`, ...because(cause));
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
				const pair = require_url.series([rival.name, route.name].sort().map(require_url.quote), "and");
				report.atKey(route.at, `some URLs fit both ${pair}`, "add a fixed segment that tells them apart", { subject: pair });
			}
			segments.reduce((branch, segment) => require_url.getOrInsert(branch.next, segment, () => ({ next: new Map() })), root).route ??= route;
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
	].some((key) => require_value.own(value, key) !== void 0);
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
			report.atKey(route.at, `the path ${require_url.quote(route.name)} has no operation`, "add one, or remove the path", { fix: () => fixOf(`remove ${require_url.quote(route.name)}`, "unsafe", remove(route.at)) });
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
		for (const [again, first] of require_url.repeats(pathsOf(spec), ({ name }) => pathPattern(name))) {
			const pattern = pathPattern(again.name);
			const hint = () => `${require_url.quote(first.name)} is on ${placeOf(first.at, again.at)}: merge the two under one name`;
			report.atKey(again.at, `two paths differ only in a parameter's name; both are ${require_url.quote(pattern)}`, hint, {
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
	const hint = `it applies only to ${require_url.series(ranges.map(require_url.quote), "and")}: remove it, or correct the media type`;
	report.atKey(child(node, field), `${require_url.quote(field)} is ignored for ${require_url.quote(mediaType)}`, hint);
	return false;
}
function checkEncoding(spec, encoding, mediaType, report) {
	checkApplies(encoding, "headers", mediaType, [MULTIPART], report);
	const forms = isModern(spec.version) ? [URL_ENCODED, "multipart/form-data"] : [URL_ENCODED];
	let styleField;
	for (const field of STYLE_FIELDS) if (checkApplies(encoding, field, mediaType, forms, report)) styleField ??= field;
	if (styleField === void 0 || !isModern(spec.version) || encoding.value.contentType === void 0) return;
	report.atKey(child(encoding, "contentType"), "'contentType' is ignored beside 'style', 'explode' or 'allowReserved'", `remove 'contentType' or ${require_url.quote(styleField)}`);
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
		report.atKey(child(node, field), `${require_url.quote(field)} applies only to a query parameter`, "remove it");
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
			if (require_value.strings(node.value.in).some((place) => /^(path|header|cookie)$/.test(place))) checkQueryFields(node, report);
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
	const types = require_url.series([...new Set(members.flat())].sort().map(require_url.quote), "and");
	report.atKey(child(node, "allOf"), `no value fits this 'allOf': its schemas have the types ${types}`, "give them one type, or use 'oneOf' for a choice");
}
function summaryOf({ value }) {
	if (!require_value.isObject(value)) return "";
	const names = Object.keys(value.properties ?? {}).sort();
	return `${require_value.asText(value.$ref)} ${require_value.asText(value.title)} ${require_url.show(value.type)} ${names.join()}`;
}
function checkOneOf(node, report, spec) {
	const message = "'oneOf' lists the same schema twice, so no value can match exactly one of the two";
	for (const alike of require_url.groupBy(spec.items(node, "oneOf"), summaryOf).values()) {
		if (alike.length < 2) continue;
		for (const [again, first] of require_url.repeats(alike, ({ value }) => require_value.canonical(value))) report.atKey(again, message, () => `remove it: the other is on ${placeOf(first, again)}`);
	}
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
		checkOneOf(node, report, spec);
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
			for (const node of [...operations.map((operation) => child(operation, "callbacks")), ...servers]) if (node?.value !== void 0) report.atKey(node, `a ${route.kind} has ${require_url.quote(node.key)}, which few tools can read there`, "remove it");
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
			report.atKey(child(node, keyword), `'${keyword}' has no effect on a schema of type ${require_url.show(type)}`, hint);
		};
		if (items !== void 0) check("items", "array");
		if (properties !== void 0) check("properties", "object");
		if (require_value.isList(required) && type === "array" && properties === void 0) check("required", "object");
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
		const uses = spec.all("SecurityRequirement").flatMap((requirement) => children(requirement).filter(({ value }) => require_value.isList(value) && value.length > 0));
		for (const [name, [first, ...others]] of require_url.groupBy(uses, ({ key }) => String(key))) {
			const type = spec.get(spec.section("securitySchemes"), name, "type")?.value;
			if (!first || type !== "apiKey" && type !== "http" && type !== "basic") continue;
			const hint = `empty the list${others.length > 0 ? ` here and in ${require_url.count(others.length, "other place")}` : ""}, or move to OpenAPI 3.1, where it names roles`;
			report.atKey(first, `${require_url.quote(name)} is of type ${require_url.quote(type)}, which has no scopes`, hint, { subject: name });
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
			if (found) report.atValue(child(node, field), `the ${field} holds ${require_url.quote(found)}`, "remove it");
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
			if (error instanceof require_url.GuardError) return { kind: "unparsed" };
			throw error;
		}
	}
};
const extensionUsesOf = require_url.memoize((spec) => new ExtensionScan(spec).run());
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
const refsByTarget = require_url.memoize((spec) => require_url.groupBy(spec.walked.refs, ({ holder }) => spec.target(holder)?.value));
function listsUsedFile(spec, component) {
	const target = spec.target(component);
	if (!target || target.file === component.file) return false;
	return (refsByTarget(spec).get(target.value)?.length ?? 0) > 1 || isExtensionTarget(spec, target);
}
function isSubtype(spec, schema) {
	const { parts } = conjunction(spec, [schema]);
	return parts.some(({ value }) => value !== schema.value && value.discriminator !== void 0);
}
function usedSchemeNames(spec) {
	return new Set([...spec.all("SecurityRequirement").flatMap(({ value }) => Object.keys(value)), ...extensionUsesOf(spec).schemes.map(({ key }) => key)]);
}
function sectionNamesOf(spec) {
	if (spec.version === "2.0") return [
		"schemas",
		"parameters",
		"responses",
		"securitySchemes"
	];
	return [...spec.grammar.get("Components")?.fields.keys() ?? []];
}
const hasUnknownTarget = (site) => isBroken(site) && site.kind !== "security" || site.resolution.kind === "unparsed";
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
		if (spec.walked.refs.some(hasUnknownTarget)) return;
		const used = usedValues(spec);
		const usedSchemes = usedSchemeNames(spec);
		for (const section of sectionNamesOf(spec)) for (const [name, node] of spec.members(spec.section(section))) {
			if (used.has(node.value) || section === "securitySchemes" && usedSchemes.has(name) || section === "schemas" && isSubtype(spec, node) || listsUsedFile(spec, node) || !require_value.isObject(node.value)) continue;
			report.atKey(node, `the component ${require_url.quote(name)} is never used`, "refer to it, or remove it", { fix: () => fixOf(`remove ${require_url.quote(name)}`, "unsafe", remove(node)) });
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
		if (early) report.atValue(early, "the tags are not in alphabetical order", `move ${require_url.quote(early.value)} up`, { subject: "tags" });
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
		for (const [again, first] of require_url.repeats(names, ({ value }) => value)) report.atValue(again, `tags must be unique; ${require_url.quote(again.value)} is declared twice`, () => `merge it with the one on ${placeOf(first, again)}`);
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
			report.atValue(id, `the operation id ${require_url.quote(id.value)} is not valid as a tool name`, `write it as ${require_url.quote(id.value.replace(/[^\w-]+/g, "_").slice(0, 64))}`);
		}
	}
};
// build/checks/shared/operation-ids.js
function idMaker(spec) {
	const taken = require_url.lazy(() => operationIds(spec));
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
		for (const [again, first] of require_url.repeats(callable(spec), ({ node }) => node.value)) {
			const id = again.node.value.operationId;
			if (typeof id !== "string") continue;
			const hint = `it is the same operation as ${first.label}: write it out for each path, with an id of its own`;
			report.atKey(again.route.at, `the operation id ${require_url.quote(id)} stands for more than one path or method`, hint, {
				subject: id,
				severity: "warning"
			});
		}
		const written = [...new Map(all.toReversed().map((operation) => [operation.node?.value, operation])).values()];
		const kept = new Set(written);
		for (const [again, first] of require_url.repeats(all.filter((operation) => kept.has(operation)), ({ node }) => node?.value.operationId || void 0)) {
			const node = again.node && child(again.node, "operationId");
			if (!holdsString(node)) continue;
			const id = idFor(node.value);
			const hint = () => `${first.label} has it too, on ${placeOf(first.at, node)}: rename one of them`;
			report.atValue(node, `operation ids must be unique; ${require_url.quote(node.value)} is used again`, hint, {
				subject: node.value,
				fix: () => fixOf(`rename the id to ${require_url.quote(id)}`, "unsafe", setString(node, id))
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
		if (holdsString(id) && /[^\w.~:/?#[\]@!$&'()*+,;=-]/.test(id.value)) report.atValue(id, `the operation id ${require_url.quote(id.value)} is not valid in a URL`, "use letters, digits, '-' and '_'");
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
			if (require_url.nearMiss("operationId", Object.keys(node.value))) continue;
			const id = idFor(`${method.toLowerCase()} ${route.name.replaceAll("{", " by ")}`.split(/[^A-Za-z\d]+/).map((word, index) => index ? word.charAt(0).toUpperCase() + word.slice(1) : word).join(""));
			const edits = () => node.value.operationId === "" ? setString(child(node, "operationId"), id) : add(node, { operationId: id }, true);
			report.atKey(at, `${label} has no 'operationId'`, `add one, such as ${require_url.quote(id)}`, { fix: () => fixOf(`add the id ${require_url.quote(id)}`, "unsafe", edits()) });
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
	for (const [again, first] of require_url.repeats(parameters.list, ({ node }) => parameterKey(node))) {
		const [place, ...name] = parameterKey(again.node).split(" ");
		const hint = () => `it is on ${placeOf(first.at, again.at)} too: remove one`;
		report.atKey(again.at, `parameters must be unique; the ${place} parameter ${require_url.quote(name.join(" "))} is listed twice`, hint, { anchor: again.at.parent });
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
		const declared = new Set(require_value.strings(tags.map((tag) => spec.get(tag, "name")?.value)));
		for (const tag of spec.all("Operation").flatMap((operation) => spec.items(operation, "tags")).filter(holdsString)) if (!declared.has(tag.value)) report.atValue(tag, `the tag ${require_url.quote(tag.value)} is not declared`, () => require_url.suggest(tag.value, declared, "declare it under the top-level 'tags'"));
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
	visit: { Parameter: needs(({ value }) => `the parameter ${require_url.show(value.name)}`, "description", "say what it means, and where a caller gets its value") }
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
			const message = `the style ${require_url.quote(String(style))} is not defined for the type ${require_url.oneOf(types)}`;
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
		if (!isTyped(spec, child(media ?? node, "schema"))) report.atKey(node, `the parameter ${require_url.show(node.value.name)} has no type`, "add a 'type' to its schema");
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
			if (fault) report.atKey(at, `the path ${require_url.quote(name)} ${fault}`, "give each parameter a name of its own in braces, as in '/pets/{petId}'", { severity });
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
		for (const { name, at } of pathsOf(spec)) if (name.length > 1 && name.endsWith("/")) report.atKey(at, `the path ${require_url.quote(name)} ends in a slash`, "remove the slash");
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
		for (const { name, at } of pathsOf(spec)) if (name.includes("?")) report.atKey(at, `the path ${require_url.quote(name)} holds a query string`, "declare parameters with 'in: query' instead");
		else if (name.includes("#")) report.atKey(at, `the path ${require_url.quote(name)} holds a fragment, which clients do not send`, "remove it, and describe the variants in one operation", { severity: "warning" });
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
const declarationsByPlace = require_url.memoize((spec) => {
	const byPlace = new Map();
	for (const operation of operationsOf(spec)) {
		const { route } = operation;
		for (const { at, node } of parametersOf(spec, operation).list) if (node.value.in === "path") require_url.append(byPlace, placeInPath(route, require_value.asText(node.value.name)), {
			route,
			at,
			node
		});
	}
	return byPlace;
});
const pathParametersByName = require_url.memoize((spec) => require_url.groupBy(spec.all("Parameter").filter(({ value }) => value.in === "path"), ({ value }) => value.name));
function neighboursOf(spec, route, name) {
	const all = declarationsByPlace(spec).get(placeInPath(route, name)) ?? [];
	const ofRoute = all.filter((declaration) => declaration.route === route);
	return ofRoute.length > 0 ? ofRoute : all;
}
function canBeCopied({ at }, operation) {
	const json = JSON.stringify(at.value);
	const keepsRefs = at.file === operation.file || !json.includes("\"$ref\"");
	const keepsDigits = require_value.canonical(JSON.parse(json)) === canonicalOf(at);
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
	return (copyable.find(({ at }) => require_value.isRef(at.value)) ?? copyable[0])?.at.value;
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
	return fixOf(`declare the path parameter ${require_url.series(names.map(require_url.quote), "and")}`, kind, edits);
}
// build/checks/path-params.js
const inPath = ({ list }) => list.filter(({ node }) => node.value.in === "path");
function mayBeInPath(spec, parameter) {
	const location = require_value.asText(parameter.value.in);
	if (spec.version === "2.0" && ["body", "formData"].includes(location)) return false;
	return ![
		"query",
		"header",
		"cookie",
		"querystring"
	].includes(location);
}
const expressionsOf = (route) => [...new Set(templateNames(route.name.split("?")[0] ?? ""))];
function missingNames(spec, route, { list }) {
	const declared = list.filter(({ node }) => mayBeInPath(spec, node)).map(({ node }) => require_value.asText(node.value.name));
	return expressionsOf(route).map((expression) => parameterNamesFor(spec, expression)).filter((names) => !names.some((name) => declared.includes(name))).map(([name = ""]) => name);
}
function reportUnused(spec, route, parameters, report) {
	const usable = templateNames(route.name).flatMap((name) => parameterNamesFor(spec, name));
	const unused = inPath(parameters).filter(({ node }) => !usable.includes(require_value.asText(node.value.name)));
	for (const { at, node } of unused) {
		const name = require_value.asText(node.value.name);
		const missing = missingNames(spec, route, parameters);
		const meant = require_url.nearMiss(name, missing)?.name ?? missing[0];
		const hint = meant === void 0 ? `add '{${name}}' to the path, or remove the parameter` : `the path has '{${meant}}': use one name for both`;
		const mark = at === node ? child(node, "name") : child(at, "$ref");
		report.atValue(mark, `the path parameter ${require_url.quote(name)} is not in the path ${require_url.quote(route.name)}`, hint);
	}
	return unused.length;
}
function checkOperation(spec, operation, report) {
	const { route } = operation;
	const parameters = parametersOf(spec, operation);
	const unused = reportUnused(spec, route, parameters, report);
	const missing = missingNames(spec, route, parameters);
	if (unused >= missing.length || parameters.unknown.length > 0 || !operation.node) return;
	const namesake = parameters.list.find(({ node }) => missing.includes(require_value.asText(node.value.name)));
	const canDeclare = !namesake && inPath(parameters).length + missing.length <= expressionsOf(route).length;
	for (const name of missing) {
		const hint = namesake?.node.value.name === name ? `the parameter of that name has 'in: ${require_value.asText(namesake.node.value.in)}'; it needs 'in: path'` : `add a parameter with 'name: ${name}' and 'in: path'`;
		report.atKey(operation.at, `${operation.label} does not declare the path parameter ${require_url.quote(name)}`, hint, { fix: () => canDeclare ? declareParameters(spec, operation, missing) : void 0 });
	}
}
function checkRoute(spec, route, report) {
	const operations = operationsIn(spec, route);
	if (operations.length === 0) reportUnused(spec, route, parametersIn(spec, route.fields.get("parameters")), report);
	for (const operation of operations) checkOperation(spec, operation, report);
}
function checkWithoutPath(spec, route, report) {
	const lists = [parametersIn(spec, route.fields.get("parameters")), ...operationsIn(spec, route).map(({ node }) => parametersIn(spec, node && child(node, "parameters")))];
	for (const { at, node } of lists.flatMap(inPath)) {
		const name = require_value.asText(node.value.name);
		if (route.name.includes(`{${name}}`)) continue;
		report.atValue(at === node ? child(node, "name") : child(at, "$ref"), `the path parameter ${require_url.quote(name)} is in a ${route.kind}, which has no path to hold it`, "send the value in a header, the query or the body, or remove the parameter", { severity: "warning" });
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
const FLAGS = ["readOnly", "writeOnly"];
const MESSAGE = "a value that is both 'readOnly' and 'writeOnly' fits neither a request nor a response";
const MERGED_HINT = "a schema cannot undo a flag of one that it takes in: remove one of the two flags";
function membersOf(spec, schema) {
	const target = spec.target(schema);
	return [...spec.items(schema, "allOf"), ...target ? [target] : []];
}
const hasBoth = (spec, schemas) => FLAGS.every((flag) => schemas.some((schema) => hasFlag(spec, schema, flag)));
function clashingProperties(spec, schema) {
	const definitions = conjunction(spec, [schema]).parts.flatMap((part) => [...propertiesOf(spec, [part]).values()]);
	return [...require_url.groupBy(definitions, ({ key }) => String(key))].filter(([, nodes]) => nodes.length > 1 && hasBoth(spec, nodes) && !nodes.some((one) => hasBoth(spec, [one]))).map(([name]) => name);
}
function checkMerged(spec, schema, report) {
	const members = membersOf(spec, schema);
	const at = child(schema, schema.value.allOf === void 0 ? "$ref" : "allOf");
	if (hasBoth(spec, [schema]) && !members.some((member) => hasBoth(spec, [member]))) {
		const ownFlag = FLAGS.find((flag) => schema.value[flag] === true);
		report.atKey(ownFlag ? child(schema, ownFlag) : at, MESSAGE, MERGED_HINT, { severity: "warning" });
	}
	if (members.length === 1 && schema.value.properties === void 0) return;
	for (const name of clashingProperties(spec, schema)) {
		if (members.some((member) => clashingProperties(spec, member).includes(name))) continue;
		const message = `the property ${require_url.quote(name)} is 'readOnly' in one part of the schema and 'writeOnly' in another`;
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
		if (!FLAGS.every((flag) => spec.schemasWith(flag).some(({ value }) => value[flag] === true))) return;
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
			report.atValue(refNode(site), `${require_url.quote(site.ref)} must lead to ${wanted}; it leads to ${site.wrongKind}`, hint);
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
			const message = `${require_url.quote(node.key)} is beside a '$ref', where only 'summary' and 'description' count`;
			report.atKey(node, message, "move it into the ref's target, or remove it");
		}
	}
};
// build/checks/remote-refs.js
const remoteRefs = {
	id: "remote-refs",
	severity: "info",
	summary: "A ref to a URL has a copy from `oas-guard vendor`. Without one, what it leads to is not checked.",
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
			const hint = site.resolution.url === void 0 || site.kind === "operation" ? "to have it checked, keep a copy in the repository and refer to that" : "to have it checked, run 'oas-guard vendor' and commit the copy";
			report.atValue(refNode(site), `the remote reference ${require_url.quote(site.ref)} was not checked`, hint);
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
	if (!SOURCES.includes(source)) return require_url.suggest(source, SOURCES, `write ${require_url.oneOf(SOURCES)} after '${root}.'`);
	if (source === "body") {
		const pointer = rest.replace(/^[#./]+/, "").replaceAll(".", "/");
		if (!/^(#(\/.*)?)?$/s.test(rest)) return `a JSON Pointer follows '#', as in ${require_url.quote(`${root}.body#/${pointer}`)}`;
		return /~(?![01])/.test(rest) ? "write '~0' for '~' in a JSON Pointer" : void 0;
	}
	if (!/^\../s.test(rest)) return `a dot and a name follow, as in '${root}.${source}.name'`;
	return source === "header" && !HEADER_TOKEN.test(rest.slice(1)) ? "a header's name has no spaces, slashes or brackets" : void 0;
}
function expressionError(expression) {
	if (expression !== expression.trim()) return "remove the spaces around it";
	if (WITHOUT_DOLLAR.test(expression)) return `it starts with '$', as in ${require_url.quote(`{$${expression}}`)}`;
	if (expression.startsWith("${")) return `the '$' belongs inside the braces, as in ${require_url.quote(`{$${expression.slice(2)}`)}`;
	if (expression.endsWith("}") && !expression.includes("{")) return "open it with '{', or remove the '}'";
	const [, root = "", rest = ""] = /^(\$?[a-z]*)(.*)$/is.exec(expression) ?? [];
	if (!ROOTS.includes(root)) return require_url.suggest(root, ROOTS, `start it with ${require_url.oneOf(ROOTS)}`);
	if (root !== "$request" && root !== "$response") return rest === "" ? void 0 : `nothing may follow ${require_url.quote(root)}`;
	return rest.startsWith(".") ? sourceError(root, rest.slice(1)) : `a dot follows, as in '${root}.body#/id'`;
}
function looksLikeExpression(text) {
	const [word] = /^\$[a-z]+/i.exec(text) ?? [];
	return word !== void 0 && (ROOTS.includes(word) || require_url.nearMiss(word, ROOTS) !== void 0);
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
	if (unclosed !== void 0 && isMeant(unclosed)) mark(node, `the runtime expression ${require_url.quote(unclosed)} is malformed`, "close it with '}'");
	for (const expression of expressionsIn(text, isMeant)) {
		const remedy = expressionError(expression);
		if (remedy) mark(node, `the runtime expression ${require_url.quote(expression)} is malformed`, remedy);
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
		const hint = () => require_url.suggest(name, names, `declare it in ${operation.label}, or correct the expression`);
		report[part](at, `the runtime expression ${require_url.quote(expression)} reads a parameter that is not declared`, hint);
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
	if (require_url.nearMiss(side, others)) return;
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
			const message = `two different schemas have the ${anchor === void 0 ? "'$id'" : "anchor"} ${require_url.quote(at.value)}`;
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
const schemeEntries = require_url.memoize((spec) => {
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
		require_value.asText(node.value.type),
		require_value.asText(node.value.in),
		require_value.asText(node.value.name)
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
			httpScheme: require_value.asText(node.value.scheme).toLowerCase()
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
	const requirements = children(spec.resolve(list)).map((requirement) => new Map([...spec.members(requirement)].map(([name, { value }]) => [name, require_value.strings(value)])));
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
	if (site && isBroken(site)) report.atKey(entry, `the security scheme ${require_url.quote(name)} does not exist`, () => whyBroken(spec, site).hint);
	if (site || require_value.dig(entry.file.value, "components", "securitySchemes", name) !== void 0) return;
	const section = spec.version === "2.0" ? "'securityDefinitions'" : "'components/securitySchemes'";
	report.atKey(entry, `the security scheme ${require_url.quote(name)} is not declared`, () => require_url.suggest(name, schemeEntries(spec).keys(), `declare it under ${section}`));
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
			const known = require_url.getOrInsert(scopes, name, () => scopesOf(spec, securitySchemeOf(spec, name)));
			if (!known) continue;
			for (const scope of children(entry).filter(holdsString)) {
				if (known.has(scope.value)) continue;
				const hint = () => require_url.suggest(scope.value, known, "add it to the scheme's 'scopes'");
				report.atValue(scope, `the security scheme ${require_url.quote(name)} has no scope ${require_url.quote(scope.value)}`, hint);
			}
		}
	}
};
// build/checks/server-name-unique.js
const visitor = (node, report, spec) => {
	const names = spec.items(node, "servers").map((server) => spec.get(server, "name"));
	for (const [again, first] of require_url.repeats(names.filter(holdsString), ({ value }) => value)) {
		const hint = () => `it is on ${placeOf(first, again)} too: rename one of them`;
		report.atValue(again, `two servers of one list have the name ${require_url.quote(again.value)}`, hint, { subject: again.value });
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
const templateOf = (spec, server) => require_value.asText(spec.get(server, "url")?.value ?? "");
function urlsOf(spec, server) {
	const template = templateOf(spec, server);
	return templateNames(template).reduce((urls, name) => {
		const variable = spec.get(server, "variables", name)?.value;
		const values = require_value.strings(require_value.own(variable, "enum") ?? require_value.own(variable, "default"));
		return urls.flatMap((url) => values.map((value) => url.replaceAll(`{${name}}`, () => value))).slice(0, MAX_URLS);
	}, [template]);
}
function normaliseUrls(urls) {
	return [...new Set(urls.map((url) => url.replace(/\/$/, "").replace(/^[^/]*\/\/[^/]*/, (origin) => origin.toLowerCase())))];
}
function swaggerServers({ root }, operation) {
	const { host, basePath = "", schemes } = root.value;
	const prefixes = require_value.strings(operation.value.schemes ?? schemes).map((scheme) => `${scheme}:`);
	const withHost = (prefixes.length > 0 ? prefixes : [""]).map((prefix) => `${prefix}//${require_value.asText(host)}`);
	const urls = normaliseUrls((host === void 0 ? [""] : withHost).map((origin) => origin + require_value.asText(basePath)));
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
const documentServers = require_url.memoize((spec) => serversIn(spec, child(spec.root, "servers")) ?? {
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
const basePathsOf = require_url.memoize(({ urls, templates }) => [...new Set([...urls, ...templates].map((url) => pathPattern(pathOfUrl(url))))]);
function fullPathsOf(spec, operation) {
	const path = wirePath(operation.route);
	return basePathsOf(serversOf(spec, operation)).map((base) => base + path);
}
function serverUrls(spec) {
	return (spec.version === "2.0" ? [child(spec.root, "host")] : spec.all("Server").map((server) => child(server, "url"))).filter(holdsString);
}
function defaultUrlOf(spec, operation) {
	const { urls, at } = serversOf(spec, operation);
	if (spec.version === "2.0") return (urls.find((url) => url.startsWith("https:")) ?? urls[0] ?? "").replace(/^\/\//, "https://");
	const [server] = children(at === spec.root ? void 0 : spec.resolve(at));
	if (!server) return "";
	const defaultOf = (written, name) => require_value.asText(spec.get(server, "variables", name, "default")?.value ?? written);
	return templateOf(spec, server).replace(/\{([^{}]+)\}/g, defaultOf).replace(/\/$/, "");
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
		for (const url of serverUrls(spec)) if (/(^|[/.])example\.(com|org|net)([:/]|$)/i.test(url.value)) report.atValue(url, `the server ${require_url.quote(url.value)} is a placeholder`, "write the API's real address");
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
		for (const url of serverUrls(spec)) if (url.value.length > 1 && url.value.endsWith("/")) report.atValue(url, `the server ${require_url.quote(url.value)} ends in a slash`, "remove the slash");
	}
};
// build/checks/server-variables.js
function reportRepeats(url, report) {
	for (const [name] of require_url.repeats(templateNames(url.value), (one) => one)) {
		const message = `the server's URL has the variable ${require_url.quote(name)} more than once`;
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
				const miss = require_url.nearMiss(name, unused);
				if (miss) unused.delete(miss.name);
				report.atValue(url, `the server variable ${require_url.quote(name)} is not declared`, require_url.didYouMean(miss) ?? "declare it under 'variables', with a 'default'");
			}
			for (const name of unused) report.atKey(child(written, name), `the server variable ${require_url.quote(name)} is not used`, `put '{${name}}' in the URL, or remove it`, { severity: "warning" });
		},
		ServerVariable(node, report, spec) {
			const { default: value, enum: values } = node.value;
			const severity = spec.version === "3.0" ? "warning" : void 0;
			if (value === void 0) {
				if (!require_url.nearMiss("default", Object.keys(node.value))) report.atKey(node, `the server variable ${require_url.quote(node.key)} has no 'default'`, "add a 'default'");
			} else if (require_value.isList(values) && values.length === 0) {
				if (spec.version === "3.0") report.atValue(child(node, "enum"), "a server variable's 'enum' must not be empty", "list the values, or remove it", { severity });
			} else if (typeof value === "string" && require_value.isList(values) && !values.map(require_value.asText).includes(value)) report.atValue(child(node, "default"), `the default ${require_url.quote(value)} is not in the variable's 'enum'`, require_url.suggest(value, values.map(require_value.asText), `use ${require_url.oneOf(values)}`), { severity });
		}
	}
};
// build/checks/causes/unknown-key.js
const spellerFor = require_url.memoize((type) => require_url.speller([...type.fields.keys(), ...type.ref ? ["$ref"] : []]));
function intendedField(node, type) {
	const name = spellerFor(type)(String(node.key))?.name;
	return name !== void 0 && require_value.own(node.parent?.value, name) === void 0 ? name : void 0;
}
function typoOf(node, type) {
	const name = intendedField(node, type);
	if (name === void 0) return void 0;
	return {
		hint: require_url.didYouMean(spellerFor(type)(String(node.key))),
		fix: fixOf(`rename ${require_url.quote(node.key)} to ${require_url.quote(name)}`, "unsafe", setKey(node, name), true)
	};
}
function typeOf(spec, node) {
	const name = spec.walked.types.get(node?.value);
	return typeof name === "string" ? spec.grammar.get(name) : void 0;
}
function lacksField(spec, node, key) {
	const type = typeOf(spec, node);
	return !!(type?.fields.has(key) || type?.patterned?.key?.test(key)) && require_value.own(node.value, key) === void 0;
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
	return { hint: `the YAML tag ${require_url.quote(tag)} means nothing in OpenAPI: ${remedy}` };
}
function wrongChoice(node, values) {
	const tagged = tagCause(node);
	if (tagged) return tagged;
	const text = require_value.asText(node.value);
	const miss = require_url.nearMiss(text, values.map(require_value.asText));
	const replacement = REPLACEMENTS.get(`${node.key} ${text}`);
	if (replacement || !miss) return { hint: replacement ?? "use one of those values" };
	return {
		hint: require_url.didYouMean(miss),
		fix: fixOf(`write ${require_url.quote(miss.name)}`, "unsafe", setString(node, miss.name), true)
	};
}
function indentationCause(spec, { key, value, parent }) {
	if (!spec.is(parent, "Schema")) return void 0;
	if (require_value.isObject(value)) return misplacedProperty(spec, parent, String(key));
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
		hint: `put quotes around it: ${require_url.quote(text)}`,
		fix: fixOf(`put quotes around ${text}`, key === "version" ? "safe" : "unsafe", setString(node, text))
	};
}
function keywordAmongPropertiesHint(spec, { key, parent }) {
	if (parent?.key !== "properties" || !spec.grammar.get("Schema")?.fields.has(String(key))) return void 0;
	return `${require_url.quote(key)} is a schema keyword: it is indented one level too deep, and belongs beside 'properties'`;
}
function otherDialectHint(spec, { key, value, parent }) {
	if (!spec.is(parent, "Schema")) return void 0;
	const version = nameOf$2(spec.version);
	const modern = isModern(spec.version);
	if (key === "required" && typeof value === "boolean") return "list the property's name in 'required' of the object that has it";
	if (key === "type" && require_value.isList(value)) return `${version} allows one type: use 'nullable: true' for null, and 'oneOf' for others`;
	if (key === "items" && require_value.isList(value)) return modern ? "a list of schemas is 'prefixItems'" : "write one schema, with 'oneOf' if the items differ";
	if (!String(key).startsWith("exclusiveM")) return void 0;
	const bound = require_url.quote(String(key).replace("exclusiveM", "m"));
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
	const note = (object, field) => require_url.getOrInsert(explained, object, () => new Set()).add(String(field));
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
	return `${require_url.withArticle(type.label)} with '${key}: ${require_value.asText(node.value[key])}'`;
}
function checkRequired(checked, report) {
	const { node, type } = checked;
	for (const field of type.required ?? []) if (lacks(checked, field)) report.atKey(node, `the ${type.label} needs ${require_url.quote(field)}`, `add ${require_url.quote(field)}`);
	if (type.someOf?.every((field) => lacks(checked, field))) report.atKey(node, `the ${type.label} needs ${require_url.series(type.someOf.map(require_url.quote), "or")}`, "add one of them");
}
function isOnlyUnused({ value }, [first]) {
	return first === "content" && value.in !== "querystring";
}
function unusedFieldHint(field) {
	return field.startsWith("example") ? `move ${require_url.quote(field)} into the media type under 'content'` : `remove ${require_url.quote(field)}: the media type under 'content' says how the value is written`;
}
function checkExclusive({ node, type }, report) {
	for (const pair of type.exclusive ?? []) {
		if (node.value[pair[0]] === void 0 || node.value[pair[1]] === void 0) continue;
		const later = Object.keys(node.value).findLast((key) => pair.includes(key)) ?? pair[1];
		const message = `${require_url.quote(pair[0])} and ${require_url.quote(pair[1])} exclude each other`;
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
		else report.atKey(node, `${subject} needs ${require_url.quote(field)}`, `add ${require_url.quote(field)}`);
	}
	for (const field of rule.forbidden ?? []) {
		if (node.value[field] === void 0 || isExplained(field)) continue;
		report.atKey(child(node, field), `${require_url.quote(field)} is not allowed in ${describeCase(checked, rule)}`, "remove it");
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
		const message = `${require_url.quote(field)} must be ${require_url.oneOf(allowed)} in ${describeCase(checked, rule)}; found ${require_url.show(value)}`;
		report.atValue(at, message, ...because(cause));
	}
	for (const field in rule.formats) {
		const format = rule.formats[field];
		const value = node.value[field];
		if (typeof value !== "string" || !format || format.test(value)) continue;
		const message = `${require_url.quote(field)} must be ${format.expected}; found ${require_url.show(value)}`;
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
	const remedy = equivalent ?? `keep it as ${require_url.quote(`x-${key.replace("$", "")}`)}, or remove it`;
	return `${require_url.quote(key)} belongs to ${origin ? nameOf$2(origin) : "an older JSON Schema draft"}; in ${nameOf$2(version)}, ${remedy}`;
}
// build/checks/causes/rename-component.js
const sentNames = require_url.memoize((spec) => {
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
	if (require_value.own(component.parent?.value, name) !== void 0) return void 0;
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
	return fixOf(`rename ${require_url.quote(component.key)} to ${require_url.quote(name)}, with its refs`, "unsafe", edits, true);
}
function renameComponent(spec, component) {
	const key = String(component.key);
	const name = key.replace(/[^\w.-]+/g, "_").replace(/^_|_$/g, "") || "Component";
	const hint = `rename it, for example to ${require_url.quote(name)}`;
	if (spec.is(spec.resolve(component), "Schema") && sentNames(spec).has(key)) return { hint: `${hint}. A discriminator sends this name, so keep ${require_url.quote(key)} as a key of its 'mapping'` };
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
	if (format === MEDIA_TYPE && spec.grammar.get("MediaType")?.fields.has(key)) return { hint: `put ${require_url.quote(key)} under a media type` };
	if (outerOwner(spec, node)) return { hint: "it is indented one level too deep" };
	const inner = format === PATH ? void 0 : innerOwner(spec, node);
	if (inner) return { hint: `it belongs under ${require_url.quote(inner.key)}: it is indented too shallow` };
	const mediaType = /^(json|xml|yaml|pdf|zip)$/i.test(key) ? `application/${key.toLowerCase()}` : key;
	const meant = [
		`/${key}`,
		key.toUpperCase(),
		mediaType
	].find((other) => format.test(other));
	return { hint: meant ? `did you mean ${require_url.quote(meant)}?` : "rename it" };
}
function whyUnknownKey(spec, node, type) {
	const otherVersion = otherVersionHint(type.name, String(node.key), spec.version);
	if (otherVersion) return { hint: otherVersion };
	const typo = typoOf(node, type);
	if (typo) return typo;
	const outer = outerOwner(spec, node);
	if (outer) return { hint: `it belongs ${outer.parent ? `to ${require_url.quote(outer.key)}` : "at the top level"}: it is indented too deep` };
	const inner = innerOwner(spec, node);
	if (inner) return { hint: `it belongs under ${require_url.quote(inner.key)}: it is indented too shallow` };
	return { hint: `the fields are ${require_url.series([...type.fields.keys()].map(require_url.quote), "and", 20)}; an extension starts with 'x-'` };
}
function checkKeys(spec, report) {
	for (const { node, type } of spec.walked.unknownKeys) {
		if (type.name === "Schema") continue;
		report.atKey(node, `${require_url.quote(node.key)} is not a field of ${require_url.withArticle(type.label)}`, ...because(() => whyUnknownKey(spec, node, type)));
	}
	for (const { node, format } of spec.walked.badKeys) {
		const severity = format.lenient ? "warning" : void 0;
		report.atKey(node, `the key ${require_url.quote(node.key)} must be ${format.expected}`, ...because(() => whyBadKey(spec, node, format), { severity }));
	}
}
// build/checks/structure/values.js
function nameFor(node) {
	if (!node.parent) return "the file";
	return typeof node.key === "number" ? `an item of ${nameFor(node.parent)}` : require_url.quote(node.key);
}
function reportInvalidValue(spec, node, shape, report) {
	const { value } = node;
	const name = nameFor(node);
	if (shape.size === "some" && require_value.isList(value)) {
		const severity = node.key === "enum" && spec.version === "3.0" ? "warning" : void 0;
		report.atValue(node, `${name} must not be empty`, "add an item, or remove it", { severity });
	} else if (shape.size === "one" && require_value.isObject(value)) report.atKey(node, `${name} must have exactly one entry; found ${Object.keys(value).length}`, "keep one media type");
	else if (typeof value === "string" && shape.values) {
		const { values } = shape;
		report.atValue(node, `${name} must be ${require_url.oneOf(values)}; found ${require_url.show(value)}`, ...because(() => wrongChoice(node, values)));
	} else if (typeof value === "string" && shape.format) {
		const { expected, remedy } = shape.format.breachIn?.(value) ?? {
			...shape.format,
			remedy: "correct the value"
		};
		report.atValue(node, `${name} must be ${expected}; found ${require_url.show(value)}`, remedy, { severity: shape.format.lenient ? "warning" : void 0 });
	} else {
		const expected = `${name} must be ${describeShape(spec.grammar, shape)}`;
		const identity = `${expected}; found ${require_url.describe(value)}`;
		(require_value.isObject(value) && shape.kind !== "list" ? report.atKey : report.atValue)(node, `${expected}; found ${describeValue(node)}`, ...because(() => wrongType(spec, node, shape), { identity }));
	}
}
function checkValues(spec, report) {
	for (const { node, shape } of spec.walked.invalidValues) if (!(/^(items|exclusiveM..imum|\$id)$/.test(String(node.key)) && inOlderDialect(spec, node))) reportInvalidValue(spec, node, shape, report);
	for (const list of spec.walked.sets) {
		if (new Set(list.value).size === list.value.length) continue;
		for (const [item] of require_url.repeats(children(list), ({ value }) => value)) report.atValue(item, `${nameFor(list)} must not repeat a value; ${require_url.show(item.value)} appears twice`, "remove the repeat", { fix: () => dropRepeat(item) });
	}
}
// build/checks/structure/version.js
const writtenVersion = (node) => numberText(node) ?? node.value;
function reportUnknownVersion(file, report) {
	const root = rootOf(file);
	const key = versionKey(root.value);
	if (key) {
		const found = writtenVersion(child(root, key));
		const message = `unknown OpenAPI version ${require_url.show(found)} under ${require_url.quote(key)}, so the document was not checked`;
		return report.atValue(child(root, key), message, `write swagger: '2.0', or openapi: 3.0.x, 3.1.x or 3.2.x`, { blocking: true });
	}
	const keys = require_value.isObject(root.value) ? Object.keys(root.value) : [];
	const miss = require_url.nearMiss("openapi", keys) ?? require_url.nearMiss("swagger", keys);
	const fault = root.value === null ? "the file is empty" : "the document has no top-level 'openapi' or 'swagger' key";
	const hint = miss ? `is ${require_url.quote(miss.name)} meant to be that key?` : "add one, such as 'openapi: 3.1.0'. If this is no root spec, leave it out of the files to check";
	report.atKey(miss ? child(root, miss.name) : root, `${fault}, so it was not checked`, hint, { blocking: true });
}
function checkVersionText(spec, report) {
	const swagger = spec.version === "2.0";
	const node = child(spec.root, swagger ? "swagger" : "openapi");
	if (swagger ? node.value === "2.0" || node.value === 2 : FULL_VERSION.test(require_value.asText(node.value))) return;
	const right = swagger ? "2.0" : `${spec.version}.0`;
	const message = `${require_url.quote(node.key)} must be ${swagger ? "'2.0'" : FULL_VERSION.expected}; found ${require_url.show(writtenVersion(node))}`;
	const kind = typeof node.value === "number" && spec.version.startsWith(numberText(node) ?? "") ? "safe" : "unsafe";
	report.atValue(node, message, `write ${require_url.quote(right)}`, { fix: () => fixOf(`write the version as ${require_url.quote(right)}`, kind, setString(node, right)) });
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
	visit: { Tag: needs(({ value }) => `the tag ${require_url.show(value.name)}`, "description", "say what its operations have in common") }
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
			if (holdsString(parent) && !tags.has(parent.value) && complete) report.atValue(parent, `the parent ${require_url.quote(parent.value)} is not a declared tag`, () => require_url.suggest(parent.value, require_value.strings([...tags.keys()]), "declare it under 'tags'"));
			const chain = [];
			let at = name;
			for (; tags.has(at) && !seen.has(at); at = tags.get(at)?.value) {
				seen.add(at);
				chain.push(at);
			}
			const [first] = chain.includes(at) ? require_value.strings(chain.slice(chain.indexOf(at))).sort() : [];
			const node = first === void 0 ? void 0 : tags.get(first);
			if (node) report.atValue(node, `the tag ${require_url.show(first)} is its own ancestor`, "remove one 'parent' of the circle");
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
	const expected = `${subject} must be of type ${require_url.oneOf(types)}`;
	report.atValue(node, `${expected}; found ${describeValue(node)}`, remedyFor(spec, value, types), {
		severity: mild || value === null ? "warning" : void 0,
		identity: `${expected}; found ${require_url.describe(value)}`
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
		for (const item of require_value.isList(values) ? children(child(node, "enum")) : []) reportWrongType(spec, item, node, "the enum value", report);
		if (constant !== void 0 && isModern(spec.version)) reportWrongType(spec, child(node, "const"), node, "the const value", report);
	})
};
// build/checks/undefined-required-properties.js
const spellerOf = require_url.memoize((scope) => require_url.speller(scope.properties.keys()));
function nestedOrAbsent(item, properties, fix) {
	const name = require_value.asText(item.value);
	for (const [owner, property] of properties) {
		const nested = child(child(property, "properties"), name);
		if (nested.value !== void 0) return {
			hint: `${require_url.quote(name)} is on ${placeOf(nested, item)}, as a property of ${require_url.quote(owner)}: move it out, or require it there`,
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
	return miss && !require_value.strings(schema.value.required).includes(miss.name) ? miss : void 0;
}
function misspelt({ spec, schema, item }, miss) {
	const isCertain = miss.caseOnly && !mayBeProperty(spec, schema, item.value);
	const edits = miss.unique ? setString(item, miss.name) : void 0;
	return {
		hint: require_url.didYouMean(miss),
		fix: fixOf(`require ${require_url.quote(miss.name)}`, isCertain ? "safe" : "unsafe", edits)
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
	return nestedOrAbsent(item, scope.properties, fixOf(`drop ${require_url.quote(item.value)} from 'required'`, "unsafe", edits));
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
	const message = `required properties must be defined; ${require_url.quote(item.value)} is not defined`;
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
		if (!require_value.isList(required) || require_value.strings(required).every((name) => require_value.own(properties, name) !== void 0)) return;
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
	const types = require_value.strings(type.value);
	if (nullable.value === false || types.includes("null")) return remove(nullable);
	if (nullable.value !== true || types.length === 0) return void 0;
	return together([require_value.isList(type.value) ? add(type, ["null"]) : setValue(type, [...types, "null"]), remove(nullable)]);
}
function whyUnknown(spec, node, schema, type) {
	const key = String(node.key);
	const otherVersion = otherVersionHint("Schema", key, spec.version);
	const misplaced = intendedField(node, type) === "items" && require_value.own(schema.value, "type") === "array" ? void 0 : misplacedProperty(spec, schema, key);
	if (misplaced) return misplaced;
	if (!otherVersion) return typoOf(node, type) ?? { hint: `remove it, or keep it as the extension ${require_url.quote(`x-${key}`)}` };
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
			const message = `${require_url.quote(node.key)} is not a schema keyword in ${nameOf$2(spec.version)}`;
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
const unsoundSchemas = require_url.memoize((spec) => {
	const { refs, invalidValues } = spec.walked;
	const unknown = refs.filter((site) => site.resolution.kind !== "found" || site.kind === "ref" && !spec.resolve(site.holder));
	const invalid = invalidValues.map(({ node }) => node).filter(({ key, parent }) => key !== "$id" || !spec.is(parent, "Schema"));
	const queue = [...unknown.map((site) => site.holder), ...invalid];
	const unsound = new Set();
	if (queue.length === 0) return unsound;
	const referrers = new Map();
	for (const { resolution, holder } of refs) if (resolution.kind === "found") require_url.append(referrers, resolution.node.value, holder);
	for (const start of queue) for (let at = start; at && !unsound.has(at.value); at = at.parent) {
		if (!require_value.isContainer(at.value)) continue;
		unsound.add(at.value);
		for (const holder of referrers.get(at.value) ?? []) queue.push(holder);
	}
	return unsound;
});
// build/schema/one-way.js
function flaggedNames(spec, parts, flag) {
	return parts.flatMap((part) => part.value.properties ? [...spec.members(child(part, "properties"))] : []).filter(([, schema]) => hasFlag(spec, schema, flag)).map(([name]) => name);
}
const requires = ({ value }, name) => require_value.strings(value.required).includes(name);
function isFlaggedFromOutside(spec, target, names, flag) {
	if (names.length === 0) return false;
	const own = flaggedNames(spec, conjunction(spec, [target]).parts, flag);
	const { parts } = conjunction(spec, [target], ["oneOf", "anyOf"]);
	const isMentioned = (name) => parts.some((part) => requires(part, name) || definitionOf(spec, part, name) !== void 0);
	return names.some((name) => !own.includes(name) && isMentioned(name));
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
	else fail(frame, keyword, () => `matches none of the schemas under ${require_url.quote(keyword)}`);
	for (const trial of trials) adoptEvaluated(frame, trial);
}
function applyBranches(frame, keyword, branches) {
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
function applyByDiscriminator(frame, tags, branches) {
	const node = child(frame.node, tags.property);
	const selected = tags.branches.get(node.value);
	if (selected || !tags.complete || node.value === void 0) return applyBranches(frame, "anyOf", selected ?? branches);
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
		if (tags && frame.run.followsDiscriminator()) applyByDiscriminator(frame, tags, branches);
		else applyBranches(frame, keyword, branches);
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
	const isAnchor = ({ value }) => require_value.own(value, "$recursiveAnchor") === true;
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
	const words = () => require_url.series(types.map((name) => name === "null" ? name : require_url.withArticle(name)), "or");
	return (frame) => {
		const { node } = frame;
		if (hasType(types, node.value)) return;
		fail(frame, "type", () => `must be ${words()}; found ${holdsNumber(node) ? `the number ${showByValue(node)}` : require_url.describe(node.value)}`);
	};
};
const constant = (keyword) => (frame) => {
	if (canonicalOf(frame.node) !== canonicalOf(keyword)) failWith(frame, "const", () => `be ${showByValue(keyword)}`);
};
const enumeration = (keyword, schema, spec) => {
	const list = spec.resolve(keyword);
	if (!list || !require_value.isList(list.value)) return void 0;
	const values = list.value;
	const admitsNull = spec.versionOf(schema.value) === "2.0" && isNullable(spec, schema.value);
	const canonicals = require_url.lazy(() => new Set(children(list).map(canonicalOf)));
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
			if (size !== void 0 && (isLower ? size < limit : size > limit)) fail(frame, String(key), () => `must have at ${isLower ? "least" : "most"} ${require_url.count(limit, unit, units)}; found ${size}`);
		};
	};
}
const length = sizeKeyword((value) => typeof value === "string" ? [...value].length : void 0, "character");
const pattern = (keyword) => {
	if (!holdsString(keyword)) return void 0;
	return (frame) => {
		if (holdsString(frame.node) && frame.run.matches(keyword.value, keyword, frame.node.value) === false) failWith(frame, "pattern", () => `match the pattern ${require_url.show(keyword.value)}`);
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
		if (holdsString(frame.node) && !test(frame.node.value)) failWith(frame, "format", () => test === isBase64 ? "be base64" : `have the format ${require_url.show(name)}`);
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
const lengthOf = ({ node }) => require_value.isList(node.value) ? node.value.length : 0;
function applyFrom(frame, schema, first) {
	for (let index = first; index < lengthOf(frame); index++) applyToChild(frame, schema, index);
}
const size$1 = sizeKeyword((value) => require_value.isList(value) ? value.length : void 0, "item");
const prefixItems = (keyword, schema, spec) => {
	const schemas = spec.items(schema, String(keyword.key));
	return (frame) => schemas.slice(0, lengthOf(frame)).forEach((item, index) => applyToChild(frame, item, index));
};
const items = (keyword, schema, spec) => {
	if (require_value.isList(keyword.value)) return prefixItems(keyword, schema, spec);
	const first = isModern(spec.versionOf(schema.value)) ? spec.items(schema, "prefixItems").length : 0;
	return (frame) => applyFrom(frame, keyword, first);
};
const additionalItems = (keyword, { value: { items: tuple } }) => require_value.isList(tuple) ? (frame) => applyFrom(frame, keyword, tuple.length) : void 0;
const contains = (keyword, { value: { minContains, maxContains } }) => {
	const [least, most] = [typeof minContains === "number" ? minContains : 1, typeof maxContains === "number" ? maxContains : 1e400];
	return (frame) => {
		if (!require_value.isList(frame.node.value)) return;
		const fitting = children(frame.node).filter((item) => tryApplying(frame, keyword, item).errors.length === 0);
		for (const { key } of fitting) frame.evaluated?.add(key);
		if (fitting.length >= least && fitting.length <= most) return;
		const limit = fitting.length < least ? `at least ${require_url.count(least, "item")}` : `at most ${require_url.count(most, "item")}`;
		fail(frame, "contains", () => `must have ${limit} fitting the schema under 'contains'; found ${fitting.length}`);
	};
};
const unevaluatedItems = (keyword) => (frame) => {
	for (let index = 0; index < lengthOf(frame); index++) if (!frame.evaluated?.has(index)) applyToChild(frame, keyword, index);
};
const uniqueItems = (keyword) => (frame) => {
	if (keyword.value === true && lengthOf(frame) > 1 && require_url.repeats(children(frame.node), canonicalOf).length > 0) fail(frame, "uniqueItems", () => "must not repeat an item");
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
		predicate: () => `lacks the required property ${require_url.quote(name)}${reason}`
	});
}
const required = (keyword, _, spec) => {
	const list = spec.resolve(keyword)?.value;
	const names = require_value.isList(list) ? require_value.strings(list) : [];
	return (frame) => requireNames(frame, names);
};
const size = sizeKeyword((value) => require_value.isObject(value) ? Object.keys(value).length : void 0, "property", "properties");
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
		if (require_value.isList(dependency.value)) requireNames(frame, require_value.strings(dependency.value), `, which ${require_url.quote(name)} needs`);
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
const ranked = require_url.memoize(({ keywords }) => new Map(Object.entries(keywords).map(([name, read], rank) => [name, {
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
const cachesOf = require_url.memoize(() => ({
	prepared: new Map(),
	regexes: new Map(),
	missingNames: 0
}));
const oneWayNames = require_url.memoize((spec) => {
	const schemas = spec.schemasWith("properties");
	return new Set([...flaggedNames(spec, schemas, "readOnly"), ...flaggedNames(spec, schemas, "writeOnly")]);
});
var Validation = class {
	constructor(spec, direction, discriminators = "followed", options = DEFAULT_OPTIONS) {
		this.spec = spec;
		this.direction = direction;
		this.discriminators = discriminators;
		this.options = options;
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
		const prepared = require_url.getOrInsert(this.caches.prepared, schema.value, () => prepare(this.spec, schema, this.options));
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
		const regex = require_url.getOrInsert(this.caches.regexes, pattern, () => regexOf(pattern) ?? null);
		const verdict = regex ? matches(regex, text) : void 0;
		if (regex && verdict === void 0) this.undecidedPatterns.push(at);
		this.skippedPattern ||= verdict === void 0;
		return verdict;
	}
};
function firstForEachPart(errors) {
	return [...require_url.groupBy(errors, ({ node, name }) => `${toPointer(pathOf(node))}\0${name ?? ""}`).values()].flatMap((group) => group.slice(0, 1));
}
function validate$1(spec, schema, value, direction, options) {
	const validation = new Validation(spec, direction, "followed", options);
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
	const missedSomething = [first, second].some(({ skippedPattern, metUnknownPart }) => skippedPattern || metUnknownPart);
	return {
		errors: errors && plain && errors.length === 0 === (plain.length === 0) && !missedSomething ? errors : void 0,
		steps: first.steps + second.steps
	};
}
// build/checks/shared/aliases.js
const mayHaveAnchors = require_url.memoize((file) => !/\.json$/i.test(file.path) && /[\s[,]&\S/.test(file.text));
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
	if (typeof node.key !== "number") return require_url.quote(node.key);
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
	const fitOfItem = (item) => require_url.getOrInsert(known, item, () => fitOfText(spec, example, item, wire)) ?? FITS;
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
		return values ? require_url.suggest(require_value.strings([node.value]).join(), require_value.strings(values), `the values are ${require_url.oneOf(values, 8)}; ${remedy}`) : remedy;
	};
	const isCollection = require_value.isContainer(node.value);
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
	const message = `the ${noun} does not fit its schema: it is literal data, so its '$ref' to ${require_url.quote(ref.value)} is not followed`;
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
	return parts.flatMap((part) => part.value.properties ? ["object"] : require_value.strings(part.value.type));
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
	const listed = require_value.isList(examples) && isModern(spec.versionOf(schema.value)) ? children(child(schema, "examples")) : [];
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
const nameOf$1 = (parameter) => require_value.asText(parameter.value.name ?? parameter.key);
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
	const isPlainList = parts.every(({ value }) => value.prefixItems === void 0 && require_value.strings(value.type).every((type) => /^(array|null)$/.test(type)));
	const list = conjunction(spec, [schema]).parts.find(({ value }) => require_value.isObject(value.items));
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
	const items = spec.versionOf(media.value) === "3.2" ? values.filter(({ value }) => require_value.isList(value)).flatMap(children) : [];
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
	const again = require_url.repeats(examples, ({ value, schema, direction, wire }) => {
		const target = require_value.isRef(schema.value) && Object.keys(schema.value).length === 1 ? spec.target(schema) : void 0;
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
const nameOf = (parameter) => require_value.asText(parameter.value.name ?? parameter.key);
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
			if (ignores.length === 0) report.atKey(node, `${require_url.quote(IGNORE_KEY)} names no rule`, form);
			else if (ignores.some(({ reason }) => !reason)) report.atKey(node, `${require_url.quote(IGNORE_KEY)} gives no reason, so it silences nothing`, form);
			for (const { rule, node: name } of ignores) {
				if (ruleIds.has(rule)) continue;
				report.atKey(name, `${require_url.quote(IGNORE_KEY)} names the unknown rule ${require_url.quote(rule)}`, require_url.suggest(rule, ruleIds, "'oas-guard rules' lists the ids"), { severity: "warning" });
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
		report.atValue(at, message, require_url.suggest(require_value.asText(level), STABILITY_LEVELS, `use ${require_url.oneOf(STABILITY_LEVELS)}`));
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
		cause: `holds ${require_url.quote(character)}, which the path of a URL cannot`,
		remedy: `remove it, or write it as ${require_url.quote(encodeURIComponent(character))}. A parameter is written as '{name}'`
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
			if (fault) report.atKey(at, `the path ${require_url.quote(name)} ${fault.cause}`, fault.remedy, { severity });
		}
	}
};
// build/checks/valid-pattern.js
function reportRefused(pattern, node, mark) {
	const message = `the pattern ${require_url.show(pattern)} does not compile`;
	const remedy = remedyInAnyDialect(pattern);
	if (remedy !== void 0) return mark(node, message, remedy);
	mark(node, message, "it is in another language's syntax, such as inline flags, possessive repeats or atomic groups, which tools written in JavaScript refuse: rewrite it in ECMA-262", { severity: "warning" });
}
function checkPattern(pattern, node, mark) {
	const subject = `the pattern ${require_url.show(pattern)}`;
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
		const { pattern } = node.value;
		if (typeof pattern === "string") checkPattern(pattern, child(node, "pattern"), report.atValue);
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
	const message = `the XML namespace ${require_url.quote(namespace.value)} must be an absolute URI`;
	report.atValue(namespace, message, "start it with a scheme, such as 'https:' or 'urn:'");
}
function checkWrapped(spec, schema, report) {
	const wrapped = spec.get(child(schema, "xml"), "wrapped");
	if (wrapped?.value !== true || (typesOf(spec, schema.value)?.includes("array") ?? true)) return;
	const message = `'wrapped' has no effect on a schema of type ${require_url.show(schema.value.type)}`;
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
				if (spec.version === "3.2" && name !== void 0 && NAMELESS_NODES.includes(nodeType)) report.atKey(child(node, "name"), `'name' is ignored for the 'nodeType' ${require_url.show(nodeType)}`, "remove it");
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
// build/diff/rules.js
const rule = (id, summary, severity = "error") => ({
	id,
	severity,
	summary
});
const sdkRule = (id, summary) => ({
	...rule(id, summary),
	presets: ["sdk"]
});
const BREAKING_UNKNOWN = rule("breaking-unknown", "The change touches a part that cannot be compared: it is behind a remote or broken ref, in Git LFS or in a submodule.");
const NOT_COMPARED = rule("breaking-not-compared", "A spec that git does not track, such as a generated one, has no baseline. So its breaking changes are unknown.", "warning");
const NOW_PUBLIC = rule("operation-now-public", "An operation that needed credentials can now be called without any.", "warning");
const VERSION_BUMP = rule("version-bump", "With `versioning: semver`, `info.version` is a semantic version, and goes up as far as the changes ask.");
const DEPRECATION_NOTICE = rule("deprecation-notice", "With `deprecation-days`, what becomes deprecated has an `x-sunset` at least that many days off.");
const BREAKING_RULES = [
	rule("breaking-spec-removed", "A whole spec was deleted."),
	rule("breaking-operation-removed", "A path, an operation, a webhook or a callback is gone or renamed, and no sunset date has passed."),
	rule("breaking-operation-id", "An operation id changed, and with it the method in generated clients. The preset `sdk` makes it an error.", "warning"),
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
	sdkRule("breaking-first-tag", "An operation's first tag changed, and with it the class that generated clients put it in."),
	sdkRule("breaking-schema-name", "A component schema that an operation used was renamed or removed, and with it a type of generated clients."),
	BREAKING_UNKNOWN,
	NOT_COMPARED,
	NOW_PUBLIC,
	VERSION_BUMP,
	DEPRECATION_NOTICE
];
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
const UNSTABLE_KEYS = {
	paths: oneOrMore("Globs of paths, such as '/unstable/**'.", {
		type: "string",
		pattern: "^[/*]"
	}),
	tags: oneOrMore("The names of tags.", {
		type: "string",
		minLength: 1
	}),
	extensions: {
		description: "By the name of an extension, the value that marks an operation, a path item, a parameter or a property.",
		type: "object",
		additionalProperties: oneOrMore("The value.", { type: [
			"string",
			"boolean",
			"number"
		] })
	}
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
	baseline: {
		description: "The contract that clients hold: 'tag:GLOB', 'rev:REVISION', a folder or a file. Or one of those by the path of a spec.",
		if: { type: "object" },
		then: { additionalProperties: {
			type: "string",
			minLength: 1
		} },
		else: oneOrMore("A baseline, or 'SPEC=BASELINE'.", {
			type: "string",
			minLength: 1
		})
	},
	unstable: {
		description: "The parts of an API that promise nothing. A break passes if all that it reaches was one of them.",
		type: "object",
		properties: UNSTABLE_KEYS,
		additionalProperties: false
	},
	versioning: choice("With 'semver', 'info.version' must go up as the changes ask, and a major version lets the breaks pass.", ["off", "semver"], "off"),
	"deprecation-days": {
		description: "The days of notice, by its 'x-sunset', that what becomes deprecated must have.",
		type: "integer",
		minimum: 0,
		maximum: 36500,
		default: 0
	},
	"approval-label": text("The label that lets breaking changes pass, and what only the change's own settings would pass.", "breaking-change-approved"),
	approval: choice("Whether the label also covers later pushes ('sticky'), or only what was listed when it was given.", ["sticky", "per-push"], "sticky"),
	"new-silences": choice("In the action, whether a new 'x-oas-guard-ignore' or acceptance needs the approval label.", ["allow", "label"], "allow"),
	comment: choice("When to write the summary comment.", [
		"auto",
		"always",
		"never"
	], "auto"),
	suggest: flag("Post fixes as suggested changes.", true),
	"sarif-file": text("In the action, where to write a SARIF report."),
	"html-file": text("In the action, where to write the report as one HTML file."),
	"check-name": text("The name of the check run, which also keys the comment.", "OpenAPI findings")
};
const SETTINGS_SCHEMA = {
	$schema: "http://json-schema.org/draft-07/schema#",
	title: "oas-guard settings",
	type: "object",
	properties: SETTING_KEYS,
	additionalProperties: false
};
// build/schema/validation/plain.js
const DEFAULT_DIALECT = "http://json-schema.org/draft-07/schema#";
function requireSoundPatterns(spec) {
	for (const pattern of require_value.strings(spec.all("Schema").map(({ value }) => value.pattern))) if (!compilePattern(pattern)) throw new require_url.GuardError(`the pattern ${require_url.quote(pattern)} does not compile`);
}
function readPlainSchema(schema, options) {
	const spec = Spec.ofSchema({
		...schema,
		$schema: require_value.own(schema, "$schema") ?? DEFAULT_DIALECT
	});
	requireSoundPatterns(spec);
	return (value) => {
		const { errors, isComplete, undecidedPatterns } = validate$1(spec, spec.root, {
			...spec.root,
			value
		}, "either", options);
		if (!isComplete || undecidedPatterns.length > 0) throw new require_url.GuardError("the schema cannot be applied: its choices multiply, or a pattern could backtrack without end");
		return errors.map(({ node, keyword, predicate, allowed }) => ({
			path: pathOf(node).map(String),
			keyword,
			predicate: predicate(),
			wanted: allowed?.map((item) => item.value)
		}));
	};
}
const plainValidator = require_url.memoize((schema) => readPlainSchema(schema));
function unresolvedRefsIn(schema) {
	const { refs } = Spec.ofSchema({
		$schema: DEFAULT_DIALECT,
		...schema
	}).walked;
	return refs.filter(({ resolution }) => resolution.kind !== "found").map(({ ref }) => ref);
}
// build/config/baseline.js
const IN_GIT = /^(tag|rev):\s*(.*)$/s;
function splitSpec(text) {
	const at = text.indexOf("=");
	if (at < 0 || IN_GIT.test(text) || require_url.isUrl(text)) return [void 0, text];
	return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}
function entryOf(spec, source, origin) {
	const { name, settingsFolder, relocate } = origin;
	const [, prefix, value = source] = IN_GIT.exec(source) ?? [];
	if (spec === "" || value === "") throw new require_url.GuardError(`${name()} has an entry with an empty part. Write one such as 'tag:v*' or 'openapi.yaml=v1.json'`);
	const common = {
		spec: spec && relocate(spec),
		settingsFolder
	};
	if (prefix === "tag" || prefix === "rev") return {
		...common,
		kind: prefix,
		value
	};
	if (!require_url.isUrl(source)) return {
		...common,
		kind: "path",
		value: relocate(source)
	};
	if (settingsFolder === void 0) return {
		...common,
		kind: "url",
		value
	};
	throw new require_url.GuardError(`${name()} cannot name a URL, since a change could then choose what is fetched. Use the input 'baseline', or --baseline`);
}
function baselineEntries(setting, origin) {
	const entries = (require_value.isObject(setting) ? Object.entries(setting).map(([spec, source]) => [spec, String(source)]) : require_value.strings(setting).map(splitSpec)).map(([spec, source]) => entryOf(spec, source, origin));
	const second = entries.find((entry, index) => entries.findIndex(({ spec }) => spec === entry.spec) < index);
	if (!second) return entries;
	throw new require_url.GuardError(second.spec === void 0 ? `${origin.name()} has two entries for all specs. Say which spec each is for, as in 'api/openapi.yaml=tag:v*'` : `${origin.name()} has two entries for ${require_url.quote(second.spec)}. Remove one`);
}
function sourceWords({ kind, value }) {
	if (kind === "url") return require_url.withoutSecrets(value);
	return kind === "path" ? value : `${kind}:${value}`;
}
function baselineWords(entries) {
	return entries.map((entry) => (entry.spec === void 0 ? "" : `${entry.spec}=`) + sourceWords(entry)).join(", ");
}
// build/config/unstable.js
function unstableFrom(setting) {
	const extensions = require_value.own(setting, "extensions");
	return {
		paths: require_value.strings(require_value.own(setting, "paths")),
		tags: require_value.strings(require_value.own(setting, "tags")),
		extensions: Object.entries(require_value.isObject(extensions) ? extensions : {}).flatMap(([name, values]) => [values].flat().map((value) => [name, require_value.asText(value)]))
	};
}
function marksOf({ paths, tags, extensions }) {
	return [
		...paths.map((glob) => `the paths ${require_url.quote(glob)}`),
		...tags.map((tag) => `the tag ${require_url.quote(tag)}`),
		...extensions.map(([name, value]) => require_url.quote(`${name}: ${value}`))
	];
}
function addedMarks(before, after) {
	return require_url.series(marksOf(after).filter((mark) => !marksOf(before).includes(mark)), "and", 5);
}
// build/config/settings.js
const SETTINGS_FILES = [".oas-guard.yaml", ".oas-guard.yml"];
function validate(values, where) {
	const [error] = plainValidator(SETTINGS_SCHEMA)(values);
	if (!error) return;
	const { path, keyword, predicate, wanted = [] } = error;
	const found = require_value.dig(values, ...path);
	if (keyword === "false" && path.join() === "base") throw new require_url.GuardError(`${where(path)} cannot be set here, since a change could then choose what it is compared with. Use the input 'base', or --base`);
	if (keyword === "false") {
		const innerKeys = path[0] === "unstable" ? UNSTABLE_KEYS : OVERRIDE_KEYS;
		const keys = Object.keys(path.length > 1 ? innerKeys : SETTING_KEYS);
		const listed = keys.filter((key) => key !== "$schema" && key !== "version").join(", ");
		throw new require_url.GuardError(`${where(path)} is not a setting; ${require_url.suggest(path.at(-1) ?? "", keys, `the keys are ${listed}`)}`);
	}
	if (keyword !== "enum") throw new require_url.GuardError(`${where(path)} ${predicate}`);
	const meant = found === "warn" && wanted.includes("warning") ? "did you mean 'warning'?" : require_url.didYouMean(require_url.nearMiss(require_value.strings([found]).join(), require_value.strings(wanted)));
	throw new require_url.GuardError(`${where(path)} must be ${require_url.oneOf(wanted)}; found ${require_url.show(found)}${meant ? `; ${meant}` : ""}`);
}
function requireWellFormed(file) {
	const [fault] = file.errors;
	if (fault) throw new require_url.GuardError(`${file.path}:${file.lineOf(fault.start)}: ${fault.message}; ${fault.hint}`);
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
	return settingsFrom(given, file, {
		folder,
		directory: files.tree.directory
	});
}
function ruleSettings(levels, origin, files) {
	return Object.entries(levels ?? {}).map(([id, level]) => ({
		id,
		level,
		files,
		origin: () => origin(id)
	}));
}
function settingsFrom(given, file, { folder, directory } = {
	folder: "",
	directory: ""
}) {
	const relocate = (path) => folder ? normalise(directory, folder + path) : path;
	const values = Object.fromEntries(Object.entries(given.values).filter(([, value]) => value !== void 0));
	const inGiven = ([key = "", inner]) => key === "rules" && inner ? `${require_url.quote(inner)} in ${given.nameOf(key)}` : given.nameOf(key);
	validate(values, inGiven);
	if (file) requireWellFormed(file);
	const stored = file?.value ?? {};
	const inFile = (path) => {
		const name = path.findLast((key) => !/^\d+$/.test(key));
		return `${file?.path}:${file?.lineOf(file.rangeOf(path, "key").start)}: ${name === void 0 ? "the file" : require_url.quote(name)}`;
	};
	validate(stored, inFile);
	const fromFolder = (glob) => glob.startsWith("!") ? `!${relocate(glob.slice(1))}` : relocate(glob);
	const paths = (key) => values[key] === void 0 ? require_value.strings(stored[key]).map(fromFolder) : require_value.strings(values[key]);
	const plain = (path) => relocate(node_path.posix.normalize(toPosix(path)));
	const get = (key) => values[key] ?? stored[key] ?? SETTING_KEYS[key].default;
	const overrides = (get("overrides") ?? []).flatMap(({ rules, files }, index) => ruleSettings(rules, (id) => inFile([
		"overrides",
		String(index),
		"rules",
		id
	]), require_value.strings(files).map(fromFolder)));
	const storedBaseline = baselineEntries(stored.baseline, {
		name: () => inFile(["baseline"]),
		settingsFolder: folder,
		relocate: plain
	});
	const givenBaseline = baselineEntries(values.baseline, {
		name: () => inGiven(["baseline"]),
		settingsFolder: void 0,
		relocate: toPosix
	});
	return {
		file: file?.path,
		files: paths("files"),
		scope: get("scope"),
		failOn: get("fail-on"),
		maxWarnings: get("max-warnings"),
		annotateOn: get("annotate-on"),
		presets: require_value.strings(get("preset")),
		rules: [
			...ruleSettings(stored.rules, (id) => inFile(["rules", id])),
			...overrides,
			...ruleSettings(values.rules, (id) => inGiven(["rules", id]))
		],
		overlays: new Map(Object.entries(stored.overlays ?? {}).map(([spec, list]) => [plain(spec), require_value.strings(list).map(plain)])),
		ruleset: paths("ruleset")[0],
		allowFunctions: get("allow-functions"),
		breaking: get("breaking"),
		baseline: values.baseline === void 0 ? storedBaseline : givenBaseline,
		unstable: unstableFrom(get("unstable")),
		versioning: get("versioning"),
		deprecationDays: get("deprecation-days"),
		approvalLabel: get("approval-label"),
		approval: get("approval"),
		newSilences: get("new-silences"),
		comment: get("comment"),
		suggest: get("suggest"),
		sarifFile: get("sarif-file"),
		htmlFile: get("html-file"),
		checkName: get("check-name")
	};
}
function fromText(key, text) {
	if (text === void 0) return void 0;
	const { type } = SETTING_KEYS[key];
	if (type === "integer" && /^-?\d+$/.test(text)) return Number(text);
	if (type === "boolean" && /^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
	if (key === "preset") return text.split(/[\s,]+/).filter(Boolean);
	if (key !== "files" && key !== "baseline") return text;
	return text.split(/\s*\n\s*/).filter((line) => line !== "" && !line.startsWith("#"));
}
// build/source/fs/confined-tree.js
function confine(tree, boundary) {
	if (boundary === void 0) return tree;
	const isWithin = (path) => isInside(boundary, (0, node_path.resolve)(tree.directory, path));
	return {
		directory: tree.directory,
		hasRoot: true,
		list: () => tree.list().filter(isWithin),
		glob: (pattern) => tree.glob(pattern).filter(isWithin),
		read(path) {
			const content = isWithin(path) ? tree.read(path) : "outside";
			return typeof content === "string" || isWithin(content.realPath) ? content : "outside";
		}
	};
}
// \0lazy:node:child_process
let loaded;
const load = () => loaded ??= require("node:child_process");
const spawnSync = function(...args) {
	return new.target ? new (load()).spawnSync(...args) : load().spawnSync(...args);
};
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
		this.commands = require_url.lazy(() => {
			const listing = this.git.attempt([
				"config",
				"-z",
				"--get-regexp",
				String.raw`^filter\..*\.(clean|smudge|process)$`
			]);
			const commands = new Map();
			for (const record of listing?.split("\0") ?? []) {
				const [, name, kind = "", command = ""] = /^filter\.(.*)\.(\w+)\n([^]+)$/.exec(record) ?? [];
				if (name !== void 0 && name !== "lfs") require_url.append(commands, name, {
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
		const names = new Set(edited.map((path) => node_path.posix.basename(path)));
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
		const folder = (0, node_fs.mkdtempSync)((0, node_path.join)(process.env.RUNNER_TEMP || require__lazy_node_os.tmpdir(), "oas-guard-index-"));
		try {
			const git = this.git.withIndex((0, node_path.join)(folder, "index"));
			git.text(["read-tree", commit]);
			return filterNames(git, paths, ["--cached"]);
		} finally {
			(0, node_fs.rmSync)(folder, {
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
	const folder = (0, node_fs.mkdtempSync)((0, node_path.join)(env.RUNNER_TEMP || require__lazy_node_os.tmpdir(), "oas-guard-git-"));
	const file = (0, node_path.join)(folder, "git", "config");
	const replaced = env.GIT_CONFIG_GLOBAL ?? (0, node_path.join)(env.XDG_CONFIG_HOME || (0, node_path.join)(require__lazy_node_os.homedir(), ".config"), "git", "config");
	try {
		(0, node_fs.mkdirSync)((0, node_path.join)(folder, "git"));
		(0, node_fs.writeFileSync)(file, `[include]\npath = ${configValue(replaced)}\n[safe]\ndirectory = ${configValue(directory)}\n`);
		return work({
			...env,
			XDG_CONFIG_HOME: folder,
			...env.GIT_CONFIG_GLOBAL ? { GIT_CONFIG_GLOBAL: file } : {}
		});
	} finally {
		(0, node_fs.rmSync)(folder, {
			recursive: true,
			force: true
		});
	}
}
// build/source/git/git.js
var GitError = class extends require_url.GuardError {};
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
		this.isShallow = require_url.lazy(() => this.attempt(["rev-parse", "--is-shallow-repository"]) === "true");
		this.filters = new Filters(this);
		this.needsConfigFile = false;
		this.credentials = require_url.lazy(() => {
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
		const top = (0, node_path.join)(this.top, path);
		return (0, node_fs.existsSync)((0, node_path.join)(top, ".git")) && node_fs.realpathSync.native(top) === top ? new Git(top, this.options) : void 0;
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
		if (require_url.codeOf(run.error) === "ENOENT") throw new require_url.GuardError("git was not found. Install it, or put it on the PATH");
		if (isRefused(run) && trusted && !this.needsConfigFile) {
			this.needsConfigFile = true;
			run = withTrustingConfig(top, env, runIn);
		}
		if (!isRefused(run)) return run;
		throw new require_url.GuardError(`git refuses the repository in '${top}', which another user owns. If you trust it, add it to git's 'safe.directory'`);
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
		if (revision.startsWith("-") || /[\0\n]/.test(revision)) throw new require_url.GuardError(`'${revision}' is not a revision. Give a branch, a tag or a commit`);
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
			if (attempt === FETCH_ATTEMPTS || !PASSING_FAILURE.test(require_url.messageOf(error))) throw error;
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
	ignores(path) {
		return this.attempt([
			"--no-literal-pathspecs",
			"check-ignore",
			"--quiet",
			"--",
			`./${path}`
		]) !== void 0;
	}
	tracked() {
		return new Set(this.records(["ls-files", "-z"]));
	}
};
// build/source/git/lfs.js
function endpointOf(origin) {
	return /^https?:/i.test(origin) ? `${origin.replace(/(\.git)?\/?$/, "")}.git/info/lfs` : origin;
}
function lfsReader(git, disk) {
	const store = require_url.lazy(() => (0, node_path.resolve)(git.top, git.attempt(["rev-parse", "--git-common-dir"]) ?? ".git", "lfs/objects"));
	const origin = require_url.lazy(() => git.attempt([
		"config",
		"--get",
		"remote.origin.url"
	]));
	const fromDisk = (path) => {
		const content = disk.read(path);
		return typeof content === "string" ? void 0 : content.bytes;
	};
	const fromStore = (oid) => {
		const path = (0, node_path.resolve)(store(), oid.slice(0, 2), oid.slice(2, 4), oid);
		return (0, node_fs.statSync)(path, { throwIfNoEntry: false })?.isFile() ? (0, node_fs.readFileSync)(path) : void 0;
	};
	const download = (pointer) => {
		const url = origin();
		if (url === void 0) return void 0;
		return unlessRefused(() => git.bytes(["lfs", "smudge"], pointer, [["lfs.url", endpointOf(url)]]));
	};
	return (path, bytes) => {
		const pointer = lfsPointerIn(bytes);
		if (!pointer || pointer.size > 0xc800000) return void 0;
		const verified = (content) => content && require__lazy_node_crypto.createHash("sha256").update(content).digest("hex") === pointer.oid ? content : void 0;
		return verified(fromDisk(path)) ?? verified(fromStore(pointer.oid)) ?? verified(download(bytes));
	};
}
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
		this.entries = require_url.lazy(() => {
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
		this.paths = require_url.lazy(() => [...this.entries().keys()].map((path) => this.fromTop(path)));
		this.filters = require_url.lazy(() => this.git.filters.storedIn(this.commit, () => [...this.entries().keys()]));
		this.folders = require_url.lazy(() => {
			const folders = new Set(["."]);
			for (const path of this.entries().keys()) for (let at = node_path.posix.dirname(path); !folders.has(at); at = node_path.posix.dirname(at)) folders.add(at);
			return folders;
		});
		this.absent = require_url.lazy(() => {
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
		this.prefix = toPosix((0, node_path.relative)(git.top, directory));
	}
	expect(paths) {
		this.expected = paths;
		return this;
	}
	fromTop(path) {
		return this.prefix === "" ? path : node_path.posix.relative(`/${this.prefix}`, `/${path}`);
	}
	toTop(path) {
		return leadsOut(path) && !path.startsWith("..") ? ".." : node_path.posix.join(this.prefix, path);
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
		const unread = tree ? tree.unreadSubmodule(node_path.posix.relative(submodule, real.path)) : ".";
		return unread && this.fromTop(node_path.posix.join(submodule, unread));
	}
	changesInSubmodule(submodule, other) {
		const [before, after] = [this.submoduleAt(submodule), other?.submoduleAt(submodule)];
		if (!before || other && !after) return [];
		const { paths } = before.git.difference(before.commit, after?.commit);
		return [...paths].map((path) => this.fromTop(node_path.posix.join(submodule, path)));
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
		return require_url.getOrInsert(this.smudged, path, () => this.git.filters.smudge(path, id, filter) ?? null) ?? void 0;
	}
	submoduleAt(path) {
		const open = () => {
			const [git, id] = [this.git.submodule(path), this.entries().get(path)?.id];
			const commit = id && git?.find(id);
			return git && commit ? new GitTree(git, commit, git.top) : null;
		};
		return require_url.getOrInsert(this.submodules, path, open) ?? void 0;
	}
	readInSubmodule(submodule, path) {
		const content = this.submoduleAt(submodule)?.read(node_path.posix.relative(submodule, path) || ".") ?? "missing";
		if (typeof content === "string") return content;
		return {
			bytes: content.bytes,
			realPath: this.fromTop(node_path.posix.join(submodule, content.realPath))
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
			while (head !== "." && !this.entries().has(head)) head = node_path.posix.dirname(head);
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
			path = node_path.posix.join(node_path.posix.dirname(head), target, path.slice(head.length));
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
			else {
				total += Number(size);
				if (total <= BATCH_BYTES) wanted.push(id);
			}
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
// build/review/revisions/base.js
function baseAt(git, commit, head, root) {
	const headTree = head.tree instanceof GitTree ? head.tree : void 0;
	if (headTree) git.filters.distrustEditsSince(commit);
	const difference = git.difference(commit, headTree?.commit);
	const tree = new GitTree(git, commit, head.tree.directory, difference.blobs);
	tree.expect(() => [...difference.blobs.keys()].filter(isDataFile).map((path) => tree.fromTop(path)));
	const paths = new Set([...[...difference.paths].map((path) => tree.fromTop(path)), ...[...difference.submodules].flatMap((path) => tree.changesInSubmodule(path, headTree))]);
	const isListed = (path) => {
		for (let end = path.length; end > 0; end = path.lastIndexOf("/", end - 1)) if (paths.has(path.slice(0, end))) return true;
		return false;
	};
	const leadsToEdit = (path) => {
		const file = head.open(path);
		const now = typeof file === "string" ? void 0 : file.realPath;
		if (now === path) return false;
		if (now !== void 0 && isListed(now)) return true;
		const before = difference.mayRedirect ? tree.realPath(path) : void 0;
		return before !== void 0 && before !== path && (isListed(before) || now !== void 0 && now !== before);
	};
	const edited = new Map();
	const edits = (path) => require_url.getOrInsert(edited, path, () => isListed(path) || leadsToEdit(path));
	const tracked = require_url.lazy(() => git.tracked());
	const isUntracked = (path) => {
		const file = headTree ? "missing" : head.open(path);
		if (typeof file === "string") return false;
		const { realPath } = file;
		return !(tracked().has(tree.toTop(realPath)) || isInstalled(realPath) || tree.inSubmodule(realPath));
	};
	const differs = (path) => edits(path) || isUntracked(path);
	const files = new Files(confine(tree, root), (path) => differs(path) ? void 0 : head.open(path), head.lfs, (own) => new Copies(own, true));
	return {
		commit,
		files,
		withUntracked: new Files(files.tree, (path) => (edits(path) ? files : head).open(path)),
		paths,
		renames: new Map([...difference.renames].map(([now, was]) => [tree.fromTop(now), tree.fromTop(was)])),
		edits,
		differs,
		unappliedFilter: (path) => tree.unappliedFilter(path),
		submoduleCommit: (path) => git.attempt([
			"rev-parse",
			"--verify",
			"--quiet",
			`${headTree?.commit ?? ""}:${tree.toTop(path)}`
		]) ?? "",
		unreadSubmodule: (path) => edits(path) ? headTree?.unreadSubmodule(path) ?? tree.unreadSubmodule(path) : void 0
	};
}
// build/review/revisions/revisions.js
function checkoutFiles(git, directory, root) {
	const disk = workTree(directory, git.top);
	return new Files(confine(withSparseFiles(disk, git), root), void 0, lfsReader(git, disk));
}
function localRevisions(location, revision) {
	const directory = realDirectory(location.cwd);
	const root = location.root === void 0 ? void 0 : realDirectory(location.root);
	const top = repositoryOf(directory);
	const byBoundary = new Map();
	const within = (boundary) => require_url.getOrInsert(byBoundary, boundary, () => new Files(confine(workTree(directory, boundary), root)));
	const filesFor = (path) => within(root ?? repositoryOf((0, node_path.dirname)((0, node_path.resolve)(directory, path))));
	if (revision === void 0) return {
		head: within(root ?? top),
		filesFor
	};
	if (top === void 0) throw new require_url.GuardError(`'${directory}' is not in a git repository, so there is no base to compare with. Run inside one, or use 'oas-guard diff'`);
	const git = new Git(top);
	const commit = git.commit(revision);
	if (!commit) throw new require_url.GuardError(`cannot read the base ${require_url.quote(revision)}: this clone has no such revision. Fetch it first, or correct the name`);
	const mergeBase = git.mergeBase(commit, "HEAD") ?? (git.parents("HEAD").includes(commit) ? commit : void 0);
	if (!mergeBase) throw new require_url.GuardError(`cannot read the base ${require_url.quote(revision)}: this clone shows no history that it shares with HEAD. Run 'git fetch --unshallow'`);
	const head = checkoutFiles(git, directory, root);
	return {
		head,
		filesFor: () => head,
		base: baseAt(git, mergeBase, head, root)
	};
}
function codeIn(files) {
	if (files.tree.hasRoot) return files;
	const anywhere = new Files(workTree(files.tree.directory, void 0));
	return new Files(files.tree, (path) => (files.open(path) === "outside" ? anywhere : files).open(path));
}
function typedPath(directory, typed) {
	const path = normalise(directory, toPosix(typed));
	if (!leadsOut(path)) return path;
	try {
		const absolute = (0, node_path.resolve)(directory, typed);
		return normalise(directory, `${toPosix(node_fs.realpathSync.native((0, node_path.dirname)(absolute)))}/${node_path.posix.basename(path)}`);
	} catch {
		return path;
	}
}
exports.ALL_TYPES = ALL_TYPES;
exports.BRANCHES = BRANCHES;
exports.BREAKING_RULES = BREAKING_RULES;
exports.BREAKING_UNKNOWN = BREAKING_UNKNOWN;
exports.BUILT_IN_RULES = BUILT_IN_RULES;
exports.CHECKS = CHECKS;
exports.COMPONENT_NAME = COMPONENT_NAME;
exports.DEPRECATION_NOTICE = DEPRECATION_NOTICE;
exports.EMPTY_TREE = EMPTY_TREE;
exports.EXCLUSIVE = EXCLUSIVE;
exports.Entry = Entry;
exports.Excerpt = Excerpt;
exports.Files = Files;
exports.Git = Git;
exports.GitError = GitError;
exports.GitTree = GitTree;
exports.IGNORE_KEY = IGNORE_KEY;
exports.KEYWORDS = KEYWORDS;
exports.LITERAL_KEYS = LITERAL_KEYS;
exports.LOCK_NAME = LOCK_NAME;
exports.MAX_FILE_BYTES = MAX_FILE_BYTES;
exports.MAX_IMPLICIT_KEY = MAX_IMPLICIT_KEY;
exports.MEDIA_TYPE = MEDIA_TYPE;
exports.METHODS = METHODS;
exports.NAME_MAPS = NAME_MAPS;
exports.NEW_SILENCE = NEW_SILENCE;
exports.NOT_COMPARED = NOT_COMPARED;
exports.NOW_PUBLIC = NOW_PUBLIC;
exports.Numeral = Numeral;
exports.OVERLAY_RULES = OVERLAY_RULES;
exports.Passage = Passage;
exports.Resolver = Resolver;
exports.SCHEMA_3_1 = SCHEMA_3_1;
exports.SETTINGS_FILES = SETTINGS_FILES;
exports.SEVERITIES = SEVERITIES;
exports.SIDES = SIDES;
exports.SourceFile = SourceFile;
exports.Spec = Spec;
exports.VALUE_KEYWORDS = VALUE_KEYWORDS;
exports.VENDOR_FOLDER = VENDOR_FOLDER;
exports.VERSIONS = VERSIONS;
exports.VERSION_BUMP = VERSION_BUMP;
exports.ValueSink = ValueSink;
exports.WEBHOOKS_EXTENSION = WEBHOOKS_EXTENSION;
Object.defineProperty(exports, "_lazy_picomatch_default", {
	enumerable: true,
	get: function() {
		return _lazy_picomatch_default;
	}
});
exports.add = add;
exports.addedMarks = addedMarks;
exports.addressOf = addressOf;
exports.adoptEvaluated = adoptEvaluated;
exports.allPathsOf = allPathsOf;
exports.alternativesButNull = alternativesButNull;
exports.alternativesOf = alternativesOf;
exports.anchorRangeOf = anchorRangeOf;
exports.applyEdits = applyEdits;
exports.applyToChild = applyToChild;
exports.arrayItems = arrayItems;
exports.atLeast = atLeast;
exports.baselineWords = baselineWords;
exports.boundsOf = boundsOf;
exports.branchOf = branchOf;
exports.branchTaken = branchTaken;
exports.callbacksOf = callbacksOf;
exports.cannotRead = cannotRead;
exports.canonicalOf = canonicalOf;
exports.charsetOf = charsetOf;
exports.child = child;
exports.children = children;
exports.circularRefs = circularRefs;
exports.codeIn = codeIn;
exports.columnOf = columnOf;
exports.commonTypes = commonTypes;
exports.compilePattern = compilePattern;
exports.confine = confine;
exports.conjunction = conjunction;
exports.contentFor = contentFor;
exports.countsRefSiblings = countsRefSiblings;
exports.declaredTags = declaredTags;
exports.declaredTypes = declaredTypes;
exports.declaredVersion = declaredVersion;
exports.decode = decode;
exports.defaultUrlOf = defaultUrlOf;
exports.definitionOf = definitionOf;
exports.descend = descend;
exports.describeValue = describeValue;
exports.digestOf = digestOf;
exports.discriminatorProperty = discriminatorProperty;
exports.discriminatorProperty$1 = discriminatorProperty$1;
exports.encode = encode;
exports.endsInLiteral = endsInLiteral;
exports.enterScope = enterScope;
exports.errorsFirst = errorsFirst;
exports.essenceOf = essenceOf;
exports.exactValue = exactValue;
exports.exampleValuesIn = exampleValuesIn;
exports.excludeAll = excludeAll;
exports.extensionUsesOf = extensionUsesOf;
exports.fail = fail;
exports.fallbackFor = fallbackFor;
exports.fileFor = fileFor;
exports.flaggedNames = flaggedNames;
exports.folderOf = folderOf;
exports.foldersUpFrom = foldersUpFrom;
exports.forIntegers = forIntegers;
exports.formOf = formOf;
exports.fromPointer = fromPointer;
exports.fromText = fromText;
exports.fullPathsOf = fullPathsOf;
exports.globBelow = globBelow;
exports.grammarOf = grammarOf;
exports.hasFlag = hasFlag;
exports.hasType = hasType;
exports.headersOf = headersOf;
exports.highestImpact = highestImpact;
exports.holdsNumber = holdsNumber;
exports.holdsObject = holdsObject;
exports.holdsString = holdsString;
exports.idOf = idOf;
exports.ignoresFor = ignoresFor;
exports.ignoresIn = ignoresIn;
exports.implicitTag = implicitTag;
exports.isAtLeastAsTight = isAtLeastAsTight;
exports.isAzurePath = isAzurePath;
exports.isBlank = isBlank$1;
exports.isBreaking = isBreaking;
exports.isClosed = isClosed;
exports.isCollection = isCollection;
exports.isComposed = isComposed;
exports.isComposite = isComposite;
exports.isCopy = isCopy;
exports.isDataFile = isDataFile;
exports.isExclusive = isExclusive;
exports.isFilledInAtDeployment = isFilledInAtDeployment;
exports.isFlaggedFromOutside = isFlaggedFromOutside;
exports.isInside = isInside;
exports.isInstalled = isInstalled;
exports.isJson = isJson;
exports.isJsonMediaType = isJsonMediaType;
exports.isJsonType = isJsonType;
exports.isLfsPointer = isLfsPointer;
exports.isMediaType = isMediaType;
exports.isModern = isModern;
exports.isMultiple = isMultiple;
exports.isNullBranch = isNullBranch;
exports.isNullOnly = isNullOnly;
exports.isNullable = isNullable;
exports.isReservedHeader = isReservedHeader;
exports.isSetByDiscriminator = isSetByDiscriminator;
exports.isSilenced = isSilenced;
exports.isSuccess = isSuccess;
exports.isUnlistedNull = isUnlistedNull;
exports.isWithinRange = isWithinRange;
exports.isXmlMediaType = isXmlMediaType;
exports.keepsTo = keepsTo;
exports.keyword = keyword;
exports.leadsOut = leadsOut;
exports.lfsReader = lfsReader;
exports.limitedTo = limitedTo;
exports.lineOf = lineOf;
exports.loadSettings = loadSettings;
exports.localRevisions = localRevisions;
exports.mappingOf = mappingOf;
exports.marksOf = marksOf;
exports.matches = matches;
exports.matchesPattern = matchesPattern;
exports.mayHaveAnchors = mayHaveAnchors;
exports.meantTypes = meantTypes;
exports.meets = meets;
exports.membersOf = membersOf$1;
exports.mergeSchemas = mergeSchemas;
exports.nameOf = nameOf$2;
exports.noUnusedComponents = noUnusedComponents;
exports.normalise = normalise;
exports.normaliseMediaType = normaliseMediaType;
exports.nullableFlagOf = nullableFlagOf;
exports.nullableKeyword = nullableKeyword;
exports.numberText = numberText;
exports.oas = oas;
exports.objectOf = objectOf;
exports.objectScope = objectScope;
exports.omitsNullFromEnum = omitsNullFromEnum;
exports.operationsIn = operationsIn;
exports.overridesWithNull = overridesWithNull;
exports.ownSelection = ownSelection;
exports.pairsOf = pairsOf;
exports.parameterKey = parameterKey;
exports.parameterNamesFor = parameterNamesFor;
exports.parametersOf = parametersOf;
exports.parseRegExpLiteral = parseRegExpLiteral;
exports.pathOf = pathOf;
exports.pathOfUrl = pathOfUrl;
exports.pathPattern = pathPattern;
exports.patternsFor = patternsFor;
exports.percentDecode = percentDecode;
exports.pinnedTo = pinnedTo;
exports.plainValidator = plainValidator;
exports.printBlock = printBlock;
exports.printDocument = printDocument;
exports.printFirstMember = printFirstMember;
exports.printFlow = printFlow;
exports.printFlowKey = printFlowKey;
exports.printLock = printLock;
exports.printMember = printMember;
exports.printMembers = printMembers;
exports.printRoot = printRoot;
exports.printScalar = printScalar;
exports.printableAt = printableAt;
exports.propertiesIn = propertiesIn;
exports.propertiesOf = propertiesOf;
exports.quoteMarkAt = quoteMarkAt;
exports.quotedYaml = quotedYaml;
exports.readFast = readFast;
exports.readLock = readLock;
exports.readPlainSchema = readPlainSchema;
exports.readWithAuthority = readWithAuthority;
exports.readsAs = readsAs;
exports.realDirectory = realDirectory;
exports.refNode = refNode;
exports.refusalOf = refusalOf;
exports.regexOf = regexOf;
exports.reportParseErrors = reportParseErrors;
exports.reportUnknownVersion = reportUnknownVersion;
exports.repositoryOf = repositoryOf;
exports.requestParameters = requestParameters;
exports.requireMatchVerdict = requireMatchVerdict;
exports.requireWellFormed = requireWellFormed;
exports.requirementsIn = requirementsIn;
exports.requires = requires;
exports.responsesOf = responsesOf;
exports.rootOf = rootOf;
exports.schemaNodeOf = schemaNodeOf;
exports.schemeEntries = schemeEntries;
exports.schemeEntry = schemeEntry;
exports.securityListOf = securityListOf;
exports.securitySchemeOf = securitySchemeOf;
exports.selectionsOf = selectionsOf;
exports.servedOperationsIn = servedOperationsIn;
exports.servedWebhooksOf = servedWebhooksOf;
exports.serversOf = serversOf;
exports.setString = setString;
exports.settingsFrom = settingsFrom;
exports.showValue = showValue;
exports.sourceWords = sourceWords;
exports.spawnSync = spawnSync;
exports.splitRef = splitRef;
exports.statusRange = statusRange;
exports.structure = structure;
exports.styleOf = styleOf;
exports.styleOf$1 = styleOf$1;
exports.subtypeSelections = subtypeSelections;
exports.subtypesOf = subtypesOf;
exports.syntax = syntax;
exports.templateNames = templateNames;
exports.toPointer = toPointer;
exports.toPosix = toPosix;
exports.tryApplying = tryApplying;
exports.tryRegExp = tryRegExp;
exports.typeIn = typeIn;
exports.typedPath = typedPath;
exports.typesOf = typesOf;
exports.undefinedRequiredProperties = undefinedRequiredProperties;
exports.unlessRefused = unlessRefused;
exports.unresolved = unresolved;
exports.unresolvedRefsIn = unresolvedRefsIn;
exports.usualQuoteOf = usualQuoteOf;
exports.validDefault = validDefault;
exports.validate = validate$1;
exports.validateForCertain = validateForCertain;
exports.vendorFolderOf = vendorFolderOf;
exports.versionKey = versionKey;
exports.versionOf = versionOf;
exports.visibleStyle = visibleStyle;
exports.webhooksOf = webhooksOf;
exports.wirePath = wirePath;
exports.wireTypes = wireTypes;
exports.withBom = withBom;
exports.withPlainCharacters = withPlainCharacters;
exports.withoutCharset = withoutCharset;
exports.withoutNull = withoutNull;
exports.workTree = workTree;
exports.written = written;
