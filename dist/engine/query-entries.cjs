const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_value = require("./source-exact.cjs");
const require_bodies = require("./model-bodies-bodies+review-discovery-inline-spec.cjs");
// build/query/entries.js
function textAt({ value }, key) {
	const text = require_value.own(value, key);
	return typeof text === "string" ? text : void 0;
}
function typesIn(spec, schema) {
	const declared = require_revisions.holdsObject(schema) && !require_value.isRef(schema.value) && !require_revisions.isComposed(schema.value) && require_revisions.typesOf(spec, schema.value);
	if (declared) return declared;
	const merged = require_revisions.mergeSchemas(spec, [schema], schema);
	if (merged.typed || require_revisions.meantTypes(merged).length === 1) return require_revisions.meantTypes(merged);
	const typesOfPart = ({ value }) => [
		...require_revisions.typesOf(spec, value) ?? (value.const === void 0 ? [] : [require_value.jsonType(value.const)]),
		...value.properties ? ["object"] : [],
		...require_revisions.isNullable(spec, value) ? ["null"] : []
	];
	return [...new Set(require_revisions.conjunction(spec, [schema], require_revisions.BRANCHES).parts.flatMap(typesOfPart))];
}
function operationsKnownIn(spec) {
	return [...require_revisions.allPathsOf(spec), ...require_revisions.webhooksOf(spec)].flatMap((route) => require_revisions.operationsIn(spec, route)).filter((operation) => operation.node !== void 0);
}
function placeOf({ method, route }) {
	return {
		method,
		path: route.name,
		webhook: route.kind === "webhook" || void 0
	};
}
function operationEntries(spec) {
	return operationsKnownIn(spec).map((operation) => {
		const { node } = operation;
		const summary = textAt(node, "summary");
		return {
			node,
			fields: {
				...placeOf(operation),
				operation_id: textAt(node, "operationId"),
				summary,
				description: summary === void 0 ? textAt(node, "description") : void 0,
				tags: require_value.strings(spec.get(node, "tags")?.value),
				deprecated: node.value.deprecated === true || void 0
			}
		};
	});
}
function schemaEntries(spec) {
	const entry = (node, name, isComponent) => ({
		node,
		fields: {
			name,
			type: typesIn(spec, node),
			location: isComponent ? "component" : "inline",
			description: textAt(node, "description")
		}
	});
	const components = [...spec.members(spec.section("schemas"))].map(([name, written]) => {
		const target = Object.keys(written.value ?? {}).length === 1 ? spec.resolve(written) : void 0;
		return entry(target ?? written, name, true);
	});
	const isListed = new Set(components.map(({ node }) => node.value));
	const isTarget = new Set(spec.walked.refs.map(({ holder }) => spec.target(holder)?.value));
	const others = spec.all("Schema").filter(({ value }) => !isListed.has(value) && !require_value.isRef(value));
	const nameOf = (node) => isTarget.has(node.value) || node.parent?.key === "properties" ? String(require_revisions.implicitTag(node)) : void 0;
	const isNamedInFile = (node) => node.file !== spec.root.file && isTarget.has(node.value) && !node.parent?.parent;
	const entries = others.map((node) => entry(node, nameOf(node), isNamedInFile(node)));
	return [...components, ...["component", "inline"].flatMap((location) => entries.filter(({ fields }) => fields.location === location))];
}
function parameterEntries(spec) {
	return operationsKnownIn(spec).flatMap((operation) => require_revisions.parametersOf(spec, operation).list.map(({ node }) => {
		const schema = node.value.in === "body" ? require_revisions.child(node, "schema") : require_revisions.schemaNodeOf(spec, node);
		const { name, in: place, required } = node.value;
		return {
			node,
			fields: {
				name,
				in: place,
				required: required === true,
				type: typesIn(spec, schema),
				...placeOf(operation),
				description: textAt(node, "description")
			}
		};
	}));
}
function responseEntries(spec) {
	return operationsKnownIn(spec).flatMap((operation) => require_revisions.responsesOf(spec, operation.node).map(([status, at]) => {
		const node = spec.resolve(at) ?? at;
		const mediaTypes = require_revisions.holdsObject(node) ? [...require_bodies.responseBodyOf(spec, operation.node, node).media.keys()] : [];
		return {
			node,
			fields: {
				status,
				...placeOf(operation),
				media_types: mediaTypes,
				description: textAt(node, "description")
			}
		};
	}));
}
function headerEntries(spec) {
	const headersIn = (map, place) => [...spec.members(map)].map(([name, at]) => {
		const node = spec.resolve(at) ?? at;
		return {
			node,
			fields: {
				name,
				type: require_revisions.holdsObject(node) ? typesIn(spec, require_revisions.schemaNodeOf(spec, node)) : [],
				...place,
				description: textAt(node, "description")
			}
		};
	});
	return [...operationsKnownIn(spec).flatMap((operation) => require_revisions.responsesOf(spec, operation.node).flatMap(([status, at]) => headersIn(require_revisions.child(spec.resolve(at) ?? at, "headers"), {
		status,
		...placeOf(operation)
	}))), ...headersIn(spec.section("headers"), { component: true })];
}
function securityEntries(spec) {
	return [...require_revisions.schemeEntries(spec)].map(([name, at]) => {
		const { node = at, type, httpScheme, apiKey, flows } = require_revisions.securitySchemeOf(spec, name) ?? {};
		return {
			node,
			fields: {
				name,
				type,
				scheme: httpScheme,
				...apiKey && {
					in: apiKey.location,
					key_name: textAt(node, "name")
				},
				flows: flows && [...flows.keys()],
				description: textAt(node, "description")
			}
		};
	});
}
function pathEntries(spec) {
	return require_revisions.allPathsOf(spec).map((route) => ({
		node: spec.resolve(route.at) ?? route.at,
		fields: {
			path: route.name,
			segment: route.name.split("/")[1] || "/",
			methods: require_revisions.operationsIn(spec, route).map(({ method }) => method)
		}
	}));
}
function nodeTypeOf({ kind, expected }) {
	return (kind === "mapping" ? "Schema" : expected?.type ?? expected?.options?.[0]?.type ?? "Other").replace(/^./, (first) => first.toLowerCase());
}
function stateOf({ resolution: { kind } }) {
	if (kind === "found") return void 0;
	return kind === "remote" ? "remote" : "broken";
}
function refEntries(spec) {
	return spec.walked.refs.filter(({ kind }) => kind !== "security").map((site) => {
		const { resolution } = site;
		const name = resolution.kind === "found" ? String(require_revisions.implicitTag(resolution.node)) : site.ref.replace(/.*\//s, "");
		return {
			node: site.holder,
			fields: {
				target: site.ref,
				name,
				node_type: nodeTypeOf(site),
				state: stateOf(site)
			}
		};
	});
}
// build/query/kinds.js
const method = {
	kind: "word",
	about: "An HTTP method, such as GET"
};
const path = {
	kind: "name",
	about: "A path as the spec writes it, such as /pets/{id}"
};
const status = {
	kind: "status",
	about: "A status such as 404, a range such as 4XX, or default"
};
const PART_KINDS = {
	operations: {
		about: "the operations of paths and webhooks: what the API can do",
		filters: {
			method,
			path,
			tag: {
				kind: "word",
				field: "tags",
				about: "One of its tags"
			},
			operation_id: {
				kind: "name",
				about: "Its operationId"
			},
			deprecated: {
				kind: "flag",
				about: "Whether it is deprecated"
			}
		},
		groups: {
			tag: "tags",
			method: "method"
		},
		columns: [
			"method",
			"path",
			"operation_id",
			"summary"
		],
		entries: require_url.memoize(operationEntries)
	},
	schemas: {
		about: "the schemas, named components first and then those that are written in place",
		filters: {
			name: {
				kind: "name",
				about: "The name of the component, or of the property under which it is written"
			},
			type: {
				kind: "word",
				about: "One of its types, such as string. A nullable string is a string too"
			},
			component: {
				kind: "flag",
				field: "location",
				on: "component",
				about: "Only named components"
			},
			inline: {
				kind: "flag",
				field: "location",
				on: "inline",
				about: "Only schemas that are written in place"
			}
		},
		groups: {
			type: "type",
			location: "location"
		},
		columns: [
			"name",
			"type",
			"location"
		],
		entries: require_url.memoize(schemaEntries)
	},
	parameters: {
		about: "the parameters of each operation, with those of its path",
		filters: {
			name: {
				kind: "word",
				about: "Its name"
			},
			in: {
				kind: "word",
				about: "path, query, header or cookie"
			},
			path,
			method
		},
		groups: {
			location: "in",
			name: "name"
		},
		columns: [
			"name",
			"in",
			"type",
			"required",
			"method",
			"path"
		],
		entries: require_url.memoize(parameterEntries)
	},
	responses: {
		about: "the responses of each operation",
		filters: {
			status,
			path,
			method
		},
		groups: {
			status_code: "status",
			method: "method"
		},
		columns: [
			"status",
			"method",
			"path",
			"description"
		],
		entries: require_url.memoize(responseEntries)
	},
	headers: {
		about: "the headers of responses, and those among the components. A request's headers are parameters",
		filters: {
			name: {
				kind: "word",
				about: "Its name"
			},
			path,
			method,
			status,
			component: {
				kind: "flag",
				about: "Only components"
			}
		},
		groups: {
			name: "name",
			status_code: "status"
		},
		columns: [
			"name",
			"status",
			"method",
			"path"
		],
		entries: require_url.memoize(headerEntries)
	},
	security: {
		about: "the security schemes: the ways to authenticate",
		filters: {
			name: {
				kind: "name",
				about: "The name of the scheme"
			},
			type: {
				kind: "word",
				also: "scheme",
				about: "apiKey, http, basic, bearer, oauth2, openIdConnect or mutualTLS"
			}
		},
		groups: {},
		columns: [
			"name",
			"type",
			"scheme",
			"in",
			"key_name"
		],
		entries: require_url.memoize(securityEntries)
	},
	paths: {
		about: "the paths, each with its methods",
		filters: { path },
		groups: { segment: "segment" },
		columns: ["path", "methods"],
		entries: require_url.memoize(pathEntries)
	},
	refs: {
		about: "each place where a $ref is written: what uses a component",
		filters: {
			target: {
				kind: "name",
				about: "The ref as it is written, or the name of what it leads to, such as Pet",
				also: "name"
			},
			node_type: {
				kind: "word",
				about: "What it leads to, such as schema, parameter, response or requestBody"
			}
		},
		groups: { node_type: "node_type" },
		columns: [
			"target",
			"node_type",
			"state"
		],
		entries: require_url.memoize(refEntries)
	}
};
// build/query/plain-value.js
const MAX_RESOLVED_VALUES = 3e3;
function plainValue(start, spec, most = MAX_RESOLVED_VALUES) {
	const open = new Set();
	let [written, keepsRefs] = [0, false];
	const fieldsOf = (node) => require_revisions.children(node).map((inner) => [inner.key, copy(inner)]);
	const resolved = (node) => {
		const target = spec?.target(node);
		if (!target || open.has(target.value) || written > most) return void (keepsRefs ||= target !== void 0);
		const value = copy(target);
		return require_value.isObject(value) ? {
			...value,
			...Object.fromEntries(fieldsOf(node).filter(([key]) => key !== "$ref"))
		} : value;
	};
	const copy = (node) => {
		written++;
		if (!require_value.isObject(node.value) && !require_value.isList(node.value)) return typeof require_revisions.exactValue(node) === "bigint" ? String(require_revisions.exactValue(node)) : node.value;
		open.add(node.value);
		const value = require_value.isList(node.value) ? require_revisions.children(node).map(copy) : (require_value.isRef(node.value) ? resolved(node) : void 0) ?? Object.fromEntries(fieldsOf(node));
		open.delete(node.value);
		return value;
	};
	return {
		value: copy(start),
		keepsRefs
	};
}
const MAX_NAME = 1e3;
function fitsPattern([first = "", ...rest], text) {
	const last = rest.at(-1);
	if (last === void 0) return text === first;
	if (!text.startsWith(first)) return false;
	let at = first.length;
	for (const piece of rest.slice(0, -1)) {
		at = text.indexOf(piece, at);
		if (at < 0) return false;
		at += piece.length;
	}
	return text.length - last.length >= at && text.endsWith(last);
}
function matcherFor({ kind }, wanted) {
	if (kind === "name" && !wanted.includes("*")) return (text) => text === wanted;
	const pieces = (kind === "status" ? wanted.replace(/^(\d)xx$/i, "$1*") : wanted).toLowerCase().split("*");
	return (text) => fitsPattern(pieces, text.toLowerCase());
}
function testFor(name, filter, wanted) {
	const { field = name, also = field, kind, on = true } = filter;
	if (kind === "flag") return ({ fields }) => fields[field] === on === wanted;
	const fits = matcherFor(filter, require_value.asText(wanted));
	return ({ fields }) => require_value.strings(fields[field]).some(fits) || also !== field && require_value.strings(fields[also]).some(fits);
}
function extensionTest(text) {
	const [, name, wanted] = /^(x-[^=]+)(?:=(.*))?$/s.exec(text) ?? [];
	if (name === void 0) throw new require_url.GuardError(`the extension ${require_url.quote(text)} must start with 'x-', as in 'x-internal' or 'x-internal=true'`);
	if (wanted === void 0) return ({ node }) => require_value.own(node.value, name) !== void 0;
	return ({ node }) => [require_value.own(node.value, name) ?? []].flat().some((value) => require_value.asText(value) === wanted);
}
function select(spec, partKind, given) {
	const tests = Object.entries(partKind.filters).flatMap(([name, filter]) => given[name] === void 0 ? [] : [testFor(name, filter, given[name])]);
	if (given.extension !== void 0) tests.push(extensionTest(require_value.asText(given.extension)));
	return tests.reduce((entries, test) => entries.filter(test), partKind.entries(spec));
}
function groupsOf(entries, field) {
	const keys = entries.flatMap(({ fields }) => require_value.strings(fields[field]).length > 0 ? require_value.strings(fields[field]) : ["(none)"]);
	return [...require_url.groupBy(keys, (key) => key)].map(([key, { length }]) => ({
		key,
		count: length
	})).sort((a, b) => b.count - a.count || require_url.compareText(a.key, b.key));
}
function itemOf(spec, { node, fields }, { detail, resolvesRefs }) {
	const shown = Object.entries(fields).filter(([, value]) => value !== void 0).map(([key, value]) => [key, typeof value === "string" ? require_url.clip(value, key === "description" || key === "summary" ? 200 : MAX_NAME) : value]);
	const item = {
		...Object.fromEntries(shown),
		file: node.file.path,
		line: require_revisions.lineOf(node),
		pointer: require_url.clip(require_revisions.toPointer(require_revisions.pathOf(node)), MAX_NAME)
	};
	if (!detail) return item;
	const { value, keepsRefs } = plainValue(node, resolvesRefs ? spec : void 0);
	return {
		...item,
		detail: value,
		...keepsRefs && { note: "A $ref that is left is circular, or would make this too long. Ask for its target." }
	};
}
exports.PART_KINDS = PART_KINDS;
exports.groupsOf = groupsOf;
exports.itemOf = itemOf;
exports.plainValue = plainValue;
exports.select = select;
