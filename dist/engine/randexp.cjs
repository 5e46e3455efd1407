"use strict";
// \0rolldown/runtime.js
var __commonJSMin = (cb, mod) => () => (mod || (cb((mod = { exports: {} }).exports, mod, mod.exports), cb = null), mod.exports);
// node_modules/ret/dist/types/tokens.js
//! From node_modules/ret/dist/types/tokens.js
var require_tokens = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
}));
// node_modules/ret/dist/types/types.js
//! From node_modules/ret/dist/types/types.js
var require_types$1 = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.types = void 0;
	var types;
	(function(types) {
		types[types["ROOT"] = 0] = "ROOT";
		types[types["GROUP"] = 1] = "GROUP";
		types[types["POSITION"] = 2] = "POSITION";
		types[types["SET"] = 3] = "SET";
		types[types["RANGE"] = 4] = "RANGE";
		types[types["REPETITION"] = 5] = "REPETITION";
		types[types["REFERENCE"] = 6] = "REFERENCE";
		types[types["CHAR"] = 7] = "CHAR";
	})(types || (exports.types = types = {}));
}));
// node_modules/ret/dist/types/set-lookup.js
//! From node_modules/ret/dist/types/set-lookup.js
var require_set_lookup = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
}));
// node_modules/ret/dist/types/index.js
//! From node_modules/ret/dist/types/index.js
var require_types = __commonJSMin(((exports, module, this$6) => {
	var __createBinding = this$6 && this$6.__createBinding || (Object.create ? (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		var desc = Object.getOwnPropertyDescriptor(m, k);
		if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) desc = {
			enumerable: true,
			get: function() {
				return m[k];
			}
		};
		Object.defineProperty(o, k2, desc);
	}) : (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		o[k2] = m[k];
	}));
	var __exportStar = this$6 && this$6.__exportStar || function(m, exports) {
		for (var p in m) if (p !== "default" && !Object.prototype.hasOwnProperty.call(exports, p)) __createBinding(exports, m, p);
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	__exportStar(require_tokens(), exports);
	__exportStar(require_types$1(), exports);
	__exportStar(require_set_lookup(), exports);
}));
// node_modules/ret/dist/sets.js
//! From node_modules/ret/dist/sets.js
var require_sets = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.anyChar = exports.notWhitespace = exports.whitespace = exports.notInts = exports.ints = exports.notWords = exports.words = void 0;
	const types_1 = require_types();
	const INTS = () => [{
		type: types_1.types.RANGE,
		from: 48,
		to: 57
	}];
	const WORDS = () => [
		{
			type: types_1.types.CHAR,
			value: 95
		},
		{
			type: types_1.types.RANGE,
			from: 97,
			to: 122
		},
		{
			type: types_1.types.RANGE,
			from: 65,
			to: 90
		},
		{
			type: types_1.types.RANGE,
			from: 48,
			to: 57
		}
	];
	const WHITESPACE = () => [
		{
			type: types_1.types.CHAR,
			value: 9
		},
		{
			type: types_1.types.CHAR,
			value: 10
		},
		{
			type: types_1.types.CHAR,
			value: 11
		},
		{
			type: types_1.types.CHAR,
			value: 12
		},
		{
			type: types_1.types.CHAR,
			value: 13
		},
		{
			type: types_1.types.CHAR,
			value: 32
		},
		{
			type: types_1.types.CHAR,
			value: 160
		},
		{
			type: types_1.types.CHAR,
			value: 5760
		},
		{
			type: types_1.types.RANGE,
			from: 8192,
			to: 8202
		},
		{
			type: types_1.types.CHAR,
			value: 8232
		},
		{
			type: types_1.types.CHAR,
			value: 8233
		},
		{
			type: types_1.types.CHAR,
			value: 8239
		},
		{
			type: types_1.types.CHAR,
			value: 8287
		},
		{
			type: types_1.types.CHAR,
			value: 12288
		},
		{
			type: types_1.types.CHAR,
			value: 65279
		}
	];
	const NOTANYCHAR = () => [
		{
			type: types_1.types.CHAR,
			value: 10
		},
		{
			type: types_1.types.CHAR,
			value: 13
		},
		{
			type: types_1.types.CHAR,
			value: 8232
		},
		{
			type: types_1.types.CHAR,
			value: 8233
		}
	];
	const words = () => ({
		type: types_1.types.SET,
		set: WORDS(),
		not: false
	});
	exports.words = words;
	const notWords = () => ({
		type: types_1.types.SET,
		set: WORDS(),
		not: true
	});
	exports.notWords = notWords;
	const ints = () => ({
		type: types_1.types.SET,
		set: INTS(),
		not: false
	});
	exports.ints = ints;
	const notInts = () => ({
		type: types_1.types.SET,
		set: INTS(),
		not: true
	});
	exports.notInts = notInts;
	const whitespace = () => ({
		type: types_1.types.SET,
		set: WHITESPACE(),
		not: false
	});
	exports.whitespace = whitespace;
	const notWhitespace = () => ({
		type: types_1.types.SET,
		set: WHITESPACE(),
		not: true
	});
	exports.notWhitespace = notWhitespace;
	const anyChar = () => ({
		type: types_1.types.SET,
		set: NOTANYCHAR(),
		not: true
	});
	exports.anyChar = anyChar;
}));
// node_modules/ret/dist/util.js
//! From node_modules/ret/dist/util.js
var require_util = __commonJSMin(((exports, module, this$5) => {
	var __createBinding = this$5 && this$5.__createBinding || (Object.create ? (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		var desc = Object.getOwnPropertyDescriptor(m, k);
		if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) desc = {
			enumerable: true,
			get: function() {
				return m[k];
			}
		};
		Object.defineProperty(o, k2, desc);
	}) : (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		o[k2] = m[k];
	}));
	var __setModuleDefault = this$5 && this$5.__setModuleDefault || (Object.create ? (function(o, v) {
		Object.defineProperty(o, "default", {
			enumerable: true,
			value: v
		});
	}) : function(o, v) {
		o["default"] = v;
	});
	var __importStar = this$5 && this$5.__importStar || (function() {
		var ownKeys = function(o) {
			ownKeys = Object.getOwnPropertyNames || function(o) {
				var ar = [];
				for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
				return ar;
			};
			return ownKeys(o);
		};
		return function(mod) {
			if (mod && mod.__esModule) return mod;
			var result = {};
			if (mod != null) {
				for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
			}
			__setModuleDefault(result, mod);
			return result;
		};
	})();
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.tokenizeClass = exports.strToChars = void 0;
	const types_1 = require_types();
	const sets = __importStar(require_sets());
	const CTRL = "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^ ?";
	const strToChars = (str, sourceMap) => {
		const charsRegex = /(\[\\b\])|(\\\\)|\\(?:u([A-Fa-f0-9]{4})|x([A-Fa-f0-9]{2})|c([@A-Za-z[\\\]^?])|([0tnvfr]))/g;
		let sourceIndex = 0;
		const mapReplacement = (offset, source, replacement) => {
			if (sourceMap) {
				while (sourceIndex < offset) sourceMap.push(sourceIndex++);
				for (let index = 0; index < replacement.length; index++) sourceMap.push(offset + (source === replacement ? index : 0));
				sourceIndex = offset + source.length;
			}
			return replacement;
		};
		const decoded = str.replace(charsRegex, (s, b, backslash, a16, b16, dctrl, eslsh, offset) => {
			if (backslash) return mapReplacement(offset, s, s);
			let code = b ? 8 : a16 ? parseInt(a16, 16) : b16 ? parseInt(b16, 16) : dctrl ? CTRL.indexOf(dctrl.toUpperCase()) : {
				0: 0,
				t: 9,
				n: 10,
				v: 11,
				f: 12,
				r: 13
			}[eslsh];
			let c = String.fromCharCode(code);
			const replacement = /[[\]{}^$.|?*+()\\-]/.test(c) ? `\\${c}` : c;
			return mapReplacement(offset, s, replacement);
		});
		if (sourceMap) while (sourceIndex < str.length) sourceMap.push(sourceIndex++);
		return decoded;
	};
	exports.strToChars = strToChars;
	const tokenizeClass = (str, regexpStr = "") => {
		var _a, _b, _c, _d, _e, _f, _g;
		let tokens = [], rs, c;
		const regexp = /\\(?:(w)|(d)|(s)|(W)|(D)|(S))|((?:(?:\\)(.)|([^\]\\]))-(((?:\\)])|(((?:\\)?([^\]])))))|(\])|(?:\\)?([^])/g;
		while ((rs = regexp.exec(str)) !== null) {
			const p = (_g = (_f = (_e = (_d = (_c = (_b = (_a = rs[1] && sets.words()) !== null && _a !== void 0 ? _a : rs[2] && sets.ints()) !== null && _b !== void 0 ? _b : rs[3] && sets.whitespace()) !== null && _c !== void 0 ? _c : rs[4] && sets.notWords()) !== null && _d !== void 0 ? _d : rs[5] && sets.notInts()) !== null && _e !== void 0 ? _e : rs[6] && sets.notWhitespace()) !== null && _f !== void 0 ? _f : rs[7] && {
				type: types_1.types.RANGE,
				from: (rs[8] || rs[9]).charCodeAt(0),
				to: (c = rs[10]).charCodeAt(c.length - 1)
			}) !== null && _g !== void 0 ? _g : (c = rs[16]) && {
				type: types_1.types.CHAR,
				value: c.charCodeAt(0)
			};
			if (p) tokens.push(p);
			else return [tokens, regexp.lastIndex];
		}
		throw new SyntaxError(`Invalid regular expression: /${regexpStr}/: Unterminated character class`);
	};
	exports.tokenizeClass = tokenizeClass;
}));
// node_modules/ret/dist/tokenizer.js
//! From node_modules/ret/dist/tokenizer.js
var require_tokenizer = __commonJSMin(((exports, module, this$4) => {
	var __createBinding = this$4 && this$4.__createBinding || (Object.create ? (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		var desc = Object.getOwnPropertyDescriptor(m, k);
		if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) desc = {
			enumerable: true,
			get: function() {
				return m[k];
			}
		};
		Object.defineProperty(o, k2, desc);
	}) : (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		o[k2] = m[k];
	}));
	var __setModuleDefault = this$4 && this$4.__setModuleDefault || (Object.create ? (function(o, v) {
		Object.defineProperty(o, "default", {
			enumerable: true,
			value: v
		});
	}) : function(o, v) {
		o["default"] = v;
	});
	var __importStar = this$4 && this$4.__importStar || (function() {
		var ownKeys = function(o) {
			ownKeys = Object.getOwnPropertyNames || function(o) {
				var ar = [];
				for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
				return ar;
			};
			return ownKeys(o);
		};
		return function(mod) {
			if (mod && mod.__esModule) return mod;
			var result = {};
			if (mod != null) {
				for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
			}
			__setModuleDefault(result, mod);
			return result;
		};
	})();
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.tokenizer = void 0;
	const util = __importStar(require_util());
	const types_1 = require_types();
	const sets = __importStar(require_sets());
	const captureGroupFirstChar = /^[a-zA-Z_$]$/i;
	const captureGroupChars = /^[a-zA-Z0-9_$]$/i;
	const modifierProperties = {
		i: "ignoreCase",
		m: "multiline",
		s: "dotAll"
	};
	const isModifier = (flag) => Object.prototype.hasOwnProperty.call(modifierProperties, flag);
	const digit = /\d/;
	const tokenizer = (regexpStr) => {
		let i = 0, c;
		let start = {
			type: types_1.types.ROOT,
			stack: []
		};
		let lastGroup = start;
		let last = start.stack;
		let groupStack = [];
		let referenceQueue = [];
		let groupCount = 0;
		const repeatErr = (col) => {
			throw new SyntaxError(`Invalid regular expression: /${regexpStr}/: Nothing to repeat at column ${col - 1}`);
		};
		const modifierErr = (message, index) => {
			var _a;
			const column = (_a = sourceMap[index]) !== null && _a !== void 0 ? _a : regexpStr.length;
			throw new SyntaxError(`Invalid regular expression: /${regexpStr}/: ${message} at column ${column}`);
		};
		const isLiteral = (index) => regexpStr[sourceMap[index]] === str[index];
		const isLiteralOrUnicodeEscape = (index) => isLiteral(index) || regexpStr.startsWith("\\u", sourceMap[index]);
		const isNameChar = (pattern, index) => pattern.test(str[index]) && isLiteralOrUnicodeEscape(index);
		const sourceChar = (index) => regexpStr[sourceMap[index]];
		const sourceColumn = (index) => {
			var _a;
			return ((_a = sourceMap[index]) !== null && _a !== void 0 ? _a : regexpStr.length) + 1;
		};
		const tokenizeModifiers = (group, index) => {
			const modifier = {
				ignoreCase: null,
				multiline: null,
				dotAll: null
			};
			let enable = true;
			let hasFlag = false;
			while (index < str.length) {
				const flag = str[index];
				if (!isLiteral(index)) break;
				if (isModifier(flag)) {
					const property = modifierProperties[flag];
					if (modifier[property] !== null) modifierErr("Repeated flag in flag group", index);
					modifier[property] = enable;
					hasFlag = true;
				} else if (flag === "-") {
					if (!enable) modifierErr("Multiple dashes in flag group", index);
					enable = false;
				} else break;
				index++;
			}
			if (!hasFlag && str[index] === ":" && isLiteral(index)) modifierErr("Invalid flag group", index);
			if (str[index] !== ":" || !isLiteral(index)) modifierErr("Invalid group", index);
			group.modifier = modifier;
			group.remember = false;
			return index + 1;
		};
		const sourceMap = [];
		let str = util.strToChars(regexpStr, sourceMap);
		while (i < str.length) switch (c = str[i++]) {
			case "\\":
				if (i === str.length) throw new SyntaxError(`Invalid regular expression: /${regexpStr}/: \\ at end of pattern`);
				switch (c = str[i++]) {
					case "b":
						last.push({
							type: types_1.types.POSITION,
							value: "b"
						});
						break;
					case "B":
						last.push({
							type: types_1.types.POSITION,
							value: "B"
						});
						break;
					case "w":
						last.push(sets.words());
						break;
					case "W":
						last.push(sets.notWords());
						break;
					case "d":
						last.push(sets.ints());
						break;
					case "D":
						last.push(sets.notInts());
						break;
					case "s":
						last.push(sets.whitespace());
						break;
					case "S":
						last.push(sets.notWhitespace());
						break;
					default: if (digit.test(c)) {
						let digits = c;
						while (i < str.length && digit.test(str[i])) digits += str[i++];
						let value = parseInt(digits, 10);
						const reference = {
							type: types_1.types.REFERENCE,
							value
						};
						last.push(reference);
						referenceQueue.push({
							reference,
							stack: last,
							index: last.length - 1
						});
					} else last.push({
						type: types_1.types.CHAR,
						value: c.charCodeAt(0)
					});
				}
				break;
			case "^":
				last.push({
					type: types_1.types.POSITION,
					value: "^"
				});
				break;
			case "$":
				last.push({
					type: types_1.types.POSITION,
					value: "$"
				});
				break;
			case "[": {
				let not;
				if (str[i] === "^") {
					not = true;
					i++;
				} else not = false;
				let classTokens = util.tokenizeClass(str.slice(i), regexpStr);
				i += classTokens[1];
				last.push({
					type: types_1.types.SET,
					set: classTokens[0],
					not
				});
				break;
			}
			case ".":
				last.push(sets.anyChar());
				break;
			case "(": {
				let group = {
					type: types_1.types.GROUP,
					stack: [],
					remember: true
				};
				if (str[i] === "?") {
					if (!isLiteral(i + 1) || str[i + 1] === "\\") modifierErr("Invalid group", i + 1);
					c = str[i + 1];
					i += 2;
					if (c === "=") {
						group.followedBy = true;
						group.remember = false;
					} else if (c === "!") {
						group.notFollowedBy = true;
						group.remember = false;
					} else if (c === "<") {
						let name = "";
						if (isNameChar(captureGroupFirstChar, i)) {
							name += str[i];
							i++;
						} else throw new SyntaxError(`Invalid regular expression: /${regexpStr}/: Invalid capture group name, character '${sourceChar(i)}' after '<' at column ${sourceColumn(i)}`);
						while (i < str.length && isNameChar(captureGroupChars, i)) {
							name += str[i];
							i++;
						}
						if (str[i] !== ">" || !isLiteralOrUnicodeEscape(i)) throw new SyntaxError(`Invalid regular expression: /${regexpStr}/: Unclosed capture group name, expected '>', found '${sourceChar(i)}' at column ${sourceColumn(i)}`);
						group.name = name;
						i++;
					} else if (c === ":") group.remember = false;
					else if (isModifier(c) || c === "-") i = tokenizeModifiers(group, i - 1);
					else modifierErr(`Invalid group, character '${c}' after '?'`, i - 1);
				} else groupCount += 1;
				last.push(group);
				groupStack.push(lastGroup);
				lastGroup = group;
				last = group.stack;
				break;
			}
			case ")":
				if (groupStack.length === 0) throw new SyntaxError(`Invalid regular expression: /${regexpStr}/: Unmatched ) at column ${i - 1}`);
				lastGroup = groupStack.pop();
				last = lastGroup.options ? lastGroup.options[lastGroup.options.length - 1] : lastGroup.stack;
				break;
			case "|": {
				if (!lastGroup.options) {
					lastGroup.options = [lastGroup.stack];
					delete lastGroup.stack;
				}
				let stack = [];
				lastGroup.options.push(stack);
				last = stack;
				break;
			}
			case "{": {
				let rs = /^(\d+)(,(\d+)?)?\}/.exec(str.slice(i)), min, max;
				if (rs !== null) {
					if (last.length === 0) repeatErr(i);
					min = parseInt(rs[1], 10);
					max = rs[2] ? rs[3] ? parseInt(rs[3], 10) : 1e400 : min;
					i += rs[0].length;
					last.push({
						type: types_1.types.REPETITION,
						min,
						max,
						value: last.pop()
					});
				} else last.push({
					type: types_1.types.CHAR,
					value: 123
				});
				break;
			}
			case "?": {
				if (last.length === 0) repeatErr(i);
				const lastToken = last[last.length - 1];
				if (lastToken && lastToken.type === types_1.types.REPETITION) {
					const repetition = lastToken;
					if (repetition.lazy) repeatErr(i);
					repetition.lazy = true;
					break;
				}
				last.push({
					type: types_1.types.REPETITION,
					min: 0,
					max: 1,
					value: last.pop()
				});
				break;
			}
			case "+":
				if (last.length === 0) repeatErr(i);
				last.push({
					type: types_1.types.REPETITION,
					min: 1,
					max: 1e400,
					value: last.pop()
				});
				break;
			case "*":
				if (last.length === 0) repeatErr(i);
				last.push({
					type: types_1.types.REPETITION,
					min: 0,
					max: 1e400,
					value: last.pop()
				});
				break;
			default: last.push({
				type: types_1.types.CHAR,
				value: c.charCodeAt(0)
			});
		}
		if (groupStack.length !== 0) throw new SyntaxError(`Invalid regular expression: /${regexpStr}/: Unterminated group`);
		updateReferences(referenceQueue, groupCount);
		return start;
	};
	exports.tokenizer = tokenizer;
	function updateReferences(referenceQueue, groupCount) {
		for (const elem of referenceQueue.reverse()) if (groupCount < elem.reference.value) {
			elem.reference.type = types_1.types.CHAR;
			const valueString = elem.reference.value.toString();
			elem.reference.value = parseInt(valueString, 8);
			if (!/^[0-7]+$/.test(valueString)) {
				let i = 0;
				while (valueString[i] !== "8" && valueString[i] !== "9") i += 1;
				if (i === 0) {
					elem.reference.value = valueString.charCodeAt(0);
					i += 1;
				} else elem.reference.value = parseInt(valueString.slice(0, i), 8);
				if (valueString.length > i) {
					const tail = elem.stack.splice(elem.index + 1);
					for (const char of valueString.slice(i)) elem.stack.push({
						type: types_1.types.CHAR,
						value: char.charCodeAt(0)
					});
					elem.stack.push(...tail);
				}
			}
		}
	}
}));
// node_modules/ret/dist/sets-lookup.js
//! From node_modules/ret/dist/sets-lookup.js
var require_sets_lookup = __commonJSMin(((exports, module, this$3) => {
	var __createBinding = this$3 && this$3.__createBinding || (Object.create ? (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		var desc = Object.getOwnPropertyDescriptor(m, k);
		if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) desc = {
			enumerable: true,
			get: function() {
				return m[k];
			}
		};
		Object.defineProperty(o, k2, desc);
	}) : (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		o[k2] = m[k];
	}));
	var __setModuleDefault = this$3 && this$3.__setModuleDefault || (Object.create ? (function(o, v) {
		Object.defineProperty(o, "default", {
			enumerable: true,
			value: v
		});
	}) : function(o, v) {
		o["default"] = v;
	});
	var __importStar = this$3 && this$3.__importStar || (function() {
		var ownKeys = function(o) {
			ownKeys = Object.getOwnPropertyNames || function(o) {
				var ar = [];
				for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
				return ar;
			};
			return ownKeys(o);
		};
		return function(mod) {
			if (mod && mod.__esModule) return mod;
			var result = {};
			if (mod != null) {
				for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
			}
			__setModuleDefault(result, mod);
			return result;
		};
	})();
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.NOTANYCHAR = exports.WHITESPACE = exports.WORDS = exports.INTS = void 0;
	const Sets = __importStar(require_sets());
	const types_1 = require_types();
	function setToLookup(tokens) {
		let lookup = {};
		let len = 0;
		for (const token of tokens) {
			if (token.type === types_1.types.CHAR) lookup[token.value] = true;
			if (token.type === types_1.types.RANGE) lookup[`${token.from}-${token.to}`] = true;
			len += 1;
		}
		return {
			lookup: () => Object.assign({}, lookup),
			len
		};
	}
	exports.INTS = setToLookup(Sets.ints().set);
	exports.WORDS = setToLookup(Sets.words().set);
	exports.WHITESPACE = setToLookup(Sets.whitespace().set);
	exports.NOTANYCHAR = setToLookup(Sets.anyChar().set);
}));
// node_modules/ret/dist/write-set-tokens.js
//! From node_modules/ret/dist/write-set-tokens.js
var require_write_set_tokens = __commonJSMin(((exports, module, this$2) => {
	var __createBinding = this$2 && this$2.__createBinding || (Object.create ? (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		var desc = Object.getOwnPropertyDescriptor(m, k);
		if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) desc = {
			enumerable: true,
			get: function() {
				return m[k];
			}
		};
		Object.defineProperty(o, k2, desc);
	}) : (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		o[k2] = m[k];
	}));
	var __setModuleDefault = this$2 && this$2.__setModuleDefault || (Object.create ? (function(o, v) {
		Object.defineProperty(o, "default", {
			enumerable: true,
			value: v
		});
	}) : function(o, v) {
		o["default"] = v;
	});
	var __importStar = this$2 && this$2.__importStar || (function() {
		var ownKeys = function(o) {
			ownKeys = Object.getOwnPropertyNames || function(o) {
				var ar = [];
				for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
				return ar;
			};
			return ownKeys(o);
		};
		return function(mod) {
			if (mod && mod.__esModule) return mod;
			var result = {};
			if (mod != null) {
				for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
			}
			__setModuleDefault(result, mod);
			return result;
		};
	})();
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.setChar = setChar;
	exports.writeSetTokens = writeSetTokens;
	const types_1 = require_types();
	const sets = __importStar(require_sets_lookup());
	function setChar(charCode) {
		return charCode === 94 ? "\\^" : charCode === 92 ? "\\\\" : charCode === 93 ? "\\]" : charCode === 45 ? "\\-" : String.fromCharCode(charCode);
	}
	function isSameSet(set, { lookup, len }) {
		if (len !== set.length) return false;
		const map = lookup();
		for (const elem of set) {
			if (elem.type === types_1.types.SET) return false;
			const key = elem.type === types_1.types.CHAR ? elem.value : `${elem.from}-${elem.to}`;
			if (map[key]) map[key] = false;
			else return false;
		}
		return true;
	}
	function writeSetTokens(set, isNested = false) {
		if (isSameSet(set.set, sets.INTS)) return set.not ? "\\D" : "\\d";
		if (isSameSet(set.set, sets.WORDS)) return set.not ? "\\W" : "\\w";
		if (set.not && isSameSet(set.set, sets.NOTANYCHAR)) return ".";
		if (isSameSet(set.set, sets.WHITESPACE)) return set.not ? "\\S" : "\\s";
		let tokenString = "";
		for (let i = 0; i < set.set.length; i++) {
			const subset = set.set[i];
			tokenString += writeSetToken(subset);
		}
		const contents = `${set.not ? "^" : ""}${tokenString}`;
		return isNested ? contents : `[${contents}]`;
	}
	function writeSetToken(set) {
		if (set.type === types_1.types.CHAR) return setChar(set.value);
		else if (set.type === types_1.types.RANGE) return `${setChar(set.from)}-${setChar(set.to)}`;
		return writeSetTokens(set, true);
	}
}));
// node_modules/ret/dist/reconstruct.js
//! From node_modules/ret/dist/reconstruct.js
var require_reconstruct = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.reconstruct = void 0;
	const types_1 = require_types();
	const write_set_tokens_1 = require_write_set_tokens();
	const reduceStack = (stack) => stack.map(exports.reconstruct).join("");
	const createAlternate = (token) => {
		if ("options" in token) return token.options.map(reduceStack).join("|");
		else if ("stack" in token) return reduceStack(token.stack);
		else throw new Error(`options or stack must be Root or Group token`);
	};
	const reconstruct = (token) => {
		switch (token.type) {
			case types_1.types.ROOT: return createAlternate(token);
			case types_1.types.CHAR: {
				const c = String.fromCharCode(token.value);
				return (/[[\\{}$^.|?*+()]/.test(c) ? "\\" : "") + c;
			}
			case types_1.types.POSITION: if (token.value === "^" || token.value === "$") return token.value;
			else return `\\${token.value}`;
			case types_1.types.REFERENCE: return `\\${token.value}`;
			case types_1.types.SET: return (0, write_set_tokens_1.writeSetTokens)(token);
			case types_1.types.GROUP: {
				let modifier = "";
				if (token.modifier) {
					const properties = [
						"ignoreCase",
						"multiline",
						"dotAll"
					];
					let enabled = "";
					let disabled = "";
					properties.forEach((property, index) => {
						if (token.modifier[property] === true) enabled += "ims"[index];
						else if (token.modifier[property] === false) disabled += "ims"[index];
					});
					modifier = enabled + (disabled ? `-${disabled}` : "");
				}
				return `(${token.name ? `?<${token.name}>` : token.remember ? "" : token.followedBy ? "?=" : token.notFollowedBy ? "?!" : modifier ? `?${modifier}:` : "?:"}${createAlternate(token)})`;
			}
			case types_1.types.REPETITION: {
				const { min, max } = token;
				let endWith;
				if (min === 0 && max === 1) endWith = "?";
				else if (min === 1 && max === 1e400) endWith = "+";
				else if (min === 0 && max === 1e400) endWith = "*";
				else if (max === 1e400) endWith = `{${min},}`;
				else if (min === max) endWith = `{${min}}`;
				else endWith = `{${min},${max}}`;
				if (token.lazy) endWith += "?";
				return `${(0, exports.reconstruct)(token.value)}${endWith}`;
			}
			case types_1.types.RANGE: return `${(0, write_set_tokens_1.setChar)(token.from)}-${(0, write_set_tokens_1.setChar)(token.to)}`;
			default: throw new Error(`Invalid token type ${token}`);
		}
	};
	exports.reconstruct = reconstruct;
}));
// node_modules/ret/dist/index.js
//! From node_modules/ret/dist/index.js
var require_dist$1 = __commonJSMin(((exports, module, this$1) => {
	var __createBinding = this$1 && this$1.__createBinding || (Object.create ? (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		var desc = Object.getOwnPropertyDescriptor(m, k);
		if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) desc = {
			enumerable: true,
			get: function() {
				return m[k];
			}
		};
		Object.defineProperty(o, k2, desc);
	}) : (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		o[k2] = m[k];
	}));
	var __exportStar = this$1 && this$1.__exportStar || function(m, exports) {
		for (var p in m) if (p !== "default" && !Object.prototype.hasOwnProperty.call(exports, p)) __createBinding(exports, m, p);
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.types = void 0;
	const types_1 = require_types();
	Object.defineProperty(exports, "types", {
		enumerable: true,
		get: function() {
			return types_1.types;
		}
	});
	__exportStar(require_tokenizer(), exports);
	__exportStar(require_reconstruct(), exports);
	const tokenizer_1 = require_tokenizer();
	const reconstruct_1 = require_reconstruct();
	__exportStar(require_types(), exports);
	const ret = Object.assign(tokenizer_1.tokenizer, {
		types: types_1.types,
		reconstruct: reconstruct_1.reconstruct
	});
	exports.default = ret;
	module.exports = ret;
	module.exports.types = types_1.types;
	module.exports.reconstruct = reconstruct_1.reconstruct;
}));
// node_modules/drange/dist/index.js
//! From node_modules/drange/dist/index.js
var require_dist = __commonJSMin(((exports, module) => {
	const rangeLength = (low, high) => 1 + high - low;
	var SubRange = class SubRange {
		constructor(low, high) {
			this.low = low;
			this.high = high;
			this.length = rangeLength(low, high);
		}
		overlaps(range) {
			return range.low <= this.high && this.low <= range.high;
		}
		touches(range) {
			return range.low <= this.high + 1 && this.low - 1 <= range.high;
		}
		covers(range) {
			return this.low <= range.low && range.high <= this.high;
		}
		isInside(range) {
			return range.low < this.low && this.high < range.high;
		}
		isBefore(range) {
			return this.high < range.low;
		}
		add(range) {
			return new SubRange(Math.min(this.low, range.low), Math.max(this.high, range.high));
		}
		subtract(range) {
			if (range.covers(this)) return [];
			else if (range.isInside(this)) return [new SubRange(this.low, range.low - 1), new SubRange(range.high + 1, this.high)];
			else if (range.low <= this.low) return [new SubRange(range.high + 1, this.high)];
			else return [new SubRange(this.low, range.low - 1)];
		}
		toString() {
			return this.low === this.high ? this.low.toString() : `${this.low}-${this.high}`;
		}
	};
	const toSubRange = (low, high) => new SubRange(low, high === void 0 ? low : high);
	var DRange = class DRange {
		constructor(a, b) {
			this.ranges = [];
			this.length = 0;
			if (a != null) {
				if (a instanceof DRange) this.add(a);
				else this.add(a, b);
			}
		}
		_update_length() {
			this.length = this.ranges.reduce((previous, range) => {
				return previous + range.length;
			}, 0);
		}
		add(a, b) {
			const _add = (subrange) => {
				let i = 0;
				while (i < this.ranges.length && !subrange.touches(this.ranges[i]) && this.ranges[i].isBefore(subrange)) i++;
				const newRanges = this.ranges.slice(0, i);
				while (i < this.ranges.length && subrange.touches(this.ranges[i])) {
					subrange = subrange.add(this.ranges[i]);
					i++;
				}
				newRanges.push(subrange);
				this.ranges = newRanges.concat(this.ranges.slice(i));
				this._update_length();
			};
			if (a instanceof DRange) a.ranges.forEach(_add);
			else _add(toSubRange(a, b));
			return this;
		}
		subtract(a, b) {
			const _subtract = (subrange) => {
				let i = 0;
				while (i < this.ranges.length && !subrange.overlaps(this.ranges[i])) i++;
				let newRanges = this.ranges.slice(0, i);
				while (i < this.ranges.length && subrange.overlaps(this.ranges[i])) {
					newRanges = newRanges.concat(this.ranges[i].subtract(subrange));
					i++;
				}
				this.ranges = newRanges.concat(this.ranges.slice(i));
				this._update_length();
			};
			if (a instanceof DRange) a.ranges.forEach(_subtract);
			else if (a != null) _subtract(toSubRange(a, b));
			return this;
		}
		intersect(a, b) {
			const newRanges = [];
			const _intersect = (subrange) => {
				let i = 0;
				while (i < this.ranges.length && !subrange.overlaps(this.ranges[i])) i++;
				while (i < this.ranges.length && subrange.overlaps(this.ranges[i])) {
					const low = Math.max(this.ranges[i].low, subrange.low);
					const high = Math.min(this.ranges[i].high, subrange.high);
					newRanges.push(new SubRange(low, high));
					i++;
				}
			};
			if (a instanceof DRange) a.ranges.forEach(_intersect);
			else if (a != null) _intersect(toSubRange(a, b));
			this.ranges = newRanges;
			this._update_length();
			return this;
		}
		index(index) {
			let i = 0;
			while (i < this.ranges.length && this.ranges[i].length <= index) {
				index -= this.ranges[i].length;
				i++;
			}
			return this.ranges[i].low + index;
		}
		toString() {
			return `[ ${this.ranges.join(", ")} ]`;
		}
		clone() {
			return new DRange(this);
		}
		numbers() {
			return this.ranges.reduce((result, subrange) => {
				let i = subrange.low;
				while (i <= subrange.high) {
					result.push(i);
					i++;
				}
				return result;
			}, []);
		}
		subranges() {
			return this.ranges.map((subrange) => ({
				low: subrange.low,
				high: subrange.high,
				length: rangeLength(subrange.low, subrange.high)
			}));
		}
	};
	DRange.DRange = DRange;
	DRange.default = DRange;
	module.exports = DRange;
	module.exports.default = DRange;
	module.exports.DRange = DRange;
	module.exports = DRange;
}));
// node_modules/randexp/dist/randexp.js
//! From node_modules/randexp/dist/randexp.js
var __createBinding = this && this.__createBinding || (Object.create ? (function(o, m, k, k2) {
	if (k2 === void 0) k2 = k;
	var desc = Object.getOwnPropertyDescriptor(m, k);
	if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) desc = {
		enumerable: true,
		get: function() {
			return m[k];
		}
	};
	Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
	if (k2 === void 0) k2 = k;
	o[k2] = m[k];
}));
var __setModuleDefault = this && this.__setModuleDefault || (Object.create ? (function(o, v) {
	Object.defineProperty(o, "default", {
		enumerable: true,
		value: v
	});
}) : function(o, v) {
	o["default"] = v;
});
const ret_1 = (this && this.__importStar || function(mod) {
	if (mod && mod.__esModule) return mod;
	var result = {};
	if (mod != null) {
		for (var k in mod) if (k !== "default" && Object.prototype.hasOwnProperty.call(mod, k)) __createBinding(result, mod, k);
	}
	__setModuleDefault(result, mod);
	return result;
})(require_dist$1());
const DRange = require_dist();
var RandExp = class RandExp {
	constructor(regexp, m) {
		this._setDefaults(regexp);
		if (regexp instanceof RegExp) {
			this.ignoreCase = regexp.ignoreCase;
			this.multiline = regexp.multiline;
			regexp = regexp.source;
		} else if (typeof regexp === "string") {
			this.ignoreCase = !!(m && m.indexOf("i") !== -1);
			this.multiline = !!(m && m.indexOf("m") !== -1);
		} else throw Error("Expected a regexp or string");
		this.tokens = (0, ret_1.default)(regexp);
	}
	_setDefaults(regexp) {
		this.max = typeof regexp !== "string" && regexp.max != null ? regexp.max : RandExp.prototype.max != null ? RandExp.prototype.max : 100;
		this.defaultRange = typeof regexp !== "string" && regexp.defaultRange ? regexp.defaultRange : this.defaultRange.clone();
		if (typeof regexp !== "string" && regexp.randInt) this.randInt = regexp.randInt;
	}
	gen() {
		return this._gen(this.tokens, []);
	}
	_gen(token, groups) {
		switch (token.type) {
			case ret_1.types.ROOT:
			case ret_1.types.GROUP: {
				let groupToken;
				if (token.type === ret_1.types.GROUP) {
					groupToken = token;
					if (groupToken.followedBy || groupToken.notFollowedBy) return "";
					if (groupToken.remember && groupToken.groupNumber === void 0) groupToken.groupNumber = groups.push(null) - 1;
				}
				const stack = token.options ? this._randSelect(token.options) : token.stack;
				let str = "";
				for (let i = 0, l = stack.length; i < l; i++) str += this._gen(stack[i], groups);
				if ((groupToken === null || groupToken === void 0 ? void 0 : groupToken.remember) && groupToken.groupNumber !== void 0) groups[groupToken.groupNumber] = str;
				return str;
			}
			case ret_1.types.POSITION: return "";
			case ret_1.types.SET: {
				const expandedSet = this._expand(token);
				if (!expandedSet.length) return "";
				return String.fromCodePoint(expandedSet.index(this.randInt(0, expandedSet.length - 1)));
			}
			case ret_1.types.REPETITION: {
				const randNumber = this.randInt(token.min, token.max === 1e400 ? token.min + this.max : token.max);
				let str = "";
				for (let i = 0; i < randNumber; i++) str += this._gen(token.value, groups);
				return str;
			}
			case ret_1.types.REFERENCE: return groups[token.value - 1] || "";
			case ret_1.types.CHAR: {
				const code = this.ignoreCase && this._randBool() ? this._toOtherCase(token.value) : token.value;
				return String.fromCodePoint(code);
			}
		}
	}
	_toOtherCase(code) {
		return code + (97 <= code && code <= 122 ? -32 : 65 <= code && code <= 90 ? 32 : 0);
	}
	_randBool() {
		return !this.randInt(0, 1);
	}
	_randSelect(arr) {
		return arr[this.randInt(0, arr.length - 1)];
	}
	_expand(token) {
		if (token.type === ret_1.types.CHAR) return new DRange(token.value);
		else if (token.type === ret_1.types.RANGE) return new DRange(token.from, token.to);
		else {
			const drange = new DRange();
			for (let i = 0; i < token.set.length; i++) {
				const subrange = this._expand(token.set[i]);
				drange.add(subrange);
				if (this.ignoreCase) for (let j = 0; j < subrange.length; j++) {
					const code = subrange.index(j);
					const otherCaseCode = this._toOtherCase(code);
					if (code !== otherCaseCode) drange.add(otherCaseCode);
				}
			}
			if (token.not) return this.defaultRange.clone().subtract(drange);
			else return this.defaultRange.clone().intersect(drange);
		}
	}
	randInt(a, b) {
		return a + Math.floor(Math.random() * (1 + b - a));
	}
	get defaultRange() {
		this._range = this._range || new DRange(32, 126);
		return this._range;
	}
	set defaultRange(range) {
		this._range = range;
	}
	static randexp(regexp, m) {
		let randexp;
		if (typeof regexp === "string") regexp = new RegExp(regexp, m);
		if (regexp._randexp === void 0) {
			randexp = new RandExp(regexp, m);
			regexp._randexp = randexp;
		} else {
			randexp = regexp._randexp;
			randexp._setDefaults(regexp);
		}
		return randexp.gen();
	}
	static sugar() {
		RegExp.prototype.gen = function() {
			return RandExp.randexp(this);
		};
	}
};
RandExp.RandExp = RandExp;
RandExp.default = RandExp;
module.exports = RandExp;
module.exports.default = RandExp;
module.exports.RandExp = RandExp;
module.exports = RandExp;
