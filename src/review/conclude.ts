import { createHash } from 'node:crypto';
import { compareText } from '../base/collections.js';
import { ignoresFor } from '../checks/ignore.js';
import type { RuleInfo } from '../checks/rule.js';
import type { Policy } from '../config/policy.js';
import type { Settings } from '../config/settings.js';
import {
  type ApiVersion,
  type Change,
  type ChangeRecord,
  type Counts,
  type Finding,
  type Report,
  type Silence,
  isBreaking,
} from '../finding.js';
import { declaredVersion } from '../openapi/version.js';
import type { SourceFile } from '../source/file.js';
import { lineOf, pathOf, toPointer } from '../source/node.js';
import type { Path } from '../source/parse/parsed.js';
import type { ChangeDetails } from './change-details.js';
import type { ListedChange } from './contract.js';
import { fixtureAdvice } from './discovery/fixtures.js';
import type { Repair } from './fixes/verify.js';
import { identityOf } from './identity.js';
import type { SpecComparison } from '../diff/compare.js';
import { VERSION_BUMP } from '../diff/rules.js';
import { operationsUsing } from '../model/usage.js';
import { type Collector, type Root, specOf } from './lint.js';
import type { AddedSilence } from './policy/silences.js';
import { type RawFinding, distinct, hintText, rangeOf } from './raw-finding.js';
import type { Acceptance } from './release/acceptances.js';
import { type Acceptable, acceptableIn } from './release/acceptable.js';
import { failingUnder } from './verdict.js';

/** What the report does not say of a finding. */
export interface Origin {
  readonly source: SourceFile;
  /** The root spec that it was found through. */
  readonly spec: string;
  /** The part of its witness that shows the edit. */
  readonly focus?: Path | undefined;
  /** The operations that use its place. */
  readonly users?: () => readonly string[];
}

/** A report, with what its printers and publishers need besides. */
export interface Review {
  readonly report: Report;
  /** Why the verdict is what it is, as the rest of a sentence. */
  readonly reason: string;
  /** Whether a finding is one of those that make the run fail. */
  readonly failing: (finding: Finding) => boolean;
  /** Only what the change introduces is reported. */
  readonly onlyNew: boolean;
  readonly rules: ReadonlyMap<string, RuleInfo>;
  /** By fingerprint. */
  readonly origins: ReadonlyMap<string, Origin>;
  /** By the `change` of a finding or of a listed change. A part that could not be compared has none. */
  readonly details: ReadonlyMap<ChangeRecord, ChangeDetails>;
  /** Whether git does not track a file, so that it has no lines in the change. */
  readonly isGenerated: (path: string) => boolean;
  /** Where there is a baseline: all that has changed since, be it this change's doing or not. */
  readonly sinceRelease?: (() => Review) | undefined;
  /** What an acceptance of the breaks that fail the run must list. Empty where the run takes none. */
  readonly acceptable: () => readonly Acceptable[];
  /** The safe fixes of the findings. */
  readonly repairs: readonly Repair[];
  /** Those of the notes that are about the set-up, and so are no news about a change. */
  readonly standingNotes?: readonly string[];
  /** How many more findings have a fix that guesses. */
  readonly guessable: () => number;
}

/** A checked root, with those of its findings that count. */
export interface Reported {
  readonly result: Collector;
  readonly findings: readonly RawFinding[];
  /** All that is silenced in the root, breaks included. Without it, that is what `result` has silenced. */
  readonly silenced?: readonly RawFinding[];
  /** The root is one of the base, since the change deletes it. */
  readonly isDeleted?: boolean;
  /** The name of the baseline that it was held to. */
  readonly baseline?: string | undefined;
  readonly apiVersion?: ApiVersion | undefined;
}

/** A root, and how it differs from an earlier revision. */
export interface Compared {
  readonly root: Root;
  readonly comparison: SpecComparison;
  /** The acceptances that the earlier revision does not hold. */
  readonly accepted: () => readonly Acceptance[];
}

export interface Judgement {
  readonly policy: Policy;
  readonly reported: readonly Reported[];
  readonly notes: readonly string[];
  /** The findings of the base, if only new ones are reported. */
  readonly old?: { readonly existing: number; readonly fixed: number };
  readonly isGenerated?: (path: string) => boolean;
  /** The folder that acceptances are kept in, where the run takes them. */
  readonly acceptancesHome?: string;
  /** Where there is a baseline: each spec as it differs from what its clients hold. */
  readonly sinceRelease?: () => readonly Compared[];
  readonly listed?: readonly ListedChange[];
  readonly silences?: readonly AddedSilence[];
  readonly loosened?: readonly string[];
  readonly repairs?: readonly Repair[];
  /** These two are called only for findings that the approval label can pass. */
  readonly isApproved?: (raw: RawFinding) => boolean;
  readonly exemptionHint?: (raw: RawFinding) => string | undefined;
}

function inReadingOrder(findings: readonly RawFinding[]): RawFinding[] {
  return distinct(findings).sort(
    (a, b) =>
      compareText(a.node.file.path, b.node.file.path) ||
      rangeOf(a).start - rangeOf(b).start ||
      compareText(a.rule, b.rule) ||
      compareText(a.message, b.message),
  );
}

/** Gives each finding its fingerprint, which counts the earlier findings of the same identity. */
function fingerprinter(): (raw: RawFinding) => string {
  const occurrences = new Map<string, number>();
  return (raw) => {
    const identity = identityOf(raw);
    const occurrence = occurrences.get(identity) ?? 0;
    occurrences.set(identity, occurrence + 1);
    return createHash('sha256').update(`${identity}\0${occurrence}`).digest('hex').slice(0, 32);
  };
}

/** The finding's own hint, and after it each further sentence. */
function hintOf(finding: RawFinding, further: readonly (string | undefined)[]): string | undefined {
  const sentences = [hintText(finding), ...further].filter((text) => text !== undefined);
  return sentences.length > 0
    ? sentences.reduce((text, next) => `${text}${/[.?]$/.test(text) ? '' : '.'} ${next}`)
    : undefined;
}

function silenceOf({ ignore: { rule, reason = '', node }, hides }: AddedSilence): Silence {
  const hidden = inReadingOrder(hides).map((raw) => {
    const { file } = raw.node;
    return {
      severity: raw.severity,
      message: raw.message,
      file: file.path,
      line: file.lineOf(rangeOf(raw).start),
    };
  });
  return { rule, reason, file: node.file.path, line: lineOf(node), hides: hidden };
}

/** What a finding says of itself, whatever the verdict makes of it. */
function findingOf(raw: RawFinding, fingerprint: string, hint: string | undefined): Finding {
  const { rule, severity, message, node } = raw;
  const link = raw.link?.();
  return {
    rule,
    severity,
    message,
    ...(hint === undefined ? {} : { hint }),
    ...(link === undefined ? {} : { link }),
    file: node.file.path,
    ...node.file.positionOf(rangeOf(raw)),
    pointer: toPointer(pathOf(node)),
    fingerprint,
  };
}

/** What a breaking change says besides. */
function breakDetailsOf(raw: RawFinding): Pick<Finding, 'operations' | 'change' | 'witness'> {
  const { operations, change } = raw;
  const witness = raw.witness?.()?.witness;
  return { ...(operations && { operations }), ...(change && { change }), ...(witness && { witness }) };
}

/** The breaks that silences hide. A silence stays for ever, so each break that it comes to hide is listed. */
function silencedBreaks(reported: readonly Reported[], origins: Map<string, Origin>): Finding[] {
  const fingerprintOf = fingerprinter();
  const specs = new Map(
    reported.flatMap(({ result, silenced = result.silenced }) =>
      silenced.filter(({ operations }) => operations).map((raw) => [raw, result.root.file.path] as const),
    ),
  );
  return inReadingOrder([...specs.keys()]).map((raw) => {
    const fingerprint = fingerprintOf(raw);
    const [ignore] = ignoresFor({ id: raw.rule, partOf: raw.partOf }, raw.node);
    const spec = specs.get(raw) ?? raw.node.file.path;
    origins.set(fingerprint, { source: raw.node.file, spec, focus: raw.witness?.()?.focus });
    return { ...findingOf(raw, fingerprint, undefined), ...breakDetailsOf(raw), reason: ignore?.reason ?? '' };
  });
}

function detailsByRecord({ reported, listed = [] }: Judgement): Map<ChangeRecord, ChangeDetails> {
  const findings = reported.flatMap(({ result, findings, silenced = result.silenced }) => [...findings, ...silenced]);
  return new Map([
    ...findings.flatMap(({ change, details }) => (change && details ? [[change, details] as const] : [])),
    ...listed.map(({ change, details }) => [change.change, details] as const),
  ]);
}

function usersOf(root: Root | undefined, { node }: RawFinding): readonly string[] {
  const spec = root && specOf(root).spec;
  return spec && node.parent ? operationsUsing(spec, node) : [];
}

function countsOf(findings: readonly Finding[], { reported, old }: Judgement): Counts {
  const amount = (test: (finding: Finding) => boolean): number => findings.filter(test).length;
  return {
    error: amount(({ severity }) => severity === 'error'),
    warning: amount(({ severity }) => severity === 'warning'),
    info: amount(({ severity }) => severity === 'info'),
    existing: old?.existing ?? 0,
    fixed: old?.fixed ?? 0,
    breaking: amount(
      ({ operations, rule }) => operations !== undefined && isBreaking({ rule }) && rule !== 'breaking-unknown',
    ),
    silenced: distinct(reported.flatMap(({ result, silenced = result.silenced }) => silenced)).length,
    fixable: amount((finding) => finding.fixable === true),
  };
}

/** Says why a run fails without errors, or passes with them. */
function reasonFor(failing: readonly RawFinding[], counts: Counts, { failOn, maxWarnings }: Settings): string {
  if (failing.length === 0) return counts.error > 0 ? "'fail-on' is 'never'" : '';
  if (failing.every(({ excusedBy }) => excusedBy !== undefined)) return "by the base's settings";
  if (failOn !== 'never' && counts.error > 0) return '';
  return failOn === 'warning' || failOn === 'info' ? `'fail-on' is '${failOn}'` : `'max-warnings' is ${maxWarnings}`;
}

export function conclude(judgement: Judgement): Review {
  const { policy, reported, notes, old, listed = [], silences = [], loosened = [], repairs = [] } = judgement;
  const roots = new Map(
    reported.toReversed().flatMap(({ result, findings }) => findings.map(({ node }) => [node, result.root] as const)),
  );
  const weighed = inReadingOrder(reported.flatMap((one) => one.findings)).map((raw) => {
    const approved = raw.waivable === true && judgement.isApproved?.(raw) === true;
    const passed = approved ? ({ by: 'label', reason: undefined } as const) : raw.passed;
    return { raw, approved, passed, severity: passed ? 'info' : raw.severity } as const;
  });
  const isOverThreshold = failingUnder(policy.settings, weighed);
  // `oas-guard fix` compares nothing, so it cannot know the next version.
  const fixable = new Set(repairs.flatMap((repair) => repair.findings).filter(({ rule }) => rule !== VERSION_BUMP.id));
  const fingerprintOf = fingerprinter();
  const origins = new Map<string, Origin>();
  const failing = new Map<string, RawFinding>();
  const advisedSpecs = new Set<string>();

  const findings = weighed.map(({ raw, approved, passed, severity }): Finding => {
    const { node } = raw;
    const fingerprint = fingerprintOf(raw);
    const root = roots.get(node);
    const spec = (root ?? node).file.path;
    origins.set(fingerprint, {
      source: node.file,
      spec,
      focus: raw.witness?.()?.focus,
      users: () => usersOf(root, raw),
    });
    const advice: (string | undefined)[] = [];
    if (isOverThreshold({ severity, passed }) || (raw.excusedBy !== undefined && !approved)) {
      failing.set(fingerprint, raw);
      if (!advisedSpecs.has(spec) && raw.excusedBy === undefined) advice.push(fixtureAdvice(spec, policy.settings));
      if (raw.excusedBy === undefined) advice.push(raw.advice?.());
      if (raw.waivable) advice.push(judgement.exemptionHint?.(raw));
      advisedSpecs.add(spec);
    }
    return {
      ...findingOf(raw, fingerprint, hintOf(raw, advice)),
      severity,
      ...(fixable.has(raw) ? { fixable: true } : {}),
      ...breakDetailsOf(raw),
      ...(approved ? { approved: true } : {}),
      ...(passed && { passedBy: passed.by }),
      ...(passed?.reason === undefined ? {} : { reason: passed.reason }),
    };
  });

  const counts = countsOf(findings, judgement);
  const changes = listed.map(({ change }) => change);
  const isDocumentation = ({ change }: Change): boolean => change.impact === 'patch';
  return {
    report: {
      version: 1,
      verdict: failing.size > 0 ? 'fail' : 'pass',
      specs: reported.map(({ result: { root }, baseline, apiVersion }) => ({
        file: root.file.path,
        openapi: declaredVersion(root.file.value) ?? null,
        ...(baseline === undefined ? {} : { baseline }),
        ...(apiVersion && { apiVersion }),
      })),
      counts,
      findings,
      changes: changes.filter((one) => !isDocumentation(one)),
      documentation: changes.filter(isDocumentation),
      silenced: silencedBreaks(reported, origins),
      silences: silences.map(silenceOf),
      notes,
      ...(loosened.length > 0 ? { loosened } : {}),
    },
    reason: reasonFor([...failing.values()], counts, policy.settings),
    failing: ({ fingerprint }) => failing.has(fingerprint),
    onlyNew: old !== undefined,
    rules: policy.rules,
    origins,
    details: detailsByRecord(judgement),
    isGenerated: judgement.isGenerated ?? (() => false),
    acceptable: () => acceptableIn(judgement, [...failing.values()]),
    repairs,
    guessable: () => weighed.filter(({ raw }) => !fixable.has(raw) && raw.fix?.()?.safe === false).length,
  };
}

/** The file that holds a finding's text, which is not the one that it names if that is a symlink. */
export function realPathOf({ file, fingerprint }: Finding, { origins }: Review): string {
  const source = origins.get(fingerprint)?.source;
  return source?.path === file ? source.realPath : file;
}
