export const id = 992;
export const ids = [992];
export const modules = {

/***/ 36992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadTeamRules: () => (/* binding */ loadTeamRules)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/phrase.ts
var phrase = __webpack_require__(65652);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/base/near-miss.ts
var near_miss = __webpack_require__(8088);
// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(90131);
// EXTERNAL MODULE: ./src/source/node.ts
var source_node = __webpack_require__(76685);
// EXTERNAL MODULE: ./src/source/value.ts
var source_value = __webpack_require__(96680);
// EXTERNAL MODULE: external "node:util/types"
var types_ = __webpack_require__(73429);
// EXTERNAL MODULE: ./src/openapi/version.ts
var openapi_version = __webpack_require__(77556);
// EXTERNAL MODULE: ./src/schema/validation/plain.ts
var plain = __webpack_require__(67603);
;// CONCATENATED MODULE: ./src/ruleset/validation.ts






function isCode(path) {
    return /\.[cm]?[jt]s$/.test(path);
}
/** Where a part of a ruleset is. What a script exports has no lines, so there it is the way to the part. */
function placeInRuleset(node) {
    if (!isCode(node.file.path))
        return `${node.file.path}:${(0,source_node/* lineOf */.cA)(node)}`;
    return node.parent ? `${node.file.path}, at ${(0,source_node/* pathOf */.XM)(node).join('.')}` : node.file.path;
}
function rulesetError(node, cause) {
    return new errors/* GuardError */.U$(`${placeInRuleset(node)}: ${cause}`);
}
/** Throws unless a part of a ruleset fits `schema`. */
function requireValid(node, schema, value = node.value) {
    // In a script, a key whose value is undefined is as good as absent.
    const defined = (0,source_value/* isObject */.Gv)(value) && Object.fromEntries(Object.entries(value).filter(([, item]) => item !== undefined));
    const [error] = (0,plain/* plainValidator */.Jn)(schema)(defined || value);
    if (!error)
        return;
    const { path, keyword, predicate, wanted = [] } = error;
    const at = (0,source_node/* descend */.Xn)(node, path).node;
    const name = at.parent ? (0,phrase/* quote */.hD)(at.key) : 'the ruleset';
    if (keyword === 'enum')
        throw rulesetError(at, `${name} must be ${(0,phrase/* oneOf */.yL)(wanted)}; found ${(0,phrase/* show */.WU)(at.value)}`);
    const keys = Object.keys(schema.properties ?? {});
    const hint = keyword === 'false' && path.length === 1
        ? `; ${(0,near_miss/* suggest */.ZA)(String(at.key), keys, `the keys are ${keys.join(', ')}`)}`
        : '';
    throw rulesetError(at, `${name} ${predicate}${hint}`);
}
const fields = (properties, required = []) => ({
    type: 'object',
    properties,
    required,
    patternProperties: { '^x-': {} },
    additionalProperties: false,
});
/** Spectral ignores any other key in these parts. */
const openFields = (properties, required) => ({
    type: 'object',
    properties,
    required,
});
const validation_text = { type: 'string' };
const texts = { type: 'array', items: validation_text };
const list = { type: 'array' };
const map = { type: 'object' };
const shared = {
    extends: { type: ['string', 'array', 'object'] },
    rules: map,
    aliases: map,
    formats: list,
    parserOptions: map,
};
const RULESET_SCHEMA = fields({
    ...shared,
    overrides: list,
    except: { type: 'object', additionalProperties: texts },
    functions: texts,
    functionsDir: validation_text,
    description: validation_text,
    documentationUrl: validation_text,
    $schema: validation_text,
});
const OVERRIDE_SCHEMA = openFields({ ...shared, files: { ...texts, minItems: 1 } }, ['files']);
const RULE_SCHEMA = fields({
    given: { type: ['string', 'array'], items: validation_text, minItems: 1 },
    then: { type: ['object', 'array'], minItems: 1 },
    message: validation_text,
    description: validation_text,
    severity: {},
    recommended: { type: 'boolean' },
    resolved: { type: 'boolean' },
    formats: list,
    documentationUrl: validation_text,
    tags: texts,
    type: validation_text,
    extensions: map,
}, ['given', 'then']);
const THEN_SCHEMA = openFields({ field: validation_text, function: {}, functionOptions: {} }, ['function']);
/** A note for each key that is ignored, but looks like a typo for one that `schema` has. */
function typoNotes(node, schema) {
    const keys = Object.keys(schema.properties ?? {});
    return (0,source_node/* children */.Y_)(node).flatMap((entry) => {
        const meant = keys.includes(String(entry.key)) ? undefined : (0,near_miss/* didYouMean */.au)((0,near_miss/* nearMiss */.bi)(String(entry.key), keys));
        return meant ? [`${placeInRuleset(entry)}: ${(0,phrase/* quote */.hD)(entry.key)} is ignored, as it is in Spectral; ${meant}`] : [];
    });
}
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
        throw rulesetError(node, `the severity must be 'error', 'warn', 'info', 'hint' or 'off'; found ${(0,phrase/* show */.WU)(node.value)}`);
    return level;
}
/** A node that may hold one item or a list of them. */
function oneOrMany(node) {
    if (node.value === undefined)
        return [];
    return (0,source_value/* isList */.Lv)(node.value) ? (0,source_node/* children */.Y_)(node) : [node];
}

;// CONCATENATED MODULE: ./src/ruleset/document-formats.ts





const OTHER_FORMATS = `aas2 aas2_0 aas2_1 aas2_2 aas2_3 aas2_4 aas2_5 aas2_6 aas3 aas3_0 aas3_1 asyncApi2 asyncapi2 arazzo1_0
  jsonSchema jsonSchemaLoose jsonSchemaDraft4 jsonSchemaDraft6 jsonSchemaDraft7 jsonSchemaDraft2019_09
  jsonSchemaDraft2020_12`.split(/\s+/);
const versionsOfFormat = new Map();
function formatFor(prefix) {
    const versions = openapi_version/* VERSIONS */.S8.filter((version) => prefix !== undefined && version.startsWith(prefix));
    const format = (document) => versions.some((version) => version === (0,openapi_version/* versionOf */.E4)(document));
    versionsOfFormat.set(format, versions);
    // Some functions tell the formats apart by these names.
    const displayName = prefix === '2' ? 'OpenAPI 2.0 (Swagger)' : `OpenAPI ${prefix}.x`;
    return prefix === undefined ? format : Object.assign(format, { displayName });
}
/** The exports of `@stoplight/spectral-formats`. No document that we check is of the other formats. */
const FORMATS = new Map([
    ...['2', '3', '3.0', '3.1', '3.2'].map((prefix) => [`oas${prefix.replace('.', '_')}`, formatFor(prefix)]),
    ...OTHER_FORMATS.map((name) => [name, formatFor(undefined)]),
]);
function formatAt(node) {
    if (typeof node.value === 'function')
        return node.value;
    const name = (0,source_value/* asText */.e1)(node.value);
    const format = FORMATS.get(name.replace(/(?<=\d)[.-]/, '_').replace('oas2_0', 'oas2'));
    if (format || /^(aas|asyncapi|arazzo|json-?schema)/i.test(name))
        return format;
    throw rulesetError(node, `${(0,phrase/* show */.WU)(name)} is not a format; use 'oas2', 'oas3', 'oas3_0', 'oas3_1' or 'oas3_2'`);
}
/** Reads a list of formats. Undefined if there is none, which means any document. */
function formatsIn(list) {
    if (list.value === undefined)
        return undefined;
    const tests = (0,source_node/* children */.Y_)(list).flatMap((node) => formatAt(node) ?? []);
    // A script's own format may hold for a document of any version.
    const versions = new Set(tests.flatMap((test) => versionsOfFormat.get(test) ?? openapi_version/* VERSIONS */.S8));
    return { versions: [...versions], tests };
}

// EXTERNAL MODULE: ./src/base/pattern.ts + 4 modules
var base_pattern = __webpack_require__(33811);
// EXTERNAL MODULE: ./src/source/edit/edit.ts + 4 modules
var edit = __webpack_require__(78963);
// EXTERNAL MODULE: ./src/schema/validation/frame.ts
var validation_frame = __webpack_require__(38118);
// EXTERNAL MODULE: ./src/schema/validation/validator.ts + 7 modules
var validator = __webpack_require__(70084);
;// CONCATENATED MODULE: ./src/ruleset/functions/like-ajv.ts






// Spectral's function `schema` marks the places of Ajv's errors, by default of the first alone. Ajv compiles a schema
// to code, and a ruleset is data from a pull request. So our own validator is made to find the same places.
const type = (keyword, schema, spec) => {
    const check = validator/* KEYWORDS */.d6.type(keyword, schema, spec);
    return (frame) => {
        if (frame.node.value !== null || schema.value.nullable !== true)
            check?.(frame);
    };
};
/** In the order of the schema, not that of the value. */
const properties = (keyword, _, spec) => {
    const schemas = spec.members(keyword);
    return (frame) => {
        for (const [name, schema] of schemas)
            if ((0,source_value/* isObject */.Gv)(frame.node.value) && (0,source_value/* own */.ZV)(frame.node.value, name) !== undefined)
                (0,validation_frame/* applyToChild */.mG)(frame, schema, name);
    };
};
/** A key that must not be there is an error of the object or the list that has it. */
const atHolder = (read) => (keyword, schema, spec) => {
    const check = read(keyword, schema, spec);
    if (!check || (keyword.value !== false && keyword.key !== 'propertyNames'))
        return check;
    return (frame) => {
        const errors = [];
        check({ ...frame, errors });
        for (const error of errors) {
            const name = String(error.node.key);
            const predicate = () => `has ${(0,phrase/* quote */.hD)(name)}, which ${error.predicate()}`;
            frame.errors.push({ ...error, node: frame.node, name, predicate });
        }
    };
};
const pointerOf = ({ node }) => (0,source_node/* toPointer */.rb)((0,source_node/* pathOf */.XM)(node));
const parentPointerOf = (error) => pointerOf(error).replace(/\/[^/]*$/, '');
/** One error for each part of the value. A part that only misses an enum is left out if another beside it is wrong. */
function errorsInParts(errors, isRoot) {
    const parts = [...(0,collections/* groupBy */.$z)(errors, pointerOf).values()];
    const firsts = parts.flatMap((part) => part.slice(0, 1));
    const hasNeighbour = (error) => (isRoot && parentPointerOf(error) === '') ||
        firsts.some((other) => other !== error && parentPointerOf(other) === parentPointerOf(error));
    const isTag = (part) => part.every(({ keyword }) => keyword === 'enum');
    return firsts.filter((first, index) => !isTag(parts[index] ?? []) || !hasNeighbour(first));
}
function failChoice(frame, keyword, errors) {
    const { node } = frame;
    const inParts = errorsInParts(errors.filter((error) => error.node !== node), !node.parent);
    const reasons = () => errors.filter((error) => error.node === node).map(({ predicate }) => predicate());
    const words = () => [`matches none of the schemas under ${(0,phrase/* quote */.hD)(keyword)}`, (0,phrase/* series */.Ul)([...new Set(reasons())], 'or')]
        .filter(Boolean)
        .join(': it ');
    if (keyword === 'oneOf' || !node.parent || inParts.length === 0)
        (0,validation_frame/* fail */.fJ)(frame, keyword, words);
    frame.errors.push(...inParts);
}
/** The errors of every branch count, and a discriminator does not. */
const choice = ({ key }, schema, spec) => {
    const keyword = String(key);
    const branches = spec.items(schema, keyword);
    return (frame) => {
        const trials = branches.map((branch) => (0,validation_frame/* tryApplying */.G9)(frame, branch));
        const fitting = trials.filter(({ errors }) => errors.length === 0);
        const errors = trials.flatMap((trial) => trial.errors);
        for (const trial of fitting)
            (0,validation_frame/* adoptEvaluated */.Qu)(frame, trial);
        if (fitting.length === 0)
            failChoice(frame, keyword, errors);
        else if (keyword === 'oneOf' && fitting.length > 1)
            (0,validation_frame/* fail */.fJ)(frame, 'ambiguous', () => "matches more than one schema under 'oneOf'");
    };
};
/** With all errors, the value is marked as well as its parts. */
const conditionWithOwnError = (keyword, schema, spec) => {
    const check = validator/* KEYWORDS */.d6.if(keyword, schema, spec);
    return (frame) => {
        const before = frame.errors.length;
        check?.(frame);
        if (frame.errors.length > before)
            (0,validation_frame/* fail */.fJ)(frame, 'if', () => "must match the schema that its 'if' selects");
    };
};
const ORDER = `type $dynamicRef $recursiveRef $ref const enum not anyOf oneOf allOf if
  maximum minimum exclusiveMaximum exclusiveMinimum multipleOf maxLength minLength pattern format
  maxItems minItems additionalItems prefixItems items contains uniqueItems unevaluatedItems
  maxProperties minProperties required propertyNames additionalProperties dependencies properties patternProperties
  dependentRequired dependentSchemas unevaluatedProperties`.split(/\s+/);
/** The keywords that came with draft 2019-09 or later. */
const NEWER = /^(\$dynamicRef|\$recursiveRef|prefixItems|dependent\w+|unevaluated\w+)$/;
function likeAjv(isNewerDraft, allErrors) {
    const keywords = {
        ...validator/* KEYWORDS */.d6,
        type,
        properties,
        anyOf: choice,
        oneOf: choice,
        if: allErrors ? conditionWithOwnError : validator/* KEYWORDS */.d6.if,
        propertyNames: atHolder(validator/* KEYWORDS */.d6.propertyNames),
        additionalProperties: atHolder(validator/* KEYWORDS */.d6.additionalProperties),
        unevaluatedProperties: atHolder(validator/* KEYWORDS */.d6.unevaluatedProperties),
        additionalItems: atHolder(validator/* KEYWORDS */.d6.additionalItems),
        unevaluatedItems: atHolder(validator/* KEYWORDS */.d6.unevaluatedItems),
    };
    const inOrder = Object.entries(keywords)
        .filter(([name]) => isNewerDraft || !NEWER.test(name))
        .sort(([a], [b]) => ORDER.indexOf(a) - ORDER.indexOf(b));
    return { keywords: Object.fromEntries(inOrder), countsRefSiblings: true, stopsAtFirst: !allErrors };
}

;// CONCATENATED MODULE: ./src/ruleset/functions/core-functions.ts









const object = (properties, required = [], minProperties = 0) => ({
    type: 'object',
    properties,
    required,
    minProperties,
    additionalProperties: false,
});
const resultIf = (broken, message) => (broken ? [{ message }] : []);
const simple = (holds, must) => ({
    create: () => ({ value, name }) => holds(value) ? [] : [{ message: `${name} must ${must}` }],
});
/** Spectral also takes a pattern as `/source/flags` and, from JavaScript, as a regular expression. */
function toRegex(given) {
    if (given === undefined)
        return undefined;
    if (typeof given !== 'string' && !(0,types_.isRegExp)(given))
        throw new errors/* GuardError */.U$('a pattern must be a string');
    const pattern = String(given);
    const [, source = pattern, flags = ''] = /^\/(.+)\/([a-z]*)$/.exec(pattern) ?? [];
    try {
        return new RegExp(source, flags.replace(/[gy]/g, ''));
    }
    catch (error) {
        throw new errors/* GuardError */.U$(`the pattern ${(0,phrase/* quote */.hD)(pattern)} does not compile: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
const CASING_TYPES = ['flat', 'camel', 'pascal', 'kebab', 'cobol', 'snake', 'macro'];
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
    if (!(0,source_value/* isObject */.Gv)(separator) || separator.char === '')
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
/** JavaScript puts keys such as status codes in order by itself, so the order of a map comes from the text. */
function keysAsWritten(value, cursor) {
    if ((0,source_value/* isList */.Lv)(value))
        return [...value.keys()];
    const entry = cursor && (0,edit/* written */.Mp)(cursor.node)?.entry;
    return entry ? entry.entries.map(({ key }) => key) : Object.keys(value);
}
/** A member is sorted by its field `keyedBy`. Without that, a list is sorted by its items and a map by its keys. */
function sortKeyOf({ value, cursor }, key, keyedBy) {
    if (typeof keyedBy !== 'string')
        return (0,source_value/* isList */.Lv)(value) ? value[Number(key)] : key;
    return (0,source_value/* own */.ZV)(cursor ? cursor.view.step(cursor, key).node.value : (0,source_value/* own */.ZV)(value, key), keyedBy);
}
function alphabetical({ keyedBy }) {
    return (target) => {
        const { value, cursor, name } = target;
        if (!(0,source_value/* isContainer */.u_)(value))
            return [];
        const keys = keysAsWritten(value, cursor);
        const items = keys.map((key) => sortKeyOf(target, key, keyedBy));
        if (items.length < 2)
            return [];
        if (!items.every((item) => typeof item === 'string' || typeof item === 'number'))
            return [{ message: `${name} must hold strings or numbers to be put in order` }];
        const at = items.findIndex((item, index) => index + 1 < items.length && isOutOfOrder(item, items[index + 1]));
        if (at < 0)
            return [];
        const message = `${(0,phrase/* show */.WU)(items[at])} must be placed after ${(0,phrase/* show */.WU)(items[at + 1])}`;
        return [{ message, path: keyedBy === undefined ? keys.slice(at, at + 1) : [] }];
    };
}
const core_functions_choice = (exclusive) => ({
    options: object({ properties: { type: 'array', items: { type: 'string' }, minItems: 2 } }, ['properties']),
    create: ({ properties }) => ({ value }) => {
        if (!(0,source_value/* isObject */.Gv)(value))
            return [];
        const present = (0,source_value/* strings */.P$)(properties).filter((key) => (0,source_value/* own */.ZV)(value, key) !== undefined);
        if (present.length === 0)
            return [{ message: `one of ${(0,phrase/* oneOf */.yL)((0,source_value/* strings */.P$)(properties))} must be defined` }];
        return resultIf(exclusive && present.length > 1, `only one of ${(0,phrase/* series */.Ul)(present.map(phrase/* quote */.hD), 'and')} may be defined`);
    },
});
/** The `$schema` of each dialect that the function `schema` knows. */
const DIALECTS = new Map([
    ['draft4', 'http://json-schema.org/draft-04/schema#'],
    ['draft6', 'http://json-schema.org/draft-06/schema#'],
    ['draft7', 'http://json-schema.org/draft-07/schema#'],
    ['draft2019-09', 'https://json-schema.org/draft/2019-09/schema'],
    ['draft2020-12', 'https://json-schema.org/draft/2020-12/schema'],
]);
function schemaFunction({ schema, dialect, allErrors }) {
    const $schema = DIALECTS.get((0,source_value/* asText */.e1)(dialect)) ?? (0,source_value/* own */.ZV)(schema, '$schema');
    const ajvOptions = likeAjv(/2019-09|2020-12/.test((0,source_value/* asText */.e1)($schema)), allErrors === true);
    const validate = (0,plain/* readPlainSchema */.QT)({ ...schema, $schema }, ajvOptions);
    return (target) => {
        if (target.value === undefined)
            return [{ message: `${target.name} must exist` }];
        const errors = validate(target.plain());
        // The first error of a choice is in several places, but of the names that an object lacks only the first counts.
        return errors
            .filter(({ path }, index) => allErrors === true || errors[index - 1]?.path.join('/') !== path.join('/'))
            .map(({ path, predicate }) => ({
            path,
            message: `${path.length > 0 ? (0,phrase/* quote */.hD)(path.at(-1) ?? '') : target.name} ${predicate}`,
        }));
    };
}
const referredTo = (0,collections/* memoize */.Bj)((spec) => new Set(spec.walked.refs.flatMap(({ resolution }) => (resolution.kind === 'found' ? [resolution.node.value] : []))));
/** What the function `length` compares with its limits. */
function sizeOf(value) {
    if (typeof value === 'number')
        return value;
    return typeof value === 'string' ? value.length : Object.keys(value).length;
}
const limit = { type: 'number' };
/** Spectral's core functions. As there, each accepts any value of a type that it does not apply to. */
const CORE_FUNCTIONS = new Map([
    ['truthy', simple(Boolean, 'be truthy')],
    ['falsy', simple((value) => !value, 'be falsy')],
    ['defined', simple((value) => value !== undefined, 'be defined')],
    ['undefined', simple((value) => value === undefined, 'be undefined')],
    [
        'pattern',
        {
            options: object({ match: {}, notMatch: {} }, [], 1),
            create(options) {
                const [match, notMatch] = [toRegex(options.match), toRegex(options.notMatch)];
                return ({ value }) => typeof value !== 'string'
                    ? []
                    : [
                        ...(match && !(0,base_pattern/* requireMatchVerdict */.Y8)(match, value)
                            ? [{ message: `${(0,phrase/* show */.WU)(value)} must match the pattern ${(0,phrase/* show */.WU)(String(options.match))}` }]
                            : []),
                        ...(notMatch && (0,base_pattern/* requireMatchVerdict */.Y8)(notMatch, value)
                            ? [{ message: `${(0,phrase/* show */.WU)(value)} must not match the pattern ${(0,phrase/* show */.WU)(String(options.notMatch))}` }]
                            : []),
                    ];
            },
        },
    ],
    [
        'casing',
        {
            options: object({
                type: { enum: CASING_TYPES },
                disallowDigits: { type: 'boolean' },
                separator: object({ char: { type: 'string', maxLength: 1 }, allowLeading: { type: 'boolean' } }, ['char']),
            }, ['type']),
            create(options) {
                const pattern = casingPattern(options);
                return ({ value }) => resultIf(typeof value === 'string' && value !== '' && !pattern.test(value), `${(0,phrase/* show */.WU)(value)} must be ${(0,source_value/* asText */.e1)(options.type)} case`);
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
                const size = sizeOf(value);
                return [
                    ...resultIf(size < Number(min), `${name} must not be shorter than ${(0,phrase/* show */.WU)(min)}`),
                    ...resultIf(size > Number(max), `${name} must not be longer than ${(0,phrase/* show */.WU)(max)}`),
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
            create: ({ values }) => ({ value }) => (0,source_value/* isList */.Lv)(values) && value !== undefined && !(0,source_value/* isContainer */.u_)(value) && !values.includes(value)
                ? [{ message: `${(0,phrase/* show */.WU)(value)} must be one of ${(0,phrase/* oneOf */.yL)(values)}` }]
                : [],
        },
    ],
    ['alphabetical', { options: object({ keyedBy: { type: 'string' } }), create: alphabetical }],
    ['xor', core_functions_choice(true)],
    ['or', core_functions_choice(false)],
    [
        'schema',
        {
            options: object({
                schema: { type: 'object' },
                dialect: { enum: ['auto', ...DIALECTS.keys()] },
                allErrors: { type: 'boolean' },
                prepareResults: {},
            }, ['schema']),
            create: schemaFunction,
        },
    ],
    [
        'unreferencedReusableObject',
        {
            options: object({ reusableObjectsLocation: { type: 'string', pattern: '^#' } }, ['reusableObjectsLocation']),
            create: () => ({ value, cursor }) => Object.entries((0,source_value/* isObject */.Gv)(value) ? value : {})
                .filter(([key]) => cursor && !referredTo(cursor.view.spec).has(cursor.view.step(cursor, key).written.value))
                .map(([key]) => ({ message: `nothing refers to ${(0,phrase/* quote */.hD)(key)}`, path: [key] })),
        },
    ],
]);

;// CONCATENATED MODULE: ./src/ruleset/jsonpath/filter-values.ts






// All that a filter can do with a value. It reads the document's own keys and calls the methods that are listed here,
// and so never holds a real constructor, function or global.
/** An object or a list of the document. Wrapped, so that no operator can coerce it and refs are followed on access. */
class Place {
    constructor(cursor) {
        this.cursor = cursor;
    }
}
function valueAt(cursor) {
    const value = cursor?.node.value;
    return cursor && (0,source_value/* isContainer */.u_)(value) ? new Place(cursor) : value;
}
const raw = (value) => (value instanceof Place ? value.cursor.node.value : value);
/** Converts a value for an operator as JavaScript would: a list becomes its items, joined by commas. */
const primitive = (value) => {
    const inner = raw(value);
    if ((0,source_value/* isList */.Lv)(inner))
        return inner.map(primitive).join();
    return (0,source_value/* isObject */.Gv)(inner) ? '[object Object]' : inner;
};
const filter_values_text = (value) => (0,source_value/* asText */.e1)(primitive(value));
/** Stands for a method that is read and not called, which is how rulesets ask whether a value is a string. */
const SOME_METHOD = () => undefined;
/** Stands for a value's constructor. It has the name, and nothing else. */
class TypeName {
    constructor(name) {
        this.name = name;
    }
}
function inherited(value, key) {
    if (value === undefined || value === null || value === SOME_METHOD || value instanceof TypeName)
        return undefined;
    const prototype = (0,source_value/* isObject */.Gv)(value) ? Object.prototype : Object.getPrototypeOf(value);
    if (key === 'constructor')
        return new TypeName((0,source_value/* isList */.Lv)(value) ? 'Array' : prototype.constructor.name);
    return key in prototype && key !== '__proto__' ? SOME_METHOD : undefined;
}
function member(object, key) {
    const [value, name] = [raw(object), filter_values_text(key)];
    if (name === 'length' && (typeof value === 'string' || (0,source_value/* isList */.Lv)(value)))
        return value.length;
    if (typeof value === 'string' && /^\d+$/.test(name))
        return value[Number(name)];
    if ((0,source_value/* own */.ZV)(value, name) === undefined)
        return inherited(value, name);
    return object instanceof Place ? valueAt(object.cursor.view.step(object.cursor, name)) : (0,source_value/* own */.ZV)(value, name);
}
/** The items or the properties of a value of the document. */
function itemsOf(object) {
    if (!(object instanceof Place))
        return [];
    return (0,source_node/* children */.Y_)(object.cursor.node).map(({ key }) => object.cursor.view.step(object.cursor, key));
}
/** As in JavaScript, a list is an object too. */
const TYPE_TESTS = new Map([
    ['scalar', (value) => !(0,source_value/* isContainer */.u_)(value)],
    ['object', source_value/* isContainer */.u_],
    ['array', source_value/* isList */.Lv],
    ['null', (value) => value === null],
    ['integer', Number.isInteger],
    ['nonFinite', (value) => typeof value === 'number' && !Number.isFinite(value)],
    ...['string', 'number', 'boolean', 'undefined'].map((type) => [type, (value) => typeof value === type]),
]);
/** The test that `@string()` or one of its kin stands for. */
function typeTest(name) {
    const test = TYPE_TESTS.get(name);
    if (test)
        return test;
    throw new errors/* GuardError */.U$(`${(0,phrase/* quote */.hD)(`@${name}()`)} is not a type; use ${(0,phrase/* oneOf */.yL)([...TYPE_TESTS.keys()])}`);
}
function toRegExp(pattern) {
    return pattern instanceof RegExp ? pattern : (0,base_pattern/* compilePattern */.Eb)(filter_values_text(pattern));
}
/** The match, or null. Its groups take backtracking, so they are found only if the filter reads them. */
function search(subject, pattern) {
    const regex = toRegExp(pattern);
    if (!regex || (typeof subject !== 'string' && typeof subject !== 'number'))
        return null;
    regex.lastIndex = 0;
    if (!(0,base_pattern/* requireMatchVerdict */.Y8)(regex, String(subject)))
        return null;
    const groups = (0,collections/* lazy */.RZ)(() => String(subject).match(regex) ?? []);
    return new Proxy([], {
        get: (_, key) => Reflect.get(groups(), key),
        has: (_, key) => key in groups(),
        getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(groups(), key),
    });
}
const onText = (method) => (subject, args) => typeof subject === 'string' || typeof subject === 'number' ? method(String(subject), args) : undefined;
/** A method that strings and lists both have. */
const onSequence = (method) => (subject, args) => {
    const value = raw(subject);
    if ((0,source_value/* isList */.Lv)(value))
        return method(value, args);
    return typeof value === 'string' || typeof value === 'number' ? method(String(value), args) : undefined;
};
const position = (at) => (at === undefined ? [] : [Number(at)]);
const finding = (method) => onSequence((subject, [wanted, from]) => (0,source_value/* isList */.Lv)(subject)
    ? subject[method](raw(wanted), ...position(from))
    : subject[method](filter_values_text(wanted), ...position(from)));
const indexOf = finding('indexOf');
const range = (args) => [
    Number(args[0] ?? 0),
    args[1] === undefined ? undefined : Number(args[1]),
];
const itemsIn = (list) => {
    const value = raw(list);
    return (0,source_value/* isList */.Lv)(value) ? value : undefined;
};
const itemAt = (subject, [index]) => member(subject, Number(index) + (Number(index) < 0 ? Number(member(subject, 'length')) : 0));
const split = (subject, separator) => {
    if (!(separator instanceof RegExp))
        return subject.split(filter_values_text(separator));
    return search(subject, separator) ? subject.split(separator) : [subject];
};
const replacing = (method) => onText((subject, [pattern, replacement]) => {
    if (!(pattern instanceof RegExp))
        return subject[method](filter_values_text(pattern), filter_values_text(replacement));
    return search(subject, pattern) ? subject.replace(pattern, filter_values_text(replacement)) : subject;
});
const METHODS = new Map([
    ['match', (subject, [pattern]) => search(subject, pattern)],
    ['test', (pattern, [subject]) => !!search(filter_values_text(subject), pattern)],
    ['indexOf', indexOf],
    ['includes', (subject, args) => Number(indexOf(subject, args)) >= 0],
    ['hasOwnProperty', (subject, [key]) => (0,source_value/* own */.ZV)(raw(subject), filter_values_text(key)) !== undefined],
    ['toString', filter_values_text],
    ['startsWith', onText((subject, [start, at]) => subject.startsWith(filter_values_text(start), ...position(at)))],
    ['endsWith', onText((subject, [end, at]) => subject.endsWith(filter_values_text(end), ...position(at)))],
    ['toLowerCase', onText((subject) => subject.toLowerCase())],
    ['toUpperCase', onText((subject) => subject.toUpperCase())],
    ['trim', onText((subject) => subject.trim())],
    ['split', onText((subject, [separator, most]) => split(subject, separator).slice(0, ...position(most)))],
    ['charAt', onText((subject, [at]) => subject.charAt(Number(at)))],
    ['slice', onSequence((subject, args) => subject.slice(...range(args)))],
    ['substring', onText((subject, args) => subject.substring(...range(args)))],
    ['substr', onText((subject, [start, length = Infinity]) => subject.slice(Number(start)).slice(0, Number(length)))],
    ['lastIndexOf', finding('lastIndexOf')],
    ['search', (subject, [pattern]) => (0,source_value/* own */.ZV)(search(subject, pattern), 'index') ?? -1],
    ['replace', replacing('replace')],
    ['replaceAll', replacing('replaceAll')],
    ['join', (subject, [separator = ',']) => itemsIn(subject)?.map(filter_values_text).join(filter_values_text(separator))],
    ['at', itemAt],
    ['pop', (subject) => itemAt(subject, [-1])],
    ['shift', (subject) => itemAt(subject, [0])],
]);
/** The functions of RFC 9535. */
const FUNCTIONS = new Map([
    ['match', ([subject, pattern]) => !!search(subject, `^(?:${filter_values_text(pattern)})$`)],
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
    ['in', (a, b) => ((0,source_value/* isList */.Lv)(raw(b)) ? Number(indexOf(b, [a])) >= 0 : (0,source_value/* own */.ZV)(raw(b), filter_values_text(a)) !== undefined)],
]);
const UNARY = new Map([
    ['!', (value) => !value],
    ['-', (value) => -Number(primitive(value))],
    ['+', (value) => Number(primitive(value))],
    ['void', () => undefined],
    ['typeof', (value) => typeof value],
]);

// EXTERNAL MODULE: ./node_modules/@jsep-plugin/regex/dist/cjs/index.cjs.js
var index_cjs = __webpack_require__(58241);
var index_cjs_default = /*#__PURE__*/__webpack_require__.n(index_cjs);
// EXTERNAL MODULE: ./node_modules/jsep/dist/jsep.js
var jsep = __webpack_require__(79506);
;// CONCATENATED MODULE: ./src/ruleset/jsonpath/filter-syntax.ts




/** Both of Spectral's engines parse a filter with jsep. The precedences are nimma's. */
const parser = (0,collections/* lazy */.RZ)(() => {
    jsep/* default */.A.addIdentifierChar('@');
    jsep/* default */.A.addUnaryOp('void');
    jsep/* default */.A.addUnaryOp('typeof');
    jsep/* default */.A.addBinaryOp('in', 12);
    jsep/* default */.A.addBinaryOp('~=', 20);
    jsep/* default */.A.plugins.register((index_cjs_default()));
    return jsep/* default */.A;
});
function parseFilter(source) {
    try {
        return parser()(source);
    }
    catch (error) {
        throw new errors/* GuardError */.U$(`its filter does not parse: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}

// EXTERNAL MODULE: ./src/source/parse/parsed.ts
var parsed = __webpack_require__(77640);
;// CONCATENATED MODULE: ./src/ruleset/jsonpath/view.ts




/** In Spectral a path or a field may end in the `length` of a list or a string. */
function lengthAt(value, key) {
    return key === 'length' && ((0,source_value/* isList */.Lv)(value) || typeof value === 'string') ? value.length : undefined;
}
/** A spec with or without its refs followed. Nothing is copied until a function needs a plain value. */
class View {
    /**
     * `resolver` is the view's own, because Spectral also follows refs in examples and extensions. The refs in `kept`
     * are not followed.
     */
    constructor(spec, resolver, kept = new Set()) {
        this.spec = spec;
        this.resolver = resolver;
        this.kept = kept;
        this.ends = new Map();
        this.plains = new Map();
        this.root = { node: spec.root, written: spec.root, parent: undefined, view: this };
    }
    step(parent, key) {
        const length = lengthAt(parent.node.value, key);
        if (length !== undefined) {
            const node = { ...(0,source_node/* child */.jf)(parent.node, key), value: length };
            return { node, written: node, parent, view: this };
        }
        const written = (0,source_node/* child */.jf)(parent.node, (0,source_value/* isList */.Lv)(parent.node.value) && /^\d+$/.test(String(key)) ? Number(key) : key);
        return { node: this.follow(written), written, parent, view: this };
    }
    /** Follows `path` as far as it exists. */
    descend(from, path) {
        let cursor = from;
        let found = 0;
        for (const key of path) {
            if ((0,source_value/* own */.ZV)(cursor.node.value, key) === undefined && lengthAt(cursor.node.value, key) === undefined)
                break;
            cursor = this.step(cursor, key);
            found++;
        }
        return { cursor, rest: path.slice(found) };
    }
    /** Whether a ref leads nowhere that is known, so that nothing can be said about what it lacks. */
    isUnknown({ node }) {
        return !!this.resolver && this.spec.walked.refByHolder.has(node.value) && !this.kept.has(node.value);
    }
    /** Where a ref leads in one hop. Undefined for a broken ref, and for any other node. */
    targetOf(node) {
        if (!this.resolver || !(0,source_value/* isRef */.i9)(node.value) || typeof node.value.$ref !== 'string')
            return undefined;
        const site = this.spec.walked.refByHolder.get(node.value);
        const resolution = site?.resolution ?? this.resolver.resolve(node, node.value.$ref, true);
        return resolution.kind === 'found' ? resolution.node : undefined;
    }
    /** The value with its refs replaced. A ref back into itself stays a ref, so that a function that recurses ends. */
    plain(node, open = new Set()) {
        const target = this.follow(node);
        const { value } = target;
        if (!this.resolver || !(0,source_value/* isContainer */.u_)(value))
            return value;
        if (open.has(value) || open.size > parsed/* MAX_DEPTH */.lr)
            return node.value;
        return (0,collections/* getOrInsert */.Po)(this.plains, value, () => {
            open.add(value);
            const entries = (0,source_node/* children */.Y_)(target).map((inner) => [inner.key, this.plain(inner, open)]);
            open.delete(value);
            return (0,source_value/* isList */.Lv)(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
        });
    }
    follow(start) {
        if (!this.resolver || !(0,source_value/* isRef */.i9)(start.value))
            return start;
        const chain = new Set();
        let node = start;
        while ((0,source_value/* isRef */.i9)(node.value) && !chain.has(node.value) && !this.kept.has(node.value)) {
            const known = this.ends.get(node.value);
            chain.add(node.value);
            const target = known ?? this.targetOf(node);
            node = target ?? node;
            if (known || !target)
                break;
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

;// CONCATENATED MODULE: ./src/ruleset/jsonpath/filter.ts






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
        throw new errors/* GuardError */.U$(`a filter cannot use the ${kind} ${(0,phrase/* quote */.hD)(name)}; it may use ${(0,phrase/* series */.Ul)([...table.keys()], 'and', Infinity)}`);
    return found;
}
const keyOf = ({ computed, property }) => !computed && property.type === 'Identifier' ? { type: 'Literal', value: property.name } : property;
function compileCall(callee, args, used) {
    if (callee.type === 'Identifier' && callee.name.startsWith('@')) {
        const isOfType = typeTest(callee.name.slice(1));
        return ({ node }) => isOfType(node.value);
    }
    if (callee.type === 'Identifier') {
        const call = lookUp(FUNCTIONS, callee.name, 'function');
        return (item) => call(args(item));
    }
    const key = callee.type === 'MemberExpression' ? keyOf(callee) : undefined;
    if (callee.type !== 'MemberExpression' || key?.type !== 'Literal')
        throw new errors/* GuardError */.U$('a filter can only call a method by its name');
    const [method, subject] = [lookUp(METHODS, (0,source_value/* asText */.e1)(key.value), 'method'), compileExpression(callee.object, used)];
    return (item) => method(subject(item), args(item));
}
function compileExpression(expression, used) {
    const compile = (inner) => compileExpression(inner, used);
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
        case 'CallExpression':
            return compileCall(expression.callee, compile({ type: 'ArrayExpression', elements: expression.arguments }), used);
        case 'UnaryExpression': {
            const [operate, argument] = [lookUp(UNARY, expression.operator, 'operator'), compile(expression.argument)];
            return (item) => operate(argument(item));
        }
        case 'BinaryExpression': {
            const [left, right] = [compile(expression.left), compile(expression.right)];
            if (expression.operator === '&&')
                return (item) => left(item) && right(item);
            if (expression.operator === '||')
                return (item) => left(item) || right(item);
            if (expression.operator === '??')
                return (item) => left(item) ?? right(item);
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
/** Every value has a constructor, so a filter that asks for no more than that means a key of this name. */
const asTest = (filter) => (item) => {
    const result = filter(item);
    return !(result instanceof TypeName) && result;
};
/** Turns the text of a filter into a test of an item, and adds the names that it uses to `used`. */
function compileFilter(source, used) {
    // A filter that is itself a filtered path, such as `@.tags[?(@ == 'a')]`, holds if that selects anything.
    const [, path, inner] = /^\(\s*(@[^?\s]*)\[\?(\(.*\))\]\s*\)$/s.exec(source) ?? [];
    if (path === undefined || inner === undefined)
        return asTest(compileExpression(parseFilter(source), used));
    const [holder, test] = [compileFilter(path, used), compileFilter(inner, used)];
    return (item) => itemsOf(holder(item)).some(test);
}

;// CONCATENATED MODULE: ./src/ruleset/jsonpath/path-syntax.ts


const QUOTED = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/.source;
/** A slash starts a regular expression where an operand is due. */
const REGEX = /(?<=[(,=!&|?:]\s*)\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\//.source;
const BRACKET_OR_LITERAL = new RegExp(`${QUOTED}|${REGEX}|[[\\]]`, 'gs');
const LIST_ITEM = new RegExp(`\\s*(?:${QUOTED})\\s*(?=,|$)|[^,]+`, 'gs');
const DOTTED_NAME = new RegExp(`^(?:${QUOTED}|(?:(?!@[a-zA-Z]+\\(\\))[^.[\\]~^])+)`, 's');
/** Only a quote is escaped. Any other backslash is part of the key. */
function unquote(text) {
    const [, , inner] = /^(['"])(.*)\1$/s.exec(text) ?? [];
    return inner?.replace(/\\(['"])/g, '$1') ?? text.replace(/^`/, '');
}
function listSelector(text) {
    const items = (text.match(LIST_ITEM) ?? []).map((item) => item.trim());
    if (items.length === 0)
        throw new errors/* GuardError */.U$("'[]' selects nothing. Write a key, '*' or a filter in it");
    return items.includes('*') ? { kind: 'all' } : { kind: 'keys', keys: items.map(unquote) };
}
function bracketSelector(text) {
    if (text.startsWith('?'))
        return { kind: 'filter', source: text.slice(1) };
    const [, fromEnd] = /^\(@\.length\s*-\s*(\d+)\)$/.exec(text) ?? [];
    if (fromEnd)
        return { kind: 'slice', start: -Number(fromEnd), end: Infinity, stride: 1 };
    if (text.startsWith('('))
        throw new errors/* GuardError */.U$(`${(0,phrase/* quote */.hD)(`[${text}]`)} is a script. Did you mean a filter, '[?(…)]'?`);
    const [isSlice, start, end, stride] = /^(-?\d*):(-?\d*)(?::(\d*))?$/.exec(text) ?? [];
    if (!isSlice)
        return listSelector(text);
    return { kind: 'slice', start: Number(start), end: end ? Number(end) : Infinity, stride: Number(stride) || 1 };
}
/** Reads the brackets that `text` starts with. */
function readBrackets(text) {
    let depth = 0;
    for (const { 0: token, index } of text.matchAll(BRACKET_OR_LITERAL)) {
        if (token === '[')
            depth++;
        else if (token === ']' && --depth === 0)
            return [bracketSelector(text.slice(1, index).trim()), index + 1];
    }
    throw new errors/* GuardError */.U$(`the bracket of ${(0,phrase/* quote */.hD)(text)} is not closed`);
}
function readSelector(text, followsDot) {
    if (text.startsWith('['))
        return readBrackets(text);
    const [test, name] = /^@([a-zA-Z]+)\(\)/.exec(text) ?? [];
    if (test && name)
        return [{ kind: 'type', name }, test.length];
    const [key] = (followsDot && DOTTED_NAME.exec(text)) || [];
    if (!key)
        throw new errors/* GuardError */.U$(`a dot or a bracket must come before ${(0,phrase/* quote */.hD)(text)}`);
    return [listSelector(key), key.length];
}
/** The segments of a path in Spectral's dialect. What follows `~` is ignored, as it is there. */
function parsePath(path) {
    if (!path.startsWith('$'))
        throw new errors/* GuardError */.U$("it must start with '$', or with '#' and an alias");
    const segments = [];
    for (let rest = path.slice(1).trimEnd(); rest !== '';) {
        const dots = /^\.*/.exec(rest)?.[0].length ?? 0;
        rest = rest.slice(dots);
        const endsSelection = /^($|[~^])/.test(rest);
        if (endsSelection && dots > 1)
            segments.push({ kind: 'containers' });
        if (rest.startsWith('~'))
            return [...segments, { kind: 'key' }];
        if (rest.startsWith('^'))
            segments.push({ kind: 'parent' });
        const [selector, length] = endsSelection ? [undefined, 1] : readSelector(rest, dots > 0);
        // One dot before a bracket descends as two do.
        if (selector)
            segments.push({ ...selector, deep: dots > 1 || (dots === 1 && rest.startsWith('[')) });
        rest = rest.slice(length);
    }
    return segments;
}

;// CONCATENATED MODULE: ./src/ruleset/jsonpath/spectral-engines.ts
// Spectral gives a path to nimma if that can compile it, and otherwise to JSONPath Plus. The two read `..*` and a type
// test in different ways, and rulesets are written against whichever runs them.
/** Whether the text of a path keeps to nimma's grammar. */
function isInNimmasGrammar(path) {
    const unquoted = path.replace(/'[^']*'|"[^"]*"/g, '0');
    const filters = /\[\?\(.*?\)\](?=$|[.[~^@])/g;
    const hasOddFilter = unquoted.match(filters)?.some((filter) => /[?:\\{}#`\n]/.test(filter.slice(2)));
    const outline = unquoted.replace(filters, '[0]').replace(/@[a-z]+\(\)/g, '[0]');
    return !hasOddFilter && /^\$(?:\.{1,2}(?:[\w$-]+|\*)|\.{0,2}\[(?:[\w$,:-]+|\*)\])*[~^]*$/.test(outline);
}
/** Whether nimma takes a path. It hands on most of those that descend twice. */
function runsOnNimma(path, segments) {
    return isInNimmasGrammar(path) && segments.filter(({ deep }) => deep).length < 2;
}
/** nimma reads `..*.a` as `..a`, which also finds an `a` at the very top. */
function withoutDeepWildcard(segments) {
    const at = segments.findIndex(({ kind, deep }) => kind === 'all' && deep);
    const next = at < 0 ? undefined : segments[at + 1];
    return next?.deep === undefined ? [...segments] : segments.toSpliced(at, 2, { ...next, deep: true });
}

;// CONCATENATED MODULE: ./src/ruleset/jsonpath/json-path.ts





function sliceTest({ start, end, stride }) {
    return ({ written: { key }, parent }) => {
        const length = (0,source_value/* isList */.Lv)(parent?.node.value) ? parent.node.value.length : 0;
        const [from, to] = [start, end].map((at) => (at < 0 ? Math.max(0, length + at) : at));
        return typeof key === 'number' && key >= from && key < to && (key - from) % stride === 0;
    };
}
/** Adds the names that a filter uses to `used`. */
function stepFor(segment, isNimma, used) {
    const { deep = false } = segment;
    switch (segment.kind) {
        case 'parent':
            return { to: 'parent', deep };
        case 'containers':
            return { to: 'self', deep: true };
        case 'keys':
            return { to: 'child', deep, keys: new Set(segment.keys) };
        case 'slice':
            return { to: 'child', deep, test: sliceTest(segment) };
        case 'filter':
            return { to: 'child', deep, test: compileFilter(segment.source, used) };
        case 'type': {
            // nimma tests the children of a value, and JSONPath Plus the value itself.
            const isOfType = typeTest(segment.name);
            return { to: isNimma || deep ? 'child' : 'self', deep, test: ({ node }) => isOfType(node.value) };
        }
        default:
            return { to: 'child', deep };
    }
}
function needsOf(used, segments) {
    const parents = segments.filter(({ kind }) => kind === 'parent').length;
    if (used.has('@path') || parents > 2)
        return 'path';
    return used.has('@parent') || used.has('@parentProperty') || parents > 0 ? 'ref' : 'value';
}
/** Spectral always gives a rule's `field` to JSONPath Plus. */
function compileQuery(path, role = 'given') {
    const parsed = parsePath(path.trim());
    const isNimma = role === 'given' && runsOnNimma(path.trim(), parsed);
    const segments = (isNimma ? withoutDeepWildcard(parsed) : parsed).filter(({ kind }) => kind !== 'key');
    const query = { first: undefined, key: parsed.at(-1)?.kind === 'key', needs: 'value' };
    const used = new Set();
    for (const segment of segments.toReversed())
        query.first = { query, ...stepFor(segment, isNimma, used), next: query.first };
    query.needs = needsOf(used, segments);
    return query;
}

// EXTERNAL MODULE: ./src/finding.ts
var src_finding = __webpack_require__(52018);
// EXTERNAL MODULE: ./src/source/fs/tree.ts
var tree = __webpack_require__(34133);
// EXTERNAL MODULE: ./src/openapi/resolver.ts + 1 modules
var resolver = __webpack_require__(80155);
;// CONCATENATED MODULE: ./src/ruleset/jsonpath/ref-survey.ts


/** Finds the circles with Tarjan's algorithm. It keeps its own stack, since refs can chain without bound. */
function surveyRefs(view) {
    const refs = [];
    const visits = new Map();
    /** The visits whose component is not known yet. */
    const open = [];
    /** The visits on the way from the root to the current one. */
    const trail = [];
    const enter = (node) => {
        const target = view.targetOf(node);
        if (target)
            refs.push({ holder: node, target });
        const pending = (target ? [target] : (0,source_node/* children */.Y_)(node)).filter(({ value }) => (0,source_value/* isContainer */.u_)(value));
        const visit = { order: visits.size, earliest: visits.size, component: undefined, pending };
        visits.set(node.value, visit);
        open.push(visit);
        trail.push(visit);
    };
    const leave = (visit) => {
        trail.pop();
        const outer = trail.at(-1);
        if (outer)
            outer.earliest = Math.min(outer.earliest, visit.earliest);
        if (visit.earliest < visit.order)
            return;
        for (const member of open.splice(open.lastIndexOf(visit)))
            member.component = visit.order;
    };
    enter(view.root.node);
    for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
        const next = visit.pending.pop();
        const earlier = visits.get(next?.value);
        if (!next)
            leave(visit);
        else if (!earlier)
            enter(next);
        else if (earlier.component === undefined)
            visit.earliest = Math.min(visit.earliest, earlier.order);
    }
    const componentOf = ({ value }) => visits.get(value)?.component;
    const circular = refs.filter(({ holder, target }) => componentOf(holder) === componentOf(target));
    return { refs, circular: new Set(circular.map(({ holder }) => holder.value)) };
}

;// CONCATENATED MODULE: ./src/ruleset/views.ts




const writtenView = (0,collections/* memoize */.Bj)((spec) => new View(spec, undefined));
const resolvedView = (0,collections/* memoize */.Bj)((spec) => new View(spec, new resolver/* Resolver */.xR(spec.files, spec.version)));
const refsOf = (0,collections/* memoize */.Bj)((spec) => surveyRefs(resolvedView(spec)));
/** What a JavaScript function sees. As in Spectral, a circular ref stays a ref, so that a function that recurses ends. */
const scriptView = (0,collections/* memoize */.Bj)((spec) => new View(spec, resolvedView(spec).resolver, refsOf(spec).circular));

;// CONCATENATED MODULE: ./src/ruleset/functions/context.ts








const sourceOf = (spec, file) => (0,tree/* toPosix */.d7)((0,external_node_path_.resolve)(spec.files.tree.directory, file.path));
const fragmentOf = (node) => `#${encodeURI((0,source_node/* toPointer */.rb)((0,source_node/* pathOf */.XM)(node)).replace(/\p{Surrogate}/gu, '\uFFFD'))}`;
/** A node for each file and for each target of a ref. As in Spectral, a circular ref is in no `refMap`. */
function graphOf(spec) {
    const nodes = new Map();
    const nodeFor = (id, data) => (0,collections/* getOrInsert */.Po)(nodes, id, () => ({ refMap: {}, data }));
    nodeFor(sourceOf(spec, spec.root.file), spec.root.value);
    const { refs, circular } = refsOf(spec);
    for (const { holder, target } of refs.toReversed()) {
        const address = sourceOf(spec, target.file) + (target.parent ? fragmentOf(target) : '');
        nodeFor(address, target.value);
        if (circular.has(holder.value))
            continue;
        const { refMap } = nodeFor(sourceOf(spec, holder.file), holder.file.value);
        refMap[fragmentOf(holder)] = holder.file === target.file ? fragmentOf(target) : address;
    }
    return {
        nodes: Object.fromEntries(nodes),
        hasNode: (id) => nodes.has(id),
        getNodeData: (id) => nodes.get(id),
        overallOrder: () => [...nodes.keys()].reverse(),
        size: () => nodes.size,
    };
}
function documentOf(spec, file) {
    const getRangeForJsonPath = (path) => {
        const { line, column, endLine, endColumn } = file.positionOf(file.rangeOf(path, 'key'));
        return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
    };
    return {
        source: sourceOf(spec, file),
        data: file.value,
        formats: new Set([...FORMATS.values()].filter((format) => format(file.value))),
        diagnostics: [],
        parserResult: { data: file.value, diagnostics: [] },
        getRangeForJsonPath,
        trapAccess: (value) => value,
    };
}
const inventoryOf = (0,collections/* memoize */.Bj)((spec) => {
    const documentFor = (0,collections/* memoize */.Bj)((file) => documentOf(spec, file));
    const document = documentFor(spec.root.file);
    const graph = (0,collections/* lazy */.RZ)(() => graphOf(spec));
    return {
        document,
        source: document.source,
        formats: document.formats,
        unresolved: spec.root.value,
        errors: [],
        get resolved() {
            return scriptView(spec).plain(spec.root);
        },
        get graph() {
            return graph();
        },
        get referencedDocuments() {
            const files = new Set(refsOf(spec).refs.map(({ target }) => target.file));
            files.delete(spec.root.file);
            return Object.fromEntries([...files].map((file) => [sourceOf(spec, file), documentFor(file)]));
        },
        findAssociatedItemForPath(path) {
            const view = scriptView(spec);
            const { cursor, rest } = view.descend(view.root, path);
            const found = (0,source_node/* pathOf */.XM)(cursor.node);
            return { document: documentFor(cursor.node.file), path: found, missingPropertyPath: [...found, ...rest] };
        },
    };
});
const ruleAsSpectralHasIt = (0,collections/* memoize */.Bj)(({ info, written, formats, resolved }) => ({
    ...written,
    name: info.id,
    definition: written,
    given: [written.given].flat(),
    then: [written.then].flat(),
    recommended: written.recommended !== false,
    severity: written.severity === 'hint' || written.severity === 3 ? 3 : src_finding/* SEVERITIES */.oC.indexOf(info.severity),
    formats: formats ? new Set(formats.tests) : null,
    message: written.message ?? null,
    description: written.description ?? null,
    resolved,
    enabled: true,
}));
const cursors = new WeakMap();
/** `missing` are the keys of a field that lie beyond the cursor. */
function contextFor(rule, cursor, missing) {
    const documentInventory = inventoryOf(cursor.view.spec);
    const path = [...cursorPath(cursor), ...missing.filter((key) => key !== '')];
    const context = { path, rule: ruleAsSpectralHasIt(rule), document: documentInventory.document, documentInventory };
    cursors.set(context, cursor);
    return context;
}
/** Where a value is written, if it is the very one that the context was made for. */
function cursorOf(value, context) {
    const cursor = context && cursors.get(context);
    return cursor && cursor.view.plain(cursor.node) === value ? cursor : undefined;
}

;// CONCATENATED MODULE: ./src/ruleset/spectral-oas.ts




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
/** Spectral still takes the names that its rules for examples once had. */
function currentName(name) {
    const [, major, what = ''] = /^oas([23])-valid-([a-z-]+)-example$/.exec(name) ?? [];
    const isMedia = what === 'response' || what.startsWith('oas-');
    const isFormer = isMedia || /^(parameter|definition|(response|header|parameter)-schema)$/.test(what);
    return isFormer ? `oas${major}-valid-${isMedia ? 'media' : 'schema'}-example` : name;
}
/** Translates a severity that is given to one of Spectral's rules into adjustments of our rules. */
function adjustmentsFor(name, level) {
    const major = /^oas([23])/.exec(name)?.[1];
    return (SPECTRAL_OAS.get(name) ?? []).map(({ id, where }) => {
        if (!major && !where)
            return { id, level };
        const applies = ({ node, root }) => (!major || !!(0,openapi_version/* versionOf */.E4)(root.value)?.startsWith(major)) && (where?.(node) ?? true);
        return { id, level, limit: { applies, names: [`as ${(0,phrase/* quote */.hD)(name)}`] } };
    });
}

;// CONCATENATED MODULE: ./src/ruleset/scripts/supplied-packages.ts










// What scripts import from Spectral. It is supplied even where the real packages are installed, so that a rule which
// names a core function or a format is known for what it is.
const coreByExport = new WeakMap();
const oasRuleByFunction = new WeakMap();
/** The core function that a script has imported as `value`. */
const coreFunctionOf = (value) => coreByExport.get(value);
/** The rule of `spectral:oas` that a function belongs to. */
const oasRuleOf = (value) => oasRuleByFunction.get(value);
/** For a sound value, Spectral's own versions of these give an empty list, and those of the others nothing. */
const GIVES_LIST = ['schema', 'xor', 'or'];
const NO_OPTIONS = {};
function exported(name, core) {
    const create = (0,collections/* memoize */.Bj)((options) => core.create(options));
    const apply = (value, options, context) => {
        const target = { value, plain: () => value, cursor: cursorOf(value, context), name: 'the value' };
        const results = create((0,source_value/* isObject */.Gv)(options) ? options : NO_OPTIONS)(target).map(({ message, path }) => path && context?.path ? { message, path: [...context.path, ...path] } : { message });
        return results.length > 0 || GIVES_LIST.includes(name) ? results : undefined;
    };
    coreByExport.set(apply, core);
    return Object.defineProperty(apply, 'name', { value: name });
}
const functions = (0,collections/* lazy */.RZ)(() => new Map([...CORE_FUNCTIONS].map(([name, core]) => [name, exported(name, core)])));
function createRulesetFunction({ input, options, errorOnInvalidInput }, run) {
    const validator = (0,collections/* lazy */.RZ)(() => ((0,source_value/* isObject */.Gv)(input) ? (0,plain/* readPlainSchema */.QT)(input, likeAjv(false, false)) : undefined));
    const checked = (value, ...rest) => {
        const [error] = validator()?.(value) ?? [];
        if (!error)
            return run(value, ...rest);
        return errorOnInvalidInput === true ? [{ message: `the value ${error.predicate}` }] : undefined;
    };
    Object.defineProperty(checked, 'name', { value: run.name });
    return Object.assign(checked, { schemas: { input, options }, validator: () => undefined });
}
/** A rule of `spectral:oas` is a name for one of ours, so its function only tells which. */
function oasRule(name) {
    const mark = () => undefined;
    oasRuleByFunction.set(mark, name);
    return { recommended: isRecommended(name), given: '$', then: { function: mark } };
}
function oasRuleset() {
    const formats = (...names) => names.map((name) => FORMATS.get(name));
    return {
        formats: formats('oas2', 'oas3'),
        aliases: {
            PathItem: ['$.paths[*]'],
            OperationObject: ['#PathItem[get,put,post,delete,options,head,patch,trace]'],
            SecurityRequirementObject: ['$.security[*]', '#OperationObject.security[*]'],
            ResponseObject: ['#OperationObject.responses[*]', '$.responses[*]', '$.components.responses[*]'],
            LinkObject: ['$.components.links[*]', '#ResponseObject.links[*]'],
        },
        rules: Object.fromEntries([...SPECTRAL_OAS.keys()].map((name) => [name, oasRule(name)])),
    };
}
const SEVERITIES = { Error: 0, Warning: 1, Information: 2, Hint: 3 };
/** Each is made anew for each load of a ruleset, since scripts change what they import. */
const PACKAGES = new Map([
    ['spectral-core', () => ({ createRulesetFunction })],
    ['spectral-functions', () => Object.fromEntries(functions())],
    ['spectral-formats', () => Object.fromEntries(FORMATS)],
    ['spectral-rulesets', () => ({ oas: oasRuleset(), asyncapi: { rules: {} }, arazzo: { rules: {} } })],
]);
/** Small parts of Spectral's other packages, which stand in where those are not installed. */
const STAND_INS = new Map([
    ['@stoplight/types', { DiagnosticSeverity: SEVERITIES }],
    [
        '@stoplight/spectral-runtime',
        {
            PrintStyle: { Dot: 'dot', Pointer: 'pointer', EscapedPointer: 'escapedPointer' },
            printValue: phrase/* show */.WU,
            printPath: (path, style) => (style === 'dot' ? path.join('.') : `#${(0,source_node/* toPointer */.rb)(path)}`),
        },
    ],
]);
const standInFor = (specifier) => STAND_INS.get(specifier);
/** Gives the supplied package for an import, if there is one. Some scripts import a package's inner files. */
function suppliedPackages() {
    const make = (0,collections/* memoize */.Bj)((maker) => maker());
    return (specifier) => {
        const [, name = '', inner = 'index'] = /^@stoplight\/([\w-]+)(?:\/dist(?:\/(\w+))?)?(?:\/index)?(?:\.js)?$/.exec(specifier) ?? [];
        const maker = PACKAGES.get(name);
        if (!maker || inner === 'index')
            return maker && make(maker);
        const CasingType = Object.fromEntries(CASING_TYPES.map((type) => [type, type]));
        return inner in make(maker) ? { __esModule: true, default: make(maker)[inner], CasingType } : undefined;
    };
}

;// CONCATENATED MODULE: ./src/ruleset/definition.ts














function queryAt(node, path, { queries }, role = 'given') {
    try {
        return (0,collections/* getOrInsert */.Po)(queries, role + path, () => compileQuery(path, role));
    }
    catch (error) {
        throw rulesetError(node, `${(0,phrase/* quote */.hD)(path)} is not a valid JSONPath: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function expandAlias(given, version, context, trail = []) {
    const path = (0,source_value/* asText */.e1)(given.value);
    const [, name, suffix = ''] = /^#([\w-]+)([^]*)$/.exec(path) ?? [];
    if (name === undefined)
        return [path];
    const alias = context.aliases.get(name);
    if (!alias)
        throw rulesetError(given, `there is no alias ${(0,phrase/* quote */.hD)(name)}; ${(0,near_miss/* suggest */.ZA)(name, context.aliases.keys(), "define it under 'aliases'")}`);
    if (trail.includes(name))
        throw rulesetError(given, `the alias ${(0,phrase/* quote */.hD)(name)} refers to itself`);
    const target = (0,source_node/* children */.Y_)((0,source_node/* child */.jf)(alias, 'targets')).findLast((one) => formatsIn((0,source_node/* child */.jf)(one, 'formats'))?.versions.includes(version) ?? true);
    const pathsForVersion = target ? oneOrMany((0,source_node/* child */.jf)(target, 'given')) : [];
    const paths = (0,source_value/* isObject */.Gv)(alias.value) ? pathsForVersion : oneOrMany(alias);
    return paths
        .flatMap((inner) => expandAlias(inner, version, context, [...trail, name]))
        .map((expanded) => expanded + suffix);
}
function coreCallee(core, options) {
    if (core.options)
        requireValid(options, core.options, options.value ?? {});
    try {
        return { kind: 'core', apply: core.create((options.value ?? {})) };
    }
    catch (error) {
        throw rulesetError(options, (0,errors/* messageOf */.bD)(error));
    }
}
function calleeOf(then, { functions }) {
    const { value } = (0,source_node/* child */.jf)(then, 'function');
    const path = typeof value === 'string' ? functions.get(value) : undefined;
    if (path !== undefined)
        return { kind: 'file', path };
    const core = typeof value === 'function' ? coreFunctionOf(value) : CORE_FUNCTIONS.get((0,source_value/* asText */.e1)(value));
    if (core)
        return coreCallee(core, (0,source_node/* child */.jf)(then, 'functionOptions'));
    if (typeof value === 'function')
        return { kind: 'given', apply: value };
    const remedy = (0,near_miss/* suggest */.ZA)((0,source_value/* asText */.e1)(value), [...CORE_FUNCTIONS.keys(), ...functions.keys()], "list your own under 'functions'");
    throw rulesetError((0,source_node/* child */.jf)(then, 'function'), `there is no function ${(0,phrase/* show */.WU)(value)}; ${remedy}`);
}
function fieldOf(node, context) {
    const field = node.value;
    if (typeof field !== 'string')
        return undefined;
    if (field === '@key')
        return field;
    if (field === '')
        return [field];
    if (/^\$($|[.[])/.test(field))
        return queryAt(node, field, context, 'field');
    return [...field.matchAll(/\[(?:'([^']*)'|"([^"]*)"|([^\]]*))\]|([^.[]+)/g)].map((match) => match[1] ?? match[2] ?? match[3] ?? match[4] ?? '');
}
/** Spectral passes over a schema with a ref that leads nowhere, and so its rule never reports. */
function brokenRefNotes(schema) {
    const refs = (0,source_value/* isObject */.Gv)(schema.value) && !isCode(schema.file.path) ? (0,plain/* unresolvedRefsIn */.N5)(schema.value) : [];
    return refs.map((ref) => `${placeInRuleset(schema)}: the ref ${(0,phrase/* quote */.hD)(ref)} is not followed, so that part of the schema checks nothing. Write it out in the ruleset.`);
}
function thenOf(node, context) {
    requireValid(node, THEN_SCHEMA);
    context.notes.push(...typoNotes(node, THEN_SCHEMA));
    context.notes.push(...brokenRefNotes((0,source_node/* child */.jf)((0,source_node/* child */.jf)(node, 'functionOptions'), 'schema')));
    const options = (0,source_value/* own */.ZV)(node.value, 'functionOptions');
    return { node, field: fieldOf((0,source_node/* child */.jf)(node, 'field'), context), options, callee: calleeOf(node, context) };
}
/** What a `then` does, as data. A function or a regular expression that a script gave counts by its source. */
function describeThen({ node, callee }) {
    const seen = new Set();
    const asData = (_, value) => {
        if (typeof value === 'function')
            return `${value.name} ${String(value)}`;
        if (typeof value === 'bigint' || (0,types_.isRegExp)(value))
            return String(value);
        if (!(0,source_value/* isContainer */.u_)(value) || !isCode(node.file.path))
            return value;
        return (0,collections/* addIfNew */.DY)(seen, value) ? value : 'as above';
    };
    const parts = ['field', 'function', 'functionOptions'].map((key) => (0,source_value/* own */.ZV)(node.value, key));
    return [JSON.parse(JSON.stringify(parts, asData)), callee.kind === 'file' ? callee.path : ''];
}
/** What a rule keeps of an earlier one with its name, unless it says otherwise. */
const INHERITED = ['message', 'description', 'documentationUrl', 'resolved'];
function infoOf(node, written, { ruleset, earlier }) {
    const id = String(node.key);
    const [message, description, link] = ['message', 'description', 'documentationUrl'].map((key) => (0,source_value/* strings */.P$)(written[key])[0]);
    const [page] = (0,source_value/* strings */.P$)((0,source_value/* own */.ZV)(ruleset.value, 'documentationUrl'));
    const level = written.severity === undefined ? earlier?.info.severity : levelIn((0,source_node/* child */.jf)(node, 'severity'));
    return {
        id,
        custom: true,
        severity: level === undefined || level === 'on' || level === 'off' ? 'warning' : level,
        summary: (description ?? (message?.includes('{{') ? undefined : message) ?? id).trim().replace(/\s+/g, ' '),
        link: link ?? (page && `${page}#${id}`),
    };
}
/** Undefined for a rule that is only for other formats, such as AsyncAPI. */
function ruleAt(node, context) {
    requireValid(node, RULE_SCHEMA);
    const { earlier } = context;
    const formats = formatsIn((0,source_node/* child */.jf)(node, 'formats')) ?? earlier?.formats ?? context.formats;
    const versions = formats?.versions ?? openapi_version/* VERSIONS */.S8;
    if (versions.length === 0)
        return undefined;
    const inherited = INHERITED.map((key) => [key, (0,source_value/* own */.ZV)(node.value, key) ?? earlier?.written[key]]);
    const written = { ...node.value, ...Object.fromEntries(inherited) };
    const resolved = written.resolved !== false;
    const then = oneOrMany((0,source_node/* child */.jf)(node, 'then')).map((one) => thenOf(one, context));
    const pathsFor = (version) => oneOrMany((0,source_node/* child */.jf)(node, 'given')).flatMap((given) => expandAlias(given, version, context).map((path) => ({ given, path })));
    const paths = versions.map((version) => [version, pathsFor(version)]);
    return {
        info: { ...infoOf(node, written, context), versions: formats?.versions },
        written,
        formats,
        message: (0,source_value/* strings */.P$)(written.message)[0],
        description: (0,source_value/* strings */.P$)(written.description)[0],
        resolved,
        given: new Map(paths.map(([version, list]) => [version, list.map(({ given, path }) => queryAt(given, path, context))])),
        then,
        definition: (0,source_value/* canonical */.$N)([
            paths.map(([version, list]) => [version, list.map(({ path }) => path)]),
            then.map(describeThen),
            resolved,
        ]),
    };
}

// EXTERNAL MODULE: ./src/config/policy.ts
var policy = __webpack_require__(99706);
// EXTERNAL MODULE: ./src/source/fs/globs.ts
var globs = __webpack_require__(77398);
;// CONCATENATED MODULE: ./src/ruleset/overrides.ts







const isExclusion = (pattern) => pattern.startsWith('!');
const pointerIn = (pattern) => (0,source_node/* fromPointer */.kU)((0,resolver/* percentDecode */.YZ)((0,resolver/* splitRef */.Mn)(pattern)[1]));
const depthOf = (pattern) => (pattern.includes('#') ? pointerIn(pattern).length : -1);
function scopeOf(written, folder) {
    const globOf = (pattern) => (0,resolver/* splitRef */.Mn)(pattern)[0].replace(/^(!?)(.*)$/, (_, not, rest) => not + external_node_path_.posix.join(folder, rest || '**'));
    const excluded = written.filter(isExclusion).map(globOf);
    const tests = written
        .filter((pattern) => !isExclusion(pattern))
        .map((pattern) => ({ matches: (0,globs/* globMatcher */.f)([globOf(pattern), ...excluded]), prefix: pointerIn(pattern) }));
    const holdsFor = (root) => tests.some(({ matches, prefix }) => prefix.length === 0 && matches(root));
    const isBelow = (node, prefix) => `${(0,source_node/* toPointer */.rb)((0,source_node/* pathOf */.XM)(node))}/`.startsWith(`${(0,source_node/* toPointer */.rb)(prefix)}/`);
    return {
        holdsFor,
        names: (0,policy/* limitNames */.c)(written),
        applies: ({ node, path, rootPath }) => holdsFor(rootPath) || tests.some(({ matches, prefix }) => matches(path) && isBelow(node, prefix)),
    };
}
/** An entry of the older `except`, as the override that it stands for. */
function exceptionAsOverride(entry) {
    const rules = Object.fromEntries((0,source_value/* strings */.P$)(entry.value).map((name) => [name, 'off']));
    return { ...entry, value: { files: [entry.key], rules } };
}
/** An override once for each depth that its patterns have. */
function splitByDepth(node) {
    requireValid(node, OVERRIDE_SCHEMA);
    const patterns = (0,source_value/* strings */.P$)((0,source_value/* own */.ZV)(node.value, 'files'));
    const depths = new Set(patterns.filter((pattern) => !isExclusion(pattern)).map(depthOf));
    return [...(depths.size > 0 ? depths : [-1])].map((depth) => {
        const ofDepth = patterns.filter((pattern) => isExclusion(pattern) || depthOf(pattern) === depth);
        return { node, depth, scope: scopeOf(ofDepth, external_node_path_.posix.dirname(node.file.path)) };
    });
}
/** The overrides of a ruleset, of which the last that applies wins: a pointer beats a file, and a longer one a shorter. */
function overridesOf(ruleset) {
    return [...(0,source_node/* children */.Y_)((0,source_node/* child */.jf)(ruleset, 'overrides')), ...(0,source_node/* children */.Y_)((0,source_node/* child */.jf)(ruleset, 'except')).map(exceptionAsOverride)]
        .flatMap(splitByDepth)
        .sort((a, b) => a.depth - b.depth);
}
function bothLimits(a, b) {
    if (!a || !b)
        return a ?? b;
    return {
        applies: (place) => a.applies(place) && b.applies(place),
        names: a.names.flatMap((first) => b.names.map((second) => `${first} ${second}`)),
    };
}

;// CONCATENATED MODULE: ./src/ruleset/levels.ts



/** Which rules a ruleset switches on, and how grave it makes them. A later adjustment wins. */
class Levels {
    constructor() {
        this.adjustments = [];
        this.owners = new Map();
        /** Spectral keeps a rule's severity apart from its switch, so the one outlasts a change of the other. */
        this.severities = new Map();
    }
    setSeverity(name, level, scope) {
        if (!scope)
            this.severities.set(name, level);
        this.adjust(name, level, scope);
    }
    /** A rule is defined, or defined anew. Without a severity of its own, it keeps the one that it had. */
    define(name, severity, isOn, scope) {
        if (!scope && severity)
            this.severities.set(name, severity);
        const kept = severity ? undefined : this.severityOf(name);
        this.adjust(name, isOn && severity !== 'off' ? (kept ?? 'on') : 'off', scope);
    }
    switch(name, isOn, scope) {
        this.adjust(name, isOn ? (this.severityOf(name) ?? 'on') : 'off', scope);
    }
    /** What `[ruleset, all]` does to a rule. One with the severity `off` stays silent. */
    switchOnWithSet(name, scope) {
        if (this.severities.get(name) !== 'off')
            this.switch(name, true, scope);
    }
    /** Switching a whole set off is a choice of style. A fault stays an error until it is switched off by name. */
    switchOffWithSet(name, scope) {
        const isStyle = (id) => this.owners.get(name) === 'team' || schema/* BUILT_IN_RULES */.Jb.find((rule) => rule.id === id)?.severity !== 'error';
        this.adjust(name, 'off', scope, isStyle);
    }
    severityOf(name) {
        const level = this.severities.get(name);
        return level === 'off' ? undefined : level;
    }
    adjust(name, level, scope, only) {
        const owner = this.owners.get(name);
        if (owner === 'foreign')
            return;
        const adjustments = owner !== 'team' && SPECTRAL_OAS.has(name) ? adjustmentsFor(name, level) : [{ id: name, level }];
        for (const { id, limit } of adjustments)
            if (only?.(id) ?? true)
                this.adjustments.push({ id, level, limit: bothLimits(scope, limit) });
    }
}

;// CONCATENATED MODULE: ./src/ruleset/load.ts













function declaredFunctions({ value, file }) {
    const folder = external_node_path_.posix.join(external_node_path_.posix.dirname(file.path), (0,source_value/* strings */.P$)((0,source_value/* own */.ZV)(value, 'functionsDir'))[0] ?? 'functions');
    return (0,source_value/* strings */.P$)((0,source_value/* own */.ZV)(value, 'functions')).flatMap((name) => [
        [name, external_node_path_.posix.join(folder, name)],
        [external_node_path_.posix.basename(name), external_node_path_.posix.join(folder, name)],
    ]);
}
/** A ruleset with all that it extends. A later definition wins. */
class Ruleset {
    constructor(reader, path) {
        this.reader = reader;
        this.rules = [];
        this.levels = new Levels();
        this.queries = new Map();
        this.aliases = new Map();
        const root = reader.open(reader.sources.files.require(path, 'ruleset'));
        const functions = new Map(declaredFunctions(root));
        this.read(root, { scope: undefined, trail: [root.file.path], functions });
        // As in Spectral, overrides are not inherited.
        for (const { node, scope, depth } of overridesOf(root)) {
            reader.notes.push(...typoNotes(node, OVERRIDE_SCHEMA));
            this.section(node, root, { scope, byPointer: depth >= 0, trail: [root.file.path], functions });
        }
    }
    /** Reads a ruleset, and returns the names of the rules that it defines or inherits. */
    read(root, outer) {
        requireValid(root, RULESET_SCHEMA);
        if (['extends', 'rules', 'overrides', 'except'].every((key) => (0,source_value/* own */.ZV)(root.value, key) === undefined))
            throw rulesetError(root, "a ruleset needs 'extends', 'rules' or 'overrides'");
        const functions = new Map([...outer.functions, ...declaredFunctions(root)]);
        return this.section(root, root, { ...outer, functions });
    }
    /** Reads a ruleset's own part, or one of its overrides. */
    section(holder, ruleset, outer) {
        const inherited = oneOrMany((0,source_node/* child */.jf)(holder, 'extends')).flatMap((entry) => this.extend(entry, outer));
        for (const alias of (0,source_node/* children */.Y_)((0,source_node/* child */.jf)(holder, 'aliases')))
            this.aliases.set(String(alias.key), alias);
        const names = (0,source_node/* children */.Y_)((0,source_node/* child */.jf)(holder, 'rules')).map((node) => {
            if (!(0,source_value/* isObject */.Gv)(node.value))
                return this.adjustByName(node, outer);
            const run = (0,source_value/* dig */.rO)(node.value, 'then', 'function');
            const oasRule = typeof run === 'function' ? oasRuleOf(run) : undefined;
            return oasRule === undefined ? this.define(node, holder, ruleset, outer) : this.adopt(oasRule, node, outer);
        });
        return [...inherited, ...names];
    }
    define(node, holder, ruleset, { scope, functions }) {
        const name = String(node.key);
        const { levels, aliases, queries } = this;
        const formats = formatsIn((0,source_node/* child */.jf)(holder, 'formats')) ?? formatsIn((0,source_node/* child */.jf)(ruleset, 'formats'));
        const earlier = this.rules.findLast((one) => one.rule.info.id === name && !one.scope)?.rule;
        const rule = ruleAt(node, { ruleset, aliases, formats, queries, functions, earlier, notes: this.reader.notes });
        if (rule && levels.owners.get(name) === 'spectral')
            levels.switch(name, false, scope);
        levels.owners.set(name, rule ? 'team' : 'foreign');
        if (!rule)
            return name;
        this.rules.push({ rule, scope });
        const severity = (0,source_node/* child */.jf)(node, 'severity');
        const isOn = (0,source_value/* own */.ZV)(node.value, 'recommended') !== false;
        levels.define(name, severity.value === undefined ? undefined : levelIn(severity), isOn, scope);
        return name;
    }
    /** A script has taken a rule from `oas`, and may have changed it. Its severity and its switch count. */
    adopt(name, node, { scope }) {
        const severity = (0,source_node/* child */.jf)(node, 'severity');
        const isOn = (0,source_value/* own */.ZV)(node.value, 'recommended') !== false;
        if (!this.levels.owners.has(name))
            this.levels.owners.set(name, 'spectral');
        if (isOn && severity.value !== undefined)
            this.levels.setSeverity(name, levelIn(severity), scope);
        else if (isOn || isRecommended(name))
            this.levels.switch(name, isOn, scope);
        return name;
    }
    adjustByName(node, { scope, byPointer }) {
        const known = [...this.levels.owners.keys(), ...SPECTRAL_OAS.keys(), ...schema/* BUILT_IN_RULES */.Jb.map(({ id }) => id)];
        const name = known.includes(String(node.key)) ? String(node.key) : currentName(String(node.key));
        if (known.includes(name)) {
            if (typeof node.value === 'boolean')
                this.levels.switch(name, node.value, scope);
            else
                this.levels.setSeverity(name, levelIn(node), scope);
        }
        else if (!/^(asyncapi|arazzo)/.test(name) && !(byPointer && levelIn(node) === 'off')) {
            const remedy = "define it with 'given' and 'then', or extend the ruleset that has it";
            throw rulesetError(node, `there is no rule ${(0,phrase/* quote */.hD)(name)} to adjust; ${(0,near_miss/* suggest */.ZA)(name, known, remedy)}`);
        }
        return name;
    }
    extend(entry, outer) {
        const [source, mode] = (0,source_value/* isList */.Lv)(entry.value)
            ? [(0,source_node/* child */.jf)(entry, 0), entry.value[1] ?? 'recommended']
            : [entry, 'recommended'];
        const isRuleset = typeof source.value === 'string' || (0,source_value/* isObject */.Gv)(source.value);
        if (!isRuleset || !['recommended', 'all', 'off'].includes((0,source_value/* asText */.e1)(mode)))
            throw rulesetError(entry, "each entry of 'extends' is a ruleset, or a pair of one and 'recommended', 'all' or 'off'");
        const names = this.readExtended(source, outer);
        for (const name of names) {
            if (mode === 'off')
                this.levels.switchOffWithSet(name, outer.scope);
            else if (mode === 'all')
                this.levels.switchOnWithSet(name, outer.scope);
        }
        return names;
    }
    readExtended(source, outer) {
        const { value } = source;
        if (value === 'spectral:asyncapi' || value === 'spectral:arazzo')
            return [];
        if (value === 'spectral:oas')
            return [...SPECTRAL_OAS.keys()].map((name) => this.inheritFromOas(name, outer));
        const file = typeof value === 'string' ? this.reader.locate(source, value) : undefined;
        if (outer.trail.includes(file?.path ?? value))
            throw rulesetError(source, `${(0,phrase/* quote */.hD)((file ?? source.file).path)} extends itself. Remove this entry`);
        return this.read(file ? this.reader.open(file) : source, {
            ...outer,
            trail: [...outer.trail, file?.path ?? value],
        });
    }
    inheritFromOas(name, { scope }) {
        if (!this.levels.owners.has(name))
            this.levels.owners.set(name, 'spectral');
        if (isRecommended(name))
            this.levels.switch(name, true, scope);
        return name;
    }
}

// EXTERNAL MODULE: ./src/config/settings.ts
var settings = __webpack_require__(54661);
// EXTERNAL MODULE: ./src/source/net/url.ts
var net_url = __webpack_require__(82508);
;// CONCATENATED MODULE: ./src/source/parse/loose-json.ts
const STRING = /"(?:\\.|[^"\\])*"/.source;
const COMMENT = new RegExp(`${STRING}|(//[^\\n]*|/\\*[^]*?\\*/)`, 'g');
const TRAILING_COMMA = new RegExp(`${STRING}|(,)(?=\\s*[\\]}])`, 'g');
/** JSON with blanks in place of its comments and trailing commas, so that all else keeps its line and its column. */
function asStrictJson(text) {
    const blank = (match, loose) => loose?.replace(/[^\r\n]/g, ' ') ?? match;
    return text.replace(COMMENT, blank).replace(TRAILING_COMMA, blank);
}

// EXTERNAL MODULE: ./src/source/vendor/folder.ts
var folder = __webpack_require__(89718);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(98995);
var external_node_module_default = /*#__PURE__*/__webpack_require__.n(external_node_module_);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/source/git/tree.ts
var git_tree = __webpack_require__(85780);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
// EXTERNAL MODULE: ./node_modules/sucrase/dist/index.js
var dist = __webpack_require__(62413);
// EXTERNAL MODULE: external "node:console"
var external_node_console_ = __webpack_require__(37540);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
;// CONCATENATED MODULE: ./src/ruleset/scripts/script-globals.ts




/**
 * Standard output is the report's, so what a script prints goes to standard error. It may print a pull request's text,
 * and GitHub's runner obeys a line that starts with `::` or holds `##[`.
 */
function scriptOutput() {
    return new external_node_stream_.Writable({
        write(chunk, _, done) {
            process.stderr.write(String(chunk).replace(/^(\s*):(?=:)|#(?=#\[)/gm, '$& '));
            done();
        },
    });
}
function refuseExit() {
    throw new errors/* GuardError */.U$("it calls 'process.exit', which would end the check without a verdict");
}
/** The `console` and the `process` that a ruleset's scripts see. */
const scriptGlobals = (0,collections/* lazy */.RZ)(() => {
    const output = scriptOutput();
    const replaced = new Map([
        ['stdout', output],
        ['stderr', output],
        ['exit', refuseExit],
    ]);
    return {
        console: Object.assign(new external_node_console_.Console(output), { Console: external_node_console_.Console }),
        process: new Proxy(process, { get: (real, key) => replaced.get(key) ?? Reflect.get(real, key) }),
    };
});

;// CONCATENATED MODULE: ./src/ruleset/scripts/compile-script.ts





/** What a script is given, in this order. The last stands for `import.meta`. */
const PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname', '__importMeta'];
/** Matches strings and comments too, so that nothing in them is taken for syntax. */
const MODULE_SYNTAX = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`[^`$\n]*`|(?<=^|\s)\/\/.*|\b(import\.meta)\b|\b(const|let|var)\s+(?:require|__dirname|__filename)(?=\s*=)/gm;
/** An ES module may make its own `require`. That one is put aside, so that every import goes the same way. */
function asCommonJs({ text, path }) {
    const adapted = text.replace(MODULE_SYNTAX, (whole, meta, declaration) => {
        if (meta)
            return '__importMeta';
        return declaration ? whole.replace(/\s+/, ' _own') : whole;
    });
    const transforms = path.endsWith('ts') ? ['typescript', 'imports'] : ['imports'];
    return (0,dist/* transform */.pd)(adapted, { transforms: [...transforms], disableESTransforms: true }).code;
}
/** CommonJS is tried first, since converting a large package takes long. */
function compileScript(file, filename) {
    const { console, process } = scriptGlobals();
    // A script may declare a `console` or a `process` of its own, so those are parameters of an outer function.
    const compile = (source) => {
        const inner = `return function (${PARAMETERS.join()}) {${source.replace(/^#!/, '//')}\n};`;
        return (0,external_node_vm_.compileFunction)(inner, ['console', 'process'], { filename })(console, process);
    };
    const importsLater = !(0,tree/* isInstalled */.j$)(file.path) && /\bimport\s*\(/.test(file.text);
    try {
        if (!importsLater)
            return compile(file.text);
    }
    catch {
        // It is an ES module, or has a syntax error that the next step names.
    }
    try {
        return compile(asCommonJs(file));
    }
    catch (error) {
        const remedy = /await/.test((0,errors/* messageOf */.bD)(error)) ? "'await' works only inside a function here" : 'Correct it';
        throw new errors/* GuardError */.U$(`${file.path} does not parse: ${(0,errors/* messageOf */.bD)(error)}. ${remedy}`);
    }
}

// EXTERNAL MODULE: ./node_modules/resolve.exports/dist/index.mjs
var resolve_exports_dist = __webpack_require__(29484);
;// CONCATENATED MODULE: ./src/ruleset/scripts/packages.ts




const ENDINGS = ['', '.js', '.mjs', '.cjs', '.json', '.ts'];
const MAX_LEVELS = 32;
const asFile = (stem) => ENDINGS.map((ending) => stem.replace(/\/$/, '') + ending);
const asFileOrIndex = (stem) => [...asFile(stem), ...asFile(`${stem}/index`)];
const packageNameOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';
/** Finds files as Node finds modules, but in a revision. */
class Finder {
    constructor(files, packagesFrom, 
    /** Gains every path that is tried, since adding or deleting a file there changes what is found. */
    tried) {
        this.files = files;
        this.packagesFrom = packagesFrom;
        this.tried = tried;
    }
    /** The first of these paths that is a file. */
    first(paths) {
        for (const path of paths.map((one) => (0,tree/* normalise */.j7)(this.files.tree.directory, one))) {
            this.tried?.add(path);
            const file = this.files.open(path);
            if (typeof file !== 'string')
                return file;
        }
        return undefined;
    }
    /** A file whose ending may be left out, or a folder. */
    module(stem) {
        const mains = () => (0,source_value/* strings */.P$)((0,source_value/* own */.ZV)(this.first([`${stem}/package.json`])?.value, 'main'));
        const inFolder = () => [...mains().map((main) => `${stem}/${main}`), stem].flatMap(asFileOrIndex);
        return this.first(asFile(stem)) ?? this.first(inFolder());
    }
    /** The package that a specifier means in a file. */
    installed(from, specifier) {
        const name = packageNameOf(specifier);
        const rest = specifier.slice(name.length);
        for (const outer of this.foldersAround(from)) {
            const folder = `${outer}/node_modules/${name}`;
            const manifest = this.first([`${folder}/package.json`]);
            if (manifest ?? this.module(folder + rest))
                return { folder, manifest: manifest?.value, subpath: `.${rest}` };
        }
        return undefined;
    }
    /** The file that a package gives for its subpath, by `exports` or else by its files. */
    entry({ folder, manifest, subpath }) {
        const exported = this.first(targetsIn(manifest, subpath).map((target) => `${folder}/${target}`));
        return exported ?? this.module(external_node_path_.posix.join(folder, subpath));
    }
    /** The file that a script imports. */
    imported(from, specifier) {
        if (/^[./]/.test(specifier))
            return this.module(specifier.startsWith('/') ? specifier : external_node_path_.posix.join(external_node_path_.posix.dirname(from.realPath), specifier));
        if (specifier.startsWith('#')) {
            const manifest = this.first(foldersAbove(from).map((folder) => `${folder}/package.json`));
            const [target] = targetsIn(manifest?.value, specifier);
            return manifest && target && !target.startsWith('#') ? this.imported(manifest, target) : undefined;
        }
        const installed = this.installed(from, specifier);
        return installed && this.entry(installed);
    }
    foldersAround(from) {
        const { packagesFrom } = this;
        return packagesFrom === undefined || from.realPath.startsWith(`${packagesFrom}/`)
            ? foldersAbove(from)
            : [packagesFrom];
    }
}
/** The folder of a file and those that hold it. A linked package finds its own packages from where it really is. */
function foldersAbove({ realPath }) {
    return Array.from({ length: MAX_LEVELS }, (_, level) => external_node_path_.posix.join(external_node_path_.posix.dirname(realPath), '../'.repeat(level), '.'));
}
/** What `exports` or `imports` give for `require`, and then for `import`. */
function targetsIn(manifest, subpath) {
    return [true, false].flatMap((require) => {
        try {
            return ((0,source_value/* isObject */.Gv)(manifest) && (0,resolve_exports_dist/* resolve */.hd)(manifest, subpath, { require })) || [];
        }
        catch {
            // The library throws where the package has no such entry.
            return [];
        }
    });
}

;// CONCATENATED MODULE: ./src/ruleset/scripts/modules.ts












const compiled = new WeakMap();
/** The error that Node gives too, since a script may catch it to go on without an optional package. */
const notFound = (message) => Object.assign(new errors/* GuardError */.U$(message), { code: 'MODULE_NOT_FOUND' });
/** One run of a ruleset's scripts. Every file that they import is read from the same revision, never by Node itself. */
class Modules {
    constructor(code, sources) {
        this.code = code;
        this.sources = sources;
        /** The paths of the files that have been run or imported. */
        this.paths = new Set();
        this.modules = new Map();
        this.supplied = suppliedPackages();
        this.finder = new Finder(code, sources.packagesFrom);
    }
    /** The default export of the script at a path, whose ending may be left out. */
    defaultExport(stem) {
        const file = this.finder.module(stem);
        if (!file)
            throw this.missingFile(/\.\w+$/.test(stem) ? stem : `${stem}.js`);
        const exported = this.load(file);
        return typeof exported === 'function' ? exported : ((0,source_value/* own */.ZV)(exported, 'default') ?? exported);
    }
    missingFile(path) {
        const remedy = this.code.tree instanceof git_tree/* GitTree */.x
            ? 'Code is loaded from the base revision: merge the file before it is used'
            : "Correct the name, or for a function set 'functionsDir'";
        return notFound(`there is no file ${(0,phrase/* quote */.hD)(path)}. ${remedy}`);
    }
    load(file) {
        const known = this.modules.get(file.realPath);
        if (known)
            return known.exports;
        this.paths.add(file.path);
        const filename = this.absolute(file);
        const module = { exports: {}, filename, id: filename };
        this.modules.set(file.realPath, module);
        if (file.path.endsWith('.json'))
            module.exports = JSON.parse(file.text);
        else if (file.path.endsWith('.node') && !(this.code.tree instanceof git_tree/* GitTree */.x))
            module.exports = external_node_module_default().createRequire(filename)(filename);
        else
            this.run(file, module);
        return module.exports;
    }
    run(file, module) {
        const { filename, exports } = module;
        const require = Object.assign((specifier) => this.import(file, specifier), {
            resolve: (specifier) => this.absolute(this.find(file, specifier)),
            cache: {},
        });
        const meta = { url: (0,external_node_url_.pathToFileURL)(filename).href, filename, dirname: (0,external_node_path_.dirname)(filename) };
        const script = (0,collections/* getOrInsert */.Po)(compiled, file, () => compileScript(file, filename));
        script.call(exports, exports, require, Object.assign(module, { require }), filename, meta.dirname, meta);
    }
    import(from, specifier) {
        if (external_node_module_default().isBuiltin(specifier))
            return ((0,source_value/* own */.ZV)(scriptGlobals(), specifier.replace('node:', '')) ?? external_node_module_default().createRequire(this.absolute(from))(specifier));
        const standIn = standInFor(specifier);
        if (standIn && !this.finder.imported(from, specifier))
            return standIn;
        return this.supplied(specifier) ?? this.load(this.find(from, specifier));
    }
    find(from, specifier) {
        const file = this.finder.imported(from, specifier);
        if (file)
            return file;
        if (/^[./]/.test(specifier))
            throw this.missingFile(this.code.resolve(from, specifier));
        const remedy = this.sources.howToInstall ?? 'Install it';
        const name = packageNameOf(specifier);
        const what = name === specifier ? 'the package' : `${(0,phrase/* quote */.hD)(specifier)} from the package`;
        const cause = this.finder.installed(from, specifier) ? 'which has no such file' : 'which is not installed';
        throw notFound(`${from.path} imports ${what} ${(0,phrase/* quote */.hD)(name)}, ${cause}. ${remedy}`);
    }
    absolute({ realPath }) {
        return (0,external_node_path_.resolve)(this.code.tree.directory, realPath);
    }
}

;// CONCATENATED MODULE: ./src/ruleset/reader.ts












const HOW_TO_ALLOW = "'allow-functions' (on the command line, --allow-functions)";
/** Where a package without a YAML or JSON entry point may keep its ruleset. */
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
/** A ruleset extends a URL that has no copy. */
class UnvendoredRuleset extends errors/* GuardError */.U$ {
    constructor(entry, url) {
        const words = `the URL ${(0,phrase/* quote */.hD)((0,net_url/* withoutSecrets */.cT)(url))} is not fetched. Keep a copy of it with 'oas-guard vendor', and commit that`;
        super(rulesetError(entry, words).message);
        this.url = url;
    }
}
/** Finds and opens the files of a ruleset: YAML and JSON as data, and scripts by running them. */
class Reader {
    constructor(sources) {
        this.sources = sources;
        /** Every path that the ruleset depends on, but for those that its scripts import. */
        this.paths = new Set();
        this.notes = [];
        this.finder = new Finder(sources.files, sources.packagesFrom, this.paths);
        this.modules = sources.code && new Modules(sources.code, sources);
    }
    open(file) {
        this.paths.add(file.path);
        return isCode(file.path) ? this.run(file) : this.parse(file);
    }
    /** The file that an entry of `extends` names. */
    locate(entry, source) {
        const base = this.sources.files.remotes.baseOf(entry.file);
        if (base !== undefined || /^[a-z][a-z\d+.-]*:\/\//i.test(source))
            return this.locateCopy(entry, source, base);
        const beside = this.finder.first([this.sources.files.resolve(entry.file, source)]);
        const file = beside ?? (/^[./]/.test(source) ? undefined : this.locatePackage(entry.file, source));
        if (file)
            return file;
        const remedy = this.sources.howToInstall ?? 'Correct the name, or install the package first';
        throw rulesetError(entry, `cannot extend ${(0,phrase/* quote */.hD)(source)}: it is no file in the repository, and no installed package that holds a ruleset. ${remedy}`);
    }
    /** Throws unless a package's code is among that which may run. The action reads data from places where code is not. */
    requireRunnable(file) {
        if (!(0,tree/* isInstalled */.j$)(file.path) || this.modules?.finder.first([file.path]))
            return;
        throw new errors/* GuardError */.U$(`${(0,phrase/* quote */.hD)(file.path)} is or needs code, and the checkout's 'node_modules' is never run. ${this.sources.howToInstall ?? 'Install it'}`);
    }
    /** A pull request writes the repository's ruleset, and must not have any installed module called with its own text. */
    requireOwnFunction(ruleset, path) {
        if ((0,folder/* isCopy */.sN)(ruleset.path))
            throw new errors/* GuardError */.U$('its ruleset comes from a URL, and code is never fetched. Switch the rule off');
        const { packagesFrom, files } = this.sources;
        const isPackaged = (one) => (0,tree/* normalise */.j7)(files.tree.directory, one).startsWith(`${packagesFrom}/`);
        if (packagesFrom !== undefined && isPackaged(path) && !isPackaged(ruleset.path))
            throw new errors/* GuardError */.U$("it is a file of 'packages-from'. Import it from a function of the repository");
    }
    /** In a copy, each entry is a URL, and none names a local file or a package. */
    locateCopy(entry, source, base) {
        const url = (0,net_url/* urlFrom */.sc)(source, base);
        const shown = (0,phrase/* quote */.hD)((0,net_url/* withoutSecrets */.cT)(url ?? source));
        if (url === undefined)
            throw rulesetError(entry, `cannot extend ${shown}: it is no http or https URL. Correct it`);
        const file = isCode(new URL(url).pathname) ? 'code' : this.sources.files.remotes.open(url, entry.file, this.paths);
        if (!file)
            throw new UnvendoredRuleset(entry, url);
        if (file !== 'code' && !isCode(file.path))
            return file;
        throw rulesetError(entry, `cannot extend ${shown}: code is never taken from a URL. Install it as a package`);
    }
    locatePackage(from, source) {
        const installed = this.finder.installed(from, source);
        if (!installed)
            return this.modules?.finder.imported(from, source);
        const { folder, manifest, subpath } = installed;
        const entry = this.finder.entry(installed);
        if (subpath !== '.' || (entry && (0,tree/* isDataFile */.vM)(entry.path)))
            return entry;
        const names = [...(0,source_value/* strings */.P$)((0,source_value/* own */.ZV)(manifest, 'main')).filter(tree/* isDataFile */.vM), ...USUAL_NAMES];
        return this.finder.first(names.map((name) => `${folder}/${name}`)) ?? entry;
    }
    /** Spectral reads on past a trailing comma, a comment in JSON and a repeated key. */
    parse(written) {
        const isLooseJson = written.value === undefined && written.path.endsWith('.json');
        const file = isLooseJson ? written.withText(asStrictJson(written.text)) : written;
        if (file.value === undefined)
            (0,settings/* requireWellFormed */.d9)(file);
        for (const { start, message, hint } of file.errors)
            this.notes.push(`${file.path}:${file.lineOf(start)}: ${message}; ${hint}.`);
        return (0,source_node/* rootOf */.I5)(file);
    }
    run(file) {
        if (!this.modules)
            throw new errors/* GuardError */.U$(`the ruleset ${(0,phrase/* quote */.hD)(file.path)} is code, which runs only with ${HOW_TO_ALLOW}`);
        this.requireRunnable(file);
        let value;
        try {
            value = this.modules.defaultExport(file.path);
        }
        catch (error) {
            throw new errors/* GuardError */.U$(`cannot load the ruleset ${(0,phrase/* quote */.hD)(file.path)}: ${(0,errors/* messageOf */.bD)(error)}`);
        }
        if (!(0,source_value/* isObject */.Gv)(value))
            throw new errors/* GuardError */.U$(`${file.path}: its default export must be a ruleset, which is an object`);
        return { value, file, parent: undefined, key: '' };
    }
}

;// CONCATENATED MODULE: ./src/ruleset/jsonpath/run-queries.ts



/** A query that reads `@path` must follow every path to a value, and refs can make those exponentially many. */
const MAX_PATH_VISITS = 2_000_000;
class TooManyPaths extends errors/* GuardError */.U$ {
}
/** Whether the cursor has come back, through refs, to a value that it is already inside. */
function isInCycle(cursor) {
    for (let at = cursor.parent; at; at = at.parent)
        if (at.node.value === cursor.node.value)
            return true;
    return false;
}
/** One walk of a document for any number of queries. It keeps its own stack, since refs can chain without bound. */
class QueryWalk {
    constructor(onMatch, eachPath) {
        this.onMatch = onMatch;
        this.eachPath = eachPath;
        /** The containers that are still to be searched, each with the steps to try on its children. */
        this.pending = [];
        /** For each value behind a ref, the steps that have been tried on its children. */
        this.entered = new Map();
        this.ascents = new WeakMap();
        this.pathVisits = 0;
    }
    run(root, queries) {
        const firstSteps = [];
        for (const query of queries)
            this.advance(query, query.first, root, firstSteps);
        if ((0,source_value/* isContainer */.u_)(root.node.value))
            this.pending.push([root, firstSteps]);
        for (let entry = this.pending.pop(); entry; entry = this.pending.pop()) {
            const [cursor, steps] = entry;
            const { value } = cursor.node;
            for (const key of (0,source_value/* isList */.Lv)(value) ? value.keys() : Object.keys(value))
                this.tryChild(cursor, key, steps);
            const forLength = (0,source_value/* isList */.Lv)(value) ? steps.filter(({ keys, deep }) => !deep && keys?.has('length')) : [];
            if (forLength.length > 0)
                this.tryChild(cursor, 'length', forLength);
        }
    }
    /** Tries each step on one child, and queues the child if a query goes on inside it. */
    tryChild(parent, key, steps) {
        const canEnter = (0,source_value/* isContainer */.u_)((0,source_value/* own */.ZV)(parent.node.value, key));
        // Most children match no step, so their cursor is made only when it is needed.
        let item;
        const next = [];
        for (const step of steps) {
            if (canEnter && step.deep && !next.includes(step))
                next.push(step);
            if (step.keys && !step.keys.has(String(key)))
                continue;
            item ??= parent.view.step(parent, key);
            const isSelected = step.to === 'self' ? (0,source_value/* isContainer */.u_)(item.node.value) : !step.test || step.test(item);
            if (isSelected)
                this.advance(step.query, step.next, item, next);
        }
        if (canEnter && next.length > 0)
            this.queue(item ?? parent.view.step(parent, key), next);
    }
    /** Goes on from a value that a query has reached. Adds to `forChildren` the steps to try on that value's children. */
    advance(query, step, cursor, forChildren) {
        if (!step)
            return this.onMatch(query, cursor);
        if (step.to === 'parent')
            return this.ascend(step, cursor);
        if ((step.to === 'child' || step.deep) && !forChildren.includes(step))
            forChildren.push(step);
        if (step.to === 'self' && (!step.test || step.test(cursor)))
            this.advance(query, step.next, cursor, forChildren);
    }
    /** Many children may lead up to one parent, and the query goes on from there once. */
    ascend(step, { parent }) {
        if (!parent)
            return;
        const taken = (0,collections/* getOrInsert */.Po)(this.ascents, parent, () => new Set());
        if (!(0,collections/* addIfNew */.DY)(taken, step))
            return;
        const steps = [];
        this.advance(step.query, step.next, parent, steps);
        if (steps.length > 0)
            this.pending.push([parent, steps]);
    }
    queue(cursor, steps) {
        const isBehindRef = cursor.node !== cursor.written;
        const untried = isBehindRef ? steps.filter((step) => this.isFirstVisit(cursor, step)) : steps;
        if (untried.length > 0 && (0,source_value/* isContainer */.u_)(cursor.node.value))
            this.pending.push([cursor, untried]);
    }
    isFirstVisit(cursor, step) {
        const { needs } = step.query;
        if (needs === 'path' || this.eachPath) {
            if (++this.pathVisits > MAX_PATH_VISITS)
                throw new TooManyPaths("a rule that uses '@path' has too many ways through the refs of this spec. Narrow its 'given', or set 'resolved: false'");
            return !isInCycle(cursor);
        }
        const { value } = needs === 'ref' ? cursor.written : cursor.node;
        const tried = (0,collections/* getOrInsert */.Po)(this.entered, value, () => new Set());
        return (0,collections/* addIfNew */.DY)(tried, step);
    }
}
/**
 * Runs all the queries in one walk. A value that many refs lead to is searched once for each step that reaches it or,
 * with `eachPath`, once for each path.
 */
function runQueries(root, queries, onMatch, { eachPath = false } = {}) {
    new QueryWalk(onMatch, eachPath).run(root, queries);
}

;// CONCATENATED MODULE: ./src/ruleset/functions/calls.ts





function callsFor(rule, then, cursor, isKey) {
    const { field } = then;
    const { view, node } = cursor;
    const call = (at, key = false, missing = []) => ({ rule, then, cursor: at, missing, isKey: key });
    if (field === undefined || isKey || !(0,source_value/* isContainer */.u_)(node.value))
        return [call(cursor, isKey)];
    if (field === '@key')
        return (0,source_node/* children */.Y_)(node).map(({ key }) => call(view.step(cursor, key), true));
    if ('first' in field) {
        const calls = [];
        runQueries(cursor, [field], (_, match) => calls.push(call(match, field.key)));
        return calls.length > 0 ? calls : [call(cursor, false, [''])];
    }
    // A key may itself hold a dot, as a media type does.
    const { cursor: at, rest } = view.descend(cursor, (0,source_value/* own */.ZV)(node.value, field.join('.')) === undefined ? field : [field.join('.')]);
    return [call(at, false, rest)];
}
/** Spectral gives the indexes of a list as text to `@key`, and as numbers to `~`. */
const calls_keyOf = ({ field }, { written: { key } }) => field === '@key' ? String(key) : key;
function targetOf({ then, cursor, missing, isKey }) {
    const fieldValue = missing.length > 0 ? undefined : cursor.node.value;
    const value = isKey ? calls_keyOf(then, cursor) : fieldValue;
    const name = missing.join('.') || String(cursor.node.key);
    return {
        value,
        cursor,
        name: name === '' ? 'the document' : (0,phrase/* quote */.hD)(name),
        plain: () => (typeof value === 'object' ? cursor.view.plain(cursor.node) : value),
    };
}
const callsScript = ({ then }) => then.some(({ callee }) => callee.kind !== 'core');
function collect(view, rules, repetition) {
    const byQuery = new Map();
    for (const rule of rules)
        for (const query of rule.given.get(view.spec.version) ?? [])
            (0,collections/* append */.BC)(byQuery, query, rule);
    const seen = new Map();
    const isFirstMatch = (query, match) => {
        const node = query.key || repetition === 'each ref' ? match.written : match.node;
        const byHolder = (0,collections/* getOrInsert */.Po)(seen, query, () => new Map());
        const keys = (0,collections/* getOrInsert */.Po)(byHolder, node.parent?.value ?? node.file, () => new Set());
        return (0,collections/* addIfNew */.DY)(keys, node.key);
    };
    const calls = [];
    const eachPath = repetition === 'each path';
    const onMatch = (query, match) => {
        if (!eachPath && !isFirstMatch(query, match))
            return;
        for (const rule of byQuery.get(query) ?? []) {
            for (const call of rule.then.flatMap((then) => callsFor(rule, then, match, query.key)))
                if (call.isKey || !view.isUnknown(call.cursor))
                    calls.push(call);
        }
    };
    runQueries(view.root, byQuery.keys(), onMatch, { eachPath });
    return calls;
}
/**
 * Every call that the rules ask for in one view. A JavaScript function may judge a value by the path that led to it,
 * so it is called for each, unless the refs make those too many.
 */
function collectCalls(view, rules) {
    if (!rules.some(callsScript))
        return collect(view, rules, 'once');
    try {
        return collect(view, rules, 'each path');
    }
    catch (error) {
        if (error instanceof TooManyPaths)
            return collect(view, rules, 'each ref');
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/ruleset/functions/results.ts




/** Several paths may lead a rule to one fault. */
function withoutRepeats(reporter) {
    const seen = new Map();
    const once = (mark) => (node, message, hint, details) => {
        const marks = (0,collections/* getOrInsert */.Po)(seen, node.parent?.value ?? node.file, () => new Set());
        const id = [node.key, message, hint].join('\0');
        if ((0,collections/* addIfNew */.DY)(marks, id))
            mark(node, message, hint, details);
    };
    return { atKey: once(reporter.atKey), atValue: once(reporter.atValue) };
}
/** An error without the list indexes in it: that of the item it is about, and those in a path that a script prints. */
const withoutIndexes = (error) => error.replace(/^'\d+'|(?<=[./,[])\d+(?=[./,\])\s'"]|$)/g, '');
/** Fills in `{{name}}`, and `#{{print("name")}}`, which for `property` is the start of a sentence. */
function fill(template, values) {
    return template.replace(/#?\{\{\s*(print\(["'])?(\w+)(?:["']\))?\s*\}\}/g, (whole, print, name) => {
        const value = values.get(name)?.() ?? whole;
        if (!print || name !== 'property')
            return value;
        return value === '' ? 'the document ' : `${(0,phrase/* quote */.hD)(value)} `;
    });
}
/** Reports a function's `error` in the words of the rule's message template. A script's error is a template too. */
function report(call, at, missing, given, reporter) {
    const { rule, then, isKey } = call;
    const node = isKey && at === call.cursor ? at.written : at.node;
    const value = isKey ? node.key : node.value;
    const absent = missing.filter((key) => key !== '');
    const values = new Map([
        ['description', () => rule.description ?? ''],
        ['path', () => `#${(0,source_node/* toPointer */.rb)((0,source_node/* pathOf */.XM)(node))}`],
        ['property', () => [...(node.parent ? [node.key] : []), ...absent].join('.')],
        ['value', () => (typeof value === 'string' ? (0,phrase/* clip */.$Q)(value, 200) : (0,phrase/* show */.WU)(value))],
    ]);
    const error = then.callee.kind === 'core' ? given : fill(given, values);
    values.set('error', () => error);
    const message = fill(rule.message ?? rule.description ?? '{{error}}', values).trim();
    const hint = message.includes(error.trim()) ? undefined : error;
    // A message may hold a list index or a whole object, which would make an old finding look new.
    const identity = `${(0,source_node/* pathOf */.XM)(then.node).at(-1)} ${absent.join('.')} ${withoutIndexes(error)}`;
    const mark = isKey || absent.length > 0 || (0,source_value/* isContainer */.u_)(node.value) ? reporter.atKey : reporter.atValue;
    mark(node, message, hint, { severity: rule.info.severity, identity });
}
/** A core function's result has a path from the value that it was called on. */
function reportCoreResult(call, { message, path = [] }, reporter) {
    const { cursor, rest } = call.cursor.view.descend(call.cursor, path);
    if (call.isKey || !cursor.view.isUnknown(cursor))
        report(call, cursor, [...call.missing, ...rest], message, reporter);
}
/** Spectral also takes a key in the form that it has in a pointer. */
const unescaped = (key) => typeof key === 'number' ? key : (0,source_value/* asText */.e1)(key).replaceAll('~1', '/').replaceAll('~0', '~');
/** A JavaScript function's result has a path from the root of the document, or none. */
function reportJsResult(call, result, reporter) {
    const message = (0,source_value/* asText */.e1)((0,source_value/* own */.ZV)(result, 'message') ?? '');
    const path = (0,source_value/* own */.ZV)(result, 'path');
    if (!(0,source_value/* isList */.Lv)(path))
        return report(call, call.cursor, call.missing, message, reporter);
    const { view, written } = call.cursor;
    const { cursor, rest } = view.descend(view.root, path.map(unescaped));
    const isCalledValue = cursor.written.parent?.value === written.parent?.value && cursor.written.key === written.key;
    report(call, isCalledValue ? call.cursor : cursor, rest, message, reporter);
}

;// CONCATENATED MODULE: ./src/ruleset/run.ts










function ruleFailed({ rule, then, cursor }, cause) {
    return rulesetError(then.node, `the rule ${(0,phrase/* quote */.hD)(rule.info.id)} failed at ${cursor.node.file.path}:${(0,source_node/* lineOf */.cA)(cursor.node)}: ${cause}. Correct the rule, or switch it off`);
}
function runCoreFunction(call, run) {
    try {
        return run(targetOf(call));
    }
    catch (error) {
        throw ruleFailed(call, (0,errors/* messageOf */.bD)(error).split('\n')[0] ?? '');
    }
}
async function runJsFunction(call, run) {
    const { rule, then, cursor, missing } = call;
    let results;
    try {
        results = await run(targetOf(call).plain(), then.options ?? null, contextFor(rule, cursor, missing));
    }
    catch (error) {
        throw ruleFailed(call, `its function threw ${(0,phrase/* quote */.hD)((0,errors/* messageOf */.bD)(error))}`);
    }
    if (results === undefined || results === null)
        return [];
    if (!(0,source_value/* isList */.Lv)(results))
        throw ruleFailed(call, 'its function must return a list of messages, or nothing');
    return results;
}
function viewFor(spec, rule) {
    if (!rule.resolved)
        return writtenView(spec);
    return callsScript(rule) ? scriptView(spec) : resolvedView(spec);
}
function isFor({ root }, { info, formats, then }) {
    try {
        return formats?.tests.some((test) => test(root.value)) ?? true;
    }
    catch (error) {
        const cause = `a format of the rule ${(0,phrase/* quote */.hD)(info.id)} threw ${(0,phrase/* quote */.hD)((0,errors/* messageOf */.bD)(error))}. Correct it`;
        throw rulesetError(then[0]?.node ?? root, cause);
    }
}
/** Runs a team's rules on a spec, in one walk for each view that they need. */
async function runRules(spec, rules, scriptOf, reporterFor) {
    const reporterOf = (0,collections/* memoize */.Bj)((rule) => withoutRepeats(reporterFor(rule.info)));
    const applying = rules.filter((rule) => isFor(spec, rule));
    for (const [view, group] of (0,collections/* groupBy */.$z)(applying, (rule) => viewFor(spec, rule))) {
        for (const call of collectCalls(view, group)) {
            const { rule, then } = call;
            if (then.callee.kind === 'core')
                for (const result of runCoreFunction(call, then.callee.apply))
                    reportCoreResult(call, result, reporterOf(rule));
            else
                for (const result of await runJsFunction(call, scriptOf(rule, then)))
                    reportJsResult(call, result, reporterOf(rule));
        }
    }
}

;// CONCATENATED MODULE: ./src/ruleset/team-rules.ts









/** Gives the JavaScript function that a `then` calls, and loads its file at the first time. */
function scriptsOf({ reader }) {
    const loaded = new Map();
    return ({ info }, { callee, node }) => {
        if (callee.kind !== 'file')
            return callee.apply;
        try {
            const exported = (0,collections/* getOrInsert */.Po)(loaded, callee.path, () => {
                reader.requireRunnable(node.file);
                reader.requireOwnFunction(node.file, callee.path);
                return reader.modules?.defaultExport(callee.path);
            });
            if (typeof exported !== 'function')
                throw new errors/* GuardError */.U$('its file has no function as its default export');
            return exported;
        }
        catch (error) {
            const name = (0,phrase/* quote */.hD)(external_node_path_.posix.basename(callee.path));
            throw rulesetError(node, `cannot load the function ${name} of the rule ${(0,phrase/* quote */.hD)(info.id)}: ${(0,errors/* messageOf */.bD)(error)}`);
        }
    };
}
/** The rules that hold for a root spec. An override's definition takes the place of the general one. */
function rulesFor({ rules }, rootPath) {
    const current = new Map();
    for (const { rule, scope } of rules)
        if (!scope || scope.holdsFor(rootPath) || !current.has(rule.info.id))
            current.set(rule.info.id, rule);
    return [...current.values()];
}
function infosOf({ rules }) {
    const generalLast = rules.toSorted((a, b) => Number(!a.scope) - Number(!b.scope));
    return [...new Map(generalLast.map(({ rule }) => [rule.info.id, rule.info])).values()];
}
function definitionsOf({ rules }) {
    return new Map([...(0,collections/* groupBy */.$z)(rules, ({ rule }) => rule.info.id)].map(([id, variants]) => [
        id,
        variants.map(({ rule, scope }) => `${scope?.names.join() ?? ''} ${rule.definition}`).join('\n'),
    ]));
}
/** Reads the ruleset at `path`. One that is or extends a script runs now, and functions in files when they are needed. */
function loadTeamRules(path, sources) {
    const read = () => new Ruleset(new Reader(sources), path);
    const ruleset = read();
    const { reader } = ruleset;
    const inFiles = ruleset.rules.flatMap(({ rule }) => rule.then.flatMap((then) => (then.callee.kind === 'file' ? [{ rule, then, file: `${then.callee.path}.js` }] : [])));
    const scripts = () => [...inFiles.map(({ file }) => file), ...(reader.modules?.paths ?? [])];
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
                const ids = (0,phrase/* series */.Ul)([...new Set(needed.map(({ rule }) => (0,phrase/* quote */.hD)(rule.info.id)))], 'and', Infinity);
                throw new errors/* GuardError */.U$(`${path}: JavaScript functions are code, and these rules need them: ${ids}. Allow them with ${HOW_TO_ALLOW}, or switch those rules off`);
            }
            const scriptOf = scriptsOf(ruleset);
            for (const { rule, then } of needed)
                scriptOf(rule, then);
        },
        reach(spec) {
            // Finding the refs makes the resolver read their files.
            refsOf(spec);
            return resolvedView(spec).resolver?.reached ?? [];
        },
        run(spec, isOn, reporterFor) {
            // A script may remember what it has seen, and the base must not be judged by what it saw of the head.
            const fresh = hasRun && reader.modules?.paths.size ? read() : ruleset;
            hasRun = true;
            const rules = rulesFor(fresh, spec.root.file.path).filter(({ info }) => isOn(info));
            return runRules(spec, rules, scriptsOf(fresh), reporterFor);
        },
    };
}


/***/ })

};
