import { createHash } from 'node:crypto';
import { compareText } from '../base/collections.js';
import type { RuleInfo } from '../checks/rule.js';
import { Policy } from '../config/policy.js';
import type { Settings } from '../config/settings.js';
import { type Change, type Counts, type Finding, type Report, type Silence, atLeast } from '../finding.js';
import { declaredVersion } from '../openapi/version.js';
import { SourceFile } from '../source/file.js';
import { pathOf, toPointer } from '../source/node.js';
import { identityOf } from './identity.js';
import { Findings } from './lint.js';
import { type Problem, distinct, rangeOf } from './problem.js';
import type { Repair } from './prove.js';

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
  /** By fingerprint: the finding's file, and the root spec that it was found through. */
  readonly origins: ReadonlyMap<string, { readonly source: SourceFile; readonly spec: string }>;
  /** The safe fixes of the findings. */
  readonly repairs: readonly Repair[];
  /** How many more findings have a fix that guesses. */
  readonly guessable: () => number;
}

export interface Outcome {
  readonly policy: Policy;
  /** Each checked root, with those of its problems that count. */
  readonly shown: readonly { readonly result: Findings; readonly problems: readonly Problem[] }[];
  readonly notes: readonly string[];
  readonly baseline?: { readonly existing: number; readonly fixed: number };
  readonly changes?: readonly Change[];
  readonly silences?: readonly Silence[];
  readonly repairs?: readonly Repair[];
  readonly approved?: boolean;
}

/** The one place where a run passes or fails. */
function decide(findings: readonly Finding[], counts: Counts, { failOn, maxWarnings = Infinity }: Settings) {
  const tooMany = counts.warning > maxWarnings;
  const isGrave = ({ severity, approved }: Finding): boolean =>
    failOn !== 'never' && !approved && atLeast(severity, failOn);
  const failing = (finding: Finding): boolean => isGrave(finding) || (tooMany && finding.severity === 'warning');
  if (findings.some(isGrave))
    return { verdict: 'fail', failing, reason: counts.error > 0 ? '' : `'fail-on' is '${failOn}'` } as const;
  if (tooMany) return { verdict: 'fail', failing, reason: `'max-warnings' is ${maxWarnings}` } as const;
  return { verdict: 'pass', failing, reason: counts.error > 0 ? "'fail-on' is 'never'" : '' } as const;
}

export function conclude({
  policy,
  shown,
  notes,
  baseline,
  changes = [],
  silences = [],
  repairs = [],
  approved,
}: Outcome): Review {
  const specs = new Map(
    shown
      .toReversed()
      .flatMap(({ result, problems }) => problems.map(({ node }) => [node, result.root.file.path] as const)),
  );
  const problems = distinct(shown.flatMap((one) => one.problems)).sort(
    (a, b) =>
      compareText(a.node.file.path, b.node.file.path) ||
      rangeOf(a).start - rangeOf(b).start ||
      compareText(a.rule, b.rule) ||
      compareText(a.message, b.message),
  );
  const fixable = new Set(repairs.flatMap((repair) => repair.problems));
  const origins = new Map<string, { source: SourceFile; spec: string }>();
  const occurrences = new Map<string, number>();

  const findings = problems.map((problem): Finding => {
    const { rule, message, node, operations } = problem;
    const identity = identityOf(problem);
    const occurrence = occurrences.get(identity) ?? 0;
    occurrences.set(identity, occurrence + 1);
    const fingerprint = createHash('sha256').update(`${identity}\0${occurrence}`).digest('hex').slice(0, 32);
    origins.set(fingerprint, { source: node.file, spec: specs.get(node) ?? node.file.path });
    const hint = typeof problem.hint === 'function' ? problem.hint() : problem.hint;
    const passes = approved === true && operations !== undefined;
    return {
      rule,
      severity: passes ? 'info' : problem.severity,
      message,
      ...(hint === undefined ? {} : { hint }),
      file: node.file.path,
      ...node.file.positionOf(rangeOf(problem)),
      pointer: toPointer(pathOf(node)),
      fingerprint,
      ...(fixable.has(problem) ? { fixable: true } : {}),
      ...(operations ? { operations } : {}),
      ...(passes ? { approved: true } : {}),
    };
  });

  const amount = (test: (finding: Finding) => boolean): number => findings.filter(test).length;
  const counts: Counts = {
    error: amount(({ severity }) => severity === 'error'),
    warning: amount(({ severity }) => severity === 'warning'),
    info: amount(({ severity }) => severity === 'info'),
    existing: baseline?.existing ?? 0,
    fixed: baseline?.fixed ?? 0,
    breaking: amount(({ operations, rule }) => operations !== undefined && rule !== 'breaking-unknown'),
    silenced: distinct(shown.flatMap(({ result }) => result.silenced)).length,
    fixable: amount((finding) => finding.fixable === true),
  };
  const { verdict, reason, failing } = decide(findings, counts, policy.settings);
  const checked = shown.map(({ result: { root } }) => ({
    file: root.file.path,
    openapi: declaredVersion(root.file.value) ?? null,
  }));
  return {
    report: {
      version: 1,
      verdict,
      specs: checked,
      counts,
      findings,
      changes,
      silences,
      notes,
    },
    reason,
    failing,
    onlyNew: baseline !== undefined,
    rules: policy.rules,
    origins,
    repairs,
    guessable: () => problems.filter((problem) => !fixable.has(problem) && problem.fix?.()?.safe === false).length,
  };
}
