const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_editable = require("./source-edit-editable.cjs");
const require_outcome = require("./source+transform-proof.cjs");
const require_overlay = require("./transform-overlay.cjs");
const require_work = require("./transform-work.cjs");
const require_bundler = require("./bundle-bundler.cjs");
const require_value = require("./source-exact.cjs");
// build/transform/refs.js
const pathIn = (ref) => require_revisions.fromPointer(require_revisions.percentDecode(ref.slice(1)));
function collectInExtension(value, keysAreNames, found) {
	if (require_editable.isEditable(value) && typeof value.$ref === "string" && value.$ref.startsWith("#/")) found.push({
		holder: value,
		key: "$ref",
		ref: value.$ref
	});
	for (const key of require_editable.keysIn(value)) {
		const isLiteral = !keysAreNames && key !== "examples" && (require_revisions.LITERAL_KEYS.has(String(key)) || key === "x-example");
		const inner = require_value.own(value, key);
		if (require_value.isContainer(inner) && !isLiteral) collectInExtension(inner, !keysAreNames && require_revisions.NAME_MAPS.has(String(key)), found);
	}
}
function localRefsOf(spec) {
	const found = [];
	for (const site of spec.walked.refs) {
		const { parent, key } = require_revisions.refNode(site);
		const target = site.resolution.kind === "found" ? site.resolution.node : void 0;
		if (site.ref.startsWith("#/") && site.kind !== "security") found.push({
			holder: parent?.value,
			key: String(key),
			ref: site.ref,
			target
		});
	}
	const holders = [...[...spec.walked.objects.values()].flat(), ...spec.walked.siblings.flatMap(({ node }) => node.parent ?? [])];
	for (const { value } of holders) for (const key of Object.keys(value)) {
		const inner = key.startsWith("x-") && key !== "x-example" ? require_value.own(value, key) : void 0;
		if (require_value.isContainer(inner) && !spec.walked.types.has(inner)) collectInExtension(inner, false, found);
	}
	return found;
}
function writeOut(holder, target) {
	require_editable.removeMember(holder, "$ref");
	for (const key of require_editable.keysIn(target)) if (!Object.hasOwn(holder, key)) require_editable.setMember(holder, key, require_editable.cloneMember(require_editable.memberAt(target, key)));
}
function pathsOf(document, wanted) {
	const paths = new Map();
	const path = [];
	const visit = (value) => {
		if (wanted.has(value) && !paths.has(value)) paths.set(value, [...path]);
		for (const key of Object.keys(value)) {
			const inner = value[key];
			if (!require_value.isContainer(inner)) continue;
			path.push(key);
			visit(inner);
			path.pop();
		}
	};
	visit(document);
	return paths;
}
var Refs = class {
	constructor(spec) {
		this.targets = new Map();
		this.successors = new Map();
		for (const { ref, target } of localRefsOf(spec)) {
			if (this.targets.has(ref)) continue;
			const path = pathIn(ref);
			const reached = require_revisions.descend(spec.root, path);
			if (target && reached.found < path.length && require_value.own(reached.node.value, "$ref") === void 0) continue;
			const [node, rest] = target ? [target, []] : [reached.node, path.slice(reached.found)];
			this.targets.set(ref, require_value.isContainer(node.value) ? {
				value: node.value,
				rest
			} : {
				value: node.parent?.value,
				rest: [String(node.key), ...rest]
			});
		}
	}
	forward(from, to) {
		this.successors.set(from, to);
	}
	follow(document, specNow) {
		const current = (value) => this.successors.get(value) ?? value;
		const stale = [...this.targets].filter(([ref, { value, rest }]) => {
			const path = pathIn(ref);
			return require_value.dig(document, ...path.slice(0, path.length - rest.length)) !== current(value);
		});
		if (stale.length === 0) return;
		const paths = pathsOf(document, new Set(stale.map(([, { value }]) => current(value))));
		const moves = new Map(stale.map(([ref, { value, rest }]) => [ref, paths.get(current(value))?.concat(rest)]));
		for (const { holder, key, ref } of localRefsOf(specNow())) {
			const path = moves.get(ref);
			if (path) require_editable.renameMember(holder, key, key, require_bundler.localRef(path));
		}
	}
};
// build/transform/renames.js
function renameAll(holder, renames) {
	require_editable.renameMembers(holder, renames.map(({ name, newName }) => [name, newName]));
}
function warnOfXmlNames(work, spec, renames, rule) {
	const named = new Set(require_work.namedInXml(spec).map(({ value }) => value));
	const schemas = spec.section("schemas")?.value;
	for (const { name, newName } of renames.filter((rename) => named.has(require_value.dig(schemas, rename.name)))) work.notes.push(require_work.renamedElementNote(rule, work.originAt(schemas, name), name, newName));
}
function selfSelections(spec) {
	return spec.all("Schema").flatMap((holder) => {
		const selection = require_revisions.ownSelection(spec, holder);
		return selection?.by === "name" ? [{
			holder,
			tag: String(selection.tag),
			named: holder
		}] : [];
	});
}
function renameComponents(work, renames, rule) {
	if (renames.length === 0) return;
	const { document, version } = work;
	const spec = work.spec();
	const [refs, selections] = [new Refs(spec), [...require_bundler.namedSelections(spec), ...selfSelections(spec)]];
	const bySection = require_url.groupBy(renames, ({ section }) => section);
	warnOfXmlNames(work, spec, bySection.get("schemas") ?? [], rule);
	for (const [section, group] of bySection) renameAll(require_value.dig(document, ...require_bundler.sectionPath(section, version)), group);
	for (const { value } of spec.all("SecurityRequirement")) renameAll(value, bySection.get("securitySchemes") ?? []);
	refs.follow(document, () => work.spec());
	for (const { holder, tag, named } of selections) {
		const rename = bySection.get("schemas")?.find(({ name }) => name === tag);
		if (rename) require_bundler.pinTag(holder.value, tag, named.value, [...require_bundler.sectionPath("schemas", version), rename.newName]);
	}
}
// build/transform/convert/repairs.js
function errorsOf(rule, spec) {
	const found = [];
	if (rule.versions && !rule.versions.includes(spec.version)) return found;
	const mark = (node, _message, _hint, details) => {
		if ((details?.severity ?? rule.severity) === "error") found.push(node);
	};
	const reporter = {
		atKey: mark,
		atValue: mark
	};
	for (const [type, visit] of Object.entries(rule.visit ?? {})) for (const node of spec.all(type)) visit(node, reporter, spec);
	rule.check?.(spec, reporter, new Set());
	return found;
}
const addItems = (_, { value }) => require_editable.setMember(value, "items", require_editable.fresh({}));
const parkDefault = (step, { parent, key }) => {
	if (key === "default") step.demote(parent?.value, key, ["warning"], "'default' of another type than its schema");
};
const defineRequired = (_, { value, parent }) => {
	if (parent?.key === "required") require_editable.setMember(require_editable.objectAt(parent.parent?.value, "properties"), String(value), require_editable.fresh({}));
};
function defaultSchemaOf(spec, schema, property) {
	const lacks = (branch) => require_revisions.conjunction(spec, [branch]).parts.every(({ value }) => !require_value.strings(value.required).includes(String(property)));
	const branch = [...spec.items(schema, "oneOf"), ...spec.items(schema, "anyOf")].find(lacks);
	return branch ? spec.target(branch) ?? branch : schema;
}
const settleDiscriminator = (step, node, spec) => {
	const schema = spec.version === "2.0" ? node.parent : node.parent?.parent;
	if (!schema) return;
	const discriminator = require_revisions.child(schema, "discriminator").value;
	if (spec.version === "2.0") return step.demote(schema.value, "discriminator", ["warning"], "discriminator whose property is optional, or left to its subtypes");
	if (spec.version !== "3.2" || require_value.own(discriminator, "defaultMapping") !== void 0) return;
	const ref = require_bundler.localRef(require_revisions.pathOf(defaultSchemaOf(spec, schema, node.value)));
	require_editable.setMember(discriminator, "defaultMapping", require_editable.fresh(ref));
	const message = `OpenAPI 3.2 needs a 'defaultMapping' where ${require_url.quote(String(node.value))} is optional; it is ${require_url.quote(ref)}`;
	step.info(discriminator, "propertyName", message, "make the property required, if it always is there");
};
const REPAIRS = {
	items: [require_revisions.arrayItems, addItems],
	default: [require_revisions.validDefault, parkDefault],
	required: [require_revisions.undefinedRequiredProperties, defineRequired],
	discriminator: [require_revisions.discriminatorProperty, settleDiscriminator]
};
function repair(step, kinds) {
	const { work } = step;
	const spec = work.spec();
	const placeOf = (node) => `${node.file.path}#${require_revisions.pathOf(node).join("/")}`;
	for (const [rule, mend] of kinds.map((kind) => REPAIRS[kind])) {
		const errors = errorsOf(rule, spec);
		const olds = new Set((errors.length > 0 ? errorsOf(rule, work.source) : []).map(placeOf));
		for (const node of errors) {
			const origin = work.originAt(node.parent?.value, node.key);
			if (!olds.has(placeOf(origin))) mend(step, node, spec);
		}
	}
}
// build/transform/convert/2.0-to-3.0/media-types.js
const isMediaType = (text) => require_revisions.MEDIA_TYPE.test(text);
function mediaTypesOf({ spec }, operation, key) {
	const holder = operation?.value[key] === void 0 ? spec.root : operation;
	const types = require_value.strings(spec.resolve(require_revisions.child(holder, key))?.value).filter(isMediaType);
	return types.length > 0 ? [...new Set(types)] : ["application/json"];
}
function noteFalseMediaTypes(step) {
	for (const holder of [step.spec.root, ...step.spec.all("Operation")]) for (const { parent, key, value } of ["consumes", "produces"].flatMap((name) => require_revisions.children(require_revisions.child(holder, name)))) {
		if (typeof value !== "string" || isMediaType(value)) continue;
		step.note(parent?.value, key, {
			severity: "warning",
			message: `${require_url.quote(value)} is no media type, so it was left out`,
			hint: "write one such as 'application/json' in the input, or remove it",
			announces: "breaking-media-type"
		});
	}
}
// build/transform/convert/schema-edits.js
const ANNOTATION = /^(title|description|summary|default|examples?|deprecated|readOnly|writeOnly|externalDocs|xml|\$comment|x-.*)$/;
const isOnlyNull = (schema) => schema.nullable === true && require_value.isList(schema.enum) && schema.enum.length === 1 && schema.enum[0] === null;
function alsoRequire(schema, member, next) {
	if (require_value.isList(schema.allOf)) require_editable.setMember(schema.allOf, schema.allOf.length, member);
	else require_editable.setBefore(schema, next, "allOf", require_editable.standingFor(member, require_editable.listOf([member])));
}
function addNullToEnum(schema) {
	if (require_value.isList(schema.enum) && !schema.enum.includes(null)) require_editable.setMember(schema.enum, schema.enum.length, require_editable.fresh(null));
}
function splitTypes(schema, admitsNull) {
	const written = require_editable.memberAt(schema, "type");
	const types = (require_value.isList(schema.type) ? require_editable.membersOf(schema.type) : [written]).filter(({ value }) => value !== "null");
	const flag = require_editable.standingFor(written, true);
	if (types.length === 0) {
		require_editable.renameMember(schema, "type", "type", "object");
		if (!admitsNull) return alsoRequire(schema, require_editable.standingFor(written, { not: {} }));
		require_editable.setMember(schema, "nullable", flag);
		require_editable.setMember(schema, "enum", require_editable.standingFor(written, [null]));
	} else if (types.length === 1) {
		require_editable.renameMember(schema, "type", "type", types[0]?.value);
		const keys = Object.keys(schema);
		if (admitsNull) require_editable.setBefore(schema, keys[keys.indexOf("type") + 1], "nullable", flag);
	} else chooseType(schema, types, admitsNull);
}
function chooseType(schema, types, admitsNull) {
	const branches = types.map((type, index) => {
		const branch = {};
		require_editable.setMember(branch, "type", type);
		if (admitsNull && index === 0) branch.nullable = true;
		if (type.value === "array") require_editable.setMember(branch, "items", schema.items === void 0 ? require_editable.fresh({}) : require_editable.removeMember(schema, "items"));
		return require_editable.standingFor(type, branch);
	});
	if (schema.anyOf === void 0) return require_editable.renameMember(schema, "type", "anyOf", require_editable.listOf(branches));
	alsoRequire(schema, require_editable.standingFor(require_editable.removeMember(schema, "type"), { anyOf: require_editable.listOf(branches) }));
}
// build/transform/convert/2.0-to-3.0/schemas.js
const isValueKey = (key) => Object.hasOwn(require_revisions.VALUE_KEYWORDS, key) || /^(type|items|x-(nullable|ms-enum|extensible-enum|enum.*))$/.test(key);
function convertValue(schema) {
	if (schema.type === "file") {
		require_editable.renameMember(schema, "type", "type", "string");
		require_editable.setMember(schema, "format", require_editable.standingFor(require_editable.memberAt(schema, "type"), "binary"));
	}
	if (typeof schema["x-nullable"] !== "boolean" || schema.nullable !== void 0) return;
	if (schema["x-nullable"]) addNullToEnum(schema);
	if (schema.type !== void 0 || schema["x-nullable"] && schema.allOf !== void 0) require_editable.renameMember(schema, "x-nullable", "nullable");
}
function takeSchema(source) {
	const schema = {};
	for (const key of require_editable.keysIn(source).map(String).filter(isValueKey)) require_editable.moveMember(source, key, schema);
	convertValue(schema);
	return schema;
}
const firstValueKey = (source) => Object.keys(source).find(isValueKey);
function convertDiscriminator$1({ spec }, node) {
	const schema = node.value;
	if (typeof schema.discriminator !== "string") return;
	const selections = [...require_revisions.selectionsOf(spec, node).values()].filter(({ by }) => by === "extension");
	const discriminator = {};
	require_editable.setMember(discriminator, "propertyName", require_editable.memberAt(schema, "discriminator"));
	for (const { tag, schema: subtype } of selections) require_editable.setMember(require_editable.objectAt(discriminator, "mapping"), String(tag), require_editable.fresh(require_bundler.localRef(require_revisions.pathOf(subtype))));
	require_editable.renameMember(schema, "discriminator", "discriminator", discriminator);
}
function convertTuple(step, schema) {
	if (!require_value.isList(schema.items)) return;
	step.note(schema, "items", {
		severity: "error",
		message: `${step.target} has no list under 'items', so each item may now fit any of these schemas`,
		hint: "give the items one schema, or use 'prefixItems' in 3.1"
	});
	require_editable.renameMember(schema, "items", "items", { anyOf: require_editable.listOf(require_editable.membersOf(schema.items)) });
}
function typeToRepeat({ spec }, node) {
	const { value } = node;
	if (value["x-nullable"] === void 0 || value.type !== void 0 || value.allOf === void 0) return void 0;
	const types = require_revisions.mergeSchemas(spec, [node], node).types.filter((type) => type !== "null");
	return types.length === 1 && types[0] !== "array" ? types[0] : void 0;
}
function noteNullableRefs(step) {
	for (const { holder, expected, kind } of step.spec.walked.refs) if (kind === "ref" && require_revisions.typeIn(expected) === "Schema" && require_value.own(holder.value, "x-nullable") === true) step.warn(holder.value, "x-nullable", "'x-nullable' beside a '$ref' stays an extension, so the schema does not allow null", "if null is meant, move the '$ref' into an 'allOf' in the input");
}
function convertSchemas$2(step) {
	noteNullableRefs(step);
	const types = new Map();
	step.each("Schema", (schema, node) => {
		types.set(schema, typeToRepeat(step, node));
		convertDiscriminator$1(step, node);
	});
	step.each("Schema", (schema) => {
		const type = types.get(schema);
		if (type) require_editable.setBefore(schema, "x-nullable", "type", require_editable.fresh(type));
		if (require_value.isList(schema.type) || schema.type === "null") splitTypes(schema, [schema.type].flat().includes("null") || schema["x-nullable"] === true);
		convertValue(schema);
	});
	step.each("Schema", (schema) => convertTuple(step, schema));
	step.each("Items", (items) => {
		if (require_value.isRef(items)) return;
		convertValue(items);
		if (items.type !== "array") return void require_editable.removeMember(items, "collectionFormat");
		const format = require_url.quote(String(items.collectionFormat ?? "csv"));
		step.warn(items, "type", `${step.target} cannot say that the lists inside a list are written as ${format}`, "describe the value as a string with a pattern");
		if (items.collectionFormat !== void 0) step.keepAsExtension(items, "collectionFormat");
	});
}
// build/transform/convert/2.0-to-3.0/parameters.js
const STYLES = new Map([["ssv", "spaceDelimited"], ["pipes", "pipeDelimited"]]);
function convertCollectionFormat(step, source, isList, location, styled) {
	const format = source.collectionFormat ?? "csv";
	const written = require_editable.memberAt(source, source.collectionFormat === void 0 ? "in" : "collectionFormat");
	const isForm = location === "query" || location === "formData";
	const style = isForm ? STYLES.get(format) : void 0;
	if (isList && format !== "csv" && format !== "multi" && !style) {
		const where = isForm ? "" : " outside a query or a form";
		step.demote(source, "collectionFormat", ["error", "the items are now parted by commas"], `style for ${require_url.quote(String(format))}${where}`);
	} else require_editable.removeMember(source, "collectionFormat");
	if (!isList || !isForm || format === "multi") return;
	require_editable.setMember(styled, "style", require_editable.standingFor(written, style ?? "form"));
	require_editable.setMember(styled, "explode", require_editable.standingFor(written, false));
}
function convertParameter$1(step, parameter) {
	convertCollectionFormat(step, parameter, parameter.type === "array", parameter.in ?? "header", parameter);
	const first = firstValueKey(parameter);
	if (first !== void 0 && parameter.schema === void 0) {
		require_editable.setBefore(parameter, first, "schema", require_editable.standingFor(require_editable.memberAt(parameter, first), {}));
		require_editable.renameMember(parameter, "schema", "schema", takeSchema(parameter));
	}
	if (parameter.example === void 0) require_editable.renameMember(parameter, "x-example", "example");
	if (parameter.in === "header" && /^(accept|content-type|authorization)$/i.test(String(parameter.name))) step.info(parameter, "name", `OpenAPI 3 has tools ignore a header parameter named ${require_url.quote(String(parameter.name))}`, "describe it with 'content' or a security scheme");
}
// build/transform/convert/2.0-to-3.0/bodies.js
const URL_ENCODED = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data";
function contentFor(types, schema) {
	const content = {};
	for (const [index, type] of types.entries()) {
		const media = {};
		if (schema.value !== void 0) require_editable.setMember(media, "schema", index === 0 ? schema : require_editable.cloneMember(schema));
		require_editable.setMember(content, type, require_editable.standingFor(schema, media));
	}
	return content;
}
function convertBody(body, types) {
	require_editable.removeMember(body, "in");
	const [name, content] = [require_editable.removeMember(body, "name"), contentFor(types, require_editable.memberAt(body, "schema"))];
	if (body.schema === void 0) require_editable.setMember(body, "content", require_editable.fresh(content));
	else require_editable.renameMember(body, "schema", "content", content);
	if (name.value !== "body" && name.value !== void 0) require_editable.setMember(body, "x-codegen-request-body-name", name);
	return body;
}
function addField(step, schema, written) {
	const field = require_editable.clone(written);
	const [name, encoding] = [String(field.name), {}];
	convertCollectionFormat(step, field, field.type === "array", "formData", encoding);
	if (field.allowEmptyValue === true) step.demote(field, "allowEmptyValue", ["info"], "'allowEmptyValue' in a form");
	const property = takeSchema(field);
	require_editable.renameMember(field, "x-example", "example");
	for (const key of require_editable.keysIn(field).map(String)) if (!/^(name|in|required|allowEmptyValue)$/.test(key)) require_editable.moveMember(field, key, property);
	require_editable.setMember(require_editable.objectAt(schema, "properties"), name, require_editable.standingFor(require_editable.fresh(written), property));
	return encoding;
}
function formTypes(fields, consumes) {
	const named = consumes.filter((type) => /form/i.test(type));
	return named.length > 0 ? named : [fields.some(({ type }) => type === "file") ? MULTIPART : URL_ENCODED];
}
function noteNonFormTypes(step, { value: operation }, fields, consumes) {
	const types = formTypes(fields, consumes);
	const lost = consumes.filter((type) => !types.includes(type));
	if (lost.length === 0 || require_editable.keysIn(operation.consumes ?? step.document.consumes).length === 0) return;
	const [holder, key] = operation.consumes === void 0 ? [fields[0], "in"] : [operation, "consumes"];
	step.note(holder, key, {
		severity: lost.length === consumes.length ? "warning" : "info",
		message: `form fields cannot be sent as ${require_url.series(lost.map(require_url.quote), "or", 3)}, so the body is ${require_url.series(types.map(require_url.quote), "or")}`,
		hint: "correct 'consumes' in the input, or describe the body with a body parameter"
	});
}
function formBody(step, fields, consumes) {
	const types = formTypes(fields, consumes);
	const schema = { type: "object" };
	const required = fields.filter((field) => field.required === true).map((field) => require_editable.memberAt(field, "name"));
	if (required.length > 0) schema.required = require_editable.listOf(required);
	const styled = fields.map((field) => [field, addField(step, schema, field)]).filter(([, encoding]) => encoding.style);
	const content = contentFor(types, require_editable.fresh(schema));
	for (const [type, media] of Object.entries(content)) for (const [field, encoding] of styled) {
		require_editable.setMember(require_editable.objectAt(media, "encoding"), String(field.name), require_editable.fresh(require_editable.clone(encoding)));
		if (type.startsWith("multipart/") && step.versions.to === "3.0") step.warn(field, "name", `OpenAPI 3.0 ignores a style in a multipart body, so each item of ${require_url.quote(String(field.name))} is now a part of its own`, "convert to 3.1, where the style counts");
	}
	return required.length > 0 ? {
		required: true,
		content
	} : { content };
}
function convertResponse$2(response, types) {
	if ((response.schema ?? response.examples) === void 0) return response;
	const [schema, written, { examples }] = [
		require_editable.memberAt(response, "schema"),
		require_editable.memberAt(response, "examples"),
		response
	];
	const content = contentFor(schema.value === void 0 ? [] : types, schema);
	for (const type of require_editable.isEditable(examples) ? require_editable.keysIn(examples).map(String).filter(isMediaType) : []) {
		if (content[type] === void 0) require_editable.setMember(content, type, require_editable.memberAt(contentFor([type], require_editable.cloneMember(schema)), type));
		require_editable.moveMember(examples, type, require_editable.objectAt(content, type), "example");
	}
	require_editable.renameMember(response, schema.value === void 0 ? "examples" : "schema", "content", content);
	if (!require_editable.isEditable(examples)) return response;
	if (require_editable.keysIn(examples).length > 0) require_editable.setMember(response, "x-examples", written);
	require_editable.removeMember(response, "examples");
	return response;
}
// build/transform/convert/2.0-to-3.0/root.js
const FLOWS$1 = new Map([["application", "clientCredentials"], ["accessCode", "authorizationCode"]]);
function serversFor(step, holder) {
	const { document } = step;
	const [{ host, basePath = "" }, schemes] = [document, require_value.strings(holder.schemes)];
	if (host === void 0 && (holder !== document || basePath === "" || basePath === "/")) return void 0;
	const origins = schemes.length > 0 ? schemes.map((scheme) => `${scheme}://${require_value.asText(host)}`) : [`//${require_value.asText(host)}`];
	const source = require_editable.memberAt(document, host === void 0 ? "basePath" : "host");
	const path = basePath === "/" ? "" : require_value.asText(basePath);
	return require_editable.listOf((host === void 0 ? [""] : origins).map((origin) => require_editable.standingFor(source, { url: origin + path })));
}
function noteSchemesWithoutHost(step) {
	const first = [step.document, ...step.spec.all("Operation").map(({ value }) => value)].find(({ schemes }) => require_value.strings(schemes).length > 0);
	const message = "without a 'host' the server's URL is relative, so every list of 'schemes' was left out";
	if (first && step.document.host === void 0) step.info(first, "schemes", message, "add a 'host' to keep them");
}
function convertSecurityScheme$1(scheme) {
	if (scheme.type === "basic") {
		require_editable.renameMember(scheme, "type", "type", "http");
		require_editable.setMember(scheme, "scheme", require_editable.standingFor(require_editable.memberAt(scheme, "type"), "basic"));
	}
	if (scheme.type !== "oauth2" || typeof scheme.flow !== "string") return;
	const flow = {};
	const flows = {};
	for (const key of [
		"authorizationUrl",
		"tokenUrl",
		"scopes"
	]) require_editable.moveMember(scheme, key, flow);
	const scopes = require_editable.objectAt(flow, "scopes");
	for (const name of require_editable.keysIn(scopes).map(String)) if (scopes[name] === null) require_editable.renameMember(scopes, name, name, "");
	require_editable.setMember(flows, FLOWS$1.get(scheme.flow) ?? scheme.flow, require_editable.standingFor(require_editable.memberAt(scheme, "flow"), flow));
	require_editable.renameMember(scheme, "flow", "flows", flows);
}
function takePayloads(step) {
	const { spec, document } = step;
	const [parameters, bodies] = [document.parameters, {}];
	const entries = [...spec.members(spec.section("parameters"))].map(([name, at]) => [
		name,
		at,
		spec.get(at, "in")?.value
	]);
	const used = new Set(spec.walked.refs.map(({ holder }) => spec.resolve(holder)?.value));
	for (const [name, { value }, location] of entries) if (location === "body") {
		if (!require_value.isRef(value)) convertBody(value, mediaTypesOf(step, void 0, "consumes"));
		require_editable.moveMember(parameters, name, bodies);
	} else if (location === "formData") {
		if (!used.has(value)) step.info(parameters, name, `no form has the field ${require_url.quote(name)}, so it was left out`);
		require_editable.removeMember(parameters, name);
	}
	if (entries.length > 0 && require_editable.keysIn(parameters).length === 0) require_editable.removeMember(document, "parameters");
	return bodies;
}
const SECTION_BY_KEY = new Map(require_bundler.sectionsOf("2.0").map((section) => [require_bundler.swaggerKeyOf(section), section]));
function convertRoot(step) {
	const { document } = step;
	const firstOf = (keys) => Object.keys(document).find((key) => keys.includes(key));
	const servers = serversFor(step, document);
	const place = firstOf([
		"host",
		"basePath",
		"schemes"
	]);
	if (servers && place) require_editable.setBefore(document, place, "servers", require_editable.standingFor(require_editable.memberAt(document, place), servers));
	const anchor = firstOf([...SECTION_BY_KEY.keys()]);
	if (anchor !== void 0) {
		const components = {};
		require_editable.setBefore(document, anchor, "components", require_editable.standingFor(require_editable.memberAt(document, anchor), components));
		const bodies = takePayloads(step);
		for (const key of Object.keys(document)) if (SECTION_BY_KEY.has(key)) require_editable.moveMember(document, key, components, SECTION_BY_KEY.get(key));
		if (require_editable.keysIn(bodies).length > 0) require_editable.setMember(components, "requestBodies", require_editable.fresh(bodies));
		if (require_editable.keysIn(components).length === 0) require_editable.removeMember(document, "components");
	}
	for (const key of [
		"host",
		"basePath",
		"schemes",
		"consumes",
		"produces"
	]) require_editable.removeMember(document, key);
	require_editable.renameMember(document, "swagger", "openapi", "3.0.3");
}
// build/transform/convert/2.0-to-3.0/operations.js
const isPayload = ({ value }) => value.in === "body" || value.in === "formData";
const isSameList = (a, b) => a.toSorted().join() === b.toSorted().join();
const isComponent = ({ parent }) => parent?.parent !== void 0 && !parent.parent.parent;
function payloadIn(step, holder) {
	return step.spec.items(holder, "parameters").flatMap((at) => {
		const node = step.follow(at);
		return node && isPayload(node) ? [{
			at,
			node
		}] : [];
	});
}
function payloadOf(step, operation) {
	const own = payloadIn(step, operation);
	const isOverridden = ({ node }) => own.some((entry) => entry.node.value.in === "body" || require_revisions.parameterKey(entry.node) === require_revisions.parameterKey(node));
	return [...payloadIn(step, operation.parent).filter((entry) => !isOverridden(entry)), ...own];
}
function requestBodyFor(step, operation, payload) {
	const consumes = mediaTypesOf(step, operation, "consumes");
	const body = payload.find(({ node }) => node.value.in === "body");
	for (const { node } of body ? payload.filter((entry) => entry !== body) : []) step.note(node.value, void 0, {
		severity: "error",
		message: "an operation has one body, so this parameter was left out",
		hint: "describe it in the body's schema"
	});
	if (!body) {
		const fields = payload.map(({ node }) => node.value);
		noteNonFormTypes(step, operation, fields, consumes);
		return formBody(step, fields, consumes);
	}
	const { at, node } = body;
	if (isComponent(node) && isSameList(consumes, mediaTypesOf(step, void 0, "consumes"))) return require_editable.clone(at.value);
	const copy = require_editable.clone(node.value);
	if (at === node && node.parent?.parent?.value === operation.value) copy.schema = node.value.schema;
	return convertBody(copy, consumes);
}
function convertResponsesOf(step, operation, converted) {
	const produces = mediaTypesOf(step, operation, "produces");
	for (const at of step.spec.members(require_revisions.child(operation, "responses")).values()) {
		const node = step.spec.resolve(at);
		if (!step.spec.is(node, "Response")) continue;
		if (node === at) converted.set(node.value, produces);
		else if (node.value.schema !== void 0) {
			const home = isComponent(node) ? void 0 : node.parent?.parent;
			if (!isSameList(produces, mediaTypesOf(step, home, "produces"))) require_editable.setMember(at.parent?.value, at.key, require_editable.fresh(convertResponse$2(require_editable.clone(node.value), produces)));
		}
	}
}
function dropPayload(holder, entries) {
	const { parameters } = holder;
	if (entries.length === 0 || !Array.isArray(parameters)) return;
	require_editable.keepItems(parameters, (item) => !entries.some(({ at }) => at.value === item));
	if (parameters.length === 0) require_editable.removeMember(holder, "parameters");
}
function convertOperations$1(step) {
	step.each("Header", (header) => convertParameter$1(step, header));
	const responses = new Map();
	const payloads = new Map();
	step.each("PathItem", (item, node) => payloads.set(item, payloadIn(step, node)));
	step.each("Operation", (operation, node) => {
		const payload = payloadOf(step, node);
		payloads.set(operation, payloadIn(step, node));
		if (payload[0]) require_editable.setBefore(operation, "responses", "requestBody", require_editable.standingFor(require_editable.fresh(payload[0].at.value), requestBodyFor(step, node, payload)));
		convertResponsesOf(step, node, responses);
	});
	step.each("Response", (response) => convertResponse$2(response, responses.get(response) ?? mediaTypesOf(step, void 0, "produces")));
	step.each("Parameter", (parameter, node) => isPayload(node) ? void 0 : convertParameter$1(step, parameter));
	for (const [holder, entries] of payloads) dropPayload(holder, entries);
	step.each("Operation", (operation) => {
		for (const key of ["consumes", "produces"]) require_editable.removeMember(operation, key);
		const servers = operation.schemes === void 0 ? void 0 : serversFor(step, operation);
		if (servers) require_editable.renameMember(operation, "schemes", "servers", servers);
		else require_editable.removeMember(operation, "schemes");
	});
}
// build/transform/path-items.js
const MAX_HOPS = 40;
const operationsIn = (item) => [...require_revisions.METHODS.map((method) => item[method]), ...Object.values(item.additionalOperations ?? {})].filter(require_editable.isEditable);
function spreadingExtensions(holder, other, path) {
	return (operationsIn(other).length > 0 ? require_editable.keysIn(holder).map(String) : []).filter((key) => key.startsWith("x-") && other[key] === void 0).map((key) => ({
		holder,
		key,
		severity: "warning",
		message: `${require_url.quote(key)} now covers all operations of ${require_url.quote(path)}, also those that were written without it`
	}));
}
function fieldChanges(left, right, path) {
	return [
		...require_editable.keysIn(right).map(String).filter((key) => !require_revisions.METHODS.includes(key) && key !== "additionalOperations").filter((key) => left[key] !== void 0 && require_value.canonical(left[key]) !== require_value.canonical(right[key])).map((key) => ({
			holder: right,
			key,
			severity: key === "summary" || key === "description" ? "info" : "warning",
			message: `${require_url.quote(key)} gives way to the one that ${require_url.quote(path)} already has`
		})),
		...spreadingExtensions(left, right, path),
		...spreadingExtensions(right, left, path)
	];
}
var PathItems = class {
	constructor(documents) {
		this.documents = documents;
	}
	renameParameters(item, path, twin) {
		const [names, twinNames] = [require_revisions.templateNames(path), require_revisions.templateNames(twin)];
		this.writeOutRef(item);
		const lists = [item, ...operationsIn(item)].map(({ parameters }) => Array.isArray(parameters) ? parameters : []);
		for (const entry of lists.flat().filter(require_editable.isEditable)) {
			const parameter = this.resolve(entry);
			const name = require_value.own(parameter, "in") === "path" ? twinNames[names.indexOf(String(require_value.own(parameter, "name")))] : void 0;
			if (name === void 0 || name === require_value.own(parameter, "name")) continue;
			this.writeOutRef(entry);
			require_editable.renameMember(entry, "name", "name", name);
		}
	}
	align(left, right) {
		for (const item of [left, right]) this.writeOutRef(item);
		for (const key of ["parameters", "servers"]) if (require_value.canonical(left[key]) !== require_value.canonical(right[key])) for (const item of [left, right]) this.pushDown(item, key);
	}
	resolve(value) {
		let end = value;
		for (let hop = 0; hop < MAX_HOPS && String(require_value.own(end, "$ref")).startsWith("#/"); hop++) {
			const path = pathIn(String(require_value.own(end, "$ref")));
			end = this.documents.map((document) => require_value.dig(document, ...path)).find((target) => target !== void 0);
		}
		return end;
	}
	writeOutRef(holder) {
		const target = this.resolve(holder);
		if (target !== holder && require_editable.isEditable(target)) writeOut(holder, target);
	}
	pushDown(item, key) {
		const shared = require_editable.removeMember(item, key);
		const idOf = (entry) => {
			const [name, location] = ["name", "in"].map((field) => String(require_value.own(this.resolve(entry), field)));
			return `${location} ${location === "header" ? name?.toLowerCase() : name}`;
		};
		for (const operation of shared.value === void 0 ? [] : operationsIn(item)) {
			const mine = require_editable.membersOf(operation[key]);
			const inherited = require_editable.membersOf(shared.value).filter(({ value }) => key === "servers" ? mine.length === 0 : !mine.some((one) => idOf(one.value) === idOf(value)));
			if (inherited.length > 0) require_editable.setMember(operation, key, require_editable.fresh(require_editable.listOf([...inherited.map(require_editable.cloneMember), ...mine])));
		}
	}
};
// build/transform/convert/2.0-to-3.0/paths.js
function mergeIdenticalPaths(step) {
	const { paths } = step.document;
	if (!require_editable.isEditable(paths)) return;
	const items = new PathItems([step.document]);
	const names = require_editable.keysIn(paths).map(String).filter((name) => name.startsWith("/") && require_editable.isEditable(paths[name]));
	for (const [path, twin] of require_url.repeats(names, require_revisions.pathPattern)) {
		const [item, twinItem] = [paths[path], paths[twin]];
		if (require_revisions.METHODS.some((method) => item[method] && twinItem[method]) || (item.$ref ?? twinItem.$ref)) continue;
		const message = `in OpenAPI 3 ${require_url.quote(path)} is the same path as ${require_url.quote(twin)}, so its operations have moved there`;
		step.info(paths, path, message, "their path parameters have the names of that path now");
		items.renameParameters(item, path, twin);
		items.align(twinItem, item);
		for (const { holder, key, ...words } of fieldChanges(twinItem, item, twin)) step.note(holder, key, words);
		for (const key of require_editable.keysIn(item).map(String)) if (twinItem[key] === void 0) require_editable.moveMember(item, key, twinItem);
		require_editable.removeMember(paths, path);
	}
}
// build/transform/convert/2.0-to-3.0/index.js
function legalRenames(step) {
	const { components } = step.document;
	return require_editable.keysIn(components).flatMap((section) => {
		const holder = require_value.own(components, section);
		const names = require_editable.keysIn(holder).map(String);
		const taken = new Set(names);
		return names.filter((name) => !require_revisions.COMPONENT_NAME.test(name) && name !== "$ref").map((name) => {
			const newName = require_bundler.freeName([require_bundler.legalName(name)], (one) => taken.has(one));
			taken.add(newName);
			step.info(holder, name, `OpenAPI 3 does not allow the name ${require_url.quote(name)}, so it is now ${require_url.quote(newName)}`);
			return {
				section: String(section),
				name,
				newName
			};
		});
	});
}
function from20to30(step) {
	noteFalseMediaTypes(step);
	noteSchemesWithoutHost(step);
	convertSchemas$2(step);
	convertOperations$1(step);
	step.each("SecurityScheme", convertSecurityScheme$1);
	mergeIdenticalPaths(step);
	convertRoot(step);
	step.followMoves();
	renameComponents(step.work, legalRenames(step), "convert");
	if (step.versions.to === "3.0" && step.spec.all("Schema").some(({ value }) => value.type === "array" && !value.items)) repair(step, ["items"]);
}
// build/transform/convert/inline.js
const valuesAround = ({ parent }) => parent ? [parent.value, ...valuesAround(parent)] : [];
function inlineRefs(step, type, isWanted = () => true) {
	const { spec } = step;
	let pairs = spec.walked.refs.filter(({ kind, expected }) => kind === "ref" && require_revisions.typeIn(expected) === type).flatMap(({ holder }) => {
		const target = step.follow(holder);
		return target && isWanted(target) ? [{
			holder,
			target
		}] : [];
	});
	for (let before = 1e400; pairs.length > 0 && pairs.length < before;) {
		before = pairs.length;
		const waiting = new Set(pairs.flatMap(({ holder }) => valuesAround(holder)));
		for (const { holder, target } of pairs) if (!waiting.has(target.value)) writeOut(holder.value, target.value);
		pairs = pairs.filter(({ target }) => waiting.has(target.value));
	}
}
// build/transform/convert/3.0-to-2.0/values.js
const isKept = (key) => Object.hasOwn(require_revisions.VALUE_KEYWORDS, key) && key !== "enum" || /^x-(ms-enum|extensible-enum|enum.*)$/.test(key);
const FORMATS = new Map([["spaceDelimited", "ssv"], ["pipeDelimited", "pipes"]]);
const memberOf = ({ parent, key, value }) => {
	const member = require_editable.memberAt(parent?.value, key);
	return member.value === value ? require_editable.cloneMember(member) : require_editable.fresh(value);
};
const merged = ({ spec }, schemas, at) => require_revisions.mergeSchemas(spec, schemas, at);
const typeOf = ({ typed, types }) => (typed ? types.find((type) => type !== "null") : void 0) ?? "string";
function warnAt(step, { parts, at }, message, hint) {
	step.warn(at.value ?? parts[0]?.value, void 0, message, hint);
}
function widest(step, schema) {
	const alternatives = require_revisions.alternativesButNull(schema);
	const types = [...new Set(alternatives.map(typeOf))];
	const isListed = alternatives.every(({ values }) => values) && types.length === 1;
	const values = isListed ? [...new Map(alternatives.flatMap((one) => [...one.values ?? []])).values()] : void 0;
	if (alternatives.length === 1 || isListed) return {
		alternative: alternatives[0],
		values
	};
	const alternative = alternatives.find((one) => typeOf(one) === "array");
	warnAt(step, schema, `${`${step.target} has no choice between schemas here`}, so this ${require_url.series(types, "or")} is now ${alternative ? "a list" : `any ${types.length === 1 ? types[0] : "string"}`}`, "describe the choice in words");
	return {
		alternative: alternative ?? (types.length === 1 ? {
			...schema,
			typed: true,
			types
		} : void 0),
		values
	};
}
function simpleValue(step, schema, allowsFile = false, outer = []) {
	for (const node of schema.unknown) step.follow(node);
	const { alternative, values } = widest(step, schema);
	const type = alternative ? typeOf(alternative) : "string";
	if (!alternative) return { type };
	if (type === "object" || outer.includes(schema.id)) {
		warnAt(step, schema, `${step.target} has no object here, so this is now any string`, "describe its form in words");
		return { type: "string" };
	}
	const result = { type };
	for (const { value } of alternative.parts) for (const key of Object.keys(value)) if (isKept(key) && result[key] === void 0 && value[key] !== null) require_editable.setMember(result, key, require_editable.cloneMember(require_editable.memberAt(value, key)));
	const listed = values?.filter(({ value }) => value !== null) ?? [];
	if (listed.length > 0) result.enum = require_editable.listOf(listed.map(memberOf));
	if (require_revisions.keyword(alternative, "not").length > 0) warnAt(step, schema, `${step.target} has no 'not' here, so more values are accepted`, "describe them in words");
	if (type === "array") result.items = simpleValue(step, merged(step, require_revisions.keyword(alternative, "items"), schema.at), false, [...outer, schema.id]);
	if (!allowsFile || result.format !== "binary") return result;
	return { type: "file" };
}
function addCollectionFormat(step, result, styled, location) {
	const { style, explode } = require_revisions.styleOf(step.spec, styled, location);
	if (style === "matrix" || style === "label") step.note(styled, "style", {
		severity: "error",
		message: `${step.target} has no style '${style}', so the value is now written without its prefix`,
		hint: "write the prefix into the path"
	});
	if (result.type !== "array") return;
	const format = (location === "query" || location === "formData") && explode ? "multi" : FORMATS.get(style);
	if (format) result.collectionFormat = format;
}
// build/transform/convert/3.0-to-2.0/losses.js
function noteProse(step, holder, keys, owner) {
	for (const key of keys.filter((one) => require_value.own(holder, one) !== void 0)) step.info(holder, key, `${step.target} has no place for the ${require_url.quote(key)} of ${owner}, so it was left out`);
}
function noteObjectKeywords(step, object, owner) {
	for (const { parent, key } of require_revisions.keyword(object, "additionalProperties").filter(({ value }) => value !== false)) step.note(parent?.value, key, {
		severity: "error",
		message: `${step.target} has no parameters with free names, so the further keys of ${owner} are no longer described`,
		hint: "name them under 'properties', or describe them in words"
	});
	for (const { parent, key } of ["minProperties", "maxProperties"].flatMap((name) => require_revisions.keyword(object, name))) step.warn(parent?.value, String(key), `${step.target} cannot count the keys of ${owner}, so ${require_url.quote(key)} was left out`);
}
function withoutReadOnly(step, properties, at) {
	return [...properties].filter(([name, { schemas }]) => {
		const flag = require_revisions.keyword(merged(step, schemas, at), "readOnly").find(({ value }) => value === true);
		if (flag) step.info(flag.parent?.value, "readOnly", `${require_url.quote(name)} is never sent in a request, so it is no parameter`);
		return !flag;
	});
}
function noteEncodings(step, media, files) {
	for (const { key, value } of require_revisions.children(require_revisions.child(media, "encoding"))) {
		const [field, contentType] = [`the field ${require_url.quote(key)}`, require_value.own(value, "contentType")];
		const implied = files.includes(key) ? "application/octet-stream" : "text/plain";
		if (contentType !== void 0 && contentType !== implied) step.warn(value, "contentType", `${step.target} has no media type for ${field}, so ${require_url.quote(String(contentType))} was left out`);
		if (require_value.own(value, "allowReserved") === true) step.warn(value, "allowReserved", `${step.target} has no 'allowReserved', so reserved characters in ${field} are now percent-encoded`);
		if (Object.keys(require_value.own(value, "headers") ?? {}).length > 0) step.note(value, "headers", {
			severity: "error",
			message: `${step.target} has no headers for ${field}, so they are no longer described`
		});
	}
}
// build/transform/convert/parameter-lists.js
function replaceParameters(step, replacements, onReplaced) {
	if (replacements.size === 0) return;
	const { spec } = step;
	for (const node of [...spec.all("PathItem"), ...spec.all("Operation")]) {
		const [holder, list] = [node.value, node.value.parameters];
		if (!Array.isArray(list)) continue;
		const targets = require_revisions.children(require_revisions.child(node, "parameters")).map((at) => replacements.get(spec.resolve(at)?.value));
		if (targets.every((target) => !target)) continue;
		const entries = require_editable.membersOf(list);
		entries.forEach((entry, index) => targets[index] && onReplaced?.(holder, entry));
		require_editable.setItems(list, entries.flatMap((entry, index) => targets[index]?.map(require_editable.cloneMember) ?? entry));
		if (list.length === 0) require_editable.removeMember(holder, "parameters");
	}
	const section = spec.section("parameters");
	for (const [name, at] of spec.members(section)) if (replacements.has(spec.resolve(at)?.value)) require_editable.moveMember(section?.value, name, require_editable.objectAt(step.document, "x-parameters"));
}
function dropParameters(step, lost, kind) {
	for (const parameter of lost) {
		step.note(parameter, void 0, {
			severity: "error",
			message: `${step.target} has no ${kind}, so ${require_url.quote(String(parameter.name))} is no longer described`,
			hint: "it is kept under 'x-parameters'"
		});
		step.discard(parameter);
	}
	replaceParameters(step, new Map([...lost].map((parameter) => [parameter, []])), (holder, entry) => {
		const kept = Array.isArray(holder["x-parameters"]) ? require_editable.membersOf(holder["x-parameters"]) : [];
		require_editable.setMember(holder, "x-parameters", require_editable.fresh(require_editable.listOf([...kept, entry])));
	});
}
// build/transform/convert/3.0-to-2.0/parameters.js
function parameterFor(step, head, schema, styled, isRequired) {
	const location = String(head.in);
	const [description] = require_revisions.keyword(schema, "description");
	const parameter = { ...head };
	if (description) require_editable.setMember(parameter, "description", memberOf(description));
	noteProse(step, schema.roots[0]?.value, ["title", "example"], `the parameter ${require_url.quote(String(head.name))}`);
	if (isRequired) parameter.required = true;
	const value = simpleValue(step, schema, location === "formData");
	addCollectionFormat(step, value, styled, location);
	for (const key of require_editable.keysIn(value)) require_editable.setMember(parameter, key, require_editable.memberAt(value, key));
	return {
		value: parameter,
		origin: step.work.originAt(schema.roots[0]?.value)
	};
}
function noteSplit(step, parameter, object, hasRequired) {
	const owner = `the object ${require_url.quote(String(parameter.name))}`;
	const split = `${step.target} has a parameter for each property of ${owner}`;
	noteObjectKeywords(step, object, owner);
	noteProse(step, parameter, [
		"description",
		"example",
		"examples"
	], owner);
	if (parameter.deprecated === true) noteProse(step, parameter, ["deprecated"], owner);
	if (parameter.allowReserved === true) step.warn(parameter, "allowReserved", `${split}, and their reserved characters are now percent-encoded`);
	if (parameter.required === true && !hasRequired) step.warn(parameter, "required", `${split}, and none of them is required, so a request may now have none`);
	if (parameter.required !== true && hasRequired) step.warn(parameter, "name", `${split}, and since the object is optional, so are now its required properties`);
}
function separateParameters(step, node) {
	const parameter = node.value;
	const { style, explode } = require_revisions.styleOf(step.spec, parameter, "query");
	const isDeep = style === "deepObject";
	if (parameter.in !== "query" || parameter.schema === void 0 || !(isDeep || explode)) return void 0;
	const [object, ...others] = require_revisions.alternativesButNull(merged(step, [require_revisions.child(node, "schema")], node));
	const properties = object && others.length === 0 && object.types.includes("object") ? [...require_revisions.propertiesIn(object)] : [];
	if (!object || properties.length === 0) return void 0;
	const sent = withoutReadOnly(step, properties, node);
	noteSplit(step, parameter, object, sent.some(([, { required }]) => required));
	return sent.map(([name, { schemas, required }]) => {
		return parameterFor(step, {
			name: isDeep ? `${String(parameter.name)}[${name}]` : name,
			in: "query"
		}, merged(step, schemas, schemas[0] ?? node), {}, !!required && parameter.required === true);
	});
}
function valueOf(step, node) {
	const parameter = node.value;
	if (parameter.content !== void 0) {
		step.demote(parameter, "content", ["warning", "the value is now any string"], "'content' for a parameter or a header");
		return { type: "string" };
	}
	const value = simpleValue(step, merged(step, [require_revisions.child(node, "schema")], node));
	addCollectionFormat(step, value, parameter, String(parameter.in ?? "header"));
	return value;
}
function flatten(step, parameter, value) {
	const isHeader = parameter.in === void 0;
	for (const key of require_editable.keysIn(value).map(String)) require_editable.setBefore(parameter, "schema", key, require_editable.memberAt(value, key));
	noteProse(step, parameter.schema, [
		"title",
		"description",
		"example"
	], `a ${isHeader ? "header" : "parameter"}'s schema`);
	step.discard(parameter.schema);
	for (const key of [
		"schema",
		"style",
		"explode"
	]) require_editable.removeMember(parameter, key);
	if (parameter.allowReserved === true) step.demote(parameter, "allowReserved", ["warning", "reserved characters are now percent-encoded"]);
	if (isHeader && parameter.required === true) step.demote(parameter, "required", ["warning", "clients can no longer rely on it"], "required header in a response");
	for (const key of [
		"allowReserved",
		...isHeader ? ["required"] : [],
		...parameter.in === "query" ? [] : ["allowEmptyValue"]
	]) require_editable.removeMember(parameter, key);
	for (const key of [
		"example",
		"examples",
		"deprecated"
	]) if (parameter[key] !== void 0) step.keepAsExtension(parameter, key);
}
function convertParameters(step) {
	const [cookies, split] = [new Set(), new Map()];
	const convert = (parameter, node) => {
		const separate = separateParameters(step, node);
		if (parameter.in === "cookie") cookies.add(parameter);
		else if (separate) split.set(parameter, separate);
		else flatten(step, parameter, valueOf(step, node));
		if (separate) step.discard(parameter);
	};
	step.each("Parameter", convert);
	step.each("Header", convert);
	replaceParameters(step, split);
	dropParameters(step, cookies, "cookie parameter");
}
// build/transform/convert/3.0-to-2.0/bodies.js
const isForm = ({ key }) => /^(application\/x-www-form-urlencoded|multipart\/form-data)/i.test(String(key));
const schemaText = (media) => require_revisions.canonicalOf(require_revisions.child(media, "schema"));
function choose(step, holder, isRequest) {
	const all = require_revisions.children(step.spec.get(holder, "content")).filter((media) => require_editable.isEditable(media.value));
	const described = all.filter(({ value }) => value.schema !== void 0);
	const main = described.find(({ key }) => require_revisions.isJsonMediaType(String(key))) ?? described[0] ?? all[0];
	const isAlike = (media) => !!main && schemaText(media) === schemaText(main) && (!isRequest || isForm(media) === isForm(main));
	const lost = all.filter((media) => !isAlike(media));
	for (const { parent, key } of lost) step.note(parent?.value, key, {
		severity: "error",
		message: `${step.target} has one schema for all media types of a body, so ${require_url.quote(key)} gave way to ${require_url.quote(main?.key ?? "")}`,
		hint: "it is kept under 'x-content'",
		announces: "breaking-media-type"
	});
	for (const { parent, key, value } of lost) {
		step.discard(value);
		require_editable.moveMember(parent?.value, String(key), require_editable.objectAt(holder.value, "x-content"));
	}
	const kept = all.filter(isAlike);
	for (const { value } of kept) if (value !== main?.value) step.refs.forward(value.schema, main?.value.schema);
	return {
		main,
		types: kept.map(({ key }) => String(key))
	};
}
function formFields(step, media, isRequired) {
	const schema = merged(step, [require_revisions.child(media, "schema")], media);
	for (const node of schema.unknown) step.follow(node);
	const objects = require_revisions.alternativesButNull(schema).filter(({ types }) => types.includes("object"));
	for (const object of objects) noteObjectKeywords(step, object, "the form");
	const alternatives = objects.map(require_revisions.propertiesIn);
	if (alternatives.length > 1) step.warn(media.value, "schema", `${step.target} has no choice between forms, so this one has the fields of all`);
	const fields = new Map(withoutReadOnly(step, new Map(alternatives.flatMap((properties) => [...properties])), media));
	const hasStyles = !String(media.key).startsWith("multipart/") || step.versions.from !== "3.0";
	const isNeeded = (name) => alternatives.every((properties) => properties.get(name)?.required);
	const needed = [...fields.keys()].filter(isNeeded);
	if (!isRequired && needed.length > 0) step.warn(media.value, "schema", `in ${step.target} a form is required through its fields, so ${require_url.series(needed.map(require_url.quote), "and", 3)} must now be sent even without the rest`, "mark the input's body as required, if it is");
	return [...fields].map(([name, { schemas }]) => {
		const encoding = hasStyles ? step.spec.get(media, "encoding", name)?.value : void 0;
		const field = merged(step, schemas, schemas[0] ?? media);
		return parameterFor(step, {
			name,
			in: "formData"
		}, field, require_editable.isEditable(encoding) ? encoding : {}, isNeeded(name));
	});
}
function exampleOf({ spec }, media) {
	const first = spec.get(require_revisions.children(spec.get(media, "examples"))[0]);
	return [require_revisions.child(media, "example"), first && require_revisions.child(first, "value")].find((node) => node?.value !== void 0);
}
function noteForm(step, body, media, fields) {
	const files = fields.filter(({ value }) => require_value.own(value, "type") === "file").map(({ value }) => require_value.own(value, "name"));
	noteProse(step, body, ["description"], "a form");
	if (body.required === true && !fields.some(({ value }) => require_value.own(value, "required"))) step.warn(body, "required", `in ${step.target} a form is required through its fields, and none of these is, so it is now optional`);
	for (const one of media) {
		noteProse(step, one.value, ["example", "examples"], "a form");
		noteEncodings(step, one, files);
	}
}
function noteFurtherExamples(step, media, kept) {
	const isLost = (value) => !kept || !value || require_revisions.canonicalOf(value) !== require_revisions.canonicalOf(kept);
	const message = `${step.target} keeps one example of a request, by its value, so this one was left out`;
	for (const one of media) {
		const example = require_revisions.child(one, "example");
		if (example.value !== void 0 && isLost(example)) step.info(one.value, "example", message);
		for (const named of require_revisions.children(require_revisions.child(one, "examples"))) if (isLost(require_revisions.child(step.spec.resolve(named) ?? named, "value"))) step.info(named.parent?.value, String(named.key), message);
	}
}
function keepExamples(step, response, media, kept) {
	if (require_revisions.children(require_revisions.child(media, "examples")).length <= (kept ? 1 : 0)) return;
	const message = `${step.target} has one example for a media type, and none by its URL`;
	step.info(media.value, "examples", message, "they are all kept under 'x-examples'");
	require_editable.setMember(require_editable.objectAt(response, "x-examples"), media.key, require_editable.cloneMember(require_editable.memberAt(media.value, "examples")));
}
function schemaOf({ main }, bytes) {
	if (main?.value.schema !== void 0) return require_editable.memberAt(main.value, "schema");
	return require_editable.standingFor(require_editable.fresh(main?.value), !main || require_revisions.isJsonMediaType(String(main.key)) ? {} : bytes);
}
function convertRequestBody(step, node) {
	const body = node.value;
	const chosen = choose(step, node, true);
	const { main, types } = chosen;
	const media = require_revisions.children(step.spec.get(node, "content")).filter(({ key }) => types.includes(String(key)));
	if (main && isForm(main)) {
		const fields = formFields(step, main, body.required === true);
		noteForm(step, body, media, fields);
		step.discard(body);
		return {
			types,
			fields
		};
	}
	const [first, example] = [Object.keys(body)[0], main && exampleOf(step, main)];
	noteFurtherExamples(step, media, example);
	require_editable.setBefore(body, first, "name", require_editable.fresh(require_value.asText(require_editable.removeMember(body, "x-codegen-request-body-name").value ?? "body")));
	require_editable.setBefore(body, first, "in", require_editable.fresh("body"));
	require_editable.setBefore(body, "content", "schema", schemaOf(chosen, {
		type: "string",
		format: "binary"
	}));
	require_editable.removeMember(body, "content");
	if (example) require_editable.setMember(body, "x-example", memberOf(example));
	return { types };
}
function convertResponse$1(step, node) {
	const response = node.value;
	if (response.content === void 0) return [];
	const chosen = choose(step, node, false);
	const content = step.spec.get(node, "content") ?? node;
	const examples = {};
	for (const type of chosen.types) {
		const [media, example] = [require_revisions.child(content, type), exampleOf(step, require_revisions.child(content, type))];
		if (example) require_editable.setMember(examples, type, memberOf(example));
		keepExamples(step, response, media, example);
	}
	if (chosen.main) require_editable.setBefore(response, "content", "schema", schemaOf(chosen, { type: "file" }));
	if (Object.keys(examples).length > 0) require_editable.setBefore(response, "content", "examples", require_editable.fresh(examples));
	require_editable.removeMember(response, "content");
	const { schema } = response;
	if (require_editable.isEditable(schema) && schema.type === "string" && schema.format === "binary") {
		require_editable.renameMember(schema, "type", "type", "file");
		require_editable.removeMember(schema, "format");
	}
	return chosen.types;
}
// build/transform/convert/3.0-to-2.0/operations.js
function addParameters(operation, members) {
	const { parameters } = operation;
	if (Array.isArray(parameters)) require_editable.setItems(parameters, [...require_editable.membersOf(parameters), ...members]);
	else if (members.length > 0) require_editable.setBefore(operation, "requestBody", "parameters", require_editable.standingFor(require_editable.memberAt(operation, "requestBody"), require_editable.listOf(members)));
}
function setMediaTypes(operation, key, types) {
	const next = [
		"parameters",
		"requestBody",
		"responses"
	].find((one) => operation[one] !== void 0);
	const list = [...new Set(types)];
	if (list.length > 0) require_editable.setBefore(operation, next, key, require_editable.fresh(list));
}
function placeBody(step, node, bodies) {
	const operation = node.value;
	if (operation.requestBody === void 0) return;
	const body = bodies.get(step.follow(require_revisions.child(node, "requestBody"))?.value);
	if (!body) return step.demote(operation, "requestBody", ["error", "the body is no longer described"], "remote ref to a request body");
	setMediaTypes(operation, "consumes", body.types);
	addParameters(operation, body.fields?.map(require_editable.cloneMember) ?? [require_editable.memberAt(operation, "requestBody")]);
	require_editable.removeMember(operation, "requestBody");
}
function convertRanges(step, responses) {
	for (const range of require_editable.keysIn(responses).map(String).filter((status) => /^\dXX$/i.test(status))) {
		const status = /^[123]/.test(range) ? `${range.charAt(0)}00` : "default";
		if (responses[status] !== void 0) step.demote(responses, range, ["error", "this response is no longer described"], "range of statuses");
		else {
			step.warn(responses, range, `${step.target} has no range of statuses, so ${require_url.quote(range)} is now ${require_url.quote(status)}`);
			require_editable.renameMember(responses, range, status);
		}
	}
}
function convertOperations(step) {
	const bodies = new Map();
	const produced = new Map();
	step.each("Responses", (responses) => convertRanges(step, responses));
	step.each("RequestBody", (body, node) => bodies.set(body, convertRequestBody(step, node)));
	step.each("Response", (response, node) => produced.set(response, convertResponse$1(step, node)));
	step.each("Operation", (operation, node) => {
		placeBody(step, node, bodies);
		setMediaTypes(operation, "produces", [...step.spec.members(require_revisions.child(node, "responses"))].filter(([status]) => !status.startsWith("x-")).flatMap(([, at]) => produced.get(step.follow(at)?.value) ?? []));
	});
	return new Set([...bodies].filter(([, { fields }]) => fields).map(([body]) => body));
}
// build/transform/convert/3.0-to-2.0/schemas.js
const WIDER$1 = ["error", "the schema accepts more than it did"];
const LOSSES$3 = {
	oneOf: WIDER$1,
	anyOf: WIDER$1,
	not: WIDER$1
};
function resolveChoice(step, node, key) {
	const schema = node.value;
	const isNull = (value) => require_editable.isEditable(value) && (isOnlyNull(value) || require_revisions.isNullBranch({
		...node,
		value
	}));
	const branches = require_value.isList(schema[key]) ? require_editable.membersOf(schema[key]) : [];
	const [only, ...others] = branches.filter(({ value }) => !isNull(value));
	if (!only || others.length > 0) return;
	if (branches.length > 1) step.info(schema, key, `${step.target} has no null, so this choice is now an 'allOf' with 'x-nullable' beside it`);
	alsoRequire(schema, only, key);
	const written = require_editable.removeMember(schema, key);
	if (branches.length > 1 && schema.type === void 0) require_editable.setMember(schema, "nullable", require_editable.standingFor(written, true));
}
function convertDiscriminator(step, node) {
	const schema = node.value;
	const { discriminator } = schema;
	if (!require_editable.isEditable(discriminator)) return;
	if ((schema.oneOf ?? schema.anyOf) !== void 0) return void step.keepAsExtension(schema, "discriminator");
	for (const [tag, target] of require_revisions.mappingOf(step.spec, node)) {
		const subtype = target.value;
		if (tag === target.key || !require_editable.isEditable(subtype)) continue;
		const other = subtype["x-discriminator-value"];
		if (other === void 0) require_editable.setMember(subtype, "x-discriminator-value", require_editable.fresh(tag));
		const what = other === void 0 || other === tag ? "is now in that schema's 'x-discriminator-value'" : `gave way to ${require_url.quote(String(other))}`;
		step.warn(discriminator.mapping, String(tag), `${step.target} has no 'mapping', so the value ${require_url.quote(String(tag))} ${what}`, "tools that ignore the extension expect the schema's name");
	}
	require_editable.renameMember(schema, "discriminator", "discriminator", discriminator.propertyName);
}
function convertSchemas$1(step) {
	step.each("Schema", (schema, node) => {
		resolveChoice(step, node, "oneOf");
		resolveChoice(step, node, "anyOf");
		convertDiscriminator(step, node);
		if (schema.nullable === true && require_value.isList(schema.enum) && !schema.enum.includes(null)) step.info(schema, "nullable", "'x-nullable' allows null although the 'enum' does not list it", "list null there, or remove 'nullable'");
		require_editable.renameMember(schema, "nullable", "x-nullable");
		if (schema.writeOnly === true) step.demote(schema, "writeOnly", ["warning", "the property may now be in a response"]);
		require_editable.removeMember(schema, "writeOnly");
		if (schema.deprecated !== void 0) step.keepAsExtension(schema, "deprecated");
		step.demoteFields(schema, "Schema", LOSSES$3);
	});
}
// build/transform/convert/security.js
function securityLists({ spec }) {
	return [spec.root, ...spec.all("Operation")].map(({ value }) => value.security).filter(Array.isArray);
}
function namesOfScheme({ spec }, scheme) {
	return [...spec.members(spec.section("securitySchemes"))].filter(([, at]) => spec.resolve(at)?.value === scheme).map(([name]) => name);
}
function dropScheme(step, scheme, kind) {
	const { spec, document } = step;
	const section = spec.section("securitySchemes")?.value;
	for (const name of namesOfScheme(step, scheme)) {
		step.note(section, name, {
			severity: "error",
			message: `${step.target} has no ${kind}, so nothing asks for ${require_url.quote(name)} any more`,
			hint: "it is kept under 'x-securitySchemes'. Describe it in words for the operations that need it",
			announces: "breaking-security"
		});
		require_editable.moveMember(section, name, require_editable.objectAt(document, "x-securitySchemes"));
		for (const list of securityLists(step)) dropFromList(list, name);
	}
}
function dropFromList(list, name) {
	const asking = list.filter((requirement) => require_value.own(requirement, name) !== void 0);
	for (const requirement of asking) require_editable.removeMember(requirement, name);
	require_editable.keepItems(list, (requirement) => require_editable.keysIn(requirement).length > 0 || !asking.includes(requirement));
}
function dropScopes(step, names, what) {
	step.each("SecurityRequirement", (requirement) => {
		for (const name of names) {
			const scopes = require_value.own(requirement, name);
			if (!require_value.isList(scopes) || scopes.length === 0) continue;
			step.warn(requirement, name, `${step.target} has no ${what}, so those of ${require_url.quote(name)} were left out`, "name them in the operation's description");
			require_editable.renameMember(requirement, name, name, []);
		}
	});
}
// build/transform/convert/3.0-to-2.0/security.js
const FLOWS = new Map([
	["implicit", "implicit"],
	["password", "password"],
	["clientCredentials", "application"],
	["authorizationCode", "accessCode"]
]);
function asAuthorizationHeader(step, scheme, kind) {
	step.note(scheme, "type", {
		severity: "warning",
		message: `${step.target} has no ${kind}, so this is now an API key in the header 'Authorization'`,
		hint: "say in its description what the header's value looks like",
		announces: "breaking-security"
	});
	dropScopes(step, namesOfScheme(step, scheme), "scopes outside OAuth");
	for (const key of [
		"scheme",
		"bearerFormat",
		"openIdConnectUrl"
	]) if (scheme[key] !== void 0) step.keepAsExtension(scheme, key);
	require_editable.renameMember(scheme, "type", "type", "apiKey");
	Object.assign(scheme, {
		name: "Authorization",
		in: "header"
	});
}
function takeFlow(step, scheme, name) {
	const flow = require_value.own(scheme.flows, name);
	require_editable.renameMember(scheme, "flows", "flow", FLOWS.get(name));
	for (const key of require_editable.keysIn(flow)) require_editable.setMember(scheme, key, require_editable.cloneMember(require_editable.memberAt(flow, key)));
	if (scheme.refreshUrl !== void 0) step.keepAsExtension(scheme, "refreshUrl");
	return scheme;
}
function addAlternatives(step, name, other, { scopes }) {
	const isMet = (requirement) => {
		const asked = require_value.own(requirement, name);
		return Array.isArray(asked) && asked.every((scope) => require_value.own(scopes, String(scope)) !== void 0);
	};
	for (const list of securityLists(step)) {
		const added = require_editable.membersOf(list).filter(({ value }) => isMet(value)).map(require_editable.cloneMember);
		for (const { value } of added) require_editable.renameMember(value, name, other);
		require_editable.setItems(list, [...require_editable.membersOf(list), ...added]);
	}
}
function convertFlows(step, scheme) {
	const [first, ...others] = require_editable.keysIn(scheme.flows).map(String).filter((name) => FLOWS.has(name) && require_editable.isEditable(require_value.own(scheme.flows, name)));
	if (first === void 0) return dropScheme(step, scheme, "OAuth scheme without a flow");
	const section = step.spec.section("securitySchemes")?.value;
	for (const name of namesOfScheme(step, scheme)) for (const flow of others) {
		const [other, copy] = [require_bundler.freeName([`${name}_${flow}`], (one) => Object.hasOwn(section, one)), takeFlow(step, require_editable.clone(scheme), flow)];
		step.note(scheme.flows, flow, {
			severity: "warning",
			message: `a scheme of ${step.target} has one flow, so this one is now the scheme ${require_url.quote(other)}`,
			announces: "breaking-security"
		});
		require_editable.setMember(section, other, require_editable.fresh(copy));
		addAlternatives(step, name, other, copy);
	}
	const scopes = others.flatMap((flow) => membersOfScopes(require_value.own(require_value.own(scheme.flows, flow), "scopes")));
	takeFlow(step, scheme, first);
	for (const [scope, member] of scopes) if (require_value.own(scheme.scopes, scope) === void 0) require_editable.setMember(require_editable.objectAt(scheme, "scopes"), scope, member);
}
const membersOfScopes = (scopes) => require_editable.keysIn(scopes).map((key) => [String(key), require_editable.memberAt(scopes, key)]);
function convertSecurityScheme(step, scheme) {
	const { type } = scheme;
	if (type === "http" && String(scheme.scheme).toLowerCase() === "basic") {
		require_editable.renameMember(scheme, "type", "type", "basic");
		require_editable.removeMember(scheme, "scheme");
	} else if (type === "http") asAuthorizationHeader(step, scheme, `HTTP scheme ${require_url.quote(String(scheme.scheme))}`);
	else if (type === "openIdConnect") asAuthorizationHeader(step, scheme, "OpenID Connect");
	else if (type === "oauth2") convertFlows(step, scheme);
	else if (scheme.in === "cookie") dropScheme(step, scheme, "API key in a cookie");
}
// build/transform/convert/3.0-to-2.0/servers.js
const SCHEMES = [
	"http",
	"https",
	"ws",
	"wss"
];
function addressesOf({ spec }, server) {
	const template = require_value.asText(spec.get(server, "url")?.value ?? "");
	const valuesOf = (name) => spec.items(spec.get(server, "variables", name), "enum").map(({ value }) => require_value.asText(value));
	const url = template.replace(/\{([^{}]*)\}/g, (whole, name) => require_value.asText(spec.get(server, "variables", name, "default")?.value ?? whole));
	const [, scheme, host, path = ""] = /^(?:(?:([a-z][\w+.-]*):)?\/\/([^/]*))?(.*)$/i.exec(url) ?? [];
	const [, schemeVariable] = /^\{([^{}]*)\}:\/\//.exec(template) ?? [];
	const hasChoices = require_revisions.templateNames(template).some((name) => name !== schemeVariable && valuesOf(name).length > 1);
	const basePath = path.replace(/^\.?\/?/, "/").replace(/\/$/, "");
	return [scheme?.toLowerCase(), ...schemeVariable === void 0 ? [] : valuesOf(schemeVariable)].map((one) => ({
		url,
		scheme: one,
		host,
		basePath,
		hasChoices
	}));
}
const isAt = (a, b) => a.host === b?.host && a.basePath === (b?.basePath ?? "");
const schemesOf = (addresses) => SCHEMES.filter((one) => addresses.some(({ scheme }) => scheme === one));
function addressesIn(step, holder) {
	return step.spec.items(holder, "servers").flatMap((server) => addressesOf(step, server));
}
function noteDescriptions(step, holder) {
	for (const server of step.spec.items(holder, "servers")) {
		noteProse(step, server.value, ["description"], "a server");
		for (const { value } of step.spec.members(step.spec.get(server, "variables")).values()) noteProse(step, value, ["description"], "a server's variable");
	}
}
function dropServers(step, node, main) {
	const addresses = addressesIn(step, node);
	const lost = addresses.filter((address) => !isAt(address, main) || address.hasChoices);
	if (lost.length === 0) {
		noteDescriptions(step, node);
		require_editable.removeMember(node.value, "servers");
		return;
	}
	const isAnyKept = addresses.some((address) => isAt(address, main));
	const consequence = isAnyKept ? `only ${require_url.quote(main?.url ?? "/")} is left` : `${require_url.series(lost.map(({ url }) => require_url.quote(url)), "and", 3)} gave way to the document's own`;
	step.demote(node.value, "servers", [
		isAnyKept ? "warning" : "error",
		consequence,
		"breaking-server"
	], "second host or base path");
}
function convertServers(step) {
	const { spec, document } = step;
	const root = spec.root;
	const [main] = addressesIn(step, root);
	const schemesAt = (holder) => schemesOf(addressesIn(step, holder).filter((address) => isAt(address, main)));
	const written = require_editable.memberAt(document, "servers");
	const general = schemesAt(root);
	const fields = {
		host: main?.host,
		basePath: main?.basePath || void 0,
		schemes: general.length > 0 ? general : void 0
	};
	for (const [key, value] of Object.entries(fields)) if (value !== void 0) require_editable.setBefore(document, "servers", key, require_editable.standingFor(written, value));
	step.each("Operation", (operation, node) => {
		const own = schemesAt(operation.servers === void 0 ? node.parent : node);
		if (own.length > 0 && own.join() !== general.join()) require_editable.setBefore(operation, "servers", "schemes", require_editable.fresh(own));
	});
	dropServers(step, root, main);
	for (const type of ["PathItem", "Operation"]) step.each(type, (_, node) => dropServers(step, node, main));
}
// build/transform/convert/3.0-to-2.0/index.js
const REMOVED = "breaking-operation-removed";
function parkLosses(step) {
	const demoteUnlessEmpty = (object, key, loss) => require_editable.keysIn(object[key]).length > 0 ? step.demote(object, key, loss) : void require_editable.removeMember(object, key);
	step.each("PathItem", (item) => {
		step.demote(item, "trace", [
			"error",
			"this operation is no longer described",
			REMOVED
		]);
		for (const key of ["summary", "description"]) if (item[key] !== void 0) step.keepAsExtension(item, key);
	});
	step.each("Operation", (operation) => demoteUnlessEmpty(operation, "callbacks", [
		"error",
		"they are no longer described",
		REMOVED
	]));
	step.each("Response", (response) => demoteUnlessEmpty(response, "links", ["error", "they are no longer described"]));
	step.each("Encoding", (encoding) => step.discard(encoding.headers));
	for (const section of ["callbacks", "links"]) step.discard(step.spec.section(section)?.value);
}
function moveBodies(step, components, forms) {
	const { spec } = step;
	const bodies = components.requestBodies;
	for (const [name, at] of spec.members(spec.section("requestBodies"))) {
		if (forms.has(spec.resolve(at)?.value)) continue;
		const parameters = require_editable.objectAt(components, "parameters");
		require_editable.moveMember(bodies, name, parameters, require_bundler.freeName([name, `${name}Body`], (one) => Object.hasOwn(parameters, one)));
	}
	if (require_editable.keysIn(bodies).length === 0) require_editable.removeMember(components, "requestBodies");
}
function moveComponents(step, forms) {
	const { document } = step;
	const { components } = document;
	if (!require_editable.isEditable(components)) return;
	moveBodies(step, components, forms);
	for (const key of require_editable.keysIn(components).map(String)) if (require_bundler.sectionsOf("2.0").includes(key)) require_editable.setBefore(document, "components", require_bundler.swaggerKeyOf(key), require_editable.removeMember(components, key));
	if (require_editable.keysIn(components).length > 0) step.keepAsExtension(document, "components");
	else require_editable.removeMember(document, "components");
}
function from30to20(step) {
	parkLosses(step);
	convertServers(step);
	convertParameters(step);
	const forms = convertOperations(step);
	convertSchemas$1(step);
	step.each("SecurityScheme", (scheme) => convertSecurityScheme(step, scheme));
	inlineRefs(step, "Header");
	inlineRefs(step, "SecurityScheme");
	moveComponents(step, forms);
	require_editable.renameMember(step.document, "openapi", "swagger", "2.0");
	step.followMoves();
	repair(step, [
		"discriminator",
		"required",
		"default"
	]);
}
// build/transform/convert/3.0-to-3.1.js
const AS_MEANT = "by the letter of OpenAPI 3.0 it had no effect here; remove it from the input if null is not meant";
function addNullToType(schema) {
	const type = require_editable.memberAt(schema, "type");
	if (typeof type.value === "string") require_editable.renameMember(schema, "type", "type", require_editable.listOf([type, require_editable.standingFor(type, "null")]));
}
function orNull(schema, hasNullBranch) {
	const nullBranch = require_editable.standingFor(require_editable.removeMember(schema, "nullable"), { type: "null" });
	const keys = require_editable.keysIn(schema).map(String).filter((key) => !ANNOTATION.test(key));
	const { anyOf, oneOf, allOf } = schema;
	const choice = anyOf ?? (hasNullBranch ? void 0 : oneOf);
	if (keys.length === 1 && require_value.isList(choice)) return require_editable.setMember(choice, choice.length, nullBranch);
	const inner = {};
	const branch = keys.length === 1 && require_value.isList(allOf) && allOf.length === 1 ? require_editable.memberAt(allOf, 0) : require_editable.standingFor(nullBranch, inner);
	require_editable.setBefore(schema, keys[0], require_editable.placeholderFor("anyOf"), require_editable.standingFor(nullBranch, require_editable.listOf([branch, nullBranch])));
	for (const key of keys) require_editable.moveMember(schema, key, inner);
	require_editable.renameMember(schema, require_editable.placeholderFor("anyOf"), "anyOf");
}
function convertNullable(step, node, isSubtype) {
	const schema = node.value;
	if (typeof schema.nullable !== "boolean") return;
	if (schema.nullable && require_revisions.isComposed(schema) && !isSubtype) {
		const hasNullBranch = step.spec.items(node, "oneOf").some((branch) => require_revisions.mergeSchemas(step.spec, [branch], node).types.includes("null"));
		step.info(schema, "nullable", "'nullable' beside other schemas is taken to mean \"or null\"", AS_MEANT);
		return orNull(schema, hasNullBranch);
	}
	if (schema.nullable && require_revisions.isNullBranch(node) && /^(one|any)Of$/.test(String(node.parent?.key))) {
		step.info(schema, "nullable", "a branch with only 'nullable' is taken to mean null", "by the letter it allows any value; remove the union if that is meant");
		return require_editable.renameMember(schema, "nullable", "type", "null");
	}
	if (schema.nullable && isSubtype) step.warn(schema, "nullable", "a subtype must keep its 'allOf' to be found by its discriminator, so it no longer allows null", "allow null where it is used");
	else if (schema.nullable) {
		if (require_value.isList(schema.enum) && !schema.enum.includes(null)) step.info(schema, "nullable", "'nullable' beside an 'enum' is taken to add null to it", AS_MEANT);
		addNullToEnum(schema);
		addNullToType(schema);
	}
	require_editable.removeMember(schema, "nullable");
}
function convertBound$1(schema, bound, flag) {
	if (typeof schema[flag] !== "boolean") return;
	if (require_editable.removeMember(schema, flag).value === true) require_editable.renameMember(schema, bound, flag);
}
function convertBinary$1(schema) {
	const format = require_editable.memberAt(schema, "format");
	if (format.value === "byte" || format.value === "base64") require_editable.setMember(schema, "contentEncoding", require_editable.standingFor(format, "base64"));
	if (format.value === "binary") require_editable.setMember(schema, "contentMediaType", require_editable.standingFor(format, "application/octet-stream"));
}
function noteAwakened(step, schema) {
	const [before, after] = [step.spec.grammar.get("Schema")?.fields, require_revisions.grammarOf("3.1").get("Schema")?.fields];
	for (const key of Object.keys(schema)) if (!before?.has(key) && after?.has(key) && !ANNOTATION.test(key)) step.warn(schema, key, `${require_url.quote(key)} had no effect in OpenAPI 3.0, and counts now`, "remove it from the input if it is not meant");
}
function silenceSiblings(step) {
	for (const { node, shape } of step.spec.walked.siblings) {
		const [holder, key] = [node.parent?.value, String(node.key)];
		if (require_revisions.typeIn(shape) !== "Schema" || /^(title|description|summary|examples?|externalDocs|deprecated|x-.*)$/.test(key)) continue;
		const name = step.keepAsExtension(holder, key, "x-ignored-");
		step.info(holder, name, `${require_url.quote(key)} had no effect beside a '$ref', and would count now, so it is kept as ${require_url.quote(name)}`, "give it its name back if it is meant");
	}
}
function dropIdleFlags(parameter) {
	if (parameter.in !== "query") for (const key of ["allowReserved", "allowEmptyValue"]) require_editable.removeMember(parameter, key);
}
function silenceStyles(step, encoding, { parent }) {
	if (step.versions.from === "2.0" || String(parent?.parent?.key).startsWith("application/x-www-form-urlencoded")) return;
	for (const key of [
		"style",
		"explode",
		"allowReserved"
	].filter((one) => encoding[one] !== void 0)) {
		const name = step.keepAsExtension(encoding, key, "x-ignored-");
		step.info(encoding, name, `${require_url.quote(key)} had no effect in this media type, and would count now, so it is kept as ${require_url.quote(name)}`);
	}
}
function from30to31(step) {
	const subtypes = require_revisions.subtypeSelections(step.spec);
	silenceSiblings(step);
	step.each("Schema", (schema, node) => {
		noteAwakened(step, schema);
		convertBound$1(schema, "minimum", "exclusiveMinimum");
		convertBound$1(schema, "maximum", "exclusiveMaximum");
		convertBinary$1(schema);
		if (schema.examples === void 0) require_editable.renameMember(schema, "example", "examples", require_editable.listOf([require_editable.memberAt(schema, "example")]));
		convertNullable(step, node, subtypes.has(schema));
	});
	step.each("Parameter", dropIdleFlags);
	step.each("Header", dropIdleFlags);
	step.each("Encoding", (encoding, node) => silenceStyles(step, encoding, node));
	step.each("ServerVariable", (variable) => require_value.isList(variable.enum) && variable.enum.length === 0 ? require_editable.removeMember(variable, "enum") : void 0);
	require_editable.renameMember(step.document, "openapi", "openapi", "3.1.0");
	step.followMoves();
}
// build/transform/convert/3.1-to-3.0/identifiers.js
function pointRefs(step) {
	for (const site of step.spec.walked.refs) {
		const { resolution, kind, ref } = site;
		const node = require_revisions.refNode(site);
		const [holder, key] = [node.parent?.value, String(node.key)];
		if (resolution.kind !== "found" || kind === "security") continue;
		const path = require_revisions.pathOf(resolution.node);
		if (!ref.startsWith("#/") || pathIn(ref).join("\0") !== path.join("\0")) require_editable.renameMember(holder, key, key, require_bundler.localRef(path));
		if (kind !== "dynamic") continue;
		step.warn(holder, key, `${step.target} has no '$dynamicRef', so ${require_url.quote(ref)} always leads to the nearest schema of that name`);
		const member = require_editable.removeMember(holder, key);
		alsoRequire(holder, require_editable.standingFor(member, { $ref: member.value }));
	}
}
const SCHEMA_KEYS = /^(not|items|if|then|else|contains|propertyNames|contentSchema)$/;
const SCHEMA_COLLECTIONS = /^(allOf|anyOf|oneOf|prefixItems|properties|patternProperties|dependentSchemas|\$defs|definitions)$/;
function spellOut(holder, key) {
	const value = require_value.own(holder, key);
	if (typeof value === "boolean") require_editable.setMember(holder, key, require_editable.standingFor(require_editable.memberAt(holder, key), value ? {} : { not: {} }));
}
function spellOutBooleans(step) {
	const spellAll = (holder) => require_editable.keysIn(holder).forEach((key) => spellOut(holder, key));
	step.each("Schema", (schema) => {
		for (const key of Object.keys(schema)) if (SCHEMA_COLLECTIONS.test(key)) spellAll(schema[key]);
		else if (SCHEMA_KEYS.test(key) && !(key === "items" && require_value.isList(schema.prefixItems))) spellOut(schema, key);
	});
	for (const type of [
		"Parameter",
		"Header",
		"MediaType"
	]) step.each(type, (object) => spellOut(object, "schema"));
	spellAll(step.spec.section("schemas")?.value);
}
function simplifyRefs(step) {
	pointRefs(step);
	spellOutBooleans(step);
	step.each("Schema", (schema) => {
		for (const key of [
			"$anchor",
			"$dynamicAnchor",
			"$schema",
			"$vocabulary"
		]) require_editable.removeMember(schema, key);
		if (schema.$id !== void 0) step.keepAsExtension(schema, "$id");
	});
}
function hoistDefinitions(step) {
	step.each("Schema", (schema) => {
		for (const key of ["$defs", "definitions"]) {
			const definitions = schema[key];
			if (!require_editable.isEditable(definitions)) continue;
			for (const name of require_editable.keysIn(definitions).map(String)) {
				const schemas = require_bundler.sectionIn(step.document, "schemas", "3.0");
				require_editable.moveMember(definitions, name, schemas, require_bundler.freeName([require_bundler.legalName(name)], (one) => Object.hasOwn(schemas, one)));
			}
			require_editable.removeMember(schema, key);
		}
	});
}
// build/transform/convert/3.1-to-3.0/schemas.js
const WIDER = ["error", "the schema accepts more than it did"];
const NARROWER = ["error", "the 'not' around this schema refuses more than it did"];
const CONSTRAINTS = `patternProperties propertyNames dependentRequired dependentSchemas dependencies contains minContains
  maxContains if then else prefixItems unevaluatedItems unevaluatedProperties`.split(/\s+/);
const lossesOf = (loss) => Object.fromEntries(CONSTRAINTS.map((key) => [key, loss]));
const [LOSSES$2, NEGATED_LOSSES] = [lossesOf(WIDER), lossesOf(NARROWER)];
function isNegated(step, node) {
	if (!node?.parent) return false;
	const { key, parent } = node;
	return (key === "not" && step.spec.is(parent, "Schema")) !== isNegated(step, parent);
}
function admitsNull({ spec }, node) {
	if (![node.value.type].flat().includes("null")) return false;
	return require_revisions.validate(spec, node, {
		...node,
		parent: void 0,
		value: null
	}, "either").errors.length === 0;
}
function convertBound(node, bound, flag, isTighter) {
	const schema = node.value;
	if (typeof schema[flag] !== "number") return;
	const [inclusive, exclusive] = [bound, flag].map((key) => require_revisions.exactValue(require_revisions.child(node, key)));
	if (typeof schema[bound] === "number" && isTighter(inclusive, exclusive)) return void require_editable.removeMember(schema, flag);
	const written = require_editable.memberAt(schema, flag);
	require_editable.removeMember(schema, bound);
	require_editable.renameMember(schema, flag, bound);
	require_editable.setMember(schema, flag, require_editable.standingFor(written, true));
}
function convertConst(node) {
	const schema = node.value;
	if (schema.const !== void 0) {
		const value = require_revisions.canonicalOf(require_revisions.child(node, "const"));
		const isAllowed = !require_value.isList(schema.enum) || require_revisions.children(require_revisions.child(node, "enum")).some((item) => require_revisions.canonicalOf(item) === value);
		require_editable.removeMember(schema, "enum");
		require_editable.renameMember(schema, "const", "enum", require_editable.listOf(isAllowed ? [require_editable.memberAt(schema, "const")] : []));
	}
	if (require_value.isList(schema.enum) && schema.enum.length === 0) alsoRequire(schema, require_editable.standingFor(require_editable.removeMember(schema, "enum"), { not: {} }));
}
function convertExamples(step, schema) {
	const { examples } = schema;
	if (!require_value.isList(examples)) return;
	if (schema.example === void 0 && examples.length > 0) require_editable.setMember(schema, "example", require_editable.memberAt(examples, 0));
	else if (examples.length > 0) return void step.keepAsExtension(schema, "examples");
	if (examples.length > 1) step.keepAsExtension(schema, "examples");
	else require_editable.removeMember(schema, "examples");
}
function convertBinary(schema, { parent, key }) {
	const { contentEncoding, contentMediaType, format, type } = schema;
	if (contentEncoding === "base64" && (format === void 0 || format === "byte" || format === "base64")) {
		if (format === void 0) require_editable.renameMember(schema, "contentEncoding", "format", "byte");
		require_editable.removeMember(schema, "contentEncoding");
		return;
	}
	if (!(typeof contentMediaType === "string" && !/^text\/|[/+](json|xml|yaml|jwt)\b/.test(contentMediaType)) || contentEncoding !== void 0 || (format ?? "binary") !== "binary" || (type ?? "string") !== "string") return;
	const written = require_editable.memberAt(schema, "contentMediaType");
	require_editable.setMember(schema, "type", type === void 0 ? require_editable.standingFor(written, "string") : require_editable.memberAt(schema, "type"));
	if (format === void 0) require_editable.setMember(schema, "format", require_editable.standingFor(written, "binary"));
	if (contentMediaType === "application/octet-stream" || key === "schema" && parent?.key === contentMediaType) require_editable.removeMember(schema, "contentMediaType");
}
function convertUnevaluated(schema) {
	const isAlone = !require_revisions.isComposed(schema) && [
		"$ref",
		"$dynamicRef",
		"if",
		"dependentSchemas",
		"dependencies",
		"patternProperties"
	].every((key) => schema[key] === void 0);
	for (const [key, plain] of [["unevaluatedProperties", "additionalProperties"], ["unevaluatedItems", "items"]]) if (schema[key] === true || schema[plain] !== void 0) require_editable.removeMember(schema, key);
	else if (isAlone && schema.contains === void 0) require_editable.renameMember(schema, key, plain);
}
function widenLeftovers(step, schema) {
	if (schema.patternProperties !== void 0 && (schema.additionalProperties ?? true) !== true) step.keepAsExtension(schema, "additionalProperties");
	const { prefixItems, items, maxItems } = schema;
	if (!require_value.isList(prefixItems)) return;
	if (items === false && !(Number(maxItems) <= prefixItems.length)) require_editable.setMember(schema, "maxItems", require_editable.standingFor(require_editable.memberAt(schema, "items"), prefixItems.length));
	if (items !== void 0) step.keepAsExtension(schema, "items");
}
function wrapRef(schema) {
	if (typeof schema.$ref !== "string" || require_editable.keysIn(schema).every((key) => key === "$ref" || String(key).startsWith("x-"))) return;
	const ref = {};
	const written = require_editable.memberAt(schema, "$ref");
	require_editable.setMember(ref, "$ref", written);
	alsoRequire(schema, require_editable.standingFor(written, ref), "$ref");
	require_editable.removeMember(schema, "$ref");
}
function mergeNullBranch(schema) {
	const key = ["anyOf", "oneOf"].find((one) => require_value.isList(schema[one]) && schema[one].length === 2);
	const branches = key === void 0 ? [] : schema[key].filter(require_editable.isEditable);
	const isNull = (branch) => isOnlyNull(branch) && require_editable.keysIn(branch).length === 3;
	const other = branches.find((branch) => !isNull(branch));
	if (key === void 0 || !other || !branches.some(isNull) || typeof other.type !== "string") return void 0;
	const isPlain = !require_revisions.isComposed(other) && (other.not ?? other.nullable ?? other.discriminator) === void 0;
	const outer = require_editable.keysIn(schema).filter((one) => one !== key);
	if (!isPlain || outer.some((one) => !ANNOTATION.test(String(one)) || Object.hasOwn(other, one))) return void 0;
	const flag = require_editable.standingFor(require_editable.removeMember(schema, key), true);
	for (const name of require_editable.keysIn(other)) require_editable.setMember(schema, name, require_editable.memberAt(other, name));
	require_editable.setMember(schema, "nullable", flag);
	addNullToEnum(schema);
	return other;
}
function parkUnknownKeywords(step) {
	const known = require_revisions.grammarOf("3.0").get("Schema")?.fields;
	for (const { node, type } of step.spec.walked.unknownKeys) {
		const key = String(node.key);
		const loss = isNegated(step, node.parent) ? NARROWER : WIDER;
		if (type.name === "Schema" && !known?.has(key)) step.demote(node.parent?.value, key, /^(\$recursiveRef|additionalItems)$/.test(key) ? loss : ["info"]);
	}
}
function convertSchemas(step) {
	parkUnknownKeywords(step);
	const nullable = new Set();
	step.each("Schema", (schema, node) => admitsNull(step, node) && nullable.add(schema));
	step.each("Schema", (schema, node) => {
		if (schema.nullable !== void 0) {
			const name = step.keepAsExtension(schema, "nullable", "x-ignored-");
			step.info(schema, name, `'nullable' has no effect in OpenAPI 3.1, and would count now, so it is kept as ${require_url.quote(name)}`, "to allow null, add it to the input's 'type'");
		}
		convertBound(node, "minimum", "exclusiveMinimum", (a, b) => a > b);
		convertBound(node, "maximum", "exclusiveMaximum", (a, b) => a < b);
		convertConst(node);
		convertExamples(step, schema);
		convertBinary(schema, node);
		convertUnevaluated(schema);
		widenLeftovers(step, schema);
		if (require_value.isList(schema.required) && schema.required.length === 0) require_editable.removeMember(schema, "required");
		if (require_value.isList(schema.type) || schema.type === "null") splitTypes(schema, nullable.has(schema));
		step.demoteFields(schema, "Schema", isNegated(step, node) ? NEGATED_LOSSES : LOSSES$2);
		if (schema.type === "array" && schema.items === void 0) require_editable.setMember(schema, "items", require_editable.fresh({}));
		wrapRef(schema);
	});
	for (const { value } of step.spec.all("Schema").toReversed()) {
		const merged = mergeNullBranch(value);
		if (merged) step.refs.forward(merged, value);
	}
}
// build/transform/convert/3.1-to-3.0/index.js
const LOSSES$1 = { webhooks: [
	"error",
	"they are no longer described",
	"breaking-operation-removed"
] };
function convertSecurity(step) {
	const withRoles = [];
	step.each("SecurityScheme", (scheme) => {
		if (scheme.type === "mutualTLS") dropScheme(step, scheme, "mutual TLS");
		else if (scheme.type === "apiKey" || scheme.type === "http") withRoles.push(...namesOfScheme(step, scheme));
	});
	dropScopes(step, withRoles, "roles outside OAuth");
}
function requireResponses(step, operation) {
	if (operation.responses !== void 0) return;
	step.info(operation, void 0, `${step.target} needs 'responses', so this operation got a 'default' one that says nothing`);
	require_editable.setMember(operation, "responses", require_editable.fresh({ default: { description: "Not described" } }));
}
function noteStyles(step) {
	step.each("Encoding", (encoding, { parent }) => {
		const key = ["style", "explode"].find((one) => encoding[one] !== void 0);
		if (key && step.versions.to === "3.0" && String(parent?.parent?.key).startsWith("multipart/")) step.warn(encoding, key, `OpenAPI 3.0 ignores ${require_url.quote(key)} in a multipart body, so each item is a part of its own`);
	});
}
function inlinePathItems(step) {
	const { components } = step.document;
	if (!require_editable.isEditable(components) || components.pathItems === void 0) return;
	inlineRefs(step, "PathItem", ({ parent }) => parent?.value === components.pathItems);
	step.keepAsExtension(components, "pathItems");
}
function from31to30(step) {
	const { document } = step;
	step.demoteMissingFields([
		"Root",
		"Info",
		"License"
	], LOSSES$1);
	hoistDefinitions(step);
	convertSchemas(step);
	convertSecurity(step);
	noteStyles(step);
	step.each("Operation", (operation) => requireResponses(step, operation));
	if (document.paths === void 0) require_editable.setMember(document, "paths", require_editable.fresh({}));
	inlinePathItems(step);
	require_editable.renameMember(document, "openapi", "openapi", "3.0.3");
	step.followMoves();
	repair(step, ["default", "required"]);
}
// build/transform/convert/3.1-to-3.2.js
function from31to32(step) {
	require_editable.renameMember(step.document, "openapi", "openapi", "3.2.0");
	if (step.spec.all("Discriminator").length > 0) repair(step, ["discriminator"]);
}
// build/transform/convert/3.2-to-3.1.js
const NO_OPERATION = [
	"error",
	"this operation is no longer described",
	"breaking-operation-removed"
];
const NO_PARTS = ["error", "it no longer says how these parts are written"];
const LOSSES = {
	query: NO_OPERATION,
	additionalOperations: NO_OPERATION,
	itemSchema: ["error", "the items of this stream are no longer described"],
	encoding: NO_PARTS,
	prefixEncoding: NO_PARTS,
	itemEncoding: NO_PARTS,
	defaultMapping: ["warning", "a value without a known tag selects no schema"],
	deviceAuthorization: [
		"error",
		"this flow is no longer described",
		"breaking-security"
	],
	nodeType: ["error", "this is written as an element"]
};
function convertQueryString(step, node) {
	const parameter = node.value;
	const media = step.spec.get(node, "content", "application/x-www-form-urlencoded")?.value;
	if (!require_editable.isEditable(media) || media.schema === void 0 || media.encoding !== void 0) return false;
	require_editable.renameMember(parameter, "in", "in", "query");
	require_editable.renameMember(parameter, "content", "schema", media.schema);
	require_editable.setMember(parameter, "explode", require_editable.fresh(true));
	return true;
}
function convertParameter(step, parameter) {
	if (parameter.style === "cookie") {
		step.warn(parameter, "style", `${step.target} has no style 'cookie', so the value is now percent-encoded as a form's is`);
		require_editable.renameMember(parameter, "style", "style", "form");
	}
	if (parameter.in !== "query" && parameter.allowReserved === true) step.demote(parameter, "allowReserved", ["warning", "reserved characters are now percent-encoded"], "'allowReserved' outside a query");
	if (parameter.in !== "query") require_editable.removeMember(parameter, "allowReserved");
	const [media] = require_editable.isEditable(parameter.content) ? Object.values(parameter.content) : [];
	for (const key of require_editable.isEditable(media) ? ["example", "examples"] : []) {
		const { example, examples, $ref } = media;
		if ((example ?? examples ?? $ref) === void 0) require_editable.moveMember(parameter, key, media);
		else step.demote(parameter, key, ["info"], `'${key}' beside 'content'`);
	}
}
function convertXml(xml, { parent }) {
	const isList = [(parent?.value).type].flat().includes("array");
	if (xml.nodeType === "attribute") require_editable.renameMember(xml, "nodeType", "attribute", true);
	else if (xml.nodeType === "element" && isList) require_editable.renameMember(xml, "nodeType", "wrapped", true);
	else if (xml.nodeType === (isList ? "none" : "element")) require_editable.removeMember(xml, "nodeType");
}
function convertResponse(response) {
	if (response.description !== void 0) return;
	if (response.summary === void 0) require_editable.setMember(response, "description", require_editable.fresh(""));
	else require_editable.renameMember(response, "summary", "description");
}
function nameSchemes({ spec }) {
	for (const site of spec.walked.refs) {
		const { parent, key } = require_revisions.refNode(site);
		if (site.kind === "security" && site.resolution.kind === "found") require_editable.renameMember(parent?.value, String(key), String(site.resolution.node.key));
	}
}
function from32to31(step) {
	const { document } = step;
	const lost = new Set();
	nameSchemes(step);
	step.each("Parameter", (parameter, node) => {
		if (parameter.in === "querystring" && !convertQueryString(step, node)) lost.add(parameter);
		else convertParameter(step, parameter);
	});
	dropParameters(step, lost, "parameter for a whole query string that is no plain form");
	step.each("Header", (header) => convertParameter(step, header));
	step.each("Xml", convertXml);
	step.each("Response", convertResponse);
	step.each("Example", (example) => example.externalValue === void 0 ? require_editable.renameMember(example, "dataValue", "value") : void 0);
	step.each("SecurityScheme", (scheme) => {
		if (require_editable.keysIn(scheme.flows).join() === "deviceAuthorization") dropScheme(step, scheme, "device authorization flow");
	});
	const types = [...step.spec.grammar.keys()].filter((type) => type !== "Components" && type !== "DeviceFlow");
	step.demoteMissingFields(types, LOSSES);
	inlineRefs(step, "MediaType");
	if (require_editable.isEditable(document.components) && document.components.mediaTypes !== void 0) step.keepAsExtension(document.components, "mediaTypes");
	require_editable.renameMember(document, "openapi", "openapi", "3.1.0");
	step.followMoves();
}
// build/transform/convert/step.js
var ConversionStep = class {
	constructor(work, version, versions) {
		this.work = work;
		this.version = version;
		this.versions = versions;
		this.unfollowed = [];
		this.discarded = new Set();
		this.isQuiet = false;
		this.spec = work.spec();
		this.refs = new Refs(this.spec);
		this.document = work.document;
	}
	get target() {
		return require_revisions.nameOf(this.versions.to);
	}
	each(type, visit) {
		const isDiscarded = (node) => !!node && (this.discarded.has(node.value) || isDiscarded(node.parent));
		for (const node of this.spec.all(type)) {
			this.isQuiet = this.discarded.size > 0 && isDiscarded(node);
			visit(node.value, node);
		}
		this.isQuiet = false;
	}
	follow(node) {
		const end = this.spec.resolve(node);
		const isRemote = this.spec.walked.refByHolder.get(node.value)?.resolution.kind === "remote";
		if (!end && !isRemote) this.unfollowed.push(this.work.originAt(node.value, "$ref"));
		return require_revisions.holdsObject(end) ? end : void 0;
	}
	note(holder, key, text) {
		if (!this.isQuiet) this.work.notes.push({
			rule: "convert",
			node: this.work.originAt(holder, key),
			...text
		});
	}
	info(holder, key, message, hint) {
		this.note(holder, key, {
			severity: "info",
			message,
			hint
		});
	}
	warn(holder, key, message, hint) {
		this.note(holder, key, {
			severity: "warning",
			message,
			hint
		});
	}
	discard(value) {
		if (typeof value === "object") this.discarded.add(value);
	}
	keepAsExtension(holder, key, prefix = "x-") {
		const name = require_bundler.freeName([prefix + key.replace(/^\$/, "")], (one) => Object.hasOwn(holder, one));
		this.discard(holder[key]);
		require_editable.renameMember(holder, key, name);
		return name;
	}
	demote(holder, key, [severity, consequence, announces], subject = require_url.quote(key)) {
		if (require_value.own(holder, key) === void 0) return;
		const name = this.keepAsExtension(holder, key);
		const message = `${this.target} has no ${subject}${consequence ? `, so ${consequence}` : ""}`;
		this.note(holder, name, {
			severity,
			message,
			hint: `it is kept as ${require_url.quote(name)}`,
			announces
		});
	}
	demoteFields(object, type, losses) {
		const [had, has] = [this.spec.grammar.get(type)?.fields, require_revisions.grammarOf(this.version).get(type)?.fields];
		for (const key of Object.keys(object)) if (had?.has(key) && !has?.has(key)) this.demote(object, key, losses[key] ?? ["info"]);
	}
	demoteMissingFields(types, losses) {
		for (const type of types) this.each(type, (object) => this.demoteFields(object, type, losses));
	}
	followMoves() {
		this.refs.follow(this.document, () => this.work.spec());
	}
};
// build/transform/convert/index.js
const PASSES = {
	"2.0 3.0": [from20to30],
	"3.0 3.1": [from30to31],
	"3.1 3.2": [from31to32],
	"3.2 3.1": [from32to31],
	"3.1 3.0": [simplifyRefs, from31to30],
	"3.0 2.0": [from30to20]
};
function requireVersion(to) {
	if (typeof to !== "string") throw new require_url.GuardError(`the option 'to' must be a string, as in { to: '3.1' }; found ${require_url.describe(to)}`);
	const version = require_revisions.VERSIONS.find((one) => to === one || one !== "2.0" && new RegExp(`^${one.replace(".", "\\.")}\\.\\d+$`).test(to));
	if (version) return version;
	throw new require_url.GuardError(`the version to convert to must be ${require_url.oneOf(require_revisions.VERSIONS)}, or a full one such as '3.0.3'; found ${require_url.show(to)}`);
}
function noteRemoteRefs(work) {
	for (const { holder, ref, resolution } of work.source.walked.refs) if (resolution.kind === "remote") work.notes.push({
		rule: "convert",
		severity: "warning",
		node: holder,
		message: `${require_url.quote(ref)} is not fetched, so what it leads to is not converted`,
		hint: "keep a copy of it in the repository with 'oas-guard vendor'"
	});
}
async function convertTo(work, to) {
	const versions = {
		from: work.version,
		to
	};
	if (versions.from !== to) noteRemoteRefs(work);
	for (let from = versions.from; from !== to; from = work.version) {
		const next = require_revisions.VERSIONS[require_revisions.VERSIONS.indexOf(from) + (from < to ? 1 : -1)] ?? to;
		for (const pass of PASSES[`${from} ${next}`] ?? []) {
			const step = new ConversionStep(work, next, versions);
			pass(step);
			if (step.unfollowed.length > 0) await work.refuseRefs(step.unfollowed);
		}
	}
}
async function convertSpec(inputs, spec, options) {
	const version = requireVersion(options.to);
	const work = await require_work.Work.open(inputs, spec);
	const [before, after] = [require_overlay.openOverlays(inputs, options.before ?? []), require_overlay.openOverlays(inputs, options.after ?? [])];
	if (!require_overlay.applyAll(work, before)) return require_outcome.withoutDocument([work.root], work.notes);
	const start = before.length > 0 ? work.snapshot() : work.source;
	await convertTo(work, version);
	if (options.to !== version) require_editable.renameMember(work.document, "openapi", "openapi", options.to);
	const end = after.length > 0 ? work.snapshot() : void 0;
	if (!require_overlay.applyAll(work, after)) return require_outcome.withoutDocument([work.root], work.notes);
	const stages = [
		...before.length > 0 ? [{
			before: work.source,
			after: start,
			isOverlay: true
		}] : [],
		{
			before: start,
			after: end
		},
		...end ? [{
			before: end,
			isOverlay: true
		}] : []
	];
	return require_outcome.finish([work], stages, options);
}
exports.PathItems = PathItems;
exports.Refs = Refs;
exports.convertSpec = convertSpec;
exports.convertTo = convertTo;
exports.fieldChanges = fieldChanges;
exports.localRefsOf = localRefsOf;
exports.operationsIn = operationsIn;
exports.pathIn = pathIn;
exports.renameComponents = renameComponents;
