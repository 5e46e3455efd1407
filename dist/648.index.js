export const id = 648;
export const ids = [648];
export const modules = {

/***/ 6648:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ parser)
});

;// CONCATENATED MODULE: ./node_modules/nimma/src/parser/utils.mjs
function isChar(code) {
  return (
    (code >= 0x41 /* "A" */ && code <= 0x5a) /* "Z" */ ||
    (code >= 0x61 /* "a" */ && code <= 0x7a) /* "z" */
  );
}

function isDigit(code) {
  return code >= 0x30 /* "0" */ && code <= 0x39 /* "9" */;
}

function isQuote(code) {
  return code === 0x22 /* "\"" */ || code === 0x27 /* "'" */;
}

function getEscapable(code) {
  switch (code) {
    case 0x5c /* "\\" */:
      return '\\';
    case 0x62 /* "b"; backspace */:
      return '\b';
    case 0x66 /* "f"; form feed */:
      return '\f';
    case 0x6e /* "n"; line feed */:
      return '\n';
    case 0x72 /* "r"; carriage return */:
      return '\r';
    case 0x74 /* "t"; horizontal tab */:
      return '\t';
    case 0x76 /* "v"; vertical tab */:
      return '\v';
    default:
      return String.fromCharCode(code);
  }
}

function assertNotEndOfInput({ expr, i }, expected) {
  if (i === expr.length) {
    throw SyntaxError(
      expected === void 0
        ? `Unexpected end of input at ${i}.`
        : `Expected ${expected} but end of input found at ${i}.`,
    );
  }
}

function skipWhitespace(ctx) {
  const { expr } = ctx;
  let { i } = ctx;
  while (i < expr.length) {
    const code = expr.charCodeAt(i);
    if (
      code === 0x20 /* " " ; Space */ ||
      code === 0x09 /* "\t" ; H Tab */ ||
      code === 0x0a /* "\n" ; LF */ ||
      code === 0x0d /* "\r" ; CR */
    ) {
      i++;
    } else {
      break;
    }
  }

  ctx.i = i;
}

function eat(ctx, code) {
  const { expr, i } = ctx;
  if (i === expr.length) {
    throw SyntaxError(
      `Expected "${String.fromCharCode(code)}" but end of input found at ${i}.`,
    );
  }

  if (expr.charCodeAt(i) !== code) {
    throw SyntaxError(
      `Expected "${String.fromCharCode(code)}" but "${expr[i]}" found at ${i}.`,
    );
  }

  ctx.i++;
}

;// CONCATENATED MODULE: ./node_modules/nimma/src/parser/shared.mjs


function parseString(ctx) {
  const { expr } = ctx;
  const leftQuoteCode = expr.charCodeAt(ctx.i);
  if (!isQuote(leftQuoteCode)) {
    throw SyntaxError(`Expected """ or "'" at ${ctx.i}.`);
  }

  const leftQuote = expr[ctx.i];
  let start = ctx.i;
  let value = leftQuote;
  ctx.i++;

  while (ctx.i < expr.length) {
    start = ctx.i;
    eatUnescaped(ctx);
    if (start !== ctx.i) {
      value += expr.slice(start, ctx.i);
    }

    const code = expr.charCodeAt(ctx.i);

    if (isQuote(code)) {
      value += expr[ctx.i];

      if (code === leftQuoteCode) {
        break;
      }

      ctx.i++;
    } else if (code === 0x5c /* "\\" */) {
      assertNotEndOfInput(ctx);
      value += getEscapable(expr.charCodeAt(++ctx.i));
      ctx.i++;
    } else {
      break;
    }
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
    if (
      (code >= 0x20 && code <= 0x21) || // omit 0x22 "\""
      (code >= 0x23 && code <= 0x26) || // omit 0x27 "'"
      (code >= 0x28 && code <= 0x5b) || // omit 0x5c "\"
      (code >= 0x5d && code <= 0xd7ff) || // skip surrogate code points
      (code >= 0xe000 && code <= 0x10ffff) // skip surrogate code points
    ) {
      i++;
    } else {
      break;
    }
  }

  ctx.i = i;
}

;// CONCATENATED MODULE: ./node_modules/nimma/src/parser/jsep.mjs
/* eslint-disable sort-keys */
// this is a custom fork of jsep
// certain functionalities were dropped,
// and it re-uses parts of code from Nimma's own JSON Path expression parser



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

class Jsep {
  /**
   * @returns {string}
   */
  get char() {
    return this.expr.charAt(this.index);
  }

  /**
   * @returns {number}
   */
  get code() {
    return this.expr.charCodeAt(this.index);
  }

  /**
   * @param {string} expr a string with the passed in express
   * @returns Jsep
   */
  constructor(expr) {
    // `index` stores the character number we are currently at
    // All of the gobbles below will modify `index` as we move along
    this.expr = expr;
    this.index = 0;
  }

  /**
   * static top-level parser
   * @returns {jsep.Expression}
   */
  static parse(expr) {
    return new Jsep(expr).parse();
  }

  /**
   * Returns the precedence of a binary operator.
   * @param {string} op_val
   * @returns {number}
   */
  static binaryPrecedence(op_val) {
    return Jsep.binary_ops[op_val];
  }

  /**
   * Looks for start of identifier
   * @param {number} ch
   * @returns {boolean}
   */
  static isIdentifierStart(ch) {
    return (
      isChar(ch) ||
      (ch >= 128 && !Jsep.binary_ops[String.fromCharCode(ch)]) || // any non-ASCII that is not an operator
      ch === 0x5f || // '_"
      ch === 0x24 || // "$"
      ch === 0x40 // "@"
    );
  }

  /**
   * @param {number} ch
   * @returns {boolean}
   */
  static isIdentifierPart(ch) {
    return Jsep.isIdentifierStart(ch) || isDigit(ch);
  }

  /**
   * throw error at index of the expression
   * @param {string} message
   * @throws
   */
  throwError(message) {
    throw new SyntaxError(`${message} at ${this.index}.`);
  }

  /**
   * Push `index` up to the next non-space character
   */
  gobbleSpaces() {
    const ctx = { expr: this.expr, i: this.index };
    skipWhitespace(ctx);
    this.index = ctx.i;
  }

  /**
   * Top-level method to parse the first expression
   * @returns {jsep.Expression}
   */
  parse() {
    return this.gobbleExpression();
  }

  /**
   * The main parsing function.
   * @returns {?jsep.Expression}
   */
  gobbleExpression() {
    const node = this.gobbleBinaryExpression();
    this.gobbleSpaces();
    return node;
  }

  /**
   * Search for the operation portion of the string (e.g. `+`, `===`)
   * Start by taking the longest possible binary operations (3 characters: `===`, `!==`, `>>>`)
   * and move down from 3 to 2 to 1 character until a matching binary operation is found
   * then, return that binary operation
   * @returns {string|boolean}
   */
  gobbleBinaryOp() {
    this.gobbleSpaces();
    let to_check = this.expr.slice(this.index, this.index + Jsep.max_binop_len);
    let tc_len = to_check.length;

    while (tc_len > 0) {
      // Don't accept a binary op when it is an identifier.
      // Binary ops that start with a identifier-valid character must be followed
      // by a non identifier-part valid character
      if (
        Object.hasOwn(Jsep.binary_ops, to_check) &&
        (!Jsep.isIdentifierStart(this.code) ||
          (this.index + to_check.length < this.expr.length &&
            !Jsep.isIdentifierPart(
              this.expr.charCodeAt(this.index + to_check.length),
            )))
      ) {
        this.index += tc_len;
        return to_check;
      }
      to_check = to_check.substr(0, --tc_len);
    }
    return false;
  }

  /**
   * This function is responsible for gobbling an individual expression,
   * e.g. `1`, `1+2`, `a+(b*2)-Math.sqrt(2)`
   * @returns {?jsep.BinaryExpression}
   */
  gobbleBinaryExpression() {
    let node, biop, prec, stack, biop_info, left, right, i, cur_biop;

    // First, try to get the leftmost thing
    // Then, check to see if there's a binary operator operating on that leftmost thing
    // Don't gobbleBinaryOp without a left-hand-side
    left = this.gobbleToken();
    if (!left) {
      return left;
    }
    biop = this.gobbleBinaryOp();

    // If there wasn't a binary operator, just return the leftmost node
    if (!biop) {
      return left;
    }

    // Otherwise, we need to start a stack to properly place the binary operations in their
    // precedence structure
    biop_info = {
      value: biop,
      prec: Jsep.binaryPrecedence(biop),
    };

    right = this.gobbleToken();

    if (!right) {
      this.throwError(`Expected expression after "${biop}"`);
    }

    stack = [left, biop_info, right];

    // Properly deal with precedence using [recursive descent](http://www.engr.mun.ca/~theo/Misc/exp_parsing.htm)
    while ((biop = this.gobbleBinaryOp())) {
      prec = Jsep.binaryPrecedence(biop);

      biop_info = {
        value: biop,
        prec,
      };

      cur_biop = biop;

      // Reduce: make a binary expression from the three topmost entries.
      const comparePrev = prev => prec <= prev.prec;
      while (stack.length > 2 && comparePrev(stack[stack.length - 2])) {
        right = stack.pop();
        biop = stack.pop().value;
        left = stack.pop();
        node = {
          type: Jsep.BINARY_EXP,
          operator: biop,
          left,
          right,
        };
        stack.push(node);
      }

      node = this.gobbleToken();

      if (!node) {
        this.throwError(`Expected expression after "${cur_biop}"`);
      }

      stack.push(biop_info, node);
    }

    i = stack.length - 1;
    node = stack[i];

    while (i > 1) {
      node = {
        type: Jsep.BINARY_EXP,
        operator: stack[i - 1].value,
        left: stack[i - 2],
        right: node,
      };
      i -= 2;
    }

    return node;
  }

  // largely follows @jsep-plugin/regex
  gobbleRegexLiteral() {
    const patternIndex = ++this.index;

    let inCharSet = false;
    while (this.index < this.expr.length) {
      if (this.code === Jsep.FSLASH_CODE && !inCharSet) {
        const pattern = this.expr.slice(patternIndex, this.index);

        let flags = '';
        while (++this.index < this.expr.length) {
          const { code } = this;
          if (isChar(code) || isDigit(code)) {
            flags += this.char;
          } else {
            break;
          }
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
          raw: this.expr.slice(patternIndex - 1, this.index),
        };

        // allow . [] and () after regex: /regex/.test(a)
        return this.gobbleTokenProperty(node);
      }
      if (this.code === Jsep.OBRACK_CODE) {
        inCharSet = true;
      } else if (inCharSet && this.code === Jsep.CBRACK_CODE) {
        inCharSet = false;
      }
      this.index += this.code === Jsep.BSLASH_CODE ? 2 : 1;
    }

    this.throwError('Unclosed Regex');
  }

  /**
   * An individual part of a binary expression:
   * e.g. `foo.bar(baz)`, `1`, `"abc"`, `(a % 2)` (because it's in parentheses)
   * @returns {boolean|jsep.Expression|jsep.Literal}
   */
  gobbleToken() {
    this.gobbleSpaces();

    const { code } = this;

    if (code === Jsep.FSLASH_CODE) {
      return this.gobbleRegexLiteral();
    }

    if (isDigit(code) || code === Jsep.PERIOD_CODE) {
      // Char code 46 is a dot `.` which can start off a numeric literal
      return this.gobbleNumericLiteral();
    }

    let to_check, tc_len, node;
    if (code === Jsep.SQUOTE_CODE || code === Jsep.DQUOTE_CODE) {
      // Single or double quotes
      node = this.gobbleStringLiteral();
    } else if (code === Jsep.OBRACK_CODE) {
      node = this.gobbleArray();
    } else {
      to_check = this.expr.slice(this.index, this.index + Jsep.max_unop_len);
      tc_len = to_check.length;

      while (tc_len > 0) {
        // Don't accept an unary op when it is an identifier.
        // Unary ops that start with a identifier-valid character must be followed
        // by a non identifier-part valid character
        if (
          Object.hasOwn(Jsep.unary_ops, to_check) &&
          (!Jsep.isIdentifierStart(this.code) ||
            (this.index + to_check.length < this.expr.length &&
              !Jsep.isIdentifierPart(
                this.expr.charCodeAt(this.index + to_check.length),
              )))
        ) {
          this.index += tc_len;
          const argument = this.gobbleToken();
          if (!argument) {
            this.throwError(`Expected argument but "${this.char}" found`);
          }
          return {
            type: Jsep.UNARY_EXP,
            operator: to_check,
            argument,
            prefix: true,
          };
        }

        to_check = to_check.substr(0, --tc_len);
      }

      if (Jsep.isIdentifierStart(code)) {
        node = this.gobbleIdentifier();
        if (Object.hasOwn(Jsep.literals, node.name)) {
          node = {
            type: Jsep.LITERAL,
            value: Jsep.literals[node.name],
            raw: node.name,
          };
        }
      } else if (code === Jsep.OPAREN_CODE) {
        // open parenthesis
        node = this.gobbleGroup();
      }
    }

    if (!node) {
      return false;
    }

    return this.gobbleTokenProperty(node);
  }

  /**
   * Gobble properties of identifiers/strings/arrays/groups.
   * e.g. `foo`, `bar.baz`, `foo['bar'].baz`
   * It also gobbles function calls:
   * e.g. `Math.acos(obj.angle)`
   * @param {jsep.Expression} node
   */
  gobbleTokenProperty(node) {
    this.gobbleSpaces();

    let ch = this.code;
    while (
      ch === Jsep.PERIOD_CODE ||
      ch === Jsep.OBRACK_CODE ||
      ch === Jsep.OPAREN_CODE ||
      ch === Jsep.QUMARK_CODE
    ) {
      this.index++;

      if (ch === Jsep.OBRACK_CODE) {
        node = {
          type: Jsep.MEMBER_EXP,
          computed: true,
          object: node,
          property: this.gobbleExpression(),
        };
        this.gobbleSpaces();
        ch = this.code;
        if (ch !== Jsep.CBRACK_CODE) {
          this.throwError(`Expected "]" but "${this.char}" found`);
        }
        this.index++;
      } else if (ch === Jsep.OPAREN_CODE) {
        // A function call is being made; gobble all thQUMARK_CODEe arguments
        node = {
          type: Jsep.CALL_EXP,
          arguments: this.gobbleArguments(Jsep.CPAREN_CODE),
          callee: node,
        };
      } else if (ch === Jsep.PERIOD_CODE) {
        this.gobbleSpaces();
        node = {
          type: Jsep.MEMBER_EXP,
          computed: false,
          object: node,
          property: this.gobbleIdentifier(),
        };
      }

      this.gobbleSpaces();
      ch = this.code;
    }

    return node;
  }

  /**
   * Parse simple numeric literals: `12`, `3.4`, `.5`. Do this by using a string to
   * keep track of everything in the numeric literal and then calling `parseFloat` on that string
   * @returns {jsep.Literal}
   */
  gobbleNumericLiteral() {
    const { expr } = this;
    const start = this.index;
    let isDecimal = false;
    while (isDigit(expr.charCodeAt(this.index))) {
      this.index++;
    }

    if (this.code === Jsep.PERIOD_CODE) {
      this.index++;
      isDecimal = true;
      // can start with a decimal marker
      while (isDigit(expr.charCodeAt(this.index))) {
        this.index++;
      }
    }

    const number = expr.slice(start, this.index);
    const chCode = this.code;

    // Check to make sure this isn't a variable name that start with a number (123abc)
    if (Jsep.isIdentifierStart(chCode)) {
      this.throwError(
        `Expected [0-9]${isDecimal ? '' : ' or "."'} but "${this.char}" found`,
      );
    } else if (
      chCode === Jsep.PERIOD_CODE ||
      (number.length === 1 && isDecimal)
    ) {
      this.throwError('Unexpected "."');
    }

    return {
      type: Jsep.LITERAL,
      value: parseFloat(number),
      raw: number,
    };
  }

  /**
   * Parses a string literal, staring with single or double quotes with basic support for escape codes
   * e.g. `"hello world"`, `'this is\nJSEP'`
   * @returns {jsep.Literal}
   */
  gobbleStringLiteral() {
    const startIndex = this.index;
    const ctx = {
      expr: this.expr,
      i: this.index,
    };
    const value = parseString(ctx).slice(1, -1);
    this.index = ctx.i;

    return {
      type: Jsep.LITERAL,
      value,
      raw: this.expr.substring(startIndex, this.index),
    };
  }

  /**
   * Gobbles only identifiers
   * e.g.: `foo`, `_value`, `$x1`
   * Also, this function checks if that identifier is a literal:
   * (e.g. `true`, `false`, `null`) or `this`
   * @returns {jsep.Identifier}
   */
  gobbleIdentifier() {
    let ch = this.code,
      start = this.index;

    if (Jsep.isIdentifierStart(ch)) {
      this.index++;
    } else {
      this.throwError(
        `Expected a valid identifier char but "${this.char}" found`,
      );
    }

    while (this.index < this.expr.length) {
      ch = this.code;

      if (Jsep.isIdentifierPart(ch)) {
        this.index++;
      } else {
        break;
      }
    }
    return {
      type: Jsep.IDENTIFIER,
      name: this.expr.slice(start, this.index),
    };
  }

  /**
   * Gobbles a list of arguments within the context of a function call
   * or array literal. This function also assumes that the opening character
   * `(` or `[` has already been gobbled, and gobbles expressions and commas
   * until the terminator character `)` or `]` is encountered.
   * e.g. `foo(bar, baz)`, `my_func()`, or `[bar, baz]`
   * @param {number} termination
   * @returns {jsep.Expression[]}
   */
  gobbleArguments(termination) {
    const args = [];
    let separator_count = 0;

    while (this.index < this.expr.length) {
      this.gobbleSpaces();
      const { code } = this;

      if (code === termination) {
        // done parsing
        this.index++;

        if (separator_count && separator_count >= args.length) {
          this.throwError(
            `Expected "${String.fromCharCode(termination)}" but "," found`,
          );
        }

        break;
      } else if (code === Jsep.COMMA_CODE) {
        // between expressions
        this.index++;
        separator_count++;

        if (separator_count !== args.length) {
          // missing argument
          this.throwError('Unexpected ","');
        }
      } else {
        const node = this.gobbleExpression();

        if (!node) {
          this.throwError(
            `Expected "${String.fromCharCode(termination)}" or "," but "${this.char}" found`,
          );
        }

        args.push(node);
      }
    }

    return args;
  }

  /**
   * Responsible for parsing a group of things within parentheses `()`
   * that have no identifier in front (so not a function call)
   * This function assumes that it needs to gobble the opening parenthesis
   * and then tries to gobble everything within that parenthesis, assuming
   * that the next thing it should see is the close parenthesis. If not,
   * then the expression probably doesn't have a `)`
   * @returns {boolean|jsep.Expression}
   */
  gobbleGroup() {
    this.index++;
    let node = this.gobbleExpression();
    if (this.code === Jsep.CPAREN_CODE) {
      this.index++;
      return node;
    } else {
      this.throwError(`Expected ")" but "${this.char}" found`);
    }
  }

  /**
   * Responsible for parsing Array literals `[1, 2, 3]`
   * This function assumes that it needs to gobble the opening bracket
   * and then tries to gobble the expressions as arguments.
   * @returns {jsep.ArrayExpression}
   */
  gobbleArray() {
    this.index++;

    return {
      type: Jsep.ARRAY_EXP,
      elements: this.gobbleArguments(Jsep.CBRACK_CODE),
    };
  }

  // Node Types
  // ----------
  // This is the full set of types that any JSEP node can be.
  // Store them here to save space when minified
  static IDENTIFIER = 'Identifier';
  static MEMBER_EXP = 'MemberExpression';
  static LITERAL = 'Literal';
  static CALL_EXP = 'CallExpression';
  static CONDITIONAL_EXP = 'ConditionalExpression';
  static UNARY_EXP = 'UnaryExpression';
  static BINARY_EXP = 'BinaryExpression';
  static ARRAY_EXP = 'ArrayExpression';

  static PERIOD_CODE = 46; // '.'
  static COMMA_CODE = 44; // ','
  static SQUOTE_CODE = 39; // single quote
  static DQUOTE_CODE = 34; // double quotes
  static OPAREN_CODE = 40; // (
  static CPAREN_CODE = 41; // )
  static OBRACK_CODE = 91; // [
  static CBRACK_CODE = 93; // ]
  static BSLASH_CODE = 92; // '\\'
  static FSLASH_CODE = 47; // '/'
  static QUMARK_CODE = 63; // ?
  static COLON_CODE = 58; // :

  // Operations
  // ----------
  // Use a quickly-accessible map to store all of the unary operators
  // Values are set to `1` (it really doesn't matter)
  static unary_ops = {
    '-': 1,
    '!': 1,
    '~': 1,
    '+': 1,
    void: 1,
  };

  // Also use a map for the binary operations but set their values to their
  // binary precedence for quick reference (higher number = higher precedence)
  // see [Order of operations](https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Operators/Operator_Precedence)
  static binary_ops = {
    '||': 1,
    '&&': 2,
    '|': 3,
    '^': 4,
    '&': 5,
    '==': 6,
    '!=': 6,
    '===': 6,
    '!==': 6,
    '<': 7,
    '>': 7,
    '<=': 7,
    '>=': 7,
    '<<': 8,
    '>>': 8,
    '>>>': 8,
    '+': 9,
    '-': 9,
    '*': 10,
    '/': 10,
    '%': 10,
    in: 12,
    '~=': 20,
  };

  // Literals
  // ----------
  // Store the values to return for the various literals we may encounter
  static literals = {
    true: true,
    false: false,
    null: null,
  };
}

Jsep.max_unop_len = 4;
Jsep.max_binop_len = 3;

;// CONCATENATED MODULE: ./node_modules/nimma/src/parser/parser.mjs




/**
 * @typedef {WildcardExpression | MemberExpression | MultipleMemberExpression | SliceExpression | ScriptFilterExpression} Node
 *
 * @typedef {Object} WildcardExpression
 * @property {boolean} deep - Indicates a descendant node.
 *
 * @typedef {Object} MemberExpression
 * @property {string} value - The member name.
 * @property {boolean} deep - Indicates a descendant node.
 *
 * @typedef {Object} MultipleMemberExpression
 * @property {string[]} value - The member names.
 * @property {boolean} deep - Indicates a descendant node.
 *
 * @typedef {Object} SliceExpression
 * @property {[number, number, number]} value - The slice range.
 * @property {boolean} deep - Indicates a descendant node.
 *
 * @typedef {Object} ScriptFilterExpression
 * @property {string} raw - The raw expression.
 * @property {*} value - The parsed expression.
 *
 * @typedef {Object} CustomShorthandExpression
 * @property {string} name - The shorthand name.
 */

/* eslint-disable sort-keys */
/**
 * @param expr
 * @returns {Node[]}
 */
function parser(expr) {
  if (expr.length === 0) {
    throw SyntaxError('Expected "$" but end of input found.');
  }

  if (expr.charCodeAt(0) !== 0x24 /* "$" */) {
    throw SyntaxError(`Expected "$" but "${expr[0]}" found.`);
  }

  const jsep = new Jsep(expr);
  const nodes = [];

  const ctx = { expr, i: 1 };
  while (ctx.i < expr.length) {
    skipWhitespace(ctx);
    parseNode(ctx, nodes, jsep);
  }

  return nodes;
}

function parseNode(ctx, nodes, jsep) {
  const { expr, i } = ctx;
  switch (true) {
    case expr.charCodeAt(i) === 0x2e /* "." */ &&
      expr.charCodeAt(i + 1) === 0x2e /* "." */: {
      ctx.i += 2;
      const node = parseDeepNode(ctx, jsep);
      if (node.type !== 'AllParentExpression') {
        node.deep = true;
      }
      nodes.push(node);
      break;
    }
    case expr.charCodeAt(i) === 0x2e /* "." */ &&
      expr.charCodeAt(i + 1) === 0x5b /* "[" */: {
      // jsonpath-plus compatibility
      ctx.i += 2;
      const node = parseBracket(ctx, jsep);
      node.deep = true;
      nodes.push(node);
      break;
    }
    case expr.charCodeAt(i) === 0x2e /* "." */:
      ctx.i++;
      if (expr.charCodeAt(ctx.i) === 0x40 /* "@" */) {
        nodes.push(parseShorthand(ctx));
      } else {
        nodes.push(parseNamed(ctx));
      }

      break;
    case expr.charCodeAt(i) === 0x5b /* "[" */:
      ctx.i++;
      nodes.push(parseBracket(ctx, jsep));
      break;
    case expr.charCodeAt(i) === 0x5e /* "^" */:
      do {
        nodes.push({ type: 'ParentExpression' });
      } while (
        ++ctx.i < expr.length &&
        expr.charCodeAt(ctx.i) === 0x5e /* "^ */
      );

      if (expr.charCodeAt(ctx.i) === 0x7e /* "~" */ || ctx.i === expr.length) {
        break;
      }

      throw SyntaxError(
        `Expected "^", "~", or end of input but "${expr[ctx.i]}" found at ${ctx.i}`,
      );
    case expr.charCodeAt(i) === 0x7e /* "~" */:
      nodes.push({ type: 'KeyExpression' });
      while (++ctx.i < expr.length && expr.charCodeAt(ctx.i) === 0x5e /* "^ */);

      if (ctx.i !== expr.length) {
        throw SyntaxError(
          `Expected "^", "~", or end of input but "${expr[ctx.i]}" found at ${ctx.i}.`,
        );
      }

      break;
    case expr.charCodeAt(i) === 0x40 /* "@" */:
      nodes.push(parseShorthand(ctx));
      break;
    default:
      throw SyntaxError(
        `Expected ".", "..", "^", "~", or end of input but "${expr[i]}" found at ${i}.`,
      );
  }
}

function parseDeepNode(ctx, jsep) {
  const { expr } = ctx;
  if (expr.charCodeAt(ctx.i) === 0x5b /* "[" */) {
    ctx.i++;
    return parseBracket(ctx, jsep);
  } else if (expr.charCodeAt(ctx.i) === 0x40 /* "@" */) {
    return parseShorthand(ctx);
  } else if (ctx.i === expr.length) {
    return { type: 'AllParentExpression' };
  } else if (
    expr.charCodeAt(ctx.i) !== 0x7e /* "~" */ &&
    expr.charCodeAt(ctx.i) !== 0x5e /* "^" */
  ) {
    return parseNamed(ctx);
  } else {
    return { type: 'AllParentExpression' };
  }
}

function parseNamed(ctx) {
  if (ctx.expr.charCodeAt(ctx.i) === 0x2a /* "*" */) {
    ctx.i++;
    return { type: 'WildcardExpression', deep: false };
  } else {
    return {
      type: 'MemberExpression',
      value: parseMember(ctx),
      deep: false,
    };
  }
}

function parseBracket(ctx, jsep) {
  assertNotEndOfInput(ctx);
  const { expr } = ctx;
  const code = expr.charCodeAt(ctx.i);
  const start = ctx.i;

  skipWhitespace(ctx);

  if (code === 0x2a /* "*" */) {
    ctx.i++;
    skipWhitespace(ctx);
    eat(ctx, 0x5d /* "]" */);
    return { type: 'WildcardExpression', deep: false };
  } else if (code === 0x3f /* "?" */) {
    ctx.i++;
    eat(ctx, 0x28 /* "(" */);
    return parseScriptFilterExpression(ctx, jsep);
  } else if (code === 0x28 /* "(" */) {
    ctx.i++;
    return parseFilterExpression(ctx);
  }

  const members = [];
  while (ctx.i < expr.length) {
    const code = expr.charCodeAt(ctx.i);
    if (code === 0x3a /* ":" */ || code === 0x2d /* "-" */) {
      ctx.i = start;
      return parseSliceExpression(ctx);
    }

    if (isQuote(code)) {
      members.push(parseString(ctx).slice(1, -1));
    } else {
      members.push(parseMember(ctx));
    }

    if (expr.charCodeAt(ctx.i) === 0x3a /* ":" */) {
      ctx.i = start;
      return parseSliceExpression(ctx);
    }

    skipWhitespace(ctx);
    if (expr.charCodeAt(ctx.i) !== 0x2c /* "," */) {
      break;
    } else {
      ctx.i++;
    }
  }

  eat(ctx, 0x5d /* "]" */);
  if (members.length === 1) {
    return {
      type: 'MemberExpression',
      value: members[0],
      deep: false,
    };
  } else {
    return {
      type: 'MultipleMemberExpression',
      value: members,
      deep: false,
    };
  }
}

function parseSliceExpression(ctx) {
  const ranges = [0, Infinity, 1];
  const { expr } = ctx;
  let index = 0;
  while (ctx.i < expr.length && index < 3) {
    const code = expr.charCodeAt(ctx.i);
    if (code === 0x5d /* "]" */) {
      break;
    } else if (code === 0x3a /* ":" */) {
      index++;
      ctx.i++;
    } else {
      ranges[index] = parseNumber(ctx);
    }
  }

  eat(ctx, 0x5d /* "]" */);
  return { type: 'SliceExpression', value: ranges, deep: false };
}

function parseScriptFilterExpression(ctx, jsep) {
  const start = ctx.i - 1;
  jsep.index = start;
  const value = jsep.parse();
  ctx.i = jsep.index;
  eat(ctx, 0x5d /* "]" */);
  return {
    type: 'ScriptFilterExpression',
    raw: ctx.expr.slice(start, ctx.i - 1),
    value,
    deep: false,
  };
}

function parseFilterExpression(ctx) {
  skipWhitespace(ctx);
  eat(ctx, 0x40 /* "@" */);
  skipWhitespace(ctx);

  assertNotEndOfInput(ctx, `"." or "["`);

  const { expr, i } = ctx;

  let member;

  switch (expr.charCodeAt(i)) {
    case 0x2e /* "." */:
      member = expr.slice(i + 1, i + 7);
      ctx.i += 7;
      break;
    case 0x5b /* "[" */:
      ctx.i++;
      skipWhitespace(ctx);
      member = parseString(ctx).slice(1, -1);
      skipWhitespace(ctx);
      eat(ctx, 0x5d /* "]" */);
      break;
    default:
      throw SyntaxError(`Expected "." or "[" but "${expr[i]}" found at ${i}.`);
  }

  if (member !== 'length') {
    throw SyntaxError(`Expected "length" but "${member}" found at ${ctx.i}.`);
  }

  skipWhitespace(ctx);
  eat(ctx, 0x2d /* "-" */);
  skipWhitespace(ctx);

  const start = ctx.i;
  const number = parseNumber(ctx);

  if (number <= 0) {
    throw SyntaxError(
      `Expected positive number but "${number}" found at ${start}.`,
    );
  }

  skipWhitespace(ctx);
  eat(ctx, 0x29 /* ")" */);
  skipWhitespace(ctx);
  eat(ctx, 0x5d /* "]" */);

  return {
    type: 'SliceExpression',
    value: [-number, Infinity, 1],
    deep: false,
  };
}

function parseNumber(ctx) {
  const { expr } = ctx;
  let { i } = ctx;
  const start = i;

  if (expr.charCodeAt(i) === 0x2d /* "-" */) {
    i++;

    if (!isDigit(expr.charCodeAt(i))) {
      throw SyntaxError(`Expected [0-9] but "${expr[i]}" found at ${i}.`);
    }
  }

  while (i < expr.length && isDigit(expr.charCodeAt(i))) {
    i++;
  }

  if (start === i) {
    assertNotEndOfInput(ctx, '"-" or [0-9]');
    throw SyntaxError(`Expected "-" or [0-9] but "${expr[i]}" found at ${i}.`);
  }

  ctx.i = i;
  return Number.parseInt(expr.slice(start, i), 10);
}

function parseMember(ctx) {
  const { expr } = ctx;
  let { i } = ctx;

  // jsonpath-plus compatibility
  if (isQuote(expr.charCodeAt(i))) {
    return parseString(ctx).slice(1, -1);
  }

  const start = i;
  let hasOnlyDigits = true;

  while (i < expr.length) {
    const code = expr.charCodeAt(i);
    if (
      code === 0x24 /* "$" */ ||
      code === 0x5f /* "_" */ ||
      code === 0x2d /* "-" ; for compat with JSONPath-plus */ ||
      code === 0x2f /* "/" ; for compat with JSONPath-plus */
    ) {
      i++;
      hasOnlyDigits &&= false;
    } else if (isChar(code)) {
      i++;
      hasOnlyDigits &&= false;
    } else if (isDigit(code)) {
      i++;
    } else {
      break;
    }
  }

  if (start === i) {
    assertNotEndOfInput(ctx, 'valid name');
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

  if (i < expr.length && expr.charCodeAt(i) === 0x40 /* "@" */) {
    ctx.i = ++i;
    return parseCustomShorthand(ctx);
  }

  ctx.i = i;
  assertNotEndOfInput(ctx, '[a-z]');

  if (!isChar(expr.charCodeAt(i))) {
    throw SyntaxError(`Expected [a-z] but "${expr[i]}" found at ${i}.`);
  }

  while (++i < expr.length && isChar(expr.charCodeAt(i)));

  const name = expr.slice(start, i);
  ctx.i = i;
  skipWhitespace(ctx);
  eat(ctx, 0x28 /* "(" */);
  skipWhitespace(ctx);
  eat(ctx, 0x29 /* ")" */);

  return {
    type: 'ScriptFilterExpression',
    raw: name + expr.slice(start + name.length, ctx.i),
    value: {
      type: 'CallExpression',
      arguments: [],
      callee: {
        type: 'Identifier',
        name,
      },
    },
    deep: false,
  };
}

function parseCustomShorthand(ctx) {
  assertNotEndOfInput(ctx, '[a-z]');

  const { expr } = ctx;
  let { i } = ctx;
  let start = i;

  if (!isChar(expr.charCodeAt(i))) {
    throw SyntaxError(`Expected [a-z] but "${expr[i]}" found at ${i}.`);
  }

  while (++i < expr.length) {
    const code = expr.charCodeAt(i);
    if (!isDigit(code) && !isChar(code)) {
      break;
    }
  }

  const name = expr.slice(start, i);
  ctx.i = i;
  skipWhitespace(ctx);
  eat(ctx, 0x28 /* "(" */);
  skipWhitespace(ctx);
  assertNotEndOfInput(ctx, '[0-9]');

  i = ctx.i;
  start = i;
  while (isDigit(expr.charCodeAt(i))) i++;
  if (start === i) {
    throw SyntaxError(`Expected [0-9] but "${expr[i]}" found at ${i}.`);
  }

  const depth = Number.parseInt(expr.slice(start, i), 10);
  ctx.i = i;

  skipWhitespace(ctx);
  eat(ctx, 0x29 /* ")" */);

  return {
    type: 'CustomShorthandExpression',
    value: name,
    arguments: [depth],
    deep: false,
  };
}


/***/ })

};
