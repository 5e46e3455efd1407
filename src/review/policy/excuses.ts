import { groupBy } from '../../base/collections.js';
import { quote, series } from '../../base/phrase.js';
import { NEW_SILENCE } from '../../checks/ignore.js';
import { type Loosening, describeLoosening } from '../../config/loosening.js';
import type { Policy } from '../../config/policy.js';
import { isBreaking } from '../../finding.js';
import { assess } from '../assess.js';
import type { Comparison } from '../comparison.js';
import type { Reported } from '../conclude.js';
import { identityOf } from '../identity.js';
import type { Root } from '../lint.js';
import { type RawFinding, distinct } from '../raw-finding.js';
import { failingUnder } from '../verdict.js';

export const findingsIn = (reported: readonly Reported[]): RawFinding[] =>
  distinct(reported.flatMap(({ findings }) => findings));

/** What the change introduces that fails by the base's policy, by the spec that it is in. */
export async function failuresByBase(comparison: Comparison, basePolicy: Policy): Promise<Reported[]> {
  const policy = basePolicy.ignoringMoves(comparison.pairing.formerPaths);
  const { scope, maxWarnings } = policy.settings;
  const introduced = await assess(comparison, policy, 'new');
  // Under a wider scope the old warnings count towards the limit too.
  const counted = scope !== 'new' && maxWarnings !== undefined ? await assess(comparison, policy, scope) : introduced;
  const fails = failingUnder(policy.settings, findingsIn(counted.reported));
  return introduced.reported.map((one) => ({ ...one, findings: one.findings.filter(fails) }));
}

/** Whether a loosening can be what lets a finding pass. `isDropped` says that its spec is no longer checked. */
function concerns({ setting, rules }: Loosening, { rule, severity }: RawFinding, isDropped: boolean): boolean {
  if (isDropped) return setting === 'files' || setting === 'baseline';
  if (rules) return rules.includes(rule);
  if (['breaking', 'baseline', 'unstable', 'versioning'].includes(setting)) return isBreaking({ rule });
  if (setting === 'new-silences') return rule === NEW_SILENCE.id;
  return setting === 'fail-on' || (severity === 'warning' && (setting === 'max-warnings' || setting === 'scope'));
}

export interface Excuses {
  readonly loosenings: readonly Loosening[];
  /** The old path of each moved file, by its new one. */
  readonly formerPaths: ReadonlyMap<string, string>;
  /** The files of the settings and the ruleset that the change edits. */
  readonly editedFiles: readonly string[];
}

function excuseFor(finding: RawFinding, root: Root, isDropped: boolean, excuses: Excuses): string {
  const causes = excuses.loosenings.filter((loosening) => concerns(loosening, finding, isDropped));
  if (causes.length > 0) return `its own settings: ${series(causes.map(describeLoosening), 'and', 3)}`;
  const moved = [finding.node.file.path, root.file.path].find((path) => excuses.formerPaths.has(path));
  if (moved !== undefined)
    return `its move of ${quote(excuses.formerPaths.get(moved) ?? '')} to ${quote(moved)}, where 'overrides' are milder`;
  if (excuses.editedFiles.length > 0) return `its own edit of ${series(excuses.editedFiles.map(quote), 'and', 3)}`;
  return 'the settings of its branch, which are older than those of the base';
}

/**
 * Adds to what the change's own policy shows each finding that fails by the base's policy alone. Such a finding takes
 * the place of its milder twin, and names what would excuse it.
 */
export function withExcused(
  own: readonly Reported[],
  policy: Policy,
  failures: readonly Reported[],
  excuses: Excuses,
): Reported[] {
  const ownFindings = findingsIn(own);
  const failing = new Set(
    ownFindings.filter(failingUnder(policy.settings, ownFindings)).map((finding) => identityOf(finding)),
  );
  const ownByRoot = groupBy(own, ({ result }) => result.root.file.path);
  const excused = failures
    .map((one) => {
      const { root } = one.result;
      const findings = one.findings
        .filter((finding) => !failing.has(identityOf(finding)))
        .map((finding) => ({
          ...finding,
          waivable: true,
          excusedBy: excuseFor(finding, root, !ownByRoot.has(root.file.path), excuses),
        }));
      return { ...one, findings };
    })
    .filter(({ findings }) => findings.length > 0);
  const replaced = new Set(findingsIn(excused).map((finding) => identityOf(finding)));
  const excusedByRoot = new Map(excused.map(({ result, findings }) => [result.root.file.path, findings]));
  return [
    ...own.map((one) => ({
      ...one,
      findings: [
        ...one.findings.filter((finding) => !replaced.has(identityOf(finding))),
        ...(excusedByRoot.get(one.result.root.file.path) ?? []),
      ],
    })),
    ...excused.filter(({ result }) => !ownByRoot.has(result.root.file.path)),
  ];
}
