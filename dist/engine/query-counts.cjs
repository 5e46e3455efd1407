const require_rolldown_runtime = require("./rolldown-runtime.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_select = require("./query-entries.cjs");
// build/query/counts.js
var counts_exports = require_rolldown_runtime.__exportAll({ countsOf: () => countsOf });
function countsOf(spec) {
	const paths = require_revisions.allPathsOf(spec);
	return {
		paths: paths.length,
		operations: [...paths, ...require_revisions.webhooksOf(spec)].flatMap((route) => require_revisions.operationsIn(spec, route)).length,
		schemas: require_select.select(spec, require_select.PART_KINDS.schemas, { component: true }).length
	};
}
exports.countsOf = countsOf;
Object.defineProperty(exports, "counts_exports", {
	enumerable: true,
	get: function() {
		return counts_exports;
	}
});
