const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_value = require("./source-exact.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require__lazy_node_crypto = require("./lazy-node-crypto.cjs");
const require_conclude = require("./review-conclude+model-usage.cjs");
const require_bodies = require("./model-bodies-bodies+review-discovery-inline-spec.cjs");
const require_sampler = require("./schema-samples-objects+model-bodies-forms.cjs");
// build/model/lifecycle.js
function sunsetOf(parts) {
	if (!parts.some(({ value }) => value.deprecated === true || value["x-deprecated"] === true)) return void 0;
	const [date = ""] = parts.flatMap(({ value }) => require_value.strings(value["x-sunset"]));
	return /^\d{4}-\d\d-\d\d/.test(date) && !Number.isNaN(Date.parse(date)) ? date.slice(0, 10) : void 0;
}
function isUnstable(operation) {
	const level = operation?.value["x-stability-level"];
	return level === "draft" || level === "alpha";
}
// build/diff/edits/kinds.js
function byKind(table, edit, context) {
	return table[edit.kind](edit, context);
}
// build/diff/edits/levels.js
const HARMLESS$1 = {
	sends: "compatible",
	receives: "compatible"
};
const PRESENCE = {
	"absent to required": {
		sends: "error",
		receives: "compatible"
	},
	"optional to required": {
		sends: "error",
		receives: "compatible"
	},
	"required to optional": {
		sends: "compatible",
		receives: "error"
	},
	"optional to absent": {
		sends: "warning",
		receives: "warning"
	},
	"required to absent": {
		sends: "warning",
		receives: "error"
	}
};
const afterSunset = (sunset, level) => sunset?.hasPassed ? "compatible" : level;
function levelOfPresence({ before, after, sunset }, { flow }) {
	return afterSunset(sunset, (PRESENCE[`${before} to ${after}`] ?? HARMLESS$1)[flow]);
}
function levelOfEffect({ effect, sure, isGrowth }, flow) {
	if (effect !== "swaps" && effect !== (flow === "sends" ? "narrows" : "widens")) return "compatible";
	return sure && !(isGrowth && flow === "receives") ? "error" : "warning";
}
function levelOfProperty(edit, use) {
	if (edit.isClosed && edit.after === "absent" && use.flow === "sends") return afterSunset(edit.sunset, "error");
	if (edit.isClosed && edit.before === "absent" && use.flow === "receives") return "warning";
	const level = levelOfPresence(edit, use);
	return level === "error" && edit.isCorrection ? "warning" : level;
}
function levelOfRenamedProperty({ before, after, isClosed, isParameter }, use) {
	if (use.flow === "sends" && (after === "required" || isClosed || isParameter)) return "error";
	return levelOfPresence({
		before,
		after: "absent"
	}, use);
}
function levelOfPartTypes({ lost, gained, after, isDeclared }, { flow }) {
	if ((flow === "sends" ? lost : gained).length === 0) return "compatible";
	const hasOnlyGrown = flow === "receives" && gained.length < after.length;
	return isDeclared && !hasOnlyGrown ? "error" : "warning";
}
function levelOfRequirements({ isStricter, isLooser }, { flow }) {
	if (flow === "sends") return isStricter ? "error" : "compatible";
	return isLooser ? "warning" : "compatible";
}
function levelOfRemovedResponse(_, { subject, flow }) {
	if (require_revisions.isSuccess(subject.name)) return "error";
	return flow === "sends" ? "warning" : "compatible";
}
function levelOfServers({ lost, isCertain }) {
	if (lost.length === 0) return "compatible";
	return isCertain ? "error" : "warning";
}
const LEVELS = {
	"spec-removed": ({ isPromised }) => isPromised ? "error" : "compatible",
	"operation-added": () => "compatible",
	"operation-removed": ({ sunset }) => afterSunset(sunset, "error"),
	"operation-renamed": ({ sunset }) => afterSunset(sunset, "error"),
	prefix: () => "error",
	"operation-id": ({ before, hasNewUrl }) => before?.value === void 0 || hasNewUrl ? "compatible" : "warning",
	"stability-lowered": () => "error",
	sunset: ({ isBroughtForward }) => isBroughtForward ? "warning" : "compatible",
	"stability-changed": () => "compatible",
	deprecated: () => "compatible",
	undeprecated: () => "compatible",
	presence: levelOfPresence,
	"needed-with-others": () => "error",
	"flag-dropped": (_, { flow }) => flow === "sends" ? "warning" : "compatible",
	"parameter-moved": () => "error",
	"parameter-respelt": () => "error",
	"parameter-renamed": () => "error",
	style: () => "error",
	"collection-format": () => "error",
	charset: ({ before, after }) => before === void 0 || after === void 0 ? "warning" : "error",
	"media-type": ({ gain, isStray }) => gain === "lost" && !isStray ? "error" : "compatible",
	"part-types": levelOfPartTypes,
	"response-added": ({ isUnexpected }, { flow }) => isUnexpected && flow === "receives" ? "warning" : "compatible",
	"response-removed": levelOfRemovedResponse,
	"response-replaced": ({ before }) => before === "default" ? "compatible" : "error",
	"security-url": () => "warning",
	scopes: ({ gain }) => gain === "lost" ? "warning" : "compatible",
	"oauth-flow": ({ gain }) => gain === "lost" ? "error" : "compatible",
	"scheme-replaced": ({ mayBeSameHeader }) => mayBeSameHeader ? "warning" : "error",
	requirements: levelOfRequirements,
	"now-public": () => "warning",
	servers: levelOfServers,
	unreadable: () => "unknown",
	"now-too-many-branches": () => "unknown",
	property: levelOfProperty,
	"property-renamed": levelOfRenamedProperty,
	"property-hidden": levelOfPresence,
	"property-revealed": levelOfPresence,
	"property-undefined": () => "warning",
	"property-unrequired": (_, { flow }) => flow === "sends" ? "compatible" : "error",
	"property-repaired": ({ mayBreak }) => mayBreak ? "warning" : "compatible",
	text: () => "documentation",
	"operation-tags": () => "documentation",
	name: () => "documentation",
	"name-changed": () => "documentation"
};
function levelOf(edit, subject, flow) {
	return "effect" in edit ? levelOfEffect(edit, flow) : byKind(LEVELS, edit, {
		subject,
		flow
	});
}
const RULE_BY_KIND = {
	"operation-id": "breaking-operation-id",
	"stability-lowered": "breaking-lifecycle",
	"stability-changed": "breaking-lifecycle",
	sunset: "breaking-lifecycle",
	charset: "breaking-media-type",
	"media-type": "breaking-media-type",
	"now-public": "operation-now-public",
	unreadable: "breaking-unknown",
	"now-too-many-branches": "breaking-unknown"
};
const RULE_BY_SUBJECT = {
	spec: "breaking-spec-removed",
	path: "breaking-operation-removed",
	webhook: "breaking-operation-removed",
	callback: "breaking-operation-removed",
	operation: "breaking-operation-removed",
	parameter: "breaking-parameter",
	"request-body": "breaking-request-body",
	"form-field": "breaking-request-body",
	part: "breaking-media-type",
	response: "breaking-response",
	header: "breaking-response",
	security: "breaking-security",
	"security-scheme": "breaking-security",
	server: "breaking-server"
};
function isGrowth(edit) {
	if (edit.kind === "property") return edit.isClosed === true && edit.before === "absent";
	return "effect" in edit && edit.isGrowth === true;
}
function ruleOfDocumentation(edit) {
	if (edit.kind === "operation-tags") return edit.before[0] === edit.after[0] ? void 0 : "breaking-first-tag";
	if (edit.kind === "name-changed" && edit.isFirstTag) return "breaking-first-tag";
	return "isUsedSchema" in edit && edit.isUsedSchema ? "breaking-schema-name" : void 0;
}
function ruleOf(edit, subject, flow) {
	if (levelOf(edit, subject, flow) === "documentation") return ruleOfDocumentation(edit);
	if (subject.type !== "schema") return RULE_BY_KIND[edit.kind] ?? RULE_BY_SUBJECT[subject.type];
	if (flow === "sends") return RULE_BY_KIND[edit.kind] ?? "breaking-request-schema";
	return RULE_BY_KIND[edit.kind] ?? (isGrowth(edit) ? "breaking-response-growth" : "breaking-response-schema");
}
// build/diff/difference.js
const reverse = (flow) => flow === "sends" ? "receives" : "sends";
function sourceAndTarget({ was, is, flow }) {
	return flow === "sends" ? [was, is] : [is, was];
}
function differenceAt(node, subject, edit, flow = "sends") {
	return {
		edit,
		subject,
		node,
		scope: node,
		rule: ruleOf(edit, subject, flow),
		level: levelOf(edit, subject, flow)
	};
}
function isHarm({ level }) {
	return level !== "compatible" && level !== "documentation";
}
function presenceOf(thing) {
	if (!thing) return "absent";
	return thing.required ? "required" : "optional";
}
function announcedSunset(parts, today) {
	const date = sunsetOf(parts);
	return date === void 0 ? void 0 : {
		date,
		hasPassed: date < today
	};
}
function atMostWarning(difference) {
	const level = difference.level === "error" ? "warning" : difference.level;
	return {
		...difference,
		level,
		searchWitness: void 0,
		isUndecided: false
	};
}
// build/diff/edits/phrases.js
const NOUNS = {
	header: "response header",
	"form-field": "form field",
	"security-scheme": "security scheme"
};
function namedWords({ type, name, location }) {
	if (type === "operation") return name;
	if (type === "info") return "the API";
	if (type === "component") return `the ${location} ${require_url.quote(name)}`;
	if (type === "request-body") return "the request body";
	if (type === "response") return `the ${require_url.quote(name)} response`;
	return `the ${location === void 0 ? "" : `${location} `}${NOUNS[type] ?? type} ${require_url.quote(name)}`;
}
function schemaWords({ holder, name, steps }) {
	if (holder === "schema" || holder === "parameter" || holder === "header") return require_url.quote(name + steps);
	const around = holder === "file" ? require_url.quote(name) : namedWords({
		type: holder,
		name
	});
	return steps === "" ? around : `${require_url.quote(steps.replace(/^\./, ""))} in ${around}`;
}
function subjectWords(subject) {
	return subject.type === "schema" ? schemaWords(subject) : namedWords(subject);
}
function listedWords(subject) {
	return subject.type !== "schema" && subject.type !== "request-body" && subject.type !== "info" ? require_url.quote(subject.name) : subjectWords(subject);
}
function pluralWords(subject) {
	if (subject.type === "schema") return "schemas";
	return `${(subject.type === "component" ? subject.location : NOUNS[subject.type] ?? subject.type)?.replace("-", " ").replace(/y$/, "ie")}s`;
}
function changeWords(keyword, subject, was, is) {
	if (was === "") return `'${keyword}: ${is.replaceAll("'", "")}' was added to ${subject}`;
	if (is === "") return `'${keyword}: ${was.replaceAll("'", "")}' was removed from ${subject}`;
	return `'${keyword}' of ${subject} changed from ${was} to ${is}`;
}
function keywordWords({ keyword, before, after }, subject) {
	const shown = (node) => node?.value === void 0 ? "" : require_revisions.showValue(node);
	return changeWords(keyword, subject, shown(before), shown(after));
}
const valueWords = (values) => require_url.series(values.map(require_revisions.showValue), "and", 6);
const quotedWords = (names, most) => require_url.series(names.map(require_url.quote), "and", most);
const quoteOrNone = (text) => text === void 0 ? "none" : require_url.quote(text);
function sunsetWords(sunset) {
	if (!sunset) return "";
	return sunset.hasPassed ? ` after its sunset on ${sunset.date}` : ` before its sunset on ${sunset.date} has passed`;
}
function presenceWords(before, after) {
	if (before === "absent") return after === "required" ? "was added as required" : "was added";
	if (after === "absent") return before === "required" ? "was required and was removed" : "was removed";
	return `changed from ${before} to ${after}`;
}
// build/diff/edits/schema-wording.js
function anyValueWords({ effect, types, values }, subject) {
	const kinds = (values ? valueWords(values) : require_url.series(types, "or")) || "nothing";
	return `${subject} changed from ${effect === "narrows" ? `any value to ${kinds}` : `${kinds} to any value`}`;
}
function typeWords({ before, after }, subject) {
	const words = (types, others) => {
		if (!types) return "any";
		return (types.length > 1 && (others?.includes("null") ?? true) ? types.filter((type) => type !== "null") : types).join(" or ") || "nothing";
	};
	return `the type of ${subject} changed from ${words(before, after)} to ${words(after, before)}`;
}
function unionTypeWords({ before, after }, subject) {
	const words = (types, others) => require_url.series(types.filter((type) => type !== "null" || !others.includes(type)), "or") || "null";
	return `the type of ${subject} changed from ${words(before, after)} to ${words(after, before)}`;
}
function limitWords({ keyword, before, after }, subject) {
	const isAsWritten = [
		"minimum",
		"maximum",
		"multipleOf"
	].includes(keyword);
	const one = ({ value, node, isExclusive }) => isAsWritten ? `${require_revisions.showValue(node)}${isExclusive ? " (exclusive)" : ""}` : require_url.show(value);
	const all = (limits) => require_url.series([...new Set(limits.map(one))], "and");
	return changeWords(keyword, subject, all(before), all(after));
}
function renamedValueWords({ before, after }, subject) {
	const [values, were] = before.length > 1 ? ["values", "were"] : ["value", "was"];
	return `the ${values} ${valueWords(before)} of ${subject} ${were} renamed to ${valueWords(after)}`;
}
function conditionWords({ keyword, before, after }, subject) {
	if (!before || !after) return `'${keyword}' was ${after ? "added to" : "removed from"} ${subject}`;
	if (keyword !== "not") return `the '${keyword}' condition of ${subject} changed`;
	return `what 'not' excludes from ${subject} changed from ${require_revisions.showValue(before)} to ${require_revisions.showValue(after)}`;
}
function remappedWords({ entries }, subject) {
	const words = entries.map(({ tag, before, after }) => `${require_url.show(tag)} to ${subjectWords(after)} instead of ${subjectWords(before)}`);
	return `the discriminator of ${subject} now maps ${require_url.series(words, "and", 4)}`;
}
function branchWords(branch) {
	if (branch.by === "type") return branch.types ? `of type ${branch.types.join()}` : "without a type";
	if (branch.by === "tag") return `whose ${require_url.quote(branch.name)} is ${require_url.series(branch.values.map(require_revisions.showValue), "or", 3)}`;
	return branch.by === "name" ? require_url.quote(branch.name) : `that requires ${require_url.quote(branch.name)}`;
}
function branchesWords({ gain, names, values }, subject) {
	const distinct = [...new Set(names.map(branchWords))];
	return `${subject} ${gain} ${[distinct.length > 0 && `the alternative${distinct.length > 1 ? "s" : ""} ${require_url.series(distinct, "and", 6)}`, values.length > 0 && `the value${values.length > 1 ? "s" : ""} ${valueWords(values)}`].filter(Boolean).join(" and ")}`;
}
const VALUE_WORDING = {
	"any-value": anyValueWords,
	type: typeWords,
	"union-type": unionTypeWords,
	nullable: ({ isNow }, subject) => `${subject} ${isNow ? "became nullable" : "is no longer nullable"}`,
	keyword: keywordWords,
	limit: limitWords,
	"schema-deprecated": ({ isNow }, subject) => `${subject} ${isNow ? "was" : "is no longer"} deprecated`,
	listing: ({ values, isNow }, subject) => `${subject} is ${isNow ? "now" : "no longer"} limited to ${valueWords(values) || "no value"}`,
	"null-unlisted": (_, subject) => `the enum of ${subject} no longer lists null, although it is nullable`,
	"only-value": ({ before, after }, subject) => `the value of ${subject} changed from ${require_revisions.showValue(before)} to ${require_revisions.showValue(after)}`,
	enum: ({ keyword, gain, values }, subject) => `the ${keyword === "enum" ? "enum" : "extensible enum"} of ${subject} ${gain} ${valueWords(values)}`,
	"values-renamed": renamedValueWords,
	condition: conditionWords,
	"dependent-schema": ({ name, after }, subject) => `a schema that depends on ${require_url.quote(name)} was ${after ? "added to" : "removed from"} ${subject}`,
	"additional-properties": ({ isClosed }, subject) => `${subject} ${isClosed ? "no longer allows" : "now allows"} additional properties`,
	refusal: ({ keyword, names }, subject) => `${subject} now refuses ${quotedWords(names, 6)}, since its '${keyword}: false' does not see what another part defines`,
	retagged: ({ schema, before, after }) => `the discriminator value of ${subjectWords(schema)} changed from ${require_url.show(before)} to ${require_url.show(after)}`,
	remapped: remappedWords,
	mapping: ({ gain, tags }, subject) => `the discriminator of ${subject} ${gain} ${require_url.series(tags.map(require_url.show), "and")}`,
	branches: branchesWords,
	overlap: ({ side }, subject) => `the 'oneOf' of ${subject} changed, and a value may fit more than one of its ${side} branches`,
	"too-many-branches": (_, subject) => `${subject} changed, and has too many combinations of branches to compare`,
	list: ({ isNow }, subject) => `${subject} is ${isNow ? "now" : "no longer"} a list`,
	xml: ({ keyword, before, after }, subject) => `the XML ${keyword === "nodeType" ? "node type" : keyword} of ${subject} changed from ${quoteOrNone(before)} to ${quoteOrNone(after)}`
};
const property = ({ name }, subject) => `the property ${require_url.quote(name)} of ${subject}`;
const REPAIRS = {
	required: "is now defined",
	optional: "is now defined as optional",
	absent: "is no longer required"
};
function propertyChangeWords({ before, after, sunset, isClosed }) {
	const closed = isClosed && before === "absent" ? ", although the object was closed" : "";
	return presenceWords(before, after) + sunsetWords(sunset) + closed;
}
const PROPERTY_WORDING = {
	property: (edit, subject) => `${property(edit, subject)} ${propertyChangeWords(edit)}`,
	"property-renamed": (edit, subject) => `${property(edit, subject)} was renamed to ${require_url.quote(edit.newName)}${edit.before === edit.after ? "" : `, and is now ${edit.after}`}`,
	"property-hidden": (edit, subject) => `${property(edit, subject)} became ${edit.keyword}${sunsetWords(edit.sunset)}`,
	"property-revealed": (edit, subject) => `${property(edit, subject)} is no longer ${edit.keyword}${edit.after === "required" ? ", and is required" : ""}`,
	"property-undefined": (edit, subject) => `${property(edit, subject)} is no longer defined`,
	"property-unrequired": (edit, subject) => `${property(edit, subject)} is no longer required`,
	"property-repaired": (edit, subject) => `${property(edit, subject)} was required without a definition, and ${REPAIRS[edit.after]}`
};
const SCHEMA_WORDING = {
	...VALUE_WORDING,
	...PROPERTY_WORDING
};
// build/diff/edits/wording.js
const styleName = ({ style, explode }) => explode ? `${style}, exploded` : style;
function credentialName({ apiKey, httpScheme, type, node }) {
	if (apiKey) return `API key ${require_value.asText(node.value.name)} in ${apiKey.location}`;
	return httpScheme === void 0 ? type : `HTTP ${httpScheme}`;
}
function requirementWords(requirement) {
	const schemes = [...requirement].map(([name, scopes]) => name + (scopes.length > 0 ? ` (${scopes.join(", ")})` : ""));
	return schemes.length === 0 ? "none" : require_url.quote(schemes.join(" + "));
}
function requirementsWords({ before, after }) {
	const [was, is] = [before, after].map((requirements) => require_url.series(requirements.map(requirementWords), "or"));
	return `the credentials needed changed from ${was} to ${is}`;
}
function prefixWords({ before, after, paths }) {
	if (after === "") return `the prefix ${require_url.quote(before)} was dropped from ${require_url.count(paths, "path")}`;
	if (before === "") return `the prefix ${require_url.quote(after)} was added to ${require_url.count(paths, "path")}`;
	return `the prefix of ${require_url.count(paths, "path")} changed from ${require_url.quote(before)} to ${require_url.quote(after)}`;
}
function renamedOperationWords({ after, sunset }, subject) {
	return `${subject} was renamed to ${after.startsWith("/") ? require_url.quote(after) : after}${sunsetWords(sunset)}`;
}
function newSunsetWords(edit, subject) {
	return edit.before?.value === void 0 && edit.after?.value !== void 0 && !edit.isBroughtForward ? `${subject} may be removed after ${require_value.asText(edit.after?.value)}` : keywordWords(edit, subject);
}
function partWords({ before, after, lost, gained, isDeclared }, subject) {
	if (!isDeclared || lost.length > 0 && gained.length > 0) return `the media type of ${subject} changed from ${quotedWords(before)} to ${quotedWords(after)}`;
	return `${subject} ${lost.length > 0 ? "lost" : "gained"} the media type ${quotedWords([...lost, ...gained])}`;
}
function serverWords({ lost, gained, moved }) {
	const urls = (list) => quotedWords(list.map((url) => url || "/"), 4);
	if (lost.length === 0) return `the server ${urls(gained)} was added`;
	if (gained.length === 0) return `the server ${urls(lost)} was removed`;
	const example = moved ? `, so ${require_url.quote(moved.before)} is now served at ${require_url.quote(moved.after)}` : "";
	return `the server changed from ${urls(lost)} to ${urls(gained)}${example}`;
}
function unreadableWords({ side, key, ref, isRemote }) {
	return `${ref === void 0 ? `${require_url.quote(key)} is malformed` : `the ${isRemote ? "remote " : ""}ref ${require_url.quote(ref)} cannot be followed`} in ${side === "both" ? "either" : `the ${side}`} revision`;
}
const API_WORDING = {
	"spec-removed": ({ operations }, subject) => `${subject} was deleted, with ${require_url.count(operations, "operation")}`,
	"operation-added": (_, subject) => `${subject} was added`,
	"operation-removed": ({ sunset }, subject) => `${subject} was removed${sunsetWords(sunset)}`,
	"operation-renamed": renamedOperationWords,
	prefix: prefixWords,
	"operation-id": keywordWords,
	"stability-lowered": keywordWords,
	"stability-changed": keywordWords,
	sunset: newSunsetWords,
	deprecated: (_, subject) => `${subject} was deprecated`,
	undeprecated: (_, subject) => `${subject} is no longer deprecated`,
	presence: ({ before, after, sunset }, subject) => `${subject} ${presenceWords(before, after)}${sunsetWords(sunset)}`,
	"needed-with-others": ({ objectName, isNow }, subject) => `${subject} is ${isNow ? "now" : "no longer"} required whenever another property of ${require_url.quote(objectName)} is sent`,
	"flag-dropped": ({ keyword }, subject) => `${subject} no longer has '${keyword}'`,
	"parameter-moved": ({ before, after }, subject) => `${subject} moved from '${before}' to '${after}'`,
	"parameter-respelt": ({ after }, subject) => `${subject} is now spelt ${require_url.quote(after)}`,
	"parameter-renamed": ({ after }, subject) => `${subject} was renamed to ${require_url.quote(after)}`,
	style: ({ before, after }, subject) => `the style of ${subject} changed from ${require_url.quote(styleName(before))} to ${require_url.quote(styleName(after))}`,
	"collection-format": keywordWords,
	charset: ({ before, after }, subject) => `the charset of ${subject} changed from ${quoteOrNone(before)} to ${quoteOrNone(after)}`,
	"media-type": ({ gain, mediaType }, subject) => `${subject} ${gain} the media type ${require_url.quote(mediaType)}`,
	"part-types": partWords,
	"response-added": (_, subject) => `${subject} was added`,
	"response-removed": (_, subject) => `${subject} was removed`,
	"response-replaced": ({ after }, subject) => `${subject} was replaced by ${require_url.quote(after)}`,
	"security-url": keywordWords,
	scopes: ({ gain, scopes }, subject) => `${subject} ${gain} the scope ${quotedWords(scopes)}`,
	"oauth-flow": ({ gain, flow }, subject) => `${subject} ${gain} the flow ${require_url.quote(flow)}`,
	"scheme-replaced": ({ before, after }, subject) => `${subject} changed from ${require_url.quote(credentialName(before))} to ${require_url.quote(credentialName(after))}`,
	requirements: requirementsWords,
	"now-public": requirementsWords,
	servers: serverWords,
	unreadable: unreadableWords,
	"now-too-many-branches": (_, subject) => `${subject} now has too many combinations of branches to compare`
};
const TEXT_NAMES = {
	externalDocs: "link to further documentation",
	termsOfService: "terms of service",
	license: "licence",
	openapi: "OpenAPI version",
	"x-codeSamples": "code samples",
	"x-code-samples": "code samples"
};
const QUOTED_TEXTS = [
	"summary",
	"title",
	"version",
	"openapi"
];
function textWords({ keyword, before, after }, subject) {
	const name = TEXT_NAMES[keyword] ?? keyword;
	const text = `the ${name} of ${subject}`;
	const were = /^(examples|terms|code)/.test(name) ? "were" : "was";
	if (before?.value === void 0) return `${text} ${were} added`;
	if (after?.value === void 0) return `${text} ${were} removed`;
	return QUOTED_TEXTS.includes(keyword) ? `${text} changed from ${require_revisions.showValue(before)} to ${require_revisions.showValue(after)}` : `${text} changed`;
}
const DOCUMENTATION_WORDING = {
	text: textWords,
	"operation-tags": ({ before, after }, subject) => `the tags of ${subject} changed from ${quotedWords(before) || "none"} to ${quotedWords(after) || "none"}`,
	name: ({ gain }, subject) => `${subject} was ${gain === "lost" ? "removed" : "added"}`,
	"name-changed": ({ after }, subject) => `${subject} was renamed to ${require_url.quote(after)}`
};
const WORDING = {
	...API_WORDING,
	...SCHEMA_WORDING,
	...DOCUMENTATION_WORDING
};
function wordsFor(subject, { kind }) {
	return kind.startsWith("response-") ? `the response ${require_url.quote(subject.name)}` : subjectWords(subject);
}
const describeAbout = (edit, subject) => byKind(WORDING, edit, subject);
function describe({ edit, subject, flattened }) {
	return ((flattened && `${subjectWords(flattened.subject)} is one object in place of a '${flattened.keyword}', so `) ?? "") + byKind(WORDING, edit, wordsFor(subject, edit));
}
const PLURAL_VERBS = {
	was: "were",
	is: "are",
	has: "have",
	allows: "allow",
	refuses: "refuse"
};
function describeForMany({ edit, subject }, amount) {
	const many = `${amount} ${subject.type === "schema" && subject.steps.includes(".") && !edit.kind.startsWith("property") ? "properties" : pluralWords(subject)}`;
	const words = describeAbout(edit, many);
	if (!words.startsWith(many)) return words;
	return words.replace(/^(\d+ [a-z ]+?s(?: now| no longer)?) (was|is|has|allows|refuses)\b/, (_, start, verb) => `${start} ${PLURAL_VERBS[verb]}`);
}
function describeForProperties({ edit, subject }, amount) {
	if (edit.kind !== "property") return describe({
		edit,
		subject
	});
	return `${amount} properties of ${subjectWords(subject)} ${propertyChangeWords(edit).replace(/(?<!object )\bwas\b/g, "were")}`;
}
// build/diff/edits/record.js
const TARGETS = {
	"form-field": "property",
	part: "property",
	"security-scheme": "security",
	file: "schema"
};
function schemaNameOf({ holder, name, steps }) {
	if (holder === "file") return name.replace(/\.(ya?ml|json)$/i, "") + steps;
	if (holder !== "request-body" && holder !== "response") return name + steps;
	return steps.includes(".") ? steps.replace(/^\./, "") : (name || "request body") + steps;
}
function nameOf$1(subject) {
	if (subject.type === "schema") return schemaNameOf(subject);
	return subject.type === "request-body" ? "request body" : subject.name;
}
function targetOf(subject) {
	if (subject.type === "schema" && subject.steps.includes(".")) return "property";
	if (subject.type === "component" && subject.location === "schema") return "schema";
	const type = subject.type === "schema" ? subject.holder : subject.type;
	return TARGETS[type] ?? type;
}
function forJson(value) {
	if (!require_value.isContainer(value)) return typeof value === "bigint" ? String(value) : value;
	const inner = (key, member) => forJson(require_value.exactAt(value, key, member));
	if (require_value.isList(value)) return value.map((item, index) => inner(index, item));
	return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, inner(key, member)]));
}
const valueOf = (node) => node && forJson(require_revisions.exactValue(node));
const changed = (keyword, before, after) => ({
	action: "changed",
	keyword,
	before,
	after
});
const asWritten$1 = ({ keyword, before, after }) => changed(keyword, valueOf(before), valueOf(after));
const flag = (keyword, isNow) => changed(keyword, !isNow, isNow);
const members = (keyword, gain, values) => gain === "lost" ? changed(keyword, values) : changed(keyword, void 0, values);
const renamed = ({ before, after }) => ({
	action: "renamed",
	name: after,
	before,
	after
});
function presence({ before, after }) {
	if (before === "absent") return after === "required" ? {
		action: "added",
		keyword: "required",
		after: true
	} : { action: "added" };
	if (after === "absent") return before === "required" ? {
		action: "removed",
		keyword: "required",
		before: true
	} : { action: "removed" };
	return flag("required", after === "required");
}
function ofProperty({ name }, subject, facts) {
	const named = subject.type === "schema" ? nameOf$1({
		...subject,
		steps: `${subject.steps}.${name}`
	}) : name;
	return {
		...facts,
		target: "property",
		name: named
	};
}
function limit({ keyword, before, after }) {
	const areExclusive = [...before, ...after].every(({ isExclusive }) => isExclusive);
	const exclusiveKeyword = keyword.replace("m", "exclusiveM");
	const one = ({ value, isExclusive }) => isExclusive && !areExclusive ? { [exclusiveKeyword]: forJson(value) } : forJson(value);
	const all = (limits) => {
		const values = [...new Set(limits.map(one))];
		return values.length > 1 ? values : values[0];
	};
	return changed(areExclusive ? exclusiveKeyword : keyword, all(before), all(after));
}
const styleOf = ({ style, explode }) => ({
	style,
	explode
});
const types = (names) => names?.length === 1 ? names[0] : names;
const requirements = (list) => list.map((one) => Object.fromEntries(one));
const security = ({ before, after }) => changed("security", requirements(before), requirements(after));
function anyValue({ effect, types: names, values }) {
	const [keyword, limited] = values ? ["enum", values.map(valueOf)] : ["type", types(names)];
	return effect === "narrows" ? changed(keyword, void 0, limited) : changed(keyword, limited);
}
function branch(name) {
	if (name.by === "type") return { type: types(name.types) ?? "any" };
	if (name.by === "tag") return { [name.name]: name.values.map(valueOf) };
	return name.by === "name" ? name.name : { required: [name.name] };
}
function renamedValues$1({ before, after }) {
	const values = (nodes) => nodes.length > 1 ? nodes.map(valueOf) : valueOf(nodes[0]);
	return {
		action: "renamed",
		keyword: "enum",
		before: values(before),
		after: values(after)
	};
}
function servers({ lost, gained }) {
	const [before, after] = [lost, gained].map((urls) => urls.length > 0 ? urls.map((url) => url || "/") : void 0);
	const name = (after ?? before ?? []).toSorted().join(", ");
	if (before && after) return {
		...changed("url", before, after),
		name
	};
	return {
		action: after ? "added" : "removed",
		name
	};
}
function remapped({ entries }) {
	const mapping = (side) => Object.fromEntries(entries.map((entry) => [entry.tag, nameOf$1(entry[side])]));
	return changed("mapping", mapping("before"), mapping("after"));
}
const FACTS = {
	"spec-removed": () => ({ action: "removed" }),
	"operation-added": () => ({ action: "added" }),
	"operation-removed": () => ({ action: "removed" }),
	"operation-renamed": renamed,
	prefix: ({ before, after }) => ({
		action: "renamed",
		name: `${after}/…`,
		keyword: "prefix",
		before,
		after
	}),
	"operation-id": asWritten$1,
	"stability-lowered": asWritten$1,
	"stability-changed": asWritten$1,
	sunset: asWritten$1,
	deprecated: () => ({ action: "deprecated" }),
	undeprecated: () => flag("deprecated", false),
	presence,
	"needed-with-others": ({ isNow }) => flag("dependentRequired", isNow),
	"flag-dropped": ({ keyword }) => flag(keyword, false),
	"parameter-moved": ({ before, after }) => changed("in", before, after),
	"parameter-respelt": renamed,
	"parameter-renamed": renamed,
	style: ({ before, after }) => changed("style", styleOf(before), styleOf(after)),
	"collection-format": asWritten$1,
	charset: ({ before, after }) => changed("charset", before, after),
	"media-type": ({ gain, mediaType }) => ({
		action: gain === "lost" ? "removed" : "added",
		target: "media-type",
		name: mediaType
	}),
	"part-types": ({ before, after }) => changed("contentType", before, after),
	"response-added": () => ({ action: "added" }),
	"response-removed": () => ({ action: "removed" }),
	"response-replaced": ({ before, after }) => ({
		...changed("status", before, after),
		name: after
	}),
	"security-url": asWritten$1,
	scopes: ({ gain, scopes }) => members("scopes", gain, scopes),
	"oauth-flow": ({ gain, flow }) => members("flows", gain, [flow]),
	"scheme-replaced": ({ before, after }) => changed("type", credentialName(before), credentialName(after)),
	requirements: security,
	"now-public": security,
	servers,
	unreadable: ({ side, ref }) => side === "old" ? changed("$ref", ref) : changed("$ref", void 0, ref),
	"now-too-many-branches": () => changed("oneOf"),
	"any-value": anyValue,
	type: ({ before, after }) => changed("type", types(before), types(after)),
	"union-type": ({ before, after }) => changed("type", types(before), types(after)),
	nullable: ({ isNow }) => flag("nullable", isNow),
	keyword: asWritten$1,
	limit,
	"schema-deprecated": ({ isNow }) => isNow ? { action: "deprecated" } : flag("deprecated", false),
	listing: ({ values, isNow }) => isNow ? changed("enum", null, values.map(valueOf)) : changed("enum", values.map(valueOf), null),
	"null-unlisted": () => changed("enum", [null]),
	"only-value": ({ before, after }) => changed("const", valueOf(before), valueOf(after)),
	enum: ({ keyword, gain, values }) => members(keyword, gain, values.map(valueOf)),
	"values-renamed": renamedValues$1,
	condition: asWritten$1,
	"dependent-schema": ({ name, before, after }) => changed("dependentSchemas", before && { [name]: before.value }, after && { [name]: after.value }),
	"additional-properties": ({ keyword, isClosed }) => flag(keyword, !isClosed),
	refusal: ({ names }) => changed("properties", names),
	retagged: ({ schema, before, after }) => ({
		...changed("discriminator", before, after),
		target: "schema",
		name: nameOf$1(schema)
	}),
	remapped,
	mapping: ({ gain, tags }) => members("mapping", gain, tags),
	branches: ({ keyword, gain, names, values }) => members(keyword, gain, [...names.map(branch), ...values.map(valueOf)]),
	overlap: () => changed("oneOf"),
	"too-many-branches": () => changed("oneOf"),
	list: ({ isNow }) => isNow ? changed("type", void 0, "array") : changed("type", "array"),
	xml: ({ keyword, before, after }) => changed(`xml.${keyword}`, before, after),
	property: (edit, subject) => ofProperty(edit, subject, presence(edit)),
	"property-renamed": ({ name, newName }, subject) => ofProperty({ name: newName }, subject, {
		action: "renamed",
		before: name,
		after: newName
	}),
	"property-hidden": (edit, subject) => ofProperty(edit, subject, flag(edit.keyword, true)),
	"property-revealed": (edit, subject) => ofProperty(edit, subject, flag(edit.keyword, false)),
	"property-undefined": (edit, subject) => ofProperty(edit, subject, changed("properties")),
	"property-unrequired": (edit, subject) => ofProperty(edit, subject, flag("required", false)),
	"property-repaired": (edit, subject) => ofProperty(edit, subject, changed("required", true, edit.after === "required")),
	text: asWritten$1,
	"operation-tags": ({ before, after }) => changed("tags", before, after),
	name: ({ gain }) => ({ action: gain === "lost" ? "removed" : "added" }),
	"name-changed": renamed
};
function factsOf({ edit, subject }) {
	const { action, target = targetOf(subject), name = nameOf$1(subject), keyword, before, after } = byKind(FACTS, edit, subject);
	return {
		action,
		target,
		name,
		...keyword === void 0 ? {} : { keyword },
		...before === void 0 ? {} : { before },
		...after === void 0 ? {} : { after }
	};
}
// build/diff/edits/id.js
function unordered(value) {
	if (require_value.isList(value)) return `[${value.map(unordered).sort().join()}]`;
	if (!require_value.isObject(value)) return require_value.canonical(value);
	return `{${Object.keys(value).sort().map((key) => `${JSON.stringify(key)}:${unordered(value[key])}`).join()}}`;
}
function outlineOf(value) {
	const names = [...require_value.strings(require_value.own(value, "$ref")).map((ref) => ref.replace(/^.*\/|\.(ya?ml|json)$/g, "")), ...require_value.strings([
		"name",
		"in",
		"url"
	].map((key) => require_value.own(value, key)))];
	if (names.length > 0) return names.join(" ");
	const tags = Object.entries(require_value.own(value, "properties") ?? {}).flatMap(([name, schema]) => {
		const values = [require_value.own(schema, "const") ?? require_value.own(schema, "enum") ?? []].flat();
		return values.length === 1 ? [`${name}=${require_value.canonical(values[0])}`] : [];
	});
	return unordered(tags.length > 0 ? tags : [require_value.own(value, "type"), require_value.own(value, "required")]);
}
const MARKS = [
	outlineOf,
	(value) => unordered(Object.keys(require_value.own(value, "properties") ?? {})),
	(value) => unordered([require_value.own(value, "format"), require_value.own(value, "pattern")]) + outlineOf(require_value.own(value, "items")),
	(value) => require_value.strings(require_value.own(value, "title")).join(),
	unordered
];
function labelsOf(items, depth = 0) {
	const mark = MARKS[depth];
	if (!mark) return items.map((item) => [item, ""]);
	return [...require_url.groupBy(items, mark)].flatMap(([label, twins]) => twins.length === 1 ? [[twins[0], label]] : labelsOf(twins, depth + 1).map(([item, rest]) => [item, label + rest]));
}
const labelsIn = require_url.memoize((list) => new Map(labelsOf(list)));
function labelOf({ value, parent }) {
	return (require_value.isList(parent?.value) ? labelsIn(parent.value).get(value) : void 0) ?? outlineOf(value);
}
function stepTo(node) {
	const { key, parent } = node;
	if (key === "allOf" || parent?.key === "allOf" || typeof key === "number" && !require_value.isObject(node.value)) return [];
	const isPositional = parent?.key === "prefixItems" || parent?.key === "items";
	return [typeof key === "number" && !isPositional ? labelOf(node) : String(key)];
}
function placeOf(scope) {
	const steps = [];
	for (let node = scope; node.parent; node = node.parent) steps.push(...stepTo(node));
	return steps;
}
const KNOWN_BY_TEXT = [
	"overlap",
	"too-many-branches",
	"now-too-many-branches"
];
const LITERAL = [
	"keyword",
	"only-value",
	"operation-tags",
	"text"
];
function valuesOf(statement) {
	const facts = factsOf(statement);
	if (LITERAL.includes(statement.edit.kind)) return require_value.canonical(facts);
	if (facts.keyword !== "enum") return unordered(facts);
	const asSet = (values) => require_value.isList(values) ? values.map(require_value.canonical) : values;
	return unordered({
		...facts,
		before: asSet(facts.before),
		after: asSet(facts.after)
	});
}
function keyOf$1(statement, node) {
	const { edit, subject, scope } = statement;
	const text = KNOWN_BY_TEXT.includes(edit.kind) ? unordered(require_revisions.children(node).map(({ value }) => value)) : "";
	const about = subject.type === "schema" ? "" : `${subject.type} ${subject.location ?? ""}`;
	const presence = edit.kind === "property-renamed" ? edit.after : "";
	const side = edit.kind === "overlap" ? edit.side : "";
	return require_value.canonical([
		edit.kind,
		valuesOf(statement),
		about + presence + side,
		placeOf(scope),
		text
	]);
}
function shortHash(parts) {
	return require__lazy_node_crypto.createHash("sha256").update(parts.join("\0")).digest("hex").slice(0, 12);
}
function changeId(statements, node, firstOperation) {
	return shortHash([...[...new Set(statements.map((statement) => keyOf$1(statement, node)))].sort(), firstOperation]);
}
// build/diff/change-log.js
const SEVERITY_ORDER = {
	documentation: 0,
	compatible: 0,
	unknown: 1,
	warning: 2,
	error: 3
};
const MAX_PAYLOADS = 4;
const STEPS_FOR_ONE = 4e4;
const STEPS_FOR_ALL = 4e6;
const HARMLESS = "harmless";
const messageOf = require_url.memoize(describe);
function withDistinctIds(changes) {
	const byId = require_url.groupBy(changes, ({ id }) => id);
	return changes.map((change) => {
		if (byId.get(change.id)?.length === 1) return change;
		const id = shortHash([
			change.id,
			change.node.file.path,
			...require_revisions.pathOf(change.node).map(String)
		]);
		return {
			...change,
			id,
			underOtherRules: change.underOtherRules?.map((other) => ({
				...other,
				id
			}))
		};
	});
}
var ChangeLog = class {
	constructor(root) {
		this.root = root;
		this.edits = new Map();
		this.stepsLeft = STEPS_FOR_ALL;
	}
	add(difference, operation) {
		const { node, key = messageOf(difference), rule, level, searchWitness } = difference;
		const entries = require_url.getOrInsert(this.edits, `${require_revisions.idOf(node)} ${key}`, () => new Map());
		const entry = require_url.getOrInsert(entries, isHarm(difference) ? rule : HARMLESS, () => ({
			difference,
			operations: new Set(),
			searches: []
		}));
		if (SEVERITY_ORDER[level] > SEVERITY_ORDER[entry.difference.level]) {
			entry.difference = difference;
			entry.searches.length = 0;
		}
		if (operation !== void 0) entry.operations.add(operation);
		if (searchWitness && level === entry.difference.level && entry.searches.length < MAX_PAYLOADS) entry.searches.push(searchWitness);
	}
	get changes() {
		const entries = [...this.edits].flatMap(([edit, byRule]) => [...byRule].filter(([rule]) => rule !== HARMLESS || byRule.size === 1).map(([, entry]) => ({
			edit,
			entry
		})));
		return withDistinctIds([...require_url.groupBy(entries, ({ edit, entry: { difference } }) => difference.isConsequence && isHarm(difference) ? require_revisions.idOf(difference.node) : edit).values()].flatMap((group) => this.asOneChange(group.flatMap(({ entry }) => this.settle(entry) ?? []))));
	}
	settle({ difference, operations, searches }) {
		const { edit, subject, flattened, scope, rule, node, old, unknown, isUndecided, needsWitness } = difference;
		const witness = require_url.lazy(() => this.firstWitness(searches, isUndecided === true || needsWitness === true));
		if (needsWitness && !witness()) return void 0;
		return {
			edit,
			subject,
			flattened,
			scope,
			rule,
			level: isUndecided && difference.level === "warning" && witness() ? "error" : difference.level,
			what: describe(difference),
			node,
			old,
			unknown,
			operations: [...operations],
			witness
		};
	}
	firstWitness(searches, decidesLevel) {
		let allowed = decidesLevel ? STEPS_FOR_ONE : Math.min(STEPS_FOR_ONE, this.stepsLeft);
		for (const search of searches) {
			if (allowed <= 0) break;
			const { found, steps } = search(allowed);
			allowed -= steps;
			if (!decidesLevel) this.stepsLeft -= steps;
			if (found) return found;
		}
	}
	asOneChange(changes) {
		const ordered = changes.toSorted((a, b) => SEVERITY_ORDER[b.level] - SEVERITY_ORDER[a.level]);
		if (!ordered[0]) return [];
		const { node } = ordered[0];
		const operations = [...new Set(changes.flatMap((change) => change.operations))];
		const id = changeId(ordered, node, node.file === this.root ? "" : operations.toSorted(require_url.compareText)[0] ?? "");
		const whats = [...new Set(ordered.map(({ what }) => what))];
		const [first, ...underOtherRules] = [...require_url.groupBy(ordered, ({ rule }) => rule).values()].flatMap((group) => group.slice(0, 1)).map((change) => ({
			...change,
			id,
			operations,
			further: whats.filter((what) => what !== change.what)
		}));
		return first ? [{
			...first,
			underOtherRules
		}] : [];
	}
};
// build/diff/edits/subject.js
const REQUEST_BODY = {
	type: "request-body",
	name: ""
};
function isPropertyMap(node) {
	return node?.key === "properties" && !isPropertyMap(node.parent);
}
function stepName({ key, parent }) {
	if (isPropertyMap(parent)) return `.${key}`;
	if (key === "additionalProperties" || parent?.key === "patternProperties") return ".*";
	return key === "items" ? "[]" : void 0;
}
function holderAt({ key, parent, value }) {
	const parameterName = require_value.own(value, "in") === void 0 ? void 0 : require_value.own(value, "name");
	const [section, name] = [String(parent?.key), String(key)];
	if (typeof parameterName === "string") return {
		holder: "parameter",
		name: parameterName
	};
	if ([
		"schemas",
		"definitions",
		"$defs"
	].includes(section)) return {
		holder: "schema",
		name
	};
	if (section === "headers") return {
		holder: "header",
		name
	};
	if (section === "responses") return {
		holder: "response",
		name
	};
	return key === "requestBody" || section === "requestBodies" ? {
		holder: "request-body",
		name: ""
	} : void 0;
}
const UNNAMED_KEY = /^(\$ref|schema|itemSchema|content|properties|patternProperties|prefixItems|(all|any|one)Of|not|if|then|else|contains|propertyNames|dependentSchemas|.*\/.*)$/;
function schemaSubject(at) {
	let steps = "";
	let byKey;
	for (let node = at; node.parent; node = node.parent) {
		const step = stepName(node);
		const holder = step === void 0 ? holderAt(node) : void 0;
		if (holder) return {
			type: "schema",
			...holder,
			steps
		};
		if (step !== void 0) steps = step + steps;
		else if (typeof node.key === "string" && !UNNAMED_KEY.test(node.key)) byKey ??= {
			type: "schema",
			holder: "schema",
			name: node.key,
			steps
		};
	}
	const file = {
		holder: "file",
		name: at.file.path.slice(at.file.folder.length)
	};
	return byKey ?? {
		type: "schema",
		...holderAt(require_revisions.rootOf(at.file)) ?? file,
		steps
	};
}
// build/diff/unknown.js
function obstacleAt(spec, node) {
	const chain = [node];
	let last = node;
	for (let next = spec.target(last); next; next = spec.target(last)) {
		const { value } = next;
		if (chain.some((earlier) => earlier.value === value)) break;
		chain.push(next);
		last = next;
	}
	const ref = require_value.own(last.value, "$ref") ?? require_value.own(last.value, "$dynamicRef");
	if (typeof ref !== "string") return {
		node,
		chain,
		identity: require_value.canonical(last.value),
		remote: false
	};
	const remote = (spec.walked.refByHolder.get(last.value)?.resolution)?.kind === "remote";
	return {
		node,
		chain,
		identity: `ref ${ref}`,
		ref,
		remote
	};
}
function leadsToUrl(spec, node) {
	return require_revisions.unresolved(spec, node).length > 0 && obstacleAt(spec, node).remote;
}
function onlyIn(these, those) {
	return these.find(({ identity }) => !those.some((other) => other.identity === identity));
}
function differenceFor({ node: part, chain, ref, remote }, side, node) {
	const edit = {
		kind: "unreadable",
		side,
		key: part.key,
		ref,
		isRemote: remote
	};
	return {
		...differenceAt(node, schemaSubject(node), edit),
		unknown: {
			side,
			remote,
			chain
		}
	};
}
function unknownDifference({ before, after }, oldParts, newParts, at) {
	if (oldParts.length + newParts.length === 0) return void 0;
	const olds = oldParts.map((node) => obstacleAt(before, node));
	const news = newParts.map((node) => obstacleAt(after, node));
	const added = onlyIn(news, olds);
	if (added) return differenceFor(added, "new", require_value.isRef(added.node.value) ? require_revisions.child(added.node, "$ref") : added.node);
	const removed = onlyIn(olds, news);
	if (removed) return differenceFor(removed, "old", at);
	return news[0] && differenceFor(news[0], "both", news[0].node);
}
function unsharedUnknowns({ before, after }, oldParts, newParts) {
	const olds = oldParts.map((node) => obstacleAt(before, node));
	const news = newParts.map((node) => obstacleAt(after, node));
	return {
		old: !!onlyIn(olds, news),
		new: !!onlyIn(news, olds)
	};
}
function blocksComparison(difference) {
	return difference !== void 0 && difference.unknown?.side !== "both";
}
// build/diff/operations/operation-pair.js
function noteUnknown(pair, olds, news, at) {
	const difference = unknownDifference(pair, olds, news, at);
	if (difference) pair.note(difference);
	return blocksComparison(difference);
}
function noteUnresolved(pair, old, now, at) {
	return noteUnknown(pair, require_revisions.unresolved(pair.before, old), require_revisions.unresolved(pair.after, now), at);
}
const operationSubject = ({ label }) => ({
	type: "operation",
	name: label
});
// build/diff/renames.js
function propertyTraits(name, schema) {
	const [description] = require_value.strings(require_revisions.keyword(schema, "description").map(({ value }) => value));
	const values = [...schema.values?.keys() ?? []].filter((value) => !/^(null|true|false)$/.test(value));
	return {
		name,
		kind: [...require_revisions.wireTypes(schema), ...require_value.strings(require_revisions.keyword(schema, "format").map(({ value }) => value))].join(),
		description,
		content: values.length > 1 ? values.sort().join() : void 0
	};
}
const COMMON_DEFAULT = /^(null|true|false|0|1|""|\[\])$/;
function parameterTraits(name, schema, description) {
	const traits = propertyTraits(name, schema);
	const fallback = require_revisions.keyword(schema, "default").find((node) => !COMMON_DEFAULT.test(require_revisions.canonicalOf(node)));
	return {
		...traits,
		description: require_value.strings(description)[0] ?? traits.description,
		content: traits.content ?? (fallback && `${traits.kind} ${require_revisions.canonicalOf(fallback)}`)
	};
}
const FILLER_WORDS = new Set("is has by with include show return get filter only".split(" "));
function wordsOf(name) {
	return name.replace(/(\p{Ll}|\d)(\p{Lu})/gu, "$1 $2").toLowerCase().split(/[^\p{L}\d]+/u).filter(Boolean);
}
const spelling = ({ name }) => name.toLowerCase().replace(/(?<!^)[-_ .[\]]|^_/g, "");
function essenceOf({ name }) {
	return wordsOf(name).filter((word) => !FILLER_WORDS.has(word)).map((word) => word.replace(/(?<=\p{L}{2})(?<!http|ftp|ws|new)s$/u, ""));
}
function isMisspelling(a, b) {
	const plain = (word) => word.replace(/(.)\1/g, "$1").replace("our", "or").replace(/is(?=e|ation)/, "iz");
	const at = [...a].findIndex((letter, index) => letter !== b[index]);
	const isSwap = at > 0 && a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2) === b;
	return a.length > 5 && !/\d/.test(a + b) && (plain(a) === plain(b) || isSwap);
}
function haveLikeNames(was, is) {
	const [olds, news] = [essenceOf(was), essenceOf(is)];
	const isAlike = (word, index) => word === news[index] || isMisspelling(word, news[index] ?? "");
	const signsOf = (traits) => spelling(traits).replace(/[\p{L}\d]/gu, "");
	return signsOf(was) === signsOf(is) && olds.length > 0 && olds.length === news.length && olds.every(isAlike);
}
const SAYS_NOTHING = /^\P{L}*(optional|required|deprecated|todo|tbd|n\/a|none|string|description)\P{L}*$/u;
function meaningOf({ name, description = "" }) {
	const meaning = description.replaceAll(name, "").replace(/\s+/g, " ").trim().toLowerCase();
	return SAYS_NOTHING.test(meaning) ? "" : meaning;
}
function haveSameMeaning(was, is) {
	return meaningOf(was) !== "" && (was.description === is.description || meaningOf(was) === meaningOf(is));
}
const areDescribedApart = (was, is) => meaningOf(was) !== "" && meaningOf(is) !== "" && !haveSameMeaning(was, is);
const SIGNS = [
	(was, is) => spelling(was) !== "" && spelling(was) === spelling(is),
	(was, is) => was.kind === is.kind && haveSameMeaning(was, is),
	(was, is) => was.kind === is.kind && haveLikeNames(was, is),
	(was, is) => was.content !== void 0 && was.content === is.content && !areDescribedApart(was, is)
];
const MAX_PAIRS = 2500;
function pairedByKey(gone, come, keyOf) {
	const news = require_url.groupBy(come, keyOf);
	const pairs = new Map();
	for (const [key, olds] of require_url.groupBy(gone, keyOf)) {
		const twins = news.get(key) ?? [];
		if (key !== void 0 && olds.length === 1 && twins.length === 1) pairs.set(olds[0], twins[0]);
	}
	return pairs;
}
const pairedBySpelling = (gone, come, describe) => pairedByKey(gone, come, (thing) => spelling(describe(thing)));
function evidentRenames(gone, come, describe) {
	const renames = new Map();
	if (gone.length === 0 || come.length === 0) return renames;
	if (gone.length * come.length > MAX_PAIRS) return pairedBySpelling(gone, come, describe);
	const withTraits = (things) => new Map(things.map((one) => [one, describe(one)]));
	const [olds, news] = [withTraits(gone), withTraits(come)];
	for (const sign of SIGNS) {
		const pairs = [...olds].flatMap(([was, old]) => [...news].filter(([, now]) => sign(old, now)).map(([is]) => ({
			was,
			is
		})));
		for (const pair of pairs) {
			if (pairs.some((other) => other !== pair && (other.was === pair.was || other.is === pair.is))) continue;
			renames.set(pair.was, pair.is);
			olds.delete(pair.was);
			news.delete(pair.is);
		}
	}
	return renames;
}
// build/diff/documentation/names.js
const SECTIONS = {
	schemas: "schema",
	parameters: "shared parameter",
	responses: "shared response",
	requestBodies: "shared request body",
	headers: "shared header",
	securitySchemes: "security scheme"
};
const namesMissingFrom = (other, entries) => [...entries.keys()].filter((name) => !other.has(name));
function areRelated(old, now) {
	const [olds = [], news = []] = [old, now].map((value) => Object.keys(require_value.own(value, "properties") ?? {}));
	const shared = olds.filter((name) => news.includes(name));
	const [oldType, type] = [old, now].map((value) => require_value.strings(require_value.own(value, "type"))[0]);
	return (oldType ?? type) === (type ?? oldType) && shared.length * 2 >= Math.min(olds.length, news.length);
}
function renamedComponents(texts, { olds, news }, same) {
	const [gone, come] = [namesMissingFrom(news, olds), namesMissingFrom(olds, news)];
	const nameByValue = new Map(come.map((name) => [news.get(name)?.value, name]));
	const renames = new Map();
	for (const name of gone) {
		const [successor, other] = texts.successors.get(olds.get(name)?.value) ?? [];
		const newName = other === void 0 ? nameByValue.get(successor) : void 0;
		if (newName !== void 0 && areRelated(olds.get(name)?.value, successor)) renames.set(name, newName);
	}
	const outline = (name) => require_value.canonical((olds.get(name) ?? news.get(name))?.value).replace(/"\$ref":"[^"]*"/g, "");
	const taken = new Set(renames.values());
	const [leftOlds, leftNews] = [gone.filter((name) => !renames.has(name)), come.filter((name) => !taken.has(name))];
	const bySpelling = pairedBySpelling(leftOlds, leftNews, (name) => ({ name }));
	const isAlike = ([old, now]) => same(olds.get(old), news.get(now));
	return new Map([
		...[...pairedByKey(leftOlds, leftNews, outline)].filter(isAlike),
		...bySpelling,
		...renames
	]);
}
function compareSection(specs, texts, section, same) {
	const { before, after } = specs;
	const [oldMap, map] = [before.section(section), after.section(section)];
	if (!oldMap || !map) return [];
	const [olds, news] = [before.members(oldMap), after.members(map)];
	const renames = renamedComponents(texts, {
		olds,
		news
	}, same);
	return [...olds].flatMap(([name, old]) => {
		const subject = {
			type: "component",
			name,
			location: SECTIONS[section]
		};
		const now = news.get(renames.get(name) ?? name);
		if (now) texts.compare(old, now, subject);
		if (news.has(name) || !now && section !== "schemas") return [];
		const operations = require_conclude.operationsUsing(before, before.resolve(old) ?? old);
		const isUsedSchema = section === "schemas" && operations.length > 0;
		const edit = now ? {
			kind: "name-changed",
			before: name,
			after: String(now.key),
			isUsedSchema
		} : {
			kind: "name",
			gain: "lost",
			isUsedSchema
		};
		return [{
			difference: {
				...differenceAt(now ?? (map.value === void 0 ? after.root : map), subject, edit),
				old
			},
			operations
		}];
	});
}
function compareComponents(specs, texts, same) {
	return Object.keys(SECTIONS).flatMap((section) => compareSection(specs, texts, section, same));
}
// build/diff/operations/fields.js
function markAt({ node }, ...keys) {
	return keys.map((key) => require_revisions.child(node, key)).find(({ value }) => value !== void 0) ?? node;
}
function keywordValues(keyword, was, is) {
	return {
		keyword,
		before: require_revisions.child(was.node, keyword),
		after: require_revisions.child(is.node, keyword)
	};
}
// build/diff/documentation/tags.js
const tagsOf = ({ node }) => require_value.strings(node.value.tags);
function declaredIn(spec) {
	return new Map(spec.items(spec.root, "tags").flatMap((tag) => require_value.strings(require_value.own(tag.value, "name")).map((name) => [name, tag])));
}
function renamesByUse(kept, gone, come) {
	const usersOf = (side) => require_url.groupBy(kept.flatMap((one, index) => tagsOf(one[side]).map((tag) => ({
		tag,
		index
	}))), ({ tag }) => tag);
	const [olds, news] = [usersOf("was"), usersOf("is")];
	const keyOf = (users = []) => users.map(({ index }) => index).join();
	const byUsers = require_url.groupBy(come, (tag) => keyOf(news.get(tag)));
	return [...require_url.groupBy(gone, (tag) => keyOf(olds.get(tag)))].flatMap(([users, [old, otherOld]]) => {
		const [now, otherNew] = byUsers.get(users) ?? [];
		return users.includes(",") && otherOld === void 0 && otherNew === void 0 && old !== void 0 && now !== void 0 ? [[old, now]] : [];
	});
}
function renamedTags(kept, olds, news) {
	const before = new Set([...olds.keys(), ...kept.flatMap(({ was }) => tagsOf(was))]);
	const after = new Set([...news.keys(), ...kept.flatMap(({ is }) => tagsOf(is))]);
	const [gone, come] = [[...before].filter((tag) => !after.has(tag)), [...after].filter((tag) => !before.has(tag))];
	if (gone.length === 0 || come.length === 0) return new Map();
	const byUse = new Map(renamesByUse(kept, gone, come));
	const taken = new Set(byUse.values());
	const descriptionOf = (name) => require_value.strings(require_value.own((olds.get(name) ?? news.get(name))?.value, "description"))[0];
	const byName = evidentRenames(gone.filter((tag) => !byUse.has(tag)), come.filter((tag) => !taken.has(tag)), (name) => ({
		name,
		kind: "tag",
		description: descriptionOf(name)
	}));
	return new Map([...byUse, ...byName]);
}
function compareOperationTags({ was, is }, renames) {
	const [before, after] = [tagsOf(was), tagsOf(is)];
	if (before.map((tag) => renames.get(tag) ?? tag).join("\n") === after.join("\n")) return [];
	return [{
		difference: {
			...differenceAt(markAt(is, "tags"), operationSubject(is), {
				kind: "operation-tags",
				before,
				after
			}),
			old: markAt(was, "tags")
		},
		operations: [is.label]
	}];
}
function compareTags(specs, kept, texts) {
	const [olds, news] = [declaredIn(specs.before), declaredIn(specs.after)];
	const renames = renamedTags(kept, olds, news);
	const { root } = specs.after;
	const list = root.value.tags === void 0 ? root : require_revisions.child(root, "tags");
	const about = (name, at, edit) => ({
		...differenceAt(at ?? list, {
			type: "tag",
			name
		}, edit),
		old: olds.get(name)
	});
	const renamed = ([before, after]) => {
		const users = kept.filter(({ was, is }) => tagsOf(was).includes(before) && tagsOf(is).includes(after));
		const isFirstTag = users.some(({ was }) => tagsOf(was)[0] === before);
		const at = news.get(after) ?? (users[0] && markAt(users[0].is, "tags"));
		return {
			difference: about(before, at, {
				kind: "name-changed",
				before,
				after,
				isUsedSchema: false,
				isFirstTag
			}),
			operations: users.map(({ is }) => is.label)
		};
	};
	const listed = (name, gain) => ({
		difference: about(name, news.get(name), {
			kind: "name",
			gain,
			isUsedSchema: false
		}),
		operations: []
	});
	for (const [name, old] of olds) {
		const now = news.get(renames.get(name) ?? name);
		if (now) texts.compareFields(old, now, {
			type: "tag",
			name: renames.get(name) ?? name
		});
	}
	const newNames = new Set(renames.values());
	return [
		...[...renames].map(renamed),
		...[...olds.keys()].filter((name) => !news.has(name) && !renames.has(name)).map((name) => listed(name, "lost")),
		...[...news.keys()].filter((name) => !olds.has(name) && !newNames.has(name)).map((name) => listed(name, "gained")),
		...kept.flatMap((operation) => compareOperationTags(operation, renames))
	];
}
// build/diff/documentation/texts.js
const TEXT_FIELDS = [
	"summary",
	"title",
	"description",
	"externalDocs",
	"x-codeSamples",
	"x-code-samples"
];
const EXAMPLE_FIELDS = ["example", "examples"];
const INFO_FIELDS = [
	"version",
	"termsOfService",
	"contact",
	"license"
];
function itemKey(spec, item) {
	const value = spec.resolve(item)?.value;
	const names = require_value.strings([
		"name",
		"in",
		"url"
	].map((key) => require_value.own(value, key)));
	return names.length > 0 ? names.join(" ") : require_value.canonical(item.value);
}
const shapeKey = ({ value }) => require_value.canonical([
	require_value.own(value, "type"),
	require_value.own(value, "const"),
	require_value.own(value, "enum"),
	Object.keys(require_value.own(value, "properties") ?? {}).sort()
]);
var TextComparison = class {
	constructor(specs, same) {
		this.specs = specs;
		this.same = same;
		this.differences = [];
		this.successors = new Map();
		this.edited = new Map();
		this.visited = new Map();
	}
	compare(was, is, around) {
		const pending = [{
			was,
			is,
			around
		}];
		for (const pair of pending) if (this.isNewAndEdited(pair)) pending.push(...this.visit(pair));
	}
	compareFields(was, is, subject) {
		const { before, after } = this.specs;
		this.edited.set(is.value, {
			was,
			is,
			subject
		});
		const examples = before.version === after.version ? EXAMPLE_FIELDS : [];
		for (const keyword of [
			...TEXT_FIELDS,
			...examples,
			...subject.type === "info" ? INFO_FIELDS : []
		]) {
			const [old, now] = [require_revisions.child(was, keyword), require_revisions.child(is, keyword)];
			if (this.isSameText(old, now)) continue;
			const difference = differenceAt(now.value === void 0 ? is : now, subject, {
				kind: "text",
				keyword,
				before: old,
				after: now
			});
			this.differences.push({
				...difference,
				scope: is,
				old: old.value === void 0 ? was : old
			});
		}
	}
	isSameText(old, now) {
		const { before, after } = this.specs;
		const [was, is] = [before.resolve(old)?.value ?? old.value, after.resolve(now)?.value ?? now.value];
		if (typeof was !== "object" || typeof is !== "object") return require_value.asText(was ?? "").trim() === require_value.asText(is ?? "").trim();
		return before.version === after.version ? this.same(old, now) : require_value.canonical(was) === require_value.canonical(is);
	}
	isNewAndEdited({ was, is }) {
		if (typeof was.value !== "object" || typeof is.value !== "object" || !was.value || !is.value) return false;
		const twins = require_url.getOrInsert(this.visited, was.value, () => new Set());
		if (twins.has(is.value)) return false;
		twins.add(is.value);
		return !this.same(was, is);
	}
	visit(pair) {
		const { was, is, around } = pair;
		if (require_value.isList(was.value) && require_value.isList(is.value)) return this.itemPairs(pair);
		if (!require_revisions.holdsObject(was) || !require_revisions.holdsObject(is)) return [];
		if (require_value.isRef(was.value) || require_value.isRef(is.value)) return this.targetPairs(pair);
		const type = this.specs.after.walked.types.get(is.value);
		if (type === void 0) return [];
		const subject = type === "Response" && around.type === "response" ? around : subjectOf$1(type, is) ?? around;
		const isMap = typeof type !== "string" || type === "Responses" || type === "Callback";
		if (!isMap) this.compareFields(was, is, subject);
		const isBelow = ({ key }) => isMap || ![...TEXT_FIELDS, ...EXAMPLE_FIELDS].includes(String(key));
		return require_revisions.children(is).filter(isBelow).map((inner) => ({
			was: require_revisions.child(was, inner.key),
			is: inner,
			around: subject
		}));
	}
	targetPairs({ was, is, around }) {
		const { before, after } = this.specs;
		const areRefs = require_value.isRef(was.value) && require_value.isRef(is.value);
		if (areRefs) this.compareFields(was, is, after.is(after.resolve(is), "Schema") ? schemaSubject(is) : around);
		const [old, now] = [before.resolve(was), after.resolve(is)];
		if (!old || !now) return [];
		if (areRefs) require_url.getOrInsert(this.successors, old.value, () => new Set()).add(now.value);
		const isRepointed = areRefs && old.key !== now.key && require_value.own(old.parent?.value, now.key) !== void 0;
		const status = after.is(now, "Response") ? {
			type: "response",
			name: String(is.key)
		} : void 0;
		return isRepointed ? [] : [{
			was: old,
			is: now,
			around: around.type === "response" ? around : status ?? around
		}];
	}
	itemPairs({ was, is, around }) {
		const { before, after } = this.specs;
		const [olds, news] = [require_revisions.children(was), require_revisions.children(is)];
		const isOld = new Set(olds);
		const byName = pairedByKey(olds, news, (item) => itemKey(isOld.has(item) ? before : after, item));
		const taken = new Set(byName.values());
		const isEditedSchema = (spec, item) => !byName.has(item) && !taken.has(item) && spec.is(item, "Schema");
		const byShape = pairedByKey(olds.filter((item) => isEditedSchema(before, item)), news.filter((item) => isEditedSchema(after, item)), shapeKey);
		const paired = new Set([...byShape].flat());
		const isLeft = (item) => isEditedSchema(isOld.has(item) ? before : after, item) && !paired.has(item);
		const lastPair = is.key === "allOf" ? pairedByKey(olds.filter(isLeft), news.filter(isLeft), () => "") : [];
		return [
			...byName,
			...byShape,
			...lastPair
		].map(([old, now]) => ({
			was: old,
			is: now,
			around
		}));
	}
};
function subjectOf$1(type, node) {
	const { key, value, parent, file } = node;
	const name = parent ? String(key) : file.path.slice(file.folder.length);
	if (type === "Schema") return schemaSubject(node);
	if (type === "Parameter") return {
		type: "parameter",
		name: require_value.asText(value.name),
		location: require_value.asText(value.in)
	};
	if (type === "Header") return {
		type: "header",
		name
	};
	if (type === "Response") return {
		type: "response",
		name
	};
	if (type === "Server") return {
		type: "server",
		name: require_value.asText(value.url)
	};
	if (type === "SecurityScheme") return {
		type: "security-scheme",
		name
	};
	return type === "RequestBody" ? REQUEST_BODY : void 0;
}
// build/diff/documentation/documentation.js
const API = {
	type: "info",
	name: "info"
};
function comparePathParameters({ was, is }) {
	const [old, now] = [was.route, is.route];
	if (now.kind !== "path" || old.name === now.name || require_revisions.pathPattern(old.name) !== require_revisions.pathPattern(now.name)) return [];
	const namesIn = (path) => [...path.matchAll(/\{([^{}]*)\}/g)].map(([, name = ""]) => name);
	const news = namesIn(now.name);
	return namesIn(old.name).flatMap((before, index) => {
		const after = news[index] ?? before;
		const subject = {
			type: "parameter",
			name: before,
			location: "path"
		};
		const edit = {
			kind: "name-changed",
			before,
			after,
			isUsedSchema: false
		};
		return before === after ? [] : [{
			...differenceAt(now.at, subject, edit),
			old: old.at
		}];
	});
}
function compareOperationTexts({ before, after }, texts, { was, is }) {
	texts.compare(was.node, is.node, operationSubject(is));
	const [oldItem, item] = [before.resolve(was.route.at), after.resolve(is.route.at)];
	if (!oldItem || !item) return;
	const route = {
		type: is.route.kind,
		name: is.route.name
	};
	texts.compareFields(oldItem, item, route);
	texts.compare(require_revisions.child(oldItem, "parameters"), require_revisions.child(item, "parameters"), route);
}
function compareOpenApiVersions({ before, after }) {
	const [old, now] = [before, after].map(({ root }) => ({
		...require_revisions.child(root, require_revisions.versionKey(root.value) ?? ""),
		value: require_revisions.declaredVersion(root.value)
	}));
	if (!old || !now || old.value === now.value) return [];
	return [{
		...differenceAt(now, API, {
			kind: "text",
			keyword: "openapi",
			before: old,
			after: now
		}),
		old
	}];
}
function compareDocumentation(specs, kept, same) {
	const { before, after } = specs;
	const texts = new TextComparison(specs, same);
	const [oldInfo, info] = [before.get(before.root, "info"), after.get(after.root, "info")];
	if (oldInfo && info) texts.compareFields(oldInfo, info, API);
	texts.compareFields(before.root, after.root, API);
	texts.compare(require_revisions.child(before.root, "servers"), require_revisions.child(after.root, "servers"), API);
	for (const operation of kept) compareOperationTexts(specs, texts, operation);
	const ofNames = [...compareOpenApiVersions(specs), ...kept.flatMap(comparePathParameters)];
	const ofTags = compareTags(specs, kept, texts);
	const ofComponents = compareComponents(specs, texts, same);
	const reaching = (difference) => ({
		difference,
		operations: require_conclude.operationsUsing(after, difference.node)
	});
	return {
		differences: [
			...ofComponents,
			...ofTags,
			...[...ofNames, ...texts.differences].map(reaching)
		],
		edited: texts.edited
	};
}
// build/diff/operations/any-method.js
const GATEWAY_METHODS = [
	"GET",
	"PUT",
	"POST",
	"DELETE",
	"HEAD",
	"PATCH"
];
function successorsOf(was, olds, news) {
	const answering = (method) => news.find((is) => is.method === method) ?? news.find((is) => is.method === "ANY");
	const found = (was.method === "ANY" ? GATEWAY_METHODS.filter((method) => !olds.some((old) => old.method === method)) : [was.method]).map(answering);
	return {
		successors: [...new Set(found)].filter((is) => is !== void 0),
		isGone: found.includes(void 0)
	};
}
// build/diff/operations/moves.js
function addressedIn(spec, routes) {
	return routes.flatMap((route) => require_revisions.servedOperationsIn(spec, route)).filter((operation) => operation.node !== void 0).map((operation) => ({
		operation,
		addresses: require_revisions.fullPathsOf(spec, operation).map((path) => `${operation.method} ${path}`)
	}));
}
const sharedPatterns = (routes) => require_url.repeats(routes, ({ name }) => require_revisions.pathPattern(name)).map(([{ name }]) => require_revisions.pathPattern(name));
function routeKeyFor(shared) {
	return ({ operation: { method, route } }) => {
		const pattern = require_revisions.pathPattern(route.name);
		return `${require_revisions.isAzurePath(route.at)} ${method} ${shared.has(pattern) ? route.name : pattern}`;
	};
}
const shareAddress = (a, b) => a.addresses.some((one) => b.addresses.includes(one));
function displaced(operations, others, routeKey) {
	const byRoute = require_url.groupBy(others, routeKey);
	return operations.filter((one) => !byRoute.get(routeKey(one))?.some((other) => shareAddress(one, other)));
}
function movedOperations({ before, after }, oldRoutes, newRoutes) {
	const [olds, news] = [addressedIn(before, oldRoutes), addressedIn(after, newRoutes)];
	const routeKey = routeKeyFor(new Set([oldRoutes, newRoutes].flatMap(sharedPatterns)));
	const free = new Set(displaced(news, olds, routeKey));
	const entries = [...free].flatMap((one) => one.addresses.map((address) => ({
		address,
		one
	})));
	const byAddress = require_url.groupBy(entries, ({ address }) => address);
	const idOf = ({ operation }) => operation.node.value.operationId;
	const moves = new Map();
	const gone = displaced(olds, news, routeKey);
	for (const needsSameId of [true, false]) for (const was of gone.filter(({ operation }) => !moves.has(operation))) {
		const is = was.addresses.flatMap((address) => byAddress.get(address) ?? []).map(({ one }) => one).find((one) => free.has(one) && (!needsSameId || idOf(one) === idOf(was)));
		if (!is) continue;
		free.delete(is);
		moves.set(was.operation, is.operation);
	}
	const unlisted = (operations, others) => {
		const listed = new Set(others.map(routeKey));
		return operations.filter((one) => !listed.has(routeKey(one))).map(({ operation }) => operation);
	};
	const kept = news.filter((one) => !free.has(one)).map(({ operation }) => operation);
	return {
		moves,
		gone: unlisted(gone, news).filter((was) => !moves.has(was)),
		come: unlisted([...free], olds),
		kept
	};
}
// build/diff/schemas/marked-edit.js
function effectOf(narrows, widens) {
	if (narrows) return widens ? "swaps" : "narrows";
	return widens ? "widens" : "none";
}
const KIND_KEYWORDS = [
	"type",
	"enum",
	"const",
	"false"
];
// build/diff/schemas/keywords/contents.js
const ENCODING_FORMATS = new Map([
	["byte", "base64"],
	["base64", "base64"],
	["base64url", "base64url"]
]);
function encodingOf(schema) {
	const written = require_revisions.keyword(schema, "contentEncoding").find(require_revisions.holdsString);
	if (written) return {
		...written,
		value: written.value.toLowerCase()
	};
	const format = require_revisions.keyword(schema, "format").find(require_revisions.holdsString);
	const encoding = format && ENCODING_FORMATS.get(format.value);
	return format && encoding !== void 0 ? {
		...format,
		value: encoding
	} : void 0;
}
const mediaTypeOf = (schema) => require_revisions.keyword(schema, "contentMediaType").find(require_revisions.holdsString);
function rangeOf$1(mediaType) {
	const type = require_revisions.normaliseMediaType(mediaType?.value ?? "*/*");
	return type === "application/octet-stream" ? "*/*" : type;
}
function compareEncodings(was, is) {
	const [old, node] = [encodingOf(was), encodingOf(is)];
	if (!old || !node || old.value === node.value || old.key === "format" && node.key === "format") return [];
	return [{
		edit: {
			kind: "keyword",
			keyword: "contentEncoding",
			before: old,
			after: node,
			effect: "swaps",
			sure: true
		},
		node,
		old
	}];
}
const holdsBytes = (schema) => (encodingOf(schema) ?? mediaTypeOf(schema)) !== void 0 || require_revisions.keyword(schema, "format").some(({ value }) => value === "binary");
function compareMediaTypes(was, is) {
	const [old, node] = [mediaTypeOf(was), mediaTypeOf(is)];
	const [oldRange, newRange] = [rangeOf$1(old), rangeOf$1(node)];
	if (oldRange === newRange || !holdsBytes(was) || !holdsBytes(is)) return [];
	return [{
		edit: {
			kind: "keyword",
			keyword: "contentMediaType",
			before: old,
			after: node,
			effect: effectOf(!require_revisions.isWithinRange(oldRange, newRange), !require_revisions.isWithinRange(newRange, oldRange)),
			sure: old !== void 0 && node !== void 0
		},
		node,
		old
	}];
}
function compareContents(was, is) {
	return [...compareEncodings(was, is), ...compareMediaTypes(was, is)];
}
function differInContent(was, is) {
	return encodingOf(was)?.value !== encodingOf(is)?.value || compareMediaTypes(was, is).some(({ node, old }) => node && old);
}
// build/model/bodies/parts.js
const ANY = "*/*";
function defaultTypeOf(schema) {
	const value = require_revisions.meantTypes(schema).filter((type) => type !== "null").join() === "array" ? require_revisions.mergeSchemas(schema.spec, require_sampler.itemsOf(schema).schemasAt(0), schema.at) : schema;
	if (value.parts.some((part) => require_sampler.isBinary(part.value) || part.value.contentEncoding !== void 0) || require_revisions.isBlank(value)) return ANY;
	return require_revisions.wireTypes(value).includes("object") ? "application/json" : "text/plain";
}
function typesIn(list) {
	return list.split(",").map(require_revisions.normaliseMediaType).map((type) => type === "application/octet-stream" ? ANY : type);
}
function partOf(schema, encoding, media) {
	const declared = schema.spec.get(encoding, "contentType");
	if (require_revisions.holdsString(declared)) return {
		contentTypes: typesIn(declared.value),
		isDeclared: true,
		at: declared
	};
	return {
		contentTypes: [defaultTypeOf(schema)],
		isDeclared: false,
		at: encoding ?? media
	};
}
function listedPartsOf({ at, schema: body, itemSchema }) {
	const { spec } = body;
	if (spec.version !== "3.2") return [];
	const itemAt = (index) => itemSchema?.roots[0] ? itemSchema : require_revisions.mergeSchemas(spec, require_sampler.itemsOf(body).schemasAt(index), body.at);
	const prefix = spec.items(spec.resolve(at), "prefixEncoding");
	return [...prefix.map((encoding, index) => [`[${index}]`, partOf(itemAt(index), encoding, at)]), ["[]", partOf(itemAt(prefix.length), spec.get(at, "itemEncoding"), at)]];
}
function partsOf(media) {
	const { at, schema: body } = media;
	const encodings = require_sampler.encodingsOf(body.spec, at);
	const named = [...require_revisions.propertiesIn(body)].map(([name, { schemas }]) => [name, partOf(require_revisions.mergeSchemas(body.spec, schemas, body.at), encodings.get(name), at)]);
	return new Map([...named, ...listedPartsOf(media)]);
}
// build/diff/operations/parts.js
function typesMissingFrom(other, { contentTypes }) {
	return contentTypes.filter((type) => !other.contentTypes.some((range) => type === range || require_revisions.isWithinRange(type, range)));
}
function comparePart(name, { was, is, flow }) {
	const [lost, gained] = [typesMissingFrom(is, was), typesMissingFrom(was, is)];
	if (!was.isDeclared && !is.isDeclared || lost.length + gained.length === 0) return [];
	const [before, after, isDeclared] = [
		was.contentTypes,
		is.contentTypes,
		was.isDeclared && is.isDeclared
	];
	return [differenceAt(is.at, {
		type: "part",
		name
	}, {
		kind: "part-types",
		before,
		after,
		lost,
		gained,
		isDeclared
	}, flow)];
}
function compareParts({ was, is, flow }) {
	const news = partsOf(is);
	return [...partsOf(was)].flatMap(([name, old]) => {
		const now = news.get(name);
		return now ? comparePart(name, {
			was: old,
			is: now,
			flow
		}) : [];
	});
}
// build/base/matching/lengths.js
const ANY_LENGTH = {
	least: 0,
	most: 1e400
};
function rangeOfChoice(alternatives) {
	const ranges = alternatives.map(({ elements }) => elements.map(rangeOf).reduce((a, b) => ({
		least: a.least + b.least,
		most: a.most + b.most
	}), {
		least: 0,
		most: 0
	}));
	return {
		least: Math.min(...ranges.map(({ least }) => least)),
		most: Math.max(...ranges.map(({ most }) => most))
	};
}
function rangeOf(element) {
	switch (element.type) {
		case "Assertion": return {
			least: 0,
			most: 0
		};
		case "Backreference": return ANY_LENGTH;
		case "Group":
		case "CapturingGroup": return rangeOfChoice(element.alternatives);
		case "Quantifier": {
			const { least, most } = rangeOf(element.element);
			return {
				least: least * element.min,
				most: most === 0 || element.max === 0 ? 0 : most * element.max
			};
		}
		default: return {
			least: 1,
			most: 1
		};
	}
}
function lengthsMatching(regex) {
	const { alternatives } = require_revisions.parseRegExpLiteral(regex).pattern;
	const isAnchored = alternatives.every(({ elements }) => elements[0]?.raw === "^" && elements.at(-1)?.raw === "$");
	const { least, most } = rangeOfChoice(alternatives);
	return {
		least,
		most: isAnchored ? most : 1e400
	};
}
// build/schema/keywords/constraints.js
const asWritten = (schema, name) => require_revisions.keyword(schema, name).map((node) => ({
	limit: node.value,
	node
}));
const numbers = (schema, name) => require_revisions.keyword(schema, name).filter(require_revisions.holdsNumber).map((node) => ({
	limit: require_revisions.exactValue(node),
	node
}));
function size(name, type) {
	const isLower = name.startsWith("min");
	const implies = (a, b) => isLower ? a >= b : a <= b;
	const sizeOf = (value) => (typeof value === "string" ? [...value] : Object.keys(value)).length;
	return {
		name,
		type,
		read: (schema) => numbers(schema, name).filter(({ limit }) => !isLower || limit > 0),
		implies,
		admits: (limit, value) => implies(sizeOf(value), limit)
	};
}
function bound(side) {
	return {
		name: side,
		type: "number",
		read: ({ parts, types }) => parts.flatMap((part) => require_revisions.boundsOf(part, side)).map((written) => ({
			limit: types.includes("number") ? written : require_revisions.forIntegers(side, written),
			node: written.node
		})),
		implies: (a, b) => require_revisions.isAtLeastAsTight(side, a, b),
		admits: (limit, value) => require_revisions.keepsTo(side, value, limit)
	};
}
const WIDER_FORMATS = new Map([
	["int32", ["int64"]],
	["float", ["double"]],
	["uri", [
		"uri-reference",
		"iri",
		"iri-reference"
	]],
	["email", ["idn-email"]],
	["hostname", ["idn-hostname"]]
]);
const CHECKED_FORMATS = /^(int32|date|date-time|time|duration|email|hostname|ipv4|ipv6|uri|uuid|byte)$/;
function formatsOf(schema) {
	const as = (limit, nodes) => nodes.map((node) => ({
		limit,
		node
	}));
	const encoded = require_revisions.keyword(schema, "contentEncoding");
	return [
		...require_revisions.keyword(schema, "format").flatMap((node) => node.value === "password" ? [] : as(node.value === "base64" ? "byte" : require_value.asText(node.value), [node])),
		...as("byte", encoded),
		...as("binary", encoded.length > 0 ? [] : require_revisions.keyword(schema, "contentMediaType")),
		...as("binary", require_revisions.keyword(schema, "type").filter(({ value }) => value === "file"))
	];
}
const CONSTRAINTS = [
	bound("minimum"),
	bound("maximum"),
	size("minLength", "string"),
	size("maxLength", "string"),
	size("minItems", "array"),
	size("maxItems", "array"),
	size("minProperties", "object"),
	size("maxProperties", "object"),
	{
		name: "multipleOf",
		type: "number",
		read: (schema) => numbers(schema, "multipleOf").filter(({ limit }) => schema.types.includes("number") || !require_revisions.isMultiple(1, limit)),
		implies: require_revisions.isMultiple,
		admits: (limit, value) => require_revisions.isMultiple(value, limit)
	},
	{
		name: "pattern",
		type: "string",
		read: (schema) => asWritten(schema, "pattern").filter(({ limit }) => limit !== "" && limit !== ".*"),
		implies: (a, b) => a === b,
		admits: (limit, value) => require_revisions.matchesPattern(require_value.asText(limit), require_value.asText(value)) ?? true,
		decides: (_, others) => others.length === 0
	},
	{
		name: "format",
		type: "any",
		read: formatsOf,
		implies: (a, b) => a === b || !!WIDER_FORMATS.get(a)?.includes(b),
		admits: () => true,
		decides: (limit, others) => CHECKED_FORMATS.test(limit) || others.some((other) => WIDER_FORMATS.get(limit)?.includes(other))
	},
	{
		name: "uniqueItems",
		type: "array",
		read: (schema) => asWritten(schema, "uniqueItems").filter(({ limit }) => limit === true),
		implies: () => true,
		admits: (_, value) => require_value.isList(value) && new Set(value.map(require_value.canonical)).size === value.length
	},
	{
		name: "dependentRequired",
		type: "object",
		read: (schema) => require_revisions.keyword(schema, "dependentRequired").flatMap(require_revisions.children).flatMap((list) => require_revisions.children(list).map((node) => ({
			limit: `${list.key} needs ${require_value.asText(node.value)}`,
			node
		}))),
		implies: (a, b) => a === b,
		admits: () => true
	}
];
function admits(schema, node) {
	if (!require_revisions.hasType(schema.types, node.value) || schema.values?.has(require_revisions.canonicalOf(node)) === false) return false;
	return CONSTRAINTS.every((constraint) => constraint.read(schema).every(({ limit }) => !shutsOut(constraint, limit, node)));
}
function shutsOut(constraint, limit, node) {
	return require_revisions.hasType([constraint.type], node.value) && !constraint.admits(limit, require_revisions.exactValue(node));
}
// build/schema/keywords/range.js
const MAX_LISTED = 64;
const FORMAT_LENGTHS = new Map([
	["uuid", {
		least: 36,
		most: 36
	}],
	["date", {
		least: 10,
		most: 10
	}],
	["date-time", {
		least: 20,
		most: 1e400
	}],
	["ipv4", {
		least: 7,
		most: 15
	}],
	["ipv6", {
		least: 2,
		most: 45
	}],
	["email", {
		least: 3,
		most: 1e400
	}],
	["hostname", {
		least: 1,
		most: 255
	}],
	["uri", {
		least: 2,
		most: 1e400
	}]
]);
const INT32 = {
	minimum: -(2 ** 31),
	maximum: 2 ** 31 - 1
};
const valuesAt = (schema, name) => require_revisions.keyword(schema, name).map(({ value }) => value);
const numbersAt = (schema, name) => valuesAt(schema, name).filter((value) => typeof value === "number");
function impliedLengths(schema) {
	return [...require_value.strings(valuesAt(schema, "pattern")).flatMap((pattern) => require_revisions.regexOf(pattern) ?? []).map(lengthsMatching), ...valuesAt(schema, "format").flatMap((format) => FORMAT_LENGTHS.get(format) ?? [])];
}
function stepOf(schema) {
	const steps = numbersAt(schema, "multipleOf").filter((step) => step > 0 && Number.isInteger(step * 1024));
	const all = schema.types.includes("number") ? steps : [1, ...steps];
	return all.length > 0 ? Math.max(...all) : void 0;
}
function impliedBounds(schema, side) {
	const ofFormat = valuesAt(schema, "format").includes("int32") ? [{
		value: INT32[side],
		exclusive: false
	}] : [];
	const [step, sign] = [stepOf(schema), side === "minimum" ? 1 : -1];
	return [...schema.parts.flatMap((part) => require_revisions.boundsOf(part, side)), ...ofFormat].map((limit) => {
		if (step === void 0 || typeof limit.value === "bigint") return limit;
		const steps = sign * limit.value / step;
		return {
			value: sign * step * (limit.exclusive ? Math.floor(steps) + 1 : Math.ceil(steps)) + 0,
			exclusive: false
		};
	});
}
const IMPLIED = {
	minLength: (schema) => impliedLengths(schema).map(({ least }) => least),
	maxLength: (schema) => impliedLengths(schema).map(({ most }) => most),
	minimum: (schema) => impliedBounds(schema, "minimum"),
	maximum: (schema) => impliedBounds(schema, "maximum"),
	minProperties: (schema) => [[...require_revisions.propertiesIn(schema).values()].filter(({ required }) => required).length],
	uniqueItems: (schema) => numbersAt(schema, "maxItems").some((most) => most <= 1) ? [true] : [],
	format: (schema) => {
		const keepsTo = (side) => impliedBounds(schema, side).some(({ value }) => side === "minimum" ? value >= INT32.minimum : value <= INT32.maximum);
		return !schema.types.includes("number") && require_revisions.SIDES.every(keepsTo) ? ["int32"] : [];
	}
};
function impliedLimits(schema, constraint) {
	return IMPLIED[constraint]?.(schema) ?? [];
}
function listedNumbers(schema) {
	const [lows, highs] = [impliedBounds(schema, "minimum"), impliedBounds(schema, "maximum")];
	if (lows.some((low) => highs.some((high) => require_revisions.excludeAll(low, high)))) return [];
	const least = Math.max(...lows.map(({ value }) => Number(value)));
	const most = Math.min(...highs.map(({ value }) => Number(value)));
	const step = stepOf(schema) ?? (least === most ? 1 : void 0);
	if (step === void 0 || !((most - least) / step < MAX_LISTED) || Math.abs(least) > 2 ** 40) return void 0;
	return Array.from({ length: Math.round((most - least) / step) + 1 }, (_, index) => least + index * step);
}
function listedBySize(schema, lower, upper, empty) {
	const written = numbersAt(schema, upper);
	if (written.length === 0) return void 0;
	const least = Math.max(0, ...numbersAt(schema, lower), ...impliedLimits(schema, lower).map(Number));
	const most = Math.min(...written);
	if (least > most) return [];
	return most === 0 ? [empty] : void 0;
}
function listedOfType(schema, type) {
	if (type === "null" || type === "boolean") return type === "null" ? [null] : [true, false];
	if (type === "string") return listedBySize(schema, "minLength", "maxLength", "");
	if (type === "array") return listedBySize(schema, "minItems", "maxItems", []);
	return type === "object" ? listedBySize(schema, "minProperties", "maxProperties", {}) : listedNumbers(schema);
}
function fewValuesOfType(schema, type) {
	return (listedOfType(schema, type)?.map((value) => ({
		...schema.at,
		parent: void 0,
		value
	})))?.filter((node) => admits(schema, node));
}
const fewValuesOf = require_url.memoize((schema) => {
	if (schema.values) return { values: [...schema.values.values()].filter((node) => admits(schema, node)) };
	const lists = schema.types.map((type) => fewValuesOfType(schema, type));
	return { values: lists.includes(void 0) ? void 0 : lists.flatMap((list) => list ?? []) };
});
function possibleTypes(schema) {
	if (schema.values) return [...schema.types];
	return schema.types.flatMap((type) => {
		const values = fewValuesOfType(schema, type);
		if (values?.length === 0) return [];
		const isWhole = values?.every(({ value }) => Number.isInteger(value)) ?? numbersAt(schema, "multipleOf").some((step) => require_revisions.isMultiple(step, 1));
		return type === "number" && isWhole ? "integer" : type;
	});
}
function allowsNothing(schema) {
	return schema.types.length > 0 && fewValuesOf(schema).values?.length === 0 && schema.values === void 0;
}
// build/diff/operations/serialisation.js
function collectionFormatOf({ schema, node }) {
	const format = require_revisions.child(node, "collectionFormat");
	return schema.spec.version === "2.0" ? {
		...format,
		value: format.value ?? "csv"
	} : void 0;
}
function holdsOneItem(schema) {
	return require_revisions.alternativesButNull(schema).every((list) => {
		const item = require_revisions.mergeSchemas(list.spec, require_sampler.itemsOf(list).schemasAt(0), list.at);
		if (list.types.join() !== "array" || require_sampler.itemsOf(list).tupleLength > 0 || require_revisions.isComposite(item)) return false;
		const limits = (name) => require_revisions.keyword(list, name).map(({ value }) => Number(value));
		if (limits("maxItems").some((most) => most <= 1)) return true;
		return fewValuesOf(item).values?.length === 1 && limits("minItems").every((least) => least <= 1);
	});
}
function compareStyles(subject, value) {
	const { was, is } = value;
	const [source] = sourceAndTarget(value);
	const composite = require_revisions.isComposite(was.schema) && require_revisions.isComposite(is.schema) && !holdsOneItem(source.schema);
	const [old, now] = [require_revisions.visibleStyle(was, composite), require_revisions.visibleStyle(is, composite)];
	if (old.style === now.style && old.explode === now.explode) return [];
	const keys = old.style === now.style ? ["explode"] : [
		"style",
		"content",
		"contentType"
	];
	const [before, after] = [collectionFormatOf(was), collectionFormatOf(is)];
	const edit = before && after ? {
		kind: "collection-format",
		keyword: "collectionFormat",
		before,
		after
	} : {
		kind: "style",
		before: old,
		after: now
	};
	return [differenceAt(markAt(is, ...keys, "collectionFormat"), subject, edit)];
}
// build/diff/operations/bodies.js
function counterpartOf$1(type, { media }, { flow, status }) {
	if (media.has(type)) return type;
	const narrowestFirst = [...media.keys()].sort((a, b) => b.length - a.length);
	const isJsonError = flow === "receives" && status !== void 0 && !require_revisions.isSuccess(status) && require_revisions.isJsonMediaType(type);
	return narrowestFirst.find((other) => require_revisions.isWithinRange(type, other) || flow === "receives" && require_revisions.isWithinRange(other, type)) ?? (isJsonError ? narrowestFirst.find(require_revisions.isJsonMediaType) : void 0);
}
function compareCharsets({ note }, was, is, { flow, subject }) {
	const [old, now] = [require_revisions.charsetOf(was.name), require_revisions.charsetOf(is.name)];
	if ((old ?? "utf-8") === (now ?? "utf-8") || flow === "sends" && now === void 0) return;
	note(differenceAt(is.at, subject, {
		kind: "charset",
		before: old,
		after: now
	}));
}
function compareFormFields({ note }, type, { was, is, flow }) {
	const news = require_sampler.formFieldsOf(type, is.at, is.schema);
	for (const [name, old] of require_sampler.formFieldsOf(type, was.at, was.schema)) {
		const now = news.get(name);
		if (now) compareStyles({
			type: "form-field",
			name
		}, {
			was: old,
			is: now,
			flow
		}).forEach(note);
	}
}
function compareMedia(pair, type, was, is, use) {
	const { schemas, note } = pair;
	const { flow, status } = use;
	compareCharsets(pair, was, is, use);
	const areBytes = require_bodies.isRawBytes(was.schema) && require_bodies.isRawBytes(is.schema) && !was.itemSchema?.roots[0];
	if (type.startsWith("multipart/")) compareParts({
		was,
		is,
		flow
	}).forEach(pair.note);
	if (areBytes && !differInContent(was.schema, is.schema)) return;
	compareFormFields(pair, type, {
		was,
		is,
		flow
	});
	const [source] = sourceAndTarget({
		was,
		is,
		flow
	});
	const place = {
		operation: pair.is.label,
		...status === void 0 ? {} : { status },
		in: "body",
		mediaType: source.name
	};
	const payload = {
		flow,
		writing: require_sampler.bodyWriting(type, [was, is]),
		place,
		example: () => source.examples()[0]?.value
	};
	schemas.differences(was.schema, is.schema, payload).forEach(note);
	if (was.itemSchema && is.itemSchema) schemas.differences(was.itemSchema, is.itemSchema, {
		...payload,
		place: void 0
	}).forEach(note);
}
function mayBeLeftUnsaid(type, old, is) {
	return require_revisions.isBlank(old.schema) && (is.possibleTypes?.includes(type) === true || old.isImplied === true && is.media.size === 0);
}
function compareBodies(pair, was, is, use) {
	if (noteUnknown(pair, was.unknown, is.unknown, is.at)) return;
	const hasRealType = [...was.media.keys()].some(require_revisions.isMediaType);
	const noteType = (node, gain, mediaType) => pair.note({
		...differenceAt(node, use.subject, {
			kind: "media-type",
			gain,
			mediaType,
			isStray: hasRealType && !require_revisions.isMediaType(mediaType)
		}),
		old: was.at
	});
	const added = new Map([...is.media].filter(([type]) => !was.media.has(type)));
	for (const [type, old] of was.media) {
		const isRecoded = (other) => require_revisions.withoutCharset(other) === require_revisions.withoutCharset(type);
		const namedNow = hasRealType ? void 0 : [...is.media.keys()][0];
		const counterpart = counterpartOf$1(type, is, use) ?? [...added.keys()].find(isRecoded) ?? namedNow ?? type;
		const now = is.media.get(counterpart);
		if (now) compareMedia(pair, type, old, now, use);
		else if (!mayBeLeftUnsaid(type, old, is)) noteType(is.at, "lost", type);
		if (isRecoded(counterpart) || require_revisions.isWithinRange(type, counterpart) || require_revisions.isWithinRange(counterpart, type)) added.delete(counterpart);
	}
	for (const [type, now] of added) if (!mayBeLeftUnsaid(type, now, was)) noteType(now.at, "gained", type);
}
function compareBodyPresence(pair, was, is) {
	if (is && [was, is].some((body) => body && body.required === void 0)) return;
	if (was && is && (was.isSwaggerForm || is.isSwaggerForm)) return;
	const [before, after] = [presenceOf(was), presenceOf(is)];
	if (before === after) return;
	const flag = was && is?.node && require_revisions.child(is.node, "required");
	const node = flag?.value === void 0 ? is?.node ?? pair.is.node : flag;
	pair.note(differenceAt(node, REQUEST_BODY, {
		kind: "presence",
		before,
		after
	}, pair.flow));
}
function compareRequestBodies(pair, oldList, newList) {
	const was = require_bodies.requestBodyOf(pair.before, pair.was.node, oldList);
	const is = require_bodies.requestBodyOf(pair.after, pair.is.node, newList);
	if (was && is) compareBodies(pair, was, is, {
		flow: pair.flow,
		subject: REQUEST_BODY
	});
	else if (is) noteUnknown(pair, [], is.unknown, is.at);
	compareBodyPresence(pair, was, is);
}
// build/diff/operations/parameter.js
const LOCATIONS = [
	"path",
	"query",
	"header",
	"cookie"
];
function comparePresence({ subject, flow, was, is, parent }, today) {
	const [before, after] = [presenceOf(was), presenceOf(is)];
	if (before === after) return [];
	const sunset = was && !is ? announcedSunset([was.node], today) : void 0;
	return [differenceAt(was && is ? markAt(is, "required") : is?.at ?? parent, subject, {
		kind: "presence",
		before,
		after,
		sunset
	}, flow)];
}
function compareNeedWithOthers(parameter) {
	const { subject, is, parent } = parameter;
	const [source, target] = sourceAndTarget(parameter);
	if (!target?.isNeededWithOthers || target.required || source?.required || source?.isNeededWithOthers) return [];
	const edit = {
		kind: "needed-with-others",
		objectName: target.memberOf?.name ?? "",
		isNow: target === is
	};
	return [differenceAt(is?.node ?? parent, subject, edit)];
}
function compareFlags({ subject, flow, was, is }) {
	const differences = ["allowEmptyValue", "allowReserved"].filter((keyword) => was[keyword] && !is[keyword]).map((keyword) => differenceAt(markAt(is, keyword), subject, {
		kind: "flag-dropped",
		keyword
	}, flow));
	if (is.deprecated && !was.deprecated) differences.push(differenceAt(markAt(is, "deprecated"), subject, { kind: "deprecated" }));
	if (was.deprecated && !is.deprecated) differences.push(differenceAt(markAt(is, "deprecated"), subject, { kind: "undeprecated" }));
	return differences;
}
function compareSunsets$1({ subject, was, is }) {
	const values = keywordValues("x-sunset", was, is);
	const isOwnSchema = is.schema.parts.some(({ value }) => value === is.node.value);
	if (values.before.value === values.after.value || isOwnSchema) return [];
	return [differenceAt(markAt(is, "x-sunset"), subject, {
		kind: "sunset",
		...values,
		isBroughtForward: false
	})];
}
function compareSchemas(parameter, schemas) {
	const { flow, was, is, place } = parameter;
	const [source] = sourceAndTarget(parameter);
	const location = LOCATIONS.find((one) => one === source.location);
	return schemas.differences(was.schema, is.schema, {
		flow,
		writing: require_sampler.parameterWriting([was, is]),
		place: location && {
			...place,
			in: location,
			name: source.name
		},
		namedAs: is.memberOf && !was.memberOf && !require_value.isRef(is.node.value) ? was.node : void 0,
		example: () => require_revisions.exampleValuesIn(source.schema.spec, source.node)[0]?.value
	});
}
function compareParameter(parameter, schemas) {
	const { subject, was, is } = parameter;
	const withOld = (difference) => ({
		...difference,
		old: was?.node
	});
	const presence = [...comparePresence(parameter, schemas.today), ...compareNeedWithOthers(parameter)].map(withOld);
	if (!was || !is || !was.memberOf && !is.memberOf && schemas.canSkip(was.node, is.node)) return presence;
	const kept = {
		...parameter,
		was,
		is
	};
	const ofFields = [
		...compareStyles(subject, kept),
		...compareFlags(kept),
		...compareSunsets$1(kept)
	];
	return [
		...presence,
		...ofFields.map(withOld),
		...compareSchemas(kept, schemas)
	];
}
// build/diff/operations/parameters.js
function listThatLost$1({ was, is }, { at }) {
	if (at.parent?.value === was.route.fields.get("parameters")?.value) return is.route.fields.get("parameters") ?? is.route.at;
	return is.node.value.parameters === void 0 ? is.node : require_revisions.child(is.node, "parameters");
}
function comparedParameters({ before, after }, parameters) {
	if (before.version === "2.0" && after.version === "2.0") return parameters;
	return new Map([...parameters].filter(([, parameter]) => !require_revisions.isReservedHeader(parameter)));
}
function spread(parameters, others) {
	const keyOf = ({ location, name }) => `${location} ${name}`;
	const otherKeys = new Set([...others.values()].flatMap((other) => [other, ...require_revisions.membersOf(other) ?? []]).map(keyOf));
	return new Map([...parameters].flatMap(([key, parameter]) => {
		const members = others.has(key) ? void 0 : require_revisions.membersOf(parameter);
		const isShared = members?.some((member) => otherKeys.has(keyOf(member)));
		return members && isShared ? members.map((member) => [keyOf(member), member]) : [[key, parameter]];
	}));
}
function withoutCredentials(pair, olds, news) {
	const { before, after, was, is, flow } = pair;
	const requirements = (spec, operation) => require_revisions.requirementsIn(spec, require_revisions.securityListOf(spec, operation, flow === "sends"));
	const isStillTaken = (key) => requirements(after, is).some((one) => require_sampler.fillsParameter(after, one, key));
	const wasAlwaysSent = (key) => requirements(before, was).every((one) => require_sampler.fillsParameter(before, one, key));
	return [new Map([...olds].filter(([key]) => news.has(key) || !isStillTaken(key))), new Map([...news].filter(([key]) => olds.has(key) || !wasAlwaysSent(key)))];
}
function parametersOnWire(pair, oldList, newList) {
	const olds = comparedParameters(pair, require_revisions.requestParameters(pair.before, pair.was, oldList));
	const news = comparedParameters(pair, require_revisions.requestParameters(pair.after, pair.is, newList));
	return olds.size === news.size && [...olds.keys()].every((key) => news.has(key)) ? [olds, news] : withoutCredentials(pair, spread(olds, news), spread(news, olds));
}
function moveOf(was, is) {
	const subject = {
		type: "parameter",
		name: was.name
	};
	const { node } = is.memberOf ?? is;
	return was.location === is.location ? differenceAt(require_revisions.child(node, "name"), subject, {
		kind: "parameter-respelt",
		before: was.name,
		after: is.name
	}) : differenceAt(require_revisions.child(node, "in"), subject, {
		kind: "parameter-moved",
		before: was.location,
		after: is.location
	});
}
const subjectOf = ({ name, location }) => ({
	type: "parameter",
	name,
	location
});
function renamedAmong(gone, come) {
	const byLocation = require_url.groupBy(gone.filter(({ deprecated }) => !deprecated), ({ location }) => location);
	return new Map([...byLocation].flatMap(([location, olds]) => {
		return [...evidentRenames(olds, come.filter((parameter) => parameter.location === location), ({ name, schema, node }) => parameterTraits(name, schema, node.value.description))];
	}));
}
function renameOf$1(was, is) {
	const edit = {
		kind: "parameter-renamed",
		before: was.name,
		after: is.name
	};
	return differenceAt(is.memberOf ? is.node : require_revisions.child(is.node, "name"), subjectOf(was), edit);
}
function compareOne(pair, named, was, is) {
	const parent = was ? listThatLost$1(pair, was) : pair.is.node;
	const place = { operation: pair.is.label };
	return compareParameter({
		subject: subjectOf(named),
		flow: pair.flow,
		was,
		is,
		parent,
		place
	}, pair.schemas);
}
function missingFrom(others, parameters) {
	return new Set([...parameters].filter(([key, { location }]) => !others.has(key) && location !== "path").map(([, one]) => one));
}
function compareParameters(pair, oldList, newList) {
	const { note } = pair;
	const [olds, news] = parametersOnWire(pair, oldList, newList);
	const unshared = unsharedUnknowns(pair, oldList.unknown, newList.unknown);
	const [gone, added] = [missingFrom(news, olds), missingFrom(olds, news)];
	const notePaired = (was, is, difference) => {
		gone.delete(was);
		added.delete(is);
		note({
			...difference,
			old: was.node
		});
	};
	for (const [key, was] of olds) {
		const is = news.get(key);
		const moved = is ? void 0 : [...added].find(({ name }) => name.toLowerCase() === was.name.toLowerCase());
		if (is) compareOne(pair, is, was, is).forEach(note);
		else if (moved) notePaired(was, moved, moveOf(was, moved));
	}
	if (!unshared.new) {
		for (const [was, is] of renamedAmong([...gone], [...added])) notePaired(was, is, renameOf$1(was, is));
		for (const was of gone) compareOne(pair, was, was, void 0).forEach(note);
	}
	for (const is of added) for (const difference of compareOne(pair, is, void 0, is)) note(unshared.old ? atMostWarning(difference) : difference);
}
// build/diff/operations/responses.js
const unreadable = (entry) => entry && !entry.header ? [entry.at] : [];
function compareHeaders(pair, status, oldResponse, newResponse) {
	const flow = reverse(pair.flow);
	const place = {
		operation: pair.is.label,
		status
	};
	const list = require_revisions.child(newResponse, "headers");
	if (noteUnresolved(pair, require_revisions.child(oldResponse, "headers"), list, newResponse)) return;
	const [olds, news] = [require_revisions.headersOf(pair.before, oldResponse), require_revisions.headersOf(pair.after, newResponse)];
	const parent = list.value === void 0 ? newResponse : list;
	for (const key of new Set([...olds.keys(), ...news.keys()])) {
		const [old, now] = [olds.get(key), news.get(key)];
		const header = now?.header ?? old?.header;
		if (unreadable(old).length + unreadable(now).length > 0) {
			if (old || flow === "sends") noteUnknown(pair, unreadable(old), unreadable(now), now?.at ?? newResponse);
		} else if (header && key !== "content-type") compareParameter({
			subject: {
				type: "header",
				name: header.name
			},
			flow,
			was: old?.header,
			is: now?.header,
			parent,
			place
		}, pair.schemas).forEach(pair.note);
	}
}
const responseSubject = (name) => ({
	type: "response",
	name
});
function responseName(status, entry, response) {
	if (response === entry) return status;
	return response.parent ? String(response.key) : response.file.path;
}
function compareResponse(pair, status, oldEntry, newEntry, flow) {
	const { before, after } = pair;
	const [was, is] = [before.resolve(oldEntry), after.resolve(newEntry)];
	if (!require_revisions.holdsObject(was) || !require_revisions.holdsObject(is)) {
		noteUnknown(pair, require_revisions.holdsObject(was) ? [] : [oldEntry], require_revisions.holdsObject(is) ? [] : [newEntry], newEntry);
		return;
	}
	if (after.version !== "2.0" && pair.schemas.canSkip(was, is)) return;
	const subject = responseSubject(responseName(status, newEntry, is));
	compareBodies(pair, require_bodies.responseBodyOf(before, pair.was.node, was), require_bodies.responseBodyOf(after, pair.is.node, is), {
		flow,
		subject,
		status
	});
	compareHeaders(pair, status, was, is);
}
function counterpartOf(status, olds, news) {
	const [, within] = [...news].find(([other]) => require_revisions.statusRange(other) === status && !olds.has(other)) ?? [];
	return news.get(status) ?? news.get(require_revisions.statusRange(status)) ?? within ?? (require_revisions.isSuccess(status) ? void 0 : news.get("default"));
}
const bodyNodeOf = (spec, entry) => spec.get(entry, spec.version === "2.0" ? "schema" : "content");
function namesIn(spec, entry) {
	const media = [...spec.members(spec.get(entry, "content")).values()];
	const schemas = [spec.get(entry), ...media].map((holder) => require_value.own(holder?.value, "schema"));
	return require_value.strings([entry?.value, ...schemas].map((value) => require_value.own(value, "$ref"))).map((ref) => ref.slice(ref.lastIndexOf("/") + 1));
}
const ERROR_WORDS = /error|fail|fault\b(?<!default)|unexpected|problem|exception/i;
function successorOfDefault({ before, after, schemas }, olds, news) {
	const [old, success] = [olds.get("default"), [...news.keys()].sort().find(require_revisions.isSuccess)];
	if (!old || [...olds.keys()].some(require_revisions.isSuccess) || success === void 0) return void 0;
	const oldNames = namesIn(before, old);
	const hasOldBody = (status) => schemas.same(bodyNodeOf(before, old), bodyNodeOf(after, news.get(status))) || namesIn(after, news.get(status)).some((name) => oldNames.includes(name));
	if (news.has("default")) return hasOldBody(success) && !hasOldBody("default") ? success : void 0;
	if (hasOldBody(success)) return success;
	const newErrors = [...news.keys()].filter((status) => !require_revisions.isSuccess(status) && !olds.has(status));
	const wentToError = bodyNodeOf(before, old) !== void 0 && newErrors.some(hasOldBody);
	const words = [...oldNames, ...require_value.strings(before.get(old, "description")?.value)];
	return wentToError || words.some((text) => ERROR_WORDS.test(text)) ? void 0 : success;
}
function replacedSuccess(olds, news) {
	const [was, otherLost] = [...olds.keys()].filter((status) => require_revisions.isSuccess(status) && !counterpartOf(status, olds, news));
	const [is, otherNew] = [...news.keys()].filter((status) => require_revisions.isSuccess(status) && !olds.has(status));
	return was !== void 0 && is !== void 0 && (otherLost ?? otherNew) === void 0 ? {
		was,
		is
	} : void 0;
}
function compareReplaced(pair, old, now, flow) {
	const [was, is] = [String(old.key), String(now.key)];
	pair.note({
		...differenceAt(now, responseSubject(was), {
			kind: "response-replaced",
			before: was,
			after: is
		}),
		old
	});
	if (bodyNodeOf(pair.before, old) && bodyNodeOf(pair.after, now) || was === "default") compareResponse(pair, is, old, now, flow);
}
function compareResponses(pair) {
	const { before, after, was, is, note } = pair;
	const flow = reverse(pair.flow);
	const list = require_revisions.child(is.node, "responses");
	if (noteUnresolved(pair, require_revisions.child(was.node, "responses"), list, is.node)) return;
	const [olds, news] = [new Map(require_revisions.responsesOf(before, was.node)), new Map(require_revisions.responsesOf(after, is.node))];
	const successor = successorOfDefault(pair, olds, news);
	const replaced = successor === void 0 ? replacedSuccess(olds, news) : {
		was: "default",
		is: successor
	};
	for (const [status, old] of olds) {
		const replacement = status === replaced?.was ? news.get(replaced.is) : void 0;
		const now = counterpartOf(status, olds, news);
		const node = list.value === void 0 ? is.node : list;
		if (replacement) compareReplaced(pair, old, replacement, flow);
		else if (now) compareResponse(pair, status, old, now, flow);
		else note({
			...differenceAt(node, responseSubject(status), { kind: "response-removed" }, flow),
			old
		});
	}
	const lostSuccess = [...olds.keys()].some((status) => require_revisions.isSuccess(status) && !news.has(status));
	for (const [status, node] of news) {
		if (olds.has(status) || status === replaced?.is) continue;
		const isUnexpected = require_revisions.isSuccess(status) && !olds.has(require_revisions.statusRange(status)) && !lostSuccess;
		note(differenceAt(node, responseSubject(status), {
			kind: "response-added",
			isUnexpected
		}, flow));
	}
}
// build/diff/operations/security.js
const URL_FIELDS = [
	"openIdConnectUrl",
	"authorizationUrl",
	"tokenUrl",
	"refreshUrl",
	"deviceAuthorizationUrl"
];
function credentialOf(scheme) {
	if (scheme?.apiKey) return `API key ${scheme.apiKey.name} in ${scheme.apiKey.location}`;
	return scheme?.httpScheme === void 0 ? scheme?.type ?? "" : `HTTP ${scheme.httpScheme}`;
}
function mayBeSameHeader(was, is) {
	const isKeyInAuthorization = (scheme) => scheme?.apiKey?.location === "header" && scheme.apiKey.name === "authorization";
	return [was, is].some(isKeyInAuthorization) && [was, is].some((scheme) => scheme?.type === "http");
}
function successorInHeader({ before, after }, name, used) {
	if (require_revisions.schemeEntries(after).has(name)) return void 0;
	const old = require_revisions.securitySchemeOf(before, name);
	return used.find((key) => !require_revisions.schemeEntries(before).has(key) && mayBeSameHeader(old, require_revisions.securitySchemeOf(after, key)));
}
function currentName(pair, name, used) {
	const { before, after, schemas } = pair;
	const credential = credentialOf(require_revisions.securitySchemeOf(before, name));
	const isAlike = (spec, key) => credentialOf(require_revisions.securitySchemeOf(spec, key)) === credential;
	const isWrittenAlike = (oldKey, newKey) => schemas.same(require_revisions.securitySchemeOf(before, oldKey)?.node, require_revisions.securitySchemeOf(after, newKey)?.node);
	const copy = !used.includes(name) && !isWrittenAlike(name, name) ? used.find((key) => isAlike(after, key) && isWrittenAlike(name, key) && !isWrittenAlike(key, key)) : void 0;
	if (copy !== void 0 || isAlike(after, name)) return copy ?? name;
	const alikeOnlyIn = (spec, other) => [...require_revisions.schemeEntries(spec).keys()].filter((key) => isAlike(spec, key) && !isAlike(other, key));
	const candidates = alikeOnlyIn(after, before);
	const inUse = candidates.filter((key) => used.includes(key));
	if (inUse.length !== 1 && require_revisions.schemeEntries(after).has(name)) return name;
	return (inUse.length === 1 ? inUse[0] : candidates[alikeOnlyIn(before, after).indexOf(name)]) ?? successorInHeader(pair, name, used) ?? name;
}
function withoutParameters(requirements, spec, otherKeys, ownKeys) {
	const isParameter = (key = "") => otherKeys.has(key) && !ownKeys.has(key);
	return requirements.map((one) => new Map([...one].filter(([name]) => !isParameter(require_sampler.credentialKey(spec, name)))));
}
function compareUrls({ note }, subject, was, is) {
	for (const keyword of URL_FIELDS) {
		const [before, after] = [require_revisions.child(was, keyword), require_revisions.child(is, keyword)];
		if (before.value !== void 0 && before.value !== after.value) note(differenceAt(after, subject, {
			kind: "security-url",
			keyword,
			before,
			after
		}));
	}
}
function compareFlow(pair, subject, was, is) {
	compareUrls(pair, subject, was, is);
	const node = require_revisions.child(is, "scopes");
	const olds = pair.before.members(require_revisions.child(was, "scopes"));
	const news = pair.after.members(node);
	const noteScopes = (gain, scopes) => {
		if (scopes.length > 0) pair.note(differenceAt(node, subject, {
			kind: "scopes",
			gain,
			scopes
		}));
	};
	noteScopes("lost", [...olds.keys()].filter((scope) => !news.has(scope)));
	noteScopes("gained", [...news.keys()].filter((scope) => !olds.has(scope)));
}
function replacementOf(subject, before, after) {
	const edited = [
		"type",
		"in",
		"name",
		"scheme"
	].map((field) => require_revisions.child(after.node, field)).find(({ key, value }) => value !== void 0 && value !== before.node.value[key]);
	const edit = {
		kind: "scheme-replaced",
		before,
		after,
		mayBeSameHeader: mayBeSameHeader(before, after)
	};
	return differenceAt(edited ?? after.node, subject, edit);
}
function compareScheme(pair, oldName, newName) {
	const { before, after, note } = pair;
	const entry = require_revisions.schemeEntry(after, newName);
	if (noteUnresolved(pair, require_revisions.schemeEntry(before, oldName), entry, entry)) return;
	const [was, is] = [require_revisions.securitySchemeOf(before, oldName), require_revisions.securitySchemeOf(after, newName)];
	if (!was || !is) return;
	const subject = {
		type: "security-scheme",
		name: newName
	};
	if (credentialOf(was) !== credentialOf(is)) return note(replacementOf(subject, was, is));
	if (!was.flows) return compareUrls(pair, subject, was.node, is.node);
	for (const [flow, old] of was.flows) {
		const now = is.flows?.get(flow);
		if (now) compareFlow(pair, subject, old, now);
		else note(differenceAt(require_revisions.child(is.node, "flows"), subject, {
			kind: "oauth-flow",
			gain: "lost",
			flow
		}));
	}
	for (const [flow, now] of is.flows ?? []) if (!was.flows.has(flow)) note(differenceAt(now, subject, {
		kind: "oauth-flow",
		gain: "gained",
		flow
	}));
}
const letsAnyoneIn = (requirements) => requirements.some((requirement) => requirement.size === 0);
function locksOut(held, asked) {
	return held.some((requirement) => !asked.some((other) => require_revisions.meets(requirement, other)));
}
function compareSecurity(pair) {
	const { before, after, was, is, flow } = pair;
	const [oldList, list] = [require_revisions.securityListOf(before, was, flow === "sends"), require_revisions.securityListOf(after, is, flow === "sends")];
	if (oldList.value === void 0 && list.value === void 0 || noteUnresolved(pair, oldList, list, is.node)) return;
	if (pair.schemas.sameSchemes() && pair.schemas.canSkip(oldList, list)) return;
	const news = require_revisions.requirementsIn(after, list);
	const used = news.flatMap((requirement) => [...requirement.keys()]);
	const names = new Map();
	const renamed = (name) => require_url.getOrInsert(names, name, () => currentName(pair, name, used));
	const withNewNames = (requirements) => requirements.map((requirement) => new Map([...requirement].map(([name, scopes]) => [renamed(name), scopes])));
	const written = require_revisions.requirementsIn(before, oldList);
	const olds = withNewNames(written);
	for (const [oldName, newName] of names) if (used.includes(newName)) compareScheme(pair, oldName, newName);
	if (!locksOut(olds, news) && !locksOut(news, olds)) return;
	const [oldKeys, newKeys] = [require_sampler.requiredParameterKeys(before, was), require_sampler.requiredParameterKeys(after, is)];
	const held = withNewNames(withoutParameters(written, before, newKeys, oldKeys));
	const asked = withoutParameters(news, after, oldKeys, newKeys);
	const [isStricter, isLooser] = [locksOut(held, asked), locksOut(asked, held)];
	if (!isStricter && !isLooser) return;
	const node = oldList.parent === was.node && list.parent !== is.node ? is.node : list;
	const edit = flow === "sends" && !letsAnyoneIn(held) && letsAnyoneIn(news) ? {
		kind: "now-public",
		before: olds,
		after: news
	} : {
		kind: "requirements",
		before: olds,
		after: news,
		isStricter,
		isLooser
	};
	pair.note({
		...differenceAt(node, {
			type: "security",
			name: "security"
		}, edit, flow),
		old: oldList
	});
}
// build/diff/operations/servers.js
function mayBeSame(a, b) {
	const [short, long] = a.length <= b.length ? [a, b] : [b, a];
	return short === long || short === long.replace(short.startsWith("//") ? /^\w+:/ : /^(\w+:)?\/\/[^/]*/, "");
}
function urlsMissingFrom(other, { urls }) {
	return urls.filter((url) => !other.urls.some((candidate) => mayBeSame(url, candidate)));
}
function editedSwaggerField({ before, after }) {
	if (after.version !== "2.0" || before.root.value.host !== after.root.value.host) return void 0;
	return ["basePath", "schemes"].map((key) => require_revisions.child(after.root, key)).find((node) => require_revisions.canonicalOf(node) !== require_revisions.canonicalOf(require_revisions.child(before.root, node.key)));
}
function serversWithPrefix(pair) {
	const [was, is] = [require_revisions.serversOf(pair.before, pair.was), require_revisions.serversOf(pair.after, pair.is)];
	const [oldPath, newPath] = [require_revisions.wirePath(pair.was.route), require_revisions.wirePath(pair.is.route)];
	if (oldPath === newPath || pair.hasNewUrl) return [was, is];
	const prefixOf = (path, other) => path.slice(0, Math.max(0, path.length - other.length));
	const [oldPrefix, newPrefix] = [prefixOf(oldPath, newPath), prefixOf(newPath, oldPath)];
	const hasVariable = (oldPrefix + newPrefix).includes("{");
	const extended = (servers, prefix) => ({
		...servers,
		urls: (hasVariable ? servers.templates.map(require_revisions.pathPattern) : servers.urls).map((url) => url + prefix)
	});
	return [extended(was, oldPrefix), extended(is, newPrefix)];
}
function movedPath({ was, is }, [old], [now]) {
	if (old === void 0 || now === void 0 || require_revisions.wirePath(was.route) !== require_revisions.wirePath(is.route)) return void 0;
	if (!now.startsWith(`${old}/`) && !old.startsWith(`${now}/`)) return void 0;
	return {
		before: require_revisions.pathOfUrl(old) + was.route.name,
		after: require_revisions.pathOfUrl(now) + is.route.name
	};
}
function compareServers(pair) {
	const [was, is] = serversWithPrefix(pair);
	if (noteUnknown(pair, was.unknown, is.unknown, pair.is.node)) return;
	const [lost, gained] = [urlsMissingFrom(is, was), urlsMissingFrom(was, is)];
	if (lost.length + gained.length === 0) return;
	const node = editedSwaggerField(pair) ?? is.at;
	const edit = {
		kind: "servers",
		lost,
		gained,
		isCertain: lost.length === was.urls.length && lost[0] !== "" && is.at !== pair.after.root,
		moved: movedPath(pair, lost, gained)
	};
	pair.note({
		...differenceAt(node, {
			type: "server",
			name: ""
		}, edit),
		key: `${lost.join()} to ${gained.join()}`
	});
}
// build/diff/operations/operations.js
function compareMetadata({ was, is, note, schemas, hasNewUrl = false }) {
	const noteAt = (keyword, edit) => note({
		...differenceAt(markAt(is, keyword), operationSubject(is), edit),
		old: markAt(was, keyword)
	});
	const [old, now] = [was.node.value, is.node.value];
	if (old.operationId !== now.operationId) noteAt("operationId", {
		kind: "operation-id",
		...keywordValues("operationId", was, is),
		hasNewUrl
	});
	if (now.deprecated === true && old.deprecated !== true) noteAt("deprecated", { kind: "deprecated" });
	if (old.deprecated === true && now.deprecated !== true) noteAt("deprecated", { kind: "undeprecated" });
	if (old["x-stability-level"] !== now["x-stability-level"]) noteAt("x-stability-level", {
		kind: isUnstable(is.node) && !isUnstable(was.node) ? "stability-lowered" : "stability-changed",
		...keywordValues("x-stability-level", was, is)
	});
	const sunset = sunsetOf([is.node]);
	const isBroughtForward = sunset !== void 0 && sunset < (sunsetOf([was.node]) ?? schemas.today);
	if (isBroughtForward || old["x-sunset"] !== now["x-sunset"]) noteAt("x-sunset", {
		kind: "sunset",
		...keywordValues("x-sunset", was, is),
		isBroughtForward
	});
}
function compareRequests(pair) {
	const { before, after, was, is } = pair;
	const [oldList, newList] = [require_revisions.parametersOf(before, was), require_revisions.parametersOf(after, is)];
	const isUnknown = noteUnknown(pair, oldList.unknown, newList.unknown, is.node);
	compareParameters(pair, oldList, newList);
	if (!isUnknown || before.version !== "2.0" && after.version !== "2.0") compareRequestBodies(pair, oldList, newList);
}
function isWrittenAlike({ was, is, after, schemas }) {
	return after.version !== "2.0" && was.route.name === is.route.name && schemas.canSkip(was.node, is.node) && schemas.canSkip(was.route.fields.get("parameters"), is.route.fields.get("parameters"));
}
function compareOperation(pair) {
	compareSecurity(pair);
	if (pair.flow === "sends") compareServers(pair);
	if (isWrittenAlike(pair)) return;
	compareMetadata(pair);
	compareRequests(pair);
	compareResponses(pair);
}
// build/diff/operations/prefixes.js
const MAX_CANDIDATES = 8;
const VERSION = /^(\/v\d[^/]*|\/api|\/\d[\d.-]*)*$/i;
const segmentsOf = ({ route }) => route.name.split(/(?=\/)/);
const addressOf = (method, path) => `${method} ${require_revisions.pathPattern(path) || "/"}`;
function prefixesOf(was, is) {
	const [olds, news] = [segmentsOf(was), segmentsOf(is)];
	while (olds.length > 0 && require_revisions.pathPattern(olds.at(-1) ?? "") === require_revisions.pathPattern(news.at(-1) ?? "")) {
		olds.pop();
		news.pop();
	}
	return {
		before: olds.join(""),
		after: news.join("")
	};
}
function cluesOf(operation) {
	const { method, node } = operation;
	const segments = segmentsOf(operation).map(require_revisions.pathPattern);
	const names = [node.value.operationId, node.value.summary].filter((name) => typeof name === "string");
	const endings = segments.map((_, start) => segments.slice(start).join("")).filter((ending) => /\w/.test(ending));
	return {
		names: names.map((name) => `${method} ${name}`),
		endings: endings.map((ending) => `${method} ${ending}`)
	};
}
const isEvidentFromPaths = ({ before, after }) => before === "" || after === "" || VERSION.test(before) && VERSION.test(after);
function likelyPrefixes(gone, come) {
	const byClue = new Map();
	for (const is of come) for (const clue of Object.values(cluesOf(is)).flat()) require_url.append(byClue, clue, is);
	const votes = gone.flatMap((was) => {
		const { names, endings } = cluesOf(was);
		const ledToBy = (clues) => clues.map((clue) => byClue.get(clue) ?? []).filter((candidates) => candidates.length <= MAX_CANDIDATES).flatMap((candidates) => candidates.map((is) => prefixesOf(was, is)));
		const all = [...ledToBy(names), ...ledToBy(endings).filter(isEvidentFromPaths)];
		return [...new Map(all.map((prefixes) => [keyOf(prefixes), prefixes])).values()];
	});
	return [...require_url.groupBy(votes, keyOf).values()].sort((a, b) => b.length - a.length).flatMap(([first]) => first ?? []);
}
const keyOf = ({ before, after }) => require_revisions.pathPattern(`${before} ${after}`);
function pathAfter({ route }, { before, after }) {
	const [path, prefix] = [require_revisions.pathPattern(route.name), require_revisions.pathPattern(before)];
	return path === prefix || path.startsWith(`${prefix}/`) ? after + path.slice(prefix.length) : void 0;
}
function prefixChanges(gone, come) {
	const left = new Set(gone);
	const free = new Map(come.map((is) => [addressOf(is.method, is.route.name), is]));
	const changes = [];
	for (const prefixes of likelyPrefixes(gone, come)) {
		const operations = new Map();
		for (const was of left) {
			const path = pathAfter(was, prefixes);
			const is = path === void 0 ? void 0 : free.get(addressOf(was.method, path));
			if (is) operations.set(was, is);
		}
		if (new Set([...operations.keys()].map(({ route }) => route)).size < 2) continue;
		for (const [was, is] of operations) {
			left.delete(was);
			free.delete(addressOf(is.method, is.route.name));
		}
		changes.push({
			...prefixes,
			operations
		});
	}
	return changes;
}
// build/diff/operations/renamed-operations.js
const withMethod = ({ method }, text) => require_value.strings(text).map((one) => `${method} ${one}`)[0];
const spellingOf = (path) => require_revisions.pathPattern(path).toLowerCase().replace(/[-_]|s(?=\/|$)|\/$/g, "");
function contentOf({ method, node: { value } }) {
	const text = require_value.canonical(value);
	return /"(\$ref|schema)":/.test(text) ? `${method} ${text}` : void 0;
}
const KEYS = [
	({ node }) => require_value.strings(node.value.operationId)[0],
	(operation) => withMethod(operation, spellingOf(operation.route.name)),
	(operation) => withMethod(operation, require_value.strings(operation.node.value.summary).filter((text) => /\S\s+\S|[^ -~]/.test(text))),
	contentOf
];
function renamedOperations(gone, come, others) {
	const renames = new Map();
	if (gone.length === 0 || come.length === 0) return renames;
	for (const keyOf of KEYS) {
		const common = require_url.groupBy(others, keyOf);
		const taken = new Set(renames.values());
		const [olds, news] = [gone.filter((was) => !renames.has(was)), come.filter((is) => !taken.has(is))];
		for (const [was, is] of pairedByKey(olds, news, keyOf)) if (!common.has(keyOf(was))) renames.set(was, is);
	}
	return renames;
}
// build/schema/dynamic-merge.js
function inDynamicScope(schema) {
	const spec = schema.form ? schema.spec : require_revisions.enterScope(schema.spec, schema.parts);
	if (spec === schema.spec) return schema;
	const merged = require_revisions.mergeSchemas(spec, schema.roots, schema.at, schema.chosen);
	const limited = schema.whole ? require_revisions.limitedTo(merged, schema.types) : merged;
	return inDynamicScope(schema.pinned ? {
		...limited,
		id: `${limited.id} ${schema.id}`,
		pinned: schema.pinned
	} : limited);
}
// build/diff/sameness.js
const TIMELESS = /^(type|format|title|description|default|example|enum|required|properties|additionalProperties|items|allOf|pattern|uniqueItems|multipleOf|readOnly|(min|max)(imum|Length|Items|Properties)|x-(?!nullable$).*)$/;
function isSchema({ walked }, value) {
	return walked.types.get(value) === "Schema" || require_revisions.typeIn(walked.refByHolder.get(value)?.expected) === "Schema";
}
function isReadAlikeByAll(spec, value) {
	const keys = Object.keys(value);
	if (value.$ref !== void 0) return keys.length === 1;
	if (isSchema(spec, value)) return keys.every((key) => TIMELESS.test(key));
	return !keys.some((key) => /^(nullable|x-nullable|discriminator)$/.test(key));
}
function tagsAsSubtype(spec, { value }) {
	return require_revisions.subtypeSelections(spec).get(value)?.map(({ tag }) => tag).join();
}
var Sameness = class {
	constructor(before, after) {
		this.before = before;
		this.after = after;
		this.matches = new Map();
		this.pending = [];
		this.spansVersions = before.version !== after.version;
		this.mixesVersions = before.walked.otherVersions.size + after.walked.otherVersions.size > 0;
	}
	same(a, b) {
		if (this.spansVersions && !(isSchema(this.before, a?.value) && isSchema(this.after, b?.value))) return false;
		if (typeof a?.value !== "object" || typeof b?.value !== "object") return a?.value === b?.value;
		const match = this.match(a.value, b.value);
		for (let next = this.pending.pop(); next; next = this.pending.pop()) {
			if (this.alike(next.values[0], next.values[1], next)) continue;
			const failed = [next];
			for (const one of failed) {
				if (one.differs) continue;
				one.differs = true;
				for (const dependant of one.dependants) failed.push(dependant);
			}
		}
		return !match.differs;
	}
	sameSchemes() {
		const [olds, news] = [require_revisions.schemeEntries(this.before), require_revisions.schemeEntries(this.after)];
		return [this.before, this.after].every((spec) => spec.section("securitySchemes")) && olds.size === news.size && [...olds].every(([name, old]) => this.same(old, news.get(name)));
	}
	match(a, b) {
		return require_url.getOrInsert(require_url.getOrInsert(this.matches, a, () => new Map()), b, () => {
			const match = {
				values: [a, b],
				differs: false,
				dependants: []
			};
			this.pending.push(match);
			return match;
		});
	}
	depend(owner, a, b) {
		if (!a || !b || tagsAsSubtype(this.before, a) !== tagsAsSubtype(this.after, b)) return false;
		const match = this.match(a.value, b.value);
		match.dependants.push(owner);
		return !match.differs;
	}
	alike(a, b, owner) {
		if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a === b;
		if (!require_value.isList(a)) return !require_value.isList(b) && this.fieldsAlike(a, b, owner);
		if (!require_value.isList(b) || a.length !== b.length) return false;
		for (let index = 0; index < a.length; index++) if (!this.membersAlike(a, b, index, owner)) return false;
		return true;
	}
	fieldsAlike(a, b, owner) {
		const isReread = this.mixesVersions && this.before.versionOf(a) !== this.after.versionOf(b);
		if ((this.spansVersions || isReread) && !isReadAlikeByAll(this.before, a)) return false;
		if (a.$dynamicRef !== void 0) return false;
		const target = b.$ref === void 0 ? this.soleTargetOf(a) : void 0;
		if (target) return this.depend(owner, target, {
			...this.after.root,
			value: b
		});
		let unmatched = Object.keys(b).length;
		for (const key in a) {
			unmatched--;
			if (!(key === "$ref" ? this.refsAlike(a, b, owner) : this.membersAlike(a, b, key, owner))) return false;
		}
		return unmatched === 0 && (a.discriminator === void 0 || this.subtypesAlike(a, b, owner));
	}
	membersAlike(a, b, key, owner) {
		const was = a[key];
		const is = b[key];
		if (typeof was !== "object") return was === is && (!require_value.isBeyondDouble(was) || require_value.exactAt(a, key, was) === require_value.exactAt(b, key, is));
		if (key === "discriminator" && this.differInSpellingAtMost(a, b)) return true;
		return is !== void 0 && this.isCodeSamples(a, key) || this.alike(was, is, owner);
	}
	differInSpellingAtMost(a, b) {
		const outline = (spec, schema) => {
			const { mapping, ...rest } = require_value.isObject(schema.discriminator) ? schema.discriminator : {};
			const tags = [...require_revisions.mappingOf(spec, {
				...spec.root,
				value: schema
			}).keys()];
			return require_value.isObject(mapping) && Object.keys(mapping).length === tags.length && Object.keys(rest).join() === "propertyName" ? require_value.canonical([rest, tags.sort()]) : void 0;
		};
		const old = outline(this.before, a);
		return old !== void 0 && old === outline(this.after, b);
	}
	isCodeSamples(holder, key) {
		return (key === "x-codeSamples" || key === "x-code-samples") && this.before.walked.types.get(holder) === "Operation";
	}
	soleTargetOf(holder) {
		const site = holder.$ref === void 0 ? void 0 : this.before.walked.refByHolder.get(holder);
		if (!site?.expected || require_revisions.typeIn(site.expected) === "Schema" || Object.keys(holder).length > 1) return void 0;
		return this.before.resolve(site.holder) && this.before.target(site.holder);
	}
	refsAlike(a, b, owner) {
		const [was, is] = [this.before.walked.refByHolder.get(a), this.after.walked.refByHolder.get(b)];
		if (!was || !is) return was === is && this.alike(a.$ref, b.$ref, owner);
		if (Object.keys(a).length > 1 && !this.countSiblingsAlike(was.holder, is.holder)) return false;
		if (was.resolution.kind === "remote" && is.resolution.kind === "remote") return was.ref === is.ref;
		return this.depend(owner, this.before.target(was.holder), this.after.target(is.holder));
	}
	countSiblingsAlike(was, is) {
		if (!require_revisions.holdsObject(was) || !require_revisions.holdsObject(is)) return true;
		return require_revisions.countsRefSiblings(this.before, was) === require_revisions.countsRefSiblings(this.after, is);
	}
	subtypesAlike(a, b, owner) {
		const selections = (spec, value) => new Map([...require_revisions.selectionsOf(spec, {
			...spec.root,
			value
		})].filter(([, { by }]) => by !== "alias"));
		const [olds, news] = [selections(this.before, a), selections(this.after, b)];
		return olds.size === news.size && [...olds].every(([tag, { schema }]) => this.depend(owner, schema, news.get(tag)?.schema));
	}
};
// build/diff/witness/readings.js
function canBeText(value) {
	if (require_value.isList(value)) return value.length > 0 && value.every(canBeText);
	return require_value.isObject(value) ? Object.values(value).every(canBeText) : value !== null;
}
function canBeForm(value, { structured, isMultipart }) {
	const isJsonPart = (field) => isMultipart && [field].flat().some(require_value.isObject);
	const fits = ([name, field]) => structured.includes(name) || isJsonPart(field) || canBeText(field);
	return require_value.isObject(value) && Object.entries(value).every(fits);
}
function withScalars(value, read) {
	if (require_value.isList(value)) return value.map((item) => withScalars(item, read));
	if (!require_value.isObject(value)) return read(value);
	return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withScalars(item, read)]));
}
function readingsOf(value, { isText, joinsLists, isNeverEmpty, form }) {
	if (form) return canBeForm(value, form) ? [value] : [];
	if (!isText) return [value];
	if (!canBeText(value) || isNeverEmpty && [value].flat().every((item) => item === "")) return [];
	const parsed = (scalar) => require_sampler.scalarReadings(String(scalar)).at(-1);
	const readings = [...new Set([
		value,
		withScalars(value, String),
		withScalars(value, parsed)
	])];
	if (!joinsLists || require_value.isObject(value)) return readings;
	if (!require_value.isList(value)) return [...readings, ...readings.map((item) => [item])];
	return value.length === 1 ? [...readings, ...readings.flat()] : readings;
}
// build/diff/witness/search.js
const MAX_ROUTE = 32;
const MAX_WRAPPINGS = 12;
const MAX_HANDED_ON = 3;
const MAX_OTHER_NAMES = 3;
const MAX_OBJECTS_FOR_NAME = 4;
const LARGE_WITNESS = 2e3;
function routeBetween(top, end) {
	const routes = new Map([[top, []]]);
	for (const [pair, route] of routes) {
		if (pair === end) return route;
		if (route.length >= MAX_ROUTE) break;
		for (const inner of pair.inner) if (!routes.has(inner.pair)) routes.set(inner.pair, [...route, inner]);
	}
}
function exampleAfter(example, step) {
	if (step.to === "property") return require_value.own(example, step.name);
	if (step.to === "item") return require_value.isList(example) ? example[step.index] : void 0;
	return step.to === "branch" ? example : void 0;
}
function meets({ keywords, lacks, has, hasOther }, { keyword, name, node }) {
	if (lacks !== void 0) return keyword === "required" && name === lacks && !node.parent;
	if (has !== void 0) return keyword === "false" && node.key === has;
	if (hasOther) return keyword === "false";
	return !keywords || keywords.includes(keyword) && !node.parent;
}
const isAdvice = ({ keyword }) => keyword === "readOnly" || keyword === "writeOnly";
const focusOf = ({ node, name }) => [...require_revisions.pathOf(node), ...name === void 0 ? [] : [name]];
var Search = class {
	constructor(sampler, goal) {
		this.sampler = sampler;
		this.goal = goal;
	}
	*along(pair, route, given) {
		const [next, ...rest] = route;
		const [example] = this.sampler.examplesFor(sourceAndTarget(pair)[0], given);
		if (!next) return yield* this.atEdit(pair, example);
		if (next.step.to === "condition") return yield* this.atCondition(pair, example);
		for (const inner of this.along(next.pair, rest, exampleAfter(example, next.step))) {
			const wrapped = require_url.take(this.wrappings(pair, next.step, inner, example), MAX_WRAPPINGS);
			yield* require_url.take(this.stillRefused(pair, wrapped), MAX_HANDED_ON);
		}
	}
	atEdit(pair, example) {
		return this.refusedFor(pair, this.guesses(pair, this.goal, example), (error) => meets(this.goal, error));
	}
	atCondition(pair, example) {
		const { keywords, values } = this.goal;
		const wanted = keywords ?? (values && KIND_KEYWORDS);
		return this.refusedFor(pair, this.guesses(pair, {}, example), ({ keyword }) => wanted?.includes(keyword) ?? true);
	}
	*refusedFor(pair, values, isWanted) {
		for (const value of values) {
			const error = this.refusal(pair, value, isWanted);
			if (error) yield {
				value,
				focus: focusOf(error)
			};
		}
	}
	*stillRefused(pair, candidates) {
		for (const candidate of candidates) if (this.refusal(pair, candidate.value, () => true)) yield candidate;
	}
	refusal(pair, value, isWanted) {
		const [source, target] = sourceAndTarget(pair);
		const [reading, ...others] = readingsOf(value, pair.writing);
		if (reading === void 0) return void 0;
		const error = this.sampler.errorsOf(target, reading)?.find((one) => !isAdvice(one) && isWanted(one));
		const isRefused = (other) => !!this.sampler.errorsOf(target, other)?.length;
		return error && others.every(isRefused) && this.sampler.accepts(source, value) ? error : void 0;
	}
	*guesses(pair, goal, example) {
		const [source, target] = sourceAndTarget(pair);
		const { values, lacks, has, hasOther, hasOtherType, from } = goal;
		if (values) return yield* values.map(({ value }) => value);
		if (lacks !== void 0 || has !== void 0 || hasOther) return yield* this.objects(source, goal, example);
		for (const alternative of from ?? [source]) for (const value of this.sampler.samplesOf(alternative, example, require_sampler.landmarksOf(target))) if (!hasOtherType || !require_revisions.hasType(target.types, value)) yield value;
	}
	*objects(source, { lacks, has }, example) {
		const maker = new require_sampler.ObjectMaker(this.sampler, source, example);
		if (lacks !== void 0) return yield* require_url.take(maker.around(new Map([[lacks, require_sampler.ABSENT]])), MAX_WRAPPINGS);
		for (const name of has === void 0 ? require_url.take(maker.otherNames(), MAX_OTHER_NAMES) : [has]) {
			const value = this.sampler.sampleOf(this.sampler.schemaUnder(source, name), require_value.own(example, name));
			if (value !== void 0) yield* require_url.take(maker.around(new Map([[name, value]])), MAX_WRAPPINGS);
		}
	}
	*wrappings(pair, step, inner, example) {
		const [source] = sourceAndTarget(pair);
		if (step.to === "branch" || step.to === "condition") return yield inner;
		if (step.to === "item") return yield* under(step.index, inner, new require_sampler.ListMaker(this.sampler, source, example).around(step.index, inner.value));
		const maker = new require_sampler.ObjectMaker(this.sampler, source, require_value.isObject(example) ? example : void 0);
		const having = (name, value) => under(name, inner, maker.around(new Map([[name, value]])));
		if (step.to === "property") return yield* having(step.name, inner.value);
		if (step.to === "other") for (const name of require_url.take(maker.otherNames(step.pattern), MAX_OTHER_NAMES)) yield* require_url.take(having(name, inner.value), MAX_OBJECTS_FOR_NAME);
		else if (typeof inner.value === "string") {
			const value = this.sampler.sampleOf(this.sampler.schemaUnder(source, inner.value), void 0);
			if (value !== void 0) yield* having(inner.value, value);
		}
	}
};
function* under(key, inner, values) {
	for (const value of values) yield {
		value,
		focus: [key, ...inner.focus]
	};
}
const samplersFor = (direction) => ({
	realistic: new require_sampler.Sampler(direction),
	plain: new require_sampler.Sampler(direction, "ignored")
});
var WitnessSearch = class {
	constructor() {
		this.samplers = {
			readOnly: samplersFor("request"),
			writeOnly: samplersFor("response")
		};
	}
	find(edit, steps) {
		const { place, flow } = edit.payload;
		const route = routeBetween(edit.top, edit.pair);
		if (!place || !route) return {
			found: void 0,
			steps: 0
		};
		const { found, steps: taken } = this.search(edit, route, steps);
		const { operation, ...where } = place;
		return {
			found: found && {
				witness: {
					operation,
					direction: flow === "sends" ? "request" : "response",
					...where,
					value: found.value
				},
				focus: found.focus
			},
			steps: taken
		};
	}
	search({ top, goal, payload }, route, steps) {
		const { realistic, plain } = this.samplers[top.hides];
		const firstOf = (sampler, example) => {
			const [candidate] = new Search(sampler, goal).along(top, route, example);
			return candidate;
		};
		const first = realistic.within(steps, () => firstOf(realistic, require_sampler.withoutRefs(payload.example())));
		const size = require_sampler.sizeOf(first.found?.value);
		if (size <= LARGE_WITNESS) return first;
		const second = plain.within(steps - first.steps, () => firstOf(plain, void 0));
		return {
			found: second.found && require_sampler.sizeOf(second.found.value) < size ? second.found : first.found,
			steps: first.steps + second.steps
		};
	}
};
// build/schema/overlap.js
function forbids(schema, name) {
	return !require_revisions.propertiesIn(schema).get(name)?.schemas[0] && require_revisions.isClosed(require_revisions.fallbackFor(schema, name));
}
const tagsIn = require_url.memoize((schema) => {
	const tags = new Map();
	for (const [name, { schemas, required }] of require_revisions.propertiesIn(schema)) {
		const values = schemas.some(({ value }) => require_value.isObject(value) && [
			"enum",
			"const",
			"$ref",
			"allOf"
		].some((key) => value[key] !== void 0)) ? require_revisions.mergeSchemas(schema.spec, schemas, schema.at).values : void 0;
		if (values) tags.set(name, {
			values,
			required: !!required
		});
	}
	return tags;
});
function tagsClash(a, b, requiredOnly) {
	const others = tagsIn(b);
	for (const [name, tag] of tagsIn(a)) {
		const other = others.get(name);
		if (!other || requiredOnly && !tag.required && !other.required) continue;
		if (![...tag.values.keys()].some((value) => other.values.has(value))) return true;
	}
	return false;
}
function areDisjoint(a, b) {
	const common = require_revisions.commonTypes(a.types, b.types);
	const oneWay = (x, y) => !!x.values && ![...x.values.values()].some((node) => admits(y, node)) || common.includes("object") && [...require_revisions.propertiesIn(x)].some(([name, { required }]) => required && forbids(y, name));
	return common.length === 0 || common.includes("object") && tagsClash(a, b, true) || oneWay(a, b) || oneWay(b, a);
}
function describes(schema, name) {
	const properties = require_revisions.propertiesIn(schema);
	const others = require_revisions.fallbackFor(schema, name);
	return properties.has(name) || (others.length > 0 ? !require_revisions.isClosed(others) : properties.size === 0);
}
function differInProperty(source, other) {
	return [...require_revisions.propertiesIn(other)].some(([name, { schemas, required }]) => {
		const own = require_revisions.propertiesIn(source).get(name);
		if (!own || !(required ?? own.required)) return false;
		return areDisjoint(require_revisions.mergeSchemas(source.spec, own.schemas, source.at), require_revisions.mergeSchemas(other.spec, schemas, other.at));
	});
}
function mayOrdinarilyFit(source, other) {
	if (areDisjoint(source, other)) return false;
	if (require_revisions.commonTypes(require_revisions.meantTypes(source), other.types).some((type) => type !== "object")) return true;
	return ![...require_revisions.propertiesIn(other)].some(([name, { required }]) => required && !describes(source, name)) && !differInProperty(source, other);
}
// build/diff/schemas/schema-pair.js
const ANY_SCHEMA = {
	type: "schema",
	holder: "schema",
	name: "",
	steps: ""
};
const BRANCH = { to: "branch" };
const CONDITION = { to: "condition" };
function record(pair, marked) {
	pair.edits.push({
		...marked,
		level: levelOf(marked.edit, ANY_SCHEMA, pair.flow)
	});
}
function include(pair, inner) {
	if (inner) pair.inner.push(inner);
}
// build/diff/schemas/conditions.js
function mayBreak(comparer, pair, name, flow) {
	const [olds, news] = [require_revisions.keyword(pair.was, name), require_revisions.keyword(pair.is, name)];
	if (olds.length !== news.length) return true;
	return olds.some((node, index) => comparer.harms(comparer.pairOfNodes(pair, CONDITION, [node], news.slice(index, index + 1), flow)));
}
function differs(comparer, pair, name) {
	return mayBreak(comparer, pair, name, "sends") || mayBreak(comparer, pair, name, "receives");
}
const goalFor$1 = (name) => name === "if" ? {} : { keywords: [name] };
function recordOneSided$1(pair, name) {
	const [[old], [node]] = [require_revisions.keyword(pair.was, name), require_revisions.keyword(pair.is, name)];
	record(pair, {
		edit: {
			kind: "condition",
			keyword: name,
			before: old,
			after: node,
			effect: node ? "narrows" : "widens",
			sure: false
		},
		node,
		old,
		goal: goalFor$1(name),
		isUndecided: true
	});
}
function recordChanged(pair, name, effect = "swaps") {
	const [[before], [after]] = [require_revisions.keyword(pair.was, name), require_revisions.keyword(pair.is, name)];
	record(pair, {
		edit: {
			kind: "condition",
			keyword: name,
			before,
			after,
			effect,
			sure: false
		},
		node: after,
		goal: goalFor$1(name),
		isUndecided: true
	});
}
function compareLoneNot(pair, holder, other) {
	if (require_revisions.keyword(holder, "not").map((node) => require_revisions.mergeSchemas(holder.spec, [node], node)).every((schema) => schema.unknown.length === 0 && areDisjoint(schema, other))) return;
	recordOneSided$1(pair, "not");
}
function compareNot(comparer, pair) {
	const [olds, news] = [require_revisions.keyword(pair.was, "not"), require_revisions.keyword(pair.is, "not")];
	if (!olds[0]) return compareLoneNot(pair, pair.is, pair.was);
	if (!news[0]) return compareLoneNot(pair, pair.was, pair.is);
	if (!differs(comparer, pair, "not")) return;
	recordChanged(pair, "not", ![...olds, ...news].some(({ value }) => require_value.own(value, "properties") !== void 0) && olds.length === news.length && !mayBreak(comparer, pair, "not", reverse(pair.flow)) ? "none" : "swaps");
}
function compareIf(comparer, pair) {
	const [olds, news] = [require_revisions.keyword(pair.was, "if"), require_revisions.keyword(pair.is, "if")];
	if (olds.length === 0 || news.length === 0) return recordOneSided$1(pair, "if");
	if (olds.length === 1 && !differs(comparer, pair, "if")) for (const name of ["then", "else"]) include(pair, comparer.pairOfNodes(pair, CONDITION, require_revisions.keyword(pair.was, name), require_revisions.keyword(pair.is, name)));
	else if ([
		"if",
		"then",
		"else"
	].some((name) => differs(comparer, pair, name))) recordChanged(pair, "if");
}
function compareContains(comparer, pair) {
	const without = [pair.was, pair.is].find((schema) => require_revisions.keyword(schema, "contains").length === 0);
	if (without) return without.types.includes("array") ? recordOneSided$1(pair, "contains") : void 0;
	const counts = (schema) => ["minContains", "maxContains"].map((name) => require_revisions.keyword(schema, name).map(require_revisions.canonicalOf).join()).join(" ");
	if (differs(comparer, pair, "contains") || counts(pair.was) !== counts(pair.is)) recordChanged(pair, "contains");
}
const CONDITIONS = {
	not: compareNot,
	if: compareIf,
	contains: compareContains
};
function compareConditions(comparer, pair) {
	for (const [name, compare] of Object.entries(CONDITIONS)) if (require_revisions.keyword(pair.was, name).length + require_revisions.keyword(pair.is, name).length > 0) compare(comparer, pair);
}
// build/diff/schemas/keywords/enums.js
const listOf$1 = (schema) => [...require_revisions.keyword(schema, "enum"), ...require_revisions.keyword(schema, "const")][0];
function isOpenEnum(schema) {
	const isOpen = ({ value }) => require_value.own(value, "modelAsString") === true;
	return require_revisions.keyword(schema, "x-extensible-enum").length > 0 || require_revisions.keyword(schema, "x-ms-enum").some(isOpen);
}
function compareListing(was, is, values) {
	const unlisted = was.values ? is : was;
	if (fewValuesOf(unlisted).values?.every((node) => values.has(require_revisions.canonicalOf(node)))) return [];
	const listed = [...values.values()].filter((node) => !require_revisions.isUnlistedNull(node));
	const dropped = isOpenEnum(was) ? "none" : "widens";
	const effect = was.values ? dropped : "narrows";
	return [{
		edit: {
			kind: "listing",
			values: listed,
			isNow: !was.values,
			effect,
			sure: true,
			isGrowth: is.typed
		},
		node: listOf$1(is),
		old: listOf$1(was),
		goal: { keywords: ["enum", "const"] }
	}];
}
function valuesMissingFrom(other, values) {
	const allowsNull = other.types.includes("null");
	const isLeftToTypes = (node) => allowsNull ? require_revisions.isUnlistedNull(node) : node.value === null && require_revisions.keyword(other, "type").length > 0;
	return [...values].filter(([key, node]) => !other.values?.has(key) && !isLeftToTypes(node)).map(([, node]) => node);
}
function compareListedNull(was, is) {
	const [old, now] = [was.values?.get("null"), is.values?.get("null")];
	if (!(old && !require_revisions.isUnlistedNull(old) && now && require_revisions.isUnlistedNull(now) && now.parent?.value === listOf$1(is)?.parent?.value)) return [];
	return [{
		edit: {
			kind: "null-unlisted",
			effect: "narrows",
			sure: false
		},
		node: listOf$1(is)
	}];
}
function listWithout(is, value) {
	const lacksIt = (list) => !require_revisions.children(list).some((item) => require_revisions.canonicalOf(item) === require_revisions.canonicalOf(value));
	return require_revisions.keyword(is, "enum").find(lacksIt) ?? listOf$1(is);
}
function compareValues(was, is) {
	const values = was.values ?? is.values;
	if (!values) return [];
	if (!was.values || !is.values) return compareListing(was, is, values);
	const [lost, gained] = [valuesMissingFrom(is, was.values), valuesMissingFrom(was, is.values)];
	if (was.values.size === 1 && is.values.size === 1 && lost[0] && gained[0]) return [{
		edit: {
			kind: "only-value",
			before: lost[0],
			after: gained[0],
			effect: "swaps",
			sure: true
		},
		node: gained[0],
		goal: { values: [...lost, ...gained] }
	}];
	const renames = renamedValues(lost, gained);
	const newNames = new Set(renames.values());
	return [
		...compareListedNull(was, is),
		...renamesOf(was, renames),
		...lossesAndGains(was, is, lost.filter((node) => !renames.has(node)), gained.filter((node) => !newNames.has(node)))
	];
}
function renamedValues(lost, gained) {
	return evidentRenames(lost.filter(require_revisions.holdsString), gained.filter(require_revisions.holdsString), ({ value }) => ({
		name: String(value),
		kind: "value"
	}));
}
function renamesOf(was, renames) {
	const [before, after] = [[...renames.keys()], [...renames.values()]];
	if (!after[0]) return [];
	return [{
		edit: {
			kind: "values-renamed",
			before,
			after,
			effect: isOpenEnum(was) ? "narrows" : "swaps",
			sure: true,
			isGrowth: true
		},
		node: after[0],
		goal: { values: [...before, ...after] }
	}];
}
function lossesAndGains(was, is, lost, gained) {
	const edits = [];
	if (lost[0]) {
		const edit = {
			kind: "enum",
			keyword: "enum",
			gain: "lost",
			values: lost,
			effect: "narrows",
			sure: true
		};
		edits.push({
			edit,
			node: listWithout(is, lost[0]),
			goal: { values: lost }
		});
	}
	if (gained[0]) {
		const isGrowth = gained.every(({ value }) => value !== null && require_revisions.hasType(was.types, value));
		const edit = {
			kind: "enum",
			keyword: "enum",
			gain: "gained",
			values: gained,
			effect: isGrowth && isOpenEnum(was) ? "none" : "widens",
			sure: true,
			isGrowth
		};
		edits.push({
			edit,
			node: gained[0],
			goal: { values: gained }
		});
	}
	return edits;
}
function itemsMissingFrom(other, list) {
	const keyOf = (item) => require_revisions.canonicalOf(require_value.own(item.value, "value") === void 0 ? item : require_revisions.child(item, "value"));
	const kept = new Set(require_revisions.children(other).map(keyOf));
	return require_revisions.children(list).filter((item) => !kept.has(keyOf(item)));
}
function compareExtensibleEnums(was, is) {
	const [[oldList], [list]] = [require_revisions.keyword(was, "x-extensible-enum"), require_revisions.keyword(is, "x-extensible-enum")];
	if (!oldList || !list) return [];
	const edit = (effect, gain, values) => values.length === 0 ? [] : [{
		edit: {
			kind: "enum",
			keyword: "x-extensible-enum",
			gain,
			values,
			effect,
			sure: true
		},
		node: list
	}];
	return [...edit("narrows", "lost", itemsMissingFrom(list, oldList)), ...edit("none", "gained", itemsMissingFrom(oldList, list))];
}
// build/diff/schemas/keywords/limits.js
const REFUSED_BY = {
	format: [
		"format",
		"minimum",
		"maximum"
	],
	dependentRequired: ["required"]
};
function editedNode(constraint, oldLimits, { node }) {
	const side = require_revisions.SIDES.find((one) => one === constraint.name);
	const flag = side && node.parent && require_revisions.child(node.parent, require_revisions.EXCLUSIVE[side]);
	return oldLimits.some((old) => require_revisions.canonicalOf(old.node) === require_revisions.canonicalOf(node)) && flag?.value !== void 0 ? flag : node;
}
function beyond(constraint, limits, others) {
	return limits.filter(({ limit }) => !others.some((other) => constraint.implies(other, limit)));
}
function refusesSome(constraint, limits, schema) {
	if (limits.length === 0) return false;
	const values = schema.values ? [...schema.values.values()] : fewValuesOf(schema).values;
	return beyond(constraint, limits, impliedLimits(schema, constraint.name)).some(({ limit }) => !values || values.some((node) => shutsOut(constraint, limit, node)));
}
const plain = (limits) => limits.map(({ limit }) => limit);
function isDecided(constraint, limits, others) {
	return limits.length === 0 || limits.some(({ limit }) => constraint.decides?.(limit, plain(others)) ?? true);
}
function tightestOf(constraint, limits) {
	const isTighter = (a, b) => constraint.implies(a, b) && !constraint.implies(b, a);
	const side = require_revisions.SIDES.find((one) => one === constraint.name);
	return limits.filter(({ limit }) => !limits.some((other) => isTighter(other.limit, limit))).map(({ limit, node }) => ({
		value: side ? require_revisions.exactValue(node) : limit,
		node,
		isExclusive: !!side && require_revisions.isExclusive(side, node)
	}));
}
function compareConstraint(constraint, was, is) {
	const [oldLimits, newLimits] = [constraint.read(was), constraint.read(is)];
	const [added, dropped] = [beyond(constraint, newLimits, plain(oldLimits)), beyond(constraint, oldLimits, plain(newLimits))];
	const effect = effectOf(refusesSome(constraint, added, was), refusesSome(constraint, dropped, is));
	if (effect === "none") return [];
	const [edited, { name }] = [added[0] ?? newLimits[0], constraint];
	const edit = {
		kind: "limit",
		keyword: name,
		before: tightestOf(constraint, oldLimits),
		after: tightestOf(constraint, newLimits),
		effect,
		sure: isDecided(constraint, added, dropped) && isDecided(constraint, dropped, added),
		isGrowth: /^(min|max)/.test(name)
	};
	const node = edited && editedNode(constraint, oldLimits, edited);
	const goal = { keywords: REFUSED_BY[name] ?? [name] };
	return [{
		edit,
		node,
		old: dropped[0]?.node,
		goal,
		isUndecided: name === "pattern"
	}];
}
function compareLimits(was, is, common) {
	const within = (schema, types) => schema.types.join() === types.join() ? schema : require_revisions.limitedTo(schema, types);
	return CONSTRAINTS.flatMap((constraint) => {
		const types = constraint.type === "any" ? common : require_revisions.commonTypes(common, [constraint.type]);
		return types.length === 0 ? [] : compareConstraint(constraint, within(was, types), within(is, types));
	});
}
// build/diff/schemas/keywords/keywords.js
function editedKeyword(name, schema, other) {
	const [nodes, others] = [require_revisions.keyword(schema, name), require_revisions.keyword(other, name).map(require_revisions.canonicalOf)];
	return nodes.find((node) => !others.includes(require_revisions.canonicalOf(node))) ?? nodes[0];
}
const nullableFlags = ({ spec, parts }) => parts.flatMap((part) => require_revisions.nullableFlagOf(spec, part) ?? []);
function onlyStatesImpliedType(was, is) {
	const [untyped, typed] = was.typed ? [is, was] : [was, is];
	if (untyped.typed) return false;
	if (require_revisions.keyword(untyped, "properties").length > 0) return typed.types.includes("object");
	return require_revisions.keyword(untyped, "items").length > 0 && typed.types.includes("array");
}
function followsFromValues(was, is, onlyNull) {
	if (!was.values && !is.values) return false;
	const [oldTypes, newTypes] = [require_revisions.keyword(was, "type"), require_revisions.keyword(is, "type")];
	const written = (nodes) => nodes.map(require_revisions.canonicalOf).join();
	return oldTypes.length + newTypes.length === 0 || !onlyNull && written(oldTypes) === written(newTypes);
}
function compareTypes(was, is) {
	const missingFrom = (other, schema) => {
		const isMissing = (type) => !require_revisions.commonTypes([type], other.types).includes(type);
		return schema.types.some(isMissing) ? possibleTypes(schema).filter(isMissing) : [];
	};
	const [lost, gained] = [missingFrom(is, was), missingFrom(was, is)];
	const effect = effectOf(lost.length > 0, gained.length > 0);
	const onlyNull = [...lost, ...gained].every((type) => type === "null");
	if (effect === "none" || followsFromValues(was, is, onlyNull)) return void 0;
	const sure = !onlyStatesImpliedType(was, is);
	const [old, node] = [editedKeyword("type", was, is), editedKeyword("type", is, was)];
	const shown = onlyNull ? { values: [{
		...is.at,
		value: null
	}] } : { hasOtherType: true };
	const goal = sure ? {
		keywords: KIND_KEYWORDS,
		...shown
	} : void 0;
	if (onlyNull) return {
		edit: {
			kind: "nullable",
			isNow: gained.length > 0,
			effect,
			sure
		},
		node: nullableFlags(is)[0] ?? node,
		old: nullableFlags(was)[0] ?? old,
		goal
	};
	const [before, after] = [was, is].map(({ typed, types }) => typed ? types : void 0);
	return {
		edit: {
			kind: "type",
			before,
			after,
			effect,
			sure
		},
		node,
		old,
		goal
	};
}
function isOnlyValueOf(schema, value) {
	const values = fewValuesOf(schema).values?.filter((node) => node.value !== null);
	return values?.length === 1 && values.every((node) => require_revisions.canonicalOf(node) === require_revisions.canonicalOf(value));
}
function compareDefaults(was, is) {
	const [[old], [now]] = [require_revisions.keyword(was, "default"), require_revisions.keyword(is, "default")];
	if ((old && require_revisions.canonicalOf(old)) === (now && require_revisions.canonicalOf(now))) return [];
	return [{
		edit: {
			kind: "keyword",
			keyword: "default",
			before: old,
			after: now,
			effect: old && !isOnlyValueOf(is, old) ? "narrows" : "none",
			sure: false
		},
		node: now,
		old
	}];
}
function compareDeprecation(was, is) {
	const [old, node] = [was, is].map((schema) => require_revisions.keyword(schema, "deprecated").find(({ value }) => value === true));
	if (!old === !node) return [];
	return [{
		edit: {
			kind: "schema-deprecated",
			isNow: !old,
			effect: "none",
			sure: true
		},
		node,
		old
	}];
}
function compareSunsets(was, is) {
	const [[old], [node]] = [require_revisions.keyword(was, "x-sunset"), require_revisions.keyword(is, "x-sunset")];
	if (old?.value === node?.value) return [];
	return [{
		edit: {
			kind: "keyword",
			keyword: "x-sunset",
			before: old,
			after: node,
			effect: "none",
			sure: true
		},
		node,
		old
	}];
}
function compareKeywords(was, is) {
	const type = compareTypes(was, is);
	const common = require_revisions.commonTypes(was.types, is.types);
	if (type && common.every((name) => name === "null")) return [type];
	return [
		...type ? [type] : [],
		...compareValues(was, is),
		...compareLimits(was, is, common),
		...compareExtensibleEnums(was, is),
		...compareDefaults(was, is),
		...compareContents(was, is),
		...compareDeprecation(was, is),
		...compareSunsets(was, is)
	];
}
// build/model/bodies/xml.js
function xmlField(schema, field) {
	return require_revisions.keyword(schema, "xml").map((xml) => require_revisions.child(schema.spec.resolve(xml) ?? xml, field)).find(({ value }) => value !== void 0);
}
function textAt(schema, field) {
	const node = xmlField(schema, field);
	return require_revisions.holdsString(node) ? node.value : void 0;
}
function nodeTypeOf(schema) {
	const isSet = (flag) => xmlField(schema, flag)?.value === true;
	if (require_revisions.meantTypes(schema).filter((type) => type !== "null").join() === "array" && !isSet("wrapped")) return "none";
	return isSet("attribute") ? "attribute" : "element";
}
function componentNameOf({ spec, parts }) {
	const components = spec.get(spec.section("schemas"))?.value;
	const component = parts.find(({ parent }) => parent !== void 0 && parent.value === components);
	return component && String(component.key);
}
function xmlNodeOf(schema, defaultName) {
	return {
		nodeType: textAt(schema, "nodeType") ?? nodeTypeOf(schema),
		name: textAt(schema, "name") ?? defaultName ?? componentNameOf(schema),
		namespace: textAt(schema, "namespace"),
		prefix: textAt(schema, "prefix")
	};
}
// build/diff/schemas/keywords/xml.js
const FIELDS = {
	nodeType: [
		"nodeType",
		"attribute",
		"wrapped"
	],
	name: ["name"],
	namespace: ["namespace"],
	prefix: ["prefix"]
};
function firstDifference(old, now, hasOwnName) {
	if (old.nodeType !== now.nodeType) return "nodeType";
	if (now.nodeType !== "element" && now.nodeType !== "attribute") return void 0;
	if (hasOwnName && old.name !== void 0 && now.name !== void 0 && old.name !== now.name) return "name";
	if (old.namespace !== now.namespace) return "namespace";
	return now.namespace === void 0 && old.prefix !== now.prefix ? "prefix" : void 0;
}
function compareXml({ was, is, writing: { xml } }) {
	if (!xml || require_revisions.keyword(was, "xml").length + require_revisions.keyword(is, "xml").length === 0) return [];
	const [old, now] = [xmlNodeOf(was, xml.defaultName), xmlNodeOf(is, xml.defaultName)];
	const field = firstDifference(old, now, (xmlField(was, "name") ?? xmlField(is, "name")) !== void 0);
	if (!field) return [];
	const [oldNode, node] = [was, is].map((schema) => FIELDS[field].map((name) => xmlField(schema, name)).find(Boolean));
	return [{
		edit: {
			kind: "xml",
			keyword: field,
			before: old[field],
			after: now[field],
			effect: "swaps",
			sure: true
		},
		node,
		old: oldNode
	}];
}
// build/diff/schemas/anchors.js
function samePlaceIn(other, spec, node) {
	const file = node.file === spec.root.file ? other.root.file : other.files.open(node.file.path);
	if (typeof file === "string" || !other.resolver.parsed.has(file)) return void 0;
	const path = require_revisions.pathOf(node);
	const { node: found, found: depth } = require_revisions.descend(require_revisions.rootOf(file), path);
	return depth === path.length ? found : void 0;
}
function targetIn(other, { spec }, ref) {
	const target = ref && spec.target(ref);
	const twin = target && samePlaceIn(other.spec, spec, target);
	return twin && other.spec.resolve(twin)?.value;
}
const hasPart = ({ parts }, value) => parts.some((part) => part.value === value);
function anchorFor(was, is, inherited) {
	const [oldRef, newRef] = [require_revisions.branchOf(was), require_revisions.branchOf(is)];
	const former = targetIn(was, is, newRef);
	if (!newRef || former === void 0) return inherited;
	if (oldRef && former === was.spec.resolve(oldRef)?.value) return void 0;
	return hasPart(was, former) ? inherited : inherited ?? require_revisions.child(newRef, "$ref");
}
function partAround(schema, node) {
	for (let at = node; at; at = at.parent) if (hasPart(schema, at.value)) return at;
}
function membersOnlyIn(schema, other) {
	return schema.parts.flatMap((part) => part.value.allOf === void 0 ? [] : schema.spec.items(part, "allOf")).filter((ref) => {
		const twin = require_value.isRef(ref.value) ? targetIn(other, schema, ref) : void 0;
		return twin !== void 0 && !hasPart(other, twin);
	}).map((ref) => ({
		ref,
		parts: require_revisions.conjunction(schema.spec, [ref]).parts
	}));
}
const changedMembers = require_url.memoize(({ was, is }) => ({
	added: membersOnlyIn(is, was),
	removed: membersOnlyIn(was, is)
}));
function memberEdit(pair, olds, news) {
	const { added, removed } = changedMembers(pair);
	const holding = (members, schema, nodes) => members.find((member) => nodes.some((node) => hasPart(member, partAround(schema, node)?.value)));
	const [gone, come] = [holding(removed, pair.was, olds), holding(added, pair.is, news)];
	const replacement = come ?? (gone && added[0]);
	if (replacement) return require_revisions.child(replacement.ref, "$ref");
	if (!gone) return void 0;
	const holder = successorOf(pair, gone.ref);
	return require_revisions.child(holder, "allOf").value === void 0 ? holder : require_revisions.child(holder, "allOf");
}
function successorOf({ was, is }, old) {
	const part = partAround(was, old?.parent);
	if (!part) return is.at;
	const twin = samePlaceIn(is.spec, was.spec, part);
	if (twin && hasPart(is, twin.value)) return twin;
	const index = was.parts.findIndex(({ value }) => value === part.value);
	return (was.parts.length === is.parts.length ? is.parts[index] : void 0) ?? is.at;
}
function flattenedHolder({ was, is }, { list, branches }) {
	const twin = list.parent && samePlaceIn(is.spec, was.spec, list.parent);
	if (!twin || require_value.own(twin.value, "properties") === void 0 || !hasPart(is, twin.value)) return void 0;
	const objects = branches.filter((branch) => require_revisions.meantTypes(require_revisions.mergeSchemas(was.spec, [branch], branch)).join() === "object");
	const isStillChoice = (require_value.own(twin.value, "oneOf") ?? require_value.own(twin.value, "anyOf")) !== void 0;
	return objects.length > 1 && !isStillChoice ? twin : void 0;
}
function flatteningAround(pair, old) {
	const union = old && chosenAround(pair.was, old);
	const holder = union && flattenedHolder(pair, union);
	return holder && {
		list: union.list,
		holder
	};
}
function chosenAround(schema, node) {
	const part = partAround(schema, node.parent);
	return schema.chosen.find((union) => {
		const branch = require_revisions.branchTaken(schema, union);
		return branch !== void 0 && hasPart(require_revisions.conjunction(schema.spec, [branch]), part?.value);
	});
}
// build/diff/schemas/property.js
const undefinedNames = require_url.memoize((schema) => {
	const names = new Set();
	for (const [name, { schemas, required }] of require_revisions.propertiesIn(schema)) {
		const owner = required?.parent?.parent;
		if (schemas.length > 0 || !require_revisions.holdsObject(owner)) continue;
		const scope = require_revisions.objectScope(schema.spec, owner);
		if (scope.closed && !scope.defines(name)) names.add(name);
	}
	return names;
});
function sideOf(object, name) {
	const property = require_revisions.propertiesIn(object).get(name);
	const definition = property?.schemas[0];
	return {
		object,
		property,
		definition,
		schemas: property && definition ? [...property.schemas, ...require_revisions.patternsFor(object, name)] : require_revisions.fallbackFor(object, name)
	};
}
function presenceOnWire({ object, property }, { hides }) {
	return property?.schemas.some((schema) => require_revisions.hasFlag(object.spec, schema, hides)) ? "absent" : presenceOf(property);
}
function innerPair({ comparer, pair, name, was, is }) {
	return comparer.pairOfNodes(pair, {
		to: "property",
		name
	}, was.schemas, is.schemas);
}
function listThatLostIt({ pair, was }, key) {
	const holder = successorOf(pair, key === "required" ? was.property?.required : was.definition);
	const list = require_revisions.child(holder, key);
	return list.value === void 0 ? holder : list;
}
function goalFor({ pair, name }) {
	return pair.flow === "sends" ? { has: name } : { lacks: name };
}
function note({ pair, was, is }, edit, node, goal) {
	record(pair, {
		edit,
		node,
		old: is.definition ? was.property?.required : was.definition,
		goal
	});
}
function compareRepaired(property, inner) {
	const { comparer, pair, name, is } = property;
	const presence = presenceOnWire(is, pair);
	const mayBreak = pair.flow === "sends" ? presence !== "absent" && comparer.harms(inner) : presence !== "required" || comparer.harms(inner);
	note(property, {
		kind: "property-repaired",
		name,
		after: presenceOf(is.property),
		mayBreak
	}, is.definition ?? listThatLostIt(property, "required"));
}
function cameToLight({ was, is }) {
	return was.property !== void 0 && !was.definition && is.definition !== void 0 && was.object.unknown.length > is.object.unknown.length;
}
function correctsMisspelling({ name, was, is }) {
	return [...undefinedNames(was.object)].some((wrong) => !require_revisions.propertiesIn(is.object).has(wrong) && require_url.nearMiss(wrong, [name]));
}
function compareKept(property, inner, presences) {
	const { pair, name, was, is } = property;
	if (was.definition && !is.definition && is.schemas.length === 0) note(property, {
		kind: "property-undefined",
		name
	}, listThatLostIt(property, "properties"));
	else include(pair, inner);
	if (presences.before === presences.after) return;
	const isCorrection = is.property?.required !== void 0 && correctsMisspelling(property);
	const node = is.property?.required ?? listThatLostIt(property, "required");
	note(property, {
		kind: "property",
		name,
		...presences,
		isCorrection
	}, node, { lacks: name });
}
function compareGone(property, presences) {
	const { comparer, pair, name, was, is } = property;
	if (!is.property && !was.definition) return note(property, {
		kind: "property-unrequired",
		name
	}, listThatLostIt(property, "required"), { lacks: name });
	const sunset = announcedSunset(require_revisions.conjunction(was.object.spec, was.property?.schemas ?? []).parts, comparer.today);
	note(property, is.property ? {
		kind: "property-hidden",
		name,
		...presences,
		sunset,
		keyword: pair.hides
	} : {
		kind: "property",
		name,
		...presences,
		sunset,
		isClosed: require_revisions.isClosed(is.schemas)
	}, is.property?.schemas.map((schema) => require_revisions.child(schema, pair.hides)).find(({ value }) => value === true) ?? is.definition ?? listThatLostIt(property, "properties"), goalFor(property));
}
function compareAdded(property, presences) {
	const { pair, name, was, is } = property;
	const wasClosed = require_revisions.isClosed(was.schemas);
	if (was.schemas.some(({ value }) => require_value.isObject(value) && Object.keys(value).length > 0) && !wasClosed) include(pair, innerPair(property));
	const isUnexpected = wasClosed && pair.flow === "receives";
	note(property, {
		kind: "property",
		name,
		...presences,
		isClosed: isUnexpected
	}, is.definition ?? is.property?.required, isUnexpected ? { has: name } : { lacks: name });
}
function compareRevealed(property, presences) {
	const { pair, name, is } = property;
	note(property, {
		kind: "property-revealed",
		name,
		...presences,
		keyword: pair.hides
	}, is.definition ?? is.property?.required, { lacks: name });
}
function compareProperty(comparer, pair, name) {
	const [was, is] = [sideOf(pair.was, name), sideOf(pair.is, name)];
	const isInBoth = was.property !== void 0 && is.property !== void 0;
	const property = {
		comparer,
		pair,
		name,
		was,
		is
	};
	const inner = isInBoth ? innerPair(property) : void 0;
	if (isInBoth && !inner && presenceOf(was.property) === presenceOf(is.property)) return;
	if (undefinedNames(pair.was).has(name) && (!is.property || is.definition) || cameToLight(property)) return compareRepaired(property, inner);
	const presences = {
		before: presenceOnWire(was, pair),
		after: presenceOnWire(is, pair)
	};
	if (presences.before !== "absent" && presences.after !== "absent") return compareKept(property, inner, presences);
	if (presences.before === presences.after) return;
	if (presences.after === "absent") compareGone(property, presences);
	else if (was.property) compareRevealed(property, presences);
	else compareAdded(property, presences);
}
function propertiesOnlyIn(object, other, pair) {
	const isDescribedByOther = (name) => require_revisions.propertiesIn(other).has(name) || require_revisions.fallbackFor(other, name).some(({ value }) => require_value.isObject(value) && Object.keys(value).length > 0);
	return [...require_revisions.propertiesIn(object).keys()].filter((name) => !isDescribedByOther(name)).map((name) => ({
		name,
		side: sideOf(object, name)
	})).filter(({ side }) => side.definition && presenceOnWire(side, pair) !== "absent");
}
function recordRename(pair, was, is) {
	const [before, after] = [presenceOf(was.side.property), presenceOf(is.side.property)];
	const isRefused = require_revisions.isClosed(require_revisions.fallbackFor(pair.is, was.name));
	const isParameter = pair.was.form !== void 0;
	const edit = {
		kind: "property-renamed",
		name: was.name,
		newName: is.name,
		before,
		after,
		isClosed: isRefused,
		isParameter
	};
	const goalOfRequest = after === "required" ? { lacks: is.name } : { has: was.name };
	const goal = pair.flow === "sends" ? goalOfRequest : { lacks: was.name };
	record(pair, {
		edit,
		node: is.side.definition,
		old: was.side.definition,
		goal
	});
}
function compareRenamedProperties(pair) {
	const isDeprecated = ({ side }) => side.schemas.some((schema) => require_revisions.hasFlag(side.object.spec, schema, "deprecated"));
	const gone = propertiesOnlyIn(pair.was, pair.is, pair).filter((one) => !isDeprecated(one));
	const come = gone.length > 0 ? propertiesOnlyIn(pair.is, pair.was, pair) : [];
	const traitsOf = ({ name, side: { object, schemas } }) => propertyTraits(name, require_revisions.mergeSchemas(object.spec, schemas, object.at));
	const renames = evidentRenames(gone, come, traitsOf);
	for (const [was, is] of renames) recordRename(pair, was, is);
	return new Set([...renames].flat().map(({ name }) => name));
}
// build/diff/schemas/subschemas.js
function entriesOf({ was, is }, name) {
	const byKey = (schema) => require_url.groupBy(require_revisions.keyword(schema, name).flatMap(require_revisions.children), ({ key }) => key);
	const [olds, news] = [byKey(was), byKey(is)];
	return [...new Set([...olds.keys(), ...news.keys()])].map((key) => ({
		key,
		olds: olds.get(key),
		news: news.get(key)
	}));
}
function compareAdditionalProperties(comparer, pair, reported) {
	const [oldOthers, newOthers] = [require_revisions.fallbackFor(pair.was, void 0), require_revisions.fallbackFor(pair.is, void 0)];
	const closed = require_revisions.isClosed(newOthers);
	const node = newOthers.find(({ value }) => value === false === closed);
	if (require_revisions.isClosed(oldOthers) === closed) {
		if (!closed) include(pair, comparer.pairOfNodes(pair, { to: "other" }, oldOthers, newOthers));
	} else if (!reported.some((one) => require_revisions.idOf(one) === require_revisions.idOf(node))) {
		const closer = (closed ? newOthers : oldOthers).find(({ value }) => value === false);
		record(pair, {
			edit: {
				kind: "additional-properties",
				keyword: closer?.key === "unevaluatedProperties" ? closer.key : "additionalProperties",
				isClosed: closed,
				effect: closed ? "narrows" : "widens",
				sure: closed
			},
			node,
			old: oldOthers[0],
			goal: { hasOther: true },
			isConsequence: closed
		});
	}
	for (const { key, olds = oldOthers, news = newOthers } of entriesOf(pair, "patternProperties")) include(pair, comparer.pairOfNodes(pair, {
		to: "other",
		pattern: String(key)
	}, olds, news));
}
function compareDependentSchemas(comparer, pair) {
	for (const { key, olds, news } of entriesOf(pair, "dependentSchemas")) if (olds && news) include(pair, comparer.pairOfNodes(pair, CONDITION, olds, news));
	else {
		const [old, node, effect] = [
			olds?.[0],
			news?.[0],
			effectOf(!!news, !!olds)
		];
		record(pair, {
			edit: {
				kind: "dependent-schema",
				name: String(key),
				before: old,
				after: node,
				effect,
				sure: false
			},
			node,
			old,
			goal: {},
			isUndecided: true
		});
	}
}
function newRefusals({ was, is, hides }) {
	if (is.parts.length < 2) return [];
	return [...require_revisions.propertiesIn(was)].flatMap(([name, { schemas }]) => {
		const node = require_revisions.propertiesIn(is).get(name)?.schemas[0] && require_revisions.refusalOf(is, name);
		const wasAllowed = () => !require_revisions.refusalOf(was, name) && !schemas.some((schema) => require_revisions.hasFlag(was.spec, schema, hides));
		return node && wasAllowed() ? [{
			name,
			node
		}] : [];
	});
}
function recordRefusals(pair, refusals) {
	const sends = pair.flow === "sends";
	for (const [first, ...rest] of require_url.groupBy(refusals, ({ node }) => require_revisions.idOf(node)).values()) {
		if (!first) continue;
		const names = [first, ...rest].map(({ name }) => name);
		record(pair, {
			edit: {
				kind: "refusal",
				keyword: String(first.node.key),
				names,
				effect: "swaps",
				sure: sends
			},
			node: first.node,
			goal: sends ? { has: first.name } : void 0,
			isConsequence: true
		});
	}
}
const nameSchemasOf = require_url.memoize((schema) => {
	const written = require_revisions.keyword(schema, "propertyNames");
	return [...written, {
		...written[0] ?? schema.at,
		value: { type: "string" }
	}];
});
function comparePropertyNames(comparer, pair) {
	if ([pair.was, pair.is].every((schema) => require_revisions.keyword(schema, "propertyNames").length === 0)) return;
	include(pair, comparer.pairOfNodes(pair, { to: "name" }, nameSchemasOf(pair.was), nameSchemasOf(pair.is)));
}
function compareObjects(comparer, pair) {
	const { was, is } = pair;
	const refusals = newRefusals(pair);
	recordRefusals(pair, refusals);
	const unsendable = pair.flow === "sends" ? refusals.map(({ name }) => name) : [];
	const renamed = compareRenamedProperties(pair);
	for (const name of new Set([...require_revisions.propertiesIn(was).keys(), ...require_revisions.propertiesIn(is).keys()])) if (!unsendable.includes(name) && !renamed.has(name)) compareProperty(comparer, pair, name);
	compareAdditionalProperties(comparer, pair, refusals.map(({ node }) => node));
	compareDependentSchemas(comparer, pair);
	comparePropertyNames(comparer, pair);
}
function compareArrays(comparer, pair) {
	const [was, is] = [require_sampler.itemsOf(pair.was), require_sampler.itemsOf(pair.is)];
	for (let index = 0; index <= Math.max(was.tupleLength, is.tupleLength); index++) include(pair, comparer.pairOfNodes(pair, {
		to: "item",
		index
	}, was.schemasAt(index), is.schemasAt(index)));
}
function compareContentSchemas(comparer, pair) {
	const [olds, news] = [require_revisions.keyword(pair.was, "contentSchema"), require_revisions.keyword(pair.is, "contentSchema")];
	if (olds.length > 0 && news.length > 0) include(pair, comparer.pairOfNodes(pair, CONDITION, olds, news));
}
// build/diff/schemas/text.js
function xmlNameAfter(outer, { defaultName }, step) {
	if (step.to !== "item") return step.to === "property" ? step.name : void 0;
	const list = xmlNodeOf(outer, defaultName);
	return list.nodeType === "element" ? list.name : defaultName;
}
function writingAfter({ writing, was }, step, source) {
	if (step.to === "branch" || step.to === "condition") return writing;
	if (writing.xml) return {
		isText: false,
		xml: { defaultName: xmlNameAfter(was, writing.xml, step) }
	};
	if (writing.form && step.to !== "name") return require_sampler.fieldWriting(writing.form, step.to === "property" ? step.name : void 0, source);
	return writing.isText ? require_sampler.TEXT_PART : require_sampler.STRUCTURED;
}
function soleItemOf(source, target, writing) {
	const [list, other] = writing.joinsLists && !require_revisions.isComposite(source) ? require_revisions.alternativesButNull(target) : [];
	if (list?.types.join() !== "array" || other || list.values) return void 0;
	return CONSTRAINTS.filter(({ type }) => type === "array").every((constraint) => constraint.read(list).every(({ limit }) => constraint.admits(limit, [""]))) ? require_revisions.mergeSchemas(list.spec, require_sampler.itemsOf(list).schemasAt(0), list.at) : void 0;
}
function admitsAsText(schema, node) {
	return admits(schema, node) || require_sampler.scalarReadings(node.value).some((value) => admits(schema, {
		...schema.at,
		value
	}));
}
function staysText(source, target) {
	return require_revisions.wireTypes(target).includes("string") && !target.values && !require_revisions.isComposite(source);
}
function takesSameTexts(source, target) {
	const isPlain = (schema) => schema.unions.length === 0 && !require_revisions.isComposite(schema);
	if (!isPlain(source) || !isPlain(target) || !(source.values ?? target.values)) return false;
	return require_revisions.wireTypes(source).join() !== require_revisions.wireTypes(target).join() && fewValuesOf(source).values?.every((node) => admitsAsText(target, node)) === true;
}
function hasSameDefault(scalar, list) {
	const textOf = (schema) => require_revisions.keyword(schema, "default").flatMap((node) => require_value.isList(node.value) ? require_revisions.children(node) : node).map(require_revisions.canonicalOf).join();
	return textOf(scalar) === textOf(list);
}
function refusesOnlyEmpty({ edit }, target) {
	if (edit.kind !== "limit" || edit.keyword !== "minLength" && edit.keyword !== "minItems") return false;
	return require_revisions.keyword(target, edit.keyword).every(({ value }) => Number(value) <= 1);
}
const isOfDefault = ({ edit }) => edit.kind === "keyword" && edit.keyword === "default";
const isOfType = ({ edit }) => edit.kind === "type" || edit.kind === "union-type" || edit.kind === "any-value" && !edit.values;
function withListEdit(pair, list) {
	const [source] = sourceAndTarget(pair);
	const { at } = pair.flow === "sends" ? list : source;
	const edit = {
		kind: "list",
		isNow: pair.flow === "sends",
		effect: "none",
		sure: true
	};
	const others = pair.edits.filter((other) => !isOfDefault(other) || !hasSameDefault(source, list));
	return [{
		edit,
		level: "compatible",
		node: at,
		owner: at
	}, ...others];
}
function editsAsText(pair) {
	const [source, target] = sourceAndTarget(pair);
	return (pair.list ? withListEdit(pair, pair.list) : pair.edits).map((edit) => {
		if (edit.level === "compatible" || isOfDefault(edit)) return edit;
		if (takesSameTexts(source, target) || pair.writing.isNeverEmpty && refusesOnlyEmpty(edit, target)) return {
			...edit,
			level: "compatible"
		};
		return isOfType(edit) && staysText(source, target) ? {
			...edit,
			level: "warning",
			goal: void 0
		} : edit;
	});
}
// build/diff/schemas/unions/discriminators.js
function selectorOf(schema) {
	const { parts, unions, chosen, spec } = schema;
	const isWrapper = (part) => (part.value.discriminator ?? part.value.properties) === void 0 && spec.items(part, "allOf").length === 1 && !require_revisions.subtypeSelections(spec).has(part.value);
	const first = parts.find((part) => !isWrapper(part));
	const selects = (part) => part === first || unions.some(({ list }) => list.parent === part);
	const holder = parts.find((part) => part.value.discriminator !== void 0 && selects(part));
	return holder && chosen.length === 0 ? {
		schema,
		holder,
		selections: require_revisions.selectionsOf(spec, holder)
	} : void 0;
}
function propertyNameOf(selector) {
	return selector && {
		...require_revisions.child(selector.holder, "discriminator"),
		value: require_revisions.discriminatorProperty$1(selector.schema.spec, selector.holder)
	};
}
function recordRetagged(pair, was, is) {
	record(pair, {
		edit: {
			kind: "retagged",
			schema: schemaSubject(is.schema),
			before: was.tag,
			after: is.tag,
			effect: "swaps",
			sure: is.by !== "file"
		},
		node: is.at
	});
}
function isSameSchema({ was, is }, old, now) {
	const names = ({ spec }, { schema }) => [...require_revisions.propertiesIn(require_revisions.mergeSchemas(spec, [schema], schema)).keys()].sort().join();
	return old.schema.parent !== void 0 && old.schema.key === now.schema.key || names(was, old) === names(is, now);
}
function selectionsOnlyIn(selector, other, reported) {
	const { spec } = selector.schema;
	const branches = new Set(reported.filter((one) => one.spec === spec).map((one) => spec.get(require_revisions.branchOf(one))?.value));
	const isOwnName = ({ tag, schema }) => schema.value === selector.holder.value && require_revisions.ownSelection(other.schema.spec, other.holder)?.tag === tag;
	return [...selector.selections.values()].filter((one) => !other.selections.has(one.tag) && !branches.has(one.schema.value) && one.by !== "alias" && !isOwnName(one));
}
function keptValues(was, is) {
	return [...was.selections].flatMap(([tag, old]) => {
		const now = is.selections.get(tag);
		return now && old.by !== "alias" ? [{
			old,
			now
		}] : [];
	});
}
const isRemapped = ({ old, now }) => [old.by, now.by].includes("mapping") && old.schema.key !== now.schema.key;
function compareRemapped(comparer, pair, { holder }, values) {
	const harmful = [];
	for (const { old, now } of values) {
		const inner = comparer.pairOfNodes(pair, BRANCH, [old.schema], [now.schema]);
		if (samePlaceIn(comparer.before, comparer.after, now.schema) !== void 0 && comparer.harms(inner)) harmful.push({
			old,
			now,
			breaks: comparer.breaks(inner)
		});
		else include(pair, inner);
	}
	const [first] = harmful;
	if (!first) return;
	record(pair, {
		edit: {
			kind: "remapped",
			entries: harmful.map(({ old, now }) => ({
				tag: now.tag,
				before: schemaSubject(old.schema),
				after: schemaSubject(now.schema)
			})),
			effect: "swaps",
			sure: harmful.some(({ breaks }) => breaks)
		},
		node: first.now.by === "mapping" ? first.now.at : require_revisions.child(holder, "discriminator"),
		owner: holder
	});
}
function compareSelections(comparer, pair, was, is, reported) {
	const hasBranches = pair.was.unions.length + pair.is.unions.length > 0;
	const compareSchemas = (old, now) => include(pair, comparer.pairOfNodes(pair, BRANCH, [old.schema], [now.schema]));
	const kept = keptValues(was, is);
	const remapped = kept.filter(isRemapped);
	if (!hasBranches) {
		for (const one of kept) if (!isRemapped(one)) compareSchemas(one.old, one.now);
	}
	compareRemapped(comparer, pair, is, remapped);
	const counts = (one) => require_revisions.isSetByDiscriminator(one) || !hasBranches && one.by === "declared";
	const gained = new Set(selectionsOnlyIn(is, was, reported));
	recordOneSided(pair, is, "lost", selectionsOnlyIn(was, is, reported).filter(counts).filter((old) => {
		const now = [...gained].find((one) => isSameSchema(pair, old, one));
		if (!now) return true;
		gained.delete(now);
		if (old.by !== "declared" || now.by !== "declared") recordRetagged(pair, old, now);
		if (!hasBranches) compareSchemas(old, now);
		return false;
	}));
	recordOneSided(pair, is, "gained", [...gained].filter(counts));
}
function recordOneSided(pair, { holder }, gain, selections) {
	const [first] = selections;
	if (!first) return;
	const [tags, effect] = [selections.map(({ tag }) => tag), effectOf(gain === "lost", gain === "gained")];
	record(pair, {
		edit: {
			kind: "mapping",
			gain,
			tags,
			effect,
			sure: true,
			isGrowth: true
		},
		node: gain === "lost" ? require_revisions.child(holder, "discriminator") : first.at,
		owner: holder
	});
}
function onlyRestatesTags({ schema, holder, selections }, without) {
	const { spec } = schema;
	const property = String(require_revisions.discriminatorProperty$1(spec, holder));
	const isTagged = (alternative) => tagsIn(alternative).get(property)?.required === true;
	const selectsItsBranch = (alternative) => [...tagsIn(alternative).get(property)?.values.values() ?? []].every(({ value }) => {
		const selection = selections.get(value) ?? selections.get(String(value));
		return selection === void 0 || alternative.parts.some((part) => part.value === selection.schema.value);
	});
	const alternatives = require_revisions.alternativesButNull(schema);
	return schema.unions.length > 0 && [...require_revisions.alternativesButNull(without), ...alternatives].every(isTagged) && alternatives.every(selectsItsBranch);
}
function compareDiscriminators(comparer, pair, reported) {
	const [was, is] = [selectorOf(pair.was), selectorOf(pair.is)];
	if (!was && !is) return;
	const [before, after] = [propertyNameOf(was), propertyNameOf(is)];
	if (was && is && require_value.canonical(before?.value) === require_value.canonical(after?.value)) return compareSelections(comparer, pair, was, is, reported);
	const isInBoth = was !== void 0 && is !== void 0;
	if (!isInBoth && require_revisions.keyword(was ? pair.is : pair.was, "discriminator").length > 0) return;
	const sole = isInBoth ? void 0 : was ?? is;
	record(pair, {
		edit: {
			kind: "keyword",
			keyword: "discriminator",
			before,
			after,
			effect: sole && onlyRestatesTags(sole, sole === is ? pair.was : pair.is) ? "none" : effectOf(!!is, !!was),
			sure: isInBoth
		},
		node: is && require_revisions.child(is.holder, "discriminator"),
		old: was && require_revisions.child(was.holder, "discriminator")
	});
}
function compareOwnTags(pair) {
	const tagsOf = ({ spec, parts }) => parts.map(({ value }) => require_revisions.subtypeSelections(spec).get(value)).find((tags) => tags !== void 0) ?? [];
	const [olds, news] = [tagsOf(pair.was), tagsOf(pair.is)];
	if (olds[0] && news[0] && !olds.some((old) => news.some(({ tag }) => tag === old.tag))) recordRetagged(pair, olds[0], news[0]);
}
// build/diff/schemas/unions/branch-pairing.js
const WEIGHTS = {
	identical: 1e3,
	sameRef: 500,
	sameTitle: 100,
	sharedProperties: 50,
	bothListValues: 4,
	sameKeywords: 2
};
const refOf = (schema) => require_value.strings(require_value.own(require_revisions.branchOf(schema)?.value, "$ref")).join();
const titleOf = (schema) => require_revisions.keyword(schema, "title")[0]?.value;
const keywordsOf = ({ at }) => require_value.canonical(Object.keys(at.value ?? {}).sort());
function likeness(comparer, was, is) {
	if (require_revisions.commonTypes(was.types, is.types).length === 0) return 0;
	const sameRef = refOf(was) !== "" && refOf(was) === refOf(is);
	if ((!sameRef || was.pinned || is.pinned) && tagsClash(was, is, false)) return 0;
	if (comparer.same(require_revisions.branchOf(was), require_revisions.branchOf(is))) return WEIGHTS.identical;
	const [oldNames, newNames] = [require_revisions.propertiesIn(was), require_revisions.propertiesIn(is)];
	const shared = [...oldNames.keys()].filter((name) => newNames.has(name)).length;
	const sameTitle = titleOf(was) !== void 0 && titleOf(was) === titleOf(is);
	if (oldNames.size > 0 && newNames.size > 0 && shared === 0 && !sameRef && !sameTitle) return 0;
	return 1 + WEIGHTS.sameRef * Number(sameRef) + WEIGHTS.sameTitle * Number(sameTitle) + WEIGHTS.sharedProperties * (shared / Math.max(1, oldNames.size, newNames.size)) + WEIGHTS.bothListValues * Number(!was.values === !is.values) + WEIGHTS.sameKeywords * Number(keywordsOf(was) === keywordsOf(is));
}
const MAX_WEIGHED_PAIRS = 2500;
const MAX_NEIGHBOURS = 16;
const refKey = (schema) => schema.pinned ? "" : refOf(schema);
const valuesKey = ({ values }) => [...values?.keys() ?? []].sort().join();
const tagsKey = (schema) => [...tagsIn(schema)].flatMap(([name, { values }]) => values.size === 1 ? [`${name}=${[...values.keys()].join()}`] : []).sort().join();
const titleKey = (schema) => require_value.strings(titleOf(schema)).join();
function pairByKey(partners, olds, news, keyOf) {
	const free = (side) => side.filter((schema) => !partners.has(schema));
	const withTypes = (schema) => keyOf(schema) === "" ? void 0 : `${keyOf(schema)} ${schema.types.join()}`;
	for (const [was, is] of pairedByKey(free(olds), free(news), withTypes)) partners.set(was, is).set(is, was);
}
function pairAlternatives(comparer, olds, news) {
	const partners = new Map();
	const isFree = (schema) => !partners.has(schema);
	const areTooMany = () => olds.filter(isFree).length * news.filter(isFree).length > MAX_WEIGHED_PAIRS;
	pairByKey(partners, olds, news, refKey);
	for (const keyOf of [
		valuesKey,
		tagsKey,
		titleKey
	]) if (areTooMany()) pairByKey(partners, olds, news, keyOf);
	const [freeNews, isLarge] = [news.filter(isFree), areTooMany()];
	const candidatesAt = (index) => isLarge ? freeNews.slice(Math.max(0, index - MAX_NEIGHBOURS / 2), index + MAX_NEIGHBOURS / 2) : freeNews;
	const scored = olds.filter(isFree).flatMap((was, index) => candidatesAt(index).map((is) => ({
		was,
		is,
		score: likeness(comparer, was, is)
	}))).filter(({ score }) => score > 0);
	for (const { was, is } of scored.sort((a, b) => b.score - a.score)) if (isFree(was) && isFree(is)) partners.set(was, is).set(is, was);
	return partners;
}
// build/diff/schemas/unions/tag-splitting.js
const MAX_TAG_VALUES = 256;
function tagValuesOf(schema, name) {
	const listed = tagsIn(schema).get(name)?.values;
	const schemas = require_revisions.propertiesIn(schema).get(name)?.schemas;
	if (listed || !schemas) return listed ?? new Map();
	const property = require_revisions.mergeSchemas(schema.spec, schemas, schema.at);
	const lists = (require_revisions.alternativesOf(property) ?? [property]).map((alternative) => fewValuesOf(alternative).values);
	const values = lists.includes(void 0) ? [] : lists.flatMap((list) => list ?? []);
	return new Map(values.map((node) => [require_revisions.canonicalOf(node), {
		...property.at,
		value: node.value
	}]));
}
function isDivided(name, values, others) {
	if (values.size < 2) return false;
	const lists = others.flatMap((other) => tagsIn(other).get(name)?.values ?? []);
	const hasAll = (list) => [...values].every(([key, node]) => list.has(key) || require_revisions.isUnlistedNull(node));
	const sharing = lists.filter((list) => [...list.keys()].some((key) => values.has(key)));
	return sharing.length > 1 && !sharing.some(hasAll);
}
function dividedTag(side, others) {
	if (others.length < 2) return void 0;
	return [...new Set(others.flatMap((other) => [...tagsIn(other).keys()]))].find((name) => side.some((schema) => isDivided(name, tagValuesOf(schema, name), others)));
}
const hasSameKeys = (a, b) => a.size === b.size && [...a.keys()].every((key) => b.has(key));
const canSplit = (values) => values.size <= MAX_TAG_VALUES && ![...values.values()].some(({ value }) => require_value.isBeyondDouble(value));
function splitAt(name, schema, others) {
	const values = tagValuesOf(schema, name);
	const isTwin = (other) => hasSameKeys(values, tagValuesOf(other, name)) && !tagsClash(schema, other, false);
	if (values.size < 2 || others.some(isTwin)) return [schema];
	if (canSplit(values)) return [...values.values()].map((value) => require_revisions.pinnedTo(schema, name, value));
	return isDivided(name, values, others) ? void 0 : [schema];
}
function splitByTag(olds, news) {
	const name = dividedTag(olds, news) ?? dividedTag(news, olds);
	if (name === void 0) return [olds, news];
	const split = (side, others) => {
		const groups = side.map((schema) => splitAt(name, schema, others));
		return groups.every((group) => group !== void 0) ? groups.flat() : void 0;
	};
	const [splitOlds, splitNews] = [split(olds, news), split(news, olds)];
	return splitOlds && splitNews && [splitOlds, splitNews];
}
// build/diff/schemas/unions/unmatched.js
function listOf(schema) {
	return schema.unions[0]?.list ?? require_revisions.keyword(schema, "type")[0] ?? schema.at;
}
function editedBranch(alternative, matched) {
	const isEdited = (union) => !matched.some((other) => require_revisions.branchTaken(other, union)?.value === require_revisions.branchTaken(alternative, union)?.value);
	const union = alternative.chosen.find(isEdited) ?? alternative.chosen.at(-1);
	const node = union && require_revisions.branchTaken(alternative, union);
	return node && {
		list: union.list,
		node
	};
}
function writtenNameOf({ spec }, { node }) {
	const [member, other] = spec.items(node, "allOf");
	const ref = require_value.own(node.value, "$ref") ?? (other ? void 0 : require_value.own(member?.value, "$ref"));
	if (require_value.own(node.value, "title") !== void 0 && !require_value.isRef(node.value)) return require_value.own(node.value, "title");
	return typeof ref === "string" ? ref.slice(ref.lastIndexOf("/") + 1) : void 0;
}
function distinctionOf(schema, others) {
	for (const [name, { values }] of tagsIn(schema)) {
		const isShared = (other) => [...values.keys()].some((key) => tagsIn(other).get(name)?.values.has(key));
		if (values.size > 0 && !others.some(isShared)) return {
			by: "tag",
			name,
			values: [...values.values()]
		};
	}
	const [key] = [...require_revisions.propertiesIn(schema)].filter(([name, { required }]) => required && !others.some((other) => require_revisions.propertiesIn(other).get(name)?.required));
	return key && others.some(({ types }) => types.includes("object")) ? {
		by: "required",
		name: key[0]
	} : void 0;
}
function nameOf(schema, matched) {
	const { pinned, typed, types } = schema;
	if (pinned) return {
		by: "tag",
		name: pinned.name,
		values: require_revisions.children(require_revisions.child(pinned.schema, "enum"))
	};
	const branch = editedBranch(schema, matched);
	const name = branch && writtenNameOf(schema, branch);
	if (typeof name === "string") return {
		by: "name",
		name
	};
	return (branch && types.includes("object") ? distinctionOf(schema, matched) : void 0) ?? {
		by: "type",
		types: typed ? types : void 0
	};
}
function editFor(gain, unmatched, matched, isGrowth) {
	const effect = {
		effect: gain === "lost" ? "narrows" : "widens",
		sure: true,
		isGrowth
	};
	if (unmatched.every(({ alternative }) => require_revisions.isNullOnly(alternative))) return {
		kind: "nullable",
		isNow: gain === "gained",
		...effect
	};
	const wholes = unmatched.filter(({ alternative, values }) => !values && !require_revisions.isNullOnly(alternative));
	const values = unmatched.flatMap(({ alternative, values }) => require_revisions.isNullOnly(alternative) ? {
		...alternative.at,
		value: null
	} : values ?? []);
	return {
		kind: "branches",
		keyword: unmatched[0]?.alternative.chosen.at(-1)?.list.key === "anyOf" ? "anyOf" : "oneOf",
		gain,
		names: wholes.map(({ alternative }) => nameOf(alternative, matched)),
		values,
		...effect
	};
}
const typesOfAll = (alternatives) => [...new Set(alternatives.flatMap(require_revisions.meantTypes))];
function keepsToTypes(unmatched, olds) {
	const types = typesOfAll(olds);
	return unmatched.every(({ alternative, values }) => values ? values.every(({ value }) => require_revisions.hasType(types, value)) : require_revisions.meantTypes(alternative).every((type) => require_revisions.commonTypes([type], types).includes(type)));
}
function listThatLost({ is }, oldList, news) {
	const pointer = (list) => list && require_revisions.toPointer(require_revisions.pathOf(list));
	const lists = new Set(news.flatMap((alternative) => alternative.chosen).map(({ list }) => list));
	const old = pointer(oldList);
	return [...lists].find((list) => pointer(list) === old) ?? listOf(is);
}
function recordUnmatched(pair, { olds, news }, gain, unmatched, isGrowth = false) {
	const [first] = unmatched;
	if (!first) return;
	const wholes = new Set(unmatched.filter(({ values }) => !values).map(({ alternative }) => alternative));
	const matched = (gain === "lost" ? olds : news).filter((one) => !wholes.has(one));
	const edit = editFor(gain, unmatched, matched, isGrowth);
	const branch = editedBranch(first.alternative, matched);
	const list = gain === "lost" ? listThatLost(pair, branch?.list, news) : branch?.list;
	const value = edit.kind === "branches" ? first.values?.[0] : void 0;
	record(pair, {
		edit,
		node: (gain === "gained" ? value ?? branch?.node : void 0) ?? list ?? listOf(pair.is),
		owner: list?.key === "oneOf" || list?.key === "anyOf" ? list.parent : void 0,
		goal: { from: unmatched.map(({ alternative }) => alternative) }
	});
}
// build/diff/schemas/unions/values.js
const isUnconditional = (schema) => ["not", "if"].every((name) => require_revisions.keyword(schema, name).length === 0);
const indexOf = require_url.memoize((alternatives) => {
	const byValue = new Map();
	for (const alternative of alternatives) for (const key of alternative.values?.keys() ?? []) require_url.append(byValue, key, alternative);
	return {
		byValue,
		unlisted: alternatives.filter(({ values }) => !values)
	};
});
function candidatesFor(node, alternatives) {
	const { byValue, unlisted } = indexOf(alternatives);
	return [...[...new Set([require_revisions.canonicalOf(node), ...require_sampler.scalarReadings(node.value).map(require_value.canonical)])].flatMap((key) => byValue.get(key) ?? []), ...unlisted];
}
function possibleSharers(schema, alternatives) {
	if (!schema.values) return alternatives;
	const { byValue, unlisted } = indexOf(alternatives);
	return [...new Set([...schema.values.keys()].flatMap((key) => byValue.get(key) ?? [])), ...unlisted];
}
function allows(other, node, schema, writing) {
	if (!writing.isText) return admits(other, node) && isUnconditional(other);
	const item = soleItemOf(schema, other, writing);
	return (item ? require_revisions.alternativesButNull(item) : [other]).some((one) => admitsAsText(one, node) && isUnconditional(one));
}
function uncoveredNull(schema, others) {
	const node = {
		...schema.at,
		value: null
	};
	const isOnlyMeant = schema.values && [...schema.values.values()].every(require_revisions.isUnlistedNull);
	const allowsNull = (other) => isOnlyMeant ? other.types.includes("null") : admits(other, node);
	return others.some((other) => allowsNull(other) && isUnconditional(other)) ? [] : [node];
}
function uncoveredValues(schema, others, writing) {
	if (require_revisions.isNullOnly(schema)) return uncoveredNull(schema, others);
	if (schema.types.includes("object") || schema.types.includes("array")) return void 0;
	const isTaken = (node) => candidatesFor(node, others).some((other) => (schema.values ?? other.values) && allows(other, node, schema, writing));
	const uncovered = fewValuesOf(schema).values?.filter((node) => !isTaken(node));
	return schema.values || uncovered?.length === 0 ? uncovered : void 0;
}
// build/diff/schemas/unions/unions.js
const MAX_COVER_TRIES = 16;
function plainOneOfs({ chosen }) {
	return chosen.filter(({ list }) => list.key === "oneOf" && require_value.own(list.parent?.value, "discriminator") === void 0);
}
function oneOfBetween(schema, other) {
	return plainOneOfs(schema).find((union) => {
		const taken = require_revisions.branchTaken(other, union);
		return taken !== void 0 && taken.value !== require_revisions.branchTaken(schema, union)?.value;
	});
}
var UnionComparison = class {
	constructor(comparer, pair, olds, news, hasUnknownTarget) {
		this.comparer = comparer;
		this.pair = pair;
		this.olds = olds;
		this.news = news;
		this.hasUnknownTarget = hasUnknownTarget;
		this.valuesMoved = require_url.lazy(() => this.sources.some((source) => this.mayHaveMoved(source)));
		[this.sources, this.targets] = sourceAndTarget({
			was: olds,
			is: news,
			flow: pair.flow
		});
		this.partners = pairAlternatives(comparer, olds, news);
	}
	run() {
		const uncovered = this.sources.flatMap((source) => this.adopt(this.compareSource(source)));
		const unused = this.targets.flatMap((target) => this.adopt(this.compareTarget(target)));
		const [lost, gained] = this.pair.flow === "sends" ? [uncovered, unused] : [unused, uncovered];
		if (lost.length > 0 && gained.length > 0 && this.sharesNoType()) this.recordRetyped();
		else this.recordLostAndGained(lost, gained);
		this.recordOverlap(lost.length > 0 && gained.length === 0);
		return [...lost, ...gained].map(({ alternative }) => alternative);
	}
	pairFor(source, target, flow = this.pair.flow) {
		const [was, is] = this.pair.flow === "sends" ? [source, target] : [target, source];
		return this.comparer.pairOfSchemas(this.pair, BRANCH, was, is, flow);
	}
	adopt({ inner, unmatched }) {
		include(this.pair, inner);
		return unmatched ? [unmatched] : [];
	}
	uncovered(alternative, others) {
		return uncoveredValues(alternative, others, this.pair.writing);
	}
	isKept(source) {
		const partner = this.partners.get(source);
		return partner !== void 0 && !this.comparer.harms(this.pairFor(source, partner));
	}
	isRegrouped(source, partner) {
		return source.values?.size !== partner.values?.size && this.uncovered(source, this.targets)?.length === 0 && this.uncovered(partner, this.sources)?.length === 0;
	}
	compareSource(source) {
		const partner = this.partners.get(source);
		const direct = partner && this.pairFor(source, partner);
		if (partner && this.isKept(source)) return this.isRegrouped(source, partner) ? {} : { inner: direct };
		const uncovered = this.uncovered(source, this.targets);
		if (uncovered?.length === 0) return {};
		if (uncovered && !require_revisions.isNullOnly(source) && !this.hasUnknownTarget) return this.compareValues(source, uncovered);
		const cover = this.coverFor(source);
		if (cover && partner && refOf(partner) !== "" && refOf(partner) === refOf(source) && this.partners.has(cover)) return {};
		const inner = (cover && this.pairFor(source, cover)) ?? direct ?? this.sameComponent(source) ?? this.pairAsText(source) ?? this.withoutChoice(source);
		return inner || this.hasUnknownTarget ? { inner } : { unmatched: { alternative: source } };
	}
	compareValues(source, uncovered) {
		const partner = this.partners.get(source);
		const lacking = partner?.values && this.uncovered(source, [partner])?.map(require_revisions.canonicalOf).join();
		if (partner && lacking === uncovered.map(require_revisions.canonicalOf).join()) return { inner: this.pairFor(source, partner) };
		const inner = partner ? void 0 : this.sameComponent(source);
		if (inner) return { inner };
		const isExpected = ({ value }) => this.pair.flow === "receives" && this.targets.some((target) => isOpenEnum(target) && require_revisions.hasType(target.types, value));
		const values = uncovered.filter((node) => !isExpected(node));
		return values.length > 0 ? { unmatched: {
			alternative: source,
			values
		} } : {};
	}
	compareTarget(target) {
		if (this.partners.has(target)) return {};
		if (this.pair.flow === "receives" && this.flattenedHolderOf(target)) return {};
		const values = this.uncovered(target, this.sources);
		if (values?.length === 0) return {};
		const inner = this.sameComponent(target);
		return inner ? { inner } : { unmatched: {
			alternative: target,
			values
		} };
	}
	pairAsText(source) {
		const { writing } = this.pair;
		const pairs = this.targets.filter((target) => writing.isText && (soleItemOf(source, target, writing) ?? staysText(source, target))).slice(0, MAX_COVER_TRIES).map((target) => this.pairFor(source, target));
		return pairs.find((inner) => !this.comparer.harms(inner)) ?? pairs.find((inner) => !this.comparer.breaks(inner));
	}
	withoutChoice(source) {
		const [whole, target] = sourceAndTarget(this.pair);
		const isSameObject = [...require_revisions.propertiesIn(target).keys()].every((name) => require_revisions.propertiesIn(whole).has(name));
		const alternative = this.targets.find(({ types }) => require_revisions.commonTypes(source.types, types).includes("object"));
		if (target.unions.length > 0 || !isSameObject || !alternative) return void 0;
		const inner = this.pairFor(source, alternative);
		return this.comparer.breaks(inner) ? void 0 : inner;
	}
	sameComponent(alternative) {
		const isSource = this.sources.includes(alternative);
		const ref = alternative.chosen.length > 0 && !alternative.pinned ? refOf(alternative) : "";
		const other = ref === "" ? void 0 : (isSource ? this.targets : this.sources).find((one) => refOf(one) === ref);
		if (!other || other.chosen.length === 0) return void 0;
		const [whole, otherWhole] = [alternative.whole ?? alternative, other.whole ?? other];
		return isSource ? this.pairFor(whole, otherWhole) : this.pairFor(otherWhole, whole);
	}
	coverFor(source) {
		return this.targets.filter((target) => target !== this.partners.get(source)).filter((target) => require_revisions.commonTypes(source.types, target.types).length > 0 && !tagsClash(source, target, false)).slice(0, MAX_COVER_TRIES).find((target) => !this.comparer.harms(this.pairFor(source, target)));
	}
	sharesNoType() {
		return require_revisions.commonTypes(typesOfAll(this.olds), typesOfAll(this.news)).every((type) => type === "null");
	}
	recordRetyped() {
		const [before, after] = [typesOfAll(this.olds), typesOfAll(this.news)];
		const edit = {
			kind: "union-type",
			before,
			after,
			effect: "swaps",
			sure: true
		};
		record(this.pair, {
			edit,
			node: listOf(this.pair.is),
			goal: {}
		});
	}
	recordLostAndGained(lost, gained) {
		const { pair, olds, news } = this;
		const gone = new Set(lost.map(({ alternative }) => alternative));
		const isGrowth = olds.some((old) => !require_revisions.isNullOnly(old) && !gone.has(old)) && keepsToTypes(gained, olds);
		recordUnmatched(pair, {
			olds,
			news
		}, "lost", lost);
		recordUnmatched(pair, {
			olds,
			news
		}, "gained", gained, isGrowth);
	}
	hasNotGrown(target) {
		const source = this.partners.get(target);
		const layout = ({ chosen }) => chosen.map(({ list }) => list.key).join();
		if (!source || layout(source) !== layout(target)) return false;
		return !this.comparer.harms(this.pairFor(source, target, reverse(this.pair.flow)));
	}
	mayHaveMoved(source) {
		const isOtherHome = (target) => target !== this.partners.get(source) && !areDisjoint(source, target);
		return !this.isKept(source) && (this.uncovered(source, this.targets)?.length === 0 || this.targets.some(isOtherHome));
	}
	flattenedHolderOf(was) {
		const homes = this.news.filter((is) => !tagsClash(was, is, false)).slice(0, MAX_COVER_TRIES);
		return was.chosen.flatMap((union) => homes.map((is) => flattenedHolder({
			was,
			is
		}, union))).find(Boolean);
	}
	sourcesOf(target) {
		const partner = this.partners.get(target);
		const moved = this.valuesMoved() ? this.sources.filter((source) => mayOrdinarilyFit(source, target)) : [];
		return partner ? [partner, ...moved] : moved;
	}
	mayOverlap(target, other) {
		if (areDisjoint(target, other) || !oneOfBetween(target, other)) return false;
		const spills = (from, into) => this.sourcesOf(from).some((source) => mayOrdinarilyFit(source, into));
		return spills(target, other) || spills(other, target);
	}
	recordOverlap(hasOnlyLost) {
		const { pair, targets } = this;
		const isNullOfWrapper = (target) => require_revisions.isNullOnly(target) && target.parts.slice(0, 1).some(({ value }) => require_revisions.overridesWithNull(target.spec, value));
		const overlapping = targets.filter((target) => plainOneOfs(target).length > 0 && !isNullOfWrapper(target)).find((target) => possibleSharers(target, targets).some((other) => this.mayOverlap(target, other)) && (this.valuesMoved() || !this.hasNotGrown(target)));
		if (!overlapping) return;
		const sends = pair.flow === "sends";
		const list = sends ? plainOneOfs(overlapping).at(-1)?.list : void 0;
		const flattened = sends ? void 0 : this.flattenedHolderOf(overlapping);
		record(pair, {
			edit: {
				kind: "overlap",
				side: sends ? "new" : "old",
				effect: "swaps",
				sure: false,
				isGrowth: true
			},
			node: list ?? flattened ?? pair.is.unions[0]?.list,
			isConsequence: flattened !== void 0,
			owner: list?.parent,
			goal: { keywords: ["ambiguous"] },
			isUndecided: sends,
			needsWitness: !sends && hasOnlyLost
		});
	}
};
function warnOfTooMany(pair) {
	record(pair, {
		edit: {
			kind: "too-many-branches",
			effect: "swaps",
			sure: false
		},
		node: listOf(pair.is)
	});
}
function recordNowTooMany({ is, unknowns }) {
	const difference = differenceAt(listOf(is), schemaSubject(is.at), { kind: "now-too-many-branches" });
	unknowns.push({
		...difference,
		unknown: {
			side: "new",
			remote: false,
			chain: []
		}
	});
}
function compareUnions(comparer, pair) {
	const [olds, news] = [require_revisions.alternativesOf(pair.was), require_revisions.alternativesOf(pair.is)];
	if (!olds || !news) {
		if (olds) recordNowTooMany(pair);
		else warnOfTooMany(pair);
		return [];
	}
	const [oldUnknown, newUnknown] = [olds.flatMap(({ unknown }) => unknown), news.flatMap(({ unknown }) => unknown)];
	const difference = unknownDifference(comparer, oldUnknown, newUnknown, listOf(pair.is));
	if (difference) pair.unknowns.push(difference);
	const unshared = unsharedUnknowns(comparer, oldUnknown, newUnknown);
	const isReadable = (schema) => schema.unknown.length === 0 || !unshared.old && !unshared.new && schema.spec.resolve(require_revisions.branchOf(schema) ?? schema.at) !== void 0;
	const counts = (schema) => isReadable(schema) && !allowsNothing(schema) && !(pair.writing.isText && require_revisions.isNullOnly(schema));
	const compared = splitByTag(olds.filter(counts), news.filter(counts));
	if (!compared) {
		warnOfTooMany(pair);
		return [];
	}
	const hasUnknownTarget = pair.flow === "sends" ? unshared.new : unshared.old;
	return new UnionComparison(comparer, pair, ...compared, hasUnknownTarget).run();
}
// build/diff/schemas/compare-pair.js
function limitedTypesOf(schema, isText) {
	if (schema.values) return schema.types;
	const alternatives = schema.typed ? [schema] : require_revisions.alternativesOf(schema);
	if (!alternatives?.every(({ typed, unknown }) => typed && (schema.typed || unknown.length === 0))) return void 0;
	const types = typesOfAll(alternatives);
	return require_revisions.ALL_TYPES.every((type) => types.includes(type) || isText && type === "null") ? void 0 : types;
}
function isAnyValue(schema, other) {
	if (require_revisions.isBlank(schema)) return true;
	return !schema.typed && schema.unions.length === 0 && require_revisions.meantTypes(schema) === schema.types && !other.typed && schema.parts.every(({ value }) => Object.keys(value).every(limitsNothing));
}
const limitsNothing = (key) => /^(title|description|examples?|default|nullable|deprecated|(read|write)Only|x-.*)$/.test(key);
function compareWithBlank({ was, is, writing }) {
	const narrows = isAnyValue(was, is);
	const limited = narrows ? is : was;
	const types = narrows || isAnyValue(is, was) ? limitedTypesOf(limited, writing.isText) : void 0;
	if (!types) return void 0;
	return {
		edit: {
			kind: "any-value",
			types,
			values: limited.values && [...limited.values.values()],
			effect: narrows ? "narrows" : "widens",
			sure: true
		},
		node: require_revisions.keyword(is, "type")[0]?.parent ?? is.unions[0]?.list,
		old: require_revisions.keyword(was, "type")[0],
		goal: limited.typed ? { keywords: KIND_KEYWORDS } : {}
	};
}
function besideOldUnknown({ was, is, flow, edits }) {
	const keywordIn = ({ parts }, node) => parts.some(({ value }) => value === node?.parent?.value) ? node?.key : void 0;
	const unknownKeywords = was.unknown.flatMap((node) => keywordIn(was, node) ?? []);
	const known = edits.filter(({ node }) => ![node, node?.parent].some((one) => unknownKeywords.includes(keywordIn(is, one) ?? "")));
	if (flow === "receives" || is.parts.length <= was.parts.length) return known;
	return known.map((edit) => edit.level === "error" ? {
		...edit,
		level: "warning"
	} : edit);
}
function compareReadable(comparer, pair) {
	const { was, is } = pair;
	if (require_revisions.isBlank(was) && require_revisions.isBlank(is)) return;
	if (allowsNothing(sourceAndTarget(pair)[0])) return;
	const edit = compareWithBlank(pair);
	if (edit) return record(pair, edit);
	compareOwnTags(pair);
	if (was.unions.length + is.unions.length > 0) return compareDiscriminators(comparer, pair, compareUnions(comparer, pair));
	compareDiscriminators(comparer, pair, []);
	for (const one of compareKeywords(was, is)) record(pair, one);
	const common = require_revisions.commonTypes(was.types, is.types);
	if (common.length > 0) for (const one of compareXml(pair)) record(pair, one);
	if (common.includes("object")) compareObjects(comparer, pair);
	if (common.includes("array")) compareArrays(comparer, pair);
	if (common.includes("string")) compareContentSchemas(comparer, pair);
	if (common.length > 0) compareConditions(comparer, pair);
}
function comparePair(comparer, pair) {
	const { was, is } = pair;
	const unknown = unknownDifference(comparer, was.unknown, is.unknown, is.at);
	const side = unknown?.unknown?.side;
	if (unknown) pair.unknowns.push(unknown);
	if (side !== "new" && !(side === "old" && require_revisions.isBlank(was))) compareReadable(comparer, pair);
	if (pair.writing.isText) pair.edits.splice(0, 1e400, ...editsAsText(pair));
	if (side === "old") pair.edits.splice(0, 1e400, ...besideOldUnknown(pair));
}
// build/diff/schemas/locate.js
function placeAfter(place, step) {
	if (step.to === "property") return require_revisions.child(require_revisions.child(place, "properties"), step.name);
	if (step.to === "other") return require_revisions.child(place, "additionalProperties");
	return step.to === "item" ? require_revisions.child(place, "items") : place;
}
function refToExtracted(was, is) {
	const [old, ref] = [require_revisions.branchOf(was), require_revisions.branchOf(is)];
	const target = ref && is.spec.target(ref);
	return old && !require_value.isRef(old.value) && target && !samePlaceIn(was.spec, is.spec, target) ? ref : void 0;
}
function marksFor(was, is, from) {
	const inherited = from && (from.outer.anchor ?? memberEdit(from.outer, was.roots, is.roots));
	const anchor = anchorFor(was, is, inherited);
	if (!anchor) return {
		anchor,
		place: refToExtracted(was, is)
	};
	if (!from || anchor !== inherited) return {
		anchor,
		place: anchor
	};
	return {
		anchor,
		place: placeAfter(from.outer.anchor ? from.outer.place ?? anchor : anchor, from.step)
	};
}
function marksAtTop(was, is, namedAs) {
	const { anchor, place } = marksFor(was, is);
	return {
		anchor,
		place: place ?? namedAs
	};
}
function oldKeywordOf({ was }, node) {
	const name = String(typeof node.key === "number" ? node.parent?.key : node.key);
	return require_revisions.keyword(was, name)[0] ?? was.at;
}
function locate(pair, judged) {
	const { edit, level, old, needsWitness } = judged;
	const flattening = pair.anchor || level === "compatible" ? void 0 : flatteningAround(pair, old);
	const anchor = pair.anchor ?? flattening?.holder ?? memberEdit(pair, old ? [old] : [], judged.node ? [judged.node] : []);
	const node = anchor ?? judged.node ?? successorOf(pair, old);
	const scope = pair.place ?? anchor ?? judged.owner ?? partAround(pair.is, node) ?? pair.is.at;
	const isConsequence = anchor !== void 0 || judged.isConsequence === true;
	return {
		...differenceAt(node, schemaSubject(scope), edit, pair.flow),
		flattened: flattening && {
			subject: schemaSubject(flattening.holder),
			keyword: String(flattening.list.key)
		},
		old: old ?? oldKeywordOf(pair, node),
		scope,
		level,
		key: isConsequence ? void 0 : describeAbout(edit, ""),
		isConsequence,
		needsWitness,
		isUndecided: judged.isUndecided === true && level === "warning"
	};
}
// build/base/graph.js
function stronglyConnected(start, successorsOf) {
	const components = [];
	const numbers = new Map();
	const unfinished = [];
	const visits = [];
	const enter = (item) => {
		visits.push({
			item,
			successors: successorsOf(item)[Symbol.iterator](),
			lowest: numbers.size
		});
		numbers.set(item, numbers.size);
		unfinished.push(item);
	};
	const leave = ({ item, lowest }) => {
		visits.pop();
		const outer = visits.at(-1);
		if (outer) outer.lowest = Math.min(outer.lowest, lowest);
		if (lowest !== numbers.get(item)) return;
		const members = unfinished.splice(unfinished.lastIndexOf(item));
		for (const member of members) numbers.set(member, 1e400);
		components.push(members);
	};
	enter(start);
	for (let visit = visits.at(-1); visit; visit = visits.at(-1)) {
		const next = visit.successors.next();
		if (next.done) leave(visit);
		else if (!numbers.has(next.value)) enter(next.value);
		else visit.lowest = Math.min(visit.lowest, numbers.get(next.value) ?? 1e400);
	}
	return components;
}
// build/diff/schemas/reach.js
const hasChanges = ({ edits, unknowns }) => edits.length + unknowns.length > 0;
const innerPairsOf = ({ inner }) => inner.map(({ pair }) => pair);
var ChangedReach = class {
	constructor() {
		this.groups = new Map();
	}
	has(pair) {
		return this.groups.has(pair);
	}
	add(top) {
		if (this.has(top)) return;
		const newInnerPairs = (pair) => innerPairsOf(pair).filter((inner) => !this.has(inner));
		for (const members of stronglyConnected(top, newInnerPairs)) {
			const group = this.groupOf(members);
			for (const member of members) this.groups.set(member, group);
		}
	}
	changedBelow(top) {
		const first = this.groups.get(top);
		const reached = new Set(first ? [first] : []);
		for (const group of reached) for (const inner of group.below) reached.add(inner);
		return [...reached].flatMap(({ changed }) => changed);
	}
	groupOf(members) {
		const changed = members.filter(hasChanges);
		const below = [...new Set(members.flatMap(innerPairsOf).flatMap((inner) => this.groups.get(inner) ?? []))];
		return changed.length === 0 && below.length <= 1 ? below[0] : {
			changed,
			below
		};
	}
};
// build/diff/schemas/comparer.js
const MAX_LOOKAHEAD = 60;
const locatedEdits = require_url.memoize((pair) => pair.edits.map((edit) => ({
	difference: locate(pair, edit),
	goal: edit.goal
})));
const writingKey = require_url.memoize((writing) => JSON.stringify(writing));
var SchemaComparer = class {
	constructor(before, after, today, takesShortcuts = true) {
		this.before = before;
		this.after = after;
		this.today = today;
		this.takesShortcuts = takesShortcuts;
		this.pairs = new Map();
		this.harmless = new Set();
		this.witnesses = new WitnessSearch();
		this.reach = new ChangedReach();
		this.lookahead = 0;
		this.sameSchemes = require_url.lazy(() => this.sameness.sameSchemes());
		this.sameness = new Sameness(before, after);
	}
	same(was, is) {
		return this.sameness.same(was, is);
	}
	canSkip(was, is) {
		return this.takesShortcuts && this.same(was, is);
	}
	differences(was, is, payload) {
		if (this.areAlike(was.roots, is.roots) && !was.form && !is.form) return [];
		const { flow, writing } = payload;
		const top = this.pairFor({
			flow,
			hides: flow === "sends" ? "readOnly" : "writeOnly",
			writing
		}, was, is, payload);
		return this.changedBelow(top).flatMap((pair) => [...pair.unknowns, ...locatedEdits(pair).map(({ difference, goal }) => {
			if (!goal || !isHarm(difference)) return difference;
			return {
				...difference,
				searchWitness: (steps) => this.witnesses.find({
					top,
					pair,
					goal,
					payload
				}, steps)
			};
		})]);
	}
	pairOfNodes(outer, step, was, is, flow) {
		if (this.areAlike(was, is)) return void 0;
		const [old, now] = [require_revisions.mergeSchemas(outer.was.spec, was, outer.was.at), require_revisions.mergeSchemas(outer.is.spec, is, outer.is.at)];
		return this.pairOfSchemas(outer, step, old, now, flow);
	}
	pairOfSchemas(outer, step, was, is, flow = outer.flow) {
		const writing = writingAfter(outer, step, flow === "sends" ? was : is);
		return {
			step,
			pair: this.pairFor({
				flow,
				hides: outer.hides,
				writing
			}, was, is, {
				outer,
				step
			})
		};
	}
	harms(start) {
		if (!start || this.harmless.has(start.pair)) return false;
		if (this.lookahead >= MAX_LOOKAHEAD) return true;
		this.lookahead++;
		const seen = [];
		let isHarmful = false;
		for (const inner of this.below(start.pair, this.harmless)) {
			seen.push(inner);
			isHarmful = inner.edits.some(isHarm);
			if (isHarmful) break;
		}
		this.lookahead--;
		const areAllDone = seen.every(({ state }) => state === "done");
		if (!isHarmful && areAllDone) for (const inner of seen) this.harmless.add(inner);
		return isHarmful;
	}
	breaks(start) {
		if (!start || this.lookahead >= MAX_LOOKAHEAD) return false;
		this.lookahead++;
		const pairs = [...this.below(start.pair, this.harmless)];
		this.lookahead--;
		return pairs.some(({ edits }) => edits.some(({ level }) => level === "error"));
	}
	changedBelow(top) {
		const fresh = this.reach.has(top) ? [] : [...this.below(top, this.reach)];
		this.reach.add(top);
		const changed = new Set(this.reach.changedBelow(top));
		return [...new Set([...fresh.filter((pair) => changed.has(pair)), ...changed])];
	}
	pairFor(use, oldWritten, newWritten, origin) {
		const [old, now] = [inDynamicScope(oldWritten), inDynamicScope(newWritten)];
		const { flow, hides, writing } = use;
		const [source, target] = sourceAndTarget({
			was: old,
			is: now,
			flow
		});
		const item = soleItemOf(source, target, writing);
		const [was, is] = sourceAndTarget({
			was: source,
			is: item ?? target,
			flow
		});
		const marks = "outer" in origin ? marksFor(was, is, origin) : marksAtTop(was, is, origin.namedAs);
		const key = `${old.id} ${now.id} ${flow} ${hides} ${writingKey(writing)} ${require_revisions.idOf(marks.anchor)}`;
		const onWire = writing.isText ? require_revisions.withoutNull : (schema) => schema;
		return require_url.getOrInsert(this.pairs, key, () => ({
			...use,
			...marks,
			was: onWire(was),
			is: onWire(is),
			list: item && target,
			edits: [],
			unknowns: [],
			inner: [],
			state: "new"
		}));
	}
	areAlike(was, is) {
		return was.length === is.length && was.every((node, index) => this.canSkip(node, is[index]));
	}
	*below(start, skip) {
		const reached = new Set([start]);
		for (const pair of reached) {
			if (pair.state === "new") {
				pair.state = "open";
				comparePair(this, pair);
				pair.state = "done";
			}
			yield pair;
			for (const inner of pair.inner) if (!skip?.has(inner.pair)) reached.add(inner.pair);
		}
	}
};
// build/diff/compare.js
function isPromised(operation, today) {
	return !isUnstable(operation) && !announcedSunset(operation ? [operation] : [], today)?.hasPassed;
}
function prefixDifference({ before, after, operations }, paths) {
	const routes = new Set([...operations.keys()].map(({ route }) => route));
	return differenceAt(paths, {
		type: "path",
		name: before
	}, {
		kind: "prefix",
		before,
		after,
		paths: routes.size
	});
}
function renameOf(was, is, isWhole, sunset) {
	const subject = isWhole ? {
		type: "path",
		name: was.route.name
	} : operationSubject(was);
	const after = isWhole ? is.route.name : is.label;
	const node = was.route.name === is.route.name ? is.at : is.route.at;
	return {
		...differenceAt(node, subject, {
			kind: "operation-renamed",
			before: subject.name,
			after,
			sunset
		}),
		old: node === is.at ? was.at : was.route.at
	};
}
var ContractComparison = class {
	constructor(before, after, today, takesShortcuts) {
		this.before = before;
		this.after = after;
		this.today = today;
		this.entered = new Set();
		this.moved = new Map();
		this.kept = [];
		this.edited = new Map();
		this.log = new ChangeLog(after.root.file);
		this.schemas = new SchemaComparer(before, after, today, takesShortcuts);
	}
	compareContracts() {
		this.compareSection("paths", require_revisions.allPathsOf, "sends");
		this.compareSection("webhooks", require_revisions.servedWebhooksOf, "receives");
		return this;
	}
	compareDocumentation() {
		const { differences, edited } = compareDocumentation(this, this.kept, (was, is) => this.schemas.same(was, is));
		this.edited = edited;
		for (const { difference, operations } of differences) {
			this.log.add(difference);
			for (const label of operations) this.log.add(difference, label);
		}
		return this;
	}
	get result() {
		return {
			before: this.before,
			after: this.after,
			changes: this.log.changes,
			kept: this.kept,
			edited: this.edited
		};
	}
	note(difference, operation, exempt = false) {
		const isPassed = exempt && difference.level !== "unknown" && difference.edit.kind !== "now-public";
		this.log.add(isPassed ? {
			...difference,
			level: "compatible"
		} : difference, operation);
	}
	noteUnknown(olds, news, at, operation) {
		const { before, after } = this;
		return noteUnknown({
			before,
			after,
			note: (difference) => this.note(difference, operation)
		}, olds, news, at);
	}
	compareSection(key, routesOf, flow) {
		const { before, after } = this;
		const extension = key === "paths" ? "x-ms-paths" : require_revisions.WEBHOOKS_EXTENSION;
		const unreadable = (spec) => (key === "paths" || require_value.isRef(spec.root.value[extension]) ? [key, extension] : [key]).map((name) => require_revisions.child(spec.root, name)).filter((node) => node.value !== void 0 && node.value !== null && !require_revisions.holdsObject(spec.resolve(node)));
		const parent = require_revisions.child(after.root, key);
		if (this.noteUnknown(unreadable(before), unreadable(after), parent)) return;
		const [olds, news, context] = [
			routesOf(before),
			routesOf(after),
			{
				flow,
				parent,
				exempt: false
			}
		];
		if (key === "paths") this.compareMoved(olds, news, context);
		this.compareRoutes(olds, news, context);
	}
	compareMoved(olds, news, context) {
		const { moves, gone, come, kept } = movedOperations(this, olds, news);
		for (const [was, is] of moves) this.compareApart(was, is, context);
		const promised = gone.filter(({ node }) => isPromised(node, this.today));
		for (const change of prefixChanges(promised, come)) {
			const difference = prefixDifference(change, context.parent);
			for (const [was, is] of change.operations) {
				this.note(difference, was.label);
				this.compareApart(was, is, {
					...context,
					hasNewUrl: true
				});
			}
		}
		const isLeft = ({ route, method }) => !this.moved.get(route)?.includes(method);
		this.compareRenamed(renamedOperations(gone.filter(isLeft), come.filter(isLeft), kept), context);
	}
	compareRenamed(renames, context) {
		for (const [route, group] of require_url.groupBy(renames, ([was]) => was.route)) {
			const isWhole = group.every(([was, is]) => was.method === is.method && is.route === group[0]?.[1].route) && group.length > 1 && group.length === require_revisions.servedOperationsIn(this.before, route).length;
			for (const [was, is] of group) {
				const difference = renameOf(was, is, isWhole, announcedSunset([was.node], this.today));
				this.note(difference, was.label, isUnstable(was.node));
				this.compareApart(was, is, {
					...context,
					hasNewUrl: true,
					exempt: !isPromised(was.node, this.today)
				});
			}
		}
	}
	compareApart(was, is, context) {
		for (const { route, method } of [was, is]) require_url.append(this.moved, route, method);
		this.compareOperations(was, is, context);
	}
	operationsLeftIn(spec, route) {
		return require_revisions.servedOperationsIn(spec, route).filter(({ method }) => !this.moved.get(route)?.includes(method));
	}
	compareRoutes(olds, news, context) {
		const keyOf = ({ kind, name, at }) => kind === "path" ? `${require_revisions.isAzurePath(at)} ${require_revisions.pathPattern(name)}` : name;
		const oldNames = new Set(olds.map(({ name }) => name));
		const byKey = require_url.groupBy(news, keyOf);
		const added = new Set(news);
		for (const was of olds) {
			const candidates = (byKey.get(keyOf(was)) ?? []).filter((route) => added.has(route));
			const is = candidates.find(({ name }) => name === was.name) ?? candidates.find(({ name }) => !oldNames.has(name));
			if (is) {
				added.delete(is);
				this.compareRoute(was, is, context);
			} else this.noteRemovedRoute(was, context);
		}
		for (const route of added) for (const operation of this.operationsLeftIn(this.after, route)) this.noteAdded(operation);
	}
	noteAdded(operation) {
		this.note(differenceAt(operation.at, operationSubject(operation), { kind: "operation-added" }), operation.label);
	}
	noteRemoved({ node, label, at: old, route }, subject, at, exempt) {
		const difference = differenceAt(at, subject, {
			kind: "operation-removed",
			sunset: announcedSunset(node ? [node] : [], this.today)
		});
		this.note({
			...difference,
			old: subject.type === "operation" ? old : route.at
		}, label, exempt || isUnstable(node));
	}
	noteRemovedRoute(route, { parent: section, exempt }) {
		const listedUnder = String(route.at.parent?.key);
		const extension = listedUnder.startsWith("x-") ? require_revisions.child(this.after.root, listedUnder) : void 0;
		const parent = extension?.value === void 0 ? section : extension;
		const subject = {
			type: route.kind,
			name: route.name
		};
		const unknown = require_revisions.unresolved(this.before, route.at);
		if (unknown.some((node) => leadsToUrl(this.before, node))) this.note(differenceAt(parent, subject, { kind: "operation-removed" }), route.name, exempt);
		else this.noteUnknown(unknown, [], parent, route.name);
		const operations = this.operationsLeftIn(this.before, route);
		for (const operation of operations) this.noteRemoved(operation, operations.length === 1 || this.moved.has(route) ? operationSubject(operation) : subject, parent, exempt);
	}
	compareRoute(oldRoute, newRoute, context) {
		const { before, after } = this;
		const [oldUnknown, newUnknown] = [require_revisions.unresolved(before, oldRoute.at), require_revisions.unresolved(after, newRoute.at)];
		this.noteUnknown(oldUnknown, newUnknown, newRoute.at, newRoute.name);
		if (unsharedUnknowns(this, oldUnknown, newUnknown).new) return;
		const [olds, news] = [this.operationsLeftIn(before, oldRoute), this.operationsLeftIn(after, newRoute)];
		const added = new Set(news);
		for (const was of olds) {
			const { successors, isGone } = successorsOf(was, olds, news);
			for (const is of successors) this.compareOperations(was, is, context);
			for (const is of successors) if (is.method === was.method) added.delete(is);
			if (isGone) this.noteRemoved(was, operationSubject(was), after.resolve(newRoute.at) ?? context.parent, context.exempt);
		}
		if (oldRoute.known || !newRoute.known) for (const operation of added) this.noteAdded(operation);
	}
	compareOperations(was, is, { flow, exempt: inDraft, hasNewUrl }) {
		if (!was.node || !is.node) {
			this.noteUnknown(was.node ? [] : [was.at], is.node ? [] : [is.at], is.at, is.label);
			return;
		}
		const { before, after, schemas } = this;
		const exempt = inDraft || isUnstable(was.node);
		const note = (difference) => this.note(difference, is.label, exempt);
		const pair = {
			before,
			after,
			was: {
				...was,
				node: was.node
			},
			is: {
				...is,
				node: is.node
			},
			flow,
			hasNewUrl,
			schemas,
			note
		};
		this.kept.push(pair);
		compareOperation(pair);
		this.compareCallbacks(pair, exempt);
	}
	compareCallbacks(pair, exempt) {
		const { node } = pair.is;
		if (this.entered.has(node.value) || (pair.was.node.value.callbacks ?? node.value.callbacks) === void 0) return;
		const [olds, news] = [require_revisions.callbacksOf(this.before, pair.was), require_revisions.callbacksOf(this.after, pair.is)];
		if (noteUnknown(pair, olds.unknown, news.unknown, node)) return;
		const parent = node.value.callbacks === void 0 ? node : require_revisions.child(node, "callbacks");
		this.entered.add(node.value);
		this.compareRoutes(olds.routes, news.routes, {
			flow: reverse(pair.flow),
			parent,
			exempt
		});
		this.entered.delete(node.value);
	}
};
function comparisonOf(before, after, today, takesShortcuts) {
	require_url.announce(`Comparing the contract of ${after.root.file.path}`);
	return new ContractComparison(before.withExtensionRoutes(), after.withExtensionRoutes(), today, takesShortcuts);
}
function compareContracts(before, after, today, takesShortcuts = true) {
	return comparisonOf(before, after, today, takesShortcuts).compareContracts().result.changes;
}
function compareSpecs(before, after, today) {
	return comparisonOf(before, after, today, true).compareContracts().compareDocumentation().result;
}
function removedContract(before, today) {
	const paths = require_revisions.allPathsOf(before);
	const all = [...paths, ...require_revisions.servedWebhooksOf(before)].flatMap((route) => require_revisions.servedOperationsIn(before, route));
	const promised = all.filter(({ node }) => isPromised(node, today));
	const hasRemotePaths = [require_revisions.child(before.root, "paths"), ...paths.map(({ at }) => at)].some((node) => leadsToUrl(before, node));
	const edit = {
		kind: "spec-removed",
		operations: all.length,
		isPromised: promised.length > 0 || hasRemotePaths
	};
	const difference = differenceAt(before.root, {
		type: "spec",
		name: before.root.file.path
	}, edit);
	const log = new ChangeLog(before.root.file);
	log.add(difference);
	for (const { label } of promised) log.add(difference, label);
	return {
		before,
		after: before,
		changes: log.changes,
		kept: [],
		edited: new Map()
	};
}
exports.ChangeLog = ChangeLog;
exports.Sameness = Sameness;
exports.compareContracts = compareContracts;
exports.compareSpecs = compareSpecs;
exports.describe = describe;
exports.describeAbout = describeAbout;
exports.describeForMany = describeForMany;
exports.describeForProperties = describeForProperties;
exports.differenceAt = differenceAt;
exports.factsOf = factsOf;
exports.isUnstable = isUnstable;
exports.listedWords = listedWords;
exports.operationSubject = operationSubject;
exports.removedContract = removedContract;
exports.samePlaceIn = samePlaceIn;
exports.schemaSubject = schemaSubject;
exports.shortHash = shortHash;
exports.subjectWords = subjectWords;
exports.sunsetOf = sunsetOf;
exports.valueWords = valueWords;
