export const id = 220;
export const ids = [220];
export const modules = {

/***/ 39220:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  notesOfChange: () => (/* binding */ notesOfChange),
  tryOverlays: () => (/* binding */ tryOverlays)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/phrase.ts
var phrase = __webpack_require__(65652);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/openapi/resolver.ts + 1 modules
var resolver = __webpack_require__(80155);
// EXTERNAL MODULE: ./src/openapi/spec.ts
var spec = __webpack_require__(30437);
// EXTERNAL MODULE: ./src/source/exact.ts
var exact = __webpack_require__(98674);
// EXTERNAL MODULE: ./src/source/node.ts
var source_node = __webpack_require__(76685);
// EXTERNAL MODULE: ./src/source/value.ts
var source_value = __webpack_require__(96680);
;// CONCATENATED MODULE: ./src/source/edit/editable.ts



const ORIGIN = Symbol('origin');
/** The origins of those members that have come from elsewhere, by key. */
const MOVED = Symbol('moved');
const isEditable = (value) => (0,source_value/* isObject */.Gv)(value);
/** The keys of an object in their order, or the indexes of a list. */
function keysIn(value) {
    if ((0,source_value/* isList */.Lv)(value))
        return value.map((_, index) => index);
    return (0,source_value/* isObject */.Gv)(value) ? (0,exact/* keysOf */.YD)(value) : [];
}
function copyOfList(list, copyInner, context) {
    const copy = list.slice();
    for (let index = 0; index < list.length; index++) {
        const inner = list[index];
        if ((0,source_value/* isContainer */.u_)(inner))
            copy[index] = copyInner(inner, index, context);
        else if (typeof inner === 'number')
            (0,exact/* copySpelling */.C$)(list, copy, index);
    }
    return copy;
}
function copyOfObject(object, copyInner, context) {
    const copy = {};
    const keys = Object.keys(object);
    if ((0,exact/* keyRank */.ab)(keys[0] ?? '') < Infinity) {
        (0,exact/* expectIndexKeys */.Kc)(copy);
        (0,exact/* copyKeyOrder */.Pz)(object, copy);
    }
    for (const key of keys) {
        const inner = object[key];
        (0,source_value/* put */.yJ)(copy, key, (0,source_value/* isContainer */.u_)(inner) ? copyInner(inner, key, context) : inner);
        if (typeof inner === 'number')
            (0,exact/* copySpelling */.C$)(object, copy, key);
    }
    return copy;
}
function copyOf(value, copyInner, context) {
    return (0,source_value/* isList */.Lv)(value) ? copyOfList(value, copyInner, context) : copyOfObject(value, copyInner, context);
}
function tracedCopy(node) {
    const copy = copyOf(node.value, tracedChild, node);
    copy[ORIGIN] = node;
    return copy;
}
const tracedChild = (value, key, parent) => tracedCopy({ value, file: parent.file, parent, key });
/** A copy of a source file's value. What YAML aliases share is copied for each, so that an edit reaches one alone. */
function editableCopy(node) {
    return { value: (0,source_value/* isContainer */.u_)(node.value) ? tracedCopy(node) : node.value, origin: node };
}
const asItIs = (inner) => inner;
/** A copy of an object or a list of a source file, whose members are still the source's own. */
function shallowCopy(node) {
    const copy = copyOf(node.value, asItIs, undefined);
    copy[ORIGIN] = node;
    return copy;
}
/** A further copy, with the same origins. */
function clone(value) {
    if (!(0,source_value/* isContainer */.u_)(value))
        return value;
    const copy = copyOf(value, clone, undefined);
    const { [ORIGIN]: origin, [MOVED]: moved } = value;
    copy[ORIGIN] = origin;
    if (moved)
        copy[MOVED] = new Map(moved);
    return copy;
}
const cloneMember = ({ value, origin }) => ({ value: clone(value), origin });
/** Whether a copy is still just as `editableCopy` made it of `source`. */
function isUntouched(copy, source) {
    if (!isContainer(copy) || copy === source)
        return Object.is(copy, source);
    const { [ORIGIN]: origin, [MOVED]: moved } = copy;
    if (moved || !origin || origin.value !== source)
        return false;
    const [keys, sourceKeys] = [Object.keys(copy), Object.keys(source)];
    return (keys.length === sourceKeys.length &&
        keys.every((key, at) => key === sourceKeys[at] && isUntouched(copy[key], source[key])));
}
/** The node that an object or a list was copied from. */
function originOf(value) {
    return (0,source_value/* isContainer */.u_)(value) ? value[ORIGIN] : undefined;
}
function memberAt(holder, key) {
    const value = (0,source_value/* own */.ZV)(holder, key);
    const { [ORIGIN]: origin, [MOVED]: moved } = holder;
    if (moved?.has(String(key)))
        return { value, origin: moved.get(String(key)) };
    const written = origin && (0,source_node/* child */.jf)(origin, key);
    return { value, origin: originOf(value) ?? (written?.value === undefined ? undefined : written) };
}
/** As `memberAt`, but a value that is still the source's own is given as a copy. */
function editableAt(holder, key) {
    const member = memberAt(holder, key);
    return member.origin && member.origin.value === member.value ? editableCopy(member.origin) : member;
}
/** Puts a copy in the place of a part that was left uncopied, and gives the value under the key. */
function makeEditable(holder, key) {
    const value = (0,source_value/* isContainer */.u_)(holder) ? editableAt(holder, key).value : undefined;
    if ((0,source_value/* isContainer */.u_)(value))
        (0,source_value/* put */.yJ)(holder, String(key), value);
    return value;
}
/** Whether a member of a copy was set since, if only to the same value. */
function wasSet(holder, key) {
    return holder[MOVED]?.has(String(key)) ?? false;
}
const membersOf = (holder) => keysIn(holder).map((key) => memberAt(holder, key));
/** A new value that stands for a member, such as the 3.1 form of a 3.0 keyword. */
const standingFor = ({ origin }, value) => ({ value, origin });
/** A value that has no source of its own. */
const fresh = (value) => ({ value, origin: originOf(value) });
/** Sets a member. A new key comes last. */
function setMember(holder, key, { value, origin }) {
    const keys = !(0,source_value/* isList */.Lv)(holder) && (0,exact/* keyRank */.ab)(String(key)) < Infinity ? (0,exact/* keysOf */.YD)(holder) : undefined;
    (0,source_value/* put */.yJ)(holder, key, value);
    if (keys)
        (0,exact/* setKeyOrder */.M)(holder, [...new Set([...keys, String(key)])]);
    const traced = holder;
    traced[MOVED] ??= new Map();
    traced[MOVED].set(String(key), origin);
    if (typeof value !== 'number')
        return;
    const spelling = origin?.value === value ? (0,exact/* spellingAt */.U8)(origin.parent?.value, origin.key) : undefined;
    (0,exact/* setSpelling */.zB)(holder, key, value, spelling ?? String(value));
}
function removeMember(holder, key) {
    const member = memberAt(holder, key);
    Reflect.deleteProperty(holder, key);
    holder[MOVED]?.delete(key);
    return member;
}
/** Moves a member to another object, if it is there. */
function moveMember(from, key, to, newKey = key) {
    if (own(from, key) !== undefined)
        setMember(to, newKey, removeMember(from, key));
}
function putInOrder(holder, keys) {
    for (const key of keys) {
        const value = holder[key];
        Reflect.deleteProperty(holder, key);
        (0,source_value/* put */.yJ)(holder, key, value);
    }
    if (keys.some((key) => (0,exact/* keyRank */.ab)(key) < Infinity))
        (0,exact/* setKeyOrder */.M)(holder, keys);
}
/** Sets a member just before the key `next`, or last if that is absent. */
function setBefore(holder, next, key, member) {
    if (Object.hasOwn(holder, key))
        return setMember(holder, key, member);
    const keys = (0,exact/* keysOf */.YD)(holder);
    setMember(holder, key, member);
    if (next !== undefined && keys.includes(next))
        putInOrder(holder, keys.toSpliced(keys.indexOf(next), 0, key));
}
/** Gives a member another key in the same position and, with `value`, another value. */
function renameMember(holder, key, newKey, value = (0,source_value/* own */.ZV)(holder, key)) {
    if ((0,source_value/* own */.ZV)(holder, key) === undefined)
        return;
    setBefore(holder, key, newKey, standingFor(memberAt(holder, key), value));
    if (newKey !== key)
        removeMember(holder, key);
}
/** A key that no document has, which holds a member's position while its real key is still taken. */
const placeholderFor = (key) => `\0${key}`;
/** Renames several keys at once, so that one may take the name that another gives up. */
function renameMembers(holder, renames) {
    const present = [...renames].filter(([key]) => Object.hasOwn(holder, key));
    for (const [key] of present)
        renameMember(holder, key, placeholderFor(key));
    for (const [key, newKey] of present)
        renameMember(holder, placeholderFor(key), newKey);
}
function setItems(list, members) {
    list.length = 0;
    members.forEach((member, index) => setMember(list, index, member));
    return list;
}
const listOf = (members) => setItems([], members);
function keepItems(list, keeps) {
    setItems(list, membersOf(list).filter(({ value }, index) => keeps(value, index)));
}
/** The object under a key, which is added if it is absent. */
function objectAt(holder, key) {
    if (!isEditable((0,source_value/* own */.ZV)(holder, key)))
        setMember(holder, key, fresh({}));
    return makeEditable(holder, key);
}
/** The place in a source file of what stands at a path, or of the nearest thing around it that has one. */
function originAlong(root, path) {
    let at = root;
    let origin = originOf(root);
    for (const key of path) {
        if (!isContainer(at) || own(at, key) === undefined)
            break;
        const member = memberAt(at, key);
        // A part that was left uncopied remembers nothing, but stands where it stood.
        const uncopied = origin?.value === at ? child(origin, key) : undefined;
        at = member.value;
        origin = uncopied ?? member.origin ?? origin;
    }
    return origin;
}

// EXTERNAL MODULE: ./src/source/parse/parsed.ts
var parsed = __webpack_require__(77640);
;// CONCATENATED MODULE: ./src/bundle/components.ts


/** The section that holds each kind of component, by its 3.x name, and the first version that has it. */
const SECTIONS = [
    ['Schema', 'schemas', '2.0'],
    ['Parameter', 'parameters', '2.0'],
    ['Response', 'responses', '2.0'],
    ['SecurityScheme', 'securitySchemes', '2.0'],
    ['RequestBody', 'requestBodies', '3.0'],
    ['Header', 'headers', '3.0'],
    ['Example', 'examples', '3.0'],
    ['Link', 'links', '3.0'],
    ['Callback', 'callbacks', '3.0'],
    ['PathItem', 'pathItems', '3.1'],
    ['MediaType', 'mediaTypes', '3.2'],
];
const SWAGGER_NAMES = new Map([
    ['schemas', 'definitions'],
    ['securitySchemes', 'securityDefinitions'],
]);
/** The keys of a document that hold path items. */
const ROUTE_SECTIONS = ['paths', 'x-ms-paths', 'webhooks'];
function sectionsOf(version) {
    return SECTIONS.filter(([, , since]) => since <= version).map(([, section]) => section);
}
function sectionFor(type, version) {
    return SECTIONS.find(([held, , since]) => held === type && since <= version)?.[1];
}
/** The key that Swagger 2.0 has for a section. */
const swaggerKeyOf = (section) => SWAGGER_NAMES.get(section) ?? section;
function sectionPath(section, version) {
    return version === '2.0' ? [swaggerKeyOf(section)] : ['components', section];
}
/** A section of a document, which is added if it is absent. */
function sectionIn(document, section, version) {
    return sectionPath(section, version).reduce(objectAt, document);
}
/** A name in the characters that OpenAPI 3 allows for a component. */
function legalName(name) {
    if (/^[\w.-]+$/.test(name))
        return name;
    const unaccented = name.normalize('NFKD').replace(/\p{M}/gu, '');
    return unaccented.replace(/^[^\w.-]+|[^\w.-]+$/g, '').replace(/[^\w.-]+/g, '_') || 'Unnamed';
}
/** The first of the names that is free, or else the last with a number. */
function freeName(names, isTaken) {
    const free = names.find((name) => !isTaken(name));
    let number = 2;
    while (free === undefined && isTaken(`${names.at(-1)}_${number}`))
        number++;
    return free ?? `${names.at(-1)}_${number}`;
}
/** A ref to a place in the same document. What a URI's fragment cannot hold is percent-encoded. */
function localRef(path) {
    return `#${(0,source_node/* toPointer */.rb)(path).replace(/[\s%#"<>[\]\\^`{|}]/g, encodeURIComponent)}`;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/openapi/grammar/index.ts + 4 modules
var grammar = __webpack_require__(70452);
;// CONCATENATED MODULE: ./src/bundle/placement.ts






/** Keys and file names that say nothing about what they hold. */
const VAGUE = /^(\d+|index|_index|schema|items|additionalProperties|not)$/;
/** A part's key or its file's name, if that will do. */
function plainNameOf({ parent, key, file }) {
    const word = parent ? String(key) : external_node_path_.posix.parse(file.path).name;
    return VAGUE.test(word) ? undefined : legalName(word);
}
/** Names for a part of a file, from the shortest to the one that says most about where it is from. */
function namesFor(node) {
    const { dir, name } = external_node_path_.posix.parse(node.file.path);
    const keys = (0,source_node/* pathOf */.XM)(node).map(String);
    const folders = dir.split('/').filter((folder) => !/^\.*$/.test(folder));
    const words = [...folders, name, ...(VAGUE.test(keys.at(-1) ?? '') ? keys.slice(-2) : keys.slice(-1))];
    if (keys.length === 0 && /^_?index$/.test(name) && words.length > 1)
        words.pop();
    const names = words.map((_, index) => legalName(words.slice(-index - 1).join('_')));
    return names.length > 1 && VAGUE.test(words.at(-1) ?? '') ? names.slice(1) : names;
}
/** A path item reads best at its path, and Swagger 2.0 has no ref to a security scheme. */
function sectionHolding(type, version) {
    return type === 'PathItem' || (type === 'SecurityScheme' && version === '2.0')
        ? undefined
        : sectionFor(type, version);
}
/** Values by a place in a file, however the node of that place was reached. */
class ByPlace {
    constructor() {
        this.byHolder = new Map();
    }
    get({ parent, file, key }) {
        return this.byHolder.get(parent?.value ?? file.realPath)?.get(String(key));
    }
    set({ parent, file, key }, value) {
        (0,collections/* getOrInsert */.Po)(this.byHolder, parent?.value ?? file.realPath, () => new Map()).set(String(key), value);
    }
}
/** Where each part of a spec's other files comes to stand in the one document. */
class Placement {
    constructor(spec) {
        this.spec = spec;
        this.components = [];
        this.paths = new ByPlace();
        /** The refs that the root's own components are. Their targets take their place, and so keep their names. */
        this.replaced = new Set();
        this.names = new Map();
        this.sections = new Map();
        this.paths.set(spec.root, []);
        for (const section of sectionsOf(spec.version))
            for (const [name, node] of spec.members(spec.section(section)))
                this.keepComponent(section, name, node);
        const targets = this.targets();
        const isTarget = new ByPlace();
        for (const node of targets.keys())
            isTarget.set(node, true);
        const isInTarget = ({ parent }) => !!parent && (isTarget.get(parent) ?? isInTarget(parent));
        for (const [node, section] of targets)
            if (!isInTarget(node) && !this.pathOf(node))
                this.addComponent(section, node);
    }
    /** Undefined for a part that is not in the document, or not yet. */
    pathOf(node) {
        const outer = () => node.parent && this.pathOf(node.parent)?.concat(node.key);
        return this.paths.get(node) ?? outer();
    }
    /** Notes where a part is written out, unless it has a place already. */
    settle(node, path) {
        if (!this.pathOf(node))
            this.paths.set(node, path);
    }
    /** Whether a ref gives way to its target, as it does where the grammar has no components for that. */
    isInlined(site) {
        return this.replaced.has(site.holder.value) || (site.kind === 'ref' && this.sectionOf(site) === undefined);
    }
    isInRoot({ file }) {
        return file.realPath === this.spec.root.file.realPath;
    }
    sectionOf({ expected }) {
        return expected && (0,collections/* getOrInsert */.Po)(this.sections, expected, () => sectionHolding((0,grammar/* typeIn */.ih)(expected), this.spec.version));
    }
    /** What the refs lead to, where that can be a component, with the section that the first ref to it calls for. */
    targets() {
        const targets = new Map();
        for (const site of this.spec.walked.refs) {
            const { kind, resolution } = site;
            if (kind === 'operation' || resolution.kind !== 'found' || targets.has(resolution.node))
                continue;
            const section = this.sectionOf(site);
            if (section !== undefined)
                targets.set(resolution.node, section);
        }
        return targets;
    }
    keepComponent(section, name, component) {
        const path = [...sectionPath(section, this.spec.version), name];
        this.namesIn(section).add(name);
        this.paths.set(component, path);
        for (let node = component; (0,source_value/* isObject */.Gv)(node.value) && Object.keys(node.value).length === 1;) {
            const target = this.spec.target(node);
            if (!target || this.isInRoot(target) || this.paths.get(target))
                return;
            this.replaced.add(node.value);
            this.paths.set(target, path);
            node = target;
        }
    }
    addComponent(section, node) {
        const taken = this.namesIn(section);
        const plain = plainNameOf(node);
        const names = plain !== undefined && !taken.has(plain) ? [plain] : namesFor(node);
        const name = freeName(names, (one) => taken.has(one));
        taken.add(name);
        this.paths.set(node, [...sectionPath(section, this.spec.version), name]);
        this.components.push({ section, name, wanted: names[0] ?? name, node });
    }
    namesIn(section) {
        return (0,collections/* getOrInsert */.Po)(this.names, section, () => new Set());
    }
}

;// CONCATENATED MODULE: ./src/bundle/pointing.ts








/** Many refs share the path of their target. */
const refTo = (0,collections/* memoize */.Bj)(localRef);
/** Whether a ref, as it is written, means the same in the one document. A mapping may hold a schema's name. */
function leadsTo(written, path, kind) {
    if (kind === 'mapping' && path.length === 3 && path[2] === written)
        return true;
    return written.startsWith('#') && (0,resolver/* percentDecode */.YZ)(written.slice(1)) === (0,source_node/* toPointer */.rb)(path);
}
function warning(site, predicate, hint) {
    return { rule: 'bundle', severity: 'warning', node: (0,spec/* refNode */.EI)(site), message: `${(0,phrase/* quote */.hD)(site.ref)} ${predicate}`, hint };
}
function keepDynamic(holder, site) {
    renameMember(holder, '$dynamicRef', '$dynamicRef', `#${(0,resolver/* splitRef */.Mn)(site.ref)[1]}`);
    const hint = "make sure that no other schema has a '$dynamicAnchor' of this name";
    return warning(site, 'now looks for its anchor in the whole document', hint);
}
/** Points a ref at the place that its target has in the document, if any. Gives a warning where its meaning changes. */
function pointAt(holder, site, path) {
    const { kind, ref } = site;
    if (!path) {
        const hint = 'keep that file beside the result, or refer to it by its URL';
        return warning(site, 'leads to an operation that is not part of this spec', hint);
    }
    if (kind === 'dynamic' && !(0,resolver/* splitRef */.Mn)(ref)[1].startsWith('/') && ref.includes('#'))
        return keepDynamic(holder, site);
    const key = site.key ?? String(site.holder.key);
    if (kind === 'security')
        renameMember(holder, key, String(path.at(-1)));
    else if (!leadsTo(String(holder[key]), path, kind))
        (0,source_value/* put */.yJ)(holder, key, refTo(path));
    return undefined;
}

// EXTERNAL MODULE: ./src/openapi/grammar/literal-keys.ts
var literal_keys = __webpack_require__(82230);
;// CONCATENATED MODULE: ./src/bundle/regions.ts

/** The region of a spec's value, which stands under `key` in the region `outer`. */
function regionOf({ walked }, value, key, outer) {
    if (outer !== 'grammar')
        return /^(x-)?examples?$/.test(key) ? 'literal' : outer;
    const isExtension = key.startsWith('x-');
    if (!isExtension && !literal_keys/* LITERAL_KEYS */.P.has(key) && key !== 'requestBody')
        return outer;
    // Such a key may also be a name, such as that of a property.
    if (walked.types.has(value) || walked.refByHolder.has(value))
        return outer;
    return isExtension && !/^x-examples?$/.test(key) ? 'extension' : 'literal';
}

// EXTERNAL MODULE: ./src/schema/discriminators/selections.ts
var selections = __webpack_require__(83366);
;// CONCATENATED MODULE: ./src/bundle/tags.ts



function namedSelections(spec) {
    return spec
        .all('Schema')
        .filter(({ value }) => value.discriminator !== undefined)
        .flatMap((holder) => [...(0,selections/* selectionsOf */.jy)(spec, holder).values()]
        .filter(({ by }) => by === 'name' || by === 'file')
        .map(({ tag, at }) => ({ holder, tag: String(tag), named: at })));
}
/** Keeps a value on the wire for a schema that has another name now. Swagger 2.0 has only an extension for that. */
function pinTag(holder, tag, schema, path) {
    const discriminator = makeEditable(holder, 'discriminator');
    if (isEditable(discriminator))
        setMember(objectAt(discriminator, 'mapping'), tag, fresh(localRef(path)));
    else if (isEditable(schema))
        setMember(schema, 'x-discriminator-value', fresh(tag));
}

;// CONCATENATED MODULE: ./src/bundle/urls.ts

/** The fields whose URL starts from their own file. Those of servers and OAuth flows start from where the API is served. */
const URL_FIELDS = {
    Example: 'externalValue',
    ExternalDocs: 'url',
    Info: 'termsOfService',
    Contact: 'url',
    License: 'url',
};
/** A placeholder for a whole address, or a host that lacks its scheme. */
const MEANT_AS_ABSOLUTE = /^(\$?\{|www\.)/i;
/** A URL that is written in `file`, as the spec's root file has to spell it. */
function rebased(url, file, { root, files }) {
    const [, path, rest = ''] = /^(?![a-z][a-z\d+.-]*:|\/)([^?#]+)(.*)$/is.exec(url) ?? [];
    const base = file === root.file ? undefined : files.remotes.baseOf(file);
    if (path !== undefined && base !== undefined && !MEANT_AS_ABSOLUTE.test(path) && URL.canParse(url, base))
        return new URL(url, base).href;
    const way = external_node_path_.posix.relative(files.absoluteFolderOf(root.file), files.absoluteFolderOf(file));
    if (path === undefined || way === '' || MEANT_AS_ABSOLUTE.test(path))
        return url;
    const joined = external_node_path_.posix.join(way.split('/').map(encodeURIComponent).join('/'), path);
    // A colon in the first segment would read as the end of a scheme.
    return (/^[^/]*:/.test(joined) ? './' : '') + joined + rest;
}

;// CONCATENATED MODULE: ./src/bundle/bundler.ts















const refIn = ({ value }) => value.$ref;
const namesFile = (ref) => (0,resolver/* splitRef */.Mn)(ref)[0] !== '';
function tooDeeplyNested({ file }) {
    return new errors/* GuardError */.U$(`${(0,phrase/* quote */.hD)(file.path)} would be written out deeper than the limit of ${parsed/* MAX_DEPTH */.lr} levels or refs. Refer to it more directly`);
}
function replace(holder, key, member) {
    if (member.value !== holder[key])
        setMember(holder, key, member);
}
const NO_SITES = [];
/** Whether an object needs a copy of its own even without a ref. An operation that is written out twice is two. */
function needsCopy(value, type) {
    if (type === 'Schema')
        return (value.discriminator ?? value.$id ?? value.$anchor) !== undefined;
    return typeof type === 'string' && (type === 'Operation' || URL_FIELDS[type] !== undefined);
}
class Bundler {
    constructor(spec, 
    /** A part in which nothing changes is not copied. */
    sharesParts) {
        this.spec = spec;
        this.sharesParts = sharesParts;
        this.notes = [];
        this.broken = new Set();
        /** What is done once every part has its place. */
        this.deferred = [];
        /** The parts that are being written out in place of a ref, with the path of that ref. */
        this.open = new Map();
        this.discriminators = new Map();
        /** Asked once every part has its place. Many refs share the node of their target. */
        this.placeOf = (0,collections/* memoize */.Bj)((target) => this.placement.pathOf(target));
        /** How many refs have been met, which tells whether there was one inside a schema. */
        this.refCount = 0;
        this.resolver = new resolver/* Resolver */.xR(spec.files, spec.version);
        this.placement = new Placement(spec);
        this.sites = (0,collections/* groupBy */.$z)(spec.walked.refs, ({ holder, key }) => (key === undefined ? holder.parent : holder)?.value);
    }
    run() {
        const { root, version } = this.spec;
        const document = this.copyOf(root, [], 'grammar').value;
        for (const { section, name, wanted, node } of this.placement.components) {
            const member = this.copyOf(node, [...sectionPath(section, version), name], 'grammar');
            setMember(sectionIn(document, section, version), name, member);
            if (name !== wanted)
                this.note('info', node, `this part is named ${(0,phrase/* quote */.hD)(name)}, since ${(0,phrase/* quote */.hD)(wanted)} is taken`);
        }
        for (const action of this.deferred)
            action();
        this.keepTags(document);
        return document;
    }
    note(severity, node, message, hint) {
        this.notes.push({ rule: 'bundle', severity, node, message, hint });
    }
    /** A copy of a part with what it refers to brought in, or what takes its place. */
    copyOf(node, path, region) {
        const member = (0,source_value/* isContainer */.u_)(node.value) ? this.visit(node, path, region, true) : undefined;
        return member ?? { value: node.value, origin: node };
    }
    /** As `copyOf`. Undefined for a part in which nothing changes, unless `mustCopy` is set. */
    visit(origin, path, region, mustCopy) {
        const sites = this.sites.get(origin.value) ?? NO_SITES;
        const type = this.spec.walked.types.get(origin.value);
        const isCopied = mustCopy || sites.length > 0 || needsCopy(origin.value, type);
        const refsBefore = this.refCount;
        const value = this.visitMembers(origin, isCopied ? shallowCopy(origin) : undefined, path, region);
        if (!value)
            return undefined;
        const member = { value, origin };
        const inlined = sites.find((site) => this.isInlined(site));
        if (inlined?.resolution.kind === 'found')
            return this.inline(member, inlined.resolution.node, path, 'grammar');
        if (!isEditable(value))
            return member;
        for (const site of sites)
            this.repoint(value, site);
        if (type === 'Schema')
            this.tidySchema(value, origin, refsBefore);
        const urlField = typeof type === 'string' ? URL_FIELDS[type] : undefined;
        if (urlField)
            this.rebase(value, (0,source_node/* child */.jf)(origin, urlField));
        return member;
    }
    /** Visits a part's members, and gives its copy with those that changed. Undefined if none did and no copy was `given`. */
    visitMembers(parent, given, path, outer) {
        let copy = given;
        for (const key of keysIn(parent.value)) {
            const value = parent.value[key];
            if (!(0,source_value/* isContainer */.u_)(value))
                continue;
            const node = { value, file: parent.file, parent, key };
            const region = regionOf(this.spec, value, String(key), outer);
            path.push(key);
            let member;
            if (this.isStrayRef(value)) {
                copy ??= shallowCopy(parent);
                member = this.keepStrayRef(copy, node, [...path], region);
            }
            else
                member = this.visit(node, path, region, !this.sharesParts);
            path.pop();
            if (!member)
                continue;
            copy ??= shallowCopy(parent);
            if (member.origin === node)
                (0,source_value/* put */.yJ)(copy, String(key), member.value);
            else
                setMember(copy, key, member);
        }
        return copy;
    }
    /** Whether a value holds a `$ref` that the spec does not know. */
    isStrayRef(value) {
        return (0,source_value/* isContainer */.u_)(value) && typeof value.$ref === 'string' && !this.sites.has(value);
    }
    /** Copies a `$ref` that the grammar does not expect. In an extension it is followed later. Anywhere else it is data. */
    keepStrayRef(holder, node, path, region) {
        const member = editableCopy(node);
        if (region === 'extension')
            this.deferred.push(() => replace(holder, node.key, this.followInExtension(member, path)));
        else if (/^[^#:]+\.(json|ya?ml)(#|$)/.test(refIn(member)))
            this.note('info', node, `${(0,phrase/* quote */.hD)(refIn(member))} stands in literal data, so it is no ref and was not followed`);
        return member;
    }
    /** Keeps a relative URL from another folder leading to the same place. */
    rebase(holder, node) {
        const [key, url] = [String(node.key), node.value];
        if (typeof url !== 'string')
            return;
        const moved = rebased(url, node.file, this.spec);
        if (moved === url)
            return;
        renameMember(holder, key, key, moved);
        this.note('info', node, `${(0,phrase/* quote */.hD)(url)} is now ${(0,phrase/* quote */.hD)(moved)}, which leads to the same place from the root file`);
    }
    isInlined(site) {
        const { resolution } = site;
        return resolution.kind === 'found' && this.placement.isInlined(site) && !this.placement.isInRoot(resolution.node);
    }
    /** The target of a ref, to stand in its place. A part that holds a ref to itself is written out once. */
    inline(ref, target, path, region) {
        const holder = ref.value;
        const outer = this.open.get(target.value);
        if (outer) {
            setMember(holder, '$ref', { ...memberAt(holder, '$ref'), value: localRef(outer) });
            return ref;
        }
        if (Math.max(path.length, this.open.size) >= parsed/* MAX_DEPTH */.lr)
            throw tooDeeplyNested(target);
        const place = [...path];
        this.placement.settle(target, place);
        this.open.set(target.value, place);
        const result = this.visitTarget(target, path, region);
        this.open.delete(target.value);
        for (const key of keysIn(holder).map(String))
            if (key !== '$ref')
                this.keepSibling(holder, key, result.value);
        return result;
    }
    visitTarget(target, path, region) {
        const isFurtherRef = region === 'extension' && this.isStrayRef(target.value);
        return isFurtherRef ? this.followInExtension(editableCopy(target), path) : this.copyOf(target, path, region);
    }
    /** The keys beside a ref count in a path item and in a map. Elsewhere they did not, and must not start to. */
    keepSibling(holder, key, target) {
        const member = editableAt(holder, key);
        const isIgnored = this.spec.walked.siblings.some(({ node }) => node.parent?.value === originOf(holder)?.value);
        if (isEditable(target) && (!isIgnored || /^(x-|summary$|description$)/.test(key)))
            setMember(target, key, member);
        else if (member.origin)
            this.note('info', member.origin, `${(0,phrase/* quote */.hD)(key)} did not count beside a '$ref', and was left out`, "to keep it, move it into the ref's target");
    }
    followInExtension(member, path) {
        const { origin } = member;
        const ref = refIn(member);
        if (!origin || (this.placement.isInRoot(origin) && !namesFile(ref)))
            return member;
        const resolution = this.resolver.resolve(origin, ref, true);
        if (resolution.kind !== 'found') {
            if (resolution.kind !== 'remote')
                this.note('warning', (0,source_node/* child */.jf)(origin, '$ref'), `${(0,phrase/* quote */.hD)(ref)} leads nowhere, and stays as it is in this extension`, 'correct it, if it is meant as a ref');
            return member;
        }
        const placed = this.placement.pathOf(resolution.node);
        const isComponent = this.placement.isInRoot(resolution.node) || this.spec.walked.types.has(resolution.node.value);
        if (!placed || !isComponent)
            return this.inline(member, resolution.node, path, 'extension');
        renameMember(member.value, '$ref', '$ref', localRef(placed));
        return member;
    }
    /** Has a ref pointed at its target once that has a place, or notes why it cannot be. */
    repoint(holder, site) {
        const { resolution, ref } = site;
        this.refCount++;
        if (resolution.kind === 'found')
            this.deferred.push(() => {
                const warning = pointAt(holder, site, this.placeOf(resolution.node));
                if (warning)
                    this.notes.push(warning);
            });
        else if (resolution.kind === 'remote')
            this.note('info', (0,spec/* refNode */.EI)(site), `${(0,phrase/* quote */.hD)(ref)} is not fetched, and stays a remote ref`, "to bring it in, run 'oas-guard vendor' first");
        else if (namesFile(ref) || !this.placement.isInRoot(site.holder))
            this.broken.add(site);
    }
    /** An `$id` would change the meaning of the pointers below it. The anchors of two files might clash. */
    tidySchema(schema, origin, refsBefore) {
        if (schema.discriminator !== undefined)
            (0,collections/* append */.BC)(this.discriminators, origin.value, schema);
        if (schema.$anchor !== undefined && !this.placement.isInRoot(origin))
            removeMember(schema, '$anchor');
        if (typeof schema.$id !== 'string' || this.refCount === refsBefore)
            return;
        removeMember(schema, '$id');
        this.note('info', (0,source_node/* child */.jf)(origin, '$id'), "'$id' was left out, since the refs below it are now pointers from the document's root");
    }
    keepTags(document) {
        for (const { holder, tag, named } of this.discriminators.size > 0 ? namedSelections(this.spec) : []) {
            const path = this.placement.pathOf(named);
            if (!path || path.at(-1) === tag)
                continue;
            for (const copy of this.discriminators.get(holder.value) ?? [])
                pinTag(copy, tag, path.reduce(makeEditable, document), path);
        }
    }
}
/** Whether a ref anywhere in the file, also in an extension, might name a file. */
const mayNameFiles = ({ root, walked }) => walked.refs.some(({ ref }) => namesFile(ref) && !/^\w+:/.test(ref)) ||
    /\$ref["']?\s*:\s*(?!["']?(#|https?:)|[\s{])/.test(root.file.text);
/**
 * One document from all the files of a spec. A spec in one file is only copied. With `sharesParts` the document shares
 * its parts without refs with the spec, and so is only to be read.
 */
function bundleDocument(spec, sharesParts = false) {
    if (spec.resolver.parsed.size === 1 && !mayNameFiles(spec))
        return {
            document: editableCopy(spec.root).value,
            notes: [],
            placeOf: source_node/* pathOf */.XM,
            broken: [],
            reached: new Set(),
        };
    const bundler = new Bundler(spec, sharesParts);
    const document = bundler.run();
    const { notes, placeOf, broken, resolver } = bundler;
    return { document, notes, placeOf, broken: [...broken], reached: resolver.reached };
}

// EXTERNAL MODULE: ./src/checks/overlays.ts
var overlays = __webpack_require__(52532);
// EXTERNAL MODULE: ./node_modules/json-p3/dist/json-p3.cjs.js
var json_p3_cjs = __webpack_require__(50393);
// EXTERNAL MODULE: ./src/base/near-miss.ts
var near_miss = __webpack_require__(8088);
// EXTERNAL MODULE: ./src/base/pattern.ts + 4 modules
var base_pattern = __webpack_require__(33811);
;// CONCATENATED MODULE: ./src/overlay/targets.ts






/** RFC 9535's `match` or `search`, in a bounded number of steps. A dot there stops only at a line end. */
function patternFunction(isWhole) {
    const { ValueType, LogicalType } = json_p3_cjs/* jsonpath */.YF.FunctionExpressionType;
    return {
        argTypes: [ValueType, ValueType],
        returnType: LogicalType,
        call(text, pattern) {
            if (typeof text !== 'string' || typeof pattern !== 'string')
                return false;
            const source = pattern.replace(/\\[^]|\[(?:\\[^]|[^\]\\])*\]|\./g, (part) => (part === '.' ? '[^\\n\\r]' : part));
            const regex = (0,base_pattern/* tryRegExp */.Rz)(isWhole ? `^(?:${source})$` : source, 'u');
            return regex !== undefined && (0,base_pattern/* requireMatchVerdict */.Y8)(regex, text);
        },
    };
}
class Environment extends json_p3_cjs/* JSONPathEnvironment */.Dd {
    /** In the order in which they are written. */
    entries(object) {
        return (0,exact/* keysOf */.YD)(object).map((key) => [key, object[key]]);
    }
}
const environment = (0,collections/* lazy */.RZ)(() => {
    // The library's own limit is 50 levels, which real specs pass.
    const made = new Environment({ maxRecursionDepth: 2 * parsed/* MAX_DEPTH */.lr });
    made.functionRegister.set('match', patternFunction(true)).set('search', patternFunction(false));
    return made;
});
/** A path with brackets for each name after a dot that RFC 9535 does not allow there, such as `x-internal` or `200`. */
function withBrackets(path) {
    return path.replace(/'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|(?<![^\w$@*\])}\u0080-\uffff.-]|[\s(=<>,?&|]-?\d+)(\.\.?)([\w$/{\u0080-\uffff][\w$/{}+\u0080-\uffff-]*)/g, (whole, dots, name) => name === undefined || /^[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*$/.test(name)
        ? whole
        : `${dots === '..' ? dots : ''}['${name}']`);
}
/** The compiled path, or why it is none. */
function compileTarget(path) {
    try {
        return environment().compile(path);
    }
    catch (error) {
        return (0,errors/* messageOf */.bD)(error);
    }
}
/** The places that a path selects, each once. */
function targets_select(target, document) {
    const paths = target.query(document).locations();
    return [...new Map(paths.map((path) => [JSON.stringify(path), path])).values()];
}
/** The values that a valid path selects. */
function valuesAt(path, document) {
    return environment()
        .query(path, document)
        .values();
}

;// CONCATENATED MODULE: ./src/overlay/nearest.ts




const STRING = /'([^'\\]*)'/g;
const literal = (text) => `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
const textOf = (segment) => segment.toString({ form: 'pretty' }).replace(/"([^"'\\]*)"/g, "'$1'");
const keysAmong = (values) => values.filter(source_value/* isObject */.Gv).flatMap((value) => Object.keys(value));
/** A segment with its name corrected to a key that exists after the path `head`. */
function withNearName(head, segment, name, document) {
    const isDeep = textOf(segment).startsWith('..');
    const holders = [...valuesAt(head, document), ...(isDeep ? valuesAt(`${head}..*`, document) : [])];
    const meant = (0,near_miss/* nearMiss */.bi)(name, keysAmong(holders))?.name;
    if (meant === undefined)
        return [];
    return [/^[A-Za-z_]\w*$/.test(meant) ? `${isDeep ? '..' : '.'}${meant}` : `${isDeep ? '..' : ''}[${literal(meant)}]`];
}
/** A filter, once for each of its strings that is close to a key or a string below the path `head`. */
function withNearString(head, segment, document) {
    const text = textOf(segment);
    const values = valuesAt(`${head}..*`, document);
    const known = new Set([...keysAmong(values), ...values.filter((value) => typeof value === 'string')]);
    return [...text.matchAll(STRING)].flatMap(([whole, typed = '']) => {
        const meant = (0,near_miss/* nearMiss */.bi)(typed, known)?.name;
        return meant === undefined ? [] : [text.replace(whole, () => literal(meant))];
    });
}
function correctionsOf(head, segment, document) {
    const [selector] = segment?.selectors ?? [];
    if (!segment)
        return [];
    if (selector instanceof json_p3_cjs/* jsonpath */.YF.selectors.NameSelector)
        return withNearName(head, segment, selector.name, document);
    return selector instanceof json_p3_cjs/* jsonpath */.YF.selectors.FilterSelector ? withNearString(head, segment, document) : [];
}
/** Whether a path selects anything. One that was put together here may be no valid path. */
function selects(path, document) {
    try {
        return valuesAt(path, document).length > 0;
    }
    catch {
        return false;
    }
}
/** For a path that selects nothing, the nearest one that selects something: with a name corrected, or else cut short. */
function nearestPath({ segments }, document) {
    const texts = segments.map(textOf);
    const upTo = (length) => `$${texts.slice(0, length).join('')}`;
    let found = texts.length - 1;
    while (found > 0 && !selects(upTo(found), document))
        found--;
    const [head, rest] = [upTo(found), texts.slice(found + 1).join('')];
    const corrected = correctionsOf(head, segments[found], document)
        .flatMap((segment) => [head + segment + rest, head + segment])
        .find((path) => selects(path, document));
    return { path: corrected ?? head, isCorrected: corrected !== undefined };
}

;// CONCATENATED MODULE: ./src/overlay/read.ts






const VALID_OVERLAY = 'valid-overlay';
const ROOT = { overlay: '!any', info: '!object', extends: 'string', actions: '!array' };
const INFO = { title: '!string', version: '!string', description: '+string' };
const ACTION = { target: '!string', description: 'string', update: 'any', copy: '+string', remove: 'boolean' };
const TYPE_WORDS = { object: 'an object', array: 'a list', string: 'a string', boolean: 'true or false' };
class OverlayReader {
    constructor(root) {
        this.root = root;
        this.notes = [];
        this.version = /^1\.0\b/.test(String((0,source_node/* child */.jf)(root, 'overlay').value)) ? '1.0' : '1.1';
    }
    read() {
        const { root } = this;
        for (const { message, hint, ...range } of root.file.errors)
            this.notes.push({ rule: VALID_OVERLAY, severity: 'error', node: root, range, message, hint });
        if (!this.checkObject(root, ROOT, 'an overlay'))
            return [];
        const [version, info, list] = ['overlay', 'info', 'actions'].map((key) => (0,source_node/* child */.jf)(root, key));
        if (version.value !== undefined && !((0,source_node/* holdsString */.sd)(version) && /^1\.[01]\.\d+$/.test(version.value)))
            this.fault(version, `'overlay' must be a version of 1.0 or 1.1; found ${(0,source_node/* describeValue */.bp)(version)}`, 'write 1.0.0 or 1.1.0');
        if ((0,source_node/* holdsObject */.uz)(info))
            this.checkObject(info, INFO, "'info'");
        if ((0,source_value/* isList */.Lv)(list.value) && list.value.length === 0)
            this.fault(list, "'actions' is empty", 'add an action');
        const actions = (0,source_value/* isList */.Lv)(list.value) ? (0,source_node/* children */.Y_)(list) : [];
        for (const [repeat] of (0,collections/* repeats */.D_)(actions, source_node/* canonicalOf */.qe))
            this.fault(repeat, 'this action repeats an earlier one', 'remove it');
        return actions.flatMap((node) => this.readAction(node) ?? []);
    }
    fault(node, message, hint, severity = 'error') {
        this.notes.push({ rule: VALID_OVERLAY, severity, node, message, hint });
    }
    checkObject(node, fields, label) {
        if (!(0,source_node/* holdsObject */.uz)(node)) {
            this.fault(node, `${label} must be an object; found ${(0,phrase/* describe */.q0)(node.value)}`, `give it the keys ${Object.keys(fields).join(', ')}`);
            return false;
        }
        for (const [key, rule] of Object.entries(fields))
            if (rule.startsWith('!') && node.value[key] === undefined)
                this.fault(node, `${label} lacks ${(0,phrase/* quote */.hD)(key)}`, 'add it');
        for (const field of (0,source_node/* children */.Y_)(node))
            if (!String(field.key).startsWith('x-'))
                this.checkField(field, fields, label);
        return true;
    }
    checkField(field, fields, label) {
        const key = String(field.key);
        const rule = Object.hasOwn(fields, key) ? fields[key] : undefined;
        const type = rule?.replace(/^[!+]/, '') ?? '';
        if (rule === undefined)
            this.fault(field, `${label} has no field ${(0,phrase/* quote */.hD)(key)}`, (0,near_miss/* suggest */.ZA)(key, Object.keys(fields), "remove it, or start its name with 'x-'"));
        else if (rule.startsWith('+') && this.version === '1.0')
            this.fault(field, `${(0,phrase/* quote */.hD)(key)} is new in Overlay 1.1`, "set 'overlay' to 1.1.0");
        else if (type !== 'any' && (0,source_value/* jsonType */.Br)(field.value) !== type) {
            const hint = type === 'string' && typeof field.value !== 'object' ? 'put quotes around it' : 'correct it';
            this.fault(field, `${(0,phrase/* quote */.hD)(key)} must be ${TYPE_WORDS[type]}; found ${(0,source_node/* describeValue */.bp)(field)}`, hint);
        }
    }
    readAction(node) {
        if (!this.checkObject(node, ACTION, 'an action'))
            return undefined;
        const [target, copy] = [this.readPath((0,source_node/* child */.jf)(node, 'target')), this.readPath((0,source_node/* child */.jf)(node, 'copy'))];
        const update = (0,source_node/* child */.jf)(node, 'update');
        const remove = (0,source_node/* child */.jf)(node, 'remove').value === true;
        if (copy && update.value !== undefined && !remove)
            this.fault(copy.node, "'copy' and 'update' cancel each other, so this action does nothing", 'make two actions of it', 'warning');
        return target && { node, target, copy, update: update.value === undefined ? undefined : update, remove };
    }
    /** Overlay 1.0 did not say which JSONPath it meant, and names with a dash after a dot are widespread there. */
    readPath(node) {
        if (!(0,source_node/* holdsString */.sd)(node))
            return undefined;
        const bracketed = withBrackets(node.value);
        const [strict, lenient] = [compileTarget(node.value), compileTarget(bracketed)];
        if (bracketed === node.value || typeof lenient === 'string') {
            if (typeof strict !== 'string')
                return { node, target: strict };
            const hint = node.value.startsWith('$') ? 'correct it by RFC 9535' : "start it with '$.'";
            return void this.fault(node, `${(0,phrase/* quote */.hD)(node.value)} is not a JSONPath: ${strict}`, hint);
        }
        const message = `${(0,phrase/* quote */.hD)(node.value)} has a name after a dot that RFC 9535 allows only in brackets`;
        this.fault(node, message, `write ${bracketed}`, this.version === '1.0' ? 'info' : 'error');
        return { node, target: lenient };
    }
}
/** Reads an overlay whose file parses. */
function readOverlay(file) {
    const reader = new OverlayReader((0,source_node/* rootOf */.I5)(file));
    const actions = reader.read();
    return { file, version: reader.version, actions, notes: reader.notes };
}
const isValid = ({ notes }) => notes.every(({ severity }) => severity !== 'error');

;// CONCATENATED MODULE: ./src/overlay/apply.ts









const OVERLAY_TARGET = 'overlay-target';
const kindOf = (value) => ((0,source_value/* isContainer */.u_)(value) ? (0,phrase/* describe */.q0)(value) : 'a primitive');
const placeWords = (path) => (path.length === 0 ? 'the root' : (0,phrase/* quote */.hD)((0,source_node/* toPointer */.rb)(path)));
class Application {
    constructor(document, version) {
        this.document = document;
        this.version = version;
        this.notes = [];
        this.unmatched = [];
        this.removals = new Map();
    }
    apply(action) {
        const slots = this.slotsOf(action.target);
        if (slots.length === 0)
            return;
        if (action.remove)
            return this.remove(slots, action);
        const source = this.sourceOf(action);
        const kinds = new Set(slots.map(({ value }) => kindOf(value)));
        if (!source)
            return;
        if (kinds.size > 1 && this.version === '1.1')
            return this.fail(action.target.node, `the target selects ${[...kinds].join(' and ')}, and must select one kind`, 'narrow it with a filter');
        for (const slot of slots)
            this.update(slot, source, action);
    }
    fail(node, message, hint) {
        this.notes.push({ rule: VALID_OVERLAY, severity: 'error', node, message, hint });
    }
    slotsOf({ node, target }) {
        let paths;
        try {
            paths = targets_select(target, this.document);
        }
        catch (error) {
            if (!(error instanceof errors/* GuardError */.U$))
                throw error;
            this.fail(node, `${(0,phrase/* quote */.hD)(node.value)} cannot be applied`, error.message);
            return [];
        }
        if (paths.length === 0)
            this.noteUnmatched({ node, target });
        return paths.map((path) => {
            const holder = path.length === 0 ? undefined : path.slice(0, -1).reduce(source_value/* own */.ZV, this.document);
            const key = path.at(-1) ?? '';
            return { holder, key, path, value: holder ? (0,source_value/* own */.ZV)(holder, key) : this.document };
        });
    }
    noteUnmatched({ node, target }) {
        const { path, isCorrected } = nearestPath(target, this.document);
        const hint = isCorrected
            ? `did you mean ${path}?`
            : `the nearest path that exists is ${path}. Correct the rest, or remove the action`;
        this.unmatched.push(node);
        this.notes.push({
            rule: OVERLAY_TARGET,
            severity: 'warning',
            node,
            message: `"${node.value}" matches nothing`,
            hint,
        });
    }
    /** The items of one list go at once, so that no removal shifts the next. */
    remove(slots, action) {
        for (const { value } of slots)
            if ((0,source_value/* isContainer */.u_)(value))
                this.removals.set(value, action);
        for (const [holder, group] of (0,collections/* groupBy */.$z)(slots, (slot) => slot.holder)) {
            const keys = new Set(group.map(({ key }) => key));
            if (Array.isArray(holder))
                keepItems(holder, (_, index) => !keys.has(index));
            else if (isEditable(holder))
                for (const key of keys)
                    removeMember(holder, String(key));
            else
                this.fail(action.target.node, 'the whole document cannot be removed', 'select a part of it');
        }
    }
    /** What an action merges in. A copy is taken first, since a target may lie inside its source. */
    sourceOf({ update, copy }) {
        if (!copy)
            return update && editableCopy(update);
        const [slot, ...others] = update ? [] : this.slotsOf(copy);
        if (others.length > 0)
            this.fail(copy.node, `'copy' selects ${(0,phrase/* count */.U9)(others.length + 1, 'node')}, and must select one`, 'narrow it');
        if (!slot || others.length > 0)
            return undefined;
        return cloneMember(slot.holder ? memberAt(slot.holder, slot.key) : { value: slot.value, origin: undefined });
    }
    update(slot, source, action) {
        const { value } = slot;
        // The specification's own example has `components:` with nothing after it.
        if (source.value === null && isEditable(value))
            return;
        if (Array.isArray(value) && !(0,source_value/* isList */.Lv)(source.value))
            setMember(value, value.length, cloneMember(source));
        else if (isEditable(value) && !isEditable(source.value))
            this.refuseKind(slot, source, action);
        else
            this.merge(slot, source, action);
    }
    merge({ holder, key, value, path }, source, action) {
        if (Array.isArray(value) && (0,source_value/* isList */.Lv)(source.value)) {
            for (const item of membersOf(source.value))
                setMember(value, value.length, cloneMember(item));
        }
        else if (isEditable(value) && isEditable(source.value)) {
            for (const name of keysIn(source.value)) {
                const inner = { holder: value, key: name, value: (0,source_value/* own */.ZV)(value, name), path: [...path, name] };
                this.merge(inner, memberAt(source.value, name), action);
            }
        }
        else if (holder && this.replaces(value, source.value))
            setMember(holder, key, cloneMember(source));
        else if (source.value !== null)
            this.refuseKind({ holder, key, value, path }, source, action);
    }
    refuseKind({ value, path }, source, action) {
        this.fail((source.origin?.file === action.node.file && source.origin) || action.node, `${kindOf(source.value)} cannot be merged into ${placeWords(path)}, which is ${kindOf(value)}`, 'give it a value of the same kind, or remove that part in an earlier action');
    }
    /** Overlay 1.1 lets only a primitive replace a primitive. 1.0 does not say, and its tools replace any property. */
    replaces(value, source) {
        if (value === undefined || (!(0,source_value/* isContainer */.u_)(value) && !(0,source_value/* isContainer */.u_)(source)))
            return true;
        return this.version === '1.0' && source !== null;
    }
}
/** Applies the actions of a valid overlay in their order. With an error among the notes, the document is of no use. */
function applyActions(document, { actions, version }) {
    const application = new Application(document, version);
    for (const action of actions)
        application.apply(action);
    return application;
}

// EXTERNAL MODULE: ./src/model/operations.ts
var operations = __webpack_require__(41431);
// EXTERNAL MODULE: ./src/model/templates.ts
var templates = __webpack_require__(86978);
;// CONCATENATED MODULE: ./src/review/overlays/leaks.ts






const entriesOf = (value) => ((0,source_value/* isObject */.Gv)(value) ? Object.entries(value) : []);
/** A path item, and those that its ref leads through. */
function chainOf(document, item) {
    const chain = new Set([item]);
    for (const link of chain) {
        const ref = (0,source_value/* own */.ZV)(link, '$ref');
        if (typeof ref === 'string' && ref.startsWith('#/'))
            chain.add((0,source_value/* dig */.rO)(document, ...(0,source_node/* fromPointer */.kU)((0,resolver/* percentDecode */.YZ)(ref.slice(1)))));
    }
    return [...chain];
}
function operationsAt(path, item, around) {
    const additional = (0,source_value/* own */.ZV)(item, 'additionalOperations');
    const standard = entriesOf(item).filter(([method]) => operations/* METHODS */.J8.includes(method));
    return [...standard, ...entriesOf(additional)].map(([method, operation]) => ({
        label: `${method.toUpperCase()} ${path}`,
        address: `${method.toUpperCase()} ${(0,templates/* pathPattern */.s$)(path)}`,
        id: (0,source_value/* own */.ZV)(operation, 'operationId'),
        content: (0,source_value/* canonical */.$N)([method, entriesOf(operation).filter(([key]) => key !== 'operationId')]),
        holders: [...around, item, ...(operations/* METHODS */.J8.includes(method) ? [] : [additional]), operation],
    }));
}
function listOperations(document) {
    return ROUTE_SECTIONS.flatMap((section) => entriesOf(document[section]).flatMap(([path, item]) => chainOf(document, item).flatMap((link) => operationsAt(path, link, [document[section], item]))));
}
/** `removals` has the action that removed each object. */
function exposureOf(operations, removals) {
    const removed = new Map();
    for (const operation of operations) {
        const action = operation.holders.map((holder) => removals.get(holder)).find(Boolean);
        if (action)
            removed.set(operation, action);
    }
    return { kept: operations.filter((operation) => !removed.has(operation)), removed };
}
const nameOf = ({ address, id }) => (0,source_value/* canonical */.$N)([address, id]);
/** Whether an operation has both the address and the id of another. */
const isNamedAlike = (a, b) => nameOf(a) === nameOf(b);
/** What an operation has become: the one with its address and id, or else its id, its address or its content. */
function successorOf(was, candidates) {
    return (candidates.find((one) => isNamedAlike(one, was)) ??
        candidates.find(({ id }) => id !== undefined && id === was.id) ??
        candidates.find(({ address }) => address === was.address) ??
        candidates.find(({ content }) => content === was.content));
}
/** Both exposures must come from the same overlays. */
function leaksBetween(base, head) {
    const published = new Set(base.kept.map(nameOf));
    const publishedIds = new Set(base.kept.map(({ id }) => id).filter((id) => id !== undefined));
    const exposed = head.kept.filter((one) => !published.has(nameOf(one)) && !publishedIds.has(one.id));
    const candidates = [...head.removed.keys(), ...exposed];
    return [...(exposed.length > 0 ? base.removed : [])].flatMap(([was, action]) => {
        const now = successorOf(was, candidates);
        return now && !head.removed.has(now) ? [{ action, was, now }] : [];
    });
}

;// CONCATENATED MODULE: ./src/review/overlays/check.ts








/** Trials of one file share its actions, so that they can be compared. */
const readOnce = (0,collections/* memoize */.Bj)(readOverlay);
/** An overlay that cannot be read has no actions, and a note that says why. */
function check_open(files, path, spec) {
    const file = files.open(path);
    const fault = { rule: overlays/* OVERLAY_RULES */.l.valid.id, severity: 'error' };
    if (typeof file === 'string') {
        const message = `the overlay ${(0,phrase/* quote */.hD)(path)} ${file === 'missing' ? 'does not exist' : 'cannot be read'}`;
        return {
            notes: [{ ...fault, node: spec.root, message, hint: "restore it, or correct 'overlays' in the settings" }],
        };
    }
    if (file.value !== undefined)
        return readOnce(file);
    return {
        notes: file.errors.map(({ message, hint, ...range }) => ({ ...fault, node: (0,source_node/* rootOf */.I5)(file), range, message, hint })),
    };
}
/** Applies overlays of the revision `files` to a copy of a spec, as `overlay apply` would. */
function tryOverlays(spec, files, paths) {
    const opened = paths.map((path) => check_open(files, path, spec));
    const overlays = opened.filter((one) => one.actions !== undefined);
    const notes = opened.flatMap((one) => one.notes);
    const matched = new Map();
    // What a faulty overlay would have made of the spec is unknown, so those after it are not tried.
    const invalid = opened.findIndex((one) => !isValid(one));
    const { document } = bundleDocument(spec);
    const removes = invalid < 0 && overlays.some(({ actions }) => actions.some(({ remove }) => remove));
    const operations = removes ? listOperations(document) : undefined;
    const removals = new Map();
    for (const overlay of overlays.slice(0, invalid < 0 ? undefined : invalid)) {
        const applied = applyActions(document, overlay);
        notes.push(...applied.notes);
        for (const [value, action] of applied.removals)
            removals.set(value, action);
        for (const { target, copy } of overlay.actions)
            for (const { node } of copy ? [target, copy] : [target])
                matched.set(node, !applied.unmatched.includes(node));
    }
    return { overlays, notes, matched, exposure: operations && exposureOf(operations, removals) };
}
/** The action of another revision that stands for this one: it has the same target or, if none was added or removed, place. */
function twinOf(index, { actions }, other) {
    const text = actions[index]?.target.node.value;
    const same = other?.actions.filter(({ target }) => target.node.value === text) ?? [];
    const earlier = actions.slice(0, index).filter(({ target }) => target.node.value === text).length;
    return same[earlier] ?? (other?.actions.length === actions.length ? other.actions[index] : undefined);
}
/** The targets that match nothing in the trial `now`, and whose twins matched in one of the earlier trials. */
function lostTargets(now, earlier) {
    const lost = new Set();
    for (const overlay of now.overlays) {
        for (const [index, action] of overlay.actions.entries()) {
            for (const key of ['target', 'copy']) {
                const node = action[key]?.node;
                const hadMatch = (trial) => {
                    const other = trial.overlays.find(({ file }) => file.path === overlay.file.path);
                    const twin = twinOf(index, overlay, other)?.[key]?.node;
                    return !!twin && trial.matched.get(twin) === true;
                };
                if (node && now.matched.get(node) === false && earlier.some(hadMatch))
                    lost.add(node);
            }
        }
    }
    return lost;
}
/** An operation that keeps its address and its id may have lost a marker on purpose, so that is only a warning. */
function leakNote({ action, was, now }) {
    const renamed = now.label === was.label ? '' : ` as ${now.label}`;
    return {
        rule: overlays/* OVERLAY_RULES */.l.lost.id,
        severity: isNamedAlike(was, now) ? 'warning' : 'error',
        node: action.target.node,
        message: `this action removed ${was.label} in the base, and now leaves it in${renamed}`,
        hint: `have the target select it again or, if it is to be published, silence this rule on the action`,
    };
}
/**
 * The notes of the trial `now`, with those for what the change has made the overlays miss. `before` is the trial of the
 * base, and `crossed` tries the head's overlays on the base's spec, since they may be new or edited.
 */
function notesOfChange(now, before, crossed) {
    if (!now.exposure && ![...now.matched.values()].includes(false))
        return [...now.notes];
    const earlier = crossed();
    const lost = lostTargets(now, [before, earlier]);
    const leaks = earlier.exposure && now.exposure ? leaksBetween(earlier.exposure, now.exposure) : [];
    const asLost = (note) => ({
        ...note,
        rule: overlays/* OVERLAY_RULES */.l.lost.id,
        severity: 'error',
        message: `"${String(note.node.value)}" matched in the base, and now matches nothing`,
    });
    return [
        ...now.notes.map((note) => (note.rule === overlays/* OVERLAY_RULES */.l.target.id && lost.has(note.node) ? asLost(note) : note)),
        ...leaks.filter(({ action }) => !lost.has(action.target.node)).map(leakNote),
    ];
}


/***/ })

};
