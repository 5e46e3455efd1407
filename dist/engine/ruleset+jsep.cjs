const require_rolldown_runtime = require("./rolldown-runtime.cjs");
let node_path = require("node:path");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_value = require("./source-exact.cjs");
let node_util_types = require("node:util/types");
const require_reader = require("./ruleset+resolve.exports.cjs");
const require_policy = require("./config-policy+source-fs-globs.cjs");
// build/ruleset/jsonpath/filter-values.js
var Place = class {
	constructor(cursor) {
		this.cursor = cursor;
	}
};
function valueAt(cursor) {
	const value = cursor?.node.value;
	return cursor && require_value.isContainer(value) ? new Place(cursor) : value;
}
const raw = (value) => value instanceof Place ? value.cursor.node.value : value;
const primitive = (value) => {
	const inner = raw(value);
	if (require_value.isList(inner)) return inner.map(primitive).join();
	return require_value.isObject(inner) ? "[object Object]" : inner;
};
const text = (value) => require_value.asText(primitive(value));
const SOME_METHOD = () => void 0;
var TypeName = class {
	constructor(name) {
		this.name = name;
	}
};
function inherited(value, key) {
	if (value === void 0 || value === null || value === SOME_METHOD || value instanceof TypeName) return void 0;
	const prototype = require_value.isObject(value) ? Object.prototype : Object.getPrototypeOf(value);
	if (key === "constructor") return new TypeName(require_value.isList(value) ? "Array" : prototype.constructor.name);
	return key in prototype && key !== "__proto__" ? SOME_METHOD : void 0;
}
function member(object, key) {
	const [value, name] = [raw(object), text(key)];
	if (name === "length" && (typeof value === "string" || require_value.isList(value))) return value.length;
	if (typeof value === "string" && /^\d+$/.test(name)) return value[Number(name)];
	if (require_value.own(value, name) === void 0) return inherited(value, name);
	return object instanceof Place ? valueAt(object.cursor.view.step(object.cursor, name)) : require_value.own(value, name);
}
function itemsOf(object) {
	if (!(object instanceof Place)) return [];
	return require_revisions.children(object.cursor.node).map(({ key }) => object.cursor.view.step(object.cursor, key));
}
const TYPE_TESTS = new Map([
	["scalar", (value) => !require_value.isContainer(value)],
	["object", require_value.isContainer],
	["array", require_value.isList],
	["null", (value) => value === null],
	["integer", Number.isInteger],
	["nonFinite", (value) => typeof value === "number" && !Number.isFinite(value)],
	...[
		"string",
		"number",
		"boolean",
		"undefined"
	].map((type) => [type, (value) => typeof value === type])
]);
function typeTest(name) {
	const test = TYPE_TESTS.get(name);
	if (test) return test;
	throw new require_url.GuardError(`${require_url.quote(`@${name}()`)} is not a type; use ${require_url.oneOf([...TYPE_TESTS.keys()])}`);
}
function toRegExp(pattern) {
	return pattern instanceof RegExp ? pattern : require_revisions.compilePattern(text(pattern));
}
function search(subject, pattern) {
	const regex = toRegExp(pattern);
	if (!regex || typeof subject !== "string" && typeof subject !== "number") return null;
	regex.lastIndex = 0;
	if (!require_revisions.requireMatchVerdict(regex, String(subject))) return null;
	const groups = require_url.lazy(() => String(subject).match(regex) ?? []);
	return new Proxy([], {
		get: (_, key) => Reflect.get(groups(), key),
		has: (_, key) => key in groups(),
		getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(groups(), key)
	});
}
const onText = (method) => (subject, args) => typeof subject === "string" || typeof subject === "number" ? method(String(subject), args) : void 0;
const onSequence = (method) => (subject, args) => {
	const value = raw(subject);
	if (require_value.isList(value)) return method(value, args);
	return typeof value === "string" || typeof value === "number" ? method(String(value), args) : void 0;
};
const position = (at) => at === void 0 ? [] : [Number(at)];
const finding = (method) => onSequence((subject, [wanted, from]) => require_value.isList(subject) ? subject[method](raw(wanted), ...position(from)) : subject[method](text(wanted), ...position(from)));
const indexOf = finding("indexOf");
const range = (args) => [Number(args[0] ?? 0), args[1] === void 0 ? void 0 : Number(args[1])];
const itemsIn = (list) => {
	const value = raw(list);
	return require_value.isList(value) ? value : void 0;
};
const itemAt = (subject, [index]) => member(subject, Number(index) + (Number(index) < 0 ? Number(member(subject, "length")) : 0));
const split = (subject, separator) => {
	if (!(separator instanceof RegExp)) return subject.split(text(separator));
	return search(subject, separator) ? subject.split(separator) : [subject];
};
const replacing = (method) => onText((subject, [pattern, replacement]) => {
	if (!(pattern instanceof RegExp)) return subject[method](text(pattern), text(replacement));
	return search(subject, pattern) ? subject.replace(pattern, text(replacement)) : subject;
});
const METHODS = new Map([
	["match", (subject, [pattern]) => search(subject, pattern)],
	["test", (pattern, [subject]) => !!search(text(subject), pattern)],
	["indexOf", indexOf],
	["includes", (subject, args) => Number(indexOf(subject, args)) >= 0],
	["hasOwnProperty", (subject, [key]) => require_value.own(raw(subject), text(key)) !== void 0],
	["toString", text],
	["startsWith", onText((subject, [start, at]) => subject.startsWith(text(start), ...position(at)))],
	["endsWith", onText((subject, [end, at]) => subject.endsWith(text(end), ...position(at)))],
	["toLowerCase", onText((subject) => subject.toLowerCase())],
	["toUpperCase", onText((subject) => subject.toUpperCase())],
	["trim", onText((subject) => subject.trim())],
	["split", onText((subject, [separator, most]) => split(subject, separator).slice(0, ...position(most)))],
	["charAt", onText((subject, [at]) => subject.charAt(Number(at)))],
	["slice", onSequence((subject, args) => subject.slice(...range(args)))],
	["substring", onText((subject, args) => subject.substring(...range(args)))],
	["substr", onText((subject, [start, length = 1e400]) => subject.slice(Number(start)).slice(0, Number(length)))],
	["lastIndexOf", finding("lastIndexOf")],
	["search", (subject, [pattern]) => require_value.own(search(subject, pattern), "index") ?? -1],
	["replace", replacing("replace")],
	["replaceAll", replacing("replaceAll")],
	["join", (subject, [separator = ","]) => itemsIn(subject)?.map(text).join(text(separator))],
	["at", itemAt],
	["pop", (subject) => itemAt(subject, [-1])],
	["shift", (subject) => itemAt(subject, [0])]
]);
const FUNCTIONS = new Map([
	["match", ([subject, pattern]) => !!search(subject, `^(?:${text(pattern)})$`)],
	["search", ([subject, pattern]) => !!search(subject, pattern)],
	["length", ([subject]) => require_value.isObject(raw(subject)) ? Object.keys(raw(subject)).length : member(subject, "length")]
]);
const looselyEqual = (a, b) => a instanceof Place && b instanceof Place ? raw(a) === raw(b) : primitive(a) == primitive(b);
const numeric = (operate) => (a, b) => operate(primitive(a), primitive(b));
const OPERATORS = new Map([
	["===", (a, b) => raw(a) === raw(b)],
	["!==", (a, b) => raw(a) !== raw(b)],
	["==", looselyEqual],
	["!=", (a, b) => !looselyEqual(a, b)],
	["<", numeric((a, b) => a < b)],
	["<=", numeric((a, b) => a <= b)],
	[">", numeric((a, b) => a > b)],
	[">=", numeric((a, b) => a >= b)],
	["+", numeric((a, b) => a + b)],
	["-", numeric((a, b) => a - b)],
	["*", numeric((a, b) => a * b)],
	["/", numeric((a, b) => a / b)],
	["%", numeric((a, b) => a % b)],
	["~=", (a, b) => !!search(a, b)],
	["in", (a, b) => require_value.isList(raw(b)) ? Number(indexOf(b, [a])) >= 0 : require_value.own(raw(b), text(a)) !== void 0]
]);
const UNARY = new Map([
	["!", (value) => !value],
	["-", (value) => -Number(primitive(value))],
	["+", (value) => Number(primitive(value))],
	["void", () => void 0],
	["typeof", (value) => typeof value]
]);
// node_modules/@jsep-plugin/regex/dist/index.js
//! From node_modules/@jsep-plugin/regex/dist/index.js
const FSLASH_CODE = 47;
const BSLASH_CODE = 92;
var index = {
	name: "regex",
	init(jsep) {
		jsep.hooks.add("gobble-token", function gobbleRegexLiteral(env) {
			if (this.code === FSLASH_CODE) {
				const patternIndex = ++this.index;
				let inCharSet = false;
				while (this.index < this.expr.length) {
					if (this.code === FSLASH_CODE && !inCharSet) {
						const pattern = this.expr.slice(patternIndex, this.index);
						let flags = "";
						while (++this.index < this.expr.length) {
							const code = this.code;
							if (code >= 97 && code <= 122 || code >= 65 && code <= 90 || code >= 48 && code <= 57) flags += this.char;
							else break;
						}
						let value;
						try {
							value = new RegExp(pattern, flags);
						} catch (e) {
							this.throwError(e.message);
						}
						env.node = {
							type: jsep.LITERAL,
							value,
							raw: this.expr.slice(patternIndex - 1, this.index)
						};
						env.node = this.gobbleTokenProperty(env.node);
						return env.node;
					}
					if (this.code === jsep.OBRACK_CODE) inCharSet = true;
					else if (inCharSet && this.code === jsep.CBRACK_CODE) inCharSet = false;
					this.index += this.code === BSLASH_CODE ? 2 : 1;
				}
				this.throwError("Unclosed Regex");
			}
		});
	}
};
// node_modules/jsep/dist/jsep.js
//! From node_modules/jsep/dist/jsep.js
var Hooks = class {
	add(name, callback, first) {
		if (typeof arguments[0] != "string") for (let name in arguments[0]) this.add(name, arguments[0][name], arguments[1]);
		else (Array.isArray(name) ? name : [name]).forEach(function(name) {
			this[name] = this[name] || [];
			if (callback) this[name][first ? "unshift" : "push"](callback);
		}, this);
	}
	run(name, env) {
		this[name] = this[name] || [];
		this[name].forEach(function(callback) {
			callback.call(env && env.context ? env.context : env, env);
		});
	}
};
var Plugins = class {
	constructor(jsep) {
		this.jsep = jsep;
		this.registered = {};
	}
	register(...plugins) {
		plugins.forEach((plugin) => {
			if (typeof plugin !== "object" || !plugin.name || !plugin.init) throw new Error("Invalid JSEP plugin format");
			if (this.registered[plugin.name]) return;
			plugin.init(this.jsep);
			this.registered[plugin.name] = plugin;
		});
	}
};
var Jsep = class Jsep {
	static get version() {
		return "1.6.0";
	}
	static toString() {
		return "JavaScript Expression Parser (JSEP) v" + Jsep.version;
	}
	static addUnaryOp(op_name) {
		Jsep.max_unop_len = Math.max(op_name.length, Jsep.max_unop_len);
		Jsep.unary_ops[op_name] = 1;
		return Jsep;
	}
	static addBinaryOp(op_name, precedence, isRightAssociative) {
		Jsep.max_binop_len = Math.max(op_name.length, Jsep.max_binop_len);
		Jsep.binary_ops[op_name] = precedence;
		if (isRightAssociative) Jsep.right_associative.add(op_name);
		else Jsep.right_associative.delete(op_name);
		return Jsep;
	}
	static addIdentifierChar(char) {
		Jsep.additional_identifier_chars.add(char);
		return Jsep;
	}
	static addLiteral(literal_name, literal_value) {
		Jsep.literals[literal_name] = literal_value;
		return Jsep;
	}
	static removeUnaryOp(op_name) {
		delete Jsep.unary_ops[op_name];
		if (op_name.length === Jsep.max_unop_len) Jsep.max_unop_len = Jsep.getMaxKeyLen(Jsep.unary_ops);
		return Jsep;
	}
	static removeAllUnaryOps() {
		Jsep.unary_ops = {};
		Jsep.max_unop_len = 0;
		return Jsep;
	}
	static removeIdentifierChar(char) {
		Jsep.additional_identifier_chars.delete(char);
		return Jsep;
	}
	static removeBinaryOp(op_name) {
		delete Jsep.binary_ops[op_name];
		if (op_name.length === Jsep.max_binop_len) Jsep.max_binop_len = Jsep.getMaxKeyLen(Jsep.binary_ops);
		Jsep.right_associative.delete(op_name);
		return Jsep;
	}
	static removeAllBinaryOps() {
		Jsep.binary_ops = {};
		Jsep.max_binop_len = 0;
		return Jsep;
	}
	static removeLiteral(literal_name) {
		delete Jsep.literals[literal_name];
		return Jsep;
	}
	static removeAllLiterals() {
		Jsep.literals = {};
		return Jsep;
	}
	get char() {
		return this.expr.charAt(this.index);
	}
	get code() {
		return this.expr.charCodeAt(this.index);
	}
	constructor(expr) {
		this.expr = expr;
		this.index = 0;
	}
	static parse(expr) {
		return new Jsep(expr).parse();
	}
	static getMaxKeyLen(obj) {
		return Math.max(0, ...Object.keys(obj).map((k) => k.length));
	}
	static isDecimalDigit(ch) {
		return ch >= 48 && ch <= 57;
	}
	static binaryPrecedence(op_val) {
		return Jsep.binary_ops[op_val] || 0;
	}
	static isIdentifierStart(ch) {
		return ch >= 65 && ch <= 90 || ch >= 97 && ch <= 122 || ch >= 128 && !Jsep.binary_ops[String.fromCharCode(ch)] || Jsep.additional_identifier_chars.has(String.fromCharCode(ch));
	}
	static isIdentifierPart(ch) {
		return Jsep.isIdentifierStart(ch) || Jsep.isDecimalDigit(ch);
	}
	throwError(message) {
		const error = new Error(message + " at character " + this.index);
		error.index = this.index;
		error.description = message;
		throw error;
	}
	runHook(name, node) {
		if (Jsep.hooks[name]) {
			const env = {
				context: this,
				node
			};
			Jsep.hooks.run(name, env);
			return env.node;
		}
		return node;
	}
	searchHook(name) {
		if (Jsep.hooks[name]) {
			const env = { context: this };
			Jsep.hooks[name].find(function(callback) {
				callback.call(env.context, env);
				return env.node;
			});
			return env.node;
		}
	}
	gobbleSpaces() {
		let ch = this.code;
		while (ch === Jsep.SPACE_CODE || ch === Jsep.TAB_CODE || ch === Jsep.LF_CODE || ch === Jsep.CR_CODE) ch = this.expr.charCodeAt(++this.index);
		this.runHook("gobble-spaces");
	}
	parse() {
		this.runHook("before-all");
		const nodes = this.gobbleExpressions();
		const node = nodes.length === 1 ? nodes[0] : {
			type: Jsep.COMPOUND,
			body: nodes
		};
		return this.runHook("after-all", node);
	}
	gobbleExpressions(untilICode) {
		let nodes = [], ch_i, node;
		while (this.index < this.expr.length) {
			ch_i = this.code;
			if (ch_i === Jsep.SEMCOL_CODE || ch_i === Jsep.COMMA_CODE) this.index++;
			else if (node = this.gobbleExpression()) nodes.push(node);
			else if (this.index < this.expr.length) {
				if (ch_i === untilICode) break;
				this.throwError("Unexpected \"" + this.char + "\"");
			}
		}
		return nodes;
	}
	gobbleExpression() {
		const node = this.searchHook("gobble-expression") || this.gobbleBinaryExpression();
		this.gobbleSpaces();
		return this.runHook("after-expression", node);
	}
	gobbleBinaryOp() {
		this.gobbleSpaces();
		let to_check = this.expr.substr(this.index, Jsep.max_binop_len);
		let tc_len = to_check.length;
		while (tc_len > 0) {
			if (Jsep.binary_ops.hasOwnProperty(to_check) && (!Jsep.isIdentifierStart(this.code) || this.index + to_check.length < this.expr.length && !Jsep.isIdentifierPart(this.expr.charCodeAt(this.index + to_check.length)))) {
				this.index += tc_len;
				return to_check;
			}
			to_check = to_check.substr(0, --tc_len);
		}
		return false;
	}
	gobbleBinaryExpression() {
		let node, biop, prec, stack, biop_info, left, right, i, cur_biop;
		left = this.gobbleToken();
		if (!left) return left;
		biop = this.gobbleBinaryOp();
		if (!biop) return left;
		biop_info = {
			value: biop,
			prec: Jsep.binaryPrecedence(biop),
			right_a: Jsep.right_associative.has(biop)
		};
		right = this.gobbleToken();
		if (!right) this.throwError("Expected expression after " + biop);
		stack = [
			left,
			biop_info,
			right
		];
		while (biop = this.gobbleBinaryOp()) {
			prec = Jsep.binaryPrecedence(biop);
			if (prec === 0) {
				this.index -= biop.length;
				break;
			}
			biop_info = {
				value: biop,
				prec,
				right_a: Jsep.right_associative.has(biop)
			};
			cur_biop = biop;
			const comparePrev = (prev) => biop_info.right_a && prev.right_a ? prec > prev.prec : prec <= prev.prec;
			while (stack.length > 2 && comparePrev(stack[stack.length - 2])) {
				right = stack.pop();
				biop = stack.pop().value;
				left = stack.pop();
				node = {
					type: Jsep.BINARY_EXP,
					operator: biop,
					left,
					right
				};
				stack.push(node);
			}
			node = this.gobbleToken();
			if (!node) this.throwError("Expected expression after " + cur_biop);
			stack.push(biop_info, node);
		}
		i = stack.length - 1;
		node = stack[i];
		while (i > 1) {
			node = {
				type: Jsep.BINARY_EXP,
				operator: stack[i - 1].value,
				left: stack[i - 2],
				right: node
			};
			i -= 2;
		}
		return node;
	}
	gobbleToken() {
		let ch, to_check, tc_len, node;
		this.gobbleSpaces();
		node = this.searchHook("gobble-token");
		if (node) return this.runHook("after-token", node);
		ch = this.code;
		if (Jsep.isDecimalDigit(ch) || ch === Jsep.PERIOD_CODE) return this.gobbleNumericLiteral();
		if (ch === Jsep.SQUOTE_CODE || ch === Jsep.DQUOTE_CODE) node = this.gobbleStringLiteral();
		else if (ch === Jsep.OBRACK_CODE) node = this.gobbleArray();
		else {
			to_check = this.expr.substr(this.index, Jsep.max_unop_len);
			tc_len = to_check.length;
			while (tc_len > 0) {
				if (Jsep.unary_ops.hasOwnProperty(to_check) && (!Jsep.isIdentifierStart(this.code) || this.index + to_check.length < this.expr.length && !Jsep.isIdentifierPart(this.expr.charCodeAt(this.index + to_check.length)))) {
					this.index += tc_len;
					const argument = this.gobbleToken();
					if (!argument) this.throwError("missing unaryOp argument");
					return this.runHook("after-token", {
						type: Jsep.UNARY_EXP,
						operator: to_check,
						argument,
						prefix: true
					});
				}
				to_check = to_check.substr(0, --tc_len);
			}
			if (Jsep.isIdentifierStart(ch)) {
				node = this.gobbleIdentifier();
				if (Jsep.literals.hasOwnProperty(node.name)) node = {
					type: Jsep.LITERAL,
					value: Jsep.literals[node.name],
					raw: node.name
				};
				else if (node.name === Jsep.this_str) node = { type: Jsep.THIS_EXP };
			} else if (ch === Jsep.OPAREN_CODE) node = this.gobbleGroup();
		}
		if (!node) return this.runHook("after-token", false);
		node = this.gobbleTokenProperty(node);
		return this.runHook("after-token", node);
	}
	gobbleTokenProperty(node) {
		this.gobbleSpaces();
		let ch = this.code;
		while (ch === Jsep.PERIOD_CODE || ch === Jsep.OBRACK_CODE || ch === Jsep.OPAREN_CODE || ch === Jsep.QUMARK_CODE) {
			let optional;
			if (ch === Jsep.QUMARK_CODE) {
				if (this.expr.charCodeAt(this.index + 1) !== Jsep.PERIOD_CODE) break;
				optional = true;
				this.index += 2;
				this.gobbleSpaces();
				ch = this.code;
			}
			this.index++;
			if (ch === Jsep.OBRACK_CODE) {
				node = {
					type: Jsep.MEMBER_EXP,
					computed: true,
					object: node,
					property: this.gobbleExpression()
				};
				if (!node.property) this.throwError("Unexpected \"" + this.char + "\"");
				this.gobbleSpaces();
				ch = this.code;
				if (ch !== Jsep.CBRACK_CODE) this.throwError("Unclosed [");
				this.index++;
			} else if (ch === Jsep.OPAREN_CODE) node = {
				type: Jsep.CALL_EXP,
				"arguments": this.gobbleArguments(Jsep.CPAREN_CODE),
				callee: node
			};
			else if (ch === Jsep.PERIOD_CODE || optional) {
				if (optional) this.index--;
				this.gobbleSpaces();
				node = {
					type: Jsep.MEMBER_EXP,
					computed: false,
					object: node,
					property: this.gobbleIdentifier()
				};
			}
			if (optional) node.optional = true;
			this.gobbleSpaces();
			ch = this.code;
		}
		return node;
	}
	gobbleNumericLiteral() {
		let number = "", ch, chCode;
		while (Jsep.isDecimalDigit(this.code)) number += this.expr.charAt(this.index++);
		if (this.code === Jsep.PERIOD_CODE) {
			number += this.expr.charAt(this.index++);
			while (Jsep.isDecimalDigit(this.code)) number += this.expr.charAt(this.index++);
		}
		ch = this.char;
		if (ch === "e" || ch === "E") {
			number += this.expr.charAt(this.index++);
			ch = this.char;
			if (ch === "+" || ch === "-") number += this.expr.charAt(this.index++);
			while (Jsep.isDecimalDigit(this.code)) number += this.expr.charAt(this.index++);
			if (!Jsep.isDecimalDigit(this.expr.charCodeAt(this.index - 1))) this.throwError("Expected exponent (" + number + this.char + ")");
		}
		chCode = this.code;
		if (Jsep.isIdentifierStart(chCode)) this.throwError("Variable names cannot start with a number (" + number + this.char + ")");
		else if (chCode === Jsep.PERIOD_CODE || number.length === 1 && number.charCodeAt(0) === Jsep.PERIOD_CODE) this.throwError("Unexpected period");
		return {
			type: Jsep.LITERAL,
			value: parseFloat(number),
			raw: number
		};
	}
	gobbleStringLiteral() {
		let str = "";
		const startIndex = this.index;
		const quote = this.expr.charAt(this.index++);
		let closed = false;
		while (this.index < this.expr.length) {
			let ch = this.expr.charAt(this.index++);
			if (ch === quote) {
				closed = true;
				break;
			} else if (ch === "\\") {
				ch = this.expr.charAt(this.index++);
				switch (ch) {
					case "n":
						str += "\n";
						break;
					case "r":
						str += "\r";
						break;
					case "t":
						str += "	";
						break;
					case "b":
						str += "\b";
						break;
					case "f":
						str += "\f";
						break;
					case "v":
						str += "\v";
						break;
					default: str += ch;
				}
			} else str += ch;
		}
		if (!closed) this.throwError("Unclosed quote after \"" + str + "\"");
		return {
			type: Jsep.LITERAL,
			value: str,
			raw: this.expr.substring(startIndex, this.index)
		};
	}
	gobbleIdentifier() {
		let ch = this.code, start = this.index;
		if (Jsep.isIdentifierStart(ch)) this.index++;
		else this.throwError("Unexpected " + this.char);
		while (this.index < this.expr.length) {
			ch = this.code;
			if (Jsep.isIdentifierPart(ch)) this.index++;
			else break;
		}
		return {
			type: Jsep.IDENTIFIER,
			name: this.expr.slice(start, this.index)
		};
	}
	gobbleArguments(termination) {
		const args = [];
		let closed = false;
		let separator_count = 0;
		while (this.index < this.expr.length) {
			this.gobbleSpaces();
			let ch_i = this.code;
			if (ch_i === termination) {
				closed = true;
				this.index++;
				if (termination === Jsep.CPAREN_CODE && separator_count && separator_count >= args.length) this.throwError("Unexpected token " + String.fromCharCode(termination));
				break;
			} else if (ch_i === Jsep.COMMA_CODE) {
				this.index++;
				separator_count++;
				if (separator_count !== args.length) {
					if (termination === Jsep.CPAREN_CODE) this.throwError("Unexpected token ,");
					else if (termination === Jsep.CBRACK_CODE) for (let arg = args.length; arg < separator_count; arg++) args.push(null);
				}
			} else if (args.length !== separator_count && separator_count !== 0) this.throwError("Expected comma");
			else {
				const node = this.gobbleExpression();
				if (!node || node.type === Jsep.COMPOUND) this.throwError("Expected comma");
				args.push(node);
			}
		}
		if (!closed) this.throwError("Expected " + String.fromCharCode(termination));
		return args;
	}
	gobbleGroup() {
		this.index++;
		let nodes = this.gobbleExpressions(Jsep.CPAREN_CODE);
		if (this.code === Jsep.CPAREN_CODE) {
			this.index++;
			if (nodes.length === 1) return nodes[0];
			else if (!nodes.length) return false;
			else return {
				type: Jsep.SEQUENCE_EXP,
				expressions: nodes
			};
		} else this.throwError("Unclosed (");
	}
	gobbleArray() {
		this.index++;
		return {
			type: Jsep.ARRAY_EXP,
			elements: this.gobbleArguments(Jsep.CBRACK_CODE)
		};
	}
};
const hooks = new Hooks();
Object.assign(Jsep, {
	hooks,
	plugins: new Plugins(Jsep),
	COMPOUND: "Compound",
	SEQUENCE_EXP: "SequenceExpression",
	IDENTIFIER: "Identifier",
	MEMBER_EXP: "MemberExpression",
	LITERAL: "Literal",
	THIS_EXP: "ThisExpression",
	CALL_EXP: "CallExpression",
	UNARY_EXP: "UnaryExpression",
	BINARY_EXP: "BinaryExpression",
	ARRAY_EXP: "ArrayExpression",
	TAB_CODE: 9,
	LF_CODE: 10,
	CR_CODE: 13,
	SPACE_CODE: 32,
	PERIOD_CODE: 46,
	COMMA_CODE: 44,
	SQUOTE_CODE: 39,
	DQUOTE_CODE: 34,
	OPAREN_CODE: 40,
	CPAREN_CODE: 41,
	OBRACK_CODE: 91,
	CBRACK_CODE: 93,
	QUMARK_CODE: 63,
	SEMCOL_CODE: 59,
	COLON_CODE: 58,
	unary_ops: {
		"-": 1,
		"!": 1,
		"~": 1,
		"+": 1
	},
	binary_ops: {
		"||": 1,
		"??": 1,
		"&&": 2,
		"|": 3,
		"^": 4,
		"&": 5,
		"==": 6,
		"!=": 6,
		"===": 6,
		"!==": 6,
		"<": 7,
		">": 7,
		"<=": 7,
		">=": 7,
		"<<": 8,
		">>": 8,
		">>>": 8,
		"+": 9,
		"-": 9,
		"*": 10,
		"/": 10,
		"%": 10,
		"**": 11
	},
	right_associative: new Set(["**"]),
	additional_identifier_chars: new Set(["$", "_"]),
	literals: {
		"true": true,
		"false": false,
		"null": null
	},
	this_str: "this"
});
Jsep.max_unop_len = Jsep.getMaxKeyLen(Jsep.unary_ops);
Jsep.max_binop_len = Jsep.getMaxKeyLen(Jsep.binary_ops);
const jsep = (expr) => new Jsep(expr).parse();
const stdClassProps = Object.getOwnPropertyNames(class Test {});
Object.getOwnPropertyNames(Jsep).filter((prop) => !stdClassProps.includes(prop) && jsep[prop] === void 0).forEach((m) => {
	jsep[m] = Jsep[m];
});
jsep.Jsep = Jsep;
const CONDITIONAL_EXP = "ConditionalExpression";
jsep.plugins.register({
	name: "ternary",
	init(jsep) {
		jsep.hooks.add("after-expression", function gobbleTernary(env) {
			if (env.node && this.code === jsep.QUMARK_CODE) {
				this.index++;
				const test = env.node;
				const consequent = this.gobbleExpression();
				if (!consequent) this.throwError("Expected expression");
				this.gobbleSpaces();
				if (this.code === jsep.COLON_CODE) {
					this.index++;
					const alternate = this.gobbleExpression();
					if (!alternate) this.throwError("Expected expression");
					env.node = {
						type: CONDITIONAL_EXP,
						test,
						consequent,
						alternate
					};
					if (test.operator && jsep.binary_ops[test.operator] <= .9) {
						let newTest = test;
						while (newTest.right.operator && jsep.binary_ops[newTest.right.operator] <= .9) newTest = newTest.right;
						env.node.test = newTest.right;
						newTest.right = env.node;
						env.node = test;
					}
				} else this.throwError("Expected :");
			}
		});
	}
});
// build/ruleset/jsonpath/filter-syntax.js
const parser = require_url.lazy(() => {
	jsep.addIdentifierChar("@");
	jsep.addUnaryOp("void");
	jsep.addUnaryOp("typeof");
	jsep.addBinaryOp("in", 12);
	jsep.addBinaryOp("~=", 20);
	jsep.plugins.register(index);
	return jsep;
});
function parseFilter(source) {
	try {
		return parser()(source);
	} catch (error) {
		throw new require_url.GuardError(`its filter does not parse: ${require_url.messageOf(error)}`);
	}
}
// build/ruleset/jsonpath/filter.js
const bracketPath = (item) => `$${require_reader.cursorPath(item).map((key) => typeof key === "number" ? `[${key}]` : `['${key}']`).join("")}`;
const NAMES = new Map([
	["@", valueAt],
	["@property", (item) => item.written.key],
	["@parent", (item) => valueAt(item.parent?.parent)],
	["@parentProperty", (item) => item.parent?.written.key],
	["@path", bracketPath],
	["@root", (item) => valueAt(item.view.root)],
	["$", (item) => valueAt(item.view.root)],
	["undefined", () => void 0]
]);
function lookUp(table, name, kind) {
	const found = table.get(name);
	if (found === void 0) throw new require_url.GuardError(`a filter cannot use the ${kind} ${require_url.quote(name)}; it may use ${require_url.series([...table.keys()], "and", 1e400)}`);
	return found;
}
const keyOf$1 = ({ computed, property }) => !computed && property.type === "Identifier" ? {
	type: "Literal",
	value: property.name
} : property;
function compileCall(callee, args, used) {
	if (callee.type === "Identifier" && callee.name.startsWith("@")) {
		const isOfType = typeTest(callee.name.slice(1));
		return ({ node }) => isOfType(node.value);
	}
	if (callee.type === "Identifier") {
		const call = lookUp(FUNCTIONS, callee.name, "function");
		return (item) => call(args(item));
	}
	const key = callee.type === "MemberExpression" ? keyOf$1(callee) : void 0;
	if (callee.type !== "MemberExpression" || key?.type !== "Literal") throw new require_url.GuardError("a filter can only call a method by its name");
	const [method, subject] = [lookUp(METHODS, require_value.asText(key.value), "method"), compileExpression(callee.object, used)];
	return (item) => method(subject(item), args(item));
}
function compileExpression(expression, used) {
	const compile = (inner) => compileExpression(inner, used);
	switch (expression.type) {
		case "Literal": return () => expression.value;
		case "Identifier":
			used.add(expression.name);
			return lookUp(NAMES, expression.name, "name");
		case "ArrayExpression": {
			const items = expression.elements.map(compile);
			return (item) => items.map((evaluate) => evaluate(item));
		}
		case "MemberExpression": {
			const [object, key] = [compile(expression.object), compile(keyOf$1(expression))];
			return (item) => member(object(item), key(item));
		}
		case "CallExpression": return compileCall(expression.callee, compile({
			type: "ArrayExpression",
			elements: expression.arguments
		}), used);
		case "UnaryExpression": {
			const [operate, argument] = [lookUp(UNARY, expression.operator, "operator"), compile(expression.argument)];
			return (item) => operate(argument(item));
		}
		case "BinaryExpression": {
			const [left, right] = [compile(expression.left), compile(expression.right)];
			if (expression.operator === "&&") return (item) => left(item) && right(item);
			if (expression.operator === "||") return (item) => left(item) || right(item);
			if (expression.operator === "??") return (item) => left(item) ?? right(item);
			const operate = lookUp(OPERATORS, expression.operator, "operator");
			return (item) => operate(left(item), right(item));
		}
		case "ConditionalExpression": {
			const [test, yes, no] = [
				compile(expression.test),
				compile(expression.consequent),
				compile(expression.alternate)
			];
			return (item) => test(item) ? yes(item) : no(item);
		}
		default: throw new require_url.GuardError("a filter must be one expression");
	}
}
const asTest = (filter) => (item) => {
	const result = filter(item);
	return !(result instanceof TypeName) && result;
};
function compileFilter(source, used) {
	const [, path, inner] = /^\(\s*(@[^?\s]*)\[\?(\(.*\))\]\s*\)$/s.exec(source) ?? [];
	if (path === void 0 || inner === void 0) return asTest(compileExpression(parseFilter(source), used));
	const [holder, test] = [compileFilter(path, used), compileFilter(inner, used)];
	return (item) => itemsOf(holder(item)).some(test);
}
// build/ruleset/jsonpath/path-syntax.js
const QUOTED = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/.source;
const REGEX = /(?<=[(,=!&|?:]\s*)\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\//.source;
const BRACKET_OR_LITERAL = new RegExp(`${QUOTED}|${REGEX}|[[\\]]`, "gs");
const LIST_ITEM = new RegExp(`\\s*(?:${QUOTED})\\s*(?=,|$)|[^,]+`, "gs");
const DOTTED_NAME = new RegExp(`^(?:${QUOTED}|(?:(?!@[a-zA-Z]+\\(\\))[^.[\\]~^])+)`, "s");
function unquote(text) {
	const [, , inner] = /^(['"])(.*)\1$/s.exec(text) ?? [];
	return inner?.replace(/\\(['"])/g, "$1") ?? text.replace(/^`/, "");
}
function listSelector(text) {
	const items = (text.match(LIST_ITEM) ?? []).map((item) => item.trim());
	if (items.length === 0) throw new require_url.GuardError("'[]' selects nothing. Write a key, '*' or a filter in it");
	return items.includes("*") ? { kind: "all" } : {
		kind: "keys",
		keys: items.map(unquote)
	};
}
function bracketSelector(text) {
	if (text.startsWith("?")) return {
		kind: "filter",
		source: text.slice(1)
	};
	const [, fromEnd] = /^\(@\.length\s*-\s*(\d+)\)$/.exec(text) ?? [];
	if (fromEnd) return {
		kind: "slice",
		start: -Number(fromEnd),
		end: 1e400,
		stride: 1
	};
	if (text.startsWith("(")) throw new require_url.GuardError(`${require_url.quote(`[${text}]`)} is a script. Did you mean a filter, '[?(…)]'?`);
	const [isSlice, start, end, stride] = /^(-?\d*):(-?\d*)(?::(\d*))?$/.exec(text) ?? [];
	if (!isSlice) return listSelector(text);
	return {
		kind: "slice",
		start: Number(start),
		end: end ? Number(end) : 1e400,
		stride: Number(stride) || 1
	};
}
function readBrackets(text) {
	let depth = 0;
	for (const { 0: token, index } of text.matchAll(BRACKET_OR_LITERAL)) if (token === "[") depth++;
	else if (token === "]" && --depth === 0) return [bracketSelector(text.slice(1, index).trim()), index + 1];
	throw new require_url.GuardError(`the bracket of ${require_url.quote(text)} is not closed`);
}
function readSelector(text, followsDot) {
	if (text.startsWith("[")) return readBrackets(text);
	const [test, name] = /^@([a-zA-Z]+)\(\)/.exec(text) ?? [];
	if (test && name) return [{
		kind: "type",
		name
	}, test.length];
	const [key] = followsDot && DOTTED_NAME.exec(text) || [];
	if (!key) throw new require_url.GuardError(`a dot or a bracket must come before ${require_url.quote(text)}`);
	return [listSelector(key), key.length];
}
function parsePath(path) {
	if (!path.startsWith("$")) throw new require_url.GuardError("it must start with '$', or with '#' and an alias");
	const segments = [];
	for (let rest = path.slice(1).trimEnd(); rest !== "";) {
		const dots = /^\.*/.exec(rest)?.[0].length ?? 0;
		rest = rest.slice(dots);
		const endsSelection = /^($|[~^])/.test(rest);
		if (endsSelection && dots > 1) segments.push({ kind: "containers" });
		if (rest.startsWith("~")) return [...segments, { kind: "key" }];
		if (rest.startsWith("^")) segments.push({ kind: "parent" });
		const [selector, length] = endsSelection ? [void 0, 1] : readSelector(rest, dots > 0);
		if (selector) segments.push({
			...selector,
			deep: dots > 1 || dots === 1 && rest.startsWith("[")
		});
		rest = rest.slice(length);
	}
	return segments;
}
// build/ruleset/jsonpath/spectral-engines.js
function isInNimmasGrammar(path) {
	const unquoted = path.replace(/'[^']*'|"[^"]*"/g, "0");
	const filters = /\[\?\(.*?\)\](?=$|[.[~^@])/g;
	const hasOddFilter = unquoted.match(filters)?.some((filter) => /[?:\\{}#`\n]/.test(filter.slice(2)));
	const outline = unquoted.replace(filters, "[0]").replace(/@[a-z]+\(\)/g, "[0]");
	return !hasOddFilter && /^\$(?:\.{1,2}(?:[\w$-]+|\*)|\.{0,2}\[(?:[\w$,:-]+|\*)\])*[~^]*$/.test(outline);
}
function runsOnNimma(path, segments) {
	return isInNimmasGrammar(path) && segments.filter(({ deep }) => deep).length < 2;
}
function withoutDeepWildcard(segments) {
	const at = segments.findIndex(({ kind, deep }) => kind === "all" && deep);
	const next = at < 0 ? void 0 : segments[at + 1];
	return next?.deep === void 0 ? [...segments] : segments.toSpliced(at, 2, {
		...next,
		deep: true
	});
}
// build/ruleset/jsonpath/json-path.js
function sliceTest({ start, end, stride }) {
	return ({ written: { key }, parent }) => {
		const length = require_value.isList(parent?.node.value) ? parent.node.value.length : 0;
		const [from, to] = [start, end].map((at) => at < 0 ? Math.max(0, length + at) : at);
		return typeof key === "number" && key >= from && key < to && (key - from) % stride === 0;
	};
}
function stepFor(segment, isNimma, used) {
	const { deep = false } = segment;
	switch (segment.kind) {
		case "parent": return {
			to: "parent",
			deep
		};
		case "containers": return {
			to: "self",
			deep: true
		};
		case "keys": return {
			to: "child",
			deep,
			keys: new Set(segment.keys)
		};
		case "slice": return {
			to: "child",
			deep,
			test: sliceTest(segment)
		};
		case "filter": return {
			to: "child",
			deep,
			test: compileFilter(segment.source, used)
		};
		case "type": {
			const isOfType = typeTest(segment.name);
			return {
				to: isNimma || deep ? "child" : "self",
				deep,
				test: ({ node }) => isOfType(node.value)
			};
		}
		default: return {
			to: "child",
			deep
		};
	}
}
function needsOf(used, segments) {
	const parents = segments.filter(({ kind }) => kind === "parent").length;
	if (used.has("@path") || parents > 2) return "path";
	return used.has("@parent") || used.has("@parentProperty") || parents > 0 ? "ref" : "value";
}
function compileQuery(path, role = "given") {
	const parsed = parsePath(path.trim());
	const isNimma = role === "given" && runsOnNimma(path.trim(), parsed);
	const segments = (isNimma ? withoutDeepWildcard(parsed) : parsed).filter(({ kind }) => kind !== "key");
	const query = {
		first: void 0,
		key: parsed.at(-1)?.kind === "key",
		needs: "value"
	};
	const used = new Set();
	for (const segment of segments.toReversed()) query.first = {
		query,
		...stepFor(segment, isNimma, used),
		next: query.first
	};
	query.needs = needsOf(used, segments);
	return query;
}
// build/ruleset/definition.js
function queryAt(node, path, { queries }, role = "given") {
	try {
		return require_url.getOrInsert(queries, role + path, () => compileQuery(path, role));
	} catch (error) {
		throw require_reader.rulesetError(node, `${require_url.quote(path)} is not a valid JSONPath: ${require_url.messageOf(error)}`);
	}
}
function expandAlias(given, version, context, trail = []) {
	const path = require_value.asText(given.value);
	const [, name, suffix = ""] = /^#([\w-]+)([^]*)$/.exec(path) ?? [];
	if (name === void 0) return [path];
	const alias = context.aliases.get(name);
	if (!alias) throw require_reader.rulesetError(given, `there is no alias ${require_url.quote(name)}; ${require_url.suggest(name, context.aliases.keys(), "define it under 'aliases'")}`);
	if (trail.includes(name)) throw require_reader.rulesetError(given, `the alias ${require_url.quote(name)} refers to itself`);
	const target = require_revisions.children(require_revisions.child(alias, "targets")).findLast((one) => require_reader.formatsIn(require_revisions.child(one, "formats"))?.versions.includes(version) ?? true);
	const pathsForVersion = target ? require_reader.oneOrMany(require_revisions.child(target, "given")) : [];
	return (require_value.isObject(alias.value) ? pathsForVersion : require_reader.oneOrMany(alias)).flatMap((inner) => expandAlias(inner, version, context, [...trail, name])).map((expanded) => expanded + suffix);
}
function coreCallee(core, options) {
	if (core.options) require_reader.requireValid(options, core.options, options.value ?? {});
	try {
		return {
			kind: "core",
			apply: core.create(options.value ?? {})
		};
	} catch (error) {
		throw require_reader.rulesetError(options, require_url.messageOf(error));
	}
}
function calleeOf(then, { functions }) {
	const { value } = require_revisions.child(then, "function");
	const path = typeof value === "string" ? functions.get(value) : void 0;
	if (path !== void 0) return {
		kind: "file",
		path
	};
	const core = typeof value === "function" ? require_reader.coreFunctionOf(value) : require_reader.CORE_FUNCTIONS.get(require_value.asText(value));
	if (core) return coreCallee(core, require_revisions.child(then, "functionOptions"));
	if (typeof value === "function") return {
		kind: "given",
		apply: value
	};
	const remedy = require_url.suggest(require_value.asText(value), [...require_reader.CORE_FUNCTIONS.keys(), ...functions.keys()], "list your own under 'functions'");
	throw require_reader.rulesetError(require_revisions.child(then, "function"), `there is no function ${require_url.show(value)}; ${remedy}`);
}
function fieldOf(node, context) {
	const field = node.value;
	if (typeof field !== "string") return void 0;
	if (field === "@key") return field;
	if (field === "") return [field];
	if (/^\$($|[.[])/.test(field)) return queryAt(node, field, context, "field");
	return [...field.matchAll(/\[(?:'([^']*)'|"([^"]*)"|([^\]]*))\]|([^.[]+)/g)].map((match) => match[1] ?? match[2] ?? match[3] ?? match[4] ?? "");
}
function brokenRefNotes(schema) {
	return (require_value.isObject(schema.value) && !require_reader.isCode(schema.file.path) ? require_revisions.unresolvedRefsIn(schema.value) : []).map((ref) => `${require_reader.placeInRuleset(schema)}: the ref ${require_url.quote(ref)} is not followed, so that part of the schema checks nothing. Write it out in the ruleset.`);
}
function thenOf(node, context) {
	require_reader.requireValid(node, require_reader.THEN_SCHEMA);
	context.notes.push(...require_reader.typoNotes(node, require_reader.THEN_SCHEMA));
	context.notes.push(...brokenRefNotes(require_revisions.child(require_revisions.child(node, "functionOptions"), "schema")));
	const options = require_value.own(node.value, "functionOptions");
	return {
		node,
		field: fieldOf(require_revisions.child(node, "field"), context),
		options,
		callee: calleeOf(node, context)
	};
}
function describeThen({ node, callee }) {
	const seen = new Set();
	const asData = (_, value) => {
		if (typeof value === "function") return `${value.name} ${String(value)}`;
		if (typeof value === "bigint" || (0, node_util_types.isRegExp)(value)) return String(value);
		if (!require_value.isContainer(value) || !require_reader.isCode(node.file.path)) return value;
		return require_url.addIfNew(seen, value) ? value : "as above";
	};
	const parts = [
		"field",
		"function",
		"functionOptions"
	].map((key) => require_value.own(node.value, key));
	return [JSON.parse(JSON.stringify(parts, asData)), callee.kind === "file" ? callee.path : ""];
}
const INHERITED = [
	"message",
	"description",
	"documentationUrl",
	"resolved"
];
function infoOf(node, written, { ruleset, earlier }) {
	const id = String(node.key);
	const [message, description, link] = [
		"message",
		"description",
		"documentationUrl"
	].map((key) => require_value.strings(written[key])[0]);
	const [page] = require_value.strings(require_value.own(ruleset.value, "documentationUrl"));
	const level = written.severity === void 0 ? earlier?.info.severity : require_reader.levelIn(require_revisions.child(node, "severity"));
	return {
		id,
		custom: true,
		severity: level === void 0 || level === "on" || level === "off" ? "warning" : level,
		summary: (description ?? (message?.includes("{{") ? void 0 : message) ?? id).trim().replace(/\s+/g, " "),
		link: link ?? (page && `${page}#${id}`)
	};
}
function ruleAt(node, context) {
	require_reader.requireValid(node, require_reader.RULE_SCHEMA);
	const { earlier } = context;
	const formats = require_reader.formatsIn(require_revisions.child(node, "formats")) ?? earlier?.formats ?? context.formats;
	const versions = formats?.versions ?? require_revisions.VERSIONS;
	if (versions.length === 0) return void 0;
	const inherited = INHERITED.map((key) => [key, require_value.own(node.value, key) ?? earlier?.written[key]]);
	const written = {
		...node.value,
		...Object.fromEntries(inherited)
	};
	const resolved = written.resolved !== false;
	const then = require_reader.oneOrMany(require_revisions.child(node, "then")).map((one) => thenOf(one, context));
	const pathsFor = (version) => require_reader.oneOrMany(require_revisions.child(node, "given")).flatMap((given) => expandAlias(given, version, context).map((path) => ({
		given,
		path
	})));
	const paths = versions.map((version) => [version, pathsFor(version)]);
	return {
		info: {
			...infoOf(node, written, context),
			versions: formats?.versions
		},
		written,
		formats,
		message: require_value.strings(written.message)[0],
		description: require_value.strings(written.description)[0],
		resolved,
		given: new Map(paths.map(([version, list]) => [version, list.map(({ given, path }) => queryAt(given, path, context))])),
		then,
		definition: require_value.canonical([
			paths.map(([version, list]) => [version, list.map(({ path }) => path)]),
			then.map(describeThen),
			resolved
		])
	};
}
// build/ruleset/overrides.js
const isExclusion = (pattern) => pattern.startsWith("!");
const pointerIn = (pattern) => require_revisions.fromPointer(require_revisions.percentDecode(require_revisions.splitRef(pattern)[1]));
const depthOf = (pattern) => pattern.includes("#") ? pointerIn(pattern).length : -1;
function scopeOf(written, folder) {
	const globOf = (pattern) => require_revisions.splitRef(pattern)[0].replace(/^(!?)(.*)$/, (_, not, rest) => not + node_path.posix.join(folder, rest || "**"));
	const excluded = written.filter(isExclusion).map(globOf);
	const tests = written.filter((pattern) => !isExclusion(pattern)).map((pattern) => ({
		matches: require_policy.globMatcher([globOf(pattern), ...excluded]),
		prefix: pointerIn(pattern)
	}));
	const holdsFor = (root) => tests.some(({ matches, prefix }) => prefix.length === 0 && matches(root));
	const isBelow = (node, prefix) => `${require_revisions.toPointer(require_revisions.pathOf(node))}/`.startsWith(`${require_revisions.toPointer(prefix)}/`);
	return {
		holdsFor,
		names: require_policy.limitNames(written),
		applies: ({ node, path, rootPath }) => holdsFor(rootPath) || tests.some(({ matches, prefix }) => matches(path) && isBelow(node, prefix))
	};
}
function exceptionAsOverride(entry) {
	const rules = Object.fromEntries(require_value.strings(entry.value).map((name) => [name, "off"]));
	return {
		...entry,
		value: {
			files: [entry.key],
			rules
		}
	};
}
function splitByDepth(node) {
	require_reader.requireValid(node, require_reader.OVERRIDE_SCHEMA);
	const patterns = require_value.strings(require_value.own(node.value, "files"));
	const depths = new Set(patterns.filter((pattern) => !isExclusion(pattern)).map(depthOf));
	return [...depths.size > 0 ? depths : [-1]].map((depth) => {
		return {
			node,
			depth,
			scope: scopeOf(patterns.filter((pattern) => isExclusion(pattern) || depthOf(pattern) === depth), node_path.posix.dirname(node.file.path))
		};
	});
}
function overridesOf(ruleset) {
	return [...require_revisions.children(require_revisions.child(ruleset, "overrides")), ...require_revisions.children(require_revisions.child(ruleset, "except")).map(exceptionAsOverride)].flatMap(splitByDepth).sort((a, b) => a.depth - b.depth);
}
function bothLimits(a, b) {
	if (!a || !b) return a ?? b;
	return {
		applies: (place) => a.applies(place) && b.applies(place),
		names: a.names.flatMap((first) => b.names.map((second) => `${first} ${second}`))
	};
}
// build/ruleset/levels.js
var Levels = class {
	constructor() {
		this.adjustments = [];
		this.owners = new Map();
		this.severities = new Map();
	}
	setSeverity(name, level, scope) {
		if (!scope) this.severities.set(name, level);
		this.adjust(name, level, scope);
	}
	define(name, severity, isOn, scope) {
		if (!scope && severity) this.severities.set(name, severity);
		const kept = severity ? void 0 : this.severityOf(name);
		this.adjust(name, isOn && severity !== "off" ? kept ?? "on" : "off", scope);
	}
	switch(name, isOn, scope) {
		this.adjust(name, isOn ? this.severityOf(name) ?? "on" : "off", scope);
	}
	switchOnWithSet(name, scope) {
		if (this.severities.get(name) !== "off") this.switch(name, true, scope);
	}
	switchOffWithSet(name, scope) {
		const isStyle = (id) => this.owners.get(name) === "team" || require_revisions.BUILT_IN_RULES.find((rule) => rule.id === id)?.severity !== "error";
		this.adjust(name, "off", scope, isStyle);
	}
	severityOf(name) {
		const level = this.severities.get(name);
		return level === "off" ? void 0 : level;
	}
	adjust(name, level, scope, only) {
		const owner = this.owners.get(name);
		if (owner === "foreign") return;
		const adjustments = owner !== "team" && require_reader.SPECTRAL_OAS.has(name) ? require_reader.adjustmentsFor(name, level) : [{
			id: name,
			level
		}];
		for (const { id, limit } of adjustments) if (only?.(id) ?? true) this.adjustments.push({
			id,
			level,
			limit: bothLimits(scope, limit)
		});
	}
};
// build/ruleset/load.js
function declaredFunctions({ value, file }) {
	const folder = node_path.posix.join(node_path.posix.dirname(file.path), require_value.strings(require_value.own(value, "functionsDir"))[0] ?? "functions");
	return require_value.strings(require_value.own(value, "functions")).flatMap((name) => [[name, node_path.posix.join(folder, name)], [node_path.posix.basename(name), node_path.posix.join(folder, name)]]);
}
var Ruleset = class {
	constructor(reader, path) {
		this.reader = reader;
		this.rules = [];
		this.levels = new Levels();
		this.queries = new Map();
		this.aliases = new Map();
		const root = reader.open(reader.sources.files.require(path, "ruleset"));
		const functions = new Map(declaredFunctions(root));
		this.read(root, {
			scope: void 0,
			trail: [root.file.path],
			functions
		});
		for (const { node, scope, depth } of overridesOf(root)) {
			reader.notes.push(...require_reader.typoNotes(node, require_reader.OVERRIDE_SCHEMA));
			this.section(node, root, {
				scope,
				byPointer: depth >= 0,
				trail: [root.file.path],
				functions
			});
		}
	}
	read(root, outer) {
		require_reader.requireValid(root, require_reader.RULESET_SCHEMA);
		if ([
			"extends",
			"rules",
			"overrides",
			"except"
		].every((key) => require_value.own(root.value, key) === void 0)) throw require_reader.rulesetError(root, "a ruleset needs 'extends', 'rules' or 'overrides'");
		const functions = new Map([...outer.functions, ...declaredFunctions(root)]);
		return this.section(root, root, {
			...outer,
			functions
		});
	}
	section(holder, ruleset, outer) {
		const inherited = require_reader.oneOrMany(require_revisions.child(holder, "extends")).flatMap((entry) => this.extend(entry, outer));
		for (const alias of require_revisions.children(require_revisions.child(holder, "aliases"))) this.aliases.set(String(alias.key), alias);
		const names = require_revisions.children(require_revisions.child(holder, "rules")).map((node) => {
			if (!require_value.isObject(node.value)) return this.adjustByName(node, outer);
			const run = require_value.dig(node.value, "then", "function");
			const oasRule = typeof run === "function" ? require_reader.oasRuleOf(run) : void 0;
			return oasRule === void 0 ? this.define(node, holder, ruleset, outer) : this.adopt(oasRule, node, outer);
		});
		return [...inherited, ...names];
	}
	define(node, holder, ruleset, { scope, functions }) {
		const name = String(node.key);
		const { levels, aliases, queries } = this;
		const rule = ruleAt(node, {
			ruleset,
			aliases,
			formats: require_reader.formatsIn(require_revisions.child(holder, "formats")) ?? require_reader.formatsIn(require_revisions.child(ruleset, "formats")),
			queries,
			functions,
			earlier: this.rules.findLast((one) => one.rule.info.id === name && !one.scope)?.rule,
			notes: this.reader.notes
		});
		if (rule && levels.owners.get(name) === "spectral") levels.switch(name, false, scope);
		levels.owners.set(name, rule ? "team" : "foreign");
		if (!rule) return name;
		this.rules.push({
			rule,
			scope
		});
		const severity = require_revisions.child(node, "severity");
		const isOn = require_value.own(node.value, "recommended") !== false;
		levels.define(name, severity.value === void 0 ? void 0 : require_reader.levelIn(severity), isOn, scope);
		return name;
	}
	adopt(name, node, { scope }) {
		const severity = require_revisions.child(node, "severity");
		const isOn = require_value.own(node.value, "recommended") !== false;
		if (!this.levels.owners.has(name)) this.levels.owners.set(name, "spectral");
		if (isOn && severity.value !== void 0) this.levels.setSeverity(name, require_reader.levelIn(severity), scope);
		else if (isOn || require_reader.isRecommended(name)) this.levels.switch(name, isOn, scope);
		return name;
	}
	adjustByName(node, { scope, byPointer }) {
		const known = [
			...this.levels.owners.keys(),
			...require_reader.SPECTRAL_OAS.keys(),
			...require_revisions.BUILT_IN_RULES.map(({ id }) => id)
		];
		const name = known.includes(String(node.key)) ? String(node.key) : require_reader.currentName(String(node.key));
		if (known.includes(name)) {
			if (typeof node.value === "boolean") this.levels.switch(name, node.value, scope);
			else this.levels.setSeverity(name, require_reader.levelIn(node), scope);
		} else if (!/^(asyncapi|arazzo)/.test(name) && !(byPointer && require_reader.levelIn(node) === "off")) throw require_reader.rulesetError(node, `there is no rule ${require_url.quote(name)} to adjust; ${require_url.suggest(name, known, "define it with 'given' and 'then', or extend the ruleset that has it")}`);
		return name;
	}
	extend(entry, outer) {
		const [source, mode] = require_value.isList(entry.value) ? [require_revisions.child(entry, 0), entry.value[1] ?? "recommended"] : [entry, "recommended"];
		if (!(typeof source.value === "string" || require_value.isObject(source.value)) || ![
			"recommended",
			"all",
			"off"
		].includes(require_value.asText(mode))) throw require_reader.rulesetError(entry, "each entry of 'extends' is a ruleset, or a pair of one and 'recommended', 'all' or 'off'");
		const names = this.readExtended(source, outer);
		for (const name of names) if (mode === "off") this.levels.switchOffWithSet(name, outer.scope);
		else if (mode === "all") this.levels.switchOnWithSet(name, outer.scope);
		return names;
	}
	readExtended(source, outer) {
		const { value } = source;
		if (value === "spectral:asyncapi" || value === "spectral:arazzo") return [];
		if (value === "spectral:oas") return [...require_reader.SPECTRAL_OAS.keys()].map((name) => this.inheritFromOas(name, outer));
		const file = typeof value === "string" ? this.reader.locate(source, value) : void 0;
		if (outer.trail.includes(file?.path ?? value)) throw require_reader.rulesetError(source, `${require_url.quote((file ?? source.file).path)} extends itself. Remove this entry`);
		return this.read(file ? this.reader.open(file) : source, {
			...outer,
			trail: [...outer.trail, file?.path ?? value]
		});
	}
	inheritFromOas(name, { scope }) {
		if (!this.levels.owners.has(name)) this.levels.owners.set(name, "spectral");
		if (require_reader.isRecommended(name)) this.levels.switch(name, true, scope);
		return name;
	}
};
// build/ruleset/jsonpath/run-queries.js
const MAX_PATH_VISITS = 2e6;
var TooManyPaths = class extends require_url.GuardError {};
function isInCycle(cursor) {
	for (let at = cursor.parent; at; at = at.parent) if (at.node.value === cursor.node.value) return true;
	return false;
}
var QueryWalk = class {
	constructor(onMatch, eachPath) {
		this.onMatch = onMatch;
		this.eachPath = eachPath;
		this.pending = [];
		this.entered = new Map();
		this.ascents = new WeakMap();
		this.pathVisits = 0;
	}
	run(root, queries) {
		const firstSteps = [];
		for (const query of queries) this.advance(query, query.first, root, firstSteps);
		if (require_value.isContainer(root.node.value)) this.pending.push([root, firstSteps]);
		for (let entry = this.pending.pop(); entry; entry = this.pending.pop()) {
			const [cursor, steps] = entry;
			const { value } = cursor.node;
			for (const key of require_value.isList(value) ? value.keys() : Object.keys(value)) this.tryChild(cursor, key, steps);
			const forLength = require_value.isList(value) ? steps.filter(({ keys, deep }) => !deep && keys?.has("length")) : [];
			if (forLength.length > 0) this.tryChild(cursor, "length", forLength);
		}
	}
	tryChild(parent, key, steps) {
		const canEnter = require_value.isContainer(require_value.own(parent.node.value, key));
		let item;
		const next = [];
		for (const step of steps) {
			if (canEnter && step.deep && !next.includes(step)) next.push(step);
			if (step.keys && !step.keys.has(String(key))) continue;
			item ??= parent.view.step(parent, key);
			if (step.to === "self" ? require_value.isContainer(item.node.value) : !step.test || step.test(item)) this.advance(step.query, step.next, item, next);
		}
		if (canEnter && next.length > 0) this.queue(item ?? parent.view.step(parent, key), next);
	}
	advance(query, step, cursor, forChildren) {
		if (!step) return this.onMatch(query, cursor);
		if (step.to === "parent") return this.ascend(step, cursor);
		if ((step.to === "child" || step.deep) && !forChildren.includes(step)) forChildren.push(step);
		if (step.to === "self" && (!step.test || step.test(cursor))) this.advance(query, step.next, cursor, forChildren);
	}
	ascend(step, { parent }) {
		if (!parent) return;
		const taken = require_url.getOrInsert(this.ascents, parent, () => new Set());
		if (!require_url.addIfNew(taken, step)) return;
		const steps = [];
		this.advance(step.query, step.next, parent, steps);
		if (steps.length > 0) this.pending.push([parent, steps]);
	}
	queue(cursor, steps) {
		const untried = cursor.node !== cursor.written ? steps.filter((step) => this.isFirstVisit(cursor, step)) : steps;
		if (untried.length > 0 && require_value.isContainer(cursor.node.value)) this.pending.push([cursor, untried]);
	}
	isFirstVisit(cursor, step) {
		const { needs } = step.query;
		if (needs === "path" || this.eachPath) {
			if (++this.pathVisits > MAX_PATH_VISITS) throw new TooManyPaths("a rule that uses '@path' has too many ways through the refs of this spec. Narrow its 'given', or set 'resolved: false'");
			return !isInCycle(cursor);
		}
		const { value } = needs === "ref" ? cursor.written : cursor.node;
		const tried = require_url.getOrInsert(this.entered, value, () => new Set());
		return require_url.addIfNew(tried, step);
	}
};
function runQueries(root, queries, onMatch, { eachPath = false } = {}) {
	new QueryWalk(onMatch, eachPath).run(root, queries);
}
// build/ruleset/functions/calls.js
function callsFor(rule, then, cursor, isKey) {
	const { field } = then;
	const { view, node } = cursor;
	const call = (at, key = false, missing = []) => ({
		rule,
		then,
		cursor: at,
		missing,
		isKey: key
	});
	if (field === void 0 || isKey || !require_value.isContainer(node.value)) return [call(cursor, isKey)];
	if (field === "@key") return require_revisions.children(node).map(({ key }) => call(view.step(cursor, key), true));
	if ("first" in field) {
		const calls = [];
		runQueries(cursor, [field], (_, match) => calls.push(call(match, field.key)));
		return calls.length > 0 ? calls : [call(cursor, false, [""])];
	}
	const { cursor: at, rest } = view.descend(cursor, require_value.own(node.value, field.join(".")) === void 0 ? field : [field.join(".")]);
	return [call(at, false, rest)];
}
const keyOf = ({ field }, { written: { key } }) => field === "@key" ? String(key) : key;
function targetOf({ then, cursor, missing, isKey }) {
	const fieldValue = missing.length > 0 ? void 0 : cursor.node.value;
	const value = isKey ? keyOf(then, cursor) : fieldValue;
	const name = missing.join(".") || String(cursor.node.key);
	return {
		value,
		cursor,
		name: name === "" ? "the document" : require_url.quote(name),
		plain: () => typeof value === "object" ? cursor.view.plain(cursor.node) : value
	};
}
const callsScript = ({ then }) => then.some(({ callee }) => callee.kind !== "core");
function collect(view, rules, repetition) {
	const byQuery = new Map();
	for (const rule of rules) for (const query of rule.given.get(view.spec.version) ?? []) require_url.append(byQuery, query, rule);
	const seen = new Map();
	const isFirstMatch = (query, match) => {
		const node = query.key || repetition === "each ref" ? match.written : match.node;
		const byHolder = require_url.getOrInsert(seen, query, () => new Map());
		const keys = require_url.getOrInsert(byHolder, node.parent?.value ?? node.file, () => new Set());
		return require_url.addIfNew(keys, node.key);
	};
	const calls = [];
	const eachPath = repetition === "each path";
	const onMatch = (query, match) => {
		if (!eachPath && !isFirstMatch(query, match)) return;
		for (const rule of byQuery.get(query) ?? []) for (const call of rule.then.flatMap((then) => callsFor(rule, then, match, query.key))) if (call.isKey || !view.isUnknown(call.cursor)) calls.push(call);
	};
	runQueries(view.root, byQuery.keys(), onMatch, { eachPath });
	return calls;
}
function collectCalls(view, rules) {
	if (!rules.some(callsScript)) return collect(view, rules, "once");
	try {
		return collect(view, rules, "each path");
	} catch (error) {
		if (error instanceof TooManyPaths) return collect(view, rules, "each ref");
		throw error;
	}
}
// build/ruleset/functions/results.js
function withoutRepeats(reporter) {
	const seen = new Map();
	const once = (mark) => (node, message, hint, details) => {
		const marks = require_url.getOrInsert(seen, node.parent?.value ?? node.file, () => new Set());
		const id = [
			node.key,
			message,
			hint
		].join("\0");
		if (require_url.addIfNew(marks, id)) mark(node, message, hint, details);
	};
	return {
		atKey: once(reporter.atKey),
		atValue: once(reporter.atValue)
	};
}
const withoutIndexes = (error) => error.replace(/^'\d+'|(?<=[./,[])\d+(?=[./,\])\s'"]|$)/g, "");
function fill(template, values) {
	return template.replace(/#?\{\{\s*(print\(["'])?(\w+)(?:["']\))?\s*\}\}/g, (whole, print, name) => {
		const value = values.get(name)?.() ?? whole;
		if (!print || name !== "property") return value;
		return value === "" ? "the document " : `${require_url.quote(value)} `;
	});
}
function report(call, at, missing, given, reporter) {
	const { rule, then, isKey } = call;
	const node = isKey && at === call.cursor ? at.written : at.node;
	const value = isKey ? node.key : node.value;
	const absent = missing.filter((key) => key !== "");
	const values = new Map([
		["description", () => rule.description ?? ""],
		["path", () => `#${require_revisions.toPointer(require_revisions.pathOf(node))}`],
		["property", () => [...node.parent ? [node.key] : [], ...absent].join(".")],
		["value", () => typeof value === "string" ? require_url.clip(value, 200) : require_url.show(value)]
	]);
	const error = then.callee.kind === "core" ? given : fill(given, values);
	values.set("error", () => error);
	const message = fill(rule.message ?? rule.description ?? "{{error}}", values).trim();
	const hint = message.includes(error.trim()) ? void 0 : error;
	const identity = `${require_revisions.pathOf(then.node).at(-1)} ${absent.join(".")} ${withoutIndexes(error)}`;
	(isKey || absent.length > 0 || require_value.isContainer(node.value) ? reporter.atKey : reporter.atValue)(node, message, hint, {
		severity: rule.info.severity,
		identity
	});
}
function reportCoreResult(call, { message, path = [] }, reporter) {
	const { cursor, rest } = call.cursor.view.descend(call.cursor, path);
	if (call.isKey || !cursor.view.isUnknown(cursor)) report(call, cursor, [...call.missing, ...rest], message, reporter);
}
const unescaped = (key) => typeof key === "number" ? key : require_value.asText(key).replaceAll("~1", "/").replaceAll("~0", "~");
function reportJsResult(call, result, reporter) {
	const message = require_value.asText(require_value.own(result, "message") ?? "");
	const path = require_value.own(result, "path");
	if (!require_value.isList(path)) return report(call, call.cursor, call.missing, message, reporter);
	const { view, written } = call.cursor;
	const { cursor, rest } = view.descend(view.root, path.map(unescaped));
	report(call, cursor.written.parent?.value === written.parent?.value && cursor.written.key === written.key ? call.cursor : cursor, rest, message, reporter);
}
// build/ruleset/run.js
function ruleFailed({ rule, then, cursor }, cause) {
	return require_reader.rulesetError(then.node, `the rule ${require_url.quote(rule.info.id)} failed at ${cursor.node.file.path}:${require_revisions.lineOf(cursor.node)}: ${cause}. Correct the rule, or switch it off`);
}
function runCoreFunction(call, run) {
	try {
		return run(targetOf(call));
	} catch (error) {
		throw ruleFailed(call, require_url.messageOf(error).split("\n")[0] ?? "");
	}
}
async function runJsFunction(call, run) {
	const { rule, then, cursor, missing } = call;
	let results;
	try {
		results = await run(targetOf(call).plain(), then.options ?? null, require_reader.contextFor(rule, cursor, missing));
	} catch (error) {
		throw ruleFailed(call, `its function threw ${require_url.quote(require_url.messageOf(error))}`);
	}
	if (results === void 0 || results === null) return [];
	if (!require_value.isList(results)) throw ruleFailed(call, "its function must return a list of messages, or nothing");
	return results;
}
function viewFor(spec, rule) {
	if (!rule.resolved) return require_reader.writtenView(spec);
	return callsScript(rule) ? require_reader.scriptView(spec) : require_reader.resolvedView(spec);
}
function isFor({ root }, { info, formats, then }) {
	try {
		return formats?.tests.some((test) => test(root.value)) ?? true;
	} catch (error) {
		const cause = `a format of the rule ${require_url.quote(info.id)} threw ${require_url.quote(require_url.messageOf(error))}. Correct it`;
		throw require_reader.rulesetError(then[0]?.node ?? root, cause);
	}
}
async function runRules(spec, rules, scriptOf, reporterFor) {
	const reporterOf = require_url.memoize((rule) => withoutRepeats(reporterFor(rule.info)));
	const applying = rules.filter((rule) => isFor(spec, rule));
	for (const [view, group] of require_url.groupBy(applying, (rule) => viewFor(spec, rule))) for (const call of collectCalls(view, group)) {
		const { rule, then } = call;
		if (then.callee.kind === "core") for (const result of runCoreFunction(call, then.callee.apply)) reportCoreResult(call, result, reporterOf(rule));
		else for (const result of await runJsFunction(call, scriptOf(rule, then))) reportJsResult(call, result, reporterOf(rule));
	}
}
// build/ruleset/team-rules.js
var team_rules_exports = require_rolldown_runtime.__exportAll({ loadTeamRules: () => loadTeamRules });
function scriptsOf({ reader }) {
	const loaded = new Map();
	return ({ info }, { callee, node }) => {
		if (callee.kind !== "file") return callee.apply;
		try {
			const exported = require_url.getOrInsert(loaded, callee.path, () => {
				reader.requireRunnable(node.file);
				reader.requireOwnFunction(node.file, callee.path);
				return reader.modules?.defaultExport(callee.path);
			});
			if (typeof exported !== "function") throw new require_url.GuardError("its file has no function as its default export");
			return exported;
		} catch (error) {
			const name = require_url.quote(node_path.posix.basename(callee.path));
			throw require_reader.rulesetError(node, `cannot load the function ${name} of the rule ${require_url.quote(info.id)}: ${require_url.messageOf(error)}`);
		}
	};
}
function rulesFor({ rules }, rootPath) {
	const current = new Map();
	for (const { rule, scope } of rules) if (!scope || scope.holdsFor(rootPath) || !current.has(rule.info.id)) current.set(rule.info.id, rule);
	return [...current.values()];
}
function infosOf({ rules }) {
	const generalLast = rules.toSorted((a, b) => Number(!a.scope) - Number(!b.scope));
	return [...new Map(generalLast.map(({ rule }) => [rule.info.id, rule.info])).values()];
}
function definitionsOf({ rules }) {
	return new Map([...require_url.groupBy(rules, ({ rule }) => rule.info.id)].map(([id, variants]) => [id, variants.map(({ rule, scope }) => `${scope?.names.join() ?? ""} ${rule.definition}`).join("\n")]));
}
function loadTeamRules(path, sources) {
	const read = () => new Ruleset(new require_reader.Reader(sources), path);
	const ruleset = read();
	const { reader } = ruleset;
	const inFiles = ruleset.rules.flatMap(({ rule }) => rule.then.flatMap((then) => then.callee.kind === "file" ? [{
		rule,
		then,
		file: `${then.callee.path}.js`
	}] : []));
	const scripts = () => [...inFiles.map(({ file }) => file), ...reader.modules?.paths ?? []];
	let hasRun = false;
	return {
		rules: infosOf(ruleset),
		adjustments: ruleset.levels.adjustments,
		definitions: definitionsOf(ruleset),
		notes: [...new Set(reader.notes)],
		get scripts() {
			return scripts();
		},
		get files() {
			return [...reader.paths, ...scripts()];
		},
		prepare(isOn) {
			const needed = inFiles.filter(({ rule }) => isOn(rule.info));
			if (needed.length > 0 && !sources.code) {
				const ids = require_url.series([...new Set(needed.map(({ rule }) => require_url.quote(rule.info.id)))], "and", 1e400);
				throw new require_url.GuardError(`${path}: JavaScript functions are code, and these rules need them: ${ids}. Allow them with ${require_reader.HOW_TO_ALLOW}, or switch those rules off`);
			}
			const scriptOf = scriptsOf(ruleset);
			for (const { rule, then } of needed) scriptOf(rule, then);
		},
		reach(spec) {
			require_reader.refsOf(spec);
			return require_reader.resolvedView(spec).resolver?.reached ?? [];
		},
		run(spec, isOn, reporterFor) {
			const fresh = hasRun && reader.modules?.paths.size ? read() : ruleset;
			hasRun = true;
			return runRules(spec, rulesFor(fresh, spec.root.file.path).filter(({ info }) => isOn(info)), scriptsOf(fresh), reporterFor);
		}
	};
}
exports.loadTeamRules = loadTeamRules;
Object.defineProperty(exports, "team_rules_exports", {
	enumerable: true,
	get: function() {
		return team_rules_exports;
	}
});
