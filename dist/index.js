import * as os from "os";
import os$1, { EOL } from "os";
import * as crypto from "crypto";
import * as fs from "fs";
import { constants, existsSync, promises, readFileSync } from "fs";
import "path";
import * as events from "events";
import "child_process";
import "timers";
import { $ as securitySchemeOf, A as CHECKS, At as isXmlMediaType, B as reportParseErrors, C as SEVERITIES, Ct as wireTypes, D as BREAKING_RULES, Dt as isJsonMediaType, E as isBreaking, Et as charsetOf, F as validateForCertain, G as pathOfUrl, H as structure, It as NEW_SILENCE, J as meets$1, K as serversOf, Lt as ignoresFor, M as anchorRangeOf, Mt as withoutCharset, N as mayHaveAnchors, Nt as oas, O as BREAKING_UNKNOWN, Ot as isMediaType, Pt as applyEdits, Q as securityListOf, Rt as ignoresIn, S as SETTING_KEYS, St as visibleStyle, T as errorsFirst, Tt as parametersOf, U as reportUnknownVersion, V as syntax, W as fullPathsOf, X as schemeEntries, Y as requirementsIn, Z as schemeEntry, _ as isInside, _t as isReservedHeader, a as fromText, at as excludeAll, b as workTree, bt as isComposite, c as settingsFrom, ct as isExclusive, dt as objectScope, et as noUnusedComponents, f as GitTree, ft as circularRefs, g as unlessRefused, gt as statusRange, h as GitError, ht as responsesOf, i as SETTINGS_FILES, it as boundsOf, j as exampleValuesIn, jt as normaliseMediaType, k as NOW_PUBLIC, kt as isWithinRange, lt as isMultiple, m as Git, mt as isSuccess, nt as EXCLUSIVE, o as loadSettings, ot as forIntegers, p as withSparseFiles, pt as headersOf, q as wirePath, r as globMatcher, rt as SIDES, st as isAtLeastAsTight, t as Policy, tt as extensionUsesOf, ut as keepsTo, v as realDirectory, vt as membersOf, w as atLeast, wt as parameterKey, x as BUILT_IN_RULES, xt as styleOf, y as repositoryOf, yt as requestParameters } from "./action/shared3.js";
import { $ as isUnlistedNull, $n as isBeyondDouble, $t as encode, An as holdsString, At as unresolved, B as isBlank, Bn as canonical, Bt as declaredVersion, Cn as children, Cr as lazy, Dr as __commonJSMin, E as regexOf, En as exactValue, Er as take, Et as servedWebhooksOf, F as branchTaken, Fn as rootOf, G as mergeSchemas, Gt as Files, H as keyword, Hn as isList, I as pinnedTo, It as percentDecode, Jn as strings, K as withoutNull, Kn as own, Kt as cannotRead, L as ALL_TYPES, Ln as showValue, Lt as splitRef, M as parseRegExpLiteral, Mr as __toESM, Mt as WEBHOOKS_EXTENSION, N as alternativesButNull, Nn as pathOf, Nt as IGNORE_KEY, On as holdsNumber, Or as __esmMin, Ot as Spec, P as alternativesOf, Qt as announce, R as branchOf, Rn as toPointer, S as refusalOf, Sn as child$1, Sr as groupBy, T as matchesPattern, Tr as repeats, Tt as servedOperationsIn, U as limitedTo, Un as isObject, Ut as versionKey, V as isNullOnly, Vn as dig, W as meantTypes, Wn as isRef, Xt as isLfsPointer, Y as hasType, Yt as withPlainCharacters, Zn as exactAt, Zt as lfsPointerIn, _r as normalise, _t as allPathsOf, a as selectionsOf, an as didYouMean, ar as clip, at as conjunction, b as patternsFor, bn as addressOf$1, br as compareText, ct as propertiesOf, dr as show, et as nullableFlagOf, fn as typeIn, ft as idOf, g as isFilledInAtDeployment, gr as leadsOut, hr as isInstalled, i as ownSelection, in as messageOf, it as BRANCHES, jn as lineOf, jr as __requireESM, kn as holdsObject, kr as __exportAll, kt as refNode, l as mappingOf, lr as quote, mr as isDataFile, n as discriminatorProperty, nn as codeOf, o as subtypeSelections, on as nearMiss, or as count, ot as definitionOf, p as pathPattern, pt as countsRefSiblings, q as commonTypes, qt as SourceFile, r as isSetByDiscriminator, rn as explain, rt as overridesWithNull, st as hasFlag, t as OVERLAY_RULES, tn as GuardError, ur as series, ut as enterScope, v as fallbackFor, vr as toPosix, vt as callbacksOf, wn as descend, wr as memoize, x as propertiesIn, xn as canonicalOf, xr as getOrInsert, y as isClosed, yr as append, yt as isAzurePath, z as formOf, zn as asText } from "./action/shared2.js";
import { createHash, randomUUID } from "node:crypto";
import { appendFileSync, chmodSync, chownSync, existsSync as existsSync$1, lstatSync, mkdirSync, mkdtempSync, readFileSync as readFileSync$1, readlinkSync, realpathSync, renameSync, rmSync, statSync, writeFileSync, writeSync } from "node:fs";
import { basename, dirname, join, posix, relative, resolve } from "node:path";
import { setTimeout as setTimeout$2 } from "node:timers/promises";
import { tmpdir } from "node:os";
import { createRequire as __createRequire } from "node:module";
function __require() {
	const require = __createRequire(import.meta.url);
	__require = () => require;
	return require;
}
// node_modules/@actions/core/lib/utils.js
//! From node_modules/@actions/core/lib/utils.js
function toCommandValue(input) {
	if (input === null || input === void 0) return "";
	else if (typeof input === "string" || input instanceof String) return input;
	return JSON.stringify(input);
}
function toCommandProperties(annotationProperties) {
	if (!Object.keys(annotationProperties).length) return {};
	return {
		title: annotationProperties.title,
		file: annotationProperties.file,
		line: annotationProperties.startLine,
		endLine: annotationProperties.endLine,
		col: annotationProperties.startColumn,
		endColumn: annotationProperties.endColumn
	};
}
// node_modules/@actions/core/lib/command.js
//! From node_modules/@actions/core/lib/command.js
function issueCommand(command, properties, message) {
	const cmd = new Command(command, properties, message);
	process.stdout.write(cmd.toString() + os.EOL);
}
const CMD_STRING = "::";
var Command = class {
	constructor(command, properties, message) {
		if (!command) command = "missing.command";
		this.command = command;
		this.properties = properties;
		this.message = message;
	}
	toString() {
		let cmdStr = CMD_STRING + this.command;
		if (this.properties && Object.keys(this.properties).length > 0) {
			cmdStr += " ";
			let first = true;
			for (const key in this.properties) if (this.properties.hasOwnProperty(key)) {
				const val = this.properties[key];
				if (val) {
					if (first) first = false;
					else cmdStr += ",";
					cmdStr += `${key}=${escapeProperty(val)}`;
				}
			}
		}
		cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
		return cmdStr;
	}
};
function escapeData(s) {
	return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A");
}
function escapeProperty(s) {
	return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A").replace(/:/g, "%3A").replace(/,/g, "%2C");
}
// node_modules/@actions/core/lib/file-command.js
//! From node_modules/@actions/core/lib/file-command.js
function issueFileCommand(command, message) {
	const filePath = process.env[`GITHUB_${command}`];
	if (!filePath) throw new Error(`Unable to find environment variable for file command ${command}`);
	if (!fs.existsSync(filePath)) throw new Error(`Missing file at path: ${filePath}`);
	fs.appendFileSync(filePath, `${toCommandValue(message)}${os.EOL}`, { encoding: "utf8" });
}
function prepareKeyValueMessage(key, value) {
	const delimiter = `ghadelimiter_${crypto.randomUUID()}`;
	const convertedValue = toCommandValue(value);
	if (key.includes(delimiter)) throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
	if (convertedValue.includes(delimiter)) throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
	return `${key}<<${delimiter}${os.EOL}${convertedValue}${os.EOL}${delimiter}`;
}
// node_modules/tunnel/lib/tunnel.js
//! From node_modules/tunnel/lib/tunnel.js
var require_tunnel$1 = __commonJSMin(((exports) => {
	__require()("net");
	var tls = __require()("tls");
	var http = __require()("http");
	var https = __require()("https");
	var events = __require()("events");
	__require()("assert");
	var util = __require()("util");
	exports.httpOverHttp = httpOverHttp;
	exports.httpsOverHttp = httpsOverHttp;
	exports.httpOverHttps = httpOverHttps;
	exports.httpsOverHttps = httpsOverHttps;
	function httpOverHttp(options) {
		var agent = new TunnelingAgent(options);
		agent.request = http.request;
		return agent;
	}
	function httpsOverHttp(options) {
		var agent = new TunnelingAgent(options);
		agent.request = http.request;
		agent.createSocket = createSecureSocket;
		agent.defaultPort = 443;
		return agent;
	}
	function httpOverHttps(options) {
		var agent = new TunnelingAgent(options);
		agent.request = https.request;
		return agent;
	}
	function httpsOverHttps(options) {
		var agent = new TunnelingAgent(options);
		agent.request = https.request;
		agent.createSocket = createSecureSocket;
		agent.defaultPort = 443;
		return agent;
	}
	function TunnelingAgent(options) {
		var self = this;
		self.options = options || {};
		self.proxyOptions = self.options.proxy || {};
		self.maxSockets = self.options.maxSockets || http.Agent.defaultMaxSockets;
		self.requests = [];
		self.sockets = [];
		self.on("free", function onFree(socket, host, port, localAddress) {
			var options = toOptions(host, port, localAddress);
			for (var i = 0, len = self.requests.length; i < len; ++i) {
				var pending = self.requests[i];
				if (pending.host === options.host && pending.port === options.port) {
					self.requests.splice(i, 1);
					pending.request.onSocket(socket);
					return;
				}
			}
			socket.destroy();
			self.removeSocket(socket);
		});
	}
	util.inherits(TunnelingAgent, events.EventEmitter);
	TunnelingAgent.prototype.addRequest = function addRequest(req, host, port, localAddress) {
		var self = this;
		var options = mergeOptions({ request: req }, self.options, toOptions(host, port, localAddress));
		if (self.sockets.length >= this.maxSockets) {
			self.requests.push(options);
			return;
		}
		self.createSocket(options, function(socket) {
			socket.on("free", onFree);
			socket.on("close", onCloseOrRemove);
			socket.on("agentRemove", onCloseOrRemove);
			req.onSocket(socket);
			function onFree() {
				self.emit("free", socket, options);
			}
			function onCloseOrRemove(err) {
				self.removeSocket(socket);
				socket.removeListener("free", onFree);
				socket.removeListener("close", onCloseOrRemove);
				socket.removeListener("agentRemove", onCloseOrRemove);
			}
		});
	};
	TunnelingAgent.prototype.createSocket = function createSocket(options, cb) {
		var self = this;
		var placeholder = {};
		self.sockets.push(placeholder);
		var connectOptions = mergeOptions({}, self.proxyOptions, {
			method: "CONNECT",
			path: options.host + ":" + options.port,
			agent: false,
			headers: { host: options.host + ":" + options.port }
		});
		if (options.localAddress) connectOptions.localAddress = options.localAddress;
		if (connectOptions.proxyAuth) {
			connectOptions.headers = connectOptions.headers || {};
			connectOptions.headers["Proxy-Authorization"] = "Basic " + new Buffer(connectOptions.proxyAuth).toString("base64");
		}
		debug("making CONNECT request");
		var connectReq = self.request(connectOptions);
		connectReq.useChunkedEncodingByDefault = false;
		connectReq.once("response", onResponse);
		connectReq.once("upgrade", onUpgrade);
		connectReq.once("connect", onConnect);
		connectReq.once("error", onError);
		connectReq.end();
		function onResponse(res) {
			res.upgrade = true;
		}
		function onUpgrade(res, socket, head) {
			process.nextTick(function() {
				onConnect(res, socket, head);
			});
		}
		function onConnect(res, socket, head) {
			connectReq.removeAllListeners();
			socket.removeAllListeners();
			if (res.statusCode !== 200) {
				debug("tunneling socket could not be established, statusCode=%d", res.statusCode);
				socket.destroy();
				var error = new Error("tunneling socket could not be established, statusCode=" + res.statusCode);
				error.code = "ECONNRESET";
				options.request.emit("error", error);
				self.removeSocket(placeholder);
				return;
			}
			if (head.length > 0) {
				debug("got illegal response body from proxy");
				socket.destroy();
				var error = new Error("got illegal response body from proxy");
				error.code = "ECONNRESET";
				options.request.emit("error", error);
				self.removeSocket(placeholder);
				return;
			}
			debug("tunneling connection has established");
			self.sockets[self.sockets.indexOf(placeholder)] = socket;
			return cb(socket);
		}
		function onError(cause) {
			connectReq.removeAllListeners();
			debug("tunneling socket could not be established, cause=%s\n", cause.message, cause.stack);
			var error = new Error("tunneling socket could not be established, cause=" + cause.message);
			error.code = "ECONNRESET";
			options.request.emit("error", error);
			self.removeSocket(placeholder);
		}
	};
	TunnelingAgent.prototype.removeSocket = function removeSocket(socket) {
		var pos = this.sockets.indexOf(socket);
		if (pos === -1) return;
		this.sockets.splice(pos, 1);
		var pending = this.requests.shift();
		if (pending) this.createSocket(pending, function(socket) {
			pending.request.onSocket(socket);
		});
	};
	function createSecureSocket(options, cb) {
		var self = this;
		TunnelingAgent.prototype.createSocket.call(self, options, function(socket) {
			var hostHeader = options.request.getHeader("host");
			var tlsOptions = mergeOptions({}, self.options, {
				socket,
				servername: hostHeader ? hostHeader.replace(/:.*$/, "") : options.host
			});
			var secureSocket = tls.connect(0, tlsOptions);
			self.sockets[self.sockets.indexOf(socket)] = secureSocket;
			cb(secureSocket);
		});
	}
	function toOptions(host, port, localAddress) {
		if (typeof host === "string") return {
			host,
			port,
			localAddress
		};
		return host;
	}
	function mergeOptions(target) {
		for (var i = 1, len = arguments.length; i < len; ++i) {
			var overrides = arguments[i];
			if (typeof overrides === "object") {
				var keys = Object.keys(overrides);
				for (var j = 0, keyLen = keys.length; j < keyLen; ++j) {
					var k = keys[j];
					if (overrides[k] !== void 0) target[k] = overrides[k];
				}
			}
		}
		return target;
	}
	var debug;
	if (process.env.NODE_DEBUG && /\btunnel\b/.test(process.env.NODE_DEBUG)) debug = function() {
		var args = Array.prototype.slice.call(arguments);
		if (typeof args[0] === "string") args[0] = "TUNNEL: " + args[0];
		else args.unshift("TUNNEL:");
		console.error.apply(console, args);
	};
	else debug = function() {};
	exports.debug = debug;
}));
// node_modules/tunnel/index.js
var require_tunnel = __commonJSMin(((exports, module) => {
	//! From node_modules/tunnel/index.js
	module.exports = require_tunnel$1();
}));
// \0lazy:undici
var loaded$1, load$1, ProxyAgent, fetch$1;
var init__lazy_undici = __esmMin((() => {
	load$1 = () => loaded$1 ??= __require()("./action/undici.cjs");
	ProxyAgent = function(...args) {
		return new.target ? new (load$1()).ProxyAgent(...args) : load$1().ProxyAgent(...args);
	};
	fetch$1 = function(...args) {
		return new.target ? new (load$1()).fetch(...args) : load$1().fetch(...args);
	};
}));
// scripts/bundle/undici.js
var undici_exports = __exportAll({
	ProxyAgent: () => ProxyAgent,
	fetch: () => fetch
});
function fetch(url, options) {
	return options?.dispatcher ? fetch$1(url, options) : globalThis.fetch(url, options);
}
var init_undici = __esmMin((() => {
	init__lazy_undici();
}));
require_tunnel();
init_undici();
//! From node_modules/@actions/http-client/lib/index.js
var HttpCodes;
(function(HttpCodes) {
	HttpCodes[HttpCodes["OK"] = 200] = "OK";
	HttpCodes[HttpCodes["MultipleChoices"] = 300] = "MultipleChoices";
	HttpCodes[HttpCodes["MovedPermanently"] = 301] = "MovedPermanently";
	HttpCodes[HttpCodes["ResourceMoved"] = 302] = "ResourceMoved";
	HttpCodes[HttpCodes["SeeOther"] = 303] = "SeeOther";
	HttpCodes[HttpCodes["NotModified"] = 304] = "NotModified";
	HttpCodes[HttpCodes["UseProxy"] = 305] = "UseProxy";
	HttpCodes[HttpCodes["SwitchProxy"] = 306] = "SwitchProxy";
	HttpCodes[HttpCodes["TemporaryRedirect"] = 307] = "TemporaryRedirect";
	HttpCodes[HttpCodes["PermanentRedirect"] = 308] = "PermanentRedirect";
	HttpCodes[HttpCodes["BadRequest"] = 400] = "BadRequest";
	HttpCodes[HttpCodes["Unauthorized"] = 401] = "Unauthorized";
	HttpCodes[HttpCodes["PaymentRequired"] = 402] = "PaymentRequired";
	HttpCodes[HttpCodes["Forbidden"] = 403] = "Forbidden";
	HttpCodes[HttpCodes["NotFound"] = 404] = "NotFound";
	HttpCodes[HttpCodes["MethodNotAllowed"] = 405] = "MethodNotAllowed";
	HttpCodes[HttpCodes["NotAcceptable"] = 406] = "NotAcceptable";
	HttpCodes[HttpCodes["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
	HttpCodes[HttpCodes["RequestTimeout"] = 408] = "RequestTimeout";
	HttpCodes[HttpCodes["Conflict"] = 409] = "Conflict";
	HttpCodes[HttpCodes["Gone"] = 410] = "Gone";
	HttpCodes[HttpCodes["TooManyRequests"] = 429] = "TooManyRequests";
	HttpCodes[HttpCodes["InternalServerError"] = 500] = "InternalServerError";
	HttpCodes[HttpCodes["NotImplemented"] = 501] = "NotImplemented";
	HttpCodes[HttpCodes["BadGateway"] = 502] = "BadGateway";
	HttpCodes[HttpCodes["ServiceUnavailable"] = 503] = "ServiceUnavailable";
	HttpCodes[HttpCodes["GatewayTimeout"] = 504] = "GatewayTimeout";
})(HttpCodes || (HttpCodes = {}));
var Headers;
(function(Headers) {
	Headers["Accept"] = "accept";
	Headers["ContentType"] = "content-type";
})(Headers || (Headers = {}));
var MediaTypes;
(function(MediaTypes) {
	MediaTypes["ApplicationJson"] = "application/json";
})(MediaTypes || (MediaTypes = {}));
HttpCodes.MovedPermanently, HttpCodes.ResourceMoved, HttpCodes.SeeOther, HttpCodes.TemporaryRedirect, HttpCodes.PermanentRedirect;
HttpCodes.BadGateway, HttpCodes.ServiceUnavailable, HttpCodes.GatewayTimeout;
//! From node_modules/@actions/http-client/lib/auth.js
//! From node_modules/@actions/core/lib/oidc-utils.js
// node_modules/@actions/core/lib/summary.js
//! From node_modules/@actions/core/lib/summary.js
var __awaiter$7 = (0, function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
});
const { access, appendFile, writeFile } = promises;
const SUMMARY_ENV_VAR = "GITHUB_STEP_SUMMARY";
var Summary = class {
	constructor() {
		this._buffer = "";
	}
	filePath() {
		return __awaiter$7(this, void 0, void 0, function* () {
			if (this._filePath) return this._filePath;
			const pathFromEnv = process.env[SUMMARY_ENV_VAR];
			if (!pathFromEnv) throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
			try {
				yield access(pathFromEnv, constants.R_OK | constants.W_OK);
			} catch (_a) {
				throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
			}
			this._filePath = pathFromEnv;
			return this._filePath;
		});
	}
	wrap(tag, content, attrs = {}) {
		const htmlAttrs = Object.entries(attrs).map(([key, value]) => ` ${key}="${value}"`).join("");
		if (!content) return `<${tag}${htmlAttrs}>`;
		return `<${tag}${htmlAttrs}>${content}</${tag}>`;
	}
	write(options) {
		return __awaiter$7(this, void 0, void 0, function* () {
			const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
			const filePath = yield this.filePath();
			yield (overwrite ? writeFile : appendFile)(filePath, this._buffer, { encoding: "utf8" });
			return this.emptyBuffer();
		});
	}
	clear() {
		return __awaiter$7(this, void 0, void 0, function* () {
			return this.emptyBuffer().write({ overwrite: true });
		});
	}
	stringify() {
		return this._buffer;
	}
	isEmptyBuffer() {
		return this._buffer.length === 0;
	}
	emptyBuffer() {
		this._buffer = "";
		return this;
	}
	addRaw(text, addEOL = false) {
		this._buffer += text;
		return addEOL ? this.addEOL() : this;
	}
	addEOL() {
		return this.addRaw(EOL);
	}
	addCodeBlock(code, lang) {
		const attrs = Object.assign({}, lang && { lang });
		const element = this.wrap("pre", this.wrap("code", code), attrs);
		return this.addRaw(element).addEOL();
	}
	addList(items, ordered = false) {
		const tag = ordered ? "ol" : "ul";
		const listItems = items.map((item) => this.wrap("li", item)).join("");
		const element = this.wrap(tag, listItems);
		return this.addRaw(element).addEOL();
	}
	addTable(rows) {
		const tableBody = rows.map((row) => {
			const cells = row.map((cell) => {
				if (typeof cell === "string") return this.wrap("td", cell);
				const { header, data, colspan, rowspan } = cell;
				const tag = header ? "th" : "td";
				const attrs = Object.assign(Object.assign({}, colspan && { colspan }), rowspan && { rowspan });
				return this.wrap(tag, data, attrs);
			}).join("");
			return this.wrap("tr", cells);
		}).join("");
		const element = this.wrap("table", tableBody);
		return this.addRaw(element).addEOL();
	}
	addDetails(label, content) {
		const element = this.wrap("details", this.wrap("summary", label) + content);
		return this.addRaw(element).addEOL();
	}
	addImage(src, alt, options) {
		const { width, height } = options || {};
		const attrs = Object.assign(Object.assign({}, width && { width }), height && { height });
		const element = this.wrap("img", null, Object.assign({
			src,
			alt
		}, attrs));
		return this.addRaw(element).addEOL();
	}
	addHeading(text, level) {
		const tag = `h${level}`;
		const allowedTag = [
			"h1",
			"h2",
			"h3",
			"h4",
			"h5",
			"h6"
		].includes(tag) ? tag : "h1";
		const element = this.wrap(allowedTag, text);
		return this.addRaw(element).addEOL();
	}
	addSeparator() {
		const element = this.wrap("hr", null);
		return this.addRaw(element).addEOL();
	}
	addBreak() {
		const element = this.wrap("br", null);
		return this.addRaw(element).addEOL();
	}
	addQuote(text, cite) {
		const attrs = Object.assign({}, cite && { cite });
		const element = this.wrap("blockquote", text, attrs);
		return this.addRaw(element).addEOL();
	}
	addLink(text, href) {
		const element = this.wrap("a", text, { href });
		return this.addRaw(element).addEOL();
	}
};
new Summary();
//! From node_modules/@actions/io/lib/io-util.js
const { chmod, copyFile, lstat, mkdir, open, readdir, rename, rm, rmdir, stat, symlink, unlink } = fs.promises;
process.platform;
fs.constants.O_RDONLY;
//! From node_modules/@actions/io/lib/io.js
//! From node_modules/@actions/exec/lib/toolrunner.js
process.platform;
events.EventEmitter;
events.EventEmitter;
//! From node_modules/@actions/exec/lib/exec.js
//! From node_modules/@actions/core/lib/platform.js
os$1.platform();
os$1.arch();
//! From node_modules/@actions/core/lib/core.js
var ExitCode;
(function(ExitCode) {
	ExitCode[ExitCode["Success"] = 0] = "Success";
	ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
function getInput(name, options) {
	const val = process.env[`INPUT_${name.replace(/ /g, "_").toUpperCase()}`] || "";
	if (options && options.required && !val) throw new Error(`Input required and not supplied: ${name}`);
	if (options && options.trimWhitespace === false) return val;
	return val.trim();
}
function setOutput(name, value) {
	if (process.env["GITHUB_OUTPUT"] || "") return issueFileCommand("OUTPUT", prepareKeyValueMessage(name, value));
	process.stdout.write(os.EOL);
	issueCommand("set-output", { name }, toCommandValue(value));
}
function setFailed(message) {
	process.exitCode = ExitCode.Failure;
	error(message);
}
function error(message, properties = {}) {
	issueCommand("error", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function warning(message, properties = {}) {
	issueCommand("warning", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function notice(message, properties = {}) {
	issueCommand("notice", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function info(message) {
	process.stdout.write(message + os.EOL);
}
// build/report/escape.js
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufffe\uffff]|\p{Surrogate}/gu;
const WHITESPACE = new Map([["\n", "\\n"], ["	", " "]]);
const asEscape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
function printable(text) {
	return text.replace(UNPRINTABLE, (char) => WHITESPACE.get(char) ?? asEscape(char)).replace(/##(?=(vso)?\[)/g, "# #").replace(/^(\s*):(?=:)/, "$1: ");
}
function toJson(value) {
	return `${JSON.stringify(value, void 0, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#(vso)?\[)/g, asEscape)}\n`;
}
function codeSpan(text) {
	return `\`${printable(text).replaceAll("`", "ˋ").replaceAll("<!--", "<!- -") || " "}\``;
}
function markdownText(text) {
	return printable(text).replace(/(?<=^|[\s(])'(.*?)'(?=$|[\s.,;:?)])|\S+/g, (word, quoted) => {
		if (quoted !== void 0) return codeSpan(quoted);
		const [, lead = "", inner = "", tail = ""] = /^(\(?)([^]*?)([.,;:?)]*)$/.exec(word) ?? [];
		if (/^'.*'$/.test(inner)) return lead + codeSpan(inner.slice(1, -1)) + tail;
		return /[@#<>&`*_~[\]|\\$]|:\S|^www\.|\bGH-\d|^[-+=]/i.test(inner) ? lead + codeSpan(inner) + tail : word;
	}).replaceAll("``", "` `");
}
function fenced(language, body) {
	const fence = "`".repeat((body.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), 3));
	return `${fence}${language}\n${body}${body === "" || body.endsWith("\n") ? "" : "\n"}${fence}`;
}
// build/about.js
const VERSION$5 = "1.2.0";
const HOME = "https://github.com/org/oas-guard";
function ruleUrl(rule) {
	if (rule.custom) return /^https?:\/\/[^\s<>()"]+$/.test(rule.link ?? "") ? rule.link : void 0;
	return `${HOME}/blob/v1/docs/rules.md#${rule.id.toLowerCase().replace("$", "")}`;
}
// build/review/discovery/fixtures.js
const FIXTURE_FOLDER = /(?:^|\/)(testdata|test[-_]data|__tests__|__fixtures__|__mocks__|(?:test[-_]?)?fixtures|tests?)\//i;
function fixtureAdvice(spec, { files }) {
	const folder = FIXTURE_FOLDER.exec(spec)?.[1];
	if (folder === void 0 || files.some((pattern) => !pattern.startsWith("!") && FIXTURE_FOLDER.test(pattern))) return void 0;
	return `If ${quote(spec)} is a test fixture, leave it out: add ${quote(`!**/${folder}/**`)} to 'files', as an input or in '.oas-guard.yaml'. That file's edit must merge first, in a change of its own`;
}
// build/review/identity.js
function labelOf$1(item) {
	if (!isObject(item)) return isList(item) ? "" : asText(item);
	if (typeof item.name === "string") return `${item.name} ${strings(item.in).join()}`;
	return strings(item.url ?? item.title ?? item.$ref).join();
}
function stablePath(node) {
	let path = "";
	for (let at = node; at.parent; at = at.parent) path = `/${typeof at.key === "number" ? `[${labelOf$1(at.value)}]` : at.key}${path}`;
	return path;
}
const localIdentity = memoize(({ rule, node, anchor, subject, identity, message }) => `${rule}\0${subject ?? stablePath(anchor ?? node)}\0${identity ?? message}`);
function identityOf(finding, path = finding.node.file.path) {
	return `${finding.subject === void 0 ? path : ""}\0${localIdentity(finding)}`;
}
const contentOf$1 = memoize((item) => canonical(item));
function surroundings({ node, subject }) {
	if (subject !== void 0) return `${node.file.path}${stablePath(node)}`;
	for (let at = node; at; at = at.parent) if (typeof at.key === "number" && isObject(at.value)) return contentOf$1(at.value);
	return "";
}
function matchFindings(base, head, renames) {
	const paired = new Set();
	const open = new Set(head);
	const kept = [];
	const pass = (olds, news, keyOf) => {
		const waiting = groupBy(olds.toReversed(), (finding) => keyOf(finding, renames.now(finding.node.file.path)));
		waiting.delete(void 0);
		for (const finding of news) {
			const partner = waiting.get(keyOf(finding, finding.node.file.path))?.pop();
			if (!partner) continue;
			paired.add(partner);
			open.delete(finding);
			kept.push(finding);
		}
	};
	const unpaired = () => base.filter((finding) => !paired.has(finding));
	const twins = groupBy(head, (finding) => identityOf(finding));
	const hasTwin = (finding, path) => (twins.get(identityOf(finding, path))?.length ?? 0) > 1;
	pass(base, head, (finding, path) => hasTwin(finding, path) ? identityOf(finding, path) + surroundings(finding) : void 0);
	pass(unpaired(), [...open], identityOf);
	pass(unpaired(), [...open], (finding, path) => renames.isLoose(path) ? localIdentity(finding) : void 0);
	return {
		added: [...open],
		kept,
		fixed: unpaired()
	};
}
// build/review/raw-finding.js
const rangeOf$2 = memoize(({ range, node, part }) => range ?? node.file.rangeOf(pathOf(node), part));
function distinct(findings) {
	return [...groupBy(findings, ({ rule, node, message }) => `${rule}\0${node.file.realPath}\0${message}`).values()].flatMap((group) => {
		if (group.length === 1) return group;
		const shared = group.some(({ node, range }) => range ?? hasAliases(node.file));
		return [...groupBy(group, (finding) => shared ? rangeOf$2(finding).start : toPointer(pathOf(finding.node))).values()].flatMap((same) => {
			const [first] = errorsFirst(same);
			return first?.operations && same.length > 1 ? [{
				...first,
				operations: [...new Set(same.flatMap(({ operations }) => operations ?? []))]
			}] : first ?? [];
		});
	});
}
const hasAliases = memoize((file) => !/\.json$/i.test(file.path) && /[\s[,]&\S/.test(file.text));
const hintText = ({ hint }) => typeof hint === "function" ? hint() : hint;
// build/review/verdict.js
function failingUnder({ failOn, maxWarnings = 1e400 }, items) {
	const tooMany = items.filter(({ severity }) => severity === "warning").length > maxWarnings;
	return ({ severity, approved }) => !approved && (failOn !== "never" && atLeast(severity, failOn) || tooMany && severity === "warning");
}
// build/review/conclude.js
function inReadingOrder(findings) {
	return distinct(findings).sort((a, b) => compareText(a.node.file.path, b.node.file.path) || rangeOf$2(a).start - rangeOf$2(b).start || compareText(a.rule, b.rule) || compareText(a.message, b.message));
}
function fingerprinter() {
	const occurrences = new Map();
	return (raw) => {
		const identity = identityOf(raw);
		const occurrence = occurrences.get(identity) ?? 0;
		occurrences.set(identity, occurrence + 1);
		return createHash("sha256").update(`${identity}\0${occurrence}`).digest("hex").slice(0, 32);
	};
}
function hintOf(finding, further) {
	const sentences = [hintText(finding), ...further].filter((text) => text !== void 0);
	return sentences.length > 0 ? sentences.reduce((text, next) => `${text}${/[.?]$/.test(text) ? "" : "."} ${next}`) : void 0;
}
function silenceOf({ ignore: { rule, reason = "", node }, hides }) {
	const hidden = inReadingOrder(hides).map((raw) => {
		const { file } = raw.node;
		return {
			severity: raw.severity,
			message: raw.message,
			file: file.path,
			line: file.lineOf(rangeOf$2(raw).start)
		};
	});
	return {
		rule,
		reason,
		file: node.file.path,
		line: lineOf(node),
		hides: hidden
	};
}
function findingOf(raw, fingerprint, hint) {
	const { rule, severity, message, node } = raw;
	const link = raw.link?.();
	return {
		rule,
		severity,
		message,
		...hint === void 0 ? {} : { hint },
		...link === void 0 ? {} : { link },
		file: node.file.path,
		...node.file.positionOf(rangeOf$2(raw)),
		pointer: toPointer(pathOf(node)),
		fingerprint
	};
}
function breakDetailsOf(raw) {
	const { operations, change } = raw;
	const witness = raw.witness?.()?.witness;
	return {
		...operations && { operations },
		...change && { change },
		...witness && { witness }
	};
}
function silencedBreaks(reported, origins) {
	const fingerprintOf = fingerprinter();
	const specs = new Map(reported.flatMap(({ result, silenced = result.silenced }) => silenced.filter(({ operations }) => operations).map((raw) => [raw, result.root.file.path])));
	return inReadingOrder([...specs.keys()]).map((raw) => {
		const fingerprint = fingerprintOf(raw);
		const [ignore] = ignoresFor({
			id: raw.rule,
			partOf: raw.partOf
		}, raw.node);
		const spec = specs.get(raw) ?? raw.node.file.path;
		origins.set(fingerprint, {
			source: raw.node.file,
			spec,
			focus: raw.witness?.()?.focus
		});
		return {
			...findingOf(raw, fingerprint, void 0),
			...breakDetailsOf(raw),
			reason: ignore?.reason ?? ""
		};
	});
}
function countsOf(findings, { reported, baseline }) {
	const amount = (test) => findings.filter(test).length;
	return {
		error: amount(({ severity }) => severity === "error"),
		warning: amount(({ severity }) => severity === "warning"),
		info: amount(({ severity }) => severity === "info"),
		existing: baseline?.existing ?? 0,
		fixed: baseline?.fixed ?? 0,
		breaking: amount(({ operations, rule }) => operations !== void 0 && isBreaking({ rule }) && rule !== "breaking-unknown"),
		silenced: distinct(reported.flatMap(({ result, silenced = result.silenced }) => silenced)).length,
		fixable: amount((finding) => finding.fixable === true)
	};
}
function reasonFor(failing, counts, { failOn, maxWarnings }) {
	if (failing.length === 0) return counts.error > 0 ? "'fail-on' is 'never'" : "";
	if (failing.every(({ excusedBy }) => excusedBy !== void 0)) return "by the base's settings";
	if (failOn !== "never" && counts.error > 0) return "";
	return failOn === "warning" || failOn === "info" ? `'fail-on' is '${failOn}'` : `'max-warnings' is ${maxWarnings}`;
}
function conclude(judgement) {
	const { policy, reported, notes, baseline, changes = [], silences = [], loosened = [], repairs = [] } = judgement;
	const specs = new Map(reported.toReversed().flatMap(({ result, findings }) => findings.map(({ node }) => [node, result.root.file.path])));
	const weighed = inReadingOrder(reported.flatMap((one) => one.findings)).map((raw) => {
		const approved = raw.waivable === true && judgement.isApproved?.(raw) === true;
		return {
			raw,
			approved,
			severity: approved ? "info" : raw.severity
		};
	});
	const isOverThreshold = failingUnder(policy.settings, weighed);
	const fixable = new Set(repairs.flatMap((repair) => repair.findings));
	const fingerprintOf = fingerprinter();
	const origins = new Map();
	const failing = new Map();
	const advisedSpecs = new Set();
	const findings = weighed.map(({ raw, approved, severity }) => {
		const { node } = raw;
		const fingerprint = fingerprintOf(raw);
		const spec = specs.get(node) ?? node.file.path;
		origins.set(fingerprint, {
			source: node.file,
			spec,
			focus: raw.witness?.()?.focus
		});
		const advice = [];
		if (isOverThreshold({
			severity,
			approved
		}) || raw.excusedBy !== void 0 && !approved) {
			failing.set(fingerprint, raw);
			if (!advisedSpecs.has(spec) && raw.excusedBy === void 0) advice.push(fixtureAdvice(spec, policy.settings));
			if (raw.waivable) advice.push(judgement.exemptionHint?.(raw));
			advisedSpecs.add(spec);
		}
		return {
			...findingOf(raw, fingerprint, hintOf(raw, advice)),
			severity,
			...fixable.has(raw) ? { fixable: true } : {},
			...breakDetailsOf(raw),
			...approved ? { approved: true } : {}
		};
	});
	const counts = countsOf(findings, judgement);
	return {
		report: {
			version: 1,
			verdict: failing.size > 0 ? "fail" : "pass",
			specs: reported.map(({ result: { root } }) => ({
				file: root.file.path,
				openapi: declaredVersion(root.file.value) ?? null
			})),
			counts,
			findings,
			changes,
			silenced: silencedBreaks(reported, origins),
			silences: silences.map(silenceOf),
			notes,
			...loosened.length > 0 ? { loosened } : {}
		},
		reason: reasonFor([...failing.values()], counts, policy.settings),
		failing: ({ fingerprint }) => failing.has(fingerprint),
		onlyNew: baseline !== void 0,
		rules: policy.rules,
		origins,
		repairs,
		guessable: () => weighed.filter(({ raw }) => !fixable.has(raw) && raw.fix?.()?.safe === false).length
	};
}
function realPathOf({ file, fingerprint }, { origins }) {
	const source = origins.get(fingerprint)?.source;
	return source?.path === file ? source.realPath : file;
}
// build/report/line-hash.js
const WINDOW = 100;
const END_OF_FILE = "￿";
function hashOf(window) {
	let hash = 0n;
	for (let at = 0; at < WINDOW; at++) hash = BigInt.asUintN(64, hash * 37n + BigInt(window.charCodeAt(at) || 0));
	return hash.toString(16);
}
function windowsOf(text) {
	const dense = text.replace(/\r\n?/g, "\n").replace(/[ \t]+/g, "") + END_OF_FILE;
	const seen = new Map();
	let start = 0;
	return dense.split("\n").map((line) => {
		const window = dense.slice(start, start + WINDOW);
		const occurrence = (seen.get(window) ?? 0) + 1;
		seen.set(window, occurrence);
		start += line.length + 1;
		return {
			window,
			occurrence
		};
	});
}
function lineHasher(text) {
	const windows = lazy(() => windowsOf(text));
	return (line) => {
		const found = windows()[line - 1];
		return found && `${hashOf(found.window)}:${found.occurrence}`;
	};
}
// build/report/summary.js
function tallyWords({ report: { counts }, onlyNew }) {
	const kind = onlyNew ? "new " : "";
	const parts = SEVERITIES.filter((severity) => counts[severity] > 0).map((severity) => count(counts[severity], kind + (severity === "info" ? "info note" : severity)));
	return series(parts, "and") || `no ${kind}findings`;
}
function headline(review) {
	const { verdict, specs } = review.report;
	if (specs.length === 0) return "Passed: the change touches no OpenAPI description";
	return `${verdict === "pass" ? "Passed" : "Failed"}: ${tallyWords(review)} in ${count(specs.length, "spec")}${review.reason && ` (${review.reason})`}`;
}
function countWords({ report: { counts } }) {
	return [
		counts.breaking > 0 && count(counts.breaking, "breaking change"),
		counts.fixed > 0 && `${counts.fixed} fixed`,
		counts.existing > 0 && `${counts.existing} existing before this change`,
		counts.silenced > 0 && `${counts.silenced} silenced`,
		counts.fixable > 0 && `${counts.fixable} fixable with 'oas-guard fix'`
	].filter((words) => words !== false);
}
function withHint({ message, hint }, separator) {
	return hint === void 0 ? message : message + separator + hint;
}
function changeWithReach({ message, operations = [] }) {
	const [first = ""] = operations;
	return operations.length === 0 || message.includes(first) ? message : `${message} (${series(operations, "and", 3)})`;
}
function hintsOnce() {
	const firsts = new Map();
	return (finding) => {
		const { file, hint, rule } = finding;
		const first = getOrInsert(firsts, `${file}\0${hint}`, () => finding);
		const pointer = `the same cause as on line ${first.line}`;
		return hint !== void 0 && first.rule !== rule && hint.length > pointer.length && /\bline \d/.test(hint) ? pointer : hint;
	};
}
function breaksUnderOldSilences({ silenced, silences }) {
	const placeOf = ({ file, line, message }) => `${file}:${line} ${message}`;
	const listed = new Set(silences.flatMap(({ hides = [] }) => hides.map(placeOf)));
	return silenced.filter((finding) => !listed.has(placeOf(finding)));
}
// build/report/sarif.js
const MAX_RESULTS = 25e3;
const SARIF_LEVELS = {
	error: "error",
	warning: "warning",
	info: "note"
};
function encodePath(path) {
	return Buffer.from(path).toString().split("/").map((part) => encodeURIComponent(part).replace(/[()'!*]/g, (char) => `%${char.charCodeAt(0).toString(16)}`)).join("/");
}
const withLiteralBraces = (text) => text.replace(/[{}]/g, "$&$&");
const messageText = (text) => withLiteralBraces(printable(text)).replace(/\]\(/g, "\\](");
const hasherOf = memoize(({ text, encoding }) => lineHasher(encode(text, encoding).toString("utf8")));
function fingerprintsOf({ fingerprint, line }, { origins }) {
	const source = origins.get(fingerprint)?.source;
	return {
		primaryLocationLineHash: source && hasherOf(source)(line),
		"oasGuard/v1": fingerprint
	};
}
function toSarif(review, fromTop = (path) => path) {
	const { report, rules } = review;
	const all = [...report.findings, ...report.silenced.map((finding) => ({
		...finding,
		severity: "info"
	}))];
	const findings = all.length > MAX_RESULTS ? errorsFirst(all).slice(0, MAX_RESULTS) : all;
	const used = [...new Set(findings.map(({ rule }) => rule))].flatMap((id) => rules.get(id) ?? []);
	const rest = all.length - findings.length;
	const notes = [...report.notes, ...rest > 0 ? [`${count(rest, "finding")} left out. The JSON report has them all.`] : []];
	const driver = {
		name: "oas-guard",
		version: VERSION$5,
		informationUri: HOME,
		rules: used.map((rule) => {
			const text = withLiteralBraces(printable(rule.summary));
			const helpUri = ruleUrl(rule);
			const help = { text: helpUri ? `${text} See ${helpUri}` : text };
			return {
				id: rule.id,
				shortDescription: { text: clip(text, 1e3) },
				fullDescription: { text: clip(text, 1e3) },
				help,
				helpUri,
				defaultConfiguration: { level: SARIF_LEVELS[rule.severity] }
			};
		})
	};
	const results = findings.map((finding) => ({
		ruleId: finding.rule,
		ruleIndex: used.findIndex(({ id }) => id === finding.rule),
		level: SARIF_LEVELS[finding.severity],
		message: { text: messageText(withHint(finding, ". Hint: ")) },
		locations: [{ physicalLocation: {
			artifactLocation: { uri: encodePath(fromTop(realPathOf(finding, review))) },
			region: {
				startLine: finding.line,
				startColumn: finding.column,
				endLine: finding.endLine,
				endColumn: finding.endColumn
			}
		} }],
		partialFingerprints: fingerprintsOf(finding, review),
		suppressions: finding.reason === void 0 ? void 0 : [{
			kind: "inSource",
			justification: printable(finding.reason)
		}]
	}));
	const invocations = [{
		executionSuccessful: true,
		toolExecutionNotifications: notes.map((note) => ({
			level: "note",
			message: { text: messageText(note) }
		}))
	}];
	return toJson({
		$schema: "https://json.schemastore.org/sarif-2.1.0.json",
		version: "2.1.0",
		runs: [{
			tool: { driver },
			columnKind: "utf16CodeUnits",
			invocations,
			results
		}]
	});
}
// build/source/fs/descriptors.js
const MAX_LINKS = 40;
const PAUSE_MS = 2;
function isReaderGone(error) {
	return [
		"EPIPE",
		"EOF",
		"ECONNRESET"
	].includes(codeOf(error) ?? "");
}
function writeFully(descriptor, content) {
	const bytes = typeof content === "string" ? Buffer.from(content) : content;
	for (let written = 0; written < bytes.length;) try {
		written += writeSync(descriptor, bytes, written);
	} catch (error) {
		if (isReaderGone(error)) return;
		if (codeOf(error) !== "EAGAIN") throw error;
		Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
	}
}
function descriptorNamedBy(path) {
	const isOurs = new RegExp(String.raw`^(/dev/fd|/proc/${process.pid}(/task/\d+)?/fd)$`);
	let at = path;
	for (let links = 0; links < MAX_LINKS; links++) {
		const [folder, name] = [realpathSync(dirname(at)), basename(at)];
		if (isOurs.test(folder)) return Number(name);
		if (!lstatSync(join(folder, name), { throwIfNoEntry: false })?.isSymbolicLink()) return void 0;
		at = resolve(folder, readlinkSync(join(folder, name)));
	}
}
// build/source/fs/signals.js
const SIGNALS = [
	"SIGINT",
	"SIGTERM",
	"SIGHUP"
];
let isHolding = false;
function release() {
	isHolding = false;
	for (const signal of SIGNALS) process.off(signal, passOn);
}
function passOn(signal) {
	release();
	if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}
function holdSignals() {
	if (isHolding) return;
	isHolding = true;
	for (const signal of SIGNALS) process.prependListener(signal, passOn);
	setImmediate(() => setImmediate(release));
}
// build/source/fs/write.js
function writing(path, work) {
	try {
		return work();
	} catch (error) {
		throw new GuardError(`cannot write '${path}' (${codeOf(error)}). Check the path, its permissions and the free space`);
	}
}
function writeThrough(path, content) {
	const existing = statSync(path, { throwIfNoEntry: false });
	if (!existing) return false;
	const descriptor = descriptorNamedBy(path);
	if (descriptor !== void 0) writeFully(descriptor, content);
	else if (existing.isFile()) return false;
	else writeFileSync(path, content);
	return true;
}
function keepOwner(path, { uid, gid }) {
	for (const owner of [uid, -1]) try {
		return chownSync(path, owner, gid);
	} catch (error) {
		if (![
			"EPERM",
			"EACCES",
			"EINVAL",
			"ENOSYS",
			"ENOTSUP"
		].includes(codeOf(error) ?? "")) throw error;
	}
}
function stage(path, content, staged) {
	const existing = statSync(path, { throwIfNoEntry: false });
	const target = existing ? realpathSync(path) : path;
	const temporary = join(dirname(target), `.${basename(target).slice(0, 50)}.${randomUUID()}.tmp`);
	mkdirSync(dirname(target), { recursive: true });
	staged.set(temporary, target);
	writeFileSync(temporary, content, {
		flag: "wx",
		mode: existing?.mode
	});
	if (!existing) return;
	keepOwner(temporary, existing);
	chmodSync(temporary, existing.mode);
}
function writeAtomically(contents) {
	const files = [];
	for (const [path, content] of contents) if (!writing(path, () => writeThrough(path, content))) files.push([path, content]);
	if (files.length === 0) return;
	holdSignals();
	const staged = new Map();
	try {
		for (const [path, content] of files) writing(path, () => stage(path, content, staged));
		for (const [temporary, target] of staged) writing(target, () => renameSync(temporary, target));
	} catch (error) {
		for (const temporary of staged.keys()) rmSync(temporary, { force: true });
		throw error;
	}
}
// node_modules/@actions/github/lib/context.js
//! From node_modules/@actions/github/lib/context.js
var Context = class {
	constructor() {
		var _a, _b, _c;
		this.payload = {};
		if (process.env.GITHUB_EVENT_PATH) {
			if (existsSync(process.env.GITHUB_EVENT_PATH)) this.payload = JSON.parse(readFileSync(process.env.GITHUB_EVENT_PATH, { encoding: "utf8" }));
			else {
				const path = process.env.GITHUB_EVENT_PATH;
				process.stdout.write(`GITHUB_EVENT_PATH ${path} does not exist${EOL}`);
			}
		}
		this.eventName = process.env.GITHUB_EVENT_NAME;
		this.sha = process.env.GITHUB_SHA;
		this.ref = process.env.GITHUB_REF;
		this.workflow = process.env.GITHUB_WORKFLOW;
		this.action = process.env.GITHUB_ACTION;
		this.actor = process.env.GITHUB_ACTOR;
		this.job = process.env.GITHUB_JOB;
		this.runAttempt = parseInt(process.env.GITHUB_RUN_ATTEMPT, 10);
		this.runNumber = parseInt(process.env.GITHUB_RUN_NUMBER, 10);
		this.runId = parseInt(process.env.GITHUB_RUN_ID, 10);
		this.apiUrl = (_a = process.env.GITHUB_API_URL) !== null && _a !== void 0 ? _a : `https://api.github.com`;
		this.serverUrl = (_b = process.env.GITHUB_SERVER_URL) !== null && _b !== void 0 ? _b : `https://github.com`;
		this.graphqlUrl = (_c = process.env.GITHUB_GRAPHQL_URL) !== null && _c !== void 0 ? _c : `https://api.github.com/graphql`;
	}
	get issue() {
		const payload = this.payload;
		return Object.assign(Object.assign({}, this.repo), { number: (payload.issue || payload.pull_request || payload).number });
	}
	get repo() {
		if (process.env.GITHUB_REPOSITORY) {
			const [owner, repo] = process.env.GITHUB_REPOSITORY.split("/");
			return {
				owner,
				repo
			};
		}
		if (this.payload.repository) return {
			owner: this.payload.repository.owner.login,
			repo: this.payload.repository.name
		};
		throw new Error("context.repo requires a GITHUB_REPOSITORY environment variable like 'owner/repo'");
	}
};
// node_modules/@actions/github/node_modules/@actions/http-client/lib/proxy.js
//! From node_modules/@actions/github/node_modules/@actions/http-client/lib/proxy.js
var require_proxy = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.getProxyUrl = getProxyUrl;
	exports.checkBypass = checkBypass;
	function getProxyUrl(reqUrl) {
		const usingSsl = reqUrl.protocol === "https:";
		if (checkBypass(reqUrl)) return;
		const proxyVar = (() => {
			if (usingSsl) return process.env["https_proxy"] || process.env["HTTPS_PROXY"];
			else return process.env["http_proxy"] || process.env["HTTP_PROXY"];
		})();
		if (proxyVar) try {
			return new DecodedURL(proxyVar);
		} catch (_a) {
			if (!proxyVar.startsWith("http://") && !proxyVar.startsWith("https://")) return new DecodedURL(`http://${proxyVar}`);
		}
		else return;
	}
	function checkBypass(reqUrl) {
		if (!reqUrl.hostname) return false;
		if (isLoopbackAddress(reqUrl.hostname)) return true;
		const noProxy = process.env["no_proxy"] || process.env["NO_PROXY"] || "";
		if (!noProxy) return false;
		let reqPort;
		if (reqUrl.port) reqPort = Number(reqUrl.port);
		else if (reqUrl.protocol === "http:") reqPort = 80;
		else if (reqUrl.protocol === "https:") reqPort = 443;
		const upperReqHosts = [reqUrl.hostname.toUpperCase()];
		if (typeof reqPort === "number") upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
		for (const upperNoProxyItem of noProxy.split(",").map((x) => x.trim().toUpperCase()).filter((x) => x)) if (upperNoProxyItem === "*" || upperReqHosts.some((x) => x === upperNoProxyItem || x.endsWith(`.${upperNoProxyItem}`) || upperNoProxyItem.startsWith(".") && x.endsWith(`${upperNoProxyItem}`))) return true;
		return false;
	}
	function isLoopbackAddress(host) {
		const hostLower = host.toLowerCase();
		return hostLower === "localhost" || hostLower.startsWith("127.") || hostLower.startsWith("[::1]") || hostLower.startsWith("[0:0:0:0:0:0:0:1]");
	}
	var DecodedURL = class extends URL {
		constructor(url, base) {
			super(url, base);
			this._decodedUsername = decodeURIComponent(super.username);
			this._decodedPassword = decodeURIComponent(super.password);
		}
		get username() {
			return this._decodedUsername;
		}
		get password() {
			return this._decodedPassword;
		}
	};
}));
//! From node_modules/@actions/github/node_modules/@actions/http-client/lib/index.js
// node_modules/@actions/github/lib/internal/utils.js
var import_lib = __toESM(__commonJSMin(((exports, module, this$1) => {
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
	var __setModuleDefault = this$1 && this$1.__setModuleDefault || (Object.create ? (function(o, v) {
		Object.defineProperty(o, "default", {
			enumerable: true,
			value: v
		});
	}) : function(o, v) {
		o["default"] = v;
	});
	var __importStar = this$1 && this$1.__importStar || (function() {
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
	var __awaiter = this$1 && this$1.__awaiter || function(thisArg, _arguments, P, generator) {
		function adopt(value) {
			return value instanceof P ? value : new P(function(resolve) {
				resolve(value);
			});
		}
		return new (P || (P = Promise))(function(resolve, reject) {
			function fulfilled(value) {
				try {
					step(generator.next(value));
				} catch (e) {
					reject(e);
				}
			}
			function rejected(value) {
				try {
					step(generator["throw"](value));
				} catch (e) {
					reject(e);
				}
			}
			function step(result) {
				result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
			}
			step((generator = generator.apply(thisArg, _arguments || [])).next());
		});
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.HttpClient = exports.HttpClientResponse = exports.HttpClientError = exports.MediaTypes = exports.Headers = exports.HttpCodes = void 0;
	exports.getProxyUrl = getProxyUrl;
	exports.isHttps = isHttps;
	const http = __importStar(__require()("http"));
	const https = __importStar(__require()("https"));
	const pm = __importStar(require_proxy());
	const tunnel = __importStar(require_tunnel());
	const undici_1 = (init_undici(), __requireESM(undici_exports));
	var HttpCodes;
	(function(HttpCodes) {
		HttpCodes[HttpCodes["OK"] = 200] = "OK";
		HttpCodes[HttpCodes["MultipleChoices"] = 300] = "MultipleChoices";
		HttpCodes[HttpCodes["MovedPermanently"] = 301] = "MovedPermanently";
		HttpCodes[HttpCodes["ResourceMoved"] = 302] = "ResourceMoved";
		HttpCodes[HttpCodes["SeeOther"] = 303] = "SeeOther";
		HttpCodes[HttpCodes["NotModified"] = 304] = "NotModified";
		HttpCodes[HttpCodes["UseProxy"] = 305] = "UseProxy";
		HttpCodes[HttpCodes["SwitchProxy"] = 306] = "SwitchProxy";
		HttpCodes[HttpCodes["TemporaryRedirect"] = 307] = "TemporaryRedirect";
		HttpCodes[HttpCodes["PermanentRedirect"] = 308] = "PermanentRedirect";
		HttpCodes[HttpCodes["BadRequest"] = 400] = "BadRequest";
		HttpCodes[HttpCodes["Unauthorized"] = 401] = "Unauthorized";
		HttpCodes[HttpCodes["PaymentRequired"] = 402] = "PaymentRequired";
		HttpCodes[HttpCodes["Forbidden"] = 403] = "Forbidden";
		HttpCodes[HttpCodes["NotFound"] = 404] = "NotFound";
		HttpCodes[HttpCodes["MethodNotAllowed"] = 405] = "MethodNotAllowed";
		HttpCodes[HttpCodes["NotAcceptable"] = 406] = "NotAcceptable";
		HttpCodes[HttpCodes["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
		HttpCodes[HttpCodes["RequestTimeout"] = 408] = "RequestTimeout";
		HttpCodes[HttpCodes["Conflict"] = 409] = "Conflict";
		HttpCodes[HttpCodes["Gone"] = 410] = "Gone";
		HttpCodes[HttpCodes["TooManyRequests"] = 429] = "TooManyRequests";
		HttpCodes[HttpCodes["InternalServerError"] = 500] = "InternalServerError";
		HttpCodes[HttpCodes["NotImplemented"] = 501] = "NotImplemented";
		HttpCodes[HttpCodes["BadGateway"] = 502] = "BadGateway";
		HttpCodes[HttpCodes["ServiceUnavailable"] = 503] = "ServiceUnavailable";
		HttpCodes[HttpCodes["GatewayTimeout"] = 504] = "GatewayTimeout";
	})(HttpCodes || (exports.HttpCodes = HttpCodes = {}));
	var Headers;
	(function(Headers) {
		Headers["Accept"] = "accept";
		Headers["ContentType"] = "content-type";
	})(Headers || (exports.Headers = Headers = {}));
	var MediaTypes;
	(function(MediaTypes) {
		MediaTypes["ApplicationJson"] = "application/json";
	})(MediaTypes || (exports.MediaTypes = MediaTypes = {}));
	function getProxyUrl(serverUrl) {
		const proxyUrl = pm.getProxyUrl(new URL(serverUrl));
		return proxyUrl ? proxyUrl.href : "";
	}
	const HttpRedirectCodes = [
		HttpCodes.MovedPermanently,
		HttpCodes.ResourceMoved,
		HttpCodes.SeeOther,
		HttpCodes.TemporaryRedirect,
		HttpCodes.PermanentRedirect
	];
	const HttpResponseRetryCodes = [
		HttpCodes.BadGateway,
		HttpCodes.ServiceUnavailable,
		HttpCodes.GatewayTimeout
	];
	const RetryableHttpVerbs = [
		"OPTIONS",
		"GET",
		"DELETE",
		"HEAD"
	];
	const ExponentialBackoffCeiling = 10;
	const ExponentialBackoffTimeSlice = 5;
	var HttpClientError = class HttpClientError extends Error {
		constructor(message, statusCode) {
			super(message);
			this.name = "HttpClientError";
			this.statusCode = statusCode;
			Object.setPrototypeOf(this, HttpClientError.prototype);
		}
	};
	exports.HttpClientError = HttpClientError;
	var HttpClientResponse = class {
		constructor(message) {
			this.message = message;
		}
		readBody() {
			return __awaiter(this, void 0, void 0, function* () {
				return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
					let output = Buffer.alloc(0);
					this.message.on("data", (chunk) => {
						output = Buffer.concat([output, chunk]);
					});
					this.message.on("end", () => {
						resolve(output.toString());
					});
				}));
			});
		}
		readBodyBuffer() {
			return __awaiter(this, void 0, void 0, function* () {
				return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
					const chunks = [];
					this.message.on("data", (chunk) => {
						chunks.push(chunk);
					});
					this.message.on("end", () => {
						resolve(Buffer.concat(chunks));
					});
				}));
			});
		}
	};
	exports.HttpClientResponse = HttpClientResponse;
	function isHttps(requestUrl) {
		return new URL(requestUrl).protocol === "https:";
	}
	var HttpClient = class {
		constructor(userAgent, handlers, requestOptions) {
			this._ignoreSslError = false;
			this._allowRedirects = true;
			this._allowRedirectDowngrade = false;
			this._maxRedirects = 50;
			this._allowRetries = false;
			this._maxRetries = 1;
			this._keepAlive = false;
			this._disposed = false;
			this.userAgent = this._getUserAgentWithOrchestrationId(userAgent);
			this.handlers = handlers || [];
			this.requestOptions = requestOptions;
			if (requestOptions) {
				if (requestOptions.ignoreSslError != null) this._ignoreSslError = requestOptions.ignoreSslError;
				this._socketTimeout = requestOptions.socketTimeout;
				if (requestOptions.allowRedirects != null) this._allowRedirects = requestOptions.allowRedirects;
				if (requestOptions.allowRedirectDowngrade != null) this._allowRedirectDowngrade = requestOptions.allowRedirectDowngrade;
				if (requestOptions.maxRedirects != null) this._maxRedirects = Math.max(requestOptions.maxRedirects, 0);
				if (requestOptions.keepAlive != null) this._keepAlive = requestOptions.keepAlive;
				if (requestOptions.allowRetries != null) this._allowRetries = requestOptions.allowRetries;
				if (requestOptions.maxRetries != null) this._maxRetries = requestOptions.maxRetries;
			}
		}
		options(requestUrl, additionalHeaders) {
			return __awaiter(this, void 0, void 0, function* () {
				return this.request("OPTIONS", requestUrl, null, additionalHeaders || {});
			});
		}
		get(requestUrl, additionalHeaders) {
			return __awaiter(this, void 0, void 0, function* () {
				return this.request("GET", requestUrl, null, additionalHeaders || {});
			});
		}
		del(requestUrl, additionalHeaders) {
			return __awaiter(this, void 0, void 0, function* () {
				return this.request("DELETE", requestUrl, null, additionalHeaders || {});
			});
		}
		post(requestUrl, data, additionalHeaders) {
			return __awaiter(this, void 0, void 0, function* () {
				return this.request("POST", requestUrl, data, additionalHeaders || {});
			});
		}
		patch(requestUrl, data, additionalHeaders) {
			return __awaiter(this, void 0, void 0, function* () {
				return this.request("PATCH", requestUrl, data, additionalHeaders || {});
			});
		}
		put(requestUrl, data, additionalHeaders) {
			return __awaiter(this, void 0, void 0, function* () {
				return this.request("PUT", requestUrl, data, additionalHeaders || {});
			});
		}
		head(requestUrl, additionalHeaders) {
			return __awaiter(this, void 0, void 0, function* () {
				return this.request("HEAD", requestUrl, null, additionalHeaders || {});
			});
		}
		sendStream(verb, requestUrl, stream, additionalHeaders) {
			return __awaiter(this, void 0, void 0, function* () {
				return this.request(verb, requestUrl, stream, additionalHeaders);
			});
		}
		getJson(requestUrl_1) {
			return __awaiter(this, arguments, void 0, function* (requestUrl, additionalHeaders = {}) {
				additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
				const res = yield this.get(requestUrl, additionalHeaders);
				return this._processResponse(res, this.requestOptions);
			});
		}
		postJson(requestUrl_1, obj_1) {
			return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
				const data = JSON.stringify(obj, null, 2);
				additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
				additionalHeaders[Headers.ContentType] = this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
				const res = yield this.post(requestUrl, data, additionalHeaders);
				return this._processResponse(res, this.requestOptions);
			});
		}
		putJson(requestUrl_1, obj_1) {
			return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
				const data = JSON.stringify(obj, null, 2);
				additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
				additionalHeaders[Headers.ContentType] = this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
				const res = yield this.put(requestUrl, data, additionalHeaders);
				return this._processResponse(res, this.requestOptions);
			});
		}
		patchJson(requestUrl_1, obj_1) {
			return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
				const data = JSON.stringify(obj, null, 2);
				additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
				additionalHeaders[Headers.ContentType] = this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
				const res = yield this.patch(requestUrl, data, additionalHeaders);
				return this._processResponse(res, this.requestOptions);
			});
		}
		request(verb, requestUrl, data, headers) {
			return __awaiter(this, void 0, void 0, function* () {
				if (this._disposed) throw new Error("Client has already been disposed.");
				const parsedUrl = new URL(requestUrl);
				let info = this._prepareRequest(verb, parsedUrl, headers);
				const maxTries = this._allowRetries && RetryableHttpVerbs.includes(verb) ? this._maxRetries + 1 : 1;
				let numTries = 0;
				let response;
				do {
					response = yield this.requestRaw(info, data);
					if (response && response.message && response.message.statusCode === HttpCodes.Unauthorized) {
						let authenticationHandler;
						for (const handler of this.handlers) if (handler.canHandleAuthentication(response)) {
							authenticationHandler = handler;
							break;
						}
						if (authenticationHandler) return authenticationHandler.handleAuthentication(this, info, data);
						else return response;
					}
					let redirectsRemaining = this._maxRedirects;
					while (response.message.statusCode && HttpRedirectCodes.includes(response.message.statusCode) && this._allowRedirects && redirectsRemaining > 0) {
						const redirectUrl = response.message.headers["location"];
						if (!redirectUrl) break;
						const parsedRedirectUrl = new URL(redirectUrl);
						if (parsedUrl.protocol === "https:" && parsedUrl.protocol !== parsedRedirectUrl.protocol && !this._allowRedirectDowngrade) throw new Error("Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngrade option to true.");
						yield response.readBody();
						if (parsedRedirectUrl.hostname !== parsedUrl.hostname) {
							for (const header in headers) if (header.toLowerCase() === "authorization") delete headers[header];
						}
						info = this._prepareRequest(verb, parsedRedirectUrl, headers);
						response = yield this.requestRaw(info, data);
						redirectsRemaining--;
					}
					if (!response.message.statusCode || !HttpResponseRetryCodes.includes(response.message.statusCode)) return response;
					numTries += 1;
					if (numTries < maxTries) {
						yield response.readBody();
						yield this._performExponentialBackoff(numTries);
					}
				} while (numTries < maxTries);
				return response;
			});
		}
		dispose() {
			if (this._agent) this._agent.destroy();
			this._disposed = true;
		}
		requestRaw(info, data) {
			return __awaiter(this, void 0, void 0, function* () {
				return new Promise((resolve, reject) => {
					function callbackForResult(err, res) {
						if (err) reject(err);
						else if (!res) reject(new Error("Unknown error"));
						else resolve(res);
					}
					this.requestRawWithCallback(info, data, callbackForResult);
				});
			});
		}
		requestRawWithCallback(info, data, onResult) {
			if (typeof data === "string") {
				if (!info.options.headers) info.options.headers = {};
				info.options.headers["Content-Length"] = Buffer.byteLength(data, "utf8");
			}
			let callbackCalled = false;
			function handleResult(err, res) {
				if (!callbackCalled) {
					callbackCalled = true;
					onResult(err, res);
				}
			}
			const req = info.httpModule.request(info.options, (msg) => {
				handleResult(void 0, new HttpClientResponse(msg));
			});
			let socket;
			req.on("socket", (sock) => {
				socket = sock;
			});
			req.setTimeout(this._socketTimeout || 18e4, () => {
				if (socket) socket.end();
				handleResult(new Error(`Request timeout: ${info.options.path}`));
			});
			req.on("error", function(err) {
				handleResult(err);
			});
			if (data && typeof data === "string") req.write(data, "utf8");
			if (data && typeof data !== "string") {
				data.on("close", function() {
					req.end();
				});
				data.pipe(req);
			} else req.end();
		}
		getAgent(serverUrl) {
			const parsedUrl = new URL(serverUrl);
			return this._getAgent(parsedUrl);
		}
		getAgentDispatcher(serverUrl) {
			const parsedUrl = new URL(serverUrl);
			const proxyUrl = pm.getProxyUrl(parsedUrl);
			if (!(proxyUrl && proxyUrl.hostname)) return;
			return this._getProxyAgentDispatcher(parsedUrl, proxyUrl);
		}
		_prepareRequest(method, requestUrl, headers) {
			const info = {};
			info.parsedUrl = requestUrl;
			const usingSsl = info.parsedUrl.protocol === "https:";
			info.httpModule = usingSsl ? https : http;
			const defaultPort = usingSsl ? 443 : 80;
			info.options = {};
			info.options.host = info.parsedUrl.hostname;
			info.options.port = info.parsedUrl.port ? parseInt(info.parsedUrl.port) : defaultPort;
			info.options.path = (info.parsedUrl.pathname || "") + (info.parsedUrl.search || "");
			info.options.method = method;
			info.options.headers = this._mergeHeaders(headers);
			if (this.userAgent != null) info.options.headers["user-agent"] = this.userAgent;
			info.options.agent = this._getAgent(info.parsedUrl);
			if (this.handlers) for (const handler of this.handlers) handler.prepareRequest(info.options);
			return info;
		}
		_mergeHeaders(headers) {
			if (this.requestOptions && this.requestOptions.headers) return Object.assign({}, lowercaseKeys(this.requestOptions.headers), lowercaseKeys(headers || {}));
			return lowercaseKeys(headers || {});
		}
		_getExistingOrDefaultHeader(additionalHeaders, header, _default) {
			let clientHeader;
			if (this.requestOptions && this.requestOptions.headers) {
				const headerValue = lowercaseKeys(this.requestOptions.headers)[header];
				if (headerValue) clientHeader = typeof headerValue === "number" ? headerValue.toString() : headerValue;
			}
			const additionalValue = additionalHeaders[header];
			if (additionalValue !== void 0) return typeof additionalValue === "number" ? additionalValue.toString() : additionalValue;
			if (clientHeader !== void 0) return clientHeader;
			return _default;
		}
		_getExistingOrDefaultContentTypeHeader(additionalHeaders, _default) {
			let clientHeader;
			if (this.requestOptions && this.requestOptions.headers) {
				const headerValue = lowercaseKeys(this.requestOptions.headers)[Headers.ContentType];
				if (headerValue) {
					if (typeof headerValue === "number") clientHeader = String(headerValue);
					else if (Array.isArray(headerValue)) clientHeader = headerValue.join(", ");
					else clientHeader = headerValue;
				}
			}
			const additionalValue = additionalHeaders[Headers.ContentType];
			if (additionalValue !== void 0) {
				if (typeof additionalValue === "number") return String(additionalValue);
				else if (Array.isArray(additionalValue)) return additionalValue.join(", ");
				else return additionalValue;
			}
			if (clientHeader !== void 0) return clientHeader;
			return _default;
		}
		_getAgent(parsedUrl) {
			let agent;
			const proxyUrl = pm.getProxyUrl(parsedUrl);
			const useProxy = proxyUrl && proxyUrl.hostname;
			if (this._keepAlive && useProxy) agent = this._proxyAgent;
			if (!useProxy) agent = this._agent;
			if (agent) return agent;
			const usingSsl = parsedUrl.protocol === "https:";
			let maxSockets = 100;
			if (this.requestOptions) maxSockets = this.requestOptions.maxSockets || http.globalAgent.maxSockets;
			if (proxyUrl && proxyUrl.hostname) {
				const agentOptions = {
					maxSockets,
					keepAlive: this._keepAlive,
					proxy: Object.assign(Object.assign({}, (proxyUrl.username || proxyUrl.password) && { proxyAuth: `${proxyUrl.username}:${proxyUrl.password}` }), {
						host: proxyUrl.hostname,
						port: proxyUrl.port
					})
				};
				let tunnelAgent;
				const overHttps = proxyUrl.protocol === "https:";
				if (usingSsl) tunnelAgent = overHttps ? tunnel.httpsOverHttps : tunnel.httpsOverHttp;
				else tunnelAgent = overHttps ? tunnel.httpOverHttps : tunnel.httpOverHttp;
				agent = tunnelAgent(agentOptions);
				this._proxyAgent = agent;
			}
			if (!agent) {
				const options = {
					keepAlive: this._keepAlive,
					maxSockets
				};
				agent = usingSsl ? new https.Agent(options) : new http.Agent(options);
				this._agent = agent;
			}
			if (usingSsl && this._ignoreSslError) agent.options = Object.assign(agent.options || {}, { rejectUnauthorized: false });
			return agent;
		}
		_getProxyAgentDispatcher(parsedUrl, proxyUrl) {
			let proxyAgent;
			if (this._keepAlive) proxyAgent = this._proxyAgentDispatcher;
			if (proxyAgent) return proxyAgent;
			const usingSsl = parsedUrl.protocol === "https:";
			proxyAgent = new undici_1.ProxyAgent(Object.assign({
				uri: proxyUrl.href,
				pipelining: !this._keepAlive ? 0 : 1
			}, (proxyUrl.username || proxyUrl.password) && { token: `Basic ${Buffer.from(`${proxyUrl.username}:${proxyUrl.password}`).toString("base64")}` }));
			this._proxyAgentDispatcher = proxyAgent;
			if (usingSsl && this._ignoreSslError) proxyAgent.options = Object.assign(proxyAgent.options.requestTls || {}, { rejectUnauthorized: false });
			return proxyAgent;
		}
		_getUserAgentWithOrchestrationId(userAgent) {
			const baseUserAgent = userAgent || "actions/http-client";
			const orchId = process.env["ACTIONS_ORCHESTRATION_ID"];
			if (orchId) return `${baseUserAgent} actions_orchestration_id/${orchId.replace(/[^a-z0-9_.-]/gi, "_")}`;
			return baseUserAgent;
		}
		_performExponentialBackoff(retryNumber) {
			return __awaiter(this, void 0, void 0, function* () {
				retryNumber = Math.min(ExponentialBackoffCeiling, retryNumber);
				const ms = ExponentialBackoffTimeSlice * Math.pow(2, retryNumber);
				return new Promise((resolve) => setTimeout(() => resolve(), ms));
			});
		}
		_processResponse(res, options) {
			return __awaiter(this, void 0, void 0, function* () {
				return new Promise((resolve, reject) => __awaiter(this, void 0, void 0, function* () {
					const statusCode = res.message.statusCode || 0;
					const response = {
						statusCode,
						result: null,
						headers: {}
					};
					if (statusCode === HttpCodes.NotFound) resolve(response);
					function dateTimeDeserializer(key, value) {
						if (typeof value === "string") {
							const a = new Date(value);
							if (!isNaN(a.valueOf())) return a;
						}
						return value;
					}
					let obj;
					let contents;
					try {
						contents = yield res.readBody();
						if (contents && contents.length > 0) {
							if (options && options.deserializeDates) obj = JSON.parse(contents, dateTimeDeserializer);
							else obj = JSON.parse(contents);
							response.result = obj;
						}
						response.headers = res.message.headers;
					} catch (err) {}
					if (statusCode > 299) {
						let msg;
						if (obj && obj.message) msg = obj.message;
						else if (contents && contents.length > 0) msg = contents;
						else msg = `Failed request: (${statusCode})`;
						const err = new HttpClientError(msg, statusCode);
						err.result = response.result;
						reject(err);
					} else resolve(response);
				}));
			});
		}
	};
	exports.HttpClient = HttpClient;
	const lowercaseKeys = (obj) => Object.keys(obj).reduce((c, k) => (c[k.toLowerCase()] = obj[k], c), {});
}))(), 1);
init_undici();
//! From node_modules/@actions/github/lib/internal/utils.js
var __awaiter = (0, function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
});
function getAuthString(token, options) {
	if (!token && !options.auth) throw new Error("Parameter token or opts.auth is required");
	else if (token && options.auth) throw new Error("Parameters token and opts.auth may not both be specified");
	return typeof options.auth === "string" ? options.auth : `token ${token}`;
}
function getProxyAgent(destinationUrl) {
	return new import_lib.HttpClient().getAgent(destinationUrl);
}
function getProxyAgentDispatcher(destinationUrl) {
	return new import_lib.HttpClient().getAgentDispatcher(destinationUrl);
}
function getProxyFetch(destinationUrl) {
	const httpDispatcher = getProxyAgentDispatcher(destinationUrl);
	const proxyFetch = (url, opts) => __awaiter(this, void 0, void 0, function* () {
		return fetch(url, Object.assign(Object.assign({}, opts), { dispatcher: httpDispatcher }));
	});
	return proxyFetch;
}
function getApiBaseUrl() {
	return process.env["GITHUB_API_URL"] || "https://api.github.com";
}
function getUserAgentWithOrchestrationId(baseUserAgent) {
	var _a;
	const orchId = (_a = process.env["ACTIONS_ORCHESTRATION_ID"]) === null || _a === void 0 ? void 0 : _a.trim();
	if (orchId) {
		const tag = `actions_orchestration_id/${orchId.replace(/[^a-z0-9_.-]/gi, "_")}`;
		if (baseUserAgent === null || baseUserAgent === void 0 ? void 0 : baseUserAgent.includes(tag)) return baseUserAgent;
		return `${baseUserAgent ? `${baseUserAgent} ` : ""}${tag}`;
	}
	return baseUserAgent;
}
// node_modules/universal-user-agent/index.js
//! From node_modules/universal-user-agent/index.js
function getUserAgent() {
	if (typeof navigator === "object" && "userAgent" in navigator) return navigator.userAgent;
	if (typeof process === "object" && process.version !== void 0) return `Node.js/${process.version.substr(1)} (${process.platform}; ${process.arch})`;
	return "<environment undetectable>";
}
// node_modules/before-after-hook/lib/register.js
//! From node_modules/before-after-hook/lib/register.js
function register(state, name, method, options) {
	if (typeof method !== "function") throw new Error("method for before hook must be a function");
	if (!options) options = {};
	if (Array.isArray(name)) return name.reverse().reduce((callback, name) => {
		return register.bind(null, state, name, callback, options);
	}, method)();
	return Promise.resolve().then(() => {
		if (!state.registry[name]) return method(options);
		return state.registry[name].reduce((method, registered) => {
			return registered.hook.bind(null, method, options);
		}, method)();
	});
}
// node_modules/before-after-hook/lib/add.js
//! From node_modules/before-after-hook/lib/add.js
function addHook(state, kind, name, hook) {
	const orig = hook;
	if (!state.registry[name]) state.registry[name] = [];
	if (kind === "before") hook = (method, options) => {
		return Promise.resolve().then(orig.bind(null, options)).then(method.bind(null, options));
	};
	if (kind === "after") hook = (method, options) => {
		let result;
		return Promise.resolve().then(method.bind(null, options)).then((result_) => {
			result = result_;
			return orig(result, options);
		}).then(() => {
			return result;
		});
	};
	if (kind === "error") hook = (method, options) => {
		return Promise.resolve().then(method.bind(null, options)).catch((error) => {
			return orig(error, options);
		});
	};
	state.registry[name].push({
		hook,
		orig
	});
}
// node_modules/before-after-hook/lib/remove.js
//! From node_modules/before-after-hook/lib/remove.js
function removeHook(state, name, method) {
	if (!state.registry[name]) return;
	const index = state.registry[name].map((registered) => {
		return registered.orig;
	}).indexOf(method);
	if (index === -1) return;
	state.registry[name].splice(index, 1);
}
// node_modules/before-after-hook/index.js
//! From node_modules/before-after-hook/index.js
const bind = Function.bind;
const bindable = bind.bind(bind);
function bindApi(hook, state, name) {
	const removeHookRef = bindable(removeHook, null).apply(null, name ? [state, name] : [state]);
	hook.api = { remove: removeHookRef };
	hook.remove = removeHookRef;
	[
		"before",
		"error",
		"after",
		"wrap"
	].forEach((kind) => {
		const args = name ? [
			state,
			kind,
			name
		] : [state, kind];
		hook[kind] = hook.api[kind] = bindable(addHook, null).apply(null, args);
	});
}
function Singular() {
	const singularHookName = Symbol("Singular");
	const singularHookState = { registry: {} };
	const singularHook = register.bind(null, singularHookState, singularHookName);
	bindApi(singularHook, singularHookState, singularHookName);
	return singularHook;
}
function Collection() {
	const state = { registry: {} };
	const hook = register.bind(null, state);
	bindApi(hook, state);
	return hook;
}
var before_after_hook_default = {
	Singular,
	Collection
};
// node_modules/@octokit/endpoint/dist-bundle/index.js
//! From node_modules/@octokit/endpoint/dist-bundle/index.js
var DEFAULTS = {
	method: "GET",
	baseUrl: "https://api.github.com",
	headers: {
		accept: "application/vnd.github.v3+json",
		"user-agent": `octokit-endpoint.js/0.0.0-development ${getUserAgent()}`
	},
	mediaType: { format: "" }
};
function lowercaseKeys(object) {
	if (!object) return {};
	return Object.keys(object).reduce((newObj, key) => {
		newObj[key.toLowerCase()] = object[key];
		return newObj;
	}, {});
}
function isPlainObject$1(value) {
	if (typeof value !== "object" || value === null) return false;
	if (Object.prototype.toString.call(value) !== "[object Object]") return false;
	const proto = Object.getPrototypeOf(value);
	if (proto === null) return true;
	const Ctor = Object.prototype.hasOwnProperty.call(proto, "constructor") && proto.constructor;
	return typeof Ctor === "function" && Ctor instanceof Ctor && Function.prototype.call(Ctor) === Function.prototype.call(value);
}
function mergeDeep(defaults, options) {
	const result = Object.assign({}, defaults);
	Object.keys(options).forEach((key) => {
		if (isPlainObject$1(options[key])) {
			if (!(key in defaults)) Object.assign(result, { [key]: options[key] });
			else result[key] = mergeDeep(defaults[key], options[key]);
		} else Object.assign(result, { [key]: options[key] });
	});
	return result;
}
function removeUndefinedProperties(obj) {
	for (const key in obj) if (obj[key] === void 0) delete obj[key];
	return obj;
}
function merge(defaults, route, options) {
	if (typeof route === "string") {
		let [method, url] = route.split(" ");
		options = Object.assign(url ? {
			method,
			url
		} : { url: method }, options);
	} else options = Object.assign({}, route);
	options.headers = lowercaseKeys(options.headers);
	removeUndefinedProperties(options);
	removeUndefinedProperties(options.headers);
	const mergedOptions = mergeDeep(defaults || {}, options);
	if (options.url === "/graphql") {
		if (defaults && defaults.mediaType.previews?.length) mergedOptions.mediaType.previews = defaults.mediaType.previews.filter((preview) => !mergedOptions.mediaType.previews.includes(preview)).concat(mergedOptions.mediaType.previews);
		mergedOptions.mediaType.previews = (mergedOptions.mediaType.previews || []).map((preview) => preview.replace(/-preview/, ""));
	}
	return mergedOptions;
}
function addQueryParameters(url, parameters) {
	const separator = /\?/.test(url) ? "&" : "?";
	const names = Object.keys(parameters);
	if (names.length === 0) return url;
	return url + separator + names.map((name) => {
		if (name === "q") return "q=" + parameters.q.split("+").map(encodeURIComponent).join("+");
		return `${name}=${encodeURIComponent(parameters[name])}`;
	}).join("&");
}
var urlVariableRegex = /\{[^{}}]+\}/g;
function removeNonChars(variableName) {
	return variableName.replace(/(?:^\W+)|(?:(?<!\W)\W+$)/g, "").split(/,/);
}
function extractUrlVariableNames(url) {
	const matches = url.match(urlVariableRegex);
	if (!matches) return [];
	return matches.map(removeNonChars).reduce((a, b) => a.concat(b), []);
}
function omit(object, keysToOmit) {
	const result = { __proto__: null };
	for (const key of Object.keys(object)) if (keysToOmit.indexOf(key) === -1) result[key] = object[key];
	return result;
}
function encodeReserved(str) {
	return str.split(/(%[0-9A-Fa-f]{2})/g).map(function(part) {
		if (!/%[0-9A-Fa-f]/.test(part)) part = encodeURI(part).replace(/%5B/g, "[").replace(/%5D/g, "]");
		return part;
	}).join("");
}
function encodeUnreserved(str) {
	return encodeURIComponent(str).replace(/[!'()*]/g, function(c) {
		return "%" + c.charCodeAt(0).toString(16).toUpperCase();
	});
}
function encodeValue(operator, value, key) {
	value = operator === "+" || operator === "#" ? encodeReserved(value) : encodeUnreserved(value);
	if (key) return encodeUnreserved(key) + "=" + value;
	else return value;
}
function isDefined(value) {
	return value !== void 0 && value !== null;
}
function isKeyOperator(operator) {
	return operator === ";" || operator === "&" || operator === "?";
}
function getValues(context, operator, key, modifier) {
	var value = context[key], result = [];
	if (isDefined(value) && value !== "") {
		if (typeof value === "string" || typeof value === "number" || typeof value === "bigint" || typeof value === "boolean") {
			value = value.toString();
			if (modifier && modifier !== "*") value = value.substring(0, parseInt(modifier, 10));
			result.push(encodeValue(operator, value, isKeyOperator(operator) ? key : ""));
		} else if (modifier === "*") {
			if (Array.isArray(value)) value.filter(isDefined).forEach(function(value2) {
				result.push(encodeValue(operator, value2, isKeyOperator(operator) ? key : ""));
			});
			else Object.keys(value).forEach(function(k) {
				if (isDefined(value[k])) result.push(encodeValue(operator, value[k], k));
			});
		} else {
			const tmp = [];
			if (Array.isArray(value)) value.filter(isDefined).forEach(function(value2) {
				tmp.push(encodeValue(operator, value2));
			});
			else Object.keys(value).forEach(function(k) {
				if (isDefined(value[k])) {
					tmp.push(encodeUnreserved(k));
					tmp.push(encodeValue(operator, value[k].toString()));
				}
			});
			if (isKeyOperator(operator)) result.push(encodeUnreserved(key) + "=" + tmp.join(","));
			else if (tmp.length !== 0) result.push(tmp.join(","));
		}
	} else if (operator === ";") {
		if (isDefined(value)) result.push(encodeUnreserved(key));
	} else if (value === "" && (operator === "&" || operator === "?")) result.push(encodeUnreserved(key) + "=");
	else if (value === "") result.push("");
	return result;
}
function parseUrl(template) {
	return { expand: expand$1.bind(null, template) };
}
function expand$1(template, context) {
	var operators = [
		"+",
		"#",
		".",
		"/",
		";",
		"?",
		"&"
	];
	template = template.replace(/\{([^\{\}]+)\}|([^\{\}]+)/g, function(_, expression, literal) {
		if (expression) {
			let operator = "";
			const values = [];
			if (operators.indexOf(expression.charAt(0)) !== -1) {
				operator = expression.charAt(0);
				expression = expression.substr(1);
			}
			expression.split(/,/g).forEach(function(variable) {
				var tmp = /([^:\*]*)(?::(\d+)|(\*))?/.exec(variable);
				values.push(...getValues(context, operator, tmp[1], tmp[2] || tmp[3]));
			});
			if (operator && operator !== "+") {
				var separator = ",";
				if (operator === "?") separator = "&";
				else if (operator !== "#") separator = operator;
				return (values.length !== 0 ? operator : "") + values.join(separator);
			} else return values.join(",");
		} else return encodeReserved(literal);
	});
	if (template === "/") return template;
	else return template.replace(/\/$/, "");
}
function parse$1(options) {
	let method = options.method.toUpperCase();
	let url = (options.url || "/").replace(/:([a-z]\w+)/g, "{$1}");
	let headers = Object.assign({}, options.headers);
	let body;
	let parameters = omit(options, [
		"method",
		"baseUrl",
		"url",
		"headers",
		"request",
		"mediaType"
	]);
	const urlVariableNames = extractUrlVariableNames(url);
	url = parseUrl(url).expand(parameters);
	if (!/^http/.test(url)) url = options.baseUrl + url;
	const remainingParameters = omit(parameters, Object.keys(options).filter((option) => urlVariableNames.includes(option)).concat("baseUrl"));
	if (!/application\/octet-stream/i.test(headers.accept)) {
		if (options.mediaType.format) headers.accept = headers.accept.split(/,/).map((format) => format.replace(/application\/vnd(\.\w+)(\.v3)?(\.\w+)?(\+json)?$/, `application/vnd$1$2.${options.mediaType.format}`)).join(",");
		if (url.endsWith("/graphql")) {
			if (options.mediaType.previews?.length) headers.accept = (headers.accept.match(/(?<![\w-])[\w-]+(?=-preview)/g) || []).concat(options.mediaType.previews).map((preview) => {
				return `application/vnd.github.${preview}-preview${options.mediaType.format ? `.${options.mediaType.format}` : "+json"}`;
			}).join(",");
		}
	}
	if (["GET", "HEAD"].includes(method)) url = addQueryParameters(url, remainingParameters);
	else if ("data" in remainingParameters) body = remainingParameters.data;
	else if (Object.keys(remainingParameters).length) body = remainingParameters;
	if (!headers["content-type"] && typeof body !== "undefined") headers["content-type"] = "application/json; charset=utf-8";
	if (["PATCH", "PUT"].includes(method) && typeof body === "undefined") body = "";
	return Object.assign({
		method,
		url,
		headers
	}, typeof body !== "undefined" ? { body } : null, options.request ? { request: options.request } : null);
}
function endpointWithDefaults(defaults, route, options) {
	return parse$1(merge(defaults, route, options));
}
function withDefaults$2(oldDefaults, newDefaults) {
	const DEFAULTS2 = merge(oldDefaults, newDefaults);
	const endpoint2 = endpointWithDefaults.bind(null, DEFAULTS2);
	return Object.assign(endpoint2, {
		DEFAULTS: DEFAULTS2,
		defaults: withDefaults$2.bind(null, DEFAULTS2),
		merge: merge.bind(null, DEFAULTS2),
		parse: parse$1
	});
}
var endpoint = withDefaults$2(null, DEFAULTS);
// node_modules/content-type/dist/index.js
//! From node_modules/content-type/dist/index.js
/*!
* content-type
* Copyright(c) 2015 Douglas Christopher Wilson
* MIT Licensed
*/
const SP = 32;
const HTAB = 9;
const SEMI = 59;
const EQ = 61;
const DQUOTE = 34;
const BSLASH = 92;
const COMMA = 44;
const LOWER_CASE = 1;
const OWS = 2;
const SEMI_FLAG = 4;
const COMMA_FLAG = 8;
const TOKEN_FLAG = 16;
const NON_ASCII = 65280;
const CASE_FLAGS = 65281;
const CHAR_MAP = new Uint8Array(256);
CHAR_MAP[HTAB] |= OWS;
CHAR_MAP[SP] |= OWS;
CHAR_MAP[SEMI] |= SEMI_FLAG;
CHAR_MAP[COMMA] |= COMMA_FLAG;
for (let code = 128; code <= 255; code++) CHAR_MAP[code] |= LOWER_CASE;
for (const char of "!#$%&'*+-.^_`|~") CHAR_MAP[char.charCodeAt(0)] |= TOKEN_FLAG;
for (let code = 48; code <= 57; code++) CHAR_MAP[code] |= TOKEN_FLAG;
for (let code = 65; code <= 90; code++) CHAR_MAP[code] |= 17;
for (let code = 97; code <= 122; code++) CHAR_MAP[code] |= TOKEN_FLAG;
const NullObject = (() => {
	const C = function() {};
	C.prototype = Object.create(null);
	return C;
})();
function parse(header, options) {
	const stopFlags = SEMI_FLAG | (options?.comma === true ? COMMA_FLAG : 0);
	const len = header.length;
	let valueStart = options?.start ?? 0;
	while ((CHAR_MAP[header.charCodeAt(valueStart)] & OWS) !== 0) valueStart++;
	let index = valueStart;
	let typeFlags = 0;
	let whitespace = -1;
	let stop = options?.parameters === false ? COMMA_FLAG : 0;
	while (index < len) {
		const code = header.charCodeAt(index);
		const flags = CHAR_MAP[code];
		if ((flags & stopFlags) !== 0) {
			stop |= flags & COMMA_FLAG;
			break;
		}
		if ((flags & OWS) !== 0) {
			if (whitespace === -1) whitespace = index;
		} else whitespace = -1;
		typeFlags |= code & NON_ASCII | flags;
		index++;
	}
	const valueEnd = whitespace === -1 ? index : whitespace;
	const value = header.slice(valueStart, valueEnd);
	const type = (typeFlags & CASE_FLAGS) === 0 ? value : value.toLowerCase();
	if (index === len || stop !== 0) return {
		type,
		index,
		parameters: new NullObject()
	};
	return parseParameters(header, type, index, len, stopFlags);
}
function parseParameters(header, type, index, len, stopFlags) {
	const parameters = new NullObject();
	parameter: while (index < len) {
		index++;
		while ((CHAR_MAP[header.charCodeAt(index)] & OWS) !== 0) index++;
		const keyStart = index;
		let keyFlags = 0;
		let keyWhitespace = -1;
		while (index < len) {
			const code = header.charCodeAt(index);
			const flags = CHAR_MAP[code];
			if ((flags & stopFlags) !== 0) {
				if ((flags & COMMA_FLAG) !== 0) break parameter;
				continue parameter;
			}
			if (code === EQ) {
				const keyEnd = keyWhitespace === -1 ? index : keyWhitespace;
				const value = header.slice(keyStart, keyEnd);
				const key = (keyFlags & CASE_FLAGS) === 0 ? value : value.toLowerCase();
				index++;
				while ((CHAR_MAP[header.charCodeAt(index)] & OWS) !== 0) index++;
				if (index < len && header.charCodeAt(index) === DQUOTE) {
					const quotedStart = ++index;
					let escaped = false;
					while (index < len) {
						const code = header.charCodeAt(index);
						if (code === DQUOTE) {
							if (parameters[key] === void 0) parameters[key] = escaped ? unescapeQuotedPairs(header, quotedStart, index) : header.slice(quotedStart, index);
							index++;
							let stop = 0;
							while (index < len) {
								const code = header.charCodeAt(index);
								const flags = CHAR_MAP[code];
								if ((flags & stopFlags) !== 0) {
									stop = flags & COMMA_FLAG;
									break;
								}
								index++;
							}
							if (stop !== 0) break parameter;
							continue parameter;
						}
						if (code === BSLASH && index + 1 < len) {
							escaped = true;
							index += 2;
							continue;
						}
						index++;
					}
					continue parameter;
				}
				const valueStart = index;
				let stop = 0;
				let valueWhitespace = -1;
				while (index < len) {
					const code = header.charCodeAt(index);
					const flags = CHAR_MAP[code];
					if ((flags & stopFlags) !== 0) {
						stop = flags & COMMA_FLAG;
						break;
					}
					if ((flags & OWS) !== 0) {
						if (valueWhitespace === -1) valueWhitespace = index;
					} else valueWhitespace = -1;
					index++;
				}
				if (parameters[key] === void 0) {
					const valueEnd = valueWhitespace === -1 ? index : valueWhitespace;
					parameters[key] = header.slice(valueStart, valueEnd);
				}
				if (stop !== 0) break parameter;
				continue parameter;
			}
			if ((flags & OWS) !== 0) {
				if (keyWhitespace === -1) keyWhitespace = index;
			} else keyWhitespace = -1;
			keyFlags |= code & NON_ASCII | flags;
			index++;
		}
	}
	return {
		type,
		index,
		parameters
	};
}
function unescapeQuotedPairs(str, start, end) {
	let result = "";
	for (let index = start; index < end; index++) if (str.charCodeAt(index) === BSLASH) {
		result += str.slice(start, index);
		start = ++index;
	}
	return result + str.slice(start, end);
}
// node_modules/json-with-bigint/json-with-bigint.js
//! From node_modules/json-with-bigint/json-with-bigint.js
const intRegex = /^-?\d+$/;
const noiseValue = /^-?\d+n+$/;
const originalStringify = JSON.stringify;
const originalParse = JSON.parse;
const customFormat = /^-?\d+n$/;
const bigIntsStringify = /([\[:])?"(-?\d+)n"($|\s*[,\}\]])/g;
const noiseStringify = /([\[:])?("-?\d+n+)n("$|"\s*[,\}\]])/g;
const isUnstringifiable = (val) => val === void 0 || typeof val === "function" || typeof val === "symbol";
const isRawJSON = (val) => typeof JSON.isRawJSON === "function" && JSON.isRawJSON(val);
const decodeMarkedString = (value) => {
	if (typeof value !== "string") return value;
	if (customFormat.test(value)) return BigInt(value.slice(0, -1));
	if (noiseValue.test(value)) return value.slice(0, -1);
	return value;
};
const applyUserReviver = (reviver, thisArg, key, value, context) => {
	if (typeof reviver !== "function") return value;
	return reviver.call(thisArg, key, value, context);
};
const stringifyIteratively = (rootValue, replacer, spaceParam) => {
	let space = "";
	if (typeof spaceParam === "number") space = " ".repeat(Math.min(10, Math.max(0, Math.floor(spaceParam))));
	else if (typeof spaceParam === "string") space = spaceParam.slice(0, 10);
	const isFunctionReplacer = typeof replacer === "function";
	const propertyList = Array.isArray(replacer) ? new Set(replacer.map(String)) : null;
	const supportsRawJSON = "rawJSON" in JSON;
	const prepareVal = (parent, key, val) => {
		if (val !== null && typeof val === "object" && typeof val.toJSON === "function") val = val.toJSON(key);
		if (isFunctionReplacer) val = replacer.call(parent, key, val);
		if (val !== null && typeof val === "object") {
			if (val instanceof Number || val instanceof String || val instanceof Boolean) val = val.valueOf();
		}
		if (!supportsRawJSON && typeof val === "string" && noiseValue.test(val)) return val + "n";
		if (typeof val === "bigint") {
			if (supportsRawJSON) return JSON.rawJSON(val.toString());
			return val.toString() + "n";
		}
		return val;
	};
	const rootProcessed = prepareVal({ "": rootValue }, "", rootValue);
	if (isUnstringifiable(rootProcessed)) return;
	const isRootPrimitive = rootProcessed === null || typeof rootProcessed !== "object";
	const isRootNativeRawJSON = isRawJSON(rootProcessed);
	if (isRootPrimitive || isRootNativeRawJSON) return originalStringify(rootProcessed);
	const createStackNode = (parent, key, val) => {
		const isArray = Array.isArray(val);
		return {
			parent,
			key,
			val,
			isArray,
			length: isArray ? val.length : 0,
			keys: isArray ? null : Object.keys(val),
			index: 0,
			first: true
		};
	};
	const chunks = [];
	let level = 0;
	const stack = [createStackNode({ "": rootProcessed }, "", rootProcessed)];
	const visited = new WeakSet([rootProcessed]);
	while (stack.length > 0) {
		const node = stack[stack.length - 1];
		if (node.index === 0) {
			chunks.push(node.isArray ? "[" : "{");
			level++;
		}
		let isDone = false;
		if (node.isArray) {
			if (node.index < node.length) {
				if (!node.first) chunks.push(",");
				if (space) chunks.push("\n" + space.repeat(level));
				const childRaw = node.val[node.index];
				const childVal = prepareVal(node.val, String(node.index), childRaw);
				if (isUnstringifiable(childVal)) {
					chunks.push("null");
					node.first = false;
					node.index++;
				} else {
					const isComplexObject = childVal !== null && typeof childVal === "object";
					const isNativeRaw = isRawJSON(childVal);
					if (isComplexObject && !isNativeRaw) {
						if (visited.has(childVal)) throw new TypeError("Converting circular structure to JSON");
						visited.add(childVal);
						stack.push(createStackNode(node.val, String(node.index), childVal));
						node.first = false;
						node.index++;
					} else {
						chunks.push(originalStringify(childVal));
						node.first = false;
						node.index++;
					}
				}
			} else isDone = true;
		} else {
			while (node.index < node.keys.length) {
				const k = node.keys[node.index++];
				if (propertyList && !propertyList.has(k)) continue;
				const childRaw = node.val[k];
				const childVal = prepareVal(node.val, k, childRaw);
				if (isUnstringifiable(childVal)) continue;
				if (!node.first) chunks.push(",");
				if (space) chunks.push("\n" + space.repeat(level) + originalStringify(k) + ": ");
				else chunks.push(originalStringify(k) + ":");
				const isComplexObject = childVal !== null && typeof childVal === "object";
				const isNativeRaw = isRawJSON(childVal);
				if (isComplexObject && !isNativeRaw) {
					if (visited.has(childVal)) throw new TypeError("Converting circular structure to JSON");
					visited.add(childVal);
					stack.push(createStackNode(node.val, k, childVal));
					node.first = false;
					break;
				} else {
					chunks.push(originalStringify(childVal));
					node.first = false;
				}
			}
			if (node.index >= node.keys.length && stack[stack.length - 1] === node) isDone = true;
		}
		if (isDone) {
			level--;
			if (!node.first && space) chunks.push("\n" + space.repeat(level));
			chunks.push(node.isArray ? "]" : "}");
			visited.delete(node.val);
			stack.pop();
		}
	}
	return chunks.join("");
};
const createStringifyReplacer = (replacer, mapBigInt, markNoise) => {
	const isFunctionReplacer = typeof replacer === "function";
	const propertyList = Array.isArray(replacer) ? new Set(replacer.map(String)) : null;
	let isTopLevel = true;
	return function(key, val) {
		const isPlainHolderObject = typeof this === "object" && this !== null && !Array.isArray(this);
		const isFilteredKey = !isTopLevel && propertyList !== null && isPlainHolderObject && !propertyList.has(String(key));
		isTopLevel = false;
		if (isFilteredKey) return void 0;
		if (isFunctionReplacer) val = replacer.call(this, key, val);
		if (markNoise && typeof val === "string" && noiseValue.test(val)) return val + "n";
		if (typeof val === "bigint") return mapBigInt(val);
		return val;
	};
};
const JSONStringify = (value, replacer, space) => {
	try {
		if ("rawJSON" in JSON) return originalStringify(value, createStringifyReplacer(replacer, (val) => JSON.rawJSON(val.toString()), false), space);
		if (!value && typeof value !== "bigint") return originalStringify(value, replacer, space);
		const convertedToCustomJSON = originalStringify(value, createStringifyReplacer(replacer, (val) => val.toString() + "n", true), space);
		if (convertedToCustomJSON === void 0) return void 0;
		return convertedToCustomJSON.replace(bigIntsStringify, "$1$2$3").replace(noiseStringify, "$1$2$3");
	} catch (error) {
		if (error instanceof RangeError) {
			const convertedJSON = stringifyIteratively(value, replacer, space);
			if (convertedJSON === void 0) return void 0;
			if ("rawJSON" in JSON) return convertedJSON;
			return convertedJSON.replace(bigIntsStringify, "$1$2$3").replace(noiseStringify, "$1$2$3");
		}
		throw error;
	}
};
const featureCache = new Map();
const isContextSourceSupported = () => {
	const parseFingerprint = JSON.parse.toString();
	if (featureCache.has(parseFingerprint)) return featureCache.get(parseFingerprint);
	try {
		const result = JSON.parse("1", (_, __, context) => !!context?.source && context.source === "1");
		featureCache.set(parseFingerprint, result);
		return result;
	} catch {
		featureCache.set(parseFingerprint, false);
		return false;
	}
};
const convertMarkedBigIntsReviver = function(key, value, context, userReviver) {
	value = decodeMarkedString(value);
	return applyUserReviver(userReviver, this, key, value, context);
};
const JSONParseV2 = (text, reviver) => {
	return JSON.parse(text, function(key, value, context) {
		const isBigNumber = typeof value === "number" && (value > Number.MAX_SAFE_INTEGER || value < Number.MIN_SAFE_INTEGER);
		const isIntSource = context !== void 0 && typeof context.source === "string" && intRegex.test(context.source);
		if (isBigNumber && isIntSource) value = BigInt(context.source);
		return applyUserReviver(reviver, this, key, value, context);
	});
};
const MAX_INT = Number.MAX_SAFE_INTEGER.toString();
const MAX_DIGITS = MAX_INT.length;
const stringsOrLargeNumbers = /"(?:[^"\\]|\\.)*"|-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?/g;
const noiseValueWithQuotes = /^"-?\d+n+"$/;
const jsonWhitespace = new Set([
	" ",
	"	",
	"\r",
	"\n"
]);
const isFollowedByColon = (text, startIndex) => {
	let index = startIndex;
	while (jsonWhitespace.has(text[index])) index++;
	return text[index] === ":";
};
const applyReviverIteratively = (parsed, userReviver) => {
	const rootHolder = { "": parsed };
	const stack = [{
		parent: rootHolder,
		key: "",
		visited: false
	}];
	while (stack.length > 0) {
		const node = stack[stack.length - 1];
		if (!node.visited) {
			node.visited = true;
			const value = node.parent[node.key];
			if (value !== null && typeof value === "object") {
				const keys = Object.keys(value);
				for (let i = keys.length - 1; i >= 0; i--) stack.push({
					parent: value,
					key: keys[i],
					visited: false
				});
			}
		} else {
			const { parent, key } = node;
			let value = decodeMarkedString(parent[key]);
			value = applyUserReviver(userReviver, parent, key, value);
			if (value === void 0) Reflect.deleteProperty(parent, key);
			else Reflect.defineProperty(parent, key, {
				value,
				writable: true,
				enumerable: true,
				configurable: true
			});
			stack.pop();
		}
	}
	return rootHolder[""];
};
const serializeBigInts = (text) => {
	return text.replace(stringsOrLargeNumbers, (match, digits, fractional, exponential, offset) => {
		const isString = match[0] === "\"";
		if (isString && noiseValueWithQuotes.test(match)) {
			const afterMatch = offset + match.length;
			if (isFollowedByColon(text, afterMatch)) return match;
			return match.slice(0, -1) + "n\"";
		}
		const hasFractionalOrExponential = fractional || exponential;
		const isLessThanMaxSafeInt = digits && (digits.length < MAX_DIGITS || digits.length === MAX_DIGITS && digits <= MAX_INT);
		if (isString || hasFractionalOrExponential || isLessThanMaxSafeInt) return match;
		return "\"" + match + "n\"";
	});
};
const createGuardedReviver = (reviver, onError) => {
	if (typeof reviver !== "function") return reviver;
	return function(...args) {
		try {
			return Reflect.apply(reviver, this, args);
		} catch (error) {
			onError();
			throw error;
		}
	};
};
const JSONParse = (text, reviver) => {
	if (typeof text !== "string" || !text) return originalParse(text, reviver);
	let reviverFailed = false;
	const guardedReviver = createGuardedReviver(reviver, () => {
		reviverFailed = true;
	});
	try {
		if (isContextSourceSupported()) return JSONParseV2(text, guardedReviver);
		const serializedData = serializeBigInts(text);
		return originalParse(serializedData, function(key, value, context) {
			return convertMarkedBigIntsReviver.call(this, key, value, context, guardedReviver);
		});
	} catch (error) {
		if (error instanceof RangeError && !reviverFailed) {
			const serializedData = serializeBigInts(text);
			const parsed = originalParse(serializedData);
			return applyReviverIteratively(parsed, reviver);
		}
		throw error;
	}
};
// node_modules/@octokit/request-error/dist-src/index.js
//! From node_modules/@octokit/request-error/dist-src/index.js
var RequestError = class extends Error {
	name;
	status;
	request;
	response;
	constructor(message, statusCode, options) {
		super(message, { cause: options.cause });
		this.name = "HttpError";
		this.status = Number.parseInt(statusCode);
		if (Number.isNaN(this.status)) this.status = 0;
		if ("response" in options) this.response = options.response;
		const requestCopy = Object.assign({}, options.request);
		if (options.request.headers.authorization) requestCopy.headers = Object.assign({}, options.request.headers, { authorization: options.request.headers.authorization.replace(/(?<! ) .*$/, " [REDACTED]") });
		requestCopy.url = requestCopy.url.replace(/\bclient_secret=\w+/g, "client_secret=[REDACTED]").replace(/\baccess_token=\w+/g, "access_token=[REDACTED]");
		this.request = requestCopy;
	}
};
// node_modules/@octokit/request/dist-bundle/index.js
//! From node_modules/@octokit/request/dist-bundle/index.js
var defaults_default = { headers: { "user-agent": `octokit-request.js/10.0.19 ${getUserAgent()}` } };
function isPlainObject(value) {
	if (typeof value !== "object" || value === null) return false;
	if (Object.prototype.toString.call(value) !== "[object Object]") return false;
	const proto = Object.getPrototypeOf(value);
	if (proto === null) return true;
	const Ctor = Object.prototype.hasOwnProperty.call(proto, "constructor") && proto.constructor;
	return typeof Ctor === "function" && Ctor instanceof Ctor && Function.prototype.call(Ctor) === Function.prototype.call(value);
}
var noop$1 = () => "";
async function fetchWrapper(requestOptions) {
	const fetch = requestOptions.request?.fetch || globalThis.fetch;
	if (!fetch) throw new Error("fetch is not set. Please pass a fetch implementation as new Octokit({ request: { fetch }}). Learn more at https://github.com/octokit/octokit.js/#fetch-missing");
	const log = requestOptions.request?.log || console;
	const parseSuccessResponseBody = requestOptions.request?.parseSuccessResponseBody !== false;
	const body = isPlainObject(requestOptions.body) || Array.isArray(requestOptions.body) ? JSONStringify(requestOptions.body) : requestOptions.body;
	const requestHeaders = Object.fromEntries(Object.entries(requestOptions.headers).map(([name, value]) => [name, String(value)]));
	let fetchResponse;
	try {
		fetchResponse = await fetch(requestOptions.url, {
			method: requestOptions.method,
			body,
			redirect: requestOptions.request?.redirect,
			headers: requestHeaders,
			signal: requestOptions.request?.signal,
			...requestOptions.body && { duplex: "half" }
		});
	} catch (error) {
		let message = "Unknown Error";
		if (error instanceof Error) {
			if (error.name === "AbortError") {
				error.status = 500;
				throw error;
			}
			message = error.message;
			if (error.name === "TypeError" && "cause" in error) {
				if (error.cause instanceof Error) message = error.cause.message;
				else if (typeof error.cause === "string") message = error.cause;
			}
		}
		const requestError = new RequestError(message, 500, { request: requestOptions });
		requestError.cause = error;
		throw requestError;
	}
	const status = fetchResponse.status;
	const url = fetchResponse.url;
	const responseHeaders = Object.fromEntries(fetchResponse.headers);
	const octokitResponse = {
		url,
		status,
		headers: responseHeaders,
		data: ""
	};
	if ("deprecation" in responseHeaders) {
		const matches = responseHeaders.link && responseHeaders.link.match(/<([^<>]+)>; rel="deprecation"/);
		const deprecationLink = matches && matches.pop();
		log.warn(`[@octokit/request] "${requestOptions.method} ${requestOptions.url}" is deprecated. It is scheduled to be removed on ${responseHeaders.sunset}${deprecationLink ? `. See ${deprecationLink}` : ""}`);
	}
	if (status === 204 || status === 205) return octokitResponse;
	if (requestOptions.method === "HEAD") {
		if (status < 400) return octokitResponse;
		throw new RequestError(fetchResponse.statusText, status, {
			response: octokitResponse,
			request: requestOptions
		});
	}
	if (status === 304) {
		octokitResponse.data = await getResponseData(fetchResponse);
		throw new RequestError("Not modified", status, {
			response: octokitResponse,
			request: requestOptions
		});
	}
	if (status >= 400) {
		octokitResponse.data = await getResponseData(fetchResponse);
		throw new RequestError(toErrorMessage(octokitResponse.data), status, {
			response: octokitResponse,
			request: requestOptions
		});
	}
	octokitResponse.data = parseSuccessResponseBody ? await getResponseData(fetchResponse) : fetchResponse.body;
	return octokitResponse;
}
async function getResponseData(response) {
	const contentType = response.headers.get("content-type");
	if (!contentType) return response.text().catch(noop$1);
	const mimetype = parse(contentType);
	if (isJSONResponse(mimetype)) {
		let text = "";
		try {
			text = await response.text();
			return JSONParse(text);
		} catch (err) {
			return text;
		}
	} else if (mimetype.type.startsWith("text/") || mimetype.parameters.charset?.toLowerCase() === "utf-8" && mimetype.type !== "application/octet-stream") return response.text().catch(noop$1);
	else return response.arrayBuffer().catch(() => new ArrayBuffer(0));
}
function isJSONResponse(mimetype) {
	return mimetype.type === "application/json" || mimetype.type === "application/graphql-response+json" || mimetype.type === "application/scim+json";
}
function toErrorMessage(data) {
	if (typeof data === "string") return data;
	if (data instanceof ArrayBuffer) return "Unknown error";
	if (typeof data === "object" && data !== null && "message" in data) {
		const objectData = data;
		const suffix = "documentation_url" in objectData ? ` - ${objectData.documentation_url}` : "";
		return Array.isArray(objectData.errors) ? `${objectData.message}: ${objectData.errors.map((v) => JSONStringify(v)).join(", ")}${suffix}` : `${objectData.message}${suffix}`;
	}
	return `Unknown error: ${JSONStringify(data)}`;
}
function withDefaults$1(oldEndpoint, newDefaults) {
	const endpoint2 = oldEndpoint.defaults(newDefaults);
	const newApi = function(route, parameters) {
		const endpointOptions = endpoint2.merge(route, parameters);
		if (!endpointOptions.request || !endpointOptions.request.hook) return fetchWrapper(endpoint2.parse(endpointOptions));
		const request2 = (route2, parameters2) => {
			return fetchWrapper(endpoint2.parse(endpoint2.merge(route2, parameters2)));
		};
		Object.assign(request2, {
			endpoint: endpoint2,
			defaults: withDefaults$1.bind(null, endpoint2)
		});
		return endpointOptions.request.hook(request2, endpointOptions);
	};
	return Object.assign(newApi, {
		endpoint: endpoint2,
		defaults: withDefaults$1.bind(null, endpoint2)
	});
}
var request = withDefaults$1(endpoint, defaults_default);
// node_modules/@octokit/graphql/dist-bundle/index.js
//! From node_modules/@octokit/graphql/dist-bundle/index.js
var VERSION$4 = "0.0.0-development";
function _buildMessageForResponseErrors(data) {
	return `Request failed due to following response errors:
` + data.errors.map((e) => ` - ${e.message}`).join("\n");
}
var GraphqlResponseError = class extends Error {
	constructor(request2, headers, response) {
		super(_buildMessageForResponseErrors(response));
		this.request = request2;
		this.headers = headers;
		this.response = response;
		this.errors = response.errors;
		this.data = response.data;
		if (Error.captureStackTrace) Error.captureStackTrace(this, this.constructor);
	}
	request;
	headers;
	response;
	name = "GraphqlResponseError";
	errors;
	data;
};
var NON_VARIABLE_OPTIONS = [
	"method",
	"baseUrl",
	"url",
	"headers",
	"request",
	"query",
	"mediaType",
	"operationName"
];
var FORBIDDEN_VARIABLE_OPTIONS = [
	"query",
	"method",
	"url"
];
var GHES_V3_SUFFIX_REGEX = /\/api\/v3\/?$/;
function graphql(request2, query, options) {
	if (options) {
		if (typeof query === "string" && "query" in options) return Promise.reject(new Error(`[@octokit/graphql] "query" cannot be used as variable name`));
		for (const key in options) {
			if (!FORBIDDEN_VARIABLE_OPTIONS.includes(key)) continue;
			return Promise.reject(new Error(`[@octokit/graphql] "${key}" cannot be used as variable name`));
		}
	}
	const parsedOptions = typeof query === "string" ? Object.assign({ query }, options) : query;
	const requestOptions = Object.keys(parsedOptions).reduce((result, key) => {
		if (NON_VARIABLE_OPTIONS.includes(key)) {
			result[key] = parsedOptions[key];
			return result;
		}
		if (!result.variables) result.variables = {};
		result.variables[key] = parsedOptions[key];
		return result;
	}, {});
	const baseUrl = parsedOptions.baseUrl || request2.endpoint.DEFAULTS.baseUrl;
	if (GHES_V3_SUFFIX_REGEX.test(baseUrl)) requestOptions.url = baseUrl.replace(GHES_V3_SUFFIX_REGEX, "/api/graphql");
	return request2(requestOptions).then((response) => {
		if (response.data.errors) {
			const headers = {};
			for (const key of Object.keys(response.headers)) headers[key] = response.headers[key];
			throw new GraphqlResponseError(requestOptions, headers, response.data);
		}
		return response.data.data;
	});
}
function withDefaults(request2, newDefaults) {
	const newRequest = request2.defaults(newDefaults);
	const newApi = (query, options) => {
		return graphql(newRequest, query, options);
	};
	return Object.assign(newApi, {
		defaults: withDefaults.bind(null, newRequest),
		endpoint: newRequest.endpoint
	});
}
withDefaults(request, {
	headers: { "user-agent": `octokit-graphql.js/${VERSION$4} ${getUserAgent()}` },
	method: "POST",
	url: "/graphql"
});
function withCustomRequest(customRequest) {
	return withDefaults(customRequest, {
		method: "POST",
		url: "/graphql"
	});
}
// node_modules/@octokit/auth-token/dist-bundle/index.js
//! From node_modules/@octokit/auth-token/dist-bundle/index.js
var b64url = "(?:[a-zA-Z0-9_-]+)";
var sep = "\\.";
var jwtRE = new RegExp(`^${b64url}${sep}${b64url}${sep}${b64url}$`);
var isJWT = jwtRE.test.bind(jwtRE);
async function auth(token) {
	const isApp = isJWT(token);
	const isInstallation = token.startsWith("v1.") || token.startsWith("ghs_");
	const isUserToServer = token.startsWith("ghu_");
	return {
		type: "token",
		token,
		tokenType: isApp ? "app" : isInstallation ? "installation" : isUserToServer ? "user-to-server" : "oauth"
	};
}
function withAuthorizationPrefix(token) {
	if (token.split(/\./).length === 3) return `bearer ${token}`;
	return `token ${token}`;
}
async function hook(token, request, route, parameters) {
	const endpoint = request.endpoint.merge(route, parameters);
	endpoint.headers.authorization = withAuthorizationPrefix(token);
	return request(endpoint);
}
var createTokenAuth = function createTokenAuth2(token) {
	if (!token) throw new Error("[@octokit/auth-token] No token passed to createTokenAuth");
	if (typeof token !== "string") throw new Error("[@octokit/auth-token] Token passed to createTokenAuth is not a string");
	token = token.replace(/^(token|bearer) +/i, "");
	return Object.assign(auth.bind(null, token), { hook: hook.bind(null, token) });
};
// node_modules/@octokit/core/dist-src/version.js
//! From node_modules/@octokit/core/dist-src/version.js
const VERSION$3 = "7.0.8";
// node_modules/@octokit/core/dist-src/index.js
//! From node_modules/@octokit/core/dist-src/index.js
const noop = () => {};
const consoleWarn = console.warn.bind(console);
const consoleError = console.error.bind(console);
function createLogger(logger = {}) {
	if (typeof logger.debug !== "function") logger.debug = noop;
	if (typeof logger.info !== "function") logger.info = noop;
	if (typeof logger.warn !== "function") logger.warn = consoleWarn;
	if (typeof logger.error !== "function") logger.error = consoleError;
	return logger;
}
const userAgentTrail = `octokit-core.js/${VERSION$3} ${getUserAgent()}`;
var Octokit = class {
	static VERSION = VERSION$3;
	static defaults(defaults) {
		const OctokitWithDefaults = class extends this {
			constructor(...args) {
				const options = args[0] || {};
				if (typeof defaults === "function") {
					super(defaults(options));
					return;
				}
				super(Object.assign({}, defaults, options, options.userAgent && defaults.userAgent ? { userAgent: `${options.userAgent} ${defaults.userAgent}` } : null));
			}
		};
		return OctokitWithDefaults;
	}
	static plugins = [];
	static plugin(...newPlugins) {
		const currentPlugins = this.plugins;
		const NewOctokit = class extends this {
			static plugins = currentPlugins.concat(newPlugins.filter((plugin) => !currentPlugins.includes(plugin)));
		};
		return NewOctokit;
	}
	constructor(options = {}) {
		const hook = new before_after_hook_default.Collection();
		const requestDefaults = {
			baseUrl: request.endpoint.DEFAULTS.baseUrl,
			headers: {},
			request: Object.assign({}, options.request, { hook: hook.bind(null, "request") }),
			mediaType: {
				previews: [],
				format: ""
			}
		};
		requestDefaults.headers["user-agent"] = options.userAgent ? `${options.userAgent} ${userAgentTrail}` : userAgentTrail;
		if (options.baseUrl) requestDefaults.baseUrl = options.baseUrl;
		if (options.previews) requestDefaults.mediaType.previews = options.previews;
		if (options.timeZone) requestDefaults.headers["time-zone"] = options.timeZone;
		this.request = request.defaults(requestDefaults);
		this.graphql = withCustomRequest(this.request).defaults(requestDefaults);
		this.log = createLogger(options.log);
		this.hook = hook;
		if (!options.authStrategy) {
			if (!options.auth) this.auth = async () => ({ type: "unauthenticated" });
			else {
				const auth = createTokenAuth(options.auth);
				hook.wrap("request", auth.hook);
				this.auth = auth;
			}
		} else {
			const { authStrategy, ...otherOptions } = options;
			const auth = authStrategy(Object.assign({
				request: this.request,
				log: this.log,
				octokit: this,
				octokitOptions: otherOptions
			}, options.auth));
			hook.wrap("request", auth.hook);
			this.auth = auth;
		}
		const classConstructor = this.constructor;
		for (let i = 0; i < classConstructor.plugins.length; ++i) Object.assign(this, classConstructor.plugins[i](this, options));
	}
	request;
	graphql;
	log;
	hook;
	auth;
};
// node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/version.js
//! From node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/version.js
const VERSION$2 = "17.0.0";
// node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/generated/endpoints.js
//! From node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/generated/endpoints.js
var endpoints_default = {
	actions: {
		addCustomLabelsToSelfHostedRunnerForOrg: ["POST /orgs/{org}/actions/runners/{runner_id}/labels"],
		addCustomLabelsToSelfHostedRunnerForRepo: ["POST /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"],
		addRepoAccessToSelfHostedRunnerGroupInOrg: ["PUT /orgs/{org}/actions/runner-groups/{runner_group_id}/repositories/{repository_id}"],
		addSelectedRepoToOrgSecret: ["PUT /orgs/{org}/actions/secrets/{secret_name}/repositories/{repository_id}"],
		addSelectedRepoToOrgVariable: ["PUT /orgs/{org}/actions/variables/{name}/repositories/{repository_id}"],
		approveWorkflowRun: ["POST /repos/{owner}/{repo}/actions/runs/{run_id}/approve"],
		cancelWorkflowRun: ["POST /repos/{owner}/{repo}/actions/runs/{run_id}/cancel"],
		createEnvironmentVariable: ["POST /repos/{owner}/{repo}/environments/{environment_name}/variables"],
		createHostedRunnerForOrg: ["POST /orgs/{org}/actions/hosted-runners"],
		createOrUpdateEnvironmentSecret: ["PUT /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"],
		createOrUpdateOrgSecret: ["PUT /orgs/{org}/actions/secrets/{secret_name}"],
		createOrUpdateRepoSecret: ["PUT /repos/{owner}/{repo}/actions/secrets/{secret_name}"],
		createOrgVariable: ["POST /orgs/{org}/actions/variables"],
		createRegistrationTokenForOrg: ["POST /orgs/{org}/actions/runners/registration-token"],
		createRegistrationTokenForRepo: ["POST /repos/{owner}/{repo}/actions/runners/registration-token"],
		createRemoveTokenForOrg: ["POST /orgs/{org}/actions/runners/remove-token"],
		createRemoveTokenForRepo: ["POST /repos/{owner}/{repo}/actions/runners/remove-token"],
		createRepoVariable: ["POST /repos/{owner}/{repo}/actions/variables"],
		createWorkflowDispatch: ["POST /repos/{owner}/{repo}/actions/workflows/{workflow_id}/dispatches"],
		deleteActionsCacheById: ["DELETE /repos/{owner}/{repo}/actions/caches/{cache_id}"],
		deleteActionsCacheByKey: ["DELETE /repos/{owner}/{repo}/actions/caches{?key,ref}"],
		deleteArtifact: ["DELETE /repos/{owner}/{repo}/actions/artifacts/{artifact_id}"],
		deleteCustomImageFromOrg: ["DELETE /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}"],
		deleteCustomImageVersionFromOrg: ["DELETE /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions/{version}"],
		deleteEnvironmentSecret: ["DELETE /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"],
		deleteEnvironmentVariable: ["DELETE /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"],
		deleteHostedRunnerForOrg: ["DELETE /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"],
		deleteOrgSecret: ["DELETE /orgs/{org}/actions/secrets/{secret_name}"],
		deleteOrgVariable: ["DELETE /orgs/{org}/actions/variables/{name}"],
		deleteRepoSecret: ["DELETE /repos/{owner}/{repo}/actions/secrets/{secret_name}"],
		deleteRepoVariable: ["DELETE /repos/{owner}/{repo}/actions/variables/{name}"],
		deleteSelfHostedRunnerFromOrg: ["DELETE /orgs/{org}/actions/runners/{runner_id}"],
		deleteSelfHostedRunnerFromRepo: ["DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}"],
		deleteWorkflowRun: ["DELETE /repos/{owner}/{repo}/actions/runs/{run_id}"],
		deleteWorkflowRunLogs: ["DELETE /repos/{owner}/{repo}/actions/runs/{run_id}/logs"],
		disableSelectedRepositoryGithubActionsOrganization: ["DELETE /orgs/{org}/actions/permissions/repositories/{repository_id}"],
		disableWorkflow: ["PUT /repos/{owner}/{repo}/actions/workflows/{workflow_id}/disable"],
		downloadArtifact: ["GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}/{archive_format}"],
		downloadJobLogsForWorkflowRun: ["GET /repos/{owner}/{repo}/actions/jobs/{job_id}/logs"],
		downloadWorkflowRunAttemptLogs: ["GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}/logs"],
		downloadWorkflowRunLogs: ["GET /repos/{owner}/{repo}/actions/runs/{run_id}/logs"],
		enableSelectedRepositoryGithubActionsOrganization: ["PUT /orgs/{org}/actions/permissions/repositories/{repository_id}"],
		enableWorkflow: ["PUT /repos/{owner}/{repo}/actions/workflows/{workflow_id}/enable"],
		forceCancelWorkflowRun: ["POST /repos/{owner}/{repo}/actions/runs/{run_id}/force-cancel"],
		generateRunnerJitconfigForOrg: ["POST /orgs/{org}/actions/runners/generate-jitconfig"],
		generateRunnerJitconfigForRepo: ["POST /repos/{owner}/{repo}/actions/runners/generate-jitconfig"],
		getActionsCacheList: ["GET /repos/{owner}/{repo}/actions/caches"],
		getActionsCacheUsage: ["GET /repos/{owner}/{repo}/actions/cache/usage"],
		getActionsCacheUsageByRepoForOrg: ["GET /orgs/{org}/actions/cache/usage-by-repository"],
		getActionsCacheUsageForOrg: ["GET /orgs/{org}/actions/cache/usage"],
		getAllowedActionsOrganization: ["GET /orgs/{org}/actions/permissions/selected-actions"],
		getAllowedActionsRepository: ["GET /repos/{owner}/{repo}/actions/permissions/selected-actions"],
		getArtifact: ["GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}"],
		getCustomImageForOrg: ["GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}"],
		getCustomImageVersionForOrg: ["GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions/{version}"],
		getCustomOidcSubClaimForRepo: ["GET /repos/{owner}/{repo}/actions/oidc/customization/sub"],
		getEnvironmentPublicKey: ["GET /repos/{owner}/{repo}/environments/{environment_name}/secrets/public-key"],
		getEnvironmentSecret: ["GET /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"],
		getEnvironmentVariable: ["GET /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"],
		getGithubActionsDefaultWorkflowPermissionsOrganization: ["GET /orgs/{org}/actions/permissions/workflow"],
		getGithubActionsDefaultWorkflowPermissionsRepository: ["GET /repos/{owner}/{repo}/actions/permissions/workflow"],
		getGithubActionsPermissionsOrganization: ["GET /orgs/{org}/actions/permissions"],
		getGithubActionsPermissionsRepository: ["GET /repos/{owner}/{repo}/actions/permissions"],
		getHostedRunnerForOrg: ["GET /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"],
		getHostedRunnersGithubOwnedImagesForOrg: ["GET /orgs/{org}/actions/hosted-runners/images/github-owned"],
		getHostedRunnersLimitsForOrg: ["GET /orgs/{org}/actions/hosted-runners/limits"],
		getHostedRunnersMachineSpecsForOrg: ["GET /orgs/{org}/actions/hosted-runners/machine-sizes"],
		getHostedRunnersPartnerImagesForOrg: ["GET /orgs/{org}/actions/hosted-runners/images/partner"],
		getHostedRunnersPlatformsForOrg: ["GET /orgs/{org}/actions/hosted-runners/platforms"],
		getJobForWorkflowRun: ["GET /repos/{owner}/{repo}/actions/jobs/{job_id}"],
		getOrgPublicKey: ["GET /orgs/{org}/actions/secrets/public-key"],
		getOrgSecret: ["GET /orgs/{org}/actions/secrets/{secret_name}"],
		getOrgVariable: ["GET /orgs/{org}/actions/variables/{name}"],
		getPendingDeploymentsForRun: ["GET /repos/{owner}/{repo}/actions/runs/{run_id}/pending_deployments"],
		getRepoPermissions: [
			"GET /repos/{owner}/{repo}/actions/permissions",
			{},
			{ renamed: ["actions", "getGithubActionsPermissionsRepository"] }
		],
		getRepoPublicKey: ["GET /repos/{owner}/{repo}/actions/secrets/public-key"],
		getRepoSecret: ["GET /repos/{owner}/{repo}/actions/secrets/{secret_name}"],
		getRepoVariable: ["GET /repos/{owner}/{repo}/actions/variables/{name}"],
		getReviewsForRun: ["GET /repos/{owner}/{repo}/actions/runs/{run_id}/approvals"],
		getSelfHostedRunnerForOrg: ["GET /orgs/{org}/actions/runners/{runner_id}"],
		getSelfHostedRunnerForRepo: ["GET /repos/{owner}/{repo}/actions/runners/{runner_id}"],
		getWorkflow: ["GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}"],
		getWorkflowAccessToRepository: ["GET /repos/{owner}/{repo}/actions/permissions/access"],
		getWorkflowRun: ["GET /repos/{owner}/{repo}/actions/runs/{run_id}"],
		getWorkflowRunAttempt: ["GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}"],
		getWorkflowRunUsage: ["GET /repos/{owner}/{repo}/actions/runs/{run_id}/timing"],
		getWorkflowUsage: ["GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/timing"],
		listArtifactsForRepo: ["GET /repos/{owner}/{repo}/actions/artifacts"],
		listCustomImageVersionsForOrg: ["GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions"],
		listCustomImagesForOrg: ["GET /orgs/{org}/actions/hosted-runners/images/custom"],
		listEnvironmentSecrets: ["GET /repos/{owner}/{repo}/environments/{environment_name}/secrets"],
		listEnvironmentVariables: ["GET /repos/{owner}/{repo}/environments/{environment_name}/variables"],
		listGithubHostedRunnersInGroupForOrg: ["GET /orgs/{org}/actions/runner-groups/{runner_group_id}/hosted-runners"],
		listHostedRunnersForOrg: ["GET /orgs/{org}/actions/hosted-runners"],
		listJobsForWorkflowRun: ["GET /repos/{owner}/{repo}/actions/runs/{run_id}/jobs"],
		listJobsForWorkflowRunAttempt: ["GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}/jobs"],
		listLabelsForSelfHostedRunnerForOrg: ["GET /orgs/{org}/actions/runners/{runner_id}/labels"],
		listLabelsForSelfHostedRunnerForRepo: ["GET /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"],
		listOrgSecrets: ["GET /orgs/{org}/actions/secrets"],
		listOrgVariables: ["GET /orgs/{org}/actions/variables"],
		listRepoOrganizationSecrets: ["GET /repos/{owner}/{repo}/actions/organization-secrets"],
		listRepoOrganizationVariables: ["GET /repos/{owner}/{repo}/actions/organization-variables"],
		listRepoSecrets: ["GET /repos/{owner}/{repo}/actions/secrets"],
		listRepoVariables: ["GET /repos/{owner}/{repo}/actions/variables"],
		listRepoWorkflows: ["GET /repos/{owner}/{repo}/actions/workflows"],
		listRunnerApplicationsForOrg: ["GET /orgs/{org}/actions/runners/downloads"],
		listRunnerApplicationsForRepo: ["GET /repos/{owner}/{repo}/actions/runners/downloads"],
		listSelectedReposForOrgSecret: ["GET /orgs/{org}/actions/secrets/{secret_name}/repositories"],
		listSelectedReposForOrgVariable: ["GET /orgs/{org}/actions/variables/{name}/repositories"],
		listSelectedRepositoriesEnabledGithubActionsOrganization: ["GET /orgs/{org}/actions/permissions/repositories"],
		listSelfHostedRunnersForOrg: ["GET /orgs/{org}/actions/runners"],
		listSelfHostedRunnersForRepo: ["GET /repos/{owner}/{repo}/actions/runners"],
		listWorkflowRunArtifacts: ["GET /repos/{owner}/{repo}/actions/runs/{run_id}/artifacts"],
		listWorkflowRuns: ["GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/runs"],
		listWorkflowRunsForRepo: ["GET /repos/{owner}/{repo}/actions/runs"],
		reRunJobForWorkflowRun: ["POST /repos/{owner}/{repo}/actions/jobs/{job_id}/rerun"],
		reRunWorkflow: ["POST /repos/{owner}/{repo}/actions/runs/{run_id}/rerun"],
		reRunWorkflowFailedJobs: ["POST /repos/{owner}/{repo}/actions/runs/{run_id}/rerun-failed-jobs"],
		removeAllCustomLabelsFromSelfHostedRunnerForOrg: ["DELETE /orgs/{org}/actions/runners/{runner_id}/labels"],
		removeAllCustomLabelsFromSelfHostedRunnerForRepo: ["DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"],
		removeCustomLabelFromSelfHostedRunnerForOrg: ["DELETE /orgs/{org}/actions/runners/{runner_id}/labels/{name}"],
		removeCustomLabelFromSelfHostedRunnerForRepo: ["DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}/labels/{name}"],
		removeSelectedRepoFromOrgSecret: ["DELETE /orgs/{org}/actions/secrets/{secret_name}/repositories/{repository_id}"],
		removeSelectedRepoFromOrgVariable: ["DELETE /orgs/{org}/actions/variables/{name}/repositories/{repository_id}"],
		reviewCustomGatesForRun: ["POST /repos/{owner}/{repo}/actions/runs/{run_id}/deployment_protection_rule"],
		reviewPendingDeploymentsForRun: ["POST /repos/{owner}/{repo}/actions/runs/{run_id}/pending_deployments"],
		setAllowedActionsOrganization: ["PUT /orgs/{org}/actions/permissions/selected-actions"],
		setAllowedActionsRepository: ["PUT /repos/{owner}/{repo}/actions/permissions/selected-actions"],
		setCustomLabelsForSelfHostedRunnerForOrg: ["PUT /orgs/{org}/actions/runners/{runner_id}/labels"],
		setCustomLabelsForSelfHostedRunnerForRepo: ["PUT /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"],
		setCustomOidcSubClaimForRepo: ["PUT /repos/{owner}/{repo}/actions/oidc/customization/sub"],
		setGithubActionsDefaultWorkflowPermissionsOrganization: ["PUT /orgs/{org}/actions/permissions/workflow"],
		setGithubActionsDefaultWorkflowPermissionsRepository: ["PUT /repos/{owner}/{repo}/actions/permissions/workflow"],
		setGithubActionsPermissionsOrganization: ["PUT /orgs/{org}/actions/permissions"],
		setGithubActionsPermissionsRepository: ["PUT /repos/{owner}/{repo}/actions/permissions"],
		setSelectedReposForOrgSecret: ["PUT /orgs/{org}/actions/secrets/{secret_name}/repositories"],
		setSelectedReposForOrgVariable: ["PUT /orgs/{org}/actions/variables/{name}/repositories"],
		setSelectedRepositoriesEnabledGithubActionsOrganization: ["PUT /orgs/{org}/actions/permissions/repositories"],
		setWorkflowAccessToRepository: ["PUT /repos/{owner}/{repo}/actions/permissions/access"],
		updateEnvironmentVariable: ["PATCH /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"],
		updateHostedRunnerForOrg: ["PATCH /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"],
		updateOrgVariable: ["PATCH /orgs/{org}/actions/variables/{name}"],
		updateRepoVariable: ["PATCH /repos/{owner}/{repo}/actions/variables/{name}"]
	},
	activity: {
		checkRepoIsStarredByAuthenticatedUser: ["GET /user/starred/{owner}/{repo}"],
		deleteRepoSubscription: ["DELETE /repos/{owner}/{repo}/subscription"],
		deleteThreadSubscription: ["DELETE /notifications/threads/{thread_id}/subscription"],
		getFeeds: ["GET /feeds"],
		getRepoSubscription: ["GET /repos/{owner}/{repo}/subscription"],
		getThread: ["GET /notifications/threads/{thread_id}"],
		getThreadSubscriptionForAuthenticatedUser: ["GET /notifications/threads/{thread_id}/subscription"],
		listEventsForAuthenticatedUser: ["GET /users/{username}/events"],
		listNotificationsForAuthenticatedUser: ["GET /notifications"],
		listOrgEventsForAuthenticatedUser: ["GET /users/{username}/events/orgs/{org}"],
		listPublicEvents: ["GET /events"],
		listPublicEventsForRepoNetwork: ["GET /networks/{owner}/{repo}/events"],
		listPublicEventsForUser: ["GET /users/{username}/events/public"],
		listPublicOrgEvents: ["GET /orgs/{org}/events"],
		listReceivedEventsForUser: ["GET /users/{username}/received_events"],
		listReceivedPublicEventsForUser: ["GET /users/{username}/received_events/public"],
		listRepoEvents: ["GET /repos/{owner}/{repo}/events"],
		listRepoNotificationsForAuthenticatedUser: ["GET /repos/{owner}/{repo}/notifications"],
		listReposStarredByAuthenticatedUser: ["GET /user/starred"],
		listReposStarredByUser: ["GET /users/{username}/starred"],
		listReposWatchedByUser: ["GET /users/{username}/subscriptions"],
		listStargazersForRepo: ["GET /repos/{owner}/{repo}/stargazers"],
		listWatchedReposForAuthenticatedUser: ["GET /user/subscriptions"],
		listWatchersForRepo: ["GET /repos/{owner}/{repo}/subscribers"],
		markNotificationsAsRead: ["PUT /notifications"],
		markRepoNotificationsAsRead: ["PUT /repos/{owner}/{repo}/notifications"],
		markThreadAsDone: ["DELETE /notifications/threads/{thread_id}"],
		markThreadAsRead: ["PATCH /notifications/threads/{thread_id}"],
		setRepoSubscription: ["PUT /repos/{owner}/{repo}/subscription"],
		setThreadSubscription: ["PUT /notifications/threads/{thread_id}/subscription"],
		starRepoForAuthenticatedUser: ["PUT /user/starred/{owner}/{repo}"],
		unstarRepoForAuthenticatedUser: ["DELETE /user/starred/{owner}/{repo}"]
	},
	apps: {
		addRepoToInstallation: [
			"PUT /user/installations/{installation_id}/repositories/{repository_id}",
			{},
			{ renamed: ["apps", "addRepoToInstallationForAuthenticatedUser"] }
		],
		addRepoToInstallationForAuthenticatedUser: ["PUT /user/installations/{installation_id}/repositories/{repository_id}"],
		checkToken: ["POST /applications/{client_id}/token"],
		createFromManifest: ["POST /app-manifests/{code}/conversions"],
		createInstallationAccessToken: ["POST /app/installations/{installation_id}/access_tokens"],
		deleteAuthorization: ["DELETE /applications/{client_id}/grant"],
		deleteInstallation: ["DELETE /app/installations/{installation_id}"],
		deleteToken: ["DELETE /applications/{client_id}/token"],
		getAuthenticated: ["GET /app"],
		getBySlug: ["GET /apps/{app_slug}"],
		getInstallation: ["GET /app/installations/{installation_id}"],
		getOrgInstallation: ["GET /orgs/{org}/installation"],
		getRepoInstallation: ["GET /repos/{owner}/{repo}/installation"],
		getSubscriptionPlanForAccount: ["GET /marketplace_listing/accounts/{account_id}"],
		getSubscriptionPlanForAccountStubbed: ["GET /marketplace_listing/stubbed/accounts/{account_id}"],
		getUserInstallation: ["GET /users/{username}/installation"],
		getWebhookConfigForApp: ["GET /app/hook/config"],
		getWebhookDelivery: ["GET /app/hook/deliveries/{delivery_id}"],
		listAccountsForPlan: ["GET /marketplace_listing/plans/{plan_id}/accounts"],
		listAccountsForPlanStubbed: ["GET /marketplace_listing/stubbed/plans/{plan_id}/accounts"],
		listInstallationReposForAuthenticatedUser: ["GET /user/installations/{installation_id}/repositories"],
		listInstallationRequestsForAuthenticatedApp: ["GET /app/installation-requests"],
		listInstallations: ["GET /app/installations"],
		listInstallationsForAuthenticatedUser: ["GET /user/installations"],
		listPlans: ["GET /marketplace_listing/plans"],
		listPlansStubbed: ["GET /marketplace_listing/stubbed/plans"],
		listReposAccessibleToInstallation: ["GET /installation/repositories"],
		listSubscriptionsForAuthenticatedUser: ["GET /user/marketplace_purchases"],
		listSubscriptionsForAuthenticatedUserStubbed: ["GET /user/marketplace_purchases/stubbed"],
		listWebhookDeliveries: ["GET /app/hook/deliveries"],
		redeliverWebhookDelivery: ["POST /app/hook/deliveries/{delivery_id}/attempts"],
		removeRepoFromInstallation: [
			"DELETE /user/installations/{installation_id}/repositories/{repository_id}",
			{},
			{ renamed: ["apps", "removeRepoFromInstallationForAuthenticatedUser"] }
		],
		removeRepoFromInstallationForAuthenticatedUser: ["DELETE /user/installations/{installation_id}/repositories/{repository_id}"],
		resetToken: ["PATCH /applications/{client_id}/token"],
		revokeInstallationAccessToken: ["DELETE /installation/token"],
		scopeToken: ["POST /applications/{client_id}/token/scoped"],
		suspendInstallation: ["PUT /app/installations/{installation_id}/suspended"],
		unsuspendInstallation: ["DELETE /app/installations/{installation_id}/suspended"],
		updateWebhookConfigForApp: ["PATCH /app/hook/config"]
	},
	billing: {
		getGithubActionsBillingOrg: ["GET /orgs/{org}/settings/billing/actions"],
		getGithubActionsBillingUser: ["GET /users/{username}/settings/billing/actions"],
		getGithubBillingPremiumRequestUsageReportOrg: ["GET /organizations/{org}/settings/billing/premium_request/usage"],
		getGithubBillingPremiumRequestUsageReportUser: ["GET /users/{username}/settings/billing/premium_request/usage"],
		getGithubBillingUsageReportOrg: ["GET /organizations/{org}/settings/billing/usage"],
		getGithubBillingUsageReportUser: ["GET /users/{username}/settings/billing/usage"],
		getGithubPackagesBillingOrg: ["GET /orgs/{org}/settings/billing/packages"],
		getGithubPackagesBillingUser: ["GET /users/{username}/settings/billing/packages"],
		getSharedStorageBillingOrg: ["GET /orgs/{org}/settings/billing/shared-storage"],
		getSharedStorageBillingUser: ["GET /users/{username}/settings/billing/shared-storage"]
	},
	campaigns: {
		createCampaign: ["POST /orgs/{org}/campaigns"],
		deleteCampaign: ["DELETE /orgs/{org}/campaigns/{campaign_number}"],
		getCampaignSummary: ["GET /orgs/{org}/campaigns/{campaign_number}"],
		listOrgCampaigns: ["GET /orgs/{org}/campaigns"],
		updateCampaign: ["PATCH /orgs/{org}/campaigns/{campaign_number}"]
	},
	checks: {
		create: ["POST /repos/{owner}/{repo}/check-runs"],
		createSuite: ["POST /repos/{owner}/{repo}/check-suites"],
		get: ["GET /repos/{owner}/{repo}/check-runs/{check_run_id}"],
		getSuite: ["GET /repos/{owner}/{repo}/check-suites/{check_suite_id}"],
		listAnnotations: ["GET /repos/{owner}/{repo}/check-runs/{check_run_id}/annotations"],
		listForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/check-runs"],
		listForSuite: ["GET /repos/{owner}/{repo}/check-suites/{check_suite_id}/check-runs"],
		listSuitesForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/check-suites"],
		rerequestRun: ["POST /repos/{owner}/{repo}/check-runs/{check_run_id}/rerequest"],
		rerequestSuite: ["POST /repos/{owner}/{repo}/check-suites/{check_suite_id}/rerequest"],
		setSuitesPreferences: ["PATCH /repos/{owner}/{repo}/check-suites/preferences"],
		update: ["PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}"]
	},
	codeScanning: {
		commitAutofix: ["POST /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix/commits"],
		createAutofix: ["POST /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix"],
		createVariantAnalysis: ["POST /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses"],
		deleteAnalysis: ["DELETE /repos/{owner}/{repo}/code-scanning/analyses/{analysis_id}{?confirm_delete}"],
		deleteCodeqlDatabase: ["DELETE /repos/{owner}/{repo}/code-scanning/codeql/databases/{language}"],
		getAlert: [
			"GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}",
			{},
			{ renamedParameters: { alert_id: "alert_number" } }
		],
		getAnalysis: ["GET /repos/{owner}/{repo}/code-scanning/analyses/{analysis_id}"],
		getAutofix: ["GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix"],
		getCodeqlDatabase: ["GET /repos/{owner}/{repo}/code-scanning/codeql/databases/{language}"],
		getDefaultSetup: ["GET /repos/{owner}/{repo}/code-scanning/default-setup"],
		getSarif: ["GET /repos/{owner}/{repo}/code-scanning/sarifs/{sarif_id}"],
		getVariantAnalysis: ["GET /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses/{codeql_variant_analysis_id}"],
		getVariantAnalysisRepoTask: ["GET /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses/{codeql_variant_analysis_id}/repos/{repo_owner}/{repo_name}"],
		listAlertInstances: ["GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/instances"],
		listAlertsForOrg: ["GET /orgs/{org}/code-scanning/alerts"],
		listAlertsForRepo: ["GET /repos/{owner}/{repo}/code-scanning/alerts"],
		listAlertsInstances: [
			"GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/instances",
			{},
			{ renamed: ["codeScanning", "listAlertInstances"] }
		],
		listCodeqlDatabases: ["GET /repos/{owner}/{repo}/code-scanning/codeql/databases"],
		listRecentAnalyses: ["GET /repos/{owner}/{repo}/code-scanning/analyses"],
		updateAlert: ["PATCH /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}"],
		updateDefaultSetup: ["PATCH /repos/{owner}/{repo}/code-scanning/default-setup"],
		uploadSarif: ["POST /repos/{owner}/{repo}/code-scanning/sarifs"]
	},
	codeSecurity: {
		attachConfiguration: ["POST /orgs/{org}/code-security/configurations/{configuration_id}/attach"],
		attachEnterpriseConfiguration: ["POST /enterprises/{enterprise}/code-security/configurations/{configuration_id}/attach"],
		createConfiguration: ["POST /orgs/{org}/code-security/configurations"],
		createConfigurationForEnterprise: ["POST /enterprises/{enterprise}/code-security/configurations"],
		deleteConfiguration: ["DELETE /orgs/{org}/code-security/configurations/{configuration_id}"],
		deleteConfigurationForEnterprise: ["DELETE /enterprises/{enterprise}/code-security/configurations/{configuration_id}"],
		detachConfiguration: ["DELETE /orgs/{org}/code-security/configurations/detach"],
		getConfiguration: ["GET /orgs/{org}/code-security/configurations/{configuration_id}"],
		getConfigurationForRepository: ["GET /repos/{owner}/{repo}/code-security-configuration"],
		getConfigurationsForEnterprise: ["GET /enterprises/{enterprise}/code-security/configurations"],
		getConfigurationsForOrg: ["GET /orgs/{org}/code-security/configurations"],
		getDefaultConfigurations: ["GET /orgs/{org}/code-security/configurations/defaults"],
		getDefaultConfigurationsForEnterprise: ["GET /enterprises/{enterprise}/code-security/configurations/defaults"],
		getRepositoriesForConfiguration: ["GET /orgs/{org}/code-security/configurations/{configuration_id}/repositories"],
		getRepositoriesForEnterpriseConfiguration: ["GET /enterprises/{enterprise}/code-security/configurations/{configuration_id}/repositories"],
		getSingleConfigurationForEnterprise: ["GET /enterprises/{enterprise}/code-security/configurations/{configuration_id}"],
		setConfigurationAsDefault: ["PUT /orgs/{org}/code-security/configurations/{configuration_id}/defaults"],
		setConfigurationAsDefaultForEnterprise: ["PUT /enterprises/{enterprise}/code-security/configurations/{configuration_id}/defaults"],
		updateConfiguration: ["PATCH /orgs/{org}/code-security/configurations/{configuration_id}"],
		updateEnterpriseConfiguration: ["PATCH /enterprises/{enterprise}/code-security/configurations/{configuration_id}"]
	},
	codesOfConduct: {
		getAllCodesOfConduct: ["GET /codes_of_conduct"],
		getConductCode: ["GET /codes_of_conduct/{key}"]
	},
	codespaces: {
		addRepositoryForSecretForAuthenticatedUser: ["PUT /user/codespaces/secrets/{secret_name}/repositories/{repository_id}"],
		addSelectedRepoToOrgSecret: ["PUT /orgs/{org}/codespaces/secrets/{secret_name}/repositories/{repository_id}"],
		checkPermissionsForDevcontainer: ["GET /repos/{owner}/{repo}/codespaces/permissions_check"],
		codespaceMachinesForAuthenticatedUser: ["GET /user/codespaces/{codespace_name}/machines"],
		createForAuthenticatedUser: ["POST /user/codespaces"],
		createOrUpdateOrgSecret: ["PUT /orgs/{org}/codespaces/secrets/{secret_name}"],
		createOrUpdateRepoSecret: ["PUT /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"],
		createOrUpdateSecretForAuthenticatedUser: ["PUT /user/codespaces/secrets/{secret_name}"],
		createWithPrForAuthenticatedUser: ["POST /repos/{owner}/{repo}/pulls/{pull_number}/codespaces"],
		createWithRepoForAuthenticatedUser: ["POST /repos/{owner}/{repo}/codespaces"],
		deleteForAuthenticatedUser: ["DELETE /user/codespaces/{codespace_name}"],
		deleteFromOrganization: ["DELETE /orgs/{org}/members/{username}/codespaces/{codespace_name}"],
		deleteOrgSecret: ["DELETE /orgs/{org}/codespaces/secrets/{secret_name}"],
		deleteRepoSecret: ["DELETE /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"],
		deleteSecretForAuthenticatedUser: ["DELETE /user/codespaces/secrets/{secret_name}"],
		exportForAuthenticatedUser: ["POST /user/codespaces/{codespace_name}/exports"],
		getCodespacesForUserInOrg: ["GET /orgs/{org}/members/{username}/codespaces"],
		getExportDetailsForAuthenticatedUser: ["GET /user/codespaces/{codespace_name}/exports/{export_id}"],
		getForAuthenticatedUser: ["GET /user/codespaces/{codespace_name}"],
		getOrgPublicKey: ["GET /orgs/{org}/codespaces/secrets/public-key"],
		getOrgSecret: ["GET /orgs/{org}/codespaces/secrets/{secret_name}"],
		getPublicKeyForAuthenticatedUser: ["GET /user/codespaces/secrets/public-key"],
		getRepoPublicKey: ["GET /repos/{owner}/{repo}/codespaces/secrets/public-key"],
		getRepoSecret: ["GET /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"],
		getSecretForAuthenticatedUser: ["GET /user/codespaces/secrets/{secret_name}"],
		listDevcontainersInRepositoryForAuthenticatedUser: ["GET /repos/{owner}/{repo}/codespaces/devcontainers"],
		listForAuthenticatedUser: ["GET /user/codespaces"],
		listInOrganization: [
			"GET /orgs/{org}/codespaces",
			{},
			{ renamedParameters: { org_id: "org" } }
		],
		listInRepositoryForAuthenticatedUser: ["GET /repos/{owner}/{repo}/codespaces"],
		listOrgSecrets: ["GET /orgs/{org}/codespaces/secrets"],
		listRepoSecrets: ["GET /repos/{owner}/{repo}/codespaces/secrets"],
		listRepositoriesForSecretForAuthenticatedUser: ["GET /user/codespaces/secrets/{secret_name}/repositories"],
		listSecretsForAuthenticatedUser: ["GET /user/codespaces/secrets"],
		listSelectedReposForOrgSecret: ["GET /orgs/{org}/codespaces/secrets/{secret_name}/repositories"],
		preFlightWithRepoForAuthenticatedUser: ["GET /repos/{owner}/{repo}/codespaces/new"],
		publishForAuthenticatedUser: ["POST /user/codespaces/{codespace_name}/publish"],
		removeRepositoryForSecretForAuthenticatedUser: ["DELETE /user/codespaces/secrets/{secret_name}/repositories/{repository_id}"],
		removeSelectedRepoFromOrgSecret: ["DELETE /orgs/{org}/codespaces/secrets/{secret_name}/repositories/{repository_id}"],
		repoMachinesForAuthenticatedUser: ["GET /repos/{owner}/{repo}/codespaces/machines"],
		setRepositoriesForSecretForAuthenticatedUser: ["PUT /user/codespaces/secrets/{secret_name}/repositories"],
		setSelectedReposForOrgSecret: ["PUT /orgs/{org}/codespaces/secrets/{secret_name}/repositories"],
		startForAuthenticatedUser: ["POST /user/codespaces/{codespace_name}/start"],
		stopForAuthenticatedUser: ["POST /user/codespaces/{codespace_name}/stop"],
		stopInOrganization: ["POST /orgs/{org}/members/{username}/codespaces/{codespace_name}/stop"],
		updateForAuthenticatedUser: ["PATCH /user/codespaces/{codespace_name}"]
	},
	copilot: {
		addCopilotSeatsForTeams: ["POST /orgs/{org}/copilot/billing/selected_teams"],
		addCopilotSeatsForUsers: ["POST /orgs/{org}/copilot/billing/selected_users"],
		cancelCopilotSeatAssignmentForTeams: ["DELETE /orgs/{org}/copilot/billing/selected_teams"],
		cancelCopilotSeatAssignmentForUsers: ["DELETE /orgs/{org}/copilot/billing/selected_users"],
		copilotMetricsForOrganization: ["GET /orgs/{org}/copilot/metrics"],
		copilotMetricsForTeam: ["GET /orgs/{org}/team/{team_slug}/copilot/metrics"],
		getCopilotOrganizationDetails: ["GET /orgs/{org}/copilot/billing"],
		getCopilotSeatDetailsForUser: ["GET /orgs/{org}/members/{username}/copilot"],
		listCopilotSeats: ["GET /orgs/{org}/copilot/billing/seats"]
	},
	credentials: { revoke: ["POST /credentials/revoke"] },
	dependabot: {
		addSelectedRepoToOrgSecret: ["PUT /orgs/{org}/dependabot/secrets/{secret_name}/repositories/{repository_id}"],
		createOrUpdateOrgSecret: ["PUT /orgs/{org}/dependabot/secrets/{secret_name}"],
		createOrUpdateRepoSecret: ["PUT /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"],
		deleteOrgSecret: ["DELETE /orgs/{org}/dependabot/secrets/{secret_name}"],
		deleteRepoSecret: ["DELETE /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"],
		getAlert: ["GET /repos/{owner}/{repo}/dependabot/alerts/{alert_number}"],
		getOrgPublicKey: ["GET /orgs/{org}/dependabot/secrets/public-key"],
		getOrgSecret: ["GET /orgs/{org}/dependabot/secrets/{secret_name}"],
		getRepoPublicKey: ["GET /repos/{owner}/{repo}/dependabot/secrets/public-key"],
		getRepoSecret: ["GET /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"],
		listAlertsForEnterprise: ["GET /enterprises/{enterprise}/dependabot/alerts"],
		listAlertsForOrg: ["GET /orgs/{org}/dependabot/alerts"],
		listAlertsForRepo: ["GET /repos/{owner}/{repo}/dependabot/alerts"],
		listOrgSecrets: ["GET /orgs/{org}/dependabot/secrets"],
		listRepoSecrets: ["GET /repos/{owner}/{repo}/dependabot/secrets"],
		listSelectedReposForOrgSecret: ["GET /orgs/{org}/dependabot/secrets/{secret_name}/repositories"],
		removeSelectedRepoFromOrgSecret: ["DELETE /orgs/{org}/dependabot/secrets/{secret_name}/repositories/{repository_id}"],
		repositoryAccessForOrg: ["GET /organizations/{org}/dependabot/repository-access"],
		setRepositoryAccessDefaultLevel: ["PUT /organizations/{org}/dependabot/repository-access/default-level"],
		setSelectedReposForOrgSecret: ["PUT /orgs/{org}/dependabot/secrets/{secret_name}/repositories"],
		updateAlert: ["PATCH /repos/{owner}/{repo}/dependabot/alerts/{alert_number}"],
		updateRepositoryAccessForOrg: ["PATCH /organizations/{org}/dependabot/repository-access"]
	},
	dependencyGraph: {
		createRepositorySnapshot: ["POST /repos/{owner}/{repo}/dependency-graph/snapshots"],
		diffRange: ["GET /repos/{owner}/{repo}/dependency-graph/compare/{basehead}"],
		exportSbom: ["GET /repos/{owner}/{repo}/dependency-graph/sbom"]
	},
	emojis: { get: ["GET /emojis"] },
	enterpriseTeamMemberships: {
		add: ["PUT /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"],
		bulkAdd: ["POST /enterprises/{enterprise}/teams/{enterprise-team}/memberships/add"],
		bulkRemove: ["POST /enterprises/{enterprise}/teams/{enterprise-team}/memberships/remove"],
		get: ["GET /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"],
		list: ["GET /enterprises/{enterprise}/teams/{enterprise-team}/memberships"],
		remove: ["DELETE /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"]
	},
	enterpriseTeamOrganizations: {
		add: ["PUT /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"],
		bulkAdd: ["POST /enterprises/{enterprise}/teams/{enterprise-team}/organizations/add"],
		bulkRemove: ["POST /enterprises/{enterprise}/teams/{enterprise-team}/organizations/remove"],
		delete: ["DELETE /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"],
		getAssignment: ["GET /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"],
		getAssignments: ["GET /enterprises/{enterprise}/teams/{enterprise-team}/organizations"]
	},
	enterpriseTeams: {
		create: ["POST /enterprises/{enterprise}/teams"],
		delete: ["DELETE /enterprises/{enterprise}/teams/{team_slug}"],
		get: ["GET /enterprises/{enterprise}/teams/{team_slug}"],
		list: ["GET /enterprises/{enterprise}/teams"],
		update: ["PATCH /enterprises/{enterprise}/teams/{team_slug}"]
	},
	gists: {
		checkIsStarred: ["GET /gists/{gist_id}/star"],
		create: ["POST /gists"],
		createComment: ["POST /gists/{gist_id}/comments"],
		delete: ["DELETE /gists/{gist_id}"],
		deleteComment: ["DELETE /gists/{gist_id}/comments/{comment_id}"],
		fork: ["POST /gists/{gist_id}/forks"],
		get: ["GET /gists/{gist_id}"],
		getComment: ["GET /gists/{gist_id}/comments/{comment_id}"],
		getRevision: ["GET /gists/{gist_id}/{sha}"],
		list: ["GET /gists"],
		listComments: ["GET /gists/{gist_id}/comments"],
		listCommits: ["GET /gists/{gist_id}/commits"],
		listForUser: ["GET /users/{username}/gists"],
		listForks: ["GET /gists/{gist_id}/forks"],
		listPublic: ["GET /gists/public"],
		listStarred: ["GET /gists/starred"],
		star: ["PUT /gists/{gist_id}/star"],
		unstar: ["DELETE /gists/{gist_id}/star"],
		update: ["PATCH /gists/{gist_id}"],
		updateComment: ["PATCH /gists/{gist_id}/comments/{comment_id}"]
	},
	git: {
		createBlob: ["POST /repos/{owner}/{repo}/git/blobs"],
		createCommit: ["POST /repos/{owner}/{repo}/git/commits"],
		createRef: ["POST /repos/{owner}/{repo}/git/refs"],
		createTag: ["POST /repos/{owner}/{repo}/git/tags"],
		createTree: ["POST /repos/{owner}/{repo}/git/trees"],
		deleteRef: ["DELETE /repos/{owner}/{repo}/git/refs/{ref}"],
		getBlob: ["GET /repos/{owner}/{repo}/git/blobs/{file_sha}"],
		getCommit: ["GET /repos/{owner}/{repo}/git/commits/{commit_sha}"],
		getRef: ["GET /repos/{owner}/{repo}/git/ref/{ref}"],
		getTag: ["GET /repos/{owner}/{repo}/git/tags/{tag_sha}"],
		getTree: ["GET /repos/{owner}/{repo}/git/trees/{tree_sha}"],
		listMatchingRefs: ["GET /repos/{owner}/{repo}/git/matching-refs/{ref}"],
		updateRef: ["PATCH /repos/{owner}/{repo}/git/refs/{ref}"]
	},
	gitignore: {
		getAllTemplates: ["GET /gitignore/templates"],
		getTemplate: ["GET /gitignore/templates/{name}"]
	},
	hostedCompute: {
		createNetworkConfigurationForOrg: ["POST /orgs/{org}/settings/network-configurations"],
		deleteNetworkConfigurationFromOrg: ["DELETE /orgs/{org}/settings/network-configurations/{network_configuration_id}"],
		getNetworkConfigurationForOrg: ["GET /orgs/{org}/settings/network-configurations/{network_configuration_id}"],
		getNetworkSettingsForOrg: ["GET /orgs/{org}/settings/network-settings/{network_settings_id}"],
		listNetworkConfigurationsForOrg: ["GET /orgs/{org}/settings/network-configurations"],
		updateNetworkConfigurationForOrg: ["PATCH /orgs/{org}/settings/network-configurations/{network_configuration_id}"]
	},
	interactions: {
		getRestrictionsForAuthenticatedUser: ["GET /user/interaction-limits"],
		getRestrictionsForOrg: ["GET /orgs/{org}/interaction-limits"],
		getRestrictionsForRepo: ["GET /repos/{owner}/{repo}/interaction-limits"],
		getRestrictionsForYourPublicRepos: [
			"GET /user/interaction-limits",
			{},
			{ renamed: ["interactions", "getRestrictionsForAuthenticatedUser"] }
		],
		removeRestrictionsForAuthenticatedUser: ["DELETE /user/interaction-limits"],
		removeRestrictionsForOrg: ["DELETE /orgs/{org}/interaction-limits"],
		removeRestrictionsForRepo: ["DELETE /repos/{owner}/{repo}/interaction-limits"],
		removeRestrictionsForYourPublicRepos: [
			"DELETE /user/interaction-limits",
			{},
			{ renamed: ["interactions", "removeRestrictionsForAuthenticatedUser"] }
		],
		setRestrictionsForAuthenticatedUser: ["PUT /user/interaction-limits"],
		setRestrictionsForOrg: ["PUT /orgs/{org}/interaction-limits"],
		setRestrictionsForRepo: ["PUT /repos/{owner}/{repo}/interaction-limits"],
		setRestrictionsForYourPublicRepos: [
			"PUT /user/interaction-limits",
			{},
			{ renamed: ["interactions", "setRestrictionsForAuthenticatedUser"] }
		]
	},
	issues: {
		addAssignees: ["POST /repos/{owner}/{repo}/issues/{issue_number}/assignees"],
		addBlockedByDependency: ["POST /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by"],
		addLabels: ["POST /repos/{owner}/{repo}/issues/{issue_number}/labels"],
		addSubIssue: ["POST /repos/{owner}/{repo}/issues/{issue_number}/sub_issues"],
		checkUserCanBeAssigned: ["GET /repos/{owner}/{repo}/assignees/{assignee}"],
		checkUserCanBeAssignedToIssue: ["GET /repos/{owner}/{repo}/issues/{issue_number}/assignees/{assignee}"],
		create: ["POST /repos/{owner}/{repo}/issues"],
		createComment: ["POST /repos/{owner}/{repo}/issues/{issue_number}/comments"],
		createLabel: ["POST /repos/{owner}/{repo}/labels"],
		createMilestone: ["POST /repos/{owner}/{repo}/milestones"],
		deleteComment: ["DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}"],
		deleteLabel: ["DELETE /repos/{owner}/{repo}/labels/{name}"],
		deleteMilestone: ["DELETE /repos/{owner}/{repo}/milestones/{milestone_number}"],
		get: ["GET /repos/{owner}/{repo}/issues/{issue_number}"],
		getComment: ["GET /repos/{owner}/{repo}/issues/comments/{comment_id}"],
		getEvent: ["GET /repos/{owner}/{repo}/issues/events/{event_id}"],
		getLabel: ["GET /repos/{owner}/{repo}/labels/{name}"],
		getMilestone: ["GET /repos/{owner}/{repo}/milestones/{milestone_number}"],
		getParent: ["GET /repos/{owner}/{repo}/issues/{issue_number}/parent"],
		list: ["GET /issues"],
		listAssignees: ["GET /repos/{owner}/{repo}/assignees"],
		listComments: ["GET /repos/{owner}/{repo}/issues/{issue_number}/comments"],
		listCommentsForRepo: ["GET /repos/{owner}/{repo}/issues/comments"],
		listDependenciesBlockedBy: ["GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by"],
		listDependenciesBlocking: ["GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocking"],
		listEvents: ["GET /repos/{owner}/{repo}/issues/{issue_number}/events"],
		listEventsForRepo: ["GET /repos/{owner}/{repo}/issues/events"],
		listEventsForTimeline: ["GET /repos/{owner}/{repo}/issues/{issue_number}/timeline"],
		listForAuthenticatedUser: ["GET /user/issues"],
		listForOrg: ["GET /orgs/{org}/issues"],
		listForRepo: ["GET /repos/{owner}/{repo}/issues"],
		listLabelsForMilestone: ["GET /repos/{owner}/{repo}/milestones/{milestone_number}/labels"],
		listLabelsForRepo: ["GET /repos/{owner}/{repo}/labels"],
		listLabelsOnIssue: ["GET /repos/{owner}/{repo}/issues/{issue_number}/labels"],
		listMilestones: ["GET /repos/{owner}/{repo}/milestones"],
		listSubIssues: ["GET /repos/{owner}/{repo}/issues/{issue_number}/sub_issues"],
		lock: ["PUT /repos/{owner}/{repo}/issues/{issue_number}/lock"],
		removeAllLabels: ["DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels"],
		removeAssignees: ["DELETE /repos/{owner}/{repo}/issues/{issue_number}/assignees"],
		removeDependencyBlockedBy: ["DELETE /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by/{issue_id}"],
		removeLabel: ["DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels/{name}"],
		removeSubIssue: ["DELETE /repos/{owner}/{repo}/issues/{issue_number}/sub_issue"],
		reprioritizeSubIssue: ["PATCH /repos/{owner}/{repo}/issues/{issue_number}/sub_issues/priority"],
		setLabels: ["PUT /repos/{owner}/{repo}/issues/{issue_number}/labels"],
		unlock: ["DELETE /repos/{owner}/{repo}/issues/{issue_number}/lock"],
		update: ["PATCH /repos/{owner}/{repo}/issues/{issue_number}"],
		updateComment: ["PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}"],
		updateLabel: ["PATCH /repos/{owner}/{repo}/labels/{name}"],
		updateMilestone: ["PATCH /repos/{owner}/{repo}/milestones/{milestone_number}"]
	},
	licenses: {
		get: ["GET /licenses/{license}"],
		getAllCommonlyUsed: ["GET /licenses"],
		getForRepo: ["GET /repos/{owner}/{repo}/license"]
	},
	markdown: {
		render: ["POST /markdown"],
		renderRaw: ["POST /markdown/raw", { headers: { "content-type": "text/plain; charset=utf-8" } }]
	},
	meta: {
		get: ["GET /meta"],
		getAllVersions: ["GET /versions"],
		getOctocat: ["GET /octocat"],
		getZen: ["GET /zen"],
		root: ["GET /"]
	},
	migrations: {
		deleteArchiveForAuthenticatedUser: ["DELETE /user/migrations/{migration_id}/archive"],
		deleteArchiveForOrg: ["DELETE /orgs/{org}/migrations/{migration_id}/archive"],
		downloadArchiveForOrg: ["GET /orgs/{org}/migrations/{migration_id}/archive"],
		getArchiveForAuthenticatedUser: ["GET /user/migrations/{migration_id}/archive"],
		getStatusForAuthenticatedUser: ["GET /user/migrations/{migration_id}"],
		getStatusForOrg: ["GET /orgs/{org}/migrations/{migration_id}"],
		listForAuthenticatedUser: ["GET /user/migrations"],
		listForOrg: ["GET /orgs/{org}/migrations"],
		listReposForAuthenticatedUser: ["GET /user/migrations/{migration_id}/repositories"],
		listReposForOrg: ["GET /orgs/{org}/migrations/{migration_id}/repositories"],
		listReposForUser: [
			"GET /user/migrations/{migration_id}/repositories",
			{},
			{ renamed: ["migrations", "listReposForAuthenticatedUser"] }
		],
		startForAuthenticatedUser: ["POST /user/migrations"],
		startForOrg: ["POST /orgs/{org}/migrations"],
		unlockRepoForAuthenticatedUser: ["DELETE /user/migrations/{migration_id}/repos/{repo_name}/lock"],
		unlockRepoForOrg: ["DELETE /orgs/{org}/migrations/{migration_id}/repos/{repo_name}/lock"]
	},
	oidc: {
		getOidcCustomSubTemplateForOrg: ["GET /orgs/{org}/actions/oidc/customization/sub"],
		updateOidcCustomSubTemplateForOrg: ["PUT /orgs/{org}/actions/oidc/customization/sub"]
	},
	orgs: {
		addSecurityManagerTeam: [
			"PUT /orgs/{org}/security-managers/teams/{team_slug}",
			{},
			{ deprecated: "octokit.rest.orgs.addSecurityManagerTeam() is deprecated, see https://docs.github.com/rest/orgs/security-managers#add-a-security-manager-team" }
		],
		assignTeamToOrgRole: ["PUT /orgs/{org}/organization-roles/teams/{team_slug}/{role_id}"],
		assignUserToOrgRole: ["PUT /orgs/{org}/organization-roles/users/{username}/{role_id}"],
		blockUser: ["PUT /orgs/{org}/blocks/{username}"],
		cancelInvitation: ["DELETE /orgs/{org}/invitations/{invitation_id}"],
		checkBlockedUser: ["GET /orgs/{org}/blocks/{username}"],
		checkMembershipForUser: ["GET /orgs/{org}/members/{username}"],
		checkPublicMembershipForUser: ["GET /orgs/{org}/public_members/{username}"],
		convertMemberToOutsideCollaborator: ["PUT /orgs/{org}/outside_collaborators/{username}"],
		createArtifactStorageRecord: ["POST /orgs/{org}/artifacts/metadata/storage-record"],
		createInvitation: ["POST /orgs/{org}/invitations"],
		createIssueType: ["POST /orgs/{org}/issue-types"],
		createWebhook: ["POST /orgs/{org}/hooks"],
		customPropertiesForOrgsCreateOrUpdateOrganizationValues: ["PATCH /organizations/{org}/org-properties/values"],
		customPropertiesForOrgsGetOrganizationValues: ["GET /organizations/{org}/org-properties/values"],
		customPropertiesForReposCreateOrUpdateOrganizationDefinition: ["PUT /orgs/{org}/properties/schema/{custom_property_name}"],
		customPropertiesForReposCreateOrUpdateOrganizationDefinitions: ["PATCH /orgs/{org}/properties/schema"],
		customPropertiesForReposCreateOrUpdateOrganizationValues: ["PATCH /orgs/{org}/properties/values"],
		customPropertiesForReposDeleteOrganizationDefinition: ["DELETE /orgs/{org}/properties/schema/{custom_property_name}"],
		customPropertiesForReposGetOrganizationDefinition: ["GET /orgs/{org}/properties/schema/{custom_property_name}"],
		customPropertiesForReposGetOrganizationDefinitions: ["GET /orgs/{org}/properties/schema"],
		customPropertiesForReposGetOrganizationValues: ["GET /orgs/{org}/properties/values"],
		delete: ["DELETE /orgs/{org}"],
		deleteAttestationsBulk: ["POST /orgs/{org}/attestations/delete-request"],
		deleteAttestationsById: ["DELETE /orgs/{org}/attestations/{attestation_id}"],
		deleteAttestationsBySubjectDigest: ["DELETE /orgs/{org}/attestations/digest/{subject_digest}"],
		deleteIssueType: ["DELETE /orgs/{org}/issue-types/{issue_type_id}"],
		deleteWebhook: ["DELETE /orgs/{org}/hooks/{hook_id}"],
		disableSelectedRepositoryImmutableReleasesOrganization: ["DELETE /orgs/{org}/settings/immutable-releases/repositories/{repository_id}"],
		enableSelectedRepositoryImmutableReleasesOrganization: ["PUT /orgs/{org}/settings/immutable-releases/repositories/{repository_id}"],
		get: ["GET /orgs/{org}"],
		getImmutableReleasesSettings: ["GET /orgs/{org}/settings/immutable-releases"],
		getImmutableReleasesSettingsRepositories: ["GET /orgs/{org}/settings/immutable-releases/repositories"],
		getMembershipForAuthenticatedUser: ["GET /user/memberships/orgs/{org}"],
		getMembershipForUser: ["GET /orgs/{org}/memberships/{username}"],
		getOrgRole: ["GET /orgs/{org}/organization-roles/{role_id}"],
		getOrgRulesetHistory: ["GET /orgs/{org}/rulesets/{ruleset_id}/history"],
		getOrgRulesetVersion: ["GET /orgs/{org}/rulesets/{ruleset_id}/history/{version_id}"],
		getWebhook: ["GET /orgs/{org}/hooks/{hook_id}"],
		getWebhookConfigForOrg: ["GET /orgs/{org}/hooks/{hook_id}/config"],
		getWebhookDelivery: ["GET /orgs/{org}/hooks/{hook_id}/deliveries/{delivery_id}"],
		list: ["GET /organizations"],
		listAppInstallations: ["GET /orgs/{org}/installations"],
		listArtifactStorageRecords: ["GET /orgs/{org}/artifacts/{subject_digest}/metadata/storage-records"],
		listAttestationRepositories: ["GET /orgs/{org}/attestations/repositories"],
		listAttestations: ["GET /orgs/{org}/attestations/{subject_digest}"],
		listAttestationsBulk: ["POST /orgs/{org}/attestations/bulk-list{?per_page,before,after}"],
		listBlockedUsers: ["GET /orgs/{org}/blocks"],
		listFailedInvitations: ["GET /orgs/{org}/failed_invitations"],
		listForAuthenticatedUser: ["GET /user/orgs"],
		listForUser: ["GET /users/{username}/orgs"],
		listInvitationTeams: ["GET /orgs/{org}/invitations/{invitation_id}/teams"],
		listIssueTypes: ["GET /orgs/{org}/issue-types"],
		listMembers: ["GET /orgs/{org}/members"],
		listMembershipsForAuthenticatedUser: ["GET /user/memberships/orgs"],
		listOrgRoleTeams: ["GET /orgs/{org}/organization-roles/{role_id}/teams"],
		listOrgRoleUsers: ["GET /orgs/{org}/organization-roles/{role_id}/users"],
		listOrgRoles: ["GET /orgs/{org}/organization-roles"],
		listOrganizationFineGrainedPermissions: ["GET /orgs/{org}/organization-fine-grained-permissions"],
		listOutsideCollaborators: ["GET /orgs/{org}/outside_collaborators"],
		listPatGrantRepositories: ["GET /orgs/{org}/personal-access-tokens/{pat_id}/repositories"],
		listPatGrantRequestRepositories: ["GET /orgs/{org}/personal-access-token-requests/{pat_request_id}/repositories"],
		listPatGrantRequests: ["GET /orgs/{org}/personal-access-token-requests"],
		listPatGrants: ["GET /orgs/{org}/personal-access-tokens"],
		listPendingInvitations: ["GET /orgs/{org}/invitations"],
		listPublicMembers: ["GET /orgs/{org}/public_members"],
		listSecurityManagerTeams: [
			"GET /orgs/{org}/security-managers",
			{},
			{ deprecated: "octokit.rest.orgs.listSecurityManagerTeams() is deprecated, see https://docs.github.com/rest/orgs/security-managers#list-security-manager-teams" }
		],
		listWebhookDeliveries: ["GET /orgs/{org}/hooks/{hook_id}/deliveries"],
		listWebhooks: ["GET /orgs/{org}/hooks"],
		pingWebhook: ["POST /orgs/{org}/hooks/{hook_id}/pings"],
		redeliverWebhookDelivery: ["POST /orgs/{org}/hooks/{hook_id}/deliveries/{delivery_id}/attempts"],
		removeMember: ["DELETE /orgs/{org}/members/{username}"],
		removeMembershipForUser: ["DELETE /orgs/{org}/memberships/{username}"],
		removeOutsideCollaborator: ["DELETE /orgs/{org}/outside_collaborators/{username}"],
		removePublicMembershipForAuthenticatedUser: ["DELETE /orgs/{org}/public_members/{username}"],
		removeSecurityManagerTeam: [
			"DELETE /orgs/{org}/security-managers/teams/{team_slug}",
			{},
			{ deprecated: "octokit.rest.orgs.removeSecurityManagerTeam() is deprecated, see https://docs.github.com/rest/orgs/security-managers#remove-a-security-manager-team" }
		],
		reviewPatGrantRequest: ["POST /orgs/{org}/personal-access-token-requests/{pat_request_id}"],
		reviewPatGrantRequestsInBulk: ["POST /orgs/{org}/personal-access-token-requests"],
		revokeAllOrgRolesTeam: ["DELETE /orgs/{org}/organization-roles/teams/{team_slug}"],
		revokeAllOrgRolesUser: ["DELETE /orgs/{org}/organization-roles/users/{username}"],
		revokeOrgRoleTeam: ["DELETE /orgs/{org}/organization-roles/teams/{team_slug}/{role_id}"],
		revokeOrgRoleUser: ["DELETE /orgs/{org}/organization-roles/users/{username}/{role_id}"],
		setImmutableReleasesSettings: ["PUT /orgs/{org}/settings/immutable-releases"],
		setImmutableReleasesSettingsRepositories: ["PUT /orgs/{org}/settings/immutable-releases/repositories"],
		setMembershipForUser: ["PUT /orgs/{org}/memberships/{username}"],
		setPublicMembershipForAuthenticatedUser: ["PUT /orgs/{org}/public_members/{username}"],
		unblockUser: ["DELETE /orgs/{org}/blocks/{username}"],
		update: ["PATCH /orgs/{org}"],
		updateIssueType: ["PUT /orgs/{org}/issue-types/{issue_type_id}"],
		updateMembershipForAuthenticatedUser: ["PATCH /user/memberships/orgs/{org}"],
		updatePatAccess: ["POST /orgs/{org}/personal-access-tokens/{pat_id}"],
		updatePatAccesses: ["POST /orgs/{org}/personal-access-tokens"],
		updateWebhook: ["PATCH /orgs/{org}/hooks/{hook_id}"],
		updateWebhookConfigForOrg: ["PATCH /orgs/{org}/hooks/{hook_id}/config"]
	},
	packages: {
		deletePackageForAuthenticatedUser: ["DELETE /user/packages/{package_type}/{package_name}"],
		deletePackageForOrg: ["DELETE /orgs/{org}/packages/{package_type}/{package_name}"],
		deletePackageForUser: ["DELETE /users/{username}/packages/{package_type}/{package_name}"],
		deletePackageVersionForAuthenticatedUser: ["DELETE /user/packages/{package_type}/{package_name}/versions/{package_version_id}"],
		deletePackageVersionForOrg: ["DELETE /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}"],
		deletePackageVersionForUser: ["DELETE /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}"],
		getAllPackageVersionsForAPackageOwnedByAnOrg: [
			"GET /orgs/{org}/packages/{package_type}/{package_name}/versions",
			{},
			{ renamed: ["packages", "getAllPackageVersionsForPackageOwnedByOrg"] }
		],
		getAllPackageVersionsForAPackageOwnedByTheAuthenticatedUser: [
			"GET /user/packages/{package_type}/{package_name}/versions",
			{},
			{ renamed: ["packages", "getAllPackageVersionsForPackageOwnedByAuthenticatedUser"] }
		],
		getAllPackageVersionsForPackageOwnedByAuthenticatedUser: ["GET /user/packages/{package_type}/{package_name}/versions"],
		getAllPackageVersionsForPackageOwnedByOrg: ["GET /orgs/{org}/packages/{package_type}/{package_name}/versions"],
		getAllPackageVersionsForPackageOwnedByUser: ["GET /users/{username}/packages/{package_type}/{package_name}/versions"],
		getPackageForAuthenticatedUser: ["GET /user/packages/{package_type}/{package_name}"],
		getPackageForOrganization: ["GET /orgs/{org}/packages/{package_type}/{package_name}"],
		getPackageForUser: ["GET /users/{username}/packages/{package_type}/{package_name}"],
		getPackageVersionForAuthenticatedUser: ["GET /user/packages/{package_type}/{package_name}/versions/{package_version_id}"],
		getPackageVersionForOrganization: ["GET /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}"],
		getPackageVersionForUser: ["GET /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}"],
		listDockerMigrationConflictingPackagesForAuthenticatedUser: ["GET /user/docker/conflicts"],
		listDockerMigrationConflictingPackagesForOrganization: ["GET /orgs/{org}/docker/conflicts"],
		listDockerMigrationConflictingPackagesForUser: ["GET /users/{username}/docker/conflicts"],
		listPackagesForAuthenticatedUser: ["GET /user/packages"],
		listPackagesForOrganization: ["GET /orgs/{org}/packages"],
		listPackagesForUser: ["GET /users/{username}/packages"],
		restorePackageForAuthenticatedUser: ["POST /user/packages/{package_type}/{package_name}/restore{?token}"],
		restorePackageForOrg: ["POST /orgs/{org}/packages/{package_type}/{package_name}/restore{?token}"],
		restorePackageForUser: ["POST /users/{username}/packages/{package_type}/{package_name}/restore{?token}"],
		restorePackageVersionForAuthenticatedUser: ["POST /user/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"],
		restorePackageVersionForOrg: ["POST /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"],
		restorePackageVersionForUser: ["POST /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"]
	},
	privateRegistries: {
		createOrgPrivateRegistry: ["POST /orgs/{org}/private-registries"],
		deleteOrgPrivateRegistry: ["DELETE /orgs/{org}/private-registries/{secret_name}"],
		getOrgPrivateRegistry: ["GET /orgs/{org}/private-registries/{secret_name}"],
		getOrgPublicKey: ["GET /orgs/{org}/private-registries/public-key"],
		listOrgPrivateRegistries: ["GET /orgs/{org}/private-registries"],
		updateOrgPrivateRegistry: ["PATCH /orgs/{org}/private-registries/{secret_name}"]
	},
	projects: {
		addItemForOrg: ["POST /orgs/{org}/projectsV2/{project_number}/items"],
		addItemForUser: ["POST /users/{username}/projectsV2/{project_number}/items"],
		deleteItemForOrg: ["DELETE /orgs/{org}/projectsV2/{project_number}/items/{item_id}"],
		deleteItemForUser: ["DELETE /users/{username}/projectsV2/{project_number}/items/{item_id}"],
		getFieldForOrg: ["GET /orgs/{org}/projectsV2/{project_number}/fields/{field_id}"],
		getFieldForUser: ["GET /users/{username}/projectsV2/{project_number}/fields/{field_id}"],
		getForOrg: ["GET /orgs/{org}/projectsV2/{project_number}"],
		getForUser: ["GET /users/{username}/projectsV2/{project_number}"],
		getOrgItem: ["GET /orgs/{org}/projectsV2/{project_number}/items/{item_id}"],
		getUserItem: ["GET /users/{username}/projectsV2/{project_number}/items/{item_id}"],
		listFieldsForOrg: ["GET /orgs/{org}/projectsV2/{project_number}/fields"],
		listFieldsForUser: ["GET /users/{username}/projectsV2/{project_number}/fields"],
		listForOrg: ["GET /orgs/{org}/projectsV2"],
		listForUser: ["GET /users/{username}/projectsV2"],
		listItemsForOrg: ["GET /orgs/{org}/projectsV2/{project_number}/items"],
		listItemsForUser: ["GET /users/{username}/projectsV2/{project_number}/items"],
		updateItemForOrg: ["PATCH /orgs/{org}/projectsV2/{project_number}/items/{item_id}"],
		updateItemForUser: ["PATCH /users/{username}/projectsV2/{project_number}/items/{item_id}"]
	},
	pulls: {
		checkIfMerged: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/merge"],
		create: ["POST /repos/{owner}/{repo}/pulls"],
		createReplyForReviewComment: ["POST /repos/{owner}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies"],
		createReview: ["POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews"],
		createReviewComment: ["POST /repos/{owner}/{repo}/pulls/{pull_number}/comments"],
		deletePendingReview: ["DELETE /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"],
		deleteReviewComment: ["DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}"],
		dismissReview: ["PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/dismissals"],
		get: ["GET /repos/{owner}/{repo}/pulls/{pull_number}"],
		getReview: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"],
		getReviewComment: ["GET /repos/{owner}/{repo}/pulls/comments/{comment_id}"],
		list: ["GET /repos/{owner}/{repo}/pulls"],
		listCommentsForReview: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/comments"],
		listCommits: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/commits"],
		listFiles: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/files"],
		listRequestedReviewers: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"],
		listReviewComments: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/comments"],
		listReviewCommentsForRepo: ["GET /repos/{owner}/{repo}/pulls/comments"],
		listReviews: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews"],
		merge: ["PUT /repos/{owner}/{repo}/pulls/{pull_number}/merge"],
		removeRequestedReviewers: ["DELETE /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"],
		requestReviewers: ["POST /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"],
		submitReview: ["POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/events"],
		update: ["PATCH /repos/{owner}/{repo}/pulls/{pull_number}"],
		updateBranch: ["PUT /repos/{owner}/{repo}/pulls/{pull_number}/update-branch"],
		updateReview: ["PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"],
		updateReviewComment: ["PATCH /repos/{owner}/{repo}/pulls/comments/{comment_id}"]
	},
	rateLimit: { get: ["GET /rate_limit"] },
	reactions: {
		createForCommitComment: ["POST /repos/{owner}/{repo}/comments/{comment_id}/reactions"],
		createForIssue: ["POST /repos/{owner}/{repo}/issues/{issue_number}/reactions"],
		createForIssueComment: ["POST /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions"],
		createForPullRequestReviewComment: ["POST /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions"],
		createForRelease: ["POST /repos/{owner}/{repo}/releases/{release_id}/reactions"],
		createForTeamDiscussionCommentInOrg: ["POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions"],
		createForTeamDiscussionInOrg: ["POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions"],
		deleteForCommitComment: ["DELETE /repos/{owner}/{repo}/comments/{comment_id}/reactions/{reaction_id}"],
		deleteForIssue: ["DELETE /repos/{owner}/{repo}/issues/{issue_number}/reactions/{reaction_id}"],
		deleteForIssueComment: ["DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions/{reaction_id}"],
		deleteForPullRequestComment: ["DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions/{reaction_id}"],
		deleteForRelease: ["DELETE /repos/{owner}/{repo}/releases/{release_id}/reactions/{reaction_id}"],
		deleteForTeamDiscussion: ["DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions/{reaction_id}"],
		deleteForTeamDiscussionComment: ["DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions/{reaction_id}"],
		listForCommitComment: ["GET /repos/{owner}/{repo}/comments/{comment_id}/reactions"],
		listForIssue: ["GET /repos/{owner}/{repo}/issues/{issue_number}/reactions"],
		listForIssueComment: ["GET /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions"],
		listForPullRequestReviewComment: ["GET /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions"],
		listForRelease: ["GET /repos/{owner}/{repo}/releases/{release_id}/reactions"],
		listForTeamDiscussionCommentInOrg: ["GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions"],
		listForTeamDiscussionInOrg: ["GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions"]
	},
	repos: {
		acceptInvitation: [
			"PATCH /user/repository_invitations/{invitation_id}",
			{},
			{ renamed: ["repos", "acceptInvitationForAuthenticatedUser"] }
		],
		acceptInvitationForAuthenticatedUser: ["PATCH /user/repository_invitations/{invitation_id}"],
		addAppAccessRestrictions: [
			"POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",
			{},
			{ mapToData: "apps" }
		],
		addCollaborator: ["PUT /repos/{owner}/{repo}/collaborators/{username}"],
		addStatusCheckContexts: [
			"POST /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
			{},
			{ mapToData: "contexts" }
		],
		addTeamAccessRestrictions: [
			"POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",
			{},
			{ mapToData: "teams" }
		],
		addUserAccessRestrictions: [
			"POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",
			{},
			{ mapToData: "users" }
		],
		cancelPagesDeployment: ["POST /repos/{owner}/{repo}/pages/deployments/{pages_deployment_id}/cancel"],
		checkAutomatedSecurityFixes: ["GET /repos/{owner}/{repo}/automated-security-fixes"],
		checkCollaborator: ["GET /repos/{owner}/{repo}/collaborators/{username}"],
		checkImmutableReleases: ["GET /repos/{owner}/{repo}/immutable-releases"],
		checkPrivateVulnerabilityReporting: ["GET /repos/{owner}/{repo}/private-vulnerability-reporting"],
		checkVulnerabilityAlerts: ["GET /repos/{owner}/{repo}/vulnerability-alerts"],
		codeownersErrors: ["GET /repos/{owner}/{repo}/codeowners/errors"],
		compareCommits: ["GET /repos/{owner}/{repo}/compare/{base}...{head}"],
		compareCommitsWithBasehead: ["GET /repos/{owner}/{repo}/compare/{basehead}"],
		createAttestation: ["POST /repos/{owner}/{repo}/attestations"],
		createAutolink: ["POST /repos/{owner}/{repo}/autolinks"],
		createCommitComment: ["POST /repos/{owner}/{repo}/commits/{commit_sha}/comments"],
		createCommitSignatureProtection: ["POST /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"],
		createCommitStatus: ["POST /repos/{owner}/{repo}/statuses/{sha}"],
		createDeployKey: ["POST /repos/{owner}/{repo}/keys"],
		createDeployment: ["POST /repos/{owner}/{repo}/deployments"],
		createDeploymentBranchPolicy: ["POST /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies"],
		createDeploymentProtectionRule: ["POST /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules"],
		createDeploymentStatus: ["POST /repos/{owner}/{repo}/deployments/{deployment_id}/statuses"],
		createDispatchEvent: ["POST /repos/{owner}/{repo}/dispatches"],
		createForAuthenticatedUser: ["POST /user/repos"],
		createFork: ["POST /repos/{owner}/{repo}/forks"],
		createInOrg: ["POST /orgs/{org}/repos"],
		createOrUpdateEnvironment: ["PUT /repos/{owner}/{repo}/environments/{environment_name}"],
		createOrUpdateFileContents: ["PUT /repos/{owner}/{repo}/contents/{path}"],
		createOrgRuleset: ["POST /orgs/{org}/rulesets"],
		createPagesDeployment: ["POST /repos/{owner}/{repo}/pages/deployments"],
		createPagesSite: ["POST /repos/{owner}/{repo}/pages"],
		createRelease: ["POST /repos/{owner}/{repo}/releases"],
		createRepoRuleset: ["POST /repos/{owner}/{repo}/rulesets"],
		createUsingTemplate: ["POST /repos/{template_owner}/{template_repo}/generate"],
		createWebhook: ["POST /repos/{owner}/{repo}/hooks"],
		customPropertiesForReposCreateOrUpdateRepositoryValues: ["PATCH /repos/{owner}/{repo}/properties/values"],
		customPropertiesForReposGetRepositoryValues: ["GET /repos/{owner}/{repo}/properties/values"],
		declineInvitation: [
			"DELETE /user/repository_invitations/{invitation_id}",
			{},
			{ renamed: ["repos", "declineInvitationForAuthenticatedUser"] }
		],
		declineInvitationForAuthenticatedUser: ["DELETE /user/repository_invitations/{invitation_id}"],
		delete: ["DELETE /repos/{owner}/{repo}"],
		deleteAccessRestrictions: ["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions"],
		deleteAdminBranchProtection: ["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"],
		deleteAnEnvironment: ["DELETE /repos/{owner}/{repo}/environments/{environment_name}"],
		deleteAutolink: ["DELETE /repos/{owner}/{repo}/autolinks/{autolink_id}"],
		deleteBranchProtection: ["DELETE /repos/{owner}/{repo}/branches/{branch}/protection"],
		deleteCommitComment: ["DELETE /repos/{owner}/{repo}/comments/{comment_id}"],
		deleteCommitSignatureProtection: ["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"],
		deleteDeployKey: ["DELETE /repos/{owner}/{repo}/keys/{key_id}"],
		deleteDeployment: ["DELETE /repos/{owner}/{repo}/deployments/{deployment_id}"],
		deleteDeploymentBranchPolicy: ["DELETE /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"],
		deleteFile: ["DELETE /repos/{owner}/{repo}/contents/{path}"],
		deleteInvitation: ["DELETE /repos/{owner}/{repo}/invitations/{invitation_id}"],
		deleteOrgRuleset: ["DELETE /orgs/{org}/rulesets/{ruleset_id}"],
		deletePagesSite: ["DELETE /repos/{owner}/{repo}/pages"],
		deletePullRequestReviewProtection: ["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"],
		deleteRelease: ["DELETE /repos/{owner}/{repo}/releases/{release_id}"],
		deleteReleaseAsset: ["DELETE /repos/{owner}/{repo}/releases/assets/{asset_id}"],
		deleteRepoRuleset: ["DELETE /repos/{owner}/{repo}/rulesets/{ruleset_id}"],
		deleteWebhook: ["DELETE /repos/{owner}/{repo}/hooks/{hook_id}"],
		disableAutomatedSecurityFixes: ["DELETE /repos/{owner}/{repo}/automated-security-fixes"],
		disableDeploymentProtectionRule: ["DELETE /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/{protection_rule_id}"],
		disableImmutableReleases: ["DELETE /repos/{owner}/{repo}/immutable-releases"],
		disablePrivateVulnerabilityReporting: ["DELETE /repos/{owner}/{repo}/private-vulnerability-reporting"],
		disableVulnerabilityAlerts: ["DELETE /repos/{owner}/{repo}/vulnerability-alerts"],
		downloadArchive: [
			"GET /repos/{owner}/{repo}/zipball/{ref}",
			{},
			{ renamed: ["repos", "downloadZipballArchive"] }
		],
		downloadTarballArchive: ["GET /repos/{owner}/{repo}/tarball/{ref}"],
		downloadZipballArchive: ["GET /repos/{owner}/{repo}/zipball/{ref}"],
		enableAutomatedSecurityFixes: ["PUT /repos/{owner}/{repo}/automated-security-fixes"],
		enableImmutableReleases: ["PUT /repos/{owner}/{repo}/immutable-releases"],
		enablePrivateVulnerabilityReporting: ["PUT /repos/{owner}/{repo}/private-vulnerability-reporting"],
		enableVulnerabilityAlerts: ["PUT /repos/{owner}/{repo}/vulnerability-alerts"],
		generateReleaseNotes: ["POST /repos/{owner}/{repo}/releases/generate-notes"],
		get: ["GET /repos/{owner}/{repo}"],
		getAccessRestrictions: ["GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions"],
		getAdminBranchProtection: ["GET /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"],
		getAllDeploymentProtectionRules: ["GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules"],
		getAllEnvironments: ["GET /repos/{owner}/{repo}/environments"],
		getAllStatusCheckContexts: ["GET /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts"],
		getAllTopics: ["GET /repos/{owner}/{repo}/topics"],
		getAppsWithAccessToProtectedBranch: ["GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps"],
		getAutolink: ["GET /repos/{owner}/{repo}/autolinks/{autolink_id}"],
		getBranch: ["GET /repos/{owner}/{repo}/branches/{branch}"],
		getBranchProtection: ["GET /repos/{owner}/{repo}/branches/{branch}/protection"],
		getBranchRules: ["GET /repos/{owner}/{repo}/rules/branches/{branch}"],
		getClones: ["GET /repos/{owner}/{repo}/traffic/clones"],
		getCodeFrequencyStats: ["GET /repos/{owner}/{repo}/stats/code_frequency"],
		getCollaboratorPermissionLevel: ["GET /repos/{owner}/{repo}/collaborators/{username}/permission"],
		getCombinedStatusForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/status"],
		getCommit: ["GET /repos/{owner}/{repo}/commits/{ref}"],
		getCommitActivityStats: ["GET /repos/{owner}/{repo}/stats/commit_activity"],
		getCommitComment: ["GET /repos/{owner}/{repo}/comments/{comment_id}"],
		getCommitSignatureProtection: ["GET /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"],
		getCommunityProfileMetrics: ["GET /repos/{owner}/{repo}/community/profile"],
		getContent: ["GET /repos/{owner}/{repo}/contents/{path}"],
		getContributorsStats: ["GET /repos/{owner}/{repo}/stats/contributors"],
		getCustomDeploymentProtectionRule: ["GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/{protection_rule_id}"],
		getDeployKey: ["GET /repos/{owner}/{repo}/keys/{key_id}"],
		getDeployment: ["GET /repos/{owner}/{repo}/deployments/{deployment_id}"],
		getDeploymentBranchPolicy: ["GET /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"],
		getDeploymentStatus: ["GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses/{status_id}"],
		getEnvironment: ["GET /repos/{owner}/{repo}/environments/{environment_name}"],
		getLatestPagesBuild: ["GET /repos/{owner}/{repo}/pages/builds/latest"],
		getLatestRelease: ["GET /repos/{owner}/{repo}/releases/latest"],
		getOrgRuleSuite: ["GET /orgs/{org}/rulesets/rule-suites/{rule_suite_id}"],
		getOrgRuleSuites: ["GET /orgs/{org}/rulesets/rule-suites"],
		getOrgRuleset: ["GET /orgs/{org}/rulesets/{ruleset_id}"],
		getOrgRulesets: ["GET /orgs/{org}/rulesets"],
		getPages: ["GET /repos/{owner}/{repo}/pages"],
		getPagesBuild: ["GET /repos/{owner}/{repo}/pages/builds/{build_id}"],
		getPagesDeployment: ["GET /repos/{owner}/{repo}/pages/deployments/{pages_deployment_id}"],
		getPagesHealthCheck: ["GET /repos/{owner}/{repo}/pages/health"],
		getParticipationStats: ["GET /repos/{owner}/{repo}/stats/participation"],
		getPullRequestReviewProtection: ["GET /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"],
		getPunchCardStats: ["GET /repos/{owner}/{repo}/stats/punch_card"],
		getReadme: ["GET /repos/{owner}/{repo}/readme"],
		getReadmeInDirectory: ["GET /repos/{owner}/{repo}/readme/{dir}"],
		getRelease: ["GET /repos/{owner}/{repo}/releases/{release_id}"],
		getReleaseAsset: ["GET /repos/{owner}/{repo}/releases/assets/{asset_id}"],
		getReleaseByTag: ["GET /repos/{owner}/{repo}/releases/tags/{tag}"],
		getRepoRuleSuite: ["GET /repos/{owner}/{repo}/rulesets/rule-suites/{rule_suite_id}"],
		getRepoRuleSuites: ["GET /repos/{owner}/{repo}/rulesets/rule-suites"],
		getRepoRuleset: ["GET /repos/{owner}/{repo}/rulesets/{ruleset_id}"],
		getRepoRulesetHistory: ["GET /repos/{owner}/{repo}/rulesets/{ruleset_id}/history"],
		getRepoRulesetVersion: ["GET /repos/{owner}/{repo}/rulesets/{ruleset_id}/history/{version_id}"],
		getRepoRulesets: ["GET /repos/{owner}/{repo}/rulesets"],
		getStatusChecksProtection: ["GET /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"],
		getTeamsWithAccessToProtectedBranch: ["GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams"],
		getTopPaths: ["GET /repos/{owner}/{repo}/traffic/popular/paths"],
		getTopReferrers: ["GET /repos/{owner}/{repo}/traffic/popular/referrers"],
		getUsersWithAccessToProtectedBranch: ["GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users"],
		getViews: ["GET /repos/{owner}/{repo}/traffic/views"],
		getWebhook: ["GET /repos/{owner}/{repo}/hooks/{hook_id}"],
		getWebhookConfigForRepo: ["GET /repos/{owner}/{repo}/hooks/{hook_id}/config"],
		getWebhookDelivery: ["GET /repos/{owner}/{repo}/hooks/{hook_id}/deliveries/{delivery_id}"],
		listActivities: ["GET /repos/{owner}/{repo}/activity"],
		listAttestations: ["GET /repos/{owner}/{repo}/attestations/{subject_digest}"],
		listAutolinks: ["GET /repos/{owner}/{repo}/autolinks"],
		listBranches: ["GET /repos/{owner}/{repo}/branches"],
		listBranchesForHeadCommit: ["GET /repos/{owner}/{repo}/commits/{commit_sha}/branches-where-head"],
		listCollaborators: ["GET /repos/{owner}/{repo}/collaborators"],
		listCommentsForCommit: ["GET /repos/{owner}/{repo}/commits/{commit_sha}/comments"],
		listCommitCommentsForRepo: ["GET /repos/{owner}/{repo}/comments"],
		listCommitStatusesForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/statuses"],
		listCommits: ["GET /repos/{owner}/{repo}/commits"],
		listContributors: ["GET /repos/{owner}/{repo}/contributors"],
		listCustomDeploymentRuleIntegrations: ["GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/apps"],
		listDeployKeys: ["GET /repos/{owner}/{repo}/keys"],
		listDeploymentBranchPolicies: ["GET /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies"],
		listDeploymentStatuses: ["GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses"],
		listDeployments: ["GET /repos/{owner}/{repo}/deployments"],
		listForAuthenticatedUser: ["GET /user/repos"],
		listForOrg: ["GET /orgs/{org}/repos"],
		listForUser: ["GET /users/{username}/repos"],
		listForks: ["GET /repos/{owner}/{repo}/forks"],
		listInvitations: ["GET /repos/{owner}/{repo}/invitations"],
		listInvitationsForAuthenticatedUser: ["GET /user/repository_invitations"],
		listLanguages: ["GET /repos/{owner}/{repo}/languages"],
		listPagesBuilds: ["GET /repos/{owner}/{repo}/pages/builds"],
		listPublic: ["GET /repositories"],
		listPullRequestsAssociatedWithCommit: ["GET /repos/{owner}/{repo}/commits/{commit_sha}/pulls"],
		listReleaseAssets: ["GET /repos/{owner}/{repo}/releases/{release_id}/assets"],
		listReleases: ["GET /repos/{owner}/{repo}/releases"],
		listTags: ["GET /repos/{owner}/{repo}/tags"],
		listTeams: ["GET /repos/{owner}/{repo}/teams"],
		listWebhookDeliveries: ["GET /repos/{owner}/{repo}/hooks/{hook_id}/deliveries"],
		listWebhooks: ["GET /repos/{owner}/{repo}/hooks"],
		merge: ["POST /repos/{owner}/{repo}/merges"],
		mergeUpstream: ["POST /repos/{owner}/{repo}/merge-upstream"],
		pingWebhook: ["POST /repos/{owner}/{repo}/hooks/{hook_id}/pings"],
		redeliverWebhookDelivery: ["POST /repos/{owner}/{repo}/hooks/{hook_id}/deliveries/{delivery_id}/attempts"],
		removeAppAccessRestrictions: [
			"DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",
			{},
			{ mapToData: "apps" }
		],
		removeCollaborator: ["DELETE /repos/{owner}/{repo}/collaborators/{username}"],
		removeStatusCheckContexts: [
			"DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
			{},
			{ mapToData: "contexts" }
		],
		removeStatusCheckProtection: ["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"],
		removeTeamAccessRestrictions: [
			"DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",
			{},
			{ mapToData: "teams" }
		],
		removeUserAccessRestrictions: [
			"DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",
			{},
			{ mapToData: "users" }
		],
		renameBranch: ["POST /repos/{owner}/{repo}/branches/{branch}/rename"],
		replaceAllTopics: ["PUT /repos/{owner}/{repo}/topics"],
		requestPagesBuild: ["POST /repos/{owner}/{repo}/pages/builds"],
		setAdminBranchProtection: ["POST /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"],
		setAppAccessRestrictions: [
			"PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",
			{},
			{ mapToData: "apps" }
		],
		setStatusCheckContexts: [
			"PUT /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
			{},
			{ mapToData: "contexts" }
		],
		setTeamAccessRestrictions: [
			"PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",
			{},
			{ mapToData: "teams" }
		],
		setUserAccessRestrictions: [
			"PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",
			{},
			{ mapToData: "users" }
		],
		testPushWebhook: ["POST /repos/{owner}/{repo}/hooks/{hook_id}/tests"],
		transfer: ["POST /repos/{owner}/{repo}/transfer"],
		update: ["PATCH /repos/{owner}/{repo}"],
		updateBranchProtection: ["PUT /repos/{owner}/{repo}/branches/{branch}/protection"],
		updateCommitComment: ["PATCH /repos/{owner}/{repo}/comments/{comment_id}"],
		updateDeploymentBranchPolicy: ["PUT /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"],
		updateInformationAboutPagesSite: ["PUT /repos/{owner}/{repo}/pages"],
		updateInvitation: ["PATCH /repos/{owner}/{repo}/invitations/{invitation_id}"],
		updateOrgRuleset: ["PUT /orgs/{org}/rulesets/{ruleset_id}"],
		updatePullRequestReviewProtection: ["PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"],
		updateRelease: ["PATCH /repos/{owner}/{repo}/releases/{release_id}"],
		updateReleaseAsset: ["PATCH /repos/{owner}/{repo}/releases/assets/{asset_id}"],
		updateRepoRuleset: ["PUT /repos/{owner}/{repo}/rulesets/{ruleset_id}"],
		updateStatusCheckPotection: [
			"PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks",
			{},
			{ renamed: ["repos", "updateStatusCheckProtection"] }
		],
		updateStatusCheckProtection: ["PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"],
		updateWebhook: ["PATCH /repos/{owner}/{repo}/hooks/{hook_id}"],
		updateWebhookConfigForRepo: ["PATCH /repos/{owner}/{repo}/hooks/{hook_id}/config"],
		uploadReleaseAsset: ["POST /repos/{owner}/{repo}/releases/{release_id}/assets{?name,label}", { baseUrl: "https://uploads.github.com" }]
	},
	search: {
		code: ["GET /search/code"],
		commits: ["GET /search/commits"],
		issuesAndPullRequests: ["GET /search/issues"],
		labels: ["GET /search/labels"],
		repos: ["GET /search/repositories"],
		topics: ["GET /search/topics"],
		users: ["GET /search/users"]
	},
	secretScanning: {
		createPushProtectionBypass: ["POST /repos/{owner}/{repo}/secret-scanning/push-protection-bypasses"],
		getAlert: ["GET /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}"],
		getScanHistory: ["GET /repos/{owner}/{repo}/secret-scanning/scan-history"],
		listAlertsForOrg: ["GET /orgs/{org}/secret-scanning/alerts"],
		listAlertsForRepo: ["GET /repos/{owner}/{repo}/secret-scanning/alerts"],
		listLocationsForAlert: ["GET /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}/locations"],
		listOrgPatternConfigs: ["GET /orgs/{org}/secret-scanning/pattern-configurations"],
		updateAlert: ["PATCH /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}"],
		updateOrgPatternConfigs: ["PATCH /orgs/{org}/secret-scanning/pattern-configurations"]
	},
	securityAdvisories: {
		createFork: ["POST /repos/{owner}/{repo}/security-advisories/{ghsa_id}/forks"],
		createPrivateVulnerabilityReport: ["POST /repos/{owner}/{repo}/security-advisories/reports"],
		createRepositoryAdvisory: ["POST /repos/{owner}/{repo}/security-advisories"],
		createRepositoryAdvisoryCveRequest: ["POST /repos/{owner}/{repo}/security-advisories/{ghsa_id}/cve"],
		getGlobalAdvisory: ["GET /advisories/{ghsa_id}"],
		getRepositoryAdvisory: ["GET /repos/{owner}/{repo}/security-advisories/{ghsa_id}"],
		listGlobalAdvisories: ["GET /advisories"],
		listOrgRepositoryAdvisories: ["GET /orgs/{org}/security-advisories"],
		listRepositoryAdvisories: ["GET /repos/{owner}/{repo}/security-advisories"],
		updateRepositoryAdvisory: ["PATCH /repos/{owner}/{repo}/security-advisories/{ghsa_id}"]
	},
	teams: {
		addOrUpdateMembershipForUserInOrg: ["PUT /orgs/{org}/teams/{team_slug}/memberships/{username}"],
		addOrUpdateRepoPermissionsInOrg: ["PUT /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"],
		checkPermissionsForRepoInOrg: ["GET /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"],
		create: ["POST /orgs/{org}/teams"],
		createDiscussionCommentInOrg: ["POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments"],
		createDiscussionInOrg: ["POST /orgs/{org}/teams/{team_slug}/discussions"],
		deleteDiscussionCommentInOrg: ["DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"],
		deleteDiscussionInOrg: ["DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"],
		deleteInOrg: ["DELETE /orgs/{org}/teams/{team_slug}"],
		getByName: ["GET /orgs/{org}/teams/{team_slug}"],
		getDiscussionCommentInOrg: ["GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"],
		getDiscussionInOrg: ["GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"],
		getMembershipForUserInOrg: ["GET /orgs/{org}/teams/{team_slug}/memberships/{username}"],
		list: ["GET /orgs/{org}/teams"],
		listChildInOrg: ["GET /orgs/{org}/teams/{team_slug}/teams"],
		listDiscussionCommentsInOrg: ["GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments"],
		listDiscussionsInOrg: ["GET /orgs/{org}/teams/{team_slug}/discussions"],
		listForAuthenticatedUser: ["GET /user/teams"],
		listMembersInOrg: ["GET /orgs/{org}/teams/{team_slug}/members"],
		listPendingInvitationsInOrg: ["GET /orgs/{org}/teams/{team_slug}/invitations"],
		listReposInOrg: ["GET /orgs/{org}/teams/{team_slug}/repos"],
		removeMembershipForUserInOrg: ["DELETE /orgs/{org}/teams/{team_slug}/memberships/{username}"],
		removeRepoInOrg: ["DELETE /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"],
		updateDiscussionCommentInOrg: ["PATCH /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"],
		updateDiscussionInOrg: ["PATCH /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"],
		updateInOrg: ["PATCH /orgs/{org}/teams/{team_slug}"]
	},
	users: {
		addEmailForAuthenticated: [
			"POST /user/emails",
			{},
			{ renamed: ["users", "addEmailForAuthenticatedUser"] }
		],
		addEmailForAuthenticatedUser: ["POST /user/emails"],
		addSocialAccountForAuthenticatedUser: ["POST /user/social_accounts"],
		block: ["PUT /user/blocks/{username}"],
		checkBlocked: ["GET /user/blocks/{username}"],
		checkFollowingForUser: ["GET /users/{username}/following/{target_user}"],
		checkPersonIsFollowedByAuthenticated: ["GET /user/following/{username}"],
		createGpgKeyForAuthenticated: [
			"POST /user/gpg_keys",
			{},
			{ renamed: ["users", "createGpgKeyForAuthenticatedUser"] }
		],
		createGpgKeyForAuthenticatedUser: ["POST /user/gpg_keys"],
		createPublicSshKeyForAuthenticated: [
			"POST /user/keys",
			{},
			{ renamed: ["users", "createPublicSshKeyForAuthenticatedUser"] }
		],
		createPublicSshKeyForAuthenticatedUser: ["POST /user/keys"],
		createSshSigningKeyForAuthenticatedUser: ["POST /user/ssh_signing_keys"],
		deleteAttestationsBulk: ["POST /users/{username}/attestations/delete-request"],
		deleteAttestationsById: ["DELETE /users/{username}/attestations/{attestation_id}"],
		deleteAttestationsBySubjectDigest: ["DELETE /users/{username}/attestations/digest/{subject_digest}"],
		deleteEmailForAuthenticated: [
			"DELETE /user/emails",
			{},
			{ renamed: ["users", "deleteEmailForAuthenticatedUser"] }
		],
		deleteEmailForAuthenticatedUser: ["DELETE /user/emails"],
		deleteGpgKeyForAuthenticated: [
			"DELETE /user/gpg_keys/{gpg_key_id}",
			{},
			{ renamed: ["users", "deleteGpgKeyForAuthenticatedUser"] }
		],
		deleteGpgKeyForAuthenticatedUser: ["DELETE /user/gpg_keys/{gpg_key_id}"],
		deletePublicSshKeyForAuthenticated: [
			"DELETE /user/keys/{key_id}",
			{},
			{ renamed: ["users", "deletePublicSshKeyForAuthenticatedUser"] }
		],
		deletePublicSshKeyForAuthenticatedUser: ["DELETE /user/keys/{key_id}"],
		deleteSocialAccountForAuthenticatedUser: ["DELETE /user/social_accounts"],
		deleteSshSigningKeyForAuthenticatedUser: ["DELETE /user/ssh_signing_keys/{ssh_signing_key_id}"],
		follow: ["PUT /user/following/{username}"],
		getAuthenticated: ["GET /user"],
		getById: ["GET /user/{account_id}"],
		getByUsername: ["GET /users/{username}"],
		getContextForUser: ["GET /users/{username}/hovercard"],
		getGpgKeyForAuthenticated: [
			"GET /user/gpg_keys/{gpg_key_id}",
			{},
			{ renamed: ["users", "getGpgKeyForAuthenticatedUser"] }
		],
		getGpgKeyForAuthenticatedUser: ["GET /user/gpg_keys/{gpg_key_id}"],
		getPublicSshKeyForAuthenticated: [
			"GET /user/keys/{key_id}",
			{},
			{ renamed: ["users", "getPublicSshKeyForAuthenticatedUser"] }
		],
		getPublicSshKeyForAuthenticatedUser: ["GET /user/keys/{key_id}"],
		getSshSigningKeyForAuthenticatedUser: ["GET /user/ssh_signing_keys/{ssh_signing_key_id}"],
		list: ["GET /users"],
		listAttestations: ["GET /users/{username}/attestations/{subject_digest}"],
		listAttestationsBulk: ["POST /users/{username}/attestations/bulk-list{?per_page,before,after}"],
		listBlockedByAuthenticated: [
			"GET /user/blocks",
			{},
			{ renamed: ["users", "listBlockedByAuthenticatedUser"] }
		],
		listBlockedByAuthenticatedUser: ["GET /user/blocks"],
		listEmailsForAuthenticated: [
			"GET /user/emails",
			{},
			{ renamed: ["users", "listEmailsForAuthenticatedUser"] }
		],
		listEmailsForAuthenticatedUser: ["GET /user/emails"],
		listFollowedByAuthenticated: [
			"GET /user/following",
			{},
			{ renamed: ["users", "listFollowedByAuthenticatedUser"] }
		],
		listFollowedByAuthenticatedUser: ["GET /user/following"],
		listFollowersForAuthenticatedUser: ["GET /user/followers"],
		listFollowersForUser: ["GET /users/{username}/followers"],
		listFollowingForUser: ["GET /users/{username}/following"],
		listGpgKeysForAuthenticated: [
			"GET /user/gpg_keys",
			{},
			{ renamed: ["users", "listGpgKeysForAuthenticatedUser"] }
		],
		listGpgKeysForAuthenticatedUser: ["GET /user/gpg_keys"],
		listGpgKeysForUser: ["GET /users/{username}/gpg_keys"],
		listPublicEmailsForAuthenticated: [
			"GET /user/public_emails",
			{},
			{ renamed: ["users", "listPublicEmailsForAuthenticatedUser"] }
		],
		listPublicEmailsForAuthenticatedUser: ["GET /user/public_emails"],
		listPublicKeysForUser: ["GET /users/{username}/keys"],
		listPublicSshKeysForAuthenticated: [
			"GET /user/keys",
			{},
			{ renamed: ["users", "listPublicSshKeysForAuthenticatedUser"] }
		],
		listPublicSshKeysForAuthenticatedUser: ["GET /user/keys"],
		listSocialAccountsForAuthenticatedUser: ["GET /user/social_accounts"],
		listSocialAccountsForUser: ["GET /users/{username}/social_accounts"],
		listSshSigningKeysForAuthenticatedUser: ["GET /user/ssh_signing_keys"],
		listSshSigningKeysForUser: ["GET /users/{username}/ssh_signing_keys"],
		setPrimaryEmailVisibilityForAuthenticated: [
			"PATCH /user/email/visibility",
			{},
			{ renamed: ["users", "setPrimaryEmailVisibilityForAuthenticatedUser"] }
		],
		setPrimaryEmailVisibilityForAuthenticatedUser: ["PATCH /user/email/visibility"],
		unblock: ["DELETE /user/blocks/{username}"],
		unfollow: ["DELETE /user/following/{username}"],
		updateAuthenticated: ["PATCH /user"]
	}
};
// node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/endpoints-to-methods.js
//! From node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/endpoints-to-methods.js
const endpointMethodsMap = new Map();
for (const [scope, endpoints] of Object.entries(endpoints_default)) for (const [methodName, endpoint] of Object.entries(endpoints)) {
	const [route, defaults, decorations] = endpoint;
	const [method, url] = route.split(/ /);
	const endpointDefaults = Object.assign({
		method,
		url
	}, defaults);
	if (!endpointMethodsMap.has(scope)) endpointMethodsMap.set(scope, new Map());
	endpointMethodsMap.get(scope).set(methodName, {
		scope,
		methodName,
		endpointDefaults,
		decorations
	});
}
const handler = {
	has({ scope }, methodName) {
		return endpointMethodsMap.get(scope).has(methodName);
	},
	getOwnPropertyDescriptor(target, methodName) {
		return {
			value: this.get(target, methodName),
			configurable: true,
			writable: true,
			enumerable: true
		};
	},
	defineProperty(target, methodName, descriptor) {
		Object.defineProperty(target.cache, methodName, descriptor);
		return true;
	},
	deleteProperty(target, methodName) {
		delete target.cache[methodName];
		return true;
	},
	ownKeys({ scope }) {
		return [...endpointMethodsMap.get(scope).keys()];
	},
	set(target, methodName, value) {
		return target.cache[methodName] = value;
	},
	get({ octokit, scope, cache }, methodName) {
		if (cache[methodName]) return cache[methodName];
		const method = endpointMethodsMap.get(scope).get(methodName);
		if (!method) return;
		const { endpointDefaults, decorations } = method;
		if (decorations) cache[methodName] = decorate(octokit, scope, methodName, endpointDefaults, decorations);
		else cache[methodName] = octokit.request.defaults(endpointDefaults);
		return cache[methodName];
	}
};
function endpointsToMethods(octokit) {
	const newMethods = {};
	for (const scope of endpointMethodsMap.keys()) newMethods[scope] = new Proxy({
		octokit,
		scope,
		cache: {}
	}, handler);
	return newMethods;
}
function decorate(octokit, scope, methodName, defaults, decorations) {
	const requestWithDefaults = octokit.request.defaults(defaults);
	function withDecorations(...args) {
		let options = requestWithDefaults.endpoint.merge(...args);
		if (decorations.mapToData) {
			options = Object.assign({}, options, {
				data: options[decorations.mapToData],
				[decorations.mapToData]: void 0
			});
			return requestWithDefaults(options);
		}
		if (decorations.renamed) {
			const [newScope, newMethodName] = decorations.renamed;
			octokit.log.warn(`octokit.${scope}.${methodName}() has been renamed to octokit.${newScope}.${newMethodName}()`);
		}
		if (decorations.deprecated) octokit.log.warn(decorations.deprecated);
		if (decorations.renamedParameters) {
			const options2 = requestWithDefaults.endpoint.merge(...args);
			for (const [name, alias] of Object.entries(decorations.renamedParameters)) if (name in options2) {
				octokit.log.warn(`"${name}" parameter is deprecated for "octokit.${scope}.${methodName}()". Use "${alias}" instead`);
				if (!(alias in options2)) options2[alias] = options2[name];
				delete options2[name];
			}
			return requestWithDefaults(options2);
		}
		return requestWithDefaults(...args);
	}
	return Object.assign(withDecorations, requestWithDefaults);
}
// node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/index.js
//! From node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/index.js
function restEndpointMethods(octokit) {
	return { rest: endpointsToMethods(octokit) };
}
restEndpointMethods.VERSION = VERSION$2;
function legacyRestEndpointMethods(octokit) {
	const api = endpointsToMethods(octokit);
	return {
		...api,
		rest: api
	};
}
legacyRestEndpointMethods.VERSION = VERSION$2;
// node_modules/@octokit/plugin-paginate-rest/dist-bundle/index.js
//! From node_modules/@octokit/plugin-paginate-rest/dist-bundle/index.js
var VERSION$1 = "0.0.0-development";
function normalizePaginatedListResponse(response) {
	if (!response.data) return {
		...response,
		data: []
	};
	if (!(("total_count" in response.data || "total_commits" in response.data) && !("url" in response.data))) return response;
	const incompleteResults = response.data.incomplete_results;
	const repositorySelection = response.data.repository_selection;
	const totalCount = response.data.total_count;
	const totalCommits = response.data.total_commits;
	delete response.data.incomplete_results;
	delete response.data.repository_selection;
	delete response.data.total_count;
	delete response.data.total_commits;
	const namespaceKey = Object.keys(response.data)[0];
	response.data = response.data[namespaceKey];
	if (typeof incompleteResults !== "undefined") response.data.incomplete_results = incompleteResults;
	if (typeof repositorySelection !== "undefined") response.data.repository_selection = repositorySelection;
	response.data.total_count = totalCount;
	response.data.total_commits = totalCommits;
	return response;
}
function iterator(octokit, route, parameters) {
	const options = typeof route === "function" ? route.endpoint(parameters) : octokit.request.endpoint(route, parameters);
	const requestMethod = typeof route === "function" ? route : octokit.request;
	const method = options.method;
	const headers = options.headers;
	let url = options.url;
	return { [Symbol.asyncIterator]: () => ({ async next() {
		if (!url) return { done: true };
		try {
			const normalizedResponse = normalizePaginatedListResponse(await requestMethod({
				method,
				url,
				headers
			}));
			url = ((normalizedResponse.headers.link || "").match(/<([^<>]+)>;\s*rel="next"/) || [])[1];
			if (!url && "total_commits" in normalizedResponse.data) {
				const parsedUrl = new URL(normalizedResponse.url);
				const params = parsedUrl.searchParams;
				const page = parseInt(params.get("page") || "1", 10);
				if (page * parseInt(params.get("per_page") || "250", 10) < normalizedResponse.data.total_commits) {
					params.set("page", String(page + 1));
					url = parsedUrl.toString();
				}
			}
			return { value: normalizedResponse };
		} catch (error) {
			if (error.status !== 409) throw error;
			url = "";
			return { value: {
				status: 200,
				headers: {},
				data: []
			} };
		}
	} }) };
}
function paginate(octokit, route, parameters, mapFn) {
	if (typeof parameters === "function") {
		mapFn = parameters;
		parameters = void 0;
	}
	return gather(octokit, [], iterator(octokit, route, parameters)[Symbol.asyncIterator](), mapFn);
}
function gather(octokit, results, iterator2, mapFn) {
	return iterator2.next().then((result) => {
		if (result.done) return results;
		let earlyExit = false;
		function done() {
			earlyExit = true;
		}
		results = results.concat(mapFn ? mapFn(result.value, done) : result.value.data);
		if (earlyExit) return results;
		return gather(octokit, results, iterator2, mapFn);
	});
}
Object.assign(paginate, { iterator });
function paginateRest(octokit) {
	return { paginate: Object.assign(paginate.bind(null, octokit), { iterator: iterator.bind(null, octokit) }) };
}
paginateRest.VERSION = VERSION$1;
//! From node_modules/@actions/github/lib/utils.js
new Context();
const baseUrl = getApiBaseUrl();
const defaults = {
	baseUrl,
	request: {
		agent: getProxyAgent(baseUrl),
		fetch: getProxyFetch(baseUrl)
	}
};
const GitHub = Octokit.plugin(restEndpointMethods, paginateRest).defaults(defaults);
function getOctokitOptions(token, options) {
	const opts = Object.assign({}, options || {});
	const auth = getAuthString(token, opts);
	if (auth) opts.auth = auth;
	const userAgent = getUserAgentWithOrchestrationId(opts.userAgent);
	if (userAgent) opts.userAgent = userAgent;
	return opts;
}
//! From node_modules/@actions/github/lib/github.js
new Context();
function getOctokit(token, options, ...additionalPlugins) {
	return new (GitHub.plugin(...additionalPlugins))(getOctokitOptions(token, options));
}
// build/github/context.js
function digText(value, ...path) {
	return strings([dig(value, ...path)])[0];
}
function labelsOf(pull) {
	const labels = dig(pull, "labels");
	return isList(labels) ? strings(labels.map((label) => dig(label, "name"))) : [];
}
function readPayload(path) {
	try {
		return path ? JSON.parse(readFileSync$1(path, "utf8")) : {};
	} catch (error) {
		throw new GuardError(`cannot read the event that started this run: ${messageOf(error)}. Run the job again`);
	}
}
function readContext(env) {
	const payload = readPayload(env.GITHUB_EVENT_PATH);
	const event = env.GITHUB_EVENT_NAME ?? "";
	const [owner, repo] = env.GITHUB_REPOSITORY?.split("/") ?? [];
	if (!owner || !repo) throw new GuardError("GITHUB_REPOSITORY is not set. Outside GitHub Actions, use 'oas-guard check'");
	const request = dig(payload, "pull_request");
	const [head, base] = [digText(request, "head", "sha"), digText(request, "base", "sha")];
	if (event.startsWith("pull_request") && !(head && base)) throw new GuardError("the event names no head and base commit for the pull request. Run the job again");
	const number = Number(dig(request, "number") ?? dig(payload, "number"));
	const apiUrl = env.GITHUB_API_URL ?? "https://api.github.com";
	return {
		event,
		payload,
		sha: env.GITHUB_SHA ?? "",
		owner,
		repo,
		serverUrl: (env.GITHUB_SERVER_URL ?? "https://github.com").replace(/\/$/, ""),
		apiUrl,
		graphqlUrl: env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/(\/v3)?\/?$/, "")}/graphql`,
		isRerun: Number(env.GITHUB_RUN_ATTEMPT) > 1,
		runId: Number(env.GITHUB_RUN_ID) || 0,
		pull: head && base ? {
			number,
			head,
			base,
			baseBranch: digText(request, "base", "ref")
		} : void 0
	};
}
function headOf({ pull, payload, sha }) {
	return pull?.head ?? digText(payload, "merge_group", "head_sha") ?? (sha || (digText(payload, "after") ?? ""));
}
// build/github/api.js
const MAX_ATTEMPTS = 4;
const FIRST_PAUSE_MS = 500;
const RATE_LIMIT_PAUSE_MS = 6e4;
const MAX_WAIT_MS = 24e4;
const UNPACED_WRITES = 5;
const WRITE_DISTANCE_MS = 1e3;
const TIMEOUT_MS = 3e4;
const PAGE_SIZE = 100;
var ApiError = class extends Error {
	constructor(message, status, denied) {
		super(message);
		this.status = status;
		this.denied = denied;
	}
};
function requestedWait(header) {
	const retryAfter = header("retry-after");
	return [
		retryAfter === void 0 ? NaN : Number(retryAfter) * 1e3,
		Date.parse(retryAfter ?? "") - Date.now(),
		header("x-ratelimit-remaining") === "0" ? Number(header("x-ratelimit-reset")) * 1e3 - Date.now() : NaN
	].find((time) => !Number.isNaN(time));
}
function classify(thrown, attempt) {
	const response = dig(thrown, "response");
	const status = response ? Number(dig(response, "status")) : void 0;
	const header = (name) => digText(response, "headers", name);
	const [retryAfter, exhausted] = [header("retry-after"), header("x-ratelimit-remaining") === "0"];
	const limited = status === 429 || status === 403 && (retryAfter !== void 0 || exhausted || /rate limit|abuse/i.test(messageOf(thrown)));
	const uncertain = status === void 0 || status >= 500;
	const asked = requestedWait(header) ?? (limited ? RATE_LIMIT_PAUSE_MS * 2 ** attempt : 0);
	return {
		error: new ApiError(`${status === void 0 ? "no answer" : `HTTP ${status}`}${limited ? ", rate limit" : ""}: ${clip(messageOf(thrown), 200)}`, status, !limited && (status === 403 || status === 404)),
		waitMs: limited || uncertain ? Math.max(asked, FIRST_PAUSE_MS * 2 ** attempt) : void 0,
		uncertain,
		limited
	};
}
var Api = class {
	constructor(context, token) {
		this.context = context;
		this.waitedMs = 0;
		this.writes = 0;
		this.lastWriteAt = 0;
		const quiet = () => void 0;
		this.octokit = token ? getOctokit(token, {
			baseUrl: context.apiUrl,
			log: {
				debug: quiet,
				info: quiet,
				warn: quiet,
				error: quiet
			}
		}) : void 0;
	}
	async request(method, path, params = {}, stored) {
		const url = path.startsWith("/") ? path : `/repos/${this.context.owner}/${this.context.repo}/${path}`;
		if (method === "GET") return this.send(method, url, params);
		if (++this.writes > UNPACED_WRITES) await setTimeout$2(Math.max(0, this.lastWriteAt + WRITE_DISTANCE_MS - Date.now()));
		return this.send(method, url, params, stored).finally(() => this.lastWriteAt = Date.now());
	}
	query(query) {
		return this.send("POST", this.context.graphqlUrl, { query });
	}
	async send(method, url, params, stored) {
		if (!this.octokit) throw new ApiError("the input 'github-token' is empty", void 0, true);
		if (this.limit && Date.now() < this.limit.until) throw this.limit.error;
		for (let attempt = 0;; attempt++) try {
			const request = { signal: AbortSignal.timeout(TIMEOUT_MS) };
			return (await this.octokit.request({
				...params,
				method,
				url,
				request
			})).data;
		} catch (thrown) {
			const { error, waitMs, uncertain, limited } = classify(thrown, attempt);
			if (waitMs === void 0) throw error;
			const givesUp = attempt + 1 >= MAX_ATTEMPTS || this.waitedMs + waitMs > MAX_WAIT_MS;
			if (givesUp && limited) this.limit = {
				error,
				until: Date.now() + waitMs
			};
			if (!givesUp) {
				this.waitedMs += waitMs;
				await setTimeout$2(waitMs);
			}
			const found = uncertain ? await stored?.().catch(() => Promise.reject(error)) : void 0;
			if (found) return found;
			if (givesUp) throw error;
		}
	}
	async list(path, maxPages = 1e400, isEnough) {
		const items = [];
		for (let page = 1; page <= maxPages; page++) {
			const answer = await this.request("GET", path, {
				per_page: PAGE_SIZE,
				page
			});
			if (!isList(answer)) throw new ApiError("the answer is not a list", void 0, false);
			items.push(...answer);
			if (answer.length !== PAGE_SIZE || isEnough?.(items)) break;
		}
		return items;
	}
};
async function optional(request) {
	try {
		return await request;
	} catch (error) {
		if (error instanceof ApiError) return void 0;
		throw error;
	}
}
// build/github/publishing/listing.js
const MAX_KEYS = 500;
const LINE = /^[^\n]*\n<!-- listed ([\w.:, ]*) -->/;
function listedName(keys) {
	if (keys.length <= MAX_KEYS) return (key) => key;
	const all = createHash("sha256").update(keys.toSorted().join()).digest("hex");
	return () => all;
}
function listingLine(listing) {
	const groups = [...groupBy(listing.keys(), (key) => listing.get(key))].map(([stamp, keys]) => `${stamp}:${keys.join()}`);
	return listing.size === 0 ? "" : `<!-- listed ${groups.join(" ")} -->`;
}
function listingIn(comment) {
	const groups = LINE.exec(comment)?.[1]?.split(" ") ?? [];
	return new Map(groups.flatMap((group) => {
		const [stamp = "", keys = ""] = group.split(":");
		return keys.split(",").map((key) => [key, stamp]);
	}));
}
// build/github/publishing/comment.js
const STAMP = /\n<!-- head (\w+) run (\d+) -->/;
function markerFor(checkName, detail = "") {
	return `<!-- oas-guard:${encodePath(clip(checkName, 100)).replaceAll("-", "%2D")}${detail} -->`;
}
async function findComment(api, ours, number, checkName) {
	return (await ours((await api.list(`issues/${number}/comments`)).filter((comment) => digText(comment, "body")?.startsWith(markerFor(checkName)))))[0];
}
async function publishComment(api, ours, context, pull, { checkName, body, create, listing }) {
	const find = () => findComment(api, ours, pull.number, checkName);
	const existing = await find();
	const stored = digText(existing, "body") ?? "";
	const text = [
		markerFor(checkName),
		listingLine(listing ?? listingIn(stored)),
		body,
		`<!-- head ${pull.head} run ${context.runId} -->`
	].filter((line) => line !== "").join("\n");
	if (existing ? stored.replace(STAMP, "") === text.replace(STAMP, "") : !create) return;
	const present = digText(await optional(api.request("GET", `pulls/${pull.number}`)), "head", "sha");
	const [, head, runId] = STAMP.exec(stored) ?? [];
	if (Number(runId) > context.runId && (present === void 0 || head === pull.head) || present !== void 0 && present !== pull.head) return info("A newer run has taken over, so the comment is left to it.");
	if (existing) await api.request("PATCH", `issues/comments/${Number(dig(existing, "id"))}`, { body: text });
	else await api.request("POST", `issues/${pull.number}/comments`, { body: text }, find);
}
// build/github/approval/labels.js
const MAX_COMMITS$1 = 5;
const GIVEN_FOR_IT = "given";
const NO_GRANT = {
	approved: new Set(),
	labelled: false,
	notes: []
};
const isLabel = (name, label) => name?.toLowerCase() === label.toLowerCase();
const hasLabel = (names, label) => names.some((name) => isLabel(name, label));
var Labels = class {
	constructor(api, ours, context, checkName) {
		this.api = api;
		this.ours = ours;
		this.context = context;
		this.checkName = checkName;
		this.listing = new Map();
	}
	async grantOf(number, requests, terms) {
		if (number === void 0 || requests.length === 0) return NO_GRANT;
		return this.orNoGrant(async () => this.grantOn(await this.pullRequest(number), number, requests, terms));
	}
	grantOfPush(requests, terms) {
		const head = headOf(this.context);
		const pushed = dig(this.context.payload, "commits");
		const commits = new Set([head, ...strings(isList(pushed) ? pushed.map((commit) => dig(commit, "id")).reverse() : [])]);
		const isThisChange = (pull) => dig(pull, "merged_at") !== null || digText(pull, "head", "sha") === head;
		return this.orNoGrant(async () => {
			const approved = new Set();
			for (const commit of [...commits].slice(0, MAX_COMMITS$1)) {
				for (const pull of (await this.api.list(`commits/${commit}/pulls`, 1)).filter(isThisChange)) {
					const grant = await this.grantOn(pull, Number(dig(pull, "number")), requests, terms);
					for (const key of grant.approved) approved.add(key);
				}
				if (requests.every(({ key }) => approved.has(key))) break;
			}
			return {
				...NO_GRANT,
				approved
			};
		});
	}
	async orNoGrant(read) {
		try {
			return await read();
		} catch (error) {
			if (!(error instanceof ApiError)) throw error;
			this.listing = void 0;
			const remedy = error.denied ? "The token needs 'pull-requests: read'" : "Run the job again";
			return {
				...NO_GRANT,
				notes: [`The approval label could not be read (${messageOf(error)}), so it does not count. ${remedy}.`]
			};
		}
	}
	async pullRequest(number) {
		const { pull, isRerun, payload } = this.context;
		try {
			return await this.api.request("GET", `pulls/${number}`);
		} catch (error) {
			if (pull && !isRerun && error instanceof ApiError && error.denied) return dig(payload, "pull_request");
			throw error;
		}
	}
	async grantOn(pull, number, requests, { label, perPush }) {
		const labelled = hasLabel(labelsOf(pull), label);
		const keys = requests.map(({ key }) => key);
		if (!perPush) return {
			...NO_GRANT,
			labelled,
			approved: new Set(labelled ? keys : [])
		};
		if (!labelled && !this.context.pull) return NO_GRANT;
		const head = this.context.pull?.head ?? digText(pull, "head", "sha") ?? "";
		const listed = await this.listedWhenGiven({
			number,
			head,
			labelled
		}, keys, label);
		const approved = new Set(labelled ? listed : []);
		const isPartial = labelled && requests.some(({ key, failing }) => failing && !approved.has(key));
		const note = `The label ${quote(label)} was given before some of these findings were listed, and 'approval' is 'per-push'. Remove it and add it again to cover them too.`;
		return {
			approved,
			labelled,
			notes: isPartial ? [note] : []
		};
	}
	async listedWhenGiven(pull, keys, label) {
		const givings = (await this.api.list(`issues/${pull.number}/events`)).filter((event) => dig(event, "event") === "labeled" && isLabel(digText(event, "label", "name"), label));
		if (pull.labelled && givings.length === 0) throw new ApiError("the pull request's events do not show it yet", void 0, false);
		const givenAt = Date.parse(digText(givings.at(-1), "created_at") ?? "") || 0;
		const stamp = `${givings.length}.${givenAt / 1e3}`;
		const earlier = listingIn(digText(await findComment(this.api, this.ours, pull.number, this.checkName), "body") ?? "");
		const hadListed = [...earlier.values()].some((one) => one !== stamp);
		const coversHead = pull.labelled && !hadListed && (this.isGivingOf(label) || earlier.size === 0 && await this.hadFailed(pull.head, givenAt));
		const nameOf = listedName(keys);
		const listing = new Map(keys.map(nameOf).map((name) => [name, coversHead ? GIVEN_FOR_IT : earlier.get(name) ?? stamp]));
		this.listing = listing;
		return keys.filter((key) => listing.get(nameOf(key)) !== stamp);
	}
	isGivingOf(label) {
		const { payload } = this.context;
		return dig(payload, "action") === "labeled" && isLabel(digText(payload, "label", "name"), label);
	}
	async hadFailed(commit, time) {
		const answer = await optional(this.api.request("GET", `commits/${commit}/check-runs`, {
			filter: "all",
			per_page: 100
		}));
		const runs = dig(answer, "check_runs");
		const isEarlier = (run) => Date.parse(digText(run, "completed_at") ?? "") < time;
		return isList(runs) && runs.some((run) => dig(run, "conclusion") === "failure" && isEarlier(run));
	}
};
// build/source/fs/confined-tree.js
function confine(tree, boundary) {
	if (boundary === void 0) return tree;
	const isWithin = (path) => isInside(boundary, resolve(tree.directory, path));
	return {
		directory: tree.directory,
		hasRoot: true,
		list: () => tree.list().filter(isWithin),
		glob: (pattern) => tree.glob(pattern).filter(isWithin),
		read(path) {
			const content = isWithin(path) ? tree.read(path) : "outside";
			return typeof content === "string" || isWithin(content.realPath) ? content : "outside";
		}
	};
}
// build/source/git/lfs.js
function endpointOf(origin) {
	return /^https?:/i.test(origin) ? `${origin.replace(/(\.git)?\/?$/, "")}.git/info/lfs` : origin;
}
function lfsReader(git, disk) {
	const store = lazy(() => resolve(git.top, git.attempt(["rev-parse", "--git-common-dir"]) ?? ".git", "lfs/objects"));
	const origin = lazy(() => git.attempt([
		"config",
		"--get",
		"remote.origin.url"
	]));
	const fromDisk = (path) => {
		const content = disk.read(path);
		return typeof content === "string" ? void 0 : content.bytes;
	};
	const fromStore = (oid) => {
		const path = resolve(store(), oid.slice(0, 2), oid.slice(2, 4), oid);
		return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync$1(path) : void 0;
	};
	const download = (pointer) => {
		const url = origin();
		if (url === void 0) return void 0;
		return unlessRefused(() => git.bytes(["lfs", "smudge"], pointer, [["lfs.url", endpointOf(url)]]));
	};
	return (path, bytes) => {
		const pointer = lfsPointerIn(bytes);
		if (!pointer || pointer.size > 0xc800000) return void 0;
		const verified = (content) => content && createHash("sha256").update(content).digest("hex") === pointer.oid ? content : void 0;
		return verified(fromDisk(path)) ?? verified(fromStore(pointer.oid)) ?? verified(download(bytes));
	};
}
// build/review/revisions/base.js
function baseAt(git, commit, head, root) {
	const headTree = head.tree instanceof GitTree ? head.tree : void 0;
	if (headTree) git.filters.distrustEditsSince(commit);
	const difference = git.difference(commit, headTree?.commit);
	const tree = new GitTree(git, commit, head.tree.directory, difference.blobs);
	tree.expect(() => [...difference.blobs.keys()].filter(isDataFile).map((path) => tree.fromTop(path)));
	const paths = new Set([...[...difference.paths].map((path) => tree.fromTop(path)), ...[...difference.submodules].flatMap((path) => tree.changesInSubmodule(path, headTree))]);
	const isListed = (path) => {
		for (let end = path.length; end > 0; end = path.lastIndexOf("/", end - 1)) if (paths.has(path.slice(0, end))) return true;
		return false;
	};
	const leadsToEdit = (path) => {
		const file = head.open(path);
		const now = typeof file === "string" ? void 0 : file.realPath;
		if (now === path) return false;
		if (now !== void 0 && isListed(now)) return true;
		const before = difference.mayRedirect ? tree.realPath(path) : void 0;
		return before !== void 0 && before !== path && (isListed(before) || now !== void 0 && now !== before);
	};
	const edited = new Map();
	const edits = (path) => getOrInsert(edited, path, () => isListed(path) || leadsToEdit(path));
	const tracked = lazy(() => git.tracked());
	const isUntracked = (path) => {
		const file = headTree ? "missing" : head.open(path);
		if (typeof file === "string") return false;
		const { realPath } = file;
		return !(tracked().has(tree.toTop(realPath)) || isInstalled(realPath) || tree.inSubmodule(realPath));
	};
	const differs = (path) => edits(path) || isUntracked(path);
	const files = new Files(confine(tree, root), (path) => differs(path) ? void 0 : head.open(path), head.lfs);
	return {
		commit,
		files,
		withUntracked: new Files(files.tree, (path) => (edits(path) ? files : head).open(path)),
		paths,
		renames: new Map([...difference.renames].map(([now, was]) => [tree.fromTop(now), tree.fromTop(was)])),
		edits,
		differs,
		unappliedFilter: (path) => tree.unappliedFilter(path),
		submoduleCommit: (path) => git.attempt([
			"rev-parse",
			"--verify",
			"--quiet",
			`${headTree?.commit ?? ""}:${tree.toTop(path)}`
		]) ?? "",
		unreadSubmodule: (path) => edits(path) ? headTree?.unreadSubmodule(path) ?? tree.unreadSubmodule(path) : void 0
	};
}
// build/review/revisions/revisions.js
function checkoutFiles(git, directory, root) {
	const disk = workTree(directory, git.top);
	return new Files(confine(withSparseFiles(disk, git), root), void 0, lfsReader(git, disk));
}
function typedPath(directory, typed) {
	const path = normalise(directory, toPosix(typed));
	if (!leadsOut(path)) return path;
	try {
		const absolute = resolve(directory, typed);
		return normalise(directory, `${toPosix(realpathSync.native(dirname(absolute)))}/${posix.basename(path)}`);
	} catch {
		return path;
	}
}
// build/github/remote.js
function authenticatedGit(top, { serverUrl }, token, trusted) {
	if (!token) return new Git(top, { trusted });
	const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`;
	return new Git(top, {
		trusted,
		credentials: [`http.${new URL(serverUrl).origin}/.extraheader`, header]
	});
}
var Remote = class {
	constructor(git, api) {
		this.git = git;
		this.api = api;
	}
	require(revision, role) {
		try {
			return this.git.commit(revision) ?? this.git.fetch(revision);
		} catch (error) {
			if (!(error instanceof GitError)) throw error;
			throw new GuardError(`cannot read the ${role} ${quote(revision)}: ${error.message}. Check that it exists and that the token has 'contents: read', or check out with 'fetch-depth: 0'`);
		}
	}
	branchTip(branch) {
		if (branch === void 0) return void 0;
		return unlessRefused(() => this.git.fetch(`refs/heads/${branch}`)) ?? this.git.commit(`refs/remotes/origin/${branch}`);
	}
	requireBranchTip(branch, role) {
		return this.branchTip(branch) ?? this.require(`refs/heads/${branch}`, role);
	}
	async mergeBase(base, head) {
		if (base === head) return base;
		if (!this.git.isShallow()) return this.git.mergeBase(this.require(base, "base"), head);
		const named = digText(await optional(this.api.request("GET", `compare/${base}...${head}`, { per_page: 1 })), "merge_base_commit", "sha");
		if (named) return this.require(named, "merge base");
		for (const depth of [200, 2 ** 31 - 1]) {
			this.git.attempt([
				"fetch",
				"--quiet",
				"--no-tags",
				"--recurse-submodules=no",
				`--depth=${depth}`,
				"origin",
				base,
				head
			]);
			const found = this.git.mergeBase(base, head);
			if (found) return found;
		}
	}
};
// build/github/checkout.js
var Checkout = class {
	constructor(context, api, token, workspace, workingDirectory) {
		this.workspace = workspace;
		this.directory = realDirectory(resolve(workspace, workingDirectory));
		const top = repositoryOf(this.directory);
		const isOurs = top !== void 0 && (top === this.directory || isInside(realDirectory(workspace), top));
		this.remote = top === void 0 ? void 0 : new Remote(authenticatedGit(top, context, token, isOurs), api);
		this.disk = this.remote ? checkoutFiles(this.remote.git, this.directory) : new Files(workTree(this.directory, this.directory));
	}
	requireRemote() {
		if (this.remote) return this.remote;
		throw new GuardError(`${quote(this.directory)} holds no git checkout, so the base cannot be read. Run actions/checkout before this step, or set 'working-directory'`);
	}
	committed(commit) {
		return new Files(this.treeOf(commit));
	}
	stored(commit, whole = false) {
		const tree = this.treeOf(commit);
		if (whole) tree.expect(() => tree.list());
		const fromDisk = (path) => isInstalled(path) && !tree.has(path);
		return new Files(tree, (path) => fromDisk(path) ? this.disk.open(path) : void 0, this.disk.lfs);
	}
	treeOf(commit) {
		return new GitTree(this.requireRemote().git, commit, this.directory);
	}
};
// build/github/inputs.js
const SETTING_INPUTS = Object.keys(SETTING_KEYS).filter((key) => ![
	"$schema",
	"version",
	"overrides",
	"overlays",
	"rules"
].includes(key));
function input(name) {
	return getInput(name) || void 0;
}
function rulesInput() {
	const text = input("rules");
	const file = text === void 0 ? void 0 : SourceFile.fromText("rules", text);
	const [fault] = file?.errors ?? [];
	if (fault) throw new GuardError(`the input 'rules' is not a YAML map: ${fault.message}. Write one 'rule-id: severity' on each line`);
	return file?.value ?? void 0;
}
function readInputs() {
	return {
		values: {
			...Object.fromEntries(SETTING_INPUTS.map((key) => [key, fromText(key, input(key))])),
			rules: rulesInput()
		},
		config: input("config"),
		nameOf: (key) => `the input '${key}'`
	};
}
// build/github/publishing/author.js
const WORKFLOW_BOT = "github-actions[bot]";
function ownFilter(api) {
	const user = lazy(async () => digText(await optional(api.request("GET", "/user")), "login"));
	const app = lazy(async () => digText(await optional(api.query("{ viewer { login } }")), "data", "viewer", "login"));
	const authorOf = (comment) => digText(comment, "user", "login");
	return async (comments) => {
		if (comments.length === 0) return [];
		const otherBots = comments.some((comment) => authorOf(comment) !== WORKFLOW_BOT && dig(comment, "user", "type") === "Bot");
		const bot = async () => `${(otherBots && await app() || WORKFLOW_BOT).replace(/\[bot\]$/, "")}[bot]`;
		const login = await user() ?? await bot();
		return comments.filter((comment) => authorOf(comment) === login);
	};
}
// build/github/publishing/head-lines.js
function hunksOf(patch) {
	return [...patch.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm)].map(([, oldStart, oldLength = "1", newStart, newLength = "1"]) => ({
		oldStart: Number(oldStart),
		oldLength: Number(oldLength),
		newStart: Number(newStart),
		newLength: Number(newLength)
	}));
}
function lineBefore(hunks, line) {
	let shift = 0;
	for (const { oldStart, oldLength, newStart, newLength } of hunks) {
		if (line < newStart + (newLength === 0 ? 1 : 0)) break;
		if (line < newStart + newLength) return {
			line: Math.max(1, oldStart + Math.min(line - newStart, Math.max(0, oldLength - 1))),
			exact: false
		};
		shift += oldLength - newLength;
	}
	return {
		line: line + shift,
		exact: true
	};
}
function locator(remote, directory, head) {
	const prefix = remote ? toPosix(relative(remote.git.top, directory)) : "";
	const difference = lazy(() => remote && head !== void 0 ? remote.git.difference(remote.require(head, "head")) : void 0);
	const hunks = new Map();
	return ({ file, line }) => {
		const path = posix.join(prefix, file);
		if (!remote || head === void 0 || !difference()?.paths.has(path)) return {
			file: path,
			line,
			exact: true
		};
		if (difference()?.oneSided.has(path)) return {
			file: path,
			line,
			exact: false
		};
		const name = difference()?.renames.get(path) ?? path;
		const flags = [
			"--unified=0",
			"--inter-hunk-context=0",
			"-M",
			"--text",
			"--no-color",
			"--no-ext-diff",
			"--no-textconv"
		];
		return {
			file: name,
			...lineBefore(getOrInsert(hunks, path, () => hunksOf(remote.git.text([
				"diff",
				...flags,
				head,
				"--",
				name,
				path
			]))), line)
		};
	};
}
function relocate(review, locate) {
	const move = (item) => {
		const { file, line } = locate(item);
		return {
			...item,
			file,
			line,
			..."endLine" in item ? { endLine: line } : {}
		};
	};
	const { report } = review;
	return {
		...review,
		report: {
			...report,
			findings: report.findings.map((finding) => move({
				...finding,
				file: realPathOf(finding, review)
			})),
			changes: report.changes.map(move),
			silences: report.silences.map((silence) => ({
				...move(silence),
				hides: silence.hides?.map(move)
			}))
		}
	};
}
// build/github/publishing/log.js
const LOG_SLOTS = {
	failure: 9,
	warning: 7,
	notice: 9
};
const WRITERS = {
	failure: error,
	warning,
	notice
};
function annotateInLog(annotations) {
	let written = 0;
	for (const [level, group] of groupBy(annotations, (annotation) => annotation.annotation_level)) for (const { message, title, path, start_line, end_line, start_column, end_column } of group.slice(0, LOG_SLOTS[level])) {
		WRITERS[level](message, {
			title,
			file: printable(path),
			startLine: start_line,
			endLine: end_line,
			startColumn: start_column,
			endColumn: end_column
		});
		written++;
	}
	return written;
}
function listInLog(review) {
	const { findings, notes, silences, loosened = [] } = review.report;
	const lines = findings.map((finding) => `${finding.severity} ${finding.file}:${finding.line}:${finding.column} ${withHint(finding, ". Hint: ")} [${finding.rule}]`);
	const hidden = silences.flatMap(({ rule, hides = [] }) => hides.map(({ file, line, message }) => `silenced ${file}:${line} ${message} [${rule}]`));
	info([
		...lines,
		...hidden,
		...loosened.map((words) => `loosened ${words}`),
		...notes.map((note) => `note ${note}`),
		[headline(review), ...countWords(review)].join(", ")
	].map(printable).join("\n"));
}
// build/report/witness.js
const MAX_TEXT = 300;
const MAX_TEXT_WITH_WAY = 400;
const MAX_STRING = 60;
const MAX_ITEMS$1 = 4;
function abridged(value) {
	if (typeof value === "string" && value.length > MAX_STRING) return `${JSON.stringify(clip(value, 20))} (${count([...value].length, "character")})`;
	if (isList(value)) {
		const items = value.slice(0, value.length > MAX_ITEMS$1 ? 2 : void 0).map(abridged);
		return `[${items.join(", ")}${items.length < value.length ? `, … (${count(value.length, "item")})` : ""}]`;
	}
	if (!isObject(value)) return JSON.stringify(value);
	return `{${Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${abridged(item)}`).join(", ")}}`;
}
function focused(value, path) {
	const whole = abridged(value);
	const [key, ...rest] = path;
	if (whole.length <= MAX_TEXT || key === void 0 || typeof value !== "object" || value === null) return whole;
	if (own(value, key) === void 0) return "{…}";
	const inner = focused(own(value, key), rest);
	const others = Object.keys(value).length > 1 ? ", …" : "";
	return isList(value) ? `[${inner}${others}]` : `{${JSON.stringify(key)}: ${inner}${others}}`;
}
function absenceWords(value, focus) {
	if (!(focus.reduce((part, key) => own(part, key), value) === void 0) || abridged(value).length <= MAX_TEXT) return "";
	const steps = focus.map((key, index) => typeof key === "number" ? `[${key}]` : index > 0 ? `.${key}` : key);
	return `, which lacks ${quote(steps.join(""))}`;
}
function witnessWords({ witness, fingerprint }, { origins }) {
	if (!witness) return void 0;
	const { operation, direction, status, name, value } = witness;
	const part = name === void 0 ? "body" : `${witness.in === "header" ? "header" : `${witness.in} parameter`} ${quote(name)}`;
	const where = status === void 0 ? operation : `the ${quote(status)} response of ${operation}`;
	const lead = direction === "request" ? `${where} no longer accepts this ${part}` : `${where} may now have this ${part}`;
	const focus = origins.get(fingerprint)?.focus ?? [];
	return {
		lead: lead + absenceWords(value, focus),
		value: clip(focused(value, focus), MAX_TEXT_WITH_WAY)
	};
}
function witnessLine(finding, review) {
	const words = witnessWords(finding, review);
	return words && `${words.lead}: ${words.value}`;
}
// build/annotate.js
const MAX_ANNOTATIONS = 1500;
const MAX_MESSAGE = 3e3;
const ANNOTATION_LEVELS = {
	error: "failure",
	warning: "warning",
	info: "notice"
};
function annotate(review, threshold) {
	const { report, rules } = review;
	const findings = errorsFirst(report.findings.filter(({ severity }) => threshold !== "never" && atLeast(severity, threshold)));
	const annotations = findings.slice(0, MAX_ANNOTATIONS).map((finding) => {
		const rule = rules.get(finding.rule);
		const witness = witnessLine(finding, review);
		const lines = [
			finding.message,
			witness && `Witness: ${witness}`,
			finding.hint
		].flatMap((text) => text === void 0 ? [] : [clip(printable(text), MAX_MESSAGE / 2)]);
		return {
			path: finding.file,
			start_line: finding.line,
			end_line: finding.endLine,
			start_column: finding.column,
			end_column: finding.endColumn,
			annotation_level: ANNOTATION_LEVELS[finding.severity],
			title: clip(printable(finding.rule), 255),
			message: [
				...lines,
				finding.link,
				rule && ruleUrl(rule)
			].filter(Boolean).join("\n")
		};
	});
	return {
		annotations,
		leftOut: findings.length - annotations.length
	};
}
// build/report/markdown.js
const ICONS = {
	error: "❌",
	warning: "⚠️",
	info: "ℹ️"
};
const MAX_SENTENCE = 1e3;
const sentence = (text) => markdownText(clip(text, MAX_SENTENCE));
function fitting(items, room, render) {
	const kept = new Map();
	let used = 0;
	for (const item of items) {
		const text = render(item);
		const size = Buffer.byteLength(text) + 2;
		if (used + size > room) break;
		kept.set(item, text);
		used += size;
	}
	return {
		kept,
		used
	};
}
function witnessText(finding, review) {
	const words = witnessWords(finding, review);
	return words ? `<br>\n  ↳ Witness: ${sentence(words.lead)}: ${codeSpan(words.value)}` : "";
}
function folded(title, body) {
	return `<details>\n<summary>${title}</summary>\n\n${body}\n\n</details>`;
}
function toMarkdown(review, { limit = 1e400, fullList = "the JSON report", linkTo, patches = [] } = {}) {
	const { verdict, findings, changes, silences, notes, loosened = [] } = review.report;
	const place = ({ file, line }) => {
		const [text, url] = [codeSpan(`${clip(file, 300)}:${line}`), linkTo?.(file, line)];
		return url ? `[${text}](${url})` : text;
	};
	const list = (items, share, render, separator = "\n") => {
		const { kept } = fitting(items, limit * share, render);
		const rest = items.length - kept.size;
		return [...kept.values(), ...rest > 0 ? [`- ${rest} more are left out here; see ${fullList}.`] : []].join(separator);
	};
	const head = [`### ${verdict === "pass" ? "✅" : "❌"} ${markdownText(headline(review))}`, markdownText(countWords(review).join(" · "))];
	if (notes.length > 0) head.push(list(notes, .05, (note) => `> ${sentence(note)}`, "\n>\n"));
	const tail = [];
	if (loosened.length > 0) tail.push(`#### What this change loosens\n\n${list(loosened, .05, (words) => `- ${sentence(words)}`)}`);
	const hiddenBreaks = breaksUnderOldSilences(review.report);
	if (hiddenBreaks.length > 0) {
		const line = (hidden) => `- ${ICONS[hidden.severity]} ${place(hidden)} ${sentence(changeWithReach(hidden))} · silenced for ${codeSpan(clip(hidden.reason ?? "", 300))}`;
		tail.push(`#### Breaking changes that are silenced\n\n${list(hiddenBreaks, .15, line)}`);
	}
	if (silences.length > 0) {
		const lines = silences.flatMap((silence) => [`- ${place(silence)} ${codeSpan(clip(silence.rule, 200))}: ${codeSpan(clip(silence.reason, 300))}`, ...(silence.hides ?? []).map((hidden) => `  - hides ${ICONS[hidden.severity]} ${place(hidden)} ${sentence(hidden.message)}`)]);
		tail.push(`#### Silences that this change adds\n\n${list(lines, .2, (line) => line)}`);
	}
	if (patches.length > 0) {
		const body = list(patches, .2, ({ title, patch }) => `${sentence(`Fix: ${title}`)}\n\n${fenced("diff", patch)}`, "\n\n");
		tail.push(folded(`${count(patches.length, "fix", "fixes")} that could not be suggested in the diff`, `${body}\n\nRun \`oas-guard fix\` to apply them.`));
	}
	if (changes.length > 0) tail.push(folded(count(changes.length, "compatible API change"), list(changes, .2, (change) => `- ${sentence(changeWithReach(change))} · ${place(change)}`)));
	const specOfFinding = (finding) => review.origins.get(finding.fingerprint)?.spec ?? finding.file;
	const heading = (spec) => `#### ${codeSpan(clip(spec, 300))}`;
	const hintOf = hintsOnce();
	const headed = new Set();
	const lines = new Map();
	const room = limit - Buffer.byteLength([...head, ...tail].join("\n\n")) - 1e3;
	const { kept } = fitting(errorsFirst(findings), room, (finding) => {
		const rule = review.rules.get(finding.rule);
		const [id, url] = [codeSpan(clip(finding.rule, 200)), rule && ruleUrl(rule)];
		const words = hintOf(finding);
		const hint = words === void 0 ? "" : `<br>\n  ↳ ${sentence(words)}`;
		const line = `- ${ICONS[finding.severity]} ${place(finding)} ${finding.approved ? "(approved) " : ""}${sentence(finding.message)} · ${url ? `[${id}](${url})` : id}${finding.link ? ` · [specification](${finding.link})` : ""}${witnessText(finding, review)}${hint}`;
		lines.set(finding, line);
		const spec = specOfFinding(finding);
		return headed.has(spec) ? line : (headed.add(spec), `${heading(spec)}\n\n\n${line}`);
	});
	const body = [...groupBy(kept.keys(), specOfFinding)].map(([spec, group]) => `${heading(spec)}\n\n${group.map((finding) => lines.get(finding)).join("\n")}`);
	const rest = findings.length - kept.size;
	if (rest > 0) body.push(`**${count(rest, "more finding")} left out here.** The full list is in ${fullList}.`);
	return `${[
		...head,
		...body,
		...tail
	].filter(Boolean).join("\n\n")}\n`;
}
// build/github/publishing/check-run.js
const BATCH = 50;
async function publishCheckRun(api, { name, head, verdict, title, summary, annotations }, onStored) {
	const output = (from) => ({
		title: clip(title, 255),
		summary,
		annotations: annotations.slice(from, from + BATCH)
	});
	const externalId = randomUUID();
	const findCreated = async () => {
		const runs = dig(await api.request("GET", `commits/${head}/check-runs`, {
			check_name: name,
			filter: "all",
			per_page: 100
		}), "check_runs");
		return isList(runs) ? runs.find((run) => dig(run, "external_id") === externalId) : void 0;
	};
	const conclusion = verdict === "pass" ? "success" : "failure";
	const created = await api.request("POST", "check-runs", {
		name,
		head_sha: head,
		external_id: externalId,
		status: "completed",
		conclusion,
		output: output(0)
	}, findCreated);
	const path = `check-runs/${Number(dig(created, "id"))}`;
	for (let from = BATCH;; from += BATCH) {
		onStored(Math.min(from, annotations.length));
		if (from >= annotations.length) return;
		const wasAppended = async () => Number(dig(await api.request("GET", path), "output", "annotations_count")) > from;
		await api.request("PATCH", path, { output: output(from) }, wasAppended);
	}
}
// build/github/publishing/results.js
function setOutputs(verdict, report, reportFile = "") {
	const { error = 0, warning = 0, info = 0, breaking = 0 } = report?.counts ?? {};
	const outputs = {
		verdict,
		errors: error,
		warnings: warning,
		infos: info,
		breaking,
		specs: report?.specs.length ?? 0,
		"report-file": reportFile
	};
	for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
}
function writeReport(report, env) {
	const path = join(mkdtempSync(join(env.RUNNER_TEMP || tmpdir(), "oas-guard-")), "report.json");
	writeAtomically(new Map([[path, toJson(report)]]));
	return path;
}
function writeJobSummary(markdown, env) {
	if (env.GITHUB_STEP_SUMMARY) appendFileSync(env.GITHUB_STEP_SUMMARY, markdown);
}
function sarifTarget(directory, path, fromInput) {
	const target = resolve(directory, path);
	let existing = target;
	while (!existsSync$1(existing)) existing = dirname(existing);
	const inCheckout = isInside(directory, target);
	const redirected = inCheckout && realDirectory(existing) !== existing;
	if (!redirected && (fromInput || inCheckout && /\.sarif(\.json)?$/.test(target))) return target;
	throw new GuardError(`'sarif-file' is ${quote(path)}, which ${redirected ? "leads through a symlink" : "is not a '.sarif' file inside the repository"}. Choose another path`);
}
// node_modules/diff/libesm/diff/base.js
//! From node_modules/diff/libesm/diff/base.js
var Diff = class {
	diff(oldStr, newStr, options = {}) {
		let callback;
		if (typeof options === "function") {
			callback = options;
			options = {};
		} else if ("callback" in options) callback = options.callback;
		const oldString = this.castInput(oldStr, options);
		const newString = this.castInput(newStr, options);
		const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
		const newTokens = this.removeEmpty(this.tokenize(newString, options));
		return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
	}
	diffWithOptionsObj(oldTokens, newTokens, options, callback) {
		var _a;
		const done = (value) => {
			value = this.postProcess(value, options);
			if (callback) {
				setTimeout(function() {
					callback(value);
				}, 0);
				return;
			} else return value;
		};
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let editLength = 1;
		let maxEditLength = newLen + oldLen;
		if (options.maxEditLength != null) maxEditLength = Math.min(maxEditLength, options.maxEditLength);
		const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : 1e400;
		const abortAfterTimestamp = Date.now() + maxExecutionTime;
		const bestPath = [{
			oldPos: -1,
			lastComponent: void 0
		}];
		let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
		if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
		let minDiagonalToConsider = -1e400, maxDiagonalToConsider = 1e400;
		const execEditLength = () => {
			for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
				let basePath;
				const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
				if (removePath) bestPath[diagonalPath - 1] = void 0;
				let canAdd = false;
				if (addPath) {
					const addPathNewPos = addPath.oldPos - diagonalPath;
					canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
				}
				const canRemove = removePath && removePath.oldPos + 1 < oldLen;
				if (!canAdd && !canRemove) {
					bestPath[diagonalPath] = void 0;
					continue;
				}
				if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) basePath = this.addToPath(addPath, true, false, 0, options);
				else basePath = this.addToPath(removePath, false, true, 1, options);
				newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
				if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
				else {
					bestPath[diagonalPath] = basePath;
					if (basePath.oldPos + 1 >= oldLen) maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
					if (newPos + 1 >= newLen) minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
				}
			}
			editLength++;
		};
		if (callback) (function exec() {
			setTimeout(function() {
				if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) return callback(void 0);
				if (!execEditLength()) exec();
			}, 0);
		})();
		else while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
			const ret = execEditLength();
			if (ret) return ret;
		}
	}
	addToPath(path, added, removed, oldPosInc, options) {
		const last = path.lastComponent;
		if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: last.count + 1,
				added,
				removed,
				previousComponent: last.previousComponent
			}
		};
		else return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: 1,
				added,
				removed,
				previousComponent: last
			}
		};
	}
	extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
		while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
			newPos++;
			oldPos++;
			commonCount++;
			if (options.oneChangePerToken) basePath.lastComponent = {
				count: 1,
				previousComponent: basePath.lastComponent,
				added: false,
				removed: false
			};
		}
		if (commonCount && !options.oneChangePerToken) basePath.lastComponent = {
			count: commonCount,
			previousComponent: basePath.lastComponent,
			added: false,
			removed: false
		};
		basePath.oldPos = oldPos;
		return newPos;
	}
	equals(left, right, options) {
		if (options.comparator) return options.comparator(left, right);
		else return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
	}
	removeEmpty(array) {
		const ret = [];
		for (let i = 0; i < array.length; i++) if (array[i]) ret.push(array[i]);
		return ret;
	}
	castInput(value, options) {
		return value;
	}
	tokenize(value, options) {
		return Array.from(value);
	}
	join(chars) {
		return chars.join("");
	}
	postProcess(changeObjects, options) {
		return changeObjects;
	}
	get useLongestToken() {
		return false;
	}
	buildValues(lastComponent, newTokens, oldTokens) {
		const components = [];
		let nextComponent;
		while (lastComponent) {
			components.push(lastComponent);
			nextComponent = lastComponent.previousComponent;
			delete lastComponent.previousComponent;
			lastComponent = nextComponent;
		}
		components.reverse();
		const componentLen = components.length;
		let componentPos = 0, newPos = 0, oldPos = 0;
		for (; componentPos < componentLen; componentPos++) {
			const component = components[componentPos];
			if (!component.removed) {
				if (!component.added && this.useLongestToken) {
					let value = newTokens.slice(newPos, newPos + component.count);
					value = value.map(function(value, i) {
						const oldValue = oldTokens[oldPos + i];
						return oldValue.length > value.length ? oldValue : value;
					});
					component.value = this.join(value);
				} else component.value = this.join(newTokens.slice(newPos, newPos + component.count));
				newPos += component.count;
				if (!component.added) oldPos += component.count;
			} else {
				component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
				oldPos += component.count;
			}
		}
		return components;
	}
};
// node_modules/diff/libesm/diff/character.js
//! From node_modules/diff/libesm/diff/character.js
var CharacterDiff = class extends Diff {};
new CharacterDiff();
// node_modules/diff/libesm/util/string.js
//! From node_modules/diff/libesm/util/string.js
function longestCommonPrefix(str1, str2) {
	let i = 0;
	for (; i < str1.length && i < str2.length; i++) if (str1[i] != str2[i]) return str1.slice(0, i);
	return str1.slice(0, i);
}
function longestCommonSuffix(str1, str2) {
	let i;
	if (!str1 || !str2 || str1[str1.length - 1] != str2[str2.length - 1]) return "";
	for (i = 0; i < str1.length && i < str2.length; i++) if (str1[str1.length - (i + 1)] != str2[str2.length - (i + 1)]) return str1.slice(-i);
	return str1.slice(-i);
}
function replacePrefix(string, oldPrefix, newPrefix) {
	if (string.slice(0, oldPrefix.length) != oldPrefix) throw Error(`string ${JSON.stringify(string)} doesn't start with prefix ${JSON.stringify(oldPrefix)}; this is a bug`);
	return newPrefix + string.slice(oldPrefix.length);
}
function replaceSuffix(string, oldSuffix, newSuffix) {
	if (!oldSuffix) return string + newSuffix;
	if (string.slice(-oldSuffix.length) != oldSuffix) throw Error(`string ${JSON.stringify(string)} doesn't end with suffix ${JSON.stringify(oldSuffix)}; this is a bug`);
	return string.slice(0, -oldSuffix.length) + newSuffix;
}
function removePrefix(string, oldPrefix) {
	return replacePrefix(string, oldPrefix, "");
}
function removeSuffix(string, oldSuffix) {
	return replaceSuffix(string, oldSuffix, "");
}
function maximumOverlap(string1, string2) {
	return string2.slice(0, overlapCount(string1, string2));
}
function overlapCount(a, b) {
	let startA = 0;
	if (a.length > b.length) startA = a.length - b.length;
	let endB = b.length;
	if (a.length < b.length) endB = a.length;
	const map = Array(endB);
	let k = 0;
	map[0] = 0;
	for (let j = 1; j < endB; j++) {
		if (b[j] == b[k]) map[j] = map[k];
		else map[j] = k;
		while (k > 0 && b[j] != b[k]) k = map[k];
		if (b[j] == b[k]) k++;
	}
	k = 0;
	for (let i = startA; i < a.length; i++) {
		while (k > 0 && a[i] != b[k]) k = map[k];
		if (a[i] == b[k]) k++;
	}
	return k;
}
function segment(string, segmenter) {
	const parts = [];
	for (const segmentObj of Array.from(segmenter.segment(string))) {
		const segment = segmentObj.segment;
		if (parts.length && /\s/.test(parts[parts.length - 1]) && /\s/.test(segment)) parts[parts.length - 1] += segment;
		else parts.push(segment);
	}
	return parts;
}
function trailingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[1];
	let i;
	for (i = string.length - 1; i >= 0; i--) if (!string[i].match(/\s/)) break;
	return string.substring(i + 1);
}
function leadingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[0];
	const match = string.match(/^\s*/);
	return match ? match[0] : "";
}
function leadingAndTrailingWs(string, segmenter) {
	if (!segmenter) return [leadingWs(string), trailingWs(string)];
	if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
	const segments = segment(string, segmenter);
	const firstSeg = segments[0];
	const lastSeg = segments[segments.length - 1];
	return [/\s/.test(firstSeg) ? firstSeg : "", /\s/.test(lastSeg) ? lastSeg : ""];
}
// node_modules/diff/libesm/diff/word.js
//! From node_modules/diff/libesm/diff/word.js
const extendedWordChars = "a-zA-Z0-9_\\u{AD}\\u{C0}-\\u{D6}\\u{D8}-\\u{F6}\\u{F8}-\\u{2C6}\\u{2C8}-\\u{2D7}\\u{2DE}-\\u{2FF}\\u{1E00}-\\u{1EFF}";
const tokenizeIncludingWhitespace = new RegExp(`[${extendedWordChars}]+|\\s+|[^${extendedWordChars}]`, "ug");
var WordDiff = class extends Diff {
	equals(left, right, options) {
		if (options.ignoreCase) {
			left = left.toLowerCase();
			right = right.toLowerCase();
		}
		return left.trim() === right.trim();
	}
	tokenize(value, options = {}) {
		let parts;
		if (options.intlSegmenter) {
			const segmenter = options.intlSegmenter;
			if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
			parts = segment(value, segmenter);
		} else parts = value.match(tokenizeIncludingWhitespace) || [];
		const tokens = [];
		let prevPart = null;
		parts.forEach((part) => {
			if (/\s/.test(part)) {
				if (prevPart == null) tokens.push(part);
				else tokens.push(tokens.pop() + part);
			} else if (prevPart != null && /\s/.test(prevPart)) {
				if (tokens[tokens.length - 1] == prevPart) tokens.push(tokens.pop() + part);
				else tokens.push(prevPart + part);
			} else tokens.push(part);
			prevPart = part;
		});
		return tokens;
	}
	join(tokens) {
		return tokens.map((token, i) => {
			if (i == 0) return token;
			else return token.replace(/^\s+/, "");
		}).join("");
	}
	postProcess(changes, options) {
		if (!changes || options.oneChangePerToken) return changes;
		let lastKeep = null;
		let insertion = null;
		let deletion = null;
		changes.forEach((change) => {
			if (change.added) insertion = change;
			else if (change.removed) deletion = change;
			else {
				if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, change, options.intlSegmenter);
				lastKeep = change;
				insertion = null;
				deletion = null;
			}
		});
		if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, null, options.intlSegmenter);
		return changes;
	}
};
new WordDiff();
function dedupeWhitespaceInChangeObjects(startKeep, deletion, insertion, endKeep, segmenter) {
	if (deletion && insertion) {
		const [oldWsPrefix, oldWsSuffix] = leadingAndTrailingWs(deletion.value, segmenter);
		const [newWsPrefix, newWsSuffix] = leadingAndTrailingWs(insertion.value, segmenter);
		if (startKeep) {
			const commonWsPrefix = longestCommonPrefix(oldWsPrefix, newWsPrefix);
			startKeep.value = replaceSuffix(startKeep.value, newWsPrefix, commonWsPrefix);
			deletion.value = removePrefix(deletion.value, commonWsPrefix);
			insertion.value = removePrefix(insertion.value, commonWsPrefix);
		}
		if (endKeep) {
			const commonWsSuffix = longestCommonSuffix(oldWsSuffix, newWsSuffix);
			endKeep.value = replacePrefix(endKeep.value, newWsSuffix, commonWsSuffix);
			deletion.value = removeSuffix(deletion.value, commonWsSuffix);
			insertion.value = removeSuffix(insertion.value, commonWsSuffix);
		}
	} else if (insertion) {
		if (startKeep) {
			const ws = leadingWs(insertion.value, segmenter);
			insertion.value = insertion.value.substring(ws.length);
		}
		if (endKeep) {
			const ws = leadingWs(endKeep.value, segmenter);
			endKeep.value = endKeep.value.substring(ws.length);
		}
	} else if (startKeep && endKeep) {
		const newWsFull = leadingWs(endKeep.value, segmenter), [delWsStart, delWsEnd] = leadingAndTrailingWs(deletion.value, segmenter);
		const newWsStart = longestCommonPrefix(newWsFull, delWsStart);
		deletion.value = removePrefix(deletion.value, newWsStart);
		const newWsEnd = longestCommonSuffix(removePrefix(newWsFull, newWsStart), delWsEnd);
		deletion.value = removeSuffix(deletion.value, newWsEnd);
		endKeep.value = replacePrefix(endKeep.value, newWsFull, newWsEnd);
		startKeep.value = replaceSuffix(startKeep.value, newWsFull, newWsFull.slice(0, newWsFull.length - newWsEnd.length));
	} else if (endKeep) {
		const endKeepWsPrefix = leadingWs(endKeep.value, segmenter);
		const overlap = maximumOverlap(trailingWs(deletion.value, segmenter), endKeepWsPrefix);
		deletion.value = removeSuffix(deletion.value, overlap);
	} else if (startKeep) {
		const overlap = maximumOverlap(trailingWs(startKeep.value, segmenter), leadingWs(deletion.value, segmenter));
		deletion.value = removePrefix(deletion.value, overlap);
	}
}
var WordsWithSpaceDiff = class extends Diff {
	tokenize(value) {
		const regex = new RegExp(`(\\r?\\n)|[${extendedWordChars}]+|[^\\S\\n\\r]+|[^${extendedWordChars}]`, "ug");
		return value.match(regex) || [];
	}
};
new WordsWithSpaceDiff();
// node_modules/diff/libesm/diff/line.js
//! From node_modules/diff/libesm/diff/line.js
var LineDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	equals(left, right, options) {
		if (options.ignoreWhitespace) {
			if (!options.newlineIsToken || !left.includes("\n")) left = left.trim();
			if (!options.newlineIsToken || !right.includes("\n")) right = right.trim();
		} else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
			if (left.endsWith("\n")) left = left.slice(0, -1);
			if (right.endsWith("\n")) right = right.slice(0, -1);
		}
		return super.equals(left, right, options);
	}
};
const lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
	return lineDiff.diff(oldStr, newStr, options);
}
function tokenize(value, options) {
	if (options.stripTrailingCr) value = value.replace(/\r\n/g, "\n");
	const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
	if (!linesAndNewlines[linesAndNewlines.length - 1]) linesAndNewlines.pop();
	for (let i = 0; i < linesAndNewlines.length; i++) {
		const line = linesAndNewlines[i];
		if (i % 2 && !options.newlineIsToken) retLines[retLines.length - 1] += line;
		else retLines.push(line);
	}
	return retLines;
}
// node_modules/diff/libesm/diff/sentence.js
//! From node_modules/diff/libesm/diff/sentence.js
function isSentenceEndPunct(char) {
	return char == "." || char == "!" || char == "?";
}
var SentenceDiff = class extends Diff {
	tokenize(value) {
		var _a;
		const result = [];
		let tokenStartI = 0;
		for (let i = 0; i < value.length; i++) {
			if (i == value.length - 1) {
				result.push(value.slice(tokenStartI));
				break;
			}
			if (isSentenceEndPunct(value[i]) && value[i + 1].match(/\s/)) {
				result.push(value.slice(tokenStartI, i + 1));
				i = tokenStartI = i + 1;
				while ((_a = value[i + 1]) === null || _a === void 0 ? void 0 : _a.match(/\s/)) i++;
				result.push(value.slice(tokenStartI, i + 1));
				tokenStartI = i + 1;
			}
		}
		return result;
	}
};
new SentenceDiff();
// node_modules/diff/libesm/diff/css.js
//! From node_modules/diff/libesm/diff/css.js
var CssDiff = class extends Diff {
	tokenize(value) {
		return value.split(/([{}:;,]|\s+)/);
	}
};
new CssDiff();
// node_modules/diff/libesm/diff/json.js
//! From node_modules/diff/libesm/diff/json.js
var JsonDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	get useLongestToken() {
		return true;
	}
	castInput(value, options) {
		const { undefinedReplacement, stringifyReplacer = (k, v) => typeof v === "undefined" ? undefinedReplacement : v } = options;
		return typeof value === "string" ? value : JSON.stringify(canonicalize(value, null, null, stringifyReplacer), null, "  ");
	}
	equals(left, right, options) {
		return super.equals(left.replace(/,([\r\n])/g, "$1"), right.replace(/,([\r\n])/g, "$1"), options);
	}
};
new JsonDiff();
function canonicalize(obj, stack, replacementStack, replacer, key) {
	stack = stack || [];
	replacementStack = replacementStack || [];
	if (replacer) obj = replacer(key === void 0 ? "" : key, obj);
	let i = 0;
	for (; i < stack.length; i += 1) if (stack[i] === obj) return replacementStack[i];
	let canonicalizedObj;
	if ("[object Array]" === Object.prototype.toString.call(obj)) {
		stack.push(obj);
		canonicalizedObj = new Array(obj.length);
		replacementStack.push(canonicalizedObj);
		for (i = 0; i < obj.length; i += 1) canonicalizedObj[i] = canonicalize(obj[i], stack, replacementStack, replacer, String(i));
		stack.pop();
		replacementStack.pop();
		return canonicalizedObj;
	}
	if (obj && obj.toJSON) obj = obj.toJSON();
	if (typeof obj === "object" && obj !== null) {
		stack.push(obj);
		canonicalizedObj = {};
		replacementStack.push(canonicalizedObj);
		const sortedKeys = [];
		let key;
		for (key in obj) if (Object.prototype.hasOwnProperty.call(obj, key)) sortedKeys.push(key);
		sortedKeys.sort();
		for (i = 0; i < sortedKeys.length; i += 1) {
			key = sortedKeys[i];
			canonicalizedObj[key] = canonicalize(obj[key], stack, replacementStack, replacer, key);
		}
		stack.pop();
		replacementStack.pop();
	} else canonicalizedObj = obj;
	return canonicalizedObj;
}
// node_modules/diff/libesm/diff/array.js
//! From node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
	tokenize(value) {
		return value.slice();
	}
	join(value) {
		return value;
	}
	removeEmpty(value) {
		return value;
	}
};
new ArrayDiff();
// node_modules/diff/libesm/patch/create.js
//! From node_modules/diff/libesm/patch/create.js
function needsQuoting(s) {
	for (let i = 0; i < s.length; i++) if (s[i] < " " || s[i] > "~" || s[i] === "\"" || s[i] === "\\") return true;
	return false;
}
function quoteFileNameIfNeeded(s) {
	if (!needsQuoting(s)) return s;
	let result = "\"";
	const bytes = new TextEncoder().encode(s);
	let i = 0;
	while (i < bytes.length) {
		const b = bytes[i];
		if (b === 7) result += "\\a";
		else if (b === 8) result += "\\b";
		else if (b === 9) result += "\\t";
		else if (b === 10) result += "\\n";
		else if (b === 11) result += "\\v";
		else if (b === 12) result += "\\f";
		else if (b === 13) result += "\\r";
		else if (b === 34) result += "\\\"";
		else if (b === 92) result += "\\\\";
		else if (b >= 32 && b <= 126) result += String.fromCharCode(b);
		else result += "\\" + b.toString(8).padStart(3, "0");
		i++;
	}
	result += "\"";
	return result;
}
const INCLUDE_HEADERS = {
	includeIndex: true,
	includeUnderline: true,
	includeFileHeaders: true
};
const FILE_HEADERS_ONLY = {
	includeIndex: false,
	includeUnderline: false,
	includeFileHeaders: true
};
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
	let optionsObj;
	if (!options) optionsObj = {};
	else if (typeof options === "function") optionsObj = { callback: options };
	else optionsObj = options;
	if (typeof optionsObj.context === "undefined") optionsObj.context = 4;
	const context = optionsObj.context;
	if (optionsObj.newlineIsToken) throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions");
	if (!optionsObj.callback) return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
	else {
		const { callback } = optionsObj;
		diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
			const patch = diffLinesResultToPatch(diff);
			callback(patch);
		} }));
	}
	function diffLinesResultToPatch(diff) {
		if (!diff) return;
		diff.push({
			value: "",
			lines: []
		});
		function contextLines(lines) {
			return lines.map(function(entry) {
				return " " + entry;
			});
		}
		const hunks = [];
		let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
		for (let i = 0; i < diff.length; i++) {
			const current = diff[i], lines = current.lines || splitLines(current.value);
			current.lines = lines;
			if (current.added || current.removed) {
				if (!oldRangeStart) {
					const prev = diff[i - 1];
					oldRangeStart = oldLine;
					newRangeStart = newLine;
					if (prev) {
						curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
						oldRangeStart -= curRange.length;
						newRangeStart -= curRange.length;
					}
				}
				for (const line of lines) curRange.push((current.added ? "+" : "-") + line);
				if (current.added) newLine += lines.length;
				else oldLine += lines.length;
			} else {
				if (oldRangeStart) {
					if (lines.length <= context * 2 && i < diff.length - 2) for (const line of contextLines(lines)) curRange.push(line);
					else {
						const contextSize = Math.min(lines.length, context);
						for (const line of contextLines(lines.slice(0, contextSize))) curRange.push(line);
						const hunk = {
							oldStart: oldRangeStart,
							oldLines: oldLine - oldRangeStart + contextSize,
							newStart: newRangeStart,
							newLines: newLine - newRangeStart + contextSize,
							lines: curRange
						};
						hunks.push(hunk);
						oldRangeStart = 0;
						newRangeStart = 0;
						curRange = [];
					}
				}
				oldLine += lines.length;
				newLine += lines.length;
			}
		}
		for (const hunk of hunks) for (let i = 0; i < hunk.lines.length; i++) if (hunk.lines[i].endsWith("\n")) hunk.lines[i] = hunk.lines[i].slice(0, -1);
		else {
			hunk.lines.splice(i + 1, 0, "\\ No newline at end of file");
			i++;
		}
		return {
			oldFileName,
			newFileName,
			oldHeader,
			newHeader,
			hunks
		};
	}
}
function formatPatch(patch, headerOptions) {
	var _a, _b, _c, _d, _e, _f;
	if (!headerOptions) headerOptions = INCLUDE_HEADERS;
	if (Array.isArray(patch)) {
		if (patch.length > 1 && !headerOptions.includeFileHeaders && !patch.every((p) => p.isGit)) throw new Error("Cannot omit file headers on a multi-file patch. (The result would be unparseable; how would a tool trying to apply the patch know which changes are to which file?)");
		return patch.map((p) => formatPatch(p, headerOptions)).join("\n");
	}
	const ret = [];
	if (patch.isGit) {
		headerOptions = INCLUDE_HEADERS;
		if (!patch.oldFileName) throw new Error("oldFileName must be specified for Git patches");
		if (!patch.newFileName) throw new Error("newFileName must be specified for Git patches");
		let gitOldName = patch.oldFileName;
		let gitNewName = patch.newFileName;
		if (patch.isCreate && gitOldName === "/dev/null") gitOldName = gitNewName.replace(/^b\//, "a/");
		else if (patch.isDelete && gitNewName === "/dev/null") gitNewName = gitOldName.replace(/^a\//, "b/");
		ret.push("diff --git " + quoteFileNameIfNeeded(gitOldName) + " " + quoteFileNameIfNeeded(gitNewName));
		if (patch.isDelete) ret.push("deleted file mode " + ((_a = patch.oldMode) !== null && _a !== void 0 ? _a : "100644"));
		if (patch.isCreate) ret.push("new file mode " + ((_b = patch.newMode) !== null && _b !== void 0 ? _b : "100644"));
		if (patch.oldMode && patch.newMode && !patch.isDelete && !patch.isCreate) {
			ret.push("old mode " + patch.oldMode);
			ret.push("new mode " + patch.newMode);
		}
		if (patch.isRename) {
			ret.push("rename from " + quoteFileNameIfNeeded(((_c = patch.oldFileName) !== null && _c !== void 0 ? _c : "").replace(/^a\//, "")));
			ret.push("rename to " + quoteFileNameIfNeeded(((_d = patch.newFileName) !== null && _d !== void 0 ? _d : "").replace(/^b\//, "")));
		}
		if (patch.isCopy) {
			ret.push("copy from " + quoteFileNameIfNeeded(((_e = patch.oldFileName) !== null && _e !== void 0 ? _e : "").replace(/^a\//, "")));
			ret.push("copy to " + quoteFileNameIfNeeded(((_f = patch.newFileName) !== null && _f !== void 0 ? _f : "").replace(/^b\//, "")));
		}
	} else {
		if (headerOptions.includeIndex && patch.oldFileName == patch.newFileName && patch.oldFileName !== void 0) ret.push("Index: " + patch.oldFileName);
		if (headerOptions.includeUnderline) ret.push("===================================================================");
	}
	const hasHunks = patch.hunks.length > 0;
	if (headerOptions.includeFileHeaders && patch.oldFileName !== void 0 && patch.newFileName !== void 0 && (!patch.isGit || hasHunks)) {
		ret.push("--- " + quoteFileNameIfNeeded(patch.oldFileName) + (patch.oldHeader ? "	" + patch.oldHeader : ""));
		ret.push("+++ " + quoteFileNameIfNeeded(patch.newFileName) + (patch.newHeader ? "	" + patch.newHeader : ""));
	}
	for (let i = 0; i < patch.hunks.length; i++) {
		const hunk = patch.hunks[i];
		const oldStart = hunk.oldLines === 0 ? hunk.oldStart - 1 : hunk.oldStart;
		const newStart = hunk.newLines === 0 ? hunk.newStart - 1 : hunk.newStart;
		ret.push("@@ -" + oldStart + "," + hunk.oldLines + " +" + newStart + "," + hunk.newLines + " @@");
		for (const line of hunk.lines) ret.push(line);
	}
	return ret.join("\n") + "\n";
}
function createTwoFilesPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
	if (typeof options === "function") options = { callback: options };
	if (!(options === null || options === void 0 ? void 0 : options.callback)) {
		const patchObj = structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options);
		if (!patchObj) return;
		return formatPatch(patchObj, options === null || options === void 0 ? void 0 : options.headerOptions);
	} else {
		const { callback } = options;
		structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, Object.assign(Object.assign({}, options), { callback: (patchObj) => {
			if (!patchObj) callback(void 0);
			else callback(formatPatch(patchObj, options.headerOptions));
		} }));
	}
}
function splitLines(text) {
	const hasTrailingNl = text.endsWith("\n");
	const result = text.split("\n").map((line) => line + "\n");
	if (hasTrailingNl) result.pop();
	else result.push(result.pop().slice(0, -1));
	return result;
}
// node_modules/diff/libesm/index.js
//! From node_modules/diff/libesm/index.js
// build/report/patch.js
function unifiedDiff(file, text) {
	const mark = file.encoding.name === "utf-8" && file.encoding.bom ? "﻿" : "";
	const path = printable(file.path);
	return createTwoFilesPatch(`a/${path}`, `b/${path}`, mark + file.text, mark + text, void 0, void 0, {
		context: 3,
		headerOptions: FILE_HEADERS_ONLY
	});
}
function printablePatch(patch) {
	return patch.replace(/[^\t\r\n]+|\r(?!\n)/g, printable);
}
// build/checks/sections.js
const EDITIONS = {
	"2.0": "2.0",
	"3.0": "3.0.4",
	"3.1": "3.1.1",
	"3.2": "3.2.0"
};
const IRREGULAR_SECTIONS = {
	Root: "openapi-object",
	ExternalDocs: "external-documentation-object",
	OAuthFlows: "oauth-flows-object",
	ImplicitFlow: "oauth-flow-object",
	TokenFlow: "oauth-flow-object",
	CodeFlow: "oauth-flow-object",
	DeviceFlow: "oauth-flow-object"
};
const SWAGGER_SECTIONS = {
	"openapi-object": "swagger-object",
	"discriminator-object": "schema-object",
	"relative-references-in-api-description-uris": "reference-object",
	"working-with-examples": "example-object"
};
function sectionOfType(type) {
	return IRREGULAR_SECTIONS[type] ?? `${type.replace(/\B[A-Z]/g, "-$&").toLowerCase()}-object`;
}
function sectionAround(spec, node) {
	for (let at = node; at; at = at.parent) {
		const type = spec.walked.types.get(at.value);
		if (typeof type === "string") return sectionOfType(type);
	}
}
function sectionLink(rule, spec, node) {
	if (rule.presets || rule.isConvention) return void 0;
	const section = rule.linksToObject && sectionAround(spec, node) || rule.link.replace(/.*#/, "");
	const renamed = spec.version === "2.0" ? SWAGGER_SECTIONS[section] : void 0;
	return oas(renamed ?? section, EDITIONS[spec.version]);
}
// build/checks/reporter.js
const visitedNodes = memoize((spec) => new Set([...spec.walked.objects.values()].flat()));
function reporterOf(rule, spec, report) {
	return {
		atKey(node, message, hint, details) {
			const isObject = () => spec.walked.types.has(node.value) && visitedNodes(spec).has(node);
			const range = mayHaveAnchors(node.file) && isObject() ? anchorRangeOf(node) : void 0;
			const link = () => sectionLink(rule, spec, rule.linksToObject && !isObject() ? node.parent ?? node : node);
			report.atKey(node, message, hint, {
				link,
				...range && { range },
				...details
			});
		},
		atValue(node, message, hint, details) {
			report.atValue(node, message, hint, {
				link: () => sectionLink(rule, spec, node),
				...details
			});
		}
	};
}
// build/review/lint.js
const rootsIn = memoize(() => new Map());
function rootFor(files, file) {
	return getOrInsert(rootsIn(files), file, () => ({
		files,
		file
	}));
}
const specOf = memoize(({ files, file }) => ({ spec: Spec.load(files, file) }));
function reachOf(root) {
	return specOf(root).spec?.resolver.reached ?? new Set([root.file.path, root.file.realPath]);
}
var Collector = class {
	constructor(root, policy) {
		this.root = root;
		this.policy = policy;
		this.findings = [];
		this.silenced = [];
	}
	add(rule, finding) {
		const { node, blocking } = finding;
		const severity = blocking ? "error" : this.policy.levelAt(rule, finding.severity ?? rule.severity, node, this.root.file);
		if (severity === "off") return;
		(!blocking && ignoresFor(rule, node).length > 0 ? this.silenced : this.findings).push({
			...finding,
			rule: rule.id,
			...rule.partOf === void 0 ? {} : { partOf: rule.partOf },
			severity
		});
	}
	severityAt(rule, own, node) {
		const level = this.policy.levelAt(rule, own, node, this.root.file);
		return level === "off" || ignoresFor(rule, node).length > 0 ? void 0 : level;
	}
	impactAt(rule, own, node) {
		return this.policy.uncappedLevelAt(rule, own, node, this.root.file) === "error" && isBreaking({ rule: rule.id }) ? "major" : "minor";
	}
	reporterFor(rule, isJudged) {
		const at = (part) => (node, message, hint, details) => {
			if (isJudged?.(node) ?? true) this.add(rule, {
				...details,
				node,
				part,
				message,
				hint
			});
		};
		return {
			atKey: at("key"),
			atValue: at("value")
		};
	}
};
function requireWithinLimits(root) {
	for (const file of specOf(root).spec?.resolver.parsed ?? [root.file]) {
		const error = file.errors.find(({ limit }) => limit);
		if (error) throw new GuardError(`${file.path}:${file.lineOf(error.start)}: ${error.message}. ${error.hint}`);
	}
}
const resultsOf = memoize(() => new WeakMap());
function lint(root, policy) {
	return getOrInsert(resultsOf(root), policy, () => runRules(root, policy));
}
function runChecks(spec, collector) {
	const { policy } = collector;
	const isJudged = (node) => spec.versionOf(node.file) === spec.version && !isFilledInAtDeployment(spec, node);
	for (const rule of CHECKS) {
		if (!(policy.rules.get(rule.id) === rule && policy.isOn(rule)) && rule !== syntax || rule.versions && !rule.versions.includes(spec.version)) continue;
		const report = reporterOf(rule, spec, collector.reporterFor(rule, rule === syntax ? void 0 : isJudged));
		for (const [type, visit] of Object.entries(rule.visit ?? {})) (type === "Schema" && rule.keywords ? spec.schemasWith(...rule.keywords) : spec.all(type)).forEach((node) => visit(node, report, spec));
		rule.check?.(spec, report, policy.ids);
	}
}
async function runRules(root, policy) {
	const collector = new Collector(root, policy);
	const { spec } = specOf(root);
	announce(`Checking ${root.file.path}`);
	if (!spec) {
		if (root.file.value === void 0) reportParseErrors(root.file, collector.reporterFor(syntax));
		else reportUnknownVersion(root.file, collector.reporterFor(structure));
		return collector;
	}
	for (const view of spec.asEachVersion()) runChecks(view, collector);
	await policy.team?.run(spec, (rule) => policy.isOn(rule), (rule) => collector.reporterFor(rule));
	return collector;
}
// build/review/fixes/verify.js
function repairsFor(findings, unsafe) {
	const offers = findings.flatMap((finding) => {
		const fix = finding.fix?.();
		return fix && (fix.safe || unsafe) ? [{
			finding,
			fix
		}] : [];
	});
	return [...groupBy(offers, ({ fix }) => fix.edits.map(({ file, start, end, text }) => `${file.path} ${start} ${end} ${text}`).join("\0")).values()].flatMap((group) => group[0] ? [{
		fix: group[0].fix,
		findings: group.map(({ finding }) => finding)
	}] : []);
}
function compatible(repairs) {
	const taken = new Map();
	return repairs.filter(({ fix }) => {
		const claims = [...groupBy(fix.edits, ({ file }) => file)].map(([file, edits]) => {
			const offsets = (edits.length > 1 && edits.every(({ start, end, text }) => (text + file.text.slice(start, end)).trim() === "") ? [[edits[0]?.start ?? 0, file.lineEnd(file.lineOf(edits.at(-1)?.end ?? 0))]] : edits.map(({ start, end }) => [start, end])).flatMap(([start = 0, end = 0]) => Array.from({ length: Math.max(1, end - start) }, (_, index) => start + index));
			return {
				claimed: getOrInsert(taken, file.path, () => new Set()),
				offsets
			};
		});
		if (claims.some(({ claimed, offsets }) => offsets.some((offset) => claimed.has(offset)))) return false;
		for (const { claimed, offsets } of claims) for (const offset of offsets) claimed.add(offset);
		return true;
	});
}
function editedFiles(repairs) {
	return [...groupBy(repairs.flatMap(({ fix }) => fix.edits), ({ file }) => file.path).values()].flatMap((edits) => edits[0] ? [edits[0].file.withText(applyEdits(edits[0].file.text, edits))] : []);
}
function tally(findings, keyOf) {
	const groups = groupBy(findings, keyOf);
	return (key) => groups.get(key)?.length ?? 0;
}
const REF_RULES = /^(broken-(in|ex)ternal-refs|circular-refs|ref-target-kind)$/;
function isWorse(before, after, repairs) {
	const kindOf = ({ rule, message }) => `${rule}\0${message}`;
	const [had, has] = [tally(distinct(before.flatMap(({ findings }) => findings)), kindOf), tally(after, kindOf)];
	const added = after.filter((finding) => has(kindOf(finding)) > had(kindOf(finding)) && finding.rule !== noUnusedComponents.id);
	if (added.length === 0) return false;
	if (!repairs.every(({ fix }) => fix.uncovers)) return true;
	const sites = before.flatMap(({ root }) => specOf(root).spec?.walked.refs ?? []);
	const worked = new Set(sites.filter((site) => site.resolution.kind === "found" && site.expected).map(({ holder, ref }) => `${holder.file.path} ${ref}`));
	const writtenText = repairs.flatMap(({ fix }) => fix.edits.map(({ text }) => text)).join("\n");
	return added.some(({ rule, node }) => REF_RULES.test(rule) && (rule === circularRefs.id || worked.has(`${node.file.path} ${asText(node.value)}`) || writtenText.includes(asText(node.value))));
}
function brokenExtensionRefs(results) {
	return [...results].flatMap(({ root }) => specOf(root).spec ?? []).flatMap((spec) => extensionUsesOf(spec).refs).filter(({ resolution }) => resolution.kind !== "found").length;
}
async function attempt$1(results, repairs, policy) {
	const files = editedFiles(repairs);
	if (files.some((file) => file.value === void 0)) return {
		results: [],
		files,
		sound: false,
		failed: new Set()
	};
	const touched = results.filter(({ root }) => files.some(({ path }) => reachOf(root).has(path)));
	const again = new Map();
	for (const result of touched) {
		const edited = result.root.files.with(files.filter(({ path }) => typeof result.root.files.open(path) !== "string"));
		again.set(result, await lint({
			files: edited,
			file: edited.require(result.root.file.path, "spec")
		}, policy));
	}
	const after = distinct([...again.values()].flatMap(({ findings }) => findings));
	const [had, has, aimed] = [
		distinct(touched.flatMap(({ findings }) => findings)),
		after,
		repairs.flatMap(({ findings }) => findings)
	].map((findings) => tally(findings, (finding) => identityOf(finding)));
	const isGone = (key) => (has?.(key) ?? 0) <= (had?.(key) ?? 0) - (aimed?.(key) ?? 0);
	const malformed = new Set(files.filter(({ errors }) => errors.some(({ isDuplicateKey }) => isDuplicateKey)).map(({ path }) => path));
	const failed = new Set(repairs.filter(({ fix, findings }) => !findings.every((finding) => isGone(identityOf(finding))) || fix.edits.some(({ file }) => malformed.has(file.path))));
	const breaksExtension = () => repairs.some(({ fix }) => !fix.safe) && brokenExtensionRefs(again.values()) > brokenExtensionRefs(touched);
	return {
		results: results.map((result) => again.get(result) ?? result),
		files,
		failed,
		sound: failed.size === 0 && !isWorse(touched, after, repairs) && !breaksExtension()
	};
}
async function verify(results, repairs, policy, budget = 1e400) {
	const verified = [];
	const groups = [...groupBy(repairs, ({ fix }) => !!fix.uncovers).values()];
	for (let group = groups.shift(), left = budget; group && left > 0; group = groups.shift(), left--) {
		const batch = compatible(group);
		const trial = await attempt$1(results, batch, policy);
		const passing = batch.filter((repair) => !trial.failed.has(repair));
		if (trial.sound) verified.push({
			repairs: batch,
			trial
		});
		else if (passing.length < batch.length) groups.unshift(...passing.length > 0 ? [passing] : []);
		else if (batch.length > 1) groups.unshift(batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1));
		const chosen = new Set(batch);
		if (batch.length < group.length) groups.push(group.filter((repair) => !chosen.has(repair)));
	}
	return verified;
}
// build/github/publishing/suggestions.js
const MAX_SUGGESTIONS = 30;
const MAX_PATCHES = 100;
const MAX_FILE_PAGES = 4;
const MAX_SUGGESTION_BYTES = 3e4;
function suggestionsFor(repairs) {
	const spans = compatible(repairs).flatMap(({ fix: { title, edits } }) => {
		const file = edits[0]?.file;
		if (!file || edits.some((edit) => edit.file !== file)) return [];
		const lines = edits.flatMap(({ start, end }) => [file.lineOf(start), file.lineOf(Math.max(start, end - 1))]).sort((a, b) => a - b);
		return [{
			title,
			file,
			edits,
			first: lines[0] ?? 1,
			last: lines.at(-1) ?? 1
		}];
	});
	const merged = [];
	for (const span of spans.sort((a, b) => compareText(a.file.path, b.file.path) || a.first - b.first)) {
		const previous = merged.at(-1);
		if (previous?.file !== span.file || previous.last < span.first) merged.push(span);
		else merged[merged.length - 1] = {
			...previous,
			title: clip(`${previous.title}; ${span.title}`, 500),
			edits: [...previous.edits, ...span.edits],
			last: Math.max(previous.last, span.last)
		};
	}
	return merged;
}
function patchesFor(suggestions) {
	return suggestions.slice(0, MAX_PATCHES).map(({ title, file, edits }) => ({
		title,
		patch: printablePatch(unifiedDiff(file, applyEdits(file.text, edits)))
	}));
}
function reviewComment(suggestion, locate, checkName) {
	const { title, file, edits, first, last } = suggestion;
	const start = file.lineStart(first);
	const original = file.text.slice(start, file.lineStart(last + 1));
	const lines = applyEdits(original, edits.map((edit) => ({
		...edit,
		start: edit.start - start,
		end: edit.end - start
	}))).replaceAll("\r\n", "\n");
	const places = Array.from({ length: last - first + 1 }, (_, index) => locate({
		file: file.path,
		line: first + index
	}));
	const [from, to] = [places[0], places.at(-1)];
	if (!(from && to && places.every(({ exact }) => exact) && to.line - from.line === last - first) || file.encoding.name !== "utf-8" || first === 1 && file.encoding.bom || lines.includes("\r") || Buffer.byteLength(lines) > MAX_SUGGESTION_BYTES) return void 0;
	const context = file.lineText(first - 1);
	const marker = markerFor(checkName, ` fix ${createHash("sha256").update([
		to.file,
		context,
		original,
		lines
	].join("\0")).digest("hex").slice(0, 16)}`);
	const range = to.line > from.line ? {
		start_line: from.line,
		start_side: "RIGHT"
	} : {};
	const body = `${marker}\n${markdownText(`Suggested fix: ${title}.`)}\n\n${fenced("suggestion", lines)}`;
	return {
		suggestion,
		marker,
		from: from.line,
		comment: {
			path: to.file,
			line: to.line,
			side: "RIGHT",
			...range,
			body
		}
	};
}
async function publishSuggestions(api, ours, pull, suggestions, locate, checkName) {
	const drafts = suggestions.flatMap((suggestion) => reviewComment(suggestion, locate, checkName) ?? []);
	if (drafts.length === 0) return [...suggestions];
	const wanted = new Set(drafts.map(({ comment }) => comment.path));
	const hasAll = (files) => files.filter((file) => wanted.has(digText(file, "filename") ?? "")).length === wanted.size;
	const files = await api.list(`pulls/${pull.number}/files`, MAX_FILE_PAGES, hasAll);
	const hunks = new Map(files.map((file) => [digText(file, "filename"), hunksOf(digText(file, "patch") ?? "")]));
	const inDiff = drafts.filter(({ from, comment }) => hunks.get(comment.path)?.some(({ newStart, newLength }) => from >= newStart && comment.line < newStart + newLength)).slice(0, MAX_SUGGESTIONS);
	const unposted = async () => {
		const marked = (await api.list(`pulls/${pull.number}/comments`)).filter((comment) => digText(comment, "body")?.startsWith("<!-- oas-guard:"));
		const posted = groupBy(await ours(marked), (comment) => digText(comment, "body")?.split(/\r?\n/)[0]);
		return inDiff.filter(({ marker }) => !posted.get(marker)?.pop());
	};
	const fresh = inDiff.length > 0 ? await unposted() : [];
	if (fresh.length > 0) {
		const body = `oas-guard suggests ${count(fresh.length, "fix", "fixes")}. Each was applied in memory and checked again.`;
		const review = {
			commit_id: pull.head,
			event: "COMMENT",
			body,
			comments: fresh.map(({ comment }) => comment)
		};
		await api.request("POST", `pulls/${pull.number}/reviews`, review, async () => (await unposted()).length === 0);
	}
	const offered = new Set(inDiff.map(({ suggestion }) => suggestion));
	return suggestions.filter((suggestion) => !offered.has(suggestion));
}
// build/github/publishing/publish.js
const BODY_LIMIT = 62e3;
const JOB_SUMMARY_LIMIT = 1e6;
const FULL_LIST = "the job's log, and in the JSON file that the `report-file` output names";
var Publisher = class {
	constructor(api, ours, context, env) {
		this.api = api;
		this.ours = ours;
		this.context = context;
		this.env = env;
		this.denied = new Set();
	}
	async review(review, settings, locate, listing) {
		const { api, context } = this;
		const { serverUrl, owner, repo, pull } = context;
		const { checkName } = settings;
		const { verdict, findings, changes, silenced, silences, notes, counts, specs, loosened } = review.report;
		const head = headOf(context);
		const suggestions = settings.suggest ? suggestionsFor(review.repairs) : [];
		const suggest = async () => pull ? publishSuggestions(api, this.ours, pull, suggestions, locate, checkName) : suggestions;
		const unsuggested = await this.attempt("the suggested changes", "pull-requests: write", suggest) ?? suggestions;
		const linkTo = (file, line) => `${serverUrl}/${owner}/${repo}/blob/${head}/${encodePath(file)}#L${line}`;
		const options = {
			fullList: FULL_LIST,
			linkTo,
			patches: patchesFor(unsuggested)
		};
		const { annotations, leftOut } = annotate(review, settings.annotateOn);
		const unannotated = leftOut > 0 ? `\n${count(leftOut, "finding")} beyond the first ${annotations.length} got no annotation.\n` : "";
		const body = toMarkdown(review, {
			...options,
			limit: BODY_LIMIT - listingLine(listing ?? new Map()).length
		}) + unannotated;
		let stored = 0;
		const run = {
			name: checkName,
			head,
			verdict,
			title: headline(review),
			summary: body,
			annotations
		};
		await this.attempt("the check run", "checks: write", () => publishCheckRun(api, run, (amount) => stored = amount));
		const unmarked = annotations.length - stored - annotateInLog(annotations.slice(stored));
		if (unmarked > 0) info(`${count(unmarked, "more finding")} got no annotation, since the log keeps only ten of each level. All are listed above.`);
		const newNotes = notes.length - (review.standingNotes?.length ?? 0);
		const hasNews = loosened !== void 0 || specs.length > 0 && findings.length + changes.length + silenced.length + silences.length + newNotes + counts.fixed > 0;
		if (settings.comment !== "never") await this.comment({
			checkName,
			body,
			listing,
			create: hasNews || settings.comment === "always"
		});
		await this.finish(toMarkdown(review, {
			...options,
			limit: JOB_SUMMARY_LIMIT
		}));
	}
	async failure(message, checkName, mayComment) {
		const title = "Failed: the check could not be done";
		const body = `### ❌ ${title}\n\n${markdownText(clip(message, 4e3))}\n`;
		const run = {
			name: checkName,
			head: headOf(this.context),
			verdict: "fail",
			title,
			summary: body,
			annotations: []
		};
		await this.attempt("the check run", "checks: write", () => publishCheckRun(this.api, run, () => void 0));
		if (mayComment) await this.comment({
			checkName,
			body,
			create: false,
			listing: void 0
		});
		await this.finish(body);
	}
	async attempt(what, permission, work) {
		try {
			return await work();
		} catch (error) {
			if (permission && error instanceof ApiError && error.denied) this.denied.add(permission);
			else warning(printable(`Could not publish ${what} (${messageOf(error)}). The verdict stands; run the job again to retry.`));
			return;
		}
	}
	async comment(comment) {
		const { pull } = this.context;
		if (pull) await this.attempt("the comment", "pull-requests: write", () => publishComment(this.api, this.ours, this.context, pull, comment));
	}
	async finish(summary) {
		await this.attempt("the job summary", void 0, () => writeJobSummary(summary, this.env));
		if (this.denied.size === 0) return;
		notice(`The token lacks ${series([...this.denied].sort().map(quote), "and")}, as it always does for a fork. The verdict stands, and the findings are in the log and the job summary. Otherwise, and for Dependabot too, add that to the workflow's 'permissions'.`);
	}
};
// build/config/loosening.js
const SCALES = [
	[
		"fail-on",
		"failOn",
		[
			"info",
			"warning",
			"error",
			"never"
		]
	],
	[
		"breaking",
		"breaking",
		[
			"error",
			"warning",
			"info",
			"off"
		]
	],
	[
		"scope",
		"scope",
		[
			"all",
			"changed",
			"new"
		]
	],
	[
		"approval",
		"approval",
		["per-push", "sticky"]
	],
	[
		"new-silences",
		"newSilences",
		["label", "allow"]
	],
	[
		"allow-functions",
		"allowFunctions",
		[false, true]
	]
];
const STRICTNESS = {
	off: 0,
	info: 1,
	warning: 2,
	error: 3
};
const goes = (from, to) => `goes from ${quote(String(from))} to ${quote(String(to))}`;
const listed$1 = (names) => series(names.map(quote), "and", 5);
function looserValues(before, after) {
	const found = SCALES.filter(([, key, scale]) => scale.indexOf(after[key]) > scale.indexOf(before[key])).map(([setting, key]) => ({
		setting,
		words: goes(before[key], after[key])
	}));
	if ((after.maxWarnings ?? 1e400) > (before.maxWarnings ?? 1e400)) found.push({
		setting: "max-warnings",
		words: `goes from ${before.maxWarnings} to ${after.maxWarnings ?? "no limit"}`
	});
	if (after.approvalLabel.toLowerCase() !== before.approvalLabel.toLowerCase()) found.push({
		setting: "approval-label",
		words: goes(before.approvalLabel, after.approvalLabel)
	});
	if (after.comment === "never" && before.comment !== "never") found.push({
		setting: "comment",
		words: goes(before.comment, after.comment)
	});
	return found;
}
function fewerFiles(before, after) {
	const isExclusion = (glob) => glob.startsWith("!");
	const [had, has] = [before, after].map((globs) => globs.filter((glob) => !isExclusion(glob)));
	const covers = globMatcher(has);
	const excluded = after.filter((glob) => isExclusion(glob) && !before.includes(glob)).map((glob) => glob.slice(1));
	const dropped = had.filter((glob) => !has.includes(glob) && !covers(glob.replace(/^\.\//, "")));
	const words = [
		had.length === 0 && has.length > 0 && `now covers only ${listed$1(has)}`,
		dropped.length > 0 && `no longer covers ${listed$1(dropped)}`,
		excluded.length > 0 && `now leaves out ${listed$1(excluded)}`
	].filter((part) => part !== false);
	return words.length > 0 ? [{
		setting: "files",
		words: words.join(", and ")
	}] : [];
}
function fewerOverlays({ overlays: before }, { overlays: after }) {
	const ofNewSpecs = [...after].flatMap(([spec, paths]) => before.has(spec) ? [] : paths);
	const droppedFrom = ([spec, paths]) => paths.filter((path) => !(after.get(spec) ?? ofNewSpecs).includes(path));
	const dropped = [...new Set([...before].flatMap(droppedFrom))];
	const rules = Object.values(OVERLAY_RULES).map(({ id }) => id);
	return dropped.length > 0 ? [{
		setting: "overlays",
		rules,
		words: `no longer has ${listed$1(dropped)}`
	}] : [];
}
function levelOf$1(policy, id, limitName) {
	const rule = policy.rules.get(id);
	const adjustment = policy.adjustmentsOf(id).findLast(({ limit }) => limit?.names.includes(limitName) ?? true);
	const setting = adjustment && (adjustment.setting ?? "ruleset");
	const level = adjustment?.level ?? (rule && policy.isInPreset(rule) ? "on" : "off");
	if (!rule) return {
		strictness: 0,
		words: "off",
		setting: "ruleset"
	};
	if (level !== "on") return {
		strictness: STRICTNESS[level],
		words: level,
		setting
	};
	return {
		strictness: STRICTNESS[rule.severity] - (rule.custom ? 0 : .5),
		words: rule.severity,
		setting
	};
}
function milderLevels(before, after, { id }) {
	const within = (limitName) => {
		const [was, is] = [levelOf$1(before, id, limitName), levelOf$1(after, id, limitName)];
		if (is.strictness >= was.strictness) return [];
		const levels = is.words === was.words ? `from ${quote(was.words)} to the default` : `from ${quote(was.words)} to ${quote(is.words)}`;
		return [{
			id,
			setting: (limitName !== "" && is.setting !== "overrides" ? was.setting : void 0) ?? is.setting ?? was.setting ?? "preset",
			words: `${levels} ${limitName}`.trimEnd()
		}];
	};
	const everywhere = within("");
	if (everywhere.length > 0) return everywhere;
	const limitNames = [before, after].flatMap((policy) => policy.adjustmentsOf(id).flatMap(({ limit }) => limit?.names ?? []));
	return [...new Set(limitNames)].flatMap(within);
}
function milderRules(before, after) {
	const milder = [...before.rules.values()].flatMap((rule) => milderLevels(before, after, rule));
	return [...groupBy(milder, ({ setting, words }) => `${setting} ${words}`).values()].flatMap((group) => {
		const rules = group.map(({ id }) => id);
		return group.slice(0, 1).map(({ setting, words }) => ({
			setting,
			rules,
			words: `lowers ${listed$1(rules)} ${words}`
		}));
	});
}
function redefinedRules(before, after) {
	const rules = [...before.rules.values()].filter((rule) => before.isOn(rule) && after.rules.has(rule.id)).map(({ id }) => id).filter((id) => before.team?.definitions.get(id) !== after.team?.definitions.get(id));
	return rules.length > 0 ? [{
		setting: "ruleset",
		rules,
		words: `redefines ${listed$1(rules)}, which may find less now`
	}] : [];
}
function looseningsBetween(before, after) {
	return [
		...looserValues(before.settings, after.settings),
		...fewerFiles(before.settings.files, after.settings.files),
		...fewerOverlays(before.settings, after.settings),
		...milderRules(before, after),
		...redefinedRules(before, after)
	];
}
function describeLoosening({ setting, words }) {
	return `${quote(setting)} ${words}`;
}
// build/model/lifecycle.js
function sunsetOf(parts) {
	if (!parts.some(({ value }) => value.deprecated === true || value["x-deprecated"] === true)) return void 0;
	const [date = ""] = parts.flatMap(({ value }) => strings(value["x-sunset"]));
	return /^\d{4}-\d\d-\d\d/.test(date) && !Number.isNaN(Date.parse(date)) ? date.slice(0, 10) : void 0;
}
function isUnstable(operation) {
	const level = operation?.value["x-stability-level"];
	return level === "draft" || level === "alpha";
}
// build/diff/edits/kinds.js
function byKind(table, edit, context) {
	return table[edit.kind](edit, context);
}
// build/diff/edits/levels.js
const HARMLESS$1 = {
	sends: "compatible",
	receives: "compatible"
};
const PRESENCE = {
	"absent to required": {
		sends: "error",
		receives: "compatible"
	},
	"optional to required": {
		sends: "error",
		receives: "compatible"
	},
	"required to optional": {
		sends: "compatible",
		receives: "error"
	},
	"optional to absent": {
		sends: "warning",
		receives: "warning"
	},
	"required to absent": {
		sends: "warning",
		receives: "error"
	}
};
const afterSunset = (sunset, level) => sunset?.hasPassed ? "compatible" : level;
function levelOfPresence({ before, after, sunset }, { flow }) {
	return afterSunset(sunset, (PRESENCE[`${before} to ${after}`] ?? HARMLESS$1)[flow]);
}
function levelOfEffect({ effect, sure, isGrowth }, flow) {
	if (effect !== "swaps" && effect !== (flow === "sends" ? "narrows" : "widens")) return "compatible";
	return sure && !(isGrowth && flow === "receives") ? "error" : "warning";
}
function levelOfProperty(edit, use) {
	if (edit.isClosed && edit.after === "absent" && use.flow === "sends") return afterSunset(edit.sunset, "error");
	if (edit.isClosed && edit.before === "absent" && use.flow === "receives") return "warning";
	const level = levelOfPresence(edit, use);
	return level === "error" && edit.isCorrection ? "warning" : level;
}
function levelOfPartTypes({ lost, gained, after, isDeclared }, { flow }) {
	if ((flow === "sends" ? lost : gained).length === 0) return "compatible";
	const hasOnlyGrown = flow === "receives" && gained.length < after.length;
	return isDeclared && !hasOnlyGrown ? "error" : "warning";
}
function levelOfRequirements({ isStricter, isLooser }, { flow }) {
	if (flow === "sends") return isStricter ? "error" : "compatible";
	return isLooser ? "warning" : "compatible";
}
function levelOfRemovedResponse(_, { subject, flow }) {
	if (isSuccess(subject.name)) return "error";
	return flow === "sends" ? "warning" : "compatible";
}
function levelOfServers({ lost, isCertain }) {
	if (lost.length === 0) return "compatible";
	return isCertain ? "error" : "warning";
}
const LEVELS = {
	"spec-removed": ({ isPromised }) => isPromised ? "error" : "compatible",
	"operation-added": () => "compatible",
	"operation-removed": ({ sunset }) => afterSunset(sunset, "error"),
	prefix: () => "error",
	"operation-id": ({ before, hasNewUrl }) => before?.value === void 0 || hasNewUrl ? "compatible" : "warning",
	"stability-lowered": () => "error",
	sunset: ({ isBroughtForward }) => isBroughtForward ? "warning" : "compatible",
	deprecated: () => "compatible",
	presence: levelOfPresence,
	"needed-with-others": () => "error",
	"flag-dropped": (_, { flow }) => flow === "sends" ? "warning" : "compatible",
	"parameter-moved": () => "error",
	"parameter-respelt": () => "error",
	"parameter-renamed": () => "error",
	style: () => "error",
	"collection-format": () => "error",
	charset: ({ before, after }) => before === void 0 || after === void 0 ? "warning" : "error",
	"media-type": ({ gain, mediaType }) => gain === "lost" && isMediaType(mediaType) ? "error" : "compatible",
	"part-types": levelOfPartTypes,
	"response-added": ({ isUnexpected }, { flow }) => isUnexpected && flow === "receives" ? "warning" : "compatible",
	"response-removed": levelOfRemovedResponse,
	"response-replaced": ({ before }) => before === "default" ? "compatible" : "error",
	"security-url": () => "warning",
	"scopes-lost": () => "warning",
	"flow-lost": () => "error",
	"scheme-replaced": ({ mayBeSameHeader }) => mayBeSameHeader ? "warning" : "error",
	requirements: levelOfRequirements,
	"now-public": () => "warning",
	servers: levelOfServers,
	unreadable: () => "unknown",
	"now-too-many-branches": () => "unknown",
	property: levelOfProperty,
	"property-hidden": levelOfPresence,
	"property-revealed": levelOfPresence,
	"property-undefined": () => "warning",
	"property-unrequired": (_, { flow }) => flow === "sends" ? "compatible" : "error",
	"property-repaired": ({ mayBreak }) => mayBreak ? "warning" : "compatible"
};
function levelOf(edit, subject, flow) {
	return "effect" in edit ? levelOfEffect(edit, flow) : byKind(LEVELS, edit, {
		subject,
		flow
	});
}
const RULE_BY_KIND = {
	"operation-id": "breaking-operation-id",
	"stability-lowered": "breaking-lifecycle",
	sunset: "breaking-lifecycle",
	charset: "breaking-media-type",
	"media-type": "breaking-media-type",
	"now-public": "operation-now-public",
	unreadable: "breaking-unknown",
	"now-too-many-branches": "breaking-unknown"
};
const RULE_BY_SUBJECT = {
	spec: "breaking-spec-removed",
	path: "breaking-operation-removed",
	webhook: "breaking-operation-removed",
	callback: "breaking-operation-removed",
	operation: "breaking-operation-removed",
	parameter: "breaking-parameter",
	"request-body": "breaking-request-body",
	"form-field": "breaking-request-body",
	part: "breaking-media-type",
	response: "breaking-response",
	header: "breaking-response",
	security: "breaking-security",
	"security-scheme": "breaking-security",
	server: "breaking-server"
};
function isGrowth(edit) {
	if (edit.kind === "property") return edit.isClosed === true && edit.before === "absent";
	return "effect" in edit && edit.isGrowth === true;
}
function ruleOf$1(edit, subject, flow) {
	if (subject.type !== "schema") return RULE_BY_KIND[edit.kind] ?? RULE_BY_SUBJECT[subject.type];
	if (flow === "sends") return RULE_BY_KIND[edit.kind] ?? "breaking-request-schema";
	return RULE_BY_KIND[edit.kind] ?? (isGrowth(edit) ? "breaking-response-growth" : "breaking-response-schema");
}
// build/diff/difference.js
const reverse = (flow) => flow === "sends" ? "receives" : "sends";
function sourceAndTarget({ was, is, flow }) {
	return flow === "sends" ? [was, is] : [is, was];
}
function differenceAt(node, subject, edit, flow = "sends") {
	return {
		edit,
		subject,
		node,
		scope: node,
		rule: ruleOf$1(edit, subject, flow),
		level: levelOf(edit, subject, flow)
	};
}
function isHarm({ level }) {
	return level !== "compatible";
}
function presenceOf(thing) {
	if (!thing) return "absent";
	return thing.required ? "required" : "optional";
}
function announcedSunset(parts, today) {
	const date = sunsetOf(parts);
	return date === void 0 ? void 0 : {
		date,
		hasPassed: date < today
	};
}
function atMostWarning(difference) {
	const level = difference.level === "error" ? "warning" : difference.level;
	return {
		...difference,
		level,
		searchWitness: void 0,
		isUndecided: false
	};
}
// build/diff/edits/phrases.js
const NOUNS = {
	header: "response header",
	"form-field": "form field",
	"security-scheme": "security scheme"
};
function namedWords({ type, name, location }) {
	if (type === "operation") return name;
	if (type === "request-body") return "the request body";
	if (type === "response") return `the ${quote(name)} response`;
	return `the ${location === void 0 ? "" : `${location} `}${NOUNS[type] ?? type} ${quote(name)}`;
}
function schemaWords({ holder, name, steps }) {
	if (holder === "schema" || holder === "parameter" || holder === "header") return quote(name + steps);
	const around = holder === "file" ? quote(name) : namedWords({
		type: holder,
		name
	});
	return steps === "" ? around : `${quote(steps.replace(/^\./, ""))} in ${around}`;
}
function subjectWords(subject) {
	return subject.type === "schema" ? schemaWords(subject) : namedWords(subject);
}
function changeWords(keyword, subject, was, is) {
	if (was === "") return `'${keyword}: ${is.replaceAll("'", "")}' was added to ${subject}`;
	if (is === "") return `'${keyword}: ${was.replaceAll("'", "")}' was removed from ${subject}`;
	return `'${keyword}' of ${subject} changed from ${was} to ${is}`;
}
function keywordWords({ keyword, before, after }, subject) {
	const shown = (node) => node?.value === void 0 ? "" : showValue(node);
	return changeWords(keyword, subject, shown(before), shown(after));
}
const valueWords = (values) => series(values.map(showValue), "and", 6);
const quotedWords = (names, most) => series(names.map(quote), "and", most);
const quoteOrNone = (text) => text === void 0 ? "none" : quote(text);
function sunsetWords(sunset) {
	if (!sunset) return "";
	return sunset.hasPassed ? ` after its sunset on ${sunset.date}` : ` before its sunset on ${sunset.date} has passed`;
}
function presenceWords(before, after) {
	if (before === "absent") return after === "required" ? "was added as required" : "was added";
	if (after === "absent") return before === "required" ? "was required and was removed" : "was removed";
	return `changed from ${before} to ${after}`;
}
// build/diff/edits/schema-wording.js
function anyValueWords({ effect, types, values }, subject) {
	const kinds = (values ? valueWords(values) : series(types, "or")) || "nothing";
	return `${subject} changed from ${effect === "narrows" ? `any value to ${kinds}` : `${kinds} to any value`}`;
}
function typeWords({ before, after }, subject) {
	const words = (types, others) => {
		if (!types) return "any";
		return (types.length > 1 && (others?.includes("null") ?? true) ? types.filter((type) => type !== "null") : types).join(" or ") || "nothing";
	};
	return `the type of ${subject} changed from ${words(before, after)} to ${words(after, before)}`;
}
function unionTypeWords({ before, after }, subject) {
	const words = (types, others) => series(types.filter((type) => type !== "null" || !others.includes(type)), "or") || "null";
	return `the type of ${subject} changed from ${words(before, after)} to ${words(after, before)}`;
}
function limitWords({ keyword, before, after }, subject) {
	const isAsWritten = [
		"minimum",
		"maximum",
		"multipleOf"
	].includes(keyword);
	const one = ({ value, node, isExclusive }) => isAsWritten ? `${showValue(node)}${isExclusive ? " (exclusive)" : ""}` : show(value);
	const all = (limits) => series([...new Set(limits.map(one))], "and");
	return changeWords(keyword, subject, all(before), all(after));
}
function conditionWords({ keyword, before, after }, subject) {
	if (!before || !after) return `'${keyword}' was ${after ? "added to" : "removed from"} ${subject}`;
	if (keyword !== "not") return `the '${keyword}' condition of ${subject} changed`;
	return `what 'not' excludes from ${subject} changed from ${showValue(before)} to ${showValue(after)}`;
}
function remappedWords({ entries }, subject) {
	const words = entries.map(({ tag, before, after }) => `${show(tag)} to ${subjectWords(after)} instead of ${subjectWords(before)}`);
	return `the discriminator of ${subject} now maps ${series(words, "and", 4)}`;
}
function branchWords(branch) {
	if (branch.by === "type") return branch.types ? `of type ${branch.types.join()}` : "without a type";
	if (branch.by === "tag") return `whose ${quote(branch.name)} is ${series(branch.values.map(showValue), "or", 3)}`;
	return branch.by === "name" ? quote(branch.name) : `that requires ${quote(branch.name)}`;
}
function branchesWords({ gain, names, values }, subject) {
	const distinct = [...new Set(names.map(branchWords))];
	return `${subject} ${gain} ${[distinct.length > 0 && `the alternative${distinct.length > 1 ? "s" : ""} ${series(distinct, "and", 6)}`, values.length > 0 && `the value${values.length > 1 ? "s" : ""} ${valueWords(values)}`].filter(Boolean).join(" and ")}`;
}
const VALUE_WORDING = {
	"any-value": anyValueWords,
	type: typeWords,
	"union-type": unionTypeWords,
	nullable: ({ isNow }, subject) => `${subject} ${isNow ? "became nullable" : "is no longer nullable"}`,
	keyword: keywordWords,
	limit: limitWords,
	"schema-deprecated": (_, subject) => `${subject} was deprecated`,
	listing: ({ values, isNow }, subject) => `${subject} is ${isNow ? "now" : "no longer"} limited to ${valueWords(values) || "no value"}`,
	"null-unlisted": (_, subject) => `the enum of ${subject} no longer lists null, although it is nullable`,
	"only-value": ({ before, after }, subject) => `the value of ${subject} changed from ${showValue(before)} to ${showValue(after)}`,
	enum: ({ keyword, gain, values }, subject) => `the ${keyword === "enum" ? "enum" : "extensible enum"} of ${subject} ${gain} ${valueWords(values)}`,
	condition: conditionWords,
	"dependent-schema": ({ name, after }, subject) => `a schema that depends on ${quote(name)} was ${after ? "added to" : "removed from"} ${subject}`,
	"additional-properties": ({ isClosed }, subject) => `${subject} ${isClosed ? "no longer allows" : "now allows"} additional properties`,
	refusal: ({ keyword, names }, subject) => `${subject} now refuses ${quotedWords(names, 6)}, since its '${keyword}: false' does not see what another part defines`,
	retagged: ({ schema, before, after }) => `the discriminator value of ${subjectWords(schema)} changed from ${show(before)} to ${show(after)}`,
	remapped: remappedWords,
	mapping: ({ gain, tags }, subject) => `the discriminator of ${subject} ${gain} ${series(tags.map(show), "and")}`,
	branches: branchesWords,
	overlap: ({ side }, subject) => `the 'oneOf' of ${subject} changed, and a value may fit more than one of its ${side} branches`,
	"too-many-branches": (_, subject) => `${subject} changed, and has too many combinations of branches to compare`,
	list: ({ isNow }, subject) => `${subject} is ${isNow ? "now" : "no longer"} a list`,
	xml: ({ keyword, before, after }, subject) => `the XML ${keyword === "nodeType" ? "node type" : keyword} of ${subject} changed from ${quoteOrNone(before)} to ${quoteOrNone(after)}`
};
const property = ({ name }, subject) => `the property ${quote(name)} of ${subject}`;
const REPAIRS = {
	required: "is now defined",
	optional: "is now defined as optional",
	absent: "is no longer required"
};
function propertyWords(edit, subject) {
	const { before, after, sunset, isClosed } = edit;
	const closed = isClosed && before === "absent" ? ", although the object was closed" : "";
	return `${property(edit, subject)} ${presenceWords(before, after)}${sunsetWords(sunset)}${closed}`;
}
const PROPERTY_WORDING = {
	property: propertyWords,
	"property-hidden": (edit, subject) => `${property(edit, subject)} became ${edit.keyword}${sunsetWords(edit.sunset)}`,
	"property-revealed": (edit, subject) => `${property(edit, subject)} is no longer ${edit.keyword}${edit.after === "required" ? ", and is required" : ""}`,
	"property-undefined": (edit, subject) => `${property(edit, subject)} is no longer defined`,
	"property-unrequired": (edit, subject) => `${property(edit, subject)} is no longer required`,
	"property-repaired": (edit, subject) => `${property(edit, subject)} was required without a definition, and ${REPAIRS[edit.after]}`
};
const SCHEMA_WORDING = {
	...VALUE_WORDING,
	...PROPERTY_WORDING
};
// build/diff/edits/wording.js
const styleName = ({ style, explode }) => explode ? `${style}, exploded` : style;
function credentialName({ apiKey, httpScheme, type, node }) {
	if (apiKey) return `API key ${asText(node.value.name)} in ${apiKey.location}`;
	return httpScheme === void 0 ? type : `HTTP ${httpScheme}`;
}
function requirementWords(requirement) {
	const schemes = [...requirement].map(([name, scopes]) => name + (scopes.length > 0 ? ` (${scopes.join(", ")})` : ""));
	return schemes.length === 0 ? "none" : quote(schemes.join(" + "));
}
function requirementsWords({ before, after }) {
	const [was, is] = [before, after].map((requirements) => series(requirements.map(requirementWords), "or"));
	return `the credentials needed changed from ${was} to ${is}`;
}
function prefixWords({ before, after, paths }) {
	if (after === "") return `the prefix ${quote(before)} was dropped from ${count(paths, "path")}`;
	if (before === "") return `the prefix ${quote(after)} was added to ${count(paths, "path")}`;
	return `the prefix of ${count(paths, "path")} changed from ${quote(before)} to ${quote(after)}`;
}
function partWords({ before, after, lost, gained, isDeclared }, subject) {
	if (!isDeclared || lost.length > 0 && gained.length > 0) return `the media type of ${subject} changed from ${quotedWords(before)} to ${quotedWords(after)}`;
	return `${subject} ${lost.length > 0 ? "lost" : "gained"} the media type ${quotedWords([...lost, ...gained])}`;
}
function serverWords({ lost, gained, moved }) {
	const urls = (list) => quotedWords(list.map((url) => url || "/"), 4);
	if (lost.length === 0) return `the server ${urls(gained)} was added`;
	if (gained.length === 0) return `the server ${urls(lost)} was removed`;
	const example = moved ? `, so ${quote(moved.before)} is now served at ${quote(moved.after)}` : "";
	return `the server changed from ${urls(lost)} to ${urls(gained)}${example}`;
}
function unreadableWords({ side, key, ref, isRemote }) {
	return `${ref === void 0 ? `${quote(key)} is malformed` : `the ${isRemote ? "remote " : ""}ref ${quote(ref)} cannot be followed`} in ${side === "both" ? "either" : `the ${side}`} revision`;
}
const WORDING = {
	"spec-removed": ({ operations }, subject) => `${subject} was deleted, with ${count(operations, "operation")}`,
	"operation-added": (_, subject) => `${subject} was added`,
	"operation-removed": ({ sunset }, subject) => `${subject} was removed${sunsetWords(sunset)}`,
	prefix: prefixWords,
	"operation-id": keywordWords,
	"stability-lowered": keywordWords,
	sunset: keywordWords,
	deprecated: (_, subject) => `${subject} was deprecated`,
	presence: ({ before, after, sunset }, subject) => `${subject} ${presenceWords(before, after)}${sunsetWords(sunset)}`,
	"needed-with-others": ({ objectName, isNow }, subject) => `${subject} is ${isNow ? "now" : "no longer"} required whenever another property of ${quote(objectName)} is sent`,
	"flag-dropped": ({ keyword }, subject) => `${subject} no longer has '${keyword}'`,
	"parameter-moved": ({ before, after }, subject) => `${subject} moved from '${before}' to '${after}'`,
	"parameter-respelt": ({ after }, subject) => `${subject} is now spelt ${quote(after)}`,
	"parameter-renamed": ({ after }, subject) => `${subject} was renamed to ${quote(after)}`,
	style: ({ before, after }, subject) => `the style of ${subject} changed from ${quote(styleName(before))} to ${quote(styleName(after))}`,
	"collection-format": keywordWords,
	charset: ({ before, after }, subject) => `the charset of ${subject} changed from ${quoteOrNone(before)} to ${quoteOrNone(after)}`,
	"media-type": ({ gain, mediaType }, subject) => `${subject} ${gain} the media type ${quote(mediaType)}`,
	"part-types": partWords,
	"response-added": (_, subject) => `${subject} was added`,
	"response-removed": (_, subject) => `${subject} was removed`,
	"response-replaced": ({ after }, subject) => `${subject} was replaced by ${quote(after)}`,
	"security-url": keywordWords,
	"scopes-lost": ({ scopes }, subject) => `${subject} lost the scope ${quotedWords(scopes)}`,
	"flow-lost": ({ flow }, subject) => `${subject} lost the flow ${quote(flow)}`,
	"scheme-replaced": ({ before, after }, subject) => `${subject} changed from ${quote(credentialName(before))} to ${quote(credentialName(after))}`,
	requirements: requirementsWords,
	"now-public": requirementsWords,
	servers: serverWords,
	unreadable: unreadableWords,
	"now-too-many-branches": (_, subject) => `${subject} now has too many combinations of branches to compare`,
	...SCHEMA_WORDING
};
function wordsFor(subject, { kind }) {
	return kind.startsWith("response-") ? `the response ${quote(subject.name)}` : subjectWords(subject);
}
const describeAlone = (edit) => byKind(WORDING, edit, "");
function describe({ edit, subject, flattened }) {
	return ((flattened && `${subjectWords(flattened.subject)} is one object in place of a '${flattened.keyword}', so `) ?? "") + byKind(WORDING, edit, wordsFor(subject, edit));
}
// build/diff/edits/record.js
const TARGETS = {
	"form-field": "property",
	part: "property",
	"security-scheme": "security",
	file: "schema"
};
function schemaNameOf({ holder, name, steps }) {
	if (holder === "file") return name.replace(/\.(ya?ml|json)$/i, "") + steps;
	if (holder !== "request-body" && holder !== "response") return name + steps;
	return steps === "" ? name || "request body" : steps.replace(/^\./, "");
}
function nameOf$1(subject) {
	if (subject.type === "schema") return schemaNameOf(subject);
	return subject.type === "request-body" ? "request body" : subject.name;
}
function targetOf(subject) {
	if (subject.type === "schema" && subject.steps.includes(".")) return "property";
	const type = subject.type === "schema" ? subject.holder : subject.type;
	return TARGETS[type] ?? type;
}
const forJson = (value) => typeof value === "bigint" ? String(value) : value;
const valueOf = (node) => node && forJson(exactValue(node));
const changed = (keyword, before, after) => ({
	action: "changed",
	keyword,
	before,
	after
});
const asWritten$1 = ({ keyword, before, after }) => changed(keyword, valueOf(before), valueOf(after));
const flag = (keyword, isNow) => changed(keyword, !isNow, isNow);
const members = (keyword, gain, values) => gain === "lost" ? changed(keyword, values) : changed(keyword, void 0, values);
const renamed = ({ before, after }) => ({
	action: "renamed",
	name: after,
	before,
	after
});
function presence({ before, after }) {
	if (before === "absent") return after === "required" ? {
		action: "added",
		keyword: "required",
		after: true
	} : { action: "added" };
	if (after === "absent") return before === "required" ? {
		action: "removed",
		keyword: "required",
		before: true
	} : { action: "removed" };
	return flag("required", after === "required");
}
function ofProperty({ name }, subject, facts) {
	const named = subject.type === "schema" ? nameOf$1({
		...subject,
		steps: `${subject.steps}.${name}`
	}) : name;
	return {
		...facts,
		target: "property",
		name: named
	};
}
function limit({ keyword, before, after }) {
	const areExclusive = [...before, ...after].every(({ isExclusive }) => isExclusive);
	const one = ({ value, isExclusive }) => isExclusive && !areExclusive ? `${String(value)} (exclusive)` : forJson(value);
	const all = (limits) => {
		const values = [...new Set(limits.map(one))];
		return values.length > 1 ? values : values[0];
	};
	return changed(areExclusive ? keyword.replace("m", "exclusiveM") : keyword, all(before), all(after));
}
const types = (names) => names?.length === 1 ? names[0] : names;
const requirements = (list) => list.map((one) => Object.fromEntries(one));
const security = ({ before, after }) => changed("security", requirements(before), requirements(after));
function anyValue({ effect, types: names, values }) {
	const [keyword, limited] = values ? ["enum", values.map(valueOf)] : ["type", types(names)];
	return effect === "narrows" ? changed(keyword, void 0, limited) : changed(keyword, limited);
}
function branch(name) {
	if (name.by === "type") return { type: types(name.types) ?? "any" };
	if (name.by === "tag") return { [name.name]: name.values.map(valueOf) };
	return name.by === "name" ? name.name : { required: [name.name] };
}
function servers({ lost, gained }) {
	const [before, after] = [lost, gained].map((urls) => urls.length > 0 ? urls.map((url) => url || "/") : void 0);
	const name = (after ?? before ?? []).toSorted().join(", ");
	if (before && after) return {
		...changed("url", before, after),
		name
	};
	return {
		action: after ? "added" : "removed",
		name
	};
}
function remapped({ entries }) {
	const mapping = (side) => Object.fromEntries(entries.map((entry) => [entry.tag, nameOf$1(entry[side])]));
	return changed("mapping", mapping("before"), mapping("after"));
}
const FACTS = {
	"spec-removed": () => ({ action: "removed" }),
	"operation-added": () => ({ action: "added" }),
	"operation-removed": () => ({ action: "removed" }),
	prefix: ({ before, after }) => ({
		action: "renamed",
		name: `${after}/…`,
		keyword: "prefix",
		before,
		after
	}),
	"operation-id": asWritten$1,
	"stability-lowered": asWritten$1,
	sunset: asWritten$1,
	deprecated: () => ({ action: "deprecated" }),
	presence,
	"needed-with-others": ({ isNow }) => flag("dependentRequired", isNow),
	"flag-dropped": ({ keyword }) => flag(keyword, false),
	"parameter-moved": ({ before, after }) => changed("in", before, after),
	"parameter-respelt": renamed,
	"parameter-renamed": renamed,
	style: ({ before, after }) => changed("style", styleName(before), styleName(after)),
	"collection-format": asWritten$1,
	charset: ({ before, after }) => changed("charset", before, after),
	"media-type": ({ gain, mediaType }) => ({
		action: gain === "lost" ? "removed" : "added",
		target: "media-type",
		name: mediaType
	}),
	"part-types": ({ before, after }) => changed("contentType", before, after),
	"response-added": () => ({ action: "added" }),
	"response-removed": () => ({ action: "removed" }),
	"response-replaced": ({ before, after }) => ({
		...changed("status", before, after),
		name: after
	}),
	"security-url": asWritten$1,
	"scopes-lost": ({ scopes }) => changed("scopes", scopes),
	"flow-lost": ({ flow }) => changed("flows", [flow]),
	"scheme-replaced": ({ before, after }) => changed("type", credentialName(before), credentialName(after)),
	requirements: security,
	"now-public": security,
	servers,
	unreadable: ({ side, ref }) => side === "old" ? changed("$ref", ref) : changed("$ref", void 0, ref),
	"now-too-many-branches": () => changed("oneOf"),
	"any-value": anyValue,
	type: ({ before, after }) => changed("type", types(before), types(after)),
	"union-type": ({ before, after }) => changed("type", types(before), types(after)),
	nullable: ({ isNow }) => flag("nullable", isNow),
	keyword: asWritten$1,
	limit,
	"schema-deprecated": () => ({ action: "deprecated" }),
	listing: ({ values, isNow }) => members("enum", isNow ? "gained" : "lost", values.map(valueOf)),
	"null-unlisted": () => changed("enum", [null]),
	"only-value": ({ before, after }) => changed("const", valueOf(before), valueOf(after)),
	enum: ({ keyword, gain, values }) => members(keyword, gain, values.map(valueOf)),
	condition: asWritten$1,
	"dependent-schema": ({ name, before, after }) => changed("dependentSchemas", before && { [name]: before.value }, after && { [name]: after.value }),
	"additional-properties": ({ isClosed }) => flag("additionalProperties", !isClosed),
	refusal: ({ keyword, names }) => changed(keyword, names),
	retagged: ({ schema, before, after }) => ({
		...changed("discriminator", before, after),
		name: nameOf$1(schema)
	}),
	remapped,
	mapping: ({ gain, tags }) => members("mapping", gain, tags),
	branches: ({ gain, names, values }) => members("oneOf", gain, [...names.map(branch), ...values.map(valueOf)]),
	overlap: () => changed("oneOf"),
	"too-many-branches": () => changed("oneOf"),
	list: ({ isNow }) => isNow ? changed("type", void 0, "array") : changed("type", "array"),
	xml: ({ keyword, before, after }) => changed(`xml.${keyword}`, before, after),
	property: (edit, subject) => ofProperty(edit, subject, presence(edit)),
	"property-hidden": (edit, subject) => ofProperty(edit, subject, flag(edit.keyword, true)),
	"property-revealed": (edit, subject) => ofProperty(edit, subject, flag(edit.keyword, false)),
	"property-undefined": (edit, subject) => ofProperty(edit, subject, changed("properties")),
	"property-unrequired": (edit, subject) => ofProperty(edit, subject, flag("required", false)),
	"property-repaired": (edit, subject) => ofProperty(edit, subject, changed("required", true, edit.after === "required"))
};
function factsOf({ edit, subject }) {
	const { action, target = targetOf(subject), name = nameOf$1(subject), keyword, before, after } = byKind(FACTS, edit, subject);
	return {
		action,
		target,
		name,
		...keyword === void 0 ? {} : { keyword },
		...before === void 0 ? {} : { before },
		...after === void 0 ? {} : { after }
	};
}
// build/diff/edits/id.js
function unordered(value) {
	if (isList(value)) return `[${value.map(unordered).sort().join()}]`;
	if (!isObject(value)) return canonical(value);
	return `{${Object.keys(value).sort().map((key) => `${JSON.stringify(key)}:${unordered(value[key])}`).join()}}`;
}
function labelOf(item) {
	const { value } = item;
	const names = strings([
		"name",
		"in",
		"url",
		"title"
	].map((key) => own(value, key)));
	if (names.length > 0) return names.join(" ");
	const tags = Object.entries(own(value, "properties") ?? {}).flatMap(([name, schema]) => {
		const values = [own(schema, "const") ?? own(schema, "enum") ?? []].flat();
		return values.length === 1 ? [[name, canonical(values[0])].join("=")] : [];
	});
	return unordered(tags.length > 0 ? tags : [own(value, "type"), own(value, "required")]);
}
function stepTo(node) {
	const { key, parent } = node;
	if (key === "allOf" || parent?.key === "allOf" || typeof key === "number" && !isObject(node.value)) return [];
	const isPositional = parent?.key === "prefixItems" || parent?.key === "items";
	return [typeof key === "number" && !isPositional ? labelOf(node) : String(key)];
}
function placeOf$1(scope) {
	const steps = [];
	for (let node = scope; node.parent; node = node.parent) steps.push(...stepTo(node));
	return steps;
}
const KNOWN_BY_TEXT = [
	"overlap",
	"too-many-branches",
	"now-too-many-branches"
];
function keyOf$1(statement, node) {
	const { edit, subject, scope } = statement;
	const facts = factsOf(statement);
	const values = edit.kind === "keyword" ? canonical(facts) : unordered(facts);
	const text = KNOWN_BY_TEXT.includes(edit.kind) ? unordered(children(node).map(({ value }) => value)) : "";
	const about = subject.type === "schema" ? "" : `${subject.type} ${subject.location ?? ""}`;
	return canonical([
		edit.kind,
		values,
		about,
		placeOf$1(scope),
		text
	]);
}
function shortHash(parts) {
	return createHash("sha256").update(parts.join("\0")).digest("hex").slice(0, 12);
}
function changeId(statements, node, firstOperation) {
	return shortHash([...[...new Set(statements.map((statement) => keyOf$1(statement, node)))].sort(), firstOperation]);
}
// build/diff/change-log.js
const SEVERITY_ORDER = {
	compatible: 0,
	unknown: 1,
	warning: 2,
	error: 3
};
const MAX_PAYLOADS = 4;
const STEPS_FOR_ONE = 4e4;
const STEPS_FOR_ALL = 4e6;
const HARMLESS = "harmless";
var ChangeLog = class {
	constructor(root) {
		this.root = root;
		this.edits = new Map();
		this.stepsLeft = STEPS_FOR_ALL;
	}
	add(difference, operation) {
		const { node, key = describe(difference), rule, level, searchWitness } = difference;
		const entries = getOrInsert(this.edits, `${idOf(node)} ${key}`, () => new Map());
		const entry = getOrInsert(entries, isHarm(difference) ? rule : HARMLESS, () => ({
			difference,
			operations: new Set(),
			searches: []
		}));
		if (SEVERITY_ORDER[level] > SEVERITY_ORDER[entry.difference.level]) {
			entry.difference = difference;
			entry.searches.length = 0;
		}
		if (operation !== void 0) entry.operations.add(operation);
		if (searchWitness && level === entry.difference.level && entry.searches.length < MAX_PAYLOADS) entry.searches.push(searchWitness);
	}
	get changes() {
		const entries = [...this.edits].flatMap(([edit, byRule]) => [...byRule].filter(([rule]) => rule !== HARMLESS || byRule.size === 1).map(([, entry]) => ({
			edit,
			entry
		})));
		return [...groupBy(entries, ({ edit, entry: { difference } }) => difference.isConsequence && isHarm(difference) ? idOf(difference.node) : edit).values()].flatMap((group) => this.asOneChange(group.flatMap(({ entry }) => this.settle(entry) ?? [])));
	}
	settle({ difference, operations, searches }) {
		const { edit, subject, flattened, scope, rule, node, unknown, isUndecided, needsWitness } = difference;
		const witness = lazy(() => this.firstWitness(searches, isUndecided === true || needsWitness === true));
		if (needsWitness && !witness()) return void 0;
		return {
			edit,
			subject,
			flattened,
			scope,
			rule,
			level: isUndecided && difference.level === "warning" && witness() ? "error" : difference.level,
			what: describe(difference),
			node,
			unknown,
			operations: [...operations],
			witness
		};
	}
	firstWitness(searches, decidesLevel) {
		let allowed = decidesLevel ? STEPS_FOR_ONE : Math.min(STEPS_FOR_ONE, this.stepsLeft);
		for (const search of searches) {
			if (allowed <= 0) break;
			const { found, steps } = search(allowed);
			allowed -= steps;
			if (!decidesLevel) this.stepsLeft -= steps;
			if (found) return found;
		}
	}
	asOneChange(changes) {
		const ordered = changes.toSorted((a, b) => SEVERITY_ORDER[b.level] - SEVERITY_ORDER[a.level]);
		if (!ordered[0]) return [];
		const { node } = ordered[0];
		const operations = [...new Set(changes.flatMap((change) => change.operations))];
		const id = changeId(ordered, node, node.file === this.root ? "" : operations.toSorted(compareText)[0] ?? "");
		const whats = [...new Set(ordered.map(({ what }) => what))];
		const [first, ...underOtherRules] = [...groupBy(ordered, ({ rule }) => rule).values()].flatMap((group) => group.slice(0, 1)).map((change) => ({
			...change,
			id,
			operations,
			further: whats.filter((what) => what !== change.what)
		}));
		return first ? [{
			...first,
			underOtherRules
		}] : [];
	}
};
// build/diff/operations/moves.js
function addressedIn(spec, routes) {
	return routes.flatMap((route) => servedOperationsIn(spec, route)).filter((operation) => operation.node !== void 0).map((operation) => ({
		operation,
		addresses: fullPathsOf(spec, operation).map((path) => `${operation.method} ${path}`)
	}));
}
const sharedPatterns = (routes) => repeats(routes, ({ name }) => pathPattern(name)).map(([{ name }]) => pathPattern(name));
function routeKeyFor(shared) {
	return ({ operation: { method, route } }) => {
		const pattern = pathPattern(route.name);
		return `${isAzurePath(route.at)} ${method} ${shared.has(pattern) ? route.name : pattern}`;
	};
}
const shareAddress = (a, b) => a.addresses.some((one) => b.addresses.includes(one));
function displaced(operations, others, routeKey) {
	const byRoute = groupBy(others, routeKey);
	return operations.filter((one) => !byRoute.get(routeKey(one))?.some((other) => shareAddress(one, other)));
}
function movedOperations({ before, after }, oldRoutes, newRoutes) {
	const [olds, news] = [addressedIn(before, oldRoutes), addressedIn(after, newRoutes)];
	const routeKey = routeKeyFor(new Set([oldRoutes, newRoutes].flatMap(sharedPatterns)));
	const free = new Set(displaced(news, olds, routeKey));
	const entries = [...free].flatMap((one) => one.addresses.map((address) => ({
		address,
		one
	})));
	const byAddress = groupBy(entries, ({ address }) => address);
	const idOf = ({ operation }) => operation.node.value.operationId;
	const moves = new Map();
	const gone = displaced(olds, news, routeKey);
	for (const needsSameId of [true, false]) for (const was of gone.filter(({ operation }) => !moves.has(operation))) {
		const is = was.addresses.flatMap((address) => byAddress.get(address) ?? []).map(({ one }) => one).find((one) => free.has(one) && (!needsSameId || idOf(one) === idOf(was)));
		if (!is) continue;
		free.delete(is);
		moves.set(was.operation, is.operation);
	}
	const unlisted = (operations, others) => {
		const listed = new Set(others.map(routeKey));
		return operations.filter((one) => !listed.has(routeKey(one))).map(({ operation }) => operation);
	};
	return {
		moves,
		gone: unlisted(gone, news).filter((was) => !moves.has(was)),
		come: unlisted([...free], olds)
	};
}
// build/diff/edits/subject.js
const REQUEST_BODY = {
	type: "request-body",
	name: ""
};
function isPropertyMap(node) {
	return node?.key === "properties" && !isPropertyMap(node.parent);
}
function stepName({ key, parent }) {
	if (isPropertyMap(parent)) return `.${key}`;
	if (key === "additionalProperties" || parent?.key === "patternProperties") return ".*";
	return key === "items" ? "[]" : void 0;
}
function holderAt({ key, parent, value }) {
	const parameterName = own(value, "in") === void 0 ? void 0 : own(value, "name");
	const [section, name] = [String(parent?.key), String(key)];
	if (typeof parameterName === "string") return {
		holder: "parameter",
		name: parameterName
	};
	if ([
		"schemas",
		"definitions",
		"$defs"
	].includes(section)) return {
		holder: "schema",
		name
	};
	if (section === "headers") return {
		holder: "header",
		name
	};
	if (section === "responses") return {
		holder: "response",
		name
	};
	return key === "requestBody" || section === "requestBodies" ? {
		holder: "request-body",
		name: ""
	} : void 0;
}
const UNNAMED_KEY = /^(\$ref|schema|itemSchema|content|properties|patternProperties|prefixItems|(all|any|one)Of|not|if|then|else|contains|propertyNames|dependentSchemas|.*\/.*)$/;
function schemaSubject(at) {
	let steps = "";
	let byKey;
	for (let node = at; node.parent; node = node.parent) {
		const step = stepName(node);
		const holder = step === void 0 ? holderAt(node) : void 0;
		if (holder) return {
			type: "schema",
			...holder,
			steps
		};
		if (step !== void 0) steps = step + steps;
		else if (typeof node.key === "string" && !UNNAMED_KEY.test(node.key)) byKey ??= {
			type: "schema",
			holder: "schema",
			name: node.key,
			steps
		};
	}
	const file = {
		holder: "file",
		name: at.file.path.slice(at.file.folder.length)
	};
	return byKey ?? {
		type: "schema",
		...holderAt(rootOf(at.file)) ?? file,
		steps
	};
}
// build/diff/unknown.js
function obstacleAt(spec, node) {
	const chain = [node];
	let last = node;
	for (let next = spec.target(last); next; next = spec.target(last)) {
		const { value } = next;
		if (chain.some((earlier) => earlier.value === value)) break;
		chain.push(last = next);
	}
	const ref = own(last.value, "$ref") ?? own(last.value, "$dynamicRef");
	if (typeof ref !== "string") return {
		node,
		chain,
		identity: canonical(last.value),
		remote: false
	};
	const remote = (spec.walked.refByHolder.get(last.value)?.resolution)?.kind === "remote";
	return {
		node,
		chain,
		identity: `ref ${ref}`,
		ref,
		remote
	};
}
function leadsToUrl(spec, node) {
	return unresolved(spec, node).length > 0 && obstacleAt(spec, node).remote;
}
function onlyIn(these, those) {
	return these.find(({ identity }) => !those.some((other) => other.identity === identity));
}
function differenceFor({ node: part, chain, ref, remote }, side, node) {
	const edit = {
		kind: "unreadable",
		side,
		key: part.key,
		ref,
		isRemote: remote
	};
	return {
		...differenceAt(node, schemaSubject(node), edit),
		unknown: {
			side,
			remote,
			chain
		}
	};
}
function unknownDifference({ before, after }, oldParts, newParts, at) {
	if (oldParts.length + newParts.length === 0) return void 0;
	const olds = oldParts.map((node) => obstacleAt(before, node));
	const news = newParts.map((node) => obstacleAt(after, node));
	const added = onlyIn(news, olds);
	if (added) return differenceFor(added, "new", isRef(added.node.value) ? child$1(added.node, "$ref") : added.node);
	const removed = onlyIn(olds, news);
	if (removed) return differenceFor(removed, "old", at);
	return news[0] && differenceFor(news[0], "both", news[0].node);
}
function unsharedUnknowns({ before, after }, oldParts, newParts) {
	const olds = oldParts.map((node) => obstacleAt(before, node));
	const news = newParts.map((node) => obstacleAt(after, node));
	return {
		old: !!onlyIn(olds, news),
		new: !!onlyIn(news, olds)
	};
}
function blocksComparison(difference) {
	return difference !== void 0 && difference.unknown?.side !== "both";
}
// build/diff/operations/operation-pair.js
function noteUnknown(pair, olds, news, at) {
	const difference = unknownDifference(pair, olds, news, at);
	if (difference) pair.note(difference);
	return blocksComparison(difference);
}
function noteUnresolved(pair, old, now, at) {
	return noteUnknown(pair, unresolved(pair.before, old), unresolved(pair.after, now), at);
}
const operationSubject = ({ label }) => ({
	type: "operation",
	name: label
});
// build/model/bodies/bodies.js
function contentOf(spec, holder) {
	const content = child$1(holder, "content");
	const entries = spec.members(content);
	const media = [...entries].map(([type, at]) => {
		const node = spec.resolve(at);
		const schemaAt = (key) => mergeSchemas(spec, node ? [child$1(node, key)] : [], at);
		const itemSchema = spec.version === "3.2" ? schemaAt("itemSchema") : void 0;
		return [normaliseMediaType(type), {
			name: type,
			at,
			schema: schemaAt("schema"),
			itemSchema,
			examples: () => holdsObject(node) ? exampleValuesIn(spec, node) : []
		}];
	});
	const isReadable = content.value === void 0 || holdsObject(spec.resolve(content));
	return {
		at: content.value === void 0 ? holder : content,
		media: new Map(media),
		unknown: [...isReadable ? [] : [content], ...unresolved(spec, ...entries.values())]
	};
}
function swaggerBody(spec, operation, key, schema, fallback = "application/json") {
	const list = child$1(operation.value[key] === void 0 ? spec.root : operation, key);
	const response = schema.roots[0]?.parent;
	const examples = () => key === "produces" && response ? children(child$1(response, "examples")) : [];
	const media = children(spec.resolve(list)).filter(holdsString).filter(({ value }) => !schema.form || /form/i.test(value)).map((at) => [normaliseMediaType(at.value), {
		name: at.value,
		at,
		schema,
		examples
	}]);
	return {
		at: list.value === void 0 ? operation : list,
		media: new Map(media.length > 0 ? media : [[fallback, {
			name: fallback,
			at: schema.at,
			schema,
			examples
		}]]),
		unknown: unresolved(spec, list)
	};
}
function swaggerRequestBody(spec, operation, { list }) {
	const fields = list.map(({ node }) => node).filter(({ value }) => value.in === "body" || value.in === "formData");
	const required = fields.some(({ value }) => value.required === true);
	const node = fields.find(({ value }) => value.in === "body");
	if (node) return {
		...swaggerBody(spec, operation, "consumes", mergeSchemas(spec, [child$1(node, "schema")], node)),
		required,
		node,
		isSwaggerForm: false
	};
	if (!fields[0]) return void 0;
	const fallback = fields.some(({ value }) => value.type === "file") ? "multipart/form-data" : "application/x-www-form-urlencoded";
	return {
		...swaggerBody(spec, operation, "consumes", formOf(spec, fields, fields[0].parent ?? operation), fallback),
		required,
		node,
		isSwaggerForm: true
	};
}
function requestBodyOf(spec, operation, parameters) {
	if (spec.version === "2.0") return swaggerRequestBody(spec, operation, parameters);
	const written = child$1(operation, "requestBody");
	if (written.value === void 0) return void 0;
	const node = spec.resolve(written);
	if (holdsObject(node)) return {
		...contentOf(spec, node),
		required: node.value.required === true,
		node,
		isSwaggerForm: false
	};
	return {
		at: written,
		media: new Map(),
		unknown: [written],
		required: void 0,
		node: void 0,
		isSwaggerForm: false
	};
}
function responseBodyOf(spec, operation, response) {
	if (spec.version !== "2.0") return contentOf(spec, response);
	const schema = mergeSchemas(spec, [child$1(response, "schema")], response);
	const produced = swaggerBody(spec, operation, "produces", schema);
	if (response.value.schema !== void 0) return produced;
	const media = [...spec.members(child$1(response, "examples"))].map(([name, at]) => [normaliseMediaType(name), {
		name,
		at,
		schema,
		examples: () => [at],
		isImplied: true
	}]);
	return {
		at: response,
		media: new Map(media),
		possibleTypes: [...produced.media.keys()],
		unknown: []
	};
}
function isRawBytes({ form, unknown, parts }) {
	const saysBytes = ({ value }) => value.format === "binary" || value.type === "file" || Object.keys(value).every((key) => /^(description|content.*)$/.test(key));
	return !form && unknown.length === 0 && parts.every(saysBytes);
}
// build/schema/keywords/items.js
function itemsOf(schema) {
	const items = keyword(schema, "items");
	const tuples = [...keyword(schema, "prefixItems"), ...items.filter(({ value }) => isList(value))].map(children);
	const forAll = items.filter(({ value }) => !isList(value));
	const others = forAll.length > 0 ? forAll : keyword(schema, "unevaluatedItems");
	return {
		tupleLength: Math.max(0, ...tuples.map((tuple) => tuple.length)),
		schemasAt: (index) => tuples.some((tuple) => tuple[index]) ? tuples.flatMap((tuple) => tuple[index] ?? []) : others
	};
}
// build/model/parameters/writing.js
const STRUCTURED = { isText: false };
const XML_DOCUMENT = {
	isText: false,
	xml: {}
};
const TEXT_PART = { isText: true };
const TEXT = {
	isText: true,
	joinsLists: true
};
function parameterWriting(revisions) {
	if (revisions.some(({ mediaType = "text/plain" }) => mediaType !== "text/plain")) return STRUCTURED;
	return {
		isText: true,
		joinsLists: revisions.every(({ mediaType, style }) => mediaType === void 0 && style !== "deepObject"),
		isNeverEmpty: revisions.every(({ location, style }) => location === "path" && style === "simple")
	};
}
function holdsObjects(schema) {
	const isForObjects = (one) => meantTypes(one).join() === "object";
	const items = (list) => alternativesButNull(mergeSchemas(list.spec, itemsOf(list).schemasAt(0), list.at));
	return alternativesButNull(schema).some((one) => isForObjects(one) || items(one).some(isForObjects));
}
function fieldWriting(form, name, schema) {
	const isAmong = (names) => name !== void 0 && names.includes(name);
	if (isAmong(form.structured) || form.isMultipart && holdsObjects(schema)) return STRUCTURED;
	return isAmong(form.deep) ? TEXT_PART : TEXT;
}
function scalarReadings(value) {
	if (typeof value !== "string") return [value, String(value)];
	return /^(true|false|-?(0|[1-9]\d{0,14})(\.\d+)?)$/.test(value) ? [value, JSON.parse(value)] : [value];
}
// build/model/bodies/forms.js
const isUrlEncoded = (mediaType) => mediaType.startsWith("application/x-www-form-urlencoded");
const isMultipart = (mediaType) => mediaType.startsWith("multipart/form-data");
const encodingsOf = (spec, media) => spec.members(child$1(spec.resolve(media) ?? media, "encoding"));
function encodedField(schema, mediaType, encoding) {
	const { spec } = schema;
	const fields = holdsObject(encoding) ? encoding.value : {};
	const isStyled = (fields.style ?? fields.explode) !== void 0 && (isUrlEncoded(mediaType) || spec.version !== "3.0");
	const { contentType } = fields;
	const isTyped = !isStyled && isUrlEncoded(mediaType) && typeof contentType === "string" && contentType !== "text/plain";
	return {
		...styleOf(spec, isStyled ? fields : {}, "formData"),
		mediaType: isTyped ? normaliseMediaType(contentType) : void 0,
		location: "formData",
		schema,
		node: encoding ?? schema.at,
		hasOwnStyle: isStyled || isUrlEncoded(mediaType) && fields.allowReserved === true,
		encoding: fields
	};
}
function formFieldsOf(mediaType, media, body) {
	const { spec } = body;
	const fields = new Map();
	if (!isUrlEncoded(mediaType) && !isMultipart(mediaType)) return fields;
	const encodings = encodingsOf(spec, media);
	for (const [name, { schemas }] of propertiesIn(body)) {
		const [node] = schemas;
		const schema = mergeSchemas(spec, schemas, body.at);
		if (spec.version !== "2.0") fields.set(name, encodedField(schema, mediaType, spec.get(encodings.get(name))));
		else if (body.form && holdsObject(node)) fields.set(name, {
			...styleOf(spec, node.value, "formData"),
			mediaType: void 0,
			location: "formData",
			schema,
			node,
			hasOwnStyle: node.value.type === "array",
			encoding: {}
		});
	}
	return fields;
}
function bodyWriting(mediaType, revisions) {
	if (isXmlMediaType(mediaType)) return XML_DOCUMENT;
	if (!isUrlEncoded(mediaType) && !isMultipart(mediaType)) return STRUCTURED;
	const fieldsWith = (key, pattern) => revisions.flatMap(({ at, schema: { spec } }) => [...encodingsOf(spec, at)].filter(([, encoding]) => pattern.test(asText(spec.get(encoding, key)?.value ?? ""))).map(([name]) => name));
	const [structured, deep] = [fieldsWith("contentType", /[/+](json|xml)\b/i), fieldsWith("style", /^deepObject$/)];
	return {
		isText: false,
		form: {
			isMultipart: isMultipart(mediaType),
			structured,
			deep
		}
	};
}
// build/diff/schemas/marked-edit.js
function effectOf(narrows, widens) {
	if (narrows) return widens ? "swaps" : "narrows";
	return widens ? "widens" : "none";
}
const KIND_KEYWORDS = [
	"type",
	"enum",
	"const",
	"false"
];
// build/diff/schemas/keywords/contents.js
const ENCODING_FORMATS = new Map([
	["byte", "base64"],
	["base64", "base64"],
	["base64url", "base64url"]
]);
function encodingOf(schema) {
	const written = keyword(schema, "contentEncoding").find(holdsString);
	if (written) return {
		...written,
		value: written.value.toLowerCase()
	};
	const format = keyword(schema, "format").find(holdsString);
	const encoding = format && ENCODING_FORMATS.get(format.value);
	return format && encoding !== void 0 ? {
		...format,
		value: encoding
	} : void 0;
}
const mediaTypeOf = (schema) => keyword(schema, "contentMediaType").find(holdsString);
function rangeOf$1(mediaType) {
	const type = normaliseMediaType(mediaType?.value ?? "*/*");
	return type === "application/octet-stream" ? "*/*" : type;
}
function compareEncodings(was, is) {
	const [old, node] = [encodingOf(was), encodingOf(is)];
	if (!old || !node || old.value === node.value || old.key === "format" && node.key === "format") return [];
	return [{
		edit: {
			kind: "keyword",
			keyword: "contentEncoding",
			before: old,
			after: node,
			effect: "swaps",
			sure: true
		},
		node,
		old
	}];
}
const holdsBytes = (schema) => (encodingOf(schema) ?? mediaTypeOf(schema)) !== void 0 || keyword(schema, "format").some(({ value }) => value === "binary");
function compareMediaTypes(was, is) {
	const [old, node] = [mediaTypeOf(was), mediaTypeOf(is)];
	const [oldRange, newRange] = [rangeOf$1(old), rangeOf$1(node)];
	if (oldRange === newRange || !holdsBytes(was) || !holdsBytes(is)) return [];
	return [{
		edit: {
			kind: "keyword",
			keyword: "contentMediaType",
			before: old,
			after: node,
			effect: effectOf(!isWithinRange(oldRange, newRange), !isWithinRange(newRange, oldRange)),
			sure: old !== void 0 && node !== void 0
		},
		node,
		old
	}];
}
function compareContents(was, is) {
	return [...compareEncodings(was, is), ...compareMediaTypes(was, is)];
}
function differInContent(was, is) {
	return encodingOf(was)?.value !== encodingOf(is)?.value || compareMediaTypes(was, is).some(({ node, old }) => node && old);
}
// build/schema/keywords/binary.js
function isBinary({ type, format, contentMediaType, contentEncoding }) {
	if (type === "file" || format === "binary") return true;
	return typeof contentMediaType === "string" && contentEncoding === void 0 && format !== "byte" && !/^text\/|[/+](json|xml|yaml|jwt)\b/i.test(contentMediaType);
}
// build/model/bodies/parts.js
const ANY = "*/*";
function defaultTypeOf(schema) {
	const value = meantTypes(schema).filter((type) => type !== "null").join() === "array" ? mergeSchemas(schema.spec, itemsOf(schema).schemasAt(0), schema.at) : schema;
	if (value.parts.some((part) => isBinary(part.value) || part.value.contentEncoding !== void 0) || isBlank(value)) return ANY;
	return wireTypes(value).includes("object") ? "application/json" : "text/plain";
}
function typesIn(list) {
	return list.split(",").map(normaliseMediaType).map((type) => type === "application/octet-stream" ? ANY : type);
}
function partsOf({ at, schema: body }) {
	const { spec } = body;
	const encodings = encodingsOf(spec, at);
	const parts = new Map();
	for (const [name, { schemas }] of propertiesIn(body)) {
		const encoding = encodings.get(name);
		const declared = spec.get(encoding, "contentType");
		if (holdsString(declared)) parts.set(name, {
			contentTypes: typesIn(declared.value),
			isDeclared: true,
			at: declared
		});
		else {
			const contentTypes = [defaultTypeOf(mergeSchemas(spec, schemas, body.at))];
			parts.set(name, {
				contentTypes,
				isDeclared: false,
				at: encoding ?? at
			});
		}
	}
	return parts;
}
// build/diff/operations/parts.js
function typesMissingFrom(other, { contentTypes }) {
	return contentTypes.filter((type) => !other.contentTypes.some((range) => type === range || isWithinRange(type, range)));
}
function comparePart(name, { was, is, flow }) {
	const [lost, gained] = [typesMissingFrom(is, was), typesMissingFrom(was, is)];
	if (!was.isDeclared && !is.isDeclared || lost.length + gained.length === 0) return [];
	const [before, after, isDeclared] = [
		was.contentTypes,
		is.contentTypes,
		was.isDeclared && is.isDeclared
	];
	return [differenceAt(is.at, {
		type: "part",
		name
	}, {
		kind: "part-types",
		before,
		after,
		lost,
		gained,
		isDeclared
	}, flow)];
}
function compareParts({ was, is, flow }) {
	const news = partsOf(is);
	return [...partsOf(was)].flatMap(([name, old]) => {
		const now = news.get(name);
		return now ? comparePart(name, {
			was: old,
			is: now,
			flow
		}) : [];
	});
}
// build/base/matching/lengths.js
const ANY_LENGTH = {
	least: 0,
	most: 1e400
};
function rangeOfChoice(alternatives) {
	const ranges = alternatives.map(({ elements }) => elements.map(rangeOf).reduce((a, b) => ({
		least: a.least + b.least,
		most: a.most + b.most
	}), {
		least: 0,
		most: 0
	}));
	return {
		least: Math.min(...ranges.map(({ least }) => least)),
		most: Math.max(...ranges.map(({ most }) => most))
	};
}
function rangeOf(element) {
	switch (element.type) {
		case "Assertion": return {
			least: 0,
			most: 0
		};
		case "Backreference": return ANY_LENGTH;
		case "Group":
		case "CapturingGroup": return rangeOfChoice(element.alternatives);
		case "Quantifier": {
			const { least, most } = rangeOf(element.element);
			return {
				least: least * element.min,
				most: most === 0 || element.max === 0 ? 0 : most * element.max
			};
		}
		default: return {
			least: 1,
			most: 1
		};
	}
}
function lengthsMatching(regex) {
	const { alternatives } = parseRegExpLiteral(regex).pattern;
	const isAnchored = alternatives.every(({ elements }) => elements[0]?.raw === "^" && elements.at(-1)?.raw === "$");
	const { least, most } = rangeOfChoice(alternatives);
	return {
		least,
		most: isAnchored ? most : 1e400
	};
}
// build/schema/keywords/constraints.js
const asWritten = (schema, name) => keyword(schema, name).map((node) => ({
	limit: node.value,
	node
}));
const numbers = (schema, name) => keyword(schema, name).filter(holdsNumber).map((node) => ({
	limit: exactValue(node),
	node
}));
function size(name, type) {
	const isLower = name.startsWith("min");
	const implies = (a, b) => isLower ? a >= b : a <= b;
	const sizeOf = (value) => (typeof value === "string" ? [...value] : Object.keys(value)).length;
	return {
		name,
		type,
		read: (schema) => numbers(schema, name).filter(({ limit }) => !isLower || limit > 0),
		implies,
		admits: (limit, value) => implies(sizeOf(value), limit)
	};
}
function bound(side) {
	return {
		name: side,
		type: "number",
		read: ({ parts, types }) => parts.flatMap((part) => boundsOf(part, side)).map((written) => ({
			limit: types.includes("number") ? written : forIntegers(side, written),
			node: written.node
		})),
		implies: (a, b) => isAtLeastAsTight(side, a, b),
		admits: (limit, value) => keepsTo(side, value, limit)
	};
}
const WIDER_FORMATS = new Map([
	["int32", ["int64"]],
	["float", ["double"]],
	["uri", [
		"uri-reference",
		"iri",
		"iri-reference"
	]],
	["email", ["idn-email"]],
	["hostname", ["idn-hostname"]]
]);
const CHECKED_FORMATS = /^(int32|date|date-time|time|duration|email|hostname|ipv4|ipv6|uri|uuid|byte)$/;
function formatsOf(schema) {
	const as = (limit, nodes) => nodes.map((node) => ({
		limit,
		node
	}));
	const encoded = keyword(schema, "contentEncoding");
	return [
		...keyword(schema, "format").flatMap((node) => node.value === "password" ? [] : as(node.value === "base64" ? "byte" : asText(node.value), [node])),
		...as("byte", encoded),
		...as("binary", encoded.length > 0 ? [] : keyword(schema, "contentMediaType")),
		...as("binary", keyword(schema, "type").filter(({ value }) => value === "file"))
	];
}
const CONSTRAINTS = [
	bound("minimum"),
	bound("maximum"),
	size("minLength", "string"),
	size("maxLength", "string"),
	size("minItems", "array"),
	size("maxItems", "array"),
	size("minProperties", "object"),
	size("maxProperties", "object"),
	{
		name: "multipleOf",
		type: "number",
		read: (schema) => numbers(schema, "multipleOf").filter(({ limit }) => schema.types.includes("number") || !isMultiple(1, limit)),
		implies: isMultiple,
		admits: (limit, value) => isMultiple(value, limit)
	},
	{
		name: "pattern",
		type: "string",
		read: (schema) => asWritten(schema, "pattern").filter(({ limit }) => limit !== "" && limit !== ".*"),
		implies: (a, b) => a === b,
		admits: (limit, value) => matchesPattern(asText(limit), asText(value)) ?? true,
		decides: (_, others) => others.length === 0
	},
	{
		name: "format",
		type: "any",
		read: formatsOf,
		implies: (a, b) => a === b || !!WIDER_FORMATS.get(a)?.includes(b),
		admits: () => true,
		decides: (limit, others) => CHECKED_FORMATS.test(limit) || others.some((other) => WIDER_FORMATS.get(limit)?.includes(other))
	},
	{
		name: "uniqueItems",
		type: "array",
		read: (schema) => asWritten(schema, "uniqueItems").filter(({ limit }) => limit === true),
		implies: () => true,
		admits: (_, value) => isList(value) && new Set(value.map(canonical)).size === value.length
	},
	{
		name: "dependentRequired",
		type: "object",
		read: (schema) => keyword(schema, "dependentRequired").flatMap(children).flatMap((list) => children(list).map((node) => ({
			limit: `${list.key} needs ${asText(node.value)}`,
			node
		}))),
		implies: (a, b) => a === b,
		admits: () => true
	}
];
function admits(schema, node) {
	if (!hasType(schema.types, node.value) || schema.values?.has(canonicalOf(node)) === false) return false;
	return CONSTRAINTS.every((constraint) => constraint.read(schema).every(({ limit }) => !shutsOut(constraint, limit, node)));
}
function shutsOut(constraint, limit, node) {
	return hasType([constraint.type], node.value) && !constraint.admits(limit, exactValue(node));
}
// build/schema/keywords/range.js
const MAX_LISTED = 64;
const FORMAT_LENGTHS = new Map([
	["uuid", {
		least: 36,
		most: 36
	}],
	["date", {
		least: 10,
		most: 10
	}],
	["date-time", {
		least: 20,
		most: 1e400
	}],
	["ipv4", {
		least: 7,
		most: 15
	}],
	["ipv6", {
		least: 2,
		most: 45
	}],
	["email", {
		least: 3,
		most: 1e400
	}],
	["hostname", {
		least: 1,
		most: 255
	}],
	["uri", {
		least: 2,
		most: 1e400
	}]
]);
const INT32$1 = {
	minimum: -(2 ** 31),
	maximum: 2 ** 31 - 1
};
const valuesAt$1 = (schema, name) => keyword(schema, name).map(({ value }) => value);
const numbersAt$1 = (schema, name) => valuesAt$1(schema, name).filter((value) => typeof value === "number");
function impliedLengths(schema) {
	return [...strings(valuesAt$1(schema, "pattern")).flatMap((pattern) => regexOf(pattern) ?? []).map(lengthsMatching), ...valuesAt$1(schema, "format").flatMap((format) => FORMAT_LENGTHS.get(format) ?? [])];
}
function stepOf(schema) {
	const steps = numbersAt$1(schema, "multipleOf").filter((step) => step > 0 && Number.isInteger(step * 1024));
	const all = schema.types.includes("number") ? steps : [1, ...steps];
	return all.length > 0 ? Math.max(...all) : void 0;
}
function impliedBounds(schema, side) {
	const ofFormat = valuesAt$1(schema, "format").includes("int32") ? [{
		value: INT32$1[side],
		exclusive: false
	}] : [];
	const [step, sign] = [stepOf(schema), side === "minimum" ? 1 : -1];
	return [...schema.parts.flatMap((part) => boundsOf(part, side)), ...ofFormat].map((limit) => {
		if (step === void 0 || typeof limit.value === "bigint") return limit;
		const steps = sign * limit.value / step;
		return {
			value: sign * step * (limit.exclusive ? Math.floor(steps) + 1 : Math.ceil(steps)) + 0,
			exclusive: false
		};
	});
}
const IMPLIED = {
	minLength: (schema) => impliedLengths(schema).map(({ least }) => least),
	maxLength: (schema) => impliedLengths(schema).map(({ most }) => most),
	minimum: (schema) => impliedBounds(schema, "minimum"),
	maximum: (schema) => impliedBounds(schema, "maximum"),
	minProperties: (schema) => [[...propertiesIn(schema).values()].filter(({ required }) => required).length],
	uniqueItems: (schema) => numbersAt$1(schema, "maxItems").some((most) => most <= 1) ? [true] : [],
	format: (schema) => {
		const keepsTo = (side) => impliedBounds(schema, side).some(({ value }) => side === "minimum" ? value >= INT32$1.minimum : value <= INT32$1.maximum);
		return !schema.types.includes("number") && SIDES.every(keepsTo) ? ["int32"] : [];
	}
};
function impliedLimits(schema, constraint) {
	return IMPLIED[constraint]?.(schema) ?? [];
}
function listedNumbers(schema) {
	const [lows, highs] = [impliedBounds(schema, "minimum"), impliedBounds(schema, "maximum")];
	if (lows.some((low) => highs.some((high) => excludeAll(low, high)))) return [];
	const least = Math.max(...lows.map(({ value }) => Number(value)));
	const most = Math.min(...highs.map(({ value }) => Number(value)));
	const step = stepOf(schema) ?? (least === most ? 1 : void 0);
	if (step === void 0 || !((most - least) / step < MAX_LISTED) || Math.abs(least) > 2 ** 40) return void 0;
	return Array.from({ length: Math.round((most - least) / step) + 1 }, (_, index) => least + index * step);
}
function listedBySize(schema, lower, upper, empty) {
	const written = numbersAt$1(schema, upper);
	if (written.length === 0) return void 0;
	const least = Math.max(0, ...numbersAt$1(schema, lower), ...impliedLimits(schema, lower).map(Number));
	const most = Math.min(...written);
	if (least > most) return [];
	return most === 0 ? [empty] : void 0;
}
function listedOfType(schema, type) {
	if (type === "null" || type === "boolean") return type === "null" ? [null] : [true, false];
	if (type === "string") return listedBySize(schema, "minLength", "maxLength", "");
	if (type === "array") return listedBySize(schema, "minItems", "maxItems", []);
	return type === "object" ? listedBySize(schema, "minProperties", "maxProperties", {}) : listedNumbers(schema);
}
function fewValuesOfType(schema, type) {
	return (listedOfType(schema, type)?.map((value) => ({
		...schema.at,
		parent: void 0,
		value
	})))?.filter((node) => admits(schema, node));
}
const fewValuesOf = memoize((schema) => {
	if (schema.values) return { values: [...schema.values.values()].filter((node) => admits(schema, node)) };
	const lists = schema.types.map((type) => fewValuesOfType(schema, type));
	return { values: lists.includes(void 0) ? void 0 : lists.flatMap((list) => list ?? []) };
});
function possibleTypes(schema) {
	if (schema.values) return [...schema.types];
	return schema.types.flatMap((type) => {
		const values = fewValuesOfType(schema, type);
		if (values?.length === 0) return [];
		const isWhole = values?.every(({ value }) => Number.isInteger(value)) ?? numbersAt$1(schema, "multipleOf").some((step) => isMultiple(step, 1));
		return type === "number" && isWhole ? "integer" : type;
	});
}
function allowsNothing(schema) {
	return schema.types.length > 0 && fewValuesOf(schema).values?.length === 0 && schema.values === void 0;
}
// build/diff/operations/fields.js
function markAt({ node }, ...keys) {
	return keys.map((key) => child$1(node, key)).find(({ value }) => value !== void 0) ?? node;
}
function keywordValues(keyword, was, is) {
	return {
		keyword,
		before: child$1(was.node, keyword),
		after: child$1(is.node, keyword)
	};
}
// build/diff/operations/serialisation.js
function collectionFormatOf({ schema, node }) {
	const format = child$1(node, "collectionFormat");
	return schema.spec.version === "2.0" ? {
		...format,
		value: format.value ?? "csv"
	} : void 0;
}
function holdsOneItem(schema) {
	return alternativesButNull(schema).every((list) => {
		const item = mergeSchemas(list.spec, itemsOf(list).schemasAt(0), list.at);
		if (list.types.join() !== "array" || itemsOf(list).tupleLength > 0 || isComposite(item)) return false;
		const limits = (name) => keyword(list, name).map(({ value }) => Number(value));
		if (limits("maxItems").some((most) => most <= 1)) return true;
		return fewValuesOf(item).values?.length === 1 && limits("minItems").every((least) => least <= 1);
	});
}
function compareStyles(subject, value) {
	const { was, is } = value;
	const [source] = sourceAndTarget(value);
	const composite = isComposite(was.schema) && isComposite(is.schema) && !holdsOneItem(source.schema);
	const [old, now] = [visibleStyle(was, composite), visibleStyle(is, composite)];
	if (old.style === now.style && old.explode === now.explode) return [];
	const keys = old.style === now.style ? ["explode"] : [
		"style",
		"content",
		"contentType"
	];
	const [before, after] = [collectionFormatOf(was), collectionFormatOf(is)];
	const edit = before && after ? {
		kind: "collection-format",
		keyword: "collectionFormat",
		before,
		after
	} : {
		kind: "style",
		before: old,
		after: now
	};
	return [differenceAt(markAt(is, ...keys, "collectionFormat"), subject, edit)];
}
// build/diff/operations/bodies.js
function counterpartOf$1(type, { media }, { flow, status }) {
	if (media.has(type)) return type;
	const narrowestFirst = [...media.keys()].sort((a, b) => b.length - a.length);
	const isJsonError = flow === "receives" && status !== void 0 && !isSuccess(status) && isJsonMediaType(type);
	return narrowestFirst.find((other) => isWithinRange(type, other) || flow === "receives" && isWithinRange(other, type)) ?? (isJsonError ? narrowestFirst.find(isJsonMediaType) : void 0);
}
function compareCharsets({ note }, was, is, { flow, subject }) {
	const [old, now] = [charsetOf(was.name), charsetOf(is.name)];
	if ((old ?? "utf-8") === (now ?? "utf-8") || flow === "sends" && now === void 0) return;
	note(differenceAt(is.at, subject, {
		kind: "charset",
		before: old,
		after: now
	}));
}
function compareFormFields({ note }, type, { was, is, flow }) {
	const news = formFieldsOf(type, is.at, is.schema);
	for (const [name, old] of formFieldsOf(type, was.at, was.schema)) {
		const now = news.get(name);
		if (now) compareStyles({
			type: "form-field",
			name
		}, {
			was: old,
			is: now,
			flow
		}).forEach(note);
	}
}
function compareMedia(pair, type, was, is, use) {
	const { schemas, note } = pair;
	const { flow, status } = use;
	compareCharsets(pair, was, is, use);
	if (isRawBytes(was.schema) && isRawBytes(is.schema) && !was.itemSchema?.roots[0] && !differInContent(was.schema, is.schema)) return;
	compareFormFields(pair, type, {
		was,
		is,
		flow
	});
	if (type.startsWith("multipart/")) compareParts({
		was,
		is,
		flow
	}).forEach(pair.note);
	const [source] = sourceAndTarget({
		was,
		is,
		flow
	});
	const place = {
		operation: pair.is.label,
		...status === void 0 ? {} : { status },
		in: "body",
		mediaType: source.name
	};
	const payload = {
		flow,
		writing: bodyWriting(type, [was, is]),
		place,
		example: () => source.examples()[0]?.value
	};
	schemas.differences(was.schema, is.schema, payload).forEach(note);
	if (was.itemSchema && is.itemSchema) schemas.differences(was.itemSchema, is.itemSchema, {
		...payload,
		place: void 0
	}).forEach(note);
}
function mayBeLeftUnsaid(type, old, is) {
	return isBlank(old.schema) && (is.possibleTypes?.includes(type) === true || old.isImplied === true && is.media.size === 0);
}
function compareBodies(pair, was, is, use) {
	if (noteUnknown(pair, was.unknown, is.unknown, is.at)) return;
	const noteType = (node, gain, mediaType) => pair.note(differenceAt(node, use.subject, {
		kind: "media-type",
		gain,
		mediaType
	}));
	const added = new Map([...is.media].filter(([type]) => !was.media.has(type)));
	for (const [type, old] of was.media) {
		const isRecoded = (other) => withoutCharset(other) === withoutCharset(type);
		const counterpart = counterpartOf$1(type, is, use) ?? [...added.keys()].find(isRecoded) ?? type;
		const now = is.media.get(counterpart);
		if (now) compareMedia(pair, type, old, now, use);
		else if (!mayBeLeftUnsaid(type, old, is)) noteType(is.at, "lost", type);
		if (isRecoded(counterpart) || isWithinRange(type, counterpart) || isWithinRange(counterpart, type)) added.delete(counterpart);
	}
	for (const [type, now] of added) if (!mayBeLeftUnsaid(type, now, was)) noteType(now.at, "gained", type);
}
function compareBodyPresence(pair, was, is) {
	if (is && [was, is].some((body) => body && body.required === void 0)) return;
	if (was && is && (was.isSwaggerForm || is.isSwaggerForm)) return;
	const [before, after] = [presenceOf(was), presenceOf(is)];
	if (before === after) return;
	const flag = was && is?.node && child$1(is.node, "required");
	const node = flag?.value === void 0 ? is?.node ?? pair.is.node : flag;
	pair.note(differenceAt(node, REQUEST_BODY, {
		kind: "presence",
		before,
		after
	}, pair.flow));
}
function compareRequestBodies(pair, oldList, newList) {
	const was = requestBodyOf(pair.before, pair.was.node, oldList);
	const is = requestBodyOf(pair.after, pair.is.node, newList);
	if (was && is) compareBodies(pair, was, is, {
		flow: pair.flow,
		subject: REQUEST_BODY
	});
	else if (is) noteUnknown(pair, [], is.unknown, is.at);
	compareBodyPresence(pair, was, is);
}
// build/model/credentials.js
function credentialKey(spec, schemeName) {
	const scheme = securitySchemeOf(spec, schemeName);
	if (!scheme || scheme.type === "mutualTLS") return void 0;
	return scheme.apiKey ? `${scheme.apiKey.location} ${scheme.apiKey.name}` : "header authorization";
}
function fillsParameter(spec, requirement, key) {
	return [...requirement.keys()].some((name) => credentialKey(spec, name) === key);
}
function requiredParameterKeys(spec, operation) {
	const required = parametersOf(spec, operation).list.filter(({ node }) => node.value.required === true);
	return new Set(required.map(({ node }) => parameterKey(node)));
}
// build/diff/renames.js
const COMMON_WORDS = new Set([
	"id",
	"ids",
	"name",
	"type",
	"is",
	"has",
	"x",
	"at",
	"by",
	"of",
	"include",
	"with",
	"filter"
]);
const OPPOSITES = [
	["min", "max"],
	["before", "after"],
	["start", "end"],
	["from", "to"],
	["first", "last"],
	["since", "until"],
	["gt", "lt"],
	["gte", "lte"]
];
function wordsOf(name) {
	return name.replace(/(\p{Ll}|\d)(\p{Lu})/gu, "$1 $2").toLowerCase().split(/[^\p{L}\d]+/u).filter(Boolean);
}
const spelling = ({ name }) => wordsOf(name).join("");
function areOpposites(a, b) {
	const holds = (one, other) => a.includes(one) && b.includes(other) && !b.includes(one);
	return OPPOSITES.some(([one, other]) => holds(one, other) || holds(other, one));
}
function haveLikeNames(was, is) {
	const [olds, news] = [wordsOf(was.name), wordsOf(is.name)];
	const digitsOf = ({ name }) => name.replace(/\D/g, "");
	if (areOpposites(olds, news) || digitsOf(was) && digitsOf(is) && digitsOf(was) !== digitsOf(is)) return false;
	if (nearMiss(was.name, [is.name])) return true;
	const telling = (words) => words.filter((word) => !COMMON_WORDS.has(word)).map((word) => word.replace(/s$/, ""));
	const shared = telling(olds).filter((word) => telling(news).includes(word)).length;
	return shared > 0 && 2 * shared >= Math.max(telling(olds).length, telling(news).length);
}
function meaningOf({ name, description = "" }) {
	return description.replaceAll(name, "").replace(/\s+/g, " ").trim().toLowerCase();
}
function haveSameMeaning(was, is) {
	return meaningOf(was) !== "" && (was.description === is.description || meaningOf(was) === meaningOf(is));
}
const SIGNS = [
	(was, is) => spelling(was) !== "" && spelling(was) === spelling(is),
	(was, is) => was.kind === is.kind && haveSameMeaning(was, is),
	(was, is) => was.kind === is.kind && was.content !== void 0 && was.content === is.content,
	(was, is) => was.kind === is.kind && haveLikeNames(was, is)
];
const MAX_PAIRS = 2500;
function evidentRenames(gone, come, traitsOf) {
	const renames = new Map();
	if (gone.length === 0 || come.length === 0 || gone.length * come.length > MAX_PAIRS) return renames;
	const withTraits = (things) => new Map(things.map((one) => [one, traitsOf(one)]));
	const [olds, news] = [withTraits(gone), withTraits(come)];
	for (const sign of SIGNS) {
		const pairs = [...olds].flatMap(([was, old]) => [...news].filter(([, now]) => sign(old, now)).map(([is]) => ({
			was,
			is
		})));
		for (const pair of pairs) {
			if (pairs.some((other) => other !== pair && (other.was === pair.was || other.is === pair.is))) continue;
			renames.set(pair.was, pair.is);
			olds.delete(pair.was);
			news.delete(pair.is);
		}
	}
	return renames;
}
// build/diff/operations/parameter.js
const LOCATIONS = [
	"path",
	"query",
	"header",
	"cookie"
];
function comparePresence({ subject, flow, was, is, parent }, today) {
	const [before, after] = [presenceOf(was), presenceOf(is)];
	if (before === after) return [];
	const sunset = was && !is ? announcedSunset([was.node], today) : void 0;
	return [differenceAt(was && is ? markAt(is, "required") : is?.at ?? parent, subject, {
		kind: "presence",
		before,
		after,
		sunset
	}, flow)];
}
function compareNeedWithOthers(parameter) {
	const { subject, is, parent } = parameter;
	const [source, target] = sourceAndTarget(parameter);
	if (!target?.isNeededWithOthers || target.required || source?.required || source?.isNeededWithOthers) return [];
	const edit = {
		kind: "needed-with-others",
		objectName: target.memberOf?.name ?? "",
		isNow: target === is
	};
	return [differenceAt(is?.node ?? parent, subject, edit)];
}
function compareFlags({ subject, flow, was, is }) {
	const differences = ["allowEmptyValue", "allowReserved"].filter((keyword) => was[keyword] && !is[keyword]).map((keyword) => differenceAt(markAt(is, keyword), subject, {
		kind: "flag-dropped",
		keyword
	}, flow));
	if (is.deprecated && !was.deprecated) differences.push(differenceAt(markAt(is, "deprecated"), subject, { kind: "deprecated" }));
	return differences;
}
function compareSunsets$1({ subject, was, is }) {
	const values = keywordValues("x-sunset", was, is);
	const isOwnSchema = is.schema.parts.some(({ value }) => value === is.node.value);
	if (values.before.value === void 0 || values.before.value === values.after.value || isOwnSchema) return [];
	return [differenceAt(markAt(is, "x-sunset"), subject, {
		kind: "sunset",
		...values,
		isBroughtForward: false
	})];
}
function compareSchemas(parameter, schemas) {
	const { flow, was, is, place } = parameter;
	const [source] = sourceAndTarget(parameter);
	const location = LOCATIONS.find((one) => one === source.location);
	return schemas.differences(was.schema, is.schema, {
		flow,
		writing: parameterWriting([was, is]),
		place: location && {
			...place,
			in: location,
			name: source.name
		},
		namedAs: is.memberOf && !was.memberOf && !isRef(is.node.value) ? was.node : void 0,
		example: () => exampleValuesIn(source.schema.spec, source.node)[0]?.value
	});
}
function compareParameter(parameter, schemas) {
	const { subject, was, is } = parameter;
	const presence = [...comparePresence(parameter, schemas.today), ...compareNeedWithOthers(parameter)];
	if (!was || !is || !was.memberOf && !is.memberOf && schemas.canSkip(was.node, is.node)) return presence;
	const kept = {
		...parameter,
		was,
		is
	};
	return [
		...presence,
		...compareStyles(subject, kept),
		...compareFlags(kept),
		...compareSunsets$1(kept),
		...compareSchemas(kept, schemas)
	];
}
// build/diff/operations/parameters.js
function listThatLost$1({ was, is }, { at }) {
	if (at.parent?.value === was.route.fields.get("parameters")?.value) return is.route.fields.get("parameters") ?? is.route.at;
	return is.node.value.parameters === void 0 ? is.node : child$1(is.node, "parameters");
}
function comparedParameters({ before, after }, parameters) {
	if (before.version === "2.0" && after.version === "2.0") return parameters;
	return new Map([...parameters].filter(([, parameter]) => !isReservedHeader(parameter)));
}
function spread(parameters, others) {
	const keyOf = ({ location, name }) => `${location} ${name}`;
	const otherKeys = new Set([...others.values()].flatMap((other) => [other, ...membersOf(other) ?? []]).map(keyOf));
	return new Map([...parameters].flatMap(([key, parameter]) => {
		const members = others.has(key) ? void 0 : membersOf(parameter);
		const isShared = members?.some((member) => otherKeys.has(keyOf(member)));
		return members && isShared ? members.map((member) => [keyOf(member), member]) : [[key, parameter]];
	}));
}
function withoutCredentials(pair, olds, news) {
	const { before, after, was, is, flow } = pair;
	const requirements = (spec, operation) => requirementsIn(spec, securityListOf(spec, operation, flow === "sends"));
	const isStillTaken = (key) => requirements(after, is).some((one) => fillsParameter(after, one, key));
	const wasAlwaysSent = (key) => requirements(before, was).every((one) => fillsParameter(before, one, key));
	return [new Map([...olds].filter(([key]) => news.has(key) || !isStillTaken(key))), new Map([...news].filter(([key]) => olds.has(key) || !wasAlwaysSent(key)))];
}
function parametersOnWire(pair, oldList, newList) {
	const olds = comparedParameters(pair, requestParameters(pair.before, pair.was, oldList));
	const news = comparedParameters(pair, requestParameters(pair.after, pair.is, newList));
	return olds.size === news.size && [...olds.keys()].every((key) => news.has(key)) ? [olds, news] : withoutCredentials(pair, spread(olds, news), spread(news, olds));
}
function moveOf(was, is) {
	const subject = {
		type: "parameter",
		name: was.name
	};
	const { node } = is.memberOf ?? is;
	return was.location === is.location ? differenceAt(child$1(node, "name"), subject, {
		kind: "parameter-respelt",
		before: was.name,
		after: is.name
	}) : differenceAt(child$1(node, "in"), subject, {
		kind: "parameter-moved",
		before: was.location,
		after: is.location
	});
}
const subjectOf = ({ name, location }) => ({
	type: "parameter",
	name,
	location
});
function traitsOf({ name, node, schema }) {
	const description = strings([node.value.description, ...keyword(schema, "description").map(({ value }) => value)])[0];
	const values = schema.values && schema.values.size > 1 ? [...schema.values.keys()].sort().join() : void 0;
	const isFlag = wireTypes(schema).join() === "boolean";
	return {
		name,
		kind: wireTypes(schema).join(),
		description,
		content: isFlag ? void 0 : values
	};
}
function renamedAmong(gone, come) {
	const byLocation = groupBy(gone.filter(({ deprecated }) => !deprecated), ({ location }) => location);
	return new Map([...byLocation].flatMap(([location, olds]) => {
		return [...evidentRenames(olds, come.filter((parameter) => parameter.location === location), traitsOf)];
	}));
}
function renameOf(was, is) {
	const edit = {
		kind: "parameter-renamed",
		before: was.name,
		after: is.name
	};
	return differenceAt(is.memberOf ? is.node : child$1(is.node, "name"), subjectOf(was), edit);
}
function compareOne(pair, named, was, is) {
	const parent = was ? listThatLost$1(pair, was) : pair.is.node;
	const place = { operation: pair.is.label };
	return compareParameter({
		subject: subjectOf(named),
		flow: pair.flow,
		was,
		is,
		parent,
		place
	}, pair.schemas);
}
function missingFrom(others, parameters) {
	return new Set([...parameters].filter(([key, { location }]) => !others.has(key) && location !== "path").map(([, one]) => one));
}
function compareParameters(pair, oldList, newList) {
	const { note } = pair;
	const [olds, news] = parametersOnWire(pair, oldList, newList);
	const unshared = unsharedUnknowns(pair, oldList.unknown, newList.unknown);
	const [gone, added] = [missingFrom(news, olds), missingFrom(olds, news)];
	const notePaired = (was, is, difference) => {
		gone.delete(was);
		added.delete(is);
		note(difference);
	};
	for (const [key, was] of olds) {
		const is = news.get(key);
		const moved = is ? void 0 : [...added].find(({ name }) => name.toLowerCase() === was.name.toLowerCase());
		if (is) compareOne(pair, is, was, is).forEach(note);
		else if (moved) notePaired(was, moved, moveOf(was, moved));
	}
	if (!unshared.new) {
		for (const [was, is] of renamedAmong([...gone], [...added])) notePaired(was, is, renameOf(was, is));
		for (const was of gone) compareOne(pair, was, was, void 0).forEach(note);
	}
	for (const is of added) for (const difference of compareOne(pair, is, void 0, is)) note(unshared.old ? atMostWarning(difference) : difference);
}
// build/diff/operations/responses.js
const unreadable = (entry) => entry && !entry.header ? [entry.at] : [];
function compareHeaders(pair, status, oldResponse, newResponse) {
	const flow = reverse(pair.flow);
	const place = {
		operation: pair.is.label,
		status
	};
	const list = child$1(newResponse, "headers");
	if (noteUnresolved(pair, child$1(oldResponse, "headers"), list, newResponse)) return;
	const [olds, news] = [headersOf(pair.before, oldResponse), headersOf(pair.after, newResponse)];
	const parent = list.value === void 0 ? newResponse : list;
	for (const key of new Set([...olds.keys(), ...news.keys()])) {
		const [old, now] = [olds.get(key), news.get(key)];
		const header = now?.header ?? old?.header;
		if (unreadable(old).length + unreadable(now).length > 0) {
			if (old || flow === "sends") noteUnknown(pair, unreadable(old), unreadable(now), now?.at ?? newResponse);
		} else if (header && key !== "content-type") compareParameter({
			subject: {
				type: "header",
				name: header.name
			},
			flow,
			was: old?.header,
			is: now?.header,
			parent,
			place
		}, pair.schemas).forEach(pair.note);
	}
}
const responseSubject = (name) => ({
	type: "response",
	name
});
function responseName(status, entry, response) {
	if (response === entry) return status;
	return response.parent ? String(response.key) : response.file.path;
}
function compareResponse(pair, status, oldEntry, newEntry, flow) {
	const { before, after } = pair;
	const [was, is] = [before.resolve(oldEntry), after.resolve(newEntry)];
	if (!holdsObject(was) || !holdsObject(is)) return void noteUnknown(pair, holdsObject(was) ? [] : [oldEntry], holdsObject(is) ? [] : [newEntry], newEntry);
	if (after.version !== "2.0" && pair.schemas.canSkip(was, is)) return;
	const subject = responseSubject(responseName(status, newEntry, is));
	compareBodies(pair, responseBodyOf(before, pair.was.node, was), responseBodyOf(after, pair.is.node, is), {
		flow,
		subject,
		status
	});
	compareHeaders(pair, status, was, is);
}
function counterpartOf(status, olds, news) {
	const [, within] = [...news].find(([other]) => statusRange(other) === status && !olds.has(other)) ?? [];
	return news.get(status) ?? news.get(statusRange(status)) ?? within ?? (isSuccess(status) ? void 0 : news.get("default"));
}
const bodyNodeOf = (spec, entry) => spec.get(entry, spec.version === "2.0" ? "schema" : "content");
function successorOfDefault(pair, olds, news) {
	const success = [...news.keys()].sort().find(isSuccess);
	if (!olds.has("default") || [...olds.keys()].some(isSuccess) || success === void 0) return void 0;
	const oldBody = bodyNodeOf(pair.before, olds.get("default"));
	const hasOldBody = (status) => pair.schemas.same(oldBody, bodyNodeOf(pair.after, news.get(status)));
	if (hasOldBody(success)) return success;
	const newErrors = [...news.keys()].filter((status) => !isSuccess(status) && (status === "default" || !olds.has(status)));
	return oldBody && newErrors.some(hasOldBody) ? void 0 : success;
}
function replacedSuccess(olds, news) {
	const [was, otherLost] = [...olds.keys()].filter((status) => isSuccess(status) && !counterpartOf(status, olds, news));
	const [is, otherNew] = [...news.keys()].filter((status) => isSuccess(status) && !olds.has(status));
	return was !== void 0 && is !== void 0 && (otherLost ?? otherNew) === void 0 ? {
		was,
		is
	} : void 0;
}
function compareReplaced(pair, old, now, flow) {
	const [was, is] = [String(old.key), String(now.key)];
	pair.note(differenceAt(now, responseSubject(was), {
		kind: "response-replaced",
		before: was,
		after: is
	}));
	if (bodyNodeOf(pair.before, old) && bodyNodeOf(pair.after, now) || was === "default") compareResponse(pair, is, old, now, flow);
}
function compareResponses(pair) {
	const { before, after, was, is, note } = pair;
	const flow = reverse(pair.flow);
	const list = child$1(is.node, "responses");
	if (noteUnresolved(pair, child$1(was.node, "responses"), list, is.node)) return;
	const [olds, news] = [new Map(responsesOf(before, was.node)), new Map(responsesOf(after, is.node))];
	const successor = successorOfDefault(pair, olds, news);
	const replaced = successor === void 0 ? replacedSuccess(olds, news) : {
		was: "default",
		is: successor
	};
	for (const [status, old] of olds) {
		const replacement = status === replaced?.was ? news.get(replaced.is) : void 0;
		const now = counterpartOf(status, olds, news);
		const node = list.value === void 0 ? is.node : list;
		if (replacement) compareReplaced(pair, old, replacement, flow);
		else if (now) compareResponse(pair, status, old, now, flow);
		else note(differenceAt(node, responseSubject(status), { kind: "response-removed" }, flow));
	}
	const lostSuccess = successor !== void 0 || [...olds.keys()].some((status) => isSuccess(status) && !news.has(status));
	for (const [status, node] of news) {
		if (olds.has(status) || status === replaced?.is) continue;
		const isUnexpected = isSuccess(status) && !olds.has(statusRange(status)) && !lostSuccess;
		note(differenceAt(node, responseSubject(status), {
			kind: "response-added",
			isUnexpected
		}, flow));
	}
}
// build/diff/operations/security.js
const URL_FIELDS = [
	"openIdConnectUrl",
	"authorizationUrl",
	"tokenUrl",
	"refreshUrl",
	"deviceAuthorizationUrl"
];
function credentialOf(scheme) {
	if (scheme?.apiKey) return `API key ${scheme.apiKey.name} in ${scheme.apiKey.location}`;
	return scheme?.httpScheme === void 0 ? scheme?.type ?? "" : `HTTP ${scheme.httpScheme}`;
}
function mayBeSameHeader(was, is) {
	const isKeyInAuthorization = (scheme) => scheme?.apiKey?.location === "header" && scheme.apiKey.name === "authorization";
	return [was, is].some(isKeyInAuthorization) && [was, is].some((scheme) => scheme?.type === "http");
}
function successorInHeader({ before, after }, name, used) {
	if (schemeEntries(after).has(name)) return void 0;
	const old = securitySchemeOf(before, name);
	return used.find((key) => !schemeEntries(before).has(key) && mayBeSameHeader(old, securitySchemeOf(after, key)));
}
function currentName(pair, name, used) {
	const { before, after, schemas } = pair;
	const credential = credentialOf(securitySchemeOf(before, name));
	const isAlike = (spec, key) => credentialOf(securitySchemeOf(spec, key)) === credential;
	const isWrittenAlike = (oldKey, newKey) => schemas.same(securitySchemeOf(before, oldKey)?.node, securitySchemeOf(after, newKey)?.node);
	const copy = !used.includes(name) && !isWrittenAlike(name, name) ? used.find((key) => isAlike(after, key) && isWrittenAlike(name, key) && !isWrittenAlike(key, key)) : void 0;
	if (copy !== void 0 || isAlike(after, name)) return copy ?? name;
	const alikeOnlyIn = (spec, other) => [...schemeEntries(spec).keys()].filter((key) => isAlike(spec, key) && !isAlike(other, key));
	const candidates = alikeOnlyIn(after, before);
	const inUse = candidates.filter((key) => used.includes(key));
	if (inUse.length !== 1 && schemeEntries(after).has(name)) return name;
	return (inUse.length === 1 ? inUse[0] : candidates[alikeOnlyIn(before, after).indexOf(name)]) ?? successorInHeader(pair, name, used) ?? name;
}
function withoutParameters(requirements, spec, otherKeys, ownKeys) {
	const isParameter = (key = "") => otherKeys.has(key) && !ownKeys.has(key);
	return requirements.map((one) => new Map([...one].filter(([name]) => !isParameter(credentialKey(spec, name)))));
}
function compareUrls({ note }, subject, was, is) {
	for (const keyword of URL_FIELDS) {
		const [before, after] = [child$1(was, keyword), child$1(is, keyword)];
		if (before.value !== void 0 && before.value !== after.value) note(differenceAt(after, subject, {
			kind: "security-url",
			keyword,
			before,
			after
		}));
	}
}
function compareFlow(pair, subject, was, is) {
	compareUrls(pair, subject, was, is);
	const node = child$1(is, "scopes");
	const kept = pair.after.members(node);
	const scopes = [...pair.before.members(child$1(was, "scopes")).keys()].filter((scope) => !kept.has(scope));
	if (scopes.length > 0) pair.note(differenceAt(node, subject, {
		kind: "scopes-lost",
		scopes
	}));
}
function replacementOf(subject, before, after) {
	const edited = [
		"type",
		"in",
		"name",
		"scheme"
	].map((field) => child$1(after.node, field)).find(({ key, value }) => value !== void 0 && value !== before.node.value[key]);
	const edit = {
		kind: "scheme-replaced",
		before,
		after,
		mayBeSameHeader: mayBeSameHeader(before, after)
	};
	return differenceAt(edited ?? after.node, subject, edit);
}
function compareScheme(pair, oldName, newName) {
	const { before, after, note } = pair;
	const entry = schemeEntry(after, newName);
	if (noteUnresolved(pair, schemeEntry(before, oldName), entry, entry)) return;
	const [was, is] = [securitySchemeOf(before, oldName), securitySchemeOf(after, newName)];
	if (!was || !is) return;
	const subject = {
		type: "security-scheme",
		name: newName
	};
	if (credentialOf(was) !== credentialOf(is)) return note(replacementOf(subject, was, is));
	if (!was.flows) return compareUrls(pair, subject, was.node, is.node);
	for (const [flow, old] of was.flows) {
		const now = is.flows?.get(flow);
		if (now) compareFlow(pair, subject, old, now);
		else note(differenceAt(child$1(is.node, "flows"), subject, {
			kind: "flow-lost",
			flow
		}));
	}
}
const letsAnyoneIn = (requirements) => requirements.some((requirement) => requirement.size === 0);
function locksOut(held, asked) {
	return held.some((requirement) => !asked.some((other) => meets$1(requirement, other)));
}
function compareSecurity(pair) {
	const { before, after, was, is, flow } = pair;
	const [oldList, list] = [securityListOf(before, was, flow === "sends"), securityListOf(after, is, flow === "sends")];
	if (oldList.value === void 0 && list.value === void 0 || noteUnresolved(pair, oldList, list, is.node)) return;
	if (pair.schemas.sameSchemes() && pair.schemas.canSkip(oldList, list)) return;
	const news = requirementsIn(after, list);
	const used = news.flatMap((requirement) => [...requirement.keys()]);
	const names = new Map();
	const renamed = (name) => getOrInsert(names, name, () => currentName(pair, name, used));
	const withNewNames = (requirements) => requirements.map((requirement) => new Map([...requirement].map(([name, scopes]) => [renamed(name), scopes])));
	const written = requirementsIn(before, oldList);
	const olds = withNewNames(written);
	for (const [oldName, newName] of names) if (used.includes(newName)) compareScheme(pair, oldName, newName);
	if (!locksOut(olds, news) && !locksOut(news, olds)) return;
	const [oldKeys, newKeys] = [requiredParameterKeys(before, was), requiredParameterKeys(after, is)];
	const held = withNewNames(withoutParameters(written, before, newKeys, oldKeys));
	const asked = withoutParameters(news, after, oldKeys, newKeys);
	const [isStricter, isLooser] = [locksOut(held, asked), locksOut(asked, held)];
	if (!isStricter && !isLooser) return;
	const node = oldList.parent === was.node && list.parent !== is.node ? is.node : list;
	const edit = flow === "sends" && !letsAnyoneIn(held) && letsAnyoneIn(news) ? {
		kind: "now-public",
		before: olds,
		after: news
	} : {
		kind: "requirements",
		before: olds,
		after: news,
		isStricter,
		isLooser
	};
	pair.note(differenceAt(node, {
		type: "security",
		name: "security"
	}, edit, flow));
}
// build/diff/operations/servers.js
function mayBeSame(a, b) {
	const [short, long] = a.length <= b.length ? [a, b] : [b, a];
	return short === long || short === long.replace(short.startsWith("//") ? /^\w+:/ : /^(\w+:)?\/\/[^/]*/, "");
}
function urlsMissingFrom(other, { urls }) {
	return urls.filter((url) => !other.urls.some((candidate) => mayBeSame(url, candidate)));
}
function editedSwaggerField({ before, after }) {
	if (after.version !== "2.0" || before.root.value.host !== after.root.value.host) return void 0;
	return ["basePath", "schemes"].map((key) => child$1(after.root, key)).find((node) => canonicalOf(node) !== canonicalOf(child$1(before.root, node.key)));
}
function serversWithPrefix(pair) {
	const [was, is] = [serversOf(pair.before, pair.was), serversOf(pair.after, pair.is)];
	const [oldPath, newPath] = [wirePath(pair.was.route), wirePath(pair.is.route)];
	if (oldPath === newPath || pair.hasNewUrl) return [was, is];
	const prefixOf = (path, other) => path.slice(0, Math.max(0, path.length - other.length));
	const [oldPrefix, newPrefix] = [prefixOf(oldPath, newPath), prefixOf(newPath, oldPath)];
	const hasVariable = (oldPrefix + newPrefix).includes("{");
	const extended = (servers, prefix) => ({
		...servers,
		urls: (hasVariable ? servers.templates.map(pathPattern) : servers.urls).map((url) => url + prefix)
	});
	return [extended(was, oldPrefix), extended(is, newPrefix)];
}
function movedPath({ was, is }, [old], [now]) {
	if (old === void 0 || now === void 0 || wirePath(was.route) !== wirePath(is.route)) return void 0;
	if (!now.startsWith(`${old}/`) && !old.startsWith(`${now}/`)) return void 0;
	return {
		before: pathOfUrl(old) + was.route.name,
		after: pathOfUrl(now) + is.route.name
	};
}
function compareServers(pair) {
	const [was, is] = serversWithPrefix(pair);
	if (noteUnknown(pair, was.unknown, is.unknown, pair.is.node)) return;
	const [lost, gained] = [urlsMissingFrom(is, was), urlsMissingFrom(was, is)];
	if (lost.length + gained.length === 0) return;
	const node = editedSwaggerField(pair) ?? is.at;
	const edit = {
		kind: "servers",
		lost,
		gained,
		isCertain: lost.length === was.urls.length && lost[0] !== "" && is.at !== pair.after.root,
		moved: movedPath(pair, lost, gained)
	};
	pair.note({
		...differenceAt(node, {
			type: "server",
			name: ""
		}, edit),
		key: `${lost.join()} to ${gained.join()}`
	});
}
// build/diff/operations/operations.js
function compareMetadata({ was, is, note, schemas, hasNewUrl = false }) {
	const noteAt = (keyword, edit) => note(differenceAt(markAt(is, keyword), operationSubject(is), edit));
	const [old, now] = [was.node.value, is.node.value];
	if (old.operationId !== now.operationId) noteAt("operationId", {
		kind: "operation-id",
		...keywordValues("operationId", was, is),
		hasNewUrl
	});
	if (now.deprecated === true && old.deprecated !== true) noteAt("deprecated", { kind: "deprecated" });
	if (isUnstable(is.node) && !isUnstable(was.node)) noteAt("x-stability-level", {
		kind: "stability-lowered",
		...keywordValues("x-stability-level", was, is)
	});
	const sunset = sunsetOf([is.node]);
	const isBroughtForward = sunset !== void 0 && sunset < (sunsetOf([was.node]) ?? schemas.today);
	if (isBroughtForward || old["x-sunset"] !== void 0 && old["x-sunset"] !== now["x-sunset"]) noteAt("x-sunset", {
		kind: "sunset",
		...keywordValues("x-sunset", was, is),
		isBroughtForward
	});
}
function compareRequests(pair) {
	const { before, after, was, is } = pair;
	const [oldList, newList] = [parametersOf(before, was), parametersOf(after, is)];
	const isUnknown = noteUnknown(pair, oldList.unknown, newList.unknown, is.node);
	compareParameters(pair, oldList, newList);
	if (!isUnknown || before.version !== "2.0" && after.version !== "2.0") compareRequestBodies(pair, oldList, newList);
}
function isWrittenAlike({ was, is, after, schemas }) {
	return after.version !== "2.0" && was.route.name === is.route.name && schemas.canSkip(was.node, is.node) && schemas.canSkip(was.route.fields.get("parameters"), is.route.fields.get("parameters"));
}
function compareOperation(pair) {
	compareSecurity(pair);
	if (pair.flow === "sends") compareServers(pair);
	if (isWrittenAlike(pair)) return;
	compareMetadata(pair);
	compareRequests(pair);
	compareResponses(pair);
}
// build/diff/operations/prefixes.js
const MAX_CANDIDATES = 8;
const VERSION = /^(\/v\d[^/]*|\/api|\/\d[\d.-]*)*$/i;
const segmentsOf = ({ route }) => route.name.split(/(?=\/)/);
const addressOf = (method, path) => `${method} ${pathPattern(path) || "/"}`;
function prefixesOf(was, is) {
	const [olds, news] = [segmentsOf(was), segmentsOf(is)];
	while (olds.length > 0 && pathPattern(olds.at(-1) ?? "") === pathPattern(news.at(-1) ?? "")) {
		olds.pop();
		news.pop();
	}
	return {
		before: olds.join(""),
		after: news.join("")
	};
}
function cluesOf(operation) {
	const { method, node } = operation;
	const segments = segmentsOf(operation).map(pathPattern);
	const names = [node.value.operationId, node.value.summary].filter((name) => typeof name === "string");
	const endings = segments.map((_, start) => segments.slice(start).join("")).filter((ending) => /\w/.test(ending));
	return {
		names: names.map((name) => `${method} ${name}`),
		endings: endings.map((ending) => `${method} ${ending}`)
	};
}
const isEvidentFromPaths = ({ before, after }) => before === "" || after === "" || VERSION.test(before) && VERSION.test(after);
function likelyPrefixes(gone, come) {
	const byClue = new Map();
	for (const is of come) for (const clue of Object.values(cluesOf(is)).flat()) append(byClue, clue, is);
	const votes = gone.flatMap((was) => {
		const { names, endings } = cluesOf(was);
		const ledToBy = (clues) => clues.map((clue) => byClue.get(clue) ?? []).filter((candidates) => candidates.length <= MAX_CANDIDATES).flatMap((candidates) => candidates.map((is) => prefixesOf(was, is)));
		const all = [...ledToBy(names), ...ledToBy(endings).filter(isEvidentFromPaths)];
		return [...new Map(all.map((prefixes) => [keyOf(prefixes), prefixes])).values()];
	});
	return [...groupBy(votes, keyOf).values()].sort((a, b) => b.length - a.length).flatMap(([first]) => first ?? []);
}
const keyOf = ({ before, after }) => pathPattern(`${before} ${after}`);
function pathAfter({ route }, { before, after }) {
	const [path, prefix] = [pathPattern(route.name), pathPattern(before)];
	return path === prefix || path.startsWith(`${prefix}/`) ? after + path.slice(prefix.length) : void 0;
}
function prefixChanges(gone, come) {
	const left = new Set(gone);
	const free = new Map(come.map((is) => [addressOf(is.method, is.route.name), is]));
	const changes = [];
	for (const prefixes of likelyPrefixes(gone, come)) {
		const operations = new Map();
		for (const was of left) {
			const path = pathAfter(was, prefixes);
			const is = path === void 0 ? void 0 : free.get(addressOf(was.method, path));
			if (is) operations.set(was, is);
		}
		if (new Set([...operations.keys()].map(({ route }) => route)).size < 2) continue;
		for (const [was, is] of operations) {
			left.delete(was);
			free.delete(addressOf(is.method, is.route.name));
		}
		changes.push({
			...prefixes,
			operations
		});
	}
	return changes;
}
// build/schema/dynamic-merge.js
function inDynamicScope(schema) {
	const spec = schema.form ? schema.spec : enterScope(schema.spec, schema.parts);
	if (spec === schema.spec) return schema;
	const merged = mergeSchemas(spec, schema.roots, schema.at, schema.chosen);
	const limited = schema.whole ? limitedTo(merged, schema.types) : merged;
	return inDynamicScope(schema.pinned ? {
		...limited,
		id: `${limited.id} ${schema.id}`,
		pinned: schema.pinned
	} : limited);
}
// build/diff/sameness.js
const TIMELESS = /^(type|format|title|description|default|example|enum|required|properties|additionalProperties|items|allOf|pattern|uniqueItems|multipleOf|readOnly|(min|max)(imum|Length|Items|Properties)|x-(?!nullable$).*)$/;
function isSchema({ walked }, value) {
	return walked.types.get(value) === "Schema" || typeIn(walked.refByHolder.get(value)?.expected) === "Schema";
}
function isReadAlikeByAll(spec, value) {
	const keys = Object.keys(value);
	if (value.$ref !== void 0) return keys.length === 1;
	if (isSchema(spec, value)) return keys.every((key) => TIMELESS.test(key));
	return !keys.some((key) => /^(nullable|x-nullable|discriminator)$/.test(key));
}
function tagsAsSubtype(spec, { value }) {
	return subtypeSelections(spec).get(value)?.map(({ tag }) => tag).join();
}
var Sameness = class {
	constructor(before, after, sharesParts = false) {
		this.before = before;
		this.after = after;
		this.sharesParts = sharesParts;
		this.matches = new Map();
		this.pending = [];
		this.spansVersions = before.version !== after.version;
		this.mixesVersions = before.walked.otherVersions.size + after.walked.otherVersions.size > 0;
	}
	same(a, b) {
		if (this.spansVersions && !(isSchema(this.before, a?.value) && isSchema(this.after, b?.value))) return false;
		if (typeof a?.value !== "object" || typeof b?.value !== "object") return a?.value === b?.value;
		const match = this.match(a.value, b.value);
		for (let next = this.pending.pop(); next; next = this.pending.pop()) {
			if (this.alike(next.values[0], next.values[1], next)) continue;
			const failed = [next];
			for (const one of failed) {
				if (one.differs) continue;
				one.differs = true;
				for (const dependant of one.dependants) failed.push(dependant);
			}
		}
		return !match.differs;
	}
	sameSchemes() {
		const [olds, news] = [schemeEntries(this.before), schemeEntries(this.after)];
		return [this.before, this.after].every((spec) => spec.section("securitySchemes")) && olds.size === news.size && [...olds].every(([name, old]) => this.same(old, news.get(name)));
	}
	match(a, b) {
		return getOrInsert(getOrInsert(this.matches, a, () => new Map()), b, () => {
			const match = {
				values: [a, b],
				differs: false,
				dependants: []
			};
			this.pending.push(match);
			return match;
		});
	}
	depend(owner, a, b) {
		if (!a || !b || tagsAsSubtype(this.before, a) !== tagsAsSubtype(this.after, b)) return false;
		const match = this.match(a.value, b.value);
		match.dependants.push(owner);
		return !match.differs;
	}
	alike(a, b, owner) {
		if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a === b;
		if (a === b && this.sharesParts && !this.mixesVersions) return true;
		if (!isList(a)) return !isList(b) && this.fieldsAlike(a, b, owner);
		if (!isList(b) || a.length !== b.length) return false;
		for (let index = 0; index < a.length; index++) if (!this.membersAlike(a, b, index, owner)) return false;
		return true;
	}
	fieldsAlike(a, b, owner) {
		const isReread = this.mixesVersions && this.before.versionOf(a) !== this.after.versionOf(b);
		if ((this.spansVersions || isReread) && !isReadAlikeByAll(this.before, a)) return false;
		if (a.$dynamicRef !== void 0) return false;
		const target = b.$ref === void 0 ? this.soleTargetOf(a) : void 0;
		if (target) return this.depend(owner, target, {
			...this.after.root,
			value: b
		});
		let unmatched = Object.keys(b).length;
		for (const key in a) {
			unmatched--;
			if (!(key === "$ref" ? this.refsAlike(a, b, owner) : this.membersAlike(a, b, key, owner))) return false;
		}
		return unmatched === 0 && (a.discriminator === void 0 || this.subtypesAlike(a, b, owner));
	}
	membersAlike(a, b, key, owner) {
		const was = a[key];
		const is = b[key];
		if (typeof was !== "object") return was === is && (!isBeyondDouble(was) || exactAt(a, key, was) === exactAt(b, key, is));
		if (key === "discriminator" && this.differInSpellingAtMost(a, b)) return true;
		return is !== void 0 && this.isCodeSamples(a, key) || this.alike(was, is, owner);
	}
	differInSpellingAtMost(a, b) {
		const outline = (spec, schema) => {
			const { mapping, ...rest } = isObject(schema.discriminator) ? schema.discriminator : {};
			const tags = [...mappingOf(spec, {
				...spec.root,
				value: schema
			}).keys()];
			return isObject(mapping) && Object.keys(mapping).length === tags.length && Object.keys(rest).join() === "propertyName" ? canonical([rest, tags.sort()]) : void 0;
		};
		const old = outline(this.before, a);
		return old !== void 0 && old === outline(this.after, b);
	}
	isCodeSamples(holder, key) {
		return (key === "x-codeSamples" || key === "x-code-samples") && this.before.walked.types.get(holder) === "Operation";
	}
	soleTargetOf(holder) {
		const site = holder.$ref === void 0 ? void 0 : this.before.walked.refByHolder.get(holder);
		if (!site?.expected || typeIn(site.expected) === "Schema" || Object.keys(holder).length > 1) return void 0;
		return this.before.resolve(site.holder) && this.before.target(site.holder);
	}
	refsAlike(a, b, owner) {
		const [was, is] = [this.before.walked.refByHolder.get(a), this.after.walked.refByHolder.get(b)];
		if (!was || !is) return was === is && this.alike(a.$ref, b.$ref, owner);
		if (Object.keys(a).length > 1 && !this.countSiblingsAlike(was.holder, is.holder)) return false;
		if (was.resolution.kind === "remote" && is.resolution.kind === "remote") return was.ref === is.ref;
		return this.depend(owner, this.before.target(was.holder), this.after.target(is.holder));
	}
	countSiblingsAlike(was, is) {
		if (!holdsObject(was) || !holdsObject(is)) return true;
		return countsRefSiblings(this.before, was) === countsRefSiblings(this.after, is);
	}
	subtypesAlike(a, b, owner) {
		const selections = (spec, value) => new Map([...selectionsOf(spec, {
			...spec.root,
			value
		})].filter(([, { by }]) => by !== "alias"));
		const [olds, news] = [selections(this.before, a), selections(this.after, b)];
		return olds.size === news.size && [...olds].every(([tag, { schema }]) => this.depend(owner, schema, news.get(tag)?.schema));
	}
};
// build/schema/samples/landmarks.js
const MAX_LANDMARKS = 200;
function landmarksIn(spec, schemas) {
	const { parts } = conjunction(spec, schemas, [
		...BRANCHES,
		"not",
		"if"
	]);
	const dependents = parts.flatMap((part) => children(child$1(part, "dependentSchemas")));
	return [...parts, ...conjunction(spec, dependents, BRANCHES).parts].map((part) => ({
		spec,
		part
	}));
}
function landmarksOf({ spec, roots }) {
	return landmarksIn(spec, roots).slice(0, MAX_LANDMARKS);
}
function schemasUnder({ spec, part }, key) {
	if (typeof key === "string") return [definitionOf(spec, part, key) ?? child$1(part, "additionalProperties")];
	return [
		child$1(child$1(part, "prefixItems"), key),
		child$1(part, "items"),
		child$1(part, "contains")
	];
}
function landmarksUnder(landmarks, key) {
	return landmarks.flatMap((one) => landmarksIn(one.spec, schemasUnder(one, key))).slice(0, MAX_LANDMARKS);
}
function numbersAt(landmarks, ...keywords) {
	const values = landmarks.flatMap(({ part }) => keywords.map((name) => part.value[name]));
	return [...new Set(values.filter((value) => typeof value === "number"))];
}
function sizesNear(landmarks, lower, upper, most) {
	const sizes = [...numbersAt(landmarks, lower).flatMap((limit) => [limit - 1, limit]), ...numbersAt(landmarks, upper).flatMap((limit) => [limit, limit + 1])];
	return [...new Set(sizes)].filter((size) => Number.isInteger(size) && size >= 0 && size <= most).sort((a, b) => a - b);
}
function listedValues(landmarks) {
	return landmarks.flatMap(({ spec, part }) => [...spec.items(part, "enum"), child$1(part, "const")]).map(({ value }) => value).filter((value) => value !== void 0);
}
// build/schema/samples/lists.js
const MAX_ITEMS = 5e3;
const MAX_VARIANTS$1 = 24;
var ListMaker = class {
	constructor(source, schema, example) {
		this.source = source;
		this.schema = schema;
		this.example = source.examplesFor(schema, example).find(isList) ?? [];
		this.least = Math.max(0, ...keyword(schema, "minItems").map(({ value }) => Number(value) || 0));
	}
	*around(index, value) {
		const length = Math.max(this.least, index + 1);
		yield* this.make(length, new Map([[index, value]]));
		for (const other of take(this.itemsAt(length, landmarksOf(this.schema)), MAX_VARIANTS$1)) yield* this.make(length + 1, new Map([[index, value], [length, other]]));
	}
	*varied(landmarks) {
		const lengths = [
			this.least,
			1,
			...sizesNear(landmarks, "minItems", "maxItems", MAX_ITEMS)
		];
		for (const length of new Set(lengths)) yield* this.make(length, new Map());
		const first = this.itemAt(0);
		if (first === void 0) return;
		yield* this.make(Math.max(this.least, 2), new Map([[0, first], [1, first]]));
		for (let index = 0; index <= itemsOf(this.schema).tupleLength; index++) for (const value of take(this.itemsAt(index, landmarks), MAX_VARIANTS$1)) yield* take(this.around(index, value), 2);
	}
	itemAt(index) {
		return this.source.sampleOf(this.source.schemaUnder(this.schema, index), this.example[index] ?? this.example[0]);
	}
	itemsAt(index, landmarks) {
		const schema = this.source.schemaUnder(this.schema, index);
		return this.source.samplesOf(schema, this.example[index], landmarksUnder(landmarks, index));
	}
	make(length, fixed) {
		if (length > MAX_ITEMS) return [];
		const next = keyword(this.schema, "uniqueItems").some(({ value }) => value === true) ? this.distinctItems([...fixed.values()]) : (index) => this.itemAt(index);
		const items = Array.from({ length }, (_, index) => fixed.has(index) ? fixed.get(index) : next(index));
		return items.includes(void 0) ? [] : [items];
	}
	distinctItems(taken) {
		const used = new Set(taken.map(canonical));
		let isExhausted = false;
		return (index) => {
			const unused = [...isExhausted ? [] : take(this.itemsAt(index, []), MAX_VARIANTS$1)].find((value) => !used.has(canonical(value)));
			isExhausted = unused === void 0;
			const item = isExhausted ? countedOn(this.itemAt(index), index) : unused;
			used.add(canonical(item));
			return item;
		};
	}
};
function countedOn(value, index) {
	if (typeof value === "number") return value + 100 + index;
	return typeof value === "string" ? `${value}${index}` : void 0;
}
// \0lazy:randexp
let loaded;
const load = () => loaded ??= __require()("./engine/randexp.cjs");
const RandExp = function(...args) {
	return new.target ? new (load()).RandExp(...args) : load().RandExp(...args);
};
var _lazy_randexp_default = Object.assign(function(...args) {
	return new.target ? new (load())(...args) : load()(...args);
}, { RandExp });
// build/schema/samples/pattern-strings.js
const MAX_TOKENS = 5e3;
const EXTRA_REPEATS = [
	1,
	1,
	2,
	2,
	3,
	3,
	3,
	5,
	5,
	5,
	8,
	8,
	8,
	12,
	12,
	20,
	20,
	40,
	70,
	130,
	300
];
function seededChoices() {
	let state = 1;
	return (least, most) => {
		state = state * 48271 % 0x7fffffff;
		return least + state % (most - least + 1);
	};
}
function writerFor(pattern) {
	const generator = attempt(() => new _lazy_randexp_default(pattern));
	if (!generator) return void 0;
	let tokens = 0;
	const generate = generator._gen.bind(generator);
	generator._gen = (token, groups) => {
		if (++tokens > MAX_TOKENS) throw new RangeError("The string is too long.");
		return generate(token, groups);
	};
	return (extraRepeats, choose) => {
		tokens = 0;
		generator.max = extraRepeats;
		generator.randInt = choose;
		return attempt(() => generator.gen());
	};
}
function attempt(action) {
	try {
		return action();
	} catch {
		return;
	}
}
function* stringsFor(pattern, lengths) {
	const write = writerFor(pattern);
	if (!write) return;
	const random = seededChoices();
	const [least, most] = [(low) => low, (_, high) => high];
	const recipes = [
		[0, most],
		[0, least],
		...EXTRA_REPEATS.slice(0, 6).map((extra) => [extra, random]),
		...lengths.flatMap((length) => [
			length - 1,
			length,
			length >> 1
		].map((extra) => [Math.max(0, extra), most])),
		...EXTRA_REPEATS.map((extra) => [extra, random]),
		...EXTRA_REPEATS.map((extra) => [extra, random])
	];
	for (const [extraRepeats, choose] of recipes) {
		const text = write(extraRepeats, choose);
		if (text !== void 0) yield text;
	}
}
// build/schema/samples/source.js
const MAX_EXAMPLE = 600;
const collectionSize = memoize((value) => Object.entries(value).reduce((sum, [key, item]) => sum + key.length + sizeOf(item) + 4, 2));
function sizeOf(value) {
	if (typeof value === "object" && value !== null) return collectionSize(value);
	if (typeof value === "number" && !(Math.abs(value) <= Number.MAX_SAFE_INTEGER)) return 1e400;
	return String(value).length + 2;
}
const isSmall = (example) => example !== void 0 && sizeOf(example) <= MAX_EXAMPLE;
const collectionWithoutRefs = memoize((value) => {
	if (isList(value)) return value.map(withoutRefs);
	const entries = Object.entries(value).filter(([key, item]) => key !== "$ref" || typeof item !== "string");
	return Object.fromEntries(entries.map(([key, item]) => [key, withoutRefs(item)]));
});
function withoutRefs(example) {
	return isList(example) || isObject(example) ? collectionWithoutRefs(example) : example;
}
function examplesFor({ parts }, given) {
	return [given, ...parts.flatMap((part) => [
		child$1(part, "example"),
		...isList(part.value.examples) ? children(child$1(part, "examples")) : [],
		child$1(part, "x-example"),
		child$1(part, "default")
	]).map(({ value }) => withoutRefs(value))].filter((value) => value !== void 0);
}
// build/schema/samples/objects.js
const MAX_PROPERTIES = 1e3;
const MAX_VARIANTS = 24;
const ABSENT = Symbol("absent");
const tagsFor = memoize((schema) => {
	const { spec, chosen, parts } = schema;
	const inherited = parts.flatMap(({ value }) => subtypeSelections(spec).get(value) ?? []).slice(0, 1);
	const named = inherited.length > 0 ? inherited : parts.flatMap((part) => ownSelection(spec, part) ?? []);
	const tags = new Map(named.map(({ property, tag }) => [String(property), tag]));
	for (const union of chosen) {
		const holder = union.list.parent;
		if (!holdsObject(holder) || holder.value.discriminator === void 0) continue;
		const taken = spec.get(branchTaken(schema, union))?.value;
		const selection = [...selectionsOf(spec, holder).values()].filter((one) => one.schema.value === taken).find(({ by }) => by !== "alias");
		if (selection) tags.set(String(discriminatorProperty(spec, holder)), selection.tag);
	}
	return tags;
});
var ObjectMaker = class {
	constructor(source, schema, example) {
		this.source = source;
		this.schema = schema;
		this.example = source.examplesFor(schema, example).find(isObject);
		this.tags = tagsFor(schema);
	}
	*around(fixed = new Map()) {
		const optional = this.names().filter((name) => !fixed.has(name));
		if (isSmall(this.example)) yield* this.make(fixed, Object.keys(this.example ?? {}));
		yield* this.make(fixed, []);
		for (const name of optional) yield* this.make(fixed, [name]);
		if (optional.length > 1) yield* this.make(fixed, optional);
	}
	*varied(landmarks) {
		if (this.make(new Map(), []).length === 0) return;
		yield* this.around();
		for (const size of sizesNear(landmarks, "minProperties", "maxProperties", MAX_PROPERTIES)) yield* this.make(new Map(), [], size);
		for (const name of this.names()) {
			const inner = landmarksUnder(landmarks, name);
			const values = this.source.samplesOf(this.source.schemaUnder(this.schema, name), this.exampleOf(name), inner);
			for (const value of take(values, MAX_VARIANTS)) yield* take(this.around(new Map([[name, value]])), 4);
		}
	}
	*otherNames(pattern) {
		const isFree = (name) => !propertiesIn(this.schema).has(name);
		const limits = keyword(this.schema, "propertyNames").map((node) => child$1(node, "pattern").value);
		for (const one of strings([pattern, ...limits])) yield* [...take(stringsFor(one, []), 4)].filter(isFree);
		if (pattern !== void 0) return;
		yield* Object.keys(this.example ?? {}).filter(isFree).slice(0, 1);
		for (let index = 1; index <= MAX_PROPERTIES; index++) {
			const name = index === 1 ? "other" : `other${index}`;
			if (isFree(name)) yield name;
		}
	}
	names() {
		const { spec } = this.schema;
		const inConditions = keyword(this.schema, "if").length + keyword(this.schema, "dependentSchemas").length > 0 ? propertiesOf(spec, landmarksOf(this.schema).map(({ part }) => part)).keys() : [];
		const triggers = ["dependentRequired", "dependentSchemas"].flatMap((name) => keyword(this.schema, name)).flatMap((map) => [...spec.members(map).keys()]);
		return [...new Set([
			...propertiesIn(this.schema).keys(),
			...inConditions,
			...triggers
		])].filter((name) => !this.isHidden(name));
	}
	isHidden(name) {
		const flag = this.source.direction === "request" ? "readOnly" : "writeOnly";
		return (propertiesIn(this.schema).get(name)?.schemas ?? []).some((node) => hasFlag(this.schema.spec, node, flag));
	}
	exampleOf(name) {
		return this.tags.get(name) ?? own(this.example, name);
	}
	add(entries, name) {
		if (entries.has(name) || this.isHidden(name)) return true;
		const value = this.source.sampleOf(this.source.schemaUnder(this.schema, name), this.exampleOf(name));
		if (value === void 0) return false;
		entries.set(name, value);
		this.addDependants(entries, name);
		return true;
	}
	addDependants(entries, name) {
		const lists = keyword(this.schema, "dependentRequired").map(({ value }) => own(value, name));
		for (const other of lists.flatMap(strings)) this.add(entries, other);
	}
	make(fixed, wanted, size = 0) {
		const entries = new Map(fixed);
		for (const [name, value] of fixed) if (value !== ABSENT) this.addDependants(entries, name);
		for (const [name, { required }] of propertiesIn(this.schema)) if (required && !this.add(entries, name)) return [];
		for (const name of [...this.tags.keys(), ...wanted]) this.add(entries, name);
		this.fill(entries, size);
		const present = [...new Set([
			...Object.keys(this.example ?? {}),
			...propertiesIn(this.schema).keys(),
			...entries.keys()
		])].filter((name) => entries.has(name) && entries.get(name) !== ABSENT);
		return [Object.fromEntries(present.map((name) => [name, entries.get(name)]))];
	}
	fill(entries, size) {
		const { spec, parts } = this.schema;
		const least = Math.max(size, ...numbersAt(parts.map((part) => ({
			spec,
			part
		})), "minProperties"));
		if (least === 0) return;
		const absent = [...entries.values()].filter((value) => value === ABSENT).length;
		for (const name of [...this.names(), ...take(this.otherNames(), least + 4)]) if (entries.size - absent < least) this.add(entries, name);
	}
};
// build/schema/samples/numbers.js
const PLAIN = [
	1,
	0,
	2,
	3,
	-1,
	1.5,
	.25,
	100
];
const INT32 = 2 ** 31;
const tidy = (value) => (Number.isInteger(value) ? value : Number(value.toPrecision(14))) + 0;
function multiplesAround(point, step) {
	const nearest = Math.floor(point / step);
	return [
		1,
		0,
		2,
		-1,
		3
	].map((offset) => (nearest + offset) * step);
}
function numbersNear(landmarks) {
	const bounds = numbersAt(landmarks, "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum").sort((a, b) => a - b);
	const steps = numbersAt(landmarks, "multipleOf").filter((step) => step > 0);
	const hasInt32 = landmarks.some(({ part }) => part.value.format === "int32");
	const points = [...bounds, ...hasInt32 ? [INT32, -INT32] : []];
	const commonSteps = steps.flatMap((step) => steps.filter((other) => other > step).map((other) => step * other));
	const numbers = [
		...points.flatMap((point) => [
			Math.ceil(point),
			Math.floor(point) + 1,
			Math.ceil(point) - 1
		]),
		...[0, ...points].flatMap((point) => [...steps, ...commonSteps].flatMap((step) => multiplesAround(point, step))),
		...PLAIN,
		...bounds.flatMap((bound, index) => [
			bound,
			bound + .5,
			bound - .5,
			(bound + (bounds[index + 1] ?? bound)) / 2
		]),
		...steps.map((step) => step / 2)
	];
	const isClearCut = (value) => steps.every((step) => isMultiple(value, step) === Number.isInteger(value / step));
	return [...new Set([1, ...numbers.map(tidy)])].filter(isClearCut);
}
// build/schema/samples/strings.js
const MAX_LENGTH = 7e4;
const FORMAT_SAMPLES = {
	date: "2030-01-31",
	"date-time": "2030-01-31T12:00:00Z",
	time: "12:00:00Z",
	duration: "P1D",
	email: "a@example.com",
	"idn-email": "a@example.com",
	hostname: "example.com",
	ipv4: "192.0.2.1",
	ipv6: "2001:db8::1",
	uri: "https://example.com/a",
	iri: "https://example.com/a",
	url: "https://example.com/a",
	"uri-reference": "/a",
	uuid: "123e4567-e89b-42d3-a456-426614174000",
	"json-pointer": "/a",
	"relative-json-pointer": "0/a",
	byte: "YQ==",
	base64: "YQ=="
};
const ASSORTED = [
	"b",
	"A",
	"1",
	"ab",
	"a b",
	"-",
	"_",
	".",
	"!",
	"é",
	""
];
const textsAt = (landmarks, name) => [...new Set(landmarks.flatMap(({ part }) => strings(part.value[name])))];
function resized(text, length) {
	const characters = [...text];
	const missing = length - characters.length;
	if (missing <= 0) return [characters.slice(0, length).join(""), characters.slice(-missing).join("")];
	const [first = "a", last = "a"] = [characters[0], characters.at(-1)];
	return [
		text + last.repeat(missing),
		first.repeat(missing) + text,
		`${first}${"a".repeat(missing)}${text.slice(first.length)}`
	];
}
function formatSamples(formats) {
	return formats.flatMap((format) => Object.hasOwn(FORMAT_SAMPLES, format) ? FORMAT_SAMPLES[format] ?? [] : []);
}
function* stringsNear(schema, landmarks, example) {
	const ownTexts = (name) => keyword(schema, name).flatMap(({ value }) => strings(value));
	const patterns = textsAt(landmarks, "pattern");
	const counts = patterns.flatMap((pattern) => [...pattern.matchAll(/(\d{1,4})\}/g)].map(([, most]) => Number(most) + 1));
	const lengths = [...new Set([...sizesNear(landmarks, "minLength", "maxLength", MAX_LENGTH), ...counts])];
	const atEachLength = (text) => [text, ...lengths.flatMap((length) => resized(text, length))];
	const formatted = formatSamples([...ownTexts("format"), ...ownTexts("contentEncoding")]);
	for (const text of [
		...strings(example).slice(0, 1),
		...formatted,
		"a"
	]) yield* atEachLength(text);
	for (const pattern of new Set([...ownTexts("pattern"), ...patterns])) {
		let count = 0;
		for (const text of stringsFor(pattern, lengths)) if (count++ >= 2) yield text;
		else yield* [
			text,
			`${text}x`,
			`x${text}`,
			`${text}!`,
			`!${text}`
		].flatMap(atEachLength);
	}
	for (const text of [...ASSORTED, ...formatSamples(textsAt(landmarks, "format"))]) yield* atEachLength(text);
}
// build/schema/samples/sampler.js
const MAX_DEPTH = 32;
const MAX_SIZE = 1e5;
var OutOfSteps = class extends Error {};
const choicesIn = memoize((schema) => (alternativesOf(schema) ?? []).toSorted((a, b) => Number(isNullOnly(a)) - Number(isNullOnly(b))));
function* inTurns(series) {
	const open = new Set(series.map((values) => values[Symbol.iterator]()));
	while (open.size > 0) for (const values of open) {
		const next = values.next();
		if (next.done) open.delete(values);
		else yield next.value;
	}
}
function missingFields({ form = [] }, node) {
	if (!holdsObject(node)) return [{
		node,
		keyword: "type",
		predicate: () => "must be a form"
	}];
	return form.filter(({ value }) => value.required === true && !Object.hasOwn(node.value, String(value.name))).map(({ value }) => ({
		node,
		keyword: "required",
		name: String(value.name),
		predicate: () => "lacks a field"
	}));
}
var Sampler = class {
	constructor(direction, examples = "used") {
		this.direction = direction;
		this.examples = examples;
		this.merged = new Map();
		this.plainest = new Map();
		this.open = new Set();
		this.stepsLeft = 0;
	}
	examplesFor(schema, given) {
		if (this.examples === "used") return examplesFor(schema, given);
		return given === void 0 ? [] : [given];
	}
	within(steps, search) {
		this.stepsLeft = steps;
		this.open.clear();
		try {
			return {
				found: search(),
				steps: steps - this.stepsLeft
			};
		} catch (error) {
			if (error instanceof OutOfSteps || error instanceof RangeError) return {
				found: void 0,
				steps
			};
			throw error;
		}
	}
	errorsOf(schema, value) {
		const node = {
			value,
			file: schema.at.file,
			parent: void 0,
			key: ""
		};
		if (!schema.form) return this.validate(schema, schema.roots, node);
		const fields = schema.form.map((field) => {
			const part = child$1(node, String(field.value.name));
			return part.value === void 0 ? [] : this.validate(schema, [field], part);
		});
		return fields.includes(void 0) ? void 0 : [...missingFields(schema, node), ...fields.flatMap((errors) => errors ?? [])];
	}
	accepts(schema, value) {
		this.spend(1);
		return hasType(schema.types, value) && sizeOf(value) <= MAX_SIZE && this.errorsOf(schema, value)?.length === 0;
	}
	schemaUnder(schema, key) {
		const defined = typeof key === "string" ? propertiesIn(schema).get(key)?.schemas ?? [] : [];
		const inObject = (name) => defined.length > 0 ? [...defined, ...patternsFor(schema, name)] : fallbackFor(schema, name);
		const nodes = typeof key === "string" ? inObject(key) : itemsOf(schema).schemasAt(key);
		this.spend(1);
		const merged = getOrInsert(this.merged, schema.spec, () => new Map());
		return getOrInsert(merged, nodes.map(idOf).join(), () => mergeSchemas(schema.spec, nodes, schema.at));
	}
	sampleOf(schema, example) {
		const known = getOrInsert(this.plainest, schema, () => new Map());
		if (known.has(example) || this.open.has(schema) || this.open.size >= MAX_DEPTH) return known.get(example);
		this.open.add(schema);
		const [sample] = this.samplesOf(schema, example, []);
		this.open.delete(schema);
		if (sample !== void 0) known.set(example, sample);
		return sample;
	}
	*samplesOf(schema, example, landmarks) {
		const seen = new Set();
		for (const value of this.guesses(schema, example, landmarks)) {
			if (!this.accepts(schema, value)) continue;
			const key = canonical(value);
			this.spend(key.length >> 6);
			if (!seen.has(key)) yield value;
			seen.add(key);
		}
	}
	*guesses(schema, given, others) {
		const examples = this.examplesFor(schema, given);
		yield* examples.filter(isSmall);
		const landmarks = [...landmarksOf(schema), ...others];
		this.spend(landmarks.length);
		const [example] = examples;
		yield* inTurns(choicesIn(schema).flatMap((choice) => this.guessesByType(choice, example, landmarks)));
		yield* listedValues(landmarks);
	}
	guessesByType(schema, example, landmarks) {
		if (schema.values) return [[...schema.values.values()].map(({ value }) => value)];
		return meantTypes(schema).map((type) => this.guessesOfType(type, schema, example, landmarks));
	}
	*guessesOfType(type, schema, example, landmarks) {
		if (type === "string") yield* stringsNear(schema, landmarks, this.examplesFor(schema, example).find(isSmall));
		else if (type === "number" || type === "integer") yield* numbersNear(landmarks);
		else if (type === "object") yield* new ObjectMaker(this, schema, example).varied(landmarks);
		else if (type === "array") yield* new ListMaker(this, schema, example).varied(landmarks);
		else yield* type === "boolean" ? [true, false] : [null];
	}
	validate({ spec }, schemas, node) {
		const { errors, steps } = validateForCertain(spec, schemas, node, this.direction);
		this.spend(steps);
		return errors;
	}
	spend(steps) {
		this.stepsLeft -= steps;
		if (this.stepsLeft < 0) throw new OutOfSteps();
	}
};
// build/diff/witness/readings.js
function canBeText(value) {
	if (isList(value)) return value.length > 0 && value.every(canBeText);
	return isObject(value) ? Object.values(value).every(canBeText) : value !== null;
}
function canBeForm(value, { structured, isMultipart }) {
	const isJsonPart = (field) => isMultipart && [field].flat().some(isObject);
	const fits = ([name, field]) => structured.includes(name) || isJsonPart(field) || canBeText(field);
	return isObject(value) && Object.entries(value).every(fits);
}
function withScalars(value, read) {
	if (isList(value)) return value.map((item) => withScalars(item, read));
	if (!isObject(value)) return read(value);
	return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withScalars(item, read)]));
}
function readingsOf(value, { isText, joinsLists, isNeverEmpty, form }) {
	if (form) return canBeForm(value, form) ? [value] : [];
	if (!isText) return [value];
	if (!canBeText(value) || isNeverEmpty && [value].flat().every((item) => item === "")) return [];
	const parsed = (scalar) => scalarReadings(String(scalar)).at(-1);
	const readings = [...new Set([
		value,
		withScalars(value, String),
		withScalars(value, parsed)
	])];
	if (!joinsLists || isObject(value)) return readings;
	if (!isList(value)) return [...readings, ...readings.map((item) => [item])];
	return value.length === 1 ? [...readings, ...readings.flat()] : readings;
}
// build/diff/witness/search.js
const MAX_ROUTE = 32;
const MAX_WRAPPINGS = 12;
const MAX_HANDED_ON = 3;
const MAX_OTHER_NAMES = 3;
const MAX_OBJECTS_FOR_NAME = 4;
const LARGE_WITNESS = 2e3;
function routeBetween(top, end) {
	const routes = new Map([[top, []]]);
	for (const [pair, route] of routes) {
		if (pair === end) return route;
		if (route.length >= MAX_ROUTE) break;
		for (const inner of pair.inner) if (!routes.has(inner.pair)) routes.set(inner.pair, [...route, inner]);
	}
}
function exampleAfter(example, step) {
	if (step.to === "property") return own(example, step.name);
	if (step.to === "item") return isList(example) ? example[step.index] : void 0;
	return step.to === "branch" ? example : void 0;
}
function meets({ keywords, lacks, has, hasOther }, { keyword, name, node }) {
	if (lacks !== void 0) return keyword === "required" && name === lacks && !node.parent;
	if (has !== void 0) return keyword === "false" && node.key === has;
	if (hasOther) return keyword === "false";
	return !keywords || keywords.includes(keyword) && !node.parent;
}
const isAdvice = ({ keyword }) => keyword === "readOnly" || keyword === "writeOnly";
const focusOf = ({ node, name }) => [...pathOf(node), ...name === void 0 ? [] : [name]];
var Search$1 = class {
	constructor(sampler, goal) {
		this.sampler = sampler;
		this.goal = goal;
	}
	*along(pair, route, given) {
		const [next, ...rest] = route;
		const [example] = this.sampler.examplesFor(sourceAndTarget(pair)[0], given);
		if (!next) return yield* this.atEdit(pair, example);
		if (next.step.to === "condition") return yield* this.atCondition(pair, example);
		for (const inner of this.along(next.pair, rest, exampleAfter(example, next.step))) {
			const wrapped = take(this.wrappings(pair, next.step, inner, example), MAX_WRAPPINGS);
			yield* take(this.stillRefused(pair, wrapped), MAX_HANDED_ON);
		}
	}
	atEdit(pair, example) {
		return this.refusedFor(pair, this.guesses(pair, this.goal, example), (error) => meets(this.goal, error));
	}
	atCondition(pair, example) {
		const { keywords, values } = this.goal;
		const wanted = keywords ?? (values && KIND_KEYWORDS);
		return this.refusedFor(pair, this.guesses(pair, {}, example), ({ keyword }) => wanted?.includes(keyword) ?? true);
	}
	*refusedFor(pair, values, isWanted) {
		for (const value of values) {
			const error = this.refusal(pair, value, isWanted);
			if (error) yield {
				value,
				focus: focusOf(error)
			};
		}
	}
	*stillRefused(pair, candidates) {
		for (const candidate of candidates) if (this.refusal(pair, candidate.value, () => true)) yield candidate;
	}
	refusal(pair, value, isWanted) {
		const [source, target] = sourceAndTarget(pair);
		const [reading, ...others] = readingsOf(value, pair.writing);
		if (reading === void 0) return void 0;
		const error = this.sampler.errorsOf(target, reading)?.find((one) => !isAdvice(one) && isWanted(one));
		const isRefused = (other) => !!this.sampler.errorsOf(target, other)?.length;
		return error && others.every(isRefused) && this.sampler.accepts(source, value) ? error : void 0;
	}
	*guesses(pair, goal, example) {
		const [source, target] = sourceAndTarget(pair);
		const { values, lacks, has, hasOther, hasOtherType, from } = goal;
		if (values) return yield* values.map(({ value }) => value);
		if (lacks !== void 0 || has !== void 0 || hasOther) return yield* this.objects(source, goal, example);
		for (const alternative of from ?? [source]) for (const value of this.sampler.samplesOf(alternative, example, landmarksOf(target))) if (!hasOtherType || !hasType(target.types, value)) yield value;
	}
	*objects(source, { lacks, has }, example) {
		const maker = new ObjectMaker(this.sampler, source, example);
		if (lacks !== void 0) return yield* take(maker.around(new Map([[lacks, ABSENT]])), MAX_WRAPPINGS);
		for (const name of has === void 0 ? take(maker.otherNames(), MAX_OTHER_NAMES) : [has]) {
			const value = this.sampler.sampleOf(this.sampler.schemaUnder(source, name), own(example, name));
			if (value !== void 0) yield* take(maker.around(new Map([[name, value]])), MAX_WRAPPINGS);
		}
	}
	*wrappings(pair, step, inner, example) {
		const [source] = sourceAndTarget(pair);
		if (step.to === "branch" || step.to === "condition") return yield inner;
		if (step.to === "item") return yield* under(step.index, inner, new ListMaker(this.sampler, source, example).around(step.index, inner.value));
		const maker = new ObjectMaker(this.sampler, source, isObject(example) ? example : void 0);
		const having = (name, value) => under(name, inner, maker.around(new Map([[name, value]])));
		if (step.to === "property") return yield* having(step.name, inner.value);
		if (step.to === "other") for (const name of take(maker.otherNames(step.pattern), MAX_OTHER_NAMES)) yield* take(having(name, inner.value), MAX_OBJECTS_FOR_NAME);
		else if (typeof inner.value === "string") {
			const value = this.sampler.sampleOf(this.sampler.schemaUnder(source, inner.value), void 0);
			if (value !== void 0) yield* having(inner.value, value);
		}
	}
};
function* under(key, inner, values) {
	for (const value of values) yield {
		value,
		focus: [key, ...inner.focus]
	};
}
const samplersFor = (direction) => ({
	realistic: new Sampler(direction),
	plain: new Sampler(direction, "ignored")
});
var WitnessSearch = class {
	constructor() {
		this.samplers = {
			readOnly: samplersFor("request"),
			writeOnly: samplersFor("response")
		};
	}
	find(edit, steps) {
		const { place, flow } = edit.payload;
		const route = routeBetween(edit.top, edit.pair);
		if (!place || !route) return {
			found: void 0,
			steps: 0
		};
		const { found, steps: taken } = this.search(edit, route, steps);
		const { operation, ...where } = place;
		return {
			found: found && {
				witness: {
					operation,
					direction: flow === "sends" ? "request" : "response",
					...where,
					value: found.value
				},
				focus: found.focus
			},
			steps: taken
		};
	}
	search({ top, goal, payload }, route, steps) {
		const { realistic, plain } = this.samplers[top.hides];
		const firstOf = (sampler, example) => {
			const [candidate] = new Search$1(sampler, goal).along(top, route, example);
			return candidate;
		};
		const first = realistic.within(steps, () => firstOf(realistic, withoutRefs(payload.example())));
		const size = sizeOf(first.found?.value);
		if (size <= LARGE_WITNESS) return first;
		const second = plain.within(steps - first.steps, () => firstOf(plain, void 0));
		return {
			found: second.found && sizeOf(second.found.value) < size ? second.found : first.found,
			steps: first.steps + second.steps
		};
	}
};
// build/schema/overlap.js
function forbids(schema, name) {
	return !propertiesIn(schema).get(name)?.schemas[0] && isClosed(fallbackFor(schema, name));
}
const tagsIn = memoize((schema) => {
	const tags = new Map();
	for (const [name, { schemas, required }] of propertiesIn(schema)) {
		const values = schemas.some(({ value }) => isObject(value) && [
			"enum",
			"const",
			"$ref",
			"allOf"
		].some((key) => value[key] !== void 0)) ? mergeSchemas(schema.spec, schemas, schema.at).values : void 0;
		if (values) tags.set(name, {
			values,
			required: !!required
		});
	}
	return tags;
});
function tagsClash(a, b, requiredOnly) {
	const others = tagsIn(b);
	for (const [name, tag] of tagsIn(a)) {
		const other = others.get(name);
		if (!other || requiredOnly && !tag.required && !other.required) continue;
		if (![...tag.values.keys()].some((value) => other.values.has(value))) return true;
	}
	return false;
}
function areDisjoint(a, b) {
	const common = commonTypes(a.types, b.types);
	const oneWay = (x, y) => !!x.values && ![...x.values.values()].some((node) => admits(y, node)) || common.includes("object") && [...propertiesIn(x)].some(([name, { required }]) => required && forbids(y, name));
	return common.length === 0 || common.includes("object") && tagsClash(a, b, true) || oneWay(a, b) || oneWay(b, a);
}
function describes(schema, name) {
	const properties = propertiesIn(schema);
	const others = fallbackFor(schema, name);
	return properties.has(name) || (others.length > 0 ? !isClosed(others) : properties.size === 0);
}
function differInProperty(source, other) {
	return [...propertiesIn(other)].some(([name, { schemas, required }]) => {
		const own = propertiesIn(source).get(name);
		if (!own || !(required ?? own.required)) return false;
		return areDisjoint(mergeSchemas(source.spec, own.schemas, source.at), mergeSchemas(other.spec, schemas, other.at));
	});
}
function mayOrdinarilyFit(source, other) {
	if (areDisjoint(source, other)) return false;
	if (commonTypes(meantTypes(source), other.types).some((type) => type !== "object")) return true;
	return ![...propertiesIn(other)].some(([name, { required }]) => required && !describes(source, name)) && !differInProperty(source, other);
}
// build/diff/schemas/schema-pair.js
const ANY_SCHEMA = {
	type: "schema",
	holder: "schema",
	name: "",
	steps: ""
};
const BRANCH = { to: "branch" };
const CONDITION = { to: "condition" };
function record(pair, marked) {
	pair.edits.push({
		...marked,
		level: levelOf(marked.edit, ANY_SCHEMA, pair.flow)
	});
}
function include(pair, inner) {
	if (inner) pair.inner.push(inner);
}
// build/diff/schemas/conditions.js
function mayBreak(comparer, pair, name, flow) {
	const [olds, news] = [keyword(pair.was, name), keyword(pair.is, name)];
	if (olds.length !== news.length) return true;
	return olds.some((node, index) => comparer.harms(comparer.pairOfNodes(pair, CONDITION, [node], news.slice(index, index + 1), flow)));
}
function differs(comparer, pair, name) {
	return mayBreak(comparer, pair, name, "sends") || mayBreak(comparer, pair, name, "receives");
}
const goalFor$1 = (name) => name === "if" ? {} : { keywords: [name] };
function recordOneSided$1(pair, name) {
	const [[old], [node]] = [keyword(pair.was, name), keyword(pair.is, name)];
	record(pair, {
		edit: {
			kind: "condition",
			keyword: name,
			before: old,
			after: node,
			effect: node ? "narrows" : "widens",
			sure: false
		},
		node,
		old,
		goal: goalFor$1(name),
		isUndecided: true
	});
}
function recordChanged(pair, name, effect = "swaps") {
	const [[before], [after]] = [keyword(pair.was, name), keyword(pair.is, name)];
	record(pair, {
		edit: {
			kind: "condition",
			keyword: name,
			before,
			after,
			effect,
			sure: false
		},
		node: after,
		goal: goalFor$1(name),
		isUndecided: true
	});
}
function compareLoneNot(pair, holder, other) {
	if (keyword(holder, "not").map((node) => mergeSchemas(holder.spec, [node], node)).every((schema) => schema.unknown.length === 0 && areDisjoint(schema, other))) return;
	recordOneSided$1(pair, "not");
}
function compareNot(comparer, pair) {
	const [olds, news] = [keyword(pair.was, "not"), keyword(pair.is, "not")];
	if (!olds[0]) return compareLoneNot(pair, pair.is, pair.was);
	if (!news[0]) return compareLoneNot(pair, pair.was, pair.is);
	if (!differs(comparer, pair, "not")) return;
	recordChanged(pair, "not", ![...olds, ...news].some(({ value }) => own(value, "properties") !== void 0) && olds.length === news.length && !mayBreak(comparer, pair, "not", reverse(pair.flow)) ? "none" : "swaps");
}
function compareIf(comparer, pair) {
	const [olds, news] = [keyword(pair.was, "if"), keyword(pair.is, "if")];
	if (olds.length === 0 || news.length === 0) return recordOneSided$1(pair, "if");
	if (olds.length === 1 && !differs(comparer, pair, "if")) for (const name of ["then", "else"]) include(pair, comparer.pairOfNodes(pair, CONDITION, keyword(pair.was, name), keyword(pair.is, name)));
	else if ([
		"if",
		"then",
		"else"
	].some((name) => differs(comparer, pair, name))) recordChanged(pair, "if");
}
function compareContains(comparer, pair) {
	const without = [pair.was, pair.is].find((schema) => keyword(schema, "contains").length === 0);
	if (without) return without.types.includes("array") ? recordOneSided$1(pair, "contains") : void 0;
	const counts = (schema) => ["minContains", "maxContains"].map((name) => keyword(schema, name).map(canonicalOf).join()).join(" ");
	if (differs(comparer, pair, "contains") || counts(pair.was) !== counts(pair.is)) recordChanged(pair, "contains");
}
const CONDITIONS = {
	not: compareNot,
	if: compareIf,
	contains: compareContains
};
function compareConditions(comparer, pair) {
	for (const [name, compare] of Object.entries(CONDITIONS)) if (keyword(pair.was, name).length + keyword(pair.is, name).length > 0) compare(comparer, pair);
}
// build/diff/schemas/keywords/enums.js
const listOf$1 = (schema) => [...keyword(schema, "enum"), ...keyword(schema, "const")][0];
function isOpenEnum(schema) {
	const isOpen = ({ value }) => own(value, "modelAsString") === true;
	return keyword(schema, "x-extensible-enum").length > 0 || keyword(schema, "x-ms-enum").some(isOpen);
}
function compareListing(was, is, values) {
	const unlisted = was.values ? is : was;
	if (fewValuesOf(unlisted).values?.every((node) => values.has(canonicalOf(node)))) return [];
	const listed = [...values.values()].filter((node) => !isUnlistedNull(node));
	const dropped = isOpenEnum(was) ? "none" : "widens";
	const effect = was.values ? dropped : "narrows";
	return [{
		edit: {
			kind: "listing",
			values: listed,
			isNow: !was.values,
			effect,
			sure: true,
			isGrowth: is.typed
		},
		node: listOf$1(is),
		old: listOf$1(was),
		goal: { keywords: ["enum", "const"] }
	}];
}
function valuesMissingFrom(other, values) {
	const allowsNull = other.types.includes("null");
	const isLeftToTypes = (node) => allowsNull ? isUnlistedNull(node) : node.value === null && keyword(other, "type").length > 0;
	return [...values].filter(([key, node]) => !other.values?.has(key) && !isLeftToTypes(node)).map(([, node]) => node);
}
function compareListedNull(was, is) {
	const [old, now] = [was.values?.get("null"), is.values?.get("null")];
	if (!(old && !isUnlistedNull(old) && now && isUnlistedNull(now) && now.parent?.value === listOf$1(is)?.parent?.value)) return [];
	return [{
		edit: {
			kind: "null-unlisted",
			effect: "narrows",
			sure: false
		},
		node: listOf$1(is)
	}];
}
function listWithout(is, value) {
	const lacksIt = (list) => !children(list).some((item) => canonicalOf(item) === canonicalOf(value));
	return keyword(is, "enum").find(lacksIt) ?? listOf$1(is);
}
function compareValues(was, is) {
	const values = was.values ?? is.values;
	if (!values) return [];
	if (!was.values || !is.values) return compareListing(was, is, values);
	const [lost, gained] = [valuesMissingFrom(is, was.values), valuesMissingFrom(was, is.values)];
	if (was.values.size === 1 && is.values.size === 1 && lost[0] && gained[0]) return [{
		edit: {
			kind: "only-value",
			before: lost[0],
			after: gained[0],
			effect: "swaps",
			sure: true
		},
		node: gained[0],
		goal: { values: [...lost, ...gained] }
	}];
	const edits = compareListedNull(was, is);
	if (lost[0]) {
		const edit = {
			kind: "enum",
			keyword: "enum",
			gain: "lost",
			values: lost,
			effect: "narrows",
			sure: true
		};
		edits.push({
			edit,
			node: listWithout(is, lost[0]),
			goal: { values: lost }
		});
	}
	if (gained[0]) {
		const isGrowth = gained.every(({ value }) => value !== null && hasType(was.types, value));
		const edit = {
			kind: "enum",
			keyword: "enum",
			gain: "gained",
			values: gained,
			effect: isGrowth && isOpenEnum(was) ? "none" : "widens",
			sure: true,
			isGrowth
		};
		edits.push({
			edit,
			node: gained[0],
			goal: { values: gained }
		});
	}
	return edits;
}
function itemsMissingFrom(other, list) {
	const keyOf = (item) => canonicalOf(own(item.value, "value") === void 0 ? item : child$1(item, "value"));
	const kept = new Set(children(other).map(keyOf));
	return children(list).filter((item) => !kept.has(keyOf(item)));
}
function compareExtensibleEnums(was, is) {
	const [[oldList], [list]] = [keyword(was, "x-extensible-enum"), keyword(is, "x-extensible-enum")];
	if (!oldList || !list) return [];
	const edit = (effect, gain, values) => values.length === 0 ? [] : [{
		edit: {
			kind: "enum",
			keyword: "x-extensible-enum",
			gain,
			values,
			effect,
			sure: true
		},
		node: list
	}];
	return [...edit("narrows", "lost", itemsMissingFrom(list, oldList)), ...edit("none", "gained", itemsMissingFrom(oldList, list))];
}
// build/diff/schemas/keywords/limits.js
const REFUSED_BY = {
	format: [
		"format",
		"minimum",
		"maximum"
	],
	dependentRequired: ["required"]
};
function editedNode(constraint, oldLimits, { node }) {
	const side = SIDES.find((one) => one === constraint.name);
	const flag = side && node.parent && child$1(node.parent, EXCLUSIVE[side]);
	return oldLimits.some((old) => canonicalOf(old.node) === canonicalOf(node)) && flag?.value !== void 0 ? flag : node;
}
function beyond(constraint, limits, others) {
	return limits.filter(({ limit }) => !others.some((other) => constraint.implies(other, limit)));
}
function refusesSome(constraint, limits, schema) {
	if (limits.length === 0) return false;
	const values = schema.values ? [...schema.values.values()] : fewValuesOf(schema).values;
	return beyond(constraint, limits, impliedLimits(schema, constraint.name)).some(({ limit }) => !values || values.some((node) => shutsOut(constraint, limit, node)));
}
const plain = (limits) => limits.map(({ limit }) => limit);
function isDecided(constraint, limits, others) {
	return limits.length === 0 || limits.some(({ limit }) => constraint.decides?.(limit, plain(others)) ?? true);
}
function tightestOf(constraint, limits) {
	const isTighter = (a, b) => constraint.implies(a, b) && !constraint.implies(b, a);
	const side = SIDES.find((one) => one === constraint.name);
	return limits.filter(({ limit }) => !limits.some((other) => isTighter(other.limit, limit))).map(({ limit, node }) => ({
		value: side ? exactValue(node) : limit,
		node,
		isExclusive: !!side && isExclusive(side, node)
	}));
}
function compareConstraint(constraint, was, is) {
	const [oldLimits, newLimits] = [constraint.read(was), constraint.read(is)];
	const [added, dropped] = [beyond(constraint, newLimits, plain(oldLimits)), beyond(constraint, oldLimits, plain(newLimits))];
	const effect = effectOf(refusesSome(constraint, added, was), refusesSome(constraint, dropped, is));
	if (effect === "none") return [];
	const [edited, { name }] = [added[0] ?? newLimits[0], constraint];
	const edit = {
		kind: "limit",
		keyword: name,
		before: tightestOf(constraint, oldLimits),
		after: tightestOf(constraint, newLimits),
		effect,
		sure: isDecided(constraint, added, dropped) && isDecided(constraint, dropped, added),
		isGrowth: /^(min|max)/.test(name)
	};
	const node = edited && editedNode(constraint, oldLimits, edited);
	const goal = { keywords: REFUSED_BY[name] ?? [name] };
	return [{
		edit,
		node,
		old: dropped[0]?.node,
		goal,
		isUndecided: name === "pattern"
	}];
}
function compareLimits(was, is, common) {
	const within = (schema, types) => schema.types.join() === types.join() ? schema : limitedTo(schema, types);
	return CONSTRAINTS.flatMap((constraint) => {
		const types = constraint.type === "any" ? common : commonTypes(common, [constraint.type]);
		return types.length === 0 ? [] : compareConstraint(constraint, within(was, types), within(is, types));
	});
}
// build/diff/schemas/keywords/keywords.js
function editedKeyword(name, schema, other) {
	const [nodes, others] = [keyword(schema, name), keyword(other, name).map(canonicalOf)];
	return nodes.find((node) => !others.includes(canonicalOf(node))) ?? nodes[0];
}
const nullableFlags = ({ spec, parts }) => parts.flatMap((part) => nullableFlagOf(spec, part) ?? []);
function onlyStatesImpliedType(was, is) {
	const [untyped, typed] = was.typed ? [is, was] : [was, is];
	if (untyped.typed) return false;
	if (keyword(untyped, "properties").length > 0) return typed.types.includes("object");
	return keyword(untyped, "items").length > 0 && typed.types.includes("array");
}
function followsFromValues(was, is, onlyNull) {
	if (!was.values && !is.values) return false;
	const [oldTypes, newTypes] = [keyword(was, "type"), keyword(is, "type")];
	const written = (nodes) => nodes.map(canonicalOf).join();
	return oldTypes.length + newTypes.length === 0 || !onlyNull && written(oldTypes) === written(newTypes);
}
function compareTypes(was, is) {
	const missingFrom = (other, schema) => {
		const isMissing = (type) => !commonTypes([type], other.types).includes(type);
		return schema.types.some(isMissing) ? possibleTypes(schema).filter(isMissing) : [];
	};
	const [lost, gained] = [missingFrom(is, was), missingFrom(was, is)];
	const effect = effectOf(lost.length > 0, gained.length > 0);
	const onlyNull = [...lost, ...gained].every((type) => type === "null");
	if (effect === "none" || followsFromValues(was, is, onlyNull)) return void 0;
	const sure = !onlyStatesImpliedType(was, is);
	const [old, node] = [editedKeyword("type", was, is), editedKeyword("type", is, was)];
	const shown = onlyNull ? { values: [{
		...is.at,
		value: null
	}] } : { hasOtherType: true };
	const goal = sure ? {
		keywords: KIND_KEYWORDS,
		...shown
	} : void 0;
	if (onlyNull) return {
		edit: {
			kind: "nullable",
			isNow: gained.length > 0,
			effect,
			sure
		},
		node: nullableFlags(is)[0] ?? node,
		old: nullableFlags(was)[0] ?? old,
		goal
	};
	const [before, after] = [was, is].map(({ typed, types }) => typed ? types : void 0);
	return {
		edit: {
			kind: "type",
			before,
			after,
			effect,
			sure
		},
		node,
		old,
		goal
	};
}
function isOnlyValueOf(schema, value) {
	const values = fewValuesOf(schema).values?.filter((node) => node.value !== null);
	return values?.length === 1 && values.every((node) => canonicalOf(node) === canonicalOf(value));
}
function compareDefaults(was, is) {
	const [[old], [now]] = [keyword(was, "default"), keyword(is, "default")];
	if ((old && canonicalOf(old)) === (now && canonicalOf(now))) return [];
	return [{
		edit: {
			kind: "keyword",
			keyword: "default",
			before: old,
			after: now,
			effect: old && !isOnlyValueOf(is, old) ? "narrows" : "none",
			sure: false
		},
		node: now,
		old
	}];
}
function compareDeprecation(was, is) {
	const [old, node] = [was, is].map((schema) => keyword(schema, "deprecated").find(({ value }) => value === true));
	return node && !old ? [{
		edit: {
			kind: "schema-deprecated",
			effect: "none",
			sure: true
		},
		node
	}] : [];
}
function compareSunsets(was, is) {
	const [[old], [node]] = [keyword(was, "x-sunset"), keyword(is, "x-sunset")];
	if (!old || old.value === node?.value) return [];
	return [{
		edit: {
			kind: "keyword",
			keyword: "x-sunset",
			before: old,
			after: node,
			effect: "none",
			sure: true
		},
		node,
		old
	}];
}
function compareKeywords(was, is) {
	const type = compareTypes(was, is);
	const common = commonTypes(was.types, is.types);
	if (type && common.every((name) => name === "null")) return [type];
	return [
		...type ? [type] : [],
		...compareValues(was, is),
		...compareLimits(was, is, common),
		...compareExtensibleEnums(was, is),
		...compareDefaults(was, is),
		...compareContents(was, is),
		...compareDeprecation(was, is),
		...compareSunsets(was, is)
	];
}
// build/model/bodies/xml.js
function xmlField(schema, field) {
	return keyword(schema, "xml").map((xml) => child$1(schema.spec.resolve(xml) ?? xml, field)).find(({ value }) => value !== void 0);
}
function textAt$1(schema, field) {
	const node = xmlField(schema, field);
	return holdsString(node) ? node.value : void 0;
}
function nodeTypeOf(schema) {
	const isSet = (flag) => xmlField(schema, flag)?.value === true;
	if (meantTypes(schema).filter((type) => type !== "null").join() === "array" && !isSet("wrapped")) return "none";
	return isSet("attribute") ? "attribute" : "element";
}
function componentNameOf({ spec, parts }) {
	const components = spec.get(spec.section("schemas"))?.value;
	const component = parts.find(({ parent }) => parent !== void 0 && parent.value === components);
	return component && String(component.key);
}
function xmlNodeOf(schema, defaultName) {
	return {
		nodeType: textAt$1(schema, "nodeType") ?? nodeTypeOf(schema),
		name: textAt$1(schema, "name") ?? defaultName ?? componentNameOf(schema),
		namespace: textAt$1(schema, "namespace"),
		prefix: textAt$1(schema, "prefix")
	};
}
// build/diff/schemas/keywords/xml.js
const FIELDS = {
	nodeType: [
		"nodeType",
		"attribute",
		"wrapped"
	],
	name: ["name"],
	namespace: ["namespace"],
	prefix: ["prefix"]
};
function firstDifference(old, now, hasOwnName) {
	if (old.nodeType !== now.nodeType) return "nodeType";
	if (now.nodeType !== "element" && now.nodeType !== "attribute") return void 0;
	if (hasOwnName && old.name !== void 0 && now.name !== void 0 && old.name !== now.name) return "name";
	if (old.namespace !== now.namespace) return "namespace";
	return now.namespace === void 0 && old.prefix !== now.prefix ? "prefix" : void 0;
}
function compareXml({ was, is, writing: { xml } }) {
	if (!xml || keyword(was, "xml").length + keyword(is, "xml").length === 0) return [];
	const [old, now] = [xmlNodeOf(was, xml.defaultName), xmlNodeOf(is, xml.defaultName)];
	const field = firstDifference(old, now, (xmlField(was, "name") ?? xmlField(is, "name")) !== void 0);
	if (!field) return [];
	const [oldNode, node] = [was, is].map((schema) => FIELDS[field].map((name) => xmlField(schema, name)).find(Boolean));
	return [{
		edit: {
			kind: "xml",
			keyword: field,
			before: old[field],
			after: now[field],
			effect: "swaps",
			sure: true
		},
		node,
		old: oldNode
	}];
}
// build/diff/schemas/anchors.js
function samePlaceIn(other, spec, node) {
	const file = node.file === spec.root.file ? other.root.file : other.files.open(node.file.path);
	if (typeof file === "string" || !other.resolver.parsed.has(file)) return void 0;
	const path = pathOf(node);
	const { node: found, found: depth } = descend(rootOf(file), path);
	return depth === path.length ? found : void 0;
}
function targetIn(other, { spec }, ref) {
	const target = ref && spec.target(ref);
	const twin = target && samePlaceIn(other.spec, spec, target);
	return twin && other.spec.resolve(twin)?.value;
}
const hasPart = ({ parts }, value) => parts.some((part) => part.value === value);
function anchorFor(was, is, inherited) {
	const [oldRef, newRef] = [branchOf(was), branchOf(is)];
	const former = targetIn(was, is, newRef);
	if (!newRef || former === void 0) return inherited;
	if (oldRef && former === was.spec.resolve(oldRef)?.value) return void 0;
	return hasPart(was, former) ? inherited : inherited ?? child$1(newRef, "$ref");
}
function partAround(schema, node) {
	for (let at = node; at; at = at.parent) if (hasPart(schema, at.value)) return at;
}
function membersOnlyIn(schema, other) {
	return schema.parts.flatMap((part) => part.value.allOf === void 0 ? [] : schema.spec.items(part, "allOf")).filter((ref) => {
		const twin = isRef(ref.value) ? targetIn(other, schema, ref) : void 0;
		return twin !== void 0 && !hasPart(other, twin);
	}).map((ref) => ({
		ref,
		parts: conjunction(schema.spec, [ref]).parts
	}));
}
const changedMembers = memoize(({ was, is }) => ({
	added: membersOnlyIn(is, was),
	removed: membersOnlyIn(was, is)
}));
function memberEdit(pair, olds, news) {
	const { added, removed } = changedMembers(pair);
	const holding = (members, schema, nodes) => members.find((member) => nodes.some((node) => hasPart(member, partAround(schema, node)?.value)));
	const [gone, come] = [holding(removed, pair.was, olds), holding(added, pair.is, news)];
	const replacement = come ?? (gone && added[0]);
	if (replacement) return child$1(replacement.ref, "$ref");
	if (!gone) return void 0;
	const holder = successorOf(pair, gone.ref);
	return child$1(holder, "allOf").value === void 0 ? holder : child$1(holder, "allOf");
}
function successorOf({ was, is }, old) {
	const part = partAround(was, old?.parent);
	if (!part) return is.at;
	const twin = samePlaceIn(is.spec, was.spec, part);
	if (twin && hasPart(is, twin.value)) return twin;
	const index = was.parts.findIndex(({ value }) => value === part.value);
	return (was.parts.length === is.parts.length ? is.parts[index] : void 0) ?? is.at;
}
function flattenedHolder({ was, is }, { list, branches }) {
	const twin = list.parent && samePlaceIn(is.spec, was.spec, list.parent);
	if (!twin || own(twin.value, "properties") === void 0 || !hasPart(is, twin.value)) return void 0;
	const objects = branches.filter((branch) => meantTypes(mergeSchemas(was.spec, [branch], branch)).join() === "object");
	const isStillChoice = (own(twin.value, "oneOf") ?? own(twin.value, "anyOf")) !== void 0;
	return objects.length > 1 && !isStillChoice ? twin : void 0;
}
function flatteningAround(pair, old) {
	const union = old && chosenAround(pair.was, old);
	const holder = union && flattenedHolder(pair, union);
	return holder && {
		list: union.list,
		holder
	};
}
function chosenAround(schema, node) {
	const part = partAround(schema, node.parent);
	return schema.chosen.find((union) => {
		const branch = branchTaken(schema, union);
		return branch !== void 0 && hasPart(conjunction(schema.spec, [branch]), part?.value);
	});
}
// build/diff/schemas/property.js
const undefinedNames = memoize((schema) => {
	const names = new Set();
	for (const [name, { schemas, required }] of propertiesIn(schema)) {
		const owner = required?.parent?.parent;
		if (schemas.length > 0 || !holdsObject(owner)) continue;
		const scope = objectScope(schema.spec, owner);
		if (scope.closed && !scope.defines(name)) names.add(name);
	}
	return names;
});
function sideOf(object, name) {
	const property = propertiesIn(object).get(name);
	const definition = property?.schemas[0];
	return {
		object,
		property,
		definition,
		schemas: property && definition ? [...property.schemas, ...patternsFor(object, name)] : fallbackFor(object, name)
	};
}
function presenceOnWire({ object, property }, { hides }) {
	return property?.schemas.some((schema) => hasFlag(object.spec, schema, hides)) ? "absent" : presenceOf(property);
}
function innerPair({ comparer, pair, name, was, is }) {
	return comparer.pairOfNodes(pair, {
		to: "property",
		name
	}, was.schemas, is.schemas);
}
function listThatLostIt({ pair, was }, key) {
	const holder = successorOf(pair, key === "required" ? was.property?.required : was.definition);
	const list = child$1(holder, key);
	return list.value === void 0 ? holder : list;
}
function goalFor({ pair, name }) {
	return pair.flow === "sends" ? { has: name } : { lacks: name };
}
function note({ pair, was, is }, edit, node, goal) {
	record(pair, {
		edit,
		node,
		old: is.definition ? was.property?.required : was.definition,
		goal
	});
}
function compareRepaired(property, inner) {
	const { comparer, pair, name, is } = property;
	const presence = presenceOnWire(is, pair);
	const mayBreak = pair.flow === "sends" ? presence !== "absent" && comparer.harms(inner) : presence !== "required" || comparer.harms(inner);
	note(property, {
		kind: "property-repaired",
		name,
		after: presenceOf(is.property),
		mayBreak
	}, is.definition ?? listThatLostIt(property, "required"));
}
function cameToLight({ was, is }) {
	return was.property !== void 0 && !was.definition && is.definition !== void 0 && was.object.unknown.length > is.object.unknown.length;
}
function correctsMisspelling({ name, was, is }) {
	return [...undefinedNames(was.object)].some((wrong) => !propertiesIn(is.object).has(wrong) && nearMiss(wrong, [name]));
}
function compareKept(property, inner, presences) {
	const { pair, name, was, is } = property;
	if (was.definition && !is.definition && is.schemas.length === 0) note(property, {
		kind: "property-undefined",
		name
	}, listThatLostIt(property, "properties"));
	else include(pair, inner);
	if (presences.before === presences.after) return;
	const isCorrection = is.property?.required !== void 0 && correctsMisspelling(property);
	const node = is.property?.required ?? listThatLostIt(property, "required");
	note(property, {
		kind: "property",
		name,
		...presences,
		isCorrection
	}, node, { lacks: name });
}
function compareGone(property, presences) {
	const { comparer, pair, name, was, is } = property;
	if (!is.property && !was.definition) return note(property, {
		kind: "property-unrequired",
		name
	}, listThatLostIt(property, "required"), { lacks: name });
	const sunset = announcedSunset(conjunction(was.object.spec, was.property?.schemas ?? []).parts, comparer.today);
	note(property, is.property ? {
		kind: "property-hidden",
		name,
		...presences,
		sunset,
		keyword: pair.hides
	} : {
		kind: "property",
		name,
		...presences,
		sunset,
		isClosed: isClosed(is.schemas)
	}, is.property?.schemas.map((schema) => child$1(schema, pair.hides)).find(({ value }) => value === true) ?? is.definition ?? listThatLostIt(property, "properties"), goalFor(property));
}
function compareAdded(property, presences) {
	const { pair, name, was, is } = property;
	const wasClosed = isClosed(was.schemas);
	if (was.schemas.some(({ value }) => isObject(value) && Object.keys(value).length > 0) && !wasClosed) include(pair, innerPair(property));
	const isUnexpected = wasClosed && pair.flow === "receives";
	note(property, {
		kind: "property",
		name,
		...presences,
		isClosed: isUnexpected
	}, is.definition ?? is.property?.required, isUnexpected ? { has: name } : { lacks: name });
}
function compareRevealed(property, presences) {
	const { pair, name, is } = property;
	note(property, {
		kind: "property-revealed",
		name,
		...presences,
		keyword: pair.hides
	}, is.definition ?? is.property?.required, { lacks: name });
}
function compareProperty(comparer, pair, name) {
	const [was, is] = [sideOf(pair.was, name), sideOf(pair.is, name)];
	const isInBoth = was.property !== void 0 && is.property !== void 0;
	const property = {
		comparer,
		pair,
		name,
		was,
		is
	};
	const inner = isInBoth ? innerPair(property) : void 0;
	if (isInBoth && !inner && presenceOf(was.property) === presenceOf(is.property)) return;
	if (undefinedNames(pair.was).has(name) && (!is.property || is.definition) || cameToLight(property)) return compareRepaired(property, inner);
	const presences = {
		before: presenceOnWire(was, pair),
		after: presenceOnWire(is, pair)
	};
	if (presences.before !== "absent" && presences.after !== "absent") return compareKept(property, inner, presences);
	if (presences.before === presences.after) return;
	if (presences.after === "absent") compareGone(property, presences);
	else if (was.property) compareRevealed(property, presences);
	else compareAdded(property, presences);
}
// build/diff/schemas/subschemas.js
function entriesOf({ was, is }, name) {
	const byKey = (schema) => groupBy(keyword(schema, name).flatMap(children), ({ key }) => key);
	const [olds, news] = [byKey(was), byKey(is)];
	return [...new Set([...olds.keys(), ...news.keys()])].map((key) => ({
		key,
		olds: olds.get(key),
		news: news.get(key)
	}));
}
function compareAdditionalProperties(comparer, pair, reported) {
	const [oldOthers, newOthers] = [fallbackFor(pair.was, void 0), fallbackFor(pair.is, void 0)];
	const closed = isClosed(newOthers);
	const node = newOthers.find(({ value }) => value === false === closed);
	if (isClosed(oldOthers) === closed) {
		if (!closed) include(pair, comparer.pairOfNodes(pair, { to: "other" }, oldOthers, newOthers));
	} else if (!reported.some((one) => idOf(one) === idOf(node))) record(pair, {
		edit: {
			kind: "additional-properties",
			isClosed: closed,
			effect: closed ? "narrows" : "widens",
			sure: closed
		},
		node,
		old: oldOthers[0],
		goal: { hasOther: true },
		isConsequence: closed
	});
	for (const { key, olds = oldOthers, news = newOthers } of entriesOf(pair, "patternProperties")) include(pair, comparer.pairOfNodes(pair, {
		to: "other",
		pattern: String(key)
	}, olds, news));
}
function compareDependentSchemas(comparer, pair) {
	for (const { key, olds, news } of entriesOf(pair, "dependentSchemas")) if (olds && news) include(pair, comparer.pairOfNodes(pair, CONDITION, olds, news));
	else {
		const [old, node, effect] = [
			olds?.[0],
			news?.[0],
			effectOf(!!news, !!olds)
		];
		record(pair, {
			edit: {
				kind: "dependent-schema",
				name: String(key),
				before: old,
				after: node,
				effect,
				sure: false
			},
			node,
			old,
			goal: {},
			isUndecided: true
		});
	}
}
function newRefusals({ was, is, hides }) {
	if (is.parts.length < 2) return [];
	return [...propertiesIn(was)].flatMap(([name, { schemas }]) => {
		const node = propertiesIn(is).get(name)?.schemas[0] && refusalOf(is, name);
		const wasAllowed = () => !refusalOf(was, name) && !schemas.some((schema) => hasFlag(was.spec, schema, hides));
		return node && wasAllowed() ? [{
			name,
			node
		}] : [];
	});
}
function recordRefusals(pair, refusals) {
	const sends = pair.flow === "sends";
	for (const [first, ...rest] of groupBy(refusals, ({ node }) => idOf(node)).values()) {
		if (!first) continue;
		const names = [first, ...rest].map(({ name }) => name);
		record(pair, {
			edit: {
				kind: "refusal",
				keyword: String(first.node.key),
				names,
				effect: "swaps",
				sure: sends
			},
			node: first.node,
			goal: sends ? { has: first.name } : void 0,
			isConsequence: true
		});
	}
}
const nameSchemasOf = memoize((schema) => {
	const written = keyword(schema, "propertyNames");
	return [...written, {
		...written[0] ?? schema.at,
		value: { type: "string" }
	}];
});
function comparePropertyNames(comparer, pair) {
	if ([pair.was, pair.is].every((schema) => keyword(schema, "propertyNames").length === 0)) return;
	include(pair, comparer.pairOfNodes(pair, { to: "name" }, nameSchemasOf(pair.was), nameSchemasOf(pair.is)));
}
function compareObjects(comparer, pair) {
	const { was, is } = pair;
	const refusals = newRefusals(pair);
	recordRefusals(pair, refusals);
	const unsendable = pair.flow === "sends" ? refusals.map(({ name }) => name) : [];
	for (const name of new Set([...propertiesIn(was).keys(), ...propertiesIn(is).keys()])) if (!unsendable.includes(name)) compareProperty(comparer, pair, name);
	compareAdditionalProperties(comparer, pair, refusals.map(({ node }) => node));
	compareDependentSchemas(comparer, pair);
	comparePropertyNames(comparer, pair);
}
function compareArrays(comparer, pair) {
	const [was, is] = [itemsOf(pair.was), itemsOf(pair.is)];
	for (let index = 0; index <= Math.max(was.tupleLength, is.tupleLength); index++) include(pair, comparer.pairOfNodes(pair, {
		to: "item",
		index
	}, was.schemasAt(index), is.schemasAt(index)));
}
function compareContentSchemas(comparer, pair) {
	const [olds, news] = [keyword(pair.was, "contentSchema"), keyword(pair.is, "contentSchema")];
	if (olds.length > 0 && news.length > 0) include(pair, comparer.pairOfNodes(pair, CONDITION, olds, news));
}
// build/diff/schemas/text.js
function xmlNameAfter(outer, { defaultName }, step) {
	if (step.to !== "item") return step.to === "property" ? step.name : void 0;
	const list = xmlNodeOf(outer, defaultName);
	return list.nodeType === "element" ? list.name : defaultName;
}
function writingAfter({ writing, was }, step, source) {
	if (step.to === "branch" || step.to === "condition") return writing;
	if (writing.xml) return {
		isText: false,
		xml: { defaultName: xmlNameAfter(was, writing.xml, step) }
	};
	if (writing.form && step.to !== "name") return fieldWriting(writing.form, step.to === "property" ? step.name : void 0, source);
	return writing.isText ? TEXT_PART : STRUCTURED;
}
function soleItemOf(source, target, writing) {
	const [list, other] = writing.joinsLists && !isComposite(source) ? alternativesButNull(target) : [];
	if (list?.types.join() !== "array" || other || list.values) return void 0;
	return CONSTRAINTS.filter(({ type }) => type === "array").every((constraint) => constraint.read(list).every(({ limit }) => constraint.admits(limit, [""]))) ? mergeSchemas(list.spec, itemsOf(list).schemasAt(0), list.at) : void 0;
}
function admitsAsText(schema, node) {
	return admits(schema, node) || scalarReadings(node.value).some((value) => admits(schema, {
		...schema.at,
		value
	}));
}
function staysText(source, target) {
	return wireTypes(target).includes("string") && !target.values && !isComposite(source);
}
function takesSameTexts(source, target) {
	const isPlain = (schema) => schema.unions.length === 0 && !isComposite(schema);
	if (!isPlain(source) || !isPlain(target) || !(source.values ?? target.values)) return false;
	return wireTypes(source).join() !== wireTypes(target).join() && fewValuesOf(source).values?.every((node) => admitsAsText(target, node)) === true;
}
function hasSameDefault(scalar, list) {
	const textOf = (schema) => keyword(schema, "default").flatMap((node) => isList(node.value) ? children(node) : node).map(canonicalOf).join();
	return textOf(scalar) === textOf(list);
}
function refusesOnlyEmpty({ edit }, target) {
	if (edit.kind !== "limit" || edit.keyword !== "minLength" && edit.keyword !== "minItems") return false;
	return keyword(target, edit.keyword).every(({ value }) => Number(value) <= 1);
}
const isOfDefault = ({ edit }) => edit.kind === "keyword" && edit.keyword === "default";
const isOfType = ({ edit }) => edit.kind === "type" || edit.kind === "union-type" || edit.kind === "any-value" && !edit.values;
function withListEdit(pair, list) {
	const [source] = sourceAndTarget(pair);
	const { at } = pair.flow === "sends" ? list : source;
	const edit = {
		kind: "list",
		isNow: pair.flow === "sends",
		effect: "none",
		sure: true
	};
	const others = pair.edits.filter((other) => !isOfDefault(other) || !hasSameDefault(source, list));
	return [{
		edit,
		level: "compatible",
		node: at,
		owner: at
	}, ...others];
}
function editsAsText(pair) {
	const [source, target] = sourceAndTarget(pair);
	return (pair.list ? withListEdit(pair, pair.list) : pair.edits).map((edit) => {
		if (edit.level === "compatible" || isOfDefault(edit)) return edit;
		if (takesSameTexts(source, target) || pair.writing.isNeverEmpty && refusesOnlyEmpty(edit, target)) return {
			...edit,
			level: "compatible"
		};
		return isOfType(edit) && staysText(source, target) ? {
			...edit,
			level: "warning",
			goal: void 0
		} : edit;
	});
}
// build/diff/schemas/unions/discriminators.js
function selectorOf(schema) {
	const { parts, unions, chosen, spec } = schema;
	const isWrapper = (part) => (part.value.discriminator ?? part.value.properties) === void 0 && spec.items(part, "allOf").length === 1 && !subtypeSelections(spec).has(part.value);
	const first = parts.find((part) => !isWrapper(part));
	const selects = (part) => part === first || unions.some(({ list }) => list.parent === part);
	const holder = parts.find((part) => part.value.discriminator !== void 0 && selects(part));
	return holder && chosen.length === 0 ? {
		schema,
		holder,
		selections: selectionsOf(spec, holder)
	} : void 0;
}
function propertyNameOf(selector) {
	return selector && {
		...child$1(selector.holder, "discriminator"),
		value: discriminatorProperty(selector.schema.spec, selector.holder)
	};
}
function recordRetagged(pair, was, is) {
	record(pair, {
		edit: {
			kind: "retagged",
			schema: schemaSubject(is.schema),
			before: was.tag,
			after: is.tag,
			effect: "swaps",
			sure: is.by !== "file"
		},
		node: is.at
	});
}
function isSameSchema({ was, is }, old, now) {
	const names = ({ spec }, { schema }) => [...propertiesIn(mergeSchemas(spec, [schema], schema)).keys()].sort().join();
	return old.schema.parent !== void 0 && old.schema.key === now.schema.key || names(was, old) === names(is, now);
}
function selectionsOnlyIn(selector, other, reported) {
	const { spec } = selector.schema;
	const branches = new Set(reported.filter((one) => one.spec === spec).map((one) => spec.get(branchOf(one))?.value));
	const isOwnName = ({ tag, schema }) => schema.value === selector.holder.value && ownSelection(other.schema.spec, other.holder)?.tag === tag;
	return [...selector.selections.values()].filter((one) => !other.selections.has(one.tag) && !branches.has(one.schema.value) && one.by !== "alias" && !isOwnName(one));
}
function keptValues(was, is) {
	return [...was.selections].flatMap(([tag, old]) => {
		const now = is.selections.get(tag);
		return now && old.by !== "alias" ? [{
			old,
			now
		}] : [];
	});
}
const isRemapped = ({ old, now }) => [old.by, now.by].includes("mapping") && old.schema.key !== now.schema.key;
function compareRemapped(comparer, pair, { holder }, values) {
	const harmful = [];
	for (const { old, now } of values) {
		const inner = comparer.pairOfNodes(pair, BRANCH, [old.schema], [now.schema]);
		if (samePlaceIn(comparer.before, comparer.after, now.schema) !== void 0 && comparer.harms(inner)) harmful.push({
			old,
			now,
			breaks: comparer.breaks(inner)
		});
		else include(pair, inner);
	}
	const [first] = harmful;
	if (!first) return;
	record(pair, {
		edit: {
			kind: "remapped",
			entries: harmful.map(({ old, now }) => ({
				tag: now.tag,
				before: schemaSubject(old.schema),
				after: schemaSubject(now.schema)
			})),
			effect: "swaps",
			sure: harmful.some(({ breaks }) => breaks)
		},
		node: first.now.by === "mapping" ? first.now.at : child$1(holder, "discriminator"),
		owner: holder
	});
}
function compareSelections(comparer, pair, was, is, reported) {
	const hasBranches = pair.was.unions.length + pair.is.unions.length > 0;
	const compareSchemas = (old, now) => include(pair, comparer.pairOfNodes(pair, BRANCH, [old.schema], [now.schema]));
	const kept = keptValues(was, is);
	const remapped = kept.filter(isRemapped);
	if (!hasBranches) {
		for (const one of kept) if (!isRemapped(one)) compareSchemas(one.old, one.now);
	}
	compareRemapped(comparer, pair, is, remapped);
	const counts = (one) => isSetByDiscriminator(one) || !hasBranches && one.by === "declared";
	const gained = new Set(selectionsOnlyIn(is, was, reported));
	recordOneSided(pair, is, "lost", selectionsOnlyIn(was, is, reported).filter(counts).filter((old) => {
		const now = [...gained].find((one) => isSameSchema(pair, old, one));
		if (!now) return true;
		gained.delete(now);
		if (old.by !== "declared" || now.by !== "declared") recordRetagged(pair, old, now);
		if (!hasBranches) compareSchemas(old, now);
		return false;
	}));
	recordOneSided(pair, is, "gained", [...gained].filter(counts));
}
function recordOneSided(pair, { holder }, gain, selections) {
	const [first] = selections;
	if (!first) return;
	const [tags, effect] = [selections.map(({ tag }) => tag), effectOf(gain === "lost", gain === "gained")];
	record(pair, {
		edit: {
			kind: "mapping",
			gain,
			tags,
			effect,
			sure: true,
			isGrowth: true
		},
		node: gain === "lost" ? child$1(holder, "discriminator") : first.at,
		owner: holder
	});
}
function onlyRestatesTags({ schema, holder, selections }, without) {
	const { spec } = schema;
	const property = String(discriminatorProperty(spec, holder));
	const isTagged = (alternative) => tagsIn(alternative).get(property)?.required === true;
	const selectsItsBranch = (alternative) => [...tagsIn(alternative).get(property)?.values.values() ?? []].every(({ value }) => {
		const selection = selections.get(value) ?? selections.get(String(value));
		return selection === void 0 || alternative.parts.some((part) => part.value === selection.schema.value);
	});
	const alternatives = alternativesButNull(schema);
	return schema.unions.length > 0 && [...alternativesButNull(without), ...alternatives].every(isTagged) && alternatives.every(selectsItsBranch);
}
function compareDiscriminators(comparer, pair, reported) {
	const [was, is] = [selectorOf(pair.was), selectorOf(pair.is)];
	if (!was && !is) return;
	const [before, after] = [propertyNameOf(was), propertyNameOf(is)];
	if (was && is && canonical(before?.value) === canonical(after?.value)) return compareSelections(comparer, pair, was, is, reported);
	const isInBoth = was !== void 0 && is !== void 0;
	if (!isInBoth && keyword(was ? pair.is : pair.was, "discriminator").length > 0) return;
	const sole = isInBoth ? void 0 : was ?? is;
	record(pair, {
		edit: {
			kind: "keyword",
			keyword: "discriminator",
			before,
			after,
			effect: sole && onlyRestatesTags(sole, sole === is ? pair.was : pair.is) ? "none" : effectOf(!!is, !!was),
			sure: isInBoth
		},
		node: is && child$1(is.holder, "discriminator"),
		old: was && child$1(was.holder, "discriminator")
	});
}
function compareOwnTags(pair) {
	const tagsOf = ({ spec, parts }) => parts.map(({ value }) => subtypeSelections(spec).get(value)).find((tags) => tags !== void 0) ?? [];
	const [olds, news] = [tagsOf(pair.was), tagsOf(pair.is)];
	if (olds[0] && news[0] && !olds.some((old) => news.some(({ tag }) => tag === old.tag))) recordRetagged(pair, olds[0], news[0]);
}
// build/diff/schemas/unions/branch-pairing.js
const WEIGHTS = {
	identical: 1e3,
	sameRef: 500,
	sameTitle: 100,
	sharedProperties: 50,
	bothListValues: 4,
	sameKeywords: 2
};
const refOf = (schema) => strings(own(branchOf(schema)?.value, "$ref")).join();
const titleOf$1 = (schema) => keyword(schema, "title")[0]?.value;
const keywordsOf = ({ at }) => canonical(Object.keys(at.value ?? {}).sort());
function likeness$1(comparer, was, is) {
	if (commonTypes(was.types, is.types).length === 0) return 0;
	const sameRef = refOf(was) !== "" && refOf(was) === refOf(is);
	if ((!sameRef || was.pinned || is.pinned) && tagsClash(was, is, false)) return 0;
	if (comparer.same(branchOf(was), branchOf(is))) return WEIGHTS.identical;
	const [oldNames, newNames] = [propertiesIn(was), propertiesIn(is)];
	const shared = [...oldNames.keys()].filter((name) => newNames.has(name)).length;
	const sameTitle = titleOf$1(was) !== void 0 && titleOf$1(was) === titleOf$1(is);
	if (oldNames.size > 0 && newNames.size > 0 && shared === 0 && !sameRef && !sameTitle) return 0;
	return 1 + WEIGHTS.sameRef * Number(sameRef) + WEIGHTS.sameTitle * Number(sameTitle) + WEIGHTS.sharedProperties * (shared / Math.max(1, oldNames.size, newNames.size)) + WEIGHTS.bothListValues * Number(!was.values === !is.values) + WEIGHTS.sameKeywords * Number(keywordsOf(was) === keywordsOf(is));
}
function pairAlternatives(comparer, olds, news) {
	const partners = new Map();
	const byRef = (side) => groupBy(side.filter((schema) => refOf(schema) !== "" && !schema.pinned), (schema) => `${refOf(schema)} ${schema.types.join()}`);
	const newByRef = byRef(news);
	for (const [ref, [was, secondOld]] of byRef(olds)) {
		const [is, secondNew] = newByRef.get(ref) ?? [];
		if (was && is && !secondOld && !secondNew) partners.set(was, is).set(is, was);
	}
	const isFree = (schema) => !partners.has(schema);
	const freeNews = news.filter(isFree);
	const scored = olds.filter(isFree).flatMap((was) => freeNews.map((is) => ({
		was,
		is,
		score: likeness$1(comparer, was, is)
	})).filter(({ score }) => score > 0));
	for (const { was, is } of scored.sort((a, b) => b.score - a.score)) if (isFree(was) && isFree(is)) partners.set(was, is).set(is, was);
	return partners;
}
const MAX_TAG_VALUES = 256;
function tagValuesOf(schema, name) {
	const listed = tagsIn(schema).get(name)?.values;
	const schemas = propertiesIn(schema).get(name)?.schemas;
	if (listed || !schemas) return listed ?? new Map();
	const property = mergeSchemas(schema.spec, schemas, schema.at);
	const lists = (alternativesOf(property) ?? [property]).map((alternative) => fewValuesOf(alternative).values);
	const values = lists.includes(void 0) ? [] : lists.flatMap((list) => list ?? []);
	return new Map(values.map((node) => [canonicalOf(node), {
		...property.at,
		value: node.value
	}]));
}
function isDivided(name, values, others) {
	if (values.size < 2) return false;
	const lists = others.flatMap((other) => tagsIn(other).get(name)?.values ?? []);
	const hasAll = (list) => [...values].every(([key, node]) => list.has(key) || isUnlistedNull(node));
	const sharing = lists.filter((list) => [...list.keys()].some((key) => values.has(key)));
	return sharing.length > 1 && !sharing.some(hasAll);
}
function dividedTag(side, others) {
	if (others.length < 2) return void 0;
	return [...new Set(others.flatMap((other) => [...tagsIn(other).keys()]))].find((name) => side.some((schema) => isDivided(name, tagValuesOf(schema, name), others)));
}
const hasSameKeys = (a, b) => a.size === b.size && [...a.keys()].every((key) => b.has(key));
const canSplit = (values) => values.size <= MAX_TAG_VALUES && ![...values.values()].some(({ value }) => isBeyondDouble(value));
function splitAt(name, schema, others) {
	const values = tagValuesOf(schema, name);
	const isTwin = (other) => hasSameKeys(values, tagValuesOf(other, name)) && !tagsClash(schema, other, false);
	if (values.size < 2 || others.some(isTwin)) return [schema];
	if (canSplit(values)) return [...values.values()].map((value) => pinnedTo(schema, name, value));
	return isDivided(name, values, others) ? void 0 : [schema];
}
function splitByTag(olds, news) {
	const name = dividedTag(olds, news) ?? dividedTag(news, olds);
	if (name === void 0) return [olds, news];
	const split = (side, others) => {
		const groups = side.map((schema) => splitAt(name, schema, others));
		return groups.every((group) => group !== void 0) ? groups.flat() : void 0;
	};
	const [splitOlds, splitNews] = [split(olds, news), split(news, olds)];
	return splitOlds && splitNews && [splitOlds, splitNews];
}
// build/diff/schemas/unions/unmatched.js
function listOf(schema) {
	return schema.unions[0]?.list ?? keyword(schema, "type")[0] ?? schema.at;
}
function editedBranch(alternative, matched) {
	const isEdited = (union) => !matched.some((other) => branchTaken(other, union)?.value === branchTaken(alternative, union)?.value);
	const union = alternative.chosen.find(isEdited) ?? alternative.chosen.at(-1);
	const node = union && branchTaken(alternative, union);
	return node && {
		list: union.list,
		node
	};
}
function writtenNameOf({ spec }, { node }) {
	const [member, other] = spec.items(node, "allOf");
	const ref = own(node.value, "$ref") ?? (other ? void 0 : own(member?.value, "$ref"));
	if (own(node.value, "title") !== void 0 && !isRef(node.value)) return own(node.value, "title");
	return typeof ref === "string" ? ref.slice(ref.lastIndexOf("/") + 1) : void 0;
}
function distinctionOf(schema, others) {
	for (const [name, { values }] of tagsIn(schema)) {
		const isShared = (other) => [...values.keys()].some((key) => tagsIn(other).get(name)?.values.has(key));
		if (values.size > 0 && !others.some(isShared)) return {
			by: "tag",
			name,
			values: [...values.values()]
		};
	}
	const [key] = [...propertiesIn(schema)].filter(([name, { required }]) => required && !others.some((other) => propertiesIn(other).get(name)?.required));
	return key && others.some(({ types }) => types.includes("object")) ? {
		by: "required",
		name: key[0]
	} : void 0;
}
function nameOf(schema, matched) {
	const { pinned, typed, types } = schema;
	if (pinned) return {
		by: "tag",
		name: pinned.name,
		values: children(child$1(pinned.schema, "enum"))
	};
	const branch = editedBranch(schema, matched);
	const name = branch && writtenNameOf(schema, branch);
	if (typeof name === "string") return {
		by: "name",
		name
	};
	return (branch && types.includes("object") ? distinctionOf(schema, matched) : void 0) ?? {
		by: "type",
		types: typed ? types : void 0
	};
}
function editFor(gain, unmatched, matched, isGrowth) {
	const effect = {
		effect: gain === "lost" ? "narrows" : "widens",
		sure: true,
		isGrowth
	};
	if (unmatched.every(({ alternative }) => isNullOnly(alternative))) return {
		kind: "nullable",
		isNow: gain === "gained",
		...effect
	};
	const wholes = unmatched.filter(({ alternative, values }) => !values && !isNullOnly(alternative));
	const values = unmatched.flatMap(({ alternative, values }) => isNullOnly(alternative) ? {
		...alternative.at,
		value: null
	} : values ?? []);
	return {
		kind: "branches",
		gain,
		names: wholes.map(({ alternative }) => nameOf(alternative, matched)),
		values,
		...effect
	};
}
const typesOfAll = (alternatives) => [...new Set(alternatives.flatMap(meantTypes))];
function keepsToTypes(unmatched, olds) {
	const types = typesOfAll(olds);
	return unmatched.every(({ alternative, values }) => values ? values.every(({ value }) => hasType(types, value)) : meantTypes(alternative).every((type) => commonTypes([type], types).includes(type)));
}
function listThatLost({ is }, oldList, news) {
	const pointer = (list) => list && toPointer(pathOf(list));
	const lists = new Set(news.flatMap((alternative) => alternative.chosen).map(({ list }) => list));
	const old = pointer(oldList);
	return [...lists].find((list) => pointer(list) === old) ?? listOf(is);
}
function recordUnmatched(pair, { olds, news }, gain, unmatched, isGrowth = false) {
	const [first] = unmatched;
	if (!first) return;
	const wholes = new Set(unmatched.filter(({ values }) => !values).map(({ alternative }) => alternative));
	const matched = (gain === "lost" ? olds : news).filter((one) => !wholes.has(one));
	const edit = editFor(gain, unmatched, matched, isGrowth);
	const branch = editedBranch(first.alternative, matched);
	const list = gain === "lost" ? listThatLost(pair, branch?.list, news) : branch?.list;
	const value = edit.kind === "branches" ? first.values?.[0] : void 0;
	record(pair, {
		edit,
		node: (gain === "gained" ? value ?? branch?.node : void 0) ?? list ?? listOf(pair.is),
		owner: list?.key === "oneOf" || list?.key === "anyOf" ? list.parent : void 0,
		goal: { from: unmatched.map(({ alternative }) => alternative) }
	});
}
// build/diff/schemas/unions/values.js
const isUnconditional = (schema) => ["not", "if"].every((name) => keyword(schema, name).length === 0);
function allows(other, node, schema, writing) {
	if (!writing.isText) return admits(other, node) && isUnconditional(other);
	const item = soleItemOf(schema, other, writing);
	return (item ? alternativesButNull(item) : [other]).some((one) => admitsAsText(one, node) && isUnconditional(one));
}
function uncoveredNull(schema, others) {
	const node = {
		...schema.at,
		value: null
	};
	const isOnlyMeant = schema.values && [...schema.values.values()].every(isUnlistedNull);
	const allowsNull = (other) => isOnlyMeant ? other.types.includes("null") : admits(other, node);
	return others.some((other) => allowsNull(other) && isUnconditional(other)) ? [] : [node];
}
function uncoveredValues(schema, others, writing) {
	if (isNullOnly(schema)) return uncoveredNull(schema, others);
	if (schema.types.includes("object") || schema.types.includes("array")) return void 0;
	const takers = schema.values ? others : others.filter(({ values }) => values);
	const uncovered = fewValuesOf(schema).values?.filter((node) => !takers.some((other) => allows(other, node, schema, writing)));
	return schema.values || uncovered?.length === 0 ? uncovered : void 0;
}
// build/diff/schemas/unions/unions.js
const MAX_COVER_TRIES = 16;
function plainOneOfs({ chosen }) {
	return chosen.filter(({ list }) => list.key === "oneOf" && own(list.parent?.value, "discriminator") === void 0);
}
function oneOfBetween(schema, other) {
	return plainOneOfs(schema).find((union) => {
		const taken = branchTaken(other, union);
		return taken !== void 0 && taken.value !== branchTaken(schema, union)?.value;
	});
}
var UnionComparison = class {
	constructor(comparer, pair, olds, news, hasUnknownTarget) {
		this.comparer = comparer;
		this.pair = pair;
		this.olds = olds;
		this.news = news;
		this.hasUnknownTarget = hasUnknownTarget;
		this.valuesMoved = lazy(() => this.sources.some((source) => this.mayHaveMoved(source)));
		[this.sources, this.targets] = sourceAndTarget({
			was: olds,
			is: news,
			flow: pair.flow
		});
		this.partners = pairAlternatives(comparer, olds, news);
	}
	run() {
		const uncovered = this.sources.flatMap((source) => this.adopt(this.compareSource(source)));
		const unused = this.targets.flatMap((target) => this.adopt(this.compareTarget(target)));
		const [lost, gained] = this.pair.flow === "sends" ? [uncovered, unused] : [unused, uncovered];
		if (lost.length > 0 && gained.length > 0 && this.sharesNoType()) this.recordRetyped();
		else this.recordLostAndGained(lost, gained);
		this.recordOverlap(lost.length > 0 && gained.length === 0);
		return [...lost, ...gained].map(({ alternative }) => alternative);
	}
	pairFor(source, target, flow = this.pair.flow) {
		const [was, is] = this.pair.flow === "sends" ? [source, target] : [target, source];
		return this.comparer.pairOfSchemas(this.pair, BRANCH, was, is, flow);
	}
	adopt({ inner, unmatched }) {
		include(this.pair, inner);
		return unmatched ? [unmatched] : [];
	}
	uncovered(alternative, others) {
		return uncoveredValues(alternative, others, this.pair.writing);
	}
	isKept(source) {
		const partner = this.partners.get(source);
		return partner !== void 0 && !this.comparer.harms(this.pairFor(source, partner));
	}
	isRegrouped(source, partner) {
		return source.values?.size !== partner.values?.size && this.uncovered(source, this.targets)?.length === 0 && this.uncovered(partner, this.sources)?.length === 0;
	}
	compareSource(source) {
		const partner = this.partners.get(source);
		const direct = partner && this.pairFor(source, partner);
		if (partner && this.isKept(source)) return this.isRegrouped(source, partner) ? {} : { inner: direct };
		const uncovered = this.uncovered(source, this.targets);
		if (uncovered?.length === 0) return {};
		if (uncovered && !isNullOnly(source) && !this.hasUnknownTarget) return this.compareValues(source, uncovered);
		const inner = this.coverFor(source) ?? direct ?? this.sameComponent(source) ?? this.pairAsText(source) ?? this.withoutChoice(source);
		return inner || this.hasUnknownTarget ? { inner } : { unmatched: { alternative: source } };
	}
	compareValues(source, uncovered) {
		const partner = this.partners.get(source);
		const lacking = partner?.values && this.uncovered(source, [partner])?.map(canonicalOf).join();
		if (partner && lacking === uncovered.map(canonicalOf).join()) return { inner: this.pairFor(source, partner) };
		const inner = partner ? void 0 : this.sameComponent(source);
		if (inner) return { inner };
		const isExpected = ({ value }) => this.pair.flow === "receives" && this.targets.some((target) => isOpenEnum(target) && hasType(target.types, value));
		const values = uncovered.filter((node) => !isExpected(node));
		return values.length > 0 ? { unmatched: {
			alternative: source,
			values
		} } : {};
	}
	compareTarget(target) {
		if (this.partners.has(target)) return {};
		if (this.pair.flow === "receives" && this.flattenedHolderOf(target)) return {};
		const values = this.uncovered(target, this.sources);
		if (values?.length === 0) return {};
		const inner = this.sameComponent(target);
		return inner ? { inner } : { unmatched: {
			alternative: target,
			values
		} };
	}
	pairAsText(source) {
		const { writing } = this.pair;
		const pairs = this.targets.filter((target) => writing.isText && (soleItemOf(source, target, writing) ?? staysText(source, target))).slice(0, MAX_COVER_TRIES).map((target) => this.pairFor(source, target));
		return pairs.find((inner) => !this.comparer.harms(inner)) ?? pairs.find((inner) => !this.comparer.breaks(inner));
	}
	withoutChoice(source) {
		const [whole, target] = sourceAndTarget(this.pair);
		const isSameObject = [...propertiesIn(target).keys()].every((name) => propertiesIn(whole).has(name));
		const alternative = this.targets.find(({ types }) => commonTypes(source.types, types).includes("object"));
		if (target.unions.length > 0 || !isSameObject || !alternative) return void 0;
		const inner = this.pairFor(source, alternative);
		return this.comparer.breaks(inner) ? void 0 : inner;
	}
	sameComponent(alternative) {
		const isSource = this.sources.includes(alternative);
		const ref = alternative.chosen.length > 0 && !alternative.pinned ? refOf(alternative) : "";
		const other = ref === "" ? void 0 : (isSource ? this.targets : this.sources).find((one) => refOf(one) === ref);
		if (!other || other.chosen.length === 0) return void 0;
		const [whole, otherWhole] = [alternative.whole ?? alternative, other.whole ?? other];
		return isSource ? this.pairFor(whole, otherWhole) : this.pairFor(otherWhole, whole);
	}
	coverFor(source) {
		return this.targets.filter((target) => target !== this.partners.get(source)).filter((target) => commonTypes(source.types, target.types).length > 0 && !tagsClash(source, target, false)).slice(0, MAX_COVER_TRIES).map((target) => this.pairFor(source, target)).find((inner) => !this.comparer.harms(inner));
	}
	sharesNoType() {
		return commonTypes(typesOfAll(this.olds), typesOfAll(this.news)).every((type) => type === "null");
	}
	recordRetyped() {
		const [before, after] = [typesOfAll(this.olds), typesOfAll(this.news)];
		const edit = {
			kind: "union-type",
			before,
			after,
			effect: "swaps",
			sure: true
		};
		record(this.pair, {
			edit,
			node: listOf(this.pair.is),
			goal: {}
		});
	}
	recordLostAndGained(lost, gained) {
		const { pair, olds, news } = this;
		const gone = new Set(lost.map(({ alternative }) => alternative));
		const isGrowth = olds.some((old) => !isNullOnly(old) && !gone.has(old)) && keepsToTypes(gained, olds);
		recordUnmatched(pair, {
			olds,
			news
		}, "lost", lost);
		recordUnmatched(pair, {
			olds,
			news
		}, "gained", gained, isGrowth);
	}
	hasNotGrown(target) {
		const source = this.partners.get(target);
		const layout = ({ chosen }) => chosen.map(({ list }) => list.key).join();
		if (!source || layout(source) !== layout(target)) return false;
		return !this.comparer.harms(this.pairFor(source, target, reverse(this.pair.flow)));
	}
	mayHaveMoved(source) {
		const isOtherHome = (target) => target !== this.partners.get(source) && !areDisjoint(source, target);
		return !this.isKept(source) && (this.uncovered(source, this.targets)?.length === 0 || this.targets.some(isOtherHome));
	}
	flattenedHolderOf(was) {
		const homes = this.news.filter((is) => !tagsClash(was, is, false)).slice(0, MAX_COVER_TRIES);
		return was.chosen.flatMap((union) => homes.map((is) => flattenedHolder({
			was,
			is
		}, union))).find(Boolean);
	}
	sourcesOf(target) {
		const partner = this.partners.get(target);
		const moved = this.valuesMoved() ? this.sources.filter((source) => mayOrdinarilyFit(source, target)) : [];
		return partner ? [partner, ...moved] : moved;
	}
	mayOverlap(target, other) {
		if (areDisjoint(target, other) || !oneOfBetween(target, other)) return false;
		const spills = (from, into) => this.sourcesOf(from).some((source) => mayOrdinarilyFit(source, into));
		return spills(target, other) || spills(other, target);
	}
	recordOverlap(hasOnlyLost) {
		const { pair, targets } = this;
		const isNullOfWrapper = (target) => isNullOnly(target) && target.parts.slice(0, 1).some(({ value }) => overridesWithNull(target.spec, value));
		const overlapping = targets.filter((target) => plainOneOfs(target).length > 0 && !isNullOfWrapper(target)).find((target) => targets.some((other) => this.mayOverlap(target, other)) && (this.valuesMoved() || !this.hasNotGrown(target)));
		if (!overlapping) return;
		const sends = pair.flow === "sends";
		const list = sends ? plainOneOfs(overlapping).at(-1)?.list : void 0;
		const flattened = sends ? void 0 : this.flattenedHolderOf(overlapping);
		record(pair, {
			edit: {
				kind: "overlap",
				side: sends ? "new" : "old",
				effect: "swaps",
				sure: false,
				isGrowth: true
			},
			node: list ?? flattened ?? pair.is.unions[0]?.list,
			isConsequence: flattened !== void 0,
			owner: list?.parent,
			goal: { keywords: ["ambiguous"] },
			isUndecided: sends,
			needsWitness: !sends && hasOnlyLost
		});
	}
};
function warnOfTooMany(pair) {
	record(pair, {
		edit: {
			kind: "too-many-branches",
			effect: "swaps",
			sure: false
		},
		node: listOf(pair.is)
	});
}
function recordNowTooMany({ is, unknowns }) {
	const difference = differenceAt(listOf(is), schemaSubject(is.at), { kind: "now-too-many-branches" });
	unknowns.push({
		...difference,
		unknown: {
			side: "new",
			remote: false,
			chain: []
		}
	});
}
function compareUnions(comparer, pair) {
	const [olds, news] = [alternativesOf(pair.was), alternativesOf(pair.is)];
	if (!olds || !news) {
		if (olds) recordNowTooMany(pair);
		else warnOfTooMany(pair);
		return [];
	}
	const [oldUnknown, newUnknown] = [olds.flatMap(({ unknown }) => unknown), news.flatMap(({ unknown }) => unknown)];
	const difference = unknownDifference(comparer, oldUnknown, newUnknown, listOf(pair.is));
	if (difference) pair.unknowns.push(difference);
	const unshared = unsharedUnknowns(comparer, oldUnknown, newUnknown);
	const isReadable = (schema) => schema.unknown.length === 0 || !unshared.old && !unshared.new && schema.spec.resolve(branchOf(schema) ?? schema.at) !== void 0;
	const counts = (schema) => isReadable(schema) && !allowsNothing(schema) && !(pair.writing.isText && isNullOnly(schema));
	const compared = splitByTag(olds.filter(counts), news.filter(counts));
	if (!compared) {
		warnOfTooMany(pair);
		return [];
	}
	const hasUnknownTarget = pair.flow === "sends" ? unshared.new : unshared.old;
	return new UnionComparison(comparer, pair, ...compared, hasUnknownTarget).run();
}
// build/diff/schemas/compare-pair.js
function limitedTypesOf(schema, isText) {
	if (schema.values) return schema.types;
	const alternatives = schema.typed ? [schema] : alternativesOf(schema);
	if (!alternatives?.every(({ typed, unknown }) => typed && (schema.typed || unknown.length === 0))) return void 0;
	const types = typesOfAll(alternatives);
	return ALL_TYPES.every((type) => types.includes(type) || isText && type === "null") ? void 0 : types;
}
function isAnyValue(schema, other) {
	if (isBlank(schema)) return true;
	return !schema.typed && schema.unions.length === 0 && meantTypes(schema) === schema.types && !other.typed && schema.parts.every(({ value }) => Object.keys(value).every(limitsNothing));
}
const limitsNothing = (key) => /^(title|description|examples?|default|nullable|deprecated|(read|write)Only|x-.*)$/.test(key);
function compareWithBlank({ was, is, writing }) {
	const narrows = isAnyValue(was, is);
	const limited = narrows ? is : was;
	const types = narrows || isAnyValue(is, was) ? limitedTypesOf(limited, writing.isText) : void 0;
	if (!types) return void 0;
	return {
		edit: {
			kind: "any-value",
			types,
			values: limited.values && [...limited.values.values()],
			effect: narrows ? "narrows" : "widens",
			sure: true
		},
		node: keyword(is, "type")[0]?.parent ?? is.unions[0]?.list,
		old: keyword(was, "type")[0],
		goal: limited.typed ? { keywords: KIND_KEYWORDS } : {}
	};
}
function besideOldUnknown({ was, is, flow, edits }) {
	const keywordIn = ({ parts }, node) => parts.some(({ value }) => value === node?.parent?.value) ? node?.key : void 0;
	const unknownKeywords = was.unknown.flatMap((node) => keywordIn(was, node) ?? []);
	const known = edits.filter(({ node }) => ![node, node?.parent].some((one) => unknownKeywords.includes(keywordIn(is, one) ?? "")));
	if (flow === "receives" || is.parts.length <= was.parts.length) return known;
	return known.map((edit) => edit.level === "error" ? {
		...edit,
		level: "warning"
	} : edit);
}
function compareReadable(comparer, pair) {
	const { was, is } = pair;
	if (isBlank(was) && isBlank(is)) return;
	if (allowsNothing(sourceAndTarget(pair)[0])) return;
	const edit = compareWithBlank(pair);
	if (edit) return record(pair, edit);
	compareOwnTags(pair);
	if (was.unions.length + is.unions.length > 0) return compareDiscriminators(comparer, pair, compareUnions(comparer, pair));
	compareDiscriminators(comparer, pair, []);
	for (const one of compareKeywords(was, is)) record(pair, one);
	const common = commonTypes(was.types, is.types);
	if (common.length > 0) for (const one of compareXml(pair)) record(pair, one);
	if (common.includes("object")) compareObjects(comparer, pair);
	if (common.includes("array")) compareArrays(comparer, pair);
	if (common.includes("string")) compareContentSchemas(comparer, pair);
	if (common.length > 0) compareConditions(comparer, pair);
}
function comparePair(comparer, pair) {
	const { was, is } = pair;
	const unknown = unknownDifference(comparer, was.unknown, is.unknown, is.at);
	const side = unknown?.unknown?.side;
	if (unknown) pair.unknowns.push(unknown);
	if (side !== "new" && !(side === "old" && isBlank(was))) compareReadable(comparer, pair);
	if (pair.writing.isText) pair.edits.splice(0, 1e400, ...editsAsText(pair));
	if (side === "old") pair.edits.splice(0, 1e400, ...besideOldUnknown(pair));
}
// build/diff/schemas/locate.js
function placeAfter(place, step) {
	if (step.to === "property") return child$1(child$1(place, "properties"), step.name);
	if (step.to === "other") return child$1(place, "additionalProperties");
	return step.to === "item" ? child$1(place, "items") : place;
}
function refToExtracted(was, is) {
	const [old, ref] = [branchOf(was), branchOf(is)];
	const target = ref && is.spec.target(ref);
	return old && !isRef(old.value) && target && !samePlaceIn(was.spec, is.spec, target) ? ref : void 0;
}
function marksFor(was, is, from) {
	const inherited = from && (from.outer.anchor ?? memberEdit(from.outer, was.roots, is.roots));
	const anchor = anchorFor(was, is, inherited);
	if (!anchor) return {
		anchor,
		place: refToExtracted(was, is)
	};
	if (!from || anchor !== inherited) return {
		anchor,
		place: anchor
	};
	return {
		anchor,
		place: placeAfter(from.outer.anchor ? from.outer.place ?? anchor : anchor, from.step)
	};
}
function marksAtTop(was, is, namedAs) {
	const { anchor, place } = marksFor(was, is);
	return {
		anchor,
		place: place ?? namedAs
	};
}
function locate(pair, judged) {
	const { edit, level, old, needsWitness } = judged;
	const flattening = pair.anchor || level === "compatible" ? void 0 : flatteningAround(pair, old);
	const anchor = pair.anchor ?? flattening?.holder ?? memberEdit(pair, old ? [old] : [], judged.node ? [judged.node] : []);
	const node = anchor ?? judged.node ?? successorOf(pair, old);
	const scope = pair.place ?? anchor ?? judged.owner ?? partAround(pair.is, node) ?? pair.is.at;
	const isConsequence = anchor !== void 0 || judged.isConsequence === true;
	return {
		...differenceAt(node, schemaSubject(scope), edit, pair.flow),
		flattened: flattening && {
			subject: schemaSubject(flattening.holder),
			keyword: String(flattening.list.key)
		},
		scope,
		level,
		key: isConsequence ? void 0 : describeAlone(edit),
		isConsequence,
		needsWitness,
		isUndecided: judged.isUndecided === true && level === "warning"
	};
}
// build/diff/schemas/comparer.js
const MAX_LOOKAHEAD = 60;
const locatedEdits = memoize((pair) => pair.edits.map((edit) => [locate(pair, edit), edit]));
const writingKey = memoize((writing) => JSON.stringify(writing));
var SchemaComparer = class {
	constructor(before, after, today, takesShortcuts = true) {
		this.before = before;
		this.after = after;
		this.today = today;
		this.takesShortcuts = takesShortcuts;
		this.pairs = new Map();
		this.harmless = new Set();
		this.witnesses = new WitnessSearch();
		this.changedBelow = memoize((top) => [...this.below(top)].filter(({ edits, unknowns }) => edits.length + unknowns.length > 0));
		this.lookahead = 0;
		this.sameSchemes = lazy(() => this.sameness.sameSchemes());
		this.sameness = new Sameness(before, after);
	}
	same(was, is) {
		return this.sameness.same(was, is);
	}
	canSkip(was, is) {
		return this.takesShortcuts && this.same(was, is);
	}
	differences(was, is, payload) {
		if (this.areAlike(was.roots, is.roots) && !was.form && !is.form) return [];
		const { flow, writing } = payload;
		const top = this.pairFor({
			flow,
			hides: flow === "sends" ? "readOnly" : "writeOnly",
			writing
		}, was, is, payload);
		return this.changedBelow(top).flatMap((pair) => [...pair.unknowns, ...locatedEdits(pair).map(([difference, { goal }]) => {
			if (!goal || !isHarm(difference)) return difference;
			return {
				...difference,
				searchWitness: (steps) => this.witnesses.find({
					top,
					pair,
					goal,
					payload
				}, steps)
			};
		})]);
	}
	pairOfNodes(outer, step, was, is, flow) {
		if (this.areAlike(was, is)) return void 0;
		const [old, now] = [mergeSchemas(outer.was.spec, was, outer.was.at), mergeSchemas(outer.is.spec, is, outer.is.at)];
		return this.pairOfSchemas(outer, step, old, now, flow);
	}
	pairOfSchemas(outer, step, was, is, flow = outer.flow) {
		const writing = writingAfter(outer, step, flow === "sends" ? was : is);
		return {
			step,
			pair: this.pairFor({
				flow,
				hides: outer.hides,
				writing
			}, was, is, {
				outer,
				step
			})
		};
	}
	harms(start) {
		if (!start || this.harmless.has(start.pair)) return false;
		if (this.lookahead >= MAX_LOOKAHEAD) return true;
		this.lookahead++;
		const seen = [];
		let harmful = false;
		for (const inner of this.below(start.pair, this.harmless)) {
			seen.push(inner);
			if (harmful = inner.edits.some(isHarm)) break;
		}
		this.lookahead--;
		if (!harmful && seen.every(({ state }) => state === "done")) for (const inner of seen) this.harmless.add(inner);
		return harmful;
	}
	breaks(start) {
		if (!start || this.lookahead >= MAX_LOOKAHEAD) return false;
		this.lookahead++;
		const pairs = [...this.below(start.pair, this.harmless)];
		this.lookahead--;
		return pairs.some(({ edits }) => edits.some(({ level }) => level === "error"));
	}
	pairFor(use, oldWritten, newWritten, origin) {
		const [old, now] = [inDynamicScope(oldWritten), inDynamicScope(newWritten)];
		const { flow, hides, writing } = use;
		const [source, target] = sourceAndTarget({
			was: old,
			is: now,
			flow
		});
		const item = soleItemOf(source, target, writing);
		const [was, is] = sourceAndTarget({
			was: source,
			is: item ?? target,
			flow
		});
		const marks = "outer" in origin ? marksFor(was, is, origin) : marksAtTop(was, is, origin.namedAs);
		const key = `${old.id} ${now.id} ${flow} ${hides} ${writingKey(writing)} ${idOf(marks.anchor)}`;
		const onWire = writing.isText ? withoutNull : (schema) => schema;
		return getOrInsert(this.pairs, key, () => ({
			...use,
			...marks,
			was: onWire(was),
			is: onWire(is),
			list: item && target,
			edits: [],
			unknowns: [],
			inner: [],
			state: "new"
		}));
	}
	areAlike(was, is) {
		return was.length === is.length && was.every((node, index) => this.canSkip(node, is[index]));
	}
	*below(start, skip) {
		const reached = new Set([start]);
		for (const pair of reached) {
			if (pair.state === "new") {
				pair.state = "open";
				comparePair(this, pair);
				pair.state = "done";
			}
			yield pair;
			for (const inner of pair.inner) if (!skip?.has(inner.pair)) reached.add(inner.pair);
		}
	}
};
// build/diff/compare.js
function isPromised(operation, today) {
	return !isUnstable(operation) && !announcedSunset(operation ? [operation] : [], today)?.hasPassed;
}
const GATEWAY_METHODS = [
	"GET",
	"PUT",
	"POST",
	"DELETE",
	"OPTIONS",
	"HEAD",
	"PATCH"
];
function successorsOf(was, olds, news) {
	const answering = (method) => news.find((is) => is.method === method) ?? news.find((is) => is.method === "ANY");
	const found = (was.method === "ANY" ? GATEWAY_METHODS.filter((method) => !olds.some((old) => old.method === method)) : [was.method]).map(answering);
	return {
		successors: [...new Set(found)].filter((is) => is !== void 0),
		isGone: found.includes(void 0)
	};
}
function prefixDifference({ before, after, operations }, paths) {
	const routes = new Set([...operations.keys()].map(({ route }) => route));
	return differenceAt(paths, {
		type: "path",
		name: before
	}, {
		kind: "prefix",
		before,
		after,
		paths: routes.size
	});
}
var ContractComparison = class {
	constructor(before, after, today, takesShortcuts) {
		this.before = before;
		this.after = after;
		this.today = today;
		this.entered = new Set();
		this.moved = new Map();
		this.log = new ChangeLog(after.root.file);
		this.schemas = new SchemaComparer(before, after, today, takesShortcuts);
	}
	run() {
		this.compareSection("paths", allPathsOf, "sends");
		this.compareSection("webhooks", servedWebhooksOf, "receives");
		return this.log.changes;
	}
	note(difference, operation, exempt = false) {
		const isPassed = exempt && difference.level !== "unknown" && difference.edit.kind !== "now-public";
		this.log.add(isPassed ? {
			...difference,
			level: "compatible"
		} : difference, operation);
	}
	noteUnknown(olds, news, at, operation) {
		const { before, after } = this;
		return noteUnknown({
			before,
			after,
			note: (difference) => this.note(difference, operation)
		}, olds, news, at);
	}
	compareSection(key, routesOf, flow) {
		const { before, after } = this;
		const extension = key === "paths" ? "x-ms-paths" : WEBHOOKS_EXTENSION;
		const unreadable = (spec) => (key === "paths" || isRef(spec.root.value[extension]) ? [key, extension] : [key]).map((name) => child$1(spec.root, name)).filter((node) => node.value !== void 0 && node.value !== null && !holdsObject(spec.resolve(node)));
		const parent = child$1(after.root, key);
		if (this.noteUnknown(unreadable(before), unreadable(after), parent)) return;
		const [olds, news, context] = [
			routesOf(before),
			routesOf(after),
			{
				flow,
				parent,
				exempt: false
			}
		];
		if (key === "paths") this.compareMoved(olds, news, context);
		this.compareRoutes(olds, news, context);
	}
	compareMoved(olds, news, context) {
		const { moves, gone, come } = movedOperations(this, olds, news);
		for (const [was, is] of moves) this.compareApart(was, is, context);
		const promised = gone.filter(({ node }) => isPromised(node, this.today));
		for (const change of prefixChanges(promised, come)) {
			const difference = prefixDifference(change, context.parent);
			for (const [was, is] of change.operations) {
				this.note(difference, was.label);
				this.compareApart(was, is, {
					...context,
					hasNewUrl: true
				});
			}
		}
	}
	compareApart(was, is, context) {
		for (const { route, method } of [was, is]) append(this.moved, route, method);
		this.compareOperations(was, is, context);
	}
	operationsLeftIn(spec, route) {
		return servedOperationsIn(spec, route).filter(({ method }) => !this.moved.get(route)?.includes(method));
	}
	compareRoutes(olds, news, context) {
		const keyOf = ({ kind, name, at }) => kind === "path" ? `${isAzurePath(at)} ${pathPattern(name)}` : name;
		const oldNames = new Set(olds.map(({ name }) => name));
		const byKey = groupBy(news, keyOf);
		const added = new Set(news);
		for (const was of olds) {
			const candidates = (byKey.get(keyOf(was)) ?? []).filter((route) => added.has(route));
			const is = candidates.find(({ name }) => name === was.name) ?? candidates.find(({ name }) => !oldNames.has(name));
			if (is) {
				added.delete(is);
				this.compareRoute(was, is, context);
			} else this.noteRemovedRoute(was, context);
		}
		for (const route of added) for (const operation of this.operationsLeftIn(this.after, route)) this.noteAdded(operation);
	}
	noteAdded(operation) {
		this.note(differenceAt(operation.at, operationSubject(operation), { kind: "operation-added" }), operation.label);
	}
	noteRemoved({ node, label }, subject, at, exempt) {
		const sunset = announcedSunset(node ? [node] : [], this.today);
		this.note(differenceAt(at, subject, {
			kind: "operation-removed",
			sunset
		}), label, exempt || isUnstable(node));
	}
	noteRemovedRoute(route, { parent: section, exempt }) {
		const listedUnder = String(route.at.parent?.key);
		const extension = listedUnder.startsWith("x-") ? child$1(this.after.root, listedUnder) : void 0;
		const parent = extension?.value === void 0 ? section : extension;
		const subject = {
			type: route.kind,
			name: route.name
		};
		const unknown = unresolved(this.before, route.at);
		if (unknown.some((node) => leadsToUrl(this.before, node))) this.note(differenceAt(parent, subject, { kind: "operation-removed" }), route.name, exempt);
		else this.noteUnknown(unknown, [], parent, route.name);
		const operations = this.operationsLeftIn(this.before, route);
		for (const operation of operations) this.noteRemoved(operation, operations.length === 1 || this.moved.has(route) ? operationSubject(operation) : subject, parent, exempt);
	}
	compareRoute(oldRoute, newRoute, context) {
		const { before, after } = this;
		const [oldUnknown, newUnknown] = [unresolved(before, oldRoute.at), unresolved(after, newRoute.at)];
		this.noteUnknown(oldUnknown, newUnknown, newRoute.at, newRoute.name);
		if (unsharedUnknowns(this, oldUnknown, newUnknown).new) return;
		const [olds, news] = [this.operationsLeftIn(before, oldRoute), this.operationsLeftIn(after, newRoute)];
		const added = new Set(news);
		for (const was of olds) {
			const { successors, isGone } = successorsOf(was, olds, news);
			for (const is of successors) this.compareOperations(was, is, context);
			for (const is of successors) if (is.method === was.method) added.delete(is);
			if (isGone) this.noteRemoved(was, operationSubject(was), after.resolve(newRoute.at) ?? context.parent, context.exempt);
		}
		if (oldRoute.known || !newRoute.known) for (const operation of added) this.noteAdded(operation);
	}
	compareOperations(was, is, { flow, exempt: inDraft, hasNewUrl }) {
		if (!was.node || !is.node) return void this.noteUnknown(was.node ? [] : [was.at], is.node ? [] : [is.at], is.at, is.label);
		const { before, after, schemas } = this;
		const exempt = inDraft || isUnstable(was.node);
		const note = (difference) => this.note(difference, is.label, exempt);
		const pair = {
			before,
			after,
			was: {
				...was,
				node: was.node
			},
			is: {
				...is,
				node: is.node
			},
			flow,
			hasNewUrl,
			schemas,
			note
		};
		compareOperation(pair);
		this.compareCallbacks(pair, exempt);
	}
	compareCallbacks(pair, exempt) {
		const { node } = pair.is;
		if (this.entered.has(node.value) || (pair.was.node.value.callbacks ?? node.value.callbacks) === void 0) return;
		const [olds, news] = [callbacksOf(this.before, pair.was), callbacksOf(this.after, pair.is)];
		if (noteUnknown(pair, olds.unknown, news.unknown, node)) return;
		const parent = node.value.callbacks === void 0 ? node : child$1(node, "callbacks");
		this.entered.add(node.value);
		this.compareRoutes(olds.routes, news.routes, {
			flow: reverse(pair.flow),
			parent,
			exempt
		});
		this.entered.delete(node.value);
	}
};
function compareContracts(before, after, today, takesShortcuts = true) {
	announce(`Comparing the contract of ${after.root.file.path}`);
	return new ContractComparison(before.withExtensionRoutes(), after.withExtensionRoutes(), today, takesShortcuts).run();
}
function removedContract(before, today) {
	const paths = allPathsOf(before);
	const all = [...paths, ...servedWebhooksOf(before)].flatMap((route) => servedOperationsIn(before, route));
	const promised = all.filter(({ node }) => isPromised(node, today));
	const hasRemotePaths = [child$1(before.root, "paths"), ...paths.map(({ at }) => at)].some((node) => leadsToUrl(before, node));
	const edit = {
		kind: "spec-removed",
		operations: all.length,
		isPromised: promised.length > 0 || hasRemotePaths
	};
	const difference = differenceAt(before.root, {
		type: "spec",
		name: before.root.file.path
	}, edit);
	const log = new ChangeLog(before.root.file);
	log.add(difference);
	for (const { label } of promised) log.add(difference, label);
	return log.changes;
}
// build/review/contract.js
const REMEDIES = {
	[NOW_PUBLIC.id]: "Restore its 'security' or, if anyone is meant to call it, silence this rule there",
	"breaking-operation-removed": "Keep it, or deprecate it with an 'x-sunset' date and remove it after that day",
	"breaking-spec-removed": "Keep it, or deprecate its operations with an 'x-sunset' date and delete it after that day",
	"breaking-request-schema": "Keep accepting what was accepted, or offer the change in a new operation or version",
	"breaking-response-schema": "Keep to what was promised, or offer the change in a new property, operation or version",
	"breaking-response-growth": "Make sure that clients cope with values and properties that they do not know. If they are told to, say so: with 'x-extensible-enum' for an enum, and by leaving an object open"
};
const KEEP_BOTH = "Keep the old way working beside the new one";
const NOT_COMPARED = "this part is unknown and was not compared: ";
const CONSEQUENCES = {
	"breaking-request-schema": "what clients send",
	"breaking-response-schema": "what clients receive",
	"breaking-response-growth": "what clients receive"
};
function reachWords(operations) {
	return operations.length === 0 ? "" : `it reaches ${series(operations, "and", 5)}. `;
}
function remedyForUnknown({ side, remote, chain }) {
	if (side === "old") return "Compare it by hand with what clients relied on";
	if (remote) return "Keep a copy of its target in the repository, and refer to that";
	return chain.length > 0 ? "Repair it, or keep a copy of its target in the repository" : "Nest fewer unions in it";
}
function isExplained(chain, findings) {
	const places = chain.map(addressOf$1);
	return findings.some(({ node, blocking }) => blocking || places.some((place) => addressOf$1(node).startsWith(place)));
}
function severityOfUnknown({ side, remote }, reportsAll) {
	if (side === "new") return "error";
	return side === "old" && (remote || reportsAll) ? "warning" : void 0;
}
const ruleOf = (change) => BREAKING_RULES.find(({ id }) => id === change.rule);
const severityOf = ({ level }) => level === "error" ? "error" : "warning";
function gravestUnder(collector, change) {
	const reported = [change, ...change.underOtherRules ?? []].flatMap((one) => {
		const rule = ruleOf(one);
		const severity = rule && collector.severityAt(rule, severityOf(one), one.node);
		return severity ? [{
			one,
			severity
		}] : [];
	});
	return errorsFirst(reported)[0]?.one ?? change;
}
function recordOf(change, impact) {
	return {
		id: change.id,
		...factsOf(change),
		impact
	};
}
function listed(change) {
	const { what, node, operations } = change;
	return {
		message: what,
		file: node.file.path,
		line: lineOf(node),
		pointer: toPointer(pathOf(node)),
		operations,
		change: recordOf(change, "minor")
	};
}
var ContractReview = class {
	constructor() {
		this.compatible = [];
		this.unknown = [];
	}
	add(changes, collector, reported) {
		for (const change of changes) {
			const { level, what, unknown } = change;
			if (level === "compatible") this.compatible.push(change);
			else if (level !== "unknown") this.reportBreak(collector, gravestUnder(collector, change));
			else if (unknown) {
				this.unknown.push(change);
				const severity = severityOfUnknown(unknown, reported === void 0);
				if (severity && !(unknown.side === "new" && isExplained(unknown.chain, reported ?? []))) this.report(collector, change, severity, NOT_COMPARED + what);
			}
		}
	}
	addUnread(parts, collector) {
		for (const { node, what, remedy, content } of parts) {
			const identity = `${what} ${createHash("sha256").update(content).digest("hex")}`;
			const facts = {
				action: "changed",
				target: "spec",
				name: collector.root.file.path
			};
			collector.add(BREAKING_UNKNOWN, {
				change: {
					id: shortHash([identity]),
					...facts,
					impact: collector.impactAt(BREAKING_UNKNOWN, "error", node)
				},
				node,
				part: "key",
				message: NOT_COMPARED + what,
				identity,
				hint: remedy,
				operations: [],
				waivable: true
			});
		}
	}
	reportBreak(collector, change) {
		const { rule, what, level, further = [] } = change;
		const harm = `which ${level === "error" ? "breaks" : "may break"} ${CONSEQUENCES[rule] ?? "clients"}`;
		const effect = rule === NOW_PUBLIC.id ? "so what was protected is now public" : harm;
		const more = further.length > 0 ? `; the same edit makes ${count(further.length, "more change")}` : "";
		this.report(collector, change, severityOf(change), `${what}, ${effect}${more}`);
	}
	report(collector, change, severity, message) {
		const { node, operations, unknown, witness, further = [] } = change;
		const rule = ruleOf(change);
		const remedy = unknown ? remedyForUnknown(unknown) : REMEDIES[change.rule] ?? KEEP_BOTH;
		const hint = reachWords(operations) + (further.length > 0 ? `Also, ${series(further, "and", 5)}. ` : "") + remedy;
		const identity = further.length > 0 ? [message, ...further].join("\0") : void 0;
		if (!rule) return;
		const record = recordOf(change, collector.impactAt(rule, severity, node));
		collector.add(rule, {
			node,
			part: "key",
			message,
			identity,
			hint,
			severity,
			operations,
			change: record,
			witness,
			waivable: true
		});
	}
	get notes() {
		const causes = [...new Set(this.unknown.map(({ what }) => what))];
		if (causes.length === 0) return [];
		return [`Breaking changes are unknown for ${count(this.unknown.length, "part")} that could not be compared: ${series(causes, "and", 3)}.`];
	}
	get changes() {
		const changes = this.compatible.map(listed);
		return [...groupBy(changes, ({ file, pointer, message }) => `${file}\0${pointer}\0${message}`).values()].flatMap(([first, ...rest]) => first ? [{
			...first,
			operations: [...new Set([first, ...rest].flatMap(({ operations }) => operations))]
		}] : []).sort((a, b) => compareText(a.file, b.file) || a.line - b.line || compareText(a.message, b.message));
	}
};
// build/review/discovery/root-file.js
const KEEP_BELOW = 16384;
const SPEC_NAME = /openapi|swagger/i;
const VERSION_KEY = /(openapi|swagger)["'\u2019\u201d\u200b-\u200d\u2060\s]*[:\uff1a]/;
const YAML_KEY = String.raw`["']?(openapi|swagger)["']?[ \t]*:[ \t]*`;
const TOP_LEVEL_YAML_KEY = new RegExp(String.raw`^${YAML_KEY}\S`, "m");
const FIRST_KEY = /^([ \t]*)["']?[\w$-]+["']?[ \t]*:/m;
const OPENING_BRACE = /^\s*(\/[/*][^]*?)?\{|(```|~~~)\w*\s*\{|[\r\n]\{\s*["']/;
const JSON_VERSION = /["'](openapi|swagger)["']\s*:\s*["']?\d/;
function mayBeSpecByName(path) {
	return /api|swagger|spec|\.ya?ml$/i.test(path);
}
function readsLikeRoot(saved) {
	const text = withPlainCharacters(saved);
	if (TOP_LEVEL_YAML_KEY.test(text)) return true;
	const indentation = FIRST_KEY.exec(text)?.[1] ?? "";
	if (!/^\s*[[{]/.test(text) && new RegExp(String.raw`^${indentation}${YAML_KEY}["']?\d`, "m").test(text) && /^\s*["']?(info|paths)["']?\s*:/m.test(text)) return true;
	return OPENING_BRACE.test(text) && JSON_VERSION.test(text) && /["'](info|paths)["']/.test(text);
}
function looksLikeRoot(file) {
	if (isLfsPointer(file.text)) return SPEC_NAME.test(file.path);
	if (!VERSION_KEY.test(file.text)) return false;
	const { value, text } = file;
	if (value === void 0 || typeof value === "string") return readsLikeRoot(text);
	if (!isObject(value) || !versionKey(value)) return false;
	return /^[\s"']*v?\d/.test(withPlainCharacters(declaredVersion(value) ?? "")) || value.info !== void 0 && (value.paths ?? value.components ?? value.webhooks) !== void 0;
}
function requireSearchable(files, path, absence) {
	if (absence === "unreadable") throw cannotRead(path, "file", absence);
	if ((absence === "too-large" || absence === "outside") && SPEC_NAME.test(path)) throw cannotRead(path, "spec", absence, files.tree);
}
function candidateAt(files, path) {
	const known = files.peek(path);
	if (known) return isLfsPointer(known.text) || VERSION_KEY.test(known.text) ? known : void 0;
	const content = files.tree.read(path);
	if (typeof content === "string") {
		requireSearchable(files, path, content);
		return content === "too-large" ? content : void 0;
	}
	const { bytes } = content;
	const isPointer = isLfsPointer(bytes);
	if (isPointer && !mayBeSpecByName(path)) return void 0;
	const isCandidate = bytes.subarray(0, 8).includes(0) || isPointer || bytes.includes("openapi") || bytes.includes("swagger");
	if (!isCandidate && bytes.length > KEEP_BELOW) return void 0;
	const file = files.open(path, content);
	return isCandidate && typeof file !== "string" ? file : void 0;
}
// build/review/overlays/overlays.js
function overlaysOf({ overlays }, ...roots) {
	return roots.flatMap((root) => root ? [root.file.path, root.file.realPath] : []).map((path) => overlays.get(path)).find(Boolean) ?? [];
}
function requireOverlaidSpecs({ overlays, file }, head) {
	for (const path of overlays.keys()) {
		const spec = head.open(path);
		const refuse = (why) => new GuardError(`${file}: 'overlays' names ${quote(path)}, which ${why}`);
		if (spec === "missing") throw refuse(`does not exist; ${didYouMean(nearMiss(path, head.tree.list())) ?? "correct or remove that entry"}`);
		if (typeof spec !== "string" && spec.value !== void 0 && !looksLikeRoot(spec)) throw refuse("is no root spec; give the path of a spec as the key, and its overlays as the value");
	}
}
function collect(root, policy, notes) {
	const collector = new Collector(root, policy);
	for (const { rule, severity, node, range, message, hint } of notes) {
		const info = Object.values(OVERLAY_RULES).find(({ id }) => id === rule) ?? OVERLAY_RULES.valid;
		collector.add(info, {
			node,
			range,
			part: "value",
			message,
			hint,
			severity
		});
	}
	return collector;
}
async function checkOverlays(root, policy) {
	const [paths, { spec }] = [overlaysOf(policy.settings, root), specOf(root)];
	if (paths.length === 0 || !spec) return void 0;
	const { tryOverlays } = await import("./action/check.js");
	return collect(root, policy, tryOverlays(spec, root.files, paths).notes);
}
const everyOverlay = ({ overlays }) => [...overlays.values()].flat();
function overlayPaths(named, { renames }, settings) {
	const [had, has] = [everyOverlay(settings.base), everyOverlay(settings.proposed)];
	const now = named.map((path) => has.find((one) => renames.get(one) === path) ?? path);
	return {
		now,
		before: now.map((path) => renames.get(path) ?? path).filter((path) => had.includes(path))
	};
}
async function compareOverlays(root, was, policy, { now: paths, before: oldPaths }) {
	const { spec } = specOf(root);
	if (paths.length === 0 || !spec) return void 0;
	const { notesOfChange, tryOverlays } = await import("./action/check.js");
	const now = tryOverlays(spec, root.files, paths);
	const oldSpec = was && specOf(was).spec;
	if (!oldSpec) return {
		now: collect(root, policy, now.notes),
		before: collect(root, policy, [])
	};
	const before = tryOverlays(oldSpec, was.files, oldPaths);
	return {
		now: collect(root, policy, notesOfChange(now, before, () => tryOverlays(oldSpec, root.files, paths))),
		before: collect(was, policy, before.notes)
	};
}
// build/review/policy/or-note.js
async function unlessFaulty(work, onError) {
	try {
		return await work();
	} catch (error) {
		if (!(error instanceof GuardError) || error instanceof GitError) throw error;
		onError?.(error);
		return;
	}
}
function orNote(work, notes, words) {
	return unlessFaulty(work, ({ message }) => notes.push(`${words}: ${message}.`));
}
// build/review/policy/silences.js
function directivesBelow(node, seen) {
	if (typeof node.value !== "object" || seen.has(node.value)) return [];
	seen.add(node.value);
	return children(node).flatMap((inner) => inner.key === "x-oas-guard-ignore" ? [inner] : directivesBelow(inner, seen));
}
function ignoresOf(root, overlays = []) {
	const spec = root && specOf(root).spec;
	if (!spec) return [];
	const written = [...spec.resolver.parsed, ...overlays.map((path) => root.files.open(path))].filter((file) => typeof file !== "string").filter(({ text }) => text.includes(IGNORE_KEY)).flatMap((file) => directivesBelow(rootOf(file), new Set()));
	return [...spec.walked.ignores, ...written].flatMap(ignoresIn).filter(({ reason }) => reason);
}
function placeOf({ node, rule }) {
	let directive = node;
	while (directive.parent && directive.key !== "x-oas-guard-ignore") directive = directive.parent;
	return `${stablePath(directive)}\0${rule}`;
}
function addedSilences(roots, renames) {
	const added = new Map();
	const entryFor = (ignore) => getOrInsert(added, ignore.node.file.path + placeOf(ignore), () => ({
		ignore,
		hides: []
	}));
	const keyOf = (ignore, path) => (renames.isLoose(path) ? "" : path) + placeOf(ignore);
	for (const { root, was, silenced, overlays } of roots) {
		const old = new Set(ignoresOf(was, overlays?.before).map((ignore) => keyOf(ignore, renames.now(ignore.node.file.path))));
		const isNew = (ignore) => !old.has(keyOf(ignore, ignore.node.file.path));
		ignoresOf(root, overlays?.now).filter(isNew).forEach(entryFor);
		for (const finding of silenced) {
			const ignores = ignoresFor({
				id: finding.rule,
				partOf: finding.partOf
			}, finding.node);
			if (ignores[0] && ignores.every(isNew)) entryFor(ignores[0]).hides.push(finding);
		}
	}
	return [...added.values()];
}
function silenceFindings(silences, root, policy) {
	return silences.flatMap(({ ignore: { node, rule }, hides }) => {
		const severity = policy.levelAt(NEW_SILENCE, NEW_SILENCE.severity, node, root.file);
		const isOwn = reachOf(root).has(node.file.path) || overlaysOf(policy.settings, root).includes(node.file.path);
		if (severity === "off" || !isOwn) return [];
		const message = `the change silences ${quote(rule)}, which needs an approval because 'new-silences' is 'label'`;
		const identity = [message, ...hides.map((finding) => identityOf(finding)).sort()].join("\0");
		const hint = hides.length > 0 ? "fix what it hides, and remove it" : "it hides nothing yet, so remove it";
		return [{
			rule: NEW_SILENCE.id,
			severity,
			node,
			part: "key",
			message,
			identity,
			hint,
			waivable: true
		}];
	});
}
// build/review/revisions/unread.js
function textAt(files, path) {
	const file = files.open(path);
	return typeof file === "string" ? "" : file.text;
}
function placeFor(root, path) {
	const site = specOf(root).spec?.walked.refs.find(({ holder, ref }) => {
		const [address] = splitRef(ref);
		return address !== "" && root.files.resolve(holder.file, percentDecode(address)) === path;
	});
	return site ? refNode(site) : rootOf(root.file);
}
function unreadPartAt(root, path, head, base) {
	const submodule = base.unreadSubmodule(path);
	if (submodule) return {
		node: placeFor(root, path),
		what: `the submodule ${quote(submodule)} moved, and ${quote(path)} could not be read in both of its commits`,
		remedy: "Check out with 'submodules: true', and with a token that can read the submodule",
		content: base.submoduleCommit(submodule)
	};
	const filter = base.unappliedFilter(path);
	if (filter !== void 0) return {
		node: placeFor(root, path),
		what: `${quote(path)} is stored through the git filter ${quote(filter)}, which could not be applied to the base`,
		remedy: "See that the filter works here, and edit its script or '.gitattributes' in a change of their own",
		content: textAt(head, path)
	};
	if (!isLfsPointer(textAt(base.files, path)) || isLfsPointer(textAt(head, path))) return void 0;
	return {
		node: placeFor(root, path),
		what: `${quote(path)} is in Git LFS, and its content in the base could not be fetched`,
		remedy: "Install git-lfs on the runner, or fetch the base's content in an earlier step with 'git lfs fetch'",
		content: textAt(head, path)
	};
}
function unreadParts(root, formers, head, base) {
	return [...new Set([root, ...formers].flatMap((one) => [...reachOf(one)]))].filter(base.edits).flatMap((path) => unreadPartAt(root, path, head, base) ?? []);
}
// build/review/assess.js
async function lintBase(root, policy, notes) {
	return await orNote(() => lint(root, policy), notes, `Every finding in ${quote(root.file.path)} is new, because its base could not be checked`) ?? new Collector(root, policy);
}
function waivableIfUnfetched(finding) {
	const { text } = finding.node.file;
	return finding.blocking && isLfsPointer(text) ? {
		...finding,
		identity: text,
		waivable: true
	} : finding;
}
var Assessor = class {
	constructor(comparison, policy, scope) {
		this.comparison = comparison;
		this.policy = policy;
		this.scope = scope;
		this.notes = [];
		this.matches = [];
		this.silenced = [];
		this.contract = new ContractReview();
		this.isTouched = memoize((root) => {
			const { base } = this.comparison;
			const { spec } = specOf(root);
			if (this.formersOf(root).some(({ file }) => file.realPath !== root.file.realPath)) return true;
			if (overlaysOf(this.policy.settings, root).some(base.differs)) return true;
			if ([...reachOf(root)].some(base.differs)) return true;
			return (spec ? [...spec.withExtensionRoutes().resolver.reached, ...this.policy.team?.reach(spec) ?? []] : []).some(base.differs);
		});
	}
	async run(checksAll) {
		const { pairing, named, hasLabels } = this.comparison;
		const selected = pairing.roots.filter((root) => checksAll || named.has(root) || this.isTouched(root));
		selected.forEach(requireWithinLimits);
		const assessed = [];
		for (const root of selected) assessed.push(await this.assessRoot(root));
		const silences = addedSilences(this.silenced, pairing.renames);
		const unapproved = hasLabels && this.policy.settings.newSilences === "label" ? silences : [];
		const reported = assessed.map((one) => ({
			...one,
			findings: [...one.findings, ...silenceFindings(unapproved, one.result.root, this.policy)]
		}));
		if (this.policy.settings.breaking !== "off") reported.push(...pairing.deleted.map((root) => this.assessDeleted(root)));
		const total = (list) => distinct(this.matches.flatMap((matched) => matched[list])).length;
		return {
			reported,
			notes: [...this.notes, ...this.contract.notes],
			baseline: this.scope === "new" ? {
				existing: total("kept"),
				fixed: total("fixed")
			} : void 0,
			changes: this.contract.changes,
			silences
		};
	}
	formersOf(root) {
		return this.comparison.pairing.formers.get(root) ?? [];
	}
	async assessRoot(root) {
		const result = await lint(root, this.policy);
		const [was] = this.formersOf(root);
		const isTouched = this.isTouched(root);
		if (!was && !this.comparison.base.edits(root.file.path)) this.notes.push(`${quote(root.file.path)} is not tracked by git, so there was nothing to compare it with and every finding in it is new.`);
		const onlyNew = this.scope === "new" || this.scope === "changed" && !isTouched && !this.comparison.named.has(root);
		const findings = was && onlyNew ? await this.introduced(result, was) : result.findings;
		const breaks = new Collector(root, isTouched ? this.policyForBreaks(root) : this.policy);
		if (isTouched && this.policy.settings.breaking !== "off") {
			const silences = addedSilences([{
				root,
				was,
				silenced: result.silenced
			}], this.comparison.pairing.renames);
			const errorsReported = [...findings, ...silences.flatMap(({ hides }) => hides)];
			this.compareContracts(root, breaks, errorsReported.filter(({ severity }) => severity === "error"));
		}
		const { base, settings } = this.comparison;
		const overlays = overlayPaths(overlaysOf(this.policy.settings, root, was), base, settings);
		const overlaid = await this.overlayFindings(root, was, overlays, onlyNew);
		const silenced = [
			...result.silenced,
			...breaks.silenced,
			...overlaid.silenced
		];
		if (isTouched) this.silenced.push({
			root,
			was,
			silenced,
			overlays
		});
		return {
			result,
			findings: [
				...findings.map(waivableIfUnfetched),
				...breaks.findings,
				...overlaid.findings
			],
			silenced
		};
	}
	async overlayFindings(root, was, paths, onlyNew) {
		const { now, before } = await compareOverlays(root, was, this.policy, paths) ?? {};
		if (!now || !before || !onlyNew) return now ?? {
			findings: [],
			silenced: []
		};
		const matched = matchFindings(distinct(before.findings), distinct(now.findings), this.comparison.pairing.renames);
		this.matches.push(matched);
		return {
			findings: matched.added,
			silenced: now.silenced
		};
	}
	policyForBreaks(root) {
		if (!this.policy.dependsOnPaths) return this.policy;
		const { formerPaths } = this.comparison.pairing;
		const used = new Set(this.formersOf(root).flatMap((was) => [...reachOf(was)]));
		const added = [...reachOf(root)].filter((path) => !used.has(path) && !formerPaths.has(path));
		return this.policy.ignoringMoves(new Map(added.map((path) => [path, root.file.path])));
	}
	async introduced(result, was) {
		const { base, pairing } = this.comparison;
		const before = this.isTouched(result.root) ? await lintBase(was, this.policy, this.notes) : result;
		const blocksEdit = ({ blocking, node }) => blocking === true && base.differs(node.file.path);
		const matched = matchFindings(distinct(before.findings).filter((finding) => !blocksEdit(finding)), distinct(result.findings), pairing.renames);
		const isBlocked = !specOf(result.root).spec || result.findings.some(blocksEdit);
		const silenced = new Set(result.silenced.map((finding) => localIdentity(finding)));
		const fixed = isBlocked ? [] : matched.fixed.filter((finding) => !silenced.has(localIdentity(finding)));
		this.matches.push({
			...matched,
			fixed
		});
		return matched.added;
	}
	compareContracts(root, breaks, errors) {
		const { head, base, today } = this.comparison;
		const formers = this.formersOf(root);
		const unread = unreadParts(root, formers, head, base);
		this.contract.addUnread(unread, breaks);
		for (const was of formers) {
			const [before, after] = [specOf(was).spec, specOf(root).spec];
			if (before && after) this.contract.add(compareContracts(before, after, today), breaks, errors);
			else this.notes.push(`Breaking changes in ${quote(root.file.path)} are unknown: it could not be read in the ${after ? "base, so every finding in it is new" : "head"}.`);
		}
	}
	assessDeleted(root) {
		const { head, base, today } = this.comparison;
		const result = new Collector(root, this.policy);
		const { spec } = specOf(root);
		if (spec) this.contract.add(removedContract(spec, today), result);
		else this.contract.addUnread(unreadParts(root, [], head, base), result);
		return {
			result,
			findings: result.findings,
			isDeleted: true
		};
	}
};
function assess(comparison, policy, scope, checksAll = false) {
	return new Assessor(comparison, policy, scope).run(checksAll || scope === "all");
}
// build/review/discovery/foreign-files.js
const PACKAGE_FOLDER = /(^|\/)((site|dist)-packages|__pypackages__|\.?venv|\.[nt]ox|bower_components|jspm_packages|\.yarn|\.pnpm-store|\.terraform|\.terragrunt-cache|\.m2|\.gradle|\.cargo|\.nuget|\.pub-cache|\.bundle|pkg\/mod|Carthage\/Checkouts|\.build\/checkouts)$/;
const MARKERS = [
	"pyvenv.cfg",
	"conda-meta",
	".cargo-checksum.json",
	"hex_metadata.config",
	"Manifest.lock"
];
const VENDORED = /^(.*\/)?(?:_?vendor|vendored|third_party)\/(?!v\d)([^/]+)$/;
const VENDORING_MANIFESTS = [
	"go.mod",
	"composer.json",
	"Gemfile",
	"Cargo.toml"
];
function holds(files, path) {
	const found = files.open(path);
	return found !== "missing" && found !== "outside";
}
function isVendored(files, folder) {
	const [, parent = "", name] = VENDORED.exec(folder) ?? [];
	if (name === void 0) return false;
	if (parent === "" || /\.[a-z]+$/.test(name)) return true;
	return VENDORING_MANIFESTS.some((manifest) => holds(files, parent + manifest));
}
function isPackage(files, folder) {
	if (PACKAGE_FOLDER.test(folder) || isVendored(files, folder)) return true;
	return MARKERS.some((marker) => holds(files, `${folder}/${marker}`));
}
function isNestedWorkTree(files, folder) {
	const { directory } = files.tree;
	const absolute = resolve(directory, folder);
	const outer = existsSync$1(resolve(absolute, ".git")) ? repositoryOf(dirname(absolute)) : void 0;
	if (outer === void 0) return false;
	const list = files.open(normalise(directory, `${toPosix(outer)}/.gitmodules`));
	return !(typeof list === "string" ? [] : [...list.text.matchAll(/^\s*path\s*=\s*"?(.*?)"?\s*$/gm)]).some(([, path]) => path === toPosix(relative(outer, absolute)));
}
function foldersBetween(path, searched) {
	const folders = [];
	for (let at = posix.dirname(path); at !== searched && at !== posix.dirname(at); at = posix.dirname(at)) folders.push(at);
	return folders.filter((folder) => posix.dirname(folder) !== searched || searched === "." || !VENDORED.test(folder));
}
function foreignTest({ head, base }) {
	const inHead = new Map();
	const isForeignInHead = (folder) => getOrInsert(inHead, folder, () => isPackage(head, folder) || isNestedWorkTree(head, folder));
	return (path, searched = ".") => {
		const folders = foldersBetween(path, searched);
		if (holds(head, path) && !folders.some(isForeignInHead)) return false;
		return !base || !holds(base.files, path) || folders.some((folder) => isPackage(base.files, folder));
	};
}
// build/review/discovery/discover.js
const isExclusion = (pattern) => pattern.startsWith("!");
const isSearched = (path) => isDataFile(path) && !isInstalled(path) && !leadsOut(path);
function expand(files, pattern) {
	const path = typedPath(files.tree.directory, pattern);
	const found = files.open(path);
	if (found === "directory") {
		const folder = path.replace(/\/$/, "").replace(/[()[\]{}*?!]/g, "\\$&");
		return {
			paths: (folder === "." ? files.tree.list() : files.tree.glob(`${folder}/**`)).filter(isDataFile),
			literal: false,
			folder: path.replace(/\/$/, "")
		};
	}
	if (typeof found !== "string" || !/[*?[{(]/.test(pattern)) return {
		paths: found === "missing" ? [] : [path],
		literal: true
	};
	return {
		paths: files.tree.glob(toPosix(pattern)),
		literal: false
	};
}
function noSpecFor(pattern, { paths, literal }, head) {
	const remedy = "give a path or a glob that leads from the working directory to a root spec";
	if (literal) return new GuardError(`${quote(pattern)} does not exist; ${didYouMean(nearMiss(pattern, head.tree.list())) ?? remedy}`);
	const kind = paths.length === 0 ? "" : " with a top-level 'openapi' or 'swagger' key";
	return new GuardError(`${quote(pattern)} matches no file${kind}; ${remedy}`);
}
var Search = class {
	constructor(revisions, patterns, options) {
		this.revisions = revisions;
		this.patterns = patterns;
		this.options = options;
		this.notes = [];
		this.current = new Set();
		this.former = new Set();
		this.literals = new Set();
		this.matched = new Set();
		this.oversized = new Set();
		this.foreign = new Set();
		this.isAllowed = globMatcher(patterns.filter(isExclusion));
		this.isForeign = foreignTest(revisions);
	}
	run() {
		const wanted = this.patterns.filter((pattern) => !isExclusion(pattern));
		if (wanted.length === 0) this.searchEverywhere();
		for (const pattern of wanted) this.search(pattern);
		if (wanted.length > 0 && this.current.size + this.former.size === 0 && !this.options.lenient) throw new GuardError("the '!' patterns exclude every spec. Remove one of them");
		const gone = this.settleFormerRoots();
		const isSelected = (path) => wanted.length === 0 ? isSearched(path) && this.isAllowed(path) && !this.isForeign(path) : this.matched.has(path);
		return {
			...this.settleRoots(),
			gone,
			notes: [...this.passedOverNotes(), ...this.notes],
			obstacle: this.obstacle(),
			isSelected
		};
	}
	searchEverywhere() {
		const { head, base } = this.revisions;
		for (const path of head.tree.list()) if (this.isAllowed(path) && this.isOwnRoot(head, path, ".")) this.current.add(path);
		for (const path of base?.paths ?? []) if (isSearched(path) && this.wasRoot(path) && !this.isForeign(path)) this.former.add(path);
		for (const [now, was] of base?.renames ?? []) if (this.former.has(was) && isDataFile(now) && this.isAllowed(now) && !isInstalled(now)) this.current.add(now);
	}
	search(pattern) {
		const { head, base, filesFor } = this.revisions;
		const match = expand(filesFor(typedPath(head.tree.directory, pattern)), pattern);
		const { folder } = match;
		const isWanted = (path) => folder === void 0 || !this.isForeign(path, folder);
		const before = base ? expand(base.files, pattern).paths.filter((path) => this.wasRoot(path) && isWanted(path)) : [];
		const allowed = match.paths.filter(this.isAllowed);
		const roots = allowed.filter((path) => {
			if (folder !== void 0) return this.isOwnRoot(filesFor(path), path, folder);
			return match.literal || this.isRoot(filesFor(path), path);
		});
		const isExcluded = match.paths.length > 0 && allowed.length === 0;
		if (before.length + roots.length === 0 && !isExcluded && !this.options.lenient) throw this.obstacle(allowed) ?? noSpecFor(pattern, match, head);
		for (const path of allowed) this.matched.add(path);
		for (const path of roots) this.current.add(path);
		for (const path of match.literal ? roots : []) this.literals.add(path);
		for (const path of before) this.former.add(path);
	}
	obstacle(among) {
		const isMeant = (path) => among?.includes(path) ?? true;
		const oversized = [...this.oversized].find(isMeant);
		if (oversized !== void 0) return cannotRead(oversized, "file", "too-large");
		const foreign = [...this.foreign].find(isMeant);
		if (foreign === void 0) return void 0;
		return new GuardError(`no OpenAPI description was found but in other people's files, such as ${quote(foreign)}. Name the files to check`);
	}
	passedOverNotes() {
		const notes = [...this.oversized].map((path) => `${quote(path)} is larger than the limit of 200 MB, so it was not searched for a spec.`);
		const edited = [...this.foreign].filter((path) => this.revisions.base?.paths.has(path) && !this.current.has(path));
		if (edited.length === 0) return notes;
		const names = series(edited.map(quote), "and", 5);
		return [...notes, `Not checked, as part of a vendored or installed package: ${names}. To check one, name it in 'files'.`];
	}
	isOwnRoot(files, path, searched) {
		try {
			const isRoot = this.isRoot(files, path);
			if (!isRoot && !this.oversized.has(path)) return false;
			if (!this.isForeign(path, searched)) return isRoot;
			if (isRoot) this.foreign.add(path);
		} catch (error) {
			if (!this.isForeign(path, searched)) throw error;
		}
		this.oversized.delete(path);
		return false;
	}
	isRoot(files, path) {
		const isEdited = this.revisions.base?.paths.has(path) === true;
		if (isEdited) files.open(path);
		const file = candidateAt(files, path);
		if (file === "too-large") this.oversized.add(path);
		if (!file || file === "too-large") return false;
		if (!isEdited || !isLfsPointer(file.text)) return looksLikeRoot(file);
		if (!mayBeSpecByName(path)) this.notes.push(`${quote(path)} is in Git LFS and could not be fetched, so it was not searched for a spec.`);
		return mayBeSpecByName(path);
	}
	wasRoot(path) {
		const { base } = this.revisions;
		if (!base?.edits(path) || !this.isAllowed(path)) return false;
		const file = base.files.open(path);
		if (typeof file === "string") {
			requireSearchable(base.files, path, file);
			return false;
		}
		if (looksLikeRoot(file)) return true;
		return (isLfsPointer(file.text) || base.unappliedFilter(path) !== void 0) && mayBeSpecByName(path) && this.isGone(path);
	}
	isGone(path) {
		const found = this.revisions.head.open(path);
		return found === "missing" || found === "directory";
	}
	settleFormerRoots() {
		const { base } = this.revisions;
		const gone = [];
		for (const path of this.former) if (base && this.isGone(path)) gone.push(rootFor(base.files, base.files.require(path, "spec")));
		else this.current.add(path);
		return gone;
	}
	settleRoots() {
		const { base, filesFor } = this.revisions;
		const all = [...this.current].sort().map((path) => rootFor(filesFor(path), filesFor(path).require(path, "spec")));
		const isLink = ({ file }) => file.realPath !== file.path && this.current.has(file.realPath);
		const isPart = (path) => all.some((root) => root.file.path !== path && reachOf(root).has(path));
		const links = new Map([...groupBy(all.filter(isLink), ({ file }) => file.realPath)].map(([target, group]) => [target, group.map(({ file }) => file.path)]));
		const roots = all.filter((root) => !isLink(root)).filter(({ file }) => looksLikeRoot(file) || this.former.has(file.path) || links.has(file.path) || !isPart(file.path));
		const isAccountedFor = (path) => [
			this.current,
			this.foreign,
			this.oversized
		].some((paths) => paths.has(path));
		const skipped = [...this.matched].filter((path) => !isAccountedFor(path) && isDataFile(path) && (base?.differs(path) ?? true) && !isPart(path));
		if (skipped.length > 0) this.notes.push(`Not checked, for lack of a top-level 'openapi' or 'swagger' key or a ref from a spec: ${series(skipped.map(quote), "and", 5)}.`);
		return {
			roots,
			links,
			named: new Set(roots.filter(({ file }) => this.literals.has(file.path)))
		};
	}
};
function discover(revisions, patterns, options = {}) {
	return new Search(revisions, patterns, options).run();
}
function requireRoots(discovery) {
	if (discovery.roots.length + discovery.gone.length > 0) return discovery;
	if (discovery.obstacle) throw discovery.obstacle;
	throw new GuardError("no OpenAPI description was found: no YAML or JSON file here has a top-level 'openapi' or 'swagger' key. Name the files to check");
}
// build/review/discovery/pairing.js
const titleOf = ({ file }) => dig(file.value, "info", "title");
const pathsIn = ({ file }) => Object.keys(own(file.value, "paths") ?? {});
function formersByPath(root, links, base) {
	const byRealPath = new Map();
	for (const path of [root.file.path, ...links.filter(base.edits)]) {
		const file = base.files.open(path);
		if (typeof file === "string" || byRealPath.has(file.realPath)) continue;
		const real = path === root.file.path && root.file.realPath !== path ? file : base.files.require(file.realPath, "spec");
		if (path === root.file.path || looksLikeRoot(real)) byRealPath.set(file.realPath, rootFor(base.files, real));
	}
	return [...byRealPath.values()];
}
function likeness(now, was, base) {
	const oldPaths = pathsIn(was);
	const kept = oldPaths.filter((path) => dig(now.file.value, "paths", path) !== void 0).length / Math.max(1, oldPaths.length);
	const isRenamed = base.renames.get(now.file.path) === was.file.path;
	return 4 * Number(isRenamed) + 2 * Number(titleOf(now) === titleOf(was)) + kept;
}
function pairMoves(fresh, gone, base) {
	const scored = fresh.flatMap((now) => gone.map((was) => ({
		now,
		was,
		score: likeness(now, was, base)
	})));
	const moves = new Map();
	const taken = new Set();
	for (const { now, was, score } of scored.sort((a, b) => b.score - a.score)) {
		if (score === 0 || moves.has(now) || taken.has(was)) continue;
		moves.set(now, was);
		taken.add(was);
	}
	return moves;
}
function withoutLinks(roots) {
	const linksFirst = roots.toSorted((a, b) => Number(a.file.path === a.file.realPath) - Number(b.file.path === b.file.realPath));
	return [...new Map(linksFirst.map((root) => [root.file.realPath, root])).values()];
}
function pairRoots(head, base, found, other = found) {
	const candidates = [...new Set([...found.roots, ...other.roots])];
	const formers = new Map(candidates.map((root) => [root, formersByPath(root, found.links.get(root.file.path) ?? [], base)]));
	const survivors = new Set([...formers.values()].flat().map(({ file }) => file.realPath));
	const isKept = ({ file }) => survivors.has(file.realPath) || file.realPath !== file.path && !base.edits(file.realPath) && looksLikeRoot(file) && found.isSelected(file.realPath);
	const gone = new Set(withoutLinks([...found.gone, ...other.gone]).filter((root) => !isKept(root)));
	const fresh = candidates.filter((root) => formers.get(root)?.length === 0);
	for (const [root, was] of pairMoves(fresh, [...gone], base)) {
		append(formers, root, was);
		gone.delete(was);
	}
	const lost = new Set(found.gone.map(({ file }) => file.realPath));
	const wasFound = ({ file }) => lost.has(file.realPath);
	const formerPaths = new Map(base.renames);
	for (const [root, [was]] of formers) if (was && was.file.path !== root.file.path) formerPaths.set(root.file.path, was.file.path);
	const currentPaths = new Map([...formerPaths].map(([now, was]) => [was, now]));
	const isOneSided = (path) => [head, base.files].some((files) => !isFileAt(files, path));
	return {
		roots: candidates.filter((root) => found.roots.includes(root) || formers.get(root)?.some(wasFound)),
		formers,
		deleted: [...gone].filter(wasFound),
		formerPaths,
		renames: {
			now: (path) => currentPaths.get(path) ?? path,
			isLoose: (path) => base.differs(path) && isOneSided(path)
		}
	};
}
function isFileAt(files, path) {
	const file = files.open(path);
	return typeof file !== "string" && file.realPath === path;
}
// build/review/policy/approval.js
function termsOf(base, own) {
	return {
		label: base.approvalLabel,
		perPush: base.approval === "per-push" || own.approval === "per-push"
	};
}
function valuesAt({ node, operations }) {
	if (!operations) return "";
	const isScalar = (value) => typeof value !== "object" || value === null;
	const holder = typeof node.key === "number" && isScalar(node.value) ? node.parent ?? node : node;
	return [holder.value].flat().every(isScalar) ? children(holder).map(canonicalOf).sort().join() || canonicalOf(holder) : "";
}
function approvalKey(finding) {
	return createHash("sha256").update(identityOf(finding) + valuesAt(finding)).digest("hex").slice(0, 16);
}
function exemptionHint({ excusedBy }, terms, labelled) {
	const label = terms && `the label ${quote(terms.label)}`;
	const giving = labelled && terms?.perPush ? `remove ${label} and add it again` : `add ${label}`;
	if (excusedBy === void 0) return terms && `To accept it, ${giving}`;
	const separately = `merge that in a separate ${terms ? "pull request" : "change"} first`;
	return `This fails by the base's settings, and the change would pass only through ${excusedBy}. To accept it, ${terms ? `${giving}, or ` : ""}${separately}`;
}
function approvalNotes(findings, { approved }, { label, perPush }) {
	const passed = findings.filter((finding) => approved.has(approvalKey(finding)));
	if (passed.length === 0) return [];
	const what = passed.every(({ rule, operations }) => operations && rule !== "breaking-unknown") && passed.length === findings.length ? "the breaking changes" : "the findings marked as approved";
	const reach = perPush ? "It covers only those that were listed when it was given." : "It also covers later pushes; 'approval: per-push' prevents that.";
	return [`The label ${quote(label)} lets ${what} pass. ${reach}`];
}
// build/review/policy/excuses.js
const findingsIn = (reported) => distinct(reported.flatMap(({ findings }) => findings));
async function failuresByBase(comparison, basePolicy) {
	const policy = basePolicy.ignoringMoves(comparison.pairing.formerPaths);
	const { scope, maxWarnings } = policy.settings;
	const introduced = await assess(comparison, policy, "new");
	const counted = scope !== "new" && maxWarnings !== void 0 ? await assess(comparison, policy, scope) : introduced;
	const fails = failingUnder(policy.settings, findingsIn(counted.reported));
	return introduced.reported.map((one) => ({
		...one,
		findings: one.findings.filter(fails)
	}));
}
function concerns({ setting, rules }, { rule, severity }, isDropped) {
	if (isDropped) return setting === "files";
	if (rules) return rules.includes(rule);
	if (setting === "breaking") return isBreaking({ rule });
	if (setting === "new-silences") return rule === NEW_SILENCE.id;
	return setting === "fail-on" || severity === "warning" && (setting === "max-warnings" || setting === "scope");
}
function excuseFor(finding, root, isDropped, excuses) {
	const causes = excuses.loosenings.filter((loosening) => concerns(loosening, finding, isDropped));
	if (causes.length > 0) return `its own settings: ${series(causes.map(describeLoosening), "and", 3)}`;
	const moved = [finding.node.file.path, root.file.path].find((path) => excuses.formerPaths.has(path));
	if (moved !== void 0) return `its move of ${quote(excuses.formerPaths.get(moved) ?? "")} to ${quote(moved)}, where 'overrides' are milder`;
	if (excuses.editedFiles.length > 0) return `its own edit of ${series(excuses.editedFiles.map(quote), "and", 3)}`;
	return "the settings of its branch, which are older than those of the base";
}
function withExcused(own, policy, failures, excuses) {
	const ownFindings = findingsIn(own);
	const failing = new Set(ownFindings.filter(failingUnder(policy.settings, ownFindings)).map((finding) => identityOf(finding)));
	const ownByRoot = groupBy(own, ({ result }) => result.root.file.path);
	const excused = failures.map((one) => {
		const { root } = one.result;
		const findings = one.findings.filter((finding) => !failing.has(identityOf(finding))).map((finding) => ({
			...finding,
			waivable: true,
			excusedBy: excuseFor(finding, root, !ownByRoot.has(root.file.path), excuses)
		}));
		return {
			...one,
			findings
		};
	}).filter(({ findings }) => findings.length > 0);
	const replaced = new Set(findingsIn(excused).map((finding) => identityOf(finding)));
	const excusedByRoot = new Map(excused.map(({ result, findings }) => [result.root.file.path, findings]));
	return [...own.map((one) => ({
		...one,
		findings: [...one.findings.filter((finding) => !replaced.has(identityOf(finding))), ...excusedByRoot.get(one.result.root.file.path) ?? []]
	})), ...excused.filter(({ result }) => !ownByRoot.has(result.root.file.path))];
}
// build/review/change.js
function editedPolicyFiles({ base, proposed }, { edits }) {
	const edited = (paths) => [...new Set(paths.filter((path) => path !== void 0 && edits(path)))];
	return {
		settings: edited([proposed.settings.file, base.settings.file]),
		rules: edited([proposed, base].flatMap(({ team }) => team?.files ?? []))
	};
}
function policyNotes({ settings: [settingsFile], rules: [rulesFile] }) {
	return [...settingsFile ? [`The settings changed (${quote(settingsFile)}), so every spec was checked.`] : [], ...rulesFile ? [`The rules changed (${quote(rulesFile)}), so every spec was checked, and both revisions by the same rules.`] : []];
}
function discoverBoth(revisions, { own, base, proposed }, options) {
	const { scope, files } = own.settings;
	const found = discover(revisions, files, { lenient: options.lenient });
	if (scope === "all" || options.checkNamed) requireRoots(found);
	const otherFiles = (own === base ? proposed : base).settings.files;
	return [found, otherFiles.join("\n") === files.join("\n") ? found : discover(revisions, otherFiles, { lenient: true })];
}
async function judgeChange(revisions, policies, options) {
	const { head, base } = revisions;
	const { own } = policies;
	const edited = editedPolicyFiles(policies, base);
	const editedFiles = [...edited.settings, ...edited.rules];
	const editsPolicy = editedFiles.length > 0;
	const [found, foundByOther] = discoverBoth(revisions, policies, options);
	const comparisonOf = (first, second) => ({
		head,
		base,
		today: options.today,
		hasLabels: options.hasLabels === true,
		settings: {
			base: policies.base.settings,
			proposed: policies.proposed.settings
		},
		pairing: pairRoots(head, base, first, second),
		named: options.checkNamed ? first.named : new Set()
	});
	const comparison = comparisonOf(found, foundByOther);
	const { formerPaths } = comparison.pairing;
	const isBaseAlone = own !== policies.proposed;
	const policy = isBaseAlone ? own.ignoringMoves(formerPaths) : own;
	const { reported, notes, ...rest } = await assess(comparison, policy, own.settings.scope, editsPolicy);
	const loosenings = editsPolicy ? looseningsBetween(policies.base, policies.proposed) : [];
	const judgement = {
		...rest,
		policy,
		reported,
		notes: [
			...policyNotes(edited),
			...found.notes,
			...notes
		],
		loosened: loosenings.map(describeLoosening)
	};
	const movesMatter = formerPaths.size > 0 && policies.base.dependsOnPaths;
	if (isBaseAlone || own === policies.base && !movesMatter) return judgement;
	const byBase = await failuresByBase(comparisonOf(foundByOther, found), policies.base);
	return {
		...judgement,
		reported: withExcused(reported, own, byBase, {
			loosenings,
			formerPaths,
			editedFiles
		})
	};
}
function subjectsOf({ rule, node, operations = [] }) {
	return (operations.length > 0 ? operations : [rule]).map((subject) => `${node.file.path} ${subject}`);
}
function requestsIn({ policy, reported }) {
	const findings = findingsIn(reported);
	const fails = failingUnder(policy.settings, findings);
	return findings.filter(({ waivable }) => waivable).map((finding) => ({
		key: approvalKey(finding),
		failing: finding.excusedBy !== void 0 || fails(finding),
		subjects: subjectsOf(finding)
	}));
}
// build/review/policy/load-policy.js
async function readPolicy(settings, files, code, packages) {
	if (settings.ruleset === void 0) return new Policy(settings);
	const { loadTeamRules } = await import("./action/team-rules.js");
	const path = typedPath(files.tree.directory, settings.ruleset);
	return new Policy(settings, loadTeamRules(path, {
		files,
		code,
		...packages
	}));
}
async function loadPolicy(settings, files, code, packages) {
	const policy = await readPolicy(settings, files, code, packages);
	policy.team?.prepare((rule) => policy.isOn(rule));
	return policy;
}
const isMissing = (files, path) => path !== void 0 && files.open(typedPath(files.tree.directory, path)) === "missing";
async function loadBasePolicy(files, given, codeFor, notes, packages) {
	const read = () => isMissing(files, given.config) ? settingsFrom(given) : loadSettings(files, given);
	const settings = await orNote(read, notes, "The defaults stand in for the base's settings, which cannot be used") ?? settingsFrom(given);
	const words = settings.ruleset === void 0 ? "The base's settings hold only in part" : `The base's ruleset ${quote(settings.ruleset)} was not applied`;
	const policy = isMissing(files, settings.ruleset) ? void 0 : await orNote(() => loadPolicy(settings, files, codeFor(settings), packages), notes, words);
	const rules = settings.rules.filter(({ id }) => BUILT_IN_RULES.some((rule) => rule.id === id));
	return policy ?? new Policy({
		...settings,
		rules
	});
}
function editsPolicy({ settings, team }, base) {
	const isSettingsFile = (path) => SETTINGS_FILES.includes(path.replace(/^(\.\.\/)+/, ""));
	return [settings.file ?? [], team?.files ?? []].flat().some(base.edits) || [...base.paths].some(isSettingsFile) || SETTINGS_FILES.some(base.edits);
}
// build/review/policy/settings-notes.js
function foldersAbove(spec) {
	const folders = [];
	for (let at = posix.dirname(spec); !/^[./]*$/.test(at); at = posix.dirname(at)) folders.push(at);
	return folders;
}
function unusedSettingsNotes(specs, settings, files) {
	const inUse = settings.file === void 0 ? void 0 : files.peek(settings.file)?.realPath;
	const isUnused = (path) => {
		const file = files.open(path);
		return typeof file !== "string" && path !== settings.file && file.realPath !== inUse;
	};
	return [...new Set(specs.flatMap(foldersAbove))].flatMap((folder) => SETTINGS_FILES.map((name) => `${folder}/${name}`)).filter(isUnused).map((path) => `${quote(path)} is not in use, since settings are looked for from the working directory upwards. To apply it, run in ${quote(posix.dirname(path))}, or set that folder as the input 'working-directory'.`);
}
// build/review/policy/ruleset-notes.js
const SPECTRAL_FILES = [
	"yaml",
	"yml",
	"json",
	"js",
	"mjs"
].map((ending) => `.spectral.${ending}`);
function unusedRulesetNotes({ team }, files) {
	const { directory } = files.tree;
	const top = toPosix(repositoryOf(directory) ?? directory);
	const found = [...SPECTRAL_FILES, ...SPECTRAL_FILES.map((name) => normalise(directory, `${top}/${name}`))].filter((path) => typeof files.open(path) !== "string");
	const [path] = found;
	if (path === void 0 || found.some((one) => team?.files.includes(one))) return [];
	const remedy = team ? "add it to 'extends' in the ruleset that is" : `set ${quote(`ruleset: ${path}`)} as an input or in '.oas-guard.yaml', or pass --ruleset`;
	const consent = path.endsWith("js") ? " It is code, so it also needs 'allow-functions'." : "";
	return [`${quote(path)} is not in use. To run its rules, ${remedy}.${consent}`];
}
function withRulesetNotes(review, policy, files) {
	const { report } = review;
	if (report.specs.length === 0) return review;
	const specs = report.specs.map(({ file }) => file);
	const unused = files ? [...unusedRulesetNotes(policy, files), ...unusedSettingsNotes(specs, policy.settings, files)] : [];
	const standingNotes = [...policy.team?.notes ?? [], ...unused];
	return {
		...review,
		standingNotes,
		report: {
			...report,
			notes: [...report.notes, ...standingNotes]
		}
	};
}
// build/review/review.js
const VERIFICATION_BUDGET = 8;
async function verifiedRepairs({ reported, policy }, offersFixes = false) {
	const offered = repairsFor(findingsIn(reported).filter(({ excusedBy }) => excusedBy === void 0), false);
	const needsVerifying = ({ fix }) => offersFixes || !fix.evident;
	const groups = await verify(reported.filter(({ result, isDeleted }) => result.policy === policy && !isDeleted).map(({ result }) => result), offered.filter(needsVerifying), policy, VERIFICATION_BUDGET);
	return [...offered.filter((repair) => !needsVerifying(repair)), ...groups.flatMap(({ repairs }) => repairs)];
}
async function judgeAll({ roots, notes }, policy) {
	roots.forEach(requireWithinLimits);
	const reported = [];
	for (const root of roots) {
		const result = await lint(root, policy);
		const overlaid = await checkOverlays(root, policy);
		reported.push({
			result,
			findings: [...result.findings, ...overlaid?.findings ?? []]
		});
	}
	return {
		policy,
		reported,
		notes
	};
}
async function withApproval(judgement, { own, base }, approver) {
	const requests = requestsIn(judgement);
	if (!approver || requests.length === 0) return {
		...judgement,
		exemptionHint: (finding) => exemptionHint(finding, void 0, false)
	};
	const terms = termsOf(base.settings, own.settings);
	const grant = await approver(requests, terms);
	const waivable = findingsIn(judgement.reported).filter((finding) => finding.waivable);
	const renamed = terms.label === own.settings.approvalLabel ? [] : [`The change's own 'approval-label' counts once it is merged. Until then, the label is ${quote(terms.label)}.`];
	return {
		...judgement,
		notes: [
			...judgement.notes,
			...grant.notes,
			...renamed,
			...approvalNotes(waivable, grant, terms)
		],
		isApproved: (finding) => grant.approved.has(approvalKey(finding)),
		exemptionHint: (finding) => exemptionHint(finding, terms, grant.labelled)
	};
}
async function review(revisions, policy, options) {
	const { base } = revisions;
	const policies = {
		own: policy,
		base: options.policies?.base ?? policy,
		proposed: options.policies?.proposed ?? policy
	};
	const { approver } = options;
	if (!options.lenient) requireOverlaidSpecs(policies.proposed.settings, revisions.head);
	const judgement = base ? await withApproval(await judgeChange({
		...revisions,
		base
	}, policies, {
		...options,
		hasLabels: !!approver
	}), policies, approver) : await judgeAll(requireRoots(discover(revisions, policy.settings.files)), policy);
	const repairs = await verifiedRepairs(judgement, options.offersFixes);
	const concluded = conclude({
		...judgement,
		notes: [...options.notes ?? [], ...judgement.notes],
		repairs
	});
	const rules = new Map([...policies.base.rules, ...policy.rules]);
	return withRulesetNotes({
		...concluded,
		rules
	}, policy, revisions.head);
}
async function withOldFindings(change, revisions, policy) {
	const whole = conclude(await judgeAll(discover({
		...revisions,
		base: void 0
	}, policy.settings.files, { lenient: true }), policy));
	const placeOf = ({ rule, file, line, column, message }) => [
		rule,
		file,
		line,
		column,
		message
	].join("\0");
	const known = new Set(whole.report.findings.map(placeOf));
	const findings = [...whole.report.findings, ...change.report.findings.filter((finding) => !known.has(placeOf(finding)))];
	return {
		...change,
		report: {
			...change.report,
			findings
		},
		origins: new Map([...change.origins, ...whole.origins])
	};
}
// build/review/local.js
const todayInUtc = () => new Date().toISOString().slice(0, 10);
// build/github/commits.js
const isZero = (sha) => /^0*$/.test(sha);
const branchName = (ref) => ref.replace(/^(refs\/heads|(refs\/remotes\/)?origin)\//, "");
function noSharedCommit(base) {
	return new GuardError(`cannot read the base: no commit was found that ${quote(base)} and the head share. Check that the token has 'contents: read', or check out with 'fetch-depth: 0'`);
}
async function pullBase(remote, pull, tip) {
	const current = tip === void 0 ? void 0 : await remote.mergeBase(tip, pull.head);
	if (current !== void 0 && current !== pull.head) return {
		commit: current,
		target: tip
	};
	const commit = await remote.mergeBase(pull.base, pull.head);
	if (commit) return { commit };
	throw noSharedCommit(pull.base);
}
function pullCommits(remote, event, pull, checkedOut) {
	if (event === "pull_request_target") {
		const tip = remote.branchTip(pull.baseBranch);
		return {
			head: remote.require(pull.head, "head"),
			trusted: tip ?? remote.require(pull.base, "base"),
			base: () => pullBase(remote, pull, tip)
		};
	}
	const [first, second] = remote.git.parents(checkedOut);
	if (first && second === pull.head) return {
		head: void 0,
		isTestMerge: true,
		base: async () => ({ commit: remote.require(first, "base") })
	};
	return {
		head: checkedOut === pull.head ? void 0 : remote.require(pull.head, "head"),
		base: () => pullBase(remote, pull, remote.branchTip(pull.baseBranch))
	};
}
async function pushBase(remote, { payload }, head) {
	const [before, trunk] = [digText(payload, "before"), digText(payload, "repository", "default_branch")];
	const onTrunk = digText(payload, "ref") === `refs/heads/${trunk}`;
	const forced = dig(payload, "forced") === true;
	const previous = before === void 0 || isZero(before) || forced && !onTrunk ? void 0 : remote.git.find(before);
	if (previous) return { commit: previous };
	const tip = onTrunk ? void 0 : remote.branchTip(trunk);
	const fork = tip === void 0 ? void 0 : await remote.mergeBase(tip, head);
	if (fork) return {
		commit: fork,
		note: `This push has no usable earlier commit, so it was compared with its merge base with ${quote(trunk ?? "")}.`
	};
	return { note: "This push has no earlier commit that can be read, so there was nothing to compare with and every finding is reported." };
}
async function queueBase(remote, { payload }, head) {
	const ahead = digText(payload, "merge_group", "base_sha") ?? "";
	const branch = digText(payload, "merge_group", "base_ref");
	const tip = branch === void 0 ? ahead : remote.requireBranchTip(branchName(branch), "target branch");
	const commit = tip === ahead ? ahead : await remote.mergeBase(tip, head);
	if (commit === void 0) throw noSharedCommit(tip);
	return { commit: remote.require(commit === head ? ahead : commit, "base") };
}
function commitsOf(context, remote) {
	const { event, pull } = context;
	const checkedOut = remote.git.commit("HEAD");
	if (!checkedOut) throw new GuardError(`git cannot read the checkout in ${quote(remote.git.top)}. Run actions/checkout first`);
	if (pull) return pullCommits(remote, event, pull, checkedOut);
	if (event !== "merge_group" && event !== "push") return {
		head: void 0,
		base: async () => ({ note: `A ${quote(event)} event has nothing to compare with, so every finding is reported.` })
	};
	const named = remote.require(headOf(context) || checkedOut, "head");
	const baseFor = event === "push" ? pushBase : queueBase;
	return {
		head: named === checkedOut ? void 0 : named,
		base: () => baseFor(remote, context, named)
	};
}
async function namedBase(remote, revision, head) {
	const commit = remote.git.commit(revision) ?? remote.require(revision.replace(/^origin\//, ""), "base");
	const shared = await remote.mergeBase(commit, head ?? remote.require("HEAD", "head"));
	if (shared) return { commit: shared };
	return {
		commit,
		note: `No commit was found that ${quote(revision)} and the head share, so the two were compared as they are.`
	};
}
// build/github/approval/merge-queue.js
const MAX_COMMITS = 500;
function numberIn(pattern, text) {
	const [, ...groups] = pattern.exec(text ?? "") ?? [];
	return Number(groups.find((group) => group !== void 0)) || void 0;
}
const QUEUE_BRANCH = /\/pr-(\d+)-[\da-f]+$/;
const MERGE_SUBJECT = /^Merge pull request #(\d+) |\(#(\d+)\)$/;
function queuedNumbers({ git }, target) {
	const listing = git.attempt([
		"ls-remote",
		"origin",
		`refs/heads/gh-readonly-queue/${target}/*`
	]) ?? "";
	return new Map(listing.split("\n").map((line) => [line.split("	")[0] ?? "", numberIn(QUEUE_BRANCH, line)]));
}
function queueEntries(remote, context, base) {
	const group = (key) => digText(context.payload, "merge_group", key) ?? "";
	const own = {
		number: numberIn(QUEUE_BRANCH, group("head_ref")),
		base: group("base_sha"),
		head: headOf(context)
	};
	if (own.base === base || remote.git.parents(own.head)[0] === base) return [{
		...own,
		base
	}];
	const queued = queuedNumbers(remote, branchName(group("base_ref")));
	const numberAt = (commit) => queued.has(own.base) ? queued.get(commit) : numberIn(MERGE_SUBJECT, remote.git.attempt([
		"log",
		"-1",
		"--format=%s",
		commit
	]));
	const starts = [];
	let commit = own.base;
	for (let steps = 0; commit !== void 0 && commit !== base && steps < MAX_COMMITS; steps++) {
		const number = numberAt(remote.require(commit, "entry of the merge queue"));
		if (number !== void 0 || starts.length === 0) starts.push({
			number,
			head: commit
		});
		[commit] = remote.git.parents(commit);
	}
	if (commit !== base) return [{
		number: void 0,
		base,
		head: own.base
	}, own];
	return [...starts.map((start, index) => ({
		...start,
		base: starts[index + 1]?.head ?? base
	})).reverse(), own];
}
function groupGrant(requests, entries) {
	const isSettled = ({ requests: own, grant }) => own.every(({ key, failing }) => !failing || grant.approved.has(key));
	const approvedSubjects = new Set(entries.flatMap(({ requests: own, grant }) => own.filter(({ key }) => grant.approved.has(key)).flatMap(({ subjects }) => subjects)));
	const isApproved = ({ key, subjects }) => {
		const makers = entries.filter((entry) => entry.requests.some((request) => request.key === key));
		if (makers.length > 0) return makers.every(({ grant }) => grant.approved.has(key));
		return entries.every(isSettled) && subjects.some((subject) => approvedSubjects.has(subject));
	};
	return {
		approved: new Set(requests.filter(isApproved).map(({ key }) => key)),
		labelled: false,
		notes: entries.flatMap(({ grant }) => grant.notes)
	};
}
// build/github/approval/approver.js
function approverFor({ event, pull }, labels, queue) {
	return async (requests, terms) => {
		if (pull) return labels.grantOf(pull.number, requests, terms);
		if (event === "push") return labels.grantOfPush(requests, terms);
		if (event !== "merge_group") return NO_GRANT;
		const entries = await queue.entries();
		if (entries.length === 1) return labels.grantOf(entries[0]?.number, requests, terms);
		const grants = [];
		for (const entry of entries) {
			const own = await queue.requestsOf(entry);
			grants.push({
				requests: own,
				grant: await labels.grantOf(entry.number, own, terms)
			});
		}
		return groupGrant(requests, grants);
	};
}
// build/github/packages.js
const NONE = {
	howToInstall: "Install the package outside the checkout, from the base's lockfile, and name that folder in the input 'packages-from'",
	addTo: (files) => files
};
function requireTrustedFolder(named, workspace, directory) {
	const absolute = resolve(workspace, named);
	if (!existsSync$1(join(absolute, "node_modules"))) throw new GuardError(`the input 'packages-from' names ${quote(named)}, which holds no 'node_modules'. Install the packages there before this step`);
	const [folder, checkout] = [realDirectory(absolute), repositoryOf(directory) ?? directory];
	const isInCheckout = `${toPosix(folder)}/`.startsWith(`${toPosix(checkout)}/`);
	if (isInCheckout || isInside(folder, checkout)) throw new GuardError(`the input 'packages-from' names ${quote(named)}, which ${isInCheckout ? "is in" : "holds"} the checkout, so a pull request could change its code. Name a folder outside it, such as one under RUNNER_TEMP`);
	return folder;
}
function trustedPackages(named, workspace, directory) {
	if (named === void 0) return NONE;
	const folder = requireTrustedFolder(named, workspace, directory);
	const packagesFrom = normalise(directory, toPosix(folder));
	const packages = new Files(workTree(directory, folder));
	return {
		packagesFrom,
		howToInstall: `Correct the name, or install the package in ${quote(named)}, which 'packages-from' names`,
		addTo: (files) => new Files(files.tree, (path) => (path.startsWith(`${packagesFrom}/`) ? packages : files).open(path))
	};
}
// build/github/policies.js
function editedScriptNotes({ team }, { edits }) {
	const edited = [...new Set(team?.scripts)].filter(edits);
	if (edited.length === 0) return [];
	return [`Code is not taken from a change, so its edits to ${series(edited.map(quote), "and")} count once it is merged.`];
}
async function policiesOfChange(sources, target, codeCommit) {
	const { checkout, given, settings, steering, packages, notes } = sources;
	const codeAt = (commit, { allowFunctions }) => allowFunctions && checkout.remote ? packages.addTo(checkout.committed(commit)) : void 0;
	const own = await loadPolicy(settings, packages.addTo(steering), codeAt(codeCommit, settings), packages);
	if (!target || !editsPolicy(own, target)) return {
		own,
		base: own,
		proposed: own
	};
	notes.push(...editedScriptNotes(own, target));
	return {
		own,
		base: await loadBasePolicy(packages.addTo(target.withUntracked), given, (its) => codeAt(target.commit, its), notes, packages),
		proposed: own
	};
}
async function defaultBranchCode({ checkout, given, settings, packages }, { payload, sha }) {
	const consent = given.values["allow-functions"];
	if (settings.ruleset === void 0 || consent === false) return void 0;
	const remote = checkout.requireRemote();
	const branch = digText(payload, "repository", "default_branch");
	const commit = branch === void 0 ? remote.require(sha, "default branch") : remote.requireBranchTip(branch, "default branch");
	return consent ?? await unlessFaulty(() => loadSettings(checkout.stored(commit), given).allowFunctions) ? packages.addTo(checkout.committed(commit)) : void 0;
}
async function policiesOfTarget(sources, context, base) {
	const { given, settings, steering, head, packages, notes } = sources;
	const own = await loadPolicy(settings, packages.addTo(steering), await defaultBranchCode(sources, context), packages);
	const read = async () => {
		const proposed = loadSettings(head, given);
		return proposed.ruleset === settings.ruleset && !own.team?.files.some((path) => base?.edits(path)) ? new Policy(proposed, own.team) : readPolicy(proposed, packages.addTo(head), void 0, packages);
	};
	return {
		own,
		base: own,
		proposed: (base && editsPolicy(own, base) ? await orNote(read, notes, "The change's own settings, which count once it is merged, cannot be used") : void 0) ?? own
	};
}
// build/github/workspace.js
var Workspace = class {
	constructor(context, checkout) {
		this.context = context;
		this.checkout = checkout;
		this.given = readInputs();
		this.notes = [];
		this.eventBase = lazy(() => this.commits.base());
		const remote = context.event === "pull_request_target" ? checkout.requireRemote() : checkout.remote;
		this.commits = remote ? commitsOf(context, remote) : {
			head: void 0,
			base: async () => commitsOf(context, checkout.requireRemote()).base()
		};
		const { head, trusted } = this.commits;
		this.head = head === void 0 ? checkout.disk : checkout.stored(head, true);
		this.steering = trusted === void 0 ? this.head : checkout.stored(trusted);
		this.settings = loadSettings(this.steering, this.given);
	}
	async judge(labels) {
		const { context, head, notes } = this;
		const { remote, directory } = this.checkout;
		const commits = await this.baseCommits();
		if (commits.note !== void 0) notes.push(commits.note);
		const base = this.baseAt(commits.commit);
		const policies = await this.policies(base, commits);
		const { own } = policies;
		const revisions = {
			head,
			filesFor: () => head,
			base
		};
		const judged = await review(revisions, own, {
			today: todayInUtc(),
			policies,
			lenient: this.steering !== head && commits.target !== commits.commit && input("files") === void 0,
			offersFixes: this.settings.suggest,
			approver: approverFor(context, labels, this.queue(policies)),
			notes
		});
		const locateAsChecked = locator(remote, directory, void 0);
		return {
			review: judged,
			withOld: async () => base ? withOldFindings(judged, revisions, own) : judged,
			comment: own.settings.comment === "never" ? policies.base.settings.comment : own.settings.comment,
			locateAsChecked,
			locate: this.commits.isTestMerge ? locator(remote, directory, context.pull?.head) : locateAsChecked
		};
	}
	async baseCommits() {
		const { remote } = this.checkout;
		const { scope, breaking } = remote ? this.given.values : this.settings;
		if (scope !== "all" || breaking !== "off") return this.requiredBaseCommits();
		if (!remote) return {};
		return await orNote(() => this.requiredBaseCommits(), this.notes, "The base's settings were not applied") ?? {};
	}
	async requiredBaseCommits() {
		const { remote } = this.checkout;
		const { event, payload } = this.context;
		const revision = input("base");
		const isPushed = event === "push" && digText(payload, "ref") === `refs/heads/${branchName(revision ?? "")}`;
		if (!remote || revision === void 0 || isPushed) return this.eventBase();
		const named = await namedBase(remote, revision, this.commits.head);
		const own = await unlessFaulty(this.eventBase);
		return {
			...named,
			target: own?.target ?? own?.commit
		};
	}
	baseAt(commit) {
		return commit === void 0 ? void 0 : baseAt(this.checkout.requireRemote().git, commit, this.head);
	}
	async policies(base, { commit, target = commit }) {
		const { checkout, given, settings, steering, head, notes } = this;
		const sources = {
			checkout,
			given,
			settings,
			steering,
			head,
			packages: trustedPackages(input("packages-from"), checkout.workspace, checkout.directory),
			notes
		};
		if (steering !== head) return policiesOfTarget(sources, this.context, base);
		const codeCommit = (settings.allowFunctions && checkout.remote !== void 0 ? (await this.eventBase()).commit : void 0) ?? "HEAD";
		return policiesOfChange(sources, target === commit ? base : this.baseAt(target), codeCommit);
	}
	queue(policies) {
		const { checkout, context } = this;
		return {
			entries: async () => queueEntries(checkout.requireRemote(), context, (await this.eventBase()).commit ?? ""),
			requestsOf: async (entry) => {
				const remote = checkout.requireRemote();
				const head = checkout.stored(remote.require(entry.head, "entry of the merge queue"), true);
				return requestsIn(await judgeChange({
					head,
					filesFor: () => head,
					base: baseAt(remote.git, entry.base, head)
				}, policies, {
					today: todayInUtc(),
					hasLabels: true,
					lenient: true
				}));
			}
		};
	}
};
// build/github/action.js
async function runAction(env) {
	const token = input("github-token");
	let publisher;
	let settings;
	try {
		const context = readContext(env);
		if (context.event === "push" && dig(context.payload, "deleted") === true) {
			info("The push deleted a branch, so there is nothing to check.");
			return setOutputs("pass");
		}
		const api = new Api(context, token);
		const ours = ownFilter(api);
		publisher = new Publisher(api, ours, context, env);
		const checkout = new Checkout(context, api, token, env.GITHUB_WORKSPACE ?? ".", input("working-directory") ?? ".");
		const workspace = new Workspace(context, checkout);
		settings = workspace.settings;
		const sarif = settings.sarifFile && sarifTarget(checkout.directory, settings.sarifFile, input("sarif-file") !== void 0);
		const labels = new Labels(api, ours, context, settings.checkName);
		const { review: judged, withOld, comment, locate, locateAsChecked } = await workspace.judge(labels);
		const review = await publisher.attempt("the head commit's line numbers", void 0, () => relocate(judged, locate)) ?? relocate(judged, locateAsChecked);
		const { report } = review;
		listInLog(review);
		if (sarif) await publisher.attempt("the SARIF file", void 0, async () => writeAtomically(new Map([[sarif, toSarif(relocate(await withOld(), locateAsChecked))]])));
		setOutputs(report.verdict, report, await publisher.attempt("the JSON report", void 0, () => writeReport(report, env)));
		await publisher.review(review, {
			...settings,
			comment
		}, locate, labels.listing);
		if (report.verdict === "fail") setFailed(headline(review));
	} catch (error) {
		const message = token ? explain(error).replaceAll(token, "***") : explain(error);
		setFailed(printable(message));
		setOutputs("fail");
		const checkName = settings?.checkName ?? input("check-name") ?? String(SETTING_KEYS["check-name"].default);
		await publisher?.failure(message, checkName, (settings?.comment ?? input("comment")) !== "never");
	}
}
// build/main.js
await runAction(process.env);
export {};
