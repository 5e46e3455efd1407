const require_rolldown_runtime = require("./rolldown-runtime.cjs");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_about = require("./about.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
let node_stream = require("node:stream");
let node_http = require("node:http");
let node_zlib = require("node:zlib");
let node_querystring = require("node:querystring");
let node_https = require("node:https");
let node_net = require("node:net");
let node_tls = require("node:tls");
node_http = require_rolldown_runtime.__toESM(node_http, 1);
node_https = require_rolldown_runtime.__toESM(node_https, 1);
node_tls = require_rolldown_runtime.__toESM(node_tls, 1);
// build/source/net/crawl.js
const AT_ONCE = 6;
async function crawl(missing, load) {
	const tried = new Set();
	const failures = new Map();
	const drain = async (queue) => {
		for (let url = queue.shift(); url !== void 0; url = queue.shift()) {
			if (tried.has(require_url.documentUrl(url))) continue;
			tried.add(require_url.documentUrl(url));
			try {
				await load(url);
			} catch (error) {
				if (!(error instanceof require_url.GuardError)) throw error;
				failures.set(require_url.documentUrl(url), error);
			}
		}
	};
	for (;;) {
		const urls = await missing();
		const queue = urls.filter((url) => !tried.has(require_url.documentUrl(url)));
		const [failure] = urls.flatMap((url) => failures.get(require_url.documentUrl(url)) ?? []);
		if (queue.length === 0 && failure) throw failure;
		if (queue.length === 0) return;
		await Promise.all(Array.from({ length: AT_ONCE }, () => drain(queue)));
	}
}
// build/source/net/proxy.js
const portOf = ({ port, protocol }) => port || (protocol === "https:" ? "443" : "80");
const hostnameOf = ({ hostname }) => hostname.replace(/^\[|\]$/g, "");
const variable = (env, name) => env[name.toLowerCase()] || env[name] || "";
function exempts(entry, url) {
	const [, name = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
	const domain = name.replace(/^\*?\.|^\[|\]$/g, "");
	const isHost = `.${hostnameOf(url)}`.endsWith(`.${domain}`);
	return entry === "*" || isHost && (port === void 0 || port === portOf(url));
}
function proxyFor(url, env) {
	const name = url.protocol === "https:" ? "HTTPS_PROXY" : "HTTP_PROXY";
	const value = variable(env, name);
	const exemptions = variable(env, "NO_PROXY").toLowerCase().match(/[^\s,]+/g) ?? [];
	if (value === "" || exemptions.some((entry) => exempts(entry, url))) return void 0;
	const proxy = value.includes("://") ? value : `http://${value}`;
	if (require_url.isUrl(proxy) && URL.canParse(proxy)) return new URL(proxy);
	throw new require_url.GuardError(`${name} is no http or https URL. Write it as http://proxy.example.com:3128, or unset it`);
}
// build/source/net/credentials.js
const HOST_HEADER = /^(\[[\da-f:]+\]|[^\s=:/@?#]+)(?::(\d+))?=([\w!#$%&'*+.^`|~-]+):\s*([\t -~]*[!-~])\s*$/i;
function hostHeaderFrom(text) {
	const [, host, port, name, value] = HOST_HEADER.exec(text) ?? [];
	if (name === void 0 || value === void 0 || !URL.canParse(`http://${host}`)) throw new require_url.GuardError("--header takes a host, a name and a value in ASCII, as in --header 'schemas.example.com=Authorization: Bearer TOKEN'");
	return {
		hostname: new URL(`http://${host}`).hostname,
		port,
		name: name.toLowerCase(),
		value
	};
}
function basicAuthOf({ username, password }) {
	if (username === "" && password === "") return void 0;
	return `Basic ${Buffer.from(`${(0, node_querystring.unescape)(username)}:${(0, node_querystring.unescape)(password)}`).toString("base64")}`;
}
var Credentials = class {
	constructor(headers) {
		this.headers = headers;
		this.basicByOrigin = new Map();
		this.secureHosts = new Set();
	}
	learn(url) {
		const basic = basicAuthOf(url);
		if (basic !== void 0) this.basicByOrigin.set(url.origin, basic);
		if (url.protocol === "https:") this.secureHosts.add(url.hostname);
	}
	isOnlyForOtherPort(url) {
		const forHost = this.headers.filter(({ hostname }) => hostname === url.hostname);
		const fits = ({ port }) => port === void 0 ? url.port === "" : port === portOf(url);
		return forHost.length > 0 && !forHost.some(fits);
	}
	headersFor(url) {
		const basic = this.basicByOrigin.get(url.origin);
		const isDowngrade = url.protocol === "http:" && this.secureHosts.has(url.hostname);
		const own = this.headers.filter(({ hostname, port }) => hostname === url.hostname && (port === void 0 ? url.port === "" && !isDowngrade : port === portOf(url)));
		return {
			...basic === void 0 ? {} : { authorization: basic },
			...Object.fromEntries(own.map(({ name, value }) => [name, value]))
		};
	}
};
// build/source/net/request.js
var ProxyRefusal = class extends Error {
	constructor(status) {
		super(`the proxy answered ${status}`);
		this.status = status;
	}
};
const serverNameOf = (url) => (0, node_net.isIP)(hostnameOf(url)) ? "" : url.hostname;
function open(server, options) {
	const address = {
		host: hostnameOf(server),
		port: portOf(server),
		agent: false,
		...options
	};
	return server.protocol === "https:" ? node_https.default.request({
		...address,
		servername: serverNameOf(server)
	}) : node_http.default.request(address);
}
function answerTo(request) {
	return new Promise((resolve, reject) => request.on("response", resolve).on("error", reject).end());
}
function proxyHeaders(proxy) {
	const basic = basicAuthOf(proxy);
	return basic === void 0 ? {} : { "proxy-authorization": basic };
}
function tunnel(proxy, url, signal) {
	const path = `${url.hostname}:${portOf(url)}`;
	const request = open(proxy, {
		method: "CONNECT",
		path,
		headers: {
			host: path,
			...proxyHeaders(proxy)
		},
		signal
	});
	return new Promise((resolve, reject) => {
		request.on("connect", ({ statusCode = 0 }, socket) => {
			if (statusCode === 200) return resolve(socket);
			socket.destroy();
			reject(new ProxyRefusal(statusCode));
		});
		request.on("error", reject).end();
	});
}
async function get(url, given, proxy, signal) {
	const path = url.pathname + url.search;
	const headers = {
		...given,
		host: url.host
	};
	if (!proxy) return answerTo(open(url, {
		path,
		headers,
		signal
	}));
	if (url.protocol === "http:") return answerTo(open(proxy, {
		path: url.origin + path,
		headers: {
			...headers,
			...proxyHeaders(proxy)
		},
		signal
	}));
	const socket = await tunnel(proxy, url, signal);
	const createConnection = () => node_tls.default.connect({
		socket,
		host: hostnameOf(url),
		servername: serverNameOf(url)
	});
	return answerTo(open(url, {
		path,
		headers,
		signal,
		agent: void 0,
		createConnection
	}));
}
// build/source/net/failures.js
function statusFailure(status, howToSignIn) {
	const answered = `the server answered ${status}`;
	if (status === 401 || status === 403) return `${answered}, so credentials are missing or were refused. ${howToSignIn}`;
	if (status === 404 || status === 410) return `${answered}, so there is no such document. Correct the URL. Some servers answer so for a private document: ${howToSignIn.replace(/^./, (letter) => letter.toLowerCase())}`;
	if (status === 407) return "the proxy answered 407. Put its credentials into HTTPS_PROXY or HTTP_PROXY";
	return `${answered}. ${status === 429 || status >= 500 ? "Try again later" : "Correct the URL"}`;
}
function connectionFailure(error, hasProxy) {
	if (error instanceof ProxyRefusal) return `${error.message}. Correct HTTPS_PROXY and its credentials, or name the host in NO_PROXY`;
	const code = require_url.codeOf(error) ?? "no code";
	const remedy = hasProxy ? "Check the proxy, or name the host in NO_PROXY" : "Check the URL and the network";
	if (/^(ECONNRESET|EPIPE)$/.test(code)) return "the connection was dropped before the answer was whole. Try again";
	if (/^(ENOTFOUND|EAI_AGAIN)$/.test(code)) return `the ${hasProxy ? "proxy" : "host"} is unknown (${code}). ${remedy}`;
	if (code === "ECONNREFUSED") return `the connection was refused. ${remedy}`;
	if (/CERT|SIGNATURE/.test(code)) return `the certificate is not trusted (${code}). For a private authority, set NODE_EXTRA_CA_CERTS`;
	if (code.startsWith("Z_")) return "the compressed answer is damaged. Try again";
	return `the connection failed (${code}). ${remedy}`;
}
// build/source/net/fetch.js
const LIMITS = {
	seconds: 60,
	mebibytes: 64,
	redirects: 5,
	documents: 2e4
};
const REDIRECTS = [
	301,
	302,
	303,
	307,
	308
];
const HTML = /^\s*(<\?xml[^>]*>\s*)?<(!--|!doctype html|html|head|body|meta|script|title|form)/i;
const HEADERS = {
	accept: "application/yaml, application/json, */*;q=0.5",
	"accept-encoding": "gzip",
	"user-agent": `oas-guard/${require_about.VERSION}`
};
function cannotFetch(url, cause) {
	return new require_url.GuardError(`cannot fetch '${require_url.withoutSecrets(url)}': ${cause}`);
}
function decompressed(response) {
	return response.headers["content-encoding"] === "gzip" ? (0, node_stream.pipeline)(response, (0, node_zlib.createGunzip)(), () => {}) : response;
}
function isWebPage(bytes, type = "") {
	const start = bytes.subarray(0, 1024).toString();
	return HTML.test(start) || type.includes("html") && /^\s*</.test(start);
}
var Fetcher = class {
	constructor({ headers = [], howToSignIn, env = process.env, limits } = {}) {
		this.count = 0;
		this.credentials = new Credentials(headers);
		this.limits = {
			...LIMITS,
			...limits
		};
		this.howToSignIn = howToSignIn ?? "Put credentials into the URL, or download the file first and name that";
		this.env = env;
	}
	async fetch(url) {
		const { seconds, documents } = this.limits;
		if (require_url.urlFrom(url) === void 0) throw cannotFetch(url, "it is no valid http or https URL. Correct it");
		if (++this.count > documents) throw cannotFetch(url, `the refs lead to more than ${documents} documents. Refer to a bundled file`);
		require_url.announce(`Fetching ${require_url.withoutSecrets(url)}`);
		const signal = AbortSignal.timeout(seconds * 1e3);
		try {
			return await this.follow(url, signal);
		} catch (error) {
			if (error instanceof require_url.GuardError) throw error;
			if (signal.aborted) throw cannotFetch(url, `it took more than ${seconds} s. Try again, or check the network`);
			throw cannotFetch(url, connectionFailure(error, proxyFor(new URL(url), this.env) !== void 0));
		}
	}
	async follow(start, signal) {
		let url = new URL(start);
		let isDowngraded = false;
		for (let hop = 0; hop <= this.limits.redirects; hop++) {
			this.credentials.learn(url);
			const headers = {
				...HEADERS,
				...isDowngraded ? {} : this.credentials.headersFor(url)
			};
			const response = await get(url, headers, proxyFor(url, this.env), signal);
			if (!REDIRECTS.includes(response.statusCode ?? 0)) return {
				bytes: await this.documentIn(response, start, this.signInAt(url)),
				location: require_url.withoutSecrets(url.href)
			};
			response.destroy();
			const { location } = response.headers;
			const next = location === void 0 ? void 0 : require_url.urlFrom(location, url.href);
			if (next === void 0) throw cannotFetch(start, "it redirects to no http or https URL. Correct the URL");
			isDowngraded ||= url.protocol === "https:" && next.startsWith("http:");
			url = new URL(next);
		}
		throw cannotFetch(start, `it redirects more than ${this.limits.redirects} times. Use the final URL`);
	}
	signInAt(url) {
		if (!this.credentials.isOnlyForOtherPort(url)) return this.howToSignIn;
		return `The --header for '${url.hostname}' is for another port, so it was not sent. Give it as --header '${url.hostname}:${portOf(url)}=Name: value'`;
	}
	async documentIn(response, url, howToSignIn) {
		const { statusCode = 0, headers } = response;
		if (statusCode !== 200 && statusCode !== 203) {
			response.destroy();
			throw cannotFetch(url, statusFailure(statusCode, howToSignIn));
		}
		const bytes = await this.bodyOf(response, url);
		if (!isWebPage(bytes, headers["content-type"])) return bytes;
		throw cannotFetch(url, `the answer is an HTML page, such as a login page. Use the URL of the raw YAML or JSON file. Does that need a login? ${howToSignIn}`);
	}
	async bodyOf(response, url) {
		const { mebibytes } = this.limits;
		const chunks = [];
		let size = 0;
		for await (const chunk of decompressed(response)) {
			size += chunk.length;
			if (size > mebibytes * 2 ** 20) throw cannotFetch(url, `it is larger than ${mebibytes} MiB. Download the file, and name that`);
			chunks.push(chunk);
		}
		return Buffer.concat(chunks);
	}
};
// build/review/discovery/remote-refs.js
function missingUrlsOf(spec) {
	const sites = spec.withExtensionRoutes().walked.refs.filter(({ kind }) => kind !== "operation");
	const inExtensions = require_revisions.extensionUsesOf(spec).refs.filter(({ node }) => node.key === "$ref");
	return [...sites, ...inExtensions].flatMap(({ resolution }) => resolution.kind === "remote" ? resolution.url ?? [] : []);
}
exports.Fetcher = Fetcher;
exports.crawl = crawl;
exports.hostHeaderFrom = hostHeaderFrom;
exports.missingUrlsOf = missingUrlsOf;
