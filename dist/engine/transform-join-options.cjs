const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_value = require("./source-exact.cjs");
const require_convert = require("./transform-convert-3.1-to-3.0-schemas.cjs");
const require_outcome = require("./source+transform-proof.cjs");
const require_work = require("./transform-work.cjs");
const require_bundler = require("./bundle-bundler.cjs");
const require_editable = require("./source-edit-editable.cjs");
let node_path = require("node:path");
// build/transform/join/collisions.js
const placeWords = (node) => `${node.file.path}:${require_revisions.lineOf(node)}`;
function collisionNote(severity, node, other, message, hint) {
	return {
		rule: "join",
		severity,
		node,
		also: other,
		message,
		hint
	};
}
// build/transform/join/equality.js
const PROSE = /^(title|description|examples?|externalDocs|\$comment)$/;
const UNORDERED = /^(required|enum|type)$/;
function componentsOf(spec) {
	return require_bundler.sectionsOf(spec.version).flatMap((section) => {
		const holder = require_value.dig(spec.root.value, ...require_bundler.sectionPath(section, spec.version));
		return require_editable.isEditable(holder) ? require_editable.keysIn(holder).map((name) => ({
			spec,
			section,
			name: String(name),
			holder
		})) : [];
	});
}
function outliner(components, specId, ignoresProse) {
	const [{ spec }] = components;
	const refs = require_url.groupBy(require_convert.localRefsOf(spec), ({ holder }) => holder);
	const depth = require_bundler.sectionPath("schemas", spec.version).length + 1;
	const byPath = new Map(components.map((one) => [[...require_bundler.sectionPath(one.section, spec.version), one.name].join("\0"), one]));
	return ({ holder, name }) => {
		const targets = [];
		const refText = (ref) => {
			const path = require_convert.pathIn(ref);
			const target = byPath.get(path.slice(0, depth).join("\0"));
			if (target) targets.push(target);
			return target ? `→${path.slice(depth).join("/")}` : `→${specId}${ref}`;
		};
		const text = (parent, key) => {
			const value = require_value.own(parent, key);
			const ref = refs.get(parent)?.find((one) => one.key === key);
			if (ref) return refText(ref.ref);
			if (require_value.isList(value)) return `[${value.map((_, index) => text(value, index)).join()}]`;
			if (!require_editable.isEditable(value)) return require_value.canonical(require_value.exactAt(parent, key, value));
			const isSchemaWithoutProse = ignoresProse && spec.walked.types.get(value) === "Schema";
			const keys = Object.keys(value).filter((one) => !isSchemaWithoutProse || !PROSE.test(one)).sort();
			const field = (one) => {
				const list = value[one];
				return isSchemaWithoutProse && UNORDERED.test(one) && require_value.isList(list) ? list.map((_, index) => text(list, index)).sort().join() : text(value, one);
			};
			const names = value.discriminator === void 0 ? "" : require_value.canonical([value.oneOf, value.anyOf]);
			return `{${keys.map((one) => `${JSON.stringify(one)}:${field(one)}`).join()}}${names}`;
		};
		return {
			text: text(holder, name),
			targets
		};
	};
}
function equalityClasses(bySpec, { ignoresProse = false, isUnique, impliedBy } = {}) {
	const outlines = new Map(bySpec.flatMap((components, index) => {
		const outlineOf = components.length > 0 ? outliner(components, index, ignoresProse) : void 0;
		return outlineOf ? components.map((one) => [one, outlineOf(one)]) : [];
	}));
	const classify = (keyOf) => {
		const groups = [...require_url.groupBy(outlines, ([component, outline]) => keyOf(component, outline)).values()];
		return new Map(groups.flatMap((group, number) => group.map(([component]) => [component, number])));
	};
	let classes = classify((one, { text }) => `${one.section} ${isUnique?.(one) ? one.name : ""} ${text}`);
	for (;;) {
		const known = classes;
		classes = classify((component, { targets }) => [
			component,
			...targets,
			...impliedBy?.(component) ?? []
		].map((one) => known.get(one)).join());
		if (new Set(classes.values()).size === new Set(known.values()).size) return classes;
	}
}
// build/transform/join/subtypes.js
function contestedNames(classes) {
	const schemas = [...classes.keys()].filter(({ section }) => section === "schemas");
	const differ = (namesakes) => new Set(namesakes.map((one) => classes.get(one))).size > 1;
	return new Set([...require_url.groupBy(schemas, ({ name }) => name)].flatMap(([name, all]) => differ(all) ? [name] : []));
}
function subtypesAmong(components, names) {
	const contested = components.filter(({ section, name }) => section === "schemas" && names.has(name));
	const byName = new Map(contested.map((one) => [one.name, one]));
	const byParent = new Map();
	const selections = contested[0] ? require_bundler.namedSelections(contested[0].spec) : [];
	for (const { holder, tag } of selections.toSorted((a, b) => require_url.compareText(a.tag, b.tag))) {
		const subtype = byName.get(tag);
		if (subtype) require_url.append(byParent, holder.value, subtype);
	}
	return byParent;
}
function definitionsOf(bySpec) {
	let classes = equalityClasses(bySpec);
	for (let known = 0, names = contestedNames(classes); names.size > known; names = contestedNames(classes)) {
		known = names.size;
		const subtypes = new Map(bySpec.flatMap((components) => [...subtypesAmong(components, names)]));
		if (subtypes.size === 0) break;
		classes = equalityClasses(bySpec, { impliedBy: ({ holder, name }) => subtypes.get(holder[name]) ?? [] });
	}
	return classes;
}
// build/transform/join/components.js
const KINDS = {
	requestBodies: "request body",
	securitySchemes: "security scheme",
	pathItems: "path item",
	mediaTypes: "media type"
};
const subjectOf = ({ section, name }) => `the ${KINDS[section] ?? section.slice(0, -1)} ${require_url.quote(name)}`;
const originOf$1 = ({ source, holder, name }) => source.work.originAt(holder, name);
function prefixSchemas(source, { rename }) {
	const schemas = source.prefix === void 0 ? [] : componentsOf(source.work.spec()).filter(({ section }) => section === "schemas");
	require_convert.renameComponents(source.work, schemas.map(({ section, name }) => ({
		section,
		name,
		newName: rename(name, source)
	})), "join");
}
function entriesOf(sources) {
	const bySpec = sources.map(({ work }) => componentsOf(work.spec()));
	const classes = definitionsOf(bySpec);
	return sources.flatMap((source) => (bySpec[source.index] ?? []).map((one) => ({
		...one,
		source,
		definition: classes.get(one)
	})));
}
var Settlement = class {
	constructor(entries, strategies) {
		this.strategies = strategies;
		this.notes = [];
		this.renames = [];
		this.overruled = [];
		this.taken = new Set(entries.map(({ section, name }) => `${section}/${name}`));
		for (const namesakes of require_url.groupBy(entries, ({ section, name }) => `${section}/${name}`).values()) this.settle(namesakes);
	}
	settle(namesakes) {
		const { schemas } = this.strategies;
		const keeper = schemas === "accept-right" || schemas === "rename-left" ? namesakes.at(-1) : namesakes[0];
		const others = namesakes.filter(({ definition }) => definition !== keeper.definition);
		for (const equals of require_url.groupBy(others, ({ definition }) => definition).values()) if (schemas.startsWith("rename")) this.rename(equals, keeper);
		else for (const entry of equals) this.overrule(entry, keeper);
	}
	rename(equals, keeper) {
		const [first] = equals;
		const { section, name, source } = first;
		const newName = require_bundler.freeName([require_bundler.legalName(this.strategies.rename(name, source))], (one) => this.taken.has(`${section}/${one}`));
		this.taken.add(`${section}/${newName}`);
		for (const entry of equals) {
			this.renames.push({
				section,
				name,
				newName,
				source: entry.source
			});
			const message = `${subjectOf(entry)} differs from the one at ${placeWords(originOf$1(keeper))}, and is now ${require_url.quote(newName)}`;
			this.notes.push(collisionNote("info", originOf$1(entry), originOf$1(keeper), message));
		}
	}
	overrule(entry, keeper) {
		const [node, other] = [originOf$1(entry), originOf$1(keeper)];
		const isWrittenAlike = require_value.canonical(entry.holder[entry.name]) === require_value.canonical(keeper.holder[keeper.name]);
		const differs = `${subjectOf(entry)} differs from the one at ${placeWords(other)}${isWrittenAlike ? " in what it refers to or selects" : ""}`;
		const remedy = "keep both with --schema-strategy rename-left or rename-right, or one with accept-left or accept-right";
		this.overruled.push(entry);
		if (this.strategies.schemas === "fail") this.notes.push(collisionNote("error", node, other, differs, remedy));
		else this.notes.push(collisionNote("warning", node, other, `${differs}, which takes its place`));
	}
};
function joinComponents(sources, strategies) {
	const { notes, renames, overruled } = new Settlement(entriesOf(sources), strategies);
	for (const source of sources) require_convert.renameComponents(source.work, renames.filter((rename) => rename.source === source), "join");
	const [{ work }, ...others] = sources;
	const losers = require_url.groupBy(overruled, ({ holder }) => holder);
	const isOverruled = (holder, name) => !!losers.get(holder)?.some((one) => one.name === name);
	for (const { section, name, holder } of others.flatMap((other) => componentsOf(other.work.spec()))) {
		const joined = require_bundler.sectionIn(work.document, section, work.version);
		if ((!Object.hasOwn(joined, name) || isOverruled(joined, name)) && !isOverruled(holder, name)) require_editable.setMember(joined, name, require_editable.memberAt(holder, name));
	}
	return notes;
}
// build/transform/join/dedup.js
function discriminated(spec) {
	const holders = spec.all("Schema").filter(({ value }) => value.discriminator !== void 0);
	return new Set(holders.flatMap((holder) => [holder.value, ...[...require_revisions.selectionsOf(spec, holder).values()].flatMap(({ schema, at }) => [schema.value, at.value])]));
}
function deduplicate(work) {
	const spec = work.spec();
	const components = componentsOf(spec);
	const exempt = new Set([...discriminated(spec), ...require_work.namedInXml(spec)]);
	const isUnique = ({ holder, name }) => exempt.has(holder[name]);
	const classes = equalityClasses([components], {
		ignoresProse: true,
		isUnique
	});
	const schemas = components.filter(({ section }) => section === "schemas");
	const successors = new Map();
	const notes = [];
	const refs = require_convert.localRefsOf(spec);
	for (const [first, ...repeats] of require_url.groupBy(schemas, (schema) => classes.get(schema)).values()) for (const { holder, name } of repeats) {
		successors.set(name, first?.name ?? name);
		notes.push({
			rule: "join",
			severity: "info",
			node: work.originAt(holder, name),
			message: `the schema ${require_url.quote(name)} equals ${require_url.quote(first?.name ?? "")}, which takes its place`
		});
		require_editable.removeMember(holder, name);
	}
	const section = require_bundler.sectionPath("schemas", spec.version);
	for (const { holder, key, ref } of refs) {
		const path = require_convert.pathIn(ref);
		const successor = section.every((part, index) => path[index] === part) ? successors.get(path[section.length] ?? "") : void 0;
		if (successor !== void 0) require_editable.renameMember(holder, key, key, require_bundler.localRef(path.with(section.length, successor)));
	}
	return notes;
}
// build/transform/join/inherited.js
const INHERITED = {
	security: () => [],
	servers: () => [{ url: "/" }],
	schemes: () => [],
	consumes: () => [],
	produces: () => []
};
const isEmpty = (value) => value === void 0 || require_value.isList(value) && value.length === 0;
function overrides({ node, route }, key) {
	if (key !== "servers") return node?.value[key] !== void 0;
	return !isEmpty(node?.value.servers) || !isEmpty(route.fields.get(key)?.value);
}
function keepInherited(work, joined) {
	const { document } = work;
	const spec = work.spec();
	const operations = require_revisions.allPathsOf(spec).flatMap((route) => require_revisions.operationsIn(spec, route));
	for (const [key, fallback] of Object.entries(INHERITED)) {
		const valueIn = (root) => require_value.canonical(isEmpty(root[key]) ? fallback() : root[key]);
		if (valueIn(document) === valueIn(joined)) continue;
		for (const operation of operations) {
			if (!operation.node || overrides(operation, key)) continue;
			const inherited = isEmpty(document[key]) ? require_editable.fresh(fallback()) : require_editable.cloneMember(require_editable.memberAt(document, key));
			require_editable.setMember(operation.node.value, key, inherited);
		}
	}
}
// build/transform/join/operation-ids.js
function keeperAmong(namesakes, { schemas, paths }) {
	if (schemas.startsWith("rename")) return namesakes.at(schemas === "rename-left" ? -1 : 0);
	return paths === "fail" ? void 0 : namesakes.at(paths === "accept-right" ? -1 : 0);
}
const originOf = ({ source, operation }) => source.work.originAt(operation, "operationId");
function joinOperationIds(sources, specs, joined, strategies) {
	const all = sources.flatMap((source) => {
		const spec = specs[source.index];
		return spec.all("Operation").filter(({ value }) => joined.walked.types.has(value) && typeof value.operationId === "string").map(({ value }) => ({
			operation: value,
			id: String(value.operationId),
			source,
			spec
		}));
	});
	const taken = new Set(all.map(({ id }) => id));
	const rename = (named, keeper) => {
		const { operation, id, source, spec } = named;
		const newId = require_bundler.freeName([strategies.rename(id, source)], (one) => taken.has(one));
		taken.add(newId);
		for (const holder of [operation, ...spec.all("Link").map(({ value }) => value)]) if (holder.operationId === id) require_editable.renameMember(holder, "operationId", "operationId", newId);
		const message = `the operation id ${require_url.quote(id)} is also at ${placeWords(originOf(keeper))}, so this one is now ${require_url.quote(newId)}`;
		return collisionNote("warning", originOf(named), originOf(keeper), message, "a generated client gets another name for this method");
	};
	const refuse = (named, first) => collisionNote("error", originOf(named), originOf(first), `the operation id ${require_url.quote(named.id)} is also at ${placeWords(originOf(first))}`, "have one renamed with --schema-strategy rename-left or rename-right");
	return [...require_url.groupBy(all, ({ id }) => id).values()].flatMap((namesakes) => {
		const keeper = keeperAmong(namesakes, strategies);
		const kept = keeper ?? namesakes[0];
		return namesakes.filter(({ source }) => source !== kept.source).map((named) => keeper ? rename(named, kept) : refuse(named, kept));
	});
}
// build/transform/join/options.js
const PATH_STRATEGIES = [
	"fail",
	"accept-left",
	"accept-right"
];
const SCHEMA_STRATEGIES = [
	...PATH_STRATEGIES,
	"rename-left",
	"rename-right"
];
const wordsOf = (text) => text.match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z]+\d*|\d+/g)?.map((word) => word.toLowerCase()) ?? [];
const pascalCase = (text) => wordsOf(text).map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
const FUNCTIONS = new Map([
	["pascalCase", pascalCase],
	["camelCase", (text) => pascalCase(text).replace(/^./, (first) => first.toLowerCase())],
	["snakeCase", (text) => wordsOf(text).join("_")],
	["kebabCase", (text) => wordsOf(text).join("-")]
]);
const FIELDS = new Map([
	[".Name", (name) => name],
	[".Source", (_, { work }) => node_path.posix.parse(work.root.file.path).name.replace(/\W+/g, "_")],
	[".Index", (_, { index }) => String(index)]
]);
function lookUp(table, name) {
	const found = table.get(name);
	if (found) return found;
	throw new require_url.GuardError(`the rename template cannot use ${require_url.quote(name)}; ${require_url.suggest(name, table.keys(), `use ${require_url.oneOf([...table.keys()])}`)}`);
}
function compileAction(action) {
	const [head = "", ...piped] = action.split("|").map((part) => part.trim());
	const [field = "", ...applied] = head.split(/\s+/).reverse();
	const [read, functions] = [lookUp(FIELDS, field), [...applied, ...piped].map((name) => lookUp(FUNCTIONS, name))];
	return (name, source) => functions.reduce((text, apply) => apply(text), read(name, source));
}
function compileTemplate(template) {
	const parts = template.split(/\{\{(.*?)\}\}/).map((part, index) => index % 2 === 1 ? compileAction(part) : part);
	if (parts.some((part) => typeof part === "string" && /[^\w.-]/.test(part)) || !template.includes(".Name")) throw new require_url.GuardError(`the rename template ${require_url.quote(template)} must use {{.Name}}, and outside its braces only letters, digits, '.', '-' and '_'`);
	return (name, source) => parts.map((part) => typeof part === "string" ? part : part(name, source)).join("");
}
function requireStrategy(value, allowed, what) {
	const strategy = allowed.find((one) => one === (value ?? "fail"));
	if (strategy) return strategy;
	throw new require_url.GuardError(`the ${what} strategy must be ${require_url.oneOf(allowed)}; found ${require_url.show(value)}`);
}
function requireTexts({ renameTemplate = "", prefixes = {} }) {
	if (typeof renameTemplate !== "string") throw new require_url.GuardError(`the rename template must be a string; found ${require_url.show(renameTemplate)}`);
	if (!require_value.isObject(prefixes) || Object.values(prefixes).some((prefix) => typeof prefix !== "string")) throw new require_url.GuardError(`the prefixes must be an object with a name for each spec; found ${require_url.show(prefixes)}`);
}
function strategiesOf(options) {
	requireTexts(options);
	const byTemplate = compileTemplate(options.renameTemplate ?? "{{.Name}}_{{.Source}}");
	return {
		paths: requireStrategy(options.pathStrategy, PATH_STRATEGIES, "path"),
		schemas: requireStrategy(options.schemaStrategy, SCHEMA_STRATEGIES, "schema"),
		rename: (name, source) => source.prefix === void 0 ? byTemplate(name, source) : `${source.prefix}_${name}`
	};
}
function specNamed(file, paths, pathOf) {
	if (paths.includes(file)) return file;
	if (paths.includes(pathOf(file))) return pathOf(file);
	const named = [...new Set(paths)].filter((path) => node_path.posix.basename(path) === file);
	if (named.length === 1) return named[0];
	const why = named.length > 1 ? `is the name of several specs; name ${require_url.oneOf(named)}` : `is none of the specs; ${require_url.suggest(file, paths, `name ${require_url.oneOf(paths)}`)}`;
	throw new require_url.GuardError(`a prefix is given for ${require_url.quote(file)}, which ${why}`);
}
function sourcesOf(works, { prefixes = {}, alwaysPrefix }, pathOf) {
	const paths = works.map(({ root }) => root.file.path);
	const byPath = new Map();
	for (const [file, prefix] of Object.entries(prefixes)) {
		const path = specNamed(file, paths, pathOf);
		if (require_bundler.legalName(prefix) !== prefix) throw new require_url.GuardError(`the prefix ${require_url.quote(prefix)} must have only letters, digits, '.', '-' and '_'`);
		byPath.set(path, prefix);
	}
	if (alwaysPrefix && byPath.size === 0) throw new require_url.GuardError("there is no prefix to apply always. Give one with --prefix FILE=NAME");
	return works.map((work, index) => ({
		work,
		index,
		prefix: byPath.get(work.root.file.path)
	}));
}
// build/transform/join/root.js
const JOINED_ELSEWHERE = /^(openapi|swagger|info|\$self|host|basePath|schemes|consumes|produces|servers|security|paths|x-ms-paths|webhooks|components)$/;
const identityOf = (item) => require_value.canonical(require_value.own(item, "name") ?? item);
function noteOverridden(joined, left, right, key) {
	if (require_value.canonical(left[key]) === require_value.canonical(right[key])) return [];
	const message = `${require_url.quote(key)} gives way to the one at ${placeWords(joined.originAt(left, key))}`;
	return [{
		rule: "join",
		severity: key === "jsonSchemaDialect" ? "warning" : "info",
		node: joined.originAt(right, key),
		message
	}];
}
function joinFields(joined, left, right, keys) {
	return keys.flatMap((key) => {
		const [mine, theirs] = [require_value.own(left, key), right[key]];
		if (mine === void 0) {
			require_editable.setMember(left, key, require_editable.memberAt(right, key));
			return [];
		}
		if (Array.isArray(mine) && Array.isArray(theirs)) return joinLists(joined, mine, theirs);
		if (require_editable.isEditable(mine) && require_editable.isEditable(theirs) && key !== "externalDocs") return joinFields(joined, mine, theirs, require_editable.keysIn(theirs).map(String));
		return noteOverridden(joined, left, right, key);
	});
}
function joinLists(joined, mine, theirs) {
	const known = new Map(mine.map((item) => [identityOf(item), item]));
	return require_editable.membersOf(theirs).flatMap((member) => {
		const [match, item] = [known.get(identityOf(member.value)), member.value];
		if (match === void 0) require_editable.setMember(mine, mine.length, member);
		return require_editable.isEditable(match) && require_editable.isEditable(item) ? joinFields(joined, match, item, require_editable.keysIn(item).map(String)) : [];
	});
}
function joinRoot(joined, { document, version }) {
	const sections = new Set(require_bundler.sectionsOf(version).map((section) => require_bundler.sectionPath(section, version).at(-1)));
	const restOf = (holder) => require_editable.keysIn(holder).map(String).filter((key) => !JOINED_ELSEWHERE.test(key) && !sections.has(key));
	const { components } = document;
	const inComponents = restOf(components);
	return [...joinFields(joined, joined.document, document, restOf(document)), ...inComponents.length > 0 ? joinFields(joined, require_editable.objectAt(joined.document, "components"), components, inComponents) : []];
}
// build/transform/join/links.js
const PATH_EXPRESSION = /(?<=\$request\.path\.)[^\s{}"]+/g;
const objectsIn = (holder) => Object.values(holder ?? {}).filter(require_editable.isEditable);
var ParameterUses = class {
	constructor(items, item, path, twin) {
		this.items = items;
		this.item = item;
		const twinNames = require_revisions.templateNames(twin);
		const pairs = require_revisions.templateNames(path).map((name, index) => [name, twinNames[index] ?? name]);
		this.names = new Map(pairs.filter(([name, newName]) => name !== newName));
	}
	follow({ document }, links) {
		const leadsTo = ({ operationId, operationRef }, operation) => typeof operationRef === "string" ? operationRef.startsWith("#/") && require_value.dig(document, ...require_convert.pathIn(operationRef)) === operation : operationId !== void 0 && operationId === operation.operationId;
		const operations = require_convert.operationsIn(this.item);
		for (const operation of operations) for (const link of links.filter((one) => leadsTo(one, operation))) this.renameKeys(link, operation);
		for (const { responses, callbacks } of operations) {
			for (const response of objectsIn(responses)) this.renameInResponse(response);
			for (const callback of objectsIn(callbacks)) this.renameInCallback(callback);
		}
	}
	renameKeys({ parameters }, operation) {
		const others = [this.item.parameters, operation.parameters].flatMap((list) => require_value.isList(list) ? list.map((entry) => this.items.resolve(entry)) : []).filter((parameter) => require_value.own(parameter, "in") !== "path").map((parameter) => require_value.own(parameter, "name"));
		const renames = [...this.names].flatMap(([name, newName]) => {
			const [qualified, newQualified] = [`path.${name}`, `path.${newName}`];
			if (others.includes(name) && require_value.own(parameters, qualified) !== void 0) return [[qualified, newQualified]];
			return [[qualified, newQualified], [name, others.includes(newName) ? newQualified : newName]];
		});
		if (require_editable.isEditable(parameters)) require_editable.renameMembers(parameters, renames);
	}
	renamed(text) {
		return text.replace(PATH_EXPRESSION, (name) => this.names.get(name) ?? name);
	}
	usesOldName(value) {
		const text = JSON.stringify(this.items.resolve(value) ?? null);
		return this.renamed(text) !== text;
	}
	renameInResponse(response) {
		const affected = () => objectsIn(require_value.own(this.items.resolve(response), "links")).filter((link) => this.usesOldName(link));
		if (affected().length > 0) this.items.writeOutRef(response);
		for (const link of affected()) {
			this.items.writeOutRef(link);
			this.renameInValue(link, "requestBody");
			const { parameters } = link;
			if (require_editable.isEditable(parameters)) for (const key of Object.keys(parameters)) this.renameInValue(parameters, key);
		}
	}
	renameInValue(holder, key) {
		const value = holder[key];
		if (typeof value === "string") require_editable.renameMember(holder, key, key, this.renamed(value));
	}
	renameInCallback(callback) {
		const keys = Object.keys(this.items.resolve(callback) ?? {}).filter((key) => this.renamed(key) !== key);
		if (keys.length > 0) this.items.writeOutRef(callback);
		require_editable.renameMembers(callback, keys.map((key) => [key, this.renamed(key)]));
	}
};
// build/transform/join/routes.js
var RouteJoin = class {
	constructor(joined, work, strategy) {
		this.joined = joined;
		this.work = work;
		this.strategy = strategy;
		this.notes = [];
		this.hasLinks = true;
		this.items = new require_convert.PathItems([joined.document, work.document]);
	}
	run() {
		for (const section of require_bundler.ROUTE_SECTIONS) {
			const routes = this.work.document[section];
			if (!require_editable.isEditable(routes) || require_editable.keysIn(routes).length === 0) continue;
			const target = require_editable.objectAt(this.joined.document, section);
			const keyOf = (name) => section === "webhooks" ? name : require_revisions.pathPattern(name);
			const known = new Map(require_editable.keysIn(target).map((name) => [keyOf(String(name)), String(name)]));
			for (const name of require_editable.keysIn(routes).map(String)) {
				const twin = Object.hasOwn(target, name) ? name : known.get(keyOf(name));
				const [left, right] = [require_value.own(target, twin ?? name), routes[name]];
				if (twin === void 0) require_editable.setMember(target, name, require_editable.memberAt(routes, name));
				else if (require_editable.isEditable(left) && require_editable.isEditable(right) && (section === "webhooks" || !name.startsWith("x-"))) {
					if (twin !== name) this.renameParameters(routes, name, twin);
					this.joinItems(left, right, twin);
				}
			}
		}
	}
	renameParameters(routes, path, twin) {
		this.items.renameParameters(routes[path], path, twin);
		new ParameterUses(this.items, routes[path], path, twin).follow(this.work, this.links());
		const message = `${require_url.quote(path)} is the same path as ${require_url.quote(twin)}, so its parameters take those names`;
		this.notes.push({
			rule: "join",
			severity: "info",
			node: this.work.originAt(routes, path),
			message
		});
	}
	links() {
		const links = this.hasLinks ? this.work.spec().all("Link") : [];
		this.hasLinks = links.length > 0;
		return links.map(({ value }) => value);
	}
	joinItems(left, right, name) {
		if (require_value.canonical(left) === require_value.canonical(right)) return;
		this.items.align(left, right);
		for (const { holder, key, ...words } of require_convert.fieldChanges(left, right, name)) this.notes.push({
			rule: "join",
			node: this.joined.originAt(holder, key),
			...words
		});
		for (const key of require_editable.keysIn(right).map(String)) if (require_revisions.METHODS.includes(key)) this.joinOperation(left, right, key, `${key.toUpperCase()} ${name}`);
		else if (key === "additionalOperations") for (const method of require_editable.keysIn(right[key]).map(String)) this.joinOperation(require_editable.objectAt(left, key), right[key], method, `${method} ${name}`);
		else if (left[key] === void 0) require_editable.setMember(left, key, require_editable.memberAt(right, key));
	}
	joinOperation(left, right, method, label) {
		if (require_value.own(left, method) === void 0) return require_editable.setMember(left, method, require_editable.memberAt(right, method));
		if (require_value.canonical(left[method]) === require_value.canonical(right[method])) return;
		const [first, second] = [this.joined.originAt(left, method), this.work.originAt(right, method)];
		if (this.strategy === "fail") {
			this.notes.push(collisionNote("error", second, first, `${label} differs from the one at ${placeWords(first)}`, "choose one with --path-strategy accept-left or accept-right"));
			return;
		}
		const [loser, winner] = this.strategy === "accept-left" ? [second, first] : [first, second];
		const message = `${label} gives way to the one at ${placeWords(winner)}`;
		this.notes.push({
			...collisionNote("warning", loser, winner, message),
			withdraws: label
		});
		if (this.strategy === "accept-right") require_editable.setMember(left, method, require_editable.memberAt(right, method));
	}
};
// build/transform/join/urls.js
const JOINED_TYPES = ["Example", "ExternalDocs"];
const urlFieldsIn = (spec) => JOINED_TYPES.flatMap((type) => spec.all(type).map(({ value }) => ({
	holder: value,
	key: require_bundler.URL_FIELDS[type] ?? ""
})));
function rebaseUrls(work, first) {
	if ([work, first].some(({ root }) => root.files.tree === require_revisions.EMPTY_TREE) || work.root.file.folder === first.root.file.folder) return [];
	return urlFieldsIn(work.spec()).flatMap(({ holder, key }) => {
		const url = holder[key];
		if (typeof url !== "string") return [];
		const moved = require_bundler.rebased(url, work.root.file, first.source);
		if (moved === url) return [];
		require_editable.renameMember(holder, key, key, moved);
		const message = `${require_url.quote(url)} is now ${require_url.quote(moved)}, which leads to the same place from the first spec`;
		return [{
			holder,
			note: {
				rule: "join",
				severity: "info",
				node: work.originAt(holder, key),
				message
			}
		}];
	});
}
function notesOfKept(rebasedUrls, joined) {
	const kept = new Set(rebasedUrls.length > 0 ? urlFieldsIn(joined.spec()).map(({ holder }) => holder) : []);
	return rebasedUrls.filter(({ holder }) => kept.has(holder)).map(({ note }) => note);
}
// build/transform/join/index.js
function commonVersion(works) {
	const latest = works.map(({ version }) => version).sort().at(-1) ?? "3.0";
	const addresses = new Set(works.map(({ document: { host, basePath = "/" } }) => require_value.canonical([host, basePath])));
	return latest === "2.0" && addresses.size > 1 ? "3.0" : latest;
}
async function convertAll(works) {
	const version = commonVersion(works);
	for (const work of works.filter((one) => one.version !== version)) {
		const node = work.originAt(work.document, work.version === "2.0" ? "swagger" : "openapi");
		work.notes.push({
			rule: "join",
			severity: "info",
			node,
			message: `this spec is converted to ${require_revisions.nameOf(version)}, which can hold all of them`
		});
		await require_convert.convertTo(work, version);
	}
}
function requireOwnNames(works) {
	const files = works.map(({ root }) => root.file);
	const [repeat] = require_url.repeats(files, ({ path }) => path).find(([one, first]) => one.text !== first.text) ?? [];
	if (repeat) throw new require_url.GuardError(`two specs are named ${require_url.quote(repeat.path)}. Give each spec in memory a 'name' of its own`);
}
function joinDocuments(sources, strategies) {
	const [{ work: joined }, ...others] = sources;
	const notes = joinComponents(sources, strategies);
	for (const { work } of others) keepInherited(work, joined.document);
	const specs = sources.map(({ work }) => work.spec());
	const refs = specs.map((spec) => new require_convert.Refs(spec));
	for (const { work } of others) {
		const routes = new RouteJoin(joined, work, strategies.paths);
		routes.run();
		notes.push(...routes.notes, ...joinRoot(joined, work));
	}
	for (const one of refs) one.follow(joined.document, () => joined.spec());
	return [...notes, ...joinOperationIds(sources, specs, joined.spec(), strategies)];
}
async function joinSpecs(inputs, specs, options) {
	if (!Array.isArray(specs) || specs.length < 2) throw new require_url.GuardError("there is nothing to join. Give two specs or more");
	const strategies = strategiesOf(options);
	const works = [];
	for (const spec of specs) works.push(await require_work.Work.open(inputs, spec));
	requireOwnNames(works);
	const sources = sourcesOf(works, options, (typed) => inputs.pathOf(typed));
	const [{ work: joined }] = sources;
	const urls = works.slice(1).flatMap((work) => rebaseUrls(work, joined));
	await convertAll(works);
	if (options.alwaysPrefix) for (const source of sources) prefixSchemas(source, strategies);
	const notes = joinDocuments(sources, strategies);
	joined.notes.push(...notes);
	if (notes.some(({ severity }) => severity === "error")) return require_outcome.withoutDocument(inputs.roots, [...works.flatMap((work) => work.notes), ...urls.map(({ note }) => note)]);
	if (options.semanticDedup) joined.notes.push(...deduplicate(joined));
	joined.notes.push(...notesOfKept(urls, joined));
	return require_outcome.finish([joined, ...works.slice(1)], works.map(({ source }) => ({ before: source })), options);
}
exports.joinSpecs = joinSpecs;
