const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_remote_refs = require("./source-net-fetch+review-discovery-remote-refs.cjs");
const require_lint = require("./review-lint+checks-sections.cjs");
// build/review/discovery/url-spec.js
const IN_WORKING_DIRECTORY = require_revisions.SourceFile.fromText("spec", "");
const workingDirectory = () => require_revisions.localRevisions({ cwd: process.cwd() }).head;
var Documents = class {
	constructor(local) {
		this.local = local;
		this.fetcher = new require_remote_refs.Fetcher();
		this.byPath = new Map();
		this.paths = new Map();
		this.bases = new Map();
		this.copies = new Map();
		this.origins = new Set();
		this.files = new require_revisions.Files(require_revisions.EMPTY_TREE, (path) => this.byPath.get(path) ?? this.copies.get(path), void 0, (files) => this.remotesIn(files));
	}
	async add(url, name = require_url.withoutSecrets(url)) {
		const { bytes, location } = await this.fetcher.fetch(url);
		const path = this.byPath.has(name) ? `${name}#${this.byPath.size + 1}` : name;
		const file = new require_revisions.SourceFile(path, require_revisions.decode(bytes));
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
	copyOf(url, from, reached) {
		if (this.origins.has(new URL(url).origin)) return void 0;
		const copy = this.local().remotes.open(url, this.copies.has(from.path) ? from : IN_WORKING_DIRECTORY, reached);
		if (copy) this.copies.set(copy.path, copy);
		return copy;
	}
	remotesIn(files) {
		return {
			baseOf: (file) => this.copies.has(file.path) ? this.local().remotes.baseOf(file) : this.bases.get(file.path),
			open: (url, from, reached) => {
				const path = this.paths.get(require_url.documentUrl(url)) ?? this.copyOf(url, from, reached)?.path;
				return path === void 0 ? void 0 : files.require(path, "document");
			}
		};
	}
};
async function rootAtUrl(url, name, local = workingDirectory) {
	const documents = new Documents(require_url.lazy(local));
	const { file, location } = await documents.add(url, name);
	documents.alias(location, file);
	for (const one of [url, location]) documents.origins.add(new URL(one).origin);
	const missing = () => {
		const spec = require_revisions.Spec.load(documents.files, file);
		return (spec ? require_remote_refs.missingUrlsOf(spec) : []).filter((one) => documents.origins.has(new URL(one).origin));
	};
	await require_remote_refs.crawl(missing, async (one) => void await documents.add(one));
	return require_lint.rootFor(documents.files, file);
}
exports.rootAtUrl = rootAtUrl;
