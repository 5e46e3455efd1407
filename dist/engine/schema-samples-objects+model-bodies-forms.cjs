const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_value = require("./source-exact.cjs");
// build/schema/keywords/items.js
function itemsOf(schema) {
	const items = require_revisions.keyword(schema, "items");
	const tuples = [...require_revisions.keyword(schema, "prefixItems"), ...items.filter(({ value }) => require_value.isList(value))].map(require_revisions.children);
	const forAll = items.filter(({ value }) => !require_value.isList(value));
	const others = forAll.length > 0 ? forAll : require_revisions.keyword(schema, "unevaluatedItems");
	return {
		tupleLength: Math.max(0, ...tuples.map((tuple) => tuple.length)),
		schemasAt: (index) => tuples.some((tuple) => tuple[index]) ? tuples.flatMap((tuple) => tuple[index] ?? []) : others
	};
}
// build/model/parameters/writing.js
const STRUCTURED = { isText: false };
const XML_DOCUMENT = {
	isText: false,
	xml: {}
};
const TEXT_PART = { isText: true };
const TEXT = {
	isText: true,
	joinsLists: true
};
function parameterWriting(revisions) {
	if (revisions.some(({ mediaType = "text/plain" }) => mediaType !== "text/plain")) return STRUCTURED;
	return {
		isText: true,
		joinsLists: revisions.every(({ mediaType, style }) => mediaType === void 0 && style !== "deepObject"),
		isNeverEmpty: revisions.every(({ location, style }) => location === "path" && style === "simple")
	};
}
function holdsObjects(schema) {
	const isForObjects = (one) => require_revisions.meantTypes(one).join() === "object";
	const items = (list) => require_revisions.alternativesButNull(require_revisions.mergeSchemas(list.spec, itemsOf(list).schemasAt(0), list.at));
	return require_revisions.alternativesButNull(schema).some((one) => isForObjects(one) || items(one).some(isForObjects));
}
function fieldWriting(form, name, schema) {
	const isAmong = (names) => name !== void 0 && names.includes(name);
	if (isAmong(form.structured) || form.isMultipart && holdsObjects(schema)) return STRUCTURED;
	return isAmong(form.deep) ? TEXT_PART : TEXT;
}
function scalarReadings(value) {
	if (typeof value !== "string") return [value, String(value)];
	return /^(true|false|-?(0|[1-9]\d{0,14})(\.\d+)?)$/.test(value) ? [value, JSON.parse(value)] : [value];
}
// build/model/bodies/forms.js
const isUrlEncoded = (mediaType) => mediaType.startsWith("application/x-www-form-urlencoded");
const isMultipart = (mediaType) => mediaType.startsWith("multipart/form-data");
const encodingsOf = (spec, media) => spec.members(require_revisions.child(spec.resolve(media) ?? media, "encoding"));
function encodedField(schema, mediaType, encoding) {
	const { spec } = schema;
	const fields = require_revisions.holdsObject(encoding) ? encoding.value : {};
	const isStyled = (fields.style ?? fields.explode) !== void 0 && (isUrlEncoded(mediaType) || spec.version !== "3.0");
	const { contentType } = fields;
	const isTyped = !isStyled && isUrlEncoded(mediaType) && typeof contentType === "string" && contentType !== "text/plain";
	return {
		...require_revisions.styleOf(spec, isStyled ? fields : {}, "formData"),
		mediaType: isTyped ? require_revisions.normaliseMediaType(contentType) : void 0,
		location: "formData",
		schema,
		node: encoding ?? schema.at,
		hasOwnStyle: isStyled || isUrlEncoded(mediaType) && fields.allowReserved === true,
		encoding: fields
	};
}
function formFieldsOf(mediaType, media, body) {
	const { spec } = body;
	const fields = new Map();
	if (!isUrlEncoded(mediaType) && !isMultipart(mediaType)) return fields;
	const encodings = encodingsOf(spec, media);
	for (const [name, { schemas }] of require_revisions.propertiesIn(body)) {
		const [node] = schemas;
		const schema = require_revisions.mergeSchemas(spec, schemas, body.at);
		if (spec.version !== "2.0") fields.set(name, encodedField(schema, mediaType, spec.get(encodings.get(name))));
		else if (body.form && require_revisions.holdsObject(node)) fields.set(name, {
			...require_revisions.styleOf(spec, node.value, "formData"),
			mediaType: void 0,
			location: "formData",
			schema,
			node,
			hasOwnStyle: node.value.type === "array",
			encoding: {}
		});
	}
	return fields;
}
function bodyWriting(mediaType, revisions) {
	if (require_revisions.isXmlMediaType(mediaType)) return XML_DOCUMENT;
	if (!isUrlEncoded(mediaType) && !isMultipart(mediaType)) return STRUCTURED;
	const fieldsWith = (key, pattern) => revisions.flatMap(({ at, schema: { spec } }) => [...encodingsOf(spec, at)].filter(([, encoding]) => pattern.test(require_value.asText(spec.get(encoding, key)?.value ?? ""))).map(([name]) => name));
	const [structured, deep] = [fieldsWith("contentType", /[/+](json|xml)\b/i), fieldsWith("style", /^deepObject$/)];
	return {
		isText: false,
		form: {
			isMultipart: isMultipart(mediaType),
			structured,
			deep
		}
	};
}
// build/schema/keywords/binary.js
function isBinary({ type, format, contentMediaType, contentEncoding }) {
	if (type === "file" || format === "binary") return true;
	return typeof contentMediaType === "string" && contentEncoding === void 0 && format !== "byte" && !/^text\/|[/+](json|xml|yaml|jwt)\b/i.test(contentMediaType);
}
// build/model/credentials.js
function credentialKey(spec, schemeName) {
	const scheme = require_revisions.securitySchemeOf(spec, schemeName);
	if (!scheme || scheme.type === "mutualTLS") return void 0;
	return scheme.apiKey ? `${scheme.apiKey.location} ${scheme.apiKey.name}` : "header authorization";
}
function fillsParameter(spec, requirement, key) {
	return [...requirement.keys()].some((name) => credentialKey(spec, name) === key);
}
function requiredParameterKeys(spec, operation) {
	const required = require_revisions.parametersOf(spec, operation).list.filter(({ node }) => node.value.required === true);
	return new Set(required.map(({ node }) => require_revisions.parameterKey(node)));
}
// build/schema/samples/landmarks.js
const MAX_LANDMARKS = 200;
function landmarksIn(spec, schemas) {
	const { parts } = require_revisions.conjunction(spec, schemas, [
		...require_revisions.BRANCHES,
		"not",
		"if"
	]);
	const dependents = parts.flatMap((part) => require_revisions.children(require_revisions.child(part, "dependentSchemas")));
	return [...parts, ...require_revisions.conjunction(spec, dependents, require_revisions.BRANCHES).parts].map((part) => ({
		spec,
		part
	}));
}
function landmarksOf({ spec, roots }) {
	return landmarksIn(spec, roots).slice(0, MAX_LANDMARKS);
}
function schemasUnder({ spec, part }, key) {
	if (typeof key === "string") return [require_revisions.definitionOf(spec, part, key) ?? require_revisions.child(part, "additionalProperties")];
	return [
		require_revisions.child(require_revisions.child(part, "prefixItems"), key),
		require_revisions.child(part, "items"),
		require_revisions.child(part, "contains")
	];
}
function landmarksUnder(landmarks, key) {
	return landmarks.flatMap((one) => landmarksIn(one.spec, schemasUnder(one, key))).slice(0, MAX_LANDMARKS);
}
function numbersAt(landmarks, ...keywords) {
	const values = landmarks.flatMap(({ part }) => keywords.map((name) => part.value[name]));
	return [...new Set(values.filter((value) => typeof value === "number"))];
}
function sizesNear(landmarks, lower, upper, most) {
	const sizes = [...numbersAt(landmarks, lower).flatMap((limit) => [limit - 1, limit]), ...numbersAt(landmarks, upper).flatMap((limit) => [limit, limit + 1])];
	return [...new Set(sizes)].filter((size) => Number.isInteger(size) && size >= 0 && size <= most).sort((a, b) => a - b);
}
function listedValues(landmarks) {
	return landmarks.flatMap(({ spec, part }) => [...spec.items(part, "enum"), require_revisions.child(part, "const")]).map(({ value }) => value).filter((value) => value !== void 0);
}
// build/schema/samples/lists.js
const MAX_ITEMS = 5e3;
const MAX_VARIANTS$1 = 24;
var ListMaker = class {
	constructor(source, schema, example) {
		this.source = source;
		this.schema = schema;
		this.example = source.examplesFor(schema, example).find(require_value.isList) ?? [];
		this.least = Math.max(0, ...require_revisions.keyword(schema, "minItems").map(({ value }) => Number(value) || 0));
	}
	*around(index, value) {
		const length = Math.max(this.least, index + 1);
		yield* this.make(length, new Map([[index, value]]));
		for (const other of require_url.take(this.itemsAt(length, landmarksOf(this.schema)), MAX_VARIANTS$1)) yield* this.make(length + 1, new Map([[index, value], [length, other]]));
	}
	*varied(landmarks) {
		const lengths = [
			this.least,
			1,
			...sizesNear(landmarks, "minItems", "maxItems", MAX_ITEMS)
		];
		for (const length of new Set(lengths)) yield* this.make(length, new Map());
		const first = this.itemAt(0);
		if (first === void 0) return;
		yield* this.make(Math.max(this.least, 2), new Map([[0, first], [1, first]]));
		for (let index = 0; index <= itemsOf(this.schema).tupleLength; index++) for (const value of require_url.take(this.itemsAt(index, landmarks), MAX_VARIANTS$1)) yield* require_url.take(this.around(index, value), 2);
	}
	itemAt(index) {
		return this.source.sampleOf(this.source.schemaUnder(this.schema, index), this.example[index] ?? this.example[0]);
	}
	itemsAt(index, landmarks) {
		const schema = this.source.schemaUnder(this.schema, index);
		return this.source.samplesOf(schema, this.example[index], landmarksUnder(landmarks, index));
	}
	make(length, fixed) {
		if (length > MAX_ITEMS) return [];
		const next = require_revisions.keyword(this.schema, "uniqueItems").some(({ value }) => value === true) ? this.distinctItems([...fixed.values()]) : (index) => this.itemAt(index);
		const items = Array.from({ length }, (_, index) => fixed.has(index) ? fixed.get(index) : next(index));
		return items.includes(void 0) ? [] : [items];
	}
	distinctItems(taken) {
		const used = new Set(taken.map(require_value.canonical));
		let isExhausted = false;
		return (index) => {
			const unused = [...isExhausted ? [] : require_url.take(this.itemsAt(index, []), MAX_VARIANTS$1)].find((value) => !used.has(require_value.canonical(value)));
			isExhausted = unused === void 0;
			const item = isExhausted ? countedOn(this.itemAt(index), index) : unused;
			used.add(require_value.canonical(item));
			return item;
		};
	}
};
function countedOn(value, index) {
	if (typeof value === "number") return value + 100 + index;
	return typeof value === "string" ? `${value}${index}` : void 0;
}
// \0lazy:randexp
let loaded;
const load = () => loaded ??= require("./randexp.cjs");
const RandExp = function(...args) {
	return new.target ? new (load()).RandExp(...args) : load().RandExp(...args);
};
var _lazy_randexp_default = Object.assign(function(...args) {
	return new.target ? new (load())(...args) : load()(...args);
}, { RandExp });
// build/schema/samples/pattern-strings.js
const MAX_TOKENS = 5e3;
const EXTRA_REPEATS = [
	1,
	1,
	2,
	2,
	3,
	3,
	3,
	5,
	5,
	5,
	8,
	8,
	8,
	12,
	12,
	20,
	20,
	40,
	70,
	130,
	300
];
function seededChoices() {
	let state = 1;
	return (least, most) => {
		state = state * 48271 % 0x7fffffff;
		return least + state % (most - least + 1);
	};
}
function writerFor(pattern) {
	const generator = attempt(() => new _lazy_randexp_default(pattern));
	if (!generator) return void 0;
	let tokens = 0;
	const generate = generator._gen.bind(generator);
	generator._gen = (token, groups) => {
		if (++tokens > MAX_TOKENS) throw new RangeError("The string is too long.");
		return generate(token, groups);
	};
	return (extraRepeats, choose) => {
		tokens = 0;
		generator.max = extraRepeats;
		generator.randInt = choose;
		return attempt(() => generator.gen());
	};
}
function attempt(action) {
	try {
		return action();
	} catch {
		return;
	}
}
function* stringsFor(pattern, lengths) {
	const write = writerFor(pattern);
	if (!write) return;
	const random = seededChoices();
	const least = (low) => low;
	const most = (_, high) => high;
	const recipes = [
		[0, most],
		[0, least],
		...EXTRA_REPEATS.slice(0, 6).map((extra) => [extra, random]),
		...lengths.flatMap((length) => [
			length - 1,
			length,
			length >> 1
		].map((extra) => [Math.max(0, extra), most])),
		...EXTRA_REPEATS.map((extra) => [extra, random]),
		...EXTRA_REPEATS.map((extra) => [extra, random])
	];
	for (const [extraRepeats, choose] of recipes) {
		const text = write(extraRepeats, choose);
		if (text !== void 0) yield text;
	}
}
// build/schema/samples/source.js
const MAX_EXAMPLE = 600;
const collectionSize = require_url.memoize((value) => Object.entries(value).reduce((sum, [key, item]) => sum + key.length + sizeOf(item) + 4, 2));
function sizeOf(value) {
	if (require_value.isContainer(value)) return collectionSize(value);
	if (typeof value === "number" && !(Math.abs(value) <= Number.MAX_SAFE_INTEGER)) return 1e400;
	return String(value).length + 2;
}
const isSmall = (example) => example !== void 0 && sizeOf(example) <= MAX_EXAMPLE;
const collectionWithoutRefs = require_url.memoize((value) => {
	if (require_value.isList(value)) return value.map(withoutRefs);
	const entries = Object.entries(value).filter(([key, item]) => key !== "$ref" || typeof item !== "string");
	return Object.fromEntries(entries.map(([key, item]) => [key, withoutRefs(item)]));
});
function withoutRefs(example) {
	return require_value.isList(example) || require_value.isObject(example) ? collectionWithoutRefs(example) : example;
}
function examplesFor({ parts }, given) {
	return [given, ...parts.flatMap((part) => [
		require_revisions.child(part, "example"),
		...require_value.isList(part.value.examples) ? require_revisions.children(require_revisions.child(part, "examples")) : [],
		require_revisions.child(part, "x-example"),
		require_revisions.child(part, "default")
	]).map(({ value }) => withoutRefs(value))].filter((value) => value !== void 0);
}
// build/schema/samples/objects.js
const MAX_PROPERTIES = 1e3;
const MAX_VARIANTS = 24;
const ABSENT = Symbol("absent");
const tagsFor = require_url.memoize((schema) => {
	const { spec, chosen, parts } = schema;
	const inherited = parts.flatMap(({ value }) => require_revisions.subtypeSelections(spec).get(value) ?? []).slice(0, 1);
	const named = inherited.length > 0 ? inherited : parts.flatMap((part) => require_revisions.ownSelection(spec, part) ?? []);
	const tags = new Map(named.map(({ property, tag }) => [String(property), tag]));
	for (const union of chosen) {
		const holder = union.list.parent;
		if (!require_revisions.holdsObject(holder) || holder.value.discriminator === void 0) continue;
		const taken = spec.get(require_revisions.branchTaken(schema, union))?.value;
		const selection = [...require_revisions.selectionsOf(spec, holder).values()].filter((one) => one.schema.value === taken).find(({ by }) => by !== "alias");
		if (selection) tags.set(String(require_revisions.discriminatorProperty$1(spec, holder)), selection.tag);
	}
	return tags;
});
var ObjectMaker = class {
	constructor(source, schema, example) {
		this.source = source;
		this.schema = schema;
		this.example = source.examplesFor(schema, example).find(require_value.isObject);
		this.tags = tagsFor(schema);
	}
	*around(fixed = new Map()) {
		const optional = this.names().filter((name) => !fixed.has(name));
		if (isSmall(this.example)) yield* this.make(fixed, Object.keys(this.example ?? {}));
		yield* this.make(fixed, []);
		for (const name of optional) yield* this.make(fixed, [name]);
		if (optional.length > 1) yield* this.make(fixed, optional);
	}
	*varied(landmarks) {
		if (this.make(new Map(), []).length === 0) return;
		yield* this.around();
		for (const size of sizesNear(landmarks, "minProperties", "maxProperties", MAX_PROPERTIES)) yield* this.make(new Map(), [], size);
		for (const name of this.names()) {
			const inner = landmarksUnder(landmarks, name);
			const values = this.source.samplesOf(this.source.schemaUnder(this.schema, name), this.exampleOf(name), inner);
			for (const value of require_url.take(values, MAX_VARIANTS)) yield* require_url.take(this.around(new Map([[name, value]])), 4);
		}
	}
	*otherNames(pattern) {
		const isFree = (name) => !require_revisions.propertiesIn(this.schema).has(name);
		const limits = require_revisions.keyword(this.schema, "propertyNames").map((node) => require_revisions.child(node, "pattern").value);
		for (const one of require_value.strings([pattern, ...limits])) yield* [...require_url.take(stringsFor(one, []), 4)].filter(isFree);
		if (pattern !== void 0) return;
		yield* Object.keys(this.example ?? {}).filter(isFree).slice(0, 1);
		for (let index = 1; index <= MAX_PROPERTIES; index++) {
			const name = index === 1 ? "other" : `other${index}`;
			if (isFree(name)) yield name;
		}
	}
	names() {
		const { spec } = this.schema;
		const inConditions = require_revisions.keyword(this.schema, "if").length + require_revisions.keyword(this.schema, "dependentSchemas").length > 0 ? require_revisions.propertiesOf(spec, landmarksOf(this.schema).map(({ part }) => part)).keys() : [];
		const triggers = ["dependentRequired", "dependentSchemas"].flatMap((name) => require_revisions.keyword(this.schema, name)).flatMap((map) => [...spec.members(map).keys()]);
		return [...new Set([
			...require_revisions.propertiesIn(this.schema).keys(),
			...inConditions,
			...triggers
		])].filter((name) => !this.isHidden(name));
	}
	isHidden(name) {
		const flag = this.source.direction === "request" ? "readOnly" : "writeOnly";
		return (require_revisions.propertiesIn(this.schema).get(name)?.schemas ?? []).some((node) => require_revisions.hasFlag(this.schema.spec, node, flag));
	}
	exampleOf(name) {
		return this.tags.get(name) ?? require_value.own(this.example, name);
	}
	add(entries, name) {
		if (entries.has(name) || this.isHidden(name)) return true;
		const value = this.source.sampleOf(this.source.schemaUnder(this.schema, name), this.exampleOf(name));
		if (value === void 0) return false;
		entries.set(name, value);
		this.addDependants(entries, name);
		return true;
	}
	addDependants(entries, name) {
		const lists = require_revisions.keyword(this.schema, "dependentRequired").map(({ value }) => require_value.own(value, name));
		for (const other of lists.flatMap(require_value.strings)) this.add(entries, other);
	}
	make(fixed, wanted, size = 0) {
		const entries = new Map(fixed);
		for (const [name, value] of fixed) if (value !== ABSENT) this.addDependants(entries, name);
		for (const [name, { required }] of require_revisions.propertiesIn(this.schema)) if (required && !this.add(entries, name)) return [];
		for (const name of [...this.tags.keys(), ...wanted]) this.add(entries, name);
		this.fill(entries, size);
		const present = [...new Set([
			...Object.keys(this.example ?? {}),
			...require_revisions.propertiesIn(this.schema).keys(),
			...entries.keys()
		])].filter((name) => entries.has(name) && entries.get(name) !== ABSENT);
		return [Object.fromEntries(present.map((name) => [name, entries.get(name)]))];
	}
	fill(entries, size) {
		const { spec, parts } = this.schema;
		const least = Math.max(size, ...numbersAt(parts.map((part) => ({
			spec,
			part
		})), "minProperties"));
		if (least === 0) return;
		const absent = [...entries.values()].filter((value) => value === ABSENT).length;
		for (const name of [...this.names(), ...require_url.take(this.otherNames(), least + 4)]) if (entries.size - absent < least) this.add(entries, name);
	}
};
// build/schema/samples/numbers.js
const PLAIN = [
	1,
	0,
	2,
	3,
	-1,
	1.5,
	.25,
	100
];
const INT32 = 2 ** 31;
const tidy = (value) => (Number.isInteger(value) ? value : Number(value.toPrecision(14))) + 0;
function multiplesAround(point, step) {
	const nearest = Math.floor(point / step);
	return [
		1,
		0,
		2,
		-1,
		3
	].map((offset) => (nearest + offset) * step);
}
function numbersNear(landmarks) {
	const bounds = numbersAt(landmarks, "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum").sort((a, b) => a - b);
	const steps = numbersAt(landmarks, "multipleOf").filter((step) => step > 0);
	const hasInt32 = landmarks.some(({ part }) => part.value.format === "int32");
	const points = [...bounds, ...hasInt32 ? [INT32, -INT32] : []];
	const commonSteps = steps.flatMap((step) => steps.filter((other) => other > step).map((other) => step * other));
	const numbers = [
		...points.flatMap((point) => [
			Math.ceil(point),
			Math.floor(point) + 1,
			Math.ceil(point) - 1
		]),
		...[0, ...points].flatMap((point) => [...steps, ...commonSteps].flatMap((step) => multiplesAround(point, step))),
		...PLAIN,
		...bounds.flatMap((bound, index) => [
			bound,
			bound + .5,
			bound - .5,
			(bound + (bounds[index + 1] ?? bound)) / 2
		]),
		...steps.map((step) => step / 2)
	];
	const isClearCut = (value) => steps.every((step) => require_revisions.isMultiple(value, step) === Number.isInteger(value / step));
	return [...new Set([1, ...numbers.map(tidy)])].filter(isClearCut);
}
// build/schema/samples/strings.js
const MAX_LENGTH = 7e4;
const FORMAT_SAMPLES = {
	date: "2030-01-31",
	"date-time": "2030-01-31T12:00:00Z",
	time: "12:00:00Z",
	duration: "P1D",
	email: "a@example.com",
	"idn-email": "a@example.com",
	hostname: "example.com",
	ipv4: "192.0.2.1",
	ipv6: "2001:db8::1",
	uri: "https://example.com/a",
	iri: "https://example.com/a",
	url: "https://example.com/a",
	"uri-reference": "/a",
	uuid: "123e4567-e89b-42d3-a456-426614174000",
	"json-pointer": "/a",
	"relative-json-pointer": "0/a",
	byte: "YQ==",
	base64: "YQ=="
};
const ASSORTED = [
	"b",
	"A",
	"1",
	"ab",
	"a b",
	"-",
	"_",
	".",
	"!",
	"é",
	""
];
const textsAt = (landmarks, name) => [...new Set(landmarks.flatMap(({ part }) => require_value.strings(part.value[name])))];
function resized(text, length) {
	const characters = [...text];
	const missing = length - characters.length;
	if (missing <= 0) return [characters.slice(0, length).join(""), characters.slice(-missing).join("")];
	const [first = "a", last = "a"] = [characters[0], characters.at(-1)];
	return [
		text + last.repeat(missing),
		first.repeat(missing) + text,
		`${first}${"a".repeat(missing)}${text.slice(first.length)}`
	];
}
function formatSamples(formats) {
	return formats.flatMap((format) => Object.hasOwn(FORMAT_SAMPLES, format) ? FORMAT_SAMPLES[format] ?? [] : []);
}
function* stringsNear(schema, landmarks, example) {
	const ownTexts = (name) => require_revisions.keyword(schema, name).flatMap(({ value }) => require_value.strings(value));
	const patterns = textsAt(landmarks, "pattern");
	const counts = patterns.flatMap((pattern) => [...pattern.matchAll(/(\d{1,4})\}/g)].map(([, most]) => Number(most) + 1));
	const lengths = [...new Set([...sizesNear(landmarks, "minLength", "maxLength", MAX_LENGTH), ...counts])];
	const atEachLength = (text) => [text, ...lengths.flatMap((length) => resized(text, length))];
	const formatted = formatSamples([...ownTexts("format"), ...ownTexts("contentEncoding")]);
	for (const text of [
		...require_value.strings(example).slice(0, 1),
		...formatted,
		"a"
	]) yield* atEachLength(text);
	for (const pattern of new Set([...ownTexts("pattern"), ...patterns])) {
		let count = 0;
		for (const text of stringsFor(pattern, lengths)) if (count++ >= 2) yield text;
		else yield* [
			text,
			`${text}x`,
			`x${text}`,
			`${text}!`,
			`!${text}`
		].flatMap(atEachLength);
	}
	for (const text of [...ASSORTED, ...formatSamples(textsAt(landmarks, "format"))]) yield* atEachLength(text);
}
// build/schema/samples/sampler.js
const MAX_DEPTH = 32;
const MAX_SIZE = 1e5;
var OutOfSteps = class extends Error {};
const choicesIn = require_url.memoize((schema) => (require_revisions.alternativesOf(schema) ?? []).toSorted((a, b) => Number(require_revisions.isNullOnly(a)) - Number(require_revisions.isNullOnly(b))));
function* inTurns(series) {
	const open = new Set(series.map((values) => values[Symbol.iterator]()));
	while (open.size > 0) for (const values of open) {
		const next = values.next();
		if (next.done) open.delete(values);
		else yield next.value;
	}
}
function missingFields({ form = [] }, node) {
	if (!require_revisions.holdsObject(node)) return [{
		node,
		keyword: "type",
		predicate: () => "must be a form"
	}];
	return form.filter(({ value }) => value.required === true && !Object.hasOwn(node.value, String(value.name))).map(({ value }) => ({
		node,
		keyword: "required",
		name: String(value.name),
		predicate: () => "lacks a field"
	}));
}
var Sampler = class {
	constructor(direction, examples = "used") {
		this.direction = direction;
		this.examples = examples;
		this.merged = new Map();
		this.plainest = new Map();
		this.open = new Set();
		this.stepsLeft = 0;
	}
	examplesFor(schema, given) {
		if (this.examples === "used") return examplesFor(schema, given);
		return given === void 0 ? [] : [given];
	}
	within(steps, search) {
		this.stepsLeft = steps;
		this.open.clear();
		try {
			return {
				found: search(),
				steps: steps - this.stepsLeft
			};
		} catch (error) {
			if (error instanceof OutOfSteps || error instanceof RangeError) return {
				found: void 0,
				steps
			};
			throw error;
		}
	}
	errorsOf(schema, value) {
		const node = {
			value,
			file: schema.at.file,
			parent: void 0,
			key: ""
		};
		if (!schema.form) return this.validate(schema, schema.roots, node);
		const fields = schema.form.map((field) => {
			const part = require_revisions.child(node, String(field.value.name));
			return part.value === void 0 ? [] : this.validate(schema, [field], part);
		});
		return fields.includes(void 0) ? void 0 : [...missingFields(schema, node), ...fields.flatMap((errors) => errors ?? [])];
	}
	accepts(schema, value) {
		this.spend(1);
		return require_revisions.hasType(schema.types, value) && sizeOf(value) <= MAX_SIZE && this.errorsOf(schema, value)?.length === 0;
	}
	schemaUnder(schema, key) {
		const defined = typeof key === "string" ? require_revisions.propertiesIn(schema).get(key)?.schemas ?? [] : [];
		const inObject = (name) => defined.length > 0 ? [...defined, ...require_revisions.patternsFor(schema, name)] : require_revisions.fallbackFor(schema, name);
		const nodes = typeof key === "string" ? inObject(key) : itemsOf(schema).schemasAt(key);
		this.spend(1);
		const merged = require_url.getOrInsert(this.merged, schema.spec, () => new Map());
		return require_url.getOrInsert(merged, nodes.map(require_revisions.idOf).join(), () => require_revisions.mergeSchemas(schema.spec, nodes, schema.at));
	}
	sampleOf(schema, example) {
		const known = require_url.getOrInsert(this.plainest, schema, () => new Map());
		if (known.has(example) || this.open.has(schema) || this.open.size >= MAX_DEPTH) return known.get(example);
		this.open.add(schema);
		const [sample] = this.samplesOf(schema, example, []);
		this.open.delete(schema);
		if (sample !== void 0) known.set(example, sample);
		return sample;
	}
	*samplesOf(schema, example, landmarks) {
		const seen = new Set();
		for (const value of this.guesses(schema, example, landmarks)) {
			if (!this.accepts(schema, value)) continue;
			const key = require_value.canonical(value);
			this.spend(key.length >> 6);
			if (!seen.has(key)) yield value;
			seen.add(key);
		}
	}
	*guesses(schema, given, others) {
		const examples = this.examplesFor(schema, given);
		yield* examples.filter(isSmall);
		const landmarks = [...landmarksOf(schema), ...others];
		this.spend(landmarks.length);
		const [example] = examples;
		yield* inTurns(choicesIn(schema).flatMap((choice) => this.guessesByType(choice, example, landmarks)));
		yield* listedValues(landmarks);
	}
	guessesByType(schema, example, landmarks) {
		if (schema.values) return [[...schema.values.values()].map(({ value }) => value)];
		return require_revisions.meantTypes(schema).map((type) => this.guessesOfType(type, schema, example, landmarks));
	}
	*guessesOfType(type, schema, example, landmarks) {
		if (type === "string") yield* stringsNear(schema, landmarks, this.examplesFor(schema, example).find(isSmall));
		else if (type === "number" || type === "integer") yield* numbersNear(landmarks);
		else if (type === "object") yield* new ObjectMaker(this, schema, example).varied(landmarks);
		else if (type === "array") yield* new ListMaker(this, schema, example).varied(landmarks);
		else yield* type === "boolean" ? [true, false] : [null];
	}
	validate({ spec }, schemas, node) {
		const { errors, steps } = require_revisions.validateForCertain(spec, schemas, node, this.direction);
		this.spend(steps);
		return errors;
	}
	spend(steps) {
		this.stepsLeft -= steps;
		if (this.stepsLeft < 0) throw new OutOfSteps();
	}
};
exports.ABSENT = ABSENT;
exports.ListMaker = ListMaker;
exports.ObjectMaker = ObjectMaker;
exports.STRUCTURED = STRUCTURED;
exports.Sampler = Sampler;
exports.TEXT_PART = TEXT_PART;
exports.bodyWriting = bodyWriting;
exports.credentialKey = credentialKey;
exports.encodingsOf = encodingsOf;
exports.fieldWriting = fieldWriting;
exports.fillsParameter = fillsParameter;
exports.formFieldsOf = formFieldsOf;
exports.isBinary = isBinary;
exports.itemsOf = itemsOf;
exports.landmarksOf = landmarksOf;
exports.parameterWriting = parameterWriting;
exports.requiredParameterKeys = requiredParameterKeys;
exports.scalarReadings = scalarReadings;
exports.sizeOf = sizeOf;
exports.withoutRefs = withoutRefs;
