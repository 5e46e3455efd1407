export const id = 459;
export const ids = [459];
export const modules = {

/***/ 23459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rootAtUrl: () => (/* binding */ rootAtUrl)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/openapi/spec.ts
var openapi_spec = __webpack_require__(30437);
// EXTERNAL MODULE: ./src/source/file.ts + 10 modules
var source_file = __webpack_require__(57275);
// EXTERNAL MODULE: ./src/source/files.ts
var files = __webpack_require__(13206);
// EXTERNAL MODULE: ./src/source/fs/decode.ts
var decode = __webpack_require__(67479);
// EXTERNAL MODULE: ./src/source/fs/memory-tree.ts
var memory_tree = __webpack_require__(86987);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/source/net/url.ts
var net_url = __webpack_require__(82508);
;// CONCATENATED MODULE: ./src/source/net/crawl.ts


const AT_ONCE = 6;
/**
 * Has `load` get each URL that `missing` names, until it names no more. A failure counts only if its URL is still
 * missing at the end, since a document that comes later may declare that URL as an `$id`.
 */
async function crawl(missing, load) {
    const tried = new Set();
    const failures = new Map();
    const drain = async (queue) => {
        for (let url = queue.shift(); url !== undefined; url = queue.shift()) {
            if (tried.has((0,net_url/* documentUrl */.LJ)(url)))
                continue;
            tried.add((0,net_url/* documentUrl */.LJ)(url));
            try {
                await load(url);
            }
            catch (error) {
                if (!(error instanceof errors/* GuardError */.U$))
                    throw error;
                failures.set((0,net_url/* documentUrl */.LJ)(url), error);
            }
        }
    };
    for (;;) {
        const urls = await missing();
        const queue = urls.filter((url) => !tried.has((0,net_url/* documentUrl */.LJ)(url)));
        const [failure] = urls.flatMap((url) => failures.get((0,net_url/* documentUrl */.LJ)(url)) ?? []);
        if (queue.length === 0 && failure)
            throw failure;
        if (queue.length === 0)
            return;
        await Promise.all(Array.from({ length: AT_ONCE }, () => drain(queue)));
    }
}

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/about.ts
var about = __webpack_require__(9618);
// EXTERNAL MODULE: ./src/base/progress.ts
var progress = __webpack_require__(88122);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
;// CONCATENATED MODULE: ./src/source/net/proxy.ts


const portOf = ({ port, protocol }) => port || (protocol === 'https:' ? '443' : '80');
/** The host without the brackets around an IPv6 address. */
const hostnameOf = ({ hostname }) => hostname.replace(/^\[|\]$/g, '');
const variable = (env, name) => env[name.toLowerCase()] || env[name] || '';
/** As for curl, an entry of NO_PROXY stands for a host and its subdomains. It may name a port. */
function exempts(entry, url) {
    const [, name = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
    const domain = name.replace(/^\*?\.|^\[|\]$/g, '');
    const isHost = `.${hostnameOf(url)}`.endsWith(`.${domain}`);
    return entry === '*' || (isHost && (port === undefined || port === portOf(url)));
}
/** The proxy that the environment names for a URL, if any. */
function proxyFor(url, env) {
    const name = url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
    const value = variable(env, name);
    const exemptions = variable(env, 'NO_PROXY')
        .toLowerCase()
        .match(/[^\s,]+/g) ?? [];
    if (value === '' || exemptions.some((entry) => exempts(entry, url)))
        return undefined;
    const proxy = value.includes('://') ? value : `http://${value}`;
    if ((0,net_url/* isUrl */.gU)(proxy) && URL.canParse(proxy))
        return new URL(proxy);
    throw new errors/* GuardError */.U$(`${name} is no http or https URL. Write it as http://proxy.example.com:3128, or unset it`);
}

;// CONCATENATED MODULE: ./src/source/net/credentials.ts



const HOST_HEADER = /^(\[[\da-f:]+\]|[^\s=:/@?#]+)(?::(\d+))?=([\w!#$%&'*+.^`|~-]+):\s*([\t -~]*[!-~])\s*$/i;
/** Reads `HOST=Name: value`. The error does not repeat the text, which may be a secret. */
function hostHeaderFrom(text) {
    const [, host, port, name, value] = HOST_HEADER.exec(text) ?? [];
    if (name === undefined || value === undefined || !URL.canParse(`http://${host}`))
        throw new GuardError("--header takes a host, a name and a value in ASCII, as in --header 'schemas.example.com=Authorization: Bearer TOKEN'");
    return { hostname: new URL(`http://${host}`).hostname, port, name: name.toLowerCase(), value };
}
/** The credentials in a URL as the value of a header, if it has any. */
function basicAuthOf({ username, password }) {
    if (username === '' && password === '')
        return undefined;
    return `Basic ${Buffer.from(`${(0,external_node_querystring_.unescape)(username)}:${(0,external_node_querystring_.unescape)(password)}`).toString('base64')}`;
}
/** Knows which secret may go to which server. */
class Credentials {
    constructor(headers) {
        this.headers = headers;
        this.basicByOrigin = new Map();
        this.secureHosts = new Set();
    }
    /** Takes note of a URL that is about to be requested. */
    learn(url) {
        const basic = basicAuthOf(url);
        if (basic !== undefined)
            this.basicByOrigin.set(url.origin, basic);
        if (url.protocol === 'https:')
            this.secureHosts.add(url.hostname);
    }
    /** Whether headers were given for the host of a URL, and none of them for its port. */
    isOnlyForOtherPort(url) {
        const forHost = this.headers.filter(({ hostname }) => hostname === url.hostname);
        const fits = ({ port }) => (port === undefined ? url.port === '' : port === portOf(url));
        return forHost.length > 0 && !forHost.some(fits);
    }
    headersFor(url) {
        const basic = this.basicByOrigin.get(url.origin);
        // A document from https may refer to its own host by http, where the header would travel in the clear.
        const isDowngrade = url.protocol === 'http:' && this.secureHosts.has(url.hostname);
        const own = this.headers.filter(({ hostname, port }) => hostname === url.hostname && (port === undefined ? url.port === '' && !isDowngrade : port === portOf(url)));
        return {
            ...(basic === undefined ? {} : { authorization: basic }),
            ...Object.fromEntries(own.map(({ name, value }) => [name, value])),
        };
    }
}

// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:https"
var external_node_https_ = __webpack_require__(44708);
var external_node_https_default = /*#__PURE__*/__webpack_require__.n(external_node_https_);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: external "node:tls"
var external_node_tls_ = __webpack_require__(41692);
var external_node_tls_default = /*#__PURE__*/__webpack_require__.n(external_node_tls_);
;// CONCATENATED MODULE: ./src/source/net/request.ts






/** A proxy would not open a tunnel. */
class ProxyRefusal extends Error {
    constructor(status) {
        super(`the proxy answered ${status}`);
        this.status = status;
    }
}
/** TLS names a host, and never an address. */
const serverNameOf = (url) => ((0,external_node_net_.isIP)(hostnameOf(url)) ? '' : url.hostname);
function request_open(server, options) {
    const address = { host: hostnameOf(server), port: portOf(server), agent: false, ...options };
    return server.protocol === 'https:'
        ? external_node_https_default().request({ ...address, servername: serverNameOf(server) })
        : external_node_http_default().request(address);
}
function answerTo(request) {
    return new Promise((resolve, reject) => request.on('response', resolve).on('error', reject).end());
}
function proxyHeaders(proxy) {
    const basic = basicAuthOf(proxy);
    return basic === undefined ? {} : { 'proxy-authorization': basic };
}
function tunnel(proxy, url, signal) {
    const path = `${url.hostname}:${portOf(url)}`;
    const request = request_open(proxy, { method: 'CONNECT', path, headers: { host: path, ...proxyHeaders(proxy) }, signal });
    return new Promise((resolve, reject) => {
        request.on('connect', ({ statusCode = 0 }, socket) => {
            if (statusCode === 200)
                return resolve(socket);
            socket.destroy();
            reject(new ProxyRefusal(statusCode));
        });
        request.on('error', reject).end();
    });
}
/** One GET request, which follows no redirect. With https, a proxy sees only the host and the port. */
async function get(url, given, proxy, signal) {
    const path = url.pathname + url.search;
    const headers = { ...given, host: url.host };
    if (!proxy)
        return answerTo(request_open(url, { path, headers, signal }));
    if (url.protocol === 'http:')
        return answerTo(request_open(proxy, { path: url.origin + path, headers: { ...headers, ...proxyHeaders(proxy) }, signal }));
    const socket = await tunnel(proxy, url, signal);
    const createConnection = () => external_node_tls_default().connect({ socket, host: hostnameOf(url), servername: serverNameOf(url) });
    return answerTo(request_open(url, { path, headers, signal, agent: undefined, createConnection }));
}

;// CONCATENATED MODULE: ./src/source/net/failures.ts


/** Why an answer with this status is of no use, and the remedy. */
function statusFailure(status, howToSignIn) {
    const answered = `the server answered ${status}`;
    if (status === 401 || status === 403)
        return `${answered}, so credentials are missing or were refused. ${howToSignIn}`;
    if (status === 404 || status === 410)
        return `${answered}, so there is no such document. Correct the URL. Some servers answer so for a private document: ${howToSignIn.replace(/^./, (letter) => letter.toLowerCase())}`;
    if (status === 407)
        return 'the proxy answered 407. Put its credentials into HTTPS_PROXY or HTTP_PROXY';
    return `${answered}. ${status === 429 || status >= 500 ? 'Try again later' : 'Correct the URL'}`;
}
/** The same for a request that got no whole answer. An error's own message may hold the URL, so only its code is used. */
function connectionFailure(error, hasProxy) {
    if (error instanceof ProxyRefusal)
        return `${error.message}. Correct HTTPS_PROXY and its credentials, or name the host in NO_PROXY`;
    const code = (0,errors/* codeOf */.$N)(error) ?? 'no code';
    const remedy = hasProxy ? 'Check the proxy, or name the host in NO_PROXY' : 'Check the URL and the network';
    if (/^(ECONNRESET|EPIPE)$/.test(code))
        return 'the connection was dropped before the answer was whole. Try again';
    if (/^(ENOTFOUND|EAI_AGAIN)$/.test(code))
        return `the ${hasProxy ? 'proxy' : 'host'} is unknown (${code}). ${remedy}`;
    if (code === 'ECONNREFUSED')
        return `the connection was refused. ${remedy}`;
    if (/CERT|SIGNATURE/.test(code))
        return `the certificate is not trusted (${code}). For a private authority, set NODE_EXTRA_CA_CERTS`;
    if (code.startsWith('Z_'))
        return 'the compressed answer is damaged. Try again';
    return `the connection failed (${code}). ${remedy}`;
}

;// CONCATENATED MODULE: ./src/source/net/fetch.ts










const LIMITS = { seconds: 60, mebibytes: 64, redirects: 5, documents: 20_000 };
const REDIRECTS = [301, 302, 303, 307, 308];
const HTML = /^\s*(<\?xml[^>]*>\s*)?<(!--|!doctype html|html|head|body|meta|script|title|form)/i;
const HEADERS = {
    accept: 'application/yaml, application/json, */*;q=0.5',
    'accept-encoding': 'gzip',
    'user-agent': `oas-guard/${about/* VERSION */.xv}`,
};
function cannotFetch(url, cause) {
    return new errors/* GuardError */.U$(`cannot fetch '${(0,net_url/* withoutSecrets */.cT)(url)}': ${cause}`);
}
function decompressed(response) {
    // An error of either stream reaches whoever reads the last.
    return response.headers['content-encoding'] === 'gzip' ? (0,external_node_stream_.pipeline)(response, (0,external_node_zlib_.createGunzip)(), () => { }) : response;
}
/** Some servers call everything HTML, so the content decides. */
function isWebPage(bytes, type = '') {
    const start = bytes.subarray(0, 1024).toString();
    return HTML.test(start) || (type.includes('html') && /^\s*</.test(start));
}
/** Fetches the documents of one command. It sends no credentials but those that it is given. */
class Fetcher {
    constructor({ headers = [], howToSignIn, env = process.env, limits } = {}) {
        this.count = 0;
        this.credentials = new Credentials(headers);
        this.limits = { ...LIMITS, ...limits };
        this.howToSignIn = howToSignIn ?? 'Put credentials into the URL, or download the file first and name that';
        this.env = env;
    }
    async fetch(url) {
        const { seconds, documents } = this.limits;
        if ((0,net_url/* urlFrom */.sc)(url) === undefined)
            throw cannotFetch(url, 'it is no valid http or https URL. Correct it');
        if (++this.count > documents)
            throw cannotFetch(url, `the refs lead to more than ${documents} documents. Refer to a bundled file`);
        (0,progress/* announce */.i)(`Fetching ${(0,net_url/* withoutSecrets */.cT)(url)}`);
        const signal = AbortSignal.timeout(seconds * 1000);
        try {
            return await this.follow(url, signal);
        }
        catch (error) {
            if (error instanceof errors/* GuardError */.U$)
                throw error;
            if (signal.aborted)
                throw cannotFetch(url, `it took more than ${seconds} s. Try again, or check the network`);
            throw cannotFetch(url, connectionFailure(error, proxyFor(new URL(url), this.env) !== undefined));
        }
    }
    async follow(start, signal) {
        let url = new URL(start);
        let isDowngraded = false;
        for (let hop = 0; hop <= this.limits.redirects; hop++) {
            this.credentials.learn(url);
            const headers = { ...HEADERS, ...(isDowngraded ? {} : this.credentials.headersFor(url)) };
            const response = await get(url, headers, proxyFor(url, this.env), signal);
            if (!REDIRECTS.includes(response.statusCode ?? 0))
                return {
                    bytes: await this.documentIn(response, start, this.signInAt(url)),
                    location: (0,net_url/* withoutSecrets */.cT)(url.href),
                };
            response.destroy();
            const { location } = response.headers;
            const next = location === undefined ? undefined : (0,net_url/* urlFrom */.sc)(location, url.href);
            if (next === undefined)
                throw cannotFetch(start, 'it redirects to no http or https URL. Correct the URL');
            isDowngraded ||= url.protocol === 'https:' && next.startsWith('http:');
            url = new URL(next);
        }
        throw cannotFetch(start, `it redirects more than ${this.limits.redirects} times. Use the final URL`);
    }
    signInAt(url) {
        if (!this.credentials.isOnlyForOtherPort(url))
            return this.howToSignIn;
        return `The --header for '${url.hostname}' is for another port, so it was not sent. Give it as --header '${url.hostname}:${portOf(url)}=Name: value'`;
    }
    async documentIn(response, url, howToSignIn) {
        const { statusCode = 0, headers } = response;
        if (statusCode !== 200 && statusCode !== 203) {
            response.destroy();
            throw cannotFetch(url, statusFailure(statusCode, howToSignIn));
        }
        const bytes = await this.bodyOf(response, url);
        if (!isWebPage(bytes, headers['content-type']))
            return bytes;
        throw cannotFetch(url, `the answer is an HTML page, such as a login page. Use the URL of the raw YAML or JSON file. Does that need a login? ${howToSignIn}`);
    }
    async bodyOf(response, url) {
        const { mebibytes } = this.limits;
        const chunks = [];
        let size = 0;
        for await (const chunk of decompressed(response)) {
            size += chunk.length;
            if (size > mebibytes * 2 ** 20)
                throw cannotFetch(url, `it is larger than ${mebibytes} MiB. Download the file, and name that`);
            chunks.push(chunk);
        }
        return Buffer.concat(chunks);
    }
}

// EXTERNAL MODULE: ./src/review/lint.ts + 3 modules
var lint = __webpack_require__(98781);
// EXTERNAL MODULE: ./src/review/revisions/revisions.ts
var revisions = __webpack_require__(74371);
// EXTERNAL MODULE: ./src/openapi/extension-refs.ts
var extension_refs = __webpack_require__(66348);
;// CONCATENATED MODULE: ./src/review/discovery/remote-refs.ts

/** The URLs that a spec refers to and has no document for. A link to another API's operation needs none. */
function missingUrlsOf(spec) {
    const sites = spec.withExtensionRoutes().walked.refs.filter(({ kind }) => kind !== 'operation');
    const inExtensions = (0,extension_refs/* extensionUsesOf */.h)(spec).refs.filter(({ node }) => node.key === '$ref');
    return [...sites, ...inExtensions].flatMap(({ resolution }) => resolution.kind === 'remote' ? (resolution.url ?? []) : []);
}

;// CONCATENATED MODULE: ./src/review/discovery/url-spec.ts












/** Stands for a fetched file when a lock is looked for, so that the search starts in the working directory. */
const IN_WORKING_DIRECTORY = source_file/* SourceFile */.s.fromText('spec', '');
const workingDirectory = () => (0,revisions/* localRevisions */.g8)({ cwd: process.cwd() }).head;
/** The documents of one spec, in memory. The path of each is its URL without secrets. */
class Documents {
    constructor(local) {
        this.local = local;
        this.fetcher = new Fetcher();
        this.byPath = new Map();
        this.paths = new Map();
        this.bases = new Map();
        this.copies = new Map();
        /** The origins whose documents are fetched. */
        this.origins = new Set();
        this.files = new files/* Files */.s(memory_tree/* EMPTY_TREE */.p, (path) => this.byPath.get(path) ?? this.copies.get(path), undefined, (files) => this.remotesIn(files));
    }
    async add(url, name = (0,net_url/* withoutSecrets */.cT)(url)) {
        const { bytes, location } = await this.fetcher.fetch(url);
        // Two URLs may differ only in their queries, which are never shown.
        const path = this.byPath.has(name) ? `${name}#${this.byPath.size + 1}` : name;
        const file = new source_file/* SourceFile */.s(path, (0,decode/* decode */.D4)(bytes));
        this.byPath.set(path, file);
        this.bases.set(path, location);
        this.alias(url, file);
        return { file, location };
    }
    alias(url, { path }) {
        this.paths.set((0,net_url/* documentUrl */.LJ)(url), path);
    }
    copyOf(url, from, reached) {
        if (this.origins.has(new URL(url).origin))
            return undefined;
        const copy = this.local().remotes.open(url, this.copies.has(from.path) ? from : IN_WORKING_DIRECTORY, reached);
        if (copy)
            this.copies.set(copy.path, copy);
        return copy;
    }
    remotesIn(files) {
        return {
            baseOf: (file) => (this.copies.has(file.path) ? this.local().remotes.baseOf(file) : this.bases.get(file.path)),
            open: (url, from, reached) => {
                const path = this.paths.get((0,net_url/* documentUrl */.LJ)(url)) ?? this.copyOf(url, from, reached)?.path;
                return path === undefined ? undefined : files.require(path, 'document');
            },
        };
    }
}
/**
 * Fetches a spec with its refs on the same origin. A ref to another origin leads to its vendored copy in `local`,
 * and none reaches any other local file. `name` is what findings call the root file.
 */
async function rootAtUrl(url, name, local = workingDirectory) {
    const documents = new Documents((0,collections/* lazy */.RZ)(local));
    const { file, location } = await documents.add(url, name);
    // A part refers back to the root by its name, without the query that was typed.
    documents.alias(location, file);
    for (const one of [url, location])
        documents.origins.add(new URL(one).origin);
    const missing = () => {
        const spec = openapi_spec/* Spec */.EY.load(documents.files, file);
        return (spec ? missingUrlsOf(spec) : []).filter((one) => documents.origins.has(new URL(one).origin));
    };
    await crawl(missing, async (one) => void (await documents.add(one)));
    return (0,lint/* rootFor */.C2)(documents.files, file);
}


/***/ })

};
