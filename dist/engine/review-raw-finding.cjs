const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_settings = require("./checks+js-yaml+source.cjs");
// build/review/raw-finding.js
function passedBy(finding, by, reason) {
	return {
		...finding,
		severity: "info",
		waivable: false,
		passed: {
			by,
			reason
		}
	};
}
const rangeOf = require_url.memoize(({ range, node, part }) => range ?? node.file.rangeOf(require_settings.pathOf(node), part));
function distinct(findings) {
	return [...require_url.groupBy(findings, ({ rule, node, message }) => `${rule}\0${node.file.realPath}\0${message}`).values()].flatMap((group) => {
		if (group.length === 1) return group;
		const shared = group.some(({ node, range }) => range ?? hasAliases(node.file));
		return [...require_url.groupBy(group, (finding) => shared ? rangeOf(finding).start : require_settings.toPointer(require_settings.pathOf(finding.node))).values()].flatMap((same) => {
			const first = require_settings.errorsFirst(same.filter(({ passed }) => !passed))[0] ?? same[0];
			return first?.operations && same.length > 1 ? [{
				...first,
				operations: [...new Set(same.flatMap(({ operations }) => operations ?? []))]
			}] : first ?? [];
		});
	});
}
const hasAliases = require_url.memoize((file) => !/\.json$/i.test(file.path) && /[\s[,]&\S/.test(file.text));
const hintText = ({ hint }) => typeof hint === "function" ? hint() : hint;
exports.distinct = distinct;
exports.hintText = hintText;
exports.passedBy = passedBy;
exports.rangeOf = rangeOf;
