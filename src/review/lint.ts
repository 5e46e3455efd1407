import { perObject, remember } from '../base/collections.js';
import { ignoresFor } from '../checks/ignore.js';
import { CHECKS } from '../checks/index.js';
import type { Details, Reporter, RuleInfo } from '../checks/rule.js';
import { structure } from '../checks/structure.js';
import { reportUnknownVersion } from '../checks/structure/version.js';
import { reportFaults, syntax } from '../checks/syntax.js';
import { Policy } from '../config/policy.js';
import { GuardError } from '../errors.js';
import type { TypeName } from '../openapi/grammar/shape.js';
import { Spec } from '../openapi/spec.js';
import { SourceFile } from '../source/file.js';
import { Files } from '../source/files.js';
import type { Problem } from './problem.js';

/** A root spec, with the revision that it is read from. */
export interface Root {
  readonly file: SourceFile;
  readonly files: Files;
}

const rootsIn = perObject<Files, Map<SourceFile, Root>>(() => new Map());

/** The one root for a file of a revision, so that its spec is loaded once however often it is found. */
export function rootFor(files: Files, file: SourceFile): Root {
  return remember(rootsIn(files), file, () => ({ files, file }));
}

export const specOf = perObject(({ files, file }: Root): { spec: Spec | undefined } => ({
  spec: Spec.load(files, file),
}));

/** Every path that the root depends on. */
export function reachOf(root: Root): ReadonlySet<string> {
  return specOf(root).spec?.resolver.reached ?? new Set([root.file.path, root.file.realPath]);
}

/** Collects the problems of one root, and applies the policy to them. */
export class Findings {
  readonly problems: Problem[] = [];
  readonly silenced: Problem[] = [];

  constructor(
    readonly root: Root,
    readonly policy: Policy,
  ) {}

  add(rule: RuleInfo, problem: Omit<Problem, 'rule' | 'severity'> & Pick<Details, 'severity'>): void {
    const { node, blocking } = problem;
    const severity = blocking
      ? 'error'
      : this.policy.levelAt(rule, problem.severity ?? rule.severity, node, this.root.file);
    if (severity === 'off') return;
    (!blocking && ignoresFor(rule.id, node).length > 0 ? this.silenced : this.problems).push({
      ...problem,
      rule: rule.id,
      severity,
    });
  }

  reporterFor(rule: RuleInfo): Reporter {
    const at =
      (part: Problem['part']): Reporter['atKey'] =>
      (node, message, hint, details) =>
        this.add(rule, { ...details, node, part, message, hint });
    return { atKey: at('key'), atValue: at('value') };
  }
}

/** Throws if a file of the root is past a limit, since then the check cannot be done. */
export function requireWithinLimits(root: Root): void {
  for (const file of specOf(root).spec?.resolver.parsed ?? [root.file]) {
    const fault = file.faults.find(({ limit }) => limit);
    if (fault) throw new GuardError(`${file.path}:${file.lineOf(fault.start)}: ${fault.message}. ${fault.hint}`);
  }
}

const resultsOf = perObject<Root, Map<Policy, Promise<Findings>>>(() => new Map());

/** Runs the rules on a root, once for each policy. */
export function lint(root: Root, policy: Policy): Promise<Findings> {
  return remember(resultsOf(root), policy, () => runRules(root, policy));
}

async function runRules(root: Root, policy: Policy): Promise<Findings> {
  const findings = new Findings(root, policy);
  const { spec } = specOf(root);
  if (!spec) {
    if (root.file.value === undefined) reportFaults(root.file, findings.reporterFor(syntax));
    else reportUnknownVersion(root.file, findings.reporterFor(structure));
    return findings;
  }
  for (const rule of CHECKS) {
    const isOn = policy.rules.get(rule.id) === rule && policy.isOn(rule);
    // A file that does not parse is reported even with `syntax` off.
    if ((!isOn && rule !== syntax) || (rule.versions && !rule.versions.includes(spec.version))) continue;
    const report = findings.reporterFor(rule);
    for (const [type, visit] of Object.entries(rule.visit ?? {})) {
      for (const node of spec.all(type as TypeName)) visit(node, report, spec);
    }
    rule.check?.(spec, report, policy.ids);
  }
  await policy.team?.run(
    spec,
    (rule) => policy.isOn(rule),
    (rule) => findings.reporterFor(rule),
  );
  return findings;
}
