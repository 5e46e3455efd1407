const require_url = require("./base-near-miss+fastest-levenshtein.cjs");
const require_conclude = require("./review-conclude+model-usage.cjs");
const require_revisions = require("./checks+source+js-yaml.cjs");
const require_local = require("./review+semver.cjs");
const require_lint = require("./review-lint+checks-sections.cjs");
const require_local_policy = require("./review-policy-local-policy.cjs");
// build/review/releases.js
const UNRELEASED = "Unreleased";
const NO_SPEC = "This release has no description of the API that could be read.";
async function releaseBetween(request, old, now) {
	const review = await require_local.diffLocal(request, old, now);
	const { from, to } = review.report.specs[0]?.apiVersion ?? {};
	return {
		releases: [{
			name: !to || to === from ? UNRELEASED : to,
			date: null,
			review,
			notes: []
		}],
		filesRead: review.filesRead
	};
}
function requireTags(directory, glob) {
	const top = require_revisions.repositoryOf(directory);
	if (top === void 0) throw new require_url.GuardError(`${require_url.quote(directory)} is not in a git repository, so it has no tags. Run inside one, or name two specs`);
	const git = new require_revisions.Git(top);
	const [tags, commits] = [require_local.tagsMatching(git, glob), require_local.localTags(git)];
	const isAlias = ({ name }) => tags.some((other) => other.name.startsWith(`${name}.`) && commits.get(other.name) === commits.get(name));
	if (tags.length > 0) return tags.filter((tag) => !isAlias(tag));
	throw new require_url.GuardError(`this clone has no tag that matches ${require_url.quote(glob)}. Run 'git fetch --tags', or correct the pattern`);
}
function firstRelease({ name, date }, root) {
	const operations = require_conclude.servedOperationsOf(require_lint.contractOf(root).withExtensionRoutes());
	return {
		name,
		date,
		review: void 0,
		notes: [`The first release, with ${require_url.count(operations.length, "operation")}.`]
	};
}
function laterRelease({ name, date }, was, is, policy) {
	return {
		name,
		date,
		review: require_local.reviewContracts(was, is, policy, date),
		notes: []
	};
}
function readable(root) {
	require_lint.contractOf(root);
	return root;
}
function hasChanges({ report: { findings, silenced, changes, documentation } }) {
	return findings.length + silenced.length + changes.length + documentation.length > 0;
}
async function releasesByTag(request, path, glob) {
	const revisions = require_revisions.localRevisions(request);
	const policy = require_local.contractPolicy(require_local_policy.localSettings(request, () => revisions.head));
	const current = readable(require_local.typedSpec(revisions, path, request, []));
	const specAt = ({ name }) => readable(require_local.typedSpec(revisions, `refs/tags/${name}:./${current.file.path}`, request, []));
	const releases = [];
	let previous;
	for (const tag of requireTags(revisions.head.tree.directory, glob)) {
		const root = await require_local_policy.unlessFaulty(() => specAt(tag));
		if (root) releases.push(previous ? laterRelease(tag, previous, root, policy) : firstRelease(tag, root));
		else releases.push({
			...tag,
			review: void 0,
			notes: [previous ? `${NO_SPEC} Its changes are listed with the next that has one.` : NO_SPEC]
		});
		previous = root ?? previous;
	}
	if (!previous) throw new require_url.GuardError(`no tag that matches ${require_url.quote(glob)} has a spec that can be read at ${require_url.quote(path)}. Correct the pattern, or name two specs`);
	const review = require_local.reviewContracts(previous, current, policy, request.today ?? require_local.todayInUtc());
	if (hasChanges(review)) releases.push({
		name: UNRELEASED,
		date: null,
		review,
		notes: []
	});
	return {
		releases: releases.reverse(),
		filesRead: () => require_local.filesRead([current], policy)
	};
}
exports.releaseBetween = releaseBetween;
exports.releasesByTag = releasesByTag;
