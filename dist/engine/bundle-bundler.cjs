const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_editable = require("./source-edit-editable.cjs");
const require_value = require("./source-exact.cjs");
let node_path = require("node:path");
// build/bundle/components.js
const SECTIONS = [
	[
		"Schema",
		"schemas",
		"2.0"
	],
	[
		"Parameter",
		"parameters",
		"2.0"
	],
	[
		"Response",
		"responses",
		"2.0"
	],
	[
		"SecurityScheme",
		"securitySchemes",
		"2.0"
	],
	[
		"RequestBody",
		"requestBodies",
		"3.0"
	],
	[
		"Header",
		"headers",
		"3.0"
	],
	[
		"Example",
		"examples",
		"3.0"
	],
	[
		"Link",
		"links",
		"3.0"
	],
	[
		"Callback",
		"callbacks",
		"3.0"
	],
	[
		"PathItem",
		"pathItems",
		"3.1"
	],
	[
		"MediaType",
		"mediaTypes",
		"3.2"
	]
];
const SWAGGER_NAMES = new Map([["schemas", "definitions"], ["securitySchemes", "securityDefinitions"]]);
const ROUTE_SECTIONS = [
	"paths",
	"x-ms-paths",
	"webhooks"
];
function sectionsOf(version) {
	return SECTIONS.filter(([, , since]) => since <= version).map(([, section]) => section);
}
function sectionFor(type, version) {
	return SECTIONS.find(([held, , since]) => held === type && since <= version)?.[1];
}
const swaggerKeyOf = (section) => SWAGGER_NAMES.get(section) ?? section;
function sectionPath(section, version) {
	return version === "2.0" ? [swaggerKeyOf(section)] : ["components", section];
}
function sectionIn(document, section, version) {
	return sectionPath(section, version).reduce(require_editable.objectAt, document);
}
function legalName(name) {
	if (/^[\w.-]+$/.test(name)) return name;
	return name.normalize("NFKD").replace(/\p{M}/gu, "").replace(/^[^\w.-]+|[^\w.-]+$/g, "").replace(/[^\w.-]+/g, "_") || "Unnamed";
}
function freeName(names, isTaken) {
	const free = names.find((name) => !isTaken(name));
	let number = 2;
	while (free === void 0 && isTaken(`${names.at(-1)}_${number}`)) number++;
	return free ?? `${names.at(-1)}_${number}`;
}
function localRef(path) {
	return `#${require_revisions.toPointer(path).replace(/[\s%#"<>[\]\\^`{|}]/g, encodeURIComponent)}`;
}
// build/bundle/placement.js
const VAGUE = /^(\d+|index|_index|schema|items|additionalProperties|not)$/;
function plainNameOf({ parent, key, file }) {
	const word = parent ? String(key) : node_path.posix.parse(file.path).name;
	return VAGUE.test(word) ? void 0 : legalName(word);
}
function namesFor(node) {
	const { dir, name } = node_path.posix.parse(node.file.path);
	const keys = require_revisions.pathOf(node).map(String);
	const words = [
		...dir.split("/").filter((folder) => !/^\.*$/.test(folder)),
		name,
		...VAGUE.test(keys.at(-1) ?? "") ? keys.slice(-2) : keys.slice(-1)
	];
	if (keys.length === 0 && /^_?index$/.test(name) && words.length > 1) words.pop();
	const names = words.map((_, index) => legalName(words.slice(-index - 1).join("_")));
	return names.length > 1 && VAGUE.test(words.at(-1) ?? "") ? names.slice(1) : names;
}
function sectionHolding(type, version) {
	return type === "PathItem" || type === "SecurityScheme" && version === "2.0" ? void 0 : sectionFor(type, version);
}
var ByPlace = class {
	constructor() {
		this.byHolder = new Map();
	}
	get({ parent, file, key }) {
		return this.byHolder.get(parent?.value ?? file.realPath)?.get(String(key));
	}
	set({ parent, file, key }, value) {
		require_url.getOrInsert(this.byHolder, parent?.value ?? file.realPath, () => new Map()).set(String(key), value);
	}
};
var Placement = class {
	constructor(spec) {
		this.spec = spec;
		this.components = [];
		this.paths = new ByPlace();
		this.replaced = new Set();
		this.names = new Map();
		this.sections = new Map();
		this.paths.set(spec.root, []);
		for (const section of sectionsOf(spec.version)) for (const [name, node] of spec.members(spec.section(section))) this.keepComponent(section, name, node);
		const targets = this.targets();
		const isTarget = new ByPlace();
		for (const node of targets.keys()) isTarget.set(node, true);
		const isInTarget = ({ parent }) => !!parent && (isTarget.get(parent) ?? isInTarget(parent));
		for (const [node, section] of targets) if (!isInTarget(node) && !this.pathOf(node)) this.addComponent(section, node);
	}
	pathOf(node) {
		const outer = () => node.parent && this.pathOf(node.parent)?.concat(node.key);
		return this.paths.get(node) ?? outer();
	}
	settle(node, path) {
		if (!this.pathOf(node)) this.paths.set(node, path);
	}
	isInlined(site) {
		return this.replaced.has(site.holder.value) || site.kind === "ref" && this.sectionOf(site) === void 0;
	}
	isInRoot({ file }) {
		return file.realPath === this.spec.root.file.realPath;
	}
	sectionOf({ expected }) {
		return expected && require_url.getOrInsert(this.sections, expected, () => sectionHolding(require_revisions.typeIn(expected), this.spec.version));
	}
	targets() {
		const targets = new Map();
		for (const site of this.spec.walked.refs) {
			const { kind, resolution } = site;
			if (kind === "operation" || resolution.kind !== "found" || targets.has(resolution.node)) continue;
			const section = this.sectionOf(site);
			if (section !== void 0) targets.set(resolution.node, section);
		}
		return targets;
	}
	keepComponent(section, name, component) {
		const path = [...sectionPath(section, this.spec.version), name];
		this.namesIn(section).add(name);
		this.paths.set(component, path);
		for (let node = component; require_value.isObject(node.value) && Object.keys(node.value).length === 1;) {
			const target = this.spec.target(node);
			if (!target || this.isInRoot(target) || this.paths.get(target)) return;
			this.replaced.add(node.value);
			this.paths.set(target, path);
			node = target;
		}
	}
	addComponent(section, node) {
		const taken = this.namesIn(section);
		const plain = plainNameOf(node);
		const names = plain !== void 0 && !taken.has(plain) ? [plain] : namesFor(node);
		const name = freeName(names, (one) => taken.has(one));
		taken.add(name);
		this.paths.set(node, [...sectionPath(section, this.spec.version), name]);
		this.components.push({
			section,
			name,
			wanted: names[0] ?? name,
			node
		});
	}
	namesIn(section) {
		return require_url.getOrInsert(this.names, section, () => new Set());
	}
};
// build/bundle/pointing.js
const refTo = require_url.memoize(localRef);
function leadsTo(written, path, kind) {
	if (kind === "mapping" && path.length === 3 && path[2] === written) return true;
	return written.startsWith("#") && require_revisions.percentDecode(written.slice(1)) === require_revisions.toPointer(path);
}
function warning(site, predicate, hint) {
	return {
		rule: "bundle",
		severity: "warning",
		node: require_revisions.refNode(site),
		message: `${require_url.quote(site.ref)} ${predicate}`,
		hint
	};
}
function keepDynamic(holder, site) {
	require_editable.renameMember(holder, "$dynamicRef", "$dynamicRef", `#${require_revisions.splitRef(site.ref)[1]}`);
	return warning(site, "now looks for its anchor in the whole document", "make sure that no other schema has a '$dynamicAnchor' of this name");
}
function pointAt(holder, site, path) {
	const { kind, ref } = site;
	if (!path) return warning(site, "leads to an operation that is not part of this spec", "keep that file beside the result, or refer to it by its URL");
	if (kind === "dynamic" && !require_revisions.splitRef(ref)[1].startsWith("/") && ref.includes("#")) return keepDynamic(holder, site);
	const key = site.key ?? String(site.holder.key);
	if (kind === "security") require_editable.renameMember(holder, key, String(path.at(-1)));
	else if (!leadsTo(String(holder[key]), path, kind)) require_value.put(holder, key, refTo(path));
}
// build/bundle/regions.js
function regionOf({ walked }, value, key, outer) {
	if (outer !== "grammar") return /^(x-)?examples?$/.test(key) ? "literal" : outer;
	const isExtension = key.startsWith("x-");
	if (!isExtension && !require_revisions.LITERAL_KEYS.has(key) && key !== "requestBody") return outer;
	if (walked.types.has(value) || walked.refByHolder.has(value)) return outer;
	return isExtension && !/^x-examples?$/.test(key) ? "extension" : "literal";
}
// build/bundle/tags.js
function namedSelections(spec) {
	return spec.all("Schema").filter(({ value }) => value.discriminator !== void 0).flatMap((holder) => [...require_revisions.selectionsOf(spec, holder).values()].filter(({ by }) => by === "name" || by === "file").map(({ tag, at }) => ({
		holder,
		tag: String(tag),
		named: at
	})));
}
function pinTag(holder, tag, schema, path) {
	const discriminator = require_editable.makeEditable(holder, "discriminator");
	if (require_editable.isEditable(discriminator)) require_editable.setMember(require_editable.objectAt(discriminator, "mapping"), tag, require_editable.fresh(localRef(path)));
	else if (require_editable.isEditable(schema)) require_editable.setMember(schema, "x-discriminator-value", require_editable.fresh(tag));
}
// build/bundle/urls.js
const URL_FIELDS = {
	Example: "externalValue",
	ExternalDocs: "url",
	Info: "termsOfService",
	Contact: "url",
	License: "url"
};
const MEANT_AS_ABSOLUTE = /^(\$?\{|www\.)/i;
function rebased(url, file, { root, files }) {
	const [, path, rest = ""] = /^(?![a-z][a-z\d+.-]*:|\/)([^?#]+)(.*)$/is.exec(url) ?? [];
	const base = file === root.file ? void 0 : files.remotes.baseOf(file);
	if (path !== void 0 && base !== void 0 && !MEANT_AS_ABSOLUTE.test(path) && URL.canParse(url, base)) return new URL(url, base).href;
	const way = node_path.posix.relative(files.absoluteFolderOf(root.file), files.absoluteFolderOf(file));
	if (path === void 0 || way === "" || MEANT_AS_ABSOLUTE.test(path)) return url;
	const joined = node_path.posix.join(way.split("/").map(encodeURIComponent).join("/"), path);
	return (/^[^/]*:/.test(joined) ? "./" : "") + joined + rest;
}
// build/bundle/bundler.js
const refIn = ({ value }) => value.$ref;
const namesFile = (ref) => require_revisions.splitRef(ref)[0] !== "";
function tooDeeplyNested({ file }) {
	return new require_url.GuardError(`${require_url.quote(file.path)} would be written out deeper than the limit of 500 levels or refs. Refer to it more directly`);
}
function replace(holder, key, member) {
	if (member.value !== holder[key]) require_editable.setMember(holder, key, member);
}
const NO_SITES = [];
function needsCopy(value, type) {
	if (type === "Schema") return (value.discriminator ?? value.$id ?? value.$anchor) !== void 0;
	return typeof type === "string" && (type === "Operation" || URL_FIELDS[type] !== void 0);
}
var Bundler = class {
	constructor(spec, sharesParts) {
		this.spec = spec;
		this.sharesParts = sharesParts;
		this.notes = [];
		this.broken = new Set();
		this.deferred = [];
		this.open = new Map();
		this.discriminators = new Map();
		this.placeOf = require_url.memoize((target) => this.placement.pathOf(target));
		this.refCount = 0;
		this.resolver = new require_revisions.Resolver(spec.files, spec.version);
		this.placement = new Placement(spec);
		this.sites = require_url.groupBy(spec.walked.refs, ({ holder, key }) => (key === void 0 ? holder.parent : holder)?.value);
	}
	run() {
		const { root, version } = this.spec;
		const document = this.copyOf(root, [], "grammar").value;
		for (const { section, name, wanted, node } of this.placement.components) {
			const member = this.copyOf(node, [...sectionPath(section, version), name], "grammar");
			require_editable.setMember(sectionIn(document, section, version), name, member);
			if (name !== wanted) this.note("info", node, `this part is named ${require_url.quote(name)}, since ${require_url.quote(wanted)} is taken`);
		}
		for (const action of this.deferred) action();
		this.keepTags(document);
		return document;
	}
	note(severity, node, message, hint) {
		this.notes.push({
			rule: "bundle",
			severity,
			node,
			message,
			hint
		});
	}
	copyOf(node, path, region) {
		return (require_value.isContainer(node.value) ? this.visit(node, path, region, true) : void 0) ?? {
			value: node.value,
			origin: node
		};
	}
	visit(origin, path, region, mustCopy) {
		const sites = this.sites.get(origin.value) ?? NO_SITES;
		const type = this.spec.walked.types.get(origin.value);
		const isCopied = mustCopy || sites.length > 0 || needsCopy(origin.value, type);
		const refsBefore = this.refCount;
		const value = this.visitMembers(origin, isCopied ? require_editable.shallowCopy(origin) : void 0, path, region);
		if (!value) return void 0;
		const member = {
			value,
			origin
		};
		const inlined = sites.find((site) => this.isInlined(site));
		if (inlined?.resolution.kind === "found") return this.inline(member, inlined.resolution.node, path, "grammar");
		if (!require_editable.isEditable(value)) return member;
		for (const site of sites) this.repoint(value, site);
		if (type === "Schema") this.tidySchema(value, origin, refsBefore);
		const urlField = typeof type === "string" ? URL_FIELDS[type] : void 0;
		if (urlField) this.rebase(value, require_revisions.child(origin, urlField));
		return member;
	}
	visitMembers(parent, given, path, outer) {
		let copy = given;
		for (const key of require_editable.keysIn(parent.value)) {
			const value = parent.value[key];
			if (!require_value.isContainer(value)) continue;
			const node = {
				value,
				file: parent.file,
				parent,
				key
			};
			const region = regionOf(this.spec, value, String(key), outer);
			path.push(key);
			let member;
			if (this.isStrayRef(value)) {
				copy ??= require_editable.shallowCopy(parent);
				member = this.keepStrayRef(copy, node, [...path], region);
			} else member = this.visit(node, path, region, !this.sharesParts);
			path.pop();
			if (!member) continue;
			copy ??= require_editable.shallowCopy(parent);
			if (member.origin === node) require_value.put(copy, String(key), member.value);
			else require_editable.setMember(copy, key, member);
		}
		return copy;
	}
	isStrayRef(value) {
		return require_value.isContainer(value) && typeof value.$ref === "string" && !this.sites.has(value);
	}
	keepStrayRef(holder, node, path, region) {
		const member = require_editable.editableCopy(node);
		if (region === "extension") this.deferred.push(() => replace(holder, node.key, this.followInExtension(member, path)));
		else if (/^[^#:]+\.(json|ya?ml)(#|$)/.test(refIn(member))) this.note("info", node, `${require_url.quote(refIn(member))} stands in literal data, so it is no ref and was not followed`);
		return member;
	}
	rebase(holder, node) {
		const [key, url] = [String(node.key), node.value];
		if (typeof url !== "string") return;
		const moved = rebased(url, node.file, this.spec);
		if (moved === url) return;
		require_editable.renameMember(holder, key, key, moved);
		this.note("info", node, `${require_url.quote(url)} is now ${require_url.quote(moved)}, which leads to the same place from the root file`);
	}
	isInlined(site) {
		const { resolution } = site;
		return resolution.kind === "found" && this.placement.isInlined(site) && !this.placement.isInRoot(resolution.node);
	}
	inline(ref, target, path, region) {
		const holder = ref.value;
		const outer = this.open.get(target.value);
		if (outer) {
			require_editable.setMember(holder, "$ref", {
				...require_editable.memberAt(holder, "$ref"),
				value: localRef(outer)
			});
			return ref;
		}
		if (Math.max(path.length, this.open.size) >= 500) throw tooDeeplyNested(target);
		const place = [...path];
		this.placement.settle(target, place);
		this.open.set(target.value, place);
		const result = this.visitTarget(target, path, region);
		this.open.delete(target.value);
		for (const key of require_editable.keysIn(holder).map(String)) if (key !== "$ref") this.keepSibling(holder, key, result.value);
		return result;
	}
	visitTarget(target, path, region) {
		return region === "extension" && this.isStrayRef(target.value) ? this.followInExtension(require_editable.editableCopy(target), path) : this.copyOf(target, path, region);
	}
	keepSibling(holder, key, target) {
		const member = require_editable.editableAt(holder, key);
		const isIgnored = this.spec.walked.siblings.some(({ node }) => node.parent?.value === require_editable.originOf(holder)?.value);
		if (require_editable.isEditable(target) && (!isIgnored || /^(x-|summary$|description$)/.test(key))) require_editable.setMember(target, key, member);
		else if (member.origin) this.note("info", member.origin, `${require_url.quote(key)} did not count beside a '$ref', and was left out`, "to keep it, move it into the ref's target");
	}
	followInExtension(member, path) {
		const { origin } = member;
		const ref = refIn(member);
		if (!origin || this.placement.isInRoot(origin) && !namesFile(ref)) return member;
		const resolution = this.resolver.resolve(origin, ref, true);
		if (resolution.kind !== "found") {
			if (resolution.kind !== "remote") this.note("warning", require_revisions.child(origin, "$ref"), `${require_url.quote(ref)} leads nowhere, and stays as it is in this extension`, "correct it, if it is meant as a ref");
			return member;
		}
		const placed = this.placement.pathOf(resolution.node);
		const isComponent = this.placement.isInRoot(resolution.node) || this.spec.walked.types.has(resolution.node.value);
		if (!placed || !isComponent) return this.inline(member, resolution.node, path, "extension");
		require_editable.renameMember(member.value, "$ref", "$ref", localRef(placed));
		return member;
	}
	repoint(holder, site) {
		const { resolution, ref } = site;
		this.refCount++;
		if (resolution.kind === "found") this.deferred.push(() => {
			const warning = pointAt(holder, site, this.placeOf(resolution.node));
			if (warning) this.notes.push(warning);
		});
		else if (resolution.kind === "remote") this.note("info", require_revisions.refNode(site), `${require_url.quote(ref)} is not fetched, and stays a remote ref`, "to bring it in, run 'oas-guard vendor' first");
		else if (namesFile(ref) || !this.placement.isInRoot(site.holder)) this.broken.add(site);
	}
	tidySchema(schema, origin, refsBefore) {
		if (schema.discriminator !== void 0) require_url.append(this.discriminators, origin.value, schema);
		if (schema.$anchor !== void 0 && !this.placement.isInRoot(origin)) require_editable.removeMember(schema, "$anchor");
		if (typeof schema.$id !== "string" || this.refCount === refsBefore) return;
		require_editable.removeMember(schema, "$id");
		this.note("info", require_revisions.child(origin, "$id"), "'$id' was left out, since the refs below it are now pointers from the document's root");
	}
	keepTags(document) {
		for (const { holder, tag, named } of this.discriminators.size > 0 ? namedSelections(this.spec) : []) {
			const path = this.placement.pathOf(named);
			if (!path || path.at(-1) === tag) continue;
			for (const copy of this.discriminators.get(holder.value) ?? []) pinTag(copy, tag, path.reduce(require_editable.makeEditable, document), path);
		}
	}
};
const mayNameFiles = ({ root, walked }) => walked.refs.some(({ ref }) => namesFile(ref) && !/^\w+:/.test(ref)) || /\$ref["']?\s*:\s*(?!["']?(#|https?:)|[\s{])/.test(root.file.text);
function bundleDocument(spec, sharesParts = false) {
	if (spec.resolver.parsed.size === 1 && !mayNameFiles(spec)) return {
		document: require_editable.editableCopy(spec.root).value,
		notes: [],
		placeOf: require_revisions.pathOf,
		broken: [],
		reached: new Set()
	};
	const bundler = new Bundler(spec, sharesParts);
	const document = bundler.run();
	const { notes, placeOf, broken, resolver } = bundler;
	return {
		document,
		notes,
		placeOf,
		broken: [...broken],
		reached: resolver.reached
	};
}
exports.ROUTE_SECTIONS = ROUTE_SECTIONS;
exports.URL_FIELDS = URL_FIELDS;
exports.bundleDocument = bundleDocument;
exports.freeName = freeName;
exports.legalName = legalName;
exports.localRef = localRef;
exports.namedSelections = namedSelections;
exports.pinTag = pinTag;
exports.rebased = rebased;
exports.sectionIn = sectionIn;
exports.sectionPath = sectionPath;
exports.sectionsOf = sectionsOf;
exports.swaggerKeyOf = swaggerKeyOf;
