const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_value = require("./source-exact.cjs");
// build/report/witness.js
const MAX_TEXT = 300;
const MAX_TEXT_WITH_WAY = 400;
const MAX_STRING = 60;
const MAX_ITEMS = 4;
function abridged(value) {
	if (typeof value === "string" && value.length > MAX_STRING) return `${JSON.stringify(require_url.clip(value, 20))} (${require_url.count([...value].length, "character")})`;
	if (require_value.isList(value)) {
		const items = value.slice(0, value.length > MAX_ITEMS ? 2 : void 0).map(abridged);
		return `[${items.join(", ")}${items.length < value.length ? `, … (${require_url.count(value.length, "item")})` : ""}]`;
	}
	if (!require_value.isObject(value)) return JSON.stringify(value);
	return `{${Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${abridged(item)}`).join(", ")}}`;
}
function focused(value, path) {
	const whole = abridged(value);
	const [key, ...rest] = path;
	if (whole.length <= MAX_TEXT || key === void 0 || typeof value !== "object" || value === null) return whole;
	if (require_value.own(value, key) === void 0) return "{…}";
	const inner = focused(require_value.own(value, key), rest);
	const others = Object.keys(value).length > 1 ? ", …" : "";
	return require_value.isList(value) ? `[${inner}${others}]` : `{${JSON.stringify(key)}: ${inner}${others}}`;
}
function absenceWords(value, focus) {
	if (!(focus.reduce((part, key) => require_value.own(part, key), value) === void 0) || abridged(value).length <= MAX_TEXT) return "";
	const steps = focus.map((key, index) => typeof key === "number" ? `[${key}]` : index > 0 ? `.${key}` : key);
	return `, which lacks ${require_url.quote(steps.join(""))}`;
}
function witnessWords({ witness, fingerprint }, { origins }) {
	if (!witness) return void 0;
	const { operation, direction, status, name, value } = witness;
	const part = name === void 0 ? "body" : `${witness.in === "header" ? "header" : `${witness.in} parameter`} ${require_url.quote(name)}`;
	const where = status === void 0 ? operation : `the ${require_url.quote(status)} response of ${operation}`;
	const lead = direction === "request" ? `${where} no longer accepts this ${part}` : `${where} may now have this ${part}`;
	const focus = origins.get(fingerprint)?.focus ?? [];
	return {
		lead: lead + absenceWords(value, focus),
		value: require_url.clip(focused(value, focus), MAX_TEXT_WITH_WAY)
	};
}
function witnessLine(finding, review) {
	const words = witnessWords(finding, review);
	return words && `${words.lead}: ${words.value}`;
}
exports.witnessLine = witnessLine;
exports.witnessWords = witnessWords;
