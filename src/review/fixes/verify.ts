import { groupBy, getOrInsert } from '../../base/collections.js';
import { circularRefs } from '../../checks/circular-refs.js';
import { noUnusedComponents } from '../../checks/no-unused-components.js';
import type { Fix } from '../../checks/rule.js';
import type { Policy } from '../../config/policy.js';
import { extensionUsesOf } from '../../openapi/extension-refs.js';
import { type Edit, applyEdits } from '../../source/edit/edit.js';
import type { Range, SourceFile } from '../../source/file.js';
import { asText } from '../../source/value.js';
import { isCopy } from '../../source/vendor/folder.js';
import { identityOf } from '../identity.js';
import { type Collector, lint, reachOf, specOf } from '../lint.js';
import { type RawFinding, distinct } from '../raw-finding.js';

/** A fix, with all the findings that it is to remove. */
export interface Repair {
  readonly fix: Fix;
  readonly findings: readonly RawFinding[];
}

/** One mistake can cause several findings, each of which offers the same edits. */
export function repairsFor(findings: readonly RawFinding[], unsafe: boolean): Repair[] {
  const offers = findings.flatMap((finding) => {
    const fix = finding.fix?.();
    if (fix?.edits.some(({ file }) => isCopy(file.path))) return [];
    return fix && (fix.safe || unsafe) ? [{ finding, fix }] : [];
  });
  const alike = groupBy(offers, ({ fix }) =>
    fix.edits.map(({ file, start, end, text }) => `${file.path} ${start} ${end} ${text}`).join('\0'),
  );
  return [...alike.values()].flatMap((group) =>
    group[0] ? [{ fix: group[0].fix, findings: group.map(({ finding }) => finding) }] : [],
  );
}

/** The text that a fix's edits of one file cover. A block that is indented anew is covered whole. */
function rangesOf(file: SourceFile, edits: readonly Edit[]): readonly Range[] {
  const changesOnlySpaces = edits.every(({ start, end, text }) => (text + file.text.slice(start, end)).trim() === '');
  if (edits.length < 2 || !changesOnlySpaces) return edits;
  return [{ start: edits[0]?.start ?? 0, end: file.lineEnd(file.lineOf(edits.at(-1)?.end ?? 0)) }];
}

/** An insertion counts for the offset at which it is made. */
function offsetsIn({ start, end }: Range): number[] {
  return Array.from({ length: Math.max(1, end - start) }, (_, index) => start + index);
}

/** As many of the repairs as can be made at once, because their edits do not overlap. */
export function compatible(repairs: readonly Repair[]): Repair[] {
  const takenByPath = new Map<string, Set<number>>();
  const chosen: Repair[] = [];
  for (const repair of repairs) {
    const claims = [...groupBy(repair.fix.edits, ({ file }) => file)].map(([file, edits]) => ({
      taken: getOrInsert(takenByPath, file.path, () => new Set<number>()),
      offsets: rangesOf(file, edits).flatMap(offsetsIn),
    }));
    if (claims.some(({ taken, offsets }) => offsets.some((offset) => taken.has(offset)))) continue;
    for (const { taken, offsets } of claims) for (const offset of offsets) taken.add(offset);
    chosen.push(repair);
  }
  return chosen;
}

export function editedFiles(repairs: readonly Repair[]): SourceFile[] {
  const byFile = groupBy(
    repairs.flatMap(({ fix }) => fix.edits),
    ({ file }) => file.path,
  );
  return [...byFile.values()].flatMap((edits) =>
    edits[0] ? [edits[0].file.withText(applyEdits(edits[0].file.text, edits))] : [],
  );
}

function tally(findings: readonly RawFinding[], keyOf: (finding: RawFinding) => string): (key: string) => number {
  const groups = groupBy(findings, keyOf);
  return (key) => groups.get(key)?.length ?? 0;
}

const REF_RULES = /^(broken-(in|ex)ternal-refs|circular-refs|ref-target-kind)$/;

/** Whether the repairs brought in a finding, as opposed to showing one that was there. */
function isWorse(before: readonly Collector[], after: readonly RawFinding[], repairs: readonly Repair[]): boolean {
  const kindOf = ({ rule, message }: RawFinding): string => `${rule}\0${message}`;
  const [had, has] = [tally(distinct(before.flatMap(({ findings }) => findings)), kindOf), tally(after, kindOf)];
  const added = after.filter(
    (finding) => has(kindOf(finding)) > had(kindOf(finding)) && finding.rule !== noUnusedComponents.id,
  );
  if (added.length === 0) return false;
  if (!repairs.every(({ fix }) => fix.uncovers)) return true;
  const sites = before.flatMap(({ root }) => specOf(root).spec?.walked.refs ?? []);
  const worked = new Set(
    sites
      .filter((site) => site.resolution.kind === 'found' && site.expected)
      .map(({ holder, ref }) => `${holder.file.path} ${ref}`),
  );
  const writtenText = repairs.flatMap(({ fix }) => fix.edits.map(({ text }) => text)).join('\n');
  return added.some(
    ({ rule, node }) =>
      REF_RULES.test(rule) &&
      (rule === circularRefs.id ||
        worked.has(`${node.file.path} ${asText(node.value)}`) ||
        writtenText.includes(asText(node.value))),
  );
}

/** How many refs in extensions lead nowhere. No rule reports those, so no finding shows that a repair broke one. */
function brokenExtensionRefs(results: Iterable<Collector>): number {
  const specs = [...results].flatMap(({ root }) => specOf(root).spec ?? []);
  return specs.flatMap((spec) => extensionUsesOf(spec).refs).filter(({ resolution }) => resolution.kind !== 'found')
    .length;
}

/** The repairs that left one of their findings, or that edited a file which now has a key twice. */
function failedRepairs(
  repairs: readonly Repair[],
  before: readonly Collector[],
  after: readonly RawFinding[],
  files: readonly SourceFile[],
): Set<Repair> {
  const countByIdentity = (findings: readonly RawFinding[]) => tally(findings, (finding) => identityOf(finding));
  const had = countByIdentity(distinct(before.flatMap(({ findings }) => findings)));
  const has = countByIdentity(after);
  const toRemove = countByIdentity(repairs.flatMap(({ findings }) => findings));
  const isLeft = (identity: string): boolean => has(identity) > had(identity) - toRemove(identity);
  const withDuplicateKey = new Set(
    files.filter(({ errors }) => errors.some(({ isDuplicateKey }) => isDuplicateKey)).map(({ path }) => path),
  );
  const hasFailed = ({ fix, findings }: Repair): boolean =>
    findings.some((finding) => isLeft(identityOf(finding))) ||
    fix.edits.some(({ file }) => withDuplicateKey.has(file.path));
  return new Set(repairs.filter(hasFailed));
}

export interface Trial {
  /** The roots after the repairs. */
  readonly results: Collector[];
  readonly files: SourceFile[];
  readonly sound: boolean;
  /** The repairs whose findings are still there. */
  readonly failed: ReadonlySet<Repair>;
}

/** Repairs that were seen to work together. */
export interface VerifiedRepairs {
  readonly repairs: Repair[];
  readonly trial: Trial;
}

/** Applies repairs in memory and checks again. */
export async function attempt(
  results: readonly Collector[],
  repairs: readonly Repair[],
  policy: Policy,
): Promise<Trial> {
  const files = editedFiles(repairs);
  if (files.some((file) => file.value === undefined)) return { results: [], files, sound: false, failed: new Set() };
  const touched = results.filter(({ root }) => files.some(({ path }) => reachOf(root).has(path)));
  const again = new Map<Collector, Collector>();
  for (const result of touched) {
    const edited = result.root.files.with(files.filter(({ path }) => typeof result.root.files.open(path) !== 'string'));
    again.set(result, await lint({ files: edited, file: edited.require(result.root.file.path, 'spec') }, policy));
  }
  const after = distinct([...again.values()].flatMap(({ findings }) => findings));
  const failed = failedRepairs(repairs, touched, after, files);
  // Only a fix that guesses removes or renames what a ref may lead to.
  const breaksExtension = (): boolean =>
    repairs.some(({ fix }) => !fix.safe) && brokenExtensionRefs(again.values()) > brokenExtensionRefs(touched);
  return {
    results: results.map((result) => again.get(result) ?? result),
    files,
    failed,
    sound: failed.size === 0 && !isWorse(touched, after, repairs) && !breaksExtension(),
  };
}

/** After a failed trial, the repairs that were not to blame or, if it is unknown which were, each half of the batch. */
function groupsToRetry(batch: readonly Repair[], { failed }: Trial): Repair[][] {
  const passing = batch.filter((repair) => !failed.has(repair));
  if (passing.length < batch.length) return passing.length > 0 ? [passing] : [];
  const half = batch.length >> 1;
  return half > 0 ? [batch.slice(0, half), batch.slice(half)] : [];
}

/**
 * The groups of repairs that were seen to work: the files parse, the findings are gone, and nothing is worse.
 * All are tried at once, and a group that fails is halved. `budget` bounds the number of checks.
 */
export async function verify(
  results: readonly Collector[],
  repairs: readonly Repair[],
  policy: Policy,
  budget = Infinity,
): Promise<VerifiedRepairs[]> {
  const verified: VerifiedRepairs[] = [];
  const groups = [...groupBy(repairs, ({ fix }) => !!fix.uncovers).values()];
  for (let checks = 0; checks < budget; checks++) {
    const group = groups.shift();
    if (!group) break;
    const batch = compatible(group);
    const trial = await attempt(results, batch, policy);
    if (trial.sound) verified.push({ repairs: batch, trial });
    else groups.unshift(...groupsToRetry(batch, trial));
    const chosen = new Set(batch);
    if (batch.length < group.length) groups.push(group.filter((repair) => !chosen.has(repair)));
  }
  return verified;
}
