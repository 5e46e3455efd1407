let node_events = require("node:events");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
// build/serve/listening.js
function addressIn(text) {
	const [, inBrackets, name, port] = /^(?:(?:\[([\da-f:.]+)\]|([\w.-]*)):)?(\d{1,5})$/i.exec(text) ?? [];
	if (port === void 0 || Number(port) > 65535) throw new require_url.GuardError(`--http must be [HOST]:PORT, such as ':8080' or '0.0.0.0:8080'; found ${require_url.quote(text)}`);
	return {
		host: inBrackets ?? (name || "127.0.0.1"),
		port: Number(port)
	};
}
const hostInUrl = (host) => host.includes(":") ? `[${host}]` : host;
function closeOnSignals(server, onClosing) {
	const unused = new Set();
	let isClosing = false;
	server.on("connection", (socket) => unused.add(socket.on("close", () => unused.delete(socket))));
	server.on("request", ({ socket }, response) => {
		unused.delete(socket);
		response.on("close", () => void (isClosing && server.closeIdleConnections()));
	});
	const close = () => {
		isClosing = true;
		process.off("SIGTERM", close).off("SIGINT", close);
		server.close();
		for (const socket of unused) socket.destroy();
		onClosing();
	};
	process.on("SIGTERM", close).on("SIGINT", close);
}
async function listen(server, { host, port }, log, onClosing = () => {}) {
	try {
		await (0, node_events.once)(server.listen(port, host), "listening");
	} catch (error) {
		const cause = require_url.codeOf(error) === "EADDRINUSE" ? "it is in use" : require_url.codeOf(error) ?? "it is refused";
		throw new require_url.GuardError(`cannot listen on ${hostInUrl(host)}:${port} (${cause}). Give another address with --http; the port 0 takes a free one`);
	}
	closeOnSignals(server, onClosing);
	log(`listening on http://${hostInUrl(host)}:${server.address().port}\n`);
}
exports.addressIn = addressIn;
exports.hostInUrl = hostInUrl;
exports.listen = listen;
