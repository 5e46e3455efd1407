import { groupBy, getOrInsert } from '../../base/collections.js';
import { circularRefs } from '../../checks/circular-refs.js';
import { noUnusedComponents } from '../../checks/no-unused-components.js';
import type { Fix } from '../../checks/rule.js';
import type { Policy } from '../../config/policy.js';
import { extensionUsesOf } from '../../openapi/extension-refs.js';
import { applyEdits } from '../../source/edit/edit.js';
import type { SourceFile } from '../../source/file.js';
import { asText } from '../../source/value.js';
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
    return fix && (fix.safe || unsafe) ? [{ finding, fix }] : [];
  });
  const alike = groupBy(offers, ({ fix }) =>
    fix.edits.map(({ file, start, end, text }) => `${file.path} ${start} ${end} ${text}`).join('\0'),
  );
  return [...alike.values()].flatMap((group) =>
    group[0] ? [{ fix: group[0].fix, findings: group.map(({ finding }) => finding) }] : [],
  );
}

/** As many of the repairs as can be made at once, because their edits do not meet. */
export function compatible(repairs: readonly Repair[]): Repair[] {
  const taken = new Map<string, Set<number>>();
  return repairs.filter(({ fix }) => {
    const claims = [...groupBy(fix.edits, ({ file }) => file)].map(([file, edits]) => {
      // Whole lines from the first edit to the last for a block that moves; else only the edited characters.
      const isShift =
        edits.length > 1 && edits.every(({ start, end, text }) => (text + file.text.slice(start, end)).trim() === '');
      const spans = isShift
        ? [[edits[0]?.start ?? 0, file.lineEnd(file.lineOf(edits.at(-1)?.end ?? 0))]]
        : edits.map(({ start, end }) => [start, end]);
      const offsets = spans.flatMap(([start = 0, end = 0]) =>
        Array.from({ length: Math.max(1, end - start) }, (_, index) => start + index),
      );
      return { claimed: getOrInsert(taken, file.path, () => new Set<number>()), offsets };
    });
    if (claims.some(({ claimed, offsets }) => offsets.some((offset) => claimed.has(offset)))) return false;
    for (const { claimed, offsets } of claims) for (const offset of offsets) claimed.add(offset);
    return true;
  });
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
  const [had, has, aimed] = [
    distinct(touched.flatMap(({ findings }) => findings)),
    after,
    repairs.flatMap(({ findings }) => findings),
  ].map((findings) => tally(findings, (finding) => identityOf(finding)));
  const isGone = (key: string): boolean => (has?.(key) ?? 0) <= (had?.(key) ?? 0) - (aimed?.(key) ?? 0);
  const malformed = new Set(
    files.filter(({ errors }) => errors.some(({ isDuplicateKey }) => isDuplicateKey)).map(({ path }) => path),
  );
  const failed = new Set(
    repairs.filter(
      ({ fix, findings }) =>
        !findings.every((finding) => isGone(identityOf(finding))) ||
        fix.edits.some(({ file }) => malformed.has(file.path)),
    ),
  );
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
  for (let group = groups.shift(), left = budget; group && left > 0; group = groups.shift(), left--) {
    const batch = compatible(group);
    const trial = await attempt(results, batch, policy);
    const passing = batch.filter((repair) => !trial.failed.has(repair));
    if (trial.sound) verified.push({ repairs: batch, trial });
    else if (passing.length < batch.length) groups.unshift(...(passing.length > 0 ? [passing] : []));
    else if (batch.length > 1) groups.unshift(batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1));
    const chosen = new Set(batch);
    if (batch.length < group.length) groups.push(group.filter((repair) => !chosen.has(repair)));
  }
  return verified;
}
