const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_conclude = require("./review-conclude+model-usage.cjs");
const require_lint = require("./review-lint+checks-sections.cjs");
const require_editable = require("./source-edit-editable.cjs");
const require_value = require("./source-exact.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_faults = require("./transform-faults.cjs");
const require_compare = require("./diff+schema-keywords-range.cjs");
// build/source/edit/draft.js
function isChanged(draft) {
	return draft.replaced || draft.children !== void 0;
}
function resultOf({ value, children }) {
	if (!children) return value;
	return require_value.isList(value) ? children.map(resultOf) : require_revisions.objectOf(children.map((item) => [item.key, resultOf(item)]));
}
// build/source/edit/layout.js
const TRIVIA = /(?:[ \t\r\n]+|#[^\r\n]*)*/y;
const SPACES = /[ \t]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const PROPERTY = /!<[^>]*>|[&!][^ \t\r\n,[\]{}]*/y;
const EMPTY_VALUE = /(?:\s|#.*(?!.)|[&!][^\s,[\]{}]*(?=(?:[ \t]+[&!]\S*)?[ \t]*(?:[\r\n,\]}]|[ \t]#|$)))*/y;
const PROLOGUE = /(?:[ \t\r\n]+|#.*|^%.*|^---(?=\s|$))*/my;
function past(pattern, text, from) {
	pattern.lastIndex = from;
	return pattern.test(text) ? pattern.lastIndex : from;
}
function endOfLine(text, offset) {
	return past(REST_OF_LINE, text, offset);
}
function isBlockCollection(entry) {
	return entry.kind !== "scalar" && !entry.flow;
}
function isBlockScalar(text, entry) {
	return entry.kind === "scalar" && entry.start < entry.end && "|>".includes(text.charAt(entry.start));
}
var Layout = class {
	constructor(file) {
		this.file = file;
		this.known = new Map();
		this.text = file.text;
	}
	root() {
		const start = past(PROLOGUE, this.text, 0);
		const entry = this.file.trail([])[0] ?? new require_revisions.Entry("scalar", start, start, false, []);
		return this.span(entry, start, start, -1);
	}
	members(parent) {
		return require_url.getOrInsert(this.known, parent, () => {
			let at = parent.flow ? parent.start + 1 : this.firstHead(parent);
			const column = parent.flow ? 0 : require_revisions.columnOf(this.file, at);
			return parent.entries.map((entry) => {
				let head = past(TRIVIA, this.text, at);
				if (parent.flow && this.text[head] === ",") head = past(TRIVIA, this.text, head + 1);
				const span = this.span(entry, head, this.slotOf(parent, entry, head), column);
				at = span.end;
				return span;
			});
		});
	}
	isRegular(parent) {
		if (parent.kind === "list") return true;
		return !(parent.flow && (this.text[parent.start] !== "{" || parent.entries[0]?.first === parent.start)) && this.members(parent).every(({ slot }) => this.text[slot - 1] === ":");
	}
	firstHead(parent) {
		const keyStart = parent.entries[0]?.keyStart ?? -1;
		if (keyStart < 0) return past(/(?:\s+|#.*|[&!]\S*)*/y, this.text, parent.start);
		const before = this.text.slice(keyStart - require_revisions.columnOf(this.file, keyStart), keyStart);
		return Math.min(parent.start, keyStart - (/(?:\? +)?(?:[&!]\S* +)*$/.exec(before)?.[0].length ?? 0));
	}
	slotOf(parent, entry, head) {
		if (parent.kind === "list") return parent.flow ? head : head + 1;
		const keyEnd = Math.max(head, entry.keyEnd);
		const colon = past(TRIVIA, this.text, keyEnd);
		return this.text[colon] === ":" ? colon + 1 : keyEnd;
	}
	span(entry, head, slot, column) {
		if (entry.start === entry.end) {
			const properties = this.properties(slot, past(EMPTY_VALUE, this.text, slot));
			const end = properties.at(-1)?.end ?? slot;
			return {
				entry,
				head,
				slot,
				properties,
				start: end,
				end,
				literal: void 0
			};
		}
		const inner = isBlockCollection(entry) ? this.members(entry) : [];
		const start = inner[0]?.head ?? entry.start;
		const { end, literal } = inner.at(-1) ?? this.extent(entry, column);
		return {
			entry,
			head,
			slot,
			properties: this.properties(slot, start),
			start,
			end,
			literal
		};
	}
	properties(from, limit) {
		const found = [];
		for (let end = from;;) {
			const start = past(TRIVIA, this.text, end);
			end = past(PROPERTY, this.text, start);
			if (start >= limit || end === start) return found;
			found.push({
				start,
				end
			});
		}
	}
	extent(entry, column) {
		const { file, text } = this;
		if (!isBlockScalar(text, entry)) return {
			end: entry.end,
			literal: void 0
		};
		const header = text.slice(entry.start, past(/[|>][-+\d]*/y, text, entry.start));
		const content = past(/\s*/y, text, endOfLine(text, entry.start));
		const found = content < entry.end ? require_revisions.columnOf(file, content) : column + 1;
		const indent = column + Number(/\d/.exec(header)?.[0] ?? found - column);
		const keepsBlankLines = header.includes("+");
		let end = endOfLine(text, entry.end);
		for (let line = file.lineOf(end) + 1; file.lineStart(line) < text.length; line++) {
			if (past(SPACES, text, file.lineStart(line)) < file.lineEnd(line)) break;
			if (keepsBlankLines || file.lineText(line).length > indent) end = file.lineEnd(line);
		}
		return {
			end,
			literal: {
				column: Math.max(0, column),
				indent,
				keepsBlankLines
			}
		};
	}
};
// build/source/edit/comments.js
function commentColumn(file, line) {
	return (/^[ \t]*#/.exec(file.lineText(line))?.[0].length ?? 0) - 1;
}
function startWithComments(file, collection, member, previous) {
	const isRoot = collection.slot === collection.head;
	if (!previous && isRoot) return member.head;
	const floor = file.lineOf(previous?.end ?? collection.slot);
	const deepest = previous ? require_revisions.columnOf(file, member.head) : 1e400;
	let start = member.head;
	for (let line = file.lineOf(start) - 1; line > floor; line--) {
		const column = commentColumn(file, line);
		if (column < 0 || column > deepest) break;
		start = file.lineStart(line) + column;
	}
	return start;
}
function endWithComments(file, member) {
	const column = require_revisions.columnOf(file, member.head);
	let end = endOfLine(file.text, member.end);
	for (let line = file.lineOf(end) + 1; file.lineStart(line) < file.text.length; line++) if (commentColumn(file, line) > column) end = file.lineEnd(line);
	else if (file.lineText(line).trim() !== "") break;
	return end;
}
function commentBehind({ text }, { end }) {
	return /[ \t]+#.*/.exec(text.slice(end, endOfLine(text, end)))?.[0];
}
function commentsIn(text, start = 0, end = text.length) {
	return text.slice(start, end).match(/(?<=^|\s)#.*/g) ?? [];
}
// build/source/edit/anchors.js
function readAliases(feed) {
	const values = new require_revisions.ValueSink();
	const names = new Map();
	const aliases = new Map();
	let anchors = 0;
	const unique = (name) => name === void 0 ? void 0 : names.set(name, String(anchors++)).get(name);
	feed({
		wantsText: true,
		open: (kind, start, flow, anchor) => values.open(kind, start, flow, unique(anchor)),
		close: () => values.close(),
		scalar: (text, plain, start, end, anchor) => values.scalar(text, plain, start, end, unique(anchor)),
		alias: (name, start, end) => {
			aliases.set(start, names.get(name) ?? name);
			values.alias(names.get(name) ?? name, start, end);
		}
	});
	const valueNamed = (name) => {
		values.open("list", 0, true, void 0);
		values.alias(name, 0, 0);
		values.close();
		return require_revisions.printableAt(values.value, 0);
	};
	const byName = new Map();
	return new Map([...aliases].map(([start, name]) => [start, require_url.getOrInsert(byName, name, () => valueNamed(name))]));
}
var Anchors = class {
	constructor(text) {
		this.lost = new Set();
		this.values = require_url.lazy(() => {
			const body = text.replace(/\r(?!\n)/g, "\n");
			return readAliases(require_revisions.readFast(body) ?? require_revisions.readWithAuthority(body));
		});
	}
	lose(entry) {
		if (entry?.anchor) this.lost.add(entry);
	}
	loseAll(entry) {
		this.lose(entry);
		for (const inner of entry.entries) {
			this.lose(inner.anchoredKey);
			this.loseAll(inner);
		}
	}
	isLost(target) {
		return target !== void 0 && this.lost.has(target);
	}
	affect(entry) {
		if (this.lost.size === 0) return false;
		return this.isLost(entry.target) || entry.entries.some((inner) => this.isLost(inner.keyTarget) || this.affect(inner));
	}
	expand({ start, target }) {
		const anchor = target?.anchor;
		if (target) this.lost.delete(target);
		return {
			value: this.values().get(start),
			anchor: anchor && anchor.lastAlias > start ? anchor.name : void 0
		};
	}
};
// build/source/edit/splicer.js
const BLANK_LINES = /(?:(?:\r?\n|\r(?!\n))[ \t]*(?=[\r\n]))*/y;
const LINES_BELOW = /(?:(?:\r?\n|\r(?!\n))[ \t]*(?:#[^\r\n]*)?(?=[\r\n]|$))*/y;
function fence(text, start, { column, indent, keepsBlankLines }) {
	const end = past(LINES_BELOW, text, start);
	const below = text.slice(keepsBlankLines ? past(BLANK_LINES, text, start) : start, end);
	const comment = below.search(/[ \t]*#|$/);
	return {
		start,
		end,
		text: below.slice(0, comment).replace(/[ \t]+/g, (spaces) => spaces.length > indent ? "" : spaces) + below.slice(comment).replace(/^[ \t]+/, (spaces) => spaces.length < indent ? spaces : " ".repeat(column))
	};
}
var Splicer = class {
	constructor(text) {
		this.text = text;
		this.cursor = 0;
		this.result = "";
		this.literals = new Map();
	}
	keepTo(offset) {
		if (offset > this.cursor) this.write(this.text.slice(this.cursor, offset));
		this.skipTo(offset);
	}
	skipTo(offset) {
		this.cursor = Math.max(this.cursor, offset);
	}
	write(text) {
		this.result += text;
	}
	replace(start, end, text) {
		this.keepTo(start);
		this.write(text);
		this.skipTo(end);
	}
	endLiteral(literal) {
		this.literals.set(this.result.length, literal);
	}
	get isInLiteral() {
		return this.literals.has(this.result.length);
	}
	finish(end = this.text.length) {
		this.keepTo(end);
		const needed = [...this.literals].map(([offset, literal]) => fence(this.result, offset, literal)).filter(({ start, end, text }) => text !== this.result.slice(start, end));
		return require_revisions.applyEdits(this.result, needed);
	}
};
// build/source/edit/rewrite-context.js
function startRewriting(file, layout) {
	return {
		file,
		layout,
		style: require_revisions.styleOf$1(file),
		anchors: new Anchors(file.text),
		out: new Splicer(file.text)
	};
}
function indentBefore(text, offset) {
	let start = offset;
	while (text[start - 1] === " " || text[start - 1] === "	") start--;
	return start === 0 || "\r\n".includes(text.charAt(start - 1)) ? text.slice(start, offset) : void 0;
}
function writeBlock({ out }, text, value, column) {
	out.write(text);
	if (require_revisions.endsInLiteral(value)) out.endLiteral({
		column,
		indent: column + 1,
		keepsBlankLines: false
	});
}
// build/source/edit/rewrite-block.js
function dropLeading({ file, out }, { head, end }) {
	const indent = indentBefore(file.text, head);
	if (indent !== void 0 && out.cursor <= head - indent.length) return out.replace(head - indent.length, file.lineStart(file.lineOf(end) + 1), "");
	out.replace(head, past(/[ \t\r\n]*/y, file.text, endOfLine(file.text, end)), "");
}
function dropLines({ file, out }, { head, end }) {
	out.replace(file.lineEnd(file.lineOf(head) - 1), endOfLine(file.text, end), "");
}
function extentOf({ file }, collection, span, previous) {
	return {
		head: startWithComments(file, collection, span, previous),
		end: endWithComments(file, span)
	};
}
function openFirstPlace(context, collection, indent) {
	const { file, layout, out } = context;
	const [first] = layout.members(collection.entry);
	const head = first ? extentOf(context, collection, first).head : collection.start;
	if (head === collection.start) {
		out.keepTo(head);
		return indent;
	}
	out.keepTo(file.lineStart(file.lineOf(head)));
	out.write(indent);
	return "";
}
function rewriteBlock(context, collection, steps, visit) {
	const { file, out, style } = context;
	const column = require_revisions.columnOf(file, collection.start);
	const indent = " ".repeat(column);
	const firstIndent = steps[0]?.kind === "add" ? openFirstPlace(context, collection, indent) : indent;
	let started = false;
	let previous;
	for (const step of steps) {
		if (step.kind === "add") {
			if (started) out.write(style.newline + indent);
			writeBlock(context, require_revisions.printFirstMember(step.key, step.value, style, indent), step.value, column);
		} else if (step.kind === "keep") {
			if (started && step.span.head === collection.start) out.write(style.newline + firstIndent);
			visit(step);
			out.keepTo(endOfLine(file.text, step.span.end));
		} else {
			visit(step);
			(started ? dropLines : dropLeading)(context, extentOf(context, collection, step.span, previous));
		}
		started ||= step.kind !== "drop";
		if (step.kind !== "add") previous = step.span;
	}
}
// build/source/edit/rewrite-flow.js
function gapOf(text, start, end) {
	const [, before = "", comma, after = ""] = /^((?:\s|#.*)*)(,?)([^]*)$/.exec(text.slice(start, end)) ?? [];
	const rest = comma ? before.trimEnd() + (before.includes("#") ? after.replace(/^[ \t]*#/, " #") : after) : before;
	const trailing = /^[ \t]*#.*/.exec(rest)?.[0] ?? "";
	const commentsEnd = rest.includes("#") ? endOfLine(rest, rest.lastIndexOf("#")) : 0;
	return {
		hasComma: comma === ",",
		trailing,
		comments: rest.slice(trailing.length, commentsEnd),
		space: rest.slice(commentsEnd)
	};
}
var Punctuation = class {
	constructor({ file, style, layout }, { entry, start, end }) {
		this.gaps = new Map();
		this.started = false;
		const spans = layout.members(entry);
		const gapBefore = (index) => gapOf(file.text, spans[index - 1]?.end ?? start + 1, spans[index]?.head ?? end - 1);
		this.opening = gapBefore(0);
		let before = this.opening;
		for (const [index, span] of spans.entries()) {
			const after = gapBefore(index + 1);
			this.gaps.set(span, {
				before,
				after
			});
			before = after;
		}
		this.closing = before;
		const { space } = gapBefore(Math.max(0, spans.length - 1));
		this.separator = spans.length > 1 || /[\r\n]/.test(space) ? space : style.space;
		this.lineBreak = style.newline + " ".repeat(require_revisions.columnOf(file, start) + 1);
		this.comments = this.opening.trailing;
	}
	before(span) {
		const gaps = span && this.gaps.get(span);
		this.comments += gaps?.before.comments ?? "";
		const space = gaps && gaps.before !== this.opening ? gaps.before.space : this.separator;
		const text = this.started ? `,${this.flush(space)}` : this.flush(this.opening.space, space);
		this.started = true;
		this.comments = gaps?.after.trailing ?? "";
		return text;
	}
	end() {
		this.comments += this.closing.comments;
		if (!this.started && this.comments === "") return "";
		return (this.started && this.closing.hasComma ? "," : "") + this.flush(this.closing.space);
	}
	flush(...spaces) {
		return this.comments + (spaces.find((space) => this.comments === "" || /[\r\n]/.test(space)) ?? this.lineBreak);
	}
};
function rewriteFlow(context, collection, steps, visit) {
	if (steps.every((step) => step.kind === "keep")) return steps.forEach(visit);
	const { out, style } = context;
	const punctuation = new Punctuation(context, collection);
	const indent = /[\r\n]([ \t]*)$/.exec(punctuation.separator)?.[1];
	let followsKept = true;
	out.keepTo(collection.start + 1);
	for (const step of steps) {
		if (step.kind === "add") {
			const key = step.key === void 0 ? "" : require_revisions.printFlowKey(step.key, style);
			out.write(punctuation.before() + key + require_revisions.printFlow(step.value, style, indent));
		} else if (step.kind === "drop") visit(step);
		else {
			const before = punctuation.before(step.span);
			if (!followsKept) out.replace(out.cursor, step.span.head, before);
			visit(step);
			out.keepTo(step.span.end);
		}
		followsKept = step.kind === "keep";
	}
	if (!followsKept) out.replace(out.cursor, collection.end - 1, punctuation.end());
}
// build/source/edit/rewrite-plan.js
function isMergeKey({ entry }, text) {
	return entry.key === "<<" && text[entry.keyStart] === "<";
}
function supplies({ entry }, key) {
	const merged = entry.target ?? entry;
	return (merged.kind === "list" ? merged.entries : [merged]).some((source) => source.get(key));
}
function canKeepMerges(merges, { value, children }) {
	const newKeys = new Set(children?.map(({ key }) => key));
	return require_revisions.pairsOf(value).every(([key]) => newKeys.has(key) || !merges.some((merge) => supplies(merge, key)));
}
function planWritten(spans, draft, merges, keepsMerges) {
	const byOrigin = new Map(draft.children?.map((item) => [item.origin, item]));
	const originOf = (span, index) => require_value.isList(draft.value) ? String(index) : span.entry.key;
	const last = new Map();
	for (const [index, span] of spans.entries()) if (!merges.includes(span)) last.set(originOf(span, index), span);
	return spans.map((span, index) => {
		if (merges.includes(span)) return keepsMerges ? {
			kind: "keep",
			span,
			draft: void 0
		} : {
			kind: "drop",
			span
		};
		const origin = originOf(span, index);
		const item = byOrigin.get(origin);
		if (item && last.get(origin) === span) return {
			kind: "keep",
			span,
			draft: item
		};
		return item?.key === origin ? {
			kind: "keep",
			span,
			draft: void 0
		} : {
			kind: "drop",
			span
		};
	});
}
const isStillMerged = (item) => item.key === item.origin && !isChanged(item);
function planAdded({ value, children = [] }, written, keepsMerges) {
	const kept = written.filter((plan) => plan.kind === "keep");
	const planOf = new Map(kept.map((plan) => [plan.draft, plan]));
	const lastWritten = children.findLastIndex((item) => planOf.has(item));
	const addedAfter = new Map();
	let previous;
	for (const [index, item] of children.entries()) {
		previous = index > lastWritten ? kept.at(-1) : planOf.get(item) ?? previous;
		if (planOf.has(item) || keepsMerges && isStillMerged(item)) continue;
		require_url.append(addedAfter, previous, {
			kind: "add",
			key: require_value.isList(value) ? void 0 : item.key,
			value: resultOf(item)
		});
	}
	return addedAfter;
}
function planMembers(spans, draft, text) {
	if (!draft?.children) return spans.map((span) => ({
		kind: "keep",
		span,
		draft: void 0
	}));
	const merges = spans.filter((span) => isMergeKey(span, text));
	const keepsMerges = merges.length > 0 && canKeepMerges(merges, draft);
	const written = planWritten(spans, draft, merges, keepsMerges);
	const addedAfter = planAdded(draft, written, keepsMerges);
	return [...addedAfter.get(void 0) ?? [], ...written.flatMap((plan) => [plan, ...addedAfter.get(plan) ?? []])];
}
// build/source/edit/rewrite-value.js
function anchorText(text, span, { anchor }) {
	if (anchor !== void 0) return ` &${anchor}`;
	const unused = !span.entry.anchor && span.properties.find(({ start }) => text[start] === "&");
	return unused ? ` ${text.slice(unused.start, unused.end)}` : "";
}
function printInOldStyle(context, span, value, inFlow) {
	const { file, style } = context;
	const { entry, start, end } = span;
	if (value instanceof require_revisions.Passage) return inFlow ? printInOldStyle(context, span, value.value, true) : void 0;
	const mark = start < end && entry.kind === "scalar" ? require_revisions.quoteMarkAt(file.text, start) : void 0;
	if (!require_revisions.isCollection(value)) return inFlow || mark === "\"" || !require_revisions.endsInLiteral(value) ? require_revisions.printScalar(value, style, inFlow, mark) : void 0;
	const hasExcerpts = require_revisions.pairsOf(value).some(([, item]) => item instanceof require_revisions.Excerpt);
	const bracketed = entry.flow && entry.entries.length > 0 && !hasExcerpts;
	if (!inFlow && !bracketed && style.format === "yaml" && require_revisions.pairsOf(value).length > 0) return void 0;
	const onOneLine = bracketed && !/[\r\n]/.test(file.text.slice(start, end));
	return require_revisions.printFlow(value, style, onOneLine ? void 0 : indentBefore(file.text, span.head));
}
function survivingComments({ file, layout }, span, emptied) {
	const members = layout.members(span.entry);
	const ref = emptied ? void 0 : members.find(({ entry }) => entry.key === "$ref");
	const [first] = members;
	const end = first && first !== ref ? startWithComments(file, span, first) : span.start;
	const behind = ref && commentBehind(file, ref);
	return [...commentsIn(file.text, endOfLine(file.text, span.slot), end), ...behind ? [behind.trimStart()] : []];
}
function commentsAround(context, span, emptied = false) {
	const { text } = context.file;
	const { entry, slot, start, end } = span;
	const lineEnd = endOfLine(text, slot);
	const above = /[ \t]+#.*/.exec(text.slice(slot, Math.min(start, lineEnd)))?.[0];
	if (isBlockCollection(entry)) return [above ?? "", survivingComments(context, span, emptied)];
	const others = commentsIn(text, lineEnd, start);
	const from = isBlockScalar(text, entry) ? start : end;
	const behind = /[ \t]+#.*/.exec(text.slice(from, endOfLine(text, from)))?.[0] ?? "";
	return above === void 0 ? [behind, others] : [above, behind ? [...others, behind.trimStart()] : others];
}
function replaceLines(context, span, replacement, printed, column) {
	const { file, out, style } = context;
	const [behind, others] = commentsAround(context, span, replacement.emptied);
	const isPrinted = (one) => (printed + style.newline).includes(one.trimStart() + style.newline);
	const comment = behind === "" || isPrinted(behind) ? "" : behind;
	const left = others.filter((other) => !isPrinted(other));
	const end = replacement.emptied ? endWithComments(file, span) : endOfLine(file.text, span.end);
	const below = left.map((other) => style.newline + " ".repeat(column + style.step.length) + other).join("");
	const firstEnd = endOfLine(printed, 0);
	const [first, rest] = [printed.slice(0, firstEnd), printed.slice(firstEnd)];
	const [before, after] = first === "" ? [below, ""] : ["", below];
	out.replace(span.slot, end, first + comment + before);
	if (rest !== "") writeBlock(context, rest, replacement.value, column);
	out.write(after);
}
function replaceInBlock(context, span, replacement, parent) {
	const { file, out, style } = context;
	const { entry, start, end } = span;
	const { value } = replacement;
	const inOldStyle = printInOldStyle(context, span, value, false);
	const anchor = anchorText(file.text, span, replacement);
	const isInline = start < end && !isBlockCollection(entry) && !span.literal;
	if (inOldStyle !== void 0 && isInline && !anchor && span.properties.length === 0) return out.replace(start, end, inOldStyle);
	const column = require_revisions.columnOf(file, span.head);
	const after = parent.kind === "list" && !anchor ? "-" : ":";
	const nested = parent.kind === "list" ? {
		...style,
		listStep: style.listStep || style.step
	} : style;
	const printed = inOldStyle === void 0 ? require_revisions.printBlock(value, nested, {
		after,
		indent: " ".repeat(column)
	}) : ` ${inOldStyle}`;
	out.keepTo(span.slot);
	out.write(anchor);
	replaceLines(context, span, replacement, printed, column);
}
function replaceInFlow(context, span, replacement) {
	const { text } = context.file;
	const start = span.properties[0]?.start ?? span.start;
	const printed = `${anchorText(text, span, replacement)} ${printInOldStyle(context, span, replacement.value, true)}`;
	const needsSpace = start === span.slot && text[start - 1] === ":" && context.style.format === "yaml";
	context.out.replace(start, span.end, needsSpace ? printed : printed.slice(1));
}
function replaceRoot(context, span, { value, emptied }) {
	const { file, out, style } = context;
	const inOldStyle = printInOldStyle(context, span, value, style.format === "json" || !require_revisions.isCollection(value));
	if (style.format === "json") return out.replace(span.slot, span.end, inOldStyle ?? "");
	const [comment, others] = commentsAround(context, span, emptied);
	const printed = inOldStyle ?? require_revisions.printRoot(value, style);
	const firstEnd = endOfLine(printed, 0);
	const indent = indentBefore(file.text, span.slot);
	const above = [...indent === void 0 ? [""] : [], ...others].map((line) => line + style.newline).join("");
	out.replace(span.slot - (indent?.length ?? 0), endOfLine(file.text, span.end), above);
	writeBlock(context, printed.slice(0, firstEnd) + comment + printed.slice(firstEnd), inOldStyle ?? value, 0);
}
function replaceValue(context, span, parent, replacement) {
	context.anchors.loseAll(span.entry);
	if (!parent) replaceRoot(context, span, replacement);
	else if (parent.flow) replaceInFlow(context, span, replacement);
	else replaceInBlock(context, span, replacement, parent);
}
// build/source/edit/rewrite.js
function releaseAnchor({ file: { text }, anchors, out }, { entry, properties, slot }) {
	const anchor = properties.find(({ start }) => text[start] === "&");
	if (!entry.anchor || !anchor) return;
	anchors.lose(entry);
	if (anchor.start > slot && text[anchor.start - 1] === " " && endOfLine(text, slot) > anchor.start) out.replace(anchor.start - 1, anchor.end, "");
	else out.replace(anchor.start, past(/ */y, text, anchor.end), "");
}
function rewriteKey({ file, style, anchors, out }, { entry, head }, key, parent) {
	const { text } = file;
	anchors.lose(entry.anchoredKey);
	const printed = require_revisions.printScalar(key, style, parent.flow, require_revisions.quoteMarkAt(text, entry.keyStart));
	const isExplicit = /^\?\s/.test(text.slice(head, head + 2));
	const start = isExplicit ? past(/\? */y, text, head) : head;
	const end = Math.max(start, entry.keyEnd);
	if (isExplicit || style.format === "json" || printed.length < 1024) return out.replace(start, end, printed);
	const lineBreak = parent.flow ? "" : style.newline + " ".repeat(require_revisions.columnOf(file, head));
	out.replace(start, past(/ */y, text, end), `? ${printed}${lineBreak}`);
}
function rewriteMembers(context, span, steps) {
	const { anchors } = context;
	const parent = span.entry;
	(parent.flow ? rewriteFlow : rewriteBlock)(context, span, steps, (step) => {
		const { entry } = step.span;
		if (step.kind === "drop") {
			anchors.lose(entry.anchoredKey);
			return anchors.loseAll(entry);
		}
		const key = step.draft?.key ?? entry.key;
		if (parent.kind === "map" && (key !== entry.key || anchors.isLost(entry.keyTarget))) rewriteKey(context, step.span, key, parent);
		rewriteValue(context, step.span, parent, step.draft);
	});
}
function canEditMembers({ file, layout }, { entry, start, end }) {
	if (entry.kind === "scalar" || !layout.isRegular(entry)) return false;
	return entry.entries.length > 0 || file.text.slice(start, end).includes("#");
}
function preserveValue(context, span, parent, draft) {
	const { anchors, file, layout, out } = context;
	const { entry, literal } = span;
	if (anchors.isLost(entry.target)) return replaceValue(context, span, parent, anchors.expand(entry));
	if (anchors.affect(entry)) {
		if (draft && !layout.isRegular(entry)) return replaceValue(context, span, parent, { value: draft.value });
		return rewriteMembers(context, span, planMembers(layout.members(entry), void 0, file.text));
	}
	if (!literal) return;
	out.keepTo(span.end);
	out.endLiteral(literal);
}
function rewriteValue(context, span, parent, draft) {
	if (!draft || !isChanged(draft)) return preserveValue(context, span, parent, draft);
	if (draft.replaced || !canEditMembers(context, span)) return replaceValue(context, span, parent, { value: resultOf(draft) });
	const steps = planMembers(context.layout.members(span.entry), draft, context.file.text);
	if (!span.entry.flow && steps.every((step) => step.kind === "drop")) return replaceValue(context, span, parent, {
		value: resultOf(draft),
		emptied: true
	});
	releaseAnchor(context, span);
	rewriteMembers(context, span, steps);
}
function textOf(file, draft) {
	const context = startRewriting(file, new Layout(file));
	rewriteValue(context, context.layout.root(), void 0, draft);
	return context.out.finish();
}
// build/source/print/excerpts.js
const hasAliases = (entry) => !!(entry.anchor ?? entry.target ?? entry.anchoredKey ?? entry.keyTarget) || entry.entries.some(hasAliases);
var Excerpts = class {
	constructor(file) {
		this.file = file;
		this.membersIn = require_url.memoize(({ span, parent }) => {
			const { entry } = span;
			const spans = isBlockCollection(entry) && this.layout.isRegular(entry) ? this.layout.members(entry) : [];
			return new Map(spans.map((member, index) => {
				const previous = spans[index - 1];
				const before = previous ? endWithComments(this.file, previous) : parent && span.slot;
				const above = before === void 0 ? 0 : this.file.lineStart(this.file.lineOf(before) + 1);
				const adjacent = () => startWithComments(this.file, span, member, previous);
				return [entry.kind === "list" ? String(index) : member.entry.key, {
					span: member,
					parent: entry,
					above,
					adjacent
				}];
			}));
		});
		this.root = require_url.lazy(() => ({
			span: this.layout.root(),
			parent: void 0,
			above: 0,
			adjacent: () => 0
		}));
		this.layout = new Layout(file);
		this.mayHaveComments = /(^|\s)#/.test(file.text);
		this.mayHaveAliases = /(^|[\s[,{])&\S/.test(file.text);
	}
	cut(origin, draft, key, comments, value) {
		const located = require_revisions.isJson(this.file) ? void 0 : this.locate(origin);
		if (!located?.parent || located.parent.kind === "list" !== (key === void 0)) return void 0;
		const { span, parent } = located;
		if (span.literal?.keepsBlankLines || this.mayHaveAliases && hasAliases(span.entry)) return void 0;
		const head = this.headOf(span, key);
		if (head.length >= 1024 || /[\r\n]/.test(head)) return void 0;
		const { file } = this;
		const context = startRewriting(file, this.layout);
		const { out } = context;
		out.skipTo(span.slot);
		rewriteValue(context, span, parent, draft);
		const { isInLiteral } = out;
		const end = comments === "none" ? endOfLine(file.text, span.end) : endWithComments(file, span);
		const body = toFirstColumn(out.finish(end), require_revisions.columnOf(file, span.head));
		return new require_revisions.Excerpt(this.commentsAbove(located, comments) + head + body, isInLiteral, value);
	}
	withCommentsOf(origin, key, printable, comments, value) {
		const located = require_revisions.isJson(this.file) || comments === "none" ? void 0 : this.locate(origin);
		if (!located?.parent) return void 0;
		const above = this.commentsAbove(located, comments);
		const behind = this.commentOnDashLine(located) ?? (comments === "all" ? this.commentOnKeyLine(located) : void 0);
		if (above === "" && behind === void 0) return void 0;
		const text = require_revisions.printMember(key, printable, {
			...require_revisions.styleOf$1(this.file),
			newline: "\n"
		}, "");
		const moved = behind === void 0 || text.includes(behind) ? "" : `${behind}\n`;
		return new require_revisions.Excerpt(above + moved + text, require_revisions.endsInLiteral(printable), value);
	}
	withOuterComments(origin, printable, value) {
		const located = this.mayHaveComments && !require_revisions.isJson(this.file) ? this.locate(origin) : void 0;
		const [above, below] = located ? [this.leadingComments(located), this.trailingComments(located)] : [[], []];
		if (above.length + below.length === 0 || require_revisions.pairsOf(printable).length === 0) return printable;
		const members = require_revisions.printMembers(printable, {
			...require_revisions.styleOf$1(this.file),
			newline: "\n"
		}, "");
		return new require_revisions.Passage([
			...above,
			members,
			...below
		].join("\n"), below.length === 0 && require_revisions.endsInLiteral(printable), value);
	}
	leadingComments(located) {
		const { span, parent } = located;
		if (parent) return commentsIn(`${this.commentsAbove(located, "all")}${this.commentOnKeyLine(located) ?? ""}`);
		const start = this.file.text.slice(0, span.start);
		return commentsIn(isBlockCollection(span.entry) ? /^---.*/m.exec(start)?.[0] ?? "" : start);
	}
	trailingComments(located) {
		const { file } = this;
		const last = [...this.membersIn(located).values()].at(-1);
		const end = located.parent ? endWithComments(file, located.span) : file.text.length;
		if (last) return commentsIn(file.text, endWithComments(file, last.span), end);
		return commentsIn(file.text, located.parent ? endOfLine(file.text, located.span.end) : located.span.end, end);
	}
	commentOnDashLine({ span, parent }) {
		const [first] = parent?.kind === "list" && isBlockCollection(span.entry) ? this.layout.members(span.entry) : [];
		return first && first.end <= endOfLine(this.file.text, span.head) ? commentBehind(this.file, first)?.trimStart() : void 0;
	}
	commentOnKeyLine({ span }) {
		const end = isBlockCollection(span.entry) ? span.slot : span.end;
		return commentBehind(this.file, {
			...span,
			end
		})?.trimStart();
	}
	locate({ parent, key }) {
		if (!parent) return this.root();
		const outer = this.locate(parent);
		return outer && this.membersIn(outer).get(String(key));
	}
	headOf({ entry, head, slot }, key) {
		return key === void 0 || key === entry.key ? this.file.text.slice(head, slot) : `${require_revisions.printScalar(key, require_revisions.styleOf$1(this.file), false)}:`;
	}
	commentsAbove({ above, adjacent, span }, comments) {
		if (comments === "none") return "";
		const start = comments === "all" ? above : adjacent();
		return this.file.text.slice(start, Math.max(start, span.head)).split(/\r\n?|\n/).slice(0, -1).map((line) => line.trim()).filter((line) => line === "" || line.startsWith("#")).map((line) => `${line}\n`).join("");
	}
};
function toFirstColumn(text, column) {
	if (column === 0 && !text.includes("\r")) return text;
	return text.replace(new RegExp(`(?:\\r\\n?|\\n) {0,${column}}`, "g"), "\n");
}
// build/source/print/ref-changes.js
function collectTarget(source, copy, found) {
	const ref = require_value.own(source, "$ref");
	if (typeof ref !== "string" || require_editable.keysIn(source).length > 1 || require_editable.keysIn(copy).length === 0) return false;
	found.push({
		ref,
		now: copy
	});
	return true;
}
function collectMember(source, copy, key, found) {
	const was = source[key];
	const now = copy[key];
	if (require_value.isContainer(was)) return collect(was, now, found);
	if (key !== "$ref" || typeof was !== "string" || typeof now !== "string") return Object.is(was, now) && (typeof was !== "number" || !require_editable.wasSet(copy, key));
	found.push({
		ref: was,
		now
	});
	return true;
}
function collectItems(source, copy, found) {
	for (let at = 0; at < source.length; at++) if (!collectMember(source, copy, at, found)) return false;
	return source.length === copy.length;
}
function collectFields(source, copy, found) {
	const keys = require_value.keysOf(source);
	const copied = require_value.keysOf(copy);
	for (let at = 0; at < keys.length; at++) if (keys[at] !== copied[at] || !collectMember(source, copy, keys[at], found)) return false;
	return keys.length === copied.length;
}
function collect(source, copy, found) {
	if (copy === source) return true;
	if (require_editable.originOf(copy)?.value !== source) return collectTarget(source, copy, found);
	return require_value.isList(source) ? collectItems(source, copy, found) : collectFields(source, copy, found);
}
function refChanges(source, copy) {
	const found = [];
	return (require_value.isContainer(source) ? collect(source, copy, found) : Object.is(source, copy)) ? found : void 0;
}
// build/source/print/verbatim.js
const KEY_LINE = /^(?![\s#\]}]|-\s|---\n)./gm;
const NEEDS_POSITIONS = /<<:|[|>]\d?\+/;
const REF_LINE = /\$ref: +(['"]?)(\S*)\1 *$/my;
const BLOCK_REF_KEY = /(?<=^[ -]*)(?<!\{\s*)\$ref/my;
const BLOCK_HEADER = / [|>]\d?-? *$/m;
function endBefore(text, next) {
	let end = text[next - 1] === "\n" ? next - 1 : next;
	for (;;) {
		const start = text.lastIndexOf("\n", end - 1) + 1;
		if (start < end && text[start] !== "#") return end;
		end = start - 1;
	}
}
const contentStart = (text) => text.startsWith("---\n") ? 4 : 0;
const linesByKey = require_url.memoize(({ text, value }) => {
	const lines = new Map();
	if (!require_value.isObject(value) || NEEDS_POSITIONS.test(text)) return lines;
	const keys = require_value.keysOf(value);
	const starts = [];
	while (KEY_LINE.test(text)) starts.push(KEY_LINE.lastIndex - 1);
	if (starts.length !== keys.length) return lines;
	let from = contentStart(text);
	starts.forEach((start, index) => {
		const end = endBefore(text, starts[index + 1] ?? text.length);
		lines.set(keys[index], {
			above: text.slice(from, start),
			text: text.slice(start, end)
		});
		from = end + 1;
	});
	return lines;
});
function contentOf(text) {
	let end = text.length;
	while (text[end - 1] === "\n") end--;
	return text.slice(contentStart(text), end).trimStart();
}
function refLines(text, changes) {
	const lines = [];
	let at = -1;
	for (const change of changes) {
		at = text.indexOf("$ref", at + 1);
		if (at < 0) return void 0;
		REF_LINE.lastIndex = at;
		const line = REF_LINE.exec(text);
		if (line?.[2] !== change.ref) return void 0;
		if (typeof change.now !== "string" && past(BLOCK_REF_KEY, text, at) === at) return void 0;
		lines.push({
			...change,
			line
		});
	}
	return text.includes("$ref", at + 1) ? void 0 : lines;
}
var Verbatim = class {
	constructor(style, printable) {
		this.style = style;
		this.printable = printable;
	}
	file(file, copy) {
		if (!file.isPlainYaml || NEEDS_POSITIONS.test(file.text)) return void 0;
		const changes = refChanges(file.value, copy);
		const text = changes && this.withRefs(file, contentOf(file.text), changes);
		return text === void 0 ? void 0 : new require_revisions.Passage(text, BLOCK_HEADER.test(text), copy);
	}
	member({ file, parent, key: old, value }, copy, key) {
		const lines = file.isPlainYaml && !parent?.parent ? linesByKey(file).get(String(old)) : void 0;
		const changes = lines && refChanges(value, copy);
		const written = changes && this.underKey(lines.text, String(old), key);
		const text = written && this.withRefs(file, written, changes);
		return text ? new require_revisions.Excerpt(lines.above + text, BLOCK_HEADER.test(text), () => copy) : void 0;
	}
	underKey(text, old, key) {
		if (key === old) return text;
		const head = require_revisions.printScalar(key, this.style, false);
		return text.startsWith(`${old}:`) && head.length < 1024 ? head + text.slice(old.length) : void 0;
	}
	withRefs(file, text, changes) {
		if (changes.length === 0) return text;
		const lines = refLines(text, changes);
		if (!lines) return void 0;
		const out = new Splicer(text);
		for (const { line, ref, now } of lines) if (typeof now !== "string") this.inlineTarget(out, line, now);
		else if (now !== ref) this.repoint(out, line, now, file);
		return out.finish();
	}
	repoint(out, line, ref, file) {
		const [written, mark] = [line[2], line[1]];
		const end = line.index + line[0].trimEnd().length;
		const text = mark ? require_revisions.quotedYaml(ref, mark) : require_revisions.printScalar(ref, {
			...this.style,
			quote: require_revisions.usualQuoteOf(file)
		}, false);
		out.replace(end - written.length - 2 * mark.length, end, text);
	}
	inlineTarget(out, { input, index, 0: line }, target) {
		const [printable, column] = [this.printable(target), index - input.lastIndexOf("\n", index) - 1];
		out.replace(index, index + line.length, require_revisions.printMembers(printable, this.style, " ".repeat(column)));
		if (require_revisions.endsInLiteral(printable)) out.endLiteral({
			column,
			indent: column + 1,
			keepsBlankLines: false
		});
	}
};
// build/source/print/compose.js
const isSameScalar = (a, b) => a instanceof require_revisions.Numeral && b instanceof require_revisions.Numeral ? a.text === b.text : Object.is(a, b);
const tracedAt = (holder, key) => require_value.isContainer(require_value.own(holder, key)) ? require_editable.editableAt(holder, key).value : require_revisions.printableAt(holder, key);
const writtenKey = ({ holder, key }) => require_value.isList(holder) ? void 0 : String(key);
var Composer = class {
	constructor(base) {
		this.base = base;
		this.excerptsOf = require_url.memoize((file) => new Excerpts(file));
		this.commentOwners = new Map();
		const style = {
			...require_revisions.styleOf$1(base),
			newline: "\n"
		};
		this.verbatim = require_revisions.isJson(base) ? void 0 : new Verbatim(style, (value) => this.target(value));
	}
	draft(key, origin, was, value) {
		const unchanged = {
			key,
			origin,
			value: was,
			replaced: false
		};
		if (isSameScalar(was, value) || require_editable.isUntouched(value, was)) return unchanged;
		if (!require_value.isContainer(was) || require_editable.originOf(value)?.value !== was) return {
			...unchanged,
			value: require_value.isRef(was) ? this.target(value) : this.printable(value),
			replaced: true
		};
		const children = this.childDrafts(was, value);
		const wasKeys = require_editable.keysIn(was);
		const isKept = (item, index) => !isChanged(item) && item.origin === String(wasKeys[index]) && item.key === item.origin;
		if (children.length === wasKeys.length && children.every(isKept)) return unchanged;
		return {
			...unchanged,
			children
		};
	}
	childDrafts(was, value) {
		const wasKeys = require_editable.keysIn(was);
		let next = 0;
		return require_editable.keysIn(value).map((key) => {
			const from = this.formerKey(was, value, key);
			const position = from === void 0 ? -1 : wasKeys.indexOf(from, next);
			if (from === void 0 || position < 0) return {
				key,
				from: void 0
			};
			next = position + 1;
			this.claimComments(was, from, {
				holder: value,
				key
			});
			return {
				key,
				from
			};
		}).map(({ key, from }) => from === void 0 ? {
			key: String(key),
			origin: void 0,
			value: this.member(value, key),
			replaced: true
		} : this.draft(String(key), String(from), require_revisions.printableAt(was, from), require_revisions.printableAt(value, key)));
	}
	claimComments(source, sourceKey, slot) {
		const owners = require_url.getOrInsert(this.commentOwners, source, () => new Map());
		const owner = require_url.getOrInsert(owners, String(sourceKey), () => slot);
		return owner.holder === slot.holder && String(owner.key) === String(slot.key);
	}
	formerKey(was, value, key) {
		const { origin } = require_editable.memberAt(value, key);
		if (origin?.parent?.value === was) return origin.key;
		const old = require_value.own(was, key);
		if (!require_value.isList(was)) return old === void 0 ? void 0 : key;
		return (!require_value.isContainer(old) || require_value.isRef(old)) && was.length === require_editable.keysIn(value).length ? key : void 0;
	}
	printable(value) {
		if (!require_value.isContainer(value) || value instanceof require_revisions.Numeral || !this.verbatim) return value;
		const origin = require_editable.originOf(value);
		return origin && !origin.parent && origin.file !== this.base ? this.target(value) : this.byMembers(value);
	}
	target(value) {
		const origin = require_editable.originOf(value);
		if (!require_value.isContainer(value) || !origin || origin.file === this.base || !this.verbatim) return this.printable(value);
		return (origin.parent ? void 0 : this.verbatim.file(origin.file, value)) ?? this.excerptsOf(origin.file).withOuterComments(origin, this.byMembers(value), value);
	}
	byMembers(value) {
		const keys = require_editable.keysIn(value);
		return require_value.isList(value) ? keys.map((key) => this.member(value, key)) : require_revisions.objectOf(keys.map((key) => [String(key), this.member(value, key)]));
	}
	sourceOf(holder, key) {
		const origin = require_editable.originOf(require_value.own(holder, key)) ?? require_editable.memberAt(holder, key).origin;
		const outer = require_value.isList(holder) ? void 0 : require_editable.originOf(holder);
		const replaced = outer && require_value.own(outer.value, key) !== void 0 ? require_revisions.child(outer, key) : void 0;
		const wasRef = replaced?.file !== origin?.file && require_value.isRef(replaced?.value) && require_value.isContainer(require_value.own(holder, key));
		return origin?.parent && !wasRef ? origin : replaced;
	}
	member(holder, key) {
		const value = require_revisions.printableAt(holder, key);
		const origin = this.sourceOf(holder, key);
		if (!origin?.parent) return this.printable(value);
		return (origin.file !== this.base && !require_value.isList(holder) && typeof require_value.own(holder, key) !== "number" ? this.verbatim?.member(origin, value, String(key)) : void 0) ?? this.excerpt({
			holder,
			key
		}, origin, origin.parent.value);
	}
	excerpt(slot, origin, source) {
		const { holder, key } = slot;
		const value = require_revisions.printableAt(holder, key);
		const draft = this.draft(String(key), String(origin.key), require_revisions.printableAt(source, origin.key), value);
		const isInSameCollection = require_editable.originOf(holder)?.value === source;
		const isFromOtherFile = origin.file !== this.base;
		const ownsComments = this.claimComments(source, origin.key, slot);
		const ownComments = ownsComments ? "adjacent" : "none";
		const isSuccessor = String(key) === String(origin.key) && (isInSameCollection || ownsComments);
		if (draft.replaced && !isSuccessor) return this.reprinted(slot, origin, draft.value, ownComments);
		const comments = isFromOtherFile || isInSameCollection ? "all" : ownComments;
		const excerpt = this.excerptsOf(origin.file).cut(origin, draft, writtenKey(slot), comments, () => value);
		if (excerpt) return excerpt;
		return this.reprinted(slot, origin, this.printable(tracedAt(holder, key)), isFromOtherFile ? "all" : ownComments);
	}
	reprinted(slot, origin, printable, comments) {
		const value = () => require_revisions.printableAt(slot.holder, slot.key);
		return this.excerptsOf(origin.file).withCommentsOf(origin, writtenKey(slot), printable, comments, value) ?? printable;
	}
};
function compose(base, value, format, onReprint) {
	require_url.announce("Writing the result");
	if (require_revisions.isJson(base) === (format === "json")) {
		const draft = new Composer(base).draft("", "", base.value, value);
		if (!isChanged(draft)) return base;
		const result = base.withText(textOf(base, draft));
		if (require_revisions.readsAs(result.value, value)) return result;
		onReprint?.();
	}
	return require_revisions.SourceFile.fromText(base.path.replace(/(\.\w+)?$/, `.${format}`), require_revisions.printDocument(value, format));
}
// build/diff/same-contract.js
const OUTSIDE_CONTRACT = /^(info|tags|externalDocs|components|definitions|securityDefinitions|parameters|responses|x-(?!ms-).*)$/;
function isSameContract(before, after) {
	const sameness = new require_compare.Sameness(before, after);
	const keys = Object.keys({
		...before.root.value,
		...after.root.value
	}).filter((key) => !OUTSIDE_CONTRACT.test(key));
	return sameness.sameSchemes() && keys.every((key) => sameness.same(require_revisions.child(before.root, key), require_revisions.child(after.root, key)));
}
// build/transform/proof.js
const LONG_AGO = "1970-01-01";
const placeOf = require_url.memoize((node) => `${node.file.realPath}#${require_revisions.toPointer(require_revisions.pathOf(node))}/`);
const isWithin = (inner, outer) => placeOf(inner).startsWith(placeOf(outer));
function sourceOf(node, { root, document }) {
	const from = node.file === root.file ? document : node.file.value;
	return require_editable.originAlong(from, require_revisions.pathOf(node)) ?? node;
}
function areAliases(a, b) {
	if (require_value.isContainer(a.value) && a.value === b.value) return true;
	return !!a.parent && a.parent.value === b.parent?.value && a.key === b.key;
}
function isCarriedOver(finding, source, inputFindings) {
	const isNear = (node) => isWithin(node, source) || isWithin(source, node) || areAliases(node, source);
	const isSame = ({ node, message, range }) => placeOf(node) === placeOf(source) || message === finding.message && (!!range || isNear(node));
	return inputFindings.some((old) => old.severity === "error" && isSame(old));
}
async function newErrors(result, inputs) {
	const without = async (findings, ids) => {
		if (findings.length === 0) return findings;
		const inputFindings = (await Promise.all(inputs.map((root) => require_faults.findingsIn(root, ids)))).flat();
		return findings.filter((finding) => !isCarriedOver(finding, sourceOf(finding.node, result), inputFindings));
	};
	const errors = (await require_faults.findingsIn(result.root, require_faults.ERROR_RULES)).filter(({ severity }) => severity === "error");
	return (await without(await without(errors, errors.map(({ rule }) => rule)), require_faults.ERROR_RULES)).map(({ rule, node, message }) => ({
		rule,
		severity: "error",
		node: sourceOf(node, result),
		message: `the result has a new error: ${message}`,
		hint: `it is at ${node.parent ? `'${require_revisions.toPointer(require_revisions.pathOf(node))}'` : "the root"} there. Correct that place in the result, or this one in the input`
	}));
}
function isAnnounced(change, source, losses) {
	const rule = change.edit.kind === "now-public" ? "breaking-security" : change.rule;
	const isNarrow = !!source.parent && source.key !== "paths";
	const covers = (node) => !!node && (!!node.parent && isWithin(source, node) || isNarrow && isWithin(node, source));
	return losses.some(({ node, also, announces }) => announces === rule || covers(node) || covers(also));
}
function breaksIn({ before, after, isOverlay }, result, notes) {
	const end = after ?? require_lint.specOf(result.root).spec;
	if (!end || isSameContract(before, end)) return [];
	const changes = require_compare.compareContracts(before, end, LONG_AGO);
	const losses = isOverlay ? [] : notes.filter(({ severity }) => severity !== "info");
	const withdrawn = new Set(losses.filter(({ node }) => before.resolver.parsed.has(node.file)).map((one) => one.withdraws));
	return changes.flatMap((change) => {
		const { rule = "", level, what, operations } = change;
		const node = sourceOf(change.node, result);
		if (level !== "error" && level !== "warning") return [];
		if (operations.length > 0 && operations.every((label) => withdrawn.has(label))) return [];
		const parts = end.is(change.node, "Schema") || end.target(change.node) ? require_revisions.conjunction(end, [change.node]).parts : [];
		if ([change.node, ...parts].some((place) => isAnnounced(change, sourceOf(place, result), losses))) return [];
		const reach = operations.length > 0 ? `it reaches ${require_url.series(operations, "and", 3)}` : void 0;
		const message = `for a client of the input, ${what}`;
		return [{
			rule,
			severity: isOverlay ? "info" : level,
			node,
			message,
			hint: reach
		}];
	});
}
async function prove(result, inputs, stages, notes) {
	return [...await newErrors(result, inputs), ...stages.flatMap((stage) => breaksIn(stage, result, notes))];
}
// build/transform/outcome.js
const asFinding = ({ rule, severity, node, range, message, hint }) => ({
	rule,
	severity,
	node,
	range,
	part: "key",
	message,
	hint
});
function reviewOf(roots, findings, passes) {
	const policy = require_faults.policyWith([]);
	const reported = roots.map((root, index) => ({
		result: new require_lint.Collector(root, policy),
		findings: index === 0 ? findings : []
	}));
	const review = require_conclude.conclude({
		policy,
		reported,
		notes: []
	});
	return {
		...review,
		report: {
			...review.report,
			verdict: passes ? "pass" : "fail"
		}
	};
}
function withoutDocument(roots, notes, passes = false) {
	return {
		file: void 0,
		review: reviewOf(roots, notes.map(asFinding), passes)
	};
}
function firstNonFinite(node) {
	const text = require_revisions.numberText(node);
	if (text !== void 0) return /\d/.test(require_value.jsonNumber(text)) ? void 0 : node;
	return require_revisions.children(node).reduce((found, inner) => found ?? firstNonFinite(inner), void 0);
}
const reprintNote = ({ source }) => ({
	rule: "syntax",
	severity: "info",
	node: source.root,
	message: "the text of the parts does not fit together, so the result is printed anew and has no comments",
	hint: "if two files have a YAML anchor of one name, rename one of them"
});
function composeWork(work, format) {
	try {
		return compose(work.root.file, work.document, format, () => work.notes.push(reprintNote(work)));
	} catch (error) {
		if (!(error instanceof require_url.GuardError)) throw error;
		const number = firstNonFinite({
			...work.source.root,
			value: work.document
		});
		const origin = number && require_editable.originAlong(work.document, require_revisions.pathOf(number));
		throw origin ? new require_url.GuardError(`${origin.file.path}:${require_revisions.lineOf(origin)}: ${error.message}`) : error;
	}
}
async function finish(works, stages, { as, strict }) {
	const [{ root, document }] = works;
	const roots = works.map((work) => work.root);
	const composed = composeWork(works[0], as ?? (require_revisions.isJson(root.file) ? "json" : "yaml"));
	const result = {
		root: require_lint.rootFor(new require_revisions.Files(require_revisions.EMPTY_TREE), composed),
		document
	};
	const own = works.flatMap(({ notes }) => notes);
	const notes = [...own, ...composed === root.file ? [] : await prove(result, roots, stages, own)];
	if (strict && notes.some(({ severity }) => severity !== "info")) return withoutDocument(roots, notes);
	return {
		file: composed,
		review: reviewOf(roots, notes.map(asFinding), true)
	};
}
exports.compose = compose;
exports.finish = finish;
exports.reviewOf = reviewOf;
exports.withoutDocument = withoutDocument;
