import { resolve } from 'node:path';
import { lazy } from '../base/collections.js';
import { Policy } from '../config/policy.js';
import type { Settings } from '../config/settings.js';
import { BREAKING_RULES } from '../diff/rules.js';
import { GuardError } from '../errors.js';
import type { SpecInput } from '../input.js';
import type { Files } from '../source/files.js';
import { encode } from '../source/fs/decode.js';
import { EMPTY_TREE } from '../source/fs/memory-tree.js';
import { realDirectory } from '../source/fs/work-tree.js';
import { writeAtomically } from '../source/fs/write.js';
import { discoverSpecs } from './baseline/discovery.js';
import { localSources } from './baseline/sources.js';
import type { Review } from './conclude.js';
import { type Discovery, discover, discoveryOf, requireRoots } from './discovery/discover.js';
import { inlineRoot, withInlineRoots } from './discovery/inline-spec.js';
import { typedSpec } from './discovery/typed-spec.js';
import { type Fixed, fixAll } from './fixes/fix-all.js';
import type { Root } from './lint.js';
import { requireOverlaidSpecs } from './overlays/overlays.js';
import { type LocalRequest, isInMemory, localBasePolicy, localPolicy, localSettings } from './policy/local-policy.js';
import { withRulesetNotes } from './policy/ruleset-notes.js';
import { unusedSettingsNotes } from './policy/settings-notes.js';
import { review, reviewContracts, reviewSince, reviewSpecs, withOldFindings } from './review.js';
import { type FilesRead, filesRead } from './revisions/files-read.js';
import { localRevisions } from './revisions/revisions.js';

export const todayInUtc = (): string => new Date().toISOString().slice(0, 10);

/** The specs of a request without a base, and the policy to judge them by. */
async function prepare(request: LocalRequest): Promise<{ found: Discovery; policy: Policy; disk: Files | undefined }> {
  const revisions = lazy(() => localRevisions(request));
  const policy = await localPolicy(request, () => revisions().head);
  const atUrls = [...(request.fetched?.values() ?? [])];
  const patterns = policy.settings.files.filter((pattern) => !request.fetched?.has(pattern));
  const needsDisk = !isInMemory(request) && (atUrls.length === 0 || patterns.length > 0);
  const local = needsDisk ? discoverSpecs(revisions(), { ...policy.settings, files: patterns }) : discoveryOf([]);
  const onDisk = { ...local, roots: [...local.roots, ...atUrls] };
  if (!isInMemory(request)) requireOverlaidSpecs(policy.settings, revisions().head);
  const found = requireRoots(withInlineRoots(onDisk, request.inline ?? []));
  return { found, policy, disk: isInMemory(request) ? undefined : revisions().head };
}

export interface LocalReview extends Review {
  readonly filesRead: () => FilesRead;
}

export interface CheckRequest {
  /** The revision whose merge base the work tree is judged against. */
  readonly base?: string | undefined;
  /** List the old findings too. The verdict still goes by the new ones. */
  readonly listsOld?: boolean;
}

export async function checkLocal(request: LocalRequest, { base, listsOld }: CheckRequest): Promise<LocalReview> {
  const options = { today: request.today ?? todayInUtc(), baselineSources: lazy(() => localSources(request)) };
  if (base === undefined) {
    const { found, policy, disk } = await prepare(request);
    const hasBaseline = policy.settings.baseline.length > 0;
    const reviewed = hasBaseline
      ? reviewSince(localRevisions(request), found, policy, options)
      : reviewSpecs(found, policy);
    const judged = withRulesetNotes(await reviewed, policy, disk);
    return { ...judged, filesRead: () => filesRead(found.roots, policy) };
  }
  if (request.inline?.length)
    throw new GuardError(
      "a spec in memory has no history to compare with. Leave out 'base', or pass both revisions to 'diff'",
    );
  const revisions = localRevisions(request, base);
  const policy = await localPolicy(request, () => revisions.head);
  const notes: string[] = [];
  const policies = { base: await localBasePolicy(revisions, policy, request, notes) };
  const judged = await review(revisions, policy, {
    ...options,
    checkNamed: true,
    policies,
    notes,
  });
  const listed = listsOld ? await withOldFindings(judged, revisions, policy) : judged;
  const allRoots = (): Root[] => discover(revisions, policy.settings.files).roots;
  return { ...listed, filesRead: () => filesRead(allRoots(), policy) };
}

/** The policy for comparing alone. A team's rules play no part in that, but the settings may name them. */
export function contractPolicy(settings: Settings): Policy {
  const rules = settings.rules.filter(
    ({ id }) => settings.ruleset === undefined || BREAKING_RULES.some((rule) => rule.id === id),
  );
  return new Policy({ ...settings, rules, breaking: settings.breaking === 'off' ? 'info' : settings.breaking });
}

export async function diffLocal(request: LocalRequest, old: SpecInput, now: SpecInput): Promise<LocalReview> {
  const revisions = lazy(() => localRevisions(request));
  const inline = typeof old === 'string' || typeof now === 'string' ? [] : [old, now];
  const policy = contractPolicy(localSettings({ ...request, inline }, () => revisions().head));
  const notes: string[] = [];
  const rootOfInput = (spec: SpecInput): Root =>
    typeof spec === 'string' ? typedSpec(revisions(), spec, request, notes) : inlineRoot(spec);
  const [was, is] = [rootOfInput(old), rootOfInput(now)];
  const { report, ...judged } = reviewContracts(was, is, policy, request.today ?? todayInUtc());
  if (typeof now === 'string') notes.push(...unusedSettingsNotes([is.file.path], policy.settings, revisions().head));
  return {
    ...judged,
    report: { ...report, notes: [...report.notes, ...notes] },
    filesRead: () => filesRead([was, is], policy),
  };
}

export async function fixLocal(
  request: LocalRequest,
  { unsafe = false, dryRun = false }: { readonly unsafe?: boolean; readonly dryRun?: boolean },
): Promise<Fixed> {
  const { found, policy } = await prepare(request);
  const fixed = await fixAll(found, policy, unsafe);
  const inMemory = new Set(found.roots.filter(({ files }) => files.tree === EMPTY_TREE).map(({ file }) => file.path));
  const toWrite = dryRun ? [] : fixed.files.map(({ after }) => after).filter(({ path }) => !inMemory.has(path));
  writeAtomically(
    new Map(toWrite.map((file) => [resolve(realDirectory(request.cwd), file.path), encode(file.text, file.encoding)])),
  );
  return fixed;
}
