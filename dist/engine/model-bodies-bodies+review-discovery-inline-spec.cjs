const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_value = require("./source-exact.cjs");
const require_lint = require("./review-lint+checks-sections.cjs");
// build/review/discovery/inline-spec.js
const DEFAULT_NAME = "openapi";
function requireInlineSpec(spec) {
	const [content, name] = [require_value.own(spec, "content"), require_value.own(spec, "name")];
	if (typeof content !== "string") throw new require_url.GuardError(`a spec must be a path, or an object whose 'content' is its text; found ${require_url.describe(content ?? spec)}. Pass YAML or JSON text`);
	if (name !== void 0 && (typeof name !== "string" || name === "")) throw new require_url.GuardError(`the 'name' of a spec must be a file name; found ${require_url.describe(name)}. Correct it, or leave it out`);
	return {
		content,
		name
	};
}
function inlineRoot(spec, index = 0) {
	const { content, name = `${DEFAULT_NAME}${index > 0 ? `-${index + 1}` : ""}.yaml` } = requireInlineSpec(spec);
	if (Buffer.byteLength(content) > 0xc800000) throw require_revisions.cannotRead(name, "spec", "too-large");
	const file = require_revisions.SourceFile.fromText(name, content);
	const paths = [name, require_revisions.normalise(require_revisions.EMPTY_TREE.directory, name)];
	return require_lint.rootFor(new require_revisions.Files(require_revisions.EMPTY_TREE, (path) => paths.includes(path) ? file : void 0), file);
}
function withInlineRoots(found, specs) {
	const inline = specs.map(inlineRoot);
	const onDisk = inline.length > 0 ? new Set(found.roots.flatMap((root) => [...require_lint.reachOf(root)])) : [];
	const [repeat] = require_url.repeats([...onDisk, ...inline.map(({ file }) => file.path)], (path) => path);
	if (repeat) throw new require_url.GuardError(`two files are named ${require_url.quote(repeat[0])}. Give each spec in memory a 'name' of its own`);
	return {
		...found,
		roots: [...found.roots, ...inline]
	};
}
// build/model/bodies/bodies.js
function contentOf(spec, holder) {
	const content = require_revisions.child(holder, "content");
	const entries = spec.members(content);
	const media = [...entries].map(([type, at]) => {
		const node = spec.resolve(at);
		const schemaAt = (key) => require_revisions.mergeSchemas(spec, node ? [require_revisions.child(node, key)] : [], at);
		const itemSchema = spec.version === "3.2" ? schemaAt("itemSchema") : void 0;
		return [require_revisions.normaliseMediaType(type), {
			name: type,
			at,
			schema: schemaAt("schema"),
			itemSchema,
			examples: () => require_revisions.holdsObject(node) ? require_revisions.exampleValuesIn(spec, node) : []
		}];
	});
	const isReadable = content.value === void 0 || require_revisions.holdsObject(spec.resolve(content));
	return {
		at: content.value === void 0 ? holder : content,
		media: new Map(media),
		unknown: [...isReadable ? [] : [content], ...require_revisions.unresolved(spec, ...entries.values())]
	};
}
function swaggerBody(spec, operation, key, schema, fallback = "application/json") {
	const list = require_revisions.child(operation.value[key] === void 0 ? spec.root : operation, key);
	const response = schema.roots[0]?.parent;
	const examples = () => key === "produces" && response ? require_revisions.children(require_revisions.child(response, "examples")) : [];
	const media = require_revisions.children(spec.resolve(list)).filter(require_revisions.holdsString).filter(({ value }) => !schema.form || /form/i.test(value)).map((at) => [require_revisions.normaliseMediaType(at.value), {
		name: at.value,
		at,
		schema,
		examples
	}]);
	return {
		at: list.value === void 0 ? operation : list,
		media: new Map(media.length > 0 ? media : [[fallback, {
			name: fallback,
			at: schema.at,
			schema,
			examples
		}]]),
		unknown: require_revisions.unresolved(spec, list)
	};
}
function swaggerRequestBody(spec, operation, { list }) {
	const fields = list.map(({ node }) => node).filter(({ value }) => value.in === "body" || value.in === "formData");
	const required = fields.some(({ value }) => value.required === true);
	const node = fields.find(({ value }) => value.in === "body");
	if (node) return {
		...swaggerBody(spec, operation, "consumes", require_revisions.mergeSchemas(spec, [require_revisions.child(node, "schema")], node)),
		required,
		node,
		isSwaggerForm: false
	};
	if (!fields[0]) return void 0;
	const fallback = fields.some(({ value }) => value.type === "file") ? "multipart/form-data" : "application/x-www-form-urlencoded";
	return {
		...swaggerBody(spec, operation, "consumes", require_revisions.formOf(spec, fields, fields[0].parent ?? operation), fallback),
		required,
		node,
		isSwaggerForm: true
	};
}
function requestBodyOf(spec, operation, parameters) {
	if (spec.version === "2.0") return swaggerRequestBody(spec, operation, parameters);
	const written = require_revisions.child(operation, "requestBody");
	if (written.value === void 0) return void 0;
	const node = spec.resolve(written);
	if (require_revisions.holdsObject(node)) return {
		...contentOf(spec, node),
		required: node.value.required === true,
		node,
		isSwaggerForm: false
	};
	return {
		at: written,
		media: new Map(),
		unknown: [written],
		required: void 0,
		node: void 0,
		isSwaggerForm: false
	};
}
function responseBodyOf(spec, operation, response) {
	if (spec.version !== "2.0") return contentOf(spec, response);
	const schema = require_revisions.mergeSchemas(spec, [require_revisions.child(response, "schema")], response);
	const produced = swaggerBody(spec, operation, "produces", schema);
	if (response.value.schema !== void 0) return produced;
	const media = [...spec.members(require_revisions.child(response, "examples"))].map(([name, at]) => [require_revisions.normaliseMediaType(name), {
		name,
		at,
		schema,
		examples: () => [at],
		isImplied: true
	}]);
	return {
		at: response,
		media: new Map(media),
		possibleTypes: [...produced.media.keys()],
		unknown: []
	};
}
function isRawBytes({ form, unknown, parts }) {
	const saysBytes = ({ value }) => value.format === "binary" || value.type === "file" || Object.keys(value).every((key) => /^(description|content.*)$/.test(key));
	return !form && unknown.length === 0 && parts.every(saysBytes);
}
exports.inlineRoot = inlineRoot;
exports.isRawBytes = isRawBytes;
exports.requestBodyOf = requestBodyOf;
exports.responseBodyOf = responseBodyOf;
exports.withInlineRoots = withInlineRoots;
