import { posix, resolve } from "node:path";
import { An as GuardError, Cn as versionOf, Hn as child, In as suggest, Kn as fromPointer, Kt as hasType, Ln as isDataFile, Nn as messageOf, Ot as compilePattern, Qn as rootOf, Un as children, Wn as descend, Xn as lineOf, Zn as pathOf, _n as Resolver, ar as isObject, bn as VERSIONS, br as perObject, cn as isRef, er as toPointer, fn as written, fr as oneOf, gr as append, hr as show, ir as isList, kt as requireMatchVerdict, l as plainValidator, mr as series, n as limitNames, nr as canonical, or as own, pr as quote, r as globMatcher, s as requireWellFormed, sr as strings, tr as asText, u as GitTree, ur as clip, vn as percentDecode, vr as groupBy, xr as remember, y as BUILT_IN_RULES, yn as splitRef, yr as lazy } from "./policy.js";
import Module from "node:module";
import { compileFunction } from "node:vm";
// node_modules/nimma/src/parser/utils.mjs
//! From node_modules/nimma/src/parser/utils.mjs
function isChar(code) {
	return code >= 65 && code <= 90 || code >= 97 && code <= 122;
}
function isDigit(code) {
	return code >= 48 && code <= 57;
}
function isQuote(code) {
	return code === 34 || code === 39;
}
function getEscapable(code) {
	switch (code) {
		case 92: return "\\";
		case 98: return "\b";
		case 102: return "\f";
		case 110: return "\n";
		case 114: return "\r";
		case 116: return "	";
		case 118: return "\v";
		default: return String.fromCharCode(code);
	}
}
function assertNotEndOfInput({ expr, i }, expected) {
	if (i === expr.length) throw SyntaxError(expected === void 0 ? `Unexpected end of input at ${i}.` : `Expected ${expected} but end of input found at ${i}.`);
}
function skipWhitespace(ctx) {
	const { expr } = ctx;
	let { i } = ctx;
	while (i < expr.length) {
		const code = expr.charCodeAt(i);
		if (code === 32 || code === 9 || code === 10 || code === 13) i++;
		else break;
	}
	ctx.i = i;
}
function eat(ctx, code) {
	const { expr, i } = ctx;
	if (i === expr.length) throw SyntaxError(`Expected "${String.fromCharCode(code)}" but end of input found at ${i}.`);
	if (expr.charCodeAt(i) !== code) throw SyntaxError(`Expected "${String.fromCharCode(code)}" but "${expr[i]}" found at ${i}.`);
	ctx.i++;
}
// node_modules/nimma/src/parser/shared.mjs
//! From node_modules/nimma/src/parser/shared.mjs
function parseString(ctx) {
	const { expr } = ctx;
	const leftQuoteCode = expr.charCodeAt(ctx.i);
	if (!isQuote(leftQuoteCode)) throw SyntaxError(`Expected """ or "'" at ${ctx.i}.`);
	const leftQuote = expr[ctx.i];
	let start = ctx.i;
	let value = leftQuote;
	ctx.i++;
	while (ctx.i < expr.length) {
		start = ctx.i;
		eatUnescaped(ctx);
		if (start !== ctx.i) value += expr.slice(start, ctx.i);
		const code = expr.charCodeAt(ctx.i);
		if (isQuote(code)) {
			value += expr[ctx.i];
			if (code === leftQuoteCode) break;
			ctx.i++;
		} else if (code === 92) {
			assertNotEndOfInput(ctx);
			value += getEscapable(expr.charCodeAt(++ctx.i));
			ctx.i++;
		} else break;
	}
	assertNotEndOfInput(ctx, `"${leftQuote}"`);
	eat(ctx, leftQuoteCode);
	return value;
}
function eatUnescaped(ctx) {
	const { expr } = ctx;
	let { i } = ctx;
	while (i < expr.length) {
		const code = expr.charCodeAt(i);
		if (code >= 32 && code <= 33 || code >= 35 && code <= 38 || code >= 40 && code <= 91 || code >= 93 && code <= 55295 || code >= 57344 && code <= 1114111) i++;
		else break;
	}
	ctx.i = i;
}
// node_modules/nimma/src/parser/jsep.mjs
//! From node_modules/nimma/src/parser/jsep.mjs
/**
* @license
* Copyright (c) 2013 Stephen Oney, https://ericsmekens.github.io/jsep/, Jakub Rożek
*
* Permission is hereby granted, free of charge, to any person obtaining
* a copy of this software and associated documentation files (the
* "Software"), to deal in the Software without restriction, including
* without limitation the rights to use, copy, modify, merge, publish,
* distribute, sublicense, and/or sell copies of the Software, and to
* permit persons to whom the Software is furnished to do so, subject to
* the following conditions:
*
* The above copyright notice and this permission notice shall be
* included in all copies or substantial portions of the Software.
*
* THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND,
* EXPRESS OR IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF
* MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND
* NONINFRINGEMENT. IN NO EVENT SHALL THE AUTHORS OR COPYRIGHT HOLDERS BE
* LIABLE FOR ANY CLAIM, DAMAGES OR OTHER LIABILITY, WHETHER IN AN ACTION
* OF CONTRACT, TORT OR OTHERWISE, ARISING FROM, OUT OF OR IN CONNECTION
* WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE SOFTWARE.
*/
var Jsep = class Jsep {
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
	static binaryPrecedence(op_val) {
		return Jsep.binary_ops[op_val];
	}
	static isIdentifierStart(ch) {
		return isChar(ch) || ch >= 128 && !Jsep.binary_ops[String.fromCharCode(ch)] || ch === 95 || ch === 36 || ch === 64;
	}
	static isIdentifierPart(ch) {
		return Jsep.isIdentifierStart(ch) || isDigit(ch);
	}
	throwError(message) {
		throw new SyntaxError(`${message} at ${this.index}.`);
	}
	gobbleSpaces() {
		const ctx = {
			expr: this.expr,
			i: this.index
		};
		skipWhitespace(ctx);
		this.index = ctx.i;
	}
	parse() {
		return this.gobbleExpression();
	}
	gobbleExpression() {
		const node = this.gobbleBinaryExpression();
		this.gobbleSpaces();
		return node;
	}
	gobbleBinaryOp() {
		this.gobbleSpaces();
		let to_check = this.expr.slice(this.index, this.index + Jsep.max_binop_len);
		let tc_len = to_check.length;
		while (tc_len > 0) {
			if (Object.hasOwn(Jsep.binary_ops, to_check) && (!Jsep.isIdentifierStart(this.code) || this.index + to_check.length < this.expr.length && !Jsep.isIdentifierPart(this.expr.charCodeAt(this.index + to_check.length)))) {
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
			prec: Jsep.binaryPrecedence(biop)
		};
		right = this.gobbleToken();
		if (!right) this.throwError(`Expected expression after "${biop}"`);
		stack = [
			left,
			biop_info,
			right
		];
		while (biop = this.gobbleBinaryOp()) {
			prec = Jsep.binaryPrecedence(biop);
			biop_info = {
				value: biop,
				prec
			};
			cur_biop = biop;
			const comparePrev = (prev) => prec <= prev.prec;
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
			if (!node) this.throwError(`Expected expression after "${cur_biop}"`);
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
	gobbleRegexLiteral() {
		const patternIndex = ++this.index;
		let inCharSet = false;
		while (this.index < this.expr.length) {
			if (this.code === Jsep.FSLASH_CODE && !inCharSet) {
				const pattern = this.expr.slice(patternIndex, this.index);
				let flags = "";
				while (++this.index < this.expr.length) {
					const { code } = this;
					if (isChar(code) || isDigit(code)) flags += this.char;
					else break;
				}
				let value;
				try {
					value = new RegExp(pattern, flags);
				} catch (e) {
					this.throwError(e.message);
				}
				const node = {
					type: Jsep.LITERAL,
					value,
					raw: this.expr.slice(patternIndex - 1, this.index)
				};
				return this.gobbleTokenProperty(node);
			}
			if (this.code === Jsep.OBRACK_CODE) inCharSet = true;
			else if (inCharSet && this.code === Jsep.CBRACK_CODE) inCharSet = false;
			this.index += this.code === Jsep.BSLASH_CODE ? 2 : 1;
		}
		this.throwError("Unclosed Regex");
	}
	gobbleToken() {
		this.gobbleSpaces();
		const { code } = this;
		if (code === Jsep.FSLASH_CODE) return this.gobbleRegexLiteral();
		if (isDigit(code) || code === Jsep.PERIOD_CODE) return this.gobbleNumericLiteral();
		let to_check, tc_len, node;
		if (code === Jsep.SQUOTE_CODE || code === Jsep.DQUOTE_CODE) node = this.gobbleStringLiteral();
		else if (code === Jsep.OBRACK_CODE) node = this.gobbleArray();
		else {
			to_check = this.expr.slice(this.index, this.index + Jsep.max_unop_len);
			tc_len = to_check.length;
			while (tc_len > 0) {
				if (Object.hasOwn(Jsep.unary_ops, to_check) && (!Jsep.isIdentifierStart(this.code) || this.index + to_check.length < this.expr.length && !Jsep.isIdentifierPart(this.expr.charCodeAt(this.index + to_check.length)))) {
					this.index += tc_len;
					const argument = this.gobbleToken();
					if (!argument) this.throwError(`Expected argument but "${this.char}" found`);
					return {
						type: Jsep.UNARY_EXP,
						operator: to_check,
						argument,
						prefix: true
					};
				}
				to_check = to_check.substr(0, --tc_len);
			}
			if (Jsep.isIdentifierStart(code)) {
				node = this.gobbleIdentifier();
				if (Object.hasOwn(Jsep.literals, node.name)) node = {
					type: Jsep.LITERAL,
					value: Jsep.literals[node.name],
					raw: node.name
				};
			} else if (code === Jsep.OPAREN_CODE) node = this.gobbleGroup();
		}
		if (!node) return false;
		return this.gobbleTokenProperty(node);
	}
	gobbleTokenProperty(node) {
		this.gobbleSpaces();
		let ch = this.code;
		while (ch === Jsep.PERIOD_CODE || ch === Jsep.OBRACK_CODE || ch === Jsep.OPAREN_CODE || ch === Jsep.QUMARK_CODE) {
			this.index++;
			if (ch === Jsep.OBRACK_CODE) {
				node = {
					type: Jsep.MEMBER_EXP,
					computed: true,
					object: node,
					property: this.gobbleExpression()
				};
				this.gobbleSpaces();
				ch = this.code;
				if (ch !== Jsep.CBRACK_CODE) this.throwError(`Expected "]" but "${this.char}" found`);
				this.index++;
			} else if (ch === Jsep.OPAREN_CODE) node = {
				type: Jsep.CALL_EXP,
				arguments: this.gobbleArguments(Jsep.CPAREN_CODE),
				callee: node
			};
			else if (ch === Jsep.PERIOD_CODE) {
				this.gobbleSpaces();
				node = {
					type: Jsep.MEMBER_EXP,
					computed: false,
					object: node,
					property: this.gobbleIdentifier()
				};
			}
			this.gobbleSpaces();
			ch = this.code;
		}
		return node;
	}
	gobbleNumericLiteral() {
		const { expr } = this;
		const start = this.index;
		let isDecimal = false;
		while (isDigit(expr.charCodeAt(this.index))) this.index++;
		if (this.code === Jsep.PERIOD_CODE) {
			this.index++;
			isDecimal = true;
			while (isDigit(expr.charCodeAt(this.index))) this.index++;
		}
		const number = expr.slice(start, this.index);
		const chCode = this.code;
		if (Jsep.isIdentifierStart(chCode)) this.throwError(`Expected [0-9]${isDecimal ? "" : " or \".\""} but "${this.char}" found`);
		else if (chCode === Jsep.PERIOD_CODE || number.length === 1 && isDecimal) this.throwError("Unexpected \".\"");
		return {
			type: Jsep.LITERAL,
			value: parseFloat(number),
			raw: number
		};
	}
	gobbleStringLiteral() {
		const startIndex = this.index;
		const ctx = {
			expr: this.expr,
			i: this.index
		};
		const value = parseString(ctx).slice(1, -1);
		this.index = ctx.i;
		return {
			type: Jsep.LITERAL,
			value,
			raw: this.expr.substring(startIndex, this.index)
		};
	}
	gobbleIdentifier() {
		let ch = this.code, start = this.index;
		if (Jsep.isIdentifierStart(ch)) this.index++;
		else this.throwError(`Expected a valid identifier char but "${this.char}" found`);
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
		let separator_count = 0;
		while (this.index < this.expr.length) {
			this.gobbleSpaces();
			const { code } = this;
			if (code === termination) {
				this.index++;
				if (separator_count && separator_count >= args.length) this.throwError(`Expected "${String.fromCharCode(termination)}" but "," found`);
				break;
			} else if (code === Jsep.COMMA_CODE) {
				this.index++;
				separator_count++;
				if (separator_count !== args.length) this.throwError("Unexpected \",\"");
			} else {
				const node = this.gobbleExpression();
				if (!node) this.throwError(`Expected "${String.fromCharCode(termination)}" or "," but "${this.char}" found`);
				args.push(node);
			}
		}
		return args;
	}
	gobbleGroup() {
		this.index++;
		let node = this.gobbleExpression();
		if (this.code === Jsep.CPAREN_CODE) {
			this.index++;
			return node;
		} else this.throwError(`Expected ")" but "${this.char}" found`);
	}
	gobbleArray() {
		this.index++;
		return {
			type: Jsep.ARRAY_EXP,
			elements: this.gobbleArguments(Jsep.CBRACK_CODE)
		};
	}
	static IDENTIFIER = "Identifier";
	static MEMBER_EXP = "MemberExpression";
	static LITERAL = "Literal";
	static CALL_EXP = "CallExpression";
	static CONDITIONAL_EXP = "ConditionalExpression";
	static UNARY_EXP = "UnaryExpression";
	static BINARY_EXP = "BinaryExpression";
	static ARRAY_EXP = "ArrayExpression";
	static PERIOD_CODE = 46;
	static COMMA_CODE = 44;
	static SQUOTE_CODE = 39;
	static DQUOTE_CODE = 34;
	static OPAREN_CODE = 40;
	static CPAREN_CODE = 41;
	static OBRACK_CODE = 91;
	static CBRACK_CODE = 93;
	static BSLASH_CODE = 92;
	static FSLASH_CODE = 47;
	static QUMARK_CODE = 63;
	static COLON_CODE = 58;
	static unary_ops = {
		"-": 1,
		"!": 1,
		"~": 1,
		"+": 1,
		void: 1
	};
	static binary_ops = {
		"||": 1,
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
		in: 12,
		"~=": 20
	};
	static literals = {
		true: true,
		false: false,
		null: null
	};
};
Jsep.max_unop_len = 4;
Jsep.max_binop_len = 3;
// node_modules/nimma/src/parser/parser.mjs
//! From node_modules/nimma/src/parser/parser.mjs
function parser(expr) {
	if (expr.length === 0) throw SyntaxError("Expected \"$\" but end of input found.");
	if (expr.charCodeAt(0) !== 36) throw SyntaxError(`Expected "$" but "${expr[0]}" found.`);
	const jsep = new Jsep(expr);
	const nodes = [];
	const ctx = {
		expr,
		i: 1
	};
	while (ctx.i < expr.length) {
		skipWhitespace(ctx);
		parseNode(ctx, nodes, jsep);
	}
	return nodes;
}
function parseNode(ctx, nodes, jsep) {
	const { expr, i } = ctx;
	switch (true) {
		case expr.charCodeAt(i) === 46 && expr.charCodeAt(i + 1) === 46: {
			ctx.i += 2;
			const node = parseDeepNode(ctx, jsep);
			if (node.type !== "AllParentExpression") node.deep = true;
			nodes.push(node);
			break;
		}
		case expr.charCodeAt(i) === 46 && expr.charCodeAt(i + 1) === 91: {
			ctx.i += 2;
			const node = parseBracket(ctx, jsep);
			node.deep = true;
			nodes.push(node);
			break;
		}
		case expr.charCodeAt(i) === 46:
			ctx.i++;
			if (expr.charCodeAt(ctx.i) === 64) nodes.push(parseShorthand(ctx));
			else nodes.push(parseNamed(ctx));
			break;
		case expr.charCodeAt(i) === 91:
			ctx.i++;
			nodes.push(parseBracket(ctx, jsep));
			break;
		case expr.charCodeAt(i) === 94:
			do
				nodes.push({ type: "ParentExpression" });
			while (++ctx.i < expr.length && expr.charCodeAt(ctx.i) === 94);
			if (expr.charCodeAt(ctx.i) === 126 || ctx.i === expr.length) break;
			throw SyntaxError(`Expected "^", "~", or end of input but "${expr[ctx.i]}" found at ${ctx.i}`);
		case expr.charCodeAt(i) === 126:
			nodes.push({ type: "KeyExpression" });
			while (++ctx.i < expr.length && expr.charCodeAt(ctx.i) === 94);
			if (ctx.i !== expr.length) throw SyntaxError(`Expected "^", "~", or end of input but "${expr[ctx.i]}" found at ${ctx.i}.`);
			break;
		case expr.charCodeAt(i) === 64:
			nodes.push(parseShorthand(ctx));
			break;
		default: throw SyntaxError(`Expected ".", "..", "^", "~", or end of input but "${expr[i]}" found at ${i}.`);
	}
}
function parseDeepNode(ctx, jsep) {
	const { expr } = ctx;
	if (expr.charCodeAt(ctx.i) === 91) {
		ctx.i++;
		return parseBracket(ctx, jsep);
	} else if (expr.charCodeAt(ctx.i) === 64) return parseShorthand(ctx);
	else if (ctx.i === expr.length) return { type: "AllParentExpression" };
	else if (expr.charCodeAt(ctx.i) !== 126 && expr.charCodeAt(ctx.i) !== 94) return parseNamed(ctx);
	else return { type: "AllParentExpression" };
}
function parseNamed(ctx) {
	if (ctx.expr.charCodeAt(ctx.i) === 42) {
		ctx.i++;
		return {
			type: "WildcardExpression",
			deep: false
		};
	} else return {
		type: "MemberExpression",
		value: parseMember(ctx),
		deep: false
	};
}
function parseBracket(ctx, jsep) {
	assertNotEndOfInput(ctx);
	const { expr } = ctx;
	const code = expr.charCodeAt(ctx.i);
	const start = ctx.i;
	skipWhitespace(ctx);
	if (code === 42) {
		ctx.i++;
		skipWhitespace(ctx);
		eat(ctx, 93);
		return {
			type: "WildcardExpression",
			deep: false
		};
	} else if (code === 63) {
		ctx.i++;
		eat(ctx, 40);
		return parseScriptFilterExpression(ctx, jsep);
	} else if (code === 40) {
		ctx.i++;
		return parseFilterExpression(ctx);
	}
	const members = [];
	while (ctx.i < expr.length) {
		const code = expr.charCodeAt(ctx.i);
		if (code === 58 || code === 45) {
			ctx.i = start;
			return parseSliceExpression(ctx);
		}
		if (isQuote(code)) members.push(parseString(ctx).slice(1, -1));
		else members.push(parseMember(ctx));
		if (expr.charCodeAt(ctx.i) === 58) {
			ctx.i = start;
			return parseSliceExpression(ctx);
		}
		skipWhitespace(ctx);
		if (expr.charCodeAt(ctx.i) !== 44) break;
		else ctx.i++;
	}
	eat(ctx, 93);
	if (members.length === 1) return {
		type: "MemberExpression",
		value: members[0],
		deep: false
	};
	else return {
		type: "MultipleMemberExpression",
		value: members,
		deep: false
	};
}
function parseSliceExpression(ctx) {
	const ranges = [
		0,
		1e400,
		1
	];
	const { expr } = ctx;
	let index = 0;
	while (ctx.i < expr.length && index < 3) {
		const code = expr.charCodeAt(ctx.i);
		if (code === 93) break;
		else if (code === 58) {
			index++;
			ctx.i++;
		} else ranges[index] = parseNumber(ctx);
	}
	eat(ctx, 93);
	return {
		type: "SliceExpression",
		value: ranges,
		deep: false
	};
}
function parseScriptFilterExpression(ctx, jsep) {
	const start = ctx.i - 1;
	jsep.index = start;
	const value = jsep.parse();
	ctx.i = jsep.index;
	eat(ctx, 93);
	return {
		type: "ScriptFilterExpression",
		raw: ctx.expr.slice(start, ctx.i - 1),
		value,
		deep: false
	};
}
function parseFilterExpression(ctx) {
	skipWhitespace(ctx);
	eat(ctx, 64);
	skipWhitespace(ctx);
	assertNotEndOfInput(ctx, `"." or "["`);
	const { expr, i } = ctx;
	let member;
	switch (expr.charCodeAt(i)) {
		case 46:
			member = expr.slice(i + 1, i + 7);
			ctx.i += 7;
			break;
		case 91:
			ctx.i++;
			skipWhitespace(ctx);
			member = parseString(ctx).slice(1, -1);
			skipWhitespace(ctx);
			eat(ctx, 93);
			break;
		default: throw SyntaxError(`Expected "." or "[" but "${expr[i]}" found at ${i}.`);
	}
	if (member !== "length") throw SyntaxError(`Expected "length" but "${member}" found at ${ctx.i}.`);
	skipWhitespace(ctx);
	eat(ctx, 45);
	skipWhitespace(ctx);
	const start = ctx.i;
	const number = parseNumber(ctx);
	if (number <= 0) throw SyntaxError(`Expected positive number but "${number}" found at ${start}.`);
	skipWhitespace(ctx);
	eat(ctx, 41);
	skipWhitespace(ctx);
	eat(ctx, 93);
	return {
		type: "SliceExpression",
		value: [
			-number,
			1e400,
			1
		],
		deep: false
	};
}
function parseNumber(ctx) {
	const { expr } = ctx;
	let { i } = ctx;
	const start = i;
	if (expr.charCodeAt(i) === 45) {
		i++;
		if (!isDigit(expr.charCodeAt(i))) throw SyntaxError(`Expected [0-9] but "${expr[i]}" found at ${i}.`);
	}
	while (i < expr.length && isDigit(expr.charCodeAt(i))) i++;
	if (start === i) {
		assertNotEndOfInput(ctx, "\"-\" or [0-9]");
		throw SyntaxError(`Expected "-" or [0-9] but "${expr[i]}" found at ${i}.`);
	}
	ctx.i = i;
	return Number.parseInt(expr.slice(start, i), 10);
}
function parseMember(ctx) {
	const { expr } = ctx;
	let { i } = ctx;
	if (isQuote(expr.charCodeAt(i))) return parseString(ctx).slice(1, -1);
	const start = i;
	let hasOnlyDigits = true;
	while (i < expr.length) {
		const code = expr.charCodeAt(i);
		if (code === 36 || code === 95 || code === 45 || code === 47) {
			i++;
			hasOnlyDigits &&= false;
		} else if (isChar(code)) {
			i++;
			hasOnlyDigits &&= false;
		} else if (isDigit(code)) i++;
		else break;
	}
	if (start === i) {
		assertNotEndOfInput(ctx, "valid name");
		throw SyntaxError(`Expected valid name but "${expr[i]}" found at ${i}.`);
	}
	ctx.i = i;
	const member = expr.slice(start, i);
	return hasOnlyDigits ? Number.parseInt(member, 10) : member;
}
function parseShorthand(ctx) {
	const { expr } = ctx;
	let { i } = ctx;
	let start = i;
	ctx.i = ++i;
	if (i < expr.length && expr.charCodeAt(i) === 64) {
		ctx.i = ++i;
		return parseCustomShorthand(ctx);
	}
	ctx.i = i;
	assertNotEndOfInput(ctx, "[a-z]");
	if (!isChar(expr.charCodeAt(i))) throw SyntaxError(`Expected [a-z] but "${expr[i]}" found at ${i}.`);
	while (++i < expr.length && isChar(expr.charCodeAt(i)));
	const name = expr.slice(start, i);
	ctx.i = i;
	skipWhitespace(ctx);
	eat(ctx, 40);
	skipWhitespace(ctx);
	eat(ctx, 41);
	return {
		type: "ScriptFilterExpression",
		raw: name + expr.slice(start + name.length, ctx.i),
		value: {
			type: "CallExpression",
			arguments: [],
			callee: {
				type: "Identifier",
				name
			}
		},
		deep: false
	};
}
function parseCustomShorthand(ctx) {
	assertNotEndOfInput(ctx, "[a-z]");
	const { expr } = ctx;
	let { i } = ctx;
	let start = i;
	if (!isChar(expr.charCodeAt(i))) throw SyntaxError(`Expected [a-z] but "${expr[i]}" found at ${i}.`);
	while (++i < expr.length) {
		const code = expr.charCodeAt(i);
		if (!isDigit(code) && !isChar(code)) break;
	}
	const name = expr.slice(start, i);
	ctx.i = i;
	skipWhitespace(ctx);
	eat(ctx, 40);
	skipWhitespace(ctx);
	assertNotEndOfInput(ctx, "[0-9]");
	i = ctx.i;
	start = i;
	while (isDigit(expr.charCodeAt(i))) i++;
	if (start === i) throw SyntaxError(`Expected [0-9] but "${expr[i]}" found at ${i}.`);
	const depth = Number.parseInt(expr.slice(start, i), 10);
	ctx.i = i;
	skipWhitespace(ctx);
	eat(ctx, 41);
	return {
		type: "CustomShorthandExpression",
		value: name,
		arguments: [depth],
		deep: false
	};
}
// build/query/view.js
var View = class {
	constructor(spec, resolver) {
		this.spec = spec;
		this.resolver = resolver;
		this.ends = new Map();
		this.plains = new Map();
		this.root = {
			node: spec.root,
			written: spec.root,
			parent: void 0,
			view: this
		};
	}
	step(parent, key) {
		const written = child(parent.node, isList(parent.node.value) && /^\d+$/.test(String(key)) ? Number(key) : key);
		return {
			node: this.follow(written),
			written,
			parent,
			view: this
		};
	}
	descend(from, path) {
		let cursor = from;
		let found = 0;
		for (const key of path) {
			if (own(cursor.node.value, key) === void 0) break;
			cursor = this.step(cursor, key);
			found++;
		}
		return {
			cursor,
			rest: path.slice(found)
		};
	}
	isUnknown({ node }) {
		return !!this.resolver && this.spec.walked.refByHolder.has(node.value);
	}
	plain(node, open = new Set()) {
		const target = this.follow(node);
		const { value } = target;
		if (!this.resolver || typeof value !== "object" || value === null) return value;
		if (open.has(value) || open.size > 500) return node.value;
		return remember(this.plains, value, () => {
			open.add(value);
			const entries = children(target).map((inner) => [inner.key, this.plain(inner, open)]);
			open.delete(value);
			return isList(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
		});
	}
	follow(start) {
		if (!this.resolver || !isRef(start.value)) return start;
		const chain = new Set();
		let node = start;
		while (isRef(node.value) && typeof node.value.$ref === "string" && !chain.has(node.value)) {
			const known = this.ends.get(node.value);
			chain.add(node.value);
			const site = this.spec.walked.refByHolder.get(node.value);
			const resolution = known ? void 0 : site?.resolution ?? this.resolver.resolve(node, node.value.$ref, true);
			if (known) node = known;
			if (resolution?.kind !== "found") break;
			node = resolution.node;
		}
		for (const holder of chain) this.ends.set(holder, node);
		return node;
	}
};
function cursorPath(cursor) {
	const path = [];
	for (let at = cursor; at.parent; at = at.parent) path.push(at.written.key);
	return path.reverse();
}
// build/query/filter.js
var Place = class {
	constructor(cursor) {
		this.cursor = cursor;
	}
};
function valueAt(cursor) {
	const value = cursor?.node.value;
	return cursor && typeof value === "object" && value !== null ? new Place(cursor) : value;
}
const raw = (value) => value instanceof Place ? value.cursor.node.value : value;
const primitive = (value) => {
	const inner = raw(value);
	if (isList(inner)) return inner.map(primitive).join();
	return isObject(inner) ? "[object Object]" : inner;
};
const text$1 = (value) => asText(primitive(value));
function member(object, key) {
	const value = raw(object);
	if (key === "length" && (typeof value === "string" || isList(value))) return value.length;
	if (object instanceof Place) return valueAt(object.cursor.view.step(object.cursor, text$1(key)));
	if (typeof value === "string") return value[Number(key)];
	return isList(value) ? own(value, text$1(key)) : void 0;
}
function toRegExp(pattern) {
	return pattern instanceof RegExp ? pattern : compilePattern(text$1(pattern));
}
function search(subject, pattern) {
	const regex = toRegExp(pattern);
	if (!regex || typeof subject !== "string" && typeof subject !== "number") return null;
	regex.lastIndex = 0;
	if (!requireMatchVerdict(regex, String(subject))) return null;
	const groups = lazy(() => String(subject).match(regex) ?? []);
	return new Proxy([], {
		get: (_, key) => Reflect.get(groups(), key),
		has: (_, key) => key in groups(),
		getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(groups(), key)
	});
}
const onText = (method) => (subject, args) => typeof subject === "string" || typeof subject === "number" ? method(String(subject), args) : void 0;
const indexOf = (subject, [wanted]) => {
	const value = raw(subject);
	if (isList(value)) return value.indexOf(wanted);
	return typeof value === "string" ? value.indexOf(text$1(wanted)) : void 0;
};
const range = (args) => [Number(args[0] ?? 0), args[1] === void 0 ? void 0 : Number(args[1])];
const METHODS = new Map([
	["match", (subject, [pattern]) => search(subject, pattern)],
	["test", (pattern, [subject]) => !!search(text$1(subject), pattern)],
	["indexOf", indexOf],
	["includes", (subject, args) => Number(indexOf(subject, args)) >= 0],
	["hasOwnProperty", (subject, [key]) => own(raw(subject), text$1(key)) !== void 0],
	["toString", text$1],
	["startsWith", onText((subject, [start]) => subject.startsWith(text$1(start)))],
	["endsWith", onText((subject, [end]) => subject.endsWith(text$1(end)))],
	["toLowerCase", onText((subject) => subject.toLowerCase())],
	["toUpperCase", onText((subject) => subject.toUpperCase())],
	["trim", onText((subject) => subject.trim())],
	["split", onText((subject, [separator]) => subject.split(text$1(separator)))],
	["charAt", onText((subject, [at]) => subject.charAt(Number(at)))],
	["slice", onText((subject, args) => subject.slice(...range(args)))],
	["substring", onText((subject, args) => subject.substring(...range(args)))]
]);
const FUNCTIONS = new Map([
	["match", ([subject, pattern]) => !!search(subject, `^(?:${text$1(pattern)})$`)],
	["search", ([subject, pattern]) => !!search(subject, pattern)],
	["length", ([subject]) => isObject(raw(subject)) ? Object.keys(raw(subject)).length : member(subject, "length")]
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
	["in", (a, b) => isList(raw(b)) ? Number(indexOf(b, [a])) >= 0 : own(raw(b), text$1(a)) !== void 0]
]);
const UNARY = new Map([
	["!", (value) => !value],
	["-", (value) => -Number(primitive(value))],
	["+", (value) => Number(primitive(value))],
	["void", () => void 0],
	["typeof", (value) => typeof value]
]);
const bracketPath = (item) => `$${cursorPath(item).map((key) => typeof key === "number" ? `[${key}]` : `['${key}']`).join("")}`;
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
	if (found === void 0) throw new GuardError(`a filter cannot use the ${kind} ${quote(name)}; it may use ${series([...table.keys()], "and", 20)}`);
	return found;
}
function compileFilter(expression, used) {
	const compile = (inner) => compileFilter(inner, used);
	const keyOf = ({ computed, property }) => !computed && property.type === "Identifier" ? {
		type: "Literal",
		value: property.name
	} : property;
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
			const [object, key] = [compile(expression.object), compile(keyOf(expression))];
			return (item) => member(object(item), key(item));
		}
		case "CallExpression": {
			const { callee } = expression;
			const args = compile({
				type: "ArrayExpression",
				elements: expression.arguments
			});
			if (callee.type === "Identifier") {
				const call = lookUp(FUNCTIONS, callee.name, "function");
				return (item) => call(args(item));
			}
			const key = callee.type === "MemberExpression" ? keyOf(callee) : void 0;
			if (callee.type !== "MemberExpression" || key?.type !== "Literal") throw new GuardError("a filter can only call a method by its name");
			const [method, subject] = [lookUp(METHODS, asText(key.value), "method"), compile(callee.object)];
			return (item) => method(subject(item), args(item));
		}
		case "UnaryExpression": {
			const [operate, argument] = [lookUp(UNARY, expression.operator, "operator"), compile(expression.argument)];
			return (item) => operate(argument(item));
		}
		case "BinaryExpression":
		case "LogicalExpression": {
			const [left, right] = [compile(expression.left), compile(expression.right)];
			if (expression.operator === "&&") return (item) => left(item) && right(item);
			if (expression.operator === "||") return (item) => left(item) || right(item);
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
		default: throw new GuardError("a filter must be one expression");
	}
}
// build/query/json-path.js
const TYPE_TESTS = new Map([["scalar", (value) => typeof value !== "object" || value === null], ...[
	"string",
	"number",
	"integer",
	"boolean",
	"array",
	"object",
	"null"
].map((type) => [type, (value) => hasType([type], value)])]);
function testOf(segment, used) {
	if (segment.type === "ScriptFilterExpression") return compileFilter(segment.value, used);
	if (segment.type === "AllParentExpression") return ({ node }) => typeof node.value === "object" && node.value !== null;
	if (segment.type === "CustomShorthandExpression") {
		const test = TYPE_TESTS.get(segment.value);
		if (!test) throw new GuardError(`${quote(`@${segment.value}()`)} is not a type`);
		return ({ node }) => test(node.value);
	}
	if (segment.type !== "SliceExpression") return void 0;
	const [start, end, stride] = segment.value;
	return ({ written: { key }, parent }) => {
		const length = isList(parent?.node.value) ? parent.node.value.length : 0;
		const [from, to] = [start, end].map((at) => at < 0 ? Math.max(0, length + at) : at);
		return typeof key === "number" && key >= from && key < to && (key - from) % stride === 0;
	};
}
function toStandardSyntax(path) {
	return path.trim().replace(/\[\?\(.*?\)\](?=$|[.[~^])|'[^']*'|"[^"]*"|(,\s+)|((?<!\.)\.(?=\[))/g, (part, comma, dot) => {
		if (comma) return ",";
		return dot ? "" : part;
	});
}
function compileQuery(path) {
	const query = {
		first: void 0,
		parents: 0,
		key: false,
		needs: "value"
	};
	const used = new Set();
	let last;
	for (const segment of parser(toStandardSyntax(path))) if (segment.type === "ParentExpression") query.parents++;
	else if (segment.type === "KeyExpression") query.key = true;
	else {
		const keys = segment.type === "MemberExpression" || segment.type === "MultipleMemberExpression" ? new Set([segment.value].flat().map(String)) : void 0;
		const step = {
			query,
			deep: segment.deep ?? segment.type === "AllParentExpression",
			keys,
			test: testOf(segment, used),
			next: void 0
		};
		if (last) last.next = step;
		else query.first = step;
		last = step;
	}
	if (used.has("@path") || query.parents > 2) query.needs = "path";
	else if (used.has("@parent") || used.has("@parentProperty") || query.parents > 0) query.needs = "ref";
	return query;
}
// build/query/run-queries.js
const MAX_PATH_VISITS = 2e6;
const isContainer = (value) => typeof value === "object" && value !== null;
function isInCycle(cursor) {
	for (let at = cursor.parent; at; at = at.parent) if (at.node.value === cursor.node.value) return true;
	return false;
}
var QueryWalk = class {
	constructor(onMatch) {
		this.onMatch = onMatch;
		this.pending = [];
		this.entered = new Map();
		this.pathVisits = 0;
	}
	run(root, queries) {
		const firstSteps = [];
		for (const query of queries) if (query.first) firstSteps.push(query.first);
		else this.match(query, root);
		this.pending.push([root, firstSteps]);
		for (let entry = this.pending.pop(); entry; entry = this.pending.pop()) {
			const [cursor, steps] = entry;
			const { value } = cursor.node;
			for (const key of isList(value) ? value.keys() : Object.keys(value)) this.tryChild(cursor, key, steps);
		}
	}
	tryChild(parent, key, steps) {
		const canEnter = isContainer(own(parent.node.value, key));
		let item;
		const next = [];
		for (const step of steps) {
			if (canEnter && step.deep && !next.includes(step)) next.push(step);
			if (step.keys && !step.keys.has(String(key))) continue;
			item ??= parent.view.step(parent, key);
			if (step.test && !step.test(item)) continue;
			if (!step.next) this.match(step.query, item);
			else if (canEnter && !next.includes(step.next)) next.push(step.next);
		}
		if (next.length > 0) this.queue(item ?? parent.view.step(parent, key), next);
	}
	queue(cursor, steps) {
		const untried = cursor.node !== cursor.written ? steps.filter((step) => this.isFirstVisit(cursor, step)) : steps;
		if (untried.length > 0 && isContainer(cursor.node.value)) this.pending.push([cursor, untried]);
	}
	isFirstVisit(cursor, step) {
		const { needs } = step.query;
		if (needs === "path") {
			if (++this.pathVisits > MAX_PATH_VISITS) throw new GuardError("a rule that uses '@path' has too many ways through the refs of this spec. Narrow its 'given', or set 'resolved: false'");
			return !isInCycle(cursor);
		}
		const { value } = needs === "ref" ? cursor.written : cursor.node;
		const tried = remember(this.entered, value, () => new Set());
		if (tried.has(step)) return false;
		tried.add(step);
		return true;
	}
	match(query, cursor) {
		let match = cursor;
		for (let level = 0; level < query.parents; level++) match = match?.parent;
		if (match) this.onMatch(query, match);
	}
};
function runQueries(root, queries, onMatch) {
	new QueryWalk(onMatch).run(root, queries);
}
// build/ruleset/format.js
function rulesetError(node, cause) {
	return new GuardError(`${node.file.path}:${lineOf(node)}: ${cause}`);
}
function requireValid(node, schema, value = node.value) {
	const [error] = plainValidator(schema)(value);
	if (!error) return;
	const { path, keyword, predicate, wanted = [] } = error;
	const at = descend(node, path).node;
	const name = at.parent ? quote(at.key) : "the ruleset";
	if (keyword === "enum") throw rulesetError(at, `${name} must be ${oneOf(wanted)}; found ${show(at.value)}`);
	const keys = Object.keys(schema.properties ?? {});
	throw rulesetError(at, `${name} ${predicate}${keyword === "false" && path.length === 1 ? `; ${suggest(String(at.key), keys, `the keys are ${keys.join(", ")}`)}` : ""}`);
}
const fields = (properties, required = []) => ({
	type: "object",
	properties,
	required,
	patternProperties: { "^x-": {} },
	additionalProperties: false
});
const text = { type: "string" };
const texts = {
	type: "array",
	items: text
};
const map = { type: "object" };
const shared = {
	extends: { type: ["string", "array"] },
	rules: map,
	aliases: map,
	formats: texts,
	parserOptions: map
};
const RULESET_SCHEMA = fields({
	...shared,
	overrides: { type: "array" },
	functions: texts,
	functionsDir: text,
	description: text,
	documentationUrl: text,
	$schema: text
});
const OVERRIDE_SCHEMA = fields({
	...shared,
	files: {
		...texts,
		minItems: 1
	}
}, ["files"]);
const RULE_SCHEMA = fields({
	given: {
		type: ["string", "array"],
		items: text,
		minItems: 1
	},
	then: {
		type: ["object", "array"],
		minItems: 1
	},
	message: text,
	description: text,
	severity: {},
	recommended: { type: "boolean" },
	resolved: { type: "boolean" },
	formats: texts,
	documentationUrl: text,
	tags: texts,
	type: text,
	extensions: map
}, ["given", "then"]);
const THEN_SCHEMA = fields({
	field: text,
	function: text,
	functionOptions: {}
}, ["function"]);
const SPECTRAL_LEVELS = new Map([
	["error", "error"],
	["warn", "warning"],
	["info", "info"],
	["hint", "info"],
	["off", "off"],
	[0, "error"],
	[1, "warning"],
	[2, "info"],
	[3, "info"],
	[-1, "off"],
	[true, "on"],
	[false, "off"]
]);
function levelIn(node) {
	const level = SPECTRAL_LEVELS.get(node.value);
	if (!level) throw rulesetError(node, `the severity must be 'error', 'warn', 'info', 'hint' or 'off'; found ${show(node.value)}`);
	return level;
}
function versionsIn(formats) {
	if (formats.value === void 0) return void 0;
	return children(formats).flatMap((format) => {
		const [, major, minor] = /^oas([23])(?:[._](\d))?$/.exec(asText(format.value)) ?? [];
		if (major) return VERSIONS.filter((version) => version.startsWith(`${major}.${minor ?? ""}`));
		if (/^(aas|asyncapi|arazzo|json-?schema)/i.test(asText(format.value))) return [];
		throw rulesetError(format, `${show(format.value)} is not a format; use 'oas2', 'oas3', 'oas3_0', 'oas3_1' or 'oas3_2'`);
	});
}
function oneOrMany(node) {
	if (node.value === void 0) return [];
	return isList(node.value) ? children(node) : [node];
}
// build/ruleset/core-functions.js
const object = (properties, required = [], minProperties = 0) => ({
	type: "object",
	properties,
	required,
	minProperties,
	additionalProperties: false
});
const resultIf = (broken, message) => broken ? [{ message }] : [];
const simple = (holds, must) => ({ create: () => ({ value, name }) => holds(value) ? [] : [{ message: `${name} must ${must}` }] });
function toRegex(pattern) {
	if (typeof pattern !== "string") return void 0;
	const [, source = pattern, flags = ""] = /^\/(.+)\/([a-z]*)$/.exec(pattern) ?? [];
	try {
		return new RegExp(source, flags.replace(/[gy]/g, ""));
	} catch (error) {
		throw new GuardError(`the pattern ${quote(pattern)} does not compile: ${messageOf(error)}`);
	}
}
function casingPattern({ type, disallowDigits, separator }) {
	const digits = disallowDigits === true ? "" : "0-9";
	const [lower, upper] = [`[a-z${digits}]`, `[A-Z${digits}]`];
	const humps = `(?:${lower}|[A-Z](?=${lower}|$))*`;
	const words = {
		flat: `[a-z]${lower}*`,
		camel: `[a-z]${humps}`,
		pascal: `[A-Z]${humps}`,
		kebab: `[a-z]${lower}*(?:-${lower}+)*`,
		cobol: `[A-Z]${upper}*(?:-${upper}+)*`,
		snake: `[a-z]${lower}*(?:_${lower}+)*`,
		macro: `[A-Z]${upper}*(?:_${upper}+)*`
	};
	const word = asText(words[asText(type)]);
	if (!isObject(separator)) return new RegExp(`^${word}$`);
	const mark = asText(separator.char).replace(/[^\w]/g, "\\$&");
	return new RegExp(separator.allowLeading === true ? `^(?:${mark}|${mark}?${word}(?:${mark}${word})*)$` : `^${word}(?:${mark}${word})*$`);
}
function isOutOfOrder(a, b) {
	return [a, b].every((item) => item !== "" && !Number.isNaN(Number(item))) ? Number(a) > Number(b) : asText(a).localeCompare(asText(b), "en") > 0;
}
function alphabetical({ keyedBy }) {
	return ({ value, cursor, name }) => {
		if (typeof value !== "object" || value === null) return [];
		const keys = isList(value) ? [...value.keys()] : written(cursor.node)?.entry.entries.map(({ key }) => key) ?? Object.keys(value);
		const sortKey = (key) => {
			if (typeof keyedBy === "string") return own(cursor.view.step(cursor, key).node.value, keyedBy);
			return isList(value) ? value[Number(key)] : key;
		};
		const items = keys.map(sortKey);
		if (items.length < 2) return [];
		if (!items.every((item) => typeof item === "string" || typeof item === "number")) return [{ message: `${name} must hold strings or numbers to be put in order` }];
		const at = items.findIndex((item, index) => index + 1 < items.length && isOutOfOrder(item, items[index + 1]));
		return at < 0 ? [] : [{
			message: `${show(items[at])} must be placed after ${show(items[at + 1])}`,
			path: keyedBy === void 0 ? keys.slice(at, at + 1) : []
		}];
	};
}
const choice = (exclusive) => ({
	options: object({ properties: {
		type: "array",
		items: { type: "string" },
		minItems: 2
	} }, ["properties"]),
	create: ({ properties }) => ({ value }) => {
		if (!isObject(value)) return [];
		const present = strings(properties).filter((key) => own(value, key) !== void 0);
		if (present.length === 0) return [{ message: `one of ${oneOf(strings(properties))} must be defined` }];
		return resultIf(exclusive && present.length > 1, `only one of ${series(present.map(quote), "and")} may be defined`);
	}
});
const DIALECTS = new Map([
	["draft4", "http://json-schema.org/draft-04/schema#"],
	["draft6", "http://json-schema.org/draft-06/schema#"],
	["draft7", "http://json-schema.org/draft-07/schema#"],
	["draft2019-09", "https://json-schema.org/draft/2019-09/schema"],
	["draft2020-12", "https://json-schema.org/draft/2020-12/schema"]
]);
function schemaFunction({ schema, dialect, allErrors }) {
	const validate = plainValidator({
		...schema,
		$schema: DIALECTS.get(asText(dialect)) ?? own(schema, "$schema")
	});
	return (target) => {
		if (target.value === void 0) return [{ message: `${target.name} must exist` }];
		return validate(target.plain()).slice(0, allErrors === true ? void 0 : 1).map(({ path, predicate }) => ({
			path,
			message: `${path.length > 0 ? quote(path.at(-1) ?? "") : target.name} ${predicate}`
		}));
	};
}
const referredTo = perObject((spec) => new Set(spec.walked.refs.flatMap(({ resolution }) => resolution.kind === "found" ? [resolution.node.value] : [])));
function sizeOf(value) {
	if (typeof value === "number") return value;
	return typeof value === "string" ? value.length : Object.keys(value).length;
}
const limit = { type: "number" };
const CORE_FUNCTIONS = new Map([
	["truthy", simple(Boolean, "be truthy")],
	["falsy", simple((value) => !value, "be falsy")],
	["defined", simple((value) => value !== void 0, "be defined")],
	["undefined", simple((value) => value === void 0, "be undefined")],
	["pattern", {
		options: object({
			match: { type: "string" },
			notMatch: { type: "string" }
		}, [], 1),
		create(options) {
			const [match, notMatch] = [toRegex(options.match), toRegex(options.notMatch)];
			return ({ value }) => typeof value !== "string" ? [] : [...match && !requireMatchVerdict(match, value) ? [{ message: `${show(value)} must match the pattern ${show(options.match)}` }] : [], ...notMatch && requireMatchVerdict(notMatch, value) ? [{ message: `${show(value)} must not match the pattern ${show(options.notMatch)}` }] : []];
		}
	}],
	["casing", {
		options: object({
			type: { enum: [
				"flat",
				"camel",
				"pascal",
				"kebab",
				"cobol",
				"snake",
				"macro"
			] },
			disallowDigits: { type: "boolean" },
			separator: object({
				char: {
					type: "string",
					minLength: 1,
					maxLength: 1
				},
				allowLeading: { type: "boolean" }
			}, ["char"])
		}, ["type"]),
		create(options) {
			const pattern = casingPattern(options);
			return ({ value }) => resultIf(typeof value === "string" && value !== "" && !pattern.test(value), `${show(value)} must be ${asText(options.type)} case`);
		}
	}],
	["length", {
		options: object({
			min: limit,
			max: limit
		}, [], 1),
		create: ({ min = -1e400, max = 1e400 }) => ({ value, name }) => {
			if (value === void 0 || value === null || typeof value === "boolean") return [];
			const size = sizeOf(value);
			return [...resultIf(size < Number(min), `${name} must not be shorter than ${show(min)}`), ...resultIf(size > Number(max), `${name} must not be longer than ${show(max)}`)];
		}
	}],
	["enumeration", {
		options: object({ values: {
			type: "array",
			items: { type: [
				"string",
				"number",
				"boolean",
				"null"
			] }
		} }, ["values"]),
		create: ({ values }) => ({ value }) => isList(values) && value !== void 0 && (typeof value !== "object" || value === null) && !values.includes(value) ? [{ message: `${show(value)} must be one of ${oneOf(values)}` }] : []
	}],
	["alphabetical", {
		options: object({ keyedBy: { type: "string" } }),
		create: alphabetical
	}],
	["xor", choice(true)],
	["or", choice(false)],
	["schema", {
		options: object({
			schema: { type: "object" },
			dialect: { enum: ["auto", ...DIALECTS.keys()] },
			allErrors: { type: "boolean" }
		}, ["schema"]),
		create: schemaFunction
	}],
	["unreferencedReusableObject", {
		options: object({ reusableObjectsLocation: {
			type: "string",
			pattern: "^#"
		} }, ["reusableObjectsLocation"]),
		create: () => ({ value, cursor }) => Object.entries(isObject(value) ? value : {}).filter(([, item]) => !referredTo(cursor.view.spec).has(item)).map(([key]) => ({
			message: `nothing refers to ${quote(key)}`,
			path: [key]
		}))
	}]
]);
// build/ruleset/js-functions.js
function createRulesetFunction({ input, errorOnInvalidInput }, run) {
	if (!isObject(input)) return (value, options, context) => run(value, options, context);
	return (value, options, context) => {
		const [error] = value === void 0 ? [{ predicate: "must exist" }] : plainValidator(input)(value);
		if (!error) return run(value, options, context);
		return errorOnInvalidInput === true ? [{ message: `the value ${error.predicate}` }] : void 0;
	};
}
function builtIn(name) {
	if (name === "@stoplight/spectral-core") return { createRulesetFunction };
	if (name !== "@stoplight/spectral-functions") return void 0;
	const wrap = (core) => (value, options, context) => {
		const target = {
			value,
			plain: () => value,
			cursor: cursors.get(context),
			name: "the value"
		};
		return core.create(isObject(options) ? options : {})(target).map(({ message, path = [] }) => ({
			message,
			path: [...context.path, ...path]
		}));
	};
	return Object.fromEntries([...CORE_FUNCTIONS].map(([key, core]) => [key, wrap(core)]));
}
const cursors = new WeakMap();
function contextFor(cursor, path, rule) {
	const { view } = cursor;
	const { root } = view.spec;
	const document = {
		source: root.file.path,
		data: root.value
	};
	const context = {
		path,
		rule,
		document,
		documentInventory: {
			document,
			unresolved: root.value,
			get resolved() {
				return view.plain(root);
			}
		}
	};
	cursors.set(context, cursor);
	return context;
}
async function functionLoader(code) {
	const { transform } = await import("./sucrase.js");
	const fromCommit = code.tree instanceof GitTree;
	const modules = new Map();
	const load = (stem) => {
		const file = [
			"",
			".js",
			".mjs",
			".cjs",
			".json",
			"/index.js"
		].map((ending) => code.open(stem + ending)).find((found) => typeof found !== "string");
		if (!file) {
			const remedy = fromCommit ? "Functions are loaded from the base revision: merge the file before a rule uses it" : "Correct the name, or set 'functionsDir'";
			throw new GuardError(`there is no file ${quote(posix.extname(stem) ? stem : `${stem}.js`)}. ${remedy}`);
		}
		if (file.path.endsWith(".json")) return file.value;
		let module = modules.get(file.path);
		if (module) return module.exports;
		modules.set(file.path, module = { exports: {} });
		const absolute = resolve(code.tree.directory, file.path);
		const require = (name) => {
			if (name.startsWith(".")) return load(code.resolve(file, name));
			if (fromCommit && !builtIn(name) && !Module.isBuiltin(name)) throw new GuardError(`it imports the package ${quote(name)}, which is not part of the base revision. Bundle it into the function's file`);
			return builtIn(name) ?? Module.createRequire(absolute)(name);
		};
		const source = transform(file.text, {
			transforms: ["imports"],
			filePath: file.path
		}).code;
		compileFunction(source, [
			"module",
			"exports",
			"require"
		], { filename: absolute })(module, module.exports, require);
		return module.exports;
	};
	return (path) => {
		const exported = load(path);
		const run = typeof exported === "function" ? exported : exported?.default;
		if (typeof run !== "function") throw new GuardError("its file has no function as its default export");
		return run;
	};
}
// build/ruleset/definition.js
function queryAt(node, path, { queries }) {
	try {
		return remember(queries, path, () => compileQuery(path));
	} catch (error) {
		throw rulesetError(node, `${quote(path)} is not a valid JSONPath: ${messageOf(error)}`);
	}
}
function expandAlias(given, version, scope, trail = []) {
	const path = asText(given.value);
	const [, name, suffix = ""] = /^#([\w-]+)([^]*)$/.exec(path) ?? [];
	if (name === void 0) return [path];
	const alias = scope.aliases.get(name);
	if (!alias) throw rulesetError(given, `there is no alias ${quote(name)}; ${suggest(name, scope.aliases.keys(), "define it under 'aliases'")}`);
	if (trail.includes(name)) throw rulesetError(given, `the alias ${quote(name)} refers to itself`);
	const target = children(child(alias, "targets")).findLast((one) => versionsIn(child(one, "formats"))?.includes(version) ?? true);
	const pathsForVersion = target ? oneOrMany(child(target, "given")) : [];
	return (isObject(alias.value) ? pathsForVersion : oneOrMany(alias)).flatMap((inner) => expandAlias(inner, version, scope, [...trail, name])).map((expanded) => expanded + suffix);
}
function thenOf(node, scope) {
	requireValid(node, THEN_SCHEMA);
	const [name, field, options] = [
		asText(own(node.value, "function")),
		own(node.value, "field"),
		child(node, "functionOptions")
	];
	const declared = strings(own(scope.ruleset.value, "functions"));
	const core = declared.includes(name) ? void 0 : CORE_FUNCTIONS.get(name);
	if (!core && !declared.includes(name)) throw rulesetError(child(node, "function"), `there is no function ${quote(name)}; ${suggest(name, [...CORE_FUNCTIONS.keys(), ...declared], "list your own under 'functions'")}`);
	if (core?.options) requireValid(options, core.options, options.value ?? {});
	let run;
	try {
		const folder = strings(own(scope.ruleset.value, "functionsDir"))[0] ?? "functions";
		run = core?.create(options.value ?? {}) ?? posix.join(posix.dirname(node.file.path), folder, name);
	} catch (error) {
		throw rulesetError(options, messageOf(error));
	}
	if (typeof field !== "string" || field === "@key") return {
		node,
		field,
		options: options.value,
		run
	};
	const keys = [...field.matchAll(/\[(?:'([^']*)'|"([^"]*)"|([^\]]*))\]|([^.[]+)/g)].map((match) => match[1] ?? match[2] ?? match[3] ?? match[4] ?? "");
	return {
		node,
		field: /^\$($|[.[])/.test(field) ? queryAt(child(node, "field"), field, scope) : keys,
		options: options.value,
		run
	};
}
function ruleAt(node, scope) {
	requireValid(node, RULE_SCHEMA);
	const id = String(node.key);
	const versions = versionsIn(child(node, "formats")) ?? scope.versions;
	if (versions?.length === 0) return void 0;
	const textAt = (holder, key) => strings(own(holder.value, key))[0];
	const severity = child(node, "severity");
	const level = severity.value === void 0 ? "warning" : levelIn(severity);
	const [message, description, page] = [
		textAt(node, "message"),
		textAt(node, "description"),
		textAt(scope.ruleset, "documentationUrl")
	];
	const givens = oneOrMany(child(node, "given"));
	const then = oneOrMany(child(node, "then")).map((one) => thenOf(one, scope));
	const queriesFor = (version) => givens.flatMap((given) => expandAlias(given, version, scope).map((path) => queryAt(given, path, scope)));
	return {
		info: {
			id,
			custom: true,
			severity: level === "on" || level === "off" ? "warning" : level,
			summary: (description ?? (message?.includes("{{") ? void 0 : message) ?? id).trim().replace(/\s+/g, " "),
			link: textAt(node, "documentationUrl") ?? (page && `${page}#${id}`),
			versions
		},
		enabled: level !== "off" && own(node.value, "recommended") !== false,
		message,
		description,
		resolved: own(node.value, "resolved") !== false,
		given: new Map((versions ?? VERSIONS).map((version) => [version, queriesFor(version)])),
		then,
		definition: canonical([
			(versions ?? VERSIONS).map((version) => [version, givens.map((given) => expandAlias(given, version, scope))]),
			own(node.value, "then"),
			own(node.value, "resolved") !== false,
			then.map(({ run }) => typeof run === "string" ? run : "")
		])
	};
}
// build/ruleset/spectral-oas.js
function inSchemaExample(node) {
	let outermost;
	for (let at = node; at; at = at.parent) if (/^examples?$/.test(String(at.key)) && at.parent?.key !== "properties") outermost = at;
	const holder = outermost?.parent;
	return !!holder && holder.key !== "components" && own(holder.value, "schema") === void 0 && own(holder.value, "content") === void 0;
}
const keyIs = (...keys) => (node) => keys.includes(String(node.key));
const holds = (pattern) => (node) => pattern.test(asText(node.value));
const inMediaExample = (node) => !inSchemaExample(node);
const grammar = [{ id: "structure" }, { id: "unknown-keyword" }];
const RENAMED = {
	"path-params": [{ id: "path-params" }, { id: "no-identical-paths" }],
	"no-eval-in-markdown": [{
		id: "no-unsafe-markdown",
		where: holds(/eval\(/)
	}],
	"no-script-tags-in-markdown": [{
		id: "no-unsafe-markdown",
		where: holds(/<script/i)
	}],
	"oas2-schema": grammar,
	"oas3-schema": grammar,
	"oas2-anyOf": [{
		id: "unknown-keyword",
		where: keyIs("anyOf")
	}],
	"oas2-oneOf": [{
		id: "unknown-keyword",
		where: keyIs("oneOf")
	}],
	"oas3-examples-value-or-externalValue": [{
		id: "structure",
		where: keyIs("value", "externalValue")
	}],
	"oas2-valid-schema-example": [{
		id: "valid-example",
		where: inSchemaExample
	}],
	"oas3-valid-schema-example": [{
		id: "valid-example",
		where: inSchemaExample
	}],
	"oas2-valid-media-example": [{
		id: "valid-example",
		where: inMediaExample
	}],
	"oas3-valid-media-example": [{
		id: "valid-example",
		where: inMediaExample
	}],
	"oas2-api-host": "api-servers",
	"oas2-api-schemes": "api-servers",
	"oas3-api-servers": "api-servers",
	"oas2-discriminator": "discriminator-property",
	"oas2-host-not-example": "server-not-example",
	"oas3-server-not-example.com": "server-not-example",
	"oas2-host-trailing-slash": "server-trailing-slash",
	"oas3-server-trailing-slash": "server-trailing-slash",
	"oas2-parameter-description": "parameter-description",
	"oas3-parameter-description": "parameter-description",
	"oas2-operation-security-defined": "security-defined",
	"oas3-operation-security-defined": "security-defined",
	"oas2-operation-formData-consume-check": "form-data-consumes",
	"oas2-unused-definition": "no-unused-components",
	"oas3-unused-component": "no-unused-components",
	"oas3-server-variables": "server-variables",
	"oas3-callbacks-in-callbacks": [{
		id: "no-nested-callbacks",
		where: (node) => node.key === "callbacks" && pathOf(node)[0] !== "webhooks"
	}],
	"oas3_1-callbacks-in-webhook": [{
		id: "no-nested-callbacks",
		where: (node) => node.key === "callbacks" && pathOf(node)[0] === "webhooks"
	}],
	"oas3_1-servers-in-webhook": [{
		id: "no-nested-callbacks",
		where: keyIs("servers")
	}],
	"oas3_2-no-deprecated-xml-attribute": "no-deprecated-xml"
};
const SAME_NAME = `array-items contact-properties duplicated-entry-in-enum info-contact info-description info-license license-url
  no-$ref-siblings openapi-tags openapi-tags-alphabetical openapi-tags-uniqueness operation-description operation-operationId
  operation-operationId-unique operation-operationId-valid-in-url operation-parameters operation-singular-tag
  operation-success-response operation-tag-defined operation-tags path-declarations-must-exist path-keys-no-trailing-slash
  path-not-include-query tag-description typed-enum`.split(/\s+/);
const NOT_RECOMMENDED = /^(contact-properties|info-license|license-url|openapi-tags(-alphabetical)?|operation-singular-tag|tag-description|.*-not-example.*|.*-parameter-description)$/;
const SPECTRAL_OAS = new Map([...SAME_NAME.map((id) => [id, [{ id }]]), ...Object.entries(RENAMED).map(([name, ours]) => [name, typeof ours === "string" ? [{ id: ours }] : ours])]);
const isRecommended = (name) => !NOT_RECOMMENDED.test(name);
function adjustmentsFor(name, level) {
	const major = /^oas([23])/.exec(name)?.[1];
	return (SPECTRAL_OAS.get(name) ?? []).map(({ id, where }) => {
		if (!major && !where) return {
			id,
			level
		};
		const applies = ({ node, root }) => (!major || !!versionOf(root.value)?.startsWith(major)) && (where?.(node) ?? true);
		return {
			id,
			level,
			limit: {
				applies,
				names: [`as ${quote(name)}`]
			}
		};
	});
}
// build/ruleset/load.js
const USUAL_NAMES = [
	".spectral.yaml",
	".spectral.yml",
	".spectral.json",
	"spectral.yaml",
	"spectral.yml",
	"ruleset.yaml",
	"ruleset.yml",
	"ruleset.json",
	"index.json"
];
function scopeOf(override) {
	const patterns = strings(own(override.value, "files")).map((pattern) => {
		const [glob, pointer] = splitRef(pattern);
		const [, not = "", rest = ""] = /^(!?)(.*)$/.exec(glob) ?? [];
		return {
			glob: not + posix.join(posix.dirname(override.file.path), rest || "**"),
			prefix: fromPointer(percentDecode(pointer))
		};
	});
	const excluded = patterns.filter(({ glob }) => glob.startsWith("!")).map(({ glob }) => glob);
	const tests = patterns.filter(({ glob }) => !glob.startsWith("!")).map(({ glob, prefix }) => ({
		matches: globMatcher([glob, ...excluded]),
		prefix
	}));
	const holdsFor = (root) => tests.some(({ matches, prefix }) => prefix.length === 0 && matches(root));
	const isBelow = (node, prefix) => `${toPointer(pathOf(node))}/`.startsWith(`${toPointer(prefix)}/`);
	return {
		holdsFor,
		names: limitNames(strings(own(override.value, "files"))),
		applies: ({ node, path, rootPath }) => holdsFor(rootPath) || tests.some(({ matches, prefix }) => matches(path) && isBelow(node, prefix))
	};
}
function bothLimits(a, b) {
	if (!a || !b) return a ?? b;
	return {
		applies: (place) => a.applies(place) && b.applies(place),
		names: a.names.flatMap((first) => b.names.map((second) => `${first} ${second}`))
	};
}
var Ruleset = class {
	constructor(files, path) {
		this.files = files;
		this.rules = [];
		this.adjustments = [];
		this.paths = new Set();
		this.queries = new Map();
		this.aliases = new Map();
		this.names = new Map();
		this.read(files.require(path, "ruleset"), void 0, []);
	}
	read(file, scope, trail) {
		if (/\.[cm]?[jt]s$/.test(file.path)) throw new GuardError(`the ruleset ${quote(file.path)} is code, which is not run. Write it as YAML or JSON`);
		requireWellFormed(file);
		this.paths.add(file.path);
		const root = rootOf(file);
		requireValid(root, RULESET_SCHEMA);
		if ([
			"extends",
			"rules",
			"overrides"
		].every((key) => own(root.value, key) === void 0)) throw rulesetError(root, "a ruleset needs 'extends', 'rules' or 'overrides'");
		const names = this.section(root, root, scope, [...trail, file.path]);
		for (const override of trail.length === 0 ? children(child(root, "overrides")) : []) {
			requireValid(override, OVERRIDE_SCHEMA);
			this.section(override, root, scopeOf(override), [file.path]);
		}
		return names;
	}
	section(holder, ruleset, scope, trail) {
		const names = oneOrMany(child(holder, "extends")).flatMap((entry) => this.extend(entry, scope, trail));
		for (const alias of children(child(holder, "aliases"))) this.aliases.set(String(alias.key), alias);
		const versions = versionsIn(child(holder, "formats")) ?? versionsIn(child(ruleset, "formats"));
		for (const node of children(child(holder, "rules"))) {
			const name = String(node.key);
			names.push(name);
			if (!isObject(node.value)) {
				this.adjustByName(node, scope);
				continue;
			}
			const rule = ruleAt(node, {
				ruleset,
				aliases: this.aliases,
				versions,
				queries: this.queries
			});
			if (rule && this.names.get(name) === "spectral") this.adjust(name, "off", scope);
			this.names.set(name, rule ? "team" : "foreign");
			if (!rule) continue;
			this.rules.push({
				rule,
				scope
			});
			this.adjust(name, rule.enabled ? "on" : "off", scope);
		}
		return names;
	}
	adjustByName(node, scope) {
		const name = String(node.key);
		const known = [
			...this.names.keys(),
			...SPECTRAL_OAS.keys(),
			...BUILT_IN_RULES.map(({ id }) => id)
		];
		if (known.includes(name)) this.adjust(name, levelIn(node), scope);
		else if (!/^(asyncapi|arazzo)/.test(name)) throw rulesetError(node, `there is no rule ${quote(name)} to adjust; ${suggest(name, known, "define it with 'given' and 'then', or extend the ruleset that has it")}`);
	}
	adjust(name, level, scope, only) {
		const kind = this.names.get(name);
		if (kind === "foreign") return;
		const adjustments = kind !== "team" && SPECTRAL_OAS.has(name) ? adjustmentsFor(name, level) : [{
			id: name,
			level
		}];
		for (const { id, limit } of adjustments) if (only?.(id) ?? true) this.adjustments.push({
			id,
			level,
			limit: bothLimits(scope, limit)
		});
	}
	extend(entry, scope, trail) {
		const [source, mode = "recommended"] = isList(entry.value) ? entry.value : [entry.value];
		if (typeof source !== "string" || ![
			"recommended",
			"all",
			"off"
		].includes(asText(mode))) throw rulesetError(entry, "each entry of 'extends' is a name, or a pair of a name and 'recommended', 'all' or 'off'");
		if (/^spectral:(asyncapi|arazzo)$/.test(source)) return [];
		const names = source === "spectral:oas" ? [...SPECTRAL_OAS.keys()] : this.read(this.locate(entry, source, trail), scope, trail);
		for (const name of names) {
			if (source === "spectral:oas" && !this.names.has(name)) this.names.set(name, "spectral");
			const isStyle = (id) => this.names.get(name) === "team" || BUILT_IN_RULES.find((rule) => rule.id === id)?.severity !== "error";
			if (mode === "off") this.adjust(name, "off", scope, isStyle);
			else if (source === "spectral:oas" ? mode === "all" || isRecommended(name) : mode === "all" && this.isOff(name)) this.adjust(name, "on", scope);
		}
		return names;
	}
	isOff(name) {
		const id = this.names.get(name) === "team" ? name : SPECTRAL_OAS.get(name)?.[0]?.id ?? name;
		return (this.adjustments.findLast((adjustment) => adjustment.id === id)?.level ?? "off") === "off";
	}
	locate(entry, source, trail) {
		if (/^[a-z][a-z\d+.-]*:\/\//i.test(source)) throw rulesetError(entry, `the URL ${quote(source)} is not fetched. Keep a copy of it in the repository, and extend that`);
		const open = (path) => {
			const resolved = this.files.resolve(entry.file, path);
			this.paths.add(resolved);
			const file = this.files.open(resolved);
			return typeof file === "string" ? void 0 : file;
		};
		let file = open(source);
		for (let level = 0; !file && !source.startsWith(".") && level < 16; level++) {
			const folder = `${"../".repeat(level)}node_modules/${source}`;
			const manifest = open(`${folder}/package.json`);
			const main = strings(own(manifest?.value, "main"));
			const names = [
				...main.filter(isDataFile),
				...USUAL_NAMES,
				...main
			];
			file = open(folder) ?? (manifest && names.map((name) => open(`${folder}/${name}`)).find(Boolean));
		}
		if (!file) throw rulesetError(entry, `cannot extend ${quote(source)}: it is no file in the repository, and no installed package that holds a YAML or JSON ruleset. Correct the name, or install the package first`);
		if (trail.includes(file.path)) throw rulesetError(entry, `${quote(file.path)} extends itself. Remove this entry`);
		return file;
	}
};
// build/ruleset/calls.js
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
	if (field === void 0 || isKey || typeof node.value !== "object" || node.value === null) return [call(cursor, isKey)];
	if (field === "@key") return children(node).map(({ key }) => call(view.step(cursor, key), true));
	if ("needs" in field) {
		const calls = [];
		runQueries(cursor, [field], (_, match) => calls.push(call(match, field.key)));
		return calls.length > 0 ? calls : [call(cursor, false, [""])];
	}
	const { cursor: at, rest } = view.descend(cursor, own(node.value, field.join(".")) === void 0 ? field : [field.join(".")]);
	return [call(at, false, rest)];
}
function targetOf({ cursor, missing, isKey }) {
	const fieldValue = missing.length > 0 ? void 0 : cursor.node.value;
	const value = isKey ? cursor.written.key : fieldValue;
	const name = missing.join(".") || String(cursor.node.key);
	return {
		value,
		cursor,
		name: name === "" ? "the document" : quote(name),
		plain: () => typeof value === "object" ? cursor.view.plain(cursor.node) : value
	};
}
function collectCalls(view, rules) {
	const byQuery = new Map();
	for (const rule of rules) for (const query of rule.given.get(view.spec.version) ?? []) append(byQuery, query, rule);
	const seen = new Map();
	const calls = [];
	runQueries(view.root, byQuery.keys(), (query, match) => {
		const users = byQuery.get(query) ?? [];
		const node = query.key || users.some(({ then }) => then.some(({ run }) => typeof run === "string")) ? match.written : match.node;
		const keys = remember(remember(seen, query, () => new Map()), node.parent?.value ?? node.file, () => new Set());
		if (keys.has(node.key)) return;
		keys.add(node.key);
		for (const rule of users) for (const then of rule.then) for (const call of callsFor(rule, then, match, query.key)) if (call.isKey || !view.isUnknown(call.cursor)) calls.push(call);
	});
	return calls;
}
// build/ruleset/results.js
function report(call, at, missing, error, reporter) {
	const { rule, then, isKey } = call;
	const node = isKey && at === call.cursor ? at.written : at.node;
	const value = isKey ? node.key : node.value;
	const absent = missing.filter((key) => key !== "");
	const values = new Map([
		["error", () => error],
		["description", () => rule.description ?? ""],
		["path", () => `#${toPointer(pathOf(node))}`],
		["property", () => [...node.parent ? [node.key] : [], ...absent].join(".")],
		["value", () => typeof value === "string" ? clip(value, 200) : show(value)]
	]);
	const fill = (template) => template.replace(/#?\{\{\s*(?:print\(["'])?(\w+)(?:["']\))?\s*\}\}/g, (whole, name) => values.get(name)?.() ?? whole);
	const message = fill(rule.message ?? rule.description ?? error).trim();
	const hint = message.includes(error) ? void 0 : error;
	const identity = `${pathOf(then.node).at(-1)} ${absent.join(".")} ${error.replace(/^'\d+'/, "")}`;
	(isKey || absent.length > 0 || typeof node.value === "object" && node.value !== null ? reporter.atKey : reporter.atValue)(node, message, hint, {
		severity: rule.info.severity,
		identity
	});
}
function reportCoreResult(call, { message, path = [] }, reporter) {
	const { cursor, rest } = call.cursor.view.descend(call.cursor, path);
	if (call.isKey || !cursor.view.isUnknown(cursor)) report(call, cursor, [...call.missing, ...rest], message, reporter);
}
function reportJsResult(call, result, reporter) {
	const message = asText(own(result, "message"));
	const path = own(result, "path");
	if (!isList(path)) return report(call, call.cursor, call.missing, message, reporter);
	const { view, written } = call.cursor;
	const { cursor, rest } = view.descend(view.root, path);
	report(call, cursor.written.parent?.value === written.parent?.value && cursor.written.key === written.key ? call.cursor : cursor, rest, message, reporter);
}
// build/ruleset/run.js
function ruleFailed({ rule, then, cursor }, cause) {
	return rulesetError(then.node, `the rule ${quote(rule.info.id)} failed at ${cursor.node.file.path}:${lineOf(cursor.node)}: ${cause}. Correct the rule, or switch it off`);
}
const resolvedView = perObject((spec) => new View(spec, new Resolver(spec.files, spec.version)));
function runCoreFunction(call, run) {
	try {
		return run(targetOf(call));
	} catch (error) {
		throw ruleFailed(call, messageOf(error).split("\n")[0] ?? "");
	}
}
async function runJsFunction(call, run) {
	const { rule, then, cursor, missing } = call;
	let results;
	try {
		const context = contextFor(cursor, [...cursorPath(cursor), ...missing], {
			name: rule.info.id,
			description: rule.description,
			resolved: rule.resolved
		});
		results = await run(targetOf(call).plain(), then.options ?? null, context);
	} catch (error) {
		throw ruleFailed(call, `its function threw ${quote(messageOf(error))}`);
	}
	if (results === void 0 || results === null) return [];
	if (!isList(results)) throw ruleFailed(call, "its function must return a list of messages, or nothing");
	return results;
}
async function runRules(spec, rules, functions, reporterFor) {
	const calls = [...groupBy(rules, ({ resolved }) => resolved)].flatMap(([resolved, group]) => collectCalls(resolved ? resolvedView(spec) : new View(spec, void 0), group));
	const reporterOf = perObject((rule) => reporterFor(rule.info));
	for (const call of calls) {
		const { run } = call.then;
		const reporter = reporterOf(call.rule);
		const jsFunction = typeof run === "string" ? functions.get(run) : void 0;
		if (typeof run !== "string") for (const result of runCoreFunction(call, run)) reportCoreResult(call, result, reporter);
		else if (jsFunction) for (const result of await runJsFunction(call, jsFunction)) reportJsResult(call, result, reporter);
	}
}
// build/ruleset/team-rules.js
function loadTeamRules(files, path, code) {
	const ruleset = new Ruleset(files, path);
	const functions = new Map();
	const scripted = ruleset.rules.flatMap(({ rule }) => rule.then.flatMap(({ run, node }) => typeof run === "string" ? [{
		rule,
		path: run,
		node
	}] : []));
	return {
		rules: [...new Map(ruleset.rules.toSorted((a, b) => Number(!a.scope) - Number(!b.scope)).map(({ rule }) => [rule.info.id, rule.info])).values()],
		adjustments: ruleset.adjustments,
		files: [...ruleset.paths, ...scripted.map((one) => `${one.path}.js`)],
		definitions: new Map([...groupBy(ruleset.rules, ({ rule }) => rule.info.id)].map(([id, variants]) => [id, variants.map(({ rule, scope }) => `${scope?.names.join() ?? ""} ${rule.definition}`).join("\n")])),
		async prepare(isOn) {
			const needed = scripted.filter(({ rule }) => isOn(rule.info));
			if (needed.length === 0) return;
			if (!code) {
				const ids = series([...new Set(needed.map(({ rule }) => quote(rule.info.id)))], "and", 1e400);
				throw new GuardError(`${path}: JavaScript functions are code, and these rules need them: ${ids}. Allow them with 'allow-functions' (on the command line, --allow-functions), or switch those rules off`);
			}
			const load = await functionLoader(code);
			for (const { rule, path: file, node } of needed) try {
				remember(functions, file, () => load(file));
			} catch (error) {
				throw rulesetError(node, `cannot load the function ${quote(posix.basename(file))} of the rule ${quote(rule.info.id)}: ${messageOf(error)}`);
			}
		},
		reach(spec) {
			const view = resolvedView(spec);
			runQueries(view.root, [compileQuery("$..*")], () => void 0);
			return view.resolver?.reached ?? [];
		},
		run(spec, isOn, reporterFor) {
			const current = new Map();
			for (const { rule, scope } of ruleset.rules) if (!scope || scope.holdsFor(spec.root.file.path) || !current.has(rule.info.id)) current.set(rule.info.id, rule);
			return runRules(spec, [...current.values()].filter(({ info }) => isOn(info)), functions, reporterFor);
		}
	};
}
export { loadTeamRules };
