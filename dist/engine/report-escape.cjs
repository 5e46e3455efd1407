// build/report/escape.js
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufffe\uffff]|\p{Surrogate}/gu;
const WHITESPACE = new Map([["\n", "\\n"], ["	", " "]]);
const asEscape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
function printable(text) {
	return text.replace(UNPRINTABLE, (char) => WHITESPACE.get(char) ?? asEscape(char)).replace(/##(?=(vso)?\[)/g, "# #").replace(/^(\s*):(?=:)/, "$1: ");
}
function toJson(value) {
	return `${JSON.stringify(value, void 0, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#(vso)?\[)/g, asEscape)}\n`;
}
function xmlText(text) {
	return printable(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}
function codeSpan(text) {
	return `\`${printable(text).replaceAll("`", "ˋ").replaceAll("<!--", "<!- -") || " "}\``;
}
function markdownText(text) {
	return printable(text).replace(/(?<=^|[\s(])'(.*?)'(?=$|[\s.,;:?)])|\S+/g, (word, quoted, offset) => {
		if (quoted !== void 0) return codeSpan(quoted);
		const [, lead = "", inner = "", tail = ""] = /^(\(?)([^]*?)([.,;:?)]*)$/.exec(word) ?? [];
		if (/^'.*'$/.test(inner)) return lead + codeSpan(inner.slice(1, -1)) + tail;
		if (word === "-" && offset > 0) return word;
		return /[@#<>&`*_~[\]|\\$]|:\S|^www\.|\bGH-\d|^[-+=]/i.test(inner) ? lead + codeSpan(inner) + tail : word;
	}).replaceAll("``", "` `");
}
function fenced(language, body) {
	const fence = "`".repeat((body.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), 3));
	return `${fence}${language}\n${body}${body === "" || body.endsWith("\n") ? "" : "\n"}${fence}`;
}
function encodePath(path) {
	return Buffer.from(path).toString().split("/").map((part) => encodeURIComponent(part).replace(/[()'!*]/g, (char) => `%${char.charCodeAt(0).toString(16)}`)).join("/");
}
exports.codeSpan = codeSpan;
exports.encodePath = encodePath;
exports.fenced = fenced;
exports.markdownText = markdownText;
exports.printable = printable;
exports.toJson = toJson;
exports.xmlText = xmlText;
