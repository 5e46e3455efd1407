/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

"use strict";
var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 1650:
/***/ ((module) => {

"use strict";
module.exports = require("./picomatch/on-demand.cjs");

/***/ }),

/***/ 7598:
/***/ ((module) => {

"use strict";
module.exports = require("node:crypto");

/***/ }),

/***/ 3024:
/***/ ((module) => {

"use strict";
module.exports = require("node:fs");

/***/ }),

/***/ 6760:
/***/ ((module) => {

"use strict";
module.exports = require("node:path");

/***/ }),

/***/ 714:
/***/ ((module) => {

"use strict";
module.exports = require("node:vm");

/***/ }),

/***/ 7129:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   BC: () => (/* binding */ append),
/* harmony export */   D_: () => (/* binding */ repeats),
/* harmony export */   F3: () => (/* binding */ perObject),
/* harmony export */   RZ: () => (/* binding */ lazy),
/* harmony export */   kY: () => (/* binding */ remember),
/* harmony export */   n6: () => (/* binding */ compareText)
/* harmony export */ });
/** The value under `key`, made on first use. */
function remember(store, key, make) {
    let value = store.get(key);
    if (value === undefined)
        store.set(key, (value = make()));
    return value;
}
function append(store, key, value) {
    const list = store.get(key);
    if (list)
        list.push(value);
    else
        store.set(key, [value]);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        append(groups, keyOf(item), item);
    return groups;
}
/** Each item whose key an earlier item has, with the first such item. Items without a key are skipped. */
function repeats(items, keyOf) {
    const firsts = new Map();
    const found = [];
    for (const item of items) {
        const key = keyOf(item);
        if (key === undefined)
            continue;
        const first = firsts.get(key);
        if (first === undefined)
            firsts.set(key, item);
        else
            found.push([item, first]);
    }
    return found;
}
/** A function of an object that is computed once for each object. */
function perObject(make) {
    const made = new WeakMap();
    return (key) => remember(made, key, () => make(key));
}
function lazy(make) {
    let box;
    return () => (box ??= { value: make() }).value;
}
/** Code-unit order, which no locale changes. */
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}


/***/ }),

/***/ 8606:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Eb: () => (/* binding */ compilePattern),
/* harmony export */   G8: () => (/* binding */ matchesInTime),
/* harmony export */   cy: () => (/* binding */ eachInTime),
/* harmony export */   s6: () => (/* binding */ execInTime)
/* harmony export */ });
/* unused harmony export DEADLINE_MS */
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(714);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9473);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7129);
/* harmony import */ var _phrase_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9079);




const DEADLINE_MS = 1000;
// A script's timeout is the one way to interrupt a regular expression on this thread. No user code is run here.
const runner = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .RZ)(() => ({ script: new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('work()'), context: (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)({}) }));
function finishes(work) {
    const { script, context } = runner();
    context.work = work;
    try {
        script.runInContext(context, { timeout: DEADLINE_MS });
        return true;
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            return false;
        throw error;
    }
    finally {
        context.work = undefined;
    }
}
/**
 * Runs `work` on each item, and `overdue` on each that alone outlasts the deadline.
 * A timer costs a thread, so one serves many items; `work` may therefore be cut short and started again.
 */
function eachInTime(items, work, overdue) {
    let next = 0;
    while (next < items.length) {
        const first = next;
        const done = finishes(() => {
            for (; next < items.length; next++)
                work(items[next]);
        });
        if (!done && next === first)
            overdue(items[next++]);
    }
}
/** A schema's pattern. Unicode mode comes first, but it forbids escapes such as `\_` that real patterns use. */
function compilePattern(pattern) {
    for (const flags of ['u', '']) {
        try {
            return new RegExp(pattern, flags);
        }
        catch {
            // Try the next mode.
        }
    }
    return undefined;
}
/** A repeated group, or several repeats in a row, can backtrack for long. Other patterns need no timer. */
const mayBacktrack = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .perObject */ .F3)(({ source }) => /\)[*+{]/.test(source) || (source.match(/[*+?{]/g)?.length ?? 0) > 3);
const resultsOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .perObject */ .F3)(() => new Map());
/** `text.match(regex)`, or an error if that outlasts the deadline. */
function execInTime(regex, text) {
    if (text.length < 100 && !mayBacktrack(regex))
        return text.match(regex);
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(resultsOf(regex), text, () => {
        let match = null;
        if (finishes(() => (match = text.match(regex))))
            return match;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GuardError */ .U$(`the pattern ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(regex.source)} backtracks without end on ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(text)} and was stopped. Rewrite it without nested repetition`);
    });
}
/** Whether `text` matches, or undefined when the pattern does not compile. */
function matchesInTime(pattern, text) {
    const regex = compilePattern(pattern);
    return regex && execInTime(regex, text) !== null;
}


/***/ }),

/***/ 7025:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ZA: () => (/* binding */ suggest),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   bi: () => (/* binding */ nearMiss),
/* harmony export */   ud: () => (/* binding */ speller)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7129);
/* harmony import */ var _phrase_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9079);



/** Above this many names, comparing each with every misspelling would make the work quadratic. */
const SCAN_LIMIT = 200;
const fold = (name) => name.toLowerCase().replace(/[-_ ]/g, '');
function deletions(word) {
    return [word, ...Array.from(word.slice(0, 64), (_, at) => word.slice(0, at) + word.slice(at + 1))];
}
/** Edit distance in which a swap of two neighbouring letters is one slip. */
function slips(a, b) {
    const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(a, b);
    if (edits !== 2 || a.length !== b.length)
        return edits;
    let at = 0;
    while (a[at] === b[at])
        at++;
    return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2) ? 1 : 2;
}
/** Prepares `names` for any number of look-ups of the one that a misspelling meant. */
function speller(names) {
    const byFolded = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(new Set(names), fold);
    const byDeletion = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .RZ)(() => {
        const index = new Map();
        for (const word of byFolded.keys())
            for (const shorter of deletions(word))
                (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(index, shorter, word);
        return index;
    });
    return (typed) => {
        const word = fold(typed);
        const alike = (byFolded.get(word) ?? []).filter((name) => name !== typed);
        const cased = alike.filter((name) => name.toLowerCase() === typed.toLowerCase());
        if (cased[0] !== undefined)
            return { name: cased[0], caseOnly: cased.length === 1, unique: cased.length === 1 };
        if (alike[0] !== undefined)
            return { name: alike[0], caseOnly: false, unique: alike.length === 1 };
        let allowed = word.length < 3 ? 0 : word.length < 7 ? 1 : 2;
        let best = [];
        const words = byFolded.size > SCAN_LIMIT
            ? new Set(deletions(word).flatMap((shorter) => byDeletion().get(shorter) ?? []))
            : byFolded.keys();
        for (const other of words) {
            if (other === word || Math.abs(other.length - word.length) > allowed)
                continue;
            const edits = slips(word, other);
            if (edits > allowed)
                continue;
            best = [...(edits < allowed ? [] : best), ...(byFolded.get(other) ?? [])];
            allowed = edits;
        }
        const [name] = best.sort();
        return name === undefined ? undefined : { name, caseOnly: false, unique: best.length === 1 };
    };
}
function nearMiss(typed, names) {
    return speller(names)(typed);
}
function didYouMean(miss) {
    return miss && `did you mean ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(miss.name)}?${miss.caseOnly ? ' Letter case matters' : ''}`;
}
/** The question to put after an unknown name, or `otherwise` when no name is close. */
function suggest(typed, names, otherwise) {
    return didYouMean(nearMiss(typed, names)) ?? otherwise;
}


/***/ }),

/***/ 9079:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   Ul: () => (/* binding */ series),
/* harmony export */   WU: () => (/* binding */ show),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   q0: () => (/* binding */ describe),
/* harmony export */   vJ: () => (/* binding */ withArticle),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
function clip(text, most) {
    if (text.length <= most)
        return text;
    return `${text.slice(0, most - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}
function quote(text) {
    return `'${clip(String(text), 200)}'`;
}
/** A value as a message shows it. */
function show(value) {
    if (typeof value === 'string')
        return quote(clip(value, 80));
    if (typeof value === 'object' && value !== null)
        return clip(JSON.stringify(value), 80);
    return String(value);
}
/** A value with its kind, for messages about the wrong kind. */
function describe(value) {
    if (value === null || value === undefined)
        return 'null';
    if (Array.isArray(value))
        return 'a list';
    if (typeof value === 'object')
        return 'an object';
    return `the ${typeof value} ${show(value)}`;
}
/** `a, b or c`, cut after `most` items. */
function series(items, word, most = 10) {
    const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${word} ${shown.at(-1)}`;
}
function oneOf(values, most) {
    return series(values.map(show), 'or', most);
}
function count(amount, noun, plural = `${noun}s`) {
    return `${amount} ${amount === 1 ? noun : plural}`;
}
function withArticle(noun) {
    return `${/^([aeio]|xml)/i.test(noun) ? 'an' : 'a'} ${noun}`;
}


/***/ }),

/***/ 1420:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AR: () => (/* binding */ toFragment),
/* harmony export */   IJ: () => (/* binding */ whyBroken),
/* harmony export */   Qr: () => (/* binding */ isBroken)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(7129);
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7025);
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(9079);
/* harmony import */ var _openapi_grammar_index_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5018);
/* harmony import */ var _openapi_resolver_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1353);
/* harmony import */ var _openapi_spec_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9804);
/* harmony import */ var _source_edit_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(778);
/* harmony import */ var _source_node_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(6726);
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(3357);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5196);











const SECTIONS = [
    ['definitions', 'schemas'],
    ['parameters', 'parameters'],
    ['responses', 'responses'],
    ['securityDefinitions', 'securitySchemes'],
];
const encode = (text) => text.replace(/[ %{}#]/g, encodeURIComponent);
const toFragment = (path) => `#${encode((0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .toPointer */ .rb)(path))}`;
const spellerFor = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .perObject */ .F3)((map) => (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .speller */ .ud)(Object.keys(map)));
const exists = (from, path) => (0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .descend */ .Xn)(from, path).found === path.length;
/** Each key that holds a map, with its parents: where a component may have slipped or been filed. */
const nestedIn = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .perObject */ .F3)((map) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(Object.entries(map).flatMap(([key, value]) => (0,_source_value_js__WEBPACK_IMPORTED_MODULE_9__/* .isObject */ .Gv)(value) ? Object.keys(value).map((name) => ({ key, name })) : []), ({ name }) => name));
function rewrite(site, ref, reason, kind) {
    const byName = site.kind === 'mapping' && site.holder.value !== site.ref;
    const text = byName ? ref.slice(ref.lastIndexOf('/') + 1) : ref;
    return {
        hint: `did you mean ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(text)}?${reason && ` ${reason}`}`,
        fix: (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .fixOf */ .BW)(`change the ref to ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(text)}`, kind, (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_5__/* .setString */ .gQ)((0,_openapi_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .refNode */ .EI)(site), text), true),
    };
}
/** The pointer with each missing token replaced by its near miss. */
function respell(from, tokens) {
    const result = { path: [], caseOnly: true, unique: true };
    let node = from;
    for (const token of tokens) {
        const found = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)(node, token).value !== undefined;
        const miss = found
            ? { name: token, caseOnly: true, unique: true }
            : (0,_source_value_js__WEBPACK_IMPORTED_MODULE_9__/* .isObject */ .Gv)(node.value)
                ? spellerFor(node.value)(token)
                : undefined;
        if (!miss)
            return undefined;
        result.path.push(miss.name);
        result.caseOnly &&= miss.caseOnly;
        result.unique &&= miss.unique;
        node = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)(node, miss.name);
    }
    return result;
}
function otherVersion([first, second, ...rest]) {
    const pair = SECTIONS.find(([swagger, openapi]) => (first === 'components' ? openapi === second : swagger === first));
    if (!pair || second === undefined)
        return undefined;
    return first === 'components' ? [pair[0], ...rest] : ['components', pair[1], second, ...rest];
}
function missingTarget(spec, site, { resource, node, rest }) {
    const [address, fragment] = (0,_openapi_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .splitRef */ .Mn)(site.ref);
    const tokens = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .fromPointer */ .kU)((0,_openapi_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .percentDecode */ .YZ)(fragment));
    const [missing = '', ...after] = rest;
    const done = tokens.slice(0, tokens.length - rest.length);
    const to = (path, reason, kind) => rewrite(site, address + toFragment(path), reason, kind);
    const converted = otherVersion(tokens);
    if (converted && exists(resource, converted)) {
        return to(converted, `The prefix is that of ${tokens[0] === 'components' ? 'OpenAPI 3' : 'Swagger 2.0'}`, 'safe');
    }
    if (missing === '' && after.length === 0)
        return to(done, 'The slash at the end asks for a key without a name', 'unsafe');
    const spelt = respell(resource, tokens);
    if (spelt?.caseOnly)
        return to(spelt.path, 'Letter case matters', 'safe');
    const splits = Array.from(missing.slice(1, 100), (_, at) => [
        ...done,
        missing.slice(0, at + 1),
        missing.slice(at + 1),
        ...after,
    ]);
    const [split, rival] = splits.filter((path) => exists(resource, path));
    if (split && !rival)
        return to(split, 'A slash is missing', 'safe');
    const name = tokens.at(-1) ?? '';
    const sections = tokens[0] === 'components'
        ? (0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .children */ .Y_)((0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)(resource, 'components'))
        : SECTIONS.map(([key]) => (0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)(resource, key));
    const filed = tokens.length <= 3 ? sections.find((section) => (0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)(section, name).value !== undefined) : undefined;
    if (filed && !resource.parent)
        return to([...(0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .pathOf */ .XM)(filed), name], `${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(name)} is under ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(filed.key)}`, 'unsafe');
    if (spelt)
        return spelt.unique ? to(spelt.path, '', 'unsafe') : { hint: to(spelt.path, '', 'unsafe').hint };
    if (address === '' && resource.parent && exists((0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .rootOf */ .I5)(resource.file), tokens)) {
        return {
            hint: `the '$id' of the schema on ${(0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .placeOf */ .$t)(resource, site.holder)} makes '#' mean that schema: remove the '$id', or refer to the target by its own '$id'`,
        };
    }
    if (address === '' && site.holder.file !== spec.root.file && exists(spec.root, tokens)) {
        const root = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(site.holder.file.path), spec.root.file.path);
        return rewrite(site, encode(root) + toFragment(tokens), "'#' means the file that holds the ref", 'unsafe');
    }
    if ((0,_source_value_js__WEBPACK_IMPORTED_MODULE_9__/* .isList */ .Lv)(node.value))
        return { hint: `the list there has ${node.value.length} items, which count from 0 without leading zeros` };
    const [nested] = ((0,_source_value_js__WEBPACK_IMPORTED_MODULE_9__/* .isObject */ .Gv)(node.value) && nestedIn(node.value).get(missing)) || [];
    if (nested && (0,_source_value_js__WEBPACK_IMPORTED_MODULE_9__/* .isObject */ .Gv)((0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)((0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)(node, nested.key), missing).value)) {
        const place = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .placeOf */ .$t)((0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)((0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)(node, nested.key), missing), site.holder);
        return { hint: `${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(missing)} is on ${place}, under ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(nested.key)}: it is indented one level too deep` };
    }
    if (node.parent && (0,_source_value_js__WEBPACK_IMPORTED_MODULE_9__/* .isObject */ .Gv)((0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)(node.parent, missing).value)) {
        return {
            hint: `${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(missing)} is on ${(0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .placeOf */ .$t)((0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)(node.parent, missing), site.holder)}: it is indented one level too shallow`,
        };
    }
    const isSchemaName = (0,_openapi_grammar_index_js__WEBPACK_IMPORTED_MODULE_2__/* .typeIn */ .ih)(site.expected) === 'Schema' && /^(components\/schemas|definitions)\/[\w.-]+$/.test(tokens.join('/'));
    const stub = rest.reduceRight((inner, key) => ({ [key]: inner }), {});
    return {
        hint: `${done.length > 0 ? (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(toFragment(done)) : (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(node.file.path)} has no ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(missing)}: define it, or correct the ref`,
        fix: isSchemaName ? (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .fixOf */ .BW)(`add an empty schema ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(name)}`, 'unsafe', (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_5__/* .add */ .WQ)(node, stub), true) : undefined,
    };
}
function missingAnchor(site, { resource, name, known }) {
    const tokens = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .fromPointer */ .kU)(`/${name}`);
    if (exists(resource, tokens))
        return rewrite(site, (0,_openapi_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .splitRef */ .Mn)(site.ref)[0] + toFragment(tokens), 'A slash is missing', 'safe');
    return {
        hint: (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)((0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .nearMiss */ .bi)(name, known)) ??
            "a pointer starts with '#/'; a bare name needs an '$anchor' of that name, from OpenAPI 3.1 on",
    };
}
const stem = (path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix
    .basename(path)
    .toLowerCase()
    .replace(/\.(ya?ml|json)$/, '');
const listingOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .perObject */ .F3)((tree) => ({
    byStem: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(tree.list(), stem),
    byFolder: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(tree.list(), node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname),
}));
const folderSpeller = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .perObject */ .F3)((paths) => (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .speller */ .ud)(paths.map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path))));
function missingFile(spec, site, { path, absence }) {
    const [address, fragment] = (0,_openapi_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .splitRef */ .Mn)(site.ref);
    const from = site.holder.file.path;
    const to = (target, reason, kind) => {
        const relative = encode(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(from), target));
        const dot = address.startsWith('./') && !relative.startsWith('.') ? './' : '';
        return rewrite(site, dot + relative + (fragment && `#${fragment}`), reason, kind);
    };
    const asPointer = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .fromPointer */ .kU)(`/${(0,_openapi_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .percentDecode */ .YZ)(address).replace(/^\//, '')}`);
    if (fragment === '' && exists((0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .rootOf */ .I5)(site.holder.file), asPointer)) {
        return rewrite(site, toFragment(asPointer), "Without '#', a ref names a file", 'safe');
    }
    if (address.includes('\\'))
        return rewrite(site, site.ref.replaceAll('\\', '/'), "A ref is a URI, which uses '/'", 'unsafe');
    if (absence === 'outside')
        return { hint: 'only files of the repository are read: copy the file into it, and refer to it by a relative path' };
    if (absence === 'directory')
        return { hint: `${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(path)} is a directory: name a file in it` };
    const { byStem, byFolder } = listingOf(spec.files.tree);
    const namesakes = byStem.get(stem(path)) ?? [];
    const [cased, rival] = namesakes.filter((other) => other !== path && other.toLowerCase() === path.toLowerCase());
    if (cased && !rival)
        return to(cased, 'Letter case matters', 'safe');
    const fromRoot = spec.files.resolve(spec.root.file, (0,_openapi_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .percentDecode */ .YZ)(address));
    const folderReason = 'A ref is resolved from the folder of the file that holds it';
    if (typeof spec.files.open(fromRoot) !== 'string')
        return to(fromRoot, folderReason, 'unsafe');
    const beside = namesakes.find((other) => other !== path && node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(other) === node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path));
    if (beside)
        return to(beside, '', 'unsafe');
    const miss = folderSpeller(byFolder.get(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)) ?? [])(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path));
    const tail = `/${address.replace(/^(\.\.?\/)+/, '')}`;
    const elsewhere = namesakes.find((other) => other !== path && other.endsWith(tail)) ?? namesakes.find((other) => other !== path);
    if (elsewhere && !miss)
        return to(elsewhere, folderReason, 'unsafe');
    if (miss)
        return to(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), miss.name), '', 'unsafe');
    return { hint: `there is no file ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(path)}: add it, or correct the ref` };
}
function isBroken({ resolution }) {
    return resolution.kind === 'no-file' || resolution.kind === 'no-target' || resolution.kind === 'no-anchor';
}
function whyBroken(spec, site) {
    const { resolution } = site;
    if (resolution.kind === 'no-target')
        return missingTarget(spec, site, resolution);
    if (resolution.kind === 'no-anchor')
        return missingAnchor(site, resolution);
    return resolution.kind === 'no-file' ? missingFile(spec, site, resolution) : { hint: undefined };
}


/***/ }),

/***/ 1014:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ otherVersionHint)
/* harmony export */ });
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9079);
/* harmony import */ var _openapi_grammar_index_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5018);
/* harmony import */ var _openapi_version_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1999);



const EXTENSION = (key) => `keep it as ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(`x-${key.replace('$', '')}`)}, or remove it`;
const UNDER_SCHEMA = "move it under 'schema'";
/** How Swagger 2.0, OpenAPI 3.0 and the later versions say what a key means, where they lack the key. */
const WAYS = {
    'Schema.nullable': {
        swagger: "write 'x-nullable: true'",
        modern: "add 'null' to 'type', as in type: [string, 'null']",
    },
    'Schema.const': { swagger: "write an 'enum' with one value", openapi30: "write an 'enum' with one value" },
    'Schema.examples': { swagger: "write one 'example'", openapi30: "write one 'example'" },
    'Schema.prefixItems': { swagger: "give 'items' a list", openapi30: "describe the items with 'items' and 'oneOf'" },
    'Schema.additionalItems': {
        swagger: "bound the list with 'maxItems'",
        openapi30: "bound the list with 'maxItems'",
        modern: "write 'prefixItems' and 'items'",
    },
    'Schema.$defs': {
        swagger: "move the schemas to the top-level 'definitions'",
        openapi30: "move the schemas to 'components/schemas'",
    },
    'Schema.definitions': {
        swagger: "move the schemas to the top-level 'definitions'",
        openapi30: "move the schemas to 'components/schemas'",
    },
    'Schema.patternProperties': { swagger: "use 'additionalProperties'", openapi30: "use 'additionalProperties'" },
    'Schema.unevaluatedProperties': { swagger: "use 'additionalProperties'", openapi30: "use 'additionalProperties'" },
    'Schema.contentEncoding': { swagger: "write 'format: byte'", openapi30: "write 'format: byte'" },
    'Schema.contentMediaType': { swagger: "write 'format: binary'", openapi30: "write 'format: binary'" },
    'Schema.$comment': { swagger: "use 'description'", openapi30: "use 'description'" },
    'Schema.if': { openapi30: "write the cases as a 'oneOf'" },
    'Schema.oneOf': { swagger: "use a 'discriminator' with 'allOf'" },
    'Schema.anyOf': { swagger: "use a 'discriminator' with 'allOf'" },
    'Schema.$recursiveRef': { modern: "write '$dynamicRef'" },
    'Schema.$recursiveAnchor': { modern: "write '$dynamicAnchor'" },
    'Root.definitions': { openapi30: "move its entries to 'components/schemas'" },
    'Root.parameters': { openapi30: "move it under 'components'" },
    'Root.responses': { openapi30: "move it under 'components'" },
    'Root.securityDefinitions': { openapi30: "move its entries to 'components/securitySchemes'" },
    'Root.host': { openapi30: "write a URL in 'servers'" },
    'Root.basePath': { openapi30: "write a URL in 'servers'" },
    'Root.schemes': { openapi30: "write a URL in 'servers'" },
    'Root.servers': { swagger: "write 'host', 'basePath' and 'schemes'" },
    'Root.components': { swagger: "use 'definitions', 'parameters', 'responses' and 'securityDefinitions'" },
    'Operation.consumes': { openapi30: "name the media types under 'requestBody/content'" },
    'Operation.produces': { openapi30: "name the media types under each response's 'content'" },
    'Operation.requestBody': { swagger: "write a parameter with 'in: body'" },
    'Response.schema': { openapi30: "move it under 'content' and a media type" },
    'Response.examples': { openapi30: "move it under 'content' and a media type" },
    'Response.content': { swagger: "write 'schema' here, and the media types in 'produces'" },
    'Parameter.collectionFormat': { openapi30: "use 'style' and 'explode'" },
};
/** Says which versions have a key that this one lacks, and what to write instead. */
function otherVersionHint(type, key, version) {
    const has = (other, name = type) => !!(0,_openapi_grammar_index_js__WEBPACK_IMPORTED_MODULE_0__/* .grammarOf */ .Le)(other).get(name)?.fields.has(key);
    const home = _openapi_version_js__WEBPACK_IMPORTED_MODULE_2__/* .VERSIONS */ .S8.find((other) => has(other));
    const { swagger, openapi30, modern } = WAYS[`${type}.${key}`] ?? {};
    const inSchema = version !== '2.0' && (type === 'Parameter' || type === 'Header') && has(version, 'Schema');
    const way = version === '2.0' ? swagger : (0,_openapi_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isModern */ .oy)(version) && type === 'Schema' ? modern : inSchema ? UNDER_SCHEMA : openapi30;
    if (!home && !way)
        return undefined;
    return `${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(key)} belongs to ${home ? (0,_openapi_version_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(home) : 'an older JSON Schema draft'}; in ${(0,_openapi_version_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(version)}, ${way ?? EXTENSION(key)}`;
}


/***/ }),

/***/ 2207:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ slipOf),
/* harmony export */   L: () => (/* binding */ slipFrom)
/* harmony export */ });
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9079);
/* harmony import */ var _openapi_grammar_index_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5018);
/* harmony import */ var _openapi_grammar_schema_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7946);
/* harmony import */ var _openapi_grammar_shape_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9928);
/* harmony import */ var _source_edit_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(778);
/* harmony import */ var _source_node_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(6726);
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3357);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5196);








// A slip is judged on the outline, not on the value: a slipped `type` or `description` repeats a key, and the
// value keeps only one of the two.
const keywordShape = (key) => (0,_openapi_grammar_index_js__WEBPACK_IMPORTED_MODULE_0__/* .grammarOf */ .Le)('3.1').get('Schema')?.fields.get(key) ?? (0,_openapi_grammar_index_js__WEBPACK_IMPORTED_MODULE_0__/* .grammarOf */ .Le)('3.0').get('Schema')?.fields.get(key);
const isKeyword = (key) => key === '$ref' || key === '<<' || key.startsWith('x-') || !!keywordShape(key);
const isMap = (entry) => (entry.target ?? entry).kind === 'map';
function textOf(file, entry) {
    return entry?.kind === 'scalar' ? file.text.slice(entry.start, entry.end).replace(/^["']|["']$/g, '') : undefined;
}
/** A map that cannot be the value of the keyword that it is named after, or is named after none. */
function isProperty(entry) {
    if (!isMap(entry))
        return false;
    const { entries } = entry.target ?? entry;
    const [first] = entries;
    if (first && !isKeyword(first.key) && !entries.some((inner) => !isMap(inner) && isKeyword(inner.key)))
        return false;
    if (entry.key === 'properties')
        return entries.some((inner) => !isMap(inner));
    const shape = keywordShape(entry.key);
    return shape ? !(0,_openapi_grammar_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .optionFor */ .lH)(shape, {}) : !isKeyword(entry.key);
}
/**
 * A property that slips outwards swallows the properties after it. This counts the keys that are its own,
 * or gives undefined where a key such as `default` could be either.
 */
function ownKeyCount(file, { entries }) {
    const seen = new Map();
    let doubtful = false;
    for (const [index, entry] of entries.entries()) {
        const type = textOf(file, seen.get('type'));
        const schemaLike = isMap(entry) && (_openapi_grammar_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .JSON_TYPES */ .J_.includes(textOf(file, entry.get('type')) ?? '') || !!entry.get('$ref'));
        const literal = keywordShape(entry.key)?.kind === 'any';
        const swallowed = isProperty(entry) ||
            seen.has(entry.key) ||
            (entry.key === 'items' && type !== undefined && type !== 'array') ||
            (literal && isMap(entry) && type !== undefined && type !== 'object');
        if (swallowed)
            return index > 0 && !doubtful && entries.slice(index).every(isMap) ? index : undefined;
        if (!isMap(entry))
            doubtful = false;
        else if (entry.key === 'items')
            doubtful ||= index > 0 && !entries.some(({ key }) => key === 'type');
        else if (literal || entry.key.startsWith('x-'))
            doubtful ||= schemaLike;
        seen.set(entry.key, entry);
    }
    return doubtful ? undefined : entries.length;
}
/** Moves a block entry up to `last` to another column, with the comments that were moved with it. */
function reindent(file, entry, last, column) {
    const from = (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_3__/* .columnOf */ .uV)(file, entry.keyStart);
    const commentColumn = (line) => /^( *)#/.exec(file.lineText(line))?.[1]?.length ?? -1;
    let [top, bottom] = [file.lineOf(entry.keyStart), file.lineOf(last.end)];
    while (top > 1 && commentColumn(top - 1) === from)
        top--;
    while (commentColumn(bottom + 1) > Math.max(from, column))
        bottom++;
    return (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_3__/* .shiftLines */ .Gz)(file, top, bottom, column - from);
}
/** In brackets, the slip is a misplaced brace: the entry is taken out and put in after `after`. */
function relocate(file, holder, entry, after) {
    const removal = (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_3__/* .removeFromFlow */ .br)(file, holder, entry);
    const shift = (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_3__/* .columnOf */ .uV)(file, after.first) - (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_3__/* .columnOf */ .uV)(file, entry.first);
    const text = file.text
        .slice(entry.first, entry.end)
        .replace(/\n([ \t]*)/g, (_, indent) => `\n${shift < 0 ? indent.slice(-shift) : indent.charAt(0).repeat(shift) + indent}`);
    return removal && [removal, (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_3__/* .insertInFlow */ .TA)(file, after, text)];
}
function mentions(schema, name) {
    for (let at = schema; at && (0,_source_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isObject */ .Gv)(at.value); at = at.parent?.key === 'allOf' ? at.parent.parent : undefined) {
        if ((0,_source_value_js__WEBPACK_IMPORTED_MODULE_5__/* .strings */ .P$)(at.value.required).includes(name) || (0,_source_value_js__WEBPACK_IMPORTED_MODULE_5__/* .own */ .ZV)(at.value.example, name) !== undefined)
            return true;
    }
    return false;
}
/** Whether `name`, a key of the schema `holder`, is a property at the wrong depth. */
function slipOf(spec, holder, name) {
    const { file } = holder;
    const outline = (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_3__/* .written */ .Mp)(holder)?.entry;
    const entry = outline?.entries.findLast((candidate) => candidate.key === name && isProperty(candidate));
    if (!outline || !entry)
        return undefined;
    const index = outline.entries.indexOf(entry);
    const before = outline.entries.slice(0, index).findLast((other) => !isProperty(other));
    const ownKeys = ownKeyCount(file, entry);
    const swallows = ownKeys !== undefined && ownKeys < entry.entries.length;
    const outer = holder.parent?.key === 'properties' && spec.is(holder.parent.parent, 'Schema') ? holder.parent.parent : undefined;
    const inner = outline.entries.find((other) => other.key === 'properties' && other !== entry);
    let deep = !!outer && (0,_source_value_js__WEBPACK_IMPORTED_MODULE_5__/* .own */ .ZV)(holder.parent?.value, name) === undefined && !swallows;
    let shallow = !!inner && !inner.get(name);
    const fitsDeep = !!before && outline.entries.slice(index).every(isProperty);
    const fitsShallow = !!inner && before === inner;
    const [wantedOutside, wantedInside] = [mentions(outer, name), mentions(holder, name)];
    if (deep && shallow) {
        if (fitsDeep !== fitsShallow)
            [deep, shallow] = [fitsDeep, fitsShallow];
        else if (inner?.start === inner?.end)
            deep = false;
        else if (wantedOutside !== wantedInside)
            [deep, shallow] = [wantedOutside, wantedInside];
    }
    const where = `${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(name)} is on line ${file.lineOf(entry.keyStart)}`;
    if (deep && shallow) {
        return {
            hint: `${where} and looks like a property at the wrong depth: move it in under 'properties', or out beside ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(holder.key)}`,
        };
    }
    if (shallow && inner) {
        const last = ownKeys === undefined ? undefined : swallows ? entry.entries[ownKeys - 1] : entry;
        const model = inner.entries[0] ?? (entry.flow ? undefined : entry.entries[0]);
        const column = model
            ? (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_3__/* .columnOf */ .uV)(file, model.keyStart)
            : 2 * (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_3__/* .columnOf */ .uV)(file, entry.keyStart) - (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_3__/* .columnOf */ .uV)(file, outline.first);
        const neighbour = inner.entries.at(-1);
        const inBlock = !inner.flow && last ? reindent(file, entry, last, column) : undefined;
        const edits = outline.flow ? neighbour && relocate(file, outline, entry, neighbour) : inBlock;
        return {
            hint: `${where}, beside 'properties': it is indented one level too shallow`,
            fix: (0,_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .fixOf */ .BW)(`indent ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(name)} one level more`, 'safe', fitsShallow ? edits : undefined, true),
        };
    }
    // An object without `properties` may just as well have lost that line.
    const bareObject = !inner && textOf(file, outline.get('type')) === 'object' && !outline.get('additionalProperties');
    if (!deep || (wantedInside && !wantedOutside && !inner)) {
        return inner ? undefined : { hint: `${where} and looks like a property: put it under 'properties'` };
    }
    const bracketed = (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_3__/* .written */ .Mp)(holder)?.parent?.flow ? relocate(file, outline, entry, outline) : undefined;
    const edits = outline.flow ? bracketed : reindent(file, entry, entry, (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_3__/* .columnOf */ .uV)(file, outline.keyStart));
    const certain = !bareObject || wantedOutside;
    return {
        hint: `${where}, under ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(holder.key)}: it is indented one level too deep${certain ? '' : ", or lacks a 'properties' above it"}`,
        fix: (0,_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .fixOf */ .BW)(`indent ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(name)} one level less`, certain ? 'safe' : 'unsafe', fitsDeep ? edits : undefined, true),
    };
}
/** Where a property that `schema` should have has slipped to. */
function slipFrom(spec, schema, name) {
    for (const part of [schema, ...spec.items(schema, 'allOf')]) {
        for (const holder of [part, ...spec.members((0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)(part, 'properties')).values()]) {
            const slip = (0,_source_value_js__WEBPACK_IMPORTED_MODULE_5__/* .own */ .ZV)(holder.value, name) === undefined ? undefined : slipOf(spec, holder, name);
            if (slip)
                return slip;
        }
    }
    return undefined;
}


/***/ }),

/***/ 9261:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ outerOwner),
/* harmony export */   EK: () => (/* binding */ innerOwner),
/* harmony export */   aN: () => (/* binding */ intendedField),
/* harmony export */   ou: () => (/* binding */ typoOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7129);
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7025);
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9079);
/* harmony import */ var _source_edit_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(778);
/* harmony import */ var _source_node_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6726);
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3357);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5196);







const spellerFor = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .perObject */ .F3)((type) => (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_0__/* .speller */ .ud)([...type.fields.keys(), ...(type.ref ? ['$ref'] : [])]));
/** The field that an unknown key is a misspelling of, unless the object has that field too. */
function intendedField(node, type) {
    const name = spellerFor(type)(String(node.key))?.name;
    return name !== undefined && (0,_source_value_js__WEBPACK_IMPORTED_MODULE_4__/* .own */ .ZV)(node.parent?.value, name) === undefined ? name : undefined;
}
function typoOf(node, type) {
    const name = intendedField(node, type);
    if (name === undefined)
        return undefined;
    return {
        hint: (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(spellerFor(type)(String(node.key))),
        fix: (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .fixOf */ .BW)(`rename ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(node.key)} to ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(name)}`, 'unsafe', (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .qL)(node, name), true),
    };
}
function typeOf(spec, node) {
    const name = spec.walked.types.get(node?.value);
    return typeof name === 'string' ? spec.grammar.get(name) : undefined;
}
function lacksField(spec, node, key) {
    const type = typeOf(spec, node);
    return !!(type?.fields.has(key) || type?.patterned?.key?.test(key)) && (0,_source_value_js__WEBPACK_IMPORTED_MODULE_4__/* .own */ .ZV)(node.value, key) === undefined;
}
/** An object beside a stray key, if the key is a field that this object lacks. */
function innerOwner(spec, stray) {
    return (0,_source_node_js__WEBPACK_IMPORTED_MODULE_6__/* .children */ .Y_)(stray.parent).findLast((other) => lacksField(spec, other, String(stray.key)));
}
/** The object just around a stray key's own, if the key is a field that this outer object lacks. */
function outerOwner(spec, stray) {
    const holder = stray.parent;
    const outer = [holder?.parent, holder?.parent?.parent].find((node) => typeOf(spec, node));
    return outer && lacksField(spec, outer, String(stray.key)) ? outer : undefined;
}


/***/ }),

/***/ 1278:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ circularRefs)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7129);
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9079);
/* harmony import */ var _openapi_spec_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9804);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5196);




const circularRefs = {
    id: 'circular-refs',
    severity: 'error',
    summary: 'Refs do not lead only to each other. Recursive schemas are fine.',
    link: (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .oas */ .MK)('reference-object'),
    bad: `
components:
  schemas:
    Pet: { $ref: '#/components/schemas/Animal' }
    Animal: { $ref: '#/components/schemas/Pet' }`,
    good: `
components:
  schemas:
    Pet:
      properties:
        mother: { $ref: '#/components/schemas/Pet' }`,
    check(spec, report) {
        const { refByHolder } = spec.walked;
        const next = (site) => refByHolder.get(spec.target(site.holder)?.value);
        const seen = new Set();
        for (const start of refByHolder.values()) {
            if (!next(start))
                continue;
            const chain = [];
            let site = start;
            for (; site && !seen.has(site); site = next(site)) {
                seen.add(site);
                chain.push(site);
            }
            const entry = site ? chain.indexOf(site) : -1;
            // The same ref of a circle is marked whichever way the walk came in.
            const circle = entry < 0 ? [] : chain.slice(entry).sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.ref, b.ref));
            if (!circle[0])
                continue;
            const refs = (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .series */ .Ul)(circle.map(({ ref }) => (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(ref)), 'and', 4);
            const message = `references must lead to a definition; ${refs} only ${circle.length === 1 ? 'leads to itself' : 'lead to each other'}`;
            report.atValue((0,_openapi_spec_js__WEBPACK_IMPORTED_MODULE_0__/* .refNode */ .EI)(circle[0]), message, 'replace a ref in the circle with the definition itself');
        }
    },
};


/***/ }),

/***/ 2588:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ ignoresIn),
/* harmony export */   e: () => (/* binding */ isSilenced)
/* harmony export */ });
/* harmony import */ var _openapi_walk_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6102);
/* harmony import */ var _source_node_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6726);
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3357);



const reasonIn = (value) => typeof value === 'string' && value.trim() !== '' ? value : undefined;
/** Reads `{ rules: [ids], reason }`, `{ id: reason }`, or a list of either. */
function ignoresIn(node) {
    const { value } = node;
    if (typeof value === 'string')
        return [{ rule: value, reason: undefined, node }];
    if ((0,_source_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isList */ .Lv)(value))
        return (0,_source_node_js__WEBPACK_IMPORTED_MODULE_2__/* .children */ .Y_)(node).flatMap(ignoresIn);
    if (!(0,_source_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value))
        return [];
    const listed = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(node, value.rules === undefined ? 'rule' : 'rules');
    if (listed.value === undefined && value.reason === undefined) {
        return (0,_source_node_js__WEBPACK_IMPORTED_MODULE_2__/* .children */ .Y_)(node).map((entry) => ({ rule: String(entry.key), reason: reasonIn(entry.value), node: entry }));
    }
    const names = ((0,_source_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isList */ .Lv)(listed.value) ? (0,_source_node_js__WEBPACK_IMPORTED_MODULE_2__/* .children */ .Y_)(listed) : [listed]).filter(_source_node_js__WEBPACK_IMPORTED_MODULE_2__/* .holdsString */ .sd);
    return names.map((name) => ({ rule: name.value, reason: reasonIn(value.reason), node: name }));
}
function isSilenced(rule, node) {
    for (let at = node; at; at = at.parent) {
        if (!(0,_source_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(at.value) || at.value[_openapi_walk_js__WEBPACK_IMPORTED_MODULE_0__/* .IGNORE_KEY */ .X] === undefined)
            continue;
        if (ignoresIn((0,_source_node_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(at, _openapi_walk_js__WEBPACK_IMPORTED_MODULE_0__/* .IGNORE_KEY */ .X)).some((ignore) => ignore.rule === rule && ignore.reason))
            return true;
    }
    return false;
}


/***/ }),

/***/ 7493:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  u: () => (/* binding */ CHECKS)
});

// EXTERNAL MODULE: ./build/checks/rule.js
var rule = __nccwpck_require__(5196);
// EXTERNAL MODULE: ./build/openapi/operations.js
var openapi_operations = __nccwpck_require__(8741);
// EXTERNAL MODULE: ./build/source/node.js
var source_node = __nccwpck_require__(6726);
// EXTERNAL MODULE: ./build/source/value.js
var source_value = __nccwpck_require__(3357);
;// CONCATENATED MODULE: ./build/checks/shared/presence.js



function isBlank(value) {
    return (value === undefined || (typeof value === 'string' && value.trim() === '') || ((0,source_value/* isList */.Lv)(value) && value.length === 0));
}
/** A visitor for an object that should have a field. */
function needs(subject, field, hint) {
    return (node, report) => {
        if (isBlank(node.value[field]))
            report.atKey(node, `${typeof subject === 'string' ? subject : subject(node)} has no '${field}'`, hint);
    };
}
function operationNeeds(field, hint) {
    return (spec, report) => {
        for (const { node, at, label } of (0,openapi_operations/* operationsOf */.CF)(spec)) {
            if (node && isBlank(node.value[field]))
                report.atKey(at, `${label} has no '${field}'`, hint);
        }
    };
}
/** The operations that a client calls, as opposed to webhooks. */
function callable(spec) {
    return (0,openapi_operations/* operationsOf */.CF)(spec).flatMap(({ node, ...operation }) => node && operation.route.kind === 'path' ? [{ ...operation, node }] : []);
}
function needsStatus(status, kind, hint) {
    return (spec, report) => {
        for (const { node, at, label } of callable(spec)) {
            const responses = (0,source_node/* child */.jf)(node, 'responses');
            if (!spec.resolve(responses) || (0,openapi_operations/* responsesOf */.kw)(spec, node).some(([code]) => status.test(code)))
                continue;
            report.atKey(responses.value === undefined ? at : responses, `${label} has no ${kind} response`, hint);
        }
    };
}

;// CONCATENATED MODULE: ./build/checks/api-servers.js


const apiServers = {
    id: 'api-servers',
    severity: 'warning',
    presets: ['strict'],
    summary: 'The document says where the API is: `servers`, or in 2.0 `host` and `schemes`.',
    link: (0,rule/* oas */.MK)('server-object'),
    bad: `
servers: []`,
    good: `
servers: [{ url: 'https://pets.test' }]`,
    check(spec, report) {
        for (const field of spec.version === '2.0' ? ['host', 'schemes'] : ['servers'])
            needs('the document', field, 'say where clients reach the API')(spec.root, report, spec);
    },
};

// EXTERNAL MODULE: ./build/base/near-miss.js
var near_miss = __nccwpck_require__(7025);
// EXTERNAL MODULE: ./build/openapi/schemas.js
var schemas = __nccwpck_require__(3267);
// EXTERNAL MODULE: ./build/openapi/version.js
var version = __nccwpck_require__(1999);
;// CONCATENATED MODULE: ./build/checks/array-items.js




const arrayItems = {
    id: 'array-items',
    severity: 'error',
    versions: ['2.0', '3.0'],
    summary: 'A schema of `type: array` has `items`.',
    link: (0,rule/* oas */.MK)('schema-object', '3.0.4'),
    bad: `
components:
  schemas:
    Names: { type: array }`,
    good: `
components:
  schemas:
    Names: { type: array, items: { type: string } }`,
    visit: (0,rule/* onValueKeywords */.fT)((node, report, spec) => {
        if (node.value.type !== 'array' || node.value.items !== undefined)
            return;
        // A misspelt `items` is reported as an unknown keyword.
        if ((0,near_miss/* nearMiss */.bi)('items', Object.keys(node.value)))
            return;
        const outer = node.parent?.key === 'allOf' && node.parent.parent ? [node.parent.parent] : [];
        const { parts, unknown } = (0,schemas/* conjunction */.Du)(spec, [node, ...outer]);
        if (unknown || parts.some((part) => part.value.items !== undefined))
            return;
        report.atKey(node, `'type: array' needs 'items' in ${(0,version/* nameOf */.Vb)(spec.version)}`, "add 'items'; 'items: {}' allows any item");
    }),
};

;// CONCATENATED MODULE: ./build/checks/body-example.js



const showsValue = ({ value }) => (value.example ?? value.examples ?? value.const ?? value.enum) !== undefined || value.format === 'binary';
/** An example of the whole, or one of each property or of the items. */
function hasExample(spec, schema, depth = 0) {
    const { parts, unknown } = (0,schemas/* conjunction */.Du)(spec, [schema], schemas/* BRANCHES */.l4);
    if (unknown || parts.some(showsValue))
        return true;
    const inner = [
        ...(0,schemas/* propertiesOf */.P1)(spec, parts).values(),
        ...parts.filter(({ value }) => value.items).map((part) => (0,source_node/* child */.jf)(part, 'items')),
    ];
    return depth < 3 && inner.length > 0 && inner.every((part) => hasExample(spec, part, depth + 1));
}
const visitor = (node, report, spec) => {
    if (node.value.schema === undefined || showsValue(node) || hasExample(spec, (0,source_node/* child */.jf)(node, 'schema')))
        return;
    report.atKey(node, 'the body has no example', 'add one with realistic values, here or in the schema');
};
const inSwagger = (node, report, spec) => {
    if (spec.version === '2.0')
        visitor(node, report, spec);
};
const bodyExample = {
    id: 'body-example',
    severity: 'warning',
    presets: ['agents'],
    summary: 'Each request and response body has an example, of its own or in its schema.',
    link: (0,rule/* oas */.MK)('working-with-examples'),
    bad: `
components:
  responses:
    Name:
      description: A name
      content:
        application/json: { schema: { type: string } }`,
    good: `
components:
  responses:
    Name:
      description: A name
      content:
        application/json: { schema: { type: string }, example: Rex }`,
    visit: { MediaType: visitor, Response: inSwagger, Parameter: inSwagger },
};

// EXTERNAL MODULE: ./build/base/phrase.js
var phrase = __nccwpck_require__(9079);
// EXTERNAL MODULE: ./build/base/collections.js
var collections = __nccwpck_require__(7129);
;// CONCATENATED MODULE: ./build/checks/shared/bodies.js



function isTyped(spec, schema) {
    const { parts, unknown } = (0,schemas/* conjunction */.Du)(spec, [schema], schemas/* BRANCHES */.l4);
    return (!!unknown || parts.some(({ value }) => (value.type ?? value.enum ?? value.const ?? value.properties) !== undefined));
}
/** Each property that a client may have to write into a request body, at any depth, once. */
const bodyProperties = (0,collections/* perObject */.F3)((spec) => {
    const media = spec.all('RequestBody').flatMap((body) => [...spec.members((0,source_node/* child */.jf)(body, 'content')).values()]);
    const queue = [...media, ...(spec.version === '2.0' ? spec.all('Parameter') : [])].flatMap((body) => spec.get(body, 'schema') ?? []);
    const seen = new Set();
    const properties = [];
    for (const schema of queue) {
        for (const part of (0,schemas/* conjunction */.Du)(spec, [schema], [...schemas/* BRANCHES */.l4, 'items']).parts) {
            if (seen.has(part.value))
                continue;
            seen.add(part.value);
            for (const property of (0,schemas/* propertiesOf */.P1)(spec, [part]).values()) {
                if ((0,schemas/* hasFlag */.Lt)(spec, property, 'readOnly'))
                    continue;
                properties.push(property);
                queue.push(property);
            }
        }
    }
    return properties;
});

;// CONCATENATED MODULE: ./build/checks/body-property-description.js





const bodyPropertyDescription = {
    id: 'body-property-description',
    severity: 'warning',
    presets: ['agents'],
    summary: 'Each property of a request body has a description.',
    link: (0,rule/* oas */.MK)('schema-object'),
    bad: `
components:
  requestBodies:
    Pet:
      content:
        application/json:
          schema: { properties: { name: { type: string } } }`,
    good: `
components:
  requestBodies:
    Pet:
      content:
        application/json:
          schema: { properties: { name: { type: string, description: What the pet answers to } } }`,
    check(spec, report) {
        for (const property of bodyProperties(spec)) {
            const { parts, unknown } = (0,schemas/* conjunction */.Du)(spec, [property], schemas/* BRANCHES */.l4);
            if (unknown || (0,source_value/* own */.ZV)(property.value, 'description') || parts.some(({ value }) => value.description))
                continue;
            report.atKey(property, `the body property ${(0,phrase/* quote */.hD)(property.key)} has no 'description'`, 'say what it means, and what values are usual');
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/body-property-type.js



const bodyPropertyType = {
    id: 'body-property-type',
    severity: 'warning',
    presets: ['agents'],
    summary: 'Each property of a request body has a type.',
    link: (0,rule/* oas */.MK)('schema-object'),
    bad: `
components:
  requestBodies:
    Pet:
      content:
        application/json:
          schema: { properties: { name: {} } }`,
    good: `
components:
  requestBodies:
    Pet:
      content:
        application/json:
          schema: { properties: { name: { type: string } } }`,
    check(spec, report) {
        for (const property of bodyProperties(spec)) {
            if (!isTyped(spec, property))
                report.atKey(property, `the body property ${(0,phrase/* quote */.hD)(property.key)} has no type`, "add a 'type'");
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/body-schema.js





const NO_BODY = /^(1|20[1245]|3)/;
const bodySchema = {
    id: 'body-schema',
    severity: 'warning',
    presets: ['agents'],
    summary: 'Each request body and each response that has a body has a schema, errors included.',
    link: (0,rule/* oas */.MK)('media-type-object'),
    bad: `
paths:
  /pets:
    get:
      operationId: listPets
      responses:
        '200': { description: The pets }`,
    good: `
paths:
  /pets:
    get:
      operationId: listPets
      responses:
        '200': { description: The pets, content: { application/json: { schema: { type: object } } } }`,
    visit: {
        MediaType(node, report) {
            const { schema, itemSchema } = node.value;
            if (schema === undefined && itemSchema === undefined)
                report.atKey(node, `the ${(0,phrase/* quote */.hD)(node.key)} body has no 'schema'`, "add a 'schema' that describes it");
        },
    },
    check(spec, report) {
        const field = spec.version === '2.0' ? 'schema' : 'content';
        for (const { node, method } of callable(spec)) {
            for (const [status, at] of method === 'HEAD' ? [] : (0,openapi_operations/* responsesOf */.kw)(spec, node)) {
                const response = spec.resolve(at);
                if (NO_BODY.test(status) || !(0,source_node/* holdsObject */.uz)(response) || response.value[field] !== undefined)
                    continue;
                report.atKey(response, 'the response describes no body', `add ${field === 'schema' ? "a 'schema'" : "'content' with a schema"}; a success without a body is '204'`);
            }
        }
    },
};

// EXTERNAL MODULE: ./build/openapi/spec.js
var openapi_spec = __nccwpck_require__(9804);
// EXTERNAL MODULE: ./build/checks/causes/broken-ref.js
var broken_ref = __nccwpck_require__(1420);
;// CONCATENATED MODULE: ./build/checks/broken-external-refs.js




const brokenExternalRefs = {
    id: 'broken-external-refs',
    severity: 'error',
    summary: 'A ref to another file leads to a file of the repository, and to something that exists in it.',
    link: (0,rule/* oas */.MK)('relative-references-in-api-description-uris'),
    fixes: 'safe and unsafe',
    bad: `
components:
  schemas:
    Pet: { type: object }
    Cat: { $ref: 'components/schemas/Pet' }`,
    good: `
components:
  schemas:
    Pet: { type: object }
    Cat: { $ref: 'openapi.yaml#/components/schemas/Pet' }`,
    check(spec, report) {
        for (const site of spec.walked.refs) {
            if (!(0,broken_ref/* isBroken */.Qr)(site) || site.kind === 'operation' || site.ref.startsWith('#'))
                continue;
            const { resolution } = site;
            const fault = resolution.kind !== 'no-file'
                ? 'the file has no such target'
                : resolution.absence === 'outside'
                    ? 'it leaves the repository'
                    : 'there is no such file';
            const message = `external references should exist; broken reference ${(0,phrase/* quote */.hD)(site.ref)}: ${fault}`;
            report.atValue((0,openapi_spec/* refNode */.EI)(site), message, ...(0,rule/* because */.xx)(() => (0,broken_ref/* whyBroken */.IJ)(spec, site)));
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/broken-internal-refs.js





const brokenInternalRefs = {
    id: 'broken-internal-refs',
    severity: 'error',
    summary: 'A ref into its own file, and a discriminator mapping, lead to something that exists.',
    link: (0,rule/* oas */.MK)('reference-object'),
    fixes: 'safe and unsafe',
    bad: `
components:
  schemas:
    Pet: { type: object }
    Cat: { $ref: '#/components/schemas/pet' }`,
    good: `
components:
  schemas:
    Pet: { type: object }
    Cat: { $ref: '#/components/schemas/Pet' }`,
    check(spec, report) {
        for (const site of spec.walked.refs) {
            if (!(0,broken_ref/* isBroken */.Qr)(site) || site.kind === 'operation' || !site.ref.startsWith('#'))
                continue;
            const node = (0,openapi_spec/* refNode */.EI)(site);
            const message = `internal references should exist; broken reference ${(0,phrase/* quote */.hD)((0,source_value/* asText */.e1)(node.value))}`;
            report.atValue(node, message, ...(0,rule/* because */.xx)(() => (0,broken_ref/* whyBroken */.IJ)(spec, site)));
        }
    },
};

// EXTERNAL MODULE: ./build/checks/circular-refs.js
var circular_refs = __nccwpck_require__(1278);
;// CONCATENATED MODULE: ./build/checks/contact-properties.js


const contactProperties = {
    id: 'contact-properties',
    severity: 'warning',
    presets: ['strict'],
    summary: 'A contact has a name, a URL and an e-mail address.',
    link: (0,rule/* oas */.MK)('contact-object'),
    bad: `
info: { title: Pets, version: '1', contact: { name: Pet team } }`,
    good: `
info: { title: Pets, version: '1', contact: { name: Pet team, url: 'https://pets.test', email: team@pets.test } }`,
    visit: {
        Contact(node, report, spec) {
            for (const field of ['name', 'url', 'email'])
                needs('the contact', field, `add '${field}'`)(node, report, spec);
        },
    },
};

// EXTERNAL MODULE: ./build/openapi/discriminator.js
var discriminator = __nccwpck_require__(7231);
// EXTERNAL MODULE: ./build/openapi/object-scope.js
var object_scope = __nccwpck_require__(8809);
;// CONCATENATED MODULE: ./build/checks/discriminator-property.js








const discriminatorProperty = {
    id: 'discriminator-property',
    severity: 'error',
    summary: "A discriminator's property is defined by its schema or its branches. In 2.0 it is also required; in 3.2 an optional one has a `defaultMapping`.",
    link: (0,rule/* oas */.MK)('discriminator-object'),
    bad: `
components:
  schemas:
    Pet:
      discriminator: { propertyName: type }
      required: [kind]
      properties:
        kind: { type: string }`,
    good: `
components:
  schemas:
    Pet:
      discriminator: { propertyName: kind }
      required: [kind]
      properties:
        kind: { type: string }`,
    visit: {
        Schema(node, report, spec) {
            if (node.value.discriminator === undefined)
                return;
            const at = spec.version === '2.0' ? (0,source_node/* child */.jf)(node, 'discriminator') : spec.get((0,source_node/* child */.jf)(node, 'discriminator'), 'propertyName');
            if (!(0,source_node/* holdsString */.sd)(at))
                return;
            const name = at.value;
            if ((0,schemas/* typesOf */.pl)(spec, node.value)?.includes('object') === false) {
                const message = `a discriminator has no effect on a schema of type ${(0,phrase/* show */.WU)(node.value.type)}`;
                return report.atKey((0,source_node/* child */.jf)(node, 'discriminator'), message, "move it to the schema of the objects, such as 'items', or remove it", { severity: 'warning' });
            }
            const branches = [...spec.items(node, 'oneOf'), ...spec.items(node, 'anyOf')];
            const lists = (schema) => !!spec.get(schema, 'properties', name);
            const mayBeOptional = spec.version === '3.0' || spec.version === '3.1';
            if (mayBeOptional && (lists(node) || (branches.length > 0 && branches.every(lists))))
                return;
            const scope = (0,object_scope/* objectScope */.a)(spec, node);
            if (!scope.defines(name)) {
                const whole = (0,schemas/* conjunction */.Du)(spec, [node], schemas/* BRANCHES */.l4);
                // A parent without properties may leave the definition to the children that its mapping names.
                const bare = !whole.unknown &&
                    whole.parts.every((part) => part.value.properties === undefined) &&
                    (0,discriminator/* mappingOf */.GS)(spec, node).size === 0;
                if (!scope.closed && !(bare && branches.length === 0))
                    return;
                const hint = () => (0,near_miss/* suggest */.ZA)(name, scope.properties.keys(), "define it under 'properties'");
                return report.atValue(at, `the discriminator's property ${(0,phrase/* quote */.hD)(name)} is not defined`, hint);
            }
            const common = (0,schemas/* conjunction */.Du)(spec, [node]).parts;
            const isShared = lists(node) || (0,schemas/* propertiesOf */.P1)(spec, common).has(name);
            for (const branch of isShared ? [] : branches.filter((one) => !lists(one))) {
                const { parts, unknown } = (0,schemas/* conjunction */.Du)(spec, [branch], schemas/* BRANCHES */.l4);
                const defined = (0,schemas/* propertiesOf */.P1)(spec, parts);
                if (unknown || defined.has(name) || defined.size === 0)
                    continue;
                report.atKey(branch, `a branch does not define the discriminator's property ${(0,phrase/* quote */.hD)(name)}`, 'define it there, so that a value can say which branch it is', { severity: 'warning' });
            }
            const requires = (schema) => {
                const { parts, unknown } = (0,schemas/* conjunction */.Du)(spec, [schema], schemas/* BRANCHES */.l4);
                return !!unknown || parts.some((part) => (0,source_value/* strings */.P$)(part.value.required).includes(name));
            };
            const hasDefault = (0,source_value/* own */.ZV)(at.parent?.value, 'defaultMapping') !== undefined;
            if (mayBeOptional || hasDefault)
                return;
            const required = common.some((part) => (0,source_value/* strings */.P$)(part.value.required).includes(name));
            if (required || (branches.length > 0 ? branches.every(requires) : requires(node)))
                return;
            const hint = `list it in 'required'${spec.version === '3.2' ? ", or add a 'defaultMapping'" : ''}`;
            report.atValue(at, `the discriminator's property ${(0,phrase/* quote */.hD)(name)} is not required`, hint);
        },
    },
};

;// CONCATENATED MODULE: ./build/checks/duplicated-entry-in-enum.js





// Integers past 2^53 lose digits when they are read, so two that differ may look equal.
const keyOf = ({ value }) => Number.isInteger(value) && !Number.isSafeInteger(value) ? undefined : (0,source_value/* canonical */.$N)(value);
const duplicated_entry_in_enum_visitor = (node, report) => {
    const values = node.value.enum;
    if (!(0,source_value/* isList */.Lv)(values) || (new Set(values).size === values.length && values.every((value) => typeof value !== 'object')))
        return;
    for (const [again] of (0,collections/* repeats */.D_)((0,source_node/* children */.Y_)((0,source_node/* child */.jf)(node, 'enum')), keyOf)) {
        report.atValue(again, `'enum' must not repeat a value; ${(0,phrase/* show */.WU)(again.value)} appears twice`, 'remove the repeat', {
            fix: () => (0,rule/* dropRepeat */.ht)(again),
        });
    }
};
const duplicatedEntryInEnum = {
    id: 'duplicated-entry-in-enum',
    severity: 'warning',
    summary: 'No value appears twice in an `enum`.',
    link: (0,rule/* oas */.MK)('schema-object'),
    fixes: 'safe',
    bad: `
components:
  schemas:
    Kind: { type: string, enum: [cat, dog, cat] }`,
    good: `
components:
  schemas:
    Kind: { type: string, enum: [cat, dog] }`,
    visit: { ...(0,rule/* onValueKeywords */.fT)(duplicated_entry_in_enum_visitor), ServerVariable: duplicated_entry_in_enum_visitor },
};

;// CONCATENATED MODULE: ./build/checks/encoding-property.js






const encodingProperty = {
    id: 'encoding-property',
    severity: 'warning',
    versions: version/* OAS3 */.Z1,
    summary: "Each key of `encoding` is a property of the body's schema.",
    link: (0,rule/* oas */.MK)('media-type-object'),
    bad: `
components:
  requestBodies:
    Upload:
      content:
        multipart/form-data:
          schema: { properties: { photo: { type: string } } }
          encoding: { foto: { contentType: image/png } }`,
    good: `
components:
  requestBodies:
    Upload:
      content:
        multipart/form-data:
          schema: { properties: { photo: { type: string } } }
          encoding: { photo: { contentType: image/png } }`,
    visit: {
        MediaType(node, report, spec) {
            if (node.value.encoding === undefined)
                return;
            const { parts, unknown } = (0,schemas/* conjunction */.Du)(spec, [(0,source_node/* child */.jf)(node, 'schema')], schemas/* BRANCHES */.l4);
            const properties = (0,schemas/* propertiesOf */.P1)(spec, parts);
            if (unknown ||
                properties.size === 0 ||
                parts.some(({ value }) => value.patternProperties ?? value.additionalProperties))
                return;
            for (const [name, at] of spec.members((0,source_node/* child */.jf)(node, 'encoding'))) {
                if (!properties.has(name))
                    report.atKey(at, `the encoding ${(0,phrase/* quote */.hD)(name)} names no property of the schema`, (0,near_miss/* suggest */.ZA)(name, properties.keys(), 'define the property, or remove the encoding'));
            }
        },
    },
};

;// CONCATENATED MODULE: ./build/checks/form-data-consumes.js




const formDataConsumes = {
    id: 'form-data-consumes',
    severity: 'error',
    versions: ['2.0'],
    summary: 'An operation with form parameters consumes a form. Where nothing is declared, this is a warning.',
    link: (0,rule/* oas */.MK)('parameter-object', '2.0'),
    bad: `
paths:
  /pets:
    post:
      operationId: addPet
      consumes: [application/json]
      parameters: [{ name: name, in: formData, type: string }]
      responses: { '201': { description: Added } }`,
    good: `
paths:
  /pets:
    post:
      operationId: addPet
      consumes: [application/x-www-form-urlencoded]
      parameters: [{ name: name, in: formData, type: string }]
      responses: { '201': { description: Added } }`,
    check(spec, report) {
        for (const operation of (0,openapi_operations/* operationsOf */.CF)(spec)) {
            const { node, label, at } = operation;
            if (!node || !(0,openapi_operations/* parametersOf */.mC)(spec, operation).list.some((parameter) => parameter.node.value.in === 'formData'))
                continue;
            const consumes = node.value.consumes ?? spec.root.value.consumes;
            if ((0,source_value/* isObject */.Gv)(consumes) ||
                (0,source_value/* strings */.P$)(consumes).some((type) => /^(multipart\/form-data|application\/x-www-form-urlencoded)/i.test(type)))
                continue;
            const hint = "list 'application/x-www-form-urlencoded' or 'multipart/form-data' in 'consumes'";
            const mark = node.value.consumes === undefined ? at : (0,source_node/* child */.jf)(node, 'consumes');
            report.atKey(mark, `${label} has form parameters but consumes no form`, hint, {
                severity: consumes === undefined ? 'warning' : undefined,
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/info-contact.js


const infoContact = {
    id: 'info-contact',
    severity: 'warning',
    presets: ['strict'],
    summary: 'The API has a contact.',
    link: (0,rule/* oas */.MK)('info-object'),
    bad: `
info: { title: Pets, version: '1' }`,
    good: `
info: { title: Pets, version: '1', contact: { name: Pet team, url: 'https://pets.test', email: team@pets.test } }`,
    visit: { Info: needs('the info object', 'contact', "add a 'contact', so that users know whom to ask") },
};

;// CONCATENATED MODULE: ./build/checks/info-description.js


const infoDescription = {
    id: 'info-description',
    severity: 'warning',
    presets: ['strict'],
    summary: 'The API has a description.',
    link: (0,rule/* oas */.MK)('info-object'),
    bad: `
info: { title: Pets, version: '1' }`,
    good: `
info: { title: Pets, version: '1', description: Adopt a pet }`,
    visit: { Info: needs('the info object', 'description', 'say what the API is for') },
};

;// CONCATENATED MODULE: ./build/checks/info-license.js


const infoLicense = {
    id: 'info-license',
    severity: 'warning',
    presets: ['strict'],
    summary: 'The API has a licence.',
    link: (0,rule/* oas */.MK)('info-object'),
    bad: `
info: { title: Pets, version: '1' }`,
    good: `
info: { title: Pets, version: '1', license: { name: MIT } }`,
    visit: { Info: needs('the info object', 'license', "add a 'license' with its name and URL") },
};

;// CONCATENATED MODULE: ./build/checks/license-url.js


const licenseUrl = {
    id: 'license-url',
    severity: 'warning',
    presets: ['strict'],
    summary: 'A licence has a URL or an SPDX identifier.',
    link: (0,rule/* oas */.MK)('license-object'),
    bad: `
info: { title: Pets, version: '1', license: { name: MIT } }`,
    good: `
info: { title: Pets, version: '1', license: { name: MIT, url: 'https://opensource.org/license/mit' } }`,
    visit: {
        License(node, report, spec) {
            if (node.value.identifier === undefined)
                needs('the licence', 'url', "add the address of the licence's text")(node, report, spec);
        },
    },
};

// EXTERNAL MODULE: ./build/openapi/target-kind.js
var target_kind = __nccwpck_require__(1253);
;// CONCATENATED MODULE: ./build/checks/link-operation.js









const linkOperation = {
    id: 'link-operation',
    severity: 'error',
    versions: version/* OAS3 */.Z1,
    summary: 'A link leads to an operation that exists.',
    link: (0,rule/* oas */.MK)('link-object'),
    bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }
components:
  links:
    All: { operationId: listPet }`,
    good: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }
components:
  links:
    All: { operationId: listPets }`,
    check(spec, report) {
        for (const site of spec.walked.refs) {
            if (site.kind !== 'operation')
                continue;
            const { resolution, holder } = site;
            const message = `the link's 'operationRef' ${(0,phrase/* quote */.hD)(site.ref)} leads to no operation`;
            if ((0,broken_ref/* isBroken */.Qr)(site))
                report.atValue(holder, message, () => (0,broken_ref/* whyBroken */.IJ)(spec, site).hint);
            else if (resolution.kind === 'found' &&
                (0,target_kind/* wrongKind */.o)(spec.grammar, resolution.node, { kind: 'object', type: 'Operation' })) {
                report.atValue(holder, message, "end it with a method, as in '#/paths/~1pets/get'");
            }
        }
        const links = spec
            .all('Link')
            .map((link) => (0,source_node/* child */.jf)(link, 'operationId'))
            .filter(source_node/* holdsString */.sd);
        if (links.length === 0 || !spec.resolve((0,source_node/* child */.jf)(spec.root, 'paths')))
            return;
        if ((0,openapi_operations/* pathsOf */.wG)(spec).some(({ known }) => !known) || (0,openapi_operations/* operationsOf */.CF)(spec).some(({ node }) => !node))
            return;
        const ids = (0,openapi_operations/* operationIds */.AD)(spec);
        const spell = (0,collections/* lazy */.RZ)(() => (0,near_miss/* speller */.ud)(ids));
        for (const id of links) {
            if (ids.has(id.value))
                continue;
            report.atValue(id, `the link's 'operationId' ${(0,phrase/* quote */.hD)(id.value)} names no operation`, () => (0,near_miss/* didYouMean */.au)(spell()(id.value)) ?? 'use the id of an operation in this description');
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/list-paging.js






const PAGING = /page|limit|offset|cursor|after|before|skip|top$|size|count|start|since|token|marker|max|range|first/i;
const ENVELOPES = /^(data|items|results|records|entries|values?|elements|content)$/;
/** A list of unbounded length, bare or in an envelope that is named as usual or after the path. */
function isUnboundedList(spec, schema, collection) {
    const isOpen = (node) => (0,schemas/* conjunction */.Du)(spec, [node]).parts.some(({ value }) => (0,source_value/* strings */.P$)(value.type).includes('array') && value.maxItems === undefined);
    const properties = [...(0,schemas/* propertiesOf */.P1)(spec, (0,schemas/* conjunction */.Du)(spec, [schema]).parts)];
    return (isOpen(schema) ||
        properties.some(([name, property]) => (ENVELOPES.test(name) || name === collection) && isOpen(property)));
}
const listPaging = {
    id: 'list-paging',
    severity: 'warning',
    presets: ['agents'],
    summary: 'An operation that returns a list has paging parameters, or says that the list is whole.',
    link: (0,rule/* oas */.MK)('parameter-object'),
    bad: `
paths:
  /pets:
    get:
      operationId: listPets
      responses:
        '200':
          description: The pets
          content:
            application/json: { schema: { type: array, items: { type: string } } }`,
    good: `
paths:
  /pets:
    get:
      operationId: listPets
      parameters: [{ name: cursor, in: query, schema: { type: string } }]
      responses:
        '200':
          description: The pets
          content:
            application/json: { schema: { type: array, items: { type: string } } }`,
    check(spec, report) {
        for (const operation of callable(spec)) {
            const { node, method, route, at, label } = operation;
            const response = method === 'GET' ? spec.get(node, 'responses', '200') : undefined;
            if (!response)
                continue;
            const bodies = [response, ...spec.members((0,source_node/* child */.jf)(response, 'content')).values()];
            if (!bodies.some((body) => isUnboundedList(spec, (0,source_node/* child */.jf)(body, 'schema'), route.name.split('/').at(-1) ?? '')))
                continue;
            const { list, unknown } = (0,openapi_operations/* parametersOf */.mC)(spec, operation);
            const paged = list.some(({ node: { value } }) => value.in !== 'path' && PAGING.test((0,source_value/* asText */.e1)(value.name)));
            if (unknown ||
                paged ||
                /pagina|paging|paged/i.test((0,source_value/* strings */.P$)([node.value.description, response && (0,source_value/* own */.ZV)(response.value, 'description')]).join()))
                continue;
            report.atKey(at, `${label} returns a list but does not document its paging`, "add parameters such as 'limit' and 'cursor', bound the list with 'maxItems', or say in the description that it is not paginated");
        }
    },
};

// EXTERNAL MODULE: ./build/openapi/grammar/index.js + 4 modules
var grammar = __nccwpck_require__(5018);
// EXTERNAL MODULE: ./build/source/edit.js
var edit = __nccwpck_require__(778);
// EXTERNAL MODULE: ./build/checks/causes/slip.js
var causes_slip = __nccwpck_require__(2207);
;// CONCATENATED MODULE: ./build/checks/no-$ref-siblings.js








function wrapInAllOf(holder) {
    const { file, entry, parent } = (0,edit/* written */.Mp)((0,source_node/* child */.jf)(holder, '$ref')) ?? {};
    if (!file || !entry || !parent || (0,source_value/* own */.ZV)(holder.value, 'allOf') !== undefined)
        return undefined;
    const ref = file.text.slice(entry.keyStart, entry.end);
    const indent = ' '.repeat((0,edit/* columnOf */.uV)(file, entry.keyStart) + 2);
    const text = parent.flow ? `${(0,edit/* inline */.mG)('allOf', file)}: [{ ${ref} }]` : `allOf:${file.newline}${indent}- ${ref}`;
    return [{ file, start: entry.keyStart, end: entry.end, text }];
}
function inSchema(spec, holder, key) {
    return ((0,causes_slip/* slipOf */.K)(spec, holder, key) ?? {
        hint: "to make it count, put the ref in an 'allOf' beside it",
        fix: (0,rule/* fixOf */.BW)("wrap the ref in 'allOf'", 'unsafe', wrapInAllOf(holder), true),
    });
}
const noRefSiblings = {
    id: 'no-$ref-siblings',
    severity: 'warning',
    versions: ['2.0', '3.0'],
    summary: 'No key stands beside a `$ref`, where tools ignore it. A path item may have such keys.',
    link: (0,rule/* oas */.MK)('reference-object', '3.0.4'),
    fixes: 'safe and unsafe',
    bad: `
components:
  schemas:
    Id: { type: string }
    PetId:
      $ref: '#/components/schemas/Id'
      maxLength: 8`,
    good: `
components:
  schemas:
    Id: { type: string }
    PetId:
      allOf:
        - $ref: '#/components/schemas/Id'
      maxLength: 8`,
    check(spec, report) {
        for (const { node, shape } of spec.walked.siblings) {
            const holder = (0,grammar/* typeIn */.ih)(shape) === 'Schema' ? node.parent : undefined;
            const cause = () => holder ? inSchema(spec, holder, String(node.key)) : { hint: "move it into the ref's target, or remove it" };
            report.atKey(node, `${(0,phrase/* quote */.hD)(node.key)} is beside a '$ref', where ${(0,version/* nameOf */.Vb)(spec.version)} ignores it`, ...(0,rule/* because */.xx)(cause));
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/no-ambiguous-paths.js




/** An earlier path that overlaps these segments, with each of the two more concrete somewhere. */
function rivalOf(branch, segments, wider, narrower) {
    const [segment, ...rest] = segments;
    if (!branch || segment === undefined)
        return wider && narrower ? branch?.route : undefined;
    for (const key of segment === '{}' ? branch.next.keys() : [segment, '{}']) {
        const rival = rivalOf(branch.next.get(key), rest, wider || (segment === '{}' && key !== '{}'), narrower || (segment !== '{}' && key === '{}'));
        if (rival)
            return rival;
    }
    return undefined;
}
const noAmbiguousPaths = {
    id: 'no-ambiguous-paths',
    severity: 'warning',
    presets: ['strict'],
    summary: 'No URL fits two paths of which neither is the more concrete.',
    link: (0,rule/* oas */.MK)('path-templating-matching'),
    bad: `
paths:
  /{kind}/me: {}
  /pets/{id}: {}`,
    good: `
paths:
  /{kind}/me: {}
  /pets/{id}/card: {}`,
    check(spec, report) {
        const root = { next: new Map() };
        for (const route of (0,openapi_operations/* pathsOf */.wG)(spec)) {
            const segments = (0,openapi_operations/* pathPattern */.s$)(route.name).split('/').slice(0, 50);
            const rival = rivalOf(root, segments, false, false);
            if (rival) {
                const pair = (0,phrase/* series */.Ul)([rival.name, route.name].sort().map(phrase/* quote */.hD), 'and');
                report.atKey(route.at, `some URLs fit both ${pair}`, 'add a fixed segment that tells them apart', {
                    subject: pair,
                });
            }
            segments.reduce((branch, segment) => (0,collections/* remember */.kY)(branch.next, segment, () => ({ next: new Map() })), root).route ??= route;
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/no-deprecated-xml.js


const noDeprecatedXml = {
    id: 'no-deprecated-xml',
    severity: 'warning',
    presets: ['strict'],
    versions: ['3.2'],
    summary: 'XML objects use `nodeType`, not the deprecated `attribute` and `wrapped`.',
    link: (0,rule/* oas */.MK)('xml-object', '3.2.0'),
    bad: `
components:
  schemas:
    Id: { type: string, xml: { attribute: true } }`,
    good: `
components:
  schemas:
    Id: { type: string, xml: { nodeType: attribute } }`,
    visit: {
        Xml(node, report) {
            for (const [key, nodeType] of [
                ['attribute', 'attribute'],
                ['wrapped', 'element'],
            ]) {
                if (node.value[key] !== undefined && node.value.nodeType === undefined)
                    report.atKey((0,source_node/* child */.jf)(node, key), `'${key}' is deprecated`, `write 'nodeType: ${nodeType}'`);
            }
        },
    },
};

;// CONCATENATED MODULE: ./build/checks/no-empty-paths.js





const noEmptyPaths = {
    id: 'no-empty-paths',
    severity: 'warning',
    presets: ['strict'],
    summary: 'Each path has an operation.',
    link: (0,rule/* oas */.MK)('path-item-object'),
    fixes: 'unsafe',
    bad: `
paths:
  /pets: {}`,
    good: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
    check(spec, report) {
        for (const route of (0,openapi_operations/* pathsOf */.wG)(spec)) {
            if (!route.known || !(0,source_node/* holdsObject */.uz)(route.at) || (0,openapi_operations/* operationsIn */.E1)(spec, route).length > 0)
                continue;
            report.atKey(route.at, `the path ${(0,phrase/* quote */.hD)(route.name)} has no operation`, 'add one, or remove the path', {
                fix: () => (0,rule/* fixOf */.BW)(`remove ${(0,phrase/* quote */.hD)(route.name)}`, 'unsafe', (0,edit/* remove */.TF)(route.at)),
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/no-identical-paths.js





const noIdenticalPaths = {
    id: 'no-identical-paths',
    severity: 'error',
    summary: 'No two paths differ only in the names of their parameters.',
    link: (0,rule/* oas */.MK)('paths-object'),
    bad: `
paths:
  /pets/{id}: {}
  /pets/{name}: {}`,
    good: `
paths:
  /pets/{id}: {}
  /pets/named/{name}: {}`,
    check(spec, report) {
        for (const [again, first] of (0,collections/* repeats */.D_)((0,openapi_operations/* pathsOf */.wG)(spec), ({ name }) => (0,openapi_operations/* pathPattern */.s$)(name))) {
            const pattern = (0,openapi_operations/* pathPattern */.s$)(again.name);
            const hint = () => `${(0,phrase/* quote */.hD)(first.name)} is on ${(0,source_node/* placeOf */.$t)(first.at, again.at)}: merge the two under one name`;
            report.atKey(again.at, `two paths differ only in a parameter's name; both are ${(0,phrase/* quote */.hD)(pattern)}`, hint, {
                subject: pattern,
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/no-illogical-composition.js






function checkAllOf(node, report, spec) {
    const typesIn = (schema) => (0,schemas/* conjunction */.Du)(spec, [schema]).parts.reduce((common, part) => {
        const types = (0,schemas/* typesOf */.pl)(spec, part.value);
        return common && types ? (0,schemas/* commonTypes */.x)(common, types) : (common ?? types);
    }, undefined);
    // Only where the clash arises, not in each schema that pulls it in.
    const members = [(0,schemas/* typesOf */.pl)(spec, node.value), ...spec.items(node, 'allOf').map(typesIn)].filter((types) => types !== undefined);
    if (members.length < 2 || members.some((types) => types.length === 0) || members.reduce(schemas/* commonTypes */.x).length > 0)
        return;
    const types = (0,phrase/* series */.Ul)([...new Set(members.flat())].sort().map(phrase/* quote */.hD), 'and');
    report.atKey((0,source_node/* child */.jf)(node, 'allOf'), `no value fits this 'allOf': its schemas have the types ${types}`, "give them one type, or use 'oneOf' for a choice");
}
const noIllogicalComposition = {
    id: 'no-illogical-composition',
    severity: 'warning',
    summary: 'The members of an `allOf` have a type in common, and no two branches of a `oneOf` are the same.',
    link: (0,rule/* oas */.MK)('schema-object'),
    bad: `
components:
  schemas:
    Id:
      allOf: [{ type: string }, { type: integer }]`,
    good: `
components:
  schemas:
    Id:
      oneOf: [{ type: string }, { type: integer }]`,
    visit: {
        Schema(node, report, spec) {
            if (node.value.allOf !== undefined)
                checkAllOf(node, report, spec);
            if (node.value.oneOf === undefined)
                return;
            // Branches that differ are told apart cheaply, before any is compared in full.
            const outline = ({ value }) => (0,source_value/* isObject */.Gv)(value)
                ? `${(0,source_value/* asText */.e1)(value.$ref)} ${(0,source_value/* asText */.e1)(value.title)} ${(0,phrase/* show */.WU)(value.type)} ${Object.keys(value.properties ?? {})
                    .sort()
                    .join()}`
                : '';
            for (const alike of (0,collections/* groupBy */.$z)(spec.items(node, 'oneOf'), outline).values()) {
                for (const [again, first] of alike.length > 1 ? (0,collections/* repeats */.D_)(alike, ({ value }) => (0,source_value/* canonical */.$N)(value)) : []) {
                    const hint = () => `remove it: the other is on ${(0,source_node/* placeOf */.$t)(first, again)}`;
                    report.atKey(again, "'oneOf' lists the same schema twice, so no value can match exactly one of the two", hint);
                }
            }
        },
    },
};

;// CONCATENATED MODULE: ./build/checks/no-mixed-bounds.js


const noMixedBounds = {
    id: 'no-mixed-bounds',
    severity: 'warning',
    presets: ['strict'],
    versions: ['3.1', '3.2'],
    summary: 'A schema has an inclusive or an exclusive bound on each side, not both.',
    link: (0,rule/* oas */.MK)('schema-object'),
    bad: `
components:
  schemas:
    Price: { type: number, minimum: 0, exclusiveMinimum: 0 }`,
    good: `
components:
  schemas:
    Price: { type: number, exclusiveMinimum: 0 }`,
    visit: {
        Schema(node, report) {
            for (const [plain, exclusive] of [
                ['minimum', 'exclusiveMinimum'],
                ['maximum', 'exclusiveMaximum'],
            ]) {
                if (typeof node.value[plain] !== 'number' || typeof node.value[exclusive] !== 'number')
                    continue;
                report.atKey((0,source_node/* child */.jf)(node, exclusive), `'${plain}' and '${exclusive}' bound the same side`, 'keep the tighter one');
            }
        },
    },
};

;// CONCATENATED MODULE: ./build/checks/no-nested-callbacks.js





const noNestedCallbacks = {
    id: 'no-nested-callbacks',
    severity: 'warning',
    presets: ['strict'],
    versions: version/* OAS3 */.Z1,
    summary: 'A callback or a webhook has no callbacks of its own, and a webhook no servers.',
    link: (0,rule/* oas */.MK)('callback-object'),
    bad: `
components:
  callbacks:
    Done:
      '{$request.query.url}':
        post:
          responses: { '200': { description: Noted } }
          callbacks: { again: { '{$request.query.url}': {} } }`,
    good: `
components:
  callbacks:
    Done:
      '{$request.query.url}':
        post:
          responses: { '200': { description: Noted } }`,
    check(spec, report) {
        for (const route of [
            ...(0,openapi_operations/* webhooksOf */.o0)(spec),
            ...spec.all('Callback').flatMap((callback) => (0,openapi_operations/* routesIn */.ik)(spec, callback, 'callback')),
        ]) {
            const operations = (0,openapi_operations/* operationsIn */.E1)(spec, route).flatMap(({ node }) => node ?? []);
            const servers = route.kind === 'webhook'
                ? [route.fields.get('servers'), ...operations.map((node) => (0,source_node/* child */.jf)(node, 'servers'))]
                : [];
            for (const node of [...operations.map((operation) => (0,source_node/* child */.jf)(operation, 'callbacks')), ...servers]) {
                if (node?.value !== undefined)
                    report.atKey(node, `a ${route.kind} has ${(0,phrase/* quote */.hD)(node.key)}, which few tools can read there`, 'remove it');
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/no-schema-type-mismatch.js





const noSchemaTypeMismatch = {
    id: 'no-schema-type-mismatch',
    severity: 'warning',
    summary: 'A schema has no `items` unless it can be an array, and no `properties` unless it can be an object. An array has no `required`.',
    link: (0,rule/* oas */.MK)('schema-object'),
    bad: `
components:
  schemas:
    Names: { type: object, items: { type: string } }`,
    good: `
components:
  schemas:
    Names: { type: array, items: { type: string } }`,
    visit: {
        Schema(node, report, spec) {
            const { items, properties, required, type } = node.value;
            const check = (keyword, needed) => {
                if ((0,schemas/* typesOf */.pl)(spec, node.value)?.includes(needed) ?? true)
                    return;
                const hint = type === 'array' ? "move it under 'items'" : `write 'type: ${needed}', or remove it`;
                report.atKey((0,source_node/* child */.jf)(node, keyword), `'${keyword}' has no effect on a schema of type ${(0,phrase/* show */.WU)(type)}`, hint);
            };
            if (items !== undefined && type !== 'array')
                check('items', 'array');
            if (properties !== undefined && type !== 'object')
                check('properties', 'object');
            if ((0,source_value/* isList */.Lv)(required) && type === 'array' && properties === undefined)
                check('required', 'object');
        },
    },
};

;// CONCATENATED MODULE: ./build/checks/no-scopes-without-oauth.js





const noScopesWithoutOauth = {
    id: 'no-scopes-without-oauth',
    severity: 'warning',
    versions: ['2.0', '3.0'],
    summary: 'Before 3.1, only OAuth 2 and OpenID Connect requirements list scopes.',
    link: (0,rule/* oas */.MK)('security-requirement-object', '3.0.4'),
    bad: `
security:
  - token: [admin]
components:
  securitySchemes:
    token: { type: http, scheme: bearer }`,
    good: `
security:
  - token: []
components:
  securitySchemes:
    token: { type: http, scheme: bearer }`,
    check(spec, report) {
        const uses = spec
            .all('SecurityRequirement')
            .flatMap((requirement) => (0,source_node/* children */.Y_)(requirement).filter(({ value }) => (0,source_value/* isList */.Lv)(value) && value.length > 0));
        // Teams do this throughout or not at all, so it is one finding for each scheme.
        for (const [name, [first, ...others]] of (0,collections/* groupBy */.$z)(uses, ({ key }) => String(key))) {
            const type = spec.get(spec.section('securitySchemes'), name, 'type')?.value;
            if (!first || (type !== 'apiKey' && type !== 'http' && type !== 'basic'))
                continue;
            const hint = `empty the list${others.length > 0 ? ` here and in ${(0,phrase/* count */.U9)(others.length, 'other place')}` : ''}, or move to OpenAPI 3.1, where it names roles`;
            report.atKey(first, `${(0,phrase/* quote */.hD)(name)} is of type ${(0,phrase/* quote */.hD)(type)}, which has no scopes`, hint, { subject: name });
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/no-unsafe-markdown.js



const noUnsafeMarkdown = {
    id: 'no-unsafe-markdown',
    severity: 'warning',
    presets: ['strict'],
    summary: 'No title or description holds a `<script>` tag or `eval(`, which a documentation page might run.',
    link: (0,rule/* oas */.MK)('rich-text-formatting'),
    bad: `
info: { title: Pets, version: '1', description: '<script>alert(1)</script>' }`,
    good: `
info: { title: Pets, version: '1', description: Adopt a pet }`,
    check(spec, report) {
        for (const node of [...spec.walked.objects.values()].flat()) {
            for (const field of ['title', 'description']) {
                const text = node.value[field];
                const found = typeof text === 'string' ? /<script|\beval\(/i.exec(text)?.[0] : undefined;
                if (found)
                    report.atValue((0,source_node/* child */.jf)(node, field), `the ${field} holds ${(0,phrase/* quote */.hD)(found)}`, 'remove it');
            }
        }
    },
};

// EXTERNAL MODULE: ./build/checks/no-unused-components.js
var no_unused_components = __nccwpck_require__(917);
;// CONCATENATED MODULE: ./build/checks/nullable-enum.js



const nullableEnum = {
    id: 'nullable-enum',
    severity: 'warning',
    presets: ['strict'],
    versions: ['3.0'],
    summary: 'The `enum` of a nullable schema lists `null`; otherwise validators refuse null.',
    link: (0,rule/* oas */.MK)('schema-object', '3.0.4'),
    bad: `
components:
  schemas:
    Kind: { type: string, nullable: true, enum: [cat, dog] }`,
    good: `
components:
  schemas:
    Kind: { type: string, nullable: true, enum: [cat, dog, null] }`,
    visit: {
        Schema(node, report) {
            const { nullable, enum: values } = node.value;
            if (nullable !== true || !(0,source_value/* isList */.Lv)(values) || values.includes(null))
                return;
            report.atKey((0,source_node/* child */.jf)(node, 'enum'), "the schema is nullable, but its 'enum' does not list null", "add null to 'enum'");
        },
    },
};

;// CONCATENATED MODULE: ./build/checks/nullable-type-sibling.js


const nullableTypeSibling = {
    id: 'nullable-type-sibling',
    severity: 'warning',
    versions: ['3.0'],
    summary: '`nullable: true` stands beside a `type`, without which it has no effect.',
    link: (0,rule/* oas */.MK)('schema-object', '3.0.4'),
    bad: `
components:
  schemas:
    Name:
      nullable: true
      allOf: [{ type: string }]`,
    good: `
components:
  schemas:
    Name:
      nullable: true
      type: string`,
    visit: {
        Schema(node, report) {
            const { nullable, type, allOf, oneOf, anyOf } = node.value;
            // A schema with no type at all admits null anyway.
            if (nullable !== true || type !== undefined || (allOf ?? oneOf ?? anyOf) === undefined)
                return;
            report.atKey((0,source_node/* child */.jf)(node, 'nullable'), "'nullable' has no effect without a 'type' beside it", "add the 'type', or make one of the schemas below it nullable");
        },
    },
};

;// CONCATENATED MODULE: ./build/checks/openapi-tags-alphabetical.js



const openapiTagsAlphabetical = {
    id: 'openapi-tags-alphabetical',
    severity: 'info',
    presets: ['strict'],
    summary: 'Tags are declared in alphabetical order.',
    link: (0,rule/* oas */.MK)('tag-object'),
    bad: `
tags: [{ name: shops }, { name: pets }]`,
    good: `
tags: [{ name: pets }, { name: shops }]`,
    check(spec, report) {
        const names = spec
            .items(spec.root, 'tags')
            .map((tag) => spec.get(tag, 'name'))
            .filter(source_node/* holdsString */.sd);
        const early = names.find((name, index) => index > 0 && name.value.localeCompare(names[index - 1]?.value ?? '', 'en') < 0);
        if (early)
            report.atValue(early, 'the tags are not in alphabetical order', `move ${(0,phrase/* quote */.hD)(early.value)} up`, {
                subject: 'tags',
            });
    },
};

;// CONCATENATED MODULE: ./build/checks/openapi-tags-uniqueness.js




const openapiTagsUniqueness = {
    id: 'openapi-tags-uniqueness',
    severity: 'error',
    summary: 'No tag is declared twice.',
    link: (0,rule/* oas */.MK)('tag-object'),
    bad: `
tags:
  - name: pets
  - name: pets`,
    good: `
tags:
  - name: pets
  - name: shops`,
    check(spec, report) {
        const names = spec
            .items(spec.root, 'tags')
            .map((tag) => spec.get(tag, 'name'))
            .filter(source_node/* holdsString */.sd);
        for (const [again, first] of (0,collections/* repeats */.D_)(names, ({ value }) => value)) {
            report.atValue(again, `tags must be unique; ${(0,phrase/* quote */.hD)(again.value)} is declared twice`, () => `merge it with the one on ${(0,source_node/* placeOf */.$t)(first, again)}`);
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/openapi-tags.js


const openapiTags = {
    id: 'openapi-tags',
    severity: 'warning',
    presets: ['strict'],
    summary: 'The document declares its tags.',
    link: (0,rule/* oas */.MK)('tag-object'),
    bad: `
tags: []`,
    good: `
tags: [{ name: pets }]`,
    visit: { Root: needs('the document', 'tags', 'declare the tags that group the operations') },
};

;// CONCATENATED MODULE: ./build/checks/operation-description.js


const operationDescription = {
    id: 'operation-description',
    severity: 'warning',
    presets: ['strict'],
    summary: 'Each operation has a description.',
    link: (0,rule/* oas */.MK)('operation-object'),
    bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
    good: `
paths:
  /pets:
    get: { operationId: listPets, description: Lists the pets by name, responses: { '200': { description: The pets } } }`,
    check: operationNeeds('description', 'say what it does, and when to use it'),
};

;// CONCATENATED MODULE: ./build/checks/operation-error-response.js


const operationErrorResponse = {
    id: 'operation-error-response',
    severity: 'warning',
    presets: ['agents'],
    summary: 'Each operation describes how it fails: a 4xx or a default response.',
    link: (0,rule/* oas */.MK)('responses-object'),
    bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
    good: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets }, '400': { description: A bad filter } } }`,
    check: needsStatus(/^(4|default)/, 'error', "add a '4XX' or 'default' response with a schema, so that a caller can correct itself"),
};

;// CONCATENATED MODULE: ./build/checks/operation-id-tool-name.js




const operationIdToolName = {
    id: 'operation-id-tool-name',
    severity: 'warning',
    presets: ['agents'],
    summary: 'An `operationId` is valid as a tool name: up to 64 letters, digits, `_` and `-`.',
    link: (0,rule/* oas */.MK)('operation-object'),
    bad: `
paths:
  /pets:
    get: { operationId: pets/list, responses: { '200': { description: The pets } } }`,
    good: `
paths:
  /pets:
    get: { operationId: pets_list, responses: { '200': { description: The pets } } }`,
    check(spec, report) {
        for (const { node } of callable(spec)) {
            const id = (0,source_node/* child */.jf)(node, 'operationId');
            if (!(0,source_node/* holdsString */.sd)(id) || /^[\w-]{0,64}$/.test(id.value))
                continue;
            report.atValue(id, `the operation id ${(0,phrase/* quote */.hD)(id.value)} is not valid as a tool name`, `write it as ${(0,phrase/* quote */.hD)(id.value.replace(/[^\w-]+/g, '_').slice(0, 64))}`);
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/shared/operation-ids.js


/** Hands out ids that no operation has yet, each as close as possible to the one that is asked for. */
function idMaker(spec) {
    const taken = (0,collections/* lazy */.RZ)(() => (0,openapi_operations/* operationIds */.AD)(spec));
    const lastNumber = new Map();
    return (wanted) => {
        let id = wanted;
        while (taken().has(id)) {
            const number = (lastNumber.get(wanted) ?? 1) + 1;
            lastNumber.set(wanted, number);
            id = `${wanted}${number}`;
        }
        taken().add(id);
        return id;
    };
}

;// CONCATENATED MODULE: ./build/checks/operation-operationId-unique.js








const operationOperationIdUnique = {
    id: 'operation-operationId-unique',
    severity: 'error',
    summary: 'No two operations have the same `operationId`.',
    link: (0,rule/* oas */.MK)('operation-object'),
    fixes: 'unsafe',
    bad: `
paths:
  /pets:
    get: { operationId: pets, responses: { '200': { description: The pets } } }
    post: { operationId: pets, responses: { '201': { description: Added } } }`,
    good: `
paths:
  /pets:
    get: { operationId: pets, responses: { '200': { description: The pets } } }
    post: { operationId: addPet, responses: { '201': { description: Added } } }`,
    check(spec, report) {
        const idFor = idMaker(spec);
        const callbacks = spec
            .all('Callback')
            .flatMap((callback) => (0,openapi_operations/* routesIn */.ik)(spec, callback, 'callback').flatMap((route) => (0,openapi_operations/* operationsIn */.E1)(spec, route)));
        const all = [...(0,openapi_operations/* operationsOf */.CF)(spec), ...callbacks];
        // An operation that several paths share is written once, so no rename can mend it, and many tools accept it.
        for (const [again, first] of (0,collections/* repeats */.D_)(callable(spec), ({ node }) => node.value)) {
            const id = again.node.value.operationId;
            if (typeof id !== 'string')
                continue;
            const hint = `it is the same operation as ${first.label}: write it out for each path, with an id of its own`;
            report.atKey(again.route.at, `the operation id ${(0,phrase/* quote */.hD)(id)} stands for more than one path or method`, hint, {
                subject: id,
                severity: 'warning',
            });
        }
        const written = [...new Map(all.toReversed().map((operation) => [operation.node?.value, operation])).values()];
        const kept = new Set(written);
        for (const [again, first] of (0,collections/* repeats */.D_)(all.filter((operation) => kept.has(operation)), ({ node }) => node?.value.operationId || undefined)) {
            const node = again.node && (0,source_node/* child */.jf)(again.node, 'operationId');
            if (!(0,source_node/* holdsString */.sd)(node))
                continue;
            const id = idFor(node.value);
            const hint = () => `${first.label} has it too, on ${(0,source_node/* placeOf */.$t)(first.at, node)}: rename one of them`;
            report.atValue(node, `operation ids must be unique; ${(0,phrase/* quote */.hD)(node.value)} is used again`, hint, {
                subject: node.value,
                fix: () => (0,rule/* fixOf */.BW)(`rename the id to ${(0,phrase/* quote */.hD)(id)}`, 'unsafe', (0,edit/* setString */.gQ)(node, id)),
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/operation-operationId-valid-in-url.js



const operationOperationIdValidInUrl = {
    id: 'operation-operationId-valid-in-url',
    severity: 'warning',
    presets: ['strict'],
    summary: 'An `operationId` has only characters that a URL allows.',
    link: (0,rule/* oas */.MK)('operation-object'),
    bad: `
paths:
  /pets:
    get: { operationId: list pets, responses: { '200': { description: The pets } } }`,
    good: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
    visit: {
        Operation(node, report) {
            const id = (0,source_node/* child */.jf)(node, 'operationId');
            if ((0,source_node/* holdsString */.sd)(id) && /[^\w.~:/?#[\]@!$&'()*+,;=-]/.test(id.value))
                report.atValue(id, `the operation id ${(0,phrase/* quote */.hD)(id.value)} is not valid in a URL`, "use letters, digits, '-' and '_'");
        },
    },
};

;// CONCATENATED MODULE: ./build/checks/operation-operationId.js







const operationOperationId = {
    id: 'operation-operationId',
    severity: 'warning',
    summary: 'Each operation has an `operationId`, from which generators name their methods.',
    link: (0,rule/* oas */.MK)('operation-object'),
    fixes: 'unsafe',
    bad: `
paths:
  /pets:
    get:
      responses: { '200': { description: The pets } }`,
    good: `
paths:
  /pets:
    get:
      operationId: listPets
      responses: { '200': { description: The pets } }`,
    check(spec, report) {
        const idFor = idMaker(spec);
        for (const { node, at, label, method, route } of (0,openapi_operations/* operationsOf */.CF)(spec)) {
            if (!node || (node.value.operationId !== undefined && node.value.operationId !== ''))
                continue;
            // A misspelt key is reported as an unknown field.
            if ((0,near_miss/* nearMiss */.bi)('operationId', Object.keys(node.value)))
                continue;
            const words = `${method.toLowerCase()} ${route.name.replaceAll('{', ' by ')}`.split(/[^A-Za-z\d]+/);
            const id = idFor(words.map((word, index) => (index ? word.charAt(0).toUpperCase() + word.slice(1) : word)).join(''));
            const edits = () => node.value.operationId === ''
                ? (0,edit/* setString */.gQ)((0,source_node/* child */.jf)(node, 'operationId'), id)
                : (0,edit/* add */.WQ)(node, { operationId: id }, true);
            report.atKey(at, `${label} has no 'operationId'`, `add one, such as ${(0,phrase/* quote */.hD)(id)}`, {
                fix: () => (0,rule/* fixOf */.BW)(`add the id ${(0,phrase/* quote */.hD)(id)}`, 'unsafe', edits()),
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/operation-parameters.js





/** Locations that take the whole of something, with the location that takes a part of it. */
const WHOLES = [
    ['body', 'formData'],
    ['querystring', 'query'],
];
function checkExclusive({ list }, report) {
    for (const [whole, part] of WHOLES) {
        const [first, ...others] = list.filter(({ node }) => node.value.in === whole);
        if (!first)
            continue;
        for (const { at, node } of others) {
            if (node.value.name !== first.node.value.name)
                report.atKey(at, `only one parameter may have 'in: ${whole}'`, 'merge them into one', { anchor: at.parent });
        }
        if (list.some(({ node }) => node.value.in === part)) {
            report.atKey(first.at, `'in: ${whole}' and 'in: ${part}' exclude each other in one operation`, 'use one of the two ways');
        }
    }
}
function checkList(parameters, report) {
    for (const [again, first] of (0,collections/* repeats */.D_)(parameters.list, ({ node }) => (0,openapi_operations/* parameterKey */.RZ)(node))) {
        const [place, ...name] = (0,openapi_operations/* parameterKey */.RZ)(again.node).split(' ');
        const hint = () => `it is on ${(0,source_node/* placeOf */.$t)(first.at, again.at)} too: remove one`;
        report.atKey(again.at, `parameters must be unique; the ${place} parameter ${(0,phrase/* quote */.hD)(name.join(' '))} is listed twice`, hint, { anchor: again.at.parent });
    }
    checkExclusive(parameters, report);
}
const operation_parameters_visitor = (node, report, spec) => checkList((0,openapi_operations/* parametersIn */.Kx)(spec, (0,source_node/* child */.jf)(node, 'parameters')), report);
const operationParameters = {
    id: 'operation-parameters',
    severity: 'error',
    summary: 'No parameter is listed twice, and none is combined with one that excludes it: two bodies, a body and a form, a query string and a query.',
    link: (0,rule/* oas */.MK)('operation-object'),
    bad: `
paths:
  /pets:
    parameters:
      - { name: limit, in: query, schema: { type: integer } }
      - { name: limit, in: query, schema: { type: integer } }`,
    good: `
paths:
  /pets:
    parameters:
      - { name: limit, in: query, schema: { type: integer } }
      - { name: page, in: query, schema: { type: integer } }`,
    visit: { Operation: operation_parameters_visitor, PathItem: operation_parameters_visitor },
    check(spec, report) {
        for (const operation of (0,openapi_operations/* operationsOf */.CF)(spec)) {
            if (operation.route.fields.has('parameters'))
                checkExclusive((0,openapi_operations/* parametersOf */.mC)(spec, operation), report);
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/operation-singular-tag.js



const operationSingularTag = {
    id: 'operation-singular-tag',
    severity: 'info',
    presets: ['strict'],
    summary: 'No operation has more than one tag, since generators repeat it for each.',
    link: (0,rule/* oas */.MK)('operation-object'),
    bad: `
paths:
  /pets:
    get: { operationId: listPets, tags: [pets, shops], responses: { '200': { description: The pets } } }`,
    good: `
paths:
  /pets:
    get: { operationId: listPets, tags: [pets], responses: { '200': { description: The pets } } }`,
    check(spec, report) {
        for (const { node, label } of (0,openapi_operations/* operationsOf */.CF)(spec)) {
            if (node && spec.items(node, 'tags').length > 1)
                report.atKey((0,source_node/* child */.jf)(node, 'tags'), `${label} has more than one tag`, 'keep the one that fits best');
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/operation-success-response.js


const operationSuccessResponse = {
    id: 'operation-success-response',
    severity: 'warning',
    presets: ['strict', 'agents'],
    summary: 'Each operation has a 2xx or 3xx response.',
    link: (0,rule/* oas */.MK)('responses-object'),
    bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '404': { description: No pets } } }`,
    good: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
    check: needsStatus(/^([23]|101)/, 'success', "add the response of a call that works, such as '200'"),
};

;// CONCATENATED MODULE: ./build/checks/operation-summary.js


const operationSummary = {
    id: 'operation-summary',
    severity: 'warning',
    presets: ['agents'],
    summary: 'Each operation has a summary, by which a model chooses it.',
    link: (0,rule/* oas */.MK)('operation-object'),
    bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
    good: `
paths:
  /pets:
    get: { operationId: listPets, summary: List pets, responses: { '200': { description: The pets } } }`,
    check: operationNeeds('summary', 'add one line that says what it does'),
};

;// CONCATENATED MODULE: ./build/checks/operation-tag-defined.js





const operationTagDefined = {
    id: 'operation-tag-defined',
    severity: 'warning',
    presets: ['strict'],
    summary: 'Each tag of an operation is declared at the top level.',
    link: (0,rule/* oas */.MK)('operation-object'),
    bad: `
tags: [{ name: pets }]
paths:
  /pets:
    get: { operationId: listPets, tags: [pet], responses: { '200': { description: The pets } } }`,
    good: `
tags: [{ name: pets }]
paths:
  /pets:
    get: { operationId: listPets, tags: [pets], responses: { '200': { description: The pets } } }`,
    check(spec, report) {
        const tags = spec.items(spec.root, 'tags');
        if (!spec.resolve((0,source_node/* child */.jf)(spec.root, 'tags')) || !tags.every((tag) => spec.resolve(tag)))
            return;
        const declared = new Set((0,source_value/* strings */.P$)(tags.map((tag) => spec.get(tag, 'name')?.value)));
        for (const tag of spec
            .all('Operation')
            .flatMap((operation) => spec.items(operation, 'tags'))
            .filter(source_node/* holdsString */.sd)) {
            if (!declared.has(tag.value))
                report.atValue(tag, `the tag ${(0,phrase/* quote */.hD)(tag.value)} is not declared`, () => (0,near_miss/* suggest */.ZA)(tag.value, declared, "declare it under the top-level 'tags'"));
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/operation-tags.js


const operationTags = {
    id: 'operation-tags',
    severity: 'warning',
    presets: ['strict'],
    summary: 'Each operation has a tag.',
    link: (0,rule/* oas */.MK)('operation-object'),
    bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
    good: `
paths:
  /pets:
    get: { operationId: listPets, tags: [pets], responses: { '200': { description: The pets } } }`,
    check: operationNeeds('tags', 'add the tag of its group'),
};

;// CONCATENATED MODULE: ./build/checks/parameter-description.js



const parameterDescription = {
    id: 'parameter-description',
    severity: 'warning',
    presets: ['strict', 'agents'],
    summary: 'Each parameter has a description.',
    link: (0,rule/* oas */.MK)('parameter-object'),
    bad: `
components:
  parameters:
    Limit: { name: limit, in: query, schema: { type: integer } }`,
    good: `
components:
  parameters:
    Limit: { name: limit, in: query, description: Pets on a page, schema: { type: integer } }`,
    visit: {
        Parameter: needs(({ value }) => `the parameter ${(0,phrase/* show */.WU)(value.name)}`, 'description', 'say what it means, and where a caller gets its value'),
    },
};

;// CONCATENATED MODULE: ./build/checks/parameter-type.js





const parameterType = {
    id: 'parameter-type',
    severity: 'warning',
    presets: ['agents'],
    versions: version/* OAS3 */.Z1,
    summary: 'Each parameter has a type.',
    link: (0,rule/* oas */.MK)('parameter-object'),
    bad: `
components:
  parameters:
    Limit: { name: limit, in: query, schema: {} }`,
    good: `
components:
  parameters:
    Limit: { name: limit, in: query, schema: { type: integer } }`,
    visit: {
        Parameter(node, report, spec) {
            const [media] = spec.members((0,source_node/* child */.jf)(node, 'content')).values();
            if (!isTyped(spec, (0,source_node/* child */.jf)(media ?? node, 'schema')))
                report.atKey(node, `the parameter ${(0,phrase/* show */.WU)(node.value.name)} has no type`, "add a 'type' to its schema");
        },
    },
};

;// CONCATENATED MODULE: ./build/checks/path-declarations-must-exist.js



const pathDeclarationsMustExist = {
    id: 'path-declarations-must-exist',
    severity: 'error',
    summary: 'Each template in a path has a name, a closing brace, and appears once.',
    link: (0,rule/* oas */.MK)('path-templating'),
    bad: `
paths:
  /pets/{}: {}`,
    good: `
paths:
  /pets/{petId}: {}`,
    check(spec, report) {
        for (const { name, at } of (0,openapi_operations/* pathsOf */.wG)(spec)) {
            const fault = (0,openapi_operations/* templateFault */.Rs)(name);
            if (fault)
                report.atKey(at, `the path ${(0,phrase/* quote */.hD)(name)} ${fault}`, "give each parameter a name of its own in braces, as in '/pets/{petId}'");
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/path-keys-no-trailing-slash.js



const pathKeysNoTrailingSlash = {
    id: 'path-keys-no-trailing-slash',
    severity: 'warning',
    summary: 'A path does not end in a slash, which servers and clients treat differently.',
    link: (0,rule/* oas */.MK)('paths-object'),
    bad: `
paths:
  /pets/: {}`,
    good: `
paths:
  /pets: {}`,
    check(spec, report) {
        for (const { name, at } of (0,openapi_operations/* pathsOf */.wG)(spec)) {
            if (name.length > 1 && name.endsWith('/'))
                report.atKey(at, `the path ${(0,phrase/* quote */.hD)(name)} ends in a slash`, 'remove the slash');
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/path-not-include-query.js



const pathNotIncludeQuery = {
    id: 'path-not-include-query',
    severity: 'error',
    summary: 'A path holds no query string. A fragment, which clients never send, is a warning.',
    link: (0,rule/* oas */.MK)('paths-object'),
    bad: `
paths:
  /pets?kind=cat: {}`,
    good: `
paths:
  /pets: {}`,
    check(spec, report) {
        for (const { name, at } of (0,openapi_operations/* pathsOf */.wG)(spec)) {
            if (name.includes('?'))
                report.atKey(at, `the path ${(0,phrase/* quote */.hD)(name)} holds a query string`, "declare parameters with 'in: query' instead");
            else if (name.includes('#')) {
                report.atKey(at, `the path ${(0,phrase/* quote */.hD)(name)} holds a fragment, which clients do not send`, 'remove it, and describe the variants in one operation', { severity: 'warning' });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/path-params.js







function declare(spec, operation, names) {
    const type = spec.version === '2.0' ? { type: 'string' } : { schema: { type: 'string' } };
    const parameters = names.map((name) => ({ name, in: 'path', required: true, ...type }));
    const list = (0,source_node/* child */.jf)(operation, 'parameters');
    const edits = list.value === undefined ? (0,edit/* add */.WQ)(operation, { parameters }, true) : (0,edit/* add */.WQ)(list, parameters);
    return (0,rule/* fixOf */.BW)(`declare the path parameter ${(0,phrase/* series */.Ul)(names.map(phrase/* quote */.hD), 'and')}`, 'safe', edits);
}
const inPath = ({ list }) => list.filter(({ node }) => node.value.in === 'path');
function checkRoute(spec, route, report) {
    const names = [...new Set((0,openapi_operations/* templateNames */.VQ)(route.name.split('?')[0] ?? ''))];
    const operations = (0,openapi_operations/* operationsIn */.E1)(spec, route).map((operation) => ({
        operation,
        parameters: (0,openapi_operations/* parametersOf */.mC)(spec, operation),
    }));
    const lacking = (parameters) => names.filter((name) => !parameters.list.some(({ node }) => node.value.name === name && !isElsewhere(node)));
    // A parameter with a misspelt location is a fault of its own, and may well be the one that is meant.
    const isElsewhere = (node) => ['query', 'header', 'cookie', 'querystring'].includes((0,source_value/* asText */.e1)(node.value.in)) ||
        (spec.version === '2.0' && ['body', 'formData'].includes((0,source_value/* asText */.e1)(node.value.in)));
    const reportUnused = (parameters) => {
        const unused = inPath(parameters).filter(({ node }) => !route.name.includes(`{${(0,source_value/* asText */.e1)(node.value.name)}}`));
        const missing = lacking(parameters);
        for (const { at, node } of unused) {
            const name = (0,source_value/* asText */.e1)(node.value.name);
            const meant = (0,near_miss/* nearMiss */.bi)(name, missing)?.name ?? missing[0];
            const hint = meant === undefined
                ? `add '{${name}}' to the path, or remove the parameter`
                : `the path has '{${meant}}': use one name for both`;
            const mark = at === node ? (0,source_node/* child */.jf)(node, 'name') : (0,source_node/* child */.jf)(at, '$ref');
            report.atValue(mark, `the path parameter ${(0,phrase/* quote */.hD)(name)} is not in the path ${(0,phrase/* quote */.hD)(route.name)}`, hint);
        }
        return unused.length >= missing.length;
    };
    if (operations.length === 0)
        reportUnused((0,openapi_operations/* parametersIn */.Kx)(spec, route.fields.get('parameters')));
    for (const { operation, parameters } of operations) {
        const { node } = operation;
        if (reportUnused(parameters) || parameters.unknown || !node)
            continue;
        const missing = lacking(parameters);
        const namesake = parameters.list.find((parameter) => missing.includes((0,source_value/* asText */.e1)(parameter.node.value.name)));
        for (const name of missing) {
            const hint = namesake?.node.value.name === name
                ? `the parameter of that name has 'in: ${(0,source_value/* asText */.e1)(namesake.node.value.in)}'; it needs 'in: path'`
                : `add a parameter with 'name: ${name}' and 'in: path'`;
            report.atKey(operation.at, `${operation.label} does not declare the path parameter ${(0,phrase/* quote */.hD)(name)}`, hint, {
                fix: () => namesake || inPath(parameters).length + missing.length > names.length
                    ? undefined
                    : declare(spec, node, missing),
            });
        }
    }
}
const pathParams = {
    id: 'path-params',
    severity: 'error',
    summary: 'Each `{name}` in a path has a path parameter, and each path parameter has its `{name}`.',
    link: (0,rule/* oas */.MK)('path-templating'),
    fixes: 'safe',
    bad: `
paths:
  /pets/{petId}:
    get:
      operationId: getPet
      responses: { '200': { description: A pet } }`,
    good: `
paths:
  /pets/{petId}:
    get:
      operationId: getPet
      parameters:
        - { name: petId, in: path, required: true, schema: { type: string } }
      responses: { '200': { description: A pet } }`,
    check(spec, report) {
        for (const route of (0,openapi_operations/* pathsOf */.wG)(spec))
            if (!(0,openapi_operations/* templateFault */.Rs)(route.name))
                checkRoute(spec, route, report);
    },
};

;// CONCATENATED MODULE: ./build/checks/read-or-write-only.js



const readOrWriteOnly = {
    id: 'read-or-write-only',
    severity: 'error',
    versions: version/* OAS3 */.Z1,
    summary: 'No property is both `readOnly` and `writeOnly`. From 3.1 on this is a warning.',
    link: (0,rule/* oas */.MK)('schema-object', '3.0.4'),
    bad: `
components:
  schemas:
    Secret: { type: string, readOnly: true, writeOnly: true }`,
    good: `
components:
  schemas:
    Secret: { type: string, writeOnly: true }`,
    visit: {
        Schema(node, report, spec) {
            if (node.value.readOnly !== true || node.value.writeOnly !== true)
                return;
            const message = "a value that is both 'readOnly' and 'writeOnly' fits neither a request nor a response";
            report.atKey((0,source_node/* child */.jf)(node, 'writeOnly'), message, 'keep one of the two', {
                severity: (0,version/* isModern */.oy)(spec.version) ? 'warning' : undefined,
            });
        },
    },
};

;// CONCATENATED MODULE: ./build/checks/ref-placement.js




const refPlacement = {
    id: 'ref-placement',
    severity: 'warning',
    presets: ['strict'],
    summary: 'A `$ref` stands only where the specification allows one. Elsewhere, only tools that bundle first can read it.',
    link: (0,rule/* oas */.MK)('reference-object'),
    bad: `
paths:
  /pets:
    get: { $ref: '#/x-operations/list' }
x-operations:
  list: { operationId: listPets, responses: { '200': { description: The pets } } }`,
    good: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
    check(spec, report) {
        for (const site of spec.walked.refs) {
            const type = (0,grammar/* typeIn */.ih)(site.expected);
            if (site.kind !== 'ref' || !site.expected || (type && spec.grammar.get(type)?.ref))
                continue;
            const message = `${(0,version/* nameOf */.Vb)(spec.version)} has no '$ref' in place of ${(0,grammar/* describeShape */.vJ)(spec.grammar, site.expected)}`;
            report.atKey((0,openapi_spec/* refNode */.EI)(site), message, 'write the value here, or publish a bundled copy');
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/ref-target-kind.js




const refTargetKind = {
    id: 'ref-target-kind',
    severity: 'error',
    summary: 'A ref leads to the kind of object that its place calls for.',
    link: (0,rule/* oas */.MK)('reference-object'),
    bad: `
components:
  schemas:
    Pet: { type: object }
  responses:
    Found: { $ref: '#/components/schemas/Pet' }`,
    good: `
components:
  schemas:
    Pet: { type: object }
  responses:
    Found:
      description: A pet
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Pet' }`,
    check(spec, report) {
        for (const site of spec.walked.refs) {
            if (site.wrongKind === undefined || !site.expected)
                continue;
            const wanted = (0,grammar/* describeShape */.vJ)(spec.grammar, site.expected.options?.[0] ?? site.expected);
            const wraps = /response|request body/.test(wanted) && site.wrongKind.includes('schema');
            const hint = wraps ? `write ${wanted} here, and refer to the schema from inside it` : `refer to ${wanted}`;
            report.atValue((0,openapi_spec/* refNode */.EI)(site), `${(0,phrase/* quote */.hD)(site.ref)} must lead to ${wanted}; it leads to ${site.wrongKind}`, hint);
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/reference-fields.js


const referenceFields = {
    id: 'reference-fields',
    severity: 'warning',
    versions: ['3.1', '3.2'],
    summary: 'Outside schemas and path items, only `summary` and `description` count beside a `$ref`.',
    link: (0,rule/* oas */.MK)('reference-object'),
    bad: `
components:
  headers:
    Trace: { schema: { type: string } }
    Span: { $ref: '#/components/headers/Trace', required: true }`,
    good: `
components:
  headers:
    Trace: { schema: { type: string } }
    Span: { $ref: '#/components/headers/Trace', description: The span }`,
    check(spec, report) {
        for (const { node } of spec.walked.siblings) {
            if (/^(summary$|description$|x-)/.test(String(node.key)))
                continue;
            const message = `${(0,phrase/* quote */.hD)(node.key)} is beside a '$ref', where only 'summary' and 'description' count`;
            report.atKey(node, message, "move it into the ref's target, or remove it");
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/remote-refs.js



const remoteRefs = {
    id: 'remote-refs',
    severity: 'info',
    summary: 'A ref to a URL is never fetched, so what it leads to is not checked.',
    link: (0,rule/* oas */.MK)('reference-object'),
    bad: `
components:
  schemas:
    Pet: { $ref: 'https://schemas.example.com/pet.json' }`,
    good: `
components:
  schemas:
    Pet: { type: object }`,
    check(spec, report) {
        for (const site of spec.walked.refs) {
            if (site.resolution.kind !== 'remote')
                continue;
            const hint = 'to have it checked, keep a copy in the repository and refer to that';
            report.atValue((0,openapi_spec/* refNode */.EI)(site), `the remote reference ${(0,phrase/* quote */.hD)(site.ref)} was not checked`, hint);
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/schema-bounds.js




const PAIRS = [
    ['minimum', 'maximum'],
    ['exclusiveMinimum', 'maximum'],
    ['minimum', 'exclusiveMaximum'],
    ['exclusiveMinimum', 'exclusiveMaximum'],
    ['minLength', 'maxLength'],
    ['minItems', 'maxItems'],
    ['minProperties', 'maxProperties'],
    ['minContains', 'maxContains'],
];
/** Before 3.1, an exclusive bound is a flag on the plain one. */
function checkFlags(node, report) {
    for (const [flag, bound] of [
        ['exclusiveMinimum', 'minimum'],
        ['exclusiveMaximum', 'maximum'],
    ]) {
        if (node.value[flag] !== true ||
            node.value[bound] !== undefined ||
            (0,near_miss/* nearMiss */.bi)(bound, Object.keys(node.value).filter((key) => !/^m..imum$/.test(key))))
            continue;
        report.atKey((0,source_node/* child */.jf)(node, flag), `'${flag}' has no effect without '${bound}'`, `add '${bound}'`, {
            severity: 'warning',
        });
    }
}
const schemaBounds = {
    id: 'schema-bounds',
    severity: 'error',
    summary: 'No lower bound is above its upper bound. An exclusive flag without its bound is a warning.',
    link: (0,rule/* oas */.MK)('schema-object'),
    bad: `
components:
  schemas:
    Age: { type: integer, minimum: 30, maximum: 0 }`,
    good: `
components:
  schemas:
    Age: { type: integer, minimum: 0, maximum: 30 }`,
    visit: (0,rule/* onValueKeywords */.fT)((node, report, spec) => {
        const { value } = node;
        const hasFlag = value.exclusiveMinimum === true || value.exclusiveMaximum === true;
        if (hasFlag && !(0,version/* isModern */.oy)(spec.version))
            checkFlags(node, report);
        if ((value.maximum ??
            value.exclusiveMaximum ??
            value.maxLength ??
            value.maxItems ??
            value.maxProperties ??
            value.maxContains) === undefined)
            return;
        for (const [lower, upper] of PAIRS) {
            const [low, high] = [value[lower], value[upper]];
            if (typeof low !== 'number' || typeof high !== 'number' || (high < 0 && !/imum$/.test(upper)))
                continue;
            const flagged = lower === 'minimum' && hasFlag;
            const exclusive = flagged || lower.startsWith('exclusive') || upper.startsWith('exclusive');
            if (low < high || (low === high && !exclusive))
                continue;
            report.atValue((0,source_node/* child */.jf)(node, lower), `no value fits between '${lower}: ${low}' and '${upper}: ${high}'`, 'swap the bounds, or correct one');
        }
    }),
};

;// CONCATENATED MODULE: ./build/checks/security-declared.js


const securityDeclared = {
    id: 'security-declared',
    severity: 'warning',
    presets: ['agents'],
    summary: 'Each operation says what credentials it needs, or that it needs none.',
    link: (0,rule/* oas */.MK)('security-requirement-object'),
    bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
    good: `
paths:
  /pets:
    get: { operationId: listPets, security: [], responses: { '200': { description: The pets } } }`,
    check(spec, report) {
        for (const { node, at, label } of spec.root.value.security === undefined ? callable(spec) : []) {
            if (node.value.security === undefined)
                report.atKey(at, `${label} does not declare its security`, "add 'security' here or at the top level; 'security: []' says that it is public");
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/security-defined.js





/** Undefined where the document cannot tell, as for OpenID Connect. */
function scopesOf(spec, scheme) {
    if (scheme.value.type !== 'oauth2')
        return undefined;
    const flows = spec.version === '2.0'
        ? [scheme]
        : [...spec.members((0,source_node/* child */.jf)(scheme, 'flows'))].flatMap(([key, flow]) => (key.startsWith('x-') ? [] : [flow]));
    const maps = flows.map((flow) => spec.get(flow, 'scopes'));
    return maps.length > 0 && maps.every(source_node/* holdsObject */.uz)
        ? new Set(maps.flatMap((map) => [...spec.members(map).keys()]))
        : undefined;
}
const securityDefined = {
    id: 'security-defined',
    severity: 'error',
    summary: 'A security requirement names a declared scheme, and only scopes that the scheme has.',
    link: (0,rule/* oas */.MK)('security-requirement-object'),
    bad: `
security:
  - apikey: []
components:
  securitySchemes:
    apiKey: { type: apiKey, in: header, name: X-Key }`,
    good: `
security:
  - apiKey: []
components:
  securitySchemes:
    apiKey: { type: apiKey, in: header, name: X-Key }`,
    check(spec, report) {
        const section = spec.section('securitySchemes');
        if (!section)
            return;
        const schemes = spec.members(section);
        const scopes = new Map();
        for (const [name, at] of spec.all('SecurityRequirement').flatMap((requirement) => [...spec.members(requirement)])) {
            const declared = schemes.get(name);
            if (!declared) {
                // From 3.2 on, a scheme may be named by URI.
                if (spec.version === '3.2' && /[#/:]/.test(name))
                    continue;
                const hint = () => (0,near_miss/* suggest */.ZA)(name, schemes.keys(), `declare it under ${spec.version === '2.0' ? "'securityDefinitions'" : "'components/securitySchemes'"}`);
                report.atKey(at, `the security scheme ${(0,phrase/* quote */.hD)(name)} is not declared`, hint);
                continue;
            }
            const scheme = spec.resolve(declared);
            if (!(0,source_node/* holdsObject */.uz)(scheme))
                continue;
            const known = (0,collections/* remember */.kY)(scopes, name, () => scopesOf(spec, scheme));
            for (const scope of known ? (0,source_node/* children */.Y_)(at).filter(source_node/* holdsString */.sd) : []) {
                if (known?.has(scope.value))
                    continue;
                const hint = () => (0,near_miss/* suggest */.ZA)(scope.value, known ?? [], "add it to the scheme's 'scopes'");
                report.atValue(scope, `the security scheme ${(0,phrase/* quote */.hD)(name)} has no scope ${(0,phrase/* quote */.hD)(scope.value)}`, hint);
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/server-not-example.js



const serverNotExample = {
    id: 'server-not-example',
    severity: 'warning',
    presets: ['strict'],
    summary: 'No server is the placeholder `example.com`.',
    link: (0,rule/* oas */.MK)('server-object'),
    bad: `
servers: [{ url: 'https://example.com' }]`,
    good: `
servers: [{ url: 'https://pets.test' }]`,
    check(spec, report) {
        for (const url of (0,openapi_operations/* serverUrls */.gB)(spec)) {
            if (/(^|[/.])example\.(com|org|net)([:/]|$)/i.test(url.value))
                report.atValue(url, `the server ${(0,phrase/* quote */.hD)(url.value)} is a placeholder`, "write the API's real address");
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/server-trailing-slash.js



const serverTrailingSlash = {
    id: 'server-trailing-slash',
    severity: 'warning',
    presets: ['strict'],
    summary: "A server's URL does not end in a slash, which the paths would double.",
    link: (0,rule/* oas */.MK)('server-object'),
    bad: `
servers: [{ url: 'https://pets.test/' }]`,
    good: `
servers: [{ url: 'https://pets.test' }]`,
    check(spec, report) {
        for (const url of (0,openapi_operations/* serverUrls */.gB)(spec)) {
            if (url.value.length > 1 && url.value.endsWith('/'))
                report.atValue(url, `the server ${(0,phrase/* quote */.hD)(url.value)} ends in a slash`, 'remove the slash');
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/server-variables.js







const serverVariables = {
    id: 'server-variables',
    severity: 'error',
    versions: version/* OAS3 */.Z1,
    summary: "Each variable in a server's URL is declared, with a default that its `enum` allows. An unused one is a warning.",
    link: (0,rule/* oas */.MK)('server-variable-object'),
    bad: `
servers:
  - url: https://{region}.pets.test`,
    good: `
servers:
  - url: https://{region}.pets.test
    variables:
      region: { default: eu, enum: [eu, us] }`,
    visit: {
        Server(node, report, spec) {
            const url = (0,source_node/* child */.jf)(node, 'url');
            const written = (0,source_node/* child */.jf)(node, 'variables');
            if (!(0,source_node/* holdsString */.sd)(url) || (written.value !== undefined && !(0,source_node/* holdsObject */.uz)(spec.resolve(written))))
                return;
            const fault = (0,openapi_operations/* braceFault */.Il)(url.value);
            if (fault)
                return report.atValue(url, `the server's URL ${fault}`, "write each variable as '{name}'");
            const variables = spec.members(written);
            const used = new Set((0,openapi_operations/* templateNames */.VQ)(url.value));
            const unused = new Set([...variables.keys()].filter((name) => !used.has(name)));
            for (const name of used) {
                if (variables.has(name))
                    continue;
                const miss = (0,near_miss/* nearMiss */.bi)(name, unused);
                if (miss)
                    unused.delete(miss.name);
                report.atValue(url, `the server variable ${(0,phrase/* quote */.hD)(name)} is not declared`, (0,near_miss/* didYouMean */.au)(miss) ?? "declare it under 'variables', with a 'default'");
            }
            for (const name of unused) {
                report.atKey((0,source_node/* child */.jf)(written, name), `the server variable ${(0,phrase/* quote */.hD)(name)} is not used`, `put '{${name}}' in the URL, or remove it`, { severity: 'warning' });
            }
        },
        ServerVariable(node, report, spec) {
            const { default: value, enum: values } = node.value;
            if (value === undefined) {
                if (!(0,near_miss/* nearMiss */.bi)('default', Object.keys(node.value)))
                    report.atKey(node, `the server variable ${(0,phrase/* quote */.hD)(node.key)} has no 'default'`, "add a 'default'");
            }
            else if ((0,source_value/* isList */.Lv)(values) && values.length === 0) {
                if (spec.version === '3.0')
                    report.atValue((0,source_node/* child */.jf)(node, 'enum'), "a server variable's 'enum' must not be empty", 'list the values, or remove it');
            }
            else if (typeof value === 'string' && (0,source_value/* isList */.Lv)(values) && !values.map(source_value/* asText */.e1).includes(value)) {
                report.atValue((0,source_node/* child */.jf)(node, 'default'), `the default ${(0,phrase/* quote */.hD)(value)} is not in the variable's 'enum'`, (0,near_miss/* suggest */.ZA)(value, values.map(source_value/* asText */.e1), `use ${(0,phrase/* oneOf */.yL)(values)}`));
            }
        },
    },
};

// EXTERNAL MODULE: ./build/checks/structure.js + 3 modules
var structure = __nccwpck_require__(1079);
// EXTERNAL MODULE: ./build/checks/syntax.js
var syntax = __nccwpck_require__(9193);
;// CONCATENATED MODULE: ./build/checks/tag-description.js



const tagDescription = {
    id: 'tag-description',
    severity: 'warning',
    presets: ['strict'],
    summary: 'Each tag has a description.',
    link: (0,rule/* oas */.MK)('tag-object'),
    bad: `
tags: [{ name: pets }]`,
    good: `
tags: [{ name: pets, description: Animals to adopt }]`,
    visit: {
        Tag: needs(({ value }) => `the tag ${(0,phrase/* show */.WU)(value.name)}`, 'description', 'say what its operations have in common'),
    },
};

;// CONCATENATED MODULE: ./build/checks/tag-parents.js





const tagParents = {
    id: 'tag-parents',
    severity: 'error',
    versions: ['3.2'],
    summary: "A tag's `parent` is a declared tag, and no tag is its own ancestor.",
    link: (0,rule/* oas */.MK)('tag-object', '3.2.0'),
    bad: `
tags:
  - { name: pets }
  - { name: cats, parent: pet }`,
    good: `
tags:
  - { name: pets }
  - { name: cats, parent: pets }`,
    check(spec, report) {
        const tags = new Map(spec.all('Tag').map((tag) => [tag.value.name, (0,source_node/* child */.jf)(tag, 'parent')]));
        const complete = spec.items(spec.root, 'tags').every((tag) => spec.resolve(tag));
        const seen = new Set();
        for (const [name, parent] of tags) {
            if ((0,source_node/* holdsString */.sd)(parent) && !tags.has(parent.value) && complete) {
                report.atValue(parent, `the parent ${(0,phrase/* quote */.hD)(parent.value)} is not a declared tag`, () => (0,near_miss/* suggest */.ZA)(parent.value, (0,source_value/* strings */.P$)([...tags.keys()]), "declare it under 'tags'"));
            }
            const chain = [];
            let at = name;
            for (; tags.has(at) && !seen.has(at); at = tags.get(at)?.value) {
                seen.add(at);
                chain.push(at);
            }
            const [first] = chain.includes(at) ? (0,source_value/* strings */.P$)(chain.slice(chain.indexOf(at))).sort() : [];
            const node = first === undefined ? undefined : tags.get(first);
            if (node)
                report.atValue(node, `the tag ${(0,phrase/* show */.WU)(first)} is its own ancestor`, "remove one 'parent' of the circle");
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/shared/value-type.js



/** Reports a value that lacks its schema's type, and says whether it did. */
function reportWrongType(spec, node, schema, subject, report, mild = false) {
    const { value } = node;
    const types = (0,schemas/* typesOf */.pl)(spec, schema.value);
    if (!types || (0,schemas/* hasType */.df)(types, value))
        return false;
    // From 3.1 on `nullable` is an unknown keyword, which is the one fault here.
    if (value === null && schema.value.nullable === true)
        return true;
    const allowNull = (0,version/* isModern */.oy)(spec.version)
        ? "add 'null' to 'type'"
        : `add '${spec.version === '2.0' ? 'x-' : ''}nullable: true'`;
    const hint = value === null
        ? `${allowNull}, or remove the value`
        : types.includes('string') && typeof value !== 'object'
            ? 'put quotes around it'
            : types.includes('array')
                ? 'put it in a list'
                : "correct the value or 'type'";
    const message = `${subject} must be of type ${(0,phrase/* oneOf */.yL)(types)}; found ${(0,phrase/* describe */.q0)(value)}`;
    report.atValue(node, message, hint, { severity: mild || value === null ? 'warning' : undefined });
    return true;
}

;// CONCATENATED MODULE: ./build/checks/typed-enum.js






const typedEnum = {
    id: 'typed-enum',
    severity: 'error',
    summary: "Each `enum` or `const` value has the schema's type; otherwise it can never be used.",
    link: (0,rule/* oas */.MK)('schema-object'),
    bad: `
components:
  schemas:
    Size: { type: string, enum: [small, 2] }`,
    good: `
components:
  schemas:
    Size: { type: string, enum: [small, '2'] }`,
    visit: (0,rule/* onValueKeywords */.fT)((node, report, spec) => {
        const { enum: values, const: constant } = node.value;
        const types = values === undefined && constant === undefined ? undefined : (0,schemas/* typesOf */.pl)(spec, node.value);
        if (!types)
            return;
        const list = (0,source_node/* child */.jf)(node, 'enum');
        const wrong = (0,source_value/* isList */.Lv)(values) && !values.every((value) => (0,schemas/* hasType */.df)(types, value)) ? (0,source_node/* children */.Y_)(list) : [];
        for (const item of constant !== undefined && (0,version/* isModern */.oy)(spec.version) ? [...wrong, (0,source_node/* child */.jf)(node, 'const')] : wrong) {
            reportWrongType(spec, item, node, `the ${item.parent === list ? 'enum' : 'const'} value`, report);
        }
    }),
};

;// CONCATENATED MODULE: ./build/checks/undefined-required-properties.js









function nestedOrAbsent(item, properties, fix) {
    const name = (0,source_value/* asText */.e1)(item.value);
    for (const [owner, property] of properties) {
        const nested = (0,source_node/* child */.jf)((0,source_node/* child */.jf)(property, 'properties'), name);
        if (nested.value !== undefined) {
            return {
                hint: `${(0,phrase/* quote */.hD)(name)} is on ${(0,source_node/* placeOf */.$t)(nested, item)}, as a property of ${(0,phrase/* quote */.hD)(owner)}: move it out, or require it there`,
                fix,
            };
        }
    }
    return { hint: `define it under 'properties', or remove it from 'required'`, fix };
}
const undefinedRequiredProperties = {
    id: 'undefined-required-properties',
    severity: 'error',
    summary: 'Each required name is a property of the schema, or of another schema that describes the same object.',
    link: (0,rule/* oas */.MK)('schema-object'),
    fixes: 'safe and unsafe',
    bad: `
components:
  schemas:
    Pet:
      required: [petid]
      properties:
        petId: { type: string }`,
    good: `
components:
  schemas:
    Pet:
      required: [petId]
      properties:
        petId: { type: string }`,
    visit: {
        Schema(node, report, spec) {
            const { required, properties } = node.value;
            if (!(0,source_value/* isList */.Lv)(required) ||
                required.every((name) => typeof name !== 'string' || (0,source_value/* own */.ZV)(properties, name) !== undefined))
                return;
            const scope = (0,object_scope/* objectScope */.a)(spec, node);
            if (!scope.closed)
                return;
            const list = (0,source_node/* child */.jf)(node, 'required');
            const spell = (0,collections/* lazy */.RZ)(() => (0,near_miss/* speller */.ud)(scope.properties.keys()));
            required.forEach((name, index) => {
                if (typeof name !== 'string' || scope.defines(name))
                    return;
                const item = (0,source_node/* child */.jf)(list, index);
                const cause = () => {
                    const slip = (0,causes_slip/* slipFrom */.L)(spec, node, name);
                    if (slip)
                        return slip;
                    const miss = spell()(name);
                    if (miss && !required.includes(miss.name)) {
                        const edits = miss.unique ? (0,edit/* setString */.gQ)(item, miss.name) : undefined;
                        return {
                            hint: (0,near_miss/* didYouMean */.au)(miss),
                            fix: (0,rule/* fixOf */.BW)(`require ${(0,phrase/* quote */.hD)(miss.name)}`, miss.caseOnly ? 'safe' : 'unsafe', edits),
                        };
                    }
                    const drop = (0,rule/* fixOf */.BW)(`drop ${(0,phrase/* quote */.hD)(name)} from 'required'`, 'unsafe', (0,edit/* remove */.TF)(required.length === 1 ? list : item));
                    return nestedOrAbsent(item, scope.properties, drop);
                };
                report.atValue(item, `required properties must be defined; ${(0,phrase/* quote */.hD)(name)} is not defined`, ...(0,rule/* because */.xx)(cause));
            });
        },
    },
};

// EXTERNAL MODULE: ./build/checks/causes/other-version.js
var other_version = __nccwpck_require__(1014);
// EXTERNAL MODULE: ./build/checks/causes/unknown-key.js
var unknown_key = __nccwpck_require__(9261);
;// CONCATENATED MODULE: ./build/checks/unknown-keyword.js










const OLDER_KEYWORDS = ['additionalItems', 'id', '$recursiveRef', '$recursiveAnchor'];
function nullableAsType(nullable, schema) {
    const type = (0,source_node/* child */.jf)(schema, 'type');
    const types = (0,source_value/* strings */.P$)(type.value);
    if (nullable.value === false || types.includes('null'))
        return (0,edit/* remove */.TF)(nullable);
    return nullable.value === true && types.length > 0
        ? (0,rule/* together */.bs)([(0,edit/* setValue */.KY)(type, [...types, 'null']), (0,edit/* remove */.TF)(nullable)])
        : undefined;
}
function whyUnknown(spec, node, schema, type) {
    const key = String(node.key);
    const otherVersion = (0,other_version/* otherVersionHint */.Q)('Schema', key, spec.version);
    const misspeltItems = (0,unknown_key/* intendedField */.aN)(node, type) === 'items' && (0,source_value/* own */.ZV)(schema.value, 'type') === 'array';
    const slip = misspeltItems ? undefined : (0,causes_slip/* slipOf */.K)(spec, schema, key);
    if (slip)
        return slip;
    if (!otherVersion)
        return (0,unknown_key/* typoOf */.ou)(node, type) ?? { hint: `remove it, or keep it as the extension ${(0,phrase/* quote */.hD)(`x-${key}`)}` };
    const edits = key === 'nullable' && (0,version/* isModern */.oy)(spec.version) ? nullableAsType(node, schema) : undefined;
    return { hint: otherVersion, fix: (0,rule/* fixOf */.BW)("say 'nullable' with the type", 'unsafe', edits, true) };
}
const unknownKeyword = {
    id: 'unknown-keyword',
    severity: 'error',
    summary: "Each key of a schema is a keyword of the document's version, or an `x-` extension. From 3.1 on this is a warning.",
    link: (0,rule/* oas */.MK)('schema-object'),
    fixes: 'safe and unsafe',
    bad: `
components:
  schemas:
    Pet:
      properties:
        name:
          type: string
          age:
            type: integer`,
    good: `
components:
  schemas:
    Pet:
      properties:
        name:
          type: string
        age:
          type: integer`,
    check(spec, report) {
        const severity = (0,version/* isModern */.oy)(spec.version) ? 'warning' : undefined;
        for (const { node, type } of spec.walked.strays) {
            const schema = node.parent;
            if (type.name !== 'Schema' ||
                !schema ||
                (OLDER_KEYWORDS.includes(String(node.key)) && (0,schemas/* inOlderDialect */.c6)(spec, schema)))
                continue;
            const message = `${(0,phrase/* quote */.hD)(node.key)} is not a schema keyword in ${(0,version/* nameOf */.Vb)(spec.version)}`;
            report.atKey(node, message, ...(0,rule/* because */.xx)(() => whyUnknown(spec, node, schema, type), { severity }));
        }
    },
};

// EXTERNAL MODULE: ./build/base/deadline.js
var deadline = __nccwpck_require__(8606);
// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
// EXTERNAL MODULE: ./build/validation/dialect.js
var dialect = __nccwpck_require__(2508);
;// CONCATENATED MODULE: ./build/validation/examples.js




const isJsonType = (mediaType) => /[/+]json\s*(;|$)/i.test(String(mediaType));
/** A string may be the serialised form of a value that is no string, such as XML or `1,2,3`. */
function isSerialised(spec, value, schema, scalarsToo) {
    if (typeof value.value !== 'string')
        return false;
    const { parts } = (0,schemas/* conjunction */.Du)(spec, [schema], ['oneOf', 'anyOf']);
    const types = parts.flatMap((part) => (part.value.properties ? ['object'] : (0,source_value/* strings */.P$)(part.value.type)));
    return !types.includes('string') && (scalarsToo || types.includes('object') || types.includes('array'));
}
/** In callbacks and webhooks the server writes the request, so `readOnly` has no clear side there. */
function directionOf(spec, node) {
    let direction = 'either';
    for (let at = node; at; at = at.parent) {
        const type = spec.walked.types.get(at.value);
        if (type === 'Callback' || (at.key === 'webhooks' && !at.parent?.parent))
            return 'either';
        if (type === 'Parameter' || type === 'RequestBody')
            direction = 'request';
        else if (type === 'Response')
            direction = 'response';
    }
    return direction;
}
/** Every example of a spec, with the schema that it should fit. */
function examplesOf(spec) {
    const found = [];
    for (const schema of spec.all('Schema')) {
        const { example, examples } = schema.value;
        if (example !== undefined &&
            !(/^\s*</.test(typeof example === 'string' ? example : '') &&
                isSerialised(spec, (0,source_node/* child */.jf)(schema, 'example'), schema, false))) {
            found.push({ value: (0,source_node/* child */.jf)(schema, 'example'), schema, direction: 'either' });
        }
        if ((0,source_value/* isList */.Lv)(examples) && spec.grammar.get('Schema')?.fields.has('examples')) {
            for (const value of (0,source_node/* children */.Y_)((0,source_node/* child */.jf)(schema, 'examples')))
                found.push({ value, schema, direction: 'either' });
        }
    }
    const pairs = {
        request: new Map(),
        response: new Map(),
        either: new Map(),
    };
    const collect = (holder, schema, form) => {
        if (schema?.value === undefined || (holder.value.example === undefined && holder.value.examples === undefined))
            return;
        const direction = directionOf(spec, holder);
        const named = [...spec.members((0,source_node/* child */.jf)(holder, 'examples')).values()].flatMap((entry) => {
            const example = spec.resolve(entry);
            return example ? [(0,source_node/* child */.jf)(example, 'value'), (0,source_node/* child */.jf)(example, 'dataValue')] : [];
        });
        for (const value of [(0,source_node/* child */.jf)(holder, 'example'), ...named]) {
            if (value.value === undefined)
                continue;
            // Many operations pair one shared example with one shared schema.
            const checked = (0,collections/* remember */.kY)(pairs[direction], value.parent?.value, () => new Set());
            const key = Object.keys(schema.value ?? {}).length === 1 && value.key === 'value'
                ? (spec.target(schema) ?? schema).value
                : value;
            if (checked.has(key) ||
                (form !== 'json' && value.key !== 'dataValue' && isSerialised(spec, value, schema, form === 'other')))
                continue;
            checked.add(key);
            found.push({ value, schema, direction });
        }
    };
    if (spec.version === '2.0') {
        for (const response of spec.all('Response')) {
            const schema = (0,source_node/* child */.jf)(response, 'schema');
            for (const [type, value] of schema.value === undefined ? [] : spec.members((0,source_node/* child */.jf)(response, 'examples'))) {
                if (isJsonType(type) || !isSerialised(spec, value, schema, true))
                    found.push({ value, schema, direction: 'response' });
            }
        }
        return found;
    }
    for (const media of spec.all('MediaType'))
        collect(media, (0,source_node/* child */.jf)(media, 'schema'), isJsonType(media.key) ? 'json' : 'other');
    for (const holder of [...spec.all('Parameter'), ...spec.all('Header')]) {
        const [media] = holder.value.content ? spec.members((0,source_node/* child */.jf)(holder, 'content')).values() : [];
        collect(holder, media ? spec.get(media, 'schema') : (0,source_node/* child */.jf)(holder, 'schema'), 'style');
    }
    return found;
}
/** The schemas that hold or reach a broken part. What they admit is unknown. */
const unsoundSchemas = (0,collections/* perObject */.F3)((spec) => {
    const { refs, misfits } = spec.walked;
    const unknown = refs.filter((site) => site.kind === 'dynamic' ||
        site.resolution.kind !== 'found' ||
        (site.kind === 'ref' && !spec.resolve(site.holder)));
    const queue = [...unknown.map((site) => site.holder), ...misfits.map(({ node }) => node)];
    const unsound = new Set();
    if (queue.length === 0)
        return unsound;
    const referrers = new Map();
    for (const { resolution, holder } of refs)
        if (resolution.kind === 'found')
            (0,collections/* append */.BC)(referrers, resolution.node.value, holder);
    for (const start of queue) {
        for (let at = start; at && !unsound.has(at.value); at = at.parent) {
            if (typeof at.value !== 'object' || at.value === null)
                continue;
            unsound.add(at.value);
            for (const holder of referrers.get(at.value) ?? [])
                queue.push(holder);
        }
    }
    return unsound;
});

// EXTERNAL MODULE: ./build/validation/violations.js + 3 modules
var violations = __nccwpck_require__(8504);
;// CONCATENATED MODULE: ./build/checks/shared/fit.js









/** Each costs two seconds, so a file full of them ends the run instead. */
const MAX_OVERDUE = 3;
function subjectOf(node, example) {
    if (node === example || !node.parent)
        return 'it';
    return typeof node.key === 'number'
        ? `an item${node.parent === example ? '' : ` of ${subjectOf(node.parent, example)}`}`
        : (0,phrase/* quote */.hD)(node.key);
}
function reportViolation({ value, schema }, { path, keyword, predicate, wanted = [] }, noun, report) {
    const { node } = (0,source_node/* descend */.Xn)(value, path);
    const hint = () => {
        const remedy = `correct the ${noun}, or the schema on ${(0,source_node/* placeOf */.$t)(schema, node)}`;
        return keyword === 'enum'
            ? (0,near_miss/* suggest */.ZA)((0,source_value/* strings */.P$)([node.value]).join(), (0,source_value/* strings */.P$)(wanted), `the values are ${(0,phrase/* oneOf */.yL)(wanted, 8)}; ${remedy}`)
            : remedy;
    };
    const atKey = keyword === 'required' ||
        keyword === 'not' ||
        (typeof node.value === 'object' && node.value !== null && keyword !== 'type');
    (atKey ? report.atKey : report.atValue)(node, `the ${noun} does not fit its schema: ${subjectOf(node, value)} ${predicate}`, hint, { severity: 'warning' });
}
/** Validates each value against its schema. A schema with a broken part has no say. */
function checkFit(spec, values, noun, report) {
    if (values.length === 0)
        return;
    const unsound = unsoundSchemas(spec);
    const dialects = {
        request: new dialect/* Dialect */.V(spec, 'request'),
        response: new dialect/* Dialect */.V(spec, 'response'),
        either: new dialect/* Dialect */.V(spec, 'either'),
    };
    const failures = new Map();
    let overdue = 0;
    (0,deadline/* eachInTime */.cy)(values.filter(({ schema }) => !unsound.has(schema.value)), (example) => {
        const dialect = dialects[example.direction];
        try {
            const found = (0,violations/* violations */.x)(example.value.value, dialect.convert(example.schema), dialect.lookup);
            if (found.length > 0)
                failures.set(example, found);
        }
        catch (error) {
            // A schema that includes itself has no verdict, and nor has a key that is not well-formed Unicode.
            if (!(error instanceof RangeError || error instanceof URIError))
                throw error;
        }
    }, ({ value }) => {
        const cause = "a 'pattern' in its schema backtracks without end, or its choices multiply";
        const remedy = 'rewrite the pattern without nested repetition such as (a+)+';
        if (++overdue >= MAX_OVERDUE) {
            throw new errors/* GuardError */.U$(`${value.file.path}:${(0,source_node/* lineOf */.cA)(value)}: checking ${noun}s was stopped: ${cause}; ${remedy}`);
        }
        report.atKey(value, `checking the ${noun} was stopped: ${cause}`, remedy, { severity: 'warning' });
    });
    for (const [example, found] of failures)
        for (const violation of found)
            reportViolation(example, violation, noun, report);
}

;// CONCATENATED MODULE: ./build/checks/valid-default.js





const validDefault = {
    id: 'valid-default',
    severity: 'error',
    summary: 'A `default` fits its schema. Only the wrong type, before 3.1, is an error.',
    link: (0,rule/* oas */.MK)('schema-object'),
    bad: `
components:
  schemas:
    Limit: { type: integer, default: '20' }`,
    good: `
components:
  schemas:
    Limit: { type: integer, default: 20 }`,
    check(spec, report) {
        const simple = spec.version === '2.0' ? [...spec.all('Parameter'), ...spec.all('Header'), ...spec.all('Items')] : [];
        const defaults = [...spec.all('Schema'), ...simple]
            .filter(({ value }) => value.default !== undefined && value.in !== 'body')
            .map((schema) => ({ schema, value: (0,source_node/* child */.jf)(schema, 'default'), direction: 'either' }))
            // JSON Schema only recommends that a default fits; 2.0 and 3.0 demand its type.
            .filter(({ schema, value }) => !reportWrongType(spec, value, schema, 'the default', report, (0,version/* isModern */.oy)(spec.version)))
            .filter(({ value }) => value.value !== null);
        checkFit(spec, defaults, 'default', report);
    },
};

;// CONCATENATED MODULE: ./build/checks/valid-example.js



const validExample = {
    id: 'valid-example',
    severity: 'warning',
    summary: 'Each example of a schema, media type, parameter or header fits its schema.',
    link: (0,rule/* oas */.MK)('working-with-examples'),
    bad: `
components:
  schemas:
    Age: { type: integer, minimum: 0, example: -1 }`,
    good: `
components:
  schemas:
    Age: { type: integer, minimum: 0, example: 3 }`,
    check: (spec, report) => checkFit(spec, examplesOf(spec), 'example', report),
};

// EXTERNAL MODULE: ./build/openapi/walk.js
var walk = __nccwpck_require__(6102);
// EXTERNAL MODULE: ./build/checks/ignore.js
var ignore = __nccwpck_require__(2588);
;// CONCATENATED MODULE: ./build/checks/valid-ignore.js





const validIgnore = {
    id: 'valid-ignore',
    severity: 'error',
    summary: 'An `x-oas-guard-ignore` names rules that exist, and gives a reason.',
    link: (0,rule/* oas */.MK)('specification-extensions'),
    bad: `
x-oas-guard-ignore:
  rules: [valid-example]`,
    good: `
x-oas-guard-ignore:
  rules: [valid-example]
  reason: The examples are generated, and are being redone`,
    check(spec, report, ruleIds) {
        for (const node of spec.walked.ignores) {
            const ignores = (0,ignore/* ignoresIn */.D)(node);
            const form = "write 'rules: [rule-id]' and 'reason: …' under it";
            if (ignores.length === 0)
                report.atKey(node, `${(0,phrase/* quote */.hD)(walk/* IGNORE_KEY */.X)} names no rule`, form);
            else if (ignores.some(({ reason }) => !reason))
                report.atKey(node, `${(0,phrase/* quote */.hD)(walk/* IGNORE_KEY */.X)} gives no reason, so it silences nothing`, form);
            for (const { rule, node: name } of ignores) {
                if (ruleIds.has(rule))
                    continue;
                // The rule may be in a team's ruleset that this run does not load.
                report.atKey(name, `${(0,phrase/* quote */.hD)(walk/* IGNORE_KEY */.X)} names the unknown rule ${(0,phrase/* quote */.hD)(rule)}`, (0,near_miss/* suggest */.ZA)(rule, ruleIds, "'oas-guard rules' lists the ids"), { severity: 'warning' });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/checks/valid-pattern.js




function reasonAgainst(pattern) {
    if (/\(\?[a-z]+\)|\(\?P<|[*+?}]\+|\(\?>/.test(pattern))
        return "this is another language's syntax: ECMA-262 has no inline flags, possessive repeats or atomic groups";
    return 'close each bracket, and put a backslash before one that is meant as text';
}
const validPattern = {
    id: 'valid-pattern',
    severity: 'error',
    summary: 'Each `pattern`, and each key of `patternProperties`, compiles as an ECMA-262 regular expression.',
    link: (0,rule/* oas */.MK)('schema-object'),
    bad: `
components:
  schemas:
    Code: { type: string, pattern: '^[A-Z+$' }`,
    good: `
components:
  schemas:
    Code: { type: string, pattern: '^[A-Z]+$' }`,
    visit: (0,rule/* onValueKeywords */.fT)((node, report, spec) => {
        const { pattern, patternProperties } = node.value;
        const message = (text) => `the pattern ${(0,phrase/* show */.WU)(text)} does not compile`;
        if (typeof pattern === 'string' && !(0,deadline/* compilePattern */.Eb)(pattern))
            report.atValue((0,source_node/* child */.jf)(node, 'pattern'), message(pattern), reasonAgainst(pattern));
        if (patternProperties === undefined)
            return;
        for (const [key, at] of spec.members((0,source_node/* child */.jf)(node, 'patternProperties'))) {
            if (!(0,deadline/* compilePattern */.Eb)(key))
                report.atKey(at, message(key), reasonAgainst(key));
        }
    }),
};

;// CONCATENATED MODULE: ./build/checks/index.js













































































/** Every rule that judges one revision, in the order of the reference. */
const CHECKS = [
    syntax/* syntax */.o,
    brokenInternalRefs,
    brokenExternalRefs,
    circular_refs/* circularRefs */.y,
    remoteRefs,
    undefinedRequiredProperties,
    noRefSiblings,
    unknownKeyword,
    structure/* structure */.Q,
    validExample,
    arrayItems,
    discriminatorProperty,
    duplicatedEntryInEnum,
    encodingProperty,
    formDataConsumes,
    linkOperation,
    noIdenticalPaths,
    noIllogicalComposition,
    noSchemaTypeMismatch,
    noScopesWithoutOauth,
    nullableTypeSibling,
    openapiTagsUniqueness,
    operationOperationId,
    operationOperationIdUnique,
    operationParameters,
    pathDeclarationsMustExist,
    pathKeysNoTrailingSlash,
    pathNotIncludeQuery,
    pathParams,
    readOrWriteOnly,
    refTargetKind,
    referenceFields,
    schemaBounds,
    securityDefined,
    serverVariables,
    tagParents,
    typedEnum,
    validDefault,
    validIgnore,
    validPattern,
    apiServers,
    contactProperties,
    infoContact,
    infoDescription,
    infoLicense,
    licenseUrl,
    noAmbiguousPaths,
    noDeprecatedXml,
    noEmptyPaths,
    noMixedBounds,
    noNestedCallbacks,
    noUnsafeMarkdown,
    no_unused_components/* noUnusedComponents */.s,
    nullableEnum,
    openapiTags,
    openapiTagsAlphabetical,
    operationDescription,
    operationOperationIdValidInUrl,
    operationSingularTag,
    operationSuccessResponse,
    operationTagDefined,
    operationTags,
    parameterDescription,
    refPlacement,
    serverNotExample,
    serverTrailingSlash,
    tagDescription,
    bodyExample,
    bodyPropertyDescription,
    bodyPropertyType,
    bodySchema,
    listPaging,
    operationErrorResponse,
    operationIdToolName,
    operationSummary,
    parameterType,
    securityDeclared,
];


/***/ }),

/***/ 917:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ noUnusedComponents)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7129);
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9079);
/* harmony import */ var _openapi_schemas_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3267);
/* harmony import */ var _source_edit_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(778);
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3357);
/* harmony import */ var _causes_broken_ref_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1420);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5196);







/** The values that a ref leads to or into. A ref from inside a value does not count for that value. */
function usedValues(spec) {
    const used = new Set();
    for (const { resolution, holder } of spec.walked.refs) {
        if (resolution.kind !== 'found')
            continue;
        const around = new Set();
        for (let at = holder; at; at = at.parent)
            around.add(at.value);
        for (let at = resolution.node; at && !around.has(at.value); at = at.parent)
            used.add(at.value);
    }
    return used;
}
const noUnusedComponents = {
    id: 'no-unused-components',
    severity: 'warning',
    presets: ['strict'],
    summary: 'Each component is referred to from outside itself.',
    link: (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .oas */ .MK)('components-object'),
    fixes: 'unsafe',
    bad: `
components:
  schemas:
    Pet: { type: object }`,
    good: `
components:
  schemas: {}`,
    check(spec, report) {
        // A broken ref may have meant any of them.
        if (spec.walked.refs.some((site) => (0,_causes_broken_ref_js__WEBPACK_IMPORTED_MODULE_2__/* .isBroken */ .Qr)(site) || site.resolution.kind === 'unparsed'))
            return;
        const used = usedValues(spec);
        const referrers = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(spec.walked.refs, ({ holder }) => spec.target(holder)?.value));
        const schemes = new Set(spec.all('SecurityRequirement').flatMap(({ value }) => Object.keys(value)));
        const sections = spec.version === '2.0'
            ? ['schemas', 'parameters', 'responses', 'securitySchemes']
            : [...(spec.grammar.get('Components')?.fields.keys() ?? [])];
        const isSubtype = (node) => (0,_openapi_schemas_js__WEBPACK_IMPORTED_MODULE_0__/* .conjunction */ .Du)(spec, [node]).parts.some(({ value }) => value !== node.value && value.discriminator !== undefined);
        for (const section of sections) {
            for (const [name, node] of spec.members(spec.section(section))) {
                const target = spec.target(node);
                const isUsed = section === 'securitySchemes'
                    ? schemes.has(name)
                    : used.has(node.value) || (section === 'schemas' && isSubtype(node));
                // An entry that only lists another file is used when others refer to that file directly.
                const isListing = target && target.file !== node.file && (referrers().get(target.value)?.length ?? 0) > 1;
                if (isUsed || isListing || !(0,_source_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isObject */ .Gv)(node.value))
                    continue;
                report.atKey(node, `the component ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(name)} is never used`, 'refer to it, or remove it', {
                    fix: () => (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .fixOf */ .BW)(`remove ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(name)}`, 'unsafe', (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_1__/* .remove */ .TF)(node)),
                });
            }
        }
    },
};


/***/ }),

/***/ 5196:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BW: () => (/* binding */ fixOf),
/* harmony export */   MK: () => (/* binding */ oas),
/* harmony export */   bs: () => (/* binding */ together),
/* harmony export */   fG: () => (/* binding */ PRESETS),
/* harmony export */   fT: () => (/* binding */ onValueKeywords),
/* harmony export */   ht: () => (/* binding */ dropRepeat),
/* harmony export */   xx: () => (/* binding */ because)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7129);
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9079);
/* harmony import */ var _source_edit_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(778);



const PRESETS = ['recommended', 'strict', 'agents'];
const oas = (anchor, version = '3.1.1') => `https://spec.openapis.org/oas/v${version}.html#${anchor}`;
function fixOf(title, kind, edits, uncovers = false) {
    return edits && edits.length > 0 ? { title, safe: kind === 'safe', edits, uncovers } : undefined;
}
function dropRepeat(item) {
    const fix = fixOf(`drop the repeated ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .show */ .WU)(item.value)}`, 'safe', (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_0__/* .remove */ .TF)(item));
    return fix && { ...fix, evident: item.file.faults.length === 0 };
}
/** Several edits as one, if each of them can be made. */
function together(parts) {
    return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}
/** The same visitor for a schema and for the Swagger 2.0 objects that carry schema keywords themselves. */
function onValueKeywords(visitor) {
    const simple = (node, report, spec) => {
        if (spec.version === '2.0' && node.value.in !== 'body')
            visitor(node, report, spec);
    };
    return { Schema: visitor, Parameter: simple, Header: simple, Items: simple };
}
function because(find, details) {
    const cause = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .RZ)(find);
    return [() => cause().hint, { ...details, fix: () => cause().fix }];
}


/***/ }),

/***/ 1079:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ structure)
});

// EXTERNAL MODULE: ./build/checks/rule.js
var checks_rule = __nccwpck_require__(5196);
// EXTERNAL MODULE: ./build/base/collections.js
var collections = __nccwpck_require__(7129);
// EXTERNAL MODULE: ./build/base/phrase.js
var phrase = __nccwpck_require__(9079);
// EXTERNAL MODULE: ./build/openapi/version.js
var openapi_version = __nccwpck_require__(1999);
// EXTERNAL MODULE: ./build/source/edit.js
var edit = __nccwpck_require__(778);
// EXTERNAL MODULE: ./build/source/node.js
var source_node = __nccwpck_require__(6726);
// EXTERNAL MODULE: ./build/source/value.js
var source_value = __nccwpck_require__(3357);
// EXTERNAL MODULE: ./build/checks/causes/unknown-key.js
var unknown_key = __nccwpck_require__(9261);
// EXTERNAL MODULE: ./build/base/near-miss.js
var near_miss = __nccwpck_require__(7025);
// EXTERNAL MODULE: ./build/openapi/grammar/index.js + 4 modules
var grammar = __nccwpck_require__(5018);
// EXTERNAL MODULE: ./build/openapi/grammar/shape.js
var grammar_shape = __nccwpck_require__(9928);
// EXTERNAL MODULE: ./build/openapi/schemas.js
var schemas = __nccwpck_require__(3267);
// EXTERNAL MODULE: ./build/checks/causes/slip.js
var causes_slip = __nccwpck_require__(2207);
;// CONCATENATED MODULE: ./build/checks/structure/values.js












const SAID_OTHERWISE = new Map([
    ['in body', "describe the body in 'requestBody'"],
    ['in formData', "describe the form in 'requestBody'"],
    ['type file', "write 'type: string' with 'format: binary'"],
    ['type null', "write 'nullable: true' beside another type"],
    ['type basic', "write 'type: http' with 'scheme: basic'"],
    ['type int', "write 'integer'"],
    ['type bool', "write 'boolean'"],
    ['type float', "write 'number'"],
    ['type double', "write 'number'"],
]);
/** What a message calls a node. An index would change the finding when the list is reordered. */
function nameFor(node) {
    if (!node.parent)
        return 'the file';
    return typeof node.key === 'number' ? `an item of ${nameFor(node.parent)}` : (0,phrase/* quote */.hD)(node.key);
}
function wrongChoice(node, values) {
    const text = (0,source_value/* asText */.e1)(node.value);
    const miss = (0,near_miss/* nearMiss */.bi)(text, values.map(source_value/* asText */.e1));
    const otherwise = SAID_OTHERWISE.get(`${node.key} ${text}`);
    if (otherwise || !miss)
        return { hint: otherwise ?? 'use one of those values' };
    return {
        hint: (0,near_miss/* didYouMean */.au)(miss),
        fix: (0,checks_rule/* fixOf */.BW)(`write ${(0,phrase/* quote */.hD)(miss.name)}`, 'unsafe', (0,edit/* setString */.gQ)(node, miss.name), true),
    };
}
function wrongType(spec, node, shape) {
    const { key, value, parent } = node;
    const inSchema = spec.is(parent, 'Schema');
    const slip = inSchema && (0,source_value/* isObject */.Gv)(value) ? (0,causes_slip/* slipOf */.K)(spec, parent, String(key)) : undefined;
    if (slip)
        return slip;
    const [slipped] = inSchema && key === 'properties' && value === null
        ? (0,source_node/* children */.Y_)(parent).filter((other) => (0,causes_slip/* slipOf */.K)(spec, parent, String(other.key)))
        : [];
    if (slipped && parent)
        return (0,causes_slip/* slipOf */.K)(spec, parent, String(slipped.key)) ?? { hint: undefined };
    if (key === '$ref')
        return {
            hint: value === null ? "put quotes around the ref: without them, '#' starts a comment" : 'write the ref as a string',
        };
    if ((0,grammar_shape/* optionFor */.lH)(shape, '') &&
        (typeof value === 'number' || typeof value === 'boolean' || (value === null && (0,edit/* sourceOf */.vz)(node) === 'null'))) {
        const text = (0,edit/* sourceOf */.vz)(node) ?? String(value);
        const kind = key === 'version' ? 'safe' : 'unsafe';
        return {
            hint: `put quotes around it: ${(0,phrase/* quote */.hD)(text)}`,
            fix: (0,checks_rule/* fixOf */.BW)(`put quotes around ${text}`, kind, (0,edit/* setString */.gQ)(node, text)),
        };
    }
    if (parent?.key === 'properties' && spec.grammar.get('Schema')?.fields.has(String(key))) {
        return {
            hint: `${(0,phrase/* quote */.hD)(key)} is a schema keyword: it is indented one level too deep, and belongs beside 'properties'`,
        };
    }
    if (inSchema) {
        const version = (0,openapi_version/* nameOf */.Vb)(spec.version);
        if (key === 'required' && typeof value === 'boolean')
            return { hint: "list the property's name in 'required' of the object that has it" };
        if (key === 'type' && (0,source_value/* isList */.Lv)(value))
            return { hint: `${version} allows one type: use 'nullable: true' for null, and 'oneOf' for others` };
        if (key === 'items' && (0,source_value/* isList */.Lv)(value))
            return {
                hint: (0,openapi_version/* isModern */.oy)(spec.version)
                    ? "a list of schemas is 'prefixItems'"
                    : "write one schema, with 'oneOf' if the items differ",
            };
        if (/^exclusiveM/.test(String(key))) {
            const bound = (0,phrase/* quote */.hD)(String(key).replace('exclusiveM', 'm'));
            return {
                hint: (0,openapi_version/* isModern */.oy)(spec.version)
                    ? `in ${version} it holds the bound itself, in place of ${bound}`
                    : `in ${version} the bound is in ${bound}, and this is 'true'`,
            };
        }
    }
    if (value === null)
        return { hint: 'give it a value, or remove it. If the value is below it, indent that further' };
    if (shape.kind === 'list')
        return { hint: "start each item with '- ', or put the items in brackets" };
    if (typeof value === 'string' && /^#\/|\.(ya?ml|json)(#|$)/.test(value))
        return { hint: "a reference is written as '$ref: …'" };
    if (typeof value === 'string' && (shape.kind === 'boolean' || shape.kind === 'number')) {
        return {
            hint: shape.kind === 'boolean' ? 'write true or false, without quotes' : 'write the number without quotes',
        };
    }
    return { hint: `write ${(0,grammar/* describeShape */.vJ)(spec.grammar, shape)} here` };
}
function reportMisfit(spec, node, shape, report) {
    const { value } = node;
    const name = nameFor(node);
    if (shape.size === 'some' && (0,source_value/* isList */.Lv)(value)) {
        report.atValue(node, `${name} must not be empty`, 'add an item, or remove it');
    }
    else if (shape.size === 'one' && (0,source_value/* isObject */.Gv)(value)) {
        report.atKey(node, `${name} must have exactly one entry; found ${Object.keys(value).length}`, 'keep one media type');
    }
    else if (typeof value === 'string' && shape.values) {
        const { values } = shape;
        report.atValue(node, `${name} must be ${(0,phrase/* oneOf */.yL)(values)}; found ${(0,phrase/* show */.WU)(value)}`, ...(0,checks_rule/* because */.xx)(() => wrongChoice(node, values)));
    }
    else if (typeof value === 'string' && shape.format) {
        report.atValue(node, `${name} must be ${shape.format.expected}; found ${(0,phrase/* show */.WU)(value)}`, 'correct the value');
    }
    else {
        const message = `${name} must be ${(0,grammar/* describeShape */.vJ)(spec.grammar, shape)}; found ${(0,phrase/* describe */.q0)(value)}`;
        // A block's first line is that of its first entry, which would point at the wrong thing.
        const mark = (0,source_value/* isObject */.Gv)(value) && shape.kind !== 'list' ? report.atKey : report.atValue;
        mark(node, message, ...(0,checks_rule/* because */.xx)(() => wrongType(spec, node, shape)));
    }
}
/** Values of the wrong type, size or form. */
function checkValues(spec, report) {
    for (const { node, shape } of spec.walked.misfits) {
        const olderForm = /^(items|exclusiveM..imum|\$id)$/.test(String(node.key)) && (0,schemas/* inOlderDialect */.c6)(spec, node);
        if (!olderForm)
            reportMisfit(spec, node, shape, report);
    }
    for (const list of spec.walked.sets) {
        if (new Set(list.value).size === list.value.length)
            continue;
        for (const [item] of (0,collections/* repeats */.D_)((0,source_node/* children */.Y_)(list), ({ value }) => value)) {
            report.atValue(item, `${nameFor(list)} must not repeat a value; ${(0,phrase/* show */.WU)(item.value)} appears twice`, 'remove the repeat', {
                fix: () => (0,checks_rule/* dropRepeat */.ht)(item),
            });
        }
    }
}

;// CONCATENATED MODULE: ./build/checks/structure/fields.js









/** By object, the fields whose absence or value another finding already accounts for. */
function explainedFields(spec) {
    const explained = new Map();
    const note = (object, field) => (0,collections/* remember */.kY)(explained, object, () => new Set()).add(String(field));
    for (const { node } of spec.walked.misfits)
        note(node.parent?.value, node.key);
    for (const { node } of spec.walked.badKeys)
        note((0,unknown_key/* outerOwner */.B9)(spec, node)?.value, node.key);
    for (const { node, type } of spec.walked.strays) {
        if (type.name === 'Schema')
            continue;
        note(node.parent?.value, (0,unknown_key/* intendedField */.aN)(node, type) ?? '');
        note((0,unknown_key/* outerOwner */.B9)(spec, node)?.value, node.key);
        note((0,unknown_key/* innerOwner */.EK)(spec, node)?.value, node.key);
        // A Swagger 2.0 `type` stands where `schema` should.
        if (node.key === 'type')
            note(node.parent?.value, 'schema');
    }
    return explained;
}
function applies({ when }, value) {
    for (const key in when) {
        const wanted = when[key];
        if (wanted === 'present' ? value[key] === undefined : !wanted?.includes(value[key]))
            return false;
    }
    return true;
}
/** The official schemas from 3.1 on only demand `required: true` of a path parameter that has a `schema`. */
function pathSeverity(spec, node) {
    return (0,openapi_version/* isModern */.oy)(spec.version) && node.value.content !== undefined ? 'warning' : undefined;
}
function checkCase(spec, node, type, rule, isExplained, report) {
    const { value } = node;
    const subject = () => {
        const [key = ''] = Object.keys(rule.when);
        return `${(0,phrase/* withArticle */.vJ)(type.label)} with '${key}: ${(0,source_value/* asText */.e1)(value[key])}'`;
    };
    const title = 'mark the path parameter as required';
    for (const field of rule.required ?? []) {
        if (value[field] !== undefined || isExplained(field))
            continue;
        if (field !== 'required')
            report.atKey(node, `${subject()} needs ${(0,phrase/* quote */.hD)(field)}`, `add ${(0,phrase/* quote */.hD)(field)}`);
        else {
            const fix = () => (0,checks_rule/* fixOf */.BW)(title, 'safe', (0,edit/* add */.WQ)(node, { required: true }));
            report.atKey(node, `${subject()} needs 'required: true'`, "add 'required: true'", {
                fix,
                severity: pathSeverity(spec, node),
            });
        }
    }
    for (const field of rule.forbidden ?? []) {
        if (value[field] === undefined || isExplained(field))
            continue;
        report.atKey((0,source_node/* child */.jf)(node, field), `${(0,phrase/* quote */.hD)(field)} is not allowed in ${subject()}`, 'remove it');
    }
    for (const field in rule.values) {
        const allowed = rule.values[field] ?? [];
        if (value[field] === undefined || allowed.includes(value[field]) || isExplained(field))
            continue;
        const at = (0,source_node/* child */.jf)(node, field);
        const cause = () => field === 'required'
            ? { hint: 'a path cannot lack a part', fix: (0,checks_rule/* fixOf */.BW)(title, 'safe', (0,edit/* setValue */.KY)(at, true)) }
            : wrongChoice(at, allowed);
        report.atValue(at, `${(0,phrase/* quote */.hD)(field)} must be ${(0,phrase/* oneOf */.yL)(allowed)} in ${subject()}; found ${(0,phrase/* show */.WU)(at.value)}`, ...(0,checks_rule/* because */.xx)(cause));
    }
    for (const field in rule.formats) {
        const [format, text] = [rule.formats[field], value[field]];
        if (typeof text !== 'string' || !format || format.test(text))
            continue;
        report.atValue((0,source_node/* child */.jf)(node, field), `${(0,phrase/* quote */.hD)(field)} must be ${format.expected}; found ${(0,phrase/* show */.WU)(text)}`, 'correct the value');
    }
}
/** Fields that are missing, that exclude each other, or that depend on another's value. */
function checkFields(spec, report) {
    const explained = explainedFields(spec);
    for (const type of spec.grammar.values()) {
        const { label, required = [], someOf, exclusive = [], cases = [] } = type;
        if (required.length + exclusive.length + cases.length === 0 && !someOf)
            continue;
        for (const node of spec.all(type.name)) {
            const { value } = node;
            const isExplained = (field) => explained.get(value)?.has(field) ?? false;
            // What a parameter needs depends on where it goes.
            if (type.name === 'Parameter' && value.in !== undefined && isExplained('in'))
                continue;
            for (const field of required) {
                if (value[field] === undefined && !isExplained(field))
                    report.atKey(node, `the ${label} needs ${(0,phrase/* quote */.hD)(field)}`, `add ${(0,phrase/* quote */.hD)(field)}`);
            }
            if (someOf?.every((field) => value[field] === undefined && !isExplained(field))) {
                report.atKey(node, `the ${label} needs ${(0,phrase/* series */.Ul)(someOf.map(phrase/* quote */.hD), 'or')}`, 'add one of them');
            }
            for (const pair of exclusive) {
                if (value[pair[0]] === undefined || value[pair[1]] === undefined)
                    continue;
                const later = Object.keys(value).findLast((key) => pair.includes(key)) ?? pair[1];
                report.atKey((0,source_node/* child */.jf)(node, later), `${(0,phrase/* quote */.hD)(pair[0])} and ${(0,phrase/* quote */.hD)(pair[1])} exclude each other`, 'keep one of the two', { anchor: node });
            }
            for (const rule of cases)
                if (applies(rule, value))
                    checkCase(spec, node, type, rule, isExplained, report);
        }
    }
    for (const node of spec.all('Responses')) {
        if (!Object.keys(node.value).every((key) => key.startsWith('x-')))
            continue;
        report.atKey(node, "'responses' needs at least one response", "add one, such as '200'");
    }
    for (const node of spec.version === '2.0' ? spec.all('Schema') : []) {
        const holder = spec.walked.types.get(node.parent?.value);
        if (node.value.type !== 'file' ||
            (holder !== 'Schema' && holder !== 'Parameter' && node.parent?.key !== 'properties'))
            continue;
        report.atValue((0,source_node/* child */.jf)(node, 'type'), "'type: file' is only for a whole response or a form parameter", "write 'type: string' with 'format: binary'");
    }
}

// EXTERNAL MODULE: ./build/openapi/grammar/formats.js
var formats = __nccwpck_require__(1101);
// EXTERNAL MODULE: ./build/openapi/resolver.js
var resolver = __nccwpck_require__(1353);
// EXTERNAL MODULE: ./build/openapi/spec.js
var openapi_spec = __nccwpck_require__(9804);
// EXTERNAL MODULE: ./build/checks/causes/broken-ref.js
var broken_ref = __nccwpck_require__(1420);
// EXTERNAL MODULE: ./build/checks/causes/other-version.js
var other_version = __nccwpck_require__(1014);
;// CONCATENATED MODULE: ./build/checks/structure/keys.js











function renameComponent(spec, component, name) {
    if ((0,source_value/* own */.ZV)(component.parent?.value, name) !== undefined)
        return undefined;
    const prefix = (0,source_node/* pathOf */.XM)(component);
    const edits = [(0,edit/* setKey */.qL)(component, name)];
    for (const site of spec.walked.refs) {
        if (site.resolution.kind !== 'found' || site.resolution.node.file !== component.file)
            continue;
        const path = (0,source_node/* pathOf */.XM)(site.resolution.node);
        if (!prefix.every((key, depth) => path[depth] === key))
            continue;
        const node = (0,openapi_spec/* refNode */.EI)(site);
        const [address, fragment] = (0,resolver/* splitRef */.Mn)(site.ref);
        if (node.value !== site.ref)
            edits.push((0,edit/* setString */.gQ)(node, name));
        else if (fragment.startsWith('/'))
            edits.push((0,edit/* setString */.gQ)(node, address + (0,broken_ref/* toFragment */.AR)(path.with(prefix.length - 1, name))));
    }
    for (const requirement of component.parent?.key === 'securitySchemes' ? spec.all('SecurityRequirement') : []) {
        const use = (0,source_node/* child */.jf)(requirement, component.key);
        if (use.value !== undefined)
            edits.push((0,edit/* setKey */.qL)(use, name));
    }
    return (0,checks_rule/* fixOf */.BW)(`rename ${(0,phrase/* quote */.hD)(component.key)} to ${(0,phrase/* quote */.hD)(name)}, with its refs`, 'unsafe', (0,checks_rule/* together */.bs)(edits), true);
}
function whyBadKey(spec, node, format) {
    const key = String(node.key);
    if (format === formats/* COMPONENT_NAME */.EA) {
        const name = key.replace(/[^\w.-]+/g, '_').replace(/^_|_$/g, '') || 'Component';
        return { hint: `rename it, for example to ${(0,phrase/* quote */.hD)(name)}`, fix: renameComponent(spec, node, name) };
    }
    if (spec.grammar.get('PathItem')?.fields.has(key) && format === formats/* PATH */.gI)
        return { hint: 'it is indented one level too shallow' };
    if (format === formats/* MEDIA_TYPE */.Ap && spec.grammar.get('MediaType')?.fields.has(key))
        return { hint: `put ${(0,phrase/* quote */.hD)(key)} under a media type` };
    if ((0,unknown_key/* outerOwner */.B9)(spec, node))
        return { hint: 'it is indented one level too deep' };
    const inner = format === formats/* PATH */.gI ? undefined : (0,unknown_key/* innerOwner */.EK)(spec, node);
    if (inner)
        return { hint: `it belongs under ${(0,phrase/* quote */.hD)(inner.key)}: it is indented too shallow` };
    const meant = [`/${key}`, key.toUpperCase(), `application/${key}`].find((other) => format.test(other));
    return { hint: meant ? `did you mean ${(0,phrase/* quote */.hD)(meant)}?` : 'rename it' };
}
function whyStray(spec, node, type) {
    const otherVersion = (0,other_version/* otherVersionHint */.Q)(type.name, String(node.key), spec.version);
    if (otherVersion)
        return { hint: otherVersion };
    const typo = (0,unknown_key/* typoOf */.ou)(node, type);
    if (typo)
        return typo;
    const outer = (0,unknown_key/* outerOwner */.B9)(spec, node);
    if (outer)
        return {
            hint: `it belongs ${outer.parent ? `to ${(0,phrase/* quote */.hD)(outer.key)}` : 'at the top level'}: it is indented too deep`,
        };
    const inner = (0,unknown_key/* innerOwner */.EK)(spec, node);
    if (inner)
        return { hint: `it belongs under ${(0,phrase/* quote */.hD)(inner.key)}: it is indented too shallow` };
    return {
        hint: `the fields are ${(0,phrase/* series */.Ul)([...type.fields.keys()].map(phrase/* quote */.hD), 'and', 20)}; an extension starts with 'x-'`,
    };
}
/** Unknown fields, and keys that lack their form. */
function checkKeys(spec, report) {
    for (const { node, type } of spec.walked.strays) {
        if (type.name === 'Schema')
            continue;
        report.atKey(node, `${(0,phrase/* quote */.hD)(node.key)} is not a field of ${(0,phrase/* withArticle */.vJ)(type.label)}`, ...(0,checks_rule/* because */.xx)(() => whyStray(spec, node, type)));
    }
    for (const { node, format } of spec.walked.badKeys) {
        const severity = format.lenient ? 'warning' : undefined;
        report.atKey(node, `the key ${(0,phrase/* quote */.hD)(node.key)} must be ${format.expected}`, ...(0,checks_rule/* because */.xx)(() => whyBadKey(spec, node, format), { severity }));
    }
}

// EXTERNAL MODULE: ./build/checks/structure/version.js
var version = __nccwpck_require__(4554);
;// CONCATENATED MODULE: ./build/checks/structure.js





const structure = {
    id: 'structure',
    severity: 'error',
    summary: "The document keeps to its version's grammar: fields, types, allowed values, key patterns and formats.",
    link: (0,checks_rule/* oas */.MK)('schema'),
    fixes: 'safe and unsafe',
    bad: `
components:
  parameters:
    PetId: { name: petId, in: path, schema: { type: text } }`,
    good: `
components:
  parameters:
    PetId: { name: petId, in: path, required: true, schema: { type: string } }`,
    check(spec, report) {
        (0,version/* checkVersionText */._)(spec, report);
        checkValues(spec, report);
        checkKeys(spec, report);
        checkFields(spec, report);
    },
};


/***/ }),

/***/ 4554:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ reportUnknownVersion),
/* harmony export */   _: () => (/* binding */ checkVersionText)
/* harmony export */ });
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7025);
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9079);
/* harmony import */ var _openapi_grammar_formats_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1101);
/* harmony import */ var _openapi_version_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1999);
/* harmony import */ var _source_edit_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(778);
/* harmony import */ var _source_node_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6726);
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(3357);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5196);








/** For a root that parses, but whose version is missing or is not one that we know. */
function reportUnknownVersion(file, report) {
    const root = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_4__/* .rootOf */ .I5)(file);
    const key = (0,_openapi_version_js__WEBPACK_IMPORTED_MODULE_5__/* .versionKey */ ._5)(root.value);
    if (key) {
        const found = (0,_openapi_version_js__WEBPACK_IMPORTED_MODULE_5__/* .declaredVersion */ .Pn)(root.value) ?? (0,_source_node_js__WEBPACK_IMPORTED_MODULE_4__/* .child */ .jf)(root, key).value;
        const message = `unknown OpenAPI version ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_6__/* .show */ .WU)(found)} under ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(key)}, so the document was not checked`;
        return report.atValue((0,_source_node_js__WEBPACK_IMPORTED_MODULE_4__/* .child */ .jf)(root, key), message, `write swagger: '2.0', or openapi: 3.0.x, 3.1.x or 3.2.x`, {
            blocking: true,
        });
    }
    const keys = (0,_source_value_js__WEBPACK_IMPORTED_MODULE_7__/* .isObject */ .Gv)(root.value) ? Object.keys(root.value) : [];
    const miss = (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_0__/* .nearMiss */ .bi)('openapi', keys) ?? (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_0__/* .nearMiss */ .bi)('swagger', keys);
    const fault = root.value === null ? 'the file is empty' : "the document has no top-level 'openapi' or 'swagger' key";
    const hint = miss
        ? `is ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(miss.name)} meant to be that key?`
        : "add one, such as 'openapi: 3.1.0'. If this is no root spec, leave it out of the files to check";
    report.atKey(miss ? (0,_source_node_js__WEBPACK_IMPORTED_MODULE_4__/* .child */ .jf)(root, miss.name) : root, `${fault}, so it was not checked`, hint, { blocking: true });
}
function checkVersionText(spec, report) {
    const swagger = spec.version === '2.0';
    const node = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_4__/* .child */ .jf)(spec.root, swagger ? 'swagger' : 'openapi');
    // An unquoted `swagger: 2.0` is a number to YAML, but every tool takes it.
    if (swagger ? node.value === '2.0' || node.value === 2 : _openapi_grammar_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .FULL_VERSION */ .Xe.test((0,_source_value_js__WEBPACK_IMPORTED_MODULE_7__/* .asText */ .e1)(node.value)))
        return;
    const right = swagger ? '2.0' : `${spec.version}.0`;
    const message = `${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(node.key)} must be ${swagger ? "'2.0'" : _openapi_grammar_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .FULL_VERSION */ .Xe.expected}; found ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_6__/* .show */ .WU)((0,_openapi_version_js__WEBPACK_IMPORTED_MODULE_5__/* .declaredVersion */ .Pn)(spec.root.value))}`;
    const kind = typeof node.value === 'number' ? 'safe' : 'unsafe';
    report.atValue(node, message, `write ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(right)}`, {
        fix: () => (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .fixOf */ .BW)(`write the version as ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(right)}`, kind, (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_2__/* .setString */ .gQ)(node, right)),
    });
}


/***/ }),

/***/ 9193:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ reportFaults),
/* harmony export */   o: () => (/* binding */ syntax)
/* harmony export */ });
/* harmony import */ var _source_node_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6726);
/* harmony import */ var _causes_slip_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2207);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5196);



function reportFaults(file, report, spec) {
    for (const { message, hint, start, end, path = [] } of file.faults) {
        const { node } = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_2__/* .descend */ .Xn)((0,_source_node_js__WEBPACK_IMPORTED_MODULE_2__/* .rootOf */ .I5)(file), path);
        const holder = node.parent;
        const inSchema = spec && holder && (spec.is(holder, 'Schema') || holder.parent?.key === 'properties');
        const cause = () => (inSchema ? (0,_causes_slip_js__WEBPACK_IMPORTED_MODULE_0__/* .slipOf */ .K)(spec, holder, String(node.key)) : undefined) ?? { hint };
        report.atKey(node, message, ...(0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .because */ .xx)(cause, { range: { start, end }, blocking: file.value === undefined }));
    }
}
const syntax = {
    id: 'syntax',
    severity: 'error',
    summary: 'Each file is well-formed YAML or JSON, without conflict markers or duplicate keys.',
    link: (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .oas */ .MK)('format'),
    bad: `
tags:
  - name: pets
    name: shops`,
    good: `
tags:
  - name: pets
  - name: shops`,
    check(spec, report) {
        for (const file of spec.resolver.parsed)
            reportFaults(file, report, spec);
    },
};


/***/ }),

/***/ 6301:
/***/ ((__unused_webpack___webpack_module__, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
;// CONCATENATED MODULE: ./build/about.js
const VERSION = '1.0.0';
const HOME = 'https://github.com/org/oas-guard';
/** Where a rule is explained: a team's rule at its own page, ours in the reference. */
function about_ruleUrl(rule) {
    if (rule.custom)
        return /^https?:\/\/[^\s<>()"]+$/.test(rule.link ?? '') ? rule.link : undefined;
    return `${HOME}/blob/v1/docs/rules.md#${rule.id.toLowerCase().replace('$', '')}`;
}

// EXTERNAL MODULE: ./build/base/near-miss.js
var near_miss = __nccwpck_require__(7025);
// EXTERNAL MODULE: ./build/base/phrase.js
var phrase = __nccwpck_require__(9079);
// EXTERNAL MODULE: ./build/report/escape.js
var report_escape = __nccwpck_require__(9924);
;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = require("node:util");
// EXTERNAL MODULE: ./build/config/settings.js
var settings = __nccwpck_require__(4318);
;// CONCATENATED MODULE: ./build/cli/arguments.js





const FLAGS = {
    base: { type: 'string' },
    format: { type: 'string' },
    output: { type: 'string' },
    'fail-on': { type: 'string' },
    'max-warnings': { type: 'string' },
    preset: { type: 'string', multiple: true },
    rule: { type: 'string', multiple: true },
    config: { type: 'string' },
    ruleset: { type: 'string' },
    'allow-functions': { type: 'boolean' },
    'dry-run': { type: 'boolean' },
    unsafe: { type: 'boolean' },
};
const RULE_FLAGS = ['preset', 'rule', 'config', 'ruleset', 'allow-functions'];
const VERDICT_FLAGS = ['fail-on', 'max-warnings'];
function parseArguments(name, command, args) {
    const { tokens } = (0,external_node_util_namespaceObject.parseArgs)({ args, options: FLAGS, strict: false, tokens: true });
    for (const token of tokens) {
        if (token.kind !== 'option')
            continue;
        const flag = command.flags.find((known) => known === token.name);
        if (!flag) {
            const meant = (0,near_miss/* suggest */.ZA)(token.rawName, command.flags.map((known) => `--${known}`), "'oas-guard --help' lists the flags");
            throw new errors/* GuardError */.U$(`'${name}' has no flag ${(0,phrase/* quote */.hD)(token.rawName)}; ${meant}`);
        }
        const hasValue = token.value !== undefined && (token.inlineValue || !token.value.startsWith('-'));
        if (hasValue !== (FLAGS[flag].type === 'string'))
            throw new errors/* GuardError */.U$(`--${flag} ${hasValue ? 'takes no value' : "needs a value, which must not start with '-'"}`);
    }
    const { values, positionals } = (0,external_node_util_namespaceObject.parseArgs)({ args, options: FLAGS, allowPositionals: true });
    return { operands: positionals, flags: values };
}
function requestFrom(files, flags, { cwd }) {
    const rules = flags.rule?.map((setting) => {
        const [, id, level] = /^(.+)=(.*)$/.exec(setting) ?? [];
        if (id === undefined)
            throw new errors/* GuardError */.U$(`--rule takes an id and a severity, as in --rule valid-example=off; found ${(0,phrase/* quote */.hD)(setting)}`);
        return [id, level];
    });
    const values = {
        files: files.length > 0 ? files : undefined,
        'fail-on': flags['fail-on'],
        'max-warnings': (0,settings/* fromText */.IK)('max-warnings', flags['max-warnings']),
        preset: (0,settings/* fromText */.IK)('preset', flags.preset?.join()),
        rules: rules && Object.fromEntries(rules),
        ruleset: flags.ruleset,
    };
    const nameOf = (key) => (key === 'files' ? 'a file name' : key === 'rules' ? '--rule' : `--${key}`);
    return { cwd, given: { values, config: flags.config, nameOf }, allowFunctions: flags['allow-functions'] };
}

// EXTERNAL MODULE: ./build/review/local.js + 26 modules
var local = __nccwpck_require__(8461);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/base/collections.js
var collections = __nccwpck_require__(7129);
// EXTERNAL MODULE: ./build/report/summary.js
var summary = __nccwpck_require__(4611);
;// CONCATENATED MODULE: ./build/report/junit.js



/** A suite for each spec and a case for each finding. Only findings that fail the run are failures. */
function toJunit({ report, origins, failing }) {
    const bySpec = (0,collections/* groupBy */.$z)(report.findings, (finding) => origins.get(finding.fingerprint)?.spec);
    const totals = { tests: 0, failures: 0 };
    const suites = report.specs.map(({ file: spec }) => {
        const findings = bySpec.get(spec) ?? [];
        const cases = findings.map((finding) => {
            const { file, line, column, rule, severity, message } = finding;
            const text = (0,report_escape/* xmlText */.xK)(`${file}:${line}:${column} ${severity}: ${(0,summary/* withHint */.mu)(finding, '. Hint: ')}`);
            const body = failing(finding)
                ? `<failure type="${(0,report_escape/* xmlText */.xK)(rule)}" message="${(0,report_escape/* xmlText */.xK)(message)}">${text}</failure>`
                : `<system-out>${text}</system-out>`;
            return `    <testcase classname="${(0,report_escape/* xmlText */.xK)(file)}" name="${(0,report_escape/* xmlText */.xK)(`${rule} at ${line}:${column}`)}" file="${(0,report_escape/* xmlText */.xK)(file)}" line="${line}">\n      ${body}\n    </testcase>`;
        });
        if (cases.length === 0)
            cases.push(`    <testcase classname="${(0,report_escape/* xmlText */.xK)(spec)}" name="no findings"/>`);
        const failures = findings.filter(failing).length;
        totals.tests += cases.length;
        totals.failures += failures;
        return `  <testsuite name="${(0,report_escape/* xmlText */.xK)(spec)}" tests="${cases.length}" failures="${failures}" errors="0">\n${cases.join('\n')}\n  </testsuite>\n`;
    });
    const notes = report.notes.map((note) => `<!-- ${(0,report_escape/* xmlText */.xK)(note).replace(/-(?=-)/g, '- ')} -->\n`).join('');
    return `<?xml version="1.0" encoding="UTF-8"?>\n${notes}<testsuites name="oas-guard" tests="${totals.tests}" failures="${totals.failures}" errors="0">\n${suites.join('')}</testsuites>\n`;
}

// EXTERNAL MODULE: ./build/finding.js
var finding = __nccwpck_require__(1633);
;// CONCATENATED MODULE: ./build/report/markdown.js






const ICONS = { error: '❌', warning: '⚠️', info: 'ℹ️' };
const MAX_SENTENCE = 1000;
const sentence = (text) => (0,report_escape/* markdownText */.p7)((0,phrase/* clip */.$Q)(text, MAX_SENTENCE));
/** As many items as fit in `room` bytes, from the front. */
function fitting(items, room, render) {
    const kept = new Map();
    let used = 0;
    for (const item of items) {
        const text = render(item);
        const size = Buffer.byteLength(text) + 2;
        if (used + size > room)
            break;
        kept.set(item, text);
        used += size;
    }
    return { kept, used };
}
function folded(title, body) {
    return `<details>\n<summary>${title}</summary>\n\n${body}\n\n</details>`;
}
function toMarkdown(review, { limit = Infinity, fullList = 'the JSON report', linkTo, patches = [] } = {}) {
    const { verdict, findings, changes, silences, notes } = review.report;
    const place = ({ file, line }) => {
        const [text, url] = [(0,report_escape/* codeSpan */.SS)(`${(0,phrase/* clip */.$Q)(file, 300)}:${line}`), linkTo?.(file, line)];
        return url ? `[${text}](${url})` : text;
    };
    /** A list that takes at most `share` of the limit, and says what it leaves out. */
    const list = (items, share, render, separator = '\n') => {
        const { kept } = fitting(items, limit * share, render);
        const rest = items.length - kept.size;
        return [...kept.values(), ...(rest > 0 ? [`- ${rest} more are left out here; see ${fullList}.`] : [])].join(separator);
    };
    const head = [
        `### ${verdict === 'pass' ? '✅' : '❌'} ${(0,report_escape/* markdownText */.p7)((0,summary/* headline */.Pl)(review))}`,
        (0,report_escape/* markdownText */.p7)((0,summary/* countWords */.rj)(review).join(' · ')),
    ];
    if (notes.length > 0)
        head.push(list(notes, 0.05, (note) => `> ${sentence(note)}`, '\n>\n'));
    const tail = [];
    if (silences.length > 0) {
        tail.push(`#### Silences that this change adds\n\n${list(silences, 0.05, (silence) => `- ${place(silence)} ${(0,report_escape/* codeSpan */.SS)((0,phrase/* clip */.$Q)(silence.rule, 200))}: ${(0,report_escape/* codeSpan */.SS)((0,phrase/* clip */.$Q)(silence.reason, 300))}`)}`);
    }
    if (patches.length > 0) {
        const body = list(patches, 0.2, ({ title, patch }) => `${sentence(`Fix: ${title}`)}\n\n${(0,report_escape/* fenced */.OF)('diff', patch)}`, '\n\n');
        tail.push(folded(`${(0,phrase/* count */.U9)(patches.length, 'fix', 'fixes')} that could not be suggested in the diff`, `${body}\n\nRun \`oas-guard fix\` to apply them.`));
    }
    if (changes.length > 0) {
        tail.push(folded((0,phrase/* count */.U9)(changes.length, 'compatible API change'), list(changes, 0.2, (change) => `- ${sentence((0,summary/* changeWithReach */.oD)(change))} · ${place(change)}`)));
    }
    const specOfFinding = (finding) => review.origins.get(finding.fingerprint)?.spec ?? finding.file;
    const heading = (spec) => `#### ${(0,report_escape/* codeSpan */.SS)((0,phrase/* clip */.$Q)(spec, 300))}`;
    const headed = new Set();
    const lines = new Map();
    const room = limit - Buffer.byteLength([...head, ...tail].join('\n\n')) - 1000;
    const { kept } = fitting((0,finding/* errorsFirst */.wz)(findings), room, (finding) => {
        const rule = review.rules.get(finding.rule);
        const [id, url] = [(0,report_escape/* codeSpan */.SS)((0,phrase/* clip */.$Q)(finding.rule, 200)), rule && about_ruleUrl(rule)];
        const hint = finding.hint === undefined ? '' : `<br>\n  ↳ ${sentence(finding.hint)}`;
        const line = `- ${ICONS[finding.severity]} ${place(finding)} ${finding.approved ? '(approved) ' : ''}${sentence(finding.message)} · ${url ? `[${id}](${url})` : id}${hint}`;
        lines.set(finding, line);
        const spec = specOfFinding(finding);
        return headed.has(spec) ? line : (headed.add(spec), `${heading(spec)}\n\n\n${line}`);
    });
    const body = [...(0,collections/* groupBy */.$z)(kept.keys(), specOfFinding)].map(([spec, group]) => `${heading(spec)}\n\n${group.map((finding) => lines.get(finding)).join('\n')}`);
    const rest = findings.length - kept.size;
    if (rest > 0)
        body.push(`**${(0,phrase/* count */.U9)(rest, 'more finding')} left out here.** The full list is in ${fullList}.`);
    return `${[...head, ...body, ...tail].filter(Boolean).join('\n\n')}\n`;
}

;// CONCATENATED MODULE: ./build/report/sarif.js





/** The most that GitHub code scanning takes in one run. */
const MAX_RESULTS = 25_000;
const SARIF_LEVELS = { error: 'error', warning: 'warning', info: 'note' };
function encodePath(path) {
    return Buffer.from(path)
        .toString()
        .split('/')
        .map((part) => encodeURIComponent(part).replace(/[()'!*]/g, (char) => `%${char.charCodeAt(0).toString(16)}`))
        .join('/');
}
/** In a SARIF message, `[text](target)` would be a link. */
const messageText = (text) => (0,report_escape/* printable */.g$)(text).replace(/\]\(/g, '\\](');
function toSarif({ report, rules }) {
    const findings = report.findings.length > MAX_RESULTS ? (0,finding/* errorsFirst */.wz)(report.findings).slice(0, MAX_RESULTS) : report.findings;
    const used = [...new Set(findings.map(({ rule }) => rule))].flatMap((id) => rules.get(id) ?? []);
    const rest = report.findings.length - findings.length;
    const notes = [
        ...report.notes,
        ...(rest > 0 ? [`${(0,phrase/* count */.U9)(rest, 'finding')} left out. The JSON report has them all.`] : []),
    ];
    const driver = {
        name: 'oas-guard',
        version: VERSION,
        informationUri: HOME,
        rules: used.map((rule) => {
            const text = (0,report_escape/* printable */.g$)(rule.summary);
            const helpUri = about_ruleUrl(rule);
            const help = { text: helpUri ? `${text} See ${helpUri}` : text };
            return {
                id: rule.id,
                shortDescription: { text: (0,phrase/* clip */.$Q)(text, 1000) },
                fullDescription: { text: (0,phrase/* clip */.$Q)(text, 1000) },
                help,
                helpUri,
                defaultConfiguration: { level: SARIF_LEVELS[rule.severity] },
            };
        }),
    };
    const results = findings.map((finding) => ({
        ruleId: finding.rule,
        ruleIndex: used.findIndex(({ id }) => id === finding.rule),
        level: SARIF_LEVELS[finding.severity],
        message: { text: messageText((0,summary/* withHint */.mu)(finding, '. Hint: ')) },
        locations: [
            {
                physicalLocation: {
                    artifactLocation: { uri: encodePath(finding.file) },
                    region: {
                        startLine: finding.line,
                        startColumn: finding.column,
                        endLine: finding.endLine,
                        endColumn: finding.endColumn,
                    },
                },
            },
        ],
        partialFingerprints: { 'oasGuard/v1': finding.fingerprint },
    }));
    const invocations = [
        {
            executionSuccessful: true,
            toolExecutionNotifications: notes.map((note) => ({ level: 'note', message: { text: messageText(note) } })),
        },
    ];
    return (0,report_escape/* toJson */.aB)({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', invocations, results }],
    });
}

;// CONCATENATED MODULE: ./build/report/text.js



const COLOURS = { error: 31, warning: 33, info: 36, pass: 32, dim: 2, bold: 1 };
/** A minified file is one long line, of which only the surroundings help. */
const CONTEXT = 70;
function excerpt({ line, column, endColumn, severity }, source, paint) {
    const [start, end] = [source.lineStart(line), source.lineEnd(line)];
    const mark = Math.min(end, start + column - 1);
    const markEnd = Math.min(end, start + endColumn - 1, mark + CONTEXT);
    const before = (0,report_escape/* printable */.g$)((mark - start > CONTEXT ? '…' : '') + source.text.slice(Math.max(start, mark - CONTEXT), mark));
    const marked = (0,report_escape/* printable */.g$)(source.text.slice(mark, markEnd));
    const after = source.text.slice(markEnd, Math.min(end, markEnd + CONTEXT)) + (end - markEnd > CONTEXT ? '…' : '');
    const gutter = (text) => paint('dim', `${text.padStart(8)} | `);
    return [
        gutter(String(line)) + (0,report_escape/* printable */.g$)(before + marked + after),
        gutter('') + ' '.repeat(before.length) + paint(severity, '^'.repeat(marked.length || 1)),
    ];
}
function toText(review, colour = false) {
    const paint = (name, text) => (colour ? `\x1b[${COLOURS[name]}m${text}\x1b[0m` : text);
    const { findings, changes, silences, notes, verdict } = review.report;
    const lines = [];
    for (const [file, group] of (0,collections/* groupBy */.$z)(findings, (finding) => finding.file)) {
        lines.push(paint('bold', (0,report_escape/* printable */.g$)(file)));
        for (const finding of group) {
            const { line, column, severity, message, rule, hint, fingerprint } = finding;
            lines.push(`  ${line}:${column}  ${paint(severity, severity)}  ${(0,report_escape/* printable */.g$)(message)}  ${paint('dim', (0,report_escape/* printable */.g$)(rule))}`);
            const source = review.origins.get(fingerprint)?.source;
            if (source)
                lines.push(...excerpt(finding, source, paint));
            if (hint !== undefined)
                lines.push(`${paint('dim', '    hint:')}  ${(0,report_escape/* printable */.g$)(hint)}`);
            lines.push('');
        }
    }
    const section = (title, items) => {
        if (items.length > 0)
            lines.push(paint('bold', title), items.map((item) => (0,report_escape/* printable */.g$)(`  ${item}`)).join('\n'), '');
    };
    section('Compatible changes', changes.map((change) => `${change.file}:${change.line}  ${(0,summary/* changeWithReach */.oD)(change)}`));
    section('Silences added', silences.map(({ file, line, rule, reason }) => `${file}:${line}  ${rule}: ${reason}`));
    section('Notes', notes);
    const guessable = review.guessable();
    const further = [
        ...(0,summary/* countWords */.rj)(review),
        ...(guessable > 0 ? [`${guessable} that 'oas-guard fix --unsafe' may mend`] : []),
    ];
    lines.push(paint(verdict === 'pass' ? 'pass' : 'error', (0,summary/* headline */.Pl)(review)), ...(further.length > 0 ? [further.join(', ')] : []));
    return `${lines.join('\n')}\n`;
}

// EXTERNAL MODULE: ./build/source/write.js
var write = __nccwpck_require__(859);
;// CONCATENATED MODULE: ./build/cli/output.js










const FORMATS = new Map([
    ['text', toText],
    ['json', ({ report }) => (0,report_escape/* toJson */.aB)(report)],
    ['sarif', toSarif],
    ['junit', toJunit],
    ['markdown', (review) => toMarkdown(review)],
]);
const exitStatus = ({ report }) => (report.verdict === 'pass' ? 0 : 1);
/** Checks the format before any work is done. The function that it gives prints a review and gives the exit status. */
function printer({ format = 'text', output }, terminal, markdown) {
    const render = (format === 'markdown' && markdown) || FORMATS.get(format);
    if (!render)
        throw new errors/* GuardError */.U$(`--format must be ${(0,phrase/* oneOf */.yL)([...FORMATS.keys()])}; found ${(0,phrase/* quote */.hD)(format)}`);
    return (review) => {
        if (output === undefined)
            terminal.out(render(review, terminal.colour));
        else {
            (0,write/* writeAtomically */.v)(new Map([[(0,external_node_path_.resolve)(terminal.cwd, output), render(review, false)]]));
            terminal.err(`${(0,report_escape/* printable */.g$)(`${(0,summary/* headline */.Pl)(review)}. The report is in ${(0,phrase/* quote */.hD)(output)}`)}\n`);
        }
        return exitStatus(review);
    };
}

;// CONCATENATED MODULE: ./build/cli/check.js



const checkCommand = {
    flags: ['base', 'format', 'output', ...VERDICT_FLAGS, ...RULE_FLAGS],
    async run(files, flags, terminal) {
        const print = printer(flags, terminal);
        return print(await (0,local/* checkLocal */.wY)(requestFrom(files, flags, terminal), flags.base));
    },
};

;// CONCATENATED MODULE: ./build/report/release-notes.js


/** The changes between two contracts as Markdown, for readers who have neither file. */
function toReleaseNotes({ report: { findings, changes, notes } }) {
    const section = (title, items) => items.length === 0
        ? []
        : [`### ${title}`, items.map((item) => `- ${(0,report_escape/* markdownText */.p7)((0,summary/* changeWithReach */.oD)(item))}`).join('\n')];
    const known = findings.filter(({ rule }) => rule !== 'breaking-unknown');
    const parts = [
        ...notes.map((note) => `> ${(0,report_escape/* markdownText */.p7)(note)}`),
        ...section('Breaking changes', known.filter(({ severity }) => severity === 'error')),
        ...section('Changes that may break clients', known.filter(({ severity }) => severity !== 'error')),
        ...section('Compatible changes', changes),
    ];
    return `${['## API changes', ...(parts.length > 0 ? parts : ['The contract is unchanged.'])].join('\n\n')}\n`;
}

;// CONCATENATED MODULE: ./build/cli/diff.js





const diffCommand = {
    flags: ['format', 'output', ...VERDICT_FLAGS, 'rule', 'config'],
    async run([old, now, ...rest], flags, terminal) {
        if (old === undefined || now === undefined || rest.length > 0)
            throw new errors/* GuardError */.U$("'diff' takes two specs: oas-guard diff OLD NEW");
        const print = printer(flags, terminal, toReleaseNotes);
        return print(await (0,local/* diffLocal */.pw)(requestFrom([], flags, terminal), old, now));
    },
};

// EXTERNAL MODULE: ./build/report/patch.js + 1 modules
var patch = __nccwpck_require__(9999);
;// CONCATENATED MODULE: ./build/cli/fix.js








const fixCommand = {
    flags: ['dry-run', 'unsafe', ...VERDICT_FLAGS, ...RULE_FLAGS],
    async run(specs, flags, terminal) {
        const dryRun = flags['dry-run'] === true;
        const { files, applied, review } = await (0,local/* fixLocal */.JH)(requestFrom(specs, flags, terminal), {
            unsafe: flags.unsafe,
            dryRun,
        });
        const list = applied
            .map(({ file, line, title, rule }) => `${(0,report_escape/* printable */.g$)(`  ${file}:${line}  ${title}  ${rule}`)}\n`)
            .join('');
        const done = applied.length === 0
            ? 'Nothing to fix.'
            : `${dryRun ? 'Would apply' : 'Applied'} ${(0,phrase/* count */.U9)(applied.length, 'fix', 'fixes')} in ${(0,phrase/* count */.U9)(files.length, 'file')}:`;
        if (dryRun) {
            // Standard output holds the patch alone, so that it can be piped to `git apply`.
            terminal.out((0,patch/* printablePatch */.M)(files.map(({ before, after }) => (0,patch/* unifiedDiff */.W)(before, after.text)).join('')));
            terminal.err(`${done}\n${list}\nThat would leave ${(0,summary/* tallyWords */.c_)(review)}.\n`);
        }
        else
            terminal.out(`${done}\n${list}\n${review.report.findings.length > 0 ? 'Left to do by hand:\n\n' : ''}${toText(review, terminal.colour)}`);
        return exitStatus(review);
    },
};

;// CONCATENATED MODULE: ./build/report/rule-text.js


/** The facts about a rule, for the terminal and for the reference alike. */
function facts(rule) {
    const presets = rule.custom ? "the team's ruleset" : (rule.presets?.join(', ') ?? 'recommended');
    return [
        `Severity: ${rule.severity}`,
        `Preset: ${presets}`,
        `Versions: ${rule.versions?.join(', ') ?? 'all'}`,
        ...(rule.fixes ? [`Fixes: ${rule.fixes}`] : []),
    ];
}
function ruleAsText(rule) {
    const example = (title, yaml) => yaml ? [`${title}:${yaml.replaceAll('\n', '\n  ')}`] : [];
    const links = [...new Set([rule.link, about_ruleUrl(rule)])].flatMap((link) => (link ? [(0,report_escape/* printable */.g$)(link)] : []));
    return `${[(0,report_escape/* printable */.g$)(rule.id), (0,report_escape/* printable */.g$)(rule.summary), facts(rule).join('\n'), ...example('Bad', rule.bad), ...example('Good', rule.good), links.join('\n')].filter(Boolean).join('\n\n')}\n`;
}
function rulesAsText(rules, levelOf) {
    const width = Math.max(...rules.map(({ id }) => id.length));
    return rules
        .map((rule) => `${(0,report_escape/* printable */.g$)(`${rule.id.padEnd(width)}  ${levelOf(rule).padEnd(7)}  ${rule.summary}`)}\n`)
        .join('');
}
/** The rule reference. */
function rulesAsMarkdown(rules) {
    const anchor = (rule) => ruleUrl(rule)?.replace(/.*#/, '#') ?? '';
    const rows = rules.map((rule) => `| [\`${rule.id}\`](${anchor(rule)}) | ${rule.severity} | ${rule.presets?.join(', ') ?? 'recommended'} | ${rule.fixes ?? ''} |`);
    const sections = rules.map((rule) => {
        const example = (title, yaml) => yaml ? [`${title}:`, fenced('yaml', yaml.trimStart())] : [];
        const more = rule.link ? `[Specification](${rule.link})` : '[What breaks, and why](breaking-changes.md)';
        return [
            `## \`${rule.id}\``,
            rule.summary,
            [...facts(rule), more].join(' · '),
            ...example('Bad', rule.bad),
            ...example('Good', rule.good),
        ].join('\n\n');
    });
    const intro = 'This page is generated from the rules by `npm run bundle`, and the tests run each example. The examples leave out `openapi`, `info` and `paths` where those play no part. Every preset includes `recommended`. [Settings](settings.md) shows how to change or silence a rule.';
    return `${['# Rules', intro, ['| Rule | Severity | Preset | Fixes |', '|---|---|---|---|', ...rows].join('\n'), ...sections].join('\n\n')}\n`;
}

// EXTERNAL MODULE: ./build/review/revisions.js
var revisions = __nccwpck_require__(4135);
;// CONCATENATED MODULE: ./build/cli/rules.js







const rulesCommand = {
    flags: RULE_FLAGS,
    async run([id, ...rest], flags, terminal) {
        if (rest.length > 0)
            throw new errors/* GuardError */.U$("'rules' takes at most one rule id");
        const policy = await (0,local/* localPolicy */.qH)((0,revisions/* localRevisions */.g8)(terminal.cwd), requestFrom([], flags, terminal));
        const rule = id === undefined ? undefined : policy.rules.get(id);
        if (id !== undefined && !rule)
            throw new errors/* GuardError */.U$(`${(0,phrase/* quote */.hD)(id)} is not a rule; ${(0,near_miss/* suggest */.ZA)(id, policy.ids, "'oas-guard rules' lists the ids")}`);
        terminal.out(rule ? ruleAsText(rule) : rulesAsText([...policy.rules.values()], (one) => policy.levelOf(one)));
        return 0;
    },
};

;// CONCATENATED MODULE: ./build/cli/run.js










const COMMANDS = new Map([
    ['check', checkCommand],
    ['diff', diffCommand],
    ['fix', fixCommand],
    ['rules', rulesCommand],
]);
const HELP = `oas-guard: does this change make the OpenAPI description worse?

Usage:
  oas-guard check [files or globs]   Report faults. Without files, in every spec below this folder
  oas-guard diff OLD NEW             Report breaking changes. Each is a file, or REVISION:file
  oas-guard fix [files or globs]     Mend the faults whose cause is known
  oas-guard rules [ID]               List the rules, or explain one

Flags:
  --base REV          check: report only what is new since the merge base with REV, breaking changes included
  --format F          check, diff: text, json, sarif, junit or markdown
  --output FILE       check, diff: write the report to FILE
  --fail-on S         The lowest severity that fails: error (default), warning, info or never
  --max-warnings N    Fail above N warnings
  --preset P          recommended (default), strict or agents. May be repeated
  --rule ID=S         Set a rule to error, warning, info or off. May be repeated
  --config FILE       The settings file (default: the nearest .oas-guard.yaml)
  --ruleset FILE      A Spectral-format file of your own rules
  --allow-functions   Run that ruleset's JavaScript functions
  --dry-run           fix: print a unified diff and write nothing
  --unsafe            fix: also apply the fixes that guess or change meaning
  --help, --version

Exit status: 0 pass, 1 findings over the threshold, 2 could not check.
`;
/** Runs the command line and resolves to its exit status. It never rejects. */
async function run(args, terminal) {
    const [name, ...rest] = args;
    const has = (...flags) => args.slice(0, args.includes('--') ? args.indexOf('--') : undefined).some((arg) => flags.includes(arg));
    if (name === undefined)
        return (terminal.err(HELP), 2);
    if (name === 'help' || has('--help', '-h'))
        return (terminal.out(HELP), 0);
    if (has('--version', '-v'))
        return (terminal.out(`${VERSION}\n`), 0);
    try {
        const command = COMMANDS.get(name);
        if (!command)
            throw new errors/* GuardError */.U$(`${(0,phrase/* quote */.hD)(name)} is not a command; ${(0,near_miss/* suggest */.ZA)(name, COMMANDS.keys(), `use ${(0,phrase/* oneOf */.yL)([...COMMANDS.keys()])}`)}`);
        const { operands, flags } = parseArguments(name, command, rest);
        return await command.run(operands, flags, terminal);
    }
    catch (error) {
        terminal.err(`oas-guard: ${(0,report_escape/* printable */.g$)((0,errors/* explain */.WE)(error))}\n`);
        return 2;
    }
}

;// CONCATENATED MODULE: ./build/cli/bin.js


// A reader that stops early, such as `head`, is no error.
process.stdout.on('error', (error) => {
    if ((0,errors/* codeOf */.$N)(error) !== 'EPIPE')
        process.exitCode = 2;
});
// If a ruleset's function never settles, the process ends without a verdict, and that must not read as a pass.
process.exitCode = 2;
void run(process.argv.slice(2), {
    cwd: process.cwd(),
    colour: process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
    out: (text) => process.stdout.write(text),
    err: (text) => process.stderr.write(text),
}).then((status) => (process.exitCode = status));


/***/ }),

/***/ 8389:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Policy)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7129);
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7025);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9473);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1633);
/* harmony import */ var _source_globs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(391);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9397);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4318);







/** Which rules run, and how grave each finding is. Both revisions are judged by the same one. */
class Policy {
    constructor(settings, team) {
        this.settings = settings;
        this.team = team;
        this.rules = new Map([..._schema_js__WEBPACK_IMPORTED_MODULE_3__/* .BUILT_IN_RULES */ .Jb, ...(team?.rules ?? [])].map((rule) => [rule.id, rule]));
        this.ids = new Set(this.rules.keys());
        const own = settings.rules.map(({ id, level, files, origin }) => {
            if (!this.ids.has(id))
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GuardError */ .U$(`${origin()} is not a rule; ${(0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)(id, this.ids, "'oas-guard rules' lists the ids")}`);
            const matches = files && (0,_source_globs_js__WEBPACK_IMPORTED_MODULE_2__/* .globMatcher */ .f)(files);
            return { id, level, applies: matches && ((node) => matches(node.file.path)) };
        });
        this.adjustments = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)([...(team?.adjustments ?? []), ...own], ({ id }) => id);
    }
    /** One of a team's rules alone, at the severity that its ruleset gives it. */
    static only(id, team) {
        const others = [..._schema_js__WEBPACK_IMPORTED_MODULE_3__/* .BUILT_IN_RULES */ .Jb, ...team.rules]
            .filter((rule) => rule.id !== id)
            .map((rule) => ({ id: rule.id, level: 'off' }));
        const own = team.adjustments.filter((adjustment) => adjustment.id === id && (adjustment.level !== 'off' || adjustment.applies));
        return new Policy((0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .settingsFrom */ .ms)({ values: {}, nameOf: String }), {
            ...team,
            adjustments: [...others, { id, level: 'on' }, ...own],
        });
    }
    /** The rule's level outside any override. */
    levelOf(rule) {
        return this.resolve(rule, rule.severity, ({ applies }) => !applies);
    }
    /** Whether the rule is on for any file. */
    isOn(rule) {
        return (this.levelOf(rule) !== 'off' ||
            !!this.adjustments.get(rule.id)?.some(({ level, applies }) => applies && level !== 'off'));
    }
    /** `own` is the severity that the rule gave this finding. */
    levelAt(rule, own, node, root) {
        return this.resolve(rule, own, ({ applies }) => applies?.(node, root) ?? true);
    }
    resolve(rule, own, holds) {
        const inPreset = !rule.custom && (rule.presets?.some((preset) => this.settings.presets.includes(preset)) ?? true);
        const set = this.adjustments.get(rule.id)?.findLast(holds)?.level ?? (inPreset ? 'on' : 'off');
        const level = set === 'on' ? own : set;
        const cap = this.settings.breaking;
        if (rule.custom || !(0,_finding_js__WEBPACK_IMPORTED_MODULE_6__/* .isBreaking */ .ER)({ rule: rule.id }) || level === 'off')
            return level;
        return cap === 'off' || (0,_finding_js__WEBPACK_IMPORTED_MODULE_6__/* .atLeast */ .jZ)(level, cap) ? cap : level;
    }
}


/***/ }),

/***/ 9397:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Jb: () => (/* binding */ BUILT_IN_RULES),
  sk: () => (/* binding */ OVERRIDE_KEYS),
  ku: () => (/* binding */ SETTINGS_SCHEMA),
  GS: () => (/* binding */ SETTING_KEYS)
});

// UNUSED EXPORTS: LEVELS

;// CONCATENATED MODULE: ./build/breaking/rules.js
const rule = (id, summary, severity = 'error') => ({ id, severity, summary });
/** A rule says where a change is. How grave it is follows from its direction, up to the rule's severity. */
const BREAKING_RULES = [
    rule('breaking-spec-removed', 'A whole spec was deleted.'),
    rule('breaking-operation-removed', 'A path, an operation, a webhook or a callback is gone, and no sunset date has passed.'),
    rule('breaking-operation-id', 'An operation id changed, and with it the method in generated clients.', 'warning'),
    rule('breaking-parameter', 'A parameter is new and required, is gone, has moved, or is serialised in another way.'),
    rule('breaking-request-body', 'A request body is newly required, or is gone.'),
    rule('breaking-response', 'A success status or a response header is gone, or a success status is new.'),
    rule('breaking-media-type', 'A request or a response lost a media type.'),
    rule('breaking-request-schema', 'A schema of what clients send allows fewer values.'),
    rule('breaking-response-schema', 'A schema of what clients receive allows more values, or lost a property.'),
    rule('breaking-security', 'Credentials that were enough no longer are, or a security scheme changed.'),
    rule('breaking-server', 'A server URL is gone.'),
    rule('breaking-lifecycle', "An operation's stability level was lowered, or its sunset date brought forward."),
    rule('breaking-unknown', 'In `oas-guard diff`, a part could not be compared, because a ref is broken or remote.'),
];

// EXTERNAL MODULE: ./build/checks/index.js + 79 modules
var checks = __nccwpck_require__(7493);
// EXTERNAL MODULE: ./build/checks/rule.js
var checks_rule = __nccwpck_require__(5196);
// EXTERNAL MODULE: ./build/finding.js
var finding = __nccwpck_require__(1633);
;// CONCATENATED MODULE: ./build/config/schema.js




const LEVELS = [...finding/* SEVERITIES */.oC, 'off'];
const BUILT_IN_RULES = [...checks/* CHECKS */.u, ...BREAKING_RULES];
const schema_text = (description, fallback) => ({
    description,
    type: 'string',
    minLength: 1,
    default: fallback,
});
const choice = (description, values, fallback) => ({
    description,
    enum: [...values],
    default: fallback,
});
const flag = (description, fallback) => ({ description, type: 'boolean', default: fallback });
const oneOrMore = (description, item) => ({
    description,
    if: { type: 'array' },
    then: { items: item, minItems: 1 },
    else: item,
});
const globs = (description) => oneOrMore(`${description} '!' excludes.`, { type: 'string', minLength: 1 });
const rules = {
    description: "A severity, or 'off', by rule id.",
    type: 'object',
    properties: Object.fromEntries(BUILT_IN_RULES.map(({ id, summary }) => [id, choice(summary, LEVELS)])),
    additionalProperties: { enum: [...LEVELS] },
};
const OVERRIDE_KEYS = { files: globs('The files whose findings this applies to.'), rules };
/** The one definition of the settings. It validates the file, the inputs and the flags, and owns the defaults. */
const SETTING_KEYS = {
    $schema: schema_text('The schema of this file, for editors.'),
    version: { description: 'The version of this format.', enum: [1] },
    files: globs('Globs for root specs.'),
    scope: choice('Which findings count.', ['new', 'changed', 'all'], 'new'),
    'fail-on': choice('The lowest severity that fails.', [...finding/* SEVERITIES */.oC, 'never'], 'error'),
    'max-warnings': { description: 'Fail above this many warnings.', type: 'integer', minimum: 0 },
    'annotate-on': choice('The lowest severity that is annotated.', [...finding/* SEVERITIES */.oC, 'never'], 'warning'),
    preset: {
        ...oneOrMore("Sets of rules. Each includes 'recommended'.", { enum: [...checks_rule/* PRESETS */.fG] }),
        default: 'recommended',
    },
    rules,
    overrides: {
        description: 'Severities for some files. A later entry wins.',
        type: 'array',
        items: { type: 'object', required: ['files', 'rules'], properties: OVERRIDE_KEYS, additionalProperties: false },
    },
    ruleset: schema_text("A Spectral-format file of the team's own rules."),
    'allow-functions': flag("In the action, run the ruleset's JavaScript functions as the base revision has them.", false),
    breaking: choice('The highest severity of a breaking change.', LEVELS, 'error'),
    'approval-label': schema_text('The label that lets breaking changes pass.', 'breaking-change-approved'),
    comment: choice('When to write the summary comment.', ['auto', 'always', 'never'], 'auto'),
    suggest: flag('Post fixes as suggested changes.', true),
    'sarif-file': schema_text('In the action, where to write a SARIF report.'),
    'check-name': schema_text('The name of the check run, which also keys the comment.', 'OpenAPI findings'),
};
const SETTINGS_SCHEMA = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'oas-guard settings',
    type: 'object',
    properties: SETTING_KEYS,
    additionalProperties: false,
};


/***/ }),

/***/ 4318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ER: () => (/* binding */ SETTINGS_FILES),
/* harmony export */   IK: () => (/* binding */ fromText),
/* harmony export */   M5: () => (/* binding */ loadSettings),
/* harmony export */   d9: () => (/* binding */ requireWellFormed),
/* harmony export */   ms: () => (/* binding */ settingsFrom)
/* harmony export */ });
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7025);
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9079);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9473);
/* harmony import */ var _source_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3366);
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3357);
/* harmony import */ var _source_work_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(980);
/* harmony import */ var _validation_violations_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8504);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9397);








const SETTINGS_FILES = ['.oas-guard.yaml', '.oas-guard.yml'];
function validate(values, where) {
    const [violation] = (0,_validation_violations_js__WEBPACK_IMPORTED_MODULE_4__/* .violations */ .x)(values, _schema_js__WEBPACK_IMPORTED_MODULE_5__/* .SETTINGS_SCHEMA */ .ku, {}, '7');
    if (!violation)
        return;
    const { path, keyword, predicate, wanted = [] } = violation;
    const found = (0,_source_value_js__WEBPACK_IMPORTED_MODULE_6__/* .dig */ .rO)(values, ...path);
    if (keyword === 'false' && path.join() === 'base') {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GuardError */ .U$(`${where(path)} cannot be set here, since a change could then choose what it is compared with. Use the input 'base', or --base`);
    }
    if (keyword === 'false') {
        const keys = Object.keys(path.length > 1 ? _schema_js__WEBPACK_IMPORTED_MODULE_5__/* .OVERRIDE_KEYS */ .sk : _schema_js__WEBPACK_IMPORTED_MODULE_5__/* .SETTING_KEYS */ .GS);
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GuardError */ .U$(`${where(path)} is not a setting; ${(0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)(path.at(-1) ?? '', keys, `the keys are ${keys.slice(path.length > 1 ? 0 : 2).join(', ')}`)}`);
    }
    if (keyword !== 'enum')
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GuardError */ .U$(`${where(path)} ${predicate}`);
    const meant = found === 'warn' && wanted.includes('warning')
        ? "did you mean 'warning'?"
        : (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)((0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_0__/* .nearMiss */ .bi)((0,_source_value_js__WEBPACK_IMPORTED_MODULE_6__/* .strings */ .P$)([found]).join(), (0,_source_value_js__WEBPACK_IMPORTED_MODULE_6__/* .strings */ .P$)(wanted)));
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GuardError */ .U$(`${where(path)} must be ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_7__/* .oneOf */ .yL)(wanted)}; found ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_7__/* .show */ .WU)(found)}${meant ? `; ${meant}` : ''}`);
}
/** Throws if a file that steers the check is malformed. */
function requireWellFormed(file) {
    const [fault] = file.faults;
    if (fault)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GuardError */ .U$(`${file.path}:${file.lineOf(fault.start)}: ${fault.message}; ${fault.hint}`);
}
/** The named file, or else the nearest default one, from the working directory up to the top of the repository. */
function findFile(files, named) {
    if (named !== undefined)
        return { file: files.require((0,_source_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .normalise */ .j7)(files.tree.directory, (0,_source_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .toPosix */ .d7)(named)), 'settings file'), folder: '' };
    const levels = (0,_source_work_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .repositoryOf */ ._M)(files.tree.directory) === undefined ? 1 : 64;
    for (let level = 0; level < levels; level++) {
        const folder = '../'.repeat(level);
        for (const name of SETTINGS_FILES) {
            const found = files.open(folder + name);
            if (found === 'outside' && level > 0)
                return { folder: '' };
            if (found !== 'missing')
                return { file: files.require(folder + name, 'settings file'), folder };
        }
    }
    return { folder: '' };
}
function loadSettings(files, given) {
    const { file, folder } = findFile(files, given.config);
    return settingsFrom(given, file, (path) => (folder ? (0,_source_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .normalise */ .j7)(files.tree.directory, folder + path) : path));
}
/** `relocate` makes a path in the file relative to the working directory. */
function settingsFrom(given, file, relocate = (path) => path) {
    const values = Object.fromEntries(Object.entries(given.values).filter(([, value]) => value !== undefined));
    const inGiven = ([key = '', inner]) => key === 'rules' && inner ? `${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(inner)} in ${given.nameOf(key)}` : given.nameOf(key);
    validate(values, inGiven);
    if (file)
        requireWellFormed(file);
    const stored = (file?.value ?? {});
    const inFile = (path) => {
        const name = path.findLast((key) => !/^\d+$/.test(key));
        return `${file?.path}:${file?.lineOf(file.rangeOf(path, 'key').start)}: ${name === undefined ? 'the file' : (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(name)}`;
    };
    validate(stored, inFile);
    const fromFolder = (glob) => (glob.startsWith('!') ? `!${relocate(glob.slice(1))}` : relocate(glob));
    const paths = (key) => values[key] === undefined ? (0,_source_value_js__WEBPACK_IMPORTED_MODULE_6__/* .strings */ .P$)(stored[key]).map(fromFolder) : (0,_source_value_js__WEBPACK_IMPORTED_MODULE_6__/* .strings */ .P$)(values[key]);
    const get = (key) => (values[key] ?? stored[key] ?? _schema_js__WEBPACK_IMPORTED_MODULE_5__/* .SETTING_KEYS */ .GS[key].default);
    const levels = (map, origin, globs) => Object.entries((map ?? {})).map(([id, level]) => ({
        id,
        level,
        files: globs,
        origin: () => origin(id),
    }));
    return {
        file: file?.path,
        files: paths('files'),
        scope: get('scope'),
        failOn: get('fail-on'),
        maxWarnings: get('max-warnings'),
        annotateOn: get('annotate-on'),
        presets: (0,_source_value_js__WEBPACK_IMPORTED_MODULE_6__/* .strings */ .P$)(get('preset')),
        rules: [
            ...levels(stored.rules, (id) => inFile(['rules', id])),
            ...(get('overrides') ?? []).flatMap((override, index) => levels(override.rules, (id) => inFile(['overrides', String(index), 'rules', id]), (0,_source_value_js__WEBPACK_IMPORTED_MODULE_6__/* .strings */ .P$)(override.files).map(fromFolder))),
            ...levels(values.rules, (id) => inGiven(['rules', id])),
        ],
        ruleset: paths('ruleset')[0],
        allowFunctions: get('allow-functions'),
        breaking: get('breaking'),
        approvalLabel: get('approval-label'),
        comment: get('comment'),
        suggest: get('suggest'),
        sarifFile: get('sarif-file'),
        checkName: get('check-name'),
    };
}
/** Text from an input or a flag as the value that it spells. What spells none is left for validation to refuse. */
function fromText(key, text) {
    if (text === undefined)
        return undefined;
    const { type } = _schema_js__WEBPACK_IMPORTED_MODULE_5__/* .SETTING_KEYS */ .GS[key];
    if (type === 'integer' && /^-?\d+$/.test(text))
        return Number(text);
    if (type === 'boolean' && /^(true|false)$/i.test(text))
        return text.toLowerCase() === 'true';
    if (key === 'preset')
        return text.split(/[\s,]+/).filter(Boolean);
    return key === 'files' ? text.split(/\s*\n\s*/).filter((line) => line !== '' && !line.startsWith('#')) : text;
}


/***/ }),

/***/ 9473:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   U$: () => (/* binding */ GuardError),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   bD: () => (/* binding */ messageOf)
/* harmony export */ });
/** The check could not be done. The message names the cause and the remedy, and is all that a user sees. */
class GuardError extends Error {
    constructor() {
        super(...arguments);
        this.name = 'GuardError';
    }
}
function messageOf(error) {
    return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}
/** The `code` of a system error, such as `ENOENT`. */
function codeOf(error) {
    return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}
/** One line for any failure, without a stack trace. */
function explain(error) {
    if (error instanceof GuardError)
        return error.message;
    return `the check stopped on an internal error: ${messageOf(error)}. Please report it, with the file that causes it`;
}


/***/ }),

/***/ 1633:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ER: () => (/* binding */ isBreaking),
/* harmony export */   jZ: () => (/* binding */ atLeast),
/* harmony export */   oC: () => (/* binding */ SEVERITIES),
/* harmony export */   wz: () => (/* binding */ errorsFirst)
/* harmony export */ });
const SEVERITIES = ['error', 'warning', 'info'];
function atLeast(severity, threshold) {
    return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(threshold);
}
function isBreaking(finding) {
    return finding.rule.startsWith('breaking-');
}
/** A stable sort that brings the gravest findings to the front, for places where not all fit. */
function errorsFirst(findings) {
    return findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}


/***/ }),

/***/ 1296:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
__nccwpck_require__.r(__webpack_exports__);
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GuardError: () => (/* reexport safe */ _errors_js__WEBPACK_IMPORTED_MODULE_2__.U$),
/* harmony export */   check: () => (/* binding */ check),
/* harmony export */   diff: () => (/* binding */ diff),
/* harmony export */   fix: () => (/* binding */ fix)
/* harmony export */ });
/* harmony import */ var _report_patch_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9999);
/* harmony import */ var _review_local_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8461);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9473);



function requestFor(options) {
    const { cwd = process.cwd(), config, files, failOn, maxWarnings, preset, rules, ruleset, allowFunctions, today, } = options;
    const values = {
        files: files?.length === 0 ? undefined : files,
        'fail-on': failOn,
        'max-warnings': maxWarnings,
        preset,
        rules,
        ruleset,
    };
    const nameOf = (key) => `the option '${key.replace(/-(\w)/, (_, letter) => letter.toUpperCase())}'`;
    return { cwd, given: { values, config, nameOf }, allowFunctions, today };
}
/** Does what `oas-guard check` does. Rejects with a `GuardError` if the check cannot be done. */
async function check(options = {}) {
    return (await (0,_review_local_js__WEBPACK_IMPORTED_MODULE_1__/* .checkLocal */ .wY)(requestFor(options), options.base)).report;
}
/** Does what `oas-guard diff` does. */
async function diff(oldSpec, newSpec, options = {}) {
    return (await (0,_review_local_js__WEBPACK_IMPORTED_MODULE_1__/* .diffLocal */ .pw)(requestFor(options), oldSpec, newSpec)).report;
}
/** Does what `oas-guard fix` does. */
async function fix(options = {}) {
    const { applied, files, review } = await (0,_review_local_js__WEBPACK_IMPORTED_MODULE_1__/* .fixLocal */ .JH)(requestFor(options), options);
    return {
        fixes: applied,
        patch: files.map(({ before, after }) => (0,_report_patch_js__WEBPACK_IMPORTED_MODULE_0__/* .unifiedDiff */ .W)(before, after.text)).join(''),
        report: review.report,
    };
}


/***/ }),

/***/ 7231:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ tagsOf),
/* harmony export */   GS: () => (/* binding */ mappingOf),
/* harmony export */   LI: () => (/* binding */ subtypesOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7129);
/* harmony import */ var _source_node_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6726);
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3357);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3267);




const mappingTargets = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .perObject */ .F3)((spec) => {
    const targets = new Map();
    for (const { kind, holder, resolution } of spec.walked.refs) {
        if (kind !== 'mapping' || resolution.kind !== 'found')
            continue;
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(targets, holder.parent?.value, () => new Map()).set(holder.key, resolution.node);
    }
    return targets;
});
/** A discriminator's explicit mapping, resolved. */
function mappingOf(spec, schema) {
    return (mappingTargets(spec).get(spec.get((0,_source_node_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(schema, 'discriminator'), 'mapping')?.value) ?? new Map());
}
/** The values that a branch's own `const` or `enum` gives the property. */
function declaredTags(spec, branch, property) {
    const { parts } = (0,_schemas_js__WEBPACK_IMPORTED_MODULE_0__/* .conjunction */ .Du)(spec, [branch]);
    const declared = parts.flatMap((part) => {
        const schema = (0,_schemas_js__WEBPACK_IMPORTED_MODULE_0__/* .propertiesOf */ .P1)(spec, [part]).get(property);
        return (schema ? (0,_schemas_js__WEBPACK_IMPORTED_MODULE_0__/* .conjunction */ .Du)(spec, [schema]).parts : []).map(({ value }) => value.const === undefined ? value.enum : [value.const]);
    });
    return declared.filter(_source_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isList */ .Lv).sort((a, b) => a.length - b.length)[0] ?? [];
}
/** Which value selects which branch: by mapping, else by the branch's own values, else by its name. */
function tagsOf(spec, schema, keyword) {
    const discriminator = spec.resolve((0,_source_node_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(schema, 'discriminator'));
    const property = discriminator && (0,_source_node_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(discriminator, 'propertyName').value;
    const listed = spec.items(schema, keyword);
    if (!discriminator || typeof property !== 'string' || listed.length === 0)
        return undefined;
    const mapping = mappingOf(spec, schema);
    const mapped = new Set([...mapping.values()].map((target) => spec.resolve(target)?.value));
    const branches = new Map([...mapping].map(([tag, target]) => [tag, [target]]));
    let complete = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(discriminator, 'defaultMapping').value === undefined;
    for (const branch of listed) {
        const declared = declaredTags(spec, branch, property);
        const target = spec.target(branch);
        const name = target && (target.parent ? target.key : /([^/]+?)(\.\w+)?$/.exec(target.file.path)?.[1]);
        const isMapped = mapped.has(spec.resolve(branch)?.value);
        const tags = declared.length > 0 ? declared : name === undefined ? [] : [name];
        if (tags.length === 0 && !isMapped)
            complete = false;
        for (const tag of tags)
            if (!mapping.has(tag))
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(branches, tag, branch);
    }
    return { property, branches, complete };
}
const heirsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .perObject */ .F3)((spec) => {
    const heirs = new Map();
    for (const named of spec.members(spec.section('schemas')).values()) {
        for (const member of spec.items(spec.resolve(named), 'allOf'))
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(heirs, spec.resolve(member)?.value, named);
    }
    return heirs;
});
/** The schemas that a discriminator can select without listing them: by its mapping, or by their names as heirs. */
function subtypesOf(spec, schema) {
    return new Map([
        ...(heirsOf(spec).get(schema.value) ?? []).map((heir) => [heir.key, heir]),
        ...mappingOf(spec, schema),
    ]);
}


/***/ }),

/***/ 1101:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ MEDIA_TYPE),
/* harmony export */   EA: () => (/* binding */ COMPONENT_NAME),
/* harmony export */   EQ: () => (/* binding */ HEADER_NAME),
/* harmony export */   Ew: () => (/* binding */ SCHEMA_ID),
/* harmony export */   Hu: () => (/* binding */ OTHER_METHOD),
/* harmony export */   Ip: () => (/* binding */ ANCHOR),
/* harmony export */   JC: () => (/* binding */ STATUS_3),
/* harmony export */   Qe: () => (/* binding */ STATUS_2),
/* harmony export */   SI: () => (/* binding */ URL_REFERENCE),
/* harmony export */   Tm: () => (/* binding */ EMAIL),
/* harmony export */   W_: () => (/* binding */ lenient),
/* harmony export */   Xe: () => (/* binding */ FULL_VERSION),
/* harmony export */   gI: () => (/* binding */ PATH),
/* harmony export */   jg: () => (/* binding */ HOST),
/* harmony export */   wH: () => (/* binding */ PATH_PARAMETER_NAME)
/* harmony export */ });
const matching = (expected, pattern) => ({ expected, test: (text) => pattern.test(text) });
const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const URL_REFERENCE = {
    expected: 'a URL, with spaces and brackets percent-encoded',
    test: (text) => !/[\s<>"\\]/.test(text) && !/^(:|https?:(?!\/\/))/i.test(text),
};
const EMAIL = matching('an e-mail address', /^[^\s@<>:]+@[^\s@<>]+$/);
const HOST = matching('a host with an optional port, without a scheme or a path', /^(\[[\da-f:.]+\]|[^{}/ :\\]+)(:\d+)?$/i);
const PATH = matching("a path that starts with '/'", /^\//);
const STATUS_2 = matching("a status code from 100 to 599, or 'default'", /^[1-5]\d\d$/);
const STATUS_3 = matching("a status code from 100 to 599, a range such as '4XX', or 'default'", /^[1-5](\d\d|XX)$/);
const COMPONENT_NAME = matching("a name of letters, digits, '.', '-' and '_'", /^[\w.-]+$/);
const HEADER_NAME = matching('an HTTP header name', new RegExp(`^${TOKEN}$`));
const PATH_PARAMETER_NAME = matching('a name without braces', /^[^{}]+$/);
const ANCHOR = matching("a name that starts with a letter or '_'", /^[A-Za-z_][\w.-]*$/);
const SCHEMA_ID = matching("a URI without a fragment; use '$anchor' for a name", /^[^#]*#?$/);
const MEDIA_TYPE = matching("a media type such as 'application/json'", new RegExp(`^${TOKEN}/${TOKEN}\\s*(;.*)?$`));
const OTHER_METHOD = matching('an HTTP method that has no field of its own in the path item', new RegExp(`^(?!(GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE|QUERY)$)${TOKEN}$`));
const FULL_VERSION = matching("a full version such as '3.1.0'", /^\d+\.\d+\.\d+(-.+)?$/);
const lenient = (format) => ({ ...format, lenient: true });


/***/ }),

/***/ 5018:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Dl: () => (/* binding */ ROOT),
  vJ: () => (/* binding */ describeShape),
  Le: () => (/* binding */ grammarOf),
  ln: () => (/* binding */ shapeAt),
  ih: () => (/* binding */ typeIn)
});

// EXTERNAL MODULE: ./build/base/collections.js
var collections = __nccwpck_require__(7129);
// EXTERNAL MODULE: ./build/base/phrase.js
var phrase = __nccwpck_require__(9079);
// EXTERNAL MODULE: ./build/openapi/grammar/formats.js
var formats = __nccwpck_require__(1101);
// EXTERNAL MODULE: ./build/openapi/grammar/schema.js
var schema = __nccwpck_require__(7946);
// EXTERNAL MODULE: ./build/openapi/grammar/shape.js
var shape = __nccwpck_require__(9928);
;// CONCATENATED MODULE: ./build/openapi/grammar/swagger.js



const url = (0,shape/* text */.Qq)(formats/* URL_REFERENCE */.SI);
const operation = (0,shape/* object */.Ik)('Operation');
const mediaTypes = (0,shape/* list */.p_)((0,shape/* text */.Qq)(formats/* MEDIA_TYPE */.Ap), { unique: true });
const schemes = (0,shape/* list */.p_)((0,shape/* choice */.Yq)('http', 'https', 'ws', 'wss'), { unique: true });
const parameters = (0,shape/* list */.p_)((0,shape/* object */.Ik)('Parameter'));
const security = (0,shape/* list */.p_)((0,shape/* object */.Ik)('SecurityRequirement'));
const externalDocs = (0,shape/* object */.Ik)('ExternalDocs');
const SIMPLE_TYPES = ['string', 'number', 'integer', 'boolean', 'array'];
const SEPARATORS = ['csv', 'ssv', 'tsv', 'pipes'];
const simpleValue = {
    ...schema/* VALUE_KEYWORDS */.vo,
    type: (0,shape/* choice */.Yq)(...SIMPLE_TYPES),
    items: (0,shape/* object */.Ik)('Items'),
    collectionFormat: (0,shape/* choice */.Yq)(...SEPARATORS),
};
const PATH_IS_REQUIRED = { when: { in: ['path'] }, required: ['required'], values: { required: [true] } };
const OAUTH_FIELDS = ['flow', 'authorizationUrl', 'tokenUrl', 'scopes'];
const SWAGGER = {
    Root: {
        label: 'document',
        fields: {
            swagger: shape/* any */.bz,
            info: (0,shape/* object */.Ik)('Info'),
            host: (0,shape/* text */.Qq)(formats/* HOST */.jg),
            basePath: (0,shape/* text */.Qq)(formats/* PATH */.gI),
            schemes,
            consumes: mediaTypes,
            produces: mediaTypes,
            paths: (0,shape/* object */.Ik)('Paths'),
            definitions: (0,shape/* map */.Tj)((0,shape/* object */.Ik)('Schema')),
            parameters: (0,shape/* map */.Tj)((0,shape/* object */.Ik)('Parameter')),
            responses: (0,shape/* map */.Tj)((0,shape/* object */.Ik)('Response')),
            securityDefinitions: (0,shape/* map */.Tj)((0,shape/* object */.Ik)('SecurityScheme')),
            security,
            tags: (0,shape/* list */.p_)((0,shape/* object */.Ik)('Tag')),
            externalDocs,
        },
        required: ['info', 'paths'],
    },
    Info: {
        label: 'info object',
        fields: {
            title: shape/* string */.Yj,
            description: shape/* string */.Yj,
            termsOfService: shape/* string */.Yj,
            contact: (0,shape/* object */.Ik)('Contact'),
            license: (0,shape/* object */.Ik)('License'),
            version: shape/* string */.Yj,
        },
        required: ['title', 'version'],
    },
    Contact: { label: 'contact', fields: { name: shape/* string */.Yj, url, email: (0,shape/* text */.Qq)(formats/* EMAIL */.Tm) } },
    License: { label: 'licence', fields: { name: shape/* string */.Yj, url }, required: ['name'] },
    Paths: { label: 'paths object', fields: {}, patterned: { key: formats/* PATH */.gI, shape: (0,shape/* object */.Ik)('PathItem') } },
    PathItem: {
        label: 'path item',
        ref: 'field',
        fields: {
            get: operation,
            put: operation,
            post: operation,
            delete: operation,
            options: operation,
            head: operation,
            patch: operation,
            parameters,
        },
    },
    Operation: {
        label: 'operation',
        fields: {
            tags: (0,shape/* list */.p_)(shape/* string */.Yj),
            summary: shape/* string */.Yj,
            description: shape/* string */.Yj,
            externalDocs,
            operationId: shape/* string */.Yj,
            consumes: mediaTypes,
            produces: mediaTypes,
            parameters,
            responses: (0,shape/* object */.Ik)('Responses'),
            schemes,
            deprecated: shape/* boolean */.zM,
            security,
        },
        required: ['responses'],
    },
    ExternalDocs: { label: 'externalDocs object', fields: { description: shape/* string */.Yj, url }, required: ['url'] },
    Parameter: {
        label: 'parameter',
        ref: 'reference',
        fields: {
            ...simpleValue,
            name: shape/* string */.Yj,
            in: (0,shape/* choice */.Yq)('query', 'header', 'path', 'formData', 'body'),
            description: shape/* string */.Yj,
            required: shape/* boolean */.zM,
            schema: (0,shape/* object */.Ik)('Schema'),
            type: (0,shape/* choice */.Yq)(...SIMPLE_TYPES, 'file'),
            collectionFormat: (0,shape/* choice */.Yq)(...SEPARATORS, 'multi'),
            allowEmptyValue: shape/* boolean */.zM,
        },
        required: ['name', 'in'],
        cases: [
            PATH_IS_REQUIRED,
            { when: { in: ['body'] }, required: ['schema'], forbidden: [...Object.keys(simpleValue), 'allowEmptyValue'] },
            { when: { in: ['query', 'header', 'path', 'formData'] }, required: ['type'], forbidden: ['schema'] },
            { when: { in: ['query', 'header', 'path'] }, values: { type: SIMPLE_TYPES } },
            { when: { in: ['header', 'path'] }, forbidden: ['allowEmptyValue'], values: { collectionFormat: SEPARATORS } },
        ],
    },
    Items: { label: 'items object', fields: simpleValue, required: ['type'] },
    Responses: {
        label: 'responses object',
        fields: { default: (0,shape/* object */.Ik)('Response') },
        patterned: { key: formats/* STATUS_2 */.Qe, shape: (0,shape/* object */.Ik)('Response') },
    },
    Response: {
        label: 'response',
        ref: 'reference',
        fields: {
            description: shape/* string */.Yj,
            schema: (0,shape/* object */.Ik)('Schema'),
            headers: (0,shape/* map */.Tj)((0,shape/* object */.Ik)('Header'), { format: (0,formats/* lenient */.W_)(formats/* HEADER_NAME */.EQ) }),
            examples: (0,shape/* map */.Tj)(shape/* any */.bz, { format: (0,formats/* lenient */.W_)(formats/* MEDIA_TYPE */.Ap) }),
        },
        required: ['description'],
    },
    Header: { label: 'header', fields: { ...simpleValue, description: shape/* string */.Yj }, required: ['type'] },
    Tag: { label: 'tag', fields: { name: shape/* string */.Yj, description: shape/* string */.Yj, externalDocs }, required: ['name'] },
    Schema: { label: 'schema', ref: 'reference', fields: schema/* SCHEMA_2_0 */._0 },
    Xml: {
        label: 'XML object',
        fields: { name: shape/* string */.Yj, namespace: url, prefix: shape/* string */.Yj, attribute: shape/* boolean */.zM, wrapped: shape/* boolean */.zM },
    },
    SecurityScheme: {
        label: 'security scheme',
        fields: {
            type: (0,shape/* choice */.Yq)('basic', 'apiKey', 'oauth2'),
            description: shape/* string */.Yj,
            name: shape/* string */.Yj,
            in: (0,shape/* choice */.Yq)('query', 'header'),
            flow: (0,shape/* choice */.Yq)('implicit', 'password', 'application', 'accessCode'),
            authorizationUrl: url,
            tokenUrl: url,
            scopes: (0,shape/* map */.Tj)(shape/* any */.bz),
        },
        required: ['type'],
        cases: [
            { when: { type: ['basic'] }, forbidden: ['name', 'in', ...OAUTH_FIELDS] },
            { when: { type: ['apiKey'] }, required: ['name', 'in'], forbidden: OAUTH_FIELDS },
            { when: { type: ['oauth2'] }, required: ['flow'], forbidden: ['name', 'in'] },
            { when: { flow: ['implicit'] }, required: ['authorizationUrl'], forbidden: ['tokenUrl'] },
            { when: { flow: ['password', 'application'] }, required: ['tokenUrl'], forbidden: ['authorizationUrl'] },
            { when: { flow: ['accessCode'] }, required: ['authorizationUrl', 'tokenUrl'] },
        ],
    },
    SecurityRequirement: { label: 'security requirement', fields: {}, patterned: { shape: (0,shape/* list */.p_)(shape/* string */.Yj) } },
};

;// CONCATENATED MODULE: ./build/openapi/grammar/openapi-3.0.js




const components = (of) => (0,shape/* map */.Tj)(of, { format: formats/* COMPONENT_NAME */.EA });
const servers = (0,shape/* list */.p_)((0,shape/* object */.Ik)('Server'));
const examples = (0,shape/* map */.Tj)((0,shape/* object */.Ik)('Example'));
const content = (0,shape/* map */.Tj)((0,shape/* object */.Ik)('MediaType'), { format: formats/* MEDIA_TYPE */.Ap });
const headers = (0,shape/* map */.Tj)((0,shape/* object */.Ik)('Header'), { format: (0,formats/* lenient */.W_)(formats/* HEADER_NAME */.EQ) });
const QUERY_STYLES = ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'];
const PATH_STYLES = ['matrix', 'label', 'simple'];
/** The fields that parameters and headers share. */
const serialised = {
    description: shape/* string */.Yj,
    required: shape/* boolean */.zM,
    deprecated: shape/* boolean */.zM,
    allowEmptyValue: shape/* boolean */.zM,
    explode: shape/* boolean */.zM,
    allowReserved: shape/* boolean */.zM,
    schema: (0,shape/* object */.Ik)('Schema'),
    example: shape/* any */.bz,
    examples,
    // This media type only names an encoding and is never sent.
    content: (0,shape/* map */.Tj)((0,shape/* object */.Ik)('MediaType'), { size: 'one', format: (0,formats/* lenient */.W_)(formats/* MEDIA_TYPE */.Ap) }),
};
const schemaOrContent = {
    ref: 'reference',
    someOf: ['schema', 'content'],
    exclusive: [
        ['schema', 'content'],
        ['example', 'examples'],
        ['content', 'style'],
        ['content', 'explode'],
        ['content', 'allowReserved'],
        ['content', 'example'],
        ['content', 'examples'],
    ],
};
const PARAMETER_CASES = [
    PATH_IS_REQUIRED,
    { when: { in: ['path'] }, values: { style: PATH_STYLES } },
    { when: { in: ['query'] }, values: { style: QUERY_STYLES } },
    { when: { in: ['header'] }, values: { style: ['simple'] } },
];
const COOKIE_IS_FORM = { when: { in: ['cookie'] }, values: { style: ['form'] } };
/** Each kind of security scheme has its own fields, and none of the others'. */
function schemeCases(oauthExtras = []) {
    const kinds = {
        apiKey: { required: ['name', 'in'], optional: [] },
        http: { required: ['scheme'], optional: ['bearerFormat'] },
        oauth2: { required: ['flows'], optional: oauthExtras },
        openIdConnect: { required: ['openIdConnectUrl'], optional: [] },
        mutualTLS: { required: [], optional: [] },
    };
    const bearer = {
        expected: "'bearer' where there is a 'bearerFormat'",
        test: (text) => /^bearer$/i.test(text),
    };
    return [
        ...Object.entries(kinds).map(([type, { required }]) => ({
            when: { type: [type] },
            required,
            forbidden: Object.entries(kinds).flatMap(([other, kind]) => other === type ? [] : [...kind.required, ...kind.optional]),
        })),
        { when: { type: ['http'], bearerFormat: 'present' }, formats: { scheme: bearer } },
    ];
}
const flow = (...urls) => ({
    label: 'OAuth flow',
    fields: { ...Object.fromEntries(urls.map((name) => [name, url])), refreshUrl: url, scopes: (0,shape/* map */.Tj)(shape/* string */.Yj) },
    required: [...urls, 'scopes'],
});
const carriedOver = (0,shape/* amend */.eI)(SWAGGER, {
    Root: {
        fields: {
            swagger: undefined,
            host: undefined,
            basePath: undefined,
            schemes: undefined,
            consumes: undefined,
            produces: undefined,
            definitions: undefined,
            parameters: undefined,
            responses: undefined,
            securityDefinitions: undefined,
            openapi: shape/* any */.bz,
            servers,
            components: (0,shape/* object */.Ik)('Components'),
        },
    },
    Info: { fields: { termsOfService: url } },
    PathItem: { fields: { summary: shape/* string */.Yj, description: shape/* string */.Yj, trace: operation, servers } },
    Operation: {
        fields: {
            consumes: undefined,
            produces: undefined,
            schemes: undefined,
            requestBody: (0,shape/* object */.Ik)('RequestBody'),
            callbacks: (0,shape/* map */.Tj)((0,shape/* object */.Ik)('Callback')),
            servers,
        },
    },
    Responses: { patterned: { key: formats/* STATUS_3 */.JC, shape: (0,shape/* object */.Ik)('Response') } },
    Response: {
        fields: {
            schema: undefined,
            examples: undefined,
            content,
            links: (0,shape/* map */.Tj)((0,shape/* object */.Ik)('Link'), { format: (0,formats/* lenient */.W_)(formats/* COMPONENT_NAME */.EA) }),
        },
    },
    Schema: { fields: schema/* SCHEMA_3_0 */.fK },
});
const OPENAPI_3_0 = {
    ...carriedOver,
    Items: undefined,
    Server: {
        label: 'server',
        fields: { url: url, description: shape/* string */.Yj, variables: (0,shape/* map */.Tj)((0,shape/* object */.Ik)('ServerVariable')) },
        required: ['url'],
    },
    ServerVariable: { label: 'server variable', fields: { enum: (0,shape/* list */.p_)(shape/* string */.Yj), default: shape/* string */.Yj, description: shape/* string */.Yj } },
    Components: {
        label: 'components object',
        fields: {
            schemas: components((0,shape/* object */.Ik)('Schema')),
            responses: components((0,shape/* object */.Ik)('Response')),
            parameters: components((0,shape/* object */.Ik)('Parameter')),
            examples: components((0,shape/* object */.Ik)('Example')),
            requestBodies: components((0,shape/* object */.Ik)('RequestBody')),
            headers: components((0,shape/* object */.Ik)('Header')),
            securitySchemes: components((0,shape/* object */.Ik)('SecurityScheme')),
            links: components((0,shape/* object */.Ik)('Link')),
            callbacks: components((0,shape/* object */.Ik)('Callback')),
        },
    },
    Parameter: {
        ...schemaOrContent,
        label: 'parameter',
        fields: {
            ...serialised,
            name: shape/* string */.Yj,
            in: (0,shape/* choice */.Yq)('query', 'header', 'path', 'cookie'),
            style: (0,shape/* choice */.Yq)(...PATH_STYLES, ...QUERY_STYLES),
        },
        required: ['name', 'in'],
        cases: [...PARAMETER_CASES, COOKIE_IS_FORM],
    },
    Header: { ...schemaOrContent, label: 'header', fields: { ...serialised, style: (0,shape/* choice */.Yq)('simple') } },
    RequestBody: {
        label: 'request body',
        ref: 'reference',
        fields: { description: shape/* string */.Yj, content, required: shape/* boolean */.zM },
        required: ['content'],
    },
    MediaType: {
        label: 'media type',
        fields: { schema: (0,shape/* object */.Ik)('Schema'), example: shape/* any */.bz, examples, encoding: (0,shape/* map */.Tj)((0,shape/* object */.Ik)('Encoding')) },
        exclusive: [['example', 'examples']],
    },
    Encoding: {
        label: 'encoding',
        fields: { contentType: shape/* string */.Yj, headers, style: (0,shape/* choice */.Yq)(...QUERY_STYLES), explode: shape/* boolean */.zM, allowReserved: shape/* boolean */.zM },
    },
    Callback: { label: 'callback', ref: 'reference', fields: {}, patterned: { shape: (0,shape/* object */.Ik)('PathItem') } },
    Example: {
        label: 'example',
        ref: 'reference',
        fields: { summary: shape/* string */.Yj, description: shape/* string */.Yj, value: shape/* any */.bz, externalValue: url },
        exclusive: [['value', 'externalValue']],
    },
    Link: {
        label: 'link',
        ref: 'reference',
        fields: {
            operationRef: (0,shape/* reference */.ir)('operation'),
            operationId: shape/* string */.Yj,
            parameters: (0,shape/* map */.Tj)(shape/* any */.bz),
            requestBody: shape/* any */.bz,
            description: shape/* string */.Yj,
            server: (0,shape/* object */.Ik)('Server'),
        },
        someOf: ['operationId', 'operationRef'],
        exclusive: [['operationId', 'operationRef']],
    },
    Discriminator: {
        label: 'discriminator',
        fields: { propertyName: shape/* string */.Yj, mapping: (0,shape/* map */.Tj)((0,shape/* reference */.ir)('mapping')) },
        required: ['propertyName'],
    },
    SecurityScheme: {
        label: 'security scheme',
        ref: 'reference',
        fields: {
            type: (0,shape/* choice */.Yq)('apiKey', 'http', 'oauth2', 'openIdConnect'),
            description: shape/* string */.Yj,
            name: shape/* string */.Yj,
            in: (0,shape/* choice */.Yq)('query', 'header', 'cookie'),
            scheme: shape/* string */.Yj,
            bearerFormat: shape/* string */.Yj,
            flows: (0,shape/* object */.Ik)('OAuthFlows'),
            openIdConnectUrl: url,
        },
        required: ['type'],
        cases: schemeCases(),
    },
    OAuthFlows: {
        label: 'flows object',
        fields: {
            implicit: (0,shape/* object */.Ik)('ImplicitFlow'),
            password: (0,shape/* object */.Ik)('TokenFlow'),
            clientCredentials: (0,shape/* object */.Ik)('TokenFlow'),
            authorizationCode: (0,shape/* object */.Ik)('CodeFlow'),
        },
    },
    ImplicitFlow: flow('authorizationUrl'),
    TokenFlow: flow('tokenUrl'),
    CodeFlow: flow('authorizationUrl', 'tokenUrl'),
};

;// CONCATENATED MODULE: ./build/openapi/grammar/openapi-3.1.js




const OPENAPI_3_1 = (0,shape/* amend */.eI)(OPENAPI_3_0, {
    Root: {
        fields: { jsonSchemaDialect: url, webhooks: (0,shape/* map */.Tj)((0,shape/* object */.Ik)('PathItem')) },
        required: ['info'],
        someOf: ['paths', 'components', 'webhooks'],
    },
    Info: { fields: { summary: shape/* string */.Yj } },
    License: { fields: { identifier: shape/* string */.Yj }, exclusive: [['identifier', 'url']] },
    ServerVariable: { fields: { enum: (0,shape/* list */.p_)(shape/* string */.Yj, { size: 'some' }) } },
    Components: { fields: { schemas: components(schema/* modernSchema */.DJ), pathItems: components((0,shape/* object */.Ik)('PathItem')) } },
    Operation: { required: [] },
    Parameter: {
        fields: { schema: schema/* modernSchema */.DJ },
        cases: [
            ...PARAMETER_CASES,
            COOKIE_IS_FORM,
            { when: { in: ['path', 'header', 'cookie'] }, forbidden: ['allowReserved', 'allowEmptyValue'] },
        ],
    },
    Header: { fields: { schema: schema/* modernSchema */.DJ, allowReserved: undefined, allowEmptyValue: undefined } },
    MediaType: { fields: { schema: schema/* modernSchema */.DJ } },
    Schema: { ref: 'field', fields: schema/* SCHEMA_3_1 */.mm },
    SecurityScheme: { fields: { type: (0,shape/* choice */.Yq)('apiKey', 'http', 'mutualTLS', 'oauth2', 'openIdConnect') } },
});

;// CONCATENATED MODULE: ./build/openapi/grammar/openapi-3.2.js






const openapi_3_2_headers = (0,shape/* map */.Tj)((0,shape/* object */.Ik)('Header'), { format: formats/* HEADER_NAME */.EQ });
const encodings = {
    encoding: (0,shape/* map */.Tj)((0,shape/* object */.Ik)('Encoding')),
    prefixEncoding: (0,shape/* list */.p_)((0,shape/* object */.Ik)('Encoding')),
    itemEncoding: (0,shape/* object */.Ik)('Encoding'),
};
const byNameOrPosition = [
    ['encoding', 'prefixEncoding'],
    ['encoding', 'itemEncoding'],
];
// Examples may now stand beside `content`.
const serialisation = OPENAPI_3_1.Parameter?.exclusive?.filter(([a, b]) => a !== 'content' || !b.startsWith('example'));
const OPENAPI_3_2 = (0,shape/* amend */.eI)(OPENAPI_3_1, {
    Root: { fields: { $self: (0,shape/* text */.Qq)(formats/* SCHEMA_ID */.Ew) } },
    Server: { fields: { name: shape/* string */.Yj } },
    Components: { fields: { mediaTypes: components((0,shape/* object */.Ik)('MediaType')) } },
    PathItem: { fields: { query: operation, additionalOperations: (0,shape/* map */.Tj)(operation, { format: formats/* OTHER_METHOD */.Hu }) } },
    Parameter: {
        fields: {
            in: (0,shape/* choice */.Yq)('query', 'querystring', 'header', 'path', 'cookie'),
            style: (0,shape/* choice */.Yq)(...PATH_STYLES, ...QUERY_STYLES, 'cookie'),
        },
        exclusive: serialisation,
        cases: [
            ...PARAMETER_CASES,
            { when: { in: ['cookie'] }, values: { style: ['form', 'cookie'] } },
            { when: { in: ['path'] }, formats: { name: formats/* PATH_PARAMETER_NAME */.wH } },
            { when: { in: ['header'] }, formats: { name: formats/* HEADER_NAME */.EQ }, forbidden: ['allowReserved'] },
            { when: { style: ['cookie'] }, forbidden: ['allowReserved'] },
            { when: { in: ['path', 'header', 'cookie', 'querystring'] }, forbidden: ['allowEmptyValue'] },
            { when: { in: ['querystring'] }, forbidden: ['schema'] },
        ],
    },
    Header: { exclusive: serialisation },
    MediaType: {
        ref: 'reference',
        fields: { ...encodings, description: shape/* string */.Yj, itemSchema: schema/* modernSchema */.DJ },
        exclusive: [['example', 'examples'], ...byNameOrPosition],
    },
    Encoding: { fields: { ...encodings, headers: openapi_3_2_headers }, exclusive: byNameOrPosition },
    Response: { fields: { summary: shape/* string */.Yj, headers: openapi_3_2_headers }, required: [] },
    Example: {
        fields: { dataValue: shape/* any */.bz, serializedValue: shape/* string */.Yj },
        exclusive: [
            ['value', 'externalValue'],
            ['value', 'dataValue'],
            ['value', 'serializedValue'],
            ['serializedValue', 'externalValue'],
        ],
    },
    Tag: { fields: { summary: shape/* string */.Yj, parent: shape/* string */.Yj, kind: shape/* string */.Yj } },
    Discriminator: { fields: { defaultMapping: (0,shape/* reference */.ir)('mapping') } },
    Xml: {
        fields: { nodeType: (0,shape/* choice */.Yq)('element', 'attribute', 'text', 'cdata', 'none') },
        exclusive: [
            ['nodeType', 'attribute'],
            ['nodeType', 'wrapped'],
        ],
    },
    SecurityScheme: {
        fields: { deprecated: shape/* boolean */.zM, oauth2MetadataUrl: url },
        cases: schemeCases(['oauth2MetadataUrl']),
    },
    OAuthFlows: { fields: { deviceAuthorization: (0,shape/* object */.Ik)('DeviceFlow') } },
    DeviceFlow: flow('deviceAuthorizationUrl', 'tokenUrl'),
});

;// CONCATENATED MODULE: ./build/openapi/grammar/index.js







const ROOT = (0,shape/* object */.Ik)('Root');
const DEFINITIONS = { '2.0': SWAGGER, '3.0': OPENAPI_3_0, '3.1': OPENAPI_3_1, '3.2': OPENAPI_3_2 };
const grammars = new Map();
function grammarOf(version) {
    return (0,collections/* remember */.kY)(grammars, version, () => {
        const grammar = new Map();
        for (const [name, definition] of Object.entries(DEFINITIONS[version])) {
            if (!definition)
                continue;
            const fields = new Map(Object.entries(definition.fields).filter((field) => !!field[1]));
            const { label, patterned, required, someOf, exclusive, cases, ref } = definition;
            grammar.set(name, { name, label, fields, patterned, required, someOf, exclusive, cases, ref });
        }
        return grammar;
    });
}
/** The object type that a shape admits, if any. */
function typeIn(shape) {
    return shape?.type ?? shape?.options?.find((option) => option.type)?.type;
}
/** What the grammar expects at a path from the root of a document. Undefined inside literal data and extensions. */
function shapeAt(grammar, path) {
    let shape = ROOT;
    for (const key of path) {
        const options = shape.options ?? [shape];
        const holder = options.find(({ kind }) => typeof key === 'number' ? kind === 'list' : kind === 'object' || kind === 'map');
        const type = holder?.type && grammar.get(holder.type);
        const name = String(key);
        shape = type ? (type.fields.get(name) ?? (name.startsWith('x-') ? undefined : type.patterned?.shape)) : holder?.of;
        if (!shape || shape.kind === 'any')
            return undefined;
    }
    return shape;
}
/** A shape in words, such as "a list of parameters". */
function describeShape(grammar, shape) {
    const label = (name) => name && grammar.get(name)?.label;
    if (shape.options)
        return (0,phrase/* series */.Ul)(shape.options.map((option) => describeShape(grammar, option)), 'or');
    if (shape.range)
        return shape.range === 'count' ? 'a whole number from 0 up' : 'a number above 0';
    if (shape.type)
        return (0,phrase/* withArticle */.vJ)(`${label(shape.type)?.replace(/ object$/, '')} object`);
    const item = label(typeIn(shape.of)) ?? (shape.of?.kind === 'string' ? 'string' : undefined);
    return (0,phrase/* withArticle */.vJ)(item ? `${shape.kind} of ${item.replace(/y$/, 'ie')}s` : shape.kind);
}


/***/ }),

/***/ 7946:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DJ: () => (/* binding */ modernSchema),
/* harmony export */   J_: () => (/* binding */ JSON_TYPES),
/* harmony export */   _0: () => (/* binding */ SCHEMA_2_0),
/* harmony export */   fK: () => (/* binding */ SCHEMA_3_0),
/* harmony export */   mm: () => (/* binding */ SCHEMA_3_1),
/* harmony export */   vo: () => (/* binding */ VALUE_KEYWORDS)
/* harmony export */ });
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1101);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9928);


const JSON_TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object'];
const schema = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ik)('Schema');
const schemas = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(schema, { size: 'some' });
/** From 3.1 on, `true` and `false` are schemas too. */
const modernSchema = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .either */ .gP)(schema, _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM);
const modernSchemas = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(modernSchema, { size: 'some' });
/** The keywords that Swagger 2.0 also allows directly on parameters, headers and their items. */
const VALUE_KEYWORDS = {
    format: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj,
    default: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .any */ .bz,
    multipleOf: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .positive */ .yj,
    maximum: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai,
    exclusiveMaximum: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM,
    minimum: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai,
    exclusiveMinimum: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM,
    maxLength: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9,
    minLength: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9,
    pattern: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj,
    maxItems: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9,
    minItems: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9,
    uniqueItems: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM,
    enum: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .any */ .bz, { size: 'some' }),
};
const types = (...more) => {
    const type = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(...JSON_TYPES, ...more);
    return (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .either */ .gP)(type, (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(type, { size: 'some', unique: true }));
};
const SCHEMA_2_0 = {
    ...VALUE_KEYWORDS,
    type: types('null', 'file'),
    title: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj,
    description: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj,
    maxProperties: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9,
    minProperties: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9,
    required: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj, { size: 'some', unique: true }),
    items: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .either */ .gP)(schema, schemas),
    allOf: schemas,
    properties: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)(schema),
    additionalProperties: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .either */ .gP)(schema, _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM),
    discriminator: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj,
    readOnly: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM,
    xml: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ik)('Xml'),
    externalDocs: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ik)('ExternalDocs'),
    example: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .any */ .bz,
};
const SCHEMA_3_0 = {
    ...SCHEMA_2_0,
    type: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(...JSON_TYPES),
    items: schema,
    oneOf: schemas,
    anyOf: schemas,
    not: schema,
    nullable: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM,
    discriminator: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ik)('Discriminator'),
    writeOnly: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM,
    deprecated: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM,
};
const SCHEMA_3_1 = {
    ...SCHEMA_3_0,
    nullable: undefined,
    type: types('null'),
    const: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .any */ .bz,
    enum: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .any */ .bz),
    examples: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .any */ .bz),
    exclusiveMaximum: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai,
    exclusiveMinimum: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai,
    required: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj, { unique: true }),
    dependentRequired: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj, { unique: true })),
    maxContains: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9,
    minContains: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9,
    allOf: modernSchemas,
    oneOf: modernSchemas,
    anyOf: modernSchemas,
    prefixItems: modernSchemas,
    not: modernSchema,
    if: modernSchema,
    then: modernSchema,
    else: modernSchema,
    items: modernSchema,
    contains: modernSchema,
    propertyNames: modernSchema,
    unevaluatedItems: modernSchema,
    unevaluatedProperties: modernSchema,
    contentSchema: modernSchema,
    properties: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)(modernSchema),
    patternProperties: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)(modernSchema),
    dependentSchemas: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)(modernSchema),
    contentEncoding: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj,
    contentMediaType: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj,
    $schema: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj,
    $id: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)(_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .SCHEMA_ID */ .Ew),
    $anchor: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)(_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .ANCHOR */ .Ip),
    $dynamicAnchor: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)(_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .ANCHOR */ .Ip),
    $dynamicRef: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .reference */ .ir)('dynamic'),
    $vocabulary: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)(_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM),
    $comment: _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj,
    $defs: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)(modernSchema),
    // The 2020-12 meta-schema still reserves these two.
    definitions: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)(modernSchema),
    dependencies: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .either */ .gP)(schema, _shape_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM, (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj))),
};


/***/ }),

/***/ 9928:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ik: () => (/* binding */ object),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   Tj: () => (/* binding */ map),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   Yj: () => (/* binding */ string),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   ai: () => (/* binding */ number),
/* harmony export */   bz: () => (/* binding */ any),
/* harmony export */   eI: () => (/* binding */ amend),
/* harmony export */   gP: () => (/* binding */ either),
/* harmony export */   ir: () => (/* binding */ reference),
/* harmony export */   lH: () => (/* binding */ optionFor),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   yj: () => (/* binding */ positive),
/* harmony export */   zM: () => (/* binding */ boolean)
/* harmony export */ });
/** Every shape has every key in one order, which keeps the walk's property reads fast. */
function shape(kind, more = {}) {
    const { type, of, options, values, format, range, size, unique, refers } = more;
    return { kind, type, of, options, values, format, range, size, unique, refers };
}
const any = shape('any');
const string = shape('string');
const boolean = shape('boolean');
const number = shape('number');
const count = shape('number', { range: 'count' });
const positive = shape('number', { range: 'positive' });
const text = (format) => shape('string', { format });
const choice = (...values) => shape('string', { values });
const reference = (refers) => shape('string', { refers });
const object = (type) => shape('object', { type });
const either = (...options) => shape('either', { options });
const list = (of, more) => shape('list', { of, ...more });
const map = (of, more) => shape('map', { of, ...more });
/** A later version as changes to an earlier one. A field set to undefined is dropped. */
function amend(base, changes) {
    const result = { ...base };
    for (const [name, change] of Object.entries(changes)) {
        result[name] = { label: name, ...base[name], ...change, fields: { ...base[name]?.fields, ...change.fields } };
    }
    return result;
}
/** The option that a value of this JSON type is held to. */
function optionFor(expected, value) {
    const kind = Array.isArray(value) ? 'list' : value === null ? 'null' : typeof value;
    return (expected.options ?? [expected]).find((option) => option.kind === kind || option.kind === 'any' || (option.kind === 'map' && kind === 'object'));
}


/***/ }),

/***/ 8809:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ objectScope)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7129);
/* harmony import */ var _base_deadline_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8606);
/* harmony import */ var _source_node_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6726);
/* harmony import */ var _grammar_index_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5018);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3267);





const LISTS = ['allOf', 'oneOf', 'anyOf', 'dependentSchemas'];
const SINGLES = ['not', 'if', 'then', 'else'];
/** The schema that `node` is written in as a member or a branch, and under which keyword. */
function enclosing(spec, node) {
    const { parent } = node;
    if (SINGLES.includes(String(node.key)) && spec.is(parent, 'Schema'))
        return { schema: parent, keyword: String(node.key) };
    const schema = parent?.parent;
    return parent && LISTS.includes(String(parent.key)) && spec.is(schema, 'Schema')
        ? { schema, keyword: String(parent.key) }
        : undefined;
}
/** A definition only names a schema. Any other place that is no member applies it to a value. */
function isDefinition(spec, node) {
    const { parent } = node;
    if (!parent || ['schemas', 'definitions', '$defs'].includes(String(parent.key)))
        return true;
    return typeof parent.value === 'object' && parent.value !== null && !spec.walked.types.has(parent.value);
}
const referrersOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .perObject */ .F3)((spec) => {
    const referrers = new Map();
    for (const site of spec.walked.refs) {
        const target = site.kind === 'ref' && (0,_grammar_index_js__WEBPACK_IMPORTED_MODULE_1__/* .typeIn */ .ih)(site.expected) === 'Schema' ? spec.target(site.holder) : undefined;
        if (target)
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .append */ .BC)(referrers, target.value, site.holder);
    }
    return referrers;
});
/** The schemas that use `schema` as a member. None, if anything uses it as the whole description of a value. */
function usersOf(spec, schema) {
    const users = [];
    const aliases = new Set([schema.value]);
    for (const alias of aliases) {
        for (const holder of referrersOf(spec).get(alias) ?? []) {
            const outer = spec.is(holder, 'Schema') ? { schema: holder, keyword: '$ref' } : enclosing(spec, holder);
            if (outer)
                users.push(outer);
            else if (isDefinition(spec, holder))
                aliases.add(holder.value);
            else
                return [];
        }
    }
    return users;
}
function objectScope(spec, schema) {
    const own = (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .conjunction */ .Du)(spec, [schema]);
    const isObjectType = own.parts.every((part) => (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .typesOf */ .pl)(spec, part.value)?.includes('object') ?? true);
    // The other branches of a `oneOf` that the schema is in describe other objects, so they stay out.
    const alternatives = new Map();
    const holders = new Map([[schema.value, schema]]);
    for (const node of holders.values()) {
        const outer = enclosing(spec, node);
        for (const user of outer ? [outer] : isDefinition(spec, node) ? usersOf(spec, node) : []) {
            if (!holders.has(user.schema.value))
                alternatives.set(user.schema.value, user.keyword);
            holders.set(user.schema.value, user.schema);
        }
    }
    const around = (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .conjunction */ .Du)(spec, [...holders.values()]);
    const branches = around.parts.flatMap((part) => {
        const via = alternatives.get(part.value);
        const conditional = via === 'then' || via === 'else';
        const keywords = conditional ? ['oneOf', 'anyOf', 'if'] : _schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .BRANCHES */ .l4.filter((keyword) => keyword !== via);
        return keywords.flatMap((keyword) => (keyword.endsWith('Of') ? spec.items(part, keyword) : [(0,_source_node_js__WEBPACK_IMPORTED_MODULE_4__/* .child */ .jf)(part, keyword)]));
    });
    const below = (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .conjunction */ .Du)(spec, branches, _schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .BRANCHES */ .l4);
    const parts = [...around.parts, ...below.parts];
    const maps = parts
        .filter((part) => part.value.properties !== undefined)
        .map((part) => spec.resolve((0,_source_node_js__WEBPACK_IMPORTED_MODULE_4__/* .child */ .jf)(part, 'properties')));
    const properties = (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .propertiesOf */ .P1)(spec, parts);
    const patterns = parts.flatMap((part) => [...spec.members((0,_source_node_js__WEBPACK_IMPORTED_MODULE_4__/* .child */ .jf)(part, 'patternProperties')).keys()]);
    return {
        properties,
        closed: isObjectType && !around.unknown && !below.unknown && maps.length > 0 && maps.every(_source_node_js__WEBPACK_IMPORTED_MODULE_4__/* .holdsObject */ .uz),
        defines: (name) => properties.has(name) || patterns.some((pattern) => (0,_base_deadline_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesInTime */ .G8)(pattern, name) ?? true),
    };
}


/***/ }),

/***/ 8741:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ operationIds),
/* harmony export */   CF: () => (/* binding */ operationsOf),
/* harmony export */   E1: () => (/* binding */ operationsIn),
/* harmony export */   Il: () => (/* binding */ braceFault),
/* harmony export */   Kx: () => (/* binding */ parametersIn),
/* harmony export */   RZ: () => (/* binding */ parameterKey),
/* harmony export */   Rs: () => (/* binding */ templateFault),
/* harmony export */   VQ: () => (/* binding */ templateNames),
/* harmony export */   gB: () => (/* binding */ serverUrls),
/* harmony export */   ik: () => (/* binding */ routesIn),
/* harmony export */   kw: () => (/* binding */ responsesOf),
/* harmony export */   mC: () => (/* binding */ parametersOf),
/* harmony export */   o0: () => (/* binding */ webhooksOf),
/* harmony export */   s$: () => (/* binding */ pathPattern),
/* harmony export */   wG: () => (/* binding */ pathsOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7129);
/* harmony import */ var _source_node_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6726);
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3357);



const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];
function routesIn(spec, holder, kind) {
    return [...spec.members(holder)]
        .filter(([name]) => kind === 'webhook' || !name.startsWith('x-'))
        .map(([name, at]) => ({ kind, name, at, fields: spec.members(at), known: spec.resolve(at) !== undefined }));
}
function operationsIn(spec, route) {
    const fixed = [...route.fields]
        .filter(([key]) => METHODS.includes(key))
        .map(([key, at]) => [key.toUpperCase(), at]);
    return [...fixed, ...spec.members(route.fields.get('additionalOperations'))].map(([method, at]) => {
        const node = spec.resolve(at);
        const label = `${method} ${route.name}${route.kind === 'path' ? '' : ` (${route.kind})`}`;
        return { route, method, at, node: (0,_source_node_js__WEBPACK_IMPORTED_MODULE_0__/* .holdsObject */ .uz)(node) ? node : undefined, label };
    });
}
const pathsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .perObject */ .F3)((spec) => routesIn(spec, (0,_source_node_js__WEBPACK_IMPORTED_MODULE_0__/* .child */ .jf)(spec.root, 'paths'), 'path').filter(({ name }) => name.startsWith('/')));
const webhooksOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .perObject */ .F3)((spec) => routesIn(spec, (0,_source_node_js__WEBPACK_IMPORTED_MODULE_0__/* .child */ .jf)(spec.root, 'webhooks'), 'webhook'));
/** The operations of paths and webhooks. */
const operationsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .perObject */ .F3)((spec) => [...pathsOf(spec), ...webhooksOf(spec)].flatMap((route) => operationsIn(spec, route)));
/** Equal for two parameters that the specification calls the same. */
function parameterKey({ value }) {
    return `${(0,_source_value_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(value.in)} ${value.in === 'header' ? (0,_source_value_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(value.name).toLowerCase() : (0,_source_value_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(value.name)}`;
}
function parametersIn(spec, written) {
    const list = [];
    if (written?.value === undefined)
        return { list, unknown: undefined };
    const items = spec.resolve(written);
    if (!items || !Array.isArray(items.value))
        return { list, unknown: written };
    let unknown;
    for (let index = 0; index < items.value.length; index++) {
        const at = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_0__/* .child */ .jf)(items, index);
        const node = spec.resolve(at);
        if ((0,_source_node_js__WEBPACK_IMPORTED_MODULE_0__/* .holdsObject */ .uz)(node) && typeof node.value.name === 'string' && typeof node.value.in === 'string')
            list.push({ at, node });
        else
            unknown ??= at;
    }
    return { list, unknown };
}
/** An operation's own parameters, after those of its path item that it does not override. */
function parametersOf(spec, { route, node }) {
    const own = parametersIn(spec, node && (0,_source_node_js__WEBPACK_IMPORTED_MODULE_0__/* .child */ .jf)(node, 'parameters'));
    const shared = parametersIn(spec, route.fields.get('parameters'));
    const overridden = new Set(shared.list.length > 0 ? own.list.map((parameter) => parameterKey(parameter.node)) : []);
    return {
        list: [...shared.list.filter((parameter) => !overridden.has(parameterKey(parameter.node))), ...own.list],
        unknown: own.unknown ?? shared.unknown ?? (route.known ? undefined : route.at),
    };
}
/** The names in the braces of a path or a server URL. */
function templateNames(template) {
    return [...template.matchAll(/\{([^{}]+)\}/g)].map((match) => match[1] ?? '');
}
/** Equal for paths that differ only in the names of their parameters. */
function pathPattern(path) {
    return path.replace(/\{[^{}]*\}/g, '{}');
}
/** The responses of an operation, by status, without extensions. */
function responsesOf(spec, operation) {
    return [...spec.members((0,_source_node_js__WEBPACK_IMPORTED_MODULE_0__/* .child */ .jf)(operation, 'responses'))].filter(([status]) => !status.startsWith('x-'));
}
/** What is wrong with the braces of a path or a server's URL, if anything. */
function braceFault(text) {
    if (text.includes('{}'))
        return 'has a template without a name';
    return /[{}]/.test(text.replace(/\{[^{}]+\}/g, '')) ? 'has a brace without its partner' : undefined;
}
/** Unlike a server's URL, a path may also not use a name twice. */
function templateFault(path) {
    const [repeat] = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .repeats */ .D_)(templateNames(path), (name) => name);
    return braceFault(path) ?? (repeat && `has '{${repeat[0]}}' twice`);
}
function operationIds(spec) {
    return new Set((0,_source_value_js__WEBPACK_IMPORTED_MODULE_2__/* .strings */ .P$)(spec.all('Operation').map(({ value }) => value.operationId)));
}
function serverUrls(spec) {
    const urls = spec.version === '2.0' ? [(0,_source_node_js__WEBPACK_IMPORTED_MODULE_0__/* .child */ .jf)(spec.root, 'host')] : spec.all('Server').map((server) => (0,_source_node_js__WEBPACK_IMPORTED_MODULE_0__/* .child */ .jf)(server, 'url'));
    return urls.filter(_source_node_js__WEBPACK_IMPORTED_MODULE_0__/* .holdsString */ .sd);
}


/***/ }),

/***/ 1353:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Mn: () => (/* binding */ splitRef),
/* harmony export */   P3: () => (/* binding */ LITERAL_KEYS),
/* harmony export */   WP: () => (/* binding */ schemasOf),
/* harmony export */   YZ: () => (/* binding */ percentDecode),
/* harmony export */   o3: () => (/* binding */ NAME_MAPS),
/* harmony export */   xR: () => (/* binding */ Resolver)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7129);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7975);
/* harmony import */ var _source_files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4983);
/* harmony import */ var _source_node_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6726);
/* harmony import */ var _source_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3366);
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3357);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1999);







/** The keys whose values are data, in which nothing is a ref or an identifier. */
const LITERAL_KEYS = new Set([
    'example',
    'examples',
    'default',
    'enum',
    'const',
    'value',
    'dataValue',
]);
/** The keys whose own keys are names, so that `default` or `enum` just below them is no keyword. */
const NAME_MAPS = new Set('properties patternProperties dependentSchemas $defs definitions schemas responses parameters headers requestBodies'.split(' '));
function splitRef(ref) {
    const hash = ref.indexOf('#');
    return hash < 0 ? [ref, ''] : [ref.slice(0, hash), ref.slice(hash + 1)];
}
/** A `%` that starts no escape is taken as it stands. */
function percentDecode(text) {
    if (!text.includes('%'))
        return text;
    return text.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString('utf8'));
}
/** Identifiers are compared as URLs, for which a local file needs one. No such address is ever opened. */
const LOCAL = 'file:///local/a/b/c/d/e/f/';
function absolute(reference, base) {
    return URL.canParse(reference, base) ? splitRef(new URL(reference, base).href)[0] : undefined;
}
/** Looks refs up for one spec, and remembers which files that took. */
class Resolver {
    constructor(files, version) {
        this.files = files;
        this.version = version;
        /** Every path that was asked for, also those that do not exist. */
        this.reached = new Set();
        /** The files that were read as YAML or JSON. */
        this.parsed = new Set();
        this.cache = new Map();
        this.withIds = new Set();
        this.byUri = new Map();
        this.uris = new Map();
        this.anchors = new Map();
    }
    /** How many identifiers are known. When this grows, a ref that failed may now resolve. */
    get identifiers() {
        return this.byUri.size;
    }
    enter(file) {
        const root = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .rootOf */ .I5)(file);
        if (this.parsed.has(file))
            return root;
        this.parsed.add(file);
        this.reached.add(file.path).add(file.realPath);
        if ((0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .isModern */ .oy)(this.version) && /\$(id|anchor|dynamicAnchor|self)\b/.test(file.text)) {
            this.withIds.add(file);
            this.index(root, root, this.uriOf(root), false);
        }
        return root;
    }
    /** `asText`: a string is wanted, so a whole file that is not YAML or JSON is that string. */
    resolve(from, ref, asText = false) {
        const resource = this.withIds.has(from.file) ? this.resourceOf(from) : undefined;
        // A ref to another file means the same in every file of one folder.
        const scope = resource ? resource.value : ref === '' || ref.startsWith('#') ? from.file : from.file.folder;
        const cache = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.cache, scope, () => new Map());
        let resolution = cache.get(ref);
        if (!resolution) {
            resolution = this.lookUp(resource ?? (0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .rootOf */ .I5)(from.file), ref, asText);
            if (!asText && resolution.kind !== 'remote' && resolution.kind !== 'no-file')
                cache.set(ref, resolution);
        }
        return resolution;
    }
    lookUp(resource, ref, asText) {
        const [address, fragment] = splitRef(ref);
        if (address === '')
            return this.within(resource, fragment);
        const uri = this.byUri.size > 0 ? absolute(address, this.uriOf(resource)) : undefined;
        const identified = uri === undefined ? undefined : this.byUri.get(uri);
        if (identified)
            return this.within(identified, fragment);
        const onDisk = /^(file:|[a-z]:[\\/])/i.test(address);
        if (onDisk)
            return { kind: 'no-file', path: address, absence: 'outside' };
        if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(address))
            return { kind: 'remote' };
        const path = this.files.resolve(resource.file, percentDecode(address));
        this.reached.add(path);
        // On Windows a backslash would act as a separator, and the verdict would depend on the runner.
        const file = address.includes('\\') ? 'missing' : this.files.open(path);
        if (file === 'too-large' || file === 'unreadable')
            throw (0,_source_files_js__WEBPACK_IMPORTED_MODULE_1__/* .cannotRead */ .U)(path, 'referenced file', file);
        if (!(file instanceof _source_file_js__WEBPACK_IMPORTED_MODULE_0__/* .SourceFile */ .s)) {
            return uri === undefined || uri.startsWith('file:')
                ? { kind: 'no-file', path, absence: file }
                : { kind: 'remote' };
        }
        if (asText && fragment === '' && !(0,_source_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .isDataFile */ .vM)(path)) {
            this.reached.add(file.realPath);
            return { kind: 'found', node: { value: file.text, file, parent: undefined, key: '' } };
        }
        const root = this.enter(file);
        return root.value === undefined ? { kind: 'unparsed' } : this.within(root, fragment);
    }
    within(resource, encoded) {
        const fragment = percentDecode(encoded);
        if (fragment !== '' && !fragment.startsWith('/')) {
            const anchors = this.anchors.get(resource.value);
            const node = anchors?.get(fragment);
            return node
                ? { kind: 'found', node }
                : { kind: 'no-anchor', resource, name: fragment, known: [...(anchors?.keys() ?? [])] };
        }
        const tokens = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .fromPointer */ .kU)(fragment);
        const { node, found } = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .descend */ .Xn)(resource, tokens);
        return found === tokens.length
            ? { kind: 'found', node }
            : { kind: 'no-target', resource, node, rest: tokens.slice(found) };
    }
    /** The nearest schema with an `$id`, or the whole file: what `#` means at this place. */
    resourceOf(node) {
        let at = node;
        while (at.parent && !this.uris.has(at.value))
            at = at.parent;
        return at;
    }
    uriOf(resource) {
        return this.uris.get(resource.value) ?? LOCAL + resource.file.path.split('/').map(encodeURIComponent).join('/');
    }
    index(node, outer, outerUri, names) {
        let [resource, uri] = [outer, outerUri];
        if ((0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsObject */ .uz)(node) && !names) {
            const id = node.value.$id ?? (node.parent ? undefined : node.value.$self);
            const identified = typeof id === 'string' && !id.startsWith('#') ? absolute(id, uri) : undefined;
            if (identified !== undefined) {
                [resource, uri] = [node, identified];
                this.uris.set(node.value, uri);
                this.byUri.set(uri, node);
            }
            for (const name of [node.value.$anchor, node.value.$dynamicAnchor]) {
                if (typeof name === 'string')
                    (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.anchors, resource.value, () => new Map()).set(name, node);
            }
        }
        for (const inner of (0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .children */ .Y_)(node)) {
            if (typeof inner.value !== 'object' || inner.value === null)
                continue;
            const key = String(inner.key);
            if (names || !node.parent || !LITERAL_KEYS.has(key))
                this.index(inner, resource, uri, !names && NAME_MAPS.has(key));
        }
    }
}
/** Where the named schemas of a document live. */
function schemasOf(root) {
    return (0,_source_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)((0,_source_value_js__WEBPACK_IMPORTED_MODULE_6__/* .own */ .ZV)(root.value, 'definitions'))
        ? (0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(root, 'definitions')
        : (0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)((0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(root, 'components'), 'schemas');
}


/***/ }),

/***/ 3267:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Du: () => (/* binding */ conjunction),
/* harmony export */   Lt: () => (/* binding */ hasFlag),
/* harmony export */   P1: () => (/* binding */ propertiesOf),
/* harmony export */   c6: () => (/* binding */ inOlderDialect),
/* harmony export */   df: () => (/* binding */ hasType),
/* harmony export */   l4: () => (/* binding */ BRANCHES),
/* harmony export */   pl: () => (/* binding */ typesOf),
/* harmony export */   wD: () => (/* binding */ isNullable),
/* harmony export */   x: () => (/* binding */ commonTypes)
/* harmony export */ });
/* harmony import */ var _source_node_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6726);
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3357);
/* harmony import */ var _grammar_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7946);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1999);




/** The given schemas with all that they pull in by `$ref` and `allOf`, and by the keywords in `also`. */
function conjunction(spec, schemas, also = []) {
    const parts = [];
    let unknown;
    let never;
    const seen = new Set();
    const queue = [...schemas];
    const keywords = ['allOf', ...also];
    for (const node of queue) {
        if (node.value === false)
            never ??= node;
        if (!(0,_source_node_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsObject */ .uz)(node) || seen.has(node.value))
            continue;
        seen.add(node.value);
        if (node.value.$ref !== undefined) {
            const target = spec.resolve(node) && spec.target(node);
            if (target)
                queue.push(target);
            else
                unknown ??= node;
            if (!(0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isModern */ .oy)(spec.version) || Object.keys(node.value).length === 1)
                continue;
        }
        if (node.value.$dynamicRef !== undefined)
            unknown ??= node;
        parts.push(node);
        for (const keyword of keywords) {
            if (node.value[keyword] === undefined)
                continue;
            const written = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_1__/* .child */ .jf)(node, keyword);
            if (!keyword.endsWith('Of'))
                queue.push(written);
            else if ((0,_source_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isList */ .Lv)(spec.resolve(written)?.value))
                for (const item of spec.items(node, keyword))
                    queue.push(item);
            else
                unknown ??= written;
        }
    }
    return { parts, unknown, never };
}
const BRANCHES = ['oneOf', 'anyOf', 'then', 'else'];
/** The properties that any of the parts defines. */
function propertiesOf(spec, parts) {
    return new Map(parts.flatMap((part) => (part.value.properties ? [...spec.members((0,_source_node_js__WEBPACK_IMPORTED_MODULE_1__/* .child */ .jf)(part, 'properties'))] : [])));
}
/** Whether a schema has its version's flag for "or null". From 3.1 on there is none. */
function isNullable(spec, schema) {
    return (spec.version === '2.0' ? schema['x-nullable'] : spec.version === '3.0' && schema.nullable) === true;
}
/** The types that a schema's own `type` admits, with `null` if it is nullable. Undefined if it has no sound one. */
function typesOf(spec, schema) {
    const types = (0,_source_value_js__WEBPACK_IMPORTED_MODULE_3__/* .strings */ .P$)(schema.type);
    if (types.length === 0 || !types.every((type) => type === 'null' || _grammar_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .JSON_TYPES */ .J_.includes(type)))
        return undefined;
    return isNullable(spec, schema) ? [...types, 'null'] : types;
}
function hasType(types, value) {
    const type = (0,_source_value_js__WEBPACK_IMPORTED_MODULE_3__/* .jsonType */ .Br)(value);
    return types.includes(type) || (type === 'integer' && types.includes('number'));
}
/** The types in both lists. An integer is a number. */
function commonTypes(a, b) {
    const common = a.filter((type) => b.includes(type) || (type === 'integer' && b.includes('number')));
    if (a.includes('number') && b.includes('integer') && !common.includes('integer'))
        common.push('integer');
    return common;
}
/** Whether a flag such as `readOnly` is set on a schema or on anything that it pulls in. */
function hasFlag(spec, schema, flag) {
    const { value } = schema;
    if (!(0,_source_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(value))
        return false;
    if (value.$ref === undefined && value.allOf === undefined)
        return value[flag] === true;
    return conjunction(spec, [schema]).parts.some((part) => part.value[flag] === true);
}
/** Whether `$schema` or `jsonSchemaDialect` puts a node under a JSON Schema draft before 2020-12. */
function inOlderDialect(spec, node) {
    if (!(0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isModern */ .oy)(spec.version))
        return false;
    let dialect;
    for (let at = node; at && dialect === undefined; at = at.parent) {
        if ((0,_source_node_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsObject */ .uz)(at))
            dialect = at.value.$schema;
    }
    return /draft-0|2019-09/.test((0,_source_value_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)(dialect ?? spec.root.value.jsonSchemaDialect));
}


/***/ }),

/***/ 9804:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EI: () => (/* binding */ refNode),
/* harmony export */   EY: () => (/* binding */ Spec),
/* harmony export */   i9: () => (/* binding */ isRef)
/* harmony export */ });
/* harmony import */ var _source_node_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6726);
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3357);
/* harmony import */ var _grammar_index_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5018);
/* harmony import */ var _resolver_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1353);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1999);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6102);






/** The node of the reference's text. */
function refNode(site) {
    return site.key === undefined ? site.holder : (0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(site.holder, site.key);
}
function isRef(value) {
    return (0,_source_value_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(value) && value.$ref !== undefined;
}
/** A root document with everything that its refs reach. */
class Spec {
    constructor(files, file, version) {
        this.files = files;
        this.version = version;
        this.ends = new Map();
        this.grammar = (0,_grammar_index_js__WEBPACK_IMPORTED_MODULE_0__/* .grammarOf */ .Le)(version);
        this.resolver = new _resolver_js__WEBPACK_IMPORTED_MODULE_1__/* .Resolver */ .xR(files, version);
        this.root = this.resolver.enter(file);
        this.walked = (0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .walk */ .G)(this.root, this.grammar, this.resolver);
    }
    /** Undefined when the file does not parse or has no version that we know. */
    static load(files, file) {
        const version = (0,_version_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOf */ .E4)(file.value);
        return version && new Spec(files, file, version);
    }
    all(type) {
        return this.walked.objects.get(type) ?? [];
    }
    is(node, type) {
        return (0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsObject */ .uz)(node) && this.walked.types.get(node.value) === type;
    }
    /** Where this node's own `$ref` leads. Undefined if it has none, or if that is unknown. */
    target(holder) {
        const site = this.walked.refByHolder.get(holder.value);
        return site?.resolution.kind === 'found' && site.wrongKind === undefined ? site.resolution.node : undefined;
    }
    /** The end of a chain of refs. Undefined means unknown: the chain is broken, remote or circular. */
    resolve(node) {
        if (!isRef(node.value))
            return node;
        const end = this.ends.get(node.value);
        if (end !== undefined)
            return end ?? undefined;
        const chain = new Set();
        let at = node;
        while (at && isRef(at.value) && !(0,_source_value_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(at.value.$ref)) {
            const known = this.ends.get(at.value);
            if (known !== undefined || chain.has(at.value)) {
                at = known;
                break;
            }
            chain.add(at.value);
            at = this.target(at);
        }
        for (const holder of chain)
            this.ends.set(holder, at ?? null);
        return at ?? undefined;
    }
    /** The resolved node down a path of keys. Undefined if it is absent or unknown. */
    get(from, ...keys) {
        let node = from && this.resolve(from);
        for (const key of keys)
            node = node && this.resolve((0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(node, key));
        return node?.value === undefined ? undefined : node;
    }
    /** The entries of a map or a path item, together with those of its `$ref`. They are not resolved. */
    members(node) {
        const members = new Map();
        let seen;
        for (let at = node; (0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsObject */ .uz)(at) && !seen?.has(at.value); at = seen && this.target(at)) {
            if (at.value.$ref !== undefined)
                (seen ??= new Set()).add(at.value);
            for (const key in at.value) {
                const skipped = key === _walk_js__WEBPACK_IMPORTED_MODULE_2__/* .IGNORE_KEY */ .X || (key === '$ref' && typeof at.value[key] === 'string');
                if (!skipped && !members.has(key))
                    members.set(key, (0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(at, key));
            }
        }
        return members;
    }
    /** The items of the list under `key`. They are not resolved. */
    items(node, key) {
        const list = node && this.resolve((0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(node, key));
        return Array.isArray(list?.value) ? (0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .children */ .Y_)(list) : [];
    }
    /** The map that holds one kind of component, by its 3.x name. Undefined if it is unknown. */
    section(name) {
        const holder = this.version === '2.0' ? this.root : this.resolve((0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(this.root, 'components'));
        const renamed = this.version === '2.0' ? { schemas: 'definitions', securitySchemes: 'securityDefinitions' }[name] : undefined;
        const section = holder && (0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(holder, renamed ?? name);
        return section && this.resolve(section) && section;
    }
}


/***/ }),

/***/ 1253:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ wrongKind)
/* harmony export */ });
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9079);
/* harmony import */ var _source_node_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6726);
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3357);
/* harmony import */ var _grammar_index_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5018);
/* harmony import */ var _grammar_shape_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9928);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1999);






const GUESSES = [
    'Schema',
    'Parameter',
    'Response',
    'RequestBody',
    'Operation',
    'PathItem',
    'Example',
    'Root',
];
const lacksRequired = (value, type) => !!type.required?.some((name) => value[name] === undefined);
/** In a file that is a loose fragment, only the keys can tell. A few wrong keys are a typo, not another kind. */
function guessKind(grammar, value, expected) {
    if (expected.patterned || value.$ref !== undefined)
        return undefined;
    const keys = Object.keys(value).filter((key) => !key.startsWith('x-'));
    const foreign = keys.filter((key) => !expected.fields.has(key)).length;
    if (foreign === 0 || (foreign * 2 < keys.length && !lacksRequired(value, expected)))
        return undefined;
    const name = GUESSES.find((guess) => {
        const type = grammar.get(guess);
        return type && !lacksRequired(value, type) && keys.every((key) => type.fields.has(key));
    });
    return name && (0,_grammar_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ik)(name);
}
/** What a ref's target is, in words, if that is not what the ref's place calls for. */
function wrongKind(grammar, target, expected) {
    const path = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_2__/* .pathOf */ .XM)(target);
    const inDocument = (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .versionKey */ ._5)(target.file.value) !== undefined || (path[0] === 'components' && path.length >= 3);
    const declared = inDocument ? (0,_grammar_index_js__WEBPACK_IMPORTED_MODULE_0__/* .shapeAt */ .ln)(grammar, path) : undefined;
    if (declared) {
        const key = (shape) => `${shape.kind} ${(0,_grammar_index_js__WEBPACK_IMPORTED_MODULE_0__/* .typeIn */ .ih)(shape) ?? (0,_grammar_index_js__WEBPACK_IMPORTED_MODULE_0__/* .typeIn */ .ih)(shape.of)}`;
        const wanted = (expected.options ?? [expected]).map(key);
        const fits = (declared.options ?? [declared]).some((option) => wanted.includes(key(option)));
        return fits ? undefined : (0,_grammar_index_js__WEBPACK_IMPORTED_MODULE_0__/* .describeShape */ .vJ)(grammar, declared.options?.[0] ?? declared);
    }
    if ((0,_source_value_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(target.value) && typeof target.value.$ref === 'string')
        return undefined;
    const option = (0,_grammar_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .optionFor */ .lH)(expected, target.value);
    if (!option)
        return target.value === null ? 'an empty value' : (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_5__/* .describe */ .q0)(target.value);
    const type = option.type && grammar.get(option.type);
    const guess = type && (0,_source_value_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(target.value) ? guessKind(grammar, target.value, type) : undefined;
    return guess && (0,_grammar_index_js__WEBPACK_IMPORTED_MODULE_0__/* .describeShape */ .vJ)(grammar, guess);
}


/***/ }),

/***/ 1999:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ versionOf),
/* harmony export */   Pn: () => (/* binding */ declaredVersion),
/* harmony export */   S8: () => (/* binding */ VERSIONS),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Z1: () => (/* binding */ OAS3),
/* harmony export */   _5: () => (/* binding */ versionKey),
/* harmony export */   oy: () => (/* binding */ isModern)
/* harmony export */ });
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3357);

const VERSIONS = ['2.0', '3.0', '3.1', '3.2'];
const OAS3 = ['3.0', '3.1', '3.2'];
/** From 3.1 on, a schema is plain JSON Schema 2020-12, in which `$ref` is one keyword among others. */
function isModern(version) {
    return version === '3.1' || version === '3.2';
}
function nameOf(version) {
    return version === '2.0' ? 'Swagger 2.0' : `OpenAPI ${version}`;
}
function versionKey(document) {
    if (!(0,_source_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(document))
        return undefined;
    return document.openapi !== undefined ? 'openapi' : document.swagger !== undefined ? 'swagger' : undefined;
}
/** The version as the document gives it. An unquoted `2.0` has lost its zero to YAML. */
function declaredVersion(document) {
    const key = versionKey(document);
    const value = key && (0,_source_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(document) ? document[key] : undefined;
    if (typeof value === 'number')
        return Number.isInteger(value) ? value.toFixed(1) : String(value);
    return typeof value === 'string' ? value : undefined;
}
function versionOf(document) {
    const minor = /^\d+\.\d+(?=$|\.)/.exec(declaredVersion(document) ?? '')?.[0];
    return VERSIONS.find((version) => version === minor && (version === '2.0') === (versionKey(document) === 'swagger'));
}


/***/ }),

/***/ 6102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ walk),
/* harmony export */   X: () => (/* binding */ IGNORE_KEY)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7129);
/* harmony import */ var _source_node_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(6726);
/* harmony import */ var _source_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3366);
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3357);
/* harmony import */ var _grammar_index_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5018);
/* harmony import */ var _grammar_shape_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9928);
/* harmony import */ var _resolver_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1353);
/* harmony import */ var _target_kind_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1253);








const IGNORE_KEY = 'x-oas-guard-ignore';
const SCHEMA = (0,_grammar_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ik)('Schema');
const PENDING = { kind: 'remote' };
function fitsScalar(value, shape) {
    if (typeof value !== shape.kind)
        return false;
    if (typeof value === 'string')
        return (shape.values?.includes(value) ?? true) && (shape.format?.test(value) ?? true);
    if (typeof value !== 'number' || !shape.range)
        return true;
    return shape.range === 'count' ? Number.isInteger(value) && value >= 0 : value > 0;
}
/** Nesting is bounded by the parser, so the walk recurses into it. Refs are queued, so no chain deepens the stack. */
class Walk {
    constructor(root, grammar, resolver) {
        this.root = root;
        this.grammar = grammar;
        this.resolver = resolver;
        this.found = {
            objects: new Map(),
            types: new Map(),
            refs: [],
            refByHolder: new Map(),
            misfits: [],
            strays: [],
            badKeys: [],
            sets: [],
            siblings: [],
            ignores: [],
        };
        /** An alias or a ref can put one value in the places of two types. */
        this.furtherTypes = new Map();
        this.scanned = new Set();
        this.followed = new Map();
    }
    run() {
        this.visit(this.root, _grammar_index_js__WEBPACK_IMPORTED_MODULE_1__/* .ROOT */ .Dl);
        const { refs } = this.found;
        let next = 0;
        // A file that is read late may declare the `$id` that an earlier ref meant.
        for (let known = -1; known !== this.resolver.identifiers;) {
            known = this.resolver.identifiers;
            const failed = refs
                .slice(0, next)
                .filter(({ resolution }) => resolution.kind === 'remote' || resolution.kind === 'no-file');
            for (const site of failed)
                this.follow(site);
            for (let site = refs[next]; site; site = refs[++next])
                this.follow(site);
        }
        return this.found;
    }
    follow(site) {
        const { expected } = site;
        const named = site.kind === 'mapping' ? this.schemaByName(site) : undefined;
        const resolution = named ?? this.resolver.resolve(site.holder, site.ref, expected?.kind === 'string');
        site.resolution = resolution;
        if (resolution.kind !== 'found' || site.kind === 'operation')
            return;
        // Swagger 2.0 has no ref to a schema from a parameter's items, yet tools follow it.
        if (!expected || (expected.type === 'Items' && resolution.node.parent?.key === 'definitions')) {
            return this.scan(resolution.node, false);
        }
        const outcomes = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.followed, expected, () => new Map());
        let outcome = outcomes.get(resolution);
        if (outcome === undefined) {
            outcomes.set(resolution, (outcome = (0,_target_kind_js__WEBPACK_IMPORTED_MODULE_4__/* .wrongKind */ .o)(this.grammar, resolution.node, expected) ?? null));
            if (outcome === null)
                this.visit(resolution.node, expected);
        }
        site.wrongKind = outcome ?? undefined;
    }
    /** A mapping value that could be a component's name is one, unless it has a file's ending and no such component. */
    schemaByName(site) {
        const name = (0,_source_value_js__WEBPACK_IMPORTED_MODULE_6__/* .asText */ .e1)(site.holder.value);
        if (/[#/:]/.test(name))
            return undefined;
        const pointer = `#/components/schemas/${name}`;
        const local = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)((0,_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .schemasOf */ .WP)(this.resolver.enter(site.holder.file)), name);
        const named = local.value === undefined ? this.throughRefs(name) : { kind: 'found', node: local };
        if (named.kind !== 'found' && (0,_source_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .isDataFile */ .vM)(name))
            return undefined;
        site.ref = pointer;
        return named;
    }
    /** The root's `components` or `schemas` may itself be a ref to another file. */
    throughRefs(name) {
        const path = ['components', 'schemas', name];
        let node = this.root;
        for (const [depth, key] of path.entries()) {
            const ref = (0,_source_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(node.value) ? node.value.$ref : undefined;
            if (typeof ref === 'string') {
                const target = this.resolver.resolve(node, ref);
                if (target.kind !== 'found')
                    return { kind: 'unparsed' };
                node = target.node;
            }
            const next = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)(node, key);
            if (next.value === undefined)
                return { kind: 'no-target', resource: this.root, node, rest: path.slice(depth) };
            node = next;
        }
        return { kind: 'found', node };
    }
    refer(kind, holder, key, ref, expected) {
        const site = { kind, holder, key, ref, expected, resolution: PENDING, wrongKind: undefined };
        this.found.refs.push(site);
        if (kind === 'ref' && (expected || !this.found.refByHolder.has(holder.value)))
            this.found.refByHolder.set(holder.value, site);
    }
    isFirstVisit(value, as) {
        const first = this.found.types.get(value);
        if (first === undefined)
            return !!this.found.types.set(value, as);
        if (first === as)
            return false;
        const further = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.furtherTypes, value, () => new Set());
        return !further.has(as) && !!further.add(as);
    }
    /** Most values are sound scalars, for which no node is made. */
    field(parent, key, value, shape) {
        if (shape.kind === 'any' || (typeof value !== 'object' && !shape.refers && fitsScalar(value, shape)))
            return;
        this.visit({ value, file: parent.file, parent, key }, shape);
    }
    visit(node, expected) {
        const { value } = node;
        if ((0,_source_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(value) && value.$ref !== undefined && this.reference(node, expected))
            return;
        const shape = expected.options ? (0,_grammar_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .optionFor */ .lH)(expected, value) : expected;
        if (!shape)
            return this.misfit(node, expected);
        if (shape.kind === 'object' || shape.kind === 'map') {
            if (!(0,_source_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(value))
                return this.misfit(node, expected);
            if (!this.isFirstVisit(value, shape.type ?? shape))
                return;
            const type = shape.type && this.grammar.get(shape.type);
            if (type)
                this.object(node, type);
            else
                this.map(node, shape);
        }
        else if (shape.kind === 'list') {
            if (!(0,_source_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isList */ .Lv)(value))
                return this.misfit(node, expected);
            if (shape.size && value.length === 0)
                this.misfit(node, shape);
            if (shape.unique && value.length > 1)
                this.found.sets.push(node);
            if (shape.of)
                for (let index = 0; index < value.length; index++)
                    this.field(node, index, value[index], shape.of);
        }
        else if (shape.kind !== 'any' && !fitsScalar(value, shape))
            this.misfit(node, typeof value === shape.kind ? shape : expected);
        else if (shape.refers && typeof value === 'string')
            this.refer(shape.refers, node, undefined, value, SCHEMA);
    }
    /** Handles an object that has a `$ref` key, and says whether that is all there is to do. */
    reference(node, expected) {
        const { value } = node;
        const name = (0,_grammar_index_js__WEBPACK_IMPORTED_MODULE_1__/* .typeIn */ .ih)(expected);
        const type = name && this.grammar.get(name);
        const ref = value.$ref;
        // In a map of names, only a string is a ref: anything else is a property that is called `$ref`.
        if (typeof ref !== 'string' && (!type || ((0,_source_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(ref) && !type.ref)))
            return false;
        const isField = type?.ref === 'field' || expected.kind === 'map' || (!!type?.patterned && !type.ref);
        if (this.found.refByHolder.get(value)?.expected === expected)
            return true;
        if (typeof ref === 'string')
            this.refer('ref', node, '$ref', ref, expected);
        else
            this.found.misfits.push({ node: (0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)(node, '$ref'), shape: { kind: 'string' } });
        const keys = Object.keys(value);
        if (keys.length === 1)
            return true;
        if (isField)
            return false;
        for (const key of keys) {
            if (key === IGNORE_KEY)
                this.found.ignores.push((0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)(node, key));
            else if (key !== '$ref')
                this.found.siblings.push({ node: (0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)(node, key), shape: expected });
        }
        this.scanInside(node, false);
        return true;
    }
    object(node, type) {
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .append */ .BC)(this.found.objects, type.name, node);
        const { value } = node;
        for (const key in value) {
            const shape = type.fields.get(key);
            if (shape)
                this.field(node, key, value[key], shape);
            else if (key === IGNORE_KEY)
                this.found.ignores.push((0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)(node, key));
            else if (key === '$ref' || (key.startsWith('x-') && type.name !== 'SecurityRequirement'))
                continue;
            else if (type.patterned && (type.patterned.key?.test(key) ?? true))
                this.field(node, key, value[key], type.patterned.shape);
            else {
                const stray = (0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)(node, key);
                if (type.patterned?.key)
                    this.found.badKeys.push({ node: stray, format: type.patterned.key });
                else
                    this.found.strays.push({ node: stray, type });
                if (!_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .LITERAL_KEYS */ .P3.has(key))
                    this.scan(stray, _resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .NAME_MAPS */ .o3.has(key));
            }
        }
    }
    map(node, shape) {
        const { value } = node;
        let size = 0;
        for (const key in value) {
            if (key === '$ref' && typeof value[key] === 'string')
                size = NaN;
            else if (key === IGNORE_KEY)
                this.found.ignores.push((0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)(node, key));
            else {
                size++;
                if (shape.format && !shape.format.test(key))
                    this.found.badKeys.push({ node: (0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .child */ .jf)(node, key), format: shape.format });
                if (shape.of)
                    this.field(node, key, value[key], shape.of);
            }
        }
        if (shape.size === 'one' && (size === 0 || size > 1))
            this.found.misfits.push({ node, shape });
    }
    misfit(node, shape) {
        this.found.misfits.push({ node, shape });
        if (shape.of?.kind !== 'any')
            this.scan(node, shape.kind === 'map');
    }
    /** Looks for refs alone, where the grammar has nothing to say. */
    scan(node, names) {
        const { value } = node;
        if (typeof value !== 'object' || value === null || this.found.types.has(value))
            return;
        const ref = value.$ref;
        if (typeof ref === 'string' && !this.found.refByHolder.has(value))
            this.refer('ref', node, '$ref', ref, undefined);
        this.scanInside(node, names);
    }
    scanInside(node, names) {
        if (this.scanned.has(node.value))
            return;
        this.scanned.add(node.value);
        for (const inner of (0,_source_node_js__WEBPACK_IMPORTED_MODULE_7__/* .children */ .Y_)(node)) {
            const key = String(inner.key);
            if (names || !(_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .LITERAL_KEYS */ .P3.has(key) || key.startsWith('x-')))
                this.scan(inner, !names && _resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .NAME_MAPS */ .o3.has(key));
        }
    }
}
function walk(root, grammar, resolver) {
    return new Walk(root, grammar, resolver).run();
}


/***/ }),

/***/ 9924:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   SS: () => (/* binding */ codeSpan),
/* harmony export */   aB: () => (/* binding */ toJson),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   p7: () => (/* binding */ markdownText),
/* harmony export */   xK: () => (/* binding */ xmlText)
/* harmony export */ });
// eslint-disable-next-line no-control-regex -- these are the characters to catch
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufffe\uffff]|\p{Surrogate}/gu;
const asEscape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
/** Untrusted text as one line that moves no cursor and that no CI runner takes for a command. */
function printable(text) {
    return text
        .replace(UNPRINTABLE, (char) => (char === '\n' ? '\\n' : char === '\t' ? ' ' : asEscape(char)))
        .replace(/##(?=(vso)?\[)/g, '# #')
        .replace(/^(\s*):(?=:)/, '$1: ');
}
/** JSON that is as safe to print, and parses to the same value. */
function toJson(value) {
    const json = JSON.stringify(value, undefined, 2);
    return `${json.replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#(vso)?\[)/g, asEscape)}\n`;
}
function xmlText(text) {
    return printable(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}
/** A code span, inside which GitHub makes no mention, link or HTML. */
function codeSpan(text) {
    return `\`${printable(text).replaceAll('`', 'ˋ').replaceAll('<!--', '<!- -') || ' '}\``;
}
/** A sentence as Markdown. Quoted parts, and any word that Markdown or GitHub would act on, become code. */
function markdownText(text) {
    return printable(text)
        .replace(/(?<=^|[\s(])'(.*?)'(?=$|[\s.,;:?)])|\S+/g, (word, quoted) => {
        if (quoted !== undefined)
            return codeSpan(quoted);
        const [, lead = '', inner = '', tail = ''] = /^(\(?)([^]*?)([.,;:?)]*)$/.exec(word) ?? [];
        if (/^'.*'$/.test(inner))
            return lead + codeSpan(inner.slice(1, -1)) + tail;
        return /[@#<>&`*_~[\]|\\$]|:\S|^www\.|\bGH-\d|^[-+=]/i.test(inner) ? lead + codeSpan(inner) + tail : word;
    })
        .replaceAll('``', '` `');
}
/** A fenced block that nothing inside it can close. */
function fenced(language, body) {
    const fence = '`'.repeat((body.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), 3));
    return `${fence}${language}\n${body}${body === '' || body.endsWith('\n') ? '' : '\n'}${fence}`;
}


/***/ }),

/***/ 9999:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  M: () => (/* binding */ printablePatch),
  W: () => (/* binding */ unifiedDiff)
});

;// CONCATENATED MODULE: external "./diff/on-demand.cjs"
const on_demand_cjs_namespaceObject = require("./diff/on-demand.cjs");
// EXTERNAL MODULE: ./build/report/escape.js
var report_escape = __nccwpck_require__(9924);
;// CONCATENATED MODULE: ./build/report/patch.js


/** The change from a file to a new text, as a patch that `git apply` takes. */
function unifiedDiff(file, text) {
    const mark = file.encoding.name === 'utf-8' && file.encoding.bom ? '\uFEFF' : '';
    const path = (0,report_escape/* printable */.g$)(file.path);
    return (0,on_demand_cjs_namespaceObject.createTwoFilesPatch)(`a/${path}`, `b/${path}`, mark + file.text, mark + text, undefined, undefined, {
        context: 3,
        headerOptions: on_demand_cjs_namespaceObject.FILE_HEADERS_ONLY,
    });
}
/** A patch that is safe to show. Line ends and tabs stay, so that it still applies. */
function printablePatch(patch) {
    return patch.replace(/[^\t\r\n]+|\r(?!\n)/g, report_escape/* printable */.g$);
}


/***/ }),

/***/ 4611:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   c_: () => (/* binding */ tallyWords),
/* harmony export */   mu: () => (/* binding */ withHint),
/* harmony export */   oD: () => (/* binding */ changeWithReach),
/* harmony export */   rj: () => (/* binding */ countWords)
/* harmony export */ });
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9079);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1633);


/** The findings by severity, such as "2 new errors and 1 new warning". */
function tallyWords({ report: { counts }, onlyNew }) {
    const kind = onlyNew ? 'new ' : '';
    const parts = _finding_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.filter((severity) => counts[severity] > 0).map((severity) => (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(counts[severity], kind + (severity === 'info' ? 'info note' : severity)));
    return (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .series */ .Ul)(parts, 'and') || `no ${kind}findings`;
}
function headline(review) {
    const { verdict, specs } = review.report;
    if (specs.length === 0)
        return 'Passed: the change touches no OpenAPI description';
    return `${verdict === 'pass' ? 'Passed' : 'Failed'}: ${tallyWords(review)} in ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(specs.length, 'spec')}${review.reason && ` (${review.reason})`}`;
}
/** The further counts that are not zero. */
function countWords({ report: { counts } }) {
    return [
        counts.breaking > 0 && (0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(counts.breaking, 'breaking change'),
        counts.fixed > 0 && `${counts.fixed} fixed`,
        counts.existing > 0 && `${counts.existing} existing before this change`,
        counts.silenced > 0 && `${counts.silenced} silenced`,
        counts.fixable > 0 && `${counts.fixable} fixable with 'oas-guard fix'`,
    ].filter((words) => words !== false);
}
function withHint({ message, hint }, separator) {
    return hint === undefined ? message : message + separator + hint;
}
function changeWithReach({ message, operations = [] }) {
    const [first = ''] = operations;
    return operations.length === 0 || message.includes(first) ? message : `${message} (${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .series */ .Ul)(operations, 'and', 3)})`;
}


/***/ }),

/***/ 364:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ conclude)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7129);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1633);
/* harmony import */ var _openapi_version_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1999);
/* harmony import */ var _source_node_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6726);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5751);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8762);







/** The one place where a run passes or fails. */
function decide(findings, counts, { failOn, maxWarnings = Infinity }) {
    const tooMany = counts.warning > maxWarnings;
    const isGrave = ({ severity, approved }) => failOn !== 'never' && !approved && (0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .atLeast */ .jZ)(severity, failOn);
    const failing = (finding) => isGrave(finding) || (tooMany && finding.severity === 'warning');
    if (findings.some(isGrave))
        return { verdict: 'fail', failing, reason: counts.error > 0 ? '' : `'fail-on' is '${failOn}'` };
    if (tooMany)
        return { verdict: 'fail', failing, reason: `'max-warnings' is ${maxWarnings}` };
    return { verdict: 'pass', failing, reason: counts.error > 0 ? "'fail-on' is 'never'" : '' };
}
function conclude({ policy, shown, notes, baseline, changes = [], silences = [], repairs = [], approved, }) {
    const specs = new Map(shown
        .toReversed()
        .flatMap(({ result, problems }) => problems.map(({ node }) => [node, result.root.file.path])));
    const problems = (0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .distinct */ .d)(shown.flatMap((one) => one.problems)).sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.node.file.path, b.node.file.path) ||
        (0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .rangeOf */ .b)(a).start - (0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .rangeOf */ .b)(b).start ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.rule, b.rule) ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.message, b.message));
    const fixable = new Set(repairs.flatMap((repair) => repair.problems));
    const origins = new Map();
    const occurrences = new Map();
    const findings = problems.map((problem) => {
        const { rule, message, node, operations } = problem;
        const identity = (0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .identityOf */ .cu)(problem);
        const occurrence = occurrences.get(identity) ?? 0;
        occurrences.set(identity, occurrence + 1);
        const fingerprint = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(`${identity}\0${occurrence}`).digest('hex').slice(0, 32);
        origins.set(fingerprint, { source: node.file, spec: specs.get(node) ?? node.file.path });
        const hint = typeof problem.hint === 'function' ? problem.hint() : problem.hint;
        const passes = approved === true && operations !== undefined;
        return {
            rule,
            severity: passes ? 'info' : problem.severity,
            message,
            ...(hint === undefined ? {} : { hint }),
            file: node.file.path,
            ...node.file.positionOf((0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .rangeOf */ .b)(problem)),
            pointer: (0,_source_node_js__WEBPACK_IMPORTED_MODULE_5__/* .toPointer */ .rb)((0,_source_node_js__WEBPACK_IMPORTED_MODULE_5__/* .pathOf */ .XM)(node)),
            fingerprint,
            ...(fixable.has(problem) ? { fixable: true } : {}),
            ...(operations ? { operations } : {}),
            ...(passes ? { approved: true } : {}),
        };
    });
    const amount = (test) => findings.filter(test).length;
    const counts = {
        error: amount(({ severity }) => severity === 'error'),
        warning: amount(({ severity }) => severity === 'warning'),
        info: amount(({ severity }) => severity === 'info'),
        existing: baseline?.existing ?? 0,
        fixed: baseline?.fixed ?? 0,
        breaking: amount(({ operations, rule }) => operations !== undefined && rule !== 'breaking-unknown'),
        silenced: (0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .distinct */ .d)(shown.flatMap(({ result }) => result.silenced)).length,
        fixable: amount((finding) => finding.fixable === true),
    };
    const { verdict, reason, failing } = decide(findings, counts, policy.settings);
    const checked = shown.map(({ result: { root } }) => ({
        file: root.file.path,
        openapi: (0,_openapi_version_js__WEBPACK_IMPORTED_MODULE_6__/* .declaredVersion */ .Pn)(root.file.value) ?? null,
    }));
    return {
        report: {
            version: 1,
            verdict,
            specs: checked,
            counts,
            findings,
            changes,
            silences,
            notes,
        },
        reason,
        failing,
        onlyNew: baseline !== undefined,
        rules: policy.rules,
        origins,
        repairs,
        guessable: () => problems.filter((problem) => !fixable.has(problem) && problem.fix?.()?.safe === false).length,
    };
}


/***/ }),

/***/ 5751:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ stablePath),
/* harmony export */   cI: () => (/* binding */ matchProblems),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   s6: () => (/* binding */ localIdentity)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7129);
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3357);


/** What tells a list item from its neighbours wherever it stands in the list. */
function labelOf(item) {
    if (!(0,_source_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(item))
        return (0,_source_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isList */ .Lv)(item) ? '' : (0,_source_value_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(item);
    if (typeof item.name === 'string')
        return `${item.name} ${(0,_source_value_js__WEBPACK_IMPORTED_MODULE_0__/* .strings */ .P$)(item.in).join()}`;
    return (0,_source_value_js__WEBPACK_IMPORTED_MODULE_0__/* .strings */ .P$)(item.url ?? item.title ?? item.$ref).join();
}
/** A node's path with labels in place of list indexes. */
function stablePath(node) {
    let path = '';
    for (let at = node; at.parent; at = at.parent)
        path = `/${typeof at.key === 'number' ? `[${labelOf(at.value)}]` : at.key}${path}`;
    return path;
}
/** A problem's identity within its file. Nothing in it changes when lines move. */
const localIdentity = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .perObject */ .F3)(({ rule, node, anchor, subject, gist, message }) => `${rule}\0${subject ?? stablePath(anchor ?? node)}\0${gist ?? message}`);
function identityOf(problem, path = problem.node.file.path) {
    return `${problem.subject === undefined ? path : ''}\0${localIdentity(problem)}`;
}
const contentOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .perObject */ .F3)((item) => (0,_source_value_js__WEBPACK_IMPORTED_MODULE_0__/* .canonical */ .$N)(item));
/** The content of the list item around a problem, which tells twins apart while it stays unchanged. */
function surroundings({ node, subject }) {
    if (subject !== undefined)
        return `${node.file.path}${stablePath(node)}`;
    for (let at = node; at; at = at.parent)
        if (typeof at.key === 'number' && (0,_source_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(at.value))
            return contentOf(at.value);
    return '';
}
/** Pairs each problem of the head with at most one of the base, so that a second fault of the same kind is new. */
function matchProblems(base, head, renames) {
    const paired = new Set();
    const open = new Set(head);
    const kept = [];
    const pass = (olds, news, keyOf) => {
        const waiting = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(olds.toReversed(), (problem) => keyOf(problem, renames.now(problem.node.file.path)));
        waiting.delete(undefined);
        for (const problem of news) {
            const partner = waiting.get(keyOf(problem, problem.node.file.path))?.pop();
            if (!partner)
                continue;
            paired.add(partner);
            open.delete(problem);
            kept.push(problem);
        }
    };
    const unpaired = () => base.filter((problem) => !paired.has(problem));
    const twins = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(head, (problem) => identityOf(problem));
    const hasTwin = (problem, path) => (twins.get(identityOf(problem, path))?.length ?? 0) > 1;
    pass(base, head, (problem, path) => hasTwin(problem, path) ? identityOf(problem, path) + surroundings(problem) : undefined);
    pass(unpaired(), [...open], identityOf);
    pass(unpaired(), [...open], (problem, path) => (renames.isLoose(path) ? localIdentity(problem) : undefined));
    return { added: [...open], kept, fixed: unpaired() };
}


/***/ }),

/***/ 712:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fv: () => (/* binding */ Findings),
/* harmony export */   f4: () => (/* binding */ requireWithinLimits),
/* harmony export */   rI: () => (/* binding */ specOf),
/* harmony export */   u8: () => (/* binding */ lint),
/* harmony export */   xw: () => (/* binding */ reachOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7129);
/* harmony import */ var _checks_ignore_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2588);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7493);
/* harmony import */ var _checks_structure_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1079);
/* harmony import */ var _checks_structure_version_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4554);
/* harmony import */ var _checks_syntax_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9193);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9473);
/* harmony import */ var _openapi_spec_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9804);








const specOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .perObject */ .F3)(({ files, file }) => ({
    spec: _openapi_spec_js__WEBPACK_IMPORTED_MODULE_6__/* .Spec */ .EY.load(files, file),
}));
/** Every path that the root depends on. */
function reachOf(root) {
    return specOf(root).spec?.resolver.reached ?? new Set([root.file.path, root.file.realPath]);
}
/** Collects the problems of one root, and applies the policy to them. */
class Findings {
    constructor(root, policy) {
        this.root = root;
        this.policy = policy;
        this.problems = [];
        this.silenced = [];
    }
    add(rule, problem) {
        const { node, blocking } = problem;
        const severity = blocking
            ? 'error'
            : this.policy.levelAt(rule, problem.severity ?? rule.severity, node, this.root.file);
        if (severity === 'off')
            return;
        (!blocking && (0,_checks_ignore_js__WEBPACK_IMPORTED_MODULE_0__/* .isSilenced */ .e)(rule.id, node) ? this.silenced : this.problems).push({
            ...problem,
            rule: rule.id,
            severity,
        });
    }
    reporterFor(rule) {
        const at = (part) => (node, message, hint, details) => this.add(rule, { ...details, node, part, message, hint });
        return { atKey: at('key'), atValue: at('value') };
    }
}
/** Throws if a file of the root is past a limit, since then the check cannot be done. */
function requireWithinLimits(root) {
    for (const file of specOf(root).spec?.resolver.parsed ?? [root.file]) {
        const fault = file.faults.find(({ limit }) => limit);
        if (fault)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .GuardError */ .U$(`${file.path}:${file.lineOf(fault.start)}: ${fault.message}. ${fault.hint}`);
    }
}
async function lint(root, policy) {
    const findings = new Findings(root, policy);
    const { spec } = specOf(root);
    if (!spec) {
        if (root.file.value === undefined)
            (0,_checks_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .reportFaults */ .O)(root.file, findings.reporterFor(_checks_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .syntax */ .o));
        else
            (0,_checks_structure_version_js__WEBPACK_IMPORTED_MODULE_3__/* .reportUnknownVersion */ .N)(root.file, findings.reporterFor(_checks_structure_js__WEBPACK_IMPORTED_MODULE_2__/* .structure */ .Q));
        return findings;
    }
    for (const rule of _checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .CHECKS */ .u) {
        const isOn = policy.rules.get(rule.id) === rule && policy.isOn(rule);
        // A file that does not parse is reported even with `syntax` off.
        if ((!isOn && rule !== _checks_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .syntax */ .o) || (rule.versions && !rule.versions.includes(spec.version)))
            continue;
        const report = findings.reporterFor(rule);
        for (const [type, visit] of Object.entries(rule.visit ?? {})) {
            for (const node of spec.all(type))
                visit(node, report, spec);
        }
        rule.check?.(spec, report, policy.ids);
    }
    await policy.team?.run(spec, (rule) => policy.isOn(rule), (rule) => findings.reporterFor(rule));
    return findings;
}


/***/ }),

/***/ 8461:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  wY: () => (/* binding */ checkLocal),
  pw: () => (/* binding */ diffLocal),
  JH: () => (/* binding */ fixLocal),
  qH: () => (/* binding */ localPolicy)
});

// UNUSED EXPORTS: todayInUtc

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/base/phrase.js
var phrase = __nccwpck_require__(9079);
// EXTERNAL MODULE: ./build/config/policy.js
var config_policy = __nccwpck_require__(8389);
// EXTERNAL MODULE: ./build/config/settings.js
var config_settings = __nccwpck_require__(4318);
// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
// EXTERNAL MODULE: ./build/finding.js
var finding = __nccwpck_require__(1633);
// EXTERNAL MODULE: ./build/source/decode.js + 1 modules
var decode = __nccwpck_require__(6867);
// EXTERNAL MODULE: ./build/source/files.js
var source_files = __nccwpck_require__(4983);
// EXTERNAL MODULE: ./build/source/git-tree.js
var git_tree = __nccwpck_require__(7169);
// EXTERNAL MODULE: ./build/source/git.js + 1 modules
var source_git = __nccwpck_require__(5334);
// EXTERNAL MODULE: ./build/source/work-tree.js + 1 modules
var work_tree = __nccwpck_require__(980);
// EXTERNAL MODULE: ./build/source/write.js
var write = __nccwpck_require__(859);
// EXTERNAL MODULE: ./build/review/revisions.js
var review_revisions = __nccwpck_require__(4135);
;// CONCATENATED MODULE: ./build/review/load-policy.js


/** `files` holds the ruleset. `code` is the revision that its JavaScript functions come from, if they may run. */
async function loadPolicy(settings, files, code) {
    if (settings.ruleset === undefined)
        return new config_policy/* Policy */.P(settings);
    // Loaded on demand, so that a run without a ruleset does not pay for it.
    const { loadTeamRules } = await Promise.resolve(/* import() */).then(__nccwpck_require__.bind(__nccwpck_require__, 6952));
    const policy = new config_policy/* Policy */.P(settings, loadTeamRules(files, (0,review_revisions/* typedPath */.or)(files.tree.directory, settings.ruleset), code));
    await policy.team?.prepare((rule) => policy.isOn(rule));
    return policy;
}

// EXTERNAL MODULE: ./build/base/collections.js
var collections = __nccwpck_require__(7129);
// EXTERNAL MODULE: ./build/source/tree.js
var tree = __nccwpck_require__(3366);
// EXTERNAL MODULE: ./build/review/conclude.js
var conclude = __nccwpck_require__(364);
// EXTERNAL MODULE: ./build/base/near-miss.js
var near_miss = __nccwpck_require__(7025);
// EXTERNAL MODULE: ./build/openapi/version.js
var version = __nccwpck_require__(1999);
// EXTERNAL MODULE: ./build/source/globs.js
var globs = __nccwpck_require__(391);
// EXTERNAL MODULE: ./build/source/value.js
var source_value = __nccwpck_require__(3357);
// EXTERNAL MODULE: ./build/review/lint.js
var lint = __nccwpck_require__(712);
;// CONCATENATED MODULE: ./build/review/discover.js










const KEEP_BELOW = 16_384;
const VERSION_KEY = /(openapi|swagger)["']?\s*:/;
const TOP_LEVEL_YAML_KEY = /^["']?(openapi|swagger)["']?[ \t]*:[ \t]*\S/m;
const JSON_KEY = /^\s*(\/[/*][^]*?)?\{[^]*"(openapi|swagger)"\s*:\s*"?\d/;
const isLfsPointer = ({ text }) => text.startsWith('version https://git-lfs');
/** Settings files of other tools have an `openapi` key too, but with a path or a map under it. */
function looksLikeRoot(file) {
    if (isLfsPointer(file))
        return /openapi|swagger/i.test(file.path);
    if (!VERSION_KEY.test(file.text))
        return false;
    const { value, text } = file;
    if (value === undefined)
        return TOP_LEVEL_YAML_KEY.test(text) || (JSON_KEY.test(text) && /"(info|paths)"/.test(text));
    if (!(0,source_value/* isObject */.Gv)(value) || !(0,version/* versionKey */._5)(value))
        return false;
    return (/^v?\d/.test((0,version/* declaredVersion */.Pn)(value) ?? '') ||
        (value.info !== undefined && (value.paths ?? value.components ?? value.webhooks) !== undefined));
}
/** Most files are no spec, which their bytes show without being parsed. */
function candidateAt(files, path, notes) {
    const known = files.peek(path);
    if (known)
        return isLfsPointer(known) || VERSION_KEY.test(known.text) ? known : undefined;
    const content = files.tree.read(path);
    if (content === 'unreadable')
        throw (0,source_files/* cannotRead */.U)(path, 'file', content);
    if (content === 'too-large' || content === 'outside') {
        if (/openapi|swagger/i.test(path))
            throw (0,source_files/* cannotRead */.U)(path, 'spec', content);
        if (content === 'too-large')
            notes?.push(`${(0,phrase/* quote */.hD)(path)} is larger than the limit of 200 MB, so it was not searched for a spec.`);
    }
    if (typeof content === 'string')
        return undefined;
    const { bytes } = content;
    const isUtf16 = bytes.subarray(0, 8).includes(0);
    const isPointer = bytes.length < 1024 && bytes.includes('git-lfs');
    const isCandidate = isUtf16 || isPointer || bytes.includes('openapi') || bytes.includes('swagger');
    // A small file may be a fragment, and is cheaper to keep than to read again.
    if (!isCandidate && bytes.length > KEEP_BELOW)
        return undefined;
    const file = files.open(path, content);
    return isCandidate && typeof file !== 'string' ? file : undefined;
}
function isRootAt(files, path, notes, matters) {
    const file = candidateAt(files, path, notes);
    return !!file && (matters?.(file) ?? true) && looksLikeRoot(file);
}
/** The files that one entry of `files` stands for, and whether it names a single file. */
function expand(files, pattern) {
    const path = (0,review_revisions/* typedPath */.or)(files.tree.directory, pattern);
    const found = files.open(path);
    if (found === 'directory') {
        const folder = path.replace(/\/$/, '').replace(/[()[\]{}*?!]/g, '\\$&');
        return {
            paths: (folder === '.' ? files.tree.list() : files.tree.glob(`${folder}/**`)).filter(tree/* isDataFile */.vM),
            literal: false,
        };
    }
    if (typeof found !== 'string' || !/[*?[{(]/.test(pattern))
        return { paths: found === 'missing' ? [] : [path], literal: true };
    return { paths: files.tree.glob((0,tree/* toPosix */.d7)(pattern)), literal: false };
}
/** The root specs of the head. A file that was a root in the base stays one, whatever has become of it. `matters` may rule a file out unparsed. */
function discover({ head, base, filesFor }, patterns, matters) {
    const notes = [];
    const wanted = patterns.filter((pattern) => !pattern.startsWith('!'));
    const isAllowed = (0,globs/* globMatcher */.f)(patterns.filter((pattern) => pattern.startsWith('!')));
    const paths = new Set();
    const literals = new Set();
    const others = new Set();
    const former = new Set();
    const wasRoot = (path) => !!base?.paths.has(path) && isAllowed(path) && isRootAt(base.files, path);
    if (wanted.length === 0) {
        for (const path of head.tree.list())
            if (isAllowed(path) && isRootAt(head, path, notes, matters))
                paths.add(path);
        for (const path of base?.paths ?? [])
            if ((0,tree/* isDataFile */.vM)(path) && !(0,tree/* isInstalled */.j$)(path) && !path.startsWith('../') && wasRoot(path))
                former.add(path);
        for (const [now, was] of base?.renames ?? [])
            if (former.has(was) && (0,tree/* isDataFile */.vM)(now) && isAllowed(now) && !(0,tree/* isInstalled */.j$)(now))
                paths.add(now);
    }
    for (const pattern of wanted) {
        const match = expand(filesFor((0,review_revisions/* typedPath */.or)(head.tree.directory, pattern)), pattern);
        const before = base ? expand(base.files, pattern).paths.filter(wasRoot) : [];
        const allowed = match.paths.filter(isAllowed);
        const roots = allowed.filter((path) => match.literal || isRootAt(filesFor(path), path, notes));
        if (before.length + roots.length === 0 && (match.paths.length === 0 || allowed.length > 0)) {
            const cause = match.literal
                ? 'does not exist'
                : allowed.length === 0
                    ? 'matches no file'
                    : "matches no file with a top-level 'openapi' or 'swagger' key";
            const meant = match.literal ? (0,near_miss/* didYouMean */.au)((0,near_miss/* nearMiss */.bi)(pattern, head.tree.list())) : undefined;
            throw new errors/* GuardError */.U$(`${(0,phrase/* quote */.hD)(pattern)} ${cause}; ${meant ?? 'give a path or a glob that leads from the working directory to a root spec'}`);
        }
        for (const path of allowed)
            others.add(path);
        for (const path of roots)
            paths.add(path);
        for (const path of match.literal ? roots : [])
            literals.add(path);
        for (const path of before)
            former.add(path);
    }
    if (wanted.length > 0 && paths.size + former.size === 0)
        throw new errors/* GuardError */.U$("the '!' patterns exclude every spec. Remove one of them");
    const gone = [];
    for (const path of former) {
        if (base && ['missing', 'directory'].includes(head.open(path)))
            gone.push({ files: base.files, file: base.files.require(path, 'spec') });
        else
            paths.add(path);
    }
    const all = [...paths].sort().map((path) => ({ files: filesFor(path), file: filesFor(path).require(path, 'spec') }));
    // A symlink to a root is that root, and a file that a root refers to is a part of it.
    const isPart = (path) => all.some((root) => root.file.path !== path && (0,lint/* reachOf */.xw)(root).has(path));
    const roots = all.filter(({ file }) => (file.realPath === file.path || !paths.has(file.realPath)) &&
        (looksLikeRoot(file) || former.has(file.path) || !isPart(file.path)));
    const skipped = [...others].filter((path) => !paths.has(path) && (0,tree/* isDataFile */.vM)(path) && (base?.differs(path) ?? true) && !isPart(path));
    if (skipped.length > 0)
        notes.push(`Not checked, for lack of a top-level 'openapi' or 'swagger' key or a ref from a spec: ${(0,phrase/* series */.Ul)(skipped.map(phrase/* quote */.hD), 'and', 5)}.`);
    return { roots, named: new Set(roots.filter(({ file }) => literals.has(file.path))), gone, notes };
}
/** For each root, the one that it was in the base. What is left of `gone` was deleted. */
function pairRoots(roots, gone, base) {
    const former = new Map();
    const left = new Set(gone);
    const fresh = new Set();
    for (const root of roots) {
        const file = base.files.open(root.file.path);
        if (typeof file === 'string')
            fresh.add(root);
        else
            former.set(root, { files: base.files, file });
    }
    const title = ({ file }) => (0,source_value/* dig */.rO)(file.value, 'info', 'title');
    const pathsIn = ({ file }) => Object.keys((0,source_value/* own */.ZV)(file.value, 'paths') ?? {});
    const tests = [
        (now, was) => base.renames.get(now.file.path) === was.file.path,
        // Git sees no rename when a file is also converted or reformatted.
        (now, was) => title(now) === title(was),
        (now, was) => pathsIn(now).some((path) => (0,source_value/* dig */.rO)(was.file.value, 'paths', path) !== undefined),
    ];
    for (const isSame of tests) {
        for (const root of fresh) {
            const was = [...left].find((candidate) => isSame(root, candidate));
            if (!was)
                continue;
            former.set(root, was);
            left.delete(was);
            fresh.delete(root);
        }
    }
    return { former, deleted: [...left] };
}

// EXTERNAL MODULE: ./build/review/problem.js
var problem = __nccwpck_require__(8762);
// EXTERNAL MODULE: ./build/checks/circular-refs.js
var circular_refs = __nccwpck_require__(1278);
// EXTERNAL MODULE: ./build/checks/no-unused-components.js
var no_unused_components = __nccwpck_require__(917);
// EXTERNAL MODULE: ./build/source/edit.js
var edit = __nccwpck_require__(778);
// EXTERNAL MODULE: ./build/review/identity.js
var identity = __nccwpck_require__(5751);
;// CONCATENATED MODULE: ./build/review/prove.js








/** One slip can cause several problems, each of which offers the same edits. */
function repairsFor(problems, unsafe) {
    const offers = problems.flatMap((problem) => {
        const fix = problem.fix?.();
        return fix && (fix.safe || unsafe) ? [{ problem, fix }] : [];
    });
    const alike = (0,collections/* groupBy */.$z)(offers, ({ fix }) => fix.edits.map(({ file, start, end, text }) => `${file.path} ${start} ${end} ${text}`).join('\0'));
    return [...alike.values()].flatMap((group) => group[0] ? [{ fix: group[0].fix, problems: group.map(({ problem }) => problem) }] : []);
}
/** As many of the repairs as can be made at once, because their edits do not meet. */
function compatible(repairs) {
    const taken = new Map();
    return repairs.filter(({ fix }) => {
        const claims = [...(0,collections/* groupBy */.$z)(fix.edits, ({ file }) => file)].map(([file, edits]) => {
            // Whole lines from the first edit to the last for a block that moves; else only the edited characters.
            const isShift = edits.length > 1 && edits.every(({ start, end, text }) => (text + file.text.slice(start, end)).trim() === '');
            const spans = isShift
                ? [[edits[0]?.start ?? 0, file.lineEnd(file.lineOf(edits.at(-1)?.end ?? 0))]]
                : edits.map(({ start, end }) => [start, end]);
            const offsets = spans.flatMap(([start = 0, end = 0]) => Array.from({ length: Math.max(1, end - start) }, (_, index) => start + index));
            return { claimed: (0,collections/* remember */.kY)(taken, file.path, () => new Set()), offsets };
        });
        if (claims.some(({ claimed, offsets }) => offsets.some((offset) => claimed.has(offset))))
            return false;
        for (const { claimed, offsets } of claims)
            for (const offset of offsets)
                claimed.add(offset);
        return true;
    });
}
function editedFiles(repairs) {
    const byFile = (0,collections/* groupBy */.$z)(repairs.flatMap(({ fix }) => fix.edits), ({ file }) => file.path);
    return [...byFile.values()].flatMap((edits) => edits[0] ? [edits[0].file.withText((0,edit/* applyEdits */.ct)(edits[0].file.text, edits))] : []);
}
function tally(problems, keyOf) {
    const groups = (0,collections/* groupBy */.$z)(problems, keyOf);
    return (key) => groups.get(key)?.length ?? 0;
}
const REF_RULES = /^(broken-(in|ex)ternal-refs|circular-refs|ref-target-kind)$/;
/** Whether the repairs brought in a problem, as opposed to showing one that was there. */
function isWorse(before, after, repairs) {
    const kindOf = ({ rule, message }) => `${rule}\0${message}`;
    const [had, has] = [tally((0,problem/* distinct */.d)(before.flatMap(({ problems }) => problems)), kindOf), tally(after, kindOf)];
    const added = after.filter((problem) => has(kindOf(problem)) > had(kindOf(problem)) && problem.rule !== no_unused_components/* noUnusedComponents */.s.id);
    if (added.length === 0)
        return false;
    if (!repairs.every(({ fix }) => fix.uncovers))
        return true;
    const sites = before.flatMap(({ root }) => (0,lint/* specOf */.rI)(root).spec?.walked.refs ?? []);
    const worked = new Set(sites
        .filter((site) => site.resolution.kind === 'found' && site.expected)
        .map(({ holder, ref }) => `${holder.file.path} ${ref}`));
    const writtenText = repairs.flatMap(({ fix }) => fix.edits.map(({ text }) => text)).join('\n');
    return added.some(({ rule, node }) => REF_RULES.test(rule) &&
        (rule === circular_refs/* circularRefs */.y.id ||
            worked.has(`${node.file.path} ${(0,source_value/* asText */.e1)(node.value)}`) ||
            writtenText.includes((0,source_value/* asText */.e1)(node.value))));
}
/** Applies repairs in memory and checks again. */
async function attempt(results, repairs, policy) {
    const files = editedFiles(repairs);
    if (files.some((file) => file.value === undefined))
        return { results: [], files, sound: false, failed: new Set() };
    const touched = results.filter(({ root }) => files.some(({ path }) => (0,lint/* reachOf */.xw)(root).has(path)));
    const again = new Map();
    for (const result of touched) {
        const edited = result.root.files.with(files);
        again.set(result, await (0,lint/* lint */.u8)({ files: edited, file: edited.require(result.root.file.path, 'spec') }, policy));
    }
    const after = (0,problem/* distinct */.d)([...again.values()].flatMap(({ problems }) => problems));
    const [had, has, aimed] = [
        (0,problem/* distinct */.d)(touched.flatMap(({ problems }) => problems)),
        after,
        repairs.flatMap(({ problems }) => problems),
    ].map((problems) => tally(problems, (problem) => (0,identity/* identityOf */.cu)(problem)));
    const isGone = (key) => (has?.(key) ?? 0) <= (had?.(key) ?? 0) - (aimed?.(key) ?? 0);
    const malformed = new Set(files.filter(({ faults }) => faults.length > 0).map(({ path }) => path));
    const failed = new Set(repairs.filter(({ fix, problems }) => !problems.every((problem) => isGone((0,identity/* identityOf */.cu)(problem))) ||
        fix.edits.some(({ file }) => malformed.has(file.path))));
    return {
        results: results.map((result) => again.get(result) ?? result),
        files,
        failed,
        sound: failed.size === 0 && !isWorse(touched, after, repairs),
    };
}
/**
 * The groups of repairs that were seen to work: the files parse, the problems are gone, and nothing is worse.
 * All are tried at once, and a group that fails is halved. `budget` bounds the number of checks.
 */
async function prove(results, repairs, policy, budget = Infinity) {
    const proved = [];
    const groups = [...(0,collections/* groupBy */.$z)(repairs, ({ fix }) => !!fix.uncovers).values()];
    for (let group = groups.shift(), left = budget; group && left > 0; group = groups.shift(), left--) {
        const batch = compatible(group);
        const trial = await attempt(results, batch, policy);
        const passing = batch.filter((repair) => !trial.failed.has(repair));
        if (trial.sound)
            proved.push({ repairs: batch, trial });
        else if (passing.length < batch.length)
            groups.unshift(...(passing.length > 0 ? [passing] : []));
        else if (batch.length > 1)
            groups.unshift(batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1));
        const chosen = new Set(batch);
        if (batch.length < group.length)
            groups.push(group.filter((repair) => !chosen.has(repair)));
    }
    return proved;
}

// EXTERNAL MODULE: ./build/openapi/operations.js
var operations = __nccwpck_require__(8741);
// EXTERNAL MODULE: ./build/source/node.js
var source_node = __nccwpck_require__(6726);
;// CONCATENATED MODULE: ./build/breaking/difference.js


const reverse = (flow) => (flow === 'sends' ? 'receives' : 'sends');
function isHarm({ level }) {
    return level !== 'compatible';
}
function unknownPart(node, broken, oldSide) {
    const ref = (0,source_value/* own */.ZV)(broken.value, '$ref') ?? (0,source_value/* own */.ZV)(broken.value, '$dynamicRef');
    const cause = typeof ref === 'string' ? `the ref ${(0,phrase/* quote */.hD)(ref)} cannot be followed` : `${(0,phrase/* quote */.hD)(broken.key)} is malformed`;
    return {
        rule: 'breaking-unknown',
        level: 'unknown',
        what: `${cause} in the ${oldSide ? 'old' : 'new'} revision`,
        node,
        oldSide,
    };
}
const PRESENCE = {
    'absent optional': ['was added', 'compatible', 'compatible'],
    'absent required': ['was added as required', 'error', 'compatible'],
    'optional required': ['changed from optional to required', 'error', 'compatible'],
    'required optional': ['changed from required to optional', 'compatible', 'error'],
    'optional absent': ['was removed', 'warning', 'warning'],
    'required absent': ['was required and was removed', 'warning', 'error'],
};
function presenceChange(was, is, flow) {
    const [words, sends, receives] = PRESENCE[`${was} ${is}`] ?? [];
    return words && sends && receives ? { words, level: flow === 'sends' ? sends : receives } : undefined;
}

;// CONCATENATED MODULE: ./build/breaking/lifecycle.js

/** The day of an `x-sunset`, as `YYYY-MM-DD`, on something that is deprecated. */
function sunsetOf(parts) {
    if (!parts.some(({ value }) => value.deprecated === true || value['x-deprecated'] === true))
        return undefined;
    const [date = ''] = parts.flatMap(({ value }) => (0,source_value/* strings */.P$)(value['x-sunset']));
    return /^\d{4}-\d\d-\d\d/.test(date) && !Number.isNaN(Date.parse(date)) ? date.slice(0, 10) : undefined;
}
/** A removal's level and closing words, given what the old revision announced. */
function removal(parts, today, level) {
    const sunset = sunsetOf(parts);
    if (sunset === undefined)
        return { level, words: '' };
    return sunset < today
        ? { level: 'compatible', words: ` after its sunset on ${sunset}` }
        : { level, words: ` before its sunset on ${sunset} has passed` };
}
function isUnstable(operation) {
    const level = operation?.value['x-stability-level'];
    return level === 'draft' || level === 'alpha';
}

// EXTERNAL MODULE: ./build/base/deadline.js
var deadline = __nccwpck_require__(8606);
// EXTERNAL MODULE: ./build/openapi/schemas.js
var openapi_schemas = __nccwpck_require__(3267);
;// CONCATENATED MODULE: ./build/breaking/flat.js






const ALL_TYPES = ['string', 'number', 'boolean', 'array', 'object', 'null'];
const ids = new WeakMap();
let lastId = 0;
function idOf(node) {
    if (!node)
        return '';
    const { value } = node;
    return typeof value === 'object' && value !== null
        ? String((0,collections/* remember */.kY)(ids, value, () => ++lastId))
        : `${idOf(node.parent)}/${node.key}`;
}
/** A keyword's node in each part that has it. */
function keyword(flat, name) {
    const found = [];
    for (const part of flat.parts)
        if (part.value[name] !== undefined)
            found.push((0,source_node/* child */.jf)(part, name));
    return found;
}
function valuesOf(spec, parts) {
    let values;
    for (const part of parts) {
        if (part.value.enum === undefined && part.value.const === undefined)
            continue;
        const lists = [
            part.value.enum === undefined ? [] : [spec.items(part, 'enum')],
            part.value.const === undefined ? [] : [[(0,source_node/* child */.jf)(part, 'const')]],
        ];
        for (const list of lists.flat()) {
            const earlier = values;
            values = new Map(list.map((item) => [(0,source_value/* canonical */.$N)(item.value), item]).filter(([key]) => earlier?.has(key) ?? true));
        }
    }
    return values;
}
function typesIn(spec, parts, values) {
    const declared = parts.flatMap(({ value }) => {
        const types = value.type === 'file' ? ['string'] : (0,openapi_schemas/* typesOf */.pl)(spec, value);
        return types ? [types] : [];
    });
    let types = declared.length > 0 ? declared.reduce(openapi_schemas/* commonTypes */.x) : [...ALL_TYPES];
    // Tools read `nullable` on the outermost schema as "or null", whatever it pulls in.
    const outer = parts[0]?.value;
    if (outer && (0,openapi_schemas/* isNullable */.wD)(spec, outer) && outer.type === undefined && !types.includes('null'))
        types = [...types, 'null'];
    if (values) {
        const used = [...values.values()].map(({ value }) => (0,source_value/* jsonType */.Br)(value));
        // A nullable enum is meant to allow null, even if it forgets to list it.
        types = (0,openapi_schemas/* commonTypes */.x)(types, declared.length > 0 && (0,openapi_schemas/* commonTypes */.x)(types, used).length > 0 ? [...used, 'null'] : used);
    }
    return {
        types: [...new Set(types)].filter((type) => type !== 'integer' || !types.includes('number')),
        typed: declared.length > 0 || !!values,
    };
}
/** The branch that was chosen last or, before any choice, the schema as it is written. */
function branchOf({ roots, chosen }) {
    return roots.at(chosen.length > 0 ? -1 : 0);
}
/** `parent` is where to mark changes if there is no schema at all, which allows anything. */
function flatten(spec, written, parent, chosen = []) {
    const roots = written.filter(({ value }) => value !== undefined);
    const { parts, unknown, never } = (0,openapi_schemas/* conjunction */.Du)(spec, roots);
    const listed = valuesOf(spec, parts);
    const { types, typed } = never ? { types: [], typed: true } : typesIn(spec, parts, listed);
    const unions = parts
        .flatMap((part) => ['oneOf', 'anyOf'].flatMap((name) => part.value[name] === undefined ? [] : [{ list: (0,source_node/* child */.jf)(part, name), branches: spec.items(part, name) }]))
        .filter(({ list }) => !chosen.some((made) => made.list.value === list.value));
    const last = branchOf({ roots, chosen });
    const at = never ?? (last && (chosen.length > 0 || !parts[0] ? (spec.resolve(last) ?? last) : parts[0])) ?? parent;
    return {
        id: `${(parts.length > 0 && !never && !unknown ? parts : [at, ...roots]).map(idOf).join()}|${chosen.map(({ list }) => idOf(list)).join()}|${roots.length > 0}`,
        spec,
        at,
        roots,
        parts,
        unknown: unknown ?? unions.find(({ branches }) => branches.length === 0)?.list,
        types,
        typed,
        values: listed && new Map([...listed].filter(([, { value }]) => (0,openapi_schemas/* hasType */.df)(types, value))),
        unions,
        chosen,
    };
}
function formOf(spec, fields, at) {
    return {
        ...flatten(spec, [], at),
        id: `form ${fields.map(idOf).join()}`,
        types: ['object'],
        typed: true,
        form: fields,
    };
}
const MAX_ALTERNATIVES = 1024;
/** The schema as a choice between schemas that hold no choice and have one type. Undefined if there are too many. */
function alternativesOf(flat) {
    const found = [];
    const open = [flat];
    for (let next = open.pop(), steps = 0; next; next = open.pop()) {
        const one = next;
        const [union] = one.unions;
        if (union && !one.unknown) {
            if ((steps += union.branches.length) > MAX_ALTERNATIVES || one.chosen.length > 32)
                return undefined;
            for (const branch of union.branches.toReversed())
                open.push(flatten(one.spec, [...one.roots, branch], one.at, [...one.chosen, union]));
        }
        else if (!one.typed || one.unknown)
            found.push(one);
        else {
            for (const type of one.types) {
                const values = one.values && new Map([...one.values].filter(([, { value }]) => (0,openapi_schemas/* hasType */.df)([type], value)));
                found.push(one.types.length === 1 ? one : { ...one, id: `${one.id}:${type}`, types: [type], values });
            }
        }
    }
    return found;
}
/** The properties that are defined or required. */
const propertiesIn = (0,collections/* perObject */.F3)((flat) => {
    const properties = new Map();
    const entry = (name) => (0,collections/* remember */.kY)(properties, (0,source_value/* asText */.e1)(name), () => ({ schemas: [], required: undefined }));
    for (const field of flat.form ?? []) {
        Object.assign(entry(field.value.name), {
            schemas: [field],
            required: field.value.required === true ? (0,source_node/* child */.jf)(field, 'required') : undefined,
        });
    }
    for (const part of flat.parts) {
        for (const [name, schema] of flat.spec.members((0,source_node/* child */.jf)(part, 'properties')))
            entry(name).schemas.push(schema);
        for (const name of flat.spec.items(part, 'required'))
            entry(name.value).required ??= name;
    }
    return properties;
});
/** What messages call a schema: `Pet.name`, `limit`, or the status of its response. */
function schemaName({ at }) {
    let name = '';
    for (let node = at; node; node = node.parent) {
        const outer = node.parent?.key;
        const parameter = (0,source_value/* own */.ZV)(node.value, 'in') !== undefined ? (0,source_value/* own */.ZV)(node.value, 'name') : undefined;
        if (outer === 'properties')
            name = `.${node.key}${name}`;
        else if (node.key === 'additionalProperties' || outer === 'patternProperties')
            name = `.*${name}`;
        else if (node.key === 'items')
            name = `[]${name}`;
        else if (typeof parameter === 'string')
            return (0,phrase/* quote */.hD)(parameter + name);
        else if (outer === 'schemas' || outer === 'definitions' || outer === '$defs' || outer === 'headers')
            return (0,phrase/* quote */.hD)(node.key + name);
        else if (node.key === 'requestBody' || outer === 'responses' || outer === 'requestBodies') {
            const whole = outer === 'responses' ? `the ${(0,phrase/* quote */.hD)(node.key)} response` : 'the request body';
            return name === '' ? whole : `${(0,phrase/* quote */.hD)(name.replace(/^\./, ''))} in ${whole}`;
        }
    }
    if (name !== '')
        return (0,phrase/* quote */.hD)(name.replace(/^\./, ''));
    return at.parent ? 'the schema' : (0,phrase/* quote */.hD)(at.file.path.slice(at.file.folder.length));
}
/** The schemas that a property must fit if `properties` does not define it. */
function fallbackFor(flat, name) {
    const patterned = name === undefined ? [] : patternsFor(flat, name);
    return patterned.length > 0
        ? patterned
        : [...keyword(flat, 'additionalProperties'), ...keyword(flat, 'unevaluatedProperties')];
}
function patternsFor(flat, name) {
    return keyword(flat, 'patternProperties')
        .flatMap(source_node/* children */.Y_)
        .filter(({ key }) => (0,deadline/* matchesInTime */.G8)(String(key), name));
}
const isClosed = (schemas) => schemas.some(({ value }) => value === false);

;// CONCATENATED MODULE: ./build/breaking/message.js



function fieldOf(spec, node, at, name, location) {
    const [media] = spec.members((0,source_node/* child */.jf)(node, 'content')).values();
    const schema = spec.version === '2.0' ? node : (0,source_node/* child */.jf)((media && spec.resolve(media)) ?? node, 'schema');
    return { node, at, name, location, schema: flatten(spec, [schema], node) };
}
const COLLECTION_STYLES = new Map([
    ['ssv', 'spaceDelimited'],
    ['pipes', 'pipeDelimited'],
    ['tsv', 'tabDelimited'],
]);
/** How a field's value is put on the wire. For a single value most styles come to the same. */
function serialisationOf({ node: { value }, location, schema }, composite) {
    const [mediaType] = Object.keys((0,source_value/* isObject */.Gv)(value.content) ? value.content : {});
    if (mediaType !== undefined)
        return mediaKey(mediaType);
    const usual = location === 'query' || location === 'cookie' ? 'form' : 'simple';
    const swagger = schema.spec.version === '2.0';
    const style = (0,source_value/* asText */.e1)((swagger ? COLLECTION_STYLES.get((0,source_value/* asText */.e1)(value.collectionFormat)) : value.style) ?? usual);
    if (!composite)
        return style === 'matrix' || style === 'label' ? style : usual;
    const explode = swagger
        ? value.collectionFormat === 'multi'
        : (value.explode ?? (style === 'form' || style === 'cookie'));
    const explodeShows = style !== 'deepObject' && (style !== 'simple' || schema.types.includes('object'));
    return explode === true && explodeShows ? `${style}, exploded` : style;
}
function mediaKey(mediaType) {
    return mediaType
        .toLowerCase()
        .replace(/\s/g, '')
        .replace(/;charset="?utf-8"?/, '');
}
function contentOf(spec, holder) {
    const content = (0,source_node/* child */.jf)(holder, 'content');
    let unknown = content.value === undefined || (0,source_node/* holdsObject */.uz)(spec.resolve(content)) ? undefined : content;
    const media = [...spec.members(content)].map(([type, at]) => {
        const node = spec.resolve(at);
        if (!node)
            unknown ??= at;
        const schemaAt = (key) => flatten(spec, node ? [(0,source_node/* child */.jf)(node, key)] : [], at);
        return [
            mediaKey(type),
            { at, schema: schemaAt('schema'), itemSchema: spec.version === '3.2' ? schemaAt('itemSchema') : undefined },
        ];
    });
    return {
        at: content.value === undefined ? holder : content,
        required: holder.value.required === true,
        media: new Map(media),
        unknown,
    };
}
/** Swagger 2.0 names media types apart from the schema, on the operation or for the whole document. */
function swaggerBody(spec, operation, key, schema, required, usual) {
    const list = (0,source_node/* child */.jf)(operation.value[key] === undefined ? spec.root : operation, key);
    const named = (0,source_node/* children */.Y_)(spec.resolve(list))
        .filter(source_node/* holdsString */.sd)
        .filter(({ value }) => !schema.form || /form/i.test(value));
    const types = named.length > 0 ? named.map((node) => [mediaKey(node.value), node]) : [[usual, schema.at]];
    return {
        at: list.value === undefined ? operation : list,
        required,
        media: new Map(types.map(([type, at]) => [type, { at, schema }])),
    };
}
function requestBodyOf(spec, operation, { list }) {
    if (spec.version !== '2.0') {
        const written = (0,source_node/* child */.jf)(operation, 'requestBody');
        const body = spec.resolve(written);
        if (written.value === undefined)
            return undefined;
        return (0,source_node/* holdsObject */.uz)(body)
            ? contentOf(spec, body)
            : { at: written, required: false, media: new Map(), unknown: written };
    }
    const fields = list.map(({ node }) => node).filter(({ value }) => value.in === 'body' || value.in === 'formData');
    const body = fields.find(({ value }) => value.in === 'body');
    const required = fields.some(({ value }) => value.required === true);
    if (body)
        return swaggerBody(spec, operation, 'consumes', flatten(spec, [(0,source_node/* child */.jf)(body, 'schema')], body), required, 'application/json');
    const usual = fields.some(({ value }) => value.type === 'file')
        ? 'multipart/form-data'
        : 'application/x-www-form-urlencoded';
    return (fields[0] &&
        swaggerBody(spec, operation, 'consumes', formOf(spec, fields, fields[0].parent ?? operation), required, usual));
}
function responseBodyOf(spec, operation, response) {
    if (spec.version !== '2.0')
        return contentOf(spec, response);
    if (response.value.schema === undefined)
        return { at: response, required: false, media: new Map() };
    return swaggerBody(spec, operation, 'produces', flatten(spec, [(0,source_node/* child */.jf)(response, 'schema')], response), false, 'application/json');
}

;// CONCATENATED MODULE: ./build/breaking/fields.js







/** OpenAPI 3 ignores these as parameters, since other fields describe them. */
const IGNORED_HEADERS = /^header (accept|content-type|authorization)$/;
const presenceOf = (field) => !field ? 'absent' : field.node.value.required === true || field.location === 'path' ? 'required' : 'optional';
function compareField(versions, rule, was, is, flow, parent) {
    const { note, schemas } = versions;
    const field = is ?? was;
    if (!field)
        return;
    const subject = rule === 'breaking-parameter'
        ? `the ${field.location} parameter ${(0,phrase/* quote */.hD)(field.name)}`
        : `the response header ${(0,phrase/* quote */.hD)(field.name)}`;
    const change = presenceChange(presenceOf(was), presenceOf(is), flow);
    if (change && was && !is) {
        const { level, words } = removal([was.node], schemas.today, change.level);
        note({ rule, level, what: `${subject} ${change.words}${words}`, node: parent });
    }
    else if (change && is) {
        const node = !was ? is.at : is.node.value.required === undefined ? is.node : (0,source_node/* child */.jf)(is.node, 'required');
        note({ rule, level: change.level, what: `${subject} ${change.words}`, node });
    }
    if (!was || !is || schemas.same(was.node, is.node))
        return;
    const at = (...keys) => keys.map((key) => (0,source_node/* child */.jf)(is.node, key)).find(({ value }) => value !== undefined) ?? is.node;
    const isComposite = ({ schema }) => schema.types.includes('array') || schema.types.includes('object');
    const composite = isComposite(was) && isComposite(is);
    const [from, to] = [serialisationOf(was, composite), serialisationOf(is, composite)];
    if (from !== to) {
        const node = from.split(',')[0] === to.split(',')[0]
            ? at('explode', 'collectionFormat')
            : at('style', 'collectionFormat', 'content');
        note({ rule, level: 'error', what: `the style of ${subject} changed from ${(0,phrase/* quote */.hD)(from)} to ${(0,phrase/* quote */.hD)(to)}`, node });
    }
    for (const flag of ['allowEmptyValue', 'allowReserved']) {
        if (was.node.value[flag] !== true || is.node.value[flag] === true)
            continue;
        note({
            rule,
            level: flow === 'sends' ? 'warning' : 'compatible',
            what: `${subject} no longer has '${flag}'`,
            node: at(flag),
        });
    }
    if (is.node.value.deprecated === true && was.node.value.deprecated !== true)
        note({ rule, level: 'compatible', what: `${subject} was deprecated`, node: at('deprecated') });
    // On the wire a number is text too, so a field that now takes any text still takes it.
    const [source, target] = flow === 'sends' ? [was, is] : [is, was];
    const stillText = target.schema.types.includes('string') && !target.schema.values && !isComposite(source);
    for (const difference of schemas.differences(was.schema, is.schema, flow)) {
        note(stillText && difference.level === 'error' && difference.retyped
            ? { ...difference, level: 'warning' }
            : difference);
    }
}
function parameterFields(spec, operation, { list }, anyOpenApi3) {
    const templates = (0,operations/* templateNames */.VQ)(operation.route.name);
    const fields = new Map();
    for (const { node, at } of list) {
        const [name, location] = [(0,source_value/* asText */.e1)(node.value.name), (0,source_value/* asText */.e1)(node.value.in)];
        // A path parameter is known by its place in the path: its name is never sent.
        const key = location === 'path' ? `path ${templates.indexOf(name)}` : (0,operations/* parameterKey */.RZ)(node);
        if (location === 'body' ||
            location === 'formData' ||
            key === 'path -1' ||
            (anyOpenApi3 && IGNORED_HEADERS.test(key)))
            continue;
        fields.set(key, fieldOf(spec, node, at, name, location));
    }
    return fields;
}
function compareParameters(versions, old, now) {
    const { before, after, was, is, flow, note } = versions;
    const anyOpenApi3 = before.version !== '2.0' || after.version !== '2.0';
    const [olds, news] = [parameterFields(before, was, old, anyOpenApi3), parameterFields(after, is, now, anyOpenApi3)];
    const added = new Set([...news].flatMap(([key, field]) => (olds.has(key) || field.location === 'path' ? [] : [field])));
    const own = (0,source_node/* child */.jf)(is.node, 'parameters');
    for (const [key, field] of olds) {
        const counterpart = news.get(key);
        const moved = counterpart
            ? undefined
            : [...added].find(({ name }) => name.toLowerCase() === field.name.toLowerCase());
        if (moved) {
            added.delete(moved);
            const what = `the parameter ${(0,phrase/* quote */.hD)(field.name)} moved from '${field.location}' to '${moved.location}'`;
            note({ rule: 'breaking-parameter', level: 'error', what, node: (0,source_node/* child */.jf)(moved.node, 'in') });
        }
        else if (counterpart || (!now.unknown && field.location !== 'path')) {
            const shared = field.at.parent?.value === was.route.fields.get('parameters')?.value;
            const parent = shared
                ? (is.route.fields.get('parameters') ?? is.route.at)
                : own.value === undefined
                    ? is.node
                    : own;
            compareField(versions, 'breaking-parameter', field, counterpart, flow, parent);
        }
    }
    for (const field of old.unknown ? [] : added)
        compareField(versions, 'breaking-parameter', undefined, field, flow, is.node);
}

;// CONCATENATED MODULE: ./build/breaking/exchange.js







function covers(range, mediaType) {
    return (range === '*/*' ||
        range === mediaType.split(';')[0] ||
        (range.endsWith('/*') && mediaType.startsWith(range.slice(0, -1))));
}
function compareMedia({ schemas, note }, was, is, flow, subject) {
    const unknown = is.unknown ?? was.unknown;
    if (unknown)
        return note(unknownPart(is.unknown ?? is.at, unknown, !is.unknown));
    const rule = 'breaking-media-type';
    const matched = new Set();
    for (const [type, old] of was.media) {
        const ranges = [...is.media.keys()].sort((a, b) => b.length - a.length);
        const key = is.media.has(type)
            ? type
            : ranges.find((other) => covers(other, type) || (flow === 'receives' && covers(type, other)));
        const now = key === undefined ? undefined : is.media.get(key);
        if (key === undefined || !now) {
            note({ rule, level: 'error', what: `${subject} lost the media type ${(0,phrase/* quote */.hD)(type)}`, node: is.at });
            continue;
        }
        matched.add(key);
        // 3.0 says "raw bytes" with `format: binary`, and 3.1 by saying nothing.
        const isBytes = (flat) => flat.parts.every(({ value }) => value.format === 'binary' ||
            value.type === 'file' ||
            Object.keys(value).every((name) => /^(description|content.*)$/.test(name)));
        if (!old.schema.form &&
            !now.schema.form &&
            !old.schema.unknown &&
            !now.schema.unknown &&
            !old.itemSchema?.roots[0] &&
            isBytes(old.schema) &&
            isBytes(now.schema))
            continue;
        schemas.differences(old.schema, now.schema, flow).forEach(note);
        if (old.itemSchema && now.itemSchema)
            schemas.differences(old.itemSchema, now.itemSchema, flow).forEach(note);
    }
    for (const [type, { at }] of is.media) {
        if (!matched.has(type))
            note({ rule, level: 'compatible', what: `${subject} gained the media type ${(0,phrase/* quote */.hD)(type)}`, node: at });
    }
}
function compareRequests(versions) {
    const { before, after, was, is, flow, note } = versions;
    const [old, now] = [(0,operations/* parametersOf */.mC)(before, was), (0,operations/* parametersOf */.mC)(after, is)];
    const unknown = now.unknown ?? old.unknown;
    if (unknown)
        note(unknownPart(now.unknown ?? is.node, unknown, !now.unknown));
    compareParameters(versions, old, now);
    if (unknown && (before.version === '2.0' || after.version === '2.0'))
        return;
    const [from, to] = [requestBodyOf(before, was.node, old), requestBodyOf(after, is.node, now)];
    if (from && to)
        compareMedia(versions, from, to, flow, 'the request body');
    else if (to?.unknown)
        note(unknownPart(to.unknown, to.unknown, false));
    const presence = (body) => (!body ? 'absent' : body.required ? 'required' : 'optional');
    const change = from?.unknown || to?.unknown ? undefined : presenceChange(presence(from), presence(to), flow);
    // A Swagger 2.0 form is required through its fields, which are compared as properties.
    const isForm = [from, to].some((body) => [...(body?.media.values() ?? [])].some(({ schema }) => schema.form));
    if (!change || (from && to && isForm))
        return;
    const holder = after.version === '2.0'
        ? now.list.find(({ node }) => node.value.in === 'body')?.node
        : after.get(is.node, 'requestBody');
    const node = holder && from && (0,source_value/* own */.ZV)(holder.value, 'required') !== undefined ? (0,source_node/* child */.jf)(holder, 'required') : (holder ?? is.node);
    note({ rule: 'breaking-request-body', level: change.level, what: `the request body ${change.words}`, node });
}
function compareResponse(versions, status, old, now, flow) {
    const { before, after, note, schemas } = versions;
    const [was, is] = [before.resolve(old), after.resolve(now)];
    if (!(0,source_node/* holdsObject */.uz)(is))
        return note(unknownPart(now, now, false));
    if (!(0,source_node/* holdsObject */.uz)(was))
        return note(unknownPart(now, old, true));
    if (after.version !== '2.0' && schemas.same(was, is))
        return;
    const name = is === now ? status : is.parent ? String(is.key) : is.file.path;
    compareMedia(versions, responseBodyOf(before, versions.was.node, was), responseBodyOf(after, versions.is.node, is), flow, `the ${(0,phrase/* quote */.hD)(name)} response`);
    const headersOf = (spec, response) => new Map([...spec.members((0,source_node/* child */.jf)(response, 'headers'))].map(([key, at]) => [key.toLowerCase(), at]));
    const [olds, news] = [headersOf(before, was), headersOf(after, is)];
    const list = (0,source_node/* child */.jf)(is, 'headers');
    if (!after.resolve(list))
        return note(unknownPart(list, list, false));
    for (const key of new Set([...olds.keys(), ...news.keys()])) {
        const [a, b] = [olds.get(key), news.get(key)];
        const field = (spec, at) => {
            const node = at && spec.resolve(at);
            return at && (0,source_node/* holdsObject */.uz)(node) ? fieldOf(spec, node, at, String(at.key), 'header') : undefined;
        };
        const [from, to] = [field(before, a), field(after, b)];
        if (b && !to)
            note(unknownPart(b, b, false));
        else if (a && !from)
            note(unknownPart(b ?? is, a, true));
        else if (key !== 'content-type')
            compareField(versions, 'breaking-response', from, to, flow, list.value === undefined ? is : list);
    }
}
function compareResponses(versions) {
    const { before, after, was, is, note } = versions;
    const flow = reverse(versions.flow);
    const list = (0,source_node/* child */.jf)(is.node, 'responses');
    const oldList = (0,source_node/* child */.jf)(was.node, 'responses');
    if (!after.resolve(list) || !before.resolve(oldList))
        return note(after.resolve(list) ? unknownPart(is.node, oldList, true) : unknownPart(list, list, false));
    const [olds, news] = [new Map((0,operations/* responsesOf */.kw)(before, was.node)), new Map((0,operations/* responsesOf */.kw)(after, is.node))];
    const rangeOf = (status) => `${status.charAt(0)}XX`;
    const isSuccess = (status) => /^[23]/.test(status);
    const rule = 'breaking-response';
    for (const [status, old] of olds) {
        const within = status.endsWith('XX')
            ? [...news].find(([other]) => rangeOf(other) === status && !olds.has(other))?.[1]
            : undefined;
        const now = news.get(status) ?? news.get(rangeOf(status)) ?? within ?? (isSuccess(status) ? undefined : news.get('default'));
        if (now)
            compareResponse(versions, status, old, now, flow);
        else {
            // A client that no longer receives an error is none the worse for it.
            const level = isSuccess(status) ? 'error' : flow === 'sends' ? 'warning' : 'compatible';
            note({
                rule,
                level,
                what: `the response ${(0,phrase/* quote */.hD)(status)} was removed`,
                node: list.value === undefined ? is.node : list,
            });
        }
    }
    const lostSuccess = [...olds.keys()].some((status) => isSuccess(status) && !news.has(status));
    for (const [status, node] of news) {
        if (olds.has(status))
            continue;
        const surprises = flow === 'receives' && isSuccess(status) && !olds.has(rangeOf(status)) && !lostSuccess;
        note({ rule, level: surprises ? 'warning' : 'compatible', what: `the response ${(0,phrase/* quote */.hD)(status)} was added`, node });
    }
}
/** What goes over the wire: parameters, bodies, statuses and headers. */
function compareExchange(versions) {
    compareRequests(versions);
    compareResponses(versions);
}

;// CONCATENATED MODULE: ./build/breaking/constraints.js





const plain = (name) => (flat) => keyword(flat, name).map((node) => ({ limit: node.value, node }));
const numbers = (flat, name) => keyword(flat, name).flatMap((node) => (typeof node.value === 'number' ? [{ limit: node.value, node }] : []));
function size(name, type) {
    const sign = name.startsWith('min') ? 1 : -1;
    const sizeOf = (value) => (typeof value === 'string' ? [...value] : Object.keys(value)).length;
    return {
        name,
        type,
        read: (flat) => numbers(flat, name).filter(({ limit }) => sign < 0 || limit > 0),
        implies: (a, b) => sign * a >= sign * b,
        admits: (limit, value) => sign * sizeOf(value) >= sign * limit,
    };
}
/** Reads both spellings of an exclusive bound. For integers, "above 0" and "at least 1" are one bound. */
function bound(name, exclusive) {
    const sign = name === 'minimum' ? 1 : -1;
    const implies = (a, b) => sign * a.at > sign * b.at || (a.at === b.at && (a.open || !b.open));
    const read = (flat) => [...numbers(flat, name), ...numbers(flat, exclusive)].map(({ limit: at, node }) => {
        const flag = node.parent && (0,source_node/* child */.jf)(node.parent, exclusive);
        const open = node.key === exclusive || flag?.value === true;
        if (flat.types.includes('number'))
            return { limit: { at, open }, node, flag };
        return {
            limit: { at: sign * (open ? Math.floor(sign * at) + 1 : Math.ceil(sign * at)), open: false },
            node,
            flag,
        };
    });
    return {
        name,
        type: 'number',
        read,
        implies,
        admits: (limit, value) => implies({ at: Number(value), open: false }, limit),
        text: ({ at, open }) => `${at}${open ? ' (exclusive)' : ''}`,
    };
}
const divides = (value, by) => Math.abs(value / by - Math.round(value / by)) < 1e-9;
const WIDER_FORMATS = new Map([
    ['int32', ['int64']],
    ['float', ['double']],
    ['uri', ['uri-reference', 'iri', 'iri-reference']],
    ['email', ['idn-email']],
    ['hostname', ['idn-hostname']],
]);
const CHECKED_FORMATS = /^(int32|date|date-time|time|duration|email|hostname|ipv4|ipv6|uri|uuid|byte)$/;
function formatsOf(flat) {
    const as = (limit, nodes) => nodes.map((node) => ({ limit, node }));
    const encoded = keyword(flat, 'contentEncoding');
    return [
        ...keyword(flat, 'format').flatMap((node) => node.value === 'password' ? [] : as(node.value === 'base64' ? 'byte' : (0,source_value/* asText */.e1)(node.value), [node])),
        ...as('byte', encoded),
        ...as('binary', encoded.length > 0 ? [] : keyword(flat, 'contentMediaType')),
        ...as('binary', keyword(flat, 'type').filter(({ value }) => value === 'file')),
    ];
}
/** The one table of what each keyword does. A limit that is new narrows, and one that is gone widens. */
const CONSTRAINTS = [
    bound('minimum', 'exclusiveMinimum'),
    bound('maximum', 'exclusiveMaximum'),
    size('minLength', 'string'),
    size('maxLength', 'string'),
    size('minItems', 'array'),
    size('maxItems', 'array'),
    size('minProperties', 'object'),
    size('maxProperties', 'object'),
    {
        name: 'multipleOf',
        type: 'number',
        read: (flat) => numbers(flat, 'multipleOf').filter(({ limit }) => flat.types.includes('number') || !divides(1, limit)),
        implies: divides,
        admits: (limit, value) => divides(Number(value), limit),
    },
    {
        name: 'pattern',
        type: 'string',
        read: (flat) => plain('pattern')(flat).filter(({ limit }) => limit !== '' && limit !== '.*'),
        implies: (a, b) => a === b,
        admits: (limit, value) => (0,deadline/* matchesInTime */.G8)((0,source_value/* asText */.e1)(limit), (0,source_value/* asText */.e1)(value)) ?? true,
        decides: (_, others) => others.length === 0,
    },
    {
        name: 'format',
        type: 'any',
        read: formatsOf,
        implies: (a, b) => a === b || !!WIDER_FORMATS.get(a)?.includes(b),
        admits: () => true,
        decides: (limit, others) => CHECKED_FORMATS.test(limit) || others.some((other) => WIDER_FORMATS.get(limit)?.includes(other)),
    },
    {
        name: 'uniqueItems',
        type: 'array',
        read: (flat) => plain('uniqueItems')(flat).filter(({ limit }) => limit === true),
        implies: () => true,
        admits: (_, value) => (0,source_value/* isList */.Lv)(value) && new Set(value.map(source_value/* canonical */.$N)).size === value.length,
    },
    {
        name: 'dependentRequired',
        type: 'object',
        read: (flat) => keyword(flat, 'dependentRequired')
            .flatMap(source_node/* children */.Y_)
            .flatMap((list) => (0,source_node/* children */.Y_)(list).map((node) => ({ limit: `${list.key} needs ${(0,source_value/* asText */.e1)(node.value)}`, node }))),
        implies: (a, b) => a === b,
        admits: () => true,
    },
];
/** Whether a schema's types, values and limits let a value through. Its subschemas are not looked at. */
function admits(flat, value) {
    if (!(0,openapi_schemas/* hasType */.df)(flat.types, value) || (flat.values && !flat.values.has((0,source_value/* canonical */.$N)(value))))
        return false;
    return CONSTRAINTS.every((constraint) => !(0,openapi_schemas/* hasType */.df)([constraint.type], value) || constraint.read(flat).every(({ limit }) => constraint.admits(limit, value)));
}

;// CONCATENATED MODULE: ./build/breaking/keywords.js






/** Narrowing breaks what a client sends, and widening what it receives. */
function levelOf({ effect, sure }, flow) {
    if (effect !== 'swaps' && effect !== (flow === 'sends' ? 'narrows' : 'widens'))
        return 'compatible';
    return sure ? 'error' : 'warning';
}
function effectOf(narrows, widens) {
    return narrows ? (widens ? 'swaps' : 'narrows') : widens ? 'widens' : 'none';
}
function changeWords(name, subject, was, is) {
    if (was === '')
        return `'${name}: ${is.replaceAll("'", '')}' was added to ${subject}`;
    return is === ''
        ? `'${name}: ${was.replaceAll("'", '')}' was removed from ${subject}`
        : `'${name}' of ${subject} changed from ${was} to ${is}`;
}
function compareConstraint(constraint, a, b) {
    const [was, is] = [constraint.read(a), constraint.read(b)];
    const unimplied = (these, by) => these.filter(({ limit }) => !by.some((other) => constraint.implies(other.limit, limit)));
    // Where a side lists its values, they show exactly whether the other side's limit shuts one out.
    const bites = (limits, { values }) => limits.some(({ limit }) => !values ||
        [...values.values()].some(({ value }) => (0,openapi_schemas/* hasType */.df)([constraint.type], value) && !constraint.admits(limit, value)));
    const [added, dropped] = [unimplied(is, was), unimplied(was, is)];
    const effect = effectOf(bites(added, a), bites(dropped, b));
    if (effect === 'none')
        return undefined;
    const edited = added[0] ?? is[0];
    const keptNumber = was.some(({ node }) => node.value === edited?.node.value);
    const decided = (limits, others) => limits.some(({ limit }) => constraint.decides?.(limit, others.map((other) => other.limit)) ?? true);
    const text = (limits) => (0,phrase/* series */.Ul)([...new Set(limits.map(({ limit }) => (constraint.text ?? phrase/* show */.WU)(limit)))], 'and');
    return {
        effect,
        sure: (added.length === 0 || decided(added, dropped)) && (dropped.length === 0 || decided(dropped, added)),
        what: changeWords(constraint.name, schemaName(b), text(was), text(is)),
        node: (keptNumber && edited?.flag?.value !== undefined ? edited.flag : edited?.node) ?? b.at,
    };
}
const typeWords = (flat) => !flat.typed ? 'any' : flat.types.length === 0 ? 'nothing' : flat.types.join(' or ');
function compareTypes(a, b) {
    const lost = (from, to) => from.types.filter((type) => !(0,openapi_schemas/* commonTypes */.x)([type], to.types).includes(type));
    const [removed, added] = [lost(a, b), lost(b, a)];
    const effect = effectOf(removed.length > 0, added.length > 0);
    // The edit of an `enum` that stands without a `type` says it all.
    if (effect === 'none' || ((a.values ?? b.values) && keyword(a, 'type').length + keyword(b, 'type').length === 0))
        return undefined;
    const declared = (flat) => (0,source_value/* canonical */.$N)(keyword(flat, 'type').map(({ value }) => value));
    const onlyNull = [...removed, ...added].every((type) => type === 'null');
    if (!onlyNull && (a.values ?? b.values) && declared(a) === declared(b))
        return undefined;
    const [node = b.at] = [
        ...(onlyNull ? [...keyword(b, 'nullable'), ...keyword(b, 'x-nullable')] : []),
        ...keyword(b, 'type'),
    ];
    // A schema with `properties` and no `type` was surely meant to be an object all along.
    const [loose, strict] = a.typed ? [b, a] : [a, b];
    const implied = keyword(loose, 'properties').length > 0 ? 'object' : keyword(loose, 'items').length > 0 ? 'array' : '';
    const sure = loose.typed || !strict.types.includes(implied);
    if (onlyNull)
        return {
            effect,
            sure,
            node,
            what: `${schemaName(b)} ${added.length > 0 ? 'became nullable' : 'is no longer nullable'}`,
        };
    const what = `the type of ${schemaName(b)} changed from ${typeWords(a)} to ${typeWords(b)}`;
    return { effect, sure, node, what, retyped: true };
}
function valueWords(values) {
    return (0,phrase/* series */.Ul)([...values].map(({ value }) => (0,phrase/* show */.WU)(value)), 'and', 6);
}
function compareValues(a, b) {
    if (!a.values && !b.values)
        return [];
    const subject = schemaName(b);
    const [list = b.at] = [...keyword(b, 'enum'), ...keyword(b, 'const')];
    if (!a.values || !b.values) {
        const values = a.values ?? b.values ?? new Map();
        const [listed, free] = a.values ? [a, b] : [b, a];
        const isEveryValue = free.types.every((type) => type === 'null' ? values.has('null') : type === 'boolean' && values.has('true') && values.has('false'));
        if (isEveryValue)
            return [];
        const what = `${subject} is ${listed === a ? 'no longer' : 'now'} limited to ${valueWords(values.values())}`;
        return [{ effect: listed === a ? 'widens' : 'narrows', sure: true, what, node: list }];
    }
    const only = (from, to) => [...(from.values ?? [])].flatMap(([key, node]) => to.values?.has(key) ||
        (node.value === null && to.typed && !to.types.includes('null') && keyword(to, 'type').length > 0)
        ? []
        : [node]);
    const [removed, added] = [only(a, b), only(b, a)];
    if (a.values.size === 1 && b.values.size === 1 && removed.length === 1 && added[0]) {
        return [
            {
                effect: 'swaps',
                sure: true,
                what: `the value of ${subject} changed from ${valueWords(removed)} to ${valueWords(added)}`,
                node: added[0],
            },
        ];
    }
    const mayGrow = keyword(a, 'x-extensible-enum').length > 0;
    const edits = [];
    if (removed[0])
        edits.push({
            effect: 'narrows',
            sure: true,
            what: `the enum of ${subject} lost ${valueWords(removed)}`,
            node: list,
        });
    if (added[0])
        edits.push({
            effect: mayGrow ? 'none' : 'widens',
            sure: true,
            what: `the enum of ${subject} gained ${valueWords(added)}`,
            node: added[0],
        });
    return edits;
}
/** An open list of values: clients expect it to grow, but still send the values that it had. */
function compareExtensible(a, b) {
    const [[was], [is]] = [keyword(a, 'x-extensible-enum'), keyword(b, 'x-extensible-enum')];
    if (!was || !is)
        return [];
    const only = (from, to) => {
        const kept = new Set((0,source_node/* children */.Y_)(to).map(({ value }) => (0,source_value/* canonical */.$N)((0,source_value/* own */.ZV)(value, 'value') ?? value)));
        return (0,source_node/* children */.Y_)(from).filter(({ value }) => !kept.has((0,source_value/* canonical */.$N)((0,source_value/* own */.ZV)(value, 'value') ?? value)));
    };
    return [
        { effect: 'narrows', verb: 'lost', values: only(was, is) },
        { effect: 'none', verb: 'gained', values: only(is, was) },
    ].flatMap(({ effect, verb, values }) => values[0]
        ? [
            {
                effect,
                sure: true,
                what: `the extensible enum of ${schemaName(b)} ${verb} ${valueWords(values)}`,
                node: is,
            },
        ]
        : []);
}
/** Keywords that allow and forbid nothing, but that clients act on. */
function compareAnnotations(a, b) {
    const edits = [];
    const [[was], [is]] = [keyword(a, 'default'), keyword(b, 'default')];
    if ((0,source_value/* canonical */.$N)(was?.value) !== (0,source_value/* canonical */.$N)(is?.value)) {
        // A client that leaves the value out now gets other behaviour.
        const what = changeWords('default', schemaName(b), was ? (0,phrase/* show */.WU)(was.value) : '', is ? (0,phrase/* show */.WU)(is.value) : '');
        edits.push({ effect: was ? 'narrows' : 'none', sure: false, what, node: is ?? b.at });
    }
    const deprecation = (flat) => keyword(flat, 'deprecated').find(({ value }) => value === true);
    const node = deprecation(b);
    if (node && !deprecation(a))
        edits.push({ effect: 'none', sure: true, what: `${schemaName(b)} was deprecated`, node });
    return edits;
}
/** The edits to a schema's own keywords. Subschemas are not entered. */
function compareKeywords(a, b) {
    const type = compareTypes(a, b);
    const common = (0,openapi_schemas/* commonTypes */.x)(a.types, b.types);
    if (type && common.every((name) => name === 'null'))
        return [type];
    const applies = (name) => name === 'any' || (0,openapi_schemas/* commonTypes */.x)(common, [name]).length > 0;
    const limits = CONSTRAINTS.flatMap((constraint) => (applies(constraint.type) && compareConstraint(constraint, a, b)) || []);
    return [
        ...(type ? [type] : []),
        ...compareValues(a, b),
        ...limits,
        ...compareExtensible(a, b),
        ...compareAnnotations(a, b),
    ];
}

;// CONCATENATED MODULE: ./build/breaking/pair.js

function record(pair, level, what, node, retyped) {
    const rule = pair.flow === 'sends' ? 'breaking-request-schema' : 'breaking-response-schema';
    pair.differences.push({ rule, level, what, node: pair.anchor ?? node, retyped });
}
function recordEdit(pair, edit) {
    record(pair, levelOf(edit, pair.flow), edit.what, edit.node, edit.retyped);
}
function include(pair, inner) {
    if (inner)
        pair.inner.push(inner);
}

// EXTERNAL MODULE: ./build/openapi/discriminator.js
var discriminator = __nccwpck_require__(7231);
;// CONCATENATED MODULE: ./build/breaking/sameness.js



/**
 * Tells whether two values are written alike, with every ref followed. Most of a spec does not change, and this
 * settles that part at the cost of one pass. Each pair of ref targets is looked at once, so cycles end.
 */
class Sameness {
    constructor(before, after) {
        this.before = before;
        this.after = after;
        this.matches = new Map();
        this.pending = [];
    }
    same(a, b) {
        if (this.before.version !== this.after.version)
            return false;
        if (typeof a?.value !== 'object' || typeof b?.value !== 'object')
            return a?.value === b?.value;
        const match = this.match(a.value, b.value);
        for (let next = this.pending.pop(); next; next = this.pending.pop()) {
            if (this.alike(next.values[0], next.values[1], next))
                continue;
            const failed = [next];
            for (const one of failed) {
                if (one.differs)
                    continue;
                one.differs = true;
                for (const dependant of one.dependants)
                    failed.push(dependant);
            }
        }
        return !match.differs;
    }
    match(a, b) {
        return (0,collections/* remember */.kY)((0,collections/* remember */.kY)(this.matches, a, () => new Map()), b, () => {
            const match = { values: [a, b], differs: false, dependants: [] };
            this.pending.push(match);
            return match;
        });
    }
    depend(owner, a, b) {
        if (!a || !b)
            return false;
        const match = this.match(a.value, b.value);
        match.dependants.push(owner);
        return !match.differs;
    }
    alike(a, b, owner) {
        if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null)
            return a === b;
        if (Array.isArray(a) || Array.isArray(b)) {
            return ((0,source_value/* isList */.Lv)(a) && (0,source_value/* isList */.Lv)(b) && a.length === b.length && a.every((item, index) => this.alike(item, b[index], owner)));
        }
        const [left, right] = [a, b];
        let unmatched = Object.keys(right).length;
        for (const key in left) {
            unmatched--;
            if (!(key === '$ref' ? this.refsAlike(left, right, owner) : this.alike(left[key], right[key], owner)))
                return false;
        }
        return unmatched === 0 && (left.discriminator === undefined || this.subtypesAlike(left, right, owner));
    }
    refsAlike(a, b, owner) {
        const [was, is] = [this.before.walked.refByHolder.get(a), this.after.walked.refByHolder.get(b)];
        if (!was || !is)
            return was === is && this.alike(a.$ref, b.$ref, owner);
        if (was.resolution.kind === 'remote' && is.resolution.kind === 'remote')
            return was.ref === is.ref;
        return this.depend(owner, this.before.target(was.holder), this.after.target(is.holder));
    }
    subtypesAlike(a, b, owner) {
        const subtypes = (spec, value) => (0,discriminator/* subtypesOf */.LI)(spec, { ...spec.root, value });
        const now = subtypes(this.after, b);
        return [...subtypes(this.before, a)].every(([tag, node]) => !now.has(tag) || this.depend(owner, node, now.get(tag)));
    }
}

;// CONCATENATED MODULE: ./build/breaking/overlap.js





function forbids(flat, name) {
    return !propertiesIn(flat).get(name)?.schemas[0] && isClosed(fallbackFor(flat, name));
}
/** The properties that allow few values, which is how branches are usually told apart. */
const tagsIn = (0,collections/* perObject */.F3)((flat) => {
    const tags = new Map();
    for (const [name, { schemas, required }] of propertiesIn(flat)) {
        const mayList = schemas.some(({ value }) => (0,source_value/* isObject */.Gv)(value) && (value.enum ?? value.const ?? value.$ref ?? value.allOf) !== undefined);
        const values = mayList ? flatten(flat.spec, schemas, flat.at).values : undefined;
        if (values)
            tags.set(name, { values, required: !!required });
    }
    return tags;
});
function tagsClash(a, b, requiredOnly) {
    const others = tagsIn(b);
    for (const [name, tag] of tagsIn(a)) {
        const other = others.get(name);
        if (!other || (requiredOnly && !tag.required && !other.required))
            continue;
        if (![...tag.values.keys()].some((value) => other.values.has(value)))
            return true;
    }
    return false;
}
/** True only where no value can fit both. */
function areDisjoint(a, b) {
    const common = (0,openapi_schemas/* commonTypes */.x)(a.types, b.types);
    const oneWay = (x, y) => (!!x.values && ![...x.values.values()].some(({ value }) => admits(y, value))) ||
        (common.includes('object') && [...propertiesIn(x)].some(([name, { required }]) => required && forbids(y, name)));
    return common.length === 0 || (common.includes('object') && tagsClash(a, b, true)) || oneWay(a, b) || oneWay(b, a);
}

// EXTERNAL MODULE: ./build/openapi/object-scope.js
var object_scope = __nccwpck_require__(8809);
;// CONCATENATED MODULE: ./build/breaking/property.js











/**
 * The names that are required and never defined. No client can be sure to have kept to such a contract, so mending
 * the fault is at most a warning.
 */
const undefinedNames = (0,collections/* perObject */.F3)((flat) => {
    const names = new Set();
    for (const [name, { schemas, required }] of propertiesIn(flat)) {
        const owner = required?.parent?.parent;
        if (schemas.length > 0 || !(0,source_node/* holdsObject */.uz)(owner))
            continue;
        const scope = (0,object_scope/* objectScope */.a)(flat.spec, owner);
        if (scope.closed && !scope.defines(name))
            names.add(name);
    }
    return names;
});
/** Whether `name` is what an undefined name that is now gone was meant to be. */
function corrects({ a, b }, name) {
    return [...undefinedNames(a)].some((wrong) => !propertiesIn(b).has(wrong) && (0,near_miss/* nearMiss */.bi)(wrong, [name]));
}
function compareProperty(comparer, pair, name) {
    const { a, b, flow, hides } = pair;
    const [was, is] = [propertiesIn(a).get(name), propertiesIn(b).get(name)];
    const schemas = (flat, property) => property?.schemas[0] ? [...property.schemas, ...patternsFor(flat, name)] : fallbackFor(flat, name);
    const [before, after] = [schemas(a, was), schemas(b, is)];
    const inner = was && is && comparer.pairOfNodes(pair, before, after);
    if (was && is && !inner && !was.required === !is.required)
        return;
    const isHidden = (flat, property) => !!property?.schemas.some((schema) => (0,openapi_schemas/* hasFlag */.Lt)(flat.spec, schema, hides));
    const presence = (flat, property) => !property || isHidden(flat, property) ? 'absent' : property.required ? 'required' : 'optional';
    const [from, to] = [presence(a, was), presence(b, is)];
    const change = presenceChange(from, to, flow);
    const defined = is?.schemas[0] ?? was?.schemas[0];
    const subject = `the property ${(0,phrase/* quote */.hD)(name)} of ${schemaName(defined?.parent?.parent && is?.schemas[0] && !b.form ? { at: defined.parent.parent } : b)}`;
    const holder = (name) => {
        // Of several `allOf` members, the one in the place of the member that had it.
        const index = a.parts.findIndex((part) => part === (name === 'required' ? was?.required : defined)?.parent?.parent);
        const candidates = keyword(b, name);
        return candidates.find(({ parent }) => parent === b.parts[index]) ?? candidates[0];
    };
    if (undefinedNames(a).has(name) && (!is || is.schemas[0])) {
        const breaks = flow === 'sends' ? to !== 'absent' && comparer.harms(inner) : to !== 'required' || comparer.harms(inner);
        const now = !is ? 'is no longer required' : is.required ? 'is now defined' : 'is now defined as optional';
        record(pair, breaks ? 'warning' : 'compatible', `${subject} was required without a definition, and ${now}`, is?.schemas[0] ?? holder('required') ?? b.at);
    }
    else if (from !== 'absent' && to !== 'absent') {
        // A name that is still required, but no longer defined, has lost its schema.
        if (was?.schemas[0] && !is?.schemas[0] && after.length === 0)
            record(pair, 'warning', `${subject} is no longer defined`, holder('properties') ?? b.at);
        else
            include(pair, inner);
        if (change)
            record(pair, change.level === 'error' && to === 'required' && corrects(pair, name) ? 'warning' : change.level, `${subject} ${change.words}`, is?.required ?? holder('required') ?? is?.schemas[0] ?? b.at);
    }
    else if (change && !is && !defined) {
        const level = flow === 'sends' ? 'compatible' : 'error';
        record(pair, level, `${subject} is no longer required`, holder('required') ?? b.at);
    }
    else if (change && to === 'absent') {
        const refused = flow === 'sends' && !is && isClosed(after);
        const { level, words } = removal((0,openapi_schemas/* conjunction */.Du)(a.spec, was?.schemas ?? []).parts, comparer.today, refused ? 'error' : change.level);
        const flag = is?.schemas.map((schema) => (0,source_node/* child */.jf)(schema, hides)).find(({ value }) => value === true) ?? is?.schemas[0];
        record(pair, level, `${subject} ${is ? `became ${hides}` : change.words}${words}`, flag ?? holder('properties') ?? b.at);
    }
    else if (change) {
        // A client keeps to the properties that the contract names, unless the contract describes the others too.
        const surprises = flow === 'receives' && !was && isClosed(before);
        if (!was &&
            before.length > 0 &&
            !isClosed(before) &&
            before.some(({ value }) => (0,source_value/* isObject */.Gv)(value) && Object.keys(value).length > 0)) {
            include(pair, comparer.pairOfNodes(pair, before, after));
        }
        const words = was ? `is no longer ${hides}${to === 'required' ? ', and is required' : ''}` : change.words;
        record(pair, surprises ? 'warning' : change.level, `${subject} ${words}${surprises ? ', although the object was closed' : ''}`, is?.schemas[0] ?? is?.required ?? b.at);
    }
}

;// CONCATENATED MODULE: ./build/breaking/subschemas.js











/** Pairs the entries of a map of schemas. Where one side lacks an entry, `otherwise` stands in. */
function compareKeyed(comparer, pair, name, otherwise) {
    const [was, is] = [pair.a, pair.b].map((flat) => (0,collections/* groupBy */.$z)(keyword(flat, name).flatMap(source_node/* children */.Y_), ({ key }) => key));
    for (const key of new Set([...(was?.keys() ?? []), ...(is?.keys() ?? [])])) {
        const [before, after] = [was?.get(key), is?.get(key)];
        if (name !== 'dependentSchemas' || (before && after))
            include(pair, comparer.pairOfNodes(pair, before ?? otherwise(pair.a), after ?? otherwise(pair.b)));
        else {
            const what = `a schema that depends on ${(0,phrase/* quote */.hD)(key)} was ${after ? 'added to' : 'removed from'} ${schemaName(pair.b)}`;
            recordEdit(pair, { effect: after ? 'narrows' : 'widens', sure: false, what, node: after?.[0] ?? pair.b.at });
        }
    }
}
function compareObjects(comparer, pair) {
    const { a, b } = pair;
    const broken = (flat) => keyword(flat, 'properties').find((map) => !(0,source_node/* holdsObject */.uz)(flat.spec.resolve(map)));
    const unknown = broken(b) ?? broken(a);
    if (unknown)
        return void pair.differences.push(unknownPart(broken(b) ?? b.at, unknown, !broken(b)));
    for (const name of new Set([...propertiesIn(a).keys(), ...propertiesIn(b).keys()]))
        compareProperty(comparer, pair, name);
    const [was, is] = [fallbackFor(a, undefined), fallbackFor(b, undefined)];
    if (isClosed(was) === isClosed(is))
        include(pair, comparer.pairOfNodes(pair, was, is));
    else {
        const what = `${schemaName(b)} ${isClosed(is) ? 'no longer allows' : 'now allows'} additional properties`;
        recordEdit(pair, { effect: isClosed(is) ? 'narrows' : 'widens', sure: isClosed(is), what, node: is[0] ?? b.at });
    }
    compareKeyed(comparer, pair, 'patternProperties', (flat) => fallbackFor(flat, undefined));
    compareKeyed(comparer, pair, 'dependentSchemas', () => []);
    // Every name is a string, so saying so changes nothing.
    const names = (flat) => keyword(flat, 'propertyNames').filter(({ value }) => (0,source_value/* canonical */.$N)(value) !== '{"type":"string"}');
    include(pair, comparer.pairOfNodes(pair, names(a), names(b)));
}
function compareArrays(comparer, pair) {
    const layout = (flat) => {
        const items = keyword(flat, 'items');
        const rest = items.filter(({ value }) => !(0,source_value/* isList */.Lv)(value));
        const tuples = [...keyword(flat, 'prefixItems'), ...items.filter(({ value }) => (0,source_value/* isList */.Lv)(value))].map(source_node/* children */.Y_);
        const others = rest.length > 0 ? rest : keyword(flat, 'unevaluatedItems');
        const at = (index) => tuples.some((tuple) => tuple[index]) ? tuples.flatMap((tuple) => tuple[index] ?? []) : others;
        return { length: Math.max(0, ...tuples.map((tuple) => tuple.length)), at };
    };
    const [was, is] = [layout(pair.a), layout(pair.b)];
    for (let index = 0; index <= Math.max(was.length, is.length); index++)
        include(pair, comparer.pairOfNodes(pair, was.at(index), is.at(index)));
}
/** Keywords that act on the value as a whole, and with `not` against the flow. */
const CONDITIONS = [['not'], ['if', 'then', 'else'], ['contains', 'minContains', 'maxContains']];
function compareConditions(comparer, pair) {
    const { a, b, flow } = pair;
    for (const names of CONDITIONS) {
        const [name] = names;
        const [was, is] = [keyword(a, name), keyword(b, name)];
        if (was.length + is.length === 0)
            continue;
        const subject = schemaName(b);
        if (was.length === 0 || is.length === 0) {
            const what = `'${name}' was ${is[0] ? 'added to' : 'removed from'} ${subject}`;
            const [bound, free] = is[0] ? [b, a] : [a, b];
            const excluded = name === 'not' ? [...was, ...is].map((node) => flatten(bound.spec, [node], node)) : [];
            const idle = name === 'not'
                ? excluded.every((one) => !one.unknown && areDisjoint(one, free))
                : name === 'contains' && !free.types.includes('array');
            const sure = name === 'contains' || excluded.some((one) => one.unions.length + keyword(one, 'not').length === 0);
            if (!idle)
                recordEdit(pair, { effect: is[0] ? 'narrows' : 'widens', sure, what, node: is[0] ?? b.at });
            continue;
        }
        const changes = (key, direction) => {
            const [before, after] = [keyword(a, key), keyword(b, key)];
            if (key.endsWith('Contains'))
                return (0,source_value/* canonical */.$N)(before.map(({ value }) => value)) !== (0,source_value/* canonical */.$N)(after.map(({ value }) => value));
            return (before.length !== after.length ||
                before.some((node, at) => comparer.harms(comparer.pairOfNodes(pair, [node], after.slice(at, at + 1), direction))));
        };
        const node = is[0] ?? b.at;
        const differs = (key) => changes(key, 'sends') || changes(key, 'receives');
        if (name === 'if' && was.length === 1 && !differs(name)) {
            for (const key of ['then', 'else'])
                include(pair, comparer.pairOfNodes(pair, keyword(a, key), keyword(b, key)));
        }
        else if (name === 'not' && differs(name)) {
            const describesObject = [...was, ...is].some((schema) => (0,source_value/* own */.ZV)(schema.value, 'properties') !== undefined);
            const level = changes(name, reverse(flow))
                ? describesObject || was.length !== is.length
                    ? 'warning'
                    : 'error'
                : describesObject
                    ? 'warning'
                    : 'compatible';
            record(pair, level, `what 'not' excludes from ${subject} changed from ${(0,phrase/* show */.WU)(was[0]?.value)} to ${(0,phrase/* show */.WU)(node.value)}`, node);
        }
        else if (name !== 'not' && names.some(differs))
            record(pair, 'warning', `the '${name}' condition of ${subject} changed`, node);
    }
}
function compareDiscriminators(comparer, pair) {
    const { a, b } = pair;
    // An heir pulls in its parent's discriminator, which selects nothing there.
    const [was, is] = [a, b].map((flat) => flat.parts.find((part, index) => part.value.discriminator !== undefined &&
        flat.chosen.length === 0 &&
        (index === 0 || flat.unions.some(({ list }) => list.parent === part))));
    if (!was && !is)
        return;
    const nameIn = (part) => {
        const name = (0,source_value/* own */.ZV)(part?.value.discriminator, 'propertyName') ?? part?.value.discriminator;
        return name === undefined ? '' : (0,phrase/* show */.WU)(name);
    };
    const node = is ? (0,source_node/* child */.jf)(is, 'discriminator') : b.at;
    if (!was || !is || nameIn(was) !== nameIn(is)) {
        if (keyword(was ? b : a, 'discriminator').length > 0 && !(was && is))
            return;
        const what = changeWords('discriminator', schemaName(b), nameIn(was), nameIn(is));
        return recordEdit(pair, { effect: effectOf(!!is, !!was), sure: !!was && !!is, what, node });
    }
    const selectable = (flat, part) => {
        const listed = (0,discriminator/* tagsOf */.Fg)(flat.spec, part, part.value.oneOf ? 'oneOf' : 'anyOf')?.branches ?? [];
        return new Map([...[...listed].map(([tag, [branch]]) => [tag, branch]), ...(0,discriminator/* subtypesOf */.LI)(flat.spec, part)]);
    };
    const [before, after] = [selectable(a, was), selectable(b, is)];
    const count = (flat) => flat.unions.reduce((sum, { branches }) => sum + branches.length, 0);
    // Where a branch came or went with its value, the branch is the finding. A name alone is free to change.
    const only = (flat, part, other) => count(a) === count(b) ? [...(0,discriminator/* mappingOf */.GS)(flat.spec, part).keys()].filter((tag) => !other.has(tag)) : [];
    for (const [tags, effect, verb] of [
        [only(a, was, after), 'narrows', 'lost'],
        [only(b, is, before), 'widens', 'gained'],
    ]) {
        if (tags.length > 0)
            recordEdit(pair, {
                effect,
                sure: true,
                what: `the discriminator of ${schemaName(b)} ${verb} ${(0,phrase/* series */.Ul)(tags.map(phrase/* show */.WU), 'and')}`,
                node,
            });
    }
    for (const [tag, subtype] of before) {
        const now = after.get(tag);
        const isMapped = (0,discriminator/* mappingOf */.GS)(a.spec, was).has(tag) || (0,discriminator/* mappingOf */.GS)(b.spec, is).has(tag);
        const moved = subtype && now && a.spec.resolve(subtype)?.key !== b.spec.resolve(now)?.key;
        if (subtype && now && (count(a) + count(b) === 0 || (isMapped && moved)))
            include(pair, comparer.pairOfNodes(pair, [subtype], [now]));
    }
}

;// CONCATENATED MODULE: ./build/breaking/unions.js










/** How many other branches are tried, to see if one takes over from a branch that changed or went. */
const MAX_COVER_TRIES = 16;
function likeness(comparer, a, b) {
    if ((0,openapi_schemas/* commonTypes */.x)(a.types, b.types).length === 0)
        return 0;
    const [was, is] = [branchOf(a), branchOf(b)];
    const sameName = (0,source_value/* own */.ZV)(was?.value, '$ref') !== undefined && (0,source_value/* own */.ZV)(was?.value, '$ref') === (0,source_value/* own */.ZV)(is?.value, '$ref');
    if (!sameName && tagsClash(a, b, false))
        return 0;
    if (comparer.same(was, is))
        return 1000;
    const names = [...propertiesIn(a).keys()];
    const shared = names.filter((name) => propertiesIn(b).has(name)).length;
    const overlap = shared / Math.max(1, names.length, propertiesIn(b).size);
    const [title] = keyword(a, 'title');
    const sameTitle = title !== undefined && title.value === keyword(b, 'title')[0]?.value;
    const sameKeys = (0,source_value/* canonical */.$N)(Object.keys(a.at.value ?? {}).sort()) === (0,source_value/* canonical */.$N)(Object.keys(b.at.value ?? {}).sort());
    const unrelated = names.length > 0 && propertiesIn(b).size > 0 && shared === 0 && !sameName && !sameTitle;
    return unrelated
        ? 0
        : 1 +
            (sameName ? 500 : 0) +
            (sameTitle ? 100 : 0) +
            overlap * 50 +
            (sameKeys ? 2 : 0) +
            (!a.values === !b.values ? 4 : 0);
}
/** Each old alternative with the new one that it became, likeliest first. */
function match(comparer, olds, news) {
    const partners = new Map();
    // Most branches keep their ref, which spares weighing each against all.
    const nameOf = (flat) => `${(0,source_value/* strings */.P$)((0,source_value/* own */.ZV)(branchOf(flat)?.value, '$ref')).join()} ${flat.types.join()}`;
    const [oldNames, newNames] = [(0,collections/* groupBy */.$z)(olds, nameOf), (0,collections/* groupBy */.$z)(news, nameOf)];
    for (const [name, [a, twin]] of oldNames) {
        const [b, rival] = newNames.get(name) ?? [];
        if (a && b && !twin && !rival && !name.startsWith(' '))
            partners.set(a, b).set(b, a);
    }
    const [left, right] = [olds, news].map((side) => side.filter((flat) => !partners.has(flat)));
    const scored = left.flatMap((a) => right.map((b) => ({ a, b, score: likeness(comparer, a, b) })).filter(({ score }) => score > 0));
    for (const { a, b } of scored.sort((x, y) => y.score - x.score)) {
        if (!partners.has(a) && !partners.has(b))
            partners.set(a, b).set(b, a);
    }
    return partners;
}
function alternativeName(flat) {
    const ref = (0,source_value/* own */.ZV)(branchOf(flat)?.value, '$ref');
    const [title] = keyword(flat, 'title');
    const name = typeof ref === 'string' && flat.chosen.length > 0 && flat.types[0] !== 'null'
        ? ref.slice(ref.lastIndexOf('/') + 1)
        : title?.value;
    return typeof name === 'string' ? (0,phrase/* quote */.hD)(name) : flat.typed ? `of type ${flat.types.join()}` : 'without a type';
}
/** The scalar values of an alternative that none of the others allows. Undefined if its values cannot be listed. */
function strays(flat, others) {
    const isNull = flat.typed && flat.types[0] === 'null';
    if (!isNull && (!flat.values || flat.types.includes('object') || flat.types.includes('array')))
        return undefined;
    // A nullable enum that does not list null is matched by any other that is nullable.
    const allows = (other, value) => (isNull && flat.values?.size === 0 ? other.types.includes('null') : admits(other, value)) &&
        ['not', 'if'].every((name) => keyword(other, name).length === 0);
    const values = isNull ? [{ ...flat.at, value: null }] : [...(flat.values?.values() ?? [])];
    return values.filter(({ value }) => !others.some((other) => allows(other, value)));
}
/** A value must fit exactly one branch of a `oneOf`, so a branch that grows into another one shuts values out. */
function warnOfOverlap(comparer, pair, side, partners, handedOver) {
    const { flow } = pair;
    const oneOfs = (flat) => flat.chosen.filter(({ list }) => list.key === 'oneOf' && (0,source_value/* own */.ZV)(list.parent?.value, 'discriminator') === undefined);
    const branchIn = (flat, union) => flat.roots[flat.roots.length - flat.chosen.length + flat.chosen.findIndex(({ list }) => list.value === union.list.value)];
    for (const one of side) {
        if (oneOfs(one).length === 0 || (one.types[0] === 'null' && one.parts[0]?.value.nullable === true))
            continue;
        const partner = partners.get(one);
        const layout = (flat) => flat.chosen.map(({ list }) => list.key).join();
        const [a, b] = flow === 'sends' ? [partner, one] : [one, partner];
        const isSteady = () => !!a && !!b && layout(a) === layout(b) && !comparer.harms(comparer.pairOfFlats(pair, a, b, reverse(flow)));
        const isRival = (other) => oneOfs(one).some((union) => other.chosen.some(({ list }) => list.value === union.list.value) &&
            branchIn(one, union)?.value !== branchIn(other, union)?.value);
        if (!side.some((other) => !areDisjoint(one, other) && isRival(other)) || (!handedOver && isSteady()))
            continue;
        const what = `the 'oneOf' of ${schemaName(pair.b)} changed, and a value may fit more than one of its ${flow === 'sends' ? 'new' : 'old'} branches`;
        return record(pair, 'warning', what, pair.b.unions[0]?.list ?? pair.b.at);
    }
}
/** What a client sends must still fit some new alternative, and what it receives must fit some old one. */
function compareUnions(comparer, pair) {
    const [olds, news] = [alternativesOf(pair.a), alternativesOf(pair.b)];
    const subject = schemaName(pair.b);
    const list = pair.b.unions[0]?.list ?? keyword(pair.b, 'type')[0] ?? pair.b.at;
    if (!olds || !news)
        return record(pair, 'warning', `${subject} changed, and has too many combinations of branches to compare`, list);
    const [brokenOld, brokenNew] = [olds, news].map((side) => side.find(({ unknown }) => unknown)?.unknown);
    const broken = brokenNew ?? brokenOld;
    if (broken)
        pair.differences.push(unknownPart(brokenNew ?? list, broken, !brokenNew));
    const sends = pair.flow === 'sends';
    const known = (side) => side.filter(({ unknown }) => !unknown);
    const [before, after] = [known(olds), known(news)];
    const [sources, targets] = sends ? [before, after] : [after, before];
    const partners = match(comparer, before, after);
    const pairFor = (source, target) => sends ? comparer.pairOfFlats(pair, source, target) : comparer.pairOfFlats(pair, target, source);
    const noteLoose = (flat, level) => {
        const isNew = after.includes(flat);
        const what = flat.types[0] === 'null'
            ? `${subject} ${isNew ? 'became nullable' : 'is no longer nullable'}`
            : `${subject} ${isNew ? 'gained' : 'lost'} the alternative ${alternativeName(flat)}`;
        if (!broken)
            record(pair, level, what, isNew && flat.chosen.length > 0 ? (branchOf(flat) ?? list) : list);
    };
    // Whether values may have moved from one alternative to another.
    let handedOver = false;
    for (const source of sources) {
        const partner = partners.get(source);
        const direct = partner && pairFor(source, partner);
        const lost = strays(source, targets);
        const isKept = direct && !comparer.harms(direct);
        handedOver ||=
            !isKept && (lost?.length === 0 || targets.some((target) => target !== partner && !areDisjoint(source, target)));
        if (isKept) {
            // Values that only moved between branches are no change.
            if (!lost || strays(partner, sources)?.length !== 0 || source.values?.size === partner.values?.size)
                include(pair, direct);
        }
        else if (lost?.length === 0)
            continue;
        else if (lost?.[0] && lost[0].value !== null && !broken) {
            record(pair, 'error', `${subject} ${sends ? 'lost' : 'gained'} the value ${valueWords(lost)}`, sends ? (partner?.at ?? list) : lost[0]);
        }
        else {
            const rivals = targets.filter((target) => target !== partner && (0,openapi_schemas/* commonTypes */.x)(source.types, target.types).length > 0 && !tagsClash(source, target, false));
            const cover = rivals
                .slice(0, MAX_COVER_TRIES)
                .map((target) => pairFor(source, target))
                .find((inner) => !comparer.harms(inner));
            if (direct || cover)
                include(pair, cover ?? direct);
            else
                noteLoose(source, 'error');
        }
    }
    for (const target of targets)
        if (!partners.has(target) && strays(target, sources)?.length !== 0)
            noteLoose(target, 'compatible');
    warnOfOverlap(comparer, pair, targets, partners, handedOver);
}

;// CONCATENATED MODULE: ./build/breaking/schemas.js











/** Deciding between branches looks ahead, and what it looks at may hold branches again. */
const MAX_LOOKAHEAD = 60;
const isBlank = (flat) => !flat.form &&
    flat.parts.every(({ value }) => Object.keys(value).every((key) => /^(title|description|examples?|allOf|x-(?!extensible-enum).*)$/.test(key))) &&
    !flat.typed;
/** Compares schemas as a graph of pairs. Each pair is compared once for each flow, so shared and recursive schemas end. */
class SchemaComparer {
    constructor(before, after, today) {
        this.before = before;
        this.after = after;
        this.today = today;
        this.pairs = new Map();
        this.harmless = new Set();
        this.gathered = (0,collections/* perObject */.F3)((top) => [...this.below(top)].flatMap(({ differences }) => differences));
        this.lookahead = 0;
        this.sameness = new Sameness(before, after);
    }
    same(a, b) {
        return this.sameness.same(a, b);
    }
    /** The differences in and below two schemas of one operation. */
    differences(a, b, flow) {
        if (this.areAlike(a.roots, b.roots) && !a.form && !b.form)
            return [];
        const outer = { flow, hides: flow === 'sends' ? 'readOnly' : 'writeOnly', anchor: undefined };
        return this.gathered(this.pairOfFlats(outer, a, b));
    }
    pairOfNodes(outer, was, is, flow) {
        if (this.areAlike(was, is))
            return undefined;
        return this.pairOfFlats(outer, flatten(this.before, was, outer.a.at), flatten(this.after, is, outer.b.at), flow);
    }
    pairOfFlats(outer, a, b, flow = outer.flow) {
        const anchor = this.anchorFor(a, b, outer.anchor);
        const key = `${a.id} ${b.id} ${flow} ${outer.hides} ${idOf(anchor)}`;
        return (0,collections/* remember */.kY)(this.pairs, key, () => ({
            a,
            b,
            flow,
            hides: outer.hides,
            anchor,
            differences: [],
            inner: [],
            state: 'new',
        }));
    }
    harms(pair) {
        if (!pair || this.harmless.has(pair))
            return false;
        if (this.lookahead >= MAX_LOOKAHEAD)
            return true;
        this.lookahead++;
        const seen = [];
        let harmful = false;
        for (const inner of this.below(pair, this.harmless)) {
            seen.push(inner);
            if ((harmful = inner.differences.some(({ level }) => level === 'error' || level === 'warning')))
                break;
        }
        this.lookahead--;
        if (!harmful && seen.every(({ state }) => state === 'done'))
            for (const inner of seen)
                this.harmless.add(inner);
        return harmful;
    }
    areAlike(was, is) {
        return was.length === is.length && was.every((node, index) => this.same(node, is[index]));
    }
    /** A ref that now leads to another schema, which the old revision had too, is itself the edit. */
    anchorFor(a, b, inherited) {
        const [was, is] = [a, b].map(branchOf);
        const target = is && this.after.target(is);
        if (!is || !target)
            return inherited;
        const old = target.file === this.after.root.file ? this.before.root.file : this.before.files.open(target.file.path);
        const path = (0,source_node/* pathOf */.XM)(target);
        const found = typeof old === 'string' || !this.before.resolver.parsed.has(old) ? undefined : (0,source_node/* descend */.Xn)((0,source_node/* rootOf */.I5)(old), path);
        if (found?.found !== path.length)
            return inherited;
        const former = this.before.resolve(found.node)?.value;
        return was && former === this.before.resolve(was)?.value
            ? undefined
            : a.parts.some(({ value }) => value === former)
                ? inherited
                : (inherited ?? (0,source_node/* child */.jf)(is, '$ref'));
    }
    *below(start, skip) {
        const reached = new Set([start]);
        for (const pair of reached) {
            if (pair.state === 'new') {
                pair.state = 'open';
                this.compare(pair);
                pair.state = 'done';
            }
            yield pair;
            for (const inner of pair.inner)
                if (!skip?.has(inner))
                    reached.add(inner);
        }
    }
    compare(pair) {
        const { a, b } = pair;
        const unknown = b.unknown ?? a.unknown;
        if (unknown)
            return void pair.differences.push(unknownPart(b.unknown ?? b.at, unknown, !b.unknown));
        if (isBlank(a) && isBlank(b))
            return;
        if ((isBlank(a) && b.typed) || (isBlank(b) && a.typed)) {
            const [typed, effect] = b.typed ? [b, 'narrows'] : [a, 'widens'];
            const kind = typed.values ? valueWords(typed.values.values()) : (0,phrase/* series */.Ul)(typed.types, 'or') || 'nothing';
            const what = `${schemaName(b)} changed from ${b.typed ? `any value to ${kind}` : `${kind} to any value`}`;
            if (typed.values || typed.types.length < ALL_TYPES.length)
                return recordEdit(pair, { effect, sure: true, what, node: b.at });
        }
        compareDiscriminators(this, pair);
        if (a.unions.length + b.unions.length > 0)
            return compareUnions(this, pair);
        for (const edit of compareKeywords(a, b))
            recordEdit(pair, edit);
        const common = (0,openapi_schemas/* commonTypes */.x)(a.types, b.types);
        if (common.includes('object'))
            compareObjects(this, pair);
        if (common.includes('array'))
            compareArrays(this, pair);
        if (common.length > 0)
            compareConditions(this, pair);
    }
}

;// CONCATENATED MODULE: ./build/breaking/security.js






const RULE = 'breaking-security';
const SWAGGER_FLOWS = new Map([
    ['application', 'clientCredentials'],
    ['accessCode', 'authorizationCode'],
]);
const schemesOf = (0,collections/* perObject */.F3)((spec) => spec.members(spec.section('securitySchemes')));
/** What the client presents, said the same way for every version. */
function credentialOf(scheme) {
    if (!(0,source_node/* holdsObject */.uz)(scheme))
        return '';
    const { type, name, scheme: httpScheme, in: location } = scheme.value;
    if (type === 'apiKey')
        return `API key ${location === 'header' ? (0,source_value/* asText */.e1)(name).toLowerCase() : (0,source_value/* asText */.e1)(name)} in ${(0,source_value/* asText */.e1)(location)}`;
    return type === 'basic' ? 'HTTP basic' : type === 'http' ? `HTTP ${(0,source_value/* asText */.e1)(httpScheme).toLowerCase()}` : (0,source_value/* asText */.e1)(type);
}
function flowsOf(spec, scheme) {
    const { flow } = scheme.value;
    return typeof flow === 'string'
        ? new Map([[SWAGGER_FLOWS.get(flow) ?? flow, scheme]])
        : spec.members((0,source_node/* child */.jf)(scheme, 'flows'));
}
/** The name that an old scheme has now. A scheme that was only renamed is found by what it asks for. */
function currentName({ before, after }, name, used) {
    if (schemesOf(after).has(name))
        return name;
    const credential = (spec, key) => credentialOf(spec.get(schemesOf(spec).get(key)));
    const alike = (spec, other) => [...schemesOf(spec).keys()].filter((key) => !schemesOf(other).has(key) && credential(spec, key) === credential(before, name));
    const candidates = alike(after, before);
    const [only, rival] = candidates.filter((key) => used.includes(key));
    return (rival === undefined ? only : undefined) ?? candidates[alike(before, after).indexOf(name)] ?? name;
}
function compareScheme({ before, after, note }, name, now) {
    const [was, is] = [before.get(schemesOf(before).get(name)), after.get(schemesOf(after).get(now))];
    if (!(0,source_node/* holdsObject */.uz)(was) || !(0,source_node/* holdsObject */.uz)(is))
        return;
    const subject = `the security scheme ${(0,phrase/* quote */.hD)(now)}`;
    if (credentialOf(was) !== credentialOf(is)) {
        const key = ['type', 'in', 'name', 'scheme'].find((field) => is.value[field] !== undefined && is.value[field] !== was.value[field]);
        const what = `${subject} changed from ${(0,phrase/* quote */.hD)(credentialOf(was))} to ${(0,phrase/* quote */.hD)(credentialOf(is))}`;
        return note({ rule: RULE, level: 'error', what, node: key ? (0,source_node/* child */.jf)(is, key) : is });
    }
    const compareUrls = (from, to) => {
        for (const key of ['openIdConnectUrl', 'authorizationUrl', 'tokenUrl', 'refreshUrl', 'deviceAuthorizationUrl']) {
            const [old, url] = [(0,source_value/* own */.ZV)(from.value, key), (0,source_node/* child */.jf)(to, key)];
            if (old === undefined || old === url.value)
                continue;
            note({
                rule: RULE,
                level: 'warning',
                what: changeWords(key, subject, (0,phrase/* show */.WU)(old), url.value === undefined ? '' : (0,phrase/* show */.WU)(url.value)),
                node: url,
            });
        }
    };
    if (was.value.type !== 'oauth2')
        return compareUrls(was, is);
    const flows = flowsOf(after, is);
    for (const [kind, old] of flowsOf(before, was)) {
        const flow = flows.get(kind);
        if (kind.startsWith('x-'))
            continue;
        if (!flow) {
            note({ rule: RULE, level: 'error', what: `${subject} lost the flow ${(0,phrase/* quote */.hD)(kind)}`, node: (0,source_node/* child */.jf)(is, 'flows') });
            continue;
        }
        compareUrls(old, flow);
        const scopes = after.members((0,source_node/* child */.jf)(flow, 'scopes'));
        const lost = [...before.members((0,source_node/* child */.jf)(old, 'scopes')).keys()].filter((scope) => !scopes.has(scope));
        if (lost.length > 0)
            note({
                rule: RULE,
                level: 'warning',
                what: `${subject} lost the scope ${(0,phrase/* series */.Ul)(lost.map(phrase/* quote */.hD), 'and')}`,
                node: (0,source_node/* child */.jf)(flow, 'scopes'),
            });
    }
}
const suffices = (held, asked) => [...asked].every(([name, scopes]) => held.has(name) && scopes.every((scope) => held.get(name)?.includes(scope)));
function accessWords(ways) {
    const words = (access) => [...access].map(([name, scopes]) => name + (scopes.length > 0 ? ` (${scopes.join(', ')})` : '')).join(' + ');
    return (0,phrase/* series */.Ul)(ways.map((access) => (access.size === 0 ? 'none' : (0,phrase/* quote */.hD)(words(access)))), 'or');
}
function compareSecurity(versions) {
    const { before, after, was, is, flow, note } = versions;
    const listOf = (spec, operation) => (0,source_node/* child */.jf)(operation.value.security !== undefined || flow === 'receives' ? operation : spec.root, 'security');
    const [oldList, list] = [listOf(before, was.node), listOf(after, is.node)];
    if (oldList.value === undefined && list.value === undefined)
        return;
    if (!after.resolve(list) || !before.resolve(oldList))
        return note(after.resolve(list) ? unknownPart(is.node, oldList, true) : unknownPart(list, list, false));
    const waysOf = (spec, written, rename) => {
        const ways = (0,source_node/* children */.Y_)(spec.resolve(written)).map((way) => new Map([...spec.members(way)].map(([name, { value }]) => [rename(name), (0,source_value/* strings */.P$)(value)])));
        return ways.length > 0 ? ways : [new Map()];
    };
    const names = new Map();
    const news = waysOf(after, list, (name) => name);
    const used = news.flatMap((way) => [...way.keys()]);
    const olds = waysOf(before, oldList, (name) => (0,collections/* remember */.kY)(names, name, () => currentName(versions, name, used)));
    for (const [name, now] of names)
        if (news.some((way) => way.has(now)))
            compareScheme(versions, name, now);
    const locksOut = (held, asked) => held.some((way) => !asked.some((other) => suffices(way, other)));
    const [stricter, looser] = [locksOut(olds, news), locksOut(news, olds)];
    if (!stricter && !looser)
        return;
    const level = flow === 'sends' ? (stricter ? 'error' : 'compatible') : looser ? 'warning' : 'compatible';
    // If the operation dropped its own list, that is the edit, not the list that now applies.
    const node = oldList.parent === was.node && list.parent !== is.node ? is.node : list;
    note({
        rule: RULE,
        level,
        what: `the credentials needed changed from ${accessWords(olds)} to ${accessWords(news)}`,
        node,
    });
}

;// CONCATENATED MODULE: ./build/breaking/servers.js




const MAX_URLS = 200;
function servers_expand(spec, server) {
    const template = (0,source_value/* asText */.e1)(spec.get(server, 'url')?.value ?? '');
    return (0,operations/* templateNames */.VQ)(template).reduce((urls, name) => {
        const variable = spec.get(server, 'variables', name)?.value;
        const values = (0,source_value/* strings */.P$)((0,source_value/* own */.ZV)(variable, 'enum') ?? (0,source_value/* own */.ZV)(variable, 'default'));
        return urls.flatMap((url) => values.map((value) => url.replaceAll(`{${name}}`, () => value))).slice(0, MAX_URLS);
    }, [template]);
}
/** The base URLs of an operation, and where they are written. No servers at all mean `/`, which is the empty URL here. */
function baseUrls(spec, { node, route }) {
    const tidy = (urls) => [
        ...new Set(urls.map((url) => url.replace(/\/$/, '').replace(/^[^/]*\/\/[^/]*/, (origin) => origin.toLowerCase()))),
    ];
    if (spec.version === '2.0') {
        const { host, basePath = '', schemes } = spec.root.value;
        const prefixes = (0,source_value/* strings */.P$)(node.value.schemes ?? schemes).map((scheme) => `${scheme}:`);
        const urls = host === undefined ? [''] : (prefixes.length > 0 ? prefixes : ['']).map((prefix) => `${prefix}//${(0,source_value/* asText */.e1)(host)}`);
        return {
            urls: tidy(urls.map((url) => url + (0,source_value/* asText */.e1)(basePath))),
            at: (0,source_node/* child */.jf)(spec.root, host === undefined ? 'basePath' : 'host'),
        };
    }
    const lists = [(0,source_node/* child */.jf)(node, 'servers'), route.fields.get('servers'), (0,source_node/* child */.jf)(spec.root, 'servers')];
    const list = lists.find((candidate) => candidate && (0,source_node/* children */.Y_)(spec.resolve(candidate)).length > 0);
    return list
        ? { urls: tidy((0,source_node/* children */.Y_)(spec.resolve(list)).flatMap((server) => servers_expand(spec, server))), at: list }
        : { urls: [''], at: spec.root };
}
/** A URL without a scheme or a host leaves those to wherever the document is served from. */
function mayBeSame(a, b) {
    const [short, long] = a.length <= b.length ? [a, b] : [b, a];
    return short === long || short === long.replace(short.startsWith('//') ? /^\w+:/ : /^(\w+:)?\/\/[^/]*/, '');
}
function compareServers({ before, after, was, is, note }) {
    const [old, now] = [baseUrls(before, was), baseUrls(after, is)];
    const only = (these, those) => these.filter((url) => !those.some((other) => mayBeSame(url, other)));
    const [lost, gained] = [only(old.urls, now.urls), only(now.urls, old.urls)];
    if (lost.length + gained.length === 0)
        return;
    const words = (urls) => (0,phrase/* series */.Ul)(urls.map((url) => (0,phrase/* quote */.hD)(url || '/')), 'and', 4);
    const edited = ['basePath', 'schemes'].find((key) => before.root.value.host === after.root.value.host &&
        (0,source_value/* canonical */.$N)(before.root.value[key]) !== (0,source_value/* canonical */.$N)(after.root.value[key]));
    const node = after.version === '2.0' && edited ? (0,source_node/* child */.jf)(after.root, edited) : now.at;
    const rule = 'breaking-server';
    if (lost.length === 0)
        return note({ rule, level: 'compatible', what: `the server ${words(gained)} was added`, node });
    // With one of the old servers left, or none ever named, clients may not have used what is gone.
    const certain = lost.length === old.urls.length && lost[0] !== '' && now.at !== after.root;
    const what = gained.length > 0
        ? `the server changed from ${words(lost)} to ${words(gained)}`
        : `the server ${words(lost)} was removed`;
    note({ rule, level: certain ? 'error' : 'warning', what, node });
}

;// CONCATENATED MODULE: ./build/breaking/compare.js












const GRAVITY = ['compatible', 'unknown', 'warning', 'error'];
class Comparison {
    constructor(before, after, today) {
        this.before = before;
        this.after = after;
        this.today = today;
        this.found = new Map();
        /** The callbacks that are being compared, since a callback may refer to itself. */
        this.entered = new Set();
        this.schemas = new SchemaComparer(before, after, today);
    }
    run() {
        const { before, after } = this;
        for (const [key, routesOf, flow] of [
            ['paths', operations/* pathsOf */.wG, 'sends'],
            ['webhooks', operations/* webhooksOf */.o0, 'receives'],
        ]) {
            const [old, now] = [(0,source_node/* child */.jf)(before.root, key), (0,source_node/* child */.jf)(after.root, key)];
            const isBroken = (spec, node) => node.value !== undefined && node.value !== null && !(0,source_node/* holdsObject */.uz)(spec.resolve(node));
            if (isBroken(after, now))
                this.note(unknownPart(now, now, false));
            else if (isBroken(before, old))
                this.note(unknownPart(now, old, true));
            else
                this.routes(routesOf(before), routesOf(after), flow, now);
        }
        return [...this.found.values()].map(({ difference, operations }) => ({
            ...difference,
            operations: [...operations],
        }));
    }
    /** One edit is one change, however many operations reach it and from whichever side. */
    note(found, operation, exempt = false) {
        const difference = exempt && found.level !== 'unknown' ? { ...found, level: 'compatible' } : found;
        const key = `${idOf(found.node)} ${found.what}`;
        let entry = this.found.get(key);
        const gravity = GRAVITY.indexOf(difference.level) - (entry ? GRAVITY.indexOf(entry.difference.level) : -1);
        if (!entry || gravity > 0)
            this.found.set(key, (entry = { difference, operations: entry && isHarm(entry.difference) ? entry.operations : new Set() }));
        if (operation !== undefined && (gravity >= 0 || isHarm(difference)))
            entry.operations.add(operation);
    }
    routes(olds, news, flow, parent, exempt = false) {
        const keyOf = ({ kind, name }) => (kind === 'path' ? (0,operations/* pathPattern */.s$)(name) : name);
        const oldNames = new Set(olds.map(({ name }) => name));
        const byKey = (0,collections/* groupBy */.$z)(news, keyOf);
        const added = new Set(news);
        for (const was of olds) {
            const candidates = (byKey.get(keyOf(was)) ?? []).filter((route) => added.has(route));
            const is = candidates.find(({ name }) => name === was.name) ?? candidates.find(({ name }) => !oldNames.has(name));
            if (is)
                added.delete(is);
            if (is && !is.known)
                this.note(unknownPart(is.at, is.at, false), is.name);
            else if (!was.known)
                this.note(unknownPart(is?.at ?? parent, was.at, true), was.name);
            else
                this.route(was, is, flow, parent, exempt);
        }
        for (const route of added)
            for (const operation of (0,operations/* operationsIn */.E1)(this.after, route))
                this.added(operation);
    }
    added({ label, at }) {
        this.note({ rule: 'breaking-operation-removed', level: 'compatible', what: `${label} was added`, node: at }, label);
    }
    route(was, is, flow, parent, exempt) {
        const news = new Map((is ? (0,operations/* operationsIn */.E1)(this.after, is) : []).map((operation) => [operation.method, operation]));
        const olds = (0,operations/* operationsIn */.E1)(this.before, was);
        for (const old of olds) {
            const now = news.get(old.method);
            news.delete(old.method);
            if (!now) {
                const { level, words } = removal(old.node ? [old.node] : [], this.today, 'error');
                const what = `${is || olds.length === 1 ? old.label : `the ${was.kind} ${(0,phrase/* quote */.hD)(was.name)}`} was removed${words}`;
                const node = (is && this.after.resolve(is.at)) ?? parent;
                this.note({ rule: 'breaking-operation-removed', level, what, node }, old.label, exempt || isUnstable(old.node));
            }
            else if (!now.node)
                this.note(unknownPart(now.at, now.at, false), now.label);
            else if (!old.node)
                this.note(unknownPart(now.at, old.at, true), now.label);
            else
                this.operation({ ...old, node: old.node }, { ...now, node: now.node }, flow, exempt || isUnstable(old.node));
        }
        for (const operation of news.values())
            this.added(operation);
    }
    operation(was, is, flow, exempt) {
        const { before, after, schemas } = this;
        const versions = {
            before,
            after,
            was,
            is,
            flow,
            schemas,
            note: (difference) => this.note(difference, is.label, exempt),
        };
        compareSecurity(versions);
        if (flow === 'sends')
            compareServers(versions);
        const alike = schemas.same(was.node, is.node) &&
            schemas.same(was.route.fields.get('parameters'), is.route.fields.get('parameters'));
        // In Swagger 2.0 the media types may be written outside the operation.
        if (alike && after.version !== '2.0' && was.route.name === is.route.name)
            return;
        compareIdentity(versions);
        compareExchange(versions);
        if (this.entered.has(is.node.value))
            return;
        const written = (0,source_node/* child */.jf)(is.node, 'callbacks');
        const callbacksOf = (spec, operation) => [
            ...spec.members((0,source_node/* child */.jf)(operation, 'callbacks')).values(),
        ];
        const [olds, news] = [callbacksOf(before, was.node), callbacksOf(after, is.node)];
        const brokenNow = [written, ...news].find((node) => !after.resolve(node));
        const broken = brokenNow ?? olds.find((node) => !before.resolve(node));
        if (broken)
            return versions.note(unknownPart(brokenNow ?? is.node, broken, !brokenNow));
        this.entered.add(is.node.value);
        const routesOf = (spec, callbacks) => callbacks
            .toSorted((a, b) => (0,collections/* compareText */.n6)(String(a.key), String(b.key)))
            .flatMap((callback) => (0,operations/* routesIn */.ik)(spec, callback, 'callback'));
        this.routes(routesOf(before, olds), routesOf(after, news), reverse(flow), written.value === undefined ? is.node : written, exempt);
        this.entered.delete(is.node.value);
    }
}
function compareIdentity({ was, is, note }) {
    const at = (key) => (is.node.value[key] === undefined ? is.node : (0,source_node/* child */.jf)(is.node, key));
    const text = (value) => (value === undefined ? '' : (0,phrase/* show */.WU)(value));
    const edit = (rule, level, key) => note({
        rule,
        level,
        what: changeWords(key, is.label, text(was.node.value[key]), text(is.node.value[key])),
        node: at(key),
    });
    const [old, now] = [was.node.value, is.node.value];
    if (old.operationId !== now.operationId)
        edit('breaking-operation-id', old.operationId === undefined ? 'compatible' : 'warning', 'operationId');
    if (now.deprecated === true && old.deprecated !== true)
        note({
            rule: 'breaking-lifecycle',
            level: 'compatible',
            what: `${is.label} was deprecated`,
            node: at('deprecated'),
        });
    // Either of these would let the next pull request break the operation unseen.
    if (isUnstable(is.node) && !isUnstable(was.node))
        edit('breaking-lifecycle', 'error', 'x-stability-level');
    const [from, to] = [sunsetOf([was.node]), sunsetOf([is.node])];
    if (from && to && to < from)
        edit('breaking-lifecycle', 'warning', 'x-sunset');
}
/** How the contract of `after` differs from that of `before`. `today` is a date as `YYYY-MM-DD`. */
function compareContracts(before, after, today) {
    return new Comparison(before, after, today).run();
}
/** The deletion of a whole spec, marked on the old file since nothing of it survives. */
function removedContract(before, today) {
    const all = (0,operations/* operationsOf */.CF)(before);
    const promised = all.filter(({ node }) => !isUnstable(node) && removal(node ? [node] : [], today, 'error').level === 'error');
    return {
        rule: 'breaking-spec-removed',
        level: promised.length > 0 ? 'error' : 'compatible',
        what: `the spec ${(0,phrase/* quote */.hD)(before.root.file.path)} was deleted, with ${(0,phrase/* count */.U9)(all.length, 'operation')}`,
        node: before.root,
        operations: promised.map(({ label }) => label),
    };
}

;// CONCATENATED MODULE: ./build/review/contract.js



const REMEDIES = {
    'breaking-operation-removed': "Keep it, or deprecate it with an 'x-sunset' date and remove it after that day",
    'breaking-spec-removed': "Keep it, or deprecate its operations with an 'x-sunset' date and delete it after that day",
    'breaking-request-schema': 'Keep accepting what was accepted, or offer the change in a new operation or version',
    'breaking-response-schema': 'Keep to what was promised, or offer the change in a new property, operation or version',
    'breaking-unknown': 'Repair the ref, or keep a copy of its target in the repository',
};
const CONSEQUENCES = {
    'breaking-request-schema': 'what clients send',
    'breaking-response-schema': 'what clients receive',
};
function reachWords(operations) {
    return operations.length === 0 ? '' : `it reaches ${(0,phrase/* series */.Ul)(operations, 'and', 5)}. `;
}
/** Sorts the changes of a contract into findings, compatible changes, and parts that could not be compared. */
class ContractReview {
    constructor(policy) {
        this.policy = policy;
        this.compatible = [];
        this.unknown = [];
    }
    /** `unknownIsFinding`: no other rule runs that would report the broken ref. */
    add(changes, findings, unknownIsFinding = false) {
        for (const change of changes) {
            const { level, node, what, operations } = change;
            const rule = this.policy.rules.get(change.rule);
            if (level === 'unknown')
                this.unknown.push(change);
            if (level === 'compatible')
                this.compatible.push(change);
            else if (rule && (level !== 'unknown' || unknownIsFinding)) {
                const subject = CONSEQUENCES[rule.id];
                const consequence = level === 'error' ? 'breaks' : 'may break';
                const message = level === 'unknown'
                    ? `this part is unknown and was not compared: ${what}`
                    : `${what}, which ${consequence} ${subject ?? 'clients'}`;
                const remedy = REMEDIES[rule.id] ?? 'Keep the old way working beside the new one';
                const hint = reachWords(operations) + remedy;
                const severity = level === 'unknown' ? (change.oldSide ? 'warning' : 'error') : level;
                findings.add(rule, { node, part: 'key', message, hint, severity, operations });
            }
        }
    }
    get notes() {
        const causes = [...new Set(this.unknown.map(({ what }) => what))];
        if (causes.length === 0)
            return [];
        return [
            `Breaking changes are unknown for ${(0,phrase/* count */.U9)(this.unknown.length, 'part')} that could not be compared: ${(0,phrase/* series */.Ul)(causes, 'and', 3)}.`,
        ];
    }
    get changes() {
        const changes = this.compatible.map(({ what, node, operations }) => ({
            message: what,
            file: node.file.path,
            line: (0,source_node/* lineOf */.cA)(node),
            pointer: (0,source_node/* toPointer */.rb)((0,source_node/* pathOf */.XM)(node)),
            operations,
        }));
        const alike = (0,collections/* groupBy */.$z)(changes, ({ file, pointer, message }) => `${file}\0${pointer}\0${message}`);
        return [...alike.values()]
            .flatMap(([first, ...rest]) => first ? [{ ...first, operations: [...new Set([first, ...rest].flatMap(({ operations }) => operations))] }] : [])
            .sort((a, b) => (0,collections/* compareText */.n6)(a.file, b.file) || a.line - b.line || (0,collections/* compareText */.n6)(a.message, b.message));
    }
}

// EXTERNAL MODULE: ./build/openapi/resolver.js
var resolver = __nccwpck_require__(1353);
;// CONCATENATED MODULE: ./build/review/may-reach.js


const KEY = /(\$ref|\$dynamicRef|operationRef|[mM]apping)["']?[ \t]*:[ \t]*/g;
const SCALAR = /"([^"\\\n]*)"|'([^'\n]*)'|([^\s"'&*!|>{[#][^\s,}\]]*)/y;
/** The text of a discriminator's mapping: up to its closing brace, or up to the next line that is no deeper. */
function mappingText(text, key, value) {
    if (text[value] === '{')
        return text.slice(value, text.indexOf('}', value));
    if (!/[\r\n]/.test(text.charAt(value)))
        return undefined;
    const end = new RegExp(`[\\r\\n] {0,${key - text.lastIndexOf('\n', key) - 1}}[^\\s#]`, 'g');
    end.lastIndex = value;
    return text.slice(value, end.exec(text)?.index);
}
/** Everything in a file's text that could be a ref. Undefined if one is written in a way that only a parser can read. */
function refsIn({ text }) {
    const refs = new Set();
    for (const { 0: whole, 1: key = '', index } of text.matchAll(KEY)) {
        const at = index + whole.length;
        const mapping = key === 'mapping' ? mappingText(text, index, at) : undefined;
        if (mapping !== undefined) {
            if (/[*\\|>]/.test(mapping))
                return undefined;
            for (const [, value = ''] of mapping.matchAll(/:\s*["']?([^\s"',]*[./][^\s"',]*)/g))
                refs.add(value);
            continue;
        }
        SCALAR.lastIndex = at;
        const [, ...forms] = SCALAR.exec(text) ?? [];
        const ref = forms.find((form) => form !== undefined);
        if (ref === undefined)
            return undefined;
        if (!ref.startsWith('#'))
            refs.add(ref);
    }
    return refs;
}
/**
 * False only if the text of a root and of all that it names shows that no changed file is among them. This spares a
 * pull request that touches no spec the parsing of every spec. In any doubt it says true, and the real walk decides.
 */
function mayReachChange(files, root, base) {
    const reached = new Set([root]);
    for (const file of reached) {
        const refs = base.differs(file.path) ? undefined : refsIn(file);
        if (!refs)
            return true;
        for (const ref of refs) {
            const [address] = (0,resolver/* splitRef */.Mn)(ref);
            if (address === '' || /^https?:/i.test(address))
                continue;
            const path = files.resolve(file, (0,resolver/* percentDecode */.YZ)(address));
            const target = files.open(path);
            if (typeof target !== 'string')
                reached.add(target);
            // Without its ending, the path may be only the start of what is written.
            else if (base.differs(path) || !(0,tree/* isDataFile */.vM)(path))
                return true;
        }
    }
    return false;
}

// EXTERNAL MODULE: ./build/checks/ignore.js
var ignore = __nccwpck_require__(2588);
;// CONCATENATED MODULE: ./build/review/silences.js




function silencesOf(root) {
    const directives = (root && (0,lint/* specOf */.rI)(root).spec?.walked.ignores) ?? [];
    return directives.flatMap((directive) => (0,ignore/* ignoresIn */.D)(directive).flatMap((ignore) => ignore.reason ? [{ key: `${(0,identity/* stablePath */.$d)(directive)}\0${ignore.rule}`, ignore }] : []));
}
/** The silences that the roots have and their former selves lack. */
function addedSilences(roots, former, renames) {
    const added = new Map();
    const fileKey = (path) => (renames.isLoose(path) ? '' : path);
    for (const root of roots) {
        const old = new Set(silencesOf(former.get(root)).map(({ key, ignore }) => fileKey(renames.now(ignore.node.file.path)) + key));
        for (const { key, ignore } of silencesOf(root)) {
            const { rule, reason = '', node } = ignore;
            if (!old.has(fileKey(node.file.path) + key))
                added.set(node.file.path + key, { rule, reason, file: node.file.path, line: (0,source_node/* lineOf */.cA)(node) });
        }
    }
    return [...added.values()];
}

;// CONCATENATED MODULE: ./build/review/review.js















/** A check spends at most this many further checks on proving fixes. */
const PROOF_BUDGET = 8;
function requireRoots(discovery) {
    if (discovery.roots.length + discovery.gone.length > 0)
        return discovery;
    throw new errors/* GuardError */.U$("no OpenAPI description was found: no YAML or JSON file here has a top-level 'openapi' or 'swagger' key. Name the files to check");
}
function renamesOf(head, base, former) {
    const moved = new Map([...base.renames].map(([now, was]) => [was, now]));
    for (const [now, was] of former)
        moved.set(was.file.path, now.file.path);
    return {
        now: (path) => moved.get(path) ?? path,
        isLoose: (path) => base.differs(path) && (head.open(path) === 'missing' || base.files.open(path) === 'missing'),
    };
}
function steeringNotes({ settings, team }, base) {
    const changed = (paths) => paths.find((path) => path !== undefined && base.paths.has(path));
    const [settingsFile, rulesFile] = [
        changed([settings.file, ...(settings.file ? [] : config_settings/* SETTINGS_FILES */.ER)]),
        changed(team?.files ?? []),
    ];
    return [
        ...(settingsFile ? [`The settings changed (${(0,phrase/* quote */.hD)(settingsFile)}), so every spec was checked.`] : []),
        ...(rulesFile
            ? [`The rules changed (${(0,phrase/* quote */.hD)(rulesFile)}), so every spec was checked, and both revisions by the same rules.`]
            : []),
    ];
}
async function provedRepairs(shown, policy, { offersFixes }) {
    const offered = repairsFor((0,problem/* distinct */.d)(shown.flatMap(({ problems }) => problems)), false);
    const needsProof = ({ fix }) => offersFixes === true || !fix.evident;
    const groups = await prove(shown.map(({ result }) => result), offered.filter(needsProof), policy, PROOF_BUDGET);
    return [...offered.filter((repair) => !needsProof(repair)), ...groups.flatMap(({ repairs }) => repairs)];
}
/** A change that removes what stopped the check, such as a pattern that never ends, must be able to pass. */
async function lintBase(root, policy, notes) {
    try {
        return await (0,lint/* lint */.u8)(root, policy);
    }
    catch (error) {
        if (!(error instanceof errors/* GuardError */.U$) || error instanceof source_git/* GitError */.X)
            throw error;
        notes.push(`Every finding in ${(0,phrase/* quote */.hD)(root.file.path)} is new, because its base could not be checked: ${error.message}.`);
        return new lint/* Findings */.Fv(root, policy);
    }
}
async function reviewAll({ roots, notes }, policy, options) {
    roots.forEach(lint/* requireWithinLimits */.f4);
    const shown = [];
    for (const root of roots) {
        const result = await (0,lint/* lint */.u8)(root, policy);
        shown.push({ result, problems: result.problems });
    }
    return (0,conclude/* conclude */.E)({
        policy,
        shown,
        notes: [...(options.notes ?? []), ...notes],
        repairs: await provedRepairs(shown, policy, options),
    });
}
async function reviewChange(head, base, discovery, policy, options) {
    const steering = steeringNotes(policy, base);
    const notes = [...steering, ...discovery.notes];
    const isTouched = (0,collections/* perObject */.F3)((root) => {
        const { spec } = (0,lint/* specOf */.rI)(root);
        return [...(0,lint/* reachOf */.xw)(root)].some(base.differs) || [...((spec && policy.team?.reach(spec)) ?? [])].some(base.differs);
    });
    const selected = discovery.roots.filter((root) => options.scope === 'all' ||
        steering.length > 0 ||
        (options.checkNamed && discovery.named.has(root)) ||
        isTouched(root));
    selected.forEach(lint/* requireWithinLimits */.f4);
    const { former, deleted } = pairRoots(selected, discovery.gone, base);
    const renames = renamesOf(head, base, former);
    const contract = new ContractReview(policy);
    const comparesContracts = policy.settings.breaking !== 'off';
    const shown = [];
    const matches = [];
    for (const root of selected) {
        const result = await (0,lint/* lint */.u8)(root, policy);
        const { path } = root.file;
        const was = former.get(root);
        const touched = isTouched(root);
        let problems = [...result.problems];
        if (was && options.scope === 'new') {
            const before = touched ? await lintBase(was, policy, notes) : result;
            // A file that this change edits must be readable, whatever state it was in before.
            const excuses = (0,problem/* distinct */.d)(before.problems).filter(({ blocking, node }) => !blocking || !base.differs(node.file.path));
            const matched = (0,identity/* matchProblems */.cI)(excuses, (0,problem/* distinct */.d)(problems), renames);
            const stillBlocked = !(0,lint/* specOf */.rI)(root).spec || problems.some(({ blocking, node }) => blocking && base.differs(node.file.path));
            const silenced = new Set(result.silenced.map((problem) => (0,identity/* localIdentity */.s6)(problem)));
            // What can no longer be seen, or was only silenced, is not fixed.
            matches.push({
                ...matched,
                fixed: stillBlocked ? [] : matched.fixed.filter((problem) => !silenced.has((0,identity/* localIdentity */.s6)(problem))),
            });
            problems = matched.added;
        }
        if (!was && !base.paths.has(path))
            notes.push(`${(0,phrase/* quote */.hD)(path)} is not tracked by git, so there was nothing to compare it with and every finding in it is new.`);
        if (was && touched && comparesContracts) {
            const [before, after] = [(0,lint/* specOf */.rI)(was).spec, (0,lint/* specOf */.rI)(root).spec];
            const known = result.problems.length;
            if (before && after)
                contract.add(compareContracts(before, after, options.today), result);
            else
                notes.push(`Breaking changes in ${(0,phrase/* quote */.hD)(path)} are unknown: it could not be read in the ${after ? 'base, so every finding in it is new' : 'head'}.`);
            // The checks alone are what a fix is later proved against.
            problems = [...problems, ...result.problems.splice(known)];
        }
        shown.push({ result, problems });
    }
    const repairs = await provedRepairs(shown, policy, options);
    for (const root of comparesContracts ? deleted : []) {
        const result = new lint/* Findings */.Fv(root, policy);
        const { spec } = (0,lint/* specOf */.rI)(root);
        if (spec)
            contract.add([removedContract(spec, options.today)], result);
        shown.push({ result, problems: result.problems });
    }
    const approved = shown.some(({ problems }) => problems.some(({ operations }) => operations)) && (await options.isApproved?.());
    if (approved)
        notes.push(`The label ${(0,phrase/* quote */.hD)(policy.settings.approvalLabel)} lets the breaking changes pass.`);
    const total = (list) => (0,problem/* distinct */.d)(matches.flatMap((matched) => matched[list])).length;
    return (0,conclude/* conclude */.E)({
        policy,
        shown,
        notes: [...(options.notes ?? []), ...notes, ...contract.notes],
        baseline: options.scope === 'new' ? { existing: total('kept'), fixed: total('fixed') } : undefined,
        changes: contract.changes,
        silences: addedSilences(selected.filter(isTouched), former, renames),
        repairs,
        approved,
    });
}
/** Judges the head against the base or, without a base, on its own. */
async function review(revisions, policy, options) {
    const { head, base } = revisions;
    const needsRoots = !base || options.scope === 'all' || options.checkNamed;
    const needsAll = needsRoots || steeringNotes(policy, base).length > 0;
    const discovery = discover(revisions, policy.settings.files, needsAll ? undefined : (file) => mayReachChange(head, file, base));
    if (needsRoots)
        requireRoots(discovery);
    return base ? reviewChange(head, base, discovery, policy, options) : reviewAll(discovery, policy, options);
}
/** Compares two descriptions for breaking changes alone. */
function reviewContracts(was, is, policy, today) {
    const [before, after] = [was, is].map((root) => {
        (0,lint/* requireWithinLimits */.f4)(root);
        const { spec } = (0,lint/* specOf */.rI)(root);
        if (root.file.value === undefined)
            (0,config_settings/* requireWellFormed */.d9)(root.file);
        if (spec)
            return spec;
        throw new errors/* GuardError */.U$(`${(0,phrase/* quote */.hD)(root.file.path)} has no 'openapi' or 'swagger' version that is known, so its contract is unknown. Give the root file of a description`);
    });
    const result = new lint/* Findings */.Fv(is, policy);
    const contract = new ContractReview(policy);
    contract.add(compareContracts(before, after, today), result, true);
    return (0,conclude/* conclude */.E)({
        policy,
        shown: [{ result, problems: result.problems }],
        notes: contract.notes,
        changes: contract.changes,
    });
}

;// CONCATENATED MODULE: ./build/review/mend.js








/** Each round removes a problem, so this only stops two fixes that undo each other. */
const MAX_ROUNDS = 200;
/** Applies proved fixes in memory until no more apply. Nothing is written. */
async function mend(revisions, policy, unsafe) {
    const { roots, notes } = requireRoots(discover(revisions, policy.settings.files));
    roots.forEach(lint/* requireWithinLimits */.f4);
    let results = [];
    for (const root of roots)
        results.push(await (0,lint/* lint */.u8)(root, policy));
    const originals = new Map();
    const edited = new Map();
    const applied = [];
    for (let round = 0; round < MAX_ROUNDS; round++) {
        const offered = repairsFor((0,problem/* distinct */.d)(results.flatMap(({ problems }) => problems)), unsafe).filter(({ fix }) => fix.edits.every(({ file }) => !(0,tree/* isInstalled */.j$)(file.path)));
        // A safe fix may remove the reason for a guess, and a fix that uncovers text may remove the reason for another.
        const stages = (0,collections/* groupBy */.$z)(offered, ({ fix }) => (fix.safe ? 0 : 2) + (fix.uncovers ? 0 : 1));
        let groups = [];
        for (let stage = 0; stage < 4 && groups.length === 0; stage++)
            groups = await prove(results, stages.get(stage) ?? [], policy);
        let [best] = groups;
        if (!best)
            break;
        if (groups.length > 1) {
            const repairs = compatible(groups.flatMap((group) => group.repairs));
            const trial = await attempt(results, repairs, policy);
            if (trial.sound)
                best = { repairs, trial };
        }
        for (const { fix, problems: [problem], } of best.repairs) {
            const [first] = fix.edits;
            if (first && problem)
                applied.push({
                    file: first.file.path,
                    line: first.file.lineOf(first.start),
                    title: fix.title,
                    rule: problem.rule,
                });
            for (const { file } of fix.edits)
                if (!originals.has(file.path))
                    originals.set(file.path, file);
        }
        for (const file of best.trial.files)
            edited.set(file.path, file);
        results = best.trial.results;
    }
    const files = [...originals].flatMap(([path, before]) => {
        const after = edited.get(path);
        return after && after.text !== before.text ? [{ before, after }] : [];
    });
    const shown = results.map((result) => ({ result, problems: result.problems }));
    return {
        files,
        applied: applied.sort((a, b) => (0,collections/* compareText */.n6)(a.file, b.file) || a.line - b.line),
        review: (0,conclude/* conclude */.E)({ policy, shown, notes }),
    };
}

;// CONCATENATED MODULE: ./build/review/local.js

















const todayInUtc = () => new Date().toISOString().slice(0, 10);
/** Files that the user names may lie in any repository, or in none. */
async function localPolicy({ head }, { given, allowFunctions }) {
    const config = given.config === undefined ? undefined : (0,review_revisions/* typedPath */.or)(head.tree.directory, given.config);
    const around = (path) => path?.startsWith('../') ? (0,review_revisions/* localRevisions */.g8)(head.tree.directory).filesFor(path) : head;
    const settings = (0,config_settings/* loadSettings */.M5)(around(config), { ...given, config });
    const rules = around(settings.ruleset && (0,review_revisions/* typedPath */.or)(head.tree.directory, settings.ruleset));
    return loadPolicy(settings, rules, allowFunctions ? rules : undefined);
}
async function checkLocal(request, base) {
    const revisions = (0,review_revisions/* localRevisions */.g8)(request.cwd, base);
    const policy = await localPolicy(revisions, request);
    return review(revisions, policy, {
        scope: policy.settings.scope,
        today: request.today ?? todayInUtc(),
        checkNamed: true,
    });
}
/** A path on disk, or `REVISION:path`. */
function rootAt({ head, filesFor }, typed) {
    const { directory } = head.tree;
    const [, revision, stored] = (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(directory, typed)) ? [] : (/^([^:]{2,}):(.+)$/.exec(typed) ?? []);
    const top = (0,work_tree/* repositoryOf */._M)(directory);
    const path = (0,review_revisions/* typedPath */.or)(directory, stored ?? typed);
    if (revision === undefined || top === undefined)
        return { files: filesFor(path), file: filesFor(path).require(revision === undefined ? path : typed, 'spec') };
    const git = new source_git/* Git */.T(top);
    const commit = git.commit(revision);
    if (!commit)
        throw new errors/* GuardError */.U$(`this clone has no revision ${(0,phrase/* quote */.hD)(revision)}. Fetch it first, or correct the name`);
    const tree = new git_tree/* GitTree */.x(git, commit, directory);
    const files = new source_files/* Files */.s(tree.expect(() => tree.list()));
    return { files, file: files.require(path, `spec in ${(0,phrase/* quote */.hD)(revision)} at`) };
}
async function diffLocal(request, old, now) {
    const revisions = (0,review_revisions/* localRevisions */.g8)(request.cwd);
    // A team's rules play no part here, but the settings may name them.
    const settings = (0,config_settings/* loadSettings */.M5)(revisions.head, request.given);
    const rules = settings.rules.filter(({ id }) => settings.ruleset === undefined || (0,finding/* isBreaking */.ER)({ rule: id }));
    const policy = new config_policy/* Policy */.P({ ...settings, rules, breaking: settings.breaking === 'off' ? 'info' : settings.breaking });
    return reviewContracts(rootAt(revisions, old), rootAt(revisions, now), policy, request.today ?? todayInUtc());
}
async function fixLocal(request, { unsafe = false, dryRun = false }) {
    const revisions = (0,review_revisions/* localRevisions */.g8)(request.cwd);
    const mended = await mend(revisions, await localPolicy(revisions, request), unsafe);
    const contents = mended.files.map(({ after }) => [(0,external_node_path_.resolve)(revisions.head.tree.directory, after.path), (0,decode/* encode */.lF)(after.text, after.encoding)]);
    if (!dryRun)
        (0,write/* writeAtomically */.v)(new Map(contents));
    return mended;
}


/***/ }),

/***/ 8762:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ rangeOf),
/* harmony export */   d: () => (/* binding */ distinct)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7129);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1633);
/* harmony import */ var _source_node_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6726);



const rangeOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .perObject */ .F3)(({ range, node, part }) => range ?? node.file.rangeOf((0,_source_node_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)(node), part));
/** Drops what is reported twice in one place: by several specs, through several refs, or through YAML aliases. */
function distinct(problems) {
    const alike = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(problems, ({ rule, node, message }) => `${rule}\0${node.file.realPath}\0${message}`);
    return [...alike.values()].flatMap((group) => {
        if (group.length === 1)
            return group;
        // Without an alias, a place in the text has one path, and no position need be worked out.
        const shared = group.some(({ node, range }) => range ?? hasAliases(node.file));
        const places = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(group, (problem) => (shared ? rangeOf(problem).start : (0,_source_node_js__WEBPACK_IMPORTED_MODULE_1__/* .toPointer */ .rb)((0,_source_node_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)(problem.node))));
        return [...places.values()].flatMap((same) => {
            const [first] = (0,_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .errorsFirst */ .wz)(same);
            return first?.operations && same.length > 1
                ? [{ ...first, operations: [...new Set(same.flatMap(({ operations }) => operations ?? []))] }]
                : (first ?? []);
        });
    });
}
const hasAliases = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .perObject */ .F3)((file) => !/\.json$/i.test(file.path) && /[\s[,]&\S/.test(file.text));


/***/ }),

/***/ 4135:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g8: () => (/* binding */ localRevisions),
/* harmony export */   or: () => (/* binding */ typedPath)
/* harmony export */ });
/* unused harmony export baseAt */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(7129);
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(9079);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9473);
/* harmony import */ var _source_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4983);
/* harmony import */ var _source_git_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7169);
/* harmony import */ var _source_git_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5334);
/* harmony import */ var _source_tree_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3366);
/* harmony import */ var _source_work_tree_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(980);










/** `headCommit` is given when the head is read from git, and not from the disk. */
function baseAt(git, commit, head, headCommit) {
    const difference = git.difference(commit, headCommit);
    const tree = new _source_git_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .GitTree */ .x(git, commit, head.tree.directory, difference.blobs);
    const paths = new Set([...difference.paths].map((path) => tree.fromTop(path)));
    tree.expect(() => [...difference.blobs.keys()].filter(_source_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .isDataFile */ .vM).map((path) => tree.fromTop(path)));
    // A symlink or a submodule that changed stands for all that is below it.
    const isListed = (path) => {
        for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1))
            if (paths.has(path.slice(0, end)))
                return true;
        return false;
    };
    const tracked = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .RZ)(() => git.tracked());
    // Installed packages and submodules are in no commit of this repository, yet they are no part of the change.
    const isUntracked = (path) => headCommit === undefined && !(tracked().has(tree.toTop(path)) || (0,_source_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .isInstalled */ .j$)(path) || tree.inSubmodule(path));
    const differs = (path) => {
        if (isListed(path))
            return true;
        const file = head.open(path);
        if (typeof file === 'string')
            return false;
        return (file.realPath !== path && isListed(file.realPath)) || isUntracked(file.realPath);
    };
    return {
        files: new _source_files_js__WEBPACK_IMPORTED_MODULE_3__/* .Files */ .s(tree, (path) => (differs(path) ? undefined : head.open(path))),
        paths,
        renames: new Map([...difference.renames].map(([now, was]) => [tree.fromTop(now), tree.fromTop(was)])),
        differs,
    };
}
/** The files on disk around `cwd`, and with `revision` their merge base with it. */
function localRevisions(cwd, revision) {
    const directory = (0,_source_work_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .realDirectory */ .Ut)(cwd);
    const top = (0,_source_work_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .repositoryOf */ ._M)(directory);
    const byBoundary = new Map();
    const within = (boundary) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .remember */ .kY)(byBoundary, boundary, () => new _source_files_js__WEBPACK_IMPORTED_MODULE_3__/* .Files */ .s((0,_source_work_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .workTree */ ._E)(directory, boundary)));
    const filesFor = (path) => within((0,_source_work_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .repositoryOf */ ._M)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, path))));
    if (revision === undefined)
        return { head: within(top), filesFor };
    if (top === undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GuardError */ .U$(`'${directory}' is not in a git repository, so there is no base to compare with. Run inside one, or use 'oas-guard diff'`);
    const git = new _source_git_js__WEBPACK_IMPORTED_MODULE_5__/* .Git */ .T(top);
    const commit = git.commit(revision);
    if (!commit)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GuardError */ .U$(`cannot read the base ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(revision)}: this clone has no such revision. Fetch it first, or correct the name`);
    const mergeBase = git.mergeBase(commit, 'HEAD') ?? (git.parents('HEAD').includes(commit) ? commit : undefined);
    if (!mergeBase)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GuardError */ .U$(`cannot read the base ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(revision)}: this clone shows no history that it shares with HEAD. Run 'git fetch --unshallow'`);
    const head = new _source_files_js__WEBPACK_IMPORTED_MODULE_3__/* .Files */ .s((0,_source_git_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .withSparseFiles */ .M)((0,_source_work_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .workTree */ ._E)(directory, top), git));
    return { head, filesFor: () => head, base: baseAt(git, mergeBase, head) };
}
/** A path that a user typed, as the tree spells it. Symlinked folders on the way to a repository are resolved. */
function typedPath(directory, typed) {
    const path = (0,_source_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .normalise */ .j7)(directory, (0,_source_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .toPosix */ .d7)(typed));
    if (!path.startsWith('../'))
        return path;
    try {
        const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, typed);
        return (0,_source_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .normalise */ .j7)(directory, `${(0,_source_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .toPosix */ .d7)(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(absolute)))}/${node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(path)}`);
    }
    catch {
        return path;
    }
}


/***/ }),

/***/ 6952:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  loadTeamRules: () => (/* binding */ loadTeamRules)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/base/collections.js
var collections = __nccwpck_require__(7129);
// EXTERNAL MODULE: ./build/base/phrase.js
var phrase = __nccwpck_require__(9079);
// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
// EXTERNAL MODULE: ./build/base/near-miss.js
var near_miss = __nccwpck_require__(7025);
// EXTERNAL MODULE: ./build/openapi/version.js
var version = __nccwpck_require__(1999);
// EXTERNAL MODULE: ./build/source/node.js
var source_node = __nccwpck_require__(6726);
// EXTERNAL MODULE: ./build/source/value.js
var source_value = __nccwpck_require__(3357);
// EXTERNAL MODULE: ./build/validation/violations.js + 3 modules
var violations = __nccwpck_require__(8504);
;// CONCATENATED MODULE: ./build/ruleset/format.js







/** The error for a fault in a ruleset, with its file and line. */
function faulty(node, cause) {
    return new errors/* GuardError */.U$(`${node.file.path}:${(0,source_node/* lineOf */.cA)(node)}: ${cause}`);
}
/** Throws unless a part of a ruleset fits `schema`. */
function requireFit(node, schema, value = node.value) {
    const [violation] = (0,violations/* violations */.x)(value, schema, {}, '7');
    if (!violation)
        return;
    const { path, keyword, predicate, wanted = [] } = violation;
    const at = (0,source_node/* descend */.Xn)(node, path).node;
    const name = at.parent ? (0,phrase/* quote */.hD)(at.key) : 'the ruleset';
    if (keyword === 'enum')
        throw faulty(at, `${name} must be ${(0,phrase/* oneOf */.yL)(wanted)}; found ${(0,phrase/* show */.WU)(at.value)}`);
    const keys = Object.keys(schema.properties ?? {});
    const hint = keyword === 'false' && path.length === 1
        ? `; ${(0,near_miss/* suggest */.ZA)(String(at.key), keys, `the keys are ${keys.join(', ')}`)}`
        : '';
    throw faulty(at, `${name} ${predicate}${hint}`);
}
const fields = (properties, required = []) => ({
    type: 'object',
    properties,
    required,
    patternProperties: { '^x-': {} },
    additionalProperties: false,
});
const format_text = { type: 'string' };
const texts = { type: 'array', items: format_text };
const map = { type: 'object' };
const shared = {
    extends: { type: ['string', 'array'] },
    rules: map,
    aliases: map,
    formats: texts,
    parserOptions: map,
};
const RULESET_FORM = fields({
    ...shared,
    overrides: { type: 'array' },
    functions: texts,
    functionsDir: format_text,
    description: format_text,
    documentationUrl: format_text,
    $schema: format_text,
});
const OVERRIDE_FORM = fields({ ...shared, files: { ...texts, minItems: 1 } }, ['files']);
const RULE_FORM = fields({
    given: { type: ['string', 'array'], items: format_text, minItems: 1 },
    then: { type: ['object', 'array'], minItems: 1 },
    message: format_text,
    description: format_text,
    severity: {},
    recommended: { type: 'boolean' },
    resolved: { type: 'boolean' },
    formats: texts,
    documentationUrl: format_text,
    tags: texts,
    type: format_text,
    extensions: map,
}, ['given', 'then']);
const THEN_FORM = fields({ field: format_text, function: format_text, functionOptions: {} }, ['function']);
const SPECTRAL_LEVELS = new Map([
    ['error', 'error'],
    ['warn', 'warning'],
    ['info', 'info'],
    ['hint', 'info'],
    ['off', 'off'],
    [0, 'error'],
    [1, 'warning'],
    [2, 'info'],
    [3, 'info'],
    [-1, 'off'],
    [true, 'on'],
    [false, 'off'],
]);
function levelIn(node) {
    const level = SPECTRAL_LEVELS.get(node.value);
    if (!level)
        throw faulty(node, `the severity must be 'error', 'warn', 'info', 'hint' or 'off'; found ${(0,phrase/* show */.WU)(node.value)}`);
    return level;
}
/** The OpenAPI versions among a list of formats. Undefined if there is no list, which means all. */
function versionsIn(formats) {
    if (formats.value === undefined)
        return undefined;
    return (0,source_node/* children */.Y_)(formats).flatMap((format) => {
        const [, major, minor] = /^oas([23])(?:[._](\d))?$/.exec((0,source_value/* asText */.e1)(format.value)) ?? [];
        if (major)
            return version/* VERSIONS */.S8.filter((version) => version.startsWith(`${major}.${minor ?? ''}`));
        if (/^(aas|asyncapi|arazzo|json-?schema)/i.test((0,source_value/* asText */.e1)(format.value)))
            return [];
        throw faulty(format, `${(0,phrase/* show */.WU)(format.value)} is not a format; use 'oas2', 'oas3', 'oas3_0', 'oas3_1' or 'oas3_2'`);
    });
}
/** A node that may hold one item or a list of them. */
function oneOrMany(node) {
    return node.value === undefined ? [] : (0,source_value/* isList */.Lv)(node.value) ? (0,source_node/* children */.Y_)(node) : [node];
}

;// CONCATENATED MODULE: external "node:module"
const external_node_module_namespaceObject = require("node:module");
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __nccwpck_require__(714);
// EXTERNAL MODULE: ./node_modules/@cfworker/json-schema/dist/esm/dereference.js
var dereference = __nccwpck_require__(1176);
// EXTERNAL MODULE: ./build/source/git-tree.js
var git_tree = __nccwpck_require__(7169);
// EXTERNAL MODULE: ./build/source/edit.js
var edit = __nccwpck_require__(778);
// EXTERNAL MODULE: ./build/validation/dialect.js
var dialect = __nccwpck_require__(2508);
;// CONCATENATED MODULE: ./build/ruleset/core-functions.js








const object = (properties, required = [], minProperties = 0) => ({
    type: 'object',
    properties,
    required,
    minProperties,
    additionalProperties: false,
});
const complain = (broken, message) => (broken ? [{ message }] : []);
const simple = (holds, must) => ({
    create: () => ({ value, name }) => holds(value) ? [] : [{ message: `${name} must ${must}` }],
});
/** Spectral also takes a pattern as `/source/flags`. */
function toRegex(pattern) {
    if (typeof pattern !== 'string')
        return undefined;
    const [, source = pattern, flags = ''] = /^\/(.+)\/([a-z]*)$/.exec(pattern) ?? [];
    try {
        return new RegExp(source, flags.replace(/[gy]/g, ''));
    }
    catch (error) {
        throw new errors/* GuardError */.U$(`the pattern ${(0,phrase/* quote */.hD)(pattern)} does not compile: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function casingPattern({ type, disallowDigits, separator }) {
    const digits = disallowDigits === true ? '' : '0-9';
    const [lower, upper] = [`[a-z${digits}]`, `[A-Z${digits}]`];
    // A capital starts a word, so another may not follow it.
    const humps = `(?:${lower}|[A-Z](?=${lower}|$))*`;
    const words = {
        flat: `[a-z]${lower}*`,
        camel: `[a-z]${humps}`,
        pascal: `[A-Z]${humps}`,
        kebab: `[a-z]${lower}*(?:-${lower}+)*`,
        cobol: `[A-Z]${upper}*(?:-${upper}+)*`,
        snake: `[a-z]${lower}*(?:_${lower}+)*`,
        macro: `[A-Z]${upper}*(?:_${upper}+)*`,
    };
    const word = (0,source_value/* asText */.e1)(words[(0,source_value/* asText */.e1)(type)]);
    if (!(0,source_value/* isObject */.Gv)(separator))
        return new RegExp(`^${word}$`);
    const mark = (0,source_value/* asText */.e1)(separator.char).replace(/[^\w]/g, '\\$&');
    return new RegExp(separator.allowLeading === true
        ? `^(?:${mark}|${mark}?${word}(?:${mark}${word})*)$`
        : `^${word}(?:${mark}${word})*$`);
}
function isOutOfOrder(a, b) {
    const numeric = [a, b].every((item) => item !== '' && !Number.isNaN(Number(item)));
    return numeric ? Number(a) > Number(b) : (0,source_value/* asText */.e1)(a).localeCompare((0,source_value/* asText */.e1)(b), 'en') > 0;
}
function alphabetical({ keyedBy }) {
    return ({ value, cursor, name }) => {
        if (typeof value !== 'object' || value === null)
            return [];
        // JavaScript puts keys such as status codes in order by itself, so the order comes from the text.
        const keys = (0,source_value/* isList */.Lv)(value)
            ? [...value.keys()]
            : ((0,edit/* written */.Mp)(cursor.node)?.entry.entries.map(({ key }) => key) ?? Object.keys(value));
        const sortKey = (key) => typeof keyedBy === 'string'
            ? (0,source_value/* own */.ZV)(cursor.view.step(cursor, key).node.value, keyedBy)
            : (0,source_value/* isList */.Lv)(value)
                ? value[Number(key)]
                : key;
        const items = keys.map(sortKey);
        if (items.length < 2)
            return [];
        if (!items.every((item) => typeof item === 'string' || typeof item === 'number'))
            return [{ message: `${name} must hold strings or numbers to be put in order` }];
        const at = items.findIndex((item, index) => index + 1 < items.length && isOutOfOrder(item, items[index + 1]));
        return at < 0
            ? []
            : [
                {
                    message: `${(0,phrase/* show */.WU)(items[at])} must be placed after ${(0,phrase/* show */.WU)(items[at + 1])}`,
                    path: keyedBy === undefined ? keys.slice(at, at + 1) : [],
                },
            ];
    };
}
const choice = (exclusive) => ({
    options: object({ properties: { type: 'array', items: { type: 'string' }, minItems: 2 } }, ['properties']),
    create: ({ properties }) => ({ value }) => {
        if (!(0,source_value/* isObject */.Gv)(value))
            return [];
        const present = (0,source_value/* strings */.P$)(properties).filter((key) => (0,source_value/* own */.ZV)(value, key) !== undefined);
        if (present.length === 0)
            return [{ message: `one of ${(0,phrase/* oneOf */.yL)((0,source_value/* strings */.P$)(properties))} must be defined` }];
        return complain(exclusive && present.length > 1, `only one of ${(0,phrase/* series */.Ul)(present.map(phrase/* quote */.hD), 'and')} may be defined`);
    },
});
const DRAFTS = new Map([
    ['draft4', '4'],
    ['draft6', '7'],
    ['draft7', '7'],
    ['draft2019-09', '2019-09'],
    ['draft2020-12', '2020-12'],
]);
/** A copy that the validator may mark, with patterns that its Unicode mode takes. */
function prepared(schema) {
    if ((0,source_value/* isList */.Lv)(schema))
        return schema.map(prepared);
    if (!(0,source_value/* isObject */.Gv)(schema))
        return schema;
    return Object.fromEntries(Object.entries(schema).map(([key, value]) => {
        if (key !== 'pattern' || typeof value !== 'string')
            return [key, prepared(value)];
        const pattern = (0,dialect/* unicodePattern */.g)(value);
        if (pattern === undefined)
            throw new errors/* GuardError */.U$(`the pattern ${(0,phrase/* quote */.hD)(value)} does not compile`);
        return [key, pattern];
    }));
}
function schemaFunction({ schema, dialect, allErrors }) {
    const copy = prepared(schema);
    const declared = /draft-?0?([467])|(2019-09|2020-12)/.exec(String(copy.$schema));
    const draft = DRAFTS.get((0,source_value/* asText */.e1)(dialect)) ?? DRAFTS.get(`draft${declared?.[1] ?? declared?.[2]}`) ?? '7';
    const lookup = (0,dereference/* dereference */.DS)(copy);
    return (target) => {
        if (target.value === undefined)
            return [{ message: `${target.name} must exist` }];
        return (0,violations/* violations */.x)(target.plain(), copy, lookup, draft)
            .slice(0, allErrors === true ? undefined : 1)
            .map(({ path, predicate }) => ({
            path,
            message: `${path.length > 0 ? (0,phrase/* quote */.hD)(path.at(-1) ?? '') : target.name} ${predicate}`,
        }));
    };
}
const referredTo = (0,collections/* perObject */.F3)((spec) => new Set(spec.walked.refs.flatMap(({ resolution }) => (resolution.kind === 'found' ? [resolution.node.value] : []))));
const limit = { type: 'number' };
/** Like Spectral's, each passes over a value of a type that it has nothing to say about. */
const CORE_FUNCTIONS = new Map([
    ['truthy', simple(Boolean, 'be truthy')],
    ['falsy', simple((value) => !value, 'be falsy')],
    ['defined', simple((value) => value !== undefined, 'be defined')],
    ['undefined', simple((value) => value === undefined, 'be undefined')],
    [
        'pattern',
        {
            options: object({ match: { type: 'string' }, notMatch: { type: 'string' } }, [], 1),
            create(options) {
                const [match, notMatch] = [toRegex(options.match), toRegex(options.notMatch)];
                return ({ value }) => typeof value !== 'string'
                    ? []
                    : [
                        ...(match && !match.test(value)
                            ? [{ message: `${(0,phrase/* show */.WU)(value)} must match the pattern ${(0,phrase/* show */.WU)(options.match)}` }]
                            : []),
                        ...(notMatch?.test(value)
                            ? [{ message: `${(0,phrase/* show */.WU)(value)} must not match the pattern ${(0,phrase/* show */.WU)(options.notMatch)}` }]
                            : []),
                    ];
            },
        },
    ],
    [
        'casing',
        {
            options: object({
                type: { enum: ['flat', 'camel', 'pascal', 'kebab', 'cobol', 'snake', 'macro'] },
                disallowDigits: { type: 'boolean' },
                separator: object({ char: { type: 'string', minLength: 1, maxLength: 1 }, allowLeading: { type: 'boolean' } }, ['char']),
            }, ['type']),
            create(options) {
                const pattern = casingPattern(options);
                return ({ value }) => complain(typeof value === 'string' && value !== '' && !pattern.test(value), `${(0,phrase/* show */.WU)(value)} must be ${(0,source_value/* asText */.e1)(options.type)} case`);
            },
        },
    ],
    [
        'length',
        {
            options: object({ min: limit, max: limit }, [], 1),
            create: ({ min = -Infinity, max = Infinity }) => ({ value, name }) => {
                if (value === undefined || value === null || typeof value === 'boolean')
                    return [];
                const size = typeof value === 'number' ? value : typeof value === 'string' ? value.length : Object.keys(value).length;
                return [
                    ...complain(size < Number(min), `${name} must not be shorter than ${(0,phrase/* show */.WU)(min)}`),
                    ...complain(size > Number(max), `${name} must not be longer than ${(0,phrase/* show */.WU)(max)}`),
                ];
            },
        },
    ],
    [
        'enumeration',
        {
            options: object({ values: { type: 'array', items: { type: ['string', 'number', 'boolean', 'null'] } } }, [
                'values',
            ]),
            create: ({ values }) => ({ value }) => (0,source_value/* isList */.Lv)(values) &&
                value !== undefined &&
                (typeof value !== 'object' || value === null) &&
                !values.includes(value)
                ? [{ message: `${(0,phrase/* show */.WU)(value)} must be one of ${(0,phrase/* oneOf */.yL)(values)}` }]
                : [],
        },
    ],
    ['alphabetical', { options: object({ keyedBy: { type: 'string' } }), create: alphabetical }],
    ['xor', choice(true)],
    ['or', choice(false)],
    [
        'schema',
        {
            options: object({ schema: { type: 'object' }, dialect: { enum: ['auto', ...DRAFTS.keys()] }, allErrors: { type: 'boolean' } }, ['schema']),
            create: schemaFunction,
        },
    ],
    [
        'unreferencedReusableObject',
        {
            options: object({ reusableObjectsLocation: { type: 'string', pattern: '^#' } }, ['reusableObjectsLocation']),
            create: () => ({ value, cursor }) => Object.entries((0,source_value/* isObject */.Gv)(value) ? value : {})
                .filter(([, item]) => !referredTo(cursor.view.spec).has(item))
                .map(([key]) => ({ message: `nothing refers to ${(0,phrase/* quote */.hD)(key)}`, path: [key] })),
        },
    ],
]);

;// CONCATENATED MODULE: ./build/ruleset/js-functions.js










function createRulesetFunction({ input, errorOnInvalidInput }, run) {
    const schema = (0,source_value/* isObject */.Gv)(input) ? JSON.parse(JSON.stringify(input)) : undefined;
    const lookup = schema && (0,dereference/* dereference */.DS)(schema);
    return (value, options, context) => {
        const [fault] = schema && lookup
            ? value === undefined
                ? [{ predicate: 'must exist' }]
                : (0,violations/* violations */.x)(value, schema, lookup, '7')
            : [];
        if (!fault)
            return run(value, options, context);
        return errorOnInvalidInput === true ? [{ message: `the value ${fault.predicate}` }] : undefined;
    };
}
/** The parts of Spectral's packages that functions import, so that those need not be installed. */
function builtIn(name) {
    if (name === '@stoplight/spectral-core')
        return { createRulesetFunction };
    if (name !== '@stoplight/spectral-functions')
        return undefined;
    const wrap = (core) => (value, options, context) => {
        const target = { value, plain: () => value, cursor: cursors.get(context), name: 'the value' };
        return core
            .create((0,source_value/* isObject */.Gv)(options) ? options : {})(target)
            .map(({ message, path = [] }) => ({ message, path: [...context.path, ...path] }));
    };
    return Object.fromEntries([...CORE_FUNCTIONS].map(([key, core]) => [key, wrap(core)]));
}
const cursors = new WeakMap();
function contextFor(cursor, path, rule) {
    const { view } = cursor;
    const { root } = view.spec;
    const document = { source: root.file.path, data: root.value };
    const documentInventory = {
        document,
        unresolved: root.value,
        get resolved() {
            return view.plain(root);
        },
    };
    const context = { path, rule, document, documentInventory };
    cursors.set(context, cursor);
    return context;
}
/** Loads functions from one revision. Every file that they import by a relative path comes from that revision too. */
async function functionLoader(code) {
    const { transform } = await __nccwpck_require__.e(/* import() */ 413).then(__nccwpck_require__.t.bind(__nccwpck_require__, 2413, 19));
    const fromCommit = code.tree instanceof git_tree/* GitTree */.x;
    const modules = new Map();
    const load = (stem) => {
        const file = ['', '.js', '.mjs', '.cjs', '.json', '/index.js']
            .map((ending) => code.open(stem + ending))
            .find((found) => typeof found !== 'string');
        if (!file) {
            const remedy = fromCommit
                ? 'Functions are loaded from the base revision: merge the file before a rule uses it'
                : "Correct the name, or set 'functionsDir'";
            throw new errors/* GuardError */.U$(`there is no file ${(0,phrase/* quote */.hD)(external_node_path_.posix.extname(stem) ? stem : `${stem}.js`)}. ${remedy}`);
        }
        if (file.path.endsWith('.json'))
            return file.value;
        let module = modules.get(file.path);
        if (module)
            return module.exports;
        modules.set(file.path, (module = { exports: {} }));
        const absolute = (0,external_node_path_.resolve)(code.tree.directory, file.path);
        const require = (name) => {
            if (name.startsWith('.'))
                return load(code.resolve(file, name));
            // A pull request decides what is in node_modules.
            if (fromCommit && !builtIn(name) && !external_node_module_namespaceObject.isBuiltin(name))
                throw new errors/* GuardError */.U$(`it imports the package ${(0,phrase/* quote */.hD)(name)}, which is not part of the base revision. Bundle it into the function's file`);
            return builtIn(name) ?? Reflect.get(external_node_module_namespaceObject, 'createRequire')(absolute)(name);
        };
        const source = transform(file.text, { transforms: ['imports'], filePath: file.path }).code;
        (0,external_node_vm_.compileFunction)(source, ['module', 'exports', 'require'], { filename: absolute })(module, module.exports, require);
        return module.exports;
    };
    return (path) => {
        const exported = load(path);
        const run = typeof exported === 'function' ? exported : exported?.default;
        if (typeof run !== 'function')
            throw new errors/* GuardError */.U$('its file has no function as its default export');
        return run;
    };
}

// EXTERNAL MODULE: ./build/config/schema.js + 1 modules
var schema = __nccwpck_require__(9397);
// EXTERNAL MODULE: ./build/config/settings.js
var settings = __nccwpck_require__(4318);
// EXTERNAL MODULE: ./build/openapi/resolver.js
var resolver = __nccwpck_require__(1353);
// EXTERNAL MODULE: ./build/source/globs.js
var globs = __nccwpck_require__(391);
// EXTERNAL MODULE: ./build/source/tree.js
var tree = __nccwpck_require__(3366);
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

// EXTERNAL MODULE: ./build/openapi/schemas.js
var schemas = __nccwpck_require__(3267);
// EXTERNAL MODULE: ./build/base/deadline.js
var deadline = __nccwpck_require__(8606);
// EXTERNAL MODULE: ./build/openapi/spec.js
var spec = __nccwpck_require__(9804);
// EXTERNAL MODULE: ./build/source/parsed.js
var parsed = __nccwpck_require__(4335);
;// CONCATENATED MODULE: ./build/ruleset/view.js





/** A spec with or without its refs followed. Nothing is copied until a function needs a plain value. */
class View {
    /** `resolver` is the view's own, because Spectral also follows refs in examples and extensions. */
    constructor(spec, resolver) {
        this.spec = spec;
        this.resolver = resolver;
        this.ends = new Map();
        this.plains = new Map();
        this.root = { node: spec.root, written: spec.root, parent: undefined, view: this };
    }
    step(parent, key) {
        const written = (0,source_node/* child */.jf)(parent.node, (0,source_value/* isList */.Lv)(parent.node.value) && /^\d+$/.test(String(key)) ? Number(key) : key);
        return { node: this.follow(written), written, parent, view: this };
    }
    /** Follows `path` as far as it exists. */
    descend(from, path) {
        let cursor = from;
        let found = 0;
        for (const key of path) {
            if ((0,source_value/* own */.ZV)(cursor.node.value, key) === undefined)
                break;
            cursor = this.step(cursor, key);
            found++;
        }
        return { cursor, rest: path.slice(found) };
    }
    /** Whether a ref leads nowhere that is known, so that nothing can be said about what it lacks. */
    isUnknown({ node }) {
        return !!this.resolver && this.spec.walked.refByHolder.has(node.value);
    }
    /** The value with its refs replaced. A ref back into itself stays a ref, so that a function that recurses ends. */
    plain(node, open = new Set()) {
        const target = this.follow(node);
        const { value } = target;
        if (!this.resolver || typeof value !== 'object' || value === null)
            return value;
        if (open.has(value) || open.size > parsed/* MAX_DEPTH */.lr)
            return node.value;
        return (0,collections/* remember */.kY)(this.plains, value, () => {
            open.add(value);
            const entries = (0,source_node/* children */.Y_)(target).map((inner) => [inner.key, this.plain(inner, open)]);
            open.delete(value);
            return (0,source_value/* isList */.Lv)(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
        });
    }
    follow(start) {
        if (!this.resolver || !(0,spec/* isRef */.i9)(start.value))
            return start;
        const chain = new Set();
        let node = start;
        while ((0,spec/* isRef */.i9)(node.value) && typeof node.value.$ref === 'string' && !chain.has(node.value)) {
            const known = this.ends.get(node.value);
            chain.add(node.value);
            const site = this.spec.walked.refByHolder.get(node.value);
            const resolution = known ? undefined : (site?.resolution ?? this.resolver.resolve(node, node.value.$ref, true));
            if (known)
                node = known;
            if (resolution?.kind !== 'found')
                break;
            node = resolution.node;
        }
        for (const holder of chain)
            this.ends.set(holder, node);
        return node;
    }
}
function cursorPath(cursor) {
    const path = [];
    for (let at = cursor; at.parent; at = at.parent)
        path.push(at.written.key);
    return path.reverse();
}

;// CONCATENATED MODULE: ./build/ruleset/filter.js






// A filter is interpreted from its syntax tree, never compiled. It can read the document's own keys and call the
// methods that are listed here, and so has no way to reach a constructor or a global.
/** An object or a list of the document. Wrapped, so that no operator can coerce it and refs are followed on access. */
class Place {
    constructor(cursor) {
        this.cursor = cursor;
    }
}
function valueAt(cursor) {
    const value = cursor?.node.value;
    return cursor && typeof value === 'object' && value !== null ? new Place(cursor) : value;
}
const raw = (value) => (value instanceof Place ? value.cursor.node.value : value);
/** What a value is to an operator. A list counts as its items joined, as in JavaScript. */
const primitive = (value) => {
    const inner = raw(value);
    return (0,source_value/* isList */.Lv)(inner) ? inner.map(primitive).join() : (0,source_value/* isObject */.Gv)(inner) ? '[object Object]' : inner;
};
const filter_text = (value) => (0,source_value/* asText */.e1)(primitive(value));
function member(object, key) {
    const value = raw(object);
    if (key === 'length' && (typeof value === 'string' || (0,source_value/* isList */.Lv)(value)))
        return value.length;
    if (object instanceof Place)
        return valueAt(object.cursor.view.step(object.cursor, filter_text(key)));
    return typeof value === 'string' ? value[Number(key)] : (0,source_value/* isList */.Lv)(value) ? (0,source_value/* own */.ZV)(value, filter_text(key)) : undefined;
}
const patterns = new Map();
function search(subject, pattern) {
    const regex = pattern instanceof RegExp ? pattern : (0,collections/* remember */.kY)(patterns, filter_text(pattern), () => (0,deadline/* compilePattern */.Eb)(filter_text(pattern)));
    return regex && (typeof subject === 'string' || typeof subject === 'number')
        ? (0,deadline/* execInTime */.s6)(regex, String(subject))
        : null;
}
const onText = (method) => (subject, args) => typeof subject === 'string' || typeof subject === 'number' ? method(String(subject), args) : undefined;
const indexOf = (subject, [wanted]) => {
    const value = raw(subject);
    return (0,source_value/* isList */.Lv)(value) ? value.indexOf(wanted) : typeof value === 'string' ? value.indexOf(filter_text(wanted)) : undefined;
};
const range = (args) => [
    Number(args[0] ?? 0),
    args[1] === undefined ? undefined : Number(args[1]),
];
const METHODS = new Map([
    ['match', (subject, [pattern]) => search(subject, pattern)],
    ['test', (pattern, [subject]) => !!search(filter_text(subject), pattern)],
    ['indexOf', indexOf],
    ['includes', (subject, args) => Number(indexOf(subject, args)) >= 0],
    ['hasOwnProperty', (subject, [key]) => (0,source_value/* own */.ZV)(raw(subject), filter_text(key)) !== undefined],
    ['toString', filter_text],
    ['startsWith', onText((subject, [start]) => subject.startsWith(filter_text(start)))],
    ['endsWith', onText((subject, [end]) => subject.endsWith(filter_text(end)))],
    ['toLowerCase', onText((subject) => subject.toLowerCase())],
    ['toUpperCase', onText((subject) => subject.toUpperCase())],
    ['trim', onText((subject) => subject.trim())],
    ['split', onText((subject, [separator]) => subject.split(filter_text(separator)))],
    ['charAt', onText((subject, [at]) => subject.charAt(Number(at)))],
    ['slice', onText((subject, args) => subject.slice(...range(args)))],
    ['substring', onText((subject, args) => subject.substring(...range(args)))],
]);
/** The functions of RFC 9535. */
const FUNCTIONS = new Map([
    ['match', ([subject, pattern]) => !!search(subject, `^(?:${filter_text(pattern)})$`)],
    ['search', ([subject, pattern]) => !!search(subject, pattern)],
    [
        'length',
        ([subject]) => ((0,source_value/* isObject */.Gv)(raw(subject)) ? Object.keys(raw(subject)).length : member(subject, 'length')),
    ],
]);
const looselyEqual = (a, b) => a instanceof Place && b instanceof Place ? raw(a) === raw(b) : primitive(a) == primitive(b);
const numeric = (operate) => (a, b) => operate(primitive(a), primitive(b));
const OPERATORS = new Map([
    ['===', (a, b) => raw(a) === raw(b)],
    ['!==', (a, b) => raw(a) !== raw(b)],
    ['==', looselyEqual],
    ['!=', (a, b) => !looselyEqual(a, b)],
    ['<', numeric((a, b) => a < b)],
    ['<=', numeric((a, b) => a <= b)],
    ['>', numeric((a, b) => a > b)],
    ['>=', numeric((a, b) => a >= b)],
    ['+', numeric((a, b) => a + b)],
    ['-', numeric((a, b) => a - b)],
    ['*', numeric((a, b) => a * b)],
    ['/', numeric((a, b) => a / b)],
    ['%', numeric((a, b) => a % b)],
    ['~=', (a, b) => !!search(a, b)],
    ['in', (a, b) => ((0,source_value/* isList */.Lv)(raw(b)) ? Number(indexOf(b, [a])) >= 0 : (0,source_value/* own */.ZV)(raw(b), filter_text(a)) !== undefined)],
]);
const UNARY = new Map([
    ['!', (value) => !value],
    ['-', (value) => -Number(primitive(value))],
    ['+', (value) => Number(primitive(value))],
    ['void', () => undefined],
    ['typeof', (value) => typeof value],
]);
const bracketPath = (item) => `$${cursorPath(item)
    .map((key) => (typeof key === 'number' ? `[${key}]` : `['${key}']`))
    .join('')}`;
const NAMES = new Map([
    ['@', valueAt],
    ['@property', (item) => item.written.key],
    ['@parent', (item) => valueAt(item.parent?.parent)],
    ['@parentProperty', (item) => item.parent?.written.key],
    ['@path', bracketPath],
    ['@root', (item) => valueAt(item.view.root)],
    ['$', (item) => valueAt(item.view.root)],
    ['undefined', () => undefined],
]);
function lookUp(table, name, kind) {
    const found = table.get(name);
    if (found === undefined)
        throw new errors/* GuardError */.U$(`a filter cannot use the ${kind} ${(0,phrase/* quote */.hD)(name)}; it may use ${(0,phrase/* series */.Ul)([...table.keys()], 'and', 20)}`);
    return found;
}
/** Turns a filter into a test of an item, and adds the names that it uses to `used`. */
function compileFilter(expression, used) {
    const compile = (inner) => compileFilter(inner, used);
    const keyOf = ({ computed, property }) => !computed && property.type === 'Identifier' ? { type: 'Literal', value: property.name } : property;
    switch (expression.type) {
        case 'Literal':
            return () => expression.value;
        case 'Identifier':
            used.add(expression.name);
            return lookUp(NAMES, expression.name, 'name');
        case 'ArrayExpression': {
            const items = expression.elements.map(compile);
            return (item) => items.map((evaluate) => evaluate(item));
        }
        case 'MemberExpression': {
            const [object, key] = [compile(expression.object), compile(keyOf(expression))];
            return (item) => member(object(item), key(item));
        }
        case 'CallExpression': {
            const { callee } = expression;
            const args = compile({ type: 'ArrayExpression', elements: expression.arguments });
            if (callee.type === 'Identifier') {
                const call = lookUp(FUNCTIONS, callee.name, 'function');
                return (item) => call(args(item));
            }
            const key = callee.type === 'MemberExpression' ? keyOf(callee) : undefined;
            if (callee.type !== 'MemberExpression' || key?.type !== 'Literal')
                throw new errors/* GuardError */.U$('a filter can only call a method by its name');
            const [method, subject] = [lookUp(METHODS, (0,source_value/* asText */.e1)(key.value), 'method'), compile(callee.object)];
            return (item) => method(subject(item), args(item));
        }
        case 'UnaryExpression': {
            const [operate, argument] = [lookUp(UNARY, expression.operator, 'operator'), compile(expression.argument)];
            return (item) => operate(argument(item));
        }
        case 'BinaryExpression':
        case 'LogicalExpression': {
            const [left, right] = [compile(expression.left), compile(expression.right)];
            if (expression.operator === '&&')
                return (item) => left(item) && right(item);
            if (expression.operator === '||')
                return (item) => left(item) || right(item);
            const operate = lookUp(OPERATORS, expression.operator, 'operator');
            return (item) => operate(left(item), right(item));
        }
        case 'ConditionalExpression': {
            const [test, yes, no] = [compile(expression.test), compile(expression.consequent), compile(expression.alternate)];
            return (item) => (test(item) ? yes(item) : no(item));
        }
        default:
            throw new errors/* GuardError */.U$('a filter must be one expression');
    }
}

;// CONCATENATED MODULE: ./build/ruleset/query.js







/** A query that reads `@path` must follow every way to a value, and those can multiply beyond any use. */
const MAX_PATH_VISITS = 2_000_000;
const TYPE_TESTS = new Map([
    ['scalar', (value) => typeof value !== 'object' || value === null],
    ...['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'].map((type) => [type, (value) => (0,schemas/* hasType */.df)([type], value)]),
]);
function testOf(segment, used) {
    if (segment.type === 'ScriptFilterExpression')
        return compileFilter(segment.value, used);
    if (segment.type === 'AllParentExpression')
        return ({ node }) => typeof node.value === 'object' && node.value !== null;
    if (segment.type === 'CustomShorthandExpression') {
        const test = TYPE_TESTS.get(segment.value);
        if (!test)
            throw new errors/* GuardError */.U$(`${(0,phrase/* quote */.hD)(`@${segment.value}()`)} is not a type`);
        return ({ node }) => test(node.value);
    }
    if (segment.type !== 'SliceExpression')
        return undefined;
    const [start, end, stride] = segment.value;
    return ({ written: { key }, parent }) => {
        const length = (0,source_value/* isList */.Lv)(parent?.node.value) ? parent.node.value.length : 0;
        const [from, to] = [start, end].map((at) => (at < 0 ? Math.max(0, length + at) : at));
        return typeof key === 'number' && key >= from && key < to && (key - from) % stride === 0;
    };
}
/** Outside filters, Spectral allows blanks after the commas of a list, and takes `.[a]` as `[a]`. */
function tidy(path) {
    return path
        .trim()
        .replace(/\[\?\(.*?\)\](?=$|[.[~^])|'[^']*'|"[^"]*"|(,\s+)|((?<!\.)\.(?=\[))/g, (part, comma, dot) => (comma ? ',' : dot ? '' : part));
}
function compileQuery(path) {
    const query = { first: undefined, parents: 0, key: false, needs: 'value' };
    const used = new Set();
    let last;
    for (const segment of parser(tidy(path))) {
        if (segment.type === 'ParentExpression')
            query.parents++;
        else if (segment.type === 'KeyExpression')
            query.key = true;
        else {
            const keys = segment.type === 'MemberExpression' || segment.type === 'MultipleMemberExpression'
                ? new Set([segment.value].flat().map(String))
                : undefined;
            const step = {
                query,
                deep: segment.deep ?? segment.type === 'AllParentExpression',
                keys,
                test: testOf(segment, used),
                next: undefined,
            };
            if (last)
                last.next = step;
            else
                query.first = step;
            last = step;
        }
    }
    if (used.has('@path') || query.parents > 2)
        query.needs = 'path';
    else if (used.has('@parent') || used.has('@parentProperty') || query.parents > 0)
        query.needs = 'ref';
    return query;
}
function isInside(cursor) {
    for (let at = cursor.parent; at; at = at.parent)
        if (at.node.value === cursor.node.value)
            return true;
    return false;
}
/** Runs all the queries in one walk. A value that many refs lead to is entered once for each step that waits there. */
function runQueries(root, queries, onMatch) {
    const entered = new Map();
    let pathVisits = 0;
    const found = (query, cursor) => {
        let match = cursor;
        for (let level = 0; level < query.parents; level++)
            match = match?.parent;
        if (match)
            onMatch(query, match);
    };
    const isFirstTime = (cursor, step) => {
        const { needs } = step.query;
        if (needs === 'path') {
            if (++pathVisits > MAX_PATH_VISITS)
                throw new errors/* GuardError */.U$("a rule that uses '@path' has too many ways through the refs of this spec. Narrow its 'given', or set 'resolved: false'");
            return !isInside(cursor);
        }
        const steps = (0,collections/* remember */.kY)(entered, (needs === 'ref' ? cursor.written : cursor.node).value, () => new Set());
        return !steps.has(step) && !!steps.add(step);
    };
    const firsts = [];
    for (const query of queries) {
        if (query.first)
            firsts.push(query.first);
        else
            found(query, root);
    }
    const pending = [[root, firsts]];
    for (let entry = pending.pop(); entry; entry = pending.pop()) {
        const [cursor, steps] = entry;
        const { value } = cursor.node;
        for (const key of (0,source_value/* isList */.Lv)(value) ? value.keys() : Object.keys(value)) {
            const inner = (0,source_value/* own */.ZV)(value, key);
            const isContainer = typeof inner === 'object' && inner !== null;
            let item;
            const next = [];
            for (const step of steps) {
                if (isContainer && step.deep && !next.includes(step))
                    next.push(step);
                if (step.keys && !step.keys.has(String(key)))
                    continue;
                item ??= cursor.view.step(cursor, key);
                if (step.test && !step.test(item))
                    continue;
                if (!step.next)
                    found(step.query, item);
                else if (isContainer && !next.includes(step.next))
                    next.push(step.next);
            }
            if (next.length === 0)
                continue;
            const into = item ?? cursor.view.step(cursor, key);
            const waiting = into.node === into.written ? next : next.filter((step) => isFirstTime(into, step));
            if (waiting.length > 0 && typeof into.node.value === 'object' && into.node.value !== null)
                pending.push([into, waiting]);
        }
    }
}

;// CONCATENATED MODULE: ./build/ruleset/definition.js











function queryAt(node, path, { queries }) {
    try {
        return (0,collections/* remember */.kY)(queries, path, () => compileQuery(path));
    }
    catch (error) {
        throw faulty(node, `${(0,phrase/* quote */.hD)(path)} is not a valid JSONPath: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function expandAlias(given, version, around, trail = []) {
    const path = (0,source_value/* asText */.e1)(given.value);
    const [, name, suffix = ''] = /^#([\w-]+)([^]*)$/.exec(path) ?? [];
    if (name === undefined)
        return [path];
    const alias = around.aliases.get(name);
    if (!alias)
        throw faulty(given, `there is no alias ${(0,phrase/* quote */.hD)(name)}; ${(0,near_miss/* suggest */.ZA)(name, around.aliases.keys(), "define it under 'aliases'")}`);
    if (trail.includes(name))
        throw faulty(given, `the alias ${(0,phrase/* quote */.hD)(name)} refers to itself`);
    const target = (0,source_node/* children */.Y_)((0,source_node/* child */.jf)(alias, 'targets')).findLast((one) => versionsIn((0,source_node/* child */.jf)(one, 'formats'))?.includes(version) ?? true);
    const paths = (0,source_value/* isObject */.Gv)(alias.value) ? (target ? oneOrMany((0,source_node/* child */.jf)(target, 'given')) : []) : oneOrMany(alias);
    return paths
        .flatMap((inner) => expandAlias(inner, version, around, [...trail, name]))
        .map((expanded) => expanded + suffix);
}
function thenOf(node, around) {
    requireFit(node, THEN_FORM);
    const [name, field, options] = [
        (0,source_value/* asText */.e1)((0,source_value/* own */.ZV)(node.value, 'function')),
        (0,source_value/* own */.ZV)(node.value, 'field'),
        (0,source_node/* child */.jf)(node, 'functionOptions'),
    ];
    const declared = (0,source_value/* strings */.P$)((0,source_value/* own */.ZV)(around.ruleset.value, 'functions'));
    const core = declared.includes(name) ? undefined : CORE_FUNCTIONS.get(name);
    if (!core && !declared.includes(name)) {
        throw faulty((0,source_node/* child */.jf)(node, 'function'), `there is no function ${(0,phrase/* quote */.hD)(name)}; ${(0,near_miss/* suggest */.ZA)(name, [...CORE_FUNCTIONS.keys(), ...declared], "list your own under 'functions'")}`);
    }
    if (core?.options)
        requireFit(options, core.options, options.value ?? {});
    let run;
    try {
        const folder = (0,source_value/* strings */.P$)((0,source_value/* own */.ZV)(around.ruleset.value, 'functionsDir'))[0] ?? 'functions';
        run = core?.create((options.value ?? {})) ?? external_node_path_.posix.join(external_node_path_.posix.dirname(node.file.path), folder, name);
    }
    catch (error) {
        throw faulty(options, (0,errors/* messageOf */.bD)(error));
    }
    if (typeof field !== 'string' || field === '@key')
        return { node, field: field, options: options.value, run };
    const keys = [...field.matchAll(/\[(?:'([^']*)'|"([^"]*)"|([^\]]*))\]|([^.[]+)/g)].map((match) => match[1] ?? match[2] ?? match[3] ?? match[4] ?? '');
    return {
        node,
        field: /^\$($|[.[])/.test(field) ? queryAt((0,source_node/* child */.jf)(node, 'field'), field, around) : keys,
        options: options.value,
        run,
    };
}
/** Undefined for a rule that is only for other formats, such as AsyncAPI. */
function ruleAt(node, around) {
    requireFit(node, RULE_FORM);
    const id = String(node.key);
    const versions = versionsIn((0,source_node/* child */.jf)(node, 'formats')) ?? around.versions;
    if (versions?.length === 0)
        return undefined;
    const textAt = (holder, key) => (0,source_value/* strings */.P$)((0,source_value/* own */.ZV)(holder.value, key))[0];
    const severity = (0,source_node/* child */.jf)(node, 'severity');
    const level = severity.value === undefined ? 'warning' : levelIn(severity);
    const [message, description, page] = [
        textAt(node, 'message'),
        textAt(node, 'description'),
        textAt(around.ruleset, 'documentationUrl'),
    ];
    const queriesFor = (version) => oneOrMany((0,source_node/* child */.jf)(node, 'given')).flatMap((given) => expandAlias(given, version, around).map((path) => queryAt(given, path, around)));
    return {
        info: {
            id,
            custom: true,
            severity: level === 'on' || level === 'off' ? 'warning' : level,
            summary: (description ?? (message?.includes('{{') ? undefined : message) ?? id).trim().replace(/\s+/g, ' '),
            link: textAt(node, 'documentationUrl') ?? (page && `${page}#${id}`),
            versions,
        },
        enabled: level !== 'off' && (0,source_value/* own */.ZV)(node.value, 'recommended') !== false,
        message,
        description,
        resolved: (0,source_value/* own */.ZV)(node.value, 'resolved') !== false,
        given: new Map((versions ?? version/* VERSIONS */.S8).map((version) => [version, queriesFor(version)])),
        then: oneOrMany((0,source_node/* child */.jf)(node, 'then')).map((then) => thenOf(then, around)),
    };
}

;// CONCATENATED MODULE: ./build/ruleset/spectral-oas.js



/** Whether a node is in the example of a schema, as opposed to that of a media type, a parameter or a header. */
function inSchemaExample(node) {
    let outermost;
    for (let at = node; at; at = at.parent) {
        if (/^examples?$/.test(String(at.key)) && at.parent?.key !== 'properties')
            outermost = at;
    }
    const holder = outermost?.parent;
    return (!!holder &&
        holder.key !== 'components' &&
        (0,source_value/* own */.ZV)(holder.value, 'schema') === undefined &&
        (0,source_value/* own */.ZV)(holder.value, 'content') === undefined);
}
const keyIs = (...keys) => (node) => keys.includes(String(node.key));
const holds = (pattern) => (node) => pattern.test((0,source_value/* asText */.e1)(node.value));
const inMediaExample = (node) => !inSchemaExample(node);
const grammar = [{ id: 'structure' }, { id: 'unknown-keyword' }];
/** The rules whose names differ from ours. A name that starts with `oas2` or `oas3` holds for that version alone. */
const RENAMED = {
    'path-params': [{ id: 'path-params' }, { id: 'no-identical-paths' }],
    'no-eval-in-markdown': [{ id: 'no-unsafe-markdown', where: holds(/eval\(/) }],
    'no-script-tags-in-markdown': [{ id: 'no-unsafe-markdown', where: holds(/<script/i) }],
    'oas2-schema': grammar,
    'oas3-schema': grammar,
    'oas2-anyOf': [{ id: 'unknown-keyword', where: keyIs('anyOf') }],
    'oas2-oneOf': [{ id: 'unknown-keyword', where: keyIs('oneOf') }],
    'oas3-examples-value-or-externalValue': [{ id: 'structure', where: keyIs('value', 'externalValue') }],
    'oas2-valid-schema-example': [{ id: 'valid-example', where: inSchemaExample }],
    'oas3-valid-schema-example': [{ id: 'valid-example', where: inSchemaExample }],
    'oas2-valid-media-example': [{ id: 'valid-example', where: inMediaExample }],
    'oas3-valid-media-example': [{ id: 'valid-example', where: inMediaExample }],
    'oas2-api-host': 'api-servers',
    'oas2-api-schemes': 'api-servers',
    'oas3-api-servers': 'api-servers',
    'oas2-discriminator': 'discriminator-property',
    'oas2-host-not-example': 'server-not-example',
    'oas3-server-not-example.com': 'server-not-example',
    'oas2-host-trailing-slash': 'server-trailing-slash',
    'oas3-server-trailing-slash': 'server-trailing-slash',
    'oas2-parameter-description': 'parameter-description',
    'oas3-parameter-description': 'parameter-description',
    'oas2-operation-security-defined': 'security-defined',
    'oas3-operation-security-defined': 'security-defined',
    'oas2-operation-formData-consume-check': 'form-data-consumes',
    'oas2-unused-definition': 'no-unused-components',
    'oas3-unused-component': 'no-unused-components',
    'oas3-server-variables': 'server-variables',
    'oas3-callbacks-in-callbacks': [
        { id: 'no-nested-callbacks', where: (node) => node.key === 'callbacks' && (0,source_node/* pathOf */.XM)(node)[0] !== 'webhooks' },
    ],
    'oas3_1-callbacks-in-webhook': [
        { id: 'no-nested-callbacks', where: (node) => node.key === 'callbacks' && (0,source_node/* pathOf */.XM)(node)[0] === 'webhooks' },
    ],
    'oas3_1-servers-in-webhook': [{ id: 'no-nested-callbacks', where: keyIs('servers') }],
    'oas3_2-no-deprecated-xml-attribute': 'no-deprecated-xml',
};
const SAME_NAME = `array-items contact-properties duplicated-entry-in-enum info-contact info-description info-license license-url
  no-$ref-siblings openapi-tags openapi-tags-alphabetical openapi-tags-uniqueness operation-description operation-operationId
  operation-operationId-unique operation-operationId-valid-in-url operation-parameters operation-singular-tag
  operation-success-response operation-tag-defined operation-tags path-declarations-must-exist path-keys-no-trailing-slash
  path-not-include-query tag-description typed-enum`.split(/\s+/);
const NOT_RECOMMENDED = /^(contact-properties|info-license|license-url|openapi-tags(-alphabetical)?|operation-singular-tag|tag-description|.*-not-example.*|.*-parameter-description)$/;
const SPECTRAL_OAS = new Map([
    ...SAME_NAME.map((id) => [id, [{ id }]]),
    ...Object.entries(RENAMED).map(([name, ours]) => [
        name,
        typeof ours === 'string' ? [{ id: ours }] : ours,
    ]),
]);
const isRecommended = (name) => !NOT_RECOMMENDED.test(name);
/** What giving a level to one of Spectral's rules means for ours. */
function adjustmentsFor(name, level) {
    const major = /^oas([23])/.exec(name)?.[1];
    return (SPECTRAL_OAS.get(name) ?? []).map(({ id, where }) => ({
        id,
        level,
        applies: major || where
            ? (node, root) => (!major || !!(0,version/* versionOf */.E4)(root.value)?.startsWith(major)) && (where?.(node) ?? true)
            : undefined,
    }));
}

;// CONCATENATED MODULE: ./build/ruleset/load.js














const USUAL_NAMES = [
    '.spectral.yaml',
    '.spectral.yml',
    '.spectral.json',
    'spectral.yaml',
    'spectral.yml',
    'ruleset.yaml',
    'ruleset.yml',
    'ruleset.json',
    'index.json',
];
function scopeOf(override) {
    const patterns = (0,source_value/* strings */.P$)((0,source_value/* own */.ZV)(override.value, 'files')).map((pattern) => {
        const [glob, pointer] = (0,resolver/* splitRef */.Mn)(pattern);
        const [, not = '', rest = ''] = /^(!?)(.*)$/.exec(glob) ?? [];
        return {
            glob: not + external_node_path_.posix.join(external_node_path_.posix.dirname(override.file.path), rest || '**'),
            prefix: (0,source_node/* fromPointer */.kU)((0,resolver/* percentDecode */.YZ)(pointer)),
        };
    });
    const excluded = patterns.filter(({ glob }) => glob.startsWith('!')).map(({ glob }) => glob);
    const tests = patterns
        .filter(({ glob }) => !glob.startsWith('!'))
        .map(({ glob, prefix }) => ({ matches: (0,globs/* globMatcher */.f)([glob, ...excluded]), prefix }));
    const holdsFor = (root) => tests.some(({ matches, prefix }) => prefix.length === 0 && matches(root));
    const isBelow = (node, prefix) => `${(0,source_node/* toPointer */.rb)((0,source_node/* pathOf */.XM)(node))}/`.startsWith(`${(0,source_node/* toPointer */.rb)(prefix)}/`);
    return {
        holdsFor,
        applies: (node, root) => holdsFor(root.path) || tests.some(({ matches, prefix }) => matches(node.file.path) && isBelow(node, prefix)),
    };
}
/** A ruleset with all that it extends. A later definition or adjustment wins. */
class Ruleset {
    constructor(files, path) {
        this.files = files;
        this.rules = [];
        this.adjustments = [];
        this.paths = new Set();
        this.queries = new Map();
        this.aliases = new Map();
        /** Every name that can be adjusted: a team's rule, one of another format, or one of `spectral:oas`. */
        this.names = new Map();
        this.read(files.require(path, 'ruleset'), undefined, []);
    }
    /** Gives the names of the rules that the file brings in. */
    read(file, scope, trail) {
        if (/\.[cm]?[jt]s$/.test(file.path))
            throw new errors/* GuardError */.U$(`the ruleset ${(0,phrase/* quote */.hD)(file.path)} is code, which is not run. Write it as YAML or JSON`);
        (0,settings/* requireWellFormed */.d9)(file);
        this.paths.add(file.path);
        const root = (0,source_node/* rootOf */.I5)(file);
        requireFit(root, RULESET_FORM);
        if (['extends', 'rules', 'overrides'].every((key) => (0,source_value/* own */.ZV)(root.value, key) === undefined))
            throw faulty(root, "a ruleset needs 'extends', 'rules' or 'overrides'");
        const names = this.section(root, root, scope, [...trail, file.path]);
        // As in Spectral, overrides are not inherited.
        for (const override of trail.length === 0 ? (0,source_node/* children */.Y_)((0,source_node/* child */.jf)(root, 'overrides')) : []) {
            requireFit(override, OVERRIDE_FORM);
            this.section(override, root, scopeOf(override), [file.path]);
        }
        return names;
    }
    section(holder, ruleset, scope, trail) {
        const names = oneOrMany((0,source_node/* child */.jf)(holder, 'extends')).flatMap((entry) => this.extend(entry, scope, trail));
        for (const alias of (0,source_node/* children */.Y_)((0,source_node/* child */.jf)(holder, 'aliases')))
            this.aliases.set(String(alias.key), alias);
        const versions = versionsIn((0,source_node/* child */.jf)(holder, 'formats')) ?? versionsIn((0,source_node/* child */.jf)(ruleset, 'formats'));
        for (const node of (0,source_node/* children */.Y_)((0,source_node/* child */.jf)(holder, 'rules'))) {
            const name = String(node.key);
            names.push(name);
            if (!(0,source_value/* isObject */.Gv)(node.value)) {
                this.adjustByName(node, scope);
                continue;
            }
            const rule = ruleAt(node, { ruleset, aliases: this.aliases, versions, queries: this.queries });
            if (rule && this.names.get(name) === 'spectral')
                this.adjust(name, 'off', scope);
            this.names.set(name, rule ? 'team' : 'foreign');
            if (!rule)
                continue;
            this.rules.push({ rule, scope });
            this.adjust(name, rule.enabled ? 'on' : 'off', scope);
        }
        return names;
    }
    adjustByName(node, scope) {
        const name = String(node.key);
        const known = [...this.names.keys(), ...SPECTRAL_OAS.keys(), ...schema/* BUILT_IN_RULES */.Jb.map(({ id }) => id)];
        if (known.includes(name))
            this.adjust(name, levelIn(node), scope);
        else if (!/^(asyncapi|arazzo)/.test(name))
            throw faulty(node, `there is no rule ${(0,phrase/* quote */.hD)(name)} to adjust; ${(0,near_miss/* suggest */.ZA)(name, known, "define it with 'given' and 'then', or extend the ruleset that has it")}`);
    }
    adjust(name, level, scope, only) {
        const kind = this.names.get(name);
        if (kind === 'foreign')
            return;
        const adjustments = kind !== 'team' && SPECTRAL_OAS.has(name)
            ? adjustmentsFor(name, level)
            : [{ id: name, level, applies: undefined }];
        for (const { id, applies } of adjustments) {
            const both = scope && applies
                ? (node, root) => scope.applies(node, root) && applies(node, root)
                : (scope?.applies ?? applies);
            if (only?.(id) ?? true)
                this.adjustments.push({ id, level, applies: both });
        }
    }
    extend(entry, scope, trail) {
        const [source, mode = 'recommended'] = (0,source_value/* isList */.Lv)(entry.value) ? entry.value : [entry.value];
        if (typeof source !== 'string' || !['recommended', 'all', 'off'].includes((0,source_value/* asText */.e1)(mode))) {
            throw faulty(entry, "each entry of 'extends' is a name, or a pair of a name and 'recommended', 'all' or 'off'");
        }
        if (/^spectral:(asyncapi|arazzo)$/.test(source))
            return [];
        const names = source === 'spectral:oas' ? [...SPECTRAL_OAS.keys()] : this.read(this.locate(entry, source, trail), scope, trail);
        for (const name of names) {
            if (source === 'spectral:oas' && !this.names.has(name))
                this.names.set(name, 'spectral');
            // Switching a whole set off is a choice of style. A fault stays an error until it is switched off by name.
            const isStyle = (id) => this.names.get(name) === 'team' || schema/* BUILT_IN_RULES */.Jb.find((rule) => rule.id === id)?.severity !== 'error';
            if (mode === 'off')
                this.adjust(name, 'off', scope, isStyle);
            else if (source === 'spectral:oas' ? mode === 'all' || isRecommended(name) : mode === 'all' && this.isOff(name))
                this.adjust(name, 'on', scope);
        }
        return names;
    }
    isOff(name) {
        const id = this.names.get(name) === 'team' ? name : (SPECTRAL_OAS.get(name)?.[0]?.id ?? name);
        return (this.adjustments.findLast((adjustment) => adjustment.id === id)?.level ?? 'off') === 'off';
    }
    locate(entry, source, trail) {
        if (/^[a-z][a-z\d+.-]*:\/\//i.test(source))
            throw faulty(entry, `the URL ${(0,phrase/* quote */.hD)(source)} is not fetched. Keep a copy of it in the repository, and extend that`);
        const open = (path) => {
            const file = this.files.open(this.files.resolve(entry.file, path));
            return typeof file === 'string' ? undefined : file;
        };
        let file = open(source);
        for (let level = 0; !file && !source.startsWith('.') && level < 16; level++) {
            const folder = `${'../'.repeat(level)}node_modules/${source}`;
            const manifest = open(`${folder}/package.json`);
            const main = (0,source_value/* strings */.P$)((0,source_value/* own */.ZV)(manifest?.value, 'main'));
            const names = [...main.filter(tree/* isDataFile */.vM), ...USUAL_NAMES, ...main];
            file = open(folder) ?? (manifest && names.map((name) => open(`${folder}/${name}`)).find(Boolean));
        }
        if (!file)
            throw faulty(entry, `cannot extend ${(0,phrase/* quote */.hD)(source)}: it is no file in the repository, and no installed package that holds a YAML or JSON ruleset. Correct the name, or install the package first`);
        if (trail.includes(file.path))
            throw faulty(entry, `${(0,phrase/* quote */.hD)(file.path)} extends itself. Remove this entry`);
        return file;
    }
}

;// CONCATENATED MODULE: ./build/ruleset/run.js











function callsFor(rule, then, cursor, isKey) {
    const { field } = then;
    const { view, node } = cursor;
    const call = (at, key = false, missing = []) => ({ rule, then, cursor: at, missing, isKey: key });
    if (field === undefined || isKey || typeof node.value !== 'object' || node.value === null)
        return [call(cursor, isKey)];
    if (field === '@key')
        return (0,source_node/* children */.Y_)(node).map(({ key }) => call(view.step(cursor, key), true));
    if ('needs' in field) {
        const calls = [];
        runQueries(cursor, [field], (_, match) => calls.push(call(match, field.key)));
        return calls.length > 0 ? calls : [call(cursor, false, [''])];
    }
    // A key may itself hold a dot, as a media type does.
    const { cursor: at, rest } = view.descend(cursor, (0,source_value/* own */.ZV)(node.value, field.join('.')) === undefined ? field : [field.join('.')]);
    return [call(at, false, rest)];
}
function targetOf({ cursor, missing, isKey }) {
    const value = isKey ? cursor.written.key : missing.length > 0 ? undefined : cursor.node.value;
    const name = missing.join('.') || String(cursor.node.key);
    return {
        value,
        cursor,
        name: name === '' ? 'the document' : (0,phrase/* quote */.hD)(name),
        plain: () => (typeof value === 'object' ? cursor.view.plain(cursor.node) : value),
    };
}
function report(call, at, missing, error, reporter) {
    const { rule, then, isKey } = call;
    const node = isKey && at === call.cursor ? at.written : at.node;
    const value = isKey ? node.key : node.value;
    const absent = missing.filter((key) => key !== '');
    const values = new Map([
        ['error', () => error],
        ['description', () => rule.description ?? ''],
        ['path', () => `#${(0,source_node/* toPointer */.rb)((0,source_node/* pathOf */.XM)(node))}`],
        ['property', () => [...(node.parent ? [node.key] : []), ...absent].join('.')],
        ['value', () => (typeof value === 'string' ? (0,phrase/* clip */.$Q)(value, 200) : (0,phrase/* show */.WU)(value))],
    ]);
    const fill = (template) => template.replace(/#?\{\{\s*(?:print\(["'])?(\w+)(?:["']\))?\s*\}\}/g, (whole, name) => values.get(name)?.() ?? whole);
    const message = fill(rule.message ?? rule.description ?? error).trim();
    const hint = message.includes(error) ? undefined : error;
    // A message may hold a list index or a whole object, which would make an old finding look new.
    const gist = `${(0,source_node/* pathOf */.XM)(then.node).at(-1)} ${absent.join('.')} ${error.replace(/^'\d+'/, '')}`;
    const mark = isKey || absent.length > 0 || (typeof node.value === 'object' && node.value !== null)
        ? reporter.atKey
        : reporter.atValue;
    mark(node, message, hint, { severity: rule.info.severity, gist });
}
function thrown({ rule, then, cursor }, cause) {
    return faulty(then.node, `the rule ${(0,phrase/* quote */.hD)(rule.info.id)} failed at ${cursor.node.file.path}:${(0,source_node/* lineOf */.cA)(cursor.node)}: ${cause}. Correct the rule, or switch it off`);
}
/** Every call that the rules ask for in one view, each value once however many refs lead to it. */
function collect(view, rules) {
    const byQuery = new Map();
    for (const rule of rules)
        for (const query of rule.given.get(view.spec.version) ?? [])
            (0,collections/* append */.BC)(byQuery, query, rule);
    const seen = new Map();
    const calls = [];
    runQueries(view.root, byQuery.keys(), (query, match) => {
        const users = byQuery.get(query) ?? [];
        // A JavaScript function is given the path, and may judge a shared value by the key that led to it.
        const node = query.key || users.some(({ then }) => then.some(({ run }) => typeof run === 'string'))
            ? match.written
            : match.node;
        const keys = (0,collections/* remember */.kY)((0,collections/* remember */.kY)(seen, query, () => new Map()), node.parent?.value ?? node.file, () => new Set());
        if (keys.has(node.key))
            return;
        keys.add(node.key);
        for (const rule of users) {
            for (const then of rule.then) {
                for (const call of callsFor(rule, then, match, query.key))
                    if (call.isKey || !view.isUnknown(call.cursor))
                        calls.push(call);
            }
        }
    });
    return calls;
}
const resolvedView = (0,collections/* perObject */.F3)((spec) => new View(spec, new resolver/* Resolver */.xR(spec.files, spec.version)));
/** Runs a team's rules on a spec, in one walk with refs followed and at most one without. */
async function runRules(spec, rules, functions, reporterFor) {
    const calls = [...(0,collections/* groupBy */.$z)(rules, ({ resolved }) => resolved)].flatMap(([resolved, group]) => collect(resolved ? resolvedView(spec) : new View(spec, undefined), group));
    const reporterOf = (0,collections/* perObject */.F3)((rule) => reporterFor(rule.info));
    const complaints = new Map();
    (0,deadline/* eachInTime */.cy)(calls, (call) => {
        try {
            const found = typeof call.then.run === 'string' ? [] : call.then.run(targetOf(call));
            if (found.length > 0)
                complaints.set(call, found);
        }
        catch (error) {
            throw thrown(call, (0,errors/* messageOf */.bD)(error).split('\n')[0] ?? '');
        }
    }, (call) => {
        throw thrown(call, 'it was stopped, because a pattern backtracks without end');
    });
    for (const [call, found] of complaints) {
        for (const { message, path = [] } of found) {
            const { cursor, rest } = call.cursor.view.descend(call.cursor, path);
            if (call.isKey || !cursor.view.isUnknown(cursor))
                report(call, cursor, [...call.missing, ...rest], message, reporterOf(call.rule));
        }
    }
    for (const call of calls) {
        const { rule, then, cursor, missing } = call;
        const run = typeof then.run === 'string' ? functions.get(then.run) : undefined;
        if (!run)
            continue;
        let results;
        try {
            const context = contextFor(cursor, [...cursorPath(cursor), ...missing], {
                name: rule.info.id,
                description: rule.description,
                resolved: rule.resolved,
            });
            results = await run(targetOf(call).plain(), then.options ?? null, context);
        }
        catch (error) {
            throw thrown(call, `its function threw ${(0,phrase/* quote */.hD)((0,errors/* messageOf */.bD)(error))}`);
        }
        if (results !== undefined && results !== null && !(0,source_value/* isList */.Lv)(results))
            throw thrown(call, 'its function must return a list of messages, or nothing');
        for (const result of results ?? []) {
            const path = (0,source_value/* own */.ZV)(result, 'path');
            const { cursor: at, rest } = (0,source_value/* isList */.Lv)(path)
                ? cursor.view.descend(cursor.view.root, path)
                : { cursor, rest: missing };
            report(call, at.written.parent?.value === cursor.written.parent?.value && at.written.key === cursor.written.key
                ? cursor
                : at, rest, (0,source_value/* asText */.e1)((0,source_value/* own */.ZV)(result, 'message')), reporterOf(rule));
        }
    }
}

;// CONCATENATED MODULE: ./build/ruleset/team-rules.js









/** Reads a ruleset. `code` is the revision that its JavaScript functions come from, if they may run. */
function loadTeamRules(files, path, code) {
    const ruleset = new Ruleset(files, path);
    const functions = new Map();
    const scripted = ruleset.rules.flatMap(({ rule }) => rule.then.flatMap(({ run, node }) => (typeof run === 'string' ? [{ rule, path: run, node }] : [])));
    return {
        rules: [
            ...new Map(ruleset.rules
                .toSorted((a, b) => Number(!a.scope) - Number(!b.scope))
                .map(({ rule }) => [rule.info.id, rule.info])).values(),
        ],
        adjustments: ruleset.adjustments,
        files: [...ruleset.paths, ...scripted.map((one) => `${one.path}.js`)],
        async prepare(isOn) {
            const needed = scripted.filter(({ rule }) => isOn(rule.info));
            if (needed.length === 0)
                return;
            if (!code) {
                const ids = (0,phrase/* series */.Ul)([...new Set(needed.map(({ rule }) => (0,phrase/* quote */.hD)(rule.info.id)))], 'and', Infinity);
                throw new errors/* GuardError */.U$(`${path}: JavaScript functions are code, and these rules need them: ${ids}. Allow them with 'allow-functions' (on the command line, --allow-functions), or switch those rules off`);
            }
            const load = await functionLoader(code);
            for (const { rule, path: file, node } of needed) {
                try {
                    (0,collections/* remember */.kY)(functions, file, () => load(file));
                }
                catch (error) {
                    throw faulty(node, `cannot load the function ${(0,phrase/* quote */.hD)(external_node_path_.posix.basename(file))} of the rule ${(0,phrase/* quote */.hD)(rule.info.id)}: ${(0,errors/* messageOf */.bD)(error)}`);
                }
            }
        },
        reach(spec) {
            const view = resolvedView(spec);
            runQueries(view.root, [compileQuery('$..*')], () => undefined);
            return view.resolver?.reached ?? [];
        },
        run(spec, isOn, reporterFor) {
            const current = new Map();
            for (const { rule, scope } of ruleset.rules) {
                if (!scope || scope.holdsFor(spec.root.file.path) || !current.has(rule.info.id))
                    current.set(rule.info.id, rule);
            }
            return runRules(spec, [...current.values()].filter(({ info }) => isOn(info)), functions, reporterFor);
        },
    };
}


/***/ }),

/***/ 6867:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  az: () => (/* binding */ UTF8),
  D4: () => (/* binding */ decode),
  lF: () => (/* binding */ encode)
});

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = require("node:buffer");
// EXTERNAL MODULE: ./build/source/parsed.js
var parsed = __nccwpck_require__(4335);
;// CONCATENATED MODULE: ./build/source/decode.js


const UTF8 = { name: 'utf-8', bom: false };
const RESAVE = 'save it as UTF-8';
function detect(bytes) {
    const [a, b, c] = [bytes[0], bytes[1], bytes[2]];
    if (a === 0xef && b === 0xbb && c === 0xbf)
        return { name: 'utf-8', bom: true };
    if (a === 0xff && b === 0xfe)
        return { name: 'utf-16le', bom: true };
    if (a === 0xfe && b === 0xff)
        return { name: 'utf-16be', bom: true };
    // Without a mark, an ASCII first character gives UTF-16 away by its zero byte.
    if (a === 0 && b !== undefined)
        return { name: 'utf-16be', bom: false };
    return b === 0 ? { name: 'utf-16le', bom: false } : UTF8;
}
function decode(bytes) {
    const encoding = detect(bytes);
    if (encoding.name === 'utf-8') {
        const body = encoding.bom ? bytes.subarray(3) : bytes;
        if ((0,external_node_buffer_namespaceObject.isAscii)(body))
            return { text: body.toString('latin1'), encoding };
        const text = body.toString('utf8');
        if ((0,external_node_buffer_namespaceObject.isUtf8)(body))
            return { text, encoding };
        const message = 'the file is not valid UTF-8; it looks like a legacy code page such as Windows-1252';
        return { text, encoding, fault: (0,parsed/* faultAt */.ux)(text.indexOf('\uFFFD'), message, RESAVE) };
    }
    const body = Buffer.from(bytes.subarray(encoding.bom ? 2 : 0, bytes.length - (bytes.length % 2)));
    const text = (encoding.name === 'utf-16be' ? body.swap16() : body).toString('utf16le');
    if (bytes.length % 2 === 0 && !text.includes('\0'))
        return { text, encoding };
    const message = 'the file is neither UTF-8 nor UTF-16; it looks like UTF-32 or binary data';
    return { text: text.replaceAll('\0', ''), encoding, fault: (0,parsed/* faultAt */.ux)(0, message, RESAVE) };
}
function encode(text, { name, bom }) {
    const bytes = Buffer.from(bom ? `\uFEFF${text}` : text, name === 'utf-8' ? 'utf8' : 'utf16le');
    return name === 'utf-16be' ? bytes.swap16() : bytes;
}


/***/ }),

/***/ 778:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gz: () => (/* binding */ shiftLines),
/* harmony export */   KY: () => (/* binding */ setValue),
/* harmony export */   Mp: () => (/* binding */ written),
/* harmony export */   TA: () => (/* binding */ insertInFlow),
/* harmony export */   TF: () => (/* binding */ remove),
/* harmony export */   WQ: () => (/* binding */ add),
/* harmony export */   br: () => (/* binding */ removeFromFlow),
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   gQ: () => (/* binding */ setString),
/* harmony export */   mG: () => (/* binding */ inline),
/* harmony export */   qL: () => (/* binding */ setKey),
/* harmony export */   uV: () => (/* binding */ columnOf),
/* harmony export */   vz: () => (/* binding */ sourceOf)
/* harmony export */ });
/* harmony import */ var _node_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6726);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3357);
/* harmony import */ var _yaml_sinks_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5372);



/** Undefined for an alias and for a merged key: editing those would change other places too. */
function written(node) {
    const path = (0,_node_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)(node);
    const trail = node.file.trail(path);
    const entry = trail[path.length];
    const above = trail[path.length - 1];
    const parent = above?.target ?? above;
    if (!entry || entry.target || (parent && (entry.first < parent.start || entry.end > parent.end)))
        return undefined;
    return { file: node.file, entry, parent };
}
function applyEdits(text, edits) {
    let result = '';
    let at = 0;
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
        result += text.slice(at, edit.start) + edit.text;
        at = edit.end;
    }
    return result + text.slice(at);
}
function columnOf(file, offset) {
    return offset - file.lineStart(file.lineOf(offset));
}
const isJson = (file) => /\.json$/i.test(file.path) || /^\s*\{\s*"/.test(file.text);
function renderString(text, mark) {
    if (mark === '"' || /[^ -~\u00a0-\uffff]/.test(text))
        return JSON.stringify(text);
    const plain = mark === '' && /^[\w$./][\w$./#%~-]*$/.test(text) && (0,_yaml_sinks_js__WEBPACK_IMPORTED_MODULE_0__/* .plainValue */ ._y)(text) === text;
    return plain ? text : `'${text.replaceAll("'", "''")}'`;
}
/** A value on one line, in the file's own language. */
function inline(value, file) {
    if ((0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isList */ .Lv)(value))
        return `[${value.map((item) => inline(item, file)).join(', ')}]`;
    if (!(0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value))
        return typeof value === 'string' ? renderString(value, isJson(file) ? '"' : '') : (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(value);
    const pairs = Object.entries(value).map(([key, item]) => `${inline(key, file)}: ${inline(item, file)}`);
    return pairs.length === 0 ? '{}' : `{ ${pairs.join(', ')} }`;
}
/** The lines of a block-style YAML value, not yet indented. */
function block(value, file, step) {
    if ((0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isList */ .Lv)(value))
        return value.flatMap((item) => block(item, file, step).map((line, at) => (at ? '  ' : '- ') + line));
    if (!(0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value) || Object.keys(value).length === 0)
        return [inline(value, file)];
    return Object.entries(value).flatMap(([key, item]) => {
        const nested = typeof item === 'object' && item !== null && Object.keys(item).length > 0;
        if (!nested)
            return [`${inline(key, file)}: ${inline(item, file)}`];
        return [`${inline(key, file)}:`, ...block(item, file, step).map((line) => step + line)];
    });
}
function restyle(file, start, end, text) {
    const mark = file.text.charAt(start);
    if (mark === '|' || mark === '>' || start === end)
        return undefined;
    return [
        { file, start, end, text: renderString(text, mark === '"' || mark === "'" ? mark : isJson(file) ? '"' : '') },
    ];
}
/** Gives a scalar a new text, in the quotes that it had. */
function setString(node, text) {
    const entry = written(node)?.entry;
    return entry?.kind === 'scalar' ? restyle(node.file, entry.start, entry.end, text) : undefined;
}
function setValue(node, value) {
    const entry = written(node)?.entry;
    if (!entry)
        return undefined;
    const text = (entry.start === entry.end ? ' ' : '') + inline(value, node.file);
    return [{ file: node.file, start: entry.start, end: entry.end, text }];
}
function setKey(node, key) {
    const entry = written(node)?.entry;
    return entry && entry.keyStart >= 0 ? restyle(node.file, entry.keyStart, entry.keyEnd, key) : undefined;
}
/** A scalar as the author typed it, such as `1.10`. */
function sourceOf(node) {
    const entry = written(node)?.entry;
    return entry && node.file.text.slice(entry.start, entry.end);
}
/** Adds `text` to a bracketed collection after `last`, on a line of its own if `last` has one. */
function insertInFlow(file, last, text) {
    const before = file.text.slice(file.lineStart(file.lineOf(last.first)), last.first);
    return { file, start: last.end, end: last.end, text: `,${/\S/.test(before) ? ' ' : file.newline + before}${text}` };
}
/** Adds keys to a map, or items to a list. `first` puts keys at the top of a block map. */
function add(node, addition, first = false) {
    const entry = written(node)?.entry;
    if (!entry || entry.kind !== (Array.isArray(addition) ? 'list' : 'map'))
        return undefined;
    const { file } = node;
    const last = entry.entries.at(-1);
    if (entry.flow) {
        const text = inline(addition, file);
        if (last)
            return [insertInFlow(file, last, text.slice(1, -1).trim())];
        return [{ file, start: entry.start + 1, end: entry.start + 1, text: text.slice(1, -1) }];
    }
    const indent = file.newline + ' '.repeat(columnOf(file, entry.start));
    const lines = block(addition, file, /^( +)[^\s#-]/m.exec(file.text)?.[1] ?? '  ').join(indent);
    if (first)
        return [{ file, start: entry.start, end: entry.start, text: lines + indent }];
    const end = file.lineEnd(file.lineOf(entry.end));
    return [{ file, start: end, end, text: indent + lines }];
}
/** Removes an entry that has a neighbour from a bracketed collection, with one comma. */
function removeFromFlow(file, parent, entry) {
    const at = parent.entries.indexOf(entry);
    const [previous, next] = [parent.entries[at - 1], parent.entries[at + 1]];
    const [start, end] = previous ? [previous.end, entry.end] : [entry.first, next?.first ?? entry.end];
    const gap = previous ? file.text.slice(start, entry.first) : file.text.slice(entry.end, end);
    return gap.includes('#') ? undefined : { file, start, end, text: '' };
}
/** Removes a key with its value, or a list item. Comments on other lines stay. */
function remove(node) {
    const { file, entry, parent } = written(node) ?? {};
    if (!file || !entry || !parent)
        return undefined;
    if (parent.entries.length === 1) {
        const colon = parent.flow ? -1 : file.text.indexOf(':', parent.keyEnd) + 1;
        const text = parent.kind === 'map' ? '{}' : '[]';
        const bare = colon > 0 && parent.keyStart >= 0 && !/\S/.test(file.text.slice(colon, parent.start));
        return [
            bare
                ? { file, start: colon, end: parent.end, text: ` ${text}` }
                : { file, start: parent.start, end: parent.end, text },
        ];
    }
    if (parent.flow) {
        const edit = removeFromFlow(file, parent, entry);
        return edit && [edit];
    }
    const [firstLine, lastLine] = [file.lineOf(entry.first), file.lineOf(entry.end)];
    const lead = file.text.slice(file.lineStart(firstLine), entry.first).trim();
    if (lead !== (parent.kind === 'list' ? '-' : '')) {
        // The first key of a list item shares its line with the dash, which the next key takes over.
        const next = parent.entries[parent.entries.indexOf(entry) + 1];
        if (parent.kind === 'list' || !next || file.text.slice(entry.end, next.first).includes('#'))
            return undefined;
        return [{ file, start: entry.first, end: next.first, text: '' }];
    }
    const end = file.lineStart(lastLine + 1);
    const start = end === file.lineEnd(lastLine) ? file.lineEnd(firstLine - 1) : file.lineStart(firstLine);
    return [{ file, start, end, text: '' }];
}
/** Moves whole lines by `columns`, to the right if positive. Empty lines stay empty. */
function shiftLines(file, first, last, columns) {
    const edits = [];
    for (let line = first; line <= last; line++) {
        const text = file.lineText(line);
        const start = file.lineStart(line);
        if (text === '')
            continue;
        if (columns > 0)
            edits.push({ file, start, end: start, text: ' '.repeat(columns) });
        else if (text.startsWith(' '.repeat(-columns)))
            edits.push({ file, start, end: start - columns, text: '' });
    }
    return edits;
}


/***/ }),

/***/ 7975:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  s: () => (/* binding */ SourceFile)
});

// EXTERNAL MODULE: ./build/source/decode.js + 1 modules
var decode = __nccwpck_require__(6867);
;// CONCATENATED MODULE: external "./jsonc-parser/on-demand.cjs"
const on_demand_cjs_namespaceObject = require("./jsonc-parser/on-demand.cjs");
// EXTERNAL MODULE: ./build/base/collections.js
var collections = __nccwpck_require__(7129);
// EXTERNAL MODULE: ./build/source/outline.js
var outline = __nccwpck_require__(2542);
// EXTERNAL MODULE: ./build/source/parsed.js
var source_parsed = __nccwpck_require__(4335);
;// CONCATENATED MODULE: ./build/source/json.js




const QUOTE = 34;
const COLON = 58;
const BACKSLASH = 92;
/** The offset past the string that opens at `start`. */
function stringEnd(text, start) {
    for (let end = text.indexOf('"', start + 1);; end = text.indexOf('"', end + 1)) {
        let slashes = 0;
        while (text.charCodeAt(end - 1 - slashes) === BACKSLASH)
            slashes++;
        if (slashes % 2 === 0)
            return end + 1;
    }
}
/** One pass over text that `JSON.parse` has accepted. */
function survey(text) {
    const found = { starts: [], ends: [], keys: 0 };
    const open = [];
    for (let at = 0; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code < QUOTE)
            continue;
        if (code === QUOTE)
            at = stringEnd(text, at) - 1;
        else if (code === COLON)
            found.keys++;
        else if (code === 123 || code === 91) {
            if (open.push(found.starts.length) > source_parsed/* MAX_DEPTH */.lr)
                return { ...found, tooDeepAt: at };
            found.starts.push(at);
            found.ends.push(0);
        }
        else if (code === 125 || code === 93)
            found.ends[open.pop() ?? 0] = at + 1;
    }
    return found;
}
function countKeys(value) {
    let keys = 0;
    if (Array.isArray(value)) {
        for (const item of value)
            if (typeof item === 'object' && item !== null)
                keys += countKeys(item);
        return keys;
    }
    for (const key in value) {
        const item = value[key];
        keys += typeof item === 'object' && item !== null ? countKeys(item) + 1 : 1;
    }
    return keys;
}
/** The index of the last of the ascending `offsets` that is at most `offset`. */
function lastAtMost(offsets, offset) {
    let low = 0;
    for (let high = offsets.length - 1; low < high;) {
        const middle = (low + high + 1) >> 1;
        if ((offsets[middle] ?? 0) <= offset)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}
function json_outline(text, { starts, ends }) {
    const gap = /[\s,:]*/y;
    const word = /[^\s,\]}]*/y;
    const past = (pattern, from) => {
        pattern.lastIndex = from;
        pattern.test(text);
        return pattern.lastIndex;
    };
    const valueAt = (start) => {
        const first = text[start];
        if (first !== '{' && first !== '[') {
            return new outline/* Entry */.H('scalar', start, first === '"' ? stringEnd(text, start) : past(word, start), true, []);
        }
        const end = ends[lastAtMost(starts, start)] ?? text.length;
        return new outline/* Entry */.H(first === '{' ? 'map' : 'list', start, end, true, () => {
            const entries = [];
            for (let at = past(gap, start + 1); at < end - 1;) {
                const keyEnd = first === '{' ? stringEnd(text, at) : at;
                const entry = valueAt(past(gap, keyEnd));
                if (first === '{')
                    Object.assign(entry, { key: JSON.parse(text.slice(at, keyEnd)), keyStart: at, keyEnd });
                entries.push(entry);
                at = past(gap, entry.end);
            }
            return entries;
        });
    };
    return valueAt(past(gap, 0));
}
function findDuplicates(entry, path, faults) {
    if (entry.kind === 'map') {
        for (const [again] of (0,collections/* repeats */.D_)(entry.entries, (child) => child.key)) {
            faults.push((0,source_parsed/* duplicateKey */.Ve)(again.key, again.keyStart, again.keyEnd, path));
        }
    }
    entry.entries.forEach((child, index) => {
        if (child.kind !== 'scalar')
            findDuplicates(child, [...path, entry.kind === 'map' ? child.key : index], faults);
    });
}
/** Undefined when the text is not JSON. */
function parseJson(text) {
    let value;
    try {
        value = JSON.parse(text);
    }
    catch {
        return undefined;
    }
    const found = survey(text);
    if (found.tooDeepAt !== undefined)
        return (0,source_parsed/* unreadable */.O$)((0,source_parsed/* tooDeep */.DI)(found.tooDeepAt));
    const root = (0,collections/* lazy */.RZ)(() => json_outline(text, found));
    const faults = [];
    // JSON.parse drops a repeated key in silence, which leaves fewer keys in the value than in the text.
    if (typeof value === 'object' && value !== null && countKeys(value) < found.keys)
        findDuplicates(root(), [], faults);
    return { value, faults, outline: root };
}
/** Why `JSON.parse` refused the text. Its own message differs between Node versions and may lack the place. */
function diagnoseJson(text) {
    let first;
    try {
        (0,on_demand_cjs_namespaceObject.visit)(text, { onError: (code, offset) => (first ??= { reason: (0,on_demand_cjs_namespaceObject.printParseErrorCode)(code), offset }) }, { disallowComments: true });
    }
    catch {
        if (!first)
            return (0,source_parsed/* tooDeep */.DI)(0);
    }
    const { reason, offset } = first ?? { reason: 'InvalidCharacter', offset: 0 };
    if (reason === 'InvalidCommentToken') {
        return (0,source_parsed/* faultAt */.ux)(offset, 'JSON does not allow comments', 'remove the comment, or write the file as YAML');
    }
    const before = text.slice(0, offset).trimEnd();
    if (before.endsWith(',') && /[\]}]/.test(text.charAt(offset))) {
        return (0,source_parsed/* faultAt */.ux)(before.length - 1, 'JSON does not allow a trailing comma', 'remove the comma');
    }
    const hint = /^\s*(#|---|[\w$]+:\s)/.test(text)
        ? 'the content looks like YAML: give the file the ending .yaml'
        : offset >= text.trimEnd().length
            ? 'the file ends too early: close each open bracket'
            : 'correct the text at this place or just before it';
    return (0,source_parsed/* faultAt */.ux)(offset, `invalid JSON: ${reason.replace(/\B[A-Z]/g, ' $&').toLowerCase()}`, hint);
}

;// CONCATENATED MODULE: external "./yaml/on-demand.cjs"
const external_yaml_on_demand_cjs_namespaceObject = require("./yaml/on-demand.cjs");
// EXTERNAL MODULE: ./build/source/yaml-sinks.js
var yaml_sinks = __nccwpck_require__(5372);
;// CONCATENATED MODULE: ./build/source/yaml-authority.js



const INDENT = 'line it up with its neighbours';
const REMEDIES = {
    TAB_AS_INDENT: 'indent with spaces',
    BAD_INDENT: INDENT,
    BLOCK_AS_IMPLICIT_KEY: "check the next line's indentation, and put quotes around a value that holds ': '",
    MULTILINE_IMPLICIT_KEY: `add the missing ':', or ${INDENT}`,
    BAD_SCALAR_START: 'put quotes around the value',
    BAD_DQ_ESCAPE: 'double the backslash, or use single quotes',
};
function toFault(error) {
    const [start] = error.pos;
    if (error.code === 'RESOURCE_EXHAUSTION')
        return (0,source_parsed/* tooDeep */.DI)(start);
    if (error.code === 'MULTIPLE_DOCS') {
        return (0,source_parsed/* faultAt */.ux)(start, 'the file holds several YAML documents', "keep one document in a file: remove this '---' or split the file");
    }
    const reason = error.message.charAt(0).toLowerCase() + error.message.slice(1);
    return (0,source_parsed/* faultAt */.ux)(start, `invalid YAML: ${reason}`, REMEDIES[error.code] ?? 'check the indentation, quotes and brackets here and just above');
}
function feed(node, sink) {
    if ((0,external_yaml_on_demand_cjs_namespaceObject.isPair)(node)) {
        feed(node.key, sink);
        feed(node.value, sink);
    }
    else if ((0,external_yaml_on_demand_cjs_namespaceObject.isAlias)(node))
        sink.alias(node.source, node.range?.[0] ?? 0, node.range?.[1] ?? 0);
    else if ((0,external_yaml_on_demand_cjs_namespaceObject.isScalar)(node)) {
        const plain = node.tag ? /:(int|float|bool|null)$/.test(node.tag) : node.type === 'PLAIN';
        sink.scalar(node.source ?? '', plain, node.range?.[0] ?? 0, node.range?.[1] ?? 0, node.anchor);
    }
    else if ((0,external_yaml_on_demand_cjs_namespaceObject.isMap)(node) || (0,external_yaml_on_demand_cjs_namespaceObject.isSeq)(node)) {
        const [first] = node.items;
        const start = node.range?.[0] ?? ((0,external_yaml_on_demand_cjs_namespaceObject.isPair)(first) && (0,external_yaml_on_demand_cjs_namespaceObject.isScalar)(first.key) ? first.key.range?.[0] : 0) ?? 0;
        sink.open((0,external_yaml_on_demand_cjs_namespaceObject.isMap)(node) ? 'map' : 'list', start, node.flow === true, node.anchor);
        for (const item of node.items)
            feed(item, sink);
        sink.close();
    }
    else
        sink.scalar('', true, 0, 0, undefined);
}
/** Reads any YAML with the `yaml` package, which decides what is an error and where. */
function readWithAuthority(text) {
    // A closing '---' with nothing after it starts no second document that matters.
    const body = text.replace(/\n---\s*$/, '\n');
    const document = (0,external_yaml_on_demand_cjs_namespaceObject.parseDocument)(body, {
        schema: 'failsafe',
        resolveKnownTags: false,
        uniqueKeys: false,
        prettyErrors: false,
        logLevel: 'error',
    });
    const [error] = document.errors.toSorted((a, b) => a.pos[0] - b.pos[0]);
    if (error)
        throw new yaml_sinks/* Refusal */.P_(toFault(error));
    return (sink) => feed(document.contents, sink);
}

// EXTERNAL MODULE: ./node_modules/js-yaml/dist/js-yaml.mjs
var js_yaml = __nccwpck_require__(3243);
// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
;// CONCATENATED MODULE: ./build/source/yaml-fast.js




/** One document without tags, directives or a comment behind an anchor: the part of YAML on which the two parsers are held equal. */
function isOrdinary(text, events) {
    return events.every((event, index) => {
        if (event.type === js_yaml/* EVENT_ID */.hy.DOCUMENT)
            return index === 0 && event.directives.length === 0;
        if (event.type === js_yaml/* EVENT_ID */.hy.SCALAR &&
            event.anchorStart >= 0 &&
            text.slice(event.anchorEnd, Math.max(event.anchorEnd, event.valueStart)).includes('#'))
            return false;
        return event.type === js_yaml/* EVENT_ID */.hy.POP || event.type === js_yaml/* EVENT_ID */.hy.ALIAS || event.tagStart < 0;
    });
}
/** The offset of the `|` or `>` on the line above a block scalar's content. */
function blockHeader(text, content) {
    const lineStart = text.lastIndexOf('\n', content - 2) + 1;
    return lineStart + Math.max(0, text.slice(lineStart, content).search(/[|>][-+\d]*(\s+#.*)?\s*$/));
}
function yaml_fast_feed(text, events, sink) {
    // The first and last events open and close the document.
    for (let index = 1; index < events.length - 1; index++) {
        const event = events[index];
        if (event === undefined || event.type === js_yaml/* EVENT_ID */.hy.DOCUMENT)
            continue;
        if (event.type === js_yaml/* EVENT_ID */.hy.POP) {
            sink.close();
            continue;
        }
        const anchor = event.anchorStart < 0 ? undefined : text.slice(event.anchorStart, event.anchorEnd);
        if (event.type === js_yaml/* EVENT_ID */.hy.SCALAR) {
            const { style, valueStart, valueEnd } = event;
            const value = valueStart < 0 ? '' : sink.wantsText || anchor !== undefined ? (0,js_yaml/* getScalarValue */.KE)(text, event) : '?';
            if (style === js_yaml/* SCALAR_STYLE */.jK.PLAIN)
                sink.scalar(value, true, valueStart, valueEnd, anchor);
            else if (style < js_yaml/* SCALAR_STYLE */.jK.LITERAL_BLOCK)
                sink.scalar(value, false, valueStart - 1, valueEnd + 1, anchor);
            else
                sink.scalar(value, false, blockHeader(text, valueStart), valueEnd, anchor);
        }
        else if (event.type === js_yaml/* EVENT_ID */.hy.ALIAS)
            sink.alias(anchor ?? '', event.anchorStart - 1, event.anchorEnd);
        else {
            const kind = event.type === js_yaml/* EVENT_ID */.hy.MAPPING ? 'map' : 'list';
            sink.open(kind, event.start, event.style === js_yaml/* COLLECTION_STYLE */.Rl.FLOW, anchor);
        }
    }
}
/** Reads ordinary, well-formed YAML with js-yaml. Undefined leaves the text to the authority. */
function readFast(text) {
    try {
        const events = (0,js_yaml/* parseEvents */.PH)(text, { maxDepth: source_parsed/* MAX_DEPTH */.lr + 10 });
        return isOrdinary(text, events) ? (sink) => yaml_fast_feed(text, events, sink) : undefined;
    }
    catch (error) {
        if (/^nesting exceeded/.test((0,errors/* messageOf */.bD)(error))) {
            throw new yaml_sinks/* Refusal */.P_((0,source_parsed/* tooDeep */.DI)(error.mark?.position ?? 0));
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/source/parse.js






/** A smaller file is parsed again if a finding needs a position, which is cheaper than keeping thousands. */
const KEEP_EVENTS_ABOVE = 50_000;
/** Undefined if the reader declines the text. */
function parseWith(read, text) {
    const values = new yaml_sinks/* ValueSink */.FY();
    let kept;
    try {
        kept = read(text);
        if (!kept)
            return undefined;
        kept(values);
        if (values.hasOddKey && read === readFast)
            return undefined;
    }
    catch (error) {
        if (error instanceof yaml_sinks/* Refusal */.P_)
            return (0,source_parsed/* unreadable */.O$)(error.fault);
        if (error instanceof RangeError)
            return (0,source_parsed/* unreadable */.O$)((0,source_parsed/* tooDeep */.DI)(0));
        throw error;
    }
    if (text.length <= KEEP_EVENTS_ABOVE)
        kept = undefined;
    const outline = (0,collections/* lazy */.RZ)(() => {
        const sink = new yaml_sinks/* OutlineSink */.Ag(text);
        (kept ?? read(text))?.(sink);
        kept = undefined;
        return sink.root;
    });
    return { value: values.value, faults: values.faults, outline };
}
/** The fast parser goes first. Whatever it cannot read, the authority judges. */
function parseYaml(text) {
    const fast = parseWith(readFast, text);
    return fast && (fast.value !== undefined || fast.faults[0]?.limit)
        ? fast
        : parseWith(readWithAuthority, text);
}
/** A parser blames the first odd character. These causes explain more. */
function rootCause(text, fault) {
    if (fault.limit)
        return fault;
    const conflict = /^(?:<{7}|={7}|>{7})(?: .*)?$/m.exec(text);
    if (conflict) {
        const hint = 'resolve the conflict and remove its marker lines';
        return { ...(0,source_parsed/* faultAt */.ux)(conflict.index, 'the file holds a merge conflict marker', hint), end: conflict.index + 7 };
    }
    if (text.trim() === '')
        return (0,source_parsed/* faultAt */.ux)(0, 'the file is empty', 'write its content, or remove it');
    if (/^\s*```/.test(text))
        return (0,source_parsed/* faultAt */.ux)(text.indexOf('`'), 'the file is wrapped in a Markdown code fence', 'remove the first and the last line');
    const lineStart = text.lastIndexOf('\n', fault.start - 1) + 1;
    const oddSpace = /^ *(?:[^\n:]*:|-)?[\u00a0\u3000]/.exec(text.slice(lineStart, lineStart + 400));
    if (oddSpace)
        return (0,source_parsed/* faultAt */.ux)(lineStart + oddSpace[0].length - 1, 'a no-break or wide space stands where a plain one must', 'type the space again');
    const from = Math.max(lineStart, fault.start - 200);
    const tag = /\{\{.*?\}\}|\{%.*?%\}|<%.*?%>|\$\{\w.*?\}/.exec(text.slice(from, fault.start + 200).split('\n')[0] ?? '');
    const blockTag = /^[ \t]*(\{\{.*\}\}|\{%.*%\}|<%.*%>)[ \t]*$/m.exec(text.slice(lineStart, lineStart + 400));
    const start = tag ? from + tag.index : blockTag ? lineStart + blockTag.index : undefined;
    if (start === undefined)
        return fault;
    const hint = "check the rendered file instead, and exclude this one with '!' in 'files'";
    return (0,source_parsed/* faultAt */.ux)(start, 'the file looks like a template that was not rendered', hint);
}
function parse(path, saved) {
    if (saved.startsWith('version https://git-lfs.github.com/spec/')) {
        const hint = "fetch the content first: 'git lfs pull', or 'lfs: true' on the checkout step";
        return (0,source_parsed/* unreadable */.O$)((0,source_parsed/* faultAt */.ux)(0, 'the file is a Git LFS pointer, not the content', hint));
    }
    // One character for one, so that offsets still fit the saved text.
    const text = saved.includes('\r') ? saved.replace(/\r(?!\n)/g, '\n') : saved;
    const parsed = /\.json$/i.test(path)
        ? (parseJson(text) ?? (0,source_parsed/* unreadable */.O$)(diagnoseJson(text)))
        : ((/^\s*\{\s*"/.test(text) ? parseJson(text) : undefined) ?? parseYaml(text));
    const [fault] = parsed.faults;
    return parsed.value === undefined && fault ? (0,source_parsed/* unreadable */.O$)(rootCause(text, fault)) : parsed;
}

;// CONCATENATED MODULE: ./build/source/file.js




/** One file's text and value. It is parsed on first use and never changes, so revisions can share it. */
class SourceFile {
    constructor(path, { text, encoding, fault }, 
    /** The path with symlinks resolved. */
    realPath = path) {
        this.path = path;
        this.realPath = realPath;
        this.folder = path.slice(0, path.lastIndexOf('/') + 1);
        this.text = text;
        this.encoding = encoding;
        this.parsed = fault && (0,source_parsed/* unreadable */.O$)(fault);
    }
    static fromText(path, text) {
        return new SourceFile(path, { text: text.replace(/^\uFEFF/, ''), encoding: decode/* UTF8 */.az });
    }
    withText(text) {
        return new SourceFile(this.path, { text, encoding: this.encoding }, this.realPath);
    }
    /** Undefined when the file does not parse. */
    get value() {
        return this.read().value;
    }
    get faults() {
        return this.read().faults;
    }
    get newline() {
        return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
    }
    /** The entries along `path`, from the root, as far as they exist. */
    trail(path) {
        let entry = this.read().outline();
        const entries = [];
        for (let depth = 0; entry; depth++) {
            entries.push(entry);
            const key = path[depth];
            entry = key === undefined ? undefined : entry.get(key);
        }
        return entries;
    }
    /** Where a key or a value is written. What lacks the one is marked at the other. */
    rangeOf(path, part) {
        const found = this.trail(path).at(-1);
        if (!found)
            return { start: 0, end: 0 };
        const entry = found.target && found.target.kind !== 'scalar' ? found.target : found;
        const empty = entry.start === entry.end;
        if (entry.keyStart >= 0 && (part === 'key' || empty))
            return { start: entry.keyStart, end: entry.keyEnd };
        return empty ? { start: Math.max(0, entry.start - 1), end: entry.end } : entry;
    }
    lineOf(offset) {
        return lastAtMost(this.starts(), offset) + 1;
    }
    /** The offset at which a line starts; past the last line, the end of the text. */
    lineStart(line) {
        return this.starts()[line - 1] ?? this.text.length;
    }
    /** The offset at which a line's text ends, before its line break. */
    lineEnd(line) {
        let end = this.lineStart(line + 1);
        while (end > this.lineStart(line) && '\r\n'.includes(this.text.charAt(end - 1)))
            end--;
        return end;
    }
    lineText(line) {
        return this.text.slice(this.lineStart(line), this.lineEnd(line));
    }
    /** The range's first line only: a mark over a whole block would hide where it starts. */
    positionOf({ start, end }) {
        const line = this.lineOf(start);
        const column = start - this.lineStart(line) + 1;
        return { line, column, endLine: line, endColumn: column + Math.max(1, Math.min(end, this.lineEnd(line)) - start) };
    }
    read() {
        return (this.parsed ??= parse(this.path, this.text));
    }
    starts() {
        if (this.lineStarts)
            return this.lineStarts;
        const text = this.text.includes('\r') ? this.text.replace(/\r(?!\n)/g, '\n') : this.text;
        const starts = [0];
        for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1))
            starts.push(at + 1);
        return (this.lineStarts = starts);
    }
}


/***/ }),

/***/ 4983:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ cannotRead),
/* harmony export */   s: () => (/* binding */ Files)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7129);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9473);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6867);
/* harmony import */ var _file_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7975);
/* harmony import */ var _parsed_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4335);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3366);






/** The files of one revision, each read and parsed at most once. */
class Files {
    constructor(tree, 
    /** Files that stand in for the tree's: those that another revision shares, or an edit in memory. */
    known) {
        this.tree = tree;
        this.known = known;
        this.opened = new Map();
    }
    /** `content` spares a second read, if the caller has it from the tree. */
    open(path, content) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(this.opened, path, () => this.known?.(path) ?? this.read(path, content));
    }
    /** The file, if it has been read already. */
    peek(path) {
        const file = this.opened.get(path);
        return typeof file === 'string' ? undefined : file;
    }
    /** Opens a file that the check cannot do without. */
    require(path, role) {
        const file = this.open(path);
        if (typeof file === 'string')
            throw cannotRead(path, role, file);
        return file;
    }
    /** The path that `reference` means when it is written in the file `from`. */
    resolve(from, reference) {
        return (0,_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .normalise */ .j7)(this.tree.directory, reference.startsWith('/') ? reference : from.folder + reference);
    }
    /** The same revision with some files replaced. */
    with(replaced) {
        const byPath = new Map([...replaced].map((file) => [file.path, file]));
        return new Files(this.tree, (path) => byPath.get(path) ?? this.open(path));
    }
    read(path, content = this.tree.read(path)) {
        return typeof content === 'string' ? content : new _file_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceFile */ .s(path, (0,_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D4)(content.bytes), content.realPath);
    }
}
const REASONS = {
    missing: 'it does not exist. Correct the path',
    directory: 'it is a directory. Name a file',
    outside: 'it is outside the repository. Keep the file itself in the repository',
    'too-large': `it is larger than the limit of ${_parsed_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_FILE_BYTES */ .gZ / 1024 / 1024} MB. Split it into files joined by '$ref'`,
    unreadable: 'it is not a regular file, or permission is denied. Make it readable',
};
function cannotRead(path, role, absence) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GuardError */ .U$(`cannot read the ${role} '${path}': ${REASONS[absence]}`);
}


/***/ }),

/***/ 7169:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ withSparseFiles),
/* harmony export */   x: () => (/* binding */ GitTree)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1650);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7129);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5334);
/* harmony import */ var _parsed_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4335);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3366);






const SYMLINK = '120000';
const SUBMODULE = '160000';
const MAX_LINKS = 40;
/** Blobs are fetched together until they reach this size. */
const BATCH_BYTES = 256 * 1024 * 1024;
/** The files of one commit, read as git objects. */
class GitTree {
    constructor(git, commit, directory, 
    /** Blobs that are known by their path from the top. Reading them spares the listing of a large commit. */
    known = new Map()) {
        this.git = git;
        this.commit = commit;
        this.directory = directory;
        this.known = known;
        this.blobs = new Map();
        this.entries = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => {
            const entries = new Map();
            for (const record of this.git.records(['ls-tree', '-r', '-z', '--full-tree', this.commit])) {
                const tab = record.indexOf('\t');
                entries.set(record.slice(tab + 1), {
                    mode: record.slice(0, 6),
                    id: record.slice(record.lastIndexOf(' ', tab) + 1, tab),
                });
            }
            return entries;
        });
        this.paths = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => [...this.entries().keys()].map((path) => this.fromTop(path)));
        this.folders = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => {
            const folders = new Set(['.']);
            for (const path of this.entries().keys()) {
                for (let at = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path); !folders.has(at); at = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(at))
                    folders.add(at);
            }
            return folders;
        });
        /** The objects that a partial clone has not downloaded. */
        this.absent = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => {
            if (this.git.attempt(['config', '--get', 'remote.origin.promisor']) !== 'true')
                return new Set();
            const listing = this.git.text(['rev-list', '--objects', '--missing=print', `${this.commit}^{tree}`]);
            return new Set(listing.split('\n').flatMap((line) => (line.startsWith('?') ? [line.slice(1)] : [])));
        });
        this.prefix = (0,_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .toPosix */ .d7)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(git.top, directory));
    }
    /** Names the files that will be read, so that one git process serves them all. */
    expect(paths) {
        this.expected = paths;
        return this;
    }
    /** A path from the top of the repository, as this tree spells it. */
    fromTop(path) {
        return this.prefix === '' ? path : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${this.prefix}`, `/${path}`);
    }
    toTop(path) {
        return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(this.prefix, path);
    }
    /** Whether the commit has a file, a symlink or a submodule at this path. */
    has(path) {
        return this.entries().has(this.toTop(path));
    }
    inSubmodule(path) {
        const parts = this.toTop(path).split('/');
        return parts.some((_, depth) => this.entries().get(parts.slice(0, depth).join('/'))?.mode === SUBMODULE);
    }
    read(path) {
        const real = this.resolve(this.toTop(path));
        if (typeof real === 'string')
            return real;
        const bytes = this.blob(real.id);
        return typeof bytes === 'string' ? bytes : { bytes, realPath: this.fromTop(real.path) };
    }
    list() {
        return this.paths().filter((path) => (0,_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .isDataFile */ .vM)(path) && !(0,_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .isInstalled */ .j$)(path) && !path.startsWith('../'));
    }
    glob(pattern) {
        const matches = picomatch__WEBPACK_IMPORTED_MODULE_1__((0,_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .normalise */ .j7)(this.directory, pattern), { dot: true });
        return this.paths().filter((path) => matches(path) && (pattern.includes('node_modules') || !(0,_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .isInstalled */ .j$)(path)));
    }
    /** Follows symlinks as the file system would, in any part of the path. */
    resolve(start) {
        let path = start;
        for (let links = 0; links < MAX_LINKS; links++) {
            if (/^\.\.(\/|$)|(^|\/)\.git(\/|$)/i.test(path))
                return 'outside';
            const id = this.known.get(path);
            if (id)
                return { path, id };
            let head = path;
            while (head !== '.' && !this.entries().has(head))
                head = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(head);
            const entry = this.entries().get(head);
            if (!entry)
                return this.folders().has(path.replace(/\/$/, '')) ? 'directory' : 'missing';
            if (entry.mode !== SYMLINK)
                return head === path && entry.mode !== SUBMODULE ? { path, id: entry.id } : 'missing';
            const target = String(this.blob(entry.id));
            if (target.startsWith('/'))
                return 'outside';
            path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(head), target, path.slice(head.length));
        }
        return 'missing';
    }
    blobId(path) {
        if (this.known.has(path))
            return this.known.get(path);
        const entry = this.entries().get(path);
        return entry?.mode === SUBMODULE ? undefined : entry?.id;
    }
    blob(id) {
        if (!this.blobs.has(id)) {
            const expected = [...(this.expected?.() ?? [])].flatMap((path) => this.blobId(this.toTop(path)) ?? []);
            this.expected = undefined;
            this.load([...new Set([id, ...expected])]);
        }
        const blob = this.blobs.get(id);
        if (!blob)
            throw new _git_js__WEBPACK_IMPORTED_MODULE_2__/* .GitError */ .X(`the commit ${this.commit} is incomplete in this clone. Fetch it again`);
        return blob;
    }
    load(ids) {
        const absent = ids.filter((id) => this.absent().has(id));
        if (absent.length > 0) {
            const flags = [
                '--quiet',
                '--no-tags',
                '--no-write-fetch-head',
                '--recurse-submodules=no',
                '--filter=blob:none',
                '--stdin',
            ];
            this.git.text(['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', ...flags, 'origin'], `${absent.join('\n')}\n`);
        }
        const wanted = [];
        let total = 0;
        for (const line of this.git.text(['cat-file', '--batch-check'], `${ids.join('\n')}\n`).split('\n')) {
            const [id = '', type, size] = line.split(' ');
            if (type !== 'blob')
                continue;
            if (Number(size) > _parsed_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_FILE_BYTES */ .gZ)
                this.blobs.set(id, 'too-large');
            else if ((total += Number(size)) <= BATCH_BYTES)
                wanted.push(id);
        }
        if (wanted.length === 0)
            return;
        const output = this.git.bytes(['cat-file', '--batch'], `${wanted.join('\n')}\n`);
        let at = 0;
        for (const id of wanted) {
            const start = output.indexOf(10, at) + 1;
            const size = Number(output.toString('latin1', at, start).split(' ')[2]);
            this.blobs.set(id, output.subarray(start, start + size));
            at = start + size + 1;
        }
    }
}
/** A sparse checkout leaves tracked files off the disk. They are read from the checked-out commit instead. */
function withSparseFiles(disk, git) {
    if (git.attempt(['config', '--bool', '--get', 'core.sparseCheckout']) !== 'true')
        return disk;
    const commit = new GitTree(git, 'HEAD', disk.directory);
    const records = git.records(['ls-files', '-t', '-z']);
    const skipped = new Set(records.flatMap((record) => (record.startsWith('S') ? [commit.fromTop(record.slice(2))] : [])));
    const only = (paths) => paths.filter((path) => skipped.has(path));
    const union = (a, b) => [...new Set([...a, ...only(b)])].sort();
    commit.expect(() => only(commit.list()));
    return {
        directory: disk.directory,
        list: () => union(disk.list(), commit.list()),
        glob: (pattern) => union(disk.glob(pattern), commit.glob(pattern)),
        read(path) {
            const content = disk.read(path);
            if (content !== 'missing')
                return content;
            const stored = commit.read(path);
            return typeof stored === 'string' || skipped.has(stored.realPath) || skipped.has(path) ? stored : content;
        },
    };
}


/***/ }),

/***/ 5334:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  T: () => (/* binding */ Git),
  X: () => (/* binding */ GitError)
});

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = require("node:child_process");
// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
;// CONCATENATED MODULE: ./build/source/git.js


class GitError extends errors/* GuardError */.U$ {
}
const fields = (output) => output.split('\0').slice(0, -1);
/** One repository, through the git command. No shell is involved. */
class Git {
    constructor(top, 
    /** Settings that reach git through its environment, so that no secret is in an argument or a file. */
    settings = []) {
        this.top = top;
        this.settings = settings;
    }
    bytes(args, input) {
        const env = {
            ...process.env,
            GIT_TERMINAL_PROMPT: '0',
            GIT_LITERAL_PATHSPECS: '1',
            LC_ALL: 'C',
        };
        let index = Number(env.GIT_CONFIG_COUNT ?? 0);
        for (const [key, value] of this.settings) {
            env[`GIT_CONFIG_KEY_${index}`] = key;
            env[`GIT_CONFIG_VALUE_${index}`] = value;
            env.GIT_CONFIG_COUNT = String(++index);
        }
        const run = (0,external_node_child_process_namespaceObject.spawnSync)('git', args, { cwd: this.top, env, input, maxBuffer: 2 ** 31 - 1, timeout: 600_000 });
        if ((0,errors/* codeOf */.$N)(run.error) === 'ENOENT')
            throw new errors/* GuardError */.U$('git was not found. Install it, or put it on the PATH');
        if (run.status === 0)
            return run.stdout;
        const reason = /^(?:fatal|error): (.*)/m.exec(String(run.stderr))?.[1] ?? run.error?.message ?? `exit status ${run.status}`;
        throw new GitError(`git ${args[0]} failed: ${reason}`);
    }
    text(args, input) {
        return this.bytes(args, input).toString('utf8');
    }
    /** The trimmed output, or undefined if git says no. */
    attempt(args) {
        try {
            return this.text(args).trim();
        }
        catch (error) {
            if (error instanceof GitError)
                return undefined;
            throw error;
        }
    }
    /** The records of a command that was given `-z`. */
    records(args) {
        return fields(this.text(args));
    }
    /** The commit that a revision names, if this clone has it. */
    commit(revision) {
        if (revision.startsWith('-') || /[\0\n]/.test(revision)) {
            throw new errors/* GuardError */.U$(`'${revision}' is not a revision. Give a branch, a tag or a commit`);
        }
        return this.attempt(['rev-parse', '--verify', '--quiet', `${revision}^{commit}`]);
    }
    /** Read from the object itself, because a shallow clone hides them from `git log`. */
    parents(commit) {
        const [header = ''] = this.text(['cat-file', '-p', commit]).split('\n\n');
        return header.split('\n').flatMap((line) => (line.startsWith('parent ') ? [line.slice(7)] : []));
    }
    mergeBase(a, b) {
        return this.attempt(['merge-base', a, b]);
    }
    /** What differs between two commits or, without `to`, between a commit and the tracked files on disk. */
    difference(from, to) {
        const args = [
            'diff',
            '--raw',
            '--no-abbrev',
            '-z',
            '-M',
            '--no-ext-diff',
            '--no-relative',
            '--ignore-submodules=dirty',
        ];
        const records = this.records([...args, from, ...(to === undefined ? [] : [to]), '--']);
        const paths = new Set();
        const oneSided = new Set();
        const renames = new Map();
        const blobs = new Map();
        for (let at = 0; at < records.length;) {
            const [header = '', path = '', renamed = ''] = records.slice(at, at + 3);
            const [mode = '', , blob = '', , status = ''] = header.split(' ');
            const moved = /^[RC]/.test(status);
            paths.add(path);
            if (mode.startsWith(':100'))
                blobs.set(path, blob);
            if (status === 'A' || status === 'D')
                oneSided.add(path);
            if (moved)
                renames.set(renamed, path);
            if (moved)
                paths.add(renamed);
            at += moved ? 3 : 2;
        }
        return { paths, oneSided, renames, blobs };
    }
    /** The paths in the index, from the top of the repository. */
    tracked() {
        return new Set(this.records(['ls-files', '-z']));
    }
}


/***/ }),

/***/ 391:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1650);

/** Whether a path matches one of the globs and none of those that start with `!`. */
function globMatcher(globs) {
    const tests = (negated) => globs
        .filter((glob) => glob.startsWith('!') === negated)
        .map((glob) => glob.replace(/^!?(\.\/)?/, '').replace(/\/$/, ''))
        .filter((glob) => glob !== '')
        .map((glob) => picomatch__WEBPACK_IMPORTED_MODULE_0__([glob, `${glob}/**`], { dot: true }));
    const [wanted, unwanted] = [tests(false), tests(true)];
    return (path) => (wanted.length === 0 || wanted.some((test) => test(path))) && !unwanted.some((test) => test(path));
}


/***/ }),

/***/ 6726:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   I5: () => (/* binding */ rootOf),
/* harmony export */   XM: () => (/* binding */ pathOf),
/* harmony export */   Xn: () => (/* binding */ descend),
/* harmony export */   Y_: () => (/* binding */ children),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   jf: () => (/* binding */ child),
/* harmony export */   kU: () => (/* binding */ fromPointer),
/* harmony export */   rb: () => (/* binding */ toPointer),
/* harmony export */   sd: () => (/* binding */ holdsString),
/* harmony export */   uz: () => (/* binding */ holdsObject)
/* harmony export */ });
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3357);

function rootOf(file) {
    return { value: file.value, file, parent: undefined, key: '' };
}
/** The child under `key`. Its value is undefined if there is none. */
function child(parent, key) {
    return { value: (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(parent.value, key), file: parent.file, parent, key };
}
function children(node) {
    if (!node)
        return [];
    if ((0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isList */ .Lv)(node.value))
        return node.value.map((_, index) => child(node, index));
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(node.value) ? Object.keys(node.value).map((key) => child(node, key)) : [];
}
function holdsObject(node) {
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(node?.value);
}
function holdsString(node) {
    return typeof node?.value === 'string';
}
function pathOf(node) {
    const path = [];
    for (let at = node; at.parent; at = at.parent)
        path.push(at.key);
    return path.reverse();
}
function toPointer(path) {
    return path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}
function fromPointer(pointer) {
    const tokens = pointer.split('/').slice(1);
    return pointer.includes('~') ? tokens.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~')) : tokens;
}
/** Follows `path` as far as it exists, and says how many of its keys were found. */
function descend(from, path) {
    let node = from;
    let found = 0;
    for (const key of path) {
        if ((0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(node.value, key) === undefined)
            break;
        node = child(node, (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isList */ .Lv)(node.value) ? Number(key) : key);
        found++;
    }
    return { node, found };
}
function lineOf(node) {
    return node.file.lineOf(node.file.rangeOf(pathOf(node), 'key').start);
}
/** `line 12`, with the file if the reader is looking at another. */
function placeOf(node, seenFrom) {
    return `line ${lineOf(node)}${node.file.path === seenFrom.file.path ? '' : ` of '${node.file.path}'`}`;
}


/***/ }),

/***/ 2542:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ Entry)
/* harmony export */ });
/** Where a value and its key stand in the text, as offsets. */
class Entry {
    constructor(kind, start, end, 
    /** Written in brackets, as all of JSON is. */
    flow, content) {
        this.kind = kind;
        this.start = start;
        this.end = end;
        this.flow = flow;
        this.content = content;
        this.key = '';
        /** -1 for a list item and for the root. */
        this.keyStart = -1;
        this.keyEnd = -1;
    }
    /** The children in the order of the text, duplicates included. */
    get entries() {
        if (typeof this.content === 'function')
            this.content = this.content();
        return this.content;
    }
    /** Where the key starts or, without one, the value. */
    get first() {
        return this.keyStart < 0 ? this.start : this.keyStart;
    }
    /** The child that gives `key` its value, through aliases and merge keys. */
    get(key) {
        if (this.target)
            return this.target.get(key);
        if (this.kind === 'list')
            return this.entries[Number(key)];
        this.index ??= new Map(this.entries.map((entry) => [entry.key, entry]));
        const found = this.index.get(String(key));
        const merge = found ? undefined : this.index.get('<<');
        if (!merge)
            return found;
        const merged = merge.target ?? merge;
        for (const source of merged.kind === 'list' ? merged.entries : [merged]) {
            const inherited = source.get(key);
            if (inherited)
                return inherited;
        }
        return undefined;
    }
}


/***/ }),

/***/ 4335:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* binding */ tooDeep),
/* harmony export */   O$: () => (/* binding */ unreadable),
/* harmony export */   SX: () => (/* binding */ MAX_ALIASED_VALUES),
/* harmony export */   Ve: () => (/* binding */ duplicateKey),
/* harmony export */   gZ: () => (/* binding */ MAX_FILE_BYTES),
/* harmony export */   lr: () => (/* binding */ MAX_DEPTH),
/* harmony export */   ux: () => (/* binding */ faultAt)
/* harmony export */ });
const MAX_FILE_BYTES = 200 * 1024 * 1024;
const MAX_DEPTH = 500;
const MAX_ALIASED_VALUES = 2_000_000;
function unreadable(fault) {
    return { value: undefined, faults: [fault], outline: () => undefined };
}
function faultAt(start, message, hint) {
    return { message, hint, start, end: start + 1 };
}
function tooDeep(start) {
    const hint = 'Move the inner part to a component and refer to it';
    return { ...faultAt(start, `values are nested deeper than the limit of ${MAX_DEPTH} levels`, hint), limit: true };
}
function duplicateKey(key, start, end, parent) {
    const hint = 'parsers keep only one of the two: remove or rename one';
    return { message: `keys must be unique; '${key}' appears twice`, hint, start, end, path: [...parent, key] };
}


/***/ }),

/***/ 3366:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d7: () => (/* binding */ toPosix),
/* harmony export */   j$: () => (/* binding */ isInstalled),
/* harmony export */   j7: () => (/* binding */ normalise),
/* harmony export */   vM: () => (/* binding */ isDataFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);

function isDataFile(path) {
    return /\.(ya?ml|json)$/i.test(path);
}
function isInstalled(path) {
    return /(^|\/)node_modules\//.test(path);
}
function toPosix(path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.sep === '/' ? path : path.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/');
}
/** One spelling for each file, however a ref or a user gets to it. */
function normalise(directory, path) {
    const plain = /(^|\/)\.{0,2}(\/|$)/.test(path) ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path) : path;
    if (!/^(\.\.|\/|[a-z]:\/)/i.test(plain))
        return plain;
    const rooted = (absolute) => (absolute.startsWith('/') ? absolute : `/${absolute}`);
    const base = rooted(toPosix(directory));
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(base, plain.startsWith('..') ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(base, plain) : rooted(plain));
}


/***/ }),

/***/ 3357:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ canonical),
/* harmony export */   Br: () => (/* binding */ jsonType),
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   Lv: () => (/* binding */ isList),
/* harmony export */   P$: () => (/* binding */ strings),
/* harmony export */   ZV: () => (/* binding */ own),
/* harmony export */   e1: () => (/* binding */ asText),
/* harmony export */   rO: () => (/* binding */ dig),
/* harmony export */   yJ: () => (/* binding */ put)
/* harmony export */ });
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function isList(value) {
    return Array.isArray(value);
}
/** Reads a key that a user chose, so that `constructor` and `length` find nothing inherited. */
function own(value, key) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key))
        return undefined;
    return key === 'length' && Array.isArray(value) ? undefined : value[key];
}
/** The value down a path, in data whose shape nothing guarantees. */
function dig(value, ...path) {
    return path.reduce(own, value);
}
/** Writes a key that a user chose, so that `__proto__` is a name like any other. */
function put(target, key, value) {
    if (key !== '__proto__')
        target[key] = value;
    else
        Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}
/** The strings of a list, or a lone string as a list. */
function strings(value) {
    if (typeof value === 'string')
        return [value];
    return isList(value) ? value.filter((item) => typeof item === 'string') : [];
}
/** Equal for values that JSON Schema calls equal: key order does not count. */
function canonical(value) {
    if (isList(value))
        return `[${value.map(canonical).join(',')}]`;
    if (!isObject(value))
        return typeof value === 'string' ? JSON.stringify(value) : String(value);
    const keys = Object.keys(value).sort();
    return `{${keys.map((key) => `${JSON.stringify(key)}:${canonical(value[key])}`).join(',')}}`;
}
function jsonType(value) {
    if (value === null)
        return 'null';
    if (Array.isArray(value))
        return 'array';
    return Number.isInteger(value) ? 'integer' : typeof value;
}
/** `String(value)`, which would throw on an object with a key named `toString`. */
function asText(value) {
    return typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value);
}


/***/ }),

/***/ 980:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Ut: () => (/* binding */ realDirectory),
  _M: () => (/* binding */ repositoryOf),
  _E: () => (/* binding */ workTree)
});

// UNUSED EXPORTS: isInside

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
;// CONCATENATED MODULE: external "./fast-glob/on-demand.cjs"
const on_demand_cjs_namespaceObject = require("./fast-glob/on-demand.cjs");
// EXTERNAL MODULE: ./build/base/collections.js
var collections = __nccwpck_require__(7129);
// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
// EXTERNAL MODULE: ./build/source/parsed.js
var parsed = __nccwpck_require__(4335);
// EXTERNAL MODULE: ./build/source/tree.js
var tree = __nccwpck_require__(3366);
;// CONCATENATED MODULE: ./build/source/work-tree.js







/** The top of the git work tree that holds `directory`, if any does. */
function repositoryOf(directory) {
    for (let at = directory;; at = (0,external_node_path_.dirname)(at)) {
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(at, '.git')))
            return at;
        if ((0,external_node_path_.dirname)(at) === at)
            return undefined;
    }
}
function realDirectory(directory) {
    try {
        return external_node_fs_.realpathSync.native(directory);
    }
    catch {
        throw new errors/* GuardError */.U$(`the directory '${directory}' does not exist. Give the path of an existing one`);
    }
}
/** Git's own folder is outside too: it holds the checkout's credentials. */
function isInside(boundary, absolute) {
    const top = boundary.endsWith(external_node_path_.sep) ? boundary : boundary + external_node_path_.sep;
    return (absolute + external_node_path_.sep).startsWith(top) && !/(^|[\\/])\.git([\\/]|$)/i.test(absolute.slice(top.length));
}
function readBytes(absolute, flags = 0) {
    // Without O_NONBLOCK, opening a named pipe would wait for ever.
    const descriptor = (0,external_node_fs_.openSync)(absolute, external_node_fs_.constants.O_RDONLY | (external_node_fs_.constants.O_NONBLOCK ?? 0) | flags);
    try {
        const stats = (0,external_node_fs_.fstatSync)(descriptor);
        if (!stats.isFile())
            return stats.isDirectory() ? 'directory' : 'unreadable';
        if (stats.size > parsed/* MAX_FILE_BYTES */.gZ)
            return 'too-large';
        const bytes = Buffer.allocUnsafe(stats.size);
        for (let filled = 0; filled < bytes.length;) {
            const read = (0,external_node_fs_.readSync)(descriptor, bytes, filled, bytes.length - filled, filled);
            if (read === 0)
                return bytes.subarray(0, filled);
            filled += read;
        }
        return bytes;
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
}
function listDataFiles(directory) {
    const files = [];
    const folders = [''];
    for (const folder of folders) {
        try {
            for (const entry of (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(directory, folder), { withFileTypes: true })) {
                if (!entry.isDirectory()) {
                    if ((0,tree/* isDataFile */.vM)(entry.name))
                        files.push(folder + entry.name);
                }
                else if (entry.name !== 'node_modules' && entry.name !== '.git')
                    folders.push(`${folder}${entry.name}/`);
            }
        }
        catch (error) {
            // Git cannot track what is in a folder that it cannot read, such as a container's volume.
            if (folder === '' || (0,errors/* codeOf */.$N)(error) !== 'EACCES') {
                throw new errors/* GuardError */.U$(`cannot list '${folder || '.'}' (${(0,errors/* codeOf */.$N)(error)}). Name the specs to check`);
            }
        }
    }
    return files.sort();
}
/** The files on disk. Nothing outside `boundary` is read. */
function workTree(directory, boundary) {
    const plainFolders = new Map();
    /** Most files are no symlink, in a folder without one. Linux can tell that without resolving each path. */
    const readPlain = (absolute) => {
        const folder = (0,external_node_path_.dirname)(absolute);
        if (process.platform !== 'linux' || !(0,collections/* remember */.kY)(plainFolders, folder, () => external_node_fs_.realpathSync.native(folder) === folder))
            return undefined;
        try {
            return readBytes(absolute, external_node_fs_.constants.O_NOFOLLOW);
        }
        catch (error) {
            if ((0,errors/* codeOf */.$N)(error) === 'ELOOP')
                return undefined;
            throw error;
        }
    };
    const read = (path) => {
        const absolute = (0,external_node_path_.resolve)(directory, path);
        if (boundary !== undefined && !isInside(boundary, absolute))
            return 'outside';
        try {
            const plain = readPlain(absolute);
            if (plain)
                return typeof plain === 'string' ? plain : { bytes: plain, realPath: path };
            const real = external_node_fs_.realpathSync.native(absolute);
            if (boundary !== undefined && !isInside(boundary, real))
                return 'outside';
            // macOS and Windows forgive the wrong letter case; git and Linux do not.
            if (real !== absolute && real.toLowerCase() === absolute.toLowerCase() && process.platform !== 'linux')
                return 'missing';
            const bytes = readBytes(real);
            if (typeof bytes === 'string')
                return bytes;
            return { bytes, realPath: real === absolute ? path : (0,tree/* toPosix */.d7)((0,external_node_path_.relative)(directory, real)) };
        }
        catch (error) {
            const code = (0,errors/* codeOf */.$N)(error) ?? '';
            if (code === 'EISDIR')
                return 'directory';
            return /^(ENOENT|ENOTDIR|ELOOP|ENAMETOOLONG|EINVAL|ERR_INVALID_ARG_VALUE)$/.test(code) ? 'missing' : 'unreadable';
        }
    };
    const glob = (pattern) => on_demand_cjs_namespaceObject.sync(pattern, {
        cwd: directory,
        dot: true,
        onlyFiles: false,
        followSymbolicLinks: false,
        suppressErrors: true,
        ignore: pattern.includes('node_modules') ? [] : ['**/node_modules/**', '**/.git/**'],
    })
        .filter((path) => !(0,external_node_fs_.statSync)((0,external_node_path_.resolve)(directory, path), { throwIfNoEntry: false })?.isDirectory())
        .map((path) => (0,tree/* normalise */.j7)(directory, path));
    return { directory, read, glob, list: (0,collections/* lazy */.RZ)(() => listDataFiles(directory)) };
}


/***/ }),

/***/ 859:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9473);




/** Writes every file beside its target first and renames after, so that a failure leaves no half-written file. */
function writeAtomically(contents) {
    const staged = [];
    let current = '';
    try {
        for (const [path, content] of contents) {
            current = path;
            const existing = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path, { throwIfNoEntry: false });
            if (existing && !existing.isFile()) {
                // A device or a pipe, such as /dev/stdout, cannot be replaced.
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(path, content);
                continue;
            }
            const target = existing ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(path) : path;
            const temporary = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), `.${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(target)}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.tmp`);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), { recursive: true });
            staged.push([temporary, target]);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(temporary, content, { flag: 'wx', mode: existing?.mode });
            if (existing)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.chmodSync)(temporary, existing.mode);
        }
        for (const [temporary, target] of staged)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(temporary, (current = target));
    }
    catch (error) {
        for (const [temporary] of staged)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(temporary, { force: true });
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GuardError */ .U$(`cannot write '${current}' (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error)}). Check the path, its permissions and the free space`);
    }
}


/***/ }),

/***/ 5372:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ag: () => (/* binding */ OutlineSink),
/* harmony export */   FY: () => (/* binding */ ValueSink),
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   _y: () => (/* binding */ plainValue)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3243);
/* harmony import */ var _outline_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2542);
/* harmony import */ var _parsed_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4335);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3357);




/** Thrown when well-formed YAML has no JSON value. */
class Refusal extends Error {
    constructor(fault) {
        super(fault.message);
        this.fault = fault;
    }
}
const MAYBE_NOT_TEXT = /^(?:[-+.\d~]|(?:true|false|null)$|$)/i;
function plainValue(text) {
    return MAYBE_NOT_TEXT.test(text) ? js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .CORE_SCHEMA */ .OU.resolveImplicitScalarTag(text).value : text;
}
/** Builds the JSON value. Keys stay text, as OpenAPI demands: `1.0:` is not `1`. */
class ValueSink {
    constructor() {
        this.wantsText = true;
        this.value = null;
        this.faults = [];
        /** A key is empty or has an anchor. The two parsers read some of those differently. */
        this.hasOddKey = false;
        this.frames = [];
        this.size = 0;
        this.aliased = 0;
    }
    open(kind, start, _flow, anchor) {
        if (this.expectsKey()) {
            const hint = 'put quotes around text that starts with a bracket';
            throw new Refusal((0,_parsed_js__WEBPACK_IMPORTED_MODULE_1__/* .faultAt */ .ux)(start, 'a key must be text, not a list or a map', hint));
        }
        const map = kind === 'map' ? {} : undefined;
        const list = map ? undefined : [];
        const anchored = anchor === undefined ? undefined : this.anchor(anchor, map ?? list, 0);
        this.top = {
            map,
            list,
            anchored,
            sizeBefore: this.size,
            key: undefined,
            mergeAt: -1,
            merged: undefined,
            height: 1,
        };
        if (this.frames.push(this.top) > _parsed_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr)
            throw new Refusal((0,_parsed_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)(start));
    }
    close() {
        const frame = this.frames.pop();
        if (!frame)
            return;
        const { map, merged, anchored, height } = frame;
        if (map && merged) {
            for (const source of merged.filter(_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)) {
                for (const key of Object.keys(source))
                    if (!Object.hasOwn(map, key))
                        (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .put */ .yJ)(map, key, source[key]);
            }
        }
        if (anchored)
            Object.assign(anchored, { size: this.size - frame.sizeBefore + 1, height });
        this.top = this.frames[this.frames.length - 1];
        this.add(map ?? frame.list, height);
    }
    scalar(text, plain, start, end, anchor) {
        const top = this.top;
        if (anchor !== undefined)
            this.anchor(anchor, plain ? plainValue(text) : text, 1);
        if (top?.map === undefined || top.key !== undefined)
            return this.add(plain ? plainValue(text) : text, 0);
        if (Object.hasOwn(top.map, text)) {
            const path = this.frames.slice(0, -1).map((frame) => frame.list?.length ?? frame.key ?? '');
            this.faults.push((0,_parsed_js__WEBPACK_IMPORTED_MODULE_1__/* .duplicateKey */ .Ve)(text, start, end, path));
        }
        if (anchor !== undefined || (plain && text === ''))
            this.hasOddKey = true;
        top.key = text;
        top.mergeAt = plain && text === '<<' ? start : -1;
    }
    alias(name, start, end) {
        const anchored = this.anchors?.get(name);
        if (!anchored) {
            const hint = `write '&${name}' above its first use, or put quotes around text that starts with '*'`;
            throw new Refusal((0,_parsed_js__WEBPACK_IMPORTED_MODULE_1__/* .faultAt */ .ux)(start, `the alias '*${name}' has no anchor`, hint));
        }
        if (anchored.size === 0) {
            throw new Refusal((0,_parsed_js__WEBPACK_IMPORTED_MODULE_1__/* .faultAt */ .ux)(start, `the alias '*${name}' is inside its own anchor`, "use '$ref' for recursion"));
        }
        if (this.expectsKey()) {
            if (anchored.height > 0)
                return this.open('map', start, false, undefined);
            return this.scalar(String(anchored.value), false, start, end, undefined);
        }
        this.size += anchored.size;
        this.aliased += anchored.size;
        if (this.aliased > _parsed_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_ALIASED_VALUES */ .SX) {
            const message = `YAML aliases expand to more than the limit of ${_parsed_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_ALIASED_VALUES */ .SX} values`;
            throw new Refusal({ ...(0,_parsed_js__WEBPACK_IMPORTED_MODULE_1__/* .faultAt */ .ux)(start, message, "Use '$ref' for the shared parts"), limit: true });
        }
        if (this.frames.length + anchored.height > _parsed_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr)
            throw new Refusal((0,_parsed_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)(start));
        this.add(anchored.value, anchored.height);
    }
    expectsKey() {
        return this.top?.map !== undefined && this.top.key === undefined;
    }
    anchor(name, value, size) {
        const anchored = { value, size, height: 0 };
        (this.anchors ??= new Map()).set(name, anchored);
        return anchored;
    }
    add(value, height) {
        this.size++;
        const top = this.top;
        if (!top) {
            this.value = value;
            return;
        }
        if (height >= top.height)
            top.height = height + 1;
        if (!top.map)
            top.list?.push(value);
        else if (top.mergeAt < 0)
            (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .put */ .yJ)(top.map, top.key ?? '', value);
        else {
            const sources = (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isList */ .Lv)(value) ? value : [value];
            if (!sources.every(_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)) {
                throw new Refusal((0,_parsed_js__WEBPACK_IMPORTED_MODULE_1__/* .faultAt */ .ux)(top.mergeAt, "a merge key '<<' needs a map or a list of maps", 'give it an alias of a map'));
            }
            top.merged = [...(top.merged ?? []), ...sources];
        }
        top.key = undefined;
    }
}
const NO_ENTRIES = [];
/** Builds the outline of a document that a `ValueSink` has accepted. */
class OutlineSink {
    constructor(text) {
        this.text = text;
        this.parents = [];
        this.anchors = new Map();
    }
    get wantsText() {
        return !this.key;
    }
    open(kind, start, flow, anchor) {
        const entry = new _outline_js__WEBPACK_IMPORTED_MODULE_3__/* .Entry */ .H(kind, start, start + 1, flow, []);
        if (anchor !== undefined)
            this.anchors.set(anchor, { entry, text: '' });
        this.add(entry);
        this.parents.push(entry);
    }
    close() {
        const entry = this.parents.pop();
        if (!entry)
            return;
        entry.end = entry.entries.at(-1)?.end ?? entry.end;
        if (!entry.flow || !'[{'.includes(this.text.charAt(entry.start)))
            return;
        const closer = /#.*|[\]}]/g;
        closer.lastIndex = entry.end;
        while (closer.exec(this.text)?.[0].startsWith('#'))
            ;
        entry.end = closer.lastIndex || entry.end;
    }
    scalar(text, plain, start, end, anchor) {
        const parent = this.parents.at(-1);
        const isKey = parent?.kind === 'map' && !this.key;
        if (plain && text === '')
            start = end = this.emptyAt(parent);
        else if (!plain)
            while (end > start && this.text.charCodeAt(end - 1) <= 32)
                end--;
        if (isKey)
            this.key = { text, start, end };
        if (isKey && anchor === undefined)
            return;
        const entry = new _outline_js__WEBPACK_IMPORTED_MODULE_3__/* .Entry */ .H('scalar', start, end, false, NO_ENTRIES);
        if (anchor !== undefined)
            this.anchors.set(anchor, { entry, text });
        if (!isKey)
            this.add(entry);
    }
    alias(name, start, end) {
        const anchored = this.anchors.get(name);
        if (this.parents.at(-1)?.kind === 'map' && !this.key)
            this.key = { text: anchored?.text ?? '', start, end };
        else
            this.add(Object.assign(new _outline_js__WEBPACK_IMPORTED_MODULE_3__/* .Entry */ .H('scalar', start, end, false, NO_ENTRIES), { target: anchored?.entry }));
    }
    /** An empty value stands just past its colon or its dash. */
    emptyAt(parent) {
        if (this.key)
            return this.key.end + (this.text[this.key.end] === ':' ? 1 : 0);
        if (!parent)
            return 0;
        const from = parent.entries.at(-1)?.end ?? parent.start;
        return (parent.kind === 'list' && this.text.indexOf('-', from) + 1) || from;
    }
    add(entry) {
        if (this.key) {
            entry.key = this.key.text;
            entry.keyStart = this.key.start;
            entry.keyEnd = this.key.end;
            this.key = undefined;
        }
        const parent = this.parents.at(-1);
        if (parent)
            parent.entries.push(entry);
        else
            this.root = entry;
    }
}


/***/ }),

/***/ 512:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
__nccwpck_require__.r(__webpack_exports__);
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   loadRuleset: () => (/* binding */ loadRuleset)
/* harmony export */ });
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7025);
/* harmony import */ var _base_phrase_js__WEBPACK_IMPORTED_MODULE_12__ = __nccwpck_require__(9079);
/* harmony import */ var _config_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8389);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9473);
/* harmony import */ var _openapi_version_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(1999);
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_13__ = __nccwpck_require__(4611);
/* harmony import */ var _review_conclude_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(364);
/* harmony import */ var _review_lint_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(712);
/* harmony import */ var _review_revisions_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4135);
/* harmony import */ var _ruleset_team_rules_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6952);
/* harmony import */ var _source_edit_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(778);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(7975);
/* harmony import */ var _source_node_js__WEBPACK_IMPORTED_MODULE_11__ = __nccwpck_require__(6726);
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(3357);














function inlineFile(document) {
    const text = typeof document === 'string' ? document : JSON.stringify(document, undefined, 2);
    const file = _source_file_js__WEBPACK_IMPORTED_MODULE_8__/* .SourceFile */ .s.fromText('document.yaml', text);
    if (!(0,_source_value_js__WEBPACK_IMPORTED_MODULE_9__/* .isObject */ .Gv)(file.value) || (0,_openapi_version_js__WEBPACK_IMPORTED_MODULE_10__/* .versionKey */ ._5)(file.value))
        return file;
    // At the end, so that the lines keep their numbers.
    return file.withText((0,_source_edit_js__WEBPACK_IMPORTED_MODULE_7__/* .applyEdits */ .ct)(file.text, (0,_source_edit_js__WEBPACK_IMPORTED_MODULE_7__/* .add */ .WQ)((0,_source_node_js__WEBPACK_IMPORTED_MODULE_11__/* .rootOf */ .I5)(file), { openapi: '3.1.0' }) ?? []));
}
/** Loads a Spectral-format ruleset for testing. Throws a `GuardError` with the file and line if it is faulty. */
function loadRuleset(path, { cwd = process.cwd(), allowFunctions = false } = {}) {
    const { head, filesFor } = (0,_review_revisions_js__WEBPACK_IMPORTED_MODULE_5__/* .localRevisions */ .g8)(cwd);
    const rulesetPath = (0,_review_revisions_js__WEBPACK_IMPORTED_MODULE_5__/* .typedPath */ .or)(head.tree.directory, path);
    const team = (0,_ruleset_team_rules_js__WEBPACK_IMPORTED_MODULE_6__.loadTeamRules)(filesFor(rulesetPath), rulesetPath, allowFunctions ? filesFor(rulesetPath) : undefined);
    const ids = team.rules.map(({ id }) => id);
    const rule = (id) => {
        if (!ids.includes(id))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GuardError */ .U$(`${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_12__/* .quote */ .hD)(path)} defines no rule ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_12__/* .quote */ .hD)(id)}; ${(0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)(id, ids, `it has ${(0,_base_phrase_js__WEBPACK_IMPORTED_MODULE_12__/* .series */ .Ul)(ids.map(_base_phrase_js__WEBPACK_IMPORTED_MODULE_12__/* .quote */ .hD), 'and')}`)}`);
        const policy = _config_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .Policy */ .P.only(id, team);
        const run = async (root) => {
            await team.prepare((one) => one.id === id);
            const result = await (0,_review_lint_js__WEBPACK_IMPORTED_MODULE_4__/* .lint */ .u8)(root, policy);
            const { findings } = (0,_review_conclude_js__WEBPACK_IMPORTED_MODULE_3__/* .conclude */ .E)({ policy, shown: [{ result, problems: result.problems }], notes: [] }).report;
            // A test must not pass because its document could not be read.
            const unread = findings.find((finding) => finding.rule !== id);
            if (unread)
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GuardError */ .U$(`${unread.file}:${unread.line}: ${(0,_report_summary_js__WEBPACK_IMPORTED_MODULE_13__/* .withHint */ .mu)(unread, '; ')}`);
            return findings.map(({ severity, message, pointer, line, file }) => ({
                rule: id,
                severity,
                message,
                pointer,
                line,
                file,
            }));
        };
        return {
            async check(document) {
                const file = inlineFile(document);
                return (await run({ files: head.with([file]), file })).map(({ severity, message, pointer, line }) => ({
                    rule: id,
                    severity,
                    message,
                    pointer,
                    line,
                }));
            },
            async checkFile(spec) {
                const specPath = (0,_review_revisions_js__WEBPACK_IMPORTED_MODULE_5__/* .typedPath */ .or)(head.tree.directory, spec);
                return run({ files: filesFor(specPath), file: filesFor(specPath).require(specPath, 'spec') });
            },
        };
    };
    return { ids, rule };
}


/***/ }),

/***/ 2508:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ Dialect),
/* harmony export */   g: () => (/* binding */ unicodePattern)
/* harmony export */ });
/* harmony import */ var _cfworker_json_schema__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4025);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7129);
/* harmony import */ var _openapi_discriminator_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7231);
/* harmony import */ var _openapi_schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3267);
/* harmony import */ var _openapi_version_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1999);
/* harmony import */ var _source_node_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6726);
/* harmony import */ var _source_value_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3357);







/** Has every keyword that the validator reads, since it runs faster when all schemas have one shape. */
function draftOf(keywords) {
    const _ = undefined;
    // prettier-ignore
    const blank = {
        $ref: _, $recursiveRef: _, $recursiveAnchor: _, __absolute_ref__: _, __absolute_recursive_ref__: _, type: _,
        const: _, enum: _, required: _, not: _, anyOf: _, allOf: _,
        oneOf: _, if: _, then: _, else: _, format: _, properties: _,
        patternProperties: _, additionalProperties: _, unevaluatedProperties: _, minProperties: _, maxProperties: _, propertyNames: _,
        dependentRequired: _, dependentSchemas: _, dependencies: _, prefixItems: _, items: _, additionalItems: _,
        unevaluatedItems: _, contains: _, minContains: _, maxContains: _, minItems: _, maxItems: _,
        uniqueItems: _, minimum: _, maximum: _, exclusiveMinimum: _, exclusiveMaximum: _, multipleOf: _,
        minLength: _, maxLength: _, pattern: _, title: _,
    };
    return Object.assign(blank, keywords);
}
const ANYTHING = draftOf();
/** A schema that admits nothing. Unlike `false`, its failure says where it is, and `title` says why. */
const forbidden = (title) => draftOf({ not: ANYTHING, title });
const NOTHING = forbidden('is not allowed');
const NUMBERS = 'multipleOf minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties';
const SCHEMAS = 'not if then else items additionalItems contains propertyNames additionalProperties unevaluatedItems unevaluatedProperties';
const kinds = (kind, keywords) => keywords.split(' ').map((keyword) => [keyword, kind]);
const KINDS = new Map([
    ...kinds('number', NUMBERS),
    ...kinds('schema', SCHEMAS),
    ...kinds('list', 'allOf anyOf oneOf prefixItems'),
    ...kinds('map', 'properties patternProperties dependentSchemas'),
    ...kinds('data', 'const enum uniqueItems dependentRequired required'),
]);
const RANGES = new Map([
    ['int32', 2 ** 31],
    ['int64', 2 ** 63],
]);
const BASE64 = '^[\\w+/\\s-]*={0,2}\\s*$';
/** The validator compiles in Unicode mode, which refuses needless escapes. Undefined leaves the pattern unchecked. */
function unicodePattern(pattern) {
    const unescaped = pattern.replace(/\\([^])/g, (escape, char) => /[ !"#%&',:;<=>@_`~-]/.test(char) ? `\\x${char.charCodeAt(0).toString(16)}` : escape);
    return [pattern, unescaped].find((candidate) => {
        try {
            return !!new RegExp(candidate, 'u');
        }
        catch {
            return false;
        }
    });
}
const usesDirections = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .perObject */ .F3)((spec) => spec.all('Schema').some(({ value }) => value.readOnly === true || value.writeOnly === true));
/** Rewrites a spec's schemas as JSON Schema 2020-12, each when a value first reaches it. */
class Dialect {
    constructor(spec, direction) {
        this.spec = spec;
        this.direction = direction;
        this.targets = [];
        this.ids = new Map();
        this.converted = new Map();
        this.hiding = { request: ['readOnly'], response: ['writeOnly'], either: ['readOnly', 'writeOnly'] }[direction];
        this.lookup = new Proxy({}, { get: (_, id) => this.convert(this.targets[Number(id)]) });
    }
    convert(node) {
        if (!(0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsObject */ .uz)(node))
            return node?.value === false ? NOTHING : ANYTHING;
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.converted, node.value, () => this.rewrite(node));
    }
    rewrite(node) {
        const { spec } = this;
        const { value } = node;
        const draft = draftOf();
        if (value.$ref !== undefined) {
            const target = spec.resolve(node) && spec.target(node);
            if (target)
                draft.$ref = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.ids, target.value, () => String(this.targets.push(target) - 1));
            if (!(0,_openapi_version_js__WEBPACK_IMPORTED_MODULE_4__/* .isModern */ .oy)(spec.version))
                return draft;
        }
        const keywords = spec.grammar.get('Schema')?.fields;
        for (const key in value) {
            const kind = KINDS.get(key);
            if (kind && value[key] !== undefined && (keywords?.has(key) || (0,_openapi_version_js__WEBPACK_IMPORTED_MODULE_4__/* .isModern */ .oy)(spec.version)))
                this.copy(node, key, kind, draft);
        }
        if (value.type !== undefined)
            draft.type = (0,_openapi_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .typesOf */ .pl)(spec, value);
        if (typeof value.pattern === 'string')
            draft.pattern = unicodePattern(value.pattern);
        if (typeof value.format === 'string')
            this.format(value.format, draft);
        if (value.exclusiveMinimum === true)
            [draft.exclusiveMinimum, draft.minimum] = [draft.minimum, undefined];
        if (value.exclusiveMaximum === true)
            [draft.exclusiveMaximum, draft.maximum] = [draft.maximum, undefined];
        if (spec.version === '2.0' && value['x-nullable'] === true && (0,_source_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isList */ .Lv)(draft.enum))
            draft.enum = [...draft.enum, null];
        if (draft.required || draft.properties)
            this.direct(node, draft);
        if (draft.allOf)
            this.inherit(node, draft);
        if (value.discriminator !== undefined)
            this.discriminate(node, draft);
        // Tools read `nullable` beside `allOf` or `oneOf` as "or null", although 3.0.3 says that it needs a `type`.
        const composed = draft.allOf ?? draft.oneOf ?? draft.anyOf;
        return composed && spec.version === '3.0' && value.nullable === true
            ? draftOf({ if: draftOf({ type: 'null' }), else: draft })
            : draft;
    }
    copy(node, key, kind, draft) {
        const { spec } = this;
        const value = node.value[key];
        if (kind === 'number') {
            if (typeof value === 'number')
                draft[key] = value;
        }
        else if (kind === 'data') {
            const data = key === 'const' ? value : spec.resolve((0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(node, key))?.value;
            if ((key !== 'enum' && key !== 'required') || (0,_source_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isList */ .Lv)(data))
                draft[key] = data;
        }
        else if (kind === 'map') {
            const map = {};
            for (const [name, member] of spec.members((0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(node, key))) {
                (0,_source_value_js__WEBPACK_IMPORTED_MODULE_5__/* .put */ .yJ)(map, key === 'patternProperties' ? (unicodePattern(name) ?? '') : name, this.convert(member));
            }
            draft[key] = map;
        }
        else if (kind === 'list' || (0,_source_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isList */ .Lv)(value))
            draft[key] = spec.items(node, key).map((item) => this.convert(item));
        else
            draft[key] = this.convert((0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(node, key));
    }
    format(name, draft) {
        const range = RANGES.get(name);
        if (range) {
            draft.minimum ??= -range;
            draft.maximum ??= range - 1;
        }
        else if (name === 'byte' && draft.pattern === undefined)
            Object.assign(draft, { pattern: BASE64, title: 'byte' });
        // `url` is no JSON Schema format, and the validator's reading of it refuses hosts such as localhost.
        else if (name !== 'url' && Object.hasOwn(_cfworker_json_schema__WEBPACK_IMPORTED_MODULE_6__/* .format */ .G, name))
            draft.format = name;
    }
    /** Takes the properties that belong to the other direction out of `required`, and forbids them. */
    direct(node, draft) {
        const { spec } = this;
        const isHidden = (property) => !!property && this.hiding.some((flag) => (0,_openapi_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .hasFlag */ .Lt)(spec, property, flag));
        if (!usesDirections(spec))
            return;
        const own = spec.members((0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(node, 'properties'));
        if (draft.required) {
            const names = (0,_source_value_js__WEBPACK_IMPORTED_MODULE_5__/* .strings */ .P$)(draft.required);
            const outer = node.parent?.parent && /Of$/.test(String(node.parent.key)) ? [node.parent.parent] : [];
            const all = names.every((name) => own.has(name))
                ? own
                : (0,_openapi_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .propertiesOf */ .P1)(spec, (0,_openapi_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .conjunction */ .Du)(spec, [node, ...outer]).parts);
            draft.required = names.filter((name) => !isHidden(all.get(name)));
        }
        if (this.direction === 'either')
            return;
        for (const [name, property] of own) {
            if (!isHidden(property))
                continue;
            (0,_source_value_js__WEBPACK_IMPORTED_MODULE_5__/* .put */ .yJ)(draft.properties, name, forbidden(`is ${this.hiding[0]}, so it does not belong in a ${this.direction}`));
        }
    }
    /** A child that extends a parent which lists it in `oneOf` must not be sent round again. */
    inherit(node, draft) {
        const { spec } = this;
        draft.allOf = spec.items(node, 'allOf').map((member) => {
            const parent = spec.resolve(member);
            const listsChild = ['oneOf', 'anyOf'].some((key) => spec.items(parent, key).some((branch) => spec.resolve(branch)?.value === node.value));
            if (!listsChild || !(0,_source_node_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsObject */ .uz)(parent))
                return this.convert(member);
            return this.rewrite({
                ...parent,
                value: { ...parent.value, oneOf: undefined, anyOf: undefined, discriminator: undefined },
            });
        });
    }
    /** The discriminator picks the branch, so branches may overlap and a failure has one cause. */
    discriminate(node, draft) {
        const keyword = draft.oneOf ? 'oneOf' : 'anyOf';
        const tags = (0,_openapi_discriminator_js__WEBPACK_IMPORTED_MODULE_0__/* .tagsOf */ .Fg)(this.spec, node, keyword);
        if (!tags)
            return;
        const tagged = (values) => ({
            type: 'object',
            required: [tags.property],
            properties: { [tags.property]: { enum: values } },
        });
        const known = [...tags.branches.keys()];
        const cases = [...tags.branches].map(([tag, branches]) => ({
            if: tagged([tag]),
            then: branches.length === 1 ? this.convert(branches[0]) : { anyOf: branches.map((branch) => this.convert(branch)) },
        }));
        const unknownTag = { properties: { [tags.property]: { enum: known } } };
        const otherwise = { anyOf: draft[keyword] };
        cases.push({
            if: tagged(known),
            else: tags.complete ? { if: unknownTag, then: otherwise, else: unknownTag } : otherwise,
        });
        draft.allOf = [...((0,_source_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isList */ .Lv)(draft.allOf) ? draft.allOf : []), ...cases];
        draft[keyword] = undefined;
    }
}


/***/ }),

/***/ 8504:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  x: () => (/* binding */ violations)
});

;// CONCATENATED MODULE: ./node_modules/@cfworker/json-schema/dist/esm/deep-compare-strict.js
function deepCompareStrict(a, b) {
    const typeofa = typeof a;
    if (typeofa !== typeof b) {
        return false;
    }
    const aIsArray = Array.isArray(a);
    const bIsArray = Array.isArray(b);
    if (aIsArray !== bIsArray) {
        return false;
    }
    if (aIsArray) {
        const length = a.length;
        if (length !== b.length) {
            return false;
        }
        for (let i = 0; i < length; i++) {
            if (!deepCompareStrict(a[i], b[i])) {
                return false;
            }
        }
        return true;
    }
    if (typeofa === 'object') {
        if (!a || !b) {
            return a === b;
        }
        const aKeys = Object.keys(a);
        const bKeys = Object.keys(b);
        const length = aKeys.length;
        if (length !== bKeys.length) {
            return false;
        }
        for (const k of aKeys) {
            if (!Object.prototype.hasOwnProperty.call(b, k)) {
                return false;
            }
            if (!deepCompareStrict(a[k], b[k])) {
                return false;
            }
        }
        return true;
    }
    return a === b;
}
//# sourceMappingURL=deep-compare-strict.js.map
// EXTERNAL MODULE: ./node_modules/@cfworker/json-schema/dist/esm/dereference.js
var dereference = __nccwpck_require__(1176);
// EXTERNAL MODULE: ./node_modules/@cfworker/json-schema/dist/esm/format.js
var format = __nccwpck_require__(4025);
// EXTERNAL MODULE: ./node_modules/@cfworker/json-schema/dist/esm/pointer.js
var pointer = __nccwpck_require__(8449);
;// CONCATENATED MODULE: ./node_modules/@cfworker/json-schema/dist/esm/ucs2-length.js
function ucs2length(s) {
    let result = 0;
    let length = s.length;
    let index = 0;
    let charCode;
    while (index < length) {
        result++;
        charCode = s.charCodeAt(index++);
        if (charCode >= 0xd800 && charCode <= 0xdbff && index < length) {
            charCode = s.charCodeAt(index);
            if ((charCode & 0xfc00) == 0xdc00) {
                index++;
            }
        }
    }
    return result;
}
//# sourceMappingURL=ucs2-length.js.map
;// CONCATENATED MODULE: ./node_modules/@cfworker/json-schema/dist/esm/validate.js





function validate_hasOwnProperty(instance, key) {
    return Object.prototype.hasOwnProperty.call(instance, key);
}
function decimalInteger(value) {
    const coefficientAndExponent = Math.abs(value).toString().split('e');
    const coefficient = coefficientAndExponent[0];
    const exponent = coefficientAndExponent[1] ?? '0';
    const point = coefficient.indexOf('.');
    const fractionLength = point === -1 ? 0 : coefficient.length - point - 1;
    return [
        BigInt(coefficient.replace('.', '')),
        Number(exponent) - fractionLength
    ];
}
function isMultipleOf(instance, divisor) {
    if (!Number.isFinite(instance) || !Number.isFinite(divisor) || divisor <= 0) {
        return false;
    }
    const [instanceCoefficient, instanceExponent] = decimalInteger(instance);
    const [divisorCoefficient, divisorExponent] = decimalInteger(divisor);
    const exponentDifference = instanceExponent - divisorExponent;
    if (exponentDifference >= 0) {
        return ((instanceCoefficient * 10n ** BigInt(exponentDifference)) %
            divisorCoefficient ===
            0n);
    }
    return (instanceCoefficient %
        (divisorCoefficient * 10n ** BigInt(-exponentDifference)) ===
        0n);
}
function validate(instance, schema, draft = '2019-09', lookup = (0,dereference/* dereference */.DS)(schema), shortCircuit = true, recursiveAnchor = null, instanceLocation = '#', schemaLocation = '#', evaluated = Object.create(null)) {
    if (schema === true) {
        return { valid: true, errors: [] };
    }
    if (schema === false) {
        return {
            valid: false,
            errors: [
                {
                    instanceLocation,
                    keyword: 'false',
                    keywordLocation: instanceLocation,
                    error: 'False boolean schema.'
                }
            ]
        };
    }
    const rawInstanceType = typeof instance;
    let instanceType;
    switch (rawInstanceType) {
        case 'boolean':
        case 'number':
        case 'string':
            instanceType = rawInstanceType;
            break;
        case 'object':
            if (instance === null) {
                instanceType = 'null';
            }
            else if (Array.isArray(instance)) {
                instanceType = 'array';
            }
            else {
                instanceType = 'object';
            }
            break;
        default:
            throw new Error(`Instances of "${rawInstanceType}" type are not supported.`);
    }
    const { $ref, $recursiveRef, $recursiveAnchor, type: $type, const: $const, enum: $enum, required: $required, not: $not, anyOf: $anyOf, allOf: $allOf, oneOf: $oneOf, if: $if, then: $then, else: $else, format: $format, properties: $properties, patternProperties: $patternProperties, additionalProperties: $additionalProperties, unevaluatedProperties: $unevaluatedProperties, minProperties: $minProperties, maxProperties: $maxProperties, propertyNames: $propertyNames, dependentRequired: $dependentRequired, dependentSchemas: $dependentSchemas, dependencies: $dependencies, prefixItems: $prefixItems, items: $items, additionalItems: $additionalItems, unevaluatedItems: $unevaluatedItems, contains: $contains, minContains: $minContains, maxContains: $maxContains, minItems: $minItems, maxItems: $maxItems, uniqueItems: $uniqueItems, minimum: $minimum, maximum: $maximum, exclusiveMinimum: $exclusiveMinimum, exclusiveMaximum: $exclusiveMaximum, multipleOf: $multipleOf, minLength: $minLength, maxLength: $maxLength, pattern: $pattern, __absolute_ref__, __absolute_recursive_ref__ } = schema;
    const errors = [];
    if ($recursiveAnchor === true && recursiveAnchor === null) {
        recursiveAnchor = schema;
    }
    if ($recursiveRef === '#') {
        const refSchema = recursiveAnchor === null
            ? lookup[__absolute_recursive_ref__]
            : recursiveAnchor;
        const keywordLocation = `${schemaLocation}/$recursiveRef`;
        const result = validate(instance, recursiveAnchor === null ? schema : recursiveAnchor, draft, lookup, shortCircuit, refSchema, instanceLocation, keywordLocation, evaluated);
        if (!result.valid) {
            errors.push({
                instanceLocation,
                keyword: '$recursiveRef',
                keywordLocation,
                error: 'A subschema had errors.'
            }, ...result.errors);
        }
    }
    if ($ref !== undefined) {
        const uri = __absolute_ref__ || $ref;
        const refSchema = lookup[uri];
        if (refSchema === undefined) {
            let message = `Unresolved $ref "${$ref}".`;
            if (__absolute_ref__ && __absolute_ref__ !== $ref) {
                message += `  Absolute URI "${__absolute_ref__}".`;
            }
            message += `\nKnown schemas:\n- ${Object.keys(lookup).join('\n- ')}`;
            throw new Error(message);
        }
        const keywordLocation = `${schemaLocation}/$ref`;
        const result = validate(instance, refSchema, draft, lookup, shortCircuit, recursiveAnchor, instanceLocation, keywordLocation, evaluated);
        if (!result.valid) {
            errors.push({
                instanceLocation,
                keyword: '$ref',
                keywordLocation,
                error: 'A subschema had errors.'
            }, ...result.errors);
        }
        if (draft === '4' || draft === '7') {
            return { valid: errors.length === 0, errors };
        }
    }
    if (Array.isArray($type)) {
        let length = $type.length;
        let valid = false;
        for (let i = 0; i < length; i++) {
            if (instanceType === $type[i] ||
                ($type[i] === 'integer' &&
                    instanceType === 'number' &&
                    instance % 1 === 0 &&
                    instance === instance)) {
                valid = true;
                break;
            }
        }
        if (!valid) {
            errors.push({
                instanceLocation,
                keyword: 'type',
                keywordLocation: `${schemaLocation}/type`,
                error: `Instance type "${instanceType}" is invalid. Expected "${$type.join('", "')}".`
            });
        }
    }
    else if ($type === 'integer') {
        if (instanceType !== 'number' || instance % 1 || instance !== instance) {
            errors.push({
                instanceLocation,
                keyword: 'type',
                keywordLocation: `${schemaLocation}/type`,
                error: `Instance type "${instanceType}" is invalid. Expected "${$type}".`
            });
        }
    }
    else if ($type !== undefined && instanceType !== $type) {
        errors.push({
            instanceLocation,
            keyword: 'type',
            keywordLocation: `${schemaLocation}/type`,
            error: `Instance type "${instanceType}" is invalid. Expected "${$type}".`
        });
    }
    if ($const !== undefined) {
        if (instanceType === 'object' || instanceType === 'array') {
            if (!deepCompareStrict(instance, $const)) {
                errors.push({
                    instanceLocation,
                    keyword: 'const',
                    keywordLocation: `${schemaLocation}/const`,
                    error: `Instance does not match ${JSON.stringify($const)}.`
                });
            }
        }
        else if (instance !== $const) {
            errors.push({
                instanceLocation,
                keyword: 'const',
                keywordLocation: `${schemaLocation}/const`,
                error: `Instance does not match ${JSON.stringify($const)}.`
            });
        }
    }
    if ($enum !== undefined) {
        if (instanceType === 'object' || instanceType === 'array') {
            if (!$enum.some(value => deepCompareStrict(instance, value))) {
                errors.push({
                    instanceLocation,
                    keyword: 'enum',
                    keywordLocation: `${schemaLocation}/enum`,
                    error: `Instance does not match any of ${JSON.stringify($enum)}.`
                });
            }
        }
        else if (!$enum.some(value => instance === value)) {
            errors.push({
                instanceLocation,
                keyword: 'enum',
                keywordLocation: `${schemaLocation}/enum`,
                error: `Instance does not match any of ${JSON.stringify($enum)}.`
            });
        }
    }
    if ($not !== undefined) {
        const keywordLocation = `${schemaLocation}/not`;
        const result = validate(instance, $not, draft, lookup, shortCircuit, recursiveAnchor, instanceLocation, keywordLocation);
        if (result.valid) {
            errors.push({
                instanceLocation,
                keyword: 'not',
                keywordLocation,
                error: 'Instance matched "not" schema.'
            });
        }
    }
    let subEvaluateds = [];
    if ($anyOf !== undefined) {
        const keywordLocation = `${schemaLocation}/anyOf`;
        const errorsLength = errors.length;
        let anyValid = false;
        for (const [i, subSchema] of $anyOf.entries()) {
            const subEvaluated = Object.create(evaluated);
            const result = validate(instance, subSchema, draft, lookup, shortCircuit, $recursiveAnchor === true ? recursiveAnchor : null, instanceLocation, `${keywordLocation}/${i}`, subEvaluated);
            errors.push(...result.errors);
            anyValid = anyValid || result.valid;
            if (result.valid) {
                subEvaluateds.push(subEvaluated);
            }
        }
        if (anyValid) {
            errors.length = errorsLength;
        }
        else {
            errors.splice(errorsLength, 0, {
                instanceLocation,
                keyword: 'anyOf',
                keywordLocation,
                error: 'Instance does not match any subschemas.'
            });
        }
    }
    if ($allOf !== undefined) {
        const keywordLocation = `${schemaLocation}/allOf`;
        const errorsLength = errors.length;
        let allValid = true;
        for (const [i, subSchema] of $allOf.entries()) {
            const subEvaluated = Object.create(evaluated);
            const result = validate(instance, subSchema, draft, lookup, shortCircuit, $recursiveAnchor === true ? recursiveAnchor : null, instanceLocation, `${keywordLocation}/${i}`, subEvaluated);
            errors.push(...result.errors);
            allValid = allValid && result.valid;
            if (result.valid) {
                subEvaluateds.push(subEvaluated);
            }
        }
        if (allValid) {
            errors.length = errorsLength;
        }
        else {
            errors.splice(errorsLength, 0, {
                instanceLocation,
                keyword: 'allOf',
                keywordLocation,
                error: `Instance does not match every subschema.`
            });
        }
    }
    if ($oneOf !== undefined) {
        const keywordLocation = `${schemaLocation}/oneOf`;
        const errorsLength = errors.length;
        const matches = $oneOf.filter((subSchema, i) => {
            const subEvaluated = Object.create(evaluated);
            const result = validate(instance, subSchema, draft, lookup, shortCircuit, $recursiveAnchor === true ? recursiveAnchor : null, instanceLocation, `${keywordLocation}/${i}`, subEvaluated);
            errors.push(...result.errors);
            if (result.valid) {
                subEvaluateds.push(subEvaluated);
            }
            return result.valid;
        }).length;
        if (matches === 1) {
            errors.length = errorsLength;
        }
        else {
            errors.splice(errorsLength, 0, {
                instanceLocation,
                keyword: 'oneOf',
                keywordLocation,
                error: `Instance does not match exactly one subschema (${matches} matches).`
            });
        }
    }
    if (instanceType === 'object' || instanceType === 'array') {
        Object.assign(evaluated, ...subEvaluateds);
    }
    if ($if !== undefined) {
        const keywordLocation = `${schemaLocation}/if`;
        const ifEvaluated = Object.create(null);
        const conditionResult = validate(instance, $if, draft, lookup, shortCircuit, recursiveAnchor, instanceLocation, keywordLocation, ifEvaluated).valid;
        if (conditionResult) {
            Object.assign(evaluated, ifEvaluated);
            if ($then !== undefined) {
                const thenResult = validate(instance, $then, draft, lookup, shortCircuit, recursiveAnchor, instanceLocation, `${schemaLocation}/then`, evaluated);
                if (!thenResult.valid) {
                    errors.push({
                        instanceLocation,
                        keyword: 'if',
                        keywordLocation,
                        error: `Instance does not match "then" schema.`
                    }, ...thenResult.errors);
                }
            }
        }
        else if ($else !== undefined) {
            const elseResult = validate(instance, $else, draft, lookup, shortCircuit, recursiveAnchor, instanceLocation, `${schemaLocation}/else`, evaluated);
            if (!elseResult.valid) {
                errors.push({
                    instanceLocation,
                    keyword: 'if',
                    keywordLocation,
                    error: `Instance does not match "else" schema.`
                }, ...elseResult.errors);
            }
        }
    }
    if (instanceType === 'object') {
        if ($required !== undefined) {
            for (const key of $required) {
                if (!validate_hasOwnProperty(instance, key)) {
                    errors.push({
                        instanceLocation,
                        keyword: 'required',
                        keywordLocation: `${schemaLocation}/required`,
                        error: `Instance does not have required property "${key}".`
                    });
                }
            }
        }
        const keys = Object.keys(instance);
        if ($minProperties !== undefined && keys.length < $minProperties) {
            errors.push({
                instanceLocation,
                keyword: 'minProperties',
                keywordLocation: `${schemaLocation}/minProperties`,
                error: `Instance does not have at least ${$minProperties} properties.`
            });
        }
        if ($maxProperties !== undefined && keys.length > $maxProperties) {
            errors.push({
                instanceLocation,
                keyword: 'maxProperties',
                keywordLocation: `${schemaLocation}/maxProperties`,
                error: `Instance does not have at least ${$maxProperties} properties.`
            });
        }
        if ($propertyNames !== undefined) {
            const keywordLocation = `${schemaLocation}/propertyNames`;
            for (const key in instance) {
                const subInstancePointer = `${instanceLocation}/${(0,pointer/* encodePointer */.Q)(key)}`;
                const result = validate(key, $propertyNames, draft, lookup, shortCircuit, recursiveAnchor, subInstancePointer, keywordLocation);
                if (!result.valid) {
                    errors.push({
                        instanceLocation,
                        keyword: 'propertyNames',
                        keywordLocation,
                        error: `Property name "${key}" does not match schema.`
                    }, ...result.errors);
                }
            }
        }
        if ($dependentRequired !== undefined) {
            const keywordLocation = `${schemaLocation}/dependantRequired`;
            for (const key in $dependentRequired) {
                if (validate_hasOwnProperty(instance, key)) {
                    const required = $dependentRequired[key];
                    for (const dependantKey of required) {
                        if (!validate_hasOwnProperty(instance, dependantKey)) {
                            errors.push({
                                instanceLocation,
                                keyword: 'dependentRequired',
                                keywordLocation,
                                error: `Instance has "${key}" but does not have "${dependantKey}".`
                            });
                        }
                    }
                }
            }
        }
        if ($dependentSchemas !== undefined) {
            for (const [key, dependentSchema] of Object.entries($dependentSchemas)) {
                const keywordLocation = `${schemaLocation}/dependentSchemas`;
                if (validate_hasOwnProperty(instance, key)) {
                    const result = validate(instance, dependentSchema, draft, lookup, shortCircuit, recursiveAnchor, instanceLocation, `${keywordLocation}/${(0,pointer/* encodePointer */.Q)(key)}`, evaluated);
                    if (!result.valid) {
                        errors.push({
                            instanceLocation,
                            keyword: 'dependentSchemas',
                            keywordLocation,
                            error: `Instance has "${key}" but does not match dependant schema.`
                        }, ...result.errors);
                    }
                }
            }
        }
        if ($dependencies !== undefined) {
            const keywordLocation = `${schemaLocation}/dependencies`;
            for (const key in $dependencies) {
                if (validate_hasOwnProperty(instance, key)) {
                    const propsOrSchema = $dependencies[key];
                    if (Array.isArray(propsOrSchema)) {
                        for (const dependantKey of propsOrSchema) {
                            if (!validate_hasOwnProperty(instance, dependantKey)) {
                                errors.push({
                                    instanceLocation,
                                    keyword: 'dependencies',
                                    keywordLocation,
                                    error: `Instance has "${key}" but does not have "${dependantKey}".`
                                });
                            }
                        }
                    }
                    else {
                        const result = validate(instance, propsOrSchema, draft, lookup, shortCircuit, recursiveAnchor, instanceLocation, `${keywordLocation}/${(0,pointer/* encodePointer */.Q)(key)}`);
                        if (!result.valid) {
                            errors.push({
                                instanceLocation,
                                keyword: 'dependencies',
                                keywordLocation,
                                error: `Instance has "${key}" but does not match dependant schema.`
                            }, ...result.errors);
                        }
                    }
                }
            }
        }
        const thisEvaluated = Object.create(null);
        let stop = false;
        if ($properties !== undefined) {
            const keywordLocation = `${schemaLocation}/properties`;
            for (const [key, propertySchema] of Object.entries($properties)) {
                if (!validate_hasOwnProperty(instance, key)) {
                    continue;
                }
                const subInstancePointer = `${instanceLocation}/${(0,pointer/* encodePointer */.Q)(key)}`;
                const result = validate(instance[key], propertySchema, draft, lookup, shortCircuit, recursiveAnchor, subInstancePointer, `${keywordLocation}/${(0,pointer/* encodePointer */.Q)(key)}`);
                thisEvaluated[key] = true;
                if (result.valid) {
                    evaluated[key] = true;
                }
                else {
                    stop = shortCircuit;
                    errors.push({
                        instanceLocation,
                        keyword: 'properties',
                        keywordLocation,
                        error: `Property "${key}" does not match schema.`
                    }, ...result.errors);
                    if (stop)
                        break;
                }
            }
        }
        if (!stop && $patternProperties !== undefined) {
            const keywordLocation = `${schemaLocation}/patternProperties`;
            for (const [pattern, subSchema] of Object.entries($patternProperties)) {
                const regex = new RegExp(pattern, 'u');
                for (const key in instance) {
                    if (!regex.test(key)) {
                        continue;
                    }
                    const subInstancePointer = `${instanceLocation}/${(0,pointer/* encodePointer */.Q)(key)}`;
                    const result = validate(instance[key], subSchema, draft, lookup, shortCircuit, recursiveAnchor, subInstancePointer, `${keywordLocation}/${(0,pointer/* encodePointer */.Q)(pattern)}`);
                    thisEvaluated[key] = true;
                    if (result.valid) {
                        evaluated[key] = true;
                    }
                    else {
                        stop = shortCircuit;
                        errors.push({
                            instanceLocation,
                            keyword: 'patternProperties',
                            keywordLocation,
                            error: `Property "${key}" matches pattern "${pattern}" but does not match associated schema.`
                        }, ...result.errors);
                    }
                }
            }
        }
        if (!stop && $additionalProperties !== undefined) {
            const keywordLocation = `${schemaLocation}/additionalProperties`;
            for (const key in instance) {
                if (thisEvaluated[key]) {
                    continue;
                }
                const subInstancePointer = `${instanceLocation}/${(0,pointer/* encodePointer */.Q)(key)}`;
                const result = validate(instance[key], $additionalProperties, draft, lookup, shortCircuit, recursiveAnchor, subInstancePointer, keywordLocation);
                if (result.valid) {
                    evaluated[key] = true;
                }
                else {
                    stop = shortCircuit;
                    errors.push({
                        instanceLocation,
                        keyword: 'additionalProperties',
                        keywordLocation,
                        error: `Property "${key}" does not match additional properties schema.`
                    }, ...result.errors);
                }
            }
        }
        else if (!stop && $unevaluatedProperties !== undefined) {
            const keywordLocation = `${schemaLocation}/unevaluatedProperties`;
            for (const key in instance) {
                if (!evaluated[key]) {
                    const subInstancePointer = `${instanceLocation}/${(0,pointer/* encodePointer */.Q)(key)}`;
                    const result = validate(instance[key], $unevaluatedProperties, draft, lookup, shortCircuit, recursiveAnchor, subInstancePointer, keywordLocation);
                    if (result.valid) {
                        evaluated[key] = true;
                    }
                    else {
                        errors.push({
                            instanceLocation,
                            keyword: 'unevaluatedProperties',
                            keywordLocation,
                            error: `Property "${key}" does not match unevaluated properties schema.`
                        }, ...result.errors);
                    }
                }
            }
        }
    }
    else if (instanceType === 'array') {
        if ($maxItems !== undefined && instance.length > $maxItems) {
            errors.push({
                instanceLocation,
                keyword: 'maxItems',
                keywordLocation: `${schemaLocation}/maxItems`,
                error: `Array has too many items (${instance.length} > ${$maxItems}).`
            });
        }
        if ($minItems !== undefined && instance.length < $minItems) {
            errors.push({
                instanceLocation,
                keyword: 'minItems',
                keywordLocation: `${schemaLocation}/minItems`,
                error: `Array has too few items (${instance.length} < ${$minItems}).`
            });
        }
        const length = instance.length;
        let i = 0;
        let stop = false;
        if ($prefixItems !== undefined) {
            const keywordLocation = `${schemaLocation}/prefixItems`;
            const length2 = Math.min($prefixItems.length, length);
            for (; i < length2; i++) {
                const result = validate(instance[i], $prefixItems[i], draft, lookup, shortCircuit, recursiveAnchor, `${instanceLocation}/${i}`, `${keywordLocation}/${i}`);
                evaluated[i] = true;
                if (!result.valid) {
                    stop = shortCircuit;
                    errors.push({
                        instanceLocation,
                        keyword: 'prefixItems',
                        keywordLocation,
                        error: `Items did not match schema.`
                    }, ...result.errors);
                    if (stop)
                        break;
                }
            }
        }
        if ($items !== undefined) {
            const keywordLocation = `${schemaLocation}/items`;
            if (Array.isArray($items)) {
                const length2 = Math.min($items.length, length);
                for (; i < length2; i++) {
                    const result = validate(instance[i], $items[i], draft, lookup, shortCircuit, recursiveAnchor, `${instanceLocation}/${i}`, `${keywordLocation}/${i}`);
                    evaluated[i] = true;
                    if (!result.valid) {
                        stop = shortCircuit;
                        errors.push({
                            instanceLocation,
                            keyword: 'items',
                            keywordLocation,
                            error: `Items did not match schema.`
                        }, ...result.errors);
                        if (stop)
                            break;
                    }
                }
            }
            else {
                for (; i < length; i++) {
                    const result = validate(instance[i], $items, draft, lookup, shortCircuit, recursiveAnchor, `${instanceLocation}/${i}`, keywordLocation);
                    evaluated[i] = true;
                    if (!result.valid) {
                        stop = shortCircuit;
                        errors.push({
                            instanceLocation,
                            keyword: 'items',
                            keywordLocation,
                            error: `Items did not match schema.`
                        }, ...result.errors);
                        if (stop)
                            break;
                    }
                }
            }
            if (!stop && $additionalItems !== undefined) {
                const keywordLocation = `${schemaLocation}/additionalItems`;
                for (; i < length; i++) {
                    const result = validate(instance[i], $additionalItems, draft, lookup, shortCircuit, recursiveAnchor, `${instanceLocation}/${i}`, keywordLocation);
                    evaluated[i] = true;
                    if (!result.valid) {
                        stop = shortCircuit;
                        errors.push({
                            instanceLocation,
                            keyword: 'additionalItems',
                            keywordLocation,
                            error: `Items did not match additional items schema.`
                        }, ...result.errors);
                    }
                }
            }
        }
        if ($contains !== undefined) {
            if (length === 0 && $minContains === undefined) {
                errors.push({
                    instanceLocation,
                    keyword: 'contains',
                    keywordLocation: `${schemaLocation}/contains`,
                    error: `Array is empty. It must contain at least one item matching the schema.`
                });
            }
            else if ($minContains !== undefined && length < $minContains) {
                errors.push({
                    instanceLocation,
                    keyword: 'minContains',
                    keywordLocation: `${schemaLocation}/minContains`,
                    error: `Array has less items (${length}) than minContains (${$minContains}).`
                });
            }
            else {
                const keywordLocation = `${schemaLocation}/contains`;
                const errorsLength = errors.length;
                let contained = 0;
                for (let j = 0; j < length; j++) {
                    const result = validate(instance[j], $contains, draft, lookup, shortCircuit, recursiveAnchor, `${instanceLocation}/${j}`, keywordLocation);
                    if (result.valid) {
                        evaluated[j] = true;
                        contained++;
                    }
                    else {
                        errors.push(...result.errors);
                    }
                }
                if (contained >= ($minContains || 0)) {
                    errors.length = errorsLength;
                }
                if ($minContains === undefined && contained === 0) {
                    errors.splice(errorsLength, 0, {
                        instanceLocation,
                        keyword: 'contains',
                        keywordLocation,
                        error: `Array does not contain item matching schema.`
                    });
                }
                else if ($minContains !== undefined && contained < $minContains) {
                    errors.push({
                        instanceLocation,
                        keyword: 'minContains',
                        keywordLocation: `${schemaLocation}/minContains`,
                        error: `Array must contain at least ${$minContains} items matching schema. Only ${contained} items were found.`
                    });
                }
                else if ($maxContains !== undefined && contained > $maxContains) {
                    errors.push({
                        instanceLocation,
                        keyword: 'maxContains',
                        keywordLocation: `${schemaLocation}/maxContains`,
                        error: `Array may contain at most ${$maxContains} items matching schema. ${contained} items were found.`
                    });
                }
            }
        }
        if (!stop && $unevaluatedItems !== undefined) {
            const keywordLocation = `${schemaLocation}/unevaluatedItems`;
            for (i; i < length; i++) {
                if (evaluated[i]) {
                    continue;
                }
                const result = validate(instance[i], $unevaluatedItems, draft, lookup, shortCircuit, recursiveAnchor, `${instanceLocation}/${i}`, keywordLocation);
                evaluated[i] = true;
                if (!result.valid) {
                    errors.push({
                        instanceLocation,
                        keyword: 'unevaluatedItems',
                        keywordLocation,
                        error: `Items did not match unevaluated items schema.`
                    }, ...result.errors);
                }
            }
        }
        if ($uniqueItems) {
            for (let j = 0; j < length; j++) {
                const a = instance[j];
                const ao = typeof a === 'object' && a !== null;
                for (let k = 0; k < length; k++) {
                    if (j === k) {
                        continue;
                    }
                    const b = instance[k];
                    const bo = typeof b === 'object' && b !== null;
                    if (a === b || (ao && bo && deepCompareStrict(a, b))) {
                        errors.push({
                            instanceLocation,
                            keyword: 'uniqueItems',
                            keywordLocation: `${schemaLocation}/uniqueItems`,
                            error: `Duplicate items at indexes ${j} and ${k}.`
                        });
                        j = Number.MAX_SAFE_INTEGER;
                        k = Number.MAX_SAFE_INTEGER;
                    }
                }
            }
        }
    }
    else if (instanceType === 'number') {
        if (draft === '4') {
            if ($minimum !== undefined &&
                (($exclusiveMinimum === true && instance <= $minimum) ||
                    instance < $minimum)) {
                errors.push({
                    instanceLocation,
                    keyword: 'minimum',
                    keywordLocation: `${schemaLocation}/minimum`,
                    error: `${instance} is less than ${$exclusiveMinimum ? 'or equal to ' : ''} ${$minimum}.`
                });
            }
            if ($maximum !== undefined &&
                (($exclusiveMaximum === true && instance >= $maximum) ||
                    instance > $maximum)) {
                errors.push({
                    instanceLocation,
                    keyword: 'maximum',
                    keywordLocation: `${schemaLocation}/maximum`,
                    error: `${instance} is greater than ${$exclusiveMaximum ? 'or equal to ' : ''} ${$maximum}.`
                });
            }
        }
        else {
            if ($minimum !== undefined && instance < $minimum) {
                errors.push({
                    instanceLocation,
                    keyword: 'minimum',
                    keywordLocation: `${schemaLocation}/minimum`,
                    error: `${instance} is less than ${$minimum}.`
                });
            }
            if ($maximum !== undefined && instance > $maximum) {
                errors.push({
                    instanceLocation,
                    keyword: 'maximum',
                    keywordLocation: `${schemaLocation}/maximum`,
                    error: `${instance} is greater than ${$maximum}.`
                });
            }
            if ($exclusiveMinimum !== undefined && instance <= $exclusiveMinimum) {
                errors.push({
                    instanceLocation,
                    keyword: 'exclusiveMinimum',
                    keywordLocation: `${schemaLocation}/exclusiveMinimum`,
                    error: `${instance} is less than ${$exclusiveMinimum}.`
                });
            }
            if ($exclusiveMaximum !== undefined && instance >= $exclusiveMaximum) {
                errors.push({
                    instanceLocation,
                    keyword: 'exclusiveMaximum',
                    keywordLocation: `${schemaLocation}/exclusiveMaximum`,
                    error: `${instance} is greater than or equal to ${$exclusiveMaximum}.`
                });
            }
        }
        if ($multipleOf !== undefined) {
            if (!isMultipleOf(instance, $multipleOf)) {
                errors.push({
                    instanceLocation,
                    keyword: 'multipleOf',
                    keywordLocation: `${schemaLocation}/multipleOf`,
                    error: `${instance} is not a multiple of ${$multipleOf}.`
                });
            }
        }
    }
    else if (instanceType === 'string') {
        const length = $minLength === undefined && $maxLength === undefined
            ? 0
            : ucs2length(instance);
        if ($minLength !== undefined && length < $minLength) {
            errors.push({
                instanceLocation,
                keyword: 'minLength',
                keywordLocation: `${schemaLocation}/minLength`,
                error: `String is too short (${length} < ${$minLength}).`
            });
        }
        if ($maxLength !== undefined && length > $maxLength) {
            errors.push({
                instanceLocation,
                keyword: 'maxLength',
                keywordLocation: `${schemaLocation}/maxLength`,
                error: `String is too long (${length} > ${$maxLength}).`
            });
        }
        if ($pattern !== undefined && !new RegExp($pattern, 'u').test(instance)) {
            errors.push({
                instanceLocation,
                keyword: 'pattern',
                keywordLocation: `${schemaLocation}/pattern`,
                error: `String does not match pattern.`
            });
        }
        if ($format !== undefined &&
            format/* format */.G[$format] &&
            !format/* format */.G[$format](instance)) {
            errors.push({
                instanceLocation,
                keyword: 'format',
                keywordLocation: `${schemaLocation}/format`,
                error: `String does not match format "${$format}".`
            });
        }
    }
    return { valid: errors.length === 0, errors };
}
//# sourceMappingURL=validate.js.map
// EXTERNAL MODULE: ./build/base/collections.js
var collections = __nccwpck_require__(7129);
// EXTERNAL MODULE: ./build/base/phrase.js
var phrase = __nccwpck_require__(9079);
// EXTERNAL MODULE: ./build/source/node.js
var node = __nccwpck_require__(6726);
// EXTERNAL MODULE: ./build/source/value.js
var source_value = __nccwpck_require__(3357);
;// CONCATENATED MODULE: ./build/validation/violations.js





/** Keywords whose failure only says that something inside failed. */
const WRAPPERS = new Set('$ref $recursiveRef allOf if properties patternProperties additionalProperties unevaluatedProperties items prefixItems additionalItems unevaluatedItems dependentSchemas'.split(' '));
const LIMITS = new Map([
    ['minimum', 'at least'],
    ['maximum', 'at most'],
    ['exclusiveMinimum', 'above'],
    ['exclusiveMaximum', 'below'],
    ['multipleOf', 'a multiple of'],
]);
const UNITS = {
    Length: ['character', 'characters'],
    Items: ['item', 'items'],
    Properties: ['property', 'properties'],
};
const tokensOf = (location) => (0,node/* fromPointer */.kU)(decodeURIComponent(location.slice(1)));
const within = (inner, outer) => inner === outer || inner.startsWith(`${outer}/`);
const matchesSeveral = ({ error }) => /\(([2-9]|\d\d+) matches/.test(error);
/** How far a failed branch is from the value. A wrong type or a wrong tag means that it was not the one meant. */
function distance(errors, at) {
    return errors.reduce((sum, { keyword, instanceLocation }) => {
        const depth = instanceLocation.slice(at.length).split('/').length - 1;
        const tag = keyword === 'enum' || keyword === 'const';
        return sum + (keyword === 'type' && depth === 0 ? 1e6 : tag && depth === 1 ? 1e3 : 1);
    }, 0);
}
/** Drops the wrappers, and keeps of each failed choice only the branch that was plainly meant. */
function causes(errors) {
    const found = [];
    for (let at = 0, error = errors[0]; error; error = errors[at]) {
        const { keyword, keywordLocation, instanceLocation } = error;
        const start = ++at;
        if (WRAPPERS.has(keyword))
            continue;
        const isInner = (next) => !!next &&
            within(next.instanceLocation, instanceLocation) &&
            (next.keyword === 'false' || next.keywordLocation.startsWith(`${keywordLocation}/`));
        if (/^(oneOf|anyOf|propertyNames|contains)$/.test(keyword))
            while (isInner(errors[at]))
                at++;
        const isChoice = keyword.endsWith('Of') && at > start && !matchesSeveral(error);
        const branches = isChoice
            ? (0,collections/* groupBy */.$z)(errors.slice(start, at), (inner) => parseInt(inner.keywordLocation.slice(keywordLocation.length + 1)))
            : [];
        const [best, second] = [...branches.values()]
            .map(causes)
            .map((list) => ({ list, distance: distance(list, instanceLocation) }))
            .sort((a, b) => a.distance - b.distance);
        found.push(...(best && (!second || (best.distance < 1e6 && best.distance < second.distance)) ? best.list : [error]));
    }
    return found;
}
function schemaAt(root, location, lookup) {
    let schema = root;
    for (const token of tokensOf(location).slice(0, -1)) {
        const ref = token === '$ref' ? ((0,source_value/* own */.ZV)(schema, '__absolute_ref__') ?? (0,source_value/* own */.ZV)(schema, token)) : undefined;
        schema = typeof ref === 'string' ? lookup[ref] : (0,source_value/* own */.ZV)(schema, token);
    }
    return schema;
}
function violations_phrase(error, schema, value) {
    const { keyword } = error;
    const limit = (0,source_value/* own */.ZV)(schema, keyword);
    const must = (what, found = (0,phrase/* show */.WU)(value)) => ({ predicate: `must ${what}; found ${found}` });
    const [, bound, unit = ''] = /^(min|max)(Length|Items|Properties)$/.exec(keyword) ?? [];
    if (bound) {
        const size = typeof value === 'string' ? [...value].length : (0,source_value/* isList */.Lv)(value) || (0,source_value/* isObject */.Gv)(value) ? Object.keys(value).length : 0;
        return must(`have at ${bound === 'min' ? 'least' : 'most'} ${(0,phrase/* count */.U9)(Number(limit), ...(UNITS[unit] ?? [unit, unit]))}`, String(size));
    }
    if (LIMITS.has(keyword))
        return must(`be ${LIMITS.get(keyword)} ${(0,phrase/* show */.WU)(limit)}`);
    switch (keyword) {
        case 'type':
            return must(`be ${(0,phrase/* series */.Ul)((0,source_value/* strings */.P$)(limit).map((type) => (type === 'null' ? type : (0,phrase/* withArticle */.vJ)(type))), 'or')}`, (0,phrase/* describe */.q0)(value));
        case 'enum':
            return {
                predicate: `must be one of the values in 'enum'; found ${(0,phrase/* show */.WU)(value)}`,
                wanted: (0,source_value/* isList */.Lv)(limit) ? limit : [],
            };
        case 'const':
            return must(`be ${(0,phrase/* oneOf */.yL)([limit])}`);
        case 'pattern':
            return must((0,source_value/* own */.ZV)(schema, 'title') === 'byte' ? 'be base64' : `match the pattern ${(0,phrase/* show */.WU)(limit)}`);
        case 'format':
            return must(`have the format ${(0,phrase/* show */.WU)(limit)}`);
        case 'required': {
            const name = /"([^]*)"/.exec(error.error)?.[1] ?? '';
            return { predicate: `lacks the required property ${(0,phrase/* quote */.hD)(name)}` };
        }
        case 'uniqueItems':
            return { predicate: 'must not repeat an item' };
        case 'false':
            return { predicate: 'is not allowed' };
        case 'not':
            return { predicate: (0,source_value/* strings */.P$)((0,source_value/* own */.ZV)(schema, 'title'))[0] ?? "must not match the schema under 'not'" };
        case 'oneOf':
        case 'anyOf':
            return {
                predicate: matchesSeveral(error)
                    ? "matches more than one schema under 'oneOf'"
                    : `matches none of the schemas under ${(0,phrase/* quote */.hD)(keyword)}`,
            };
        default:
            return { predicate: `breaks ${(0,phrase/* quote */.hD)(keyword)}: ${error.error.replace(/^Instance/, 'it').replace(/\.$/, '')}` };
    }
}
/** Why `schema` rejects `value`: one violation for each offending part, with no cascade. Empty if it fits. */
function violations(value, schema, lookup, draft = '2020-12') {
    const { errors } = validate(value, schema, draft, lookup, false);
    if (errors.length === 0)
        return [];
    const byPart = (0,collections/* groupBy */.$z)(causes(errors), (error) => error.instanceLocation + (error.keyword === 'required' ? error.error : ''));
    return [...byPart.values()].flatMap(([error]) => {
        if (!error)
            return [];
        const path = tokensOf(error.instanceLocation);
        const part = (0,source_value/* dig */.rO)(value, ...path);
        return [{ path, keyword: error.keyword, ...violations_phrase(error, schemaAt(schema, error.keywordLocation, lookup), part) }];
    });
}


/***/ }),

/***/ 1176:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DS: () => (/* binding */ dereference)
/* harmony export */ });
/* unused harmony exports schemaKeyword, schemaArrayKeyword, schemaMapKeyword, ignoredKeyword, initialBaseURI */
/* harmony import */ var _pointer_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8449);

const uriFragmentCharacter = /^[A-Za-z0-9._~!$&'()*+,;=:@/?-]$/;
const uriPercentEncoding = /^%[0-9A-Fa-f]{2}$/;
const uriUnreservedCharacter = /^[A-Za-z0-9._~-]$/;
function normalizeURIFragment(fragment) {
    let normalized = '';
    for (let index = 0; index < fragment.length;) {
        const character = fragment[index];
        const encoded = fragment.slice(index, index + 3);
        if (character === '%' && uriPercentEncoding.test(encoded)) {
            const decoded = String.fromCharCode(parseInt(encoded.slice(1), 16));
            normalized += uriUnreservedCharacter.test(decoded)
                ? decoded
                : encoded.toUpperCase();
            index += 3;
            continue;
        }
        const codePoint = String.fromCodePoint(fragment.codePointAt(index));
        normalized += uriFragmentCharacter.test(codePoint)
            ? codePoint
            : encodeURIComponent(codePoint);
        index += codePoint.length;
    }
    return normalized;
}
function resolveURI(reference, baseURI) {
    const url = new URL(reference, baseURI.href);
    url.hash = url.hash ? normalizeURIFragment(url.hash.slice(1)) : '';
    return url;
}
const schemaKeyword = {
    additionalItems: true,
    unevaluatedItems: true,
    items: true,
    contains: true,
    additionalProperties: true,
    unevaluatedProperties: true,
    propertyNames: true,
    not: true,
    if: true,
    then: true,
    else: true
};
const schemaArrayKeyword = {
    prefixItems: true,
    items: true,
    allOf: true,
    anyOf: true,
    oneOf: true
};
const schemaMapKeyword = {
    $defs: true,
    definitions: true,
    properties: true,
    patternProperties: true,
    dependentSchemas: true
};
const ignoredKeyword = {
    id: true,
    $id: true,
    $ref: true,
    $schema: true,
    $anchor: true,
    $vocabulary: true,
    $comment: true,
    default: true,
    enum: true,
    const: true,
    required: true,
    dependentRequired: true,
    type: true,
    maximum: true,
    minimum: true,
    exclusiveMaximum: true,
    exclusiveMinimum: true,
    multipleOf: true,
    maxLength: true,
    minLength: true,
    pattern: true,
    format: true,
    maxItems: true,
    minItems: true,
    uniqueItems: true,
    maxProperties: true,
    minProperties: true
};
let initialBaseURI = typeof self !== 'undefined' &&
    self.location &&
    self.location.origin !== 'null'
    ?
        new URL(self.location.origin + self.location.pathname + location.search)
    : new URL('https://github.com/cfworker');
function dereference(schema, lookup = Object.create(null), baseURI = initialBaseURI, basePointer = '', registerIdentifiers = true) {
    if (schema && typeof schema === 'object' && !Array.isArray(schema)) {
        const id = schema.$id || schema['id'];
        if (id && registerIdentifiers) {
            const url = resolveURI(id, baseURI);
            if (url.hash.length > 1) {
                lookup[url.href] = schema;
            }
            else {
                url.hash = '';
                if (basePointer === '') {
                    baseURI = url;
                }
                else {
                    dereference(schema, lookup, baseURI);
                    registerIdentifiers = false;
                }
            }
        }
    }
    else if (schema !== true && schema !== false) {
        return lookup;
    }
    const schemaURI = baseURI.href + (basePointer ? '#' + basePointer : '');
    if (lookup[schemaURI] !== undefined && lookup[schemaURI] !== schema) {
        throw new Error(`Duplicate schema URI "${schemaURI}".`);
    }
    lookup[schemaURI] = schema;
    if (schema === true || schema === false) {
        return lookup;
    }
    if (schema.__absolute_uri__ === undefined) {
        Object.defineProperty(schema, '__absolute_uri__', {
            enumerable: false,
            value: schemaURI
        });
    }
    if (schema.$ref && schema.__absolute_ref__ === undefined) {
        const url = resolveURI(schema.$ref, baseURI);
        Object.defineProperty(schema, '__absolute_ref__', {
            enumerable: false,
            value: url.href
        });
    }
    if (schema.$recursiveRef && schema.__absolute_recursive_ref__ === undefined) {
        const url = resolveURI(schema.$recursiveRef, baseURI);
        Object.defineProperty(schema, '__absolute_recursive_ref__', {
            enumerable: false,
            value: url.href
        });
    }
    if (schema.$anchor && registerIdentifiers) {
        const url = resolveURI('#' + schema.$anchor, baseURI);
        lookup[url.href] = schema;
    }
    for (let key in schema) {
        if (ignoredKeyword[key]) {
            continue;
        }
        const keyBase = `${basePointer}/${(0,_pointer_js__WEBPACK_IMPORTED_MODULE_0__/* .encodePointer */ .Q)(key)}`;
        const subSchema = schema[key];
        if (Array.isArray(subSchema)) {
            if (schemaArrayKeyword[key]) {
                const length = subSchema.length;
                for (let i = 0; i < length; i++) {
                    dereference(subSchema[i], lookup, baseURI, `${keyBase}/${i}`, registerIdentifiers);
                }
            }
        }
        else if (schemaMapKeyword[key]) {
            for (let subKey in subSchema) {
                dereference(subSchema[subKey], lookup, baseURI, `${keyBase}/${(0,_pointer_js__WEBPACK_IMPORTED_MODULE_0__/* .encodePointer */ .Q)(subKey)}`, registerIdentifiers);
            }
        }
        else {
            dereference(subSchema, lookup, baseURI, keyBase, registerIdentifiers);
        }
    }
    return lookup;
}
//# sourceMappingURL=dereference.js.map

/***/ }),

/***/ 4025:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ format)
/* harmony export */ });
const DATE = /^(\d\d\d\d)-(\d\d)-(\d\d)$/;
const DAYS = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const TIME = /^(\d\d):(\d\d):(\d\d)(\.\d+)?(z|([+-])(\d\d):(\d\d))?$/i;
const HOSTNAME = /^(?=.{1,253}$)[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?(?:\.[a-z0-9](?:[-0-9a-z]{0,61}[0-9a-z])?)*$/i;
const URIREF = /^(?:[a-z][a-z0-9+\-.]*:)?(?:\/\/(?:(?:[a-z0-9\-._~!$&'()*+,;=:]|%[0-9a-f]{2})*@)?(?:\[(?:(?:(?:(?:[0-9a-f]{1,4}:){6}|::(?:[0-9a-f]{1,4}:){5}|(?:[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){4}|(?:(?:[0-9a-f]{1,4}:){0,1}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){3}|(?:(?:[0-9a-f]{1,4}:){0,2}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){2}|(?:(?:[0-9a-f]{1,4}:){0,3}[0-9a-f]{1,4})?::[0-9a-f]{1,4}:|(?:(?:[0-9a-f]{1,4}:){0,4}[0-9a-f]{1,4})?::)(?:[0-9a-f]{1,4}:[0-9a-f]{1,4}|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?))|(?:(?:[0-9a-f]{1,4}:){0,5}[0-9a-f]{1,4})?::[0-9a-f]{1,4}|(?:(?:[0-9a-f]{1,4}:){0,6}[0-9a-f]{1,4})?::)|[Vv][0-9a-f]+\.[a-z0-9\-._~!$&'()*+,;=:]+)\]|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?)|(?:[a-z0-9\-._~!$&'"()*+,;=]|%[0-9a-f]{2})*)(?::\d*)?(?:\/(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})*)*|\/(?:(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})*)*)?|(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})*)*)?(?:\?(?:[a-z0-9\-._~!$&'"()*+,;=:@/?]|%[0-9a-f]{2})*)?(?:#(?:[a-z0-9\-._~!$&'"()*+,;=:@/?]|%[0-9a-f]{2})*)?$/i;
const URITEMPLATE = /^(?:(?:[^\x00-\x20\x7f"<>%\\^`{|}]|%[0-9a-f]{2})|\{[+#./;?&=,!@|]?(?:[a-z0-9_]|%[0-9a-f]{2})+(?:\.(?:[a-z0-9_]|%[0-9a-f]{2})+)*(?::[1-9][0-9]{0,3}|\*)?(?:,(?:[a-z0-9_]|%[0-9a-f]{2})+(?:\.(?:[a-z0-9_]|%[0-9a-f]{2})+)*(?::[1-9][0-9]{0,3}|\*)?)*\})*$/i;
const URL_ = /^(?:(?:https?|ftp):\/\/)(?:\S+(?::\S*)?@)?(?:(?!10(?:\.\d{1,3}){3})(?!127(?:\.\d{1,3}){3})(?!169\.254(?:\.\d{1,3}){2})(?!192\.168(?:\.\d{1,3}){2})(?!172\.(?:1[6-9]|2\d|3[0-1])(?:\.\d{1,3}){2})(?:[1-9]\d?|1\d\d|2[01]\d|22[0-3])(?:\.(?:1?\d{1,2}|2[0-4]\d|25[0-5])){2}(?:\.(?:[1-9]\d?|1\d\d|2[0-4]\d|25[0-4]))|(?:(?:[a-z\u{00a1}-\u{ffff}0-9]+-?)*[a-z\u{00a1}-\u{ffff}0-9]+)(?:\.(?:[a-z\u{00a1}-\u{ffff}0-9]+-?)*[a-z\u{00a1}-\u{ffff}0-9]+)*(?:\.(?:[a-z\u{00a1}-\u{ffff}]{2,})))(?::\d{2,5})?(?:\/[^\s]*)?$/iu;
const UUID = /^[0-9a-f]{8}-(?:[0-9a-f]{4}-){3}[0-9a-f]{12}$/i;
const JSON_POINTER = /^(?:\/(?:[^~/]|~0|~1)*)*$/;
const JSON_POINTER_URI_FRAGMENT = /^#(?:\/(?:[a-z0-9_\-.!$&'()*+,;:=@]|%[0-9a-f]{2}|~0|~1)*)*$/i;
const RELATIVE_JSON_POINTER = /^(?:0|[1-9][0-9]*)(?:#|(?:\/(?:[^~/]|~0|~1)*)*)$/;
const EMAIL_ADDRESS = /^("(?:[\x20-\x21\x23-\x5b\x5d-\x7e]|\\[\x20-\x7e])*"|[a-z0-9.!#$%&'*+/=?^_`{|}~-]+)@(.+)$/i;
const EMAIL = (input) => {
    const matches = input.match(EMAIL_ADDRESS);
    if (!matches)
        return false;
    const name = matches[1];
    const host = matches[2];
    if (!name || !host || name.length > 64 || host.length > 253)
        return false;
    if (name[0] !== '"' &&
        (name[0] === '.' || name.endsWith('.') || name.includes('..'))) {
        return false;
    }
    if (host.startsWith('[') && host.endsWith(']')) {
        const address = host.slice(1, -1);
        if (/^ipv6:/i.test(address))
            return IPV6.test(address.slice(5));
        return IPV4.test(address);
    }
    return HOSTNAME.test(host);
};
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?)$/;
const IPV6 = /^((([0-9a-f]{1,4}:){7}([0-9a-f]{1,4}|:))|(([0-9a-f]{1,4}:){6}(:[0-9a-f]{1,4}|((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3})|:))|(([0-9a-f]{1,4}:){5}(((:[0-9a-f]{1,4}){1,2})|:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3})|:))|(([0-9a-f]{1,4}:){4}(((:[0-9a-f]{1,4}){1,3})|((:[0-9a-f]{1,4})?:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(([0-9a-f]{1,4}:){3}(((:[0-9a-f]{1,4}){1,4})|((:[0-9a-f]{1,4}){0,2}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(([0-9a-f]{1,4}:){2}(((:[0-9a-f]{1,4}){1,5})|((:[0-9a-f]{1,4}){0,3}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(([0-9a-f]{1,4}:){1}(((:[0-9a-f]{1,4}){1,6})|((:[0-9a-f]{1,4}){0,4}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(:(((:[0-9a-f]{1,4}){1,7})|((:[0-9a-f]{1,4}){0,5}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:)))$/i;
const DURATION = (input) => /^P(?:\d+W|(?:(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?|T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S)))$/.test(input);
function bind(r) {
    return r.test.bind(r);
}
const format = {
    date,
    time: time.bind(undefined, true),
    'date-time': date_time,
    duration: DURATION,
    uri,
    'uri-reference': bind(URIREF),
    'uri-template': bind(URITEMPLATE),
    url: bind(URL_),
    email: EMAIL,
    hostname: bind(HOSTNAME),
    ipv4: bind(IPV4),
    ipv6: bind(IPV6),
    regex: regex,
    uuid: bind(UUID),
    'json-pointer': bind(JSON_POINTER),
    'json-pointer-uri-fragment': bind(JSON_POINTER_URI_FRAGMENT),
    'relative-json-pointer': bind(RELATIVE_JSON_POINTER)
};
function isLeapYear(year) {
    return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}
function date(str) {
    const matches = str.match(DATE);
    if (!matches)
        return false;
    const yearPart = matches[1];
    const monthPart = matches[2];
    const dayPart = matches[3];
    if (!yearPart || !monthPart || !dayPart)
        return false;
    const year = +yearPart;
    const month = +monthPart;
    const day = +dayPart;
    const maxDay = month == 2 && isLeapYear(year) ? 29 : DAYS[month];
    return (month >= 1 &&
        month <= 12 &&
        day >= 1 &&
        maxDay !== undefined &&
        day <= maxDay);
}
function time(full, str) {
    const matches = str.match(TIME);
    if (!matches)
        return false;
    const hourPart = matches[1];
    const minutePart = matches[2];
    const secondPart = matches[3];
    if (!hourPart || !minutePart || !secondPart)
        return false;
    const hour = +hourPart;
    const minute = +minutePart;
    const second = +secondPart;
    const timeZone = matches[5];
    const offsetSign = matches[6];
    const offsetHour = +(matches[7] ?? 0);
    const offsetMinute = +(matches[8] ?? 0);
    if (hour > 23 ||
        minute > 59 ||
        second > 60 ||
        offsetHour > 23 ||
        offsetMinute > 59 ||
        (full && timeZone === undefined)) {
        return false;
    }
    if (second < 60)
        return true;
    const offsetDirection = offsetSign === '+' ? 1 : offsetSign === '-' ? -1 : 0;
    const utcMinute = (hour * 60 +
        minute -
        offsetDirection * (offsetHour * 60 + offsetMinute) +
        24 * 60) %
        (24 * 60);
    return utcMinute === 23 * 60 + 59;
}
const DATE_TIME_SEPARATOR = /t|\s/i;
function date_time(str) {
    const [datePart, timePart, extra] = str.split(DATE_TIME_SEPARATOR);
    return (datePart !== undefined &&
        timePart !== undefined &&
        extra === undefined &&
        date(datePart) &&
        time(true, timePart));
}
const NOT_URI_FRAGMENT = /\/|:/;
const URI_PATTERN = /^(?:[a-z][a-z0-9+\-.]*:)(?:\/\/(?:(?:[a-z0-9\-._~!$&'()*+,;=:]|%[0-9a-f]{2})*@)?(?:\[(?:(?:(?:(?:[0-9a-f]{1,4}:){6}|::(?:[0-9a-f]{1,4}:){5}|(?:[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){4}|(?:(?:[0-9a-f]{1,4}:){0,1}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){3}|(?:(?:[0-9a-f]{1,4}:){0,2}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){2}|(?:(?:[0-9a-f]{1,4}:){0,3}[0-9a-f]{1,4})?::[0-9a-f]{1,4}:|(?:(?:[0-9a-f]{1,4}:){0,4}[0-9a-f]{1,4})?::)(?:[0-9a-f]{1,4}:[0-9a-f]{1,4}|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?))|(?:(?:[0-9a-f]{1,4}:){0,5}[0-9a-f]{1,4})?::[0-9a-f]{1,4}|(?:(?:[0-9a-f]{1,4}:){0,6}[0-9a-f]{1,4})?::)|[Vv][0-9a-f]+\.[a-z0-9\-._~!$&'()*+,;=:]+)\]|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?)|(?:[a-z0-9\-._~!$&'()*+,;=]|%[0-9a-f]{2})*)(?::\d*)?(?:\/(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})*)*|\/(?:(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})*)*)?|(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})*)*)(?:\?(?:[a-z0-9\-._~!$&'()*+,;=:@/?]|%[0-9a-f]{2})*)?(?:#(?:[a-z0-9\-._~!$&'()*+,;=:@/?]|%[0-9a-f]{2})*)?$/i;
function uri(str) {
    return NOT_URI_FRAGMENT.test(str) && URI_PATTERN.test(str);
}
const Z_ANCHOR = /[^\\]\\Z/;
function regex(str) {
    if (Z_ANCHOR.test(str))
        return false;
    try {
        new RegExp(str, 'u');
        return true;
    }
    catch (e) {
        return false;
    }
}
//# sourceMappingURL=format.js.map

/***/ }),

/***/ 8449:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ encodePointer)
/* harmony export */ });
/* unused harmony export escapePointer */
function encodePointer(p) {
    return encodeURI(escapePointer(p)).replace(/#/g, '%23');
}
function escapePointer(p) {
    return p.replace(/~/g, '~0').replace(/\//g, '~1');
}
//# sourceMappingURL=pointer.js.map

/***/ }),

/***/ 3243:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KE: () => (/* binding */ getScalarValue),
/* harmony export */   OU: () => (/* binding */ CORE_SCHEMA),
/* harmony export */   PH: () => (/* binding */ parseEvents),
/* harmony export */   Rl: () => (/* binding */ COLLECTION_STYLE),
/* harmony export */   hy: () => (/* binding */ EVENT_ID),
/* harmony export */   jK: () => (/* binding */ SCALAR_STYLE)
/* harmony export */ });
/* unused harmony exports CHOMPING_CLIP, CHOMPING_KEEP, CHOMPING_MODE, CHOMPING_STRIP, COLLECTION_STYLE_BLOCK, COLLECTION_STYLE_FLOW, DEFAULT_SCALAR_STYLE_RULES, DUMP_SCHEMA, EVENT_ALIAS, EVENT_DOCUMENT, EVENT_MAPPING, EVENT_POP, EVENT_SCALAR, EVENT_SEQUENCE, FAILSAFE_SCHEMA, JSON_SCHEMA, NOT_RESOLVED, SCALAR_STYLE_DOUBLE_QUOTED, SCALAR_STYLE_FOLDED_BLOCK, SCALAR_STYLE_LITERAL_BLOCK, SCALAR_STYLE_PLAIN, SCALAR_STYLE_SINGLE_QUOTED, Schema, VISIT_BREAK, VISIT_SKIP, YAML11_SCHEMA, YAMLException, binaryTag, boolCoreTag, boolJsonTag, boolYaml11Tag, constructFromEvents, defineMappingTag, defineScalarTag, defineSequenceTag, dump, eventsToAst, floatCoreTag, floatJsonTag, floatYaml11Tag, intCoreTag, intJsonTag, intYaml11Tag, jsToAst, legacyMapTag, load, loadAll, mapTag, mergeTag, nullCoreTag, nullJsonTag, nullYaml11Tag, omapTag, pairsTag, present, realMapTag, seqTag, setTag, strTag, timestampTag, visit */
/*! js-yaml 5.6.0 https://github.com/nodeca/js-yaml @license MIT */
//#region src/tag.ts
/**
* Returned by a scalar resolver when the source does not match its tag.
*
* @category Tags
*/
var NOT_RESOLVED = Symbol("NOT_RESOLVED");
/**
* Create a normalized scalar tag definition.
*
* @category Tags
*/
function defineScalarTag(tagName, options) {
	return {
		tagName,
		nodeKind: "scalar",
		implicit: options.implicit ?? false,
		matchByTagPrefix: options.matchByTagPrefix ?? false,
		implicitFirstChars: options.implicitFirstChars ?? null,
		resolve: options.resolve,
		checkPattern: options.checkPattern ?? ((source) => options.resolve(source, false, tagName) !== NOT_RESOLVED),
		identify: options.identify,
		represent: options.represent ?? ((data) => String(data)),
		representTagName: options.representTagName ?? (() => tagName)
	};
}
/**
* Create a normalized sequence tag definition.
*
* @category Tags
*/
function defineSequenceTag(tagName, options) {
	const carrierIsResult = options.finalize === void 0;
	return {
		tagName,
		nodeKind: "sequence",
		implicit: false,
		matchByTagPrefix: options.matchByTagPrefix ?? false,
		create: options.create,
		addItem: options.addItem,
		finalize: options.finalize ?? ((carrier) => carrier),
		carrierIsResult,
		identify: options.identify,
		represent: options.represent ?? ((data) => data),
		representTagName: options.representTagName ?? (() => tagName)
	};
}
/**
* Create a normalized mapping tag definition.
*
* @category Tags
*/
function defineMappingTag(tagName, options) {
	const carrierIsResult = options.finalize === void 0;
	return {
		tagName,
		nodeKind: "mapping",
		implicit: false,
		matchByTagPrefix: options.matchByTagPrefix ?? false,
		create: options.create,
		addPair: options.addPair,
		has: options.has,
		keys: options.keys,
		get: options.get,
		finalize: options.finalize ?? ((carrier) => carrier),
		carrierIsResult,
		identify: options.identify,
		represent: options.represent ?? ((data) => data),
		representTagName: options.representTagName ?? (() => tagName)
	};
}
//#endregion
//#region src/tag/scalar/str.ts
/** @category Tags */
var strTag = defineScalarTag("tag:yaml.org,2002:str", {
	resolve: (source) => source,
	identify: (data) => typeof data === "string"
});
//#endregion
//#region src/tag/scalar/null_core.ts
var NULL_VALUES$1 = [
	"",
	"~",
	"null",
	"Null",
	"NULL"
];
/** @category Tags */
var nullCoreTag = defineScalarTag("tag:yaml.org,2002:null", {
	implicit: true,
	implicitFirstChars: [
		"",
		"~",
		"n",
		"N"
	],
	resolve: (source) => {
		if (NULL_VALUES$1.indexOf(source) !== -1) return null;
		return NOT_RESOLVED;
	},
	identify: (object) => object === null,
	represent: () => "null"
});
//#endregion
//#region src/tag/scalar/null_json.ts
/** @category Tags */
var nullJsonTag = defineScalarTag("tag:yaml.org,2002:null", {
	implicit: true,
	implicitFirstChars: ["n"],
	resolve: (source, isExplicit) => {
		if (source === "null" || isExplicit && source === "") return null;
		return NOT_RESOLVED;
	},
	identify: (object) => object === null,
	represent: () => "null"
});
//#endregion
//#region src/tag/scalar/null_yaml11.ts
var NULL_VALUES = [
	"",
	"~",
	"null",
	"Null",
	"NULL"
];
/** @category Tags */
var nullYaml11Tag = defineScalarTag("tag:yaml.org,2002:null", {
	implicit: true,
	implicitFirstChars: [
		"",
		"~",
		"n",
		"N"
	],
	resolve: (source) => {
		if (NULL_VALUES.indexOf(source) !== -1) return null;
		return NOT_RESOLVED;
	},
	identify: (object) => object === null,
	represent: () => "null"
});
//#endregion
//#region src/tag/scalar/bool_core.ts
var TRUE_VALUES$2 = [
	"true",
	"True",
	"TRUE"
];
var FALSE_VALUES$2 = [
	"false",
	"False",
	"FALSE"
];
/** @category Tags */
var boolCoreTag = defineScalarTag("tag:yaml.org,2002:bool", {
	implicit: true,
	implicitFirstChars: [
		"t",
		"T",
		"f",
		"F"
	],
	resolve: (source) => {
		if (TRUE_VALUES$2.indexOf(source) !== -1) return true;
		if (FALSE_VALUES$2.indexOf(source) !== -1) return false;
		return NOT_RESOLVED;
	},
	identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
	represent: (object) => object ? "true" : "false"
});
//#endregion
//#region src/tag/scalar/bool_json.ts
var TRUE_VALUES$1 = ["true"];
var FALSE_VALUES$1 = ["false"];
/** @category Tags */
var boolJsonTag = defineScalarTag("tag:yaml.org,2002:bool", {
	implicit: true,
	implicitFirstChars: ["t", "f"],
	resolve: (source) => {
		if (TRUE_VALUES$1.indexOf(source) !== -1) return true;
		if (FALSE_VALUES$1.indexOf(source) !== -1) return false;
		return NOT_RESOLVED;
	},
	identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
	represent: (object) => object ? "true" : "false"
});
//#endregion
//#region src/tag/scalar/bool_yaml11.ts
var TRUE_VALUES = [
	"true",
	"True",
	"TRUE",
	"y",
	"Y",
	"yes",
	"Yes",
	"YES",
	"on",
	"On",
	"ON"
];
var FALSE_VALUES = [
	"false",
	"False",
	"FALSE",
	"n",
	"N",
	"no",
	"No",
	"NO",
	"off",
	"Off",
	"OFF"
];
/** @category Tags */
var boolYaml11Tag = defineScalarTag("tag:yaml.org,2002:bool", {
	implicit: true,
	implicitFirstChars: [
		"y",
		"Y",
		"n",
		"N",
		"t",
		"T",
		"f",
		"F",
		"o",
		"O"
	],
	resolve: (source) => {
		if (TRUE_VALUES.indexOf(source) !== -1) return true;
		if (FALSE_VALUES.indexOf(source) !== -1) return false;
		return NOT_RESOLVED;
	},
	identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
	represent: (object) => object ? "true" : "false"
});
//#endregion
//#region src/tag/scalar/int_core.ts
var YAML_INTEGER_IMPLICIT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:0o[0-7]+|0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
var YAML_INTEGER_EXPLICIT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
function parseYamlInteger$2(source) {
	let value = source;
	let sign = 1;
	if (value[0] === "-" || value[0] === "+") {
		if (value[0] === "-") sign = -1;
		value = value.slice(1);
	}
	if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
	if (value.startsWith("0o")) return sign * parseInt(value.slice(2), 8);
	if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
	return sign * parseInt(value, 10);
}
function checkYamlInteger$2(source) {
	return YAML_INTEGER_IMPLICIT_PATTERN$1.test(source);
}
function resolveYamlInteger$2(source, isExplicit) {
	if (isExplicit) {
		if (!YAML_INTEGER_EXPLICIT_PATTERN$1.test(source)) return NOT_RESOLVED;
	} else if (!checkYamlInteger$2(source)) return NOT_RESOLVED;
	const result = parseYamlInteger$2(source);
	return Number.isFinite(result) ? result : NOT_RESOLVED;
}
/** @category Tags */
var intCoreTag = defineScalarTag("tag:yaml.org,2002:int", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		..."0123456789"
	],
	resolve: resolveYamlInteger$2,
	checkPattern: checkYamlInteger$2,
	identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
	represent: (object) => object.toString(10)
});
//#endregion
//#region src/tag/scalar/int_json.ts
var YAML_INTEGER_IMPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^-?(?:0|[1-9][0-9]*)$");
var YAML_INTEGER_EXPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
function parseYamlInteger$1(source) {
	let value = source;
	let sign = 1;
	if (value[0] === "-" || value[0] === "+") {
		if (value[0] === "-") sign = -1;
		value = value.slice(1);
	}
	if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
	if (value.startsWith("0o")) return sign * parseInt(value.slice(2), 8);
	if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
	return sign * parseInt(value, 10);
}
function checkYamlInteger$1(source) {
	return YAML_INTEGER_IMPLICIT_PATTERN.test(source);
}
function resolveYamlInteger$1(source, isExplicit) {
	if (isExplicit) {
		if (!YAML_INTEGER_EXPLICIT_PATTERN.test(source)) return NOT_RESOLVED;
	} else if (!checkYamlInteger$1(source)) return NOT_RESOLVED;
	const result = parseYamlInteger$1(source);
	return Number.isFinite(result) ? result : NOT_RESOLVED;
}
/** @category Tags */
var intJsonTag = defineScalarTag("tag:yaml.org,2002:int", {
	implicit: true,
	implicitFirstChars: ["-", ..."0123456789"],
	resolve: resolveYamlInteger$1,
	checkPattern: checkYamlInteger$1,
	identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
	represent: (object) => object.toString(10)
});
//#endregion
//#region src/tag/scalar/int_yaml11.ts
var YAML_INTEGER_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1_]+|[-+]?0[0-7_]+|[-+]?0x[0-9a-fA-F_]+|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+|[-+]?(?:0|[1-9][0-9_]*))$");
function parseYamlInteger(source) {
	let value = source.replace(/_/g, "");
	let sign = 1;
	if (value[0] === "-" || value[0] === "+") {
		if (value[0] === "-") sign = -1;
		value = value.slice(1);
	}
	if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
	if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
	if (value.includes(":")) {
		let result = 0;
		for (const part of value.split(":")) result = result * 60 + Number(part);
		return sign * result;
	}
	if (value !== "0" && value[0] === "0") return sign * parseInt(value, 8);
	return sign * parseInt(value, 10);
}
function checkYamlInteger(source) {
	return YAML_INTEGER_PATTERN.test(source);
}
function resolveYamlInteger(source) {
	if (!checkYamlInteger(source)) return NOT_RESOLVED;
	const result = parseYamlInteger(source);
	return Number.isFinite(result) ? result : NOT_RESOLVED;
}
/** @category Tags */
var intYaml11Tag = defineScalarTag("tag:yaml.org,2002:int", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		..."0123456789"
	],
	resolve: resolveYamlInteger,
	checkPattern: checkYamlInteger,
	identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
	represent: (object) => object.toString(10)
});
//#endregion
//#region src/tag/scalar/float_core.ts
var YAML_FLOAT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
var YAML_FLOAT_SPECIAL_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat$2(source) {
	return YAML_FLOAT_PATTERN$1.test(source);
}
function resolveYamlFloat$2(source) {
	if (!checkYamlFloat$2(source)) return NOT_RESOLVED;
	let value = source.toLowerCase();
	const sign = value[0] === "-" ? -1 : 1;
	if ("+-".includes(value[0])) value = value.slice(1);
	if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
	if (value === ".nan") return NaN;
	const result = sign * parseFloat(value);
	if (Number.isFinite(result) || YAML_FLOAT_SPECIAL_PATTERN$1.test(source)) return result;
	return NOT_RESOLVED;
}
function representYamlFloat$2(object) {
	if (isNaN(object)) return ".nan";
	if (object === Number.POSITIVE_INFINITY) return ".inf";
	if (object === Number.NEGATIVE_INFINITY) return "-.inf";
	if (Object.is(object, -0)) return "-0.0";
	const result = object.toString(10);
	return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
/** @category Tags */
var floatCoreTag = defineScalarTag("tag:yaml.org,2002:float", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		".",
		..."0123456789"
	],
	resolve: resolveYamlFloat$2,
	checkPattern: checkYamlFloat$2,
	identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
	represent: representYamlFloat$2
});
//#endregion
//#region src/tag/scalar/float_json.ts
var YAML_FLOAT_IMPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^-?(?:0|[1-9][0-9]*)(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$");
var YAML_FLOAT_EXPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat$1(source) {
	return YAML_FLOAT_IMPLICIT_PATTERN.test(source);
}
function resolveYamlFloat$1(source, isExplicit) {
	if (isExplicit) {
		if (!YAML_FLOAT_EXPLICIT_PATTERN.test(source)) return NOT_RESOLVED;
		let value = source.toLowerCase();
		const sign = value[0] === "-" ? -1 : 1;
		if ("+-".includes(value[0])) value = value.slice(1);
		if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
		if (value === ".nan") return NaN;
		const result = sign * parseFloat(value);
		return Number.isFinite(result) ? result : NOT_RESOLVED;
	}
	if (!checkYamlFloat$1(source)) return NOT_RESOLVED;
	const result = Number(source);
	if (Number.isFinite(result)) return result;
	return NOT_RESOLVED;
}
function representYamlFloat$1(object) {
	if (isNaN(object)) return ".nan";
	if (object === Number.POSITIVE_INFINITY) return ".inf";
	if (object === Number.NEGATIVE_INFINITY) return "-.inf";
	if (Object.is(object, -0)) return "-0.0";
	const result = object.toString(10);
	return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
/** @category Tags */
var floatJsonTag = defineScalarTag("tag:yaml.org,2002:float", {
	implicit: true,
	implicitFirstChars: ["-", ..."0123456789"],
	resolve: resolveYamlFloat$1,
	checkPattern: checkYamlFloat$1,
	identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
	represent: representYamlFloat$1
});
//#endregion
//#region src/tag/scalar/float_yaml11.ts
var YAML_FLOAT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?(?:(?:[0-9][0-9_]*)?\\.[0-9_]*)(?:[eE][-+][0-9]+)?|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\\.[0-9_]*|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
var YAML_FLOAT_SPECIAL_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat(source) {
	return YAML_FLOAT_PATTERN.test(source);
}
function resolveYamlFloat(source) {
	if (!checkYamlFloat(source)) return NOT_RESOLVED;
	let value = source.toLowerCase().replace(/_/g, "");
	const sign = value[0] === "-" ? -1 : 1;
	if ("+-".includes(value[0])) value = value.slice(1);
	if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
	if (value === ".nan") return NaN;
	let result = 0;
	if (value.includes(":")) {
		for (const part of value.split(":")) result = result * 60 + Number(part);
		result *= sign;
	} else result = sign * parseFloat(value);
	if (Number.isFinite(result) || YAML_FLOAT_SPECIAL_PATTERN.test(source)) return result;
	return NOT_RESOLVED;
}
function representYamlFloat(object) {
	if (isNaN(object)) return ".nan";
	if (object === Number.POSITIVE_INFINITY) return ".inf";
	if (object === Number.NEGATIVE_INFINITY) return "-.inf";
	if (Object.is(object, -0)) return "-0.0";
	const result = object.toString(10);
	return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
/** @category Tags */
var floatYaml11Tag = defineScalarTag("tag:yaml.org,2002:float", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		".",
		..."0123456789"
	],
	resolve: resolveYamlFloat,
	checkPattern: checkYamlFloat,
	identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
	represent: representYamlFloat
});
//#endregion
//#region src/tag/scalar/merge.ts
/**
* Enables merge keys in {@link CORE_SCHEMA} when added with
* {@link Schema.withTags}.
*
* @category Tags
*/
var mergeTag = defineScalarTag("tag:yaml.org,2002:merge", {
	implicit: true,
	implicitFirstChars: ["<"],
	resolve: (source, isExplicit) => {
		if (source === "<<" || isExplicit && source === "") return "<<";
		return NOT_RESOLVED;
	},
	identify: () => false
});
//#endregion
//#region src/tag/scalar/binary.ts
var BASE64_PATTERN = /^[A-Za-z0-9+/]*={0,2}$/;
function resolveYamlBinary(source) {
	const input = source.replace(/\s/g, "");
	if (input.length % 4 !== 0 || !BASE64_PATTERN.test(input)) return NOT_RESOLVED;
	const binary = atob(input);
	const result = new Uint8Array(binary.length);
	for (let index = 0; index < binary.length; index++) result[index] = binary.charCodeAt(index);
	return result;
}
function representYamlBinary(object) {
	let binary = "";
	for (let index = 0; index < object.length; index++) binary += String.fromCharCode(object[index]);
	return btoa(binary);
}
/**
* The `!!binary` tag, represented as a `Uint8Array`.
*
* @category Tags
*/
var binaryTag = defineScalarTag("tag:yaml.org,2002:binary", {
	resolve: resolveYamlBinary,
	identify: (object) => Object.prototype.toString.call(object) === "[object Uint8Array]",
	represent: representYamlBinary
});
//#endregion
//#region src/tag/scalar/timestamp.ts
var YAML_DATE_REGEXP = /* @__PURE__ */ new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9])-([0-9][0-9])$");
var YAML_TIMESTAMP_REGEXP = /* @__PURE__ */ new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9]?)-([0-9][0-9]?)(?:[Tt]|[ \\t]+)([0-9][0-9]?):([0-9][0-9]):([0-9][0-9])(?:\\.([0-9]*))?(?:[ \\t]*(Z|([-+])([0-9][0-9]?)(?::([0-9][0-9]))?))?$");
function makeUtcDate(year, month, day, hour = 0, minute = 0, second = 0, fraction = 0) {
	const date = new Date(Date.UTC(year, month, day, hour, minute, second, fraction));
	date.setUTCFullYear(year, month, day);
	return date;
}
function checkYamlTimestamp(source) {
	return YAML_DATE_REGEXP.test(source) || YAML_TIMESTAMP_REGEXP.test(source);
}
function resolveYamlTimestamp(source) {
	let match = YAML_DATE_REGEXP.exec(source);
	if (match === null) match = YAML_TIMESTAMP_REGEXP.exec(source);
	if (match === null) return NOT_RESOLVED;
	const year = +match[1];
	const month = +match[2] - 1;
	const day = +match[3];
	if (!match[4]) {
		const date = makeUtcDate(year, month, day);
		if (date.getUTCFullYear() !== year || date.getUTCMonth() !== month || date.getUTCDate() !== day) return NOT_RESOLVED;
		return date;
	}
	const hour = +match[4];
	const minute = +match[5];
	const second = +match[6];
	let fraction = 0;
	if (hour > 23 || minute > 59 || second > 59) return NOT_RESOLVED;
	if (match[7]) {
		let value = match[7].slice(0, 3);
		while (value.length < 3) value += "0";
		fraction = +value;
	}
	const date = makeUtcDate(year, month, day, hour, minute, second, fraction);
	if (date.getUTCFullYear() !== year || date.getUTCMonth() !== month || date.getUTCDate() !== day) return NOT_RESOLVED;
	if (match[9]) {
		const offsetHour = +match[10];
		const offsetMinute = +(match[11] || 0);
		if (offsetHour > 23 || offsetMinute > 59) return NOT_RESOLVED;
		const offset = (offsetHour * 60 + offsetMinute) * 6e4;
		date.setTime(date.getTime() - (match[9] === "-" ? -offset : offset));
	}
	return date;
}
/**
* The YAML 1.1 `!!timestamp` tag, represented as a JavaScript `Date`.
*
* @category Tags
*/
var timestampTag = defineScalarTag("tag:yaml.org,2002:timestamp", {
	implicit: true,
	implicitFirstChars: [..."0123456789"],
	resolve: resolveYamlTimestamp,
	checkPattern: checkYamlTimestamp,
	identify: (object) => object instanceof Date,
	represent: (object) => object.toISOString()
});
//#endregion
//#region src/tag/sequence/seq.ts
/** @category Tags */
var seqTag = defineSequenceTag("tag:yaml.org,2002:seq", {
	create: () => [],
	addItem: (container, item) => {
		container.push(item);
	},
	identify: Array.isArray
});
//#endregion
//#region src/common/object.ts
function isPlainObject(data) {
	if (data === null || typeof data !== "object" || Array.isArray(data)) return false;
	const prototype = Object.getPrototypeOf(data);
	return prototype === null || prototype === Object.prototype;
}
function pick(object, keys) {
	const result = {};
	for (const key of keys) if (object[key] !== void 0) result[key] = object[key];
	return result;
}
//#endregion
//#region src/tag/sequence/omap.ts
/**
* Provided only for YAML 1.1 compatibility and supported by the loader only.
* JavaScript has no dedicated class to represent this type, so it cannot be
* identified and dumped.
*
* ```yaml
* !!omap
*   - one: 1
*   - two: 2
* ```
*
* is loaded as
*
* ```javascript
* [
*   { one: 1 },
*   { two: 2 }
* ]
* ```
*
* @category Tags
*/
var omapTag = defineSequenceTag("tag:yaml.org,2002:omap", {
	create: () => ({
		list: [],
		seen: /* @__PURE__ */ new Set()
	}),
	addItem: (carrier, item) => {
		let key;
		if (item instanceof Map) {
			if (item.size !== 1) return "cannot resolve an ordered map item";
			key = item.keys().next().value;
		} else if (isPlainObject(item)) {
			const itemKeys = Object.keys(item);
			if (itemKeys.length !== 1) return "cannot resolve an ordered map item";
			key = itemKeys[0];
		} else return "cannot resolve an ordered map item";
		if (carrier.seen.has(key)) return "duplicate key in ordered map";
		carrier.seen.add(key);
		carrier.list.push(item);
		return "";
	},
	finalize: (carrier) => carrier.list,
	identify: () => false
});
//#endregion
//#region src/tag/sequence/pairs.ts
/**
* Provided only for YAML 1.1 compatibility and supported by the loader only.
* JavaScript has no dedicated class to represent this type, so it cannot be
* identified and dumped.
*
* ```yaml
* !!pairs
*   - one: 1
*   - two: 2
* ```
*
* is loaded as
*
* ```javascript
* [
*   ['one', 1],
*   ['two', 2]
* ]
* ```
*
* @category Tags
*/
var pairsTag = defineSequenceTag("tag:yaml.org,2002:pairs", {
	create: () => [],
	addItem: (container, item) => {
		if (item instanceof Map) {
			if (item.size !== 1) return "cannot resolve a pairs item";
			container.push(item.entries().next().value);
			return "";
		}
		if (Object.prototype.toString.call(item) !== "[object Object]") return "cannot resolve a pairs item";
		const object = item;
		const keys = Object.keys(object);
		if (keys.length !== 1) return "cannot resolve a pairs item";
		container.push([keys[0], object[keys[0]]]);
		return "";
	},
	identify: () => false
});
//#endregion
//#region src/tag/mapping/map.ts
/**
* This is the default mapping implementation. It uses `{}` objects and has only
* partial functionality due to language limitations. This choice was made
* because users expect to get JavaScript objects, and it was left unchanged to
* avoid too many breaking changes in the v5 release.
*
* Side effects:
*
* - `Object.hasOwn()` checks or `for...of` loops are required for safe use (to
*   avoid falling through to prototypes).
* - Only scalar string keys are supported properly.
* - Other scalar keys, such as `null` and numbers, are converted to strings.
*   This is historical behaviour, and it can cause side effects such as
*   problems with `!!merge`.
*
* Note that non-string scalar keys may be deprecated in future versions.
*
* Ideally, use {@link realMapTag} instead.
*
* @category Tags
*/
var mapTag = defineMappingTag("tag:yaml.org,2002:map", {
	create: () => ({}),
	identify: isPlainObject,
	represent: (o) => {
		const map = /* @__PURE__ */ new Map();
		for (const key of Object.keys(o)) map.set(key, o[key]);
		return map;
	},
	addPair: (container, key, value) => {
		if (key !== null && typeof key === "object") return "object-based map does not support complex keys";
		const normalizedKey = String(key);
		if (normalizedKey === "__proto__") Object.defineProperty(container, normalizedKey, {
			value,
			enumerable: true,
			configurable: true,
			writable: true
		});
		else container[normalizedKey] = value;
		return "";
	},
	has: (container, key) => {
		if (key !== null && typeof key === "object") return false;
		return Object.prototype.hasOwnProperty.call(container, String(key));
	},
	keys: (container) => Object.keys(container),
	get: (container, key) => {
		const normalizedKey = String(key);
		if (!Object.prototype.hasOwnProperty.call(container, normalizedKey)) return null;
		return container[normalizedKey];
	}
});
//#endregion
//#region src/tag/mapping/set.ts
/**
* The YAML 1.1 `!!set` tag, represented as a JavaScript `Set`.
*
* @category Tags
*/
var setTag = defineMappingTag("tag:yaml.org,2002:set", {
	create: () => /* @__PURE__ */ new Set(),
	identify: (data) => data instanceof Set,
	represent: (data) => {
		const map = /* @__PURE__ */ new Map();
		for (const key of data) map.set(key, null);
		return map;
	},
	addPair: (container, key, value) => {
		if (value !== null) return "cannot resolve a set item";
		container.add(key);
		return "";
	},
	has: (container, key) => container.has(key),
	keys: (container) => container.keys(),
	get: () => null
});
//#endregion
//#region src/schema.ts
function createTagDefinitionMap() {
	return {
		scalar: Object.create(null),
		sequence: Object.create(null),
		mapping: Object.create(null)
	};
}
function createTagDefinitionListMap() {
	return {
		scalar: [],
		sequence: [],
		mapping: []
	};
}
function compileTags(tags) {
	const result = [];
	for (const tag of tags) {
		let index = result.length;
		for (let previousIndex = 0; previousIndex < result.length; previousIndex++) {
			const previous = result[previousIndex];
			if (previous.nodeKind === tag.nodeKind && previous.tagName === tag.tagName && previous.matchByTagPrefix === tag.matchByTagPrefix) {
				index = previousIndex;
				break;
			}
		}
		result[index] = tag;
	}
	return result;
}
/**
* Controls tag resolution when loading and type selection when dumping.
*
* @category Schemas
*/
var Schema = class Schema {
	tags;
	/** @internal */
	implicitScalarTags;
	/**
	* Dispatch implicit scalar resolvers by `source.charAt(0)`. Each bucket holds
	* the resolvers that may match that key, in schema order; a key absent from
	* the map uses
	* {@link Schema.implicitScalarAnyFirstChar}
	* (resolvers that declared no first-char constraint, so they apply to any
	* first character).
	*/
	implicitScalarByFirstChar;
	implicitScalarAnyFirstChar;
	/**
	* The default scalar tag (`!!str`), resolved once so the composer's fallback
	* for unresolved plain scalars avoids a keyed lookup per scalar.
	*
	* @internal
	*/
	defaultScalarTag;
	/**
	* The default container tags (`!!seq` / `!!map`), used by the dumper: when a
	* value is identified by its default tag, the tag is implicit and not
	* printed. Undefined if the schema does not define them (then such values
	* can't be dumped).
	*
	* @internal
	*/
	defaultSequenceTag;
	/** @internal */
	defaultMappingTag;
	exact;
	prefix;
	constructor(tags) {
		const compiledTags = compileTags(tags);
		const implicitScalarTags = [];
		const exact = createTagDefinitionMap();
		const prefix = createTagDefinitionListMap();
		for (const tag of compiledTags) {
			if (tag.nodeKind === "scalar" && tag.implicit) {
				if (tag.matchByTagPrefix) throw new Error("Implicit scalar tags cannot match by tag prefix");
				implicitScalarTags.push(tag);
			}
			switch (tag.nodeKind) {
				case "scalar":
					if (tag.matchByTagPrefix) prefix.scalar.push(tag);
					else exact.scalar[tag.tagName] = tag;
					break;
				case "sequence":
					if (tag.matchByTagPrefix) prefix.sequence.push(tag);
					else exact.sequence[tag.tagName] = tag;
					break;
				case "mapping": if (tag.matchByTagPrefix) prefix.mapping.push(tag);
				else exact.mapping[tag.tagName] = tag;
			}
		}
		const implicitScalarAnyFirstChar = implicitScalarTags.filter((tag) => tag.implicitFirstChars === null);
		const keys = /* @__PURE__ */ new Set();
		for (const tag of implicitScalarTags) if (tag.implicitFirstChars !== null) for (const key of tag.implicitFirstChars) keys.add(key);
		const implicitScalarByFirstChar = /* @__PURE__ */ new Map();
		for (const key of keys) implicitScalarByFirstChar.set(key, implicitScalarTags.filter((tag) => tag.implicitFirstChars === null || tag.implicitFirstChars.indexOf(key) !== -1));
		const defaultScalarTag = exact.scalar["tag:yaml.org,2002:str"];
		if (!defaultScalarTag) throw new Error("schema does not define the default scalar tag (tag:yaml.org,2002:str)");
		this.tags = compiledTags;
		this.implicitScalarTags = implicitScalarTags;
		this.implicitScalarByFirstChar = implicitScalarByFirstChar;
		this.implicitScalarAnyFirstChar = implicitScalarAnyFirstChar;
		this.defaultScalarTag = defaultScalarTag;
		this.defaultSequenceTag = exact.sequence["tag:yaml.org,2002:seq"];
		this.defaultMappingTag = exact.mapping["tag:yaml.org,2002:map"];
		this.exact = exact;
		this.prefix = prefix;
	}
	/** @internal */
	lookupScalarTag(tagName) {
		const exactTag = this.exact.scalar[tagName];
		if (exactTag) return exactTag;
		for (const tag of this.prefix.scalar) if (tagName.startsWith(tag.tagName)) return tag;
	}
	/** @internal */
	lookupSequenceTag(tagName) {
		const exactTag = this.exact.sequence[tagName];
		if (exactTag) return exactTag;
		for (const tag of this.prefix.sequence) if (tagName.startsWith(tag.tagName)) return tag;
	}
	/** @internal */
	lookupMappingTag(tagName) {
		const exactTag = this.exact.mapping[tagName];
		if (exactTag) return exactTag;
		for (const tag of this.prefix.mapping) if (tagName.startsWith(tag.tagName)) return tag;
	}
	/** @internal */
	resolveImplicitScalarTag(source) {
		const candidates = this.implicitScalarByFirstChar.get(source.charAt(0)) ?? this.implicitScalarAnyFirstChar;
		for (const tag of candidates) {
			const value = tag.resolve(source, false, tag.tagName);
			if (value !== NOT_RESOLVED) return {
				value,
				tag
			};
		}
		const tag = this.defaultScalarTag;
		return {
			value: tag.resolve(source, false, tag.tagName),
			tag
		};
	}
	/** @internal */
	checkImplicitScalarTag(source) {
		const candidates = this.implicitScalarByFirstChar.get(source.charAt(0)) ?? this.implicitScalarAnyFirstChar;
		for (const tag of candidates) if (tag.checkPattern(source)) return tag;
		return this.defaultScalarTag;
	}
	/**
	* Creates a new schema with the specified tags added. If a tag already
	* exists, it is replaced by the specified tag.
	*
	* @example
	*
	* ```javascript
	* import { CORE_SCHEMA, mergeTag, realMapTag } from 'js-yaml'
	*
	* const schema = CORE_SCHEMA.withTags(mergeTag, realMapTag)
	* ```
	*/
	withTags(...tags) {
		let flatTags = [];
		for (const tag of tags) flatTags = flatTags.concat(tag);
		return new Schema([...this.tags, ...flatTags]);
	}
};
/**
* The YAML 1.2 Failsafe Schema: strings, sequences, and mappings.
*
* @category Schemas
*/
var FAILSAFE_SCHEMA = new Schema([
	strTag,
	seqTag,
	mapTag
]);
/**
* The YAML 1.2 JSON Schema. It uses JSON scalar forms while retaining YAML
* collection syntax.
*
* @category Schemas
*/
var JSON_SCHEMA = new Schema([
	...FAILSAFE_SCHEMA.tags,
	nullJsonTag,
	boolJsonTag,
	intJsonTag,
	floatJsonTag
]);
/**
* The default schema for the loaders. Note, {@link CORE_SCHEMA} comes
* without the `!!merge` tag. You can easily enable it if needed.
*
* @example
* Enable {@link mergeTag}:
*
* ```javascript
* import { load, CORE_SCHEMA, mergeTag } from 'js-yaml'
*
* try {
*   load(data, { schema: CORE_SCHEMA.withTags(mergeTag) })
* } catch (e) {
*   console.error(e)
* }
* ```
*
* @category Schemas
*/
var CORE_SCHEMA = new Schema([
	...FAILSAFE_SCHEMA.tags,
	nullCoreTag,
	boolCoreTag,
	intCoreTag,
	floatCoreTag
]);
/**
* YAML 1.1-compatible schema.
*
* @category Schemas
*/
var YAML11_SCHEMA = new Schema([
	...FAILSAFE_SCHEMA.tags,
	nullYaml11Tag,
	boolYaml11Tag,
	intYaml11Tag,
	floatYaml11Tag,
	timestampTag,
	mergeTag,
	binaryTag,
	omapTag,
	pairsTag,
	setTag
]);
/**
* The dumper schema for maximum compatibility. It combines all supported type
* variants from YAML 1.1 and YAML 1.2 so strings matching any of them are
* quoted. This makes the generated YAML more compatible with other parsers.
*
* The schema is based on YAML 1.1, but extends `!!int` and `!!float` patterns
* with Core Schema forms, since Core Schema supports some forms that YAML 1.1
* does not.
*
* @category Schemas
*/
var DUMP_SCHEMA = YAML11_SCHEMA.withTags({
	...intYaml11Tag,
	checkPattern: (source) => intYaml11Tag.checkPattern(source) || intCoreTag.checkPattern(source)
}, {
	...floatYaml11Tag,
	checkPattern: (source) => floatYaml11Tag.checkPattern(source) || floatCoreTag.checkPattern(source)
});
//#endregion
//#region src/tag/mapping/real_map.ts
/**
* Recommended when non-string keys are actually needed. It uses native
* JavaScript `Map` objects, so keys keep their constructed types instead of
* being converted to strings.
*
* It is not the default to avoid widespread breaking changes in existing
* projects. `Map` has a different access API and does not pass deep equality
* checks against `{}`-based fixtures. Alongside the other changes in v5,
* making it the default was considered too disruptive.
*
* If these differences are acceptable for your project, we recommend using
* {@link realMapTag} to guarantee the absence of problems and side effects.
*
* @example
* Enable {@link realMapTag}:
*
* ```javascript
* import { load, CORE_SCHEMA, realMapTag } from 'js-yaml'
*
* try {
*   load(data, { schema: CORE_SCHEMA.withTags(realMapTag) })
* } catch (e) {
*   console.error(e)
* }
* ```
*
* @category Tags
*/
var realMapTag = defineMappingTag("tag:yaml.org,2002:map", {
	create: () => /* @__PURE__ */ new Map(),
	addPair: (container, key, value) => {
		container.set(key, value);
		return "";
	},
	has: (container, key) => container.has(key),
	keys: (container) => container.keys(),
	get: (container, key) => container.get(key),
	identify: (data) => data instanceof Map || isPlainObject(data),
	represent: (data) => {
		if (data instanceof Map) return data;
		const map = /* @__PURE__ */ new Map();
		const obj = data;
		for (const key of Object.keys(obj)) map.set(key, obj[key]);
		return map;
	}
});
//#endregion
//#region src/tag/mapping/legacy_map.ts
var MAX_SEQ_KEY_ITEMS = 20;
var MAX_SEQ_KEY_LENGTH = 256;
function normalizeKey(key) {
	if (Array.isArray(key)) {
		let result = "";
		for (let index = 0; index < key.length; index++) {
			if (index === MAX_SEQ_KEY_ITEMS || result.length === MAX_SEQ_KEY_LENGTH) return result + "...";
			let item = key[index];
			if (Array.isArray(item)) return null;
			if (index > 0) result += ",";
			const remaining = MAX_SEQ_KEY_LENGTH - result.length;
			if (item === null || item === void 0) item = "";
			else if (typeof item === "object") {
				const cls = Object.prototype.toString.call(item);
				if (cls === "[object Object]") item = "[object Object]";
				else if (cls === "[object Uint8Array]") item = "[Binary]";
			}
			const part = String(item);
			if (part.length > remaining) return result + part.slice(0, remaining) + "...";
			result += part;
		}
		return result;
	}
	if (typeof key === "object" && key !== null) {
		const cls = Object.prototype.toString.call(key);
		if (cls === "[object Object]") return "[object Object]";
		if (cls === "[object Uint8Array]") return null;
	}
	return String(key);
}
/**
* This implementation preserves v4-style key coercion, but truncates sequence
* keys after 20 elements or 256 characters, appending `...` when truncated.
* Binary keys are rejected; binary elements of sequence keys become `[Binary]`.
* Its use is strongly discouraged. If complex or non-string keys are needed,
* use {@link realMapTag} instead.
*
* @category Tags
*/
var legacyMapTag = defineMappingTag("tag:yaml.org,2002:map", {
	create: () => ({}),
	identify: isPlainObject,
	represent: (o) => {
		const map = /* @__PURE__ */ new Map();
		for (const key of Object.keys(o)) map.set(key, o[key]);
		return map;
	},
	addPair: (container, key, value) => {
		const normalizedKey = normalizeKey(key);
		if (normalizedKey === null) return Array.isArray(key) ? "nested arrays are not supported inside keys" : "binary keys are not supported";
		if (normalizedKey === "__proto__") Object.defineProperty(container, normalizedKey, {
			value,
			enumerable: true,
			configurable: true,
			writable: true
		});
		else container[normalizedKey] = value;
		return "";
	},
	has: (container, key) => {
		const normalizedKey = normalizeKey(key);
		return normalizedKey !== null && Object.prototype.hasOwnProperty.call(container, normalizedKey);
	},
	keys: (container) => Object.keys(container),
	get: (container, key) => {
		const normalizedKey = String(key);
		if (!Object.prototype.hasOwnProperty.call(container, normalizedKey)) return null;
		return container[normalizedKey];
	}
});
//#endregion
//#region src/common/snippet.ts
var DEFAULT_SNIPPET_OPTIONS = {
	maxLength: 79,
	indent: 1,
	linesBefore: 3,
	linesAfter: 2
};
function getLine(buffer, lineStart, lineEnd, position, maxLineLength) {
	let head = "";
	let tail = "";
	const maxHalfLength = Math.floor(maxLineLength / 2) - 1;
	if (position - lineStart > maxHalfLength) {
		head = " ... ";
		lineStart = position - maxHalfLength + head.length;
	}
	if (lineEnd - position > maxHalfLength) {
		tail = " ...";
		lineEnd = position + maxHalfLength - tail.length;
	}
	return {
		str: head + buffer.slice(lineStart, lineEnd).replace(/\t/g, "→") + tail,
		pos: position - lineStart + head.length
	};
}
function padStart(string, max) {
	return " ".repeat(Math.max(max - string.length, 0)) + string;
}
function makeSnippet(mark, options) {
	if (!mark.buffer) return null;
	const opts = {
		...DEFAULT_SNIPPET_OPTIONS,
		...options
	};
	const re = /\r?\n|\r|\0/g;
	const lineStarts = [0];
	const lineEnds = [];
	let match;
	let foundLineNo = -1;
	while (match = re.exec(mark.buffer)) {
		lineEnds.push(match.index);
		lineStarts.push(match.index + match[0].length);
		if (mark.position <= match.index && foundLineNo < 0) foundLineNo = lineStarts.length - 2;
	}
	if (foundLineNo < 0) foundLineNo = lineStarts.length - 1;
	let result = "";
	const lineNoLength = Math.min(mark.line + opts.linesAfter, lineEnds.length).toString().length;
	const maxLineLength = opts.maxLength - (opts.indent + lineNoLength + 3);
	for (let i = 1; i <= opts.linesBefore; i++) {
		if (foundLineNo - i < 0) break;
		const line = getLine(mark.buffer, lineStarts[foundLineNo - i], lineEnds[foundLineNo - i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo - i]), maxLineLength);
		result = `${" ".repeat(opts.indent)}${padStart((mark.line - i + 1).toString(), lineNoLength)} | ${line.str}\n${result}`;
	}
	const line = getLine(mark.buffer, lineStarts[foundLineNo], lineEnds[foundLineNo], mark.position, maxLineLength);
	result += `${" ".repeat(opts.indent)}${padStart((mark.line + 1).toString(), lineNoLength)} | ${line.str}\n`;
	result += `${"-".repeat(opts.indent + lineNoLength + 3 + line.pos)}^\n`;
	for (let i = 1; i <= opts.linesAfter; i++) {
		if (foundLineNo + i >= lineEnds.length) break;
		const line = getLine(mark.buffer, lineStarts[foundLineNo + i], lineEnds[foundLineNo + i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo + i]), maxLineLength);
		result += `${" ".repeat(opts.indent)}${padStart((mark.line + i + 1).toString(), lineNoLength)} | ${line.str}\n`;
	}
	return result.replace(/\n$/, "");
}
//#endregion
//#region src/common/exception.ts
function formatError(exception, compact) {
	let where = "";
	if (!exception.mark) return exception.reason;
	if (exception.mark.name) where += `in "${exception.mark.name}" `;
	where += `(${exception.mark.line + 1}:${exception.mark.column + 1})`;
	if (!compact && exception.mark.snippet) where += `\n\n${exception.mark.snippet}`;
	return `${exception.reason} ${where}`;
}
/**
* A YAML error. Unlike an ordinary `Error`, it adds a source snippet showing
* the location of the problem to the error message, when available.
*
* @category Main
*/
var YAMLException = class YAMLException extends Error {
	reason;
	mark;
	/**
	* Optional `mark` contains source snippet data. Usually, use
	* {@link YAMLException.throwAt} instead of passing it directly.
	*/
	constructor(reason, mark) {
		super();
		this.name = "YAMLException";
		this.reason = reason;
		this.mark = mark;
		this.message = formatError(this, false);
		if (Error.captureStackTrace) Error.captureStackTrace(this, this.constructor);
	}
	/**
	* Returns the formatted error, omitting the source snippet in compact mode.
	*/
	toString(compact) {
		return `${this.name}: ${formatError(this, compact)}`;
	}
	/**
	* Builds a YAMLException with a source snippet and throws it. `source` is
	* the raw input text; `position` is an offset into it.
	*/
	static throwAt(source, position, message, filename = "") {
		let line = 0;
		let lineStart = 0;
		for (let index = 0; index < position; index++) {
			const ch = source.charCodeAt(index);
			if (ch === 10) {
				line++;
				lineStart = index + 1;
			} else if (ch === 13) {
				line++;
				if (source.charCodeAt(index + 1) === 10) index++;
				lineStart = index + 1;
			}
		}
		const mark = {
			name: filename,
			buffer: source,
			position,
			line,
			column: position - lineStart
		};
		mark.snippet = makeSnippet(mark);
		throw new YAMLException(message, mark);
	}
};
//#endregion
//#region src/parser/events.ts
/** @category Events */
var EVENT_ID = {
	DOCUMENT: 1,
	SEQUENCE: 2,
	MAPPING: 3,
	SCALAR: 4,
	ALIAS: 5,
	POP: 6
};
/** @category Nodes */
var SCALAR_STYLE = {
	PLAIN: 1,
	SINGLE_QUOTED: 2,
	DOUBLE_QUOTED: 3,
	LITERAL_BLOCK: 4,
	FOLDED_BLOCK: 5
};
/** @category Nodes */
var COLLECTION_STYLE = {
	BLOCK: 1,
	FLOW: 2
};
/** @category Nodes */
var CHOMPING_MODE = {
	CLIP: 1,
	STRIP: 2,
	KEEP: 3
};
//#endregion
//#region src/parser/parser_scalar.ts
var NO_RANGE$3 = -1;
function simpleEscapeSequence(c) {
	switch (c) {
		case 48: return "\0";
		case 97: return "\x07";
		case 98: return "\b";
		case 116: return "	";
		case 9: return "	";
		case 110: return "\n";
		case 118: return "\v";
		case 102: return "\f";
		case 114: return "\r";
		case 101: return "\x1B";
		case 32: return " ";
		case 34: return "\"";
		case 47: return "/";
		case 92: return "\\";
		case 78: return "";
		case 95: return "\xA0";
		case 76: return "\u2028";
		case 80: return "\u2029";
		default: return "";
	}
}
var simpleEscapeCheck = new Array(256);
var simpleEscapeMap = new Array(256);
for (let i = 0; i < 256; i++) {
	simpleEscapeCheck[i] = simpleEscapeSequence(i) ? 1 : 0;
	simpleEscapeMap[i] = simpleEscapeSequence(i);
}
function charFromCodepoint(c) {
	if (c <= 65535) return String.fromCharCode(c);
	return String.fromCharCode((c - 65536 >> 10) + 55296, (c - 65536 & 1023) + 56320);
}
function fromHexCode$1(c) {
	if (c >= 48 && c <= 57) return c - 48;
	return (c | 32) - 97 + 10;
}
function escapedHexLen$1(c) {
	if (c === 120) return 2;
	if (c === 117) return 4;
	return 8;
}
function skipFoldedBreaks(input, position, end) {
	let breaks = 0;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 10) {
			breaks++;
			position++;
		} else if (ch === 13) {
			breaks++;
			position++;
			if (input.charCodeAt(position) === 10) position++;
		} else if (ch === 32 || ch === 9) position++;
		else break;
	}
	return {
		position,
		breaks
	};
}
function foldedBreaks(count) {
	if (count === 1) return " ";
	return "\n".repeat(count - 1);
}
function getPlainValue(input, start, end) {
	let result = "";
	let position = start;
	let captureStart = start;
	let captureEnd = start;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 10 || ch === 13) {
			result += input.slice(captureStart, captureEnd);
			const fold = skipFoldedBreaks(input, position, end);
			result += foldedBreaks(fold.breaks);
			position = captureStart = captureEnd = fold.position;
		} else {
			position++;
			if (ch !== 32 && ch !== 9) captureEnd = position;
		}
	}
	return result + input.slice(captureStart, captureEnd);
}
function getSingleQuotedValue(input, start, end) {
	let result = "";
	let position = start;
	let captureStart = start;
	let captureEnd = start;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 39) {
			result += input.slice(captureStart, position) + "'";
			position += 2;
			captureStart = captureEnd = position;
		} else if (ch === 10 || ch === 13) {
			result += input.slice(captureStart, captureEnd);
			const fold = skipFoldedBreaks(input, position, end);
			result += foldedBreaks(fold.breaks);
			position = captureStart = captureEnd = fold.position;
		} else {
			position++;
			if (ch !== 32 && ch !== 9) captureEnd = position;
		}
	}
	return result + input.slice(captureStart, end);
}
function getDoubleQuotedValue(input, start, end) {
	let result = "";
	let position = start;
	let captureStart = start;
	let captureEnd = start;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 92) {
			result += input.slice(captureStart, position);
			position++;
			const escaped = input.charCodeAt(position);
			if (escaped === 10 || escaped === 13) position = skipFoldedBreaks(input, position, end).position;
			else if (escaped < 256 && simpleEscapeCheck[escaped]) {
				result += simpleEscapeMap[escaped];
				position++;
			} else {
				let hexLength = escapedHexLen$1(escaped);
				let hexResult = 0;
				for (; hexLength > 0; hexLength--) {
					position++;
					const digit = fromHexCode$1(input.charCodeAt(position));
					hexResult = (hexResult << 4) + digit;
				}
				result += charFromCodepoint(hexResult);
				position++;
			}
			captureStart = captureEnd = position;
		} else if (ch === 10 || ch === 13) {
			result += input.slice(captureStart, captureEnd);
			const fold = skipFoldedBreaks(input, position, end);
			result += foldedBreaks(fold.breaks);
			position = captureStart = captureEnd = fold.position;
		} else {
			position++;
			if (ch !== 32 && ch !== 9) captureEnd = position;
		}
	}
	return result + input.slice(captureStart, end);
}
function getBlockValue(input, start, end, indent, chomping, folded) {
	const textIndent = indent < 0 ? 0 : indent;
	const region = input.slice(start, end).replace(/\r\n?/g, "\n");
	const lines = region === "" ? [] : (region.endsWith("\n") ? region.slice(0, -1) : region).split("\n");
	let result = "";
	let didReadContent = false;
	let emptyLines = 0;
	let atMoreIndented = false;
	for (const line of lines) {
		let column = 0;
		while (column < textIndent && line.charCodeAt(column) === 32) column++;
		if (indent < 0 || column >= line.length) {
			emptyLines++;
			continue;
		}
		const content = line.slice(textIndent);
		const first = content.charCodeAt(0);
		if (folded) {
			if (first === 32 || first === 9) {
				atMoreIndented = true;
				result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
			} else if (atMoreIndented) {
				atMoreIndented = false;
				result += "\n".repeat(emptyLines + 1);
			} else if (emptyLines === 0) {
				if (didReadContent) result += " ";
			} else result += "\n".repeat(emptyLines);
		} else result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
		result += content;
		didReadContent = true;
		emptyLines = 0;
	}
	if (chomping === CHOMPING_MODE.KEEP) result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
	else if (chomping !== CHOMPING_MODE.STRIP) {
		if (didReadContent) result += "\n";
	}
	return result;
}
/**
* Decodes the scalar referenced by event offsets in `input`.
*
* @category Events
*/
function getScalarValue(input, scalar) {
	if (scalar.valueStart === NO_RANGE$3) return "";
	const { valueStart, valueEnd } = scalar;
	if (scalar.fast) return input.slice(valueStart, valueEnd);
	switch (scalar.style) {
		case SCALAR_STYLE.SINGLE_QUOTED: return getSingleQuotedValue(input, valueStart, valueEnd);
		case SCALAR_STYLE.DOUBLE_QUOTED: return getDoubleQuotedValue(input, valueStart, valueEnd);
		case SCALAR_STYLE.LITERAL_BLOCK: return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, false);
		case SCALAR_STYLE.FOLDED_BLOCK: return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, true);
		default: return getPlainValue(input, valueStart, valueEnd);
	}
}
//#endregion
//#region src/common/tagname.ts
var DEFAULT_TAG_HANDLERS = Object.assign(Object.create(null), {
	"!": "!",
	"!!": "tag:yaml.org,2002:"
});
var TAG_SUFFIX_CHARS = "-#;/?:@&=+$_.~*'()";
var TAG_URI_CHARS = TAG_SUFFIX_CHARS + "!,[]";
var HEX = "0123456789ABCDEF";
function percentByte(byte) {
	return "%" + HEX[byte >> 4] + HEX[byte & 15];
}
function tagPercentEncode(source, isSuffix) {
	const allowed = isSuffix ? TAG_SUFFIX_CHARS : TAG_URI_CHARS;
	let result = "";
	for (let index = 0; index < source.length; index++) {
		let ch = source.charCodeAt(index);
		if (ch >= 48 && ch <= 57 || ch >= 65 && ch <= 90 || ch >= 97 && ch <= 122 || allowed.includes(source[index])) {
			result += source[index];
			continue;
		}
		if (ch >= 55296 && ch <= 56319) ch = 65536 + ((ch & 1023) << 10) + (source.charCodeAt(++index) & 1023);
		if (ch < 128) result += percentByte(ch);
		else if (ch < 2048) result += percentByte(192 | ch >> 6) + percentByte(128 | ch & 63);
		else if (ch < 65536) result += percentByte(224 | ch >> 12) + percentByte(128 | ch >> 6 & 63) + percentByte(128 | ch & 63);
		else result += percentByte(240 | ch >> 18) + percentByte(128 | ch >> 12 & 63) + percentByte(128 | ch >> 6 & 63) + percentByte(128 | ch & 63);
	}
	return result;
}
function tagPercentDecode(source) {
	let result = "";
	let index = 0;
	while (index < source.length) {
		if (source.charCodeAt(index) !== 37) {
			result += source[index++];
			continue;
		}
		let ch = parseInt(source.slice(index + 1, index + 3), 16);
		index += 3;
		if (ch >= 192) {
			let remaining = ch < 224 ? 1 : ch < 240 ? 2 : 3;
			ch &= (1 << 6 - remaining) - 1;
			while (remaining-- > 0) {
				ch = ch << 6 | parseInt(source.slice(index + 1, index + 3), 16) & 63;
				index += 3;
			}
		}
		if (ch < 65536) result += String.fromCharCode(ch);
		else {
			ch -= 65536;
			result += String.fromCharCode(55296 | ch >> 10, 56320 | ch & 1023);
		}
	}
	return result;
}
function tagNameFull(rawTag, tagHandlers) {
	if (rawTag.startsWith("!<") && rawTag.endsWith(">")) return tagPercentDecode(rawTag.slice(2, -1));
	const handleEnd = rawTag.indexOf("!", 1);
	const handle = handleEnd === -1 ? "!" : rawTag.slice(0, handleEnd + 1);
	return tagPercentDecode(tagHandlers?.[handle] ?? DEFAULT_TAG_HANDLERS[handle] ?? handle) + tagPercentDecode(rawTag.slice(handle.length));
}
function tagNameShort(fullTag) {
	let tag = fullTag;
	if (tag.charCodeAt(0) === 33) {
		tag = tag.slice(1);
		return `!${tagPercentEncode(tag, true)}`;
	}
	if (tag.slice(0, 18) === "tag:yaml.org,2002:") return `!!${tagPercentEncode(tag.slice(18), true)}`;
	return `!<${tagPercentEncode(tag, false)}>`;
}
//#endregion
//#region src/parser/constructor.ts
var NO_RANGE$2 = (/* unused pure expression or super */ null && (-1));
var MERGE_TAG_NAME = "tag:yaml.org,2002:merge";
var DEFAULT_CONSTRUCTOR_OPTIONS = {
	filename: "",
	schema: CORE_SCHEMA,
	json: false,
	maxTotalMergeKeys: 1e4,
	maxAliases: -1
};
function eventPosition$1(event) {
	if ("tagStart" in event && event.tagStart !== NO_RANGE$2) return event.tagStart;
	if ("anchorStart" in event && event.anchorStart !== NO_RANGE$2) return event.anchorStart;
	if ("valueStart" in event && event.valueStart !== NO_RANGE$2) return event.valueStart;
	if ("start" in event) return event.start;
	return 0;
}
function throwError$1(state, message) {
	YAMLException.throwAt(state.source, state.position, message, state.filename);
}
function finalizeCollection(state, position, tag, carrier) {
	try {
		return tag.finalize(carrier);
	} catch (error) {
		if (error instanceof YAMLException) throw error;
		YAMLException.throwAt(state.source, position, error instanceof Error ? error.message : String(error), state.filename);
	}
}
function constructScalar(state, event) {
	const source = getScalarValue(state.source, event);
	const rawTag = event.tagStart === NO_RANGE$2 ? "" : state.source.slice(event.tagStart, event.tagEnd);
	const strTag = state.schema.defaultScalarTag;
	if (rawTag !== "") {
		if (rawTag === "!") return {
			value: source,
			tag: strTag
		};
		const tagName = tagNameFull(rawTag, state.tagHandlers);
		const scalarTag = state.schema.lookupScalarTag(tagName);
		if (scalarTag) {
			const result = scalarTag.resolve(source, true, tagName);
			if (result === NOT_RESOLVED) throwError$1(state, `cannot resolve a node with !<${tagName}> explicit tag`);
			return {
				value: result,
				tag: scalarTag
			};
		}
		const collectionTagDef = state.schema.lookupMappingTag(tagName) ?? state.schema.lookupSequenceTag(tagName);
		if (collectionTagDef) {
			if (source !== "") throwError$1(state, `cannot resolve a node with !<${tagName}> explicit tag`);
			const carrier = collectionTagDef.create(tagName);
			return {
				value: collectionTagDef.carrierIsResult ? carrier : finalizeCollection(state, state.position, collectionTagDef, carrier),
				tag: collectionTagDef
			};
		}
		throwError$1(state, `unknown scalar tag !<${tagName}>`);
	}
	if (event.style === SCALAR_STYLE.PLAIN) return state.schema.resolveImplicitScalarTag(source);
	return {
		value: strTag.resolve(source, false, strTag.tagName),
		tag: strTag
	};
}
function collectionTagName(state, event, defaultTagName) {
	const rawTag = event.tagStart === NO_RANGE$2 ? "" : state.source.slice(event.tagStart, event.tagEnd);
	return rawTag === "" || rawTag === "!" ? defaultTagName : tagNameFull(rawTag, state.tagHandlers);
}
function isMappingTag(tag) {
	return tag.nodeKind === "mapping";
}
function chargeMergeWork(state) {
	state.totalMergeKeys++;
	if (state.maxTotalMergeKeys !== -1 && state.totalMergeKeys > state.maxTotalMergeKeys) throwError$1(state, `merge keys exceeded maxTotalMergeKeys (${state.maxTotalMergeKeys})`);
}
function mergeKeys(state, frame, source, sourceTag) {
	chargeMergeWork(state);
	for (const sourceKey of sourceTag.keys(source)) {
		chargeMergeWork(state);
		if (frame.tag.has(frame.value, sourceKey)) continue;
		const err = frame.tag.addPair(frame.value, sourceKey, sourceTag.get(source, sourceKey));
		if (err) throwError$1(state, err);
		frame.overridable ??= /* @__PURE__ */ new Set();
		frame.overridable.add(sourceKey);
	}
}
function mergeSource(state, frame, source, sourceTag) {
	state.position = frame.keyPosition;
	if (isMappingTag(sourceTag)) mergeKeys(state, frame, source, sourceTag);
	else if (sourceTag.nodeKind === "sequence" && Array.isArray(source)) {
		if (source.length > 100) throwError$1(state, "abnormal merge sequence size");
		for (const element of source) {
			const elementTag = state.nodeTags.get(element);
			if (!elementTag) throwError$1(state, "cannot merge mappings; the provided source object is unacceptable");
			mergeKeys(state, frame, element, elementTag);
		}
	} else throwError$1(state, "cannot merge mappings; the provided source object is unacceptable");
}
function addMappingValue(state, frame, key, value, tag) {
	state.position = frame.keyPosition;
	if (frame.keyIsMerge) {
		mergeSource(state, frame, value, tag);
		return;
	}
	if (!state.json && frame.tag.has(frame.value, key) && !frame.overridable?.has(key)) throwError$1(state, "duplicated mapping key");
	const err = frame.tag.addPair(frame.value, key, value);
	if (err) throwError$1(state, err);
	frame.overridable?.delete(key);
}
function addValue(state, value, tag) {
	const frame = state.frames[state.frames.length - 1];
	if (frame.kind === "document") {
		frame.value = value;
		frame.hasValue = true;
	} else if (frame.kind === "sequence") {
		if (isMappingTag(tag)) state.nodeTags.set(value, tag);
		const err = frame.tag.addItem(frame.value, value, frame.index++);
		if (err) throwError$1(state, err);
	} else if (frame.hasKey) {
		const key = frame.key;
		frame.key = void 0;
		frame.hasKey = false;
		addMappingValue(state, frame, key, value, tag);
	} else {
		frame.key = value;
		frame.keyPosition = state.position;
		frame.hasKey = true;
		frame.keyIsMerge = tag.tagName === MERGE_TAG_NAME;
	}
}
function storeAnchor(state, event, value, tag, isValueFinal) {
	if (event.anchorStart !== NO_RANGE$2) {
		const anchor = {
			value,
			tag,
			isValueFinal
		};
		state.anchors.set(state.source.slice(event.anchorStart, event.anchorEnd), anchor);
		return anchor;
	}
	return null;
}
/**
* Constructs JavaScript documents directly from parser events, without an
* intermediate AST.
*
* @category Events
*/
function constructFromEvents(events, options) {
	const state = {
		...DEFAULT_CONSTRUCTOR_OPTIONS,
		...options,
		events,
		documents: [],
		eventIndex: 0,
		position: 0,
		frames: [],
		anchors: /* @__PURE__ */ new Map(),
		nodeTags: /* @__PURE__ */ new Map(),
		tagHandlers: Object.create(null),
		totalMergeKeys: 0,
		aliasCount: 0
	};
	while (state.eventIndex < state.events.length) {
		const event = state.events[state.eventIndex++];
		state.position = eventPosition$1(event);
		switch (event.type) {
			case EVENT_ID.DOCUMENT:
				state.anchors = /* @__PURE__ */ new Map();
				state.nodeTags = /* @__PURE__ */ new Map();
				state.aliasCount = 0;
				state.tagHandlers = Object.create(null);
				for (const directive of event.directives) if (directive.kind === "tag") state.tagHandlers[directive.handle] = directive.prefix;
				state.frames.push({
					kind: "document",
					position: state.position,
					value: void 0,
					hasValue: false
				});
				break;
			case EVENT_ID.SCALAR: {
				const { value, tag } = constructScalar(state, event);
				storeAnchor(state, event, value, tag, true);
				addValue(state, value, tag);
				break;
			}
			case EVENT_ID.SEQUENCE: {
				const tagName = collectionTagName(state, event, "tag:yaml.org,2002:seq");
				const tag = state.schema.lookupSequenceTag(tagName);
				if (!tag) throwError$1(state, `unknown sequence tag !<${tagName}>`);
				const value = tag.create(tagName);
				const anchor = storeAnchor(state, event, value, tag, tag.carrierIsResult);
				state.frames.push({
					kind: "sequence",
					position: state.position,
					value,
					tag,
					anchor,
					index: 0
				});
				break;
			}
			case EVENT_ID.MAPPING: {
				const tagName = collectionTagName(state, event, "tag:yaml.org,2002:map");
				const tag = state.schema.lookupMappingTag(tagName);
				if (!tag) throwError$1(state, `unknown mapping tag !<${tagName}>`);
				const value = tag.create(tagName);
				const anchor = storeAnchor(state, event, value, tag, tag.carrierIsResult);
				state.frames.push({
					kind: "mapping",
					position: state.position,
					value,
					tag,
					anchor,
					key: void 0,
					keyPosition: state.position,
					hasKey: false,
					keyIsMerge: false,
					overridable: null
				});
				break;
			}
			case EVENT_ID.ALIAS: {
				if (state.maxAliases !== -1 && ++state.aliasCount > state.maxAliases) throwError$1(state, `aliases exceeded maxAliases (${state.maxAliases})`);
				const name = state.source.slice(event.anchorStart, event.anchorEnd);
				const anchor = state.anchors.get(name);
				if (!anchor) throwError$1(state, `unidentified alias "${name}"`);
				if (!anchor.isValueFinal) throwError$1(state, `recursive alias "${name}" is not supported for tag ${anchor.tag.tagName} because it uses finalize()`);
				addValue(state, anchor.value, anchor.tag);
				break;
			}
			case EVENT_ID.POP: {
				const frame = state.frames.pop();
				if (frame.kind === "mapping" && frame.hasKey) {
					state.position = frame.keyPosition;
					throwError$1(state, "incomplete mapping pair in event stream");
				}
				if (frame.kind === "document") state.documents.push(frame.value);
				else {
					const value = frame.tag.carrierIsResult ? frame.value : finalizeCollection(state, frame.position, frame.tag, frame.value);
					if (frame.anchor) {
						frame.anchor.value = value;
						frame.anchor.isValueFinal = true;
					}
					addValue(state, value, frame.tag);
				}
				break;
			}
		}
	}
	return state.documents;
}
//#endregion
//#region src/parser/parser.ts
var NO_RANGE$1 = -1;
var HAS_OWN = Object.prototype.hasOwnProperty;
var CONTEXT_FLOW_IN = 1;
var CONTEXT_FLOW_OUT = 2;
var CONTEXT_BLOCK_IN = 3;
var CONTEXT_BLOCK_OUT = 4;
var PATTERN_NON_PRINTABLE = /[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x84\x86-\x9F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/;
var PATTERN_FLOW_INDICATORS = /[,\[\]{}]/;
var PATTERN_TAG_HANDLE = /^(?:!|!!|![0-9A-Za-z-]+!)$/;
var NS_URI_CHAR = String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$,_.!~*'()\[\]])`;
var NS_TAG_CHAR = String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$.~*'()_])`;
var PATTERN_TAG_URI = new RegExp(`^(?:${NS_URI_CHAR})*$`);
var PATTERN_TAG_SUFFIX = new RegExp(`^(?:${NS_TAG_CHAR})+$`);
var PATTERN_TAG_PREFIX = new RegExp(`^(?:!(?:${NS_URI_CHAR})*|${NS_TAG_CHAR}(?:${NS_URI_CHAR})*)$`);
var DEFAULT_PARSER_OPTIONS = {
	filename: "",
	maxDepth: 100
};
function addDocumentEvent(state, explicitStart, explicitEnd) {
	state.events.push({
		type: EVENT_ID.DOCUMENT,
		explicitStart,
		explicitEnd,
		directives: state.directives
	});
}
function addSequenceEvent(state, start, anchorStart, anchorEnd, tagStart, tagEnd, style) {
	state.events.push({
		type: EVENT_ID.SEQUENCE,
		start,
		anchorStart,
		anchorEnd,
		tagStart,
		tagEnd,
		style
	});
}
function addMappingEvent(state, start, anchorStart, anchorEnd, tagStart, tagEnd, style) {
	state.events.push({
		type: EVENT_ID.MAPPING,
		start,
		anchorStart,
		anchorEnd,
		tagStart,
		tagEnd,
		style
	});
}
function insertFlowPairMappingEvent(state, snapshot) {
	state.events.splice(snapshot.eventsLength, 0, {
		type: EVENT_ID.MAPPING,
		start: snapshot.position,
		anchorStart: NO_RANGE$1,
		anchorEnd: NO_RANGE$1,
		tagStart: NO_RANGE$1,
		tagEnd: NO_RANGE$1,
		style: COLLECTION_STYLE.FLOW
	});
}
function addScalarEvent(state, valueStart, valueEnd, anchorStart, anchorEnd, tagStart, tagEnd, style, chomping = CHOMPING_MODE.CLIP, indent = -1, fast = false) {
	state.events.push({
		type: EVENT_ID.SCALAR,
		valueStart,
		valueEnd,
		anchorStart,
		anchorEnd,
		tagStart,
		tagEnd,
		style,
		chomping,
		indent,
		fast
	});
}
function addAliasEvent(state, anchorStart, anchorEnd) {
	state.events.push({
		type: EVENT_ID.ALIAS,
		anchorStart,
		anchorEnd
	});
}
function addPopEvent(state) {
	state.events.push({ type: EVENT_ID.POP });
}
function addEmptyScalarEvent(state) {
	addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, SCALAR_STYLE.PLAIN);
}
function emptyProperties() {
	return {
		anchorStart: NO_RANGE$1,
		anchorEnd: NO_RANGE$1,
		tagStart: NO_RANGE$1,
		tagEnd: NO_RANGE$1
	};
}
function snapshotState(state) {
	return {
		position: state.position,
		line: state.line,
		lineStart: state.lineStart,
		lineIndent: state.lineIndent,
		firstTabInLine: state.firstTabInLine,
		eventsLength: state.events.length
	};
}
function restoreState(state, snapshot) {
	state.position = snapshot.position;
	state.line = snapshot.line;
	state.lineStart = snapshot.lineStart;
	state.lineIndent = snapshot.lineIndent;
	state.firstTabInLine = snapshot.firstTabInLine;
	state.events.length = snapshot.eventsLength;
}
function throwError(state, message) {
	YAMLException.throwAt(state.input.slice(0, state.length), state.position, message, state.filename);
}
function isEol(c) {
	return c === 10 || c === 13;
}
function isWhiteSpace(c) {
	return c === 9 || c === 32;
}
function isWsOrEol(c) {
	return isWhiteSpace(c) || isEol(c);
}
function isWsOrEolOrEnd(c) {
	return c === 0 || isWsOrEol(c);
}
function isFlowIndicator(c) {
	return c === 44 || c === 91 || c === 93 || c === 123 || c === 125;
}
function fromDecimalCode(c) {
	return c >= 48 && c <= 57 ? c - 48 : -1;
}
function fromHexCode(c) {
	if (c >= 48 && c <= 57) return c - 48;
	const lc = c | 32;
	if (lc >= 97 && lc <= 102) return lc - 97 + 10;
	return -1;
}
function escapedHexLen(c) {
	if (c === 120) return 2;
	if (c === 117) return 4;
	if (c === 85) return 8;
	return 0;
}
function isSimpleEscape(c) {
	return c === 48 || c === 97 || c === 98 || c === 116 || c === 9 || c === 110 || c === 118 || c === 102 || c === 114 || c === 101 || c === 32 || c === 34 || c === 47 || c === 92 || c === 78 || c === 95 || c === 76 || c === 80;
}
function consumeLineBreak(state) {
	if (state.input.charCodeAt(state.position) === 10) state.position++;
	else {
		state.position++;
		if (state.input.charCodeAt(state.position) === 10) state.position++;
	}
	state.line++;
	state.lineStart = state.position;
	state.lineIndent = 0;
	state.firstTabInLine = -1;
}
function skipSeparationSpace(state, allowComments) {
	let lineBreaks = 0;
	let ch = state.input.charCodeAt(state.position);
	let hasSeparation = state.position === state.lineStart || isWsOrEol(state.input.charCodeAt(state.position - 1));
	while (ch !== 0) {
		while (isWhiteSpace(ch)) {
			hasSeparation = true;
			if (ch === 9 && state.firstTabInLine === -1) state.firstTabInLine = state.position;
			ch = state.input.charCodeAt(++state.position);
		}
		if (allowComments && hasSeparation && ch === 35) do
			ch = state.input.charCodeAt(++state.position);
		while (!isEol(ch) && ch !== 0);
		if (!isEol(ch)) break;
		consumeLineBreak(state);
		lineBreaks++;
		hasSeparation = true;
		ch = state.input.charCodeAt(state.position);
		while (ch === 32) {
			state.lineIndent++;
			ch = state.input.charCodeAt(++state.position);
		}
	}
	return lineBreaks;
}
function testDocumentSeparator(state, position = state.position) {
	const ch = state.input.charCodeAt(position);
	if ((ch === 45 || ch === 46) && ch === state.input.charCodeAt(position + 1) && ch === state.input.charCodeAt(position + 2)) {
		const following = state.input.charCodeAt(position + 3);
		return following === 0 || isWsOrEol(following);
	}
	return false;
}
function skipByteOrderMark(state) {
	if (state.position === state.lineStart && state.input.charCodeAt(state.position) === 65279) {
		state.position++;
		state.lineStart = state.position;
	}
}
function testDocumentBoundary(state) {
	if (state.position !== state.lineStart) return false;
	if (testDocumentSeparator(state)) return true;
	if (state.input.charCodeAt(state.position) !== 65279) return false;
	const snapshot = snapshotState(state);
	skipByteOrderMark(state);
	skipSeparationSpace(state, true);
	const ch = state.input.charCodeAt(state.position);
	const result = state.position === state.lineStart && (ch === 37 || ch === 45 && testDocumentSeparator(state));
	restoreState(state, snapshot);
	return result;
}
function skipUntilLineEnd(state) {
	let ch = state.input.charCodeAt(state.position);
	while (ch !== 0 && !isEol(ch)) ch = state.input.charCodeAt(++state.position);
}
function checkPrintable(state, start, end) {
	const match = PATTERN_NON_PRINTABLE.exec(state.input.slice(start, end));
	if (match !== null) {
		state.position = start + match.index + match[0].length - 1;
		throwError(state, "the stream contains non-printable characters");
	}
}
function readTagProperty(state, props, inFlow) {
	if (state.input.charCodeAt(state.position) !== 33) return false;
	if (props.tagStart !== NO_RANGE$1) throwError(state, "duplication of a tag property");
	const start = state.position;
	let isVerbatim = false;
	let isNamed = false;
	let tagHandle = "!";
	let ch = state.input.charCodeAt(++state.position);
	if (ch === 60) {
		isVerbatim = true;
		ch = state.input.charCodeAt(++state.position);
	} else if (ch === 33) {
		isNamed = true;
		tagHandle = "!!";
		ch = state.input.charCodeAt(++state.position);
	}
	let suffixStart = state.position;
	let tagName;
	if (isVerbatim) {
		while (ch !== 0 && ch !== 62) ch = state.input.charCodeAt(++state.position);
		if (ch !== 62) throwError(state, "unexpected end of the stream within a verbatim tag");
		tagName = state.input.slice(suffixStart, state.position);
		state.position++;
	} else {
		while (ch !== 0 && !isWsOrEol(ch) && !(inFlow && isFlowIndicator(ch))) {
			if (ch === 33) {
				if (!isNamed) {
					tagHandle = state.input.slice(suffixStart - 1, state.position + 1);
					if (!PATTERN_TAG_HANDLE.test(tagHandle)) throwError(state, "named tag handle cannot contain such characters");
					isNamed = true;
					suffixStart = state.position + 1;
				} else throwError(state, "tag suffix cannot contain exclamation marks");
			}
			ch = state.input.charCodeAt(++state.position);
		}
		tagName = state.input.slice(suffixStart, state.position);
		if (PATTERN_FLOW_INDICATORS.test(tagName)) throwError(state, "tag suffix cannot contain flow indicator characters");
	}
	if (tagName && !(isVerbatim ? PATTERN_TAG_URI.test(tagName) : PATTERN_TAG_SUFFIX.test(tagName))) throwError(state, `tag name cannot contain such characters: ${tagName}`);
	if (!isVerbatim && tagHandle !== "!" && tagHandle !== "!!" && !HAS_OWN.call(state.tagHandlers, tagHandle)) throwError(state, `undeclared tag handle "${tagHandle}"`);
	props.tagStart = start;
	props.tagEnd = state.position;
	return true;
}
function readAnchorProperty(state, props) {
	if (state.input.charCodeAt(state.position) !== 38) return false;
	if (props.anchorStart !== NO_RANGE$1) throwError(state, "duplication of an anchor property");
	state.position++;
	const start = state.position;
	while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
	if (state.position === start) throwError(state, "name of an anchor node must contain at least one character");
	props.anchorStart = start;
	props.anchorEnd = state.position;
	return true;
}
function readAlias(state, props) {
	if (state.input.charCodeAt(state.position) !== 42) return false;
	if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) throwError(state, "alias node should not have any properties");
	state.position++;
	const start = state.position;
	while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
	if (state.position === start) throwError(state, "name of an alias node must contain at least one character");
	addAliasEvent(state, start, state.position);
	return true;
}
function readFlowScalarBreak(state, nodeIndent) {
	skipSeparationSpace(state, false);
	if (state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readSingleQuotedScalar(state, nodeIndent, props) {
	if (state.input.charCodeAt(state.position) !== 39) return false;
	state.position++;
	const start = state.position;
	let simple = true;
	while (state.input.charCodeAt(state.position) !== 0) {
		const ch = state.input.charCodeAt(state.position);
		if (ch === 39) {
			if (state.input.charCodeAt(state.position + 1) === 39) {
				simple = false;
				state.position += 2;
				continue;
			}
			const end = state.position;
			state.position++;
			addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.SINGLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
			return true;
		}
		if (isEol(ch)) {
			simple = false;
			readFlowScalarBreak(state, nodeIndent);
		} else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a single quoted scalar");
		else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
		else state.position++;
	}
	throwError(state, "unexpected end of the stream within a single quoted scalar");
}
function readDoubleQuotedScalar(state, nodeIndent, props) {
	if (state.input.charCodeAt(state.position) !== 34) return false;
	state.position++;
	const start = state.position;
	let simple = true;
	while (state.input.charCodeAt(state.position) !== 0) {
		const ch = state.input.charCodeAt(state.position);
		if (ch === 34) {
			const end = state.position;
			state.position++;
			addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.DOUBLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
			return true;
		}
		if (ch === 92) {
			simple = false;
			const escaped = state.input.charCodeAt(++state.position);
			if (isEol(escaped)) readFlowScalarBreak(state, nodeIndent);
			else if (isSimpleEscape(escaped)) state.position++;
			else {
				let hexLength = escapedHexLen(escaped);
				if (hexLength === 0) throwError(state, "unknown escape sequence");
				while (hexLength-- > 0) {
					state.position++;
					if (fromHexCode(state.input.charCodeAt(state.position)) < 0) throwError(state, "expected hexadecimal character");
				}
				state.position++;
			}
		} else if (isEol(ch)) {
			simple = false;
			readFlowScalarBreak(state, nodeIndent);
		} else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a double quoted scalar");
		else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
		else state.position++;
	}
	throwError(state, "unexpected end of the stream within a double quoted scalar");
}
function readBlockScalar(state, parentIndent, props) {
	const ch = state.input.charCodeAt(state.position);
	let chomping = CHOMPING_MODE.CLIP;
	let indent = -1;
	let detectedIndent = false;
	if (ch !== 124 && ch !== 62) return false;
	const style = ch === 124 ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
	state.position++;
	while (state.input.charCodeAt(state.position) !== 0) {
		const current = state.input.charCodeAt(state.position);
		const digit = fromDecimalCode(current);
		if (current === 43 || current === 45) {
			if (chomping !== CHOMPING_MODE.CLIP) throwError(state, "repeat of a chomping mode identifier");
			chomping = current === 43 ? CHOMPING_MODE.KEEP : CHOMPING_MODE.STRIP;
			state.position++;
		} else if (digit >= 0) {
			if (digit === 0) throwError(state, "bad explicit indentation width of a block scalar; it cannot be less than one");
			if (detectedIndent) throwError(state, "repeat of an indentation width identifier");
			indent = parentIndent + digit - 1;
			detectedIndent = true;
			state.position++;
		} else break;
	}
	let hadWhitespace = false;
	while (isWhiteSpace(state.input.charCodeAt(state.position))) {
		hadWhitespace = true;
		state.position++;
	}
	if (hadWhitespace && state.input.charCodeAt(state.position) === 35) skipUntilLineEnd(state);
	if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
	else if (state.input.charCodeAt(state.position) !== 0) throwError(state, "a line break is expected");
	let contentIndent = detectedIndent ? indent : -1;
	let maxLeadingIndent = 0;
	const valueStart = state.position;
	let valueEnd = state.position;
	while (state.input.charCodeAt(state.position) !== 0) {
		const linePosition = state.position;
		let column = 0;
		while (state.input.charCodeAt(linePosition + column) === 32) column++;
		const first = state.input.charCodeAt(linePosition + column);
		if (first === 0) {
			if (contentIndent >= 0) {
				if (column > contentIndent) valueEnd = linePosition + column;
			} else if (column > 0) valueEnd = linePosition + column;
			break;
		}
		if (testDocumentBoundary(state)) break;
		if (!detectedIndent && contentIndent === -1 && isEol(first)) maxLeadingIndent = Math.max(maxLeadingIndent, column);
		if (!detectedIndent && contentIndent === -1 && !isEol(first)) {
			if (first === 9 && column < parentIndent) {
				state.position = linePosition + column;
				throwError(state, "tab characters must not be used in indentation");
			}
			if (column >= parentIndent && column < maxLeadingIndent) {
				state.position = linePosition + column;
				throwError(state, "bad indentation of a mapping entry");
			}
		}
		if (contentIndent === -1 && first !== 0 && !isEol(first) && column < parentIndent) {
			state.lineIndent = column;
			state.position = linePosition + column;
			break;
		}
		if (!detectedIndent && first !== 0 && !isEol(first) && contentIndent === -1) contentIndent = column;
		const requiredIndent = contentIndent === -1 ? parentIndent + 1 : contentIndent;
		if (first !== 0 && !isEol(first) && column < requiredIndent) {
			state.lineIndent = column;
			state.position = linePosition + column;
			break;
		}
		skipUntilLineEnd(state);
		valueEnd = state.position;
		if (isEol(state.input.charCodeAt(state.position))) {
			consumeLineBreak(state);
			valueEnd = state.position;
		}
	}
	checkPrintable(state, valueStart, valueEnd);
	addScalarEvent(state, valueStart, valueEnd, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, style, chomping, contentIndent);
	return true;
}
function canStartPlainScalar(state, nodeContext) {
	const ch = state.input.charCodeAt(state.position);
	const inFlow = nodeContext === CONTEXT_FLOW_IN;
	if (ch === 0 || isWsOrEol(ch) || ch === 35 || ch === 38 || ch === 42 || ch === 33 || ch === 124 || ch === 62 || ch === 39 || ch === 34 || ch === 37 || ch === 64 || ch === 96 || isFlowIndicator(ch)) return false;
	if (ch === 63 || ch === 45) {
		const following = state.input.charCodeAt(state.position + 1);
		if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) return false;
	}
	return true;
}
function readPlainScalar(state, nodeIndent, nodeContext, props) {
	if (!canStartPlainScalar(state, nodeContext)) return false;
	const start = state.position;
	let end = state.position;
	let ch = state.input.charCodeAt(state.position);
	const inFlow = nodeContext === CONTEXT_FLOW_IN;
	let multiline = false;
	while (ch !== 0) {
		if (testDocumentBoundary(state)) break;
		if (ch === 58) {
			const following = state.input.charCodeAt(state.position + 1);
			if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) break;
		} else if (ch === 35) {
			if (isWsOrEol(state.input.charCodeAt(state.position - 1))) break;
		} else if (inFlow && isFlowIndicator(ch)) break;
		else if (isEol(ch)) {
			const savedPosition = state.position;
			const savedLine = state.line;
			const savedLineStart = state.lineStart;
			const savedLineIndent = state.lineIndent;
			skipSeparationSpace(state, false);
			if (state.lineIndent >= nodeIndent) {
				multiline = true;
				ch = state.input.charCodeAt(state.position);
				continue;
			}
			state.position = savedPosition;
			state.line = savedLine;
			state.lineStart = savedLineStart;
			state.lineIndent = savedLineIndent;
			break;
		}
		if (!isWhiteSpace(ch)) end = state.position + 1;
		ch = state.input.charCodeAt(++state.position);
	}
	if (end === start) return false;
	checkPrintable(state, start, end);
	addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN, CHOMPING_MODE.CLIP, -1, !multiline);
	return true;
}
function skipFlowSeparationSpace(state, nodeIndent) {
	const startLine = state.line;
	skipSeparationSpace(state, true);
	if (state.line > startLine && state.lineIndent < nodeIndent || state.firstTabInLine !== -1 && state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readFlowCollection(state, nodeIndent, props) {
	const ch = state.input.charCodeAt(state.position);
	const isMapping = ch === 123;
	const start = state.position;
	let readNext = true;
	if (ch !== 91 && ch !== 123) return false;
	const terminator = isMapping ? 125 : 93;
	if (isMapping) addMappingEvent(state, start, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
	else addSequenceEvent(state, start, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
	state.position++;
	while (state.input.charCodeAt(state.position) !== 0) {
		skipFlowSeparationSpace(state, nodeIndent);
		let ch = state.input.charCodeAt(state.position);
		if (ch === terminator) {
			state.position++;
			addPopEvent(state);
			return true;
		} else if (!readNext) throwError(state, "missed comma between flow collection entries");
		else if (ch === 44) throwError(state, "expected the node content, but found ','");
		let isPair = false;
		let isExplicitPair = false;
		if (ch === 63 && isWsOrEol(state.input.charCodeAt(state.position + 1))) {
			isPair = isExplicitPair = true;
			state.position += 1;
			skipFlowSeparationSpace(state, nodeIndent);
		}
		const entryLine = state.line;
		const entryStart = snapshotState(state);
		const keyWasRead = parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true);
		skipFlowSeparationSpace(state, nodeIndent);
		ch = state.input.charCodeAt(state.position);
		if ((isMapping || isExplicitPair || state.line === entryLine) && ch === 58) {
			isPair = true;
			state.position++;
			skipFlowSeparationSpace(state, nodeIndent);
			if (!isMapping) {
				insertFlowPairMappingEvent(state, entryStart);
				if (!keyWasRead) addEmptyScalarEvent(state);
			} else if (!keyWasRead) addEmptyScalarEvent(state);
			if (!parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true)) addEmptyScalarEvent(state);
			skipFlowSeparationSpace(state, nodeIndent);
			if (!isMapping) addPopEvent(state);
		} else if (isMapping && isPair) {
			if (!keyWasRead) addEmptyScalarEvent(state);
			addEmptyScalarEvent(state);
		} else if (isMapping) addEmptyScalarEvent(state);
		else if (isPair) {
			insertFlowPairMappingEvent(state, entryStart);
			if (!keyWasRead) addEmptyScalarEvent(state);
			addEmptyScalarEvent(state);
			addPopEvent(state);
		}
		ch = state.input.charCodeAt(state.position);
		if (ch === 44) {
			readNext = true;
			state.position++;
		} else readNext = false;
	}
	throwError(state, "unexpected end of the stream within a flow collection");
}
function readBlockSequence(state, nodeIndent, props) {
	if (state.firstTabInLine !== -1 || state.input.charCodeAt(state.position) !== 45 || !isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) return false;
	addSequenceEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
	while (state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) {
		if (state.firstTabInLine !== -1) {
			state.position = state.firstTabInLine;
			throwError(state, "tab characters must not be used in indentation");
		}
		const entryLine = state.line;
		state.position++;
		const hadBreak = skipSeparationSpace(state, true) > 0;
		if (state.firstTabInLine !== -1 && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
		if (hadBreak && state.lineIndent <= nodeIndent) addEmptyScalarEvent(state);
		else parseNode(state, nodeIndent, CONTEXT_BLOCK_IN, false, true);
		skipSeparationSpace(state, true);
		if (state.lineIndent < nodeIndent || state.position >= state.length) break;
		if (state.lineIndent > nodeIndent) throwError(state, "bad indentation of a sequence entry");
		if (state.line === entryLine && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
	}
	addPopEvent(state);
	return true;
}
function readBlockMapping(state, nodeIndent, flowIndent, props) {
	let atExplicitKey = false;
	let detected = false;
	let mappingOpened = false;
	let pendingExplicitKey = false;
	if (state.firstTabInLine !== -1) return false;
	let ch = state.input.charCodeAt(state.position);
	while (ch !== 0) {
		if (!atExplicitKey && state.firstTabInLine !== -1) {
			state.position = state.firstTabInLine;
			throwError(state, "tab characters must not be used in indentation");
		}
		const following = state.input.charCodeAt(state.position + 1);
		const entryLine = state.line;
		if ((ch === 63 || ch === 58) && isWsOrEolOrEnd(following)) {
			if (!mappingOpened) {
				addMappingEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
				mappingOpened = true;
			}
			if (ch === 63) {
				if (atExplicitKey) addEmptyScalarEvent(state);
				detected = true;
				atExplicitKey = true;
			} else if (atExplicitKey) atExplicitKey = false;
			else {
				addEmptyScalarEvent(state);
				detected = true;
				atExplicitKey = false;
			}
			state.position += 1;
			pendingExplicitKey = true;
		} else {
			if (atExplicitKey) {
				addEmptyScalarEvent(state);
				atExplicitKey = false;
			}
			const beforeKey = snapshotState(state);
			if (!parseNode(state, flowIndent, CONTEXT_FLOW_OUT, false, true)) break;
			if (state.line === entryLine) {
				ch = state.input.charCodeAt(state.position);
				while (isWhiteSpace(ch)) ch = state.input.charCodeAt(++state.position);
				if (ch === 58) {
					ch = state.input.charCodeAt(++state.position);
					if (!isWsOrEolOrEnd(ch)) throwError(state, "a whitespace character is expected after the key-value separator within a block mapping");
					if (!mappingOpened) {
						state.events.splice(beforeKey.eventsLength, 0, {
							type: EVENT_ID.MAPPING,
							start: beforeKey.position,
							anchorStart: props.anchorStart,
							anchorEnd: props.anchorEnd,
							tagStart: props.tagStart,
							tagEnd: props.tagEnd,
							style: COLLECTION_STYLE.BLOCK
						});
						mappingOpened = true;
					}
					detected = true;
					atExplicitKey = false;
					pendingExplicitKey = false;
				} else if (detected) throwError(state, "expected ':' after a mapping key");
				else {
					if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
						restoreState(state, beforeKey);
						return false;
					}
					return true;
				}
			} else if (detected) throwError(state, "can not read a block mapping entry; a multiline key may not be an implicit key");
			else {
				if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
					restoreState(state, beforeKey);
					return false;
				}
				return true;
			}
		}
		if (parseNode(state, nodeIndent, CONTEXT_BLOCK_OUT, true, pendingExplicitKey)) pendingExplicitKey = false;
		if (!atExplicitKey) {
			if (pendingExplicitKey) {
				addEmptyScalarEvent(state);
				pendingExplicitKey = false;
			}
		}
		skipSeparationSpace(state, true);
		ch = state.input.charCodeAt(state.position);
		if ((state.line === entryLine || state.lineIndent > nodeIndent) && ch !== 0) throwError(state, "bad indentation of a mapping entry");
		else if (state.lineIndent < nodeIndent) break;
	}
	if (!detected) return false;
	if (atExplicitKey) addEmptyScalarEvent(state);
	if (mappingOpened) addPopEvent(state);
	return true;
}
function parseNode(state, parentIndent, nodeContext, allowToSeek, allowCompact, allowPropertyMapping = true) {
	if (state.depth >= state.maxDepth) throwError(state, `nesting exceeded maxDepth (${state.maxDepth})`);
	state.depth++;
	let indentStatus = 1;
	let atNewLine = false;
	let hasContent = false;
	let propertyStart = null;
	const props = emptyProperties();
	let allowBlockScalars = nodeContext === CONTEXT_BLOCK_OUT || nodeContext === CONTEXT_BLOCK_IN;
	let allowBlockCollections = allowBlockScalars;
	const allowBlockStyles = allowBlockScalars;
	if (allowToSeek && skipSeparationSpace(state, true)) {
		atNewLine = true;
		if (state.lineIndent > parentIndent) indentStatus = 1;
		else if (state.lineIndent === parentIndent) indentStatus = 0;
		else indentStatus = -1;
	}
	if (indentStatus === 1) while (true) {
		const ch = state.input.charCodeAt(state.position);
		if (ch !== 33 && ch !== 38) break;
		if (atNewLine && indentStatus !== 1) break;
		if (atNewLine && allowBlockStyles && (props.tagStart !== NO_RANGE$1 || props.anchorStart !== NO_RANGE$1)) {
			const fallbackState = snapshotState(state);
			const flowIndent = parentIndent + 1;
			if (readBlockMapping(state, state.position - state.lineStart, flowIndent, props) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) {
				state.depth--;
				return true;
			}
			restoreState(state, fallbackState);
		}
		if (atNewLine && (ch === 33 && props.tagStart !== NO_RANGE$1 || ch === 38 && props.anchorStart !== NO_RANGE$1)) break;
		const propertyState = snapshotState(state);
		if (!readTagProperty(state, props, nodeContext === CONTEXT_FLOW_IN) && !readAnchorProperty(state, props)) break;
		if (propertyStart === null) propertyStart = propertyState;
		if (skipSeparationSpace(state, true)) {
			atNewLine = true;
			allowBlockCollections = allowBlockStyles;
			if (state.lineIndent > parentIndent) indentStatus = 1;
			else if (state.lineIndent === parentIndent) indentStatus = 0;
			else indentStatus = -1;
		} else allowBlockCollections = false;
	}
	if (allowBlockCollections) allowBlockCollections = atNewLine || allowCompact;
	if (indentStatus === 1 || nodeContext === CONTEXT_BLOCK_OUT) {
		const flowIndent = nodeContext === CONTEXT_FLOW_IN || nodeContext === CONTEXT_FLOW_OUT ? parentIndent : parentIndent + 1;
		const blockIndent = state.position - state.lineStart;
		if (indentStatus === 1) {
			if (allowBlockCollections && (readBlockSequence(state, blockIndent, props) || readBlockMapping(state, blockIndent, flowIndent, props)) || readFlowCollection(state, flowIndent, props)) hasContent = true;
			else {
				const ch = state.input.charCodeAt(state.position);
				if (propertyStart !== null && allowPropertyMapping && allowBlockStyles && !allowBlockCollections && ch !== 124 && ch !== 62) {
					const fallbackState = snapshotState(state);
					const propertyIndent = propertyStart.position - propertyStart.lineStart;
					restoreState(state, propertyStart);
					if (readBlockMapping(state, propertyIndent, flowIndent, emptyProperties()) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) hasContent = true;
					else restoreState(state, fallbackState);
				}
				if (!hasContent && (allowBlockScalars && readBlockScalar(state, flowIndent, props) || readSingleQuotedScalar(state, flowIndent, props) || readDoubleQuotedScalar(state, flowIndent, props) || readAlias(state, props) || readPlainScalar(state, flowIndent, nodeContext, props))) hasContent = true;
			}
		} else if (indentStatus === 0) hasContent = allowBlockCollections && readBlockSequence(state, blockIndent, props);
	}
	allowBlockScalars = allowBlockScalars && !hasContent;
	if (!hasContent && (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1 || allowBlockScalars)) {
		addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN);
		hasContent = true;
	}
	state.depth--;
	return hasContent || props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1;
}
function readDirective(state) {
	if (state.lineIndent > 0 || state.input.charCodeAt(state.position) !== 37) return false;
	state.position++;
	const nameStart = state.position;
	while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
	const name = state.input.slice(nameStart, state.position);
	const args = [];
	if (name.length === 0) throwError(state, "directive name must not be less than one character in length");
	while (state.input.charCodeAt(state.position) !== 0 && !isEol(state.input.charCodeAt(state.position))) {
		while (isWhiteSpace(state.input.charCodeAt(state.position))) state.position++;
		if (state.input.charCodeAt(state.position) === 35 || isEol(state.input.charCodeAt(state.position)) || state.input.charCodeAt(state.position) === 0) break;
		const start = state.position;
		while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
		args.push(state.input.slice(start, state.position));
	}
	if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
	if (name === "YAML") {
		if (state.directives.some((directive) => directive.kind === "yaml")) throwError(state, "duplication of %YAML directive");
		if (args.length !== 1) throwError(state, "YAML directive accepts exactly one argument");
		const match = /^([0-9]+)\.([0-9]+)$/.exec(args[0]);
		if (match === null) throwError(state, "ill-formed argument of the YAML directive");
		if (parseInt(match[1], 10) !== 1) throwError(state, "unacceptable YAML version of the document");
		state.directives.push({
			kind: "yaml",
			version: args[0]
		});
	} else if (name === "TAG") {
		if (args.length !== 2) throwError(state, "TAG directive accepts exactly two arguments");
		const [handle, prefix] = args;
		if (!PATTERN_TAG_HANDLE.test(handle)) throwError(state, "ill-formed tag handle (first argument) of the TAG directive");
		if (HAS_OWN.call(state.tagHandlers, handle)) throwError(state, `there is a previously declared suffix for "${handle}" tag handle`);
		if (!PATTERN_TAG_PREFIX.test(prefix)) throwError(state, "ill-formed tag prefix (second argument) of the TAG directive");
		state.tagHandlers[handle] = prefix;
		state.directives.push({
			kind: "tag",
			handle,
			prefix
		});
	}
	return true;
}
function readDocument(state) {
	state.directives = [];
	state.tagHandlers = Object.create(null);
	let hasDirectives = false;
	skipSeparationSpace(state, true);
	while (readDirective(state)) {
		hasDirectives = true;
		skipSeparationSpace(state, true);
	}
	let explicitStart = false;
	let explicitEnd = false;
	let allowCompact = true;
	if (state.lineIndent === 0 && state.input.charCodeAt(state.position) === 45 && state.input.charCodeAt(state.position + 1) === 45 && state.input.charCodeAt(state.position + 2) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 3))) {
		explicitStart = true;
		const markerLine = state.line;
		state.position += 3;
		skipSeparationSpace(state, true);
		allowCompact = state.line > markerLine;
	} else if (hasDirectives) throwError(state, "directives end mark is expected");
	const documentEventIndex = state.events.length;
	if (!explicitStart && state.position === state.lineStart && state.input.charCodeAt(state.position) === 46 && testDocumentSeparator(state)) {
		const markerLine = state.line;
		state.position += 3;
		skipSeparationSpace(state, true);
		if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
		return;
	}
	addDocumentEvent(state, explicitStart, false);
	if (!parseNode(state, state.lineIndent - 1, CONTEXT_BLOCK_OUT, false, allowCompact, allowCompact)) addEmptyScalarEvent(state);
	skipSeparationSpace(state, true);
	if (state.position === state.lineStart && testDocumentSeparator(state)) {
		explicitEnd = state.input.charCodeAt(state.position) === 46;
		if (explicitEnd) {
			const markerLine = state.line;
			state.position += 3;
			skipSeparationSpace(state, true);
			if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
		}
	}
	const documentEvent = state.events[documentEventIndex];
	if (documentEvent?.type === EVENT_ID.DOCUMENT) documentEvent.explicitEnd = explicitEnd;
	addPopEvent(state);
	if (!explicitEnd && state.position < state.length && !testDocumentBoundary(state)) throwError(state, "end of the stream or a document separator is expected");
}
/**
* Parses YAML into a flat event stream referencing source text by offsets.
*
* @category Events
*/
function parseEvents(input, options) {
	const length = input.length;
	const state = {
		...DEFAULT_PARSER_OPTIONS,
		...options,
		input: `${input}\0`,
		length,
		position: 0,
		line: 0,
		lineStart: 0,
		lineIndent: 0,
		firstTabInLine: -1,
		depth: 0,
		directives: [],
		tagHandlers: Object.create(null),
		events: []
	};
	const nullpos = input.indexOf("\0");
	if (nullpos !== -1) YAMLException.throwAt(input, nullpos, "null byte is not allowed in input", state.filename);
	while (state.position < state.length) {
		skipByteOrderMark(state);
		skipSeparationSpace(state, true);
		if (state.position >= state.length) break;
		const documentStart = state.position;
		readDocument(state);
		if (state.position === documentStart)
 /* c8 ignore next */
		throwError(state, "can not read a document");
	}
	return state.events;
}
//#endregion
//#region src/load.ts
var DEFAULT_LOAD_OPTIONS = {
	...DEFAULT_PARSER_OPTIONS,
	...DEFAULT_CONSTRUCTOR_OPTIONS
};
function loadDocuments(input, options = {}) {
	const opts = {
		...DEFAULT_LOAD_OPTIONS,
		...options
	};
	const source = String(input);
	const PARSER_OPT_KEYS = Object.keys(DEFAULT_PARSER_OPTIONS);
	const CONSTRUCTOR_OPT_KEYS = Object.keys(DEFAULT_CONSTRUCTOR_OPTIONS);
	return constructFromEvents(parseEvents(source, pick(opts, PARSER_OPT_KEYS)), {
		...pick(opts, CONSTRUCTOR_OPT_KEYS),
		source
	});
}
function loadAll(input, iteratorOrOptions, options) {
	let iterator = null;
	if (typeof iteratorOrOptions === "function") iterator = iteratorOrOptions;
	else if (iteratorOrOptions !== null && typeof iteratorOrOptions === "object") options = iteratorOrOptions;
	const documents = loadDocuments(input, options);
	if (iterator === null) return documents;
	for (const document of documents) iterator(document);
}
/**
* Parses `string` as a single YAML document. Throws {@link YAMLException} on
* error. This function does not understand multi-document or empty sources; it
* throws an exception on those.
*
* > [!NOTE]
* > 1. When processing untrusted input, see the
* >    [security considerations](../docs/safety.md).
* > 2. All exceptions MUST be caught, not just {@link YAMLException}.
* > 3. The default {@link CORE_SCHEMA} comes without the `!!merge` tag. You can
* >    easily enable it if needed.
* > 4. The default {@link mapTag} is `{}`-object based, with known limitations
* >    (see description). For full compatibility use {@link realMapTag}
* >    instead (it uses native JS `Map`).
*
* @example
* Enable {@link mergeTag} and {@link realMapTag}:
*
* ```javascript
* import { load, CORE_SCHEMA, mergeTag, realMapTag } from 'js-yaml'
*
* try {
*   load(data, { schema: CORE_SCHEMA.withTags(mergeTag, realMapTag) })
* } catch (e) {
*   console.error(e)
* }
* ```
*
* @category Main
*/
function load(input, options) {
	const documents = loadDocuments(input, options);
	if (documents.length === 0) throw new YAMLException("expected a document, but the input is empty");
	if (documents.length === 1) return documents[0];
	throw new YAMLException("expected a single document in the stream, but found more");
}
//#endregion
//#region src/ast/from_js.ts
var INVALID = Symbol("INVALID");
function buildRepresentTypes(schema) {
	const defaultTags = new Set([
		schema.defaultScalarTag,
		schema.defaultSequenceTag,
		schema.defaultMappingTag
	].filter((t) => t !== void 0));
	const implicitScalars = schema.implicitScalarTags;
	const explicitTags = schema.tags.filter((t) => !(t.nodeKind === "scalar" && t.implicit) && !defaultTags.has(t));
	const defaultTagsLast = schema.tags.filter((t) => defaultTags.has(t));
	return [
		...implicitScalars.map((tag) => ({
			tag,
			implicitTag: true
		})),
		...explicitTags.map((tag) => ({
			tag,
			implicitTag: false
		})),
		...defaultTagsLast.map((tag) => ({
			tag,
			implicitTag: true
		}))
	];
}
function matchTag(state, object) {
	for (let index = 0, length = state.representTypes.length; index < length; index += 1) {
		const { tag, implicitTag } = state.representTypes[index];
		if (tag.identify(object)) {
			let tagName;
			if (tag.matchByTagPrefix) tagName = tag.representTagName(object);
			else tagName = tag.tagName;
			return {
				tag,
				tagName,
				implicitTag
			};
		}
	}
	return null;
}
function build(state, object) {
	if (!state.noRefs && object !== null && typeof object === "object") {
		const existing = state.refs.get(object);
		if (existing) {
			if (existing.anchor === void 0) existing.anchor = `ref_${state.refCounter++}`;
			return {
				kind: "alias",
				anchor: existing.anchor
			};
		}
	}
	const matched = matchTag(state, object);
	if (!matched) {
		if (object === void 0) return INVALID;
		if (state.skipInvalid) return INVALID;
		throw new YAMLException(`unacceptable kind of an object to dump ${Object.prototype.toString.call(object)}`);
	}
	const { tag, tagName, implicitTag } = matched;
	const nodeTagName = implicitTag ? tagName : tagNameShort(tagName);
	if (tag.nodeKind === "scalar") return {
		kind: "scalar",
		tag: nodeTagName,
		tagged: !implicitTag,
		style: SCALAR_STYLE.PLAIN,
		value: tag.represent(object)
	};
	if (tag.nodeKind === "sequence") {
		const container = tag.represent(object);
		const node = {
			kind: "sequence",
			tag: nodeTagName,
			tagged: !implicitTag,
			style: COLLECTION_STYLE.BLOCK,
			items: []
		};
		if (!state.noRefs) state.refs.set(object, node);
		for (let index = 0, length = container.length; index < length; index += 1) {
			let item = build(state, container[index]);
			if (item === INVALID && container[index] === void 0) item = build(state, null);
			if (item === INVALID) continue;
			node.items.push(item);
		}
		return node;
	}
	const map = tag.represent(object);
	const node = {
		kind: "mapping",
		tag: nodeTagName,
		tagged: !implicitTag,
		style: COLLECTION_STYLE.BLOCK,
		items: []
	};
	if (!state.noRefs) state.refs.set(object, node);
	for (const [objectKey, objectValue] of map) {
		const key = build(state, objectKey);
		if (key === INVALID) continue;
		const value = build(state, objectValue);
		if (value === INVALID) continue;
		node.items.push({
			key,
			value
		});
	}
	return node;
}
/**
* Convert JS object to AST. A JS value is one YAML document. An unrepresentable
* root becomes an empty document, which the presenter renders as an empty
* string.
*
* @category AST
*/
function jsToAst(input, schema, options = {}) {
	const root = build({
		representTypes: buildRepresentTypes(schema),
		noRefs: options.noRefs ?? false,
		skipInvalid: options.skipInvalid ?? false,
		refs: /* @__PURE__ */ new Map(),
		refCounter: 0
	}, input);
	return [{
		contents: root === INVALID ? null : root,
		directives: []
	}];
}
//#endregion
//#region src/ast/visit.ts
/**
* Return from a visitor to stop the whole traversal.
*
* @category AST
*/
var VISIT_BREAK = Symbol("visit:break");
/**
* Return from a visitor to skip the current node's children.
*
* @category AST
*/
var VISIT_SKIP = Symbol("visit:skip");
function visitNode(node, visitor, ctx) {
	const control = visitor(node, ctx);
	if (control === VISIT_BREAK) return true;
	if (control === VISIT_SKIP) return false;
	const depth = ctx.depth + 1;
	switch (node.kind) {
		case "sequence":
			for (const item of node.items) if (visitNode(item, visitor, {
				depth,
				parent: node,
				isKey: false
			})) return true;
			break;
		case "mapping": for (const { key, value } of node.items) {
			if (visitNode(key, visitor, {
				depth,
				parent: node,
				isKey: true
			})) return true;
			if (visitNode(value, visitor, {
				depth,
				parent: node,
				isKey: false
			})) return true;
		}
	}
	return false;
}
/**
* Walk every node in the documents, calling {@link Visitor} once per
* node (pre-order).
*
* @category AST
*/
function visit(documents, visitor) {
	for (const doc of documents) if (doc.contents && visitNode(doc.contents, visitor, {
		depth: 0,
		parent: null,
		isKey: false
	})) return;
}
//#endregion
//#region src/ast/styler_defaults.ts
function hasBit(mask, bit) {
	return (mask & 1 << bit) !== 0;
}
/**
* Default scalar styling rules in application order.
* See [Scalar styling](../../docs/scalar_styling.md) for usage details.
*
* @category AST
*/
var DEFAULT_SCALAR_STYLE_RULES = {
	applyQuoteFlowKeysOption,
	doubleQuoteForInvisibles,
	doubleQuoteWhitespaceOnly,
	applyForceQuotesOption,
	tryLongOrMultilineAsBlock,
	forbidRootBlockScalarWithIndentIndicator,
	quoteInvalidPlain,
	fallbackToDoubleQuoted
};
function _preferredQuotedStyle(layout) {
	if (layout.presenterOptions.quoteStyle === "single" && hasBit(layout.allowedStylesMask, SCALAR_STYLE.SINGLE_QUOTED)) return SCALAR_STYLE.SINGLE_QUOTED;
	return SCALAR_STYLE.DOUBLE_QUOTED;
}
function applyQuoteFlowKeysOption(layout) {
	if (!layout.presenterOptions.quoteFlowKeys) return;
	if (!layout.isKey || !layout.flowOnly || layout.style !== SCALAR_STYLE.PLAIN) return;
	layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function doubleQuoteForInvisibles(layout) {
	if (layout.style === SCALAR_STYLE.PLAIN && /[\t\x7F-\xA0\u2028\u2029\uFEFF\uFFFE\uFFFF]/.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function doubleQuoteWhitespaceOnly(layout) {
	if (layout.style === SCALAR_STYLE.PLAIN && /^\s+$/.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function applyForceQuotesOption(layout) {
	if (!layout.presenterOptions.forceQuotes) return;
	if (layout.isKey || layout.style !== SCALAR_STYLE.PLAIN) return;
	if (layout.node.tag !== layout.presenterOptions.schema.defaultScalarTag.tagName) return;
	layout.style = layout.node.value.includes("\n") ? SCALAR_STYLE.DOUBLE_QUOTED : _preferredQuotedStyle(layout);
}
function tryLongOrMultilineAsBlock(layout) {
	if (layout.style !== SCALAR_STYLE.PLAIN || layout.isKey) return;
	const value = layout.node.value;
	const multiline = value.indexOf("\n") !== -1;
	if (!hasBit(layout.allowedStylesMask, SCALAR_STYLE.LITERAL_BLOCK)) {
		if (multiline) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
		return;
	}
	const w = layout.presenterOptions.lineWidth;
	if (w === -1) {
		if (multiline) layout.style = SCALAR_STYLE.LITERAL_BLOCK;
		return;
	}
	const availableWidth = Math.max(Math.min(w, 40), w - layout.shiftOfContent);
	let position = 0;
	let shouldFold = false;
	while (position <= value.length) {
		let lineEnd = value.length;
		const nextLineBreak = value.indexOf("\n", position);
		if (nextLineBreak !== -1) lineEnd = nextLineBreak;
		const line = value.slice(position, lineEnd);
		if (line.length > availableWidth && line[0] !== " " && / [^ \t]/.test(line)) shouldFold = true;
		if (nextLineBreak === -1) break;
		position = nextLineBreak + 1;
	}
	if (shouldFold) layout.style = SCALAR_STYLE.FOLDED_BLOCK;
	else if (multiline) layout.style = SCALAR_STYLE.LITERAL_BLOCK;
}
function forbidRootBlockScalarWithIndentIndicator(layout) {
	if (layout.parent !== null) return;
	if (layout.style !== SCALAR_STYLE.LITERAL_BLOCK && layout.style !== SCALAR_STYLE.FOLDED_BLOCK) return;
	if (/^\n* /.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function quoteInvalidPlain(layout) {
	if (layout.style === SCALAR_STYLE.PLAIN && !hasBit(layout.allowedStylesMask, SCALAR_STYLE.PLAIN)) layout.style = _preferredQuotedStyle(layout);
}
function fallbackToDoubleQuoted(layout) {
	if (!hasBit(layout.allowedStylesMask, layout.style)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
//#endregion
//#region src/ast/scalar_styler.ts
function setBit(mask, bit) {
	return mask | 1 << bit;
}
var SRC_C_PRINTABLE = "[\\x09\\x0A\\x0D\\x20-\\x7E\\x85\\xA0-\\uD7FF\\uE000-\\uFFFD\\u{10000}-\\u{10FFFF}]";
var SRC_B_CHAR = "[\\n\\r]";
var SRC_C_BYTE_ORDER_MARK = "\\uFEFF";
var SRC_S_WHITE = "[ \\t]";
var SRC_NB_CHAR = `(?:(?!(?:${SRC_B_CHAR}|${SRC_C_BYTE_ORDER_MARK}))${SRC_C_PRINTABLE})`;
var SRC_NS_CHAR = `(?:(?!${SRC_S_WHITE})${SRC_NB_CHAR})`;
var SRC_NB_JSON = "[\\x09\\x20-\\uD7FF\\uE000-\\uFFFF\\u{10000}-\\u{10FFFF}]";
var SRC_C_INDICATOR = "[-?:,\\[\\]{}#&*!|>'\"%@`]";
var SRC_C_FLOW_INDICATOR = "[,\\[\\]{}]";
var SRC_NS_PLAIN_SAFE_FLOW_OUT = SRC_NS_CHAR;
var SRC_NS_PLAIN_SAFE_FLOW_IN = `(?:(?!${SRC_C_FLOW_INDICATOR})${SRC_NS_CHAR})`;
var SRC_NS_PLAIN_FIRST_FLOW_OUT = `(?:(?:(?!${SRC_C_INDICATOR})${SRC_NS_CHAR})|[?:-](?=${SRC_NS_PLAIN_SAFE_FLOW_OUT}))`;
var SRC_NS_PLAIN_FIRST_FLOW_IN = `(?:(?:(?!${SRC_C_INDICATOR})${SRC_NS_CHAR})|[?:-](?=${SRC_NS_PLAIN_SAFE_FLOW_IN}))`;
var SRC_NS_PLAIN_CHAR_FLOW_OUT = `(?:(?:(?![:#])${SRC_NS_PLAIN_SAFE_FLOW_OUT})|:(?=${SRC_NS_PLAIN_SAFE_FLOW_OUT}))#*`;
var SRC_NS_PLAIN_CHAR_FLOW_IN = `(?:(?:(?![:#])${SRC_NS_PLAIN_SAFE_FLOW_IN})|:(?=${SRC_NS_PLAIN_SAFE_FLOW_IN}))#*`;
var SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT = `(?:${SRC_S_WHITE}*${SRC_NS_PLAIN_CHAR_FLOW_OUT})*`;
var SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN = `(?:${SRC_S_WHITE}*${SRC_NS_PLAIN_CHAR_FLOW_IN})*`;
var SRC_NS_PLAIN_ONE_LINE_FLOW_OUT = `${SRC_NS_PLAIN_FIRST_FLOW_OUT}#*${SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT}`;
var SRC_NS_PLAIN_ONE_LINE_FLOW_IN = `${SRC_NS_PLAIN_FIRST_FLOW_IN}#*${SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN}`;
var SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY = SRC_NS_PLAIN_ONE_LINE_FLOW_OUT;
var SRC_NS_PLAIN_ONE_LINE_FLOW_KEY = SRC_NS_PLAIN_ONE_LINE_FLOW_IN;
var SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT = `\\n+${SRC_NS_PLAIN_CHAR_FLOW_OUT}${SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT}`;
var SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN = `\\n+${SRC_NS_PLAIN_CHAR_FLOW_IN}${SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN}`;
var SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT = `${SRC_NS_PLAIN_ONE_LINE_FLOW_OUT}(?:${SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT})*`;
var SRC_NS_PLAIN_MULTI_LINE_FLOW_IN = `${SRC_NS_PLAIN_ONE_LINE_FLOW_IN}(?:${SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN})*`;
var NS_PLAIN_FLOW_OUT = new RegExp(`^(?:${SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT})$`, "u");
var NS_PLAIN_FLOW_IN = new RegExp(`^(?:${SRC_NS_PLAIN_MULTI_LINE_FLOW_IN})$`, "u");
var NS_PLAIN_BLOCK_KEY = new RegExp(`^(?:${SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY})$`, "u");
var NS_PLAIN_FLOW_KEY = new RegExp(`^(?:${SRC_NS_PLAIN_ONE_LINE_FLOW_KEY})$`, "u");
var NB_SINGLE_ONE_LINE = new RegExp(`^(?:${SRC_NB_JSON})*$`, "u");
var NB_SINGLE_MULTI_LINE = new RegExp(`^(?:${SRC_NB_JSON}|\\n)*$`, "u");
var BLOCK_SCALAR_CONTENT = new RegExp(`^(?:${SRC_NB_CHAR}|\\n)*$`, "u");
var C_FORBIDDEN_FIRST_LINE = /^(?:---|\.\.\.)(?=$|[ \t\n\r])/;
var C_FORBIDDEN_CONTENT = /^(?:---|\.\.\.)(?=$|[ \t\n\r])/m;
function canUsePlain(layout) {
	const str = layout.node.value;
	if (str !== "") {
		if (!(layout.isKey ? layout.flowOnly ? NS_PLAIN_FLOW_KEY : NS_PLAIN_BLOCK_KEY : layout.flowOnly ? NS_PLAIN_FLOW_IN : NS_PLAIN_FLOW_OUT).test(str)) return false;
		if (layout.shiftOfFirstLine === 0 && C_FORBIDDEN_FIRST_LINE.test(str)) return false;
		if (layout.shiftOfContent === 0) {
			const firstLineBreak = str.indexOf("\n");
			if (firstLineBreak !== -1) {
				const content = str.slice(firstLineBreak + 1);
				if (C_FORBIDDEN_CONTENT.test(content)) return false;
			}
		}
	}
	const resolvedTag = layout.presenterOptions.schema.checkImplicitScalarTag(str).tagName;
	if (!layout.node.tagged && resolvedTag !== layout.node.tag) return false;
	if (!layout.node.tagged && str === "=" && resolvedTag === layout.presenterOptions.schema.defaultScalarTag.tagName) return false;
	return true;
}
function canUseSingleQuoted(layout) {
	const str = layout.node.value;
	if (!(layout.isKey ? NB_SINGLE_ONE_LINE : NB_SINGLE_MULTI_LINE).test(str)) return false;
	if (/[ \t]\n|\n[ \t]/.test(str)) return false;
	if (!layout.isKey && layout.shiftOfContent === 0) {
		const firstLineBreak = str.indexOf("\n");
		if (firstLineBreak !== -1 && C_FORBIDDEN_CONTENT.test(str.slice(firstLineBreak + 1))) return false;
	}
	return true;
}
function canUseBlock(layout) {
	if (layout.flowOnly || !BLOCK_SCALAR_CONTENT.test(layout.node.value)) return false;
	const contentIndent = layout.shiftOfContent - layout.shiftOfParent;
	if (contentIndent < 1) return false;
	if (contentIndent > 9 && /^\n* /.test(layout.node.value)) return false;
	if (layout.shiftOfContent === 0 && C_FORBIDDEN_CONTENT.test(layout.node.value)) return false;
	return true;
}
function detectAllowedStyles(layout) {
	let mask = setBit(0, SCALAR_STYLE.DOUBLE_QUOTED);
	if (canUsePlain(layout)) mask = setBit(mask, SCALAR_STYLE.PLAIN);
	if (canUseSingleQuoted(layout)) mask = setBit(mask, SCALAR_STYLE.SINGLE_QUOTED);
	if (canUseBlock(layout)) mask = setBit(setBit(mask, SCALAR_STYLE.LITERAL_BLOCK), SCALAR_STYLE.FOLDED_BLOCK);
	layout.allowedStylesMask = mask;
}
function renderScalar(layout) {
	switch (layout.style) {
		case SCALAR_STYLE.PLAIN: return renderPlain(layout);
		case SCALAR_STYLE.SINGLE_QUOTED: return renderSingleQuoted(layout);
		case SCALAR_STYLE.LITERAL_BLOCK: return renderLiteralBlock(layout);
		case SCALAR_STYLE.FOLDED_BLOCK: return renderFoldedBlock(layout);
		case SCALAR_STYLE.DOUBLE_QUOTED: return renderDoubleQuoted(layout);
	}
}
function renderPlain(layout) {
	return encodeFlowBreaks(layout.node.value, layout.shiftOfContent);
}
function renderSingleQuoted(layout) {
	return `'${encodeFlowBreaks(layout.node.value, layout.shiftOfContent).replace(/'/g, "''")}'`;
}
function renderLiteralBlock(layout) {
	const value = layout.node.value;
	return "|" + blockHeader(value, layout.shiftOfParent, layout.shiftOfContent) + dropEndingNewline(indentString(value, layout.shiftOfContent));
}
function renderFoldedBlock(layout) {
	const value = layout.node.value;
	const w = layout.presenterOptions.lineWidth;
	let availableWidth = Infinity;
	if (w !== -1) availableWidth = Math.max(Math.min(w, 40), w - layout.shiftOfContent);
	return ">" + blockHeader(value, layout.shiftOfParent, layout.shiftOfContent) + dropEndingNewline(indentString(foldBlockScalar(value, availableWidth), layout.shiftOfContent));
}
function renderDoubleQuoted(layout) {
	return `"${escapeString(layout.node.value)}"`;
}
function encodeFlowBreaks(string, shiftOfContent) {
	let nextLF = string.indexOf("\n");
	if (nextLF === -1) return string;
	const pad = " ".repeat(shiftOfContent);
	let result = string.slice(0, nextLF);
	const lineRe = /(\n+)([^\n]*)/g;
	lineRe.lastIndex = nextLF;
	let match;
	while (match = lineRe.exec(string)) {
		const breaks = match[1].length;
		const line = match[2];
		result += "\n".repeat(breaks + 1) + pad + line;
	}
	return result;
}
function indentString(string, spaces) {
	const indent = " ".repeat(spaces);
	let position = 0;
	let result = "";
	const length = string.length;
	while (position < length) {
		let line;
		const next = string.indexOf("\n", position);
		if (next === -1) {
			line = string.slice(position);
			position = length;
		} else {
			line = string.slice(position, next + 1);
			position = next + 1;
		}
		if (line.length && line !== "\n") result += indent;
		result += line;
	}
	return result;
}
function needIndentIndicator(string) {
	return /^\n* /.test(string);
}
function blockHeader(string, shiftOfParent, shiftOfContent) {
	const indentIndicator = needIndentIndicator(string) ? String(shiftOfContent - shiftOfParent) : "";
	const clip = string[string.length - 1] === "\n";
	return `${indentIndicator}${clip && (string[string.length - 2] === "\n" || string === "\n") ? "+" : clip ? "" : "-"}\n`;
}
function dropEndingNewline(string) {
	return string[string.length - 1] === "\n" ? string.slice(0, -1) : string;
}
function isMoreIndented(char) {
	return char === " " || char === "	";
}
function foldLine(line, width) {
	if (line === "" || isMoreIndented(line[0])) return line;
	const breakRe = / [^ \t]/g;
	let match;
	let start = 0;
	let end;
	let curr = 0;
	let next = 0;
	let result = "";
	while (match = breakRe.exec(line)) {
		next = match.index;
		if (next - start > width) {
			end = curr > start ? curr : next;
			result += `\n${line.slice(start, end)}`;
			start = end + 1;
		}
		curr = next;
	}
	result += "\n";
	if (line.length - start > width && curr > start) result += `${line.slice(start, curr)}\n${line.slice(curr + 1)}`;
	else result += line.slice(start);
	return result.slice(1);
}
function foldBlockScalar(string, width) {
	const lineRe = /(\n+)([^\n]*)/g;
	let nextLF = string.indexOf("\n");
	if (nextLF === -1) nextLF = string.length;
	lineRe.lastIndex = nextLF;
	let result = foldLine(string.slice(0, nextLF), width);
	let prevMoreIndented = string[0] === "\n" || isMoreIndented(string[0]);
	let moreIndented;
	let match;
	while (match = lineRe.exec(string)) {
		const prefix = match[1];
		const line = match[2];
		moreIndented = line !== "" && isMoreIndented(line[0]);
		result += prefix + (!prevMoreIndented && !moreIndented && line !== "" ? "\n" : "") + foldLine(line, width);
		prevMoreIndented = moreIndented;
	}
	return result;
}
var CHARACTERS_TO_ESCAPE = /["\\\x00-\x1F\x7F-\xA0\u2028\u2029\uD800-\uDFFF\uFEFF\uFFFE\uFFFF]/gu;
function escapeCharacter(character) {
	switch (character) {
		case "\0": return "\\0";
		case "\x07": return "\\a";
		case "\b": return "\\b";
		case "	": return "\\t";
		case "\n": return "\\n";
		case "\v": return "\\v";
		case "\f": return "\\f";
		case "\r": return "\\r";
		case "\x1B": return "\\e";
		case "\"": return "\\\"";
		case "\\": return "\\\\";
		case "": return "\\N";
		case "\xA0": return "\\_";
		case "\u2028": return "\\L";
		case "\u2029": return "\\P";
	}
	const code = character.charCodeAt(0);
	const hex = code.toString(16).toUpperCase();
	if (code <= 255) return `\\x${"0".repeat(2 - hex.length)}${hex}`;
	return `\\u${"0".repeat(4 - hex.length)}${hex}`;
}
function escapeString(string) {
	return string.replace(CHARACTERS_TO_ESCAPE, escapeCharacter);
}
//#endregion
//#region src/ast/presenter.ts
var CHAR_LINE_FEED = 10;
var DEFAULT_PRESENTER_OPTIONS = {
	indent: 2,
	seqNoIndent: false,
	seqInlineFirst: true,
	lineWidth: 80,
	flowBracketPadding: false,
	flowSkipCommaSpace: false,
	flowSkipColonSpace: false,
	quoteFlowKeys: false,
	quoteStyle: "single",
	forceQuotes: false,
	scalarStyleRules: Object.keys(DEFAULT_SCALAR_STYLE_RULES).map((name) => Reflect.get(DEFAULT_SCALAR_STYLE_RULES, name)),
	tagBeforeAnchor: false
};
function nodeTagShort(node) {
	return node.tagged ? node.tag : tagNameShort(node.tag);
}
function createPresenterState(options) {
	const opts = {
		...DEFAULT_PRESENTER_OPTIONS,
		...options
	};
	if (opts.flowSkipColonSpace) opts.quoteFlowKeys = true;
	return {
		...opts,
		defaultScalarTagName: opts.schema.defaultScalarTag.tagName,
		openEnded: false
	};
}
function generateNextLine(state, level) {
	return `\n${" ".repeat(state.indent * level)}`;
}
function scalarLayout(state, node, parent, level, isKey, flowOnly) {
	return {
		node,
		parent,
		level,
		isKey,
		flowOnly,
		shiftOfParent: level === 0 ? -1 : state.indent * (level - 1),
		shiftOfContent: state.indent * Math.max(1, level),
		shiftOfFirstLine: isKey && !flowOnly ? state.indent * (level - 1) : level === 0 ? 0 : state.indent * level,
		presenterOptions: state,
		allowedStylesMask: 0,
		style: node.style
	};
}
function writeFlowSequence(state, level, node) {
	let result = "";
	for (let index = 0, length = node.items.length; index < length; index += 1) {
		const item = writeNode(state, level, node.items[index], node, {}).text;
		if (index > 0) result += `,${!state.flowSkipCommaSpace ? " " : ""}`;
		result += item;
	}
	const pad = state.flowBracketPadding && node.items.length > 0 ? " " : "";
	return `[${pad}${result}${pad}]`;
}
function writeBlockSequence(state, level, node, compact) {
	let result = "";
	for (let index = 0, length = node.items.length; index < length; index += 1) {
		const item = writeNode(state, level + 1, node.items[index], node, {
			block: true,
			compact: state.seqInlineFirst,
			isblockseq: true
		}).text;
		if (!compact || result !== "") result += generateNextLine(state, level);
		if (item === "" || CHAR_LINE_FEED === item.charCodeAt(0)) result += "-";
		else result += "- ";
		result += item;
	}
	return result;
}
function writeFlowMapping(state, level, node) {
	let result = "";
	for (const { key, value } of node.items) {
		let pairBuffer = "";
		if (result !== "") pairBuffer += `,${!state.flowSkipCommaSpace ? " " : ""}`;
		const keyRender = writeNode(state, level, key, node, { iskey: true });
		const keyText = keyRender.text;
		const valueText = writeNode(state, level, value, node, {}).text;
		const sep = state.flowSkipColonSpace || valueText === "" ? "" : " ";
		const keyIsBareProps = key.kind === "scalar" && keyRender.noBody && (key.tagged || key.anchor !== void 0);
		const keyColonSep = key.kind === "alias" || keyIsBareProps ? " " : "";
		pairBuffer += `${keyText}${keyColonSep}:${sep}${valueText}`;
		result += pairBuffer;
	}
	const pad = state.flowBracketPadding && result !== "" ? " " : "";
	return `{${pad}${result}${pad}}`;
}
function writeBlockMapping(state, level, node, compact) {
	let result = "";
	for (let index = 0, length = node.items.length; index < length; index += 1) {
		let pairBuffer = "";
		if (!compact || result !== "") pairBuffer += generateNextLine(state, level);
		const { key, value } = node.items[index];
		const keyIsBlock = (key.kind === "mapping" || key.kind === "sequence") && key.style === COLLECTION_STYLE.BLOCK && key.items.length !== 0 || key.kind === "scalar" && (key.style === SCALAR_STYLE.LITERAL_BLOCK || key.style === SCALAR_STYLE.FOLDED_BLOCK);
		const keyRender = keyIsBlock ? writeNode(state, level + 1, key, node, {
			block: true,
			compact: true,
			isblockseq: !cannotBeCompact(state, key, level + 1)
		}) : writeNode(state, level + 1, key, node, {
			block: true,
			compact: true,
			iskey: true
		});
		const keyText = keyRender.text;
		const keyHasLineBreak = key.kind === "scalar" && key.value.indexOf("\n") !== -1;
		const keyIsTooLong = keyText.length > 1024 && /^[\s\S]{1025}/u.test(keyText);
		const explicitPair = keyIsBlock || keyHasLineBreak || keyIsTooLong;
		if (explicitPair) {
			if (keyText && CHAR_LINE_FEED === keyText.charCodeAt(0)) pairBuffer += "?";
			else pairBuffer += "? ";
		}
		pairBuffer += keyText;
		if (explicitPair) pairBuffer += generateNextLine(state, level);
		const valueText = writeNode(state, level + 1, value, node, {
			block: true,
			compact: explicitPair,
			isblockseq: explicitPair && !cannotBeCompact(state, value, level + 1)
		}).text;
		const keyIsBareProps = key.kind === "scalar" && keyRender.noBody && (key.tagged || key.anchor !== void 0);
		const keyColonSep = !explicitPair && (key.kind === "alias" || keyIsBareProps) ? " " : "";
		if (valueText === "" || CHAR_LINE_FEED === valueText.charCodeAt(0)) pairBuffer += `${keyColonSep}:`;
		else pairBuffer += `${keyColonSep}: `;
		pairBuffer += valueText;
		result += pairBuffer;
	}
	return result;
}
function cannotBeCompact(state, node, level) {
	if (node.kind === "alias") return true;
	return node.tagged || node.anchor !== void 0 || state.indent < 2 && level > 0;
}
function writeNode(state, level, node, parent, ctx) {
	if (node.kind === "alias") {
		state.openEnded = false;
		return {
			text: `*${node.anchor}`,
			noBody: false
		};
	}
	const { block = false, iskey = false, isblockseq = false } = ctx;
	let compact = ctx.compact ?? false;
	const hasAnchor = node.anchor !== void 0;
	if (cannotBeCompact(state, node, level)) compact = false;
	let body;
	let shouldPrintTag = node.tagged;
	const useBlockCollection = block && (node.kind === "mapping" || node.kind === "sequence") && node.style === COLLECTION_STYLE.BLOCK && node.items.length !== 0;
	if (node.kind === "mapping") {
		if (useBlockCollection) body = writeBlockMapping(state, level, node, compact);
		else body = writeFlowMapping(state, level, node);
	} else if (node.kind === "sequence") {
		if (useBlockCollection) {
			if (state.seqNoIndent && !isblockseq && level > 0) body = writeBlockSequence(state, level - 1, node, compact);
			else body = writeBlockSequence(state, level, node, compact);
		} else body = writeFlowSequence(state, level, node);
	} else {
		const layout = scalarLayout(state, node, parent, level, iskey, !block);
		detectAllowedStyles(layout);
		for (const rule of state.scalarStyleRules) rule(layout);
		body = renderScalar(layout);
		state.openEnded = (layout.style === SCALAR_STYLE.LITERAL_BLOCK || layout.style === SCALAR_STYLE.FOLDED_BLOCK) && (node.value === "\n" || node.value.endsWith("\n\n"));
		shouldPrintTag = node.tagged || body === "" && layout.flowOnly && parent?.kind === "sequence" && !hasAnchor || layout.style !== SCALAR_STYLE.PLAIN && node.tag !== state.defaultScalarTagName;
	}
	if ((node.kind === "mapping" || node.kind === "sequence") && !useBlockCollection) state.openEnded = false;
	if (useBlockCollection && compact && level > 0 && state.indent > 2) body = `${" ".repeat(state.indent - 2)}${body}`;
	const noBody = body === "";
	let text = body;
	if (shouldPrintTag || hasAnchor) {
		const props = [];
		const tag = shouldPrintTag ? nodeTagShort(node) : null;
		const anchor = hasAnchor ? `&${node.anchor}` : null;
		if (state.tagBeforeAnchor) {
			if (tag !== null) props.push(tag);
			if (anchor !== null) props.push(anchor);
		} else {
			if (anchor !== null) props.push(anchor);
			if (tag !== null) props.push(tag);
		}
		const sep = body === "" || body.charCodeAt(0) === CHAR_LINE_FEED ? "" : " ";
		text = `${props.join(" ")}${sep}${body}`;
	}
	return {
		text,
		noBody
	};
}
function rootStartsOwnLine(node) {
	return (node.kind === "sequence" || node.kind === "mapping") && node.style === COLLECTION_STYLE.BLOCK && node.items.length !== 0 && !node.tagged && node.anchor === void 0;
}
function writeDocumentDirectives(doc) {
	let result = "";
	for (const directive of doc.directives) {
		if (directive.kind === "yaml") {
			result += `%YAML ${directive.version}\n`;
			continue;
		}
		const { handle, prefix } = directive;
		result += `%TAG ${handle} ${prefix}\n`;
	}
	return result;
}
/**
* Build YAML from AST.
*
* @category AST
*/
function present(documents, options) {
	const state = createPresenterState(options);
	let result = "";
	let previousEnded = false;
	for (let index = 0; index < documents.length; index += 1) {
		const doc = documents[index];
		state.openEnded = false;
		const directives = writeDocumentDirectives(doc);
		const hasDirectives = directives !== "";
		const marker = doc.explicitStart || hasDirectives || index > 0 && !previousEnded;
		result += directives;
		if (doc.contents === null) {
			if (marker) result += "---\n";
		} else if (marker) {
			const body = writeNode(state, 0, doc.contents, null, {
				block: true,
				compact: true
			}).text;
			const sep = body === "" ? "" : hasDirectives || rootStartsOwnLine(doc.contents) ? "\n" : " ";
			result += `---${sep}${body}\n`;
		} else result += writeNode(state, 0, doc.contents, null, {
			block: true,
			compact: true
		}).text + "\n";
		previousEnded = doc.explicitEnd || state.openEnded;
		if (previousEnded) result += "...\n";
	}
	return result;
}
//#endregion
//#region src/dump.ts
var DEFAULT_DUMP_OPTIONS = {
	...DEFAULT_PRESENTER_OPTIONS,
	schema: DUMP_SCHEMA,
	skipInvalid: false,
	noRefs: false,
	flowLevel: -1,
	sortKeys: false,
	transform: () => {}
};
function defaultCompareFn(a, b) {
	const x = String(a);
	const y = String(b);
	if (x < y) return -1;
	if (x > y) return 1;
	return 0;
}
function sortMappingKeys(documents, compareFn) {
	for (const doc of documents) {
		const anchors = /* @__PURE__ */ new Map();
		visit([doc], (node) => {
			if (node.kind !== "alias" && node.anchor !== void 0) anchors.set(node.anchor, node);
			if (node.kind !== "mapping") return;
			node.items.sort((a, b) => compareFn(a.key.kind === "scalar" ? a.key.value : "", b.key.kind === "scalar" ? b.key.value : ""));
		});
		if (anchors.size === 0) continue;
		function placeAnchors(node) {
			if (node.anchor !== void 0) {
				const target = anchors.get(node.anchor);
				if (!target) return {
					kind: "alias",
					anchor: node.anchor
				};
				anchors.delete(node.anchor);
				node = target;
			}
			if (node.kind === "sequence") for (let i = 0; i < node.items.length; i++) node.items[i] = placeAnchors(node.items[i]);
			else if (node.kind === "mapping") for (const item of node.items) {
				item.key = placeAnchors(item.key);
				item.value = placeAnchors(item.value);
			}
			return node;
		}
		if (doc.contents) doc.contents = placeAnchors(doc.contents);
	}
}
/**
* Serializes JS object as a YAML document. By default it can dump every
* supported YAML type, so it throws an exception if you try to dump regexps or
* functions. However, you can disable exceptions by setting the
* {@link DumpOptions.skipInvalid} option to `true`.
*
* @category Main
*/
function dump(input, options = {}) {
	const opts = {
		...DEFAULT_DUMP_OPTIONS,
		...options
	};
	const documents = jsToAst(input, opts.schema, {
		noRefs: opts.noRefs,
		skipInvalid: opts.skipInvalid
	});
	if (opts.sortKeys) sortMappingKeys(documents, opts.sortKeys === true ? defaultCompareFn : opts.sortKeys);
	if (opts.flowLevel >= 0) visit(documents, (node, ctx) => {
		if (ctx.depth < opts.flowLevel) return;
		if (node.kind === "sequence" || node.kind === "mapping") node.style = COLLECTION_STYLE.FLOW;
		return VISIT_SKIP;
	});
	opts.transform(documents);
	return present(documents, {
		...pick(opts, Object.keys(DEFAULT_PRESENTER_OPTIONS)),
		schema: opts.schema
	});
}
//#endregion
//#region src/ast/from_events.ts
var NO_RANGE = (/* unused pure expression or super */ null && (-1));
function eventPosition(event) {
	if ("tagStart" in event && event.tagStart !== NO_RANGE) return event.tagStart;
	if ("anchorStart" in event && event.anchorStart !== NO_RANGE) return event.anchorStart;
	if ("valueStart" in event && event.valueStart !== NO_RANGE) return event.valueStart;
	if ("start" in event) return event.start;
	return 0;
}
function rawTag(state, event) {
	return event.tagStart === NO_RANGE ? "" : state.source.slice(event.tagStart, event.tagEnd);
}
function anchorName(state, event) {
	return event.anchorStart === NO_RANGE ? void 0 : state.source.slice(event.anchorStart, event.anchorEnd);
}
function buildScalar(state, event) {
	const value = getScalarValue(state.source, event);
	const raw = rawTag(state, event);
	let tag;
	let tagged = false;
	if (raw !== "") {
		tagged = true;
		tag = raw;
	} else if (event.style === SCALAR_STYLE.PLAIN) tag = state.schema.resolveImplicitScalarTag(value).tag.tagName;
	else tag = state.schema.defaultScalarTag.tagName;
	return {
		kind: "scalar",
		tag,
		tagged,
		style: event.style,
		anchor: anchorName(state, event),
		value
	};
}
function buildCollection(state, event, defaultTagName) {
	const raw = rawTag(state, event);
	let tag;
	let tagged = false;
	if (raw === "") tag = defaultTagName;
	else {
		tag = raw;
		tagged = true;
	}
	return {
		tag,
		tagged,
		style: event.style,
		anchor: anchorName(state, event)
	};
}
function addNode(state, node) {
	const frame = state.frames[state.frames.length - 1];
	if (frame.kind === "document") frame.doc.contents = node;
	else if (frame.kind === "sequence") frame.node.items.push(node);
	else if (frame.key) {
		frame.node.items.push({
			key: frame.key,
			value: node
		});
		frame.key = null;
	} else frame.key = node;
}
/**
* Builds an AST from parser events
*
* @category AST
*/
function eventsToAst(events, options) {
	const state = {
		source: options.source,
		schema: options.schema,
		eventIndex: 0,
		position: 0,
		frames: [],
		documents: []
	};
	while (state.eventIndex < events.length) {
		const event = events[state.eventIndex++];
		state.position = eventPosition(event);
		switch (event.type) {
			case EVENT_ID.DOCUMENT: {
				const doc = {
					contents: null,
					explicitStart: event.explicitStart,
					explicitEnd: event.explicitEnd,
					directives: event.directives
				};
				state.frames.push({
					kind: "document",
					doc
				});
				break;
			}
			case EVENT_ID.SCALAR:
				addNode(state, buildScalar(state, event));
				break;
			case EVENT_ID.SEQUENCE: {
				const { tag, tagged, style, anchor } = buildCollection(state, event, "tag:yaml.org,2002:seq");
				const node = {
					kind: "sequence",
					tag,
					tagged,
					style,
					anchor,
					items: []
				};
				state.frames.push({
					kind: "sequence",
					node
				});
				break;
			}
			case EVENT_ID.MAPPING: {
				const { tag, tagged, style, anchor } = buildCollection(state, event, "tag:yaml.org,2002:map");
				const node = {
					kind: "mapping",
					tag,
					tagged,
					style,
					anchor,
					items: []
				};
				state.frames.push({
					kind: "mapping",
					node,
					key: null
				});
				break;
			}
			case EVENT_ID.ALIAS:
				addNode(state, {
					kind: "alias",
					anchor: state.source.slice(event.anchorStart, event.anchorEnd)
				});
				break;
			case EVENT_ID.POP: {
				const frame = state.frames.pop();
				if (frame.kind === "mapping" && frame.key) throw new Error("incomplete mapping pair in event stream");
				if (frame.kind === "document") state.documents.push(frame.doc);
				else addNode(state, frame.node);
				break;
			}
		}
	}
	return state.documents;
}
//#endregion
//#region src/index.ts
/** @deprecated Use `EVENT_ID.DOCUMENT` instead. @internal */
var EVENT_DOCUMENT = EVENT_ID.DOCUMENT;
/** @deprecated Use `EVENT_ID.SEQUENCE` instead. @internal */
var EVENT_SEQUENCE = EVENT_ID.SEQUENCE;
/** @deprecated Use `EVENT_ID.MAPPING` instead. @internal */
var EVENT_MAPPING = EVENT_ID.MAPPING;
/** @deprecated Use `EVENT_ID.SCALAR` instead. @internal */
var EVENT_SCALAR = EVENT_ID.SCALAR;
/** @deprecated Use `EVENT_ID.ALIAS` instead. @internal */
var EVENT_ALIAS = EVENT_ID.ALIAS;
/** @deprecated Use `EVENT_ID.POP` instead. @internal */
var EVENT_POP = EVENT_ID.POP;
/** @deprecated Use `SCALAR_STYLE.PLAIN` instead. @internal */
var SCALAR_STYLE_PLAIN = SCALAR_STYLE.PLAIN;
/** @deprecated Use `SCALAR_STYLE.SINGLE_QUOTED` instead. @internal */
var SCALAR_STYLE_SINGLE_QUOTED = SCALAR_STYLE.SINGLE_QUOTED;
/** @deprecated Use `SCALAR_STYLE.DOUBLE_QUOTED` instead. @internal */
var SCALAR_STYLE_DOUBLE_QUOTED = SCALAR_STYLE.DOUBLE_QUOTED;
/** @deprecated Use `SCALAR_STYLE.LITERAL_BLOCK` instead. @internal */
var SCALAR_STYLE_LITERAL_BLOCK = SCALAR_STYLE.LITERAL_BLOCK;
/** @deprecated Use `SCALAR_STYLE.FOLDED_BLOCK` instead. @internal */
var SCALAR_STYLE_FOLDED_BLOCK = SCALAR_STYLE.FOLDED_BLOCK;
/** @deprecated Use `COLLECTION_STYLE.BLOCK` instead. @internal */
var COLLECTION_STYLE_BLOCK = COLLECTION_STYLE.BLOCK;
/** @deprecated Use `COLLECTION_STYLE.FLOW` instead. @internal */
var COLLECTION_STYLE_FLOW = COLLECTION_STYLE.FLOW;
/** @deprecated Use `CHOMPING_MODE.CLIP` instead. @internal */
var CHOMPING_CLIP = CHOMPING_MODE.CLIP;
/** @deprecated Use `CHOMPING_MODE.STRIP` instead. @internal */
var CHOMPING_STRIP = CHOMPING_MODE.STRIP;
/** @deprecated Use `CHOMPING_MODE.KEEP` instead. @internal */
var CHOMPING_KEEP = CHOMPING_MODE.KEEP;
//#endregion


//# sourceMappingURL=js-yaml.mjs.map

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			id: moduleId,
/******/ 			loaded: false,
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Flag the module as loaded
/******/ 		module.loaded = true;
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.cjs.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/node module decorator */
/******/ 	(() => {
/******/ 		__nccwpck_require__.nmd = (module) => {
/******/ 			module.paths = [];
/******/ 			if (!module.children) module.children = [];
/******/ 			return module;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// This entry need to be wrapped in an IIFE because it uses a non-standard name for the exports (exports).
(() => {
var exports = __webpack_exports__;
// The entry of the bundle that the command line, the library and the test kit share. Each loads only its own part.
exports.cli = () => __nccwpck_require__(6301);
exports.library = () => __nccwpck_require__(1296);
exports.testing = () => __nccwpck_require__(512);

})();

module.exports = __webpack_exports__;
/******/ })()
;