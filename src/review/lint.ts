import { memoize, getOrInsert } from '../base/collections.js';
import { announce } from '../base/progress.js';
import { ignoresFor } from '../checks/ignore.js';
import { CHECKS } from '../checks/index.js';
import { reporterOf } from '../checks/reporter.js';
import type { Details, Reporter, RuleInfo } from '../checks/rule.js';
import { structure } from '../checks/structure.js';
import { reportUnknownVersion } from '../checks/structure/version.js';
import { reportParseErrors, syntax } from '../checks/syntax.js';
import { quote } from '../base/phrase.js';
import { requireWellFormed } from '../config/settings.js';
import type { Policy } from '../config/policy.js';
import { GuardError } from '../errors.js';
import { type Severity, errorsFirst, isBreaking } from '../finding.js';
import { isFilledInAtDeployment } from '../openapi/api-gateway.js';
import type { TypeName } from '../openapi/grammar/shape.js';
import { Spec } from '../openapi/spec.js';
import type { SourceFile } from '../source/file.js';
import type { Files } from '../source/files.js';
import type { Node } from '../source/node.js';
import { isCopy } from '../source/vendor/folder.js';
import type { RawFinding } from './raw-finding.js';
import { movedToRef, ownRefsTo, sparingCopies } from './vendor/refs-into-copies.js';

/** A root spec, with the revision that it is read from. */
export interface Root {
  readonly file: SourceFile;
  readonly files: Files;
}

const rootsIn = memoize<Files, Map<SourceFile, Root>>(() => new Map());

/** The one root for a file of a revision, so that its spec is loaded once however often it is found. */
export function rootFor(files: Files, file: SourceFile): Root {
  return getOrInsert(rootsIn(files), file, () => ({ files, file }));
}

export const specOf = memoize(({ files, file }: Root): { spec: Spec | undefined } => ({
  spec: Spec.load(files, file),
}));

/** Every path that the root depends on. */
export function reachOf(root: Root): ReadonlySet<string> {
  return specOf(root).spec?.resolver.reached ?? new Set([root.file.path, root.file.realPath]);
}

/** The same with the paths that only the operations in its extensions, or only a team's rules, lead to. */
export function wholeReachOf(root: Root, { team }: Policy): string[] {
  const { spec } = specOf(root);
  const further = spec ? [...spec.withExtensionRoutes().resolver.reached, ...(team?.reach(spec) ?? [])] : [];
  return [...reachOf(root), ...further];
}

/** Collects the findings of one root, and applies the policy to them. */
export class Collector {
  readonly findings: RawFinding[] = [];
  readonly silenced: RawFinding[] = [];

  constructor(
    readonly root: Root,
    readonly policy: Policy,
  ) {}

  add(rule: RuleInfo, finding: Omit<RawFinding, 'rule' | 'severity'> & Pick<Details, 'severity'>): void {
    const { blocking } = finding;
    const node = this.placeFor(rule, finding.severity ?? rule.severity, finding.node);
    const severity = blocking
      ? 'error'
      : this.policy.levelAt(rule, finding.severity ?? rule.severity, node, this.root.file);
    if (severity === 'off') return;
    const found = {
      ...finding,
      ...(this.isFetched(node.file) ? { fix: undefined } : {}),
      rule: rule.id,
      ...(rule.partOf === undefined ? {} : { partOf: rule.partOf }),
      severity,
    };
    const spec = node === finding.node ? undefined : specOf(this.root).spec;
    const list = !blocking && ignoresFor(rule, node).length > 0 ? this.silenced : this.findings;
    list.push(spec ? movedToRef(found, node, spec) : sparingCopies(found, () => specOf(this.root).spec));
  }

  /** No fix can be written to a file that came from a URL. */
  private isFetched(file: SourceFile): boolean {
    return this.root.files.remotes.baseOf(file) !== undefined;
  }

  /**
   * Where a finding at a node is reported. For a node in a copy that is the team's ref at which it is gravest, so that
   * a silence at one ref does not hide what another brings in.
   */
  private placeFor(rule: RuleInfo, own: Severity, node: Node): Node {
    const spec = isCopy(node.file.path) && !isCopy(this.root.file.path) ? specOf(this.root).spec : undefined;
    if (!spec) return node;
    const refs = ownRefsTo(spec, node);
    const shown = refs.flatMap((ref) => {
      const severity = this.severityAt(rule, own, ref);
      return severity ? [{ ref, severity }] : [];
    });
    return errorsFirst(shown)[0]?.ref ?? refs[0] ?? node;
  }

  /** The severity that a finding would be shown with. Undefined if its rule is off or silenced there. */
  severityAt(rule: RuleInfo, own: Severity, found: Node): Severity | undefined {
    const node = this.placeFor(rule, own, found);
    const level = this.policy.levelAt(rule, own, node, this.root.file);
    return level === 'off' || ignoresFor(rule, node).length > 0 ? undefined : level;
  }

  /** Whether the settings have a rule on at a node. A silence there may still hide its finding. */
  isOnAt(rule: RuleInfo, node: Node): boolean {
    return this.policy.levelAt(rule, rule.severity, this.placeFor(rule, rule.severity, node), this.root.file) !== 'off';
  }

  /** A break is major if its rule makes it an error, also where the setting `breaking` caps it or a silence hides it. */
  impactAt(rule: RuleInfo, own: Severity, node: Node): 'major' | 'minor' {
    const level = this.policy.uncappedLevelAt(rule, own, this.placeFor(rule, own, node), this.root.file);
    return level === 'error' && isBreaking({ rule: rule.id }) ? 'major' : 'minor';
  }

  /** With `isJudged`, only what is found at those nodes counts. */
  reporterFor(rule: RuleInfo, isJudged?: (node: Node) => boolean): Reporter {
    const at =
      (part: RawFinding['part']): Reporter['atKey'] =>
      (node, message, hint, details) => {
        if (isJudged?.(node) ?? true) this.add(rule, { ...details, node, part, message, hint });
      };
    return { atKey: at('key'), atValue: at('value') };
  }
}

/** Throws if a file of the root is past a limit, since then the check cannot be done. */
export function requireWithinLimits(root: Root): void {
  for (const file of specOf(root).spec?.resolver.parsed ?? [root.file]) {
    const error = file.errors.find(({ limit }) => limit);
    if (error) throw new GuardError(`${file.path}:${file.lineOf(error.start)}: ${error.message}. ${error.hint}`);
  }
}

/** The spec of a root. Throws if it cannot be read. */
export function contractOf(root: Root): Spec {
  requireWithinLimits(root);
  const { spec } = specOf(root);
  if (root.file.value === undefined) requireWellFormed(root.file);
  if (spec) return spec;
  throw new GuardError(
    `${quote(root.file.path)} has no 'openapi' or 'swagger' version that is known, so its contract is unknown. Give the root file of a description`,
  );
}

const resultsOf = memoize<Root, WeakMap<Policy, Promise<Collector>>>(() => new WeakMap());

/** Runs the rules on a root, once for each policy. */
export function lint(root: Root, policy: Policy): Promise<Collector> {
  return getOrInsert(resultsOf(root), policy, () => runRules(root, policy));
}

/** Runs our own rules on the files of one version. */
function runChecks(spec: Spec, collector: Collector): void {
  const { policy } = collector;
  const isJudged = (node: Node): boolean =>
    spec.versionOf(node.file) === spec.version && !isFilledInAtDeployment(spec, node);
  for (const rule of CHECKS) {
    const isOn = policy.rules.get(rule.id) === rule && policy.isOn(rule);
    // A file that does not parse is reported even with `syntax` off.
    if ((!isOn && rule !== syntax) || (rule.versions && !rule.versions.includes(spec.version))) continue;
    const report = reporterOf(rule, spec, collector.reporterFor(rule, rule === syntax ? undefined : isJudged));
    for (const [type, visit] of Object.entries(rule.visit ?? {})) {
      const nodes =
        type === 'Schema' && rule.keywords ? spec.schemasWith(...rule.keywords) : spec.all(type as TypeName);
      nodes.forEach((node) => visit(node, report, spec));
    }
    rule.check?.(spec, report, policy.ids);
  }
}

async function runRules(root: Root, policy: Policy): Promise<Collector> {
  const collector = new Collector(root, policy);
  const { spec } = specOf(root);
  announce(`Checking ${root.file.path}`);
  if (!spec) {
    if (root.file.value === undefined) reportParseErrors(root.file, collector.reporterFor(syntax));
    else reportUnknownVersion(root.file, collector.reporterFor(structure));
    return collector;
  }
  for (const view of spec.asEachVersion()) runChecks(view, collector);
  await policy.team?.run(
    spec,
    (rule) => policy.isOn(rule),
    (rule) => collector.reporterFor(rule),
  );
  return collector;
}
