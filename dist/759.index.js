export const id = 759;
export const ids = [759];
export const modules = {

/***/ 2759:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadTeamRules: () => (/* binding */ loadTeamRules)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/base/collections.js
var collections = __webpack_require__(7129);
// EXTERNAL MODULE: ./build/base/phrase.js
var phrase = __webpack_require__(9079);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/base/near-miss.js
var near_miss = __webpack_require__(7025);
// EXTERNAL MODULE: ./build/openapi/version.js
var version = __webpack_require__(1999);
// EXTERNAL MODULE: ./build/source/node.js
var source_node = __webpack_require__(6726);
// EXTERNAL MODULE: ./build/source/value.js
var source_value = __webpack_require__(3357);
// EXTERNAL MODULE: ./build/validation/violations.js + 3 modules
var violations = __webpack_require__(8504);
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

// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(8995);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(714);
// EXTERNAL MODULE: ./node_modules/@cfworker/json-schema/dist/esm/dereference.js
var dereference = __webpack_require__(1176);
// EXTERNAL MODULE: ./build/source/git-tree.js
var git_tree = __webpack_require__(7169);
// EXTERNAL MODULE: ./build/source/edit.js
var edit = __webpack_require__(778);
// EXTERNAL MODULE: ./build/validation/dialect.js
var dialect = __webpack_require__(2508);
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
    const { transform } = await __webpack_require__.e(/* import() */ 413).then(__webpack_require__.t.bind(__webpack_require__, 2413, 19));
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
            if (fromCommit && !builtIn(name) && !external_node_module_.isBuiltin(name))
                throw new errors/* GuardError */.U$(`it imports the package ${(0,phrase/* quote */.hD)(name)}, which is not part of the base revision. Bundle it into the function's file`);
            return builtIn(name) ?? Reflect.get(external_node_module_, 'createRequire')(absolute)(name);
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

// EXTERNAL MODULE: ./build/config/policy.js
var policy = __webpack_require__(3151);
// EXTERNAL MODULE: ./build/config/schema.js
var schema = __webpack_require__(7096);
// EXTERNAL MODULE: ./build/config/settings.js
var settings = __webpack_require__(4318);
// EXTERNAL MODULE: ./build/openapi/resolver.js
var resolver = __webpack_require__(1353);
// EXTERNAL MODULE: ./build/source/globs.js
var globs = __webpack_require__(391);
// EXTERNAL MODULE: ./build/source/tree.js
var tree = __webpack_require__(3366);
// EXTERNAL MODULE: ./node_modules/nimma/src/parser/parser.mjs + 3 modules
var parser = __webpack_require__(6648);
// EXTERNAL MODULE: ./build/openapi/schemas.js
var schemas = __webpack_require__(3267);
// EXTERNAL MODULE: ./build/base/deadline.js
var deadline = __webpack_require__(8606);
// EXTERNAL MODULE: ./build/openapi/spec.js
var spec = __webpack_require__(9804);
// EXTERNAL MODULE: ./build/source/parsed.js
var parsed = __webpack_require__(4335);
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
    for (const segment of (0,parser/* parser */.K)(tidy(path))) {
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
    const givens = oneOrMany((0,source_node/* child */.jf)(node, 'given'));
    const then = oneOrMany((0,source_node/* child */.jf)(node, 'then')).map((one) => thenOf(one, around));
    const queriesFor = (version) => givens.flatMap((given) => expandAlias(given, version, around).map((path) => queryAt(given, path, around)));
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
        then,
        definition: (0,source_value/* canonical */.$N)([
            (versions ?? version/* VERSIONS */.S8).map((version) => [version, givens.map((given) => expandAlias(given, version, around))]),
            (0,source_value/* own */.ZV)(node.value, 'then'),
            (0,source_value/* own */.ZV)(node.value, 'resolved') !== false,
            then.map(({ run }) => (typeof run === 'string' ? run : '')),
        ]),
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
    return (SPECTRAL_OAS.get(name) ?? []).map(({ id, where }) => {
        if (!major && !where)
            return { id, level };
        const applies = ({ node, root }) => (!major || !!(0,version/* versionOf */.E4)(root.value)?.startsWith(major)) && (where?.(node) ?? true);
        return { id, level, limit: { applies, names: [`as ${(0,phrase/* quote */.hD)(name)}`] } };
    });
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
        names: (0,policy/* limitNames */.c)((0,source_value/* strings */.P$)((0,source_value/* own */.ZV)(override.value, 'files'))),
        applies: ({ node, path, rootPath }) => holdsFor(rootPath) || tests.some(({ matches, prefix }) => matches(path) && isBelow(node, prefix)),
    };
}
function bothLimits(a, b) {
    if (!a || !b)
        return a ?? b;
    return {
        applies: (place) => a.applies(place) && b.applies(place),
        names: a.names.flatMap((first) => b.names.map((second) => `${first} ${second}`)),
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
        const adjustments = kind !== 'team' && SPECTRAL_OAS.has(name) ? adjustmentsFor(name, level) : [{ id: name, level }];
        for (const { id, limit } of adjustments)
            if (only?.(id) ?? true)
                this.adjustments.push({ id, level, limit: bothLimits(scope, limit) });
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
            const resolved = this.files.resolve(entry.file, path);
            // A file that comes or goes here changes which ruleset is extended.
            this.paths.add(resolved);
            const file = this.files.open(resolved);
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
        definitions: new Map([...(0,collections/* groupBy */.$z)(ruleset.rules, ({ rule }) => rule.info.id)].map(([id, variants]) => [
            id,
            variants.map(({ rule, scope }) => `${scope?.names.join() ?? ''} ${rule.definition}`).join('\n'),
        ])),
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


/***/ })

};
