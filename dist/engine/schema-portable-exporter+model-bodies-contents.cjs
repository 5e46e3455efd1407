const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_value = require("./source-exact.cjs");
const require_bodies = require("./model-bodies-bodies+review-discovery-inline-spec.cjs");
const require_sampler = require("./schema-samples-objects+model-bodies-forms.cjs");
const require_unique_names = require("./base-unique-names.cjs");
// build/model/bodies/contents.js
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
const isForBytes = (mediaType) => BYTES.test(require_revisions.essenceOf(mediaType.replace(/,.*/, "")));
const typesOf = (schema) => require_revisions.alternativesButNull(schema).flatMap(require_revisions.meantTypes);
const hasOnly = (schema, pattern) => typesOf(schema).every((type) => pattern.test(type));
function kindOf({ name, schema }, side) {
	const type = require_revisions.essenceOf(name);
	if (side === "response" && STREAMS.test(type)) return "stream";
	if (schema.parts.some(({ value }) => require_sampler.isBinary(value))) return "binary";
	if (require_revisions.isJsonType(type)) return "json";
	const mayHaveFields = side === "request" && typesOf(schema).includes("object");
	if (mayHaveFields && type === "application/x-www-form-urlencoded") return "form";
	if (mayHaveFields && type.startsWith("multipart/")) return "multipart";
	if (TEXTS.test(type)) return "text";
	if (isForBytes(type) || require_bodies.isRawBytes(schema)) return "binary";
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
	return require_value.strings(encoding.contentType).map((type) => ({
		name,
		content: {
			type,
			kind: require_revisions.isJsonType(type) ? "json" : "text"
		}
	}));
}
function schemaNodeOf({ form, roots, at }) {
	if (!form) return roots[0];
	const properties = Object.fromEntries(form.map(({ value }) => [require_value.asText(value.name), value]));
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
	const fields = [...isForm ? require_sampler.formFieldsOf(kind === "form" ? require_revisions.essenceOf(type) : "multipart/form-data", at, schema) : []].flatMap(([name, field]) => fieldPlan(name, field));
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
	const rank = ({ plan }) => 2 * PREFERENCE.indexOf(plan.kind) + (require_revisions.essenceOf(plan.type) === "application/json" ? 0 : 1);
	return all.filter((one) => !hasJson || !isOtherNotation(one)).map(({ content }) => content).sort((a, b) => rank(a) - rank(b));
}
// build/model/bodies/uploads.js
const CHOICES = ["oneOf", "anyOf"];
function uploadsOf(spec, { plan, schema }) {
	if (plan.kind !== "multipart" || !schema) return [];
	const { parts } = require_revisions.conjunction(spec, [schema], CHOICES);
	return parts.flatMap((part) => [...spec.members(require_revisions.child(part, "properties")).values(), require_revisions.child(part, "additionalProperties")]).flatMap((field) => {
		const mediaType = plan.fields?.find(({ name }) => name === field.key)?.content?.type;
		const isEncodedAsBytes = mediaType !== void 0 && isForBytes(mediaType);
		return require_revisions.conjunction(spec, [field], [...CHOICES, "items"]).parts.map(({ value }) => value).filter((value) => require_sampler.isBinary(value) || isEncodedAsBytes && value.type === "string" && (value.format ?? value.contentEncoding) === void 0);
	});
}
function uploadsIn(spec, calls) {
	return new Set(calls.flatMap(({ bodies }) => bodies.flatMap((body) => uploadsOf(spec, body))));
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
		const body = require_bodies.responseBodyOf(spec, operation, node);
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
	const body = require_bodies.requestBodyOf(spec, operation.node, list);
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
		name: require_value.asText(node.value.name)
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
// build/schema/discriminators/branch-tags.js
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
	const property = require_value.asText(require_revisions.discriminatorProperty$1(spec, holder));
	const targets = branches.map((branch) => spec.resolve(branch)?.value);
	const branchOf = (schema) => [schema, ...require_revisions.conjunction(spec, [schema]).parts].find(({ value }) => targets.includes(value))?.value;
	const selections = [...require_revisions.selectionsOf(spec, holder).values()].filter(({ by }) => by !== "alias" && by !== "declared");
	const byBranch = require_url.groupBy(selections, ({ schema }) => branchOf(schema));
	const declared = branches.map((branch) => require_revisions.declaredTags(spec, branch, property));
	const sharers = require_url.groupBy(declared, require_value.canonical);
	const fallback = require_revisions.child(require_revisions.child(holder, "discriminator"), "defaultMapping").value && defaultBranchOf(spec, holder);
	return branches.map((branch, index) => {
		const [own = [], target] = [declared[index], targets[index]];
		if (own.length === 1 || own.length > 1 && sharers.get(require_value.canonical(own))?.length === 1 || target === void 0 || target === fallback || !holdsStrings(spec, [holder, branch], property)) return void 0;
		const tags = (byBranch.get(target) ?? []).map(({ tag }) => require_value.asText(tag)).filter((tag) => own.length === 0 || own.includes(tag));
		return tags.length > 0 ? {
			property,
			tags
		} : void 0;
	});
}
// build/schema/discriminators/names.js
const STRUCTURE = /^(components|schemas|definitions|\$defs|properties|paths|content|schema|\w+\/.*)$/;
function wordsForSchema(schema, root) {
	const path = require_revisions.pathOf(schema).map(String);
	const keys = path.filter((key, index) => !STRUCTURE.test(key) || index === path.length - 1 && key !== "schema");
	return schema.file === root.file || keys.length === 1 && /^\D/.test(keys.join()) ? keys : [String(require_revisions.implicitTag({
		...schema,
		parent: void 0
	})), ...keys];
}
// build/schema/targets.js
const dynamicTargets = require_url.memoize((spec) => new Map(spec.walked.refs.flatMap(({ kind, holder, resolution }) => kind === "dynamic" && resolution.kind === "found" ? [[holder.value, resolution.node]] : [])));
function schemaTargetOf(spec, schema) {
	if (schema.value.$ref !== void 0) return spec.resolve(schema) && spec.target(schema);
	return schema.value.$dynamicRef === void 0 ? void 0 : dynamicTargets(spec).get(schema.value);
}
// build/schema/portable/own-keywords.js
const COUNTS = [
	"Length",
	"Items",
	"Contains",
	"Properties"
].flatMap((what) => [`min${what}`, `max${what}`]);
function portablePattern(pattern, { isForOthers }) {
	const regex = typeof pattern === "string" ? require_revisions.regexOf(pattern) : void 0;
	if (!regex || typeof pattern !== "string") return void 0;
	if (require_revisions.tryRegExp(pattern, "u")) return pattern;
	if (!isForOthers && !/\\[pu]\{/i.test(pattern)) return pattern;
	return regex.unicode ? regex.source : void 0;
}
function ownKeywords(spec, schema, options) {
	const { value } = schema;
	const valueOf = (node) => options.bigint ? require_revisions.exactValue(node) : node.value;
	const types = require_revisions.declaredTypes(spec, [schema]);
	const listed = value.enum === void 0 ? [] : spec.items(schema, "enum").map(valueOf);
	const bounds = require_revisions.SIDES.flatMap((side) => require_revisions.boundsOf(schema, side).filter(({ node }) => Number.isFinite(node.value)).map(({ node, exclusive }) => [exclusive ? require_revisions.EXCLUSIVE[side] : side, valueOf(node)]));
	const counts = COUNTS.filter((key) => Number.isInteger(value[key]) && Number(value[key]) >= 0);
	return [
		["type", types?.length === 1 ? types[0] : types && [...new Set(types)]],
		["enum", listed.length > 0 ? [...new Set([...listed, ...require_revisions.omitsNullFromEnum(spec, value) ? [null] : []])] : void 0],
		["const", valueOf(require_revisions.child(schema, "const"))],
		["format", require_sampler.isBinary(value) || options.uploads?.has(value) ? "binary" : require_value.strings(value.format)[0]],
		["pattern", portablePattern(value.pattern, options)],
		["multipleOf", typeof value.multipleOf === "number" && value.multipleOf > 0 ? value.multipleOf : void 0],
		["uniqueItems", value.uniqueItems === true || void 0],
		...bounds,
		...counts.map((key) => [key, value[key]])
	];
}
// build/schema/portable/exporter.js
const OF_A_PART = [
	"additionalProperties",
	"unevaluatedProperties",
	"propertyNames",
	"unevaluatedItems",
	"contains"
];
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
		const flagged = [...readOnly, ...require_revisions.flaggedNames(spec, require_revisions.conjunction(spec, [node]).parts, "readOnly")];
		const { $ref, allOf: inlined = [] } = this.refTo(node, flagged);
		const entries = [
			["$ref", $ref],
			...ownKeywords(spec, node, this.options),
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
		return require_url.getOrInsert(this.made, name, () => this.schemaOf(this.targets.get(name)));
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
		if (!this.inlined.has(target.value) && require_revisions.isFlaggedFromOutside(this.spec, target, readOnly, "readOnly")) {
			this.inlined.add(target.value);
			const schema = this.schemaOf(target, readOnly);
			this.inlined.delete(target.value);
			return { allOf: [schema] };
		}
		const name = require_url.getOrInsert(this.names, target.value, () => this.uniqueNames.claim(wordsForSchema(target, this.spec.root).join("_").replace(/[^\w.-]+/g, "_") || "Schema"));
		this.targets.set(name, target);
		return { $ref: `#/$defs/${name}` };
	}
	objectEntries(node, readOnly) {
		const members = (keyword) => [...this.spec.members(require_revisions.child(node, keyword))];
		const exported = (list) => mapOf(list.map(([key, one]) => [key, this.schemaOf(one)]));
		const isSent = (name) => !readOnly.includes(name);
		const patterns = members("patternProperties").map(([key, one]) => {
			const pattern = portablePattern(key, this.options);
			return pattern === void 0 ? ["", {
				...one,
				value: true
			}] : [pattern, one];
		});
		const dependencies = [
			...members("dependencies"),
			...members("dependentRequired"),
			...members("dependentSchemas")
		];
		return [
			["properties", exported(members("properties").filter(([name]) => !this.options.isForOthers || isSent(name)))],
			["required", unlessEmpty([...new Set(require_value.strings(this.spec.items(node, "required").map(({ value }) => value)))].filter(isSent))],
			["patternProperties", exported(patterns)],
			["dependentRequired", mapOf(dependencies.filter(([, one]) => require_value.isList(one.value)).map(([key, one]) => [key, require_value.strings(one.value)]))],
			["dependentSchemas", exported(dependencies.filter(([, one]) => !require_value.isList(one.value)))],
			...this.subschemas(node, OF_A_PART, [])
		];
	}
	arrayEntries(node) {
		const isOldTuple = require_value.isList(node.value.items);
		const tuple = this.spec.items(node, isOldTuple ? "items" : "prefixItems");
		const rest = require_revisions.child(node, isOldTuple ? "additionalItems" : "items");
		return [["prefixItems", unlessEmpty(tuple.map((item) => this.schemaOf(item)))], ["items", rest.value === void 0 ? void 0 : this.schemaOf(rest)]];
	}
	compositionEntries(node, readOnly, inlined) {
		const members = [...inlined, ...this.spec.items(node, "allOf").map((member) => this.schemaOf(member, readOnly))];
		const [oneOf, anyOf] = [this.branches(node, "oneOf", readOnly), this.branches(node, "anyOf", readOnly)];
		const isPicked = oneOf && (node.value.discriminator !== void 0 || this.needsReadOnly(node, readOnly));
		return [
			["allOf", unlessEmpty(isPicked && anyOf ? [...members, { anyOf }] : members)],
			["anyOf", isPicked ? oneOf : anyOf],
			["oneOf", isPicked ? void 0 : oneOf],
			...this.subschemas(node, ["not", "if"], []),
			...this.subschemas(node, ["then", "else"], readOnly)
		];
	}
	needsReadOnly(node, readOnly) {
		const { parts } = require_revisions.conjunction(this.spec, this.spec.items(node, "oneOf"));
		const names = [...readOnly, ...require_revisions.flaggedNames(this.spec, parts, "readOnly")];
		return parts.some((part) => names.some((name) => require_revisions.requires(part, name)));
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
exports.GROUPS = GROUPS;
exports.SchemaExporter = SchemaExporter;
exports.branchTagsOf = branchTagsOf;
exports.callsOf = callsOf;
exports.isForBytes = isForBytes;
exports.operationPlanOf = operationPlanOf;
exports.schemaTargetOf = schemaTargetOf;
exports.schemePlansOf = schemePlansOf;
exports.securityPlanOf = securityPlanOf;
exports.uploadsIn = uploadsIn;
exports.wordsForCall = wordsForCall;
exports.wordsForSchema = wordsForSchema;
