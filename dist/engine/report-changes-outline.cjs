const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_tally = require("./report-changes-tally.cjs");
const require_compare = require("./diff+schema-keywords-range.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_escape = require("./report-escape.cjs");
const require_release_words = require("./report-release-words.cjs");
// build/report/changes/outline-markdown.js
const MAX_SENTENCE = 1e3;
const sentence = (text) => require_escape.markdownText(require_url.clip(text, MAX_SENTENCE));
const labelText = ({ label }) => require_escape.codeSpan(require_url.clip(label, 300));
function withQuotedOperations({ what, first: { statement, change } }) {
	const { subject } = statement;
	if (subject.type !== "operation") return what;
	return (change.action === "renamed" ? what.replace(` to ${change.name}`, () => ` to '${change.name}'`) : what).replace(subject.name, () => `'${subject.name}'`);
}
function withAllValues(line, { places }) {
	const { edit } = line.first.statement;
	const words = withQuotedOperations(line);
	const values = edit.kind === "enum" && places === 1e400 ? edit.values : [];
	const some = require_compare.valueWords(values);
	if (!some.endsWith(" more") || !words.endsWith(some)) return sentence(words);
	const all = require_url.series(values.map((value) => sentence(require_revisions.showValue(value))), "and", 1e400);
	return `${sentence(words.slice(0, -some.length))}${require_url.count(values.length, "value")} (${all})`;
}
function wordsOf(line, most) {
	const { subjects, first } = line;
	const further = require_url.series(first.further.map(sentence), "and", most.places);
	const things = subjects.length > 0 ? `: ${require_url.series(subjects.map(sentence), "and", subjects.length > most.places + 1 ? most.places : 1e400)}` : "";
	return withAllValues(line, most) + (further && `. Also, ${further}`) + things;
}
function namesOperations({ first, what, subjects, operations }) {
	const { type } = first.statement.subject;
	if (type === "operation" || type === "path" && subjects.length > 0) return true;
	return operations.every(({ label }) => [what, ...subjects].some((words) => words.includes(`'${label}'`)));
}
function operationWords(lines, { places, reached }) {
	const operations = lines[0]?.operations ?? [];
	const arePlaces = lines.some(({ entries }) => entries.length > 1 && entries.every((entry) => entry.operations.length < operations.length));
	const labels = require_url.series(operations.map(labelText), "and", arePlaces ? places : reached);
	return arePlaces || operations.length > 3 ? `${require_url.count(operations.length, "operation")}: ${labels}` : labels;
}
function reachOf(line, most) {
	return namesOperations(line) ? "" : ` (${operationWords([line], most)})`;
}
function summaryOf({ first: { change }, operations }) {
	const summary = change.action === "added" && change.target === "operation" ? operations[0]?.summary : void 0;
	return summary ? `: ${sentence(require_url.clip(summary.trim(), 200))}` : "";
}
function loneBlock(line, { most, decorate }) {
	const [only, other] = line.operations;
	const lead = only && !other && !namesOperations(line) ? `${labelText(only)}: ` : "";
	return {
		text: `- ${decorate(line, lead + wordsOf(line, most) + summaryOf(line) + (lead ? "" : reachOf(line, most)))}`,
		amount: line.entries.length
	};
}
function groupBlocks({ operations, lines }, style) {
	if (lines.length === 1 || operations.length === 0) return lines.map((line) => loneBlock(line, style));
	const items = lines.map((line) => `  - ${style.decorate(line, wordsOf(line, style.most) + summaryOf(line))}`);
	const amount = lines.reduce((sum, { entries }) => sum + entries.length, 0);
	return [{
		text: [`- ${operationWords(lines, style.most)}`, ...items].join("\n"),
		amount
	}];
}
function underHeading(heading, [first, ...rest]) {
	if (!first) return [];
	return [heading === void 0 ? first : {
		...first,
		text: `\n${heading}\n\n${first.text}`
	}, ...rest];
}
function outlineBlocks({ general, tags }, style) {
	const hasTags = tags.some(({ tag }) => tag !== void 0);
	const blocksOf = (groups) => groups.flatMap((group) => groupBlocks(group, style));
	const sections = tags.flatMap(({ tag, groups }) => {
		const title = tag === void 0 ? "Without a tag" : sentence(require_url.clip(tag, 200));
		return underHeading(hasTags ? style.heading(title) : void 0, blocksOf(groups));
	});
	return [...blocksOf(general), ...sections];
}
// build/report/changes/outline.js
const MIN_SUBJECTS = 3;
function isInline({ statement: { subject } }) {
	return subject.type === "schema" && (subject.holder === "request-body" || subject.holder === "response");
}
function operationsOf(entries) {
	const reaching = entries.filter(({ level, statement }) => level !== "documentation" || !["component", "tag"].includes(statement.subject.type));
	return [...new Map(reaching.flatMap(({ operations }) => operations).map((one) => [one.label, one])).values()];
}
function withoutEnding(words, { statement: { subject } }) {
	if (subject.type !== "schema" || subject.holder !== "file") return words;
	return words.replaceAll(require_url.quote(subject.name), () => require_url.quote(subject.name.replace(/\.(ya?ml|json)$/i, "")));
}
function lineOf(entries, joinsSubjects) {
	const [first] = entries;
	if (!first) return [];
	const operations = operationsOf(entries);
	if (!joinsSubjects) return [{
		first,
		entries,
		what: withoutEnding(first.what, first),
		subjects: [],
		operations
	}];
	const nameOf = (entry) => {
		const [only, other] = entry.operations;
		const where = isInline(entry) && only && !other && operations.length > 1 ? ` of ${require_url.quote(only.label)}` : "";
		return withoutEnding(require_compare.listedWords(entry.statement.subject), entry) + where;
	};
	const subjects = [...new Set(entries.map(nameOf))];
	return [{
		first,
		entries,
		what: require_compare.describeForMany(first.statement, subjects.length),
		subjects,
		operations
	}];
}
function patternOf({ statement, change }) {
	const values = change.impact === "patch" || change.keyword === "enum" ? JSON.stringify([change.before, change.after]) : "";
	return require_compare.describeForMany(statement, 0) + values;
}
const namesItsSubject = (edit) => require_compare.describeAbout(edit, "a") !== require_compare.describeAbout(edit, "b");
function isJoinable(entry, joinsOperations) {
	const { edit, subject, flattened } = entry.statement;
	if (entry.further.length > 0 || flattened || !namesItsSubject(edit)) return false;
	if (require_tally.isAboutWholeOperations(entry)) return joinsOperations;
	if (subject.type === "schema") return subject.steps !== "" || !["parameter", "header"].includes(subject.holder);
	return ![
		"parameter",
		"header",
		"response"
	].includes(subject.type);
}
function linesByEdit(entries, joinsOperations) {
	const wordsOf = ({ what, further }) => [what, ...further].join("\0");
	const keyOf = (entry) => {
		const { level, finding } = entry;
		return [
			level,
			finding?.passedBy,
			finding?.reason,
			isJoinable(entry, joinsOperations) ? patternOf(entry) : wordsOf(entry)
		].join("\0");
	};
	return [...require_url.groupBy(entries, keyOf).values()].flatMap((group) => {
		const bySentence = [...require_url.groupBy(group, wordsOf).values()];
		return bySentence.length >= MIN_SUBJECTS ? lineOf(group, true) : bySentence.flatMap((same) => lineOf(same, false));
	});
}
const labelsOf = ({ operations }) => operations.map(({ label }) => label).sort().join("\0");
function objectKeyOf(line) {
	const { statement, level, finding, further } = line.first;
	if (statement.edit.kind !== "property" || statement.flattened || line.subjects.length + further.length > 0) return void 0;
	const words = require_compare.describe({
		...statement,
		edit: {
			...statement.edit,
			name: ""
		}
	});
	return [
		level,
		finding?.passedBy,
		finding?.reason,
		words,
		labelsOf(line)
	].join("\0");
}
function joinProperties(lines) {
	const [line] = lines;
	if (!line || lines.length < MIN_SUBJECTS) return lines;
	const names = lines.flatMap(({ first: { statement } }) => statement.edit.kind === "property" ? [require_url.quote(statement.edit.name)] : []);
	const what = withoutEnding(require_compare.describeForProperties(line.first.statement, names.length), line.first);
	return [{
		...line,
		entries: lines.flatMap(({ entries }) => entries),
		what,
		subjects: names
	}];
}
function linesOf(entries, joinsOperations = false) {
	return [...require_url.groupBy(linesByEdit(entries, joinsOperations), (line) => objectKeyOf(line) ?? line).values()].flatMap(joinProperties);
}
const pathOf = ({ operations: [first] }) => first?.label.slice(first.label.indexOf(" ") + 1) ?? "";
function groupsOf(lines) {
	const groups = [...require_url.groupBy(lines, labelsOf).values()].map((group) => ({
		operations: group[0]?.operations ?? [],
		lines: group
	}));
	const isSingle = ({ operations }) => operations.length === 1;
	return [
		...groups.filter(({ operations }) => operations.length === 0),
		...groups.filter(({ operations }) => operations.length > 1),
		...groups.filter(isSingle).sort((a, b) => require_url.compareText(pathOf(a), pathOf(b)))
	];
}
function outlineOf(entries) {
	const lines = linesOf(entries);
	const hasOneTag = ({ operations }) => new Set(operations.map(({ tag }) => tag)).size === 1;
	const orderOf = (tag) => tag === void 0 ? "1" : `0${tag.toLowerCase()}`;
	const tags = [...require_url.groupBy(lines.filter(hasOneTag), ({ operations }) => operations[0]?.tag)].sort(([a], [b]) => require_url.compareText(orderOf(a), orderOf(b))).map(([tag, group]) => ({
		tag,
		groups: groupsOf(group)
	}));
	return {
		general: groupsOf(lines.filter((line) => !hasOneTag(line))),
		tags
	};
}
// build/report/changelog.js
const SECTIONS = [
	{
		title: "Breaking changes",
		takes: ({ level }) => level === "breaking"
	},
	{
		title: "Changes that may break clients",
		takes: ({ level }) => level === "may-break"
	},
	{
		title: "Removed as announced",
		takes: ({ statement: { edit } }) => "sunset" in edit && edit.sunset?.hasPassed === true
	},
	{
		title: "New operations",
		takes: (entry) => require_tally.isAboutWholeOperations(entry) && entry.change.action === "added"
	},
	{
		title: "Deprecations",
		takes: ({ change }) => change.action === "deprecated" || change.keyword === "x-sunset"
	},
	{
		title: "Compatible changes",
		takes: ({ level }) => level === "compatible"
	},
	{
		title: "Documentation",
		takes: () => true
	}
];
const MOST_NAMED = {
	places: 1e400,
	reached: 5
};
const capitalised = (words) => words.charAt(0).toUpperCase() + words.slice(1);
const withStop = (words) => /[.?!]$/.test(words) ? words : `${words}.`;
function sectionsOf(entries, depth) {
	const style = {
		most: MOST_NAMED,
		heading: (title) => `${"#".repeat(depth + 1)} ${title}`,
		decorate: ({ first: { finding } }, words) => {
			const reason = finding?.passedBy === "acceptance" ? [`Reason: ${sentence(finding.reason ?? "")}`] : [];
			const unstable = finding?.passedBy === "unstable" ? ["This part is unstable"] : [];
			return [
				capitalised(words),
				...reason,
				...unstable
			].map(withStop).join(" ");
		}
	};
	const bySection = require_url.groupBy(entries, (entry) => SECTIONS.find(({ takes }) => takes(entry)));
	return SECTIONS.flatMap((section) => {
		const blocks = outlineBlocks(outlineOf(bySection.get(section) ?? []), style);
		const list = blocks.map(({ text }) => text).join("\n").trimStart();
		return blocks.length === 0 ? [] : [`${"#".repeat(depth)} ${section.title}`, list];
	});
}
function overviewOf(entries) {
	const parts = [require_tally.tallyWords(require_tally.tallyOf(entries)), require_tally.levelWords(entries).join(" and ")].filter(Boolean);
	if (parts.length > 0) return `${parts.join(", with ")}.`;
	return entries.every(({ level }) => level === "documentation") ? "The contract is unchanged." : "No operation has changed.";
}
function notesOf(entries) {
	const bySpec = require_url.groupBy(entries, ({ spec }) => spec);
	if (bySpec.size <= 1) return [overviewOf(entries), ...sectionsOf(entries, 3)];
	return [overviewOf(entries), ...[...bySpec].flatMap(([spec, group]) => [`### ${require_escape.codeSpan(spec)}`, ...sectionsOf(group, 4)])];
}
function paragraphsOf(review) {
	const [overview = "", ...sections] = notesOf(require_tally.entriesOf(review));
	return [
		overview,
		...require_release_words.versionWords(review.report).map(require_escape.markdownText),
		...sections
	];
}
function toReleaseNotes(review) {
	return `${[
		"## API changes",
		...review.report.notes.map((note) => `> ${require_escape.markdownText(note)}`),
		...paragraphsOf(review)
	].join("\n\n")}\n`;
}
function caveatsOf({ review, notes }) {
	const unknown = review?.report.findings.filter(({ rule }) => rule === "breaking-unknown") ?? [];
	return [...notes, ...unknown.length > 0 ? [`${require_url.count(unknown.length, "part")} of the API could not be compared, so this list may be incomplete.`] : []];
}
function releaseTitle({ name, date }) {
	const title = /^\d+$/.test(name) ? `Version ${name}` : name;
	return date === null ? title : `${title} (${date})`;
}
function toChangelog(releases) {
	return `${["# Changelog", ...releases.flatMap((release) => [
		`## ${require_escape.markdownText(releaseTitle(release))}`,
		...caveatsOf(release).map(require_escape.markdownText),
		...release.review ? paragraphsOf(release.review) : []
	])].join("\n\n")}\n`;
}
function releaseOf({ name, date, review, notes }) {
	const { findings = [], silenced = [], changes = [], documentation = [], notes: ownNotes = [] } = review?.report ?? {};
	const breaks = [...findings, ...silenced].filter(({ change }) => change);
	const apiVersion = review?.report.specs[0]?.apiVersion;
	return {
		name,
		date,
		impact: apiVersion?.impact ?? "none",
		...apiVersion && { apiVersion },
		findings: breaks,
		changes,
		documentation,
		notes: [...notes, ...ownNotes]
	};
}
function changelogOf(releases) {
	return {
		version: 1,
		releases: releases.map(releaseOf)
	};
}
exports.caveatsOf = caveatsOf;
exports.changelogOf = changelogOf;
exports.linesOf = linesOf;
exports.notesOf = notesOf;
exports.outlineBlocks = outlineBlocks;
exports.outlineOf = outlineOf;
exports.overviewOf = overviewOf;
exports.reachOf = reachOf;
exports.releaseTitle = releaseTitle;
exports.sentence = sentence;
exports.toChangelog = toChangelog;
exports.toReleaseNotes = toReleaseNotes;
exports.withQuotedOperations = withQuotedOperations;
exports.wordsOf = wordsOf;
