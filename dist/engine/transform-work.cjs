const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_bundler = require("./bundle-bundler.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_editable = require("./source-edit-editable.cjs");
const require_value = require("./source-exact.cjs");
const require_faults = require("./transform-faults.cjs");
const require_inputs = require("./transform-inputs.cjs");
// build/transform/other-versions.js
const NULL_FLAGS = ["nullable", "x-nullable"];
const ANNOTATION = /^(\$ref|\$comment|title|summary|description|examples?|externalDocs|x-.*)$/;
function noteOn(spec, node, subject, counted) {
	const [own, root] = [require_revisions.nameOf(spec.versionOf(node.file)), require_revisions.nameOf(spec.version)];
	return {
		rule: "bundle",
		severity: "warning",
		node,
		message: `${subject} ${counted ? "stops" : "starts"} counting, since this part of ${own} is now read as ${root}`,
		hint: `convert ${require_url.quote(node.file.path)} to ${spec.version} first`
	};
}
function nullNotes(spec, schema) {
	const [was, is] = [require_revisions.nullableKeyword(spec.versionOf(schema.file)), require_revisions.nullableKeyword(spec.version)];
	return NULL_FLAGS.filter((flag) => flag === was !== (flag === is) && require_revisions.child(schema, flag).value === true).map((flag) => noteOn(spec, require_revisions.child(schema, flag), require_url.quote(flag), flag === was));
}
function siblingNotes(spec, holder) {
	const counted = require_revisions.isModern(spec.versionOf(holder.file));
	return (counted === require_revisions.isModern(spec.version) ? [] : require_revisions.children(holder)).filter(({ key }) => !ANNOTATION.test(String(key))).map((node) => noteOn(spec, node, `${require_url.quote(node.key)} beside a '$ref'`, counted));
}
function otherVersionNotes(spec) {
	if (spec.walked.otherVersions.size === 0) return [];
	const schemaRefs = spec.walked.refs.filter(({ kind, expected }) => kind === "ref" && require_revisions.typeIn(expected) === "Schema");
	return [...spec.all("Schema").flatMap((schema) => nullNotes(spec, schema)), ...schemaRefs.flatMap(({ holder }) => siblingNotes(spec, holder))];
}
// build/transform/xml-names.js
function swaggerBodies(spec, operation) {
	const hasXml = (key) => require_value.strings((spec.get(operation, key) ?? spec.get(spec.root, key))?.value).some(require_revisions.isXmlMediaType);
	const parameters = [operation.parent, operation].flatMap((holder) => spec.items(holder, "parameters"));
	return [...hasXml("produces") ? spec.members(require_revisions.child(operation, "responses")).values() : [], ...hasXml("consumes") ? parameters : []];
}
function xmlBodies(spec) {
	if (spec.version === "2.0") return spec.all("Operation").flatMap((operation) => swaggerBodies(spec, operation));
	return [...spec.all("RequestBody"), ...spec.all("Response")].flatMap((holder) => [...spec.members(require_revisions.child(holder, "content"))]).flatMap(([mediaType, media]) => require_revisions.isXmlMediaType(mediaType) ? [media] : []);
}
function namedInXml(spec) {
	const under = (holder, key) => require_revisions.child(spec.resolve(holder) ?? holder, key);
	const schemas = xmlBodies(spec).map((body) => under(body, "schema"));
	const unnamed = [...schemas, ...schemas.map((schema) => under(schema, "items"))].flatMap((at) => spec.target(at) ?? []).filter((target) => spec.get(target, "xml", "name")?.value === void 0);
	return [...new Map(unnamed.map((target) => [target.value, target])).values()];
}
function renamedElementNote(rule, node, name, newName) {
	return {
		rule,
		severity: "warning",
		node,
		message: `the schema ${require_url.quote(name)} is sent as XML and has no 'xml.name', so its element is now ${require_url.quote(newName)}`,
		hint: "give it an 'xml.name' in the input"
	};
}
function isNamed({ walked }, { parent, key }) {
	if (!parent || typeof key !== "string") return false;
	return /^(schemas|definitions|\$defs)$/.test(String(parent.key)) || !walked.types.has(parent.value);
}
function bundledElementNotes(spec, placeOf) {
	return (spec.resolver.parsed.size > 1 ? namedInXml(spec) : []).flatMap((schema) => {
		const [name, newName] = [String(schema.key), String(placeOf(schema)?.at(-1) ?? schema.key)];
		return isNamed(spec, schema) && name !== newName ? [renamedElementNote("bundle", schema, name, newName)] : [];
	});
}
// build/transform/work.js
var Work = class Work {
	constructor(root, source, document) {
		this.root = root;
		this.source = source;
		this.document = document;
		this.notes = [];
		this.isBundled = false;
	}
	static async open(inputs, input, { sharesParts = false } = {}) {
		const { root, spec } = inputs.spec(input);
		const { document, notes, placeOf, broken, reached } = require_bundler.bundleDocument(spec, sharesParts);
		const work = new Work(root, spec, document);
		if (broken.length > 0) await work.refuseRefs(broken.map(require_revisions.refNode));
		for (const path of reached) inputs.paths.add(path);
		work.notes.push(...notes, ...bundledElementNotes(spec, placeOf), ...otherVersionNotes(spec), ...[...spec.resolver.parsed].flatMap(syntaxNotes));
		work.isBundled = spec.resolver.parsed.size > 1 || reached.size > 0;
		return work;
	}
	get version() {
		return this.requireKnown(require_revisions.versionOf(this.document));
	}
	spec() {
		return this.specOf(this.document);
	}
	snapshot() {
		return this.specOf(require_editable.clone(this.document));
	}
	originAt(holder, key) {
		return (require_value.isContainer(holder) && key !== void 0 ? require_editable.memberAt(holder, key).origin : void 0) ?? innermostOrigin(holder) ?? this.source.root;
	}
	async refuseRefs(refs) {
		const all = await require_faults.findingsIn(this.root, [
			"broken-internal-refs",
			"broken-external-refs",
			"circular-refs"
		]);
		const findingFor = (node) => all.find((one) => one.node.parent?.value === node.parent?.value) ?? {
			rule: "broken-external-refs",
			severity: "error",
			node,
			part: "value",
			message: `${require_url.quote(String(node.value))} would have to be followed, and cannot be`,
			hint: "keep its target in the spec, and refer to that"
		};
		throw new require_inputs.UnusableInput([...new Set(refs.map(findingFor))]);
	}
	specOf(document) {
		return this.requireKnown(require_revisions.Spec.load(new require_revisions.Files(require_revisions.EMPTY_TREE), require_revisions.SourceFile.ofValue(this.root.file.path, document)));
	}
	requireKnown(byVersion) {
		if (byVersion) return byVersion;
		throw new require_url.GuardError(`an overlay leaves ${require_url.quote(this.root.file.path)} without a known version. Keep its 'openapi' or 'swagger' key`);
	}
};
function innermostOrigin(value) {
	return require_editable.originOf(value) ?? require_editable.membersOf(value).reduce((found, member) => found ?? member.origin ?? innermostOrigin(member.value), void 0);
}
function syntaxNotes(file) {
	return file.errors.map(({ message, hint, ...range }) => ({
		rule: "syntax",
		severity: "warning",
		node: require_revisions.rootOf(file),
		range,
		message,
		hint
	}));
}
exports.Work = Work;
exports.namedInXml = namedInXml;
exports.renamedElementNote = renamedElementNote;
