const require_settings = require("./checks+js-yaml+source.cjs");
const require_remote_refs = require("./source-net-fetch+review-discovery-remote-refs.cjs");
const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_lint = require("./review-lint+checks-sections.cjs");
// build/review/discovery/url-spec.js
var Documents = class {
	constructor() {
		this.fetcher = new require_remote_refs.Fetcher();
		this.byPath = new Map();
		this.paths = new Map();
		this.bases = new Map();
		this.files = new require_settings.Files(require_settings.EMPTY_TREE, (path) => this.byPath.get(path), void 0, (files) => this.remotesIn(files));
	}
	async add(url, name = require_url.withoutSecrets(url)) {
		const { bytes, location } = await this.fetcher.fetch(url);
		const path = this.byPath.has(name) ? `${name}#${this.byPath.size + 1}` : name;
		const file = new require_settings.SourceFile(path, require_settings.decode(bytes));
		this.byPath.set(path, file);
		this.bases.set(path, location);
		this.alias(url, file);
		return {
			file,
			location
		};
	}
	alias(url, { path }) {
		this.paths.set(require_url.documentUrl(url), path);
	}
	remotesIn(files) {
		return {
			baseOf: ({ path }) => this.bases.get(path),
			open: (url) => {
				const path = this.paths.get(require_url.documentUrl(url));
				return path === void 0 ? void 0 : files.require(path, "document");
			}
		};
	}
};
async function rootAtUrl(url, name) {
	const documents = new Documents();
	const { file, location } = await documents.add(url, name);
	documents.alias(location, file);
	const origins = [url, location].map((one) => new URL(one).origin);
	const missing = () => {
		const spec = require_settings.Spec.load(documents.files, file);
		return (spec ? require_remote_refs.missingUrlsOf(spec) : []).filter((one) => origins.includes(new URL(one).origin));
	};
	await require_remote_refs.crawl(missing, async (one) => void await documents.add(one));
	return require_lint.rootFor(documents.files, file);
}
exports.rootAtUrl = rootAtUrl;
