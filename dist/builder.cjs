Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_url = require("./engine/base-near-miss+fastest-levenshtein.cjs");
const require_unique_names = require("./engine/base-unique-names.cjs");
const require_bundler = require("./engine/bundle-bundler.cjs");
const require_value = require("./engine/source-exact.cjs");
const require_revisions = require("./engine/checks+source+js-yaml.cjs");
const require_bodies = require("./engine/model-bodies-bodies+review-discovery-inline-spec.cjs");
const require_convert = require("./engine/transform-convert-3.1-to-3.0-schemas.cjs");
const require_faults = require("./engine/transform-faults.cjs");
const require_inputs = require("./engine/transform-inputs.cjs");
const require_outcome = require("./engine/source+transform-proof.cjs");
let node_http = require("node:http");
// build/builder/conversion.js
function isStandard(value) {
	return (typeof value === "function" || require_value.isObject(value)) && "~standard" in value;
}
const ORIGIN = "x-oas-guard-origin";
const isZod = (source) => isStandard(source) && source["~standard"].vendor === "zod";
function originOf(schema, names) {
	const parent = schema._zod?.parent;
	return names.get(schema) ?? (parent === void 0 ? void 0 : originOf(parent, names));
}
function toJsonSchema(source, side, names) {
	if (!isStandard(source)) {
		if (require_value.isObject(source) || typeof source === "boolean") return {
			root: source,
			source,
			side
		};
		throw new require_url.GuardError(`expected a schema; found ${require_url.describe(source)}. Give JSON Schema, or the schema of a library`);
	}
	const { vendor, jsonSchema } = source["~standard"];
	if (typeof jsonSchema?.[side] !== "function") throw new require_url.GuardError(`this schema of ${vendor} has no Standard JSON Schema. Update the library or, for Valibot, wrap the schema in 'toStandardJsonSchema'`);
	const override = ({ zodSchema, jsonSchema: part }) => {
		const name = names && originOf(zodSchema, names);
		if (name !== void 0) Reflect.set(part, ORIGIN, name);
	};
	const options = {
		target: "draft-2020-12",
		...isZod(source) && { libraryOptions: { override } }
	};
	try {
		return {
			root: { ...jsonSchema[side](options) },
			source,
			side
		};
	} catch (error) {
		throw new require_url.GuardError(`${vendor} cannot write the ${side} side of a schema as JSON Schema: ${require_url.messageOf(error)}. Describe the value as it is sent, such as a date as a string, and within it use only the library's own schemas, not their refs`);
	}
}
function localTarget({ $ref }, { root }) {
	if (typeof $ref !== "string" || !/^#(\/|$)/.test($ref)) return void 0;
	const path = require_revisions.fromPointer(require_revisions.percentDecode($ref.slice(1)));
	const schema = require_value.dig(root, ...path);
	return schema === void 0 ? void 0 : {
		schema,
		key: path.at(-1)
	};
}
const DOCUMENT_KEYWORDS = [
	"$schema",
	"$id",
	"$defs",
	"definitions",
	ORIGIN
];
const holdsSchema = (shape) => shape?.options?.[0]?.type === "Schema";
function mapSubschemas(schema, change) {
	const mapped = (shape, value) => {
		if (holdsSchema(shape)) return change(value);
		if (!holdsSchema(shape?.of)) return value;
		if (require_value.isList(value)) return value.map(change);
		return require_value.isObject(value) ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, change(item)])) : value;
	};
	const saysNothing = (key) => key === "propertyNames" && JSON.stringify(schema[key]) === "{\"type\":\"string\"}";
	const keys = Object.keys(schema).filter((key) => !DOCUMENT_KEYWORDS.includes(key) && !saysNothing(key));
	return Object.fromEntries(keys.map((key) => [key, mapped(require_value.own(require_revisions.SCHEMA_3_1, key), schema[key])]));
}
function unwrapped(schema, conversion) {
	return require_value.isObject(schema) && Object.keys(schema).every((key) => key === "$ref" || DOCUMENT_KEYWORDS.includes(key)) && localTarget(schema, conversion) || {
		schema,
		key: void 0
	};
}
function fingerprintOf(start, conversion, ignored) {
	const numbers = new Map();
	const unfold = (written) => {
		const inner = isStandard(written) ? toJsonSchema(written, conversion.side) : void 0;
		if (inner) return fingerprintOf(inner.root, inner, ignored);
		const { schema } = unwrapped(written, conversion);
		if (!require_value.isObject(schema)) return schema;
		const said = Object.fromEntries(Object.entries(mapSubschemas(schema, (one) => one)).filter((entry) => !ignored?.(...entry)));
		const identity = isStandard(conversion.source) && !isZod(conversion.source) ? JSON.stringify(said) : schema;
		if (numbers.has(identity)) return numbers.get(identity);
		numbers.set(identity, numbers.size);
		const target = localTarget(schema, conversion);
		return {
			...mapSubschemas(said, unfold),
			...target && { $ref: unfold(target.schema) }
		};
	};
	return JSON.stringify(unfold(start), (_, value) => require_value.isObject(value) ? Object.fromEntries(Object.entries(value).sort(byKey)) : value);
}
const byKey = ([a], [b]) => require_url.compareText(a, b);
// build/builder/named.js
const refTo = (name) => ({ $ref: `#/components/schemas/${name}` });
const isAnnotation = (keyword) => /^(title|description|default|examples|deprecated|readOnly|writeOnly)$/.test(keyword);
const isNarrowing = (keyword, value) => isAnnotation(keyword) || keyword === "required" || keyword === "additionalProperties" && value === false;
const isDistinctive = (schema) => (schema.properties ?? schema.enum ?? schema.oneOf ?? schema.anyOf ?? schema.allOf) !== void 0;
var NamedSchemas = class {
	constructor(sources) {
		this.conversions = new Map();
		this.bySource = new Map();
		this.byKey = new Map();
		for (const [name, source] of [...sources].toReversed()) if (typeof source !== "boolean") this.bySource.set(source, name);
		for (const [name, source] of sources) try {
			this.conversions.set(name, this.convert(source, "input"));
		} catch (error) {
			throw error instanceof require_url.GuardError ? new require_url.GuardError(`the schema ${require_url.quote(name)}: ${error.message}`) : error;
		}
		for (const [name, input] of this.conversions) {
			if (!isStandard(input.source)) continue;
			for (const conversion of [input, ...this.fittingOutput(input)]) require_url.append(this.byKey, this.keyOf(conversion.root, conversion, name), name);
		}
	}
	convert(source, side) {
		return toJsonSchema(source, side, this.bySource);
	}
	nameOf(source) {
		return this.bySource.get(source);
	}
	refFor(part, conversion) {
		if (!require_value.isObject(part) || !isStandard(conversion.source)) return void 0;
		const origin = require_value.own(part, ORIGIN);
		if (isZod(conversion.source) ? origin === void 0 : !isDistinctive(part)) return void 0;
		const [name, ...others] = this.byKey.get(this.keyOf(part, conversion, origin)) ?? [];
		const named = name === void 0 ? void 0 : this.conversions.get(name);
		if (name === void 0 || !named || others.length > 0) return void 0;
		const { schema } = unwrapped(named.root, named);
		const gained = Object.entries(part).filter(([key, value]) => isAnnotation(key) && require_value.canonical(value) !== require_value.canonical(require_value.own(schema, key)));
		return {
			...refTo(name),
			...Object.fromEntries(gained)
		};
	}
	keyOf(part, conversion, origin) {
		const shape = isZod(conversion.source) ? `${origin} ${fingerprintOf(part, conversion, isAnnotation)}` : fingerprintOf(part, conversion);
		return `${conversion.side} ${shape}`;
	}
	fittingOutput(input) {
		try {
			const output = this.convert(input.source, "output");
			return fingerprintOf(output.root, output, isNarrowing) === fingerprintOf(input.root, input, isNarrowing) ? [output] : [];
		} catch {
			return [];
		}
	}
};
// build/builder/components.js
const GENERATED_KEY = /^(__schema|intersection|union|morph)?\d+$/;
const repeatedName = (name) => new require_url.GuardError(`two schemas are named ${require_url.quote(name)}. Rename one of them, or define it once and use it twice`);
const idIn = ({ source }, key) => isZod(source) && key !== void 0 && !GENERATED_KEY.test(key) ? key : void 0;
var Components = class {
	constructor(sources) {
		this.schemas = new Map();
		this.parts = new Map();
		this.byId = new Map();
		this.names = new require_unique_names.UniqueNames(sources.keys());
		this.named = new NamedSchemas(sources);
		for (const [name, conversion] of this.named.conversions) {
			const { schema, key } = unwrapped(conversion.root, conversion);
			const id = idIn(conversion, key);
			if (id !== void 0) this.byId.set(id, {
				name,
				fingerprint: fingerprintOf(schema, conversion)
			});
			if (require_value.isObject(schema)) this.parts.set(schema, name);
		}
		for (const [name, conversion] of this.named.conversions) this.define(name, unwrapped(conversion.root, conversion).schema, conversion);
	}
	use(source, side, owner) {
		const name = this.named.nameOf(source);
		if (name !== void 0) return refTo(name);
		const conversion = this.named.convert(source, side);
		const schema = this.rewritten(conversion.root, conversion, owner);
		const own = this.parts.get(conversion.root);
		return own === void 0 ? schema : refTo(own);
	}
	rewritten(schema, conversion, owner) {
		if (isStandard(schema)) return this.use(schema, conversion.side, owner);
		const name = this.named.nameOf(schema);
		return name === void 0 ? this.named.refFor(schema, conversion) ?? this.writtenOut(schema, conversion, owner) : refTo(name);
	}
	define(name, schema, conversion) {
		this.schemas.set(name, true);
		this.schemas.set(name, this.writtenOut(schema, conversion, `${name}Part`));
	}
	writtenOut(schema, conversion, owner) {
		if (!require_value.isObject(schema)) return schema;
		const keywords = mapSubschemas(schema, (inner) => this.rewritten(inner, conversion, owner));
		const target = localTarget(schema, conversion);
		if (!target) return keywords;
		const id = idIn(conversion, target.key);
		const wanted = target.key === void 0 || GENERATED_KEY.test(target.key) ? owner : target.key;
		return {
			...keywords,
			...id === void 0 ? this.refToPart(target.schema, conversion, wanted) : refTo(this.nameForId(id, conversion))
		};
	}
	refToPart(schema, conversion, wanted) {
		const own = this.parts.get(schema);
		const known = own === void 0 ? this.named.refFor(schema, conversion) : refTo(own);
		if (known) return known;
		const fingerprint = fingerprintOf(schema, conversion);
		const twin = this.parts.get(fingerprint);
		const name = twin ?? this.names.claim(require_bundler.legalName(wanted));
		this.parts.set(fingerprint, name).set(schema, name);
		if (twin === void 0) this.define(name, schema, conversion);
		return refTo(name);
	}
	nameForId(id, found) {
		const input = found.side === "input" ? found : this.named.convert(found.source, "input");
		const conversion = require_value.dig(input.root, "$defs", id) === void 0 ? found : input;
		const schema = require_value.dig(conversion.root, "$defs", id);
		const fingerprint = fingerprintOf(schema, conversion);
		const known = this.byId.get(id);
		if (known?.fingerprint === fingerprint) return known.name;
		const namesake = this.named.conversions.get(id);
		if (namesake && fingerprintOf(namesake.root, namesake) === fingerprint) return id;
		if (known || namesake) throw repeatedName(id);
		const name = this.names.claim(require_bundler.legalName(id));
		this.byId.set(id, {
			name,
			fingerprint
		});
		this.define(name, schema, conversion);
		return name;
	}
};
// build/builder/guard.js
const NAME = "openapi.json";
function lineFor({ pointer, message, hint, rule }) {
	return `${pointer.replaceAll("/", " ").replaceAll("~1", "/").replaceAll("~0", "~").trim() || "the root"}: ${message}${hint ? `; ${hint}` : ""} (${rule})`;
}
function jsonOf(document) {
	try {
		return JSON.stringify(document, void 0, 2);
	} catch (error) {
		throw new require_url.GuardError(`the document cannot be written as JSON: ${require_url.messageOf(error)}. Give only values that JSON has`);
	}
}
async function requireSound(content) {
	const root = require_bodies.inlineRoot({
		content,
		name: NAME
	});
	const errors = (await require_faults.findingsIn(root, require_faults.ERROR_RULES)).filter(({ severity }) => severity === "error");
	if (errors.length === 0) return;
	const lines = require_outcome.reviewOf([root], errors, false).report.findings.map(lineFor);
	throw new require_url.GuardError(`the document has ${require_url.count(lines.length, "error")}:\n${lines.map((line) => `- ${line}`).join("\n")}`);
}
async function inVersion30(content, to, onLoss) {
	const { file, review } = await require_convert.convertSpec(new require_inputs.Inputs({ cwd: "." }), {
		content,
		name: NAME
	}, { to });
	for (const note of review.report.findings) if (note.severity !== "info") onLoss(lineFor(note));
	return file?.text ?? content;
}
// build/builder/operations.js
const PLACES = {
	path: "path",
	query: "query",
	headers: "header",
	cookies: "cookie"
};
function entriesOf(value, what) {
	if (value === void 0 || require_value.isObject(value) && !isStandard(value)) return Object.entries(value ?? {});
	throw new require_url.GuardError(`${what} must be an object; found ${isStandard(value) ? "a schema. Write it as { schema }" : require_url.describe(value)}`);
}
function optionsOf(value) {
	return require_value.isObject(value) && !isStandard(value) && (value.schema ?? value.content ?? value.mediaType) !== void 0 ? value : { schema: value };
}
var OperationWriter = class {
	constructor(components, sourceOf, owner) {
		this.components = components;
		this.sourceOf = sourceOf;
		this.owner = owner;
	}
	async operation({ path, query, headers, cookies, body, responses, ...fields }) {
		const parameters = [];
		for (const [group, given] of Object.entries({
			path,
			query,
			headers,
			cookies
		})) {
			const place = require_value.own(PLACES, group);
			for (const [name, one] of await this.parameters(given, group, "input")) parameters.push({
				name,
				in: place,
				...one,
				...place === "path" && { required: true }
			});
		}
		const written = [];
		for (const [status, options] of entriesOf(responses, "'responses'")) written.push([status, await this.response(status, options)]);
		return {
			...fields,
			...parameters.length > 0 && { parameters: [...parameters, ...[fields.parameters ?? []].flat()] },
			...body !== void 0 && { requestBody: {
				required: true,
				...this.withContent(optionsOf(body), "input")
			} },
			responses: Object.fromEntries(written)
		};
	}
	async response(status, options) {
		const { headers, ...fields } = Object.fromEntries(entriesOf(options, `the response ${status}`));
		if (fields.$ref !== void 0) throw new require_url.GuardError(`the response ${status} must be an object; found a schema. Write it as { schema }`);
		return {
			description: node_http.STATUS_CODES[status] ?? "Another status",
			...this.withContent(fields, "output"),
			...headers !== void 0 && { headers: Object.fromEntries(await this.parameters(headers, "headers", "output")) }
		};
	}
	withContent({ schema, mediaType, content, encoding, example, examples, ...fields }, side) {
		const single = { [String(mediaType ?? "application/json")]: {
			schema,
			encoding,
			example,
			examples
		} };
		if ((content ?? schema ?? mediaType) === void 0) return fields;
		const media = entriesOf(content ?? single, "'content'").map(([type, one]) => [type, this.withSchema(Object.fromEntries(entriesOf(one, `the content ${type}`)), side)]);
		return {
			...fields,
			content: Object.fromEntries(media)
		};
	}
	withSchema(fields, side) {
		const keys = ["schema", "itemSchema"].filter((key) => fields[key] !== void 0);
		return {
			...fields,
			...Object.fromEntries(keys.map((key) => [key, this.components.use(fields[key], side, this.owner)]))
		};
	}
	async parameters(given, group, side) {
		const whole = this.sourceOf(given);
		if (isStandard(whole) || whole !== given || require_value.own(given, "type") === "object") return this.propertiesAsParameters(whole, group, side);
		const parameters = [];
		for (const [name, one] of entriesOf(given, `'${group}'`)) {
			const options = optionsOf(one);
			const written = options.content ?? options.mediaType ? this.withContent(options, side) : this.withSchema(options, side);
			const required = options.required ?? await isNeeded(this.sourceOf(options.schema));
			parameters.push([name, {
				...describedBy(written.schema),
				...required === true && { required },
				...written
			}]);
		}
		return parameters;
	}
	propertiesAsParameters(whole, group, side) {
		const conversion = this.components.named.convert(whole, side);
		const { schema: object } = unwrapped(conversion.root, conversion);
		const properties = require_value.own(object, "properties");
		if (!require_value.isObject(properties)) throw new require_url.GuardError(`the schema for '${group}' must be that of an object, whose properties are the parameters`);
		return Object.entries(properties).map(([name, property]) => {
			const schema = this.components.rewritten(property, conversion, this.owner);
			const required = require_value.strings(require_value.own(object, "required")).includes(name);
			return [name, {
				...describedBy(schema),
				...required && { required },
				schema
			}];
		});
	}
};
const describedBy = (schema) => ({ description: require_value.own(schema, "description") });
async function isNeeded(schema) {
	const result = isStandard(schema) ? await schema["~standard"].validate?.(void 0) : void 0;
	if (typeof result !== "object" || result === null) return false;
	return Reflect.get(result, "issues") !== void 0 || require_value.own(result, "value") === "undefined";
}
// build/library/builder.js
const FULL_VERSIONS = {
	"3.0": "3.0.3",
	"3.1": "3.1.0",
	"3.2": "3.2.0"
};
const METHODS_WITH_A_FIELD = /^(get|put|post|delete|options|head|patch|trace|query)$/;
const unlessEmpty = (value) => Object.keys(value).length > 0 ? value : void 0;
var SpecBuilder = class {
	constructor(options) {
		this.servers = [];
		this.tags = [];
		this.requirements = [];
		this.securitySchemes = new Map();
		this.schemas = new Map();
		this.entries = new Map();
		if (!require_value.isObject(options)) throw new require_url.GuardError(`expected { title, version }; found ${require_url.describe(options)}`);
		const { openapi = "3.1", ...info } = options;
		if (typeof openapi !== "string" || !/^3\.[012](\.\d+)?$/.test(openapi)) throw new require_url.GuardError(`'openapi' must be the string '3.0', '3.1' or '3.2', or a full version such as '3.0.3'; found ${require_url.show(openapi)}`);
		this.openapi = FULL_VERSIONS[openapi] ?? openapi;
		this.info = info;
	}
	server(url, fields = {}) {
		this.servers.push({
			url,
			...fields
		});
		return this;
	}
	tag(name, fields = {}) {
		this.tags.push({
			name,
			...fields
		});
		return this;
	}
	securityScheme(name, scheme) {
		if (this.securitySchemes.has(name)) throw new require_url.GuardError(`two security schemes are named ${require_url.quote(name)}. Rename one of them`);
		this.securitySchemes.set(name, scheme);
		return this;
	}
	security(...requirements) {
		this.requirements.push(...requirements);
		return this;
	}
	schema(name, schema) {
		if (this.schemas.has(name)) throw repeatedName(name);
		this.schemas.set(name, schema);
		return refTo(name);
	}
	operation(method, path, options) {
		return this.add("paths", method, path, options);
	}
	webhook(method, name, options) {
		if (this.openapi.startsWith("3.0")) throw new require_url.GuardError(`OpenAPI 3.0 has no webhooks, such as ${require_url.quote(name)}. Build for '3.1'`);
		return this.add("webhooks", method, name, options);
	}
	async build({ onLoss = (message) => process.emitWarning(message) } = {}) {
		const isOld = this.openapi.startsWith("3.0");
		let text = jsonOf(await this.document(isOld ? "3.1.0" : this.openapi));
		await requireSound(text);
		if (isOld) await requireSound(text = await inVersion30(text, this.openapi, onLoss));
		return JSON.parse(text);
	}
	add(section, method, name, options) {
		if (typeof method !== "string" || typeof name !== "string" || !require_value.isObject(options)) throw new require_url.GuardError("expected a method, a path or a name, and options, as in ('get', '/trees', { responses })");
		const key = `${section} ${method.toUpperCase()} ${require_revisions.pathPattern(name)}`;
		if (this.entries.has(key)) throw new require_url.GuardError(`${method.toUpperCase()} ${name} is defined twice. Remove one, or change its method or its path`);
		this.entries.set(key, {
			section,
			name,
			method: method.toLowerCase(),
			options
		});
		return this;
	}
	async written({ name, method, options }, components) {
		const sourceOf = (schema) => this.schemas.get(String(require_value.own(schema, "$ref")).replace("#/components/schemas/", "")) ?? schema;
		const owner = String(options.operationId ?? method + name).replace(/(?:^|\W+)(\w?)/g, (_, letter) => letter.toUpperCase());
		try {
			return await new OperationWriter(components, sourceOf, `${owner}Schema`).operation(options);
		} catch (error) {
			throw error instanceof require_url.GuardError ? new require_url.GuardError(`${method.toUpperCase()} ${name}: ${error.message}`) : error;
		}
	}
	async routes(section, components) {
		const items = new Map();
		for (const entry of [...this.entries.values()].filter((one) => one.section === section)) {
			const [item, operation] = [items.get(entry.name), await this.written(entry, components)];
			const others = {
				...item?.additionalOperations,
				[entry.method.toUpperCase()]: operation
			};
			const added = METHODS_WITH_A_FIELD.test(entry.method) ? { [entry.method]: operation } : { additionalOperations: others };
			items.set(entry.name, {
				...item,
				...added
			});
		}
		return Object.fromEntries(items);
	}
	async document(openapi) {
		const components = new Components(this.schemas);
		const [paths, webhooks] = [await this.routes("paths", components), await this.routes("webhooks", components)];
		const sections = Object.entries({
			schemas: components.schemas,
			securitySchemes: this.securitySchemes
		}).filter(([, entries]) => entries.size > 0).map(([section, entries]) => [section, Object.fromEntries(entries)]);
		return {
			openapi,
			info: this.info,
			servers: unlessEmpty(this.servers),
			security: unlessEmpty(this.requirements),
			tags: unlessEmpty(this.tags),
			paths,
			webhooks: unlessEmpty(webhooks),
			components: unlessEmpty(Object.fromEntries(sections))
		};
	}
};
exports.GuardError = require_url.GuardError;
exports.SpecBuilder = SpecBuilder;
